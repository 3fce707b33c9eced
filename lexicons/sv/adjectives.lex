# Adjectives.

adjective abrupt
manner abrupt = abrupt_a
adjective absolut absolut absoluta
manner absolut = absolut_a
adjective abstrakt
adjective absurd absurt absurda
manner absurt = absurd_a
adjective acceptabel
adjective acceptabel : för:np
adjective ackrediterad
adjective adekvat adekvat adekvata
adjective adlig
adjective administrativ
adjective adopterad
adjective aerodynamisk
adjective afghansk
adjective afrikansk
adjective aggressiv
adjective aggressiv : mot:np
manner aggressivt = aggressiv_a
adjective akademisk
manner akademiskt = akademisk_a
adjective aktad ~1/0
adjective aktiv
manner aktivt = aktiv_a
adjective aktuell
adjective akustisk
manner akustiskt = akustisk_a
adjective akut akut akuta
manner akut = akut_a
adjective albansk
adjective aldrig_tidigare_skådad aldrig_tidigare_skådat aldrig_tidigare_skådade
adjective alert
adjective alfabetisk
manner alfabetiskt = alfabetisk_a
adjective algerisk
adjective alkoholfri alkoholfritt alkoholfria - -
adjective alkoholhaltig
adjective alldaglig
manner alldagligt = alldaglig_a
adjective allergisk : -, mot:np
invariable allestädes_närvarande
adjective allierad ~1/0
adjective allmän allmänt allmänna "inte särskild"
adjective allmänbildad
manner allmänt = allmän_a
adjective allmän.öppen allmänt allmänna "öppen för alla" ~0.7/0
adjective allsmäktig
adjective allvarlig
manner allvarligt = allvarlig_a
adjective allvarsam
invariable allvetande
adjective alpin
adjective alternativ
manner alternativt = alternativ_a
adjective ambitiös
adjective ambivalent
adjective amerikansk
adjective anabol
adjective analog
adjective analytisk
manner analytiskt = analytisk_a
adjective anatomisk
adjective andfådd andfått andfådda
manner andfått = andfådd_a
adjective andlig
manner andligt = andlig_a
adjective anekdotisk
adjective angelägen : -, om:to (human)
adjective angelägen : om:np, to (human)
manner angeläget = angelägen_a
adjective angenäm
manner angenämt = angenäm_a
adjective angränsande
adjective anhållen
adjective animerad
adjective aningslös
adjective anmärkningsvärd anmärkningsvärt anmärkningsvärda
manner anmärkningsvärt = anmärkningsvärd_a
invariable annalkande
invariable annorlunda : -, än:np
manner annorlunda = annorlunda_a
adjective anonym anonymt anonyma
manner anonymt = anonym_a
adjective anpassningsbar
adjective anrik
adjective ansedd ~1/0
adjective ansenlig
adjective ansiktslös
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
invariable ansvarstagande
adjective antarktisk
adjective antidepressiv
adjective antik
adjective antisemitisk
adjective användarvänlig
adjective användbar : -, för:np, to
adjective apatisk
adjective apokalyptisk
adjective arabisk
adjective arbetsam arbetsamt arbetsamma
adjective arbetslös
adjective arg : -, på:np, för:that
adjective arg : över:that ~0/2
adjective arg.över : över:np
adjective arg.över : för:np ~0/1
manner argt = arg_a
adjective argentinsk
adjective arisk
adjective aristokratisk
adjective arkeologisk
adjective arkitektonisk
adjective arktisk
adjective armenisk
adjective aromatisk
adjective arrogant
manner arrogant = arrogant_a
adjective artificiell
manner artificiellt = artificiell_a
adjective artig : -, mot:np
manner artigt = artig_a
adjective asbra
adjective asfalterad
adjective asförbannad (human)
adjective asgrym
adjective asiatisk
adjective asocial
adjective aspackad
adjective assyrisk
adjective astronomisk
adjective astråkig
adjective astrött (human)
adjective asymmetrisk
adjective atletisk
manner atletiskt = atletisk_a
adjective atmosfärisk
adjective atomär
adjective attraktiv
manner attraktivt = attraktiv_a
adjective atypisk
adjective auktoritativ
adjective auktoritär
adjective australiensisk
adjective australiensk
adjective australisk
adjective autentisk
manner autentiskt = autentisk_a
adjective autistisk
adjective autoimmun
adjective automatisk
manner automatiskt = automatisk_a
adjective autonom
invariable av_trä [pred post]
adjective avancerad
adjective avdomnad
invariable avfärdande ~1/0
adjective avgiftsfri
adjective avgörande
manner avgörande = avgörande_a
adjective avgörande : för:np, that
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
adjective avskild
invariable avskräckande ~1/0
adjective avskyvärd
adjective avslagen avslaget avslagna - - (drink)
adjective avslappnad
invariable avslappnande
adjective avslutad ~1/0
invariable avslöjande ~1/0
adjective avspänd
adjective avstängd avstängt avstängda - - (device) "inte igång"
adjective avtalsenlig
adjective avundsjuk : -, på:np (human)
manner avundsjukt = avundsjuk_a
adjective avundsvärd
invariable avvikande
adjective azurblå
adjective bakad
adjective bakfull
invariable bakis [pred]
invariable bakomliggande
invariable bakre [attr]
adjective bakteriell
adjective bakvänd
adjective balanserad
adjective ball
adjective ballistisk
manner ballt = ball_a
adjective baltisk
adjective banal
invariable banbrytande
adjective bankrutt
adjective bar
adjective barbarisk
invariable barfota
adjective barmhärtig
manner barmhärtigt = barmhärtig_a
adjective barnlös
adjective barnslig
adjective barnsäker
adjective barnvänlig
adjective barock
adjective barsk
adjective barskrapad
adjective basal
adjective baserad : -, på:np
adjective basisk
adjective bastant
adjective beboelig
adjective beckmörk
adjective becksvart
adjective bedräglig
adjective bedrövad
adjective bedrövlig
adjective bedårande
manner bedårande = bedårande_a
adjective befintlig
adjective befogad
adjective befolkad
adjective befängd
adjective befäst
adjective begagnad
adjective begravd begravt begravda - -
adjective begreppslig
adjective begriplig
manner begripligt = begriplig_a
adjective begränsad
adjective begränsad : till:np
adjective begåvad
adjective behaglig
adjective behandlingsbar
adjective behändig
manner behändigt = behändig_a
adjective behörig
adjective behörig : till:np, to
invariable behövande
invariable beige
adjective bekant : -, för:np "som man känner igen"
adjective bekant.känner : -, med:np (human) "som känner till" ~0.7/0
adjective beklaglig : -, that
manner beklagligt = beklaglig_a
invariable beklämmande
adjective bekväm bekvämt bekväma
adjective bekväm bekvämt bekväma : med:np, med:to (human)
manner bekvämt = bekväm_a
adjective bekymmersam
adjective bekymmerslös
adjective bekymrad : -, över:np
adjective bekymrad : för:np, över:that, för:that ~0/1
manner bekymrat = bekymrad_a
adjective belamrad
adjective belgisk
adjective belägen
adjective beläst (human)
adjective belåten : -, med:np (human)
manner belåtet = belåten_a
adjective benig
adjective benägen
adjective benägen : to
adjective bepansrad
adjective beprövad
adjective beredd berett beredda : -, på:np, to, på:to
adjective berest berest beresta
adjective bergig
adjective bergsäker [pred]
adjective beroende : -, av:np "som förlitar sig på"
adjective beroende.kan : -, av:np (human) "som inte kan sluta" ~0.7/0
adjective beroendeframkallande
adjective berusad (human)
adjective beryktad
invariable beräknande ~1/0
adjective berättigad
adjective berättigad : till:np, to
adjective berömd berömt berömda : -, för:np
adjective berömd berömt berömda : för:to
adjective besatt : -, av:np
adjective besatt : av:to
adjective besk
manner beskt = besk_a
invariable beskrivande
adjective beskyddande
adjective beslutsam beslutsamt beslutsamma
manner beslutsamt = beslutsam_a
adjective besläktad : -, med:np
adjective beslöjad
adjective bestämd bestämt bestämda
manner bestämt = bestämd_a
adjective bestående
adjective besudlad
adjective besviken : -, över:np, på:np, över:that, that, över:to
adjective besviken : för:that ~0/2
adjective besviken.på : på:np (human, human)
adjective besvärlig
adjective besynnerlig
adjective betagen
adjective betald betalt betalda - -
invariable betungande
adjective betydande
manner betydande = betydande_a
adjective betydelsefull
manner betydelsefullt = betydelsefull_a
adjective beundransvärd beundransvärt beundransvärda
manner beundransvärt = beundransvärd_a
adjective bevandrad
adjective beväpnad
adjective beväpnad : med:np
adjective biblisk
adjective bilateral
adjective bildad
adjective bildlig
manner bildligt = bildlig_a
adjective bildskön
adjective bilfri
adjective billig
manner billigt = billig_a
invariable bindande ~1/0
adjective binär
adjective biografisk
adjective biokemisk
adjective biologisk
manner biologiskt = biologisk_a
adjective biometrisk
adjective bipolär
adjective bisarr
manner bisarrt = bisarr_a
adjective bisexuell
adjective bister
invariable bitande ~1/0
adjective bitter
adjective bitterljuv
manner bittert = bitter_a
adjective bjuden bjudet bjudna - - : -, till:np, på:np
adjective blandad
adjective blank (concrete) "som glänser"
adjective blank.oskriven (text) "oskriven" ~0.7/0
manner blankt = blank_a.oskriven ~0.7/0
adjective blek
adjective blid blitt blida
adjective blind blint blinda
manner blint = blind_a
adjective blivande [attr]
adjective blixtsnabb
adjective blockerad
adjective blodig
adjective blodsprängd
adjective blodtörstig
invariable blommande ~1/0
adjective blommig
adjective blomstrande
adjective blond blont blonda
adjective blott [attr]
adjective blyg
manner blygt = blyg_a
adjective blygsam blygsamt blygsamma
manner blygsamt = blygsam_a
adjective blå blått blåa
invariable blå = blå_a [agr=plural] ~0/-0.3
invariable blå = blå_a [attr weak] ~0/-0.3
adjective blåaktig
adjective blåsig
adjective blåögd
adjective blödig
adjective blöt blött blöta
adjective bohemisk
adjective bokad
adjective bokstavlig
manner bokstavligt = bokstavlig_a
adjective bombsäker [pred]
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
adjective bottenlös
invariable bra : -, to, för:np "inte dålig"
invariable bra (human) "skicklig" ~0.7/0
invariable bra.på : på:np, på:to
invariable bra "godtagbar" ~1.4/0
manner bra = bra_a
manner bra = bra_a ~0.7/0
adjective brandfarlig
adjective brandgul
adjective brandsäker
adjective brant
manner brant = brant_a
adjective brasiliansk
adjective bred brett breda
adjective bredaxlad
manner brett = bred_a
adjective briljant
manner briljant = briljant_a
invariable brinnande ~1/0
adjective bristfällig
adjective brittisk
adjective broderlig
adjective brokig
invariable brottsförebyggande
adjective brottslig
manner brottsligt = brottslig_a
adjective bruklig
adjective brun
adjective brunaktig
adjective brunögd
adjective brutal
manner brutalt = brutal_a
adjective bruten brutet brutna - -
adjective brysk
adjective bräcklig
adjective bräddfull
adjective bränd bränt brända
adjective brådmogen
adjective brådskande
manner brådskande = brådskande_a
adjective bråkig
adjective bubblig
adjective buddhistisk
adjective bulgarisk
adjective bullrig
manner bullrigt = bullrig_a
invariable bultande ~1/0
adjective busenkel
adjective busig
adjective buskig
adjective butter
adjective byråkratisk
adjective bysantinsk
adjective bärbar
invariable bästa [attr]
invariable bästsäljande
adjective böjd böjt böjda
adjective bökig
adjective bördig
adjective börsnoterad
invariable cancerframkallande
adjective central
manner centralt = central_a
adjective cerebral
adjective ceremoniell
adjective certifierad
adjective charmerande
manner charmerande = charmerande_a
adjective charmig
manner charmigt = charmig_a
adjective chic
adjective chilensk
adjective chockad : -, av:np, över:np, över:that, över:to
adjective chockerande
manner chockerande = chockerande_a
adjective cirkelformad
adjective cirkulär
adjective civil
manner civilt = civil_a
adjective civiliserad
adjective colombiansk
adjective cool
manner coolt = cool_a
adjective cyklisk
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
adjective degenererad
adjective dekadent
adjective dekorativ
adjective delad
adjective delaktig
adjective delaktig : i:np
adjective delikat delikat delikata
adjective dement
adjective demografisk
adjective demokratisk
manner demokratiskt = demokratisk_a
adjective demonisk
adjective deppig
adjective depressiv
adjective deprimerad
adjective deprimerande
manner deprimerande = deprimerande_a
adjective desillusionerad
adjective desperat desperat desperata
manner desperat = desperat_a
adjective desperat desperat desperata : efter:to, efter:np
adjective destruktiv
adjective detaljerad
adjective diagnostisk
adjective diagonal
adjective diffus
adjective digital
manner digitalt = digital_a
adjective dimmig
adjective diplomatisk
manner diplomatiskt = diplomatisk_a
adjective direkt
manner direkt = direkt_a
adjective disciplinerad
adjective disciplinär
adjective disig
adjective diskret diskret diskreta
manner diskret = diskret_a
invariable diskriminerande
adjective diskutabel
adjective disponibel
adjective distinkt
adjective distraherad
invariable disträ
invariable diverse [attr]
adjective djup
manner djupt = djup_a
adjective djupfryst djupfryst djupfrysta - -
invariable djupgående
adjective djurkär
adjective djärv
manner djärvt = djärv_a
adjective djävulsk
adjective dold dolt dolda
adjective dominant
adjective dominerande
adjective dominikansk
adjective domnad
adjective dov
adjective dramatisk
manner dramatiskt = dramatisk_a
adjective drastisk
manner drastiskt = drastisk_a
adjective drickbar
adjective driftig
adjective drogfri
adjective dryg
adjective dräglig
adjective dräktig
adjective dråplig
manner dråpligt = dråplig_a
adjective drömsk
adjective dubbel
manner dubbelt = dubbel_a
adjective duglig
adjective duktig : -, på:np, på:to (human)
manner duktigt = duktig_a
adjective dum dumt dumma : -, to
adjective dum.av [pred] : av:np
adjective dum.elak dumt dumma : mot:np (human)
manner dumt = dum_a
adjective dumdristig
manner dumdristigt = dumdristig_a
adjective dunkel
manner dunkelt = dunkel_a
adjective dyblöt dyblött dyblöta
adjective dygdig
adjective dynamisk
manner dynamiskt = dynamisk_a
adjective dyngrak
adjective dyngsur
adjective dyr
adjective dyrbar
adjective dysfunktionell
adjective dyster
manner dystert = dyster_a
adjective dystopisk
adjective dämpad ~1/0
adjective dålig dåligt dåliga sämre sämst : -, för:np, to
adjective dålig.på dåligt dåliga sämre sämst : på:np, på:to
manner dåligt = dålig_a
adjective dåraktig
adjective dåsig
invariable dåvarande
adjective död dött döda
adjective dödlig
manner dödligt = dödlig_a
adjective dödssjuk
adjective dödstråkig
adjective dödstrött (animate)
adjective dödstyst
adjective dödtrött (human)
adjective döende
invariable dömande ~1/0
adjective döv
adjective effektiv
manner effektivt = effektiv_a
adjective efterfrågad
invariable efterföljande
adjective efterlängtad
adjective eftertraktad
adjective eftertrycklig
manner eftertryckligt = eftertrycklig_a
adjective eftertänksam
adjective egendomlig
manner egendomligt = egendomlig_a
adjective egensinnig
adjective egentlig
adjective egoistisk
manner egoistiskt = egoistisk_a
adjective egyptisk
adjective eklektisk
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
adjective elitistisk
adjective elliptisk
adjective eländig
invariable emot [pred] : -, np
adjective emotionell
adjective empatisk
adjective empirisk
adjective enad
adjective enarmad
adjective enastående
manner enastående = enastående_a
invariable enda.bara [attr]
invariable ende = enda_a.bara [attr weak] ~0.5/never
adjective endemisk
adjective energisk
manner energiskt = energisk_a
adjective enfaldig
adjective enformig
adjective engagerad
adjective engagerad : i:np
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
adjective ensam ensamt ensamma : med:np ~1/0
invariable ensamkommande
adjective ensamstående (human)
invariable ense [pred] : -, med:np, om:np (human)
adjective ensidig
adjective enskild enskilt enskilda
manner enskilt = enskild_a
invariable enstaka [attr]
adjective enträgen
adjective entusiastisk : -, över:np
manner entusiastiskt = entusiastisk_a
adjective entydig
manner entydigt = entydig_a
adjective envis
manner envist = envis_a
adjective enögd enögt enögda
adjective episk
adjective erfaren
adjective erotisk
adjective esoterisk
adjective estetisk
manner estetiskt = estetisk_a
adjective estnisk
adjective eterisk
adjective etisk
manner etiskt = etisk_a
adjective etnisk
manner etniskt = etnisk_a
adjective ettårig
adjective europeisk
adjective evangelisk
adjective eventuell
adjective evidensbaserad
adjective evig
manner evigt = evig_a
adjective evolutionär
adjective exakt
manner exakt = exakt_a
adjective exalterad : -, över:np, över:to (human)
adjective exalterad : över:that (human)
manner exalterat = exalterad_a
adjective excentrisk
adjective exceptionell
manner exceptionellt = exceptionell_a
adjective exemplarisk
adjective existentiell
adjective exklusiv
manner exklusivt = exklusiv_a
adjective exotisk
adjective expansiv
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
adjective extraordinär
adjective extravagant
adjective extrem extremt extrema
manner extremt = extrem_a
adjective extrovert
adjective facklig
adjective faderlig
adjective faktisk
adjective fallfärdig
adjective falsk (concrete) "inte äkta"
adjective falsk.sann "inte sann" ~0.7/0
manner falskt = falsk_a.sann ~0.7/0
adjective fanatisk
adjective fantasifull
adjective fantastisk : -, to, that
manner fantastiskt = fantastisk_a
adjective farlig : -, to, för:np
manner farligt = farlig_a
adjective farmaceutisk
adjective farofylld
adjective fartfylld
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
adjective febril
manner febrilt = febril_a
adjective federal
manner federalt = federal_a
adjective feg
invariable fel : -, to, med:np, på:np
manner fel = fel_a
adjective felaktig
manner felaktigt = felaktig_a
adjective felfri
manner felfritt = felfri_a
adjective felplacerad
adjective feminin
adjective feministisk
adjective femårig
adjective fenomenal
manner fenomenalt = fenomenal_a
adjective feodal
adjective fertil
adjective festlig
adjective fet fett feta (food) "med mycket fett"
adjective fet.överviktig fett feta (animate) "överviktig" ~0.7/0
adjective fettfri
adjective fientlig : -, mot:np
adjective fiffig
adjective fiktiv
adjective filantropisk
adjective filippinsk
adjective filmisk
adjective filosofisk
manner filosofiskt = filosofisk_a
adjective fin
manner fint = fin_a
adjective finansiell
manner finansiellt = finansiell_a
adjective finanspolitisk
adjective finkänslig
adjective finländsk
adjective finnig
adjective finsk
invariable finsktalande
adjective finurlig
adjective fjantig
adjective fjäderlätt
invariable fjärran
adjective fjärrstyrd
adjective flagrant
adjective flat flat flata
adjective flerspråkig
adjective flerårig
adjective flexibel
manner flexibelt = flexibel_a
adjective flickig
adjective flink
adjective flintskallig
adjective flirtig
adjective flitig
manner flitigt = flitig_a
adjective flott
adjective flottig
adjective fluffig
invariable fluorescerande
adjective flygrädd flygrädd flygrädda
adjective flygsjuk
adjective flyktig
adjective flytande (substance) "inte fast"
adjective flytande.obehindrad (language) "obehindrad, om språk" ~0.7/0
manner flytande = flytande_a.obehindrad ~0.7/0
adjective flyttbar
adjective fläckfri
adjective fläckig
adjective fnittrig (human)
adjective foglig
manner fogligt = foglig_a
adjective fokuserad
adjective fokuserad : på:np
adjective folklig
adjective folkrik
adjective folktom folktomt folktomma
adjective folkvald
adjective fonetisk
adjective formell
manner formellt = formell_a
adjective formidabel
adjective forn
adjective fornnordisk
invariable forntida
adjective fossil ~1/0
adjective fotografisk
adjective fragmenterad
adjective framfusig
adjective framgångsrik
manner framgångsrikt = framgångsrik_a
adjective framliden
adjective framstående
invariable framtida [attr]
adjective framträdande
manner framträdande = framträdande_a
adjective fransk
adjective frasig
adjective fredfull
adjective fredlig
manner fredligt = fredlig_a
invariable fredsbevarande
adjective frekvent
manner frekvent = frekvent_a
adjective frenetisk
manner frenetiskt = frenetisk_a
adjective frestad : -, to
adjective frestande
adjective fri : -, to
adjective fri : från:np
manner fritt = fri_a
adjective fridfull
manner fridfullt = fridfull_a
invariable frigående
adjective frisk (animate) "inte sjuk"
manner friskt = frisk_a
adjective frisk.sval (substance) "sval och ren" ~0.7/0
manner friskt = frisk_a.sval ~0.7/0
adjective frispråkig
invariable fristående
adjective friterad ~1/0
adjective frivillig
manner frivilligt = frivillig_a
adjective frodig
adjective from fromt fromma
adjective frostig
adjective fruktansvärd fruktansvärt fruktansvärda
manner fruktansvärt = fruktansvärd_a
adjective fruktbar
adjective fruktig
adjective fruktlös
adjective frusen
adjective frustrerad
adjective frustrerad : över:np, över:that, på:np
adjective frustrerande
manner frustrerande = frustrerande_a
adjective fryst
adjective fräck
adjective fräknig
adjective främlingsfientlig
adjective främmande
invariable främre [attr]
invariable främsta [attr]
adjective frän
adjective fräsch
manner fräscht = fräsch_a
invariable frätande
invariable frågande
adjective frånskild frånskilt frånskilda (human)
invariable frånstötande
adjective frånvarande
adjective frånvarande : från:np
adjective fuktig
adjective ful
adjective full : -, av:np, med:np "fylld"
manner fullt = full_a
adjective full.påverkad (human) "påverkad av alkohol" ~0.7/0
adjective fullfjädrad
adjective fullkomlig
manner fullkomligt = fullkomlig_a
adjective fullpackad
adjective fullproppad
adjective fullsatt
adjective fullskalig
adjective fullständig
manner fullständigt = fullständig_a
adjective fullvuxen
adjective fulländad
manner fulländat = fulländad_a
adjective fundamental
adjective fundersam fundersamt fundersamma (human)
manner fundersamt = fundersam_a
adjective funktionell
manner funktionellt = funktionell_a
adjective funktionshindrad
adjective futtig
adjective futuristisk
adjective fylld fyllt fyllda : -, med:np
adjective fyllig
adjective fyndig
adjective fyraårig
adjective fyrbent
adjective fyrkantig
adjective fysikalisk
adjective fysiologisk
adjective fysisk
manner fysiskt = fysisk_a
invariable fängslande ~1/0
adjective färdig : -, med:np, med:to
adjective färgad
adjective färgblind färgblint färgblinda
adjective färgglad färgglatt färgglada
adjective färglös
adjective färgstark
adjective färsk (event|text) "från nyligen"
adjective färsk.nygjord (edible) "nygjord, inte gammal" ~0.7/0
adjective färskpressad
adjective fåfäng
manner fåfängt = fåfäng_a
adjective fångad (animate)
adjective fången ~1/0
adjective fånig : -, to
adjective född fött födda
adjective följande [attr]
adjective förbannad : -, på:np (animate)
manner förbannat = förbannad_a
adjective förbaskad
invariable förberedande ~1/0
adjective förberedd förberett förberedda : -, på:np
invariable förbi [pred]
adjective förbittrad
adjective förbjuden : -, to
adjective förbluffad : -, över:np
adjective förbryllad
adjective förbättrad ~1/0
adjective fördelaktig
adjective fördelaktig : för:np
manner fördelaktigt = fördelaktig_a
adjective fördomsfri
adjective fördomsfull
invariable före_detta [attr] (human)
invariable förebyggande ~1/0
adjective föredömlig
adjective föregående [attr]
adjective förenad
adjective förenklad ~1/0
adjective förenlig
adjective förenlig : med:np
invariable förestående
adjective företagsam
adjective förfallen
adjective förfalskad
adjective författningsstridig
adjective förfinad
adjective förfärad
adjective förfärad : över:np
adjective förfärlig
manner förfärligt = förfärlig_a
adjective förförisk
manner förföriskt = förförisk_a
adjective förhandlingsbar
adjective förhastad
manner förhastat = förhastad_a
adjective förhistorisk
adjective förhoppningsfull
manner förhoppningsfullt = förhoppningsfull_a
invariable förhärskande
adjective förjävlig
adjective förkastlig
adjective förklädd
adjective förkrossad
adjective förlamad
adjective förlegad
adjective förlorad
adjective förlovad : -, med:np
adjective förlägen
adjective förlängd ~1/0
adjective förmäten
adjective förmånlig
adjective förmögen
adjective förnuftig
manner förnuftigt = förnuftig_a
adjective förnybar
adjective förnärmad
adjective förolämpad
adjective förolämpad : av:np
adjective förolämpande
manner förolämpande = förolämpande_a
adjective förorenad
adjective förrädisk
adjective försenad : -, till:np
adjective försiktig : -, med:np, med:to
manner försiktigt = försiktig_a
adjective förskräcklig
manner förskräckligt = förskräcklig_a
adjective förskräckt
adjective förstfödd
adjective förstklassig
adjective förstnämnd förstnämnt förstnämnda
adjective förströdd förstrött förströdda
adjective förstummad
adjective förståelig : -, that
manner förståeligt = förståelig_a
adjective förstående
manner förstående = förstående_a
adjective förståndig
adjective förstörd förstört förstörda - -
adjective försumbar
adjective försumlig
manner försumligt = försumlig_a
adjective försvarbar
adjective försvarslös
adjective försvunnen försvunnet försvunna - -
adjective försäkrad : -, mot:np
adjective förtjusande
manner förtjusande = förtjusande_a
adjective förtjust : -, i:np, i:to (human) "som tycker om"
adjective förtjust.förtjust (human) "förtjust över något" ~0.7/0
adjective förtjänt
adjective förtroendevald
adjective förtrogen : -, med:np (human)
adjective förtrollad
invariable förtrollande
invariable förtryckande
adjective förträfflig
manner förträffligt = förträfflig_a
adjective förtvivlad
manner förtvivlat = förtvivlad_a
adjective förutbestämd
adjective förutfattad
adjective förutsägbar
manner förutsägbart = förutsägbar_a
adjective förvildad
adjective förvirrad
adjective förvirrad : av:np, över:np
adjective förvirrande
manner förvirrande = förvirrande_a
adjective förvriden
adjective förvrängd
adjective förväntad
adjective förväntansfull
adjective förväntansfull : inför:np
adjective förvånad : -, över:that, that, över:to, över:np
adjective förvånande : -, that
manner förvånande = förvånande_a
adjective föräldraledig
adjective föräldralös
adjective förälskad : -, i:np (human)
adjective föränderlig
adjective förändrad ~1/0
adjective föråldrad
adjective galaktisk
adjective galant
adjective galen : -, i:np
manner galet = galen_a
adjective gammal gammalt gamla äldre äldst
invariable gammaldags
adjective gammalmodig
invariable gammeldags
invariable gapande ~1/0
adjective garvad
invariable gay
adjective gedigen
adjective gemensam gemensamt gemensamma
manner gemensamt = gemensam_a
adjective genant
manner genant = genant_a
adjective generad : -, över:np
adjective generad : över:that, över:to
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
adjective genomfrusen
adjective genomförbar
invariable genomgripande
adjective genomskinlig
manner genomskinligt = genomskinlig_a
adjective genomsnittlig
adjective genomstekt
adjective genomsvettig
invariable genomträngande
adjective genomtänkt
adjective genuin
manner genuint = genuin_a
adjective geografisk
manner geografiskt = geografisk_a
adjective geologisk
adjective geometrisk
adjective geopolitisk
adjective geotermisk
adjective germansk
adjective gift : -, med:np
adjective giftfri
adjective giftig
adjective giftig : för:np
adjective gigantisk
adjective giltig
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
adjective glaserad
adjective glasklar
adjective gles
manner glest = gles_a
adjective global
manner globalt = global_a
adjective glupsk
manner glupskt = glupsk_a
adjective glutenfri
invariable glädjande ~1/0
adjective glädjefylld
adjective glänsande
adjective glödhet
adjective glömsk
invariable gnisslande ~1/0
adjective gnällig
adjective god gott goda godare/bättre godast/bäst
adjective god gott goda godare/bättre godast/bäst : mot:np ~1/2
manner gott = god_a
adjective godartad
adjective godhjärtad (human)
adjective godmodig (human)
adjective godtagbar
adjective godtrogen
adjective godtycklig
manner godtyckligt = godtycklig_a
adjective gosig
adjective gotisk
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
adjective gravallvarlig
adjective gravid gravid gravida
adjective grekisk
adjective grillad
adjective grinig (human)
adjective gripande
invariable groggy
adjective gropig
adjective grotesk
adjective grov grovt grova grövre grövst
manner grovt = grov_a
adjective grumlig
adjective grund grunt grunda
adjective grundad : -, på:np
adjective grundlig
manner grundligt = grundlig_a
adjective grundläggande
manner grundläggande = grundläggande_a
adjective grundlös
adjective grym grymt grymma : -, mot:np "hjärtlös"
manner grymt = grym_a
adjective grym.enastående grymt grymma "enastående" ~1.5/0
manner grymt = grym_a.enastående ~0.7/0
adjective grälsjuk
adjective gränslös
invariable gränsöverskridande
adjective gräsbevuxen
adjective gräslig
adjective grå grått gråa
invariable grå = grå_a [agr=plural] ~0/-0.3
invariable grå = grå_a [attr weak] ~0/-0.3
adjective gråhårig
adjective gråtfärdig
adjective grön
adjective grönaktig
adjective grönögd
adjective gudomlig
manner gudomligt = gudomlig_a
adjective gul
adjective gulaktig
adjective guldfärgad
adjective gullig
adjective gullig.av [pred] : av:np
adjective gullig : mot:np
manner gulligt = gullig_a
adjective guppig
invariable gyllene
adjective gynnsam gynnsamt gynnsamma
manner gynnsamt = gynnsam_a
adjective gäll ~1/0
invariable gängse
adjective gästfri
adjective gåtfull
manner gåtfullt = gåtfull_a
adjective gömd gömt gömda - -
adjective hal
invariable halal
adjective halsstarrig
adjective halvdan
adjective halvdöd
adjective halvfärdig
adjective halvhjärtad
adjective halvmörk
adjective halvnaken
adjective halvrå halvrått halvråa
invariable halvsovande
adjective halvtom
adjective halvöppen
adjective handgjord handgjort handgjorda
adjective handhållen
adjective handikappad
adjective handlingskraftig
adjective handmålad
adjective handskriven
adjective handstickad
adjective hanterbar
adjective harmlös
manner harmlöst = harmlös_a
adjective harmonisk
adjective hastig
manner hastigt = hastig_a
adjective hatisk
adjective hawaiiansk
adjective hederlig
manner hederligt = hederlig_a
adjective hedervärd hedervärt hedervärda
manner hedervärt = hedervärd_a
adjective hednisk
adjective hedrad
adjective hedrad : över:to, to
adjective hektisk
manner hektiskt = hektisk_a
adjective hel
adjective helhjärtad
manner helhjärtat = helhjärtad_a
adjective helig
adjective helskinnad
adjective helt_rätt helt_rätt helt_rätta [pred] ~3/0
invariable heltäckande
adjective helvetisk
adjective hembakad
adjective hemgjord hemgjort hemgjorda
adjective hemlagad
adjective hemlig
manner hemligt = hemlig_a
adjective hemlighetsfull
adjective hemlös
adjective hemmagjord
adjective hemodlad
adjective hemsk
manner hemskt = hemsk_a
adjective hemsökt hemsökt hemsökta
adjective hemtrevlig
adjective heroisk
manner heroiskt = heroisk_a
adjective herrelös
adjective hes
adjective het hett heta
adjective heterogen heterogent heterogena
adjective hetlevrad (human)
manner hett = het_a
adjective heterosexuell
adjective hetsig
adjective hierarkisk
adjective himmelsblå
adjective himmelsk
adjective hinduisk
adjective hipp
adjective hisnande
manner hisnande = hisnande_a
adjective hispig
adjective historisk
manner historiskt = historisk_a
adjective hjulbent hjulbent hjulbenta
adjective hjälplös
manner hjälplöst = hjälplös_a
adjective hjälpsam hjälpsamt hjälpsamma (human)
manner hjälpsamt = hjälpsam_a
adjective hjältemodig
manner hjältemodigt = hjältemodig_a
adjective hjärndöd
invariable hjärtevärmande
adjective hjärtformad
adjective hjärtlig
manner hjärtligt = hjärtlig_a
adjective hjärtlös
adjective hjärtskärande
adjective holistisk
adjective holländsk
adjective homofobisk
adjective homogen homogent homogena
adjective homosexuell
adjective hoppfull
adjective hoppfull : inför:np, om:that, om:np
manner hoppfullt = hoppfull_a
adjective hopplös
manner hopplöst = hopplös_a
adjective horisontell
manner horisontellt = horisontell_a
adjective hormonell
adjective horribel
adjective hotfull
adjective human
manner humant = human_a
adjective humanistisk
adjective humanitär
adjective humoristisk
manner humoristiskt = humoristisk_a
adjective hungrig
adjective huslig
adjective huvudlös
adjective huvudsaklig [attr]
invariable hycklande
adjective hydraulisk
adjective hyfsad
manner hyfsat = hyfsad_a
adjective hygglig
manner hyggligt = hygglig_a
adjective hyperaktiv
adjective hypnotisk
adjective hypotetisk
manner hypotetiskt = hypotetisk_a
adjective hysterisk
manner hysteriskt = hysterisk_a
adjective häftig (event|abstract) "mycket intensiv"
manner häftigt = häftig_a
adjective häftig.tuff "tuff, imponerande" ~0.7/0
manner häftigt = häftig_a.tuff ~0.7/0
adjective häktad (human)
adjective hälsomedveten
adjective hälsosam hälsosamt hälsosamma
adjective hälsosam hälsosamt hälsosamma : för:np
manner hälsosamt = hälsosam_a
adjective hämndlysten
adjective händelselös
adjective händelserik
adjective händig
adjective hängiven
adjective hängiven : np
adjective hänsynsfull (human)
manner hänsynsfullt = hänsynsfull_a
adjective hänsynslös
manner hänsynslöst = hänsynslös_a
adjective häpen : -, över:np, över:that
adjective häpnadsväckande
manner häpnadsväckande = häpnadsväckande_a
adjective härdig
adjective härjad
adjective härlig
manner härligt = härlig_a
adjective härsken
adjective hållbar
manner hållbart = hållbar_a
adjective hård hårt hårda
adjective hård hårt hårda : mot:np
adjective hårdhänt
adjective hårdkokt
adjective hårdnackad
adjective hårfin
adjective hårig
adjective hårlös
invariable hårresande
adjective hög högt höga högre högst "inte låg"
manner högt = hög_a
adjective hög.ljud högt höga högre högst "om ljud" ~0.7/0
adjective hög.påverkad högt höga - - [pred] : -, på:np (human)
manner högt = hög_a.ljud ~0.7/0
adjective höger högra högra - - [attr]
adjective högerextrem
adjective högerhänt
adjective högfärdig
adjective höggravid
adjective högkvalitativ
adjective högljudd högljutt högljudda
manner högljutt = högljudd_a
invariable högpresterande
adjective högröd
invariable högsta [attr] ~1/0
adjective högteknologisk
adjective högtidlig
manner högtidligt = högtidlig_a
adjective högupplöst
adjective högutbildad
adjective höjdrädd höjdrädd höjdrädda
adjective höljd
adjective hörbar
adjective hörselskadad (human)
adjective hövlig
manner hövligt = hövlig_a
invariable i_form [pred]
invariable i_konkurs [pred]
invariable i_otakt [pred]
invariable i_stånd [pred] : -, to
adjective idealisk
manner idealiskt = idealisk_a
adjective idealistisk
adjective ideell
invariable idel_öra [pred] (human)
adjective identifierbar
adjective identisk : -, med:np
manner identiskt = identisk_a
adjective ideologisk
adjective idiomatisk
adjective idiotisk
adjective idiotsäker
adjective idyllisk
adjective igenkännbar
adjective igenkännlig
adjective ignorant
adjective ihärdig
manner ihärdigt = ihärdig_a
adjective ihålig
adjective ihållande
manner ihållande = ihållande_a
adjective ikonisk
adjective illa illa illa värre värst [pred]
manner illa = illa_a
adjective illaluktande
adjective illamående
invariable illavarslande
adjective illegal
manner illegalt = illegal_a
adjective illegitim
adjective illröd
adjective illvillig
manner illvilligt = illvillig_a
adjective ilsken (animate)
manner ilsket = ilsken_a
adjective immig
adjective immun : -, mot:np
adjective imperialistisk
adjective implicit implicit implicita
adjective imponerad : -, av:np
adjective imponerad : över:np, över:that, av:that ~0/1
adjective imponerande
manner imponerande = imponerande_a
adjective impopulär
adjective impotent
adjective improviserad ~1/0
adjective impulsiv
manner impulsivt = impulsiv_a
adjective inaktiv
adjective inaktuell [pred]
adjective inbillad
adjective inbilsk
adjective inbiten
invariable inbjudande
adjective inbjuden inbjudet inbjudna - - : -, till:np
adjective inblandad : -, i:np
adjective inbyggd
adjective inbäddad
invariable inbördes
adjective indignerad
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
adjective infernalisk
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
adjective inhägnad ~1/0
adjective inkluderad : -, i:np
invariable inkluderande
invariable inkommande
adjective inkompetent
adjective inkonsekvent
manner inkonsekvent = inkonsekvent_a
adjective inkorrekt
manner inkorrekt = inkorrekt_a
adjective inlagd
adjective inledande
adjective inloggad
adjective inlåst
invariable inneboende
adjective innerlig
invariable innersta [attr]
adjective innovativ
adjective inofficiell
manner inofficiellt = inofficiell_a
invariable inre [attr]
invariable inrikes
adjective insatt : -, i:np (human)
adjective insiktsfull
adjective inskränkt
adjective insnöad
adjective inspelad
adjective inspirerad
adjective inspirerad : av:np
adjective inspirerande
adjective instabil
adjective instinktiv
manner instinktivt = instinktiv_a
adjective institutionell
adjective instrumental
adjective inställd inställt inställda
adjective instängd instängt instängda (animate) "som inte kommer ut"
adjective instängd.kvav instängt instängda "kvav" ~0.7/0
adjective intakt
adjective integrerad ~1/0
adjective intellektuell
manner intellektuellt = intellektuell_a
adjective intelligent
manner intelligent = intelligent_a
adjective intensiv
manner intensivt = intensiv_a
adjective interaktiv
adjective interkontinental
adjective intern
manner internt = intern_a
adjective internationell
manner internationellt = internationell_a
adjective interstellär
invariable intet_ont_anande
invariable intetsägande
adjective intilliggande
adjective intim intimt intima
manner intimt = intim_a
adjective intolerant
adjective intravenös
adjective intressant : -, to, that
manner intressant = intressant_a
adjective intresserad : -, av:np, av:to
adjective introvert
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
adjective irrelevant : för:np
adjective irreparabel
adjective irriterad : -, på:np
adjective irriterad : över:that ~0/1
adjective irriterad.över : över:np
adjective irriterande : -, that
manner irriterande = irriterande_a
adjective iscensatt iscensatt iscensatta
adjective isig
adjective iskall
adjective islamisk
adjective islamistisk
adjective isländsk
adjective isolerad
adjective isolerad : från:np
adjective israelisk
adjective istäckt istäckt istäckta
adjective italiensk
adjective ivrig : -, to (human)
manner ivrigt = ivrig_a
invariable iögonfallande
invariable jakande
adjective jamaicansk
adjective japansk
adjective jobbig
adjective jobbig.person (human)
manner jobbigt = jobbig_a
adjective jordbruksmässig
adjective jordisk
adjective jordnära (human)
invariable jourhavande
adjective journalistisk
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
adjective jäst ~1/0
adjective jättebillig
invariable jättebra : -, to
manner jättebra = jättebra_a
invariable jättebra : på:np, på:to (human)
adjective jättedum
adjective jättedålig
adjective jättefin
adjective jätteglad jätteglatt jätteglada
adjective jättegod jättegott jättegoda
adjective jättegrym
adjective jättehungrig
adjective jättehäftig
adjective jättekall
adjective jättekonstig
invariable jättekul
adjective jättelik
adjective jätteliten jättelitet jättesmå
adjective jättepinsam
adjective jätterolig
manner jätteroligt = jätterolig_a
adjective jättesnabb
adjective jättestor
adjective jättesvår
adjective jättetrevlig
adjective jättetråkig
adjective jätteviktig
invariable jävla [attr]
adjective jävlig
adjective kall
adjective kallblodig (human)
adjective kallhamrad
adjective kallhjärtad (human)
manner kallt = kall_a
adjective kanadensisk
adjective kanonbra
adjective kanonisk
adjective kantig
adjective kaotisk
adjective kapabel : -, to, till:np
adjective kapitalistisk
adjective karakteristisk : -, för:np
manner karakteristiskt = karakteristisk_a
adjective karaktäristisk
adjective kardiovaskulär
adjective karg
adjective karibisk
adjective karismatisk
adjective karmosinröd
adjective kass
adjective kass : på:np, på:to
adjective kastanjebrun
adjective katalansk
adjective katastrofal
manner katastrofalt = katastrofal_a
adjective katolsk
adjective kausal
adjective kaxig
adjective kejserlig
adjective kelig
adjective keltisk
adjective kemisk
manner kemiskt = kemisk_a
adjective kenyansk
adjective keramisk
adjective kinesisk
adjective kinetisk
adjective kinkig
adjective kirurgisk
adjective kittlig
adjective kladdig
adjective klantig
adjective klar : -, med:np, med:to, to, för:np "avslutad"
adjective klar.lätt : -, that "lätt att förstå" ~0.7/0
adjective klarblå
adjective klarsynt
manner klart = klar_a.lätt ~0.7/0
adjective klarröd
adjective klartänkt
adjective klarvaken
adjective klassisk
manner klassiskt = klassisk_a
adjective klen klent klena
adjective kliande
adjective klibbig
adjective klimatsmart
adjective klinisk
manner kliniskt = klinisk_a
adjective klippig
adjective klipsk
adjective klockren klockrent klockrena
adjective klok : -, to
manner klokt = klok_a
adjective klumpig (human)
manner klumpigt = klumpig_a
adjective klurig
adjective klyftig
manner klyftigt = klyftig_a
adjective klädd klätt klädda
adjective klängig (human)
adjective knagglig
adjective knallgul
adjective knallröd
adjective knaper knapert knapra
manner knapert = knaper_a
adjective knapp
adjective knaprig
adjective knasig
adjective knepig
adjective knivskarp
adjective knubbig
adjective knädjup
adjective knäpp
manner knäppt = knäpp_a
adjective knäpptyst
adjective knökfull
adjective koffeinfri
adjective kognitiv
adjective kokhet
adjective kokt
adjective kollektiv
manner kollektivt = kollektiv_a
adjective kolmörk
adjective kolonial
adjective kolossal
adjective kolsvart
adjective kolsyrad
adjective komfortabel
adjective komisk
manner komiskt = komisk_a
adjective kommande [attr]
adjective kommersiell
manner kommersiellt = kommersiell_a
adjective kommunal
adjective kommunistisk
adjective kompakt
adjective kompatibel
adjective kompatibel : med:np
adjective kompetent
manner kompetent = kompetent_a
adjective komplett
manner komplett = komplett_a
invariable kompletterande ~1/0
adjective komplex
adjective komplicerad
adjective komprimerad
adjective kompromisslös
adjective koncentrerad
adjective koncentrerad : på:np
adjective koncis
adjective konfidentiell
manner konfidentiellt = konfidentiell_a
adjective konflikträdd konflikträdd konflikträdda
adjective konfunderad
adjective konfys
adjective konisk
adjective konkav
adjective konkret konkret konkreta
manner konkret = konkret_a
adjective konkurrenskraftig
adjective konsekvent
manner konsekvent = konsekvent_a
adjective konservativ
manner konservativt = konservativ_a
adjective konserverad
adjective konspiratorisk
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
adjective kontraproduktiv
adjective kontrollerad ~1/0
adjective kontroversiell
manner kontroversiellt = kontroversiell_a
adjective konventionell
manner konventionellt = konventionell_a
adjective konvex
adjective koreansk
adjective korkad
manner korkat = korkad_a
adjective korrekt
manner korrekt = korrekt_a
invariable korrigerande ~1/0
adjective korrupt
adjective kort
manner kort = kort_a
adjective kortfattad
manner kortfattat = kortfattad_a
adjective korthårig
adjective kortlivad
adjective kortsiktig
adjective kortvarig
adjective kortärmad
invariable koscher
adjective kosmetisk
adjective kosmisk
adjective kosmopolitisk
adjective kostnadsberäknad
adjective kostnadseffektiv
adjective kostnadsfri
manner kostnadsfritt = kostnadsfri_a
adjective kostsam kostsamt kostsamma
adjective kraftfull
manner kraftfullt = kraftfull_a
adjective kraftig
manner kraftigt = kraftig_a
adjective kreativ
manner kreativt = kreativ_a
adjective krigisk
adjective kriminell
manner kriminellt = kriminell_a
invariable kringliggande
adjective krispig
adjective kristallklar
adjective kristen
adjective kritisk : -, mot:np, till:np
manner kritiskt = kritisk_a
adjective kritvit
adjective kroatisk
adjective krokig
adjective kronisk
manner kroniskt = kronisk_a
adjective kronologisk
adjective kroppslig
adjective kruttorr
adjective kry
adjective kryddig
adjective kryddstark
adjective kryptisk
adjective krystad
adjective krämig
adjective kränkande
manner kränkande = kränkande_a
adjective kränkt kränkt kränkta - -
adjective kränkt kränkt kränkta - - : av:np
adjective kräsen
adjective kräsen : med:np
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
adjective kuperad
adjective kurdisk
adjective kursiv
adjective kurvig
adjective kuslig
manner kusligt = kuslig_a
invariable kustnära
adjective kvadratisk
adjective kvalificerad
adjective kvalificerad : för:np, to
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
adjective kvicktänkt kvicktänkt kvicktänkta
adjective kvinnlig
adjective kvinnofientlig
adjective kvitt [pred]
adjective kylig
adjective kyrklig
adjective kysk
adjective käck
adjective kämpig
adjective känd känt kända : -, för:np, som:np
adjective känd känt kända : för:to, för:that
invariable kännande ~1/0
adjective känslig : -, för:np
adjective känslig : mot:np ~0/2
manner känsligt = känslig_a
adjective känslomässig
manner känslomässigt = känslomässig_a
adjective känslosam känslosamt känslosamma
manner känslosamt = känslosam_a
adjective kär : -, i:np (human) "betagen"
adjective kär.högt "högt värderad" ~0.7/0
adjective kärleksfull
manner kärleksfullt = kärleksfull_a
adjective kärlekskrank (human)
adjective kärnfrisk
adjective kåt kåt kåta
adjective könsneutral
adjective körd [pred] (human|event|abstract)
adjective köttig
adjective köttslig
invariable köttätande
adjective labil
adjective laddad "med elektricitet"
adjective laddad.vapen (device|thing) "om vapen" ~0.7/0
adjective laglig : -, to
manner lagligt = laglig_a
adjective laglydig
adjective laglös
invariable lagom
adjective lagstadgad
invariable lagstiftande
adjective laktosfri
adjective laktosintolerant (human)
adjective landsomfattande
adjective lantlig
adjective larvig
adjective lat lat lata
adjective latent
adjective latinamerikansk
adjective latinsk
adjective led.trött [pred] : på:np (human) ~1/0
adjective ledig
manner ledigt = ledig_a
adjective ledsam
adjective ledsen : -, för:np, över:np, that, för:that, to, för:to (human) "som beklagar"
adjective ledsen.känner : -, över:np, that, to (animate|body) "som känner sorg" ~0.7/0
manner ledset = ledsen_a.känner ~0.7/0
adjective legendarisk
adjective legitim legitimt legitima
manner legitimt = legitim_a
adjective lekande_lätt
adjective lekfull
manner lekfullt = lekfull_a
adjective len
manner lent = len_a
adjective lerig
adjective lesbisk
invariable less [pred] : -, på:np, på:to (human)
invariable lessen = ledsen_a.känner [pred agr=common] ~0.5/never
adjective lettisk
adjective levande
adjective libanesisk
adjective liberal
manner liberalt = liberal_a
adjective licensierad ~1/0
adjective lidelsefull
manner lidelsefullt = lidelsefull_a
adjective lik : -, np
adjective likartad
manner likt = lik_a
invariable lika
manner lika = lika_a
adjective likadan
adjective likasinnad
adjective likblek
adjective likgiltig : -, inför:np
adjective likgiltig : för:np, mot:np ~0/1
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
adjective livlös
adjective livrädd livrädd livrädda : -, för:np, för:to (animate)
adjective livrädd livrädd livrädda : för:that (animate)
invariable livsavgörande
adjective livsfarlig
adjective livshotande
adjective livskraftig
adjective livslång
adjective livsviktig : -, to, that
manner livsviktigt = livsviktig_a
adjective ljudisolerad
adjective ljudlig
adjective ljummen ljummet ljumma
adjective ljus
adjective ljusbrun
adjective ljusgrå
manner ljust = ljus_a
adjective ljusblå ljusblått ljusblåa
adjective ljusgul
adjective ljushårig
adjective ljuv
adjective ljuvlig
manner ljuvligt = ljuvlig_a
adjective lockande
adjective lockhårig
adjective lockig
adjective lodrät lodrätt lodräta
manner lodrätt = lodrät_a
adjective logisk
manner logiskt = logisk_a
adjective logistisk
adjective lojal : -, mot:np
manner lojalt = lojal_a
adjective lokal
manner lokalt = lokal_a
adjective lortig
adjective lovande
adjective luddig
adjective luftburen
adjective luftig
adjective lufttät
adjective luggsliten
adjective lugn
manner lugnt = lugn_a
adjective lukrativ
adjective lullig (human)
adjective lummig
adjective lurig
adjective lurvig
adjective luspank
adjective lustig
manner lustigt = lustig_a
adjective luthersk
adjective lyckad
manner lyckat = lyckad_a
adjective lycklig
adjective lycklig : över:np, över:that, över:to, för:that
manner lyckligt = lycklig_a
invariable lyckligt_lottad
adjective lyckosam
adjective lycksalig
adjective lydig
adjective lydig : mot:np
manner lydigt = lydig_a
adjective lyhörd (building|place)
adjective lyhörd.person (human) "som lyssnar på andra"
adjective lynnig
adjective lyrisk
adjective lysande
manner lysande = lysande_a
adjective lyxig
adjective läcker
manner läckert = läcker_a
adjective läglig
adjective lämpad
adjective lämpad : för:np
adjective lämplig : -, för:np, to
manner lämpligt = lämplig_a
adjective läraktig
adjective lärorik
adjective läsbar
adjective läskig
manner läskigt = läskig_a
adjective läskunnig
adjective läslig
adjective läsvärd
adjective lätt (concrete) "inte tung"
manner lätt = lätt_a
adjective lätt.obetydlig (illness|feeling) "obetydlig" ~1.4/0
adjective lätt.svår : -, to, för:np "inte svår" ~0.7/0
manner lätt = lätt_a.svår ~0.7/0
adjective lättad : -, över:that, över:to
adjective lättanvänd
adjective lättbegriplig
adjective lättförståelig
adjective lättillgänglig
adjective lättirriterad (human)
adjective lättkränkt
adjective lättlurad
adjective lättlärd
adjective lättläst
adjective lättretad
adjective lättretlig (human)
adjective lättroad
adjective lättrogen
adjective lättsam (human)
adjective lättsinnig
adjective lättskrämd
adjective lättsmält
adjective lättstött lättstött lättstötta
adjective låg lågt låga lägre lägst
adjective låg.nere [pred] (!human) "nedstämd"
adjective lågavlönad
adjective lågmäld
manner lågt = låg_a
adjective lågutbildad
adjective lång långt långa längre längst "om sträcka eller tid"
adjective lång.kroppslängd långt långa längre längst (!animate) "om kroppslängd" ~0.7/0
adjective långbent långbent långbenta
adjective långhårig
adjective långlivad
manner långt = lång_a.kroppslängd ~0.7/0
adjective långsam långsamt långsamma
manner långsamt = långsam_a
adjective långsiktig
adjective långsint
adjective långsynt
adjective långsökt
invariable långtgående
adjective långtråkig
adjective långvarig
adjective långärmad
adjective låst låst låsta - -
adjective lögnaktig
invariable löjeväckande
adjective löjlig : -, to, that
manner löjligt = löjlig_a
adjective lömsk
manner lömskt = lömsk_a
adjective lönlös : -, to
adjective lönsam lönsamt lönsamma
manner lönsamt = lönsam_a
invariable lönt [pred]
adjective lös
adjective löskokt
manner löst = lös_a
adjective löslig
adjective löstagbar
adjective lövtunn
invariable macho
adjective mager
adjective magisk
manner magiskt = magisk_a
adjective magnetisk
manner magnetiskt = magnetisk_a
adjective magnifik
manner magnifikt = magnifik_a
adjective majestätisk
manner majestätiskt = majestätisk_a
adjective makaber
adjective makalös
adjective makthungrig
adjective maktlysten
adjective maktlös
adjective malaysisk
adjective malen ~1/0
adjective mallig (human)
adjective malplacerad
adjective mammaledig
adjective manipulativ
adjective manisk
adjective manlig
adjective mansdominerad
adjective manuell
manner manuellt = manuell_a
adjective marginell
manner marginellt = marginell_a
adjective marin
adjective marinblå
adjective maritim
adjective markant
invariable marknadsledande
adjective marockansk
adjective marxistisk
adjective maskerad ~1/0
adjective maskulin
adjective massiv
manner massivt = massiv_a
invariable matchande ~1/0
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
adjective medskyldig
adjective medveten : -, om:np, om:that (human)
manner medvetet = medveten_a
adjective medvetslös
adjective mekanisk
manner mekaniskt = mekanisk_a
invariable mellanliggande
adjective mellanmänsklig
adjective mellanstor
invariable mellersta [attr]
adjective melodisk
adjective meningsfull
manner meningsfullt = meningsfull_a
adjective meningslös : -, to
adjective mental
manner mentalt = mental_a
adjective mentalsjuk
adjective mesig
adjective metabolisk
adjective metaforisk
adjective metafysisk
adjective metallisk
adjective meteorologisk
adjective metodisk
manner metodiskt = metodisk_a
adjective metrisk
adjective mexikansk
adjective mikrobiell
adjective mikroskopisk
adjective mild milt milda
manner milt = mild_a
adjective militant
adjective militär
manner militärt = militär_a
adjective miljöfarlig
adjective miljömedveten
adjective miljömässig
manner miljömässigt = miljömässig_a
adjective miljövänlig
adjective minderårig
invariable mindre [attr]
adjective minimal
adjective minimalistisk
manner minimalt = minimal_a
adjective minnesvärd minnesvärt minnesvärda
manner minnesvärt = minnesvärd_a
adjective mirakulös
manner mirakulöst = mirakulös_a
adjective miserabel
adjective misslyckad
manner misslyckat = misslyckad_a
adjective missmodig
adjective missnöjd missnöjt missnöjda : -, med:np (human)
manner missnöjt = missnöjd_a
adjective missriktad
adjective misstänksam misstänksamt misstänksamma : -, mot:np (human)
manner misstänksamt = misstänksam_a
adjective misstänkt
manner misstänkt = misstänkt_a
adjective misstänkt : för:np
adjective missvisande
adjective mjuk
manner mjukt = mjuk_a
adjective mjölkfri
adjective mjölkig
adjective mobil
adjective modemedveten
adjective moderiktig
manner moderiktigt = moderiktig_a
adjective moderlig
adjective modern
adjective modernistisk
adjective modfälld modfällt modfällda
adjective modig
manner modigt = modig_a
adjective modulär
adjective mogen
adjective mogen.frukt (!food) "om frukt"
adjective molekylär
adjective molnfri
adjective molnig
adjective monetär
adjective monogam
adjective monoton
adjective monstruös
adjective monumental
adjective moralisk
manner moraliskt = moralisk_a
adjective morbid
adjective mordisk
adjective morgontrött morgontrött morgontrötta
adjective mosig
adjective motbjudande
manner motbjudande = motbjudande_a
adjective motiverad
invariable motiverande ~1/0
adjective motsatt
adjective motstridig
adjective motståndskraftig
adjective motsvarande
manner motsvarande = motsvarande_a
adjective motsägelsefull
adjective mottaglig
adjective mottaglig : för:np
adjective motvillig
manner motvilligt = motvillig_a
adjective mulen
adjective mullig
adjective multinationell
adjective multipel
adjective mumsig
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
manner mysigt = mysig_a
invariable mysko
adjective mystisk
manner mystiskt = mystisk_a
adjective mytisk
adjective mytologisk
adjective mäktig
adjective mäktig.mat (food)
manner mäktigt = mäktig_a
adjective mänsklig
manner mänskligt = mänsklig_a
adjective märkbar
manner märkbart = märkbar_a
adjective märklig : -, that
manner märkligt = märklig_a
adjective märkvärdig
manner märkvärdigt = märkvärdig_a
adjective mästerlig
adjective mätbar
adjective mätt (human)
adjective mållös
adjective målmedveten
manner målmedvetet = målmedveten_a
adjective månatlig
adjective mångfacetterad
adjective mångkulturell
adjective mångsidig
adjective mångårig
adjective månljus
adjective måttlig
manner måttligt = måttlig_a
invariable mödan_värd [pred post]
adjective mödosam
adjective möglig
adjective möjlig : -, to, that
adjective mönstrad ~1/0
adjective mör
adjective mörk
adjective mörkbrun
adjective mörkgrå
adjective mörkgrön
adjective mörkröd
manner mörkt = mörk_a
adjective mörkblå mörkblått mörkblåa
adjective mörkhyad mörkhyat mörkhyade
adjective mörkhårig
invariable mötande ~1/0
adjective naiv
manner naivt = naiv_a
adjective naken
adjective namnlös
adjective narcissistisk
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
invariable naturälskande
adjective nautisk
adjective nazistisk
invariable nedanstående
adjective nederländsk
invariable nedersta [attr]
adjective nedgrävd
adjective nedgången ~1/0
adjective nedlagd
invariable nedlåtande
invariable nedre [attr]
adjective nedsatt
adjective nedslagen
adjective nedslående
adjective nedstämd nedstämt nedstämda
adjective nedsövd
adjective nedärvd
invariable nedåtgående
adjective negativ
adjective negativ : till:np
manner negativt = negativ_a
adjective nervpåfrestande
adjective nervös : -, för:np, inför:np, för:to
adjective nervös : över:np, för:that, över:that ~0/1
manner nervöst = nervös_a
adjective neural
adjective neurologisk
adjective neurotisk
adjective neutral
adjective nigeriansk
adjective nitisk
adjective njutbar
invariable noga [pred] : -, med:np, med:to (human)
adjective noggrann noggrant noggranna
adjective noggrann noggrant noggranna : med:np
manner noggrant = noggrann_a
adjective nojig
adjective nomadisk
adjective nominell
adjective nonchalant
adjective nordamerikansk
adjective nordisk
adjective nordkoreansk
adjective nordlig
invariable nordligaste ~1/0
invariable nordvästra [attr]
invariable nordöstra [attr]
adjective normal : -, to
manner normalt = normal_a
adjective normativ
invariable norra [attr]
invariable norrgående
adjective norrländsk
adjective norsk
adjective nostalgisk
adjective nukleär
adjective numerisk
invariable nutida
adjective nuvarande [attr]
adjective ny
adjective nyanländ nyanlänt nyanlända
adjective nyanställd
adjective nybakad
adjective nybliven
adjective nybryggd
adjective nybyggd
adjective nyckfull
adjective nyexaminerad
adjective nyfiken : -, på:np, på:wh, på:to
adjective nyfiken : över:np ~0/3
manner nyfiket = nyfiken_a
adjective nyfunnen
adjective nyfödd nyfött nyfödda
adjective nygift (human)
adjective nykter
adjective nykär
adjective nyliberal
adjective nymålad
adjective nyopererad
adjective nypressad
adjective nyrakad (human)
adjective nyrenoverad
adjective nyskapande
adjective nyskild
adjective nystartad
adjective nyttig (edible|activity) "bra för hälsan"
manner nyttigt = nyttig_a
adjective nyttig.nytta : -, för:np, to "till nytta" ~1.4/0
adjective nyttig : för:np (edible|activity)
manner nyttigt = nyttig_a.nytta ~1.4/0
adjective nytvättad
adjective nyutexaminerad
adjective nyöppnad
adjective nämnvärd
adjective nära nära nära närmare närmast : -, np
invariable närande
adjective närbelägen
adjective närgången
adjective näringsrik
adjective närliggande
invariable närmre = nära_a [comparative] ~0.3/never
invariable närmst = nära_a [pred superlative] ~0.3/never
invariable närmsta = nära_a [attr weak superlative] ~0.3/never
adjective närsynt
adjective närvarande (human)
invariable näst_sista
invariable nästkommande
invariable näststörsta [attr]
adjective nätt nätt nätta
adjective nådig
adjective nödvändig : -, to, that, för:np
adjective nöjd nöjt nöjda : -, med:np (human)
adjective nöjd nöjt nöjda : med:that, med:to, över:np, över:that (human) ~0/1
manner nöjt = nöjd_a
adjective nördig
adjective oacceptabel
adjective oacceptabel : that
manner oacceptabelt = oacceptabel_a
adjective oanständig
adjective oansvarig
manner oansvarigt = oansvarig_a
adjective oanvänd oanvänt oanvända
adjective oanvändbar
adjective oartig : -, mot:np, to
manner oartigt = oartig_a
adjective oattraktiv
adjective oavbruten
manner oavbrutet = oavbruten_a
adjective oavgjord
adjective oavsiktlig
manner oavsiktligt = oavsiktlig_a
adjective oavslutad
adjective obarmhärtig
adjective obebodd obebott obebodda
adjective obebyggd
adjective obefintlig
adjective obefogad
adjective obegriplig
adjective obegränsad
adjective obehaglig
manner obehagligt = obehaglig_a
adjective obehandlad
adjective obehindrad
adjective obehörig
adjective obekant
adjective obekräftad
adjective obekväm obekvämt obekväma
manner obekvämt = obekväm_a
adjective obekymrad (human)
adjective obelyst obelyst obelysta
adjective obemannad
adjective obemärkt
adjective oberoende : -, av:np
manner oberoende = oberoende_a
adjective oberäknelig
adjective oberörd
adjective obesegrad
adjective obeskrivlig
adjective obeslutsam
adjective obestridlig
manner obestridligt = obestridlig_a
adjective obestämd
adjective obesvarad
adjective obesvärad
manner obesvärat = obesvärad_a
adjective obetald obetalt obetalda
adjective obetydlig
adjective obevakad
adjective obeveklig
manner obevekligt = obeveklig_a
adjective obeväpnad
adjective obildad
adjective objektiv
manner objektivt = objektiv_a
adjective obligatorisk
adjective obotlig
adjective obrukbar
adjective obruten
adjective obscen obscent obscena
adjective observerbar
adjective obskyr
adjective obunden
adjective obäddad
adjective ockult
adjective odemokratisk
adjective odiskad
adjective odräglig
adjective oduglig
adjective odöd
adjective odödlig
adjective oemotståndlig
manner oemotståndligt = oemotståndlig_a
adjective oenig
invariable oense [pred] : -, med:np, om:np (human)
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
adjective ofelbar
adjective offensiv
adjective offentlig
adjective officiell
manner officiellt = officiell_a
invariable offline ~1/0
adjective oflexibel
adjective ofokuserad
adjective ofrivillig
manner ofrivilligt = ofrivillig_a
adjective ofruktsam
adjective ofrånkomlig
invariable ofta_förekommande
adjective ofullkomlig
adjective ofullständig
adjective ofärdig
adjective ofödd
adjective oförarglig
adjective oförberedd oförberett oförberedda
adjective oförberedd oförberett oförberedda : på:np
adjective oförenlig
adjective oförglömlig
adjective oförklarlig
adjective oförlåtlig
adjective oförmögen : -, to
adjective oförsiktig
manner oförsiktigt = oförsiktig_a
adjective oförskräckt
manner oförskräckt = oförskräckt_a
adjective oförskämd oförskämt oförskämda : -, mot:np
manner oförskämt = oförskämd_a
invariable oförstående
adjective oförsvarlig
adjective oförtjänt
manner oförtjänt = oförtjänt_a
adjective oförutsedd
adjective oförutsägbar
adjective oföränderlig
adjective oförändrad
adjective ogenomskinlig
adjective ogenomtränglig
adjective ogenomtänkt
adjective ogift (human)
adjective ogiltig
adjective ogjord
adjective ogrundad
adjective ogynnsam
adjective ohederlig
manner ohederligt = ohederlig_a
adjective ohyfsad
adjective ohygglig
adjective ohälsosam ohälsosamt ohälsosamma
adjective ohälsosam ohälsosamt ohälsosamma : för:np
adjective ohållbar
adjective ohörbar
adjective ohövlig
manner ohövligt = ohövlig_a
adjective oidentifierad
adjective oinbjuden
adjective ointressant
adjective ointresserad : -, av:np
adjective ojämförlig
adjective ojämlik
adjective ojämn
manner ojämnt = ojämn_a
invariable OK
adjective okammad
invariable okej
adjective oklanderlig
adjective oklar : -, wh
adjective oklok
adjective okokt okokt okokta
adjective okomplicerad
adjective okontrollerad
adjective okonventionell
adjective okritisk
adjective okrossbar
adjective okunnig
adjective okunnig : om:np
adjective okvalificerad
adjective okänd okänt okända
adjective okänd okänt okända : för:np
adjective okänslig
invariable olaga
adjective olaglig : -, to
manner olagligt = olaglig_a
adjective olidlig
adjective olik : -, np
invariable olika
adjective olinjär
adjective oljig
adjective ologisk
adjective olovlig
adjective olustig
adjective olycklig "inte lycklig"
manner olyckligt = olycklig_a
adjective olycklig.beklaga : -, that (event|abstract) "att beklaga" ~0.7/0
adjective olycklig : över:np
manner olyckligt = olycklig_a.beklaga ~0.7/0
invariable olycksbådande
adjective olydig
adjective olympisk
adjective oläglig
adjective olämplig : -, för:np
manner olämpligt = olämplig_a
adjective oläslig
adjective oläst
adjective olåst
adjective olönsam
adjective olöslig
adjective olöst
invariable ombord [pred] ~1/0
adjective ombyggd
adjective ombytlig
adjective omedelbar
manner omedelbart = omedelbar_a
adjective omedveten : -, om:np, om:that
adjective omfattande
manner omfattande = omfattande_a
invariable omgivande ~1/0
adjective omgiven omgivet omgivna - - : -, av:np
invariable omgående
invariable omkringliggande
adjective omodern
adjective omogen
adjective omoralisk
adjective omotiverad
adjective omringad : -, av:np
adjective omsorgsfull
manner omsorgsfullt = omsorgsfull_a
adjective omstridd omstritt omstridda
adjective omtalad
adjective omtumlad
adjective omtyckt
adjective omtänksam omtänksamt omtänksamma (human)
manner omtänksamt = omtänksam_a
adjective omtöcknad
invariable omvälvande
adjective omvänd
adjective omväxlande
adjective omyndig
adjective omänsklig
adjective omätlig
adjective omättlig
adjective omöblerad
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
adjective onykter
adjective onyttig
adjective onyttig : för:np
adjective onödig : -, to
manner onödigt = onödig_a
adjective oombedd
adjective oorganiserad
adjective oorganisk
adjective oortodox
adjective opartisk
adjective opassande
manner opassande = opassande_a
adjective operativ
adjective oplanerad
adjective opolitisk
adjective opportunistisk
adjective opraktisk
adjective oprofessionell
adjective oproportionerlig
adjective oprovocerad
adjective optimal
manner optimalt = optimal_a
adjective optimistisk : -, om:np
adjective optimistisk : inför:np ~0/-0.3
manner optimistiskt = optimistisk_a
adjective optisk
adjective opublicerad
adjective opålitlig
adjective opåverkad
adjective orakad (human)
adjective oral
invariable orange
adjective ordagrann ordagrant ordagranna
manner ordagrant = ordagrann_a
adjective ordentlig "rejäl"
adjective ordentlig.god "i god ordning" ~0.7/0
manner ordentligt = ordentlig_a.god ~0.7/0
invariable ordinarie
adjective ordinär
adjective orealistisk
manner orealistiskt = orealistisk_a
adjective oregelbunden
manner oregelbundet = oregelbunden_a
adjective oregerlig
adjective oreglerad
adjective orelaterad
adjective oren orent orena
adjective oresonlig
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
adjective oroad : -, över:np, för:np, över:that
adjective oroande
manner oroande = oroande_a
adjective orolig : -, för:np, över:np, för:that, that, för:to
adjective orolig : inför:np ~0/2
manner oroligt = orolig_a
adjective oroväckande
manner oroväckande = oroväckande_a
adjective ortodox
adjective ortopedisk
adjective orubblig
adjective orädd orädd orädda
manner orätt = orädd_a
adjective oräknelig
adjective orättmätig
adjective orättvis : -, mot:np, that
manner orättvist = orättvis_a
adjective orörd
adjective orörlig
adjective osagd
adjective osaltad
invariable osammanhängande
invariable osams [pred] : -, med:np (human)
adjective osann osant osanna
manner osant = osann_a
adjective osannolik : -, that
adjective oschysst
adjective osedd
adjective osedvanlig
manner osedvanligt = osedvanlig_a
adjective oseriös
adjective osjälvisk
manner osjälviskt = osjälvisk_a
adjective oskadd oskatt oskadda
adjective oskiljaktig
adjective oskriven
adjective oskyddad
adjective oskyldig
adjective oskyldig : till:np
manner oskyldigt = oskyldig_a
adjective oslagbar
adjective osmaklig
adjective osmansk
adjective osocial
adjective ostabil
adjective ostadig
adjective ostoppbar
adjective ostraffad
adjective ostädad
adjective ostämd [pred]
adjective ostörd
adjective osund osunt osunda
adjective osvensk
adjective osynlig
adjective osynlig : för:np
adjective osäker : -, på:np, på:wh "tveksam"
adjective osäker.trygg "inte trygg" ~0.7/0
adjective osäker : på:that, om:wh, om:np ~0/2
adjective osåld
adjective osötad
adjective otacksam otacksamt otacksamma
adjective otalig
adjective otillbörlig
invariable otillfredsställande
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
adjective otvivelaktig
manner otvivelaktigt = otvivelaktig_a
adjective otvättad
adjective otydlig
adjective otymplig
adjective otäck
manner otäckt = otäck_a
adjective otänkbar
adjective otät
adjective otålig
adjective otålig : med:np
manner otåligt = otålig_a
adjective oumbärlig
adjective oundviklig
manner oundvikligt = oundviklig_a
adjective ouppfostrad
adjective oupphörlig
manner oupphörligt = oupphörlig_a
adjective ouppnåelig
adjective oupptäckt
adjective ouppvärmd
adjective outbildad
adjective outgrundlig
adjective outhärdlig
manner outhärdligt = outhärdlig_a
adjective outnyttjad
adjective outtröttlig
manner outtröttligt = outtröttlig_a
adjective outvecklad
adjective oval
adjective ovan : -, vid:np, vid:to, to (animate)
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
adjective oviss
adjective ovälkommen
adjective ovänlig : -, mot:np
adjective oväntad
manner oväntat = oväntad_a
adjective ovärderlig
adjective ovärdig
adjective ovärdig : np
adjective oväsentlig
invariable oäkta
adjective oälskad
adjective oändlig
manner oändligt = oändlig_a
adjective oärlig
manner oärligt = oärlig_a
adjective oåterkallelig
adjective oönskad
adjective oöppnad
adjective oöverträffad
adjective oövervinnerlig
adjective pakistansk
adjective palestinsk
adjective panikslagen
adjective pank
adjective pappaledig
adjective papperslös
adjective papperstunn
adjective paradoxal
manner paradoxalt = paradoxal_a
adjective parallell : -, med:np
adjective paramilitär
adjective paranoid
adjective paranormal
adjective parasitisk
adjective parfymerad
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
invariable passé [pred]
adjective patetisk
manner patetiskt = patetisk_a
adjective patriarkal
adjective patriotisk
adjective pedagogisk
manner pedagogiskt = pedagogisk_a
adjective pensionerad
adjective peppad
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
adjective pervers
adjective pessimistisk : -, om:np
adjective pessimistisk : inför:np ~0/-0.3
adjective petig
adjective petig : med:np
adjective pigg
adjective pigg : på:np
adjective pinsam pinsamt pinsamma : -, to, that
manner pinsamt = pinsam_a
adjective pittoresk
adjective plan
manner plant = plan_a
adjective plaskvåt
adjective platinablond
adjective platonisk
adjective platt
manner platt = platt_a
adjective plattfotad
adjective plågsam plågsamt plågsamma
manner plågsamt = plågsam_a
adjective plötslig
manner plötsligt = plötslig_a
adjective poetisk
manner poetiskt = poetisk_a
adjective pojkaktig
adjective polerad ~1/0
adjective politisk
manner politiskt = politisk_a
adjective polsk
adjective polär
adjective pompös
adjective populistisk
adjective populär : -, hos:np, bland:np
manner populärt = populär_a
adjective pornografisk
adjective portabel
adjective portugisisk
adjective porös
adjective positiv
adjective positiv : till:np ~1/1
manner positivt = positiv_a
adjective postmodern
adjective postum
manner postumt = postum_a
adjective potent
adjective potentiell
manner potentiellt = potentiell_a
adjective pragmatisk
adjective praktfull
manner praktfullt = praktfull_a
adjective praktisk
adjective praktisk : för:np
manner praktiskt = praktisk_a
adjective pratglad pratglatt pratglada
adjective pratig
adjective pratsam pratsamt pratsamma
adjective precis
manner precist = precis_a
adjective prekär
adjective preliminär
adjective presentabel
adjective pressad
adjective prestigefylld prestigefyllt prestigefyllda
adjective pretentiös
adjective prickad
adjective prickig
invariable prima
adjective primitiv
adjective primär
manner primärt = primär_a
adjective principfast
adjective prisbelönt
adjective prisvärd prisvärt prisvärda
adjective privat privat privata
manner privat = privat_a
adjective privatägd
adjective privilegierad
adjective proaktiv
adjective problematisk
adjective produktiv
manner produktivt = produktiv_a
adjective professionell
manner professionellt = professionell_a
adjective profetisk
adjective proffsig
adjective programmerbar
adjective progressiv
manner progressivt = progressiv_a
adjective proportionell
adjective proportionerlig
adjective proppfull
adjective proppmätt (human)
adjective protestantisk
adjective provinsiell
adjective provisorisk
invariable provocerande
adjective provokativ
adjective pryd pryd pryda
adjective prydlig
manner prydligt = prydlig_a
adjective prålig
adjective psykedelisk
adjective psykiatrisk
adjective psykisk
manner psykiskt = psykisk_a
adjective psykologisk
manner psykologiskt = psykologisk_a
adjective psykotisk
adjective puckad
adjective punktlig
adjective pytteliten pyttelitet pyttesmå
invariable på [pred] (device)
invariable på_alerten (human)
invariable på_glänt [pred]
invariable på_varandra_följande
invariable på_vid_gavel [pred]
invariable påfallande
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
adjective påvlig
adjective radikal
manner radikalt = radikal_a
adjective radioaktiv
adjective radiostyrd
adjective rak
adjective rakbladsvass
manner rakt = rak_a
adjective randig
adjective ranglig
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
adjective reaktionär
adjective realistisk
manner realistiskt = realistisk_a
adjective receptbelagd
adjective redaktionell
invariable redo [pred] : -, to, för:np
invariable redo [pred] : inför:np ~0/2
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
adjective repressiv
adjective reproduktiv
adjective republikansk
adjective reserverad
adjective resistent
adjective resistent : mot:np
adjective resonlig
manner resonligt = resonlig_a
adjective respektabel
adjective respekterad
adjective respektfull
adjective respektfull : mot:np
manner respektfullt = respektfull_a
invariable respektive [attr]
adjective respektlös
adjective respektlös : mot:np
adjective restriktiv
adjective retlig (human)
adjective retorisk
manner retoriskt = retorisk_a
invariable retro
adjective retroaktiv
manner retroaktivt = retroaktiv_a
adjective retrospektiv
adjective reversibel
adjective reviderad ~1/0
adjective revolutionerande
adjective revolutionär
adjective rigorös
adjective rik : -, på:np
invariable riksomfattande
manner rikt = rik_a
adjective riklig
manner rikligt = riklig_a
adjective rikstäckande
adjective riktig "som finns på riktigt"
adjective riktig.fel "inte fel" ~0.7/0
manner riktigt = riktig_a.fel ~0.7/0
adjective rimlig
manner rimligt = rimlig_a
adjective ringrostig
invariable rinnande ~1/0
adjective risig
adjective riskabel : -, to
adjective riskfri
adjective riskfylld riskfyllt riskfyllda
adjective rituell
adjective riven ~1/0
adjective road roat roade
adjective road roat roade : av:np
adjective robust
manner robust = robust_a
adjective rofylld rofyllt rofyllda
manner rofyllt = rofylld_a
invariable rogivande
adjective rolig : -, to
manner roligt = rolig_a
adjective romantisk
manner romantiskt = romantisk_a
adjective romersk
invariable rosa
adjective rosig
adjective rostad
adjective rostfri
adjective rostig
invariable roterande ~1/0
adjective rudimentär
adjective rumslig
adjective rumsren rumsrent rumsrena
adjective rumänsk
adjective rund runt runda
adjective rundad ~1/0
adjective ruskig
adjective rustik
adjective rutig
adjective rutinerad
adjective rutinmässig
manner rutinmässigt = rutinmässig_a
adjective rutten
adjective ryggradslös
adjective rykande_het
adjective rykande_varm
adjective ryktad
adjective ryktbar
adjective rymlig
adjective rynkig
adjective rysk
adjective rytmisk
adjective rädd rädd rädda : -, för:np, that, för:that, för:to, to (animate)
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
adjective rödbrun
adjective rödgrön
adjective rödhårig
adjective rödkindad
adjective rökig
adjective rökt
adjective rörande
adjective rörd rört rörda (human)
adjective rörd rört rörda : av:np, över:np (human)
adjective rörig
adjective rörlig
adjective röstberättigad
adjective sadistisk
adjective saftig
adjective sakkunnig
adjective saklig
adjective saknad
adjective salig
adjective salongsberusad (human)
adjective salt
adjective samarbetsvillig
manner samarbetsvilligt = samarbetsvillig_a
adjective samhällelig
adjective samisk
adjective samkönad
invariable sammanhängande
adjective sammankopplad
adjective sammanlagd sammanlagt sammanlagda
manner sammanlagt = sammanlagd_a
adjective sammansatt
invariable sams [pred] : -, med:np (human)
invariable samtida
adjective samtidig
adjective samvetsgrann
manner samvetsgrant = samvetsgrann_a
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
adjective satanisk
adjective satirisk
adjective satt satt satta ~3/0
adjective saudisk
adjective scharlakansröd
adjective schematisk
adjective schizofren schizofrent schizofrena
adjective schweizisk
adjective schysst schysst schyssta
adjective schysst schysst schyssta : mot:np
adjective schyst schyst schysta
adjective sedvanlig
adjective seg
adjective segerrik
adjective segregerad
adjective seismisk
adjective sekteristisk
adjective sekulär
adjective sekundär
manner sekundärt = sekundär_a
adjective sekventiell
adjective selektiv
adjective semantisk
adjective sen : -, till:np
invariable senaste.fixed [attr]
adjective senil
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
adjective sexårig
adjective sfärisk
adjective signifikant
adjective silkeslen silkeslent silkeslena
adjective silverfärgad
adjective silvrig
adjective simpel
manner simpelt = simpel_a
invariable singel [pred] (human)
adjective sinnessjuk
adjective sinnrik
adjective sistnämnd sistnämnt sistnämnda
adjective sjaskig
adjective sjuk
manner sjukt = sjuk_a
adjective sjuklig
adjective sjukskriven
adjective själlös
adjective självbelåten (human)
adjective självbiografisk
adjective självcentrerad (human)
adjective självdestruktiv
invariable självförsörjande
adjective självgod (human)
adjective självisk
manner själviskt = självisk_a
adjective självklar : -, that
manner självklart = självklar_a
invariable självkörande
invariable självlysande
adjective självlärd
adjective självmordsbenägen
adjective självständig
manner självständigt = självständig_a
adjective självsäker
manner självsäkert = självsäker_a
adjective självupptagen (human)
adjective självutnämnd
adjective sjöblöt
adjective sjösjuk
adjective skadad (thing|vehicle|building) "delvis förstörd"
adjective skadad.fysiskt (animate) "fysiskt sårad" ~0.7/0
adjective skadeglad skadeglatt skadeglada
adjective skadlig : -, för:np
adjective skakig
invariable skakis [pred]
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
adjective skarpsinnig
adjective skarpsynt
manner skarpt = skarp_a
adjective skattefinansierad
adjective skattefri
adjective skattepliktig
adjective skelögd
adjective skeptisk : -, till:np, mot:np
adjective skev
adjective skicklig (human)
adjective skicklig : på:np, på:to, i:np (human)
manner skickligt = skicklig_a
adjective skiktad
adjective skild skilt skilda (human)
adjective skild skilt skilda : från:np (human)
adjective skinande
adjective skinande_ren
adjective skissartad
invariable skitbra
adjective skitdålig
adjective skitförbannad (human)
adjective skitig
invariable skitkul
adjective skiträdd skiträdd skiträdda (human)
adjective skitsur (human)
adjective skittråkig
adjective skivad ~1/0
adjective skogbevuxen
adjective skojig
adjective skoningslös
manner skoningslöst = skoningslös_a
adjective skotsk
adjective skottsäker
invariable skraj [pred]
adjective skrattretande
manner skrattretande = skrattretande_a
adjective skriftlig
invariable skrymmande
adjective skrynklig
adjective skräckinjagande
manner skräckinjagande = skräckinjagande_a
adjective skräckslagen (animate)
adjective skräddarsydd
adjective skrämmande
manner skrämmande = skrämmande_a
adjective skröplig
adjective skuggig
adjective skuldfri
adjective skum skumt skumma
manner skumt = skum_a
adjective skyddad
adjective skyddad : mot:np, från:np
adjective skyddande
adjective skygg
adjective skyhög
adjective skyldig : -, till:np
adjective skyldig : till:to
adjective skyndsam
adjective skäggig
adjective skälig
adjective skämd skämt skämda - - (edible)
adjective skämmig
adjective skämtsam
manner skämtsamt = skämtsam_a
adjective skär
adjective skärpt (human)
adjective skånsk
adjective skön
manner skönt = skön_a
adjective skör
manner skört = skör_a
adjective skötsam
adjective slagfärdig (human)
adjective slank (human)
adjective slapp ~1/0
adjective slarvig
adjective slarvig : med:np
manner slarvigt = slarvig_a
adjective slaskig
adjective slemmig
adjective sliskig
adjective sliten
adjective slovensk
adjective slug
manner slugt = slug_a
adjective slumpartad
adjective slumpmässig
manner slumpmässigt = slumpmässig_a
invariable slut [pred] (event|time|activity) "till ända"
invariable slut.mycket [pred] (animate) "mycket trött" ~0.7/0
invariable slut_i_lager [pred]
adjective slutgiltig
manner slutgiltigt = slutgiltig_a
adjective slutkörd (human)
adjective slutlig
manner slutligt = slutlig_a
adjective slutsåld slutsålt slutsålda - -
invariable släkt [pred] : -, med:np (human)
adjective slät slätt släta
adjective slätrakad (human)
manner slätt = slät_a
adjective slående
manner slående = slående_a
adjective slö slött slöa
adjective slösaktig
manner slött = slö_a
adjective smakfull
manner smakfullt = smakfull_a
adjective smaklig
manner smakligt = smaklig_a
adjective smaklös
adjective smakrik
adjective smaksatt
adjective smal
manner smalt = smal_a
adjective smarrig
adjective smart
manner smart = smart_a
adjective smaskig
adjective smickrad
adjective smickrad : över:that, av:np
adjective smidig
manner smidigt = smidig_a
adjective smittad
adjective smittsam smittsamt smittsamma
adjective smockfull
adjective smutsig
adjective smällfet
adjective smällkall
adjective smält
invariable smärre [attr]
adjective smärtfri
manner smärtfritt = smärtfri_a
adjective smärtsam smärtsamt smärtsamma
adjective smärtsam smärtsamt smärtsamma : för:np
manner smärtsamt = smärtsam_a
invariable smärtstillande
adjective småaktig
adjective småsint
adjective småskalig
adjective snabb
manner snabbt = snabb_a
adjective snabbtänkt
invariable snabbväxande
adjective snar
adjective snarlik
adjective snarstucken (human)
adjective sned snett sneda
adjective snobbig (human)
adjective snokande (human)
adjective snorhal
adjective snorig
adjective snurrig
adjective snuskig
adjective snustorr
adjective snuvig
adjective snygg
manner snyggt = snygg_a
adjective snäll : -, mot:np
adjective snäll.av [pred] : av:np
manner snällt = snäll_a
adjective snäv
adjective snål
adjective snöfri
adjective snöig
adjective snötäckt snötäckt snötäckta
adjective snövit
adjective social
manner socialt = social_a
adjective socialdemokratisk
adjective socialistisk
adjective socioekonomisk
adjective sociologisk
adjective sockerfri
adjective sockrig
adjective sofistikerad
adjective solbelyst solbelyst solbelysta
adjective solbränd solbränt solbrända
adjective solidarisk
adjective solig
adjective solklar
adjective solvent
adjective somalisk
adjective somrig
adjective sorglig : -, that, to
manner sorgligt = sorglig_a
adjective sorglös
adjective sorgsen (animate)
manner sorgset = sorgsen_a
adjective sovande [attr]
adjective sovjetisk
adjective spansk
invariable spansktalande
adjective sparsam sparsamt sparsamma
manner sparsamt = sparsam_a
adjective spartansk
adjective speciell
manner speciellt = speciell_a
adjective specifik
manner specifikt = specifik_a
adjective spektakulär
manner spektakulärt = spektakulär_a
adjective spekulativ
adjective spelbar
adjective spetsig
manner spetsigt = spetsig_a
adjective spinkig
invariable spirande ~1/0
adjective splitterny splitternytt splitternya
adjective splittrad
invariable splittrande
adjective spontan
manner spontant = spontan_a
adjective sporadisk
manner sporadiskt = sporadisk_a
adjective sportig
adjective sportintresserad
adjective sportslig
adjective sprillans_ny
adjective spritt_naken
adjective spritt_ny
adjective sprucken sprucket spruckna - -
adjective spräckt spräckt spräckta
adjective språklig
manner språkligt = språklig_a
adjective spröd
adjective spydig
adjective spänd spänt spända
adjective spänd spänt spända : på:np, på:wh ~1/3
adjective spännande : -, to
adjective spårlös
manner spårlöst = spårlös_a
adjective spöklik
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
adjective statslös
invariable stegvis
manner stegvis = stegvis_a
adjective stekhet
adjective stekt stekt stekta - -
adjective stel
manner stelt = stel_a
adjective stelfrusen
adjective stendöd
adjective stendöv
adjective stenhård
adjective stenig
adjective stenrik
adjective stensäker [pred]
adjective stereotyp ~1/0
adjective steril
adjective stilfull
adjective stilig
manner stiligt = stilig_a
adjective stilistisk
invariable stilla
invariable stillasittande
invariable stillastående
adjective stillsam stillsamt stillsamma
manner stillsamt = stillsam_a
adjective stimmig
adjective stimulerande
adjective stjärnklar
adjective stjärnlös
adjective stoisk
adjective stojig
adjective stollig
adjective stolt : -, över:np, över:that, över:to, to
manner stolt = stolt_a
adjective stor stort stora större störst
manner stort = stor_a
adjective stormig
adjective storskalig
adjective storslagen
manner storslaget = storslagen_a
adjective storögd
adjective straffbar
adjective stram
adjective strategisk
manner strategiskt = strategisk_a
adjective stressad
adjective stressande
adjective stressig
manner stressigt = stressig_a
adjective strikt
manner strikt = strikt_a
adjective strukturell
adjective strukturerad ~1/0
adjective sträng : -, mot:np
adjective sträng : med:np
manner strängt = sträng_a
adjective sträv
adjective strålande
manner strålande = strålande_a
adjective strömlös
adjective stukad ~1/0
adjective stulen stulet stulna - -
adjective stum stumt stumma
adjective stupfull
adjective stygg
adjective styv
manner styvt = styv_a
adjective styvsint
adjective städad
invariable ställföreträdande
adjective ständig
manner ständigt = ständig_a
adjective stängd stängt stängda - -
adjective ståndaktig
adjective ståtlig
adjective stökig "i oordning"
adjective stökig.mycket "med mycket oväsen" ~1.5/0
invariable störande ~1/0
adjective störig
adjective stötande
manner stötande = stötande_a
adjective stött
adjective stöttande
adjective subjektiv
manner subjektivt = subjektiv_a
adjective sublim
adjective subtil
manner subtilt = subtil_a
adjective subventionerad
adjective subversiv
adjective successiv
manner successivt = successiv_a
adjective suddig
adjective sugen suget sugna : -, på:np, på:to (animate)
adjective sund sunt sunda
manner sunt = sund_a
adjective sunkig
adjective superb
invariable superbra
adjective superfin
adjective sur (edible) "som smakar citron"
adjective sur.dåligt (human) "på dåligt humör" ~0.7/0
adjective sur.dåligt : på:np, för:that (human)
adjective sur.över : över:np, för:np (human)
adjective surrealistisk
adjective suspekt
adjective suverän
adjective svag
manner svagt = svag_a
adjective svagt_upplyst
adjective sval
manner svalt = sval_a
adjective svart
adjective svartsjuk : -, på:np (human)
manner svartsjukt = svartsjuk_a
adjective svartvit svartvitt svartvita
adjective svekfull
adjective svensk
adjective svenskspråkig
invariable svensktalande
adjective svettig
adjective svimfärdig
adjective svinkall
adjective svullen
adjective svår : -, to, för:np
adjective svår.allvarlig (illness) "allvarlig"
adjective svår.sjukdom (illness|feeling)
adjective svårbegriplig
adjective svårfångad
adjective svårförståelig
adjective svårläst
adjective svårlöst svårlöst svårlösta
adjective svårslagen
adjective svårsmält
adjective svårtillgänglig
adjective sydafrikansk
adjective sydamerikansk
adjective sydkoreansk
adjective sydlig
invariable sydligaste ~1/0
invariable sydvästra [attr]
invariable sydöstra [attr]
adjective sylvass
adjective symbolisk
manner symboliskt = symbolisk_a
adjective symmetrisk
adjective sympatisk
adjective syndig
adjective synlig
adjective synlig : för:np
manner synligt = synlig_a
adjective synonym ~1/0
adjective synsk
adjective synskadad
adjective syntetisk
adjective syrisk
adjective syrlig
adjective sysselsatt : -, med:np, med:to (human)
adjective sysslolös
adjective systematisk
manner systematiskt = systematisk_a
adjective systemisk
adjective säckig
adjective säker : -, på:np, på:that, that, på:wh (human) "utan tvivel"
manner säkert = säker_a
adjective säker.utan : -, to "utan fara" ~0.7/0
adjective säker : på:to (human) ~0/1
manner säkert = säker_a.utan ~0.7/0
adjective sällskaplig
adjective sällsynt
manner sällsynt = sällsynt_a
adjective sängliggande
adjective säregen
adjective särskild särskilt särskilda
manner särskilt = särskild_a
adjective säsongsbetonad
adjective sårad (human)
adjective sårad : av:np (human)
invariable sårande ~1/0
adjective sårbar
adjective sårbar : för:np
invariable södergående
invariable södra [attr]
adjective sömlös
manner sömlöst = sömlös_a
adjective sömnig
adjective sömnlös
invariable sönder [pred]
adjective sönderbränd sönderbränt sönderbrända
adjective sönderriven sönderrivet sönderrivna - -
adjective söt sött söta (animate|clothing|body|thing|building) "näpen"
manner sött = söt_a
adjective söt.smakar sött söta (food|drink|substance) "som smakar socker" ~0.7/0
adjective sötad
manner sött = söt_a.smakar ~0.7/0
adjective tacksam tacksamt tacksamma : -, för:np, för:that
adjective tacksam : mot:np
adjective tacksam tacksamt tacksamma : över:np, över:that, that ~0/2
adjective tacksam.mot tacksamt tacksamma : mot:np
manner tacksamt = tacksam_a
adjective tafatt
adjective taggig
adjective tajt
manner tajt = tajt_a
adjective taktfull
manner taktfullt = taktfull_a
adjective taktisk
manner taktiskt = taktisk_a
adjective talangfull
adjective talför
adjective talrik
adjective tam tamt tama
adjective tandlös
invariable tankeväckande
adjective tankfull (human)
manner tankfullt = tankfull_a
adjective tanklös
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
adjective tibetansk
adjective tidig
invariable tidigare [attr]
adjective tidlös
invariable tidsbesparande
adjective tidskrävande
invariable tidsödande
adjective tight tight tighta
invariable till_hjälp [pred]
invariable till_salu [pred post] ~1/0
adjective tillbakadragen
adjective tilldragande
manner tilldragande = tilldragande_a
invariable tillfreds [pred] : -, med:np (human)
adjective tillfredsställande
manner tillfredsställande = tillfredsställande_a
adjective tillfrusen (place)
adjective tillfällig
manner tillfälligt = tillfällig_a
adjective tillförlitlig
manner tillförlitligt = tillförlitlig_a
adjective tillförordnad
adjective tillgiven
manner tillgivet = tillgiven_a
adjective tillgänglig : -, för:np
adjective tillräcklig
adjective tillräcklig : för:np
manner tillräckligt = tillräcklig_a
adjective tillräknelig
adjective tillrådlig
adjective tilltalande
manner tilltalande = tilltalande_a
adjective tilltänkt
adjective tillämpad ~1/0
adjective tillämplig
adjective tillåten : -, to
adjective tioårig
adjective tjatig
adjective tjeckisk
adjective tjock
adjective tjockhudad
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
adjective tolerant : mot:np
adjective tom tomt tomma
manner tomt = tom_a
adjective tondöv
invariable tongivande
adjective tonårig
invariable topless
invariable toppen [pred]
manner toppen = toppen_a
adjective toppenbra
adjective torkad
adjective torr
adjective total
manner totalt = total_a
adjective totalförstörd
adjective totalitär
adjective traditionell
manner traditionellt = traditionell_a
adjective trafikerad
adjective tragisk
manner tragiskt = tragisk_a
adjective tramsig
adjective transatlantisk
adjective transparent
adjective transsexuell
adjective trasig
adjective traumatiserad
adjective traumatisk
adjective tredimensionell
adjective trekantig
adjective trendig
manner trendigt = trendig_a
adjective trevlig : -, to
adjective trevlig.mot : mot:np (human)
manner trevligt = trevlig_a
adjective treårig
invariable trippel
adjective trist
invariable triumferande
adjective trivial
adjective trivsam trivsamt trivsamma
adjective trofast
adjective trogen : -, np, mot:np
manner troget = trogen_a
adjective trolig : -, that
adjective trolös
adjective tropisk
adjective trotsig
manner trotsigt = trotsig_a
adjective trovärdig
manner trovärdigt = trovärdig_a
adjective trubbig
manner trubbigt = trubbig_a
adjective trumpen
adjective tryckt.stämning ~1/0
adjective trygg
manner tryggt = trygg_a
adjective träffsäker
adjective trådlös
manner trådlöst = trådlös_a
adjective tråkig : -, to "ointressant"
adjective tråkig.väcker : -, that, to (text|event|abstract) "som väcker sorg" ~0.7/0
manner tråkigt = tråkig_a.väcker ~0.7/0
adjective trång trångt trånga trängre trängst
manner trångt = trång_a
adjective trångsynt
adjective trög
invariable trögflytande
adjective trögtänkt trögtänkt trögtänkta
adjective trött : -, på:np, på:to
manner trött = trött_a
adjective tröttsam tröttsamt tröttsamma
adjective tuff
manner tufft = tuff_a
adjective tumultartad
adjective tung tungt tunga tyngre tyngst
manner tungt = tung_a
adjective tunn tunt tunna
adjective tunnhårig
manner tunt = tunn_a
adjective turbulent
adjective turkisk
adjective turkos
adjective tursam tursamt tursamma
adjective tveksam tveksamt tveksamma
adjective tveksam tveksamt tveksamma : till:np, wh
manner tveksamt = tveksam_a
adjective tvetydig
manner tvetydigt = tvetydig_a
adjective tvivelaktig
manner tvivelaktigt = tvivelaktig_a
adjective tvungen.2 : -, to
adjective tvär
adjective tvärsäker [pred]
manner tvärt = tvär_a
adjective tvärvetenskaplig
invariable tvättäkta
adjective tvångsmässig
manner tvångsmässigt = tvångsmässig_a
adjective tvåspråkig
adjective tvåårig
adjective tydlig : -, that
manner tydligt = tydlig_a
adjective typisk : -, för:np
manner typiskt = typisk_a
adjective tysk
invariable tysktalande
adjective tyst
manner tyst = tyst_a
adjective tystlåten
adjective täckt : -, av:np, med:np
adjective tänkbar
manner tänkbart = tänkbar_a
adjective tänkvärd
adjective täppt täppt täppta ~1/0
adjective tät tätt täta
manner tätt = tät_a
adjective tävlingsinriktad
adjective tävlingslysten
adjective tålig : -, mot:np
manner tåligt = tålig_a
adjective tålmodig : -, med:np
manner tålmodigt = tålmodig_a
adjective tårögd
adjective töntig
adjective törstig
invariable udda
manner udda = udda_a
adjective ugnsbakad
adjective ukrainsk
adjective ullig
adjective ultimat ultimat ultimata
adjective ultraviolett ultraviolett ultravioletta
adjective undantagen undantaget undantagna : -, från:np
adjective underbar : -, to, that
manner underbart = underbar_a
adjective underbemannad
adjective underbetald
adjective underförstådd
adjective undergiven
adjective underhållande
manner underhållande = underhållande_a
adjective underjordisk
adjective underlig : -, that
manner underligt = underlig_a
adjective underliggande
adjective underlägsen : -, np
adjective undermedveten
adjective undermålig
adjective undernärd
adjective underskattad
adjective underskön
manner underskönt = underskön_a
invariable understa [attr]
adjective underställd
adjective underutvecklad
adjective underviktig
adjective underårig
invariable undre [attr]
invariable undvikande ~1/0
adjective ung ungt unga yngre yngst
adjective ungdomlig
adjective ungefärlig
manner ungefärligt = ungefärlig_a
adjective ungersk
adjective uniformerad
adjective unik
adjective unik : för:np
adjective universell
manner universellt = universell_a
adjective unken
adjective upp-och-ned [pred]
invariable upp_och_ner [pred] ~1/0
adjective uppblåsbar uppblåsbart uppblåsbara - -
adjective uppblåst
adjective uppdaterad [pred]
adjective uppenbar : -, that
manner uppenbart = uppenbar_a
adjective uppfriskande
manner uppfriskande = uppfriskande_a
adjective uppgiven ~1/0
adjective upphetsad (animate)
adjective upphovsrättsskyddad
adjective upphöjd
invariable uppiggande
adjective uppjagad (human)
adjective uppklädd
adjective uppkopplad
adjective uppkäftig
adjective upplyst ~1/0
adjective uppmuntrande
adjective uppmärksam uppmärksamt uppmärksamma
adjective uppmärksam uppmärksamt uppmärksamma : på:np
manner uppmärksamt = uppmärksam_a
adjective uppnåelig
adjective upprepad
manner upprepat = upprepad_a
adjective uppriktig
adjective uppriktig : mot:np, med:np
manner uppriktigt = uppriktig_a
adjective upprorisk
adjective upprymd upprymt upprymda (human)
adjective upprätt upprätt upprätta
adjective upprörande
manner upprörande = upprörande_a
adjective upprörd upprört upprörda : -, över:np, över:that (human)
adjective uppsagd
invariable uppseendeväckande
adjective uppskakad
adjective uppskattad ~1/0
adjective uppskjuten
adjective uppspelt (human)
manner uppspelt = uppspelt_a
adjective uppsvullen
adjective uppsvälld
adjective upptagen : -, med:np, med:to (human) "som har mycket att göra"
adjective upptagen.ledig (furniture|place|building) "inte ledig" ~0.7/0
adjective uppvuxen uppvuxet uppvuxna - - [pred] (human)
invariable ur_funktion [pred]
adjective urban
adjective urbota_dum
adjective urenkel
adjective urfattig
adjective urgammal urgammalt urgamla
adjective ursinnig (human)
manner ursinnigt = ursinnig_a
adjective urskillningslös
manner urskillningslöst = urskillningslös_a
adjective ursnygg
manner ursnyggt = ursnygg_a
adjective ursprunglig
manner ursprungligt = ursprunglig_a
invariable ursäktande
adjective urtråkig
adjective urusel
adjective urusel : på:np, på:to
adjective uråldrig
adjective usel
adjective usel : på:np, på:to
invariable utanför [pred] (human) ~1/0
adjective utarbetad (human)
adjective utbildad
adjective utblottad
adjective utbredd utbrett utbredda
adjective utbränd
adjective utbytbar
adjective utdöd utdött utdöda
adjective utelåst
adjective utesluten [pred]
adjective utfattig
adjective utförlig
adjective uthärdlig
adjective uthållig
adjective utklädd
adjective utlandsfödd
adjective utled [pred]
adjective utled [pred] : på:np
adjective utländsk
adjective utmattad (animate)
adjective utmattad : av:np, efter:np (animate)
adjective utmärglad
adjective utmärkt
manner utmärkt = utmärkt_a
adjective utochinvänd
adjective utomeuropeisk
adjective utomjordisk
adjective utomordentlig
manner utomordentligt = utomordentlig_a
adjective utpräglad
invariable utrikes
adjective utrikesfödd
adjective utrotningshotad
adjective utrustad : -, med:np
adjective utsliten (human)
adjective utsmyckad
adjective utspridd utspritt utspridda
adjective utspädd
invariable utstickande
adjective utstuderad
adjective utsvulten
adjective utsåld utsålt utsålda
adjective utsökt
manner utsökt = utsökt_a
adjective utsövd
adjective uttalad ~1/0
adjective uttjatad
adjective uttorkad
adjective uttrycklig
manner uttryckligt = uttrycklig_a
adjective uttrycksfull
adjective uttråkad
invariable uttömmande
adjective utvald
adjective utvilad
adjective utvändig
adjective utåtriktad
adjective vacker
manner vackert = vacker_a
adjective vadderad
adjective vag
adjective vaginal
adjective vakant
adjective vaken
adjective vaksam vaksamt vaksamma
adjective valfri
manner valfritt = valfri_a
adjective van : -, vid:np, vid:to, to (animate)
adjective vanemässig
adjective vanlig
adjective vansinnig "från vettet"
manner vansinnigt = vansinnig_a
adjective vansinnig.mycket (human) "mycket arg" ~0.7/0
manner vansinnigt = vansinnig_a.mycket ~0.7/0
adjective vansklig
adjective vanvettig
adjective varaktig
adjective vardaglig
adjective variabel ~1/0
adjective varierad
adjective varm
adjective varmhjärtad (human)
manner varmt = varm_a
adjective varsam varsamt varsamma (human)
adjective varsam varsamt varsamma : med:np (human)
manner varsamt = varsam_a
adjective vass
manner vasst = vass_a
invariable vattenlevande
adjective vattentät vattentätt vattentäta
adjective vattnig
adjective vedeldad
adjective vedertagen
adjective vedervärdig
adjective vegansk veganskt veganska - -
adjective vegetarisk
adjective venetiansk
adjective verbal
manner verbalt = verbal_a
adjective verklig
adjective verklighetstrogen
adjective verkningslös
adjective verkningslös : mot:np
adjective verksam verksamt verksamma
invariable verkställande
adjective vertikal
manner vertikalt = vertikal_a
adjective vetenskaplig
adjective vetgirig (human)
manner vetenskapligt = vetenskaplig_a
adjective veterinärmedicinsk
adjective vettig
manner vettigt = vettig_a
adjective vettskrämd (human)
adjective vid vitt vida ~2.5/0
manner vitt = vid_a
invariable vid_liv [pred]
invariable vid_medvetande [pred] (human)
invariable vid_sina_sinnens_fulla_bruk [pred]
adjective vidrig
manner vidrigt = vidrig_a
adjective vidskeplig
adjective vidsträckt
adjective vidöppen
adjective vietnamesisk
adjective vig
invariable vikande ~1/0
adjective viktig : -, to, that, för:np
invariable viktigaste [attr]
adjective viktoriansk
invariable vilande ~1/0
adjective vild vilt vilda
adjective vildsint
adjective viljestark (human)
adjective viljesvag
manner vilt = vild_a
adjective villig : -, to
manner villigt = villig_a
adjective villkorlig
adjective villrådig
invariable vilse [pred] (animate)
adjective vilseledande
adjective vilsen (animate)
invariable vindstilla
adjective vindtät
adjective vindögd
adjective vinglig
adjective vinkelrät
adjective vinröd
invariable vinstdrivande
invariable vinstgivande
adjective vintergrön
adjective violett
adjective viral
adjective virrig
adjective virtuell
manner virtuellt = virtuell_a
adjective vis
adjective vispad ~1/0
manner vist = vis_a
adjective viss [attr]
adjective vissen (plant)
adjective visuell
manner visuellt = visuell_a
adjective vit vitt vita
adjective vitaktig
adjective vital
adjective vithårig
adjective vokal ~1/0
adjective vresig
adjective vrålhungrig
adjective vulgär
adjective vulkanisk
adjective vuxen
adjective väderbiten
adjective väl_förberedd (human)
adjective välartad (human)
adjective välavlönad
adjective välbehållen [pred]
adjective välbehövlig
adjective välbekant
adjective välbesökt
adjective välbetald
adjective välbevarad
adjective välbyggd
adjective välbärgad
adjective väldig
manner väldigt = väldig_a
invariable väldoftande
adjective väletablerad
invariable välfungerande
adjective välförberedd (human)
adjective välförtjänt
adjective välgjord
adjective välgrundad
invariable välgörande
adjective välinformerad (human)
adjective välisolerad
adjective välklädd välklätt välklädda
adjective välkommen välkommet välkomna : -, to, till:np
adjective välkänd välkänt välkända
adjective välmenande
adjective välmående
adjective välnärd
adjective välordnad
adjective välorganiserad
adjective välplanerad
adjective välrenommerad
adjective välriktad
adjective välsignad
adjective välskriven
adjective välskött
invariable välsmakande
adjective vältalig
manner vältaligt = vältalig_a
adjective vältränad
adjective väluppfostrad
adjective välutbildad
adjective välutrustad
adjective välutvecklad
adjective välvd
adjective välvillig
adjective vänlig : -, mot:np
manner vänligt = vänlig_a
adjective vänskaplig
adjective vänster vänstra vänstra - - [attr]
adjective vänsterextrem
adjective vänsterhänt
adjective vänsterinriktad
adjective väntad
adjective väpnad
adjective värd värt värda : -, np, to
adjective värdefull
adjective värdefull : för:np
adjective värdelös
adjective värdelös : på:np, på:to (human)
manner värdelöst = värdelös_a
adjective värdig : -, np
adjective världsberömd
adjective världskänd
invariable världsledande
adjective världslig
invariable världsomfattande
adjective världsomspännande
adjective väsentlig : -, to, that
manner väsentligt = väsentlig_a
adjective västerländsk
adjective västlig
invariable västra [attr]
adjective växande
adjective vågig
adjective vågrät vågrätt vågräta
manner vågrätt = vågrät_a
adjective våldsam våldsamt våldsamma
manner våldsamt = våldsam_a
adjective vårdslös
manner vårdslöst = vårdslös_a
adjective våt vått våta
adjective vördnadsvärd
adjective walesisk
adjective ynklig
manner ynkligt = ynklig_a
adjective ypperlig
manner ypperligt = ypperlig_a
adjective yr
adjective yrkesmässig
adjective ytlig
manner ytligt = ytlig_a
invariable ytterligare [attr]
invariable yttersta [attr]
invariable yttre [attr]
invariable à_jour [pred]
adjective äcklad
adjective äcklad : av:np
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
adjective älskvärd
adjective ändlig
adjective ändlös
manner ändlöst = ändlös_a
adjective änglalik
adjective ängslig
manner ängsligt = ängslig_a
adjective äregirig
adjective ärelysten
adjective ärftlig
adjective ärlig : -, mot:np
adjective ärlig : med:np ~0/2
adjective ärlig.om : om:np
manner ärligt = ärlig_a
adjective ärmlös
adjective ärrad
adjective ätbar
adjective ätlig
adjective äventyrlig
adjective åksjuk
adjective ålderdomlig
invariable åldrande ~1/0
adjective ångerfull
adjective årlig
manner årligt = årlig_a
adjective återhållsam
adjective åtsittande
adjective åtskild åtskilt åtskilda - -
adjective åtskillig
manner åtskilt = åtskild_a
adjective åttaårig
invariable öde
adjective ödesdiger
adjective ödmjuk
manner ödmjukt = ödmjuk_a
adjective ödslig
adjective ögonblicklig
adjective ökande
adjective ökänd ökänt ökända
adjective ökänd ökänt ökända : för:np
adjective öm ömt ömma
manner ömt = öm_a
adjective ömsesidig
manner ömsesidigt = ömsesidig_a
adjective ömtålig
adjective önskvärd önskvärt önskvärda
adjective öppen : -, för:np
adjective öppen.med [pred] : med:np, om:np (human)
adjective öppen.mot [pred] : mot:np (human, human)
adjective öppensinnad
manner öppet = öppen_a
invariable öronbedövande
adjective österrikisk
adjective östeuropeisk
adjective östlig
invariable östra [attr]
invariable över [pred]
adjective överansträngd
invariable överbeskyddande
adjective överbetald
adjective överbliven
adjective överdriven
manner överdrivet = överdriven_a
adjective överdådig
adjective överflödig
adjective överfull
adjective överförbar
adjective övergiven
invariable övergripande
invariable övergående ~1/0
adjective överhängande
adjective överkokt
adjective överkomlig
adjective överkvalificerad
adjective överkänslig
adjective överkörd
adjective överlycklig
adjective överlägsen : -, np
adjective övermogen
adjective övermänsklig
adjective övernaturlig
adjective överordnad
adjective överprisad
adjective överraskad : -, över:that, av:np
adjective överraskad : av:that, över:np ~0/1
adjective överraskande
manner överraskande = överraskande_a
adjective överrepresenterad
invariable överseende
adjective överskattad
adjective överskådlig
invariable översta [attr]
adjective överstökad
invariable översvallande
adjective översynt (human)
adjective övertygad : -, om:np, om:that
adjective övertygande
manner övertygande = övertygande_a
adjective övertänd
adjective överviktig
invariable övervägande ~1/0
adjective överväldigad
adjective överväldigad : av:np
adjective överväldigande
manner överväldigande = överväldigande_a
invariable övre [attr]
adjective övrig
