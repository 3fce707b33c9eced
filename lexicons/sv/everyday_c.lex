en actionfilm actionfilmer <text>
plural fattiga_riddare fattiga_riddarna <food>
en teservis teserviser <thing>
adjective laktosintolerant (human)
ett substitut substitut <thing>
en ersättning.ställe ersättningar <thing> "något i stället för annat" ~0.7/0
en samling.möte samlingar <event> "sammankomst" ~1.2/0
en motion.förslag motioner <text> "förslag vid möte" ~1.2/0
en syn.åsikt synen - - [mass] <abstract> "uppfattning" ~1/0
ett lyse lysen [countable mass] <thing>
en post.kontor posten - - <building> "postkontor" ~1/0
ett barnsjukhus barnsjukhus <building>
en kramsnö - [mass] <substance>
en golfspelare golfspelare <role>
en lycksökare lycksökare <person>
en sista_ansökningsdag sista_ansökningsdagen - - [mass] <time>
adjective vissen (plant)
adjective tillfrusen (place)
adjective hård hårt hårda : mot:np
adjective respektfull : mot:np
adjective äcklad : av:np
adjective verkningslös : mot:np
adverb en_gång_för_alla [end front mid]
adverb i_det_långa_loppet [end front]
adverb nära_till_hands [loc]
adverb till_hands [loc]
adverb till_en_viss_grad [end front]
adverb av_en_ren_händelse [end front]
adverb av_en_händelse [end mid]
adverb härinne [loc]
adverb härute [loc]
adverb ingen_annanstans [loc dir]
adverb i_förvar [loc]
adverb i_hela_landet [loc]
adverb sedan_i_söndags [end front]
adverb sedan_i_måndags [end front]
adverb sedan_i_tisdags [end front]
adverb sedan_i_onsdags [end front]
adverb sedan_i_torsdags [end front]
adverb sedan_i_fredags [end front]
adverb sedan_i_lördags [end front]
adverb sedan_gryningen [end front]
adverb så_gott_jag_kunde [end]
greeting vi_hörs_senare
greeting bry_dig_inte_om_det
greeting sånt_händer
greeting sådant_händer
greeting ju_förr_desto_bättre
greeting god_fortsättning
greeting vad_kan_jag_stå_till_tjänst_med
greeting sköt_dig_själv
greeting lägg_inte_näsan_i_blöt
greeting man_får_ta_seden_dit_man_kommer
preposition söder_om [loc dir nominal]
preposition norr_om [loc dir nominal]
preposition öster_om [loc dir nominal]
preposition väster_om [loc dir nominal]
preposition ombord_på [loc dir]
subjunction i_samma_ögonblick_som
subjunction så_fort_som
verb ha +jätteroligt : - (animate)
verb ha +lite_roligt : - (animate)
verb göra +bättre_ifrån [lastrefl] : - (human)
verb göra +dåligt_ifrån [lastrefl] : - (human)
verb ta +genvägar : - (human)
verb ändra.sig +på [lastrefl] : - (human)
verb lämna +återbud : -, till:np (human)
verb ställa.alone +in : - (human) "inte genomföra"
verb ge +dricks : -, till:np (human)
verb förmå.sig [refl] : to, till:to (human)
verb avböja avböjer : to (human)
verb göra +förtjänt [refl] : av:np (human)
verb hamna +i_bråk : -, med:np (human)
verb hamna +i_slagsmål : -, med:np (human)
verb få +punktering : - (human|vehicle)
verb ta +körkort : - (human)
verb ge +i_väg [refl] : - (human)
verb gå +härifrån : - (animate)
verb åka +härifrån : - (human)
verb hjälpa.verka : - (nonperson)
verb gå +hemåt : - (human)
verb åka +hemåt : - (human)
verb ta.sig +hem [refl] : - (animate)
verb vara +från_vettet : - (human)
verb ha.alone +lust : - (human)
verb känna +för_det : - (human)
verb ha +lust_med_det : - (human)
verb dröja +länge : -
verb skriva +en_tentamen : - (human)
verb riva +itu : np (animate)
verb tränga.sig +fram [refl] : -, genom:np (animate)
verb dra +en_suck_av_lättnad : - (human)
verb dra +en_lättnadens_suck : - (human)
verb yoga : - (human)
verb utöva +yoga : - (human)
verb gå +i_terapi : - (human)
verb hålla +i_rörelse [refl] : - (animate)
verb göra +till_viljes : np (human, human)
verb gå.skor +in : np (human, !clothing)
verb stoppa +in : np, np i:np (human)
adjective löskokt
verb bygga +ut : np (human)
verb svetsa +samman : np (human)
verb duka.np : np (human, furniture)
verb ombe omber ombad ombett : np to (human) ~2/9
verb säga.åt +till : np to (human, human) ~1/9
verb berätta +det : för:np (human, human)
verb tala +om_det : för:np (human, human)
verb bli +vuxen : - (human)
verb bli +stor : - (!human) ~0.5/0
verb gå +och_sova : - (human)
verb gå +och_shoppa : - (human)
verb bli +dålig : - (!human) ~0.5/0
verb ta +kol : på:np ~0/never
verb ta +kål : på:np
verb ryktas ryktas [neu] : that, om:np
verb tro tror : på:np (animate)
verb be ber bad bett : om:to (human)
verb förhindra : that, np to, np från:to
verb ta.med +det_lugnt : med:np (human)
ett snacks snackset snacks snacksen <food>
verb demonstrera.för : för:np (human)
verb satsa.mot : mot:np (human)
verb stå +till_tjänst : -, med:np (human)
adjective låg.nere [pred] (!human) "nedstämd"
adjective mogen.frukt (!food) "om frukt"
verb gå +åt : - (!edible|substance|money)
verb gå +åt_helvete : -
verb gå +åt_skogen : -
verb gå +på_tok : -
verb gå +dåligt : -
verb gå +illa : -
verb gå +fort : - (nonperson)
verb gå.tid +förbi : - (period) ~1/0
verb gå +genom : np (human) ~2/0
verb gå +upp_i_rök : -
verb gå +till_domstol : - (human)
verb gå +till_polisen : - (human)
verb gå +på_gym : - (human)
verb gå +på_teater : - (human)
verb gå +på_restaurang : - (human)
verb gå +på_museum : - (human)
verb gå +på_dagis : - (human)
verb gå +på_gymnasiet : - (human)
verb gå +på_kurs : - (human)
verb gå +på_föräldraledighet : - (human)
verb gå +på_semester : - (human)
verb gå +på_tå : dir (human)
verb gå +till_överdrift : - (human)
verb gå +rakt_på_sak : - (human)
verb gå +till_anfall : -, mot:np (animate)
verb gå +till_attack : -, mot:np (animate)
verb gå +till_botten : med:np (human)
verb gå +till_historien : -, som:np
verb gå +hand_i_hand : -, med:np
verb gå +enligt_plan : -
verb gå +enligt_planerna : -
verb gå +som_planerat : -
verb gå +back : - (human)
verb gå +fri : - (human)
verb gå.syfta +ut_på : np, to (nonperson)
verb gå +ut_över : np (nonperson)
verb gå +i_cirklar : - (animate)
verb gå +i_fällan : - (animate)
verb gå +loss : - (thing) ~1/0
verb gå +ur_sängen : - (human)
verb gå +ur : np (human, !group)
verb gå +ifrån : np (human)
verb sjukskriva.sig sjukskriver sjukskrev sjukskrivit [refl] : - (human)
verb ta +chansen : -, to (human)
verb ta +tillfället_i_akt : -, to (human)
verb ta +konsekvenserna : - (human)
verb gripa +makten : - (human)
verb ta +till_orda : - (human)
verb ta +till_flykten : - (animate)
verb ta +till_våld : - (human)
verb ta +vara : på:np (human)
verb ta +tillvara : np, på:np (human)
verb ta.sig +åt [lastrefl] : - (human)
verb ta +illa_vid [lastrefl] : -, av:np (human)
verb ta +efter : np (human)
verb ta +i : - (!human) ~1.5/0
verb ta +i_för_mycket : - (human)
verb ta.sig +runt [refl] : -, np (human)
verb ta.sig +förbi [refl] : np, - (animate)
verb komma.passera +förbi : np (animate)
verb ta.sig +tillbaka [refl] : -, dir (animate)
verb ta.sig +därifrån [refl] : - (animate)
verb ta.sig +härifrån [refl] : - (animate)
verb ta.sig +upp [refl] : - (animate)
verb ta.sig +ner [refl] : -, från:np (animate)
verb ta.sig +fram [refl] : - (animate)
verb ta.sig +loss [refl] : -, från:np (animate)
verb ta.sig +ur [refl] : np (animate)
verb ta.sig_i +in [refl] : i:np, på:np (animate)
verb ta.sig_göra +till [refl] : np (human) ~1/0
verb ta +friheten [refl] : to (human)
verb ta.sig +en_titt [refl] : -, på:np (human)
verb ta.sig +en_tupplur [refl] : - (human)
verb ta +en_öl : - (human)
verb ta +en_fika : - (human)
verb ta +en_kaffe : - (human)
verb ta +en_cigarett : - (human)
verb ta +hissen : - (human)
verb åka +hiss : - (human)
verb ta +trappan : - (human)
verb ta +tunnelbanan : - (human)
verb åka +spårvagn : - (human)
verb åka +taxi : -, dir (human)
verb åka +båt : - (human)
verb åka +flyg : -, dir (human)
verb ta +flyget : -, dir (human)
verb ta +ett_lån : - (human)
verb ta +lån : - (human)
verb ta +studenten : - (human)
verb ta +ett_blodprov : - (human)
verb ta.utrymme +plats : - (thing|furniture|device|vehicle)
verb ta +det_hårt : - (human)
verb ta +det_piano : - (human)
verb ta +livet : av:np (_, animate)
verb ta +död : på:np
verb ta +skada : -, av:np
verb ta +i_försvar : np (human)
verb ta +hjälp : -, av:np (human)
verb ta +del : av:np (human, text)
verb ta +lärdom : av:np (human)
verb ta +avsked : -, av:np (human)
verb ta +adjö : -, av:np (human)
verb ta +sats : - (human)
verb ta +sikte : på:np (human)
verb söka +tillflykt : -, loc (human)
verb ta +loss : np (human)
verb ta +undan : np (human)
verb ta.hotell +in : på:np (human, !building)
verb ta.utveckla +fram : np (group, abstract|device) ~1/0
verb ta.np +om : np (human) ~1/0
verb ta +ett_andetag : - (animate)
verb ta +åratal : -
verb ta +kort : på:np (human)
verb ta +en_selfie : - (human)
verb få +skulden : -, för:np (human)
verb få +svar : -, på:np (human)
verb få +kramp : - (animate)
verb få +huvudvärk : - (human)
verb få +ont_i_huvudet : - (human)
verb få +ont_i_magen : - (human)
verb få +ont_i_halsen : - (human)
verb få +feber : - (human)
verb få +gåshud : - (human)
verb få +hicka : - (human)
verb ha +hicka : - (human)
verb få +en_hjärtattack : - (human)
verb få +en_hjärtinfarkt : - (human)
verb få +missfall : - (human)
verb få +böter : -, för:np (human)
verb få +löneförhöjning : - (human)
verb få +ledigt : - (human)
verb få +besök : - (human)
verb ha +besök : - (human)
verb ha +sällskap : - (human)
verb få +luft : - (animate)
verb få +lugn_och_ro : - (human)
verb få +för [lastrefl] : that (human)
verb få.sig +för [lastrefl] : to (human)
verb få +i [lastrefl] : np (animate, edible|substance)
verb få +på [lastrefl] : np (human, clothing)
verb få.sig +av [lastrefl] : np (human, clothing)
verb få +loss : np (human)
verb skrapa +ihop : np (human)
verb få +ihop : np (human, money)
verb få +till : np (!human, abstract) ~2/0
verb få +igenom : np (human, abstract|text)
verb få +ordning : på:np (human)
verb få +stopp : på:np (human)
verb få +fatt : i:np, på:np (animate)
verb få +kontroll : över:np (human)
verb få +höra : np, that, wh (human)
verb få +höra_talas : om:np (human)
verb få +konsekvenser : -, för:np
verb få +följder : -, för:np
verb få +spel : - (human)
verb få +ett_anfall : - (human)
verb få +en_chock : - (human)
verb få +en_idé : - (human)
verb få +intrycket : that (human)
verb få +intrycket_av : that (human)
verb få +en_chans : -, to (human)
verb få +chansen : -, to (human)
verb få +tillfälle : -, to (human)
verb få +tid : -, to (human)
verb få +en_tid : -, hos:np (human)
verb ha +en_tid : -, hos:np (human)
verb få +skäll : - (human)
verb få +en_utskällning : - (human)
verb få +lust : to (human)
verb få +svårt : to (animate)
verb göra +lumpen : - (human)
verb göra +värnplikten : - (human)
verb göra +praktik : - (human)
verb göra +abort : - (human)
verb göra +karriär : - (human)
verb göra +nytta : -
verb göra +underverk : för:np
verb göra +en_upptäckt : - (human)
verb göra +en_ansträngning : - (human)
verb göra +en_insats : - (human)
verb göra +en_skillnad : -
verb göra +en_ändring : - (human)
verb göra +ändringar : - (human)
verb göra +ett_gott_intryck : -, på:np
verb göra +ett_bra_intryck : -, på:np
verb göra +ett_dåligt_intryck : -, på:np
verb göra +en_stor_sak : av:np (human)
verb göra +inbrott : -, i:np, hos:np (human)
verb göra +lustig [refl] : över:np (human)
verb göra +lustiga [refl] : över:np (human)
verb göra.sig +till [refl] : - (human) ~1/0
verb göra.tydligt +klart : that (human)
verb göra +det_rätta : - (human)
verb göra +tvärtom : - (human)
verb göra +rätt_för [lastrefl] : - (human)
verb göra.förbruka +av_med : np (human, substance) ~1/0
verb göra +hål : på:np, i:np
verb komma +till_slutsatsen : that (human)
verb komma +fram_till_slutsatsen : that (human)
verb komma.resultat +fram : till:np (human, !abstract)
verb komma +till_undsättning : - (human)
verb komma +till_rätta : med:np (human)
verb komma.hittas +till_rätta : - (concrete)
verb komma +till_skada : -
verb komma +till_tals : - (human)
verb komma +i_kontakt : -, med:np (human)
verb komma +i_form : - (human)
verb komma +i_gång : -, med:np (human)
verb komma +iväg : - (animate)
verb komma +därifrån : - (animate)
verb komma +loss : - (animate)
verb komma +av : np (human, vehicle)
verb komma.sig +av [lastrefl] : - (human)
verb komma +som_en_överraskning : -, för:np
verb komma +som_en_chock : -, för:np
verb komma +i_första_hand : -
verb komma +etta : - (human)
verb komma +tvåa : - (human)
verb komma +trea : - (human)
verb komma +sist : - (human)
verb komma +på_modet : -
verb komma +in_i_bilden : -
verb rinna +ut_i_sanden : -
verb komma.följa +med : - (animate)
verb komma.idé : med:np (human, !abstract)
verb komma +emellan : np, -
verb komma.hinder +emellan : - ~0.5/0
verb komma +ingenvart : - (human)
verb komma +ingenstans : - (human)
verb komma +någonvart : - (human)
verb komma +vidare : - (human)
verb komma.hitta +över : np (human, concrete) ~1/0
verb komma +på_tal : -
verb komma +på_fråga : -
verb hålla +ordning : -, på:np (human)
verb hålla +takten : -, med:np
verb hålla +skenet_uppe : - (human)
verb hålla +masken : - (human)
verb hålla +en_låg_profil : - (human)
verb hålla +låg_profil : - (human)
verb hålla +utkik : - (animate)
verb hålla +igång : - (animate)
verb hålla.np +igång : np (human)
verb hålla +uppe : np (human)
verb hålla +isär : np (human)
verb hålla +om : np (human, human)
verb hålla +inne : np, med:np (human)
verb hålla +borta : np
verb hålla +fram : np (human)
verb hålla +igen : - (human) ~0.5/0
verb hålla +streck : - (abstract|text)
verb hålla +ställningarna : - (human)
verb hålla +stånd : - (human)
verb hålla.sig +inne [refl] : - (animate)
verb hålla.sig +hemma [refl] : - (human)
verb hålla.sig +nära [refl] : -, np (animate)
verb hålla.sig +à_jour [refl] : -, med:np (human)
invariable à_jour [pred]
verb hålla +till_höger : - (human)
verb hålla +till_vänster : - (human)
verb hålla +för_skratt [refl] : - (human)
verb hålla.sig +fast [refl] : -, i:np (animate)
verb hålla.sig_till [refl] : till:np
verb hålla.sig_pågå +i [lastrefl] : - (event|abstract|period)
verb hålla +till_godo : med:np (human)
verb hålla +uppsikt : -, över:np (human)
verb hålla +tätt : -, om:np (human)
verb slå.upphöra +igen : - (group|building)
verb slå +emot : np
verb slå +i : np (!human, !body)
verb slå +bort : np (human, abstract)
verb slå.sig +ifrån [lastrefl] : np (human, abstract)
verb slå.sig +fri [refl] : -, från:np (animate)
verb slå.sig +igenom [refl] : -, np (animate)
verb slå.sig_sitta +ner [refl] : -, loc (human)
verb slå.sig +till_ro [refl] : - (human)
verb slå.sig +samman [refl] : -, med:np (human)
verb slå +rekord : - (human)
verb slå +fel : - (nonperson)
verb slå +en_signal : - (human)
verb slå.ingripa +ner : på:np (group, abstract|activity) ~0.7/0
verb slå.förhållande +upp : med:np (human, human) ~0.5/0
verb slå.öppna +upp : np (human, body) ~0.5/0
verb slå.väder +om : - (!abstract|event) ~1/0
verb slå +en_kullerbytta : - (animate)
verb slå +tärningen : - (human)
verb kasta +tärningen : - (human)
verb slå +vakt : om:np (human)
verb slå +i_bitar : np (animate)
verb slå +ihjäl_tiden : - (human)
verb ligga +på_lur : - (animate)
verb ligga +i_ruiner : -
en tät täter <place> ~2/0
verb ligga +bra_till : -
verb ligga +still : - (animate)
verb ligga +stilla : - (animate)
verb ligga +över : - (human) ~1/0
verb lägga +skulden : på:np (human)
verb lägga +ägg : - (animal)
verb lägga +grunden : för:np, till:np
verb lägga +pussel : - (human)
verb lägga +ett_pussel : - (human)
verb lägga +patiens : - (human)
verb lägga +en_beställning : - (human)
verb lägga +beslag : på:np (human)
verb lägga +vikt : vid:np (human)
verb lägga +sista_handen : vid:np (human)
verb lägga +bort : np (human)
verb lägga.öka +på : np (human, money|unit) ~0.5/0
verb lägga.betala +ut : för:np (human, human)
verb lägga.sig +till_med [refl] : np (human)
verb lägga.ändra +om : np (human, abstract) ~0.7/0
verb lägga.konservera +in : np (human, !edible) ~0.7/0
verb lägga +i_blöt : np (human)
verb lägga +ner_möda : på:np, på:to (human)
verb lägga.sig +till_sängs [refl] : - (human)
verb lägga.sig_sträcka [refl] : loc (animate) ~0.7/0
verb sätta +rekord : - (human)
verb sätta +ett_rekord : - (human)
verb sätta +upp_ett_mål : - (human)
verb sätta +gränser : -, för:np (human)
verb sätta +punkt : för:np (human)
verb sätta +skräck : i:np
verb sätta +i_fråga : np (human)
verb sätta +fart : - (animate)
verb sätta.på +fart : på:np
verb sätta +i_gång : -, med:np (human)
verb sätta.sig_lära +in [refl] : i:np (human, !abstract|text)
verb sätta.reservera +av : np (human, money|period)
verb sätta +undan : np (human)
verb sätta +ut : np (human) ~0.5/0
verb sätta +samman : np (human)
verb sätta.sig +i [lastrefl] : np (animate, !edible)
verb sätta.sig +till_bords [refl] : - (human)
verb sätta.sig +i_skuld [refl] : - (human)
verb sätta +betyg : på:np (human)
verb stå.betyda : för:np
verb stå.betala : för:np (!person, money|text) "betala" ~0.3/0
verb stå +bakom : np (human, !abstract)
verb stå.hävda : för:np (human, abstract) "hålla fast vid" ~1/0
verb stå +pall : för:np
verb stå.alone +fast : - (human)
verb stå +kvar : loc
verb ha +tid_över : - (human)
verb ha +gott_om : np ~0/0
verb ha +det_bra_ställt : - (human)
verb ha +det_dåligt_ställt : - (human)
verb ha +det_svårt : - (human)
verb ha +det_jobbigt : - (human)
verb ha +det_tufft : - (human)
verb ha +det_roligt : - (human)
verb ha +det_kul : - (human)
verb ha +det_mysigt : - (human)
verb ha +det_skönt : - (human)
verb ha +det_bra : - (animate)
verb ha +lätt : to, för:to (human)
verb ha +behov : av:np, av:to (animate)
verb ha +användning : för:np, av:np (human)
verb ha +kontroll : över:np (human)
verb ha +koll : på:np, på:wh (human)
verb ha +erfarenhet : av:np (human)
verb ha +möjlighet : -, to (human)
verb ha +för_vana : to (human)
verb ha +hjärta : to (human)
verb ha +mage : to (human)
verb ha +äran : to (human)
verb ha +nöjet : to (human)
verb ha +övertaget : - (human)
verb få +sista_ordet : - (human)
verb ha +gröna_fingrar : - (human)
verb vara +svag_för_sötsaker : - (human) ~4/0
verb ha +en_svaghet : för:np (human)
verb ha +god_hand : med:np (human)
verb ha +en_affär : med:np (human)
verb ha +ett_förhållande : -, med:np (human)
verb ha +dåligt_samvete : -, för:np (human) ~2/0
ett flyt flytet - - [mass] <abstract> ~1/0
verb ha +med : np (!human) ~1/0
verb bli +ihop : - (human)
verb bli +tillsammans : -, med:np (human)
verb bli.med +ihop : med:np (human)
verb bli +gravid : - (human) ~1/0
verb bli +med_barn : - (human)
verb bli +över : - (concrete|period)
verb bli +bra : - (animate) ~0.5/0
verb bli +frisk : - (animate)
verb bli +less : på:np (human)
verb se +igenom : np (human, human)
verb se.granska +igenom : np (human, text)
verb se +mellan_fingrarna : med:np (human)
verb se +bort : från:np (human)
verb se +dagens_ljus : -
verb se +det_från_den_ljusa_sidan : - (human)
verb se.titta +ut : genom:np (animate)
verb se.sig +i_spegeln [refl] : - (human)
verb titta.sig +i_spegeln [refl] : - (human)
verb titta.sig +omkring [refl] : - (animate)
verb titta.sig +om [refl] : - (animate)
verb se.sig +runt [refl] : - (animate)
verb se.sig_efter +om [refl] : efter:np (human)
verb se +om : np (human, text) ~1/0
verb se.sköta +om : np (human, building) ~1.5/0
ett vitöga vitögat vitögon vitögonen <body>
verb synas +till : - (concrete)
verb titta.undersöka +närmare_på : np (human) ~1/0
verb titta +fram : -
verb titta.in +in_i : np (animate) ~0/0
verb ge +ett_exempel : -, på:np (human)
verb ge +order : -, till:np (human)
verb ge +tillstånd : -, to (human)
verb ge +klartecken : -, för:np, till:np (human)
verb ge +grönt_ljus : -, för:np (human)
verb ge +intryck : av:that, av:to
verb ge +resultat : -
verb ge +utdelning : -
verb ge +uttryck : för:np (human)
verb ge +blod : - (human)
verb lämna +blod : - (human)
verb ge +besked : - (human)
verb ge +ett_livstecken : - (human)
verb ge +akt : på:np (human)
verb ge.sig +ut [refl] : -, på:np (human)
verb ge.sig +in [refl] : på:np, i:np (human)
verb ge.sig_låtsas +ut [refl] : för:to (human)
verb ge.sig +tid [refl] : to (human)
verb ge.sig +till_känna [refl] : - (human)
verb legitimera.sig [refl] : - (human)
verb ge +tappt : - (human)
verb dra +slutsatser : -, av:np (human)
verb dra +en_gräns : - (human)
verb dra +en_parallell : -, till:np (human)
verb dra +det_kortaste_strået : - (human)
en stack stackar <thing> ~1/0
en rätta - [mass] <abstract> ~3/0
verb dra +ett_djupt_andetag : - (human)
verb dra +efter_andan : - (human)
verb dra +på_munnen : - (human)
verb dra.sig +till_minnes [refl] : np, that (human)
verb dra.sig_för [refl] : för:to (human)
verb dra +jämnt : -, med:np (human)
verb dra +iväg : - (human|vehicle)
verb dra +vidare : - (animate)
verb dra +förbi : - (event|abstract|group)
verb dra +in : np i:np (human, human)
verb dra.återkalla +in : np (human, text|abstract)
verb dra.tjäna +in : np (_, money)
verb dra.spara +in : på:np (human)
verb dra +bort : np (animate)
verb dra +undan : np (animate)
verb dra +loss : np (animate)
verb dra.sig +med [lastrefl] : np (animate)
verb dra.np +igång : np (human)
verb dra.fördröja +ut : på:np (human)
verb dra.höja +upp : np (human, !abstract) ~0.7/0
verb dra.nämna +upp : np (human, !abstract) ~1/0
verb dra +uppmärksamhet_till [lastrefl] : - ~0/9
verb väcka +uppmärksamhet : -
verb dra.förbruka : np (vehicle|device, !substance) "förbruka"
verb ställa +krav : -, på:np (human)
verb ställa +en_diagnos : - (human)
verb ställa +villkor : - (human)
verb ställa +till_oreda : - (animate)
verb ställa.np +till : np (human, abstract) ~1/0
verb ställa +fram : np (human)
verb ställa +bort : np (human)
verb ställa.sig +ifrån [lastrefl] : np (human)
verb ställa.placera +in : np, np i:np (human, concrete) ~1/0
verb ställa +om : np (human, device)
verb ställa.sig +om [lastrefl] : -, till:np (human)
verb ställa.sig +in [refl] : på:np, på:to (human)
verb ställa.sig_fjäska +in [refl] : hos:np (human, human)
verb ställa.sig +i_kö [refl] : - (human)
verb ställa.sig +i_kön [refl] : - (human)
verb ställa.sig +bakom [refl] : np (human, !abstract)
verb ställa.stödja +upp : för:np (human, human)
verb ställa.samtycka +upp : på:np, på:to (human)
adverb till_svars [end]
verb ställas ställs ställdes ställts : inför:np (human)
verb be +om_lov : -, to (human)
verb be +om_råd : - (human)
verb fråga +om_råd : - (human)
verb fråga +om_lov : - (human)
verb fråga +runt : - (human)
verb fråga.sig +fram [refl] : - (human)
verb säga +sig_självt : -
verb säga +åt : np (human, human) ~0.5/0
verb säga +om : np (human) ~2/0
verb säga +efter : np (human) ~1/0
verb säga +farväl : -, till:np (human)
verb säga +god_morgon : -, till:np (human)
verb tala +för_sig_själv : - (nonperson)
verb tala.tyda : för:that (nonperson)
verb tala +gott : om:np (human)
verb prata +illa : om:np (human)
verb snacka +skit : om:np (human)
verb snacka.alone +skit : - (human)
verb prata +skit : - (human)
verb tala +ut : -, med:np (human)
verb tala +i_telefon : -, med:np (human)
verb prata +högre : - (human)
verb prata +på : - (human) ~1/0
verb pratas pratas +vid : - (human)
verb höras hörs hördes hörts : - (!human) ~0.5/0
verb höras +av : - (human)
verb höra +hit : - (nonperson)
verb höra +samman : med:np
verb hänga +samman : med:np
verb hänga.alone +ihop : - (nonperson)
verb hänga.sig +av [lastrefl] : np (human, clothing)
verb hänga.sig [refl] : - (human)
verb hänga +kvar : -, i:np
verb hänga +på : - (human) ~0.7/0
verb hänga +på_en_skör_tråd : -
verb hänga.sig_på +upp [lastrefl] : på:np (human)
verb hänga +läpp : - (human)
verb känna +medlidande : med:np, för:np (human)
verb känna +efter : -, wh (human)
verb känna +behov : av:to (human)
verb känna +smaken : av:np (animate)
verb känna +doften : av:np (animate)
invariable utanför [pred] (human) ~1/0
verb springa +ett_lopp : - (human)
verb springa +ärenden : - (human)
verb springa +bort : - (animate)
verb springa +ifatt : np (animate)
verb springa +ikapp : np (animate)
verb springa.tävla +ikapp : -, med:np (animate)
verb komma +ifatt : -, np
verb köra +ifatt : np
verb springa +ihop : med:np (human, human)
verb stöta +ihop : med:np (human, human)
verb stöta +på_problem : - (human)
verb köra +rattfull : - (human)
verb köra +full : - (human)
verb köra +av_vägen : - (human|vehicle)
verb köra +i_diket : - (human|vehicle)
verb köra +runt : -, loc (human)
verb köra +omkring : -, loc (human)
verb åka +runt : -, loc (human)
verb köra +tillbaka : -, dir (human)
verb köra +fel : - (human)
verb åka +fel : - (human)
verb åka +vilse : - (human)
verb köra +igång : -, med:np (human)
verb köra.fortsätta +på : - (human)
verb köra.välja : på:np (human, !abstract) ~1/0
verb köra.leverera +ut : np (human, thing|edible|text)
verb köra +ihjäl : np (human|vehicle, animate)
verb köra +sönder : np (human, vehicle)
verb åka +vidare : - (human)
verb åka +ner : -
verb åka +upp : -
verb åka +i_fängelse : - (human)
verb åka +på : np (human, !illness)
verb åka +på_kryssning : - (human)
verb åka +på_utflykt : - (human)
verb åka +rullskridskor : - (human)
verb åka +vattenskidor : - (human)
verb åka +skateboard : - (human)
verb åka +och_bada : - (human)
verb åka +och_handla : - (human)
verb gå +och_bada : - (human)
verb åka +in_till_stan : - (human)
verb gå +på_stan : - (human)
verb falla +till_marken : -
verb falla +på_plats : -
verb falla +offer : för:np
verb falla +i_glömska : -
verb falla +till_föga : - (human)
verb falla +för_frestelsen : - (human)
verb falla +bort : -
verb hamna +i_trubbel : - (human)
verb hamna +i_knipa : - (human)
verb råka +i_knipa : - (human)
verb hamna +på_sjukhus : - (human)
verb råka +i_panik : - (animate)
verb gripa +in : - (human)
verb råka +på : np (human)
verb ha +hand : om:np (human)
verb hysa hyser +agg : -, mot:np (human)
verb bära +omkring : på:np (animate)
verb bära +runt : på:np (animate)
verb bära +in : np (animate)
verb bära +upp : np (animate)
verb bära +ner : np (animate)
verb bära +ut : np (animate, concrete)
verb bära.sig +med [lastrefl] : np (animate)
verb bära.sig [refl] : - (group|activity|abstract)
verb bryta.alone +upp : -, från:np (human)
verb bryta.sig +ut [refl] : -, ur:np (animate)
verb bryta +kontakten : -, med:np (human)
verb bryta +förlovningen : - (human)
verb bryta +ny_mark : -
verb bryta.tal : - (!human) ~2/0
verb bryta +sönder : np (animate)
verb bryta +arm : -, med:np (human)
verb skriva +ut_en_check : - (human)
verb skriva +av : np (human, text)
verb skriva.stryka +av : np (human, money)
verb skriva.sig +in [lastrefl] : -, på:np, vid:np (human)
verb skriva.sig +upp [lastrefl] : -, på:np (human)
verb skriva +under_på : np (human) ~0.3/0
verb läsa.alone +på : -, np (human, text) ~1.5/0
verb läsa +fel : - (human)
verb läsa +läxor : - (human)
verb läsa +läxorna : - (human)
verb spela +på_lotto : - (human)
verb spela +en_stor_roll : -, i:np
verb spela +stor_roll : -
verb spela +en_viktig_roll : -, i:np
verb spela +om : np (human, event) ~1/0
verb spela +över : - (human)
verb arbeta +natt : - (human)
verb jobba +extra : - (human)
verb jobba +övertid : - (human)
verb arbeta +över : - (human) ~0.5/0
verb jobba +ihop : -, med:np (human)
verb arbeta +ihop : -, med:np (human)
verb jobba +på : - (human) ~1/0
verb jobba +vidare : - (human)
verb jobba +svart : - (human)
verb arbeta +fram : np (human)
verb arbeta +om : np (human, text)
verb tänka +positivt : - (human)
verb tänka +till : - (human) ~0.5/0
verb fundera +ut : np, wh (human)
verb klura +ut : np, wh (human)
verb fundera +igenom : np (human)
verb hitta.idé +på : np (human, abstract) ~0.3/0
verb hitta.göra +på : np (human) ~1.5/0
verb leta +reda : på:np (human)
verb leta +rätt : på:np (human)
verb leta +fram : np (human)
verb söka +reda : på:np (human)
verb söka +hjälp : - (human)
verb söka +asyl : - (human)
verb söka +vård : - (human)
verb söka +in : till:np, på:np (human)
verb söka.sig [refl] : till:np (animate)
verb lämna +utrymme : för:np
verb lämna +dricks : - (human)
verb lämna +spår : -
verb lämna +en_kommentar : - (human)
verb lämna +ut : np (human)
verb lämna +bort : np (human)
verb lämna +vidare : np, np till:np (human)
verb låtsas +om : that, np, - (human)
verb låta +vänta_på [lastrefl] : -
verb släppa +fri : np (human, animate)
verb släppa +lös : np (human, animate)
verb släppa +loss : np (human)
verb släppa.alone +loss : - (human)
verb släppa.ge_ut : np (human, !text) "ge ut"
verb släppa +ner : np
verb släppa +allt : - (human)
verb släppa +ämnet : - (human)
verb tappa +räkningen : - (human)
verb tappa +tråden : - (human)
verb tappa +koll : på:np (human)
verb tappa +fart : -
verb tappa +tron : på:np (human)
verb tappa +förtroendet : för:np (human)
verb tappa +lusten : -, för:np (human)
verb tappa +sugen : - (human)
verb tappa.sig +bort [lastrefl] : - (animate)
verb följa.hänga +med : i:np (human, abstract) ~0.5/0
verb följas följs följdes följts +åt : - (human)
verb fylla +en_funktion : -
verb fylla +upp : np
verb vända.sig +runt [refl] : - (animate)
verb vända.np +bort : np (animate)
verb svänga +förbi : - (human)
verb kika +in : - (human)
verb kika +förbi : - (human)
verb sticka +förbi : - (human)
verb sticka +in : np i:np (animate)
verb sticka +hål : på:np
verb sticka.sig [refl] : -, på:np (animate)
verb sticka +i_brand : np (human)
verb hugga +ihjäl : np (human, animate)
verb hugga +i : - (human) ~0.5/0
verb hugga +in : - (human)
verb hugga +ved : - (human)
verb stoppa +undan : np (human)
verb stoppa +i : np (human) ~1/0
verb stoppa +ner : np (human)
verb stoppa.sig +i [lastrefl] : np (human, !edible)
verb stanna.besöka +till : hos:np (human)
verb stanna +upp : -
verb stanna +över : - (human) ~0.7/0
verb stanna +borta : - (animate)
verb stanna.måltid : på:np (human, !edible)
adjective häktad (human)
verb sitta +fint : - (!edible)
verb kasta +ett_öga : på:np (human)
verb kasta +en_skugga : -, över:np
verb kasta +ankar : -
verb kasta +loss : - (human|vehicle)
verb kasta.sig +av [lastrefl] : np (human, clothing)
verb kasta.sig +på [lastrefl] : np (human, !clothing)
verb slänga.sig +på [lastrefl] : np (human, !clothing)
verb kasta +om : np (human)
verb singla +slant : - (human)
verb slänga +igen : np (human)
verb slänga +på_luren : - (human)
verb skjuta.senare : på:np (human, !event|abstract)
verb skjuta +till : np (human, money)
verb skjuta.sig [refl] : - (human)
verb skjuta +av : np (human, thing|device)
verb skjuta.öppna +upp : np (animate, !thing) ~1/0
verb bjuda +upp : np (human, human)
verb bjuda.servera : på:np (human, !edible)
verb bjuda.erbjuda : på:np (nonperson) ~1/0
verb bjuda +till : - (human) ~1/0
verb räkna +fel : - (human)
verb räkna +om : np (human)
verb räkna +bort : np (human)
verb räkna +av : np (human)
verb räcka +till : - ~0.3/0
verb räcka +över : np (human)
verb leva +lyckliga_i_alla_sina_dagar : - (human)
verb leva +ihop : -, med:np (human)
verb leva +ut : np (human, abstract)
verb leva.sig +in [refl] : i:np (human)
verb leva +ur_hand_i_mun : - (human)
verb bo +kvar : -, loc (human)
verb bo +över : - (human) ~0.7/0
verb bo +granne : med:np (human)
verb sova +middag : - (human)
verb sova.sig +av [lastrefl] : np (human)
verb vakna +till : - (animate) ~0.7/0
verb äta +mellanmål : - (human)
verb äta +kvällsmat : - (human)
verb äta +på_restaurang : - (human)
verb dricka +ur : -, np (human) ~1/0
verb betala +böter : - (human)
verb betala +med_kort : - (human)
verb betala +med_kreditkort : - (human)
verb betala +i_förskott : - (human)
verb betala.sig [refl] : - (nonperson)
verb köpa +upp : np (human)
verb köpa +ut : np (human, human)
verb köpa +tillbaka : np (human)
verb köpa.sig [refl] : np (human, concrete)
verb köpa +hem : np (human)
verb sälja +vidare : np (human)
verb sälja +som_smör : -
verb vinna +på_lotto : - (human)
verb vinna +på_lotteri : - (human)
verb visa +hänsyn : -, mot:np, till:np (human)
verb visa +tecken : på:np, på:to
verb visa +ut : np (human, human)
verb visa.påvisa : på:np, på:that (!nonperson)
verb visa +fram : np (human)
verb vänta +uppe : -, på:np (human)
verb vänta +in : np (human)
verb vänta.skjuta : med:np, med:to (human, !abstract|event|activity)
verb vänta +och_se : - (human)
verb välja +sida : - (human)
verb välja +bort : np (human)
verb välja +och_vraka : - (human)
verb öppna +upp : np, - (human)
verb stänga +inne : np (human, animate)
verb stänga +ner : np, - (human)
verb låsa.sig +in [lastrefl] : -, loc (human)
verb låsa.sig +ute [refl] : - (human)
verb stänga.sig +in [lastrefl] : -, loc (human)
verb låsa +fast : np, np vid:np, np i:np (human)
verb sluta +upp : med:to, med:np (human)
verb sluta +lyckligt : -
verb börja +från_början : - (human)
verb börja +jobbet : - (human)
verb hjälpa +upp : np (human, human)
verb hjälpa +på_traven : np (human, human)
verb hjälpas hjälps +åt : med:np, to (human)
verb klara.sig_på [refl] : på:np, med:np (animate, money|edible)
verb klara.sig +undan [refl] : -, np (animate)
verb nöja.sig nöjer nöjde nöjt [refl] : med:np (human)
verb hinna +klart : - (human)
verb hinna +färdigt : - (human)
verb hinna +före : - (human)
verb hinna +undan : - (animate)
verb lära.sig +utantill [refl] : np (human)
verb lära +in : np (human)
verb veta.sig +med [lastrefl] : that (human)
verb veta +bäst : - (human)
verb veta +av : np (human)
verb ringa +runt : - (human)
verb ringa +hem : - (human)
verb ringa.telefon +in : - (human) ~1/0
verb ringa +fel : - (human)
verb skicka +med : np (human) ~0.7/0
verb sända +iväg : np (human)
verb sända +ut : np (human)
verb skära +bort : np (human)
verb klippa +bort : np (human)
verb klippa +sönder : np (human)
verb skära +itu : np (human)
verb klippa +itu : np (human)
verb skära +i_bitar : np (human)
verb skära.sig_färg [refl] : -, mot:np (!clothing|abstract)
verb bita +i_gräset : - (human)
verb flytta +närmare : -, np
verb flytta +isär : - (human)
verb flytta +fram : np (human, event|period)
verb flytta +över : np, np till:np (human)
verb föra +över : np, np till:np (human)
verb föra +fram : np (human, abstract|text)
verb föra +in : np (human)
verb föra +tillbaka : np (human)
verb föra +ut : np (human)
verb föra +ihop : np (human)
verb föra +krig : -, mot:np (human)
verb föra +ett_samtal : -, med:np (human)
verb föra +protokoll : - (human)
en talan - [mass] <abstract> ~1/0
verb leda +ingenstans : -
verb leda +vilse : np
verb stiga +i_pris : -
verb stiga +i_värde : -
verb sjunka +i_pris : -
verb sjunka +ihop : - (human)
verb sjunka +ner : -, loc (human)
verb sjunka +så_lågt : - (human)
verb kliva +in : - (human)
verb kliva +åt_sidan : - (human)
verb kliva.trampa : på:np (animate, concrete)
verb kliva +över : np (animate)
verb kliva +ur : -, np (human)
verb stiga +ut : -, ur:np (human)
verb kliva +ner : - (human)
verb träda +in : - (human)
verb träda +tillbaka : - (human)
verb hoppa +av_glädje : - (human)
verb hoppa +på : np (human, vehicle)
verb hoppa.angripa +på : np (animate, animate) ~0.5/0
verb hoppa +runt : - (animate)
verb hoppa +omkring : - (animate)
verb plocka +fram : np (human)
verb plocka +ner : np (human)
verb plocka +ihop : np (human)
verb plocka +ut : np (human)
verb städa +undan : np (human)
verb städa +bort : np (human)
verb trycka +ut : np (human)
verb pressa +ut : np (human)
verb klämma klämmer klämde klämt +in : np (human)
verb trycka.betona : på:that (human)
verb röra +till : np (human)
verb röra +ihop : np (human)
verb röra +upp : np
verb röra.sig_om [refl] : om:np (nonperson)
verb riva +bort : np (human)
verb riva +loss : np (human)
verb rycka +ut : np (animate) ~0.5/0
verb rycka.larm +ut : - (!group|role)
verb rycka +in : - (human)
verb rycka +loss : np (animate)
verb ryckas rycks rycktes ryckts +med : - (human)
verb dras +med : - (human)
verb slita.arbeta sliter slet slitit : -, med:np (human)
verb slita.sig +ut [lastrefl] : - (human)
verb brinna.för : för:np (!human, abstract|activity)
verb bränna +bort : np (human)
verb växa +igen : - (place)
verb växa +ut : - (body)
verb växa +på_träd : -
verb dö +bort : -
verb skratta.sig +ihjäl [lastrefl] : - (human)
verb skratta +bort : np (human)
verb skratta +ut : np (human, human)
verb skratta +till : - (human)
verb gråta.sig +till_sömns [refl] : - (human)
verb gråta +ut : - (human)
verb byta +sida : - (human)
verb byta +skola : - (human)
verb byta +fil : - (human)
verb byta +kanal : - (human)
verb byta +ägare : - (nonperson)
verb byta +färg : -
verb byta +riktning : -
verb ändra +riktning : -
verb byta +blöja : - (human)
verb byta +blöjor : - (human)
verb byta +lakan : - (human)
verb byta +buss : - (human)
verb byta +flyg : - (human)
verb byta +av : np (human, human)
verb lösa +av : np (human, human)
verb lösa +ut : np (_, device)
verb lösa +korsord : - (human)
verb lösa +biljett : - (human)
verb lösa.sig +upp [lastrefl] : - (substance|edible)
verb dela +på_notan : - (human)
verb dela.sig +upp [lastrefl] : - (human)
verb dela.sig +på [lastrefl] : - (human)
verb dela +in : np, np i:np (human)
verb skilja.sig +ut [lastrefl] : -
verb skilja.sig +åt [refl] : -
verb skilja +åt : np (human)
verb tjäna +något_till : - (nonperson)
verb tjäna +någonting_till : - (nonperson)
verb tjäna +in : np (human, period|money)
verb tjäna +ihop : np, till:np (human)
verb spara +in : på:np (human)
verb spara +undan : np (human)
verb driva +i_land : -
verb driva +ut : np
verb driva +bort : np
verb driva +in : np (human, money)
verb passa +barn : - (human)
verb passa +som_handsken : -
verb sitta +som_en_smäck : -
verb passa.alone +på_tillfället : - (human)
verb släcka +ner : - (human)
verb sänka +farten : -
verb väcka +misstankar : -
verb väcka +minnen : -
verb väcka +intresse : -
verb väcka +uppståndelse : -
verb väga +upp : np (nonperson)
verb väga +in : np (human)
verb flytta +om : np (human)
verb möblera +om : -, np (human)
verb väga +tyngre : än:np
verb slå +slint : -
en undsättning - [mass] <event>
en fattning - [mass] <feeling>
ett fotfäste fotfästen [countable mass] <abstract>
verb göra +sådär : - (human)
verb göra +såhär : - (human)
verb göra +så_här : - (human)
verb göra +så_där : - (human)
verb ha +tillbaka : np (human) ~1/4
verb ha +annat_för [lastrefl] : - (human)
adjective hörselskadad (human)
adjective helt_rätt helt_rätt helt_rätta [pred] ~3/0
verb slå +upp_ett_tält : - (human)
verb slå +upp_tältet : - (human)
verb stå +i_blom : - (plant)
verb ge +stryk : åt:np (human)
verb bita +ihop : - (human)
verb rynka : np, på:np (human, body)
verb höja höjer : på:np (human, money|abstract)
verb vara +på_vippen : to
verb hälsa.meddela : np that (!human, !human)
verb säga.person : np wh (!human, !human) ~1/9
verb sätta.sig_bil +in [refl] : i:np (human, !vehicle)
verb ha +inget_emot : np, to, that (human)
verb ha +ingenting_emot : np, to, that (human)
verb tjäna +inget_till : - (nonperson)
verb räcka.till : till:np, för:np, åt:np (nonperson)
verb läsa +på_universitetet : - (human)
verb gå +på_universitetet : - (human)
verb plugga +på_universitet : - (human)
verb plugga +på_universitetet : - (human)
verb greja : np (human)
verb greja.med : med:np (human)
verb pilla : på:np (human)
verb strula : -
verb gymma : - (human)
verb slarva : -, med:np (human)
verb slarva +bort : np (human)
verb lata.sig [refl] : - (human)
verb bekanta.sig [refl] : med:np (human)
verb framgå framgår framgick framgått : -, av:np
verb skita.strunta : i:np, i:to (human) ~0.5/never
verb strunta.i : i:to, i:wh (human) ~0.7/0
verb skylla.på skyller : på:np (human)
verb skylla +sig_själv : - (human)
verb sikta : mot:np (human)
verb satsa.sträva : på:np (human, abstract|activity) ~0.3/0
verb råda +bot : på:np (human)
verb bestå.vara : - (nonperson) ~0.5/0
verb bestå.klara : np (human, event|text) ~1/0
verb bestå.i : i:np, i:to (abstract)
verb bygga.grunda : på:np (abstract|text)
verb grunda.sig [refl] : på:np (nonperson)
verb basera.sig [refl] : på:np (nonperson)
verb utgå.starta : från:np (_, !location)
verb utgå.ställas : - (event)
verb lida +brist : på:np
verb lida +nederlag : - (human)
verb gapskratta : - (human)
verb slå +till_mot : np (human) ~1/0
verb kyssa +adjö : np (human, human)
verb smyglyssna : -, på:np (human)
verb lyssna +efter : - (animate) ~1/0
verb lyssna.efter : efter:np (animate)
verb längta.till : till:np, till:that (animate)
verb orka.bry : med:np (human)
verb orka +med : np (animate)
verb smita smiter smet smitit +iväg : - (animate)
verb smyga.sig +in [refl] : - (animate)
verb smyga.sig +ut [refl] : -, ur:np (animate)
verb krypa +ner_i_sängen : - (human)
verb krypa +ihop : - (animate)
verb krypa +fram : - (abstract) ~1/0
ett klaver klaveret klaver klaveren <thing> ~1/0
verb sansa.sig [refl] : - (human)
verb hejda.sig [refl] : - (human)
verb ursäkta.sig [refl] : - (human)
verb förklara.sig [refl] : - (human)
verb skydda.sig [refl] : -, mot:np, från:np (animate)
verb offra.sig [refl] : -, för:np (human)
verb klia.sig [refl] : - (animate)
verb upprepa.sig_person [refl] : - (human)
verb upprepa.sig [refl] : - (nonperson)
verb förbättra.sig [refl] : -
verb förändra.sig [refl] : -
verb utveckla.sig [refl] : -, till:np
verb förvandla.sig [refl] : till:np
verb samla.sig [refl] : - (group|substance)
verb samla.sig_fatta [refl] : - (!person)
verb breda.sig +ut [lastrefl] : -
verb reta.sig [refl] : på:np (human)
verb störa.sig [refl] : på:np (human)
verb irritera.sig [refl] : på:np (human)
verb glädja.sig [refl] : åt:to, inför:np (human)
verb glädja.sig_åt [refl] : åt:np, över:np (human)
verb förvåna.sig [refl] : över:np (human)
verb fästa.sig [refl] : vid:np (animate)
verb uttala.sig [refl] : -, om:np (human)
verb besvära.sig [refl] : med:to (human)
verb prova +på : np, to (human)
verb pröva +på : np, to (human)
verb berömma.sig [refl] : av:np (human)
verb vara +på_gång : -
adjective pigg : på:np
verb vara.vårda +rädd : om:np (human)
verb vara +rädd_om [lastrefl] : - (human)
verb vara +ute_efter : np (animate)
verb finnas +till : - ~0.5/0
verb finnas +med : -, loc
verb finna +nöje : i:np, i:to (human)
verb gnugga.sig +i_ögonen [refl] : - (human)
verb slicka.sig +om_munnen [refl] : - (animate)
verb knäppa +med_fingrarna : - (human)
verb gå.fordon +ur : np (human, !vehicle)
verb plugga.inför : till:np, inför:np (human)
verb läsa.inför : inför:np (human)
verb studera.inför : inför:np, till:np (human)
