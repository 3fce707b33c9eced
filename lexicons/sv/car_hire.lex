# Car hire and travel.

en administrationsavgift administrationsavgifter <money>
en ankomsthall ankomsthallar <place>
ett anslutningsflyg anslutningsflyg <event>
en ansvarsförsäkring ansvarsförsäkringar [countable mass] <abstract>
en automat automater <vehicle>
en automatbil automatbilar <vehicle>
en automatlåda automatlådor <device>
en automatväxel automatväxlar <device>
adjective automatväxlad
adjective avbokad
en avbokningsavgift avbokningsavgifter <money>
en avfart avfarter <place>
ett avgasrör avgasrör <thing>
en avgångshall avgångshallar <place>
adjective avstängd.väg avstängt avstängda - - (place) "om en väg" ~1.7/0
verb avvisa.godkänna : np "inte godkänna" ~1.7/0
en backkamera backkameror <device>
en backväxel backväxlar <device>
en bagagelucka bagageluckor <thing>
en bagageutlämning bagageutlämningar <place>
ett bakljus bakljus <device>
en baklykta baklyktor <device>
en bakruta bakrutor <thing>
en banköverföring banköverföringar <money>
en barnstol barnstolar <thing>
adjective bekräftad
adjective betalningsskyldig : -, för:np
ett betalningssätt betalningssätt <abstract>
en betalväg betalvägar <place>
en bilbarnstol bilbarnstolar <thing>
en bilförsäkring bilförsäkringar [countable mass] <abstract>
en biltvätt biltvättar <place>
en biluthyrning biluthyrningar [countable mass] <activity>
en biluthyrningsfirma biluthyrningsfirmor <group>
en bilverkstad bilverkstäder <building>
en blinker blinkern blinkrar blinkrarna <device>
en blixthalka [mass] <substance>
adjective blyfri
verb bogsera +bort : np
en bogsering bogseringar [countable mass] <activity>
verb boka.alone +om : -, np (human) ~1.7/0
en bokningsbekräftelse bokningsbekräftelser <text>
ett bokningsnummer bokningsnumret bokningsnummer bokningsnumren <text>
en bom bommen bommar bommarna <thing>
ett bromsljus bromsljus <device>
en bränsleförbrukning [mass] <abstract>
en bränslemätare bränslemätare <device>
adjective bränslesnål
en bränsletank bränsletankar <thing>
verb buckla +till : np
adjective bucklig
en bälteskudde bälteskuddar <thing>
en bältesstol bältesstolar <thing>
verb bärga : np
en bärgare bärgare <vehicle>
en bärgning bärgningar [countable mass] <activity>
ett dagspris dagspriser <money>
verb debitera.ta [benefactive] : np, np np (human) "ta betalt av" ~1.7/0
en deposition depositioner <money>
en domkraft domkrafter <device>
en dragkrok dragkrokar <thing>
ett drivmedel drivmedlet drivmedel drivmedlen [countable mass] <substance>
ett dubbdäck dubbdäck <thing>
ett dygnspris dygnspriser <money>
ett däcktryck [mass] <abstract>
adjective enkelriktad
en envägshyra envägshyror <activity>
en ersättningsbil ersättningsbilar <vehicle>
en extraavgift extraavgifter <money>
en extraförare extraförare <role>
en extrasäng extrasängar <furniture>
en farthållare farthållare [countable mass] <device>
en fartkamera fartkameror <device>
ett flygnummer flygnumret flygnummer flygnumren <text>
en fortkörning [mass] <activity>
en fortkörningsbot fortkörningsböter <money>
en framruta framrutor <thing>
adjective fulladdad
adjective fullbokad
en fyrhjulsdrift [mass] <abstract>
en fälg fälgar <thing>
verb fälla.vika fäller : np (human, furniture) "vika ner ett säte" ~3.8/0
verb fälla fäller +ner : np (human, furniture)
en färdväg färdvägar <place>
verb få får fick fått +sladd : -
ett förarsäte förarsäten <furniture>
en förbandslåda förbandslådor <thing>
adjective förbetald förbetalt förbetalda - -
en förseningsavgift förseningsavgifter <money>
verb förskottsbetala : -, np, för:np (human)
en förskottsbetalning förskottsbetalningar <money>
ett försäkringsskydd [mass] <abstract>
en gaspedal gaspedaler <device>
en grusväg grusvägar <place>
adjective halvfull halvfullt halvfulla - -
en handbroms handbromsar <device>
en hastighetsmätare hastighetsmätare <device>
ett haveri haverier <event>
en helförsäkring helförsäkringar [countable mass] <abstract>
ett helgpris helgpriser <money>
en hemadress hemadresser <text>
ett hittegods [mass] <thing>
en huvudförare huvudförare <role>
en huvudled huvudleder <place>
en huvudväg huvudvägar <place>
en hybrid hybrider <vehicle>
en hybridbil hybridbilar <vehicle>
en hyra.tillfälligt hyror <activity> "tillfälligt bruk mot betalning" ~1.7/0
ett hyresavtal hyresavtal <text>
en hyresperiod hyresperioder <time>
en hyrestid hyrestider <time>
verb hämta +upp : np (human)
en hämtning hämtningar <event>
en högsäsong högsäsonger <time>
en id-handling id-handlingar <text>
ett inbrott inbrott inbrotts+ <event>
en incheckning incheckningar [countable mass] <event>
en infart infarter infarts+ <place>
adjective inräknad : -, i:np
en instruktionsbok instruktionsböcker <text>
en instrumentbräda instrumentbrädor <thing>
en instrumentpanel instrumentpaneler <thing>
en isskrapa isskrapor <thing>
en kombi kombin kombier kombierna <vehicle>
plural kontaktuppgifter kontaktuppgifterna <text>
ett kortnummer kortnumret kortnummer kortnumren <text>
en krockkudde krockkuddar <device>
en kundservice [mass] <group>
en kundtjänst [mass] <group>
en kylarvätska [mass] <substance>
verb köra kör körde kört +fast : -
verb köra kör körde kört +vilse : - (human)
en körsträcka körsträckor [countable mass] <abstract>
en lack [mass] <substance>
en laddhybrid laddhybrider <vehicle>
en laddkabel laddkablar <thing>
en laddstation laddstationer <place>
en laddstolpe laddstolpar <device>
en landsväg landsvägar landsvägs+ <place>
en lågsäsong lågsäsonger <time>
en minibuss minibussar <vehicle>
en minimiålder minimiåldrar <abstract>
ett motorstopp motorstopp <event>
en motorvärmare motorvärmare <device>
en navigator navigatorer <device>
en navkapsel navkapslar <thing>
verb neka.godkänna : np "inte godkänna"
en nummerskylt nummerskyltar <thing>
en nyckelbox nyckelboxar <thing>
ett nyckelinkast nyckelinkast <thing>
ett nyckelkort nyckelkort <thing>
ett nödnummer nödnumret nödnummer nödnumren <text>
en offert offerter <text>
adjective oförsäkrad
adjective oskadad
en parkering.möjlighet parkeringar [countable mass] <place> "möjlighet att ställa bilen" ~1.7/0
en parkeringsautomat parkeringsautomater <device>
en parkeringsavgift parkeringsavgifter <money>
en parkeringsbroms parkeringsbromsar <device>
ett parkeringshus parkeringshus <building>
en parkeringsruta parkeringsrutor <place>
en passkontroll passkontroller <place>
en pinkod pinkoder <text>
en polisanmälan polisanmälan polisanmälningar polisanmälningarna <text>
ett potthål potthål <thing>
ett prisförslag prisförslag <text>
en prislista prislistor <text>
en rabattkod rabattkoder <text>
en rastplats rastplatser <place>
ett registreringsnummer registreringsnumret registreringsnummer registreringsnumren <text>
en reklamation reklamationer <text>
adjective repad
adjective repig
en reseförsäkring reseförsäkringar [countable mass] <abstract>
ett reservhjul reservhjul <thing>
en ringled ringleder <place>
ett rumsnummer rumsnumret rumsnummer rumsnumren <text>
en rusningstrafik [mass] <time>
en ruta rutor <thing>
adjective rökfri
en sedan sedaner <vehicle>
en sidospegel sidospeglar <thing>
en självrisk självrisker <money>
en självriskeliminering självriskelimineringar <abstract>
en självriskreducering självriskreduceringar <abstract>
en skadeanmälan skadeanmälan skadeanmälningar skadeanmälningarna <text>
en skadegörelse [mass] <activity>
en skaderapport skaderapporter <text>
ett skadeärende skadeärenden <text>
en skräppostmapp skräppostmappar <thing>
ett skydd.vad skydd skydds+ <abstract> "vad försäkringen ger" ~2.4/0
ett slitage [mass] <abstract>
verb slå.knappa slår slog slagit +in : np (human, text) "knappa in" ~1.7/0
en småbil småbilar <vehicle>
en snabbladdare snabbladdare <device>
en snökedja snökedjor <thing>
ett sommardäck sommardäck <thing>
en spolarvätska [mass] <substance>
en startkabel startkablar <thing>
ett stenskott stenskott <thing>
en städavgift städavgifter <money>
en stängning [mass] <time>
en stängningstid [mass] <time>
ett stöldskydd [mass] <abstract>
en suv suvar <vehicle>
en säkerhetskontroll säkerhetskontroller <place>
verb ta.begära tar tog tagit +ut : np, np för:np (human, money) "begära som avgift" ~2.4/0
en takbox takboxar <thing>
en taklucka takluckor <thing>
ett takräcke takräcken <thing>
ett tanklock tanklock <thing>
en taxa taxor <money>
verb teckna.skaffa : np (human, abstract) "skaffa försäkring" ~2.4/0
en tilläggsavgift tilläggsavgifter <money>
en tilläggsförsäkring tilläggsförsäkringar [countable mass] <abstract>
en torkare torkare <device>
ett totalpris totalpriser <money>
en totalsumma totalsummor <money>
en trafikförsäkring trafikförsäkringar [countable mass] <abstract>
en transferbuss transferbussar <vehicle>
en trängselskatt trängselskatter <money>
en tuta tutor <device>
plural uppgifter uppgifterna <text>
en upphämtning upphämtningar <event>
adjective urladdad (device)
en utcheckning utcheckningar [countable mass] <event>
en utfart utfarter utfarts+ <place>
adjective utgången utgånget utgångna - -
ett utgångsdatum utgångsdatumet utgångsdatum utgångsdatumen <time>
en uthyrning uthyrningar <activity>
ett uthyrningsföretag uthyrningsföretag <group>
en vagnskadeförsäkring vagnskadeförsäkringar <abstract>
plural varningsblinkers varningsblinkersen <device>
en varningslampa varningslampor <device>
en varningstriangel varningstrianglar <thing>
ett veckopris veckopriser <money>
plural villkor villkoren <text> "bestämmelser i ett avtal"
en vindrutetorkare vindrutetorkare <device>
ett vinterdäck vinterdäck <thing>
en voucher vouchrar <text>
ett vägarbete vägarbeten [countable mass] <activity>
en vägassistans [mass] <abstract>
en vägavgift vägavgifter <money>
en vägbeskrivning vägbeskrivningar <text>
en vägtull vägtullar <money>
verb vända.åka vänder vände vänt +om : - "åka tillbaka" ~1.7/0
en värdekupong värdekuponger <text>
en värme.uppvärmning värmen - - värme+ [mass] <device> "uppvärmning" ~1.7/0
en växellåda växellådor <device>
en växelspak växelspakar <device>
ett wifi wifit - - [mass] <abstract>
en åldersgräns åldersgränser <abstract>
adjective återbetalningsbar
en återlämning återlämningar <event>
en återvändsgata återvändsgator <place>
verb överhettas : -
