verb vända +bort : np (animate)
adjective undantagen undantaget undantagna : -, från:np
invariable inbjudande
adjective upphetsad (animate)
verb hälla +upp : np, np åt:np, np till:np (human, drink|thing)
verb ömsa : np (animal, body)
verb trä trär trädde trätt : np (human, thing) ~1/0
verb lämna.sig +ifrån [lastrefl] : np (human)
verb frita fritar fritog fritagit : np (human, human)
verb prygla : np (human, animate)
verb falla.för : för:np (human) ~0.3/0
verb förstå.sig [refl] : på:np (human)
verb komma +underfund : med:np, med:wh, med:that (human)
verb kolla +till : np (human)
verb snygga +till : np (human)
verb snygga.sig +till [lastrefl] : - (human)
verb dra.blanda +in : np, np i:np (human, human) ~0.3/0
verb sky skyr skydde skytt : np (animate) ~1/0
verb bereda bereder beredde berett : np np (_, human, feeling|abstract) ~1/never
adverb självfallet [mid front] ~0/2
adverb fint [end] ~0.5/0
adverb utom_fara [loc]
adverb bakom_lås_och_bom [loc]
adverb med_all_sannolikhet [front mid end]
adverb som_en_sista_utväg [end front]
adverb jämt_och_ständigt [end front mid] ~0/2
adverb med_vilje [end] ~0/never
adverb här_bak [loc]
adverb före_mörkrets_inbrott [end front]
adverb efter_mörkrets_inbrott [end front]
greeting det_är_bäst_att_ta_det_säkra_före_det_osäkra
greeting ur_vägen
greeting inget_ont_som_inte_har_något_gott_med_sig
greeting efter_regn_kommer_solsken
greeting det_säger_sig_självt
greeting tärningen_är_kastad
verb välja.rösta : np till:role (human, human)
verb kalla : np för:np
en utkik - [mass] <activity>
verb mucka : np (human)
adjective hemsökt hemsökt hemsökta
en klardröm klardrömmen klardrömmar klardrömmarna <event>
en fjäder.spiral fjädrar <thing> "av metall" ~1.2/0
ett block.stycke block <thing> "stort stycke" ~0.7/0
en byggsten byggstenar <thing>
ett mål.rättsfall mål <event> "i domstol" ~1.5/0
ett fodral fodral <thing>
ett mål.mat mål [measure] <food> "måltid" ~2/0
en klubba klubbor <thing>
en klubba.godis klubbor <food> "godis" ~0.5/0
en dejt.person dejter <person> ~2/0
en dadel dadlar <food>
en kortlek kortlekar <thing>
ett fat fat <thing> "att lägga mat på"
ett fat.tunna fat [measure] <thing> "tunna" ~1/0
ett drag.luft draget - - [mass] <event> "luftström" ~1.2/0
ett drag.egenskap drag <abstract> "kännetecken" ~0.7/0
en gestalt gestalter <person>
en akt.handlingar akter <text> ~1/0
en fil.verktyg filar <device> "verktyg" ~2/0
en fil.körfält filer <place> "körfält" ~1/0
en knipa knipor <abstract>
en joint jointar <substance> ~1/0
en tonart tonarter <abstract>
en stock stockar <thing>
en logg loggar <text>
en mina minor <device> ~3/0
en modell.person modeller <role> "person som poserar" ~1/0
en mutter muttrar <thing>
en vakans vakanser <abstract>
ett passerkort passerkort <thing>
ett bergspass bergspass <place>
ett pass.arbete pass <time> "arbets- eller träningspass" ~1.5/0
en tonhöjd tonhöjder <abstract>
en komplott komplotter <abstract>
en tjänst.anställning tjänster <abstract> "anställning" ~1/0
en stormakt stormakter <group>
en löprunda löprundor <event>
ett fjäll.fisk fjäll <body> "på fisk" ~2/0
ett sigill sigill <thing>
en gudstjänst gudstjänster <event>
ett mellanslag mellanslag <text>
ett stånd stånd <building>
ett trappsteg trappsteg <thing>
en skål.dricka skålar <event> "när man höjer glaset" ~1.5/0
en topp.plagg toppar <clothing> "plagg" ~1.5/0
en koffert koffertar <thing>
en rabatt.blommor rabatter <place> "med blommor" ~1.5/0
en rollfigur rollfigurer <person>
en bal baler <event>
en bugning <event>
ett lov.ledighet lov <time> "skolledighet" ~0.3/0
en tidsålder tidsåldrar <time>
ett hyfs [mass] <abstract>
en förvarning [countable mass] <abstract>
ett varsel varslet varsel varslen [countable mass] <abstract>
ett synhåll [mass] <abstract>
en pupill pupiller <body>
ett födelsemärke födelsemärken <body>
en versal versaler <text>
en mottagning.vård mottagningar <building> "hos läkare" ~0.5/0
en tid.bokad tider <event> "bokat besök" ~2.5/0
ett byte.utbyte byten <event> "att byta"
ett fack.förening fack <group> "fackförening"
ett brott.ben brott <illness> "på ett ben" ~2/0
en gång.passage gångar <place> "att gå i" ~2/0
en gren.sport grenar <activity> "i idrott" ~1.5/0
en kurs.valuta kurser <money> "för valuta eller aktier" ~1.8/0
en led.vandring leder <place> "att vandra på" ~0.7/0
en panna.stek pannor <thing> "att steka i" ~0.7/0
ett varv.skepp varv <place> "där fartyg byggs" ~1/0
en uppgift.upplysning uppgifter <text> "upplysning" ~1/0
en upplysning.uppgift upplysningar <text> "uppgift"
ett verk.myndighet verk <group> "myndighet" ~1.2/0
en växel.telefon växlar <device> "för telefon" ~1.5/0
en svamp.tvätt svampar <thing> "att tvätta med" ~1/0
en byggnadsställning <thing>
en sats.grammatik satser <text> "i grammatik" ~0.7/0
ett tag.grepp tag <event> "grepp" ~2/0
ett tryck.bild tryck <thing> "tryckt bild" ~1.2/0
en typ.person typer <man> "person" ~2/0
en damm.fördämning dammar <building> "som dämmer upp" ~1/0
en bordsskiva bordsskivor <thing>
en mandarin.språk mandarinen - - [mass] <language> "språket" ~0.7/0
en jakt.båt jakter <vehicle> "båt" ~2.5/0
en golvlist golvlister <thing>
en list [mass] <abstract>
en öst [mass] <place> ~0.5/0
en väst.väderstreck västen - - [mass] <place> "väderstreck" ~0.5/0
en pojk pojkar <man> ~0.5/never
ett måste måsten <abstract> ~4/0
ett sidovapen sidovapnet sidovapen sidovapnen <device>
ett pokeransikte pokeransikten <body>
en djuphavsforskare djuphavsforskare <role>
plural vattenkoppor <illness>
en basebollplan basebollplaner <place>
en rockkonsert rockkonserter <event>
ett rockband rockband <group>
en rockstjärna rockstjärnor <role>
en tv-presentatör tv-presentatörer <role>
en brödkavel brödkavlar <thing>
en kapsylöppnare <thing>
en bakplåt <thing>
en grytvante <thing>
en grytlapp <thing>
en disktrasa <thing>
en diskborste <thing>
en kökshandduk <thing>
en kaffekanna <thing>
en äggkopp <thing>
en kundkorg <thing>
ett klädstreck <thing>
en torkställning <thing>
ett påslakan <thing>
en nyckelring <thing>
en lampskärm <thing>
ett värmeljus <thing>
en trädgårdsslang <thing>
ett sandpapper <thing>
ett pennfodral <thing>
en tuschpenna <thing>
ett hårspänne <thing>
en nagelklippare <thing>
en bomullspinne <thing>
en nappflaska <thing>
en binda <thing>
en tampong tamponger <thing>
en öronpropp <thing>
en badhandduk <thing>
ett duschdraperi <thing>
ett liggunderlag <thing>
en skidstav <thing>
en hockeyklubba <thing>
ett hopprep <thing>
en snödriva <thing>
en fågelholk <thing>
en kattlåda <thing>
en lyktstolpe <thing>
ett styre.cykel <thing>
ett cykellås <thing>
ett busskort <thing>
en prislapp <thing>
en midsommarstång midsommarstänger <thing>
en flaggstång flaggstänger <thing>
en anslagstavla <thing>
en tändsticksask <thing>
ett hjälpmedel <thing>
en solcell solceller <thing>
ett galler <thing>
ett glasunderlägg <thing>
ett knapphål <thing>
ett brunnslock <thing>
ett stuprör <thing>
en matberedare <device>
ett våffeljärn <device>
en rakapparat rakapparater <device>
ett inbrottslarm <device>
en mobilladdare <device>
en pekskärm <device>
en spelkonsol spelkonsoler <device>
en övervakningskamera <device>
en biljettautomat biljettautomater <device>
en värmepump <device>
en varmvattenberedare <device>
ett vindkraftverk <device>
en skidlift <device>
en detektor detektorer <device>
en rollator rollatorer <device>
en kopiator kopiatorer <device>
en skivspelare <device>
en enkelsäng <furniture>
en bäddsoffa <furniture>
en solstol <furniture>
en kontorsstol <furniture>
en bänkskiva <furniture>
en köksbänk <furniture>
ett skötbord <furniture>
en parkbänk <furniture>
ett medicinskåp <furniture>
ett arkivskåp <furniture>
en luvtröja <clothing>
ett linne.plagg <clothing>
en polotröja <clothing>
en träningsoverall träningsoveraller <clothing>
en löparsko löparskor <clothing>
en cykelhjälm <clothing>
ett munskydd <clothing>
en vinterjacka <clothing>
en skinnjacka <clothing>
en dunjacka <clothing>
en haklapp <clothing>
en våtdräkt våtdräkter <clothing>
en kycklingfilé kycklingfiléer <food>
en fiskpinne <food>
en brytböna <food>
en vårlök <food>
en palsternacka <food>
en kålrot kålrötter <food>
ett nypon <food>
ett solrosfrö <food>
en chokladbit <food>
en sockerbit <food>
ett lagerblad <food>
en färdigrätt färdigrätter <food>
en rotfrukt rotfrukter <food>
ett kosttillskott <food>
en färskost - [mass] <food>
en mögelost - [mass] <food>
ett franskbröd - [mass] <food>
en surdeg - [mass] <food>
en bikarbonat - [mass] <food>
ett farinsocker - [mass] <food>
en matolja - [mass] <food>
en potatissallad - [mass] <food>
en barnmat - [mass] <food>
en sockervadd - [mass] <food>
en blodpudding - [mass] <food>
en leverpastej - [mass] <food>
ett äppelmos - [mass] <food>
en muskot - [mass] <food>
en husmanskost - [mass] <food>
en rostbiff - [mass] <food>
en smördeg - [mass] <food>
en vaniljsås - [mass] <food>
en lättmjölk - [mass] <drink>
en havremjölk - [mass] <drink>
ett snabbkaffe - [mass] <drink>
ett örtte örtteet - - [mass] <drink>
ett iste isteet - - [mass] <drink>
en saft - [mass] <drink>
en fatöl - [mass] <drink>
en lättöl - [mass] <drink>
ett sköljmedel - [mass] <substance>
en handsprit - [mass] <substance>
ett raklödder - [mass] <substance>
en duschtvål - [mass] <substance>
en nässprej - [mass] <substance>
en aluminiumfolie - [mass] <substance>
en plastfolie - [mass] <substance>
ett bakplåtspapper - [mass] <substance>
en plåt - [mass] <substance>
en taggtråd - [mass] <substance>
ett sågspån - [mass] <substance>
ett knark - [mass] <substance>
ett öronvax - [mass] <substance>
en bröstmjölk - [mass] <substance>
ett blodsocker - [mass] <substance>
ett p-piller <substance>
en växthusgas växthusgaser <substance>
ett ringfinger ringfingrar <body>
en fingertopp <body>
ett skulderblad <body>
en knäskål <body>
en trumhinna <body>
en mjölktand mjölktänder <body>
ett blodkärl <body>
en ländrygg <body>
en smilgrop <body>
en överarm <body>
ett stämband <body>
ett bistick <illness>
en blodpropp <illness>
en urinvägsinfektion <illness>
en öroninflammation <illness>
en panikattack panikattacker <illness>
ett diskbråck <illness>
en stukning <illness>
ett munsår <illness>
ett hjärtstopp <illness>
en åksjuka - [mass] <illness>
en träningsvärk - [mass] <illness>
en utbrändhet - [mass] <illness>
en halsfluss - [mass] <illness>
ett värmeslag - [mass] <illness>
en blindtarmsinflammation - [mass] <illness>
en jetlag - [mass] <illness>
ett radhus <building>
ett bostadshus <building>
ett höghus <building>
en timmerstuga <building>
ett båthus <building>
ett utedass <building>
en vedbod <building>
en spritbutik spritbutiker <building>
en djuraffär djuraffärer <building>
en secondhandbutik secondhandbutiker <building>
en frisersalong frisersalonger <building>
en turistbyrå turistbyråer <building>
en sporthall <building>
ett badhus <building>
ett konserthus <building>
en återvinningscentral återvinningscentraler <building>
ett koncentrationsläger koncentrationsläger <building>
ett flyktingläger flyktingläger <building>
en trafikskola <building>
ett fritidshem <building>
en enrummare <building>
en nätbutik nätbutiker <building>
ett gatukök <building>
ett djurhem <building>
ett fikarum fikarummet fikarum fikarummen <place>
ett trapphus <place>
en brandtrappa <place>
ett grönsaksland <place>
en byggarbetsplats byggarbetsplatser <place>
en gågata <place>
ett industriområde <place>
en skidbacke <place>
en skidort skidorter <place>
en vandringsled vandringsleder <place>
en incheckningsdisk <place>
ett utvecklingsland utvecklingsländer <place>
en sandstrand sandstränder <place>
en sopbil <vehicle>
en flyttbil <vehicle>
ett godståg <vehicle>
ett nattåg <vehicle>
en restaurangvagn <vehicle>
en snöplog <vehicle>
en gaffeltruck <vehicle>
en elcykel elcyklar <vehicle>
en trehjuling <vehicle>
en likbil <vehicle>
en lokförare <role>
en byggarbetare <role>
ett butiksbiträde <role>
en mjukvaruutvecklare <role>
en lärarvikarie lärarvikarier <role>
en tandhygienist <role>
en undersköterska <role>
en sotare <role>
en polischef polischefer <role>
en styrelseledamot styrelseledamöter <role>
en generalsekreterare <role>
en filmskapare <role>
en distributör <role>
en frilansjournalist <role>
en kongressledamot kongressledamöter <role>
en intressent <role>
ett nyhetsankare nyhetsankare <role>
en pajas <role>
en korrekturläsare <role>
en överlevare <person>
ett gudbarn <person>
ett fosterbarn <person>
en lekkamrat lekkamrater <person>
en nattuggla <person>
en soffpotatis <person>
en besserwisser besserwissrar <person>
en härmapa <person>
en blodgivare <person>
en tvååring <person>
en treåring <person>
en fyraåring <person>
en femåring <person>
en sexåring <person>
en tioåring <person>
en ettåring <person>
en talgoxe <animal>
en domherre <animal>
en späckhuggare <animal>
en vakthund <animal>
en flyttfågel flyttfåglar <animal>
en rovfågel rovfåglar <animal>
en vägglus vägglöss <animal>
en snok <animal>
en liljekonvalj liljekonvaljer <plant>
en vitsippa <plant>
en pelargon pelargoner <plant>
ett grässtrå <plant>
ett nattskift <time>
en namnsdag <time>
en förfallodag <time>
en uppsägningstid uppsägningstider <time>
en leveranstid leveranstider <time>
en tidsperiod tidsperioder <time>
ett påsklov <time>
ett höstlov <time>
ett årtusende <time>
en nedräkning <time>
en provanställning <time>
en läkartid läkartider <event>
ett studiebesök <event>
en utflykt utflykter <event>
ett hembesök <event>
en dagsutflykt dagsutflykter <event>
en bilresa <event>
en charterresa <event>
en inflyttningsfest inflyttningsfester <event>
en maskerad maskerader <event>
en kräftskiva <event>
en övernattning <event>
ett föräldramöte <event>
en generalrepetition <event>
en uppkörning <event>
en körlektion <event>
en hälsokontroll hälsokontroller <event>
en bilkrock <event>
ett bankrån <event>
en terrorattack terrorattacker <event>
en valkampanj valkampanjer <event>
en straffspark <event>
en frispark <event>
ett självmål <event>
en bortamatch bortamatcher <event>
en hemmamatch hemmamatcher <event>
ett nervsammanbrott <event>
en mellanlandning <event>
en förundersökning <event>
ett videosamtal <event>
en prishöjning <event>
en upprustning <event>
en nick <event>
en axelryckning <event>
en att-göra-lista <text>
en spellista <text>
en tidslinje tidslinjer <text>
ett filmmanus <text>
en musikvideo musikvideor <text>
en e-bok e-böcker <text>
en parlör <text>
en barnramsa <text>
en komediserie komediserier <text>
en pratshow pratshower <text>
en dokusåpa <text>
ett följebrev <text>
en lönespecifikation <text>
ett kontoutdrag <text>
en födelseattest födelseattester <text>
ett läkarintyg <text>
ett arbetstillstånd <text>
ett bygglov <text>
ett riktnummer riktnummer <text>
en streckkod streckkoder <text>
ett flicknamn <text>
ett röstmeddelande <text>
en hashtagg <text>
en tweet tweetar <text>
ett svärord <text>
ett citattecken citattecken <text>
en innehållsförteckning <text>
en vinlista <text>
ett terminsbetyg <text>
ett partiprogram partiprogrammet partiprogram partiprogrammen <text>
en konspirationsteori konspirationsteorier <text>
en förteckning <text>
ett skrivfel <text>
ett kedjebrev <text>
en arbetslöshetsersättning <money>
en inträdesavgift inträdesavgifter <money>
en medlemsavgift medlemsavgifter <money>
en fraktkostnad <money>
en elräkning <money>
en telefonräkning <money>
en räntesats räntesatser <money>
en hemförsäkring <money>
en skatteåterbäring <money>
en magkänsla <abstract>
en affärsidé affärsidéer <abstract>
en procentenhet <abstract>
ett ordval <abstract>
ett valresultat <abstract>
ett samhällsproblem <abstract>
en kandidatexamen kandidatexamen kandidatexamina kandidatexamina <abstract>
en masterexamen masterexamen masterexamina masterexamina <abstract>
en skostorlek <abstract>
ett stjärntecken stjärntecken <abstract>
ett sexliv <abstract>
ett kärleksliv <abstract>
en tumregel tumregler <abstract>
en stötesten <abstract>
en dödsorsak dödsorsaker <abstract>
en klädkod klädkoder <abstract>
ett övertag <abstract>
ett användargränssnitt <abstract>
en internetuppkoppling <abstract>
ett heltidsjobb <abstract>
ett nyårslöfte <abstract>
en sjukledighet - [mass] <abstract>
en mammaledighet - [mass] <abstract>
en pappaledighet - [mass] <abstract>
en rumsservice - [mass] <abstract>
en livskvalitet - [mass] <abstract>
en medellivslängd - [mass] <abstract>
ett grupptryck - [mass] <abstract>
en viljestyrka - [mass] <abstract>
en allmänbildning - [mass] <abstract>
ett småprat - [mass] <abstract>
en rampfeber - [mass] <abstract>
en höjdskräck - [mass] <abstract>
en flygrädsla - [mass] <abstract>
en sinnesro - [mass] <abstract>
ett entreprenörskap - [mass] <abstract>
en nolltolerans - [mass] <abstract>
en miljöpåverkan - [mass] <abstract>
en naturvetenskap - [mass] <abstract>
en rumstemperatur - [mass] <abstract>
en centralvärme - [mass] <abstract>
en bostadsbrist - [mass] <abstract>
en tidsbrist - [mass] <abstract>
en människohandel - [mass] <abstract>
ett rampljus - [mass] <abstract>
ett klarspråk - [mass] <abstract>
en behärskning - [mass] <abstract>
ett strul - [mass] <abstract>
en ishalka - [mass] <abstract>
en längdskidåkning - [mass] <activity>
en utförsåkning - [mass] <activity>
en styrketräning - [mass] <activity>
en fågelskådning - [mass] <activity>
ett distansarbete - [mass] <activity>
ett volontärarbete - [mass] <activity>
ett berättande - [mass] <activity>
en catering - [mass] <activity>
ett datorspelande - [mass] <activity>
en bankverksamhet - [mass] <activity>
en vårstädning - [mass] <activity>
en kustbevakning <group>
ett skivbolag <group>
en advokatbyrå advokatbyråer <group>
en åldersgrupp åldersgrupper <group>
en lokalbefolkning <group>
en arbetarrörelse arbetarrörelser <group>
en överklass överklasser <group>
en kärnfamilj kärnfamiljer <group>
en värdfamilj värdfamiljer <group>
en bokcirkel bokcirklar <group>
ett ungdomsförbund <group>
ett kvartal kvartal <time>
plural arbetsvillkor arbetsvillkoren <abstract>
plural besökstider <time>
plural mjukisbyxor <clothing>
plural långkalsonger <clothing>
ett ströbröd - [mass] <food>
plural personuppgifter <text>
plural meriter <abstract>
plural massmedier <group>
plural ögondroppar <substance>
verb hoppa +fallskärm : - (human)
en pliktkänsla - [mass] <feeling>
en ansvarskänsla - [mass] <feeling>
en skuldkänsla <feeling>
ett isblock <thing>
en blombukett blombuketter <thing>
en nyckelknippa <thing>
en tårtbit <food>
ett musikstycke <text>
ett sandkorn <thing>
en vitlöksklyfta <food>
ett salladshuvud salladshuvudet salladshuvuden salladshuvudena <food>
en statschef statschefer <role>
en solstråle <thing>
ett sinnestillstånd <feeling>
ett undantagstillstånd <abstract>
en tankegång <abstract>
ett händelseförlopp <event>
en åsiktsfråga <abstract>
ett tankesätt <abstract>
en ordklass ordklasser <abstract>
ett ombyte <clothing>
ett transportmedel <vehicle>
en inkomstkälla <abstract>
ett ämnesområde <abstract>
ett rekommendationsbrev <text>
ett födelsetal <abstract>
en storrökare <person>
ett lönekonto <money>
verb utbringa : np (human)
en enlighet - [mass] <abstract>
en grundval <abstract>
plural vägnar <abstract> ~1/0
en möbel möbeln - - möbel+ <furniture>
ett smycke smycket - - <thing>
en veckodag veckodagar <time>
en fika fikor [countable mass] <event> ~0.5/0
en släkt släkter <group>
en uppväxt - [mass] <time>
en singel singlar <person> ~1/0
en singel.skiva singlar <text> ~1/0
ett snitt snitt <abstract>
ett snitt.skära snitt <illness> ~0.7/0
ett befäl befäl [countable mass] <abstract>
en fylla - [mass] <abstract> ~2/0
ett beslag beslag <event>
ett rollspel rollspel <activity>
en dramatik - [mass] <abstract>
ett underläge <abstract>
ett fort fort <building> ~3/0
en gråt - [mass] <activity> ~0.5/0
en stöt stötar <event>
en knall knallar <event>
ett ryck ryck <event>
ett stick stick <event> ~1/0
ett gnäll - [mass] <activity>
ett skryt - [mass] <activity>
ett tjut tjut <event>
ett pip pip <event>
ett snor - [mass] <substance> ~1/0
ett spott - [mass] <substance>
ett sot - [mass] <substance>
en imma - [mass] <substance>
ett töväder tövädret - - [countable mass] <event>
en blåst - [mass] <substance> ~1/0
en vrå vrår <place>
en glipa glipor <thing>
en myr myrar <place>
ett mellis mellis <food> ~0/never
ett pålägg pålägg [countable mass] <food>
ett fritids fritids <building>
en portkod portkoder <text>
en pant panter [countable mass] <money>
en farstu farstur <place>
en spänn spänn <money> ~0.5/0
en fyra fyror <abstract> ~2.5/0
en tjuga tjugor <money>
ett lyft lyft <event> ~1/0
ett dyk dyk <event> ~1/0
ett veck veck <thing>
en rakning <event>
en blinkning <event>
en flik flikar <thing>
en sats.utrustning satser <thing> "utrustning" ~1.2/0
en hämtmat - [mass] <food>
en inloggning <abstract>
en brottsbekämpning - [mass] <activity>
en blomlök blomlökar <plant>
en fångst fångster <thing>
ett anspråk anspråk <abstract>
en kollektion <clothing>
en räkning.antal <event> "att räkna" ~1.5/0
en cykel.period cykler <abstract> "återkommande förlopp" ~2/0
en egg eggar <thing>
en major majorer <role>
en föresats föresatser <abstract>
ett penseldrag penseldrag <event>
ett bud.person bud <role> "som levererar" ~0.7/0
ett bud.religion bud <text> "i religionen" ~1.2/0
en kran.lyft kranar <device> "som lyfter" ~1/0
en lur.sömn lurar <event> "kort sömn" ~0.5/0
ett offer.gåva offer <event> "något man offrar" ~1/0
en utgång.resultat <abstract> "resultat" ~1.2/0
ett underhåll.bidrag underhållet - - [mass] <money> "pengar till barn" ~1/0
en pil.träd pilar <plant> "träd" ~1.5/0
ett parti.varor partier <thing> "mängd varor" ~1.5/0
ett parti.spel partier [measure] <activity> "omgång i spel" ~1.2/0
en handling.papper <text> "dokument" ~1.2/0
ett skott.växt skott <plant> "på växt" ~2/0
en kärna.frukt kärnor <thing> "i frukt" ~0.7/0
ett bemötande <abstract>
en fluga.plagg flugor <clothing> "plagg" ~1.2/0
en etta.lägenhet ettor <building> "lägenhet" ~0.5/0
en tvåa.lägenhet tvåor <building> "lägenhet" ~0.5/0
en trea.lägenhet treor <building> "lägenhet" ~0.5/0
en lump lumpen - - [mass] <substance> ~1/0
ett nötskal nötskal <thing>
en kryddnejlika <food>
en vägren vägrenar <place>
plural småpengar <money>
en vara varan - - varu+ <thing> ~2.5/0
