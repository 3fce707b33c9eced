adjective anhållen
preposition med_hjälp_av [end front]
verb be +om_problem : - (human)
adverb i_bakgrunden [loc end front]
adverb å_mina_vägnar [end front]
adverb å_dina_vägnar [end front]
adverb å_hans_vägnar [end front]
adverb å_hennes_vägnar [end front]
adverb å_våra_vägnar [end front]
adverb å_deras_vägnar [end front]
adverb ett_dugg [degree end mid]
adverb aningen [degree]
adverb aningens [degree]
adverb av_förvåning [end]
greeting vad_för_dig_hit
verb tjäna +en_slant : - (human)
adverb med_flygplan [end]
verb ha +jour : - (human)
adverb nära_ögat [loc]
verb hålla +i_trådarna : - (human)
verb ropa +upp : np (human)
verb slå +en_signal : till:np, np (human)
greeting det_får_räcka_för_i_dag
greeting det_räcker_för_idag
ett levande_ljus levande_ljuset levande_ljus levande_ljusen [countable mass] <substance>
adverb under_tak [loc end]
verb brista +ut_i_skratt : - (human)
verb klappa +ihop : - (human)
verb slå.mot +till : mot:np (human)
verb dra +ett_skämt : - (human)
verb fastlägga fastlägger fastlade fastlagt : np (human)
verb bestämma.sig [refl] : för:that, för:wh (human)
adverb på_däck [loc dir]
adjective nedslående
adverb utifrån [end front dir]
adverb inifrån [end front dir]
adverb uppifrån [end front dir]
adverb nerifrån [end front dir]
adverb bakifrån [end front dir]
adjective prickad
verb kunna +rutinen : - (human)
adverb i_tjänst [loc end]
verb få +ett_slut : - (nonperson)
greeting vad_får_det_lov_att_vara
greeting vad_får_det_vara
verb dra.försprång +ifrån : -
greeting det_gläder_mig_att_höra
greeting kul_att_höra
verb grabba +tag : i:np (animate)
adjective tacksam : mot:np
greeting det_är_rena_grekiskan
verb brinna +ner_till_grunden : - (location)
verb ha +det_besvärligt : - (animate)
verb göra +en_fluga_förnär : - (human)
greeting skadan_är_redan_skedd
verb göra +mycket_ont : -
verb göra +väldigt_ont : -
verb göra +så_ont : -
verb göra +jätteont : -
verb identifiera.sig [refl] : - (human)
verb presentera.sig [refl] : -, för:np (human)
adjective snäll.av [pred] : av:np
adjective gullig.av [pred] : av:np
adjective dum.av [pred] : av:np
adverb i_lugn_och_ro [end loc]
verb gå +före_i_kön : - (human)
verb lyssna +noga : -, på:np (human)
verb leva +länge : - (animate)
verb leva +längre : - (animate)
adverb länge_till [end]
adverb lite_till [end]
greeting stick
en läkarlinje läkarlinjer <group>
preposition mitt_uppe_i [loc]
verb försätta försätter försatte försatt +berg : -
adjective kolsvart
adjective överansträngd
adjective utarbetad (human)
adverb någon_annan_gång [end front]
adverb en_annan_gång [end front]
verb ha +väldigt_kul : - (animate)
verb ha +väldigt_roligt : - (animate)
verb ha +mycket_roligt : - (animate)
verb ha +så_roligt : - (animate)
verb ha +så_kul : - (animate)
verb packa +klart : - (human)
verb tala +färdigt : - (human)
verb städa +klart : - (human)
verb jobba +klart : - (human)
verb erkänna.sig +skyldig [refl] : - (human)
verb motionera +mycket : - (human)
greeting skynda_på
adverb på_lämpligt_sätt [end]
greeting det_återstår_att_se
adjective körd [pred] (human|event|abstract)
adverb näst_sist [end]
adverb vilken_sekund_som_helst [end]
adverb vilken_minut_som_helst [end]
adverb vilken_dag_som_helst [end]
adjective iscensatt iscensatt iscensatta
verb komma +med_undanflykter : - (human)
verb sköta +snacket : - (human)
verb hålla +käft : - (human)
verb vrida.sig [refl] : - (animate)
verb hålla +kontakt : -, med:np (human)
verb tappa +tidsuppfattningen : - (human)
verb tappa +kollen : på:np (human)
verb tappa +räkningen : på:np (human)
verb sjunga +rent : - (human)
adverb illa_till_mods [loc pred]
verb vänja.sig [refl] : - (animate)
adverb på_väg_dit [loc end front]
adverb på_väg_hit [loc end front]
adverb till_vardags [end front]
adverb vare_sig_du_vill_eller_inte [end front]
adverb på_vid_gavel [loc]
verb dö +i_barnsäng : - (human)
en förutfattad_mening förutfattade_meningen förutfattade_meningar förutfattade_meningarna <abstract>
adjective kallhamrad
adjective konfunderad
adjective förströdd förstrött förströdda
adjective peppad
adjective svagt_upplyst
adverb dagarna_i_ända [end]
adverb dagen_i_ända [end]
adverb näst_på_tur [loc]
verb veta.att +om [active_only] : that, np (animate)
verb sluta.med : med:to
en rättskänsla [mass] <feeling>
en fritidsaktivitet <activity>
en läkarstudent <role>
en hundmänniska <person>
en kattmänniska <person>
en gatuskylt <thing>
verb agera.utifrån : efter:np (human)
verb enas +om_att_vara_oense : - (human)
verb backa +undan : -, från:np (animate)
verb ha +tålamod : med:np (human)
verb vara +av_en_annan_åsikt : - (human)
adverb tro_det_eller_ej [front]
verb böja.sig +fram [refl] : - (human)
verb tänja tänjer +på_reglerna : - (human)
verb slå +larm : om:np (human)
verb sumpa +chansen : - (human)
verb avreagera.sig [refl] : - (human)
verb bryta +en_vana : - (human)
verb börja +svettas : - (human)
verb släppa.sig [refl] : - (human)
verb betyda +tur : -
verb betyda +otur : -
verb bygga +vidare : på:np (human)
verb stöta +emot : np
verb brinna +inne : - (animate)
verb storma +in : - (human)
verb handla +mat : - (human)
verb sluta +för_i_kväll : - (human)
verb ha +upprop : - (human)
verb kalla +in : np (human)
verb sammankalla : np (human)
verb bära +vapen : - (human)
verb väga +tungt : -
verb ändra +kurs : -
verb byta +plan : - (human)
verb förändras +till_det_bättre : -
verb förändras +till_det_sämre : -
verb vara +otrogen : mot:np (human)
verb checka.på +in : på:np (human)
verb rensa +luften : -
verb bana +väg : -, för:np
verb klättra +ut : -, ur:np (animate)
verb lägga +korten_på_bordet : - (human)
verb bli +myndig : - (human)
verb stanna +av : -
verb komma +inom_synhåll : -
verb handla.om : om:np
verb komma.ges +ut : - (text)
adverb vad_som_än_händer [front end]
verb kosta +en_förmögenhet : -
verb räkna +får : - (human)
greeting jag_är_på
greeting räkna_inte_med_mig
verb ropa +varg : - (human)
verb sänka +kostnaderna : - (human)
verb bryta +banden : med:np (human)
verb dela +ut_korten : - (human)
verb langa +droger : - (human)
verb dö +av_ålderdom : - (animate)
verb räkna +efter : - (human)
verb sköta +hushållet : - (human)
verb göra +hushållsarbete : - (human)
verb ha +äran : - (human)
verb knarka : - (human)
verb göra +armhävningar : - (human)
verb klara.sig +dåligt [refl] : - (human)
verb göra +ingen_nytta : -
verb göra +någon_nytta : -
verb kamma +noll : - (human)
verb lida +mot_sitt_slut : -
verb drömma +vidare : - (human)
verb klä.sig +varmt [refl] : - (human)
verb förhandla +hårt : - (human)
verb köra +försiktigt : - (human)
verb ge +en_vink : - (human)
verb lägga +ner_åtalet : - (human)
verb hoppa +av_skolan : - (human)
verb äta +som_en_häst : - (animate)
verb äta +nyttigt : - (human)
verb sluta +väl : -
verb se +verkligheten_i_vitögat : - (human)
verb se +sanningen_i_vitögat : - (human)
verb falla +platt : -
verb gå +i_en_fälla : - (animate)
verb ramla +nerför_trappan : - (animate)
verb falla +överbord : -
verb ramla +i : -
verb sluta +vara_kär : - (human)
verb hamna +i_fel_händer : -
verb känna.sig +yr [refl] : - (human)
verb känna.sig +nere [refl] : - (human)
verb må +sämre : - (animate)
verb må +mycket_bättre : - (animate)
verb orka : np, to (animate)
verb känna.sig +utanför [refl] : - (human)
verb utkämpa +ett_krig : - (human)
verb kämpa +vidare : - (human)
verb tanka +fullt : - (human)
verb hitta +jobb : - (human)
verb komma +först : -
verb gå +ut_skolan : - (human)
verb gå +ut_gymnasiet : - (human)
verb sitta +som_gjuten : -
verb bli +rasande : - (human)
verb fullfölja fullföljer : -, np (human)
verb komma.sig +för [refl] : med:to, med:np (human)
verb hämnas.på : på:np (human)
verb bli +ihop_igen : - (human)
verb återgå återgår återgick återgått +till_arbetet : - (human)
verb komma.hinder +förbi : np
verb komma +i_säng : - (human)
verb tatuera.sig [refl] : - (human)
verb få +en_kick : av:np, av:to (human)
verb få +en_syl_i_vädret : - (human)
verb få +en_ordentlig_titt : på:np (human)
verb få +vårdnaden : om:np (human)
verb få +äran : för:np (human)
verb komma +ut_ur_fängelset : - (human)
verb hamna +i_gräl : -, med:np (human)
verb skuldsätta.sig skuldsätter skuldsatte skuldsatt [refl] : - (human)
verb få +för_vana : to (human)
verb förstå +vinken : - (human)
verb få +övertaget : - (human)
verb få +nys : om:np (human)
verb ljusna : -
greeting skärp_dig
verb ge +en_konsert : - (human)
verb hålla +ett_föredrag : -, om:np (human)
verb hålla +en_presentation : - (human)
verb ta +upp_jakten : -
verb ge +intrycket : that
verb överlämna.sig [refl] : till:np (human)
greeting lägg_av
verb ge +allt : - (human)
verb komma +på_avvägar : -
verb lägga.sig +igen [refl] : - (human)
verb gå +tillbaka_till_jobbet : - (human)
verb gå +bärsärkagång : - (animate)
verb bli +alldeles_tom : -
verb bli +pank : - (human)
verb åka +på_sightseeing : - (human)
verb gå +först : - (human)
verb köra.satsa +på : - (human)
verb gå +in_på_detaljer : -, om:np (human)
verb gå +under_jorden : - (human)
verb starta +eget : - (human)
verb ge.sig +in_i_politiken [refl] : - (human)
verb åka +på_affärsresa : - (human)
verb åka +på_turné : - (human)
verb börja +säljas : -
verb ställas ställs ställdes ställts +inför_rätta : - (human)
verb gå +ut_på_nätet : - (human)
verb komma +ur_modet : -
verb gå +ut_offentligt : -, med:np (human)
verb gå +på_lektionen : - (human)
verb komma +till_himlen : - (animate)
verb gå +till_sjöss : - (human)
verb gå +till_gymmet : - (human)
verb gå +på_opera : - (human)
verb åka +till_sjukhuset : - (human)
verb gå +till_valurnorna : - (human)
verb passera +obemärkt : -
verb gå +upp_i_lågor : -
verb gå +enligt_planen : -
greeting nu_kör_vi
greeting nu_börjas_det_igen
greeting där_har_du_det
verb ta +en_matbit : - (human)
verb växa.till +upp : till:np
verb gissa +rätt : - (human)
verb gissa +fel : - (human)
greeting vet_du_vad
greeting gissa_vad
verb hålla.sig +i_bakgrunden [refl] : - (human)
verb ta +en_tugga : - (human)
verb ha +picknick : - (human)
verb ha +det_underbart : - (human)
verb skratta +gott : - (human)
verb ha +en_aning : -, om:wh, om:np (human)
verb ha +någon_aning : -, om:wh (human)
verb ha +den_blekaste_aning : -, om:wh (human)
verb få +en_stroke : - (human)
verb ha +en_affär : - (human)
verb vara +svag : för:np (human)
verb ha +humör : - (human)
verb ha +hett_temperament : - (human)
verb ha +ingen_rätt : to, till:np (human)
verb ha +all_rätt : to (human)
verb ha +ingen_avsikt : to (human)
verb ha +talang : för:np, för:to (human)
verb ha +öga : för:np (human)
verb ha +smak : för:np (human)
verb ha +en_ledig_dag : - (human)
verb ha +mycket_gemensamt : -, med:np
verb ha +ont_i_örat : - (human)
verb ha +ringt_fel : - (human)
verb ha +förbarmande : -, med:np (human)
verb ha +känslor : för:np (human)
verb ha +respekt : för:np (human)
verb ha +erfarenhet : av:to (human)
verb ha +det_som_krävs : - (human)
verb bege.sig +hemåt [refl] : - (human)
verb lyssna +klart : på:np (human)
verb få +svar : från:np (human)
verb höra +i_syne : - (human)
greeting det_kan_inte_hjälpas
verb komma +bra_överens : -, med:np (human)
verb gå +i_taket : - (human)
verb vinna +högsta_vinsten : - (human)
verb nå +botten : -
verb träffa +målet : -
verb vänta.med : -, med:np (human)
verb vänta +kvar : - (human)
verb hålla +val : - (human)
verb hoppas +på_det_bästa : - (human)
greeting det_hoppas_jag_inte
verb skynda.sig +tillbaka [refl] : - (human)
verb gå +med_i_armén : - (human)
verb ta +varandra_i_hand : - (human)
greeting välkommen_i_klubben
verb tjuvstarta : - (human)
verb hoppa.hinder +över : np (animate)
verb fortsätta +så : - (human)
verb dämpa.sig [refl] : - (human)
verb fortsätta +framåt : - (animate)
verb räkna +poäng : - (human)
verb hålla +räkningen : på:np (human)
verb föra +register : över:np (human)
verb ha +ett_öppet_sinne : - (human)
verb bevara +freden : - (human)
verb ha +hemligheter : -, för:np (human)
greeting fortsätt_så
verb bryta +vanan : - (human)
verb ställa +till_bråk : - (human)
verb kunna +rutinerna : - (human)
greeting man_vet_aldrig
greeting vem_vet
greeting inte_vad_jag_vet
verb skratta +högt : - (human)
verb leda +fram : till:np
verb luta.sig +framåt [refl] : - (human)
verb luta.sig +ut [refl] : -, genom:np (human)
verb lära.sig +den_hårda_vägen [refl] : - (human)
verb lämna +en_lapp : - (human)
verb lämna +ett_märke : -
verb gå +från_bordet : - (human)
verb nöja.sig nöjer +med_det [refl] : - (human)
verb undslippa.sig undslipper undslapp undsluppit [refl] : np (human)
greeting få_se
verb ligga +framme : -
verb ligga +på_lur : efter:np (animate)
verb lyfta +ett_finger : - (human)
verb lyfta +vikter : - (human)
adverb om_du_vill [end front]
verb leva +livet : - (human)
verb leva +för_evigt : -
verb leva +lyckligt : - (human)
verb leva.utan : utan:np (animate)
verb se.åskåda +på : - (human)
verb se.beundra +upp : till:np (human, human)
verb se +mellan_fingrarna : - (human)
verb söka +bråk : - (human)
verb titta +åt_båda_hållen : - (human)
verb titta +ut_genom_fönstret : - (animate)
verb förlora +pengar : - (human)
verb tappa +tron : - (human)
verb tappa +mark : -
verb tappa +fokus : - (human)
verb ligga +sömnlös : över:np (human)
en såpbubbla <thing>
verb överrumpla : np (animate)
verb bättra.sig [refl] : - (human)
verb rentvå rentvår rentvådde rentvått : np (human)
verb deklarera : - (human)
verb lätta +upp : np
verb fälla +upp : np (human)
verb hämta +ut : np (human)
verb häva häver : np (human, abstract)
verb hålla +igång : np (animate)
verb tvinga +fram : np
verb sopa +igen : np
verb stå +med : loc
verb storgråta storgråter storgrät storgråtit : - (human)
verb svara +ja : - (human)
verb svara +nej : - (human)
verb göra +som_du_vill : - (human)
verb hänga +tvätt : - (human)
verb gå +skilda_vägar : - (human)
adverb i_sticket [loc end]
adverb närmre [dir loc]
en börs.portmonnä börser <thing> ~1/0
verb omfamna +varandra : - (human)
verb lida.av : av:np (animate)
verb få.på +ett_slut : på:np (human)
