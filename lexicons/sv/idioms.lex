# Words that idioms need and that are seldom used outside them.

en skull [mass] <abstract>
en bekostnad [mass] <abstract>
adjective förkyld (animate)
adjective mörkrädd (animate)
adjective jämnårig (animate)
adjective krasslig (animate)
adjective lomhörd (animate)
adjective underrättad (human)
adjective skuldsatt skuldsatt skuldsatta (human)
invariable dags : -, för:np

# Verbs with fixed words that the grammar cannot put together.

verb bli +till [lastrefl] : -
verb dra +över_en_kam [enclosing] : np
verb få +blodad_tand : -
verb få +bukt : med:np
verb få +en_tankeställare [refl] : -
verb få +ett_gott_skratt [refl] : -
verb få +fart : på:np
verb få +fason : på:np
verb få +fnatt : -
verb få +frispel : -
verb få +gehör : för:np
verb få +grepp : om:np
verb få +hjärtat_i_halsgropen : -
verb få +hum : om:np
verb få +kalla_handen : -
verb få +kalla_kårar : -
verb få +kicken : -
verb få +korn : på:np
verb få +liv : i:np
verb få +luft_under_vingarna : -
verb få +medhåll : -
verb få +mothugg : -
verb få +något_till_livs [refl] : -
verb få +om_bakfoten [enclosing] : np
verb få +ont : i:np
verb få +på_fall [enclosing] : np
verb få +på_halsen [enclosing] : np
verb få +på_hjärnan [enclosing] : np
verb få +på_käften : -
verb få +på_nöten : -
verb få +på_pälsen : -
verb få +rätsida : på:np
verb få +rätt : -
verb få +smak : för:np
verb få +spader : -
verb få +svar_på_tal : -
verb få +tid_över : -
verb få +tummen_ur : -
verb få +tyst : på:np
verb få +tårar_i_ögonen : -
verb få +upp_farten : -
verb få +upp_ögonen : för:np
verb få +ur_händerna [enclosing] : np
verb få +ändan_ur_vagnen : -
verb gå +bet : på:np
verb gå +i_arv : -
verb gå +i_baklås : -
verb gå +i_barndom : -
verb gå +i_borgen : för:np
verb gå +i_graven : -
verb gå +i_kras : -
verb gå +i_land : -
verb gå +i_lås : -
verb gå +i_spinn : -
verb gå +i_väntans_tider : -
verb gå +man_ur_huse : -
verb gå +på_en_nit : -
verb gå +på_nerverna [enclosing] : np
verb gå +på_nitar : -
verb gå +på_tv : -
verb gå +som_en_dans : -
verb gå +som_smort : -
verb gå +till_val : -
verb gå +till_väga : -
verb gå +upp_i_limningen : -
verb gå +ur_led : -
verb gå +ur_tiden : -
verb gå +åt_fanders : -
verb gå +åt_pipan : -
verb gå +över_styr : -
verb ha +anlag : för:np
verb ha +eld_i_baken : -
verb ha +en_räv_bakom_örat : -
verb ha +ett_gott_öga : till:np
verb ha +ett_horn_i_sidan : till:np
verb ha +fallenhet : för:np
verb ha +fullt_sjå : med:np
verb ha +för [lastrefl] : that
verb ha +glädje : av:np
verb ha +hjärtat_i_halsgropen : -
verb ha +hjärtat_på_rätta_stället : -
verb ha +huvudet_på_skaft : -
verb ha +häcken_full : -
verb ha +i_behåll [enclosing] : np
verb ha +inget_till_övers : för:np
verb ha +klart_för [enclosing lastrefl] : np
verb ha +kort_stubin : -
verb ha +kär [enclosing] : np
verb ha +mycket_till_övers : för:np
verb ha +myror_i_brallan : -
verb ha +många_bollar_i_luften : -
verb ha +näsan_i_vädret : -
verb ha +ordning : på:np
verb ha +pengar_som_gräs : -
verb ha +på_hjärtat [enclosing] : np
verb ha +reda : på:np
verb ha +sinne : för:np
verb ha +skinn_på_näsan : -
verb ha +till_godo [enclosing] : np
verb ha +tomtar_på_loftet : -
verb ha +torrt_på_fötterna : -
verb ha +tur_i_oturen : -
verb ha +ögon_i_nacken : -
verb ha +överseende : med:np
verb hålla +god_min : -
verb höra +till_saken : -
verb komma +i_kapp : np
verb komma +i_kläm : -
verb komma +lindrigt_undan : -
verb komma +på_fötter : -
verb komma +på_kant : -
verb komma +till_sans : -
verb komma +till_skott : -
verb komma +till_stånd : -
verb komma +till_uttryck : -
verb komma +undan_med_blotta_förskräckelsen : -
verb komma +ur_gängorna : -
verb lova +guld_och_gröna_skogar : -
verb lägga +benen_på_ryggen : -
verb lägga +locket_på : -
verb sätta +på_tvären [refl] : -
verb ta +det_varligt : -
verb ta +eld : -
verb ta +en_nypa_luft : -
verb ta +en_sväng : -
verb ta +ett_snack : med:np
verb ta +fasta : på:np
verb ta +friheter [refl] : -
verb ta +hem_segern : -
verb ta +i_anspråk [enclosing] : np
verb ta +i_bruk [enclosing] : np
verb ta +i_kragen [refl] : -
verb ta +i_med_hårdhandskarna : -
verb ta +intryck : av:np
verb ta +knäcken : på:np
verb ta +med_ro [enclosing] : np
verb ta +med_storm [enclosing] : np
verb ta +miste : -
verb ta +mod_till [lastrefl] : -
verb ta +musten : ur:np
verb ta +på_orden [enclosing] : np
verb ta +skeden_i_vacker_hand : -
verb ta +skruv : -
verb ta +spjärn : -
verb ta +tag : i:np
verb ta +till_hjälp [enclosing] : np
verb ta +till_vara : på:np
verb ta +ton [refl] : -
verb ta +ur_luften [enclosing] : np
verb ta +ut_segern_i_förskott : -
verb ta +överhanden : -
verb tala +ur_skägget : -
verb vara +illa_omtyckt : -
verb vara +mycket : för:np
verb vara +på_det_klara : med:np
verb vara +på_det_klara_med : that
verb vara +på_smällen : -
verb vara +riktigt_klok : -
verb vara +vid_gott_mod : -
verb veta +varken_ut_eller_in : -
