# Nouns.

en abborre abborrar <animal>
en abbot abbotar <role>
ett abonnemang abonnemang abonnemangs+ <abstract>
en abonnent <role>
en abort aborter [countable mass] <event>
en absorption <event>
en abstinens [mass] <illness>
en abstraktion <abstract>
en absurditet <abstract>
en acceleration [mass] <abstract>
en accent accenter <abstract>
en acceptans [mass] <abstract>
ett ackord ackord ackords+/ackord+ <abstract>
en ackreditering <event>
en ackumulering ackumuleringar <abstract>
en action actioner action+/actions+ [mass] <activity>
en actionfilm actionfilmer <text>
en adapter adaptrar <device>
en adel adeln - - adels+/adel+ [mass] <group>
en adelsman adelsmannen adelsmän adelsmännen adelsmans+/adelsman+ <role>
en adhd [mass] <illness>
ett adjektiv adjektiv <text>
en administration administrationer <group>
en administratör administratörer administratörs+ <role>
en adoption adoptioner <event>
en adoptivson adoptivsöner <role>
ett adrenalin [mass] <substance>
en adress adresser <text>
ett adverb adverb <text>
en advokat advokater <role>
en advokatbyrå advokatbyråer <group>
en aerodynamik [mass] <abstract>
en affisch affischer <thing>
en affär affärer affärs+ <abstract> "överenskommelse" ~0.7/0
en affär.där affärer affärs+ <building> "där man handlar"
en affär.skandal affärer affärs+ <event> "skandal eller romans" ~1.4/0
plural affärer affärerna <activity>
en affärsförbindelse affärsförbindelser <abstract>
en affärsidé affärsidéer <abstract>
en affärskvinna affärskvinnor <role>
en affärsman affärsmannen affärsmän affärsmännen affärsmans+/affärsman+ <role>
en affärsmodell affärsmodeller affärsmodells+/affärsmodell+ <abstract>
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
en aggressivitet [mass] <abstract>
en agnostiker agnostiker <role>
en aids [mass] <illness>
en akacia <plant>
en akademi akademier <group>
en akademiker akademiker <role>
en akilleshäl akilleshälar <abstract>
en akne [mass] <illness>
en akrobat akrobater <role>
en akrobatik [mass] <activity>
en akronym akronymer <text>
en akryl akryler [mass] <substance>
en akt akter <event>
en akt.handlingar akter <text> ~1/0
en akter aktrar <place>
en aktie aktier <money>
ett aktiebolag aktiebolag aktiebolags+/aktiebolag+ <group>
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
en akupunktur [mass] <abstract>
en akustik [mass] <abstract>
en akut.sjukhus akuter <place> "akutmottagning" ~1/0
en akutmottagning akutmottagningar <place>
en akvarell akvareller <thing>
ett akvarium akvariet akvarier akvarierna <thing>
en akvedukt akvedukter <place>
en al <plant>
ett alarm alarm <device>
en alban albaner <role>
en albanska [mass] <language>
en albatross albatrosser <animal>
ett album album <thing>
en ale [mass] <drink>
ett alfabet alfabet <text>
en alg alger <plant>
en algebra [mass] <abstract>
en algoritm algoritmer <abstract>
ett alias <text>
ett alibi <text>
en alkemi [mass] <abstract>
en alkemist <role>
en alkis <person>
en alkohol [mass] <drink>
en alkoholhalt alkoholhalter <abstract>
en alkoholism [mass] <illness>
en alkoholist alkoholister <role>
en alkoholkonsumtion [mass] <abstract>
ett alkoholproblem alkoholproblem <illness>
en allegori <abstract>
en allemansrätt [mass] <abstract>
en allergi allergier <illness>
en allergiker allergiker <role>
en allians allianser <group>
en allierad allierade allierade allierade <person>
en alligator alligatorer <animal>
en allmosa <money>
en allmänbildning - [mass] <abstract>
en allmänhet [mass] <group>
ett allmänintresse allmänintressen [mass] <abstract>
en allmänläkare allmänläkare <role>
en allsång allsånger <event>
ett allvar [mass] <abstract>
en allätare allätare <animal>
en allé alléer <place>
en alm almar <plant>
en almanacka almanackor <thing>
en alpacka alpackor alpacka+ <animal>
ett alster <thing>
en altan altaner <place>
ett altare altaret altaren altarna altar+ <furniture>
ett alternativ alternativ <abstract>
en altfiol altfioler <thing>
en altruism [mass] <abstract>
ett aluminium [mass] <substance>
en aluminiumfolie - [mass] <substance>
en alumn alumner <person>
en alv alver <person>
en amatör amatörer <role>
en ambassad ambassader <building>
en ambassadör ambassadörer ambassadörs+ <role>
en ambition ambitioner <feeling>
en ambulans ambulanser <vehicle>
en ambulanssjukvårdare <role>
en amerikan amerikaner <role>
en amerikanare amerikanare <role>
en amerikansk_fotboll amerikanska_fotbollen - - [mass] <activity>
ett amfetamin [mass] <substance>
en amfiteater amfiteatrar <building>
en aminosyra aminosyror <substance>
en amiral amiraler <role>
en ammoniak [mass] <substance>
en ammunition [mass] <substance>
en amnesti amnestier <abstract>
en amning [mass] <activity>
en amortering <money>
en amplitud amplituder [mass] <abstract>
en ampull ampuller <thing>
en amputation <event>
en amulett amuletter <thing>
en anakonda anakondor <animal>
en analfabet analfabeter <person>
en analfabetism [mass] <abstract>
en analogi analogier <abstract>
en analys analyser <abstract>
en analytiker analytiker <role>
en ananas ananaser [countable mass] <food>
en anarki [mass] <abstract>
en anarkism [mass] <abstract>
en anarkist <role>
en anatomi [mass] <abstract>
en anblick anblickar [countable mass] <abstract>
ett anbud anbud anbuds+/anbud+ <money>
en and änder <animal>
en anda [mass] <feeling>
en ande andar ande+/and+/ands+ <person>
en andedräkt andedräktar andedräkts+/andedräkt+ [mass] <substance>
en andel andelar andels+ <abstract>
ett andetag andetag andetags+/andetag+ <event>
en andlighet [mass] <abstract>
en andning [mass] <activity>
en andnöd - andnöds+/andnöd+ [mass] <illness>
en andrake <animal>
ett andranamn andranamn <text>
en andraplats andraplatsen - - [mass] <abstract>
ett andraspråk andraspråk <abstract>
en andraårsstudent andraårsstudenter <role>
en anekdot anekdoter <text>
ett aneurysm [countable mass] <illness>
ett anfall anfall anfalls+ <illness> "plötslig kramp"
ett anfall.angrepp anfall anfalls+ <event> "angrepp" ~0.7/0
en anfallare anfallare <role>
en angelägenhet angelägenheter <abstract>
en angivare angivare <person>
ett angrepp angrepp angrepps+ <event>
en angripare angripare <person>
en anhalt anhalter <place>
en anhängare anhängare <person>
en anhörig anhörige anhöriga anhöriga <person>
en animation animationer <text>
en anime [mass] <text>
en aning aningar <abstract>
en anka ankor <animal>
ett ankare ankaret ankare ankarna ankar+ <thing>
en ankarplats ankarplatser <place>
en ankel anklar <body>
en anklagelse anklagelser <text>
en anknytning <abstract>
en ankomst ankomster <event>
en ankunge ankungar <animal>
ett anlag anlag anlags+/anlag+ <abstract>
en anledning anledningar <abstract>
en anläggning anläggningar <building>
en anmälan anmälan anmälningar anmälningarna <text>
en anmälning <text>
en anmärkning anmärkningar <text>
plural annaler <text>
en annektering annekteringar <event>
ett annex <building>
en annons annonser <text>
en annonsör annonsörer <person>
en anonymitet [mass] <abstract>
en anordning anordningar <device>
en anorexi [mass] <illness>
en anpassning anpassningar <event>
ett anseende [mass] <abstract>
ett ansikte ansikten <body>
en ansiktslyftning <event>
ett ansiktsuttryck ansiktsuttryck ansiktsuttrycks+/ansiktsuttryck+ <body>
en ansjovis ansjovisar [countable mass] <food>
ett anslag anslag anslags+ <text>
en anslagstavla <thing>
en anslutning anslutningar <abstract>
en anspelning <abstract>
ett anspråk anspråk <abstract>
en anstalt anstalter <building>
en anstormning <event>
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
en antagning [countable mass] <event>
en antagonist <role>
ett antal antal [measure] <abstract>
en anteckning anteckningar <text>
ett anteckningsblock anteckningsblock anteckningsblocks+/anteckningsblock+ <thing>
en anteckningsbok anteckningsböcker anteckningsboks+/anteckningsbok+ <thing>
ett anteckningshäfte anteckningshäften <text>
en antenn antenner <device>
en antibiotika [mass] <substance>
ett antibiotikum antibiotikumet antibiotika antibiotikan <substance>
en antigen antigener <substance>
en antik.tid antiken - - <time> "forntiden i Grekland och Rom" ~1/0
en antiklimax antiklimaxer <event>
en antikropp antikroppar <body>
ett antikvariat <building>
en antikvitet antikviteter <thing>
en antilop antiloper <animal>
en antirasism [mass] <abstract>
en antirasist <role>
en antisemit antisemiter <role>
en antisemitism [mass] <abstract>
en antologi <text>
en antropolog antropologer <role>
en antropologi [mass] <abstract>
en antydan antydan antydningar antydningarna <text>
ett anus <body>
en anvisning anvisningar <text>
ett användande [mass] <activity> ~1/0
en användare användare <person>
ett användargränssnitt användargränssnitt användargränssnitts+/användargränssnitt+ <abstract>
ett användarnamn användarnamn användarnamns+/användarnamn+ <text>
en användbarhet [mass] <abstract>
en användning användningar [countable mass] <abstract>
ett användningsområde användningsområden <abstract>
en aorta <body>
en apa apor apo+/ap+/ape+ <animal>
en apartheid [mass] <abstract>
en apati [mass] <feeling>
en apelsin apelsiner <food>
en apelsinjos apelsinjosen - - [mass] <drink>
en apelsinjuice [mass] <drink>
en apokalyps apokalypser <event>
en apostel apostlar <role>
en apostrof apostrofer <abstract>
ett apotek apotek apoteks+ <building>
en apotekare apotekare <role>
en app appar <thing>
en apparat apparater <device>
en applikation applikationer <thing>
plural applåder applåderna <event>
en approximation <abstract>
en aprikos aprikoser <food>
en april - - - [mass] <month>
ett aprilskämt aprilskämt aprilskämts+/aprilskämt+ <text>
en aptit [mass] <feeling>
en aptitlöshet [mass] <abstract>
en aptitretare <food>
en arab araber <role>
en arabiska [mass] <language>
en arbetare arbetare <role>
en arbetarklass [mass] <group>
en arbetarrörelse arbetarrörelser <group>
ett arbete arbeten [countable mass] <activity>
ett arbetsblad arbetsblad <text>
en arbetsbörda arbetsbördor <abstract>
en arbetsdag arbetsdagar arbetsdags+/arbetsdag+ <time>
en arbetsförmedling [mass] <group>
en arbetsförmåga arbetsförmågor [mass] <abstract>
en arbetsgivaravgift arbetsgivaravgifter arbetsgivaravgifts+/arbetsgivaravgift+ <money>
en arbetsgivare arbetsgivare <role>
en arbetsgrupp arbetsgrupper arbetsgrupps+/arbetsgrupp+ <group>
en arbetsintervju arbetsintervjuer <event>
en arbetskamrat arbetskamrater <person>
plural arbetskläder arbetskläderna <clothing>
en arbetskraft arbetskraften - - arbetskrafts+ [mass] <abstract>
en arbetskraftsinvandring [mass] <activity>
ett arbetslag arbetslag arbetslags+/arbetslag+ <group>
en arbetsledare arbetsledare <role>
ett arbetsliv arbetslivet - - arbetslivs+/arbetsliv+ [mass] <abstract>
en arbetslivserfarenhet arbetslivserfarenheter <abstract>
ett arbetsläger arbetslägret arbetsläger arbetslägren <place>
en arbetslöshet [mass] <abstract>
en arbetslöshetsersättning <money>
en arbetsmarknad arbetsmarknader <abstract>
en arbetsmiljö arbetsmiljöer <abstract>
en arbetsmoral - [mass] <abstract>
en arbetsnarkoman arbetsnarkomaner arbetsnarkomans+/arbetsnarkoman+ <role>
ett arbetspass arbetspass <time>
en arbetsplats arbetsplatser <place>
ett arbetsrum arbetsrummet arbetsrum arbetsrummen <place>
en arbetsrätt arbetsrätter arbetsrätts+/arbetsrätt+ [mass] <abstract>
en arbetsstation arbetsstationer <device>
ett arbetssätt arbetssätt arbetssätts+/arbetssätt+ <abstract>
en arbetssökande arbetssökanden arbetssökande arbetssökandena <role>
en arbetstagare <role>
en arbetstid arbetstider arbetstids+ [countable mass] <time>
ett arbetstillfälle arbetstillfällen <abstract>
ett arbetstillstånd arbetstillstånd arbetstillstånds+/arbetstillstånd+ <text>
en arbetstimme arbetstimmar <time>
en arbetsuppgift arbetsuppgifter arbetsuppgifts+/arbetsuppgift+ <activity>
en arbetsvecka arbetsveckor <time>
plural arbetsvillkor arbetsvillkoren <abstract>
en area <abstract>
en areal arealer <abstract>
en arena arenor arena+/aren+/arene+/areno+ <building>
en argentinare argentinare <role>
ett argument argument <abstract>
en argumentation [mass] <activity>
en aria <text>
en aristokrat aristokrater <role>
en aristokrati <group>
en aritmetik [mass] <abstract>
ett ark ark <thing> "pappersblad"
en ark.båt <thing> "Noas båt" ~1.2/0
en arkad arkader <place>
en arkeolog arkeologer <role>
en arkeologi [mass] <abstract>
en arketyp arketyper <abstract>
en arkitekt arkitekter <role>
en arkitektur [mass] <abstract>
ett arkiv arkiv <place>
en arkivarie arkivarier <role>
ett arkivskåp arkivskåp arkivskåps+/arkivskåp+ <furniture>
en arm armar <body>
en armada <group>
ett armband armband armbands+/armband+ <thing>
ett armbandsur armbandsur <device>
ett armborst <thing>
en armbåge armbågar armbågs+ <body>
en armenier armeniern armenier armenierna <role>
en armhävning armhävningar <activity>
en armhåla armhålor <body>
en armé arméer <group>
ett arrangemang arrangemang <abstract>
en arrangör arrangörer arrangörs+ <person>
en arrest arrester <event>
en arrestering arresteringar <event>
en arrogans [mass] <abstract>
en arsenal arsenaler <building>
en arsenik [mass] <substance>
ett arsle arslen <body>
en art arter <abstract>
en artefakt artefakter <thing>
en artighet [mass] <abstract>
en artikel artiklar <text>
en artikelserie artikelserier <text>
ett artilleri [mass] <group>
en artillerist <role>
en artist artister <role>
ett artistnamn artistnamn artistnamns+/artistnamn+ <abstract>
en artrit artritar artrits+/artrit+ [mass] <illness>
en artär artärer <body>
ett arv arv <abstract>
ett arvegods arvegods <thing>
en arvinge arvingar <person>
ett arvode <money>
en arvtagare <role>
en arvtagerska <role>
en asbest [mass] <substance>
en asfalt [mass] <substance>
en asiat asiater <role>
en ask askar [measure] <thing>
en aska [mass] <substance>
ett askfat askfat <thing>
en askkopp askkoppar askkopps+/askkopp+ <thing>
en asp aspar <plant>
en aspekt aspekter <abstract>
en aspirin aspiriner [countable mass] <substance>
en assimilering <event>
en assistans [mass] <activity>
en assistent assistenter <role>
en association <abstract>
en assyrier assyriern assyrier assyrierna <role>
en asterisk asterisker <abstract>
en asteroid asteroider <thing>
en astma astman - - astma+ [mass] <illness>
en astmatiker astmatiker <role>
en astrofysik - [mass] <abstract>
en astrofysiker astrofysiker <role>
en astrolog astrologer <role>
en astrologi [mass] <abstract>
en astronaut astronauter <role>
en astronom astronomer <role>
en astronomi [mass] <abstract>
en asyl [mass] <abstract>
en asylansökan asylansökan asylansökningar asylansökningarna asylansökans+/asylansökan+ <text>
ett asylboende asylboenden <building>
en asylpolitik - [mass] <abstract>
en asylrätt asylrätter asylrätts+/asylrätt+ [mass] <abstract>
en asylsökande asylsökande <role>
en asylsökare <role>
en asätare <animal>
en ateism [mass] <abstract>
en ateist ateister <role>
en ateljé ateljéer <place>
en atlas atlaser <text>
en atlet atleter <role>
en atmosfär atmosfärer <substance>
en atoll atoller <place>
en atom atomer <thing>
en atombomb atombomber atombombs+/atombomb+ <thing>
en atomenergi [mass] <abstract>
ett atomvapen atomvapnet atomvapen atomvapnen <thing>
en att-göra-lista <text>
en attack attacker <event>
ett attentat attentat attentats+/attentat+ <event>
en attityd attityder <abstract>
en attraktion attraktioner <abstract>
ett attribut <abstract>
en aubergine auberginer <food>
en audition auditioner <event>
en augusti - - - [mass] <month>
en auktion auktioner <event>
en auktionsförrättare <role>
en auktoritet auktoriteter [countable mass] <abstract>
en aula aulor <place>
en aura auror aura+ <abstract>
en australiensare australiensare <role>
en australier australiern australier australierna <role>
en autentisering autentiseringar <activity>
en autism [mass] <illness>
ett autogiro <money>
en autograf autografer <text>
en automatisering [mass] <activity>
ett automatvapen automatvapnet automatvapen automatvapnen <device>
en autonomi [mass] <abstract>
en autopilot autopiloter <device>
en avatar avatarer <person>
en avbetalning avbetalningar <money>
en avbokning avbokningar <event>
ett avbrott avbrott <event>
en avbytare <role>
en avdelning avdelningar <group>
en avdelningschef avdelningschefer avdelningschefs+/avdelningschef+ <role>
ett avdrag <money>
en avdunstning <event>
en aveny avenyer <place>
ett avfall avfallet - - avfalls+ [mass] <substance>
en avfärd avfärder <event>
en avföring [mass] <substance>
plural avgaser avgaserna <substance>
en avgift avgifter avgifts+ <money>
en avgrund avgrunder <place>
en avgång avgångar avgångs+ <event> "början på resa"
en avgång.lämna avgångar avgångs+ <event> "att lämna sin post" ~0.7/0
ett avgångsvederlag <money>
en avhandling avhandlingar <text>
ett avhopp avhopp <event>
en avhoppare <role>
en avhållsamhet [mass] <abstract>
en avi <text>
en avisering aviseringar <text>
en avkastning [mass] <money>
en avkomma avkommor <person>
en avkoppling [mass] <activity>
ett avlopp avlopp avlopps+ <thing>
ett avloppsvatten [mass] <substance>
en avlyssning <event>
ett avlägsnande [mass] <event>
en avmattning <event>
en avokado avokador <food>
en avresa avresor <event>
en avrättning avrättningar <event>
en avsaknad [mass] <abstract>
en avsats avsatser <place>
en avsikt avsikter <abstract>
ett avskaffande [mass] <event>
ett avsked avsked avskeds+ <event>
en avskedsansökan avskedsansökan avskedsansökningar avskedsansökningarna avskedsansökans+/avskedsansökan+ <text>
en avskildhet [mass] <abstract>
en avskrivning avskrivningar <money>
en avskräckning <abstract>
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
en avvägning <abstract>
en axel axlar <body> "kroppsdel"
en axel.linje axlar <abstract> "tänkt linje" ~1.2/0
en axelryckning <event>
ett axiom <abstract>
en azalea <plant>
en babian babianer <animal>
en baby babyn babyer babyerna <person>
en backe backar <place>
en backhoppning [mass] <activity>
en backspegel backspeglar <thing>
ett bacon [mass] <food>
ett bad bad <event>
plural badbyxor badbyxorna <clothing>
en baddräkt baddräkter baddräkts+/baddräkt+ <clothing>
en badhandduk badhanddukar badhandduks+/badhandduk+ <thing>
ett badhus <building>
ett badkar badkar <furniture>
plural badkläder badkläderna <clothing>
en badminton [mass] <activity>
en badplats badplatsen - - [mass] <place>
en badrock badrockar badrocks+/badrock+ <clothing>
ett badrum badrummet badrum badrummen badrums+ <place>
en badrumsmatta badrumsmattor <thing>
en badvakt badvakter badvakts+/badvakt+ <role>
en bag <thing>
ett bagage bagaget - - bagage+ [mass] <thing>
ett bagageutrymme bagageutrymmen <place>
en bagare bagare <role>
en bagatell bagateller <abstract>
en bagel bageln bagels bagelsen <food>
ett bageri bagerier <building>
en bagge <animal>
en baguette baguetter <food>
en bajonett bajonetter <thing>
ett bajs [mass] <substance>
en bajskorv bajskorvar bajskorvs+/bajskorv+ <thing>
ett bakben bakben <body>
en bakdel bakdelar <body>
en bakdörr bakdörrar <thing>
en bakelse bakelser <food>
en bakficka bakfickor <place>
en bakfylla [countable mass] <illness>
en bakgrund bakgrunder bakgrunds+ <abstract>
en bakgrundsbild bakgrundsbilder bakgrundsbilds+/bakgrundsbild+ <thing>
en bakgrundshistoria bakgrundshistorien/bakgrundshistorian bakgrundshistorier bakgrundshistorierna <text>
en bakgård bakgårdar <place>
ett bakhuvud bakhuvudet bakhuvuden bakhuvudena <body>
ett bakhåll bakhåll <event>
en baklucka bakluckor <place>
en bakning [mass] <activity>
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
en bakväg bakvägar <place>
en bal baler <event>
en balans [mass] <abstract>
en balansgång balansgångar balansgångs+/balansgång+ <abstract>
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
en bandbredd bandbreddar bandbredds+/bandbredd+ [mass] <abstract>
en banderoll banderoller <thing>
en bandit banditer <person>
en bandspelare bandspelare <device>
en bandy [mass] <activity>
en banjo banjor <thing>
en bank banker <building>
en bankett banketter <event>
en bankir bankirer <role>
ett bankkonto bankkonton <money>
ett bankkort bankkort bankkorts+/bankkort+ <thing>
ett banklån banklån banklåns+/banklån+ <money>
en bankman bankmannen bankmän bankmännen bankmans+/bankman+ <role>
en bankomat bankomater <device>
ett bankrån bankrån bankråns+/bankrån+ <event>
en bankverksamhet - [mass] <activity>
en bantning [mass] <activity>
en baptist <role>
en bar barer <building> ~1/0
en barbar barbarer barbars+/barbar+ <role>
ett barbari [mass] <abstract>
en barberare <role>
en barista <role>
en bark [mass] <substance>
en barlast barlaster [mass] <substance>
en barm barmar <body>
en barmhärtighet [mass] <abstract>
ett barn barn <person>
en barnaga [mass] <activity>
ett barnarbete [mass] <activity>
ett barnbarn barnbarn barnbarns+/barnbarn+ <person>
ett barnbarnsbarn barnbarnsbarn barnbarnsbarns+/barnbarnsbarn+ <person>
ett barnbidrag barnbidrag barnbidrags+/barnbidrag+ <money>
en barnbok barnböcker barnboks+/barnbok+ <text>
en barnboksförfattare barnboksförfattare <role>
en barndom barndomar <time>
ett barndomshem barndomshem <building>
en barndomsvän barndomsvännen barndomsvänner barndomsvännerna barndomsväns+/barndomsvän+ <person>
en barnfamilj barnfamiljer barnfamiljs+/barnfamilj+ <group>
en barnflicka barnflickor <role>
ett barnhem barnhemmet barnhem barnhemmen <building>
ett barnkalas barnkalas <event>
en barnkammare barnkammare <place>
en barnläkare barnläkare <role>
en barnmat - [mass] <food>
en barnmedicin barnmediciner [mass] <abstract>
en barnmorska barnmorskor <role>
en barnomsorg barnomsorgar barnomsorgs+/barnomsorg+ [mass] <activity>
en barnpassning [mass] <activity>
ett barnprogram barnprogrammet barnprogram barnprogrammen <text>
en barnramsa <text>
ett barnsjukhus barnsjukhus <building>
en barnskötare <role>
en barnsäng barnsängar barnsängs+/barnsäng+ <furniture>
en barnunge barnungar <person>
en barnvagn barnvagnar barnvagns+ <vehicle>
en barnvakt barnvakter barnvakts+/barnvakt+ <role>
ett barnäktenskap barnäktenskap <event>
en barometer barometrar <device>
en baron baroner <man>
en baronessa <role>
en barrikad barrikader <thing>
en barriär barriärer <thing>
en barrskog barrskogar <place>
ett barrträd barrträd <plant>
en bartender bartendrar <role>
en baryton barytoner <role>
en bas baser <place> "grund"
en bas.lågt basar <thing> "lågt instrument" ~0.7/0
en bas.kemi baser <substance> "i kemi" ~2/0
en basalt - [mass] <substance>
en basar basarer <place> ~1/0
en baseball [mass] <activity>
en baseboll [mass] <activity>
en basebollplan basebollplaner basebollplans+/basebollplan+ <place>
en basilika basilikan - - basilika+ [mass] <food>
en basis [mass] <abstract>
en basist <role>
en basket [mass] <activity>
en baskiska [mass] <language>
en baslinje baslinjer <abstract>
en bassäng bassänger <place>
en bastion <building>
en bastu bastur <place>
en bataljon bataljoner bataljons+ <group>
en batong batonger <thing>
ett batteri batterier <device>
en batteritid batteritider batteritids+/batteritid+ [mass] <abstract>
en beagle <animal>
en bearbetning <activity>
en beatnik beatniker <person>
en bebis bebisar <person>
en bebyggelse bebyggelser bebyggelse+/bebyggelses+ <place>
en bedragare <person>
en bedrift bedrifter <event>
ett bedrägeri bedrägerier [countable mass] <event>
en bedömning bedömningar <abstract>
en bedövning bedövningar <abstract>
ett bedövningsmedel [mass] <substance>
en befallning befallningar <text>
en befattning <abstract>
en befogenhet befogenheter <abstract>
en befolkning befolkningar <group>
en befolkningstillväxt - befolkningstillväxts+/befolkningstillväxt+ [mass] <abstract>
en befordran befordran befordringar befordringarna <event>
en befrielse befrielser befrielse+ [countable mass] <event>
en befruktning <event>
ett befäl befäl [countable mass] <abstract>
en befälhavare befälhavare <role>
en befästning <place>
en begivenhet begivenheter <event>
en begravning begravningar <event>
en begravningsplats begravningsplatser <place>
ett begrepp begrepp begrepps+ <abstract>
en begrundan begrundan - - [mass] <activity>
en begränsning begränsningar <abstract>
en begynnelse begynnelser <time>
ett begär begär <feeling>
en begäran begäran begäranden begärandena <text>
en begåvning begåvningar [countable mass] <abstract>
en behandling behandlingar [countable mass] <activity>
ett behandlingshem behandlingshem <building>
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
en belägenhet <abstract> ~1/0
en beläggning <substance>
en belägring belägringar <event>
en belöning belöningar <thing>
en bemanning [mass] <activity>
ett bemanningsföretag bemanningsföretag bemanningsföretags+/bemanningsföretag+ <group>
en bemärkelse bemärkelser <abstract>
ett bemötande <abstract>
ett ben ben <body> "kroppsdel att gå med"
ett ben.del ben <body> "del av skelettet" ~0.7/0
ett benbrott benbrott benbrotts+/benbrott+ <illness>
en bensin [mass] <substance>
en bensinmack bensinmackar bensinmacks+/bensinmack+ <building>
ett bensinpris bensinpriser <money>
en bensinskatt bensinskatter bensinskatts+/bensinskatt+ <money>
en bensinstation bensinstationer <building>
en benskörhet [countable mass] <illness>
en benägenhet benägenheter <abstract>
en benämning <text>
en benådning <event>
en beredskap [mass] <abstract>
ett berg berg <place>
en berg-och-dalbana berg-och-dalbanor <vehicle>
en berggrund berggrunder berggrunds+/berggrund+ [mass] <substance>
en bergochdalbana bergochdalbanor <thing>
en bergsbestigare bergsbestigare <role>
en bergskedja bergskedjor <place>
en bergsklättrare <role>
en bergsklättring [mass] <activity>
ett bergspass bergspass <place>
en berikning <event>
ett beroende beroenden beroende+/beroendes+ [countable mass] <illness>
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
ett beslutsfattande [mass] <activity>
en beslutsfattare <role>
en besparing <money>
plural besparingar besparingarna <money>
en besserwisser besserwissrar <person>
en best bestar <animal>
en best_man best_mannen best_män best_männen <role>
plural bestick besticken <thing>
en bestraffning bestraffningar <abstract>
en beställning beställningar <abstract>
en bestämmelse bestämmelser <text>
en beståndsdel beståndsdelar <thing>
en bestörtning [mass] <feeling>
en besvikelse besvikelser [countable mass] <feeling>
ett besvär besvär besvärs+ [countable mass] <abstract>
en besättning besättningar <group>
ett besök besök besöks+ <event>
en besökare besökare <person>
en besökstid besökstider <time>
plural besökstider <time>
ett betalkort betalkort <thing>
en betalning betalningar [countable mass] <money>
ett bete beten <thing>
en bete.tand <body> ~1/0
en beteckning beteckningar <text>
ett beteende beteenden beteende+ [countable mass] <abstract>
en betesmark betesmarker <place>
en betjäning [mass] <activity>
en betjänt betjänter <role>
en betong [mass] <substance>
en betoning [mass] <abstract>
en betraktare betraktare <person>
ett betsel <thing>
ett bett bett <event>
en betydelse betydelser [countable mass] <abstract> "vad något står för"
en betydelse.hur betydelsen - - [mass] <abstract> "hur viktigt det är" ~0.7/0
ett betyg betyg betygs+ <abstract>
en betänketid betänketider <time>
en beundran beundran - - [mass] <feeling>
en beundrare <person>
en bevakning [mass] <activity>
ett bevarande bevaranden bevarande+/bevarandes+ [mass] <activity> ~1/0
en bevattning [mass] <activity>
ett bevis bevis [countable mass] <abstract>
en bevisbörda bevisbördor [mass] <abstract>
ett bevismaterial bevismaterial [mass] <thing>
en bevisning [mass] <abstract>
ett bi bin <animal>
en bibel biblar <text>
en bibliografi bibliografier <text>
ett bibliotek bibliotek biblioteks+ <building>
en bibliotekarie bibliotekarier <role>
en biceps biceps <body>
ett bidrag bidrag bidrags+ <money> "ekonomiskt stöd"
ett bidrag.insats bidrag bidrags+ <abstract> "insats" ~0.7/0
en bieffekt bieffekter <abstract>
en biff biffar <food>
en biflod bifloder <place>
en bihåla <body>
en bikarbonat - [mass] <food>
en bikini bikinier <clothing>
en bikupa bikupor <thing>
en bil bilar <vehicle>
en bilaga bilagor <text>
en bilbrand bilbränder bilbrands+/bilbrand+ <event>
ett bilbälte bilbälten <thing>
en bild bilder <thing>
en bilderbok bilderböcker <text>
en bildning [mass] <abstract>
en bildskärm bildskärmar bildskärms+/bildskärm+ <device>
ett bildspel bildspel <text>
ett bildspråk bildspråk bildspråks+/bildspråk+ <abstract>
en bildtext bildtexter bildtexts+/bildtext+ <text>
ett bildäck bildäck bildäcks+/bildäck+ <thing>
en bilförare bilförare <role>
en bilförsäljare bilförsäljare <role>
en bilhandel bilhandeln - - [mass] <building>
en bilhandlare <role>
en bilist <role>
en biljard [mass] <activity>
en biljett biljetter <thing>
en biljettautomat biljettautomater <device>
ett biljettpris biljettpriser <money>
en biljon biljoner <unit>
en bilkrock bilkrockar bilkrocks+/bilkrock+ <event>
en bilkö bilköer <event>
en bilkörning [mass] <activity>
en bilmekaniker bilmekaniker <role>
en bilnyckel bilnycklar <thing>
en bilolycka bilolyckor <event>
en bilresa <event>
en bilsäljare bilsäljare <role>
en biltillverkare biltillverkare <role>
en biltrafik - [mass] <abstract>
en biltur bilturer <event>
en bilägare bilägare <role>
en binda <thing>
ett bindestreck bindestreck bindestrecks+/bindestreck+ <text>
en bingo [mass] <activity>
en bio bion biografer biograferna <building>
en biodlare biodlare <role>
en biogas biogaser [mass] <substance>
en biograf biografer <building>
en biografi biografier <text>
en biokemi [mass] <abstract>
en biolog biologer <role>
en biologi [mass] <abstract>
en biologisk_mångfald biologiska_mångfalden - - <abstract>
en biomassa biomassor [mass] <substance>
en biopsi <event>
en bioteknik [mass] <abstract>
en biprodukt biprodukter <abstract>
en bira [countable mass] <drink>
en biroll biroller <abstract>
en biskop biskopar biskops+ <role>
en bisonoxe bisonoxar <animal>
ett bistick <illness>
en bistro bistroer <building>
ett bistånd biståndet - - bistånds+ [mass] <abstract>
en bit bitar [measure] <thing>
en bitcoin bitcoin <money>
ett biträde <role>
en bitterhet [mass] <feeling>
en biverkning biverkningar <illness>
en bjudning <event>
en bjälke bjälkar <thing>
en björk björkar <plant>
ett björklöv björklöv björklövs+/björklöv+ <plant>
en björn björnar <animal>
ett björnbär björnbär björnbärs+ <food>
en björntjänst björntjänster <abstract>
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
ett blixtnedslag blixtnedslag <event>
ett block <thing>
ett block.stycke block <thing> "stort stycke" ~0.7/0
en blockad blockader <event>
en blockflöjt blockflöjter blockflöjts+/blockflöjt+ <thing>
ett blod [mass] <substance>
ett blodbad blodbad blodbads+/blodbad+ <event>
en blodbrist blodbrister [mass] <illness>
en blodförgiftning [countable mass] <illness>
en blodgivare <person>
en blodgrupp blodgrupper blodgrupps+/blodgrupp+ <abstract>
en blodigel blodiglar <animal>
en blodkropp blodkroppar blodkropps+/blodkropp+ <body>
ett blodkärl blodkärl blodkärls+/blodkärl+ <body>
ett blodomlopp <body>
en blodpropp blodproppar blodpropps+/blodpropp+ <illness>
ett blodprov blodprover blodprovs+/blodprov+ <event>
en blodpudding - [mass] <food>
ett blodsocker - [mass] <substance>
en blodsutgjutelse blodsutgjutelser <event>
ett blodtryck blodtrycket - - blodtrycks+ [mass] <abstract>
en blogg bloggar <text>
en bloggare <role>
ett blogginlägg blogginlägg blogginläggs+/blogginlägg+ <text>
en blombukett blombuketter <thing>
en blomkruka blomkrukor <thing>
en blomkål blomkålen - - blomkåls+ [mass] <food>
en blomlök blomlökar <plant>
en blomma blommor <plant>
en blomning <event>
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
en blygsamhet [mass] <abstract> ~1/0
ett bläck [mass] <substance>
en bläckfisk bläckfiskar <animal>
en bläckpenna bläckpennor <thing>
ett blåbär blåbär blåbärs+ <food>
en blåklint <plant>
ett blåmärke blåmärken <illness>
en blåmögelost blåmögelostar [countable mass] <food>
en blåsa blåsor <illness>
en blåslampa blåslampor <device>
en blåst - [mass] <substance> ~1/0
en blåtira <illness>
en blödning blödningar <illness>
en blöja blöjor <thing>
ett blötdjur blötdjur <animal>
en bnp bnp:n - - <money>
ett bo bon <place>
en boaorm boaormar <animal>
ett boardingkort boardingkort <thing>
en bock <animal>
en bod bodar <building>
en bodybuilding [mass] <activity>
ett boende boenden boende+ [countable mass] <place>
en bofink <animal>
en bogserbåt bogserbåtar <vehicle>
en bohem bohemer <role>
en boj <thing>
en boja <thing>
en bojkott bojkotter <event>
en bok böcker <text>
en bokaffär bokaffärer <building>
en bokcirkel bokcirklar <group>
en bokförare bokförare <role>
en bokföring [mass] <activity>
ett bokförlag bokförlag bokförlags+/bokförlag+ <group>
en bokhandel bokhandeln bokhandlar bokhandlarna <building>
en bokhandlare <role>
en bokhylla bokhyllor <furniture>
en bokmal bokmalar <role>
ett bokmärke bokmärken <thing>
en bokmässa <event>
en bokning bokningar <abstract>
en bokstav bokstäver bokstavs+ <text>
ett bokträd bokträd bokträds+/bokträd+ <plant>
ett bolag bolag bolags+ <group>
en boll bollar <thing>
ett bolån bolån bolåne+/bolån+/bolåns+ <money>
en bomb bomber <device>
ett bombardemang <event>
ett bombdåd bombdåd bombdåds+/bombdåd+ <event>
en bombning bombningar <event>
ett bombplan bombplan bombplans+/bombplan+ <vehicle>
en bomull bomullen - - bomulls+ [mass] <substance>
en bomullspinne <thing>
en bonde bönder <role>
en bonde.schack bönder <thing> "i schack" ~1.2/0
en bondgård bondgårdar bondgårds+/bondgård+ <place>
en bondlurk <role>
en boning <place>
en bonus bonusar <money>
ett bonusbarn bonusbarn <role>
en bonusmamma bonusmammor <role>
en bonuspappa bonuspappor <role>
en boom <event>
plural boots <clothing>
en boplats boplatser <place>
ett bord bord bords+/bord+ <furniture>
en bordell bordeller <building>
en bordsduk bordsdukar bordsduks+/bordsduk+ <thing>
ett bordsskick bordsskick bordsskicks+/bordsskick+ [mass] <abstract>
en bordsskiva bordsskivor <thing>
en bordtennis [mass] <activity>
en borg borgar <building>
en borgare <role>
en borgarklass borgarklasser [mass] <abstract>
en borgen borgen - - borgens+ [mass] <money>
en borgenär borgenärer <person>
en borgmästare borgmästare <role>
en borr borrar <device>
en borrmaskin borrmaskiner <device>
en borste borstar <thing>
ett bortalag bortalag bortalags+/bortalag+ <group>
en bortamatch bortamatcher bortamatchs+/bortamatch+ <event>
ett bortförande <event>
en bortförklaring <abstract>
en bortgång bortgångar bortgångs+/bortgång+ <event>
en boskap [mass] <animal>
en bosnier bosniern bosnier bosnierna <role>
en bostad bostäder bostads+ <building>
ett bostadsbidrag bostadsbidrag bostadsbidrags+/bostadsbidrag+ <money>
ett bostadsbolag bostadsbolag bostadsbolags+/bostadsbolag+ <group>
en bostadsbrist - [mass] <abstract>
ett bostadshus <building>
en bostadsmarknad bostadsmarknader <abstract>
ett bostadsområde bostadsområden <place>
en bostadspolitik - [mass] <abstract>
ett bostadspris bostadspriser <money>
en bostadsrätt bostadsrätter bostadsrätts+/bostadsrätt+ <place>
plural bostäder bostäderna <building>
en bosättare bosättare <person>
en bosättning bosättningar <place>
en botanik [mass] <abstract>
ett botemedel botemedlet botemedel botemedlen <substance>
en botten bottnen bottnar bottnarna <place>
en bottenvåning bottenvåningar <place>
en boulevard boulevarder <place>
en bourbon [mass] <drink>
en bourgogne bourgogner [countable mass] <drink>
en boutique boutiquer <building>
en bov bovar <person>
ett bovete bovetet - - [mass] <food>
en bowling bowlingen - - bowling+ [mass] <activity>
en box boxar <thing>
en boxare boxare <role>
en boxning [mass] <activity>
en bragd bragder <event>
ett brak <event>
plural brallor <clothing>
en brand bränder <event>
en brandbil brandbilar brandbils+/brandbil+ <vehicle>
en brandkår brandkårer brandkårs+/brandkår+ <group>
ett brandlarm brandlarm brandlarms+/brandlarm+ <device>
en brandman brandmannen brandmän brandmännen brandmans+/brandman+ <role>
en brandpost brandposter <thing>
en brandsläckare brandsläckare <device>
en brandstation brandstationer <building>
en brandtrappa <place>
en brandvarnare brandvarnare <device>
en brandvägg brandväggar brandväggs+/brandvägg+ <device>
en brandy [mass] <drink>
en brandövning <event>
en bransch branscher <abstract>
en brasa brasor <event>
en brasilianare brasilianare <role>
en braxen braxnar <animal>
ett bredband bredband bredbands+/bredband+ [mass] <abstract>
en bredd bredder <abstract>
en breddgrad breddgrader breddgrads+/breddgrad+ <abstract>
ett brev brev <text>
en brevbärare brevbärare <role>
en brevlåda brevlådor <thing>
ett brevpapper brevpappret/brevpapperet brevpapper brevpappren/brevpapperen [mass] <thing>
en brevvän brevvännen brevvänner brevvännerna brevväns+/brevvän+ <person>
en brevväxling [mass] <text>
en bricka brickor <thing> "visar vem man är" ~0.7/0
en bricka.bära brickor <thing> "att bära mat på"
en brieost brieostar [mass] <food>
en brigad brigader <group>
en brigadgeneral brigadgeneraler <role>
en brigg <vehicle>
en briljans [mass] <abstract>
en bris brisar <event>
en brist brister <abstract> "för lite av något"
en brist.fel brister <abstract> "fel" ~0.7/0
en bristning <event>
en brits britsar <thing>
en britt britter <role>
en brittsommar brittsommaren brittsomrar brittsomrarna <time>
en bro broar <building>
en broccoli [mass] <food>
en broder brodern bröder bröderna <man>
ett broderi [mass] <activity>
en broms bromsar <device>
en broms.insekt <animal> ~1/0
en bronkit bronkiter [countable mass] <illness>
ett brons [mass] <substance>
en bronsålder bronsåldrar <time>
en bror brodern bröder bröderna brors+ <man>
en brorsa brorsor <man>
en brorsdotter brorsdöttrar <woman>
en brorson brorsöner <man>
en brosch broscher <thing>
en broschyr broschyrer <text>
ett brosk [mass] <substance>
ett brott brott brotts+/brott+ <event>
ett brott.ben brott brotts+/brott+ <illness> "på ett ben" ~2/0
en brottare brottare <role>
ett brottmål brottmål brottmåls+/brottmål+ <abstract>
en brottning [mass] <activity>
en brottsbalk brottsbalkar brottsbalks+/brottsbalk+ <text>
en brottsbekämpning - [mass] <activity>
en brottslighet [mass] <activity>
en brottsling brottslingar <person>
ett brottsoffer brottsoffret brottsoffer brottsoffren <role>
en brottsplats brottsplatser <place>
ett brottsregister brottsregistret brottsregister brottsregistren <text>
en brownie brownier <food>
en browser browsrar <device>
en brud brudar <woman> "kvinna som gifter sig"
en brud.tjej brudar <woman> "tjej" ~1.2/0
en brudgum brudgummen brudgummar brudgummarna <man>
en brudklänning brudklänningar <clothing>
ett brudpar brudpar brudpars+/brudpar+ <group>
en brudtärna brudtärnor <woman>
ett bruk bruk bruks+/bruk+ [countable mass] <abstract>
en brukare <person>
en bruksanvisning bruksanvisningar <text>
en brunch bruncher <food>
en brunett brunetter <woman>
en brunn brunnar brunns+ <thing>
ett brunnslock brunnslock brunnslocks+/brunnslock+ <thing>
en brunsås brunsåser [mass] <food>
en brutalitet [mass] <abstract>
en brygga bryggor <place>
en bryggare bryggare <role>
ett bryggeri bryggerier <building>
ett bryggkaffe bryggkaffet bryggkaffe bryggkaffena [mass] <drink>
en brysselkål [mass] <food>
en brytböna <food>
en brytning brytningar <abstract>
en bräda brädor <thing>
ett brädspel brädspel <thing>
en brännare <device>
en brännboll brännbollar [mass] <activity>
en brännskada brännskador <illness>
ett brännsår brännsår <illness>
en brännugn brännugnar <thing>
ett brännvin brännviner [countable mass] <drink>
en brännässla brännässlor <plant>
ett bränsle bränslen bränsle+ [countable mass] <substance>
ett brätte <thing>
ett bråck [countable mass] <illness>
en brådska [mass] <abstract>
ett bråk bråk <event>
en bråkdel bråkdelar <abstract>
ett bråte [mass] <substance>
ett bröd bröd [countable mass] <food>
en brödkavel brödkavlar <thing>
ett brödraskap brödraskap <group>
en brödrost brödrostar <device>
ett bröllop bröllop bröllops+ <event>
en bröllopsdag bröllopsdagar bröllopsdags+/bröllopsdag+ <time>
en bröllopsklänning bröllopsklänningar <clothing>
en bröllopsresa bröllopsresor <event>
ett bröst bröst <body> "överkroppens framsida"
ett bröst.kvinna bröst <body> "på en kvinna" ~0.7/0
en bröstcancer [mass] <illness>
en bröstkorg bröstkorgar bröstkorgs+/bröstkorg+ <body>
en bröstmjölk - bröstmjölks+/bröstmjölk+ [mass] <substance>
ett bröstsim bröstsimmet - - [mass] <activity>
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
ett budgetförslag budgetförslag budgetförslags+/budgetförslag+ <text>
en budgivare budgivare <person>
en budgivning <event>
ett budord budord budords+/budord+ <text>
ett budskap <text>
en buffel bufflar <animal>
en buffert buffertar <thing>
en buffé bufféer <food>
en bugg buggar <abstract>
en bugning <event>
en buk bukar <body>
en bukett buketter [measure] <thing>
en bukspottkörtel bukspottkörtlar <body>
en bukt bukter <place>
en bula bulor <body>
en bulgariska [mass] <language> ~1/0
en bulimi [countable mass] <illness>
en buljong [mass] <food>
en buljongtärning <food>
en bulldogg bulldoggar <animal>
en bulldozer bulldozrar <vehicle>
en bulle bullar <food>
ett buller [mass] <abstract>
en bulletin bulletiner <text>
en bult bultar <thing>
en bumerang bumeranger <thing>
en bundsförvant bundsförvanter <person>
en bungalow bungalower <building>
en bunker bunkrar <building>
en bunt buntar [measure] <thing>
en bur burar <thing>
en burgare <food>
en burk burkar [measure] <thing>
en burka <clothing>
en burkmat [mass] <food>
en burrito burritos <food>
ett bus bus <event>
en business [mass] <abstract>
ett buskage buskage <plant>
en buske buskar <plant>
en buss bussar <vehicle>
en busschaufför busschaufförer <role>
en bussförare bussförare <role>
en busshållplats busshållplatser <place>
ett busskort busskort busskorts+/busskort+ <thing>
en busskur busskurer <place>
en busslinje busslinjer <place>
en bussresa bussresor <event>
en busstation busstationer <building>
en bussterminal bussterminaler <building>
en busstrafik - [mass] <abstract>
en butik butiker butiks+ <building>
ett butiksbiträde <role>
en butiksägare butiksägare <role>
en butler butlern butlrar butlrarna <man>
en by byar <place>
en bybo bybor <person>
en bygd bygder bygde+/bygd+/bygds+ <place>
ett byggande [mass] <activity> ~1/0
en byggarbetare <role>
en byggarbetsplats byggarbetsplatser <place>
en byggare byggare <role>
en byggbransch byggbranscher <abstract>
ett bygge byggen bygg+ <activity>
ett byggföretag byggföretag byggföretags+/byggföretag+ <group>
en byggjobbare <role>
en byggkloss <thing>
ett bygglov bygglov bygglovs+/bygglov+ <text>
en byggnad byggnader <building>
en byggnadsarbetare byggnadsarbetare <role>
en byggnadsställning <thing>
ett byggprojekt byggprojekt byggprojekts+/byggprojekt+ <abstract>
en byggsten byggstenar <thing>
en byracka <animal>
en byrå byråer <group> "förmedling"
en byrå.kontor byråer <group> "kontor" ~1.2/0
en byrå.möbel byråar <furniture> "möbel med lådor" ~0.7/0
en byråkrat byråkrater <role>
en byråkrati byråkratier [countable mass] <abstract>
en byrålåda byrålådor <furniture>
en byst byster <body>
ett byte byten bytes+/byts+/byte+/byt+ <animal> "fångst"
en byte.data byte bytes+/byt+/byte+/byts+ <unit> ~1/0
ett byte.utbyte byten bytes+/byts+/byte+/byt+ <event> "att byta"
en byxdress byxdresser <clothing>
plural byxor byxorna <clothing>
en bäck bäckar <place>
ett bäcken bäckenet bäcken bäckenen <body> ~1/0
en bäddsoffa <furniture>
en bägare <thing>
ett bälte bälten <clothing>
en bänk bänkar <furniture>
en bänkskiva <furniture>
ett bär bär <food>
en bärare <role>
en bärgningsbil bärgningsbilar bärgningsbils+/bärgningsbil+ <vehicle>
en bärnsten bärnstenen - - [mass] <substance>
en bärplockare <role>
en bärplockning [mass] <activity>
en bästis <person>
en bästsäljare <text>
en bättring [mass] <abstract>
en bäver bävrar <animal>
en båge bågar <thing>
en bågskytt bågskyttar bågskytts+/bågskytt+ <person>
ett bågskytte bågskytten bågskytte+/bågskytts+/bågskytt+ [mass] <activity>
ett bål.eld <event> "stor eld"
en bålgeting bålgetingar <animal>
en bår bårar <thing>
ett bårhus bårhus <place>
ett bås bås <place>
en båt båtar <vehicle>
ett båthus <building>
ett båtliv båtliv båtlivs+/båtliv+ [mass] <activity>
en bödel bödlar <role>
en bög <man>
en böld bölder [countable mass] <illness>
en bön böner <text>
en böna bönor <food>
en börda bördor <abstract>
en början början - - [countable mass] <time>
en börs börser <place>
en börs.portmonnä börser <thing> ~1/0
en bössa <device>
plural böter böterna <money>
en cabriolet cabrioleter <vehicle>
en cache cacher <device>
en cafeteria <building>
ett café caféer <building>
en camping campingar camping+ <place>
en campingplats campingplatser <place>
ett campus campus <place>
en cancer [mass] <illness>
en cannabis [mass] <substance>
en cappuccino cappuccino <drink>
en cash [mass] <money>
en cashewnöt cashewnötter <food>
ett casino <building>
en catering - catering+/caterings+ [mass] <activity>
en cayennepeppar cayennepepparn - - [mass] <food>
en cd cd:n cd:ar cd:arna <thing>
en cd-skiva cd-skivor <thing>
en ceder cedrar <plant>
en celiaki [countable mass] <illness>
ett celibat [mass] <abstract>
en cell celler <thing>
en cellgiftsbehandling cellgiftsbehandlingar [countable mass] <activity>
en cello cellor <thing>
en cellulosa [mass] <substance>
en cement [mass] <substance>
en censur [mass] <abstract>
en cent cent <unit>
ett center <place>
en centimeter centimeter <unit>
en central centraler <place> ~1/0
en centralbank centralbanker centralbanks+/centralbank+ <group>
en centralstation centralstationer <place>
en centralvärme - [mass] <abstract>
ett centrum centrum centrum centrumen <place>
en ceremoni ceremonier <event>
en certifiering certifieringar <abstract>
ett certifikat certifikat <text>
en champagne champagnen - - champagne+ [mass] <drink>
en champinjon champinjoner <plant>
en chans chanser <abstract>
en chansning <event>
en charm [mass] <abstract>
en charmör <role>
en charterresa <event>
ett chassi <thing>
en chatt chattar <text>
en chaufför chaufförer <role>
en check checkar <money>
en checklista checklistor <text>
en cheddarost cheddarostar [mass] <food>
en cheerleader cheerleaders <role>
en cheeseburgare <food>
en cheesecake cheesecakes [countable mass] <food>
en chef chefer chefs+/chef+ <role>
en chefredaktör chefredaktörer <role>
ett chiffer <text>
en chihuahua <animal>
en chili [mass] <food>
ett chip chippet chip chippen <device>
ett chips chips <food>
en chock chocker <feeling>
en choklad [countable mass] <food>
en chokladbit chokladbitar chokladbits+/chokladbit+ <food>
en chokladboll chokladbollar chokladbolls+/chokladboll+ <food>
en chokladkaka chokladkakor <food>
en chokladtårta chokladtårtor [countable mass] <food>
en cider [mass] <drink>
en cigarett cigaretter <thing>
en cigarr cigarrer <thing>
en cigg cigg <food>
en cirkel cirklar <abstract>
en cirkulation [mass] <abstract>
en cirkus cirkusar <event>
ett citadell <building>
ett citat citat <text>
ett citationstecken citationstecknet citationstecken citationstecknen <abstract>
ett citattecken citattecken <text>
en citering citeringar <text>
en citron citroner <food>
en citrusfrukt citrusfrukter <food>
ett city [mass] <place>
en civilbefolkning civilbefolkningar <group>
en civilingenjör civilingenjörer civilingenjörs+/civilingenjör+ <role>
en civilisation civilisationer <group>
ett civilkurage [mass] <abstract>
en civilperson civilpersoner <person>
ett civilsamhälle civilsamhällen <group>
ett civilstånd civilstånd [mass] <abstract>
en clown clowner <role>
en coach coacher <role>
en coachning [mass] <activity>
en cockpit cockpitar <place>
en cocktail cocktailar <drink>
en cola color [countable mass] <drink>
ett collage collage <text>
ett college college college+ <building>
en collegetröja collegetröjor <clothing>
en collie collier <animal>
en colombian colombianer <role>
en comeback comebacker <event>
en community communityn communityer communityerna <group>
en container containrar <thing>
en copyright [mass] <abstract>
ett coronavirus coronavirus <illness>
en country [mass] <activity>
en countrymusik [mass] <activity>
en couscous [mass] <food>
en cover covers <text>
en cowboy cowboyer <role>
en cricket [mass] <activity>
en cricketspelare cricketspelare <role>
en croissant croissanter <food>
en cup cuper <event>
en cupcake cupcakes <food>
en curling curlingar curling+/curlings+ [mass] <activity>
en curry [mass] <food>
en cyanid cyanider [mass] <substance>
en cyborg cyborger <device>
en cykel cyklar <vehicle>
en cykel.period cykler <abstract> "återkommande förlopp" ~2/0
en cykelbana cykelbanor <place>
en cykelhjälm cykelhjälmar cykelhjälms+/cykelhjälm+ <clothing>
ett cykellås <thing>
en cykelpump cykelpumpar <thing>
en cykeltur cykelturer <event>
en cykelväg cykelvägar <place>
en cykling [mass] <activity>
en cyklist cyklister <role>
en cyklon cykloner <event>
en cylinder cylindrar <thing>
en cyniker cyniker <role>
en cynism [mass] <abstract>
en cypress cypresser <plant>
en cysta <illness>
en dadel dadlar <food>
en dag dagar <time>
ett dagblad dagblad dagblads+/dagblad+ <text>
en dagbok dagböcker dagboks+ <text>
en dagg [mass] <substance>
en daggmask daggmaskar <animal>
ett dagis dagis <place>
en dagisfröken dagisfröken dagisfröknar dagisfröknarna <role>
en dagjämning <event>
en dagordning dagordningar <text>
plural dagsböter <money>
ett dagsljus [mass] <abstract>
en dagstidning dagstidningar <text>
en dagsutflykt dagsutflykter dagsutflykts+/dagsutflykt+ <event>
en dagtid dagtidar dagtids+/dagtid+ [mass] <time>
en dahlia <plant>
en dal dalar <place>
en dalgång dalgångar dalgångs+/dalgång+ <place>
en dam damer <woman>
en damask damasker <clothing>
en damfotboll damfotbollar damfotbolls+/damfotboll+ [mass] <activity>
ett damlag damlag damlags+/damlag+ <group>
en damm dammar <place> "liten sjö"
ett damm.fin [mass] <substance> "fin smuts"
en damm.fördämning dammar <building> "som dämmer upp" ~1/0
en dammråtta dammråttor <thing>
en dammsugare dammsugare <device>
en dammsugning [mass] <activity>
plural damunderkläder damunderkläderna <clothing>
en dans danser [countable mass] <activity>
en dansare dansare <role>
ett dansband dansband dansbands+/dansband+ <group>
ett dansgolv dansgolv dansgolvs+/dansgolv+ <place>
en dansk danskar <role>
en danska [mass] <language>
en darrning <event>
en dart [mass] <activity>
en dartpil dartpilar dartpils+/dartpil+ <thing>
ett dass <building>
plural data datan <abstract>
en dataanalytiker dataanalytiker <role>
en databas databaser <thing>
ett datacenter <building>
ett dataintrång <event>
ett dataspel dataspel <activity>
en datateknik datatekniker [mass] <abstract>
en datavetenskap [mass] <abstract>
en datering <event>
en dator datorer <device>
ett datorprogram datorprogrammet datorprogram datorprogrammen datorprograms+/datorprogram+ <device>
ett datorspel datorspel datorspels+/datorspel+ <activity>
ett datorspelande - [mass] <activity>
ett datum datum <time>
en deadline deadliner <time>
en deal <event>
ett debacle debacle <event>
en debatt debatter <event>
en debattartikel debattartiklar <text>
en debattör <role>
en debut debuter <event>
ett debutalbum debutalbum <text>
en debutroman debutromaner debutromans+/debutroman+ <text>
en december - - - [mass] <month>
ett decennium decenniet decennier decennierna <time>
en decibel decibelen decibel decibelen <unit>
en deciliter deciliter <unit>
ett decilitermått <thing>
en decimal decimaler <abstract>
en decimeter decimeter <unit>
en deckare deckare <text>
en defekt defekter <abstract>
en defibrillator defibrillatorer <device>
en definition definitioner <text>
en deg degar [countable mass] <food>
en degel deglar <thing>
en dejt dejter <event>
en dejt.person dejter <person> ~2/0
en dejtingsajt dejtingsajter <text>
en dekan dekaner <role>
en deklaration <text>
en dekor dekorer <thing>
en dekoration dekorationer <thing>
ett dekret dekret <text>
en del delar <abstract>
en delaktighet [mass] <abstract>
en delegat delegater <role>
en delegation delegationer <group>
en delfin delfiner <animal>
en delikatess delikatesser <food>
en delikatessbutik delikatessbutiker <building>
en delmängd delmängder delmängds+/delmängd+ <abstract>
en delning <event>
en delstat delstater delstats+ <place>
ett delta <place> ~1/0
ett deltagande [mass] <activity>
en deltagare deltagare <person>
ett deltidsarbete deltidsarbeten [mass] <activity>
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
en deportation <event>
en depression depressioner [countable mass] <illness>
en depå depåer <building>
ett derby <event>
ett derivat <abstract>
en desertör <person>
en design designer [countable mass] <abstract>
en designer designer <role>
en desinformation [mass] <text>
en desperation [mass] <feeling>
en dessert desserter <food>
en destillation <event>
ett destilleri <building>
en destination destinationer <place>
en detalj detaljer <abstract>
plural detaljer <abstract> ~1/0
en detaljhandel detaljhandeln - - detaljhandels+ [mass] <activity>
en detektiv detektiver <role>
en detektor detektorer <device>
en detonation <event>
en devis deviser <text>
en diabetes [mass] <illness>
en diabetiker diabetiker <role>
ett diadem <thing>
en diafragma <body>
en diagnos diagnoser <abstract>
en diagnostik [mass] <abstract>
ett diagram diagrammet diagram diagrammen <text>
en diakon diakoner <role>
en dialekt dialekter <abstract>
en dialog dialoger <text>
en dialys dialyser <event>
en diamant diamanter <thing>
en diameter diametrar <abstract>
en diarré [mass] <illness>
en diaspora <group>
en diesel dieseln - - [mass] <substance>
en diet dieter <food>
en dietist <role>
en differentiering <event>
en difteri [countable mass] <illness>
en digitalisering [mass] <activity>
en digitalkamera digitalkameror <device>
en dignitär dignitärer <role>
ett dike diken dikes+/diks+/dike+/dik+ <place>
en dikotomi <abstract>
en dikt dikter <text>
en diktare diktare <role>
en diktator diktatorer <role>
en diktatur diktaturer <abstract>
en diktsamling diktsamlingar <text>
en dildo dildor <thing>
ett dilemma dilemman <abstract>
en diligens <vehicle>
en dill [mass] <food>
en dimension dimensioner <abstract>
en dimma dimmor [countable mass] <substance>
en dinosaurie dinosaurier <animal>
en diod dioder <thing>
en dioxid dioxider [mass] <substance>
ett diplom diplom <text>
en diplomat diplomater <role>
en diplomati [mass] <abstract>
ett direktflyg direktflyg <vehicle>
ett direktiv direktiv <text>
ett direktorat <group>
en direktsändning direktsändningar <event>
en direktör direktörer direktörs+ <role>
en dirigent dirigenter <role>
ett dis [mass] <substance>
en disciplin [mass] <abstract>
ett disco [mass] <activity>
en disk diskar <furniture> "i en butik"
en disk.smutsigt disken - - [mass] <thing> "smutsigt porslin" ~0.7/0
en diskborste <thing>
ett diskbråck diskbråck diskbråcks+/diskbråck+ <illness>
en diskho diskhoar <furniture>
en diskmaskin diskmaskiner <device>
ett diskmedel diskmedel [countable mass] <substance>
en diskning [mass] <activity>
ett diskotek <building>
en diskretion [mass] <abstract>
en diskriminering [mass] <activity>
ett diskställ diskställ <thing>
en disktrasa <thing>
en diskurs diskurser <abstract>
en diskus <thing>
en diskussion diskussioner <event>
ett diskussionsforum diskussionsforumet diskussionsforum diskussionsforumen <place>
ett diskvatten [mass] <substance>
en dispens <abstract>
en display displayer <device>
en disposition <abstract>
en dispyt dispyter <event>
en distans <abstract>
ett distansarbete - [mass] <activity>
en distraktion distraktioner <abstract>
en distribution [mass] <activity>
en distributör <role>
ett distrikt distrikt distrikts+/distrikt+ <place>
en diva <woman>
en division divisioner <group>
en djungel djungler <place>
ett djup djup <abstract>
en djuphavsforskare djuphavsforskare <role>
ett djur djur <animal>
en djuraffär djuraffärer <building>
en djurart djurarter djurarts+/djurart+ <abstract>
ett djurförsök djurförsök djurförsöks+/djurförsök+ <event>
ett djurhem <building>
en djurhållning [mass] <activity>
ett djurliv djurliv djurlivs+/djurliv+ [mass] <animal>
en djurpark djurparker djurparks+/djurpark+ <place>
ett djurplågeri [mass] <abstract>
en djurskötare <role>
en djävul djävulen djävlar djävlarna djävuls+ <person>
ett dna dna:t - - <substance>
en docent docent <role>
en docka dockor <thing>
ett dockskåp dockskåp <thing>
en doft dofter <abstract>
ett doftljus doftljus <thing>
en dogm dogmer <abstract>
en doktor doktorer doktors+ <role>
en doktorand doktorander <role>
en doktorsavhandling doktorsavhandlingar <text>
en doktorsexamen doktorsexamen doktorsexamina doktorsexamina <abstract>
en doktrin doktriner <abstract>
ett dokument dokument <text>
en dokumentation [mass] <text>
en dokumentär dokumentärer <text>
en dokumentärfilm dokumentärfilmer dokumentärfilms+/dokumentärfilm+ <text>
en dokusåpa <text>
en dolk dolkar <thing>
en dollar dollarn dollar dollarna <unit>
en dom domen domar domarna dom+/doms+ <abstract>
en domare domare <role>
en domedag domedagar domedags+/domedag+ <time>
en domherre <animal>
en dominans [mass] <abstract>
en domkyrka domkyrkor domkyrko+ <building>
ett domslut domslut domsluts+/domslut+ <text>
en domstol domstolar domstols+ <group>
ett domstolsbeslut domstolsbeslut domstolsbesluts+/domstolsbeslut+ <abstract>
en domän domäner <abstract>
en donation donationer <money>
en donator donatorer <person>
ett dop dop <event>
ett dopamin [mass] <substance>
en dopning [mass] <activity>
ett dopp dopp <event>
en dos doser <unit>
en dosa <thing>
en dosering doseringar <abstract>
en dotter döttrar <woman>
ett dotterbolag dotterbolag dotterbolags+/dotterbolag+ <group>
en dotterdotter dotterdöttrar <woman>
en dotterson dottersöner <man>
en dovhjort dovhjortar <animal>
ett drag drag <event> "i spel"
ett drag.luft draget - - [mass] <event> "luftström" ~1.2/0
ett drag.egenskap drag <abstract> "kännetecken" ~0.7/0
en dragkamp dragkamper <event>
en dragkedja dragkedjor <thing>
en dragning <event>
en dragningskraft dragningskrafter dragningskrafts+/dragningskraft+ [countable mass] <abstract>
ett dragspel dragspel dragspels+ <thing>
en drake drakar <animal> "eldsprutande odjur"
en drake.flygande drakar <thing> "flygande leksak" ~0.7/0
ett drama dramer [countable mass] <text>
en dramatik - [mass] <abstract>
en dramatiker dramatiker <role>
ett draperi <thing>
en drejskiva drejskivor <device>
en dressing dressingar [countable mass] <food>
en dressyr dressyrer [mass] <activity>
en dricks [mass] <money>
ett dricksvatten [mass] <drink>
en drift [mass] <abstract>
ett driftstopp driftstopp driftstopps+/driftstopp+ <time>
en drink drinkar <drink>
en drivkraft drivkrafter <abstract>
en drog droger <substance>
en droghandel droghandeln - - [mass] <activity>
ett drogmissbruk drogmissbruket - - [mass] <illness>
en droppe droppar [measure] <thing>
en drottning drottningar drottning+ [kind=role] <woman>
en druid druider <role>
en drunkning <event>
en druva druvor <food>
en dryck drycker <drink>
en dräkt dräkter <clothing>
en dränering [mass] <activity>
en dräng <role>
ett dråp <event>
en dröm drömmen drömmar drömmarna <abstract>
ett drömjobb drömjobb drömjobbs+/drömjobb+ <abstract>
en drömvärld drömvärldar drömvärlds+/drömvärld+ <place>
en drönare drönare <device>
en dubbelgångare <role>
ett dubbelliv dubbelliv <abstract>
en dubbelmacka dubbelmackor <food>
en dubbelmoral dubbelmoraler [countable mass] <abstract>
ett dubbelmord dubbelmord <event>
ett dubbelrum dubbelrummet dubbelrum dubbelrummen <place>
en dubbelsäng dubbelsängar <furniture>
en duell dueller <event>
en duett duetter <text>
ett duggregn [mass] <substance>
en duk dukar <thing>
en dumbom dumbommar <person>
en dumhet dumheter [countable mass] <abstract>
ett dumhuvud dumhuvudet dumhuvuden dumhuvudena <role>
en dumskalle <role>
en dunge dungar <place>
en dunjacka <clothing>
ett dunkel [mass] <abstract> ~1/0
en dunkudde dunkuddar <thing>
en duns dunsar <event>
ett duntäcke duntäcken <thing>
en duo duor <group>
en dur [mass] <abstract>
ett durkslag durkslag <thing>
en dusch duschar <thing>
ett duschdraperi <thing>
en duschtvål - duschtvåls+/duschtvål+ [mass] <substance>
ett dussin dussin [measure] <unit>
en duva duvor <animal>
en dvd dvd:n dvd:er dvd:erna <thing>
en dvärg dvärgar <person>
en dygd dygder <abstract>
ett dygn dygn dygns+/dygn+ <time>
en dygnsrytm dygnsrytmer dygnsrytms+/dygnsrytm+ <abstract>
ett dyk dyk <event> ~1/0
en dykare dykare <role>
en dykning [mass] <activity>
en dyna <thing>
en dynamik [mass] <abstract>
en dynamit [mass] <substance>
en dynamo dynamor <device>
en dynasti dynastier <group>
en dynga [mass] <substance>
en dyrk <thing>
en dyrkan dyrkan - - [mass] <abstract>
en dysenteri [countable mass] <illness>
en dysfunktion [mass] <illness>
en dyslektiker dyslektiker <role>
en dyslexi [mass] <illness>
en dysterhet [mass] <abstract> ~1/0
en dystopi <abstract>
ett däck däck <thing> "på hjul"
ett däck.fartyg däck <place> "på ett fartyg" ~0.7/0
ett däggdjur däggdjur däggdjurs+ <animal>
ett dåd <event>
en dåre dårar <person>
en dårskap dårskaper [countable mass] <abstract>
en dåtid [mass] <time>
en död döden - - döds+/död+ [mass] <event>
ett dödande <event> ~1/0
en dödlig dödlige dödliga dödliga <role> ~1/0
en dödlighet [mass] <abstract>
ett dödläge dödlägen <abstract>
ett dödsbo dödsbon <money>
en dödsbädd dödsbäddar <furniture>
ett dödsfall dödsfall dödsfalls+/dödsfall+ <event>
en dödshjälp dödshjälpar dödshjälps+/dödshjälp+ [mass] <abstract>
ett dödshot dödshot dödshots+/dödshot+ <text>
ett dödsoffer dödsoffret dödsoffer dödsoffren <person>
en dödsolycka dödsolyckor <event>
en dödsorsak dödsorsaker dödsorsaks+/dödsorsak+ <abstract>
en dödsruna <text>
ett dödsstraff dödsstraff dödsstraffs+/dödsstraff+ [countable mass] <abstract>
en dörr dörrar <thing>
ett dörrhandtag dörrhandtag dörrhandtags+/dörrhandtag+ <thing>
en dörrklocka dörrklockor <device>
en dörrmatta dörrmattor <thing>
en dörrvakt dörrvakter dörrvakts+/dörrvakt+ <role>
en dörröppning dörröppningar <place>
en e-bok e-böcker <text>
en e-post [mass] <text>
en e-postadress e-postadresser <text>
en ebenholts [mass] <substance>
en ebola ebolor ebola+/ebol+/ebole+/ebolo+ [mass] <illness>
en ed eder <text>
en effekt effekter <abstract>
en effektivitet [mass] <abstract>
en efterfest efterfester <event>
en efterforskning <event>
en efterfrågan efterfrågan - - [mass] <abstract>
en efterföljare <role>
en eftergift eftergifter eftergifts+/eftergift+ <abstract>
en efterklokhet [mass] <abstract>
en efterkrigstid efterkrigstider efterkrigstids+/efterkrigstid+ <time>
en efterlevnad [mass] <abstract>
en eftermiddag eftermiddagar eftermiddags+ <time>
ett efternamn efternamn efternamns+/efternamn+ <abstract>
en efterrätt efterrätter efterrätts+/efterrätt+ [countable mass] <food>
en eftersläpning <abstract>
en eftersmak eftersmaker eftersmaks+/eftersmak+ <abstract>
ett efterspel efterspel <abstract>
en eftertanke [mass] <abstract>
en efterträdare efterträdare <person>
en eftervärld eftervärldar eftervärlds+/eftervärld+ [mass] <group>
en egendom egendomar [countable mass] <thing>
en egenföretagare egenföretagare <role>
en egenhet <abstract>
ett egenintresse egenintressen [mass] <abstract>
en egenskap egenskaper <abstract>
en egentid egentider [mass] <abstract>
ett egenvärde egenvärden [mass] <abstract>
ett eget_kapital egna_kapitalet - - <money>
en egg eggar <thing>
ett ego egon <abstract>
en egoism [mass] <abstract>
en egoist <role>
en egyptier egyptiern egyptier egyptierna <role>
en ejder ejdrar <animal>
en ek ekar [countable mass] <plant>
ett eko ekon <event>
ett ekollon ekollon <plant>
ett ekolod <device>
en ekologi [mass] <abstract>
en ekonom ekonomer <role>
en ekonomi ekonomier <abstract>
en ekorre ekorrar <animal>
ett ekosystem ekosystemet ekosystem ekosystemen <place>
ett eksem [countable mass] <illness>
en ekvation ekvationer <abstract>
en ekvator [mass] <place>
en el elen - - [mass] <substance>
en elasticitet [mass] <abstract>
ett elavbrott elavbrott <event>
en elbil elbilar <vehicle>
en elcykel elcyklar <vehicle>
en eld eldar [countable mass] <substance>
en eldfluga eldflugor <animal>
en eldkastare <device>
ett eldklot eldklot eldklots+/eldklot+ <thing>
en eldkraft eldkrafter eldkrafts+/eldkraft+ [mass] <abstract>
en eldstad eldstaden eldstäder eldstäderna eldstads+/eldstad+ <furniture>
en eldstrid eldstrider <event>
en eldsvåda eldsvådor <event>
en elefant elefanter <animal>
en elegans [mass] <abstract>
en elektor elektorer <role>
en elektricitet [mass] <substance>
en elektriker elektriker <role>
en elektrod elektroder <device>
en elektron elektroner <thing>
en elektronik [mass] <device>
en elektroteknik elektrotekniker [mass] <abstract>
ett element element <abstract> "beståndsdel" ~0.3/0
ett element.värmer element <device> "värmer ett rum" ~0.3/0
en elev elever <role>
ett elfel elfel <event>
ett elfenben elfenbenet - - elfenbens+ [mass] <substance>
ett elföretag elföretag <group>
en elgitarr elgitarrer <thing>
en eliminering elimineringar <event>
en elit eliter <group>
en elitidrottare elitidrottare <role>
ett elixir [countable mass] <drink>
en elmotor elmotorer <device>
ett elnät elnät elnäts+/elnät+ <device>
en elpistol elpistoler <device>
en elproduktion elproduktionen - - [mass] <activity>
en elräkning <money>
en elsparkcykel elsparkcyklar <vehicle>
ett elsystem elsystem <device>
ett eluttag eluttag <thing>
ett elände [mass] <abstract>
en emalj [mass] <substance>
ett embargo <abstract>
ett emblem emblem <thing>
ett embryo <animal>
en emigrant <role>
en emigration <event>
ett emirat <place>
en emoji emojier <thing>
en empati [mass] <feeling>
en emu emuer <animal>
ett enande <event> ~1/0
en enbuske enbuskar <plant>
en encyklopedi encyklopedier <text>
en energi [mass] <abstract>
en energidryck energidrycker energidrycks+/energidryck+ [countable mass] <drink>
en energikälla energikällor <abstract>
ett engagemang [countable mass] <abstract>
en engelska engelskan - - engelska+/engelsk+ [mass] <language>
en engelsklärare engelsklärare <role>
en engelsman engelsmannen engelsmän engelsmännen <role>
ett engångsligg <event>
en enhet enheter <abstract>
en enhetschef enhetschefer enhetschefs+/enhetschef+ <role>
en enhjuling enhjulingar <vehicle>
en enhörning enhörningar <animal>
en enighet [mass] <abstract>
en enkelbiljett enkelbiljetter <thing>
en enkelhet [mass] <abstract>
ett enkelrum enkelrummet enkelrum enkelrummen <place>
en enkelsäng <furniture>
en enklav enklaver <place>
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
en entropi [mass] <abstract>
en entré entréer <place>
en entusiasm [mass] <feeling>
en entusiast entusiaster <person>
en envishet [mass] <abstract>
ett enzym enzymer <substance>
en enäggstvilling enäggstvillingar <person>
ett epicentrum epicentret epicentrum epicentren <place>
en epidemi epidemier <event>
en epidemiologi [mass] <abstract>
en epilepsi [mass] <illness>
en epilog epiloger <text>
en episod episoder <text>
ett epitet <text>
en epok epoker <time>
ett epos <text>
en era eror <time>
ett erbjudande erbjudanden <abstract>
en erektion erektioner <event>
en eremit eremiter <role>
en erfarenhet erfarenheter [countable mass] <abstract>
ett erkännande erkännanden <abstract> "uppskattning"
ett erkännande.medge erkännanden <text> "att medge skuld" ~0.7/0
en erosion [mass] <event>
en ersättare ersättare <person>
en ersättning ersättningar [countable mass] <money>
en ersättning.ställe ersättningar <thing> "något i stället för annat" ~0.7/0
en erövrare <role> ~1/0
en erövring erövringar <event>
en eskort eskorter <group>
en esperanto [mass] <language>
en espresso espresso <drink>
ett ess <thing>
en essens <abstract>
en essä essäer <text>
en est ester <role>
en estet esteter <role>
en estetik [mass] <abstract>
en estniska [mass] <language>
en etablering <event>
ett etablissemang <group>
en etanol [mass] <substance>
en etapp etapper <time>
en eter etern - - [mass] <substance>
en etik [mass] <abstract>
en etikett etiketter etiketts+ <thing>
en etnicitet etniciteter <abstract>
ett etos <abstract>
en etta <abstract>
en etta.lägenhet ettor <building> "lägenhet" ~0.5/0
en ettåring <person>
en etymologi [mass] <abstract>
en eufemism eufemismer <abstract>
en eufori [mass] <feeling>
en eukalyptus <plant>
en euro euro <money>
en europé européer <role>
en evakuering evakueringar <event>
en evangelist <role>
ett evangelium evangeliet evangelier evangelierna evangelie+ <text>
ett evenemang evenemang <event>
ett event <event>
en eventualitet <abstract>
en evidens [mass] <abstract>
en evighet evigheter <time>
en evolution [mass] <abstract>
en evolutionsteori evolutionsteorier <abstract>
ett ex ex <person>
en examen examen examina examina examens+ <abstract>
ett examensarbete examensarbeten <text>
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
ett extrajobb extrajobb extrajobbs+/extrajobb+ <activity>
ett extranummer extranumret extranummer extranumren <event>
en extranyckel extranycklar <thing>
ett extrapris extrapriser <money>
ett extremfall <abstract>
en extremhöger extremhögern - - [mass] <group>
en extremism [mass] <abstract>
en extremist <role>
en extremvänster extremvänstern - - [mass] <group>
en eyeliner eyeliner [mass] <substance>
en fabel fabler <text>
en fabrik fabriker fabriks+ <building>
en facilitet <abstract>
ett facit facit facit faciten <text>
ett fack fack <thing> "för förvaring"
ett fack.förening fack <group> "fackförening"
ett fackförbund fackförbund fackförbunds+/fackförbund+ <group>
en fackförening fackföreningar <group>
en fackla facklor <thing>
en facklitteratur - [mass] <abstract>
en fackman fackmannen fackmän fackmännen fackmans+/fackman+ <role>
en fadder faddrar <role>
en fader fadern fäder fäderna <man>
ett faderskap [mass] <abstract>
en fagott fagotter <thing>
en faktor faktorer <abstract>
ett faktum faktumet fakta faktana <abstract>
en faktura fakturor faktura+/faktur+/fakture+/fakturo+ <text>
en fakultet fakulteter <group>
en falafel falaflar <food>
en falk falkar <animal>
ett fall fall <abstract> "exempel, ärende"
ett fall.ramla fall <event> "att ramla" ~0.7/0
en fallenhet [mass] <abstract>
en fallgrop fallgropar fallgrops+/fallgrop+ <abstract>
en fallskärm fallskärmar fallskärms+ <thing>
en fallskärmshoppning [mass] <activity>
en fallskärmsjägare fallskärmsjägare <role>
ett falsklarm falsklarm <event>
en falukorv falukorvar <food>
en familj familjer familje+/familj+/familjs+ <group>
ett familjeföretag familjeföretag <group>
ett familjehem familjehem <group>
en familjehemlighet familjehemligheter <abstract>
ett familjeliv familjelivet - - [mass] <abstract>
en familjemedlem familjemedlemmen familjemedlemmar familjemedlemmarna <person>
en familjetradition familjetraditioner <abstract>
en famn <body>
ett fan fans <person>
en fana <thing>
en fanatiker fanatiker <person>
en fanatism [mass] <abstract>
ett faner faneret - - [mass] <substance>
en fanfar fanfarer fanfars+/fanfar+ <event>
en fantasi fantasier [countable mass] <abstract>
en fantasivärld fantasivärldar fantasivärlds+/fantasivärld+ <place>
en fantast fantaster <role>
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
en farkost farkoster <vehicle>
en farm farmer <place>
en farmaceut farmaceuter <role>
en farmakologi [mass] <abstract>
en farmor farmorn/farmodern farmödrar farmödrarna [kind=role] <woman>
en fars farser <event>
en farsa farsor <man>
en farstu farstur <place>
en fart farter [countable mass] <abstract>
ett fartgupp <thing>
ett fartyg fartyg fartygs+ <vehicle>
ett farväl farväl <event>
en fas faser <time>
en fasa fasor <feeling>
en fasad fasader <building> ~1/0
en fasan fasaner <animal>
en fascination [mass] <feeling>
en fascism [mass] <abstract>
en fascist <role>
en fast_telefon fasta_telefonen fasta_telefoner fasta_telefonerna <thing>
en faster fastrar [kind=role] <woman>
en fastighet <abstract>
ett fastighetsbolag fastighetsbolag fastighetsbolags+/fastighetsbolag+ <group>
en fastighetsmäklare fastighetsmäklare <role>
en fastighetsskatt fastighetsskatter fastighetsskatts+/fastighetsskatt+ <money>
en fastighetsägare fastighetsägare <role>
ett fastland fastland fastlands+/fastland+ [mass] <place>
ett fat fat <thing> "att lägga mat på"
ett fat.tunna fat [measure] <thing> "tunna" ~1/0
plural fattiga_riddare fattiga_riddarna <food>
en fattigdom [mass] <abstract>
en fattiglapp <role>
en fattning - [mass] <feeling>
en fatöl - [mass] <drink>
en fauna [mass] <animal>
en favorit favoriter <thing>
en favoritbok favoritböcker favoritboks+/favoritbok+ <text>
en favoritfilm favoritfilmer favoritfilms+/favoritfilm+ <text>
en favoritfärg favoritfärger favoritfärgs+/favoritfärg+ <abstract>
en favoritlåt favoritlåtar favoritlåts+/favoritlåt+ <text>
en favoritmat [mass] <food>
ett favoritämne favoritämnen <abstract>
en favör favörer <abstract>
ett fax fax <text>
en fe feer <person>
en feber [mass] <illness>
en februari - - - [mass] <month>
en federation federationer <group>
en feedback [mass] <text>
en feghet [mass] <abstract> ~1/0
en fegis fegisar <person>
en fejd fejder <event>
ett fel fel <abstract>
en felaktighet <abstract>
en felbehandling [mass] <activity>
en felberäkning felberäkningar <abstract>
ett felslut felslut felsluts+/felslut+ <abstract>
en felstavning <text>
ett felsteg felsteg felstegs+/felsteg+ <abstract>
en felsägning <event>
en femhörning femhörningar <thing>
en feminism [mass] <abstract>
en feminist feminister <role>
en femma <abstract>
en femtedel femtedelar <abstract>
ett femtiotal femtiotal <time>
en femåring <person>
en fena fenor <body>
en fenix <animal>
ett fenomen fenomenet fenomen fenomenen <abstract>
en fertilitet [mass] <abstract>
en fest fester <event>
en festival festivaler <event>
en festlighet <event> ~1/0
en festmåltid festmåltider festmåltids+/festmåltid+ <event>
en fetaost fetaostar [mass] <food>
en fetisch fetischer <abstract>
en fetma fetman - - fetma+ [mass] <illness>
ett fett fetter [countable mass] <substance>
en fetthalt fetthalter <abstract>
ett fetto <role>
ett fiasko fiaskon <event>
en fiber fibrer <substance>
en fibros fibroser [mass] <illness>
en ficka fickor <thing>
en fickkniv fickknivar fickknivs+/fickkniv+ <thing>
en ficklampa ficklampor <device>
en fickpeng fickpengar fickpengs+/fickpeng+ [countable mass] <money>
en ficktjuv ficktjuvar ficktjuvs+/ficktjuv+ <person>
ett fickur <thing>
en fiende fiender fiende+ <person>
en fiendskap fiendskaper [mass] <abstract>
en fientlighet [mass] <feeling>
en fight fighter <event>
en figur figurer <abstract>
ett fik fik <building>
en fika fikor fika+/fik+/fike+/fiko+ [countable mass] <event> ~0.5/0
en fikapaus fikapauser <event>
en fikarast fikaraster <time>
ett fikarum fikarummet fikarum fikarummen <place>
ett fikon fikon <food>
en fiktion [mass] <text>
en fil filer <text> "i datorn"
en fil.verktyg filar <device> "verktyg" ~2/0
en fil.körfält filer <place> "körfält" ~1/0
en fil.mjölk [mass] <food> ~1/0
en filantrop filantroper <role>
en filantropi [mass] <abstract>
en fildelning [mass] <activity>
en filial filialer <group>
en film filmer <text>
en filmatisering <event>
en filmfestival filmfestivaler <event>
en filmjölk filmjölkar filmjölks+/filmjölk+ [mass] <food>
ett filmklipp filmklipp filmklipps+/filmklipp+ <text>
en filmkväll filmkvällar filmkvälls+/filmkväll+ <event>
ett filmmanus <text>
ett filmmaterial filmmaterial <text>
en filmmusik <abstract>
ett filmskapande [mass] <activity>
en filmskapare <role>
en filmstjärna filmstjärnor <role>
en filosof filosofer <role>
en filosofi filosofier [countable mass] <abstract>
en filt filtar <thing>
ett filter filtret filter filtren <thing>
en filé filéer <food>
en final finaler <event>
en finalist finalister <person>
en finans finanser [mass] <abstract>
ett finansdepartement finansdepartement <group>
plural finanser finanserna <money>
en finansiering [mass] <money>
en finansiär finansiärer <role>
en finanskris finanskriser <event>
en finansminister finansministrar <role>
en finess finesser <abstract>
ett finger fingret fingrar fingrarna <body>
ett fingeravtryck fingeravtryck fingeravtrycks+/fingeravtryck+ <thing>
en fingerfärdighet [mass] <abstract>
en fingertopp fingertoppar fingertopps+/fingertopp+ <body>
en fink finkar <animal>
en finlandssvensk <role>
en finländare finländare <role>
en finne finnar <body> "kvissla"
en finne.person finnar <role> "person från Finland" ~0.7/0
en finska finskan - - finska+/finsk+ [mass] <language>
en finsmakare <role>
en fiol fioler <thing>
ett firande firanden <event>
en firma firmor firma+ <group>
en firmware [mass] <abstract>
en fis fisar <event>
en fisk fiskar [countable mass] <animal>
en fiskare fiskare <role>
ett fiske fisken fiske+/fisks+/fisk+ [mass] <activity>
en fiskebåt fiskebåtar fiskebåts+/fiskebåt+ <vehicle>
ett fiskespö fiskespön <thing>
en fiskgjuse <animal>
en fiskmås fiskmåsar <animal>
en fiskpinne <food>
en fiskrom fiskrommen - - fiskroms+/fiskrom+ [mass] <food>
ett fiskstim <group>
en fitta <body>
en fixering <abstract>
en fjord fjordar <place>
plural fjorton_dagar <time>
en fjäder fjädrar <body> "på fågel"
en fjäder.spiral fjädrar <thing> "av metall" ~1.2/0
en fjäderdräkt fjäderdräkter <body>
ett fjäderfä fjäderfän [countable mass] <animal>
en fjäderpenna fjäderpennor <thing>
ett fjäll <place>
ett fjäll.fisk fjäll <body> "på fisk" ~2/0
en fjällräv fjällrävar fjällrävs+/fjällräv+ <animal>
en fjärdedel fjärdedelar <unit>
en fjäril fjärilar fjärils+ <animal>
en fjärrkontroll fjärrkontroller <device>
en fjärrvärme fjärrvärmen - - fjärrvärme+/fjärrvärm+/fjärrvärms+ [mass] <abstract>
en fladdermus fladdermusen fladdermöss fladdermössen <animal>
en flagga flaggor <thing>
ett flaggskepp flaggskepp flaggskepps+/flaggskepp+ <vehicle>
en flaggstång flaggstänger flaggstångs+/flaggstång+ <thing>
en flamingo flamingor <animal>
en flamma flammor <thing>
en flanell flaneller [mass] <substance>
en flank flanker <place>
en flashback flashbacker <event>
en flaska flaskor [measure] <thing>
en flaskhals flaskhalsar <abstract>
en flasköppnare flasköppnare <thing>
en fleece [mass] <substance>
ett flerbostadshus flerbostadshus <building>
ett flerfamiljshus flerfamiljshus <building>
ett flertal <abstract>
en flexibilitet [mass] <abstract>
en flicka flickor <woman>
ett flicknamn flicknamn flicknamns+/flicknamn+ <text>
en flickvän flickvännen flickvänner flickvännerna flickväns+/flickvän+ <woman>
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
en flodmynning <place>
en flodstrand flodstränder flodstrands+/flodstrand+ <place>
en flopp floppar <event>
en flora [mass] <plant>
en florist florister <role>
ett florsocker [mass] <food>
en floskel floskler <text>
en flotta flottor <group>
en flotte flottar <vehicle>
en fluga flugor <animal> "insekt"
en fluga.plagg flugor <clothing> "plagg" ~1.2/0
en flugsmällare <thing>
en fluktuation <event>
en flundra <animal>
en fluor - [mass] <substance>
ett flyg flyg <event>
ett flyganfall flyganfall flyganfalls+/flyganfall+ <event>
en flygare <role> ~1/0
en flygbiljett flygbiljetter <thing>
ett flygblad flygblad flygblads+/flygblad+ <text>
ett flygbolag flygbolag flygbolags+/flygbolag+ <group>
en flygbuss flygbussar <vehicle>
en flygel flyglar <thing> "stort piano"
en flygel.hus flyglar <building> "del av byggnad" ~1.2/0
ett flygfält flygfält flygfälts+/flygfält+ <place>
en flygkrasch flygkrascher <event>
en flygning flygningar <event>
en flygolycka flygolyckor <event>
ett flygplan flygplan flygplans+ <vehicle>
en flygplanskropp flygplanskroppar flygplanskropps+/flygplanskropp+ <thing>
en flygplats flygplatser <place>
en flygresa flygresor <event>
en flygrädsla - [mass] <abstract>
ett flygvapen flygvapnet flygvapen flygvapnen <group>
en flygvärdinna flygvärdinnor <role>
en flykt flykter <event>
en flykting flyktingar flykting+ <role>
ett flyktingbarn flyktingbarn flyktingbarns+/flyktingbarn+ <role>
ett flyktingboende flyktingboenden <building>
en flyktingförläggning <place>
en flyktingkris flyktingkriser <abstract>
ett flyktingläger flyktingläger <building>
en flyktingpolitik - [mass] <abstract>
ett flyt flytet - - [mass] <abstract> ~1/0
en flytt flyttar <event>
en flyttbil flyttbilar flyttbils+/flyttbil+ <vehicle>
en flyttdag flyttdagar <time>
en flyttfågel flyttfåglar <animal>
en flytväst flytvästar <clothing>
en fläck fläckar <thing>
en fläder flädrar <plant>
en fläkt fläktar <device>
ett fläsk [mass] <food>
en fläskfilé fläskfiléer [mass] <food>
en fläskkotlett fläskkotletter <food>
ett fläskkött fläskkött fläskkötts+/fläskkött+ [mass] <food>
en fläta flätor <body>
ett flöde flöden flödes+/flöds+/flöde+/flöd+ <abstract>
en flöjt flöjter <thing>
en flört flörter <event>
en flörtis flörtisar <person>
ett flöte <thing>
en foajé foajéer <place>
en fobi <illness>
ett foder [mass] <food>
ett fodral fodral <thing>
ett fokus [mass] <abstract>
en folie [mass] <substance>
ett folk folk <group> "nation, etnisk grupp"
ett folk.personer folket - - [mass] <person> "personer i allmänhet" ~0.7/0
en folkbildning [mass] <abstract>
en folkgrupp folkgrupper folkgrupps+/folkgrupp+ <group>
en folkhop <group>
en folkhälsa folkhälsan - - folkhälso+/folkhäls+/folkhälse+ [mass] <abstract>
en folkhögskola folkhögskolor folkhögskole+/folkhögskol+/folkhögskolo+ <group>
en folklore [mass] <abstract>
en folkmassa folkmassor <group>
ett folkmord folkmord folkmords+/folkmord+ <event>
en folkmusik [mass] <abstract>
en folkmängd folkmängder folkmängds+/folkmängd+ <abstract>
en folkomröstning folkomröstningar <event>
en folkrepublik folkrepubliker <group>
en folkräkning folkräkningar <event>
en folkrätt folkrätter folkrätts+/folkrätt+ [mass] <abstract>
en folkrörelse folkrörelser <group>
ett folkslag folkslag folkslags+/folkslag+ <group>
en folkstam folkstammen folkstammar folkstammarna folkstams+/folkstam+ <group>
en folktro folktron - - [mass] <abstract>
en folköl folköl <drink>
en fond fonder <money>
en font fonter <abstract>
en fontän fontäner <thing>
ett fordon fordon fordons+ <vehicle>
en fordringsägare fordringsägare <role>
en forell foreller <animal>
en form former <abstract>
en formalitet <abstract>
ett format format <abstract>
en formation <abstract>
en formel formler <text>
en formgivare formgivare <role>
en formulering formuleringar <text>
ett formulär formulär <text>
en fornlämning <thing>
en forntid forntider [countable mass] <time>
en fors <place>
en forskare forskare <role>
en forskning [mass] <activity>
ett forskningsinstitut forskningsinstitut forskningsinstituts+/forskningsinstitut+ <group>
ett forskningsprojekt forskningsprojekt forskningsprojekts+/forskningsprojekt+ <abstract>
ett forskningsresultat forskningsresultat <abstract>
ett fort fort <building> ~3/0
en fortbildning [mass] <abstract>
en fortplantning [mass] <activity>
en fortsättning fortsättningar <abstract>
ett forum forumet forum forumen <place>
en forward forwards <role>
ett fosfat [mass] <substance>
en fosfor fosforn - - [mass] <substance>
ett fossil fossil <thing>
ett foster foster <body>
ett fosterbarn fosterbarn fosterbarns+/fosterbarn+ <person>
ett fosterland fosterlandet fosterländer fosterländerna fosterlands+ <place>
en fot fötter <body>
ett fotarbete fotarbeten <activity>
ett fotavtryck fotavtryck fotavtrycks+/fotavtryck+ <thing>
en fotboja fotbojor <device>
en fotboll fotbollar fotbolls+/fotboll+ [countable mass] <activity>
en fotbollsklubb fotbollsklubbar fotbollsklubbs+/fotbollsklubb+ <group>
ett fotbollslag fotbollslag fotbollslags+/fotbollslag+ <group>
en fotbollsmatch fotbollsmatcher fotbollsmatchs+/fotbollsmatch+ <event>
en fotbollsplan fotbollsplaner fotbollsplans+/fotbollsplan+ <place>
en fotbollssko fotbollsskor <clothing>
en fotbollsspelare fotbollsspelare <role>
en fotbollsträning fotbollsträningar [mass] <activity>
ett fotfäste fotfästen [countable mass] <abstract>
en fotgängare fotgängare <person>
en fotled fotleder fotleds+/fotled+ <body>
en fotnot fotnoter fotnots+/fotnot+ <text>
ett foto foton <thing>
ett fotoalbum fotoalbumet fotoalbum fotoalbumen <thing>
en fotogen fotogenen - - [mass] <substance>
en fotograf fotografer fotografs+/fotograf+ <role>
en fotografering [mass] <activity>
ett fotografi fotografier <thing>
en fotomodell fotomodeller fotomodells+/fotomodell+ <role>
en foton fotoner <substance> ~1/0
en fotosyntes fotosynteser [mass] <abstract>
ett fotspår fotspår fotspårs+/fotspår+ <thing>
ett fotsteg fotsteg fotstegs+/fotsteg+ <event>
en fotsvamp fotsvampar [countable mass] <illness>
en frack <clothing>
ett fragment fragment <thing>
en fragmentering <event>
en frakt frakter <thing>
ett fraktfartyg fraktfartyg fraktfartygs+/fraktfartyg+ <vehicle>
en fraktion <group>
en fraktkostnad <money>
en fraktur frakturer <illness>
en fralla <food>
en framdrivning [mass] <abstract>
en framförhållning [mass] <abstract>
en framgång framgångar framgångs+ [countable mass] <abstract>
en framkant <place>
en framkomlighet [mass] <abstract>
en framsida framsidor <place>
plural framsteg framstegen <abstract>
ett framsäte framsäten <place>
en framtid framtider framtids+ <time>
en framtidstro framtidstron - - [mass] <abstract>
en framtidsutsikt framtidsutsikter framtidsutsikts+/framtidsutsikt+ <abstract>
ett framträdande <event> ~1/0
en framåtanda [mass] <abstract>
en franc franc <unit>
en franchise franchiser franchise+/franchis+/franchiss+ <group>
en franska [mass] <language>
ett franskbröd - franskbröds+/franskbröd+ [mass] <food>
en fransklärare fransklärare <role>
en fransman fransmannen fransmän fransmännen <role>
en fransyska fransyskor <role>
en fras fraser <text>
en fred freden - - freds+/fred+ [mass] <abstract>
en fredag fredagar fredags+ <weekday>
en fredagskväll fredagskvällar fredagskvälls+/fredagskväll+ <time>
ett fredagsmys [mass] <activity>
ett fredsavtal fredsavtal <abstract>
en fredsdomare fredsdomare <role>
ett fredspris fredspriser <abstract>
en fredstid fredstider fredstids+/fredstid+ <time>
en fregatt fregatter <vehicle>
en frekvens frekvenser <abstract>
en fresk fresker <thing>
en frestelse frestelser <feeling>
en friare <role> ~1/0
en frid friden - - frids+/frid+ [mass] <feeling>
ett frieri <event>
en frigivning <event>
en frigörelse frigörelser <event>
en frihandel frihandeln - - [mass] <abstract>
ett frihandelsavtal frihandelsavtal <abstract>
en frihet friheter [countable mass] <abstract>
en friidrott friidrotten - - friidrotts+ [mass] <activity>
en friktion [mass] <abstract>
ett frikännande <event> ~1/0
en frilansare <role>
en frilansjournalist <role>
ett friluftsliv [mass] <activity>
ett friluftsmuseum friluftsmuseet friluftsmuseer friluftsmuseerna <building>
ett friluftsområde friluftsområden <place>
ett frimärke frimärken <thing>
en frisbee frisbees <thing>
en frisersalong frisersalonger <building>
en friskola friskolor <group>
en friskrivning friskrivningar <text>
en friskvård - friskvårds+/friskvård+ [mass] <activity>
en frispark frisparkar frisparks+/frispark+ <event>
en fristad fristäder fristads+/fristad+ <place>
en frisyr frisyrer <thing>
en frisör frisörer <role>
en frisörsalong frisörsalonger frisörsalongs+/frisörsalong+ <place>
en fritid fritiden - - fritids+ [mass] <time>
ett fritids fritids <building>
en fritidsaktivitet <activity>
en fritidsgård fritidsgårdar fritidsgårds+/fritidsgård+ <building>
ett fritidshem <building>
ett fritidshus fritidshus <building>
ett fritidsintresse fritidsintressen <activity>
en fritös fritöser <thing>
en fromhet [mass] <abstract> ~1/0
en front fronter <place>
en frontlinje frontlinjer <place>
ett frosseri [mass] <abstract>
en frost [mass] <substance>
en fru fruar <woman>
en fruga <woman>
en frukost frukostar [countable mass] <food>
en frukt frukter [countable mass] <food>
en fruktan fruktan - - [mass] <feeling>
ett fruktkött fruktkött fruktkötts+/fruktkött+ [mass] <food>
en fruktsallad fruktsallader fruktsallads+/fruktsallad+ [mass] <food>
en fruktsamhet [mass] <abstract>
en fruktträdgård fruktträdgårdar fruktträdgårds+/fruktträdgård+ <place>
en frustration [mass] <feeling>
en frys frysar <device>
en fräckhet [mass] <abstract> ~1/0
en fräken fräknar <body>
en frälsare frälsare <person>
en frälsning [mass] <abstract>
en främling främlingar <person>
en främlingsfientlighet [mass] <feeling>
en fråga frågor fråge+/fråg+ <abstract> "ämne att hantera" ~0.7/0
en fråga.man frågor fråge+/fråg+ <abstract> "något man undrar"
ett frågeformulär frågeformulär <text>
en frågesport frågesporter frågesports+/frågesport+ <event>
en frågeställning frågeställningar [countable mass] <abstract>
ett frågetecken frågetecknet frågetecken frågetecknen <text>
ett frånfälle <event>
en frånvaro [mass] <abstract>
ett frö frön <plant>
en fröjd fröjder <feeling>
en fuffens [mass] <activity>
en fukt [mass] <substance>
en fuktkräm fuktkrämer fuktkräms+/fuktkräm+ [mass] <substance>
ett fullbordande [mass] <event>
en fullmakt fullmakter fullmakts+/fullmakt+ <text>
ett fullmäktige fullmäktige fullmäktige+/fullmäktigs+/fullmäktig+ <group>
en fullmåne fullmånar <thing>
en fullträff fullträffar fullträffs+/fullträff+ <abstract>
ett fundament <abstract>
en fundamentalism [mass] <abstract>
en fundamentalist <role>
en fundering funderingar <abstract>
en funk [mass] <activity>
en funktion funktioner <abstract>
en funktionalitet [mass] <abstract>
ett funktionsfel funktionsfel <event>
ett funktionshinder funktionshindret funktionshinder funktionshindren <illness>
en funktionsnedsättning funktionsnedsättningar <illness>
en funktionär funktionärer <role>
en furste <role>
en fusion fusioner <event>
ett fusk [mass] <activity>
en fuskare fuskare <person>
en fylla - fylle+/fyll+/fyllo+ [mass] <abstract> ~2/0
en fyllning fyllningar <substance>
ett fynd fynd <thing>
en fyr fyrar <building>
en fyra fyror <abstract> ~2.5/0
en fyraåring <person>
en fyrhjuling <vehicle>
en fyrkant fyrkanter fyrkants+ <abstract>
ett fyrverkeri fyrverkerier <thing>
en fysik [mass] <abstract>
en fysiker fysiker <role>
en fysiologi [mass] <abstract>
en fysioterapeut fysioterapeuter <role>
en fysioterapi fysioterapier [mass] <activity>
ett fädernesland fädernesländer <place>
en fäktning [mass] <activity>
en fälla fällor <thing>
ett fält fält <place>
ett fältarbete fältarbeten [mass] <activity>
ett fängelse fängelser fängelse+ [countable mass] <building>
en fängelsehåla fängelsehålor <place>
ett fängelsestraff fängelsestraff fängelsestraffs+/fängelsestraff+ <abstract>
ett fängslande <event> ~1/0
en fänkål - [mass] <food>
en fänrik fänrikar <role>
en färd färder <event>
en färdighet färdigheter <abstract>
en färdigmat - [mass] <food>
en färdigrätt färdigrätter <food>
ett färdmedel <vehicle>
en färg färger [countable mass] <abstract> "kulör"
en färg.måla färger [countable mass] <substance> "att måla med" ~0.7/0
en färgkrita färgkritor <thing>
ett färgämne färgämnen [mass] <substance>
en färja färjor färje+/färj+ <vehicle>
en färs färser [mass] <food>
en färskost - [mass] <food>
en färskpotatis färskpotatisar <food>
en färöiska [mass] <language>
ett fäste fästen fäst+/fästs+/fäste+ <building> ~1/0
en fästing fästingar fästing+ <animal>
ett fästingbett fästingbett [countable mass] <illness>
en fästman fästmannen fästmän fästmännen fästmans+/fästman+ <man>
en fästmö fästmör <woman>
en fästning fästningar <building>
en fåfänga [mass] <abstract>
en fågel fåglar <animal>
ett fågelbord fågelbord <thing>
en fågelbur fågelburar <thing>
en fågelholk <thing>
en fågelskrämma fågelskrämmor <thing>
en fågelskådare <role>
en fågelskådning - [mass] <activity>
en fåll <clothing>
en fånge fångar <role>
en fångenskap [mass] <abstract>
ett fångläger fånglägret fångläger fånglägren <place>
en fångst fångster <thing>
en fångvaktare <role>
ett får får <animal>
en fåraherde fåraherdar <role>
plural fårakläder fårakläderna <clothing>
ett fårkött fårkött fårkötts+/fårkött+ [mass] <food>
en fårskalle fårskallar <person>
ett fåtal <abstract>
en fåtölj fåtöljer <furniture>
en föda [countable mass] <food> ~1/0
en födelse födelser födelse+ <event>
en födelseattest födelseattester <text>
en födelsedag födelsedagar födelsedags+ <time>
ett födelsedagsbarn födelsedagsbarn födelsedagsbarns+/födelsedagsbarn+ <role>
en födelsedagsfest födelsedagsfester <event>
ett födelsedagskalas födelsedagskalas <event>
en födelsedagspresent födelsedagspresenter <thing>
en födelsedagstårta födelsedagstårtor <food>
ett födelsedatum födelsedatumet födelsedatum födelsedatumen <time>
ett födelsemärke födelsemärken <body>
en födelseort födelseorter födelseorts+/födelseort+ <place>
ett födelsetal <abstract>
ett födelseår födelseår <abstract>
en födsel födslar <event>
ett föl föl <animal>
en följare följare <person>
en följd följder <abstract>
en följdfråga följdfrågor <text>
ett följe <group> ~1/0
ett följebrev följebrev följebrevs+/följebrev+ <text>
en följeslagare följeslagare <person>
ett fönster fönstret fönster fönstren <thing>
en fönsterbräda fönsterbrädor <thing>
en fönsterlucka fönsterluckor <thing>
en fönsterplats fönsterplatser <place>
en fönsterputsare <role>
en fönstershopping [mass] <activity>
ett förakt [mass] <feeling>
en föraning föraningar <feeling>
en förare förare <role>
ett förband förband förbands+/förband+ <thing>
en förbannelse förbannelser <text>
ett förbehåll <abstract>
en förberedelse förberedelser förberedelse+ <activity>
en förbifart förbifarter förbifarts+/förbifart+ <abstract>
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
en fördubbling <event>
ett fördömande fördömanden <abstract>
en förebild förebilder förebilds+/förebild+ <person>
ett förebud <abstract>
ett förebyggande [mass] <activity>
ett föredrag föredrag <event>
en föredragshållare <role>
ett föredöme <abstract>
en föregångare föregångare <person>
en förekomst förekomster <abstract>
en föreläsare föreläsare <role>
en föreläsning föreläsningar <event>
ett föremål föremål föremåls+/föremål+ <thing>
en förening föreningar <group> "sammanslutning"
en förening.kemisk föreningar <substance> "kemiskt ämne" ~1.2/0
en förenkling <event>
en föresats föresatser <abstract>
en föreskrift föreskrifter föreskrifts+/föreskrift+ <text>
en förespråkare förespråkare <person>
en föreställning föreställningar <event>
en föreståndare <role>
ett företag företag företags+ <group>
en företagare företagare <role>
en företagsamhet [countable mass] <abstract>
en företagsekonomi företagsekonomier [mass] <abstract>
en företagsledare företagsledare <role>
en företeelse företeelser <abstract>
en företrädare företrädare <person>
ett företräde [mass] <abstract>
en förevändning <abstract>
en förfader förfadern förfäder förfäderna <person>
ett förfall [mass] <abstract>
en förfallodag <time>
en förfalskning förfalskningar <thing>
ett förfarande förfaranden <activity>
en författare författare <role>
ett författarskap [mass] <abstract>
en författning <text>
en förfest förfester <event>
en förfining [mass] <abstract>
en förflyttning <event>
ett förfogande [mass] <abstract>
en förfrågan förfrågan förfrågningar förfrågningarna <text>
en förföljelse förföljelser [countable mass] <activity>
en förförelse förförelser <event>
en förgasare <device>
en förgiftning förgiftningar [countable mass] <illness>
en förgrund förgrunder förgrunds+/förgrund+ <place>
en förgätmigej förgätmigejer <plant>
en förhandlare <role> ~1/0
en förhandling förhandlingar <event>
en förhandsvisning förhandsvisningar <event>
en förhoppning förhoppningar <feeling>
ett förhänge <thing>
ett förhållande förhållanden förhållande+ <abstract>
ett förhållningssätt förhållningssätt <abstract>
ett förhör förhör förhörs+ <event>
en förintelse förintelser förintelse+/förintelses+ <event>
en förklaring förklaringar <text>
ett förkläde förkläden <clothing>
en förklädnad förklädnader <clothing>
en förkortning förkortningar <text>
ett förkroppsligande <abstract>
en förkylning förkylningar <illness>
en förkämpe <role>
en förkänsla förkänslor <feeling>
en förkärlek förkärlekar <abstract>
ett förlag förlag förlags+ <group>
en förlamning <illness>
en förlikning <event>
ett förlopp förlopp förlopps+/förlopp+ <abstract>
en förlorare förlorare <person>
en förlossning förlossningar <event>
en förlovning förlovningar <event>
en förlovningsring förlovningsringar <thing>
en förlust förluster <event>
en förlägenhet [mass] <feeling>
en förlängning förlängningar <abstract>
en förlängningskabel förlängningskablar <thing>
en förlängningssladd förlängningssladdar förlängningssladds+/förlängningssladd+ <thing>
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
ett förnamn förnamn förnamns+/förnamn+ <abstract>
en förnedring [mass] <feeling>
en förnekelse förnekelser <abstract>
en förnimmelse förnimmelser <feeling>
ett förnuft [mass] <abstract>
en förnyelse förnyelser förnyelse+ [countable mass] <event>
en förnödenhet förnödenheter <thing>
en förnöjsamhet [mass] <abstract>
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
en församlingsmedlem församlingsmedlemmen församlingsmedlemmar församlingsmedlemmarna <role>
en förseelse förseelser <event>
en försegling <thing>
en försening förseningar <event>
en försiktighet [mass] <abstract>
en försiktighetsåtgärd försiktighetsåtgärder försiktighetsåtgärds+/försiktighetsåtgärd+ <abstract>
en förskingring <event>
en förskola förskolor förskole+ <place>
ett förskolebarn förskolebarn förskolebarns+/förskolebarn+ <role>
en förskollärare förskollärare <role>
ett förskott förskott förskotts+ <money>
ett förslag förslag förslags+ <text>
en försmak försmaker försmaks+/försmak+ <abstract>
en försommar försommaren försomrar försomrarna försommars+/försommar+ <time>
en försoning [mass] <event>
ett förspel <text>
ett försprång försprång försprångs+/försprång+ <abstract>
ett förstahandsval förstahandsval <abstract>
en förstaplats förstaplatser <abstract>
en förstasida förstasidor <text>
en förstaårsstudent förstaårsstudenter <role>
en förstoppning [mass] <illness>
ett förstoringsglas förstoringsglas <thing>
en förstärkare förstärkare <device>
en förstärkning <abstract>
en förståelse [mass] <abstract>
ett förstånd förstånd förstånds+/förstånd+ [mass] <abstract>
en förstörelse [mass] <event>
en försumlighet [mass] <abstract>
en försummelse försummelser <abstract>
ett försvar försvar försvars+ [countable mass] <abstract>
en försvarare försvarare <person>
en försvarsmakt försvarsmakter försvarsmakts+/försvarsmakt+ <group>
en försvarsminister försvarsministrar <role>
en försvarspolitik - [mass] <abstract>
ett försvinnande försvinnanden <event>
en försyn försynar försyns+/försyn+ [mass] <abstract>
en försäkran försäkran - - [mass] <abstract>
en försäkring försäkringar [countable mass] <abstract>
ett försäkringsbolag försäkringsbolag försäkringsbolags+/försäkringsbolag+ <group>
en försäljare försäljare <role>
en försäljning försäljningar <event>
en försäljningschef försäljningschefer försäljningschefs+/försäljningschef+ <role>
en försämring försämringar <event>
en försändelse försändelser <text>
en försäsong försäsonger försäsongs+/försäsong+ <time>
ett försök försök försöks+ <event>
en försörjning [mass] <money>
ett försörjningsstöd försörjningsstöd försörjningsstöds+/försörjningsstöd+ <money>
ett förtal [mass] <text>
en förteckning <text>
en förtjusning [countable mass] <feeling>
en förtjänst förtjänster <abstract>
ett förtroende förtroendet - - förtroende+ [mass] <feeling>
en förtrogen förtrogne förtrogna förtrogna <role> ~1/0
en förtrogenhet [mass] <abstract> ~1/0
en förtrupp förtrupper förtrupps+/förtrupp+ <group>
ett förtryck [mass] <abstract>
en förträfflighet [mass] <abstract>
en förtur förturer [countable mass] <abstract>
en förtvivlan förtvivlan - - [mass] <feeling>
ett förtydligande förtydliganden <text>
en förundersökning <event>
en förundran förundran - - förundrans+/förundran+ [mass] <feeling>
en förutfattad_mening förutfattade_meningen förutfattade_meningar förutfattade_meningarna <abstract>
en förutsägelse förutsägelser <text>
en förutsättning <abstract>
en förvaltare förvaltare <role>
en förvaltning förvaltningar <group>
en förvaltningsrätt förvaltningsrätter förvaltningsrätts+/förvaltningsrätt+ <group>
en förvandling förvandlingar <event>
ett förvar förvar förvars+/förvar+ [mass] <abstract>
en förvaring [mass] <activity>
ett förvaringsskåp förvaringsskåp förvaringsskåps+/förvaringsskåp+ <furniture>
en förvarning [countable mass] <abstract>
en förvirring [mass] <feeling>
en förvrängning <abstract>
en förväntan förväntan - - förväntans+ [mass] <feeling>
en förväntning förväntningar <abstract>
ett förvärv förvärv förvärvs+/förvärv+ <event>
en förväxling <event>
en förvåning [mass] <feeling>
en förälder föräldrar <person>
ett föräldrahem föräldrahem <building>
en föräldraledighet [mass] <time>
ett föräldralöst_barn föräldralösa_barnet föräldralösa_barn föräldralösa_barnen <person>
ett föräldramöte <event>
en föräldrapenning <money>
ett föräldraskap [mass] <abstract>
en förälskelse förälskelser <feeling>
en förändring förändringar [countable mass] <event>
en förödelse [mass] <event>
en förödmjukelse förödmjukelser [countable mass] <feeling>
en förövare <person>
en gaffel gafflar <thing>
en gaffeltruck gaffeltruckar gaffeltrucks+/gaffeltruck+ <vehicle>
en gala galor gala+/gal+ <event>
en galax galaxer <place>
en galenskap galenskaper [countable mass] <abstract>
en galge galgar <thing>
en galla [mass] <substance>
en gallblåsa gallblåsor <body>
ett galler <thing>
ett galleri <building>
en galleria gallerior <building>
en gallon gallon <unit>
en galning <person>
en galopp galopper <event>
en galär galärer <vehicle>
en gam gamen gamar gamarna <animal> ~2/0
en gamer gamers <role>
en gamling <person>
en gammelfarfar gammelfarfadern gammelfarfäder gammelfarfäderna <man>
en gammelfarmor gammelfarmodern gammelfarmödrar gammelfarmödrarna <woman>
en gammelmorfar gammelmorfadern gammelmorfäder gammelmorfäderna <man>
en gammelmormor gammelmormodern gammelmormödrar gammelmormödrarna <woman>
en gangster gangstrar <person>
ett garage garaget garage garagen garage+ <building>
en garant <role>
en garanti garantier <abstract>
ett garde <group>
en garderob garderober garderobs+ <furniture>
en gardin gardiner <furniture>
ett garn garner [countable mass] <substance>
en garnison garnisoner garnisons+/garnison+ <group>
ett garnnystan <thing>
en gas gaser [countable mass] <substance>
en gasell gaseller <animal>
ett gasreglage gasreglage <thing>
en gata gator gatu+/gat+ <place>
en gate gaten gater gaterna <place>
ett gathörn gathörn gathörns+/gathörn+ <place>
en gatlykta gatlyktor <thing>
ett gatubarn gatubarn gatubarns+/gatubarn+ <role>
ett gatuhörn gatuhörn gatuhörns+/gatuhörn+ <place>
ett gatukök gatukök gatuköks+/gatukök+ <building>
ett gatunamn gatunamn gatunamns+/gatunamn+ <abstract>
en gatuskylt gatuskyltar gatuskylts+/gatuskylt+ <thing>
en gavel gavlar <thing>
en gazpacho [mass] <food>
en geckoödla geckoödlor <animal>
en gegga [mass] <substance>
ett gehör [mass] <abstract>
en gejser gejsrar <place>
en gel geler [countable mass] <substance>
ett gelatin [mass] <food>
en gelé geléer [countable mass] <food>
ett gem gemet gem gemen <thing>
en gemenskap gemenskaper <group>
en gen genen gener generna <body>
en general generaler <role>
en generaldirektör generaldirektörer <role>
en generalisering <abstract>
en generalrepetition <event>
en generalsekreterare <role>
en generation generationer <group>
en generator generatorer <device>
en generositet [mass] <abstract>
en genetik [mass] <abstract>
ett geni genier <person>
ett genom <body> ~3/0
ett genombrott genombrott genombrotts+ <event>
ett genomförande genomföranden genomförande+/genomförandes+ [mass] <activity>
en genomförbarhet [mass] <abstract>
en genomgång genomgångar genomgångs+/genomgång+ <event>
ett genomslag genomslag genomslags+/genomslag+ <abstract>
ett genomsnitt genomsnitt genomsnitts+ <abstract>
en genre genrer genre+ <abstract>
ett genrep genrep genreps+/genrep+ <event>
ett gensvar gensvar gensvars+/gensvar+ <abstract>
en gentjänst gentjänster <event>
en gentleman gentlemannen gentlemän gentlemännen <man>
ett genus <abstract>
en genusvetenskap genusvetenskaper [mass] <abstract>
en genväg genvägar genvägs+/genväg+ <place>
en geografi [mass] <abstract>
en geolog geologer <role>
en geologi [mass] <abstract>
en geometri [mass] <abstract>
en gepard geparder <animal>
en gerilla gerillor gerilla+/gerill+/gerille+/gerillo+ <group>
en gest gester <event>
en gestalt gestalter <person>
en get getter <animal>
en geting getingar geting+ <animal>
ett getingbo getingbon <thing>
en getost getostar [countable mass] <food>
ett getto getton <place>
ett gevär gevär gevärs+ <thing>
ett ghetto <place>
en gibbon gibboner <animal>
ett gift gifter [countable mass] <substance>
ett giftermål <event>
en giftighet [mass] <abstract>
en gigabyte gigabyte <unit>
en gigant <role>
en gikt - [countable mass] <illness>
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
ett gjuteri <building>
en gjutform gjutformar <thing>
ett gjutjärn gjutjärn gjutjärns+/gjutjärn+ [mass] <substance>
en glaciär glaciärer <place>
en gladiator gladiatorer <role>
en glamour [mass] <abstract>
en glans [mass] <abstract>
ett glas glas [countable mass measure] <thing>
en glasfiber glasfibrer [mass] <substance>
ett glashus glashus <building>
en glasmästare glasmästare <role>
en glass glassar [countable mass] <food>
en glassbil glassbilar glassbils+/glassbil+ <vehicle>
en glasskärva <thing>
ett glasunderlägg glasunderlägg glasunderläggs+/glasunderlägg+ <thing>
en glasyr glasyrer [countable mass] <food>
plural glasögon glasögonen <thing>
en glesbygd glesbygder glesbygds+/glesbygd+ <place>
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
en glädjedödare <role>
en glänta gläntor <place>
en glöd [mass] <abstract> ~1/0
en glödlampa glödlampor <thing>
en glögg [mass] <drink>
en glömska [mass] <abstract> ~1/0
en gnagare gnagare <animal>
en gnista gnistor <thing>
en gnu gnuer <animal>
en gnutta <unit>
ett gnäll - [mass] <activity>
en gobeläng gobelänger <thing>
en godbit godbitar <food>
en godhet [mass] <abstract>
ett godis godis [countable mass] <food>
en godispåse godispåsar <food>
ett godkännande godkännanden <abstract>
ett gods gods <place>
en godsak godsaker <thing>
ett godståg godståg godstågs+/godståg+ <vehicle>
en golf [mass] <activity>
en golfare golfare <person>
en golfbag golfbagar golfbags+/golfbag+ <thing>
en golfbana golfbanor <place>
en golfklubb golfklubbar golfklubbs+/golfklubb+ <group>
en golfklubba <thing>
en golfspelare golfspelare <role>
ett golv golv <place>
en golvlist golvlister <thing>
en golvvärme golvvärmen - - [mass] <abstract>
en gom gommen gommar gommarna <body>
en gondol gondoler <vehicle>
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
ett grafikkort grafikkort grafikkorts+/grafikkort+ <device>
en grafit [mass] <substance>
ett gram grammet gram grammen <unit>
en grammatik [mass] <abstract>
en grammofon grammofoner <device>
en gran granar <plant>
en granat granater <thing>
ett granatäpple granatäpplen <food>
en granit [mass] <substance>
en granne grannar <person>
ett grannland grannländer grannlands+/grannland+ <place>
ett grannskap grannskap <place>
en granola [mass] <food>
en granskning granskningar [countable mass] <activity>
en grapefrukt grapefrukter [countable mass] <food>
plural gratulationer gratulationerna <text>
en gratäng gratänger <food>
en grav gravar <place>
en graviditet graviditeter <event>
ett graviditetsillamående [countable mass] <illness>
en gravitation [mass] <abstract>
en gravplats gravplatser <place>
en gravskrift gravskrifter <text>
en gravsten gravstenar <thing>
en gravyr gravyrer <thing>
en grej grejer <thing>
plural grejer grejerna <thing>
en grek greker <role>
en grekiska [mass] <language>
en gren grenar <plant> "på träd"
en gren.sport grenar <activity> "i idrott" ~1.5/0
ett grepp grepp <abstract>
en greve <man>
en grevinna <woman>
ett grevskap <place>
en grill grillar <device>
en grillfest grillfester <event>
en grillning [mass] <activity>
en grillplats grillplatsen - - [mass] <place>
en grimas grimaser <abstract>
en grimma <thing>
en grind grindar <thing>
en grip <animal> ~1/0
ett gripande gripanden <event>
en gris grisar <animal>
en griskulting griskultingar <animal>
en grizzlybjörn grizzlybjörnar <animal>
en groda grodor <animal>
ett grodyngel grodyngel <animal>
en grogg [countable mass] <drink>
en grogrund grogrunder <place>
en grop gropar <place>
en grossist <role>
en grossisthandel grossisthandeln - - [mass] <activity>
en grotta grottor <place>
en grottmänniska grottmänniskor <role>
en grovarbetare grovarbetare <role>
ett grovt_brott grova_brottet grova_brott grova_brotten <event>
en grund grunder <abstract>
en grundare grundare <role>
plural grunder grunderna <abstract>
en grundkurs grundkurser <event>
en grundlag grundlagar grundlags+ <text>
en grundsats grundsatser <abstract>
en grundskola grundskolor grundskole+ <place>
en grundtanke grundtankar <abstract>
en grundval <abstract>
ett grundvatten grundvattnet grundvatten grundvattnen [mass] <substance>
ett grundämne grundämnen <substance>
en grupp grupper [measure] <group>
ett grupparbete grupparbeten [mass] <activity>
en gruppering grupperingar <group>
en gruppledare gruppledare <role>
ett gruppspel gruppspel <event>
ett grupptryck - grupptrycks+/grupptryck+ [mass] <abstract>
en gruppvåldtäkt gruppvåldtäkter gruppvåldtäkts+/gruppvåldtäkt+ <event>
ett grus [mass] <substance>
en gruva gruvor <place>
en gruvarbetare gruvarbetare <role>
en grymhet grymheter [countable mass] <abstract>
en gryning gryningar <time>
en gryta grytor <thing> "för matlagning"
en gryta.långkokt grytor <food> "långkokt rätt" ~0.7/0
en grytlapp grytlappar grytlapps+/grytlapp+ <thing>
en grytvante <thing>
en grädde [mass] <food>
en gräddfil gräddfilar gräddfils+/gräddfil+ [mass] <food>
en gräddsås gräddsåser [mass] <food>
ett gräl gräl <event>
en gränd gränder <place>
en gräns gränser <place|abstract> "det mest tillåtna" ~0.3/0
en gräns.mellan gränser <place> "mellan länder" ~0.3/0
en gränskontroll gränskontroller gränskontrolls+/gränskontroll+ <event>
ett gränsland gränsländer gränslands+/gränsland+ <place>
ett gränssnitt gränssnitt gränssnitts+/gränssnitt+ <abstract>
ett gräs [mass] <plant>
en gräsand gräsänder <animal>
en gräshoppa gräshoppor <animal>
en gräsklippare gräsklippare <device>
en gräslök gräslökar gräslöks+/gräslök+ [mass] <food>
en gräsmark gräsmarker gräsmarks+/gräsmark+ <place>
en gräsmatta gräsmattor <place>
ett grässtrå <plant>
en grävling grävlingar <animal>
en grävmaskin grävmaskiner <vehicle>
en gråsugga <animal>
en gråt - [mass] <activity> ~0.5/0
en gråzon gråzoner <place>
en gröda grödor <plant>
en grön_starr gröna_starren - - [countable mass] <illness>
en grönkål grönkålen - - grönkåls+ [mass] <food>
ett grönområde grönområden <place>
en grönsak grönsaker grönsaks+ <food>
ett grönsaksland grönsaksland grönsakslands+/grönsaksland+ <place>
en grönska [mass] <abstract>
en gröt [mass] <food>
en guacamole [mass] <food>
en gubbe <man>
en gud gudar guds+/gud+ <person>
ett gudbarn gudbarn gudbarns+/gudbarn+ <person>
en gudfar gudfadern gudfäder gudfäderna gudfars+/gudfar+ <man>
en gudinna gudinnor <woman>
en gudmor gudmodern gudmödrar gudmödrarna <woman>
en gudom gudomar <person>
en gudomlighet <abstract>
en gudstjänst gudstjänster <event>
en guide guider <role>
en guidebok guideböcker guideboks+/guidebok+ <text>
en gulasch gulascher [mass] <food>
ett guld [mass] <substance>
en guldfisk guldfiskar <animal>
en guldgruva guldgruvor <place>
en guldmedalj guldmedaljer guldmedaljs+/guldmedalj+ <thing>
en guldsmed guldsmeder guldsmeds+/guldsmed+ <role>
en guldstjärna guldstjärnor <thing>
en gullviva <plant>
en gulsot - [countable mass] <illness>
en gumma <woman>
ett gummi [mass] <substance>
ett gummiband gummiband gummibands+/gummiband+ <thing>
en gummisnodd gummisnoddar <thing>
en gummistövel gummistövlar <clothing>
en gunga gungor <thing>
en gunghäst gunghästar <thing>
en gungstol gungstolar gungstols+/gungstol+ <furniture>
en gunst - [countable mass] <abstract>
en gurka gurkor [countable mass] <food>
en guru guruer <person>
en guvernant <role>
en guvernör guvernörer guvernörs+ <role>
en gycklare <role>
en gylf <thing>
en gylling <animal>
ett gym gymmet gym gymmen <building>
ett gymkort gymkort gymkorts+/gymkort+ <thing>
en gymnasieelev gymnasieelever gymnasieelevs+/gymnasieelev+ <role>
en gymnasielärare gymnasielärare <role>
en gymnasieskola gymnasieskolor <place>
en gymnasist gymnasister <role>
ett gymnasium gymnasiet gymnasier gymnasierna gymnasie+ <building>
en gymnast gymnaster <role>
en gymnastik [mass] <activity>
en gymnastiksal gymnastiksalar <building>
en gymnastiksko gymnastikskor <clothing>
en gympa [mass] <activity>
en gympasal gympasalar <building>
en gympasko gympaskor <clothing>
en gynekolog gynekologer <role>
en gyttja gyttjan - - gyttje+ [mass] <substance>
en gädda gäddor <animal>
en gäl gälar <body>
en gäldenär gäldenärer <role>
ett gäng gäng <group>
ett gängkrig gängkrig gängkrigs+/gängkrig+ <event>
en gängkriminalitet [mass] <abstract>
en gängkriminell gängkriminelle gängkriminella gängkriminella <role>
ett gärde <place>
en gärdsmyg <animal>
en gärning gärningar <event>
en gärningsman gärningsmannen gärningsmän gärningsmännen gärningsmans+/gärningsman+ <person>
en gäspning gäspningar <event>
en gäst gäster <person>
en gästfrihet [mass] <abstract>
ett gästrum gästrummet gästrum gästrummen <place>
en gässling gässlingar <animal>
en gågata <place>
en gång gånger <time>
en gång.passage gångar <place> "att gå i" ~2/0
ett gångavstånd gångavstånd gångavstånds+/gångavstånd+ [mass] <abstract>
ett gångjärn gångjärn gångjärns+/gångjärn+ [mass] <thing>
en gångväg gångvägar gångvägs+/gångväg+ <place>
en gård gårdar gårds+ <place> "plats vid hus"
en gård.jordbruk gårdar gårds+ <place> "jordbruk" ~0.7/0
en gårdag gårdagen - - <time>
en gås gäss <animal>
en gåshud gåshudar gåshuds+/gåshud+ [mass] <body>
en gåskarl gåskarlar gåskarls+/gåskarl+ <animal>
en gåta gåtor <text>
en gåva gåvor gåvo+/gåv+/gåve+ <thing>
en gödsel gödseln - - [mass] <substance>
en gök gökar <animal>
ett gömställe gömställen <place>
en gördel gördlar <thing>
en gös <animal>
en göteborgare <role>
ett habitat <place>
en hacka <thing> ~1/0
en hackare hackare <person>
en hackspett hackspettar <animal>
ett hafsverk hafsverk <activity>
en hage <place>
ett hagel [mass] <substance>
ett hagelgevär hagelgevär <thing>
en hagelstorm hagelstormar <event>
en hagtorn hagtornar hagtorns+/hagtorn+ <plant>
en haiku haikuer <text>
en haj hajar <animal>
en hajp [mass] <abstract>
en haka hakor <body>
en hake <abstract>
ett hakkors hakkors <thing>
en haklapp haklappar haklapps+/haklapp+ <clothing>
en hall hallar <place>
en hallick <person>
ett hallon hallon <food>
en halloumi [mass] <food>
en halloweenfest halloweenfester <event>
en hallucination <illness>
en halm [mass] <substance>
en hals halsar <body>
ett halsband halsband halsbands+/halsband+ <clothing>
en halsbränna [mass] <illness>
en halsduk halsdukar halsduks+/halsduk+ <clothing>
en halsfluss - [mass] <illness>
en halshuggning <event>
en halsmandel halsmandlar <body>
ett halsont [mass] <illness>
en halt halter [countable mass] <abstract> ~1/0
en halva halvor <abstract>
ett halva_priset halva_priset - - [mass] <money>
en halvbror halvbrodern halvbröder halvbröderna <man>
en halveringstid halveringstider <time>
ett halvklot halvklot halvklots+/halvklot+ <place>
en halvledare halvledare <thing>
en halvlek <time>
en halvmåne halvmånar <thing>
en halvsyster halvsystrar <woman>
en halvtid halvtiden - - halvtids+ [mass] <time>
en halvtimma halvtimmar <time>
en halvtimme halvtimmar halvtimmes+/halvtimm+/halvtimme+/halvtimms+ <time>
ett halvår halvår halvårs+/halvår+ <time>
en halvö halvöar <place>
en hamburgare hamburgare <food>
en hammare hammaren hammare hamrarna <thing>
en hamn hamnar <place>
en hamnstad hamnstäder <place>
en hampa [mass] <substance>
en hamster hamstrar <animal>
en hand händer <body>
ett handbagage [mass] <thing>
plural handbojor handbojorna <thing>
en handbok handböcker handboks+/handbok+ <text>
en handboll handbollen - - handbolls+ [mass] <activity>
en handdocka handdockor <thing>
en handduk handdukar handduks+/handduk+ <thing>
en handel handeln - - handels+ [mass] <activity>
ett handeldvapen handeldvapnet handeldvapen handeldvapnen <device>
ett handelsavtal handelsavtal <abstract>
en handelshögskola handelshögskolor <group>
en handelskammare handelskammaren handelskammare handelskamrarna <group>
en handelsplats handelsplatser <place>
ett handelsöverskott handelsöverskott handelsöverskotts+/handelsöverskott+ <money>
ett handfat handfat <furniture>
en handflata handflator <body>
en handfull handfull <abstract>
ett handgemäng <event>
en handgranat handgranater <device>
ett handikapp handikapp <illness>
plural handklovar handklovarna <thing>
en handkontroll handkontroller handkontrolls+/handkontroll+ <device>
en handlare handlare <role>
en handled handleder handleds+ <body>
en handledare handledare <role>
en handledning handledningar <text>
en handling handlingar <event> "något man gör"
en handling.vad handlingar <abstract> "vad berättelsen handlar om" ~0.7/0
en handling.papper <text> "dokument" ~1.2/0
en handlingsplan handlingsplaner handlingsplans+/handlingsplan+ <abstract>
en handläggare <role>
en handpenning handpenningar <money>
en handske handskar <clothing>
ett handskfack handskfack handskfacks+/handskfack+ <place>
ett handslag handslag handslags+/handslag+ <event>
en handsprit - handsprits+/handsprit+ [mass] <substance>
en handstil handstilar handstils+/handstil+ <text>
ett handstående handståenden <activity>
ett handtag handtag handtags+/handtag+ <thing>
en handväska handväskor <thing>
en hane hanar <animal>
en hangar hangarer <building>
ett hangarfartyg hangarfartyg hangarfartygs+/hangarfartyg+ <vehicle>
en hantering [mass] <activity>
en hantlangare <role>
ett hantverk hantverk hantverks+ <activity>
en hantverkare <role>
en hantverksskicklighet [mass] <abstract>
en hare harar <animal>
ett harem <group>
en harmoni [mass] <abstract>
en harpa harpor <thing>
en harpun harpuner <thing>
ett hasardspel hasardspel [mass] <activity>
ett hasch [mass] <substance>
en hashtag hashtaggen hashtaggar hashtaggarna <abstract>
en hashtagg <text>
en hassel hasslar <plant>
en hasselnöt hasselnötter hasselnöts+/hasselnöt+ <food>
en hast - [mass] <abstract>
en hastighet hastigheter [countable mass] <abstract>
en hastighetsbegränsning hastighetsbegränsningar <abstract>
en hastighetsgräns hastighetsgränser <abstract>
ett hat [mass] <feeling>
ett hatbrott hatbrott hatbrotts+/hatbrott+ <event>
en hatt hattar <clothing>
en hatthylla hatthyllor <thing>
ett hattrick hattrick hattricks+/hattrick+ <event>
ett hav hav havs+/hav+ <place>
en havre havren - - havre+ [mass] <food>
plural havregryn havregrynen <food>
en havregrynsgröt [mass] <food>
en havremjölk - havremjölks+/havremjölk+ [mass] <drink>
en havsbotten havsbottnen havsbottnar havsbottnarna <place>
en havsnivå havsnivåer [countable mass] <abstract>
en havsstrand havsstränder <place>
ett havsvatten havsvattnet havsvatten havsvattnen [mass] <substance>
ett headset headset <device>
en hebreiska [mass] <language>
en hed hedar <place>
en heder hedern - - heders+/heder+ [mass] <abstract>
en hedning hedningar <role>
en hegemoni [mass] <abstract>
ett hektar <unit>
ett hekto hekto <unit>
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
en helomvändning <event>
ett heltal heltal <abstract>
ett heltidsarbete heltidsarbeten [mass] <activity>
ett heltidsjobb <abstract>
en heltidstjänst heltidstjänster <abstract>
ett helvete helveten helvetes+/helvets+/helvete+/helvet+ <place>
ett hem hem <place>
ett hembesök hembesök hembesöks+/hembesök+ <event>
ett hembiträde hembiträden <role>
ett hembränt [countable mass] <drink>
en hemby hembyar <place>
en hemförsäkring <money>
en hemgift hemgifter hemgifts+/hemgift+ <money>
en hemkomst hemkomster <event>
en hemkunskap [mass] <abstract>
ett hemland hemlandet hemländer hemländerna hemlands+/hemland+ <place>
en hemleverans hemleveranser <event>
en hemlighet hemligheter <abstract>
en hemlängtan hemlängtan - - hemlängtans+/hemlängtan+ [mass] <feeling>
en hemläxa hemläxor <text>
en hemlöshet [mass] <abstract>
en hemmafru hemmafruar <role>
ett hemmalag hemmalag hemmalags+/hemmalag+ <group>
en hemmaman hemmamannen hemmamän hemmamännen hemmamans+/hemmaman+ <role>
en hemmamatch hemmamatcher hemmamatchs+/hemmamatch+ <event>
en hemmaplan hemmaplaner hemmaplans+/hemmaplan+ <place>
plural hemorrojder <illness>
en hemort hemorter hemorts+/hemort+ <place>
en hemresa hemresor <event>
en hemsida hemsidor <text>
en hemstad hemstaden hemstäder hemstäderna hemstads+/hemstad+ <place>
en hemtjänst hemtjänster <group>
en hemtrakt hemtrakter hemtrakts+/hemtrakt+ <place>
en hemuppgift hemuppgifter hemuppgifts+/hemuppgift+ <text>
ett hemvärn hemvärn hemvärns+/hemvärn+ <group>
en hepatit [mass] <illness>
en herde herdar herde+ <role>
en hermelin hermeliner <animal>
ett heroin [mass] <substance>
en herpes [mass] <illness>
ett herravälde [mass] <abstract>
en herre herrar <man>
ett herrelöst_djur herrelösa_djuret herrelösa_djur herrelösa_djuren <animal>
en herrgård herrgårdar herrgårds+ <building>
ett herrlag herrlag herrlags+/herrlag+ <group>
en hertig hertigar <man>
ett hertigdöme <place>
en hertiginna <role>
en hertz hertz <unit>
en hetta [mass] <abstract>
en hicka [mass] <illness>
en hierarki hierarkier <abstract>
en hijab hijaber <clothing>
en himmel himlen himlar himlarna himmels+ <place>
ett himmelrike himmelriken <place>
en himmelsfärd himmelsfärder himmelsfärds+/himmelsfärd+ <event>
en hind <animal>
ett hinder hindret hinder hindren <thing>
en hindi hindi - - [mass] <language>
en hindu hinduer <role>
en hinduism [mass] <abstract>
en hingst hingstar <animal>
en hink hinkar <thing>
en hinna hinnor <thing>
en hiphop [mass] <activity>
en hippie hippier <person>
en hipster hipstrar <person>
en hirs - [mass] <food>
en hiss hissar <device>
en historia historien/historian historier historierna historie+ <text> "något man återger"
en historia.förflutna historien/historian - - historie+/historia+ [mass] <abstract> "det förflutna" ~0.7/0
en historiebok historieböcker historieboks+/historiebok+ <text>
en historik [mass] <abstract>
en historiker historiker <role>
en hittelön hittelöner <money>
en hjord hjordar <group>
en hjort hjortar <animal>
ett hjortkött hjortkött hjortkötts+/hjortkött+ [mass] <food>
ett hjortron hjortron <food>
ett hjul hjul <thing>
en hjulaxel hjulaxlar <thing>
en hjälm hjälmar <clothing>
en hjälp [countable mass] <abstract>
en hjälpare <person>
ett hjälpmedel <thing>
en hjälte hjältar hjälte+ <person>
ett hjältemod hjältemod hjältemods+/hjältemod+ [mass] <abstract>
en hjältinna hjältinnor <woman>
en hjärna hjärnor <body>
en hjärnbark - hjärnbarks+/hjärnbark+ <body>
en hjärnblödning hjärnblödningar <illness>
en hjärncell hjärnceller hjärncells+/hjärncell+ <body>
en hjärnhinneinflammation hjärnhinneinflammationer [mass] <illness>
en hjärnskada hjärnskador <illness>
en hjärnskakning hjärnskakningar [countable mass] <illness>
en hjärntumör hjärntumörer <illness>
ett hjärta hjärtat hjärtan hjärtana hjärt+/hjärta+/hjärtas+ <body>
en hjärtattack hjärtattacker <illness>
en hjärter hjärter <abstract>
en hjärtesorg hjärtesorger <feeling>
en hjärtinfarkt hjärtinfarkter <illness>
en hjärtklappning [mass] <illness>
ett hjärtproblem hjärtproblem <illness>
ett hjärtslag hjärtslag <event>
en hjärtstartare <device>
ett hjärtstillestånd [countable mass] <illness>
ett hjärtstopp <illness>
en hjärtsvikt - [mass] <illness>
en hobby hobbyer <activity>
en hockey [mass] <activity>
en hockeyklubba <thing>
en hockeyspelare hockeyspelare <role>
en hoj <vehicle>
en holländare holländare <role>
en holländska [mass] <language>
en holme <place>
ett hologram hologrammet hologram hologrammen <thing>
en homeopati [mass] <abstract>
en homofob homofober <person>
en homofobi [mass] <abstract>
en homosexualitet [mass] <abstract>
ett homoäktenskap homoäktenskap <event>
en hona honor <animal>
en honung honungen - - honungs+ [mass] <food>
ett hopp hoppet - - [mass] <feeling> "tro på framtiden"
ett hopp.språng hopp <event> "språng" ~0.7/0
ett hopprep hopprep hoppreps+/hopprep+ <thing>
en hora <woman>
en hord horder <group>
en horisont horisonter <place>
ett hormon hormoner <substance>
ett horn horn <thing>
en hornhinna hornhinnor <body>
ett horoskop horoskop <text>
ett hospice hospice <building>
en hosta [mass] <illness>
en hostmedicin [mass] <substance>
ett hot hot <abstract>
ett hotell hotell <building>
ett hotellrum hotellrummet hotellrum hotellrummen <place>
en hov hovar <body>
ett hov.kunglig <group> "kring en kung" ~1.2/0
en hovrätt hovrätter hovrätts+/hovrätt+ <group>
en hovslagare <role>
en hud [mass] <body>
en hudfärg hudfärger hudfärgs+/hudfärg+ <abstract>
en hudläkare hudläkare <role>
en hudvård - hudvårds+/hudvård+ [mass] <activity>
ett hugg <event> ~1/0
en huggorm huggormar huggorms+/huggorm+ <animal>
en huggtand huggtänder huggtands+/huggtand+ <body>
en huligan huliganer <person>
en hulling <thing>
en humaniora humaniora - - [mass] <abstract>
en humanism [mass] <abstract>
en humanist <role>
en humla humlor <animal>
en humle humlar humle+/huml+/humls+ [mass] <food>
en hummer humrar [countable mass] <animal>
en hummus - [mass] <food>
en humor humorn - - [mass] <abstract>
ett humör [mass] <feeling>
en humörsvängning <illness>
en hund hundar <animal>
en hundkoja hundkojor <building>
en hundmat [mass] <food>
en hundmänniska <person>
en hundralapp hundralappar <thing>
ett hundraårsjubileum hundraårsjubileet hundraårsjubileer hundraårsjubileerna <time>
en hundring <thing>
en hundvakt hundvakter hundvakts+/hundvakt+ <role>
en hundvalp hundvalpar hundvalps+/hundvalp+ <animal>
en hundägare hundägare <role>
en hunger [mass] <feeling>
en hungersnöd hungersnödar hungersnöds+/hungersnöd+ [mass] <event>
ett hurrarop hurrarop <event>
ett hus hus <building>
en husbil husbilar husbils+/husbil+ <vehicle>
ett husdjur husdjur husdjurs+/husdjur+ <animal>
ett hushåll hushåll hushålls+ <group>
en hushållerska hushållerskor <role>
en hushållning [mass] <activity>
ett hushållsarbete [mass] <activity>
en husky huskies <animal>
en husmanskost - [mass] <food>
en husmor husmodern husmödrar husmödrarna <role>
en husrannsakan husrannsakan husrannsakningar husrannsakningarna <event>
en husse <person>
ett hustak hustak hustaks+/hustak+ <place>
en hustru hustrur <woman>
en husvagn husvagnar husvagns+/husvagn+ <vehicle>
en husägare husägare <role>
en huva huvor <clothing>
en huvtröja huvtröjor <clothing>
ett huvud huvudet huvuden huvudena <body>
en huvudbok huvudböcker huvudboks+/huvudbok+ <text>
en huvudbonad <clothing>
en huvudbyggnad huvudbyggnader <building>
en huvudentré huvudentréer <building>
en huvudfåra <group>
en huvudgata huvudgator <place>
ett huvudkontor huvudkontor <building>
en huvudman huvudmannen huvudmän huvudmännen huvudmans+/huvudman+ <role>
en huvudperson huvudpersoner <person>
en huvudroll huvudroller huvudrolls+/huvudroll+ <abstract>
en huvudrätt huvudrätter huvudrätts+/huvudrätt+ <food>
en huvudsak huvudsaker <abstract>
en huvudstad huvudstäder huvudstads+/huvudstad+ <place>
en huvudtränare huvudtränare <role>
en huvuduppgift huvuduppgifter huvuduppgifts+/huvuduppgift+ <abstract>
en huvudvärk huvudvärkar huvudvärks+/huvudvärk+ [countable mass] <illness>
ett huvudämne huvudämnen <abstract>
en hy [mass] <body>
en hyacint hyacinter <plant>
en hybris [mass] <feeling>
en hycklare hycklare <person>
ett hyckleri [mass] <abstract>
en hydda hyddor <building>
en hyena hyenor <animal>
ett hyfs [mass] <abstract>
en hygien [mass] <abstract>
en hylla hyllor <furniture>
en hyllning hyllningar <event>
en hypnos hypnoser [mass] <abstract>
en hypokondriker hypokondriker <role>
en hypoteksränta hypoteksräntor <money>
en hypotes hypoteser <abstract>
en hyra hyror <money> "det man betalar"
en hyrbil hyrbilar hyrbils+/hyrbil+ <vehicle>
en hyresgäst hyresgäster <person>
en hyresgästförening hyresgästföreningar <group>
ett hyreshus hyreshus <building>
ett hyreskontrakt hyreskontrakt <text>
en hyreslägenhet hyreslägenheter <building>
en hyresrätt hyresrätter <building>
en hyresvärd hyresvärdar hyresvärds+/hyresvärd+ <role>
en hyresvärdinna <role>
en hysteri [mass] <illness>
en hytt hytter <place>
en häck häckar <plant>
en hädelse hädelser [mass] <abstract>
en häftapparat häftapparater <device>
ett häfte häften häft+/häfts+/häfte+ <text>
en häftklammer häftklamrar <thing>
ett häftstift häftstift häftstifts+/häftstift+ <thing>
en häger hägrar <animal>
en hägg <plant>
en hägring <abstract>
ett häkte <building>
en häktningsorder häktningsorder <text>
en häl hälar <body>
en hälft hälfter <abstract>
en hälleflundra <animal>
en hälsa hälsan - - hälso+ [mass] <abstract>
en hälsning hälsningar <text>
en hälsokontroll hälsokontroller hälsokontrolls+/hälsokontroll+ <event>
ett hälsoproblem hälsoproblem <illness>
ett hälsotillstånd hälsotillstånd <abstract>
en hälsovård - hälsovårds+/hälsovård+ [mass] <abstract>
en hämmare <substance>
en hämnare <person>
en hämnd [mass] <abstract>
en hämning <abstract>
en hämtmat - [mass] <food>
en händelse händelser händelse+ <event>
ett händelseförlopp händelseförlopp händelseförlopps+/händelseförlopp+ <event>
en hängbro hängbroar <place>
ett hänge hängen häng+/hängs+/hänge+ <thing>
en hängivenhet [mass] <feeling>
ett hänglås hänglås <thing>
en hängmatta hängmattor <furniture>
en hängning <event>
en hängränna <thing>
plural hängslen hängslena <clothing>
en hänryckning [mass] <feeling>
ett hänseende [countable mass] <abstract>
en hänsyn [mass] <abstract>
en hänvisning hänvisningar <text>
en häpnad [mass] <feeling>
ett härbärge [countable mass] <building>
en härd <thing>
en härdsmälta härdsmältor <event>
en härkomst [mass] <abstract>
en härmapa <person>
en härskare härskare <person>
en härva <thing>
en häst hästar <animal>
en hästkapplöpning [mass] <event>
en hästkraft hästkrafter hästkrafts+/hästkraft+ <unit>
ett hästkött hästkött hästkötts+/hästkött+ [mass] <food>
en hästsko hästskor <thing>
en hästsvans hästsvansar <body>
en hävstång hävstänger <thing>
en häxa häxor <woman>
ett häxeri [mass] <abstract>
en häxjakt häxjakter häxjakts+/häxjakt+ <event>
en häxkonst [mass] <activity>
ett hål hål <thing>
en håla <place>
en hålighet håligheter <thing>
ett håll håll <abstract>
ett håll.sida [countable mass] <illness> ~1/0
en hållbarhet [mass] <abstract>
en hållfasthet [mass] <abstract>
en hållning hållningar [countable mass] <abstract>
en hållplats hållplatser <place>
ett hån [mass] <abstract>
ett hår [mass] <body>
en hårborste hårborstar <thing>
en hårbotten hårbottnen hårbottnar hårbottnarna <body>
en hårddisk hårddiskar <device>
en hårdrock hårdrockar hårdrocks+/hårdrock+ [mass] <activity>
en hårdvara hårdvaran - - hårdvaru+ [mass] <device>
en hårfrisörska hårfrisörskor <role>
en hårfärg hårfärger hårfärgs+/hårfärg+ <abstract>
ett hårfäste <body>
en hårfön hårfönar <device>
en hårnål hårnålar <thing>
en hårsnodd <thing>
en hårspray hårsprayer [mass] <substance>
ett hårspänne <thing>
ett hårstrå hårstrån <body>
en hårtork hårtorkar hårtorks+/hårtork+ <device>
ett hö [mass] <substance>
en höft höfter <body>
en hög högar [measure] <thing>
en högaffel högafflar <thing>
en höger [mass] <place>
en högerarm högerarmar högerarms+/högerarm+ <body>
en högerextremism - [mass] <abstract>
en högerextremist <role>
en högersida högersidor <place>
ett högförräderi [mass] <abstract>
ett höghastighetståg höghastighetståg <vehicle>
ett höghus <building>
en höginkomsttagare <person>
en högkonjunktur högkonjunkturer <event>
ett högkvarter högkvarter <building>
ett högland högländer höglands+/högland+ <place>
en högläsning [mass] <activity>
en högskola högskolor högskole+ <building>
en högskolepoäng högskolepoäng högskolepoängs+/högskolepoäng+ [countable mass] <abstract>
en högskoleutbildning högskoleutbildningar [mass] <abstract>
ett högstadium högstadiet högstadier högstadierna högstadie+ <place>
ett högt_blodtryck höga_blodtrycket - - <illness>
en högtalare högtalare <device>
en högtid högtider högtids+ <time>
en högtryckstvätt <device>
en höjd höjder <abstract>
en höjdare <person>
ett höjdhopp höjdhopp höjdhopps+/höjdhopp+ [mass] <activity>
en höjdpunkt höjdpunkter höjdpunkts+/höjdpunkt+ <event>
en höjdskräck - höjdskräcks+/höjdskräck+ [mass] <abstract>
en höjning <event>
en hök hökar <animal>
ett hölje <thing>
ett hölster <thing>
en höna hönor höns+/hön+/höne+/höno+ <animal>
en hörapparat hörapparater <device>
en hörlur hörlurar <device>
ett hörn hörn <place>
en hörna <place>
en hörnsten hörnstenar <thing>
en hörsal hörsalar <place>
en hörsel hörseln - - [mass] <abstract>
en hörselnedsättning [countable mass] <illness>
en hörsägen hörsägnen - - [mass] <abstract>
en hösnuva [mass] <illness>
en höst höstar <time>
en höstack höstackar <thing>
ett höstlov höstlov höstlovs+/höstlov+ <time>
en hösttermin höstterminer <time>
en hövding <role>
en hövlighet [mass] <abstract> ~1/0
en iakttagelse iakttagelser <abstract>
en ickerökare ickerökare <role>
ett id-kort id-kort <thing>
ett ide <place>
ett ideal ideal <abstract>
en idealism [mass] <abstract>
en idealist <role>
en idegran idegranar idegrans+/idegran+ <plant>
en identifiering [countable mass] <event>
en identifikation [countable mass] <event>
en identitet identiteter <abstract>
en identitetspolitik - [mass] <abstract>
en ideolog ideologer <role>
en ideologi ideologier <abstract>
ett idiom idiom <text>
en idiot idioter <person>
en idioti [mass] <abstract>
en idol idoler <person>
en idrott idrotter idrotts+ [countable mass] <activity>
en idrottare idrottare <role>
en idrottsanläggning idrottsanläggningar <building>
en idrottsdag idrottsdagar <event>
en idrottsförening idrottsföreningar <group>
en idrottshall idrottshallar idrottshalls+/idrottshall+ <building>
en idrottslärare idrottslärare <role>
en idrottsman idrottsmannen idrottsmän idrottsmännen idrottsmans+/idrottsman+ <role>
en idrottsplats idrottsplatser <place>
en idyll idyller <abstract>
en idé idéer <abstract>
en igelkott igelkottar igelkotts+ <animal>
en iglo igloor <building>
en igloo igloor <building>
en ignorans [mass] <abstract>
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
ett immunsystem immunsystem <body>
ett imperativ <abstract>
en imperialism [mass] <abstract>
ett imperium imperiet imperier imperierna <place>
ett implantat implantat <thing>
en implementering [mass] <activity>
en implikation <abstract>
en import importer [countable mass] <activity>
en importör <role>
en improvisation <event>
en impuls impulser <feeling>
en inandning <event>
en inavel inaveln - - [mass] <abstract>
en inbjudan inbjudan inbjudningar inbjudningarna <text>
en inblandning [mass] <abstract>
en inblick inblickar <abstract>
ett inbrottslarm inbrottslarm inbrottslarms+/inbrottslarm+ <device>
en inbrottstjuv inbrottstjuvar inbrottstjuvs+/inbrottstjuv+ <person>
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
en indignation [mass] <abstract>
en indikation <abstract>
en indikator indikatorer <abstract>
en individ individer <person>
en individualism [mass] <abstract>
en individualitet [mass] <abstract>
en indoktrinering <event>
en indonesiska [mass] <language> ~1/0
en induktion <event>
en industri industrier <abstract>
en industrialisering <event>
ett industriområde <place>
en ineffektivitet [mass] <abstract>
en infallsvinkel infallsvinklar <abstract>
ett infanteri [mass] <group>
en infektion infektioner <illness>
ett inferno <abstract>
en infertilitet [countable mass] <illness>
en inflammation inflammationer <illness>
en inflation [mass] <abstract>
en influens <abstract>
en influensa influensor influensa+ [countable mass] <illness>
en influensaspruta <thing>
ett inflytande inflytanden [countable mass] <abstract>
en inflyttningsfest inflyttningsfester <event>
ett inflöde inflöden <event>
en info [mass] <abstract>
en information [mass] <abstract>
en infrastruktur [mass] <abstract>
en infödd infödde infödda infödda <person> ~1/0
ett införande <event>
en ingefära [mass] <food>
en ingenjör ingenjörer ingenjörs+/ingenjör+ <role>
en ingenjörskonst [mass] <activity>
ett ingenmansland ingenmansländer <place>
en ingrediens ingredienser <food>
ett ingrepp <event>
ett ingripande ingripanden <event>
en ingång ingångar ingångs+ <place>
en ingångslön ingångslöner ingångslöns+/ingångslön+ <money>
en inhägnad inhägnader <place>
en initial initialer <text>
ett initiativ initiativ <abstract>
en initiativtagare <role>
en injektion injektioner <event>
en inkarnation <abstract>
en inkludering [mass] <abstract>
en inkompetens [mass] <abstract>
en inkomst inkomster <money>
en inkomstkälla <abstract>
en inkomstskatt inkomstskatter inkomstskatts+/inkomstskatt+ [countable mass] <money>
en inkorg inkorgar <thing>
en inkräktare <person>
en inkvisition <event>
ett inköp inköp inköps+ <event>
en inköpslista inköpslistor <text>
en inkörsport inkörsportar <place>
en inlagd_gurka inlagda_gurkan inlagda_gurkor inlagda_gurkorna <food>
ett inland inlandet - - inlands+/inland+ [mass] <place>
en inledning inledningar <text>
en inloggning <abstract>
ett inlägg inlägg <text>
en inlämning <event>
en inlärning [mass] <activity>
en innebandy [mass] <activity>
en inneboende inneboende inneboende inneboende <person>
en innebörd innebörder <abstract>
ett innehav <money>
en innehavare <person>
ett innehåll innehåll innehålls+ [countable mass] <abstract>
en innehållsförteckning <text>
en innergård innergårdar <place>
en innerstad innerstäder innerstads+/innerstad+ <place>
ett innertak innertak <place>
en innevånare <role>
en innovation innovationer <abstract>
en innovatör <role>
ett inomhus - - - inomhus+ [mass] <place> ~2/0
en inredning inredningar [countable mass] <thing>
ett inrikesflyg inrikesflyg <vehicle>
en inrikesminister inrikesministrar <role>
en inrikespolitik - [mass] <abstract>
en inriktning inriktningar <abstract>
en insamling insamlingar <event>
en insats insatser <money> "det som satsas"
en insatsstyrka insatsstyrkor <group>
en insekt insekter insekts+ <animal>
ett insektsbett insektsbett <illness>
en insida insidor <place>
en insider insider <person>
en insikt insikter <abstract>
en insjö insjöar <place>
en inskription inskriptioner <text>
en inskrivning inskrivningar <event>
en inskränkning <abstract>
ett inslag <text>
en insolvens [mass] <abstract>
en inspektion inspektioner <event>
en inspektör inspektörer <role>
en inspelning inspelningar <text>
en inspiration [mass] <abstract>
en inspirationskälla inspirationskällor <abstract>
en instabilitet [mass] <abstract>
en installation installationer <event>
ett insticksprogram insticksprogrammet insticksprogram insticksprogrammen <device>
en instinkt instinkter <feeling>
ett institut institut <group>
en institution institutioner <group>
en instruktion instruktioner <text>
en instruktör instruktörer <role>
ett instrument instrument <thing>
en inställning inställningar <abstract> "i en apparat"
en inställning.sätt inställningar <abstract> "sätt att tänka" ~0.7/0
en instängdhet [mass] <abstract> ~1/0
ett insulin [mass] <substance>
en insyn [mass] <abstract>
en insändare insändare <text>
en insättning insättningar <money>
ett intag <abstract>
en integration [mass] <activity>
en integrationspolitik - [mass] <abstract>
en integritet [mass] <abstract>
ett intellekt <abstract>
en intellektuell intellektuelle intellektuella intellektuella <role> ~1/0
en intelligens [mass] <abstract>
en intendent <role>
en intensitet [mass] <abstract>
en intensivvård - [mass] <activity>
en intention <abstract>
en interaktion interaktioner <activity>
en interiör interiörer <place>
ett internat <building>
en internatskola internatskolor <place>
ett internet internet - - [mass] <abstract>
en internetuppkoppling <abstract>
en interpunktion [mass] <abstract>
ett intervall intervall <time>
en intervention <event>
en intervju intervjuer <event>
en intervjuare intervjuare <person>
en intimitet [mass] <feeling>
en intolerans [mass] <abstract>
ett intranät intranät <place>
ett intresse intressen intresse+ [countable mass] <feeling>
en intressent <role>
en intresseorganisation intresseorganisationer <group>
en intrig intriger <abstract>
ett intro <text>
en introduktion introduktioner <text>
ett intryck intryck <abstract>
ett inträde inträden inträdes+/inträds+/inträde+/inträd+ [mass] <money>
en inträdesavgift inträdesavgifter <money>
ett inträdesprov inträdesprov <event>
ett intrång <event>
en intuition [mass] <feeling>
ett intyg intyg <text>
en intäkt intäkter intäkts+ <money>
plural intäkter intäkterna <money>
en invandrarbakgrund invandrarbakgrunder invandrarbakgrunds+/invandrarbakgrund+ <abstract>
en invandrare invandrare <role>
en invandring [mass] <activity>
en invandringspolitik - [mass] <abstract>
en invasion invasioner <event>
en inventarieförteckning inventarieförteckningar <text>
en inventering <event>
en inverkan inverkan - - [mass] <abstract>
en investerare investerare <role>
en investering investeringar <money>
ett investmentbolag investmentbolag <group>
en invigning invigningar <event>
en invändning invändningar <text>
en invånare invånare <person>
plural inälvor <body>
en ipad ipadar <device>
en irakier irakiern irakier irakierna <role>
en iranier iraniern iranier iranierna <role>
en iris <body>
en irländare irländare <role>
en ironi [mass] <abstract>
en irritation [mass] <feeling>
ett irritationsmoment <abstract>
en is isar [countable mass] <substance>
ett isberg isberg <thing>
en isbit isbitar <thing>
en isbjörn isbjörnar isbjörns+ <animal>
ett isblock <thing>
en isbrytare <vehicle>
ett isflak <thing>
en isglass isglassar <food>
en ishalka - [mass] <abstract>
en ishall ishallar <place>
en ishockey [mass] <activity>
en ishockeyspelare ishockeyspelare <role>
en islam islam - - [mass] <abstract>
en islamism [mass] <abstract>
en islamist <role>
en islamofobi [mass] <abstract>
en isländska [mass] <language>
en islänning islänningar <role>
en isolering isoleringen - - [mass] <abstract> "avskildhet"
en isolering.håller isoleringen - - [mass] <substance> "håller värmen inne" ~0.7/0
en isotop isotoper <substance>
en israel israeler <role>
en istapp istappar istapps+/istapp+ <thing>
ett iste isteet - - [mass] <drink>
ett ister [mass] <food>
en istid istider <time>
en italienare italienare <role>
en italienska italienskan - - italienska+/italiensk+ [mass] <language>
en iteration <event>
en iver [mass] <feeling>
ett jack <event> ~1/0
en jacka jackor <clothing>
en jackpot jackpottar <money>
en jackpott jackpotter jackpotts+/jackpott+ <money>
en jade [mass] <substance>
en jaguar jaguarer <animal>
en jak <animal>
en jakt jakter [countable mass] <event>
en jakt.båt jakter <vehicle> "båt" ~2.5/0
en jakthund jakthundar jakthunds+/jakthund+ <animal>
ett jaktplan jaktplan jaktplans+/jaktplan+ <vehicle>
en januari - - - [mass] <month>
en japan japaner <role>
en japanska [mass] <language> "språket"
en japanska.kvinna <woman> "kvinna från Japan" ~1.2/0
en jargong jargonger [mass] <abstract>
en jasmin jasminer [countable mass] <plant>
en jazz [mass] <abstract>
plural jeans jeansen <clothing>
en jeep jeepar <vehicle>
en jetlag - [mass] <illness>
en jetmotor jetmotorer <device>
ett jetplan jetplan <vehicle>
en jiddisch - [mass] <language>
en jihad [mass] <abstract>
en jihadist <role>
ett jippo <event>
ett jobb jobb <activity>
ett jobberbjudande jobberbjudanden <text>
en jobbintervju jobbintervjuer <event>
en jockey jockeyer <role>
en jod - [mass] <substance>
en jogging [mass] <activity>
en joggingtur joggingturer <event>
en joggning [mass] <activity>
en joint jointar <substance> ~1/0
en jojo jojor <thing>
en joker jokrar <thing>
en jolle <vehicle>
en jon joner <substance>
en jord jorden - - [mass] <place> "vår planet"
en jord.mylla jorden - - [mass] <substance> "mylla" ~0.7/0
ett jordbruk jordbruket - - jordbruks+ [mass] <activity>
en jordbrukare jordbrukare <role>
en jordbruksmark jordbruksmarker jordbruksmarks+/jordbruksmark+ <place>
en jordbävning jordbävningar <event>
en jordglob jordglober jordglobs+/jordglob+ <thing>
en jordgubbe jordgubbar jordgubbs+ <food>
ett jordklot jordklot jordklots+/jordklot+ <place>
en jordnöt jordnötter jordnöts+ <food>
ett jordnötssmör [mass] <food>
ett jordskalv jordskalv jordskalvs+/jordskalv+ <event>
ett jordskred jordskred <event>
en jour jourer <activity>
en journal journaler <text>
en journalist journalister <role>
en journalistik [mass] <activity>
en joystick <device>
ett jubel jublet - - [mass] <event>
ett jubileum jubileet jubileer jubileerna jubileums+ <time>
en jude judar jude+ <role>
en judendom judendomen - - [mass] <abstract>
en judo [mass] <activity>
en juice juicer juice+ [countable mass] <drink>
en jukebox <thing>
en jul jular <time>
en julafton julaftnar <time>
ett julbord julbord julbords+/julbord+ <food>
en juldag juldagar juldags+/juldag+ <time>
en juletid juletider <time>
en julfest julfester <event>
en julgran julgranar julgrans+ <plant>
en juli - - - [mass] <month>
en julkalender julkalendrar <thing>
en julklapp julklappar julklapps+ <thing>
ett julkort julkort julkorts+/julkort+ <thing>
ett jullov jullov jullovs+/jullov+ <time>
en julmat - [mass] <food>
en julmust [mass] <drink>
ett julpynt [mass] <thing>
en julstjärna julstjärnor <plant>
en julsång julsånger julsångs+/julsång+ <text>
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
en jycke <animal>
en jägare jägare <role>
en jäkel jäklar <role>
en jämförelse jämförelser jämförelse+ <abstract>
en jämlike <role> ~1/0
en jämlikhet [mass] <abstract>
en jämställdhet [mass] <abstract>
en jämvikt jämviktar jämvikts+/jämvikt+ [mass] <abstract>
en jänkare <role>
ett järn [mass] <substance>
en järnaffär järnaffärer <building>
en järnek järnekar <plant>
en järnmalm järnmalmer järnmalms+/järnmalm+ [mass] <substance>
ett järnrör järnrör <thing>
en järnväg järnvägar järnvägs+ <place>
en järnvägsstation järnvägsstationer <building>
en järnålder järnåldrar <time>
en järv järvar <animal>
en jäsning <event>
en jäst [mass] <food>
en jätte jättar jätte+ <person>
en jävel jävlar <person>
en kabaré kabaréer <event>
en kabel kablar <thing>
en kabel-tv kabel-tv:n - - <activity>
en kabuki [mass] <activity>
en kackerlacka kackerlackor <animal>
ett kadaver <animal>
en kadett kadetter <role>
en kafeteria kafeterior <place>
ett kaffe kaffet kaffe kaffena kaffe+ [countable mass] <drink>
en kaffebryggare kaffebryggare <device>
en kaffekanna <thing>
en kaffekopp kaffekoppar kaffekopps+/kaffekopp+ <thing>
en kaffemaskin kaffemaskiner <device>
en kaffepaus kaffepauser <event>
ett kafé kaféer <building>
en kagge <thing>
en kaj kajer <place>
en kaja <animal>
en kajak kajaker <vehicle>
en kaka kakor [countable mass] <food>
en kakao [mass] <food>
ett kakel kaklet - - [mass] <substance>
en kakelplatta kakelplattor <thing>
en kaktus kaktusar <plant>
ett kalas kalas <event>
ett kalcium [mass] <substance>
ett kalejdoskop <thing>
en kalender kalendrar <thing>
ett kalenderår kalenderår <time>
en kaliber kalibrar <abstract>
en kalibrering kalibreringar <activity>
ett kalifat <place>
ett kalium [mass] <substance>
en kalk <thing>
en kalkon kalkoner [countable mass] <animal>
en kalksten kalkstenen - - kalkstens+ [mass] <substance>
en kalkyl kalkyler <abstract>
ett kalkylark kalkylark kalkylarks+/kalkylark+ <device>
ett kall <abstract> ~1/0
en kallelse kallelser <text>
en kalligrafi [mass] <abstract>
ett kallvatten kallvattnet kallvatten kallvattnen <drink>
en kalori kalorier <unit>
plural kalsonger kalsongerna <clothing>
en kalv kalvar <animal>
ett kalvkött kalvkött kalvkötts+/kalvkött+ [mass] <food>
en kam kammen kammar kammarna <thing>
en kamel kameler <animal>
en kameleont kameleonter <animal>
en kamera kameror kamera+ <device>
en kameraman kameramannen kameramän kameramännen kameramans+/kameraman+ <role>
en kameraövervakning [mass] <activity>
en kammare kammaren kammare kamrarna <place>
en kammarherre kammarherrar <role>
en kamomill kamomiller [mass] <food>
ett kamouflage [mass] <abstract>
en kamp kamper <event>
en kampanj kampanjer <event>
en kampsport kampsporter kampsports+/kampsport+ <activity>
en kamrat kamrater <person>
ett kamratskap [mass] <abstract>
en kanadensare kanadensare <role>
en kanal kanaler <place|abstract>
en kanariefågel kanariefåglar <animal>
en kandidat kandidater <role>
en kandidatexamen kandidatexamen kandidatexamina kandidatexamina <abstract>
en kandidatur kandidaturer <abstract>
en kanel kanelen - - [mass] <food>
en kanelbulle kanelbullar <food>
en kanin kaniner <animal>
en kanjon kanjoner <place>
en kanna kannor [measure] <thing>
en kannibal kannibaler <person>
en kannibalism [mass] <abstract>
en kanon kanoner <thing> "vapen"
en kanon.lista kanon - - <abstract> "rättesnöre" ~1.2/0
en kanonkula kanonkulor <thing>
en kanot kanoter <vehicle>
en kansler kanslern kanslerer kanslererna <role>
ett kansli kanslier <group>
en kant kanter <place>
en kantarell kantareller <food>
en kanton kantoner <place>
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
en kapning <event>
en kappa kappor <clothing>
en kappkörning <event>
en kapplöpning [mass] <event>
en kapplöpningsbana kapplöpningsbanor <place>
en kapplöpningshäst kapplöpningshästar <animal>
en kapsel kapslar <thing>
en kapsyl kapsyler <thing>
en kapsylöppnare <thing>
en kapten kaptener <role>
en karaktär karaktärer karaktärs+ <abstract>
en karaktärisering <event>
ett karaktärsdrag karaktärsdrag karaktärsdrags+/karaktärsdrag+ <abstract>
en karamell karameller <food>
en karantän [mass] <abstract>
en karaoke [mass] <activity>
en karat karat <unit>
en karate karatar karate+/karat+/karats+ [mass] <activity>
ett karbonat [mass] <substance>
en kardemumma kardemumman - - kardemumma+ [mass] <food>
en kardinal kardinaler <man>
en kardiologi [mass] <abstract>
en karikatyr karikatyrer <thing>
en karisma [mass] <abstract>
en karl karlar karls+/karl+ <man>
en karma [mass] <abstract>
en karneval karnevaler <event>
en kaross karosser <thing>
en karp karpar <animal>
en karriär karriärer <abstract>
en karta kartor <thing>
en kartbok kartböcker kartboks+/kartbok+ <text>
en kartell karteller <group>
en kartläggning <activity>
en kartong kartongen - - [mass measure] <substance> "styvt papper"
en kartong.behållare kartonger [measure] <thing> "behållare" ~0.7/0
en karusell karuseller <vehicle>
en kasern kaserner <building>
en kashmir - [mass] <substance>
ett kasino kasinon <building>
en kaskad kaskader <event>
en kassa kassor kassa+ <place>
ett kassaflöde kassaflöden [mass] <abstract>
ett kassaskåp kassaskåp kassaskåps+/kassaskåp+ <furniture>
en kassasuccé kassasuccéer <text>
en kasse kassar kasse+ <thing>
en kassett kassetter <thing>
en kassör kassörer <role> "sköter föreningens pengar"
en kassör.tar kassörer <role> "tar betalt i butik" ~0.7/0
en kassörska kassörskor <role>
ett kast kast <event>
en kast.klass kaster <group> "samhällsklass" ~1.2/0
en kastanj kastanjer <plant>
en kastrering <event>
en kastrull kastruller <thing>
en katalanska [mass] <language>
en katalog kataloger <text>
en katalysator katalysatorer <thing>
en katapult katapulter <thing>
en katastrof katastrofer <event>
en kateder katedrar <furniture>
en katedral katedraler <building>
en kategori kategorier <abstract>
en kateter katetrar <device>
en katolicism [mass] <abstract>
en katolik katoliker <role>
ett katrinplommon katrinplommon <food>
en katt katter <animal>
en kattlåda <thing>
en kattmat [mass] <food>
en kattmänniska <person>
en kattsand - [mass] <substance>
en kattunge kattungar <animal>
en kavaj kavajer <clothing>
ett kavalleri [mass] <group>
en kavel kavlar <thing>
en kaviar [mass] <food>
en kebab kebaber [countable mass] <food>
en kedja kedjor kedje+ <thing>
ett kedjebrev kedjebrev kedjebrevs+/kedjebrev+ <text>
en kedjerökare kedjerökare <person>
en kejsare kejsare <man>
en kejsarinna <woman>
ett kejsarsnitt kejsarsnitt kejsarsnitts+/kejsarsnitt+ <event>
en kemi [mass] <abstract>
en kemikalie kemikalier <substance>
en kemist kemister <role>
en kemoterapi kemoterapier [mass] <activity>
en kemtvätt <building>
en kennel kennlar <building>
en keps kepsar <clothing>
en keramik [mass] <substance>
en keso [mass] <food>
en ketchup [mass] <food>
ett kex kex <food>
en keyboard <device>
en kidnappning kidnappningar <event>
en kikare kikare <device>
en kikärta kikärtor <food>
en kil kilar <thing>
en kille killar <man> "ung man"
en kille.barn killar <man> "barn av hankön" ~0.7/0
ett kilo kilot kilo kilona [measure] <unit>
ett kilogram kilogrammet kilogram kilogrammen kilograms+/kilogram+ <unit>
en kilometer kilometern kilometer kilometerna <unit>
en kilowatt kilowatt <unit>
en kilt <clothing>
en kimchi [mass] <food>
en kimono kimonor <clothing>
en kinamat [mass] <food>
en kind kinder <body>
en kindtand kindtänder kindtands+/kindtand+ <body>
en kines kineser <role>
en kinesiska kinesiskan - - kinesiska+/kinesisk+ [mass] <language>
en kiosk kiosker <building>
en kiropraktor kiropraktorer <role>
en kirurg kirurger <role>
en kirurgi [mass] <activity>
ett kisel [mass] <substance>
en kiseldioxid kiseldioxider kiseldioxids+/kiseldioxid+ [mass] <substance>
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
en klagosång klagosånger <text>
en klamydia [mass] <illness>
en klan klaner <group>
en klang klanger <abstract>
en klapp <event>
en klardröm klardrömmen klardrömmar klardrömmarna <event>
en klarhet [mass] <abstract>
en klarinett klarinetter <thing>
ett klarspråk - [mass] <abstract>
en klartext klartexter [mass] <abstract>
en klase klasar <thing>
en klass klasser <group> "elevgrupp, nivå"
en klass.skolår klasser <abstract> "skolår" ~0.7/0
en klassificering klassificeringar <abstract>
en klassiker klassiker <text>
en klasskamrat klasskamrater <person>
en klasskompis klasskompisar <person>
ett klassrum klassrummet klassrum klassrummen <place>
en klassträff klassträffar <event>
en klausul klausuler <text>
ett klaver klaveret klaver klaveren <thing> ~1/0
ett kli [mass] <food>
ett klick klick <event>
en klient klienter <person>
ett klimakterium klimakterier [mass] <illness>
ett klimat klimat <abstract>
en klimatfråga klimatfrågor <abstract>
en klimatförändring klimatförändringar [countable mass] <event>
en klimatpolitik - [mass] <abstract>
en klimatpåverkan klimatpåverkan - - klimatpåverkans+/klimatpåverkan+ [mass] <abstract>
en klimax klimaxer <event>
en klimp [countable mass] <food>
en klinga klingor <thing>
en klinik kliniker <building>
en kliniker kliniker <role> ~1/0
ett klipp klipp <text>
en klippa klippor <place>
en klippbok klippböcker <thing>
en klippning klippningar <thing>
ett klister [mass] <substance>
ett klistermärke klistermärken <thing>
en klitoris <body>
ett kliv <event> ~1/0
en klo klor <body>
en kloak kloaker <place>
en klocka klockor <device> "på handleden"
en klocka.ringer klockor <thing> "som ringer" ~0.7/0
en klon kloner <thing>
en kloning [mass] <activity>
ett klor [mass] <substance> ~1/0
en klorid klorider [mass] <substance>
ett kloster kloster <building>
ett klot <thing>
ett klotter [mass] <text>
en klubb klubbar <group>
en klubba klubbor <thing>
en klubba.godis klubbor <food> "godis" ~0.5/0
ett klubbhus klubbhus <building>
en klump klumpar <thing>
en klumpeduns <role>
en klunk klunkar <unit>
ett kluster <group>
en klyfta klyftor <abstract>
en klyscha <abstract>
en klädaffär klädaffärer <building>
en klädbutik klädbutiker <building>
plural kläder kläderna <clothing>
ett klädesplagg klädesplagg <clothing>
en klädkod klädkoder <abstract>
en klädnypa klädnypor <thing>
en klädsel klädslar <clothing>
ett klädskåp klädskåp <furniture>
en klädstil klädstilar <abstract>
ett klädstreck <thing>
en klämdag klämdagar <time>
en klämma <thing> ~1/0
en klänning klänningar <clothing>
en klättring [mass] <activity>
en klåda [mass] <illness>
en klåpare <role>
en klöver klöver [countable mass] <plant>
en knackning knackningar <event>
en knall knallar <event>
en knapp knappar <thing>
ett knapphål knapphål knapphåls+/knapphål+ <thing>
en knappnål knappnålar knappnåls+/knappnål+ <thing>
ett knark - [mass] <substance>
en knarkare <role>
en knarklangare <role>
ett knep knep <event>
en knipa knipor <abstract>
ett knippe knippen <thing>
en kniv knivar <thing>
ett knivblad knivblad knivblads+/knivblad+ <thing>
en knockout knockouter <event>
en knoge knogar <body>
en knop knop <unit>
en knopp knoppar <plant>
ett knott <animal>
en knuff knuffar <event>
en knut knutar <thing>
en knutpunkt knutpunkter knutpunkts+/knutpunkt+ <place>
ett knytkalas knytkalas <event>
en knytnäve knytnävar <body>
ett knytnävsslag knytnävsslag knytnävsslags+/knytnävsslag+ <event>
ett knä knät/knäet knän knäna <body>
en knäck [mass] <food> ~1/0
ett knäckebröd knäckebrödet - - knäckebröds+ [mass] <food>
en knäppgök <role>
en knäppskalle <role>
en knäskål knäskålar knäskåls+/knäskål+ <body>
en knöl knölar <body>
en ko kor <animal>
en koala koalor <animal>
en koalition koalitioner <group>
en kobolt [mass] <substance>
en kobra kobror <animal>
en kock kockar <role>
en kod koder <text>
en kodning [mass] <activity>
ett kodord kodord kodords+/kodord+ <abstract>
en koefficient <abstract>
ett koffein [mass] <substance>
en koffert koffertar <thing>
en kofot kofötter <thing>
en kofta koftor <clothing>
en kofångare kofångare <thing>
en kognition [mass] <abstract>
en kohort kohorter <group>
en koj kojer <thing>
en koja kojor <building>
ett kokain [mass] <substance>
en kokbok kokböcker <text>
en kokkonst [mass] <abstract>
en kokong kokonger <thing>
en kokos [countable mass] <food>
en kokosnöt kokosnötter kokosnöts+/kokosnöt+ <food>
en kokpunkt kokpunkter <abstract>
en koksaltlösning koksaltlösningar [mass] <substance>
ett kol kolet - - [mass] <substance> "grundämne"
ett kol.bränsle kolet - - [mass] <substance> "bränsle" ~0.7/0
en kola kolor [countable mass] <food>
en kola.godis <food> "godis" ~1.2/0
en koldioxid koldioxiden - - koldioxids+ [mass] <substance>
ett koldioxidutsläpp koldioxidutsläpp <abstract>
en kolera koleror kolera+/koler+/kolere+/kolero+ [mass] <illness>
ett kolesterol [mass] <substance>
en kolhydrat kolhydrater <substance>
en kolibri kolibrier <animal>
en kolik [countable mass] <illness>
en kolja <animal>
en kolkraft kolkrafter [mass] <abstract>
en koll - [mass] <abstract>
en kollaboratör <role>
ett kollagen kollagenet - - [mass] <substance>
en kollaps kollapser <event>
en kollega kollegor/kolleger <person>
en kollektion <clothing>
ett kollektiv <group> ~1/0
ett kollektivavtal kollektivavtal <text>
en kollektivtrafik [mass] <vehicle>
ett kolli <thing>
en kollision kollisioner <event>
en kolmonoxid kolmonoxider [mass] <substance>
en koloni kolonier <place>
en kolonialism [mass] <abstract>
en kolonisering koloniseringar <event>
ett kolsyrat_vatten kolsyrade_vattnet - - [mass] <drink>
en koltrast koltrastar <animal>
en kolumn kolumner <text>
en kolumnist <role>
en kolv <thing>
ett kolväte kolvätet - - [mass] <substance>
en koma [mass] <illness>
en kombattant <role>
en kombination kombinationer <abstract>
en kombo kombor <abstract>
en komedi komedier <text>
en komediserie komediserier <text>
en komet kometer <thing>
en komfort - [mass] <abstract>
en komik [countable mass] <abstract>
en komiker komiker <role>
ett kommando kommandon <text>
en kommandosoldat kommandosoldater <role>
ett kommatecken kommatecknet kommatecken kommatecknen <text>
en kommendant <role>
en kommendör <role>
en kommentar kommentarer kommentars+/kommentar+ <text>
ett kommentarsfält kommentarsfält kommentarsfälts+/kommentarsfält+ <place>
en kommentator kommentatorer kommentators+ <role>
en kommissarie kommissarier <role>
en kommission kommissioner <group>
en kommissionär kommissionärer <role>
en kommitté kommittéer <group>
en kommun kommuner <place>
ett kommunalråd <role>
en kommunfullmäktige kommunfullmäktige kommunfullmäktige+/kommunfullmäktig+/kommunfullmäktigs+ <group>
ett kommunhus kommunhus <building>
en kommunikation kommunikationer [countable mass] <activity>
en kommunikatör <role>
en kommunism [mass] <abstract>
en kommunist kommunister <role>
ett kommunistparti kommunistpartier <group>
en kommunpolitiker kommunpolitiker <role>
en kommunstyrelse kommunstyrelser <group>
ett kompani kompanier <group>
en kompanjon kompanjoner <role>
en kompass kompasser <device>
en kompatibilitet [mass] <abstract>
en kompensation [mass] <money>
en kompetens [mass] <abstract>
en kompilator kompilatorer <device>
en kompis kompisar <person>
ett kompisgäng kompisgäng kompisgängs+/kompisgäng+ <group>
ett komplement komplement <abstract>
en komplexitet [mass] <abstract>
en komplikation komplikationer <event>
en komplimang komplimanger <text>
en komplott komplotter <abstract>
en komponent komponenter <thing>
en komposit kompositer <substance>
en komposition kompositioner <text>
en kompositör kompositörer <role>
en kompost komposter [mass] <substance>
en kompressor kompressorer <device>
en komprimering <event>
en kompromiss kompromisser <abstract>
en kon koner <thing>
en koncentration [mass] <abstract>
ett koncentrationsläger koncentrationsläger <building>
ett koncept koncept <abstract>
en koncern koncerner <group>
en koncernchef koncernchefer koncernchefs+/koncernchef+ <role>
en kondensator kondensatorer <device>
en kondition [mass] <abstract>
en konditor konditorer <role>
ett konditori konditorier <building>
en kondoleans kondoleanser <text>
en kondom kondomer <thing>
en kondor kondorer <animal>
en konduktör konduktörer <role>
en konfederation konfederationer <group>
en konferens konferenser <event>
ett konferensrum konferensrummet konferensrum konferensrummen <building>
en konfetti [mass] <substance>
en konfiguration <abstract>
en konfirmation <event>
en konfiskering <event>
en konflikt konflikter <event>
en konformitet [mass] <abstract>
en konfrontation konfrontationer <event>
ett konglomerat <group>
en kongress kongresser <group>
en kongressledamot kongressledamöter kongressledamots+/kongressledamot+ <role>
en konjak konjakar konjaks+/konjak+ [mass] <drink>
en konjunktion konjunktioner <text>
en konjunktursvacka <event>
en konkurrens [mass] <abstract>
en konkurrenskraft konkurrenskraftar konkurrenskrafts+/konkurrenskraft+ [mass] <abstract>
en konkurrent konkurrenter <person>
en konkurs konkurser <event>
en konsekvens konsekvenser <abstract>
en konsensus [mass] <abstract>
en konsert konserter <event>
ett konserthus <building>
en konservatism [mass] <abstract>
en konservativ konservative konservativa konservativa <role> ~1/0
ett konservatorium konservatorier <building>
en konservburk konservburkar <thing>
ett konserveringsmedel <food>
en konservöppnare konservöppnare <thing>
en konsistens konsistenser <abstract>
en konsol konsoler <thing>
en konsolidering <event>
en konsonant konsonanter <text>
ett konsortium konsortier <group>
en konspiration konspirationer <event>
en konspirationsteori konspirationsteorier <text>
en konspiratör <role>
en konst konster [countable mass] <abstract>
en konstant <abstract> ~1/0
en konstapel konstaplar <role>
en konstellation <abstract>
en konstform konstformer konstforms+/konstform+ <abstract>
ett konstgräs [mass] <substance>
en konsthall konsthallar konsthalls+/konsthall+ <building>
ett konsthantverk konsthantverk konsthantverks+/konsthantverk+ [mass] <thing>
en konstighet <abstract>
en konstitution konstitutioner <text>
ett konstmuseum konstmuseet konstmuseer konstmuseerna <building>
en konstnär konstnärer konstnärs+ <role>
ett konstnärskap [mass] <abstract>
en konstruktion konstruktioner <activity>
en konstruktör <role>
en konstskola konstskolor <building>
ett konstverk konstverk konstverks+/konstverk+ <thing>
en konståkare <role>
en konståkning [mass] <activity>
en konsul konsuln konsuler konsulerna <role>
ett konsulat konsulat <building>
en konsult konsulter <role>
en konsultation <event>
en konsultfirma konsultfirmor <group>
en konsument konsumenter <person>
en konsumism [mass] <abstract>
en konsumtion [mass] <activity>
en kontakt kontakter [countable mass] <abstract>
ett kontaktdon <device>
en kontaktlins kontaktlinser <thing>
ett kontaktnät kontaktnät <group>
en kontaktperson kontaktpersoner <role>
plural kontanter kontanterna <money>
ett kontantkort kontantkort kontantkorts+/kontantkort+ <thing>
en kontenta <abstract>
en kontext kontexter <abstract>
en kontinent kontinenter <place>
en kontinuitet [mass] <abstract>
ett kontinuum kontinuumet kontinuum kontinuumen <abstract>
ett konto konton <abstract>
ett kontonummer kontonumret kontonummer kontonumren <text>
ett kontor kontor kontors+ <place>
en kontorist kontorister <role>
en kontorsstol kontorsstolar kontorsstols+/kontorsstol+ <furniture>
en kontorstid kontorstider <time>
ett kontoutdrag kontoutdrag kontoutdrags+/kontoutdrag+ <text>
ett kontrakt kontrakt kontrakts+ <text>
en kontrast kontraster <abstract>
en kontroll kontroller [countable mass] <abstract>
en kontrovers kontroverser <event>
en kontur konturer <abstract>
en konung <man>
ett konvent <event>
en konvention konventioner <abstract>
en konvergens [mass] <abstract>
en konversation konversationer <event>
en konvertering <event>
en konvertit konvertiter <role>
en konvoj konvojer <group>
ett kooperativ <group>
en koordinat koordinater <abstract>
en koordination [mass] <abstract>
en koordinator koordinatorer <role>
en kopia kopior kopie+ <thing>
en kopiator kopiatorer <device>
en kopiering [mass] <activity>
en kopp koppar [measure] <thing>
en koppar [mass] <substance>
ett koppel koppel <thing>
en koppling kopplingar <device> "pedal i bil"
en koppling.sammanhang kopplingar <abstract> "sammanhang" ~0.7/0
en korall koraller <animal>
en korean koreaner <role>
en koreanska [mass] <language>
en koreograf koreografer <role>
en koreografi <activity>
en korg korgar <thing>
en korgosse korgossar <man>
en koriander [mass] <food>
en kork korkar <thing>
en korkskruv korkskruvar korkskruvs+/korkskruv+ <thing>
ett korn [mass] <food>
en korp korpar <animal>
en korpral korpraler <role>
en korpus <text>
en korrekturläsare <role>
en korrelation korrelationer <abstract>
en korrespondens [mass] <text>
en korrespondent korrespondenter <role>
en korridor korridorer <place>
en korrigering <event>
en korrosion <event>
en korruption [mass] <abstract>
ett kors kors <thing>
en korsett korsetter <clothing>
en korsfarare <role>
en korsfästelse korsfästelser <event>
en korsning korsningar <place>
ett korsord korsord korsords+/korsord+ <text>
ett korståg korståg korstågs+/korståg+ <event>
en korsväg korsvägar korsvägs+/korsväg+ <place>
ett kort kort <thing>
en kortfilm kortfilmer kortfilms+/kortfilm+ <text>
ett kortisol [mass] <substance>
en kortlek kortlekar <thing>
en kortläsare kortläsare <device>
en kortsida kortsidor <place>
en kortslutning <event>
ett kortspel kortspel <activity>
en korv korvar [countable mass] <food>
en korvett korvetter <vehicle>
en kosmetika [mass] <substance>
en kosmologi [mass] <abstract>
ett kosmos [mass] <place>
en kossa <animal>
en kost [mass] <food>
en kostnad kostnader <money>
ett kosttillskott kosttillskott kosttillskotts+/kosttillskott+ <food>
en kostym kostymer <clothing>
en kota <body>
en kotlett kotletter <food>
en kotte kottar <plant>
ett kotteri <group>
en krabba krabbor <animal>
en kraft krafter [countable mass] <abstract>
ett kraftverk kraftverk kraftverks+/kraftverk+ <building>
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
en kravall kravaller <event>
en kreativitet [mass] <abstract>
en kredit krediter [countable mass] <money>
en kredithaj kredithajar kredithajs+/kredithaj+ <person>
ett kreditkort kreditkort kreditkorts+ <thing>
ett krematorium krematorier <building>
en kremering <event>
en krets kretsar <thing>
ett kretslopp kretslopp kretslopps+/kretslopp+ <abstract>
ett krig krig krigs+ [countable mass] <event>
en krigare krigare <role>
en krigföring [mass] <activity>
ett krigsbrott krigsbrott krigsbrotts+/krigsbrott+ <event>
ett krigsfartyg krigsfartyg krigsfartygs+/krigsfartyg+ <vehicle>
en krigsfånge krigsfångar <role>
en krigsförbrytare krigsförbrytare <role>
en krigsförklaring krigsförklaringar <text>
en krigsherre krigsherrar <role>
en krigstid krigstidar krigstids+/krigstid+ [mass] <time>
ett krigstillstånd krigstillstånd <abstract>
en krigszon krigszoner <place>
en kriminalitet [mass] <activity>
en kriminalpolis kriminalpoliser <group>
en kriminalroman kriminalromaner <text>
en kriminalvårdsanstalt kriminalvårdsanstalter <place>
en kriminologi [mass] <abstract>
en kringla [countable mass] <food>
en kris kriser <event>
en krishantering [mass] <activity>
en krissituation krissituationer <abstract>
en kristall kristaller [countable mass] <substance>
en kristdemokrat kristdemokrater <role>
en kristen kristna kristna kristna <role>
en kristendom kristendomen - - [mass] <abstract>
en krita kritor [countable mass] <substance>
ett kriterium kriteriet kriterier kriterierna <abstract>
en kritik [mass] <text>
en kritiker kritiker <role>
en kroatiska [mass] <language> ~1/0
en krock krockar <event>
en krog krogar <building>
en krok krokar <thing>
en krokodil krokodiler <animal>
en krokus krokusar <plant>
ett krom [mass] <substance>
en kromosom kromosomer <body>
en krona kronor <thing> "på en kungs huvud" ~0.7/0
en krona.svensk kronor <money> "svensk valuta"
ett kronblad kronblad kronblads+/kronblad+ <plant>
en kronologi [mass] <abstract>
en kronprins kronprinsar <role>
en kronprinsessa kronprinsessor <role>
en kronärtskocka kronärtskockor <food>
en kropp kroppar kropps+ <body>
en kroppsbyggnad <body>
en kroppsbyggning [mass] <activity>
en kroppsdel kroppsdelar <body>
ett kroppsspråk kroppsspråk kroppsspråks+/kroppsspråk+ [mass] <abstract>
en kroppsvikt kroppsvikter kroppsvikts+/kroppsvikt+ [mass] <abstract>
en krubba <thing>
ett krucifix <thing>
en kruka krukor <thing>
en krukmakare <role>
en krukväxt krukväxter <plant>
ett krusbär krusbär krusbärs+ <food>
en krusning <thing>
ett krut [mass] <substance>
en krutong krutonger <food>
ett krux <abstract>
en krycka kryckor <thing>
en krydda kryddor <food>
en kryddnejlika <food>
ett kryp kryp <animal>
ett kryp.person kryp <person> ~2/0
ett kryphål kryphål kryphåls+/kryphål+ <abstract>
en krypskytt krypskyttar krypskytts+/krypskytt+ <role>
en krypta <place>
en kryptering [mass] <abstract>
en kryptovaluta kryptovalutor <money>
ett kryss <thing>
en kryssare <vehicle>
en kryssning kryssningar <event>
ett kryssningsfartyg kryssningsfartyg kryssningsfartygs+/kryssningsfartyg+ <vehicle>
en kräfta kräftor <animal>
en kräftskiva <event>
ett kräk <animal>
en kräkning <event>
ett kräldjur kräldjur <animal>
en kräm krämer [countable mass] <substance>
en kränkning kränkningar <event>
en kråka kråkor <animal>
ett krångel [mass] <abstract>
en krögare <role>
ett krön <place> ~1/0
en krönika krönikor <text>
en krönikör krönikörer <role>
en kröning <event>
en kub kuber <thing>
en kubikmeter kubikmetern kubikmeter kubikmeterna <unit>
en kudde kuddar <thing>
ett kuddkrig kuddkrig kuddkrigs+/kuddkrig+ <event>
en kugge <thing>
en kuggfråga kuggfrågor <text>
ett kugghjul kugghjul kugghjuls+/kugghjul+ <device>
en kuk <body>
en kula kulor <thing>
en kuling kulingar <event>
en kuliss kulisser <thing>
en kull kullar <group>
en kulle kullar <place>
en kullersten kullerstenar <thing>
en kulmen kulmen - - <abstract>
en kulspetspenna kulspetspennor <thing>
en kulspruta kulsprutor kulsprute+ <thing>
en kult kulter <group>
en kultur kulturer [countable mass] <abstract>
ett kulturarv kulturarv kulturarvs+/kulturarv+ <abstract>
en kulturhistoria kulturhistorien/kulturhistorian kulturhistorier kulturhistorierna [mass] <abstract>
ett kulturhus kulturhus <building>
ett kulturliv kulturliv kulturlivs+/kulturliv+ [mass] <abstract>
en kulturminister kulturministrar <role>
en kulturpolitik - [mass] <abstract>
en kummin kumminen - - [mass] <food>
en kund kunder <role>
en kundkorg kundkorgar kundkorgs+/kundkorg+ <thing>
en kundkrets <group>
en kundvagn kundvagnar kundvagns+/kundvagn+ <thing>
en kung kungar kungs+/kung+ [kind=role] <man>
ett kungadöme <place>
en kungafamilj kungafamiljer <group>
ett kungahus kungahus <group>
ett kungarike kungariken <place>
en kungsfiskare kungsfiskare <animal>
en kungörelse kungörelser <text>
en kunskap kunskaper [countable mass] <abstract>
en kupol kupoler <building>
en kupong kuponger <thing>
en kupp kupper <event>
en kupé kupéer <place>
en kur kurer <abstract>
ett kurage [mass] <feeling>
en kurator kuratorer <role>
en kurd kurder <role>
en kurdiska [mass] <language>
en kurir kurirer <role>
en kurragömma [mass] <activity>
en kurs kurser <activity> "undervisning"
en kurs.valuta kurser <money> "för valuta eller aktier" ~1.8/0
en kursare <role>
en kurslitteratur - [mass] <abstract>
en kursplan kursplaner kursplans+/kursplan+ <text>
en kurva kurvor <place>
en kusin kusiner <person>
en kust kuster <place>
en kustbevakning <group>
en kustlinje kustlinjer <place>
en kutym kutymer <abstract>
ett kuvert kuvert <thing>
en kuvös kuvöser <device>
en kvacksalvare <role>
en kvadrant <place>
en kvadrat kvadrater <abstract>
en kvadratkilometer kvadratkilometern kvadratkilometer kvadratkilometerna <unit>
en kvadratmeter kvadratmeter <unit>
ett kval <event>
en kvalifikation kvalifikationer <abstract>
en kvalitet kvaliteter [countable mass] <abstract>
en kvalitetstid kvalitetstider kvalitetstids+/kvalitetstid+ [mass] <abstract>
en kvalité kvalitéer <abstract>
ett kvalster <animal>
en kvantfysik - [mass] <abstract>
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
en kvinnlighet [mass] <abstract> ~1/0
ett kvinnohat [mass] <abstract>
en kvinnohatare <role>
en kvinnojour kvinnojourer <building>
en kvinnosyn kvinnosyner kvinnosyns+/kvinnosyn+ [mass] <abstract>
en kvist kvistar <plant>
en kvitten kvitten <food>
ett kvitto kvitton <text>
en kvot kvoter <abstract>
en kväll kvällar kvälls+ <time>
en kvällsmat [mass] <food>
en kvällsmänniska kvällsmänniskor <role>
en kvällspromenad kvällspromenader <event>
en kvällstidning kvällstidningar <text>
ett kväve kvävet - - kväve+ [mass] <substance>
en kyckling kycklingar kyckling+ [countable mass] <food>
en kycklingfilé kycklingfiléer <food>
en kyl kylar <device>
en kyla [mass] <abstract>
ett kylskåp kylskåp kylskåps+ <device>
en kylväska kylväskor <thing>
en kypare kypare <role>
en kyrka kyrkor <building>
en kyrkbänk kyrkbänkar kyrkbänks+/kyrkbänk+ <thing>
en kyrkklocka kyrkklockor <thing>
en kyrkogård kyrkogårdar kyrkogårds+ <place>
en kyrkoherde kyrkoherdar <role>
en kyskhet [mass] <abstract>
en kyss kyssar <event>
en käft <body>
ett käk [mass] <food>
en käke käkar <body>
en kälke kälkar <vehicle>
en källa källor <abstract>
en källare källare <place>
en källhänvisning källhänvisningar <text>
en källkod källkoder källkods+/källkod+ <abstract>
en källkritik [mass] <abstract>
en kämpe kämpar <person>
en kändis kändisar <person>
en känga kängor <clothing>
en känguru kängurur <animal>
en kännare <role> ~1/0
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
ett kärleksbrev kärleksbrev kärleksbrevs+/kärleksbrev+ <text>
en kärlekshistoria kärlekshistorier <text>
ett kärleksliv kärleksliv kärlekslivs+/kärleksliv+ <abstract>
en kärleksroman kärleksromaner kärleksromans+/kärleksroman+ <text>
en kärna kärnor <abstract>
en kärna.frukt kärnor <thing> "i frukt" ~0.7/0
ett kärnbränsle kärnbränslen [mass] <substance>
en kärnfamilj kärnfamiljer kärnfamiljs+/kärnfamilj+ <group>
en kärnkraft kärnkraften - - kärnkrafts+/kärnkraft+ [mass] <abstract>
ett kärnkraftverk kärnkraftverk kärnkraftverks+/kärnkraftverk+ <building>
ett kärnland kärnländer kärnlands+/kärnland+ <place>
en kärnmjölk - [mass] <food>
ett kärnvapen kärnvapnet kärnvapen kärnvapnen <thing>
ett kärnvapenkrig kärnvapenkrig kärnvapenkrigs+/kärnvapenkrig+ <event>
ett kärr kärr <place>
en kärra kärror <vehicle>
en kärring kärringar <woman>
en kättare <role>
ett kätteri [countable mass] <abstract>
en kåda [mass] <substance>
en kåk <building>
en kåkstad kåkstäder kåkstads+/kåkstad+ <place>
en kål [mass] <food>
en kålrot kålrötter kålrots+/kålrot+ <food>
en kår kårer <group>
en kö köer <group>
ett kök kök köks+ <place>
ett köksbord köksbord köksbords+/köksbord+ <furniture>
en köksbänk köksbänkar köksbänks+/köksbänk+ <furniture>
en kökshandduk kökshanddukar kökshandduks+/kökshandduk+ <thing>
en köl <thing>
en köld [mass] <abstract>
en köldknäpp <event>
en köldskada köldskador [countable mass] <illness>
ett kön kön köns+ <abstract>
en könsidentitet könsidentiteter <abstract>
ett könsorgan könsorgan könsorgans+/könsorgan+ <body>
en könsroll könsroller könsrolls+/könsroll+ <abstract>
en könssjukdom könssjukdomar <illness>
en könsstympning <event>
ett köp köp <event>
en köpare köpare <person>
ett köpcenter <building>
ett köpcentrum köpcentret/köpcentrumet köpcentrum köpcentren <building>
en köpkraft köpkrafter köpkrafts+/köpkraft+ [mass] <abstract>
en köpman köpmannen köpmän köpmännen <role>
en kör körer <group>
en körbana körbanor <place>
ett körfält körfält körfälts+/körfält+ <place>
en körgosse <man>
ett körkort körkort körkorts+ <thing>
en körlektion <event>
en körlärare körlärare <role>
en körning [mass] <activity>
ett körsbär körsbär körsbärs+ <food>
ett körsbärsträd körsbärsträd <plant>
en körskola körskolor <place>
en körtel körtlar <body>
ett kött [mass] <food>
en köttbit köttbitar köttbits+/köttbit+ <food>
en köttbulle köttbullar <food>
en köttfärs [mass] <food>
en köttfärslimpa köttfärslimpor [mass] <food>
en köttfärssås köttfärssåser [mass] <food>
en köttyxa köttyxor <thing>
en köttätare <role>
ett labb labb <place>
ett laboratorium laboratoriet laboratorier laboratorierna laboratorie+ <place>
en labrador labradorer <animal>
en labyrint labyrinter <place>
en lacrosse [mass] <activity>
en lada lador ladu+ <building>
en laddare laddare <device>
en laddning <event>
en ladugård ladugårdar ladugårds+ <building>
en lag lagar <abstract> "rättsregel"
ett lag.spelare lag <group> "grupp som spelar ihop"
ett lagarbete lagarbeten <activity>
ett lagbrott lagbrott lagbrotts+/lagbrott+ <event>
en lagbrytare <role>
ett lager lagret lager lagren <building|abstract> "förråd av varor"
ett lager.tunn lagret lager lagren <thing> "tunn beläggning" ~0.7/0
en lager.växt lagrar <plant> "växt" ~1.2/0
ett lagerblad lagerblad lagerblads+/lagerblad+ <food>
en lageröl lageröl [countable mass] <drink>
ett lagförslag lagförslag lagförslags+/lagförslag+ <text>
en lagkamrat lagkamrater <person>
en lagkapten lagkaptener <role>
en laglighet [mass] <abstract>
en lagring [mass] <activity>
en lagspelare lagspelare <role>
en lagstiftande_församling lagstiftande_församlingen lagstiftande_församlingar lagstiftande_församlingarna <group>
en lagstiftare lagstiftare <role>
en lagstiftning [mass] <text>
en lagun laguner <place>
en laguppställning laguppställningar <group>
en lagändring lagändringar <event>
ett lakan lakan <thing>
en lakrits [mass] <food>
en laktos [mass] <substance>
en laktosintolerans [mass] <illness>
en lama lamor lama+ <animal>
ett lamm lamm [countable mass] <animal>
en lampa lampor <device>
en lampskärm lampskärmar lampskärms+/lampskärm+ <thing>
ett land länder <place> "nation"
ett land.jord landet - - [mass] <place> "jord, inte hav" ~0.7/0
ett landmärke landmärken <place>
en landning landningar <event>
en landningsbana landningsbanor <place>
en landsbygd landsbygden - - landsbygds+ [mass] <place>
en landsförrädare landsförrädare <role>
ett landsförräderi [mass] <abstract>
en landshövding <role>
en landskamp landskamper landskamps+/landskamp+ <event>
ett landskap landskap <place>
ett landslag landslag landslags+/landslag+ <group>
en landsman landsmannen landsmän landsmännen landsmans+/landsman+ <role>
ett landsting landsting landstings+/landsting+ <group>
en langare <person>
en lans lansar <thing>
en lansering lanseringar <event>
en lantarbetare lantarbetare <role>
ett lantbruk lantbruk lantbruks+/lantbruk+ [countable mass] <activity>
en lantbrukare lantbrukare <role>
en lanthandel lanthandlar <building>
en lantis <role>
ett lantliv lantliv [mass] <activity>
en lantmätare <role>
ett lantställe lantställen <building>
en lapp lappar <text>
en laptop laptoppen laptoppar laptopparna <device>
ett larm larm <device>
en larv larver <animal>
en lasagne lasagner lasagne+ [countable mass] <food>
ett lasarett <building>
en laser lasrar <device>
en lasso lassor <thing>
en last laster <thing>
en lastbil lastbilar lastbils+ <vehicle>
en lastbilschaufför lastbilschaufförer <role>
en lastkaj lastkajer lastkajs+/lastkaj+ <place>
en lastpall lastpallar lastpalls+/lastpall+ <thing>
en latex [mass] <substance>
en lathet [mass] <abstract>
en lathund lathundar <text>
ett latin [mass] <language>
en latmask <role>
en latte [countable mass] <drink>
en lav <plant>
en lava lavan - - lava+/lav+ [mass] <substance>
en lavendel lavendeln - - [mass] <plant>
en lavin laviner <event>
en lax laxar [countable mass] <food>
en layout layouter <abstract>
en led leder <body> "i kroppen"
en led.vandring leder <place> "att vandra på" ~0.7/0
en leda [mass] <feeling>
en ledamot ledamöter <role>
en ledarartikel ledarartiklar <text>
en ledare ledare <role>
en ledarhund ledarhundar ledarhunds+/ledarhund+ <animal>
ett ledarskap [mass] <abstract>
ett ledband ledband ledbands+/ledband+ <body>
en ledgångsreumatism [mass] <illness>
en ledig_tjänst lediga_tjänsten lediga_tjänster lediga_tjänsterna <abstract>
en ledighet [countable mass] <time>
en ledning ledningar <abstract> "första plats"
en ledning.de ledningen - - [mass] <group> "de som styr" ~0.7/0
en ledning.leder ledningar <thing> "leder ström" ~1.4/0
en ledningsförmåga ledningsförmågor [mass] <abstract>
en ledtråd ledtrådar ledtråds+/ledtråd+ <abstract>
ett leende leenden <event>
en legalisering legaliseringar <event>
en legend legender <text>
en legering legeringar <substance>
en legion legioner <group>
en legitimation legitimationer [countable mass] <thing>
en legitimitet [mass] <abstract>
en legosoldat legosoldater <role>
ett lejon lejon <animal>
en lek lekar lek+/leks+ <activity>
en lekkamrat lekkamrater <person>
en lekman lekmannen lekmän lekmännen lekmans+/lekman+ <role>
en lekpark lekparker lekparks+/lekpark+ <place>
en lekplats lekplatser <place>
en leksak leksaker leksaks+ <thing>
en leksaksaffär leksaksaffärer <building>
en lekstuga lekstugor <building>
en lektion lektioner <event>
en lektor lektorer <role>
en lem lemmen lemmar lemmarna <body>
en lemonad [mass] <drink>
en leopard leoparder <animal>
en lera leran - - [mass] <substance>
en lesbisk_kvinna lesbiska_kvinnan lesbiska_kvinnor lesbiska_kvinnorna <woman>
en lettiska [mass] <language> ~1/0
en leukemi [mass] <illness>
ett levande_ljus levande_ljuset levande_ljus levande_ljusen [countable mass] <substance>
ett levebröd [mass] <abstract>
en lever levrar [countable mass] <body>
en leverans leveranser <event>
en leveranstid leveranstider leveranstids+/leveranstid+ <time>
en leverantör leverantörer <group>
en leverpastej - [mass] <food>
en levnadskostnad levnadskostnader <money>
en levnadsstandard [mass] <abstract>
ett levnadssätt levnadssätt <abstract>
en levnadstecknare <role>
plural levnadsvillkor levnadsvillkoren <abstract>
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
ett ligament <body>
ett liggunderlag <thing>
en ligist ligister <person>
ett lik lik <thing>
en likbil likbilar likbils+/likbil+ <vehicle>
en likgiltighet [mass] <feeling>
en likhet likheter <abstract>
en likkista likkistor <thing>
en liknelse liknelser <text>
en likvidation <event>
en likviditet [mass] <abstract>
en likör likörer [countable mass] <drink>
en lilja liljor lilje+ <plant>
en liljekonvalj liljekonvaljer <plant>
en lillasyster lillasystern småsystrar småsystrarna <woman>
en lillebror lillebrodern småbröder småbröderna <man>
ett lillfinger lillfingret lillfingrar lillfingrarna <body>
ett lim limmet lim limmen [countable mass] <substance>
en limbo [mass] <abstract>
en lime limefrukter <food>
en limousin limousiner <vehicle>
en limpa limpor <food>
ett lin [mass] <substance>
en lina <thing>
en linbana linbanor <vehicle>
en lind <plant>
en lindring [mass] <abstract>
ett lingon lingon <food>
en lingonsylt lingonsyltar lingonsylts+/lingonsylt+ [mass] <food>
en lingvist lingvister <role>
en lingvistik [mass] <abstract>
en linjal linjaler <thing>
en linje linjer linje+ <abstract>
ett linne linnet - - linne+ [mass] <substance>
ett linne.plagg <clothing>
en lins linser <thing> "slipat glas"
en lins.baljväxt linser <food> "baljväxt" ~0.7/0
en linssoppa linssoppor [countable mass] <food>
en lipid lipider <substance>
en lipsill <role>
en lirare <role>
en list [mass] <abstract>
en lista listor <text>
en litauiska [mass] <language> ~1/0
en liter litern liter literna [measure] <unit>
ett litium [mass] <substance>
en litteratur [mass] <text>
en litteraturlista litteraturlistor <text>
en litteraturvetenskap litteraturvetenskaper [mass] <abstract>
en liturgi <text>
ett liv liv [countable mass] <abstract>
ett liv_efter_detta livet_efter_detta - - <place>
en livbåt livbåtar livbåts+/livbåt+ <vehicle>
en livesändning livesändningar <event>
en livförsäkring livförsäkringar [countable mass] <abstract>
en livlina <abstract>
en livmoder livmodern livmödrar livmödrarna <body>
en livmoderhals livmoderhalsar <body>
en livräddare livräddare <role>
en livränta livräntor <money>
en livserfarenhet livserfarenheter [mass] <abstract>
en livsfara livsfaror [mass] <abstract>
en livsglädje livsglädjen - - [mass] <abstract>
en livskraft livskrafter livskrafts+/livskraft+ [mass] <abstract>
en livskvalitet - [mass] <abstract>
en livskvalité livskvalitéer [mass] <abstract>
en livslängd livslängder livslängds+/livslängd+ <time>
ett livsmedel livsmedel livsmedels+/livsmedel+ <food>
en livsmedelsaffär livsmedelsaffärer <building>
en livsmedelsbutik livsmedelsbutiker <building>
en livsmedelshandlare <role>
en livsmiljö livsmiljöer <place>
en livssituation livssituationer <abstract>
en livsstil livsstilar livsstils+ <abstract>
en livstid livstider livstids+ <time>
ett livstidsstraff livstidsstraff livstidsstraffs+/livstidsstraff+ <abstract>
ett livsverk livsverk livsverks+/livsverk+ <abstract>
en livvakt livvakter livvakts+/livvakt+ <role>
ett ljud ljud [countable mass] <abstract>
en ljudbok ljudböcker ljudboks+/ljudbok+ <text>
en ljuddämpare <device>
en ljudnivå ljudnivåer <abstract>
en ljumske <body>
en ljung [mass] <plant>
ett ljus ljus [countable mass] <abstract> "sken"
ett ljus.stearin ljus <thing> "av stearin med veke" ~0.7/0
ett ljushuvud ljushuvudet ljushuvuden ljushuvudena ljushuvuds+/ljushuvud+ <person>
en ljuskrona ljuskronor <furniture>
ett ljussken [mass] <abstract>
en ljusstake ljusstakar <thing>
en ljusstyrka [mass] <abstract>
ett ljusår ljusår <unit>
en lobby lobbyer <place>
en lobbying [mass] <activity>
en lobbyist <role>
en lock lockar <body> "av hår"
ett lock.burk lock <thing> "på burk eller gryta"
ett lockbete lockbeten <abstract>
en lockelse lockelser [mass] <abstract>
ett lodjur lodjur <animal>
ett loft loft <place>
en logg loggar <text>
en logga loggor <thing>
ett logi [mass] <abstract>
en logik [mass] <abstract>
en logistik [mass] <activity>
en logo logor <abstract>
en logoped logopeder <role>
en logotyp logotyper logotyps+/logotyp+ <thing>
en lojalitet [mass] <abstract>
ett lok lok <vehicle>
en lokal lokaler <place> ~0.7/0
en lokalbefolkning <group>
en lokalbo lokalbor <person>
en lokalpolitiker lokalpolitiker <role>
ett lokalsinne [mass] <abstract>
en lokaltidning lokaltidningar <text>
en lokaltrafik - [mass] <abstract>
en lokalvårdare <role>
en lokförare <role>
ett lokomotiv lokomotiv <vehicle>
en lom lommar <animal>
en loop <abstract>
ett lopp lopp <event>
en loppa loppor <animal>
en loppis loppisar <place>
en loppmarknad loppmarknader <place>
en lord lorder <man>
en loser losers <person>
en lotion [mass] <substance>
en lott lotter <thing>
ett lotteri lotterier <event>
en lottning <event>
ett lotto [mass] <activity>
en lotus <plant>
en lounge lounger <place>
ett lov [mass] <abstract> "tillåtelse"
ett lov.ledighet lov <time> "skolledighet" ~0.3/0
ett lovord lovord [countable mass] <text>
en lucka luckor <abstract> "tomrum"
en lucka.liten luckor <thing> "liten dörr" ~0.7/0
ett ludd [mass] <substance>
en luffare <role>
en luft [mass] <substance>
en luftballong luftballonger luftballongs+/luftballong+ <vehicle>
en luftfuktighet [mass] <abstract>
en luftförorening luftföroreningar [countable mass] <substance>
ett luftgevär luftgevär <device>
en luftkonditionering luftkonditioneringar [countable mass] <device>
en luftmadrass luftmadrasser <thing>
ett luftombyte luftombyten <event>
ett luftrum luftrummet luftrum luftrummen <place>
ett luftskepp luftskepp <vehicle>
ett lufttryck lufttryck lufttrycks+/lufttryck+ [mass] <abstract>
en luftväg luftvägar luftvägs+/luftväg+ <body>
ett luftvärn luftvärn luftvärns+/luftvärn+ [mass] <group>
en lugg luggar <body>
ett lugn [mass] <feeling>
en lugn_och_ro - [mass] <feeling>
ett lugnande_medel lugnande_medlet lugnande_medel lugnande_medlen [mass] <substance>
en lukt lukter [countable mass] <abstract>
ett luktsinne [mass] <abstract>
en lump lumpen - - [mass] <substance> ~1/0
en lunch luncher [countable mass] <food>
en lunchdags lunchdags - - [mass] <time>
en lunchrast lunchraster <time>
en lunchtid lunchtidar lunchtids+/lunchtid+ [mass] <time>
en lunchtimme lunchtimmar <time>
en lund lundar <place>
en lunga lungor <body>
en lungcancer [mass] <illness>
en lunginflammation [mass] <illness>
en lunta <text>
en lupin lupiner <plant>
en lur <device> "telefon"
en lur.sömn lurar <event> "kort sömn" ~0.5/0
en lus lusen löss lössen <animal>
en lussebulle lussebullar <food>
en lust lustar [countable mass] <feeling>
en lusta lustar [countable mass] <feeling>
en lustgas lustgaser [mass] <substance>
en lustjakt lustjakter lustjakts+/lustjakt+ <vehicle>
en luta <thing> ~1/0
en lutning <place>
en luva luvor <clothing>
en luvtröja <clothing>
en lya lyor <place>
en lycka lyckan - - lycko+/lyck+ [mass] <feeling>
en lycksökare lycksökare <person>
en lydnad [mass] <abstract>
ett lyft lyft <event> ~1/0
en lyftkran lyftkranar lyftkrans+/lyftkran+ <device>
en lykta lyktor <thing>
en lyktstolpe <thing>
en lymfa [mass] <substance>
ett lymfom <illness>
ett lynne <abstract>
en lyrik [mass] <abstract>
ett lyse lysen lys+/lyss+/lyse+ [countable mass] <thing>
en lyssnare lyssnare <person>
en lyster lystern - - [mass] <abstract>
en lyx [mass] <abstract>
ett lyxliv lyxliv lyxlivs+/lyxliv+ [mass] <abstract>
en läcka läckor <event>
ett läckage läckage <event>
ett läder lädret - - [countable mass] <substance>
ett läge lägen läges+/lägs+/läge+/läg+ <place> "var något ligger"
ett läge.funktionssätt lägen läges+/lägs+/läge+/läg+ <abstract> "funktionssätt" ~0.7/0
ett läge.omständigheter lägen läges+/lägs+/läge+/läg+ <abstract> "omständigheter" ~0.5/0
en lägenhet lägenheter <building>
ett läger lägret läger lägren <place>
en lägereld lägereldar lägerelds+/lägereld+ <event>
en läggdags läggdags - - [mass] <time>
en läggning <abstract>
ett läkarbesök läkarbesök läkarbesöks+/läkarbesök+ <event>
en läkare läkare <role>
ett läkarintyg läkarintyg läkarintygs+/läkarintyg+ <text>
en läkarlinje läkarlinjer <group>
en läkarstudent <role>
en läkarstuderande läkarstuderande <role>
en läkartid läkartider läkartids+/läkartid+ <event>
en läkarvård - läkarvårds+/läkarvård+ [mass] <abstract>
ett läkemedel läkemedlet läkemedel läkemedlen läkemedels+ <substance>
ett läkemedelsföretag läkemedelsföretag läkemedelsföretags+/läkemedelsföretag+ <group>
en läktare <place>
en lämmel lämlar <animal>
en lämplighet [mass] <abstract> ~1/0
ett län län läns+/län+ <place>
en ländrygg <body>
en längd längder <abstract>
en längdgrad längdgrader längdgrads+/längdgrad+ <abstract>
ett längdhopp längdhopp längdhopps+/längdhopp+ [mass] <activity>
en längdskidåkning - [mass] <activity>
en längtan längtan längtan längtan [countable mass] <feeling>
en länk länkar <thing>
en länsstyrelse länsstyrelser <group>
en läpp läppar <body>
ett läppstift läppstift läppstifts+/läppstift+ [countable mass] <thing>
en lära <abstract> ~3/0
ett lärande läranden lärande+/lärandes+ [mass] <activity> ~1/0
en lärare lärare <role>
en lärarinna <role>
en lärarutbildning lärarutbildningar [mass] <abstract>
en lärarvikarie lärarvikarier <role>
en lärdom <abstract>
en lärjunge lärjungar <person>
en lärka lärkor <animal>
ett lärkträd lärkträd lärkträds+/lärkträd+ <plant>
en lärling lärlingar <role>
en lärlingsutbildning lärlingsutbildningar <activity>
en lärobok läroböcker läroboks+/lärobok+ <text>
ett läromedel <thing>
en läromästare läromästare <role>
en läroplan läroplaner läroplans+/läroplan+ <text>
ett lärosäte lärosäten <group>
en läsare läsare <person>
en läsekrets läsekretsar <abstract>
en läsförståelse [mass] <abstract>
plural läsglasögon läsglasögonen <thing>
en läsk läsk [countable mass] <drink>
en läskunnighet [mass] <abstract>
en läsning [mass] <activity>
ett läsår läsår <time>
en lätthet [mass] <abstract>
en lättja [mass] <abstract>
en lättmjölk - lättmjölks+/lättmjölk+ [mass] <drink>
en lättnad lättnader [countable mass] <feeling>
en lättviktare <role>
en lättöl - [mass] <drink>
en läxa läxor <abstract> "lärdom" ~2/0
en läxa.skoluppgift läxor <activity> "skoluppgift"
en läxhjälp läxhjälpar läxhjälps+/läxhjälp+ [mass] <abstract>
plural läxor <activity> ~1/0
en låda lådor [measure] <thing>
en låga lågor <thing>
en lågadel lågadeln - - <group>
en låginkomsttagare <role>
en lågkonjunktur lågkonjunkturer <event>
ett lågland lågländer låglands+/lågland+ <place>
ett låglönejobb låglönejobb <abstract>
ett lån lån låne+/lån+/låns+ <money>
ett lånekort lånekort <thing>
en långfilm långfilmer långfilms+/långfilm+ <text>
ett långfinger långfingret långfingrar långfingrarna <body>
en långfredag långfredagar <time>
en långhelg långhelger <time>
en långivare långivare <person>
plural långkalsonger <clothing>
en långklänning långklänningar <clothing>
en långpromenad långpromenader <event>
en långsida långsidor <place>
en långtradare <vehicle>
en lånord lånordar lånords+/lånord+ [mass] <text>
en låntagare <person>
ett lår lår <body>
ett lårben lårben <body>
en lårmuskel lårmuskler <body>
ett lås lås <thing>
en låssmed låssmeder låssmeds+/låssmed+ <role>
en låt låtar <text>
en låtskrivare låtskrivare <role>
en låttext låttexter låttexts+/låttext+ <text>
ett löfte löften <text>
en lögn lögner <text>
en lögnare lögnare <person>
en löjtnant löjtnanter <role>
en lök lökar [countable mass] <food>
en lön löner löne+/lön+/löns+ <money>
en lönedag lönedagar <time>
en löneförhöjning löneförhöjningar <money>
ett lönegap <abstract>
ett lönekonto <money>
en lönelista lönelistor <money>
en löneskillnad löneskillnader <abstract>
en lönespecifikation <text>
en löneökning löneökningar <money>
en lönn lönnar <plant>
ett lönnmord lönnmord lönnmords+/lönnmord+ <event>
en lönnmördare lönnmördare <person>
en lönsamhet [mass] <abstract>
en löntagare <role>
en löpare löpare <role>
en löparsko löparskor <clothing>
ett löpband löpband <device>
en löpeld <event>
en löpning [mass] <activity>
en löprunda löprundor <event>
en löptur löpturer <event>
en lördag lördagar lördags+/lördag+ <weekday>
en lördagkväll lördagkvällar lördagkvälls+/lördagkväll+ <time>
ett lördagsgodis lördagsgodis [mass] <food>
en lördagskväll lördagskvällar lördagskvälls+/lördagskväll+ <time>
ett lösen lösenet lösen lösenen <text>
ett lösenord lösenord lösenords+/lösenord+ <text>
en lösensumma lösensummor <money>
ett lösgodis lösgodis [mass] <food>
en lösning lösningar <abstract>
ett lösningsmedel [mass] <substance>
plural löständer löständerna <thing>
ett löv löv <plant>
ett lövträ [mass] <substance>
ett lövverk lövverk lövverks+/lövverk+ [mass] <substance>
en machete machetes <thing>
en mack mackar <building>
en macka mackor <food>
en madonna <woman>
en madrass madrasser <furniture>
en maffia maffior <group>
ett magasin magasin <text>
en mage magar <body>
en magi [mass] <abstract>
en magiker magiker <role>
ett magknip [countable mass] <illness>
en magkänsla <abstract>
en magma [mass] <substance>
en magnat magnater <role>
ett magnesium [mass] <substance>
en magnet magneter <thing>
ett magnetfält magnetfält magnetfälts+/magnetfält+ <place>
en magnetism [mass] <abstract>
en magnitud magnituder <abstract>
en magnolia <plant>
ett magont magont - - [mass] <illness>
en magsjuka [mass] <illness>
ett magsår magsår magsårs+/magsår+ <illness>
en magvärk magvärkar magvärks+/magvärk+ [mass] <illness>
en mahjong [mass] <activity>
en mahogny [mass] <substance>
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
en makeup makeuper [mass] <substance>
en makrill makrillar <animal>
en makt makter [countable mass] <abstract>
en maktbefogenhet maktbefogenheter <abstract>
en makthavare <person>
en makthunger [mass] <feeling>
en maktkamp maktkamper maktkamps+/maktkamp+ <abstract>
en maktlystnad [mass] <feeling>
ett maktmissbruk maktmissbruket - - [mass] <abstract>
en maktposition maktpositioner <abstract>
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
en mandatperiod mandatperioder mandatperiods+/mandatperiod+ <time>
en mandel mandlar <food>
en mandelmassa mandelmassor [mass] <food>
en mandolin mandoliner <thing>
en manet maneter <animal>
en manga mangor manga+/mang+/mange+/mango+ [mass] <text>
ett mangan [mass] <substance> ~1/0
en mango mangor <food>
en mangold - [mass] <food>
en mani <illness>
en manick manicker <device>
ett manifest manifest <text>
en manifestation manifestationer <event>
en manikyr manikyrer <event>
en manipulation [mass] <activity>
en manlighet [mass] <abstract>
en manschett manschetter <clothing>
en mantel mantlar <clothing>
ett mantra mantran <text>
en manual manualer <text>
ett manus manus <text>
en manusförfattare manusförfattare <role>
ett manuskript manuskript <text>
en manöver manövrar <event>
en mapp mappar <thing>
ett maraton maraton <event>
en mardröm mardrömmen mardrömmar mardrömmarna mardröms+/mardröm+ <event>
ett margarin [mass] <food>
en marginal marginaler <abstract>
en marginalskatt marginalskatter marginalskatts+/marginalskatt+ <money>
en marijuana [mass] <substance>
en marin mariner <group>
en marinad marinader [mass] <food>
en marinsoldat marinsoldater <role>
en marionett marionetter <thing>
en mark marker [countable mass] <place>
en markering markeringar <abstract>
en markis markiser <role>
en marknad marknader <place>
en marknadsekonomi marknadsekonomier [mass] <abstract>
en marknadsförare marknadsförare <role>
en marknadsföring [mass] <activity>
en marknadsplats marknadsplatser <place>
en markyta markytor [countable mass] <place>
en markägare markägare <role>
en markör markörer <thing>
en marmelad marmelader [countable mass] <food>
en marmor marmorn - - [mass] <substance>
en mars - - - [mass] <month>
en marsch marscher <event>
en marshmallow marshmallows <food>
en marsian marsianer <role>
en marsipan marsipan - - [mass] <food>
en marskalk marskalkar marskalks+/marskalk+ <role>
ett marsvin marsvin marsvins+ <animal>
en martini martinis <drink>
en martyr martyrer <person>
ett martyrskap [mass] <abstract>
en marxism [mass] <abstract>
en marxist marxister <role>
en maräng maränger <food>
en mascara [mass] <substance>
en mask masker <clothing> "för ansiktet"
en mask.krälande maskar <animal> "krälande djur" ~0.7/0
en maskerad maskerader <event>
en maskin maskiner <device>
ett maskineri <device>
ett maskingevär maskingevär <thing>
en maskinteknik maskintekniker [mass] <abstract>
en maskot maskotar <thing>
en maskros maskrosor <plant>
en maskulinitet [mass] <abstract>
en massa massor <abstract>
en massage massager massage+ [countable mass] <activity>
en massaker massakrer <event>
en massinvandring [mass] <activity>
plural massmedier <group>
ett massmord massmord massmords+/massmord+ <event>
en massmördare massmördare <role>
en massör <role>
en mast master <thing>
en masterexamen masterexamen masterexamina masterexamina <abstract>
en mat [mass] <food>
en mataffär mataffärer <building>
en matberedare <device>
ett matbord matbord matbords+/matbord+ <furniture>
en matbutik matbutiker <building>
en match matcher <event>
en matematik [mass] <abstract>
en matematiker matematiker <role>
en matematisk_analys matematiska_analysen - - [mass] <abstract>
en materia [mass] <substance>
ett material material [countable mass] <substance>
en materialism [mass] <abstract>
en materiel - [mass] <thing>
en matförgiftning [mass] <illness>
en matkasse matkassar <thing>
en matlagning [mass] <activity>
en matlust [mass] <feeling>
en matlåda matlådor <thing>
en matolja - [mass] <food>
en matrest matrester [mass] <food>
en matris matriser <abstract>
en maträtt maträtter maträtts+/maträtt+ <food>
en matsal matsalar matsals+ <place>
en matsedel matsedlar <text>
en matsked matskedar matskeds+/matsked+ <unit>
en matsmältning [mass] <activity>
ett matsmältningsbesvär matsmältningsbesvär [countable mass] <illness>
en matstrupe matstrupar <body>
ett matställe matställen <building>
en matsäck matsäckar matsäcks+/matsäck+ <food>
en matta mattor <furniture>
en matte matten - - matte+/matt+ [mass] <abstract>
en matte.ägare <person> "kvinna som äger ett djur" ~1.2/0
en mattelärare mattelärare <role>
ett matteprov matteprov matteprovs+/matteprov+ <event>
en matvana matvanor <abstract>
plural matvaror matvarorna <food>
ett mausoleum mausoleet mausoleer mausoleerna <building>
en maxhastighet maxhastigheter [mass] <abstract>
en maxim maximer <text>
ett maximum maximumet maximum maximumen maximi+ <abstract>
ett mecka <place>
en medalj medaljer <thing>
en medaljong medaljonger <thing>
en medaljör <role>
en medarbetare medarbetare <role>
en medborgare medborgare <role>
en medborgarlön medborgarlöner medborgarlöns+/medborgarlön+ <money>
ett medborgarskap medborgarskap <abstract>
en medbrottsling medbrottslingar <role>
ett meddelande meddelanden <text>
ett medel <abstract>
en medelklass [mass] <group>
en medellivslängd - medellivslängds+/medellivslängd+ [mass] <abstract>
en medelmåttighet [mass] <abstract> ~1/0
en medelpunkt medelpunkter medelpunkts+/medelpunkt+ <place>
en medeltemperatur medeltemperaturer <abstract>
en medeltid medeltiden - - medeltids+ [mass] <time>
ett medelvärde medelvärden <abstract>
en medelålder [mass] <time>
en medhjälpare <role>
plural media - <group>
en median medianer <abstract>
en medicin mediciner [countable mass] <substance>
en medicinering [mass] <activity>
ett medicinskåp medicinskåp medicinskåps+/medicinskåp+ <furniture>
en meditation [mass] <activity>
ett medium mediet medier medierna medie+ <abstract>
en medkänsla [mass] <feeling>
en medlare <role>
en medlem medlemmen medlemmar medlemmarna medlems+ <role>
en medlemsavgift medlemsavgifter medlemsavgifts+/medlemsavgift+ <money>
ett medlemskap medlemskap <abstract>
ett medlemsland medlemsländer medlemslands+/medlemsland+ <group>
en medlemsstat medlemsstater <group>
ett medley <text>
ett medlidande [mass] <feeling>
en medling [mass] <activity>
en medmänniska medmänniskor <person>
en medmänsklighet [mass] <abstract>
en medverkan medverkan - - medverkans+/medverkan+ [mass] <activity>
ett medvetande medvetandet - - medvetande+ [mass] <abstract>
en medvetenhet [mass] <abstract>
en medvind medvindar medvinds+/medvind+ [countable mass] <abstract>
en megabyte megabyte <unit>
en megafon megafoner <device>
ett mejeri mejerier <building>
en mejeriprodukt mejeriprodukter mejeriprodukts+/mejeriprodukt+ <food>
ett mejl mejl <text>
en mejladress mejladresser <text>
en mejsel mejslar <thing>
en mekanik [mass] <abstract>
en mekaniker mekaniker <role>
en mekanism mekanismer <device>
en melankoli [mass] <feeling>
ett melanom <illness>
en melass - [mass] <food>
plural mellandagar <time>
en mellanhand mellanhänder <role>
en mellanlandning <event>
en mellanmjölk - [countable mass] <drink>
ett mellanmål mellanmål <food>
ett mellannamn mellannamn <text>
ett mellanrum mellanrummet mellanrum mellanrummen <abstract>
ett mellanslag mellanslag <text>
ett mellanspel mellanspel <event>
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
en meningsmotståndare meningsmotståndare <role>
en meningsskiljaktighet meningsskiljaktigheter <event>
en mens [mass] <event>
en mensvärk - mensvärks+/mensvärk+ [mass] <illness>
en mentalitet mentaliteter <abstract>
ett mentalsjukhus mentalsjukhus <building>
en mentor mentorer mentors+ <role>
en meny menyer <text>
en meridian meridianer <place>
en merit meriter <abstract>
plural meriter <abstract>
en merpart merpartar merparts+/merpart+ [mass] <abstract>
ett mervärde mervärden [mass] <abstract>
en mes <person>
en messias messias - - <person>
en metadata [mass] <abstract>
en metafor metaforer <text>
en metafysik [mass] <abstract>
en metal [mass] <activity>
en metall metaller [countable mass] <substance>
ett metamfetamin [mass] <substance>
en metamorfos metamorfoser <event>
ett metan [mass] <substance>
en metanol - [mass] <substance>
en meteor meteorer <thing>
en meteorit meteoriter <thing>
en meteorolog meteorologer <role>
en meteorologi [mass] <abstract>
en meter metern meter meterna <unit>
en metod metoder <abstract>
en metodik <abstract>
en metodist <role>
en metropol metropoler <place>
ett metspö metspön <thing>
en mexikan mexikaner <role>
en mick mickar <device>
en middag middagar middags+ [countable mass] <food>
en middagsbjudning middagsbjudningar <event>
en middagstid middagstidar middagstids+/middagstid+ [mass] <time>
en midja midjor midje+ <body>
en midnatt midnatten - - midnatts+ [mass] <time>
en midsommar midsommaren midsomrar midsomrarna <time>
en midsommarafton midsommaraftnar <time>
en midsommarstång midsommarstänger midsommarstångs+/midsommarstång+ <thing>
en migrant migranter <person>
en migration [mass] <activity>
en migrationspolitik - [mass] <abstract>
en migrän [mass] <illness>
en mikro mikror <device>
en mikrob mikrober <animal>
en mikrobiologi - [mass] <abstract>
ett mikrochip mikrochippet mikrochip mikrochippen <device>
en mikrofon mikrofoner <device>
en mikroorganism mikroorganismer <animal>
ett mikroskop mikroskop <device>
en mikrovågsugn mikrovågsugnar <device>
en mil mil <unit>
en mile miles <unit>
en milis miliser <group>
en militär militärer <group>
en militärbas militärbaser <building>
en militärtjänst militärtjänster [mass] <abstract>
en miljardär miljardärer <role>
en miljonär miljonärer <role>
en miljö miljöer <place>
en miljöaktivist miljöaktivister <role>
en miljöfråga miljöfrågor <abstract>
en miljöförstöring [mass] <activity>
en miljöminister miljöministrar <role>
en miljöpartist miljöpartister <role>
en miljöpolitik - [mass] <abstract>
ett miljöproblem miljöproblem <abstract>
en miljöpåverkan - miljöpåverkans+/miljöpåverkan+ [mass] <abstract>
en milkshake milkshakes <drink>
ett millennieskifte <time>
ett millennium millennier <time>
ett milligram milligrammet milligram milligrammen <unit>
en milliliter millilitern milliliter milliliterna <unit>
en millimeter millimeter <unit>
en millisekund millisekunder <unit>
en milstolpe milstolpar <event>
en min.ansikte miner <abstract> ~1/0
en mina minor <device> ~3/0
en minaret minareter <building>
ett mindervärdeskomplex <abstract>
en minderårig minderårige minderåriga minderåriga <person> ~1/0
en mindfulness [mass] <activity>
ett mineral mineraler <substance>
ett mineralvatten [mass] <drink>
ett minfält minfält <place>
en miniatyr miniatyrer <thing>
en minigolf - [mass] <activity>
en minimalist <role>
en minimilön minimilöner minimilöns+/minimilön+ <money>
ett minimum minimumet minimum minimumen minimi+ <abstract>
en miniräknare miniräknare <device>
en miniserie miniserier <text>
en minister ministrar <role>
ett ministerium ministeriet ministerier ministerierna <group>
ett ministerråd ministerråd ministerråds+/ministerråd+ <group>
en mink minkar <animal>
ett minne minnen minnes+/minns+/minne+/minn+ [countable mass] <abstract>
en minnesförlust minnesförluster <illness>
en minneshögtid minneshögtider <event>
ett minneskort minneskort minneskorts+/minneskort+ <device>
ett minnesmärke minnesmärken <thing>
en minoritet minoriteter <group>
ett minoritetsspråk minoritetsspråk minoritetsspråks+/minoritetsspråk+ <abstract>
en minskning minskningar <event>
en minusgrad minusgrader <unit>
en minut minuter <time>
ett mirakel miraklet mirakel miraklen <event>
en miss <event>
en missberäkning missberäkningar <event>
ett missbruk missbruket - - missbruks+ [mass] <activity>
en missbrukare missbrukare <role>
ett missfall missfall missfalls+/missfall+ <illness> ~1/0
ett missfoster <role>
ett missförstånd missförstånd missförstånds+/missförstånd+ <event>
en missgärning missgärningar <abstract>
en misshandel misshandeln - - misshandels+ [mass] <activity>
en missil missiler <thing>
en mission <abstract>
en missionär missionärer <role>
ett misslyckande misslyckanden <event>
en missmatchning <abstract>
ett missnöje [mass] <feeling>
ett misstag misstag misstags+/misstag+ <event>
en misstanke misstankar <feeling>
en misstro [mass] <feeling> ~1/0
en misstänkt misstänkta misstänkta misstänkta <person>
en missuppfattning <abstract>
ett missöde missöden <event>
en mistel mistlar <plant>
en misär [mass] <abstract>
en mitt [mass] <place>
en mittback <role>
ett mittfält mittfält mittfälts+/mittfält+ <place>
en mittfältare <role>
en mittgång mittgångar mittgångs+/mittgång+ <place>
en mittpunkt mittpunkter mittpunkts+/mittpunkt+ <place>
en mix <abstract>
en mixer mixrar <device>
en mjukglass mjukglassar [mass] <food>
plural mjukisbyxor <clothing>
en mjukost mjukostar [mass] <food>
en mjukvara mjukvaror mjukvaru+ [countable mass] <thing>
en mjukvaruutvecklare <role>
ett mjäll [mass] <substance>
en mjältbrand mjältbränder mjältbrands+/mjältbrand+ [mass] <illness>
en mjälte <body>
ett mjöd [mass] <drink>
ett mjöl [mass] <food>
en mjölk [mass] <drink>
en mjölkchoklad mjölkchokladar mjölkchoklads+/mjölkchoklad+ [mass] <food>
en mjölkprodukt mjölkprodukter mjölkprodukts+/mjölkprodukt+ <food>
en mjölksyra mjölksyror [mass] <substance>
en mjölktand mjölktänder mjölktands+/mjölktand+ <body>
en mjölnare <role>
en mobbare mobbare <person>
en mobbing [mass] <activity>
en mobbning [mass] <activity>
en mobil mobiler <device>
en mobilisering <event>
en mobilladdare <device>
ett mobilnummer mobilnumret mobilnummer mobilnumren <abstract>
ett mobilspel mobilspel <device>
en mobiltelefon mobiltelefoner <device>
en mocka mockor mocka+/mock+/mocke+/mocko+ [mass] <substance>
ett mod [mass] <abstract>
ett mode moden mode+ [countable mass] <abstract>
en modell modeller <thing>
en modell.person modeller <role> "person som poserar" ~1/0
ett modem <device>
en moder modern mödrar mödrarna <woman>
en moderat moderater <role>
en moderator moderatorer <role>
en moderkaka moderkakor <body>
ett moderkort moderkort moderkorts+/moderkort+ <device>
en modernisering moderniseringar <event>
en modernism [mass] <abstract>
en modernitet [mass] <abstract>
ett moderskap [mass] <abstract>
ett modersmål modersmål modersmåls+ <abstract>
en modersmålstalare modersmålstalare <person>
en modifikation <abstract>
en modul moduler <thing>
en mognad [mass] <abstract>
en molekyl molekyler <thing>
en moll [mass] <abstract>
ett moln moln <thing>
ett moment <abstract>
en moms [mass] <money>
en monark monarker <role>
en monarki monarkier <abstract>
en monitor monitorer <device>
en monografi <text>
en monolog monologer <text>
ett monopol monopol <abstract>
en monoxid monoxider [mass] <substance>
ett monster monstret monster monstren <animal>
en monsun monsuner <event>
ett montage montage <text>
en monter montrar <thing>
en montör <role>
ett monument monument <building>
en moped mopeder <vehicle>
en mopp moppar <thing>
en moppe <vehicle>
en mops <animal>
en mor modern mödrar mödrarna [kind=role] <woman>
en moral [mass] <abstract>
ett moratorium moratorier <abstract>
en morbror morbrodern morbröder morbröderna [kind=role] <man>
ett mord mord [countable mass] <event>
en mordbrand mordbränder mordbrands+/mordbrand+ <event>
ett mordförsök mordförsök mordförsöks+/mordförsök+ <event>
ett mordhot mordhot mordhots+/mordhot+ <text>
en morfar morfarn/morfadern morfäder morfäderna morfars+ [kind=role] <man>
ett morfin [mass] <substance>
en morfologi [mass] <abstract>
en morförälder morföräldrar <person>
en morgon morgonen morgnar morgnarna <time>
en morgondag morgondagen - - morgondags+/morgondag+ <time>
en morgonmänniska morgonmänniskor <person>
en morgonpromenad morgonpromenader <event>
en morgonrock morgonrockar morgonrocks+/morgonrock+ <clothing>
en mormon mormoner <role>
en mormor mormorn/mormodern mormödrar mormödrarna [kind=role] <woman>
en morot morötter morots+/morot+ <food>
ett morrhår morrhår <body>
en morsa morsor <woman>
en mortel mortlar <thing>
ett mos [mass] <food>
en mosaik mosaiker <thing>
en moské moskéer <building>
en mossa mossor [countable mass] <plant>
en mosse <place>
en moster mostrar [kind=role] <woman>
ett motanfall motanfall <event>
ett motargument motargument <text>
en motattack motattacker <event>
ett motell motell <building>
ett motgift motgifter <substance>
en motgång motgångar [countable mass] <event>
en motion [mass] <activity>
en motion.förslag motioner <text> "förslag vid möte" ~1.2/0
ett motionsspår motionsspår <place>
ett motiv motiv <abstract>
en motivation [mass] <feeling>
en motivering motiveringar <abstract>
ett motmedel <abstract>
en motocross [mass] <activity>
en motor motorer <device>
en motorbåt motorbåtar motorbåts+/motorbåt+ <vehicle>
en motorcykel motorcyklar <vehicle>
ett motorfordon motorfordon <vehicle>
en motorhuv motorhuvar <thing>
en motorsport motorsporter motorsports+/motorsport+ [mass] <activity>
en motorsåg motorsågar motorsågs+/motorsåg+ <device>
en motorväg motorvägar motorvägs+/motorväg+ <place>
en motpart motparter <role>
en motpol motpoler <abstract>
en motreaktion motreaktioner <event>
en motsats motsatser <abstract>
en motspelare motspelare <role>
ett motstycke motstycken <abstract>
ett motstånd motståndet - - motstånds+ [mass] <abstract>
en motståndare motståndare <person>
ett motståndarlag motståndarlag motståndarlags+/motståndarlag+ <group>
en motståndskraft motståndskraftar motståndskrafts+/motståndskraft+ [mass] <abstract>
en motståndsrörelse motståndsrörelser <group>
en motsvarighet motsvarigheter <abstract>
en motsägelse motsägelser <abstract>
en motsättning <abstract>
en mottagare mottagare <person>
en mottaglighet [mass] <abstract> ~1/0
en mottagning mottagningar <event>
en mottagning.vård mottagningar <building> "hos läkare" ~0.5/0
ett motto motton <text>
en motvikt motvikter <abstract>
en motvilja motviljan - - [mass] <feeling>
en motvind [countable mass] <abstract>
en mountainbike mountainbikes <vehicle>
en mousse mousser [mass] <food>
en mozzarella [mass] <food>
en muffin muffins <food>
en muffins muffins <food>
en mugg muggar <thing>
en mula mulor <animal>
ett mullbär mullbär <plant>
en mullvad mullvadar <animal>
en multiplikation <event>
en mumie mumier <thing>
en mun munnen munnar munnarna <body>
en munfull munfullar [countable mass] <food>
en munk munkar <role> "man i kloster"
en munk.friterat munkar <food> "friterat bakverk" ~0.7/0
ett munskydd munskydd munskydds+/munskydd+ <clothing>
ett munspel munspel <thing>
ett munstycke <thing>
ett munsår munsår munsårs+/munsår+ <illness>
ett munvatten munvattnet munvatten munvattnen [mass] <substance>
en mur murar <thing>
en murare murare <role>
en murgröna [mass] <plant>
ett murmeldjur murmeldjur <animal>
ett murverk murverk murverks+/murverk+ [mass] <substance>
en mus möss <animal>
en musa <woman>
ett museum museet museer museerna musei+ <building>
en musik [countable mass] <abstract>
en musikal musikaler <text>
en musiker musiker <role>
ett musikinstrument musikinstrument <thing>
en musiklärare musiklärare <role>
en musiksmak musiksmaker musiksmaks+/musiksmak+ [mass] <abstract>
ett musikstycke <text>
en musikvideo musikvideor <text>
en muskel muskler <body>
en muskelmassa muskelmassor [mass] <abstract>
en muskot - [mass] <food>
en musköt musköter <thing>
en muslim muslimer muslims+/muslim+ <role>
en musmatta musmattor <thing>
en mussla musslor <animal>
en mustang mustanger <animal>
en mustasch mustascher <body>
en muta mutor <money>
en mutant mutanter <person>
en mutation mutationer <event>
ett mutbrott mutbrott mutbrotts+/mutbrott+ <activity>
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
en myrstack myrstackar myrstacks+/myrstack+ <thing>
en myrten myrten myrtnar myrtnarna <plant>
en mysk - [mass] <substance>
ett mysterium mysteriet mysterier mysterierna <abstract>
en mystik [mass] <abstract>
en mystiker mystiker <role> ~1/0
en myt myter <text>
ett myteri <event>
en mytologi mytologier [countable mass] <abstract>
en mäklare mäklare <role>
en mäklarfirma mäklarfirmor <group>
en mängd mängder [measure] <abstract>
en människa människor människo+ <person>
en människoapa människoapor <animal>
en människohandel - [mass] <abstract>
en människojakt människojakter människojakts+/människojakt+ <event>
en människokropp människokroppar människokropps+/människokropp+ <body>
ett människoliv människoliv människolivs+/människoliv+ <abstract>
plural människor människorna <person>
en människosmuggling [mass] <activity>
en människosyn människosyner människosyns+/människosyn+ [mass] <abstract>
ett människovärde människovärden [mass] <abstract>
en mänsklighet [mass] <group>
en märg [mass] <body>
ett märke märken märk+ <abstract>
plural märkeskläder märkeskläderna <clothing>
en märkning <abstract>
en mässa <event>
en mässing [mass] <substance>
en mässling [mass] <illness>
en mästare mästare <role>
en mästerkock <role>
ett mästerskap mästerskap <event>
ett mästerverk mästerverk <thing>
en mätare <device>
en mätning mätningar <event>
en mättnad [mass] <abstract>
ett mål mål <abstract> "att nå eller göra"
ett mål.rättsfall mål <event> "i domstol" ~1.5/0
ett mål.mat mål [measure] <food> "måltid" ~2/0
en målarbok målarböcker <thing>
en målarduk målardukar målarduks+/målarduk+ <thing>
en målare målare <role>
ett måleri [mass] <activity>
en målgrupp målgrupper målgrupps+/målgrupp+ <group>
en målgörare <role>
en mållinje mållinjer <place>
en målning målningar <thing>
en målskillnad målskillnader <abstract>
en målskytt målskyttar målskytts+/målskytt+ <person>
en målsägande målsägande <role>
en målsättning målsättningar <abstract>
en måltavla måltavlor <thing>
en måltid måltider måltids+ <food>
en målvakt målvakter målvakts+ <role>
en månad månader <time>
en månadslön månadslöner månadslöns+/månadslön+ <money>
ett månadsskifte <time>
en måndag måndagar måndags+/måndag+ <weekday>
en måndagskväll måndagskvällar måndagskvälls+/måndagskväll+ <time>
en måne månar <thing>
en månförmörkelse månförmörkelser <event>
en mångfald mångfaldar mångfalds+/mångfald+ [mass] <abstract>
ett månggifte [mass] <abstract>
en mångkultur mångkulturer [mass] <abstract>
en mångsidighet [mass] <abstract> ~1/0
ett månsken månsken månskens+/månsken+ [mass] <abstract>
en mås måsar <animal>
ett måste måsten <abstract> ~4/0
ett mått mått <abstract>
ett måttband måttband måttbands+/måttband+ <thing>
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
en mörkläggning <event>
en mört <animal> ~1/0
en mössa mössor <clothing>
ett möte möten mötes+/möts+/möte+/möt+ <event>
en mötesplats mötesplatsen - - [mass] <place>
ett mötesrum mötesrummet mötesrum mötesrummen <place>
en müsli [mass] <food>
en nackdel nackdelar <abstract>
en nacke nackar <body>
en nagel naglar <body>
en nagelklippare <thing>
ett nagellack nagellack nagellacks+/nagellack+ [mass] <substance>
ett nageltrång [countable mass] <illness>
en naivitet [mass] <abstract>
en nakenhet [mass] <abstract> ~1/0
en nalle nallar nalle+ <thing>
en nallebjörn nallebjörnar nallebjörns+/nallebjörn+ <thing>
ett namn namn <abstract>
ett namnbyte namnbyten <event>
en namne <role>
en namninsamling namninsamlingar <text>
en namnsdag namnsdagar namnsdags+/namnsdag+ <time>
en namnteckning namnteckningar <text>
en nanoteknik nanotekniker [mass] <abstract>
en napp nappar <thing>
en nappflaska <thing>
en narcissism [mass] <abstract>
en narcissist <role>
en narkoman narkomaner <role>
en narkotika narkotikor narkotika+/narkotik+/narkotike+/narkotiko+ [mass] <substance>
ett narkotikabrott narkotikabrott <event>
en narkotikapolitik - [mass] <abstract>
ett narrativ <abstract>
en nation nationer <group>
en nationaldag nationaldagar <time>
en nationalekonom nationalekonomer <role>
en nationalekonomi [mass] <abstract>
en nationalism [mass] <abstract>
en nationalist nationalister <role>
en nationalitet nationaliteter <abstract>
ett nationalmuseum nationalmuseet nationalmuseer nationalmuseerna <building>
en nationalpark nationalparker <place>
en nationalstat nationalstater <group>
en nationalsång nationalsånger <text>
ett natrium [mass] <substance>
en natt nätter <time>
ett nattduksbord nattduksbord <furniture>
en nattfjäril nattfjärilar nattfjärils+/nattfjäril+ <animal>
en nattklubb nattklubbar nattklubbs+ <place>
ett nattlinne nattlinnen <clothing>
ett nattliv nattliv nattlivs+/nattliv+ [mass] <abstract>
ett nattpass nattpass <time>
en nattportier nattportierer <role>
ett nattskift nattskift nattskifts+/nattskift+ <time>
en natttid natttider natttids+/natttid+ <time>
en natttjänst natttjänster <time>
en nattuggla <person>
en nattvard nattvarden - - nattvards+ [mass] <event>
ett nattåg nattåg nattågs+/nattåg+ <vehicle>
en natur [mass] <abstract>
en naturgas naturgaser [mass] <substance>
en naturkatastrof naturkatastrofer naturkatastrofs+/naturkatastrof+ <event>
ett naturreservat naturreservat <place>
en naturresurs naturresurser <abstract>
en naturtillgång naturtillgångar naturtillgångs+/naturtillgång+ <abstract>
en naturvetenskap - [mass] <abstract>
en naturvård naturvårdar naturvårds+/naturvård+ [mass] <activity>
ett nav <thing>
en navel navlar <body>
en navelsträng navelsträngar navelsträngs+/navelsträng+ <body>
en navigation [mass] <activity>
en navigatör <role>
en navigering [mass] <activity>
en nazism [mass] <abstract>
en nazist <role>
en neandertalare <role>
en nebulosa <place>
en necessär necessärer <thing>
en nederbörd nederbörden - - nederbörds+ [mass] <substance>
ett nederlag nederlag <event>
en nederländare nederländare <role>
en nederländska [mass] <language>
en nedervåning nedervåningar <place>
en nedförsbacke nedförsbackar <place>
en nedgång nedgångar nedgångs+ <event>
en nedkylning [countable mass] <illness>
en nedladdning nedladdningar <event>
en nedläggning <event>
en nedräkning <time>
en nedskräpning <event>
en nedskärning <event>
en nedstängning nedstängningar <event>
en negativitet [mass] <abstract>
en nejlika nejlikor <plant>
en nektar nektarn - - [mass] <food>
ett neon [mass] <substance>
en nepotism [mass] <abstract>
en nerv nerver <body>
en nervcell nervceller nervcells+/nervcell+ <body>
en nervositet [mass] <feeling>
ett nervsammanbrott nervsammanbrott nervsammanbrotts+/nervsammanbrott+ <event>
ett nervsystem nervsystem <body>
en nettovinst nettovinster <money>
en neurolog neurologer <role>
en neurologi [mass] <abstract>
en neurovetenskap neurovetenskaper [mass] <abstract>
en neutralitet [mass] <abstract>
en neutron neutroner <substance>
en nick <event>
ett nickel [mass] <substance>
en nigerian nigerianer <role>
ett nikotin [mass] <substance>
en ninja ninjor <person>
en nioåring <role>
en niqab niqaber <clothing>
ett nirvana [mass] <abstract>
en nisch nischer <abstract>
ett nitrat [mass] <substance>
ett nittiotal nittiotal <time>
en nivå nivåer <abstract>
en njure njurar <body>
en njursten njurstenar [countable mass] <illness>
en njutning njutningar [countable mass] <feeling>
ett nobelpris nobelpriser <money>
en nobelpristagare <role>
en noggrannhet [mass] <abstract>
en nolla nollor <abstract>
en nolltolerans - [mass] <abstract>
en nomad nomader <role>
en nominering nomineringar <event>
ett nonsens [mass] <text>
en nord [mass] <place>
en nordamerikan nordamerikaner nordamerikans+/nordamerikan+ <role>
en nordost [mass] <place>
en nordväst [mass] <place>
en norm normer <abstract>
en normalisering <event>
ett norr norr - - [mass] <place>
en norrlänning <role>
en norrman norrmannen norrmän norrmännen norrmans+/norrman+ <role>
ett norrsken norrsken [countable mass] <event>
en norska [mass] <language>
en nos nosar <body>
en noshörning noshörningar <animal>
en nostalgi [mass] <feeling>
en not noter <text>
en nota notor <text>
en notarie notarier <role>
en notation <abstract>
en notis notiser <text>
en nougat - [mass] <food>
en novell noveller <text>
en november - - - [mass] <month>
ett nu nuet - - <time> ~3/0
en nudel nudlar <food>
en nudist nudister <role>
en nugget nuggets <food>
ett nuläge [mass] <abstract>
ett nummer numret nummer numren <abstract>
en nunna nunnor nunne+ <role>
en nutid nutidar nutids+/nutid+ [mass] <time>
en nyans nyanser <abstract>
en nybyggare nybyggare <person>
en nybörjare nybörjare <role>
en nyck nycker <abstract>
en nyckel nycklar <thing>
ett nyckelben nyckelben <body>
ett nyckelhål nyckelhål nyckelhåls+/nyckelhål+ <thing>
en nyckelknippa <thing>
ett nyckelord nyckelord nyckelords+/nyckelord+ <text>
en nyckelpiga nyckelpigor <animal>
en nyckelring <thing>
en nyfikenhet [mass] <feeling>
en nyfödd nyfödda nyfödda nyfödda <person>
en nyhet <text>
plural nyheter nyheterna <text>
ett nyhetsankare nyhetsankare <role>
ett nyhetsbrev nyhetsbrev nyhetsbrevs+/nyhetsbrev+ <text>
en nyhetsbyrå nyhetsbyråer <group>
ett nyhetsprogram nyhetsprogrammet nyhetsprogram nyhetsprogrammen nyhetsprograms+/nyhetsprogram+ <text>
en nyhetsuppläsare nyhetsuppläsare <role>
ett nyhetsvärde nyhetsvärden [mass] <abstract>
en nyinspelning nyinspelningar <event>
en nykomling <person>
en nykterhet [mass] <abstract> ~1/0
en nykterist <role>
ett nylon [mass] <substance>
en nymf nymfer <role>
en nymåne nymånar <time>
en nynazist <role>
en nypa nypor <unit>
ett nypon <food>
en nysning nysningar <event>
en nysnö - [mass] <substance>
en nystart nystarter <event>
en nytta nyttor nytto+/nytt+/nytte+ <abstract>
ett nytänkande [countable mass] <abstract>
ett nyval nyval <event>
en nyårsafton nyårsaftnar <time>
en nyårsdag nyårsdagar <time>
ett nyårslöfte <abstract>
en näbb näbbar <body>
en näckros näckrosor <plant>
en näktergal näktergalar <animal>
en nämnd nämnder <group> ~1/0
en nämndeman nämndemannen nämndemän nämndemännen <role>
en närbild närbilder <thing>
en närbutik närbutiker <building>
en närhet [mass] <abstract>
en näring [mass] <food>
en näringsidkare <role>
en näringskedja näringskedjor <abstract>
ett näringsliv näringsliv näringslivs+/näringsliv+ [mass] <group>
ett näringsämne näringsämnen <substance>
ett närområde närområden <place>
en närstående närstående närstående närstående <person>
en närvaro [mass] <abstract>
ett näs <place>
en näsa näsor <body>
ett näsblod näsblod näsblods+/näsblod+ [mass] <illness>
en näsborre näsborrar <body>
en näsduk näsdukar näsduks+/näsduk+ <thing>
en nässla nässlor <plant>
en nässpray nässprayer [mass] <substance>
en nässprej - nässprejs+/nässprej+ [mass] <substance>
ett nät nät <thing>
en nätbutik nätbutiker <building>
en nätdejting [mass] <activity>
ett näthat [mass] <abstract>
en näthinna näthinnor <body>
ett nätverk nätverk nätverks+ <abstract>
ett nätverkande [mass] <activity> ~1/0
en näve nävar <body>
en nåd nådar nåde+/nåd+/nåds+ [mass] <abstract>
en nål nålar <thing>
en nöd [mass] <abstract>
ett nödanrop <event>
ett nödfall nödfall nödfalls+/nödfall+ <event>
en nödraket nödraketer nödrakets+/nödraket+ <thing>
en nödsituation nödsituationer <event>
en nödutgång nödutgångar nödutgångs+/nödutgång+ <place>
en nödvändighet nödvändigheter <abstract>
ett nödvärn [mass] <abstract>
ett nöje nöjen nöjes+/nöjs+/nöje+/nöj+ [countable mass] <feeling>
ett nöjesfält nöjesfält <place>
en nöjespark nöjesparker nöjesparks+/nöjespark+ <place>
en nörd nördar <person>
en nöt nötter <food>
en nötknäppare <thing>
ett nötkött nötkött nötkötts+/nötkött+ [mass] <food>
ett nötskal nötskal <thing>
en nötskrika <animal>
en oaktsamhet [mass] <abstract>
en oas oaser <place>
en obalans <abstract>
en obduktion obduktioner <event>
ett obehag [mass] <feeling>
ett oberoende [mass] <abstract>
en obeslutsamhet [mass] <abstract>
en obetänksamhet [mass] <abstract>
ett objekt objekt objekts+/objekt+ <thing>
ett objektiv objektiv <device>
en objektivitet [mass] <abstract>
en obligation <money>
en oboe oboer <thing>
en observation observationer <abstract>
ett observatorium observatoriet observatorier observatorierna <building>
en observatör observatörer <person>
en ocean oceaner <place>
en oceanograf oceanografer <role>
en ockrare <person>
en ockupation ockupationer <event>
plural odds oddsen <abstract>
ett ode <text>
ett odjur odjur <animal>
en odlare odlare <role>
en odling odlingar [countable mass] <activity>
en odyssé odysséer <abstract>
en odåga <person>
en odödlighet [mass] <abstract>
en odör <abstract>
en oegentlighet <abstract>
en oenighet oenigheter <event>
en oerfarenhet [mass] <abstract> ~1/0
en offensiv offensiver <event> ~1/0
en offentlighet [mass] <abstract>
ett offer offret offer offren <person> "den som drabbas"
ett offer.gåva offer <event> "något man offrar" ~1/0
en officer officeren officerare officerarna officers+ <role>
ett oflyt - [mass] <abstract>
ett ofog [mass] <activity>
ett ofredande <event>
en oförmåga [mass] <abstract>
ett ogräs ogräs [countable mass] <plant>
en ohyra [mass] <animal>
en ohälsa [mass] <illness>
ett ointresse [mass] <abstract>
en ojämlikhet ojämlikheter [countable mass] <abstract>
ett ok <thing> ~1/0
en oktav oktaver <abstract>
en oktober - - - [mass] <month>
en okunnighet [mass] <abstract>
en okunskap [mass] <abstract>
en olikhet <abstract>
en oliktänkande oliktänkande oliktänkande oliktänkande <person>
en oliv oliver <food>
en olivolja [mass] <food>
en olja oljor olje+ [countable mass] <substance>
ett oljepris oljepriser <money>
ett oljeutsläpp oljeutsläpp oljeutsläpps+/oljeutsläpp+ <event>
ett oljud [countable mass] <event>
en olycka olyckor olycks+/olyck+/olycke+/olycko+ <event>
ett olycksfall olycksfall <event>
en olyckshändelse olyckshändelser <event>
en olydnad [mass] <abstract>
en olägenhet olägenheter <abstract>
ett ombud <role>
en ombudsman ombudsmannen ombudsmän ombudsmännen ombudsmans+/ombudsman+ <role>
en ombyggnad ombyggnader <event>
en ombyggnation <event>
ett ombyte <clothing>
ett omdöme omdömen [countable mass] <abstract>
en omelett omeletter <food>
ett omen omenet omen omenen <abstract>
en omfamning omfamningar <event>
en omfattning [mass] <abstract>
ett omfång [countable mass] <abstract>
en omgivning omgivningar <place>
en omgång omgångar <event>
ett omklädningsrum omklädningsrummet omklädningsrum omklädningsrummen <place>
plural omkostnader <money>
en omkrets omkretsar <abstract>
en omkörning <event>
en omloppsbana omloppsbanor <place>
en omnejd [mass] <place>
ett omnämnande <abstract>
en omorganisation omorganisationer <event>
ett område områden områdes+/områds+/område+/områd+ <place>
en omröstning <event>
en omskärelse omskärelser <event>
ett omslag omslag omslags+ <thing>
en omslagsbild omslagsbilder omslagsbilds+/omslagsbild+ <thing>
en omsorg omsorger omsorgs+ [countable mass] <activity>
en omstart omstarter <event>
en omstrukturering <event>
en omställning omställningar <event>
en omständighet omständigheter <abstract>
en omsvängning <event>
en omsättning [mass] <money>
en omtanke [mass] <feeling>
ett omval <event>
en omvandlare <device>
en omvandling omvandlingar <event>
en omväg omvägar <place>
en omvälvning <event>
en omvärld omvärldar omvärlds+/omvärld+ <group>
en omväxling [mass] <abstract>
en omvårdnad [mass] <activity>
en omöjlighet omöjligheter <abstract>
en onani [mass] <activity>
en ondska [mass] <abstract>
en onkologi [mass] <abstract>
en onsdag onsdagar onsdags+ <weekday>
en oordning [mass] <abstract>
en opal opaler <thing>
en opartiskhet [mass] <abstract>
en opera operor opera+/opere+ [countable mass] <text>
en operation operationer <event>
ett operativsystem operativsystem <thing>
en operatör operatörer <role>
en opinion opinioner opinions+/opinion+ [mass] <abstract>
en opinionsmätning <text>
en opinionsundersökning opinionsundersökningar <event>
en opioid opioider <substance>
ett opium [mass] <substance>
en opposition [mass] <group>
en optik [mass] <abstract>
en optiker optiker <role>
en optimering [mass] <activity>
en optimism [mass] <feeling>
en optimist optimister <role>
ett orakel orakel <person>
ett oralsex [mass] <activity>
en orangutang orangutanger <animal>
ett ord ord <text>
en ordbok ordböcker ordboks+ <text>
ett ordenstecken ordenstecknet ordenstecken ordenstecknen <thing>
en order order <text>
en ordförande ordföranden ordförande ordförandena ordförande+ <role>
ett ordförandeskap <abstract>
ett ordförråd ordförråd ordförråds+/ordförråd+ <abstract>
en ordklass ordklasser <abstract>
en ordlek ordlekar <text>
en ordlista ordlistor <text>
en ordning ordningar [countable mass] <abstract>
en ordningsvakt ordningsvakter ordningsvakts+/ordningsvakt+ <role>
ett ordspråk ordspråk ordspråks+/ordspråk+ <text>
ett ordval <abstract>
en ordvits ordvitsar <text>
en oreda oredan - - [mass] <abstract>
en oregano [mass] <food>
ett organ organ <body>
en organisation organisationer <group>
en organisatör <role>
en organisering [mass] <activity>
en organism organismer <animal>
en organist <role>
en orgasm orgasmer <event>
en orgel orglar <thing>
en orgie orgier <event>
en orientering [mass] <activity>
en origami [mass] <activity>
ett original original <thing>
en originalitet [mass] <abstract>
en ork [mass] <feeling>
en orkan orkaner <event>
en orkester orkestrar <group>
en orkidé orkidéer <plant>
en orm ormar <animal>
en ormbunke ormbunkar <plant>
en ormvråk <animal>
en oro oron - - oros+ [mass] <feeling>
plural oroligheter oroligheterna <event>
en orsak orsaker <abstract>
en ort orter <place>
en ortodoxi [mass] <abstract>
en orättvisa orättvisor [countable mass] <abstract>
en osanning <text>
en oskuld oskulder oskulds+ <role> "person som inte haft sex"
en oskuld.skyldig oskulden - - oskulds+ [mass] <abstract> "att inte vara skyldig" ~0.7/0
en ost ostar [countable mass] <food>
en ostburgare <food>
en ostbåge ostbågar <food>
en osthyvel osthyvlar <thing>
en ostkaka ostkakor [countable mass] <food>
ett ostron ostron <food>
en osäkerhet osäkerheter [countable mass] <abstract>
en otrohet [mass] <abstract>
en otrygghet [mass] <feeling>
en otur oturen - - oturs+ [mass] <abstract>
ett otyg <abstract>
en otålighet [mass] <abstract> ~1/0
en outfit outfits <clothing>
en outsider outsiders <role>
en outsourcing [mass] <activity>
en ovana <abstract>
en ovansida ovansidor <place>
en ovanvåning ovanvåningar <place>
en ovation <event>
en overall overaller <clothing>
en ovilja [mass] <feeling>
en ovisshet [mass] <abstract>
ett oväder ovädret oväder ovädren <event>
en ovän ovänner <role>
ett oväsen oväsendet - - [mass] <abstract>
en oxe oxar <animal>
en oxfilé oxfiléer [mass] <food>
en oxid oxider <substance>
en oxidation <event>
ett ozon [mass] <substance>
en oändlighet [mass] <abstract>
ett p-piller <substance>
en pacemaker pacemakrar <device>
en pacifist pacifister <role>
ett pack [mass] <group>
en packning [mass] <thing>
en padda paddor <animal>
en paddling [mass] <activity>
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
en palmolja palmoljor [mass] <food>
en palsternacka <food>
plural paltor <clothing>
en panda pandor panda+ <animal>
en pandemi pandemier <illness>
en panel paneler <thing>
en panik [mass] <feeling>
en panikattack panikattacker panikattacks+/panikattack+ <illness>
en panikångest - [mass] <illness>
en panna pannor <body> "i ansiktet"
en panna.stek pannor <thing> "att steka i" ~0.7/0
ett pannband pannband pannbands+/pannband+ <clothing>
en pannkaka pannkakor pannkaks+/pannkak+/pannkake+/pannkako+ <food>
ett panorama <abstract>
ett pansar [mass] <thing>
en pant panter [countable mass] <money>
en panter pantrar <animal>
en papaya <food>
en papegoja papegojor <animal>
en papp [mass] <substance>
en pappa pappor pappa+/papp+/pappe+/pappo+ [kind=role] <man>
en pappaledighet - [mass] <abstract>
ett papper pappret/papperet papper pappren/papperen pappers+/papper+ [countable mass] <substance>
ett pappersarbete [mass] <activity>
ett pappersark pappersark <thing>
en pappershandduk pappershanddukar pappershandduks+/pappershandduk+ <thing>
en papperskorg papperskorgar papperskorgs+/papperskorg+ <thing>
en pappersnäsduk pappersnäsdukar pappersnäsduks+/pappersnäsduk+ <thing>
en papperspåse papperspåsar <thing>
en paprika paprikor paprika+ <food>
ett par par [measure] <group> "två som är ihop"
ett par.två par [measure] <abstract> "två likadana saker" ~0.7/0
en parabol paraboler <device>
en parad parader <event>
ett paradigm <abstract>
ett paradigmskifte <event>
ett paradis paradis <place>
en paradox paradoxer <abstract>
en paragraf paragrafer <text>
en parallell paralleller <abstract>
en parameter parametrar <abstract>
en paranoia [mass] <illness>
ett paraply paraplyet/paraplyt paraplyer paraplyerna <thing>
en parasit parasiter <animal>
ett parasoll <thing>
en parentes parenteser <text>
en parfym parfymer [countable mass] <substance>
en paritet [mass] <abstract>
en park parker <place>
en parkbänk parkbänkar parkbänks+/parkbänk+ <furniture>
en parkering parkeringar <place> "område för många bilar"
en parkeringsbot parkeringsböter <money>
en parkeringsplats parkeringsplatser <place>
en parkeringsvakt parkeringsvakter <role>
en parkett parketter [mass] <substance>
ett parlament parlament parlaments+ <group>
en parlamentariker parlamentariker <role>
en parlör <text>
en parmesan - [mass] <food>
en parning [mass] <activity>
en parodi parodier <text>
en paroll paroller <text>
en part parter <person>
ett parti partier <group>
ett parti.varor partier <thing> "mängd varor" ~1.5/0
ett parti.spel partier [measure] <activity> "omgång i spel" ~1.2/0
en partigrupp partigrupper partigrupps+/partigrupp+ <group>
en partikel partiklar <thing>
en partiledare partiledare <role>
en partiledning partiledningar <group>
en partiordförande partiordföranden partiordförande partiordförandena <role>
en partipolitik - [mass] <abstract>
ett partiprogram partiprogrammet partiprogram partiprogrammen partiprograms+/partiprogram+ <text>
en partisan partisaner <role>
en partisekreterare partisekreterare <role>
en partiskhet [mass] <abstract>
en partner partnern partner partnerna <person>
ett partnerskap partnerskap <abstract>
ett party partyn <event>
ett pass pass <thing> "resehandling"
ett pass.arbete pass <time> "arbets- eller träningspass" ~1.5/0
en passage passager <place>
en passagerare passagerare <person>
ett passagerarfartyg passagerarfartyg passagerarfartygs+/passagerarfartyg+ <vehicle>
ett passagerarflygplan passagerarflygplan passagerarflygplans+/passagerarflygplan+ <vehicle>
ett passerkort passerkort <thing>
en passion passioner [countable mass] <feeling>
en passivitet [mass] <abstract>
en passning <event>
en pasta pastan - - pasta+ [mass] <food>
en pastor pastorer <role>
ett patent patent <text>
en patient patienter <role>
en patientsäkerhet [mass] <abstract>
en patogen patogener <animal>
en patolog patologer <role>
en patologi <abstract>
en patriark patriarker <role>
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
en pedikyr pedikyrer <event>
en pedofil pedofiler <role>
en pedofili [mass] <abstract>
en pekannöt pekannötter <food>
ett pekfinger pekfingret pekfingrar pekfingrarna <body>
en pekskärm <device>
en pelare pelare <thing>
en pelargon pelargoner <plant>
en pelikan pelikaner <animal>
en pellet pellets <thing>
en pendel pendlar <thing>
ett pendeltåg pendeltåg pendeltågs+/pendeltåg+ <vehicle>
en pendlare <role>
en pendling [mass] <activity>
en penetration <event>
en peng <money> ~2.5/0
plural pengar pengarna <money>
ett penicillin [mass] <substance>
en penis penisar <body>
en penna pennor <thing>
ett pennfodral <thing>
en penningpolitik - [mass] <abstract>
en penningtvätt - [mass] <activity>
ett pennskrin <thing>
en pennvässare pennvässare <thing>
en penny pence <thing>
en pensel penslar <thing>
ett penseldrag penseldrag penseldrags+/penseldrag+ <event>
en pension pensioner <money>
en pensionering [mass] <event>
ett pensionssystem pensionssystem <abstract>
en pensionsålder pensionsåldrar <abstract>
en pensionär pensionärer pensionärs+ <role>
en pensé penséer <plant>
en peppar pepparn - - [mass] <food>
en pepparkaka pepparkakor pepparkaks+/pepparkak+/pepparkake+/pepparkako+ <food>
ett pepparkakshus pepparkakshus <food>
en pepparkvarn pepparkvarnar <thing>
en pepparmynta [countable mass] <food>
en pepparrot pepparroten - - pepparrots+ [mass] <food>
en pepperoni [mass] <food>
en peptid peptider <substance>
ett perfekt_par perfekta_paret perfekta_par perfekta_paren <abstract>
en perfektion [mass] <abstract>
en perfektionist <role>
ett pergament [mass] <substance>
en periferi <place>
en period perioder <time>
ett periskop <device>
en perrong perronger <place>
en perser perser <role>
plural persienner persiennerna <thing>
en persika persikor persiko+ <food>
en persilja persiljan - - persilje+ [mass] <food>
en persiska [mass] <language>
en person personer <person>
en personal [mass] <group>
en personalbrist personalbrister [mass] <abstract>
ett personangrepp personangrepp personangrepps+/personangrepp+ <event>
en personbil personbilar personbils+/personbil+ <vehicle>
ett personbästa personbästat personbästan personbästana <abstract>
en personlighet personligheter <abstract>
en personlighetsstörning personlighetsstörningar <illness>
ett personnummer personnumret personnummer personnumren <text>
ett personrån personrån personråns+/personrån+ <event>
en personskada personskador <event>
plural personuppgifter <text>
ett perspektiv perspektiv <abstract>
en peruk peruker <clothing>
en peso pesos <money>
en pessimism [mass] <abstract>
en pessimist pessimister <role>
en pest pester <illness>
en pesto [mass] <food>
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
en pilgrim pilgrimer pilgrims+/pilgrim+ <role>
en pilkastning [mass] <activity>
ett piller pillret piller pillren <thing>
en pilot piloter <role>
en pilsner pilsner [countable mass] <drink>
en pilspets pilspetsar <thing>
ett pilträd pilträd pilträds+/pilträd+ <plant>
ett pimpelfiske pimpelfisken [mass] <activity>
en pina <feeling>
en pincett pincetter <thing>
en pingis [mass] <activity>
en pingvin pingviner <animal>
en pinne pinnar <thing>
en pint pints <unit>
en pion pioner <plant>
en pionjär pionjärer <person>
ett pip pip <event>
en pipa pipor <thing>
en pipeline pipelines <thing>
en pir pirer <place>
en pirat pirater <role>
en piratkopiering [mass] <activity>
en pirog piroger <food>
en piska piskor <thing>
ett piss [mass] <substance>
en pistol pistoler <device>
en pitbull <animal>
en pixel pixlar <unit>
en pizza pizzor pizza+ [countable mass] <food>
en pizzeria pizzerior <building>
en pjäs pjäser <event> "på teater"
en pjäs.spel pjäser <thing> "i ett spel" ~1.2/0
en pjäxa <clothing>
ett placebo placebo - - [mass] <substance>
en placering placeringar <abstract>
ett plagg plagg <clothing>
ett plagiat <event>
ett plakat <thing>
en plakett plaketter <thing>
en plan planer <abstract> "något man tänker göra"
ett plan.flygande plan <vehicle> "flygplan"
en plan.fält planer <place> "spelplan" ~1.2/0
en planekonomi planekonomier [mass] <abstract>
en planerare <role>
en planering [mass] <activity>
en planet planeter <place>
en planka plankor <thing>
ett plankton [mass] <substance>
en plansch planscher <thing>
en planta plantor <plant>
en plantage plantager plantage+ <place>
ett plask plask <event>
en plasma plasman - - plasma+ [mass] <substance>
en plast plaster [countable mass] <substance>
en plastfolie - [mass] <substance>
en plastikkirurg plastikkirurger <role>
en plastikkirurgi - [mass] <abstract>
en plastpappa plastpappor <role>
en plastpåse plastpåsar <thing>
en platina platinan - - platina+ [mass] <substance>
en plats platsen - - [mass] <abstract> "ledig yta" ~0.7/0
en plats.där platser <furniture> "där man sitter" ~1/0
en plats.punkt platser <place> "punkt eller område" ~0.3/0
en plats.var platser <place> "var något ligger" ~2.1/0
en platta <thing> ~1/0
en plattform plattformar plattforms+/plattform+ <place>
en platttång platttången - - <device>
en platå platåer <place>
en playboy playboys <role>
en plikt plikter <abstract>
en pliktkänsla - [mass] <feeling>
en plogbil plogbilar <vehicle>
ett plommon plommon <food>
ett plommonstop <clothing>
ett plugg [mass] <activity>
en plundring <event>
en plunta <thing>
en plural pluraler <text>
en plusgrad plusgrader <unit>
en pluton plutoner <group>
ett plutonium [mass] <substance>
en plym plymer <thing>
en plysch plyscher [mass] <substance>
en plywood - [mass] <substance>
en plätt <food>
en plåga <feeling>
en plånbok plånböcker plånboks+ <thing>
ett plåster plåster <thing>
en plåt - [mass] <substance>
en plåtskada plåtskador <event>
en pocketbok pocketböcker <text>
en podcast <text>
en podd poddar <text>
ett podium podiet podier podierna <furniture>
en poesi [mass] <text>
en poet poeter <role>
en pojk pojkar <man> ~0.5/never
ett pojkband pojkband pojkbands+/pojkband+ <group>
en pojke pojkar <man>
en pojkflicka pojkflickor <role>
en pojkvän pojkvännen pojkvänner pojkvännerna pojkväns+/pojkvän+ <man>
en pokal pokaler <thing>
en poker [mass] <activity>
ett pokeransikte pokeransikten <body>
en pol poler <place>
en polack polacker <role>
en polare polare <person>
en polarisering [mass] <abstract>
en policy policyer <abstract>
en polio [mass] <illness>
en polis polisen - - [mass] <group> "myndigheten"
en polis.konstapel poliser <role> "en konstapel" ~0.7/0
ett polisarbete polisarbeten [mass] <activity>
en polisbil polisbilar polisbils+/polisbil+ <vehicle>
en polischef polischefer polischefs+/polischef+ <role>
ett polishus polishus <building>
en polishögskola polishögskolor <group>
en poliskår poliskårer poliskårs+/poliskår+ <group>
en polisman polismannen polismän polismännen polismans+/polisman+ <man>
en polismyndighet polismyndigheter <group>
plural polisonger polisongerna <body>
en polisstation polisstationer <building>
en politik [mass] <activity>
en politiker politiker <role>
en polka [mass] <activity>
ett pollen pollenet - - [mass] <substance>
en pollett polletter <thing>
en pollinering <event>
en polo [mass] <activity>
en polotröja <clothing>
en polska [mass] <language>
en polyester polyestern - - [mass] <substance>
en polymer polymeren polymerer polymererna <substance>
plural pommes pommesen <food>
plural pommes_frites <food>
en poncho ponchor <clothing>
en pondus - [mass] <abstract>
en ponny ponnyer <animal>
en pool pooler <place>
en pop [mass] <abstract>
plural popcorn popcornen <food>
en popmusik [mass] <abstract>
en poppel popplar <plant>
en popularitet [mass] <abstract>
en population <group>
en populism [mass] <abstract>
en populist <role>
en populärkultur populärkulturer [mass] <abstract>
en populärmusik [mass] <activity>
en por porer <body>
en pornografi [mass] <abstract>
en porr [mass] <text>
en porrfilm porrfilmer porrfilms+/porrfilm+ <text>
en porrstjärna porrstjärnor <role>
ett porslin porslinet - - porslins+ [mass] <substance>
en port portar <thing>
en portal portaler <place>
en portfölj portföljer <thing>
en portion portioner [measure] <food>
en portkod portkoder portkods+/portkod+ <text>
ett porto [mass] <money>
ett porträtt porträtt <thing>
en porttelefon porttelefoner <device>
en portugis portugiser <role>
en portugisiska [mass] <language>
en portvakt portvakter portvakts+/portvakt+ <role>
en pose poser <abstract>
en position positioner <abstract>
en positivitet [mass] <abstract>
en post [mass] <text>
en post.kontor posten - - <building> "postkontor" ~1/0
en postadress postadresser <abstract>
ett postkontor postkontor <building>
ett postnummer postnumret postnummer postnumren <text>
en potatis potatisar [countable mass] <food>
en potatisgratäng potatisgratänger [countable mass] <food>
ett potatismos [mass] <food>
en potatissallad - potatissallads+/potatissallad+ [mass] <food>
en potential [mass] <abstract>
en pott potter <money>
en potta <thing>
en poäng poäng <abstract>
en prakt - [mass] <abstract>
en praktik [mass] <activity>
en praktikant praktikanter <role>
en praktikplats praktikplatser <activity>
en pralin praliner <food>
ett prat [mass] <text>
en pratkvarn pratkvarnar <role>
en pratshow pratshower pratshows+/pratshow+ <text>
en pratstund pratstunder pratstunds+/pratstund+ <event>
en praxis [mass] <abstract>
en precision [mass] <abstract>
en predikan predikan predikningar predikningarna <text>
en predikant predikanter <role>
en predikostol predikostolar <thing>
en prefektur prefekturer <place>
en preferens preferenser <abstract>
ett prefix <abstract>
ett prejudikat <abstract>
en premie premier <money>
en premiss premisser <abstract>
en premiär premiärer <event>
en premiärminister premiärministrar <role>
en prenumerant prenumeranter <person>
en prenumeration prenumerationer <abstract>
ett preparat <substance>
en preposition prepositioner <text>
en presenning <thing>
en present presenter <thing>
en presentation presentationer <event>
en presentatör <role>
ett presentkort presentkort presentkorts+/presentkort+ <thing>
ett presentpapper [mass] <substance>
en president presidenter <role>
en presidentkandidat presidentkandidater <role>
ett presidentskap <time>
ett presidentval presidentval <event>
en press pressen - - [mass] <group> "tidningarna"
en press.stress pressen - - [mass] <feeling> "stress, krav" ~0.7/0
en pressekreterare pressekreterare <role>
en pressfrihet pressfriheter [mass] <abstract>
en presskonferens presskonferenser <event>
ett pressmeddelande pressmeddelanden <text>
en pressrelease pressreleaser <text>
en pressträff pressträffar pressträffs+/pressträff+ <event>
plural prestanda prestandan <abstract>
en prestation prestationer <abstract>
en prestationsångest [mass] <feeling>
en prestige prestigen - - prestige+ [mass] <abstract>
ett preventivmedel <thing>
en prick prickar <thing>
en prickskytt prickskyttar prickskytts+/prickskytt+ <role>
en primat primater <animal>
ett primtal primtal <abstract>
en primärvård - [mass] <abstract>
en princip principer <abstract>
en prins prinsar <man>
en prinsessa prinsessor <woman>
en prio prior <abstract>
en prioritering prioriteringar <abstract>
en prioritet prioriteter <abstract>
ett pris priser <money> "vad det kostar"
ett pris.belöning priser <thing> "belöning till vinnare" ~0.7/0
en prishöjning <event>
en prisklass prisklasser <abstract>
en prislapp prislappar prislapps+/prislapp+ <thing>
en prisma <thing>
en prispall prispallar prispalls+/prispall+ <thing>
en prispeng prispengar prispengs+/prispeng+ <money>
en pristagare <role>
en prisutdelning <event>
en privatdetektiv privatdetektiver <role>
en privatekonomi privatekonomier <money>
en privatisering <event>
en privatjet privatjetar <vehicle>
ett privatliv [mass] <abstract>
en privatlärare privatlärare <role>
en privatperson privatpersoner <person>
en privatsak privatsaker <abstract>
en privatskola privatskolor <place>
ett privilegium privilegiet privilegier privilegierna privilegie+ <abstract>
ett problem problem <abstract>
en problematik [mass] <abstract>
en problemlösning problemlösningar [mass] <activity>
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
ett produktionsbolag produktionsbolag produktionsbolags+/produktionsbolag+ <group>
en produktivitet [mass] <abstract>
en professionalism [mass] <abstract>
en professor professorer professors+ <role>
en profet profeter <person>
en profetia profetior <text>
ett proffs proffs <role>
en profil profiler <abstract>
en profilbild profilbilder profilbilds+/profilbild+ <thing>
en profit profiter [countable mass] <money>
en prognos prognoser <text>
ett program programmet program programmen <thing>
ett programföretag programföretag programföretags+/programföretag+ <group>
en programledare programledare <role>
en programmerare programmerare <role>
en programmering [mass] <activity>
ett programmeringsspråk programmeringsspråk programmeringsspråks+/programmeringsspråk+ <text>
ett programspråk programspråk programspråks+/programspråk+ <text>
en programvara programvaror programvaru+ [countable mass] <thing>
ett projekt projekt <activity>
en projektil projektiler <thing>
en projektion <abstract>
en projektledare projektledare <role>
en projektledning projektledningar [mass] <activity>
en projektor projektorer <device>
en prolog prologer <text>
en promemoria promemorior <text>
en promenad promenader promenad+ <event>
en promille promille <unit>
ett pronomen pronomenet pronomen pronomenen <text>
en propaganda propagandan - - propaganda+ [mass] <text>
ett propan [mass] <substance>
en propeller propellrar <device>
en proportion proportioner <abstract>
en proposition propositioner <text>
en propp proppar <thing>
en propp.säkring proppar <thing> ~1/0
en prosa prosan - - prosa+ [mass] <text>
ett prospekt <text>
en prostata prostator prostata+ <body>
en prostatacancer - [mass] <illness>
en prostituerad prostituerade prostituerade prostituerade <role>
en prostitution [mass] <activity>
en protegé protegéer <person>
ett protein proteiner [countable mass] <substance>
en protes proteser <thing>
en protest protester <event>
en protestant protestanter <role>
en protestantism [mass] <abstract>
ett protokoll protokoll protokolls+ <text>
en proton protoner <substance>
en prototyp prototyper <thing>
ett prov prov <event> "i skolan"
ett prov.liten prov <thing> "liten mängd att testa" ~0.7/0
en provanställning <time>
en proviant [mass] <food>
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
en prärievarg prärievargar prärievargs+/prärievarg+ <animal>
en präst präster <role>
ett prästerskap [mass] <group>
en prästgård prästgårdar prästgårds+/prästgård+ <building>
en prästinna <role>
en prästkrage prästkragar <plant>
ett prästseminarium prästseminariet prästseminarier prästseminarierna <building>
en prästvigning <event>
en pråm pråmar <vehicle>
en prövning prövningen - - [mass] <event>
en psalm psalmer <text>
en pseudonym pseudonymer <abstract>
en pseudovetenskap pseudovetenskaper [mass] <abstract>
en psoriasis - [countable mass] <illness>
ett psyke <abstract>
en psykiater psykiatrer <role>
en psykiatri [mass] <abstract>
en psykiatriker psykiatriker <role>
en psykoanalys psykoanalyser [mass] <abstract>
en psykolog psykologer <role>
en psykologi [mass] <abstract>
en psykopat psykopater <person>
en psykos psykoser <illness>
en psykoterapeut psykoterapeuter <role>
en psykoterapi psykoterapier [mass] <activity>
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
ett puder [countable mass] <substance>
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
en pundare <role>
en pung <thing>
en punk [mass] <activity>
en punkare <role>
en punkt punkter <abstract>
en punktering punkteringar <event>
en punktskrift punktskrifter punktskrifts+/punktskrift+ [mass] <abstract>
en pupill pupiller <body>
en purjolök purjolökar [countable mass] <food>
en puré puréer [mass] <food>
en puss pussar <event>
ett pussel pusslet pussel pusslen <thing>
en pusselbit pusselbitar pusselbits+/pusselbit+ <thing>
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
ett påbrå [countable mass] <abstract>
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
en påskhelg påskhelger påskhelgs+/påskhelg+ <time>
en påsklilja påskliljor <plant>
ett påsklov påsklov påsklovs+/påsklov+ <time>
ett påskägg påskägg påskäggs+/påskägg+ <thing>
ett påslakan påslakan påslakans+/påslakan+ <thing>
en påssjuka [countable mass] <illness>
ett påstående påståenden <text>
en påtryckning <abstract>
en påtår påtårar <food>
en påve påvar <man>
en påverkan påverkan - - påverkans+ [mass] <abstract>
ett påverkansarbete påverkansarbeten [mass] <abstract>
en pöbel pöbeln - - [mass] <group>
en pöl pölar <place>
en quarterback <role>
en quinoa [mass] <food>
ett quiz quiz <event>
en rabarber [mass] <food>
en rabatt rabatter <money> "lägre pris"
en rabatt.blommor rabatter <place> "med blommor" ~1.5/0
en rabattkupong rabattkuponger rabattkupongs+/rabattkupong+ <text>
en rabbin rabbiner <role>
en rabies - [mass] <illness>
ett race race <event>
en racerbil racerbilar <vehicle>
en racerförare racerförare <role>
en racing racingar racing+/racings+ [mass] <activity>
en rackare <role>
ett racket racketet racket racketen <thing>
en rad rader [measure] <abstract>
en radar radarn - - [mass] <device>
ett radband radband radbands+/radband+ <thing>
en radering <event>
ett radhus <building>
en radie radier <abstract>
en radio radior <device>
en radioaktivitet [mass] <abstract>
en radioapparat radioapparater <device>
en radiolog radiologer <role>
en radiologi [mass] <abstract>
ett radioprogram radioprogrammet radioprogram radioprogrammen radioprograms+/radioprogram+ <text>
ett raffinaderi <building>
en raid raider <event>
en rakapparat rakapparater <device>
ett rakblad rakblad <thing>
en raket raketer <vehicle>
en raketforskare raketforskare <role>
en rakhyvel rakhyvlar <thing>
en rakkniv rakknivar <thing>
en rakkräm [mass] <substance>
ett raklödder - [mass] <substance>
en rakning <event>
ett rally <event>
en ram ramar <thing>
ett ramaskri <event>
en ramp ramper <thing>
en rampfeber - [mass] <abstract>
ett rampljus - [mass] <abstract>
en ramsa <text>
ett ramverk ramverk ramverks+/ramverk+ <abstract>
en ranch rancher <place>
en ranchägare ranchägare <role>
en rand ränder <thing>
en rang [mass] <abstract>
en ranking rankingar ranking+/rankings+ <abstract>
en rankning <abstract>
en ranson ransoner <food>
en rap [mass] <activity>
en rapphöna rapphönor <animal>
en rapport rapporter <text>
en rapportering [mass] <activity>
en rapsolja rapsoljor [mass] <food>
en raring raringar <person>
en ras raser <group>
ett raseri [mass] <feeling>
ett raseriutbrott raseriutbrott raseriutbrotts+/raseriutbrott+ <event>
en rasism [mass] <abstract>
en rasist rasister <role>
en rast raster <time>
en ratificering <event>
en rationalitet [mass] <abstract>
en ratt rattar <thing>
en rattfylla [mass] <abstract>
ett rattfylleri [mass] <activity>
en rattfyllerist <role>
en ravin raviner <place>
en ravioli [mass] <food>
en razzia razzior <event>
en rea reor <event>
en reaktion reaktioner <event>
en reaktor reaktorer <device>
en realism [mass] <abstract>
en realist <role>
en realitet <abstract>
en reality-tv reality-tv:n - - <activity>
en realtid realtidar realtids+/realtid+ [mass] <time>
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
ett rederi <group>
en redigerare <role>
en redigering [mass] <activity>
en redogörelse redogörelser <text>
en redovisning [mass] <activity>
ett redskap redskap <device>
en reducering <event>
en reduktion <event>
en referens referenser <text>
en reflektion reflektioner <abstract>
en reflex reflexer <abstract>
en reform reformer <event>
en reformation <event>
en refräng refränger <text>
en regatta <event>
en regel regler <abstract>
en regel.lås reglar <thing> ~1/0
ett regelbrott regelbrott regelbrotts+/regelbrott+ <event>
en regelbundenhet [mass] <abstract> ~1/0
ett regelverk regelverk regelverks+/regelverk+ <text>
ett regemente regementen <group>
en regent <role>
en regering regeringar <group>
en regeringsform regeringsformer regeringsforms+/regeringsform+ <abstract>
ett regeringsparti regeringspartier <group>
ett regeringsskifte <event>
en regeringstid regeringstider regeringstids+/regeringstid+ <abstract>
en reggae [mass] <activity>
en regi [mass] <activity>
en regim regimer <group>
en region regioner <place>
ett regionaltåg regionaltåg <vehicle>
en regissör regissörer <role>
ett register registret register registren <text>
en registrator registratorer <role>
en registrering registreringar <event>
en registreringsskylt registreringsskyltar registreringsskylts+/registreringsskylt+ <thing>
en reglering regleringar <abstract>
ett regn regn [countable mass] <substance>
en regnbåge regnbågar regnbågs+ <thing>
en regnbågslax regnbågslaxar <food>
en regndroppe regndroppar <thing>
en regnjacka regnjackor <clothing>
en regnperiod regnperioder regnperiods+/regnperiod+ <time>
en regnrock regnrockar regnrocks+/regnrock+ <clothing>
en regnskog regnskogar regnskogs+/regnskog+ <place>
en regnskur regnskurar <event>
ett regnvatten regnvattnet regnvatten regnvattnen [mass] <substance>
en regulator regulatorer <device>
en rehab [mass] <activity>
en rehabilitering [mass] <activity>
en reinkarnation <event>
en reklam [mass] <text>
en reklamfilm reklamfilmer reklamfilms+/reklamfilm+ <text>
ett reklaminslag reklaminslag reklaminslags+/reklaminslag+ <text>
en reklamskylt reklamskyltar reklamskylts+/reklamskylt+ <thing>
en rekommendation rekommendationer <text>
ett rekommendationsbrev rekommendationsbrev rekommendationsbrevs+/rekommendationsbrev+ <text>
en rekonstruktion [countable mass] <event>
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
en rengöring [mass] <activity>
en renhet [mass] <abstract>
en rening <event>
en renlighet [mass] <abstract>
en renovering renoveringar <event>
en rensning <event>
en renässans renässanser <time>
ett rep rep <thing>
en repa repor <thing>
en reparation reparationer <event>
en reparatör <role>
en repertoar repertoarer <abstract>
en repetition repetitioner <event>
en replik repliker <text>
ett reportage reportage reportage+/reportags+/reportag+ <text>
en reporter reportrar <role>
en representant representanter <role>
en representation [countable mass] <abstract>
en repressalie repressalier <event>
en repris repriser <event>
en reproduktion [countable mass] <event>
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
ett reservdäck reservdäck reservdäcks+/reservdäck+ <thing>
en reservnyckel reservnycklar <thing>
en reservoar reservoarer <place>
en reservoarpenna reservoarpennor <thing>
ett residens <building>
ett resmål resmål resmåls+/resmål+ <place>
en resning [mass] <abstract>
en resolution <abstract>
en resonans [mass] <abstract>
ett resonemang <text>
en resort resorter resorts+/resort+ <place>
en respekt [mass] <feeling>
en respektlöshet [mass] <abstract>
en respirator respiratorer <device>
en resplan resplaner resplans+/resplan+ <abstract>
en respons responser <abstract>
en rest rester <abstract>
en restaurang restauranger <building>
en restaurangbransch restaurangbranscher <abstract>
en restaurangvagn restaurangvagnar restaurangvagns+/restaurangvagn+ <vehicle>
en restaurering restaureringar <event>
plural rester resterna <thing>
en restid restider restids+/restid+ <time>
en restriktion restriktioner <abstract>
ett resultat resultat <abstract>
en resultattavla resultattavlor <thing>
en resumé resuméer <text>
en resurs resurser <abstract>
en resursbrist resursbrister [mass] <abstract>
en resväska resväskor <thing>
en retorik [mass] <abstract>
en reträtt reträtter <event>
en retur returer <abstract>
en returbiljett returbiljetter <thing>
en reumatism [countable mass] <illness>
ett rev rev <place>
en revansch revanscher <event>
ett revben revbenet revben revbenen revbens+ <body>
ett revbensspjäll [mass] <food>
ett revir <place>
en revision revisioner <event>
en revisor revisorer revisors+/revisor+ <role>
en revolt revolter <event>
en revolution revolutioner <event>
en revolutionär revolutionärer <person>
en revolver revolvrar <thing>
en revy revyer <event>
en ribba <thing>
en riddare riddare <role>
en ridderlighet [mass] <abstract>
en ridklubb ridklubbar <group>
en ridning [mass] <activity>
en ridsport [mass] <activity>
en ridå ridåer <thing>
en rigg <thing>
ett rike riken <place>
en rikedom rikedomar [countable mass] <money>
plural rikedomar rikedomarna <money>
en riksbank riksbanker riksbanks+/riksbank+ <group>
en riksdag riksdagar riksdags+ <group>
en riksdagsledamot riksdagsledamöter riksdagsledamots+/riksdagsledamot+ <role>
en riksdagsman riksdagsmannen riksdagsmän riksdagsmännen riksdagsmans+/riksdagsman+ <role>
ett riksdagsparti riksdagspartier <group>
ett riksdagsval riksdagsval <event>
en riksrätt riksrätter riksrätts+/riksrätt+ <event>
en riksväg riksvägar riksvägs+/riksväg+ <place>
en riktlinje riktlinjer <text>
ett riktmärke riktmärken <abstract>
en riktning riktningar <abstract>
ett riktnummer riktnummer <text>
ett rim rimmet rim rimmen <text>
en ring ringar ring+ <thing>
en ringaktning [mass] <feeling>
ett ringfinger ringfingrar <body>
en ringklocka ringklockor <device>
en ringsignal ringsignaler <abstract>
en ringväg ringvägar ringvägs+/ringväg+ <place>
en ripa <animal>
ett ris [mass] <food>
en risgrynsgröt - [mass] <food>
en risk risker [countable mass] <abstract>
ett riskkapital [mass] <abstract>
en riskkapitalist riskkapitalister <role>
ett risktagande [mass] <activity>
en riskzon riskzoner <place>
en risotto [mass] <food>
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
ett rockband rockband rockbands+/rockband+ <group>
en rockkonsert rockkonserter rockkonserts+/rockkonsert+ <event>
en rockmusik [mass] <abstract>
en rockstjärna rockstjärnor <role>
en rodd [mass] <activity>
en roddare <role>
en roddbåt roddbåtar roddbåts+/roddbåt+ <vehicle>
en rodeo rodeor <event>
ett roder roder <thing>
en rodnad <event> ~1/0
en rododendron rododendron <plant>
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
ett rosenblad rosenblad <thing>
en rosett rosetter <thing>
en rosmarin [mass] <food>
en rost [mass] <substance>
en rostbiff - rostbiffs+/rostbiff+ [mass] <food>
en rosé [mass] <drink>
en rot rötter <plant>
en rotation <event>
en rotfrukt rotfrukter rotfrukts+/rotfrukt+ <food>
en rotor rotorer <device>
en rotvälska [mass] <abstract>
en roulett [mass] <activity>
en router routrar <device>
en rova rovor <food>
ett rovdjur rovdjur rovdjurs+ <animal>
en rovfågel rovfåglar <animal>
en royalty royaltyn royaltyer royaltyerna <money>
en rubel rubeln rubel rublerna <money>
en rubin rubiner <thing>
en rubrik rubriker <text>
ett ruckel rucklet ruckel rucklen <building>
en rugby [mass] <activity>
en ruin ruiner <building>
en rullator rullatorer <thing>
en rulle rullar <thing>
en rullstol rullstolar rullstols+ <vehicle>
en rulltrappa rulltrappor <device>
en rulltårta rulltårtor <food>
ett rum rummet rum rummen rums+ <place>
en rumpa rumpor <body>
en rumskamrat rumskamrater <person>
en rumskompis rumskompisar <person>
en rumsservice - [mass] <abstract>
en rumstemperatur - [mass] <abstract>
en rumän rumäner <role>
en rumänska [mass] <language>
en runa <thing>
en runda rundor <event>
en rundtur rundturer <event>
en rundvandring rundvandringar <event>
en runsten runstenar <thing>
en rupie rupier <money>
ett rus <feeling>
en rusning <event>
en rusningstid rusningstider rusningstids+/rusningstid+ [countable mass] <time>
ett russin russin <food>
en rustning rustningar <clothing>
en ruter ruter <abstract> ~0/1
en rutin rutiner <activity>
ett rutnät rutnät rutnäts+/rutnät+ <thing>
en rutschkana rutschkanor <thing>
en rutt rutter <place>
ett ryck ryck <event>
en rygg ryggar <body>
en ryggmärg - ryggmärgs+/ryggmärg+ <body>
ett ryggont ryggont - - [mass] <illness>
en ryggrad ryggrader ryggrads+/ryggrad+ <body>
ett ryggsim ryggsimmet - - [mass] <activity>
ett ryggskott [countable mass] <illness>
en ryggsäck ryggsäckar ryggsäcks+/ryggsäck+ <thing>
en ryggvärk ryggvärkar ryggvärks+/ryggvärk+ [mass] <illness>
en ryktbarhet [mass] <abstract>
ett rykte rykten <abstract> "hur man uppfattas"
ett rykte.skvaller rykten <text> "skvaller" ~0.7/0
en rymd [mass] <place>
en rymdfarkost rymdfarkoster <vehicle>
en rymdindustri rymdindustrier [mass] <abstract>
ett rymdskepp rymdskepp rymdskepps+/rymdskepp+ <vehicle>
en rymdstation rymdstationer <building>
en rymdvarelse rymdvarelser <person>
en rymling rymlingar <person>
en rymning rymningar <event>
en rynka rynkor <body>
en ryska [mass] <language>
en rysning <event>
en ryss ryssar <role>
en rytm rytmer <abstract>
en ryttare ryttare <role>
ett räcke räcken räck+/räcks+/räcke+ <thing>
ett räckhåll räckhåll räckhålls+/räckhåll+ [mass] <abstract>
en räckvidd räckvidder räckvidds+/räckvidd+ <abstract>
en räd räder <event>
en räddning räddningar <event>
ett räddningspaket räddningspaket räddningspakets+/räddningspaket+ <money>
en räddningstjänst räddningstjänster <group>
en rädisa rädisor <food>
en rädsla rädslor [countable mass] <feeling>
en räfsa räfsor <thing>
en räka räkor <food>
en räkning räkningar <text>
en räkning.antal <event> "att räkna" ~1.5/0
en räls rälser <thing>
en ränna <thing>
en rännsten rännstenar <thing>
en ränta räntor ränte+ <money>
en räntesats räntesatser <money>
en rätt rätter rätts+/rätt+ <food> "lagad mat"
en rätt.domstol rätten - - rätts+/rätt+ [countable mass] <group> ~1/0
en rätt.man rätten - - rätts+/rätt+ [mass] <abstract> "det man får göra" ~0.7/0
en rätta - [mass] <abstract> ~3/0
en rättegång rättegångar rättegångs+ <event>
en rättelse rättelser <text>
en rättighet rättigheter <abstract>
ett rättsfall rättsfall rättsfalls+/rättsfall+ <abstract>
en rättskänsla [mass] <feeling>
en rättsläkare rättsläkare <role>
en rättsprocess rättsprocesser <event>
en rättssal rättssalar <place>
ett rättssystem rättssystem <abstract>
en rättssäkerhet [mass] <abstract>
en rättstvist rättstvister <activity>
en rättsvetenskap rättsvetenskaper [mass] <abstract>
ett rättsväsende <group>
en rättvisa rättvisan - - rättvise+ [mass] <abstract>
en räv rävar <animal>
ett råd råd råds+/råd+ <group> "styrande församling" ~1/0
ett råd.tips råd råds+/råd+ [countable mass] <text> "tips"
en rådata [mass] <abstract>
en rådgivare rådgivare <role>
en rådgivning [mass] <activity>
ett rådhus rådhus <building>
ett rådjur rådjur rådjurs+/rådjur+ <animal>
en råg [mass] <food>
ett rågbröd rågbröd rågbröds+/rågbröd+ [mass] <food>
en råka <animal> ~1/0
ett rån rån <event>
ett rån.kex <food> ~1/0
en rånare rånare <person>
ett råris [mass] <food>
en råtta råttor <animal>
en råttfälla råttfällor <thing>
en råvara råvaror råvaru+/råvar+/råvare+/råvaro+ <substance>
en rödbeta rödbetor rödbets+/rödbet+/rödbete+/rödbeto+ <food>
en rödhake rödhakar <animal>
en röding <animal>
en rödlök rödlökar <food>
en rödspätta <animal>
en rödtopp rödtoppar <role>
ett rödvin rödviner rödvins+ [countable mass] <drink>
en rök [mass] <substance>
en rökare rökare <role>
en rökelse rökelser [mass] <substance>
en rökning [mass] <activity>
ett rön <abstract>
en rönn rönnar <plant>
en röntgen röntgen - - <abstract>
en röntgenläkare röntgenläkare <role>
ett rör rör <thing>
en röra röror <abstract>
en rörelse rörelser rörelse+ [countable mass] <event>
en rörelsemängd rörelsemängdar rörelsemängds+/rörelsemängd+ [mass] <abstract>
en rörledning rörledningar <thing>
en rörlighet [mass] <abstract>
en rörmokare rörmokare <role>
ett rörsystem rörsystem [mass] <thing>
ett röse <thing>
en röst röster <abstract> "i ett val" ~0.7/0
en röst.stämma röster <abstract> "stämma"
ett röstkort röstkort röstkorts+/röstkort+ <thing>
ett röstmeddelande <text>
en rösträtt rösträttar rösträtts+/rösträtt+ [mass] <abstract>
en röta [mass] <substance>
en röv rövar <body>
en rövare <person>
ett rövhål rövhål rövhåls+/rövhål+ <person>
en sabbat sabbater sabbats+/sabbat+ <time> ~1/0
en sabel sablar <thing>
ett sabotage sabotage sabotage+/sabotags+/sabotag+ [countable mass] <event>
en sadel sadlar <thing>
en sadist <role>
en safari safarier <event>
en saffran saffran - - saffrans+ [mass] <food>
en safir safirer <thing>
en saft - [mass] <drink>
en saga sagor sago+ <text>
en sagobok sagoböcker <text>
en sajt sajter <text>
en sak saker <thing|abstract>
plural saker sakerna <thing>
ett sakrament <event>
en sal salar sals+/sal+ <place>
en salami [mass] <food>
ett saldo <money>
en salighet [mass] <feeling>
en saliv [mass] <substance>
en sallad sallader sallads+ [countable mass] <food>
ett salladshuvud salladshuvudet salladshuvuden salladshuvudena salladshuvuds+/salladshuvud+ <food>
en salmonella [countable mass] <illness>
en salong salonger salongs+ <place>
en salsa [mass] <food>
ett salt salter [countable mass] <food>
ett saltkar <thing>
ett saltvatten saltvattnet saltvatten saltvattnen [mass] <substance>
en saluhall saluhallar <building>
en salut saluter <event>
en salva salvor [countable mass] <substance>
en salvia [mass] <plant>
ett samarbete samarbeten [countable mass] <activity>
en samarbetspartner samarbetspartnern samarbetspartner samarbetspartnerna <role>
en samba [mass] <activity>
ett samband samband sambands+ <abstract>
en sambo sambor <role>
en same samer <role>
ett samfund <group>
ett samförstånd samförstånd samförstånds+/samförstånd+ [mass] <abstract>
ett samhälle samhällen <group>
en samhällsfråga samhällsfrågor <abstract>
en samhällskunskap [mass] <abstract>
ett samhällsproblem <abstract>
en samhällstjänst samhällstjänster [mass] <abstract>
en samhällsvetenskap samhällsvetenskaper [mass] <abstract>
en samhörighet [mass] <feeling>
ett samlag samlag samlags+/samlag+ [countable mass] <activity>
en samlare samlare <role>
ett samlarobjekt samlarobjekt samlarobjekts+/samlarobjekt+ <thing>
en samling samlingar <thing>
en samling.möte samlingar <event> "sammankomst" ~1.2/0
en samlingsplats samlingsplatser [countable mass] <place>
ett sammanbrott sammanbrott sammanbrotts+/sammanbrott+ <event>
en sammandrabbning <event>
en sammandragning <event>
en sammanfattning sammanfattningar <text>
ett sammanhang sammanhang <abstract>
en sammanhållning [mass] <abstract>
en sammankomst sammankomster <event>
en sammanslagning sammanslagningar <event>
en sammanslutning <group>
en sammanställning sammanställningar <text>
en sammansvärjning sammansvärjningar <event>
en sammansättning <abstract>
ett sammanträde sammanträden sammanträdes+/sammanträds+/sammanträde+/sammanträd+ <event>
ett sammanträffande sammanträffanden <event>
en sammet sammeten - - sammets+ [mass] <substance>
en samordnare samordnare <role>
en samordning [mass] <abstract>
ett samspel [mass] <activity>
en samsyn samsyner samsyns+/samsyn+ [mass] <abstract>
ett samtal samtal samtals+ <event> "i telefon"
ett samtal.när samtal samtals+ <event> "när man pratar" ~0.7/0
ett samtalsämne samtalsämnen <abstract>
ett samtycke samtycken samtyckes+/samtycks+/samtycke+/samtyck+ [mass] <abstract>
en samuraj samurajer <role>
en samvaro - [mass] <abstract>
en samverkan samverkan - - samverkans+/samverkan+ [mass] <activity>
ett samvete samveten <abstract>
plural samvetskval <feeling>
ett samvälde <group>
en samåkning [mass] <activity>
en sand [mass] <substance>
en sandal sandaler <clothing>
en sanddyn sanddyner <place>
ett sandkorn sandkorn sandkorns+/sandkorn+ <thing>
en sandlåda sandlådor <place>
ett sandpapper <thing>
ett sandslott sandslott sandslotts+/sandslott+ <thing>
en sandsten sandstenen - - [mass] <substance>
en sandstrand sandstränder sandstrands+/sandstrand+ <place>
en sandwich <food>
en sanering <event>
en sanitet [mass] <abstract>
en sanktion sanktioner <abstract>
en sanning sanningar <abstract>
en sannolikhet sannolikheter [countable mass] <abstract>
en sans [mass] <abstract>
en sanskrit - [mass] <language>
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
en scenkonst scenkonster [mass] <abstract>
en scenskräck scenskräckar scenskräcks+/scenskräck+ [mass] <feeling>
ett schack [mass] <activity>
en schackmatt schackmatten - - <event>
ett schakt schakt <place>
en schaman schamaner <role>
ett schampo schampon [countable mass] <substance>
ett schema scheman <text>
en schimpans schimpanser <animal>
en schizofreni [mass] <illness>
en schlager schlagrar <text>
en schnitzel schnitzlar <food>
en schweizare schweizare <role>
en schäfer schäfrar <animal>
en scone scones <food>
ett scoop <text>
en scout scouter <role>
ett script <text>
en seans seanser <event>
en secondhandbutik secondhandbutiker <building>
en sed seder <abstract>
en sedel sedlar <money>
ett sediment <substance>
en sedvänja sedvänjor <abstract>
ett segel seglet segel seglen <thing>
en segelbåt segelbåtar segelbåts+/segelbåt+ <vehicle>
en seger segrar <event>
en segling [mass] <activity>
ett segment <abstract>
en segrare segrare <person>
en segregation [mass] <abstract>
en segregering [countable mass] <event>
ett sekel seklet sekler seklerna <time>
ett sekelskifte <time>
en sekreterare sekreterare <role>
en sekretess [mass] <abstract>
ett sekretessavtal sekretessavtal <text>
en sekt sekter <group>
en sektion <abstract>
en sektor sektorer <abstract>
en sekund sekunder <time>
en sekvens sekvenser <abstract>
en sekvoja <plant>
en sele selar <thing>
en selfie selfier <thing>
en selleri [mass] <food>
en semantik [mass] <abstract>
en semester semestrar [countable mass] <time>
en semesterdag semesterdagar semesterdags+/semesterdag+ <time>
en semesterfirare <role>
en semesterort semesterorter semesterorts+/semesterort+ <place>
en semifinal semifinaler <event>
ett semikolon semikolonet semikolon semikolonen <abstract>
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
en sensommar sensommaren sensomrar sensomrarna <time>
en sensor sensorer <device>
en separation separationer <event>
en separatist <role>
en september - - - [mass] <month>
en serb serber <role>
en serbiska [mass] <language> ~1/0
en serenad serenader <text>
en sergeant sergeanter <role>
en serie serier <abstract>
en seriebok serieböcker serieboks+/seriebok+ <text>
en seriemördare seriemördare <person>
ett serienummer serienumret serienummer serienumren <abstract>
en serietecknare <role>
en serietidning serietidningar <text>
ett serotonin [mass] <substance>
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
en sexarbetare sexarbetare <role>
ett sexbrott sexbrott sexbrotts+/sexbrott+ <event>
en sexhörning <abstract>
en sexism [mass] <abstract>
en sexist <role>
en sexleksak sexleksaker sexleksaks+/sexleksak+ <thing>
ett sexliv sexliv sexlivs+/sexliv+ <abstract>
ett sexpack sexpack sexpacks+/sexpack+ <unit>
ett sextiotal sextiotal <time>
ett sexualbrott sexualbrott sexualbrotts+/sexualbrott+ <event>
en sexualitet [mass] <abstract>
en sexualundervisning sexualundervisningen - - [mass] <abstract>
en sexåring <person>
en sfär sfärer <thing>
en sharia [mass] <abstract>
en shejk shejker <role>
en sheriff sheriffer <role>
en sherry [mass] <drink>
en shilling shilling <money>
en shoppare <person>
en shopping shoppingen - - shopping+ [mass] <activity>
plural shorts shortsen <clothing>
en shot shots <drink>
en show shower <event>
en siare <role>
en sida sidor sido+/sid+/side+ <place> "kant eller yta"
en sida.bok sidor sido+/sid+/side+ <text> "i en bok" ~0.7/0
ett siden sidenet - - [mass] <substance>
en sidlinje sidlinjer <place>
ett sidospår sidospår sidospårs+/sidospår+ <place>
ett sidovapen sidovapnet sidovapen sidovapnen <device>
en siffra siffror <abstract>
en sightseeing [mass] <activity>
ett sigill sigill <thing>
en signal signaler <abstract>
ett signalement <text>
ett signalfel signalfel <event>
en signatur signaturer <text>
ett signum signumet signum signumen [countable mass] <abstract>
en sik sikar <animal>
en sikt [mass] <abstract>
ett sikte [countable mass] <abstract>
en sil silar <thing>
en silhuett silhuetter <place>
ett silikon [mass] <substance>
ett silke silket - - silke+ [mass] <substance>
en sill sillar [countable mass] <food>
en silo silor <place>
en siluett siluetter <thing>
ett silver [mass] <substance>
ett silverfat silverfat <thing>
en silvertejp - silvertejps+/silvertejp+ [mass] <substance>
en simbassäng simbassänger <place>
plural simglasögon simglasögonen <thing>
en simhall simhallar <building>
ett simkort simkort <thing>
en simlektion simlektioner <event>
en simmare simmare <role>
en simning [mass] <activity>
en simtur simturer <event>
en simulator simulatorer <device>
en simulering simuleringar <event>
en singel singlar <person> ~1/0
en singel.skiva singlar <text> ~1/0
en singularitet <abstract>
ett sinne sinnen sinnes+/sinns+/sinne+/sinn+ <abstract> "tankar och känslor"
ett sinne.syn sinnen sinnes+/sinns+/sinne+/sinn+ <abstract> "syn, hörsel med mera" ~0.7/0
en sinnebild sinnebilder sinnebilds+/sinnebild+ <abstract>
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
en sjukfrånvaro - [mass] <abstract>
en sjukförsäkring sjukförsäkringar [countable mass] <abstract>
en sjukgymnast sjukgymnaster <role>
en sjukgymnastik - [mass] <activity>
ett sjukhem sjukhem <building>
ett sjukhus sjukhus <building>
en sjukhusvistelse sjukhusvistelser <event>
ett sjukintyg sjukintyg <text>
en sjukledighet - [mass] <abstract>
en sjuklön sjuklöner [countable mass] <money>
en sjukpenning [mass] <money>
en sjuksköterska sjuksköterskor sjuksköterske+/sjukskötersk+/sjukskötersko+ <role>
en sjukstuga sjukstugor <building>
en sjukvård sjukvården - - sjukvårds+ [mass] <activity>
en sjukvårdare <role>
en sjukvårdspersonal - [mass] <group>
en sjusovare <role>
ett sjuttiotal sjuttiotal <time>
en sjuåring <role>
en själ själar själs+ <abstract>
en själsfrände själsfränder <role>
en själsstyrka själsstyrkor [mass] <abstract>
en självbehärskning [mass] <abstract>
en självbelåtenhet [mass] <abstract> ~1/0
ett självbestämmande [mass] <abstract>
en självbevarelsedrift självbevarelsedrifter [mass] <abstract>
en självbild självbilder <abstract>
en självbiografi självbiografier <text>
en självdisciplin - [mass] <abstract>
ett självförsvar självförsvar självförsvars+/självförsvar+ [mass] <abstract>
en självförsörjning [mass] <abstract>
ett självförtroende [mass] <feeling>
ett självförverkligande [mass] <abstract>
ett självhat [mass] <abstract>
en självinsikt [mass] <abstract>
en självklarhet självklarheter [countable mass] <abstract>
en självkontroll [mass] <abstract>
en självkritik - [mass] <abstract>
en självkännedom - [mass] <abstract>
en självkänsla [mass] <feeling>
ett självmord självmord självmords+ [countable mass] <event>
en självmordsbombare <role>
en självmordsbombning självmordsbombningar <event>
ett självmordsförsök självmordsförsök självmordsförsöks+/självmordsförsök+ <event>
ett självmål <event>
ett självporträtt självporträtt <thing>
en självrespekt - [mass] <abstract>
ett självstyre [mass] <abstract>
en självständighet [mass] <abstract>
en självömkan självömkan - - [mass] <abstract>
en sjö sjöar <place>
en sjöfarare <role>
en sjöfart - sjöfarts+/sjöfart+ [mass] <abstract>
ett sjögräs [mass] <plant>
en sjöjungfru sjöjungfrur <woman>
en sjöman sjömannen sjömän sjömännen sjömans+ <role>
en sjömil sjömil sjömils+/sjömil+ <unit>
en sjöresa sjöresor <event>
en sjörövare sjörövare <role>
en sjöstjärna sjöstjärnor <animal>
en skabb - [countable mass] <illness>
en skada skador skade+ [countable mass] <abstract> "förstörelse, men"
en skada.kroppen skador skade+ <illness> "på kroppen" ~0.7/0
ett skadedjur skadedjur <animal>
en skadeglädje [mass] <feeling>
ett skadestånd skadestånd skadestånds+/skadestånd+ [countable mass] <money>
ett skadprogram skadprogrammet skadprogram skadprogrammen [mass] <abstract>
ett skafferi skafferier <place>
ett skaft <thing>
en skakning <event>
ett skal skal <thing>
en skala skalor <abstract>
en skalbagge skalbaggar skalbaggs+ <animal>
en skald skalder <role>
plural skaldjur skaldjuren <food>
en skalle skallar <body>
en skallerorm skallerormar <animal>
en skalpell skalpeller <thing>
ett skalv <event>
en skam skammen - - [mass] <feeling>
en skandal skandaler <event>
en skandinav skandinaver <role>
en skanner skannrar <device>
en skanning <event>
en skans skansar <place>
ett skapande [mass] <activity>
en skapare skapare <person>
en skapelse skapelser skapelse+ <thing>
en skara <group>
en skarvsladd skarvsladdar <thing>
en skata skator <animal>
en skateboard skateboardar <thing>
en skatt skatter skatte+/skatt+/skatts+ [countable mass] <money> "betalas till staten"
en skatt.gömda skatter skatte+/skatt+/skatts+ <thing> "gömda rikedomar" ~0.7/0
ett skatteavdrag <money>
en skattebefrielse skattebefrielser <money>
en skattebetalare skattebetalare <person>
en skattehöjning <event>
en skatteintäkt skatteintäkter <money>
plural skattemedel skattemedlen <money>
ett skatteparadis skatteparadis <place>
plural skattepengar skattepengarna <money>
en skattesmitare <role>
en skattesänkning <money>
ett skattetryck skattetryck [mass] <abstract>
en skatteåterbäring <money>
en skattkammare skattkammaren skattkammare skattkamrarna <thing>
ett skavsår skavsår <illness>
en sked skedar [measure] <thing>
ett skede skeden <abstract>
ett skelett skelett <body>
ett sken sken <abstract>
en skena skenor <thing>
ett skenben skenben <body>
ett skenäktenskap skenäktenskap <event>
en skepnad <abstract>
ett skepp skepp skepps+ <vehicle>
en skeppare skeppare <role>
ett skeppsbrott skeppsbrott skeppsbrotts+/skeppsbrott+ <event>
en skeppsbyggnad [mass] <activity>
en skepsis [mass] <feeling>
en skepticism [mass] <abstract>
en skeptiker skeptiker <role>
en sketch sketcher <text>
ett skick [mass] <abstract>
en skicklighet [mass] <abstract>
en skida skidor <thing>
en skidbacke <place>
en skidlift skidliftar skidlifts+/skidlift+ <device>
en skidort skidorter skidorts+/skidort+ <place>
ett skidskytte [mass] <activity>
en skidstav skidstavar skidstavs+/skidstav+ <thing>
en skidåkare skidåkare <role>
en skidåkning [mass] <activity>
en skiffer [mass] <substance>
ett skift skift <time>
en skiftnyckel skiftnycklar <thing>
ett skikt skikt <thing>
en skildring skildringar <text>
en skiljedom skiljedomen skiljedomar skiljedomarna <activity>
en skiljelinje skiljelinjer <abstract>
ett skiljetecken skiljetecknet skiljetecken skiljetecknen <abstract>
en skiljevägg skiljeväggar <thing>
en skillnad skillnader [countable mass] <abstract>
en skilsmässa skilsmässor skilsmässo+ <event>
en skinka skinkor [countable mass] <food> "kött"
en skinka.halva skinkor <body> "halva baken" ~0.7/0
ett skinn skinn <body>
en skinnjacka <clothing>
en skiss skisser <thing>
ett skissblock skissblock skissblocks+/skissblock+ <thing>
en skit [mass] <substance>
en skitsak skitsaker skitsaks+/skitsak+ <abstract>
ett skitsnack [mass] <text>
en skitstövel skitstövlar <person>
en skitunge skitungar <role>
en skiva skivor [measure] <thing> "med musik på"
en skiva.platt skivor [measure] <thing> "platt rund sak" ~0.7/0
en skiva.tunn skivor [measure] <food> "tunn bit" ~0.7/0
ett skivbolag skivbolag skivbolags+/skivbolag+ <group>
ett skivkontrakt skivkontrakt skivkontrakts+/skivkontrakt+ <abstract>
en skivspelare <device>
en skjorta skjortor <clothing>
ett skjul skjul <building>
en skjutbana skjutbanor <place>
en skjutdörr skjutdörrar <thing>
ett skjutfält skjutfält <place>
en skjutning skjutningar <event>
en skjuts skjutsar <event>
ett skjutvapen skjutvapnet skjutvapen skjutvapnen <thing>
en skleros skleroser [mass] <illness>
en sko skor <clothing>
en skoaffär skoaffärer <building>
plural skodon skodonen <clothing>
en skog skogar skogs+/skog+ [countable mass] <place>
en skogsbrand skogsbränder skogsbrands+/skogsbrand+ <event>
ett skogsbruk skogsbruk skogsbruks+/skogsbruk+ [mass] <activity>
en skogshuggare skogshuggare <role>
en skogsmark skogsmarker skogsmarks+/skogsmark+ <place>
en skogsägare skogsägare <role>
en skogvaktare <role>
ett skohorn skohorn <thing>
ett skoj [mass] <activity>
en skojare <person>
en skola skolor <building>
ett skolarbete skolarbeten [mass] <activity>
en skolavslutning <event>
en skolbal skolbaler <event>
ett skolbarn skolbarn skolbarns+/skolbarn+ <person>
ett skolbibliotek skolbibliotek skolbiblioteks+/skolbibliotek+ <building>
en skolbok skolböcker skolboks+/skolbok+ <text>
en skolbuss skolbussar <vehicle>
en skoldag skoldagar skoldags+/skoldag+ <time>
en skolelev skolelever skolelevs+/skolelev+ <role>
en skolflicka skolflickor <role>
en skolgång skolgångar skolgångs+/skolgång+ [mass] <time>
en skolgård skolgårdar skolgårds+/skolgård+ <place>
ett skolhus skolhus <building>
en skolidrott skolidrottar skolidrotts+/skolidrott+ [mass] <activity>
ett skolk [mass] <activity>
en skolklass skolklasser <group>
en skolledare skolledare <role>
ett skollov <time>
en skollärare skollärare <role>
en skolmat - [mass] <food>
en skolplikt skolplikter skolplikts+/skolplikt+ [mass] <abstract>
en skolpojke skolpojkar <role>
en skolresa skolresor <event>
en skolstart skolstarter skolstarts+/skolstart+ <event>
ett skolsystem skolsystem <abstract>
en skoltid skoltider skoltids+/skoltid+ <time>
en skoluniform skoluniformer skoluniforms+/skoluniform+ <clothing>
ett skolväsende <abstract>
en skolväska skolväskor <thing>
en skomakare skomakare <role>
en skonare <vehicle> ~1/0
en skopa skopor <thing>
en skorpa skorpor <food>
en skorpion skorpioner <animal>
en skorsten skorstenar <thing>
ett skoskav [countable mass] <illness>
ett skosnöre skosnören <thing>
en skostorlek <abstract>
en skoter skotrar <vehicle>
ett skott skott <event>
ett skott.växt skott <plant> "på växt" ~2/0
en skotte skottar <role>
en skottkärra skottkärror <thing>
en skottlossning skottlossningar [countable mass] <event>
en skottskada skottskador <illness>
ett skottår skottår skottårs+/skottår+ <time>
ett skrapsår skrapsår [countable mass] <illness>
ett skratt skratt [countable mass] <event>
ett skred <event>
ett skrev <body> ~3/0
ett skri <event>
en skribent <role>
en skridsko skridskor <thing>
en skridskobana skridskobanor <place>
en skridskoåkning [mass] <activity>
en skrift skrifter [countable mass] <text>
ett skriftspråk skriftspråk [mass] <abstract>
ett skrik skrik <event>
en skrivare skrivare <device>
ett skrivbord skrivbord skrivbords+ <furniture>
en skrivelse skrivelser <text>
ett skrivfel <text>
en skrivmaskin skrivmaskiner <device>
en skrivstil skrivstilar <abstract>
ett skrock [countable mass] <abstract>
ett skrot [mass] <substance>
ett skrov skrov <thing>
ett skrubbsår skrubbsår [countable mass] <illness>
en skruv skruvar <thing>
en skruvmejsel skruvmejslar <thing>
ett skryt - [mass] <activity>
en skrytmåns <role>
en skräck [mass] <feeling>
en skräckfilm skräckfilmer skräckfilms+/skräckfilm+ <text>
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
en skuta <vehicle>
ett skutt <event>
en skvadron skvadroner <group>
ett skvaller [mass] <text>
en skvallerbytta <role>
ett skydd skydd skydds+ [countable mass] <abstract> "det som skyddar"
ett skydd.tak skydd skydds+ <place> "tak över huvudet" ~0.7/0
plural skyddsglasögon skyddsglasögonen <thing>
ett skyddshelgon skyddshelgon <role>
en skyddsling skyddslingar <person>
ett skyddsnät skyddsnät skyddsnäts+/skyddsnät+ <abstract>
ett skyddsombud skyddsombud skyddsombuds+/skyddsombud+ <role>
ett skyddsrum skyddsrummet skyddsrum skyddsrummen <building>
ett skyddsräcke skyddsräcken <thing>
en skyddsåtgärd skyddsåtgärder skyddsåtgärds+/skyddsåtgärd+ <abstract>
ett skyfall skyfall <event>
en skyffel skyfflar <thing>
en skyldighet skyldigheter <abstract>
en skylt skyltar <thing>
en skyltdocka skyltdockor <thing>
ett skyltfönster skyltfönstret skyltfönster skyltfönstren <thing>
en skymning skymningar [countable mass] <time>
en skymt skymtar <event>
en skyskrapa skyskrapor <building>
en skytt skyttar <person>
ett skytte skytten skytte+/skytts+/skytt+ [mass] <activity>
en skyttegrav skyttegravar skyttegravs+/skyttegrav+ <place>
en skyttekung skyttekungar skyttekungs+/skyttekung+ <role>
ett skägg skägg [countable mass] <body>
en skäggstubb <body>
ett skäl skäl <abstract>
ett skällsord skällsord <text>
ett skämt skämt <text>
en skära <thing> ~1/0
en skärbräda skärbrädor <thing>
en skärgård skärgårdar skärgårds+ <place>
en skärm skärmar <device>
en skärmdump <text>
en skärmytsling <event>
ett skärp skärp <clothing>
en skärpning <event>
en skärseld skärseldar <place>
ett skärsår skärsår skärsårs+/skärsår+ <illness>
en skärva <thing>
ett skådespel skådespel <event>
en skådespelare skådespelare <role>
ett skådespeleri [mass] <activity>
en skådespelerska skådespelerskor <role>
en skådis <role>
en skål skålar [measure] <thing> "kärl"
en skål.dricka skålar <event> "när man höjer glaset" ~1.5/0
en skåning <role>
ett skåp skåp <furniture>
en skåpbil skåpbilar skåpbils+/skåpbil+ <vehicle>
en skåra skåror <thing>
en sköld sköldar <thing>
en sköldkörtel sköldkörtlar <body>
en sköldpadda sköldpaddor <animal>
ett sköljmedel - [mass] <substance>
en skönhet skönheter [countable mass] <abstract>
en skönhetstävling skönhetstävlingar <event>
en skönlitteratur [mass] <text>
en skörbjugg - [countable mass] <illness>
en skörd skördar skörde+/skörd+/skörds+ <event>
en skörhet [mass] <abstract> ~1/0
ett skötbord <furniture>
en sköterska sköterskor <role>
en skötsel skötseln - - [mass] <activity>
en sladd sladdar <thing>
ett slag slag [measure] <event> "stöt"
ett slag.kategori slag [measure] <abstract> "kategori" ~0.7/0
ett slag.krig slag [measure] <event> "i krig" ~1.4/0
ett slaganfall slaganfall slaganfalls+/slaganfall+ <illness>
ett slagfält slagfält slagfälts+/slagfält+ <place>
ett slagg [mass] <substance>
en slagman slagmannen slagmän slagmännen slagmans+/slagman+ <role>
ett slagord slagord slagords+/slagord+ <text>
ett slagskepp slagskepp slagskepps+/slagskepp+ <vehicle>
ett slagsmål slagsmål slagsmåls+/slagsmål+ <event>
ett slagträ slagträn <thing>
en slakt [mass] <event>
en slaktare slaktare <role>
ett slakteri <building>
en slalom [mass] <activity>
ett slam slammet - - <substance>
en slampa <woman>
en slang slangar <thing> "böjligt rör"
en slang.vardagligt slangen - - [mass] <language> "vardagligt språk" ~0.7/0
en slangbella <thing>
en slant slantar <money>
ett slarv [mass] <abstract>
ett slarvfel slarvfel <event>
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
en slovakiska [mass] <language>
ett slukhål slukhål <place>
en slum slummen - - <place>
en slummer slummern - - [mass] <activity>
en slump slumpen - - [mass] <abstract>
en slusk sluskar <person>
en sluss <thing>
ett slut slut <abstract>
ett slutbetyg slutbetyg slutbetygs+/slutbetyg+ <abstract>
ett slutmål slutmål slutmåls+/slutmål+ <abstract>
ett slutresultat slutresultat <abstract>
en slutsats slutsatser <abstract>
ett slutskede slutskeden <time>
ett slutspel slutspel slutspels+ <event>
en slutstation slutstationer <place>
en slutsten slutstenar <thing>
en sluttning sluttningar <place>
en släde slädar <vehicle>
en slägga <thing>
en släkt släkter <group>
ett släkte <group>
en släktforskning [mass] <activity>
en släkting släktingar <person>
ett släktskap [mass] <abstract>
ett släktträd släktträd släktträds+/släktträd+ <abstract>
ett släp släp <vehicle>
en släpvagn släpvagnar släpvagns+/släpvagn+ <vehicle>
en slätt slätter <place>
ett slödder slöddret - - [mass] <group>
en slöja slöjor <clothing>
ett slöseri slöserier [countable mass] <abstract>
en smak smaker [countable mass] <abstract>
en smaklök smaklökar smaklöks+/smaklök+ <body>
ett smakprov smakprov smakprovs+/smakprov+ <food>
en smaksak smaksaker smaksaks+/smaksak+ <abstract>
ett smalben smalben <body>
en smaragd smaragder <thing>
en smartklocka smartklockor <thing>
en smartphone smartphones <device>
en smarttelefon smarttelefoner <device>
en smed smeder <role>
en smedja smedjor <building>
en smekmånad smekmånader <event>
ett smeknamn smeknamn <text>
en smet smeten - - [countable mass] <food>
ett smicker [mass] <activity>
en smidighet [mass] <abstract>
en smiley smileyn smileys smileysarna <text>
en smilfink <role>
en smilgrop <body>
ett smink [mass] <substance>
en smitta <illness> ~1/0
plural smittkoppor <illness>
en smog - [mass] <substance>
en smoking smokingar <clothing>
en smoothie smoothier <drink>
ett sms sms:et sms sms:en <text>
en smugglare <role>
en smuggling [mass] <activity>
en smula smulor <food>
ett smultron smultron <food>
en smurf smurfer <role>
en smuts [mass] <substance>
en smutskastning [mass] <activity>
en smutt <event>
ett smycke smycket - - smyckes+/smycks+/smycke+/smyck+ <thing>
plural smycken smyckena <thing>
ett smygande [mass] <abstract> ~1/0
en smäll smällar <event>
en smällare <thing>
en smärta smärtor [countable mass] <feeling>
ett smärtstillande_medel <substance>
ett småbarn småbarn småbarns+ <person>
en småbit småbitar <thing>
en småbåt småbåtar <vehicle>
en småbåtshamn småbåtshamnar småbåtshamns+/småbåtshamn+ <place>
en smådjävul smådjävulen smådjävlar smådjävlarna <role>
en småflicka småflickor <role>
ett småföretag småföretag <group>
en småföretagare småföretagare <role>
ett småkryp <animal>
en smålänning <role>
ett småmynt småmynt [countable mass] <money>
plural småpengar <money>
en småpojke småpojkar <role>
ett småprat - [mass] <abstract>
en småsak småsaker <abstract>
en småstad småstäder småstads+/småstad+ <place>
en småsten småstenar <thing>
ett småsyskon småsyskon <role>
ett smör [mass] <food>
en smörblomma smörblommor <plant>
en smördeg - smördegs+/smördeg+ [mass] <food>
en smörgås smörgåsar <food>
ett smörgåsbord smörgåsbord smörgåsbords+/smörgåsbord+ <food>
en smörgåstårta smörgåstårtor <food>
en snabbhet [mass] <abstract>
ett snabbkaffe - [mass] <drink>
ett snabbköp snabbköp <building>
en snabbmat snabbmaten - - snabbmats+ [mass] <food>
en snabbmatsrestaurang snabbmatsrestauranger snabbmatsrestaurangs+/snabbmatsrestaurang+ <building>
ett snabbmeddelande snabbmeddelanden <text>
ett snabbtåg snabbtåg <vehicle>
en snabel snablar <body>
ett snack [mass] <text>
en snackis <text>
ett snacks snackset snacks snacksen <food>
en snaps <drink>
en snara <thing> ~1/0
en snattare snattare <person>
ett snatteri [mass] <activity>
ett snedstreck snedstreck <text>
en snickare snickare <role>
ett snickeri [mass] <abstract>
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
ett snurr <abstract>
ett snus [mass] <food>
en snuskhummer snuskhumrar <role>
en snut snutar <role>
en snuttefilt snuttefiltar <thing>
en snygging <person>
en snyltare <role>
en snäcka snäckor <thing>
ett snäckskal snäckskal <thing>
en snåljåp snåljåpar <person>
ett snår snår <place>
en snö [mass] <substance>
ett snöblandat_regn snöblandade_regnet - - [mass] <substance>
en snöboll snöbollar snöbolls+ <thing>
ett snöbollskrig snöbollskrig <event>
en snödriva <thing>
en snödroppe snödroppar <plant>
ett snöfall snöfall snöfalls+/snöfall+ <event>
en snöflinga snöflingor <thing>
en snögubbe snögubbar <thing>
en snöplog <vehicle>
ett snöre snören snör+ <thing>
en snöröjning [mass] <activity>
en snöskoter snöskotrar <vehicle>
en snöskottning [mass] <activity>
en snöskyffel snöskyfflar <thing>
ett snöslask [mass] <substance>
en snöstorm snöstormar snöstorms+/snöstorm+ <event>
en socialarbetare socialarbetare <role>
ett socialbidrag socialbidrag <money>
en socialdemokrat socialdemokrater <role>
en socialdemokrati [mass] <abstract>
en socialism [mass] <abstract>
en socialist socialister <role>
en socialsekreterare socialsekreterare <role>
en socialtjänst socialtjänster <group>
en sociolog sociologer <role>
en sociologi [mass] <abstract>
en socionom socionomer <role>
en sociopat sociopater <person>
en socka sockor <clothing>
en socken socknar <group>
ett socker [mass] <food>
en sockerbit sockerbitar sockerbits+/sockerbit+ <food>
en sockerkaka sockerkakor [countable mass] <food>
ett sockerrör sockerrör [mass] <food>
en sockervadd - [mass] <food>
en soffa soffor <furniture>
ett soffbord soffbord soffbords+/soffbord+ <furniture>
en soffliggare <role>
en soffpotatis <person>
en soffsurfare <role>
en softboll [mass] <activity>
en soja sojan - - soja+ [mass] <food>
en sojaböna sojabönor <plant>
en sojamjölk sojamjölkar sojamjölks+/sojamjölk+ [mass] <drink>
en sojasås [mass] <food>
en sol solar <thing>
ett solarium solarier <device>
plural solbrillor <clothing>
en solbränna [mass] <illness>
en solcell solceller solcells+/solcell+ <thing>
en soldat soldater <role>
en solel - [mass] <abstract>
en solenergi [mass] <abstract>
en solförmörkelse solförmörkelser <event>
plural solglasögon solglasögonen <clothing>
en solidaritet [mass] <abstract>
en solist <role>
en solkräm solkrämer solkräms+/solkräm+ [countable mass] <substance>
ett solljus [mass] <substance>
en solnedgång solnedgångar solnedgångs+/solnedgång+ <event>
en solpanel solpaneler <device>
en solros solrosor <plant>
ett solrosfrö <food>
ett solsken solskenet - - solskens+ [countable mass] <substance>
ett solsting [countable mass] <illness>
en solstol solstolar solstols+/solstol+ <furniture>
en solstråle <thing>
ett solstånd solstånd solstånds+/solstånd+ <event>
ett solsystem solsystem <place>
en soluppgång soluppgångar soluppgångs+/soluppgång+ <event>
en somalier somaliern somalier somalierna <role>
en somaliska [mass] <language>
en sommar sommaren somrar somrarna [countable mass] <time>
en sommardag sommardagar sommardags+/sommardag+ <time>
ett sommarhus sommarhus <building>
ett sommarjobb sommarjobb <activity>
en sommarkväll sommarkvällar sommarkvälls+/sommarkväll+ <time>
ett sommarlov sommarlov sommarlovs+/sommarlov+ <time>
ett sommarläger sommarlägret sommarläger sommarlägren <place>
en sommarsemester sommarsemestrar <time>
en sommarstuga sommarstugor sommarstuge+ <building>
en sommartid [mass] <time>
en sommarvärme sommarvärmen - - [mass] <abstract>
en son söner <man>
en sonat sonater <text>
en sond sonder <device>
en sondotter sondöttrar <woman>
en sonett sonetter <text>
en sonson sonsöner <man>
en sopbil <vehicle>
en sophämtare <role>
en sophämtning [mass] <activity>
ett sopnedkast <thing>
plural sopor soporna <substance>
en soppa soppor [countable mass] <food>
en soppåse soppåsar <thing>
en sopran sopraner <role>
en sopskyffel sopskyfflar <thing>
en sopsortering [mass] <activity>
en sopsäck sopsäckar <thing>
en soptipp soptippar <place>
en soptunna soptunnor <thing>
en sorbet sorbeter [mass] <food>
en sorg sorger [countable mass] <feeling>
en sork <animal>
en sort sorter [measure] <abstract>
en sortering [mass] <activity>
ett sortiment <abstract>
en sosse <role>
ett sot - [mass] <substance>
en sotare <role>
en soul [mass] <activity> "musikstil"
ett sound <abstract>
en souvenir souvenirer <thing>
en sovmorgon sovmorgonen sovmorgnar sovmorgnarna <time> ~1/0
en sovplats sovplatser <place>
ett sovrum sovrummet sovrum sovrummen sovrums+ <place>
en sovsal sovsalar <building>
en sovsäck sovsäckar <thing>
ett spa spaet span spana <place>
en spade spadar <thing>
en spagetti [mass] <food>
en spaghetti [mass] <food>
en spak spakar <thing>
en spalt spalter <text>
en spanare <person>
en spaniel spanieln spaniels spanielsen <animal>
en spaning spaningar <activity>
en spanjor spanjorer <role>
ett spannmål spannmålet - - spannmåls+ [mass] <food>
en spanska [mass] <language>
en sparbank sparbanker sparbanks+/sparbank+ <group>
en spargris spargrisar <thing>
en spark sparkar <event>
en sparkcykel sparkcyklar <vehicle>
ett sparkonto sparkonton <money>
plural sparpengar sparpengarna <money>
en sparris [mass] <food>
en sparsamhet [mass] <abstract> ~1/0
en sparv sparvar <animal>
en spasm spasmer <event>
ett specialfall specialfall <abstract>
en specialisering <abstract>
en specialist specialister <role>
en specialistläkare specialistläkare <role>
en specialitet specialiteter <abstract>
en speciallärare speciallärare <role>
en specifikation specifikationer <text>
en speedway [mass] <activity>
en spegel speglar <furniture>
en spegelbild spegelbilder spegelbilds+/spegelbild+ <thing>
ett spektakel <event>
ett spektrum spektrumet spektrum spektrumen <abstract>
en spekulation spekulationer <abstract>
ett spel spel <activity>
en spelare spelare <role>
ett spelberoende spelberoenden [mass] <illness>
en spelkonsol spelkonsoler spelkonsols+/spelkonsol+ <device>
en spelkula spelkulor <thing>
en spellista <text>
en spelning spelningar <event>
en spelplan spelplaner spelplans+/spelplan+ <place>
en spelregel spelregler <abstract>
ett spelrum spelrummet spelrum spelrummen [mass] <abstract>
en speltid speltider speltids+/speltid+ <time>
en spelutvecklare spelutvecklare <role>
en spenat [mass] <food>
en sperma spermor sperma+/sperm+/sperme+/spermo+ [mass] <substance>
en spermie spermier <body>
en spets spetsar <thing> "vass ände"
en spets.tunt spetsar [countable mass] <substance> "tunt mönstrat tyg" ~0.7/0
en spetskompetens - [mass] <abstract>
en spetälska [countable mass] <illness>
en spik spikar <thing>
en spikklubba spikklubbor <thing>
plural spillror <substance>
en spindel spindlar <animal>
ett spindelnät spindelnät spindelnäts+/spindelnät+ <thing>
en spion spioner <role>
ett spionage [mass] <activity>
ett spioneri [mass] <activity>
en spira <thing> ~1/0
en spiral spiraler <thing>
en spis spisar <device>
en spishylla spishyllor <thing>
en spiskummin spiskumminen - - [mass] <food>
ett spjut spjut <thing>
en spjälsäng spjälsängar <furniture>
ett splitter [mass] <substance>
en splittring splittringar <event>
en spoiler spoilers <text>
en spole <thing>
en sponsor sponsorer <person>
en sponsring [mass] <money>
en spontanitet [mass] <abstract>
en spor sporer <plant>
en sporre <abstract>
en sport sporter [countable mass] <activity>
en sportbil sportbilar sportbils+/sportbil+ <vehicle>
ett sportevenemang sportevenemang sportevenemangs+/sportevenemang+ <event>
en sportfiskare sportfiskare <role>
en sportfåne sportfånar <person>
en sporthall sporthallar sporthalls+/sporthall+ <building>
plural sportkläder sportkläderna <clothing>
ett sportlov sportlov sportlovs+/sportlov+ [mass] <time>
en sportsanda [mass] <abstract>
ett spott - [mass] <substance>
ett spratt spratt <event>
en sprej sprejer [countable mass] <substance>
en spricka sprickor <thing>
en spridning [mass] <abstract>
en springa <thing> ~1/0
en sprit [mass] <drink>
en spritbutik spritbutiker <building>
en spruta sprutor <event>
ett sprängmedel [mass] <substance>
en sprängning <event>
ett sprängämne sprängämnen <substance>
ett språk språk [countable mass] <abstract>
ett språkbruk språkbruk språkbruks+/språkbruk+ [mass] <abstract>
plural språkkunskaper <abstract>
ett språkrör språkrör <role>
en språkvetare språkvetare <role>
en språkvetenskap [mass] <abstract>
ett språng språng <event>
en språngbräda språngbrädor <abstract>
en spurt spurter <event>
en spya spyor spy+/spya+/spyas+ [countable mass] <substance>
en späckhuggare <animal>
ett spädbarn spädbarn spädbarns+ <person>
en spädbarnsålder [mass] <time>
en spänn spänn <money> ~0.5/0
ett spänne spännen <thing>
en spänning spänningar [countable mass] <feeling> "spänt läge"
en spänning.mäts spänningar <abstract> "mäts i volt" ~1.4/0
en spänning.ovisshet spänningen - - [mass] <feeling> "pirrig ovisshet" ~2.1/0
en spänning.pirrig spänningen - - [mass] <feeling> "pirrig känsla" ~0.7/0
en spännvidd spännvidder spännvidds+/spännvidd+ <abstract>
en spådom spådomar <abstract>
en spåkvinna spåkvinnor <role>
ett spår spår <thing>
en spårvagn spårvagnar spårvagns+ <vehicle>
en spårväg spårvägar spårvägs+/spårväg+ <place>
ett spö <thing>
ett spöke spöken spök+ <person>
en squash [mass] <activity>
en stab staber stabs+/stab+ <group>
en stabilisering <event>
en stabilitet [mass] <abstract>
en stabschef stabschefer stabschefs+/stabschef+ <role>
en stack stackar <thing> ~1/0
en stackare <person> ~1/0
en stad städer stads+/stad+ <place>
en stadga <text> ~1/0
en stadion stadion stadion stadion <building>
ett stadium stadiet stadier stadierna <abstract>
ett stadsbibliotek stadsbibliotek stadsbiblioteks+/stadsbibliotek+ <building>
en stadsdel stadsdelar stadsdels+/stadsdel+ <place>
ett stadsfullmäktige stadsfullmäktige <group>
ett stadshus stadshus <building>
en stadskärna stadskärnor <place>
en stadspark stadsparker stadsparks+/stadspark+ <place>
en stadsplanering [mass] <abstract>
en stadsteater stadsteatrar <building>
en stadsutveckling stadsutvecklingar [mass] <activity>
en stafett stafetter <event>
en stagnation <event>
ett staket staket <thing>
en stalker stalkers <person>
ett stall stall <building>
en stam stammen stammar stammarna <group> "folkgrupp"
en stam.träd stammen stammar stammarna <plant> "på träd" ~0.7/0
en stamgäst stamgäster <person>
en stamkund stamkunder stamkunds+/stamkund+ <person>
en stamtavla stamtavlor <abstract>
en standard standarder <abstract>
en standardisering [mass] <activity>
ett standardvärde standardvärden <abstract>
en stank [mass] <abstract>
en stapel staplar <thing>
en stare starar <animal>
en starköl starköl starköls+/starköl+ [countable mass] <drink>
en starr - <illness>
en start starter <event>
en startbana startbanor <place>
en startelva <group>
en startsida startsidor <place>
ett startskott startskott startskotts+/startskott+ <event>
en stat stater stats+ <place>
en station stationer <building>
en stationär_dator stationära_datorn stationära_datorer stationära_datorerna <device>
en statist <role>
en statistik [mass] <abstract>
en statistiker statistiker <role> ~1/0
ett stativ <thing>
ett statsbesök statsbesök statsbesöks+/statsbesök+ <event>
ett statsbidrag statsbidrag statsbidrags+/statsbidrag+ <money>
en statsbudget statsbudgetar statsbudgets+/statsbudget+ <abstract>
en statschef statschefer statschefs+/statschef+ <role>
en statskassa statskassor <money>
en statskupp statskupper statskupps+/statskupp+ <event>
en statsman statsmannen statsmän statsmännen statsmans+/statsman+ <role>
en statsminister statsministrar <role>
ett statsråd statsråd statsråds+/statsråd+ <role>
en statssekreterare statssekreterare <role>
ett statsskick statsskick statsskicks+/statsskick+ <abstract>
en statsskuld statsskulder <money>
en statsvetare <role>
en statsvetenskap [mass] <abstract>
en status [mass] <abstract>
en staty statyer <thing>
en statyett statyetter <thing>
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
en stelkramp stelkramper [countable mass] <illness>
en sten stenar [countable mass] <thing>
ett stenblock stenblock stenblocks+/stenblock+ <thing>
ett stenbrott stenbrott stenbrotts+/stenbrott+ <place>
en stenografi [mass] <abstract>
en stenålder stenåldrar stenålders+/stenålder+ <time>
en stereo stereor <device>
en stereotyp stereotyper stereotyps+/stereotyp+ <abstract>
en sterilisering <event>
en steroid steroider <substance>
ett stetoskop <thing>
en steward stewarder <role>
ett stick stick <event> ~2.5/0
en sticka <thing> ~1/0
en stickkontakt stickkontakter stickkontakts+/stickkontakt+ <thing>
en stickning [mass] <activity>
ett stift stift stifts+/stift+ <place>
en stiftelse stiftelser stiftelse+/stiftelses+ <group>
en stig stigar <place>
ett stigma <abstract>
en stil stilar [countable mass] <abstract>
ett stilleben stillebenet stilleben stillebenen <text>
ett stillestånd [mass] <abstract>
en stillhet [mass] <abstract>
en stimulans [mass] <abstract>
en stimulus stimulusen stimuli stimulina <abstract>
en stingrocka <animal>
ett stipendium stipendiet stipendier stipendierna stipendie+ <money>
en stjälk stjälkar <plant>
en stjärna stjärnor <thing>
en stjärnbild stjärnbilder stjärnbilds+/stjärnbild+ <thing>
ett stjärnfall stjärnfall stjärnfalls+/stjärnfall+ <event>
en stjärnstatus - [mass] <abstract>
ett stjärnstoft stjärnstoft stjärnstofts+/stjärnstoft+ [mass] <substance>
ett stjärntecken stjärntecken <abstract>
en stjärt <body>
ett sto ston <animal>
en stock stockar <thing>
en stockholmare <role>
ett stoft [mass] <substance>
ett stoföl stoföl stoföls+/stoföl+ <animal>
en stol stolar <furniture>
en stolpe stolpar <thing>
en stolthet [mass] <feeling>
en stomme <thing>
ett stopp stopp <event>
en stoppning [mass] <substance>
en storasyster storasystrar <woman>
en stordrickare <role>
en storebror storebrodern storebröder storebröderna <man>
ett storföretag storföretag storföretags+/storföretag+ <group>
en storhet [mass] <abstract>
en storhetstid storhetstider storhetstids+/storhetstid+ <time>
ett storhetsvansinne [mass] <illness>
en stork storkar <animal>
en storlek storlekar <abstract>
en storleksordning storleksordningar <abstract>
en storm stormar <event>
en stormakt stormakter stormakts+/stormakt+ <group>
en stormarknad stormarknader <building>
en storrökare <person>
en storstad storstaden storstäder storstäderna storstads+ <place>
en stortå stortår <body>
en story storyn storyer storyerna <text>
en storätare <person>
ett straff straff <abstract>
ett straffarbete straffarbeten [mass] <activity>
ett straffområde straffområden <place>
en straffrihet [mass] <abstract>
en straffspark straffsparkar straffsparks+/straffspark+ <event>
en strand stränder <place>
en strandkant strandkanter <place>
en strandpromenad strandpromenader <place>
en strateg strateger <role>
en strategi strategier <abstract>
en stratosfär stratosfärer <place>
ett streck <thing>
en streckkod streckkoder streckkods+/streckkod+ <text>
en strejk strejker <event>
en stress [mass] <feeling>
en strid strider strids+ [countable mass] <event>
plural stridigheter <abstract>
ett stridsflygplan stridsflygplan stridsflygplans+/stridsflygplan+ <vehicle>
en stridsspets stridsspetsar <thing>
en stridsvagn stridsvagnar stridsvagns+/stridsvagn+ <vehicle>
en strimla <thing>
en stringtrosa <clothing>
en strippa <role>
en strippklubb strippklubbar strippklubbs+/strippklubb+ <building>
en strof strofer <text>
en stroke stroker stroke+ [countable mass] <illness>
en struktur strukturer <abstract>
ett strul - [mass] <abstract>
en strumpa strumpor <clothing>
plural strumpbyxor strumpbyxorna <clothing>
ett strumpeband strumpeband <clothing>
ett struntprat [mass] <text>
en strupe strupar <body>
en strut strutar <food>
en struts strutsar <animal>
en strykbräda strykbrädor <thing>
ett strykjärn strykjärn strykjärns+/strykjärn+ <device>
en strykning [mass] <activity>
en sträcka <place> ~1/0
en sträng strängar <thing>
en strävan strävan - - [mass] <abstract>
ett strå <thing>
en stråke <thing>
en strålbehandling strålbehandlingar [mass] <abstract>
en stråle strålar <thing>
en strålkastare strålkastare <device>
en strålning [mass] <substance>
ett ströbröd - [mass] <food>
ett ströjobb ströjobb <abstract>
en ström strömmen - - [mass] <substance> "elektricitet"
en ström.flöde strömmen strömmar strömmarna <abstract> "flöde" ~0.7/0
ett strömavbrott strömavbrott strömavbrotts+/strömavbrott+ <event>
en strömbrytare strömbrytare <device>
en strömming <animal>
en strömvirvel strömvirvlar <thing>
ett strösocker [mass] <food>
ett strössel strösslet - - [mass] <food>
en stubbe stubbar <plant>
en stubin stubiner <thing>
en student studenter <role>
en studentbostad studentbostäder studentbostads+/studentbostad+ <building>
ett studenthem studenthemmet studenthem studenthemmen <building>
en studentkår studentkårer studentkårs+/studentkår+ <group>
ett studentliv studentliv studentlivs+/studentliv+ [mass] <abstract>
en studerande studerande <role>
en studie studier <activity>
ett studiebesök studiebesök studiebesöks+/studiebesök+ <event>
ett studiebidrag studiebidrag studiebidrags+/studiebidrag+ <money>
en studiecirkel studiecirklar <group>
ett studielån studielån studielåns+/studielån+ <money>
ett studiemedel <money>
en studieresa studieresor <event>
en studietid studietider studietids+/studietid+ <time>
en studievägledare studievägledare <role>
en studio studior <place>
en studs <event>
en studsmatta studsmattor <thing>
en stuga stugor <building>
en stukning <illness>
en stumfilm stumfilmer <text>
en stund stunder <time>
ett stunt <event>
ett stup stup <place>
ett stuprör <thing>
en stut <animal>
en stuvning <food>
ett stycke stycken <text> "del av text"
ett stycke.liten stycken <thing> "liten del" ~0.7/0
en styggelse styggelser <abstract>
ett stygn stygn <thing>
en stylist <role>
en stympning <event>
ett styre styren styr+/styrs+/styre+ [mass] <abstract>
ett styre.cykel styren styr+/styrs+/styre+ <thing>
en styrelse styrelser styrelse+ <group>
en styrelseledamot styrelseledamöter styrelseledamots+/styrelseledamot+ <role>
ett styrelsemöte styrelsemöten <event>
en styrelseordförande styrelseordföranden styrelseordförande styrelseordförandena <role>
en styrka styrkor styrke+ [countable mass] <abstract>
en styrketräning - [mass] <activity>
en styrman styrmannen styrmän styrmännen styrmans+/styrman+ <role>
en styrning [mass] <activity>
ett styrsystem styrsystem <device>
en styvbror styvbrodern styvbröder styvbröderna <man>
en styvdotter styvdöttrar <woman>
en styvfar styvfadern styvfäder styvfäderna <man>
en styvmamma styvmammor <woman>
en styvmor styvmodern styvmödrar styvmödrarna <woman>
en styvpappa styvpappor <man>
en styvson styvsöner <man>
en styvsyster styvsystrar <woman>
ett städ städ - <thing> ~1/0
en städare städare <role>
en städdag städdagar <time>
en städerska <role>
en städning [mass] <activity>
ett ställ ställ <furniture>
ett ställe ställen <place>
en ställföreträdare ställföreträdare <role>
en ställning ställningar <abstract>
en ställning.poäng <abstract> ~1/0
ett ställningstagande ställningstaganden <abstract>
ett stämband <body>
ett stämjärn <thing>
en stämning stämningar <abstract>
en stämning.kallelse stämningar <text> "kallelse till domstol" ~1.2/0
ett stämningsläge stämningslägen <abstract>
en stämpel stämplar <thing>
ett stängsel stängslet stängsel stängslen <thing>
en stänkskärm stänkskärmar <thing>
en stäpp stäpper <place>
en stärkelse [mass] <food>
en stätta <thing>
ett ståhej [mass] <event>
ett stål [mass] <substance>
plural stålar <money>
en stålman stålmannen stålmän stålmännen stålmans+/stålman+ <man>
en ståltråd ståltrådar ståltråds+/ståltråd+ [countable mass] <thing>
ett stånd stånd <building>
en ståndpunkt ståndpunkter ståndpunkts+/ståndpunkt+ <abstract>
en stång stänger <thing>
en ståuppkomiker ståuppkomiker <role>
ett stöd stöd [countable mass] <abstract>
ett stödhjul stödhjul stödhjuls+/stödhjul+ <thing>
en stöld stölder <event>
ett stöldgods stöldgods [mass] <thing>
ett stön stön <event>
en stör störar <animal> ~1/0
en störning störningar <illness> "sjukligt tillstånd"
en störning.avbrott störningar <event> "något som stör" ~0.7/0
ett störtande <event> ~1/0
en stöt stötar <event>
en stötdämpare <thing>
en stötesten <abstract>
en stötfångare stötfångare <thing>
en stöttepelare stöttepelare <abstract>
en stövel stövlar <clothing>
ett subjekt <abstract>
en subkultur subkulturer <abstract>
en substans substanser <substance>
ett substantiv substantiv <text>
ett substitut substitut <thing>
ett substrat <substance>
en subtraktion <event>
en subvention subventioner <money>
en succession <abstract>
en succé succéer <abstract>
en suck suckar <event>
ett sudd sudd <thing>
ett suddgummi suddgummin <thing>
ett suffix <abstract>
ett sug sug <feeling>
ett sugmärke sugmärken [countable mass] <illness>
ett sugrör sugrör <thing>
en sula sulor <thing>
ett sulfat [mass] <substance>
en sultan sultaner <man>
en summa summor summa+/summe+ <money>
en summer summrar <device>
en summering <text>
ett sund sund <place>
en superhjälte superhjältar superhjälte+/superhjält+/superhjälts+ <person>
en superkraft superkrafter <abstract>
en supermakt supermakter <group>
en supermodell supermodeller <role>
en supernova <place>
en superstjärna superstjärnor <person>
en suppleant <role>
en support [mass] <activity>
en supporter supportrar <role>
en surdeg - surdegs+/surdeg+ [mass] <food>
en surfbräda surfbrädor <thing>
en surfing [mass] <activity>
en surfplatta surfplattor <device>
en surhet [mass] <abstract> ~1/0
en surkål surkålar surkåls+/surkål+ [mass] <food>
ett surr <abstract>
en surströmming [mass] <food>
en sushi [mass] <food>
en suveränitet [mass] <abstract>
en svacka <abstract>
en svaghet svagheter <abstract>
en svala svalor <animal>
en svamp svampar [countable mass] <food> "som växer"
en svamp.tvätt svampar <thing> "att tvätta med" ~1/0
en svampplockning [mass] <activity>
en svan svanar <animal>
en svans svansar <body>
ett svar svar svars+/svar+ <text>
en svarande svarande svarande svarande <person> ~1/0
en svarta_tavla svarta_tavlan - - <thing>
en svartlista <text>
en svartpeppar svartpepparn - - svartpeppars+/svartpeppar+ [mass] <food>
en svartsjuka [mass] <feeling>
en svarv <device>
ett svavel [mass] <substance>
ett svek svek <event>
en svensexa <event>
en svensk svenskar <role>
en svenska [mass] <language>
en svensklärare svensklärare <role>
en svepning <thing>
ett svepskäl svepskäl <abstract>
en sverigedemokrat sverigedemokrater <role>
en svetsare <role> ~1/0
en svetsning [mass] <activity>
en svett [mass] <substance>
ett svin svin <animal>
en svindel svindeln - - [mass] <illness>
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
en svårighetsgrad svårighetsgrader svårighetsgrads+/svårighetsgrad+ <abstract>
en swahili [mass] <language>
en swimmingpool swimmingpooler <place>
en syd syd - - [mass] <place>
en sydamerikan sydamerikaner sydamerikans+/sydamerikan+ <role>
en sydkust sydkuster <place>
en sydlänning <role>
en sydost sydost - - [mass] <place>
en sydväst [mass] <place>
en syfilis - [mass] <illness>
ett syfte syften <abstract>
en sylt [mass] <food>
en symaskin symaskiner symaskins+ <device>
en symbios symbioser [mass] <abstract>
en symbol symboler <abstract>
en symbolik [mass] <abstract>
en symfoni symfonier <thing>
en symfoniorkester symfoniorkestrar <group>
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
en syndaflod syndafloder <event>
en syndare <person>
ett syndikat <group>
ett syndrom syndrom syndroms+/syndrom+ <illness>
en synergi <abstract>
ett synhåll synhåll synhålls+/synhåll+ [mass] <abstract>
en synod synoder <group>
en synonym synonymer <text>
en synopsis <text>
en synpunkt synpunkter synpunkts+/synpunkt+ <text>
ett synsätt synsätt synsätts+/synsätt+ <abstract>
en synt <device>
en syntax [mass] <abstract>
en syntes synteser <abstract>
en synundersökning synundersökningar <event>
en synvinkel synvinklar <abstract>
en syra syror [countable mass] <substance>
ett syre syret - - syre+/syr+ [mass] <substance>
en syrebrist syrebrister [mass] <illness>
en syren syrener <plant>
en syrgas syrgaser [mass] <substance>
en syrier syriern syrier syrierna <role>
en syrra syrror <woman>
en syrsa syrsor <animal>
ett syskon syskon <person>
en sysselsättning [mass] <activity>
en syssla sysslor <activity>
en syssling <person>
ett system system <abstract>
en systemutvecklare systemutvecklare <role>
en syster systrar <woman>
en systerdotter systerdöttrar <woman>
en systerson systersöner <man>
en säck säckar <thing>
en säckpipa säckpipor <thing>
en säd [mass] <food>
en sädesärla <animal>
en sägen sägner <text>
en säkerhet [mass] <abstract>
ett säkerhetsbälte säkerhetsbälten <thing>
en säkerhetskopia säkerhetskopior <thing>
en säkerhetsnål säkerhetsnålar säkerhetsnåls+/säkerhetsnål+ <thing>
en säkerhetspolis säkerhetspoliser <group>
en säkerhetspolitik - [mass] <abstract>
en säkerhetsrisk säkerhetsrisker <abstract>
ett säkerhetsråd säkerhetsråd <group>
ett säkerhetsskäl säkerhetsskäl säkerhetsskäls+/säkerhetsskäl+ <abstract>
ett säkerhetssystem säkerhetssystem <device>
en säkerhetstjänst säkerhetstjänster <group>
en säkerhetsvakt säkerhetsvakter säkerhetsvakts+/säkerhetsvakt+ <role>
en säkerhetsåtgärd säkerhetsåtgärder säkerhetsåtgärds+/säkerhetsåtgärd+ <abstract>
en säkring säkringar <thing>
en säl sälar <animal>
en säljare säljare <role>
ett sällskap sällskap [countable mass] <abstract>
ett sällskapsdjur sällskapsdjur <animal>
ett sällskapsspel sällskapsspel <thing>
en sällsynthet <abstract>
en sändare sändare <device>
ett sändebud <role>
en sändning sändningar <event>
en säng sängar <furniture>
en sängkant sängkanter <place>
plural sängkläder sängkläderna <thing>
en sänkning <event>
en särbehandling <event>
ett särdrag särdrag <abstract>
en särställning särställningar <abstract>
en säsong säsonger säsongs+ <time>
ett säte säten <furniture>
ett sätt sätt <abstract>
en såg sågar <device>
ett sågspån - [mass] <substance>
ett sågverk sågverk sågverks+/sågverk+ <building>
en sång sånger <text>
en sångare sångare <role>
en sångerska sångerskor <role>
en sångröst sångröster <abstract>
en sångtext sångtexter <text>
en såpbubbla <thing>
en såpopera såpoperor <text>
ett sår sår <illness>
en sårbarhet sårbarheter [countable mass] <abstract>
en sårskorpa sårskorpor <thing>
en sås såser [countable mass] <food>
en söder [mass] <place>
en sökande sökande sökande sökande <person> "person som söker" ~1/0
ett sökande.leta [mass] <activity> "letande" ~1.2/0
en sökmotor sökmotorer <thing>
en sökning sökningar <activity>
ett sökord sökord <abstract>
ett sökresultat sökresultat <abstract>
en sölkorv <role>
en söm sömmen sömmar sömmarna <thing>
en sömmerska <role>
en sömn [mass] <activity>
en sömnad [mass] <activity>
en sömnbrist [mass] <illness>
en sömnlös_person sömnlösa_personen sömnlösa_personer sömnlösa_personerna <person>
en sömnlöshet [mass] <illness>
ett sömnmedel <substance>
ett sömnpiller sömnpiller <substance>
ett sömnproblem sömnproblem [mass] <illness>
en sömntablett sömntabletter <substance>
en söndag söndagar söndags+/söndag+ <weekday>
en söndagskväll söndagskvällar söndagskvälls+/söndagskväll+ <time>
ett sötningsmedel [mass] <food>
en sötnos <person>
en sötpotatis sötpotatisar [countable mass] <food>
en sötsak sötsaker <food>
ett sötsug [countable mass] <illness>
ett sötvatten sötvattnet - - sötvattens+/sötvatten+ [mass] <substance>
en t-shirt t-shirtar <clothing>
en t-tröja t-tröjor <clothing>
en tabbe <abstract>
en tabell tabeller <text>
en tablett tabletter <thing>
ett tabu tabut tabun tabuna <abstract>
en tacka <animal> ~1/0
en tackling <event>
en tacksamhet [mass] <feeling>
en taco tacos <food>
en taekwondo [mass] <activity>
ett tag tag <time>
ett tag.grepp tag <event> "grepp" ~2/0
en tagg taggar <plant>
en taggtråd - taggtråds+/taggtråd+ [mass] <substance>
en taiji [mass] <activity>
en tajming [mass] <abstract>
ett tak tak <thing>
en takbjälke takbjälkar <thing>
ett takfönster takfönstret takfönster takfönstren <thing>
en takläggare <role>
en takt takter <abstract>
en taktik taktiker <abstract>
en taktkänsla taktkänslor [mass] <abstract>
ett tal tal <abstract> "i matematik" ~0.7/0
ett tal.anförande tal <text> "anförande"
en talan - [mass] <abstract> ~1/0
en talang talanger [countable mass] <abstract>
en talare talare <person>
en talesman talesmannen talesmän talesmännen <role>
en talesperson talespersoner <role>
ett talesätt talesätt <text>
en talgoxe <animal>
en talisman talismaner <thing>
en talkshow talkshower <text>
en tall tallar <plant>
en tallrik tallrikar tallriks+ [measure] <thing>
en talman talmannen talmän talmännen talmans+/talman+ <role>
en tamburin tamburiner <thing>
en tampong tamponger <thing>
en tand tänder <body>
en tandborste tandborstar <thing>
en tandhygienist <role>
en tandkräm tandkrämar tandkräms+/tandkräm+ [mass] <substance>
ett tandkött tandkött tandkötts+/tandkött+ [mass] <body>
en tandläkare tandläkare <role>
en tandläkartid tandläkartider <event>
en tandpetare tandpetare <thing>
en tandställning tandställningar <thing>
en tandtråd tandtrådar tandtråds+/tandtråd+ [mass] <thing>
en tandvärk tandvärkar tandvärks+/tandvärk+ [mass] <illness>
en tandvård tandvårdar tandvårds+/tandvård+ [mass] <activity>
en tangent tangenter <thing>
ett tangentbord tangentbord tangentbords+/tangentbord+ <device>
en tango tangor <activity>
en tank tankar <thing>
en tanke tankar tanke+ <abstract>
en tankegång tankegångar tankegångs+/tankegång+ <abstract>
en tankesmedja tankesmedjor <group>
ett tankesätt tankesätt tankesätts+/tankesätt+ <abstract>
ett tankfartyg tankfartyg tankfartygs+/tankfartyg+ <vehicle>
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
en taxonomi <abstract>
ett te teer [countable mass] <drink>
ett team team <group>
ett teamwork [mass] <activity>
en teaser teasers <text>
en teater teatrar <building>
en teaterpjäs teaterpjäser <event>
ett tecken tecknet tecken tecknen <text> "skriven symbol" ~0.9/0
ett tecken.signal tecknet tecken tecknen <abstract> "signal, symbol"
ett teckenspråk teckenspråk teckenspråks+/teckenspråk+ [countable mass] <language>
en teckenspråkstolk teckenspråkstolkar teckenspråkstolks+/teckenspråkstolk+ <role>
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
en telefonförsäljare telefonförsäljare <role>
en telefoni [mass] <abstract>
en telefonkatalog telefonkataloger <text>
ett telefonnummer telefonnumret telefonnummer telefonnumren <abstract>
en telefonräkning <money>
ett telefonsamtal telefonsamtal <event>
en telefonsvarare telefonsvarare <device>
en telegraf telegrafer <device>
ett telegram telegrammet telegram telegrammen <text>
en telepati [mass] <abstract>
ett teleskop teleskop <device>
en television [countable mass] <abstract>
ett tema teman <abstract>
ett tempel templet tempel templen <building>
ett temperament temperament <feeling>
en temperatur temperaturer <abstract>
ett tempo tempon <abstract>
ett tempus tempus <abstract>
en tendens tendenser <abstract>
ett tenn [mass] <substance>
en tennis [mass] <activity>
en tennisarmbåge tennisarmbågar <illness>
en tennisbana tennisbanor <place>
en tennisboll tennisbollar tennisbolls+/tennisboll+ <thing>
ett tennisracket tennisracket tennisrackets+/tennisracket+ <thing>
en tennisspelare tennisspelare <role>
en tenor tenoren tenorer tenorerna <role>
en tenta tentor tenta+ <event>
en tentakel tentakler <body>
en tentamen tentamen tentamina tentamina <event>
en teolog teologer <role>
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
en terminsavgift terminsavgifter terminsavgifts+/terminsavgift+ <money>
ett terminsbetyg terminsbetyg terminsbetygs+/terminsbetyg+ <text>
en termit termiter <animal>
en termodynamik [mass] <abstract>
en termometer termometrar <device>
en termos termosar <thing>
en termostat termostater <device>
en terrass terrasser <place>
en terrier terriern terrier terrierna <animal>
ett territorium territoriet territorier territorierna <place>
en terror terrorn - - [mass] <abstract>
en terrorattack terrorattacker terrorattacks+/terrorattack+ <event>
ett terrorattentat <event>
ett terrorbrott terrorbrott terrorbrotts+/terrorbrott+ <event>
ett terrordåd terrordåd terrordåds+/terrordåd+ <event>
en terrorism [mass] <activity>
en terrorist terrorister <role>
en terräng [mass] <place>
en tes teser <text>
en teservis teserviser <thing>
en tesil <thing>
en tesked teskedar teskeds+ <thing>
ett test tester <event>
ett testamente testamenten <text>
en testikel testiklar <body>
ett testosteron [mass] <substance>
en teve tevear teve+ [countable mass] <device>
en text texter [countable mass] <text>
en textbok textböcker textboks+/textbok+ <text>
en textil textilier <substance>
en textning <text>
en thailändare <role>
en thailändska [mass] <language>
en thriller thrillrar <text>
en tid tider tids+/tid+ [countable mass] <time>
en tid.bokad tider tids+/tid+ <event> "bokat besök" ~2.5/0
en tidning tidningar <text>
en tidningsartikel tidningsartiklar <text>
en tidpunkt tidpunkter tidpunkts+/tidpunkt+ <time>
en tidsbrist - [mass] <abstract>
en tidsfrist tidsfrister <time>
en tidsfråga tidsfrågor <abstract>
ett tidsfördriv tidsfördriv <activity>
en tidskrift tidskrifter tidskrifts+ <text>
en tidslinje tidslinjer <text>
en tidsmaskin tidsmaskiner <device>
en tidsperiod tidsperioder tidsperiods+/tidsperiod+ <time>
en tidsplan tidsplaner tidsplans+/tidsplan+ <abstract>
en tidspress tidspressen - - [mass] <abstract>
ett tidsslöseri tidsslöserier [countable mass] <abstract>
en tidsuppfattning [mass] <abstract>
en tidszon tidszoner <place>
en tidsålder tidsåldrar <time>
en tidtabell tidtabeller tidtabells+/tidtabell+ <text>
ett tidvatten tidvattnet tidvatten tidvattnen <event>
en tiger tigrar <animal>
en tiggare tiggare <person>
ett tiggeri [mass] <activity>
en tik tikar <animal>
en tillagning [mass] <activity>
en tillbakablick tillbakablickar <event>
en tillbakagång tillbakagångar tillbakagångs+/tillbakagång+ <event>
ett tillbehör <thing>
en tillbringare tillbringare <thing>
en tillbyggnad <building>
en tilldelning <abstract>
en tillflykt tillflyktar tillflykts+/tillflykt+ [mass] <place>
en tillflyktsort tillflyktsorter tillflyktsorts+/tillflyktsort+ [countable mass] <place>
en tillfredsställelse [mass] <feeling>
ett tillfälle tillfällen <abstract> "chans"
ett tillfälle.viss tillfällen <time> "viss tidpunkt" ~0.7/0
en tillfällighet tillfälligheter <event>
ett tillfångatagande <event> ~1/0
en tillförlitlighet [mass] <abstract>
en tillgivenhet [mass] <feeling>
en tillgänglighet [mass] <abstract>
en tillgång tillgången - - tillgångs+/tillgång+ [mass] <abstract> "möjlighet att använda"
en tillgång.värdefullt tillgångar tillgångs+/tillgång+ <abstract> "något värdefullt" ~0.7/0
ett tillhåll tillhåll tillhålls+/tillhåll+ <place>
en tillhörighet [mass] <abstract>
plural tillhörigheter tillhörigheterna <thing>
en tillit [mass] <feeling>
ett tillkortakommande <abstract>
ett tillkännagivande tillkännagivanden <text>
en tillrättavisning <event>
en tillsats tillsatser <substance>
ett tillskott tillskott tillskotts+/tillskott+ <thing>
ett tillslag tillslag tillslags+/tillslag+ <event>
en tillströmning <event>
en tillställning tillställningar <event>
ett tillstånd tillstånd tillstånds+ <abstract> "hur något är"
ett tillstånd.rätt tillstånd tillstånds+ [countable mass] <abstract> "rätt att göra något" ~0.7/0
en tillsyn tillsynen - - tillsyns+ [mass] <activity>
en tillsägelse tillsägelser <text>
ett tilltalsnamn tilltalsnamn <abstract>
en tilltro [mass] <feeling>
ett tillträde tillträden tillträdes+/tillträds+/tillträde+/tillträd+ [mass] <abstract>
ett tilltugg <food>
en tillvaro [mass] <abstract>
en tillverkare tillverkare <group>
en tillverkning [mass] <activity>
ett tillvägagångssätt tillvägagångssätt <abstract>
en tillväxt [mass] <abstract>
ett tillägg tillägg tilläggs+ <abstract>
en tillämpning <abstract>
en tillåtelse [mass] <abstract>
en timeout timeouter <event>
en timer timern timrar timrarna <device>
ett timglas timglas <thing>
en timjan timjan - - [mass] <food>
en timlön timlöner <money>
en timma timmar <time>
en timme timmar <time>
ett timmer [mass] <substance>
en timmerstuga <building>
en timvisare <thing>
ett ting ting tings+ <thing>
ett tingshus tingshus <building>
en tingsrätt tingsrätter tingsrätts+/tingsrätt+ <group>
en tinne <place>
en tinning <body>
en tinnitus - [mass] <illness>
ett tiocentsmynt tiocentsmynt <thing>
en tioåring <person>
ett tips tips <text>
en tirad tirader <text>
en tisdag tisdagar tisdags+ <weekday>
en tistel tistlar <plant>
ett titan [mass] <substance>
en titel titlar <text>
en titt tittar <event>
en tittare tittare <person>
en tittarsiffra tittarsiffror <abstract>
ett tivoli tivolit tivolin tivolina <place>
ett tjafs [mass] <text>
en tjallare <role>
ett tjat [mass] <text>
en tjeck tjecker <role>
en tjeckiska [mass] <language>
en tjej tjejer <woman>
en tjejkompis tjejkompisar <role>
en tjejkväll tjejkvällar tjejkvälls+/tjejkväll+ <event>
en tjockis <role>
en tjocklek tjocklekar <abstract>
en tjocktarm tjocktarmar <body>
en tjuga tjugor <money>
en tjur tjurar <animal>
ett tjut tjut <event>
en tjuv tjuvar <person>
en tjuvjakt tjuvjakter tjuvjakts+/tjuvjakt+ [mass] <activity>
en tjäder tjädrar <animal>
en tjänare tjänare <role>
en tjänst tjänster tjänste+/tjänst+/tjänsts+ <abstract> "något som erbjuds"
en tjänst.vänlig tjänster tjänste+/tjänst+/tjänsts+ <abstract> "vänlig handling" ~0.7/0
en tjänst.anställning tjänster tjänste+/tjänst+/tjänsts+ <abstract> "anställning" ~1/0
en tjänstebil tjänstebilar <vehicle>
ett tjänstefel tjänstefel <abstract>
en tjänsteman tjänstemannen tjänstemän tjänstemännen <role>
en tjänstepension tjänstepensioner <money>
en tjänsteresa tjänsteresor <event>
ett tjänstevapen tjänstevapnet tjänstevapen tjänstevapnen <device>
en tjänstgöring tjänstgöringar <activity>
en tjära [mass] <substance>
en tjärn <place>
en toa toor <place>
en toalett toaletter <place>
en toalettborste toalettborstar <thing>
ett toalettpapper [mass] <substance>
en toalettsits <thing>
en toalettstol toalettstolar toalettstols+/toalettstol+ <thing>
ett toapapper [mass] <substance>
en toast toastar [countable mass] <food>
en tobak tobaken - - tobaks+ [mass] <substance>
en toffel tofflor <clothing>
en tofs <thing>
en tofu [mass] <food>
en tolerans [mass] <abstract>
en tolk tolkar <role>
en tolkning tolkningar <abstract>
en tolkningsfråga tolkningsfrågor <abstract>
en tolvåring <role>
en tomat tomater [countable mass] <food>
en tomatjuice [mass] <drink>
en tomatsås tomatsåser [mass] <food>
ett tomrum tomrummet tomrum tomrummen <abstract>
en tomt tomter <place>
en tomte tomtar tomte+/tomt+/tomts+ <man>
ett tomtebloss <thing>
en ton toner <abstract> "ljud"
ett ton.tusen tonnet ton tonnen <unit> "tusen kilo"
en tonart tonarter tonarts+/tonart+ <abstract>
en tonfisk tonfiskar [countable mass] <food>
en tonhöjd tonhöjder tonhöjds+/tonhöjd+ <abstract>
en tonic [mass] <drink>
ett tonläge tonlägen <abstract>
en tonsättare tonsättare <role>
en tonvikt tonviktar tonvikts+/tonvikt+ [mass] <abstract>
plural tonår tonåren <time>
en tonåring tonåringar <role>
en tonårsdotter tonårsdöttrar <role>
en tonårskille tonårskillar <role>
en tonårstid tonårstidar tonårstids+/tonårstid+ [mass] <time>
en tonårstjej tonårstjejer <role>
en topografi [mass] <abstract>
en topp toppar <place> "högsta del"
en topp.plagg toppar <clothing> "plagg" ~1.5/0
ett toppbetyg toppbetyg toppbetygs+/toppbetyg+ <abstract>
en topping [countable mass] <food>
ett topplag topplag topplags+/topplag+ <group>
en topplista topplistor <text>
ett toppmöte toppmöten <event>
ett torg torg <place>
en torka [mass] <event>
en torkställning <thing>
en torktumlare torktumlare <device>
ett torn torn <building>
en tornado tornador <event>
ett torp <place>
en torped torpeder <thing>
ett torrfoder [mass] <food>
en torrhet [mass] <abstract> ~1/0
en torsdag torsdagar torsdags+ <weekday>
en torsk torskar [countable mass] <animal>
en torso torsor <body>
en tortilla [countable mass] <food>
en tortyr [mass] <activity>
en torv [mass] <substance>
en touchdown touchdowner <event>
en tour tourer <event>
en toxikologi [mass] <abstract>
ett toxin toxiner <substance>
en tradition traditioner <abstract>
en trafik [mass] <abstract>
en trafikant <role>
en trafikförseelse trafikförseelser <event>
ett trafikljus trafikljus <device>
en trafikolycka trafikolyckor <event>
en trafikplats trafikplatser <place>
en trafikregel trafikregler <abstract>
en trafikskola <building>
en trafikstockning trafikstockningar <event>
en trafiksäkerhet [mass] <abstract>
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
en transfusion <event>
en transistor transistorer <device>
en transkription <text>
en transparens [mass] <abstract>
en transperson transpersoner <person>
en transplantation transplantationer <event>
en transport transporter [countable mass] <activity>
ett transportband transportband transportbands+/transportband+ <device>
ett transportföretag transportföretag transportföretags+/transportföretag+ <group>
ett transportmedel <vehicle>
en trappa trappor <place>
ett trapphus <place>
ett trappsteg trappsteg trappstegs+/trappsteg+ <thing>
en trappstege trappstegar <thing>
en trappuppgång trappuppgångar trappuppgångs+/trappuppgång+ <building>
en trasa trasor <thing>
en trast <animal>
en tratt trattar <thing>
ett trauma trauman <illness>
ett trav [mass] <activity>
en travbana travbanor <place>
en travsport travsporter travsports+/travsport+ [mass] <activity>
en trea <abstract>
en trea.lägenhet treor <building> "lägenhet" ~0.5/0
en tredjedel tredjedelar <unit>
en tredjeplats tredjeplatser <abstract>
en treenighet [mass] <abstract>
en trehjuling <vehicle>
en tremänning <person>
en trend trender <abstract>
en treudd <thing>
en treåring <person>
en triangel trianglar <thing>
ett triathlon [mass] <activity>
en tribunal tribunaler <group>
ett trick trick <event>
en trigonometri [mass] <abstract>
en trilling <role>
en trilogi trilogier <text>
en trio trior <group>
en trisslott trisslotter <thing>
en tristess [mass] <feeling>
en triumf triumfer <event>
en trivsel trivseln - - [mass] <abstract>
en tro tron - - tros+/tro+ [mass] <feeling>
en troende troende troende troende <role>
en trofé troféer <thing>
en trohet [mass] <abstract>
ett troll troll <person>
en trolldom [mass] <abstract>
en trolldryck trolldrycker trolldrycks+/trolldryck+ [countable mass] <drink>
ett trolleri [mass] <abstract>
ett trolleritrick trolleritrick trolleritricks+/trolleritrick+ <event>
en trollformel trollformler <text>
en trollkarl trollkarlar trollkarls+ <man>
en trollslända trollsländor trollslände+ <animal>
en trollstav trollstavar trollstavs+/trollstav+ <thing>
en tromb tromber <event>
en trombon tromboner <thing>
en tron troner <furniture>
en trosa <thing>
en trosbekännelse trosbekännelser <abstract>
plural trosor trosorna <clothing>
ett trossamfund trossamfund trossamfunds+/trossamfund+ <group>
ett trots [mass] <abstract> ~3/0
en trottoar trottoarer <place>
en trottoarkant trottoarkanter <place>
en trovärdighet [mass] <abstract>
en trubadur trubadurer <role>
ett trubbel trubblet - - [mass] <abstract>
en truck <vehicle>
en trumhinna <body>
en trumma trummor <thing>
en trummis trummisar <role>
en trumpet trumpeter <thing>
ett trumset <thing>
en trumslagare trumslagare <role>
en trupp trupper <group>
ett tryck tryck [countable mass] <abstract> "kraft"
ett tryck.bild tryck <thing> "tryckt bild" ~1.2/0
ett tryckeri <building>
en tryffel tryfflar [countable mass] <food>
en trygghet [mass] <abstract>
ett tryne <body>
ett trä [mass] <substance>
ett träd träd <plant>
en trädgård trädgårdar trädgårds+ <place>
ett trädgårdsarbete [mass] <activity>
en trädgårdsmästare trädgårdsmästare <role>
en trädgårdsodling [mass] <activity>
en trädgårdsslang trädgårdsslangar trädgårdsslangs+/trädgårdsslang+ <thing>
en trädstam trädstammen trädstammar trädstammarna trädstams+/trädstam+ <plant>
en träff träffar <event>
ett trähus trähus <building>
ett träkol träkol träkols+/träkol+ [mass] <substance>
en träldom [mass] <abstract>
en tränare tränare <role>
en trängsel trängseln - - [mass] <abstract>
en träning träningar [countable mass] <activity>
plural träningskläder träningskläderna <clothing>
ett träningsläger träningslägret träningsläger träningslägren <place>
en träningsmatch träningsmatcher träningsmatchs+/träningsmatch+ <event>
en träningsoverall träningsoveraller träningsoveralls+/träningsoverall+ <clothing>
ett träningspass träningspass <activity>
en träningsvärk - träningsvärks+/träningsvärk+ [mass] <illness>
ett träsk träsk <place>
en träsko träskor <clothing>
en tråd trådar [countable mass] <thing>
ett tråg <thing>
en tråkmåns tråkmånsar <person>
en trålare <vehicle>
en trångsynthet [mass] <abstract> ~1/0
en tröghet [mass] <abstract> ~1/0
en tröja tröjor <clothing>
en tröskel trösklar <thing>
en tröst trösten - - [mass] <feeling>
en trötthet [mass] <feeling>
en tsar tsarer <role>
en tsunami tsunamier <event>
en tub tuber [measure] <thing>
en tuba tubor <thing>
en tuberkulos [mass] <illness>
en tuffing <role>
en tugga tuggor <food>
ett tuggummi tuggummin [countable mass] <food>
en tull tullar [countable mass] <place> "gränskontroll av varor"
en tull.avgift tullar <money> "avgift på import" ~0.7/0
ett tullverk tullverk tullverks+/tullverk+ <group>
en tulpan tulpaner <plant>
en tum tummen tum tummen <unit>
en tumlare <animal>
en tumme tummar <body>
en tumregel tumregler <abstract>
ett tumult [mass] <event>
en tumvante tumvantar <clothing>
en tumör tumörer <illness>
en tundra <place>
en tunga tungor <body>
en tungviktare <role>
en tunika <clothing>
en tunna tunnor <thing>
ett tunnbröd tunnbröd tunnbröds+/tunnbröd+ [mass] <food>
en tunnel tunnlar <place>
en tunnelbana tunnelbanor tunnelbane+ <vehicle>
en tunnelbanestation tunnelbanestationer <building>
ett tunnland tunnland tunnlands+/tunnland+ <unit>
en tupp tuppar <animal>
en tupplur tupplurar <event>
en tur turer <abstract> "gång i ordningen"
en tur.färd turer <event> "kort resa" ~1.2/0
en tur.lyckosam turen - - [mass] <abstract> "lyckosam slump" ~0.7/0
en turban turbaner <thing>
en turbin turbiner <device>
en turbo turbor <device>
en turbulens [mass] <event>
en turism [mass] <activity>
en turist turister <role>
en turistbyrå turistbyråer <building>
ett turistmål turistmål turistmåls+/turistmål+ <place>
en turk turkar <role>
en turkiska [mass] <language>
en turnering turneringar <event>
ett turnummer turnumret turnummer turnumren <abstract>
en turné turnéer <event>
en tuschpenna <thing>
en tusenfoting tusenfotingar <animal>
en tusenlapp tusenlappar <thing>
en tusensköna tusenskönor <plant>
en tussilago tussilagor <plant>
en tutte tuttar <body>
en tuva <plant>
en tv tv:n tv:ar tv:arna [countable mass] <device>
en tv-apparat tv-apparater <device>
en tv-presentatör tv-presentatörer <role>
ett tv-program tv-programmet tv-program tv-programmen <text>
en tv-serie tv-serier <text>
ett tv-spel tv-spel <activity>
en tvekan tvekan - - [mass] <feeling>
en tvestjärt <animal>
en tvetydighet <abstract>
en tvilling tvillingar tvilling+ <person>
en tvillingbror tvillingbrodern tvillingbröder tvillingbröderna <man>
en tvillingsyster tvillingsystrar <woman>
en tvist tvister <event>
ett tvivel tvivlet tvivel tvivlen [countable mass] <feeling>
ett tvärsnitt tvärsnitt <abstract>
en tvätt [mass] <clothing>
en tvättbjörn tvättbjörnar tvättbjörns+/tvättbjörn+ <animal>
en tvättdag tvättdagar tvättdags+/tvättdag+ <time>
en tvättkorg tvättkorgar tvättkorgs+/tvättkorg+ <thing>
en tvättlina <thing>
en tvättmaskin tvättmaskiner <device>
ett tvättmedel tvättmedel [countable mass] <substance>
ett tvättrum tvättrummet tvättrum tvättrummen <place>
en tvättstuga tvättstugor <place>
ett tvättställ tvättställ tvättställs+/tvättställ+ <furniture>
en tvättsvamp tvättsvampar tvättsvamps+/tvättsvamp+ <thing>
en tvåa <abstract>
en tvåa.lägenhet tvåor <building> "lägenhet" ~0.5/0
en tvål tvålar [countable mass] <substance>
ett tvång tvång tvångs+/tvång+ [mass] <abstract>
en tvååring <person>
en tweed - [mass] <substance>
en tweet tweetar <text>
ett tycke [mass] <abstract>
en tydlighet [mass] <abstract>
en tyfon tyfoner <event>
en tyfus - [countable mass] <illness>
ett tyg tyger [countable mass] <substance>
en tygel tyglar <thing>
en tyngdkraft [mass] <abstract>
en tyngdlyftare <role>
en tyngdlyftning [mass] <activity>
en tyngdpunkt tyngdpunkter <abstract>
en typ typer [measure] <abstract>
en typ.person typer <man> "person" ~4/0
en typografi [mass] <abstract>
ett typsnitt typsnitt typsnitts+/typsnitt+ <text>
en tyrann tyranner <person>
ett tyranni [mass] <abstract>
en tysk tyskar <role>
en tyska [mass] <language>
en tystnad [mass] <abstract>
en tystnadsplikt tystnadsplikter tystnadsplikts+/tystnadsplikt+ [mass] <abstract>
ett täcke täcken täck+/täcks+/täcke+ <thing>
en täckmantel täckmantlar <abstract>
en täckning [mass] <abstract>
ett tält tält <thing>
en tändare tändare <device>
en tändning tändningar <device>
en tändsticka tändstickor tändsticks+/tändstick+/tändsticke+/tändsticko+ <thing>
en tändsticksask <thing>
ett tändstift tändstift <thing>
en tänkare <role>
ett tänkesätt tänkesätt <abstract>
en tärna <animal> ~1/0
en tärning tärningar <thing>
en tät täter <place> ~2/0
en täthet [mass] <abstract>
en tätort tätorter tätorts+/tätort+ <place>
en tävlande tävlande tävlande tävlande <person> ~1/0
en tävling tävlingar <event>
en tå tår <body>
ett tåg tåg <vehicle>
en tågbiljett tågbiljetter <thing>
en tågresa tågresor <event>
en tågstation tågstationer <building>
en tågtrafik - [mass] <abstract>
ett tålamod [mass] <feeling>
en tånagel tånaglar <body>
en tång tången - - [mass] <plant> "växer i havet"
en tång.verktyg tänger <thing> "verktyg" ~0.7/0
en tår tårar <substance>
en tårgas tårgaser [mass] <substance>
en tårta tårtor [countable mass] <food>
en tårtbit tårtbitar tårtbits+/tårtbit+ <food>
en tölp tölpar <person>
en tönt <person>
en törst [mass] <feeling>
en törstsläckare <drink>
en tös töser <role>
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
ett ultimatum ultimatumet ultimatum ultimatumen <abstract>
ett ultraljud ultraljud ultraljuds+ [countable mass] <abstract>
en ulv <animal>
ett umbärande <abstract>
ett umgänge umgängen umgänges+/umgängs+/umgänge+/umgäng+ [mass] <activity>
en undanflykt undanflykter undanflykts+/undanflykt+ <text>
ett undantag undantag undantags+ <abstract>
ett undantagsfall undantagsfall undantagsfalls+/undantagsfall+ <abstract>
ett undantagstillstånd undantagstillstånd undantagstillstånds+/undantagstillstånd+ <abstract>
ett under undret under undren <event>
en underarm underarmar underarms+/underarm+ <body>
ett underbarn underbarn underbarns+/underbarn+ <role>
en underdog underdogs <person>
en underdrift underdrifter underdrifts+/underdrift+ <text>
en undergrupp undergrupper undergrupps+/undergrupp+ <abstract>
en undergång undergångar undergångs+/undergång+ [mass] <event>
ett underhåll underhållet - - underhålls+ [mass] <activity>
ett underhåll.bidrag underhållet - - underhålls+/underhåll+ [mass] <money> "pengar till barn" ~1/0
en underhållare <role>
en underhållning [mass] <activity>
en underkant underkanter <place>
en underkastelse underkastelser <event>
en underklass underklasser <group>
plural underkläder underkläderna <clothing>
ett underlag underlag underlags+/underlag+ <text>
ett underland underlandet - - underlands+/underland+ <place>
en underleverantör underleverantörer <role>
ett underliv underliv underlivs+/underliv+ <body>
ett underläge <abstract>
ett underlägg underlägg <thing>
en undernäring [mass] <illness>
en underordnad underordnade underordnade underordnade <person>
en underrättelsetjänst underrättelsetjänster <group>
en undersida undersidor <place>
en underskattning <abstract>
ett underskott underskott underskotts+/underskott+ <money>
en underskrift underskrifter underskrifts+/underskrift+ <text>
en undersköterska <role>
en undersåte <role>
en undersökning undersökningar <event> "noggrann kontroll"
en undersökning.efterforskning undersökningar <activity> "efterforskning" ~0.7/0
en undersökning.frågor undersökningar <activity> "frågor till många" ~1.4/0
en undertext undertexter undertexts+/undertext+ <text>
ett undertryckande <event> ~1/0
ett underutskott underutskott underutskotts+/underutskott+ <group>
ett underverk underverk underverks+/underverk+ <event>
en undervisning undervisningen - - [mass] <activity>
en undran undran - - [mass] <feeling>
en undre_värld undre_världen - - <group>
en undsättning - [mass] <event>
ett undvikande <event> ~1/0
en ungdom ungdomar [countable mass] <time>
en ungdomsarbetslöshet [mass] <abstract>
en ungdomsbrottsling ungdomsbrottslingar <role>
ett ungdomsförbund ungdomsförbund ungdomsförbunds+/ungdomsförbund+ <group>
ett ungdomsgäng ungdomsgäng ungdomsgängs+/ungdomsgäng+ <group>
ett ungdomslag ungdomslag ungdomslags+/ungdomslag+ <group>
en unge ungar <animal> "ungt djur" ~0.5/0
en unge.barn ungar <person> "barn" ~0.2/0
en ungerska [mass] <language>
en ungkarl ungkarlar ungkarls+ <role>
en ungrare ungrare <role>
en uniform uniformer uniforms+ <clothing>
en union unioner unions+ <group>
ett universalmedel <abstract>
ett universitet universitet universitets+ <building>
en universitetslektor universitetslektorer <role>
ett universitetssjukhus universitetssjukhus <building>
en universitetsstudent universitetsstudenter <role>
ett universum universum universum universumen <place>
ett uns <unit>
ett uppbrott uppbrott uppbrotts+/uppbrott+ <event>
ett uppbåd <group>
en uppdatering uppdateringar <event>
en uppdelning <event>
ett uppdrag uppdrag uppdrags+ <activity>
en uppdragsgivare uppdragsgivare <role>
ett uppehälle [mass] <money>
ett uppehåll uppehåll uppehålls+/uppehåll+ <time> ~1/0
ett uppehållstillstånd uppehållstillstånd uppehållstillstånds+/uppehållstillstånd+ <text>
en uppenbarelse uppenbarelser <event>
en uppfart uppfarter uppfarts+ <place>
en uppfattning uppfattningar <abstract>
en uppfinnare uppfinnare <role>
en uppfinning uppfinningar <thing>
en uppfinningsrikedom [mass] <abstract>
en uppfostran uppfostran - - [mass] <activity>
en uppfyllelse [mass] <abstract>
en uppfödare <role>
en uppföljare uppföljare <text>
en uppföljning <event>
ett uppförande uppföranden uppförande+/uppförandes+ [mass] <abstract>
en uppförsbacke uppförsbackar <place>
en uppgift uppgifter uppgifts+/uppgift+ <activity> "något att göra"
en uppgift.upplysning uppgifter uppgifts+/uppgift+ <text> "upplysning" ~1/0
en uppgradering uppgraderingar <event>
en uppgång uppgångar uppgångs+/uppgång+ <event>
en uppgörelse uppgörelser <event>
en upphandling upphandlingar <activity>
en upphetsning [mass] <feeling>
en upphovsman upphovsmannen upphovsmän upphovsmännen <person>
en upphovsrätt upphovsrätten - - upphovsrätts+ [mass] <abstract>
ett upphörande <event> ~1/0
en uppkomst [mass] <abstract>
en uppkoppling [mass] <abstract>
ett uppköp uppköp uppköps+/uppköp+ <event>
en uppkörning <event>
en uppladdning <event>
en upplaga upplagor <text>
en upplevelse upplevelser upplevelse+ <event>
ett upplopp upplopp upplopps+/upplopp+ <event>
en upplysning [mass] <abstract> "tankeströmning" ~1.5/0
en upplysning.uppgift upplysningar <text> "uppgift"
ett upplägg <abstract>
en upplösning upplösningar <abstract>
en uppmaning uppmaningar <text>
en uppmuntran uppmuntran - - [mass] <abstract>
en uppmärksamhet [mass] <abstract>
ett uppnående <abstract> ~1/0
en uppoffring uppoffringar <event>
en upprepning <abstract>
en uppriktighet [mass] <abstract>
en uppringare <person>
ett uppror uppror upprors+ <event>
en upprorsman upprorsmannen upprorsmän upprorsmännen upprorsmans+/upprorsman+ <role>
en upprustning <event>
en upprättelse upprättelser <abstract>
ett upprätthållande [mass] <abstract> ~1/0
en upprördhet [mass] <abstract> ~1/0
en uppsats uppsatser <text>
en uppsikt uppsiktar uppsikts+/uppsikt+ [mass] <activity>
en uppsjö uppsjöar <abstract>
en uppskattning uppskattningar <abstract> "ungefärlig beräkning"
en uppskattning.tacksamhet uppskattningen - - [mass] <feeling> "tacksamhet" ~0.7/0
ett uppskov <event>
en uppslagsbok uppslagsböcker <text>
ett uppslagsverk uppslagsverk <text>
en uppspelning uppspelningar <activity>
ett uppstartsföretag uppstartsföretag <group>
en uppstigning <event>
en uppställning <abstract>
en uppståndelse [mass] <event>
ett uppsving <event>
en uppsägning uppsägningar <event>
en uppsägningstid uppsägningstider uppsägningstids+/uppsägningstid+ <time>
en uppsättning uppsättningar <thing>
ett uppsåt <abstract>
en upptrappning <event>
ett uppträdande uppträdanden <activity>
en upptäckt upptäckter upptäckts+ <event>
en upptäcktsresande upptäcktsresanden upptäcktsresande upptäcktsresandena <role>
ett upptåg upptåg upptågs+/upptåg+ <event>
ett uppvaknande uppvaknanden <event>
en uppvaktning <event>
en uppvisning <event>
en uppvärmning [mass] <activity>
en uppväxt - [mass] <time>
ett uran [mass] <substance>
en urbanisering <event>
en urin [mass] <substance>
en urinblåsa urinblåsor <body>
ett urinprov urinprov urinprovs+/urinprov+ <thing>
en urinvägsinfektion <illness>
ett urklipp urklipp <text>
en urmakare urmakare <role>
en urna <thing>
ett ursinne [mass] <feeling>
en urskog urskogar <place>
ett ursprung ursprung ursprungs+ <abstract>
en ursprungsbefolkning ursprungsbefolkningar <group>
en ursäkt ursäkter <text> "undanflykt"
en ursäkt.säga ursäkter <text> "att säga förlåt" ~0.7/0
en urtavla urtavlor <thing>
ett urval urval urvals+ <abstract>
ett usb-minne usb-minnen <device>
en usling <role>
ett utanförskap [mass] <abstract>
en utarmning <event>
en utbetalning <money>
en utbildning utbildningar [countable mass] <activity>
en utbildningsminister utbildningsministrar <role>
en utbildningsnivå utbildningsnivåer <abstract>
en utbredning [mass] <abstract>
ett utbrott utbrott <event>
en utbrytning <event>
en utbrändhet - [mass] <illness>
ett utbud <abstract>
en utbuktning <thing>
en utbyggnad utbyggnader <event>
ett utbyte utbyten utbytes+/utbyts+/utbyte+/utbyt+ <event>
en utbytesstudent utbytesstudenter <role>
en utdelning utdelningar <money>
ett utdrag utdrag <text>
ett utedass <building>
ett utegångsförbud utegångsförbud <abstract>
en utekväll utekvällar utekvälls+/utekväll+ <event>
en uteliggare <person>
ett utelämnande <abstract> ~1/0
en uteplats uteplatsen - - [mass] <place>
en uteservering uteserveringar <place>
en uteslutning [countable mass] <event>
en utespelare utespelare <role>
ett utfall utfall utfalls+ <abstract>
en utflykt utflykter <event>
en utformning <abstract>
en utforskare utforskare <person>
en utforskning [mass] <activity>
en utfrågning <event>
en utfärd utfärder <event>
en utförsäljning <event>
en utförsåkning - [mass] <activity>
en utgift utgifter utgifts+ <money>
en utgivare utgivare <role>
en utgivning <event>
en utgrävning <event>
en utgång utgångar utgångs+ <place> "väg ut"
en utgång.resultat <abstract> "resultat" ~1.2/0
ett utgångsläge utgångslägen <abstract>
en utgångspunkt utgångspunkter utgångspunkts+/utgångspunkt+ <abstract>
en utgåva utgåvor <text>
en uthållighet [mass] <abstract>
en utkant utkanter <place>
ett utkast utkast <text>
en utkik - utkiks+/utkik+ [mass] <activity>
ett utland utland utlands+/utland+ [mass] <place>
ett utlopp <abstract>
en utlämning <event>
en utlänning utlänningar <role>
ett utlåtande <text>
en utlösning <event>
en utmanare utmanare <person>
en utmaning utmaningar <abstract>
en utmattning [mass] <illness>
en utmärkelse utmärkelser <abstract>
ett utnyttjande [mass] <activity>
en utnämning <event>
ett utomhus - - - utomhus+ [mass] <place> ~2/0
en utomjording utomjordingar <person>
en utomstående utomstående utomstående utomstående <person>
en utopi <abstract>
en utplacering utplaceringar <event>
en utpost utposter <place>
en utpressning [mass] <activity>
en utredare utredare <role>
en utredning utredningar <activity>
ett utrikesdepartement utrikesdepartement <group>
en utrikeshandel utrikeshandeln - - [mass] <activity>
en utrikesminister utrikesministrar <role>
en utrikespolitik [mass] <abstract>
ett utrop utrop <event>
ett utropstecken utropstecknet utropstecken utropstecknen <text>
en utrotning [mass] <event>
en utrustning utrustningar [countable mass] <thing>
en utryckning <event>
ett utrymme utrymmen [countable mass] <abstract>
en utrymning utrymningar <event>
en uträkning uträkningar <abstract>
en utsaga <text>
en utsatthet [mass] <abstract>
ett utseende utseenden <abstract>
en utsida utsidor <place>
en utsikt utsikter utsikts+ <abstract>
en utsiktsplats utsiktsplatsen - - [mass] <place>
ett utskick <text>
ett utskott utskott utskotts+ <group>
en utskrift utskrifter <text>
en utskällning <event>
ett utslag utslag utslags+ <illness>
ett utsläpp utsläpp utsläpps+ <substance>
en utsmyckning <thing>
ett utspel <event>
en utsträckning [mass] <abstract>
en utstrålning [mass] <abstract>
en utställare <role>
en utställning utställningar <event>
ett utställningsföremål utställningsföremål utställningsföremåls+/utställningsföremål+ <thing>
en utställningslokal utställningslokaler <building>
en utstött utstötte utstötta utstötta <role>
ett uttag uttag uttags+ <event>
en uttagsautomat uttagsautomater <device>
ett uttal uttal <abstract>
ett uttalande uttalanden <text>
en utter uttrar <animal>
en uttorkning [countable mass] <illness>
ett uttryck uttryck uttrycks+ <text>
ett utträde <event>
ett uttåg <event>
en utvandrare <role> ~1/0
en utvandring <event>
en utvecklare utvecklare <role>
en utveckling utvecklingar [countable mass] <abstract>
ett utvecklingsland utvecklingsländer utvecklingslands+/utvecklingsland+ <place>
ett utvecklingsprojekt utvecklingsprojekt utvecklingsprojekts+/utvecklingsprojekt+ <abstract>
en utvidgning utvidgningar <event>
en utvinning [mass] <activity>
en utvisning utvisningar <event>
en utväg utvägar <abstract>
en utvärdering utvärderingar <event>
en utövare <role>
ett vaccin vacciner <substance>
en vaccination vaccinationer <event>
en vaccinering <event>
en vad vader <body> "del av benet"
ett vad.satsning vad <event> "vadslagning"
en vadslagning <event>
en vagabond vagabonder <role>
en vagga vaggor <furniture>
en vaggvisa vaggvisor <text>
en vagina vaginor <body>
en vagn vagnar <vehicle>
en vajer vajrar [countable mass] <thing>
en vaka <event>
en vakans vakanser <abstract>
en vaksamhet [mass] <abstract> ~1/0
en vakt vakter <role>
en vaktel vaktlar <animal>
en vakthund vakthundar vakthunds+/vakthund+ <animal>
en vaktmästare vaktmästare <role>
en vaktpost vaktposter <role>
ett vakuum vakuumet vakuum vakuumen <abstract>
en val valar <animal> "havsdjur" ~0.7/0
ett val.politisk val <event> "politisk omröstning" ~0.2/0
ett val.välja val <abstract> "att välja något"
en valberedning <group>
en valdag valdagar valdags+/valdag+ <time>
ett valdeltagande [mass] <abstract>
ett valdistrikt valdistrikt valdistrikts+/valdistrikt+ <place>
en valfångst valfångster [mass] <activity>
en validering [mass] <activity>
en valk [countable mass] <illness>
en valkampanj valkampanjer valkampanjs+/valkampanj+ <event>
en valkrets valkretsar <place>
en vall <place>
en vallfärd vallfärder vallfärds+/vallfärd+ <event>
en vallgrav vallgravar vallgravs+/vallgrav+ <place>
en vallhund vallhundar vallhunds+/vallhund+ <animal>
en vallmo vallmor <plant>
en vallokal vallokaler <building>
ett vallöfte vallöften <text>
ett valmanifest valmanifest <text>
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
en vandalism [mass] <abstract>
en vandrare vandrare <person>
ett vandrarhem vandrarhemmet vandrarhem vandrarhemmen <building>
en vandring vandringar <event>
en vandringsled vandringsleder vandringsleds+/vandringsled+ <place>
en vanföreställning vanföreställningar <illness>
en vanilj [mass] <food>
en vaniljglass vaniljglassar [mass] <food>
en vaniljsås - [mass] <food>
ett vansinne vansinnen vansinnes+/vansinns+/vansinne+/vansinn+ [mass] <abstract>
en vanskötsel vanskötseln - - [mass] <abstract>
en vante vantar <clothing>
en vanvård vanvårdar vanvårds+/vanvård+ [mass] <abstract>
en vanära [mass] <abstract>
ett vapen vapnet vapen vapnen <device>
ett vapensystem vapensystem <device>
en vapenvila vapenvilor <event>
ett var.sår [mass] <substance> ~1/0
en vara varan - - varu+ <thing> ~2.5/0
en varaktighet [mass] <time>
en vardag vardagar vardags+ <time>
ett vardagsliv vardagsliv vardagslivs+/vardagsliv+ [mass] <abstract>
en vardagsmat - [mass] <food>
ett vardagsrum vardagsrummet vardagsrum vardagsrummen vardagsrums+ <place>
en varelse varelser <animal>
en varg vargar <animal>
en variabel variabler <abstract>
en varians [mass] <abstract>
en variant varianter <abstract>
en variation variationer [countable mass] <abstract>
en varmkorv varmkorvar <food>
en varmrätt varmrätter <food>
ett varmvatten [mass] <substance>
en varmvattenberedare <device>
en varmvattensflaska varmvattensflaskor <thing>
en varning varningar [countable mass] <text>
ett varningsskott varningsskott varningsskotts+/varningsskott+ <event>
plural varor varorna <thing>
ett varsel varslet varsel varslen [countable mass] <abstract>
en varuautomat varuautomater <device>
ett varuhus varuhus <building>
en varulv varulvar varulvs+/varulv+ <person>
ett varumärke varumärken varumärkes+/varumärks+/varumärke+/varumärk+ <abstract>
ett varv varv varvs+/varv+ <unit> "runda"
ett varv.skepp varv varvs+/varv+ <place> "där fartyg byggs" ~1/0
en vas vaser <thing>
en vask vaskar <furniture>
en vass [mass] <plant>
en vassla [mass] <food>
ett vatten vattnet vatten vattnen [countable mass] <drink>
en vattendelare <place>
ett vattendrag vattendrag vattendrags+/vattendrag+ <place>
ett vattenfall vattenfall vattenfalls+/vattenfall+ <place>
en vattenflaska vattenflaskor <thing>
en vattenkanna vattenkannor <thing>
en vattenkokare vattenkokare <device>
plural vattenkoppor <illness>
en vattenkraft vattenkraften - - [mass] <abstract>
ett vattenkraftverk vattenkraftverk vattenkraftverks+/vattenkraftverk+ <building>
en vattenläcka vattenläckor <event>
en vattenmelon vattenmeloner [countable mass] <food>
ett vattenpass vattenpass <thing>
en vattenpöl vattenpölar vattenpöls+/vattenpöl+ <place>
ett vattenstånd vattenstånd vattenstånds+/vattenstånd+ <abstract>
ett vattentorn vattentorn vattentorns+/vattentorn+ <building>
en vattenväg vattenvägar vattenvägs+/vattenväg+ <place>
en vattenyta vattenytor <place>
en vattenånga vattenångor [mass] <substance>
en vattenödla vattenödlor <animal>
plural vattkoppor vattkopporna <illness>
ett vax [mass] <substance>
en vd vd:n vd:ar vd:arna <role>
ett veck veck <thing>
en vecka veckor vecko+/veck+ <time>
en veckodag veckodagar veckodags+/veckodag+ <time>
en veckopeng veckopengar veckopengs+/veckopeng+ <money>
ett veckoslut veckoslut veckosluts+/veckoslut+ <time>
en ved [mass] <substance>
en vedbod vedbodar vedbods+/vedbod+ <building>
en vedergällning [mass] <event>
en vegan veganer <role>
en veganism [mass] <abstract>
en vegetarian vegetarianer <role>
en vegetation [mass] <plant>
en veke <thing>
en vektor vektorer <abstract>
ett vemod [mass] <feeling>
en ven venen vener venerna <body>
en vendetta <abstract>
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
en vernissage vernissager <event>
en vers verser <text>
en versal versaler <text>
en version versioner <abstract>
en vessla vesslor <animal>
en vestibul vestibuler <place>
ett vete vetet - - vete+/vet+ [mass] <food>
ett vetemjöl vetemjöl vetemjöls+/vetemjöl+ [mass] <food>
en vetenskap vetenskaper [countable mass] <abstract>
en vetenskapsman vetenskapsmannen vetenskapsmän vetenskapsmännen vetenskapsmans+/vetenskapsman+ <role>
en veteran veteraner <role>
en veterinär veterinärer <role>
ett veto veton <abstract>
en vetskap [mass] <abstract>
ett vett [mass] <abstract> ~1/0
ett vett_och_etikett vett_och_etikett - - <abstract>
en vev vevar <thing>
en viadukt viadukter <place>
en vibb <feeling>
en vibration vibrationer <event>
en vicepresident vicepresidenter <role>
en vidareutbildning vidareutbildningar [mass] <abstract>
en vidd vidder <place>
en video videor <thing>
en videobandspelare videobandspelare <device>
ett videoklipp videoklipp videoklipps+/videoklipp+ <text>
ett videosamtal <event>
ett videospel videospel <activity>
en vidskepelse vidskepelser [countable mass] <abstract>
en vietnamesiska [mass] <language>
en vigsel vigslar <event>
en vigselring vigselringar <thing>
en vik vikar <place>
en vikarie vikarier <role>
en viking vikingar <role>
en vikingatid vikingatider <time>
en vikt vikter <abstract> "tyngd"
en vikt.hur vikten - - [mass] <abstract> "hur viktigt det är" ~0.7/0
en vila vilor vilo+/vil+ [countable mass] <activity>
ett vilddjur vilddjur <animal>
en vilde vildar <person>
en vildkatt vildkatter vildkatts+/vildkatt+ <animal>
en vildmark vildmarker vildmarks+ <place>
ett vildsvin vildsvin vildsvins+ <animal>
en vilja viljor vilje+/vilj+/viljo+ [countable mass] <feeling> ~3/0
en viljestyrka - [mass] <abstract>
en villa villor villa+/villo+ <building>
ett villaområde villaområden <place>
en villaägare villaägare <role>
en villfarelse villfarelser <abstract>
en villighet [mass] <feeling>
ett villkor.förutsättning villkor <abstract> "förutsättning"
en villkorlig_dom villkorliga_domen villkorliga_domar villkorliga_domarna <abstract>
en villkorlig_frigivning villkorliga_frigivningen - - <abstract>
ett villospår villospår villospårs+/villospår+ <abstract>
en vilodag vilodagar vilodags+/vilodag+ <time>
ett viltkött [countable mass] <food>
ett vimmel [mass] <abstract>
ett vin viner [countable mass] <drink>
ett vinbär vinbär vinbärs+ <food>
en vind vindar <substance> "blåst"
en vind.utrymme vindar <place> "utrymme under taket" ~1.2/0
en vindkraft vindkraftar vindkrafts+/vindkraft+ [mass] <abstract>
ett vindkraftverk vindkraftverk vindkraftverks+/vindkraftverk+ <device>
en vindruta vindrutor <thing>
en vindruva vindruvor <food>
en vindstöt vindstötar vindstöts+/vindstöt+ <event>
en vindsurfing [mass] <activity>
en vindsvåning vindsvåningar <place>
en vingbredd vingbredder <abstract>
en vinge vingar <body>
ett vinglas vinglas <thing>
en vingård vingårdar vingårds+/vingård+ <place>
en vink <text>
en vinkel vinklar <abstract>
en vinlista <text>
en vinnare vinnare <person>
en vinprovning <event>
en vinranka vinrankor <plant>
en vinsch vinscher <thing>
en vinst vinster <money>
en vinstmarginal vinstmarginaler <money>
en vinter vintrar [countable mass] <time>
en vinterjacka <clothing>
en vintertid vintertidar vintertids+/vintertid+ [mass] <time>
en vinthund <animal>
en vinyl [mass] <substance>
en vinylskiva vinylskivor <thing>
en vinäger [mass] <food>
en viol violer <plant>
en violin violiner <thing>
en violinist violinister <role>
en vipa <animal>
ett virke virken virkes+/virks+/virke+/virk+ [mass] <substance>
en virkning [mass] <activity>
en virtuos virtuoser <role>
ett virus virus <illness>
en virvel virvlar <thing>
en virvelvind virvelvindar virvelvinds+/virvelvind+ <event>
ett vis vis <abstract>
en visare <thing> ~1/0
en visdom [mass] <abstract>
en visdomstand visdomständer visdomstands+/visdomstand+ <body>
en vishet [mass] <abstract>
en vision visioner <abstract>
en visionär visionärer <person>
ett visir <thing>
ett visitkort visitkort <thing>
en viskning viskningar <event>
en viskositet [mass] <abstract>
en visning <event>
en visp vispar <thing>
en vispgrädde [mass] <food>
en visselpipa visselpipor <thing>
en visshet [mass] <abstract>
en vistelse vistelser vistelse+/vistelses+ <event>
en visualisering <event>
ett visum visumet visum visumen <text>
en vitalitet [mass] <abstract>
ett vitamin vitaminer <substance>
en vitkål [mass] <food>
en vitlök vitlöken - - vitlöks+ [mass] <food>
en vitlöksklyfta <food>
en vitpeppar vitpepparn - - [mass] <food>
ett vitrinskåp vitrinskåp <furniture>
en vits vitsar <text>
en vitsippa <plant>
ett vittne vittnen vittnes+/vittns+/vittne+/vittn+ <person>
ett vittnesbörd <text>
ett vittnesmål vittnesmål <text>
ett vitöga vitögat vitögon vitögonen <body>
en viva <plant>
en vodka [mass] <drink>
en vokabulär vokabulärer <abstract>
en vokal vokaler <text>
en vokalist <role>
en volatilitet [mass] <abstract>
ett volfram [mass] <substance>
en volleyboll [mass] <activity>
en volontär volontärer <role>
ett volontärarbete - [mass] <activity>
en volt volt <unit> ~1/0
en volt.hopp volter <event> "hopp runt"
en volym volymer <abstract>
en voodoo [mass] <activity>
en vovve <animal>
ett vrak vrak <thing>
en vrakdel vrakdelar [mass] <substance>
en vrede [mass] <feeling>
ett vredesutbrott vredesutbrott <event>
ett vridmoment vridmoment <abstract>
en vrist vrister <body>
en vräkning <event>
en vrå vrår <place>
ett vrål vrål <event>
en vulkan vulkaner <place>
en vurm <event>
en vuxen vuxna vuxna vuxna <person>
ett vuxenliv vuxenliv vuxenlivs+/vuxenliv+ [mass] <time>
en vy vyer <abstract>
ett vykort vykort <text>
en väckarklocka väckarklockor <device>
en väckelse väckelser väckelse+/väckelses+ <event>
ett väder vädret väder vädren [countable mass] <abstract>
en väderkvarn väderkvarnar väderkvarns+/väderkvarn+ <building>
en väderleksrapport väderleksrapporter <text>
en väderprognos väderprognoser <text>
en vädjan vädjan vädjanden vädjandena <text>
en vädur <animal>
en väg vägar <place> "rutt, sträcka" ~0.3/0
en väg.köra vägar <place> "att köra på" ~0.3/0
en vägbana vägbanor <place>
en vägg väggar <thing>
en vägglus vägglöss <animal>
en väggmålning väggmålningar <thing>
ett vägguttag vägguttag vägguttags+/vägguttag+ <thing>
en vägkant vägkanter <place>
en vägkorsning vägkorsningar <place>
ett väglag.före väglag väglags+/väglag+ [mass] <abstract>
en vägledning [mass] <abstract>
ett vägmärke vägmärken <thing>
plural vägnar <abstract> ~1/0
ett vägnät vägnät vägnäts+/vägnät+ <place>
en vägran vägran vägran vägran <event>
en vägren vägrenar <place>
en vägskylt vägskyltar vägskylts+/vägskylt+ <thing>
en vägspärr vägspärrar <place>
en väktare väktare <role>
ett välbefinnande [mass] <feeling>
ett välbehag [mass] <abstract>
en välfärd välfärden - - välfärds+ [mass] <abstract>
en välfärdsstat välfärdsstater <group>
en välgörare <role>
en välgörenhet [mass] <activity>
en väljare väljare <person>
en väljarkår väljarkårer väljarkårs+/väljarkår+ <group>
ett välkomnande <event> ~1/0
en välling [mass] <food>
en välsignelse välsignelser <abstract>
ett välstånd välståndet - - välstånds+ [mass] <abstract>
en vältalighet [mass] <abstract> ~1/0
en välvilja [mass] <feeling>
en vän vännen vänner vännerna <person>
en vändning <event>
en vändpunkt vändpunkter <event>
en väninna <woman>
en vänlighet [mass] <abstract>
en vänskap vänskaper [countable mass] <feeling>
en vänster vänstern - - [mass] <place>
en vänsterarm vänsterarmar vänsterarms+/vänsterarm+ <body>
en vänsterextremist <role>
en vänstersida vänstersidor <place>
en väntan väntan - - [countable mass] <event>
en väntelista väntelistor <text>
en väntetid väntetider <time>
ett väntrum väntrummet väntrum väntrummen <place>
en väpnare <role>
en värd värdar <person>
ett värde värden värde+/värds+ <abstract>
en värdegrund värdegrunder värdegrunds+/värdegrund+ <abstract>
ett värdepapper värdepappret/värdepapperet värdepapper värdepappren/värdepapperen värdepappers+/värdepapper+ [countable mass] <money>
en värdering värderingar <abstract>
plural värdesaker värdesakerna <thing>
en värdfamilj värdfamiljer värdfamiljs+/värdfamilj+ <group>
en värdighet [mass] <abstract>
en värdinna <woman>
ett värdshus värdshus <building>
en värk [mass] <feeling>
en värktablett värktabletter <substance>
en värld världar världs+ <place>
ett världsarv världsarv världsarvs+/världsarv+ <place>
en världsbild världsbilder världsbilds+/världsbild+ <abstract>
en världsdel världsdelar <place>
en världsekonomi världsekonomier [mass] <abstract>
en världshistoria [mass] <abstract>
en världsklass världsklassen - - [mass] <abstract>
ett världskrig världskrig världskrigs+/världskrig+ <event>
en världsmästare världsmästare <role>
ett världsrekord världsrekord <abstract>
en värme värmen - - värme+ [mass] <abstract> "hög temperatur"
en värmebölja värmeböljor <event>
ett värmeljus <thing>
en värmepanna värmepannor <device>
en värmepump värmepumpar värmepumps+/värmepump+ <device>
en värmeräkning värmeräkningar <text>
ett värmeslag - värmeslags+/värmeslag+ [mass] <illness>
en värnplikt värnpliktar värnplikts+/värnplikt+ [mass] <activity>
en värnpliktig värnpliktige värnpliktiga värnpliktiga <role>
en värnpliktsvägrare <role>
en värvning <event>
ett väsen [mass] <event>
en väska väskor <thing>
en väst västar <clothing>
en väst.väderstreck västen - - [mass] <place> "väderstreck" ~0.5/0
en väster [mass] <place>
en västerlänning <role>
en västkust västkuster <place>
en västvärld västvärlden - - västvärlds+/västvärld+ [mass] <place>
ett väte vätet - - väte+ [mass] <substance>
en vätgas vätgaser [mass] <substance>
en vätska vätskor vätske+ [countable mass] <substance>
en vätte <role> ~1/0
en vävare vävare <role>
en vävnad vävnader <body>
en vävning [mass] <activity>
en vävstol vävstolar <thing>
en växel växeln - - [mass] <money> "småpengar"
en växel.bil växlar <device> "i bil eller cykel" ~0.7/0
en växel.telefon växlar <device> "för telefon" ~1.5/0
en växelkurs växelkurser <money>
en växt växter <plant>
ett växthus växthus <building>
en växthuseffekt växthuseffektar växthuseffekts+/växthuseffekt+ [mass] <abstract>
en växthusgas växthusgaser <substance>
en växtlighet [mass] <plant>
ett våffeljärn <device>
en våffla våfflor <food>
en våg vågar <device> "att väga med" ~0.7/0
en våg.vatten vågor <thing> "på vatten"
en våghals <role>
en våglängd våglängder våglängds+/våglängd+ <abstract>
ett våld våldet - - vålds+ [mass] <activity>
ett våldsbrott våldsbrott våldsbrotts+/våldsbrott+ <event>
ett våldsdåd våldsdåd våldsdåds+/våldsdåd+ <event>
en våldtäkt våldtäkter våldtäkts+ <event>
en våldtäktsman våldtäktsmannen våldtäktsmän våldtäktsmännen våldtäktsmans+/våldtäktsman+ <person>
ett våldtäktsoffer våldtäktsoffret våldtäktsoffer våldtäktsoffren <role>
en vånda [mass] <feeling>
en våning våningar <place>
en våningssäng våningssängar våningssängs+/våningssäng+ <furniture>
en vår vårar <time>
en vård [mass] <activity>
en vårdcentral vårdcentraler <building>
en vårdgivare vårdgivare <role>
en vårdnad [mass] <abstract>
en vårdnadshavare vårdnadshavare <person>
en vårdpersonal - [mass] <group>
en vårdslöshet [mass] <abstract>
ett vårlov <time>
en vårlök vårlökar vårlöks+/vårlök+ <food>
en vårrulle vårrullar <food>
en vårsol vårsolar vårsols+/vårsol+ [mass] <abstract>
en vårstädning - [mass] <activity>
en vårta vårtor <body>
en vårtermin vårterminer <time>
en våtdräkt våtdräkter <clothing>
en våtmark våtmarker <place>
en vördnad [mass] <feeling>
en walesare <role>
en walesiska [mass] <language> ~1/0
en watt watt <unit>
en webb [mass] <abstract>
ett webbinarium webbinarier <event>
en webbkamera webbkameror <device>
en webbläsare webbläsare <device>
en webbplats webbplatser <text>
en webbshop webbshoppen webbshoppar webbshopparna <place>
en webbsida webbsidor <text>
en webbutvecklare webbutvecklare <role>
en webbutveckling webbutvecklingar [mass] <activity>
en western western westernfilmer westernfilmerna <text>
en whisky whiskyn whisky whiskyna [countable mass] <drink>
en whiteboard whiteboards <thing>
ett wienerbröd wienerbröd <food>
en wienerkorv wienerkorvar <food>
en wiki <text>
en wok <thing>
en workshop workshoppar <event>
en yacht yachter <vehicle>
en yen yen <unit>
en yngling <role>
en ynkrygg ynkryggar <person>
en yoga yogan - - yoga+ [mass] <activity>
en yoghurt yoghurtar [countable mass] <food>
en youtubare <role>
ett yrke yrken yrkes+/yrks+/yrke+/yrk+ <activity>
en yrkesgrupp yrkesgrupper <group>
ett yrkesliv yrkesliv [mass] <abstract>
en yrkesroll yrkesroller <abstract>
en yrkesutbildning yrkesutbildningar [mass] <abstract>
ett yrkesval yrkesval <abstract>
en yrkesvägledare <role>
en yrsel yrseln - - [mass] <illness>
en yta ytor <place>
en ytterdörr ytterdörrar <thing>
plural ytterkläder ytterkläderna <clothing>
en ytterlighet <abstract>
en yttrandefrihet [mass] <abstract>
en yuan yuan <unit>
en yxa yxor <thing>
en zebra zebror zebra+ <animal>
en zen [mass] <abstract>
en zenit - <place>
en zeppelinare <vehicle>
en zink [mass] <substance>
en zombie zombier <person>
en zon zoner <place>
ett zoo zoon <place>
en zoologi [mass] <abstract>
en zucchini zucchinier <food>
ett äckel [mass] <feeling>
ett äckel.person äckel <person>
en ädelost ädelostar [countable mass] <food>
en ädelsten ädelstenen ädelstenar ädelstenarna <thing>
ett ägande äganden ägande+/ägandes+ [mass] <abstract> ~1/0
en äganderätt äganderätter <abstract>
en ägare ägare <role>
ett ägarskap [mass] <abstract>
ett ägg ägg <food>
en äggkopp äggkoppar äggkopps+/äggkopp+ <thing>
en ägglossning <event>
en äggröra [mass] <food>
en äggstock äggstockar äggstocks+/äggstock+ <body>
en äggula äggulor <food>
en äggvita äggvitor <food>
en ägodel ägodelar <thing>
plural ägodelar ägodelarna <thing>
ett äktenskap äktenskap <abstract>
ett äktenskapsbrott äktenskapsbrott äktenskapsbrotts+/äktenskapsbrott+ <activity>
en äkthet [mass] <abstract>
ett äldreboende äldreboenden <building>
en äldreomsorg [mass] <activity>
en älg älgar <animal>
en älskare älskare <person>
en älskarinna älskarinnor <woman>
en älskling älsklingar <person>
en älsklingsfärg älsklingsfärger älsklingsfärgs+/älsklingsfärg+ <abstract>
en älsklingsmat [mass] <food>
en älv älvar <place>
en älva älvor <person>
ett ämbete <abstract>
en ämbetsinnehavare <role>
ett ämne ämnen ämnes+/ämns+/ämne+/ämn+ <abstract> "tema, skolfack"
ett ämne.materia ämnen ämnes+/ämns+/ämne+/ämn+ <substance> "materia" ~0.7/0
ett ämnesområde <abstract>
en ämnesomsättning [mass] <abstract>
ett ändamål ändamål <abstract>
en ände ändar <place>
en ändring ändringar <event>
ett ändringsförslag ändringsförslag ändringsförslags+/ändringsförslag+ <text>
en ändtarm ändtarmar <body>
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
en ärkefiende ärkefiender <role>
en ärkeängel ärkeänglar <role>
en ärlighet [mass] <abstract>
en ärm ärmar <clothing>
ett ärr ärr <body>
en ärta ärtor <food>
en ärtsoppa [mass] <food>
en ätare <person>
en ätpinne ätpinnar <thing>
en ätstörning ätstörningar <illness>
en ätt ätter <group>
en ättika ättikor ättiks+/ättik+/ättike+/ättiko+ [mass] <food>
en ättling ättlingar <person>
ett äventyr äventyr äventyrs+ [countable mass] <event>
en äventyrare <role> ~1/0
en å åar <place>
en åder ådror <body>
en åhörare <role>
en åker åkrar <place>
ett åkeri <group>
en åkermark åkermarker åkermarks+/åkermark+ <place>
en åklagare åklagare <role>
en åkomma <illness>
en åksjuka - [mass] <illness>
en åktur åkturer <event>
en ål ålar <animal>
en ålder åldrar ålders+/ålder+ <abstract>
ett ålderdomshem ålderdomshemmet ålderdomshem ålderdomshemmen <building>
en åldersgrupp åldersgrupper åldersgrupps+/åldersgrupp+ <group>
ett åldrande [mass] <abstract>
en åldring <role>
en åminnelse åminnelser <event>
en ånga ångor [countable mass] <substance>
en ångbåt ångbåtar ångbåts+/ångbåt+ <vehicle>
en ånger [mass] <feeling>
en ångest [mass] <feeling>
ett år år års+/år+ <time>
en åra åror <thing>
en årgång årgångar <abstract>
ett århundrade århundraden <time>
en årsbok årsböcker årsboks+/årsbok+ <text>
en årsdag årsdagar årsdags+/årsdag+ <time>
en årsinkomst årsinkomster <money>
ett årskort årskort årskorts+/årskort+ <thing>
en årskurs årskurser <abstract>
en årslön årslöner årslöns+/årslön+ <money>
ett årsmöte årsmöten <event>
en årsrapport årsrapporter årsrapports+/årsrapport+ <text>
en årsredovisning <text>
ett årsskifte årsskiften <time>
en årstid årstider årstids+/årstid+ <time>
ett årtal <time>
ett årtionde årtionden <time>
ett årtusende <time>
en ås <place>
en åsikt åsikter åsikts+ <abstract>
en åsiktsfrihet åsiktsfriheter [mass] <abstract>
en åsiktsfråga <abstract>
en åska [mass] <event>
ett åskväder åskväder <event>
en åskådare åskådare <person>
en åsna åsnor åsne+ <animal>
ett åtagande åtaganden <abstract>
ett åtal åtal åtals+ <event>
en återanvändning [mass] <activity>
en återbetalning återbetalningar <money>
ett återbruk återbruk [mass] <activity>
ett återbud <event>
ett återfall återfall återfalls+/återfall+ <event>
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
en återverkning <abstract>
en återvinning [mass] <activity>
en återvinningscentral återvinningscentraler <building>
en återvändo - [mass] <abstract>
en återvändsgränd återvändsgränder <place>
en åtgärd åtgärder åtgärds+ <event>
en åtkomst [mass] <abstract>
ett åtlöje [mass] <abstract>
en åtrå [mass] <feeling>
en åtskillnad <abstract>
en åtstramning [mass] <abstract>
en åttahörning <abstract>
en åttaåring <role>
ett åttiotal åttiotal <time>
en ö öar <place>
en öbo öbor <person>
ett öde öden öde+/öds+ <abstract>
en ödemark ödemarker ödemarks+/ödemark+ <place>
en ödla ödlor ödle+ <animal>
en ödmjukhet [mass] <abstract>
ett öga ögat ögon ögonen <body>
en ögla öglor <thing>
en ögonbindel ögonbindlar <thing>
ett ögonblick ögonblick ögonblicks+ <time>
en ögonblicksbild ögonblicksbilder ögonblicksbilds+/ögonblicksbild+ <thing>
ett ögonbryn ögonbryn <body>
plural ögondroppar <substance>
en ögonfrans ögonfransar <body>
en ögonfärg ögonfärger <body>
en ögonglob ögonglober <body>
en ögoninflammation ögoninflammationer [countable mass] <illness>
en ögonkontakt [mass] <abstract>
ett ögonlock ögonlock <body>
en ögonläkare ögonläkare <role>
en ögonskugga ögonskuggor [mass] <substance>
ett ögonvittne ögonvittnen <person>
en öken öknen öknar öknarna <place>
ett öknamn öknamn <abstract>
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
en överarm överarmar överarms+/överarm+ <body>
en överbefälhavare överbefälhavare <role>
en överbelastning <abstract>
en överblick överblickar överblicks+/överblick+ [mass] <text>
en överdos överdoser <event>
en överdrift överdrifter överdrifts+/överdrift+ <abstract>
en överenskommelse överenskommelser <abstract>
en överensstämmelse överensstämmelser <abstract>
ett överfall överfall överfalls+ <event>
ett överflöd [mass] <abstract>
en överföring överföringar <event>
ett övergivande <event> ~1/0
ett övergrepp övergrepp övergrepps+/övergrepp+ <activity>
en övergång övergångar övergångs+ <event>
ett övergångsställe övergångsställen <place>
en överhöghet [mass] <abstract>
en överkant överkanter <place>
ett överkast överkast <thing>
ett överklagande överklaganden <text>
en överklass överklasser <group>
en överkropp överkroppar överkropps+/överkropp+ <body>
en överlappning <event>
en överlevare <person>
en överlevnad [mass] <abstract>
en överlägsenhet [mass] <abstract>
en överläkare överläkare <role>
en överlöpare <role>
en övermakt övermakter övermakts+/övermakt+ [mass] <abstract>
en övernattning <event>
en överraskning överraskningar <event>
en överreaktion överreaktioner <event>
en överrock överrockar överrocks+/överrock+ <clothing>
en översikt översikter översikts+ <text>
en översittare översittare <person>
ett överskott överskott överskotts+ <abstract>
en överste överstar överste+ <role>
en överstelöjtnant överstelöjtnanter <role>
en översvämning översvämningar <event>
en översyn översynar översyns+/översyn+ [mass] <event>
en översättare översättare <role>
en översättning översättningar <text>
ett övertag <abstract>
ett övertagande <event>
en övertalning [mass] <activity>
en övertid övertiden - - övertids+ [mass] <time>
ett övertramp <event>
en övertro övertron - - [countable mass] <abstract>
en överträdelse överträdelser <event>
en övertygelse övertygelser <abstract>
en övervakning [mass] <activity>
en övervakningskamera <device>
en övervikt överviktar övervikts+/övervikt+ [mass] <illness>
ett övervåld övervåldet - - övervålds+/övervåld+ [mass] <abstract>
en övervåning övervåningar <place>
en övning övningar [countable mass] <activity>
en övningsbok övningsböcker <text>
