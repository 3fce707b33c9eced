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
adverb lika_gärna [mid]

# Verbs with fixed words that the grammar cannot put together.

verb arbeta +i_det_tysta : -
verb arbeta +upp [refl] : -
verb betala +för [lastrefl] : -
verb betala +ur_egen_ficka : -
verb bita +fast [refl] : -
verb bita +huvudet_av_skammen : -
verb blanda +bort_korten : -
verb bli +blöt_om_fötterna : -
verb bli +eld_och_lågor : -
verb bli +kvitt : np
verb bli +lång_i_ansiktet : -
verb bli +på_smällen : -
verb bli +sittande : -
verb bli +stående : -
verb bli +svarslös : -
verb bli +tagen_på_sängen : -
verb bli +till [lastrefl] : -
verb bli +till_intet : -
verb bli +varm_i_kläderna : -
verb bli +varse : np
verb blåsa +faran_över : -
verb blåsa +liv : i:np
verb bryta +nacken_av [lastrefl] : -
verb bryta +på_engelska : -
verb bryta +på_finska : -
verb bryta +på_franska : -
verb bryta +på_tyska : -
verb byta +plats : med:np
verb bära +dumt_åt [refl] : -
verb bära +hundhuvudet : -
verb bära +skulden : till:np
verb bära +vittne : om:np
verb dra +benen_efter [lastrefl] : -
verb dra +det_längsta_strået : -
verb dra +det_tyngsta_lasset : -
verb dra +dit_pepparn_växer : -
verb dra +en_vals : -
verb dra +en_vit_lögn : -
verb dra +fördel : av:np
verb dra +i_håret [enclosing] : np
verb dra +i_smutsen [enclosing] : np
verb dra +inför_rätta [enclosing] : np
verb dra +lärdom : av:np
verb dra +på_smilbanden : -
verb dra +timmerstockar : -
verb dra +ur_spelet [refl] : -
verb dra +vid_näsan [enclosing] : np
verb dra +åt_samma_håll : -
verb dra +öronen_åt [lastrefl] : -
verb dra +över_en_kam [enclosing] : np
verb falla +i_god_jord : -
verb falla +i_gråt : -
verb falla +i_onåd : -
verb falla +i_smaken [enclosing] : np
verb falla +i_talet [enclosing] : np
verb falla +i_ögonen : -
verb falla +mellan_stolarna : -
verb falla +naturligt [refl] : -
verb falla +pladask : för:np
verb falla +ur_minnet : -
verb fara +illa : -
verb fatta +beslut : om:np
verb fatta +galoppen : -
verb fatta +misstankar : -
verb fatta +trögt : -
verb frysa +häcken_av [lastrefl] : -
verb få +blodad_tand : -
verb få +bukt : med:np
verb få +en_omgång [refl] : -
verb få +en_skymt : av:np (human) ~-1/0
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
verb få +korgen : -
verb få +korn : på:np
verb få +liv : i:np
verb få +luft_under_vingarna : -
verb få +med_posten [enclosing] : np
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
verb följa +strömmen : -
verb ge +blanka_fan : i:np
verb ge +en_känga [enclosing] : np
verb ge +fan : i:np
verb ge +hals : -
verb ge +i_första_taget [refl] : -
verb ge +i_kast [refl] : med:np
verb ge +järnet : -
verb ge +kalla_handen [enclosing] : np
verb ge +kalla_kårar [enclosing] : np
verb ge +katten : i:np
verb ge +prov : på:np
verb ge +på_båten [enclosing] : np
verb ge +sjutton : i:np
verb ge +sken_av : that
verb ge +svar_på_tal : -
verb ge +till_tåls [refl] : -
verb ge +upp_andan : -
verb gripa +efter_halmstrån : -
verb gripa +tillfället : -
verb gå +bet : på:np
verb gå +en_runda : -
verb gå +i_arv : -
verb gå +i_baklås : -
verb gå +i_barndom : -
verb gå +i_borgen : för:np
verb gå +i_ettan : -
verb gå +i_fyran : -
verb gå +i_graven : -
verb gå +i_kras : -
verb gå +i_land : -
verb gå +i_lås : -
verb gå +i_mål : -
verb gå +i_spinn : -
verb gå +i_trean : -
verb gå +i_tvåan : -
verb gå +i_väntans_tider : -
verb gå +man_ur_huse : -
verb gå +på_dejt : -
verb gå +på_en_dejt : -
verb gå +på_en_nit : -
verb gå +på_en_promenad : - (human) ~-1.5/0
verb gå +på_nerverna [enclosing] : np
verb gå +på_nitar : -
verb gå +på_promenader : -
verb gå +på_tv : -
verb gå +på_vakt : -
verb gå +som_en_dans : -
verb gå +som_smort : -
verb gå +till_val : -
verb gå +till_väga : -
verb gå +upp_i_limningen : -
verb gå +ur_led : -
verb gå +ur_tiden : -
verb gå +ut_en_runda : -
verb gå +åt_fanders : -
verb gå +åt_pipan : -
verb gå +över_styr : -
verb göra +avkall : på:np
verb göra +bruk : av:np
verb göra +det_bästa : av:np
verb göra +en_björntjänst [enclosing] : np
verb göra +en_förmögenhet [refl] : -
verb göra +ett_försök : to
verb göra +förstådd [refl] : -
verb göra +gällande : that
verb göra +hemmastadd [refl] : -
verb göra +hörd [refl] : -
verb göra +påmind [refl] : -
verb göra +rent_hus : -
verb göra +sken_av : that
verb göra +skyldig [refl] : till:np
verb göra +slag_i_saken : -
verb göra +stan : -
verb göra +susen : -
verb göra +tummen_upp : -
verb göra +upp_en_affär : -
verb göra +upp_räkningen : med:np
verb göra +väsen : av:np
verb ha +anlag : för:np
verb ha +annat_att_tänka_på : -
verb ha +eld_i_baken : -
verb ha +en_räv_bakom_örat : -
verb ha +ett_gott_öga : till:np
verb ha +ett_horn_i_sidan : till:np
verb ha +fallenhet : för:np
verb ha +fullt_sjå : med:np
verb ha +för [lastrefl] : that
verb ha +glädje : av:np
verb ha +gott_om_tid_på [lastrefl] : -
verb ha +helt_rätt : - (human) ~-1.5/0
verb ha +hjärtat_i_halsgropen : -
verb ha +hjärtat_på_rätta_stället : -
verb ha +huvudet_på_skaft : -
verb ha +häcken_full : -
verb ha +i_behåll [enclosing] : np
verb ha +inget_till_övers : för:np
verb ha +kalas : -
verb ha +klart_för [enclosing lastrefl] : np
verb ha +kort_stubin : -
verb ha +kär [enclosing] : np
verb ha +massor_att_göra : -
verb ha +mycket_till_övers : för:np
verb ha +myror_i_brallan : -
verb ha +många_bollar_i_luften : -
verb ha +näsan_i_vädret : -
verb ha +något_fuffens_för [lastrefl] : - (human) ~-1/0
verb ha +ordning : på:np
verb ha +pengar_som_gräs : -
verb ha +på_hjärtat [enclosing] : np
verb ha +reda : på:np
verb ha +sinne : för:np
verb ha +skinn_på_näsan : -
verb ha +till_godo [enclosing] : np
verb ha +tomtar_på_loftet : -
verb ha +torrt_på_fötterna : -
verb ha +tummen_mitt_i_handen : -
verb ha +tur_i_oturen : -
verb ha +ögon_i_nacken : -
verb ha +överseende : med:np
verb hamna +på_efterkälken : -
verb hoppa +över_skaklarna : -
verb hänga +i_luften : -
verb hänga +med_i_svängarna : -
verb hålla +formen : -
verb hålla +framme [refl] : -
verb hålla +fången [enclosing] : np
verb hålla +god_min : -
verb hålla +god_ton : -
verb hålla +hov : -
verb hålla +humöret_uppe : -
verb hålla +hårt_i_pengarna : -
verb hålla +i_pengarna : -
verb hålla +i_schack [enclosing] : np
verb hålla +i_skinnet [refl] : -
verb hålla +i_styr [enclosing] : np
verb hålla +kär [enclosing] : np
verb hålla +låda : -
verb hålla +om_ryggen [enclosing] : np
verb hålla +på_avstånd [enclosing] : np
verb hålla +på_benen [refl] : -
verb hålla +på_halster [enclosing] : np
verb hålla +på_mattan [refl] : -
verb hålla +på_sträckbänken [enclosing] : np
verb hålla +sams [refl] : -
verb hålla +tand_för_tunga : -
verb hålla +till_fakta [refl] : -
verb hålla +till_planen [refl] : -
verb hålla +till_reglerna [refl] : -
verb hålla +tungan_rätt_i_mun : -
verb höra +till_ovanligheterna : -
verb höra +till_saken : -
verb jobba +häcken_av [lastrefl] : -
verb kasta +ett_getöga : på:np
verb kasta +macka : -
verb kasta +pengarna_i_sjön : -
verb kasta +skit : på:np
verb klara +livhanken : -
verb klara +skivan : -
verb knacka +på_axeln [enclosing] : np
verb komma +i_dagen : -
verb komma +i_kapp : np
verb komma +i_kläm : -
verb komma +lindrigt_undan : -
verb komma +på_fötter : -
verb komma +på_kant : -
verb komma +på_middag : -
verb komma +till_sans : -
verb komma +till_skott : -
verb komma +till_stånd : -
verb komma +till_uttryck : -
verb komma +undan_med_blotta_förskräckelsen : -
verb komma +ur_gängorna : -
verb känna +manad [refl] : to
verb känna +på_pulsen [enclosing] : np
verb känna +till_namnet [enclosing] : np
verb känna +till_utseendet [enclosing] : np
verb köpa +grisen_i_säcken : -
verb köra +huvudet_i_väggen : -
verb köra +på_porten [enclosing] : np
verb köra +på_tentan : -
verb leva +loppan : -
verb leva +på_hoppet : -
verb leva +på_stor_fot : -
verb leva +rövare : -
verb ligga +i_fatet [enclosing] : np
verb ligga +i_feber : -
verb ligga +i_fejd : med:np
verb ligga +i_lä : -
verb ligga +i_sakens_natur : -
verb ligga +i_skilsmässa : -
verb ligga +i_startgroparna : -
verb ligga +i_tiden : -
verb ligga +nära_till_hands : -
verb ligga +och_dra [lastrefl] : -
verb ligga +på_latsidan : -
verb ligga +på_topp : -
verb ligga +sjuk : -
verb ligga +steget_före : -
verb ligga +till_last [enclosing] : np
verb ligga +till_sängs : -
verb ljuga +som_en_häst_travar : -
verb lova +guld_och_gröna_skogar : -
verb lukta +bränt : -
verb lägga +an : på:np
verb lägga +benen_på_ryggen : -
verb lägga +hand : vid:np
verb lägga +huvudet_på_sned : -
verb lägga +i_dagen [enclosing] : np
verb lägga +krokben : för:np
verb lägga +manken_till : -
verb lägga +ner_vapnen : -
verb lägga +näsan_i_blöt : -
verb lägga +pannan_i_djupa_veck : -
verb lägga +pengar : på:np
verb lägga +platt [refl] : -
verb lägga +på_ett_kol : -
verb lägga +på_hullet : -
verb lägga +sordin : på:np
verb lägga +ut_texten : -
verb låta +saken_bero : -
verb låta +udda_vara_jämnt : -
verb löpa +linan_ut : -
verb måla +fan_på_väggen : -
verb prata +i_ett : -
verb prata +i_mun_på_varandra : -
verb prata +i_nattmössan : -
verb prata +till_punkt : -
verb rikta +kritik : mot:np
verb ro +i_land [enclosing] : np
verb rycka +i_armen [enclosing] : np
verb råka +i_gräl : -
verb råka +i_slagsmål : -
verb röka +som_en_borstbindare : -
verb röra +till_tårar [enclosing] : np
verb sakna +motstycke : -
verb sakna +ord : -
verb se +allvarligt : på:np
verb se +i_ögonen [enclosing] : np
verb se +ljust : på:np
verb se +mätt [refl] : på:np
verb se +mörkt : på:np
verb se +snett : på:np
verb se +syner : -
verb se +tiden_an : -
verb se +tvungen [refl] : to
verb sitta +i_sammanträde : -
verb sitta +i_skiten : -
verb sitta +i_telefon : -
verb sitta +med_armarna_i_kors : -
verb sitta +modell : -
verb sitta +på_nålar : -
verb sitta +på_pottkanten : -
verb sitta +till_bords : -
verb skaka +galler : -
verb skita +i_det_blå_skåpet : -
verb skjuta +på_framtiden [enclosing] : np
verb skratta +fördärvad [refl] : -
verb skrika +i_högan_sky : -
verb skriva +på_näsan [enclosing] : np
verb sluta +avtal : -
verb sluta +ett_avtal : med:np
verb sluta +fred : -
verb slå +dank : -
verb slå +en_drill : -
verb slå +för_bröstet [refl] : -
verb slå +huvudet_på_spiken : -
verb slå +i_ansiktet [enclosing] : np
verb slå +i_huvudet [enclosing] : np
verb slå +in_öppna_dörrar : -
verb slå +lös [refl] : -
verb slå +med_häpnad [enclosing] : np
verb slå +mynt : av:np
verb slå +näven_i_bordet : -
verb slå +på_stort : -
verb slå +slag_i_saken : -
verb slå +ur_hågen [enclosing] : np
verb smida +planer : -
verb sova +ruset_av [lastrefl] : -
verb sova +räv : -
verb sparka +i_magen [enclosing] : np
verb spela +allan : -
verb spela +andra_fiolen : -
verb spela +ett_högt_spel : -
verb spela +i_händerna [enclosing] : np
verb spela +sjuk : -
verb spela +under_täcket : med:np
verb spotta +i_nävarna : -
verb spänna +bågen_för_högt : -
verb spänna +ögonen : i:np
verb sticka +under_stol : med:np
verb sticka +under_stol_med : that
verb sticka +ut_hakan : -
verb stiga +åt_huvudet [enclosing] : np
verb stryka +medhårs [enclosing] : np
verb stryka +på_foten : -
verb sträcka +vapen : -
verb strö +salt_i_såren : -
verb ställa +inför_rätta [enclosing] : np
verb ställa +på_ända [enclosing] : np
verb ställa +till_rätta [enclosing] : np
verb stämma +möte : med:np
verb stå +bi [enclosing] : np
verb stå +för_fiolerna : -
verb stå +för_notan : -
verb stå +handfallen : -
verb stå +i_begrepp : to
verb stå +i_centrum : -
verb stå +i_tacksamhetsskuld : till:np
verb stå +modell : -
verb stå +nära [enclosing] : np
verb stå +och_stampa : -
verb stå +på_egna_ben : -
verb stå +på_knä : -
verb stå +på_lur : -
verb stå +på_näsan : -
verb stå +rycken : -
verb stå +slätt [refl] : -
verb stå +som_ett_frågetecken : -
verb stå +till_buds : -
verb stå +till_förfogande : -
verb stå +vakt : -
verb svälja +förtreten : -
verb svära +som_en_borstbindare : -
verb sväva +i_livsfara : -
verb sväva +i_ovisshet : -
verb sväva +på_moln : -
verb sväva +på_målet : -
verb säga +ett_sanningens_ord [enclosing] : np
verb säga +som_det_är : -
verb säga +stopp : -
verb säga +upp_bekantskapen : med:np
verb sätta +allt_på_ett_kort : -
verb sätta +barn_till_världen : -
verb sätta +i_respekt [refl] : -
verb sätta +i_rörelse [enclosing] : np
verb sätta +i_samband [enclosing] : np med:np
verb sätta +i_system [enclosing] : np
verb sätta +i_verket [enclosing] : np
verb sätta +klorna : i:np
verb sätta +käppar_i_hjulet : -
verb sätta +myror_i_huvudet : på:np
verb sätta +p : för:np
verb sätta +på_höga_hästar [refl] : -
verb sätta +på_pottkanten [enclosing] : np
verb sätta +på_pränt [enclosing] : np
verb sätta +på_tvären [refl] : -
verb sätta +sprätt : på:np
verb sätta +spår : -
verb sätta +till_motvärn [refl] : -
verb sätta +tänderna : i:np
verb sätta +ur_spel [enclosing] : np
verb söka +lyckan : -
verb ta +beslut : om:np
verb ta +dagen_som_den_kommer : -
verb ta +det_varligt : -
verb ta +eld : -
verb ta +en_nypa_luft : -
verb ta +en_sväng : -
verb ta +ett_snack : med:np
verb ta +fasta : på:np
verb ta +friheter [refl] : -
verb ta +hem_segern : -
verb ta +i_anspråk [enclosing] : np
verb ta +i_armen [enclosing] : np
verb ta +i_bruk [enclosing] : np
verb ta +i_handen [enclosing] : np
verb ta +i_kragen [refl] : -
verb ta +i_med_hårdhandskarna : -
verb ta +initiativ : till:np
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
verb ta +ut_segern_i_förskott : -
verb ta +vatten_över_huvudet [refl] : - (human) ~-1/0
verb ta +överhanden : -
verb tala +allvar : med:np
verb tala +för_döva_öron : -
verb tala +i_nattmössan : -
verb tala +klarspråk : -
verb tala +till_punkt : -
verb tala +till_rätta [enclosing] : np
verb tala +ur_skägget : -
verb tappa +koncepterna : -
verb tappa +målföret : -
verb tappa +orken : -
verb titta +i_ögonen [enclosing] : np
verb tjäna +grova_pengar : -
verb tjäna +storkovan : -
verb trampa +på_tårna [enclosing] : np
verb trampa +vatten : -
verb trivas +som_fisken_i_vattnet : -
verb tro +om_gott [enclosing] : np
verb träffa +mitt_i_prick : -
verb tänka +i_nya_banor : -
verb tänka +så_det_knakar : -
verb tömma +blåsan : -
verb vara +arg_som_ett_bi : -
verb vara +blöt_om_fötterna : -
verb vara +dum_i_huvudet : -
verb vara +dålig_i_magen : -
verb vara +eld_och_lågor : -
verb vara +en_annan_femma : -
verb vara +en_droppe_i_havet : -
verb vara +en_nagel_i_ögat : på:np
verb vara +envis_som_en_åsna : -
verb vara +envis_som_synden : -
verb vara +ett_minne_blott : -
verb vara +ett_nödvändigt_ont : -
verb vara +fattig_som_en_kyrkråtta : -
verb vara +frisk_som_en_nötkärna : -
verb vara +full_som_en_alika : -
verb vara +född_i_farstun : -
verb vara +glad_som_en_lärka : -
verb vara +gott_nog : -
verb vara +granne : med:np
verb vara +grädde_på_moset : -
verb vara +guld_värd : -
verb vara +hungrig_som_en_varg : -
verb vara +hård_i_nyporna : -
verb vara +i_antågande : -
verb vara +i_behov : av:np
verb vara +i_blåsväder : -
verb vara +i_bra_form : -
verb vara +i_dålig_form : -
verb vara +i_farten : -
verb vara +i_gungning : -
verb vara +i_luven_på_varandra : -
verb vara +i_olag : -
verb vara +i_onåd : -
verb vara +i_sjunde_himlen : -
verb vara +i_toppform : -
verb vara +i_underläge : -
verb vara +illa_omtyckt : -
verb vara +illa_till_mods : -
verb vara +illa_tvungen : -
verb vara +ingen_dans_på_rosor : -
verb vara +klart_som_korvspad : -
verb vara +kort_i_tonen : -
verb vara +lik [refl] : -
verb vara +lika_som_bär : -
verb vara +lugn_som_en_filbunke : -
verb vara +mycket : för:np
verb vara +mån : om:np
verb vara +mån : om:to
verb vara +noga : med:to
verb vara +något_på_spåren : -
verb vara +ostadig_på_benen : -
verb vara +oöverträffad : -
verb vara +pigg_som_en_mört : -
verb vara +pricken_över_i : -
verb vara +på_benen : -
verb vara +på_besök : -
verb vara +på_besök_hos : np
verb vara +på_den_säkra_sidan : -
verb vara +på_det_klara : med:np
verb vara +på_det_klara_med : that
verb vara +på_efterkälken : -
verb vara +på_hugget : -
verb vara +på_lyset : -
verb vara +på_nedgång : -
verb vara +på_resande_fot : -
verb vara +på_smällen : -
verb vara +på_spåren [enclosing] : np
verb vara +på_tapeten : -
verb vara +på_uppgång : -
verb vara +på_upphällningen : -
verb vara +på_villovägar : -
verb vara +riktigt_klok : -
verb vara +rådlös : -
verb vara +själv_nog [refl] : -
verb vara +smutsig_om_händerna : -
verb vara +snabb_i_vändningarna : -
verb vara +som_hund_och_katt : -
verb vara +som_natt_och_dag : -
verb vara +spindeln_i_nätet : -
verb vara +stark_som_en_oxe : -
verb vara +stor_i_orden : -
verb vara +så_illa_tvungen : -
verb vara +tappad_bakom_en_vagn : -
verb vara +till_freds : -
verb vara +till_fördel : för:np
verb vara +till_hjälp [enclosing] : np
verb vara +till_ingen_nytta : -
verb vara +till_åren : -
verb vara +till_åren_kommen : -
verb vara +torr_i_halsen : -
verb vara +torr_i_munnen : -
verb vara +trogen [enclosing] : np
verb vara +trött_i_benen : -
verb vara +tung_i_huvudet : -
verb vara +tyst_som_en_mus : -
verb vara +tyst_som_i_graven : -
verb vara +ur_balans : -
verb vara +ur_gängorna : -
verb vara +ur_världen : -
verb vara +ute_i_god_tid : -
verb vara +ute_i_ogjort_väder : -
verb vara +varm_i_kläderna : -
verb vara +vid_god_hälsa : -
verb vara +vid_gott_mod : -
verb vara +väl_till_mods : -
verb vara +yr_i_huvudet : -
verb vara +överlägsen [enclosing] : np
verb veta +besked : -
verb veta +hur_det_ligger_till : -
verb veta +hut : -
verb veta +varken_ut_eller_in : -
verb vinna +första_pris : -
verb vinna +terräng : -
verb visa +framfötterna : -
verb visa +på_dörren [enclosing] : np
verb visa +var_skåpet_ska_stå : -
verb väcka +anstöt : -
verb väcka +ont_blod : -
verb väcka +uppseende : -
verb vända +kappan_efter_vinden : -
verb vända +på_klacken : -
verb vända +på_slantarna : -
verb vända +på_steken : - (human) ~-1/0
verb vända +på_varje_sten : - (human) ~-1/0
verb vända +ryggen [enclosing] : np
verb växa +så_det_knakar : -
verb växa +över_huvudet [enclosing] : np
verb äta +som_en_varg : -
verb äta +ur_handen : på:np
verb åka +på_picknick : - (human) ~-1.5/0
verb åka +på_stryk : -
verb åka +snålskjuts : -
