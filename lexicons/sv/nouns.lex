# Nouns.

en abborre abborrar <animal>
en abbot abbotar <role>
ett abonnemang abonnemang abonnemangs+ <abstract>
en abort aborter [countable mass] <event>
en acceleration [mass] <abstract>
en accent accenter <abstract>
en acceptans [mass] <abstract>
ett ackord ackord ackords+/ackord+ <abstract>
en ackumulering ackumuleringar <abstract>
en action [mass] <activity>
en actionfilm actionfilmer <text>
en adapter adaptrar <device>
en adel adeln - - [mass] <group>
en adhd [mass] <illness>
ett adjektiv adjektiv <text>
en administration administrationer <group>
en administratör administratörer administratörs+ <role>
en adoption adoptioner <event>
ett adrenalin [mass] <substance>
en adress adresser <text>
ett adverb adverb <text>
en advokat advokater <role>
en advokatbyrå advokatbyråer <group>
en affisch affischer <thing>
en affär affärer affärs+ <abstract> "överenskommelse" ~0.7/0
en affär.där affärer affärs+ <building> "där man handlar"
en affär.skandal affärer affärs+ <event> "skandal eller romans" ~1.4/0
plural affärer affärerna <activity>
en affärsförbindelse affärsförbindelser <abstract>
en affärsidé affärsidéer <abstract>
en affärskvinna affärskvinnor <role>
en affärsman affärsmannen affärsmän affärsmännen <role>
en affärsresa affärsresor <event>
en affärsverksamhet affärsverksamheter <activity>
en afghan afghaner <role>
en afrikan afrikaner <role>
en afton aftnar <time>
en aftonklänning aftonklänningar <clothing>
en agenda agendor <text>
en agent agenter <role>
ett agg [mass] <feeling>
en aggression aggressioner [countable mass] <feeling>
en aids [mass] <illness>
en akademi akademier <group>
en akademiker akademiker <role>
en akne [mass] <illness>
en akrobat akrobater <role>
en akronym akronymer <text>
en akt akter <event>
en akt.handlingar akter <text> ~1/0
en akter aktrar <place>
en aktie aktier <money>
ett aktiebolag aktiebolag <group>
en aktiehandlare aktiehandlare <role>
en aktiemarknad aktiemarknader <abstract>
en aktieägare aktieägare <role>
en aktion <event>
en aktivering aktiveringar <event>
en aktivism [mass] <activity>
en aktivist aktivister <role>
en aktivitet aktiviteter <activity>
en aktning [mass] <feeling>
en aktör <role>
en akut.sjukhus akuter <place> "akutmottagning" ~1/0
en akutmottagning akutmottagningar <place>
ett akvarium akvariet akvarier akvarierna <thing>
en al <plant>
ett alarm alarm <device>
ett album album <thing>
en ale [mass] <drink>
ett alfabet alfabet <text>
en alg alger <plant>
en algebra [mass] <abstract>
en algoritm algoritmer <abstract>
ett alias <text>
ett alibi <text>
en alkis <person>
en alkohol [mass] <drink>
en alkoholism [mass] <illness>
en alkoholist alkoholister <role>
ett alkoholproblem alkoholproblem <illness>
en allemansrätt [mass] <abstract>
en allergi allergier <illness>
en allians allianser <group>
en allierad allierade allierade allierade <person>
en alligator alligatorer <animal>
en allmänbildning - [mass] <abstract>
en allmänhet [mass] <group>
ett allvar [mass] <abstract>
en allätare allätare <animal>
en alm almar <plant>
en almanacka almanackor <thing>
en alpacka alpackor alpacka+ <animal>
en altan altaner <place>
ett altare altaret altaren altarna altar+ <furniture>
ett alternativ alternativ <abstract>
en altfiol altfioler <thing>
ett aluminium [mass] <substance>
en aluminiumfolie - [mass] <substance>
en alumn alumner <person>
en alv alver <person>
en amatör amatörer <role>
en ambassad ambassader <building>
en ambassadör ambassadörer ambassadörs+ <role>
en ambition ambitioner <feeling>
en ambulans ambulanser <vehicle>
en amerikan amerikaner <role>
en amerikanare amerikanare <role>
ett amfetamin [mass] <substance>
en amiral amiraler <role>
en ammoniak [mass] <substance>
en ammunition [mass] <substance>
en amnesti amnestier <abstract>
en amning [mass] <activity>
en anakonda anakondor <animal>
en analfabet analfabeter <person>
en analogi analogier <abstract>
en analys analyser <abstract>
en analytiker analytiker <role>
en ananas ananaser [countable mass] <food>
en anarki [mass] <abstract>
en anarkist <role>
en anatomi [mass] <abstract>
ett anbud <money>
en and änder <animal>
en anda [mass] <feeling>
en ande andar <person>
en andedräkt [mass] <substance>
en andel andelar andels+ <abstract>
ett andetag andetag <event>
en andlighet [mass] <abstract>
en andning [mass] <activity>
ett andranamn andranamn <text>
en andraplats andraplatsen - - [mass] <abstract>
ett andraspråk andraspråk <abstract>
en anekdot anekdoter <text>
ett anfall anfall anfalls+ <illness> "plötslig kramp"
ett anfall.angrepp anfall anfalls+ <event> "angrepp" ~0.7/0
en anfallare anfallare <role>
en angelägenhet angelägenheter <abstract>
en angivare angivare <person>
ett angrepp angrepp angrepps+ <event>
en angripare angripare <person>
en anhängare anhängare <person>
en anhörig anhörige anhöriga anhöriga <person>
en animation animationer <text>
en anime [mass] <text>
en aning aningar <abstract>
en anka ankor <animal>
ett ankare ankaret ankare ankarna ankar+ <thing>
en ankel anklar <body>
en anklagelse anklagelser <text>
en anknytning <abstract>
en ankomst ankomster <event>
en ankunge ankungar <animal>
en anledning anledningar <abstract>
en anläggning anläggningar <building>
en anmälan anmälan anmälningar anmälningarna <text>
en anmälning <text>
en anmärkning anmärkningar <text>
en annektering annekteringar <event>
ett annex <building>
en annons annonser <text>
en annonsör annonsörer <person>
en anonymitet [mass] <abstract>
en anordning anordningar <device>
en anpassning anpassningar <event>
ett anseende [mass] <abstract>
ett ansikte ansikten <body>
en ansjovis ansjovisar [countable mass] <food>
ett anslag anslag anslags+ <text>
en anslagstavla <thing>
en anslutning anslutningar <abstract>
ett anspråk anspråk <abstract>
en anstalt anstalter <building>
en ansträngning ansträngningar [countable mass] <activity>
en anställd anställda anställda anställda <role>
en anställning anställningar <activity>
en anställningsintervju anställningsintervjuer <event>
en anständighet [mass] <abstract>
ett ansvar ansvar ansvars+ [countable mass] <abstract>
en ansvarskänsla - [mass] <feeling>
en ansvarsskyldighet [mass] <abstract>
en ansökan ansökan ansökningar ansökningarna <text>
ett antagande antaganden <abstract>
ett antal antal [measure] <abstract>
en anteckning anteckningar <text>
ett anteckningsblock anteckningsblock <thing>
en anteckningsbok anteckningsböcker <thing>
ett anteckningshäfte anteckningshäften <text>
en antenn antenner <device>
en antibiotika [mass] <substance>
en antik.tid antiken - - <time> "forntiden i Grekland och Rom" ~1/0
en antikropp antikroppar <body>
en antikvitet antikviteter <thing>
en antilop antiloper <animal>
en antisemitism [mass] <abstract>
en antologi <text>
en antropologi [mass] <abstract>
en antydan antydan antydningar antydningarna <text>
ett anus <body>
en anvisning anvisningar <text>
ett användande [mass] <activity> ~1/0
en användare användare <person>
ett användargränssnitt <abstract>
ett användarnamn användarnamn <text>
en användbarhet [mass] <abstract>
en användning användningar [countable mass] <abstract>
en apa apor <animal>
en apartheid [mass] <abstract>
en apelsin apelsiner <food>
en apelsinjos apelsinjosen - - [mass] <drink>
en apelsinjuice [mass] <drink>
en apokalyps apokalypser <event>
en apostel apostlar <role>
ett apotek apotek apoteks+ <building>
en apotekare apotekare <role>
en app appar <thing>
en apparat apparater <device>
en applikation applikationer <thing>
plural applåder applåderna <event>
en aprikos aprikoser <food>
en april - - - [mass] <month>
en aptit [mass] <feeling>
en arab araber <role>
en arabiska [mass] <language>
en arbetare arbetare <role>
en arbetarklass [mass] <group>
en arbetarrörelse arbetarrörelser <group>
ett arbete arbeten [countable mass] <activity>
en arbetsbörda arbetsbördor <abstract>
en arbetsdag arbetsdagar <time>
en arbetsförmedling [mass] <group>
en arbetsgivare arbetsgivare <role>
en arbetsintervju arbetsintervjuer <event>
en arbetskamrat arbetskamrater <person>
en arbetskraft arbetskraften - - arbetskrafts+ [mass] <abstract>
ett arbetslag arbetslag <group>
en arbetsledare arbetsledare <role>
ett arbetsliv arbetslivet - - [mass] <abstract>
en arbetslivserfarenhet arbetslivserfarenheter <abstract>
en arbetslöshet [mass] <abstract>
en arbetslöshetsersättning <money>
en arbetsmarknad arbetsmarknader <abstract>
en arbetsmiljö arbetsmiljöer <abstract>
en arbetsnarkoman arbetsnarkomaner <role>
ett arbetspass arbetspass <time>
en arbetsplats arbetsplatser <place>
ett arbetsrum arbetsrummet arbetsrum arbetsrummen <place>
en arbetsstation arbetsstationer <device>
en arbetstagare <role>
en arbetstid arbetstider arbetstids+ [countable mass] <time>
ett arbetstillfälle arbetstillfällen <abstract>
ett arbetstillstånd <text>
en arbetsuppgift arbetsuppgifter <activity>
plural arbetsvillkor arbetsvillkoren <abstract>
en area <abstract>
en areal arealer <abstract>
en arena arenor <building>
en argentinare argentinare <role>
ett argument argument <abstract>
en argumentation [mass] <activity>
en aria <text>
en aritmetik [mass] <abstract>
ett ark ark <thing> "pappersblad"
en ark.båt <thing> "Noas båt" ~1.2/0
en arkad arkader <place>
en arkeolog arkeologer <role>
en arkeologi [mass] <abstract>
en arkitekt arkitekter <role>
en arkitektur [mass] <abstract>
ett arkiv arkiv <place>
ett arkivskåp <furniture>
en arm armar <body>
ett armband armband <thing>
ett armbandsur armbandsur <device>
en armbåge armbågar armbågs+ <body>
en armhävning armhävningar <activity>
en armhåla armhålor <body>
en armé arméer <group>
ett arrangemang arrangemang <abstract>
en arrangör arrangörer arrangörs+ <person>
en arrestering arresteringar <event>
en arrogans [mass] <abstract>
en arsenal arsenaler <building>
ett arsle arslen <body>
en art arter <abstract>
en artefakt artefakter <thing>
en artighet [mass] <abstract>
en artikel artiklar <text>
ett artilleri [mass] <group>
en artist artister <role>
en artrit [mass] <illness>
en artär artärer <body>
ett arv arv <abstract>
en arvinge arvingar <person>
ett arvode <money>
en asbest [mass] <substance>
en asfalt [mass] <substance>
en asiat asiater <role>
en ask askar [measure] <thing>
en aska [mass] <substance>
ett askfat askfat <thing>
en askkopp askkoppar <thing>
en asp aspar <plant>
en aspekt aspekter <abstract>
en aspirin aspiriner [countable mass] <substance>
en assistans [mass] <activity>
en assistent assistenter <role>
en association <abstract>
en asteroid asteroider <thing>
en astma astman - - astma+ [mass] <illness>
en astrofysiker astrofysiker <role>
en astrologi [mass] <abstract>
en astronaut astronauter <role>
en astronom astronomer <role>
en astronomi [mass] <abstract>
en asyl [mass] <abstract>
en asylsökande asylsökande <role>
en ateism [mass] <abstract>
en ateist ateister <role>
en ateljé ateljéer <place>
en atlas atlaser <text>
en atlet atleter <role>
en atmosfär atmosfärer <substance>
en atom atomer <thing>
en atombomb atombomber <thing>
en atomenergi [mass] <abstract>
ett atomvapen atomvapnet atomvapen atomvapnen <thing>
en att-göra-lista <text>
en attack attacker <event>
ett attentat <event>
en attityd attityder <abstract>
en attraktion attraktioner <abstract>
ett attribut <abstract>
en aubergine auberginer <food>
en audition auditioner <event>
en augusti - - - [mass] <month>
en auktion auktioner <event>
en auktoritet auktoriteter [countable mass] <abstract>
en aula aulor <place>
en aura auror aura+ <abstract>
en australiensare australiensare <role>
en australier australiern australier australierna <role>
en autentisering autentiseringar <activity>
en autism [mass] <illness>
en autograf autografer <text>
en automatisering [mass] <activity>
en autonomi [mass] <abstract>
en avatar avatarer <person>
en avbetalning avbetalningar <money>
en avbokning avbokningar <event>
ett avbrott avbrott <event>
en avdelning avdelningar <group>
ett avdrag <money>
en aveny avenyer <place>
ett avfall avfallet - - avfalls+ [mass] <substance>
en avfärd avfärder <event>
en avföring [mass] <substance>
plural avgaser avgaserna <substance>
en avgift avgifter avgifts+ <money>
en avgrund avgrunder <place>
en avgång avgångar avgångs+ <event> "början på resa"
en avgång.lämna avgångar avgångs+ <event> "att lämna sin post" ~0.7/0
en avhandling avhandlingar <text>
en avi <text>
en avisering aviseringar <text>
en avkastning [mass] <money>
en avkomma avkommor <person>
en avkoppling [mass] <activity>
ett avlopp avlopp avlopps+ <thing>
ett avloppsvatten [mass] <substance>
ett avlägsnande [mass] <event>
en avokado avokador <food>
en avresa avresor <event>
en avrättning avrättningar <event>
en avsaknad [mass] <abstract>
en avsats avsatser <place>
en avsikt avsikter <abstract>
ett avskaffande [mass] <event>
ett avsked avsked avskeds+ <event>
en avskedsansökan avskedsansökan avskedsansökningar avskedsansökningarna <text>
en avskildhet [mass] <abstract>
en avskrivning avskrivningar <money>
ett avskum avskummet avskum avskummen <person>
en avsky [mass] <feeling>
ett avslag avslag <event>
en avslappning [mass] <activity>
ett avslut <event>
en avslutning <event>
ett avslöjande avslöjanden <event>
ett avsnitt avsnitt <text>
en avspark <event>
en avstängning [mass] <event>
ett avstånd avstånd avstånds+ <abstract>
en avsändare avsändare <person>
ett avtal avtal avtals+ <text>
ett avtryck <thing>
en avtryckare avtryckare <thing>
en avund avunden - - avunds+ [mass] <feeling>
en avundsjuka [mass] <feeling>
en avveckling <event>
en avvikelse avvikelser <event>
en axel axlar <body> "kroppsdel"
en axel.linje axlar <abstract> "tänkt linje" ~1.2/0
en axelryckning <event>
en baby babyn babyer babyerna <person>
en backe backar <place>
en backspegel backspeglar <thing>
ett bacon [mass] <food>
ett bad bad <event>
plural badbyxor badbyxorna <clothing>
en baddräkt baddräkter <clothing>
en badhandduk <thing>
ett badhus <building>
ett badkar badkar <furniture>
en badminton [mass] <activity>
en badplats badplatsen - - [mass] <place>
en badrock badrockar <clothing>
ett badrum badrummet badrum badrummen badrums+ <place>
en badvakt badvakter <role>
en bag <thing>
ett bagage bagaget - - bagage+ [mass] <thing>
ett bagageutrymme bagageutrymmen <place>
en bagare bagare <role>
ett bageri bagerier <building>
en bagge <animal>
en baguette baguetter <food>
ett bajs [mass] <substance>
en bakdörr bakdörrar <thing>
en bakelse bakelser <food>
en bakgrund bakgrunder bakgrunds+ <abstract>
en bakgård bakgårdar <place>
ett bakhuvud bakhuvudet bakhuvuden bakhuvudena <body>
ett bakhåll bakhåll <event>
en baklucka bakluckor <place>
en bakplåt <thing>
ett bakplåtspapper - [mass] <substance>
ett bakpulver [mass] <food>
en baksida baksidor <place>
ett bakslag <event>
en baksmälla baksmällor <illness>
ett baksäte baksäten <place>
en baktanke baktankar <abstract>
en bakterie bakterier <animal>
ett bakverk bakverk <food>
en bal baler <event>
en balans [mass] <abstract>
en baldakin baldakiner <thing>
en balett baletter [countable mass] <activity>
en balk balkar <thing>
en balkong balkonger <place>
en ballad ballader <text>
en ballerina <woman>
en ballong ballonger <thing>
en balsal balsalar <place>
ett balsam [mass] <substance>
en bambu [mass] <plant>
en bana banor <place>
en banan bananer [countable mass] <food>
ett band band <group> "musikgrupp"
ett band.inspelning band <thing> "för inspelning" ~1.4/0
ett band.samhörighet band <abstract> "samhörighet" ~0.7/0
ett band.tygremsa band <thing> "tygremsa" ~2.1/0
ett band.relation band <abstract> "samhörighet" ~1.5/0
ett bandage bandage <thing>
en bandbredd [mass] <abstract>
en banderoll banderoller <thing>
en bandit banditer <person>
en bandspelare bandspelare <device>
en bandy [mass] <activity>
en banjo banjor <thing>
en bank banker <building>
en bankett banketter <event>
en bankir bankirer <role>
ett bankkonto bankkonton <money>
ett bankkort bankkort <thing>
en bankomat bankomater <device>
ett bankrån <event>
en bankverksamhet - [mass] <activity>
en bar barer <building> ~1/0
en bark [mass] <substance>
en barm barmar <body>
en barmhärtighet [mass] <abstract>
ett barn barn <person>
en barnaga [mass] <activity>
ett barnarbete [mass] <activity>
ett barnbarn barnbarn <person>
ett barnbarnsbarn barnbarnsbarn <person>
ett barnbidrag barnbidrag <money>
en barnbok barnböcker <text>
en barndom barndomar <time>
en barndomsvän barndomsvännen barndomsvänner barndomsvännerna <person>
en barnfamilj barnfamiljer <group>
en barnflicka barnflickor <role>
ett barnhem barnhemmet barnhem barnhemmen <building>
en barnkammare barnkammare <place>
en barnläkare barnläkare <role>
en barnmat - [mass] <food>
en barnmorska barnmorskor <role>
en barnomsorg [mass] <activity>
en barnramsa <text>
ett barnsjukhus barnsjukhus <building>
en barnsäng barnsängar <furniture>
en barnunge barnungar <person>
en barnvagn barnvagnar barnvagns+ <vehicle>
en barnvakt barnvakter <role>
en baron baroner <man>
en barriär barriärer <thing>
en bartender bartendrar <role>
en bas baser <place> "grund"
en bas.lågt basar <thing> "lågt instrument" ~0.7/0
en bas.kemi baser <substance> "i kemi" ~2/0
en basar basarer <place> ~1/0
en baseball [mass] <activity>
en baseboll [mass] <activity>
en basebollplan basebollplaner <place>
en basilika basilikan - - basilika+ [mass] <food>
en basis [mass] <abstract>
en basket [mass] <activity>
en bassäng bassänger <place>
en bastu bastur <place>
en bataljon bataljoner bataljons+ <group>
en batong batonger <thing>
ett batteri batterier <device>
en bearbetning <activity>
en beatnik beatniker <person>
en bebis bebisar <person>
en bebyggelse bebyggelser <place>
en bedragare <person>
en bedrift bedrifter <event>
ett bedrägeri bedrägerier [countable mass] <event>
en bedömning bedömningar <abstract>
en bedövning bedövningar <abstract>
en befallning befallningar <text>
en befattning <abstract>
en befogenhet befogenheter <abstract>
en befolkning befolkningar <group>
en befordran befordran befordringar befordringarna <event>
en befrielse befrielser befrielse+ [countable mass] <event>
ett befäl befäl [countable mass] <abstract>
en befälhavare befälhavare <role>
en begivenhet begivenheter <event>
en begravning begravningar <event>
en begravningsplats begravningsplatser <place>
ett begrepp begrepp begrepps+ <abstract>
en begränsning begränsningar <abstract>
ett begär begär <feeling>
en begäran begäran begäranden begärandena <text>
en begåvning begåvningar [countable mass] <abstract>
en behandling behandlingar [countable mass] <activity>
ett behov behov behovs+ <abstract>
en behärskning - [mass] <abstract>
en behå behåar <clothing>
en behållare behållare <thing>
en behörighet [countable mass] <abstract>
en bekant bekanten bekanta bekanta <person>
en bekantskap bekantskaper <person>
en bekräftelse bekräftelser bekräftelse+ <text>
en bekvämlighet bekvämligheter [countable mass] <abstract>
ett bekymmer bekymret bekymmer bekymren <feeling>
ett bekämpningsmedel <substance>
en bekännelse bekännelser <text>
en belastning <abstract>
en belgare belgare <role>
ett belopp belopp <money>
en belysning [mass] <thing>
en belägring belägringar <event>
en belöning belöningar <thing>
en bemanning [mass] <activity>
ett bemanningsföretag bemanningsföretag <group>
en bemärkelse bemärkelser <abstract>
ett bemötande <abstract>
ett ben ben <body> "kroppsdel att gå med"
ett ben.del ben <body> "del av skelettet" ~0.7/0
ett benbrott benbrott <illness>
en bensin [mass] <substance>
en bensinmack bensinmackar <building>
en bensinstation bensinstationer <building>
en benägenhet benägenheter <abstract>
en benämning <text>
en beredskap [mass] <abstract>
ett berg berg <place>
en bergochdalbana bergochdalbanor <thing>
en bergsbestigare bergsbestigare <role>
en bergskedja bergskedjor <place>
en bergsklättrare <role>
en bergsklättring [mass] <activity>
ett bergspass bergspass <place>
ett beroende beroenden [countable mass] <illness>
en beräkning beräkningar <abstract>
ett berättande - [mass] <activity>
en berättare berättare <person>
en berättelse berättelser <text>
ett beröm berömmet beröm berömmen [countable mass] <text>
en berömmelse [mass] <abstract>
en beröring beröringar <event>
en besatthet [mass] <feeling>
en besiktning besiktningar <event>
en besinning [mass] <abstract>
en beskattning [mass] <abstract>
ett besked besked <text>
en beskrivning beskrivningar <text>
ett beskydd [mass] <abstract>
en beskyddare beskyddare <person>
ett beslag beslag <event>
ett beslut beslut besluts+ <abstract>
en beslutsamhet [mass] <feeling>
en beslutsfattare <role>
plural besparingar besparingarna <money>
en besserwisser besserwissrar <person>
en best bestar <animal>
plural bestick besticken <thing>
en bestraffning bestraffningar <abstract>
en beställning beställningar <abstract>
en bestämmelse bestämmelser <text>
en beståndsdel beståndsdelar <thing>
en besvikelse besvikelser [countable mass] <feeling>
ett besvär besvär besvärs+ [countable mass] <abstract>
en besättning besättningar <group>
ett besök besök besöks+ <event>
en besökare besökare <person>
plural besökstider <time>
ett betalkort betalkort <thing>
en betalning betalningar [countable mass] <money>
ett bete beten <thing>
en beteckning beteckningar <text>
ett beteende beteenden beteende+ [countable mass] <abstract>
en betesmark betesmarker <place>
en betjäning [mass] <activity>
en betong [mass] <substance>
en betoning [mass] <abstract>
en betraktare betraktare <person>
ett bett bett <event>
en betydelse betydelser [countable mass] <abstract> "vad något står för"
en betydelse.hur betydelsen - - [mass] <abstract> "hur viktigt det är" ~0.7/0
ett betyg betyg betygs+ <abstract>
en beundran beundran - - [mass] <feeling>
en beundrare <person>
en bevakning [mass] <activity>
ett bevarande [mass] <activity> ~1/0
en bevattning [mass] <activity>
ett bevis bevis [countable mass] <abstract>
en bevisning [mass] <abstract>
ett bi bin <animal>
en bibel biblar <text>
en bibliografi bibliografier <text>
ett bibliotek bibliotek biblioteks+ <building>
en bibliotekarie bibliotekarier <role>
ett bidrag bidrag bidrags+ <money> "ekonomiskt stöd"
ett bidrag.insats bidrag bidrags+ <abstract> "insats" ~0.7/0
en biff biffar <food>
en bikarbonat - [mass] <food>
en bikini bikinier <clothing>
en bikupa bikupor <thing>
en bil bilar <vehicle>
en bilaga bilagor <text>
ett bilbälte bilbälten <thing>
en bild bilder <thing>
en bilderbok bilderböcker <text>
en bildning [mass] <abstract>
en bildskärm bildskärmar <device>
ett bildspråk bildspråk <abstract>
en bildtext bildtexter <text>
en bilförare bilförare <role>
en bilförsäljare bilförsäljare <role>
en bilhandel bilhandeln - - [mass] <building>
en bilist <role>
en biljard [mass] <activity>
en biljett biljetter <thing>
en biljettautomat biljettautomater <device>
ett biljettpris biljettpriser <money>
en biljon biljoner <unit>
en bilkrock <event>
en bilkö bilköer <event>
en bilnyckel bilnycklar <thing>
en bilolycka bilolyckor <event>
en bilresa <event>
en bilsäljare bilsäljare <role>
en biltur bilturer <event>
en binda <thing>
ett bindestreck bindestreck <text>
en bingo [mass] <activity>
en bio bion biografer biograferna <building>
en biodlare biodlare <role>
en biograf biografer <building>
en biografi biografier <text>
en biokemi [mass] <abstract>
en biolog biologer <role>
en biologi [mass] <abstract>
en biologisk_mångfald biologiska_mångfalden - - <abstract>
en bioteknik [mass] <abstract>
en biskop biskopar biskops+ <role>
ett bistick <illness>
ett bistånd biståndet - - bistånds+ [mass] <abstract>
en bit bitar [measure] <thing>
ett biträde <role>
en bitterhet [mass] <feeling>
en biverkning biverkningar <illness>
en bjälke bjälkar <thing>
en björk björkar <plant>
en björn björnar <animal>
ett björnbär björnbär björnbärs+ <food>
ett blad blad <thing> "av papper"
ett blad.växt blad <plant> "på en växt" ~0.7/0
en blandning blandningar <substance>
en blankett blanketter <text>
ett blekmedel blekmedel [countable mass] <substance>
en blick blickar <event>
en blindhet [mass] <illness>
en blindtarm blindtarmar blindtarms+ <body>
en blindtarmsinflammation - [mass] <illness>
en blinkning <event>
en blixt blixtar <event>
ett blixtlås blixtlås <thing>
ett block <thing>
ett block.stycke block <thing> "stort stycke" ~0.7/0
en blockad blockader <event>
en blockflöjt blockflöjter <thing>
ett blod [mass] <substance>
en blodgivare <person>
en blodgrupp blodgrupper <abstract>
ett blodkärl <body>
en blodpropp <illness>
ett blodprov blodprover <event>
en blodpudding - [mass] <food>
ett blodsocker - [mass] <substance>
ett blodtryck blodtrycket - - blodtrycks+ [mass] <abstract>
en blogg bloggar <text>
en bloggare <role>
ett blogginlägg blogginlägg <text>
en blombukett blombuketter <thing>
en blomkruka blomkrukor <thing>
en blomkål blomkålen - - blomkåls+ [mass] <food>
en blomlök blomlökar <plant>
en blomma blommor <plant>
en blomrabatt blomrabatter <place>
en blomsteraffär blomsteraffärer <building>
en blomsterhandlare blomsterhandlare <role>
en blondin blondiner <woman>
en blues [mass] <activity>
en bluff bluffar <event>
en blus blusar <clothing>
ett bly [mass] <substance>
en blyertspenna blyertspennor <thing>
en blyghet [mass] <feeling>
ett bläck [mass] <substance>
en bläckfisk bläckfiskar <animal>
en bläckpenna bläckpennor <thing>
ett blåbär blåbär blåbärs+ <food>
ett blåmärke blåmärken <illness>
en blåmögelost blåmögelostar [countable mass] <food>
en blåsa blåsor <illness>
en blåslampa blåslampor <device>
en blåst - [mass] <substance> ~1/0
en blåtira <illness>
en blödning blödningar <illness>
en blöja blöjor <thing>
en bnp bnp:n - - <money>
ett bo bon <place>
ett boardingkort boardingkort <thing>
en bock <animal>
en bod bodar <building>
en bodybuilding [mass] <activity>
ett boende boenden boende+ [countable mass] <place>
en bogserbåt bogserbåtar <vehicle>
en bojkott bojkotter <event>
en bok böcker <text>
en bokaffär bokaffärer <building>
en bokcirkel bokcirklar <group>
en bokförare bokförare <role>
en bokföring [mass] <activity>
en bokhandel bokhandeln bokhandlar bokhandlarna <building>
en bokhylla bokhyllor <furniture>
ett bokmärke bokmärken <thing>
en bokning bokningar <abstract>
en bokstav bokstäver bokstavs+ <text>
ett bokträd bokträd <plant>
ett bolag bolag bolags+ <group>
en boll bollar <thing>
ett bolån bolån <money>
en bomb bomber <device>
ett bombardemang <event>
en bombning bombningar <event>
ett bombplan bombplan <vehicle>
en bomull bomullen - - bomulls+ [mass] <substance>
en bomullspinne <thing>
en bonde bönder <role>
en bonde.schack bönder <thing> "i schack" ~1.2/0
en bondgård bondgårdar <place>
en boning <place>
en bonus bonusar <money>
en boom <event>
plural boots <clothing>
ett bord bord bords+/bord+ <furniture>
en bordsduk bordsdukar <thing>
ett bordsskick [mass] <abstract>
en bordsskiva bordsskivor <thing>
en bordtennis [mass] <activity>
en borg borgar <building>
en borgen borgen - - borgens+ [mass] <money>
en borgenär borgenärer <person>
en borgmästare borgmästare <role>
en borr borrar <device>
en borrmaskin borrmaskiner <device>
en borste borstar <thing>
en bortamatch bortamatcher <event>
ett bortförande <event>
en boskap [mass] <animal>
en bostad bostäder bostads+ <building>
en bostadsbrist - [mass] <abstract>
ett bostadshus <building>
en bostadsmarknad bostadsmarknader <abstract>
en bostadsrätt bostadsrätter <place>
plural bostäder bostäderna <building>
en bosättare bosättare <person>
en bosättning bosättningar <place>
en botanik [mass] <abstract>
ett botemedel botemedlet botemedel botemedlen <substance>
en botten bottnen bottnar bottnarna <place>
en bottenvåning bottenvåningar <place>
en boulevard boulevarder <place>
en bourbon [mass] <drink>
en boutique boutiquer <building>
en bov bovar <person>
en bowling bowlingen - - bowling+ [mass] <activity>
en box boxar <thing>
en boxare boxare <role>
en boxning [mass] <activity>
ett brak <event>
en brand bränder <event>
en brandbil brandbilar <vehicle>
en brandkår brandkårer <group>
ett brandlarm brandlarm <device>
en brandman brandmannen brandmän brandmännen <role>
en brandpost brandposter <thing>
en brandsläckare brandsläckare <device>
en brandstation brandstationer <building>
en brandtrappa <place>
en brandvarnare brandvarnare <device>
en brandy [mass] <drink>
en bransch branscher <abstract>
en brasa brasor <event>
en brasilianare brasilianare <role>
ett bredband [mass] <abstract>
en bredd bredder <abstract>
en breddgrad breddgrader <abstract>
ett brev brev <text>
en brevbärare brevbärare <role>
en brevlåda brevlådor <thing>
en brevvän brevvännen brevvänner brevvännerna <person>
en brevväxling [mass] <text>
en bricka brickor <thing> "visar vem man är" ~0.7/0
en bricka.bära brickor <thing> "att bära mat på"
en brigad brigader <group>
en bris brisar <event>
en brist brister <abstract> "för lite av något"
en brist.fel brister <abstract> "fel" ~0.7/0
en britt britter <role>
en bro broar <building>
en broccoli [mass] <food>
en broder brodern bröder bröderna <man>
en broms bromsar <device>
ett brons [mass] <substance>
en bror brodern bröder bröderna brors+ <man>
en brorsa brorsor <man>
en brorsdotter brorsdöttrar <woman>
en brorson brorsöner <man>
en brosch broscher <thing>
en broschyr broschyrer <text>
ett brott brott brotts+/brott+ <event>
ett brott.ben brott <illness> "på ett ben" ~2/0
en brottare brottare <role>
en brottning [mass] <activity>
en brottsbekämpning - [mass] <activity>
en brottslighet [mass] <activity>
en brottsling brottslingar <person>
en brottsplats brottsplatser <place>
ett brottsregister brottsregistret brottsregister brottsregistren <text>
en brownie brownier <food>
en brud brudar <woman> "kvinna som gifter sig"
en brud.tjej brudar <woman> "tjej" ~1.2/0
en brudgum brudgummen brudgummar brudgummarna <man>
en brudklänning brudklänningar <clothing>
en brudtärna brudtärnor <woman>
ett bruk [countable mass] <abstract>
en brukare <person>
en bruksanvisning bruksanvisningar <text>
en brunch bruncher <food>
en brunett brunetter <woman>
en brunn brunnar brunns+ <thing>
ett brunnslock <thing>
en brutalitet [mass] <abstract>
en brygga bryggor <place>
en bryggare bryggare <role>
ett bryggeri bryggerier <building>
en brysselkål [mass] <food>
en brytböna <food>
en brytning brytningar <abstract>
en bräda brädor <thing>
ett brädspel brädspel <thing>
en brännare <device>
en brännskada brännskador <illness>
ett brännsår brännsår <illness>
en brännässla brännässlor <plant>
ett bränsle bränslen bränsle+ [countable mass] <substance>
en brådska [mass] <abstract>
ett bråk bråk <event>
en bråkdel bråkdelar <abstract>
ett bråte [mass] <substance>
ett bröd bröd [countable mass] <food>
en brödkavel brödkavlar <thing>
ett brödraskap brödraskap <group>
en brödrost brödrostar <device>
ett bröllop bröllop bröllops+ <event>
en bröllopsdag bröllopsdagar <time>
en bröllopsklänning bröllopsklänningar <clothing>
en bröllopsresa bröllopsresor <event>
ett bröst bröst <body> "överkroppens framsida"
ett bröst.kvinna bröst <body> "på en kvinna" ~0.7/0
en bröstcancer [mass] <illness>
en bröstkorg bröstkorgar <body>
en bröstmjölk - [mass] <substance>
en bröstvårta bröstvårtor <body>
ett bubbel bubblet - - [mass] <drink>
en bubbla bubblor <thing>
en buckla bucklor <thing>
ett bud bud <money> "erbjudet pris"
ett bud.person bud <role> "som levererar" ~0.7/0
ett bud.religion bud <text> "i religionen" ~1.2/0
en budbärare budbärare <person>
en buddhism [mass] <abstract>
en buddhist buddhister <role>
en buddist <role>
en budget budgetar <money>
en budgivare budgivare <person>
ett budord budord <text>
ett budskap <text>
en buffel bufflar <animal>
en buffert buffertar <thing>
en buffé bufféer <food>
en bugg buggar <abstract>
en bugning <event>
en buk bukar <body>
en bukett buketter [measure] <thing>
en bukt bukter <place>
en bula bulor <body>
en buljong [mass] <food>
en bulldogg bulldoggar <animal>
en bulle bullar <food>
ett buller [mass] <abstract>
en bulletin bulletiner <text>
en bult bultar <thing>
en bundsförvant bundsförvanter <person>
en bungalow bungalower <building>
en bunker bunkrar <building>
en bunt buntar [measure] <thing>
en bur burar <thing>
en burgare <food>
en burk burkar [measure] <thing>
en burka <clothing>
en burkmat [mass] <food>
ett bus bus <event>
en business [mass] <abstract>
en buske buskar <plant>
en buss bussar <vehicle>
en busschaufför busschaufförer <role>
en bussförare bussförare <role>
en busshållplats busshållplatser <place>
ett busskort <thing>
en busskur busskurer <place>
en busstation busstationer <building>
en bussterminal bussterminaler <building>
en butik butiker butiks+ <building>
ett butiksbiträde <role>
en butler butlern butlrar butlrarna <man>
en by byar <place>
en bybo bybor <person>
en bygd bygder <place>
ett byggande [mass] <activity> ~1/0
en byggarbetare <role>
en byggarbetsplats byggarbetsplatser <place>
en byggare byggare <role>
ett bygge byggen bygg+ <activity>
ett bygglov <text>
en byggnad byggnader <building>
en byggnadsarbetare byggnadsarbetare <role>
en byggnadsställning <thing>
en byggsten byggstenar <thing>
en byrå byråer <group> "förmedling"
en byrå.kontor byråer <group> "kontor" ~1.2/0
en byrå.möbel byråar <furniture> "möbel med lådor" ~0.7/0
en byråkrati byråkratier [countable mass] <abstract>
en byrålåda byrålådor <furniture>
en byst byster <body>
ett byte byten <animal> "fångst"
ett byte.utbyte byten <event> "att byta"
plural byxor byxorna <clothing>
en bäck bäckar <place>
en bäddsoffa <furniture>
ett bälte bälten <clothing>
en bänk bänkar <furniture>
en bänkskiva <furniture>
ett bär bär <food>
en bärare <role>
en bärgningsbil bärgningsbilar <vehicle>
en bärnsten bärnstenen - - [mass] <substance>
en bästis <person>
en bättring [mass] <abstract>
en bäver bävrar <animal>
en båge bågar <thing>
en bågskytt bågskyttar <person>
ett bågskytte [mass] <activity>
ett bål.eld <event> "stor eld"
en bår bårar <thing>
ett bås bås <place>
en båt båtar <vehicle>
ett båthus <building>
en bög <man>
en bön böner <text>
en böna bönor <food>
en börda bördor <abstract>
en början början - - [countable mass] <time>
en börs börser <place>
en börs.portmonnä börser <thing> ~1/0
plural böter böterna <money>
en cabriolet cabrioleter <vehicle>
ett café caféer <building>
en camping campingar camping+ <place>
en campingplats campingplatser <place>
ett campus campus <place>
en cancer [mass] <illness>
en cannabis [mass] <substance>
en cappuccino cappuccino <drink>
en cash [mass] <money>
en cashewnöt cashewnötter <food>
en catering - [mass] <activity>
en cd cd:n cd:ar cd:arna <thing>
en cd-skiva cd-skivor <thing>
en ceder cedrar <plant>
en cell celler <thing>
en cellgiftsbehandling cellgiftsbehandlingar [countable mass] <activity>
en cello cellor <thing>
en cement [mass] <substance>
en censur [mass] <abstract>
en cent cent <unit>
ett center <place>
en centimeter centimeter <unit>
en central centraler <place> ~1/0
en centralbank centralbanker <group>
en centralstation centralstationer <place>
en centralvärme - [mass] <abstract>
ett centrum centrum centrum centrumen <place>
en ceremoni ceremonier <event>
en certifiering certifieringar <abstract>
ett certifikat certifikat <text>
en champagne champagnen - - champagne+ [mass] <drink>
en chans chanser <abstract>
en chansning <event>
en charm [mass] <abstract>
en charterresa <event>
ett chassi <thing>
en chatt chattar <text>
en chaufför chaufförer <role>
en check checkar <money>
en checklista checklistor <text>
en cheerleader cheerleaders <role>
en cheesecake cheesecakes [countable mass] <food>
en chef chefer chefs+/chef+ <role>
en chefredaktör chefredaktörer <role>
en chili [mass] <food>
ett chip chippet chip chippen <device>
ett chips chips <food>
en chock chocker <feeling>
en choklad [countable mass] <food>
en chokladbit <food>
en chokladkaka chokladkakor <food>
en chokladtårta chokladtårtor [countable mass] <food>
en cider [mass] <drink>
en cigarett cigaretter <thing>
en cigarr cigarrer <thing>
en cigg cigg <food>
en cirkel cirklar <abstract>
en cirkulation [mass] <abstract>
en cirkus cirkusar <event>
ett citat citat <text>
ett citattecken citattecken <text>
en citering citeringar <text>
en citron citroner <food>
en citrusfrukt citrusfrukter <food>
ett city [mass] <place>
en civilingenjör civilingenjörer <role>
en civilisation civilisationer <group>
en civilperson civilpersoner <person>
ett civilsamhälle civilsamhällen <group>
en clown clowner <role>
en coach coacher <role>
en cockpit cockpitar <place>
en cocktail cocktailar <drink>
en cola color [countable mass] <drink>
ett collage collage <text>
ett college college college+ <building>
en comeback comebacker <event>
en community communityn communityer communityerna <group>
en container containrar <thing>
en copyright [mass] <abstract>
en country [mass] <activity>
en countrymusik [mass] <activity>
en couscous [mass] <food>
en cover covers <text>
en cowboy cowboyer <role>
en cricket [mass] <activity>
en croissant croissanter <food>
en cup cuper <event>
en curling [mass] <activity>
en curry [mass] <food>
en cykel cyklar <vehicle>
en cykel.period cykler <abstract> "återkommande förlopp" ~2/0
en cykelbana cykelbanor <place>
en cykelhjälm <clothing>
ett cykellås <thing>
en cykelväg cykelvägar <place>
en cykling [mass] <activity>
en cyklist cyklister <role>
en cyklon cykloner <event>
en cylinder cylindrar <thing>
en dadel dadlar <food>
en dag dagar <time>
ett dagblad <text>
en dagbok dagböcker dagboks+ <text>
en dagg [mass] <substance>
en daggmask daggmaskar <animal>
ett dagis dagis <place>
en dagordning dagordningar <text>
plural dagsböter <money>
ett dagsljus [mass] <abstract>
en dagstidning dagstidningar <text>
en dagsutflykt dagsutflykter <event>
en dagtid [mass] <time>
en dal dalar <place>
en dalgång dalgångar <place>
en dam damer <woman>
en damask damasker <clothing>
en damm dammar <place> "liten sjö"
ett damm.fin [mass] <substance> "fin smuts"
en damm.fördämning dammar <building> "som dämmer upp" ~1/0
en dammråtta dammråttor <thing>
en dammsugare dammsugare <device>
plural damunderkläder damunderkläderna <clothing>
en dans danser [countable mass] <activity>
en dansare dansare <role>
ett dansgolv dansgolv <place>
en dansk danskar <role>
en danska [mass] <language>
en dart [mass] <activity>
en dartpil dartpilar <thing>
plural data datan <abstract>
en dataanalytiker dataanalytiker <role>
en databas databaser <thing>
ett dataspel dataspel <activity>
en datavetenskap [mass] <abstract>
en dator datorer <device>
ett datorspel datorspel <activity>
ett datorspelande - [mass] <activity>
ett datum datum <time>
en deadline deadliner <time>
en deal <event>
en debatt debatter <event>
en debattartikel debattartiklar <text>
en debattör <role>
en debut debuter <event>
en december - - - [mass] <month>
ett decennium decenniet decennier decennierna <time>
en deciliter deciliter <unit>
en deckare deckare <text>
en defekt defekter <abstract>
en definition definitioner <text>
en deg degar [countable mass] <food>
en dejt dejter <event>
en dejt.person dejter <person> ~2/0
en dejtingsajt dejtingsajter <text>
en dekan dekaner <role>
en deklaration <text>
en dekoration dekorationer <thing>
ett dekret dekret <text>
en del delar <abstract>
en delaktighet [mass] <abstract>
en delegat delegater <role>
en delegation delegationer <group>
en delfin delfiner <animal>
en delmängd delmängder <abstract>
en delning <event>
en delstat delstater delstats+ <place>
ett delta <place> ~1/0
ett deltagande [mass] <activity>
en deltagare deltagare <person>
ett deltidsjobb deltidsjobb <activity>
en delägare delägare <role>
en demens [mass] <illness>
en demo demor <text>
en demografi [mass] <abstract>
en demokrat demokrater <role>
en demokrati demokratier [countable mass] <abstract>
en demon demoner <person>
en demonstrant demonstranter <person>
en demonstration demonstrationer <event>
en denim [mass] <substance>
en densitet [mass] <abstract>
en deodorant deodoranter [countable mass] <substance>
ett departement departement departements+ <group>
en depression depressioner [countable mass] <illness>
en depå depåer <building>
ett derby <event>
en desertör <person>
en design designer [countable mass] <abstract>
en designer designer <role>
en desinformation [mass] <text>
en desperation [mass] <feeling>
en dessert desserter <food>
en destination destinationer <place>
en detalj detaljer <abstract>
plural detaljer <abstract> ~1/0
en detaljhandel detaljhandeln - - detaljhandels+ [mass] <activity>
en detektiv detektiver <role>
en detektor detektorer <device>
en diabetes [mass] <illness>
en diabetiker diabetiker <role>
en diagnos diagnoser <abstract>
ett diagram diagrammet diagram diagrammen <text>
en diakon diakoner <role>
en dialekt dialekter <abstract>
en dialog dialoger <text>
en diamant diamanter <thing>
en diameter diametrar <abstract>
en diarré [mass] <illness>
en diesel dieseln - - [mass] <substance>
en diet dieter <food>
en digitalisering [mass] <activity>
en digitalkamera digitalkameror <device>
ett dike diken <place>
en dikt dikter <text>
en diktare diktare <role>
en diktator diktatorer <role>
en diktatur diktaturer <abstract>
ett dilemma dilemman <abstract>
en dill [mass] <food>
en dimension dimensioner <abstract>
en dimma dimmor [countable mass] <substance>
en dinosaurie dinosaurier <animal>
ett diplom diplom <text>
en diplomat diplomater <role>
en diplomati [mass] <abstract>
ett direktiv direktiv <text>
en direktsändning direktsändningar <event>
en direktör direktörer direktörs+ <role>
en dirigent dirigenter <role>
ett dis [mass] <substance>
en disciplin [mass] <abstract>
ett disco [mass] <activity>
en disk diskar <furniture> "i en butik"
en disk.smutsigt disken - - [mass] <thing> "smutsigt porslin" ~0.7/0
en diskborste <thing>
ett diskbråck <illness>
en diskho diskhoar <furniture>
en diskmaskin diskmaskiner <device>
ett diskmedel diskmedel [countable mass] <substance>
en diskretion [mass] <abstract>
en diskriminering [mass] <activity>
en disktrasa <thing>
en diskurs diskurser <abstract>
en diskussion diskussioner <event>
ett diskvatten [mass] <substance>
en dispens <abstract>
en display displayer <device>
en dispyt dispyter <event>
en distans <abstract>
ett distansarbete - [mass] <activity>
en distraktion distraktioner <abstract>
en distribution [mass] <activity>
en distributör <role>
ett distrikt <place>
en diva <woman>
en division divisioner <group>
en djungel djungler <place>
ett djup djup <abstract>
en djuphavsforskare djuphavsforskare <role>
ett djur djur <animal>
en djuraffär djuraffärer <building>
ett djurhem <building>
ett djurliv [mass] <animal>
en djurpark djurparker <place>
en djävul djävulen djävlar djävlarna djävuls+ <person>
ett dna dna:t - - <substance>
en docent docent <role>
en docka dockor <thing>
en doft dofter <abstract>
en doktor doktorer doktors+ <role>
en doktorand doktorander <role>
en doktorsexamen doktorsexamen doktorsexamina doktorsexamina <abstract>
en doktrin doktriner <abstract>
ett dokument dokument <text>
en dokumentation [mass] <text>
en dokumentär dokumentärer <text>
en dokusåpa <text>
en dolk dolkar <thing>
en dollar dollarn dollar dollarna <unit>
en dom domen domar domarna dom+/doms+ <abstract>
en domare domare <role>
en domherre <animal>
en dominans [mass] <abstract>
en domkyrka domkyrkor domkyrko+ <building>
ett domslut domslut <text>
en domstol domstolar domstols+ <group>
en domän domäner <abstract>
en donation donationer <money>
en donator donatorer <person>
ett dop dop <event>
ett dopp dopp <event>
en dos doser <unit>
en dosering doseringar <abstract>
en dotter döttrar <woman>
ett dotterbolag dotterbolag <group>
en dotterdotter dotterdöttrar <woman>
en dotterson dottersöner <man>
ett drag drag <event> "i spel"
ett drag.luft draget - - [mass] <event> "luftström" ~1.2/0
ett drag.egenskap drag <abstract> "kännetecken" ~0.7/0
en dragkedja dragkedjor <thing>
en dragning <event>
ett dragspel dragspel dragspels+ <thing>
en drake drakar <animal> "eldsprutande odjur"
en drake.flygande drakar <thing> "flygande leksak" ~0.7/0
ett drama dramer [countable mass] <text>
en dramatik - [mass] <abstract>
en dramatiker dramatiker <role>
ett draperi <thing>
en drejskiva drejskivor <device>
en dressing dressingar [countable mass] <food>
en dricks [mass] <money>
ett dricksvatten [mass] <drink>
en drift [mass] <abstract>
en drink drinkar <drink>
en drivkraft drivkrafter <abstract>
en drog droger <substance>
en droppe droppar [measure] <thing>
en drottning drottningar drottning+ [kind=role] <woman>
en druva druvor <food>
en dryck drycker <drink>
en dräkt dräkter <clothing>
en dränering [mass] <activity>
ett dråp <event>
en dröm drömmen drömmar drömmarna <abstract>
en drönare drönare <device>
en dubbelmacka dubbelmackor <food>
en dubbelmoral dubbelmoraler [countable mass] <abstract>
ett dubbelrum dubbelrummet dubbelrum dubbelrummen <place>
en dubbelsäng dubbelsängar <furniture>
en duell dueller <event>
en duett duetter <text>
ett duggregn [mass] <substance>
en duk dukar <thing>
en dumbom dumbommar <person>
en dumhet dumheter [countable mass] <abstract>
en dunge dungar <place>
en dunjacka <clothing>
en dunkudde dunkuddar <thing>
en duns dunsar <event>
en duo duor <group>
en dur [mass] <abstract>
ett durkslag durkslag <thing>
en dusch duschar <thing>
ett duschdraperi <thing>
en duschtvål - [mass] <substance>
ett dussin dussin [measure] <unit>
en duva duvor <animal>
en dvd dvd:n dvd:er dvd:erna <thing>
en dvärg dvärgar <person>
en dygd dygder <abstract>
ett dygn <time>
ett dyk dyk <event> ~1/0
en dykare dykare <role>
en dykning [mass] <activity>
en dyna <thing>
en dynamik [mass] <abstract>
en dynamit [mass] <substance>
en dynasti dynastier <group>
en dynga [mass] <substance>
en dyrk <thing>
en dyslexi [mass] <illness>
ett däck däck <thing> "på hjul"
ett däck.fartyg däck <place> "på ett fartyg" ~0.7/0
ett däggdjur däggdjur däggdjurs+ <animal>
ett dåd <event>
en dåre dårar <person>
en dårskap dårskaper [countable mass] <abstract>
en dåtid [mass] <time>
en död döden - - döds+/död+ [mass] <event>
ett dödande <event> ~1/0
en dödlighet [mass] <abstract>
ett dödläge dödlägen <abstract>
en dödsbädd dödsbäddar <furniture>
ett dödsfall dödsfall <event>
ett dödsoffer dödsoffret dödsoffer dödsoffren <person>
en dödsolycka dödsolyckor <event>
en dödsorsak dödsorsaker <abstract>
en dödsruna <text>
ett dödsstraff dödsstraff [countable mass] <abstract>
en dörr dörrar <thing>
ett dörrhandtag dörrhandtag <thing>
en dörrklocka dörrklockor <device>
en dörrmatta dörrmattor <thing>
en dörrvakt dörrvakter <role>
en dörröppning dörröppningar <place>
en e-bok e-böcker <text>
en e-post [mass] <text>
en e-postadress e-postadresser <text>
en ebola [mass] <illness>
en ed eder <text>
en effekt effekter <abstract>
en effektivitet [mass] <abstract>
en efterfrågan efterfrågan - - [mass] <abstract>
en eftergift eftergifter <abstract>
en efterklokhet [mass] <abstract>
en efterlevnad [mass] <abstract>
en eftermiddag eftermiddagar eftermiddags+ <time>
ett efternamn efternamn <abstract>
en efterrätt efterrätter [countable mass] <food>
ett efterspel efterspel <abstract>
en eftertanke [mass] <abstract>
en efterträdare efterträdare <person>
en egendom egendomar [countable mass] <thing>
en egenföretagare egenföretagare <role>
en egenskap egenskaper <abstract>
ett eget_kapital egna_kapitalet - - <money>
en egg eggar <thing>
ett ego egon <abstract>
en egyptier egyptiern egyptier egyptierna <role>
en ek ekar [countable mass] <plant>
ett eko ekon <event>
ett ekollon ekollon <plant>
en ekologi [mass] <abstract>
en ekonom ekonomer <role>
en ekonomi ekonomier <abstract>
en ekorre ekorrar <animal>
ett ekosystem ekosystemet ekosystem ekosystemen <place>
en ekvation ekvationer <abstract>
en ekvator [mass] <place>
en el elen - - [mass] <substance>
ett elavbrott elavbrott <event>
en elbil elbilar <vehicle>
en elcykel elcyklar <vehicle>
en eld eldar [countable mass] <substance>
en eldfluga eldflugor <animal>
en eldstad eldstaden eldstäder eldstäderna <furniture>
en eldsvåda eldsvådor <event>
en elefant elefanter <animal>
en elegans [mass] <abstract>
en elektricitet [mass] <substance>
en elektriker elektriker <role>
en elektrod elektroder <device>
en elektron elektroner <thing>
en elektronik [mass] <device>
ett element element <abstract> "beståndsdel" ~0.3/0
ett element.värmer element <device> "värmer ett rum" ~0.3/0
en elev elever <role>
ett elfenben elfenbenet - - elfenbens+ [mass] <substance>
ett elföretag elföretag <group>
en elgitarr elgitarrer <thing>
en eliminering elimineringar <event>
en elit eliter <group>
ett elnät elnät <device>
en elproduktion elproduktionen - - [mass] <activity>
en elräkning <money>
ett eluttag eluttag <thing>
ett elände [mass] <abstract>
en emalj [mass] <substance>
ett emblem emblem <thing>
ett embryo <animal>
en empati [mass] <feeling>
en emu emuer <animal>
en encyklopedi encyklopedier <text>
en energi [mass] <abstract>
en energikälla energikällor <abstract>
ett engagemang [countable mass] <abstract>
en engelska engelskan - - engelska+/engelsk+ [mass] <language>
en engelsklärare engelsklärare <role>
en engelsman engelsmannen engelsmän engelsmännen <role>
en enhet enheter <abstract>
en enhjuling enhjulingar <vehicle>
en enhörning enhörningar <animal>
en enighet [mass] <abstract>
en enkelbiljett enkelbiljetter <thing>
en enkelhet [mass] <abstract>
ett enkelrum enkelrummet enkelrum enkelrummen <place>
en enkelsäng <furniture>
en enkät enkäter <activity>
en enlighet - [mass] <abstract>
en enrummare <building>
ett ensambarn ensambarn <role>
en ensamhet [mass] <feeling>
en ensamrätt [mass] <abstract>
en ensamvarg ensamvargar <person>
en ensemble ensembler <group>
en enstöring enstöringar <person>
en entreprenör entreprenörer entreprenörs+ <role>
ett entreprenörskap - [mass] <abstract>
en entré entréer <place>
en entusiasm [mass] <feeling>
en entusiast entusiaster <person>
en envishet [mass] <abstract>
ett enzym enzymer <substance>
en enäggstvilling enäggstvillingar <person>
en epidemi epidemier <event>
en epilepsi [mass] <illness>
en episod episoder <text>
ett epitet <text>
en epok epoker <time>
ett epos <text>
en era eror <time>
ett erbjudande erbjudanden <abstract>
en erektion erektioner <event>
en erfarenhet erfarenheter [countable mass] <abstract>
ett erkännande erkännanden <abstract> "uppskattning"
ett erkännande.medge erkännanden <text> "att medge skuld" ~0.7/0
en erosion [mass] <event>
en ersättare ersättare <person>
en ersättning ersättningar [countable mass] <money>
en ersättning.ställe ersättningar <thing> "något i stället för annat" ~0.7/0
en erövring erövringar <event>
en eskort eskorter <group>
en esperanto [mass] <language>
en espresso espresso <drink>
ett ess <thing>
en essens <abstract>
en essä essäer <text>
en est ester <role>
en estetik [mass] <abstract>
en estniska [mass] <language>
ett etablissemang <group>
en etanol [mass] <substance>
en etapp etapper <time>
en etik [mass] <abstract>
en etikett etiketter etiketts+ <thing>
en etnicitet etniciteter <abstract>
en etta <abstract>
en etta.lägenhet ettor <building> "lägenhet" ~0.5/0
en ettåring <person>
en euro euro <money>
en europé européer <role>
en evakuering evakueringar <event>
ett evangelium evangeliet evangelier evangelierna evangelie+ <text>
ett evenemang evenemang <event>
ett event <event>
en evidens [mass] <abstract>
en evighet evigheter <time>
en evolution [mass] <abstract>
en evolutionsteori evolutionsteorier <abstract>
ett ex ex <person>
en examen examen examina examina examens+ <abstract>
ett examensbevis examensbevis <text>
en examinator examinatorer <role>
ett exempel exemplet exempel exemplen <abstract>
ett exemplar exemplar <thing>
en exflickvän exflickvännen exflickvänner exflickvännerna <woman>
en exfru exfruar <woman>
en exil [mass] <abstract>
en existens [mass] <abstract>
en exman exmannen exmän exmännen <man>
en expansion expansioner <event>
en expedit expediter <role>
en expedition expeditioner <event>
ett experiment experiment <event>
ett experimenterande [mass] <activity> ~1/0
en expert experter <role>
en expertis [mass] <abstract>
en exploatering [mass] <activity>
en explosion explosioner <event>
en expojkvän expojkvännen expojkvänner expojkvännerna <man>
en exponering [mass] <abstract>
en export exporter [countable mass] <activity>
en extas [mass] <feeling>
ett extrajobb extrajobb <activity>
ett extranummer extranumret extranummer extranumren <event>
en extranyckel extranycklar <thing>
ett extremfall <abstract>
en extremism [mass] <abstract>
en extremist <role>
en fabrik fabriker fabriks+ <building>
en facilitet <abstract>
ett facit facit facit faciten <text>
ett fack fack <thing> "för förvaring"
ett fack.förening fack <group> "fackförening"
ett fackförbund fackförbund <group>
en fackförening fackföreningar <group>
en fackla facklor <thing>
en fackman fackmannen fackmän fackmännen <role>
en fader fadern fäder fäderna <man>
en faktor faktorer <abstract>
ett faktum faktumet fakta faktana <abstract>
en faktura fakturor <text>
en fakultet fakulteter <group>
en falk falkar <animal>
ett fall fall <abstract> "exempel, ärende"
ett fall.ramla fall <event> "att ramla" ~0.7/0
en fallenhet [mass] <abstract>
en fallskärm fallskärmar fallskärms+ <thing>
en fallskärmshoppning [mass] <activity>
en fallskärmsjägare fallskärmsjägare <role>
en falukorv falukorvar <food>
en familj familjer <group>
en familjehemlighet familjehemligheter <abstract>
ett familjeliv familjelivet - - [mass] <abstract>
en familjemedlem familjemedlemmen familjemedlemmar familjemedlemmarna <person>
en familjetradition familjetraditioner <abstract>
en famn <body>
ett fan fans <person>
en fana <thing>
en fanatiker fanatiker <person>
en fantasi fantasier [countable mass] <abstract>
en fantasy [mass] <activity>
en fantom fantomer <person>
en far fadern fäder fäderna [kind=role] <man>
en fara faror [countable mass] <abstract>
en farao faraoner <role>
en farbror farbrodern farbröder farbröderna [kind=role] <man>
en farfar farfarn/farfadern farfäder farfäderna farfars+ [kind=role] <man>
en farförälder farföräldrar <person>
en farhåga <feeling>
ett farinsocker - [mass] <food>
en farm farmer <place>
en farmor farmorn/farmodern farmödrar farmödrarna [kind=role] <woman>
en fars farser <event>
en farsa farsor <man>
en farstu farstur <place>
en fart farter [countable mass] <abstract>
ett fartyg fartyg fartygs+ <vehicle>
ett farväl farväl <event>
en fas faser <time>
en fasa fasor <feeling>
en fasad fasader <building> ~1/0
en fasan fasaner <animal>
en fascination [mass] <feeling>
en fascism [mass] <abstract>
en fascist <role>
en faster fastrar [kind=role] <woman>
en fastighet <abstract>
en fastighetsmäklare fastighetsmäklare <role>
ett fastland [mass] <place>
ett fat fat <thing> "att lägga mat på"
ett fat.tunna fat [measure] <thing> "tunna" ~1/0
plural fattiga_riddare fattiga_riddarna <food>
en fattigdom [mass] <abstract>
en fattning - [mass] <feeling>
en fatöl - [mass] <drink>
en fauna [mass] <animal>
en favorit favoriter <thing>
en favoritbok favoritböcker <text>
en favoritfilm favoritfilmer <text>
en favoritfärg favoritfärger <abstract>
en favoritlåt favoritlåtar <text>
en favoritmat [mass] <food>
ett favoritämne favoritämnen <abstract>
ett fax fax <text>
en fe feer <person>
en feber [mass] <illness>
en februari - - - [mass] <month>
en federation federationer <group>
en feedback [mass] <text>
en fegis fegisar <person>
en fejd fejder <event>
ett fel fel <abstract>
en felaktighet <abstract>
en felberäkning felberäkningar <abstract>
en femhörning femhörningar <thing>
en feminism [mass] <abstract>
en feminist feminister <role>
en femma <abstract>
ett femtiotal femtiotal <time>
en femåring <person>
en fena fenor <body>
ett fenomen fenomenet fenomen fenomenen <abstract>
en fertilitet [mass] <abstract>
en fest fester <event>
en festival festivaler <event>
en festmåltid festmåltider <event>
en fetisch fetischer <abstract>
en fetma fetman - - fetma+ [mass] <illness>
ett fett fetter [countable mass] <substance>
ett fiasko fiaskon <event>
en fiber fibrer <substance>
en ficka fickor <thing>
en fickkniv fickknivar <thing>
en ficklampa ficklampor <device>
en fickpeng fickpengar [countable mass] <money>
en ficktjuv ficktjuvar <person>
en fiende fiender fiende+ <person>
en fientlighet [mass] <feeling>
en fight fighter <event>
en figur figurer <abstract>
ett fik fik <building>
en fika fikor [countable mass] <event> ~0.5/0
en fikapaus fikapauser <event>
en fikarast fikaraster <time>
ett fikarum fikarummet fikarum fikarummen <place>
ett fikon fikon <food>
en fiktion [mass] <text>
en fil filer <text> "i datorn"
en fil.verktyg filar <device> "verktyg" ~2/0
en fil.körfält filer <place> "körfält" ~1/0
en filial filialer <group>
en film filmer <text>
en filmjölk [mass] <food>
ett filmmanus <text>
ett filmmaterial filmmaterial <text>
en filmskapare <role>
en filmstjärna filmstjärnor <role>
en filosof filosofer <role>
en filosofi filosofier [countable mass] <abstract>
en filt filtar <thing>
ett filter filtret filter filtren <thing>
en filé filéer <food>
en final finaler <event>
en finalist finalister <person>
ett finansdepartement finansdepartement <group>
plural finanser finanserna <money>
en finansiering [mass] <money>
en finanskris finanskriser <event>
en finansminister finansministrar <role>
en finess finesser <abstract>
ett finger fingret fingrar fingrarna <body>
ett fingeravtryck fingeravtryck <thing>
en fingertopp <body>
en fink finkar <animal>
en finlandssvensk <role>
en finländare finländare <role>
en finne finnar <body> "kvissla"
en finne.person finnar <role> "person från Finland" ~0.7/0
en finska finskan - - finska+/finsk+ [mass] <language>
en fiol fioler <thing>
ett firande firanden <event>
en firma firmor firma+ <group>
en fis fisar <event>
en fisk fiskar [countable mass] <animal>
en fiskare fiskare <role>
ett fiske [mass] <activity>
en fiskebåt fiskebåtar <vehicle>
ett fiskespö fiskespön <thing>
en fiskmås fiskmåsar <animal>
en fiskpinne <food>
en fitta <body>
en fjord fjordar <place>
plural fjorton_dagar <time>
en fjäder fjädrar <body> "på fågel"
en fjäder.spiral fjädrar <thing> "av metall" ~1.2/0
ett fjäderfä fjäderfän [countable mass] <animal>
ett fjäll <place>
ett fjäll.fisk fjäll <body> "på fisk" ~2/0
en fjärdedel fjärdedelar <unit>
en fjäril fjärilar fjärils+ <animal>
en fjärrkontroll fjärrkontroller <device>
en fladdermus fladdermusen fladdermöss fladdermössen <animal>
en flagga flaggor <thing>
ett flaggskepp flaggskepp <vehicle>
en flaggstång flaggstänger <thing>
en flamingo flamingor <animal>
en flamma flammor <thing>
en flank flanker <place>
en flashback flashbacker <event>
en flaska flaskor [measure] <thing>
en flasköppnare flasköppnare <thing>
ett flerfamiljshus flerfamiljshus <building>
ett flertal <abstract>
en flexibilitet [mass] <abstract>
en flicka flickor <woman>
ett flicknamn <text>
en flickvän flickvännen flickvänner flickvännerna <woman>
en flik flikar <thing>
ett flin flin <event>
en flinga <thing>
plural flingor flingorna <food>
en flinta [mass] <substance>
plural flip-flops <clothing>
en flisa <thing>
en flit [mass] <abstract>
en flock flockar <group>
en flod floder <place>
en flodhäst flodhästar <animal>
en flodstrand flodstränder <place>
en flopp floppar <event>
en flora [mass] <plant>
en florist florister <role>
ett florsocker [mass] <food>
en floskel floskler <text>
en flotta flottor <group>
en flotte flottar <vehicle>
en fluga flugor <animal> "insekt"
en fluga.plagg flugor <clothing> "plagg" ~1.2/0
en fluktuation <event>
ett flyg flyg <event>
en flygbiljett flygbiljetter <thing>
ett flygblad flygblad <text>
ett flygbolag flygbolag <group>
en flygbuss flygbussar <vehicle>
en flygel flyglar <thing> "stort piano"
en flygel.hus flyglar <building> "del av byggnad" ~1.2/0
ett flygfält flygfält <place>
en flygkrasch flygkrascher <event>
en flygning flygningar <event>
en flygolycka flygolyckor <event>
ett flygplan flygplan flygplans+ <vehicle>
en flygplats flygplatser <place>
en flygresa flygresor <event>
en flygrädsla - [mass] <abstract>
ett flygvapen flygvapnet flygvapen flygvapnen <group>
en flygvärdinna flygvärdinnor <role>
en flykt flykter <event>
en flykting flyktingar flykting+ <role>
ett flyktingläger flyktingläger <building>
ett flyt flytet - - [mass] <abstract> ~1/0
en flytt flyttar <event>
en flyttbil <vehicle>
en flyttfågel flyttfåglar <animal>
en flytväst flytvästar <clothing>
en fläck fläckar <thing>
en fläkt fläktar <device>
ett fläsk [mass] <food>
en fläskkotlett fläskkotletter <food>
ett fläskkött [mass] <food>
en fläta flätor <body>
ett flöde flöden <abstract>
en flöjt flöjter <thing>
en flört flörter <event>
en flörtis flörtisar <person>
en foajé foajéer <place>
en fobi <illness>
ett foder [mass] <food>
ett fodral fodral <thing>
ett fokus [mass] <abstract>
en folie [mass] <substance>
ett folk folk <group> "nation, etnisk grupp"
ett folk.personer folket - - [mass] <person> "personer i allmänhet" ~0.7/0
en folkgrupp folkgrupper <group>
en folkhop <group>
en folkhögskola folkhögskolor <group>
en folklore [mass] <abstract>
en folkmassa folkmassor <group>
ett folkmord folkmord <event>
en folkmusik [mass] <abstract>
en folkomröstning folkomröstningar <event>
en folkräkning folkräkningar <event>
en folkstam folkstammen folkstammar folkstammarna <group>
en folköl folköl <drink>
en fond fonder <money>
en fontän fontäner <thing>
ett fordon fordon fordons+ <vehicle>
en forell foreller <animal>
en form former <abstract>
ett format format <abstract>
en formation <abstract>
en formel formler <text>
en formgivare formgivare <role>
en formulering formuleringar <text>
ett formulär formulär <text>
en fors <place>
en forskare forskare <role>
en forskning [mass] <activity>
ett fort fort <building> ~3/0
en fortplantning [mass] <activity>
en fortsättning fortsättningar <abstract>
ett forum forumet forum forumen <place>
en forward forwards <role>
ett fossil fossil <thing>
ett foster foster <body>
ett fosterbarn <person>
ett fosterland fosterlandet fosterländer fosterländerna fosterlands+ <place>
en fot fötter <body>
ett fotarbete fotarbeten <activity>
ett fotavtryck fotavtryck <thing>
en fotboll fotbollar fotbolls+/fotboll+ [countable mass] <activity>
ett fotbollslag fotbollslag <group>
en fotbollsmatch fotbollsmatcher <event>
en fotbollsplan fotbollsplaner <place>
en fotbollsspelare fotbollsspelare <role>
ett fotfäste fotfästen [countable mass] <abstract>
en fotgängare fotgängare <person>
en fotled fotleder <body>
en fotnot fotnoter <text>
ett foto foton <thing>
ett fotoalbum fotoalbumet fotoalbum fotoalbumen <thing>
en fotogen fotogenen - - [mass] <substance>
en fotograf fotografer <role>
en fotografering [mass] <activity>
ett fotografi fotografier <thing>
ett fotspår fotspår <thing>
ett fotsteg fotsteg <event>
ett fragment fragment <thing>
en frakt frakter <thing>
en fraktion <group>
en fraktkostnad <money>
en fraktur frakturer <illness>
en fralla <food>
en framgång framgångar framgångs+ [countable mass] <abstract>
en framsida framsidor <place>
plural framsteg framstegen <abstract>
ett framsäte framsäten <place>
en framtid framtider framtids+ <time>
en framtidsutsikt framtidsutsikter <abstract>
ett framträdande <event> ~1/0
en framåtanda [mass] <abstract>
en franc franc <unit>
en franchise franchiser <group>
en franska [mass] <language>
ett franskbröd - [mass] <food>
en fransklärare fransklärare <role>
en fransman fransmannen fransmän fransmännen <role>
en fransyska fransyskor <role>
en fras fraser <text>
en fred freden - - freds+/fred+ [mass] <abstract>
en fredag fredagar fredags+ <weekday>
ett fredagsmys [mass] <activity>
en fredsdomare fredsdomare <role>
en frekvens frekvenser <abstract>
en frestelse frestelser <feeling>
en frid friden - - frids+/frid+ [mass] <feeling>
en frihet friheter [countable mass] <abstract>
en friidrott friidrotten - - friidrotts+ [mass] <activity>
en friktion [mass] <abstract>
en frilansare <role>
en frilansjournalist <role>
ett friluftsliv [mass] <activity>
ett frimärke frimärken <thing>
en frisersalong frisersalonger <building>
en friskola friskolor <group>
en friskrivning friskrivningar <text>
en frispark <event>
en fristad fristäder <place>
en frisyr frisyrer <thing>
en frisör frisörer <role>
en fritid fritiden - - fritids+ [mass] <time>
ett fritids fritids <building>
en fritidsaktivitet <activity>
ett fritidshem <building>
ett fritidsintresse fritidsintressen <activity>
en front fronter <place>
en frost [mass] <substance>
en fru fruar <woman>
en fruga <woman>
en frukost frukostar [countable mass] <food>
en frukt frukter [countable mass] <food>
en fruktan fruktan - - [mass] <feeling>
ett fruktkött [mass] <food>
en fruktsamhet [mass] <abstract>
en fruktträdgård fruktträdgårdar <place>
en frustration [mass] <feeling>
en frys frysar <device>
en fräken fräknar <body>
en frälsare frälsare <person>
en frälsning [mass] <abstract>
en främling främlingar <person>
en främlingsfientlighet [mass] <feeling>
en fråga frågor fråge+/fråg+ <abstract> "ämne att hantera" ~0.7/0
en fråga.man frågor fråge+/fråg+ <abstract> "något man undrar"
ett frågeformulär frågeformulär <text>
en frågesport frågesporter <event>
ett frågetecken frågetecknet frågetecken frågetecknen <text>
ett frånfälle <event>
en frånvaro [mass] <abstract>
ett frö frön <plant>
en fröjd fröjder <feeling>
en fuffens [mass] <activity>
en fukt [mass] <substance>
ett fullbordande [mass] <event>
en fullmakt fullmakter <text>
en fullmåne fullmånar <thing>
en fundering funderingar <abstract>
en funk [mass] <activity>
en funktion funktioner <abstract>
en funktionalitet [mass] <abstract>
ett funktionsfel funktionsfel <event>
en funktionsnedsättning funktionsnedsättningar <illness>
en fusion fusioner <event>
ett fusk [mass] <activity>
en fuskare fuskare <person>
en fylla - [mass] <abstract> ~2/0
en fyllning fyllningar <substance>
ett fynd fynd <thing>
en fyr fyrar <building>
en fyra fyror <abstract> ~2.5/0
en fyraåring <person>
en fyrkant fyrkanter fyrkants+ <abstract>
ett fyrverkeri fyrverkerier <thing>
en fysik [mass] <abstract>
en fysiker fysiker <role>
en fysiologi [mass] <abstract>
en fysioterapeut fysioterapeuter <role>
en fäktning [mass] <activity>
en fälla fällor <thing>
ett fält fält <place>
ett fängelse fängelser fängelse+ [countable mass] <building>
en fängelsehåla fängelsehålor <place>
ett fängelsestraff fängelsestraff <abstract>
en fänrik fänrikar <role>
en färd färder <event>
en färdighet färdigheter <abstract>
en färdigrätt färdigrätter <food>
en färg färger [countable mass] <abstract> "kulör"
en färg.måla färger [countable mass] <substance> "att måla med" ~0.7/0
en färgkrita färgkritor <thing>
en färja färjor färje+/färj+ <vehicle>
en färskost - [mass] <food>
en fästing fästingar fästing+ <animal>
en fästman fästmannen fästmän fästmännen <man>
en fästmö fästmör <woman>
en fästning fästningar <building>
en fåfänga [mass] <abstract>
en fågel fåglar <animal>
en fågelbur fågelburar <thing>
en fågelholk <thing>
en fågelskrämma fågelskrämmor <thing>
en fågelskådning - [mass] <activity>
en fånge fångar <role>
en fångenskap [mass] <abstract>
en fångst fångster <thing>
en fångvaktare <role>
ett får får <animal>
en fåraherde fåraherdar <role>
plural fårakläder fårakläderna <clothing>
ett fårkött [mass] <food>
en fårskalle fårskallar <person>
ett fåtal <abstract>
en fåtölj fåtöljer <furniture>
en födelse födelser födelse+ <event>
en födelseattest födelseattester <text>
en födelsedag födelsedagar födelsedags+ <time>
en födelsedagsfest födelsedagsfester <event>
ett födelsedagskalas födelsedagskalas <event>
en födelsedagspresent födelsedagspresenter <thing>
en födelsedagstårta födelsedagstårtor <food>
ett födelsedatum födelsedatumet födelsedatum födelsedatumen <time>
ett födelsemärke födelsemärken <body>
en födelseort födelseorter <place>
ett födelsetal <abstract>
en födsel födslar <event>
ett föl föl <animal>
en följare följare <person>
en följd följder <abstract>
ett följebrev <text>
en följeslagare följeslagare <person>
ett fönster fönstret fönster fönstren <thing>
en fönsterbräda fönsterbrädor <thing>
en fönsterlucka fönsterluckor <thing>
en fönsterplats fönsterplatser <place>
ett förakt [mass] <feeling>
en föraning föraningar <feeling>
en förare förare <role>
ett förband förband <thing>
en förbannelse förbannelser <text>
en förberedelse förberedelser förberedelse+ <activity>
en förbindelse förbindelser förbindelse+ <abstract>
en förbipasserande förbipasserande förbipasserande förbipasserande <person>
ett förbiseende förbiseenden <event>
en förbrukning [mass] <activity>
en förbrytare förbrytare <person>
en förbränning [mass] <event>
ett förbud förbud förbuds+ <abstract>
ett förbund förbund förbunds+ <group>
en förbundskapten förbundskaptener <role>
en förbättring förbättringar <event>
en fördel fördelar <abstract>
en fördelning [mass] <activity>
en fördom fördomar <abstract>
ett fördrag fördrag fördrags+ <text>
en fördröjning fördröjningar <event>
ett fördömande fördömanden <abstract>
en förebild förebilder <person>
ett förebyggande [mass] <activity>
ett föredrag föredrag <event>
ett föredöme <abstract>
en föregångare föregångare <person>
en förekomst förekomster <abstract>
en föreläsare föreläsare <role>
en föreläsning föreläsningar <event>
ett föremål föremål <thing>
en förening föreningar <group> "sammanslutning"
en förening.kemisk föreningar <substance> "kemiskt ämne" ~1.2/0
en föresats föresatser <abstract>
en föreskrift föreskrifter <text>
en förespråkare förespråkare <person>
en föreställning föreställningar <event>
en föreståndare <role>
ett företag företag företags+ <group>
en företagare företagare <role>
en företagsledare företagsledare <role>
en företeelse företeelser <abstract>
en företrädare företrädare <person>
ett företräde [mass] <abstract>
en förfader förfadern förfäder förfäderna <person>
ett förfall [mass] <abstract>
en förfallodag <time>
en förfalskning förfalskningar <thing>
ett förfarande förfaranden <activity>
en författare författare <role>
en förflyttning <event>
ett förfogande [mass] <abstract>
en förfrågan förfrågan förfrågningar förfrågningarna <text>
en förföljelse förföljelser [countable mass] <activity>
en förgiftning förgiftningar [countable mass] <illness>
en förhandling förhandlingar <event>
en förhandsvisning förhandsvisningar <event>
en förhoppning förhoppningar <feeling>
ett förhänge <thing>
ett förhållande förhållanden förhållande+ <abstract>
ett förhållningssätt förhållningssätt <abstract>
ett förhör förhör förhörs+ <event>
en förklaring förklaringar <text>
ett förkläde förkläden <clothing>
en förklädnad förklädnader <clothing>
en förkortning förkortningar <text>
en förkylning förkylningar <illness>
en förkänsla förkänslor <feeling>
ett förlag förlag förlags+ <group>
en förlamning <illness>
en förlorare förlorare <person>
en förlossning förlossningar <event>
en förlovning förlovningar <event>
en förlovningsring förlovningsringar <thing>
en förlust förluster <event>
en förlägenhet [mass] <feeling>
en förlängning förlängningar <abstract>
en förlängningskabel förlängningskablar <thing>
en förlängningssladd förlängningssladdar <thing>
en förlåtelse [mass] <abstract>
en förman förmannen förmän förmännen <role>
en förmiddag förmiddagar förmiddags+ <time>
en förmodan förmodan - - [mass] <abstract>
en förmyndare förmyndare <person>
en förmåga förmågor <abstract>
en förmån förmåner förmåns+ <abstract>
en förmånstagare <person>
en förmögenhet förmögenheter <money>
en förmörkelse förmörkelser <event>
ett förnamn förnamn <abstract>
en förnedring [mass] <feeling>
en förnekelse förnekelser <abstract>
en förnimmelse förnimmelser <feeling>
ett förnuft [mass] <abstract>
en förnyelse förnyelser förnyelse+ [countable mass] <event>
en förnödenhet förnödenheter <thing>
en förolämpning förolämpningar <text>
ett förord förord <text>
en förordning förordningar <text>
en förorening föroreningar [countable mass] <substance>
en förort förorter förorts+ <place>
en förpackning förpackningar [countable mass] <thing>
en förpliktelse förpliktelser <abstract>
en förrädare förrädare <person>
ett förräderi [mass] <event>
en förrätt förrätter förrätts+ <food>
ett förråd förråd förråds+ <abstract>
en församling församlingar <group> "samlade människor"
en församling.kyrklig församlingar <group> "kyrklig enhet" ~0.7/0
en förseelse förseelser <event>
en försening förseningar <event>
en försiktighet [mass] <abstract>
en försiktighetsåtgärd försiktighetsåtgärder <abstract>
en förskola förskolor förskole+ <place>
en förskollärare förskollärare <role>
ett förskott förskott förskotts+ <money>
ett förslag förslag förslags+ <text>
en försoning [mass] <event>
en förstasida förstasidor <text>
en förstaårsstudent förstaårsstudenter <role>
en förstoppning [mass] <illness>
ett förstoringsglas förstoringsglas <thing>
en förstärkare förstärkare <device>
en förstärkning <abstract>
en förståelse [mass] <abstract>
ett förstånd [mass] <abstract>
en förstörelse [mass] <event>
en försumlighet [mass] <abstract>
en försummelse försummelser <abstract>
ett försvar försvar försvars+ [countable mass] <abstract>
en försvarare försvarare <person>
en försvarsmakt försvarsmakter <group>
ett försvinnande försvinnanden <event>
en försyn [mass] <abstract>
en försäkran försäkran - - [mass] <abstract>
en försäkring försäkringar [countable mass] <abstract>
ett försäkringsbolag försäkringsbolag <group>
en försäljare försäljare <role>
en försäljning försäljningar <event>
en försämring försämringar <event>
ett försök försök försöks+ <event>
en försörjning [mass] <money>
ett förtal [mass] <text>
en förteckning <text>
en förtjänst förtjänster <abstract>
ett förtroende förtroendet - - förtroende+ [mass] <feeling>
ett förtryck [mass] <abstract>
en förträfflighet [mass] <abstract>
en förtvivlan förtvivlan - - [mass] <feeling>
ett förtydligande förtydliganden <text>
en förundersökning <event>
en förutfattad_mening förutfattade_meningen förutfattade_meningar förutfattade_meningarna <abstract>
en förutsägelse förutsägelser <text>
en förutsättning <abstract>
en förvaltare förvaltare <role>
en förvaltning förvaltningar <group>
en förvandling förvandlingar <event>
ett förvar [mass] <abstract>
en förvaring [mass] <activity>
ett förvaringsskåp förvaringsskåp <furniture>
en förvarning [countable mass] <abstract>
en förvirring [mass] <feeling>
en förvrängning <abstract>
en förväntan förväntan - - förväntans+ [mass] <feeling>
en förväntning förväntningar <abstract>
ett förvärv <event>
en förvåning [mass] <feeling>
en förälder föräldrar <person>
en föräldraledighet [mass] <time>
ett föräldralöst_barn föräldralösa_barnet föräldralösa_barn föräldralösa_barnen <person>
ett föräldramöte <event>
ett föräldraskap [mass] <abstract>
en förälskelse förälskelser <feeling>
en förändring förändringar [countable mass] <event>
en förödelse [mass] <event>
en förödmjukelse förödmjukelser [countable mass] <feeling>
en förövare <person>
en gaffel gafflar <thing>
en gaffeltruck <vehicle>
en gala galor gala+/gal+ <event>
en galax galaxer <place>
en galenskap galenskaper [countable mass] <abstract>
en galge galgar <thing>
en galla [mass] <substance>
ett galler <thing>
ett galleri <building>
en galleria gallerior <building>
en gallon gallon <unit>
en galning <person>
en gam gamen gamar gamarna <animal> ~2/0
en gamer gamers <role>
en gamling <person>
en gammelfarfar gammelfarfadern gammelfarfäder gammelfarfäderna <man>
en gammelfarmor gammelfarmodern gammelfarmödrar gammelfarmödrarna <woman>
en gammelmorfar gammelmorfadern gammelmorfäder gammelmorfäderna <man>
en gammelmormor gammelmormodern gammelmormödrar gammelmormödrarna <woman>
en gangster gangstrar <person>
ett garage garaget garage garagen garage+ <building>
en garanti garantier <abstract>
ett garde <group>
en garderob garderober garderobs+ <furniture>
en gardin gardiner <furniture>
ett garn garner [countable mass] <substance>
en garnison garnisoner <group>
en gas gaser [countable mass] <substance>
en gata gator gatu+/gat+ <place>
en gate gaten gater gaterna <place>
ett gathörn gathörn <place>
en gatlykta gatlyktor <thing>
ett gatuhörn gatuhörn <place>
ett gatukök <building>
en gatuskylt <thing>
en gavel gavlar <thing>
en gazpacho [mass] <food>
ett gehör [mass] <abstract>
en gel geler [countable mass] <substance>
en gelé geléer [countable mass] <food>
ett gem gemet gem gemen <thing>
en gemenskap gemenskaper <group>
en gen genen gener generna <body>
en general generaler <role>
en generaldirektör generaldirektörer <role>
en generalrepetition <event>
en generalsekreterare <role>
en generation generationer <group>
en generator generatorer <device>
en generositet [mass] <abstract>
en genetik [mass] <abstract>
ett geni genier <person>
ett genom <body> ~3/0
ett genombrott genombrott genombrotts+ <event>
ett genomförande [mass] <activity>
en genomförbarhet [mass] <abstract>
en genomgång genomgångar <event>
ett genomsnitt genomsnitt genomsnitts+ <abstract>
en genre genrer genre+ <abstract>
en gentjänst gentjänster <event>
en gentleman gentlemannen gentlemän gentlemännen <man>
ett genus <abstract>
en genväg genvägar <place>
en geografi [mass] <abstract>
en geolog geologer <role>
en geologi [mass] <abstract>
en geometri [mass] <abstract>
en gepard geparder <animal>
en gerilla <group>
en gest gester <event>
en gestalt gestalter <person>
en get getter <animal>
en geting getingar geting+ <animal>
en getost getostar [countable mass] <food>
ett getto getton <place>
ett gevär gevär gevärs+ <thing>
ett gift gifter [countable mass] <substance>
ett giftermål <event>
en giftighet [mass] <abstract>
en giljotin giljotiner <device>
ett gille <group>
en giltighet [mass] <abstract>
en gin [mass] <drink>
ett gips [mass] <substance>
en giraff giraffer <animal>
en girighet [mass] <feeling>
en girlang girlanger <thing>
en gisslan gisslan gisslan gisslan <person>
en gissning gissningar <abstract>
en gitarr gitarrer <device>
en gitarrist gitarrister <role>
en givare givare <person>
en givmildhet [mass] <abstract>
en gjutform gjutformar <thing>
en glaciär glaciärer <place>
en glamour [mass] <abstract>
ett glas glas [countable mass measure] <thing>
en glass glassar [countable mass] <food>
en glassbil glassbilar <vehicle>
en glasskärva <thing>
ett glasunderlägg <thing>
en glasyr glasyrer [countable mass] <food>
plural glasögon glasögonen <thing>
en glesbygd glesbygder <place>
ett glidmedel <substance>
en glimt glimtar <event>
en glipa glipor <thing>
ett glitter [mass] <substance>
en glob glober <thing>
en globalisering [mass] <abstract>
en gloria glorior <thing>
en glukos [mass] <substance>
ett gluten glutenet - - [mass] <substance>
en glädje glädjen - - glädje+ [mass] <feeling>
en glänta gläntor <place>
en glödlampa glödlampor <thing>
en glögg [mass] <drink>
en gnagare gnagare <animal>
en gnista gnistor <thing>
en gnutta <unit>
ett gnäll - [mass] <activity>
en godbit godbitar <food>
en godhet [mass] <abstract>
ett godis godis [countable mass] <food>
ett godkännande godkännanden <abstract>
ett gods gods <place>
en godsak godsaker <thing>
ett godståg <vehicle>
en golf [mass] <activity>
en golfare golfare <person>
en golfbag <thing>
en golfbana golfbanor <place>
en golfklubba <thing>
en golfspelare golfspelare <role>
ett golv golv <place>
en golvlist golvlister <thing>
en gom gommen gommar gommarna <body>
en gonggong gonggonger <thing>
en gorilla gorillor <animal>
ett gosedjur gosedjur <thing>
en gosse <man>
en gottegris <person>
en gourmet gourmeter <person>
en gps gps:en gps:er gps:erna <device>
en grabb grabbar <man>
en grad grader <unit>
en graf grafer <text>
en graffiti [mass] <text>
en grafik [mass] <abstract>
en grafit [mass] <substance>
ett gram grammet gram grammen <unit>
en grammatik [mass] <abstract>
en gran granar <plant>
en granat granater <thing>
ett granatäpple granatäpplen <food>
en granit [mass] <substance>
en granne grannar <person>
ett grannland grannländer <place>
ett grannskap grannskap <place>
en granskning granskningar [countable mass] <activity>
en grapefrukt grapefrukter [countable mass] <food>
plural gratulationer gratulationerna <text>
en grav gravar <place>
en graviditet graviditeter <event>
en gravitation [mass] <abstract>
en gravsten gravstenar <thing>
en grej grejer <thing>
plural grejer grejerna <thing>
en grek greker <role>
en grekiska [mass] <language>
en gren grenar <plant> "på träd"
en gren.sport grenar <activity> "i idrott" ~1.5/0
ett grepp grepp <abstract>
en greve <man>
en grevinna <woman>
en grill grillar <device>
en grillfest grillfester <event>
en grillning [mass] <activity>
en grillplats grillplatsen - - [mass] <place>
en grind grindar <thing>
en grip <animal> ~1/0
ett gripande gripanden <event>
en gris grisar <animal>
en griskulting griskultingar <animal>
en groda grodor <animal>
ett grodyngel grodyngel <animal>
en grop gropar <place>
en grossisthandel grossisthandeln - - [mass] <activity>
en grotta grottor <place>
en grund grunder <abstract>
en grundare grundare <role>
plural grunder grunderna <abstract>
en grundlag grundlagar grundlags+ <text>
en grundskola grundskolor grundskole+ <place>
en grundval <abstract>
ett grundämne grundämnen <substance>
en grupp grupper [measure] <group>
en gruppering grupperingar <group>
ett grupptryck - [mass] <abstract>
ett grus [mass] <substance>
en gruva gruvor <place>
en gruvarbetare gruvarbetare <role>
en grymhet grymheter [countable mass] <abstract>
en gryning gryningar <time>
en gryta grytor <thing> "för matlagning"
en gryta.långkokt grytor <food> "långkokt rätt" ~0.7/0
en grytlapp <thing>
en grytvante <thing>
en grädde [mass] <food>
en gräddfil [mass] <food>
ett gräl gräl <event>
en gränd gränder <place>
en gräns gränser <place|abstract> "det mest tillåtna" ~0.3/0
en gräns.mellan gränser <place> "mellan länder" ~0.3/0
ett gränssnitt gränssnitt <abstract>
ett gräs [mass] <plant>
en gräshoppa gräshoppor <animal>
en gräsklippare gräsklippare <device>
en gräslök [mass] <food>
en gräsmatta gräsmattor <place>
ett grässtrå <plant>
en grävling grävlingar <animal>
en grävmaskin grävmaskiner <vehicle>
en gråt - [mass] <activity> ~0.5/0
en gröda grödor <plant>
en grönkål grönkålen - - grönkåls+ [mass] <food>
en grönsak grönsaker grönsaks+ <food>
ett grönsaksland <place>
en gröt [mass] <food>
en gubbe <man>
en gud gudar guds+/gud+ <person>
ett gudbarn <person>
en gudfar gudfadern gudfäder gudfäderna <man>
en gudinna gudinnor <woman>
en gudmor gudmodern gudmödrar gudmödrarna <woman>
en gudom gudomar <person>
en gudomlighet <abstract>
en gudstjänst gudstjänster <event>
en guide guider <role>
en guidebok guideböcker <text>
ett guld [mass] <substance>
en guldfisk guldfiskar <animal>
en guldgruva guldgruvor <place>
en guldmedalj guldmedaljer <thing>
en gumma <woman>
ett gummi [mass] <substance>
ett gummiband gummiband <thing>
en gummisnodd gummisnoddar <thing>
en gummistövel gummistövlar <clothing>
en gunga gungor <thing>
en gungstol gungstolar <furniture>
en gurka gurkor [countable mass] <food>
en guru guruer <person>
en guvernör guvernörer guvernörs+ <role>
en gylf <thing>
ett gym gymmet gym gymmen <building>
en gymnasieelev gymnasieelever <role>
en gymnasieskola gymnasieskolor <place>
en gymnasist gymnasister <role>
ett gymnasium gymnasiet gymnasier gymnasierna gymnasie+ <building>
en gymnast gymnaster <role>
en gymnastik [mass] <activity>
en gymnastiksko gymnastikskor <clothing>
en gympasko gympaskor <clothing>
en gyttja gyttjan - - gyttje+ [mass] <substance>
en gädda gäddor <animal>
en gäl gälar <body>
ett gäng gäng <group>
en gängkriminell gängkriminelle gängkriminella gängkriminella <role>
en gärning gärningar <event>
en gärningsman gärningsmannen gärningsmän gärningsmännen <person>
en gäspning gäspningar <event>
en gäst gäster <person>
en gästfrihet [mass] <abstract>
ett gästrum gästrummet gästrum gästrummen <place>
en gågata <place>
en gång gånger <time>
en gång.passage gångar <place> "att gå i" ~2/0
ett gångavstånd [mass] <abstract>
ett gångjärn [mass] <thing>
en gångväg gångvägar <place>
en gård gårdar gårds+ <place> "plats vid hus"
en gård.jordbruk gårdar gårds+ <place> "jordbruk" ~0.7/0
en gårdag gårdagen - - <time>
en gås gäss <animal>
en gåshud [mass] <body>
en gåskarl gåskarlar <animal>
en gåta gåtor <text>
en gåva gåvor <thing>
en gödsel gödseln - - [mass] <substance>
en gök gökar <animal>
ett gömställe gömställen <place>
en göteborgare <role>
en hackare hackare <person>
en hackspett hackspettar <animal>
ett hafsverk hafsverk <activity>
en hage <place>
ett hagel [mass] <substance>
ett hagelgevär hagelgevär <thing>
en haiku haikuer <text>
en haj hajar <animal>
en hajp [mass] <abstract>
en haka hakor <body>
en hake <abstract>
en haklapp <clothing>
en hall hallar <place>
en hallick <person>
ett hallon hallon <food>
en halloweenfest halloweenfester <event>
en halm [mass] <substance>
en hals halsar <body>
ett halsband halsband <clothing>
en halsbränna [mass] <illness>
en halsduk halsdukar <clothing>
en halsfluss - [mass] <illness>
en halsmandel halsmandlar <body>
en halva halvor <abstract>
en halvbror halvbrodern halvbröder halvbröderna <man>
en halveringstid halveringstider <time>
ett halvklot halvklot <place>
en halvledare halvledare <thing>
en halvlek <time>
en halvmåne halvmånar <thing>
en halvsyster halvsystrar <woman>
en halvtid halvtiden - - halvtids+ [mass] <time>
en halvtimme halvtimmar <time>
ett halvår halvår <time>
en halvö halvöar <place>
en hamburgare hamburgare <food>
en hammare hammaren hammare hamrarna <thing>
en hamn hamnar <place>
en hampa [mass] <substance>
en hamster hamstrar <animal>
en hand händer <body>
ett handbagage [mass] <thing>
plural handbojor handbojorna <thing>
en handbok handböcker <text>
en handboll handbollen - - handbolls+ [mass] <activity>
en handdocka handdockor <thing>
en handduk handdukar <thing>
en handel handeln - - handels+ [mass] <activity>
ett handelsöverskott handelsöverskott <money>
ett handfat handfat <furniture>
en handflata handflator <body>
en handfull handfull <abstract>
ett handikapp handikapp <illness>
plural handklovar handklovarna <thing>
en handkontroll handkontroller <device>
en handlare handlare <role>
en handled handleder handleds+ <body>
en handledare handledare <role>
en handledning handledningar <text>
en handling handlingar <event> "något man gör"
en handling.vad handlingar <abstract> "vad berättelsen handlar om" ~0.7/0
en handling.papper <text> "dokument" ~1.2/0
en handläggare <role>
en handpenning handpenningar <money>
en handske handskar <clothing>
ett handskfack handskfack <place>
ett handslag handslag <event>
en handsprit - [mass] <substance>
en handstil handstilar <text>
ett handstående handståenden <activity>
ett handtag handtag <thing>
en handväska handväskor <thing>
en hane hanar <animal>
en hantering [mass] <activity>
ett hantverk hantverk hantverks+ <activity>
en hantverkare <role>
en hare harar <animal>
en harmoni [mass] <abstract>
en harpa harpor <thing>
ett hasch [mass] <substance>
en hashtagg <text>
en hassel hasslar <plant>
en hasselnöt hasselnötter <food>
en hastighet hastigheter [countable mass] <abstract>
en hastighetsbegränsning hastighetsbegränsningar <abstract>
en hastighetsgräns hastighetsgränser <abstract>
ett hat [mass] <feeling>
ett hatbrott hatbrott <event>
en hatt hattar <clothing>
ett hav hav havs+/hav+ <place>
en havre havren - - havre+ [mass] <food>
plural havregryn havregrynen <food>
en havregrynsgröt [mass] <food>
en havremjölk - [mass] <drink>
en havsnivå havsnivåer [countable mass] <abstract>
ett headset headset <device>
en hebreiska [mass] <language>
en hed hedar <place>
en heder hedern - - heders+/heder+ [mass] <abstract>
en hedning hedningar <role>
ett hektar <unit>
en helbrägdagörare <role>
en heldag heldagar <time>
en helg helger <time>
en helgdag helgdagar helgdags+ <time>
en helgedom helgedomar <building>
ett helgon helgon <person>
en helhet <abstract>
en helighet [mass] <abstract>
en helikopter helikoptrar <vehicle>
ett helium [mass] <substance>
ett helljus [mass] <thing>
ett heltal heltal <abstract>
ett heltidsjobb <abstract>
ett helvete helveten <place>
ett hem hem <place>
ett hembesök <event>
ett hembiträde hembiträden <role>
en hemförsäkring <money>
en hemkomst hemkomster <event>
en hemkunskap [mass] <abstract>
ett hemland hemlandet hemländer hemländerna <place>
en hemlighet hemligheter <abstract>
en hemlängtan hemlängtan - - [mass] <feeling>
en hemläxa hemläxor <text>
en hemlöshet [mass] <abstract>
en hemmafru hemmafruar <role>
en hemmaman hemmamannen hemmamän hemmamännen <role>
en hemmamatch hemmamatcher <event>
en hemmaplan hemmaplaner <place>
en hemsida hemsidor <text>
en hemstad hemstaden hemstäder hemstäderna <place>
en hemtjänst hemtjänster <group>
en hemuppgift hemuppgifter <text>
ett hemvärn <group>
en hepatit [mass] <illness>
en herde herdar herde+ <role>
ett heroin [mass] <substance>
en herpes [mass] <illness>
en herre herrar <man>
en herrgård herrgårdar herrgårds+ <building>
en hertig hertigar <man>
en hetta [mass] <abstract>
en hicka [mass] <illness>
en hierarki hierarkier <abstract>
en hijab hijaber <clothing>
en himmel himlen himlar himlarna himmels+ <place>
ett hinder hindret hinder hindren <thing>
en hindi hindi - - [mass] <language>
en hindu hinduer <role>
en hingst hingstar <animal>
en hink hinkar <thing>
en hinna hinnor <thing>
en hiphop [mass] <activity>
en hippie hippier <person>
en hipster hipstrar <person>
en hiss hissar <device>
en historia historien/historian historier historierna historie+ <text> "något man återger"
en historia.förflutna historien/historian - - historie+/historia+ [mass] <abstract> "det förflutna" ~0.7/0
en historik [mass] <abstract>
en historiker historiker <role>
en hjord hjordar <group>
en hjort hjortar <animal>
ett hjortkött [mass] <food>
ett hjortron hjortron <food>
ett hjul hjul <thing>
en hjulaxel hjulaxlar <thing>
en hjälm hjälmar <clothing>
en hjälp [countable mass] <abstract>
en hjälpare <person>
ett hjälpmedel <thing>
en hjälte hjältar hjälte+ <person>
en hjältinna hjältinnor <woman>
en hjärna hjärnor <body>
en hjärnskakning hjärnskakningar [countable mass] <illness>
ett hjärta hjärtat hjärtan hjärtana <body>
en hjärtattack hjärtattacker <illness>
en hjärter hjärter <abstract>
en hjärtesorg hjärtesorger <feeling>
en hjärtinfarkt hjärtinfarkter <illness>
ett hjärtslag hjärtslag <event>
ett hjärtstopp <illness>
en hobby hobbyer <activity>
en hockey [mass] <activity>
en hockeyklubba <thing>
en holländare holländare <role>
en holländska [mass] <language>
en holme <place>
en homofob homofober <person>
en homofobi [mass] <abstract>
en homosexualitet [mass] <abstract>
en hona honor <animal>
en honung honungen - - honungs+ [mass] <food>
ett hopp hoppet - - [mass] <feeling> "tro på framtiden"
ett hopp.språng hopp <event> "språng" ~0.7/0
ett hopprep <thing>
en hora <woman>
en horisont horisonter <place>
ett hormon hormoner <substance>
ett horn horn <thing>
ett horoskop horoskop <text>
ett hospice hospice <building>
en hosta [mass] <illness>
en hostmedicin [mass] <substance>
ett hot hot <abstract>
ett hotell hotell <building>
ett hotellrum hotellrummet hotellrum hotellrummen <place>
en hov hovar <body>
ett hov.kunglig <group> "kring en kung" ~1.2/0
en hovrätt hovrätter <group>
en hud [mass] <body>
en hudfärg hudfärger <abstract>
en huggorm huggormar <animal>
en huggtand huggtänder <body>
en huligan huliganer <person>
en humaniora humaniora - - [mass] <abstract>
en humanism [mass] <abstract>
en humla humlor <animal>
en humle [mass] <food>
en hummer humrar [countable mass] <animal>
en humor humorn - - [mass] <abstract>
ett humör [mass] <feeling>
en hund hundar <animal>
en hundkoja hundkojor <building>
en hundmat [mass] <food>
en hundmänniska <person>
en hundralapp hundralappar <thing>
ett hundraårsjubileum hundraårsjubileet hundraårsjubileer hundraårsjubileerna <time>
en hundvalp hundvalpar <animal>
en hunger [mass] <feeling>
en hungersnöd [mass] <event>
ett hus hus <building>
en husbil husbilar <vehicle>
ett husdjur husdjur <animal>
ett hushåll hushåll hushålls+ <group>
en hushållerska hushållerskor <role>
ett hushållsarbete [mass] <activity>
en husmanskost - [mass] <food>
en husrannsakan husrannsakan husrannsakningar husrannsakningarna <event>
en husse <person>
ett hustak hustak <place>
en hustru hustrur <woman>
en husvagn husvagnar <vehicle>
en husägare husägare <role>
en huva huvor <clothing>
en huvtröja huvtröjor <clothing>
ett huvud huvudet huvuden huvudena <body>
en huvudgata huvudgator <place>
ett huvudkontor huvudkontor <building>
en huvudperson huvudpersoner <person>
en huvudrätt huvudrätter <food>
en huvudstad huvudstäder <place>
en huvudvärk huvudvärkar [countable mass] <illness>
ett huvudämne huvudämnen <abstract>
en hy [mass] <body>
en hybris [mass] <feeling>
en hycklare hycklare <person>
ett hyckleri [mass] <abstract>
en hydda hyddor <building>
en hyena hyenor <animal>
ett hyfs [mass] <abstract>
en hygien [mass] <abstract>
en hylla hyllor <furniture>
en hyllning hyllningar <event>
en hypoteksränta hypoteksräntor <money>
en hypotes hypoteser <abstract>
en hyra hyror <money> "det man betalar"
en hyrbil hyrbilar <vehicle>
en hyresgäst hyresgäster <person>
ett hyreshus hyreshus <building>
ett hyreskontrakt hyreskontrakt <text>
en hyresrätt hyresrätter <building>
en hyresvärd hyresvärdar <role>
en hysteri [mass] <illness>
en hytt hytter <place>
en häck häckar <plant>
en häftapparat häftapparater <device>
ett häfte häften <text>
en häftklammer häftklamrar <thing>
ett häftstift häftstift <thing>
en häger hägrar <animal>
ett häkte <building>
en häktningsorder häktningsorder <text>
en häl hälar <body>
en hälft hälfter <abstract>
en hälsa hälsan - - hälso+ [mass] <abstract>
en hälsning hälsningar <text>
en hälsokontroll hälsokontroller <event>
en hämnare <person>
en hämnd [mass] <abstract>
en hämtmat - [mass] <food>
en händelse händelser händelse+ <event>
ett händelseförlopp <event>
en hängbro hängbroar <place>
ett hänge <thing>
en hängivenhet [mass] <feeling>
ett hänglås hänglås <thing>
en hängmatta hängmattor <furniture>
plural hängslen hängslena <clothing>
en hänsyn [mass] <abstract>
en hänvisning hänvisningar <text>
en häpnad [mass] <feeling>
en härdsmälta härdsmältor <event>
en härkomst [mass] <abstract>
en härmapa <person>
en härskare härskare <person>
en häst hästar <animal>
en hästkapplöpning [mass] <event>
en hästkraft hästkrafter <unit>
ett hästkött [mass] <food>
en hästsko hästskor <thing>
en hästsvans hästsvansar <body>
en häxa häxor <woman>
en häxkonst [mass] <activity>
ett hål hål <thing>
en håla <place>
en hålighet håligheter <thing>
ett håll håll <abstract>
en hållbarhet [mass] <abstract>
en hållfasthet [mass] <abstract>
en hållning hållningar [countable mass] <abstract>
en hållplats hållplatser <place>
ett hån [mass] <abstract>
ett hår [mass] <body>
en hårborste hårborstar <thing>
en hårbotten hårbottnen hårbottnar hårbottnarna <body>
en hårddisk hårddiskar <device>
en hårdrock [mass] <activity>
en hårdvara hårdvaran - - hårdvaru+ [mass] <device>
en hårfrisörska hårfrisörskor <role>
en hårfärg hårfärger <abstract>
en hårfön hårfönar <device>
ett hårspänne <thing>
ett hårstrå hårstrån <body>
en hårtork hårtorkar <device>
ett hö [mass] <substance>
en höft höfter <body>
en hög högar [measure] <thing>
en höger [mass] <place>
en högerarm högerarmar <body>
ett höghus <building>
en höginkomsttagare <person>
en högkonjunktur högkonjunkturer <event>
ett högkvarter högkvarter <building>
ett högland högländer <place>
en högskola högskolor högskole+ <building>
ett högstadium högstadiet högstadier högstadierna högstadie+ <place>
ett högt_blodtryck höga_blodtrycket - - <illness>
en högtalare högtalare <device>
en högtid högtider högtids+ <time>
en höjd höjder <abstract>
en höjdare <person>
ett höjdhopp [mass] <activity>
en höjdpunkt höjdpunkter <event>
en höjdskräck - [mass] <abstract>
en höjning <event>
en hök hökar <animal>
en höna hönor <animal>
en hörapparat hörapparater <device>
en hörlur hörlurar <device>
ett hörn hörn <place>
en hörna <place>
en hörnsten hörnstenar <thing>
en hörsal hörsalar <place>
en hörsel hörseln - - [mass] <abstract>
en hösnuva [mass] <illness>
en höst höstar <time>
en höstack höstackar <thing>
ett höstlov <time>
en hövding <role>
en iakttagelse iakttagelser <abstract>
en ickerökare ickerökare <role>
ett id-kort id-kort <thing>
ett ide <place>
ett ideal ideal <abstract>
en identitet identiteter <abstract>
en ideologi ideologier <abstract>
ett idiom idiom <text>
en idiot idioter <person>
en idioti [mass] <abstract>
en idol idoler <person>
en idrott idrotter idrotts+ [countable mass] <activity>
en idrottare idrottare <role>
en idrottsanläggning idrottsanläggningar <building>
en idé idéer <abstract>
en igelkott igelkottar igelkotts+ <animal>
en iglo igloor <building>
en igloo igloor <building>
en ikon ikoner <thing>
ett illamående [mass] <illness>
ett illdåd illdåd <event>
en iller illrar <animal>
en illusion illusioner <abstract>
en illustration illustrationer <thing>
en illustratör <role>
en illvilja [mass] <feeling>
en ilska [mass] <feeling>
en image [mass] <abstract>
en imam imamer <role>
en imitation <abstract>
en imma - [mass] <substance>
en immigrant immigranter <role>
en immigration [mass] <activity>
ett immunförsvar <body>
en immunitet [mass] <abstract>
en imperialism [mass] <abstract>
ett imperium imperiet imperier imperierna <place>
ett implantat implantat <thing>
en implementering [mass] <activity>
en implikation <abstract>
en import importer [countable mass] <activity>
en impuls impulser <feeling>
en inbjudan inbjudan inbjudningar inbjudningarna <text>
en inblandning [mass] <abstract>
en inblick inblickar <abstract>
ett inbrottslarm <device>
en inbrottstjuv inbrottstjuvar <person>
ett inbördeskrig inbördeskrig <event>
en incest [mass] <abstract>
en incheckningsdisk <place>
en incident <event>
ett incitament incitament <abstract>
plural indata - <abstract>
en indelning <event>
ett index index <text>
en indian indianer <role>
en indier indiern indier indierna <role>
en indikation <abstract>
en individ individer <person>
en individualism [mass] <abstract>
en industri industrier <abstract>
ett industriområde <place>
ett infanteri [mass] <group>
en infektion infektioner <illness>
ett inferno <abstract>
en inflammation inflammationer <illness>
en inflation [mass] <abstract>
en influens <abstract>
en influensa influensor influensa+ [countable mass] <illness>
en influensaspruta <thing>
ett inflytande inflytanden [countable mass] <abstract>
en inflyttningsfest inflyttningsfester <event>
en info [mass] <abstract>
en information [mass] <abstract>
en infrastruktur [mass] <abstract>
en infödd infödde infödda infödda <person> ~1/0
ett införande <event>
en ingefära [mass] <food>
en ingenjör ingenjörer ingenjörs+/ingenjör+ <role>
en ingenjörskonst [mass] <activity>
en ingrediens ingredienser <food>
ett ingrepp <event>
ett ingripande ingripanden <event>
en ingång ingångar ingångs+ <place>
en inhägnad inhägnader <place>
en initial initialer <text>
ett initiativ initiativ <abstract>
en injektion injektioner <event>
en inkludering [mass] <abstract>
en inkompetens [mass] <abstract>
en inkomst inkomster <money>
en inkomstkälla <abstract>
en inkomstskatt inkomstskatter [countable mass] <money>
en inkorg inkorgar <thing>
en inkräktare <person>
ett inköp inköp inköps+ <event>
en inköpslista inköpslistor <text>
en inkörsport inkörsportar <place>
en inlagd_gurka inlagda_gurkan inlagda_gurkor inlagda_gurkorna <food>
ett inland inlandet - - [mass] <place>
en inledning inledningar <text>
en inloggning <abstract>
ett inlägg inlägg <text>
en inlärning [mass] <activity>
en innebandy [mass] <activity>
en inneboende inneboende inneboende inneboende <person>
en innebörd innebörder <abstract>
ett innehav <money>
en innehavare <person>
ett innehåll innehåll innehålls+ [countable mass] <abstract>
en innehållsförteckning <text>
en innergård innergårdar <place>
en innerstad innerstäder <place>
en innovation innovationer <abstract>
en inredning inredningar [countable mass] <thing>
en inrikesminister inrikesministrar <role>
en inriktning inriktningar <abstract>
en insamling insamlingar <event>
en insats insatser <money> "det som satsas"
en insekt insekter insekts+ <animal>
ett insektsbett insektsbett <illness>
en insida insidor <place>
en insider insider <person>
en insikt insikter <abstract>
en inskription inskriptioner <text>
en inskrivning inskrivningar <event>
ett inslag <text>
en inspektion inspektioner <event>
en inspektör inspektörer <role>
en inspelning inspelningar <text>
en inspiration [mass] <abstract>
en instabilitet [mass] <abstract>
en installation installationer <event>
en instinkt instinkter <feeling>
ett institut institut <group>
en institution institutioner <group>
en instruktion instruktioner <text>
en instruktör instruktörer <role>
ett instrument instrument <thing>
en inställning inställningar <abstract> "i en apparat"
en inställning.sätt inställningar <abstract> "sätt att tänka" ~0.7/0
ett insulin [mass] <substance>
en insyn [mass] <abstract>
en insändare insändare <text>
en insättning insättningar <money>
ett intag <abstract>
en integration [mass] <activity>
en integritet [mass] <abstract>
ett intellekt <abstract>
en intelligens [mass] <abstract>
en intendent <role>
en intensitet [mass] <abstract>
en intention <abstract>
en interaktion interaktioner <activity>
en interiör interiörer <place>
en internatskola internatskolor <place>
ett internet internet - - [mass] <abstract>
en internetuppkoppling <abstract>
ett intervall intervall <time>
en intervju intervjuer <event>
en intervjuare intervjuare <person>
en intimitet [mass] <feeling>
en intolerans [mass] <abstract>
ett intresse intressen intresse+ [countable mass] <feeling>
en intressent <role>
en intrig intriger <abstract>
ett intro <text>
en introduktion introduktioner <text>
ett intryck intryck <abstract>
ett inträde [mass] <money>
en inträdesavgift inträdesavgifter <money>
ett inträdesprov inträdesprov <event>
ett intrång <event>
en intuition [mass] <feeling>
ett intyg intyg <text>
en intäkt intäkter intäkts+ <money>
plural intäkter intäkterna <money>
en invandrare invandrare <role>
en invandring [mass] <activity>
en invasion invasioner <event>
en inventarieförteckning inventarieförteckningar <text>
en inverkan inverkan - - [mass] <abstract>
en investerare investerare <role>
en investering investeringar <money>
en invigning invigningar <event>
en invändning invändningar <text>
en invånare invånare <person>
en ipad ipadar <device>
en iranier iraniern iranier iranierna <role>
en iris <body>
en irländare irländare <role>
en ironi [mass] <abstract>
en irritation [mass] <feeling>
en is isar [countable mass] <substance>
ett isberg isberg <thing>
en isbit isbitar <thing>
en isbjörn isbjörnar isbjörns+ <animal>
ett isblock <thing>
en ishalka - [mass] <abstract>
en ishall ishallar <place>
en ishockey [mass] <activity>
en islam islam - - [mass] <abstract>
en islamism [mass] <abstract>
en islamist <role>
en isländska [mass] <language>
en islänning islänningar <role>
en isolering isoleringen - - [mass] <abstract> "avskildhet"
en isolering.håller isoleringen - - [mass] <substance> "håller värmen inne" ~0.7/0
en israel israeler <role>
en istapp istappar <thing>
ett iste isteet - - [mass] <drink>
en istid istider <time>
en italienare italienare <role>
en italienska italienskan - - italienska+/italiensk+ [mass] <language>
en iver [mass] <feeling>
en jacka jackor <clothing>
en jackpot jackpottar <money>
en jade [mass] <substance>
en jaguar jaguarer <animal>
en jakt jakter [countable mass] <event>
en jakt.båt jakter <vehicle> "båt" ~2.5/0
en jakthund jakthundar <animal>
en januari - - - [mass] <month>
en japan japaner <role>
en japanska [mass] <language> "språket"
en japanska.kvinna <woman> "kvinna från Japan" ~1.2/0
en jasmin jasminer [countable mass] <plant>
en jazz [mass] <abstract>
plural jeans jeansen <clothing>
en jeep jeepar <vehicle>
en jetlag - [mass] <illness>
ett jetplan jetplan <vehicle>
en jihad [mass] <abstract>
en jihadist <role>
ett jobb jobb <activity>
ett jobberbjudande jobberbjudanden <text>
en jobbintervju jobbintervjuer <event>
en jockey jockeyer <role>
en joggingtur joggingturer <event>
en joggning [mass] <activity>
en joint jointar <substance> ~1/0
en jojo jojor <thing>
en joker jokrar <thing>
en jon joner <substance>
en jord jorden - - [mass] <place> "vår planet"
en jord.mylla jorden - - [mass] <substance> "mylla" ~0.7/0
ett jordbruk jordbruket - - jordbruks+ [mass] <activity>
en jordbrukare jordbrukare <role>
en jordbruksmark jordbruksmarker <place>
en jordbävning jordbävningar <event>
en jordglob jordglober <thing>
en jordgubbe jordgubbar jordgubbs+ <food>
ett jordklot jordklot <place>
en jordnöt jordnötter jordnöts+ <food>
ett jordnötssmör [mass] <food>
ett jordskalv jordskalv <event>
ett jordskred jordskred <event>
en jour jourer <activity>
en journal journaler <text>
en journalist journalister <role>
en journalistik [mass] <activity>
ett jubel jublet - - [mass] <event>
ett jubileum jubileet jubileer jubileerna jubileums+ <time>
en jude judar jude+ <role>
en judendom judendomen - - [mass] <abstract>
en judo [mass] <activity>
en juice juicer juice+ [countable mass] <drink>
en jul jular <time>
en julafton julaftnar <time>
en juldag juldagar <time>
en julgran julgranar julgrans+ <plant>
en juli - - - [mass] <month>
en julklapp julklappar julklapps+ <thing>
ett julkort julkort <thing>
ett jullov jullov <time>
en julmust [mass] <drink>
en julstjärna julstjärnor <plant>
en julsång julsånger <text>
en jungfru jungfrur <woman>
en juni - - - [mass] <month>
en junior junioren juniorer juniorerna <role>
en junta <group>
en juridik [mass] <abstract>
en jurisdiktion <abstract>
en jurist jurister <role>
en jury juryer <group>
en jurymedlem jurymedlemmen jurymedlemmar jurymedlemmarna <role>
en justering justeringar <event>
ett justitiedepartement justitiedepartement <group>
en justitieminister justitieministrar <role>
en juvel juveler <thing>
en juvelerare juvelerare <role>
en jägare jägare <role>
en jämförelse jämförelser jämförelse+ <abstract>
en jämlikhet [mass] <abstract>
en jämställdhet [mass] <abstract>
en jämvikt [mass] <abstract>
ett järn [mass] <substance>
en järnaffär järnaffärer <building>
en järnek järnekar <plant>
en järnväg järnvägar järnvägs+ <place>
en järnvägsstation järnvägsstationer <building>
en järv järvar <animal>
en jäst [mass] <food>
en jätte jättar jätte+ <person>
en jävel jävlar <person>
en kabel kablar <thing>
en kabel-tv kabel-tv:n - - <activity>
en kabuki [mass] <activity>
en kackerlacka kackerlackor <animal>
en kadett kadetter <role>
en kafeteria kafeterior <place>
ett kaffe kaffet kaffe kaffena kaffe+ [countable mass] <drink>
en kaffebryggare kaffebryggare <device>
en kaffekanna <thing>
en kaffekopp kaffekoppar <thing>
en kaffemaskin kaffemaskiner <device>
en kaffepaus kaffepauser <event>
ett kafé kaféer <building>
en kaj kajer <place>
en kajak kajaker <vehicle>
en kaka kakor [countable mass] <food>
en kakao [mass] <food>
en kakelplatta kakelplattor <thing>
en kaktus kaktusar <plant>
ett kalas kalas <event>
ett kalcium [mass] <substance>
en kalender kalendrar <thing>
en kaliber kalibrar <abstract>
en kalibrering kalibreringar <activity>
ett kalium [mass] <substance>
en kalkon kalkoner [countable mass] <animal>
en kalksten kalkstenen - - kalkstens+ [mass] <substance>
en kallelse kallelser <text>
ett kallvatten kallvattnet kallvatten kallvattnen <drink>
en kalori kalorier <unit>
plural kalsonger kalsongerna <clothing>
en kalv kalvar <animal>
ett kalvkött [mass] <food>
en kam kammen kammar kammarna <thing>
en kamel kameler <animal>
en kamera kameror kamera+ <device>
en kammare kammaren kammare kamrarna <place>
ett kamouflage [mass] <abstract>
en kamp kamper <event>
en kampanj kampanjer <event>
en kampsport kampsporter <activity>
en kamrat kamrater <person>
en kanadensare kanadensare <role>
en kanal kanaler <place|abstract>
en kanariefågel kanariefåglar <animal>
en kandidat kandidater <role>
en kandidatexamen kandidatexamen kandidatexamina kandidatexamina <abstract>
en kanel kanelen - - [mass] <food>
en kanelbulle kanelbullar <food>
en kanin kaniner <animal>
en kanjon kanjoner <place>
en kanna kannor [measure] <thing>
en kannibal kannibaler <person>
en kanon kanoner <thing> "vapen"
en kanon.lista kanon - - <abstract> "rättesnöre" ~1.2/0
en kanot kanoter <vehicle>
en kansler kanslern kanslerer kanslererna <role>
ett kansli kanslier <group>
en kant kanter <place>
en kantarell kantareller <food>
en kantonesiska [mass] <language>
ett kaos [mass] <abstract>
ett kap kap <thing>
en kapacitet kapaciteter [countable mass] <abstract>
ett kapell kapell <building>
ett kapital [mass] <money>
en kapitalism [mass] <abstract>
en kapitalist kapitalister <role>
ett kapitel kapitlet kapitel kapitlen <text>
en kapitulation <event>
en kaplan kaplaner <role>
en kappa kappor <clothing>
en kappkörning <event>
en kapplöpning [mass] <event>
en kapsel kapslar <thing>
en kapsylöppnare <thing>
en kapten kaptener <role>
en karaktär karaktärer karaktärs+ <abstract>
en karantän [mass] <abstract>
en karaoke [mass] <activity>
en karate [mass] <activity>
en kardemumma kardemumman - - kardemumma+ [mass] <food>
en kardinal kardinaler <man>
en karisma [mass] <abstract>
en karl karlar karls+/karl+ <man>
en karma [mass] <abstract>
en karneval karnevaler <event>
en karp karpar <animal>
en karriär karriärer <abstract>
en karta kartor <thing>
en kartbok kartböcker <text>
en kartell karteller <group>
en kartläggning <activity>
en kartong kartongen - - [mass measure] <substance> "styvt papper"
en kartong.behållare kartonger [measure] <thing> "behållare" ~0.7/0
en kasern kaserner <building>
ett kasino kasinon <building>
en kassa kassor kassa+ <place>
ett kassaskåp kassaskåp <furniture>
en kasse kassar kasse+ <thing>
en kassett kassetter <thing>
en kassör kassörer <role> "sköter föreningens pengar"
en kassör.tar kassörer <role> "tar betalt i butik" ~0.7/0
en kassörska kassörskor <role>
ett kast kast <event>
en kast.klass kaster <group> "samhällsklass" ~1.2/0
en kastanj kastanjer <plant>
en kastrull kastruller <thing>
en katalog kataloger <text>
en katalysator katalysatorer <thing>
en katastrof katastrofer <event>
en kateder katedrar <furniture>
en katedral katedraler <building>
en kategori kategorier <abstract>
en katolik katoliker <role>
ett katrinplommon katrinplommon <food>
en katt katter <animal>
en kattlåda <thing>
en kattmat [mass] <food>
en kattmänniska <person>
en kattunge kattungar <animal>
en kavaj kavajer <clothing>
ett kavalleri [mass] <group>
en kavel kavlar <thing>
en kaviar [mass] <food>
en kebab kebaber [countable mass] <food>
en kedja kedjor kedje+ <thing>
ett kedjebrev <text>
en kedjerökare kedjerökare <person>
en kejsare kejsare <man>
en kejsarinna <woman>
en kemi [mass] <abstract>
en kemikalie kemikalier <substance>
en kemist kemister <role>
en keps kepsar <clothing>
en keramik [mass] <substance>
en keso [mass] <food>
en ketchup [mass] <food>
ett kex kex <food>
en kidnappning kidnappningar <event>
en kikare kikare <device>
en kikärta kikärtor <food>
en kil kilar <thing>
en kille killar <man> "ung man"
en kille.barn killar <man> "barn av hankön" ~0.7/0
ett kilo kilot kilo kilona [measure] <unit>
ett kilogram kilogrammet kilogram kilogrammen <unit>
en kilometer kilometern kilometer kilometerna <unit>
en kimchi [mass] <food>
en kimono kimonor <clothing>
en kinamat [mass] <food>
en kind kinder <body>
en kines kineser <role>
en kinesiska kinesiskan - - kinesiska+/kinesisk+ [mass] <language>
en kiosk kiosker <building>
en kirurg kirurger <role>
en kirurgi [mass] <activity>
ett kisel [mass] <substance>
ett kiss [mass] <substance>
en kisse <animal>
en kista kistor <furniture> "stor låda"
en kista.döda kistor <thing> "för döda" ~0.7/0
en kittel kittlar <device>
en kiwi kiwier <food>
en kjol kjolar <clothing>
en klack klackar <thing>
en kladdkaka kladdkakor <food>
ett klagomål klagomål <text>
en klan klaner <group>
en klang klanger <abstract>
en klapp <event>
en klardröm klardrömmen klardrömmar klardrömmarna <event>
en klarhet [mass] <abstract>
en klarinett klarinetter <thing>
ett klarspråk - [mass] <abstract>
en klase klasar <thing>
en klass klasser <group> "elevgrupp, nivå"
en klass.skolår klasser <abstract> "skolår" ~0.7/0
en klassificering klassificeringar <abstract>
en klassiker klassiker <text>
en klasskamrat klasskamrater <person>
en klasskompis klasskompisar <person>
ett klassrum klassrummet klassrum klassrummen <place>
en klausul klausuler <text>
ett klaver klaveret klaver klaveren <thing> ~1/0
ett klick klick <event>
en klient klienter <person>
ett klimat klimat <abstract>
en klimatförändring klimatförändringar [countable mass] <event>
en klinga klingor <thing>
en klinik kliniker <building>
ett klipp klipp <text>
en klippa klippor <place>
en klippning klippningar <thing>
ett klister [mass] <substance>
ett klistermärke klistermärken <thing>
en klo klor <body>
en kloak kloaker <place>
en klocka klockor <device> "på handleden"
en klocka.ringer klockor <thing> "som ringer" ~0.7/0
en klon kloner <thing>
ett klor [mass] <substance> ~1/0
ett kloster kloster <building>
ett klotter [mass] <text>
en klubb klubbar <group>
en klubba klubbor <thing>
en klubba.godis klubbor <food> "godis" ~0.5/0
ett klubbhus klubbhus <building>
en klump klumpar <thing>
en klunk klunkar <unit>
ett kluster <group>
en klyfta klyftor <abstract>
en klädaffär klädaffärer <building>
plural kläder kläderna <clothing>
ett klädesplagg klädesplagg <clothing>
en klädkod klädkoder <abstract>
en klädnypa klädnypor <thing>
en klädsel klädslar <clothing>
ett klädskåp klädskåp <furniture>
ett klädstreck <thing>
en klämma <thing> ~1/0
en klänning klänningar <clothing>
en klättring [mass] <activity>
en klåda [mass] <illness>
en klöver klöver [countable mass] <plant>
en knackning knackningar <event>
en knall knallar <event>
en knapp knappar <thing>
ett knapphål <thing>
en knappnål knappnålar <thing>
ett knark - [mass] <substance>
en knarkare <role>
ett knep knep <event>
en knipa knipor <abstract>
ett knippe knippen <thing>
en kniv knivar <thing>
ett knivblad knivblad <thing>
en knockout knockouter <event>
en knoge knogar <body>
en knop knop <unit>
en knopp knoppar <plant>
en knuff knuffar <event>
en knut knutar <thing>
en knutpunkt knutpunkter <place>
en knytnäve knytnävar <body>
ett knytnävsslag knytnävsslag <event>
ett knä knät/knäet knän knäna <body>
en knäck [mass] <food> ~1/0
ett knäckebröd knäckebrödet - - knäckebröds+ [mass] <food>
en knäskål <body>
en knöl knölar <body>
en ko kor <animal>
en koala koalor <animal>
en koalition koalitioner <group>
en kobolt [mass] <substance>
en kobra kobror <animal>
en kock kockar <role>
en kod koder <text>
en koefficient <abstract>
ett koffein [mass] <substance>
en koffert koffertar <thing>
en kofot kofötter <thing>
en kofta koftor <clothing>
en kofångare kofångare <thing>
en kognition [mass] <abstract>
en koja kojor <building>
ett kokain [mass] <substance>
en kokbok kokböcker <text>
en kokkonst [mass] <abstract>
en kokosnöt kokosnötter <food>
ett kol kolet - - [mass] <substance> "grundämne"
ett kol.bränsle kolet - - [mass] <substance> "bränsle" ~0.7/0
en kola kolor [countable mass] <food>
en kola.godis <food> "godis" ~1.2/0
en koldioxid koldioxiden - - koldioxids+ [mass] <substance>
ett koldioxidutsläpp koldioxidutsläpp <abstract>
ett kolesterol [mass] <substance>
en kolhydrat kolhydrater <substance>
en kolibri kolibrier <animal>
en koll - [mass] <abstract>
en kollaps kollapser <event>
en kollega kollegor/kolleger <person>
en kollektion <clothing>
ett kollektiv <group> ~1/0
ett kollektivavtal kollektivavtal <text>
en kollektivtrafik [mass] <vehicle>
en kollision kollisioner <event>
en koloni kolonier <place>
en kolonialism [mass] <abstract>
en kolonisering koloniseringar <event>
en koltrast koltrastar <animal>
en kolumn kolumner <text>
en kolv <thing>
en koma [mass] <illness>
en kombination kombinationer <abstract>
en kombo kombor <abstract>
en komedi komedier <text>
en komediserie komediserier <text>
en komet kometer <thing>
en komiker komiker <role>
ett kommando kommandon <text>
ett kommatecken kommatecknet kommatecken kommatecknen <text>
en kommentar kommentarer <text>
en kommentator kommentatorer kommentators+ <role>
en kommissarie kommissarier <role>
en kommission kommissioner <group>
en kommitté kommittéer <group>
en kommun kommuner <place>
ett kommunalråd <role>
en kommunfullmäktige kommunfullmäktige <group>
en kommunikation kommunikationer [countable mass] <activity>
en kommunism [mass] <abstract>
en kommunist kommunister <role>
ett kompani kompanier <group>
en kompanjon kompanjoner <role>
en kompass kompasser <device>
en kompatibilitet [mass] <abstract>
en kompensation [mass] <money>
en kompetens [mass] <abstract>
en kompilator kompilatorer <device>
en kompis kompisar <person>
ett komplement komplement <abstract>
en komplexitet [mass] <abstract>
en komplikation komplikationer <event>
en komplimang komplimanger <text>
en komplott komplotter <abstract>
en komponent komponenter <thing>
en komposit kompositer <substance>
en komposition kompositioner <text>
en kompositör kompositörer <role>
en kompressor kompressorer <device>
en kompromiss kompromisser <abstract>
en kon koner <thing>
en koncentration [mass] <abstract>
ett koncentrationsläger koncentrationsläger <building>
ett koncept koncept <abstract>
en koncern koncerner <group>
en kondition [mass] <abstract>
en kondoleans kondoleanser <text>
en kondom kondomer <thing>
en konduktör konduktörer <role>
en konfederation konfederationer <group>
en konferens konferenser <event>
en konfiguration <abstract>
en konflikt konflikter <event>
en konfrontation konfrontationer <event>
ett konglomerat <group>
en kongress kongresser <group>
en kongressledamot kongressledamöter <role>
en konjak [mass] <drink>
en konjunktion konjunktioner <text>
en konjunktursvacka <event>
en konkurrens [mass] <abstract>
en konkurrenskraft [mass] <abstract>
en konkurrent konkurrenter <person>
en konkurs konkurser <event>
en konsekvens konsekvenser <abstract>
en konsensus [mass] <abstract>
en konsert konserter <event>
ett konserthus <building>
en konservatism [mass] <abstract>
en konservöppnare konservöppnare <thing>
en konsistens konsistenser <abstract>
en konsonant konsonanter <text>
ett konsortium konsortier <group>
en konspiration konspirationer <event>
en konspirationsteori konspirationsteorier <text>
en konst konster [countable mass] <abstract>
en konstapel konstaplar <role>
en konstighet <abstract>
en konstitution konstitutioner <text>
ett konstmuseum konstmuseet konstmuseer konstmuseerna <building>
en konstnär konstnärer konstnärs+ <role>
en konstruktion konstruktioner <activity>
ett konstverk konstverk <thing>
en konståkning [mass] <activity>
en konsul konsuln konsuler konsulerna <role>
ett konsulat konsulat <building>
en konsult konsulter <role>
en konsultation <event>
en konsument konsumenter <person>
en konsumtion [mass] <activity>
en kontakt kontakter [countable mass] <abstract>
ett kontaktdon <device>
en kontaktlins kontaktlinser <thing>
plural kontanter kontanterna <money>
en kontext kontexter <abstract>
en kontinent kontinenter <place>
en kontinuitet [mass] <abstract>
ett konto konton <abstract>
ett kontonummer kontonumret kontonummer kontonumren <text>
ett kontor kontor kontors+ <place>
en kontorist kontorister <role>
en kontorsstol <furniture>
ett kontoutdrag <text>
ett kontrakt kontrakt kontrakts+ <text>
en kontrast kontraster <abstract>
en kontroll kontroller [countable mass] <abstract>
en kontrovers kontroverser <event>
en kontur konturer <abstract>
en konung <man>
ett konvent <event>
en konvention konventioner <abstract>
en konversation konversationer <event>
en konvoj konvojer <group>
en koordinat koordinater <abstract>
en koordination [mass] <abstract>
en kopia kopior kopie+ <thing>
en kopiator kopiatorer <device>
en kopp koppar [measure] <thing>
en koppar [mass] <substance>
ett koppel koppel <thing>
en koppling kopplingar <device> "pedal i bil"
en koppling.sammanhang kopplingar <abstract> "sammanhang" ~0.7/0
en korall koraller <animal>
en korean koreaner <role>
en koreanska [mass] <language>
en koreografi <activity>
en korg korgar <thing>
en korgosse korgossar <man>
en koriander [mass] <food>
en kork korkar <thing>
en korkskruv korkskruvar <thing>
ett korn [mass] <food>
en korp korpar <animal>
en korpus <text>
en korrekturläsare <role>
en korrelation korrelationer <abstract>
en korrespondens [mass] <text>
en korrespondent korrespondenter <role>
en korridor korridorer <place>
en korruption [mass] <abstract>
ett kors kors <thing>
en korsning korsningar <place>
ett korsord korsord <text>
ett korståg korståg <event>
ett kort kort <thing>
en kortlek kortlekar <thing>
en kortläsare kortläsare <device>
ett kortspel kortspel <activity>
en korv korvar [countable mass] <food>
en kosmetika [mass] <substance>
ett kosmos [mass] <place>
en kost [mass] <food>
en kostnad kostnader <money>
ett kosttillskott <food>
en kostym kostymer <clothing>
en kotlett kotletter <food>
en kotte kottar <plant>
en krabba krabbor <animal>
en kraft krafter [countable mass] <abstract>
ett kraftverk kraftverk <building>
en krage kragar <clothing>
en kram kramar <event>
en kramp kramper <illness>
en kramsnö - [mass] <substance>
en kran kranar <thing> "för vatten"
en kran.lyft kranar <device> "som lyfter" ~2/0
ett kranium kraniet kranier kranierna kranie+ <body>
en krans kransar <thing>
ett kranvatten [mass] <drink>
en krasch krascher <event>
en krater kratrar <place>
en kratta krattor <thing>
ett krav krav <abstract>
en kreativitet [mass] <abstract>
en kredit krediter [countable mass] <money>
en kredithaj kredithajar <person>
ett kreditkort kreditkort kreditkorts+ <thing>
en krets kretsar <thing>
ett kretslopp kretslopp <abstract>
ett krig krig krigs+ [countable mass] <event>
en krigare krigare <role>
en krigföring [mass] <activity>
en krigstid [mass] <time>
en kriminalitet [mass] <activity>
en kriminalvårdsanstalt kriminalvårdsanstalter <place>
en kris kriser <event>
en kristall kristaller [countable mass] <substance>
en kristdemokrat kristdemokrater <role>
en kristen kristna kristna kristna <role>
en kristendom kristendomen - - [mass] <abstract>
en krita kritor [countable mass] <substance>
ett kriterium kriteriet kriterier kriterierna <abstract>
en kritik [mass] <text>
en kritiker kritiker <role>
en krock krockar <event>
en krog krogar <building>
en krok krokar <thing>
en krokodil krokodiler <animal>
ett krom [mass] <substance>
en kromosom kromosomer <body>
en krona kronor <thing> "på en kungs huvud" ~0.7/0
en krona.svensk kronor <money> "svensk valuta"
ett kronblad kronblad <plant>
en kronärtskocka kronärtskockor <food>
en kropp kroppar kropps+ <body>
en kroppsbyggning [mass] <activity>
ett kroppsspråk [mass] <abstract>
en kruka krukor <thing>
en krukmakare <role>
en krukväxt krukväxter <plant>
ett krusbär krusbär krusbärs+ <food>
ett krut [mass] <substance>
ett krux <abstract>
en krycka kryckor <thing>
en krydda kryddor <food>
en kryddnejlika <food>
ett kryp kryp <animal>
ett kryp.person kryp <person> ~2/0
en krypskytt krypskyttar <role>
en kryptering [mass] <abstract>
ett kryss <thing>
en kryssare <vehicle>
en kryssning kryssningar <event>
ett kryssningsfartyg kryssningsfartyg <vehicle>
en kräfta kräftor <animal>
en kräftskiva <event>
ett kräk <animal>
ett kräldjur kräldjur <animal>
en kräm krämer [countable mass] <substance>
en kränkning kränkningar <event>
en kråka kråkor <animal>
ett krångel [mass] <abstract>
ett krön <place> ~1/0
en krönika krönikor <text>
en krönikör krönikörer <role>
en kröning <event>
en kub kuber <thing>
en kudde kuddar <thing>
ett kuddkrig kuddkrig <event>
en kuggfråga kuggfrågor <text>
en kuk <body>
en kula kulor <thing>
en kuling kulingar <event>
en kuliss kulisser <thing>
en kull kullar <group>
en kulle kullar <place>
en kulspetspenna kulspetspennor <thing>
en kulspruta kulsprutor kulsprute+ <thing>
en kult kulter <group>
en kultur kulturer [countable mass] <abstract>
ett kulturarv kulturarv <abstract>
en kund kunder <role>
en kundkorg <thing>
en kundvagn kundvagnar <thing>
en kung kungar kungs+/kung+ [kind=role] <man>
en kungafamilj kungafamiljer <group>
ett kungahus kungahus <group>
ett kungarike kungariken <place>
en kungörelse kungörelser <text>
en kunskap kunskaper [countable mass] <abstract>
en kupol kupoler <building>
en kupong kuponger <thing>
en kupp kupper <event>
en kupé kupéer <place>
ett kurage [mass] <feeling>
en kurator kuratorer <role>
en kurd kurder <role>
en kurdiska [mass] <language>
en kurir kurirer <role>
en kurragömma [mass] <activity>
en kurs kurser <activity> "undervisning"
en kurs.valuta kurser <money> "för valuta eller aktier" ~1.8/0
en kursplan kursplaner <text>
en kurva kurvor <place>
en kusin kusiner <person>
en kust kuster <place>
en kustbevakning <group>
en kustlinje kustlinjer <place>
ett kuvert kuvert <thing>
en kvadrat kvadrater <abstract>
en kvadratmeter kvadratmeter <unit>
ett kval <event>
en kvalifikation kvalifikationer <abstract>
en kvalitet kvaliteter [countable mass] <abstract>
en kvalité kvalitéer <abstract>
en kvantitet kvantiteter <abstract>
en kvarleva kvarlevor <thing>
en kvarn kvarnar <building>
en kvarsittning kvarsittningar [countable mass] <event>
en kvart kvartar <time>
ett kvartal kvartal <time>
ett kvarter kvarter kvarters+ <place>
en kvartett kvartetter <group>
en kvarts [mass] <substance>
en kvartsfinal kvartsfinaler <event>
en kvast kvastar <thing>
en kvickhet [mass] <abstract>
ett kvicksilver [mass] <substance>
en kvinna kvinnor kvinno+/kvinn+ <woman>
en kvist kvistar <plant>
ett kvitto kvitton <text>
en kvot kvoter <abstract>
en kväll kvällar kvälls+ <time>
en kvällsmat [mass] <food>
ett kväve kvävet - - kväve+ [mass] <substance>
en kyckling kycklingar kyckling+ [countable mass] <food>
en kycklingfilé kycklingfiléer <food>
en kyl kylar <device>
en kyla [mass] <abstract>
ett kylskåp kylskåp kylskåps+ <device>
en kylväska kylväskor <thing>
en kypare kypare <role>
en kyrka kyrkor <building>
en kyrkogård kyrkogårdar kyrkogårds+ <place>
en kyrkoherde kyrkoherdar <role>
en kyss kyssar <event>
en käft <body>
ett käk [mass] <food>
en käke käkar <body>
en kälke kälkar <vehicle>
en källa källor <abstract>
en källare källare <place>
en källkritik [mass] <abstract>
en kämpe kämpar <person>
en kändis kändisar <person>
en känga kängor <clothing>
en känguru kängurur <animal>
en kännedom [mass] <abstract>
ett kännetecken kännetecknet kännetecken kännetecknen <abstract>
en känsel känseln - - [mass] <abstract>
en känsla känslor känslo+ <feeling>
en känslighet [mass] <abstract>
en käpp käppar <thing>
en kärande kärande <person>
ett kärl <thing>
en kärlek kärlekar [countable mass] <feeling>
en kärleksaffär kärleksaffärer <event>
ett kärleksbrev kärleksbrev <text>
en kärlekshistoria kärlekshistorier <text>
ett kärleksliv <abstract>
en kärleksroman kärleksromaner <text>
en kärna kärnor <abstract>
en kärna.frukt kärnor <thing> "i frukt" ~0.7/0
en kärnfamilj kärnfamiljer <group>
en kärnkraft kärnkraften - - kärnkrafts+/kärnkraft+ [mass] <abstract>
ett kärnkraftverk kärnkraftverk <building>
ett kärnvapen kärnvapnet kärnvapen kärnvapnen <thing>
ett kärnvapenkrig kärnvapenkrig <event>
ett kärr kärr <place>
en kärra kärror <vehicle>
en kärring kärringar <woman>
ett kätteri [countable mass] <abstract>
en kåda [mass] <substance>
en kåk <building>
en kål [mass] <food>
en kålrot kålrötter <food>
en kår kårer <group>
en kö köer <group>
ett kök kök köks+ <place>
ett köksbord köksbord <furniture>
en köksbänk <furniture>
en kökshandduk <thing>
en köld [mass] <abstract>
ett kön kön köns+ <abstract>
ett köp köp <event>
en köpare köpare <person>
ett köpcentrum köpcentret/köpcentrumet köpcentrum köpcentren <building>
en köpman köpmannen köpmän köpmännen <role>
en kör körer <group>
en körbana körbanor <place>
ett körfält körfält <place>
en körgosse <man>
ett körkort körkort körkorts+ <thing>
en körlektion <event>
en körning [mass] <activity>
ett körsbär körsbär körsbärs+ <food>
ett körsbärsträd körsbärsträd <plant>
en körskola körskolor <place>
en körtel körtlar <body>
ett kött [mass] <food>
en köttbulle köttbullar <food>
en köttfärs [mass] <food>
ett labb labb <place>
ett laboratorium laboratoriet laboratorier laboratorierna laboratorie+ <place>
en labyrint labyrinter <place>
en lada lador ladu+ <building>
en laddare laddare <device>
en laddning <event>
en ladugård ladugårdar ladugårds+ <building>
en lag lagar <abstract> "rättsregel"
ett lag.spelare lag <group> "grupp som spelar ihop"
ett lagarbete lagarbeten <activity>
ett lager lagret lager lagren <building|abstract> "förråd av varor"
ett lager.tunn lagret lager lagren <thing> "tunn beläggning" ~0.7/0
en lager.växt lagrar <plant> "växt" ~1.2/0
ett lagerblad <food>
ett lagförslag lagförslag <text>
en lagkamrat lagkamrater <person>
en lagkapten lagkaptener <role>
en laglighet [mass] <abstract>
en lagring [mass] <activity>
en lagstiftande_församling lagstiftande_församlingen lagstiftande_församlingar lagstiftande_församlingarna <group>
en lagstiftare lagstiftare <role>
en lagstiftning [mass] <text>
en lagun laguner <place>
en laguppställning laguppställningar <group>
ett lakan lakan <thing>
en lakrits [mass] <food>
en laktos [mass] <substance>
en laktosintolerans [mass] <illness>
en lama lamor lama+ <animal>
ett lamm lamm [countable mass] <animal>
en lampa lampor <device>
en lampskärm <thing>
ett land länder <place> "nation"
ett land.jord landet - - [mass] <place> "jord, inte hav" ~0.7/0
ett landmärke landmärken <place>
en landning landningar <event>
en landningsbana landningsbanor <place>
en landsbygd landsbygden - - landsbygds+ [mass] <place>
ett landskap landskap <place>
ett landslag <group>
ett landsting landsting <group>
en langare <person>
en lans lansar <thing>
en lansering lanseringar <event>
en lantarbetare lantarbetare <role>
ett lantbruk [countable mass] <activity>
en lantbrukare lantbrukare <role>
en lantmätare <role>
en lapp lappar <text>
en laptop laptoppen laptoppar laptopparna <device>
ett larm larm <device>
en larv larver <animal>
en lasagne lasagner lasagne+ [countable mass] <food>
en laser lasrar <device>
en last laster <thing>
en lastbil lastbilar lastbils+ <vehicle>
en lastbilschaufför lastbilschaufförer <role>
en lastkaj lastkajer <place>
en latex [mass] <substance>
en lathet [mass] <abstract>
ett latin [mass] <language>
en lava lavan - - lava+/lav+ [mass] <substance>
en lavendel lavendeln - - [mass] <plant>
en lavin laviner <event>
en lax laxar [countable mass] <food>
en led leder <body> "i kroppen"
en led.vandring leder <place> "att vandra på" ~0.7/0
en leda [mass] <feeling>
en ledamot ledamöter <role>
en ledarartikel ledarartiklar <text>
en ledare ledare <role>
en ledarhund ledarhundar <animal>
ett ledarskap [mass] <abstract>
ett ledband ledband <body>
en ledgångsreumatism [mass] <illness>
en ledig_tjänst lediga_tjänsten lediga_tjänster lediga_tjänsterna <abstract>
en ledighet [countable mass] <time>
en ledning ledningar <abstract> "första plats"
en ledning.de ledningen - - [mass] <group> "de som styr" ~0.7/0
en ledning.leder ledningar <thing> "leder ström" ~1.4/0
en ledtråd ledtrådar <abstract>
ett leende leenden <event>
en legalisering legaliseringar <event>
en legend legender <text>
en legering legeringar <substance>
en legion legioner <group>
en legitimation legitimationer [countable mass] <thing>
en legitimitet [mass] <abstract>
ett lejon lejon <animal>
en lek lekar lek+/leks+ <activity>
en lekkamrat lekkamrater <person>
en lekplats lekplatser <place>
en leksak leksaker leksaks+ <thing>
en leksaksaffär leksaksaffärer <building>
en lektion lektioner <event>
en lektor lektorer <role>
en lem lemmen lemmar lemmarna <body>
en lemonad [mass] <drink>
en leopard leoparder <animal>
en lera leran - - [mass] <substance>
en lesbisk_kvinna lesbiska_kvinnan lesbiska_kvinnor lesbiska_kvinnorna <woman>
en leukemi [mass] <illness>
ett levande_ljus levande_ljuset levande_ljus levande_ljusen [countable mass] <substance>
en lever levrar [countable mass] <body>
en leverans leveranser <event>
en leveranstid leveranstider <time>
en leverantör leverantörer <group>
en leverpastej - [mass] <food>
en levnadskostnad levnadskostnader <money>
en levnadsstandard [mass] <abstract>
ett lexikon lexikon <text>
en liberal liberaler <role>
en liberalism [mass] <abstract>
en licens licenser <text>
ett lidande lidanden [countable mass] <feeling>
en lidelse lidelser <feeling>
en lie <thing>
en lift <event>
en liftare liftare <person>
en liga ligor liga+ <group>
ett liggunderlag <thing>
en ligist ligister <person>
ett lik lik <thing>
en likbil <vehicle>
en likgiltighet [mass] <feeling>
en likhet likheter <abstract>
en likkista likkistor <thing>
en liknelse liknelser <text>
en likviditet [mass] <abstract>
en likör likörer [countable mass] <drink>
en lilja liljor lilje+ <plant>
en liljekonvalj liljekonvaljer <plant>
en lillasyster lillasystern småsystrar småsystrarna <woman>
en lillebror lillebrodern småbröder småbröderna <man>
ett lillfinger lillfingret lillfingrar lillfingrarna <body>
ett lim limmet lim limmen [countable mass] <substance>
en lime limefrukter <food>
en limousin limousiner <vehicle>
en limpa limpor <food>
en lina <thing>
en lind <plant>
en lindring [mass] <abstract>
ett lingon lingon <food>
en lingonsylt [mass] <food>
en lingvist lingvister <role>
en lingvistik [mass] <abstract>
en linjal linjaler <thing>
en linje linjer linje+ <abstract>
ett linne linnet - - linne+ [mass] <substance>
ett linne.plagg <clothing>
en lins linser <thing> "slipat glas"
en lins.baljväxt linser <food> "baljväxt" ~0.7/0
en linssoppa linssoppor [countable mass] <food>
en list [mass] <abstract>
en lista listor <text>
en liter litern liter literna [measure] <unit>
ett litium [mass] <substance>
en litteratur [mass] <text>
en litteraturlista litteraturlistor <text>
ett liv liv [countable mass] <abstract>
en livbåt livbåtar <vehicle>
en livförsäkring livförsäkringar [countable mass] <abstract>
en livmoder livmodern livmödrar livmödrarna <body>
en livräddare livräddare <role>
en livränta livräntor <money>
en livskvalitet - [mass] <abstract>
en livslängd livslängder <time>
ett livsmedel <food>
en livsmedelsaffär livsmedelsaffärer <building>
en livsmedelsbutik livsmedelsbutiker <building>
en livsmiljö livsmiljöer <place>
en livsstil livsstilar livsstils+ <abstract>
en livstid livstider livstids+ <time>
en livvakt livvakter <role>
ett ljud ljud [countable mass] <abstract>
en ljudbok ljudböcker <text>
en ljung [mass] <plant>
ett ljus ljus [countable mass] <abstract> "sken"
ett ljus.stearin ljus <thing> "av stearin med veke" ~0.7/0
ett ljushuvud ljushuvudet ljushuvuden ljushuvudena <person>
en ljuskrona ljuskronor <furniture>
ett ljussken [mass] <abstract>
en ljusstake ljusstakar <thing>
en ljusstyrka [mass] <abstract>
ett ljusår ljusår <unit>
en lobby lobbyer <place>
en lobbying [mass] <activity>
en lock lockar <body> "av hår"
ett lock.burk lock <thing> "på burk eller gryta"
ett lodjur lodjur <animal>
ett loft loft <place>
en logg loggar <text>
en logga loggor <thing>
en logik [mass] <abstract>
en logistik [mass] <activity>
en logotyp logotyper <thing>
en lojalitet [mass] <abstract>
ett lok lok <vehicle>
en lokal lokaler <place> ~0.7/0
en lokalbefolkning <group>
en lokalbo lokalbor <person>
ett lokalsinne [mass] <abstract>
en lokförare <role>
ett lokomotiv lokomotiv <vehicle>
en loop <abstract>
ett lopp lopp <event>
en loppa loppor <animal>
en loppis loppisar <place>
en loppmarknad loppmarknader <place>
en lord lorder <man>
en loser losers <person>
en lott lotter <thing>
ett lotteri lotterier <event>
en lottning <event>
ett lotto [mass] <activity>
en lotus <plant>
en lounge lounger <place>
ett lov [mass] <abstract> "tillåtelse"
ett lov.ledighet lov <time> "skolledighet" ~0.3/0
en lucka luckor <abstract> "tomrum"
en lucka.liten luckor <thing> "liten dörr" ~0.7/0
en luft [mass] <substance>
en luftballong luftballonger <vehicle>
en luftfuktighet [mass] <abstract>
en luftförorening luftföroreningar [countable mass] <substance>
en luftkonditionering luftkonditioneringar [countable mass] <device>
en luftmadrass luftmadrasser <thing>
ett luftombyte luftombyten <event>
en luftväg luftvägar <body>
en lugg luggar <body>
ett lugn [mass] <feeling>
en lugn_och_ro - [mass] <feeling>
en lukt lukter [countable mass] <abstract>
ett luktsinne [mass] <abstract>
en lump lumpen - - [mass] <substance> ~1/0
en lunch luncher [countable mass] <food>
en lunchdags lunchdags - - [mass] <time>
en lunchrast lunchraster <time>
en lunchtid [mass] <time>
en lund lundar <place>
en lunga lungor <body>
en lungcancer [mass] <illness>
en lunginflammation [mass] <illness>
en lur <device> "telefon"
en lur.sömn lurar <event> "kort sömn" ~0.5/0
en lus lusen löss lössen <animal>
en lust lustar [countable mass] <feeling>
en lusta lustar [countable mass] <feeling>
en lustjakt lustjakter <vehicle>
en luva luvor <clothing>
en luvtröja <clothing>
en lya lyor <place>
en lycka lyckan - - lycko+/lyck+ [mass] <feeling>
en lycksökare lycksökare <person>
en lydnad [mass] <abstract>
ett lyft lyft <event> ~1/0
en lyftkran lyftkranar <device>
en lykta lyktor <thing>
en lyktstolpe <thing>
ett lyse lysen [countable mass] <thing>
en lyssnare lyssnare <person>
en lyx [mass] <abstract>
en läcka läckor <event>
ett läckage läckage <event>
ett läder lädret - - [countable mass] <substance>
ett läge lägen <place> "var något ligger"
ett läge.funktionssätt lägen <abstract> "funktionssätt" ~0.7/0
ett läge.omständigheter lägen <abstract> "omständigheter" ~0.5/0
en lägenhet lägenheter <building>
ett läger lägret läger lägren <place>
en lägereld lägereldar <event>
en läggdags läggdags - - [mass] <time>
en läggning <abstract>
en läkare läkare <role>
ett läkarintyg <text>
en läkarlinje läkarlinjer <group>
en läkarstudent <role>
en läkarstuderande läkarstuderande <role>
en läkartid läkartider <event>
ett läkemedel läkemedlet läkemedel läkemedlen läkemedels+ <substance>
en läktare <place>
ett län <place>
en ländrygg <body>
en längd längder <abstract>
en längdgrad längdgrader <abstract>
ett längdhopp [mass] <activity>
en längdskidåkning - [mass] <activity>
en längtan längtan längtan längtan [countable mass] <feeling>
en länk länkar <thing>
en länsstyrelse länsstyrelser <group>
en läpp läppar <body>
ett läppstift läppstift [countable mass] <thing>
en lära <abstract> ~3/0
ett lärande [mass] <activity> ~1/0
en lärare lärare <role>
en lärarvikarie lärarvikarier <role>
en lärdom <abstract>
en lärjunge lärjungar <person>
en lärka lärkor <animal>
en lärling lärlingar <role>
en lärlingsutbildning lärlingsutbildningar <activity>
en lärobok läroböcker <text>
ett läromedel <thing>
en läroplan läroplaner <text>
ett lärosäte lärosäten <group>
en läsare läsare <person>
en läsförståelse [mass] <abstract>
plural läsglasögon läsglasögonen <thing>
en läsk läsk [countable mass] <drink>
en läskunnighet [mass] <abstract>
en läsning [mass] <activity>
ett läsår läsår <time>
en lätthet [mass] <abstract>
en lättja [mass] <abstract>
en lättmjölk - [mass] <drink>
en lättnad lättnader [countable mass] <feeling>
en lättöl - [mass] <drink>
en läxa läxor <abstract> "lärdom" ~2/0
en läxa.skoluppgift läxor <activity> "skoluppgift"
en låda lådor [measure] <thing>
en låga lågor <thing>
en lågkonjunktur lågkonjunkturer <event>
ett lån lån <money>
ett lånekort lånekort <thing>
ett långfinger långfingret långfingrar långfingrarna <body>
en långivare långivare <person>
plural långkalsonger <clothing>
en lånord [mass] <text>
en låntagare <person>
ett lår lår <body>
ett lås lås <thing>
en låssmed låssmeder <role>
en låt låtar <text>
en låtskrivare låtskrivare <role>
en låttext låttexter <text>
ett löfte löften <text>
en lögn lögner <text>
en lögnare lögnare <person>
en löjtnant löjtnanter <role>
en lök lökar [countable mass] <food>
en lön löner <money>
en lönedag lönedagar <time>
en löneförhöjning löneförhöjningar <money>
ett lönekonto <money>
en lönelista lönelistor <money>
en lönespecifikation <text>
en lönn lönnar <plant>
ett lönnmord lönnmord <event>
en lönnmördare lönnmördare <person>
en lönsamhet [mass] <abstract>
en löntagare <role>
en löpare löpare <role>
en löparsko löparskor <clothing>
ett löpband löpband <device>
en löpeld <event>
en löpning [mass] <activity>
en löprunda löprundor <event>
en lördag lördagar lördags+/lördag+ <weekday>
ett lösen lösenet lösen lösenen <text>
ett lösenord lösenord <text>
en lösensumma lösensummor <money>
en lösning lösningar <abstract>
ett löv löv <plant>
ett lövverk [mass] <substance>
en mack mackar <building>
en macka mackor <food>
en madonna <woman>
en madrass madrasser <furniture>
en maffia maffior <group>
ett magasin magasin <text>
en mage magar <body>
en magi [mass] <abstract>
en magiker magiker <role>
en magkänsla <abstract>
ett magnesium [mass] <substance>
en magnet magneter <thing>
en magnitud magnituder <abstract>
ett magont magont - - [mass] <illness>
en magsjuka [mass] <illness>
en magvärk [mass] <illness>
en mahjong [mass] <activity>
ett mail mail <text>
en maj - - - [mass] <month>
ett majestät majestäter <person>
en majonnäs [mass] <food>
en major majorer <role>
en majoritet majoriteter <group>
en majs [mass] <food>
en maka makor <woman>
plural makaroner makaronerna <food>
en make makar <man>
en makrill makrillar <animal>
en makt makter [countable mass] <abstract>
en maktbefogenhet maktbefogenheter <abstract>
en makthavare <person>
en makthunger [mass] <feeling>
en maktlystnad [mass] <feeling>
en mal malar <animal> ~2/0
en mal.fisk <animal> "fisk" ~1.2/0
en malaria [mass] <illness>
en mall <thing>
en malm malmer [countable mass] <substance>
en malt [mass] <food> ~1/0
en mamma mammor mamma+ [kind=role] <woman>
en mammaledighet - [mass] <abstract>
en mammut mammutar <animal>
en man mannen män männen mans+/man+ <man> "vuxen av hankön"
en man.häst manen manar manarna <body> "på en häst" ~1.2/0
en man.äkta mannen män männen mans+/man+ <man> "äkta hälft" ~0.7/0
ett management management - - [mass] <activity>
en manager manager <role>
en mandarin mandariner <food> "frukten"
en mandarin.språk mandarinen - - [mass] <language> "språket" ~0.7/0
ett mandat mandat <abstract>
en mandatperiod mandatperioder <time>
en mandel mandlar <food>
en manet maneter <animal>
en manga [mass] <text>
en mango mangor <food>
en mani <illness>
en manick manicker <device>
ett manifest manifest <text>
en manifestation manifestationer <event>
en manipulation [mass] <activity>
en manlighet [mass] <abstract>
en manschett manschetter <clothing>
en mantel mantlar <clothing>
ett mantra mantran <text>
en manual manualer <text>
ett manus manus <text>
ett manuskript manuskript <text>
en manöver manövrar <event>
en mapp mappar <thing>
ett maraton maraton <event>
en mardröm mardrömmen mardrömmar mardrömmarna <event>
ett margarin [mass] <food>
en marginal marginaler <abstract>
en marijuana [mass] <substance>
en marin mariner <group>
en marinsoldat marinsoldater <role>
en marionett marionetter <thing>
en mark marker [countable mass] <place>
en markering markeringar <abstract>
en marknad marknader <place>
en marknadsförare marknadsförare <role>
en marknadsföring [mass] <activity>
en marknadsplats marknadsplatser <place>
en markägare markägare <role>
en markör markörer <thing>
en marmelad marmelader [countable mass] <food>
en marmor marmorn - - [mass] <substance>
en mars - - - [mass] <month>
en marsch marscher <event>
en marsipan marsipan - - [mass] <food>
en marskalk <role>
ett marsvin marsvin marsvins+ <animal>
en martini martinis <drink>
en martyr martyrer <person>
en marxism [mass] <abstract>
en marxist marxister <role>
en mask masker <clothing> "för ansiktet"
en mask.krälande maskar <animal> "krälande djur" ~0.7/0
en maskerad maskerader <event>
en maskin maskiner <device>
ett maskineri <device>
ett maskingevär maskingevär <thing>
en maskot maskotar <thing>
en maskros maskrosor <plant>
en massa massor <abstract>
en massage massager massage+ [countable mass] <activity>
en massaker massakrer <event>
en massinvandring [mass] <activity>
plural massmedier <group>
en mast master <thing>
en masterexamen masterexamen masterexamina masterexamina <abstract>
en mat [mass] <food>
en mataffär mataffärer <building>
en matberedare <device>
ett matbord matbord <furniture>
en matbutik matbutiker <building>
en match matcher <event>
en matematik [mass] <abstract>
en matematiker matematiker <role>
en materia [mass] <substance>
ett material material [countable mass] <substance>
en matförgiftning [mass] <illness>
en matlagning [mass] <activity>
en matlust [mass] <feeling>
en matlåda matlådor <thing>
en matolja - [mass] <food>
en matris matriser <abstract>
en maträtt maträtter <food>
en matsal matsalar matsals+ <place>
en matsedel matsedlar <text>
en matsked matskedar <unit>
en matsäck matsäckar <food>
en matta mattor <furniture>
en matte matten - - matte+/matt+ [mass] <abstract>
en matte.ägare <person> "kvinna som äger ett djur" ~1.2/0
en mattelärare mattelärare <role>
plural matvaror matvarorna <food>
en maxim maximer <text>
ett maximum maximumet maximum maximumen maximi+ <abstract>
en medalj medaljer <thing>
en medarbetare medarbetare <role>
en medborgare medborgare <role>
ett medborgarskap medborgarskap <abstract>
ett meddelande meddelanden <text>
ett medel <abstract>
en medelklass [mass] <group>
en medellivslängd - [mass] <abstract>
en medeltid medeltiden - - medeltids+ [mass] <time>
en medelålder [mass] <time>
en medhjälpare <role>
plural media - <group>
en median medianer <abstract>
en medicin mediciner [countable mass] <substance>
en medicinering [mass] <activity>
ett medicinskåp <furniture>
en meditation [mass] <activity>
ett medium mediet medier medierna medie+ <abstract>
en medkänsla [mass] <feeling>
en medlem medlemmen medlemmar medlemmarna medlems+ <role>
en medlemsavgift medlemsavgifter <money>
ett medlemskap medlemskap <abstract>
ett medlidande [mass] <feeling>
en medling [mass] <activity>
en medmänniska medmänniskor <person>
en medverkan medverkan - - [mass] <activity>
ett medvetande medvetandet - - medvetande+ [mass] <abstract>
en medvetenhet [mass] <abstract>
en medvind [countable mass] <abstract>
ett mejeri mejerier <building>
en mejeriprodukt mejeriprodukter <food>
ett mejl mejl <text>
en mejladress mejladresser <text>
en mekanik [mass] <abstract>
en mekaniker mekaniker <role>
en mekanism mekanismer <device>
en melankoli [mass] <feeling>
en mellanlandning <event>
ett mellanmål mellanmål <food>
ett mellannamn mellannamn <text>
ett mellanrum mellanrummet mellanrum mellanrummen <abstract>
ett mellanslag mellanslag <text>
ett mellis mellis <food> ~0/never
en melodi melodier <text>
en melon meloner <food>
ett membran membran <thing>
ett meme memet memes memesen <text>
en memoar memoarer <text>
plural memoarer memoarerna <text>
en mened [mass] <event>
en mening meningen - - [mass] <abstract> "syfte, nytta"
en mening.följd meningar <text> "följd av ord" ~0.7/0
en mening.vad meningar [countable mass] <abstract> "vad något står för" ~0.7/0
en mening.avsikt - [mass] <abstract> "avsikt" ~1.5/0
en meningsskiljaktighet meningsskiljaktigheter <event>
en mens [mass] <event>
en mentalitet mentaliteter <abstract>
en mentor mentorer mentors+ <role>
en meny menyer <text>
en merit meriter <abstract>
plural meriter <abstract>
en merpart [mass] <abstract>
en mes <person>
en messias messias - - <person>
en metafor metaforer <text>
en metal [mass] <activity>
en metall metaller [countable mass] <substance>
ett metamfetamin [mass] <substance>
ett metan [mass] <substance>
en meteor meteorer <thing>
en meteorit meteoriter <thing>
en meteorolog meteorologer <role>
en meter metern meter meterna <unit>
en metod metoder <abstract>
en metodik <abstract>
ett metspö metspön <thing>
en mexikan mexikaner <role>
en mick mickar <device>
en middag middagar middags+ [countable mass] <food>
en middagsbjudning middagsbjudningar <event>
en middagstid [mass] <time>
en midja midjor midje+ <body>
en midnatt midnatten - - midnatts+ [mass] <time>
en midsommar midsommaren midsomrar midsomrarna <time>
en midsommarafton midsommaraftnar <time>
en midsommarstång midsommarstänger <thing>
en migrant migranter <person>
en migration [mass] <activity>
en migrän [mass] <illness>
en mikro mikror <device>
en mikrofon mikrofoner <device>
ett mikroskop mikroskop <device>
en mikrovågsugn mikrovågsugnar <device>
en mil mil <unit>
en mile miles <unit>
en milis miliser <group>
en militär militärer <group>
en miljardär miljardärer <role>
en miljonär miljonärer <role>
en miljö miljöer <place>
en miljöaktivist miljöaktivister <role>
en miljöpartist miljöpartister <role>
en miljöpåverkan - [mass] <abstract>
en milkshake milkshakes <drink>
en millimeter millimeter <unit>
en milstolpe milstolpar <event>
en mina minor <device> ~3/0
en minderårig minderårige minderåriga minderåriga <person> ~1/0
en mindfulness [mass] <activity>
ett mineral mineraler <substance>
ett mineralvatten [mass] <drink>
en miniatyr miniatyrer <thing>
en minimilön minimilöner <money>
ett minimum minimumet minimum minimumen minimi+ <abstract>
en miniräknare miniräknare <device>
en minister ministrar <role>
ett ministerium ministeriet ministerier ministerierna <group>
en mink minkar <animal>
ett minne minnen [countable mass] <abstract>
en minnesförlust minnesförluster <illness>
ett minnesmärke minnesmärken <thing>
en minoritet minoriteter <group>
en minskning minskningar <event>
en minusgrad minusgrader <unit>
en minut minuter <time>
ett mirakel miraklet mirakel miraklen <event>
en miss <event>
en missberäkning missberäkningar <event>
ett missbruk missbruket - - missbruks+ [mass] <activity>
en missbrukare missbrukare <role>
ett missförstånd missförstånd <event>
en misshandel misshandeln - - misshandels+ [mass] <activity>
en missil missiler <thing>
en mission <abstract>
en missionär missionärer <role>
ett misslyckande misslyckanden <event>
ett missnöje [mass] <feeling>
ett misstag misstag <event>
en misstanke misstankar <feeling>
en misstro [mass] <feeling> ~1/0
en misstänkt misstänkta misstänkta misstänkta <person>
ett missöde missöden <event>
en misär [mass] <abstract>
en mitt [mass] <place>
en mittfältare <role>
en mittgång mittgångar <place>
en mix <abstract>
en mixer mixrar <device>
plural mjukisbyxor <clothing>
en mjukvara mjukvaror mjukvaru+ [countable mass] <thing>
en mjukvaruutvecklare <role>
ett mjäll [mass] <substance>
ett mjöd [mass] <drink>
ett mjöl [mass] <food>
en mjölk [mass] <drink>
en mjölktand mjölktänder <body>
en mjölnare <role>
en mobbare mobbare <person>
en mobbing [mass] <activity>
en mobbning [mass] <activity>
en mobil mobiler <device>
en mobilladdare <device>
en mobiltelefon mobiltelefoner <device>
ett mod [mass] <abstract>
ett mode moden mode+ [countable mass] <abstract>
en modell modeller <thing>
en modell.person modeller <role> "person som poserar" ~1/0
ett modem <device>
en moder modern mödrar mödrarna <woman>
en moderat moderater <role>
en moderator moderatorer <role>
en modernisering moderniseringar <event>
ett moderskap [mass] <abstract>
ett modersmål modersmål modersmåls+ <abstract>
en modersmålstalare modersmålstalare <person>
en modul moduler <thing>
en mognad [mass] <abstract>
en molekyl molekyler <thing>
en moll [mass] <abstract>
ett moln moln <thing>
ett moment <abstract>
en moms [mass] <money>
en monark monarker <role>
en monarki monarkier <abstract>
ett monopol monopol <abstract>
ett monster monstret monster monstren <animal>
en monsun monsuner <event>
ett montage montage <text>
en monter montrar <thing>
ett monument monument <building>
en moped mopeder <vehicle>
en mopp moppar <thing>
en moppe <vehicle>
en mor modern mödrar mödrarna [kind=role] <woman>
en moral [mass] <abstract>
en morbror morbrodern morbröder morbröderna [kind=role] <man>
ett mord mord [countable mass] <event>
en mordbrand mordbränder <event>
ett mordförsök mordförsök <event>
en morfar morfarn/morfadern morfäder morfäderna morfars+ [kind=role] <man>
ett morfin [mass] <substance>
en morfologi [mass] <abstract>
en morförälder morföräldrar <person>
en morgon morgonen morgnar morgnarna <time>
en morgondag morgondagen - - <time>
en morgonmänniska morgonmänniskor <person>
en morgonrock morgonrockar <clothing>
en mormor mormorn/mormodern mormödrar mormödrarna [kind=role] <woman>
en morot morötter <food>
ett morrhår morrhår <body>
en morsa morsor <woman>
en mortel mortlar <thing>
ett mos [mass] <food>
en mosaik mosaiker <thing>
en moské moskéer <building>
en mossa mossor [countable mass] <plant>
en mosse <place>
en moster mostrar [kind=role] <woman>
ett motargument motargument <text>
ett motell motell <building>
ett motgift motgifter <substance>
en motgång motgångar [countable mass] <event>
en motion [mass] <activity>
en motion.förslag motioner <text> "förslag vid möte" ~1.2/0
ett motiv motiv <abstract>
en motivation [mass] <feeling>
en motivering motiveringar <abstract>
en motor motorer <device>
en motorbåt motorbåtar <vehicle>
en motorcykel motorcyklar <vehicle>
en motorhuv motorhuvar <thing>
en motorsåg motorsågar <device>
en motorväg motorvägar <place>
en motreaktion motreaktioner <event>
en motsats motsatser <abstract>
ett motstånd motståndet - - motstånds+ [mass] <abstract>
en motståndare motståndare <person>
en motståndskraft [mass] <abstract>
en motståndsrörelse motståndsrörelser <group>
en motsvarighet motsvarigheter <abstract>
en motsättning <abstract>
en mottagare mottagare <person>
en mottagning mottagningar <event>
en mottagning.vård mottagningar <building> "hos läkare" ~0.5/0
ett motto motton <text>
en motvilja motviljan - - [mass] <feeling>
en motvind [countable mass] <abstract>
en muffin muffins <food>
en muffins muffins <food>
en mugg muggar <thing>
en mula mulor <animal>
en mullvad mullvadar <animal>
en mumie mumier <thing>
en mun munnen munnar munnarna <body>
en munk munkar <role> "man i kloster"
en munk.friterat munkar <food> "friterat bakverk" ~0.7/0
ett munskydd <clothing>
ett munspel munspel <thing>
ett munsår <illness>
en mur murar <thing>
en murare murare <role>
en murgröna [mass] <plant>
en mus möss <animal>
en musa <woman>
ett museum museet museer museerna musei+ <building>
en musik [countable mass] <abstract>
en musikal musikaler <text>
en musiker musiker <role>
ett musikinstrument musikinstrument <thing>
ett musikstycke <text>
en musikvideo musikvideor <text>
en muskel muskler <body>
en muskot - [mass] <food>
en muslim muslimer <role>
en musmatta musmattor <thing>
en mussla musslor <animal>
en mustang mustanger <animal>
en mustasch mustascher <body>
en muta mutor <money>
en mutant mutanter <person>
en mutation mutationer <event>
ett mutbrott mutbrott <activity>
en mutter muttrar <thing>
en mygg mygg <animal>
en mygga myggor <animal>
ett myggbett myggbett <illness>
ett myggmedel [countable mass] <substance>
en myndighet myndigheter <group>
ett mynt mynt <money>
en mynta [mass] <plant>
en myr myrar <place>
en myra myror <animal>
en myrstack myrstackar <thing>
en myrten myrten myrtnar myrtnarna <plant>
ett mysterium mysteriet mysterier mysterierna <abstract>
en mystik [mass] <abstract>
en myt myter <text>
en mytologi mytologier [countable mass] <abstract>
en mäklare mäklare <role>
en mängd mängder [measure] <abstract>
en människa människor människo+ <person>
en människoapa människoapor <animal>
en människohandel - [mass] <abstract>
ett människoliv människoliv <abstract>
plural människor människorna <person>
en mänsklighet [mass] <group>
en märg [mass] <body>
ett märke märken märk+ <abstract>
en märkning <abstract>
en mässa <event>
en mässing [mass] <substance>
en mässling [mass] <illness>
en mästare mästare <role>
ett mästerskap mästerskap <event>
ett mästerverk mästerverk <thing>
en mätare <device>
en mätning mätningar <event>
ett mål mål <abstract> "att nå eller göra"
ett mål.rättsfall mål <event> "i domstol" ~1.5/0
ett mål.mat mål [measure] <food> "måltid" ~2/0
en målarduk målardukar <thing>
en målare målare <role>
ett måleri [mass] <activity>
en målgrupp målgrupper <group>
en mållinje mållinjer <place>
en målning målningar <thing>
en målskytt målskyttar <person>
en målsättning målsättningar <abstract>
en måltavla måltavlor <thing>
en måltid måltider måltids+ <food>
en målvakt målvakter målvakts+ <role>
en månad månader <time>
en månadslön månadslöner <money>
en måndag måndagar måndags+/måndag+ <weekday>
en måne månar <thing>
en månförmörkelse månförmörkelser <event>
en mångfald [mass] <abstract>
ett månsken [mass] <abstract>
en mås måsar <animal>
ett måste måsten <abstract> ~4/0
ett mått mått <abstract>
ett måttband måttband <thing>
en måttfullhet [mass] <abstract>
en möbel möbeln - - möbel+ <furniture>
plural möbler möblerna <furniture>
en möda [countable mass] <abstract>
ett mögel [mass] <substance>
en mögelost - [mass] <food>
en möhippa <event>
en möjlighet möjligheter <abstract>
ett mönster mönstret mönster mönstren <abstract>
en mördare mördare <person>
ett mörker mörkret mörker mörkren [countable mass] <abstract>
en mössa mössor <clothing>
ett möte möten <event>
en mötesplats mötesplatsen - - [mass] <place>
ett mötesrum mötesrummet mötesrum mötesrummen <place>
en müsli [mass] <food>
en nackdel nackdelar <abstract>
en nacke nackar <body>
en nagel naglar <body>
en nagelklippare <thing>
ett nagellack [mass] <substance>
en naivitet [mass] <abstract>
en nalle nallar nalle+ <thing>
en nallebjörn nallebjörnar <thing>
ett namn namn <abstract>
en namninsamling namninsamlingar <text>
en namnsdag <time>
en namnteckning namnteckningar <text>
en napp nappar <thing>
en nappflaska <thing>
en narkoman narkomaner <role>
en narkotika [mass] <substance>
ett narkotikabrott narkotikabrott <event>
en nation nationer <group>
en nationaldag nationaldagar <time>
en nationalekonom nationalekonomer <role>
en nationalekonomi [mass] <abstract>
en nationalism [mass] <abstract>
en nationalist nationalister <role>
en nationalitet nationaliteter <abstract>
en nationalpark nationalparker <place>
en nationalsång nationalsånger <text>
ett natrium [mass] <substance>
en natt nätter <time>
ett nattduksbord nattduksbord <furniture>
en nattfjäril nattfjärilar <animal>
en nattklubb nattklubbar nattklubbs+ <place>
ett nattlinne nattlinnen <clothing>
ett nattskift <time>
en nattuggla <person>
en nattvard nattvarden - - nattvards+ [mass] <event>
ett nattåg <vehicle>
en natur [mass] <abstract>
en naturkatastrof naturkatastrofer <event>
ett naturreservat naturreservat <place>
en naturvetenskap - [mass] <abstract>
en naturvård [mass] <activity>
ett nav <thing>
en navel navlar <body>
en navigering [mass] <activity>
en nazism [mass] <abstract>
en nazist <role>
en nederbörd nederbörden - - nederbörds+ [mass] <substance>
ett nederlag nederlag <event>
en nederländare nederländare <role>
en nederländska [mass] <language>
en nedervåning nedervåningar <place>
en nedförsbacke nedförsbackar <place>
en nedgång nedgångar nedgångs+ <event>
en nedladdning nedladdningar <event>
en nedräkning <time>
en nedskärning <event>
en nedstängning nedstängningar <event>
en nejlika nejlikor <plant>
ett neon [mass] <substance>
en nerv nerver <body>
en nervcell nervceller <body>
en nervositet [mass] <feeling>
ett nervsammanbrott <event>
en neurolog neurologer <role>
en neutralitet [mass] <abstract>
en neutron neutroner <substance>
en nick <event>
ett nickel [mass] <substance>
ett nikotin [mass] <substance>
en ninja ninjor <person>
en niqab niqaber <clothing>
ett nirvana [mass] <abstract>
en nisch nischer <abstract>
ett nittiotal nittiotal <time>
en nivå nivåer <abstract>
en njure njurar <body>
en njutning njutningar [countable mass] <feeling>
ett nobelpris nobelpriser <money>
en noggrannhet [mass] <abstract>
en nolla nollor <abstract>
en nolltolerans - [mass] <abstract>
en nominering nomineringar <event>
ett nonsens [mass] <text>
en nord [mass] <place>
en nordamerikan nordamerikaner <role>
en nordost [mass] <place>
en nordväst [mass] <place>
en norm normer <abstract>
ett norr norr - - [mass] <place>
en norrlänning <role>
en norrman norrmannen norrmän norrmännen <role>
ett norrsken norrsken [countable mass] <event>
en norska [mass] <language>
en nos nosar <body>
en noshörning noshörningar <animal>
en nostalgi [mass] <feeling>
en not noter <text>
en nota notor <text>
en notation <abstract>
en notis notiser <text>
en novell noveller <text>
en november - - - [mass] <month>
ett nu nuet - - <time> ~3/0
en nudel nudlar <food>
en nudist nudister <role>
ett nuläge [mass] <abstract>
ett nummer numret nummer numren <abstract>
en nunna nunnor nunne+ <role>
en nutid [mass] <time>
en nyans nyanser <abstract>
en nybyggare nybyggare <person>
en nybörjare nybörjare <role>
en nyckel nycklar <thing>
ett nyckelben nyckelben <body>
ett nyckelhål nyckelhål <thing>
en nyckelknippa <thing>
ett nyckelord nyckelord <text>
en nyckelpiga nyckelpigor <animal>
en nyckelring <thing>
en nyfikenhet [mass] <feeling>
en nyfödd nyfödda nyfödda nyfödda <person>
en nyhet <text>
plural nyheter nyheterna <text>
ett nyhetsankare nyhetsankare <role>
ett nyhetsbrev nyhetsbrev <text>
en nyhetsuppläsare nyhetsuppläsare <role>
en nyinspelning nyinspelningar <event>
en nykomling <person>
ett nylon [mass] <substance>
en nypa nypor <unit>
ett nypon <food>
en nysning nysningar <event>
en nystart nystarter <event>
en nytta <abstract>
ett nyval nyval <event>
en nyårsafton nyårsaftnar <time>
en nyårsdag nyårsdagar <time>
ett nyårslöfte <abstract>
en näbb näbbar <body>
en näckros näckrosor <plant>
en näktergal näktergalar <animal>
en nämnd nämnder <group> ~1/0
en närbutik närbutiker <building>
en närhet [mass] <abstract>
en näring [mass] <food>
ett näringsliv [mass] <group>
ett näringsämne näringsämnen <substance>
ett närområde närområden <place>
en närstående närstående närstående närstående <person>
en närvaro [mass] <abstract>
ett näs <place>
en näsa näsor <body>
ett näsblod [mass] <illness>
en näsborre näsborrar <body>
en näsduk näsdukar <thing>
en nässla nässlor <plant>
en nässprej - [mass] <substance>
ett nät nät <thing>
en nätbutik nätbutiker <building>
en näthinna näthinnor <body>
ett nätverk nätverk nätverks+ <abstract>
en näve nävar <body>
en nåd [mass] <abstract>
en nål nålar <thing>
en nöd [mass] <abstract>
ett nödfall nödfall <event>
en nödsituation nödsituationer <event>
en nödutgång nödutgångar <place>
en nödvändighet nödvändigheter <abstract>
ett nöje nöjen [countable mass] <feeling>
ett nöjesfält nöjesfält <place>
en nöjespark nöjesparker <place>
en nörd nördar <person>
en nöt nötter <food>
ett nötkött [mass] <food>
ett nötskal nötskal <thing>
en nötskrika <animal>
en oas oaser <place>
en obalans <abstract>
en obduktion obduktioner <event>
ett obehag [mass] <feeling>
ett oberoende [mass] <abstract>
en obetänksamhet [mass] <abstract>
ett objekt objekt objekts+/objekt+ <thing>
ett objektiv objektiv <device>
en oboe oboer <thing>
en observation observationer <abstract>
ett observatorium observatoriet observatorier observatorierna <building>
en observatör observatörer <person>
en ocean oceaner <place>
en oceanograf oceanografer <role>
en ockrare <person>
en ockupation ockupationer <event>
plural odds oddsen <abstract>
ett odjur odjur <animal>
en odlare odlare <role>
en odling odlingar [countable mass] <activity>
en odåga <person>
en odödlighet [mass] <abstract>
en odör <abstract>
en oenighet oenigheter <event>
en offensiv offensiver <event> ~1/0
en offentlighet [mass] <abstract>
ett offer offret offer offren <person> "den som drabbas"
ett offer.gåva offer <event> "något man offrar" ~1/0
en officer officeren officerare officerarna officers+ <role>
ett oflyt - [mass] <abstract>
ett ofog [mass] <activity>
en oförmåga [mass] <abstract>
ett ogräs ogräs [countable mass] <plant>
en ohyra [mass] <animal>
en ohälsa [mass] <illness>
en ojämlikhet ojämlikheter [countable mass] <abstract>
en oktober - - - [mass] <month>
en okunnighet [mass] <abstract>
en okunskap [mass] <abstract>
en olikhet <abstract>
en oliktänkande oliktänkande oliktänkande oliktänkande <person>
en oliv oliver <food>
en olivolja [mass] <food>
en olja oljor olje+ [countable mass] <substance>
ett oljeutsläpp oljeutsläpp <event>
ett oljud [countable mass] <event>
en olycka olyckor <event>
en olyckshändelse olyckshändelser <event>
en olydnad [mass] <abstract>
en olägenhet olägenheter <abstract>
ett ombud <role>
en ombyggnad ombyggnader <event>
ett ombyte <clothing>
ett omdöme omdömen [countable mass] <abstract>
en omelett omeletter <food>
en omfamning omfamningar <event>
en omfattning [mass] <abstract>
en omgivning omgivningar <place>
en omgång omgångar <event>
ett omklädningsrum omklädningsrummet omklädningsrum omklädningsrummen <place>
en omkrets omkretsar <abstract>
en omloppsbana omloppsbanor <place>
en omnejd [mass] <place>
en omorganisation omorganisationer <event>
ett område områden <place>
en omröstning <event>
ett omslag omslag omslags+ <thing>
en omsorg omsorger omsorgs+ [countable mass] <activity>
en omställning omställningar <event>
en omständighet omständigheter <abstract>
en omsättning [mass] <money>
en omtanke [mass] <feeling>
ett omval <event>
en omvandlare <device>
en omvandling omvandlingar <event>
en omväg omvägar <place>
en omvärld omvärldar <group>
en omväxling [mass] <abstract>
en omöjlighet omöjligheter <abstract>
en onani [mass] <activity>
en ondska [mass] <abstract>
en onsdag onsdagar onsdags+ <weekday>
en oordning [mass] <abstract>
en opartiskhet [mass] <abstract>
en opera operor opera+/opere+ [countable mass] <text>
en operation operationer <event>
ett operativsystem operativsystem <thing>
en operatör operatörer <role>
en opinion [mass] <abstract>
en opinionsundersökning opinionsundersökningar <event>
ett opium [mass] <substance>
en opposition [mass] <group>
en optik [mass] <abstract>
en optiker optiker <role>
en optimering [mass] <activity>
en optimism [mass] <feeling>
en optimist optimister <role>
ett orakel orakel <person>
en orangutang orangutanger <animal>
ett ord ord <text>
en ordbok ordböcker ordboks+ <text>
ett ordenstecken ordenstecknet ordenstecken ordenstecknen <thing>
en order order <text>
en ordförande ordföranden ordförande ordförandena ordförande+ <role>
ett ordförråd ordförråd <abstract>
en ordklass ordklasser <abstract>
en ordlek ordlekar <text>
en ordning ordningar [countable mass] <abstract>
en ordningsvakt ordningsvakter <role>
ett ordspråk ordspråk <text>
ett ordval <abstract>
en ordvits ordvitsar <text>
en oreda oredan - - [mass] <abstract>
ett organ organ <body>
en organisation organisationer <group>
en organisering [mass] <activity>
en organism organismer <animal>
en orgasm orgasmer <event>
en orgel orglar <thing>
en orientering [mass] <activity>
ett original original <thing>
en originalitet [mass] <abstract>
en ork [mass] <feeling>
en orkan orkaner <event>
en orkester orkestrar <group>
en orkidé orkidéer <plant>
en orm ormar <animal>
en ormbunke ormbunkar <plant>
en oro oron - - oros+ [mass] <feeling>
plural oroligheter oroligheterna <event>
en orsak orsaker <abstract>
en ort orter <place>
en orättvisa orättvisor [countable mass] <abstract>
en osanning <text>
en oskuld oskulder oskulds+ <role> "person som inte haft sex"
en oskuld.skyldig oskulden - - oskulds+ [mass] <abstract> "att inte vara skyldig" ~0.7/0
en ost ostar [countable mass] <food>
en osthyvel osthyvlar <thing>
ett ostron ostron <food>
en osäkerhet osäkerheter [countable mass] <abstract>
en otrohet [mass] <abstract>
en otrygghet [mass] <feeling>
en otur oturen - - oturs+ [mass] <abstract>
en outsourcing [mass] <activity>
en ovana <abstract>
en ovanvåning ovanvåningar <place>
en overall overaller <clothing>
en ovilja [mass] <feeling>
en ovisshet [mass] <abstract>
ett oväder ovädret oväder ovädren <event>
ett oväsen oväsendet - - [mass] <abstract>
en oxe oxar <animal>
en oxid oxider <substance>
ett ozon [mass] <substance>
en oändlighet [mass] <abstract>
ett p-piller <substance>
en pacifist pacifister <role>
en packning [mass] <thing>
en padda paddor <animal>
en pagod pagoder <building>
en paj pajer [countable mass] <food>
en pajas <role>
ett paket paket [measure] <thing>
en pakt pakter <abstract>
ett palats palats <building>
en palestinier palestiniern palestinier palestinierna <role>
en palett paletter <thing>
en pall pallar <furniture>
en palm palmer <plant>
en palsternacka <food>
en panda pandor panda+ <animal>
en pandemi pandemier <illness>
en panel paneler <thing>
en panik [mass] <feeling>
en panikattack panikattacker <illness>
en panna pannor <body> "i ansiktet"
en panna.stek pannor <thing> "att steka i" ~0.7/0
en pannkaka pannkakor <food>
ett panorama <abstract>
en pant panter [countable mass] <money>
en panter pantrar <animal>
en papegoja papegojor <animal>
en papp [mass] <substance>
en pappa pappor [kind=role] <man>
en pappaledighet - [mass] <abstract>
ett papper pappret/papperet papper pappren/papperen [countable mass] <substance>
ett pappersarbete [mass] <activity>
en pappershandduk pappershanddukar <thing>
en papperskorg papperskorgar <thing>
en pappersnäsduk pappersnäsdukar <thing>
en papperspåse papperspåsar <thing>
en paprika paprikor paprika+ <food>
ett par par [measure] <group> "två som är ihop"
ett par.två par [measure] <abstract> "två likadana saker" ~0.7/0
en parad parader <event>
ett paradigm <abstract>
ett paradis paradis <place>
en paradox paradoxer <abstract>
en paragraf paragrafer <text>
en parallell paralleller <abstract>
en parameter parametrar <abstract>
en paranoia [mass] <illness>
ett paraply paraplyet/paraplyt paraplyer paraplyerna <thing>
en parasit parasiter <animal>
en parentes parenteser <text>
en parfym parfymer [countable mass] <substance>
en park parker <place>
en parkbänk <furniture>
en parkering parkeringar <place> "område för många bilar"
en parkeringsbot parkeringsböter <money>
en parkeringsplats parkeringsplatser <place>
ett parlament parlament parlaments+ <group>
en parlör <text>
en parning [mass] <activity>
en parodi parodier <text>
en part parter <person>
ett parti partier <group>
ett parti.varor partier <thing> "mängd varor" ~1.5/0
ett parti.spel partier [measure] <activity> "omgång i spel" ~1.2/0
en partikel partiklar <thing>
en partiledare partiledare <role>
ett partiprogram partiprogrammet partiprogram partiprogrammen <text>
en partiskhet [mass] <abstract>
en partner partnern partner partnerna <person>
ett partnerskap partnerskap <abstract>
ett party partyn <event>
ett pass pass <thing> "resehandling"
ett pass.arbete pass <time> "arbets- eller träningspass" ~1.5/0
en passage passager <place>
en passagerare passagerare <person>
ett passerkort passerkort <thing>
en passion passioner [countable mass] <feeling>
en passning <event>
en pasta pastan - - pasta+ [mass] <food>
en pastor pastorer <role>
ett patent patent <text>
en patient patienter <role>
en patologi <abstract>
ett patriarkat <abstract>
en patriot patrioter <role>
en patriotism [mass] <abstract>
en patron patroner <thing>
en patrull patruller <group>
en paus pauser <time>
en paviljong paviljonger <building>
en pc pc:n pc:ar pc:arna <device>
en pdf pdf:en pdf:er pdf:erna <text>
en pedagog pedagoger <role>
en pedagogik [mass] <abstract>
en pedal pedaler <thing>
en pedofil pedofiler <role>
ett pekfinger pekfingret pekfingrar pekfingrarna <body>
en pekskärm <device>
en pelare pelare <thing>
en pelargon pelargoner <plant>
en pelikan pelikaner <animal>
en pendel pendlar <thing>
ett pendeltåg pendeltåg <vehicle>
en pendlare <role>
en peng <money> ~2.5/0
plural pengar pengarna <money>
en penis penisar <body>
en penna pennor <thing>
ett pennfodral <thing>
en pennvässare pennvässare <thing>
en penny pence <thing>
en pensel penslar <thing>
ett penseldrag penseldrag <event>
en pension pensioner <money>
en pensionering [mass] <event>
en pensionär pensionärer pensionärs+ <role>
en peppar pepparn - - [mass] <food>
en pepparkaka pepparkakor <food>
en pepparrot pepparroten - - pepparrots+ [mass] <food>
en pepperoni [mass] <food>
en perfektion [mass] <abstract>
en period perioder <time>
en perrong perronger <place>
plural persienner persiennerna <thing>
en persika persikor persiko+ <food>
en persilja persiljan - - persilje+ [mass] <food>
en persiska [mass] <language>
en person personer <person>
en personal [mass] <group>
en personbil personbilar <vehicle>
en personlighet personligheter <abstract>
ett personnummer personnumret personnummer personnumren <text>
plural personuppgifter <text>
ett perspektiv perspektiv <abstract>
en peruk peruker <clothing>
en pessimist pessimister <role>
en pest pester <illness>
ett petroleum [mass] <substance>
en pianist pianister <role>
ett piano pianon <device>
en picknick picknickar <event>
en pickup pickuper <vehicle>
en piedestal piedestaler <thing>
en piercing piercingar <thing>
en piga pigor <role>
ett pigment <substance>
en pil pilar <thing> "att skjuta med"
en pil.träd pilar <plant> "träd" ~1.5/0
en pilbåge pilbågar <thing>
en pilgrim pilgrimer <role>
en pilkastning [mass] <activity>
ett piller pillret piller pillren <thing>
en pilot piloter <role>
ett pilträd pilträd <plant>
en pina <feeling>
en pincett pincetter <thing>
en pingis [mass] <activity>
en pingvin pingviner <animal>
en pinne pinnar <thing>
en pint pints <unit>
en pionjär pionjärer <person>
ett pip pip <event>
en pipa pipor <thing>
en pirat pirater <role>
en piratkopiering [mass] <activity>
en piska piskor <thing>
ett piss [mass] <substance>
en pistol pistoler <device>
en pixel pixlar <unit>
en pizza pizzor pizza+ [countable mass] <food>
en pizzeria pizzerior <building>
en pjäs pjäser <event> "på teater"
en pjäs.spel pjäser <thing> "i ett spel" ~1.2/0
en pjäxa <clothing>
ett placebo placebo - - [mass] <substance>
en placering placeringar <abstract>
ett plagg plagg <clothing>
en plakett plaketter <thing>
en plan planer <abstract> "något man tänker göra"
ett plan.flygande plan <vehicle> "flygplan"
en plan.fält planer <place> "spelplan" ~1.2/0
en planerare <role>
en planering [mass] <activity>
en planet planeter <place>
en planka plankor <thing>
en planta plantor <plant>
en plantage plantager plantage+ <place>
ett plask plask <event>
en plasma plasman - - plasma+ [mass] <substance>
en plast plaster [countable mass] <substance>
en plastfolie - [mass] <substance>
en plastikkirurg plastikkirurger <role>
en plastpåse plastpåsar <thing>
en platina platinan - - platina+ [mass] <substance>
en plats platsen - - [mass] <abstract> "ledig yta" ~0.7/0
en plats.där platser <furniture> "där man sitter" ~1/0
en plats.punkt platser <place> "punkt eller område" ~0.3/0
en plats.var platser <place> "var något ligger" ~2.1/0
en platta <thing> ~1/0
en plattform plattformar <place>
en platå platåer <place>
en plikt plikter <abstract>
en pliktkänsla - [mass] <feeling>
ett plommon plommon <food>
ett plugg [mass] <activity>
en plural pluraler <text>
en plusgrad plusgrader <unit>
en pluton plutoner <group>
ett plutonium [mass] <substance>
en plätt <food>
en plåga <feeling>
en plånbok plånböcker plånboks+ <thing>
ett plåster plåster <thing>
en plåt - [mass] <substance>
en pocketbok pocketböcker <text>
en podcast <text>
en podd poddar <text>
ett podium podiet podier podierna <furniture>
en poesi [mass] <text>
en poet poeter <role>
en pojk pojkar <man> ~0.5/never
ett pojkband pojkband <group>
en pojke pojkar <man>
en pojkvän pojkvännen pojkvänner pojkvännerna <man>
en pokal pokaler <thing>
en poker [mass] <activity>
ett pokeransikte pokeransikten <body>
en pol poler <place>
en polack polacker <role>
en polare polare <person>
en polarisering [mass] <abstract>
en policy policyer <abstract>
en polis polisen - - [mass] <group> "myndigheten"
en polis.konstapel poliser <role> "en konstapel" ~0.7/0
en polisbil polisbilar <vehicle>
en polischef polischefer <role>
en polisman polismannen polismän polismännen <man>
plural polisonger polisongerna <body>
en polisstation polisstationer <building>
en politik [mass] <activity>
en politiker politiker <role>
ett pollen pollenet - - [mass] <substance>
en pollett polletter <thing>
en polo [mass] <activity>
en polotröja <clothing>
en polska [mass] <language>
en polymer polymeren polymerer polymererna <substance>
plural pommes pommesen <food>
plural pommes_frites <food>
en ponny ponnyer <animal>
en pool pooler <place>
en pop [mass] <abstract>
plural popcorn popcornen <food>
en popmusik [mass] <abstract>
en popularitet [mass] <abstract>
en population <group>
en populism [mass] <abstract>
en populärmusik [mass] <activity>
en por porer <body>
en pornografi [mass] <abstract>
en porr [mass] <text>
ett porslin porslinet - - porslins+ [mass] <substance>
en port portar <thing>
en portal portaler <place>
en portfölj portföljer <thing>
en portion portioner [measure] <food>
en portkod portkoder <text>
ett porto [mass] <money>
ett porträtt porträtt <thing>
en portugis portugiser <role>
en portugisiska [mass] <language>
en position positioner <abstract>
en post [mass] <text>
en post.kontor posten - - <building> "postkontor" ~1/0
ett postkontor postkontor <building>
ett postnummer postnumret postnummer postnumren <text>
en potatis potatisar [countable mass] <food>
ett potatismos [mass] <food>
en potatissallad - [mass] <food>
en potential [mass] <abstract>
en pott potter <money>
en potta <thing>
en poäng poäng <abstract>
en praktik [mass] <activity>
en praktikant praktikanter <role>
en praktikplats praktikplatser <activity>
en pralin praliner <food>
ett prat [mass] <text>
en pratshow pratshower <text>
en pratstund pratstunder <event>
en praxis [mass] <abstract>
en precision [mass] <abstract>
en predikan predikan predikningar predikningarna <text>
en predikant predikanter <role>
en preferens preferenser <abstract>
ett prejudikat <abstract>
en premie premier <money>
en premiss premisser <abstract>
en premiär premiärer <event>
en premiärminister premiärministrar <role>
en prenumerant prenumeranter <person>
en prenumeration prenumerationer <abstract>
ett preparat <substance>
en preposition prepositioner <text>
en present presenter <thing>
en presentation presentationer <event>
en presentatör <role>
ett presentkort presentkort <thing>
ett presentpapper [mass] <substance>
en president presidenter <role>
ett presidentskap <time>
en press pressen - - [mass] <group> "tidningarna"
en press.stress pressen - - [mass] <feeling> "stress, krav" ~0.7/0
en presskonferens presskonferenser <event>
ett pressmeddelande pressmeddelanden <text>
plural prestanda prestandan <abstract>
en prestation prestationer <abstract>
en prestationsångest [mass] <feeling>
en prestige prestigen - - prestige+ [mass] <abstract>
ett preventivmedel <thing>
en prick prickar <thing>
en prickskytt prickskyttar <role>
ett primtal primtal <abstract>
en princip principer <abstract>
en prins prinsar <man>
en prinsessa prinsessor <woman>
en prioritering prioriteringar <abstract>
en prioritet prioriteter <abstract>
ett pris priser <money> "vad det kostar"
ett pris.belöning priser <thing> "belöning till vinnare" ~0.7/0
en prishöjning <event>
en prislapp <thing>
en prisma <thing>
en privatekonomi privatekonomier <money>
ett privatliv [mass] <abstract>
en privatlärare privatlärare <role>
en privatperson privatpersoner <person>
en privatskola privatskolor <place>
ett privilegium privilegiet privilegier privilegierna privilegie+ <abstract>
ett problem problem <abstract>
en problematik [mass] <abstract>
en procedur procedurer <activity>
en procent procent <unit>
en procentandel procentandelar <abstract>
en procentenhet <abstract>
en process processer <activity>
en procession processioner <event>
en processor processorer <device>
en producent producenter <role>
en produkt produkter <thing>
en produktion produktioner [countable mass] <activity>
en produktivitet [mass] <abstract>
en professionalism [mass] <abstract>
en professor professorer professors+ <role>
en profet profeter <person>
en profetia profetior <text>
ett proffs proffs <role>
en profil profiler <abstract>
en prognos prognoser <text>
ett program programmet program programmen <thing>
ett programföretag programföretag <group>
en programledare programledare <role>
en programmerare programmerare <role>
en programmering [mass] <activity>
ett programmeringsspråk programmeringsspråk <text>
ett programspråk programspråk <text>
en programvara programvaror programvaru+ [countable mass] <thing>
ett projekt projekt <activity>
en projektion <abstract>
en projektledare projektledare <role>
en projektor projektorer <device>
en promemoria promemorior <text>
en promenad promenader promenad+ <event>
en promille promille <unit>
ett pronomen pronomenet pronomen pronomenen <text>
en propaganda propagandan - - propaganda+ [mass] <text>
en proportion proportioner <abstract>
en proposition propositioner <text>
en propp proppar <thing>
en prosa prosan - - prosa+ [mass] <text>
en prostata prostator prostata+ <body>
en prostituerad prostituerade prostituerade prostituerade <role>
en prostitution [mass] <activity>
en protegé protegéer <person>
ett protein proteiner [countable mass] <substance>
en protest protester <event>
en protestant protestanter <role>
ett protokoll protokoll protokolls+ <text>
en proton protoner <substance>
en prototyp prototyper <thing>
ett prov prov <event> "i skolan"
ett prov.liten prov <thing> "liten mängd att testa" ~0.7/0
en provanställning <time>
en provins provinser <place>
en provision provisioner <money>
en provokation <event>
ett provrum provrummet provrum provrummen <place>
en provspelning provspelningar <event>
en prutt pruttar <event>
en prydnad prydnader <thing>
en pryl prylar <device>
plural prylar prylarna <thing>
en prägel prägeln - - [mass] <abstract>
en prärie prärier <place>
en prärievarg prärievargar <animal>
en präst präster <role>
ett prästerskap [mass] <group>
en prästkrage prästkragar <plant>
en pråm pråmar <vehicle>
en prövning prövningen - - [mass] <event>
en psalm psalmer <text>
ett psyke <abstract>
en psykiater psykiatrer <role>
en psykiatri [mass] <abstract>
en psykiatriker psykiatriker <role>
en psykolog psykologer <role>
en psykologi [mass] <abstract>
en psykopat psykopater <person>
en psykos psykoser <illness>
en pub <building>
en pubertet [mass] <time>
en publicering publiceringar <event>
en publicitet [mass] <abstract>
en publik publiker <group>
en publikation publikationer <text>
en puck puckar <thing>
en puckel pucklar <body>
ett pucko puckon <person>
en pudding puddingar [countable mass] <food>
en pudel pudlar <animal>
en puertorican puertoricaner <role>
en pulka pulkor <vehicle>
en puls pulser [countable mass] <body>
en pulsåder pulsådror <body>
ett pulver pulvret pulver pulvren [countable mass] <substance>
ett pulverkaffe pulverkaffet - - [mass] <drink>
en puma <animal>
en pump pumpar <device>
en pumpa pumpor pumpa+ <food>
ett pund pund <unit>
en pung <thing>
en punk [mass] <activity>
en punkt punkter <abstract>
en punktering punkteringar <event>
en pupill pupiller <body>
en purjolök purjolökar [countable mass] <food>
en puss pussar <event>
ett pussel pusslet pussel pusslen <thing>
en putt <event>
en pyjamas pyjamasar <clothing>
en pyramid pyramider <building>
en pytonorm pytonormar <animal>
en pytt_i_panna pytt_i_pannan - - <food>
en päls pälsar [countable mass] <body>
en pärla pärlor <thing> "från en mussla"
en pärla.liten pärlor <thing> "liten kula med hål" ~0.7/0
en pärm <thing>
ett päron päron <food>
en påfrestning påfrestningar <abstract>
en påfyllning påfyllningar <event>
en påfågel påfåglar <animal>
en påföljd påföljder <abstract>
ett påhitt <text>
ett påhopp <event>
en påk <thing>
en pålaga <money>
en pålitlighet [mass] <abstract>
ett pålägg pålägg [countable mass] <food>
en påminnelse påminnelser <text>
en pånyttfödelse pånyttfödelser <event>
en påse påsar [measure] <thing>
en påsk påskar <time>
en påsklilja påskliljor <plant>
ett påsklov <time>
ett påskägg påskägg <thing>
ett påslakan <thing>
ett påstående påståenden <text>
en påtryckning <abstract>
en påve påvar <man>
en påverkan påverkan - - påverkans+ [mass] <abstract>
en pöbel pöbeln - - [mass] <group>
en pöl pölar <place>
en quarterback <role>
ett quiz quiz <event>
en rabarber [mass] <food>
en rabatt rabatter <money> "lägre pris"
en rabatt.blommor rabatter <place> "med blommor" ~1.5/0
en rabattkupong rabattkuponger <text>
en rabbin rabbiner <role>
ett race race <event>
en racing [mass] <activity>
ett racket racketet racket racketen <thing>
en rad rader [measure] <abstract>
en radar radarn - - [mass] <device>
ett radhus <building>
en radie radier <abstract>
en radio radior <device>
en radioapparat radioapparater <device>
en radiolog radiologer <role>
ett raffinaderi <building>
en rakapparat rakapparater <device>
ett rakblad rakblad <thing>
en raket raketer <vehicle>
en rakhyvel rakhyvlar <thing>
en rakkräm [mass] <substance>
ett raklödder - [mass] <substance>
en rakning <event>
ett rally <event>
en ram ramar <thing>
en ramp ramper <thing>
en rampfeber - [mass] <abstract>
ett rampljus - [mass] <abstract>
ett ramverk ramverk <abstract>
en ranch rancher <place>
en rand ränder <thing>
en rang [mass] <abstract>
en rankning <abstract>
en rap [mass] <activity>
en rapport rapporter <text>
en rapportering [mass] <activity>
en raring raringar <person>
en ras raser <group>
ett raseri [mass] <feeling>
en rasism [mass] <abstract>
en rasist rasister <role>
en rast raster <time>
en ratt rattar <thing>
ett rattfylleri [mass] <activity>
en razzia razzior <event>
en rea reor <event>
en reaktion reaktioner <event>
en reaktor reaktorer <device>
en realism [mass] <abstract>
en realitet <abstract>
en reality-tv reality-tv:n - - <activity>
en realtid [mass] <time>
en rebell rebeller <person>
en recensent <role>
en recension recensioner <text>
ett recept recept <text> "för matlagning"
ett recept.medicin recept <text> "för medicin" ~0.7/0
en reception receptioner <place>
en receptionist receptionister <role>
en receptor receptorer <body>
en recession <event>
en redaktion <group>
en redaktör redaktörer <role>
en redigerare <role>
en redigering [mass] <activity>
en redogörelse redogörelser <text>
en redovisning [mass] <activity>
ett redskap redskap <device>
en referens referenser <text>
en reflektion reflektioner <abstract>
en reflex reflexer <abstract>
en reform reformer <event>
en reformation <event>
en refräng refränger <text>
en regel regler <abstract>
ett regelverk regelverk <text>
ett regemente regementen <group>
en regent <role>
en regering regeringar <group>
en reggae [mass] <activity>
en regi [mass] <activity>
en regim regimer <group>
en region regioner <place>
en regissör regissörer <role>
ett register registret register registren <text>
en registrering registreringar <event>
en registreringsskylt registreringsskyltar <thing>
en reglering regleringar <abstract>
ett regn regn [countable mass] <substance>
en regnbåge regnbågar regnbågs+ <thing>
en regnbågslax regnbågslaxar <food>
en regndroppe regndroppar <thing>
en regnjacka regnjackor <clothing>
en regnperiod regnperioder <time>
en regnrock regnrockar <clothing>
en regnskog regnskogar <place>
en regnskur regnskurar <event>
en regulator regulatorer <device>
en rehab [mass] <activity>
en rehabilitering [mass] <activity>
en reklam [mass] <text>
en reklamfilm reklamfilmer <text>
ett reklaminslag <text>
en reklamskylt reklamskyltar <thing>
en rekommendation rekommendationer <text>
ett rekommendationsbrev <text>
ett rekord rekord <abstract>
en rekreation [mass] <activity>
en rekryt rekryter <person>
en rekrytering [mass] <activity>
en rektangel rektanglar <thing>
en rektor rektorer rektors+ <role>
en rekvisita [mass] <thing>
en relation relationer <abstract>
en relativitet [mass] <abstract>
en relevans [mass] <abstract>
en religion religioner religions+ [countable mass] <abstract>
en religionsfrihet [mass] <abstract>
en relik <thing>
en rem remmar <thing>
en remiss remisser <text>
en remix <text>
en remsa remsor <thing>
en ren renen renar renarna <animal>
en renhet [mass] <abstract>
en renovering renoveringar <event>
en rensning <event>
en renässans renässanser <time>
ett rep rep <thing>
en repa repor <thing>
en reparation reparationer <event>
en repertoar repertoarer <abstract>
en repetition repetitioner <event>
en replik repliker <text>
ett reportage reportage <text>
en reporter reportrar <role>
en representant representanter <role>
en representation [countable mass] <abstract>
en repris repriser <event>
en reptil reptiler <animal>
en republik republiker <place>
en republikan republikaner <role>
en resa resor <event>
en research [mass] <activity>
en resebyrå resebyråer <group>
en reseledare reseledare <role>
en resenär resenärer <person>
en reserv reserver <abstract>
ett reservat <place>
en reservation reservationer <abstract>
en reservdel reservdelar <thing>
ett reservdäck reservdäck <thing>
en reservnyckel reservnycklar <thing>
en reservoar reservoarer <place>
en reservoarpenna reservoarpennor <thing>
ett residens <building>
ett resmål resmål <place>
en resolution <abstract>
en resonans [mass] <abstract>
ett resonemang <text>
en respekt [mass] <feeling>
en respektlöshet [mass] <abstract>
en respons responser <abstract>
en rest rester <abstract>
en restaurang restauranger <building>
en restaurangvagn <vehicle>
en restaurering restaureringar <event>
plural rester resterna <thing>
en restriktion restriktioner <abstract>
ett resultat resultat <abstract>
en resurs resurser <abstract>
en resväska resväskor <thing>
en retorik [mass] <abstract>
en reträtt reträtter <event>
en retur returer <abstract>
en returbiljett returbiljetter <thing>
ett rev rev <place>
en revansch revanscher <event>
ett revben revbenet revben revbenen revbens+ <body>
ett revir <place>
en revision revisioner <event>
en revisor revisorer <role>
en revolt revolter <event>
en revolution revolutioner <event>
en revolutionär revolutionärer <person>
en revolver revolvrar <thing>
en revy revyer <event>
en ribba <thing>
en riddare riddare <role>
en ridning [mass] <activity>
en ridsport [mass] <activity>
en ridå ridåer <thing>
ett rike riken <place>
en rikedom rikedomar [countable mass] <money>
plural rikedomar rikedomarna <money>
en riksbank riksbanker <group>
en riksdag riksdagar riksdags+ <group>
en riksdagsledamot riksdagsledamöter <role>
ett riksdagsval riksdagsval <event>
en riktlinje riktlinjer <text>
ett riktmärke riktmärken <abstract>
en riktning riktningar <abstract>
ett riktnummer riktnummer <text>
ett rim rimmet rim rimmen <text>
en ring ringar ring+ <thing>
en ringaktning [mass] <feeling>
ett ringfinger ringfingrar <body>
en ringklocka ringklockor <device>
ett ris [mass] <food>
en risk risker [countable mass] <abstract>
en rit riter <event>
en ritning <text>
en ritual ritualer <event>
en rival rivaler <person>
en rivalitet [mass] <abstract>
ett rivjärn rivjärn <thing>
en rivning rivningar <event>
en ro [mass] <feeling>
en robot robotar <device>
en robotik [mass] <abstract>
en rock rocken - - [mass] <abstract> "musikstil" ~0.4/0
en rock.långt rockar <clothing> "långt ytterplagg" ~0.3/0
ett rockband rockband <group>
en rockkonsert rockkonserter <event>
en rockmusik [mass] <abstract>
en rockstjärna rockstjärnor <role>
en rodd [mass] <activity>
en roddbåt roddbåtar <vehicle>
en rodeo rodeor <event>
ett roder roder <thing>
en roll roller <abstract>
en rollator rollatorer <device>
en rollbesättning rollbesättningar <group>
en rollfigur rollfigurer <person>
ett rollspel rollspel <activity>
en rom rommen - - [mass] <drink> "sprit"
en rom.person romer <role> "person av romskt ursprung" ~1.2/0
en roman romaner <text>
en romanförfattare romanförfattare <role>
en romans romanser <event>
en romantik [mass] <abstract>
en romare romare <role>
en rond ronder <event>
en rondell rondeller <place>
ett rop rop <event>
en ros rosor <plant>
en rosett rosetter <thing>
en rosmarin [mass] <food>
en rost [mass] <substance>
en rostbiff - [mass] <food>
en rosé [mass] <drink>
en rot rötter <plant>
en rotation <event>
en rotfrukt rotfrukter <food>
en rotor rotorer <device>
en roulett [mass] <activity>
en router routrar <device>
en rova rovor <food>
ett rovdjur rovdjur rovdjurs+ <animal>
en rovfågel rovfåglar <animal>
en royalty royaltyn royaltyer royaltyerna <money>
en rubin rubiner <thing>
en rubrik rubriker <text>
ett ruckel rucklet ruckel rucklen <building>
en rugby [mass] <activity>
en ruin ruiner <building>
en rulle rullar <thing>
en rullstol rullstolar rullstols+ <vehicle>
en rulltrappa rulltrappor <device>
ett rum rummet rum rummen rums+ <place>
en rumpa rumpor <body>
en rumskamrat rumskamrater <person>
en rumskompis rumskompisar <person>
en rumsservice - [mass] <abstract>
en rumstemperatur - [mass] <abstract>
en rumän rumäner <role>
en rumänska [mass] <language>
en runda rundor <event>
en rundtur rundturer <event>
en rundvandring rundvandringar <event>
ett rus <feeling>
en rusningstid rusningstider [countable mass] <time>
ett russin russin <food>
en rustning rustningar <clothing>
en ruter ruter <abstract> ~0/1
en rutin rutiner <activity>
ett rutnät rutnät <thing>
en rutschkana rutschkanor <thing>
en rutt rutter <place>
ett ryck ryck <event>
en rygg ryggar <body>
ett ryggont ryggont - - [mass] <illness>
en ryggrad ryggrader <body>
en ryggsäck ryggsäckar <thing>
en ryggvärk [mass] <illness>
ett rykte rykten <abstract> "hur man uppfattas"
ett rykte.skvaller rykten <text> "skvaller" ~0.7/0
en rymd [mass] <place>
en rymdfarkost rymdfarkoster <vehicle>
ett rymdskepp rymdskepp <vehicle>
en rymdvarelse rymdvarelser <person>
en rymling rymlingar <person>
en rymning rymningar <event>
en rynka rynkor <body>
en ryska [mass] <language>
en rysning <event>
en ryss ryssar <role>
en rytm rytmer <abstract>
en ryttare ryttare <role>
ett räcke räcken <thing>
en räckvidd räckvidder <abstract>
en räd räder <event>
en räddning räddningar <event>
en räddningstjänst räddningstjänster <group>
en rädisa rädisor <food>
en rädsla rädslor [countable mass] <feeling>
en räfsa räfsor <thing>
en räka räkor <food>
en räkning räkningar <text>
en räkning.antal <event> "att räkna" ~1.5/0
en rännsten rännstenar <thing>
en ränta räntor ränte+ <money>
en räntesats räntesatser <money>
en rätt rätter rätts+/rätt+ <food> "lagad mat"
en rätt.man rätten - - rätts+/rätt+ [mass] <abstract> "det man får göra" ~0.7/0
en rätta - [mass] <abstract> ~3/0
en rättegång rättegångar rättegångs+ <event>
en rättelse rättelser <text>
en rättighet rättigheter <abstract>
en rättskänsla [mass] <feeling>
en rättsläkare rättsläkare <role>
en rättsprocess rättsprocesser <event>
en rättssal rättssalar <place>
en rättstvist rättstvister <activity>
ett rättsväsende <group>
en rättvisa rättvisan - - rättvise+ [mass] <abstract>
en räv rävar <animal>
ett råd råd råds+/råd+ <group> "styrande församling" ~1/0
ett råd.tips råd råds+/råd+ [countable mass] <text> "tips"
en rådgivare rådgivare <role>
en rådgivning [mass] <activity>
ett rådhus rådhus <building>
ett rådjur rådjur <animal>
en råg [mass] <food>
ett rågbröd [mass] <food>
ett rån rån <event>
en rånare rånare <person>
ett råris [mass] <food>
en råtta råttor <animal>
en råvara <substance>
en rödbeta rödbetor <food>
en rödhake rödhakar <animal>
en rödlök rödlökar <food>
ett rödvin rödviner rödvins+ [countable mass] <drink>
en rök [mass] <substance>
en rökare rökare <role>
en rökning [mass] <activity>
ett rön <abstract>
en rönn rönnar <plant>
en röntgen röntgen - - <abstract>
en röntgenläkare röntgenläkare <role>
ett rör rör <thing>
en röra röror <abstract>
en rörelse rörelser rörelse+ [countable mass] <event>
en rörelsemängd [mass] <abstract>
en rörledning rörledningar <thing>
en rörlighet [mass] <abstract>
en rörmokare rörmokare <role>
en röst röster <abstract> "i ett val" ~0.7/0
en röst.stämma röster <abstract> "stämma"
ett röstmeddelande <text>
en rösträtt [mass] <abstract>
en röv rövar <body>
en rövare <person>
ett rövhål rövhål <person>
ett sabotage sabotage [countable mass] <event>
en sadel sadlar <thing>
en safari safarier <event>
en saffran saffran - - saffrans+ [mass] <food>
en safir safirer <thing>
en saft - [mass] <drink>
en saga sagor sago+ <text>
en sajt sajter <text>
en sak saker <thing|abstract>
plural saker sakerna <thing>
en sal salar sals+/sal+ <place>
ett saldo <money>
en salighet [mass] <feeling>
en saliv [mass] <substance>
en sallad sallader sallads+ [countable mass] <food>
ett salladshuvud salladshuvudet salladshuvuden salladshuvudena <food>
en salong salonger salongs+ <place>
ett salt salter [countable mass] <food>
en salva salvor [countable mass] <substance>
en salvia [mass] <plant>
ett samarbete samarbeten [countable mass] <activity>
ett samband samband sambands+ <abstract>
en sambo sambor <role>
en same samer <role>
ett samfund <group>
ett samhälle samhällen <group>
en samhällskunskap [mass] <abstract>
ett samhällsproblem <abstract>
en samhörighet [mass] <feeling>
ett samlag samlag [countable mass] <activity>
en samlare samlare <role>
en samling samlingar <thing>
en samling.möte samlingar <event> "sammankomst" ~1.2/0
ett sammanbrott sammanbrott <event>
en sammanfattning sammanfattningar <text>
ett sammanhang sammanhang <abstract>
en sammankomst sammankomster <event>
en sammanslagning sammanslagningar <event>
en sammanställning sammanställningar <text>
en sammansvärjning sammansvärjningar <event>
en sammansättning <abstract>
ett sammanträde sammanträden <event>
ett sammanträffande sammanträffanden <event>
en sammet sammeten - - sammets+ [mass] <substance>
en samordnare samordnare <role>
en samordning [mass] <abstract>
ett samspel [mass] <activity>
ett samtal samtal samtals+ <event> "i telefon"
ett samtal.när samtal samtals+ <event> "när man pratar" ~0.7/0
ett samtalsämne samtalsämnen <abstract>
ett samtycke [mass] <abstract>
en samuraj samurajer <role>
en samverkan samverkan - - [mass] <activity>
ett samvete samveten <abstract>
plural samvetskval <feeling>
ett samvälde <group>
en sand [mass] <substance>
en sandal sandaler <clothing>
en sanddyn sanddyner <place>
ett sandkorn <thing>
en sandlåda sandlådor <place>
ett sandpapper <thing>
ett sandslott sandslott <thing>
en sandsten sandstenen - - [mass] <substance>
en sandstrand sandstränder <place>
en sandwich <food>
en sanktion sanktioner <abstract>
en sanning sanningar <abstract>
en sannolikhet sannolikheter [countable mass] <abstract>
en sans [mass] <abstract>
en sardell sardeller <food>
en sardin sardiner <animal>
en sarkasm sarkasmer [countable mass] <abstract>
en sashimi [mass] <food>
en satellit satelliter <device>
en satin [mass] <substance>
en satir satirer [countable mass] <text>
en sats satser <unit> "omgång"
en sats.grammatik satser <text> "i grammatik" ~0.7/0
en sats.utrustning satser <thing> "utrustning" ~1.2/0
en satsning <event>
en sav [mass] <substance>
en savann savanner <place>
en sax <thing>
en saxofon saxofoner <thing>
en scarf <clothing>
en scen scener <place> "där man uppträder"
en scen.del scener <event> "del av film" ~0.7/0
ett scenario scenariot scenarier scenarierna <abstract>
en scenskräck [mass] <feeling>
ett schack [mass] <activity>
ett schakt schakt <place>
ett schampo schampon [countable mass] <substance>
ett schema scheman <text>
en schimpans schimpanser <animal>
en schizofreni [mass] <illness>
en schweizare schweizare <role>
en schäfer schäfrar <animal>
ett scoop <text>
en scout scouter <role>
en seans seanser <event>
en secondhandbutik secondhandbutiker <building>
en sed seder <abstract>
en sedel sedlar <money>
ett sediment <substance>
en sedvänja sedvänjor <abstract>
ett segel seglet segel seglen <thing>
en segelbåt segelbåtar <vehicle>
en seger segrar <event>
en segling [mass] <activity>
ett segment <abstract>
en segrare segrare <person>
en segregation [mass] <abstract>
ett sekel seklet sekler seklerna <time>
en sekreterare sekreterare <role>
en sekretess [mass] <abstract>
ett sekretessavtal sekretessavtal <text>
en sekt sekter <group>
en sektion <abstract>
en sektor sektorer <abstract>
en sekund sekunder <time>
en sekvens sekvenser <abstract>
en sele selar <thing>
en selfie selfier <thing>
en selleri [mass] <food>
en semantik [mass] <abstract>
en semester semestrar [countable mass] <time>
en semesterdag semesterdagar <time>
en semesterort semesterorter <place>
en semifinal semifinaler <event>
ett seminarium seminariet seminarier seminarierna seminarie+ <event>
en semla <food>
en sena senor <body>
en senap senapen - - senaps+ [mass] <food>
en senat senater senats+ <group>
en senator senatorer <role>
en sengångare sengångare <animal>
en senior senioren seniorer seniorerna <role>
en sensation sensationer <event>
en sensmoral [mass] <text>
en sensor sensorer <device>
en separation separationer <event>
en september - - - [mass] <month>
en sergeant sergeanter <role>
en serie serier <abstract>
en seriebok serieböcker <text>
en seriemördare seriemördare <person>
en serietidning serietidningar <text>
ett serum serumet - - [mass] <substance>
en server servrar <device>
en servett servetter <thing>
en service servicen - - service+ [mass] <activity>
en servicestation servicestationer <building>
en servitris servitriser <role>
en servitör servitörer <role>
en sesam [mass] <food>
en session sessioner <event>
en sevärdhet sevärdheter <place>
ett sex [mass] <activity>
en sexism [mass] <abstract>
ett sexliv <abstract>
ett sextiotal sextiotal <time>
ett sexualbrott sexualbrott <event>
en sexualitet [mass] <abstract>
en sexåring <person>
en sfär sfärer <thing>
en shejk shejker <role>
en sheriff sheriffer <role>
en sherry [mass] <drink>
en shoppare <person>
en shopping shoppingen - - shopping+ [mass] <activity>
plural shorts shortsen <clothing>
en shot shots <drink>
en show shower <event>
en sida sidor <place> "kant eller yta"
en sida.bok sidor <text> "i en bok" ~0.7/0
ett siden sidenet - - [mass] <substance>
ett sidovapen sidovapnet sidovapen sidovapnen <device>
en siffra siffror <abstract>
ett sigill sigill <thing>
en signal signaler <abstract>
ett signalement <text>
en signatur signaturer <text>
en sikt [mass] <abstract>
ett sikte [countable mass] <abstract>
en sil silar <thing>
ett silikon [mass] <substance>
ett silke silket - - silke+ [mass] <substance>
en sill sillar [countable mass] <food>
ett silver [mass] <substance>
en simbassäng simbassänger <place>
en simmare simmare <role>
en simning [mass] <activity>
en simtur simturer <event>
en simulator simulatorer <device>
en simulering simuleringar <event>
en singel singlar <person> ~1/0
en singel.skiva singlar <text> ~1/0
ett sinne sinnen <abstract> "tankar och känslor"
ett sinne.syn sinnen <abstract> "syn, hörsel med mera" ~0.7/0
en sinnesro - [mass] <abstract>
ett sinnestillstånd <feeling>
en sirap [mass] <food>
en siren sirener <device>
en sista_ansökningsdag sista_ansökningsdagen - - [mass] <time>
en sits <thing>
en sittplats sittplatser <furniture>
en situation situationer <abstract>
en sjal sjalar <clothing>
en sjalett sjaletter <clothing>
en sjukdom sjukdomar [countable mass] <illness>
en sjukförsäkring sjukförsäkringar [countable mass] <abstract>
en sjukgymnast sjukgymnaster <role>
ett sjukhus sjukhus <building>
en sjukledighet - [mass] <abstract>
en sjukpenning [mass] <money>
en sjuksköterska sjuksköterskor <role>
en sjukvård sjukvården - - sjukvårds+ [mass] <activity>
en sjukvårdare <role>
ett sjuttiotal sjuttiotal <time>
en själ själar själs+ <abstract>
en självbehärskning [mass] <abstract>
en självbild självbilder <abstract>
en självbiografi självbiografier <text>
ett självförsvar [mass] <abstract>
ett självförtroende [mass] <feeling>
en självinsikt [mass] <abstract>
en självklarhet självklarheter [countable mass] <abstract>
en självkontroll [mass] <abstract>
en självkänsla [mass] <feeling>
ett självmord självmord självmords+ [countable mass] <event>
en självmordsbombning självmordsbombningar <event>
ett självmål <event>
ett självstyre [mass] <abstract>
en självständighet [mass] <abstract>
en sjö sjöar <place>
en sjöfarare <role>
ett sjögräs [mass] <plant>
en sjöjungfru sjöjungfrur <woman>
en sjöman sjömannen sjömän sjömännen sjömans+ <role>
en sjöresa sjöresor <event>
en sjörövare sjörövare <role>
en sjöstjärna sjöstjärnor <animal>
en skada skador skade+ [countable mass] <abstract> "förstörelse, men"
en skada.kroppen skador skade+ <illness> "på kroppen" ~0.7/0
ett skadedjur skadedjur <animal>
en skadeglädje [mass] <feeling>
ett skadestånd [countable mass] <money>
ett skafferi skafferier <place>
ett skal skal <thing>
en skala skalor <abstract>
en skalbagge skalbaggar skalbaggs+ <animal>
plural skaldjur skaldjuren <food>
en skalle skallar <body>
en skallerorm skallerormar <animal>
ett skalv <event>
en skam skammen - - [mass] <feeling>
en skandal skandaler <event>
en skandinav skandinaver <role>
en skanner skannrar <device>
en skans skansar <place>
ett skapande [mass] <activity>
en skapare skapare <person>
en skapelse skapelser skapelse+ <thing>
en skara <group>
en skata skator <animal>
en skateboard skateboardar <thing>
en skatt skatter [countable mass] <money> "betalas till staten"
en skatt.gömda skatter <thing> "gömda rikedomar" ~0.7/0
en skattebefrielse skattebefrielser <money>
en skattebetalare skattebetalare <person>
en skattehöjning <event>
en skatteintäkt skatteintäkter <money>
plural skattemedel skattemedlen <money>
plural skattepengar skattepengarna <money>
en skattesänkning <money>
en skatteåterbäring <money>
en skattkammare skattkammaren skattkammare skattkamrarna <thing>
en sked skedar [measure] <thing>
ett skede skeden <abstract>
ett skelett skelett <body>
ett sken sken <abstract>
en skena skenor <thing>
ett skenäktenskap skenäktenskap <event>
en skepnad <abstract>
ett skepp skepp skepps+ <vehicle>
en skeppare skeppare <role>
en skeppsbyggnad [mass] <activity>
en skepsis [mass] <feeling>
ett skick [mass] <abstract>
en skicklighet [mass] <abstract>
en skida skidor <thing>
en skidbacke <place>
en skidlift <device>
en skidort skidorter <place>
ett skidskytte [mass] <activity>
en skidstav <thing>
en skidåkare skidåkare <role>
en skidåkning [mass] <activity>
en skiffer [mass] <substance>
ett skift skift <time>
en skiftnyckel skiftnycklar <thing>
ett skikt skikt <thing>
en skildring skildringar <text>
en skiljedom skiljedomen skiljedomar skiljedomarna <activity>
en skiljevägg skiljeväggar <thing>
en skillnad skillnader [countable mass] <abstract>
en skilsmässa skilsmässor skilsmässo+ <event>
en skinka skinkor [countable mass] <food> "kött"
en skinka.halva skinkor <body> "halva baken" ~0.7/0
ett skinn skinn <body>
en skinnjacka <clothing>
en skiss skisser <thing>
ett skissblock skissblock <thing>
en skit [mass] <substance>
ett skitsnack [mass] <text>
en skitstövel skitstövlar <person>
en skiva skivor [measure] <thing> "med musik på"
en skiva.platt skivor [measure] <thing> "platt rund sak" ~0.7/0
en skiva.tunn skivor [measure] <food> "tunn bit" ~0.7/0
ett skivbolag <group>
en skivspelare <device>
en skjorta skjortor <clothing>
ett skjul skjul <building>
en skjutdörr skjutdörrar <thing>
en skjutning skjutningar <event>
en skjuts skjutsar <event>
ett skjutvapen skjutvapnet skjutvapen skjutvapnen <thing>
en sko skor <clothing>
en skoaffär skoaffärer <building>
plural skodon skodonen <clothing>
en skog skogar skogs+/skog+ [countable mass] <place>
en skogsbrand skogsbränder <event>
ett skogsbruk [mass] <activity>
en skogshuggare skogshuggare <role>
en skogsmark skogsmarker <place>
en skogvaktare <role>
ett skoj [mass] <activity>
en skojare <person>
en skola skolor <building>
en skolbal skolbaler <event>
ett skolbarn skolbarn <person>
en skolbuss skolbussar <vehicle>
en skolgång [mass] <time>
en skolgård skolgårdar <place>
en skolidrott [mass] <activity>
en skoluniform skoluniformer <clothing>
en skolväska skolväskor <thing>
en skomakare skomakare <role>
en skopa skopor <thing>
en skorpa skorpor <food>
en skorpion skorpioner <animal>
en skorsten skorstenar <thing>
ett skosnöre skosnören <thing>
en skostorlek <abstract>
en skoter skotrar <vehicle>
ett skott skott <event>
ett skott.växt skott <plant> "på växt" ~2/0
en skotte skottar <role>
en skottkärra skottkärror <thing>
en skottlossning skottlossningar [countable mass] <event>
ett skottår skottår <time>
ett skratt skratt [countable mass] <event>
ett skrev <body> ~3/0
en skribent <role>
en skridsko skridskor <thing>
en skridskobana skridskobanor <place>
en skridskoåkning [mass] <activity>
en skrift skrifter [countable mass] <text>
ett skrik skrik <event>
en skrivare skrivare <device>
ett skrivbord skrivbord skrivbords+ <furniture>
ett skrivfel <text>
en skrivmaskin skrivmaskiner <device>
en skrivstil skrivstilar <abstract>
ett skrot [mass] <substance>
ett skrov skrov <thing>
en skruv skruvar <thing>
en skruvmejsel skruvmejslar <thing>
ett skryt - [mass] <activity>
en skräck [mass] <feeling>
en skräckfilm skräckfilmer <text>
en skräddare skräddare <role>
ett skräp skräpet - - [mass] <substance>
en skräpmat [mass] <food>
en skräppost [mass] <text>
en skråma skråmor <thing>
en skröna <text>
en skugga skuggor [countable mass] <place|thing>
en skuld skulden - - [mass] <abstract> "ansvar för fel"
en skuld.pengar skulder <money> "pengar att betala tillbaka" ~0.7/0
ett skulderblad <body>
en skuldkänsla <feeling>
en skulptur skulpturer <thing>
en skulptör skulptörer <role>
ett skum skummet - - [mass] <substance>
en skunk skunkar <animal>
en skur skurar <event>
en skurk skurkar <person>
en skvadron skvadroner <group>
ett skvaller [mass] <text>
ett skydd skydd skydds+ [countable mass] <abstract> "det som skyddar"
ett skydd.tak skydd skydds+ <place> "tak över huvudet" ~0.7/0
plural skyddsglasögon skyddsglasögonen <thing>
en skyddsling skyddslingar <person>
ett skyddsräcke skyddsräcken <thing>
en skyddsåtgärd skyddsåtgärder <abstract>
ett skyfall skyfall <event>
en skyffel skyfflar <thing>
en skyldighet skyldigheter <abstract>
en skylt skyltar <thing>
en skymning skymningar [countable mass] <time>
en skymt skymtar <event>
en skyskrapa skyskrapor <building>
en skytt skyttar <person>
ett skytte [mass] <activity>
en skyttegrav skyttegravar <place>
ett skägg skägg [countable mass] <body>
ett skäl skäl <abstract>
ett skämt skämt <text>
en skärbräda skärbrädor <thing>
en skärgård skärgårdar skärgårds+ <place>
en skärm skärmar <device>
en skärmdump <text>
ett skärp skärp <clothing>
en skärpning <event>
ett skärsår skärsår <illness>
ett skådespel skådespel <event>
en skådespelare skådespelare <role>
ett skådespeleri [mass] <activity>
en skådespelerska skådespelerskor <role>
en skådis <role>
en skål skålar [measure] <thing> "kärl"
en skål.dricka skålar <event> "när man höjer glaset" ~1.5/0
en skåning <role>
ett skåp skåp <furniture>
en skåpbil skåpbilar <vehicle>
en skåra skåror <thing>
en sköld sköldar <thing>
en sköldkörtel sköldkörtlar <body>
en sköldpadda sköldpaddor <animal>
ett sköljmedel - [mass] <substance>
en skönhet skönheter [countable mass] <abstract>
en skönlitteratur [mass] <text>
en skörd skördar <event>
ett skötbord <furniture>
en sköterska sköterskor <role>
en sladd sladdar <thing>
ett slag slag [measure] <event> "stöt"
ett slag.kategori slag [measure] <abstract> "kategori" ~0.7/0
ett slag.krig slag [measure] <event> "i krig" ~1.4/0
ett slaganfall slaganfall <illness>
ett slagfält slagfält <place>
ett slagord slagord <text>
ett slagsmål slagsmål <event>
ett slagträ slagträn <thing>
en slakt [mass] <event>
en slaktare slaktare <role>
en slalom [mass] <activity>
ett slam slammet - - <substance>
en slampa <woman>
en slang slangar <thing> "böjligt rör"
en slang.vardagligt slangen - - [mass] <language> "vardagligt språk" ~0.7/0
en slant slantar <money>
ett slarv [mass] <abstract>
ett slask [mass] <substance>
en slav slavar <person>
ett slaveri [mass] <abstract>
ett slem slemmet - - <substance>
en slev slevar <thing>
en slickepinne slickepinnar <food>
en slida slidor <body>
en slinga slingor <thing>
en slips slipsar <clothing>
en slogan sloganer <text>
ett slott slott slotts+ <building>
ett slukhål slukhål <place>
en slump slumpen - - [mass] <abstract>
en slusk sluskar <person>
en sluss <thing>
ett slut slut <abstract>
ett slutresultat slutresultat <abstract>
en slutsats slutsatser <abstract>
ett slutspel slutspel slutspels+ <event>
en sluttning sluttningar <place>
en släde slädar <vehicle>
en släkt släkter <group>
ett släkte <group>
en släktforskning [mass] <activity>
en släkting släktingar <person>
ett släp släp <vehicle>
en släpvagn släpvagnar <vehicle>
en slätt slätter <place>
en slöja slöjor <clothing>
ett slöseri slöserier [countable mass] <abstract>
en smak smaker [countable mass] <abstract>
ett smalben smalben <body>
en smaragd smaragder <thing>
en smartphone smartphones <device>
en smarttelefon smarttelefoner <device>
en smed smeder <role>
en smedja smedjor <building>
en smekmånad smekmånader <event>
ett smeknamn smeknamn <text>
en smet smeten - - [countable mass] <food>
en smidighet [mass] <abstract>
en smiley smileyn smileys smileysarna <text>
en smilgrop <body>
ett smink [mass] <substance>
en smitta <illness> ~1/0
en smoking smokingar <clothing>
en smoothie smoothier <drink>
ett sms sms:et sms sms:en <text>
en smugglare <role>
en smuggling [mass] <activity>
en smula smulor <food>
ett smultron smultron <food>
en smuts [mass] <substance>
en smutskastning [mass] <activity>
en smutt <event>
ett smycke smycket - - <thing>
plural smycken smyckena <thing>
en smäll smällar <event>
en smällare <thing>
en smärta smärtor [countable mass] <feeling>
ett smärtstillande_medel <substance>
ett småbarn småbarn småbarns+ <person>
en småbåt småbåtar <vehicle>
en småbåtshamn småbåtshamnar <place>
ett småföretag småföretag <group>
en småföretagare småföretagare <role>
en smålänning <role>
plural småpengar <money>
ett småprat - [mass] <abstract>
en småsak småsaker <abstract>
en småstad småstäder <place>
en småsten småstenar <thing>
ett smör [mass] <food>
en smördeg - [mass] <food>
en smörgås smörgåsar <food>
en snabbhet [mass] <abstract>
ett snabbkaffe - [mass] <drink>
ett snabbköp snabbköp <building>
en snabbmat snabbmaten - - snabbmats+ [mass] <food>
en snabbmatsrestaurang snabbmatsrestauranger <building>
ett snabbmeddelande snabbmeddelanden <text>
en snabel snablar <body>
ett snack [mass] <text>
ett snacks snackset snacks snacksen <food>
en snaps <drink>
en snattare snattare <person>
ett snatteri [mass] <activity>
ett snedstreck snedstreck <text>
en snickare snickare <role>
en snigel sniglar <animal>
ett snille snillen snille+ <person>
ett snitt snitt <abstract>
ett snitt.skära snitt <illness> ~0.7/0
en snobb snobbar <person>
en snok <animal>
en snopp <body>
ett snor - [mass] <substance> ~1/0
en snorkel snorklar <thing>
en snorunge snorungar <person>
en snowboard snowboardar <thing>
en snubbe snubbar <man>
ett snus [mass] <food>
en snut snutar <role>
en snygging <person>
en snäcka snäckor <thing>
ett snäckskal snäckskal <thing>
en snåljåp snåljåpar <person>
ett snår snår <place>
en snö [mass] <substance>
en snöboll snöbollar snöbolls+ <thing>
en snödriva <thing>
ett snöfall snöfall <event>
en snöflinga snöflingor <thing>
en snögubbe snögubbar <thing>
en snöplog <vehicle>
ett snöre snören snör+ <thing>
en snöskoter snöskotrar <vehicle>
en snöstorm snöstormar <event>
en socialarbetare socialarbetare <role>
ett socialbidrag socialbidrag <money>
en socialdemokrat socialdemokrater <role>
en socialdemokrati [mass] <abstract>
en socialism [mass] <abstract>
en socialist socialister <role>
en socialsekreterare socialsekreterare <role>
en socialtjänst socialtjänster <group>
en sociologi [mass] <abstract>
en sociopat sociopater <person>
en socka sockor <clothing>
en socken socknar <group>
ett socker [mass] <food>
en sockerbit <food>
en sockerkaka sockerkakor [countable mass] <food>
en sockervadd - [mass] <food>
en soffa soffor <furniture>
ett soffbord soffbord <furniture>
en soffpotatis <person>
en softboll [mass] <activity>
en soja sojan - - soja+ [mass] <food>
en sojamjölk [mass] <drink>
en sojasås [mass] <food>
en sol solar <thing>
en solbränna [mass] <illness>
en solcell solceller <thing>
en soldat soldater <role>
en solenergi [mass] <abstract>
en solförmörkelse solförmörkelser <event>
plural solglasögon solglasögonen <clothing>
en solidaritet [mass] <abstract>
en solkräm solkrämer [countable mass] <substance>
ett solljus [mass] <substance>
en solnedgång solnedgångar <event>
en solpanel solpaneler <device>
en solros solrosor <plant>
ett solrosfrö <food>
ett solsken solskenet - - solskens+ [countable mass] <substance>
en solstol <furniture>
en solstråle <thing>
ett solsystem solsystem <place>
en soluppgång soluppgångar <event>
en somalier somaliern somalier somalierna <role>
en somaliska [mass] <language>
en sommar sommaren somrar somrarna [countable mass] <time>
ett sommarjobb sommarjobb <activity>
ett sommarlov sommarlov <time>
en sommarsemester sommarsemestrar <time>
en sommarstuga sommarstugor sommarstuge+ <building>
en sommartid [mass] <time>
en son söner <man>
en sond sonder <device>
en sondotter sondöttrar <woman>
en sonson sonsöner <man>
en sopbil <vehicle>
plural sopor soporna <substance>
en soppa soppor [countable mass] <food>
en soppåse soppåsar <thing>
en sopskyffel sopskyfflar <thing>
en sopsäck sopsäckar <thing>
en soptipp soptippar <place>
en soptunna soptunnor <thing>
en sorg sorger [countable mass] <feeling>
en sort sorter [measure] <abstract>
ett sortiment <abstract>
en sosse <role>
ett sot - [mass] <substance>
en sotare <role>
en soul [mass] <activity> "musikstil"
ett sound <abstract>
en souvenir souvenirer <thing>
ett sovrum sovrummet sovrum sovrummen sovrums+ <place>
en sovsäck sovsäckar <thing>
ett spa spaet span spana <place>
en spade spadar <thing>
en spagetti [mass] <food>
en spaghetti [mass] <food>
en spak spakar <thing>
en spalt spalter <text>
en spanare <person>
en spaning spaningar <activity>
en spanjor spanjorer <role>
ett spannmål spannmålet - - spannmåls+ [mass] <food>
en spanska [mass] <language>
en spargris spargrisar <thing>
en spark sparkar <event>
en sparkcykel sparkcyklar <vehicle>
ett sparkonto sparkonton <money>
en sparris [mass] <food>
en sparv sparvar <animal>
en specialist specialister <role>
en specialitet specialiteter <abstract>
en specifikation specifikationer <text>
en speedway [mass] <activity>
en spegel speglar <furniture>
en spegelbild spegelbilder <thing>
ett spektrum spektrumet spektrum spektrumen <abstract>
en spekulation spekulationer <abstract>
ett spel spel <activity>
en spelare spelare <role>
en spelkonsol spelkonsoler <device>
en spelkula spelkulor <thing>
en spellista <text>
en spelning spelningar <event>
en speltid speltider <time>
en spenat [mass] <food>
en sperma [mass] <substance>
en spermie spermier <body>
en spets spetsar <thing> "vass ände"
en spets.tunt spetsar [countable mass] <substance> "tunt mönstrat tyg" ~0.7/0
en spik spikar <thing>
plural spillror <substance>
en spindel spindlar <animal>
ett spindelnät spindelnät <thing>
en spion spioner <role>
ett spionage [mass] <activity>
en spiral spiraler <thing>
en spis spisar <device>
ett spjut spjut <thing>
en spjälsäng spjälsängar <furniture>
en splittring splittringar <event>
en spoiler spoilers <text>
en spole <thing>
en sponsor sponsorer <person>
en sponsring [mass] <money>
en sport sporter [countable mass] <activity>
en sportbil sportbilar <vehicle>
en sportfåne sportfånar <person>
en sporthall <building>
ett sportlov [mass] <time>
ett spott - [mass] <substance>
ett spratt spratt <event>
en sprej sprejer [countable mass] <substance>
en spricka sprickor <thing>
en spridning [mass] <abstract>
en springa <thing> ~1/0
en sprit [mass] <drink>
en spritbutik spritbutiker <building>
en spruta sprutor <event>
ett sprängämne sprängämnen <substance>
ett språk språk [countable mass] <abstract>
plural språkkunskaper <abstract>
en språkvetare språkvetare <role>
en språkvetenskap [mass] <abstract>
ett språng språng <event>
en spurt spurter <event>
en spya spyor [countable mass] <substance>
en späckhuggare <animal>
ett spädbarn spädbarn spädbarns+ <person>
en spädbarnsålder [mass] <time>
en spänn spänn <money> ~0.5/0
ett spänne spännen <thing>
en spänning spänningar [countable mass] <feeling> "spänt läge"
en spänning.mäts spänningar <abstract> "mäts i volt" ~1.4/0
en spänning.ovisshet spänningen - - [mass] <feeling> "pirrig ovisshet" ~2.1/0
en spänning.pirrig spänningen - - [mass] <feeling> "pirrig känsla" ~0.7/0
en spännvidd spännvidder <abstract>
en spåkvinna spåkvinnor <role>
ett spår spår <thing>
en spårvagn spårvagnar spårvagns+ <vehicle>
ett spö <thing>
ett spöke spöken spök+ <person>
en squash [mass] <activity>
en stab staber <group>
en stabilitet [mass] <abstract>
en stack stackar <thing> ~1/0
en stackare <person> ~1/0
en stad städer stads+/stad+ <place>
en stadga <text> ~1/0
en stadion stadion stadion stadion <building>
ett stadium stadiet stadier stadierna <abstract>
en stadsdel stadsdelar <place>
ett stadshus stadshus <building>
en stadskärna stadskärnor <place>
en stafett stafetter <event>
ett staket staket <thing>
en stalker stalkers <person>
ett stall stall <building>
en stam stammen stammar stammarna <group> "folkgrupp"
en stam.träd stammen stammar stammarna <plant> "på träd" ~0.7/0
en stamgäst stamgäster <person>
en stamkund stamkunder <person>
en standard standarder <abstract>
en standardisering [mass] <activity>
ett standardvärde standardvärden <abstract>
en stank [mass] <abstract>
en stapel staplar <thing>
en stare starar <animal>
en start starter <event>
en startbana startbanor <place>
en stat stater stats+ <place>
en station stationer <building>
en stationär_dator stationära_datorn stationära_datorer stationära_datorerna <device>
en statistik [mass] <abstract>
en statschef statschefer <role>
en statskupp statskupper <event>
en statsman statsmannen statsmän statsmännen <role>
en statsminister statsministrar <role>
ett statsråd <role>
en statsvetare <role>
en statsvetenskap [mass] <abstract>
en status [mass] <abstract>
en staty statyer <thing>
en stav <thing>
en stavelse stavelser <text>
ett stavfel stavfel <text>
en stavning stavningar <text>
ett stearinljus stearinljus <thing>
ett steg steg <event>
en stege stegar <thing>
en stek stekar <food>
en stekpanna stekpannor <thing>
en stekspade stekspadar <thing>
en sten stenar [countable mass] <thing>
ett stenblock stenblock <thing>
ett stenbrott stenbrott <place>
en stenografi [mass] <abstract>
en stereo stereor <device>
en stereotyp stereotyper <abstract>
en steroid steroider <substance>
en steward stewarder <role>
ett stick stick <event> ~2.5/0
en sticka <thing> ~1/0
en stickkontakt stickkontakter <thing>
en stickning [mass] <activity>
ett stift stift stifts+/stift+ <place>
en stiftelse stiftelser <group>
en stig stigar <place>
ett stigma <abstract>
en stil stilar [countable mass] <abstract>
en stimulans [mass] <abstract>
ett stipendium stipendiet stipendier stipendierna stipendie+ <money>
en stjälk stjälkar <plant>
en stjärna stjärnor <thing>
en stjärnbild stjärnbilder <thing>
ett stjärnfall stjärnfall <event>
ett stjärntecken stjärntecken <abstract>
en stjärt <body>
ett sto ston <animal>
en stock stockar <thing>
en stockholmare <role>
en stol stolar <furniture>
en stolpe stolpar <thing>
en stolthet [mass] <feeling>
ett stopp stopp <event>
en storasyster storasystrar <woman>
en storebror storebrodern storebröder storebröderna <man>
en storhet [mass] <abstract>
en stork storkar <animal>
en storlek storlekar <abstract>
en storm stormar <event>
en stormakt stormakter <group>
en stormarknad stormarknader <building>
en storrökare <person>
en storstad storstaden storstäder storstäderna storstads+ <place>
en stortå stortår <body>
en story storyn storyer storyerna <text>
en storätare <person>
ett straff straff <abstract>
en straffspark <event>
en strand stränder <place>
en strandkant strandkanter <place>
en strategi strategier <abstract>
ett streck <thing>
en streckkod streckkoder <text>
en strejk strejker <event>
en stress [mass] <feeling>
en strid strider strids+ [countable mass] <event>
en stridsvagn stridsvagnar <vehicle>
en strippa <role>
en stroke stroker stroke+ [countable mass] <illness>
en struktur strukturer <abstract>
ett strul - [mass] <abstract>
en strumpa strumpor <clothing>
plural strumpbyxor strumpbyxorna <clothing>
ett struntprat [mass] <text>
en strupe strupar <body>
en strut strutar <food>
en struts strutsar <animal>
en strykbräda strykbrädor <thing>
ett strykjärn strykjärn <device>
en sträcka <place> ~1/0
en sträng strängar <thing>
en strävan strävan - - [mass] <abstract>
ett strå <thing>
en stråle strålar <thing>
en strålkastare strålkastare <device>
en strålning [mass] <substance>
ett ströbröd - [mass] <food>
en ström strömmen - - [mass] <substance> "elektricitet"
en ström.flöde strömmen strömmar strömmarna <abstract> "flöde" ~0.7/0
ett strömavbrott strömavbrott <event>
en strömbrytare strömbrytare <device>
en stubbe stubbar <plant>
en student studenter <role>
ett studenthem studenthemmet studenthem studenthemmen <building>
en studerande studerande <role>
en studie studier <activity>
ett studiebesök <event>
ett studielån studielån <money>
en studievägledare studievägledare <role>
en studio studior <place>
en stuga stugor <building>
en stukning <illness>
en stund stunder <time>
ett stunt <event>
ett stup stup <place>
ett stuprör <thing>
en stuvning <food>
ett stycke stycken <text> "del av text"
ett stycke.liten stycken <thing> "liten del" ~0.7/0
ett stygn stygn <thing>
en stylist <role>
ett styre [mass] <abstract>
ett styre.cykel <thing>
en styrelse styrelser styrelse+ <group>
en styrelseledamot styrelseledamöter <role>
en styrka styrkor styrke+ [countable mass] <abstract>
en styrketräning - [mass] <activity>
en styrning [mass] <activity>
en styvbror styvbrodern styvbröder styvbröderna <man>
en styvdotter styvdöttrar <woman>
en styvfar styvfadern styvfäder styvfäderna <man>
en styvmamma styvmammor <woman>
en styvmor styvmodern styvmödrar styvmödrarna <woman>
en styvpappa styvpappor <man>
en styvson styvsöner <man>
en styvsyster styvsystrar <woman>
en städare städare <role>
en städning [mass] <activity>
ett ställ ställ <furniture>
ett ställe ställen <place>
en ställföreträdare ställföreträdare <role>
en ställning ställningar <abstract>
ett ställningstagande ställningstaganden <abstract>
ett stämband <body>
en stämning stämningar <abstract>
en stämning.kallelse stämningar <text> "kallelse till domstol" ~1.2/0
ett stämningsläge stämningslägen <abstract>
en stämpel stämplar <thing>
ett stängsel stängslet stängsel stängslen <thing>
en stänkskärm stänkskärmar <thing>
ett ståhej [mass] <event>
ett stål [mass] <substance>
plural stålar <money>
en stålman stålmannen stålmän stålmännen <man>
en ståltråd ståltrådar [countable mass] <thing>
ett stånd stånd <building>
en ståndpunkt ståndpunkter <abstract>
en stång stänger <thing>
ett stöd stöd [countable mass] <abstract>
en stöld stölder <event>
ett stön stön <event>
en stör störar <animal> ~1/0
en störning störningar <illness> "sjukligt tillstånd"
en störning.avbrott störningar <event> "något som stör" ~0.7/0
en stöt stötar <event>
en stötesten <abstract>
en stötfångare stötfångare <thing>
en stövel stövlar <clothing>
ett subjekt <abstract>
en substans substanser <substance>
ett substantiv substantiv <text>
ett substitut substitut <thing>
en subvention subventioner <money>
en succession <abstract>
en succé succéer <abstract>
en suck suckar <event>
ett sudd sudd <thing>
ett suddgummi suddgummin <thing>
ett sug sug <feeling>
ett sugrör sugrör <thing>
en sula sulor <thing>
en sultan sultaner <man>
en summa summor summa+/summe+ <money>
en summer summrar <device>
ett sund sund <place>
en superhjälte superhjältar <person>
en superstjärna superstjärnor <person>
en support [mass] <activity>
en supporter supportrar <role>
en surdeg - [mass] <food>
en surfing [mass] <activity>
en surfplatta surfplattor <device>
en surkål [mass] <food>
en surströmming [mass] <food>
en sushi [mass] <food>
en suveränitet [mass] <abstract>
en svaghet svagheter <abstract>
en svala svalor <animal>
en svamp svampar [countable mass] <food> "som växer"
en svamp.tvätt svampar <thing> "att tvätta med" ~1/0
en svan svanar <animal>
en svans svansar <body>
ett svar svar svars+/svar+ <text>
en svarande svarande svarande svarande <person> ~1/0
en svartsjuka [mass] <feeling>
ett svavel [mass] <substance>
ett svek svek <event>
en svensexa <event>
en svensk svenskar <role>
en svenska [mass] <language>
en svepning <thing>
en sverigedemokrat sverigedemokrater <role>
en svetsning [mass] <activity>
en svett [mass] <substance>
ett svin svin <animal>
en svindlare <person>
en svit sviter <place>
en svordom <text>
en svullnad svullnader <illness>
en svägerska svägerskor <woman>
en svält [mass] <illness>
en sväng svängar <event>
ett svärd svärd svärds+ <thing>
en svärdotter svärdöttrar <woman>
en svärfar svärfadern svärfäder svärfäderna <man>
plural svärföräldrar svärföräldrarna <person>
en svärm <group>
en svärmor svärmodern svärmödrar svärmödrarna <woman>
ett svärord <text>
en svärson svärsöner <man>
en svåger svågrar <man>
en svårighet svårigheter <abstract>
en svårighetsgrad svårighetsgrader <abstract>
en swimmingpool swimmingpooler <place>
en syd syd - - [mass] <place>
en sydamerikan sydamerikaner <role>
en sydost sydost - - [mass] <place>
en sydväst [mass] <place>
ett syfte syften <abstract>
en sylt [mass] <food>
en symaskin symaskiner symaskins+ <device>
en symbol symboler <abstract>
en symbolik [mass] <abstract>
en symfoni symfonier <thing>
en symmetri [mass] <abstract>
en sympati sympatier <feeling>
en sympatisör <person>
ett symposium symposier <event>
ett symptom symptom <illness>
ett symtom symtom <illness>
en syn syner [countable mass] <abstract> "seende, anblick"
en syn.förmåga synen - - [mass] <abstract> "förmåga att se" ~0.7/0
en syn.åsikt synen - - [mass] <abstract> "uppfattning" ~1.8/0
en synagoga synagogor <building>
en synd synder <abstract>
en syndabock <person>
en syndare <person>
ett syndikat <group>
ett syndrom syndrom <illness>
ett synhåll [mass] <abstract>
en synonym synonymer <text>
en synopsis <text>
en synpunkt synpunkter <text>
ett synsätt synsätt <abstract>
en syntax [mass] <abstract>
en syntes synteser <abstract>
en synvinkel synvinklar <abstract>
en syra syror [countable mass] <substance>
ett syre syret - - syre+/syr+ [mass] <substance>
en syren syrener <plant>
en syrier syriern syrier syrierna <role>
en syrra syrror <woman>
en syrsa syrsor <animal>
ett syskon syskon <person>
en sysselsättning [mass] <activity>
en syssla sysslor <activity>
en syssling <person>
ett system system <abstract>
en syster systrar <woman>
en systerdotter systerdöttrar <woman>
en systerson systersöner <man>
en säck säckar <thing>
en säckpipa säckpipor <thing>
en säd [mass] <food>
en sägen sägner <text>
en säkerhet [mass] <abstract>
ett säkerhetsbälte säkerhetsbälten <thing>
en säkerhetskopia säkerhetskopior <thing>
en säkerhetsnål säkerhetsnålar <thing>
en säkring säkringar <thing>
en säl sälar <animal>
en säljare säljare <role>
ett sällskap sällskap [countable mass] <abstract>
ett sällskapsspel sällskapsspel <thing>
en sällsynthet <abstract>
en sändare sändare <device>
ett sändebud <role>
en sändning sändningar <event>
en säng sängar <furniture>
plural sängkläder sängkläderna <thing>
en sänkning <event>
en säsong säsonger säsongs+ <time>
ett säte säten <furniture>
ett sätt sätt <abstract>
en såg sågar <device>
ett sågspån - [mass] <substance>
en sång sånger <text>
en sångare sångare <role>
en sångerska sångerskor <role>
en sångtext sångtexter <text>
en såpbubbla <thing>
en såpopera såpoperor <text>
ett sår sår <illness>
en sårbarhet sårbarheter [countable mass] <abstract>
en sås såser [countable mass] <food>
en söder [mass] <place>
en sökande sökande sökande sökande <person> "person som söker" ~1/0
ett sökande.leta [mass] <activity> "letande" ~1.2/0
en sökmotor sökmotorer <thing>
en sökning sökningar <activity>
en söm sömmen sömmar sömmarna <thing>
en sömn [mass] <activity>
en sömnbrist [mass] <illness>
en sömnlös_person sömnlösa_personen sömnlösa_personer sömnlösa_personerna <person>
en sömnlöshet [mass] <illness>
ett sömnpiller sömnpiller <substance>
en sömntablett sömntabletter <substance>
en söndag söndagar söndags+/söndag+ <weekday>
en sötnos <person>
en sötpotatis sötpotatisar [countable mass] <food>
ett sötvatten sötvattnet - - sötvattens+/sötvatten+ [mass] <substance>
en t-shirt t-shirtar <clothing>
en t-tröja t-tröjor <clothing>
en tabell tabeller <text>
en tablett tabletter <thing>
ett tabu tabut tabun tabuna <abstract>
en tacksamhet [mass] <feeling>
en taco tacos <food>
ett tag tag <time>
ett tag.grepp tag <event> "grepp" ~2/0
en tagg taggar <plant>
en taggtråd - [mass] <substance>
en taiji [mass] <activity>
en tajming [mass] <abstract>
ett tak tak <thing>
en takt takter <abstract>
en taktik taktiker <abstract>
ett tal tal <abstract> "i matematik" ~0.7/0
ett tal.anförande tal <text> "anförande"
en talan - [mass] <abstract> ~1/0
en talang talanger [countable mass] <abstract>
en talare talare <person>
en talesman talesmannen talesmän talesmännen <role>
en talesperson talespersoner <role>
ett talesätt talesätt <text>
en talgoxe <animal>
en tall tallar <plant>
en tallrik tallrikar tallriks+ [measure] <thing>
en talman talmannen talmän talmännen <role>
en tampong tamponger <thing>
en tand tänder <body>
en tandborste tandborstar <thing>
en tandhygienist <role>
en tandkräm [mass] <substance>
ett tandkött [mass] <body>
en tandläkare tandläkare <role>
en tandpetare tandpetare <thing>
en tandställning tandställningar <thing>
en tandtråd [mass] <thing>
en tandvärk [mass] <illness>
en tandvård [mass] <activity>
en tangent tangenter <thing>
ett tangentbord tangentbord <device>
en tango tangor <activity>
en tank tankar <thing>
en tanke tankar tanke+ <abstract>
en tankegång <abstract>
ett tankesätt <abstract>
ett tankfartyg tankfartyg <vehicle>
en tant <woman>
en tapet tapeter <thing>
en tapperhet [mass] <abstract>
en tarm tarmar <body>
en tass tassar <body>
en tatuering tatueringar <thing>
en tavla tavlor <thing> "att skriva på" ~0.7/0
en tavla.inramat tavlor <thing> "inramat konstverk"
en taxi taxin taxibilar taxibilarna <vehicle>
en taxichaufför taxichaufförer <role>
ett te teer [countable mass] <drink>
ett team team <group>
en teaser teasers <text>
en teater teatrar <building>
en teaterpjäs teaterpjäser <event>
ett tecken tecknet tecken tecknen <text> "skriven symbol" ~0.9/0
ett tecken.signal tecknet tecken tecknen <abstract> "signal, symbol"
ett teckenspråk teckenspråk [countable mass] <language>
en teckenspråkstolk teckenspråkstolkar <role>
en tecknad_film tecknade_filmen tecknade_filmer tecknade_filmerna <text>
en teckning teckningar <thing>
ett tefat tefat <thing>
ett tegel [mass] <substance>
en tegelsten tegelstenar tegelstens+ [countable mass] <thing>
en tejp [mass] <thing>
en tekanna tekannor <thing>
en teknik tekniker [countable mass] <abstract> "maskiner och vetenskap"
en teknik.metod tekniker <abstract> "metod" ~0.7/0
en tekniker tekniker <role>
en teknologi teknologier [countable mass] <abstract>
en tekopp tekoppar <thing>
en telefon telefoner <device>
en telefonkatalog telefonkataloger <text>
ett telefonnummer telefonnumret telefonnummer telefonnumren <abstract>
en telefonräkning <money>
ett telefonsamtal telefonsamtal <event>
en telefonsvarare telefonsvarare <device>
en telegraf telegrafer <device>
ett telegram telegrammet telegram telegrammen <text>
ett teleskop teleskop <device>
ett tema teman <abstract>
ett tempel templet tempel templen <building>
ett temperament temperament <feeling>
en temperatur temperaturer <abstract>
ett tempo tempon <abstract>
ett tempus tempus <abstract>
en tendens tendenser <abstract>
en tennis [mass] <activity>
en tennisarmbåge tennisarmbågar <illness>
en tennisbana tennisbanor <place>
en tennisboll tennisbollar <thing>
ett tennisracket tennisracket <thing>
en tennisspelare tennisspelare <role>
en tenor tenoren tenorer tenorerna <role>
en tenta tentor tenta+ <event>
en tentamen tentamen tentamina tentamina <event>
en teologi [mass] <abstract>
ett teorem teorem <abstract>
en teoretiker teoretiker <role>
en teori teorier <abstract>
en tepåse tepåsar <thing>
en tequila tequilor [countable mass] <drink>
en terapeut terapeuter <role>
en terapi terapier [countable mass] <activity>
en term termer <text>
en termin terminer termins+ <time>
en terminal terminaler <building>
en terminologi [mass] <text>
en terminsavgift terminsavgifter <money>
ett terminsbetyg <text>
en termit termiter <animal>
en termometer termometrar <device>
en termos termosar <thing>
en termostat termostater <device>
en terrass terrasser <place>
ett territorium territoriet territorier territorierna <place>
en terror terrorn - - [mass] <abstract>
en terrorattack terrorattacker <event>
ett terrordåd <event>
en terrorism [mass] <activity>
en terrorist terrorister <role>
en terräng [mass] <place>
en tes teser <text>
en teservis teserviser <thing>
en tesil <thing>
en tesked teskedar teskeds+ <thing>
ett test tester <event>
ett testamente testamenten <text>
ett testosteron [mass] <substance>
en teve tevear teve+ [countable mass] <device>
en text texter [countable mass] <text>
en textbok textböcker <text>
en textil textilier <substance>
en thailändska [mass] <language>
en thriller thrillrar <text>
en tid tider [countable mass] <time>
en tid.bokad tider <event> "bokat besök" ~2.5/0
en tidning tidningar <text>
en tidpunkt tidpunkter <time>
en tidsbrist - [mass] <abstract>
en tidsfrist tidsfrister <time>
en tidsfråga tidsfrågor <abstract>
ett tidsfördriv tidsfördriv <activity>
en tidskrift tidskrifter tidskrifts+ <text>
en tidslinje tidslinjer <text>
en tidsperiod tidsperioder <time>
ett tidsslöseri tidsslöserier [countable mass] <abstract>
en tidsuppfattning [mass] <abstract>
en tidszon tidszoner <place>
en tidsålder tidsåldrar <time>
en tidtabell tidtabeller <text>
ett tidvatten tidvattnet tidvatten tidvattnen <event>
en tiger tigrar <animal>
en tiggare tiggare <person>
ett tiggeri [mass] <activity>
en tik tikar <animal>
en tillagning [mass] <activity>
ett tillbehör <thing>
en tillbringare tillbringare <thing>
en tilldelning <abstract>
en tillflykt [mass] <place>
en tillfredsställelse [mass] <feeling>
ett tillfälle tillfällen <abstract> "chans"
ett tillfälle.viss tillfällen <time> "viss tidpunkt" ~0.7/0
en tillfällighet tillfälligheter <event>
en tillförlitlighet [mass] <abstract>
en tillgivenhet [mass] <feeling>
en tillgänglighet [mass] <abstract>
en tillgång tillgången - - [mass] <abstract> "möjlighet att använda"
en tillgång.värdefullt tillgångar <abstract> "något värdefullt" ~0.7/0
en tillhörighet [mass] <abstract>
plural tillhörigheter tillhörigheterna <thing>
en tillit [mass] <feeling>
ett tillkännagivande tillkännagivanden <text>
en tillsats tillsatser <substance>
ett tillskott tillskott <thing>
en tillströmning <event>
en tillställning tillställningar <event>
ett tillstånd tillstånd tillstånds+ <abstract> "hur något är"
ett tillstånd.rätt tillstånd tillstånds+ [countable mass] <abstract> "rätt att göra något" ~0.7/0
en tillsyn tillsynen - - tillsyns+ [mass] <activity>
en tillsägelse tillsägelser <text>
en tilltro [mass] <feeling>
ett tillträde [mass] <abstract>
en tillvaro [mass] <abstract>
en tillverkare tillverkare <group>
en tillverkning [mass] <activity>
ett tillvägagångssätt tillvägagångssätt <abstract>
en tillväxt [mass] <abstract>
ett tillägg tillägg tilläggs+ <abstract>
en tillämpning <abstract>
en tillåtelse [mass] <abstract>
en timer timern timrar timrarna <device>
en timjan timjan - - [mass] <food>
en timlön timlöner <money>
en timma timmar <time>
en timme timmar <time>
ett timmer [mass] <substance>
en timmerstuga <building>
en timvisare <thing>
ett ting ting tings+ <thing>
ett tingshus tingshus <building>
en tingsrätt tingsrätter <group>
en tinning <body>
en tioåring <person>
ett tips tips <text>
en tisdag tisdagar tisdags+ <weekday>
en tistel tistlar <plant>
ett titan [mass] <substance>
en titel titlar <text>
en titt tittar <event>
en tittare tittare <person>
ett tivoli tivolit tivolin tivolina <place>
ett tjafs [mass] <text>
ett tjat [mass] <text>
en tjeck tjecker <role>
en tjeckiska [mass] <language>
en tjej tjejer <woman>
en tjocklek tjocklekar <abstract>
en tjocktarm tjocktarmar <body>
en tjuga tjugor <money>
en tjur tjurar <animal>
ett tjut tjut <event>
en tjuv tjuvar <person>
en tjänare tjänare <role>
en tjänst tjänster <abstract> "något som erbjuds"
en tjänst.vänlig tjänster <abstract> "vänlig handling" ~0.7/0
en tjänst.anställning tjänster <abstract> "anställning" ~1/0
en tjänstebil tjänstebilar <vehicle>
ett tjänstefel tjänstefel <abstract>
en tjänsteman tjänstemannen tjänstemän tjänstemännen <role>
en tjänstepension tjänstepensioner <money>
en tjänsteresa tjänsteresor <event>
en tjänstgöring tjänstgöringar <activity>
en tjära [mass] <substance>
en toa toor <place>
en toalett toaletter <place>
ett toalettpapper [mass] <substance>
en toalettsits <thing>
en toalettstol toalettstolar <thing>
ett toapapper [mass] <substance>
en toast toastar [countable mass] <food>
en tobak tobaken - - tobaks+ [mass] <substance>
en toffel tofflor <clothing>
en tofu [mass] <food>
en tolerans [mass] <abstract>
en tolk tolkar <role>
en tolkning tolkningar <abstract>
en tomat tomater [countable mass] <food>
en tomatjuice [mass] <drink>
ett tomrum tomrummet tomrum tomrummen <abstract>
en tomt tomter <place>
en tomte <man>
en ton toner <abstract> "ljud"
ett ton.tusen tonnet ton tonnen <unit> "tusen kilo"
en tonart tonarter <abstract>
en tonfisk tonfiskar [countable mass] <food>
en tonhöjd tonhöjder <abstract>
en tonic [mass] <drink>
en tonsättare tonsättare <role>
en tonvikt [mass] <abstract>
plural tonår tonåren <time>
en tonåring tonåringar <role>
en tonårstid [mass] <time>
en topp toppar <place> "högsta del"
en topp.plagg toppar <clothing> "plagg" ~1.5/0
ett toppmöte toppmöten <event>
ett torg torg <place>
en torka [mass] <event>
en torkställning <thing>
en torktumlare torktumlare <device>
ett torn torn <building>
en tornado tornador <event>
ett torp <place>
en torped torpeder <thing>
en torsdag torsdagar torsdags+ <weekday>
en torsk torskar [countable mass] <animal>
en tortyr [mass] <activity>
en torv [mass] <substance>
en touchdown touchdowner <event>
en tour tourer <event>
ett toxin toxiner <substance>
en tradition traditioner <abstract>
en trafik [mass] <abstract>
en trafikförseelse trafikförseelser <event>
ett trafikljus trafikljus <device>
en trafikolycka trafikolyckor <event>
en trafikskola <building>
en trafikstockning trafikstockningar <event>
en tragedi tragedier <event>
en trailer trailrar <text> "för en film"
ett trakasseri trakasserier <activity>
plural trakasserier trakasserierna <activity>
en trakt trakter <place>
en traktor traktorer <vehicle>
ett trams [mass] <text>
en trana tranor <animal>
ett tranbär tranbär <food>
en trans [mass] <feeling>
en transaktion transaktioner <event>
en transformator transformatorer <device>
en transkription <text>
en transparens [mass] <abstract>
en transperson transpersoner <person>
en transplantation transplantationer <event>
en transport transporter [countable mass] <activity>
ett transportföretag transportföretag <group>
ett transportmedel <vehicle>
en trappa trappor <place>
ett trapphus <place>
ett trappsteg trappsteg <thing>
en trappstege trappstegar <thing>
en trasa trasor <thing>
en tratt trattar <thing>
ett trauma trauman <illness>
ett trav [mass] <activity>
en trea <abstract>
en trea.lägenhet treor <building> "lägenhet" ~0.5/0
en tredjedel tredjedelar <unit>
en treenighet [mass] <abstract>
en trehjuling <vehicle>
en tremänning <person>
en trend trender <abstract>
en treåring <person>
en triangel trianglar <thing>
en tribunal tribunaler <group>
ett trick trick <event>
en trilogi trilogier <text>
en trio trior <group>
en tristess [mass] <feeling>
en triumf triumfer <event>
en tro tron - - tros+/tro+ [mass] <feeling>
en troende troende troende troende <role>
en trofé troféer <thing>
en trohet [mass] <abstract>
ett troll troll <person>
ett trolleri [mass] <abstract>
ett trolleritrick trolleritrick <event>
en trollformel trollformler <text>
en trollkarl trollkarlar trollkarls+ <man>
en trollslända trollsländor trollslände+ <animal>
en trollstav <thing>
en tromb tromber <event>
en trombon tromboner <thing>
en tron troner <furniture>
en trosa <thing>
en trosbekännelse trosbekännelser <abstract>
plural trosor trosorna <clothing>
ett trots [mass] <abstract> ~3/0
en trottoar trottoarer <place>
en trottoarkant trottoarkanter <place>
en trovärdighet [mass] <abstract>
ett trubbel trubblet - - [mass] <abstract>
en truck <vehicle>
en trumhinna <body>
en trumma trummor <thing>
en trummis trummisar <role>
en trumpet trumpeter <thing>
en trumslagare trumslagare <role>
en trupp trupper <group>
ett tryck tryck [countable mass] <abstract> "kraft"
ett tryck.bild tryck <thing> "tryckt bild" ~1.2/0
en trygghet [mass] <abstract>
ett trä [mass] <substance>
ett träd träd <plant>
en trädgård trädgårdar trädgårds+ <place>
ett trädgårdsarbete [mass] <activity>
en trädgårdsmästare trädgårdsmästare <role>
en trädgårdsslang <thing>
en trädstam trädstammen trädstammar trädstammarna <plant>
en träff träffar <event>
ett träkol [mass] <substance>
en tränare tränare <role>
en trängsel trängseln - - [mass] <abstract>
en träning träningar [countable mass] <activity>
en träningsoverall träningsoveraller <clothing>
ett träningspass träningspass <activity>
en träningsvärk - [mass] <illness>
ett träsk träsk <place>
en träsko träskor <clothing>
en tråd trådar [countable mass] <thing>
ett tråg <thing>
en tråkmåns tråkmånsar <person>
en tröja tröjor <clothing>
en tröskel trösklar <thing>
en tröst trösten - - [mass] <feeling>
en trötthet [mass] <feeling>
en tsunami tsunamier <event>
en tub tuber [measure] <thing>
en tuba tubor <thing>
en tuberkulos [mass] <illness>
en tugga tuggor <food>
ett tuggummi tuggummin [countable mass] <food>
en tull tullar [countable mass] <place> "gränskontroll av varor"
en tull.avgift tullar <money> "avgift på import" ~0.7/0
en tulpan tulpaner <plant>
en tum tummen tum tummen <unit>
en tumme tummar <body>
en tumregel tumregler <abstract>
ett tumult [mass] <event>
en tumvante tumvantar <clothing>
en tumör tumörer <illness>
en tunga tungor <body>
en tunna tunnor <thing>
en tunnel tunnlar <place>
en tunnelbana tunnelbanor tunnelbane+ <vehicle>
en tunnelbanestation tunnelbanestationer <building>
ett tunnland tunnland <unit>
en tupp tuppar <animal>
en tupplur tupplurar <event>
en tur turer <abstract> "gång i ordningen"
en tur.färd turer <event> "kort resa" ~1.2/0
en tur.lyckosam turen - - [mass] <abstract> "lyckosam slump" ~0.7/0
en turbin turbiner <device>
en turbo turbor <device>
en turbulens [mass] <event>
en turism [mass] <activity>
en turist turister <role>
en turistbyrå turistbyråer <building>
en turk turkar <role>
en turkiska [mass] <language>
en turnering turneringar <event>
en turné turnéer <event>
en tuschpenna <thing>
en tusenfoting tusenfotingar <animal>
en tusenlapp tusenlappar <thing>
en tusensköna tusenskönor <plant>
en tutte tuttar <body>
en tv tv:n tv:ar tv:arna [countable mass] <device>
en tv-apparat tv-apparater <device>
en tv-presentatör tv-presentatörer <role>
ett tv-program tv-programmet tv-program tv-programmen <text>
en tv-serie tv-serier <text>
ett tv-spel tv-spel <activity>
en tvekan tvekan - - [mass] <feeling>
en tvetydighet <abstract>
en tvilling tvillingar tvilling+ <person>
en tvillingbror tvillingbrodern tvillingbröder tvillingbröderna <man>
en tvillingsyster tvillingsystrar <woman>
en tvist tvister <event>
ett tvivel tvivlet tvivel tvivlen [countable mass] <feeling>
en tvätt [mass] <clothing>
en tvättbjörn tvättbjörnar <animal>
en tvättdag tvättdagar <time>
en tvättkorg tvättkorgar <thing>
en tvättmaskin tvättmaskiner <device>
ett tvättmedel tvättmedel [countable mass] <substance>
ett tvättrum tvättrummet tvättrum tvättrummen <place>
en tvättstuga tvättstugor <place>
ett tvättställ tvättställ <furniture>
en tvättsvamp tvättsvampar <thing>
en tvåa <abstract>
en tvåa.lägenhet tvåor <building> "lägenhet" ~0.5/0
en tvål tvålar [countable mass] <substance>
ett tvång [mass] <abstract>
en tvååring <person>
en tweet tweetar <text>
ett tycke [mass] <abstract>
en tydlighet [mass] <abstract>
en tyfon tyfoner <event>
ett tyg tyger [countable mass] <substance>
en tygel tyglar <thing>
en tyngdkraft [mass] <abstract>
en tyngdlyftning [mass] <activity>
en typ typer [measure] <abstract>
en typ.person typer <man> "person" ~4/0
ett typsnitt typsnitt <text>
en tyrann tyranner <person>
ett tyranni [mass] <abstract>
en tysk tyskar <role>
en tyska [mass] <language>
en tystnad [mass] <abstract>
ett täcke täcken <thing>
en täckning [mass] <abstract>
ett tält tält <thing>
en tändare tändare <device>
en tändning tändningar <device>
en tändsticka tändstickor <thing>
en tändsticksask <thing>
en tänkare <role>
ett tänkesätt tänkesätt <abstract>
en tärning tärningar <thing>
en tät täter <place> ~2/0
en täthet [mass] <abstract>
en tätort tätorter <place>
en tävlande tävlande tävlande tävlande <person> ~1/0
en tävling tävlingar <event>
en tå tår <body>
ett tåg tåg <vehicle>
en tågbiljett tågbiljetter <thing>
en tågstation tågstationer <building>
ett tålamod [mass] <feeling>
en tånagel tånaglar <body>
en tång tången - - [mass] <plant> "växer i havet"
en tång.verktyg tänger <thing> "verktyg" ~0.7/0
en tår tårar <substance>
en tårta tårtor [countable mass] <food>
en tårtbit <food>
en tölp tölpar <person>
en tönt <person>
en törst [mass] <feeling>
en törstsläckare <drink>
ett töväder tövädret - - [countable mass] <event>
en ubåt ubåtar ubåts+ <vehicle>
en udde <place>
ett ufo <vehicle>
en uggla ugglor uggle+ <animal>
en ugn ugnar ugns+ <device>
en ukrainare ukrainare <role>
en ukrainska [mass] <language>
en ukulele ukuleler <thing>
en ull [mass] <substance>
ett ultraljud ultraljud ultraljuds+ [countable mass] <abstract>
en ulv <animal>
ett umbärande <abstract>
ett umgänge [mass] <activity>
en undanflykt undanflykter <text>
ett undantag undantag undantags+ <abstract>
ett undantagstillstånd <abstract>
ett under undret under undren <event>
en underarm underarmar <body>
en underdog underdogs <person>
en underdrift underdrifter <text>
en undergång [mass] <event>
ett underhåll underhållet - - underhålls+ [mass] <activity>
ett underhåll.bidrag underhållet - - [mass] <money> "pengar till barn" ~1/0
en underhållare <role>
en underhållning [mass] <activity>
plural underkläder underkläderna <clothing>
ett underlag <text>
ett underland underlandet - - <place>
ett underläge <abstract>
ett underlägg underlägg <thing>
en underordnad underordnade underordnade underordnade <person>
en underrättelsetjänst underrättelsetjänster <group>
en undersida undersidor <place>
ett underskott underskott <money>
en underskrift underskrifter <text>
en undersköterska <role>
en undersökning undersökningar <event> "noggrann kontroll"
en undersökning.efterforskning undersökningar <activity> "efterforskning" ~0.7/0
en undersökning.frågor undersökningar <activity> "frågor till många" ~1.4/0
en undertext undertexter <text>
ett underutskott underutskott <group>
ett underverk underverk <event>
en undervisning undervisningen - - [mass] <activity>
en undre_värld undre_världen - - <group>
en undsättning - [mass] <event>
en ungdom ungdomar [countable mass] <time>
ett ungdomsförbund <group>
en unge ungar <animal> "ungt djur" ~0.5/0
en unge.barn ungar <person> "barn" ~0.2/0
en ungerska [mass] <language>
en ungkarl ungkarlar ungkarls+ <role>
en ungrare ungrare <role>
en uniform uniformer uniforms+ <clothing>
en union unioner unions+ <group>
ett universitet universitet universitets+ <building>
en universitetsstudent universitetsstudenter <role>
ett universum universum universum universumen <place>
ett uns <unit>
ett uppbrott uppbrott <event>
en uppdatering uppdateringar <event>
en uppdelning <event>
ett uppdrag uppdrag uppdrags+ <activity>
ett uppehälle [mass] <money>
ett uppehåll uppehåll <time> ~1/0
ett uppehållstillstånd uppehållstillstånd <text>
en uppenbarelse uppenbarelser <event>
en uppfart uppfarter uppfarts+ <place>
en uppfattning uppfattningar <abstract>
en uppfinnare uppfinnare <role>
en uppfinning uppfinningar <thing>
en uppfostran uppfostran - - [mass] <activity>
en uppfyllelse [mass] <abstract>
en uppfödare <role>
en uppföljare uppföljare <text>
en uppföljning <event>
ett uppförande [mass] <abstract>
en uppförsbacke uppförsbackar <place>
en uppgift uppgifter <activity> "något att göra"
en uppgift.upplysning uppgifter <text> "upplysning" ~1/0
en uppgradering uppgraderingar <event>
en uppgång uppgångar <event>
en uppgörelse uppgörelser <event>
en upphandling upphandlingar <activity>
en upphovsman upphovsmannen upphovsmän upphovsmännen <person>
en upphovsrätt upphovsrätten - - upphovsrätts+ [mass] <abstract>
en uppkomst [mass] <abstract>
en uppkörning <event>
en uppladdning <event>
en upplaga upplagor <text>
en upplevelse upplevelser upplevelse+ <event>
ett upplopp upplopp <event>
en upplysning [mass] <abstract> "tankeströmning" ~1.5/0
en upplysning.uppgift upplysningar <text> "uppgift"
ett upplägg <abstract>
en upplösning upplösningar <abstract>
en uppmaning uppmaningar <text>
en uppmuntran uppmuntran - - [mass] <abstract>
en uppmärksamhet [mass] <abstract>
en uppoffring uppoffringar <event>
en upprepning <abstract>
en uppriktighet [mass] <abstract>
en uppringare <person>
ett uppror uppror upprors+ <event>
en upprustning <event>
en uppsats uppsatser <text>
en uppsikt [mass] <activity>
en uppskattning uppskattningar <abstract> "ungefärlig beräkning"
en uppskattning.tacksamhet uppskattningen - - [mass] <feeling> "tacksamhet" ~0.7/0
ett uppslagsverk uppslagsverk <text>
en uppspelning uppspelningar <activity>
ett uppstartsföretag uppstartsföretag <group>
en uppståndelse [mass] <event>
ett uppsving <event>
en uppsägning uppsägningar <event>
en uppsägningstid uppsägningstider <time>
en uppsättning uppsättningar <thing>
ett uppsåt <abstract>
ett uppträdande uppträdanden <activity>
en upptäckt upptäckter upptäckts+ <event>
en upptäcktsresande upptäcktsresanden upptäcktsresande upptäcktsresandena <role>
ett uppvaknande uppvaknanden <event>
en uppvärmning [mass] <activity>
en uppväxt - [mass] <time>
ett uran [mass] <substance>
en urin [mass] <substance>
en urinblåsa urinblåsor <body>
en urinvägsinfektion <illness>
ett urklipp urklipp <text>
en urmakare urmakare <role>
ett ursinne [mass] <feeling>
ett ursprung ursprung ursprungs+ <abstract>
en ursäkt ursäkter <text> "undanflykt"
en ursäkt.säga ursäkter <text> "att säga förlåt" ~0.7/0
ett urval urval urvals+ <abstract>
ett usb-minne usb-minnen <device>
ett utanförskap [mass] <abstract>
en utbildning utbildningar [countable mass] <activity>
en utbredning [mass] <abstract>
ett utbrott utbrott <event>
en utbrändhet - [mass] <illness>
ett utbud <abstract>
en utbyggnad utbyggnader <event>
ett utbyte utbyten <event>
en utbytesstudent utbytesstudenter <role>
en utdelning utdelningar <money>
ett utdrag utdrag <text>
ett utedass <building>
ett utegångsförbud utegångsförbud <abstract>
en uteliggare <person>
en uteplats uteplatsen - - [mass] <place>
en uteservering uteserveringar <place>
ett utfall utfall utfalls+ <abstract>
en utflykt utflykter <event>
en utformning <abstract>
en utforskare utforskare <person>
en utforskning [mass] <activity>
en utfärd utfärder <event>
en utförsåkning - [mass] <activity>
en utgift utgifter utgifts+ <money>
en utgivare utgivare <role>
en utgrävning <event>
en utgång utgångar utgångs+ <place> "väg ut"
en utgång.resultat <abstract> "resultat" ~1.2/0
en utgångspunkt utgångspunkter <abstract>
en utgåva utgåvor <text>
en uthållighet [mass] <abstract>
en utkant utkanter <place>
ett utkast utkast <text>
en utkik - [mass] <activity>
ett utland [mass] <place>
ett utlopp <abstract>
en utlänning utlänningar <role>
ett utlåtande <text>
en utmanare utmanare <person>
en utmaning utmaningar <abstract>
en utmattning [mass] <illness>
en utmärkelse utmärkelser <abstract>
ett utnyttjande [mass] <activity>
en utomjording utomjordingar <person>
en utomstående utomstående utomstående utomstående <person>
en utopi <abstract>
en utplacering utplaceringar <event>
en utpost utposter <place>
en utpressning [mass] <activity>
en utredare utredare <role>
en utredning utredningar <activity>
ett utrikesdepartement utrikesdepartement <group>
en utrikesminister utrikesministrar <role>
en utrikespolitik [mass] <abstract>
ett utropstecken utropstecknet utropstecken utropstecknen <text>
en utrotning [mass] <event>
en utrustning utrustningar [countable mass] <thing>
ett utrymme utrymmen [countable mass] <abstract>
en utrymning utrymningar <event>
en uträkning uträkningar <abstract>
en utsatthet [mass] <abstract>
ett utseende utseenden <abstract>
en utsida utsidor <place>
en utsikt utsikter utsikts+ <abstract>
en utsiktsplats utsiktsplatsen - - [mass] <place>
ett utskott utskott utskotts+ <group>
en utskrift utskrifter <text>
ett utslag utslag utslags+ <illness>
ett utsläpp utsläpp utsläpps+ <substance>
ett utspel <event>
en utsträckning [mass] <abstract>
en utställning utställningar <event>
ett uttag uttag uttags+ <event>
en uttagsautomat uttagsautomater <device>
ett uttal uttal <abstract>
ett uttalande uttalanden <text>
en utter uttrar <animal>
ett uttryck uttryck uttrycks+ <text>
ett utträde <event>
ett uttåg <event>
en utvecklare utvecklare <role>
en utveckling utvecklingar [countable mass] <abstract>
ett utvecklingsland utvecklingsländer <place>
en utvidgning utvidgningar <event>
en utvinning [mass] <activity>
en utvisning utvisningar <event>
en utväg utvägar <abstract>
en utvärdering utvärderingar <event>
en utövare <role>
ett vaccin vacciner <substance>
en vaccination vaccinationer <event>
en vad vader <body> "del av benet"
ett vad.satsning vad <event> "vadslagning"
en vagga vaggor <furniture>
en vaggvisa vaggvisor <text>
en vagina vaginor <body>
en vagn vagnar <vehicle>
en vakans vakanser <abstract>
en vakt vakter <role>
en vakthund <animal>
en vaktmästare vaktmästare <role>
ett vakuum vakuumet vakuum vakuumen <abstract>
en val valar <animal> "havsdjur" ~0.7/0
ett val.politisk val <event> "politisk omröstning" ~0.2/0
ett val.välja val <abstract> "att välja något"
ett valdeltagande [mass] <abstract>
en validering [mass] <activity>
en valkampanj valkampanjer <event>
en valkrets valkretsar <place>
en vallfärd vallfärder <event>
en vallgrav vallgravar <place>
en vallmo vallmor <plant>
en valmöjlighet valmöjligheter <abstract>
en valnöt valnötter valnöts+ <food>
en valp valpar <animal>
ett valresultat <abstract>
en valross valrossar <animal>
en valrörelse valrörelser <event>
en vals valser <activity>
en valsedel valsedlar <text>
en valuta valutor valuta+ <money>
ett valv valv <thing>
ett valår valår <time>
en vampyr vampyrer <person>
en vana vanor <abstract>
en vandrare vandrare <person>
ett vandrarhem vandrarhemmet vandrarhem vandrarhemmen <building>
en vandring vandringar <event>
en vandringsled vandringsleder <place>
en vanföreställning vanföreställningar <illness>
en vanilj [mass] <food>
en vaniljsås - [mass] <food>
ett vansinne [mass] <abstract>
en vante vantar <clothing>
en vanvård [mass] <abstract>
en vanära [mass] <abstract>
ett vapen vapnet vapen vapnen <device>
en vapenvila vapenvilor <event>
en vara varan - - varu+ <thing> ~2.5/0
en varaktighet [mass] <time>
en vardag vardagar vardags+ <time>
ett vardagsrum vardagsrummet vardagsrum vardagsrummen vardagsrums+ <place>
en varelse varelser <animal>
en varg vargar <animal>
en variabel variabler <abstract>
en variant varianter <abstract>
en variation variationer [countable mass] <abstract>
en varmkorv varmkorvar <food>
en varmrätt varmrätter <food>
ett varmvatten [mass] <substance>
en varmvattenberedare <device>
en varning varningar [countable mass] <text>
plural varor varorna <thing>
ett varsel varslet varsel varslen [countable mass] <abstract>
en varuautomat varuautomater <device>
ett varuhus varuhus <building>
en varulv varulvar <person>
ett varumärke varumärken <abstract>
ett varv varv varvs+/varv+ <unit> "runda"
ett varv.skepp varv <place> "där fartyg byggs" ~1/0
en vas vaser <thing>
en vask vaskar <furniture>
en vass [mass] <plant>
ett vatten vattnet vatten vattnen [countable mass] <drink>
ett vattendrag vattendrag <place>
ett vattenfall vattenfall <place>
en vattenkanna vattenkannor <thing>
en vattenkokare vattenkokare <device>
plural vattenkoppor <illness>
en vattenkraft vattenkraften - - [mass] <abstract>
en vattenmelon vattenmeloner [countable mass] <food>
en vattenpöl vattenpölar <place>
ett vattenstånd <abstract>
en vattenväg vattenvägar <place>
plural vattkoppor vattkopporna <illness>
ett vax [mass] <substance>
en vd vd:n vd:ar vd:arna <role>
ett veck veck <thing>
en vecka veckor vecko+/veck+ <time>
en veckodag veckodagar <time>
en veckopeng veckopengar <money>
ett veckoslut veckoslut <time>
en ved [mass] <substance>
en vedbod <building>
en vedergällning [mass] <event>
en vegan veganer <role>
en vegetarian vegetarianer <role>
en vegetation [mass] <plant>
en veke <thing>
en vektor vektorer <abstract>
en ven venen vener venerna <body>
en ventil ventiler <device>
en ventilation [mass] <device>
en veranda verandor veranda+ <place>
ett verb verb <text>
en verifiering [mass] <activity>
ett verk verk <thing>
ett verk.myndighet verk <group> "myndighet" ~1.2/0
en verkan verkan - - [mass] <abstract>
en verklighet verkligheter <abstract>
en verksamhet verksamheter <activity>
en verkstad verkstaden verkstäder verkstäderna verkstads+ <building>
ett verktyg verktyg verktygs+ <device>
en verktygslåda verktygslådor <thing>
en vers verser <text>
en versal versaler <text>
en version versioner <abstract>
en vessla vesslor <animal>
en vestibul vestibuler <place>
ett vete vetet - - vete+/vet+ [mass] <food>
en vetenskap vetenskaper [countable mass] <abstract>
en vetenskapsman vetenskapsmannen vetenskapsmän vetenskapsmännen <role>
en veteran veteraner <role>
en veterinär veterinärer <role>
ett veto veton <abstract>
en vetskap [mass] <abstract>
ett vett [mass] <abstract> ~1/0
ett vett_och_etikett vett_och_etikett - - <abstract>
en vev vevar <thing>
en vibb <feeling>
en vibration vibrationer <event>
en vicepresident vicepresidenter <role>
en video videor <thing>
en videobandspelare videobandspelare <device>
ett videoklipp videoklipp <text>
ett videosamtal <event>
ett videospel videospel <activity>
en vidskepelse vidskepelser [countable mass] <abstract>
en vietnamesiska [mass] <language>
en vigselring vigselringar <thing>
en vik vikar <place>
en vikarie vikarier <role>
en viking vikingar <role>
en vikt vikter <abstract> "tyngd"
en vikt.hur vikten - - [mass] <abstract> "hur viktigt det är" ~0.7/0
en vila vilor vilo+/vil+ [countable mass] <activity>
ett vilddjur vilddjur <animal>
en vilde vildar <person>
en vildkatt vildkatter <animal>
en vildmark vildmarker vildmarks+ <place>
ett vildsvin vildsvin vildsvins+ <animal>
en vilja [countable mass] <feeling> ~3/0
en viljestyrka - [mass] <abstract>
en villa villor villa+/villo+ <building>
en villighet [mass] <feeling>
ett villkor.förutsättning villkor <abstract> "förutsättning"
en villkorlig_dom villkorliga_domen villkorliga_domar villkorliga_domarna <abstract>
en villkorlig_frigivning villkorliga_frigivningen - - <abstract>
ett villospår villospår <abstract>
ett vimmel [mass] <abstract>
ett vin viner [countable mass] <drink>
ett vinbär vinbär vinbärs+ <food>
en vind vindar <substance> "blåst"
en vind.utrymme vindar <place> "utrymme under taket" ~1.2/0
en vindkraft [mass] <abstract>
ett vindkraftverk <device>
en vindruta vindrutor <thing>
en vindruva vindruvor <food>
en vindsurfing [mass] <activity>
en vindsvåning vindsvåningar <place>
en vinge vingar <body>
ett vinglas vinglas <thing>
en vingård vingårdar <place>
en vink <text>
en vinkel vinklar <abstract>
en vinlista <text>
en vinnare vinnare <person>
en vinranka vinrankor <plant>
en vinst vinster <money>
en vinstmarginal vinstmarginaler <money>
en vinter vintrar [countable mass] <time>
en vinterjacka <clothing>
en vintertid [mass] <time>
en vinyl [mass] <substance>
en vinylskiva vinylskivor <thing>
en vinäger [mass] <food>
en viol violer <plant>
en violin violiner <thing>
en violinist violinister <role>
ett virke [mass] <substance>
ett virus virus <illness>
ett vis vis <abstract>
en visdom [mass] <abstract>
en visdomstand visdomständer <body>
en vishet [mass] <abstract>
en vision visioner <abstract>
en visionär visionärer <person>
ett visitkort visitkort <thing>
en viskning viskningar <event>
en visning <event>
en visp vispar <thing>
en vispgrädde [mass] <food>
en visselpipa visselpipor <thing>
en visshet [mass] <abstract>
en vistelse vistelser <event>
ett visum visumet visum visumen <text>
en vitalitet [mass] <abstract>
ett vitamin vitaminer <substance>
en vitkål [mass] <food>
en vitlök vitlöken - - vitlöks+ [mass] <food>
en vitlöksklyfta <food>
ett vitrinskåp vitrinskåp <furniture>
en vits vitsar <text>
en vitsippa <plant>
ett vittne vittnen <person>
ett vittnesmål vittnesmål <text>
ett vitöga vitögat vitögon vitögonen <body>
en vodka [mass] <drink>
en vokal vokaler <text>
en vokalist <role>
en volleyboll [mass] <activity>
en volontär volontärer <role>
ett volontärarbete - [mass] <activity>
en volt.hopp volter <event> "hopp runt"
en volym volymer <abstract>
en voodoo [mass] <activity>
en vovve <animal>
ett vrak vrak <thing>
en vrede [mass] <feeling>
ett vridmoment vridmoment <abstract>
en vrist vrister <body>
en vräkning <event>
en vrå vrår <place>
ett vrål vrål <event>
en vulkan vulkaner <place>
en vuxen vuxna vuxna vuxna <person>
ett vuxenliv [mass] <time>
en vy vyer <abstract>
ett vykort vykort <text>
en väckarklocka väckarklockor <device>
en väckelse väckelser <event>
ett väder vädret väder vädren [countable mass] <abstract>
en väderkvarn väderkvarnar <building>
en väderleksrapport väderleksrapporter <text>
en väderprognos väderprognoser <text>
en vädjan vädjan vädjanden vädjandena <text>
en väg vägar <place> "rutt, sträcka" ~0.3/0
en väg.köra vägar <place> "att köra på" ~0.3/0
en vägg väggar <thing>
en vägglus vägglöss <animal>
en väggmålning väggmålningar <thing>
ett vägguttag vägguttag <thing>
en vägkant vägkanter <place>
en vägkorsning vägkorsningar <place>
en vägledning [mass] <abstract>
ett vägmärke vägmärken <thing>
plural vägnar <abstract> ~1/0
en vägran vägran vägran vägran <event>
en vägren vägrenar <place>
en vägskylt vägskyltar <thing>
en vägspärr vägspärrar <place>
en väktare väktare <role>
ett välbefinnande [mass] <feeling>
en välfärd välfärden - - välfärds+ [mass] <abstract>
en välgörenhet [mass] <activity>
en väljare väljare <person>
en väljarkår väljarkårer <group>
en välsignelse välsignelser <abstract>
ett välstånd välståndet - - välstånds+ [mass] <abstract>
en välvilja [mass] <feeling>
en vän vännen vänner vännerna <person>
en vändning <event>
en vändpunkt vändpunkter <event>
en väninna <woman>
en vänlighet [mass] <abstract>
en vänskap vänskaper [countable mass] <feeling>
en vänster vänstern - - [mass] <place>
en vänsterarm vänsterarmar <body>
en väntan väntan - - [countable mass] <event>
en väntelista väntelistor <text>
en väntetid väntetider <time>
ett väntrum väntrummet väntrum väntrummen <place>
en värd värdar <person>
ett värde värden värde+/värds+ <abstract>
en värdegrund värdegrunder <abstract>
en värdering värderingar <abstract>
plural värdesaker värdesakerna <thing>
en värdfamilj värdfamiljer <group>
en värdighet [mass] <abstract>
en värdinna <woman>
ett värdshus värdshus <building>
en värk [mass] <feeling>
en värktablett värktabletter <substance>
en värld världar världs+ <place>
en världsbild världsbilder <abstract>
en världsdel världsdelar <place>
en världshistoria [mass] <abstract>
en världsklass världsklassen - - [mass] <abstract>
ett världskrig världskrig <event>
en världsmästare världsmästare <role>
ett världsrekord världsrekord <abstract>
en värme värmen - - värme+ [mass] <abstract> "hög temperatur"
en värmebölja värmeböljor <event>
ett värmeljus <thing>
en värmepanna värmepannor <device>
en värmepump <device>
ett värmeslag - [mass] <illness>
en värnplikt [mass] <activity>
en värnpliktsvägrare <role>
en värvning <event>
ett väsen [mass] <event>
en väska väskor <thing>
en väst västar <clothing>
en väst.väderstreck västen - - [mass] <place> "väderstreck" ~0.5/0
en väster [mass] <place>
en västkust västkuster <place>
en västvärld västvärlden - - [mass] <place>
ett väte vätet - - väte+ [mass] <substance>
en vätska vätskor vätske+ [countable mass] <substance>
en vävare vävare <role>
en vävnad vävnader <body>
en vävstol vävstolar <thing>
en växel växeln - - [mass] <money> "småpengar"
en växel.bil växlar <device> "i bil eller cykel" ~0.7/0
en växel.telefon växlar <device> "för telefon" ~1.5/0
en växelkurs växelkurser <money>
en växt växter <plant>
ett växthus växthus <building>
en växthuseffekt [mass] <abstract>
en växthusgas växthusgaser <substance>
en växtlighet [mass] <plant>
ett våffeljärn <device>
en våffla våfflor <food>
en våg vågar <device> "att väga med" ~0.7/0
en våg.vatten vågor <thing> "på vatten"
en våglängd våglängder <abstract>
ett våld våldet - - vålds+ [mass] <activity>
ett våldsbrott våldsbrott <event>
en våldtäkt våldtäkter våldtäkts+ <event>
en våldtäktsman våldtäktsmannen våldtäktsmän våldtäktsmännen <person>
en vånda [mass] <feeling>
en våning våningar <place>
en våningssäng våningssängar <furniture>
en vår vårar <time>
en vård [mass] <activity>
en vårdcentral vårdcentraler <building>
en vårdnad [mass] <abstract>
en vårdnadshavare vårdnadshavare <person>
en vårdslöshet [mass] <abstract>
en vårlök <food>
en vårrulle vårrullar <food>
en vårstädning - [mass] <activity>
en vårta vårtor <body>
en våtdräkt våtdräkter <clothing>
en våtmark våtmarker <place>
en vördnad [mass] <feeling>
en watt watt <unit>
en webb [mass] <abstract>
en webbläsare webbläsare <device>
en webbplats webbplatser <text>
en webbsida webbsidor <text>
en western western westernfilmer westernfilmerna <text>
en whisky whiskyn whisky whiskyna [countable mass] <drink>
en wiki <text>
en workshop workshoppar <event>
en yacht yachter <vehicle>
en yen yen <unit>
en ynkrygg ynkryggar <person>
en yoga yogan - - yoga+ [mass] <activity>
en yoghurt yoghurtar [countable mass] <food>
ett yrke yrken <activity>
en yrkesgrupp yrkesgrupper <group>
en yta ytor <place>
en ytterdörr ytterdörrar <thing>
en yttrandefrihet [mass] <abstract>
en yuan yuan <unit>
en yxa yxor <thing>
en zebra zebror zebra+ <animal>
en zen [mass] <abstract>
en zink [mass] <substance>
en zombie zombier <person>
en zon zoner <place>
ett zoo zoon <place>
en zucchini zucchinier <food>
ett äckel [mass] <feeling>
ett äckel.person äckel <person>
en ädelsten ädelstenen ädelstenar ädelstenarna <thing>
ett ägande [mass] <abstract> ~1/0
en äganderätt äganderätter <abstract>
en ägare ägare <role>
ett ägg ägg <food>
en äggkopp <thing>
en äggröra [mass] <food>
en äggula äggulor <food>
en äggvita äggvitor <food>
en ägodel ägodelar <thing>
plural ägodelar ägodelarna <thing>
ett äktenskap äktenskap <abstract>
ett äktenskapsbrott äktenskapsbrott <activity>
en äkthet [mass] <abstract>
ett äldreboende äldreboenden <building>
en äldreomsorg [mass] <activity>
en älg älgar <animal>
en älskare älskare <person>
en älskarinna älskarinnor <woman>
en älskling älsklingar <person>
en älsklingsfärg älsklingsfärger <abstract>
en älsklingsmat [mass] <food>
en älv älvar <place>
en älva älvor <person>
ett ämbete <abstract>
ett ämne ämnen <abstract> "tema, skolfack"
ett ämne.materia ämnen <substance> "materia" ~0.7/0
ett ämnesområde <abstract>
en ämnesomsättning [mass] <abstract>
ett ändamål ändamål <abstract>
en ände ändar <place>
en ändring ändringar <event>
ett ändringsförslag ändringsförslag <text>
en äng ängar ängs+ <place>
en ängel änglar <person>
en änka änkor änke+ [kind=role] <woman>
en änkling änklingar [kind=role] <man>
en äppeljuice [mass] <drink>
ett äppelmos - [mass] <food>
en äppelpaj äppelpajer [countable mass] <food>
ett äppelträd äppelträd <plant>
ett äpple äpplen äpple+ <food>
en ära äran - - äre+/är+ [mass] <abstract>
ett ärende ärenden ärende+ <abstract>
en ärkebiskop ärkebiskopar <role>
en ärlighet [mass] <abstract>
en ärm ärmar <clothing>
ett ärr ärr <body>
en ärta ärtor <food>
en ärtsoppa [mass] <food>
en ätare <person>
en ätpinne ätpinnar <thing>
en ätstörning ätstörningar <illness>
en ättika [mass] <food>
en ättling ättlingar <person>
ett äventyr äventyr äventyrs+ [countable mass] <event>
en å åar <place>
en åder ådror <body>
en åker åkrar <place>
en åklagare åklagare <role>
en åksjuka - [mass] <illness>
en ål ålar <animal>
en ålder åldrar ålders+/ålder+ <abstract>
ett ålderdomshem ålderdomshemmet ålderdomshem ålderdomshemmen <building>
en åldersgrupp åldersgrupper <group>
ett åldrande [mass] <abstract>
en ånga ångor [countable mass] <substance>
en ångbåt ångbåtar <vehicle>
en ånger [mass] <feeling>
en ångest [mass] <feeling>
ett år år års+/år+ <time>
en åra åror <thing>
ett århundrade århundraden <time>
en årsbok årsböcker <text>
en årsdag årsdagar <time>
en årskurs årskurser <abstract>
ett årsmöte årsmöten <event>
ett årsskifte årsskiften <time>
en årstid årstider <time>
ett årtal <time>
ett årtionde årtionden <time>
ett årtusende <time>
en ås <place>
en åsikt åsikter åsikts+ <abstract>
en åsiktsfråga <abstract>
en åska [mass] <event>
ett åskväder åskväder <event>
en åskådare åskådare <person>
en åsna åsnor åsne+ <animal>
ett åtagande åtaganden <abstract>
ett åtal åtal åtals+ <event>
en återbetalning återbetalningar <money>
ett återbud <event>
en återförening återföreningar <event>
en återförsäljare återförsäljare <role>
en återgång återgångar <event>
en återhämtning återhämtningar <event>
en återhållsamhet [mass] <abstract>
en återkomst återkomster <event>
en återkoppling [mass] <text>
en återstod [mass] <abstract>
en återträff återträffar <event>
en återuppbyggnad [mass] <activity>
en återvinning [mass] <activity>
en återvinningscentral återvinningscentraler <building>
en återvändo - [mass] <abstract>
en återvändsgränd återvändsgränder <place>
en åtgärd åtgärder åtgärds+ <event>
en åtkomst [mass] <abstract>
en åtrå [mass] <feeling>
ett åttiotal åttiotal <time>
en ö öar <place>
en öbo öbor <person>
ett öde öden öde+/öds+ <abstract>
en ödla ödlor ödle+ <animal>
en ödmjukhet [mass] <abstract>
ett öga ögat ögon ögonen <body>
en ögla öglor <thing>
ett ögonblick ögonblick ögonblicks+ <time>
en ögonblicksbild ögonblicksbilder <thing>
ett ögonbryn ögonbryn <body>
plural ögondroppar <substance>
en ögonfrans ögonfransar <body>
en ögonkontakt [mass] <abstract>
ett ögonlock ögonlock <body>
ett ögonvittne ögonvittnen <person>
en öken öknen öknar öknarna <place>
en ökning ökningar <event>
en öl öl [countable mass] <drink>
en önskan önskan önskningar önskningarna <feeling>
en önskelista önskelistor <text>
ett önskemål <text>
ett önsketänkande [mass] <abstract>
en öppenhet [mass] <abstract>
plural öppettider öppettiderna <time>
en öppnare öppnare <thing>
en öppning öppningar <thing>
ett öra örat öron öronen <body>
ett öre öret öre örena <unit>
en örfil örfilar <event>
ett örhänge örhängen <clothing>
en öring öringar <animal>
en örn örnar <animal>
ett örngott örngott <thing>
en öroninflammation <illness>
en öronpropp <thing>
ett öronvax - [mass] <substance>
en örsnibb örsnibbar <body>
en ört örter <plant>
ett örtte örtteet - - [mass] <drink>
ett ösregn ösregn <event>
en öst [mass] <place> ~0.5/0
en öster [mass] <place>
en österrikare österrikare <role>
en östkust östkuster <place>
ett östrogen östrogenet - - <substance>
en överarm <body>
en överbelastning <abstract>
en överblick [mass] <text>
en överdos överdoser <event>
en överenskommelse överenskommelser <abstract>
en överensstämmelse överensstämmelser <abstract>
ett överfall överfall överfalls+ <event>
ett överflöd [mass] <abstract>
en överföring överföringar <event>
ett övergrepp övergrepp <activity>
en övergång övergångar övergångs+ <event>
ett övergångsställe övergångsställen <place>
en överhöghet [mass] <abstract>
ett överkast överkast <thing>
ett överklagande överklaganden <text>
en överklass överklasser <group>
en överkropp överkroppar <body>
en överlappning <event>
en överlevare <person>
en överlevnad [mass] <abstract>
en överlägsenhet [mass] <abstract>
en övernattning <event>
en överraskning överraskningar <event>
en överrock överrockar <clothing>
en översikt översikter översikts+ <text>
en översittare översittare <person>
ett överskott överskott överskotts+ <abstract>
en överste överstar överste+ <role>
en översvämning översvämningar <event>
en översyn [mass] <event>
en översättare översättare <role>
en översättning översättningar <text>
ett övertag <abstract>
ett övertagande <event>
en övertalning [mass] <activity>
en övertid övertiden - - övertids+ [mass] <time>
ett övertramp <event>
en överträdelse överträdelser <event>
en övertygelse övertygelser <abstract>
en övervakning [mass] <activity>
en övervakningskamera <device>
en övervikt [mass] <illness>
en övervåning övervåningar <place>
en övning övningar [countable mass] <activity>
