verb betala +borgen : för:np (human)
verb vara +nära : to
verb sno.sig +på [lastrefl] : - (human)
verb skynda.sig +på [lastrefl] : - (human)
verb hamna +i_koma : - (animate)
verb falla +i_koma : - (animate)
verb falla +i_sömn : - (animate)
verb hitta +fel : på:np, hos:np (human)
verb förbarma.sig [refl] : över:np (human)
verb tillträda tillträder : -, np (human)
verb ta.sig +friheten [refl] : to (human)
verb fatta +vinken : - (human)
verb ta +ratten : - (human)
verb ta +över_ratten : - (human)
verb byta +växel : - (human)
verb växla.bil : - (human) ~1/0
verb täta : np (human)
verb dra.te : - (drink)
verb läsa +av : np (human)
verb rensa.bort : np på:np, np från:np (human)
verb klänga klänger : vid:np
verb kännas +vid : np, that (human)
verb genomforska : np (human)
verb bädda +ner : np (human)
verb göra.sig +lustig [refl] : över:np (human)
verb göra +sönder : np (animate)
verb bryta.sig +loss [refl] : -, från:np (animate)
verb bryta.sig +fri [refl] : -, från:np (animate)
verb prata +klart : - (human)
verb prata +färdigt : - (human)
verb skriva +klart : -, np (human)
verb skriva +färdigt : -, np (human)
verb få +färdigt : np (human)
verb få +klart : np (human)
verb möta +upp : np (human, human)
verb köra +vidare : - (human|vehicle)
verb stoppa +tillbaka : np (human)
verb slänga +iväg : np (human)
verb kasta +iväg : np (human)
verb ge +hit : np (human)
verb ta +hit : np (human)
verb förhindra.från : np från:to, np to
verb slå +om : -, till:np (nonperson)
verb hälla +upp : np dir (human)
verb veta +om : np, that, wh (animate)
verb kalla.för : np för:np, np för:adj (human)
verb smyga +ut : -, ur:np (animate)
verb smita +ut : -, ur:np (animate)
verb svetsa +igen : np (human)
verb blinka.ljus : med:np (human, device)
verb lämna.ge : np np (human, human) ~1/0
verb få +höra : om:np (human)
verb få.om +veta : np om:np (human)
verb vilja +ut : - (animate)
verb gå.vikt +ner : np (animate, unit)
verb ha +sitt_ursprung : i:np
verb röra.mat : np (animate, edible)
verb gå +på_vandring : - (human)
ett äckel.person äckel <person>
ett kryp.person kryp <person> ~2/0
en flört flörter <event>
en flörtis flörtisar <person>
en sportfåne sportfånar <person>
en mick mickar <device>
ett band.relation band <abstract> "samhörighet" ~1.5/0
ett alkoholproblem alkoholproblem <illness>
ett människoliv människoliv <abstract>
en affärsförbindelse affärsförbindelser <abstract>
en lur.sömn lurar <event> "kort sömn" ~0.5/0
en bas.kemi baser <substance> "i kemi" ~2/0
en mening.avsikt - [mass] <abstract> "avsikt" ~1.5/0
ett trakasseri trakasserier <activity>
ett uppträdande uppträdanden <activity>
en studerande studerande <role>
ett objektiv objektiv <device>
ett hafsverk hafsverk <activity>
ett oljeutsläpp oljeutsläpp <event>
en extranyckel extranycklar <thing>
en bilförsäljare bilförsäljare <role>
en bilsäljare bilsäljare <role>
adjective dement
adjective talför
adjective förstummad
adjective domnad
adjective trafikerad
adjective angelägen : om:np, to (human)
adjective desperat desperat desperata : efter:to, efter:np
adjective giftig : för:np
adjective sträng : med:np
adjective insatt : -, i:np (human)
adjective utled [pred] : på:np
adjective led.trött [pred] : på:np (human) ~1/0
invariable frågande
invariable i_otakt [pred]
adjective blid blitt blida
invariable på_varandra_följande
adjective svår.allvarlig (illness) "allvarlig"
adjective usel : på:np, på:to
adjective urusel : på:np, på:to
adverb i_god_tid [end]
adverb långt_i_förväg [end]
adverb vansinnigt [degree end]
adverb allmänt [mid end degree]
adverb flitigt.ofta [end] ~1/0
adverb högst.mycket [degree]
adverb kapitalt [end]
adverb så_att_säga [mid end front]
adverb på_ett_tag [end]
adverb inom_den_närmaste_tiden [end]
adverb en_gång_i_tiden [front end mid]
adverb nästintill [mid degree focus]
adverb näst_intill [mid degree focus]
adverb vintertid [end front]
adverb sommartid [end front]
adverb om_nätterna [end front]
adverb länge_sedan [nominal]
adverb åt_gången [end]
adverb i_taget [end]
adverb i_farten [loc]
adverb på_språng [loc]
greeting självfallet
greeting god_bättring
greeting hör_ni
greeting hörni
greeting hörru
greeting hör_du
greeting du_där
greeting rätt_åt_dig
greeting plikten_kallar
verb kolla : loc (human)
verb ha +öppet : - (human|location)
verb ha +stängt : - (human|location)
verb jobba +natt : - (human)
verb ställa +allt_till_rätta : - (human)
verb göra +comeback : - (human)
verb gå +med_förlust : - (human)
verb göra +ett_drag : - (human)
verb göra +en_u-sväng : -
verb skriva +historia : -
verb sticka +iväg : -, med:np (human)
verb göra +upp_planer : -, för:np (human)
verb göra +det_till_en_vana : to (human)
verb vara +noga : med:to, med:np (human)
verb förstå.sig +på [refl] : np (human)
verb skänka +pengar : -, till:np (human)
verb utbringa +en_skål : -, för:np (human)
verb kallprata : -, med:np (human)
verb göra +saken_värre : -
verb lämna +plats : -, för:np
verb sätta.pris +ner : np (human, money)
verb mena +allvar : - (human)
verb avse.för : np för:np (human)
verb mötas +på_halva_vägen : - (human)
verb missa +något : - (human)
verb flytta +runt : -, np (animate)
verb flytta +utomlands : - (human)
verb flytta.sig +närmare [refl] : - (animate)
verb flytta +ner : -, np
verb öppna +eld : -, mot:np (human)
verb beställa +hem : np (human)
verb utge utger utgav utgett : np för:np (human)
verb passera.som : som:np, för:np ~1/0
verb förbigå förbigår förbigick förbigått : np (human)
verb betala +in : np (human)
verb betala +extra : -, för:np (human)
verb betala +hyra : - (human)
verb betala.summa : np för:np (human)
verb mucka +gräl : -, med:np (human)
verb plocka.efter +undan : efter:np (human)
verb plocka +bort : np (human)
verb planera +i_förväg : - (human)
verb tona +ner : np (human)
verb spela +rent : - (human)
verb ta +det_säkra_före_det_osäkra : - (human)
verb ta +det_som_det_kommer : - (human)
verb spela +död : - (animate)
verb leka +mamma_pappa_barn : - (human)
verb leka +kull : - (human)
verb kasta +boll : - (human)
verb spela +svårflörtad : - (human)
verb idrotta : - (human)
verb sporta : - (human)
verb spela.för : för:np, i:np (human, group)
verb kila +ut : - (human)
verb kila +över : - (human)
verb strömma +in : -
verb trycka +ner : np (human)
verb tillhandahålla.åt : np åt:np, np för:np
verb dra +isär : np (animate)
verb dra.sig +undan [refl] : -, från:np (animate)
verb ta +ledningen : -
verb vinka +in : np (human)
verb dra +i_trådar : - (human)
verb skjuta.dörr +upp : np (animate, thing) ~1/0
verb knuffa +upp : np (animate)
verb driva +igenom : np (human)
verb driva +upp : np (_, money|abstract)
verb knuffa +ut : np (animate)
verb tränga +ut : np
verb få +fram : np (human)
verb slå +rot : -
verb lägga.tid +ner : np (human, period|activity)
verb sätta +ord : på:np (human)
adverb milt_sagt [front end mid]
adverb minst_sagt [front end mid]
adverb enkelt_uttryckt [front]
verb läsa +på : -, om:np (human)
verb läsa +vidare : - (human)
verb läsa +på_läpparna : - (human)
verb läsa.för : np för:np (human)
verb återrapportera : -, till:np (human)
verb efterlysa efterlyser : np (human)
verb polisanmäla polisanmäler : np (human)
verb vila.grund : på:np (abstract)
verb rida +ut : np (human)
verb låta +trovärdigt : -
verb höja.sig [refl] : över:np (human)
verb rulla +in : -, np
verb gnida +in : np (human)
verb smörja +in : np, np med:np (human)
verb springa +tillbaka : -, dir (animate)
verb ladda +ur : - (device)
verb börja +ta_slut : -
verb ha.om +ont : om:np (human) ~0.5/0
verb springa +förbi : -, np (animate)
verb springa +fram : -, till:np (animate)
verb löpa +amok : -
verb skena : -
verb flyta +på : -
verb ligga +i_släkten : -
verb ställa +upp_i_val : - (human)
verb dra +över : - (event)
verb rymma.med : med:np (human)
verb gå.bränsle : på:np (vehicle|device, substance|drink)
verb löpa : dir (place)
verb springa +ifrån : np (animate)
verb tappa +upp : np (human)
verb rusa +in : -, i:np (animate)
verb rusa +ut : -, ur:np (animate)
verb förhasta.sig [refl] : - (human)
verb spara.på : på:np (human)
adverb det_vill_säga [front]
greeting det_kan_du_lita_på
greeting lättare_sagt_än_gjort
greeting säg_inget_mer
verb följa +ut : np (human, human)
verb se +rött : - (human)
verb se +dubbelt : - (human)
verb se +i_syne : - (human)
verb se +sevärdheterna : - (human)
verb skicka +över : np (human)
verb skicka +hem : np (human)
verb skicka +bud : -, till:np (human)
verb sätta.att +igång : to, med:np (human)
verb föresätta.sig föresätter föresatte föresatt [refl] : to (human)
verb ge.sig +iväg [refl] : mot:np, dir (human)
verb slå +läger : - (human)
verb gillra : np (human)
verb komma +till_rätta : - (human)
verb finna.sig +till_rätta [refl] : - (human)
verb hytta hytter : med:np (human)
verb skjuta +tillbaka : - (human)
verb visa +in : np (human)
verb lysa +igenom : -
verb lära +upp : np (human, human)
verb stänga +in : np
verb skriva +över : np, np på:np (human)
verb kvittera : np, - (human)
verb lovorda : np (human)
verb sitta +med : -, på:np (human)
verb sitta +igenom : np (human, event)
verb sitta +lugnt_i_båten : - (human)
verb sitta +uppe : - (human)
verb sitta +rakt : - (human)
verb sova +bort : np (human)
verb sova.sig +igenom [refl] : np (animate)
verb sova +gott : - (animate)
verb slinka +in : -, i:np (animate)
verb smita +in : -, i:np (animate)
verb rinna +iväg : - (period)
verb råka +avslöja : np, that (human)
verb smyga +in : -, np, i:np (animate)
verb höra.sig +för [refl] : -, med:np, om:np (human)
verb tala +väl : om:np (human)
adverb strängt_taget [front mid]
verb bokstavera : np (human)
verb rinna +ut : -, dir (drink|substance)
verb sprida.sig +ut [lastrefl] : - (animate)
verb ställa.för +upp : för:np (human, human)
verb stå +bredvid : - (human)
verb nobba : np (human, human)
verb stå +rakt : - (human)
verb stå +på_tå : - (human)
verb börja.som : -, som:np (human)
verb börja +jobba : - (human)
verb stanna +ute : - (animate)
verb vara +ute : - (animate) ~2/0
verb kliva.över : över:np (animate)
verb gå +undan : -, från:np (human)
verb gasa +på : - (human)
verb trampa.i : i:np (animate)
verb sticka +upp : - (concrete)
verb härda +ut : - (human)
verb dras dras drogs dragits : med:np (human)
verb stanna +till : loc
verb mellanlanda : -, loc (human|vehicle)
verb titta.hos +förbi : np (human, location)
verb tvärstanna : - (animate|vehicle)
verb sträcka.sig +ut [lastrefl] : -, loc (animate)
verb tänja tänjer : på:np, np (human)
verb hitta +guld : - (human)
greeting gör_som_du_vill
verb svära +in : np (human, human)
verb ta +ett_dopp : - (human)
verb fatta +tycke : för:np (animate)
verb ta +en_omväg : - (human)
verb ta +en_genväg : - (human)
verb gena : - (human)
verb ha +en_omröstning : -, om:np (human)
verb ta +åt_sidan : np (human, human)
verb fatta +mod : - (human)
verb ta +makten : - (human)
verb vidta +försiktighetsåtgärder : - (human)
verb gå +före : np (human)
verb söka +skydd : loc (animate)
verb ta +sin_tillflykt : till:np (animate)
verb ta +form : -
verb ta +initiativet : -, till:to, till:np (human)
verb ta +steget : - (human)
verb ta +trapporna : - (human)
verb ta.med +upp : np med:np (human)
verb ta.sig +till [lastrefl] : np (human)
verb ta +lätt : på:np (human)
verb tala +nedlåtande : till:np (human, human)
verb avråda.från : np från:to, np från:np (human, human)
verb prata +jobb : - (human)
verb prata +affärer : - (human)
verb prata +politik : - (human)
verb prata +ut : -, med:np (human)
verb slita.sig [refl] : -, från:np (human)
verb kunna +klockan : - (human)
verb spå : np, that (human)
adverb sanningen_att_säga [front]
greeting det_får_tiden_utvisa
greeting tiden_får_utvisa
verb testa +positivt : -, för:np (human)
verb testa +negativt : -, för:np (human)
verb tänka +högt : - (human)
verb tänka +stort : - (human)
verb tänka +klart : - (human)
verb tänka +utanför_boxen : - (human)
verb tänka +väl : om:np (human)
adverb när_jag_tänker_efter [front]
verb kasta +in : np (human)
verb slänga +in : np (human)
verb kasta +av : np (animate)
verb kasta +ner : np (animate)
verb slänga +ner : np (animate)
verb slänga +ihop : np (human)
verb kasta +ljus : över:np
verb ta +i_trä : - (human)
verb försöka +igen : - (human)
verb provspela : -, för:np (human)
verb vrida +tillbaka : np (human)
verb vända +ut_och_in : på:np
verb svänga +av : -, från:np (human|vehicle)
verb stängas stängs stängdes stängts +av : - (device)
verb tända.lust : np (_, human) ~2.5/0
verb sluta +bra : -
verb sluta +illa : -
verb svänga +in : på:np (vehicle|human, place)
verb gulna : -
verb gråna : -
verb börja +ett_nytt_liv : - (human)
verb rösta +ner : np (human)
verb rösta +fram : np (human)
verb rösta +bort : np (human)
verb vänta +ut : np (human)
verb gå +hem : - (animate)
verb vilja +in : - (animate)
verb skölja +ur : np (human)
verb tvätta +ur : np (human)
verb spolas spolas spolades spolats +i_land : -
verb tyna +bort : - (animate)
verb hålla +utkik : efter:np (animate)
verb urvattna : np (human, abstract|text)
verb vinka +adjö : -, till:np (human)
verb vinka +hej_då : -, till:np (human)
verb vifta +bort : np (human)
verb vinka +tillbaka : - (human)
verb slita +ner : np
verb nöta nöter +ner : np
verb nöta nöter +bort : np
verb yttra.sig [refl] : -, om:np (human)
verb vinna +tillbaka : np (human)
verb vinna +över : np (human, human) ~2/0
verb arbeta +av : np (human)
verb reda +ut_saker_och_ting : - (human)
verb göra +underverk : -
verb jobba +skift : - (human)
verb jobba +sent : - (human)
verb jobba +hemifrån : - (human)
verb arbeta +hemifrån : - (human)
verb jobba +på_distans : - (human)
verb jobba +helger : - (human)
verb arbeta.mot : mot:np (human)
verb motarbeta : np
verb arbeta.på : på:to, med:to (human)
verb jobba.på : på:to, med:to (human)
verb fungera.för : för:np (nonperson, human)
verb arbeta.sig +upp [refl] : - (human)
verb hetsa.sig +upp [lastrefl] : -, över:np (human)
verb skriva.skuld +av : np (human, money)
verb avskriva avskriver avskrev avskrivit : np (human)
verb skriva +ihop : np (human)
verb göra +en_höna_av_en_fjäder : - (human)
verb skylla.sig +ifrån [lastrefl] : - (human)
verb betala +notan : - (human)
verb dyrka +upp : np (human)
verb motbevisa : np
verb trycka +av : - (human)
verb få +stryk : -
verb ta +väl_hand : om:np (human)
verb ta +för_lång_tid : -
verb ta +så_lång_tid : -
verb ta +längre_tid : -
verb återgå +till_det_normala : -
verb uträtta +ett_ärende : - (human)
verb ha +något_att_säga_till_om : -, i:np (human)
verb skrapa +på_ytan : -
verb ta +reson : - (human)
verb gå +åt_som_smör_i_solsken : -
verb skriva +en_tenta : - (human)
verb sova +djupt : - (animate)
verb klyva +hår : - (human)
verb sprida.sig +som_en_löpeld [refl] : -
verb smida +medan_järnet_är_varmt : - (human)
verb resa +jorden_runt : - (human)
verb vända +andra_kinden_till : - (human)
verb slå +dövörat_till : -, för:np (human)
verb servera +på_restaurang : - (human)
verb gå +på_tå : - (human)
verb lätta +ankar : -
verb trampa +i_klaveret : - (human)
verb höja +på_ögonbrynen : - (human)
verb rynka +på_näsan : -, åt:np (human)
verb sikta.sig +in [lastrefl] : på:np (human)
verb släcka.alone : - (human) ~0.7/0
verb tända.alone : - (human) ~1/0
verb resa +med_lätt_packning : - (human)
verb slita +som_ett_djur : - (human)
verb påpeka +det_självklara : - (human)
verb få +betala_dyrt : -, för:np (human)
verb plugga.till : till:np, inför:np (human, event|text)
verb hålla +en_tidsfrist : - (human)
verb låta +det_gå_ut : över:np (human)
verb dra +ur_kontakten : - (human)
verb lägga +ett_gott_ord : för:np (human)
verb komma +fram_till_en_slutsats : - (human)
verb komma +fram_till_ett_beslut : - (human)
verb åka +tunnelbana : - (human)
verb få +ont_om_tid : - (human)
verb be +en_bön : -, för:np (human)
verb be +bordsbön : - (human)
verb avtjäna +ett_straff : - (human)
verb visa +intresse : -, för:np (human)
verb hoppa +hopprep : - (human)
verb gå +över_lik : - (human)
verb ta +ledigt_en_vecka : - (human)
verb skilja +på_rätt_och_fel : - (human)
verb stänga +kranen : - (human)
verb dela +rum : -, med:np (human)
