adverb efter_bästa_förmåga [end front]
adverb så_gott_jag_kan [end front]
adverb för_andra_gången [end front]
adverb för_tredje_gången [end front]
adverb för_hundrade_gången [end front]
adverb för_femtioelfte_gången [end front]
adverb för_tusende_gången [end front]
en influensaspruta <thing>
en skröna <text>
adjective lyckosam
adverb med_ambulans [end]
adverb med_helikopter [end]
adverb med_färja [end]
adverb med_spårvagn [end]
adverb åt_alla_håll [loc dir]
adverb åt_rätt_håll [dir]
adverb i_rätt_riktning [dir]
adverb i_fel_riktning [dir]
adverb åt_samma_håll [dir]
adverb åt_andra_hållet [dir]
adverb åt_motsatt_håll [dir]
adverb i_motsatt_riktning [dir]
adverb åt_båda_hållen [dir]
adverb på_fel_sätt [end]
adverb på_rätt_sätt [end]
adverb på_italienska [end front]
adverb på_japanska [end front]
adverb på_kinesiska [end front]
adverb på_ryska [end front]
adverb på_finska [end front]
adverb på_danska [end front]
adverb på_norska [end front]
adverb på_arabiska [end front]
adverb på_portugisiska [end front]
adverb på_nederländska [end front]
adverb på_polska [end front]
adverb på_grekiska [end front]
adverb på_latin [end front]
adverb på_turkiska [end front]
adverb i_grevens_tid [end]
adverb de_senaste_dagarna [end front]
adverb de_senaste_åren [end front]
adverb på_senare_år [end front]
adverb de_senaste_veckorna [end front]
adverb de_senaste_månaderna [end front]
adverb hela_mitt_liv [end front]
adverb i_hela_mitt_liv [end front]
adverb i_det_här_skedet [end front]
adverb i_detta_skede [end front]
adverb på_åratal [end]
adverb på_flera_år [end]
adverb på_många_år [end]
adverb med_ansiktet_nedåt [end]
adverb med_ansiktet_ner [end]
adverb uppifrån_och_ner [end]
adverb rakt_norrut [dir]
adverb rakt_söderut [dir]
adverb på_gångavstånd [loc]
adverb inom_gångavstånd [loc]
adverb på_rätt_spår [loc]
adverb på_fel_spår [loc]
adverb på_villovägar [loc]
adverb på_god_fot [loc]
invariable sams [pred] : -, med:np (human)
invariable osams [pred] : -, med:np (human)
invariable ense [pred] : -, med:np, om:np (human)
invariable oense [pred] : -, med:np, om:np (human)
invariable idel_öra [pred] (human)
adverb på_ena_ögat [end]
adverb på_ena_örat [end]
adverb med_en_hand [end]
adverb med_ena_handen [end]
verb streta +emot : - (animate)
verb sparka +omkull : np (animate)
verb ringakta : np (human)
verb hänga.själv hänger [refl] : - (human)
manner rakt = rak_a
en återvändo - [mass] <abstract>
greeting smaken_är_som_baken
greeting smaken_är_delad
greeting man_ska_inte_skåda_given_häst_i_munnen
greeting skåda_inte_given_häst_i_munnen
greeting det_är_nu_eller_aldrig
greeting ha_det_så_roligt
greeting ha_det_så_trevligt
greeting hur_vågar_du
greeting hur_understår_du_dig
greeting skäms_på_dig
greeting käften
greeting kom_in
greeting stig_på
greeting stig_in
greeting kliv_på
greeting stick
greeting försvinn
greeting det_rör_mig_inte_i_ryggen
greeting jag_kunde_inte_bry_mig_mindre
greeting eller_hur
greeting inte_sant
greeting varsågod_och_sitt
greeting var_så_god_och_sitt
greeting varsågoda_och_sitt
preposition på_tal_om [front]
preposition apropå [front]
subjunction på_villkor_att
subjunction förutsatt_att
subjunction under_förutsättning_att
subjunction medans
subjunction så_snart_som
preposition ner_för [dir]
preposition nedför [dir]
preposition ned_för [dir]
preposition utför [dir]
preposition upp_för [dir]
adverb häruppe [loc]
adverb härnere [loc]
adverb däruppe [loc]
adverb därnere [loc]
adverb närapå [mid degree]
adverb i_går_natt [end front]
adverb igår_natt [end front]
adverb felaktigt [mid]
adverb falskeligen [mid]
invariable blå = blå_a [agr=plural] ~0/-0.3
invariable blå = blå_a [attr weak] ~0/-0.3
invariable grå = grå_a [agr=plural] ~0/-0.3
invariable grå = grå_a [attr weak] ~0/-0.3
invariable närmre = nära_a [comparative] ~0.3/never
invariable närmsta = nära_a [attr weak superlative] ~0.3/never
invariable närmst = nära_a [pred superlative] ~0.3/never
adverb närmre = närmare_adv [dir loc] ~0.3/never
invariable lessen = ledsen_a.känner [pred agr=common] ~0.5/never
invariable ende = enda_a.bara [attr weak] ~0.5/never
invariable noga [pred] : -, med:np, med:to (human)
adjective upprymd upprymt upprymda (human)
adjective översynt (human)
adjective uppvuxen uppvuxet uppvuxna - - [pred] (human)
adjective lättsam (human)
adjective dyngsur
adjective plaskvåt
adjective stimulerande
invariable på_alerten (human)
adverb i_skymningen [end front]
adverb i_soluppgången [end front]
adverb vid_soluppgången [end front]
adverb i_solnedgången [end front]
adverb vid_solnedgången [end front]
adverb vid_lunchtid [end front]
adverb på_lunchen [end front] ~2/0
adverb vid_läggdags [end front]
adverb på_påsken [end front]
adverb i_påsk [end front]
adverb i_julas [end front]
adverb förra_julen [end front]
adverb i_påskas [end front]
adverb förra_påsken [end front]
adverb nästa_sommar [end front]
adverb nästa_vinter [end front]
adverb till_vintern [end front]
adverb nästa_vår [end front]
adverb till_våren [end front]
adverb nästa_höst [end front]
adverb till_hösten [end front]
adverb häromkvällen [end front]
adverb häromnatten [end front]
adverb häromveckan [end front]
adverb häromåret [end front]
adverb i_förrfjol [end front]
adverb förrförra_året [end front]
adverb förrförra_veckan [end front]
adverb nästa_morgon [end front]
adverb morgonen_därpå [end front]
adverb morgonen_efter [end front]
adverb året_därpå [end front]
adverb året_efter [end front]
adverb följande_år [end front]
adverb veckan_därpå [end front]
adverb veckan_efter [end front]
adverb året_innan [end front]
adverb året_före [end front]
adverb kvällen_innan [end front]
adverb kvällen_före [end front]
adverb veckan_innan [end front]
adverb dag_efter_dag [end front]
adverb dag_ut_och_dag_in [end front]
adverb år_efter_år [end front]
adverb år_ut_och_år_in [end front]
adverb dag_för_dag [end front]
adverb tidigt_på_morgonen [end front]
adverb sent_på_kvällen [end front]
adverb sent_på_natten [end front]
adverb direkt_på_morgonen [end front]
adverb på_eftermiddagarna [end front]
adverb på_somrarna [end front]
adverb om_somrarna [end front]
adverb på_vintrarna [end front]
adverb om_vintrarna [end front]
adverb om_morgonen [end front]
adverb om_morgnarna [end front]
adverb på_mornarna [end front]
adverb om_kvällarna [end front]
adverb kvällstid [end front]
adverb nattetid [end front]
adverb om_dagarna [end front]
adverb dagtid [end front]
adverb på_dagtid [end front]
adverb om_sommaren [end front]
adverb om_vintern [end front]
adverb i_förmiddags [end front]
adverb nu_på_morgonen [end front]
adverb i_morgonbitti [end front]
adverb imorgonbitti [end front]
adverb i_morrn [end front]
adverb imorn [end front]
adverb imorrn [end front]
adverb iförrgår [end front]
adverb iår [end front]
adverb dagen_lång [end]
adverb hela_dagen_lång [end]
adverb hela_dagarna [end]
adverb dagarna_i_ända [end]
adverb natten_lång [end]
adverb natten_igenom [end]
adverb hela_natten_lång [end]
adverb hela_vintern [end]
adverb hela_månaden [end]
adverb en_vacker_dag [end front]
adverb endera_dagen [end front]
adverb någon_av_de_närmaste_dagarna [end front]
adverb vilken_dag_som_helst [end front]
adverb vilken_minut_som_helst [end front]
adverb en_annan_gång [end front]
adverb någon_annan_gång [end front]
adverb gång_efter_gång [end front]
adverb gång_efter_annan [end front]
adverb till_och_från [end front]
adverb av_och_till [end front]
adverb titt_som_tätt [end front]
adverb lite_då_och_då [end front]
adverb med_jämna_mellanrum [end front]
adverb från_och_med_då [end front]
adverb hitintills [end front]
adverb tills_nu [end front]
adverb fram_till_nu [end front]
adverb fram_tills_nu [end front]
adverb än_i_dag [end front]
adverb än_idag [end front]
adverb för_inte_så_länge_sedan [end front]
adverb för_inte_så_länge_sen [end front]
adverb för_en_liten_stund_sedan [end front]
adverb en_liten_stund [end]
adverb ett_litet_tag [end]
adverb ett_bra_tag [end]
adverb en_bra_stund [end]
adverb en_god_stund [end]
adverb ganska_länge [end]
adverb en_lång_stund [end front]
adverb en_längre_tid [end front]
adverb sedan_länge [end front]
adverb sen_länge [end front]
adverb i_sinom_tid [end front]
adverb precis_i_tid [end]
adverb före_tidsplanen [end]
adverb tidigare_än_planerat [end]
adverb med_tiden [end front]
adverb genom_åren [end front]
adverb under_årens_lopp [end front]
adverb med_åren [end front] ~2/0
adverb på_kort_sikt [end front]
adverb på_sikt [end front]
adverb i_efterhand [end front]
adverb med_facit_i_hand [end front]
adverb så_här_i_efterhand [end front]
adverb i_elfte_timmen [end front]
adverb med_kort_varsel [end front]
adverb utan_förvarning [end]
adverb utan_dröjsmål [end]
adverb utan_paus [end]
adverb utan_uppehåll [end]
adverb i_ett_sträck [end]
adverb oavbrutet [end]
adverb i_ett_kör [end]
adverb på_ett_ögonblick [end]
adverb i_ett_nafs [end]
adverb i_en_handvändning [end]
adverb på_ett_kick [end]
adverb i_ett_huj [end]
adverb om_en_sekund [end]
adverb alldeles_strax [end mid]
adverb mycket_snart [end mid]
adverb från_och_med_idag [end front]
adverb från_och_med_i_dag [end front]
adverb för_ögonblicket [end front]
adverb för_stunden [end front] ~2/0
adverb på_livstid [end]
adverb i_all_evighet [end]
adverb i_evigheters_evighet [end]
adverb för_idag [end]
adverb för_i_dag [end]
adverb i_dagens_läge [end front]
adverb i_våra_dagar [end front]
adverb förr_i_världen [end front]
adverb mitt_på_ljusa_dagen [end front]
adverb mitt_på_ljusan_dag [end front]
adverb på_småtimmarna [end front]
adverb framåt_småtimmarna [end front]
adverb i_ottan [end front]
adverb i_svinottan [end front]
adverb i_ett_tidigt_skede [end]
adverb omsider [front mid]
adverb sent_omsider [front mid]
adverb undan_för_undan [front end mid]
adverb så_sakteliga [front end mid]
adverb efter_hand [front end mid]
adverb efterhand [front end mid]
adverb bit_för_bit [front end mid]
adverb ett_steg_i_taget [end]
adverb en_dag_i_taget [end]
adverb en_sak_i_taget [end]
adverb i_tur_och_ordning [end front]
adverb efter_varandra [end]
adverb i_ett_svep [end]
adverb i_ett_enda_svep [end]
adverb än_en_gång [end]
adverb på_nytt [end front] ~2/0
adverb ytterligare_en_gång [end front]
adverb några_gånger [end front]
adverb ett_par_gånger [end front]
adverb tre_gånger_om_dagen [end]
adverb två_gånger_i_månaden [end]
adverb två_gånger_om_året [end]
adverb en_eller_två_gånger [end]
adverb någon_enstaka_gång [end]
adverb en_och_annan_gång [end]
adverb en_gång_för_mycket [end]
adverb aldrig_någonsin [mid]
adverb aldrig_nånsin [mid]
adverb aldrig_tidigare [mid front]
adverb aldrig_förr [mid front]
adverb aldrig_förut [mid front]
adverb mer_sällan [end]
adverb mera_sällan [end]
adverb för_ofta [end]
adverb så_ofta [end]
adverb runt_omkring [loc]
adverb runtomkring [loc]
adverb runtom [loc]
adverb runt_om [loc]
adverb precis_överallt [loc]
adverb lite_varstans [loc]
adverb varstans [loc]
adverb där_hemma [loc]
adverb därhemma [loc]
adverb här_hemma [loc]
adverb nån_annanstans [loc dir]
adverb på_annat_håll [loc dir]
adverb annanstans [loc dir]
adverb på_avstånd [end]
adverb på_håll [end] ~2/0
adverb på_långt_håll [end]
adverb på_nära_håll [end]
adverb ovanifrån [dir end]
adverb uppifrån [dir end]
adverb underifrån [dir end]
adverb nerifrån [dir end]
adverb nedifrån [dir end]
adverb bakifrån [dir end]
adverb framifrån [dir end]
adverb från_sidan [dir end]
adverb inifrån [dir end]
adverb utifrån [dir end]
adverb långt_bortifrån [dir end]
adverb långväga_ifrån [dir end]
adverb på_insidan [loc]
adverb på_utsidan [loc]
adverb utanpå [loc]
adverb ovanpå [loc]
adverb på_andra_sidan [loc]
adverb på_båda_sidor [loc]
adverb på_båda_sidorna [loc]
adverb på_ömse_sidor [loc]
adverb längre_fram [loc]
adverb där_framme [loc]
adverb längre_bort [loc]
adverb längre_ner [loc]
adverb längre_upp [loc]
adverb i_bakgrunden [loc]
adverb i_förgrunden [loc]
adverb i_det_fria [loc]
adverb under_bar_himmel [loc]
adverb på_bottenvåningen [loc]
adverb inom_räckhåll [loc]
adverb inom_hörhåll [loc]
adverb utom_hörhåll [loc]
adverb inom_synhåll [loc]
adverb på_fri_fot [loc]
adverb på_rymmen [loc]
adverb på_flykt [loc]
adverb i_rörelse [loc]
adverb på_land [loc] ~2/0
adverb på_permission [loc]
adverb till_beskådan [loc]
adverb till_uthyrning [loc]
adverb under_uppbyggnad [loc]
adverb under_byggnad [loc]
adverb under_press [loc]
adverb i_goda_händer [loc]
adverb i_trygga_händer [loc]
adverb i_chock [loc]
adverb i_chocktillstånd [loc]
adverb i_koma [loc]
adverb vid_makten [loc]
adverb i_krig [loc]
adverb på_modet [loc] ~2/0
adverb ur_modet [loc]
adverb i_ledningen [loc] ~2/0
adverb i_täten [loc]
adverb på_hal_is [loc]
adverb ute_på_hal_is [loc]
adverb i_sjunde_himlen [loc]
adverb på_samma_ställe [loc]
adverb på_samma_plats [loc]
adverb ur_kurs [dir]
adverb överbord [dir]
adverb medurs [dir]
adverb medsols [dir]
adverb moturs [dir]
adverb motsols [dir]
adverb uppströms [dir]
adverb nedströms [dir]
adverb raka_vägen_hem [dir]
adverb direkt_hem [dir]
adverb raka_spåret_hem [dir]
adverb rakt_upp [dir]
adverb rakt_ner [dir]
adverb in_och_ut [dir]
adverb av_och_an [dir]
adverb från_sida_till_sida [end]
adverb från_dörr_till_dörr [end]
adverb från_plats_till_plats [end]
adverb åt_norr [dir]
adverb norröver [dir]
adverb åt_söder [dir]
adverb söderöver [dir]
adverb arm_i_arm [end]
adverb rygg_mot_rygg [end]
adverb skuldra_vid_skuldra [end]
adverb axel_mot_axel [end]
adverb på_alla_fyra [end]
adverb på_tå [end] ~2/0
adverb till_häst [end]
adverb på_hästryggen [end]
adverb med_huvudet_före [end]
adverb huvudstupa [end]
adverb bak_och_fram [end]
adverb bakfram [end]
adverb med_benen_i_kors [end]
adverb tomhänt [end]
adverb med_öppna_armar [end]
adverb med_blotta_ögat [end]
adverb med_glans [end]
adverb med_bravur [end]
adverb med_lätthet [end]
adverb utan_svårighet [end]
adverb med_svårighet [end]
adverb med_möda [end]
adverb med_nöd_och_näppe [end mid]
adverb med_knapp_nöd [end mid]
adverb nätt_och_jämnt [end mid]
adverb med_en_hårsmån [end]
adverb med_våld [end]
adverb till_sin_natur [end] ~2/0
adverb enligt_lag [end]
adverb vid_namn [end] ~2/0
adverb till_namnet [end] ~2/0
adverb till_utseendet [end] ~2/0
adverb på_gehör [end]
adverb av_en_tillfällighet [end front mid]
adverb händelsevis [end mid]
adverb till_äventyrs [end mid]
adverb av_gammal_vana [end front]
adverb av_vana [end front] ~2/0
adverb på_pin_kiv [end]
adverb av_ren_illvilja [end]
adverb frivilligt [end]
adverb av_egen_fri_vilja [end]
adverb av_fri_vilja [end]
adverb självmant [end]
adverb på_kredit [end]
adverb på_krita [end]
adverb på_fastande_mage [end]
adverb på_tom_mage [end]
adverb i_lönndom [end]
adverb på_begäran [end]
adverb av_princip [end front] ~2/0
adverb på_lika_villkor [end]
adverb i_stor_skala [end]
adverb till_halva_priset [end]
adverb för_halva_priset [end]
adverb på_egen_risk [end]
adverb i_högsta_fart [end]
adverb för_full_fart [end]
adverb på_högsta_volym [end]
adverb för_fullt [end]
adverb i_full_gång [end]
adverb i_snigelfart [end]
adverb i_par [end] ~2/0
adverb parvis [end]
adverb två_och_två [end]
adverb i_kör [end] ~2/0
adverb unisont [end]
adverb i_alfabetisk_ordning [end]
adverb i_bokstavsordning [end]
adverb på_avbetalning [end]
adverb i_god_tro [end]
adverb med_berått_mod [end]
adverb kallblodigt [end]
adverb i_självförsvar [end]
adverb med_måtta [end]
adverb i_förtroende [end] ~2/0
adverb i_förbigående [end]
adverb i_förbifarten [end]
adverb på_fullt_allvar [end]
adverb på_skämt [end]
adverb i_lugn_och_ro [end]
adverb på_vanligt_sätt [end]
adverb på_det_vanliga_sättet [end]
adverb på_ett_annat_sätt [end]
adverb på_annat_sätt [end]
adverb på_olika_sätt [end]
adverb på_alla_sätt [end]
adverb på_alla_sätt_och_vis [end]
adverb på_alla_vis [end]
adverb på_ett_eller_annat_sätt [end front]
adverb på_ena_eller_andra_sättet [end front]
adverb på_detta_vis [end]
adverb på_det_här_viset [end]
adverb på_det_viset [end]
adverb på_så_vis [end]
adverb på_så_sätt [end]
adverb på_samma_vis [end]
adverb på_nåt_sätt [mid front end]
adverb på_nåt_vis [mid front end]
adverb på_något_vänster [mid front end]
adverb som_en_galning [end]
adverb som_bara_den [end]
adverb som_bara_det [end]
adverb för_glatta_livet [end]
adverb som_smort [end]
adverb som_en_klocka [end]
adverb som_på_räls [end]
adverb enligt_plan [end]
adverb som_planerat [end]
adverb enligt_planerna [end]
adverb planenligt [end]
adverb som_väntat [end front]
adverb som_förväntat [end front]
adverb som_utlovat [end front]
adverb som_överenskommet [end front]
adverb enligt_överenskommelse [end front]
adverb som_följer [end]
adverb enligt_följande [end]
adverb som_förut [end front]
adverb som_tidigare [end front]
adverb som_förr [end front]
adverb utan_att_tveka [end]
adverb utan_framgång [end]
adverb utan_problem [end]
adverb utan_vidare [end front]
adverb bara_så_där [end front]
adverb bara_sådär [end front]
adverb hux_flux [end front]
adverb rätt_som_det_var [front end]
adverb rätt_vad_det_var [front end]
adverb med_ens [front end]
adverb upp_över_öronen [end]
adverb hals_över_huvud [end]
adverb i_all_hastighet [end]
adverb till_punkt_och_pricka [end]
adverb fullt_ut [end]
adverb till_fullo [end]
adverb till_brädden [end]
adverb i_bitar [end] ~2/0
adverb i_ett_nötskal [end]
adverb rent_ut [end]
adverb rakt_ut [end]
adverb rakt_på_sak [end]
adverb högt_och_lågt [end]
adverb på_gott_och_ont [end]
adverb i_vått_och_torrt [end]
adverb till_ingen_nytta [end]
adverb på_egen_hand [end]
adverb för_full_hals [end]
adverb i_högan_sky [end]
adverb djupt [end]
adverb si_och_så [end]
adverb trots_det [front mid]
adverb trots_detta [front end]
adverb i_vilket_fall_som_helst [front end]
adverb i_vilket_fall [front end]
adverb iallafall [front end]
adverb i_alla_händelser [front end]
adverb iaf [front end]
adverb vad_som_än_händer [front end]
adverb oavsett_vad_som_händer [front end]
adverb oavsett_vad [front end]
adverb i_bästa_fall [front end]
adverb i_värsta_fall [front end]
adverb i_sista_hand [front end]
adverb i_nödfall [front end]
adverb i_en_nödsituation [front end]
adverb å_ena_sidan [front]
adverb för_det_tredje [front]
adverb sist_men_inte_minst [front]
adverb avslutningsvis [front]
adverb sammanfattningsvis [front]
adverb till_råga_på_allt [front]
adverb därtill [front]
adverb därutöver [front]
adverb till_råga_på_eländet [front]
adverb när_allt_kommer_omkring [front end]
adverb när_allt_kommer_till_kritan [front end]
adverb till_syvende_och_sist [front end]
adverb i_det_stora_hela [front mid]
adverb på_det_stora_hela [front mid]
adverb i_stor_utsträckning [front end mid]
adverb till_viss_del [front end mid]
adverb i_viss_utsträckning [front end mid]
adverb tekniskt_sett [front mid]
adverb historiskt_sett [front mid]
adverb statistiskt_sett [front mid]
adverb grovt_räknat [front mid]
adverb på_ett_ungefär [front mid]
adverb milt_uttryckt [front end]
adverb för_att_göra_en_lång_historia_kort [front]
adverb kort_och_gott [front]
adverb om_sanningen_ska_fram [front end]
adverb om_jag_ska_vara_ärlig [front end]
adverb för_att_vara_ärlig [front end]
adverb om_jag_ska_vara_helt_ärlig [front end]
adverb helt_ärligt [front end]
adverb skämt_åsido [front]
adverb skämt_å_sido [front]
adverb allvarligt_talat [front]
adverb tro_det_eller_ej [front]
adverb tro_det_eller_inte [front]
adverb konstigt_nog [front mid]
adverb märkligt_nog [front mid]
adverb lustigt_nog [front mid]
adverb underligt_nog [front mid]
adverb egendomligt_nog [front mid]
adverb intressant_nog [front mid]
adverb ironiskt_nog [front mid]
adverb överraskande_nog [front mid]
adverb förvånande_nog [front mid]
adverb mycket_riktigt [front mid]
adverb tråkigt_nog [front mid]
adverb sorgligt_nog [front mid]
adverb beklagligtvis [front mid]
adverb turligt_nog [front mid]
adverb lyckligt_nog [front mid]
adverb som_väl_är [front mid]
adverb som_väl_var [front mid]
adverb dessbättre [front mid]
adverb förståss [mid front end]
adverb som_sagt [front end mid]
adverb som_jag_sa [front end mid]
adverb som_bekant [front]
adverb oss_emellan [front]
adverb för_min_del [front end]
adverb vad_mig_beträffar [front end]
adverb för_egen_del [front end]
adverb vad_mig_anbelangar [front end]
adverb om_du_frågar_mig [front end]
adverb enligt_min_erfarenhet [front end]
adverb mig_veterligen [front end]
adverb så_vitt_jag_vet [front end]
adverb för_din_information [front]
adverb bara_så_du_vet [front]
adverb bara_så_att_du_vet [front end]
adverb om_jag_minns_rätt [front end]
adverb om_jag_inte_minns_fel [front end]
adverb om_jag_inte_misstar_mig [front end]
adverb om_jag_inte_har_fel [front end]
adverb om_jag_inte_tar_fel [front end]
adverb med_all_respekt [front]
adverb med_lite_tur [front]
adverb av_allt_att_döma [front mid]
adverb med_största_sannolikhet [front mid]
adverb vid_närmare_granskning [front end]
adverb vid_närmare_påseende [front end]
adverb i_det_avseendet [front end]
adverb i_detta_avseende [front end]
adverb under_omständigheterna [front end]
adverb under_rådande_omständigheter [front end]
adverb av_uppenbara_skäl [front end]
adverb av_naturliga_skäl [front end]
adverb av_säkerhetsskäl [front end]
adverb av_hälsoskäl [front end]
adverb av_personliga_skäl [front end]
adverb av_en_eller_annan_anledning [front end]
adverb av_nån_anledning [front end]
adverb för_enkelhetens_skull [front end]
adverb för_gammal_vänskaps_skull [front end]
adverb med_rätta [front end mid]
adverb på_goda_grunder [front end mid]
adverb för_den_delen [front end]
adverb i_synnerhet [front end]
adverb i_första_hand [front mid]
adverb inte_minst [mid focus]
adverb allra_minst [mid focus]
adverb dvs [front]
adverb i_realiteten [front mid end]
adverb rent_faktiskt [front mid end]
adverb rent_av [mid focus]
adverb rentav [mid focus]
adverb näppeligen [mid]
adverb svårligen [mid]
adverb inte_nödvändigtvis [mid]
adverb långt_ifrån [degree]
adverb långtifrån [degree]
adverb allt_annat_än [degree]
adverb inte_det_minsta [degree]
adverb inte_ett_dugg [degree]
adverb ett_dugg [end]
adverb ett_skvatt [end]
adverb ett_smack [end]
adverb ett_dyft [end]
adverb en_gnutta [degree end]
adverb något_litet [degree end]
adverb lite_granna [degree end]
adverb litegrann [degree end]
adverb litegranna [degree end]
adverb rent_ut_sagt [degree]
adverb kolossalt [degree]
adverb fasligt [degree]
adverb ofantligt [degree]
adverb rysligt [degree]
adverb förskräckligt [degree]
adverb sjukt [degree]
adverb jäkligt [degree]
adverb jäkla [degree]
adverb förbaskat [degree]
adverb djävligt [degree]
adverb hyfsat [degree]
adverb skapligt [degree]
adverb precis_lika [degree]
adverb minst_lika [degree]
adverb på_tok_för [degree]
adverb allt_för [degree]
adverb lite_för [degree]
adverb lite_väl [degree]
adverb betydligt.by [comparison]
adverb något.by [comparison]
adverb allt.by [comparison] ~1/0
adverb än.by [comparison] ~2/never
adverb ganska_mycket.by [comparison]
adverb så_mycket.by [comparison]
adverb avsevärt.by [comparison]
adverb en_aning.by [comparison]
adverb väldigt_mycket.by [comparison]
adverb långt.by [comparison] ~1/0
adverb ganska_mycket [end]
adverb en_hel_del [end] ~2/0
adverb rätt_mycket [end]
preposition utöver [end front]
preposition bortsett_från [end front]
preposition frånsett [end front]
preposition jämfört_med [end front]
preposition i_jämförelse_med [end front]
preposition beroende_på [end front]
preposition med_tanke_på [end front]
preposition när_det_gäller [end front]
preposition beträffande [end front]
preposition vad_gäller [end front]
preposition med_avseende_på [end front]
preposition vad_beträffar [end front]
preposition med_undantag_för [end front]
preposition med_undantag_av [end front]
preposition i_enlighet_med [end front]
preposition i_motsats_till [end front]
preposition tvärtemot [end front]
preposition att_döma_av [end front]
preposition i_brist_på [end front]
preposition till_följd_av [end front]
preposition som_en_följd_av [end front]
preposition pga [end front]
preposition under_loppet_av [end front]
preposition från_och_med [end front]
preposition alldeles_bredvid [loc]
preposition precis_bredvid [loc]
preposition strax_intill [loc]
preposition mitt_emot [loc]
preposition långt_ifrån [loc]
preposition till_vänster_om [loc]
preposition till_höger_om [loc]
preposition i_utkanten_av [loc]
preposition vid_foten_av [loc]
preposition vid_sidan_av [loc]
preposition jämte [loc]
preposition invid [loc]
preposition brevid [loc]
preposition längs_med [loc dir]
preposition utmed [loc dir]
preposition längsmed [loc dir]
preposition tvärs_över [loc dir]
preposition tvärsöver [loc dir]
preposition tvärs_igenom [dir]
preposition rakt_igenom [dir]
preposition mitt_på [loc]
preposition i_mitten_av [loc]
greeting tack_för_att_jag_fick_komma
greeting tack_för_senast
greeting tack_för_sist
greeting tack_för_idag
greeting tack_för_i_dag
greeting tack_för_lånet
greeting tack_för_skjutsen
greeting tack_snälla
greeting tack_så_väldigt_mycket
greeting tackar_så_mycket
greeting tack_ska_ni_ha
greeting tack_själv
greeting det_var_så_lite_så
greeting inget_att_tacka_för
greeting ingenting_att_tacka_för
greeting det_var_inget
greeting nöjet_är_helt_på_min_sida
greeting vad_snällt_av_dig
greeting vad_snällt
greeting så_snällt_av_dig
greeting ingen_fara_på_taket
greeting inga_bekymmer
greeting lugnt
greeting ingen_skada_skedd
greeting inga_sura_miner
greeting strunt_i_det
greeting skit_samma
greeting skit_i_det
greeting sak_samma
greeting det_kvittar
greeting det_gör_mig_detsamma
greeting det_kvittar_mig_lika
greeting hur_står_det_till_med_dig
greeting hur_är_det_med_dig
greeting hur_är_det_med_er
greeting hur_har_du_det
greeting något_nytt
greeting nåt_nytt
greeting vad_står_på
greeting hur_är_det_fatt
greeting vad_är_det_fatt
greeting vad_är_det_med_dig
greeting vad_tar_det_åt_dig
greeting vad_har_det_tagit_åt_dig
greeting vad_har_flugit_i_dig
greeting jag_kan_inte_klaga
greeting kan_inte_klaga
greeting sådär
greeting så_där
greeting tjenare
greeting tjabba
greeting hejhej
greeting hej_hej
greeting halloj
greeting tjenixen
greeting morrn
greeting gomorron
greeting god_morron
greeting gonatt
greeting natti_natti
greeting ajö
greeting hej_med_dig
greeting adjöss
greeting vi_syns
greeting ses_sen
greeting ses_senare
greeting vi_syns_sen
greeting ses_imorgon
greeting ses_i_morgon
greeting vi_ses_nästa_vecka
greeting vi_ses_nästa_gång
greeting vi_ses_ikväll
greeting vi_ses_i_kväll
greeting vi_ses_på_måndag
greeting vi_ses_om_en_stund
greeting vi_ses_strax
greeting vi_hörs_snart
greeting vi_hörs_imorgon
greeting vi_hörs_i_morgon
greeting vi_hörs_sen
greeting på_återhörande
greeting ha_det_gott
greeting ha_det_fint
greeting sköt_om_er
greeting var_rädd_om_dig
greeting kör_försiktigt
greeting håll_tummarna
greeting bättre_lycka_nästa_gång
greeting ha_den_äran
greeting grattis_på_din_födelsedag
greeting har_den_äran_på_födelsedagen
greeting känn_dig_som_hemma
greeting ta_för_dig
greeting varsågod_och_ta
greeting hugg_in
greeting det_är_upp_till_dig
greeting det_får_du_bestämma
greeting det_bestämmer_du
greeting då_säger_vi_så
greeting avgjort
greeting då_säger_vi_det
greeting det_låter_rimligt
greeting gärna_för_mig
greeting inte_mig_emot
greeting jajamän
greeting jajamensan
greeting jajemen
greeting jovisst
greeting jadå
greeting jodå
greeting ja_då
greeting jo_då
greeting javars
greeting jaa
greeting jao
greeting jepp
greeting joho
greeting nejdå
greeting nej_då
greeting nähä
greeting nix
greeting nehej
greeting näe
greeting aldrig_i_världen
greeting inte_på_villkors_vis
greeting i_helvete_heller
greeting kommer_inte_på_fråga
greeting det_kommer_inte_på_fråga
greeting uteslutet
greeting över_min_döda_kropp
greeting dröm_vidare
greeting i_dina_drömmar
greeting långt_därifrån
greeting långt_ifrån
greeting tvärtom
greeting snarare_tvärtom
greeting inte_precis
greeting inte_riktigt
greeting inte_helt
greeting inte_det_minsta
greeting inte_ett_dugg
greeting inte_vad_jag_vet
greeting inte_som_jag_vet
greeting inte_så_fort
greeting sakta_i_backarna
greeting lugn_i_stormen
greeting mer_eller_mindre
greeting på_ett_ungefär
greeting typ
greeting på_sätt_och_vis
greeting något_sådant
greeting något_i_den_stilen
greeting något_åt_det_hållet
greeting nåt_sånt
greeting jag_antar_det
greeting antar_det
greeting jag_hoppas_inte_det
greeting det_hoppas_jag_inte
greeting hoppas_inte
greeting kan_hända
greeting kanhända
greeting kan_så_vara
greeting må_så_vara
greeting vem_vet
greeting man_vet_aldrig
greeting man_kan_aldrig_veta
greeting gud_vet
greeting det_vete_gudarna
greeting det_vete_fan
greeting det_vete_katten
greeting vete_sjutton
greeting inte_vet_jag
greeting ingen_susning
greeting inte_en_aning
greeting inte_den_blekaste
greeting inte_en_susning
greeting jag_har_inte_den_blekaste_aning
greeting jag_har_inte_den_blekaste
greeting den_som_lever_får_se
greeting det_återstår_att_se
greeting vi_får_väl_se
greeting få_se
greeting det_får_vi_se
greeting låt_mig_se
greeting få_se_nu
greeting nu_ska_vi_se
greeting det_menar_du_inte
greeting du_måste_skämta
greeting du_skämtar
greeting du_måste_skoja
greeting jag_skojar_bara
greeting skojar_bara
greeting jag_bara_skojar
greeting jag_skojade_bara
greeting skoja_bara
greeting det_har_du_rätt_i
greeting det_kan_man_lugnt_säga
greeting det_må_jag_säga
greeting det_kan_du_ge_dig_på
greeting det_kan_du_skriva_upp
greeting ser_man_på
greeting det_var_som_tusan
greeting det_var_som_sjutton
greeting det_var_som_fan
greeting det_var_värst
greeting har_man_sett
greeting tänka_sig
greeting tänk_det
greeting vad_var_det_jag_sa
greeting jag_sa_ju_det
greeting det_var_ju_det_jag_sa
greeting jag_visste_det
greeting det_ante_mig
greeting tänkte_väl_det
greeting jag_tänkte_väl_det
greeting det_förklarar_saken
greeting jaså_minsann
greeting på_så_vis
greeting på_det_viset
greeting jasså
greeting jaha_ja
greeting javisst_ja
greeting just_ja
greeting visst_ja
greeting jag_fattar
greeting bra_poäng
greeting där_sa_du_något
greeting där_sa_du_nåt
greeting bra_sagt
greeting väl_talat
greeting bra_tänkt
greeting bra_försök
greeting snyggt_försök
greeting snyggt_jobbat
greeting bra_kämpat
greeting fortsätt_så
greeting så_ska_det_låta
greeting det_är_rätta_takter
greeting så_ska_det_se_ut
greeting håll_ut
greeting kämpa_på
greeting upp_med_hakan
greeting ryck_upp_dig
greeting gaska_upp_dig
greeting såja
greeting lugn_bara
greeting lugn_nu
greeting kör_på
greeting kör_hårt
greeting kör_i_vind
greeting bara_kör
greeting nu_kör_vi
greeting då_kör_vi
greeting nu_gäller_det
greeting nu_börjas_det_igen
greeting nu_är_det_dags_igen
greeting det_var_på_tiden
greeting på_tiden
greeting nu_får_det_vara_nog
greeting nu_räcker_det
greeting nog_är_nog
greeting nu_är_måttet_rågat
greeting det_var_droppen
greeting lägg_av
greeting ge_dig
greeting så_var_det_med_det
greeting och_därmed_basta
greeting därmed_basta
greeting punkt_slut
greeting och_därmed_punkt
greeting det_var_allt
greeting det_är_allt
greeting så_är_det_bara
greeting det_är_som_det_är
greeting så_kan_det_gå
greeting det_kan_inte_hjälpas
greeting det_är_inget_att_göra_åt
greeting det_går_inte_att_göra_något_åt
greeting så_får_det_bli
greeting det_var_rätt_åt_dig
greeting skyll_dig_själv
greeting du_får_skylla_dig_själv
greeting det_angår_dig_inte
greeting det_har_du_inte_med_att_göra
greeting det_ska_du_strunta_i
greeting det_ska_du_säga
greeting och_det_ska_du_säga
greeting tala_för_dig_själv
greeting när_man_talar_om_trollen
greeting peppar_peppar
greeting ta_i_trä
greeting vem_bryr_sig
greeting än_sen_då
greeting och_än_sen
greeting än_sedan
greeting vad_menar_du
greeting hur_menar_du
greeting vadå
greeting vaddå
greeting hurså
greeting hur_sa
greeting vasa
greeting va_sa
greeting vad_sa
greeting hur_då
greeting på_vilket_sätt
greeting hurdå
greeting som_vadå
greeting som_vad
greeting sedan_när
greeting sen_när
greeting vart_då
greeting vartdå
greeting vet_du_vad
greeting gissa_vad
greeting hör_upp
greeting hör_på
greeting hör_här
greeting hörrni
greeting hör_du_du
greeting vänta_ett_tag
greeting vänta_nu
greeting vänta_ett_slag
greeting undan
greeting upp_med_händerna
greeting bort_med_tassarna
greeting bort_med_händerna
greeting bort_med_fingrarna
greeting ut_med_språket
greeting ut_med_det
greeting kläm_fram_med_det
greeting iväg_med_dig
greeting i_väg_med_dig
greeting upp_och_hoppa
greeting se_upp_där
greeting akta_er
greeting pass_på
greeting botten_upp
greeting skönt_att_bli_av_med_det
greeting vilken_röra
greeting vilken_soppa
greeting vilket_sammanträffande
greeting vilken_slump
greeting vilken_tur
greeting sån_tur
greeting vilket_flyt
greeting lyckost
greeting din_lyckost
greeting vilken_tur_du_har
greeting vad_jobbigt
greeting så_jobbigt
greeting vad_tråkigt
greeting det_var_tråkigt_att_höra
greeting tråkigt_att_höra
greeting vad_tråkigt_att_höra
greeting kul_att_höra
greeting skönt_att_höra
greeting roligt_att_höra
greeting vad_kul_att_höra
greeting det_var_nära_ögat
greeting nära_ögat
greeting herre_gud
greeting herrejesus
greeting herre_min_skapare
greeting du_milde
greeting milda_makter
greeting gode_gud
greeting oh_herregud
greeting åh_herregud
greeting kors_i_taket
greeting du_store_tid
greeting för_sjutton
greeting för_tusan
greeting för_fan
greeting för_helvete
greeting för_böveln
greeting gud_förbjude
greeting fan_också
greeting tusan_också
greeting sjutton_också
greeting helvete
greeting satan
greeting fy_fan
greeting förbannat
greeting jäklar_också
greeting skit_också
greeting fasen
greeting fasiken
greeting oj_oj
greeting ojdå
greeting hoppsan_hejsan
greeting hoppla
greeting jag_är_så_ledsen
greeting förlåt_så_mycket
greeting förlåt_så_hemskt_mycket
greeting förlåt_att_du_fick_vänta
greeting ursäkta_att_du_fick_vänta
greeting det_var_inte_meningen
greeting det_är_lättare_sagt_än_gjort
greeting sagt_och_gjort
greeting bättre_att_ta_det_säkra_före_det_osäkra
greeting ju_förr_dess_bättre
greeting ju_fler_desto_roligare
greeting ju_fler_desto_bättre
greeting desto_bättre
greeting det_viktigaste_först
greeting tredje_gången_gillt
greeting slutet_gott_allting_gott
greeting borta_bra_men_hemma_bäst
greeting ur_syn_ur_sinn
greeting sådan_far_sådan_son
greeting äpplet_faller_inte_långt_från_trädet
greeting ingen_rök_utan_eld
greeting hastverk_är_lastverk
greeting morgonstund_har_guld_i_mund
greeting morgonstund_har_guld_i_mun
greeting ropa_inte_hej_förrän_du_är_över_bäcken
greeting sälj_inte_skinnet_förrän_björnen_är_skjuten
greeting väck_inte_den_björn_som_sover
greeting ju_fler_kockar_desto_sämre_soppa
greeting allt_är_inte_guld_som_glimmar
greeting det_är_inte_guld_allt_som_glimmar
greeting bättre_en_fågel_i_handen_än_tio_i_skogen
greeting lika_barn_leka_bäst
greeting kaka_söker_maka
greeting en_olycka_kommer_sällan_ensam
greeting nöden_är_uppfinningarnas_moder
greeting nöden_har_ingen_lag
greeting ärlighet_varar_längst
greeting döm_inte_hunden_efter_håren
greeting man_ska_inte_döma_hunden_efter_håren
greeting skenet_bedrar
greeting skenet_kan_bedra
greeting tiden_läker_alla_sår
greeting kärleken_är_blind
greeting smid_medan_järnet_är_varmt
greeting man_ska_smida_medan_järnet_är_varmt
greeting den_som_väntar_på_något_gott_väntar_aldrig_för_länge
greeting skrattar_bäst_som_skrattar_sist
greeting friskt_vågat_är_hälften_vunnet
greeting friskt_vågat_hälften_vunnet
greeting ta_seden_dit_man_kommer
greeting det_är_ingen_idé_att_gråta_över_spilld_mjölk
greeting var_och_en_blir_salig_på_sin_tro
greeting låt_det_som_varit_vara_glömt
greeting världen_är_liten
greeting vad_världen_är_liten
greeting det_är_tanken_som_räknas
greeting inga_nyheter_är_goda_nyheter
greeting det_är_ingen_ko_på_isen
greeting det_är_ingen_fara_på_taket
greeting det_är_inget_att_oroa_sig_för
greeting här_ligger_en_hund_begraven
greeting det_ligger_en_hund_begraven_här
greeting nu_är_det_kokta_fläsket_stekt
greeting polletten_trillade_ner
greeting det_är_rena_grekiskan_för_mig
greeting det_är_rena_grekiskan
greeting lätt_som_en_plätt
greeting jag_bjuder
greeting behåll_växeln
greeting middagen_är_serverad
greeting till_er_tjänst
greeting till_din_tjänst
greeting vem_är_det_jag_talar_med
greeting vem_kan_jag_hälsa_från
greeting tillträde_förbjudet
greeting obehöriga_äga_ej_tillträde
greeting nymålat
greeting varning_för_hunden
greeting fortsättning_följer
adjective frånvarande : från:np
adjective ensam ensamt ensamma : med:np ~1/0
adjective road roat roade : av:np
adjective irriterad : över:that ~0/1
adjective slarvig : med:np
adjective kompatibel : med:np
adjective förenlig : med:np
adjective förvirrad : av:np, över:np
adjective hängiven : np
adjective skild skilt skilda : från:np (human)
adjective tveksam tveksamt tveksamma : till:np, wh
adjective berättigad : till:np, to
adjective utmattad : av:np, efter:np (animate)
adjective fri : från:np
adjective frustrerad : över:np, över:that, på:np
adjective varsam varsamt varsamma : med:np (human)
adjective hoppfull : inför:np, om:that, om:np
adjective okunnig : om:np
adjective otålig : med:np
adjective benägen : to
adjective oskyldig : till:np
adjective irrelevant : för:np
adjective begränsad : till:np
adjective förolämpad : av:np
adjective kränkt kränkt kränkta - - : av:np
adjective sårad : av:np (human)
adjective skyddad : mot:np, från:np
adjective kvalificerad : för:np, to
adjective behörig : till:np, to
adjective resistent : mot:np
adjective respektlös : mot:np
adjective skicklig : på:np, på:to, i:np (human)
adjective mottaglig : för:np
adjective tolerant : mot:np
adjective oförberedd oförberett oförberedda : på:np
adjective ovärdig : np
adjective synlig : för:np
adjective osynlig : för:np
adjective sårbar : för:np
adjective värdefull : för:np
adjective okänd okänt okända : för:np
adjective unik : för:np
adjective acceptabel : för:np
adjective oacceptabel : that
adjective aggressiv : mot:np
adjective lämpad : för:np
adjective lydig : mot:np
adjective kräsen : med:np
adjective petig : med:np
adjective hedrad : över:to, to
adjective smickrad : över:that, av:np
adjective rörd rört rörda : av:np, över:np (human)
adjective inspirerad : av:np
adjective överväldigad : av:np
adjective förfärad : över:np
adjective utrustad : -, med:np
adjective beväpnad : med:np
adjective isolerad : från:np
adjective ökänd ökänt ökända : för:np
adjective fördelaktig : för:np
adjective nyttig : för:np (edible|activity)
adjective hälsosam hälsosamt hälsosamma : för:np
adjective ohälsosam ohälsosamt ohälsosamma : för:np
adjective onyttig : för:np
adjective avgörande : för:np, that
adjective smärtsam smärtsamt smärtsamma : för:np
adjective praktisk : för:np
adjective tillräcklig : för:np
adjective trevlig.mot : mot:np (human)
adjective sur.dåligt : på:np, för:that (human)
adjective god gott goda godare/bättre godast/bäst : mot:np ~1/2
adjective schysst schysst schyssta : mot:np
adjective gullig : mot:np
invariable redo [pred] : inför:np ~0/2
adjective optimistisk : inför:np ~0/-0.3
adjective pessimistisk : inför:np ~0/-0.3
adjective orolig : inför:np ~0/2
adjective förväntansfull : inför:np
adjective överraskad : av:that, över:np ~0/1
adjective tacksam tacksamt tacksamma : över:np, över:that, that ~0/2
adjective besviken : för:that ~0/2
adjective arg : över:that ~0/2
adjective nöjd nöjt nöjda : med:that, med:to, över:np, över:that (human) ~0/1
adjective lycklig : över:np, över:that, över:to, för:that
adjective olycklig : över:np
adjective säker : på:to (human) ~0/1
adjective osäker : på:that, om:wh, om:np ~0/2
adjective nyfiken : över:np ~0/3
adjective likgiltig : för:np, mot:np ~0/1
adjective känslig : mot:np ~0/2
adjective bekymrad : för:np, över:that, för:that ~0/1
adjective oroad : -, över:np, för:np, över:that
adjective imponerad : över:np, över:that, av:that ~0/1
adjective besatt : av:to
adjective känd känt kända : för:to, för:that
adjective berömd berömt berömda : för:to
adjective skyldig : till:to
adjective nervös : över:np, för:that, över:that ~0/1
adjective ovan : -, vid:np, vid:to, to (animate)
adjective sugen suget sugna : -, på:np, på:to (animate)
adjective misstänkt : för:np
adjective spänd spänt spända : på:np, på:wh ~1/3
adjective noggrann noggrant noggranna : med:np
adjective ärlig : med:np ~0/2
adjective uppriktig : mot:np, med:np
adjective delaktig : i:np
adjective engagerad : i:np
adjective fokuserad : på:np
adjective koncentrerad : på:np
adjective uppmärksam uppmärksamt uppmärksamma : på:np
adjective kass : på:np, på:to
invariable jättebra : på:np, på:to (human)
adjective positiv : till:np ~1/1
adjective negativ : till:np
adjective exalterad : över:that (human)
adjective livrädd : för:that (animate)
adjective generad : över:that, över:to
invariable på_vid_gavel [pred]
invariable på_glänt [pred]
adjective dödtrött (human)
adjective astrött (human)
adjective utarbetad (human)
adjective slutkörd (human)
adjective utsliten (human)
adjective snustorr
adjective kruttorr
adjective spritt_naken
adjective rykande_het
adjective stekhet
adjective kokhet
adjective glödhet
adjective svinkall
adjective smällkall
adjective jättekall
adjective kolsvart
adjective becksvart
adjective beckmörk
adjective snövit
adjective kritvit
adjective papperstunn
adjective lövtunn
adjective rakbladsvass
adjective sylvass
adjective knivskarp
adjective utfattig
adjective luspank
adjective stenrik
adjective stendöv
adjective stendöd
adjective knäpptyst
adjective dödstyst
adjective gravallvarlig
adjective busenkel
adjective lekande_lätt
adjective bergsäker [pred]
adjective tvärsäker [pred]
adjective bombsäker [pred]
adjective stensäker [pred]
adjective proppfull
adjective smockfull
adjective knökfull
adjective proppmätt (human)
adjective skinande_ren
adjective sprillans_ny
adjective spritt_ny
adjective välartad (human)
adjective välmenande
adjective beläst (human)
adjective välinformerad (human)
adjective väl_förberedd (human)
adjective välförberedd (human)
adjective hetlevrad (human)
adjective lättretlig (human)
adjective lättirriterad (human)
adjective retlig (human)
adjective snarstucken (human)
adjective godmodig (human)
adjective godhjärtad (human)
adjective varmhjärtad (human)
adjective kallhjärtad (human)
adjective kallblodig (human)
adjective viljestark (human)
adjective självupptagen (human)
adjective självcentrerad (human)
adjective självbelåten (human)
adjective självgod (human)
adjective snobbig (human)
adjective mallig (human)
adjective jordnära (human)
adjective salongsberusad (human)
adjective lullig (human)
adjective obekymrad (human)
adjective kärlekskrank (human)
adjective klängig (human)
adjective fnittrig (human)
adjective skitförbannad (human)
adjective skitsur (human)
adjective asförbannad (human)
adjective skiträdd (human)
adjective vettskrämd (human)
adjective uppdaterad [pred]
adjective inaktuell [pred]
adjective utesluten [pred]
adjective ostämd [pred]
invariable slut_i_lager [pred]
adjective välbehållen [pred]
adjective användarvänlig
adjective barnvänlig
adjective nervpåfrestande
adjective världsberömd
adjective världskänd
adjective fullvuxen
adjective halvtom
adjective halvhjärtad
adjective nymålad
adjective nypressad
adjective färskpressad
adjective nybryggd
adjective nygift (human)
adjective slätrakad (human)
adjective nyrakad (human)
adjective orakad (human)
adjective överprisad
adjective överskattad
adjective underskattad
adjective överkokt
adjective hemodlad
adjective slaskig
adjective guppig
adjective gropig
adjective vinglig
adjective ranglig
adjective smaskig
adjective mumsig
adjective urbota_dum
adjective jättedum
adjective urtråkig
adjective dödstråkig
adjective astråkig
adjective skittråkig
adjective asbra
adjective asgrym
adjective kanonbra
adjective toppenbra
adjective jättegrym
adverb illa_däran [loc]
en gottegris <person>
verb ha +en_gås_oplockad : med:np (human)
verb ha +ett_finger_med_i_spelet : - (human)
verb ha +många_järn_i_elden : - (human)
ett oflyt - [mass] <abstract>
en koll - [mass] <abstract>
verb dra +åt_svångremmen : - (human)
verb ta.sig +illa_vid [lastrefl] : - (human)
verb få +en_blund_i_ögonen : - (human)
verb tappa +fattningen : - (human)
en plåga <feeling>
en löpeld <event>
adverb utan_och_innan [end]
en box boxar <thing>
verb avreagera.sig [refl] : - (human)
en lugn_och_ro - [mass] <feeling>
adjective värdelös : på:np, på:to (human)
adjective avslagen avslaget avslagna - - (drink)
adjective sträv
adjective skärpt (human)
adjective skämd skämt skämda - - (edible)
adjective hög.påverkad högt höga - - [pred] : -, på:np (human)
adjective bekväm bekvämt bekväma : med:np, med:to (human)
adjective mäktig.mat (food)
adjective dum.elak dumt dumma : mot:np (human)
adjective jobbig.person (human)
adjective svår.sjukdom (illness|feeling)
adjective pressad
adjective stram
en blåtira <illness>
en baktanke baktankar <abstract>
adverb viktigast_av_allt [front]
adverb innerligt [end]
adverb omedvetet [end mid]
adverb undermedvetet [end mid]
adverb lojt [end]
adverb lättjefullt [end]
adjective arg.över : över:np
adjective arg.över : för:np ~0/1
adjective irriterad.över : över:np
adjective sur.över : över:np, för:np (human)
adjective tacksam.mot tacksamt tacksamma : mot:np
adjective ärlig.om : om:np
adjective öppen.med [pred] : med:np, om:np (human)
adjective öppen.mot [pred] : mot:np (human, human)
adjective besviken.på : på:np (human, human)
preposition på_andra_sidan [loc dir]
preposition på_andra_sidan_av [loc dir]
preposition på_andra_sidan_om [loc dir]
preposition på_båda_sidor_om [loc]
preposition på_båda_sidor_av [loc]
preposition på_den_här_sidan_av [loc]
preposition på_den_här_sidan_om [loc]
adjective knaper knapert knapra
manner knapert = knaper_a
manner mysigt = mysig_a
manner jobbigt = jobbig_a
manner tufft = tuff_a
greeting det_får_vara
greeting det_gör_detsamma
greeting det_räcker
greeting det_räcker_så
greeting det_är_bra_så
greeting det_låter_toppen
greeting det_låter_jättebra
greeting låter_toppen
greeting det_låter_kul
greeting låter_kul
greeting vad_kul
greeting vad_roligt
greeting så_kul
greeting så_roligt
greeting vad_härligt
greeting så_härligt
greeting vad_mysigt
greeting vad_gulligt_av_dig
greeting vad_rart_av_dig
greeting vad_hemskt
greeting så_hemskt
greeting vad_konstigt
greeting så_konstigt
greeting så_märkligt
greeting vad_bra
greeting så_bra
greeting så_skönt
greeting skönt
greeting typiskt
greeting tur_det
greeting tur_var_det
greeting tack_gud
greeting just_precis
greeting just_så
greeting precis_så
greeting det_gör_jag_också
greeting det_gör_jag_med
greeting det_är_jag_också
greeting det_är_jag_med
greeting det_gör_inte_jag_heller
greeting det_är_inte_jag_heller
greeting det_skulle_jag_tro
greeting det_vill_jag_lova
greeting det_kan_jag_tänka_mig
greeting det_kan_jag_tro
greeting kan_tänka_mig_det
greeting det_tvivlar_jag_på
greeting knappast
greeting tveksamt
greeting undra_på_det
greeting inte_så_konstigt
greeting inte_konstigt
greeting som_sagt
greeting hur_som_helst
greeting i_alla_fall
greeting hursomhelst
greeting förresten
greeting ärligt_talat
greeting allvarligt_talat
greeting seriöst
greeting allvarligt
greeting på_riktigt
greeting med_andra_ord
greeting tro_det_eller_ej
greeting skämt_åsido
greeting kort_sagt
greeting jag_är_strax_tillbaka
greeting jag_kommer_strax
greeting strax_tillbaka
greeting kommer_strax
greeting jag_kommer_alldeles_strax
greeting ta_den_tid_du_behöver
greeting ta_god_tid_på_dig
greeting bry_dig_inte
greeting gör_dig_inget_besvär
greeting det_var_ingenting
greeting inget_besvär_alls
greeting inte_alls_något_besvär
greeting det_hade_du_inte_behövt
greeting det_var_trevligt_att_prata_med_dig
greeting trevligt_att_prata_med_dig
greeting det_var_trevligt_att_träffas
greeting kul_att_träffas
greeting roligt_att_träffas
greeting kul_att_se_dig_igen
greeting trevligt_att_se_dig_igen
greeting kul_att_ses_igen
greeting det_var_länge_sen
greeting det_var_inte_igår
greeting det_var_inte_i_går
greeting länge_sedan_sist
greeting hälsa_alla
adverb i_nuläget [end front]
adverb i_dagsläget [end front]
preposition vid_namn [nominal]
