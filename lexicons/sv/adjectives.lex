# Adjectives.

adjective absolut absolut absoluta
manner absolut = absolut_a
adjective abstrakt
adjective absurd absurt absurda
manner absurt = absurd_a
adjective acceptabel
adjective adekvat adekvat adekvata
adjective administrativ
adjective adopterad
adjective afghansk
adjective afrikansk
adjective aggressiv
manner aggressivt = aggressiv_a
adjective akademisk
manner akademiskt = akademisk_a
adjective aktiv
manner aktivt = aktiv_a
adjective aktuell
adjective akustisk
manner akustiskt = akustisk_a
adjective akut akut akuta
manner akut = akut_a
adjective aldrig_tidigare_skådad aldrig_tidigare_skådat aldrig_tidigare_skådade
adjective alert
adjective alfabetisk
manner alfabetiskt = alfabetisk_a
adjective algerisk
adjective alkoholfri alkoholfritt alkoholfria - -
adjective alldaglig
manner alldagligt = alldaglig_a
adjective allergisk : -, mot:np
adjective allmän allmänt allmänna "inte särskild"
manner allmänt = allmän_a
adjective allmän.öppen allmänt allmänna "öppen för alla" ~0.7/0
adjective allsmäktig
adjective allvarlig
manner allvarligt = allvarlig_a
adjective allvarsam
adjective alpin
adjective alternativ
manner alternativt = alternativ_a
adjective ambitiös
adjective amerikansk
adjective analog
adjective analytisk
manner analytiskt = analytisk_a
adjective andfådd andfått andfådda
manner andfått = andfådd_a
adjective andlig
manner andligt = andlig_a
adjective angelägen : -, om:to (human)
manner angeläget = angelägen_a
adjective angenäm
manner angenämt = angenäm_a
adjective angränsande
adjective animerad
adjective aningslös
adjective anmärkningsvärd anmärkningsvärt anmärkningsvärda
manner anmärkningsvärt = anmärkningsvärd_a
invariable annorlunda : -, än:np
manner annorlunda = annorlunda_a
adjective anonym anonymt anonyma
manner anonymt = anonym_a
adjective anpassningsbar
adjective ansedd ~1/0
adjective ansenlig
adjective ansluten anslutet anslutna - - : -, till:np
adjective anspråkslös
manner anspråkslöst = anspråkslös_a
adjective ansträngande
adjective anställd anställt anställda - -
adjective anständig
manner anständigt = anständig_a
adjective ansvarig : -, för:np, för:to
manner ansvarigt = ansvarig_a
adjective ansvarsfull (human)
manner ansvarsfullt = ansvarsfull_a
adjective ansvarslös
manner ansvarslöst = ansvarslös_a
adjective antarktisk
adjective antidepressiv
adjective antik
adjective antisemitisk
adjective användbar : -, för:np, to
manner användbart = användbar_a
adjective arabisk
adjective arbetsam arbetsamt arbetsamma
manner arbetsamt = arbetsam_a
adjective arbetslös
adjective arg : -, på:np, för:that, över:np
manner argt = arg_a
adjective argentinsk
adjective arkeologisk
adjective arkitektonisk
adjective arktisk
adjective arrogant
manner arrogant = arrogant_a
adjective artificiell
manner artificiellt = artificiell_a
adjective artig : -, mot:np
manner artigt = artig_a
adjective asiatisk
adjective astronomisk
adjective atletisk
manner atletiskt = atletisk_a
adjective atmosfärisk
adjective atomär
adjective attraktiv
manner attraktivt = attraktiv_a
adjective auktoritär
adjective australiensisk
adjective australiensk
adjective australisk
adjective autentisk
manner autentiskt = autentisk_a
adjective autistisk
adjective automatisk
manner automatiskt = automatisk_a
adjective autonom
invariable av_trä [pred post]
adjective avancerad
adjective avdomnad
adjective avgörande
manner avgörande = avgörande_a
adjective avkopplande
adjective avliden avlidet avlidna - -
adjective avlägsen
manner avlägset = avlägsen_a
adjective avlång
adjective avsedd avsett avsedda - - : -, för:np
adjective avsevärd avsevärt avsevärda
manner avsevärt = avsevärd_a
adjective avsiktlig
manner avsiktligt = avsiktlig_a
adjective avskyvärd
adjective avslappnad
adjective avstängd avstängt avstängda - - (device) "inte igång"
adjective avundsjuk : -, på:np (human)
manner avundsjukt = avundsjuk_a
adjective bakad
adjective bakfull
invariable bakis [pred]
invariable bakomliggande
invariable bakre [attr]
adjective bakteriell
adjective balanserad
adjective ball
manner ballt = ball_a
adjective baltisk
adjective banal
invariable banbrytande
adjective bankrutt
adjective bar
invariable barfota
adjective barmhärtig
manner barmhärtigt = barmhärtig_a
adjective barnslig
adjective barskrapad
adjective baserad : -, på:np
adjective bedräglig
adjective bedrövlig
adjective bedårande
manner bedårande = bedårande_a
adjective befintlig
adjective befogad
adjective befängd
adjective begagnad
adjective begravd begravt begravda - -
adjective begreppslig
adjective begriplig
manner begripligt = begriplig_a
adjective begränsad
adjective begåvad
adjective behaglig
adjective behandlingsbar
adjective behändig
manner behändigt = behändig_a
adjective behörig
invariable behövande
invariable beige
adjective bekant : -, för:np "som man känner igen"
adjective bekant.känner : -, med:np (human) "som känner till" ~0.7/0
adjective beklaglig : -, that
manner beklagligt = beklaglig_a
adjective bekväm bekvämt bekväma
manner bekvämt = bekväm_a
adjective bekymmerslös
adjective bekymrad : -, över:np
manner bekymrat = bekymrad_a
adjective belamrad
adjective belgisk
adjective belägen
adjective belåten : -, med:np (human)
manner belåtet = belåten_a
adjective benägen
adjective bepansrad
adjective beprövad
adjective beredd berett beredda : -, på:np, to, på:to
adjective bergig
adjective beroende : -, av:np "som förlitar sig på"
adjective beroende.kan : -, av:np (human) "som inte kan sluta" ~0.7/0
adjective beroendeframkallande
adjective berusad (human)
adjective beryktad
manner beryktat = beryktad_a
adjective berättigad
adjective berömd berömt berömda : -, för:np
manner berömt = berömd_a
adjective besatt : -, av:np
adjective besk
manner beskt = besk_a
invariable beskrivande
adjective beskyddande
adjective beslutsam beslutsamt beslutsamma
adjective besläktad : -, med:np
adjective bestämd bestämt bestämda
manner bestämt = bestämd_a
adjective bestående
adjective besviken : -, på:np, över:that, that, över:to, över:np
adjective besvärlig
adjective besynnerlig
adjective betald betalt betalda - -
adjective betydande
manner betydande = betydande_a
adjective betydelsefull
manner betydelsefullt = betydelsefull_a
adjective beundransvärd beundransvärt beundransvärda
manner beundransvärt = beundransvärd_a
adjective beväpnad
adjective biblisk
adjective bilateral
adjective bildad
adjective billig
manner billigt = billig_a
adjective binär
adjective biografisk
adjective biologisk
manner biologiskt = biologisk_a
adjective bipolär
adjective bisarr
manner bisarrt = bisarr_a
adjective bisexuell
adjective bister
adjective bitter
manner bittert = bitter_a
adjective bjuden bjudet bjudna - - : -, till:np, på:np
adjective blandad
adjective blank (concrete) "som glänser"
adjective blank.oskriven (text) "oskriven" ~0.7/0
manner blankt = blank_a.oskriven ~0.7/0
adjective blek
adjective blind blint blinda
manner blint = blind_a
adjective blivande [attr]
adjective blockerad
adjective blodig
adjective blomstrande
adjective blond blont blonda
adjective blott [attr]
adjective blyg
manner blygt = blyg_a
adjective blygsam blygsamt blygsamma
manner blygsamt = blygsam_a
adjective blå blått blåa
adjective blåsig
adjective blöt blött blöta
adjective bokad
adjective bokstavlig
manner bokstavligt = bokstavlig_a
adjective borgerlig
invariable borta [pred]
adjective bortdomnad
adjective bortglömd
adjective bortkastad
invariable bortre [attr]
adjective bortrest
adjective bortskämd bortskämt bortskämda - - (human)
adjective borttappad
adjective bosnisk
adjective botanisk
invariable bra : -, to, för:np "inte dålig"
invariable bra : -, på:np, på:to (human) "skicklig" ~0.7/0
invariable bra "godtagbar" ~1.4/0
manner bra = bra_a
manner bra = bra_a ~0.7/0
adjective brandgul
adjective brant
manner brant = brant_a
adjective brasiliansk
adjective bred brett breda
manner brett = bred_a
adjective briljant
manner briljant = briljant_a
adjective bristfällig
adjective brittisk
adjective brottslig
manner brottsligt = brottslig_a
adjective brun
adjective brutal
manner brutalt = brutal_a
adjective bruten brutet brutna - -
adjective bräcklig
manner bräckligt = bräcklig_a
adjective bränd bränt brända
adjective brådskande
manner brådskande = brådskande_a
adjective buddhistisk
adjective bulgarisk
adjective bullrig
manner bullrigt = bullrig_a
adjective busig
adjective byråkratisk
adjective bärbar
invariable bästa [attr]
adjective böjd böjt böjda
adjective bördig
adjective central
manner centralt = central_a
adjective ceremoniell
adjective charmerande
manner charmerande = charmerande_a
adjective charmig
manner charmigt = charmig_a
adjective chilensk
adjective chockad : -, av:np, över:np, över:that, över:to
adjective chockerande
manner chockerande = chockerande_a
adjective cirkelformad
adjective civil
manner civilt = civil_a
adjective civiliserad
adjective cool
manner coolt = cool_a
adjective cylindrisk
adjective cynisk
manner cyniskt = cynisk_a
adjective daglig
adjective dammig
adjective dansk
adjective darrig
adjective defekt defekt defekta
adjective defensiv
adjective definitiv
manner definitivt = definitiv_a
adjective dekorativ
adjective delad
adjective delaktig
adjective demografisk
adjective demokratisk
manner demokratiskt = demokratisk_a
adjective deppig
adjective deprimerad
adjective deprimerande
manner deprimerande = deprimerande_a
adjective desperat desperat desperata
manner desperat = desperat_a
adjective destruktiv
adjective detaljerad
adjective diagnostisk
adjective diagonal
adjective digital
manner digitalt = digital_a
adjective dimmig
adjective diplomatisk
manner diplomatiskt = diplomatisk_a
adjective direkt
manner direkt = direkt_a
adjective disciplinär
adjective diskret diskret diskreta
manner diskret = diskret_a
invariable diskriminerande
adjective diskutabel
adjective distinkt
adjective distraherad
invariable disträ
invariable diverse [attr]
adjective djup
manner djupt = djup_a
adjective djupfryst djupfryst djupfrysta - -
invariable djupgående
adjective djärv
manner djärvt = djärv_a
adjective dold dolt dolda
adjective dominant
adjective dominerande
adjective dramatisk
manner dramatiskt = dramatisk_a
adjective drastisk
manner drastiskt = drastisk_a
adjective drickbar
adjective driftig
adjective dryg
adjective dråplig
manner dråpligt = dråplig_a
adjective dubbel
manner dubbelt = dubbel_a
adjective duktig : -, på:np, på:to (human)
manner duktigt = duktig_a
adjective dum dumt dumma : -, to
manner dumt = dum_a
adjective dumdristig
manner dumdristigt = dumdristig_a
adjective dunkel
manner dunkelt = dunkel_a
adjective dyblöt dyblött dyblöta
adjective dynamisk
manner dynamiskt = dynamisk_a
adjective dyr
adjective dyrbar
adjective dyster
manner dystert = dyster_a
adjective dålig dåligt dåliga sämre sämst : -, för:np, to, på:np, på:to
manner dåligt = dålig_a
adjective dåraktig
adjective dåsig
invariable dåvarande
adjective död dött döda
manner dött = död_a
adjective dödlig
manner dödligt = dödlig_a
adjective dödstrött (animate)
adjective döende
adjective döv
adjective effektiv
manner effektivt = effektiv_a
invariable efterföljande
adjective efterlängtad
adjective egendomlig
manner egendomligt = egendomlig_a
adjective egensinnig
adjective egentlig
adjective egoistisk
manner egoistiskt = egoistisk_a
adjective egyptisk
adjective ekologisk (edible) "odlad utan gifter"
manner ekologiskt = ekologisk_a
adjective ekologisk.rör (abstract) "som rör naturens samspel" ~0.7/0
manner ekologiskt = ekologisk_a.rör ~0.7/0
adjective ekonomisk
manner ekonomiskt = ekonomisk_a
adjective elak : -, mot:np
adjective elakartad
adjective elastisk
adjective eldig
adjective elegant
manner elegant = elegant_a
adjective elektrisk
manner elektriskt = elektrisk_a
adjective elektromagnetisk
adjective elektronisk
manner elektroniskt = elektronisk_a
adjective elementär
manner elementärt = elementär_a
adjective eländig
invariable emot [pred] : -, np
adjective emotionell
adjective empirisk
adjective enad
adjective enastående
manner enastående = enastående_a
invariable enda.bara [attr]
adjective energisk
manner energiskt = energisk_a
adjective enformig
adjective engagerad
adjective engelsk
adjective engelskspråkig
invariable engelsktalande
adjective enhetlig
adjective enhällig
manner enhälligt = enhällig_a
adjective enig
manner enigt = enig_a
adjective enkel : -, to, för:np "okomplicerad"
manner enkelt = enkel_a
adjective enkel.utan (clothing|food) "utan utsmyckning" ~0.7/0
manner enkelt = enkel_a.utan ~0.7/0
adjective enorm
manner enormt = enorm_a
adjective ensam ensamt ensamma
invariable ensamkommande
adjective ensamstående (human)
manner ensamstående = ensamstående_a
adjective ensidig
adjective enskild enskilt enskilda
manner enskilt = enskild_a
invariable enstaka [attr]
adjective entusiastisk : -, över:np
manner entusiastiskt = entusiastisk_a
adjective envis
manner envist = envis_a
adjective enögd enögt enögda
adjective episk
adjective erfaren
adjective erotisk
adjective estetisk
manner estetiskt = estetisk_a
adjective estnisk
adjective etisk
manner etiskt = etisk_a
adjective etnisk
manner etniskt = etnisk_a
adjective europeisk
adjective eventuell
adjective evig
manner evigt = evig_a
adjective evolutionär
adjective exakt
manner exakt = exakt_a
adjective exalterad : -, över:np, över:to (human)
manner exalterat = exalterad_a
adjective excentrisk
adjective exceptionell
manner exceptionellt = exceptionell_a
adjective exemplarisk
adjective existentiell
adjective exklusiv
manner exklusivt = exklusiv_a
adjective exotisk
adjective experimentell
manner experimentellt = experimentell_a
adjective explicit explicit explicita
manner explicit = explicit_a
adjective explosiv
manner explosivt = explosiv_a
adjective exponentiell
adjective extatisk
adjective extern
manner externt = extern_a
invariable extra
adjective extravagant
adjective extrem extremt extrema
manner extremt = extrem_a
adjective facklig
adjective faktisk
adjective falsk (concrete) "inte äkta"
adjective falsk.sann "inte sann" ~0.7/0
manner falskt = falsk_a.sann ~0.7/0
adjective fantasifull
adjective fantastisk : -, to, that
manner fantastiskt = fantastisk_a
adjective farlig : -, to, för:np
manner farligt = farlig_a
adjective farmaceutisk
adjective fasansfull
manner fasansfullt = fasansfull_a
adjective fascinerad : -, av:np
adjective fascinerande
adjective fascistisk
adjective fast "stabil"
manner fast = fast_a
invariable fast.kommer [pred] "som inte kommer loss" ~0.7/0
invariable fast_besluten : -, to
adjective fastfrusen
adjective fattig
manner fattigt = fattig_a
adjective febrig
manner febrigt = febrig_a
adjective federal
manner federalt = federal_a
adjective feg
invariable fel : -, to, med:np, på:np
manner fel = fel_a
adjective felaktig
manner felaktigt = felaktig_a
adjective felfri
manner felfritt = felfri_a
adjective feminin
adjective feministisk
adjective fenomenal
manner fenomenalt = fenomenal_a
adjective feodal
adjective festlig
adjective fet fett feta (food) "med mycket fett"
adjective fet.överviktig fett feta (animate) "överviktig" ~0.7/0
adjective fientlig : -, mot:np
adjective fiktiv
adjective filosofisk
manner filosofiskt = filosofisk_a
adjective fin
manner fint = fin_a
adjective finansiell
manner finansiellt = finansiell_a
adjective finanspolitisk
adjective finkänslig
adjective finländsk
adjective finsk
invariable fjärran
adjective flagrant
adjective flat flat flata
manner flat = flat_a
adjective flerspråkig
adjective flexibel
manner flexibelt = flexibel_a
adjective flintskallig
adjective flitig
manner flitigt = flitig_a
adjective flott
adjective flottig
adjective fluffig
adjective flyktig
adjective flytande (substance) "inte fast"
adjective flytande.obehindrad (language) "obehindrad, om språk" ~0.7/0
manner flytande = flytande_a.obehindrad ~0.7/0
adjective fläckfri
adjective fokuserad
adjective folklig
adjective folkrik
adjective folktom folktomt folktomma
adjective folkvald
adjective formell
manner formellt = formell_a
adjective formidabel
adjective forn
invariable forntida
adjective fossil ~1/0
adjective fotografisk
adjective framfusig
adjective framgångsrik
manner framgångsrikt = framgångsrik_a
adjective framstående
manner framstående = framstående_a
invariable framtida [attr]
adjective framträdande
manner framträdande = framträdande_a
adjective fransk
adjective frasig
adjective fredfull
adjective fredlig
manner fredligt = fredlig_a
adjective frekvent
manner frekvent = frekvent_a
adjective frestad : -, to
adjective frestande
adjective fri : -, to
manner fritt = fri_a
adjective fridfull
manner fridfullt = fridfull_a
adjective frisk (animate) "inte sjuk"
manner friskt = frisk_a
adjective frisk.sval (substance) "sval och ren" ~0.7/0
manner friskt = frisk_a.sval ~0.7/0
adjective frispråkig
invariable fristående
adjective frivillig
manner frivilligt = frivillig_a
adjective frodig
adjective from fromt fromma
adjective fruktansvärd fruktansvärt fruktansvärda
manner fruktansvärt = fruktansvärd_a
adjective fruktbar
adjective frusen
adjective frustrerad
adjective frustrerande
manner frustrerande = frustrerande_a
adjective fryst
adjective fräck
adjective främlingsfientlig
adjective främmande
invariable främre [attr]
invariable främsta [attr]
adjective fräsch
manner fräscht = fräsch_a
adjective frånskild frånskilt frånskilda (human)
invariable frånstötande
adjective frånvarande
adjective fuktig
adjective ful
adjective full : -, av:np, med:np "fylld"
manner fullt = full_a
adjective full.påverkad (human) "påverkad av alkohol" ~0.7/0
adjective fullkomlig
manner fullkomligt = fullkomlig_a
adjective fullpackad
adjective fullproppad
adjective fullsatt
adjective fullständig
manner fullständigt = fullständig_a
adjective fulländad
manner fulländat = fulländad_a
adjective fundamental
adjective fundersam fundersamt fundersamma (human)
manner fundersamt = fundersam_a
adjective funktionell
manner funktionellt = funktionell_a
adjective funktionshindrad
adjective futuristisk
adjective fylld fyllt fyllda : -, med:np
adjective fyndig
adjective fyrbent
adjective fyrkantig
manner fyrkantigt = fyrkantig_a
adjective fysiologisk
adjective fysisk
manner fysiskt = fysisk_a
adjective färdig : -, med:np, med:to
adjective färgad
adjective färgblind färgblint färgblinda
adjective färgglad färgglatt färgglada
adjective färgstark
adjective färsk (event|text) "från nyligen"
adjective färsk.nygjord (edible) "nygjord, inte gammal" ~0.7/0
manner färskt = färsk_a.nygjord ~0.7/0
adjective fåfäng
manner fåfängt = fåfäng_a
adjective fångad (animate)
adjective fånig : -, to
adjective född fött födda
adjective följande [attr]
adjective förbannad : -, på:np (animate)
manner förbannat = förbannad_a
adjective förbaskad
invariable förberedande ~1/0
adjective förberedd förberett förberedda : -, på:np
invariable förbi [pred]
adjective förbjuden : -, to
adjective förbluffad : -, över:np
adjective förbryllad
adjective fördelaktig
manner fördelaktigt = fördelaktig_a
adjective fördomsfri
adjective fördomsfull
invariable före_detta [attr] (human)
invariable förebyggande ~1/0
adjective föregående [attr]
adjective förenad
adjective förenlig
invariable förestående
adjective förfallen
adjective förfalskad
adjective författningsstridig
adjective förfärad
adjective förfärlig
manner förfärligt = förfärlig_a
adjective förhastad
manner förhastat = förhastad_a
adjective förhistorisk
adjective förhoppningsfull
manner förhoppningsfullt = förhoppningsfull_a
adjective förkastlig
adjective förkrossad
adjective förlamad
adjective förlorad
adjective förlovad : -, med:np
adjective förlägen
adjective förmögen
manner förmöget = förmögen_a
adjective förnuftig
manner förnuftigt = förnuftig_a
adjective förnybar
adjective förolämpad
adjective förolämpande
manner förolämpande = förolämpande_a
adjective förorenad
adjective försenad : -, till:np
adjective försiktig : -, med:np, med:to
manner försiktigt = försiktig_a
adjective förskräcklig
manner förskräckligt = förskräcklig_a
adjective förskräckt
adjective förstfödd
adjective förstnämnd förstnämnt förstnämnda
adjective förståelig : -, that
manner förståeligt = förståelig_a
adjective förstående
manner förstående = förstående_a
adjective förstörd förstört förstörda - -
adjective försumlig
manner försumligt = försumlig_a
adjective försvunnen försvunnet försvunna - -
adjective försäkrad : -, mot:np
adjective förtjusande
manner förtjusande = förtjusande_a
adjective förtjust : -, i:np, i:to (human) "som tycker om"
adjective förtjust.förtjust (human) "förtjust över något" ~0.7/0
adjective förtjänt
adjective förtrogen : -, med:np (human)
invariable förtryckande
adjective förträfflig
manner förträffligt = förträfflig_a
adjective förtvivlad
manner förtvivlat = förtvivlad_a
adjective förutfattad
adjective förutsägbar
manner förutsägbart = förutsägbar_a
adjective förvirrad
adjective förvirrande
manner förvirrande = förvirrande_a
adjective förväntad
adjective förväntansfull
adjective förvånad : -, över:that, that, över:to, över:np
adjective förvånande : -, that
manner förvånande = förvånande_a
adjective föräldralös
adjective förälskad : -, i:np (human)
adjective föråldrad
adjective galant
adjective galen : -, i:np
manner galet = galen_a
adjective gammal gammalt gamla äldre äldst
invariable gammaldags
adjective gammalmodig
invariable gammeldags
invariable gay
adjective gedigen
adjective gemensam gemensamt gemensamma
manner gemensamt = gemensam_a
adjective genant
manner genant = genant_a
adjective generad : -, över:np
adjective generell
manner generellt = generell_a
adjective generisk
adjective generös : -, mot:np
manner generöst = generös_a
adjective genetisk
manner genetiskt = genetisk_a
adjective genial
manner genialt = genial_a
adjective genialisk
adjective genomblöt genomblött genomblöta
adjective genomförbar
adjective genomskinlig
manner genomskinligt = genomskinlig_a
adjective genomsnittlig
adjective genomtänkt
adjective genuin
manner genuint = genuin_a
adjective geografisk
manner geografiskt = geografisk_a
adjective geologisk
adjective geometrisk
adjective gift : -, med:np
adjective giftig
adjective gigantisk
adjective giltig
manner giltigt = giltig_a
adjective girig
manner girigt = girig_a
adjective givande
adjective givmild givmilt givmilda
manner givmilt = givmild_a
adjective glad glatt glada : -, över:np, för:np, that, över:that, för:that, to, över:to
manner glatt = glad_a
adjective gladlynt (human)
manner gladlynt = gladlynt_a
adjective glamorös
adjective glasklar
adjective gles
manner glest = gles_a
adjective global
manner globalt = global_a
adjective glupsk
manner glupskt = glupsk_a
adjective glutenfri
adjective glädjefylld
adjective glänsande
adjective glömsk
adjective gnällig
adjective god gott goda godare/bättre godast/bäst
manner gott = god_a
adjective godartad
adjective godtagbar
adjective godtrogen
adjective godtycklig
manner godtyckligt = godtycklig_a
adjective gosig
adjective graciös
manner graciöst = graciös_a
invariable gradvis
manner gradvis = gradvis_a
adjective grafisk
adjective grammatikalisk
adjective grammatisk
manner grammatiskt = grammatisk_a
adjective grann grant granna
invariable gratis
manner gratis = gratis_a
adjective gravid
adjective grekisk
adjective grillad
adjective grinig (human)
adjective gripande
invariable groggy
adjective grov grovt grova grövre grövst
manner grovt = grov_a
adjective grund grunt grunda
adjective grundad : -, på:np
adjective grundlig
manner grundligt = grundlig_a
adjective grundläggande
manner grundläggande = grundläggande_a
adjective grym grymt grymma : -, mot:np "hjärtlös"
manner grymt = grym_a
adjective grym.enastående grymt grymma "enastående" ~0.7/0
manner grymt = grym_a.enastående ~0.7/0
adjective grälsjuk
adjective gräslig
adjective grå grått gråa
adjective gråtfärdig
adjective grön
adjective gudomlig
manner gudomligt = gudomlig_a
adjective gul
adjective gullig
manner gulligt = gullig_a
invariable gyllene
adjective gynnsam gynnsamt gynnsamma
manner gynnsamt = gynnsam_a
invariable gängse
adjective gåtfull
manner gåtfullt = gåtfull_a
adjective gömd gömt gömda - -
adjective hal
adjective halsstarrig
adjective halvfärdig
adjective halvmörk
adjective handgjord handgjort handgjorda
adjective handikappad
adjective handskriven
adjective hanterbar
adjective harmlös
manner harmlöst = harmlös_a
adjective hastig
manner hastigt = hastig_a
adjective hatisk
adjective hederlig
manner hederligt = hederlig_a
adjective hedervärd hedervärt hedervärda
manner hedervärt = hedervärd_a
adjective hedrad
adjective hektisk
manner hektiskt = hektisk_a
adjective hel
adjective helhjärtad
manner helhjärtat = helhjärtad_a
adjective helig
invariable heltäckande
adjective hemgjord hemgjort hemgjorda
adjective hemlagad
adjective hemlig
manner hemligt = hemlig_a
adjective hemlighetsfull
adjective hemlös
adjective hemmagjord
adjective hemsk
manner hemskt = hemsk_a
adjective hemtrevlig
adjective heroisk
manner heroiskt = heroisk_a
adjective herrelös
adjective hes
adjective het hett heta
manner hett = het_a
adjective heterosexuell
adjective himmelsk
adjective hinduisk
adjective hisnande
manner hisnande = hisnande_a
adjective hispig
adjective historisk
manner historiskt = historisk_a
adjective hjälplös
manner hjälplöst = hjälplös_a
adjective hjälpsam hjälpsamt hjälpsamma (human)
manner hjälpsamt = hjälpsam_a
adjective hjältemodig
manner hjältemodigt = hjältemodig_a
adjective hjärtformad
adjective hjärtlig
manner hjärtligt = hjärtlig_a
adjective hjärtlös
adjective hjärtskärande
adjective holländsk
adjective homofobisk
adjective homogen homogent homogena
adjective homosexuell
adjective hoppfull
manner hoppfullt = hoppfull_a
adjective hopplös
manner hopplöst = hopplös_a
adjective horisontell
manner horisontellt = horisontell_a
adjective hormonell
adjective hotfull
adjective human
manner humant = human_a
adjective humanistisk
adjective humanitär
adjective humoristisk
manner humoristiskt = humoristisk_a
adjective hungrig
adjective huvudsaklig [attr]
adjective hydraulisk
adjective hyfsad
manner hyfsat = hyfsad_a
adjective hygglig
manner hyggligt = hygglig_a
adjective hypotetisk
manner hypotetiskt = hypotetisk_a
adjective hysterisk
manner hysteriskt = hysterisk_a
adjective häftig (event|abstract) "mycket intensiv"
manner häftigt = häftig_a
adjective häftig.tuff "tuff, imponerande" ~0.7/0
manner häftigt = häftig_a.tuff ~0.7/0
adjective hälsosam hälsosamt hälsosamma
manner hälsosamt = hälsosam_a
adjective hängiven
adjective hänsynsfull (human)
manner hänsynsfullt = hänsynsfull_a
adjective hänsynslös
manner hänsynslöst = hänsynslös_a
adjective häpen : -, över:np, över:that
adjective häpnadsväckande
manner häpnadsväckande = häpnadsväckande_a
adjective härdig
adjective härlig
manner härligt = härlig_a
adjective hållbar
manner hållbart = hållbar_a
adjective hård hårt hårda
adjective hårdkokt
adjective hårdnackad
adjective hårig
adjective hög högt höga högre högst "inte låg"
manner högt = hög_a
adjective hög.ljud högt höga högre högst "om ljud" ~0.7/0
manner högt = hög_a.ljud ~0.7/0
adjective höger högra högra - - [attr]
adjective högerextrem
adjective högerhänt
adjective högfärdig
adjective högljudd högljutt högljudda
manner högljutt = högljudd_a
invariable högsta [attr] ~1/0
adjective högtidlig
manner högtidligt = högtidlig_a
adjective högutbildad
adjective höjdrädd
adjective hörbar
adjective hövlig
manner hövligt = hövlig_a
invariable i_form [pred]
invariable i_konkurs [pred]
invariable i_stånd [pred] : -, to
manner i_stånd = i_stånd_a
adjective idealisk
manner idealiskt = idealisk_a
adjective ideell
adjective identisk : -, med:np
manner identiskt = identisk_a
adjective ideologisk
adjective idiomatisk
adjective idiotisk
adjective igenkännbar
adjective ihärdig
manner ihärdigt = ihärdig_a
adjective ihålig
adjective ihållande
manner ihållande = ihållande_a
adjective illa illa illa värre värst [pred]
manner illa = illa_a
adjective illaluktande
adjective illamående
adjective illegal
manner illegalt = illegal_a
adjective illvillig
manner illvilligt = illvillig_a
adjective ilsken (animate)
manner ilsket = ilsken_a
adjective immun : -, mot:np
adjective implicit implicit implicita
adjective imponerad : -, av:np
adjective imponerande
manner imponerande = imponerande_a
adjective impopulär
adjective impulsiv
manner impulsivt = impulsiv_a
adjective inaktiv
adjective inbillad
adjective inbilsk
adjective inbjuden inbjudet inbjudna - - : -, till:np
adjective inblandad : -, i:np
adjective indirekt
manner indirekt = indirekt_a
adjective indisk
adjective individuell
manner individuellt = individuell_a
adjective indonesisk
adjective industriell
manner industriellt = industriell_a
adjective ineffektiv
adjective infekterad
adjective inflammatorisk
adjective inflytelserik
adjective informativ
adjective informell
manner informellt = informell_a
adjective informerad
adjective infraröd
adjective infödd infött infödda
adjective inhemsk
manner inhemskt = inhemsk_a
adjective inkluderad : -, i:np
invariable inkluderande
invariable inkommande
adjective inkompetent
adjective inkonsekvent
manner inkonsekvent = inkonsekvent_a
adjective inkorrekt
manner inkorrekt = inkorrekt_a
adjective inledande
adjective inlåst
invariable inneboende
adjective innerlig
invariable innersta [attr]
adjective innovativ
adjective inofficiell
manner inofficiellt = inofficiell_a
invariable inre [attr]
invariable inrikes
adjective insiktsfull
adjective inskränkt
adjective inspirerad
adjective inspirerande
adjective instabil
adjective institutionell
adjective instrumental
adjective inställd inställt inställda
adjective instängd instängt instängda (animate) "som inte kommer ut"
adjective instängd.kvav instängt instängda "kvav" ~0.7/0
adjective intakt
adjective intellektuell
manner intellektuellt = intellektuell_a
adjective intelligent
manner intelligent = intelligent_a
adjective intensiv
manner intensivt = intensiv_a
adjective interaktiv
adjective intern
manner internt = intern_a
adjective internationell
manner internationellt = internationell_a
invariable intetsägande
adjective intilliggande
adjective intim intimt intima
manner intimt = intim_a
adjective intolerant
adjective intressant : -, to, that
manner intressant = intressant_a
adjective intresserad : -, av:np, av:to
adjective intuitiv
manner intuitivt = intuitiv_a
adjective invasiv
adjective invecklad
adjective involverad : -, i:np
adjective invändig
adjective inåtvänd inåtvänt inåtvända
adjective irakisk
adjective iransk
adjective irländsk
adjective ironisk : -, that
manner ironiskt = ironisk_a
adjective irrationell
manner irrationellt = irrationell_a
adjective irrelevant
adjective irriterad : -, på:np
adjective irriterande : -, that
manner irriterande = irriterande_a
adjective isig
adjective iskall
adjective islamisk
adjective islamistisk
adjective isländsk
adjective isolerad
adjective israelisk
adjective italiensk
adjective ivrig : -, to (human)
manner ivrigt = ivrig_a
invariable iögonfallande
invariable jakande
adjective japansk
adjective jobbig
adjective jordbruksmässig
adjective judisk
adjective juridisk
invariable juste
adjective justerbar justerbart justerbara - -
invariable jäkla [attr]
adjective jäklig
invariable jämförande ~1/0
adjective jämförbar : -, med:np
manner jämförbart = jämförbar_a
adjective jämlik
manner jämlikt = jämlik_a
adjective jämn
manner jämnt = jämn_a
adjective jättebillig
invariable jättebra : -, to
manner jättebra = jättebra_a
adjective jättedålig
adjective jättefin
adjective jätteglad jätteglatt jätteglada
adjective jättegod jättegott jättegoda
adjective jättehungrig
adjective jättehäftig
adjective jättekonstig
invariable jättekul
adjective jättelik
adjective jätteliten jättelitet jättesmå
adjective jättepinsam
adjective jätterolig
manner jätteroligt = jätterolig_a
adjective jättesnabb
adjective jättestor
manner jättestort = jättestor_a
adjective jättesvår
adjective jättetrevlig
adjective jättetråkig
adjective jätteviktig
invariable jävla [attr]
adjective kall
manner kallt = kall_a
adjective kanadensisk
adjective kantig
adjective kaotisk
adjective kapabel : -, to, till:np
manner kapabelt = kapabel_a
adjective kapitalistisk
adjective karakteristisk : -, för:np
manner karakteristiskt = karakteristisk_a
adjective karg
adjective karismatisk
adjective kass
adjective katastrofal
manner katastrofalt = katastrofal_a
adjective katolsk
adjective kaxig
adjective kemisk
manner kemiskt = kemisk_a
adjective kenyansk
adjective keramisk
adjective kinesisk
adjective kinkig
adjective kirurgisk
adjective kittlig
adjective kladdig
adjective klar : -, med:np, med:to, to, för:np "avslutad"
adjective klar.lätt : -, that "lätt att förstå" ~0.7/0
manner klart = klar_a.lätt ~0.7/0
adjective klarröd
adjective klartänkt
adjective klarvaken
adjective klassisk
manner klassiskt = klassisk_a
adjective klen klent klena
adjective kliande
adjective klibbig
adjective klinisk
manner kliniskt = klinisk_a
adjective klippig
adjective klockren klockrent klockrena
adjective klok : -, to
manner klokt = klok_a
adjective klumpig (human)
manner klumpigt = klumpig_a
adjective klurig
adjective klyftig
manner klyftigt = klyftig_a
adjective klädd klätt klädda
adjective knapp
adjective knaprig
adjective knasig
adjective knepig
adjective knubbig
adjective knädjup
adjective knäpp
manner knäppt = knäpp_a
adjective koffeinfri
adjective kognitiv
adjective kokt
adjective kollektiv
manner kollektivt = kollektiv_a
adjective kolmörk
adjective kolonial
adjective kolossal
adjective komisk
manner komiskt = komisk_a
adjective kommande [attr]
adjective kommersiell
manner kommersiellt = kommersiell_a
adjective kommunal
adjective kommunistisk
adjective kompakt
adjective kompatibel
adjective kompetent
manner kompetent = kompetent_a
adjective komplett
manner komplett = komplett_a
adjective komplex
adjective komplicerad
adjective koncentrerad
adjective koncis
adjective konfidentiell
manner konfidentiellt = konfidentiell_a
adjective konfys
adjective konkret konkret konkreta
manner konkret = konkret_a
adjective konkurrenskraftig
adjective konsekvent
manner konsekvent = konsekvent_a
adjective konservativ
manner konservativt = konservativ_a
adjective konserverad
adjective konstant
manner konstant = konstant_a
adjective konstgjord konstgjort konstgjorda
manner konstgjort = konstgjord_a
adjective konstig : -, that, to
manner konstigt = konstig_a
adjective konstintresserad
adjective konstitutionell
adjective konstnärlig
manner konstnärligt = konstnärlig_a
adjective konstruktiv
manner konstruktivt = konstruktiv_a
adjective kontinental
adjective kontinuerlig
manner kontinuerligt = kontinuerlig_a
adjective kontrollerad ~1/0
adjective kontroversiell
manner kontroversiellt = kontroversiell_a
adjective konventionell
manner konventionellt = konventionell_a
adjective koreansk
adjective korkad
manner korkat = korkad_a
adjective korrekt
manner korrekt = korrekt_a
adjective korrupt
adjective kort
manner kort = kort_a
adjective kortfattad
manner kortfattat = kortfattad_a
adjective kortlivad
adjective kortsiktig
adjective kosmetisk
adjective kosmisk
adjective kostnadsberäknad
adjective kostnadsfri
manner kostnadsfritt = kostnadsfri_a
adjective kostsam kostsamt kostsamma
adjective kraftfull
manner kraftfullt = kraftfull_a
adjective kraftig
manner kraftigt = kraftig_a
adjective kreativ
manner kreativt = kreativ_a
adjective kriminell
manner kriminellt = kriminell_a
adjective krispig
adjective kristen
adjective kritisk : -, mot:np, till:np
manner kritiskt = kritisk_a
adjective kroatisk
adjective krokig
adjective kronisk
manner kroniskt = kronisk_a
adjective kronologisk
adjective kroppslig
adjective kry
adjective kryddig
manner kryddigt = kryddig_a
adjective kryddstark
manner kryddstarkt = kryddstark_a
adjective krämig
adjective kränkande
manner kränkande = kränkande_a
adjective kränkt kränkt kränkta - -
adjective kräsen
adjective krävande
adjective krånglig
adjective kubansk
adjective kubisk
invariable kul : -, to
adjective kulinarisk
adjective kultiverad
adjective kulturell
manner kulturellt = kulturell_a
adjective kumulativ
adjective kunglig
manner kungligt = kunglig_a
adjective kunnig
adjective kurdisk
adjective kuslig
manner kusligt = kuslig_a
invariable kustnära
adjective kvadratisk
manner kvadratiskt = kvadratisk_a
adjective kvalificerad
adjective kvalitativ
adjective kvalmig
adjective kvantitativ
invariable kvar [pred]
adjective kvartalsvis
invariable kvarvarande
adjective kvav
adjective kvick (human) "snabb i repliken"
adjective kvick.snabb "snabb" ~0.7/0
manner kvickt = kvick_a.snabb ~0.7/0
adjective kvinnlig
adjective kvitt [pred]
adjective kylig
adjective kyrklig
adjective känd känt kända : -, för:np, som:np
manner känt = känd_a
adjective känslig : -, för:np
manner känsligt = känslig_a
adjective känslomässig
manner känslomässigt = känslomässig_a
adjective känslosam känslosamt känslosamma
manner känslosamt = känslosam_a
adjective kär : -, i:np (human) "betagen"
adjective kär.högt "högt värderad" ~0.7/0
manner kärt = kär_a.högt ~0.7/0
adjective kärleksfull
manner kärleksfullt = kärleksfull_a
adjective kåt kåt kåta
adjective laddad "med elektricitet"
adjective laddad.vapen (device|thing) "om vapen" ~0.7/0
adjective laglig : -, to
manner lagligt = laglig_a
invariable lagom
adjective lagstadgad
invariable lagstiftande
adjective landsomfattande
adjective lantlig
adjective larvig
adjective lat lat lata
manner lat = lat_a
adjective latinsk
adjective ledig
manner ledigt = ledig_a
adjective ledsam
adjective ledsen : -, för:np, över:np, that, för:that, to, för:to (human) "som beklagar"
adjective ledsen.känner : -, över:np, that, to "som känner sorg" ~0.7/0
manner ledset = ledsen_a.känner ~0.7/0
adjective legendarisk
adjective legitim legitimt legitima
manner legitimt = legitim_a
adjective lekfull
manner lekfullt = lekfull_a
adjective len
manner lent = len_a
adjective lerig
adjective lesbisk
invariable less [pred] : -, på:np, på:to (human)
manner less = less_a
adjective lettisk
adjective levande
adjective liberal
manner liberalt = liberal_a
adjective lidelsefull
manner lidelsefullt = lidelsefull_a
adjective lik : -, np
manner likt = lik_a
invariable lika
manner lika = lika_a
adjective likadan
adjective likasinnad
adjective likgiltig : -, inför:np
adjective liknande
manner liknande = liknande_a
adjective likvärdig
manner likvärdigt = likvärdig_a
invariable lila
adjective lindrig
manner lindrigt = lindrig_a
adjective linjär
adjective listig
manner listigt = listig_a
adjective litauisk
adjective litterär
adjective livfull
adjective livlig
manner livligt = livlig_a
adjective livrädd : -, för:np, för:to (animate)
adjective livsfarlig
adjective livshotande
adjective livslång
adjective livsviktig : -, to, that
manner livsviktigt = livsviktig_a
adjective ljudlig
adjective ljummen ljummet ljumma
adjective ljus
manner ljust = ljus_a
adjective ljusblå ljusblått ljusblåa
adjective ljushårig
adjective ljuv
adjective ljuvlig
manner ljuvligt = ljuvlig_a
adjective lockande
adjective lockig
adjective lodrät lodrätt lodräta
manner lodrätt = lodrät_a
adjective logisk
manner logiskt = logisk_a
adjective lojal : -, mot:np
manner lojalt = lojal_a
adjective lokal
manner lokalt = lokal_a
adjective lortig
adjective lovande
adjective luftburen
adjective lugn
manner lugnt = lugn_a
adjective lukrativ
adjective lurvig
adjective lustig
manner lustigt = lustig_a
adjective lyckad
manner lyckat = lyckad_a
adjective lycklig
manner lyckligt = lycklig_a
invariable lyckligt_lottad
manner lyckligt_lottat = lyckligt_lottad_a
adjective lydig
manner lydigt = lydig_a
adjective lynnig
adjective lyrisk
adjective lysande
manner lysande = lysande_a
adjective lyxig
adjective läcker
manner läckert = läcker_a
adjective läglig
adjective lämpad
adjective lämplig : -, för:np, to
manner lämpligt = lämplig_a
adjective lärorik
manner lärorikt = lärorik_a
adjective läskig
manner läskigt = läskig_a
adjective läsvärd
adjective lätt (concrete) "inte tung"
manner lätt = lätt_a
adjective lätt.obetydlig (illness|feeling) "obetydlig" ~1.4/0
adjective lätt.svår : -, to, för:np "inte svår" ~0.7/0
manner lätt = lätt_a.svår ~0.7/0
adjective lättad : -, över:that, över:to
adjective lättkränkt
adjective lättlurad
adjective lättrogen
adjective lättsinnig
adjective låg lågt låga lägre lägst
manner lågt = låg_a
adjective lång långt långa längre längst "om sträcka eller tid"
adjective lång.kroppslängd långt långa längre längst (!animate) "om kroppslängd" ~0.7/0
manner långt = lång_a.kroppslängd ~0.7/0
adjective långsam långsamt långsamma
manner långsamt = långsam_a
adjective långsiktig
adjective långsynt
adjective långsökt
invariable långtgående
adjective långtråkig
adjective långvarig
adjective låst låst låsta - -
adjective löjlig : -, to, that
manner löjligt = löjlig_a
adjective lömsk
manner lömskt = lömsk_a
adjective lönlös : -, to
adjective lönsam lönsamt lönsamma
manner lönsamt = lönsam_a
invariable lönt [pred]
adjective lös
manner löst = lös_a
adjective löslig
adjective mager
adjective magisk
manner magiskt = magisk_a
adjective magnetisk
manner magnetiskt = magnetisk_a
adjective magnifik
manner magnifikt = magnifik_a
adjective majestätisk
manner majestätiskt = majestätisk_a
adjective makalös
adjective makthungrig
adjective maktlysten
adjective maktlös
adjective manlig
adjective manuell
manner manuellt = manuell_a
adjective marginell
manner marginellt = marginell_a
adjective marin
adjective maritim
adjective markant
adjective marockansk
adjective maskulin
adjective massiv
manner massivt = massiv_a
adjective matematisk
manner matematiskt = matematisk_a
adjective materialistisk
adjective materiell
adjective matt matt matta
adjective maximal
invariable med_barn [pred]
adjective medborgerlig
adjective medelmåttig
adjective medelstor
invariable medeltida
invariable medelålders
adjective medfödd
adjective medicinsk
manner medicinskt = medicinsk_a
adjective medkännande
manner medkännande = medkännande_a
invariable medryckande
adjective medveten : -, om:np, om:that (human)
manner medvetet = medveten_a
adjective medvetslös
manner medvetslöst = medvetslös_a
adjective mekanisk
manner mekaniskt = mekanisk_a
invariable mellanliggande
invariable mellersta [attr]
adjective meningsfull
manner meningsfullt = meningsfull_a
adjective meningslös : -, to
adjective mental
manner mentalt = mental_a
adjective mentalsjuk
adjective mesig
adjective metrisk
adjective mexikansk
adjective mikroskopisk
adjective mild milt milda
manner milt = mild_a
adjective militant
adjective militär
manner militärt = militär_a
adjective miljömedveten
adjective miljömässig
manner miljömässigt = miljömässig_a
adjective miljövänlig
adjective minderårig
invariable mindre [attr]
adjective minimal
manner minimalt = minimal_a
adjective minnesvärd minnesvärt minnesvärda
manner minnesvärt = minnesvärd_a
adjective mirakulös
manner mirakulöst = mirakulös_a
adjective misslyckad
manner misslyckat = misslyckad_a
adjective missmodig
adjective missnöjd missnöjt missnöjda : -, med:np (human)
manner missnöjt = missnöjd_a
adjective misstänksam misstänksamt misstänksamma : -, mot:np (human)
manner misstänksamt = misstänksam_a
adjective misstänkt
manner misstänkt = misstänkt_a
adjective missvisande
adjective mjuk
manner mjukt = mjuk_a
adjective mobil
adjective moderiktig
manner moderiktigt = moderiktig_a
adjective moderlig
adjective modern
adjective modfälld modfällt modfällda
adjective modig
manner modigt = modig_a
adjective mogen
adjective molekylär
adjective molnig
adjective monetär
adjective monstruös
adjective monumental
adjective moralisk
manner moraliskt = moralisk_a
adjective mordisk
adjective motbjudande
manner motbjudande = motbjudande_a
adjective motiverad
adjective motsatt
adjective motståndskraftig
adjective motsvarande
manner motsvarande = motsvarande_a
adjective motsägelsefull
adjective mottaglig
adjective motvillig
manner motvilligt = motvillig_a
adjective mulen
adjective mullig
adjective multinationell
adjective multipel
adjective munter (human)
manner muntert = munter_a
adjective muntlig
manner muntligt = muntlig_a
adjective musikalisk
manner musikaliskt = musikalisk_a
adjective muskulös
adjective muslimsk
adjective myndig
adjective mysig
invariable mysko
adjective mystisk
manner mystiskt = mystisk_a
adjective mytisk
adjective mäktig
manner mäktigt = mäktig_a
adjective mänsklig
manner mänskligt = mänsklig_a
adjective märkbar
manner märkbart = märkbar_a
adjective märklig : -, that
manner märkligt = märklig_a
adjective märkvärdig
manner märkvärdigt = märkvärdig_a
adjective mätbar
adjective mätt (human)
adjective mållös
adjective månatlig
adjective mångkulturell
adjective mångsidig
adjective måttlig
manner måttligt = måttlig_a
invariable mödan_värd [pred post]
adjective möglig
adjective möjlig : -, to, that
manner möjligt = möjlig_a
adjective mör
manner mört = mör_a
adjective mörk
manner mörkt = mörk_a
adjective mörkblå mörkblått mörkblåa
adjective mörkhyad mörkhyat mörkhyade
adjective mörkhårig
adjective naiv
manner naivt = naiv_a
adjective naken
adjective namnlös
adjective narig
adjective nationalistisk
adjective nationell
manner nationellt = nationell_a
adjective nattlig
adjective naturell
adjective naturlig : -, to, that
manner naturligt = naturlig_a
adjective naturskön
adjective naturvetenskaplig
adjective nazistisk
invariable nedanstående
adjective nederländsk
invariable nedersta [attr]
invariable nedlåtande
invariable nedre [attr]
adjective nedslagen
adjective nedstämd nedstämt nedstämda
adjective nedsövd
adjective negativ
manner negativt = negativ_a
adjective nervös : -, för:np, inför:np, för:to
manner nervöst = nervös_a
adjective neural
adjective neurologisk
adjective neutral
adjective njutbar
adjective noggrann noggrant noggranna
manner noggrant = noggrann_a
adjective nominell
adjective nonchalant
adjective nordamerikansk
adjective nordisk
adjective nordlig
invariable nordvästra [attr]
invariable nordöstra [attr]
adjective normal : -, to
manner normalt = normal_a
invariable norra [attr]
adjective norrländsk
adjective norsk
adjective nostalgisk
adjective nukleär
adjective numerisk
invariable nutida
adjective nuvarande [attr]
adjective ny
manner nytt = ny_a
adjective nyanländ nyanlänt nyanlända
adjective nybakad
adjective nybliven
adjective nybyggd
adjective nyfiken : -, på:np, på:wh, på:to
manner nyfiket = nyfiken_a
adjective nyfödd nyfött nyfödda
adjective nykter
adjective nyopererad
adjective nyskapande
adjective nystartad
adjective nyttig (edible|activity) "bra för hälsan"
manner nyttigt = nyttig_a
adjective nyttig.nytta : -, för:np, to "till nytta" ~1.4/0
manner nyttigt = nyttig_a.nytta ~1.4/0
adjective nämnvärd
adjective nära nära nära närmare närmast : -, np
manner nära = nära_a
adjective närbelägen
adjective närliggande
adjective närsynt
adjective närvarande (human)
invariable nästkommande
invariable näststörsta [attr]
adjective nätt nätt nätta
adjective nådig
adjective nödvändig : -, to, that, för:np
manner nödvändigt = nödvändig_a
adjective nöjd nöjt nöjda : -, med:np (human)
manner nöjt = nöjd_a
adjective oacceptabel
manner oacceptabelt = oacceptabel_a
adjective oansvarig
manner oansvarigt = oansvarig_a
adjective oanvänd oanvänt oanvända
adjective oanvändbar
manner oanvändbart = oanvändbar_a
adjective oartig : -, mot:np, to
manner oartigt = oartig_a
adjective oattraktiv
adjective oavbruten
manner oavbrutet = oavbruten_a
adjective oavgjord
adjective oavsiktlig
manner oavsiktligt = oavsiktlig_a
adjective oavslutad
adjective obebodd obebott obebodda
adjective obefintlig
adjective obegriplig
adjective obegränsad
adjective obehaglig
manner obehagligt = obehaglig_a
adjective obehandlad
adjective obehindrad
adjective obekant
adjective obekväm obekvämt obekväma
manner obekvämt = obekväm_a
adjective obemärkt
adjective oberoende : -, av:np
manner oberoende = oberoende_a
adjective oberäknelig
adjective obesegrad
adjective obeskrivlig
adjective obestridlig
manner obestridligt = obestridlig_a
adjective obestämd
adjective obesvarad
adjective obetald obetalt obetalda
adjective obetydlig
adjective obeveklig
manner obevekligt = obeveklig_a
adjective obeväpnad
adjective obildad
adjective objektiv
manner objektivt = objektiv_a
adjective obligatorisk
adjective obotlig
adjective obscen obscent obscena
adjective obskyr
adjective odemokratisk
adjective odräglig
adjective odödlig
adjective oemotståndlig
manner oemotståndligt = oemotståndlig_a
adjective oenig
adjective oentusiastisk
adjective oerfaren
adjective oerhörd
manner oerhört = oerhörd_a
adjective oersättlig
adjective oetisk
adjective ofantlig
manner ofantligt = ofantlig_a
adjective ofarlig
manner ofarligt = ofarlig_a
adjective ofattbar
adjective offensiv
adjective offentlig
adjective officiell
manner officiellt = officiell_a
invariable offline ~1/0
adjective ofrivillig
manner ofrivilligt = ofrivillig_a
invariable ofta_förekommande
manner ofta_förekommande = ofta_förekommande_a
adjective ofullkomlig
adjective ofullständig
adjective ofärdig
adjective ofödd
adjective oförarglig
adjective oförberedd oförberett oförberedda
adjective oförglömlig
adjective oförlåtlig
adjective oförmögen : -, to
adjective oförsiktig
manner oförsiktigt = oförsiktig_a
adjective oförskräckt
manner oförskräckt = oförskräckt_a
adjective oförskämd oförskämt oförskämda : -, mot:np
manner oförskämt = oförskämd_a
adjective oförutsägbar
adjective oförändrad
adjective ogenomskinlig
adjective ogift (human)
manner ogift = ogift_a
adjective ogiltig
adjective ogjord
adjective ogynnsam
adjective ohederlig
manner ohederligt = ohederlig_a
adjective ohyfsad
adjective ohygglig
adjective ohälsosam ohälsosamt ohälsosamma
adjective ohållbar
adjective ohövlig
manner ohövligt = ohövlig_a
adjective ointressant
adjective ointresserad : -, av:np
adjective ojämn
manner ojämnt = ojämn_a
invariable OK
invariable okej
adjective oklar : -, wh
adjective okonventionell
adjective okritisk
adjective okunnig
adjective okänd okänt okända
adjective okänslig
invariable olaga
adjective olaglig : -, to
manner olagligt = olaglig_a
adjective olik : -, np
manner olikt = olik_a
invariable olika
adjective oljig
adjective ologisk
adjective olovlig
adjective olycklig "inte lycklig"
manner olyckligt = olycklig_a
adjective olycklig.beklaga : -, that (event|abstract) "att beklaga" ~0.7/0
manner olyckligt = olycklig_a.beklaga ~0.7/0
invariable olycksbådande
adjective olydig
adjective olympisk
adjective olämplig : -, för:np
manner olämpligt = olämplig_a
adjective olåst
adjective omedelbar
manner omedelbart = omedelbar_a
adjective omedveten : -, om:np, om:that
adjective omfattande
manner omfattande = omfattande_a
adjective omgiven omgivet omgivna - - : -, av:np
invariable omgående
adjective omodern
adjective omogen
adjective omoralisk
adjective omringad : -, av:np
adjective omstridd omstritt omstridda
manner omstritt = omstridd_a
adjective omtalad
adjective omtumlad
adjective omtyckt
manner omtyckt = omtyckt_a
adjective omtänksam omtänksamt omtänksamma (human)
manner omtänksamt = omtänksam_a
adjective omtöcknad
adjective omvänd
adjective omväxlande
adjective omänsklig
adjective omöjlig : -, to, that, för:np
manner omöjligt = omöjlig_a
adjective onaturlig
manner onaturligt = onaturlig_a
adjective ond ont onda
manner ont = ond_a
adjective ondskefull
manner ondskefullt = ondskefull_a
invariable online [pred]
adjective onormal
manner onormalt = onormal_a
adjective onyttig
adjective onödig : -, to
manner onödigt = onödig_a
adjective oombedd
adjective opartisk
adjective opassande
manner opassande = opassande_a
adjective operativ
adjective opraktisk
adjective oproportionerlig
adjective optimal
manner optimalt = optimal_a
adjective optimistisk : -, om:np
manner optimistiskt = optimistisk_a
adjective optisk
adjective opublicerad
adjective opålitlig
adjective opåverkad
invariable orange
adjective ordagrann ordagrant ordagranna
manner ordagrant = ordagrann_a
adjective ordentlig "rejäl"
adjective ordentlig.god "i god ordning" ~0.7/0
manner ordentligt = ordentlig_a.god ~0.7/0
invariable ordinarie
adjective orealistisk
manner orealistiskt = orealistisk_a
adjective oregelbunden
manner oregelbundet = oregelbunden_a
adjective orelaterad
adjective organisatorisk
adjective organiserad
adjective organisk
adjective orientalisk
adjective originell
manner originellt = originell_a
adjective oriktig
manner oriktigt = oriktig_a
adjective orimlig
manner orimligt = orimlig_a
adjective oroande
manner oroande = oroande_a
adjective orolig : -, för:np, över:np, för:that, that, för:to
manner oroligt = orolig_a
adjective oroväckande
manner oroväckande = oroväckande_a
adjective ortodox
adjective orädd
manner orätt = orädd_a
adjective oräknelig
adjective orättvis : -, mot:np, that
manner orättvist = orättvis_a
adjective orörd
adjective orörlig
adjective osann osant osanna
manner osant = osann_a
adjective osannolik : -, that
adjective oseriös
adjective osjälvisk
manner osjälviskt = osjälvisk_a
adjective oskadd oskatt oskadda
adjective oskyldig
manner oskyldigt = oskyldig_a
adjective oslagbar
adjective osmaklig
adjective osmansk
adjective ostadig
adjective ostoppbar
adjective ostraffad
adjective ostädad
adjective osund osunt osunda
adjective osynlig
adjective osäker : -, på:np, på:wh "tveksam"
adjective osäker.trygg "inte trygg" ~0.7/0
adjective otacksam otacksamt otacksamma
adjective otalig
adjective otillgänglig
adjective otillräcklig
manner otillräckligt = otillräcklig_a
adjective otillåten
adjective otippad
adjective otrevlig : -, mot:np
manner otrevligt = otrevlig_a
adjective otrogen : -, mot:np
adjective otrolig : -, that
manner otroligt = otrolig_a
adjective otrygg
adjective otränad
adjective otursam otursamt otursamma
adjective otydlig
adjective otäck
manner otäckt = otäck_a
adjective otänkbar
adjective otålig
manner otåligt = otålig_a
adjective oumbärlig
adjective oundviklig
manner oundvikligt = oundviklig_a
adjective outbildad
adjective outgrundlig
adjective outhärdlig
manner outhärdligt = outhärdlig_a
adjective oval
adjective ovanlig
manner ovanligt = ovanlig_a
adjective ovannämnd ovannämnt ovannämnda
invariable ovanstående
adjective overklig
adjective ovetande : -, om:np
adjective ovidkommande
adjective oviktig
adjective ovillig : -, to
manner ovilligt = ovillig_a
adjective ovillkorlig
manner ovillkorligt = ovillkorlig_a
adjective ovänlig : -, mot:np
adjective oväntad
manner oväntat = oväntad_a
adjective ovärderlig
adjective ovärdig
adjective oväsentlig
invariable oäkta
adjective oändlig
manner oändligt = oändlig_a
adjective oärlig
manner oärligt = oärlig_a
adjective oönskad
adjective oövervinnerlig
adjective pakistansk
adjective palestinsk
adjective panikslagen
adjective pank
adjective papperslös
adjective parallell : -, med:np
adjective paranoid
adjective paranormal
adjective parlamentarisk
adjective partiell
manner partiellt = partiell_a
adjective partisk
adjective passande
manner passande = passande_a
adjective passionerad
manner passionerat = passionerad_a
adjective passiv
manner passivt = passiv_a
adjective patetisk
manner patetiskt = patetisk_a
adjective patriarkal
adjective patriotisk
adjective pedagogisk
manner pedagogiskt = pedagogisk_a
adjective pensionerad
adjective perfekt : -, för:np
manner perfekt = perfekt_a
adjective perifer perifert perifera
adjective periodisk
manner periodiskt = periodisk_a
adjective permanent
manner permanent = permanent_a
adjective persisk
adjective personlig
manner personligt = personlig_a
adjective pessimistisk : -, om:np
adjective petig
adjective pigg
adjective pinsam pinsamt pinsamma : -, to, that
manner pinsamt = pinsam_a
adjective pittoresk
adjective plan
manner plant = plan_a
adjective platinablond
adjective platt
manner platt = platt_a
adjective plågsam plågsamt plågsamma
manner plågsamt = plågsam_a
adjective plötslig
manner plötsligt = plötslig_a
adjective poetisk
manner poetiskt = poetisk_a
adjective politisk
manner politiskt = politisk_a
adjective polsk
adjective polär
adjective populär : -, hos:np, bland:np
manner populärt = populär_a
adjective portugisisk
adjective porös
adjective positiv
manner positivt = positiv_a
adjective potent
adjective potentiell
manner potentiellt = potentiell_a
adjective pragmatisk
adjective praktfull
manner praktfullt = praktfull_a
adjective praktisk
manner praktiskt = praktisk_a
adjective pratglad pratglatt pratglada
adjective pratig
adjective pratsam pratsamt pratsamma
adjective precis
manner precist = precis_a
adjective preliminär
adjective prestigefylld prestigefyllt prestigefyllda
adjective prickig
invariable prima
adjective primitiv
adjective primär
manner primärt = primär_a
adjective prisvärd prisvärt prisvärda
adjective privat privat privata
manner privat = privat_a
adjective privilegierad
adjective proaktiv
adjective problematisk
adjective produktiv
manner produktivt = produktiv_a
adjective professionell
manner professionellt = professionell_a
adjective proffsig
adjective progressiv
manner progressivt = progressiv_a
adjective proportionell
adjective protestantisk
adjective provinsiell
adjective provisorisk
invariable provocerande
adjective prydlig
manner prydligt = prydlig_a
adjective psykiatrisk
adjective psykisk
manner psykiskt = psykisk_a
adjective psykologisk
manner psykologiskt = psykologisk_a
adjective psykotisk
adjective punktlig
adjective pytteliten pyttelitet pyttesmå
invariable på [pred] (device)
invariable påfrestande
adjective pågående
adjective påhittad
adjective påhittig
adjective påklädd påklätt påklädda
adjective påkostad
adjective påkörd
adjective pålitlig
manner pålitligt = pålitlig_a
adjective påläst
adjective påslagen påslaget påslagna - - (device)
adjective påstridig
adjective påtaglig
invariable påträngande
adjective radikal
manner radikalt = radikal_a
adjective radioaktiv
adjective rak
adjective randig
adjective rar
manner rart = rar_a
adjective rasande : -, på:np
manner rasande = rasande_a
adjective rasistisk
adjective rask
manner raskt = rask_a
adjective rastlös
adjective rationell
manner rationellt = rationell_a
adjective realistisk
manner realistiskt = realistisk_a
invariable redo [pred] : -, to, för:np
adjective reell
adjective regelbunden
manner regelbundet = regelbunden_a
adjective regional
manner regionalt = regional_a
adjective registrerad
adjective regnig
adjective reguljär
adjective rejäl
adjective rektangulär
adjective relaterad : -, till:np
adjective relativ
manner relativt = relativ_a
adjective relevant : -, för:np
adjective religiös
manner religiöst = religiös_a
adjective ren "inte smutsig"
manner rent = ren_a
adjective ren.oblandad (substance|abstract) "oblandad" ~0.7/0
manner rent = ren_a.oblandad ~0.7/0
adjective representativ
adjective reproduktiv
adjective republikansk
adjective reserverad
adjective resistent
adjective resonlig
manner resonligt = resonlig_a
adjective respektabel
adjective respekterad
adjective respektfull
manner respektfullt = respektfull_a
invariable respektive [attr]
adjective respektlös
adjective restriktiv
adjective retorisk
manner retoriskt = retorisk_a
invariable retro
adjective revolutionerande
adjective revolutionär
adjective rigorös
adjective rik : -, på:np
manner rikt = rik_a
adjective riklig
manner rikligt = riklig_a
adjective rikstäckande
adjective riktig "som finns på riktigt"
adjective riktig.fel "inte fel" ~0.7/0
manner riktigt = riktig_a.fel ~0.7/0
adjective rimlig
manner rimligt = rimlig_a
adjective risig
adjective riskabel : -, to
adjective riskfri
adjective riskfylld riskfyllt riskfyllda
adjective road roat roade
adjective robust
manner robust = robust_a
adjective rofylld rofyllt rofyllda
manner rofyllt = rofylld_a
adjective rolig : -, to
manner roligt = rolig_a
adjective romantisk
manner romantiskt = romantisk_a
adjective romersk
invariable rosa
adjective rostad
adjective rostfri
adjective rostig
adjective rumslig
adjective rumänsk
adjective rund runt runda
manner runt = rund_a
adjective ruskig
adjective rustik
adjective rutig
adjective rutten
adjective ryktad
adjective rymlig
adjective rynkig
adjective rysk
adjective rytmisk
adjective rädd : -, för:np, that, för:that, för:to, to (animate)
adjective rät rätt räta
invariable rätt : -, to
manner rätt = rätt_a
adjective rättfram rättframt rättframma
adjective rättfärdig
adjective rättmätig
adjective rättslig
adjective rättsmedicinsk
adjective rättvis : -, mot:np, that
adjective rå rått råa
invariable rådgivande
adjective rådig
adjective röd
adjective rödaktig
adjective rödgrön
adjective rödhårig
adjective rökig
adjective rökt
adjective rörande
adjective rörd rört rörda (human)
adjective rörig
adjective rörlig
adjective röstberättigad
adjective saftig
adjective saklig
adjective saknad
adjective salig
adjective salt
adjective samarbetsvillig
manner samarbetsvilligt = samarbetsvillig_a
adjective samhällelig
adjective samisk
adjective samkönad
invariable sammanhängande
adjective sammanlagd sammanlagt sammanlagda
manner sammanlagt = sammanlagd_a
invariable samtida
adjective samtidig
adjective sandig
adjective sanitär
adjective sann sant sanna : -, that
manner sant = sann_a
adjective sanningsenlig
adjective sannolik : -, that
manner sannolikt = sannolik_a
adjective sansad
adjective sanslös
adjective sarkastisk
manner sarkastiskt = sarkastisk_a
adjective satirisk
adjective satt satt satta ~3/0
adjective schweizisk
adjective schysst schysst schyssta
adjective schyst schyst schysta
adjective seg
adjective segerrik
adjective seismisk
adjective sekulär
adjective sekundär
manner sekundärt = sekundär_a
adjective selektiv
adjective semantisk
adjective sen : -, till:np
invariable senaste.fixed [attr]
adjective sensationell
adjective sensorisk
adjective sensuell
adjective sentimental
adjective separat separat separata
manner separat = separat_a
adjective separerad
adjective serbisk
adjective seriell
adjective seriös
manner seriöst = seriös_a
adjective sevärd
adjective sexig
adjective sexistisk
adjective sexsiffrig
adjective sexuell
manner sexuellt = sexuell_a
adjective sfärisk
adjective signifikant
adjective simpel
manner simpelt = simpel_a
invariable singel [pred] (human)
manner singel = singel_a
adjective sinnessjuk
adjective sinnrik
adjective sistnämnd sistnämnt sistnämnda
adjective sjaskig
adjective sjuk
manner sjukt = sjuk_a
adjective sjuklig
adjective sjukskriven
invariable självförsörjande
adjective självisk
manner själviskt = självisk_a
adjective självklar : -, that
manner självklart = självklar_a
invariable självkörande
adjective självmordsbenägen
adjective självständig
manner självständigt = självständig_a
adjective självsäker
manner självsäkert = självsäker_a
adjective sjösjuk
adjective skadad (thing|vehicle|building) "delvis förstörd"
adjective skadad.fysiskt (animate) "fysiskt sårad" ~0.7/0
adjective skadlig : -, för:np
adjective skakig
adjective skallig
adjective skamlig
manner skamligt = skamlig_a
adjective skamlös
adjective skamsen
adjective skandalös
manner skandalöst = skandalös_a
adjective skandinavisk
adjective skaplig
adjective skarp
manner skarpt = skarp_a
adjective skattepliktig
adjective skeptisk : -, till:np, mot:np
adjective skev
adjective skicklig (human)
manner skickligt = skicklig_a
adjective skild skilt skilda (human)
adjective skinande
invariable skitbra
adjective skitig
invariable skitkul
adjective skogbevuxen
adjective skojig
adjective skotsk
adjective skottsäker
adjective skrattretande
manner skrattretande = skrattretande_a
adjective skriftlig
adjective skrynklig
adjective skräckinjagande
manner skräckinjagande = skräckinjagande_a
adjective skräckslagen (animate)
adjective skrämmande
manner skrämmande = skrämmande_a
adjective skum skumt skumma
manner skumt = skum_a
adjective skyddad
adjective skyddande
adjective skyhög
adjective skyldig : -, till:np
adjective skäggig
adjective skälig
adjective skär
adjective skånsk
adjective skön
manner skönt = skön_a
adjective skör
manner skört = skör_a
adjective slagfärdig (human)
adjective slank (human)
manner slankt = slank_a
adjective slapp ~1/0
adjective slarvig
manner slarvigt = slarvig_a
adjective sliten
adjective slug
manner slugt = slug_a
adjective slumpartad
adjective slumpmässig
manner slumpmässigt = slumpmässig_a
invariable slut [pred] (event|time|activity) "till ända"
invariable slut.mycket [pred] (animate) "mycket trött" ~0.7/0
adjective slutgiltig
manner slutgiltigt = slutgiltig_a
adjective slutlig
manner slutligt = slutlig_a
adjective slutsåld slutsålt slutsålda - -
invariable släkt [pred] : -, med:np (human)
adjective slät slätt släta
manner slätt = slät_a
adjective slående
manner slående = slående_a
adjective slö slött slöa
manner slött = slö_a
adjective smaklig
manner smakligt = smaklig_a
adjective smaklös
adjective smal
manner smalt = smal_a
adjective smart
manner smart = smart_a
adjective smickrad
adjective smidig
manner smidigt = smidig_a
adjective smittad
adjective smittsam smittsamt smittsamma
adjective smutsig
adjective smält
invariable smärre [attr]
adjective smärtfri
manner smärtfritt = smärtfri_a
adjective smärtsam smärtsamt smärtsamma
manner smärtsamt = smärtsam_a
adjective småaktig
adjective snabb
manner snabbt = snabb_a
adjective snabbtänkt
adjective snar
adjective snarlik
manner snarlikt = snarlik_a
adjective sned snett sneda
adjective snokande (human)
adjective snurrig
adjective snuskig
adjective snuvig
adjective snygg
manner snyggt = snygg_a
adjective snäll : -, mot:np
manner snällt = snäll_a
adjective snäv
adjective snål
adjective snöig
adjective social
manner socialt = social_a
adjective socialdemokratisk
adjective socialistisk
adjective socioekonomisk
adjective sockerfri
adjective sofistikerad
adjective solbränd solbränt solbrända
adjective solidarisk
adjective solig
adjective solklar
adjective solvent
adjective somalisk
adjective sorglig : -, that, to
manner sorgligt = sorglig_a
adjective sorglös
adjective sorgsen (animate)
manner sorgset = sorgsen_a
adjective sovande [attr]
adjective sovjetisk
adjective spansk
adjective sparsam sparsamt sparsamma
manner sparsamt = sparsam_a
adjective speciell
manner speciellt = speciell_a
adjective specifik
manner specifikt = specifik_a
adjective spektakulär
manner spektakulärt = spektakulär_a
adjective spekulativ
adjective spetsig
manner spetsigt = spetsig_a
adjective splitterny splitternytt splitternya
adjective splittrad
adjective spontan
manner spontant = spontan_a
adjective sporadisk
manner sporadiskt = sporadisk_a
adjective sportig
adjective sportintresserad
adjective sprucken sprucket spruckna - -
adjective språklig
manner språkligt = språklig_a
adjective spänd spänt spända
adjective spännande : -, to
adjective stabil
invariable stackars [attr] (animate)
adjective stadig
manner stadigt = stadig_a
adjective stark "med stor kraft"
manner starkt = stark_a
adjective stark.mycket (food) "mycket kryddad" ~0.7/0
manner starkt = stark_a.mycket ~0.7/0
adjective stationär
adjective statisk
adjective statistisk
manner statistiskt = statistisk_a
adjective statlig
adjective stekt stekt stekta - -
adjective stel
manner stelt = stel_a
adjective stelfrusen
adjective stenhård
adjective stenig
adjective steril
adjective stilfull
adjective stilig
manner stiligt = stilig_a
invariable stilla
adjective stillsam stillsamt stillsamma
manner stillsamt = stillsam_a
adjective stimmig
adjective stollig
adjective stolt : -, över:np, över:that, över:to, to
manner stolt = stolt_a
adjective stor stort stora större störst
manner stort = stor_a
adjective stormig
adjective storslagen
manner storslaget = storslagen_a
adjective straffbar
adjective strategisk
manner strategiskt = strategisk_a
adjective stressad
adjective stressande
adjective stressig
manner stressigt = stressig_a
adjective strikt
manner strikt = strikt_a
adjective strukturell
adjective sträng : -, mot:np
manner strängt = sträng_a
adjective strålande
manner strålande = strålande_a
adjective strömlös
adjective stulen stulet stulna - -
adjective stum stumt stumma
adjective stupfull
adjective stygg
adjective styv
manner styvt = styv_a
adjective styvsint
adjective städad
manner städat = städad_a
adjective ständig
manner ständigt = ständig_a
adjective stängd stängt stängda - -
adjective stökig "i oordning"
adjective stökig.mycket "med mycket oväsen" ~0.7/0
manner stökigt = stökig_a.mycket ~0.7/0
invariable störande ~1/0
adjective störig
manner störigt = störig_a
adjective stötande
manner stötande = stötande_a
adjective stött
adjective stöttande
adjective subjektiv
manner subjektivt = subjektiv_a
adjective sublim
adjective subtil
manner subtilt = subtil_a
adjective successiv
manner successivt = successiv_a
adjective suddig
adjective sund sunt sunda
manner sunt = sund_a
adjective sunkig
invariable superbra
adjective superfin
adjective sur (edible) "som smakar citron"
adjective sur.dåligt (human) "på dåligt humör" ~0.7/0
adjective surrealistisk
adjective suverän
adjective svag
manner svagt = svag_a
adjective sval
manner svalt = sval_a
adjective svart
adjective svartsjuk : -, på:np (human)
manner svartsjukt = svartsjuk_a
adjective svartvit svartvitt svartvita
adjective svensk
adjective svenskspråkig
invariable svensktalande
adjective svettig
adjective svimfärdig
adjective svullen
adjective svår : -, to, för:np
adjective svårfångad
adjective sydamerikansk
adjective sydlig
invariable sydvästra [attr]
invariable sydöstra [attr]
adjective symbolisk
manner symboliskt = symbolisk_a
adjective sympatisk
adjective syndig
adjective synlig
manner synligt = synlig_a
adjective synsk
adjective syntetisk
adjective syrisk
adjective sysselsatt : -, med:np, med:to (human)
manner sysselsatt = sysselsatt_a
adjective sysslolös
adjective systematisk
manner systematiskt = systematisk_a
adjective säker : -, på:np, på:that, that, på:wh (human) "utan tvivel"
manner säkert = säker_a
adjective säker.utan : -, to "utan fara" ~0.7/0
manner säkert = säker_a.utan ~0.7/0
adjective sällskaplig
adjective sällsynt
manner sällsynt = sällsynt_a
adjective sängliggande
adjective särskild särskilt särskilda
manner särskilt = särskild_a
adjective säsongsbetonad
adjective sårad (human)
adjective sårbar
invariable södra [attr]
adjective sömnig
adjective sömnlös
invariable sönder [pred]
adjective sönderbränd sönderbränt sönderbrända
adjective sönderriven sönderrivet sönderrivna - -
adjective söt sött söta (animate|clothing|body|thing|building) "näpen"
manner sött = söt_a
adjective söt.smakar sött söta (food|drink|substance) "som smakar socker" ~0.7/0
manner sött = söt_a.smakar ~0.7/0
adjective tacksam tacksamt tacksamma : -, för:np, för:that
manner tacksamt = tacksam_a
adjective tajt
manner tajt = tajt_a
adjective taktfull
manner taktfullt = taktfull_a
adjective taktisk
manner taktiskt = taktisk_a
adjective talangfull
adjective talrik
adjective tam tamt tama
adjective tankfull (human)
manner tankfullt = tankfull_a
adjective tankspridd tankspritt tankspridda
adjective tapper
manner tappert = tapper_a
adjective taskig : -, mot:np
adjective teatralisk
adjective teknisk
manner tekniskt = teknisk_a
adjective teknologisk
manner teknologiskt = teknologisk_a
adjective telepatisk
adjective tematisk
adjective tempererad
adjective temporär
manner temporärt = temporär_a
adjective teologisk
adjective teoretisk
manner teoretiskt = teoretisk_a
adjective terapeutisk
adjective termisk
adjective territoriell
adjective thailändsk
adjective tidig
invariable tidigare [attr]
adjective tidlös
adjective tidskrävande
invariable tidsödande
invariable till_hjälp [pred]
manner till_hjälp = till_hjälp_a
invariable till_salu [pred post] ~1/0
adjective tillbakadragen
adjective tilldragande
manner tilldragande = tilldragande_a
invariable tillfreds [pred] : -, med:np (human)
manner tillfreds = tillfreds_a
adjective tillfredsställande
manner tillfredsställande = tillfredsställande_a
adjective tillfällig
manner tillfälligt = tillfällig_a
adjective tillförlitlig
manner tillförlitligt = tillförlitlig_a
adjective tillgiven
manner tillgivet = tillgiven_a
adjective tillgänglig : -, för:np
adjective tillräcklig
manner tillräckligt = tillräcklig_a
adjective tillräknelig
adjective tilltalande
manner tilltalande = tilltalande_a
adjective tillämplig
adjective tillåten : -, to
adjective tjeckisk
adjective tjock
manner tjockt = tjock_a
adjective tjurig (human)
adjective tjurskallig
manner tjurskalligt = tjurskallig_a
adjective tjusig
adjective tjänstvillig
adjective tokförälskad
adjective tokig : -, i:np
manner tokigt = tokig_a
adjective tolerant
adjective tom tomt tomma
manner tomt = tom_a
adjective tondöv
adjective tonårig
invariable toppen [pred]
manner toppen = toppen_a
adjective torkad
adjective torr
adjective total
manner totalt = total_a
adjective totalförstörd
adjective totalitär
adjective traditionell
manner traditionellt = traditionell_a
adjective tragisk
manner tragiskt = tragisk_a
adjective trasig
adjective traumatisk
adjective trekantig
adjective trendig
manner trendigt = trendig_a
adjective trevlig : -, to
manner trevligt = trevlig_a
invariable trippel
adjective trist
invariable triumferande
adjective trivial
adjective trivsam trivsamt trivsamma
adjective trogen : -, np, mot:np
manner troget = trogen_a
adjective trolig : -, that
manner troligt = trolig_a
adjective trolös
adjective tropisk
adjective trovärdig
manner trovärdigt = trovärdig_a
adjective trubbig
manner trubbigt = trubbig_a
adjective trygg
manner tryggt = trygg_a
adjective trådlös
manner trådlöst = trådlös_a
adjective tråkig : -, to "ointressant"
adjective tråkig.väcker : -, that, to (text|event|abstract) "som väcker sorg" ~0.7/0
manner tråkigt = tråkig_a.väcker ~0.7/0
adjective trång trångt trånga trängre trängst
manner trångt = trång_a
adjective trångsynt
adjective trög
adjective trött : -, på:np, på:to
manner trött = trött_a
adjective tröttsam tröttsamt tröttsamma
adjective tuff
adjective tung tungt tunga tyngre tyngst
manner tungt = tung_a
adjective tunn tunt tunna
manner tunt = tunn_a
adjective turbulent
adjective turkisk
adjective turkos
adjective tursam tursamt tursamma
manner tursamt = tursam_a
adjective tveksam tveksamt tveksamma
manner tveksamt = tveksam_a
adjective tvetydig
manner tvetydigt = tvetydig_a
adjective tvivelaktig
manner tvivelaktigt = tvivelaktig_a
adjective tvungen.2 : -, to
adjective tvär
manner tvärt = tvär_a
adjective tvärvetenskaplig
adjective tvåspråkig
adjective tydlig : -, that
manner tydligt = tydlig_a
adjective typisk : -, för:np
manner typiskt = typisk_a
adjective tysk
adjective tyst
manner tyst = tyst_a
adjective tystlåten
adjective täckt : -, av:np, med:np
adjective tänkbar
manner tänkbart = tänkbar_a
adjective tät tätt täta
manner tätt = tät_a
adjective tävlingsinriktad
adjective tävlingslysten
adjective tålmodig : -, med:np
manner tålmodigt = tålmodig_a
adjective tårögd
adjective töntig
adjective törstig
invariable udda
manner udda = udda_a
adjective ukrainsk
adjective ultimat ultimat ultimata
adjective ultraviolett ultraviolett ultravioletta
adjective underbar : -, to, that
manner underbart = underbar_a
adjective underbemannad
adjective underhållande
manner underhållande = underhållande_a
adjective underjordisk
adjective underlig : -, that
manner underligt = underlig_a
adjective underliggande
adjective underlägsen : -, np
adjective undermedveten
adjective underskön
manner underskönt = underskön_a
invariable understa [attr]
adjective underårig
invariable undre [attr]
adjective ung ungt unga yngre yngst
adjective ungdomlig
adjective ungefärlig
manner ungefärligt = ungefärlig_a
adjective ungersk
adjective unik
adjective universell
manner universellt = universell_a
adjective unken
adjective upp-och-ned [pred]
invariable upp_och_ner [pred] ~1/0
adjective uppblåsbar uppblåsbart uppblåsbara - -
adjective uppenbar : -, that
manner uppenbart = uppenbar_a
adjective uppfriskande
manner uppfriskande = uppfriskande_a
adjective uppjagad (human)
adjective uppkopplad
adjective uppkäftig
adjective uppmuntrande
adjective uppmärksam uppmärksamt uppmärksamma
manner uppmärksamt = uppmärksam_a
adjective upprepad
manner upprepat = upprepad_a
adjective uppriktig
manner uppriktigt = uppriktig_a
adjective upprorisk
adjective upprätt upprätt upprätta
adjective upprörande
manner upprörande = upprörande_a
adjective upprörd upprört upprörda : -, över:np, över:that (human)
invariable uppseendeväckande
adjective uppskakad
adjective uppskattad ~1/0
adjective uppspelt (human)
manner uppspelt = uppspelt_a
adjective uppsvullen
adjective upptagen : -, med:np, med:to (human) "som har mycket att göra"
manner upptaget = upptagen_a
adjective upptagen.ledig (furniture|place|building) "inte ledig" ~0.7/0
invariable ur_funktion [pred]
adjective urban
adjective urgammal urgammalt urgamla
adjective ursinnig (human)
manner ursinnigt = ursinnig_a
adjective ursnygg
manner ursnyggt = ursnygg_a
adjective ursprunglig
manner ursprungligt = ursprunglig_a
invariable ursäktande
adjective urusel
adjective uråldrig
adjective usel
adjective utbildad
adjective utbredd utbrett utbredda
adjective utbränd
adjective utdöd utdött utdöda
adjective utförlig
adjective utklädd
adjective utled [pred]
adjective utländsk
adjective utmattad (animate)
adjective utmärkt
manner utmärkt = utmärkt_a
adjective utochinvänd
adjective utomordentlig
manner utomordentligt = utomordentlig_a
adjective utpräglad
invariable utrikes
adjective utspridd utspritt utspridda
adjective utsvulten
adjective utsåld utsålt utsålda
adjective utsökt
manner utsökt = utsökt_a
adjective uttrycklig
manner uttryckligt = uttrycklig_a
adjective uttrycksfull
adjective uttråkad
adjective utvald
adjective utvilad
adjective utåtriktad
adjective vacker
manner vackert = vacker_a
adjective vag
adjective vaken
adjective vaksam vaksamt vaksamma
adjective valfri
manner valfritt = valfri_a
adjective van : -, vid:np, vid:to, to (animate)
adjective vanlig
manner vanligt = vanlig_a
adjective vansinnig "från vettet"
manner vansinnigt = vansinnig_a
adjective vansinnig.mycket (human) "mycket arg" ~0.7/0
manner vansinnigt = vansinnig_a.mycket ~0.7/0
adjective vanvettig
adjective varaktig
adjective vardaglig
adjective varierad
adjective varm
manner varmt = varm_a
adjective varsam varsamt varsamma (human)
manner varsamt = varsam_a
adjective vass
manner vasst = vass_a
adjective vattentät vattentätt vattentäta
adjective vegansk veganskt veganska - -
adjective vegetarisk
adjective verklig
adjective verklighetstrogen
adjective verkningslös
adjective verksam verksamt verksamma
manner verksamt = verksam_a
invariable verkställande
adjective vertikal
manner vertikalt = vertikal_a
adjective vetenskaplig
manner vetenskapligt = vetenskaplig_a
adjective vettig
manner vettigt = vettig_a
adjective vid vitt vida ~2.5/0
manner vitt = vid_a
invariable vid_liv [pred]
invariable vid_medvetande [pred] (human)
manner vid_medvetande = vid_medvetande_a
invariable vid_sina_sinnens_fulla_bruk [pred]
adjective vidrig
manner vidrigt = vidrig_a
adjective vidskeplig
adjective vidöppen
adjective vietnamesisk
adjective vig
adjective viktig : -, to, that, för:np
manner viktigt = viktig_a
invariable viktigaste [attr]
invariable vilande ~1/0
adjective vild vilt vilda
manner vilt = vild_a
adjective villig : -, to
manner villigt = villig_a
adjective villkorlig
adjective villrådig
invariable vilse [pred] (animate)
adjective vilseledande
adjective vilsen (animate)
adjective violett
adjective viral
adjective virtuell
manner virtuellt = virtuell_a
adjective vis
manner vist = vis_a
adjective viss [attr]
adjective visuell
manner visuellt = visuell_a
adjective vit vitt vita
adjective vokal ~1/0
adjective vresig
adjective vrålhungrig
adjective vulgär
adjective vulkanisk
adjective vuxen
adjective välavlönad
adjective välbekant
adjective välbetald
adjective välbärgad
adjective väldig
manner väldigt = väldig_a
adjective välförtjänt
invariable välgörande
adjective välisolerad
adjective välklädd välklätt välklädda
adjective välkommen välkommet välkomna : -, to, till:np
adjective välkänd välkänt välkända
adjective välmående
adjective välordnad
adjective välriktad
adjective välsignad
adjective välskriven
adjective vältalig
manner vältaligt = vältalig_a
adjective vältränad
adjective väluppfostrad
adjective välutbildad
adjective välvillig
adjective vänlig : -, mot:np
manner vänligt = vänlig_a
adjective vänskaplig
adjective vänster vänstra vänstra - - [attr]
adjective vänsterhänt
adjective väntad
adjective väpnad
adjective värd värt värda : -, np, to
adjective värdefull
adjective värdelös
manner värdelöst = värdelös_a
adjective värdig : -, np
invariable världsledande
adjective världslig
adjective världsomspännande
adjective väsentlig : -, to, that
manner väsentligt = väsentlig_a
adjective västerländsk
adjective västlig
invariable västra [attr]
adjective växande
manner växande = växande_a
adjective vågrät vågrätt vågräta
manner vågrätt = vågrät_a
adjective våldsam våldsamt våldsamma
manner våldsamt = våldsam_a
adjective vårdslös
manner vårdslöst = vårdslös_a
adjective våt vått våta
adjective walesisk
adjective ynklig
manner ynkligt = ynklig_a
adjective ypperlig
manner ypperligt = ypperlig_a
adjective yr
adjective ytlig
manner ytligt = ytlig_a
invariable ytterligare [attr]
invariable yttersta [attr]
invariable yttre [attr]
adjective äcklad
adjective äcklig
manner äckligt = äcklig_a
adjective ädel
manner ädelt = ädel_a
invariable äkta
manner äkta = äkta_a
adjective äktenskaplig
invariable äldre
invariable äldsta [attr] ~1/0
adjective älskad
adjective ändlig
adjective ändlös
manner ändlöst = ändlös_a
adjective ängslig
manner ängsligt = ängslig_a
adjective äregirig
adjective ärelysten
adjective ärftlig
adjective ärlig : -, mot:np
manner ärligt = ärlig_a
adjective ätbar
adjective ätlig
adjective äventyrlig
adjective åksjuk
adjective ålderdomlig
adjective ångerfull
adjective årlig
manner årligt = årlig_a
adjective åtsittande
manner åtsittande = åtsittande_a
adjective åtskild åtskilt åtskilda - -
manner åtskilt = åtskild_a
invariable öde
adjective ödmjuk
manner ödmjukt = ödmjuk_a
adjective ökande
manner ökande = ökande_a
adjective ökänd ökänt ökända
manner ökänt = ökänd_a
adjective öm ömt ömma
manner ömt = öm_a
adjective ömsesidig
manner ömsesidigt = ömsesidig_a
adjective ömtålig
manner ömtåligt = ömtålig_a
adjective önskvärd önskvärt önskvärda
adjective öppen : -, för:np
manner öppet = öppen_a
adjective österrikisk
adjective östlig
invariable östra [attr]
invariable över [pred]
adjective överbliven
adjective överdriven
manner överdrivet = överdriven_a
adjective överflödig
adjective överfull
adjective övergiven
invariable övergripande
adjective överhängande
manner överhängande = överhängande_a
adjective överkomlig
adjective överkörd
adjective överlycklig
adjective överlägsen : -, np
adjective övernaturlig
adjective överraskad : -, över:that, av:np
adjective överraskande
manner överraskande = överraskande_a
adjective överrepresenterad
invariable översta [attr]
adjective överstökad
adjective övertygad : -, om:np, om:that
adjective övertygande
manner övertygande = övertygande_a
adjective övertänd
adjective överviktig
adjective överväldigad
adjective överväldigande
manner överväldigande = överväldigande_a
invariable övre [attr]
adjective övrig
