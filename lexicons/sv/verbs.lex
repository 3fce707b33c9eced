# Verbs.

verb abdikera : - (human)
verb abonnera : på:np (human)
verb absorbera : np
verb accelerera : -
verb acceptera : -, np, that (human)
verb ackompanjera : np (human)
verb addera : -, np (human)
verb administrera : np
verb adoptera : -, np (human, animate)
verb adressera : np, np till:np (human)
verb agera : - (human) "göra något"
verb agera.utifrån : efter:np (human)
verb akta : np (human)
verb akta.sig [refl] : -, för:np (animate)
verb aktivera : np (human)
verb alstra : np
verb amma : -, np
verb amputera : np (human)
verb ana : np, that (animate)
verb ana +ugglor_i_mossen : - (human)
verb analysera : np
verb anamma : np (human)
verb andas : -, np (animate)
verb andas +in : -, np (animate)
verb andas +ut : -, np (animate)
verb anfalla anfaller anföll anfallit : np, - (animate)
verb anförtro anförtror : np np (human)
verb ange anger angav angett : np (human, text|abstract) "knappa in"
verb ange.tala : np, wh "tala om exakt" ~0.7/0
verb ange.np : np, that, wh ~1.4/0
verb angripa angriper angrep angripit : -, np
verb angripa.ge : np (human, abstract) "ge sig i kast med" ~0.7/0
verb angå angår angick angått [active_only] : np
verb anhålla anhåller anhöll anhållit : np, np för:np (human, human)
verb anklaga : np, np för:np, np för:to (human, human)
verb anklaga.ge : np för:np (human) "ge skulden" ~0.7/0
verb ankomma ankommer ankom ankommit : -, till:np
verb ankra : -
verb anlita : np (human)
verb anlända anländer : -, loc, till:np
verb anmoda : np to (human, human)
verb anmäla anmäler : np, np till:np, np för:np (human)
verb anmäla.sig [refl] : -, till:np (human)
verb anmäla.sig_gå [refl] : - (human) "gå till polisen" ~0.7/0
verb anmäla.sig_infinna [refl] : hos:np, till:np (human) "infinna sig" ~0.7/0
verb anmäla.sig_tävling [refl] : till:np (human, event) "vara med i tävling" ~1.4/0
verb anmäla +frivilligt [refl] : - (human)
verb anmärka anmärker : that, på:np (human)
verb annonsera : -, np (human)
verb annonsera.efter : efter:np (human)
verb anordna : np (human, event) "vara värd för"
verb anordna.arrangera : np (human, event) "arrangera" ~0.7/0
verb anordna.np : np (human) ~1.4/0
verb anpassa : np, np till:np
verb anpassa.sig [refl] : -, till:np (animate)
verb ansa : np (human)
verb anse anser ansåg ansett : that, np adj, np inf (human) "tycka"
verb anse.ha : that, np om:np, np (human) "ha åsikten" ~0.7/0
verb ansluta ansluter anslöt anslutit : np, np till:np (human)
verb ansluta.sig [refl] : till:np (human, human)
verb anslå anslår anslog anslagit : np (human)
verb anspela : på:np
verb anstränga anstränger : np (human)
verb anstränga.sig [refl] : -, för:to (human)
verb anstränga +mer [refl] : - (human)
verb anställa anställer : np (human, human)
verb ansvara : för:np (human)
verb ansöka ansöker : om:np (human, abstract) "begära hos myndighet"
verb ansöka.lämna : -, om:np, till:np (human) "lämna in ansökan" ~0.7/0
verb anta antar antog antagit : np (group, text|abstract) "rösta igenom"
verb anta.förutsätta : that, np (human, intangible) "förutsätta" ~0.7/0
verb anta.ge : np (group, human) "ge plats på skola" ~1.4/0
verb anta.förmoda : that (human) "förmoda" ~0.7/0
verb anteckna : - (human)
verb anteckna.np : np, wh (human)
verb anteckna.skriva : np (human) "skriva ner" ~1.4/0
verb antyda antyder antydde antytt : that, np (human)
verb antända antänder antände antänt : np
verb använda använder använde använt : np, np för:to, np till:np
verb använda.sig [refl] : av:np (human)
verb använda.som : np som:np
verb använda +tandtråd : - (human)
verb använda +upp : np
verb applicera : np, np på:np (human)
verb applådera : -, np (human)
verb arbeta : -, med:np (human) "utföra arbete"
verb arbeta.sysselsatt : på:np, med:np (human) "vara sysselsatt med" ~0.7/0
verb arbeta.för : för:np, åt:np (human)
verb arbeta.som : som:np (human)
verb arbeta +deltid : - (human)
verb arbeta +heltid : - (human)
verb arbeta +i_trädgården : - (human)
verb arbeta +som_modell : - (human)
verb arbeta +övertid : - (human)
verb arbeta +av : np (human)
verb arbeta +hemifrån : - (human)
verb arbeta.mot : mot:np (human)
verb arbeta.på : på:to, med:to (human)
verb arbeta.sig +upp [refl] : - (human)
verb arbeta +natt : - (human)
verb arbeta +över : - (human) ~0.5/0
verb arbeta +ihop : -, med:np (human)
verb arbeta +fram : np (human)
verb arbeta +om : np (human, !text)
verb argumentera : -, för:np (human)
verb argumentera.mot : mot:np (human)
verb arkivera : np (human)
verb arrangera : np (human)
verb arrendera : np (human)
verb arrestera : np, np för:np (human, human)
verb assistera : -, np
verb associera : np med:np (human)
verb attackera : -, np
verb attrahera : np
verb auktionera +ut : np (human)
verb avaktivera : np
verb avancera : -, dir
verb avbeställa avbeställer : np (human)
verb avbilda : np
verb avboka : -, np (human)
verb avbryta avbryter avbröt avbrutit : np, -
verb avböja avböjer : np, - (human)
verb avböja avböjer : to (human)
verb avdunsta : -
verb avfyra : np (human)
verb avfärda : np (human)
verb avge avger avgav avgett : np (thing|substance)
verb avge.sprida : np (_, substance) "sprida ut" ~0.7/0
verb avguda : np (human)
verb avgå avgår avgick avgått : -, till:np (vehicle) "om tåg eller buss"
verb avgå.lämna : -, från:np (human) "lämna sin post" ~0.7/0
verb avgå.som : som:np (human)
verb avgöra avgör avgjorde avgjort : np, wh "fälla utslaget"
verb avgöra.kunna : wh (human) "kunna bedöma" ~0.7/0
verb avhjälpa avhjälper : np
verb avinstallera : np (human)
verb avisa : np
verb avkoda : np
verb avleda avleder : np
verb avlida avlider avled avlidit : -, av:np (animate|plant)
verb avlida.dö : - (human) "dö" ~0.7/0
verb avliva : np (human, animal)
verb avlossa : np (human)
verb avlyssna : np (human)
verb avlägsna : np, np från:np
verb avlägsna.sig [refl] : - (human)
verb avlösa avlöser : np (human, human)
verb avreagera.sig [refl] : - (human)
verb avregistrera.sig [refl] : - (human)
verb avresa avreser : -, till:np
verb avrunda : np (human)
verb avrätta : np (human, human)
verb avråda avråder avrådde avrått : från:np, np från:to (human)
verb avråda.från : np från:to, np från:np (human, human)
verb avse avser avsåg avsett : to, inf (human) "ha för avsikt"
verb avse.mena : np "mena"
verb avse.för : np för:np (human)
verb avsegla : -
verb avskaffa : np
verb avskeda : np (human, human)
verb avskriva avskriver avskrev avskrivit : np (human)
verb avskräcka avskräcker : np, np från:to
verb avsky avskyr : np, to (animate)
verb avsluta : np "göra färdig"
verb avsluta.göra : np (human) "göra färdigt" ~1.4/0
verb avslutas : -
verb avslå avslår avslog avslagit : np (human)
verb avslöja : np, that, wh, np för:np "röja"
verb avslöja.göra : np, that (human) "göra känt" ~0.7/0
verb avstå avstår avstod avstått : från:np (human, abstract) "inte ta en chans"
verb avstå.välja : från:np, från:to (human) "välja bort" ~0.7/0
verb avstå.från : -, från:np, från:to (human) ~1.4/0
verb avsända avsänder avsände avsänt : np
verb avsätta avsätter avsatte avsatt : np (human)
verb avta avtar avtog avtagit : - (abstract|event) "bli svagare"
verb avta.sluta : - (feeling|abstract) "sluta verka" ~1.4/0
verb avtjäna : np (human)
verb avtjäna +ett_straff : - (human)
verb avtäcka avtäcker : np (human)
verb avundas : np, np np (human)
verb avvakta : - (human)
verb avvara : np (human)
verb avveckla : np (human)
verb avvika avviker avvek avvikit : -, från:np
verb avvisa : np (human) "säga nej till"
verb avväpna : np (human)
verb avvärja avvärjer : np (animate)
verb babbla : - (human)
verb backa : -, dir, np "köra bakåt"
verb backa.flytta : - (human) "flytta sig bakåt" ~0.7/0
verb backa.gå : - (human) "gå bakåt" ~1.4/0
verb backa.in : in_i:np
verb backa +upp : np (human)
verb backa +ur : -, np
verb backa +undan : -, från:np (animate)
verb bada : -, np (human) "i sjö eller bassäng"
verb bada.badkar : - (human) "i badkar" ~0.7/0
verb bajsa : - (animate)
verb baka : -, np (human, edible)
verb baktala : np (human, human)
verb balansera : -, np
verb bana +väg : -, för:np
verb banka : -, på:np
verb bannlysa bannlyser : np (human)
verb banta : - (human)
verb basera : np på:np
verb basera.sig [refl] : på:np (nonperson)
verb be ber bad bett : np inf, np to, np om:np, om:np, to (human) "anhålla"
verb be.tala : -, för:np, that (human) "tala till Gud"
verb be.gud : till:np (human) "tala till Gud"
verb be +om_förlåtelse : -, för:np, för:to (human)
verb be +om_ursäkt : -, till:np, för:to, till:np för:np (human)
verb be.för +om_ursäkt : för:np (human)
verb be +om_problem : - (human)
verb be +en_bön : -, för:np (human)
verb be +bordsbön : - (human)
verb be ber bad bett : om:to (human)
verb be +om_lov : -, to (human)
verb be +om_råd : - (human)
verb beakta : np (human)
verb bearbeta : np
verb bebo bebor : np
verb bedra bedrar bedrog bedragit : np (human, human)
verb bedriva bedriver bedrev bedrivit : np (human)
verb bedröva : np (_, human)
verb bedöma bedömer bedömde bedömt : np, wh (human, abstract) "uppskatta"
verb bedöma.sätta : np (human) "sätta betyg på" ~0.7/0
verb bedöva : np
verb befalla befaller : np to, that (human)
verb befara : np, that (animate)
verb befinna.sig befinner befann befunnit [refl] : loc (animate)
verb befordra : np (human, human)
verb befria : np, np från:np "göra fri"
verb befria.låta : np från:np (human) "låta slippa" ~1.4/0
verb bege.sig beger begav begett [refl] : dir, mot:np, till:np, - (animate)
verb bege.sig +tillbaka [refl] : -, dir (human)
verb bege.sig +hemåt [refl] : - (human)
verb begrava begraver begravde begravt : np (human, animate)
verb begripa begriper begrep begripit : np, wh, that (human, abstract) "förstå"
verb begripa.alone : -, np, that, wh (animate) ~0.7/0
verb begrunda : np (human)
verb begränsa : np, np till:np "sätta gränser"
verb begränsa.minska : np (human) "minska urvalet" ~0.7/0
verb begränsa.sig [refl] : till:np (human)
verb begära begär begärde begärt : np, that (human)
verb begå begår begick begått : np (human)
verb begå +ett_misstag : - (human)
verb begå +självmord : - (human)
verb behaga : np
verb behandla : np, np som:np (human|substance|group) "bemöta eller vårda"
verb behandla.ha : np (text) "ha som ämne"
verb behandla.arbeta : np "arbeta igenom" ~1.4/0
verb behandla.med : np med:np (human)
verb behandla.för : np för:np (human)
verb behärska : np (human)
verb behärska.sig_hålla [refl] : - (human) "hålla inne känslor" ~0.7/0
verb behålla behåller behöll behållit : np "inte lämna ifrån sig"
verb behålla +lugnet : - (human)
verb behöva behöver : np, inf
verb bekanta.sig [refl] : med:np (human)
verb beklaga : -, np, that (human)
verb beklaga.sig [refl] : -, över:np (human)
verb bekosta : np (human)
verb bekräfta : np, that, wh
verb bekymra : np (_, human)
verb bekymra.sig [refl] : -, om:np, över:np (animate)
verb bekämpa : np (human)
verb bekänna bekänner bekände bekänt : -, np, that (human)
verb belasta : np, np med:np
verb belysa belyser : np
verb belägra : np (human)
verb belöna : np, np för:np
verb bemanna : np (human)
verb bemyndiga : np to (human)
verb bemästra : np (human)
verb bemöta bemöter : np, np adj (human)
verb benåda : np (human, human)
verb beordra : np to, that (human)
verb bereda bereder beredde berett : np np (_, human, feeling|abstract) ~1/never
verb berika : np
verb bero beror : på:np (abstract|event) "orsakas av"
verb bero.avgöras : på:np, på:wh "avgöras av" ~0.7/0
verb bero +på : -
verb beräkna : np, wh, that
verb berätta : för:np that, för:np wh, np, för:np np, -, wh (human) "meddela"
verb berätta.underrätta : för:np (human, human) "underrätta någon"
verb berätta.om : om:np, för:np om:np (human)
verb berätta.att : that (human)
verb berätta +det : för:np (human, human)
verb berättiga : np till:np
verb berömma berömmer berömde berömt : np, np för:np (human)
verb berömma.för : np, np för:np (human, human) ~0.7/0
verb berömma.sig [refl] : av:np (human)
verb beröra berör berörde berört : np (_, human) "väcka känslor"
verb beröra.ha : np (abstract|text) "ha att göra med" ~0.7/0
verb beröva : np np
verb besannas : -
verb besegra : np (_, human|illness|abstract)
verb besiktiga : np (human)
verb besitta besitter besatt besuttit : np
verb beskatta : np (human)
verb beskriva beskriver beskrev beskrivit : np, wh, np för:np
verb beskriva.som : np som:np
verb beskydda : np, np från:np
verb beskylla beskyller : np för:np, np (human) "ge skulden"
verb beskylla.för : np för:np, np för:to (human, human) ~0.7/0
verb beskära beskär beskar beskurit : np (human)
verb beslagta beslagtar beslagtog beslagtagit : np (human)
verb besluta : np, that, wh, to (human)
verb besluta.sig [refl] : för:to, för:np (human)
verb bespara : np np (_, human)
verb bestiga bestiger besteg bestigit : np (human)
verb bestraffa : np, np för:np
verb bestrida bestrider bestred bestridit : np (human)
verb bestryka bestryker beströk bestrukit : np med:np (human)
verb beställa beställer : -, np, np från:np (human)
verb beställa.åt : np åt:np (human)
verb beställa +tid : -, hos:np (human)
verb beställa +hem : np (human)
verb bestämma bestämmer : -, np, that, wh (human) "fastslå"
verb bestämma.spika : np (human, period|money|abstract) "spika tid eller pris" ~0.7/0
verb bestämma.sig [refl] : -, för:to, för:np (human)
verb bestämma.sig [refl] : för:that, för:wh (human)
verb bestå består bestod bestått : av:np
verb bestå.vara : - (nonperson) ~0.5/0
verb bestå.klara : np (human, !event|text) ~1/0
verb bestå.i : i:np, i:to (abstract)
verb besvara : np (human, feeling|abstract|event) "ge samma tillbaka"
verb besvara.fråga : np (human, text|abstract) "på fråga eller brev" ~0.7/0
verb besvära : np (_, human) "vara till besvär"
verb besvära.besvär : np "vara till besvär" ~1.4/0
verb besvära.sig [refl] : med:to (human)
verb besöka besöker : np (human)
verb beta : - (animal)
verb betala [dative] : -, np, np np, np för:to
verb betala.för : för:np (human)
verb betala +av : np (human)
verb betala +kontant : - (human)
verb betala +skatt : - (human)
verb betala +tillbaka : np, np np, -, np till:np (human, money|abstract|thing|human)
verb betala.np +tillbaka : np (human, money) ~0.7/0
verb betala.till +tillbaka : till:np (human, human) ~-1/0
verb betala +ut : np (human)
verb betala +borgen : för:np (human)
verb betala +in : np (human)
verb betala +extra : -, för:np (human)
verb betala +hyra : - (human)
verb betala.summa : np för:np (human)
verb betala +notan : - (human)
verb betala +böter : - (human)
verb betala +med_kort : - (human)
verb betala +med_kreditkort : - (human)
verb betala +i_förskott : - (human)
verb betala.sig [refl] : - (nonperson)
verb bete.sig beter [refl] : adj, som:np, - (animate)
verb beteckna : np
verb betjäna : np (human, human)
verb betona : np, that (human)
verb betrakta : np som:np, np (human)
verb betvivla : np, that (human)
verb betyda betyder : np, that, np för:np
verb betyda +tur : -
verb betyda +otur : -
verb betygsätta betygsätter betygsatte betygsatt : np (human, text) "bedöma skolarbete"
verb betygsätta.sätta : np (human) "sätta betyg på" ~0.7/0
verb beundra : np, np för:np (human)
verb bevaka : np (human, event) "rapportera om"
verb bevaka.hålla : np (animate) "hålla uppsikt över" ~0.7/0
verb bevara : np
verb bevara +en_hemlighet : - (human)
verb bevara +freden : - (human)
verb bevattna : np (human)
verb bevilja [dative] : np, np np (human)
verb bevisa : np, that, wh, np för:np, för:np that
verb bevittna : np (human)
verb beväpna : np (human)
verb bibehålla bibehåller bibehöll bibehållit : np
verb bidra bidrar bidrog bidragit : -, till:np
verb bidra.med : med:np, med:np till:np
verb bifoga : np, np till:np (human)
verb bilda : np
verb bilda +familj : - (human)
verb bildas : -
verb binda binder band bundit : np, np vid:np "fästa med rep"
verb binda +fast : np, np vid:np (human)
verb binda +ihop : np (human)
verb bistå bistår bistod bistått : np, np med:np
verb bita biter bet bitit : np (animate)
verb bita biter bet bitit : - (animate) ~2.5/0
verb bita.i : i:np (animate)
verb bita +av : np (animate)
verb bita +i_tungan [refl] : - (human) ~-1.5/0
verb bita +på_naglarna : - (human)
verb bita +i_gräset : - (human)
verb bita +ihop : - (human)
verb bitas bits bets bitits : - (animate)
verb bjuda bjuder bjöd bjudit : np på:np (human, human) "betala åt någon"
verb bjuda.lägga : np, på:np, np för:np (human, money) "lägga bud"
verb bjuda.komma : np, np på:np, np till:np, np dir (human, human) "be att komma" ~1.4/0
verb bjuda.betala : - (human) "stå för notan"
verb bjuda +hem : np (human, human)
verb bjuda +in : np, np till:np, np to (human, human)
verb bjuda +ut : np (human, human)
verb bjuda +över : np (human, human)
verb bjuda +upp : np (human, human)
verb bjuda.servera : på:np (human, !edible)
verb bjuda.erbjuda : på:np (nonperson) ~1/0
verb bjuda +till : - (human) ~1/0
verb blanda : np, np med:np
verb blanda : - ~2.5/0
verb blanda.spelkort : np (human, thing) "om spelkort" ~1.5
verb blanda.sig [refl] : -, med:np
verb blanda +i : np (human, edible)
verb blanda.sig +i [refl] : np (human)
verb blanda +ihop : np, np med:np (human)
verb blanda +in : np, np i:np (human, human)
verb blandas : -, med:np
verb bleka bleker : np
verb blekna : -
verb bli blir blev blivit [active_only] : adj, np "övergå till att vara"
verb bli.övergå [active_only] : adj, till:np "övergå till att vara" ~0.7/0
verb bli.hända [active_only] : av:np "hända med"
verb bli +av : med:np (animate)
verb bli.ske +av : - (nonperson)
verb bli.slarva +av : med:np (human, concrete|activity) "slarva bort" ~0.7/0
verb bli +bättre : -
verb bli +kvar : -, loc
verb bli +medlem : i:np (human)
verb bli +mörkt : -
verb bli +osams : med:np (human)
verb bli +sams : -, med:np (human)
verb bli +sämre : -
verb bli +varmare : -
verb bli +vittne : till:np (human)
verb bli +vän : med:np (animate)
verb bli +värre : -
verb bli +myndig : - (human)
verb bli +rasande : - (human)
verb bli +ihop_igen : - (human)
verb bli +alldeles_tom : -
verb bli +pank : - (human)
verb bli +vuxen : - (human)
verb bli +stor : - (!human) ~0.5/0
verb bli +ihop : - (human)
verb bli +tillsammans : -, med:np (human)
verb bli.med +ihop : med:np (human) ~-1/0
verb bli +gravid : - (human) ~1/0
verb bli +med_barn : - (human)
verb bli +över : - (concrete|period)
verb bli +bra : - (animate) ~0.5/0
verb bli +frisk : - (animate)
verb bli +less : på:np (human)
verb bli +dålig : - (!human) ~0.5/0
verb blicka : mot:np, dir (human)
verb blicka +framåt : - (human)
verb blidka : np
verb blinka : - (device|thing) "lysa till"
verb blinka.sluta : -, åt:np (animate) "sluta ögat snabbt" ~0.7/0
verb blinka.ljus : med:np (human, device)
verb blixtra : -
verb blockera : np
verb blogga : -, om:np (human)
verb blomma : -
verb blomstra : -
verb bluffa : - (human)
verb blunda : -, för:np (animate)
verb bläddra : i:np (human)
verb bläddra : - (human) ~2.5/0
verb blända : np (_, animate)
verb blänga blänger : -, på:np (animate)
verb blåsa blåser : -, dir, på:np, np dir "sätta luft i rörelse"
verb blåsa.svindla : np (human, human) "svindla"
verb blåsa +bort : -, np
verb blåsa +iväg : -, np
verb blåsa +upp : np (human, thing) "fylla med luft"
verb blåsa.np +upp : np ~0.7/0
verb blåsa +ut : np
verb blåsa +över : -
verb blöda blöder blödde blött : -
verb blöda +näsblod : - (human)
verb blöta blöter : np
verb blöta +ner : np
verb blötlägga blötlägger blötlade blötlagt : np (human)
verb bo bor : loc, hos:np (human) "vara gäst"
verb bo.ha : loc, med:np, hos:np, - (animate) "ha sitt hem" ~0.7/0
verb bo +ihop : -, med:np (human)
verb bo +tillsammans : - (human)
verb bo +kvar : -, loc (human)
verb bo +över : - (human) ~0.7/0
verb bo +granne : med:np (human)
verb bocka : -, för:np (human)
verb bocka +av : np (human)
verb bogsera : np
verb bojkotta : np (human)
verb boka : - (human)
verb boka.beställa : np, - (human) "beställa i förväg" ~0.7/0
verb boka +in : np (human, event) "planera ett möte"
verb boka.np +in : np (human) ~0.7/0
verb boka +om : np (human)
verb boka +tid : -, hos:np (human)
verb bokstavera : np (human)
verb bomba : np
verb borra : -, np (human)
verb borsta : np
verb borsta +av : np
verb borsta +bort : np
verb bortse bortser bortsåg bortsett : från:np (human)
verb bossa : över:np (human, human)
verb bosätta.sig bosätter bosatte bosatt [refl] : loc (human) "flytta för gott"
verb bosätta.sig_skaffa [refl] : loc (human) "skaffa fast bostad" ~0.7/0
verb bota : np, np från:np
verb bowla : - (human)
verb boxas : - (human)
verb bre brer bredde brett : np, np på:np (human, food)
verb breda breder bredde brett : np (human, edible)
verb breda +ut : np
verb breda.sig +ut [lastrefl] : -
verb bredda : np
verb brevväxla : -, med:np (human, human)
verb briljera : -, i:np (human)
verb brinna brinner brann brunnit : -
verb brinna +ner : -
verb brinna +upp : -
verb brinna +ut : -
verb brinna +ner_till_grunden : - (location)
verb brinna +inne : - (animate)
verb brinna.för : för:np (!human, abstract|activity)
verb brista brister brast brustit : -
verb brista +i_gråt : - (human)
verb brista +i_skratt : - (human)
verb brista +ut_i_gråt : - (human)
verb brista +ut_i_skratt : - (human)
verb brodera : -, np (human)
verb bromsa : np "göra långsammare"
verb bromsa.alone : -
verb brottas : -, med:np (human)
verb brusa : -
verb bry.sig bryr [refl] : -, om:np, om:wh, wh, om:that (animate)
verb bry.sig_fästa [refl] : -, om:np, om:wh (human) "fästa sig vid" ~0.7/0
verb bry.sig_göra [refl] : om:to (human) "göra sig besvär"
verb bry.sig_ge [refl] : om:np (human) "ge akt" ~1.4/0
verb brygga brygger : np (human, drink)
verb bryna bryner : np (human, edible)
verb bryta bryter bröt brutit : mot:np (human, abstract|text) "lag eller regel"
verb bryta.ben : np (animate, body|abstract|substance|event|plant) "ben, löfte eller tystnad"
verb bryta.ta : np (human, substance) "ta ur gruva" ~0.7/0
verb bryta +av : np (human)
verb bryta +igenom : -, np
verb bryta +ihop : - (human)
verb bryta.sig +in [refl] : -, i:np (human)
verb bryta +ner : np
verb bryta +samman : - (human)
verb bryta +upp : np (human, concrete) "öppna med våld"
verb bryta.öppna +upp : np (human) "öppna med våld" ~0.7/0
verb bryta +ut : -
verb bryta +en_vana : - (human)
verb bryta +banden : med:np (human)
verb bryta +vanan : - (human)
verb bryta.sig +loss [refl] : -, från:np (animate)
verb bryta.sig +fri [refl] : -, från:np (animate)
verb bryta.alone +upp : -, från:np (human)
verb bryta.sig +ut [refl] : -, ur:np (animate)
verb bryta +kontakten : -, med:np (human)
verb bryta +förlovningen : - (human)
verb bryta +ny_mark : -
verb bryta.tal : på:np (!human, !language)
verb bryta.med : med:np (human, human|abstract) "avsluta kontakten"
verb bryta.avbryta : np (_, !substance|activity|event) "avbryta" ~0.5/0
verb bryta +sönder : np (animate)
verb bryta +arm : -, med:np (human)
verb brytas bryts bröts brutits +av : -
verb bräka bräker : - (animal)
verb bränna bränner : np
verb bränna.sig [refl] : -, på:np (human)
verb bränna +ner : np (human)
verb bränna +upp : np
verb bränna.sig +ut [lastrefl] : - (human)
verb bränna +vid : np (human, edible)
verb bränna +bort : np (human)
verb bråka : -, om:np (human) "ställa till besvär"
verb bråka.osams : -, med:np (human) "vara osams" ~0.7/0
verb bråka.om : om:np (human) "vara osams om" ~1.4/0
verb brås brås bråddes bråtts : på:np (human, human)
verb bua : -, åt:np (human)
verb bubbla : -
verb buga : -, för:np (human)
verb bullra : -
verb bulta : - (body) "om hjärtat"
verb bulta.på : -, på:np ~0.7/0
verb bunkra : np (human)
verb busa : - (animate)
verb buteljera : np (human, drink)
verb bygga bygger : -, np, np np
verb bygga +om : np
verb bygga +upp : np
verb bygga +vidare : på:np (human)
verb bygga +ut : np (human)
verb bygga.grunda : på:np (!abstract|text)
verb bylta.sig +på [lastrefl] : - (human)
verb byta byter : np, np mot:np, - (human) "ersätta med annat"
verb byta.ge : np, np mot:np (human) "ge och få i stället" ~0.7/0
verb byta.sätta : np, np mot:np (human, concrete) "sätta in en ny" ~1.4/0
verb byta.till : till:np (human)
verb byta +in : np (human)
verb byta +om : - (human)
verb byta +ut : np, np mot:np (human)
verb byta +ämne : - (human)
verb byta +plan : - (human)
verb byta +växel : - (human)
verb byta +sida : - (human)
verb byta +skola : - (human)
verb byta +fil : - (human)
verb byta +kanal : - (human)
verb byta +ägare : - (nonperson)
verb byta +färg : -
verb byta +riktning : -
verb byta +blöja : - (human)
verb byta +blöjor : - (human)
verb byta +lakan : - (human)
verb byta +buss : - (human)
verb byta +flyg : - (human)
verb byta +av : np (human, !human)
verb bädda : - (human)
verb bädda +sängen : - (human)
verb bädda +ner : np (human)
verb bära bär bar burit : np, np dir (animate|vehicle|thing|substance|plant, concrete) "hålla och flytta"
verb bära : på:np (animate) ~0/2.5
verb bära.ha : np (_, abstract|money) "ha börda eller ansvar" ~0.7/0
verb bära.klädd : np (human, clothing) "vara klädd i"
verb bära +bort : np
verb bära +frukt : -
verb bära +illa_åt [refl] : - (human)
verb bära +åt [refl] : -, adj (human)
verb bära +vapen : - (human)
verb bära +omkring : på:np (animate)
verb bära +runt : på:np (animate)
verb bära +in : np (animate)
verb bära +upp : np
verb bära +ner : np (animate)
verb bära +ut : np (animate, concrete)
verb bära.sig +med [lastrefl] : np (animate)
verb bära.sig [refl] : - (group|activity|abstract)
verb bättra +på : np (human)
verb bättra.sig [refl] : - (human)
verb böja böjer : np, på:np "göra krokig"
verb böja.ändra : np (human, text) "ändra ords form" ~0.7/0
verb böja.sig [refl] : -, dir
verb böja.sig +ner [refl] : - (human)
verb böja.sig +fram [refl] : - (human)
verb böla : - (animate)
verb bönfalla bönfaller bönföll bönfallit : np to, np om:np (human)
verb börja : med:np (human, activity) "inleda en hobby"
verb börja.inleda : -, np, inf, to, med:to "inleda" ~0.7/0
verb börja.studier : på:np (human, group) "inleda studier vid"
verb börja.alone : - (event) ~0.7/0
verb börja.med : med:np
verb börja +brinna : -
verb börja +om : - (human)
verb börja +skolan : - (human)
verb börja +verka : -
verb börja +svettas : - (human)
verb börja +säljas : -
verb börja +ta_slut : -
verb börja.som : -, som:np (human)
verb börja +jobba : - (human)
verb börja +ett_nytt_liv : - (human)
verb börja +från_början : - (human)
verb börja +jobbet : - (human)
verb bötfälla bötfäller : np (human, human)
verb campa : - (human)
verb censurera : np (human)
verb centrera : np (human)
verb chansa : - (human)
verb charma : np (human, human)
verb chartra : np (human)
verb chatta : -, med:np (human)
verb checka +in : -, np (human)
verb checka +ut : - (human)
verb checka.på +in : på:np (human)
verb chilla : - (human)
verb chocka : np (_, human)
verb chockera : np (_, human)
verb cirkla : -, runt:np
verb cirkulera : -, dir
verb citera : np (human)
verb coacha : np (human, human)
verb cykla : -, dir (human)
verb dagdrömma dagdrömmer dagdrömde dagdrömt : -, om:np (human)
verb damma : -, np (human)
verb damma +av : -, np
verb dammsuga dammsuger dammsög dammsugit : -, np (human)
verb dansa : -, np (human)
verb dansa.med : med:np (human)
verb darra : -, av:np (animate|body) "av köld eller skräck"
verb darra.skälva : -, av:np (animate) "skälva" ~0.7/0
verb datera : np (human)
verb debattera : -, np, wh (human)
verb debitera : np, np för:np (human, money) "begära som pris"
verb dechiffrera : np
verb dedicera : np till:np (human)
verb definiera : np, np som:np
verb degradera : np (human, human)
verb dejta : np, - (human, human)
verb deklarera : np (human)
verb deklarera : - (human)
verb dekorera : np, np med:np, - (human)
verb dela : -, np, np med:np (animate) "ha tillsammans"
verb dela : på:np (animate) ~0/1.5
verb dela.göra : np, np i:np "göra till delar" ~0.7/0
verb dela.matematik : np med:np (human) "i matematik" ~0.7/0
verb dela.sig [refl] : - (nonperson)
verb dela +itu : np (human)
verb dela.sig +med [lastrefl] : -, av:np (human)
verb dela +upp : np, np i:np
verb dela +ut : np, np till:np (human)
verb dela.bära +ut : np (human, text) "bära ut post" ~1.4/0
verb dela.2 +ut [shifted] : np np (human)
verb dela +ut_korten : - (human)
verb dela +rum : -, med:np (human)
verb dela +på_notan : - (human)
verb dela.sig +upp [lastrefl] : - (human)
verb dela.sig +på [lastrefl] : - (human)
verb dela +in : np, np i:np (human)
verb delegera : np, np till:np (human)
verb delta deltar deltog deltagit : -, i:np (human)
verb delta.i : i:np, - (human, event) "vara med på" ~0.7/0
verb delta.medverka : -, i:np (human) "medverka" ~1.4/0
verb demonstrera : -, mot:np (human) "gå i protesttåg"
verb demonstrera.visa : np, that, wh "visa tydligt"
verb demonstrera.för : för:np (human)
verb deportera : np (human, human)
verb deprimera : np (_, human)
verb designa : np (human)
verb desinficera : np
verb destillera : np
verb diagnostisera : np, np med:np (human)
verb diktera : np (human)
verb dingla : -, loc
verb dirigera : np (human, abstract) "styra trafik"
verb dirigera.leda : -, np (human, group) "leda orkester" ~0.7/0
verb diska : - (human)
verb diska.göra : np (human, thing) "göra rent porslin"
verb diskriminera : np (human)
verb diskriminera : - (human) ~2.5/0
verb diskutera : np, wh, np med:np, to (human)
verb diskutera : - (human) ~2.5/0
verb diskvalificera : np (human, human)
verb distansera.sig [refl] : från:np (human)
verb distrahera : np, np från:np
verb distribuera : np
verb dividera : np med:np (human)
verb docka : -
verb dofta : -, adj, np, som:np
verb dokumentera : np, wh (human)
verb dominera : -, np
verb domna : -
verb donera : np, np till:np (human)
verb donera : - (human) ~2.5/0
verb doppa : np, np i:np (human)
verb dra drar drog dragit : np, -, np dir "föra mot sig"
verb dra.gräns : np (human, abstract) "gräns, kort eller slutsats" ~0.7/0
verb dra.ge : - (human) "ge sig av" ~0.7/0
verb dra.i : i:np
verb dra +av : np (human, concrete) "rycka loss"
verb dra.från +av : np, np från:np (human) ~0.7/0
verb dra +fram : np (human)
verb dra +för : np (human)
verb dra +förhastade_slutsatser : - (human)
verb dra +ifrån : np (human)
verb dra +igen : np (human)
verb dra +igång : -
verb dra.sig +ihop [lastrefl] : -
verb dra +lott : - (human)
verb dra +ner : på:np (human) "minska" ~-1/0
verb dra.föra +ner : np (human) "föra nedåt"
verb dra +nytta : av:np (human)
verb dra.vinna +nytta : av:np "vinna på" ~0.7/0
verb dra.sig +på [lastrefl] : np (human, clothing)
verb dra.sig_bli +på [lastrefl] : np (animate, illness) "bli smittad av" ~0.7/0
verb dra +slutsatsen : that (human)
verb dra.sig +till [lastrefl] : np
verb dra +tillbaka : np
verb dra.återkalla +tillbaka : np (human) "återkalla" ~0.7/0
verb dra.sig +tillbaka [refl] : -, från:np "retirera"
verb dra +upp : np (human, concrete)
verb dra.spänna +upp : np (human, device) "spänna fjädern i" ~0.7/0
verb dra +ur : np (human) "ta loss"
verb dra.np +ur : np (human, device) ~0.7/0
verb dra.sig +ur [refl] : -, np (human)
verb dra +ut : np (human)
verb dra +ut_på_tiden : -
verb dra +åt : np (human)
verb dra +ett_skämt : - (human)
verb dra.försprång +ifrån : -
verb dra.te : - (!drink) ~3
verb dra +isär : np (animate)
verb dra.sig +undan [refl] : -, från:np (animate)
verb dra +i_trådar : - (human)
verb dra +över : - (event)
verb dra +ur_kontakten : - (human)
verb dra +en_suck_av_lättnad : - (human)
verb dra +en_lättnadens_suck : - (human)
verb dra +slutsatser : -, av:np (human)
verb dra +en_gräns : - (human)
verb dra +en_parallell : -, till:np (human)
verb dra +det_kortaste_strået : - (human)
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
verb dra.återkalla +in : np (human, text|abstract|thing|money)
verb dra.tjäna +in : np (_, !money)
verb dra.spara +in : på:np (human)
verb dra +bort : np (animate)
verb dra +undan : np (animate)
verb dra +loss : np (animate)
verb dra.sig +med [lastrefl] : np (animate)
verb dra.np +igång : np (human)
verb dra.fördröja +ut : på:np (human) ~-1/0
verb dra.höja +upp : np (human, !abstract) ~0.7/0
verb dra.nämna +upp : np (human, !abstract)
verb dra +uppmärksamhet_till [lastrefl] : - ~0/9
verb dra.förbruka : np (vehicle|device, !substance) "förbruka"
verb dra.blanda +in : np, np i:np (human, human) ~0.3/0
verb dra +åt_svångremmen : - (human)
verb drabba : np
verb drabba +samman : -, med:np (human)
verb drabbas : av:np (_, event|illness) "utsättas för"
verb drabbas.insjukna : av:np (animate, illness) "insjukna i" ~0.7/0
verb dras dras drogs dragits : med:np (human)
verb dras +med : - (human)
verb dregla : - (animate)
verb dressera : np, np to (human, animal)
verb dribbla : - (human)
verb dricka dricker drack druckit : np (human, drink) "inta dryck"
verb dricka.alone : -, np (animate) ~0.7/0
verb dricka +kaffe : - (human)
verb dricka +upp : -, np (animate)
verb dricka +ur : -, np (human) ~-1.5/0
verb dricksa : -, np (human)
verb driva driver drev drivit : np (human, group|location) "ha ansvar för"
verb driva.hålla : np (thing|substance|abstract) "hålla i rörelse" ~0.7/0
verb driva.föras : -, dir "föras av ström"
verb driva.med : med:np (human)
verb driva.retas : med:np (human, human) "retas med" ~0.7/0
verb driva +kampanj : -, för:np (human)
verb driva.mot +kampanj : mot:np (human)
verb driva +omkring : -, loc (human)
verb driva +på : för:np (human, abstract) "arbeta för"
verb driva.sätta +på : np (human, human) "sätta tryck på"
verb driva +igenom : np (human)
verb driva +upp : np (_, money|abstract)
verb driva +i_land : -
verb driva +ut : np
verb driva +bort : np
verb driva +in : np (human, money)
verb droga : np (human, animate)
verb droppa : -
verb drunkna : - (animate)
verb dränera : np
verb dränka dränker : np
verb dräpa dräper : np
verb dröja dröjer : -
verb dröja +kvar : -
verb dröja +länge : -
verb drömma drömmer : -, np, that, om:to (animate)
verb drömma.om : om:np (animate)
verb drömma +vidare : - (human)
verb dubba : np (human)
verb dubbelklicka : -, på:np
verb dubbelkolla : -, np, that, wh (human)
verb dubbelkontrollera : -, np (human)
verb dubbla : np
verb ducka : - (human)
verb duga duger dög dugt : -
verb dugga [neu] : -
verb duggregna [neu] : -
verb duka : - (human)
verb duka +av : - (human)
verb duka +av_bordet : - (human)
verb duka +bordet : - (human)
verb duka +under : -, för:np
verb duka.np : np (human, furniture)
verb dumpa : np (human)
verb dundra : -
verb dunka : - (body) "om hjärtat"
verb dunka.på : -, på:np ~0.7/0
verb dunsta : -
verb duscha : - (human)
verb dyka dyker dök dykt : -, dir, efter:np (animate)
verb dyka +upp : -, loc "infinna sig"
verb dyka.uppstå +upp : - "uppstå" ~1.4/0
verb dyka.snabbt +upp : - (location|group) "uppstå snabbt" ~2.1/0
verb dyrka : np (human)
verb dyrka +upp : np (human)
verb dämpa.sig [refl] : - (human)
verb dåna : -
verb dåsa : - (animate)
verb dö dör dog dött : -, av:np, i:np (animate|plant)
verb dö.för : för:np (animate|plant)
verb dö +ut : -
verb dö +i_barnsäng : - (human)
verb dö +av_ålderdom : - (animate)
verb dö +bort : -
verb döda : np, -
verb dölja döljer dolde dolt : np för:np, np, that (human) "hålla hemligt"
verb dölja.tysta : np (human, abstract|event) "tysta ner" ~0.7/0
verb döma dömer dömde dömt : -, np, np efter:np (human) "fälla dom över"
verb döma.ge : np, np till:np (human, human) "ge straff" ~0.7/0
verb döma.förklara : np, np för:np (human, human) "förklara skyldig" ~1.4/0
verb döpa döper : np till:np (human) "ge namn"
verb döpa.np : np (human, human)
verb döpa.efter : np efter:np (human)
verb döpa +om : np (human)
verb efterlikna : np
verb efterlysa efterlyser : np (human)
verb eftersträva : np (human)
verb efterträda efterträder efterträdde efterträtt : np (human, human)
verb eka : -
verb elda : - (human)
verb elda +upp : np
verb eliminera : np
verb emigrera : -, till:np (human)
verb ena : np
verb enas : om:np, om:to, om:that, om:wh (human) "bestämma ihop"
verb enas.sluta : -, mot:np (human) "sluta sig samman"
verb enas +om_att_vara_oense : - (human)
verb engagera : np (_, human)
verb engagera.sig [refl] : -, i:np (human)
verb entusiasmera : np (_, animate)
verb envisas : -, med:to (human)
verb erbjuda erbjuder erbjöd erbjudit [dative] : np, np np
verb erbjuda.sig [refl] : to (human)
verb erfara erfar erfor erfarit : np (human)
verb erhålla erhåller erhöll erhållit : np
verb erinra.sig [refl] : np, that (human)
verb erkänna erkänner erkände erkänt : -, np, that, to (human) "tillstå"
verb erkänna.godta : np, that (human) "godta som sant" ~0.7/0
verb erkänna.sig +skyldig [refl] : - (human)
verb erodera : np, -
verb ersätta ersätter ersatte ersatt : np, np med:np "komma i stället för"
verb ersätta.gottgöra : np för:np, np "gottgöra" ~0.7/0
verb ertappa : np med:to (human, human)
verb erövra : np
verb eskalera : -
verb eskortera : np, np dir (human, human)
verb etablera : np (human)
verb etablera.sig [refl] : -, som:np (human)
verb evakuera : np
verb existera : -, loc
verb exkommunicera : np (human)
verb expandera : -
verb expediera : np (human, human)
verb experimentera : -, med:np (human)
verb exploatera : np
verb explodera : - (_) "sprängas"
verb explodera.alone : - ~0.7/0
verb exportera : np, np till:np
verb exportera : - ~2.5/0
verb fakturera : np, np för:np (human)
verb falla faller föll fallit : -, dir
verb falla +av : -, np
verb falla +död_ner : - (animate)
verb falla +i_bitar : -
verb falla +ihop : -
verb falla +in : np (_, human)
verb falla +isär : -
verb falla +ner : -
verb falla +omkull : -
verb falla +samman : -
verb falla +sönder : -
verb falla +tillbaka : på:np (human) ~-1/0
verb falla +ut : -
verb falla +platt : -
verb falla +överbord : -
verb falla +i_koma : - (animate)
verb falla +i_sömn : - (animate)
verb falla +till_marken : -
verb falla +på_plats : -
verb falla +offer : för:np
verb falla +i_glömska : -
verb falla +till_föga : - (human)
verb falla +för_frestelsen : - (human)
verb falla +bort : -
verb falla.för : för:np (human, human) ~0.3/0
verb falla.ge : för:np (animate, !intangible) "ge efter"
verb famla : -, efter:np (human)
verb fara far for farit : dir, - (human)
verb fasa : för:np, för:to (human)
verb fascinera : np (_, human)
verb fasta : - (human)
verb fastlägga fastlägger fastlade fastlagt : np (human)
verb fastna : -, loc, på:np, i:np "bli sittande"
verb fastna.bli : i:np (concrete) "bli sittande" ~0.7/0
verb fastna.lossna : -, loc (thing) "inte lossna" ~0.7/0
verb fastna.för : för:np (human)
verb fastslå fastslår fastslog fastslagit : that (human)
verb fastställa fastställer : np (human, period|money|abstract) "spika tid eller pris"
verb fastställa.ta : np, wh, that (human) "ta reda på säkert" ~0.7/0
verb fatta : np, wh (human) "begripa"
verb fatta.alone : -, np, that, wh (animate) ~0.7/0
verb fatta.förstå : np, wh, that (human, abstract) "förstå" ~1.4/0
verb fatta +eld : -
verb fatta +ett_beslut : - (human)
verb fatta +vinken : - (human)
verb fatta +tycke : för:np (animate)
verb fatta +mod : - (human)
verb favorisera : np
verb faxa : np, np till:np (human)
verb fega +ur : - (human)
verb fejka : np (human)
verb fela : - (human)
verb felstava : np (human)
verb feltolka : np (human)
verb festa : - (human)
verb fickparkera : - (human)
verb fika : - (human)
verb fila : np (human)
verb filma : -, np (human)
verb filtrera : np
verb finansiera : np (human)
verb finna finner fann funnit : np, np adj, that (animate)
verb finna.sig [refl] : i:np (animate)
verb finna.anse finner fann funnit : np adj (human)
verb finna.sig +till_rätta [refl] : - (human)
verb finna +nöje : i:np, i:to (human)
verb finnas finns fanns funnits : -, loc
verb finnas +kvar : -, loc
verb finnas +till : - ~0.5/0
verb finnas +med : -, loc
verb finslipa : np (human)
verb fira : -, np, that (human)
verb fira +ner : np (human)
verb fira +av : np (human, human)
verb fisa fiser fes fisit : - (animate)
verb fiska : - (human)
verb fiska.alone : -, np (human) ~0.7/0
verb fixa : np, np np (human)
verb fjälla : -
verb fladdra : -
verb flagna : -
verb flanera : - (human)
verb flaxa : -, med:np
verb flimra : -
verb flina : -, åt:np (human)
verb flippa +ut : - (human)
verb flirta : -, med:np (human)
verb fluktuera : -
verb fly flyr : -, från:np, dir (animate) "ta sig ut och bort"
verb fly.ge : -, från:np (animate) "ge sig av" ~0.7/0
verb flyga flyger flög flugit : -, dir, np, np dir
verb flyga +bort : -
verb flyga +förbi : -
verb flyga +iväg : -
verb flyga +upp : - (animate)
verb flyga +på : np (animate, !animate)
verb flyta flyter flöt flutit : -, dir "inte sjunka"
verb flyta.strömma : dir "strömma fram" ~0.7/0
verb flyta +på : -
verb flytta : -, dir, np, på:np, np dir
verb flytta.sig [refl] : - (animate)
verb flytta +bort : - (human)
verb flytta +hemifrån : - (human)
verb flytta +ihop : - (human)
verb flytta +in : -, hos:np (human)
verb flytta.bosätta +in : i:np (human, location) "bosätta sig i"
verb flytta +iväg : - (human)
verb flytta.sig +på [lastrefl] : - (animate)
verb flytta +tillbaka : -, dir (human)
verb flytta +ut : -, ur:np (human)
verb flytta +runt : -, np (animate)
verb flytta +utomlands : - (human)
verb flytta.sig +närmare [refl] : - (animate)
verb flytta +ner : -, np
verb flytta +närmare : -, np
verb flytta +isär : - (human)
verb flytta +fram : np (human, event|period)
verb flytta +över : np, np till:np (human)
verb flytta +om : np (human)
verb fläcka +ner : np
verb flämta : - (animate)
verb fläta : np (human)
verb flå flår : np (human, animal)
verb flåsa : - (animate)
verb flöda : -, dir
verb flörta : -, med:np (human)
verb fnissa : -, åt:np (human)
verb fnittra : -, åt:np (human)
verb fnysa fnyser fnös fnyst : - (animate)
verb fokusera : -, på:np, på:to, np på:np (human)
verb fordra : np, that
verb forma : np
verb formatera : np
verb formge formger formgav formgett : np (human)
verb formulera : np (human)
verb formulera +om : np (human)
verb forsa : -, dir (substance|drink)
verb forska : -, om:np, i:np (human)
verb fortsätta fortsätter fortsatte fortsatt : -, inf, to, med:np, np "inte sluta"
verb fortsätta.hålla : med:np (human) "hålla igång" ~0.7/0
verb fortsätta.med : -, med:np, dir ~2.1/0
verb fortsätta.överge : med:np (human) "inte överge" ~2.1/0
verb fortsätta +så : - (human)
verb fortsätta +framåt : - (animate)
verb fota : np (human)
verb fotografera : np (human)
verb fotografera.alone : -, np (human) ~0.7/0
verb frakta : np, np till:np (human) "transportera varor"
verb frakta.föra : np, np dir (vehicle) "föra med fordon" ~0.7/0
verb framföra framför framförde framfört : np (human)
verb framgå framgår framgick framgått : -, av:np
verb framhärda : - (human)
verb framhäva framhäver : np
verb framhålla framhåller framhöll framhållit : np, that (human)
verb framkalla : np (human, thing|text) "göra foton av film"
verb framkalla.ge : np "ge upphov till" ~0.7/0
verb framkomma framkommer framkom framkommit : -
verb framställa framställer : np
verb framstå framstår framstod framstått : som:np, som:adj
verb framträda framträder : loc (human)
verb fresta : np, np to (_, human)
verb fria : np, np från:np (human, human) "förklara oskyldig"
verb fria.någons : -, till:np (human, human) "be om någons hand"
verb frige friger frigav frigett : np (human, animate)
verb frigöra frigör frigjorde frigjort : np
verb frikänna frikänner frikände frikänt : np, np från:np (human, human)
verb friska +upp : np
verb friskna +till : - (animate)
verb frita fritar fritog fritagit : np (human, human)
verb fritera : np (human, edible)
verb frodas : -
verb frukta : np, that, för:np (animate)
verb frukta.np : np, to (human) ~0.7/0
verb frustrera : np (_, human)
verb frysa fryser frös frusit : -, np (animate)
verb frysa +ihjäl : - (animate)
verb frysa +in : np (human, edible)
verb frysa +ner : np (human, edible)
verb frysa +till : -
verb främja : np
verb fräsa fräser : åt:np (human, human) "tala ilsket"
verb fräsa.alone : - (animal)
verb fräscha +upp : np
verb fråga : -, np, wh, np wh, np np (human) "vilja ha svar"
verb fråga.söka : efter:np (human, human) "söka någon"
verb fråga.om : om:np, wh (human) ~0.7/0
verb fråga.sig [refl] : wh (human)
verb fråga.om_np : om:np, np om:np (human)
verb fråga +om_vägen : - (human)
verb fråga +ut : np (human, human)
verb fråga +om_råd : - (human)
verb fråga +om_lov : - (human)
verb fråga +runt : - (human)
verb fråga.sig +fram [refl] : - (human)
verb fukta : np
verb fullborda : np (human)
verb fullfölja fullföljer : -, np (human)
verb fullända : np (human)
verb fumla : -, med:np (human)
verb fundera : på:to, på:np, på:wh (human) "ha planer på"
verb fundera.över : över:np, på:np (human) ~0.7/0
verb fundera.tänka : -, över:np (human) "tänka djupt" ~0.7/0
verb fundera +ut : np, wh (human)
verb fundera +igenom : np (human)
verb fungera : -, som:np "gå som det ska"
verb fungera.ha : som:np "ha rollen som" ~0.7/0
verb fungera.gång : - (device) "vara i gång" ~0.7/0
verb fungera.för : för:np (nonperson, human)
verb funka : -
verb fuska : -, på:np, i:np (human)
verb fylla fyller : np (human, unit|period) "uppnå en ålder"
verb fylla.lägga : np, np med:np (human, edible) "lägga fyllning i" ~0.7/0
verb fylla.göra : np, np med:np "göra full" ~1.4/0
verb fylla +i : np (human)
verb fylla +igen : np
verb fylla +på : np, - (human)
verb fylla +år : - (animate)
verb fylla +en_funktion : -
verb fylla +upp : np
verb fyllas fylls : -, med:np, av:np
verb fälla fäller : np (human, human) "få att ramla"
verb fälla.tappa : np (_, body|plant|substance|abstract|group|device|thing) "tappa hår, löv, tårar" ~0.7/0
verb fälla.ta : np (human, !plant) "ta ner träd" ~-0.5/0
verb fälla.förklara : np, np för:np (!group|role, human) "förklara skyldig"
verb fälla +ihop : np (human)
verb fälla +upp : np (human)
verb fängsla : np (human, human)
verb färdas : -, dir
verb färdigställa färdigställer : np (human)
verb färga : np, np adj
verb färglägga färglägger färglade färglagt : -, np (human)
verb fästa fäster : np, np på:np, np vid:np (human) "göra fast"
verb fästa +uppmärksamheten : på:np
verb fästa.sig [refl] : vid:np (animate)
verb få får fick fått [active_only] : np, np to, inf, np från:np, np av:np "ta emot"
verb få.erhålla [active_only] : np "erhålla, som barn" ~0.7/0
verb få.förmå [active_only] : np to "förmå" ~0.7/0
verb få.bli [active_only] : np (animate, illness) "bli smittad av" ~1.4/0
verb få +av [active_only] : np (human)
verb få +barn : - (human)
verb få +betalt : -, för:np (human)
verb få +bort [active_only] : np (human)
verb få +det_att_gå_ihop : - (human)
verb få +det_överstökat : - (human)
verb få +ett_utbrott : -
verb få +fast [active_only] : np (human, human)
verb få +gjort : np (human)
verb få +hjälp : -, av:np (human)
verb få.med +hjälp : med:np (human)
verb få +igång : np (human)
verb få +in : np
verb få +kläm : på:np (human)
verb få +kontakt : -, med:np (human)
verb få +lov : -, to (human)
verb få +lön : - (human)
verb få +motorstopp : -
verb få +ner [active_only] : np
verb få +nog : av:np (human)
verb få +panik : - (animate)
verb få +plats : loc, dir
verb få +problem : - (human)
verb få +reda : på:np, på:that, på:wh (human)
verb få +reda_på_det : - (human)
verb få +skjuts : -, av:np (human)
verb få +slut : på:np
verb få +sparken : - (human)
verb få +syn : på:np (animate)
verb få +tag : på:np, i:np (human, human)
verb få.sak +tag : i:np, på:np (human, !thing|text|device|edible|money|clothing|vehicle|substance) ~-1/0
verb få +tillbaka [active_only] : np (human)
verb få +tillgång : till:np (human)
verb få +tillstånd : -, to (human)
verb få +tråkigt : - (animate)
verb få +upp : np (human)
verb få +ut [active_only] : np (human)
verb få +veta [active_only] : np, that, wh, - (human)
verb få +ett_slut : - (nonperson)
verb få +en_kick : av:np, av:to (human)
verb få +en_syl_i_vädret : - (human)
verb få +en_ordentlig_titt : på:np (human)
verb få +vårdnaden : om:np (human)
verb få +äran : för:np (human)
verb få +för_vana : to (human)
verb få +övertaget : - (human)
verb få +nys : om:np (human)
verb få +en_stroke : - (human)
verb få.från +svar : från:np (human)
verb få.på +ett_slut : på:np (human)
verb få +färdigt : np (human)
verb få +klart : np (human)
verb få.om +veta : np om:np (human)
verb få +fram : np (human)
verb få +stryk : -
verb få +betala_dyrt : -, för:np (human)
verb få +ont_om_tid : - (human)
verb få +punktering : - (human|vehicle)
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
verb få +en_hjärtattack : - (human)
verb få +en_hjärtinfarkt : - (human)
verb få +missfall : - (human)
verb få +böter : -, för:np (human)
verb få +löneförhöjning : - (human)
verb få +ledigt : - (human)
verb få +besök : - (human)
verb få +luft : - (animate)
verb få +lugn_och_ro : - (human)
verb få +för [lastrefl] : that (human)
verb få.sig +för [lastrefl] : to (human)
verb få +i [lastrefl] : np (animate, edible|substance)
verb få +på [lastrefl] : np (human, clothing)
verb få.sig +av [lastrefl] : np (human, clothing)
verb få +loss : np (human)
verb få +ihop : np (human, money)
verb få +till : np (!human, abstract) ~2/0
verb få +igenom : np (human, abstract|text)
verb få +ordning : på:np (human)
verb få +stopp : på:np (human)
verb få +fatt : i:np, på:np (animate)
verb få +kontroll : över:np (human)
verb få +höra : np, that, wh (human)
verb få.om +höra : om:np (human)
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
verb få +skäll : - (human)
verb få +en_utskällning : - (human)
verb få +lust : to (human)
verb få +svårt : to (animate)
verb få +sista_ordet : - (human)
verb få +en_blund_i_ögonen : - (human)
verb få.sig +med [lastrefl] : np (human)
verb fånga : np (animate) "ta fast"
verb fånga.ta : np (human, animate) "ta till fånga" ~0.7/0
verb fånga.fälla : np (_, animate) "ta i fälla" ~1.4/0
verb föda föder födde fött : -, np (animate)
verb föda +upp : np (human, animal)
verb följa följer : -, np "komma efter, lyda"
verb följa.göra : np dir (human, human) "göra sällskap"
verb följa.lyda : np (_, abstract) "lyda regler" ~0.7/0
verb följa +efter : np, np dir, - (animate)
verb följa +med : -, np (animate) "göra sällskap"
verb följa.np +med : np, np dir (human, human) "göra sällskap" ~2.1/0
verb följa +upp : np (human)
verb följa +ut : np (human, human)
verb följa.hänga +med : i:np (human, !abstract) ~0.5/0
verb följas följs följdes följts +åt : - (human)
verb föra för förde fört : np dir "föra någonstans" ~0.7/0
verb föra.ha : np (human, abstract|event|activity|text) "ha ett visst liv"
verb föra.salu : np (group) "ha till salu" ~0.7/0
verb föra +anteckningar : - (human)
verb föra +bort : np
verb föra +dagbok : - (human)
verb föra.sig +med [lastrefl] : np
verb föra +oljud : -
verb föra +oväsen : -
verb föra +samman : np
verb föra +vidare : np, np till:np
verb föra +register : över:np (human)
verb föra +över : np, np till:np (human)
verb föra +fram : np (human, abstract|text)
verb föra +in : np (human)
verb föra +tillbaka : np (human)
verb föra +ut : np (human)
verb föra +ihop : np (human)
verb föra +krig : -, mot:np (human)
verb föra +ett_samtal : -, med:np (human)
verb föra +protokoll : - (human)
verb förakta : np (human)
verb föranleda föranleder : np to (_, human)
verb förarga : np (_, human)
verb förbanna : np (human)
verb förbarma.sig [refl] : över:np (human)
verb förbereda förbereder : np, np på:np, np för:np (human)
verb förbereda.sig [refl] : -, för:np, på:to, på:np, inför:np (human)
verb förbigå förbigår förbigick förbigått : np (human)
verb förbinda förbinder förband förbundit : np, np med:np (_, concrete) "foga samman"
verb förbinda.sköta : np (human, body) "sköta ett sår" ~0.7/0
verb förbinda.sig [refl] : till:np, to (human)
verb förbise förbiser förbisåg förbisett : np (human)
verb förbjuda förbjuder förbjöd förbjudit : np, np to
verb förbli förblir förblev förblivit : adj, np
verb förblinda : np (_, human)
verb förbluffa : np (_, human)
verb förblöda förblöder förblödde förblött : - (animate)
verb förbruka : np
verb förbrylla : np (_, human)
verb förbränna förbränner : np (animate)
verb förbättra : np
verb förbättra.göra : np (_, abstract) "göra bättre eller högre" ~0.7/0
verb förbättra.sig [refl] : -
verb förbättras : -
verb fördela : np
verb fördjupa : np
verb fördriva fördriver fördrev fördrivit +tiden : - (human)
verb fördriva fördriver fördrev fördrivit : np (human, human)
verb fördröja fördröjer : np "göra långsammare"
verb fördubbla : np
verb fördubblas : -
verb fördärva : np
verb fördöma fördömer fördömde fördömt : np (human)
verb förebrå förebrår förebrådde förebrått : np, np för:np (human, human)
verb förebygga förebygger : np
verb föredra föredrar föredrog föredragit : np, to, that, np framför:np, to framför:to (animate)
verb förefalla förefaller föreföll förefallit : adj, inf
verb föregå föregår föregick föregått : np
verb föregå +med_gott_exempel : - (human)
verb förekomma förekommer förekom förekommit : loc
verb föreligga föreligger förelåg förelegat : -
verb föreläsa föreläser : -, om:np (human) "undervisa"
verb förena : np
verb förenas : -, mot:np (human)
verb förenkla : np
verb föreskriva föreskriver föreskrev föreskrivit : np
verb föreslå föreslår föreslog föreslagit : np, that, to, np för:np (human)
verb förespråka : np (human)
verb föreställa föreställer : np
verb föreställa.sig [refl] : np, that, wh, to (human)
verb föresätta.sig föresätter föresatte föresatt [refl] : to (human)
verb företräda företräder : np (human)
verb förfalla förfaller förföll förfallit : -
verb förfalska : np (human)
verb förfina : np
verb förflyta förflyter förflöt förflutit : -
verb förflytta : np, np till:np (human, human)
verb förfära : np (_, human)
verb förfölja förföljer : np (_, human)
verb förföra förför förförde förfört : np (human, human)
verb förgifta : np
verb förhala : -
verb förhandla : -, om:np (human)
verb förhandla.med : med:np (human)
verb förhandla +hårt : - (human)
verb förhasta.sig [refl] : - (human)
verb förhindra : np
verb förhindra.från : np från:to, np to
verb förhindra : that, np to, np från:to
verb förhålla förhåller förhöll förhållit [refl] : till:np
verb förhöra förhör förhörde förhört : np (human, human)
verb förhöra.sig [refl] : om:np (human)
verb förinta : np
verb förirra.sig [refl] : -, dir (animate)
verb förkasta : np (human)
verb förklara : -, np, that, wh, np för:np, för:np wh, för:np that "göra begripligt"
verb förklara.meddela : np, that (human) "meddela officiellt" ~0.7/0
verb förklara.ge : np (human) "ge besked om" ~1.4/0
verb förklara.sig [refl] : - (human) ~1/0
verb förklara.vara : np adj (human)
verb förknippa : np med:np (human)
verb förkorta : np
verb förkunna : np, that (human)
verb förkyla.sig förkyler [refl] : - (human)
verb förlama : np
verb förlika.sig [refl] : med:np (human)
verb förlita.sig [refl] : på:np (human)
verb förlora : -, np
verb förlora.mot : mot:np
verb förlora +hoppet : - (human)
verb förlora +medvetandet : - (human)
verb förlora +pengar : - (human)
verb förlova.sig [refl] : -, med:np (human)
verb förlägga förlägger förlade förlagt : np (human)
verb förlänga förlänger : np, np med:np
verb förlåta förlåter förlät förlåtit [benefactive] : -, np, np för:to, np np, np för:that (human)
verb förlöjliga : np (human)
verb förlösa förlöser : np (human, human)
verb förmedla : np
verb förmoda : that (human)
verb förmå förmår : np to
verb förmå.sig [refl] : to, till:to (human)
verb förnedra : np (_, human)
verb förneka : np, that, to (human)
verb förnya : np
verb förolämpa : np (_, human)
verb förorena : np
verb förorsaka : np, np np
verb förpacka : np
verb förplikta : np to
verb förråda förråder förrådde förrått : np (human)
verb förse förser försåg försett : np med:np
verb försegla : np
verb försena : np
verb förskingra : np (human)
verb förskräcka förskräcker : np
verb försonas : -, med:np (human) "sluta bråka"
verb försova.sig försover försov försovit [refl] : - (human)
verb förstora : np
verb förstärka förstärker : np
verb förstå förstår förstod förstått : -, wh (human) "begripa"
verb förstå.alone : -, np, that, wh (animate) ~0.7/0
verb förstå.begripa : np, wh (human) "begripa" ~1.4/0
verb förstå.bli : np, that, wh (human) "bli medveten om" ~2.1/0
verb förstå +vinken : - (human)
verb förstå.sig +på [refl] : np (human)
verb förstå.sig [refl] : på:np (human)
verb förstöra förstör förstörde förstört : np
verb försumma : np, to
verb försvaga : np
verb försvagas : - ~1/0
verb försvara : np, np mot:np (human)
verb försvara.ta : np (human) "ta parti för" ~0.7/0
verb försvara.sig [refl] : -, mot:np
verb försvinna försvinner försvann försvunnit : -
verb försvinna.från : -, från:np ~0.7/0
verb försvinna.avlägsna : - "avlägsna sig" ~1.4/0
verb försvinna +härifrån : - (animate)
verb försvåra : np
verb försäga försäger försade försagt [refl] : - (human)
verb försäkra : np that, np om:np, np (human, human) "lova bestämt"
verb försäkra.teckna : np, np mot:np (human, concrete) "teckna skydd för" ~0.7/0
verb försäkra.sig [refl] : om:that, om:np (human)
verb försämra : np
verb försämras : -
verb försätta försätter försatte försatt : np i:np
verb försätta försätter försatte försatt +berg : -
verb försöka försöker : -, inf, to (animate) "göra ett försök"
verb försöka.sig [refl] : på:np (animate)
verb försöka +igen : - (human)
verb försörja försörjer försörjde försörjt : np (human, human)
verb försörja.sig [refl] : -, som:np (human)
verb förtjäna : np, to
verb förtrycka förtrycker : np (human)
verb förtränga förtränger : np (human)
verb förtulla : np (human)
verb förtydliga : np, wh
verb förtära förtär förtärde förtärt : np
verb förtöja förtöjer : np (human)
verb förundras : över:np (human)
verb förutse förutser förutsåg förutsett : np, that
verb förutspå förutspår : np, that, wh
verb förutsäga förutsäger förutsade förutsagt : np, that, wh
verb förutsätta förutsätter förutsatte förutsatt : that, np (human)
verb förvalta : np
verb förvandla : np till:np, np
verb förvandla.sig [refl] : till:np
verb förvandlas : till:np
verb förvara : np loc, np (human)
verb förverkliga : np (human)
verb förvirra : np (_, human)
verb förvisa : np (human, human)
verb förvränga förvränger : np
verb förvänta.sig [refl] : np, that, to, np av:np (human)
verb förvärma förvärmer : np (human)
verb förvärra : np
verb förvärras : -
verb förvärva : np
verb förväxla : np med:np, np (human)
verb förvåna : np (_, human)
verb förvåna.sig [refl] : över:np (human)
verb förälska.sig [refl] : -, i:np (human)
verb förändra : np
verb förändra.sig [refl] : -
verb förändras : -
verb förändras +till_det_bättre : -
verb förändras +till_det_sämre : -
verb föräta.sig föräter föråt förätit [refl] : - (human)
verb förödmjuka : np (_, human)
verb föröka.sig [refl] : - (animal)
verb gagna : np
verb gala gal gol galit : - (animal)
verb galoppera : -, dir (animal)
verb gapa : - (human)
verb gapskratta : - (human)
verb garantera : np, that, np np, np that
verb gasa : -
verb gasa +på : - (human)
verb gaska.sig +upp [lastrefl] : - (human)
verb ge ger gav gett/givit [dative] : np np, np
verb ge ger gav gett/givit [dative] : - ~2.5/0
verb ge.ställa : np "ställa till förfogande" ~1.4/0
verb ge.sig [refl] : - (human)
verb ge.sig_avta [refl] : - (!illness|feeling|event|abstract) "avta" ~0.5/0
verb ge.sig +av [refl] : - (human) "börja en resa"
verb ge.sig_avlägsna +av [refl] : - (animate) "avlägsna sig" ~0.7/0
verb ge +bort : np (human)
verb ge +efter : -, för:np (human)
verb ge +ett_löfte : - (human)
verb ge +ifrån [lastrefl] : np
verb ge +igen : - (human)
verb ge.sig +iväg [refl] : - (human) "börja en resa"
verb ge.sig_gå +iväg [refl] : - (human) "gå sin väg" ~0.7/0
verb ge +komplimanger : till:np (human, human)
verb ge +mat : åt:np, till:np (human, animate)
verb ge.sig +med [lastrefl] : - (human)
verb ge.sig +på [refl] : np (animate)
verb ge +råd : -, till:np (human)
verb ge +skjuts : åt:np (human, human)
verb ge +tillbaka : np, np till:np (human)
verb ge +upp : -, np (human)
verb ge +upp_hoppet : om:np (human)
verb ge +upphov : till:np
verb ge +ut : np (human, text)
verb ge.lämna +ut : np (human, text) "lämna officiellt" ~0.7/0
verb ge.göra +ut : np (human, text|thing) "göra tillgänglig" ~1.4/0
verb ge +vika : -, för:np
verb ge +en_vink : - (human)
verb ge +en_konsert : - (human)
verb ge +intrycket : that
verb ge +allt : - (human)
verb ge.sig +in_i_politiken [refl] : - (human)
verb ge +hit : np (human)
verb ge.sig +iväg [refl] : mot:np, dir (human)
verb ge +dricks : -, till:np (human)
verb ge +i_väg [refl] : - (human)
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
verb ge +besked : - (human)
verb ge +ett_livstecken : - (human)
verb ge +akt : på:np (human)
verb ge.sig +ut [refl] : -, på:np (human)
verb ge.sig +in [refl] : på:np, i:np (human)
verb ge.sig_låtsas +ut [refl] : för:to (human) ~-1/0
verb ge.sig +tid [refl] : to (human)
verb ge.sig +till_känna [refl] : - (human)
verb ge +tappt : - (human)
verb ge +stryk : åt:np (human)
verb gena : - (human)
verb genera : np (_, human)
verb generalisera : - (human)
verb generera : np
verb genomborra : np
verb genomforska : np (human)
verb genomföra genomför genomförde genomfört : np (human)
verb genomgå genomgår genomgick genomgått : np
verb genomleva genomlever : np (human)
verb genomskåda : np (human)
verb genomsyra : np
verb genomsöka genomsöker : np (human)
verb gestikulera : - (human)
verb gifta.sig gifter [refl] : -, med:np (human)
verb gifta.sig +om [lastrefl] : - (human)
verb gilla : np (human) "tycka är rätt"
verb gilla.np : np, to, wh (animate) ~0.7/0
verb gilla.förtjust : to, np (animate) "vara förtjust i" ~1.4/0
verb gillra : np (human)
verb gissa : -, np, that, wh, på:np (human)
verb gissa +rätt : - (human)
verb gissa +fel : - (human)
verb glida glider gled glidit : -, dir
verb glida +isär : - (human)
verb glittra : -
verb glo glor : -, på:np (animate)
verb glädja gläder gladde glatt : np
verb glädja.np : np (_, human) ~0.7/0
verb glädja.sig [refl] : åt:to, inför:np (human)
verb glädja.sig_åt [refl] : åt:np, över:np (human)
verb glänsa glänser : -
verb glöda glöder glödde glött : -
verb glömma glömmer : np loc, -, np, that, wh, to, inf (human)
verb glömma +bort : np, that, wh, to (animate)
verb glömma +kvar : np loc (human)
verb gnabbas : - (human)
verb gnaga gnager : på:np (animal)
verb gnata : -, på:np (human)
verb gnida gnider gned gnidit : np
verb gnida +in : np (human)
verb gnissla : -
verb gnistra : -
verb gnugga : np
verb gnugga.sig +i_ögonen [refl] : - (human)
verb gny gnyr gnydde gnytt : - (animate)
verb gnägga : - (animal)
verb gnälla gnäller : -, om:np, över:np (animate)
verb godkänna godkänner godkände godkänt : np (human)
verb godta godtar godtog godtagit : np, that (human)
verb golfa : - (human)
verb googla : -, np (human)
verb gosa : -, med:np (animate)
verb gottgöra gottgör gottgjorde gottgjort : np
verb grabba +tag : i:np (animate)
verb granska : np (human) "undersöka noga"
verb granska.se : np (human) "se noga på" ~0.7/0
verb gratta : np, np till:np (human, human)
verb gratulera : np, np till:np (human, human)
verb gravera : np (human)
verb greja : np (human)
verb greja.med : med:np (human)
verb greppa : np (animate)
verb grilla : -, np (human, edible)
verb grina : - (human)
verb gripa griper grep gripit : np, np för:np (human, human) "ta till polisen"
verb gripa.fatta : np (animate, concrete) "fatta med handen" ~0.7/0
verb gripa.snabbt : np (animate) "fatta snabbt" ~1.4/0
verb gripa +tag : i:np (animate)
verb gripa +makten : - (human)
verb gripa +in : - (human)
verb gripas grips greps gripits +av_panik : - (animate)
verb gro gror : -
verb grubbla : -, över:np (human)
verb grunda : np (human, group) "bilda en verksamhet"
verb grunda.bygga : np på:np "bygga på"
verb grunda.sig [refl] : på:np (nonperson)
verb gruppera : np
verb gry gryr : -
verb grymta : - (animate)
verb grädda : np (human, edible)
verb gräddas : - (food)
verb gräla : -, med:np (human) "vara osams"
verb gräla.osams : om:np (human) "vara osams om" ~0.7/0
verb gränsa : till:np
verb gräva gräver : -, np (animate)
verb gräva.efter : efter:np (animate)
verb gräva +fram : np (human)
verb gräva +ner : np, np loc (animate)
verb gräva +ner_stridsyxan : - (human)
verb gräva +upp : np (animate)
verb gråna : -
verb gråta gråter grät gråtit : -, över:np (animate)
verb gråta.sig +till_sömns [refl] : - (human)
verb gråta +ut : - (human)
verb guida : np, np dir
verb gulna : -
verb gunga : -, np
verb gurgla.sig [refl] : - (human)
verb gymma : - (human)
verb gynna : np
verb gälla gäller : np, för:np (abstract) "stämma för"
verb gälla.röra : np, för:np, - (abstract) "röra" ~0.7/0
verb gälla.giltig : - (!thing|text|abstract) "vara giltig"
verb gäspa : - (animate)
verb gå går gick gått : -, dir "till fots, eller ge sig av"
verb gå.avlägsna : -, till:np (animate) "avlägsna sig" ~0.7/0
verb gå.drift : -, dir (vehicle|device) "vara i drift" ~1.4/0
verb gå.närvara : på:np, i:np (human, event|location) "närvara vid"
verb gå.fots : -, dir, np (animate) "till fots" ~2.1/0
verb gå.tid : - (period) "om tid" ~2.8/0
verb gå.ta : över:np (_, location) "ta sig till andra sidan"
verb gå.trappan : uppför:np (human, thing) "ta trappan upp"
verb gå +av : - (thing) "knäckas"
verb gå.lämna +av : -, np (human, vehicle) "lämna fordon" ~0.7/0
verb gå +av_stapeln : - (event)
verb gå +bakåt : -
verb gå +bort : - (human) "dö"
verb gå.avlägsna +bort : - "avlägsna sig" ~0.7/0
verb gå +bra : -
verb gå +därifrån : - (animate)
verb gå +emot : np
verb gå +en_kurs : - (human)
verb gå +fel : -
verb gå +fram : till:np (animate) ~-1/0
verb gå +framåt : -
verb gå.utvecklas +framåt : - "utvecklas" ~0.7/0
verb gå +från_jobbet : - (human)
verb gå +för_långt : - (human)
verb gå +förbi : -, np "röra sig förbi"
verb gå +före : - (human)
verb gå +hemifrån : - (human)
verb gå +i_bitar : -
verb gå +i_god : för:np (human)
verb gå +i_ide : - (animal)
verb gå +i_konkurs : - (human)
verb gå +i_krig : -, mot:np (human)
verb gå +i_kyrkan : - (human)
verb gå +i_pension : - (human)
verb gå +i_skolan : - (human)
verb gå +i_stöpet : -
verb gå +i_sömnen : - (human)
verb gå +i_uppfyllelse : -
verb gå +igenom : np, - (human)
verb gå +ihop : -
verb gå +in : -, i:np (animate) "ta sig in"
verb gå.stiga +in : i:np (animate) "stiga in" ~0.7/0
verb gå +in_i_väggen : - (human)
verb gå +isär : - (human)
verb gå +iväg : - "avlägsna sig"
verb gå.från +iväg : -, från:np (animate) ~0.7/0
verb gå +jämnt_upp : -
verb gå +med : i:np, - (human, group) "bli medlem"
verb gå.samtycka +med : på:np, på:to (human) "samtycka"
verb gå +med_vinst : - (human)
verb gå +miste : om:np (human)
verb gå +ner : - "bli lägre"
verb gå.solen +ner : - (thing) "om solen" ~0.7/0
verb gå.för +ner : -, för:np ~1.4/0
verb gå +ner_i_vikt : - (animate)
verb gå +ner_på_knä : - (human)
verb gå +och_fiska [vform=base|imp] : - (human)
verb gå +och_handla [vform=base|imp] : - (human)
verb gå +och_simma [vform=base|imp] : - (human)
verb gå +ombord : -, på:np (human)
verb gå +omkring : - (animate)
verb gå +på : np (human, abstract) "bli lurad av"
verb gå.gå +på : -, np (human, vehicle) "gå ombord" ~0.7/0
verb gå +på_bio : - (human)
verb gå +på_grund : -
verb gå +på_jakt : - (human)
verb gå +på_promenad : - (human)
verb gå +på_toa : - (human)
verb gå +på_toaletten : - (human)
verb gå +på_universitet : - (human)
verb gå +runt : - (animate)
verb gå +samman : -, med:np
verb gå.sluta +samman : -, mot:np (human) "sluta sig samman" ~1.4/0
verb gå +smidigt : -
verb gå +smärtfritt : -
verb gå +snett : -
verb gå +sönder : - (thing|device|vehicle|furniture) "bli trasig"
verb gå.få +sönder : - (clothing|thing) "få en reva" ~0.7/0
verb gå +till : -
verb gå +till_doktorn : - (human)
verb gå +till_fots : - (human)
verb gå +till_jobbet : - (human)
verb gå +till_läkaren : - (human)
verb gå +till_skolan : - (human)
verb gå +till_spillo : -
verb gå +till_sängs : - (human)
verb gå +till_tandläkaren : - (human)
verb gå +tillbaka : -, dir (animate)
verb gå +under : -
verb gå +upp : - "bli högre"
verb gå.ur +upp : - (human) "ur sängen" ~0.7/0
verb gå.öka +upp : np (animate, unit) "öka i vikt med"
verb gå.bli +upp : - (thing) "bli öppen" ~0.7
verb gå.inse +upp : för:np (intangible, !human) "bli tydligt" ~-1.5/0
verb gå +upp_i_vikt : - (animate)
verb gå +ur_vägen : - (animate)
verb gå +ut : -, med:np (animate) "lämna huset"
verb gå.ta +ut : med:np (human, animal) "ta ut hunden" ~0.7/0
verb gå.lämna +ut : -, ur:np (animate) "lämna en plats" ~1.4/0
verb gå.sluta +ut : - (thing|text|period|abstract) "sluta gälla" ~0.7
verb gå.utrymme +ut : -, ur:np (animate) "lämna ett utrymme" ~2.8/0
verb gå +ut_i_strejk : - (human)
verb gå +ut_och_dansa : - (human)
verb gå +vidare : -, till:np (human)
verb gå.med +vidare : -, med:np ~0.7/0
verb gå +vilse : - (animate)
verb gå +åt_sidan : - (human)
verb gå +över : - (illness|feeling) "upphöra"
verb gå.ta +över : np (animate, location) "ta sig till andra sidan"
verb gå.börja +över : till:np (human) "börja med annat" ~-1/0
verb gå +över_gränsen : - (human)
verb gå +överstyr : -
verb gå +före_i_kön : - (human)
verb gå +i_en_fälla : - (animate)
verb gå +ut_skolan : - (human)
verb gå +ut_gymnasiet : - (human)
verb gå +tillbaka_till_jobbet : - (human)
verb gå +bärsärkagång : - (animate)
verb gå +först : - (human)
verb gå +in_på_detaljer : -, om:np (human)
verb gå +under_jorden : - (human)
verb gå +ut_på_nätet : - (human)
verb gå +ut_offentligt : -, med:np (human)
verb gå +på_lektionen : - (human)
verb gå +till_sjöss : - (human)
verb gå +till_gymmet : - (human)
verb gå +på_opera : - (human)
verb gå +till_valurnorna : - (human)
verb gå +upp_i_lågor : -
verb gå +enligt_planen : -
verb gå +i_taket : - (human)
verb gå +med_i_armén : - (human)
verb gå +från_bordet : - (human)
verb gå +skilda_vägar : - (human)
verb gå.vikt +ner : np (animate, unit)
verb gå +på_vandring : - (human)
verb gå +med_förlust : - (human)
verb gå.bränsle : på:np (!vehicle|device, !substance|drink)
verb gå +undan : -, från:np (human)
verb gå +före : np (human)
verb gå +hem : - (animate)
verb gå +åt_som_smör_i_solsken : -
verb gå +på_tå : - (human)
verb gå +över_lik : - (human)
verb gå +härifrån : - (animate)
verb gå +hemåt : - (human)
verb gå +i_terapi : - (human)
verb gå.skor +in : np (human, !clothing)
verb gå +och_sova [vform=base] : - (human)
verb gå +och_shoppa [vform=base|imp] : - (human)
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
verb gå +och_bada [vform=base|imp] : - (human)
verb gå +på_stan : - (human)
verb gå +på_universitetet : - (human)
verb gå.fordon +ur : np (human, !vehicle)
verb gå.kurs : np (human, !event|activity) ~1.5/0
verb gödsla : np (human)
verb gömma gömmer : np, np loc, np för:np
verb gömma.sig [refl] : -, loc, för:np (animate)
verb göra gör gjorde gjort : np, np med:np, np åt:np "utföra"
verb göra.skapa [benefactive] : np, np np, np adj "skapa, utföra" ~0.7/0
verb göra.utföra [benefactive] : np np (human) "utföra åt någon" ~0.7/0
verb göra.behandla : np mot:np, np med:np (human) "behandla någon" ~0.7/0
verb göra.material : np av:np (human) "skapa av material"
verb göra.utse : np till:np, np till:role (human, human, !role) "ge en ställning" ~0.3/0
verb göra +affärer : -, med:np (human)
verb göra +anspråk : på:np (human)
verb göra +av : med:np (human)
verb göra.sig +av [refl] : med:np (human, concrete) "lämna ifrån sig"
verb göra.sig_med +av [refl] : med:np (animate) ~0.7/0
verb göra +besväret [refl] : to (human) ~-1.5/0
verb göra.sig_begå +bort [lastrefl] : - (human) "begå en tabbe" ~0.7/0
verb göra +bort [lastrefl] : - (human)
verb göra +bra_ifrån [lastrefl] : - (human)
verb göra +det_mesta : av:np (human)
verb göra +efter : np (animate)
verb göra +en_anmälan : -, mot:np (human)
verb göra +en_bokning : - (human)
verb göra +en_grimas : - (human)
verb göra +en_paus : -
verb göra +en_resa : - (human)
verb göra +en_överenskommelse : -, med:np (human)
verb göra +ett_försök : - (human)
verb göra +ett_misstag : - (human)
verb göra +ett_prov : - (human)
verb göra +ett_val : - (human)
verb göra +fel : - (human)
verb göra +framsteg : -
verb göra.utvecklas +framsteg : - "utvecklas" ~0.7/0
verb göra +färdigt : np (human)
verb göra.sig +i_ordning [refl] : -, för:np, för:to (human)
verb göra +i_ordning : np
verb göra +illa : np
verb göra.sig +illa [refl] : - (animate)
verb göra +intryck : -, på:np
verb göra +kaffe : - (human)
verb göra +klart : np (human)
verb göra +likadant : - (human)
verb göra +läxor : - (human)
verb göra +läxorna : - (human)
verb göra +motstånd : - (human)
verb göra +mål : - (human)
verb göra +narr : av:np (human)
verb göra +om : np (human)
verb göra.göra +om : np till:np "göra till"
verb göra +ont : -
verb göra +plats : -, för:np (human)
verb göra.sig +redo [refl] : -, för:np, to (human)
verb göra +reklam : -, för:np (human)
verb göra +rent : np (human)
verb göra +rätt : - (human)
verb göra +skada : -
verb göra +skillnad : -
verb göra +slut : -, med:np (human) "avsluta förhållande"
verb göra.på +slut : på:np
verb göra +sällskap : med:np (human)
verb göra +så : -
verb göra +te : - (human)
verb göra +upp : -, med:np (human)
verb göra.lösa +upp : np, om:np (human) "lösa tvist"
verb göra +upp_eld : - (human)
verb göra +uppror : -, mot:np
verb göra +en_fluga_förnär : - (human)
verb göra +mycket_ont : -
verb göra +väldigt_ont : -
verb göra +så_ont : -
verb göra +jätteont : -
verb göra +hushållsarbete : - (human)
verb göra +armhävningar : - (human)
verb göra +ingen_nytta : -
verb göra +någon_nytta : -
verb göra +som_du_vill : - (human)
verb göra.sig +lustig [refl] : över:np (human)
verb göra +sönder : np (animate)
verb göra +comeback : - (human)
verb göra +ett_drag : - (human)
verb göra +en_u-sväng : -
verb göra +upp_planer : -, för:np (human)
verb göra +det_till_en_vana : to (human)
verb göra +saken_värre : -
verb göra +underverk : -
verb göra +en_höna_av_en_fjäder : - (human)
verb göra +bättre_ifrån [lastrefl] : - (human)
verb göra +dåligt_ifrån [lastrefl] : - (human)
verb göra +förtjänt [refl] : av:np (human)
verb göra +till_viljes [enclosing] : np (human, human)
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
verb göra +sådär : - (human)
verb göra +såhär : - (human)
verb göra +så_här : - (human)
verb göra +så_där : - (human)
verb ha har hade haft [active_only] : np, np to "äga, inneha"
verb ha.ha [active_only] : np loc (human) "ha på en plats"
verb ha +att_göra : med:np
verb ha.ha +att_göra : med:np (human, human) "ha kontakt med" ~0.7/0
verb ha +betydelse : -, för:np
verb ha +brist : på:np
verb ha +bråttom : -, to (animate)
verb ha +det_gott_ställt : - (human)
verb ha +det_trevligt : - (human)
verb ha +en_chans : -
verb ha +en_poäng : - (human)
verb ha +en_tendens : to
verb ha +feber : - (animate)
verb ha +fel : -, om:np (human)
verb ha +fest : - (human)
verb ha +fullt_upp : -, med:np (human)
verb ha +för_avsikt : to (human)
verb ha +hemlängtan : - (human)
verb ha +huvudvärk : - (human)
verb ha +höga_tankar : om:np (human)
verb ha +ihjäl : np
verb ha +ingen_aning : -, om:wh, wh, om:that, om:np (human)
verb ha +ingen_lust : -, to (human)
verb ha +jättekul : - (animate)
verb ha +kallt : - (animate)
verb ha +kul : -, med:np (animate)
verb ha +kvar : np
verb ha +ledigt : - (human)
verb ha +lust : to, med:np (human) "vara sugen"
verb ha.sig +med [lastrefl] : np (human, money) "ha i fickan"
verb ha.sig_föra +med [lastrefl] : np (animate) "föra med sig" ~0.7/0
verb ha +nytta : av:np, av:to
verb ha +något_emot : np, to, that (human)
verb ha +något_emot_det : - (human)
verb ha +ont : -, loc (animate)
verb ha +ont_i_halsen : - (human)
verb ha +ont_i_huvudet : - (human)
verb ha +ont_i_knät : - (human)
verb ha +ont_i_magen : - (human)
verb ha +ont_i_ryggen : - (human)
verb ha +ont_överallt : - (animate)
verb ha +otur : - (animate)
verb ha +plats : för:np
verb ha +problem : med:to, med:np (animate)
verb ha.sig +på [lastrefl] : np (animate, !clothing|thing|device|substance|body) "vara klädd i"
verb ha.sig_ha +på [lastrefl] : np (human, money) "ha i fickan" ~0.7/0
verb ha +på_känn : that (human)
verb ha +roligt : -, med:np (animate)
verb ha +rätt : to, till:np (human)
verb ha.correct +rätt : -, om:np, i:that (human)
verb ha +råd : med:np, to, till:np (human)
verb ha +samband : med:np
verb ha +sex : -, med:np (human)
verb ha +svårt : to, med:np (animate)
verb ha.ha +svårt : med:np, to (animate) "ha problem" ~1.4/0
verb ha +sönder : np
verb ha +tandvärk : - (human)
verb ha +tid : -, to, för:np, med:np (human)
verb ha +tillgång : till:np (human)
verb ha +timlön : - (human)
verb ha +trevligt : - (human)
verb ha +tråkigt : - (animate)
verb ha +tur : -, that (animate)
verb ha +jour : - (human)
verb ha +det_besvärligt : - (animate)
verb ha +väldigt_kul : - (animate)
verb ha +väldigt_roligt : - (animate)
verb ha +mycket_roligt : - (animate)
verb ha +så_roligt : - (animate)
verb ha +så_kul : - (animate)
verb ha +tålamod : med:np (human)
verb ha +upprop : - (human)
verb ha +äran : - (human)
verb ha +picknick : - (human)
verb ha +det_underbart : - (human)
verb ha +en_aning : -, om:wh, om:np (human)
verb ha +någon_aning : -, om:wh (human)
verb ha +den_blekaste_aning : -, om:wh (human)
verb ha +en_affär : - (human)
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
verb ha +ett_öppet_sinne : - (human)
verb ha +hemligheter : -, för:np (human)
verb ha +sitt_ursprung : i:np
verb ha +öppet : - (human|location)
verb ha +stängt : - (human|location)
verb ha.om +ont : om:np (human) ~0.5/0
verb ha +en_omröstning : -, om:np (human)
verb ha +något_att_säga_till_om : -, i:np (human)
verb ha +jätteroligt : - (animate)
verb ha +lite_roligt : - (animate)
verb ha.alone +lust : - (human)
verb ha +lust_med_det : - (human)
verb ha +hicka : - (human)
verb ha +besök : - (human)
verb ha +sällskap : - (human)
verb ha +en_tid : -, hos:np (human)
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
verb ha +gröna_fingrar : - (human)
verb ha +en_svaghet : för:np (human)
verb ha +god_hand : med:np (human)
verb ha +en_affär : med:np (human)
verb ha +ett_förhållande : -, med:np (human)
verb ha +dåligt_samvete : -, för:np (human) ~2/0
verb ha +med : np (!human, !edible|thing|device|clothing|text|money) ~1.5/0
verb ha +hand : om:np (human)
verb ha +tillbaka : np (human) ~1/4
verb ha +annat_för [lastrefl] : - (human)
verb ha +inget_emot : np, to, that (human)
verb ha +ingenting_emot : np, to, that (human)
verb ha +en_gås_oplockad : med:np (human)
verb ha +ett_finger_med_i_spelet : - (human)
verb ha +många_järn_i_elden : - (human)
verb ha.sig_tid +på [lastrefl] : np (human, !period)
verb ha +utsikt : över:np (location|thing)
verb hacka : på:np (human, human) "vara elak mot"
verb hacka.göra : np (human, device) "göra dataintrång"
verb hacka.skära : np (human, edible) "skära smått" ~0.7/0
verb hagla [neu] : -
verb halka : - (animate)
verb halka +efter : -
verb halta : -, dir (animate)
verb halvera : np
verb hamna : loc
verb hamna +efter : -
verb hamna +i_fängelse : - (human)
verb hamna +i_fel_händer : -
verb hamna +i_gräl : -, med:np (human)
verb hamna +i_koma : - (animate)
verb hamna +i_bråk : -, med:np (human)
verb hamna +i_slagsmål : -, med:np (human)
verb hamna +i_trubbel : - (human)
verb hamna +i_knipa : - (human)
verb hamna +på_sjukhus : - (human)
verb hamra : -, på:np
verb hamstra : np (human)
verb handla : - (human) "göra inköp"
verb handla.ha : om:np (nonperson) "ha som ämne"
verb handla.köpa : med:np (human) "köpa och sälja"
verb handla.varor : -, np (human) "köpa varor" ~0.7/0
verb handla.göra : - (human) "göra något" ~0.7
verb handla +mat : - (human)
verb handla.om : om:np
verb handskas : med:np (human)
verb hantera : np "åtgärda"
verb harkla [refl] : - (human)
verb hata : np, to, that (animate)
verb hata : - (animate) ~2.5/0
verb hedra : np
verb heja : på:np (human, human)
verb hejda : np "få att stå still"
verb hejda.sig [refl] : - (human)
verb hemlighålla hemlighåller hemlighöll hemlighållit : np (human)
verb hemsöka hemsöker : np
verb hetsa +upp : np (_, animate)
verb hetsa.sig +upp [lastrefl] : -, över:np (human)
verb hetta +upp : np
verb hicka : - (human)
verb himla : med:np (human)
verb hindra : np från:to, np to "sätta stopp för"
verb hindra.np : np
verb hinna hinner hann hunnit : -, dir (human) "komma i tid"
verb hinna.komma : med:np (human, vehicle) "komma i tid till"
verb hinna.ha : inf (human) "ha tid nog"
verb hinna.med : -, inf, med:np (human) ~2.1/0
verb hinna +fram : - (human)
verb hinna +ifatt : -, np
verb hinna +ikapp : -, np
verb hinna +med : -, np
verb hinna +klart : - (human)
verb hinna +färdigt : - (human)
verb hinna +före : - (human)
verb hinna +undan : - (animate)
verb hissa : np (human)
verb hitta : - (human) "kunna vägen"
verb hitta.upptäcka : np, np loc "upptäcka, leta rätt på"
verb hitta.kunna : -, dir (animate) "kunna vägen" ~0.7/0
verb hitta.åt [benefactive] : np np (human)
verb hitta +på : np (human)
verb hitta +jobb : - (human)
verb hitta +fel : på:np, hos:np (human)
verb hitta +guld : - (human)
verb hitta.idé +på : np (human, abstract) ~0.3/0
verb hitta.göra +på : np (human) ~1.5/0
verb hjälpa hjälper : np, np to, np inf, np med:np, - "bistå"
verb hjälpa.medicin : - (substance) "om medicin" ~0.7/0
verb hjälpa +till : -, med:np, to (human)
verb hjälpa.verka : - (!device|vehicle|thing|body|substance|building|furniture|intangible|edible)
verb hjälpa +upp : np (human, human)
verb hjälpa +på_traven : np (human, human)
verb hjälpas hjälps +åt : - (human)
verb hjälpas hjälps +åt : med:np, to (human)
verb hopa.sig [refl] : -
verb hoppa : -, dir (animate)
verb hoppa +av : -, np (human) "avbryta studier"
verb hoppa.skutta +av : -, np (animate) "skutta ner" ~0.7/0
verb hoppa.avbryta +av : -, np (human) "avbryta sitt deltagande" ~1.4/0
verb hoppa +i : - (animate)
verb hoppa +in : för:np (human, human) "ersätta tillfälligt"
verb hoppa.sätta +in : i:np (human, vehicle) "sätta sig i fordon"
verb hoppa.alone +in : - (animate)
verb hoppa +ner : -, från:np (animate)
verb hoppa +till : - (animate)
verb hoppa +upp : - (animate)
verb hoppa +ut : -, ur:np, genom:np (animate)
verb hoppa +över : np, to (human)
verb hoppa +av_skolan : - (human)
verb hoppa.hinder +över : np (animate)
verb hoppa +hopprep : - (human)
verb hoppa +av_glädje : - (human)
verb hoppa +på : np (human, !vehicle)
verb hoppa.angripa +på : np (animate, !animate) ~0.5/0
verb hoppa +runt : - (animate)
verb hoppa +omkring : - (animate)
verb hoppa +fallskärm : - (human)
verb hoppas : -, that, inf, på:to, på:np (human)
verb hoppas +det : - (human)
verb hoppas +på_det_bästa : - (human)
verb hosta : -, np (animate)
verb hosta +upp : np
verb hota : np, to, med:to, np med:np
verb hota : - ~2.5/0
verb hugga hugger högg huggit : np (human)
verb hugga +av : np (human)
verb hugga +ner : np (human, plant) "ta ner träd"
verb hugga +tag : i:np (animate)
verb hugga +ihjäl : np (human, animate)
verb hugga +i : - (human) ~0.5/0
verb hugga +in : - (human)
verb hugga +ved : - (human)
verb huka.sig [refl] : - (animate)
verb hurra : - (human)
verb huttra : - (animate)
verb hylla : np (human)
verb hypnotisera : np (human, human)
verb hyra hyr hyrde hyrt : -, np, np av:np, np från:np (human)
verb hyra +ut : np, np till:np (human)
verb hysa hyser : np
verb hysa hyser +agg : -, mot:np (human)
verb hytta hytter : med:np (human)
verb häcka : - (animal)
verb häfta +ihop : np (human)
verb häkta : np (human, human)
verb hälla häller : np, np dir (human)
verb hälla häller : - (human) ~2.5/0
verb hälla +ut : np (human)
verb hälla +upp : np dir (human)
verb hälla +upp : np, np åt:np, np till:np (human, drink|thing)
verb hälla.åt +upp [benefactive] : np np (human, human)
verb hällregna [neu] : -
verb hälsa : -, på:np, np, till:np (human) "säga goddag"
verb hälsa.säga : på:np (human, human) "säga hej till" ~0.7/0
verb hälsa +på : -, np (human)
verb hälsa.gå +på : np, - (human) "gå hem till någon" ~0.7/0
verb hälsa.meddela : np that (!human, !human)
verb hämnas : -, på:np (human)
verb hämnas.np : np (human)
verb hämnas.på : på:np (human)
verb hämta [benefactive] : np, np np (animate) "gå efter"
verb hämta.åka : np "åka efter" ~0.7/0
verb hämta.gå [benefactive] : np np, np (animate) "gå efter åt någon" ~1.4/0
verb hämta.sig [refl] : -, från:np (animate)
verb hämta +hit : np
verb hämta +in : np
verb hämta +ut : np (human)
verb hända händer : -, np, med:np "äga rum"
verb hända.ske : - "ske just nu" ~0.7/0
verb hänföra hänför hänförde hänfört : np till:np, np
verb hänga hänger : loc, med:np, - (human) "tillbringa tid"
verb hänga.fäst : -, loc, np, np loc, np dir "vara fäst upptill" ~0.7/0
verb hänga.avgöras : på:np, på:wh (!intangible) "avgöras av" ~1.2/0
verb hänga.vistas : loc (human) "hålla till"
verb hänga +ihop : med:np ~-1/0
verb hänga +med : -, i:np "inte komma efter"
verb hänga.förstå +med : - (human) "förstå" ~0.7/0
verb hänga.följa +med : - (human) "följa med" ~1.4/0
verb hänga.göra +med : -, np (animate) "göra sällskap" ~2.1/0
verb hänga +upp : np (human) "sätta på krok"
verb hänga.fästa +upp : np (human) "fästa, resa" ~0.7/0
verb hänga.sig +upp [lastrefl] : -
verb hänga +tvätt : - (human)
verb hänga +samman : med:np
verb hänga.alone +ihop : - (nonperson)
verb hänga.sig +av [lastrefl] : np (human, clothing)
verb hänga.sig [refl] : - (human)
verb hänga +kvar : -, i:np
verb hänga +på : - (human) ~0.7/0
verb hänga +på_en_skör_tråd : -
verb hänga.sig_på +upp [lastrefl] : på:np (human) ~-1/0
verb hänga +läpp : - (human)
verb hänga.själv hänger [refl] : - (human)
verb hänga.dator [refl] : - (!device) "om en dator"
verb hänvisa : np till:np, till:np (human, human)
verb härda +ut : - (human)
verb härma : np (animate)
verb härröra härrör härrörde härrört : från:np
verb härska : -, över:np (animate)
verb härstamma : från:np (thing|location|abstract) "ha funnits sedan"
verb härstamma.från : från:np ~0.7/0
verb häva häver : np (human, abstract)
verb hävda : that (human) "göra gällande"
verb hävda.säga : that (human) "säga att det är så" ~0.7/0
verb hålla håller höll hållit : np adj, np "få att förbli"
verb hålla.ha : np, i:np, np loc, np adj, - (animate) "ha i handen" ~0.7/0
verb hålla.stödja : på:np (human, human) "stödja ett lag"
verb hålla.framföra : np (human, text|event) "framföra tal" ~2.1/0
verb hålla.ta : -, np (concrete|money) "räcka eller inte gå sönder" ~2.8/0
verb hålla.sig [refl] : adj, till:np, loc "fortsätta vara"
verb hålla.sig_hålla [refl] : - (human) "hålla inne känslor"
verb hålla.sig +borta [refl] : -, från:np (animate)
verb hålla +en_föreläsning : -, om:np (human)
verb hålla +en_hemlighet : - (human)
verb hålla +ett_tal : - (human)
verb hålla +ett_öga : på:np (human)
verb hålla +fast : i:np, vid:np (animate) "ha ett stadigt tag"
verb hålla.avvika +fast : vid:np (human, abstract) "inte avvika från"
verb hålla.np +fast : np (animate)
verb hålla +för : np (human)
verb hålla +handen : - (human)
verb hålla.sig +i [lastrefl] : - (animate)
verb hålla.sig +i_form [refl] : - (human)
verb hålla +ihop : -, np
verb hålla +jämna_steg : med:np
verb hålla +koll : på:np, på:wh (human)
verb hålla +kontakten : -, med:np (human)
verb hålla +kvar : np (human, human)
verb hålla +käften : - (human)
verb hålla +med : -, np, om:that, om:np (human)
verb hålla +mun : - (human)
verb hålla +måttet : -
verb hålla +nere : np
verb hålla +på : -, np (event|period|activity|abstract)
verb hålla.syssla +på : med:np (animate) "ägna sig åt"
verb hålla +reda : på:np, på:wh (human)
verb hålla.sig +stilla [refl] : - (animate)
verb hålla +sällskap : np (animate)
verb hålla +tal : - (human)
verb hålla +till : loc (human)
verb hålla +tillbaka : np
verb hålla +tyst : -, om:np (human)
verb hålla.sig +undan [refl] : -, från:np (animate)
verb hålla +upp : np (human)
verb hålla +ut : - (human) "inte ge upp"
verb hålla.sig +utanför [refl] : np (human)
verb hålla +ute : np
verb hålla +vakt : - (animate)
verb hålla +värmen : - (animate)
verb hålla +i_trådarna : - (human)
verb hålla +käft : - (human)
verb hålla +kontakt : -, med:np (human)
verb hålla +ett_föredrag : -, om:np (human)
verb hålla +en_presentation : - (human)
verb hålla.sig +i_bakgrunden [refl] : - (human)
verb hålla +val : - (human)
verb hålla +räkningen : på:np (human)
verb hålla +igång : np (animate)
verb hålla +utkik : efter:np (animate)
verb hålla +en_tidsfrist : - (human)
verb hålla +i_rörelse [refl] : - (animate)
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
verb hålla +till_höger : - (human)
verb hålla +till_vänster : - (human)
verb hålla +för_skratt [refl] : - (human)
verb hålla.sig +fast [refl] : -, i:np (animate)
verb hålla.sig_till [refl] : till:np
verb hålla.sig_färsk [refl] : - (!edible|substance) "inte bli dålig"
verb hålla.sig_pågå +i [lastrefl] : - (!event|abstract|period|illness|feeling)
verb hålla +till_godo : med:np (human)
verb hålla +uppsikt : -, över:np (human)
verb hålla +tätt : -, om:np (human)
verb hålla.sträcka +ut : np (human, !body)
verb hålla +av : np (human, animate) ~0.5/0
verb håna : np (human)
verb hångla : -, med:np (human)
verb hårdkoka : np (human)
verb hårdna : -
verb högtidlighålla högtidlighåller högtidlighöll högtidlighållit : np (human)
verb höja höjer : np (human, money|abstract|thing) "göra högre"
verb höja.öka : np (human) "öka styrkan" ~0.7/0
verb höja.göra : np (_, abstract) "göra bättre eller högre" ~2
verb höja.sig [refl] : över:np (human)
verb höja +på_ögonbrynen : - (human)
verb höja höjer : på:np (human, money|abstract|thing)
verb hölja höljer höljde höljt : np
verb höra hör hörde hört : med:np (human, human) "fråga någon först"
verb höra.alone : -, np, that, wh, np inf (animate)
verb höra.från : från:np, av:np (human)
verb höra.om : om:np (human)
verb höra.ägas : till:np "ägas av, ingå i"
verb höra.sig +av [lastrefl] : -, till:np (human)
verb höra.sig_ta +av [lastrefl] : till:np (human, human) "ta kontakt" ~0.7/0
verb höra +fel : - (human)
verb höra +hemma : loc
verb höra +ihop : -
verb höra +på : -, np (human)
verb höra +talas : om:np (human)
verb höra +till : np
verb höra +upp : - (human)
verb höra +i_syne : - (human)
verb höra.sig +för [refl] : -, om:np (human)
verb höra +hit : - (nonperson)
verb höra +samman : med:np
verb höras hörs hördes hörts : - (!person) ~0.5/0
verb höras +av : - (human)
verb iaktta iakttar iakttog iakttagit : np
verb idas ids iddes itts : inf (human)
verb identifiera : np
verb identifiera.sig [refl] : med:np (human)
verb identifiera.sig [refl] : - (human)
verb idrotta : - (human)
verb ifrågasätta ifrågasätter ifrågasatte ifrågasatt : np, wh (human)
verb ignorera : np
verb illustrera : np, wh
verb imitera : np (animate)
verb immigrera : -, till:np (human)
verb implementera : np (human)
verb imponera : -, på:np
verb importera : np, np från:np
verb importera : - ~2.5/0
verb improvisera : -, np (human)
verb inaktivera : np
verb inbilla.sig [refl] : np, that (human)
verb inbjuda inbjuder inbjöd inbjudit : np, np till:np, np to (human, human)
verb indikera : np, that
verb infalla infaller inföll infallit : -, på:np
verb infektera : np
verb infinna.sig infinner infann infunnit [refl] : -
verb infoga : np, np i:np (human)
verb informera : np, np om:np (human, human) "berätta läget"
verb informera.om : np, np om:np, np om:that ~0.7/0
verb infria : np (_, abstract)
verb införa inför införde infört : np (human)
verb införliva : np, np i:np
verb inge inger ingav ingett : np (_, feeling|abstract)
verb ingripa ingriper ingrep ingripit : -, i:np (human)
verb inhandla : np (human)
verb injicera : np
verb inkludera : np
verb inleda inleder inledde inlett : np
verb inleda.np : np (human, event|activity) ~0.7/0
verb innebära innebär innebar inneburit [active_only] : np, to (abstract|activity) "föra med sig"
verb innebära.ha [active_only] : np, that (abstract) "ha till följd" ~0.7/0
verb innebära.innebörden [active_only] : np, that "ha innebörden" ~1.4/0
verb innefatta : np
verb inneha innehar innehade innehaft [active_only] : np
verb innehålla innehåller innehöll innehållit : np
verb inreda inreder inredde inrett : np (human)
verb inrikta.sig [refl] : på:np, på:to (human)
verb inrymma inrymmer : np (location)
verb inrätta : np (human)
verb inse inser insåg insett : that, np, wh (human)
verb insinuera : np, that (human)
verb insistera : -, på:np, på:to, på:that (human)
verb insjukna : i:np (human, illness) "bli sjuk"
verb insjukna.alone : - (animate)
verb inskränka inskränker : np
verb inspektera : np (human)
verb inspirera : np, np to
verb installera : np (human, device) "sätta på plats"
verb installera : - (human) ~2.5/0
verb installera.göra : np (human, device) "göra klar att använda" ~0.7/0
verb instruera : np, np to (human)
verb inställa.sig inställer [refl] : hos:np (human)
verb instämma instämmer : -, med:np (human)
verb inta intar intog intagit : np (human)
verb intala.sig [refl] : that (human)
verb integrera : np, np i:np
verb interagera : -, med:np
verb intervjua : np (human, human)
verb intressera : np (_, human)
verb intressera.sig [refl] : för:np (human)
verb introducera : np (human)
verb inträffa : -
verb intyga : np, that (human)
verb invadera : np
verb invandra : -, till:np (human)
verb inverka : på:np
verb investera : -, np, np i:np (human)
verb investera.i : i:np (human)
verb inviga inviger : np (human)
verb involvera : np, np i:np (human, human)
verb invända invänder invände invänt : mot:np, np (human)
verb invänta : np
verb irra : dir (animate)
verb irra +omkring : - (animate)
verb irritera : np (_, human)
verb irritera.sig [refl] : på:np (human)
verb iscensätta iscensätter iscensatte iscensatt : np (human)
verb isolera : np, np från:np "skilja från andra"
verb isolera.skydda : np (human, location) "skydda mot kyla"
verb jaga : -, np, efter:np (animate, animal) "fälla vilt"
verb jaga.springa : np, efter:np (animate) "springa efter" ~0.7/0
verb jaga +bort : np
verb jama : - (animal)
verb jobba : -, med:np (human) "utföra arbete"
verb jobba.sysselsatt : på:np, med:np (human) "vara sysselsatt med" ~0.7/0
verb jobba.för : för:np, åt:np (human)
verb jobba.som : som:np (human)
verb jobba +deltid : - (human)
verb jobba +heltid : - (human)
verb jobba +över : - (human)
verb jobba +klart : - (human)
verb jobba +natt : - (human)
verb jobba +skift : - (human)
verb jobba +sent : - (human)
verb jobba +hemifrån : - (human)
verb jobba +på_distans : - (human)
verb jobba +helger : - (human)
verb jobba.på : på:to, med:to (human)
verb jobba +extra : - (human)
verb jobba +övertid : - (human)
verb jobba +ihop : -, med:np (human)
verb jobba +på : - (human) ~1/0
verb jobba +vidare : - (human)
verb jobba +svart : - (human)
verb jogga : -, dir (human)
verb jonglera : -, med:np (human)
verb jubla : - (human)
verb justera : np (human)
verb jäklas : med:np (human)
verb jäkta : np (human, human)
verb jämföra jämför jämförde jämfört : np, np med:np (human)
verb jämföra jämför jämförde jämfört : - (human) ~2.5/0
verb jämföra.med : med:np (human)
verb jämföra +priser : - (human)
verb jämna +till : np
verb jämna +ut : np
verb jämra.sig [refl] : - (human)
verb jäsa jäser : - (edible)
verb jävlas : med:np (human)
verb kackla : - (animal)
verb kalla [benefactive] : np np, np adj (human) "benämna"
verb kalla.på : på:np (human, human)
verb kalla +in : np (human)
verb kalla.för : np för:np, np för:adj (human)
verb kalla : np för:np
verb kallna : -
verb kallprata : -, med:np (human)
verb kamma : np (human)
verb kamma +noll : - (human)
verb kampanja : -, för:np (human)
verb kandidera : till:np (human)
verb kantra : -
verb kapa : np (human)
verb kapitulera : -, inför:np (human)
verb kapsejsa : -
verb karakterisera : np
verb kartlägga kartlägger kartlade kartlagt : np (human)
verb karva : np (human)
verb kassera : np (human)
verb kasta [shifted] : -, np, np dir, np np (animate) "få att flyga"
verb kasta.göra : np (human, thing) "göra sig av med" ~0.7/0
verb kasta.hiva : np, np dir (human) "hiva iväg" ~1.4/0
verb kasta.sig [refl] : dir, över:np (animate)
verb kasta.på : np på:np (animate)
verb kasta +bort : np (human)
verb kasta +en_blick : på:np (human)
verb kasta +en_slängkyss : till:np (human)
verb kasta +in_handduken : - (human)
verb kasta +tillbaka : np
verb kasta +upp : - (animate)
verb kasta +ut : np (human, human)
verb kasta +iväg : np (human)
verb kasta +boll : - (human)
verb kasta +in : np (human)
verb kasta +av : np (animate)
verb kasta +ner : np (animate)
verb kasta +ljus : över:np
verb kasta +tärningen : - (human)
verb kasta +ett_öga : på:np (human)
verb kasta +en_skugga : -, över:np
verb kasta +ankar : -
verb kasta +loss : - (human|vehicle)
verb kasta.sig +av [lastrefl] : np (human, clothing)
verb kasta.sig +på [lastrefl] : np (human, !clothing)
verb kasta +om : np (human)
verb kategorisera : np (human)
verb kavla : np (human, edible)
verb kavla +upp : np (human)
verb kavla +ut : np (human, edible)
verb kedja +fast : np, np vid:np
verb kela : -, med:np (animate)
verb kemtvätta : np (human)
verb kidnappa : np (_, human)
verb kika : -, på:np, dir (animate)
verb kika +in : - (human)
verb kika +förbi : - (human)
verb kila : dir (animate)
verb kila +ut : - (human)
verb kila +över : - (human)
verb kisa : - (human)
verb kissa : - (animate)
verb kittla : np
verb kittla : - ~2.5/0
verb klaga : -, på:np, över:np, över:that, på:that, över:to (human)
verb klaga.framföra : hos:np, hos:np på:np (human, human) "framföra missnöje till"
verb klamra.sig +fast [refl] : vid:np (animate)
verb klandra : np, np för:np (human)
verb klanta.sig [refl] : - (human)
verb klappa : np, - (human, animate)
verb klappa +händerna : - (human)
verb klappa +ihop : - (human)
verb klara : np (human, event|text|activity) "bli godkänd"
verb klara.lyckas : np, to (animate) "lyckas med" ~0.7/0
verb klara.sig [refl] : utan:np, - (animate) "reda sig ändå"
verb klara.sig_dö [refl] : - (animate) "inte dö" ~1.4/0
verb klara.sig_lyckas [refl] : - (human) "lyckas, överleva" ~2.1/0
verb klara +av : np, to (animate)
verb klara.sig +bra [refl] : - (human)
verb klara +det : - (human)
verb klara +upp : np (human)
verb klara.sig +dåligt [refl] : - (human)
verb klara.sig_på [refl] : på:np, med:np (animate, money|edible)
verb klara.sig +undan [refl] : -, np (animate)
verb klargöra klargör klargjorde klargjort : np, that (human)
verb klargöra.np : np, wh ~0.7/0
verb klarlägga klarlägger klarlade klarlagt : np, wh (human)
verb klarna : -
verb klarna +upp : -
verb klassa : np som:np
verb klassificera : np, np som:np
verb klia : np (animate, body) "gnida där det kliar"
verb klia.ge : - (body) "ge klåda"
verb klia +i_huvudet [refl] : - (human) ~-1.5/0
verb klia.sig [refl] : - (animate)
verb klicka : -, på:np
verb klippa klipper : np (human) "med sax eller klippare"
verb klippa klipper : - (human) ~2.5/0
verb klippa.slå : np (human, plant|location) "slå gräs"
verb klippa.sig [refl] : - (human)
verb klippa +av : np (human)
verb klippa +till : np (human, human)
verb klippa +ut : np (human)
verb klippa +bort : np (human)
verb klippa +sönder : np (human)
verb klippa +itu : np (human)
verb klirra : -
verb klistra : np på:np, np (human)
verb klistra +fast : np på:np (human)
verb klistra +in : np (human)
verb kliva kliver klev klivit : dir (animate)
verb kliva +av : -, np (human)
verb kliva +fram : - (human)
verb kliva +på : -, np (human)
verb kliva +upp : - (animate)
verb kliva +ut : -, ur:np (human)
verb kliva.över : över:np (animate)
verb kliva +in : - (human)
verb kliva +åt_sidan : - (human)
verb kliva.trampa : på:np (animate, concrete)
verb kliva +över : np (animate)
verb kliva +ur : -, np (human)
verb kliva +ner : - (human)
verb klottra : -, np (human)
verb klura +ut : np, wh (human)
verb klyva klyver klöv kluvit : np (human)
verb klyva +hår : - (human)
verb klä klär : np (clothing, human) "vara snygg på"
verb klä.sätta : np (human, human) "sätta kläder på" ~0.7/0
verb klä.sig [refl] : -, i:np (human)
verb klä.som [refl] : som:np (human)
verb klä +av : np (human, human)
verb klä.sig +av [lastrefl] : - (human)
verb klä +på : np (human, human)
verb klä.sig +på [lastrefl] : - (human) "ta på kläder"
verb klä.sig_klä +på [lastrefl] : np (human, clothing) "klä sig i"
verb klä.sig +upp [lastrefl] : - (human)
verb klä.sig +ut [lastrefl] : -, till:np (human)
verb klä.sig_ta +ut [lastrefl] : till:np, - (human)
verb klä.sig +varmt [refl] : - (human)
verb kläckas kläcks : -
verb klämma klämmer klämde klämt : np
verb klämma klämmer klämde klämt +in : np (human)
verb klänga klänger : på:np
verb klänga klänger : vid:np
verb klättra : -, dir, i:np, uppför:np (animate)
verb klättra +ner : -, från:np (animate)
verb klättra +upp : -, på:np, i:np (animate)
verb klättra.nå +upp : på:np (human, location) "nå toppen av" ~0.7/0
verb klättra +ut : -, ur:np (animate)
verb klå klår +upp : np (human, human)
verb klösa klöser : -, np (animal)
verb knacka : -, på:np (human) "banka lätt"
verb knacka.slå : på:np (human) "slå lätt" ~0.7/0
verb knacka +på : - (human)
verb knaka : -
verb knappa +in : np (human)
verb knapra : på:np (animate)
verb knarka : - (human)
verb knarra : -
verb knastra : -
verb knivhugga knivhugger knivhögg knivhuggit : np (human, human)
verb knocka : np
verb knota : - (animate)
verb knuffa : np, np dir (animate)
verb knuffa : - (animate) ~2.5/0
verb knuffa +omkull : np (animate)
verb knuffa +undan : np
verb knuffa +upp : np (animate)
verb knuffa +ut : np (animate)
verb knuffas : - (animate)
verb knulla : -, np (human)
verb knyta knyter knöt knutit : np (human)
verb knyta +ihop : np (human)
verb knyta +upp : np (human)
verb knäböja knäböjer : - (human)
verb knäcka knäcker : np (animate)
verb knäppa knäpper : np (human)
verb knäppa +upp : np (human)
verb knäppa +med_fingrarna : - (human)
verb knåda : np (human, edible)
verb koda : -, np (human)
verb koka : np, -
verb koka +kaffe : - (human)
verb koka +te : - (human)
verb koka +över : -
verb kola +av : - (animate)
verb kolla : -, np, that, wh (human) "undersöka"
verb kolla.rikta : -, på:np, wh (animate) "rikta blicken" ~0.7/0
verb kolla.följa : på:np (animate) "följa med blicken" ~0.7/0
verb kolla.fråga : med:np (human, human) "fråga någon först"
verb kolla +in : np (human)
verb kolla +på_tv : - (human)
verb kolla +upp : np (human) "söka information"
verb kolla.ta +upp : np (human) "ta en titt på" ~0.7/0
verb kolla : loc (human)
verb kolla +till : np (human)
verb kollapsa : -
verb kollidera : -, med:np
verb kolonisera : np
verb kombinera : np, np med:np
verb komma kommer kom kommit : dir "nå en plats"
verb komma.så : -, dir, från:np, to "så småningom börja" ~0.7/0
verb komma.göra : med:np (human, human) "göra sällskap"
verb komma.gå : med:np (animate) "gå efter åt någon" ~0.7/0
verb komma.nå : -, till:np "nå en plats" ~0.7/0
verb komma +att_tänka : på:np (human)
verb komma +bort : -, från:np (human)
verb komma.försvinna +bort : - (!thing|text|clothing|device|money) "försvinna" ~-1/0
verb komma +dit : - (animate)
verb komma +efter : -
verb komma +fram : - "bli känt"
verb komma.närma +fram : till:np (animate, human) "närma sig" ~-1/0
verb komma.nå +fram : -, loc, till:np "nå en plats"
verb komma.resonera +fram : till:that (human) "resonera sig till" ~-1/0
verb komma +framåt : - (human)
verb komma +för_sent : -, till:np (human)
verb komma +förbi : - (human)
verb komma +hem : - (animate)
verb komma +härifrån : - (animate)
verb komma +i_vägen : -
verb komma +igen : - (human)
verb komma +igenom : -, np
verb komma +igång : -, med:np (human)
verb komma +ihåg : -, np, that, wh, to (animate)
verb komma +ikapp : -, np
verb komma +in : - (animate)
verb komma.få +in : i:np, på:np (human) "få tillträde"
verb komma.träda +in : - "träda in" ~0.7/0
verb komma.i +in : i:np "träda in" ~0.7/0
verb komma.nämna +in : på:np (human, abstract) "nämna kort" ~0.7/0
verb komma.ta +in : -, i:np (animate, location) "ta sig in" ~2.8/0
verb komma +långt : -
verb komma +med_ett_förslag : - (human)
verb komma +ner : -, från:np
verb komma +närmare : -
verb komma +på : np (human) "få en idé"
verb komma.plötsligt +på : that (human) "plötsligt förstå"
verb komma.tänka +på : np, wh, that (human) "tänka fram" ~1.4/0
verb komma.ta +på : np med:to (human, human) "ta på bar gärning"
verb komma +på_besök : - (human)
verb komma.gå +på_besök : -, hos:np (human, human) "gå hem till någon" ~0.7/0
verb komma +runt : np (human)
verb komma +springande : - (animate)
verb komma +till_besinning : - (human)
verb komma +till_korta : -
verb komma +till_makten : - (human)
verb komma +till_nytta : -
verb komma +till_saken : - (human)
verb komma +tillbaka : -, dir (animate) "återvända"
verb komma.dit +tillbaka : -, dir, från:np "dit man var" ~0.7/0
verb komma.med +tillbaka : med:np ~-1/0
verb komma +undan : -, från:np (animate) "slippa fast"
verb komma.klara +undan : -, np (animate) "klara sig ifrån" ~0.7/0
verb komma.med +undan : med:np (animate) ~-1/0
verb komma +upp : -
verb komma +ut : -, ur:np (animate) "lämna ett utrymme"
verb komma.ur +ut : -, ur:np, från:np ~0.7/0
verb komma +vilse : - (animate)
verb komma +åt : np (animate) ~-1.5/0
verb komma +över : np (human) "hämta sig från"
verb komma.göra +över : - (human) "göra ett besök"
verb komma +överens : -, med:np (human, human) "trivas ihop"
verb komma.bestämma +överens : om:np, om:to, om:that, om:wh, - (human) "bestämma ihop"
verb komma.med +överens : -, med:np (human) ~0.7/0
verb komma +med_undanflykter : - (human)
verb komma +inom_synhåll : -
verb komma.ges +ut : - (text)
verb komma +först : -
verb komma.sig +för [refl] : med:to, med:np (human)
verb komma.hinder +förbi : np
verb komma +i_säng : - (human)
verb komma +ut_ur_fängelset : - (human)
verb komma +på_avvägar : -
verb komma +ur_modet : -
verb komma +till_himlen : - (animate)
verb komma +bra_överens : -, med:np (human)
verb komma +till_rätta : - (human)
verb komma +fram_till_en_slutsats : - (human)
verb komma +fram_till_ett_beslut : - (human)
verb komma.passera +förbi : np (animate)
verb komma +till_slutsatsen : that (human)
verb komma +fram_till_slutsatsen : that (human)
verb komma.resultat +fram : till:np (human, !abstract) ~-1/0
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
verb komma +av : np (human, !vehicle)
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
verb komma +ifatt : -, np
verb komma +underfund : med:np, med:wh, med:that (human)
verb kommentera : -, np (human)
verb kommunicera : -, med:np
verb kompensera : np, för:np, np för:np "gottgöra"
verb kompensera.väga : för:np "väga upp" ~0.7/0
verb komplettera : np, np med:np
verb komplicera : np
verb komponera : -, np (human)
verb kompromissa : -, med:np (human)
verb koncentrera.sig [refl] : -, på:np, på:to (human)
verb kondensera : - (substance)
verb konfigurera : np (human)
verb konfiskera : np (human)
verb konfrontera : np, np med:np (human)
verb konkurrera : -, med:np
verb konspirera : -, mot:np (human)
verb konstatera : np, that (human)
verb konstruera : np (human)
verb konsultera : np (human)
verb konsumera : np
verb kontakta : np (human, human)
verb kontakta.gå : np (human, human) "gå till med fråga" ~0.7/0
verb kontrollera : np, that "ha makt över"
verb kontrollera.undersöka : np, that, wh (human) "undersöka" ~0.7/0
verb kontrollera.undersöka : - (human) ~2.5/0
verb konvertera : -, till:np (human)
verb konvertera.till : np, np till:np
verb koordinera : np
verb kopiera : -, np
verb koppla : np till:np (human) "i telefon"
verb koppla.se : np till:np (human) "se samband med" ~0.7/0
verb koppla.sätta : np, np till:np (human, device) "sätta in sladd" ~1.4/0
verb koppla +av : - (animate)
verb koppla +bort : np
verb koppla +från : np
verb koppla +ihop : np, np med:np
verb koppla +in : np (human)
verb koppla +på : np
verb koppla +ur : np (human)
verb korrekturläsa korrekturläser : np (human)
verb korrigera : np (human)
verb korrumpera : np
verb korsa : np (animate)
verb korta : np
verb kosta [active_only] : np, np np (_, human|money|unit|period|abstract|activity|event|body|clothing)
verb kosta +en_förmögenhet : -
verb krama : np (human, human)
verb krama.np : np (human) ~0.7/0
verb krama +om : np (human)
verb kramas : - (human)
verb krascha : -, np
verb kratta : -, np (human)
verb kratta +upp : np (human)
verb kremera : np
verb kretsa : kring:np, runt:np (concrete)
verb kretsa.handla : kring:np, runt:np (_, _) "handla om" ~0.3/0
verb kriga : -, mot:np (human)
verb kringgå kringgår kringgick kringgått : np (human)
verb kritisera : np, np för:np, np för:to (human)
verb kritisera : - (human) ~2.5/0
verb krocka : -, med:np, np
verb krossa : np
verb krossa.förstöra : np (animate, thing|device|furniture|body) "förstöra" ~0.7/0
verb krya +på [lastrefl] : - (human)
verb krydda : np (human, edible)
verb krympa krymper : -, np
verb krypa kryper kröp krupit : -, dir (animate)
verb krypa +ner_i_sängen : - (human)
verb krypa +ihop : - (animate)
verb krypa +fram : - (abstract) ~1/0
verb kryptera : np
verb kräkas kräks : - (animate)
verb kräla : -, dir (animate)
verb kränka kränker : np (_, human|abstract)
verb kräva kräver : np, that, to, np av:np "fordra"
verb kräva.begära : np (human) "begära som sitt" ~0.7/0
verb krångla : -
verb kröna kröner : np
verb kugga : np (human, event|text) "inte klara prov"
verb kugga.bli : -, på:np (human, event) "bli underkänd"
verb kunna kan kunde kunnat [active_only] : np (human, language|text) "ha lärt sig"
verb kunna +vägen : - (human)
verb kunna +rutinen : - (human)
verb kunna +rutinerna : - (human)
verb kunna +klockan : - (human)
verb kurra : -
verb kvacka : - (animal)
verb kvalificera.sig [refl] : -, för:np, till:np (human)
verb kvarhålla kvarhåller kvarhöll kvarhållit : np (human, human)
verb kvarstå kvarstår kvarstod kvarstått : -
verb kvickna +till : - (human)
verb kvitta : -, för:np
verb kvittera : np, - (human)
verb kvittra : - (animal)
verb kväka kväker : - (animal)
verb kväva kväver : np
verb kvävas kvävs : - (animate)
verb kyla kyler : np
verb kyla +ner : np
verb kyssa kysser : np (human)
verb kyssa +adjö : np (human, human)
verb kyssas kysses : - (human)
verb käka : -, np (animate, edible)
verb kämpa : -, för:np, för:to (animate) "anstränga sig"
verb kämpa.mot : mot:np (animate)
verb kämpa.föra : -, mot:np, med:np (animate) "föra kamp" ~1.4/0
verb kämpa.ha : med:np, med:to (animate) "ha problem" ~0.7/0
verb kämpa +på : - (human)
verb kämpa +vidare : - (human)
verb känna känner kände känt : np (animate, human) "vara bekant med"
verb känna.förnimma : np, that, np inf (animate) "förnimma" ~0.7/0
verb känna.undersöka : på:np (human, concrete) "undersöka med handen"
verb känna.sugen : för:to, för:np (human) "vara sugen"
verb känna.sig [refl] : adj, som:np (animate)
verb känna.sig +hemma [refl] : - (animate)
verb känna +igen : np (animate)
verb känna.sig +igen [lastrefl] : i:np (human)
verb känna +likadant : - (human)
verb känna +lukten : av:np (animate)
verb känna.sig +på [lastrefl] : that (human)
verb känna +som_hemma [refl] : - (human)
verb känna +till : np (human)
verb känna.sig +yr [refl] : - (human)
verb känna.sig +nere [refl] : - (human)
verb känna.sig +utanför [refl] : - (human)
verb känna +för_det : - (human)
verb känna +medlidande : med:np, för:np (human)
verb känna +efter : -, wh (human)
verb känna +behov : av:to (human)
verb känna +smaken : av:np (animate)
verb känna +doften : av:np (animate)
verb kännas känns : adj, som:np, som:that
verb kännas +vid : np, that (human)
verb känneteckna : np
verb kånka : på:np (human)
verb köa : -, till:np (human)
verb köpa köper [dative] : np, np np, - (human)
verb köpa.från : np, np från:np (human) ~0.7/0
verb köpa.av : np av:np, np från:np (human)
verb köpa +in : np (human)
verb köpa +upp : np (human)
verb köpa +ut : np (human, human)
verb köpa +tillbaka : np (human)
verb köpa.sig [refl] : np (human, concrete)
verb köpa +hem : np (human)
verb köra kör körde kört : np (human, device|thing) "program eller maskin"
verb köra.fordon : -, np, dir, np dir (human, vehicle|human|unit|thing|furniture|edible) "ett fordon" ~0.7/0
verb köra.domdera : med:np (human, human) "domdera över"
verb köra.bli : -, på:np (human, !event|text) "bli underkänd"
verb köra.föra : np dir "föra någonstans" ~0.7/0
verb köra +bil : - (human)
verb köra +bort : np
verb köra +för_fort : - (human)
verb köra +förbi : -, np (human)
verb köra +in : - (vehicle)
verb köra.krocka +in : i:np (vehicle) "krocka med"
verb köra +in_till_kanten : -
verb köra +iväg : - (human)
verb köra +mot_rött : - (human)
verb köra +om : -, np
verb köra +på : np (vehicle) "krocka med"
verb köra.np +på : np (_, concrete) ~0.3
verb köra +ut : np (human, human)
verb köra +åt_sidan : -
verb köra +över : np
verb köra +försiktigt : - (human)
verb köra.satsa +på : - (human)
verb köra +vidare : - (human|vehicle)
verb köra +ifatt : np
verb köra +rattfull : - (human)
verb köra +full : - (human)
verb köra +av_vägen : - (human|vehicle)
verb köra +i_diket : - (human|vehicle)
verb köra +runt : -, loc (human)
verb köra +omkring : -, loc (human)
verb köra +tillbaka : -, dir (human)
verb köra +fel : - (human)
verb köra +igång : -, med:np (human)
verb köra.fortsätta +på : - (human)
verb köra.välja : på:np (human, !abstract) ~1/0
verb köra.leverera +ut : np (human, thing|edible|text)
verb köra +ihjäl : np (human|vehicle, animate)
verb köra +sönder : np (human, vehicle)
verb ladda : np, - (_, device) "fylla med ström"
verb ladda.vapen : -, np (_, device|text) "vapen eller program" ~0.7
verb ladda.fylla : np (human, device) "fylla batteri" ~1.4/0
verb ladda +ned : np (human)
verb ladda +ner : -, np (human)
verb ladda +upp : -, np (human)
verb ladda +ur : - (device)
verb laddas : - (text|device)
verb laga [dative] : np, np np (human, edible) "göra mat"
verb laga.göra : np (human, concrete) "göra hel igen" ~0.7/0
verb laga.reparera : np (human, body) "reparera tand" ~1.4/0
verb laga +mat : - (human)
verb laga +till : np (human, edible)
verb lagra : np, np loc
verb landa : -, np, loc
verb landa.alone : - (vehicle) ~0.7/0
verb langa +droger : - (human)
verb lansera : np (human)
verb lappa : np (human)
verb larma : np
verb larma.alone : - (human)
verb larva.sig [refl] : - (human)
verb lasta : np, np med:np (human)
verb lasta +av : np (human)
verb lasta +ur : np (human)
verb lata.sig [refl] : - (human)
verb le ler log lett : -, mot:np, åt:np (human)
verb leasa : np (human)
verb leda leder : np (human, group) "ha ansvar för"
verb leda.först : -, np, dir, np dir (human) "vara först" ~0.7/0
verb leda.få : till:np (nonperson) "få till följd"
verb leda.hålla : np (human, event|group) "hålla i möte" ~1.4/0
verb leda.överföra : np (substance) "överföra värme eller ström" ~2.1/0
verb leda.ha : np (human, group|location|event) "ha ansvar för" ~2.8/0
verb leda +bort : np (human)
verb leda +fram : till:np ~-1/0
verb leda +ingenstans : -
verb leda +vilse : np
verb legalisera : np
verb legitimera.sig [refl] : - (human)
verb leka leker : -, med:np (animate)
verb leka +en_lek : - (animate)
verb leka +kurragömma : - (human)
verb leka +mamma_pappa_barn : - (human)
verb leka +kull : - (human)
verb leta : efter:np, - (animate)
verb leta +igenom : np (human)
verb leta +upp : np (human)
verb leta +reda : på:np (human)
verb leta +rätt : på:np (human)
verb leta +fram : np (human)
verb leva lever levde levt : -, np (animate) "vara vid liv"
verb leva.försörja : på:np, av:np (animate, edible|money) "försörja sig på"
verb leva.stå : med:np (human, abstract|illness) "stå ut med"
verb leva.på : på:np, av:np (animal) ~0.7/0
verb leva.för : för:np (animate)
verb leva +kvar : -
verb leva +upp : till:np ~-1/0
verb leva +vidare : -
verb leva +länge : - (animate)
verb leva +längre : - (animate)
verb leva +livet : - (human)
verb leva +för_evigt : -
verb leva +lyckligt : - (human)
verb leva.utan : utan:np (animate)
verb leva +lyckliga_i_alla_sina_dagar : - (human)
verb leva +ihop : -, med:np (human)
verb leva +ut : np (human, abstract)
verb leva.sig +in [refl] : i:np (human)
verb leva +ur_hand_i_mun : - (human)
verb leverera : -, np, np till:np (human) "köra ut varor"
verb leverera.förse : np, np till:np (group) "förse kunder med" ~0.7/0
verb licensiera : np (human)
verb lida lider led lidit : -, np (animate)
verb lida +mot_sitt_slut : -
verb lida.av : av:np (animate)
verb lida +brist : på:np
verb lida +nederlag : - (human)
verb lifta : -, dir (human)
verb ligga ligger låg legat : med:np (human, human) "ha sex"
verb ligga.utsträckt : loc, -, adj "vara utsträckt eller belägen"
verb ligga +bakom : np
verb ligga +efter : -
verb ligga +före : - (human)
verb ligga +illa_till : - (human)
verb ligga +kvar : - (human)
verb ligga +lågt : - (human)
verb ligga +ner : - (animate)
verb ligga +framme : -
verb ligga +på_lur : efter:np (animate)
verb ligga +sömnlös : över:np (human)
verb ligga +i_släkten : -
verb ligga +på_lur : - (animate)
verb ligga +i_ruiner : -
verb ligga +bra_till : -
verb ligga +still : - (animate)
verb ligga +stilla : - (animate)
verb ligga +över : - (human) ~1/0
verb likna : np vid:np (human) "säga att det påminner om"
verb likna.lik : np "vara lik" ~0.7/0
verb likna +varandra : -
verb limma : np på:np, np (human)
verb linda : np runt:np, np dir (human)
verb lindra : np
verb linka : -, dir (animate)
verb lipa : - (human)
verb lista : np (human)
verb lista +ut : np, wh, that (human)
verb lita : på:np, på:that (human)
verb livnära.sig livnär livnärde livnärt [refl] : på:np (animal)
verb ljuda ljuder ljöd ljudit : -
verb ljuga ljuger ljög ljugit : - (human)
verb ljuga.tala : -, för:np, för:np om:np (human) "tala osanning" ~0.7/0
verb ljuga.om : om:np (human)
verb ljusna : -
verb locka : np, np dir "väcka intresse hos"
verb locka.np : np, np to (_, human) ~0.7/0
verb logga +in : -, på:np (human)
verb logga +ut : - (human)
verb lokalisera : np
verb lossa : np, på:np
verb lossna : -
verb lotta : - (human)
verb lova : -, np, to, that, np np, np that, np to (human)
verb lovorda : np (human)
verb lufta : np (human)
verb lugna : np (_, animate)
verb lugna.np : np (_, human) ~0.7/0
verb lugna.sig [refl] : -
verb lugna +ner : np (_, animate)
verb lugna.sig +ner [lastrefl] : - "sluta vara arg"
verb lugna.sig_bli +ner [lastrefl] : - "bli tystare" ~1.4/0
verb lukta : -, adj, np (concrete) "avge doft"
verb lukta.sätta : på:np (animate) "sätta näsan mot"
verb lukta.som : som:np (concrete)
verb lukta +illa : -
verb luncha : - (human)
verb lura : np, np to (_, human) "föra bakom ljuset"
verb lura.svindla : np (human, human) "svindla" ~0.7/0
verb lura.ligga : loc (animate) "ligga på lur"
verb lura.på : np på:np (human, human, money|thing)
verb luta : np mot:np, -, np (human)
verb luta.sig [refl] : dir, mot:np (human)
verb luta.sig +tillbaka [refl] : - (human)
verb luta.sig +framåt [refl] : - (human)
verb luta.sig +ut [refl] : -, genom:np (human)
verb lyckas : med:np (human, abstract) "klara av"
verb lyckas.klara : inf, med:to (animate) "klara att"
verb lyckas.nå : -, to, inf, med:np "nå sitt mål" ~1.4/0
verb lyda lyder lydde lytt : -, np (animate)
verb lyfta lyfter : - (!vehicle|animal) "lämna marken"
verb lyfta.föra : np, på:np (animate, concrete) "föra uppåt"
verb lyfta +fram : np
verb lyfta +upp : np
verb lyfta +ett_finger : - (human)
verb lyfta +vikter : - (human)
verb lysa lyser : -, dir
verb lysa +upp : np, -
verb lysa +igenom : -
verb lyssna : -, på:np (human) "ge akt"
verb lyssna.på : -, på:np, till:np, på:wh (animate) ~0.7/0
verb lyssna +noga : -, på:np (human)
verb lyssna +klart : på:np (human)
verb lyssna +efter : - (animate) ~1/0
verb lyssna.efter : efter:np (animate)
verb läcka läcker : -, np
verb läcka +ut : -, ur:np, från:np (substance) "sippra ut"
verb läcka.alone +ut : - ~0.7/0
verb lägga lägger lade/la lagt : np loc, np dir, np (animate) "placera liggande"
verb lägga.barn : np (human, human) "ett barn för natten" ~1.4/0
verb lägga.använda : np på:np (human, money|period) "använda pengar eller tid"
verb lägga.sig [refl] : - (human) "för natten"
verb lägga.sig_sträcka [refl] : - (animate) "sträcka ut sig" ~0.7/0
verb lägga.sig_bli [refl] : - (abstract|event) "bli svagare" ~1.4/0
verb lägga +av : -, med:np, med:to (human)
verb lägga +fram : np, np för:np (human)
verb lägga.sig +i [refl] : -, np (human)
verb lägga.sig +ifrån [lastrefl] : np (human)
verb lägga +ihop : np (human)
verb lägga +in : np, np på:np (human, human) "ta in på sjukhus"
verb lägga.placera +in : np (human) "placera inuti" ~1.4/0
verb lägga +märke : till:np, till:that, till:wh (animate)
verb lägga +ner : np (human) "sluta hålla i"
verb lägga.upphöra +ner : np, - (human, location|group|activity|event|abstract) "upphöra med verksamhet" ~-2/0
verb lägga.lägga +ner : np (human, concrete) "lägga ifrån sig" ~1.4/0
verb lägga.använda +ner : np på:np (human, money|period) "använda pengar eller tid"
verb lägga.sig +ner [refl] : - (animate)
verb lägga +om : np (human, illness|body)
verb lägga +på : - (human)
verb lägga.sig +på [lastrefl] : - (animate)
verb lägga +på_luren : - (human)
verb lägga +till : np, that, np till:np, np i:np, - (human)
verb lägga +tillbaka : np (human)
verb lägga +undan : np (human) "spara till senare"
verb lägga +upp : np (human)
verb lägga +ut : np (human)
verb lägga +åt_sidan : np (human)
verb lägga +korten_på_bordet : - (human)
verb lägga +ner_åtalet : - (human)
verb lägga.sig +igen [refl] : - (human)
verb lägga.tid +ner : np (human, period|activity)
verb lägga +ett_gott_ord : för:np (human)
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
verb lägga.öka +på : np (human, !money|unit) ~0.5/0
verb lägga.betala +ut : för:np (human, human) ~-1/0
verb lägga.sig +till_med [refl] : np (human)
verb lägga.ändra +om : np (human, abstract|activity|thing)
verb lägga.konservera +in : np (human, !edible) ~0.7/0
verb lägga +i_blöt : np (human)
verb lägga +ner_möda : på:np, på:to (human)
verb lägga.sig +till_sängs [refl] : - (human)
verb lägga.sig_sträcka [refl] : loc (animate) ~0.7/0
verb läka läker : -, np
verb lämna : np, np loc, np adj, np till:np "gå ifrån, låta vara kvar"
verb lämna.skjutsa : np (human) "skjutsa och lämna" ~0.7/0
verb lämna +av : np (human)
verb lämna.sig +efter [lastrefl] : np
verb lämna +ett_meddelande : -, till:np (human)
verb lämna +in : np (human) "ge in dokument"
verb lämna.ge +in : np (human, text) "ge till myndighet" ~0.7/0
verb lämna +kvar : np
verb lämna +på : np (human)
verb lämna +stan : - (human)
verb lämna +tillbaka : np, np till:np (human) "återlämna"
verb lämna +över : np, np till:np (human)
verb lämna +en_lapp : - (human)
verb lämna +ett_märke : -
verb lämna.ge : np np (human, human) ~1/0
verb lämna +plats : -, för:np
verb lämna +återbud : -, till:np (human)
verb lämna +blod : - (human)
verb lämna +utrymme : för:np
verb lämna +dricks : - (human)
verb lämna +spår : -
verb lämna +en_kommentar : - (human)
verb lämna +ut : np (human)
verb lämna +bort : np (human)
verb lämna +vidare : np, np till:np (human)
verb lämna.sig +ifrån [lastrefl] : np (human)
verb längta : efter:np, efter:to (animate)
verb längta +hem : - (human)
verb längta.till : till:np, till:that (animate)
verb länka : till:np
verb läppja : på:np (human, drink)
verb lära lär lärde lärt : np np, np to, np inf, np wh, np that
verb lära.sig [refl] : -, np, inf, to, that, wh (animate) "skaffa kunskap"
verb lära.om [refl] : om:np (animate)
verb lära.av [refl] : av:np (animate)
verb lära +känna : np (human)
verb lära +ut [shifted] : np, np np (human)
verb lära.sig +den_hårda_vägen [refl] : - (human)
verb lära +upp : np (human, human)
verb lära.sig +utantill [refl] : np (human)
verb lära +in : np (human)
verb läsa läser : -, np, that (human) "ta del av text"
verb läsa.högt : för:np (human, human) "högt för någon"
verb läsa.ha : np (human, abstract|language) "ha som huvudämne" ~0.7/0
verb läsa.lära : np (human) "lära sig ett ämne" ~1.4/0
verb läsa.om : om:np (human)
verb läsa +högt : -, np (human)
verb läsa +igenom : np (human)
verb läsa +klart : np (human)
verb läsa +om : np (human)
verb läsa +på_universitet : - (human)
verb läsa +upp : np (human)
verb läsa.np +upp : np (human, text) ~0.7/0
verb läsa +ut : np (human)
verb läsa +av : np (human)
verb läsa +på : -, om:np (human)
verb läsa +vidare : - (human)
verb läsa +på_läpparna : - (human)
verb läsa.för : np för:np (human)
verb läsa.alone +på : -, np (human, text) ~1.5/0
verb läsa.prov +på : inför:np, till:np (human)
verb läsa +fel : - (human)
verb läsa +läxor : - (human)
verb läsa +läxorna : - (human)
verb läsa +på_universitetet : - (human)
verb läsa.inför : inför:np (human)
verb läsa.till : till:role (human, !role) "utbilda sig" ~-1/0
verb lätta : np, -
verb lätta +upp : np
verb lätta +ankar : -
verb läxa +upp : np (human, human)
verb låna : np (human, text) "ta hem från bibliotek"
verb låna.ge : np np (human) "ge till låns"
verb låna.få : np, np av:np, np från:np (human) "få till låns" ~0.7/0
verb låna.få : - (human) ~2.5/0
verb låna.av : av:np (human)
verb låna +ut : np, np till:np (human) "ge som lån"
verb låna.ge +ut [shifted] : np, np np (human) "ge till låns" ~0.7/0
verb låsa låser : -, np
verb låsa.sig [refl] : -
verb låsa +dörren : - (human)
verb låsa +in : np (human)
verb låsa +upp : np (human)
verb låsa +ute : np (human)
verb låsa.sig +in [lastrefl] : -, loc (human)
verb låsa.sig +ute [refl] : - (human)
verb låsa +fast : np, np vid:np, np i:np (human)
verb låta låter lät låtit [active_only] : np inf "tillåta"
verb låta.höras : adj, som:np, som:that, - "höras som"
verb låta +bli [active_only] : np, to (animate, thing|device) "inte röra"
verb låta.avstå +bli : to (human) "avstå från"
verb låta.strunta +bli : to (human) "strunta i" ~0.7/0
verb låta +vara [active_only] : np (animate)
verb låta +trovärdigt : -
verb låta +det_gå_ut : över:np (human)
verb låta +vänta_på [lastrefl] : -
verb låtsas : -, inf, that, np (animate)
verb låtsas +om : that, np, - (human)
verb löna.sig [refl] : -, to
verb lönnmörda : np (human, human)
verb löpa löper +ut : -
verb löpa +amok : -
verb löpa : dir (place)
verb lösa löser : np
verb lösa.få : np (human, abstract|event) "få slut på tvist" ~0.7/0
verb lösa.sig [refl] : -
verb lösa.sig_upp [refl] : - (!substance|food) "i en vätska" ~-1/0
verb lösa +in : np (human)
verb lösa +upp : np
verb lösa +av : np (human, !human)
verb lösa +ut : np (_, device)
verb lösa +korsord : - (human)
verb lösa +biljett : - (human)
verb lösa.sig +upp [lastrefl] : - (substance|edible)
verb lösas löses +upp : -
verb magra : - (animate) ~1.5/0
verb maila [dative] : -, np, np np (human)
verb mala maler malde malt : np (_, edible)
verb manipulera : np
verb manövrera : -, np
verb manövrera.hantera : np (human, device) "hantera maskin" ~0.7/0
verb marginalisera : np
verb marinera : np (human, edible)
verb markera : np, np med:np
verb marknadsföra marknadsför marknadsförde marknadsfört : np (human)
verb marschera : -, dir (human)
verb maska : - (human)
verb maskera : np
verb massera : np (human)
verb mata : np, np med:np (human, animate)
verb mata +in : np (human)
verb matcha : -, np
verb maximera : np
verb meddela : np, np that, np wh (human)
verb meddela.för : np, that, np för:np (human) ~0.7/0
verb meddela.om : np, np om:np, np that ~1.4/0
verb medföra medför medförde medfört : np (abstract|event) "leda till"
verb medföra.föra : np (abstract|activity) "föra med sig" ~0.7/0
verb medföra.ha : np, that (abstract) "ha till följd" ~1.4/0
verb medge medger medgav medgett : np, that (human) "gå med på"
verb medge.tillstå : np, that (human) "tillstå" ~0.7/0
verb meditera : - (human)
verb medla : -, mellan:np (human)
verb medverka : loc (human) "synas offentligt"
verb medverka.i : -, i:np (human)
verb mejla [dative] : -, np, np np (human)
verb mellanlanda : -, loc (human|vehicle)
verb memorera : np (human)
verb mena : np, that, np med:np, to (human) "vilja säga"
verb mena.göra : that (human) "göra gällande" ~0.7/0
verb mena +väl : - (human)
verb mena +allvar : - (human)
verb messa : np, - (human, human)
verb migrera : -, dir (animate)
verb mikra : np (human, edible)
verb mildra : np
verb mingla : -, med:np (human)
verb minimera : np
verb minnas minns : np, that, wh (human) "komma ihåg"
verb minnas.alone : -, np, that, wh (animate) ~0.7/0
verb minska : -, np, np med:np
verb missa : -, np "inte hinna med eller träffa"
verb missa.ta : np (human, abstract) "inte ta en chans" ~0.7/0
verb missa +något : - (human)
verb missbedöma missbedömer missbedömde missbedömt : np (human)
verb missbruka : np (human)
verb missförstå missförstår missförstod missförstått : np, - (human)
verb misshandla : np (human, human)
verb missköta.sig missköter [refl] : - (animate)
verb misslyckas : -, med:to, med:np
verb missta misstar misstog misstagit : np för:np (human)
verb missta.sig [refl] : -, på:np (human)
verb misstolka : np (human)
verb misstro misstror : np (human)
verb misstänka misstänker : np, that, np för:np, np för:to (human)
verb missunna : np np (human, human)
verb missuppfatta : np (human)
verb mista mister : np
verb mixa : np
verb mixtra : med:np (human)
verb mjuka +upp : np
verb mjukna : -
verb mjölka : np (human, animal)
verb mobba : np (human, human)
verb modernisera : np
verb modifiera : np
verb mogna : -
verb montera : np (human, device|thing) "sätta på plats"
verb montera.sätta : np (human, thing) "sätta fast" ~0.7/0
verb montera.foga : np (human, thing|furniture) "foga samman delar" ~1.4/0
verb montera +ner : np (human)
verb moppa : np (human)
verb morra : -, åt:np (animal)
verb mosa : np
verb motarbeta : np
verb motbevisa : np
verb motionera : - (human)
verb motionera +mycket : - (human)
verb motivera : np, np to (_, human) "ge lust"
verb motivera.ge : np "ge skäl för" ~0.7/0
verb motstå motstår motstod motstått [active_only] : np, to
verb motsvara : np (abstract) "vara likvärdig med"
verb motsvara.lika : np "vara lika med" ~0.7/0
verb motsäga motsäger motsade motsagt : np
verb motsätta.sig motsätter motsatte motsatt [refl] : np, to (human)
verb motta mottar mottog mottagit : np, np från:np (human)
verb motverka : np
verb mucka +gräl : -, med:np (human)
verb mucka : np (human)
verb muddra : np (human, human)
verb mullra : -
verb mulna : -
verb multiplicera : np, np med:np (human)
verb mumla : -, np (human)
verb muntra +upp : np (_, human)
verb muta : np (human, human)
verb mutera : -
verb muttra : -, np (human)
verb mynna +ut : i:np (location) ~-1/0
verb mysa myser : -, med:np (animate)
verb märka märker : that, wh (human) "kunna bedöma"
verb märka.upptäcka : np, that, wh, - (animate) "upptäcka" ~0.7/0
verb märka.sätta : np (human, concrete) "sätta etikett på" ~0.7/0
verb märka.tecken : np, np med:np "sätta tecken på" ~1.4/0
verb märkas märks : -
verb mäta mäter : -, np, wh
verb mäta.sig [refl] : med:np
verb må mår : adj (animate)
verb må +bra : - (animate)
verb må +bättre : - (animate)
verb må +dåligt : - (animate)
verb må +hemskt : - (animate)
verb må +illa : - (animate)
verb må +toppen : - (animate)
verb må +sämre : - (animate)
verb må +mycket_bättre : - (animate)
verb måla : -, np, np adj (human)
verb måla +om : -, np (human)
verb måla +över : np (human)
verb möblera : np (human)
verb möblera +om : -, np (human)
verb mögla : -
verb möjliggöra möjliggör möjliggjorde möjliggjort : np
verb mönstra : np (animate)
verb mörda : np (human, human)
verb mörklägga mörklägger mörklade mörklagt : np (human)
verb mörkna : -
verb möta möter : np (human) "våga ta itu med"
verb möta.stöta : np (animate) "stöta ihop med" ~0.7/0
verb möta +upp : np (human, human)
verb mötas möts : - (human)
verb mötas +på_halva_vägen : - (human)
verb nalkas : -
verb namnge namnger namngav namngett : np (human)
verb natta : np (human, human)
verb navigera : -, dir
verb neka : np np, till:np, - (human) "inte låta få"
verb nicka : np (human, thing) "stöta boll med huvudet"
verb nicka.åt : -, åt:np (human)
verb nicka +till : - (human)
verb njuta njuter njöt njutit : av:np, av:to (animate)
verb nobba : np (human, human)
verb nollställa nollställer : np (human)
verb nominera : np, np till:np (human)
verb nonchalera : np (human)
verb nosa : -, på:np (animate)
verb notera : np, that (human)
verb numrera : np (human)
verb nyktra +till : - (human)
verb nynna : -, på:np (human)
verb nypa nyper nöp nupit : np (human, human)
verb nysa nyser nös nysit : - (animate)
verb nyttja : np
verb nämna nämner : np (human) "säga namnet på"
verb nämna.för : np, that, wh, np för:np, för:np that ~0.7/0
verb närma.sig [refl] : np, - "komma närmare"
verb närvara : vid:np, på:np, - (human)
verb nätverka : - (human)
verb nå når : np, dir, - (animate)
verb nå +en_överenskommelse : -, med:np (human)
verb nå +botten : -
verb nåla +fast : np (human)
verb nöja.sig_med nöjer [refl] : med:np, med:to (human) ~0.7/0
verb nöja.sig nöjer +med_det [refl] : - (human)
verb nöja.sig nöjer nöjde nöjt [refl] : med:np (human)
verb nöta nöter +ner : np
verb nöta nöter +bort : np
verb observera : np, that, wh
verb observera : - ~2.5/0
verb ockupera : np
verb odla : np (human)
verb offentliggöra offentliggör offentliggjorde offentliggjort : np, that (human)
verb offra : np, np för:np
verb offra.sig [refl] : -, för:np (human)
verb ogilla : np, to, that (animate)
verb olja : np (human)
verb omarbeta : np (human)
verb ombe omber ombad ombett : np to (human) ~2/9
verb omfamna : np (human)
verb omfamna +varandra : - (human)
verb omfatta : np
verb omformulera : np (human)
verb omge omger omgav omgett : np
verb omkomma omkommer omkom omkommit : - (human)
verb ompröva : np (human)
verb omringa : np (human)
verb omsätta omsätter omsatte omsatt +i_praktiken : np (human)
verb omvandla : np, np till:np
verb omvälja omväljer omvalde omvalt : np (human, human)
verb operera : -, np (human)
verb optimera : np
verb ordinera : np (human)
verb ordna : np (human) "sköta"
verb ordna.planera : np (human, event) "planera ett möte" ~0.7/0
verb ordna.se : np, np np, that (human) "se till att det blir" ~1.4/0
verb ordna.bjuda : np (human, event) "bjuda till fest" ~2.1/0
verb ordna.sig [refl] : -
verb ordna.sortera : np, np efter:np (human, thing|text) "sortera" ~0.3/0
verb ordna +en_fest : - (human)
verb organisera : np (human)
verb orka : -, inf (animate)
verb orka : np, to (animate)
verb orka.bry : med:np (human)
verb orka +med : np (animate)
verb oroa : np (_, human) "göra ängslig"
verb oroa.sig [refl] : -, för:np, över:np, för:that, för:to, för:wh (animate)
verb orsaka : np, np np
verb orsaka.leda : np (abstract|event) "leda till" ~0.7/0
verb packa : -, np (human)
verb packa +ihop : -, np (human)
verb packa +ner : np (human)
verb packa +upp : -, np (human)
verb packa +klart : - (human)
verb paddla : -, np, dir (human)
verb paja : -
verb paketera : np
verb para.sig [refl] : -, med:np (animal)
verb parkera : -, np (human)
verb partaja : - (human)
verb passa : till:np, med:np (concrete, concrete) "se bra ut ihop"
verb passa.bollspel : np, np till:np (human, thing) "i bollspel" ~1
verb passa.fungera : np (nonperson, human) "fungera bra för" ~1/0
verb passa.ha : -, np (clothing|thing) "ha rätt storlek" ~1.4/0
verb passa.vårda : np (human, animate) "vårda, vakta"
verb passa.hålla : np (animate) "hålla uppsikt över" ~2.8/0
verb passa.sig [refl] : -, för:np (animate)
verb passa +ihop : - (concrete) "se bra ut ihop"
verb passa.se +ihop : -, med:np (clothing|thing) "se bra ut ihop" ~0.7/0
verb passa +in : -, med:np (human)
verb passa +på : -, to (human)
verb passa +upp : på:np (human, human) ~-1/0
verb passa +barn : - (human)
verb passa +som_handsken : -
verb passa.alone +på_tillfället : - (human)
verb passera : -, np "röra sig förbi"
verb passera.färdas : -, genom:np "färdas igenom" ~0.7/0
verb passera +obemärkt : -
verb passera.som : som:np, för:np ~1/0
verb patentera : np
verb patrullera : -, np
verb pausa : -, np
verb paxa : np (human)
verb peka : -, på:np, mot:np, dir
verb peka +ut : np (human, concrete|human) "visa vilken"
verb peka.np +ut : np (human) ~0.7/0
verb pendla : -, dir (human)
verb pensionera.sig [refl] : - (human)
verb permittera : np (human, human)
verb peta : i:np (human, edible)
verb peta.på : på:np
verb peta +i_näsan [refl] : - (human) ~-1.5/0
verb picka : -, på:np (animal)
verb pierca : np (human)
verb pigga +upp : np (_, human)
verb piggna +till : - (animate)
verb pilla : med:np (human)
verb pilla : på:np (human)
verb pipa piper pep pipit : -
verb pirra : -
verb piska : np (human, animate)
verb pissa : - (animate)
verb placera : np loc, np dir (human)
verb pladdra : - (human)
verb planera : -, np, to, wh (human)
verb planera.för : för:np (human)
verb planera +in : np (human)
verb planera +i_förväg : - (human)
verb plantera : np (human)
verb plaska : - (animate)
verb platta +till : np
verb plocka : np (human)
verb plocka +isär : np (human)
verb plocka +undan : np (human)
verb plocka +upp : np (animate)
verb plocka.efter +undan : efter:np (human) ~-1/0
verb plocka +bort : np (human)
verb plocka +fram : np (human)
verb plocka +ner : np (human)
verb plocka +ihop : np (human)
verb plocka +ut : np (human)
verb ploga : np
verb plugga : - (human) "läsa intensivt"
verb plugga.lära : -, np (human) "lära sig ett ämne" ~0.7/0
verb plugga.till : till:np, inför:np (human, event|text)
verb plugga +på_universitet : - (human)
verb plugga +på_universitetet : - (human)
verb plugga.inför : till:np, inför:np (human)
verb plugga.yrke : till:role (human, !role) "utbilda sig" ~-1/0
verb plundra : np (human)
verb plåga : np
verb plöja plöjer : -, np (human)
verb polera : np (human)
verb polisanmäla polisanmäler : np (human)
verb ponera : that (human)
verb posera : -, för:np (human)
verb posta : np, np till:np (human)
verb poängtera : np, that (human)
verb prassla : -
verb prata : -, med:np (human)
verb prata.om : om:np, om:to, om:wh, med:np om:np (human)
verb prata.np : np (human, language|intangible)
verb prata +i_telefon : -, med:np (human)
verb prata +igenom : np (human)
verb prata +smörja : - (human)
verb prata +strunt : - (human)
verb prata +klart : - (human)
verb prata +färdigt : - (human)
verb prata +jobb : - (human)
verb prata +affärer : - (human)
verb prata +politik : - (human)
verb prata +ut : -, med:np (human)
verb prata +illa : om:np (human)
verb prata +skit : - (human)
verb prata +högre : - (human)
verb prata +på : - (human) ~1/0
verb pratas pratas +vid : - (human)
verb predika : -, np (human)
verb prenumerera : -, på:np (human)
verb presentera : np, np för:np (human) "visa upp"
verb presentera.göra : np, np för:np (human, human) "göra bekant med" ~0.7/0
verb presentera.sig [refl] : -, för:np (human)
verb pressa : np dir, np mot:np, np, np to (animate) "klämma"
verb pressa.sätta : np, np to (human, human) "sätta tryck på" ~0.7/0
verb pressa +ut : np (human)
verb prestera : -
verb pricka +av : np (human)
verb printa : np
verb prioritera : -, np (human)
verb prissätta prissätter prissatte prissatt : np (human)
verb producera : np
verb programmera : -, np (human)
verb prokrastinera : - (human)
verb promenera : -, dir (human)
verb promenera.fots : -, dir (animate) "till fots" ~1.4/0
verb proppa : np dir (human) "trycka in"
verb protestera : -, mot:np, mot:to (human)
verb prova : np, to (human) "se hur det är"
verb prova : - (human) ~2.5/0
verb prova.se : np (human, clothing) "se om plagg passar"
verb prova.np : np, wh (human) ~1.4/0
verb prova +på : np, to (human)
verb provocera : np
verb provocera : - ~2.5/0
verb provsmaka : np, - (human, edible)
verb provspela : -, för:np (human)
verb pruta : -, på:np (human)
verb prutta : - (animate)
verb prygla : np (human, animate)
verb prägla : np
verb pröva : np, to (human) "se hur det är"
verb pröva.np : np, wh (human) ~0.7/0
verb pröva +på : np, to (human)
verb publicera : np (human)
verb pumpa : -, np
verb pumpa +upp : np
verb punktera : np
verb pussa : np (human)
verb pussas : - (human)
verb pussla +ihop : np (human)
verb putsa : np (human)
verb putta : -, np, np dir (animate)
verb puttra : - (edible)
verb pynta : np, np med:np (human)
verb pyra pyr pyrde pyrt : -
verb pyssla : med:np (human)
verb påbörja : np (human, event|activity)
verb påbörja.np : np ~0.7/0
verb pågå pågår pågick pågått : - "ske just nu"
verb pågå.fortgå : -, np (event|period|activity|abstract) "fortgå" ~0.7/0
verb påminna påminner : np, np om:np, np om:to, np om:that
verb påminna.om : om:np
verb påpeka : np, that, wh (human)
verb påpeka +det_självklara : - (human)
verb påskynda : np
verb påstå påstår påstod påstått : that (human)
verb påstå.sig [refl] : inf (human)
verb påträffa : np (human)
verb påtvinga : np på:np (human)
verb påverka : np
verb påvisa : np, that
verb rabbla : np (human)
verb rada +upp : np (human)
verb radera : np (human)
verb ragga : på:np (human, human)
verb ragga +upp : np (human, human)
verb ragla : -, dir (human)
verb raka : np (human)
verb raka.sig [refl] : - (human)
verb raka +av : np (human)
verb raka.sig +av [lastrefl] : np (human)
verb raka +bort : np (human)
verb rama +in : np (human)
verb ramla : -, dir
verb ramla +av : -, np
verb ramla +ner : -
verb ramla +omkull : -
verb ramla +ut : -
verb ramla +nerför_trappan : - (animate)
verb ramla +i : -
verb ramma : np
verb rangordna : np
verb ranka : np
verb rapa : - (human)
verb rappa : - (human)
verb rapportera : -, np, that, np till:np (human)
verb rapportera.om : om:np (human)
verb rasa : - "falla ihop"
verb rasa.härja : - "härja vilt" ~0.7/0
verb rasa +samman : -
verb raska +på : - (animate)
verb rasta : np (human, animal)
verb reagera : -, på:np
verb recensera : np (human)
verb recitera : np (human)
verb reda reder redde rett +ut : np (human) "lösa ett fall"
verb reda.få +ut : np (human, abstract) "få slut på tvist" ~0.7/0
verb reda +ut_saker_och_ting : - (human)
verb redigera : -, np (human)
verb redogöra redogör redogjorde redogjort : för:np (human)
verb redovisa : np (human)
verb reducera : np, np med:np
verb referera : till:np
verb reflektera : np "kasta tillbaka"
verb reflektera.tänka : -, över:np (human) "tänka djupt"
verb reformera : np
verb regera : -, np, över:np (human)
verb regissera : np, - (human)
verb registrera : np (human)
verb registrera.sig [refl] : -, för:np (human)
verb reglera : np
verb regna [neu] : -
verb rekommendera : np, that, to, np för:np, np to (human)
verb rekrytera : np (human, human)
verb relatera : till:np (human)
verb relegera : np, np från:np (human, human)
verb remittera : np, np till:np (_, human)
verb rena : np (_, substance|drink|abstract) ~1.5/0
verb rengöra rengör rengjorde rengjort : np (human)
verb renovera : np, - (human)
verb rensa : np (human) "ta bort saker från"
verb rensa.ta : np (human, animal|edible) "ta ur fisk" ~0.3
verb rensa +ogräs : - (human)
verb rensa +ut : np (human)
verb rensa +luften : -
verb rensa.bort : np på:np, np från:np (human)
verb rentvå rentvår rentvådde rentvått : np (human)
verb repa : np
verb repa.sig [refl] : - (human) ~-1/0
verb reparera : np
verb repetera : np (human) "läsa på igen"
verb repetera.öva : -, np (human) "öva inför föreställning" ~0.7/0
verb repetera.säga : np "säga eller göra igen" ~1.4/0
verb representera : np (human)
verb resa reser : -, dir (human) "göra en resa"
verb resa.bygga : np (human, location|thing) "bygga upp"
verb resa.färdas : dir (human) "färdas" ~0.7/0
verb resa.fara : -, till:np (human) "fara iväg" ~0.7/0
verb resa.sig [refl] : - (animate) "på fötter"
verb resa.sig_revoltera [refl] : -, mot:np (group) "revoltera" ~0.7/0
verb resa +bort : - (human)
verb resa +hemifrån : - (human)
verb resa +omkring : -, i:np (human)
verb resa +runt : -, i:np (human)
verb resa.göra +runt : i:np (human, location) "göra rundresa" ~0.7/0
verb resa.sig +upp [refl] : - (animate)
verb resa +jorden_runt : - (human)
verb resa +med_lätt_packning : - (human)
verb reservera : np (human)
verb resonera : -, med:np (human)
verb respektera : np, that (human)
verb restaurera : np (human)
verb resultera : i:np
verb reta : np, np för:np (human, animate)
verb reta.elak : np (human, human) "vara elak mot" ~0.7/0
verb reta +upp : np (_, human)
verb reta.sig [refl] : på:np (human)
verb retas : - (human)
verb retirera : - (human)
verb returnera : np
verb revidera : np (human)
verb revoltera : -, mot:np (human)
verb rida rider red ridit : -, np, på:np, dir (human, animal) "på häst"
verb rida.alone : - (human) ~0.7/0
verb rida +ut : np (human)
verb rikta : np mot:np (human) "sikta med"
verb rikta.vända : np mot:np (human) "vända mot" ~0.7/0
verb rikta.sig [refl] : till:np, mot:np
verb rikta.sig +in [lastrefl] : på:np
verb rimma : -, på:np
verb ringa ringer : -, np, till:np "på telefon"
verb ringa.larm : - (device) "om larm" ~0.7/0
verb ringa.få : på:np, i:np (human, device) "få klocka att låta"
verb ringa.komma : efter:np (human, role) "be att komma"
verb ringa +ett_samtal : - (human)
verb ringa ringar +in : np (human)
verb ringa +på : - (human)
verb ringa +på_dörren : - (human)
verb ringa +samtal : - (human)
verb ringa +tillbaka : -, till:np (human)
verb ringa +upp : np, - (human)
verb ringa.telefon +upp : np (human) "på telefon" ~0.7/0
verb ringa +runt : - (human)
verb ringa +hem : - (human)
verb ringa.telefon +in : - (human) ~1/0
verb ringa +fel : - (human)
verb ringakta : np (human)
verb rinna rinner rann runnit : -, dir
verb rinna +över : -
verb rinna +iväg : - (period)
verb rinna +ut : -, dir (drink|substance)
verb rinna +ut_i_sanden : -
verb riskera : to, np
verb rista : np (human)
verb rita : -, np, np np (human)
verb riva river rev rivit : np (human, location|thing|furniture) "jämna med marken" ~-0.5/0
verb riva.skada : -, np (animal|thing|plant, animate|body|furniture) "skada med klor" ~0.7/0
verb riva.strimla : np (human, edible) "strimla på järn"
verb riva +av : np
verb riva +ner : np (human)
verb riva +sönder : np (animate)
verb riva +upp : np
verb riva +ur : np
verb riva +ut : np
verb riva.dra +ut : np "dra loss" ~0.7/0
verb riva +itu : np (animate)
verb riva +bort : np (human)
verb riva +loss : np (human)
verb ro ror : -, np, dir (human)
verb roa : np (_, human)
verb roa.sig [refl] : - (animate)
verb rodna : - (human)
verb ropa : -, på:np, efter:np, np (animate) "höja rösten"
verb ropa.skrika : -, np (animate) "skrika" ~0.7/0
verb ropa.åt : -, np, åt:np, that (human) ~1.4/0
verb ropa.på : på:np (human)
verb ropa +upp : np (human)
verb ropa +varg : - (human)
verb rosta : np (human, edible) "bryna torrt"
verb rosta.angripas : - (concrete) "angripas av väta"
verb rota : i:np (human)
verb rotera : -, np
verb rubba : np
verb ruinera : np (_, human)
verb rulla : -, np, dir, np dir
verb rulla +ihop : np (human)
verb rulla +runt : - (animate)
verb rulla +in : -, np
verb runda : np
verb runda +av : np (human)
verb rusa : dir "röra sig fort"
verb rusa.gå : mot:np, dir (animate) "gå till anfall" ~0.7/0
verb rusa +iväg : -
verb rusa +in : -, i:np (animate)
verb rusa +ut : -, ur:np (animate)
verb rusta +upp : np (human)
verb ruttna : -
verb rycka rycker : i:np, -
verb rycka +fram : -, dir
verb rycka +på_axlarna : - (human)
verb rycka +till : - (animate)
verb rycka +till_sig : np
verb rycka +upp [lastrefl] : - (human)
verb rycka.sig +åt [lastrefl] : np (animate)
verb rycka +ut : np (animate) ~0.5/0
verb rycka.larm +ut : - (!group|role)
verb rycka +in : - (human)
verb rycka +loss : np (animate)
verb ryckas rycks rycktes ryckts +med : - (human)
verb ryka ryker : -
verb ryktas ryktas [neu] : that, om:np
verb rymma rymmer rymde rymt : np (thing|location|vehicle) "ha plats för"
verb rymma.ta : -, från:np, dir (animate) "ta sig fri"
verb rymma.ha : np (location|vehicle) "ha plats för" ~0.7/0
verb rymma.ge : -, från:np (animate) "ge sig av" ~0.7/0
verb rymma +hemifrån : - (human)
verb rymma.med : med:np (human)
verb rymmas ryms : loc
verb rynka +pannan : - (human)
verb rynka +på_näsan : -, åt:np (human)
verb rynka : np, på:np (human, body)
verb rysa ryser : - (human)
verb ryta ryter röt rutit : -
verb räcka räcker : -, np "inte ta slut"
verb räcka.lämna [dative] : np np (human) "lämna över"
verb räcka.lång : dir "vara lång nog"
verb räcka +fram : np (human)
verb räcka +upp : np (human)
verb räcka +ut : np (animate)
verb räcka +till : - ~0.3/0
verb räcka +över : np (human)
verb räcka.till : till:np, för:np, åt:np (nonperson)
verb rädda : np, np från:np, np från:to
verb räfsa : -, np (human)
verb räfsa +upp : np (human)
verb räkna : med:np (human) "ta med i beräkningen"
verb räkna.ta : -, np, wh (human) "ta reda på antal"
verb räkna.ha : med:np, med:to (human) "ha förtroende för" ~0.7/0
verb räkna.tro : med:np, med:that, med:to (human) "tro att det ska ske" ~1.4/0
verb räkna.till : till:np (human)
verb räkna +ihop : np (human)
verb räkna +in : np (human)
verb räkna +med : np (human)
verb räkna +ner : - (human)
verb räkna +upp : np (human)
verb räkna +ut : np, wh, that "komma fram till"
verb räkna +får : - (human)
verb räkna +efter : - (human)
verb räkna +poäng : - (human)
verb räkna +fel : - (human)
verb räkna +om : np (human)
verb räkna +bort : np (human)
verb räkna +av : np (human)
verb räknas : -, som:np
verb räta +ut : np
verb rätta : np (human, text) "bedöma skolarbete"
verb rätta.np : np (human) ~0.7/0
verb rätta.sig [refl] : efter:np
verb rätta +till : np (human)
verb rättfärdiga : np
verb råda råder rådde rått : np to, np inf, np (human)
verb råda +bot : på:np (human)
verb rådfråga : np (human)
verb råka : inf
verb råka +höra : np (human)
verb råka +illa_ut : - (human)
verb råka +ut : för:np (human, abstract|event) "drabbas av" ~-1/0
verb råka.utsättas +ut : för:np (_, event|illness) "utsättas för" ~0.7/0
verb råka +ut_för_en_olycka : - (human)
verb råka +avslöja : np, that (human)
verb råka +i_knipa : - (human)
verb råka +i_panik : - (animate)
verb råka +på : np (human)
verb råma : - (animal)
verb råna : np (human)
verb råplugga : - (human)
verb röja röjer : np (human)
verb röja +undan : np (human)
verb röka röker : -, np (human)
verb röra rör rörde rört : np, på:np "en kroppsdel"
verb röra.nudda : np, vid:np, - (animate) "nudda" ~0.7/0
verb röra.sig [refl] : -
verb röra +ner : np (human, edible)
verb röra +om : i:np, - (human, edible|drink)
verb röra.sig +på [lastrefl] : -
verb röra.mat : np (animate, !edible)
verb röra +till : np (human)
verb röra +ihop : np (human)
verb röra +upp : np
verb röra.sig_om [refl] : om:np (nonperson)
verb rösta : -, på:np, för:np (human)
verb rösta.mot : mot:np, emot:np (human)
verb rösta.avgöra : om:np (human) "avgöra genom omröstning"
verb rösta +ner : np (human)
verb rösta +fram : np (human)
verb rösta +bort : np (human)
verb röva +bort : np (_, human)
verb sabba : np (human)
verb sabotera : np
verb sakna : np, to (animate) "längta efter"
verb sakna.ha : np "inte ha" ~0.7/0
verb sakta +farten : -
verb sakta +in : -
verb sakta +ner : -
verb salta : np (human)
verb samarbeta : -, med:np (human)
verb samla : på:np, np (human)
verb samla +ihop : np (human, animate) "fösa samman"
verb samla.föra +ihop : np (human) "föra ihop" ~0.7/0
verb samla +in : np (human)
verb samla.sig [refl] : - (group|substance)
verb samla.sig_fatta [refl] : - (!person)
verb samlas : -, loc "komma ihop"
verb sammanfalla sammanfaller sammanföll sammanfallit : -, med:np
verb sammanfatta : np
verb sammankalla : np (human)
verb sammanställa sammanställer : np (human)
verb sammanträda sammanträder : - (human)
verb sammanträffa : med:np (human, human)
verb samordna : np
verb samspela : -, med:np
verb samtala : -, med:np (human)
verb samtycka samtycker : -, till:np, till:to (human)
verb samtycka.säga : till:to, till:np (human) "säga ja" ~0.7/0
verb samverka : -, med:np
verb samåka samåker : - (human)
verb sansa [refl] : - (human)
verb sansa.sig [refl] : - (human)
verb satsa : np på:np, på:np, np (human)
verb satsa.mot : mot:np (human)
verb satsa.sträva : på:np (human, abstract|activity) ~0.3/0
verb schamponera : np (human)
verb schemalägga schemalägger schemalade schemalagt : np (human)
verb se ser såg sett : -, np, that, wh, np inf, np som:np (animate) "med ögonen"
verb se.rikta : på:np, dir (animate) "rikta blicken"
verb se.kunna : that, wh (human) "kunna bedöma" ~0.7/0
verb se.följa : np, på:np, np inf, wh (animate) "följa med blicken" ~2.1/0
verb se +efter : -, wh (human) "kontrollera"
verb se.vårda +efter : np (animate) "vårda, vakta"
verb se +fram_emot : np, to (human)
verb se +framåt : - (human)
verb se +för [refl] : - (human)
verb se +ner : på:np (human, human) ~-1/0
verb se.sig +om [refl] : - (animate)
verb se.sig +omkring [refl] : - (animate)
verb se +på : - (animate)
verb se +på_tv : - (human)
verb se +skillnad : -, på:np, mellan:np (human)
verb se +till : that, to (human) "ordna så"
verb se.se +till : np (human, animate) "se hur någon mår"
verb se.göra +till : that "göra säkert" ~0.7/0
verb se +tillbaka : -, på:np (human)
verb se +upp : -, till:np (animate) "lyfta blicken"
verb se.försiktig +upp : -, för:np (animate) "vara försiktig" ~0.7/0
verb se +ut : adj, som:np, to
verb se +ut_som : that
verb se +över : np (human)
verb se.undersöka +över : np (human) "undersöka noga" ~0.7/0
verb se +verkligheten_i_vitögat : - (human)
verb se +sanningen_i_vitögat : - (human)
verb se.åskåda +på : - (human)
verb se.beundra +upp : till:np (human, human) ~-1/0
verb se +mellan_fingrarna : - (human)
verb se +rött : - (human)
verb se +dubbelt : - (human)
verb se +i_syne : - (human)
verb se +sevärdheterna : - (human)
verb se +igenom : np (human, human)
verb se.granska +igenom : np (human, text)
verb se +mellan_fingrarna : med:np (human)
verb se +bort : från:np (human) ~-1/0
verb se +dagens_ljus : -
verb se +det_från_den_ljusa_sidan : - (human)
verb se.titta +ut : genom:np (animate) ~-1/0
verb se.alone +ut : - (nonperson) "verka"
verb se.sig +i_spegeln [refl] : - (human)
verb se.sig +runt [refl] : - (animate)
verb se.sig_efter +om [refl] : efter:np (human)
verb se +om : np (human, !text) ~1/0
verb se.sköta +om : np (human, !building) ~1.5/0
verb segla : - (human)
verb segla.alone : -, np, dir ~0.7/0
verb segra : -, över:np (animate|abstract)
verb semestra : loc (human)
verb senarelägga senarelägger senarelade senarelagt : np (human)
verb separera : np, np från:np, -
verb serva : - (human)
verb servera [dative] : np, np np
verb servera +på_restaurang : - (human)
verb ses ses sågs setts : - (human) ~-1/0
verb ses.komma : - (human) "komma samman" ~0.7/0
verb shoppa : - (human) "göra inköp"
verb shoppa.köpa : -, np (human) "köpa varor" ~0.7/0
verb signalera : -, np, that
verb signera : np, - (human)
verb sikta : -, på:np (human)
verb sikta.sig +in [lastrefl] : på:np (human)
verb sikta : mot:np (human)
verb sila : np (human, edible|drink)
verb simma : -, dir, np (animate)
verb simulera : np
verb sina : -
verb singla +slant : - (human)
verb sinka : np
verb sippra : -, dir (substance|drink)
verb sitta sitter satt suttit : adj (clothing) "om kläder på kroppen"
verb sitta.sittande : -, loc, adj (animate) "vara sittande" ~0.7/0
verb sitta +barnvakt : -, åt:np (human)
verb sitta +fast : -, loc
verb sitta +i_fängelse : - (human)
verb sitta +inne : - (human)
verb sitta +kvar : -, loc (human)
verb sitta +ner : - (animate)
verb sitta +still : - (animate)
verb sitta +stilla : - (animate)
verb sitta +som_gjuten : -
verb sitta +med : -, på:np (human)
verb sitta +igenom : np (human, event)
verb sitta +lugnt_i_båten : - (human)
verb sitta +uppe : - (human)
verb sitta +rakt : - (human)
verb sitta +fint : - (!edible)
verb sitta +som_en_smäck : -
verb sjappa : - (animate)
verb sjuda sjuder sjöd sjudit : - (edible)
verb sjukanmäla.sig sjukanmäler [refl] : - (human)
verb sjukskriva.sig sjukskriver sjukskrev sjukskrivit [refl] : - (human)
verb sjunga sjunger sjöng sjungit [benefactive] : -, np, np np (animate)
verb sjunga.för : för:np (animate)
verb sjunga +med : - (human)
verb sjunga +rent : - (human)
verb sjunka sjunker sjönk sjunkit : - (abstract|money|substance|unit|thing|event) "bli lägre"
verb sjunka.gå : -, dir (concrete) "gå till botten"
verb sjunka +in : -
verb sjunka +i_pris : -
verb sjunka +ihop : - (human)
verb sjunka +ner : -, loc (human)
verb sjunka +så_lågt : - (human)
verb skada : np "orsaka skada"
verb skada.göra : np "göra sönder" ~0.7/0
verb skada.sig [refl] : - (animate)
verb skaffa : np, np np (human) "se till att få"
verb skaffa.skägg : np (human, body) "skägg" ~0.7/0
verb skaffa.sig [refl] : np (human) "se till att få"
verb skaffa.sig_uppnå [refl] : np (_, abstract) "uppnå" ~0.7/0
verb skaka : -, np "ruska"
verb skaka.köld : -, av:np (animate|body) "av köld eller skräck" ~0.7/0
verb skaka.skälva : -, av:np (animate) "skälva" ~1.4/0
verb skaka.sig +av [lastrefl] : np (animate)
verb skaka +hand : -, med:np (human)
verb skaka +om : np
verb skala : np (human, edible)
verb skallra : -
verb skanna : np
verb skanna : - ~2.5/0
verb skapa : np
verb skapa.få : np (human, abstract) "få till stånd" ~0.7/0
verb skava skaver : - (clothing|thing)
verb ske sker : -
verb skena : -
verb skeppa : np, np till:np (human)
verb skicka [dative] : np, np np, np dir (human)
verb skicka.efter : efter:np (human)
verb skicka.ge [dative] : np np, np (human) "ge i handen" ~0.7/0
verb skicka +bort : np
verb skicka +in : np (human)
verb skicka +iväg : np
verb skicka +runt : np (human)
verb skicka +tillbaka : np
verb skicka +ut : np
verb skicka +vidare : np, np till:np
verb skicka +över : np (human)
verb skicka +hem : np (human)
verb skicka +bud : -, till:np (human)
verb skicka +med : np (human) ~0.7/0
verb skifta : -
verb skildra : np, np som:np
verb skilja skiljer skilde/skiljde skilt/skiljt : np från:np, mellan:np (human) "se skillnad på"
verb skilja.på : på:np, mellan:np (human) ~0.7/0
verb skilja.hålla : np, np från:np "hålla isär" ~0.7/0
verb skilja.sig [refl] : -, från:np (human) "avsluta äktenskap"
verb skilja.sig_olik [refl] : -, från:np "vara olik" ~0.7/0
verb skilja +på_rätt_och_fel : - (human)
verb skilja.sig +ut [lastrefl] : -
verb skilja.sig +åt [refl] : -
verb skilja +åt : np (human)
verb skiljas skiljs skildes skilts : -, från:np (human) "gå åt olika håll"
verb skiljas.avsluta : -, från:np (human) "avsluta äktenskap" ~0.7/0
verb skiljas +åt : - (human)
verb skina skiner sken skinit : -, dir
verb skingra : np
verb skingras : -
verb skippa : np, to (human)
verb skissa : -, np (human)
verb skissera : np (human)
verb skita skiter sket skitit : - (animate)
verb skita.strunta : i:np, i:to (human) ~0.5/never
verb skiva : np (human, edible)
verb skjuta skjuter sköt skjutit : -, på:np, mot:np (human) "använda vapen"
verb skjuta.föra : np, np dir, np loc (animate, !vehicle|furniture) "föra framför sig" ~0.5/0
verb skjuta.vapen : -, np (human) "med vapen eller boll" ~0.3/0
verb skjuta.på : på:np (human)
verb skjuta +fram : np (human)
verb skjuta +i_höjden : -
verb skjuta +ihjäl : np (human, animate)
verb skjuta +in : np (human)
verb skjuta +ner : np
verb skjuta +på : np (animate)
verb skjuta +undan : np
verb skjuta +upp : np, to (human, intangible) "göra senare"
verb skjuta.flytta +upp : np (human, event|period) "flytta till senare" ~0.7/0
verb skjuta.sända +upp : np (human, vehicle) "sända ut i rymden" ~0.3
verb skjuta.dörr +upp : np (animate, thing) ~1/0
verb skjuta +tillbaka : - (human)
verb skjuta.senare : på:np (human, !event|abstract)
verb skjuta +till : np (human, !money)
verb skjuta.sig [refl] : - (human)
verb skjuta +av : np (human, thing|device)
verb skjuta.öppna +upp : np (animate, !thing) ~1/0
verb skjutsa : np (human, human)
verb skjutsa.ge : np dir (human, human) "ge skjuts"
verb skoja : -, med:np (human) "retas med"
verb skoja.om : -, om:np (human) ~0.7/0
verb skolka : -, från:np (human) "utebli från skolan"
verb skona : np (human, animate)
verb skotta : -, np (human)
verb skramla : -
verb skrapa : np
verb skrapa +bort : np
verb skrapa +på_ytan : -
verb skrapa +ihop : np (human)
verb skratta : -, åt:np (human)
verb skratta +gott : - (human)
verb skratta +högt : - (human)
verb skratta.sig +ihjäl [lastrefl] : - (human)
verb skratta +bort : np (human)
verb skratta +ut : np (human, human)
verb skratta +till : - (human)
verb skrika skriker skrek skrikit : -, np, that (animate) "ropa högt"
verb skrika.ropa : på:np, efter:np (animate) "ropa för att få" ~0.7/0
verb skrika.åt : -, np, åt:np, that (human) ~0.7/0
verb skrika.åt_np : åt:np, på:np (animate)
verb skrika +till : - (animate)
verb skriva skriver skrev skrivit : -, np (human) "använda tangentbord"
verb skriva.om [dative] : -, np, that, np np (human) ~0.7/0
verb skriva.om_np : om:np (human)
verb skriva.till : till:np (human)
verb skriva +dagbok : - (human)
verb skriva +ett_prov : - (human)
verb skriva +in : np (human)
verb skriva +ner : np, wh (human)
verb skriva +om : np (human)
verb skriva +på : -, np (human)
verb skriva +på_maskin : - (human)
verb skriva +tillbaka : -, till:np (human)
verb skriva +under : -, np (human)
verb skriva +upp : np, wh (human)
verb skriva +ut : np, - (human, text|thing) "på skrivare"
verb skriva.låta +ut : np, np från:np (human, human) "låta lämna sjukhus" ~0.7/0
verb skriva.ge +ut : np (human, substance) "ge recept på" ~1.4/0
verb skriva +klart : -, np (human)
verb skriva +färdigt : -, np (human)
verb skriva +historia : -
verb skriva +över : np, np på:np (human)
verb skriva.skuld +av : np (human, !money)
verb skriva +ihop : np (human)
verb skriva +en_tenta : - (human)
verb skriva +en_tentamen : - (human)
verb skriva +ut_en_check : - (human)
verb skriva +av : np (human, text)
verb skriva.stryka +av : np (human, !money)
verb skriva.sig +in [lastrefl] : -, på:np, vid:np (human)
verb skriva.sig +upp [lastrefl] : -, på:np (human)
verb skriva +under_på : np (human) ~1/0
verb skrocka : - (human)
verb skrolla : -, dir (human)
verb skrota : np
verb skrubba : np (human)
verb skruva : np, np dir (human)
verb skruva +av : np (human)
verb skruva +loss : np (human)
verb skruva +ner : np (human)
verb skruva +upp : np (human)
verb skruva +fast : np (human)
verb skryta skryter skröt skrutit : -, om:np, med:np, om:that (human)
verb skrämma skrämmer skrämde skrämt : np (_, animate)
verb skrämma +bort : np
verb skrämma +ihjäl : np (_, animate)
verb skrämma +iväg : np
verb skrämma +livet_ur : np (_, animate)
verb skrämma +upp : np
verb skugga : np
verb skuldsätta.sig skuldsätter skuldsatte skuldsatt [refl] : - (human)
verb skura : np (human)
verb skutta : -, dir (animate)
verb skvallra : på:np (human, human) "ange"
verb skvallra.om : -, om:np (human)
verb sky skyr skydde skytt : np (animate) ~1/0
verb skydda : np, np från:np, np mot:np
verb skydda.mot : np, np mot:np ~0.7/0
verb skydda.mot_np : mot:np
verb skydda.sig [refl] : -, mot:np, från:np (animate)
verb skyffla : np (human)
verb skylla skyller : på:np, np på:np (human)
verb skylla.sig +ifrån [lastrefl] : - (human)
verb skylla.på skyller : på:np (human)
verb skylla +sig_själv : - (human)
verb skymma skymmer : np
verb skymta : np (animate)
verb skynda : -, dir (animate)
verb skynda.sig [refl] : - (human) "ha bråttom"
verb skynda.sig_alone [refl] : -, to, dir (animate) ~0.7/0
verb skynda +på : -, np (animate) "driva på"
verb skynda.få +på : np (_, abstract|activity) "få att gå fortare" ~0.7/0
verb skynda.sig +tillbaka [refl] : - (human)
verb skynda.sig +på [lastrefl] : - (human)
verb skälla skäller : -, på:np (animal) "som en hund"
verb skälla.gräla : på:np (human, human) "gräla på" ~0.7/0
verb skälla +ut : np, np för:np (human, human)
verb skämma skämmer skämde skämt +bort : np (human, animate)
verb skämma +ut : np (_, human)
verb skämma.sig +ut [lastrefl] : - (human)
verb skämmas skäms skämdes skämts : -, för:np, över:np (human)
verb skämta : -, med:np (human) "retas med"
verb skämta.om : -, om:np (human) ~0.7/0
verb skänka skänker : np, np till:np (human)
verb skänka +bort : np (human)
verb skänka +pengar : -, till:np (human)
verb skära skär skar skurit : -, np
verb skära.sig [refl] : - (human)
verb skära +av : np (human)
verb skära +i_fingret [refl] : - (human) ~-1.5/0
verb skära +ner : på:np, - (human)
verb skära +sönder : np
verb skära +upp : np (human)
verb skära +ut : np (human)
verb skära +bort : np (human)
verb skära +itu : np (human)
verb skära +i_bitar : np (human)
verb skära.sig_färg [refl] : -, mot:np (!clothing|abstract)
verb skärpa.sig skärper [refl] : - (human)
verb skåda : np (animate)
verb skådespela : - (human)
verb skåla : för:np, - (human)
verb skölja sköljer : np (human)
verb skölja sköljer : - (human) ~2.5/0
verb skölja +av : np
verb skölja +bort : np
verb skölja +ner : np (human, edible)
verb skölja +ur : np (human)
verb skörda : -, np
verb sköta sköter : np (human, group|location) "ha ansvar för"
verb sköta.hantera : np (human, device) "hantera maskin" ~0.7/0
verb sköta.vårda : np (animate, animate|place|building) "vårda, vakta" ~0.7
verb sköta.se : np (human) "se efter" ~2.1/0
verb sköta.sig [refl] : - (animate)
verb sköta.sig +om [lastrefl] : - (human)
verb sköta +sitt : - (human)
verb sköta +snacket : - (human)
verb sköta +hushållet : - (human)
verb sladda : -
verb slakta : np (human, animal)
verb slappna +av : -, i:np (animate)
verb slarva : -, med:np (human)
verb slarva +bort : np (human)
verb slicka : np, på:np (animate)
verb slicka.sig +om_munnen [refl] : - (animate)
verb slingra.sig [refl] : dir, -
verb slinka slinker slank slunkit : dir (animate)
verb slinka +in : -, i:np (animate)
verb slipa : np (human, furniture|substance|building|thing) "göra slät" ~0.7/0
verb slipa.göra : np (human, thing) "göra vass"
verb slippa slipper slapp sluppit [active_only] : np, inf (animate)
verb slippa +undan : -, med:np (human) "undgå straff"
verb slippa.klara +undan [active_only] : -, np (animate) "klara sig ifrån" ~0.7/0
verb slira : -
verb slita sliter slet slitit +av : np
verb slita +isär : np
verb slita.sig +loss [refl] : -, från:np (animate)
verb slita +sönder : np "dra i bitar"
verb slita +upp : np
verb slita +ut : np (_, concrete) "nöta"
verb slita.dra +ut : np "dra loss" ~0.7/0
verb slita.sig [refl] : -, från:np (human)
verb slita +ner : np
verb slita +som_ett_djur : - (human)
verb slita.arbeta sliter slet slitit : -, med:np (human)
verb slita.sig +ut [lastrefl] : - (human)
verb slitas slits slets slitits +ut : -
verb slockna : - "sluta lysa"
verb sluka : np
verb slumra : - (animate)
verb slumra +till : - (human)
verb slunga : np, np dir (animate)
verb sluta slutar : inf, med:to (human) "bryta en vana"
verb sluta.upphöra : -, med:np, i:np "upphöra"
verb sluta.med : inf, to, -, med:np "upphöra med" ~1.4/0
verb sluta.ta : -, inf "ta slut" ~2.1/0
verb sluta.ögonen sluter slöt slutit : np (animate, body) "ögonen"
verb sluta.lämna : -, på:np (human) "lämna sitt jobb" ~2.8/0
verb sluta +fungera : -
verb sluta sluter slöt slutit +för_dagen : - (human)
verb sluta +jobbet : - (human)
verb sluta +oavgjort : -
verb sluta +skolan : - (human)
verb sluta.med : med:to
verb sluta.avtal sluter slöt slutit : np (human, !text|abstract|event) "ingå" ~1/0
verb sluta +för_i_kväll : - (human)
verb sluta +väl : -
verb sluta +vara_kär : - (human)
verb sluta +bra : -
verb sluta +illa : -
verb sluta +upp : med:to, med:np (human) ~-1/0
verb sluta +lyckligt : -
verb slutföra slutför slutförde slutfört : np (human)
verb släcka släcker : np (human) "få att sluta brinna"
verb släcka.lampa : np (human, thing|furniture|abstract|device) "en lampa" ~0.7/0
verb släcka +lampan : - (human)
verb släcka +ljuset : - (human)
verb släcka.alone : - (human) ~0.7/0
verb släcka +ner : - (human)
verb slänga slänger : np (human, concrete) "göra sig av med"
verb slänga.hiva : np, np dir (human) "hiva iväg" ~0.7/0
verb slänga.få : np, np dir, np på:np (animate, concrete) "få att flyga" ~2/0
verb slänga.sig [refl] : dir (animate)
verb slänga +bort : np (human)
verb slänga +ut : np (human, human)
verb slänga +iväg : np (human)
verb slänga +in : np (human)
verb slänga +ner : np (animate)
verb slänga +ihop : np (human)
verb slänga.sig +på [lastrefl] : np (human, !clothing)
verb slänga +igen : np (human)
verb slänga +på_luren : - (human)
verb släpa : np, np dir
verb släpa +efter : -
verb släppa släpper : -, np, np adj (animate)
verb släppa.låta : np (human, animate|thing) "låta gå" ~0.7/0
verb släppa.falla : np, np dir (animate) "låta falla med flit" ~1.4/0
verb släppa.in : np dir (animate) "låta gå"
verb släppa +av : np (human, human) "från fordon"
verb släppa.skjutsa +av : np (human) "skjutsa och lämna" ~0.7/0
verb släppa +fram : np (human)
verb släppa +förbi : np (human)
verb släppa +igenom : np
verb släppa +in : np
verb släppa +taget : -, om:np (animate)
verb släppa +ut : np
verb släppa.sprida +ut : np (_, substance) "sprida ut" ~0.7/0
verb släppa.sig [refl] : - (human)
verb släppa +fri : np (human, animate)
verb släppa +lös : np (human, animate)
verb släppa +loss : np (human)
verb släppa.alone +loss : - (human)
verb släppa.ge_ut : np (human, !text) "ge ut"
verb släppa +ner : np
verb släppa +allt : - (human)
verb släppa +ämnet : - (human)
verb slå slår slog slagit : np, -, np i:np, np mot:np (_, concrete|location) "ge ett slag"
verb slå.rekord : np (human, abstract) "ett rekord" ~1
verb slå.dyka : np (abstract, human) "dyka upp i tanken" ~1.4/0
verb slå.telefonnummer : np (human, abstract) "ett telefonnummer" ~2.1/0
verb slå.sig [refl] : - (animate)
verb slå +av : np (human)
verb slå +fast : np, that (human)
verb slå +följe : med:np (human, human)
verb slå +igen : np (human)
verb slå +igenom : - (nonperson)
verb slå +ihjäl : np
verb slå +ihop : np, np med:np (human)
verb slå.sig +ihop [lastrefl] : -, med:np (human)
verb slå +in : - (abstract) "om dröm eller önskan"
verb slå.packa +in : np, np i:np (human) "packa i papper"
verb slå +larm : - (human)
verb slå +ner : i:np, - (event) "om blixten"
verb slå.fälla +ner : np (animate, animate) "fälla med slag"
verb slå.sig_skaffa +ner [refl] : -, loc (human) "skaffa fast bostad" ~0.7/0
verb slå.sig_flytta +ner [refl] : loc (human) "flytta för gott" ~0.3
verb slå +omkull : np (animate) "fälla med slag"
verb slå.få +omkull : np (animate, concrete) "få att falla" ~0.7/0
verb slå +på : np (human)
verb slå +samman : np (human)
verb slå +sönder : np (animate)
verb slå +till : np, - (animate) "ge ett slag"
verb slå.np +till : np (human, human) ~0.7/0
verb slå +tillbaka : - (human)
verb slå.np +tillbaka : np (animate)
verb slå +upp : np (human)
verb slå +ut : np "sätta ur spel"
verb slå.gå +ut : - (plant) "gå i blom"
verb slå +vad : -, om:that, om:np (human)
verb slå.med +vad : med:np (human)
verb slå +en_signal : till:np, np (human)
verb slå.mot +till : mot:np (human)
verb slå +larm : om:np (human)
verb slå +om : -, till:np (nonperson)
verb slå +rot : -
verb slå +läger : - (human)
verb slå +dövörat_till : -, för:np (human)
verb slå.upphöra +igen : - (group|building)
verb slå.stängas +igen : - (thing)
verb slå +emot : np
verb slå +i : np (!human, !body)
verb slå +bort : np (human, abstract)
verb slå.sig +ifrån [lastrefl] : np (human, abstract)
verb slå.sig +fri [refl] : -, från:np (animate)
verb slå.sig +igenom [refl] : -, np (animate)
verb slå.människa +igenom : - (!human) "bli känd"
verb slå.sig_sitta +ner [refl] : -, loc (human)
verb slå.sig +till_ro [refl] : - (human)
verb slå.sig +samman [refl] : -, med:np (human)
verb slå +rekord : - (human)
verb slå +fel : - (nonperson)
verb slå +en_signal : - (human)
verb slå.ingripa +ner : på:np (group, abstract|activity) ~0.7/0
verb slå.förhållande +upp : med:np (human, human) ~0.5/0
verb slå.öppna +upp : np (human, !body) ~0.5/0
verb slå.väder +om : - (!abstract|event) ~1/0
verb slå +en_kullerbytta : - (animate)
verb slå +tärningen : - (human)
verb slå +vakt : om:np (human)
verb slå +i_bitar : np (animate)
verb slå +ihjäl_tiden : - (human)
verb slå +slint : -
verb slå +upp_ett_tält : - (human)
verb slå +upp_tältet : - (human)
verb slå +till_mot : np (human) ~1/0
verb slåss slåss slogs slagits : -, med:np (animate) "använda våld"
verb slåss.bruka : -, med:np, mot:np (animate) "bruka våld" ~0.7/0
verb slåss.för : för:np (animate)
verb slåss.om : om:np (animate)
verb slösa : np, med:np, np på:np, np på:to (human)
verb slösa +bort : np (human, money|period)
verb slösa.på +bort : np, np på:np, np på:to (human) ~0.7/0
verb smaka : adj, som:np (edible) "ha en viss smak"
verb smaka.prova : på:np, np, - (human, edible) "prova mat" ~0.7/0
verb smaka +av : np (human, edible)
verb smeka smeker : np (human)
verb smeta : np, np på:np (human)
verb smickra : np (_, human)
verb smida smider smidde smitt : np (human)
verb smida +medan_järnet_är_varmt : - (human)
verb sminka.sig [refl] : - (human)
verb smiska : np (human, human)
verb smita smiter smet smitit : -, från:np (animate)
verb smita +ut : -, ur:np (animate)
verb smita +in : -, i:np (animate)
verb smita smiter smet smitit +iväg : - (animate)
verb smitta : np, np med:np
verb smitta.alone : - (illness|feeling|event|activity) "vara smittsam"
verb smitta +av [lastrefl] : -
verb smittas : av:np (animate)
verb smsa : np, - (human, human)
verb smuggla : np, np dir (human)
verb smulas +sönder : -
verb smutsa +ner : np
verb smutta : på:np (human, drink)
verb smutta : - (human) ~2.5/0
verb smycka : np, np med:np (human)
verb smyga smyger smög smugit : -, dir (animate)
verb smyga +iväg : - (animate)
verb smyga.sig +på [refl] : np (animate)
verb smyga +ut : -, ur:np (animate)
verb smyga +in : -, np, i:np (animate)
verb smyga.sig +in [refl] : - (animate)
verb smyga.sig +ut [refl] : -, ur:np (animate)
verb smyglyssna : -, på:np (human)
verb smälla smäller +igen : np (human)
verb smälla +till : np (human, human)
verb smälla smäller : -
verb smälta smälter : -, np "bli flytande"
verb smälta.bryta : np (animate, edible) "bryta ner mat" ~1.5
verb smälta +in : -
verb småprata : -, med:np (human)
verb småskratta : - (human)
verb småäta småäter smååt småätit : - (human)
verb smörja smörjer smorde smort : np (human)
verb smörja +in : np, np med:np (human)
verb snabba [refl] : - (animate)
verb snabba +på : np, -
verb snacka : -, med:np (human)
verb snacka.prata : -, med:np (human) "prata lättsamt" ~0.7/0
verb snacka +skit : om:np (human)
verb snacka.alone +skit : - (human)
verb snappa +upp : np (human)
verb snarka : - (animate)
verb snatta : -, np (human)
verb snava : -, över:np, på:np (animate)
verb snegla : på:np, dir (animate)
verb snida : np (human)
verb sniffa : -, på:np (animate)
verb sno snor : np, np från:np (animate)
verb sno +på : - (animate)
verb sno.sig +på [lastrefl] : - (human)
verb snoka : -, dir (animate)
verb snorkla : - (human)
verb snubbla : -, över:np, på:np (animate)
verb snurra : -, np
verb snusa : - (human)
verb snyfta : - (human)
verb snygga +till : np (human)
verb snygga.sig +till [lastrefl] : - (human)
verb snyta snyter snöt snutit [refl] : - (human)
verb snäsa snäser : åt:np (human, human)
verb snåla : -, med:np (human) ~1.5/0
verb snöa [neu] : -
verb snörvla : -
verb sola : - (animate)
verb sola.sig [refl] : - (animate)
verb solbada : - (animate)
verb somna : - (animate)
verb somna +in : -
verb somna +om : - (animate)
verb sopa : -, np (human)
verb sopa +bort : np
verb sopa +upp : np (human)
verb sopa +igen : np
verb sortera : np, np efter:np
verb sortera : - ~2.5/0
verb sortera +bort : np (human)
verb sortera +ut : np (human)
verb sova sover sov sovit : - (animate)
verb sova +länge : - (human)
verb sova +som_en_stock : - (animate)
verb sova +ut : - (human)
verb sova +över : -, loc (human)
verb sova +bort : np (human)
verb sova.sig +igenom [refl] : np (animate)
verb sova +gott : - (animate)
verb sova +djupt : - (animate)
verb sova +middag : - (human)
verb sova.sig +av [lastrefl] : np (human)
verb spana : efter:np (animate)
verb spankulera : -, dir (human)
verb spara [dative] : -, np, np np (human, money|period|text|edible)
verb spara.till : till:np (human)
verb spara +ihop : -, np, till:np (human)
verb spara.på : på:np (human)
verb spara +in : på:np (human)
verb spara +undan : np (human)
verb sparka : -, np, på:np, np dir (animate) "slå med foten"
verb sparka.säga : np (human, human) "säga upp från jobbet" ~1/0
verb sparka +in : np (human)
verb sparka +ut : np (human, human)
verb sparka +omkull : np (animate)
verb specialisera.sig [refl] : på:np (human)
verb specificera : np, wh
verb spegla : np
verb spekulera : -, om:np (human)
verb spela : -, np "spel, roll eller musik"
verb spela.låtsas : adj (human) "låtsas vara" ~1.5/0
verb spela.mot : mot:np (human)
verb spela +bort : np (human)
verb spela +en_roll : -, i:np
verb spela +ett_spratt : np (human)
verb spela +fiol : - (human)
verb spela +flöjt : - (human)
verb spela +gitarr : - (human)
verb spela +golf : - (human)
verb spela +huvudrollen : i:np (human)
verb spela +in : np, - (human) "ta upp ljud eller bild"
verb spela.göra +in : np (human, text|event) "göra film" ~0.7/0
verb spela +ingen_roll : -, wh, that
verb spela +med : - (human)
verb spela +oavgjort : -, mot:np
verb spela +om_pengar : - (human)
verb spela +piano : - (human)
verb spela +roll : -, wh, för:np
verb spela +teater : - (human)
verb spela +trummor : - (human)
verb spela +upp : np (human)
verb spela +rent : - (human)
verb spela +död : - (animate)
verb spela +svårflörtad : - (human)
verb spela.för : för:np, i:np (human, group)
verb spela +på_lotto : - (human)
verb spela +en_stor_roll : -, i:np
verb spela +stor_roll : -
verb spela +en_viktig_roll : -, i:np
verb spela +om : np (human, !event) ~1/0
verb spela +över : - (human)
verb spendera : np på:np, np (human, money|period) "använda pengar eller tid"
verb spendera.vistas : np, np med:np (animate, period) "vistas en tid" ~0.7/0
verb spika : np, np på:np (human)
verb spika +fast : np, np på:np (human)
verb spilla spiller : np (human)
verb spilla spiller : - (human) ~2.5/0
verb spilla +ut : np (human)
verb spinna spinner spann spunnit : np (animate, substance) "göra tråd"
verb spinna.katt : - (animal) "som en katt"
verb spionera : -, på:np (human)
verb spira : -
verb splittra : np
verb spola : -, np (human)
verb spola +bort : np
verb spola +tillbaka : -, np (human)
verb spolas spolas spolades spolats +i_land : -
verb sponsra : np
verb sporra : np, np to
verb sporta : - (human)
verb spotta : -, np, på:np (animate)
verb spotta +ut : np (animate)
verb spraka : -
verb spreja : np, np på:np
verb spricka spricker sprack spruckit : - (concrete) "få en reva"
verb spricka.gå : - (concrete) "gå sönder plötsligt" ~0.7/0
verb spricka.få : - (clothing|thing) "få en reva" ~1.4/0
verb sprida sprider spred/spridde spritt/spridit : np
verb sprida.sig [refl] : -, dir
verb sprida +ut : np
verb sprida.sig +ut [lastrefl] : - (animate)
verb sprida.sig +som_en_löpeld [refl] : -
verb springa springer sprang sprungit : -, dir, np (animate) "löpa"
verb springa.jaga : efter:np (animate) "jaga"
verb springa +efter : np
verb springa +iväg : -, från:np (animate)
verb springa +omkring : - (animate)
verb springa +på : np (human)
verb springa +runt : - (animate)
verb springa +ut : -, ur:np (animate)
verb springa +tillbaka : -, dir (animate)
verb springa +förbi : -, np (animate)
verb springa +fram : -, till:np (animate)
verb springa +ifrån : np (animate)
verb springa +ett_lopp : - (human)
verb springa +ärenden : - (human)
verb springa +bort : - (animate)
verb springa +ifatt : np (animate)
verb springa +ikapp : np (animate)
verb springa.tävla +ikapp : -, med:np (animate)
verb springa +ihop : med:np (human, human) ~-1/0
verb spruta : np, np på:np
verb spruta : - ~2.5/0
verb spräcka spräcker : np
verb spränga spränger : np (human)
verb sprängas sprängs : -
verb sprätta +upp : np (human)
verb spurta : -, dir (human)
verb spy spyr : - (animate)
verb späda späder spädde spätt +ut : np
verb späda späder spädde spätt : np (human, drink|substance|food) ~1/0
verb spänna spänner : np (human)
verb spänna +fast : np (human)
verb spärra : np
verb spärra +av : np
verb spärra.hindra +av : np "hindra passage" ~1.4/0
verb spärra +in : np (human)
verb spå : np, that (human)
verb spåra : np
verb spåra +upp : np (human)
verb spåra +ur : - (abstract|event)
verb spåra.alone +ur : - (vehicle) ~0.7/0
verb spöa +upp : np (human, human)
verb spöka : -
verb spöregna [neu] : -
verb stabilisera : np
verb stabiliseras : -
verb stadga.sig [refl] : - (human)
verb stamma : - (human)
verb stampa : -, på:np (animate)
verb stanna : -, np (animate|vehicle|device) "bli stående"
verb stanna.gå : -, loc, hos:np "inte gå därifrån" ~0.7/0
verb stanna.loc : loc (animate) "inte gå" ~0.7/0
verb stanna +hemma : - (human)
verb stanna +i_sängen : - (human)
verb stanna +inne : - (human)
verb stanna +kvar : - (human)
verb stanna.gå +kvar : -, loc (animate) "inte gå" ~0.7/0
verb stanna.därifrån +kvar : -, loc (animate) "inte gå därifrån" ~2.1/0
verb stanna +till : -
verb stanna +uppe : - (human)
verb stanna +av : -
verb stanna +ute : - (animate)
verb stanna +till : loc
verb stanna.besöka +till : hos:np (human)
verb stanna +upp : -
verb stanna +över : - (human) ~0.7/0
verb stanna +borta : - (animate)
verb stanna.måltid : på:np (human, !edible)
verb stapla : np
verb starta : -, np "motor eller företag"
verb starta.bilda : np (human, group) "bilda en verksamhet" ~0.7/0
verb starta +om : -, np
verb starta +eget : - (human)
verb stationera : np loc (human)
verb stava : -, np, till:np (human)
verb stava +fel : på:np (human)
verb steka steker : np (human, edible)
verb steka steker : - (human) ~2.5/0
verb stelna : - "bli orörlig"
verb stelna +till : - (animate)
verb stena : np (human, human)
verb sticka sticker stack stuckit : - (human) "ge sig av"
verb sticka.föra : np dir, np loc (animate) "föra in"
verb sticka.bi : np (!animal|plant|thing) "som ett bi"
verb sticka.handarbeta stickar : -, np (human, clothing) "handarbeta med garn"
verb sticka.gå : - (human) "gå sin väg" ~1.4/0
verb sticka.avlägsna : - (animate) "avlägsna sig" ~2.1/0
verb sticka +härifrån : - (animate)
verb sticka +ut : - "märkas tydligt"
verb sticka.skjuta +ut : -, np "skjuta fram" ~0.7/0
verb sticka +iväg : -, med:np (human)
verb sticka +upp : - (concrete)
verb sticka +förbi : - (human)
verb sticka +in : np i:np (animate)
verb sticka +hål : på:np
verb sticka.sig [refl] : -, på:np (animate)
verb sticka +i_brand : np (human)
verb stiga stiger steg stigit : -, dir "bli högre"
verb stiga.ta : dir (animate) "ta ett steg" ~0.7/0
verb stiga +av : -, np (human)
verb stiga +fram : - (human)
verb stiga +in : i:np (human, vehicle) "sätta sig i fordon"
verb stiga.ta +in : -, i:np (animate, location) "ta sig in" ~0.7/0
verb stiga +ner : -
verb stiga +på : -, np (human, vehicle) "gå ombord"
verb stiga.träda +på : - "träda in" ~0.7/0
verb stiga +upp : - (human) "ur sängen"
verb stiga +ur : -, np (human)
verb stiga +åt_sidan : - (human)
verb stiga +i_pris : -
verb stiga +i_värde : -
verb stiga +ut : -, ur:np (human)
verb stila : - (human)
verb stimulera : np
verb stinka stinker stank stunkit : -, av:np, np
verb stirra : -, på:np, dir (animate)
verb stjäla stjäl stal stulit : -, np, np från:np (animate)
verb stjäla.från : från:np (animate)
verb stjäla stjäl stal stulit : np av:np (animate) ~0.5/never
verb stoppa : np i:np, np dir (animate) "föra in"
verb stoppa.få : np "få att stå still"
verb stoppa +om : np (human, human)
verb stoppa.sig +på [lastrefl] : np (human)
verb stoppa +upp : np (human, animal)
verb stoppa +tillbaka : np (human)
verb stoppa +in : np, np i:np (human)
verb stoppa +undan : np (human)
verb stoppa +i : np (human) ~1/0
verb stoppa +ner : np (human)
verb stoppa.sig +i [lastrefl] : np (human, !edible)
verb storgråta storgråter storgrät storgråtit : - (human)
verb storma : np, dir (human)
verb storma.gå : mot:np, dir (animate) "gå till anfall" ~0.7/0
verb storma +in : - (human)
verb straffa : np, np för:np, np för:to
verb streama : np (human)
verb strejka : -, för:np (human) "lägga ner arbetet"
verb strejka.gå : - (device|vehicle|body) "gå sönder" ~2/0
verb stressa : np (_, human) "göra pressad"
verb stressa.driva : np, - (human, human) "driva på" ~0.7/0
verb streta +emot : - (animate)
verb stretcha : - (animate)
verb strida strider stred stridit : mot:np "vara i konflikt med"
verb strida.föra : -, mot:np (animate) "föra kamp" ~0.7/0
verb strida.för : för:np (animate)
verb strosa : -, dir (human)
verb strukturera : np
verb strula : -
verb strunta : i:np (human, abstract) "sluta prata om"
verb strunta.i : i:np (human) ~0.7/0
verb strunta.i : i:to, i:wh (human) ~0.7/0
verb stryka stryker strök strukit : -, np (human, clothing) "släta ut kläder"
verb stryka.dra : np (human, text) "dra streck över" ~0.7/0
verb stryka +på : np (human)
verb stryka +under : np (human)
verb stryka +över : np (human)
verb strypa stryper ströp strypt : np (human, animate)
verb sträcka sträcker : np (human, body) "skada en muskel"
verb sträcka.dra : np "dra ut" ~0.7/0
verb sträcka.sig [refl] : efter:np (human) "försöka ta"
verb sträcka.sig_nå [refl] : dir (location) "nå ända till"
verb sträcka.sig_från [refl] : från:np till:np
verb sträcka +fram : np (human)
verb sträcka.sig +på [lastrefl] : - (animate)
verb sträcka +på_benen : - (animate)
verb sträcka +ut : np (human, body)
verb sträcka.np +ut : np ~0.7/0
verb sträcka.sig +ut [lastrefl] : -, loc (animate)
verb sträva : efter:to, efter:np (human)
verb sträva.försöka : efter:to, efter:np (human) "försöka uppnå" ~0.7/0
verb stråla : -
verb strö strör : np, np på:np (human, edible)
verb strö +ut : np
verb strömma : np, dir (human)
verb strömma +in : -
verb ströva : -, dir (animate)
verb ströva +omkring : - (animate)
verb studera : -, np, wh (human)
verb studera.inför : inför:np, till:np (human)
verb studsa : -, np, dir
verb stuka : np (human)
verb stunda : -
verb stupa : - (animate)
verb styla : np (human)
verb styra styr styrde styrt : -, np (human, vehicle) "hålla i ratten"
verb styra.ha : np "ha makt över" ~0.7/0
verb styra.makten : -, np (human) "ha makten" ~1.4/0
verb städa : - (human)
verb städa.göra : -, np (human, location) "göra fint i rum" ~0.7/0
verb städa.alone : -, np (human) ~1.4/0
verb städa +upp : -, np (human)
verb städa +ur : np (human)
verb städa +klart : - (human)
verb städa +undan : np (human)
verb städa +bort : np (human)
verb ställa ställer : np loc, np dir, np (animate) "placera stående"
verb ställa.framföra : np (human, !text|abstract) "framföra, som en fråga" ~1.5/0
verb ställa.sig [refl] : loc, dir (animate)
verb ställa +en_fråga : -, till:np (human)
verb ställa +i_ordning : np (human)
verb ställa +in : np (human, device) "justera"
verb ställa.genomföra +in : np (human, event) "inte genomföra" ~0.7/0
verb ställa.göra +in : np (human, device) "göra klar att använda" ~1.4/0
verb ställa +ner : np (human, concrete)
verb ställa.sluta +ner : np (human) "sluta hålla i" ~0.7/0
verb ställa +till : med:np (animate)
verb ställa +till_det : - (human)
verb ställa +tillbaka : np (human)
verb ställa +undan : np (human)
verb ställa +upp : i:np (human, event) "vara med i tävling" ~-1/0
verb ställa.erbjuda +upp : - (human) "erbjuda hjälp"
verb ställa.ordna +upp : np (human) "ordna, montera"
verb ställa.söka +upp : i:np (human) "söka bli vald" ~0.7/0
verb ställa.sig +upp [refl] : - (human) "bilda led"
verb ställa.sig_fötter +upp [refl] : - (animate) "på fötter" ~0.7/0
verb ställa +upp_frivilligt : - (human)
verb ställa +ut : np (human)
verb ställa +till_bråk : - (human)
verb ställa +allt_till_rätta : - (human)
verb ställa +upp_i_val : - (human)
verb ställa.för +upp : för:np (human, human) ~-1/0
verb ställa.alone +in : - (human) "inte genomföra"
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
verb ställa.stödja +upp : för:np (human, human) ~-1/0
verb ställa.samtycka +upp : på:np, på:to (human) ~-1/0
verb ställas ställs ställdes ställts +inför_rätta : - (human)
verb ställas ställs ställdes ställts : inför:np (human)
verb stämma stämmer stämde stämt : np (human, thing|device) "ställa in toner"
verb stämma.dra : np, np för:np (human, human) "dra inför rätta" ~0.7/0
verb stämma.logiskt : - (abstract) "vara logiskt"
verb stämma +av : med:np (human, human)
verb stämma +överens : -, med:np
verb stämpla : np (human)
verb stänga stänger : np, - (human|location) "göra stängd"
verb stänga.upphöra : np, - (_, location|group) "upphöra med verksamhet" ~0.7/0
verb stänga +av : np (human, device|thing|place) "stoppa apparat"
verb stänga.bryta +av : np (human, substance|abstract) "bryta tillförsel" ~0.7/0
verb stänga.utesluta +av : np (human, human) "utesluta tillfälligt" ~1.4/0
verb stänga +igen : np
verb stänga +ute : np (_, abstract)
verb stänga.np +ute : np ~0.7/0
verb stänga +in : np
verb stänga +kranen : - (human)
verb stänga +inne : np (human, animate)
verb stänga +ner : np, - (human)
verb stänga.sig +in [lastrefl] : -, loc (human)
verb stängas stängs : -
verb stängas stängs stängdes stängts +av : - (device)
verb stänka stänker : np, np på:np
verb stärka stärker : np
verb stå står stod stått : -, loc, adj "vara upprätt"
verb stå.ha : inför:np (human, abstract) "ha framför sig"
verb stå.andel : för:np (abstract) "vara en andel av" ~0.7/0
verb stå.ändra : vid:np (human, abstract) "inte ändra"
verb stå.skrivet : that "vara skrivet" ~-1/0
verb stå +emot : np
verb stå +fast : vid:np (human)
verb stå +i_kö : - (human)
verb stå +i_skuld : till:np (human)
verb stå +inför : np (human)
verb stå +inför_rätta : -, för:np (human)
verb stå +kvar : -
verb stå +på : -
verb stå.sig +på [lastrefl] : - (human)
verb stå +på_händerna : - (human)
verb stå +på_vakt : - (human)
verb stå +redo : - (human)
verb stå +still : -
verb stå +stilla : -
verb stå +till_svars : för:np (human)
verb stå +upp : -, för:np (animate) "på fötter"
verb stå.våga +upp : mot:np (human, human) "våga göra motstånd" ~-1/0
verb stå +ut : med:np, med:to (animate) "uthärda" ~-1/0
verb stå.härda +ut : med:np (animate) "härda ut" ~1.4/0
verb stå +över : np (human)
verb stå +med : loc
verb stå +bredvid : - (human)
verb stå +rakt : - (human)
verb stå +på_tå : - (human)
verb stå +till_tjänst : -, med:np (human)
verb stå.betyda : för:np
verb stå.betala : för:np (!person, money|text) "betala" ~0.3/0
verb stå +bakom : np (human, !abstract)
verb stå.hävda : för:np (human, !abstract) "hålla fast vid" ~1/0
verb stå +pall : för:np
verb stå.alone +fast : - (human)
verb stå +kvar : loc
verb stå.förbli +kvar : -, loc ~-1/0
verb stå +i_blom : - (plant)
verb stålsätta.sig stålsätter stålsatte stålsatt [refl] : -, inför:np (human)
verb stödja stöder stödde stött : np (human) "stå bakom"
verb stödja.låta : np mot:np (human) "låta få stöd"
verb stöka +till : - (animate)
verb stöka.göra +till : np (animate) "göra rörigt"
verb stöna : - (human)
verb störa stör störde stört : -, np "vara till besvär"
verb störa.besvär : np (_, human) "vara till besvär" ~0.7/0
verb störa.sig [refl] : på:np (human)
verb störta : np, - (human, human)
verb störta +samman : -
verb stöta stöter : på:np (human, human)
verb stöta +bort : np
verb stöta +omkull : np (animate)
verb stöta +på : np (human) "möta av en slump"
verb stöta.drabbas +på : np (human, abstract|event) "drabbas av" ~0.7/0
verb stöta +emot : np
verb stöta +ihop : med:np (human, human) ~-1/0
verb stöta +på_problem : - (human)
verb stötta : np (human)
verb subtrahera : np, np från:np (human)
verb subventionera : np (human)
verb sucka : - (human)
verb sudda +ut : np (human)
verb suga suger sög sugit : np, på:np, - (animate)
verb suga +upp : np
verb sumpa : np (human)
verb sumpa +chansen : - (human)
verb supa super söp supit : - (human)
verb sura : - (human)
verb surfa : -, på:np (human)
verb surna : -
verb surra : -
verb susa : -, dir
verb svaja : -
verb svalka.sig [refl] : - (animate)
verb svalna : -
verb svara : -, på:np, that, np (human) "på fråga eller brev"
verb svara.person : np (human, human) "en person"
verb svara.ta : - (human) "ta telefonen" ~0.7/0
verb svara.ge : np (human, human) "ge någon svar" ~0.7/0
verb svara +i_telefon : - (human)
verb svara +i_telefonen : - (human)
verb svara +ja : - (human)
verb svara +nej : - (human)
verb sveda sveder svedde svett : np ~1.5/0
verb svepa sveper : -, dir (human)
verb svepa +in : np i:np
verb svetsa : -, np (human)
verb svetsa +ihop : np (human)
verb svetsa +igen : np (human)
verb svetsa +samman : np (human)
verb svettas : - (animate)
verb svida svider sved svidit : - (body) "göra ont"
verb svida.bränna : - (body|substance) "bränna i huden" ~0.7/0
verb svika sviker svek svikit : np (human, human) "lämna i sticket"
verb svika.motsvara : np (_, human) "inte motsvara hopp" ~0.7/0
verb svika.np : np (human) ~1.4/0
verb svikta : -
verb svimma : -, av:np (human)
verb svullna : -
verb svälja sväljer svalde svalt : -, np (animate)
verb svälla sväller : -
verb svälta svälter svalt svultit : - (animate)
verb svälta +ihjäl : - (animate)
verb svämma +över : -
verb svänga svänger : -, dir (human|vehicle) "byta riktning"
verb svänga.pendla : -, np "pendla fram och åter" ~0.7/0
verb svänga +höger : -
verb svänga +till_höger : -
verb svänga +till_vänster : -
verb svänga +vänster : -
verb svänga +av : -, från:np (human|vehicle)
verb svänga +in : på:np (vehicle|human, place)
verb svänga +förbi : - (human)
verb svära svär svor svurit : -, åt:np (human) "använda fula ord"
verb svära.lova : that, på:that, to, np (human) "lova heligt"
verb svära +in : np (human, human)
verb sväva : -, dir
verb sy syr : -, np (human)
verb sy +fast : np (human)
verb sy +i : np (human)
verb syfta : på:np
verb symbolisera : np
verb symbolisera.bild : np (thing|text) "vara bild av" ~0.7/0
verb sympatisera : med:np (human)
verb synas syns syntes synts : -
verb synas +till : - (concrete)
verb synda : - (human)
verb synka : np
verb synkronisera : np
verb sysselsätta.sig sysselsätter sysselsatte sysselsatt [refl] : med:np (human)
verb sysselsätta : np (_, human)
verb syssla : med:np (human)
verb säga säger sa/sade sagt : np, that, wh, np till:np, till:np that, -
verb säga.om : np om:np (human)
verb säga.meddela : till:np that, till:np wh, åt:np to, till:np to (human) "meddela" ~0.7/0
verb säga.sig [refl] : inf (human) "påstå om sig själv"
verb säga +adjö : -, till:np (human)
verb säga +det : - (human)
verb säga.det +det : till:np (human, human)
verb säga +emot : -, np
verb säga +förlåt : -, till:np (human)
verb säga +god_natt : -, till:np (human)
verb säga +hej : -, till:np (human)
verb säga +hej_då : -, till:np (human)
verb säga +ifrån : - (human) "protestera"
verb säga.våga +ifrån : till:np (human, human) "våga göra motstånd"
verb säga +igen : np (human)
verb säga +ja : -, till:np (human)
verb säga +nej : -, till:np (human)
verb säga +sanningen : - (human)
verb säga +så : - (human)
verb säga +tack : -, till:np (human)
verb säga +till : np, - (human)
verb säga.underrätta +till : np (human, human) "underrätta någon" ~0.7/0
verb säga +upp : np (human, human) "avskeda"
verb säga.avsluta +upp : np (human, text|abstract|building) "avsluta avtal" ~0.7/0
verb säga.sig +upp [lastrefl] : -, från:np (human)
verb säga.åt +till : np to (human, human) ~1/0
verb säga +sig_självt : -
verb säga +åt : np (human, human) ~0.5/0
verb säga +om : np (human) ~2/0
verb säga +efter : np (human) ~1/0
verb säga +farväl : -, till:np (human)
verb säga +god_morgon : -, till:np (human)
verb säga.person : np wh (!human, !human) ~1/9
verb säkerhetskopiera : np (human)
verb säkerställa säkerställer : np, that
verb säkra : np
verb sälja säljer sålde sålt [dative] : -, np, np np
verb sälja +av : np (human)
verb sälja +slut : -
verb sälja +ut : np (human)
verb sälja +vidare : np (human)
verb sälja +som_smör : -
verb sända sänder sände sänt : np (group, text|event|abstract|activity) "visa i tv eller radio"
verb sända sänder sände sänt : - (group) ~2.5/0
verb sända.np [dative] : np, np np (human) ~0.7/0
verb sända +iväg : np (human)
verb sända +ut : np (human)
verb sänka sänker : np (human, money|abstract|body|thing|unit|event) "göra lägre"
verb sänka.skicka : np (_, vehicle) "skicka till botten"
verb sänka.minska : np (human, device|abstract|substance|activity) "minska styrkan" ~1.4/0
verb sänka +kostnaderna : - (human)
verb sänka +farten : -
verb sätta sätter satte satt : np dir, np loc, np (animate) "placera"
verb sätta.placera : np loc, np dir (animate) "placera, fästa" ~0.7/0
verb sätta.sig [refl] : -, loc (animate)
verb sätta.sig_in [refl] : i:np (human, vehicle) "stiga in i fordon"
verb sätta +av : -, dir (animate)
verb sätta +dit : np (human, human) "få att verka skyldig"
verb sätta +eld : på:np (human)
verb sätta.sig +emot [refl] : np (human)
verb sätta +fast : np, np på:np (human) "göra fast"
verb sätta +handbojor : på:np (human, human)
verb sätta +i_halsen : - (animate)
verb sätta +igång : - (human) "börja arbeta"
verb sätta.med +igång : -, med:np (human) ~0.7/0
verb sätta.motor +igång : np "motor eller företag"
verb sätta +ihop : np (human)
verb sätta +in : np, np i:np (human) "placera inuti"
verb sätta.börja +in : - (period|event) "börja på allvar"
verb sätta.placera +in : np (human, money) "placera på konto"
verb sätta +krokben : för:np (human, human)
verb sätta +ner : np (human)
verb sätta.sig +ner [refl] : -, loc (animate)
verb sätta +press : på:np
verb sätta.försöka +press : på:np (human, human) "försöka tvinga" ~0.7/0
verb sätta +på : np (human, device|substance|drink|abstract|text|activity)
verb sätta.sig +på [lastrefl] : np (human)
verb sätta +segel : -
verb sätta +stopp : för:np
verb sätta +tillbaka : np (human)
verb sätta +upp : np (human) "fästa, resa"
verb sätta.ordna +upp : np (human) "ordna, montera" ~0.7/0
verb sätta.ge +upp : np (human, event|text) "ge en pjäs" ~0.7
verb sätta.sig +upp [refl] : - (animate)
verb sätta +värde : på:np (human)
verb sätta.pris +ner : np (human, money)
verb sätta +ord : på:np (human)
verb sätta.att +igång : to, med:np (human)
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
verb sätta.reservera +av : np (human, !money|period)
verb sätta +undan : np (human)
verb sätta +ut : np (human) ~0.5/0
verb sätta +samman : np (human)
verb sätta.sig +i [lastrefl] : np (animate, !edible)
verb sätta.sig +till_bords [refl] : - (human)
verb sätta.sig +i_skuld [refl] : - (human)
verb sätta +betyg : på:np (human)
verb sätta.sig_bil +in [refl] : i:np (human, !vehicle)
verb sätta.fästa +på : np (human, !thing|text)
verb så sår : -, np (human)
verb såga : -, np (human, concrete)
verb såra : np (_, human|feeling) "göra ledsen"
verb såra.np : np (_, animate) ~0.7/0
verb söka söker : -, np, till:np (human) "lämna in ansökan"
verb söka.försöka : np, efter:np, - (animate) "försöka hitta" ~0.7/0
verb söka +igenom : np (human)
verb söka.efter +igenom : np efter:np (human)
verb söka +läkare : - (human)
verb söka +skydd : -, från:np (animate)
verb söka +upp : np (human)
verb söka +bråk : - (human)
verb söka +skydd : loc (animate)
verb söka +tillflykt : -, loc (human)
verb söka +reda : på:np (human)
verb söka +hjälp : - (human)
verb söka +asyl : - (human)
verb söka +vård : - (human)
verb söka +in : till:np, på:np (human)
verb söka.sig [refl] : till:np (animate)
verb sörja sörjer : -, np (human)
verb sörpla : -, np (human)
verb söta : np (human, edible) ~2/0
verb söva söver : np (human)
verb ta tar tog tagit : np, np från:np "gripa, använda"
verb ta.kräva : np, np np (_, period|unit) "kräva tid" ~0.7/0
verb ta.tro : np för:np (human) "tro vara"
verb ta.begära : np, np för:np (human, money) "begära som pris" ~2.1/0
verb ta.nudda : på:np, i:np (animate) "nudda"
verb ta.sig [refl] : dir (animate) "nå en plats"
verb ta.sig_ta [refl] : över:np (_, location) "ta sig till andra sidan"
verb ta.sig +an [lastrefl] : np (human)
verb ta +ansvar : -, för:np (human)
verb ta +av : np (human)
verb ta.sig +av [lastrefl] : np (human)
verb ta.svänga +av : - (human|vehicle) "svänga"
verb ta +avstånd : från:np (human)
verb ta +befälet : -, över:np (human)
verb ta +betalt : för:np (human)
verb ta +bort : np, np från:np
verb ta.stryka +bort : np (human, text) "stryka text eller fil" ~0.7/0
verb ta +bussen : - (human)
verb ta +det_lugnt : - (animate)
verb ta.sig +dit [refl] : - (animate)
verb ta +emot : np, np från:np (human)
verb ta +en_bild : -, på:np, av:np (human)
verb ta +en_chans : - (human)
verb ta +en_drink : - (human)
verb ta +en_dusch : - (human)
verb ta +en_evighet : -
verb ta +en_löptur : - (human)
verb ta +en_paus : - (human)
verb ta +en_promenad : - (human)
verb ta +en_risk : - (human)
verb ta +en_titt : -, på:np (human)
verb ta +en_tupplur : - (animate)
verb ta +en_åktur : - (human)
verb ta +ett_bad : - (human)
verb ta +ett_beslut : - (human)
verb ta +ett_djupt_andetag : - (human)
verb ta +ett_foto : -, på:np, av:np (human)
verb ta +ett_glas : - (human)
verb ta +ett_steg : - (human)
verb ta +ett_steg_tillbaka : - (human)
verb ta +examen : -, från:np (human)
verb ta +fart : -
verb ta +farväl : -, av:np (human)
verb ta +fast : np (human, human)
verb ta +fram : np (human)
verb ta.ta +fram : np (human, concrete) "ta ur" ~0.7/0
verb ta.sig +för [lastrefl] : - (human)
verb ta +för_givet : np, that (human)
verb ta +hand : om:np (animate) "vårda, vakta"
verb ta.sig +hand_om [lastrefl] : - (human)
verb ta +hem : np (human)
verb ta +hänsyn : till:np (human) "ha i åtanke"
verb ta.ta +hänsyn : till:np (human) "ta med i beräkningen" ~0.7/0
verb ta +i_beaktande : np (human)
verb ta +i_hand : - (human)
verb ta +igen : np "väga upp"
verb ta.hämta +igen : np (human) "hämta in det missade" ~0.7/0
verb ta.sig +igenom [refl] : np
verb ta +illa_upp : - (human)
verb ta +in : np
verb ta.ge +in : np (group, human) "ge plats på skola" ~1.4/0
verb ta.sig +in [refl] : - (animate)
verb ta +isär : np (human)
verb ta +itu : med:np (human)
verb ta +kontakt : -, med:np (human)
verb ta +kontroll : -, över:np (human)
verb ta +ledigt : - (human)
verb ta.sig +livet_av [lastrefl] : - (human)
verb ta +lång_tid : -
verb ta +med : np dir "föra någonstans"
verb ta.föra +med : np, np dir (animate) "föra med sig" ~0.7/0
verb ta.sig_föra +med [lastrefl] : np (animate) "föra med sig" ~0.7/0
verb ta +med_hem : np (human)
verb ta +ner : np (human)
verb ta +om : - (human)
verb ta +parti : - (human)
verb ta.för +parti : för:np (human)
verb ta +plats : - (human)
verb ta.sig +på [lastrefl] : np (human, activity|abstract) "acceptera uppgift"
verb ta.sig_klä +på [lastrefl] : np (human, clothing) "klä sig i" ~0.7/0
verb ta +rast : - (human)
verb ta +reda : på:np, på:wh (human)
verb ta.sig +samman [refl] : - (human)
verb ta +semester : - (human)
verb ta +skydd : - (animate)
verb ta +slut : -
verb ta.förbrukas +slut : - "förbrukas" ~0.7/0
verb ta.upphöra +slut : - "upphöra" ~1.4/0
verb ta +sovmorgon : - (human)
verb ta +ställning : - (human)
verb ta +tag : i:np (animate) "fatta snabbt"
verb ta.fatta +tag : i:np (animate, concrete) "fatta med handen" ~0.7/0
verb ta +tempen : på:np (human)
verb ta.sig +tid [refl] : för:np, to (human)
verb ta +till : np (human)
verb ta +tillbaka : np
verb ta.återta +tillbaka : np (human) "återta" ~1.4/0
verb ta +tåget : - (human)
verb ta +upp : np (_, location|period|abstract|activity|substance|unit) "uppta plats eller tid"
verb ta.nämna +upp : np (_, intangible) "nämna"
verb ta.lyfta +upp : np (animate, concrete) "lyfta" ~0.3
verb ta +ut : np (human)
verb ta.hämta +ut : np (human, money) "hämta från kontot"
verb ta.sig +ut [refl] : -, ur:np (animate)
verb ta.sig_trött +ut [lastrefl] : - (human) "trötta ut sig"
verb ta +vägen : dir
verb ta +värvning : -, i:np (human)
verb ta +över : -, np (human)
verb ta +upp_jakten : -
verb ta +en_matbit : - (human)
verb ta +en_tugga : - (human)
verb ta +varandra_i_hand : - (human)
verb ta.sig +friheten [refl] : to (human)
verb ta +ratten : - (human)
verb ta +över_ratten : - (human)
verb ta +hit : np (human)
verb ta +det_säkra_före_det_osäkra : - (human)
verb ta +det_som_det_kommer : - (human)
verb ta +ledningen : -
verb ta +ett_dopp : - (human)
verb ta +en_omväg : - (human)
verb ta +en_genväg : - (human)
verb ta +åt_sidan : np (human, human)
verb ta +makten : - (human)
verb ta +sin_tillflykt : till:np (animate)
verb ta +form : -
verb ta +initiativet : -, till:to, till:np (human)
verb ta +steget : - (human)
verb ta +trapporna : - (human)
verb ta.med +upp : np med:np (human)
verb ta.sig +till [lastrefl] : np (human)
verb ta +lätt : på:np (human)
verb ta +i_trä : - (human)
verb ta +väl_hand : om:np (human)
verb ta +för_lång_tid : -
verb ta +så_lång_tid : -
verb ta +längre_tid : -
verb ta +reson : - (human)
verb ta +ledigt_en_vecka : - (human)
verb ta +genvägar : - (human)
verb ta +körkort : - (human)
verb ta.sig +hem [refl] : - (animate)
verb ta +kol : på:np ~0/never
verb ta +kål : på:np
verb ta.med +det_lugnt : med:np (human)
verb ta +chansen : -, to (human)
verb ta +tillfället_i_akt : -, to (human)
verb ta +konsekvenserna : - (human)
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
verb ta +trappan : - (human)
verb ta +tunnelbanan : - (human)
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
verb ta +loss : np (human)
verb ta +undan : np (human)
verb ta.hotell +in : på:np (human, !building)
verb ta.utveckla +fram : np (group, abstract|device) ~1/0
verb ta.np +om : np (human) ~1/0
verb ta +ett_andetag : - (animate)
verb ta +åratal : -
verb ta +kort : på:np (human)
verb ta +en_selfie : - (human)
verb ta.sig +illa_vid [lastrefl] : - (human)
verb tacka : np, np för:np, np för:to, -, np för:that (human)
verb tacka +ja : till:np, - (human, abstract|text) "svara ja på erbjudande"
verb tacka.till +ja : -, till:np (human) ~0.7/0
verb tacka +nej : till:np, - (human) "säga nej till"
verb tackla : np (human, human)
verb tagga : np (human)
verb tala : np (human, language|intangible)
verb tala.å : för:np (human) "å någons vägnar"
verb tala.med : -, med:np (human)
verb tala.om : om:np, om:to, om:wh, med:np om:np (human)
verb tala.rikta : till:np (human, human) "rikta ord till"
verb tala +högre : - (human)
verb tala +illa : om:np (human, human)
verb tala +om : för:np that, för:np wh (human)
verb tala +sanning : - (human)
verb tala +färdigt : - (human)
verb tala +väl : om:np (human)
verb tala +nedlåtande : till:np (human, human)
verb tala +om_det : för:np (human, human)
verb tala +för_sig_själv : - (nonperson)
verb tala.tyda : för:that (!nonperson)
verb tala +gott : om:np (human)
verb tala +ut : -, med:np (human)
verb tala +i_telefon : -, med:np (human)
verb talas +vid : - (human)
verb tanka : np, - (human, vehicle) "fylla på bensin"
verb tanka +fullt : - (human)
verb tapetsera : -, np (human)
verb tappa : np "slarva bort"
verb tappa.råka : np, np dir (animate, concrete) "råka släppa" ~0.3
verb tappa +bort : np (human, thing)
verb tappa.slarva +bort : np (human, concrete) "slarva bort" ~0.7/0
verb tappa +förståndet : - (human)
verb tappa +hoppet : - (human)
verb tappa +intresset : -, för:np (human)
verb tappa +kontakten : -, med:np (human)
verb tappa +kontrollen : -, över:np (human)
verb tappa +tålamodet : -, med:np (human)
verb tappa +ur_sikte : np (human)
verb tappa +tidsuppfattningen : - (human)
verb tappa +kollen : på:np (human)
verb tappa +räkningen : på:np (human)
verb tappa +tron : - (human)
verb tappa +mark : -
verb tappa +fokus : - (human)
verb tappa +upp : np (human)
verb tappa +räkningen : - (human)
verb tappa +tråden : - (human)
verb tappa +koll : på:np (human)
verb tappa +fart : -
verb tappa +tron : på:np (human)
verb tappa +förtroendet : för:np (human)
verb tappa +lusten : -, för:np (human)
verb tappa +sugen : - (human)
verb tappa.sig +bort [lastrefl] : - (animate)
verb tappa +fattningen : - (human)
verb tassa : -, dir (animate)
verb tatuera : np (human)
verb tatuera.sig [refl] : - (human)
verb teckna : -, np (human) "tala med händerna" ~0.5
verb teckna.göra : -, np (human) "göra en bild" ~0.7/0
verb tejpa : np (human)
verb tendera : to
verb testa : np, wh (human)
verb testa : - (human) ~2.5/0
verb testa.se : np, to (human) "se hur det är" ~0.7/0
verb testa +positivt : -, för:np (human)
verb testa +negativt : -, för:np (human)
verb testamentera : np, np till:np (human)
verb texta : np (human)
verb texta.meddela : np (human, !human) "skicka sms"
verb ticka : -
verb tidigarelägga tidigarelägger tidigarelade tidigarelagt : np (human)
verb tiga tiger teg tigit : -, om:np (human)
verb tigga tigger : -, om:np (animate)
verb tillaga : np (human, edible)
verb tillbe tillber tillbad tillbett : np (human)
verb tillbringa : np, np med:np (animate)
verb tillbringa +tid : med:np (human)
verb tilldela : np np (human)
verb tilldela.np [dative] : np np, np ~0.7/0
verb tillfredsställa tillfredsställer : np
verb tillfriskna : -, från:np (animate)
verb tillfråga : np (human, human)
verb tillfångata tillfångatar tillfångatog tillfångatagit : np (human, animate)
verb tillföra tillför : np, np np
verb tillgodose tillgodoser tillgodosåg tillgodosett : np (_, abstract)
verb tillgripa tillgriper tillgrep tillgripit : np (human)
verb tillhandahålla tillhandahåller tillhandahöll tillhandahållit : np
verb tillhandahålla.åt : np åt:np, np för:np
verb tillhöra tillhör tillhörde tillhört : np
verb tillkalla : np (human, role) "be att komma"
verb tillkalla.np : np (human) ~0.7/0
verb tillkännage tillkännager tillkännagav tillkännagett : np, that, np för:np (human)
verb tillkännage.meddela : np, that (human) "meddela officiellt" ~0.7/0
verb tillrättavisa : np (human, human)
verb tillråda tillråder : np to (human)
verb tillsätta tillsätter tillsatte tillsatt : np, np i:np (human, edible|substance) "blanda i"
verb tillsätta.anställa : np (human, abstract) "anställa till en tjänst" ~0.7/0
verb tillta tilltar tilltog tilltagit : -
verb tilltala : np, np som:np (human, human) "rikta ord till"
verb tilltala.falla : np (_, human) "falla i smaken" ~0.7/0
verb tillträda tillträder : -, np (human)
verb tillverka : np (human, concrete) "producera varor"
verb tillverka.np : np ~0.7/0
verb tillägga tillägger tillade tillagt : np, that (human)
verb tillägna : np till:np (human)
verb tillämpa : np, np på:np (human)
verb tillåta tillåter tillät tillåtit : np, np to, np np, to
verb tillåta.sig [refl] : to, np (human)
verb tina : -, np
verb tina +upp : -, np
verb tindra : -
verb tippa : np, that (human)
verb tipsa : np (human, human)
verb titta : -, på:np, dir (animate) "rikta blicken"
verb titta.följa : på:np, -, på:wh (animate) "följa med blicken" ~0.7/0
verb titta.se : på:np (human) "se på" ~1.4/0
verb titta +bort : - (animate)
verb titta +efter : -, wh (human)
verb titta +förbi : - (human) "göra ett besök"
verb titta +i_spegeln : - (human)
verb titta +igenom : np (human)
verb titta +in : - (human) "göra ett besök"
verb titta +ner : - (animate)
verb titta +närmare : -, på:np (human)
verb titta +på : - (animate)
verb titta +på_tv : - (human)
verb titta +runt : - (animate)
verb titta +till : np (human, animate)
verb titta +tillbaka : -, på:np (human)
verb titta +upp : - (animate)
verb titta +ut : genom:np (animate) ~-1/0
verb titta +åt_båda_hållen : - (human)
verb titta +ut_genom_fönstret : - (animate)
verb titta.hos +förbi : np (human, location)
verb titta.sig +i_spegeln [refl] : - (human)
verb titta.sig +omkring [refl] : - (animate)
verb titta.sig +om [refl] : - (animate)
verb titta.undersöka +närmare_på : np (human) ~1/0
verb titta +fram : -
verb titta.in +in_i : np (animate) ~0/0
verb tjafsa : -, med:np (human)
verb tjata : -, på:np (human)
verb tjata.om : om:np, om:to (human)
verb tjockna : -
verb tjura : - (human)
verb tjuta tjuter tjöt tjutit : -
verb tjuvlyssna : -, på:np (human)
verb tjuvstarta : - (human)
verb tjäna : np (human, money|unit|period|abstract) "få i lön"
verb tjäna.arbeta : np, - (_, human|location|abstract) "arbeta för" ~0.7/0
verb tjäna.ha : på:np (human) "ha vinning av"
verb tjäna.rollen : som:np "ha rollen som"
verb tjäna.vinna : på:np, på:to "vinna på" ~0.7/0
verb tjäna.få : np på:np, np på:to (human) "få fördel"
verb tjäna +en_slant : - (human)
verb tjäna +något_till : - (nonperson)
verb tjäna +någonting_till : - (nonperson)
verb tjäna +in : np (human, period|money)
verb tjäna +ihop : np, till:np (human)
verb tjäna +inget_till : - (nonperson)
verb tjäna.nytta : till:np (nonperson)
verb tjänstgöra tjänstgör tjänstgjorde tjänstgjort : loc, som:np (human)
verb tolerera : np (animate)
verb tolka : np, np som:np (human) "tyda"
verb tolka.översätta : -, åt:np (human) "översätta tal"
verb tona +bort : -
verb tona +ner : np (human)
verb toppa : np
verb tordas törs tordes torts : -, inf (animate)
verb torka : -, np "göra eller bli torr"
verb torka.gnida : np (human) "gnida ren" ~0.7/0
verb torka.gnida : - (human) ~2.5/0
verb torka.sig [refl] : - (animate)
verb torka +av : np (human)
verb torka.gnida +av : np (human) "gnida ren" ~0.7/0
verb torka +bort : np (human)
verb torka +upp : np (human)
verb torka +ut : -
verb tortera : np (human, animate)
verb trakassera : np (human, human)
verb trampa : på:np (animate) "sätta foten på"
verb trampa.i : i:np (animate)
verb trampa +i_klaveret : - (human)
verb tramsa : - (human)
verb transplantera : np (human)
verb transportera : np, np dir
verb trappa +upp : np (human)
verb trava : np
verb tredubbla : np
verb tredubblas : -
verb treva : -, efter:np (human)
verb trigga : np
verb trilla : -, dir
verb trilla +av : -, np
verb trilla +ner : -
verb trimma : np (human)
verb trivas trivs : loc, med:np (animate)
verb trivas.alone : - (animate)
verb tro tror : that (animate) "anta, förmoda"
verb tro.hålla : that, np, på:np, - (human) "hålla för sant" ~0.7/0
verb tro.sig [refl] : inf (human)
verb tro +det : - (human)
verb trolla : - (human)
verb trotsa : np (animate)
verb trumma : -, på:np
verb trycka trycker : på:np, np dir, np mot:np (human, thing|device) "en knapp"
verb trycka trycker : - (human) ~2.5/0
verb trycka.framställa : np (human, text) "framställa böcker"
verb trycka +in : np (human)
verb trycka +ner : np (human)
verb trycka +av : - (human)
verb trycka +ut : np (human)
verb trycka.betona : på:that (human)
verb trycka.klämma : np (human, !body) "klämma"
verb trä trär trädde trätt : np (human, thing) ~1/0
verb träda träder +fram : - (human)
verb träda +i_kraft : -
verb träda +in : - (human)
verb träda +tillbaka : - (human)
verb träffa : np (human, human) "möta, umgås med"
verb träffa.nå : np (thing) "nå målet" ~0.7/0
verb träffa +ett_avtal : -, med:np (human)
verb träffa +på : np (human)
verb träffa +målet : -
verb träffas : - (human)
verb träffas.komma : - (human) "komma samman" ~0.7/0
verb träna : - (human) "röra på sig"
verb träna.öva : -, np, np to (animate) "öva upp" ~0.7/0
verb träna.leda : np (human, human) "leda i idrott" ~0.7/0
verb träna.göra : -, np, på:np, på:to (human) "göra för att bli bättre" ~2.1/0
verb träna.för : för:np, inför:np (animate)
verb tränga.sig tränger [refl] : - (human)
verb tränga.sig +före [refl] : - (human)
verb tränga +ut : np
verb tränga.sig +fram [refl] : -, genom:np (animate)
verb tränga +igenom : np
verb trängas trängs : dir, runt:np (animate)
verb tråka +ut : np (_, human)
verb trösta : np (_, human)
verb trötta : np (_, animate)
verb trötta +ut : np (_, animate)
verb tröttna : på:np, på:to, - (animate)
verb tugga : -, np, på:np (animate)
verb tuppa +av : - (human)
verb turas +om : -, to (human)
verb turnera : -, i:np
verb tuta : -, åt:np
verb tveka : -, to (human)
verb tvinga : np to, np inf, np, np till:np "med tvång"
verb tvinga +fram : np
verb tvivla : på:np, på:that, på:wh (human)
verb tvivla : - (human) ~2.5/0
verb tvärstanna : - (animate|vehicle)
verb tvätta : - (human) "göra kläder rena"
verb tvätta.göra : np (human) "göra ren med vatten"
verb tvätta.ta : np (human, thing|device) "ta bort smuts från" ~0.7/0
verb tvätta.sig [refl] : - (animate)
verb tvätta +av : np (human)
verb tvätta +bort : np (human)
verb tvätta +i_ansiktet [refl] : - (human) ~-1.5/0
verb tvätta +om_händerna [refl] : - (human) ~-1.5/0
verb tvätta +ur : np (human)
verb tvångsmata : np (human, animate)
verb twittra : -, np (human)
verb tycka tycker : that, np om:np, -, np (human)
verb tycka +bäst : om:np (animate)
verb tycka +det : - (human)
verb tycka +illa : om:np, om:to (animate)
verb tycka +mest : om:np (animate)
verb tycka +om : np, to, wh (animate)
verb tycka.gilla +om : np (human) "gilla" ~0.7/0
verb tycka.förtjust +om : to, np (animate) "vara förtjust i" ~1.4/0
verb tycka +synd : om:np (human)
verb tyckas tycks : adj, inf
verb tyda tyder tydde tytt : på:np, på:that
verb tygla : np
verb tyna +bort : - (animate)
verb tynga tynger : np (_, human) "vara en börda för"
verb tynga.np : np ~0.7/0
verb tynga +ner : np (_, human)
verb tysta : np
verb tystna : -
verb tystna.bli : - "bli tystare" ~0.7/0
verb täcka täcker : np, np med:np "ligga över eller räcka till"
verb täcka.lägga : np med:np (human) "lägga ett lager på" ~0.7/0
verb täcka +upp : för:np (human, human) ~-1/0
verb täcka +över : np
verb tälja täljer : np (human)
verb tälta : - (human)
verb tämja tämjer : np (human, animal)
verb tända tänder : np (human) "få att brinna eller lysa"
verb tända.lampa : np (human, thing|furniture|abstract|device) "en lampa" ~0.7/0
verb tända.få : np (human, thing) "få eld på tändsticka" ~1.4/0
verb tända +eld : på:np (human)
verb tända +en_eld : - (human)
verb tända +lampan : - (human)
verb tända +ljuset : - (human)
verb tända.lust : np (_, human) ~2.5/0
verb tända.alone : - (human) ~1/0
verb tända.eld +på : np (human, building|thing|vehicle|plant|furniture)
verb tänja tänjer +på_reglerna : - (human)
verb tänja tänjer : på:np, np (human)
verb tänka tänker : -, på:wh, np (animate) "använda hjärnan"
verb tänka.glömma : på:np, på:that (human) "inte glömma" ~0.7/0
verb tänka.ha : inf (human) "ha för avsikt"
verb tänka.förmoda : that (human) "förmoda"
verb tänka.sig [refl] : np, that, wh, to (human)
verb tänka.på : på:np, på:to (animate)
verb tänka +efter : - (human)
verb tänka +framåt : - (human)
verb tänka.sig +för [refl] : - (human)
verb tänka +igenom : np (human)
verb tänka +om : - (human)
verb tänka +tillbaka : på:np, - (human)
verb tänka +ut : np (human)
verb tänka +över : np (human)
verb tänka +högt : - (human)
verb tänka +stort : - (human)
verb tänka +klart : - (human)
verb tänka +utanför_boxen : - (human)
verb tänka +väl : om:np (human)
verb tänka +positivt : - (human)
verb tänka +till : - (human) ~0.5/0
verb täppa täpper +till : np
verb tärna : np (human, edible)
verb täta : np (human)
verb tävla : -, mot:np, med:np (animate) "se vem som är snabbast"
verb tävla.sport : -, med:np, mot:np (human) "i sport" ~0.7/0
verb tävla.i : i:np (human)
verb tåga : dir (human)
verb tåla tål tålde tålt : np, to "uthärda"
verb töa : -
verb töja töjer : np
verb tömma tömmer tömde tömt : np
verb tömma +ur : np (human)
verb tömma +ut : np (human)
verb tömmas töms tömdes tömts : - (location|thing) ~2/0
verb törsta : -, efter:np (animate)
verb ugnssteka ugnssteker : np (human, edible)
verb umgås umgås umgicks umgåtts : med:np (human)
verb umgås.tillbringa : med:np, -, loc (human) "tillbringa tid" ~0.7/0
verb umgås.tillsammans : -, med:np (human, human) "vara tillsammans" ~1.4/0
verb undanhålla undanhåller undanhöll undanhållit : np för:np, np (human)
verb undergräva undergräver : np
verb underhålla underhåller underhöll underhållit : np (human, concrete|place) "hålla i skick"
verb underhålla.roa : np (human, human) "roa en publik" ~0.7/0
verb underkasta.sig [refl] : np (human)
verb underkänna underkänner underkände underkänt : np (human, human)
verb underlätta : np
verb underlåta underlåter underlät underlåtit : to (human)
verb underrätta : np, np om:np, np om:that
verb underskatta : np
verb understryka understryker underströk understrukit : np, that (human)
verb undersöka undersöker : np, -, wh (human) "ta reda på mer"
verb undersöka.se : np, wh (human) "se noga på" ~0.7/0
verb underteckna : np (human)
verb undertrycka undertrycker : np
verb undervisa : i:np, - (human, language|abstract|activity) "ett ämne"
verb undervisa.hålla : np (human, human) "hålla lektioner för elever"
verb undgå undgår undgick undgått : np
verb undkomma undkommer undkom undkommit : -, np (animate)
verb undra : wh, över:np, - (human)
verb undslippa.sig undslipper undslapp undsluppit [refl] : np (human)
verb undsätta undsätter undsatte undsatt : np (human, human)
verb undvika undviker undvek undvikit : np, to
verb unna.sig [refl] : np (human)
verb uppdagas : -
verb uppdatera : -, np
verb uppdatera.berätta : np, np om:np (human, human) "berätta läget" ~0.7/0
verb uppehålla uppehåller uppehöll uppehållit : np
verb uppfatta : np som:np (human) "betrakta som"
verb uppfatta.höra : np, wh (human, text|abstract) "höra och förstå"
verb uppfatta.som : np, np som:np (animate) ~1.4/0
verb uppfinna uppfinner uppfann uppfunnit : np (human)
verb uppfostra : np (human, human)
verb uppfylla uppfyller : np (_, abstract) "motsvara krav"
verb uppfylla.infria : np (human, abstract) "infria" ~0.7/0
verb uppföra uppför uppförde uppfört : np (human)
verb uppföra.sig [refl] : -, adj, som:np (animate)
verb uppföra.sig +illa [refl] : - (animate)
verb uppge uppger uppgav uppgett : np, that, wh
verb uppgradera : -, np, till:np, np till:np
verb uppgå uppgår uppgick uppgått : till:np
verb upphäva upphäver : np (human)
verb upphöra upphör upphörde upphört : -, to, med:np
verb uppkomma uppkommer uppkom uppkommit : -
verb uppleva upplever upplevde upplevt : np (human) "erfara"
verb upplysa upplyser : np, np om:np, np om:that (human)
verb upplösa upplöser : np (_, group|abstract|substance)
verb uppmana : np to (human, human)
verb uppmuntra : np, np to
verb uppmärksamma : np
verb uppnå uppnår : np (human)
verb upprepa : np, -, that, wh (human)
verb upprepa.sig_person [refl] : - (human)
verb upprepa.sig [refl] : - (nonperson)
verb upprätta : np (human, text)
verb upprätta.få : np (human, abstract) "få till stånd" ~0.7/0
verb upprätthålla upprätthåller upprätthöll upprätthållit : np (_, abstract) "hålla vid liv"
verb upprätthålla.se : np (group, abstract) "se till att följs" ~0.7/0
verb uppröra upprör upprörde upprört : np (_, human)
verb uppskatta : np, that, wh, to (human) "värdesätta"
verb uppskatta.beräkna : np, that, wh (human, money|unit|abstract|period) "beräkna ungefär" ~0.7/0
verb uppstå uppstår uppstod uppstått : -
verb uppsöka uppsöker : np (human)
verb uppta upptar upptog upptagit : np
verb uppträda uppträder : -, loc (human)
verb uppträda.bete : adj, som:np (animate) "bete sig"
verb upptäcka upptäcker : np, that, wh
verb uppvakta : np (human, human)
verb uppvisa : np
verb urholka : np
verb urinera : - (animate)
verb urskilja urskiljer urskilde urskilt : np, wh (human) "lyckas se"
verb ursäkta : np, np för:np, np för:to (human)
verb ursäkta.sig [refl] : - (human)
verb urvattna : np (human, abstract|text)
verb utarbeta : np (human)
verb utbilda : np (human, human)
verb utbilda.sig [refl] : till:role, till:np (human)
verb utbringa +en_skål : -, för:np (human)
verb utbringa : np (human)
verb utbrista utbrister utbrast utbrustit : -, that, np (human)
verb utbryta utbryter utbröt utbrutit : - (event|illness)
verb utbyta utbyter : np (human)
verb utebli uteblir uteblev uteblivit : -
verb utelämna : np (human)
verb utesluta utesluter uteslöt uteslutit : np, np från:np, that
verb utfodra : np (human, animal)
verb utforma : np (human)
verb utforska : -, np
verb utfärda : np (human)
verb utföra utför utförde utfört : np (human)
verb utge utger utgav utgett : np för:np (human)
verb utgå utgår utgick utgått : från:that, ifrån:that (human)
verb utgå.starta : från:np (_, !location)
verb utgå.ställas : - (!event)
verb utgöra utgör utgjorde utgjort : np
verb uthärda : np (animate)
verb utkämpa +ett_krig : - (human)
verb utlova : np (human)
verb utlysa utlyser : np (human)
verb utlösa utlöser : np
verb utmana : np, np på:np, np to (human, human) "bjuda till kamp"
verb utmana.mana : np to (human, human) "mana till djärvhet" ~0.7/0
verb utmatta : np (_, human)
verb utmärka.sig utmärker [refl] : -
verb utnyttja : np (human)
verb utnämna utnämner : np, np till:np (human, human)
verb utplåna : np
verb utpressa : np (human, human)
verb utreda utreder utredde utrett : -, np, wh (human)
verb utropa : np (human)
verb utrota : np
verb utrusta : np, np med:np
verb utrymma utrymmer utrymde utrymt : np
verb uträtta : np
verb uträtta +ärenden : - (human)
verb uträtta +ett_ärende : - (human)
verb utse utser utsåg utsett : np, np till:np, np till:role (human, human)
verb utspela [refl] : -
verb utstråla : np
verb utstå utstår utstod utstått : np (animate)
verb utsätta utsätter utsatte utsatt : np för:np
verb uttala : np (human)
verb uttala.sig [refl] : -, om:np (human)
verb uttala +fel [enclosing] : np (human)
verb uttrycka uttrycker : np (human) "formulera"
verb uttrycka.sig [refl] : - (human)
verb utvandra : -, till:np (human)
verb utveckla : np "ta fram eller förbättra"
verb utveckla.förklara : np (human) "förklara närmare" ~0.7/0
verb utveckla.sig [refl] : -, till:np
verb utvecklas : -, till:np
verb utvidga : np
verb utvidgas : -
verb utvinna utvinner utvann utvunnit : np, np ur:np
verb utvinna.ta : np (human, substance) "ta ur gruva" ~0.7/0
verb utvisa : np, np från:np (human, human)
verb utvärdera : np (human)
verb utväxla : np (human)
verb utöka : np
verb utöva : np (human)
verb utöva +yoga : - (human)
verb vaccinera : np, np mot:np (human, animate)
verb vackla : -, dir (human)
verb vada : -, dir (animate)
verb vagga : -, np
verb vakna : - (animate)
verb vakna +till_liv : -
verb vakna +upp : - (animate) "återfå medvetandet"
verb vakna +till : - (animate) ~0.7/0
verb vakta : np (animate)
verb vandalisera : np (human)
verb vandra : -, dir (animate)
verb vara.pågå varar varade varat [active_only] : -, np (nonperson) "pågå en tid" ~3/0
verb vara +ihop : med:np (human, human) ~-1/0
verb vara +kvar : -, loc
verb vara +med : -, i:np (human) "medverka"
verb vara.erfara +med : om:np (human) "erfara"
verb vara.i +med : -, i:np, på:np (human) ~0.7/0
verb vara +med_om_en_olycka : - (human)
verb vara +oense : -, med:np (human)
verb vara.om +oense : om:np (human)
verb vara +ordförande : för:np (human)
verb vara +på_väg : dir
verb vara +uppe : - (human)
verb vara +överens : -, med:np, om:that (human)
verb vara.om +överens : om:np (human)
verb vara +av_en_annan_åsikt : - (human)
verb vara +otrogen : mot:np (human)
verb vara +svag : för:np (human)
verb vara +nära : to
verb vara +noga : med:to, med:np (human)
verb vara +ute : - (animate) ~2/0
verb vara +från_vettet : - (human)
verb vara +svag_för_sötsaker : - (human) ~4/0
verb vara +på_vippen : to
verb vara +på_gång : -
verb vara.vårda +rädd : om:np (human)
verb vara +rädd_om [lastrefl] : - (human)
verb vara +ute_efter : np (animate)
verb variera : från:np till:np, -, np
verb varna : -, np, np för:np, np för:that, för:that, np för:to, för:np
verb varsko varskor : np
verb varva +ner : - (human)
verb vattna : np (human)
verb vattna : - (human) ~2.5/0
verb veckla +ut : np (human)
verb verifiera : np, that
verb verka [active_only] : - (substance) "om medicin"
verb verka.ge [active_only] : adj, inf, som:np, som:that "ge intryck av"
verb verka.arbeta [active_only] : för:np (human, abstract) "arbeta för"
verb verkställa verkställer : np (human)
verb veta vet visste vetat [active_only] : -, that, wh, np (animate)
verb veta.om [active_only] : om:np, np om:np (animate)
verb veta +bättre : - (human)
verb veta +säkert : -, that, wh (human)
verb veta.att +om [active_only] : that, np (animate) ~2/0
verb veta +om : np, that, wh (animate) ~1/0
verb veta.sig +med [lastrefl] : that (human)
verb veta +bäst : - (human)
verb veta +av : np (human)
verb vetta vetter vette vettat : mot:np
verb veva +ner : np (human)
verb vibrera : -
verb vicka : på:np (animate)
verb vidarebefordra : np, np till:np (human)
verb vidga : np
verb vidgas : - ~1/0
verb vidhålla vidhåller vidhöll vidhållit : that (human)
verb vidröra vidrör vidrörde vidrört : np (animate)
verb vidta vidtar vidtog vidtagit +åtgärder : - (human)
verb vidta +försiktighetsåtgärder : - (human)
verb vidta.göra : np (human, abstract|event|activity)
verb vifta : med:np (human, thing) "svänga fram och åter"
verb vifta.på : på:np (animal, body)
verb vifta +bort : np (human)
verb vika viker vek vikit : np, - (human)
verb vika +ihop : np (human)
verb vikariera : för:np (human, human) "ersätta tillfälligt"
verb vila : - (animate)
verb vila.ta : -, np, loc "ta igen sig" ~0.7/0
verb vila.sig_ta [refl] : - "ta igen sig" ~0.7/0
verb vila +i_frid : - (human)
verb vila.grund : på:np (!abstract)
verb vila.sig +upp [lastrefl] : - (human)
verb vilja +ut : - (animate)
verb vilja +in : - (animate)
verb vilseleda vilseleder vilseledde vilselett : np
verb vingla : -
verb vinka : -, till:np, åt:np (human)
verb vinka +av : np (human, human)
verb vinka +in : np (human)
verb vinka +adjö : -, till:np (human)
verb vinka +hej_då : -, till:np (human)
verb vinka +tillbaka : - (human)
verb vinna vinner vann vunnit : -, np
verb vinna.uppnå : np, np på:np, np på:to (_, abstract) "uppnå" ~0.7/0
verb vinna.mot : mot:np, över:np
verb vinna +mark : -
verb vinna +tid : - (human)
verb vinna +högsta_vinsten : - (human)
verb vinna +tillbaka : np (human)
verb vinna +över : np (human, !human) ~2/0
verb vinna +på_lotto : - (human)
verb vinna +på_lotteri : - (human)
verb vira : np runt:np, np dir (human)
verb virka : -, np (human)
verb visa [benefactive] : np, np np, that, wh, np wh, np that
verb visa.sig [refl] : that, inf, adj "framgå"
verb visa.sig_bli [refl] : -, loc "bli synlig"
verb visa +runt : np (human, human)
verb visa +upp : np
verb visa.sig +upp [lastrefl] : - (human)
verb visa +vägen : - (human)
verb visa +in : np (human)
verb visa +intresse : -, för:np (human)
verb visa +hänsyn : -, mot:np, till:np (human)
verb visa +tecken : på:np, på:to
verb visa +ut : np (human, human)
verb visa.påvisa : på:np, på:that (!nonperson)
verb visa +fram : np (human)
verb visitera : np (human, human)
verb viska : -, np, that, till:np, np till:np (human)
verb vispa : np (human, edible)
verb vissla : -, np, åt:np
verb vissna : -
verb vistas : loc (animate)
verb visualisera : np (human)
verb vittna : -, om:np
verb vittna.mot : -, mot:np, om:that (human) ~0.7/0
verb vittra : -
verb vricka : np (human)
verb vrida vrider vred vridit : np, på:np (human)
verb vrida vrider vred vridit : - (human) ~2.5/0
verb vrida +om : np
verb vrida +ur : np (human)
verb vrida.sig [refl] : - (animate)
verb vrida +tillbaka : np (human)
verb vräka vräker : np (human, human)
verb vråla : -
verb väcka väcker : np (_, animate)
verb väcka.ge : np (_, feeling) "ge upphov till känsla" ~0.7/0
verb väcka.np : np ~1.4/0
verb väcka +åtal : -, mot:np (human)
verb väcka +uppmärksamhet : -
verb väcka +misstankar : -
verb väcka +minnen : -
verb väcka +intresse : -
verb väcka +uppståndelse : -
verb vädja : till:np, om:np (human)
verb vädja.om : om:np (human)
verb vädra : np (human, location|clothing) "släppa in luft"
verb vädra.np : np (human) ~0.7/0
verb väga väger : np, np mot:np
verb väga.sig [refl] : - (human)
verb väga +tungt : -
verb väga +upp : np (nonperson)
verb väga +in : np (human)
verb väga +tyngre : än:np
verb vägleda vägleder vägledde väglett : np
verb vägra : -, inf, to, np np (animate)
verb väja väjer : för:np, -
verb välja väljer valde valt : -, np, to, wh (animate) "göra ett val"
verb välja.rösta : np, np till:np (human, human) "rösta fram" ~1.2
verb välja.np : np, to (human) ~1.4/0
verb välja.mellan : mellan:np (animate)
verb välja +om : np (human, human)
verb välja +ut : np (human)
verb välja +sida : - (human)
verb välja +bort : np (human)
verb välja +och_vraka [vform=base|imp] : - (human)
verb välja.rösta : np till:role (human, human)
verb välkomna : np (human)
verb välsigna : np
verb välta välter : np, - (animate, concrete) "få att falla"
verb välta.alone : - ~0.7/0
verb vända vänder vände vänt : - "åka tillbaka"
verb vända.lägga : np, på:np (human) "lägga andra sidan upp"
verb vända.sig [refl] : till:np (human, human) "söka hjälp hos"
verb vända.sig_lägga [refl] : - (animate) "lägga sig på andra sidan"
verb vända.sig_bli [refl] : mot:np, emot:np (human) "bli fientlig" ~0.7/0
verb vända +blad : - (human)
verb vända.sig +bort [refl] : - (human)
verb vända +om : - (human)
verb vända.sig +om [refl] : -
verb vända +tillbaka : -, dir (human)
verb vända +upp_och_ner : på:np
verb vända +ut_och_in : på:np
verb vända +andra_kinden_till : - (human)
verb vända.sig +runt [refl] : - (animate)
verb vända.np +bort : np (animate)
verb vända +bort : np (animate)
verb vänja vänjer vande vant : np vid:np (human)
verb vänja.sig [refl] : vid:np, vid:to (animate)
verb vänja.sig [refl] : - (animate)
verb vänta : - (human) "dröja lite"
verb vänta.dröja : -, på:np, på:to, på:that "dröja kvar" ~0.7/0
verb vänta.ska : np (human, human) "ska få besök eller barn"
verb vänta.komma : - (abstract|event) "komma snart" ~1.4/0
verb vänta.sig [refl] : np, that, to, np av:np (human)
verb vänta.med : -, med:np (human)
verb vänta +kvar : - (human)
verb vänta +ut : np (human)
verb vänta +uppe : -, på:np (human)
verb vänta +in : np (human)
verb vänta.skjuta : med:np, med:to (human, !abstract|event|activity)
verb vänta +och_se [vform=base|imp] : - (human)
verb värdera : np (human)
verb värdesätta värdesätter värdesatte värdesatt : np (human) "tycka är viktigt"
verb värka värker : -
verb värma värmer : np
verb värma.sig [refl] : - (animate)
verb värma +på : np (human, edible)
verb värma +upp : np, -
verb värmas värms +upp : -
verb värna : np, om:np
verb värva : np (human, human)
verb väsa väser : - (animal)
verb väsnas : -
verb vässa : np (human)
verb väta väter : np
verb väva väver : -, np
verb växa växer växte vuxit : -, loc
verb växa +fram : -
verb växa +ifrån : np (human)
verb växa +isär : - (human)
verb växa +tillbaka : -
verb växa +upp : -, loc (animate)
verb växa +ur : np (human)
verb växa +ut_igen : -
verb växa.till +upp : till:np ~-1/0
verb växa +igen : - (place)
verb växa +ut : - (body)
verb växa +på_träd : -
verb växla : np, np till:np (human, money) "byta pengar"
verb växla.skifta : -, mellan:np "skifta om vartannat"
verb växla.bil : - (human) ~1/0
verb våga : -, inf (animate)
verb våga.sig [refl] : dir (animate)
verb våldta våldtar våldtog våldtagit : np (human, human)
verb vålla : np, np np
verb vårda : np (human, animate) "sköta sjuka"
verb vårda.sköta : np (human, animate) "sköta om" ~0.7/0
verb yla : -
verb yoga : - (human)
verb yttra : np (human)
verb yttra.sig [refl] : -, om:np (human)
verb zooma +in : -, på:np
verb äckla : np (_, human)
verb äga äger : np, - (human)
verb äga +rum : -
verb ägna : np åt:to, np åt:np (human)
verb ägna.sig [refl] : åt:np (human, activity)
verb ägna.sig_åt [refl] : åt:np, åt:to (human) ~0.7/0
verb älska : med:np (human) "ha sex"
verb älska.tycka : np, to (animate) "tycka mycket om"
verb älta : np (human)
verb ämna : inf (human)
verb ändra : np, np till:np
verb ändra : på:np ~0/1
verb ändra.sig [refl] : -
verb ändra +kurs : -
verb ändra.sig +på [lastrefl] : - (human)
verb ändra +riktning : -
verb ändras : -
verb ära : np
verb ärva ärver : -, np, np av:np, np efter:np (human)
verb äta äter åt ätit : np (animate, edible) "inta mat"
verb äta.alone : -, np (animate) ~0.7/0
verb äta +frukost : - (human)
verb äta +färdigt : - (human)
verb äta +klart : - (human)
verb äta +lunch : - (human)
verb äta +middag : - (human)
verb äta +upp : -, np (animate)
verb äta +ute : - (human)
verb äta +som_en_häst : - (animate)
verb äta +nyttigt : - (human)
verb äta +mellanmål : - (human)
verb äta +kvällsmat : - (human)
verb äta +på_restaurang : - (human)
verb äventyra : np
verb äventyra.sätta : np "sätta på spel" ~0.7/0
verb åberopa : np (human)
verb ådra.sig ådrar ådrog ådragit [refl] : np (animate)
verb åka åker : -, dir (human) "färdas"
verb åka.fara : -, till:np (human) "fara iväg" ~0.7/0
verb åka.färdas : np, i:np, med:np, dir (human, vehicle) "färdas med fordon" ~0.7/0
verb åka.göra : dir (human) "göra en resa" ~1.4/0
verb åka +bil : - (human)
verb åka +bort : - (human)
verb åka +buss : - (human)
verb åka +dit : - (human)
verb åka +en_tur : - (human)
verb åka +fast : - (human)
verb åka +förbi : -, np (human)
verb åka.ta +förbi : -, np (concrete) "ta sig förbi" ~0.7/0
verb åka +hemifrån : - (human)
verb åka +iväg : -, till:np (human)
verb åka +med : -, np (human)
verb åka +och_fiska [vform=base|imp] : - (human)
verb åka +pulka : - (human)
verb åka +på_semester : - (human)
verb åka +skidor : -, dir (human)
verb åka +skridskor : - (human)
verb åka +snowboard : - (human)
verb åka +till_jobbet : - (human)
verb åka +tillbaka : -, dir (animate)
verb åka +tåg : - (human)
verb åka +på_sightseeing : - (human)
verb åka +på_affärsresa : - (human)
verb åka +på_turné : - (human)
verb åka +till_sjukhuset : - (human)
verb åka +tunnelbana : - (human)
verb åka +härifrån : - (human)
verb åka +hemåt : - (human)
verb åka +hiss : - (human)
verb åka +spårvagn : - (human)
verb åka +taxi : -, dir (human)
verb åka +båt : - (human)
verb åka +flyg : -, dir (human)
verb åka +runt : -, loc (human)
verb åka +fel : - (human)
verb åka +vilse : - (human)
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
verb åka +och_bada [vform=base|imp] : - (human)
verb åka +och_handla [vform=base|imp] : - (human)
verb åka +in_till_stan : - (human)
verb åldras : - (animate)
verb ångkoka : np (human, edible)
verb ångra : np, that, to (human) "önska ogjort"
verb ångra.ta : np (human) "ta tillbaka åtgärd" ~2
verb ångra.sig [refl] : - (human)
verb åska [neu] : -
verb åstadkomma åstadkommer åstadkom åstadkommit : np
verb åta.sig_acceptera [refl] : np (human, activity|abstract) "acceptera uppgift" ~0.7/0
verb åta.sig_lova åtar åtog åtagit [refl] : np, to (human) "lova bestämt" ~1.4/0
verb åtala : np, np för:np (human, human)
verb återanvända återanvänder återanvände återanvänt : np
verb återbetala : np (human)
verb återfinna återfinner återfann återfunnit : np (human)
verb återfå återfår återfick återfått [active_only] : np
verb återförena : np, np med:np (human)
verb återförenas : -, med:np (human)
verb återge återger återgav återgett : np
verb återgälda : np (human)
verb återgå återgår återgick återgått : till:np (human)
verb återgå återgår återgick återgått +till_arbetet : - (human)
verb återgå +till_det_normala : -
verb återhämta.sig [refl] : -, från:np (animate)
verb återkalla : np
verb återkomma återkommer återkom återkommit : till:np (human, human) "svara senare"
verb återkomma.ta : till:np (human, abstract|activity) "ta upp igen" ~0.7/0
verb återkomma.tillbaka : -, dir
verb återlämna : np, np till:np (human)
verb återrapportera : -, till:np (human)
verb återse återser återsåg återsett : np (human)
verb återskapa : np
verb återspegla : np
verb återställa återställer : np "få som förut"
verb återställa.sätta : np (human, device) "sätta till utgångsläge" ~0.3
verb återstå återstår återstod återstått : -, to
verb återta återtar återtog återtagit : np (human)
verb återuppbygga återuppbygger : np
verb återuppliva : np
verb återuppta återupptar återupptog återupptagit : np, to
verb återupptas återupptas återupptogs återupptagits : - ~2/0
verb återvinna återvinner återvann återvunnit : -, np (human)
verb återvälja återväljer återvalde återvalt : np (human)
verb återvända återvänder : -, dir, från:np "dit man var"
verb återöppna : -, np
verb åtgärda : np
verb åtrå åtrår : np (human)
verb ödelägga ödelägger ödelade ödelagt : np
verb ödsla : np, np på:np (human)
verb öka : -, np
verb öka.med : med:np
verb öka +farten : -
verb ömsa : np (animal, body)
verb önska : that, np np, inf, to (animate)
verb önska.vilja : np, to (human) "vilja starkt" ~0.7/0
verb önska.sig [refl] : np (human)
verb önska +lycka_till : np (human)
verb öppna : np, -
verb öppna.sig [refl] : -, för:np (human, human) "visa känslor"
verb öppna.sig_bli [refl] : - (thing) "bli öppen" ~0.7/0
verb öppna +dörren : - (human)
verb öppna +eld : -, mot:np (human)
verb öppna +upp : np, - (human)
verb öppnas : -
verb örfila : np (human, human)
verb ösa öser +ner : -
verb ösregna [neu] : -
verb öva : -, np, på:np, på:to (human)
verb öva +in : np (human)
verb överanstränga.sig överanstränger [refl] : - (human)
verb överbelasta : np
verb överbrygga : np
verb överdriva överdriver överdrev överdrivit : -, np
verb överensstämma överensstämmer överensstämde överensstämt : -, med:np
verb överfalla överfaller överföll överfallit : np (animate, animate)
verb överföra överför överförde överfört : np, np till:np "flytta pengar eller data"
verb överföra.föra : np, np till:np (_, illness|abstract) "föra vidare" ~0.7/0
verb överge överger övergav övergett : np
verb övergå övergår övergick övergått : till:np (human)
verb överklaga : -, np (human)
verb överlappa : -, np
verb överleva överlever överlevde överlevt : -, np (animate) "inte dö"
verb överleva.leva : np (human, human) "leva längre än" ~0.3
verb överleva.på : på:np (animate)
verb överlista : np
verb överlämna : np, np till:np (human)
verb överlämna.sig [refl] : - (human)
verb överlämna.sig [refl] : till:np (human)
verb överlåta överlåter överlät överlåtit : np till:np, np åt:np (human)
verb övernatta : -, loc (human)
verb överraska : np (human, human)
verb överreagera : -, på:np (human)
verb överrumpla : np (animate)
verb överräcka överräcker : np, np till:np (human)
verb överrösta : np
verb överskatta : np
verb överskrida överskrider överskred överskridit : np
verb överskugga : np
verb överstiga överstiger översteg överstigit : np
verb översvämma : np
verb översätta översätter översatte översatt : -, np, np till:np, till:np, från:np till:np (human)
verb översättas översätts översattes översatts : med:np, som:np
verb överta övertar övertog övertagit : np (human)
verb övertala : np to, np (human)
verb överträda överträder överträdde överträtt : np (human)
verb överträffa : np
verb övertyga : np, np om:that, np om:np (_, human)
verb övervaka : np, -
verb övervinna övervinner övervann övervunnit : np
verb överväga överväger : to, np, wh (human) "ha planer på"
verb överväga.tänka : np (human, abstract) "tänka igenom" ~1.4/0
verb överväldiga : np
