# Nouns.

noun abandonment <event>
noun abbey <building>
noun abbot <role>
noun abbreviation <text>
noun abdomen <body>
noun abduction <event>
noun ability <abstract>
noun abnormality <abstract>
noun abode <place>
noun abolition [mass] <event>
noun abomination <abstract>
noun abortion [countable mass] <event>
noun absence [countable mass] <abstract>
noun absorption <event>
noun abstinence [mass] <abstract>
noun abstract <abstract> ~1/0
noun abstraction <abstract>
noun absurdity <abstract>
noun abundance [mass] <abstract>
noun abuse [countable mass] <activity> "wrong use"
noun abuse.cruel [mass] <activity> "cruel treatment" ~0.7/0
noun abuse_of_power abuses_of_power [mass] <abstract>
noun abyss <place>
noun acacia <plant>
noun academia [mass] <group>
noun academic <role>
noun academy <group>
noun acceleration [mass] <abstract>
noun accent <abstract>
noun acceptance - [mass] <abstract>
noun access [mass] <abstract>
noun accessibility [mass] <abstract>
noun accession <event>
noun accessory <thing>
noun accident <event>
noun accommodation [mass] <place>
noun accomplice <role>
noun accomplishment <event>
noun accord <event>
noun accordance <abstract>
noun accordion <thing>
noun account <abstract>
noun account.report <text> "report" ~1.2/0
noun account_number <text>
noun accountability - [mass] <abstract>
noun accountant <role>
noun accounting [mass] <activity>
noun accreditation <event>
noun accumulation <abstract>
noun accuracy [mass] <abstract>
noun accusation <text>
noun ace <thing>
noun ache <feeling>
noun achievement <abstract>
noun Achilles_heel <abstract>
noun acid [countable mass] <substance>
noun acidity [mass] <abstract>
noun acne [mass] <illness>
noun acorn <plant>
noun acoustics [mass] <abstract>
noun acquaintance <person>
noun acquisition <event>
noun acquittal <event>
noun acre <unit>
noun acrobat <role>
noun acrobatics [mass] <activity>
noun acronym <text>
noun acrylic [mass] <substance>
noun act <event>
noun act_of_violence acts_of_violence <event>
noun acting - [mass] <activity> ~1/0
noun action <event>
noun action.measure [countable mass] <abstract> "steps taken" ~1.2/0
noun action_movie <text>
noun action_plan <abstract>
noun activation <event>
noun activism - [mass] <activity>
noun activist <role>
noun activity <activity>
noun actor <role>
noun actress <role>
noun acupuncture [mass] <abstract>
noun ad <text>
noun adage <abstract>
noun adaptation <event>
noun adapter <device>
noun added_value [mass] <abstract>
noun adder <animal>
noun addict <person>
noun addiction [countable mass] <illness>
noun addition [countable mass] <abstract>
noun additive <substance>
noun address <text>
noun address.speech <text> "speech" ~2.5/0
noun ADHD [mass] <illness>
noun adhesive [countable mass] <substance>
noun adjective <text>
noun adjustment <event>
noun administration [countable mass] <group>
noun administrative_court <group>
noun administrator <role>
noun admiral <role>
noun admiration - [mass] <feeling>
noun admirer <person>
noun admission [mass] <money>
noun adolescence - [mass] <time>
noun adolescent <person>
noun adopted_son <role>
noun adoption <event>
noun adrenaline - [mass] <substance>
noun adult <person>
noun adultery - [mass] <activity>
noun adulthood - [mass] <time>
noun advance <money>
noun advancement <abstract>
noun advantage <abstract>
noun advent_calendar <thing>
noun adventure [countable mass] <event>
noun adventurer <role>
noun adverb <text>
noun adversary <role>
noun adversity [countable mass] <event>
noun advert <text>
noun advertisement <text>
noun advertiser <person>
noun advertising - [mass] <text>
noun advice [mass] <text>
noun adviser <role>
noun advisor <role>
noun advocacy [mass] <abstract>
noun advocate <person>
noun aerial <device>
noun aerodynamics [mass] <abstract>
noun aeroplane <vehicle>
noun aerospace [mass] <abstract>
noun aesthete <role>
noun aesthetics - [mass] <abstract>
noun affair <event>
noun affection [mass] <feeling>
noun affidavit <text>
noun affiliate <group>
noun affiliation [countable mass] <abstract>
noun affinity - [mass] <feeling>
noun affirmation <text>
noun affliction <abstract>
noun Afghan <role> ~1/0
noun African <role>
noun after-party <event>
noun after-school_center <building>
noun afterlife afterlives <place>
noun aftermath <abstract>
noun afternoon <time>
noun aftertaste <abstract>
noun age [countable mass] <abstract>
noun age.era <time> "period of history" ~1.5/0
noun age_group <group>
noun ageing - [mass] <abstract>
noun agency <group>
noun agenda <text>
noun agent <role>
noun aggression [countable mass] <feeling>
noun aggressiveness [mass] <abstract> ~1/0
noun aggressor <role>
noun agility - [mass] <abstract>
noun aging - [mass] <abstract> ~1/0
noun agnostic <role>
noun agony [mass] <feeling>
noun agreement <abstract>
noun agriculture - [mass] <activity>
noun aid [mass] <abstract>
noun aide <role>
noun AIDS [mass] <illness> ~1/0
noun ailment <illness>
noun aim <abstract>
noun air [mass] <substance>
noun air_conditioner <device>
noun air_conditioning [mass] <device>
noun air_defence [mass] <group>
noun air_defense [mass] <group>
noun air_force <group>
noun air_mattress <thing>
noun air_pollution [mass] <substance>
noun air_pressure [mass] <abstract>
noun air_rifle <device>
noun aircraft aircraft <vehicle>
noun aircraft_carrier <vehicle>
noun airfield <place>
noun airline <group>
noun airline_ticket <thing>
noun airliner <vehicle>
noun airplane <vehicle>
noun airport <place>
noun airport_bus <vehicle>
noun airship <vehicle>
noun airspace <place>
noun airstrike <event>
noun airway <body>
noun aisle <place>
noun alarm <device>
noun alarm_clock <device>
noun Albanian <role>
noun Albanian.language [mass] <language> "the language"
noun albatross <animal>
noun album <thing>
noun alchemist <role>
noun alchemy [mass] <abstract>
noun alcohol [mass] <drink>
noun alcohol_consumption [mass] <abstract>
noun alcohol_content <abstract>
noun alcoholic <role>
noun alcoholism [mass] <illness>
noun alder <plant>
noun ale [mass] <drink>
noun alert [countable mass] <abstract> ~1/0
noun alga algae <plant>
noun algebra [mass] <abstract>
noun algorithm <abstract>
noun alias <text>
noun alibi <text>
noun alien <person>
noun alienation [mass] <feeling>
noun alignment <abstract>
noun alimony [mass] <abstract>
noun allegation <text>
noun allegiance [mass] <abstract>
noun allegory <abstract>
noun allergy <illness>
noun allergy_sufferer <role>
noun alley <place>
noun alliance <group>
noun alligator <animal>
noun allocation <abstract>
noun allowance <money>
noun alloy <substance>
noun allure [mass] <abstract>
noun allusion <abstract>
noun ally <person>
noun almond <food>
noun almond_paste [mass] <food>
noun alpaca <animal>
noun alphabet <text>
noun altar <furniture>
noun alteration <event>
noun altercation <event>
noun alternative <abstract>
noun altitude <abstract>
noun altruism [mass] <abstract>
noun aluminium - [mass] <substance>
noun aluminum - [mass] <substance>
noun aluminum_foil - [mass] <substance>
noun alumnus alumni <person>
noun amateur <role>
noun amazement - [mass] <feeling>
noun ambassador <role>
noun amber [mass] <substance>
noun ambiguity <abstract>
noun ambition [countable mass] <feeling>
noun ambulance <vehicle>
noun ambush <event>
noun amendment <text>
noun amenity [countable mass] <abstract>
noun American <role>
noun American_football [mass] <activity>
noun amino_acid <substance>
noun ammo [mass] <substance>
noun ammonia [mass] <substance>
noun ammunition [mass] <substance>
noun amnesia [mass] <illness>
noun amnesty [countable mass] <abstract>
noun amount <abstract> "how much"
noun amount.money <money> "of money" ~0.7/0
noun amp <device>
noun amphetamine [mass] <substance>
noun amphitheater <building>
noun amphitheatre <building>
noun amplifier <device>
noun amplitude [mass] <abstract>
noun amputation <event>
noun amulet <thing>
noun amusement [countable mass] <activity>
noun amusement_park <place>
noun anaconda <animal>
noun anaemia [mass] <illness>
noun anaesthetic [mass] <substance>
noun analogy <abstract>
noun analysis analyses <abstract>
noun analyst <role>
noun anarchism [mass] <abstract>
noun anarchist <role>
noun anarchy - [mass] <abstract>
noun anatomy [mass] <abstract>
noun ancestor <person>
noun ancestry [mass] <abstract>
noun anchor <thing>
noun anchorage <place>
noun anchovy <food>
noun ancient_monument <thing>
noun anecdote <text>
noun anemia [mass] <illness>
noun anesthesia [mass] <abstract>
noun anesthetic [mass] <substance>
noun aneurysm [countable mass] <illness>
noun angel <person>
noun anger - [mass] <feeling>
noun angle <abstract>
noun angler <role>
noun angst [mass] <feeling>
noun anguish [mass] <feeling>
noun animal <animal>
noun animal_cruelty [mass] <abstract>
noun animal_experiment <event>
noun animal_husbandry [mass] <activity>
noun animal_shelter <building>
noun animation <text>
noun anime [mass] <text>
noun animosity [mass] <feeling>
noun ankle <body>
plural annals <text>
noun annex <building>
noun annexation <event>
noun annihilation <event>
noun anniversary <time>
noun announcement <text>
noun announcer <role>
noun annoyance - [mass] <feeling>
noun annual_income <money>
noun annual_meeting <event>
noun annual_pass <thing>
noun annual_report <text>
noun annual_salary <money>
noun annuity <money>
noun anomaly <event>
noun anonymity - [mass] <abstract>
noun anorexia [mass] <illness>
noun answer <text>
noun answer_key <text>
noun answering_machine <device>
noun ant <animal>
noun antagonist <role>
noun antelope <animal>
noun antenna <device>
noun anthem <text>
noun anthill <thing>
noun anthology <text>
noun anthrax [mass] <illness>
noun anthropologist <role>
noun anthropology [mass] <abstract>
noun anti-racism [mass] <abstract>
noun anti-racist <role>
noun anti-Semite <role>
noun anti-Semitism - [mass] <abstract>
noun antibiotic <substance>
plural antibiotics <substance>
noun antibody <body>
noun anticipation [mass] <feeling>
noun anticlimax <event>
noun antidote <substance>
noun antigen <substance>
noun antique <thing>
noun antiquity - [mass] <time>
noun antisemitism [mass] <abstract>
noun anus <body>
noun anvil <thing>
noun anxiety [mass] <feeling>
noun aorta <body>
noun apartheid [mass] <abstract>
noun apartment <building>
noun apartment_building <building>
noun apathy [mass] <feeling>
noun ape <animal>
noun apex <place>
noun apocalypse <event>
noun apology <text>
noun apostle <role>
noun apostrophe <abstract>
noun app <thing>
noun apparatus <device>
noun apparel [mass] <thing>
noun appeal <text>
noun appearance [countable mass] <abstract>
noun appearance.public <event> "in public" ~1.2/0
noun appendicitis - [mass] <illness>
noun appendix <body> "part of the gut"
noun appendix.added <text> "added document" ~0.7/0
noun appetite [countable mass] <feeling>
noun appetizer <food>
noun applause - [mass] <event>
noun apple <food>
noun apple_juice [mass] <drink>
noun apple_pie [countable mass] <food>
noun apple_tree <plant>
noun applesauce - [mass] <food>
noun appliance <device>
noun applicant <person>
noun application <text> "formal request"
noun application.software <thing> "software" ~1.2/0
noun application.use <abstract> "putting to use" ~1.2/0
noun application_deadline <time> ~4/0
noun appointment <event>
noun appraisal <text>
noun appreciation [mass] <feeling>
noun apprehension [countable mass] <abstract>
noun apprentice <role>
noun apprenticeship <activity>
noun approach <abstract>
noun approval [countable mass] <abstract>
noun approximation <abstract>
noun apricot <food>
noun April <month>
noun April_Fools'_joke <text>
noun apron <clothing>
noun aptitude [mass] <abstract>
noun aquarium <thing>
noun aquavit [countable mass] <drink>
noun aqueduct <place>
noun Arab <role>
noun Arabic [mass] <language>
noun arbitration [mass] <activity>
noun arc <abstract>
noun arcade <place>
noun arch <thing>
noun archaeologist <role>
noun archaeology [mass] <abstract>
noun archangel <role>
noun archbishop <role>
noun archeologist <role>
noun archeology [mass] <abstract>
noun archer <person>
noun archery - [mass] <activity>
noun archetype <abstract>
noun archipelago <place>
noun architect <role>
noun architecture [mass] <abstract>
noun archive <place>
noun archivist <role>
noun Arctic_fox <animal>
noun area <place>
noun area_code <text>
noun area_of_use areas_of_use <abstract>
noun arena <building>
noun Argentine <role>
noun Argentinian <role>
noun argument [countable mass] <event> "angry words"
noun argument.reason <abstract> "reason given" ~0.7/0
noun argumentation [mass] <activity>
noun aria <text>
noun aristocracy <group>
noun aristocrat <role>
noun arithmetic [mass] <abstract>
noun ark <thing>
noun arm <body>
noun armada <group>
noun armchair <furniture>
plural armed_forces <group>
noun Armenian <role>
noun armistice <event>
noun armor - [mass] <clothing>
noun armory <building>
noun armour - [mass] <clothing>
noun armoury <building>
noun armpit <body>
noun army <group>
noun aroma <abstract>
noun arousal [mass] <feeling>
noun arrangement <abstract>
noun array <abstract>
noun arrest <event>
noun arrival <event>
noun arrogance - [mass] <abstract>
noun arrow <thing>
noun arrowhead <thing>
noun arse <body>
noun arsenal <building>
noun arsenic [mass] <substance>
noun arson [mass] <event>
noun art [countable mass] <abstract>
noun art_form <abstract>
noun art_gallery <building>
noun art_museum <building>
noun art_school <building>
noun artefact <thing>
noun artery <body>
noun arthritis [mass] <illness>
noun artichoke <food>
noun article <text>
noun artifact <thing>
noun artificial_turf [mass] <substance>
noun artillery - [mass] <group>
noun artisan <role>
noun artist <role> "painter or sculptor"
noun artist.performer <role> "performer" ~0.7/0
noun artistry [mass] <abstract>
noun artwork <thing>
noun asbestos - [mass] <substance>
noun ascension <event>
noun ascent <event>
noun ash [countable mass] <substance>
noun ashtray <thing>
noun Asian <role>
noun asparagus - [mass] <food>
noun aspect <abstract>
noun aspen <plant>
noun asphalt - [mass] <substance>
noun aspiration [mass] <abstract>
noun aspirin [countable mass] <substance>
noun ass <body>
noun assailant <role>
noun assassin <person>
noun assassination <event>
noun assault [countable mass] <event>
noun assembly <group>
noun assertion <text>
noun assessment <abstract>
noun asset <abstract>
noun asshole <person>
noun assignment <activity>
noun assimilation <event>
noun assistance [mass] <abstract>
noun assistant <role>
noun assistant_nurse <role>
noun associate <role> ~1/0
noun associate_professor <role>
noun association <group>
noun assortment <abstract>
noun assumption <abstract>
noun assurance - [mass] <abstract>
noun Assyrian <role>
noun asterisk <abstract>
noun asteroid <thing>
noun asthma [mass] <illness>
noun asthmatic <role>
noun astonishment - [mass] <feeling>
noun astrologer <role>
noun astrology - [mass] <abstract>
noun astronaut <role>
noun astronomer <role>
noun astronomy - [mass] <abstract>
noun astrophysicist <role>
noun astrophysics [mass] <abstract>
noun asylum [mass] <abstract>
noun asylum_application <text>
noun asylum_policy [mass] <abstract>
noun asylum_seeker <role>
noun atheism - [mass] <abstract>
noun atheist <role>
noun athlete <role>
noun athlete's_foot [countable mass] <illness>
noun athletics - [mass] <activity>
noun atlas <text>
noun ATM <device>
noun atmosphere <abstract> "mood of a place"
noun atmosphere.air <substance> "air around a planet" ~0.7/0
noun atoll <place>
noun atom <thing>
noun atomic_bomb <thing>
noun atomic_energy [mass] <abstract>
noun atonement [mass] <abstract>
noun atrocity <event>
noun attachment <text>
noun attack <event>
noun attacker <person>
noun attainment <abstract>
noun attempt <event>
noun attempted_murder <event>
noun attendance [mass] <abstract>
noun attendant <role>
noun attendee <person>
noun attention [mass] <abstract>
noun attic <place>
noun attic_apartment <place>
noun attire [mass] <clothing>
noun attitude <abstract>
noun attorney <role>
noun attraction <abstract>
noun attribute <abstract>
noun aubergine <food>
noun auction <event>
noun auctioneer <role>
noun audacity [mass] <abstract>
noun audience <group>
noun audiobook <text>
noun audit <event>
noun audition <event>
noun auditor <role>
noun auditorium <place>
noun August <month>
noun aunt <woman>
noun auntie <role>
noun aunty <role>
noun aura <abstract>
noun austerity [mass] <abstract>
noun Australian <role>
noun Austrian <role>
noun authentication <activity>
noun authenticity - [mass] <abstract>
noun author <role>
noun authority <group> "public body"
noun authority.power [countable mass] <abstract> "power, expertise" ~0.7/0
noun authorization [countable mass] <abstract>
noun authorship [mass] <abstract>
noun autism [mass] <illness>
noun autobiography <text>
noun autograph <text>
noun automatic_weapon <device>
noun automation [mass] <activity>
noun automobile <vehicle>
noun autonomy [mass] <abstract>
noun autopilot <device>
noun autopsy <event>
noun autumn [countable mass] <time>
noun autumn_term <time>
noun fall_term <time>
noun availability [mass] <abstract>
noun avalanche <event>
noun avatar <person>
noun avenger <person>
noun avenue <place>
noun average <abstract>
noun average_temperature <abstract>
noun aversion [mass] <feeling>
noun aviation [mass] <activity>
noun aviator <role>
noun avocado <food>
noun avoidance <event>
noun awakening <event>
noun award <thing>
noun award_ceremony <event>
noun awareness [mass] <abstract>
noun away_game <event>
noun away_team <group>
noun awe - [mass] <feeling>
noun ax <thing>
noun axe <thing>
noun axiom <abstract>
noun axis axes <abstract>
noun axle <thing>
noun azalea <plant>
noun babe <woman>
noun baboon <animal>
noun baby <person>
noun baby_bottle <thing>
noun baby_carriage <vehicle>
noun baby_food - [mass] <food>
noun baby_tooth baby_teeth <body>
noun babysitter <role>
noun babysitting [mass] <activity> ~1/0
noun bachelor <role>
noun bachelor's_degree <abstract>
noun bachelor_party <event>
noun bachelorette_party <event>
noun back <body> "part of the body"
noun back.rear <place> "rear side" ~0.7/0
noun back_door <thing>
noun back_of_the_head backs_of_the_head <body>
noun back_pain [mass] <illness>
noun back_pocket <place>
noun back_seat <place>
noun back_way <place>
noun backache [countable mass] <illness>
noun backbone <body>
noun backdrop <thing>
noun background <abstract>
noun background_image <thing>
noun backlash <event>
noun backpack <thing>
noun backseat <place>
noun backside <body>
noun backstory <text>
noun backstroke [mass] <activity>
noun backup <thing>
noun backup.help <event> ~1/0
noun backyard <place>
noun bacon - [mass] <food>
noun bacterium bacteria <animal>
noun bad_habit <abstract>
noun bad_luck - [mass] <abstract>
noun badge <thing>
noun badger <animal>
noun badminton - [mass] <activity>
noun bag <thing>
noun bag_of_sweets bags_of_sweets <food>
noun bagel <food>
noun baggage - [mass] <thing>
plural bagpipes <thing>
noun baguette <food>
noun bail [mass] <money>
noun bailout <money>
noun bait - [mass] <thing>
noun baker <role>
noun bakery <building>
noun baking [mass] <activity> ~1/0
noun baking_paper [mass] <substance>
noun baking_powder [mass] <food>
noun baking_sheet <thing>
noun baking_soda - [mass] <food>
noun baking_tray <thing>
noun balance [mass] <abstract> "equilibrium"
noun balance.account <money> "of an account" ~1.2/0
noun balancing_act <abstract>
noun balcony <place>
noun ball <thing> "round object"
noun ball.dance <event> "formal dance" ~1.8/0
noun ball_of_yarn balls_of_yarn <thing>
noun ballad <text>
noun ballast [mass] <substance>
noun ballerina <woman>
noun ballet [countable mass] <activity>
noun balloon <thing>
noun ballot <text>
noun ballpoint <thing>
noun ballpoint_pen <thing>
noun ballroom <place>
noun balm [mass] <substance>
noun Baltic_herring <animal>
noun bamboo [mass] <plant>
noun ban <abstract>
noun banana <food>
noun band <group>
noun Band-Aid <thing>
noun bandage <thing>
noun bandit <person>
noun bandwidth [mass] <abstract>
noun bandy [mass] <activity>
noun bang <event>
plural bangs <body>
noun banister <thing>
noun banjo <thing>
noun bank <building> "for money"
noun bank.river <place> "of a river" ~1.8/0
noun bank_account <money>
noun bank_loan <money>
noun bank_robbery <event>
noun bank_statement <text>
noun banker <role>
noun banking - [mass] <activity>
noun banknote <money>
noun bankruptcy [countable mass] <event>
noun banner <thing>
noun bannister <thing>
noun banquet <event>
noun banter [countable mass] <activity>
noun baptism <event>
noun Baptist <role>
noun bar <building> "place to drink"
noun bar.rod <thing> "metal rod" ~1.5/0
noun bar_code <text>
noun barb <thing>
noun barbarian <role>
noun barbarism [mass] <abstract>
noun barbecue <event> "outdoor meal"
noun barbecue.cooking <device> "for cooking over coals" ~0.7/0
noun barbecue_area [mass] <place>
noun barbed_wire - [mass] <substance>
noun barbeque <event>
noun barber <role>
noun barbershop <place>
noun bard <role>
noun bargain <thing>
noun barge <vehicle>
noun barista <role>
noun baritone <role>
noun bark [mass] <substance>
noun barley [mass] <food>
noun barman barmen <role>
noun barn <building>
noun barometer <device>
noun baron <man>
noun baroness baronesses <role>
noun barracks barracks <building>
noun barrel <thing>
noun barricade <thing>
noun barrier <thing> "obstacle"
noun barrister <role>
noun barrow <vehicle>
noun bartender <role>
noun basalt [mass] <substance>
noun base <place>
noun base.chemistry <substance> "alkali" ~2/0
noun baseball [mass] <activity>
noun baseball_field <place>
noun baseline <abstract>
noun basement <place>
noun basic_course <event>
noun basic_idea <abstract>
noun basic_income <money>
plural basics <abstract>
noun basil [mass] <food>
noun basilica [countable mass] <place>
noun basin <furniture>
noun basis bases <abstract>
noun basket <thing>
noun basketball [mass] <activity>
noun Basque [mass] <language>
noun bass <thing>
noun bassist <role>
noun bassoon <thing>
noun bastard <person>
noun bastion <building>
noun bat <animal> "flying mammal"
noun bat.hitting <thing> "for hitting a ball" ~0.7/0
noun batch <unit>
noun bath <event>
noun bath_mat <thing>
noun bath_towel <thing>
noun bathhouse <building>
noun bathing_suit <clothing>
noun bathrobe <clothing>
noun bathroom <place> "room for washing"
noun bathroom.lavatory <place> "lavatory" ~0.7/0
noun bathtub <furniture>
noun baton <thing>
noun batsman batsmen <role>
noun battalion <group>
noun batter [mass] <food>
noun battery <device>
noun battery_life [mass] <abstract>
noun battle <event>
noun battlefield <place>
noun battleground <place>
noun battleship <vehicle>
noun bay <place>
noun bay_leaf bay_leaves <food>
noun bayonet <thing>
noun bazaar <place>
noun beach <place>
noun beacon <device>
noun bead <thing>
noun beagle <animal>
noun beak <body>
noun beaker <thing>
noun beam <thing> "of light"
noun beam.building <thing> "in a building" ~0.7/0
noun bean <food>
noun beanie <clothing>
noun bear <animal>
noun beard <body>
noun beast <animal>
noun beat <abstract> ~1/0
noun beatnik <person>
noun beauty [countable mass] <abstract>
noun beaver <animal>
noun bed [countable mass] <furniture>
noun bed.flowers <place> "for flowers" ~2.5/0
noun bedbug <animal>
noun bedding - [mass] <thing>
noun bedrock [mass] <substance>
noun bedroom <place>
noun bedside <place>
noun bedside_table <furniture>
noun bedspread <thing>
noun bedtime [mass] <time>
noun bee <animal>
noun bee_sting <illness>
noun beech <plant>
noun beef [mass] <food>
noun beehive <thing>
noun beekeeper <role>
noun beep <event>
noun beer [countable mass] <drink>
noun beet <food>
noun beetle <animal>
noun beetroot <food>
noun beggar <person>
noun begging - [mass] <activity> ~1/0
noun beginner <role>
noun beginning <time>
noun behalf - [mass] <abstract> ~1/0
noun behavior [countable mass] <abstract>
noun behaviour [countable mass] <abstract>
noun beheading <event>
noun beholder <person>
noun being <animal> ~1.5/0
noun Belgian <role>
noun belief [countable mass] <feeling>
noun believer <role>
noun bell <thing>
noun bell_pepper <food>
noun belly <body>
noun belly_button <body>
noun belonging - [mass] <abstract> ~1/0
plural belongings <thing>
noun belt <clothing>
noun bench <furniture>
noun benchmark <abstract>
noun bend <place> "curve in a road"
noun bend.change <event> "change of direction" ~0.7/0
noun benefactor <role>
noun beneficiary <person>
noun benefit <abstract>
noun benevolence [mass] <abstract>
noun berry <food>
noun berry_picker <role>
noun berry_picking [mass] <activity>
noun berth <thing>
noun best_friend <person>
noun best_man best_men <person> ~1.5/0
noun bestseller <text>
noun bet <event>
noun betrayal [countable mass] <event>
noun beverage <drink>
noun bias [countable mass] <abstract>
noun biathlon [mass] <activity>
noun bib <clothing>
noun Bible <text>
noun bible.2 <text>
noun bibliography <text>
noun biceps biceps <body>
noun bickering - [mass] <text> ~1/0
noun bicycle <vehicle>
noun bid <money>
noun bidder <person>
noun bidding <event> ~1/0
noun big_brother <man>
noun big_city <place>
noun big_eater <person>
noun big_sister <woman>
noun big_toe <body>
noun bigotry [mass] <abstract>
noun bigwig <person>
noun bike <vehicle>
noun bike_helmet <clothing>
noun bike_lane <place>
noun bike_lock <thing>
noun bike_path <place>
noun bike_pump <thing>
noun bike_ride <event>
noun bikini <clothing>
noun bile [mass] <substance>
noun bill <text> "at a restaurant" ~0.7/0
noun bill.beak <body> ~1/0
noun bill.demand <text> "demand for payment"
noun bill.law <text> "proposed law" ~1.2/0
noun bill.paper <money> "paper money" ~1.4/0
noun billboard <thing>
noun billiards - [mass] <activity>
noun billionaire <role>
noun bin <thing>
noun bin_bag <thing>
noun binder <thing>
noun bingo - [mass] <activity>
plural binoculars <device>
noun biochemistry - [mass] <abstract>
noun biodiversity <abstract>
noun biogas [mass] <substance>
noun biographer <role>
noun biography <text>
noun biologist <role>
noun biology [mass] <abstract>
noun biomass [mass] <substance>
noun biopsy <event>
noun biotechnology [mass] <abstract>
noun birch <plant>
noun birch_leaf birch_leaves <plant>
noun birch_tree <plant>
noun bird <animal>
noun bird_cherry <plant>
noun bird_feeder <thing>
noun bird_of_prey birds_of_prey <animal>
noun bird_watching - [mass] <activity>
noun birdcage <thing>
noun birdhouse <thing>
noun birdwatcher <role>
noun birth [countable mass] <event>
noun birth_certificate <text>
noun birth_control_pill <substance>
noun birthday <time>
noun birthday_cake <food>
noun birthday_child birthday_children <role>
noun birthday_gift <thing>
noun birthday_party <event>
noun birthday_present <thing>
noun birthplace <place>
noun biscuit <food>
noun bishop <role>
noun bison bison <animal>
noun bistro <building>
noun bit <thing>
noun bitch <woman>
noun bitcoin <money>
noun bite <event> "wound from teeth"
noun bite.mouthful <food> "mouthful" ~0.7/0
noun bitterness - [mass] <feeling>
noun black_pepper [mass] <food>
noun black_pudding - [mass] <food>
noun blackberry <food>
noun blackbird <animal>
noun blackboard <thing>
noun blacklist <text>
noun blackmail - [mass] <activity>
noun blackout <event>
noun blacksmith <role>
noun bladder <body>
noun blade <thing>
noun blade_of_grass blades_of_grass <plant>
noun blame - [mass] <abstract>
noun blanket <thing>
noun blasphemy [mass] <abstract>
noun blast <event>
noun blasting <event> ~1/0
noun blazer <clothing>
noun bleach [mass] <substance>
noun bleeding [mass] <illness>
noun blend <abstract>
noun blender <device>
noun blessing <abstract>
noun blindfold <thing>
noun blindness - [mass] <illness>
plural blinds <thing>
noun blink <event> ~1/0
noun bliss - [mass] <feeling>
noun blister <illness>
noun blizzard <event>
noun block <place> "of streets"
noun block.lump <thing> "solid piece" ~1/0
noun blockade <event>
noun blockbuster <text>
noun blockhead <person>
noun blog <text>
noun blog_post <text>
noun blogger <role>
noun bloke <man>
noun blonde <woman>
noun blood [mass] <substance>
noun blood_cell <body>
noun blood_clot <illness>
noun blood_donor <person>
noun blood_group <abstract>
noun blood_pressure [mass] <abstract>
noun blood_sugar - [mass] <substance>
noun blood_test <event>
noun blood_type <abstract>
noun blood_vessel <body>
noun bloodbath <event>
noun bloodshed <event>
noun bloodstream <body>
noun bloom <plant> ~1/0
noun blooming <event> ~1/0
noun blossom <plant> ~1/0
noun blouse <clothing>
noun blow <event>
noun blowtorch <device>
noun blue_cheese <food>
noun blueberry <food>
noun blueprint <text>
noun blues - [mass] <activity>
noun bluff <event>
noun blunder <abstract> ~1/0
noun blush <event> ~1/0
noun boa <animal>
noun boar <animal>
noun board <thing> "piece of wood"
noun board.directors <group> "of directors" ~0.7/0
noun board.write <thing> "to write on" ~1.4/0
noun board_game <thing>
noun board_meeting <event>
noun board_member <role>
noun boarding_pass <thing>
noun boarding_school <place>
noun boardwalk <place>
noun boasting [mass] <activity> ~1/0
noun boat <vehicle>
noun boathouse <building>
noun boating [mass] <activity>
noun body <body>
noun body.dead <body> "dead person" ~2/0
noun body_language [mass] <abstract>
noun body_part <body>
noun body_weight [mass] <abstract>
noun bodybuilding - [mass] <activity>
noun bodyguard <role>
noun bog <place>
noun bohemian <role>
noun boil [countable mass] <illness> ~1/0
noun boiler <device>
noun boiling_point <abstract>
noun bolt <thing>
noun bomb <device>
noun bomb_shelter <building>
noun bombardment <event>
noun bomber <vehicle>
noun bombing <event>
noun bond <abstract>
noun bondage [mass] <abstract>
noun bone <body>
noun bonfire <event>
noun bonnet <thing>
noun bonus <money>
noun boob <body>
noun book <text>
noun book_club <group>
noun book_fair <event>
noun bookcase <furniture>
noun booking <abstract>
noun bookkeeper <role>
noun bookkeeping [mass] <abstract>
noun booklet <text>
noun bookmark <thing>
noun bookseller <role>
noun bookshelf bookshelves <furniture>
noun bookshop <building>
noun bookstore <building>
noun bookworm <role>
noun boom <event>
noun boomerang <thing>
noun boor <person>
noun boost <event> ~1/0
noun boot <clothing> "footwear"
noun boot.car <place> "of a car" ~1.5/0
noun booth <place>
plural boots <clothing> ~1/0
noun booze - [mass] <drink>
noun border <place>
noun border_control <event>
noun borderland <place>
noun bore <person>
noun boredom - [mass] <feeling>
noun borough <place>
noun borrower <person>
noun Bosnian <role> ~1/0
noun bosom <body>
noun boss <role>
noun botany - [mass] <abstract>
noun botch <activity>
noun bottle <thing>
noun bottle_opener <thing>
noun bottleneck <abstract>
noun bottom <place>
noun bottom.body <body> "buttocks" ~1.2/0
noun bottom_edge <place>
noun bouillon_cube <food>
noun boulder <thing>
noun boulevard <place>
noun bounce <event> ~1/0
noun bouncer <role>
noun boundary <place>
noun bounty <money>
noun bouquet <thing>
noun bourbon [mass] <drink>
noun bourgeoisie [mass] <abstract>
noun boutique <building>
noun bow <thing> "shoots arrows"
noun bow.tied <thing> "tied ribbon" ~0.7/0
noun bow.greeting <event> "bending to greet" ~1.2/0
noun bow_tie <clothing>
noun bowel <body>
noun bowl <thing>
noun bowler_hat <clothing>
noun bowling [mass] <activity>
noun box <thing>
noun box.form <thing> "on a form" ~2/0
noun boxer <role>
noun boxing [mass] <activity>
noun boy <man>
noun boy_band <group>
noun boycott <event>
noun boyfriend <man>
noun boyhood [countable mass] <abstract>
noun bra <clothing>
noun brace [countable mass] <thing> ~1/0
noun bracelet <thing>
plural braces <thing>
noun bracken <plant>
noun bracket <text>
noun braid <body>
noun braille [mass] <abstract>
noun brain <body>
noun brain_cell <body>
noun brain_haemorrhage <illness>
noun brain_hemorrhage <illness>
noun brain_injury <illness>
noun brain_tumor <illness>
noun brain_tumour <illness>
noun brake <device>
noun bran [mass] <food>
noun branch <plant> "of a tree"
noun branch.local <group> "local office" ~0.7/0
noun brand <abstract>
noun brandy [mass] <drink>
noun brass [mass] <substance>
noun brat <person>
noun bravery - [mass] <abstract>
noun brawl <event>
noun Brazilian <role>
noun breach <event>
noun bread [mass] <food>
noun bread_roll <food>
plural breadcrumbs <food>
noun breadth <abstract>
noun break <time>
noun break.holiday <time> "from school" ~1.2/0
noun break_room <place>
noun breakdown <event> "collapse"
noun breakfast [countable mass] <food>
noun breakthrough <event>
noun breakup <event>
noun bream bream <animal>
noun breast <body>
noun breast_cancer [mass] <illness>
noun breast_milk - [mass] <substance>
noun breastfeeding - [mass] <activity> ~1/0
noun breaststroke [mass] <activity>
noun breath <event> "one intake of air"
noun breath.air [mass] <substance> "air from the mouth" ~0.7/0
noun breathing [mass] <activity>
noun breed <group>
noun breeder <role>
noun breeding_ground <place>
noun breeze <event>
noun brewer <role>
noun brewery <building>
noun bribe <money>
noun bribery - [mass] <activity>
noun brick <thing>
noun bricklayer <role>
noun bridal_couple <group>
noun bride <woman>
noun bridegroom <man>
noun bridesmaid <woman>
noun bridge <building>
noun bridge_day <time>
noun bridle <thing>
noun brie [mass] <food>
noun briefcase <thing>
noun briefing <event>
plural briefs <clothing>
noun brig <vehicle>
noun brigade <group>
noun brigadier <role>
noun bright_spark <person>
noun brightness [mass] <abstract>
noun brilliance [mass] <abstract>
noun brim <thing>
noun Brit <role>
noun Briton <role>
noun broadband [mass] <abstract>
noun broadcast <event>
noun broadcaster <group>
noun broccoli - [mass] <food>
noun brochure <text>
noun broker <role>
noun brokerage <group>
noun bronchitis [countable mass] <illness>
noun bronze [mass] <substance>
noun Bronze_Age <time>
noun brooch <thing>
noun brood <group>
noun brook <place>
noun broom <thing>
noun broth [mass] <food>
noun brothel <building>
noun brother <man>
noun brother-in-law brothers-in-law <man>
noun brotherhood <group>
noun brow <body>
noun brown_rice - [mass] <food>
noun brown_sugar - [mass] <food>
noun brownie <food>
noun browser <device>
noun bruise <illness>
noun brunch <food>
noun brunette <woman>
noun brush <thing>
plural Brussels_sprouts <food>
noun brutality - [mass] <abstract>
noun brute <person>
noun bubble <thing>
noun bubbly [mass] <drink>
noun buck <animal> "male animal"
noun buck.dollar <money> "dollar" ~1.2/0
noun buck.money <money> ~0.5/0
noun bucket <thing>
noun buckle <thing>
noun buckwheat [mass] <food>
noun bud <plant>
noun Buddhism [mass] <abstract>
noun Buddhist <role>
noun buddy <person>
noun budget <money>
noun budget_proposal <text>
noun buffalo buffaloes <animal>
noun buffer <thing>
noun buffet <food>
noun bug <animal> "small creature"
noun bug.software <abstract> "software error" ~0.7/0
noun bug_spray - [mass] <substance>
noun buggy <vehicle>
noun builder <role>
noun building <building>
noun building_block <thing>
noun building_permit <text>
noun bulb <thing> "for light"
noun bulb.plant <plant> "of a flower" ~1/0
noun Bulgarian.language [mass] <language> "the language"
noun bulge <thing>
noun bulimia [countable mass] <illness>
noun bulk [mass] <abstract>
noun bull <animal>
noun bulldog <animal>
noun bulldozer <vehicle>
noun bullet <thing>
noun bulletin <text>
noun bulletin_board <thing>
noun bullfinch <animal>
noun bullock <animal>
noun bullseye <abstract>
noun bullshit [mass] <text>
noun bully <person>
noun bullying [mass] <activity>
noun bum <body>
noun bumblebee <animal>
noun bummer [countable mass] <event>
noun bump <body>
noun bumper <thing>
noun bun <food>
noun bunch <thing>
noun bundle <thing>
noun bungalow <building>
noun bungler <role>
noun bunk <thing>
noun bunk_bed <furniture>
noun bunker <building>
noun bunny <animal>
noun buoy <thing>
noun burden <abstract>
noun burden_of_proof burdens_of_proof [mass] <abstract>
noun bureau <group>
noun bureaucracy [countable mass] <abstract>
noun bureaucrat <role>
noun burger <food>
noun burglar <person>
noun burglar_alarm <device>
noun burglary <event>
noun burgundy [countable mass] <drink>
noun burial <event>
noun burn <illness>
noun burner <device>
noun burnout - [mass] <illness>
noun burqa <clothing>
noun burrito <food>
noun burrow <building>
noun burst <event> ~1/0
noun bus <vehicle>
noun bus_driver <role>
noun bus_line <place>
noun bus_pass <thing>
plural bus_services <abstract>
noun bus_shelter <place>
noun bus_station <building>
noun bus_stop <place>
noun bus_terminal <building>
noun bus_trip <event>
noun bush <plant>
noun business [mass] <activity> "buying and selling"
noun business.commercial <group> "commercial organization" ~0.7/0
noun business_activity <activity>
noun business_administration [mass] <abstract>
noun business_card <thing>
noun business_community <group>
noun business_idea <abstract>
noun business_model <abstract>
noun business_owner <role>
noun business_partner <role>
noun business_relationship <abstract>
noun business_school <group>
noun business_trip <event>
noun businessman businessmen <role>
noun businesswoman businesswomen <role>
noun bust <body>
noun bustle [mass] <abstract>
noun butcher <role>
noun butler <man>
noun butt <body>
noun butter [mass] <food>
noun buttercup <plant>
noun butterfly <animal>
noun buttermilk [mass] <food>
noun buttock <body>
noun button <thing>
noun button_mushroom <plant>
noun buttonhole <thing>
noun buy <event> ~2.5/0
noun buyer <person>
noun buyout <event>
noun buzz <abstract> ~1/0
noun buzzard <animal>
noun buzzer <device>
noun by-product <abstract>
noun bypass <abstract> ~1/0
noun byproduct <abstract>
noun bystander <role>
noun byte <unit>
noun cab <vehicle>
noun cab_driver <role>
noun cabaret <event>
noun cabbage [countable mass] <food>
noun cabin <place> "room on a ship"
noun cabin.small <building> "small house" ~0.7/0
noun cabinet <furniture> "cupboard"
noun cabinet.ministers <group> "ministers" ~2.2/0
noun cabinet_minister <role>
noun cable [countable mass] <thing>
noun cable_car <vehicle>
noun cable_TV [mass] <activity>
noun cache <device>
noun cactus cacti <plant>
noun cadet <role>
noun caesarean_section <event>
noun cafe <building>
noun cafeteria <place>
noun caffeine [mass] <substance>
noun café <building>
noun cage <thing>
noun cairn <thing>
noun cake [countable mass] <food>
noun calamity <event>
noun calcium [mass] <substance>
noun calculation <abstract>
noun calculator <device>
noun calculus [mass] <abstract>
noun calendar <thing>
noun calendar_year <time>
noun calf calves <animal> "young cow"
noun calf.back calves <body> "back of lower leg" ~0.7/0
noun caliber <abstract>
noun calibration <activity>
noun calibre <abstract>
noun caliphate <place>
noun call <event>
noun caller <person>
noun calligraphy [mass] <abstract>
noun callus [countable mass] <illness>
noun calm - [mass] <feeling>
noun calorie <unit>
noun camaraderie [mass] <abstract>
noun camel <animal>
noun camera <device>
noun camera_surveillance [mass] <activity>
noun cameraman cameramen <role>
noun camouflage [mass] <abstract>
noun camp [countable mass] <place>
noun campaign <event>
noun camper <vehicle>
noun campfire <event>
noun campground <place>
noun campsite <place>
noun campus <place>
noun can <thing> ~1.5/0
noun can_opener <thing>
noun Canadian <role>
noun canal <place>
noun canary <animal>
noun cancellation <event>
noun cancer [mass] <illness>
noun candidacy <abstract>
noun candidate <role>
noun candle <thing>
noun candlelight - [mass] <abstract>
noun candlestick <thing>
noun candor [mass] <abstract>
noun candy [countable mass] <food>
noun candy_bar <food>
noun cane <thing>
noun canister <thing>
noun cannabis - [mass] <substance>
noun canned_food [mass] <food>
noun cannibal <person>
noun cannibalism [mass] <abstract>
noun cannon <thing>
noun cannonball <thing>
noun canoe <vehicle>
noun canon <abstract>
noun canopy <thing>
noun canteen <building>
noun canton <place>
noun Cantonese [mass] <language>
noun canvas <thing>
noun canyon <place>
noun cap <clothing> "worn on the head"
noun cap.lid <thing> "on a bottle" ~1/0
noun capability <abstract>
noun capacitor <device>
noun capacity [countable mass] <abstract>
noun cape <place>
noun capercaillie <animal>
noun capital <place> "chief city"
noun capital.wealth [mass] <money> "wealth" ~0.7/0
noun capital.letter <text> "big letter" ~2/0
noun capital_punishment [mass] <abstract>
noun capitalism - [mass] <abstract>
noun capitalist <role>
noun cappuccino <drink>
noun capsule <thing>
noun captain <role>
noun caption <text>
noun captive <person>
noun captivity - [mass] <abstract>
noun capture <event> ~1/0
noun car <vehicle>
noun car_accident <event>
noun car_body <thing>
noun car_crash <event>
noun car_dealer <role>
noun car_dealership [mass] <building>
noun car_fire <event>
noun car_key <thing>
noun car_manufacturer <role>
noun car_mechanic <role>
noun car_owner <role>
noun car_park <place>
noun car_repair_shop <building>
noun car_salesman car_salesmen <role>
noun car_traffic [mass] <abstract>
noun car_tyre <thing>
noun car_tire <thing>
noun caramel [countable mass] <food>
noun carat <unit>
noun caravan <vehicle>
noun caraway [mass] <food>
noun carb <substance>
noun carbohydrate <substance>
noun carbon [mass] <substance>
noun carbon_dioxide [mass] <substance>
noun carbon_emission <abstract>
noun carbon_monoxide [mass] <substance>
noun carbonate [mass] <substance>
noun carburetor <device>
noun carburettor <device>
noun carcass <animal>
noun card <thing>
noun card_game <activity>
noun card_reader <device>
noun cardamom [mass] <food>
noun cardboard - [mass] <substance>
noun cardiac_arrest <illness>
noun cardigan <clothing>
noun cardinal <man>
noun cardiology [mass] <abstract>
noun care [mass] <activity>
noun career <abstract>
noun careers_adviser <role>
noun caregiver <role>
noun careless_mistake <event>
noun carelessness - [mass] <abstract>
noun caretaker <role>
noun cargo [countable mass] <thing>
noun caribou <animal>
noun caricature <thing>
noun carnage <event>
noun carnation <plant>
noun carnival <event>
noun carol <text>
noun carousel <vehicle>
noun carp carp <animal>
noun carpenter <role>
noun carpentry [mass] <abstract>
noun carpet <furniture>
noun carpooling [mass] <activity> ~1/0
noun carriage <vehicle>
noun carrier <group>
noun carrot <food>
noun carry-on - [mass] <abstract>
noun cart <vehicle>
noun cartel <group>
noun cartilage [mass] <substance>
noun carton [countable mass] <thing>
noun cartoon <text>
noun cartoonist <role>
noun cartridge <thing>
noun cascade <event>
noun case <abstract> "instance, situation"
noun case.court <event> "in court" ~1.2/0
noun case.container <thing> "container" ~1.5/0
noun caseworker <role>
noun cash - [mass] <money>
noun cash_flow [mass] <abstract>
noun cash_machine <device>
noun cash_register <place>
noun cashew <food>
noun cashier <role>
noun cashmere [mass] <substance>
noun casing <thing>
noun casino <building>
noun cask <thing>
noun casket <thing>
noun casserole [countable mass] <food>
noun cassette <thing>
noun cast <group>
noun cast.plaster [countable mass] <thing> ~1/0
noun cast_iron [mass] <substance>
noun caste <group>
noun castle <building>
noun castration <event>
noun casualty <person>
noun cat <animal>
noun cat_food [mass] <food>
noun cat_litter [mass] <substance>
noun cat_person cat_people <person>
noun Catalan.language [mass] <language> "the language"
noun catalog <text>
noun catalogue <text>
noun catalyst <thing>
noun catapult <thing>
noun cataract <illness>
noun catastrophe <event>
noun catch <abstract> "hidden snag" ~1/0
noun catch.fish <thing> "fish caught" ~1.2/0
noun category <abstract>
noun catering - [mass] <activity>
noun caterpillar <animal>
noun catfish catfish <animal>
noun cathedral <building>
noun catheter <device>
noun Catholic <role>
noun Catholicism [mass] <abstract>
plural cattle <animal>
noun caucus <group>
noun cauldron <thing>
noun cauliflower [mass] <food>
noun cause [countable mass] <abstract>
noun cause.ideal <abstract> "aim worth supporting" ~1.2/0
noun cause_of_death causes_of_death <abstract>
noun caution [mass] <abstract>
noun cavalry [mass] <group>
noun cave <place>
noun caveat <abstract>
noun caveman cavemen <role>
noun cavern <place>
noun caviar - [mass] <food>
noun cavity <thing>
noun cayenne [mass] <food>
noun CD <thing>
noun ceasefire <event>
noun cedar <plant>
noun ceiling <thing>
noun celeb <role>
noun celebration <event>
noun celebrity <person>
noun celery - [mass] <food>
noun celiac_disease [countable mass] <illness>
noun celibacy [mass] <abstract>
noun cell <thing>
noun cell_phone <device>
noun cellar <place>
noun cello <thing>
noun cellphone <device>
noun cellulose [mass] <substance>
noun cement [mass] <substance>
noun cemetery <place>
noun censorship - [mass] <abstract>
noun census <event>
noun cent <unit>
noun centenary <time>
noun centennial <time>
noun center <place>
noun centimeter <unit>
noun centimetre <unit>
noun centipede <animal>
noun central_bank <group>
noun central_heating - [mass] <abstract>
noun central_station <place>
noun centre <place>
noun centre_back <role>
noun center_back <role>
noun centre_of_gravity centres_of_gravity <abstract>
noun center_of_gravity centers_of_gravity <abstract>
noun century <time>
noun CEO <role>
noun ceramics - [mass] <substance>
noun cereal [mass] <food>
noun ceremony <event>
noun certainty [mass] <abstract>
noun certificate <text>
noun certification <abstract>
noun cervix <body>
noun cessation <event>
plural chafed_feet <illness>
noun chaffinch <animal>
noun chain <thing>
noun chain_letter <text>
noun chain_smoker <person>
noun chainsaw <device>
noun chair <furniture>
noun chairman chairmen <role>
noun chairman_of_the_board chairmen_of_the_board <role>
noun chairmanship <abstract>
noun chairperson <role>
noun chairwoman chairwomen <role>
noun chalet <place>
noun chalice <thing>
noun chalk [mass] <substance>
noun chalkboard <thing>
noun challenge [countable mass] <abstract>
noun challenger <person>
noun chamber <place>
noun chamber_of_commerce chambers_of_commerce <group>
noun chamberlain <role>
noun chameleon <animal>
noun chamomile [mass] <food>
noun champ <person>
noun champagne [mass] <drink>
noun champion <role>
noun championship <event>
noun chance [countable mass] <abstract> "opportunity, likelihood"
noun chance.luck [mass] <abstract> "luck, coincidence" ~0.7/0
noun chancellor <role>
noun chandelier <furniture>
noun change [countable mass] <event> "becoming different"
noun change.coins [mass] <money> "coins, money back" ~0.7/0
noun change_of_air changes_of_air <event>
noun change_of_government changes_of_government <event>
noun changing_room <place>
noun changing_table <furniture>
noun channel <abstract>
noun chanterelle <food>
noun chaos - [mass] <abstract>
noun chap <man>
noun chapel <building>
noun chaplain <role>
noun chapter <text>
noun char char <animal>
noun character <abstract> "nature, or person in story"
noun character.written <text> "written symbol" ~0.7/0
noun character.story <person> "in a story" ~1/0
noun character_trait <abstract>
noun characteristic <abstract>
noun characterization <event>
noun charcoal [mass] <substance>
noun chard [mass] <food>
noun charge [countable mass] <text> "claim of wrongdoing"
noun charge.electric <event> "electric or explosive" ~1.2/0
noun charge.sum <money> "sum to pay" ~0.7/0
noun charger <device>
noun chariot <vehicle>
noun charisma [mass] <abstract>
noun charity [mass] <activity>
noun charm [mass] <abstract>
noun charmer <role> ~1/0
noun chart <text>
noun charter <text>
noun chase <event>
noun chasm <place>
noun chassis chassis <thing>
noun chastity [mass] <abstract>
noun chat <event> "friendly talk"
noun chat.online <text> "online messages" ~0.7/0
noun chateau <building>
noun chatter [mass] <text>
noun chatterbox <role>
noun chauffeur <role>
noun cheapskate <person>
noun cheat <person>
noun cheat_sheet <text>
noun cheater <person>
noun cheating - [mass] <activity> ~1/0
noun check <money> "bank payment slip"
noun check.power <abstract> "power over, inspection" ~0.7/0
noun check.restaurant <text> "at a restaurant" ~1.4/0
noun check-in_desk <place>
noun checklist <text>
noun checkmate <event>
noun checkout <place> "where you pay"
noun checkpoint <place>
noun checkup <event>
noun cheddar [mass] <food>
noun cheek <body>
noun cheer <event> ~1/0
noun cheering - [mass] <event> ~1/0
noun cheerleader <role>
noun cheese [countable mass] <food>
noun cheese_puff <food>
noun cheese_slicer <thing>
noun cheeseburger <food>
noun cheesecake [countable mass] <food>
noun cheetah <animal>
noun chef <role>
noun chemical <substance>
noun chemist <role>
noun chemistry [mass] <abstract>
noun chemo [countable mass] <activity>
noun chemotherapy [mass] <activity>
noun cheque <money>
noun cherry <food>
noun cherry_tree <plant>
noun chess - [mass] <activity>
noun chest <body> "upper front of body"
noun chest.large <furniture> "large box" ~0.7/0
noun chest_of_drawers chests_of_drawers <furniture>
noun chestnut <plant>
noun chewing_gum [countable mass] <food>
noun chick <woman>
noun chicken [countable mass] <food>
noun chicken_breast <food>
noun chicken_pox <illness>
noun chickenpox - [mass] <illness>
noun chickpea <food>
noun chief <role>
noun chief_executive <role>
noun chief_of_staff chiefs_of_staff <role>
noun chieftain <role>
noun chihuahua <animal>
noun child children <person>
noun child_benefit <money>
noun child_care - [mass] <abstract>
noun child_labor [mass] <activity>
noun child_marriage <event>
noun child_support [mass] <money>
noun childbirth [mass] <event>
noun childcare [mass] <activity>
noun childhood <time>
noun childhood_friend <person>
noun childhood_home <building>
noun childminder <role>
noun children's_author <role>
noun children's_book <text>
noun children's_hospital <building>
noun children's_party <event>
noun children's_programme <text>
noun children's_program <text>
noun chili [mass] <food>
noun chilli [mass] <food>
noun chimney <thing>
noun chimney_sweep <role>
noun chimp <animal>
noun chimpanzee <animal>
noun chin <body>
noun china [mass] <substance>
noun Chinese - [mass] <language> "the language"
noun Chinese.person Chinese <role> "a person" ~0.3/0
noun Chinese_food [mass] <food>
noun chip <food> "thin crunchy snack"
noun chip.electronics <device> "in electronics" ~0.7/0
noun chip.potato <food> "fried potato stick" ~1.5/0
plural chips <food>
noun chiropractor <role>
noun chisel <thing>
noun chivalry [mass] <abstract>
plural chives <food>
noun chlamydia [mass] <illness>
noun chloride [mass] <substance>
noun chlorine [mass] <substance>
noun chocolate [countable mass] <food>
noun chocolate.piece <food> "a small sweet" ~2/0
noun chocolate_ball <food>
noun chocolate_bar <food>
noun chocolate_cake [countable mass] <food>
noun choice [countable mass] <abstract>
noun choice_of_career choices_of_career <abstract>
noun choice_of_words choices_of_words <abstract>
noun choir <group>
noun choirboy <man>
noun cholera [mass] <illness>
noun cholesterol [mass] <substance>
noun chop <food>
noun chopping_board <thing>
noun chopstick <thing>
noun chord <abstract>
noun chore <activity>
noun choreographer <role>
noun choreography <activity>
noun chorus <text>
noun christening <event>
noun Christian <role>
noun Christian_Democrat <role>
noun Christianity [mass] <abstract>
noun Christmas <time>
noun Christmas_break <time>
noun Christmas_buffet <food>
noun Christmas_card <thing>
noun Christmas_carol <text>
noun Christmas_Day <time>
plural Christmas_decorations <thing>
noun Christmas_Eve <time>
noun Christmas_food [mass] <food>
noun Christmas_gift <thing>
noun Christmas_party <event>
noun Christmas_present <thing>
noun Christmas_soda [mass] <drink>
noun Christmas_time <time>
noun Christmas_tree <plant>
noun Christmas_vacation <time>
noun chrome - [mass] <substance>
noun chromium [mass] <substance>
noun chromosome <body>
noun chronicle <text>
noun chronology [mass] <abstract>
noun chum <role>
noun chunk <place>
noun church [countable mass] <building>
noun church_bell <thing>
noun church_service <event>
noun churchyard <place>
noun chute <thing>
noun cider [mass] <drink>
noun cigar <thing>
noun cigarette <thing>
noun ciggy <food>
noun cilantro - [mass] <food>
noun cinema <building>
noun cinnamon [mass] <food>
noun cinnamon_bun <food>
noun cinnamon_roll <food>
noun cipher <text>
noun circadian_rhythm <abstract>
noun circle <abstract>
noun circuit <thing>
noun circulation [mass] <abstract>
noun circumcision <event>
noun circumference <abstract>
noun circumstance <abstract>
noun circus <event>
noun citadel <building>
noun citation <text>
noun citizen <role>
noun citizenship [countable mass] <abstract>
noun citrus_fruit <food>
noun city <place>
noun city_center <place>
noun city_centre <place>
noun city_council <group>
noun city_district <place>
noun city_hall <building>
noun city_library <building>
noun city_park <place>
noun city_theatre <building>
noun city_theater <building>
noun civil_servant <role>
noun civil_society <group>
noun civil_war <event>
noun civilian <person>
noun civilian_population <group>
noun civilisation [countable mass] <group>
noun civility [mass] <abstract>
noun civilization [countable mass] <group>
noun claim <text> "assertion"
noun claim.demand <abstract> "demand" ~1/0
noun claimant <role>
noun clam <animal>
noun clamp <thing>
noun clan <group>
noun clarification <text>
noun clarinet <thing>
noun clarity [mass] <abstract>
noun clash <event> ~1/0
noun clasp <thing>
noun class [countable mass] <group> "group of pupils, rank"
noun class.teaching <event> "teaching period" ~0.7/0
noun class_reunion <event>
noun classic <text>
noun classification <abstract>
noun classmate <person>
noun classroom <place>
noun clause <text>
noun claw <body>
noun clay [mass] <substance>
noun cleaner <role>
noun cleaning - [mass] <activity> ~1/0
noun cleaning_day <time>
noun cleaning_lady <role>
noun cleanliness [mass] <abstract>
noun cleanup <event>
noun clearance_sale <event>
noun clearing <place>
noun cleaver <thing>
noun clemency [mass] <abstract>
noun clergy - [mass] <group>
noun clergyman clergymen <role>
noun cleric <role>
noun clerk <role> "in a shop"
noun clerk.office <role> "in an office" ~0.7/0
noun cliche <abstract>
noun cliché <abstract>
noun click <event>
noun client <person> "of a lawyer"
noun client.buyer <person> "buyer" ~0.7/0
noun clientele <group>
noun cliff <place>
noun climate <abstract>
noun climate_change [mass] <event>
noun climate_impact [mass] <abstract>
noun climate_issue <abstract>
noun climate_policy [mass] <abstract>
noun climax <event>
noun climb <event> ~1.5/0
noun climbing - [mass] <activity> ~1/0
noun clinic <building>
noun clinician <role>
noun clip <text>
plural clippers <thing> ~1/0
noun clipping <text>
noun clique <group>
noun clitoris <body>
noun cloak <clothing>
noun clock <device>
noun clog <clothing>
noun clone <thing>
noun cloning [mass] <activity>
noun close-up <thing>
noun closet <furniture>
noun closure <event>
noun clot <illness>
noun cloth <thing> "for wiping"
noun cloth.woven [mass] <substance> "woven material" ~0.7/0
plural clothes <clothing>
noun clothes_hanger <thing>
noun clothes_peg <thing>
noun clothesline <thing>
noun clothespin <thing>
noun clothing - [mass] <clothing>
noun clothing_store <building>
noun clothing_style <abstract>
noun cloud <thing>
noun cloudberry <food>
noun clout [countable mass] <abstract>
noun clove <food>
noun clover [countable mass] <plant>
noun clown <role>
noun club <group> "association"
noun club.nightclub <building> "place to dance" ~1.5/0
noun club.stick <thing> "for hitting" ~1.5/0
noun clubhouse <building>
plural clubs <abstract> "suit of cards" ~2/0
noun clue <abstract> "piece of evidence"
noun clue.slightest <abstract> "slightest knowledge" ~0.7/0
noun cluster <group>
noun clutch <device>
noun clutter [mass] <abstract>
noun co-owner <role>
noun co-star <role>
noun coach <role> "trainer"
noun coach.bus <vehicle> "long-distance bus" ~1.5/0
noun coaching [mass] <activity> ~1/0
noun coal [mass] <substance>
noun coal_power [mass] <abstract>
noun coalition <group>
noun coast <place>
noun coast_guard <group>
noun coaster <thing>
noun coastline <place>
noun coat <clothing>
noun coat_hanger <thing>
noun coating <substance> ~1/0
noun cobalt [mass] <substance>
noun cobbler <role>
noun cobblestone <thing>
noun cobra <animal>
noun cobweb <thing>
noun cocaine - [mass] <substance>
noun cock <body>
noun cockpit <place>
noun cockroach <animal>
noun cocktail <drink>
noun cocoa [mass] <food>
noun coconut <food>
noun cocoon <thing>
noun cod cod [countable mass] <animal>
noun code <text>
noun code_word <abstract>
noun coding [mass] <activity> ~1/0
noun coefficient <abstract>
noun coercion [mass] <abstract>
noun coffee [countable mass] <drink>
noun coffee_break <event>
noun coffee_cup <thing>
noun coffee_machine <device>
noun coffee_maker <device>
noun coffee_pot <thing>
noun coffee_shop <building>
noun coffee_table <furniture>
noun coffin <thing>
noun cog <thing>
noun cognac [mass] <drink>
noun cognition [mass] <abstract>
noun cogwheel <device>
noun coherence [countable mass] <abstract>
noun cohesion [mass] <abstract>
noun cohort <group>
noun coil <thing>
noun coin <money>
noun coincidence <event>
noun coke <drink>
noun cola <drink>
noun colander <thing>
noun cold <illness> "runny nose and cough"
noun cold.low [mass] <abstract> "low temperature" ~0.7/0
noun cold_snap <event>
noun cold_sore <illness>
noun cold_water <drink>
noun colic [countable mass] <illness>
noun collaboration [countable mass] <activity>
noun collaborator <role>
noun collage <text>
noun collagen [mass] <substance>
noun collapse <event>
noun collar <clothing>
noun collarbone <body>
noun collateral [mass] <money>
noun colleague <person>
noun collectible <thing>
noun collection <thing> "things gathered"
noun collection.fashion <clothing> "of clothes" ~1.5/0
noun collective <group> ~1/0
noun collective_agreement <text>
noun collector <person>
noun college [countable mass] <building>
noun college_student <role>
noun collie <animal>
noun collision <event>
noun Colombian <role>
noun colon <body>
noun colonel <role>
noun colonialism - [mass] <abstract>
noun colonist <role>
noun colonization <event>
noun colony <place>
noun color [countable mass] <abstract>
noun coloring_book <thing>
noun colour [countable mass] <abstract>
noun colt <animal>
noun coltsfoot <plant>
noun column <text> "of text"
noun column.upright <thing> "upright support" ~0.7/0
noun columnist <role>
noun coma <illness>
noun comb <thing>
noun combat [mass] <activity>
noun combatant <role>
noun combination <abstract>
noun combo <abstract>
noun combustion [mass] <event>
noun comeback <event>
noun comedian <role>
noun comedy <text>
noun comet <thing>
noun comfort [mass] <feeling> "relief in sorrow"
noun comfort.physical [countable mass] <abstract> "physical ease" ~0.7/0
noun comforter <thing>
noun comic <text>
noun comic_book <text>
noun comma <text>
noun command <text> "to a computer"
noun command.what <text> "what one must obey" ~0.7/0
noun commandant <role>
noun commander <role>
noun commander-in-chief commanders-in-chief <role>
noun commandment <text>
noun commando <role>
noun commemoration <event>
noun commencement [countable mass] <event>
noun comment <text>
noun comment_section <place>
noun commentary <text>
noun commentator <role>
noun commerce - [mass] <activity>
noun commercial <text>
noun commission <group>
noun commission.pay <money> "share of a sale" ~1.2/0
noun commissioner <role>
noun commitment <abstract>
noun committee <group>
noun commodity <substance>
noun commodore <role>
noun common_sense [mass] <abstract>
noun commonwealth <group>
noun commotion [mass] <event>
noun commune <group>
noun communication [countable mass] <activity>
noun communications_officer <role>
noun communion [mass] <event>
noun communism - [mass] <abstract>
noun communist <role>
noun communist_party <group>
noun community <group> "fellowship"
noun community.people <group> "people living together" ~0.7/0
noun community_service [mass] <abstract>
noun commuter <role>
noun commuter_train <vehicle>
noun commuting [mass] <activity> ~1/0
noun companion <person>
noun companionship [countable mass] <abstract>
noun company <group> "commercial organization"
noun company.army <group> "army unit" ~1.2/0
noun company.being [mass] <abstract> "being with someone" ~0.7/0
noun company_car <vehicle>
noun company_executive <role>
noun comparison <abstract>
noun compartment <place> "on a train"
noun compartment.storage <thing> "storage section" ~0.7/0
noun compass <device>
noun compassion - [mass] <feeling>
noun compatibility - [mass] <abstract>
noun compatriot <role>
noun compensation [mass] <money>
noun competence [mass] <abstract>
noun competency [mass] <abstract>
noun competition <event> "event with a winner"
noun competition.rivalry [mass] <abstract> "rivalry" ~0.7/0
noun competitiveness - [mass] <abstract>
noun competitor <person>
noun compilation <text>
noun compiler <device>
noun complacency [mass] <abstract>
noun complaint <text>
noun complement <abstract>
noun completion [mass] <event>
noun complexion <body>
noun complexity - [mass] <abstract>
noun compliance - [mass] <abstract>
noun complication <event>
noun complicity [mass] <abstract>
noun compliment <text>
noun component <thing>
noun composer <role>
noun composite <substance>
noun composition <text>
noun compost [mass] <substance>
noun composure [mass] <abstract>
noun compound <substance>
noun comprehension [mass] <abstract>
noun compression <event>
noun compressor <device>
noun compromise <abstract>
noun compulsion [countable mass] <abstract>
noun compulsory_schooling [mass] <abstract>
noun computation <activity>
noun computer <device>
noun computer_engineering [mass] <abstract>
noun computer_game <activity>
noun computer_program <device>
noun computer_science [mass] <abstract>
noun comrade <person>
noun con <abstract> ~1/0
noun concentration [mass] <abstract>
noun concentration_camp <building>
noun concept <abstract>
noun conception <abstract>
noun concern <feeling>
noun concert <event>
noun concert_hall <building>
noun concerto <text>
noun concession <abstract>
noun concierge <role>
noun conclusion <abstract>
noun concrete - [mass] <substance>
noun concussion <illness>
noun condemnation <abstract>
noun condensation [mass] <substance>
noun condition <abstract> "how something is"
noun condition.requirement <abstract> "requirement" ~0.7/0
noun conditioner [mass] <substance>
noun condo <building>
noun condolence <text>
noun condom <thing>
noun condominium <place>
noun condor <animal>
noun conduct - [mass] <abstract>
noun conductivity [mass] <abstract>
noun conductor <role> "leads an orchestra"
noun conductor.train <role> "on a train" ~0.7/0
noun conduit <thing>
noun cone <thing> "pointed shape"
noun cone.from <plant> "from a tree" ~1.4/0
noun cone.ice <food> "for ice cream" ~0.7/0
noun confederacy <group>
noun confederation <group>
noun conference <event>
noun conference_room <building>
noun confession <text>
noun confetti [mass] <substance>
noun confidant <role>
noun confidence [mass] <feeling> "belief in oneself"
noun confidence.belief [mass] <feeling> "belief in someone" ~0.7/0
noun confidentiality - [mass] <abstract>
noun configuration <abstract>
noun confinement [mass] <abstract>
noun confirmation <text>
noun confiscation <event>
noun conflict [countable mass] <event>
noun conformity [mass] <abstract>
noun confrontation <event>
noun confusion [mass] <feeling>
noun congestion [mass] <abstract>
noun conglomerate <group>
plural congratulations <text>
noun congregation <group>
noun congress <group>
noun congressman congressmen <role>
noun conifer <plant>
noun coniferous_forest <place>
noun conjecture <abstract>
noun conjunction <text>
noun connection <abstract> "relation between things"
noun connection.network <abstract> "network or transport link" ~0.7/0
noun connectivity [mass] <abstract>
noun connector <device>
noun connoisseur <role>
noun conqueror <role>
noun conquest <event>
noun conscience <abstract>
noun conscientious_objector <role>
noun consciousness [mass] <abstract>
noun conscript <role>
noun conscription [mass] <activity>
noun consensus [mass] <abstract>
noun consent [mass] <abstract>
noun consequence <abstract>
noun conservation [mass] <activity>
noun conservatism - [mass] <abstract>
noun conservative <role> ~1/0
noun conservatory <building>
noun consideration [mass] <abstract>
noun consistency - [mass] <abstract>
noun consolation [mass] <feeling>
noun console <thing> ~1/0
noun consolidation <event>
noun consonant <text>
noun consortium <group>
noun conspiracy <event>
noun conspiracy_theory <text>
noun conspirator <role>
noun constable <role>
noun constant <abstract> ~1/0
noun constellation <thing>
noun constipation [mass] <illness>
noun constituency <place>
noun constituent <role>
noun constitution <text>
noun constraint <abstract>
noun construct <abstract> ~1/0
noun construction [countable mass] <activity>
noun construction_company <group>
noun construction_industry <abstract>
noun construction_project <abstract>
noun construction_site <place>
noun construction_worker <role>
noun constructor <role>
noun consul <role>
noun consulate <building>
noun consultancy <group>
noun consultant <role>
noun consultation <event>
noun consumer <person>
noun consumerism [mass] <abstract>
noun consumption [mass] <activity>
noun contact [countable mass] <abstract>
noun contact_lens <thing>
noun contact_person <role>
noun container <thing>
noun contaminant [countable mass] <substance>
noun contamination [countable mass] <event>
noun contemplation [mass] <activity>
noun contempt - [mass] <feeling>
noun contender <person>
noun content [countable mass] <abstract>
noun contentment [mass] <abstract>
noun contest <event>
noun contestant <person>
noun context [countable mass] <abstract>
noun continent <place>
noun contingency <abstract>
noun continuation <abstract>
noun continuity [mass] <abstract>
noun continuum <abstract>
noun contour <abstract>
noun contraceptive <thing>
noun contract <text>
noun contraction <event>
noun contractor <role>
noun contradiction <abstract>
noun contrary <abstract>
noun contrast <abstract>
noun contribution <abstract>
noun contributor <role>
noun control [countable mass] <abstract>
noun control_system <device>
noun controller <device>
noun controversy <event>
noun conundrum <abstract>
noun convenience [countable mass] <abstract>
noun convenience_store <building>
noun convent <building>
noun convention <abstract>
noun convergence [mass] <abstract>
noun conversation <event>
noun conversion <event>
noun convert <role> ~1/0
noun converter <device>
noun convertible <vehicle>
noun conveyor <device>
noun convict <person>
noun conviction <abstract> "firm belief"
noun conviction.court <event> "in court" ~0.7/0
noun convoy <group>
noun cook <role>
noun cookbook <text>
noun cooker <device>
noun cookery [mass] <activity>
noun cookie <food>
noun cooking - [mass] <activity> ~1/0
noun cooking_oil - [mass] <food>
noun cooler <thing>
noun cooperation [mass] <activity>
noun cooperative <group> ~1/0
noun coordinate <abstract> ~1/0
noun coordination [mass] <abstract>
noun coordinator <role>
noun cop <role>
noun copper [mass] <substance>
noun copy <thing> "duplicate"
noun copy.one <thing> "one of a book" ~0.7/0
noun copycat <person>
noun copying [mass] <activity> ~1/0
noun copyright [mass] <abstract>
noun coral [countable mass] <animal>
noun cord <thing>
noun cordial - [mass] <drink>
noun core <abstract>
plural core_values <abstract>
noun coriander - [mass] <food>
noun cork <thing>
noun corkscrew <thing>
noun corn [mass] <food>
noun cornea <body>
noun corner <place>
noun cornerstone <thing>
noun cornflower <plant>
noun coronation <event>
noun coronavirus <illness>
noun coroner <role>
noun corp <group>
noun corporal <role>
noun corporal_punishment [mass] <activity>
noun corporate_group <group>
noun corporation <group>
noun corps corps <group>
noun corpse <thing>
noun corpus corpora <text>
noun correction <text>
noun correctional_facility <place>
noun correlation <abstract>
noun correspondence [mass] <text>
noun correspondent <role>
noun corridor <place>
noun corrosion <event>
noun corruption [mass] <abstract>
noun corset <clothing>
noun cortex <body>
noun cortisol [mass] <substance>
noun corvette <vehicle>
plural cosmetics <substance>
noun cosmology [mass] <abstract>
noun cosmos - [mass] <place>
noun cost [countable mass] <money>
noun cost_of_living costs_of_living <money>
noun costume <clothing>
noun costume_party <event>
noun cosy_Friday_night <activity>
noun cot <furniture>
noun cottage <building>
noun cottage_cheese [mass] <food>
noun cotton [mass] <substance>
noun cotton_candy - [mass] <food>
noun cotton_swab <thing>
noun couch <furniture>
noun couch_potato couch_potatoes <person>
noun couch_surfer <role>
noun cougar <animal>
noun cough <illness>
noun cough_medicine [mass] <substance>
noun cough_syrup [mass] <substance>
noun council <group>
noun council_of_ministers councils_of_ministers <group>
noun councillor <role>
noun counsel <role>
noun counseling - [mass] <activity>
noun counselling - [mass] <activity>
noun counselor <role>
noun count <man> "nobleman" ~2/0
noun count.number <event> "counting" ~0.3/0
noun countdown <time>
noun counter <furniture>
noun counterargument <text>
noun counterattack <event>
noun counterpart <abstract>
noun countertop <furniture>
noun counterweight <abstract>
noun countess <woman>
noun country <place> "nation"
noun country.rural [mass] <place> "outside towns" ~2/0
noun country_house <building>
noun country_life [mass] <activity>
noun country_music [mass] <activity>
noun country_store <building>
noun countryman countrymen <role>
noun countryside - [mass] <place>
noun county <place>
noun county_administrative_board <group>
noun county_council <group>
noun county_governor <role>
noun coup <event>
noun coupe <vehicle>
noun couple <group>
noun coupon <thing>
noun courage - [mass] <abstract>
noun courgette <food>
noun courier <role>
noun course <activity> "of lessons"
noun course.meal <food> "part of a meal" ~1.5/0
noun course.golf <place> "for golf or racing" ~1.8/0
noun course_literature [mass] <abstract>
noun court [countable mass] <group> "of law"
noun court.royal <group> "of a monarch" ~1.2/0
noun court.sports <place> "for sports" ~0.7/0
noun court_case <abstract>
noun court_decision <abstract>
noun court_of_appeal courts_of_appeal <group>
noun courtesy [mass] <abstract>
noun courthouse <building>
noun courtroom <place>
noun courtship <event>
noun courtyard <place> "enclosed by buildings"
noun courtyard.space <place> "space by a house" ~0.7/0
noun couscous [mass] <food>
noun cousin <person>
noun cove <place>
noun covenant <text>
noun cover <thing> "of a book or magazine"
noun cover-up <event>
noun cover.protection [countable mass] <abstract> "protection" ~0.7/0
noun cover.bed <thing> "on a bed" ~1.2/0
noun cover_letter <text>
noun cover_picture <thing>
noun cover_version <text>
noun coverage [mass] <abstract> "reach or reporting"
noun cow <animal>
noun coward <person>
noun cowardice [mass] <abstract>
noun cowboy <role>
noun coworker <role>
noun cowslip <plant>
noun coyote <animal>
noun crab <animal>
noun crack <thing>
noun crackdown <event>
noun cracker <food>
noun cradle <furniture>
noun craft <activity>
noun craftsman craftsmen <role>
noun craftsmanship [mass] <abstract>
noun cramp <illness>
noun cranberry <food>
noun crane <device> "lifting machine"
noun crane.tall <animal> "tall bird" ~0.7/0
noun crank <thing>
noun crap - [mass] <substance>
noun crash <event>
noun crate <thing>
noun crater <place>
noun craving <feeling>
noun crayfish crayfish <animal>
noun crayfish_party <event>
noun crayon <thing>
noun craze <event>
noun cream [mass] <food> "from milk"
noun cream.skin [countable mass] <substance> "for the skin" ~0.7/0
noun cream_bun <food>
noun cream_cheese - [mass] <food>
noun cream_sauce [mass] <food>
noun crease <thing>
noun creation [countable mass] <thing>
noun creativity - [mass] <abstract>
noun creator <person>
noun creature <animal>
plural credentials <abstract>
noun credibility [mass] <abstract>
noun credit [countable mass] <money>
noun credit_card <thing>
noun creditor <person>
noun creed <abstract>
noun creek <place>
noun creep <person>
noun cremation <event>
noun crematorium <building>
noun crepe <food>
noun crescent <thing>
noun crest <place>
noun crew <group>
noun crib <furniture>
noun cricket <animal> "chirping insect"
noun cricket.ball [mass] <activity> "ball game" ~0.7/0
noun cricketer <role>
noun crime <event> "illegal act"
noun crime.lawbreaking [mass] <activity> "lawbreaking in general" ~0.7/0
noun crime_novel <text>
noun crime_scene <place>
noun crime_victim <role>
noun criminal <person>
noun criminal_case <abstract>
plural criminal_police <group>
noun criminal_record <text>
noun criminality [mass] <abstract>
noun criminology [mass] <abstract>
noun crisis crises <event>
noun crisis_management [mass] <activity>
noun crisis_situation <abstract>
noun crisp <food>
noun crispbread [mass] <food>
plural crisps <food>
noun criterion criteria <abstract>
noun critic <role>
noun criticism [mass] <text>
noun critique [countable mass] <abstract>
noun Croatian.language [mass] <language> "the language"
noun crochet [mass] <activity> ~1/0
noun crocodile <animal>
noun crocus <plant>
noun croft <place>
noun croissant <food>
noun crook <person>
noun crop <plant>
noun crop.harvest <food> "amount harvested" ~0.7/0
noun cross <thing>
noun cross-country_skiing - [mass] <activity>
noun cross-section <abstract>
noun crossbar <thing>
noun crossbow <thing>
noun crossing <place>
noun crossroads crossroads <place>
noun crosswalk <place>
noun crossword <text>
noun crossword_puzzle <text>
noun crotch <body>
noun crouton <food>
noun crow <animal>
noun crowbar <thing>
noun crowd <group>
noun crown <thing>
noun crown_prince <role>
noun crown_princess <role>
noun crucible <thing>
noun crucifix <thing>
noun crucifixion <event>
noun cruelty [countable mass] <abstract>
noun cruise <event>
noun cruise_ship <vehicle>
noun cruiser <vehicle>
noun crumb <food>
noun crusade <event>
noun crusader <role>
noun crush <feeling> ~1/0
noun crust <food>
noun crutch <thing>
noun crux <abstract>
noun cry <event>
noun crybaby <role>
noun crying [mass] <activity> ~1.5/0
noun crypt <place>
noun cryptocurrency <money>
noun crystal [countable mass] <substance>
noun cub <animal>
noun cube <thing>
noun cubic_meter <unit>
noun cubic_metre <unit>
noun cubicle <place>
noun cuckoo <animal>
noun cucumber <food>
noun cudgel <thing>
noun cuff <clothing>
noun cuisine [countable mass] <abstract>
noun culmination <abstract>
noun culprit <person>
noun cult <group>
noun cultivation [mass] <activity>
noun cultural_centre <building>
noun cultural_center <building>
noun cultural_heritage <abstract>
noun cultural_history [mass] <abstract>
noun cultural_life [mass] <abstract>
noun cultural_policy [mass] <abstract>
noun culture [countable mass] <abstract>
noun culture_minister <role>
noun cumin [mass] <food>
noun cunning [mass] <abstract> ~1.5/0
noun cunt <body>
noun cup <thing>
noun cupboard <furniture>
noun cupcake <food>
noun curator <role>
noun curb <place>
noun cure <substance>
noun curfew <abstract>
noun curiosity [mass] <feeling>
noun curl <body>
noun curling - [mass] <activity>
noun currant <food>
noun currency <money>
noun current <abstract>
noun current_situation <abstract>
noun curriculum <text>
noun curry [countable mass] <food>
noun curse <text>
noun curse_word <text>
noun cursive [mass] <abstract>
noun cursor <thing>
noun curtain <furniture>
noun curve <place>
noun cushion <thing>
noun custard - [mass] <food>
noun custodian <role>
noun custody [mass] <abstract>
noun custom <abstract>
noun customer <person>
noun customs_service <group>
noun cut <illness>
noun cutback <event>
noun cutie <role>
noun cutlery - [mass] <thing>
noun cutting_board <thing>
noun cyanide [mass] <substance>
noun cyborg <device>
noun cycle <abstract>
noun cycle.process <abstract> "repeated series" ~0.3/0
noun cycle_path <place>
noun cycling [mass] <activity>
noun cyclist <person>
noun cyclone <event>
noun cylinder <thing>
noun cynic <role>
noun cynicism [mass] <abstract>
noun cypress <plant>
noun cyst <illness>
noun czar <role>
noun Czech - [mass] <language> "the language"
noun Czech.person Czechs <role> "a person" ~0.3/0
noun dad <man>
noun daddy <man>
noun daffodil <plant>
noun dagger <thing>
noun dahlia <plant>
noun daily_newspaper <text>
noun daily_paper <text>
noun dairy <building>
noun dairy_product <food>
noun daisy <plant>
noun dale <place>
noun dam <building>
noun damage [mass] <abstract>
plural damages <money> ~1/0
noun dance <activity>
noun dance_band <group>
noun dance_floor <place>
noun dancer <role>
noun dandelion <plant>
noun dandruff - [mass] <substance>
noun dandy <role>
noun Dane <role>
noun danger [countable mass] <abstract>
noun Danish [mass] <language>
noun Danish_pastry <food>
noun daredevil <role>
noun dark - [mass] <abstract>
noun darkness - [mass] <abstract>
noun darling <person>
noun dart <thing>
noun darts [mass] <activity>
noun dash <thing> ~1/0
noun data - [mass] <abstract>
noun data_analyst <role>
noun data_breach <event>
noun data_center <building>
noun database <thing>
noun date <time> "day of the month"
noun date.romantic <event> "romantic meeting" ~0.7/0
noun date.person <person> "person one goes out with" ~1.2/0
noun date.fruit <food> "fruit" ~2/0
noun date_of_birth dates_of_birth <time>
noun dating <event> ~1/0
noun dating_site <text>
noun daughter <woman>
noun daughter-in-law daughters-in-law <woman>
noun dawn [countable mass] <time>
noun day <time>
plural day_fines <money>
noun day_of_rest days_of_rest <time>
noun day_trip <event>
noun daybreak [countable mass] <abstract>
noun daycare <building>
noun daylight - [mass] <abstract>
noun daylight_saving_time - [mass] <abstract>
plural days_after_Christmas <time>
noun daytime - [mass] <time>
noun deacon <role>
noun dead_end <place>
noun deadline <time>
noun deadlock <abstract>
noun deal <abstract>
noun dealer <role>
noun dealership [mass] <building>
noun dean <role>
noun death [countable mass] <event> "end of life"
noun death.case <event> "case of someone dying" ~1.5/0
noun death_penalty <abstract>
noun death_threat <text>
noun deathbed <furniture>
noun debacle <event>
noun debate [countable mass] <event>
noun debater <role>
noun debit_card <thing>
noun debris - [mass] <substance>
noun debt [countable mass] <money>
noun debtor <role>
noun debut <event>
noun debut_album <text>
noun debut_novel <text>
noun decade <time>
noun decay - [mass] <abstract>
noun deceit [countable mass] <abstract>
noun December <month>
noun decency - [mass] <abstract>
noun deception [countable mass] <event>
noun decibel <unit>
noun deciliter <unit>
noun decilitre <unit>
noun decimal <abstract>
noun decimeter <unit>
noun decimetre <unit>
noun decision <abstract>
noun decision-maker <role>
noun decision-making [mass] <activity>
noun decision_maker <role>
noun deck <place> "of a ship"
noun deck.cards <thing> "of cards" ~1.2/0
noun deck_chair <furniture>
noun declaration <text>
noun declaration_of_war declarations_of_war <text>
noun decline <event>
noun decontamination <event>
noun decor - [mass] <thing>
noun decoration <thing>
noun decrease <event>
noun decree <text>
noun dedication [mass] <feeling>
noun deduction <money>
noun deed <event>
noun deer deer <animal>
noun defamation [mass] <text>
noun default <abstract>
noun defeat <event>
noun defect <abstract>
noun defection <event>
noun defector <role>
noun defence [countable mass] <abstract>
noun defence_minister <role>
noun defence_policy [mass] <abstract>
noun defense_policy [mass] <abstract>
noun defendant <person>
noun defender <person>
noun defense [countable mass] <abstract>
noun defense_minister <role>
noun defiance - [mass] <abstract>
noun defibrillator <device>
noun deficiency <abstract>
noun deficit <money>
noun definition <text>
noun degree <unit> "of heat or extent"
noun degree.academic <abstract> "academic qualification" ~0.7/0
noun degree_above_zero degrees_above_zero <unit>
noun degree_below_zero degrees_below_zero <unit>
noun dehydration [countable mass] <illness>
noun deity <person>
noun delay <event>
noun delegate <role> ~1/0
noun delegation <group>
noun deletion <event>
noun deli <building>
noun delicacy <food>
noun delight [countable mass] <feeling>
noun delinquent <role>
noun delivery <event>
noun delivery_time <time>
noun delta <place>
noun deluge <event>
noun delusion <illness>
noun demand <abstract> "what is required"
noun demand.buyers [mass] <abstract> "buyers' interest" ~0.7/0
noun demeanor [countable mass] <abstract>
noun demeanour [countable mass] <abstract>
noun dementia [mass] <illness>
noun demise <event>
noun demo <text>
noun democracy [countable mass] <abstract>
noun democrat <role>
noun demographics - [mass] <abstract>
noun demolition <event>
noun demon <person>
noun demonstration <event>
noun demonstrator <role>
noun den <place>
noun denial [countable mass] <abstract>
noun denim [mass] <substance>
noun denomination <group>
noun density <abstract>
noun dent <thing>
noun dental_appointment <event>
noun dental_care [mass] <activity>
noun dental_floss - [mass] <thing>
noun dental_hygienist <role>
noun dentist <role>
noun dentist's_appointment <event>
noun dentistry [mass] <abstract>
noun deodorant [countable mass] <substance>
noun department <group>
noun department_store <building>
noun departure <event>
noun dependence [mass] <abstract>
noun dependency <abstract>
noun depiction <text>
noun depletion <event>
noun deployment <event>
noun deportation <event>
noun deposit <money> "into a bank"
noun deposit.first <money> "first payment" ~0.7/0
noun depot <building>
noun depreciation <money>
noun depression [countable mass] <illness>
noun depth [countable mass] <abstract>
noun deputy <role>
noun deputy_member <role>
noun derby <event>
noun derivative <abstract>
noun dermatologist <role>
noun descendant <person>
noun descent [mass] <abstract>
noun description <text>
noun desert <place>
noun deserter <person>
noun design [countable mass] <abstract>
noun designation <text>
noun designer <role>
plural designer_clothes <clothing>
noun desire [countable mass] <feeling>
noun desk <furniture> "table to work at"
noun desktop <device>
noun desktop_computer <device>
noun despair - [mass] <feeling>
noun desperation - [mass] <feeling>
noun dessert [countable mass] <food>
noun destination <place>
noun destiny [countable mass] <abstract>
noun destruction [mass] <event>
noun detail [countable mass] <abstract>
noun detainee <role>
noun detection [mass] <activity>
noun detective <role>
noun detective_novel <text>
noun detective_story <text>
noun detector <device>
noun detention [mass] <event>
noun detergent [countable mass] <substance>
noun deterioration <event>
noun determination [mass] <feeling>
noun deterrent <abstract>
noun detonation <event>
noun detour <place>
noun devastation [mass] <event>
noun developer <role>
noun developing_country <place>
noun development [countable mass] <abstract>
noun development_project <abstract>
noun deviation <event>
noun device <device>
noun devil <person>
noun devotee <role>
noun devotion [mass] <feeling>
noun dew - [mass] <substance>
noun dexterity [mass] <abstract>
noun diabetes - [mass] <illness>
noun diabetic <role>
noun diagnosis diagnoses <abstract>
noun diagnostics [mass] <abstract>
noun diagram <text>
noun dial <thing> ~1/0
noun dialect <abstract>
noun dialog <text>
noun dialogue <text>
noun dialysis dialyses <event>
noun diameter <abstract>
noun diamond <thing>
plural diamonds <abstract> ~1/0
noun diaper <thing>
noun diaphragm <body>
noun diarrhea [mass] <illness>
noun diarrhoea [mass] <illness>
noun diary <text>
noun diaspora <group>
noun dice dice <thing>
noun dichotomy <abstract>
noun dick <body>
noun dictator <role>
noun dictatorship <abstract>
noun dictionary <text>
noun diesel [mass] <substance>
noun diet <food>
noun dietary_supplement <food>
noun dieting [mass] <activity> ~1/0
noun dietitian <role>
noun difference [countable mass] <abstract>
noun differentiation <event>
noun difficulty [countable mass] <abstract>
noun digestion [mass] <activity>
noun digger <vehicle>
noun digit <abstract>
noun digital_camera <device>
noun digitalization [mass] <activity>
noun dignitary <role>
noun dignity [mass] <abstract>
noun dildo <thing>
noun dilemma <abstract>
noun diligence [mass] <abstract>
noun dill - [mass] <food>
noun dime <thing>
noun dimension <abstract>
noun dimple <body>
noun dinghy <vehicle>
noun dining_car <vehicle>
noun dining_room <place>
noun dining_table <furniture>
noun dinner [countable mass] <food>
noun dinner_party <event>
noun dinner_table <furniture>
noun dinnertime - [mass] <time>
noun dinosaur <animal>
noun diocese <place>
noun diode <thing>
noun dioxide [mass] <substance>
noun dip <abstract> ~1/0
noun diphtheria [countable mass] <illness>
noun diploma <text> "certificate"
noun diploma.academic <abstract> "academic qualification" ~0.7/0
noun diplomacy - [mass] <abstract>
noun diplomat <role>
noun direct_debit <money>
noun direct_flight <vehicle>
noun direction <abstract> "which way"
noun direction.film [mass] <activity> "of a film or play" ~1.2/0
noun directive <text>
noun director <role> "of films"
noun director.company <role> "of a company" ~0.7/0
noun director_general <role>
noun directorate <group>
noun directory <text>
noun dirt - [mass] <substance>
noun disability <illness>
noun disadvantage <abstract>
noun disagreement <event>
noun disappearance <event>
noun disappointment [countable mass] <feeling>
noun disaster <event>
noun disbelief [mass] <feeling>
noun disc <thing>
noun discharge <event> ~1/0
noun disciple <person>
noun discipline [mass] <abstract>
noun disclaimer <text>
noun disclosure <event>
noun disco [mass] <activity>
noun discomfort [mass] <feeling>
noun discontent [mass] <feeling>
noun discord [mass] <event>
noun discount <money>
noun discourse <abstract>
noun discovery <event>
noun discrepancy <abstract>
noun discretion - [mass] <abstract>
noun discrimination [mass] <activity>
noun discus <thing>
noun discussion [countable mass] <event>
noun discussion_forum <place>
noun disdain [mass] <feeling>
noun disease [countable mass] <illness>
noun disgrace <abstract>
noun disguise [countable mass] <clothing>
noun disgust - [mass] <feeling>
noun dish <food> "prepared food"
noun dish.plate <thing> "to serve food on" ~0.7/0
noun dish_brush <thing>
noun dish_rack <thing>
noun dish_soap [mass] <substance>
noun dish_towel <thing>
noun dishcloth <thing>
plural dishes <thing>
noun dishwasher <device>
noun dishwashing [mass] <activity>
noun dishwater - [mass] <substance>
noun disinformation [mass] <text>
noun disinterest [mass] <abstract>
noun disk <thing>
noun dislike [countable mass] <abstract> ~1/0
noun dismay [mass] <feeling>
noun dismissal <event>
noun disobedience - [mass] <abstract>
noun disorder [mass] <abstract> "lack of tidiness"
noun disorder.medical <illness> "medical condition" ~0.7/0
noun disparity <abstract>
noun display <device>
noun display_cabinet <furniture>
noun displeasure [mass] <feeling>
noun disposal [mass] <abstract>
noun disposition <abstract>
noun dispute <event>
noun disregard [mass] <abstract> ~1/0
noun disrespect - [mass] <abstract>
noun disruption <event>
noun dissatisfaction [mass] <feeling>
noun dissemination [countable mass] <event>
noun dissertation <text>
noun disservice <abstract>
noun dissident <person>
noun dissolution <event>
noun distance [countable mass] <abstract>
noun distillation <event>
noun distillery <building>
noun distinction <abstract>
noun distinctive_feature <abstract>
noun distortion <abstract>
noun distraction <abstract>
noun distress - [mass] <abstract>
noun distress_call <event>
noun distribution [mass] <activity>
noun distributor <role>
noun district <place>
noun district_court <group>
noun district_heating [mass] <abstract>
noun disturbance <event>
noun ditch <place>
noun diva <woman>
noun dive <event> ~1.5/0
noun diver <role>
noun diversity [mass] <abstract>
noun dividend <money>
noun dividing_line <abstract>
noun diving [mass] <activity>
noun divinity <abstract>
noun division <group>
noun divorce <event>
noun dizziness [mass] <illness> ~1/0
noun DNA [mass] <substance>
noun dock <place>
noun doctor <role>
noun doctor's_appointment <event>
noun doctor's_note <text>
noun doctoral_student <role>
noun doctoral_thesis <text>
noun doctorate <abstract>
noun doctrine <abstract>
noun document <text>
noun documentary <text>
noun documentation [mass] <text>
noun doe <animal>
noun dog <animal>
noun dog_food [mass] <food>
noun dog_owner <role>
noun dog_person dog_people <person>
noun dog_sitter <role>
noun doggie <animal>
noun doggy <animal>
noun doghouse <building>
noun dogma <abstract>
noun doll <thing>
noun dollar <unit>
noun dollhouse <thing>
noun dolphin <animal>
noun domain <abstract>
noun dome <building>
noun domestic_flight <vehicle>
noun domestic_policy [mass] <abstract>
noun dominance - [mass] <abstract>
noun domination - [mass] <abstract>
noun dominion [mass] <abstract>
noun donation <money>
noun donkey <animal>
noun donor <person>
noun donut <food>
noun doom [mass] <event>
noun doomsday <time>
noun door <thing>
noun door_code <text>
noun door_handle <thing>
noun doorbell <device>
noun doorknob <thing>
noun doorman doormen <role>
noun doormat <thing>
noun doorstep <place>
noun doorway <place>
noun dopamine [mass] <substance>
noun dope - [mass] <substance>
noun doping [mass] <activity>
noun doppelganger <role>
noun dork <person>
noun dorm <building>
noun dormitory <building>
noun dosage <abstract>
noun dose <unit>
noun dossier <text>
noun dot <thing> "small round mark"
noun dot.spot <abstract> "spot or item" ~0.7/0
noun double_bed <furniture>
noun double_life double_lives <abstract>
noun double_murder <event>
noun double_room <place>
noun double_standard [mass] <abstract>
noun doubling <event> ~1/0
noun doubt [countable mass] <feeling>
noun dough [countable mass] <food>
noun dough.money [mass] <money> "money" ~1.2/0
noun doughnut <food>
noun dove <animal>
noun down_jacket <clothing>
noun down_pillow <thing>
noun downfall <event>
noun downhill_skiing - [mass] <activity>
noun downhill_slope <place>
noun download <event>
noun downpour <event>
noun downside <abstract>
noun downtime <time>
noun downturn <event>
noun dowry <money>
noun dozen <unit>
noun draft <text> "early version"
noun draft.air [countable mass] <event> "current of air" ~1.2/0
noun draft_beer - [mass] <drink>
noun draft_dodger <role>
noun dragon <animal>
noun dragonfly <animal>
noun drain <thing>
noun drainage [mass] <activity>
noun drainpipe <thing>
noun drake <animal>
noun drama [countable mass] <text>
noun drape <thing>
noun draw <event> ~1/0
noun drawback <abstract>
noun drawer <furniture>
noun drawing <thing>
noun dread [mass] <feeling> ~1/0
noun dream <abstract>
noun dream_job <abstract>
noun dream_world <place>
noun dress <clothing>
noun dress_code <abstract>
noun dress_rehearsal <event>
noun dressage [mass] <activity>
noun dresser <furniture>
noun dressing [countable mass] <food>
noun dressing_gown <clothing>
noun drill <device>
noun drink <drink> "any liquid to swallow"
noun drink.glass <drink> "glass of alcohol" ~0.7/0
noun drinking_problem <illness>
noun drinking_straw <thing>
noun drinking_water [mass] <drink>
noun drive <event>
noun drive.disk <device> "in a computer" ~1.5/0
noun driver <role>
noun driver's_license <thing>
noun driveway <place>
noun driving - [mass] <activity> ~1/0
noun driving_force <abstract>
noun driving_instructor <role>
noun driving_lesson <event>
noun driving_licence <thing>
noun driving_school <place>
noun driving_test <event>
noun drizzle - [mass] <substance>
noun drone <device>
noun drop <thing> "of liquid"
noun drop.fall <event> "decrease" ~0.7/0
noun droplet <thing>
noun drought [countable mass] <event>
noun drowning <event> ~1/0
noun drug <substance> "narcotic"
noun drug.taken <substance> "taken when ill" ~0.7/0
noun drug_abuse [mass] <illness>
noun drug_addict <person>
noun drug_dealer <role>
noun drug_offense <event>
noun drug_policy [mass] <abstract>
noun drug_trade [mass] <activity>
noun drugstore <building>
noun druid <role>
noun drum <thing>
noun drum_kit <thing>
noun drummer <role>
noun drunk <person> ~1/0
noun drunk_driver <role>
noun drunk_driving - [mass] <activity>
noun drunkenness [mass] <abstract>
noun dry_cleaner's dry_cleaners <building>
noun dry_food [mass] <food>
noun dryer <device>
noun drying_rack <thing>
noun dryness [mass] <abstract>
noun duchess <role>
noun duchy <place>
noun duck <animal>
noun duckling <animal>
noun duct <thing>
noun duct_tape [mass] <substance>
noun dude <man>
noun due_date <time>
noun duel <event>
noun duet <text>
noun duke <man>
noun dummy <thing>
noun dump <place>
noun dumpling [countable mass] <food>
noun dumpster <thing>
noun dune <place>
noun dung [mass] <substance>
noun dungeon <place>
noun duo <group>
noun duplicate <thing>
noun durability [mass] <abstract>
noun duration [mass] <time>
noun dusk - [mass] <time>
noun dust - [mass] <substance>
noun dust_bunny <thing>
noun dustball <thing>
noun dustbin <thing>
noun dustpan <thing>
noun Dutch [mass] <language>
noun Dutchman Dutchmen <role>
noun duty [countable mass] <abstract>
noun duty_of_confidentiality duties_of_confidentiality [mass] <abstract>
noun duvet <thing>
noun duvet_cover <thing>
noun DVD <thing>
noun dwarf dwarves <person>
noun dwelling <building>
noun dye [mass] <substance> ~1/0
noun dynamics - [mass] <abstract>
noun dynamite - [mass] <substance>
noun dynamo <device>
noun dynasty <group>
noun dysentery [countable mass] <illness>
noun dysfunction [mass] <illness>
noun dyslexia [mass] <illness>
noun dyslexic <role>
noun dystopia <abstract>
noun e-mail [countable mass] <text>
noun e-mail_address <text>
noun eagerness - [mass] <feeling>
noun eagle <animal>
noun ear <body>
noun ear_for_music [mass] <abstract>
noun ear_infection <illness>
noun earbud <thing>
noun eardrum <body>
noun earl <man>
noun earlobe <body>
noun early_bird <person>
noun early_riser <role>
noun early_summer <time>
plural earnings <money>
noun earphone <device>
noun earplug <thing>
noun earring <clothing>
noun earth [mass] <place>
noun earthquake <event>
noun earthworm <animal>
noun earwax - [mass] <substance>
noun earwig <animal>
noun ease [countable mass] <abstract> ~1/0
noun east [mass] <place>
noun east_coast <place>
noun Easter <time>
noun Easter_break <time>
noun Easter_egg <thing>
noun Easter_weekend <time>
noun eater <person>
noun eatery <building>
noun eating_disorder <illness>
noun eating_habit <abstract>
noun Ebola [mass] <illness>
noun ebony [mass] <substance>
noun ebook <text>
noun echo echoes <event>
noun eclipse <event>
noun ecology [mass] <abstract>
noun economics - [mass] <abstract>
noun economist <role>
noun economy <abstract>
noun ecosystem <place>
noun ecstasy [mass] <feeling>
noun eczema [countable mass] <illness>
noun edge <place>
noun edge.blade <thing> "of a blade" ~1.8/0
noun editing - [mass] <activity> ~1/0
noun edition <text>
noun editor <role>
noun editor-in-chief editors-in-chief <role>
noun editorial <text>
noun editorial_staff <group>
noun education [countable mass] <activity>
noun education_minister <role>
noun educator <role>
noun eel <animal>
noun effect <abstract>
noun effectiveness [mass] <abstract>
noun efficacy - [mass] <abstract>
noun efficiency [mass] <abstract>
noun effort [countable mass] <activity>
noun egg [countable mass] <food>
noun egg_cup <thing>
noun egg_white <food>
noun egg_yolk <food>
noun eggplant <food>
noun ego <abstract>
noun egoism [mass] <abstract>
noun egoist <role>
noun Egyptian <role>
noun eider <animal>
noun eight-year-old <role>
plural eighties <time>
noun ejaculation <event>
noun elastic_band <thing>
noun elasticity [mass] <abstract>
noun elbow <body>
noun elder <plant>
noun elderly_care [mass] <activity>
noun election <event>
noun election_campaign <event>
noun election_day <time>
noun election_manifesto <text>
noun election_promise <text>
noun election_result <abstract>
noun election_year <time>
noun elector <role>
noun electoral_district <place>
noun electorate <group>
noun electric_bike <vehicle>
noun electric_car <vehicle>
noun electric_guitar <thing>
noun electric_kettle <device>
noun electric_motor <device>
noun electric_razor <device>
noun electric_scooter <vehicle>
noun electric_shock <event>
noun electrical_engineering [mass] <abstract>
noun electrical_fault <event>
noun electrical_system <device>
noun electrician <role>
noun electricity - [mass] <substance>
noun electricity_bill <money>
noun electrode <device>
noun electron <thing>
noun electronic_tag <device>
noun electronics - [mass] <device>
noun elegance - [mass] <abstract>
noun element <abstract> "component"
noun element.chemistry <substance> "in chemistry" ~0.7/0
noun elementary_school [countable mass] <place>
noun elephant <animal>
noun elevator <device>
noun elf elves <person>
noun eligibility [countable mass] <abstract>
noun elimination <event>
noun elite <group>
noun elite_athlete <role>
noun elixir [countable mass] <drink>
noun elk elk <animal>
noun elm <plant>
noun eloquence [mass] <abstract>
noun email [countable mass] <text>
noun email_address <text>
noun emancipation <event>
noun embankment <place>
noun embargo embargoes <abstract>
noun embarrassment [mass] <feeling>
noun embassy <building>
noun ember [countable mass] <thing>
noun embezzlement <event>
noun emblem <thing>
noun embodiment <abstract>
noun embrace <event>
noun embroidery [mass] <activity>
noun embryo <animal>
noun emerald <thing>
noun emergence - [mass] <abstract>
noun emergency <event>
noun emergency_call-out <event>
noun emergency_exit <place>
noun emergency_room <place>
noun emigrant <role>
noun emigration <event>
noun emirate <place>
noun emission <substance>
noun emoji <thing>
noun emotion <feeling>
noun empathy - [mass] <feeling>
noun emperor <man>
noun emphasis - [mass] <abstract>
noun empire <place>
noun employee <role>
noun employer <person>
noun employment [countable mass] <activity>
noun employment_agency <group>
noun employment_office - [mass] <group>
noun empress <woman>
noun emu <animal>
noun enamel [mass] <substance>
noun enclave <place>
noun enclosure <place>
noun encore <event>
noun encounter <event> ~1/0
noun encouragement [mass] <abstract>
noun encryption [mass] <abstract>
noun encyclopaedia <text>
noun encyclopedia <text>
noun end <abstract> "final part"
noun end.tip <place> "tip of something" ~0.7/0
noun end_of_term ends_of_term <event>
noun end_result <abstract>
noun ending <abstract>
noun endorsement [countable mass] <abstract>
noun endowment <abstract>
noun endurance - [mass] <abstract>
noun enemy <person>
noun energy [mass] <abstract>
noun energy_drink [countable mass] <drink>
noun energy_source <abstract>
noun enforcement [mass] <abstract>
noun engagement <event> "promise to marry"
noun engagement.commitment [countable mass] <abstract> "involvement" ~1/0
noun engagement_ring <thing>
noun engine <device>
noun engineer <role>
noun engineering - [mass] <activity>
noun English [mass] <language>
noun English_teacher <role>
noun Englishman Englishmen <role>
noun engraving <thing> ~1/0
noun enhancement <abstract>
noun enigma <abstract>
noun enjoyment [mass] <feeling>
noun enlargement <event>
noun enlightenment [mass] <abstract>
noun enmity [mass] <abstract>
noun enquiry <text>
noun enrichment <event>
noun enrollment [countable mass] <event>
noun ensemble <group>
noun ensign <role>
noun enterprise <group>
noun entertainer <role>
noun entertainment [mass] <activity>
noun enthusiasm [mass] <feeling>
noun enthusiast <person>
noun entirety <abstract>
noun entitlement <abstract>
noun entity <abstract>
noun entourage <group>
noun entrance <place> "way in on foot"
noun entrance_exam <event>
noun entrance_examination <event>
noun entrance_fee <money>
noun entrance_hall <place>
noun entrant <role>
noun entrepreneur <role>
noun entrepreneurship - [mass] <abstract>
noun entropy [mass] <abstract>
noun entry <place>
noun entry.text <text> "something written in a diary, list or blog" ~1/0
noun envelope <thing>
noun environment <place>
noun environment_minister <role>
noun environmental_destruction [mass] <activity>
noun environmental_impact - [mass] <abstract>
noun environmental_issue <abstract>
noun environmental_policy [mass] <abstract>
noun environmental_problem <abstract>
noun environmentalist <role>
noun envoy <role>
noun envy - [mass] <feeling>
noun enzyme <substance>
noun epic <text>
noun epicenter <place>
noun epidemic <event>
noun epidemiology [mass] <abstract>
noun epilepsy [mass] <illness>
noun epilogue <text>
noun epiphany <abstract>
noun episode <text>
noun epitaph <text>
noun epithet <text>
noun epitome <abstract>
noun epoch epochs <time>
noun equality [mass] <abstract>
noun equation <abstract>
noun equator <place>
noun equestrian_sport [mass] <activity>
noun equilibrium [mass] <abstract>
noun equinox <event>
noun equipment [mass] <thing>
noun equity <money>
noun equivalence <abstract>
noun equivalent <abstract>
noun era <time>
noun eradication [countable mass] <event>
noun eraser <thing>
noun erection <event>
noun erosion [mass] <event>
noun errand <activity>
noun error <event>
noun eruption <event>
noun escalation <event>
noun escalator <device>
noun escape <event>
noun escort <group> ~1/0
noun esophagus <body>
noun Esperanto [mass] <language>
noun espionage [mass] <activity>
noun espresso <drink>
noun essay <text>
noun essence <abstract>
noun establishment <group>
noun estate <place> "large property"
noun esteem - [mass] <feeling>
noun estimate <abstract>
noun estimation <event>
noun Estonian - [mass] <language> "the language"
noun Estonian.language [mass] <language> "the language"
noun Estonian.person Estonians <role> "a person" ~0.3/0
noun estrogen <substance>
noun estuary <place>
noun eternity [countable mass] <time>
noun ethanol [mass] <substance>
noun ether [mass] <substance>
noun ethic [countable mass] <abstract>
noun ethics - [mass] <abstract>
noun ethnic_group <group>
noun ethnicity <abstract>
noun ethos <abstract>
noun etiquette <abstract>
noun etymology [mass] <abstract>
noun eucalyptus <plant>
noun euphemism <abstract>
noun euphoria [mass] <feeling>
noun euro <money>
noun European <role>
noun euthanasia [mass] <abstract>
noun evacuation <event>
noun evaluation <event>
noun evangelist <role>
noun evaporation <event>
noun evasion <text>
noun evening <time>
noun evening_walk <event>
noun event <event> "something that happens"
noun event.organized <event> "organized occasion" ~0.7/0
noun everyday_food [mass] <food>
noun everyday_life [mass] <abstract>
noun eviction <event>
noun evidence [mass] <abstract>
noun evil [mass] <abstract>
noun evolution [mass] <abstract>
noun ewe <animal>
noun ex <person>
noun ex-boyfriend <man>
noun ex-girlfriend <woman>
noun ex-husband <man>
noun ex-wife ex-wives <woman>
noun exaggeration <abstract>
noun exam <event>
noun examination <event>
noun examination.test <event> "test of knowledge" ~0.7/0
noun examiner <role>
noun example <abstract>
noun excavation <event>
noun excavator <vehicle>
noun excellence - [mass] <abstract>
noun exception <abstract>
noun exceptional_case <abstract>
noun excerpt <text>
noun excess <abstract> "more than is needed"
noun excess_weight [mass] <illness>
noun excessive_force [mass] <abstract>
noun exchange <event>
noun exchange_rate <money>
noun exchange_student <role>
noun excitement [mass] <feeling>
noun exclamation <event>
noun exclamation_mark <text>
noun exclamation_point <text>
noun exclusion [mass] <abstract>
noun exclusive_right [mass] <abstract>
noun excrement [mass] <abstract>
noun excursion <event>
noun excuse <text>
noun execution <event>
noun executioner <role>
noun executive <role>
noun exemption <abstract>
noun exercise <activity> "practice task"
noun exercise.physical [mass] <activity> "physical workout" ~0.7/0
noun exertion [countable mass] <abstract>
noun exhaust [mass] <substance>
plural exhaust_fumes <substance>
noun exhaustion [mass] <illness>
noun exhibit <thing> ~1/0
noun exhibition <event>
noun exhibition_opening <event>
noun exhibitor <role>
noun exhortation <text>
noun exile [mass] <abstract>
noun existence [mass] <abstract>
noun exit <place> "way out on foot"
noun exodus <event>
noun expanse <place>
noun expansion <event>
noun expectation <abstract>
noun expedition <event>
noun expenditure <money>
noun expense <money>
noun experience [countable mass] <abstract> "knowledge from practice"
noun experience.lived <event> "something lived through" ~0.7/0
noun experiment <event>
noun experimentation [mass] <activity>
noun expert <role>
noun expertise [mass] <abstract>
noun explanation <text>
noun exploit <abstract> ~1/0
noun exploitation [mass] <activity>
noun exploration [mass] <activity>
noun explorer <role>
noun explosion <event>
noun explosive <substance>
plural explosives <substance> ~1/0
noun expo <event>
noun export [countable mass] <activity>
noun exposure [mass] <abstract>
noun expression <text>
noun expressway <place>
noun expulsion <event>
noun extended_family <group>
noun extension <abstract>
noun extension_cord <thing>
noun extent [mass] <abstract>
noun exterior <place>
noun extermination [countable mass] <event>
noun extinction [mass] <event>
noun extortion - [mass] <activity>
noun extra <role> ~1/0
noun extract <text>
noun extraction [mass] <activity>
noun extradition <event>
noun extreme <abstract> ~1/0
noun extreme_case <abstract>
noun extremism - [mass] <abstract>
noun extremist <role>
noun eye <body>
noun eye_color <body>
noun eye_colour <body>
noun eye_contact [mass] <abstract>
noun eye_doctor <role>
plural eye_drops <substance>
noun eye_infection [countable mass] <illness>
noun eye_shadow [mass] <substance>
noun eye_test <event>
noun eyeball <body>
noun eyebrow <body>
noun eyelash <body>
noun eyelid <body>
noun eyeliner [mass] <substance>
noun eyeshadow [mass] <substance>
noun eyesight - [mass] <abstract>
noun eyewitness <person>
noun fable <text>
noun fabric [countable mass] <substance>
noun fabric_softener - [mass] <substance>
noun fabrication <text>
noun facade <building>
noun face <body>
noun face_mask <clothing>
noun facelift <event>
noun facet <abstract>
noun facial_expression <body>
noun facility <building>
noun fact [countable mass] <abstract>
noun fact_of_life facts_of_life <abstract>
noun faction <group>
noun factor <abstract>
noun factory <building>
noun faculty <group>
noun fad <abstract>
noun fail <event> ~1/0
noun failure [countable mass] <event>
noun fair <event> ~1.5/0
noun fairness - [mass] <abstract>
noun fairy <person>
noun fairy_tale <text>
noun fairytale <text>
noun faith [mass] <feeling>
noun faith_in_the_future faiths_in_the_future [mass] <abstract>
noun faithfulness - [mass] <abstract>
noun fake <thing>
noun falafel <food>
noun falcon <animal>
noun fall [countable mass] <time> "season after summer"
noun fall.dropping <event> "dropping down" ~0.7/0
noun fall_break <time>
noun fallacy <abstract>
noun fallow_deer fallow_deer <animal>
noun false_alarm <event>
plural false_teeth <thing>
noun falsehood <abstract>
noun Falun_sausage <food>
noun fame - [mass] <abstract>
noun familiarity [mass] <abstract>
noun family [countable mass] <group>
noun family_business <group>
noun family_life [mass] <abstract>
noun family_member <person>
noun family_name <abstract>
noun family_secret <abstract>
noun family_tradition <abstract>
noun family_tree <abstract>
noun family_with_children families_with_children <group>
noun famine [countable mass] <event>
noun fan <person> "admirer"
noun fan.moves <device> "moves air" ~0.7/0
noun fanatic <person>
noun fanaticism [mass] <abstract>
noun fanfare <event>
noun fang <body>
noun fantasy [countable mass] <abstract>
noun fantasy_world <place>
noun far_left [mass] <group>
noun far_right [mass] <group>
noun farce <event>
noun fare <money>
noun farewell <event>
noun farm <place>
noun farm_worker <role>
noun farmer <role>
noun farmhand <role>
noun farmhouse <building>
noun farming - [mass] <activity>
noun farmland <place>
noun farmworker <role>
noun Faroese [mass] <language>
noun farrier <role>
noun fart <event>
noun fascination [mass] <feeling>
noun fascism - [mass] <abstract>
noun fascist <role> ~1/0
noun fashion [countable mass] <abstract>
noun fast-food_restaurant <building>
noun fast_food [mass] <food>
noun fat [countable mass] <substance>
noun fat_content <abstract>
noun fatal_accident <event>
noun fatality <event>
noun fate [countable mass] <abstract>
noun father <man>
noun father-in-law fathers-in-law <man>
noun fatherhood [mass] <abstract>
noun fatherland <place>
noun fatigue - [mass] <feeling>
noun fatty <role> ~1/0
noun faucet <thing>
noun fault <abstract>
noun fauna [mass] <animal>
noun favor <abstract>
noun favor_in_return favors_in_return <event>
noun favorite <thing>
noun favorite_book <text>
noun favorite_color <abstract>
noun favorite_food <food>
noun favorite_movie <text>
noun favorite_song <text>
noun favorite_subject <abstract>
noun favour <abstract>
noun favourite <thing>
noun favourite_book <text>
noun favourite_colour <abstract>
noun favourite_film <text>
noun favourite_food <food>
noun favourite_song <text>
noun favourite_subject <abstract>
noun fax <text>
noun fear [countable mass] <feeling>
noun fear_of_flying - [mass] <abstract>
noun fear_of_heights - [mass] <abstract>
noun feasibility - [mass] <abstract>
noun feast <event>
noun feat <event>
noun feather <body>
noun feature <abstract>
noun feature_film <text>
noun February <month>
plural feces <substance>
noun federation <group>
noun fee <money>
noun feed <abstract> ~1/0
noun feedback [mass] <text>
noun feeling <feeling>
noun fella <role>
noun fellow <man>
noun fellow_human_being <person>
noun fellowship <abstract>
noun felon <role>
noun felony <event>
noun felt-tip_pen <thing>
noun female <animal>
noun female_dog <animal>
noun female_friend <woman>
noun femininity [mass] <abstract>
noun feminism [mass] <abstract>
noun feminist <role>
noun femur <body>
noun fence <thing>
noun fencing [mass] <activity>
noun fender <thing>
noun fender_bender <event>
noun fennel [mass] <food>
noun fermentation <event>
noun fermented_herring - [mass] <food>
noun fern <plant>
noun ferret <animal>
noun ferry <vehicle>
noun fertility [mass] <abstract>
noun fertilization <event>
noun fertilizer [mass] <substance>
noun fervor [mass] <abstract>
noun fervour [mass] <abstract>
noun festival <event>
noun festivity <event>
noun feta [mass] <food>
noun fetish <abstract>
noun fetus <body>
noun feud <event>
noun fever [countable mass] <illness>
noun fiance <man>
noun fiancee <woman>
noun fiancé <man>
noun fiancée <woman>
noun fiasco <event>
noun fiber [countable mass] <substance>
noun fiberglass [mass] <substance>
noun fibre [countable mass] <substance>
noun fibreglass [mass] <substance>
noun fibrosis [mass] <illness>
noun fiction [mass] <text>
noun fidelity [mass] <abstract>
noun field <place>
noun field_trip <event>
noun fielder <role>
noun fieldwork [mass] <activity>
noun fifth_part <abstract>
plural fifties <time>
noun fig <food>
noun fight <event> "with fists"
noun fight.angry <event> "angry words" ~0.7/0
noun fight.long <event> "long effort" ~1.4/0
noun fighter <person>
noun fighter_plane <vehicle>
noun figure <abstract> "number"
noun figure.shape <abstract> "shape" ~0.7/0
noun figure.person <person> "well-known person" ~1.5/0
noun figure_skater <role>
noun figure_skating [mass] <activity>
noun figurine <thing>
noun file <text> "on a computer"
noun file.folder <thing> "folder of papers" ~1.5/0
noun file.tool <device> "tool" ~2/0
noun file_sharing [mass] <activity>
noun filing_cabinet <furniture>
noun fill [mass] <abstract> ~3/0
noun fillet <food>
noun fillet_of_beef fillets_of_beef [mass] <food>
noun filling <substance>
noun filly <animal>
noun film [countable mass] <text>
noun film_adaptation <event>
noun film_clip <text>
noun film_festival <event>
noun film_star <role>
noun filmmaker <role>
noun filmmaking [mass] <activity>
noun filter <thing>
noun filter_coffee [mass] <drink>
noun filth [mass] <substance>
noun fin <body>
noun final <event>
noun final_grade <abstract>
noun final_stage <time>
noun finale <event>
noun finalist <person>
noun finance [mass] <abstract> ~1/0
noun finance_minister <role>
plural finances <money>
noun financial_crisis financial_crises <event>
noun financier <role>
noun financing [mass] <money>
noun finch <animal>
noun find <thing> ~2.5/0
noun finder's_fee <money>
noun finding <abstract> ~1/0
noun fine <money>
noun finesse [mass] <abstract>
noun finger <body>
noun fingernail <body>
noun fingerprint <thing>
noun fingertip <body>
noun finish <event> ~2.5/0
noun finish_line <place>
noun Finland_Swede <role>
noun Finn <role>
noun Finnish [mass] <language>
noun fir <plant>
noun fire [countable mass] <substance|event>
noun fire_alarm <device>
noun fire_brigade <group>
noun fire_department <group>
noun fire_drill <event>
noun fire_engine <vehicle>
noun fire_escape <place>
noun fire_extinguisher <device>
noun fire_hydrant <thing>
noun fire_station <building>
noun fire_truck <vehicle>
noun firearm <thing>
noun fireball <thing>
noun firecracker <thing>
noun firefighter <role>
noun firefly <animal>
noun firehouse <building>
noun fireman firemen <role>
noun fireplace <furniture>
noun firepower [mass] <abstract>
noun firewall <device>
noun firewood - [mass] <substance>
noun firework <thing>
noun firing_range <place>
noun firm <group>
noun firmware [mass] <abstract>
noun first-aid_kit <thing>
noun first_choice <abstract>
noun first_name <abstract>
noun first_place <abstract>
noun fish fish [countable mass] <animal>
noun fish_finger <food>
noun fish_stick <food>
noun fisherman fishermen <role>
noun fishing - [mass] <activity> ~1/0
noun fishing_boat <vehicle>
noun fishing_rod <thing>
noun fist <body>
noun fit <event> ~2/0
noun fitness [mass] <abstract>
noun fitness_center <building>
noun fitter <role> ~1/0
noun fitting_room <place>
noun five-year-old <person>
noun fix <abstract> ~2/0
noun fixation <abstract>
noun fjord <place>
noun flag <thing>
noun flagpole <thing>
noun flagship <vehicle>
noun flair [mass] <abstract>
noun flake <thing>
noun flame <thing>
noun flamethrower <device>
noun flamingo <animal>
noun flank <place>
noun flannel [mass] <substance>
noun flare <thing>
noun flash <event>
noun flash_drive <device>
noun flashback <event>
noun flashlight <device>
noun flask <thing>
noun flat <building>
noun flat_tire <event>
noun flatbread [mass] <food>
noun flattery [mass] <activity>
noun flavor <abstract>
noun flavour <abstract>
noun flaw <abstract>
noun flax [mass] <substance>
noun flea <animal>
noun flea_market <place>
noun fleece [mass] <substance>
noun fleet <group>
noun flesh [mass] <food>
noun flexibility [mass] <abstract>
noun flight <event>
noun flight.escape <event> "escape" ~2/0
noun flight_attendant <role>
noun fling <event>
noun flint [mass] <substance>
plural flip-flops <clothing>
noun flirt <person>
noun float <thing> ~1/0
noun flock <group>
noun flood <event>
noun flooding [mass] <event>
noun floodlight <device>
noun floor <place> "surface one walks on"
noun floor.level <place> "level of a building" ~0.7/0
noun floorball [mass] <activity>
noun flooring [countable mass] <thing>
noun flop <event>
noun flora [mass] <plant>
noun florist <role>
noun flounder <animal>
noun flour - [mass] <food>
noun flow <abstract>
noun flower <plant>
noun flower_bed <place>
noun flower_shop <building>
noun flowerpot <thing>
noun flu - [mass] <illness>
noun flu_shot <thing>
noun fluctuation <event>
noun fluency [mass] <abstract>
noun fluff [mass] <substance>
noun fluid [countable mass] <substance>
noun fluoride [mass] <substance>
noun flute <thing>
noun fly <animal> "insect"
noun fly.trousers <thing> "of trousers" ~1.2/0
noun flyer <text>
noun flyswatter <thing>
noun foal <animal>
noun foam - [mass] <substance>
noun focus [mass] <abstract>
noun fodder [mass] <food>
noun foe <person>
noun foetus <body>
noun fog [countable mass] <substance>
noun foil [mass] <substance>
noun fold <thing> ~1.5/0
noun folder <thing>
noun foliage [mass] <substance>
noun folk_high_school <group>
noun folk_music - [mass] <abstract>
noun folklore [mass] <abstract>
plural folks <person>
noun follow-up <event>
noun follow-up_question <text>
noun follower <person> "on social media"
noun follower.one <person> "one who backs" ~0.7/0
noun folly [countable mass] <abstract>
noun font <text>
noun food [countable mass] <food>
noun food_chain <abstract>
noun food_poisoning [mass] <illness>
noun food_processor <device>
noun food_stand <building>
noun foodstuff <food>
noun fool <person>
noun foot feet <body>
noun footage [mass] <text>
noun football [countable mass] <activity>
noun football_boot <clothing>
noun soccer_boot <clothing>
noun football_club <group>
noun soccer_club <group>
noun football_field <place>
noun football_match <event>
noun football_pitch <place>
noun football_player <role>
noun football_practice [mass] <activity>
noun soccer_practice [mass] <activity>
noun football_team <group>
noun footballer <role>
noun foothill <place>
noun foothold [countable mass] <abstract>
noun footing - [mass] <abstract>
noun footnote <text>
noun footpath <place>
noun footprint <thing>
noun footstep <event>
noun footwear [mass] <clothing>
noun footwork <activity>
noun forage [mass] <food>
noun force [countable mass] <abstract>
noun forced_labor [mass] <activity>
noun forearm <body>
noun forecast <text>
noun forefinger <body>
noun forefront <place>
noun foreground <place>
noun forehead <body>
plural foreign_countries <place>
noun foreign_minister <role>
noun foreign_ministry <group>
noun foreign_policy - [mass] <abstract>
noun foreign_trade [mass] <activity>
noun foreigner <role>
noun foreman foremen <role>
noun foreplay <event>
noun forerunner <abstract>
noun foresight [mass] <abstract>
noun forest <place>
noun forest_fire <event>
noun forest_owner <role>
noun forestry [mass] <activity>
noun foretaste <abstract>
noun foreword <text>
noun forge <building>
noun forgery <event>
noun forget-me-not <plant>
noun forgiveness - [mass] <abstract>
noun fork <thing>
noun forklift <vehicle>
noun form [countable mass] <abstract> "outline, kind"
noun form.paper <text> "paper to fill in" ~0.7/0
noun form_of_government forms_of_government <abstract>
noun formality <abstract>
noun format <abstract>
noun formation [mass] <abstract>
noun formula <text>
noun formulation <text>
noun fort <building>
noun forte [countable mass] <abstract>
noun fortification <place>
noun fortitude [mass] <abstract>
noun fortnight <time>
noun fortress <building>
noun fortune <money>
noun fortune_teller <role>
noun forum <place>
noun forward <role> ~3/0
noun fossil <thing>
noun foster_child foster_children <person>
noun foster_home <group>
noun foul <event>
noun foundation <group> "charitable body"
noun foundation.what <abstract> "what it rests on" ~0.7/0
noun founder <person>
noun foundry <building>
noun fountain <thing>
noun fountain_pen <thing>
noun four-year-old <person>
noun fowl [countable mass] <animal>
noun fox <animal>
noun foyer <place>
noun fraction <abstract>
noun fracture <illness>
noun fragility [mass] <abstract>
noun fragment <thing>
noun fragmentation <event>
noun fragrance <abstract>
noun frame <thing>
noun framework <abstract>
noun franc <unit>
noun franchise <group>
noun fraternity <group>
noun fraud [countable mass] <event>
noun fraudster <person>
noun freak <role> ~1/0
noun freckle <body>
noun free_kick <event>
noun free_time [mass] <time>
noun free_trade [mass] <abstract>
noun free_trade_agreement <abstract>
noun freedom [countable mass] <abstract>
noun freedom_of_opinion freedoms_of_opinion [mass] <abstract>
noun freedom_of_religion [mass] <abstract>
noun freedom_of_speech [mass] <abstract>
noun freedom_of_the_press freedoms_of_the_press [mass] <abstract>
noun freelance <role>
noun freelance_journalist <role>
noun freelancer <role>
noun freeloader <role>
noun freeway <place>
noun freezer <device>
noun freight - [mass] <thing>
noun freight_train <vehicle>
noun freighter <vehicle>
noun French [mass] <language>
plural French_fries <food>
noun French_teacher <role>
noun French_toast - [mass] <food>
noun Frenchman Frenchmen <role>
noun Frenchwoman Frenchwomen <role>
noun frenzy [mass] <feeling>
noun frequency <abstract>
noun fresco <thing>
noun fresh_snow [mass] <substance>
noun fresh_start <event>
noun fresh_water [mass] <substance>
noun freshman freshmen <role>
noun freshwater [mass] <substance>
noun friar <role>
noun friction [mass] <abstract>
noun Friday <weekday>
noun Friday_night <time>
noun fridge <device>
noun friend <person>
noun friendly_match <event>
noun friendship [countable mass] <feeling>
plural fries <food>
noun frigate <vehicle>
noun fright [mass] <feeling>
noun fringe <body>
noun frisbee <thing>
noun frog <animal>
noun front <place>
noun front.war <place> "in war" ~1.2/0
noun front_door <thing>
noun front_page <text>
noun front_seat <place>
noun frontier <place>
noun frontline <place>
noun frost [countable mass] <substance>
noun frostbite [countable mass] <illness>
noun frosting [countable mass] <food>
noun fruit [countable mass] <food>
noun fruit_salad [mass] <food>
noun frustration [mass] <feeling>
noun fry [countable mass] <food> ~1/0
noun fryer <thing>
noun frying_pan <thing>
noun fudge <food>
noun fuel [countable mass] <substance>
noun fugitive <person>
noun fulfillment [mass] <abstract>
noun full-time_job <abstract>
noun full-time_work [mass] <activity>
noun full_day <time>
noun full_moon <thing>
noun fun [mass] <activity> ~3/0
noun function <abstract>
noun functionality - [mass] <abstract>
noun fund <money>
noun fundamentalism [mass] <abstract>
noun fundamentalist <role>
noun funding [mass] <money>
noun fundraiser <event>
noun fundraising - [mass] <activity>
noun funeral <event>
noun funfair <place>
noun fungus fungi <food>
noun funk [mass] <activity>
noun funnel <thing>
noun funny_business - [mass] <activity>
noun fur [countable mass] <body>
noun furnace <device>
noun furniture - [mass] <furniture>
noun further_training [mass] <abstract>
noun fury [mass] <feeling>
noun fuse <thing>
noun fuse.plug <thing> ~1/0
noun fuselage <thing>
noun fusion <event>
noun fuss - [mass] <event>
noun future <time>
noun gable <thing>
noun gadget <device>
noun gain <money>
noun gaiter <clothing>
noun gala <event>
noun galaxy <place>
noun gale <event>
noun gall [mass] <substance>
noun gallbladder <body>
noun gallery <building>
noun galley <vehicle>
noun gallon <unit>
noun gallop <event> ~1/0
noun gallows gallows <place>
noun gambit <event>
noun gamble <event> ~1/0
noun gambling [mass] <activity> ~1/0
noun gambling_addiction [mass] <illness>
noun game <activity> "with rules, cards or computer"
noun game.childrens <activity> "children's play" ~1.4/0
noun game.sports <event> "sports contest" ~0.7/0
noun game_console <device>
noun game_controller <device>
noun game_developer <role>
noun gamer <role>
noun gaming - [mass] <activity>
noun gander <animal>
noun gang <group>
noun gang_crime [mass] <abstract>
noun gang_member <role>
noun gang_rape <event>
noun gang_war <event>
noun gangster <person>
noun gap <abstract>
noun garage <building> "place to keep cars"
noun garage_sale <event>
noun garbage - [mass] <substance>
noun garbage_bag <thing>
noun garbage_can <thing>
noun garbage_chute <thing>
noun garbage_collection [mass] <activity>
noun garbage_collector <role>
noun garbage_dump <place>
noun garbage_truck <vehicle>
noun garden <place>
noun garden_hose <thing>
noun gardener <role>
noun gardening [mass] <activity>
noun garland <thing>
noun garlic [mass] <food>
noun garment <clothing>
noun garnet <thing>
noun garrison <group>
noun garter <clothing>
noun gas [countable mass] <substance> "air-like substance"
noun gas.car [mass] <substance> "car fuel" ~0.7/0
noun gas_station <building>
noun gash <event>
noun gasket [countable mass] <thing>
noun gasoline [mass] <substance>
noun gate <thing> "in a fence or wall"
noun gate.airport <place> "at an airport" ~0.7/0
noun gateway <place>
noun gathering <event>
noun gator <animal>
noun gauge <device>
noun gauntlet <clothing>
noun gay_man gay_men <man>
noun gaze <event>
noun gazelle <animal>
noun gazette <text>
noun gazpacho [mass] <food>
noun GDP [mass] <money>
noun gear <device> "in a car or bike"
noun gear.things [mass] <thing> "things needed" ~0.7/0
noun gecko <animal>
noun geek <person>
noun gel [countable mass] <substance>
noun gelatin [mass] <food>
noun gem <thing>
noun gemstone <thing>
noun gender <abstract>
noun gender_equality - [mass] <abstract>
noun gender_identity <abstract>
noun gender_role <abstract>
plural gender_studies <abstract>
noun gene <body>
noun genealogy [mass] <activity>
noun general <role>
noun general_election <event>
noun general_knowledge - [mass] <abstract>
noun general_practitioner <role>
noun general_public [countable mass] <group>
noun generalization <abstract>
noun generation <group>
noun generator <device>
noun generosity [mass] <abstract>
noun genetics - [mass] <abstract>
noun genie <role>
noun genital_mutilation <event>
plural genitals <body>
noun genius <person>
noun genocide [countable mass] <event>
noun genome <body>
noun genre <abstract>
noun gentleman gentlemen <man>
noun gentry <group>
noun genus genera <group>
noun geography [mass] <abstract>
noun geologist <role>
noun geology [mass] <abstract>
noun geometry [mass] <abstract>
noun geranium <plant>
noun germ <animal>
noun German - [mass] <language> "the language"
noun German.person Germans <role> "a person" ~0.3/0
noun German_shepherd <animal>
noun gesture <event>
noun getaway <place>
noun geyser <place>
noun ghetto <place>
noun ghost <person>
noun giant <person>
noun gibberish [mass] <abstract>
noun gibbon <animal>
noun gift <thing>
noun gift_card <thing>
noun gig <event>
noun gigabyte <unit>
noun gill <body>
noun gin [mass] <drink>
noun ginger - [mass] <food>
noun gingerbread [countable mass] <food>
noun gingerbread_cookie <food>
noun gingerbread_house <food>
noun giraffe <animal>
noun girdle <thing>
noun girl <woman>
noun girlfriend <woman>
noun girls'_night <event>
noun gist <abstract>
noun given_name <text>
noun glacier <place>
noun gladiator <role>
noun glamour - [mass] <abstract>
noun glance <event>
noun gland <body>
noun glass [countable mass] <thing> "to drink from, or the material"
noun glass_house <building>
plural glasses <thing> "worn to see better"
noun glaucoma [countable mass] <illness>
noun glaze [countable mass] <food>
noun glazier <role>
noun glee [mass] <feeling>
noun glen <place>
noun glimpse <event>
noun glitch <abstract>
noun glitter [mass] <substance>
noun globalization [mass] <abstract>
noun globe <thing>
noun gloom [mass] <abstract>
noun glory - [mass] <abstract>
noun gloss [mass] <abstract>
noun glossary <text>
noun glove <clothing>
noun glove_compartment <place>
noun glow <abstract>
noun glucose [mass] <substance>
noun glue [countable mass] <substance>
noun gluten [mass] <substance>
noun gluttony [mass] <abstract>
noun gnome <man>
noun gnu <animal>
noun goal <abstract>
noun goal_difference <abstract>
noun goalie <role>
noun goalkeeper <role>
noun goalscorer <role>
noun goaltender <role>
noun goat <animal>
noun goat_cheese <food>
noun gob <body>
noun goblet <thing>
noun goblin <role>
noun god <person>
noun godchild godchildren <person>
noun goddess <woman>
noun godfather <man>
noun godmother <woman>
plural goggles <thing>
noun gold [mass] <substance>
noun gold_digger <person>
noun gold_medal <thing>
noun gold_mine <place>
noun gold_star <thing>
noun goldfish goldfish <animal>
noun goldsmith <role>
noun golf - [mass] <activity>
noun golf_bag <thing>
noun golf_club <thing>
noun golf_course <place>
noun golfer <person>
noun gondola <vehicle>
noun gong <thing>
noun goo [mass] <substance>
noun Good_Friday <time>
noun goodbye <event>
noun goodness - [mass] <abstract>
plural goods <thing>
noun goodwill - [mass] <feeling>
noun goody <thing>
noun goose geese <animal>
plural goose_bumps <body>
noun gooseberry <food>
plural goosebumps <body>
noun gorge <place>
noun gorilla <animal>
noun gosling <animal>
noun gospel <text>
noun gossip [mass] <text>
noun Gothenburger <role>
noun goulash [mass] <food>
noun gourmet <person>
noun gout [countable mass] <illness>
noun governance - [mass] <activity>
noun governess <role>
noun governing_party <group>
noun government <group>
noun government_bill <text>
noun governor <role>
noun gown <clothing>
noun grace [mass] <abstract>
noun grade <abstract> "school result"
noun grade.school <abstract> "school year" ~0.7/0
noun gradient <abstract>
noun graduate_engineer <role>
noun graduate_student <role>
noun graduation <event>
noun graffiti [mass] <text>
noun grain [mass] <food>
noun gram <unit>
noun grammar [mass] <abstract>
noun gramophone <device>
noun gran <role>
noun grand_piano <thing>
noun grandchild grandchildren <person>
noun granddaughter <woman>
noun grandeur [mass] <abstract>
noun grandfather <man>
noun grandkid <person>
noun grandma <woman>
noun grandmother <woman>
noun grandpa <man>
noun grandparent <person>
noun grandson <man>
noun grandstand <place>
noun grange <building>
noun granite - [mass] <substance>
noun granny <woman>
noun granola [mass] <food>
noun grant <money>
noun granulated_sugar [mass] <food>
noun grape <food>
noun grapefruit [countable mass] <food>
noun graph <text>
plural graphics <abstract>
noun graphics_card <device>
noun graphite [mass] <substance>
noun grasp <abstract>
noun grass [mass] <plant>
noun grass_snake <animal>
noun grasshopper <animal>
noun grassland <place>
noun grater <thing>
noun gratification [mass] <feeling>
noun gratin <food>
noun grating <thing>
noun gratitude - [mass] <feeling>
noun grave <place>
noun gravel - [mass] <substance>
noun gravestone <thing>
noun graveyard <place>
noun gravitas [mass] <abstract>
noun gravity [mass] <abstract>
noun gravy [mass] <food>
noun gray_area <place>
noun graze [countable mass] <illness> ~1/0
noun grease - [mass] <substance>
noun great-grandchild great-grandchildren <person>
noun great-grandfather <man>
noun great-grandmother <woman>
noun great_tit <animal>
noun greatness - [mass] <abstract>
noun greed - [mass] <feeling>
noun Greek - [mass] <language> "the language"
noun Greek.person Greeks <role> "a person" ~0.3/0
noun green_area <place>
noun green_bean <food>
noun Green_Party_member <role>
noun greenery [mass] <abstract>
noun greenhouse <building>
noun greenhouse_effect <abstract>
noun greenhouse_gas <substance>
noun greeting <text>
noun grenade <thing>
noun greyhound <animal>
noun grayhound <animal>
noun grid <thing>
noun grief [mass] <feeling>
noun grievance <abstract>
noun griffin <animal>
noun grill <device>
noun grilling - [mass] <activity> ~1/0
noun grimace <abstract>
noun grime [mass] <substance>
noun grin <event>
noun grip <abstract>
noun grizzly <animal>
noun groan <event>
noun grocer <role>
plural groceries <food>
noun grocery <building>
noun grocery_bag <thing>
noun grocery_store <building>
noun groin <body>
noun groom <man>
noun groove <thing>
noun ground [mass] <place>
noun ground_beef [mass] <food>
noun ground_floor <place>
plural grounds <abstract> ~2/0
noun groundwater [mass] <substance>
noun group <group>
noun group_leader <role>
noun group_of_friends groups_of_friends <group>
noun group_stage <event>
noun group_work [mass] <activity>
noun grouping <group> ~1/0
noun grouse grouse <animal>
noun grove <place>
noun grower <role>
noun grown-up <person>
noun growth [mass] <abstract>
noun grub [mass] <food>
noun grudge <feeling>
noun gruel [mass] <food>
noun guacamole [mass] <food>
noun guarantee <abstract>
noun guarantor <role>
noun guard <role>
noun guard.unit <group> "body of soldiers" ~1.2/0
noun guardian <person>
noun guardrail <thing>
noun guerrilla <group>
noun guess <abstract>
noun guest <person>
noun guest_room <place>
noun guidance [mass] <abstract>
noun guidance_counselor <role>
noun guide <role>
noun guide_dog <animal>
noun guidebook <text>
noun guided_tour <event>
noun guideline <text>
noun guild <group>
noun guillotine <device>
noun guilt [mass] <abstract>
noun guinea_pig <animal>
noun guise <abstract>
noun guitar <device>
noun guitarist <role>
noun gulf <place>
noun gull <animal>
noun gully <place>
noun gulp <event>
noun gum [mass] <food>
noun gum.mouth <body> "around the teeth" ~1/0
plural gums <body>
noun gun <device> "small firearm"
noun gun.arms <device> "arms in general" ~0.7/0
noun gunfight <event>
noun gunfire - [mass] <event>
noun gunman gunmen <role>
noun gunner <role>
noun gunpowder [mass] <substance>
noun gunshot <event>
noun gunshot_wound <illness>
noun gurney <thing>
noun guru <person>
noun gust <event>
noun gut <body>
noun gut_feeling <abstract>
plural guts <abstract> ~0.5/0
noun gutter <thing>
noun guy <man>
noun gym <building>
noun gym_card <thing>
noun gymnasium <building>
noun gymnast <role>
noun gymnastics - [mass] <activity>
noun gynaecologist <role>
noun gynecologist <role>
noun habit [countable mass] <abstract>
noun habitat <place>
noun hacker <person>
noun haddock haddock <animal>
noun haemorrhage [countable mass] <illness>
noun hag <woman>
noun haiku <text>
noun hail - [mass] <substance>
noun hailstorm <event>
noun hair [mass] <body> "on the head"
noun hair.single <body> "single strand" ~0.7/0
noun hair_clip <thing>
noun hair_color <abstract>
noun hair_dryer <device>
noun hair_salon <building>
noun hair_straightener <device>
noun hair_tie <thing>
noun hairbrush <thing>
noun haircut <thing>
noun hairdresser <role>
noun hairdryer <device>
noun hairline <body>
noun hairpin <thing>
noun hairspray [mass] <substance>
noun hairstyle <body>
noun half halves <abstract> "one of two parts"
noun half.game halves <time> "of a game" ~1.2/0
noun half-brother <man>
noun half-life half-lives <time>
noun half-sister <woman>
noun half-time <time>
noun half-year <time>
noun half_brother <man>
noun half_hour <time>
noun half_price [mass] <money>
noun half_sister <woman>
noun halftime [mass] <time>
noun halibut halibut <animal>
noun hall <place> "entrance room"
noun hall.large <place> "large room" ~0.7/0
noun hallmark [mass] <abstract>
noun halloumi [mass] <food>
noun Halloween_party <event>
noun hallucination <illness>
noun hallway <place>
noun halo <thing>
noun halt <place> ~1/0
noun halter <thing> ~1/0
noun ham [countable mass] <food>
noun hamburger <food>
noun hamlet <place>
noun hammer <thing>
noun hammock <furniture>
noun hamster <animal>
noun hamstring <body>
noun hand <body>
noun hand.clock <thing> ~1/0
noun hand_grenade <device>
noun hand_luggage - [mass] <thing>
noun hand_sanitizer - [mass] <substance>
noun handbag <thing>
noun handball - [mass] <activity>
noun handbook <text>
plural handcuffs <thing>
noun handful <abstract>
noun handgun <device>
noun handicap <abstract>
noun handicraft [mass] <thing>
noun handkerchief <thing>
noun handle <thing>
noun handlebar <thing>
noun handling [mass] <activity>
noun handout <money>
noun handrail <thing>
noun handset <device>
noun handshake <event>
noun handstand <activity>
noun handwriting [mass] <text>
noun handyman handymen <role>
noun hangar <building>
noun hanger <thing>
noun hanging <event> ~1/0
noun hangout <place>
noun hangover <illness>
noun happiness - [mass] <feeling>
noun harassment [mass] <activity>
noun harbinger <abstract>
noun harbor <place>
noun harbour <place>
noun hard_disk <device>
noun hard_drive <device>
noun hard_rock [mass] <activity>
noun hardship <abstract>
noun hardware - [mass] <device>
noun hardware_store <building>
noun hardwood [mass] <substance>
noun hare <animal>
noun harem <group>
noun harm - [mass] <abstract>
noun harmonica <thing>
noun harmony [mass] <abstract>
noun harness <thing>
noun harness_racing - [mass] <activity>
noun harp <thing>
noun harpoon <thing>
noun harvest <event>
noun hash [mass] <substance>
noun hashish [mass] <substance>
noun hashtag <text>
noun hassle [mass] <abstract>
noun haste [mass] <abstract>
noun hat <clothing>
noun hat_rack <thing>
noun hat_trick <event>
noun hatch <thing>
noun hatchet <thing>
noun hate - [mass] <feeling>
noun hate_crime <event>
noun hatred [mass] <feeling>
noun haulage_company <group>
noun haven <place>
noun havoc - [mass] <event>
noun hawk <animal>
noun hawthorn <plant>
noun hay - [mass] <substance>
noun hay_fever [mass] <illness>
noun haystack <thing>
noun hazard [countable mass] <abstract>
noun haze [mass] <substance>
noun hazel <plant>
noun hazelnut <food>
noun head <body>
noun head.leader <role> "leader" ~2.5/0
noun head_coach <role>
noun head_of_department heads_of_department <role>
noun head_of_unit heads_of_unit <role>
noun head_start <abstract>
noun headache <illness>
noun headband <clothing>
noun header <text>
noun headgear <clothing>
noun heading <text>
noun headlight <device>
noun headline <text>
noun headmaster <role>
noun headmistress <role>
noun headphone <device>
noun headquarters headquarters <building>
noun headscarf <clothing>
noun headset <device>
noun headwind [countable mass] <abstract>
noun healer <role>
noun health - [mass] <abstract>
noun health_care [mass] <activity>
noun health_center <building>
noun health_centre <building>
noun health_insurance [countable mass] <abstract>
noun health_problem <illness>
noun healthcare - [mass] <activity>
noun heap <thing>
noun hearing [mass] <abstract>
noun hearing_aid <device>
noun hearing_loss [countable mass] <illness>
noun hearsay [mass] <abstract>
noun hearse <vehicle>
noun heart <body>
noun heart_attack <illness>
noun heart_failure [mass] <illness>
noun heart_problem <illness>
noun heart_starter <device>
noun heartache [countable mass] <feeling>
noun heartbeat <event>
noun heartbreak <feeling>
noun heartburn - [mass] <illness>
noun hearth <thing>
noun heartland <place>
plural hearts <abstract> ~1/0
noun heat - [mass] <abstract>
noun heat_pump <device>
noun heat_wave <event>
noun heater <device> "warms a room"
noun heath <place>
noun heathen <role>
noun heather - [mass] <plant>
noun heating [mass] <activity> "making warm"
noun heating_bill <text>
noun heatstroke - [mass] <illness>
noun heaven [countable mass] <place>
noun heavy_drinker <role>
noun heavy_metal [mass] <activity>
noun heavyweight <role>
noun Hebrew [mass] <language>
noun hectare <unit>
noun hectogram <unit>
noun hedge <plant>
noun hedgehog <animal>
noun heel <body> "back of the foot"
noun heel.shoe <thing> "of a shoe" ~0.7/0
noun hegemony [mass] <abstract>
noun height [countable mass] <abstract>
noun height.person [mass] <abstract> "of a person" ~1/0
noun heir <person>
noun heiress <role>
noun heirloom <thing>
noun heist <event>
noun helicopter <vehicle>
noun helium [mass] <substance>
noun hell [countable mass] <place>
noun helm <thing>
noun helmet <clothing>
noun help [mass] <abstract>
noun helper <person>
noun helping <food>
noun hem <clothing>
noun hemisphere <place>
noun hemorrhage [countable mass] <illness>
plural hemorrhoids <illness>
noun hemp [mass] <substance>
noun hen <animal>
noun henchman henchmen <role>
noun hepatitis [mass] <illness>
noun herb <plant>
noun herbal_tea - [mass] <drink>
noun herd <group>
noun heresy [countable mass] <abstract>
noun heretic <role>
noun heritage [mass] <abstract>
noun hermit <role>
noun hernia [countable mass] <illness>
noun hero heroes <person>
noun heroin - [mass] <substance>
noun heroine <woman>
noun heroism [mass] <abstract>
noun heron <animal>
noun herpes - [mass] <illness>
noun herring [countable mass] <food>
noun hertz hertz <unit>
noun hesitation [mass] <feeling>
noun hexagon <abstract>
noun heyday <time>
noun hiatus <time>
plural hiccups <illness>
noun hick <role>
noun hickey [countable mass] <illness>
noun hide-and-seek [mass] <activity>
noun hideout <place>
noun hiding_place <place>
noun hierarchy <abstract>
noun high-income_earner <role>
noun high-rise <building>
noun high-speed_train <vehicle>
noun high_beam <device>
plural high_beams <thing>
noun high_chair <furniture>
noun high_earner <person>
noun high_jump [mass] <activity>
noun high_school [countable mass] <building>
noun high_school_student <role>
noun high_school_teacher <role>
noun high_treason [mass] <abstract>
noun highball [countable mass] <drink>
noun higher_education [mass] <abstract>
noun highland <place>
noun highlight <event>
noun highway <place>
noun hijab <clothing>
noun hijacking <event> ~1/0
noun hike <event>
noun hiker <person>
noun hiking_trail <place>
noun hill <place>
noun hillside <place>
noun hilltop <place>
noun hind_leg <body>
noun Hindi [mass] <language>
noun hindrance <abstract>
noun hindsight [mass] <abstract>
noun Hindu <role>
noun Hinduism [mass] <abstract>
noun hinge [mass] <thing>
noun hint <abstract>
noun hip <body>
noun hip-hop [mass] <activity>
noun hippie <person>
noun hippo <animal>
noun hippopotamus <animal>
noun hippy <person>
noun hipster <person>
noun historian <role>
noun history [mass] <abstract>
noun history_book <text>
noun hit <event>
noun hitch <abstract>
noun hitchhiker <person>
noun hive <thing>
noun hoax <event>
noun hobby <activity>
noun hobo <role>
noun hockey - [mass] <activity>
noun hockey_player <role>
noun hockey_stick <thing>
noun hoe <thing>
noun hog <animal>
noun hold <event> ~2.5/0
noun hold-up <event>
noun holdall <thing>
noun holder <person>
noun holding <money> ~1/0
noun holdup <event>
noun hole <thing>
noun holiday <time> "public day off"
noun holiday.time [countable mass] <time> "time off work" ~0.7/0
noun holiday_home <building>
noun holidaymaker <role>
noun holiness - [mass] <abstract>
noun holly [mass] <plant>
noun hologram <thing>
noun holster <thing>
noun homage <event>
noun home <place>
noun home_care [mass] <group>
noun home_cooking - [mass] <food>
noun home_country <place>
noun home_delivery <event>
noun home_district <place>
noun home_economics [mass] <abstract>
noun home_game <event>
noun home_ground <place>
noun home_guard <group>
noun home_insurance <money>
noun home_team <group>
noun home_town <place>
noun home_village <place>
noun homecoming <event>
noun homeland <place>
noun homeless_person homeless_people <person>
noun homelessness - [mass] <abstract>
noun homeopathy [mass] <abstract>
noun homeowner <role>
noun homepage <place>
noun homesickness - [mass] <feeling>
noun homestead <building>
noun hometown <place>
noun homework - [mass] <activity>
noun homework_help [mass] <abstract>
noun homicide [countable mass] <event>
noun homophobe <person>
noun homophobia [mass] <abstract>
noun homosexuality [mass] <abstract>
noun honesty - [mass] <abstract>
noun honey [mass] <food> "made by bees"
noun honey.loved <person> "loved one" ~0.7/0
noun honeymoon <event>
noun honor [countable mass] <abstract>
noun honour [countable mass] <abstract>
noun hood <clothing> "head covering"
noun hood.car <thing> "of a car" ~0.7/0
noun hoodie <clothing>
noun hoof hooves <body>
noun hook <thing>
noun hooker <woman>
noun hooligan <person>
noun hoop <thing>
noun hop <event> ~1/0
noun hope [countable mass] <feeling>
plural hops <food> ~1/0
noun horde <group>
noun horizon <place>
noun hormone <substance>
noun horn <thing> "of an animal, or instrument"
noun horn.car <device> "of a car" ~1/0
noun hornet <animal>
noun horoscope <text>
noun horror [countable mass] <feeling>
noun horror_film <text>
noun horror_movie <text>
noun horse <animal>
noun horse_race - [mass] <event>
noun horseback_riding [mass] <activity>
noun horsefly <animal>
noun horseman horsemen <role>
noun horsemeat [mass] <food>
noun horsepower horsepower <unit>
noun horseradish - [mass] <food>
noun horseshoe <thing>
noun horticulture [mass] <activity>
noun hose <thing>
noun hospice <building>
noun hospital <building>
noun hospitality - [mass] <abstract>
noun hospitalization <event>
noun host <person>
noun host_family <group>
noun hostage <person>
noun hostel <building>
noun hostess <woman>
noun hostility [mass] <feeling>
noun hot-air_balloon <vehicle>
noun hot-water_bottle <thing>
noun hot_dog <food>
noun hot_water [mass] <substance>
noun hotel <building>
noun hotel_room <place>
noun hottie <person>
noun hound <animal>
noun hour <time>
noun hour_hand <thing>
noun hourglass <thing>
noun hourly_wage <money>
noun house <building>
noun house_call <event>
noun house_price <money>
noun house_search <event>
noun household <group>
noun househusband <role>
noun housekeeper <role>
noun housekeeping [mass] <activity>
noun housemate <role>
noun houseplant <plant>
noun housewarming <event>
noun housewarming_party <event>
noun housewife housewives <role>
noun housework - [mass] <activity>
noun housing [mass] <building>
noun housing_allowance <money>
noun housing_company <group>
noun housing_market <abstract>
noun housing_policy [mass] <abstract>
noun housing_shortage - [mass] <abstract>
noun howl <event> ~1/0
noun hub <thing>
noun hubby <role>
noun hubris - [mass] <feeling>
noun hue <abstract>
noun hug <event>
noun hull <thing>
noun human <person>
noun human_being <person>
noun human_body <body>
noun human_dignity [mass] <abstract>
noun human_life human_lives <abstract>
noun human_smuggling [mass] <activity>
noun human_trafficking - [mass] <abstract>
noun humanism - [mass] <abstract>
noun humanist <role>
plural humanities <abstract>
noun humanity - [mass] <group>
noun humankind [mass] <abstract>
noun humidity [mass] <abstract>
noun humiliation [countable mass] <feeling>
noun humility - [mass] <abstract>
noun hummingbird <animal>
noun hummus [mass] <food>
noun humor [mass] <abstract>
noun humour [mass] <abstract>
noun hump <body>
noun hunch <abstract>
noun hundred-krona_note <thing>
noun Hungarian - [mass] <language> "the language"
noun Hungarian.person Hungarians <role> "a person" ~0.3/0
noun hunger - [mass] <feeling>
noun hunt <event>
noun hunter <role>
noun hunting - [mass] <activity>
noun hurdle <abstract>
noun hurricane <event>
noun hurry - [mass] <abstract>
noun husband <man>
noun husky <animal>
noun hut <building>
noun hyacinth <plant>
noun hydrant <thing>
noun hydrocarbon [mass] <substance>
noun hydroelectric_plant <building>
noun hydrogen [mass] <substance>
noun hydropower <abstract>
noun hyena <animal>
noun hygiene - [mass] <abstract>
noun hymn <text>
noun hype [mass] <abstract>
noun hypertension <illness>
noun hyphen <text>
noun hypnosis [mass] <abstract>
noun hypochondriac <role>
noun hypocrisy [mass] <abstract>
noun hypocrite <person>
noun hypothermia [countable mass] <illness>
noun hypothesis hypotheses <abstract>
noun hysteria [mass] <illness>
noun ice [mass] <substance>
noun ice_age <time>
noun ice_cream [countable mass] <food>
noun ice_cream_truck <vehicle>
noun ice_cream_van <vehicle>
noun ice_cube <thing>
noun ice_fishing [mass] <activity>
noun ice_floe <thing>
noun ice_hockey [mass] <activity>
noun ice_hockey_player <role>
noun ice_rink <place>
noun ice_skating [mass] <activity>
noun iceberg <thing>
noun icebreaker <vehicle>
noun iced_tea - [mass] <drink>
noun Icelander <role>
noun Icelandic [mass] <language>
noun icicle <thing>
noun icing [countable mass] <food>
noun icing_sugar [mass] <food>
noun icon <thing>
noun ID [countable mass] <thing>
noun ID_card <thing>
noun idea <abstract> "thought, plan"
noun idea.slightest <abstract> "slightest knowledge" ~0.7/0
noun ideal <abstract>
noun idealism [mass] <abstract>
noun idealist <role>
noun identical_twin <person>
noun identification [mass] <text>
noun identity <abstract>
noun identity_card <thing>
noun identity_politics [mass] <abstract>
noun ideologue <role>
noun ideology <abstract>
noun idiocy - [mass] <abstract>
noun idiom <text>
noun idiot <person>
noun idol <person>
noun idyll <abstract>
noun igloo <building>
noun ignition <device>
noun ignorance - [mass] <abstract>
noun ill_health [mass] <illness>
noun illiteracy [mass] <abstract>
noun illiterate <person>
noun illness [countable mass] <illness>
noun illumination [countable mass] <event>
noun illusion <abstract>
noun illustration <thing>
noun illustrator <role>
noun image <thing>
noun imagery <abstract>
noun imagination [mass] <abstract>
noun imam <role>
noun imbalance <abstract>
noun imitation <abstract>
noun immigrant <role>
noun immigrant_background <abstract>
noun immigration [mass] <activity>
noun immigration_policy [mass] <abstract>
noun immortality - [mass] <abstract>
noun immune_system <body>
noun immunity [mass] <abstract>
noun imp <role>
noun impact <abstract>
noun impairment <illness>
noun impartiality - [mass] <abstract>
noun impasse <abstract>
noun impatience [mass] <abstract>
noun impeachment <event>
noun impediment <abstract>
noun imperative <abstract>
noun imperfection <abstract>
noun imperialism - [mass] <abstract>
noun impetus <abstract>
noun implant <thing>
noun implementation [mass] <activity>
noun implication <abstract>
noun import [countable mass] <activity>
noun importance [mass] <abstract>
noun importer <role> ~1/0
noun impossibility <abstract>
noun imposter <role>
noun impostor <person>
noun impression <abstract>
noun imprint <thing>
noun imprisonment [mass] <abstract>
noun improvement [countable mass] <event>
noun improvisation <event>
noun impulse <feeling>
noun impunity [mass] <abstract>
plural in-laws <person>
noun inability [mass] <abstract>
noun inaccuracy <abstract>
noun inaction [mass] <abstract>
noun inauguration <event>
noun inbox <thing>
noun inbreeding [mass] <abstract>
noun incarceration <event>
noun incarnation <abstract>
noun incense [mass] <substance>
noun incentive <abstract>
noun inception <event>
noun incest [mass] <abstract>
noun inch <unit>
noun incidence <abstract>
noun incident <event>
noun incision <illness>
noun inclination <abstract>
noun inclusion [mass] <abstract>
noun income [countable mass] <money>
noun income_support <money>
noun income_tax [countable mass] <money>
noun incompetence - [mass] <abstract>
noun inconvenience [countable mass] <abstract>
noun increase <event>
noun increment <abstract>
noun incubator <device>
noun incumbent <role>
noun indecision [mass] <abstract>
noun independence [mass] <abstract>
noun independent_school <group>
noun index <text>
noun index_finger <body>
noun Indian <role>
noun Indian_summer <time>
noun indication <abstract>
noun indictment <abstract>
noun indifference - [mass] <feeling>
noun indigenous_population <group>
noun indigestion [countable mass] <illness>
noun indignation [mass] <abstract>
noun individual <person>
noun individualism - [mass] <abstract>
noun individuality [mass] <abstract>
noun indoctrination <event>
noun Indonesian.language [mass] <language> "the language"
noun indoor_pool <building>
noun induction <event>
noun industrial_area <place>
noun industrialization <event>
noun industry [countable mass] <abstract>
noun inefficiency [mass] <abstract>
noun inequality [countable mass] <abstract>
noun inertia [mass] <abstract>
noun inexperience [mass] <abstract>
noun infancy - [mass] <time>
noun infant <person>
noun infantry - [mass] <group>
noun infatuation <feeling>
noun infection <illness>
noun inference <abstract>
noun inferiority_complex <abstract>
noun inferno <abstract>
noun infertility [countable mass] <illness>
noun infidelity - [mass] <abstract>
noun infinity [mass] <abstract>
noun infirmary <building>
noun inflammation [countable mass] <illness>
noun inflation [mass] <abstract>
noun inflow <event>
noun influence [countable mass] <abstract>
noun influenza [mass] <illness>
noun influx <event>
noun info [mass] <abstract>
noun informant <person>
noun information [mass] <abstract>
noun infrastructure [mass] <abstract>
noun infringement <event>
noun ingenuity [mass] <abstract>
noun ingredient <food>
noun ingrown_toenail [countable mass] <illness>
noun inhabitant <person>
noun inhalation <event>
noun inheritance <money>
noun inhibition <abstract>
noun inhibitor <substance>
noun initial <text>
noun initiation <event>
noun initiative <abstract>
noun initiator <role>
noun injection <event>
noun injured_party <role>
noun injury <illness>
noun injustice [countable mass] <abstract>
noun ink [mass] <substance>
noun inland <place>
noun inmate <person>
noun inn <building>
noun inner_city <place>
noun innocence - [mass] <abstract>
noun innovation <abstract>
noun innovator <role>
noun input [mass] <abstract>
noun inquiry <text>
noun inquisition <event>
noun insanity [mass] <abstract>
noun inscription <text>
noun insect <animal>
noun insect_bite <illness>
noun insect_repellent [countable mass] <substance>
noun insecurity [mass] <feeling>
noun inside <place>
noun insider <person>
noun insight <abstract>
noun insignia insignia <thing>
noun insistence [mass] <abstract>
noun insolvency [mass] <abstract>
noun insomnia [mass] <illness>
noun insomniac <person>
noun inspection <event>
noun inspector <role>
noun inspiration [mass] <abstract>
noun instability [mass] <abstract>
noun installation <event>
noun installment <money>
noun instalment <money>
noun instance <abstract>
noun instant <time>
noun instant_coffee [mass] <drink>
noun instant_message <text>
noun instinct <feeling>
noun instinct_of_self-preservation instincts_of_self-preservation [mass] <abstract>
noun institute <group>
noun institution <group>
noun instruction <text>
noun instructor <role>
noun instrument <thing>
noun insulation [mass] <substance>
noun insulin [mass] <substance>
noun insult <text>
noun insurance [countable mass] <abstract>
noun insurance_company <group>
noun insurer <group>
noun insurgency <event>
noun insurgent <role>
noun insurrection <event>
noun intake <abstract>
noun integer <abstract>
noun integration [mass] <activity>
noun integration_policy [mass] <abstract>
noun integrity [mass] <abstract>
noun intellect [mass] <abstract>
noun intellectual <role> ~1/0
noun intelligence - [mass] <abstract>
noun intelligence_service <group>
noun intensity [mass] <abstract>
noun intensive_care [mass] <activity>
noun intent <abstract>
noun intention <abstract>
noun interaction [countable mass] <activity>
noun interchange <place>
noun intercom <device>
noun intercourse [mass] <activity>
noun interest [countable mass] <feeling> "curiosity, hobby"
noun interest.cost [mass] <money> "cost of a loan" ~0.7/0
noun interest_group <group>
noun interest_rate <money>
noun interface <abstract>
noun interference [mass] <abstract>
noun interior <place>
noun interior_minister <role>
noun interlude <event>
noun intermediary <role>
noun intermission <event>
noun intern <role>
noun international_law [mass] <abstract>
noun international_match <event>
noun internet [mass] <abstract>
noun internet_connection <abstract>
noun internship <activity>
noun interplay [countable mass] <abstract>
noun interpretation <abstract>
noun interpreter <role>
noun interrogation <event>
noun interruption <event>
noun intersection <place>
noun interstate <place>
noun interval <time>
noun intervention <event>
noun interview <event>
noun interviewer <person>
noun intestine <body>
plural intestines <body> ~1/0
noun intimacy [mass] <feeling>
noun intolerance - [mass] <abstract>
noun intoxication [mass] <feeling>
noun intranet <place>
noun intrinsic_value [mass] <abstract>
noun intro <text>
noun introduction <text>
noun intruder <person>
noun intrusion <event>
noun intuition [mass] <feeling>
noun invader <person>
noun invasion <event>
noun invention <thing>
noun inventor <role>
noun inventory <text>
noun investigation <activity>
noun investigator <role>
noun investment <money>
noun investment_company <group>
noun investor <person>
noun invitation <text>
noun invoice <text>
noun involvement [mass] <abstract>
noun iodine [mass] <substance>
noun ion <substance>
noun iPad <device>
noun Iranian <role>
noun Iraqi <role> ~1/0
noun ire [mass] <feeling>
noun iris <body>
noun Irishman Irishmen <role>
noun iron [mass] <substance> "the metal"
noun iron.clothes <device> "for clothes" ~0.7/0
noun Iron_Age <time>
noun iron_ore [mass] <substance>
noun iron_pipe <thing>
noun ironing [mass] <activity> ~1/0
noun ironing_board <thing>
noun irony [mass] <abstract>
noun irregularity <abstract>
noun irrigation [mass] <activity>
noun irritation [mass] <feeling>
noun Islam [mass] <abstract>
noun Islamism - [mass] <abstract>
noun Islamist <role>
noun Islamophobia [mass] <abstract>
noun island <place>
noun islander <person>
noun isle <place>
noun islet <place>
noun isolation [mass] <abstract>
noun isotope <substance>
noun Israeli <role>
noun issue <abstract>
noun issue.magazine <text> "of a magazine" ~1.5/0
noun isthmus <place>
noun Italian - [mass] <language> "the language"
noun Italian.person Italians <role> "a person" ~0.3/0
noun itch <illness>
noun item <thing>
noun iteration <event>
noun itinerary <abstract>
noun ivory [mass] <substance>
noun ivy [mass] <plant>
noun jackass <role>
noun jackdaw <animal>
noun jacket <clothing> "short outer garment"
noun jacket.part <clothing> "part of a suit" ~0.7/0
noun jackpot <money>
noun jade [mass] <substance>
noun jaguar <animal>
noun jail [countable mass] <building>
noun jam [mass] <food> "made of fruit"
noun jam.trouble <abstract> "difficult situation" ~2/0
noun janitor <role>
noun January <month>
noun Japanese - [mass] <language> "the language"
noun Japanese.person Japanese <role> "a person" ~0.3/0
noun Japanese_woman Japanese_women <woman>
noun jar <thing>
noun jargon [mass] <abstract>
noun jasmine [mass] <plant>
noun jaundice [countable mass] <illness>
noun javelin <thing>
noun jaw <body>
noun jay <animal>
noun jazz - [mass] <abstract>
noun jealousy [mass] <feeling>
plural jeans <clothing>
noun jeep <vehicle>
noun jelly [countable mass] <food>
noun jelly_roll <food>
noun jellyfish jellyfish <animal>
noun jeopardy [countable mass] <abstract>
noun jerk <person>
noun jerk.pull <event> "sudden pull" ~1.2/0
noun jersey <clothing>
noun jester <role>
noun jet <vehicle>
noun jet_engine <device>
noun jet_lag - [mass] <illness>
noun jetty <place>
noun Jew <role>
noun jewel <thing>
noun jeweler <role>
noun jeweller <role>
noun jewellery - [mass] <thing>
noun jewelry - [mass] <thing>
noun jigsaw <thing>
noun jigsaw_puzzle <thing>
noun jihad [mass] <abstract>
noun jihadist <role>
noun job <activity>
noun job_interview <event>
noun job_market <place>
noun job_offer <text>
noun job_opportunity <abstract>
noun job_seeker <role>
noun jock <person>
noun jockey <role>
noun jog <event> ~1/0
noun jogging [mass] <activity>
noun jogging_track <place>
noun joint <body>
noun joint.drug <substance> "cannabis cigarette" ~2/0
noun joke <text>
noun joker <thing>
noun jolt <event>
noun journal <text>
noun journalism - [mass] <activity>
noun journalist <role>
noun journey <event>
noun journey_home journeys_home <event>
noun joy [mass] <feeling>
noun joy_of_life joys_of_life [mass] <abstract>
noun joystick <device>
noun jubilee <event>
noun Judaism [mass] <abstract>
noun judge <role>
noun judgement [countable mass] <abstract>
noun judgment [mass] <abstract>
noun judiciary <group>
noun judo - [mass] <activity>
noun jug <thing>
noun juice [countable mass] <drink>
noun jukebox <thing>
noun July <month>
noun jump <event>
noun jump_rope <thing>
noun jumper <clothing>
noun jumpsuit <clothing>
noun junction <place>
noun June <month>
noun jungle <place>
noun junior <role>
noun junior_high_school [countable mass] <place>
noun juniper <plant>
noun junk - [mass] <substance>
noun junk_food [mass] <food>
noun junkie <person>
noun junta <group>
noun jurisdiction <abstract>
noun jurisprudence [mass] <abstract>
noun juror <role>
noun jury <group>
noun justice [mass] <abstract>
noun justification [countable mass] <abstract>
noun kabuki [mass] <activity>
noun kale [mass] <food>
noun kaleidoscope <thing>
noun kangaroo <animal>
noun karaoke [mass] <activity>
noun karate - [mass] <activity>
noun karma [mass] <abstract>
noun kayak <vehicle>
noun kebab <food>
noun keel <thing>
noun keeper <role>
noun keg <thing>
noun kennel <building>
noun kerb <place>
noun kernel <thing>
noun kerosene [mass] <substance>
noun ketchup [mass] <food>
noun kettle <device>
noun key <thing> "for a lock"
noun key.keyboard <thing> "on a keyboard" ~0.7/0
noun key.music <abstract> "in music" ~2.2/0
noun key_ring <thing>
noun keyboard <device>
noun keyhole <thing>
noun keystone <thing>
noun keyword <text>
noun kick <event>
noun kick_scooter <vehicle>
noun kickoff <event>
noun kid <person>
noun kiddo <role>
noun kidnapping <event>
noun kidney <body>
noun kidney_stone [countable mass] <illness>
noun killer <person>
noun killer_whale <animal>
noun killing <event> ~1/0
noun killjoy <role>
noun kiln <thing>
noun kilo <unit>
noun kilogram <unit>
noun kilometer <unit>
noun kilometre <unit>
noun kilowatt <unit>
noun kilt <clothing>
noun kimchi [mass] <food>
noun kimono <clothing>
noun kin [countable mass] <abstract>
noun kind <abstract>
noun kindergarten [countable mass] <place>
noun kindness [mass] <abstract>
noun king <man>
noun kingdom <place>
noun kingdom_of_heaven kingdoms_of_heaven <place>
noun kingfisher <animal>
noun kinship [mass] <abstract>
noun kiosk <building>
noun kiss <event>
noun kit <thing>
noun kitchen <place>
noun kitchen_counter <furniture>
noun kitchen_table <furniture>
noun kite <thing>
noun kitten <animal>
noun kitty <animal>
noun kiwi <food>
noun klutz <role>
noun knack <abstract>
noun knee <body>
noun kneecap <body>
plural knickers <clothing>
noun knife knives <thing>
noun knight <role>
noun knitting [mass] <activity>
noun knob <thing>
noun knock <event>
noun knockout <event>
noun knoll <place>
noun knot <thing>
noun knot.speed <unit> "unit of speed" ~1.2/0
noun know-it-all <person>
noun knowledge [mass] <abstract>
noun knuckle <body>
noun koala <animal>
noun Korean - [mass] <language> "the language"
noun Korean.person Koreans <role> "a person" ~0.3/0
noun krona kronor <money>
noun Kurd <role>
noun Kurdish [mass] <language>
noun Kurdish.language [mass] <language> "the language"
noun lab <place>
noun label <thing>
noun labeling - [mass] <abstract> ~1/0
noun labor [mass] <abstract>
noun labor_camp <place>
noun labor_immigration [mass] <activity>
noun labor_law [mass] <abstract>
noun labor_market <abstract>
noun labor_movement <group>
noun labor_union <group>
noun laboratory <place>
noun laborer <role>
noun labour [mass] <abstract>
noun labour_camp <place>
noun labour_law [mass] <abstract>
noun labour_market <abstract>
noun labourer <role>
noun Labrador <animal>
noun labyrinth <place>
noun lace [mass] <substance>
noun lack [countable mass] <abstract>
noun lack_of_oxygen lacks_of_oxygen [mass] <illness>
noun lack_of_resources lacks_of_resources [mass] <abstract>
noun lack_of_sleep [mass] <illness>
noun lack_of_time - [mass] <abstract>
noun lacrosse [mass] <activity>
noun lactic_acid [mass] <substance>
noun lactose - [mass] <substance>
noun lactose_intolerance - [mass] <illness>
noun lad <man>
noun ladder <thing>
noun ladle <thing>
noun lady <woman>
noun ladybird <animal>
noun ladybug <animal>
noun lag <abstract> ~1/0
noun lager [countable mass] <drink>
noun lagoon <place>
noun lair <building>
noun lake <place>
noun lamb [countable mass] <animal>
noun lament <text>
noun lamp <device>
noun lamppost <thing>
noun lampshade <thing>
noun lance <thing>
noun land [mass] <place>
noun landfill <place>
noun landing <event>
noun landlady <role>
noun landline <thing>
noun landlord <person>
noun landmark <place>
noun landowner <role>
noun landscape <place>
noun landslide <event>
noun lane <place>
noun language [countable mass] <abstract>
plural language_skills <abstract>
noun lantern <thing>
noun lap <unit> "once round a track"
noun lap.seated <body> "when sitting"
noun lapel <clothing>
noun lapse <abstract>
noun laptop <device>
noun lapwing <animal>
noun larch <plant>
noun lard [mass] <food>
noun large_company <group>
noun lark <animal>
noun larva larvae <animal>
noun lasagna [countable mass] <food>
noun lasagne [countable mass] <food>
noun laser <device>
noun lass <role>
noun lasso <thing>
noun last_name <abstract>
noun latch <thing>
noun late_summer <time>
noun latency [countable mass] <abstract>
noun latex [mass] <substance>
noun lathe <device>
noun Latin [mass] <language>
noun latitude <abstract>
noun latte [countable mass] <drink>
noun lattice <thing>
noun Latvian.language [mass] <language> "the language"
noun laugh <event>
noun laughing_gas [mass] <substance>
noun laughter [mass] <event>
noun launch <event>
noun laundry [mass] <clothing>
noun laundry_basket <thing>
noun laundry_day <time>
noun laundry_detergent - [mass] <substance>
noun laundry_room <place>
noun laureate <role>
noun laurel <plant>
noun lava [mass] <substance>
noun lavatory <place>
noun lavender [mass] <plant>
noun law [countable mass] <abstract> "legal rule"
noun law.subject [mass] <abstract> "subject of study" ~0.7/0
noun law_enforcement [mass] <activity>
noun law_firm <group>
noun lawbreaker <role>
noun lawmaker <role>
noun lawn <place>
noun lawn_mower <device>
noun lawnmower <device>
noun lawsuit <event>
noun lawyer <role>
noun lay_judge <role>
noun layer <thing>
noun layman laymen <role>
noun layoff <event>
noun layout <abstract>
noun layover <event>
noun laziness - [mass] <abstract>
noun lazybones lazybones <role>
noun lead [mass] <substance> "heavy metal" ~1/0
noun lead.first <abstract> "first position"
noun lead.clue <abstract> "clue" ~1/0
noun leader <role>
noun leadership [mass] <abstract> "ability to lead"
noun leadership.those [mass] <group> "those in charge" ~0.7/0
noun leading_role <abstract>
noun leaf leaves <plant>
noun leaflet <text>
noun league <group>
noun leak <event>
noun leakage [mass] <event>
noun leap <event>
noun leap_year <time>
noun learner <role>
noun learning [mass] <activity>
noun lease <text>
noun leash <thing>
noun leather - [mass] <substance>
noun leather_jacket <clothing>
noun leave [countable mass] <time> ~3/0
noun lecture <event>
noun lecturer <role>
noun ledge <place>
noun ledger <text>
noun leech <animal>
noun leek <food>
noun leeway [mass] <abstract>
noun left [countable mass] <place>
noun left-wing_extremist <role>
noun left_arm <body>
noun left_side <place>
plural leftovers <food>
noun leg <body> "limb"
noun leg.stage <time> "stage of a journey" ~1.2/0
noun legacy <abstract>
noun legal_certainty [mass] <abstract>
noun legal_system <abstract>
noun legality - [mass] <abstract>
noun legalization <event>
noun legend <text>
noun legion <group>
noun legislation [mass] <text>
noun legislator <role>
noun legislature <group>
noun legitimacy - [mass] <abstract>
noun legwork <activity>
noun leisure [mass] <time>
noun leisure_activity <activity>
noun lemming <animal>
noun lemon <food>
noun lemonade [mass] <drink>
noun lender <person>
noun length [countable mass] <abstract>
noun lens <thing>
noun lens.camera <device> "of a camera" ~0.7/0
noun lentil <food>
noun lentil_soup <food>
noun leopard <animal>
noun leprosy [countable mass] <illness>
noun lesbian <woman> ~1/0
noun lesion [countable mass] <illness>
noun lesson <event> "teaching period"
noun lesson.life <abstract> "something life teaches" ~0.7/0
noun letter <text> "written message"
noun letter.alphabet <text> "of the alphabet" ~0.7/0
noun letter_of_resignation letters_of_resignation <text>
noun letter_to_the_editor letters_to_the_editor <text>
noun letterbox <thing>
noun lettuce [mass] <food>
noun leukemia [mass] <illness>
noun level <abstract>
noun level_of_education levels_of_education <abstract>
noun lever <thing>
noun leverage [countable mass] <abstract>
noun levy <money>
noun liar <person>
noun libel [mass] <text>
noun liberal <role>
noun liberalism - [mass] <abstract>
noun liberation [mass] <event>
noun liberty [countable mass] <abstract>
noun librarian <role>
noun library <building>
noun library_card <thing>
noun licence <text> "official permission"
noun license <text> "official permission"
noun license.driving <text> "to drive" ~0.7/0
noun license_plate <thing>
noun lichen <plant>
noun licorice [mass] <food>
noun lid <thing>
noun lie <text>
noun lie-in <time>
noun lieutenant <role>
noun lieutenant_colonel <role>
noun life lives [countable mass] <abstract>
noun life's_work <abstract>
noun life_expectancy - [mass] <abstract>
noun life_experience [mass] <abstract>
noun life_insurance [countable mass] <abstract>
noun life_jacket <clothing>
noun life_of_luxury lives_of_luxury [mass] <abstract>
noun life_sentence <abstract>
noun life_situation <abstract>
noun lifeboat <vehicle>
noun lifeguard <role>
noun lifeline <abstract>
noun lifespan <time>
noun lifestyle <abstract>
noun lifetime <time>
noun lift <event> "being driven somewhere"
noun lift.goes <device> "goes between floors" ~0.7/0
noun ligament <body>
noun light [countable mass] <abstract> "brightness"
noun light.electric <device> "electric fitting" ~0.7/0
noun light-year <unit>
noun light_beer - [mass] <drink>
noun light_bulb <thing>
noun light_switch <thing>
noun light_year <unit>
noun lightbulb <thing>
noun lighter <device>
noun lighthouse <building>
noun lighting [mass] <thing>
noun lightning [mass] <event>
noun lightning_strike <event>
noun lightweight <role>
noun likelihood [mass] <abstract>
noun likeness <abstract>
noun liking - [mass] <abstract> ~1/0
noun lilac <plant>
noun lily <plant>
noun lily_of_the_valley lilies_of_the_valley <plant>
noun limb <body>
noun limbo [mass] <abstract>
noun lime <food>
noun limelight - [mass] <abstract>
noun limestone [mass] <substance>
noun limit <abstract>
noun limitation <abstract>
noun limited_company <group>
noun limo <vehicle>
noun limousine <vehicle>
noun linden <plant>
noun line <abstract> "long mark or route"
noun line.people <group> "people waiting" ~0.7/0
noun line.reply <text> "in a dialogue" ~1.2/0
noun line.text <abstract> "of text or seats" ~1.4/0
noun line.phone <device> "of a telephone" ~2/0
noun line.rope <thing> "rope" ~2/0
noun lineage <group>
noun linen [mass] <substance>
noun liner <vehicle> ~1/0
noun lineup <group>
noun lingerie [mass] <clothing>
noun lingonberry <food>
noun lingonberry_jam [mass] <food>
noun linguist <role>
noun linguistics - [mass] <abstract>
noun link <thing>
noun lint [mass] <substance>
noun lion <animal>
noun lip <body>
noun lipid <substance>
noun lipstick [countable mass] <thing>
noun liqueur [countable mass] <drink>
noun liquid [countable mass] <substance>
noun liquidation <event>
noun liquidity - [mass] <abstract>
noun liquor [mass] <drink>
noun liquor_store <building>
noun liquorice [mass] <food>
noun list <text>
noun listener <person>
noun liter <unit>
noun literacy [mass] <abstract>
plural literary_studies <abstract>
noun literature [mass] <text>
noun lithium - [mass] <substance>
noun Lithuanian.language [mass] <language> "the language"
noun litigation [mass] <activity>
noun litre <unit>
noun litter [mass] <substance> "rubbish lying around"
noun litter.newborn <group> "newborn animals" ~0.7/0
noun litter_box <thing>
noun littering <event>
noun little_boy <role>
noun little_brother <man>
noun little_finger <body>
noun little_girl <role>
noun little_sister <woman>
noun liturgy <text>
noun live-in_partner <person>
noun live_broadcast <event>
noun livelihood [mass] <money>
noun liver [countable mass] <body>
noun liver_pate - [mass] <food>
noun livestock - [mass] <animal>
plural living_conditions <abstract>
noun living_room <place>
noun living_standard <abstract>
noun lizard <animal>
noun llama <animal>
noun load <thing>
noun loading_dock <place>
noun loaf loaves <food>
noun loan <money>
noun loan_shark <person>
noun loanword [mass] <text>
noun lobby <place>
noun lobbying - [mass] <activity>
noun lobbyist <role>
noun lobster [countable mass] <animal>
noun local <person> ~3/0
noun local_newspaper <text>
noun local_politician <role>
noun local_population <group>
noun local_transport [mass] <abstract>
noun locality <place>
noun location <place>
noun lock <thing>
noun lockdown <event>
noun locker <furniture>
noun locker_room <place>
noun locksmith <role>
noun locomotive <vehicle>
noun locust <animal>
noun lodge <building>
noun lodger <person>
noun lodging [mass] <abstract>
noun loft <place>
noun log <thing> "piece of a tree"
noun log.record <text> "record of events" ~0.7/0
noun log_cabin <building>
noun logic [mass] <abstract>
noun login <abstract>
noun logistics - [mass] <activity>
noun logo <thing>
noun lollipop <food>
noun loneliness - [mass] <feeling>
noun loner <person>
noun long_dress <clothing>
plural long_johns <clothing>
noun long_jump [mass] <activity>
noun long_side <place>
noun long_walk <event>
noun long_weekend <time>
noun longevity - [mass] <time>
noun longing [mass] <feeling>
noun longitude <abstract>
noun loo <building>
noun look <event>
noun look.appearance <abstract> "appearance" ~1/0
noun lookalike <role>
noun lookout [mass] <place>
plural looks <abstract> ~0.5/0
noun loom <thing>
noun loon <animal>
noun loop <thing>
noun loophole <abstract>
noun loot [mass] <thing>
noun looting <event> ~1/0
noun lord <man>
noun lore [mass] <abstract>
noun lorry <vehicle>
noun loser <person>
noun loss <event>
noun loss_of_appetite losses_of_appetite [mass] <abstract>
noun lot.parking <place> "piece of land" ~3/0
noun lotion [mass] <substance>
noun lottery <event>
noun lottery_ticket <thing>
noun lotto [mass] <activity>
noun lotus <plant>
noun loudspeaker <device>
noun lounge <place>
noun louse lice <animal>
noun love [countable mass] <feeling>
noun love_affair <event>
noun love_letter <text>
noun love_life love_lives <abstract>
noun love_story <text>
noun loved_one <person>
noun lover <person>
noun low-alcohol_beer <drink>
noun low-income_earner <role>
noun low-wage_job <abstract>
noun lower_abdomen <body>
noun lower_back <body>
noun lowland <place>
noun loyalty [mass] <abstract>
noun lubricant <substance>
noun luck [mass] <abstract>
noun lucky_number <abstract>
noun luggage [mass] <thing>
noun lullaby <text>
noun lumbago [countable mass] <illness>
noun lumber - [mass] <substance>
noun lumberjack <role>
noun lump <thing> "solid piece"
noun lump.swelling <body> "swelling in the body" ~0.7/0
noun lunacy [mass] <abstract>
noun lunar_eclipse <event>
noun lunatic <person>
noun lunch [countable mass] <food>
noun lunch_box <thing>
noun lunch_break <time>
noun lunch_hour <time>
noun lunchbox <thing>
noun luncheon [countable mass] <food>
noun lunchtime [mass] <time>
noun lung <body>
noun lung_cancer [mass] <illness>
noun lupin <plant>
noun lurch <event> ~2/0
noun lure <abstract> ~1/0
noun lust - [mass] <feeling>
noun lust_for_power [mass] <feeling>
noun lute <thing>
noun luxury [countable mass] <abstract>
noun lymph [mass] <substance>
noun lymphoma <illness>
noun lynx <animal>
noun lyric [countable mass] <text>
plural lyrics <text>
noun macaroni - [mass] <food>
noun mace <thing>
noun machete <thing>
noun machine <device>
noun machine_gun <thing>
noun machinery - [mass] <device>
noun mackerel mackerel <animal>
noun madam <role>
noun madman madmen <role>
noun madness [mass] <abstract>
noun madonna <woman>
noun maestro <role>
noun mafia <group>
noun magazine <text>
noun maggot <animal>
noun magic [mass] <abstract>
noun magic_trick <event>
noun magician <role>
noun magistrate <role>
noun magma [mass] <substance>
noun magnate <role>
noun magnesium [mass] <substance>
noun magnet <thing>
noun magnetic_field <place>
noun magnetism [mass] <abstract>
noun magnifying_glass <thing>
noun magnitude <abstract>
noun magnolia <plant>
noun magpie <animal>
noun mahjong [mass] <activity>
noun mahogany [mass] <substance>
noun maid <role>
noun maiden <woman>
noun maiden_name <text>
noun mail [mass] <text>
noun mail_carrier <role>
noun mailbox <thing>
noun mailing <text> ~1/0
noun mailman mailmen <role>
noun main_building <building>
noun main_character <person>
noun main_course <food>
noun main_entrance <building>
noun main_street <place>
noun main_task <abstract>
noun main_thing <abstract>
noun mainland <place>
noun mainstay <abstract>
noun mainstream <group>
noun maintenance - [mass] <activity>
noun maize [mass] <food>
noun majesty <person>
noun major <abstract> "main subject" ~1.5/0
noun major.army <role> "army officer" ~2/0
noun major_key [mass] <abstract>
noun majority <group>
noun make-up [mass] <substance>
noun makeover <event>
noun maker <group>
noun makeup [mass] <substance>
noun malaria [mass] <illness>
noun male <animal>
noun malfunction <event>
noun malice [mass] <abstract>
noun mall <building>
noun mallard <animal>
noun mallet <thing>
noun malnutrition [mass] <illness>
noun malpractice [mass] <activity>
noun malt [mass] <food>
noun malware [mass] <abstract>
noun mama <woman>
noun mammal <animal>
noun mammoth <animal>
noun man men <man>
noun management [mass] <group>
noun manager <role>
noun managing_director <role>
noun mandarin <food>
noun Mandarin.language [mass] <language> "the language"
noun mandate <abstract>
noun mandolin <thing>
noun mane <body>
noun maneuver <event>
noun manga [mass] <text>
noun manganese [mass] <substance>
noun manger <thing>
noun mango mangoes <food>
noun manhole_cover <thing>
noun manhood [mass] <abstract>
noun manhunt <event>
noun mania <illness>
noun maniac <person>
noun manicure <event>
noun manifestation <event>
noun manifesto <text>
noun manipulation [mass] <activity>
noun mankind - [mass] <group>
noun mannequin <thing>
noun manner <abstract>
plural manners <abstract> ~-1/0
noun manoeuvre <event>
noun manor <building>
noun manpower [mass] <group>
noun mansion <building>
noun manslaughter [mass] <event>
noun mantel <thing>
noun mantle <clothing>
noun mantra <text>
noun manual <text>
noun manufacture [mass] <activity>
noun manufacturer <group>
noun manure [mass] <substance>
noun manuscript <text>
noun map <thing>
noun maple <plant>
noun mapping <activity> ~1/0
noun marathon <event>
noun marble [mass] <substance> "kind of stone"
noun marble.small <thing> "small glass ball" ~0.7/0
noun March <month>
noun march <event> ~3/0
noun mare <animal>
noun margarine [mass] <food>
noun margin <abstract>
noun marginal_tax <money>
noun marijuana - [mass] <substance>
noun marina <place>
noun marinade [mass] <food>
noun marine <role> ~1/0
noun mariner <role>
noun marital_status [mass] <abstract>
noun mark <abstract> "trace or make"
noun mark.school <abstract> "school result" ~0.7/0
noun marker <thing>
noun market <place>
noun market_economy [mass] <abstract>
noun market_hall <building>
noun marketer <role>
noun marketing [mass] <activity>
noun marketplace <place>
noun marking <abstract> ~1/0
noun marksman marksmen <role>
noun marmalade [countable mass] <food>
noun marmot <animal>
noun marquis <role>
noun marriage [countable mass] <abstract>
noun marrow [mass] <body>
noun marsh <place>
noun marshal <role>
noun marshmallow <food>
noun martial_art <activity>
noun Martian <role>
noun martini <drink>
noun martyr <person>
noun martyrdom [mass] <abstract>
noun marvel <abstract> ~1/0
noun Marxism - [mass] <abstract>
noun Marxist <role>
noun marzipan [mass] <food>
noun mascara [mass] <substance>
noun mascot <thing>
noun masculinity - [mass] <abstract>
noun mash [mass] <food> ~1/0
plural mashed_potatoes <food>
noun mask <clothing>
noun mason <role>
noun masonry [mass] <substance>
noun masquerade <event>
noun mass <abstract>
noun mass.church <event> "church service" ~1.5/0
noun mass_immigration [mass] <activity>
plural mass_media <group>
noun mass_murder <event>
noun mass_murderer <role>
noun massacre <event>
noun massage <activity>
noun masseur <role>
noun mast <thing>
noun master <role>
noun master's_degree <abstract>
noun master_chef <role>
noun mastermind <role>
noun masterpiece <thing>
noun mastery - [mass] <abstract>
noun masturbation [mass] <activity>
noun mat <furniture>
noun match <thing> "to light fires" ~0.7/0
noun match.sports <event> "sports contest"
noun matchbox <thing>
noun mate <person>
noun material [countable mass] <substance>
noun materialism [mass] <abstract>
noun maternity [mass] <abstract>
noun maternity_leave - [mass] <abstract>
noun math [mass] <abstract>
noun math_teacher <role>
noun mathematician <role>
noun mathematics - [mass] <abstract>
noun maths [mass] <abstract>
noun maths_test <event>
noun math_test <event>
noun mating [mass] <activity>
noun matrimony [countable mass] <abstract>
noun matrix matrices <abstract>
noun matter <abstract>
noun matter.physics [mass] <substance> "physical substance" ~2.5/0
noun matter_of_course matters_of_course <abstract>
noun matter_of_interpretation matters_of_interpretation <abstract>
noun matter_of_taste matters_of_taste <abstract>
noun matter_of_time [mass] <abstract>
noun mattress <furniture>
noun maturity [mass] <abstract>
noun mausoleum <building>
noun maverick <role>
noun maxim <text>
noun maximum <abstract>
noun May <month>
noun mayo - [mass] <food>
noun mayonnaise [mass] <food>
noun mayor <role>
noun maypole <thing>
noun maze <place>
noun me_time [mass] <abstract>
noun mead [mass] <drink>
noun meadow <place>
noun meal <food>
noun meaning [countable mass] <abstract>
noun means means <abstract> ~3/0
noun means_of_transport means_of_transport <vehicle>
noun measles - [mass] <illness>
noun measure <event> "action taken"
noun measure.size <abstract> "size" ~0.7/0
noun measurement <event> "act of measuring"
noun measurement.size <abstract> "size" ~0.7/0
noun measuring_cup <thing>
noun meat [mass] <food>
noun meat_eater <role>
noun meat_sauce [mass] <food>
noun meatball <food>
noun meatloaf [mass] <food>
noun mecca <place>
noun mechanic <role>
noun mechanical_engineering [mass] <abstract>
noun mechanics - [mass] <abstract> ~1/0
noun mechanism <device>
noun med_school [countable mass] <group>
noun medal <thing>
noun medalist <role>
noun medallion <thing>
noun medallist <role>
plural media <group> ~3/0
noun median <abstract>
noun mediation [mass] <activity>
noun mediator <role>
noun medic <role>
noun medical_care [mass] <abstract>
noun medical_record <text>
noun medical_staff [mass] <group>
noun medical_student <role>
noun medication [countable mass] <substance>
noun medicine [countable mass] <substance>
noun medicine_cabinet <furniture>
noun mediocrity [mass] <abstract>
noun meditation [mass] <activity>
noun medium media <abstract>
noun medley <text>
noun meeting <event>
noun meeting_place - [mass] <place>
noun meeting_room <place>
noun megabyte <unit>
noun megalomania [mass] <illness>
noun megaphone <device>
noun melancholy [mass] <feeling>
noun melanoma <illness>
noun melody <text>
noun melon <food>
noun meltdown <event>
noun member <role>
noun member_of_parliament members_of_parliament <role>
noun member_state <group>
noun membership <abstract>
noun membership_fee <money>
noun membrane <thing>
noun meme <text>
noun memento [countable mass] <thing>
noun memo <text>
noun memoir <text>
plural memoirs <text>
noun memorandum <text>
noun memorial <thing>
noun memory [countable mass] <abstract>
noun memory_card <device>
noun men's_team <group>
noun menace [countable mass] <abstract>
noun meningitis [mass] <illness>
noun menopause [mass] <illness>
noun mental_hospital <building>
noun mentality <abstract>
noun mention <abstract> ~1/0
noun mentor <role>
noun menu <text>
noun mercenary <role>
noun merchandise - [mass] <thing>
noun merchant <role>
noun mercury [mass] <substance>
noun mercy [mass] <abstract>
noun merger <event>
noun meridian <place>
noun meringue <food>
noun merit <abstract>
noun mermaid <woman>
noun merry-go-round <vehicle>
noun mesh [countable mass] <substance>
noun mess <abstract>
noun message <text>
noun messenger <person>
noun messiah <person>
noun metabolism [countable mass] <abstract>
noun metadata [mass] <abstract>
noun metal [countable mass] <substance>
noun metamorphosis <event>
noun metaphor <text>
noun metaphysics [mass] <abstract>
noun meteor <thing>
noun meteorite <thing>
noun meteorologist <role>
noun meteorology [mass] <abstract>
noun meter <unit>
noun meter.gauge <device> "measuring device" ~0.7/0
noun meth [mass] <substance>
noun methamphetamine [mass] <substance>
noun methane [mass] <substance>
noun methanol [mass] <substance>
noun method <abstract>
noun Methodist <role>
noun methodology <abstract>
noun metre <unit>
noun metric <abstract> ~1/0
noun metro <vehicle>
noun metropolis <place>
noun Mexican <role>
noun mic <device>
noun microbe <animal>
noun microbiology [mass] <abstract>
noun microchip <device>
noun microorganism <animal>
noun microphone <device>
noun microscope <device>
noun microwave <device>
noun microwave_oven <device>
noun midday [mass] <time>
noun middle <place>
noun middle_age [mass] <time>
plural Middle_Ages <time>
noun middle_class <group>
noun middle_finger <body>
noun middle_name <text>
noun middle_school [countable mass] <place>
noun middleman middlemen <role>
noun midfield <place>
noun midfielder <role>
noun midge <animal>
noun midnight - [mass] <time>
noun Midsummer <time>
noun midsummer.2 <time>
noun Midsummer_Eve <time>
noun Midsummer's_Eve <time>
noun midwife midwives <role>
noun migraine <illness>
noun migrant <person>
noun migration [mass] <activity>
noun migration_policy [mass] <abstract>
noun migratory_bird <animal>
noun mike <device> ~0.5/0
noun mildew [mass] <abstract>
noun mile <unit>
noun milestone <event>
noun military <group>
noun military_base <building>
noun military_service - [mass] <activity>
noun militia <group>
noun milk [mass] <drink>
noun milk_chocolate [mass] <food>
noun milkshake <drink>
noun mill <building>
noun millennium <time>
noun miller <role> ~1/0
noun millet [mass] <food>
noun milligram <unit>
noun milliliter <unit>
noun millilitre <unit>
noun millimeter <unit>
noun millimetre <unit>
noun millionaire <role>
noun millisecond <unit>
noun minaret <building>
noun mince [mass] <food> ~1/0
noun minced_meat [mass] <food>
noun mind [countable mass] <abstract>
noun mindfulness - [mass] <activity>
noun mindset <abstract>
noun mine <place> "for digging ore"
noun mine.bomb <device> "explosive" ~1.5/0
noun minefield <place>
noun miner <role>
noun mineral <substance>
noun mineral_water [mass] <drink>
noun miniature <thing>
noun minigolf [mass] <activity>
noun minimalist <role>
noun minimum <abstract>
noun minimum_wage <money>
noun minion <role>
noun miniseries miniseries <text>
noun minister <role>
noun minister_of_justice ministers_of_justice <role>
noun ministry <group>
noun ministry_of_finance - [mass] <group>
noun ministry_of_justice - [mass] <group>
noun mink <animal>
noun minor <person> ~1/0
noun minor_key [mass] <abstract>
noun minority <group>
noun minority_language <abstract>
noun mint [mass] <plant>
noun minute <time>
noun miracle <event>
noun mirage <abstract>
noun mirror <furniture>
noun miscalculation <abstract>
noun miscarriage <illness>
noun mischief [mass] <activity>
noun misconception <abstract>
noun misconduct [mass] <abstract>
noun misdemeanor <event>
noun misdemeanour <event>
noun miser <person>
noun misery [mass] <abstract>
noun misfortune [mass] <abstract>
noun misgiving <feeling>
noun mishap <event>
noun misinformation [mass] <abstract>
noun mismanagement [mass] <abstract>
noun mismatch <abstract>
noun misogynist <role>
noun misogyny [mass] <abstract>
noun miss <event> ~3/0
noun missile <thing>
noun mission <activity>
noun missionary <role>
noun misspelling <text> ~1/0
noun misstep <abstract>
noun missus <woman>
noun mist [countable mass] <substance>
noun mistake <event>
noun mistletoe <plant>
noun mistreatment [countable mass] <event>
noun mistress <woman>
noun misunderstanding <event>
noun misuse [mass] <activity>
noun mite <animal>
noun mitt <clothing>
noun mitten <clothing>
noun mix <substance>
noun mix-up <event>
noun mixer <device>
noun mixture <substance>
noun moat <place>
noun mob <group>
noun mobile <device>
noun mobile_game <device>
noun mobile_number <abstract>
noun mobile_phone <device>
noun mobility - [mass] <abstract>
noun mobilization <event>
noun mobster <role>
noun mockery - [mass] <abstract>
noun mode <abstract>
noun model <thing> "version or copy"
noun model.person <role> "poses for pictures" ~1/0
noun modem <device>
noun Moderate <role> ~1/0
noun moderation [mass] <abstract>
noun moderator <role>
noun modernism [mass] <abstract>
noun modernity [mass] <abstract>
noun modernization <event>
noun modesty [mass] <abstract>
noun modification <event>
noun module <thing>
noun moisture [mass] <substance>
noun moisturizer [mass] <substance>
noun molar <body>
noun molasses [mass] <food>
noun mold [mass] <substance> "fungus growth"
noun mold.hollow <thing> "hollow shape" ~0.7/0
noun mole <animal> "the animal"
noun mole.skin <body> "on the skin" ~0.7/0
noun molecule <thing>
noun molehill <thing>
noun molestation <event>
noun mollusc <animal>
noun mollusk <animal>
noun mom <woman>
noun moment <time>
noun momentum [mass] <abstract>
noun mommy <woman>
noun monarch <role>
noun monarchy <abstract>
noun monastery <building>
noun Monday <weekday>
noun Monday_evening <time>
noun monetary_policy [mass] <abstract>
noun money [mass] <money>
noun money_laundering [mass] <activity>
noun mongrel <animal>
noun monitor <device>
noun monitoring [mass] <activity>
noun monk <role>
noun monkey <animal>
noun monograph <text>
noun monologue <text>
noun monopoly <abstract>
noun monoxide [mass] <substance>
noun monsoon <event>
noun monster <animal>
noun montage <text>
noun month <time>
noun monthly_salary <money>
noun monument <building>
noun mood <feeling>
noun mood_swing <illness>
noun moon <thing>
noun moonlight - [mass] <abstract>
noun moonshine [countable mass] <drink>
noun moor <place>
noun moose moose <animal>
noun mop <thing>
noun moped <vehicle>
noun moral [mass] <text> ~1/0
noun moral_courage [mass] <abstract>
noun morale - [mass] <abstract>
noun morality [mass] <abstract>
plural morals <abstract>
noun moratorium <abstract>
noun morgue <place>
noun Mormon <role>
noun morning <time>
noun morning_person morning_people <person>
noun morning_sickness [countable mass] <illness>
noun morning_walk <event>
noun moron <person>
noun morphine [mass] <substance>
noun morphology [mass] <abstract>
noun mortal <role> ~1/0
noun mortal_danger [mass] <abstract>
noun mortality [mass] <abstract>
noun mortar <thing>
noun mortgage <money>
noun mortgage_interest [mass] <money>
noun mortgage_payment <money>
noun mortuary <place>
noun mosaic <thing>
noun mosque <building>
noun mosquito mosquitoes <animal>
noun mosquito_bite <illness>
noun mosquito_repellent [countable mass] <substance>
noun moss [countable mass] <plant>
noun motel <building>
noun moth <animal>
noun mother <woman>
noun mother-in-law mothers-in-law <woman>
noun mother_tongue <abstract>
noun motherboard <device>
noun motherfucker <role>
noun motherhood - [mass] <abstract>
noun motherland <place>
noun motif <abstract>
noun motion [countable mass] <event>
noun motion.proposal <text> "proposal at a meeting" ~1.5/0
noun motion_sickness - [mass] <illness>
noun motivation [mass] <feeling>
noun motive <abstract>
noun motocross [mass] <activity>
noun motor <device>
noun motor_vehicle <vehicle>
noun motorbike <vehicle>
noun motorboat <vehicle>
noun motorcycle <vehicle>
noun motorist <role>
noun motorsport [mass] <activity>
noun motorway <place>
noun motto <text>
noun mould [mass] <substance> "fungus growth"
noun mould.hollow <thing> "hollow shape" ~0.7/0
noun mound <place>
noun mount <place> ~1/0
noun mountain <place>
noun mountain_bike <vehicle>
noun mountain_climber <role>
noun mountain_climbing [mass] <activity>
noun mountain_range <place>
noun mountaineer <role>
noun mouse mice <animal>
noun mouse_pad <thing>
noun mousetrap <thing>
noun mousse [mass] <food>
noun moustache <body>
noun mouth <body>
noun mouthful [countable mass] <food>
noun mouthpiece <thing>
noun mouthwash [mass] <substance>
noun move <event> "in a game"
noun move.change <event> "change of home" ~0.7/0
noun movement <event>
noun movie <text>
noun movie_night <event>
noun movie_star <role>
noun movie_theater <building>
noun moving_day <time>
noun moving_van <vehicle>
noun mower <device>
noun mozzarella [mass] <food>
noun MP <role>
noun muck [mass] <substance>
noun mucus <substance>
noun mud - [mass] <substance>
noun mudslinging - [mass] <activity>
noun muesli [mass] <food>
noun muffin <food>
noun mug <thing>
noun mugger <person>
noun mugging <event> ~1/0
noun mulberry <plant>
noun mule <animal>
noun mulled_wine [mass] <drink>
noun multiculturalism [mass] <abstract>
noun multiplication <event>
noun multitude <abstract>
noun mum <woman>
noun mummy <thing> "preserved body"
noun mummy.mother <woman> "mother" ~0.7/0
noun mumps [countable mass] <illness>
noun municipal_board <group>
noun municipality <place>
noun mural <thing>
noun murder [countable mass] <event>
noun murderer <person>
noun muscle <body>
noun muscle_mass [mass] <abstract>
noun muscle_soreness - [mass] <illness>
noun muse <woman>
noun museum <building>
noun mushroom <food>
noun mushroom_picking [mass] <activity>
noun music [mass] <abstract>
noun music_teacher <role>
noun music_video <text>
noun musical <text>
noun musical_instrument <thing>
noun musician <role>
noun musk [mass] <substance>
noun musket <thing>
noun Muslim <role>
noun mussel <animal>
noun must <abstract> ~4/0
noun mustache <body>
noun mustang <animal>
noun mustard [mass] <food>
noun mutant <person>
noun mutation <event>
noun mutilation <event>
noun mutiny <event>
noun mutt <animal>
noun mutton - [mass] <food>
noun mutual_understanding [mass] <abstract>
noun muzzle <body>
noun myrtle <plant>
noun mystery [countable mass] <abstract>
noun mystic <role>
noun mysticism [mass] <abstract>
noun mystique [mass] <abstract>
noun myth <text>
noun mythology [countable mass] <abstract>
noun nagging - [mass] <text> ~1/0
noun nail <body> "on a finger"
noun nail.hit <thing> "hit with a hammer" ~0.7/0
noun nail_clipper <thing>
noun nail_polish [mass] <substance>
noun naivety [mass] <abstract>
noun name <abstract>
noun name_change <event>
noun name_day <time>
noun namesake <role>
noun nanny <role>
noun nanotechnology [mass] <abstract>
noun nap <event>
noun napkin <thing>
noun nappy <thing>
noun narcissism [mass] <abstract>
noun narcissist <role>
plural narcotics <substance>
noun narration [countable mass] <text>
noun narrative <text>
noun narrator <person>
noun nasal_spray - [mass] <substance>
noun nation <group>
noun nation_state <group>
noun national <person> ~3/0
noun national_anthem <text>
noun national_day <time>
noun national_debt <money>
noun national_museum <building>
noun national_park <place>
noun national_team <group>
noun national_team_coach <role>
noun nationalism - [mass] <abstract>
noun nationalist <role>
noun nationality <abstract>
noun native <person> ~1/0
noun Native_American <role>
noun native_country <place>
noun native_language <abstract>
noun native_speaker <person>
noun natural_disaster <event>
noun natural_gas [mass] <substance>
noun natural_resource <abstract>
noun natural_science - [mass] <abstract>
noun nature [mass] <abstract>
noun nature_reserve <place>
noun nausea [mass] <illness>
noun nautical_mile <unit>
noun navel <body>
noun navigation [mass] <activity>
noun navigator <role>
noun navy <group>
noun Nazi <role>
noun Nazism - [mass] <abstract>
noun Neanderthal <role>
noun nebula <place>
noun necessity <abstract>
noun neck <body>
noun necklace <clothing>
noun necktie <clothing>
noun nectar [mass] <food>
noun need [countable mass] <abstract>
noun needle <thing>
noun negativity [mass] <abstract>
noun neglect - [mass] <abstract>
noun negligence - [mass] <abstract>
noun negotiation <event>
noun negotiator <role>
noun neighbor <person>
noun neighborhood <place>
noun neighboring_country <place>
noun neighbour <person>
noun neighbourhood <place>
noun nemesis <role>
noun neo-Nazi <role>
noun neon [mass] <substance>
noun nephew <man>
noun nepotism [mass] <abstract>
noun nerd <person>
noun nerve <body>
noun nervous_breakdown <event>
noun nervous_system <body>
noun nervousness - [mass] <feeling>
noun nest <place>
noun net <thing>
noun net_profit <money>
noun netting [countable mass] <substance>
noun nettle <plant>
noun network <abstract>
noun network_of_contacts networks_of_contacts <group>
noun networking [mass] <activity> ~1/0
noun neurologist <role>
noun neurology [mass] <abstract>
noun neuron <body>
noun neuroscience [mass] <abstract>
noun neutrality - [mass] <abstract>
noun neutron <substance>
noun new_moon <time>
noun new_potato new_potatoes <food>
noun New_Year's_Day <time>
noun New_Year's_Eve <time>
noun New_Year's_resolution <abstract>
noun newbie <role>
noun newborn <person>
noun newcomer <person>
noun news - [mass] <text>
noun news_agency <group>
noun news_anchor <role>
noun news_item <text>
noun news_programme <text>
noun news_program <text>
noun news_report <text>
noun news_value [mass] <abstract>
noun newscaster <role>
noun newsletter <text>
noun newspaper <text>
noun newspaper_article <text>
noun newsroom <building>
noun newt <animal>
noun next-door_neighbor <role>
noun niche <abstract>
noun nickel [mass] <substance>
noun nickname <text>
noun nicotine - [mass] <substance>
noun niece <woman>
noun Nigerian <role>
noun night [countable mass] <time> "when people sleep"
noun night.before <time> "before bedtime" ~0.7/0
noun night_duty <time>
noun night_out <event>
noun night_owl <person>
noun night_person night_people <role>
noun night_porter <role>
noun night_shift <time>
noun night_train <vehicle>
noun nightclub <place>
noun nightfall [countable mass] <abstract>
noun nightgown <clothing>
noun nightingale <animal>
noun nightlife [mass] <abstract>
noun nightmare <event>
noun nightstand <furniture>
noun nighttime <time>
noun nine-year-old <role>
plural nineties <time>
noun ninja <person>
noun nipple <body>
noun niqab <clothing>
noun nirvana [mass] <abstract>
noun nitrate [mass] <substance>
noun nitrogen [mass] <substance>
noun no_man's_land <place>
noun Nobel_laureate <role>
noun Nobel_prize <money>
noun nobility - [mass] <group>
noun noble <role> ~1/0
noun nobleman noblemen <role>
noun nod <event>
noun node <place>
noun noise [countable mass] <abstract> "loud disturbance"
noun noise.heard <abstract> "something heard" ~0.7/0
noun noise_level <abstract>
noun nomad <role>
noun nomination <event>
noun nomination_committee <group>
noun nominee <person>
noun non-smoker <role>
noun nondisclosure_agreement <text>
noun nonfiction [mass] <abstract>
noun nonsense - [mass] <text>
noun nonsmoker <role>
noun noodle <food>
noun nook <place>
noun noon [mass] <time>
noun noose <thing>
noun norm <abstract>
noun normalization <event>
noun north - [mass] <place>
noun North_American <role>
noun northeast [mass] <place>
plural northern_lights <event>
noun northerner <role>
noun northwest [mass] <place>
noun Norwegian - [mass] <language> "the language"
noun Norwegian.person Norwegians <role> "a person" ~0.3/0
noun nose <body>
noun nosebleed <illness>
noun nostalgia - [mass] <feeling>
noun nostril <body>
noun notary <role>
noun notation <abstract>
noun notch <thing>
noun note <text> "written to remember"
noun note.music <text> "in music" ~1.2/0
noun note.short <text> "short message" ~0.7/0
noun note.money <money> "paper money" ~1.8/0
noun notebook <thing>
noun notepad <thing>
noun notice <text>
noun notice.warning [mass] <abstract> "advance warning" ~0.7/0
noun notice_period <time>
noun notification <text>
noun notion <abstract>
noun nougat [mass] <food>
noun noun <text>
noun nourishment [mass] <food>
noun novel <text>
noun novelist <role>
noun novelty <abstract>
noun November <month>
noun novice <role>
noun nozzle <thing>
noun nuance <abstract>
noun nuclear_family <group>
noun nuclear_fuel [mass] <substance>
noun nuclear_power [mass] <abstract>
noun nuclear_power_plant <building>
noun nuclear_war <event>
noun nuclear_weapon <thing>
noun nucleus nuclei <thing>
noun nudist <role>
noun nudity [mass] <abstract>
noun nugget <food>
noun nuisance <abstract>
noun nuke <device>
noun number <abstract> "of phone, house or ticket"
noun number.how <abstract> "how many" ~0.7/0
noun number.mathematics <abstract> "in mathematics" ~1.4/0
noun number_five <abstract>
noun number_four <abstract>
noun number_one <abstract>
noun number_three <abstract>
noun number_two <abstract>
noun numeral <abstract>
noun nun <role>
noun nurse <role>
noun nursery <place>
noun nursery_rhyme <text>
noun nursery_school <place>
noun nursing [mass] <activity> ~1/0
noun nursing_home <building>
noun nut <food> "to eat"
noun nut.bolt <thing> "for a bolt" ~2.5/0
noun nutcase <role>
noun nutcracker <thing>
noun nutmeg - [mass] <food>
noun nutrient <substance>
noun nutrition - [mass] <food>
noun nutshell <thing>
noun nylon [mass] <substance>
noun nymph <role>
noun oak [countable mass] <plant>
noun oak_tree <plant>
noun oar <thing>
noun oasis oases <place>
noun oat_milk - [mass] <drink>
noun oath <text>
noun oatmeal - [mass] <food>
plural oats <food>
noun obedience - [mass] <abstract>
noun obesity [mass] <illness>
noun obituary <text>
noun object <thing>
noun objection <text>
noun objective <abstract>
noun objectivity [mass] <abstract>
noun obligation <abstract>
noun oblivion [mass] <abstract>
noun oboe <thing>
noun obscurity [mass] <abstract>
noun observation <abstract>
noun observatory <building>
noun observer <person>
noun obsession [countable mass] <feeling>
noun obstacle <thing>
noun obstruction <abstract>
noun occasion <time>
noun occupant <role>
noun occupation <event> "military control" ~0.5/0
noun occupation.line <activity> "line of work"
noun occupational_group <group>
noun occupational_pension <money>
noun occurrence <event>
noun ocean <place>
noun oceanographer <role>
noun octagon <abstract>
noun octave <abstract>
noun October <month>
noun octopus <animal>
noun odd_job <abstract>
noun oddity <abstract>
plural odds <abstract>
noun ode <text>
noun odor <abstract>
noun odour <abstract>
noun odyssey <abstract>
noun oesophagus <body>
noun offence <event>
noun offender <person>
noun offense <event>
noun offense.crime <event> "crime" ~0.3/0
noun offensive <event> ~1/0
noun offer <abstract>
noun office <place> "place of work"
noun office.post <abstract> "official position" ~1.2/0
noun office_chair <furniture>
plural office_hours <time>
noun office_worker <role>
noun officer <role> "in the forces" ~0.3/0
noun officer.police <role> "police officer" ~0.2/0
noun official <role>
noun official_letter <text>
noun offspring offspring <person>
noun ogre <role>
noun oil [countable mass] <substance>
noun oil_price <money>
noun oil_spill <event>
noun ointment [countable mass] <substance>
noun old-timer <person>
noun old_lady <woman>
noun old_man old_men <man>
noun old_person old_people <role>
noun old_wives'_tale <text>
noun old_woman old_women <woman>
noun older_brother <man>
noun older_sister <woman>
noun olive <food>
noun olive_oil [mass] <food>
noun ombudsman ombudsmen <role>
noun omelet <food>
noun omelette <food>
noun omen <abstract>
noun omission <abstract>
noun omnivore <animal>
noun on-call_duty [mass] <activity>
noun oncology [mass] <abstract>
noun one-night_stand <event>
noun one-room_apartment <building>
noun one-way_ticket <thing>
noun one-year-old <person>
noun onion [countable mass] <food>
noun online_dating [mass] <activity>
noun online_hate [mass] <abstract>
noun online_shop <place>
noun online_store <building>
noun only_child only_children <person>
noun onset <event>
noun onslaught <event>
noun opal <thing>
noun open-air_museum <building>
noun open_sandwich <food>
noun opener <thing>
noun opening <thing>
noun opening.job <abstract> "vacant job" ~2/0
plural opening_hours <time>
noun openness - [mass] <abstract>
noun opera [countable mass] <text>
noun operating_system <thing>
noun operation <event>
noun operator <role>
noun ophthalmologist <role>
noun opinion [countable mass] <abstract>
noun opinion_piece <text>
noun opinion_poll <text>
noun opioid <substance>
noun opium [mass] <substance>
noun opponent <person>
noun opportunity [countable mass] <abstract>
noun opposing_team <group>
noun opposite <abstract>
noun opposition [mass] <group>
noun oppression [mass] <abstract>
noun optician <role>
noun optics - [mass] <abstract>
noun optimism - [mass] <feeling>
noun optimist <role>
noun optimization [mass] <activity>
noun option <abstract>
noun oracle <person>
noun oral_sex [mass] <activity>
noun orange <food>
noun orange_juice [mass] <drink>
noun orangutan <animal>
noun orator <role>
noun orb <thing>
noun orbit <place>
noun orchard <place>
noun orchestra <group>
noun orchid <plant>
noun ordeal [mass] <event>
noun order [countable mass] <text> "what one must obey"
noun order.request <abstract> "request for goods" ~0.7/0
noun order.sequence [mass] <abstract> "sequence, tidiness" ~1.4/0
noun order_of_magnitude orders_of_magnitude <abstract>
noun ordinance <text>
noun ordination <event>
noun ore [countable mass] <substance>
noun oregano [mass] <food>
noun organ <body> "body part"
noun organ.musical <thing> "musical instrument" ~0.7/0
noun organisation <group>
noun organiser <person>
noun organism <animal>
noun organist <role>
noun organization <group>
noun organizer <person>
noun organizing - [mass] <activity> ~1/0
noun orgasm <event>
noun orgy <event>
noun orientation <abstract>
noun orienteering - [mass] <activity>
noun origami [mass] <activity>
noun origin <abstract>
noun original <thing>
noun originality - [mass] <abstract>
noun originator <person>
noun oriole <animal>
noun ornament <thing>
noun orphan <person>
noun orphanage <building>
noun orthodoxy [mass] <abstract>
noun osprey <animal>
noun osteoporosis [countable mass] <illness>
noun ostrich <animal>
noun otter <animal>
noun ounce <unit>
noun outage <event>
noun outback <place>
noun outbreak <event>
noun outburst <event>
noun outburst_of_anger outbursts_of_anger <event>
noun outcast <role>
noun outcome <abstract>
noun outcry <event>
noun outdoor_life [mass] <activity>
noun outdoor_seating_area <place>
noun outdoors - [mass] <place> ~1/0
noun outerwear <clothing>
noun outfit <clothing>
noun outhouse <building>
noun outing <event>
noun outlaw <role>
noun outlet <thing>
noun outline <abstract> ~1/0
noun outlook <abstract>
noun outpost <place>
noun output [countable mass] <abstract>
noun outrage [mass] <abstract> ~1/0
noun outset [countable mass] <event>
noun outside <place>
noun outside_world <group>
noun outsider <person>
plural outskirts <place>
noun outsourcing - [mass] <activity>
noun ovary <body>
noun ovation <event>
noun oven <device>
noun oven_mitt <thing>
noun overall <clothing> ~1/0
noun overcoat <clothing>
noun overcrowding [mass] <abstract>
noun overdose <event>
noun overhaul [mass] <event>
plural overheads <money>
noun overlap <event> ~1/0
noun overload <abstract> ~1/0
noun overpass <place>
noun overreaction <event>
noun oversight <event>
noun overtaking <event> ~1/0
noun overthrow <event> ~1/0
noun overtime - [mass] <time>
noun overview <text>
noun ovulation <event>
noun owl <animal>
noun own_goal <event> ~1.5/0
noun owner <person>
noun ownership [mass] <abstract>
noun ox oxen <animal>
noun oxidation <event>
noun oxide <substance>
noun oxygen [mass] <substance>
noun oyster <food>
noun ozone [mass] <substance>
noun pace <abstract>
noun pacemaker <device>
noun pacifier <thing>
noun pacifist <role>
noun pack <thing> "packet"
noun pack.animals <group> "of animals" ~1/0
noun package <thing>
noun package_tour <event>
noun packaging [mass] <thing>
noun packed_lunch <food>
noun packet <thing>
noun pact <abstract>
noun pad <thing>
noun padding [mass] <substance>
noun paddling [mass] <activity> ~1/0
noun paddock <place>
noun padlock <thing>
noun paedophile <person>
noun paedophilia [mass] <abstract>
noun pagan <role>
noun page <text>
noun pageant <event>
noun pagoda <building>
noun pail <thing>
noun pain [countable mass] <feeling>
noun painkiller <substance>
noun paint [countable mass] <substance>
noun paintbrush <thing>
noun painter <role>
noun painting <thing>
noun painting.art [mass] <activity> "the art" ~1.2/0
noun pair <abstract>
plural pajamas <clothing>
noun pal <person>
noun palace <building>
noun palate <body>
noun Palestinian <role> ~1/0
noun palette <thing>
noun pallet <thing>
noun palm <body> "inside of the hand"
noun palm.tropical <plant> "tropical tree" ~0.7/0
noun palm_oil [mass] <food>
noun palm_tree <plant>
plural palpitations <illness>
noun pamphlet <text>
noun pan <thing>
noun panacea <abstract>
noun pancake <food>
noun pancreas <body>
noun panda <animal>
noun pandemic <illness>
noun pane <thing>
noun panel <thing>
noun panic [mass] <feeling>
noun panic_attack <illness>
noun panic_disorder [mass] <illness>
noun panorama <abstract>
noun pansy <plant>
noun panther <animal>
plural panties <clothing>
noun pantry <place>
plural pants <clothing>
noun panty <thing>
plural pantyhose <clothing>
noun papa <man>
noun papaya <food>
noun paper [countable mass] <substance> "to write on"
noun paper.daily <text> "daily news" ~0.7/0
noun paper.essay <text> "essay" ~1.2/0
noun paper_bag <thing>
noun paper_clip <thing>
noun paper_towel <thing>
noun paperback <text>
noun paperwork - [mass] <activity>
noun parable <text>
noun parachute <thing>
noun parade <event>
noun paradigm <abstract>
noun paradigm_shift <event>
noun paradise [countable mass] <place>
noun paradox <abstract>
noun paragraph <text>
noun parallel <abstract>
noun paralysis - [mass] <illness>
noun paramedic <role>
noun parameter <abstract>
noun paranoia [mass] <illness>
noun parasite <animal>
noun parasol <thing>
noun paratrooper <role>
noun parcel <thing>
noun parchment [mass] <substance>
noun parchment_paper - [mass] <substance>
noun pardon <event> ~1/0
noun parent <person>
noun parental_benefit <money>
noun parental_home <building>
noun parental_leave [mass] <time>
noun parenthesis parentheses <text>
noun parenthood - [mass] <abstract>
noun parenting - [mass] <abstract>
noun parents'_evening <event>
plural parents-in-law <person>
noun parish <group>
noun parishioner <role>
noun parity [mass] <abstract>
noun park <place>
noun park_bench <furniture>
noun parking_attendant <role>
noun parking_lot <place>
noun parking_space <place>
noun parking_spot <place>
noun parking_ticket <money>
noun parkway <place>
noun parliament [countable mass] <group>
noun parliamentarian <role>
noun parliamentary_party <group>
noun parlor <building>
noun parlour <building>
noun parmesan [mass] <food>
noun parody <text>
noun parole [mass] <abstract>
noun parquet [mass] <substance>
noun parrot <animal>
noun parsley - [mass] <food>
noun parsnip <food>
noun parson <role>
noun part <abstract> "piece of a whole"
noun part.function <abstract> "function, acting job" ~0.7/0
noun part-time_job <activity>
noun part-time_work [mass] <activity>
noun participant <person>
noun participation [mass] <activity>
noun particle <thing>
noun partisan <role>
noun partition <thing>
noun partner <person>
noun partnership <abstract>
noun partridge <animal>
noun party <event> "celebration"
noun party.dispute <person> "to a dispute or contract" ~1.2/0
noun party.political <group> "political group" ~0.7/0
noun party.group <group> "group of guests" ~2/0
noun party_chairman party_chairmen <role>
noun party_leader <role>
noun party_leadership <group>
noun party_politics [mass] <abstract>
noun party_program <text>
noun party_secretary <role>
noun pass.ball <event> "in a ball game" ~1/0
noun pass.permit <thing> "ticket or permit" ~1/0
noun pass.mountain <place> "in mountains" ~1.5/0
noun passage <place>
noun passageway <place>
noun passenger <person>
noun passenger_car <vehicle>
noun passer-by passers-by <person>
noun passerby passersby <role>
noun passing <event> ~1/0
noun passion [countable mass] <feeling>
noun passivity [mass] <abstract>
noun passport <thing>
noun password <text>
noun past <time>
noun pasta [mass] <food>
noun paste [mass] <substance> ~1/0
noun pastime <activity>
noun pastor <role>
noun pastry <food>
noun pastry_chef <role>
noun pasture <place>
noun pasty <food>
noun pat <event> ~1/0
noun patch <thing> ~1/0
noun patent <text>
noun paternity [mass] <abstract>
noun paternity_leave - [mass] <abstract>
noun path <place>
noun pathogen <animal>
noun pathologist <role>
noun pathology <abstract>
noun pathway <place>
noun patience - [mass] <feeling>
noun patient <person>
noun patient_safety [mass] <abstract>
noun patio <place>
noun patisserie <building>
noun patriarch patriarchs <role>
noun patriarchy <abstract>
noun patriot <role>
noun patriotism - [mass] <abstract>
noun patrol <group>
noun patron <person>
noun patron_saint <role>
noun patronage [mass] <abstract>
noun pattern <abstract>
noun patty <food>
noun pauper <role>
noun pause <time>
noun pavement <place>
noun pavilion <building>
noun paw <body>
noun pawn <thing>
noun pay - [mass] <money>
noun pay_gap <abstract>
noun pay_raise <money>
noun pay_rise <money>
noun pay_slip <text>
noun paycheck <money>
noun payday <time>
noun payment [countable mass] <money>
noun payout <money>
noun payrise <money>
noun payroll <money>
noun payroll_tax <money>
noun PC <device>
noun PDF <text>
noun PE_teacher <role>
noun pea <food>
noun pea_soup [mass] <food>
noun peace - [mass] <abstract> "absence of war"
noun peace.quietness - [mass] <feeling> "quietness" ~0.7/0
noun peace_agreement <abstract>
noun peace_and_quiet - [mass] <feeling>
noun peace_of_mind - [mass] <abstract>
noun peace_prize <abstract>
noun peacetime <time>
noun peach <food>
noun peacock <animal>
noun peak <place>
noun peanut <food>
noun peanut_butter [mass] <food>
noun pear <food>
noun pearl <thing>
noun peasant <role>
noun peat [mass] <substance>
noun pebble <thing>
noun pecan <food>
noun pedagogy [mass] <abstract>
noun pedal <thing>
noun pedestal <thing>
noun pedestrian <person>
noun pedestrian_crossing <place>
noun pedestrian_street <place>
noun pediatrician <role>
noun pediatrics [mass] <abstract>
noun pedicure <event>
noun pedigree <abstract>
noun pedophile <person>
noun pedophilia [mass] <abstract>
noun pee - [mass] <substance>
noun peek <event>
noun peel [countable mass] <thing>
noun peer <role> ~1/0
noun peer_pressure - [mass] <abstract>
noun peg <thing>
noun pelican <animal>
noun pellet <thing>
noun pelvis <body>
noun pen <thing>
noun pen_pal <person>
noun penal_code <text>
noun penalty <abstract>
noun penalty_area <place>
noun penalty_kick <event>
noun penchant <abstract>
noun pencil <thing>
noun pencil_case <thing>
noun pencil_sharpener <thing>
noun pendant <thing>
noun pendulum <thing>
noun penetration <event>
noun penguin <animal>
noun penicillin [mass] <substance>
noun peninsula <place>
noun penis <body>
noun penitentiary [countable mass] <building>
noun penny <thing>
noun penny-pincher <person>
noun pension <money>
noun pension_system <abstract>
noun pensioner <role>
noun pentagon <thing>
noun penthouse <place>
noun peony <plant>
noun people <group> "nation or ethnic group"
noun people's_republic <group>
plural people.persons <person> "persons"
noun pepper [mass] <food> "hot spice"
noun pepper.vegetable <food> "vegetable" ~0.7/0
noun pepper_mill <thing>
noun peppermint [countable mass] <food>
noun pepperoni [mass] <food>
noun peptide <substance>
noun per_mille per_mille <unit>
noun percent percent <unit>
noun percentage <abstract>
noun percentage_point <abstract>
noun perception <abstract>
noun perch perch <animal>
noun perfect_match <abstract>
noun perfection - [mass] <abstract>
noun perfectionist <role>
noun performance <abstract> "how well one does"
noun performance.stage <event> "on stage" ~0.7/0
noun performance_anxiety [mass] <feeling>
noun performer <role>
plural performing_arts <abstract>
noun perfume [countable mass] <substance>
noun peril [countable mass] <abstract>
noun perimeter <abstract>
noun period <time> "length of time"
noun period.menstruation <event> "menstruation" ~0.7/0
noun period.dot <text> "full stop" ~2/0
noun period_pain [mass] <illness>
noun periphery <place>
noun periscope <device>
noun perjury [mass] <event>
noun perk <abstract>
noun permission [mass] <abstract>
noun permit <text>
noun perpetrator <person>
noun persecution [countable mass] <activity>
noun perseverance - [mass] <abstract>
noun Persian [mass] <language>
noun persistence - [mass] <abstract>
noun person people <person>
noun person_in_power people_in_power <person>
noun persona <abstract>
noun personal_attack <event>
noun personal_best personal_bests <abstract>
plural personal_data <text>
plural personal_finances <money>
noun personal_identity_number <text>
noun personal_injury <event>
noun personality <abstract>
noun personality_disorder <illness>
noun personnel - [mass] <group>
noun perspective <abstract>
noun persuasion [mass] <activity>
noun pervert <role>
noun peso <money>
noun pessimism [mass] <abstract>
noun pessimist <role>
noun pest <animal>
noun pesticide <substance>
noun pesto [mass] <food>
noun pet <animal>
noun pet_peeve <abstract>
noun pet_store <building>
noun petal <plant>
noun petition <text>
noun petrol - [mass] <substance>
noun petrol_price <money>
noun gas_price <money>
noun petrol_station <building>
noun petrol_tax <money>
noun gas_tax <money>
noun petroleum [mass] <substance>
noun pew <thing>
noun pewter [mass] <substance>
noun phantom <person>
noun pharaoh <role>
noun pharmaceutical <substance>
noun pharmaceutical_company <group>
noun pharmacist <role>
noun pharmacology [mass] <abstract>
noun pharmacy <building>
noun phase <time>
noun phase-out <event>
noun pheasant <animal>
noun phenomenon phenomena <abstract>
noun philanthropist <role>
noun philanthropy [mass] <abstract>
noun philosopher <role>
noun philosophy [countable mass] <abstract>
noun phobia <illness>
noun phoenix <animal>
noun phone <device>
noun phone_bill <money>
noun phone_book <text>
noun phone_call <event>
noun phone_charger <device>
noun phone_number <abstract>
noun phosphate [mass] <substance>
noun phosphorus [mass] <substance>
noun photo <thing>
noun photo_album <thing>
noun photocopier <device>
noun photograph <thing>
noun photographer <role>
noun photography [mass] <activity>
noun photon <substance>
noun photosynthesis [mass] <abstract>
noun phrase <text>
noun phrase_book <text>
noun phys_ed [mass] <activity>
noun physical_education [mass] <activity>
noun physical_therapist <role>
noun physician <role>
noun physicist <role>
noun physics - [mass] <abstract>
noun physiology [mass] <abstract>
noun physiotherapist <role>
noun physiotherapy [mass] <activity>
noun physique <body>
noun pianist <role>
noun piano <device>
noun piazza <place>
noun pic <thing>
noun pick <abstract> ~1/0
noun pick_and_mix [mass] <food>
noun pickle <food>
noun picklock <thing>
noun pickpocket <person>
noun pickup <vehicle> "small truck"
noun pickup_truck <vehicle>
noun picnic <event>
noun picture <thing> "photo or drawing"
noun picture.framed <thing> "framed artwork" ~0.7/0
noun picture_book <text>
noun pie [countable mass] <food>
noun piece <thing>
noun piece_of_advice pieces_of_advice <text>
noun piece_of_furniture pieces_of_furniture <furniture> ~-2/0
noun piece_of_information pieces_of_information <text>
noun piece_of_jewelry pieces_of_jewelry <thing> ~-2/0
noun piece_of_luggage pieces_of_luggage <thing>
noun piece_of_meat pieces_of_meat <food>
noun piece_of_news pieces_of_news <text>
noun pier <place>
noun piercing <thing>
noun piety [mass] <abstract>
noun pig <animal>
noun pigeon <animal>
noun piggy_bank <thing>
noun piglet <animal>
noun pigment <substance>
noun pike pike <animal>
noun pile <thing>
noun pilgrim <role>
noun pilgrimage <event>
noun pill <thing>
noun pillar <thing>
noun pillow <thing>
noun pillow_fight <event>
noun pillowcase <thing>
noun pilot <role>
noun pimp <person>
noun pimple <body>
noun pin.2 <thing>
noun pin.code <text> "secret number" ~1.2/0
noun pinch <unit>
noun pine <plant>
noun pine_cone <plant>
noun pine_tree <plant>
noun pineapple [countable mass] <food>
noun ping-pong [mass] <activity>
noun pinkeye [countable mass] <illness>
noun pinkie <body>
noun pinky <body>
noun pinnacle <place>
noun pint <unit>
noun pioneer <person>
noun pip <thing> ~1/0
noun pipe <thing> "hollow cylinder"
noun pipe.smoking <thing> "for smoking" ~0.7/0
noun pipeline <thing>
noun piracy [mass] <activity>
noun pirate <role>
noun piss - [mass] <substance> ~1/0
noun pistol <device>
noun piston <thing>
noun pit <place>
noun pit_bull <animal>
noun pitch <place> "playing field"
noun pitch.tone <abstract> "of a sound" ~1/0
noun pitcher <thing>
noun pitchfork <thing>
noun pitfall <abstract>
noun pity - [mass] <feeling>
noun pixel <unit>
noun pixie <role>
noun pizza [countable mass] <food>
noun pizzeria <building>
noun placard <thing>
noun place <place>
noun placebo [mass] <substance>
noun placement <abstract>
noun placenta <body>
noun plagiarism <event>
noun plague <illness>
noun plaice plaice <animal>
noun plain <place>
noun plain_language - [mass] <abstract>
noun plaintiff <person>
noun plan <abstract>
noun plane <vehicle>
noun plane_crash <event>
noun plane_ticket <thing>
noun planet <place>
noun plank <thing>
noun plankton [mass] <substance>
noun planned_economy [mass] <abstract>
noun planner <role>
noun planning [mass] <activity>
noun plant <plant> "living thing"
noun plant.factory <building> "factory" ~1.5/0
noun plantation <place>
noun plaque <thing>
noun plasma [mass] <substance>
noun plaster [mass] <substance> "white hardening paste"
noun plaster.small <thing> "for small cuts" ~0.7/0
noun plastic [countable mass] <substance>
noun plastic_bag <thing>
noun plastic_surgeon <role>
noun plastic_surgery [mass] <abstract>
noun plastic_wrap - [mass] <substance>
noun plate <thing> "to eat from"
noun plate.metal <thing> "flat piece" ~1.5/0
noun plateau <place>
noun platform <place>
noun platinum [mass] <substance>
noun platitude <text>
noun platoon <group>
noun platter <thing>
noun play <event>
noun play.playing [mass] <activity> "playing" ~1.5/0
noun playback <activity>
noun playboy <role>
noun player <role> "one who plays"
noun player.actor <role> "party that acts" ~1.2/0
noun playground <place>
noun playhouse <building>
noun playing_field <place>
noun playing_time <time>
noun playlist <text>
noun playmate <person>
noun playoff <event>
noun playwright <role>
noun plaza <place>
noun plea <text>
noun pleasure [countable mass] <feeling>
noun pledge <abstract> ~1/0
noun plethora <abstract>
plural pliers <thing>
noun plight <abstract>
noun plot <abstract> "story line" ~0.3/0
noun plot.piece <place> "piece of land" ~0.7/0
noun plot.scheme <abstract> "secret plan" ~1/0
noun ploy <abstract>
noun plug <thing> "electrical connector"
noun plug.stopper <thing> "stopper" ~0.7/0
noun plugin <device>
noun plum <food>
noun plumage <body>
noun plumber <role>
noun plumbing [mass] <thing>
noun plume <thing>
noun plunge <event>
noun plural <text>
noun plush [mass] <substance>
noun plutonium [mass] <substance>
noun plywood [mass] <substance>
noun pneumonia [mass] <illness>
noun poaching [mass] <activity>
noun pocket <thing>
noun pocket_knife pocket_knives <thing>
noun pocket_money [mass] <money>
noun pocket_watch <thing>
noun pocketknife pocketknives <thing>
noun pod <thing>
noun podcast <text>
noun podium <furniture>
noun poem <text>
noun poet <role>
noun poetry - [mass] <text>
noun poetry_collection <text>
noun poinsettia <plant>
noun point <abstract> "score or main idea"
noun point.purpose [mass] <abstract> "purpose, use" ~1.4/0
noun point.spot <abstract> "spot or item" ~0.7/0
noun point_of_view points_of_view <abstract>
noun pointer <abstract> ~1/0
noun poison [countable mass] <substance>
noun poisoning [countable mass] <illness>
noun poke <event> ~1/0
noun poker [mass] <activity>
noun poker_face <body>
noun polar_bear <animal>
noun polarization [mass] <abstract>
noun Pole <role>
noun pole.end <place> "end of the earth" ~0.7/0
noun pole.long <thing> "long stick"
plural police <group>
noun police_academy <group>
noun police_authority <group>
noun police_car <vehicle>
noun police_chief <role>
noun police_force <group>
noun police_officer <role>
noun police_station <building>
noun police_work [mass] <activity>
noun policeman policemen <role>
noun policy <abstract> "course of action"
noun policymaker <role>
noun polio [mass] <illness>
noun Polish [mass] <language>
noun political_science [mass] <abstract>
noun political_scientist <role>
noun politician <role>
noun politics - [mass] <activity>
noun polka [mass] <activity>
noun poll <event>
noun pollen [mass] <substance>
noun pollination <event>
noun polling_card <thing>
noun polling_station <building>
noun pollutant [countable mass] <abstract>
noun pollution [mass] <substance>
noun polo [mass] <activity>
noun polyester [mass] <substance>
noun polygamy [mass] <abstract>
noun polymer <substance>
noun pomegranate <food>
noun poncho <clothing>
noun pond <place>
noun pony <animal>
noun ponytail <body>
noun poo [mass] <substance>
noun pooch <animal>
noun poodle <animal>
noun pool <place> "to swim in"
noun pool.game [mass] <activity> "game with cues" ~1.5/0
noun poop - [mass] <substance>
noun poor_thing <person> ~1/0
noun pop [mass] <abstract>
noun pop_music [mass] <abstract>
noun pop_song <text>
noun popcorn - [mass] <food>
noun pope <man>
noun poplar <plant>
noun poppy <plant>
noun popsicle <food>
noun populace <group>
noun popular_culture [mass] <abstract>
noun popular_education [mass] <abstract>
noun popular_movement <group>
noun popular_music [mass] <activity>
noun popularity [mass] <abstract>
noun population <group>
noun population_growth [mass] <abstract>
noun populism - [mass] <abstract>
noun populist <role>
noun porcelain [mass] <substance>
noun porch <place>
noun pore <body>
noun pork - [mass] <food>
noun pork_chop <food>
noun pork_tenderloin [mass] <food>
noun porn - [mass] <text>
noun porn_film <text>
noun porn_star <role>
noun pornography [mass] <abstract>
noun porpoise <animal>
noun porridge [mass] <food>
noun port [countable mass] <place>
noun portal <place>
noun porter <role>
noun portfolio <money>
noun portion <food>
noun portrait <thing>
noun portrayal <text>
noun Portuguese - [mass] <language> "the language"
noun Portuguese.person Portuguese <role> "a person" ~0.3/0
noun pose <abstract> ~1/0
noun position <abstract>
noun position_of_power positions_of_power <abstract>
noun positivity [mass] <abstract>
noun posse <group>
noun possession <thing>
plural possessions <thing>
noun possibility [countable mass] <abstract>
noun post <text> "online message" ~0.4/0
noun post-war_period <time>
noun post.letters [mass] <text> "letters and parcels" ~0.7/0
noun post.job <abstract> "job" ~1.2/0
noun post.pole <thing> "upright pole" ~1.5/0
noun post_office <building>
noun postage - [mass] <money>
noun postal_address <abstract>
noun postal_code <text>
noun postcard <text>
noun poster <thing>
noun posterity [mass] <group>
noun postgraduate <role>
noun postman postmen <role>
noun postponement <event>
noun posture [countable mass] <abstract>
noun pot <thing> "for cooking"
noun pot.plants <thing> "for plants" ~0.7/0
noun pot_holder <thing>
noun potassium - [mass] <substance>
noun potato potatoes [countable mass] <food>
plural potato_chips <food>
noun potato_gratin [countable mass] <food>
noun potato_salad - [mass] <food>
noun potency [countable mass] <abstract>
noun potential [mass] <abstract>
noun potholder <thing>
noun potion [countable mass] <drink>
noun potluck <event>
noun potted_plant <plant>
noun potter <role>
noun potter's_wheel <device>
noun pottery [mass] <substance>
noun potty <thing>
noun pouch <thing>
noun poultry [mass] <animal>
noun pound <unit>
noun poverty - [mass] <abstract>
noun powder [countable mass] <substance>
noun powdered_sugar [mass] <food>
noun power [countable mass] <abstract> "control over others"
noun power.electricity [mass] <substance> "electricity" ~1.4/0
noun power.physical [countable mass] <abstract> "physical strength" ~0.7/0
noun power.state <group> "strong country" ~2/0
noun power_company <group>
noun power_cut <event>
noun power_drill <device>
noun power_failure <event>
noun power_generation <activity>
noun power_grid <device>
noun power_of_attorney powers_of_attorney <text>
noun power_outage <event>
noun power_outlet <thing>
noun power_plant <building>
noun power_station <building>
noun power_struggle <abstract>
noun practice [mass] <activity>
noun practitioner <role>
noun prairie <place>
noun praise - [mass] <text>
noun praline <food>
noun pram <vehicle>
noun prank <event>
noun prawn <food>
noun prayer <text>
noun pre-party <event>
noun preacher <role>
noun precaution <abstract>
noun precedence - [mass] <abstract>
noun precedent <abstract>
noun precinct <place>
noun precipitation [mass] <substance>
noun precision [mass] <abstract>
noun preconceived_idea <abstract>
noun precursor <abstract>
noun predator <animal>
noun predecessor <person>
noun predicament <abstract>
noun prediction <text>
noun predilection <abstract>
noun predisposition <abstract>
noun preface <text>
noun prefecture <place>
noun preference <abstract>
noun prefix <abstract>
noun pregnancy <event>
noun prejudice [countable mass] <abstract>
noun preliminary_investigation <event>
noun prelude <text>
noun premier <role>
noun premiere <event>
noun premise <abstract>
plural premises <place>
noun premium <money>
noun premonition <feeling>
noun prepaid_card <thing>
noun preparation [countable mass] <activity>
noun preparation.medicine <substance> "medicine" ~1.2/0
noun preposition <text>
noun prerequisite <abstract>
noun prerogative <abstract>
noun preschool [countable mass] <place>
noun preschool_teacher <role>
noun preschooler <role>
noun prescription <text>
noun preseason <time>
noun presence [mass] <abstract>
noun present <thing> "gift"
noun present.time [mass] <time> "the time now" ~1.2/0
noun presentation <event>
noun presenter <role>
noun preservation [mass] <activity>
noun preservative <food>
noun presidency <time>
noun president <role>
noun presidential_candidate <role>
noun presidential_election <event>
noun press [mass] <group>
noun press_conference <event>
noun press_release <text>
noun press_secretary <role>
noun pressure [countable mass] <abstract> "physical force"
noun pressure.stress [mass] <feeling> "stress, demands" ~0.7/0
noun pressure_washer <device>
noun prestige - [mass] <abstract>
noun presumption <abstract>
noun pretence <abstract>
noun pretense <abstract>
noun pretext <abstract>
noun pretzel [countable mass] <food>
noun prevalence <abstract>
noun prevention [mass] <activity>
noun preview <event>
noun prey - [mass] <animal>
noun price [countable mass] <money>
noun price_increase <event>
noun price_range <abstract>
noun price_tag <thing>
noun prick <role> ~1/0
noun pride [mass] <feeling>
noun priest <role>
noun priestess <role>
noun priesthood [countable mass] <group>
noun primary_care [mass] <abstract>
noun primary_school [countable mass] <place>
noun primate <animal>
noun prime_minister <role>
noun prime_number <abstract>
noun primer <text>
noun primeval_forest <place>
noun primrose <plant>
noun prince <man>
noun princess <woman>
noun principal <role>
noun principle <abstract>
noun print <thing> ~1.5/0
noun printer <device>
noun printing_house <building>
noun printout <text>
noun priority <abstract>
noun prism <thing>
noun prison [countable mass] <building>
noun prison_camp <place>
noun prison_sentence <event>
noun prisoner <person>
noun prisoner_of_war prisoners_of_war <role>
noun privacy - [mass] <abstract>
noun private_detective <role>
noun private_individual <person>
noun private_jet <vehicle>
noun private_matter <abstract>
noun private_school <place>
noun privatization <event>
noun privilege <abstract>
noun prize <thing>
noun prize_money <money>
noun prizewinner <role>
noun pro <role>
noun probability [countable mass] <abstract>
noun probation [mass] <abstract>
noun probation_period <time>
noun probe <device>
noun problem <abstract>
noun problem_solving [mass] <activity>
plural problems <abstract> ~3/0
noun procedure <activity> "way of doing something"
noun procedure.surgical <event> "surgical" ~1.2/0
plural proceedings <event>
plural proceeds <money>
noun process <activity>
noun processing - [mass] <activity> ~1/0
noun procession <event>
noun processor <device>
noun proclamation <text>
noun procurement <activity>
noun prodigy <role>
noun produce [mass] <food> ~3/0
noun producer <role>
noun product <thing>
noun production [mass] <activity>
noun production_company <group>
noun productivity [mass] <abstract>
noun profanity [countable mass] <abstract>
noun profession [countable mass] <activity>
noun professional <role>
noun professional_role <abstract>
noun professionalism - [mass] <abstract>
noun professor <role>
noun proficiency [countable mass] <abstract>
noun profile <abstract>
noun profile_picture <thing>
noun profit [countable mass] <money>
noun profit_margin <money>
noun profitability - [mass] <abstract>
noun prognosis prognoses <text>
noun program <thing>
noun programme <thing>
noun programmer <role>
noun programming - [mass] <activity> ~1/0
noun programming_language <text>
noun progress - [mass] <abstract>
noun progression [countable mass] <event>
noun prohibition <abstract>
noun project <activity>
noun project_management [mass] <activity>
noun project_manager <role>
noun projectile <thing>
noun projection <abstract>
noun projector <device>
noun proliferation [countable mass] <event>
noun prologue <text>
noun prom <event>
noun promenade <place>
noun prominence [mass] <abstract>
noun promise <text>
noun promoter <role> ~1/0
noun promotion [countable mass] <event>
noun pronoun <text>
noun pronunciation [countable mass] <abstract>
noun proof [countable mass] <abstract>
noun proofreader <role>
noun prop <thing>
noun propaganda - [mass] <text>
noun propane [mass] <substance>
noun propeller <device>
noun propensity <abstract>
noun property [countable mass] <thing> "what one owns"
noun property.characteristic <abstract> "characteristic" ~0.7/0
noun property.estate <abstract> "land and buildings" ~1.2/0
noun property_company <group>
noun property_owner <role>
noun property_tax <money>
noun prophecy <text>
noun prophet <person>
noun proponent <person>
noun proportion <abstract>
noun proposal <text>
noun proprietor <role>
plural props <thing>
noun propulsion [mass] <abstract>
noun prose [mass] <text>
noun prosecution <event>
noun prosecutor <role>
noun prospect <abstract>
noun prospectus <text>
noun prosperity - [mass] <abstract>
noun prostate <body>
noun prostate_cancer [mass] <illness>
noun prosthesis <thing>
noun prostitute <role>
noun prostitution - [mass] <activity>
noun protagonist <person>
noun protection [countable mass] <abstract>
noun protector <person>
noun protege <person>
noun protegé <person>
noun protein [countable mass] <substance>
noun protest <event>
noun Protestant <role>
noun Protestantism [mass] <abstract>
noun protester <person>
noun protestor <person>
noun protocol <text>
noun proton <substance>
noun prototype <thing>
noun provenance <abstract>
noun proverb <text>
noun providence - [mass] <abstract>
noun provider <group>
noun province <place>
noun provision <abstract>
plural provisions <food> ~1/0
noun provocation <event>
noun prowess [mass] <abstract>
noun proximity [mass] <abstract>
noun proxy <role>
noun prudence [mass] <abstract>
noun prune <food>
noun psalm <text>
noun pseudonym <abstract>
noun pseudoscience [mass] <abstract>
noun psoriasis [countable mass] <illness>
noun psyche <abstract>
noun psychiatrist <role>
noun psychiatry [mass] <abstract>
noun psycho <person>
noun psychoanalysis [mass] <abstract>
noun psychologist <role>
noun psychology [mass] <abstract>
noun psychopath <person>
noun psychosis psychoses <illness>
noun psychotherapist <role>
noun psychotherapy [mass] <activity>
noun pub <building>
noun puberty [mass] <time>
noun public [mass] <group>
noun public_health [mass] <abstract>
noun public_interest [mass] <abstract>
noun public_opinion [mass] <abstract>
noun public_transit - [mass] <abstract>
noun public_transport - [mass] <vehicle>
noun public_transportation [mass] <vehicle>
noun publication <text>
noun publicity - [mass] <abstract>
noun publisher <group>
noun publishing_house <group>
noun puck <thing>
noun pudding [countable mass] <food>
noun puddle <place>
noun Puerto_Rican <role>
noun puff_pastry - [mass] <food>
noun pug <animal>
noun pull [countable mass] <abstract> ~1/0
noun pulley <thing>
noun pullover <clothing>
noun pulp [mass] <food>
noun pulpit <thing>
noun pulse <body>
noun puma <animal>
noun pump <device>
noun pumpkin <food>
noun pun <text>
noun punch <event>
noun punctuation [mass] <abstract>
noun punctuation_mark <abstract>
noun puncture <event>
noun pundit <role>
noun punishment [countable mass] <abstract>
noun punk [mass] <activity>
noun pup <animal>
noun pupil <role> "at school"
noun pupil.eye <body> "of the eye" ~1/0
noun puppet <thing>
noun puppy <animal>
noun purchase <event>
noun purchasing_power [mass] <abstract>
noun puree [mass] <food>
noun purgatory <place>
noun purge <event>
noun purification <event>
noun purity [mass] <abstract>
noun purpose [countable mass] <abstract>
noun purse <thing>
noun pursuit <activity>
noun pus [mass] <substance>
noun push <event>
noun push-up <activity>
noun puss <animal>
noun pussy <body>
noun pussycat <animal>
noun putt <event>
noun puzzle <thing>
noun puzzle_piece <thing>
plural pyjamas <clothing>
noun pyramid <building>
noun python <animal>
noun quack <role> ~1/0
noun quad_bike <vehicle>
noun quadrant <place>
noun quail <animal>
noun quake <event>
noun qualification <abstract>
noun qualifier <event>
noun quality [countable mass] <abstract> "how good it is"
noun quality.characteristic <abstract> "characteristic" ~0.7/0
noun quality_of_life - [mass] <abstract>
noun quality_time [mass] <abstract>
noun quantity <abstract>
noun quantum_physics [mass] <abstract>
noun quarantine [mass] <abstract>
noun quarrel <event>
noun quarry <place>
noun quarter <unit> "one of four parts"
noun quarter.fifteen <time> "fifteen minutes" ~0.7/0
noun quarter.district <place> "part of a town" ~1.8/0
noun quarter.year <time> "three months" ~1/0
noun quarter_of_an_hour quarters_of_an_hour <time>
noun quarterback <role>
noun quarterfinal <event>
noun quartet <group>
noun quartz [mass] <substance>
noun quay <place>
noun queen <woman>
noun query <text>
noun quest [mass] <activity>
noun question [countable mass] <abstract>
noun question_mark <text>
noun questioning <event> ~1/0
noun questionnaire <text>
noun queue <group>
noun quill <thing>
noun quilt <thing>
noun quince <food>
noun quinoa [mass] <food>
noun quirk <abstract>
noun quiz quizzes <event>
noun quota <abstract>
noun quotation <text>
noun quotation_mark <text>
noun quote <text> "words repeated"
noun rabbi <role>
noun rabbit <animal>
noun rabies [mass] <illness>
noun raccoon <animal>
noun race <event> "speed contest"
noun race.type <group> "type of people or animal" ~0.7/0
noun racecourse <place>
noun racehorse <animal>
noun racetrack <place>
noun racing - [mass] <activity> ~1/0
noun racing_car <vehicle>
noun racing_driver <role>
noun racism [mass] <abstract>
noun racist <role>
noun rack <furniture>
noun racket <thing>
noun radar [countable mass] <device>
noun radiance [mass] <abstract>
noun radiation [mass] <substance>
noun radiator <device>
noun radio [countable mass] <device>
noun radio_programme <text>
noun radio_program <text>
noun radio_set <device>
noun radioactivity [mass] <abstract>
noun radiologist <role>
noun radiology [mass] <abstract>
noun radiotherapy [mass] <abstract>
noun radish <food>
noun radius radii <abstract>
noun raffle <event>
noun raft <vehicle>
noun rafter <thing>
noun rag <thing>
noun rage [mass] <feeling>
plural rags <clothing> ~1/0
noun raid <event>
noun raider <role>
noun rail <thing>
noun railing <thing>
noun railroad <place>
noun railroad_station <building>
noun railway <place>
noun railway_station <building>
noun rain [mass] <substance>
noun rain_forest <place>
noun rainbow <thing>
noun rainbow_trout rainbow_trout <food>
noun raincoat <clothing>
noun raindrop <thing>
noun rainfall [mass] <substance>
noun rainforest <place>
noun rainwater [mass] <substance>
noun rainy_season <time>
noun raise <money>
noun raisin <food>
noun rake <thing>
noun rally <event>
noun ram <animal> ~1/0
noun ramification <abstract>
noun ramp <thing>
noun ranch <place>
noun rancher <role>
noun range <abstract> "reach"
noun range.selection <abstract> "selection" ~0.3/0
noun ranger <role>
noun rank <abstract>
noun ranking <abstract> ~1/0
noun ransom <money>
noun rant <text>
noun rap [mass] <activity> ~1/0
noun rape [countable mass] <event>
noun rape_victim <role>
noun rapeseed_oil [mass] <food>
plural rapids <place>
noun rapist <person>
noun rapport <abstract>
noun raptor <animal>
noun rapture [mass] <feeling>
noun rarity <abstract>
noun rascal <role>
noun rash <illness>
noun raspberry <food>
noun rat <animal>
noun rate <abstract> "speed"
noun rate.price <money> "price, fee" ~0.7/0
noun rate.frequency <abstract> "how often" ~0.7/0
noun rate.exchange <money> "of a currency" ~1.5/0
noun ratification <event>
noun rating <abstract>
noun ratio <abstract>
noun ration <food>
noun rationale <abstract>
noun rationality [mass] <abstract>
noun rattlesnake <animal>
noun raven <animal>
noun ravine <place>
noun ravioli [mass] <food>
noun raw_data [mass] <abstract>
noun raw_material <substance>
noun ray <thing>
noun razor <thing>
noun razor_blade <thing>
noun re-election <event>
noun reach [mass] <abstract>
noun reaction <event>
noun reactor <device>
noun reader <person>
noun readership <abstract>
noun readiness [mass] <abstract>
noun reading [mass] <activity>
noun reading_aloud [mass] <activity>
noun reading_comprehension [mass] <abstract>
plural reading_glasses <thing>
noun ready-made_food [mass] <food>
noun ready_meal <food>
noun real_estate [mass] <abstract>
noun real_estate_agent <role>
noun real_time [mass] <time>
noun realism [mass] <abstract>
noun realist <role>
noun reality [countable mass] <abstract>
noun reality_show <text>
noun reality_TV [mass] <activity>
noun realization <abstract>
noun realm <place>
noun realtor <role>
noun rearmament <event>
noun rearview_mirror <thing>
noun reason [countable mass] <abstract>
noun reasoning [countable mass] <text> ~1/0
noun rebate <money>
noun rebel <person>
noun rebellion <event>
noun rebirth <event>
noun rebuke <event>
noun recap <text>
noun receipt <text>
noun receiver <person>
noun reception [countable mass] <place> "front desk"
noun reception.formal <event> "formal party" ~0.7/0
noun receptionist <role>
noun receptor <body>
noun recess [countable mass] <time>
noun recession <event>
noun recipe <text>
noun recipient <person>
noun recital <event>
noun recluse <role>
noun recognition [countable mass] <abstract>
noun recommendation <text>
noun reconciliation [countable mass] <event>
noun reconnaissance - [mass] <activity>
noun reconstruction [countable mass] <activity>
noun record <abstract> "best ever result"
noun record.music <thing> "with music on" ~0.7/0
noun record.register <text> "stored information" ~1.2/0
noun record_deal <abstract>
noun record_label <group>
noun record_player <device>
noun recorder <thing>
noun recording <text>
noun recovery <event>
noun recreation [mass] <activity>
noun recreation_area <place>
noun recruit <person>
noun recruitment [mass] <activity>
noun rectangle <thing>
noun rector <role>
noun rectum <body>
noun recurrence <event>
noun recycling [mass] <activity>
noun recycling_center <building>
noun red_herring <abstract>
noun red_onion <food>
noun red_tape - [mass] <abstract>
noun red_wine [countable mass] <drink>
noun redemption [mass] <abstract>
noun redhead <role>
noun redoubt <place>
noun redress <abstract>
noun reduction <event>
noun redundancy <abstract>
noun redwood <plant>
noun reed <plant>
noun reef <place>
noun reel <thing>
noun referee <role>
noun reference <text>
noun reference_book <text>
noun referendum <event>
noun referral <text>
noun refill <event> ~1/0
noun refinery <building>
noun reflection <thing> "image in a mirror"
noun reflection.careful [countable mass] <abstract> "careful thought" ~0.7/0
noun reflector <thing>
noun reflex <abstract>
noun reform <event>
noun reformation <event>
noun refrain <text>
noun refrigerator <device>
noun refuge [countable mass] <place>
noun refugee <role>
noun refugee_camp <building>
noun refugee_centre <building>
noun refugee_center <building>
noun refugee_child refugee_children <role>
noun refugee_crisis refugee_crises <abstract>
noun refugee_policy [mass] <abstract>
noun refund <money>
noun refusal <event>
noun regard [countable mass] <abstract> ~1/0
noun regatta <event>
noun regent <role>
noun reggae [mass] <activity>
noun regime <group>
noun regimen <abstract>
noun regiment <group>
noun region <place>
noun regional_train <vehicle>
noun register <text>
noun registrar <role>
noun registration <event>
noun registry <text>
noun regression <event>
noun regret [countable mass] <feeling>
noun regular <person> ~1/0
noun regular_customer <person>
noun regularity [mass] <abstract>
noun regulation <text>
plural regulations <text> ~1/0
noun regulator <device>
noun rehab [mass] <activity>
noun rehabilitation [mass] <activity>
noun rehearsal <event>
noun reign <abstract> ~1/0
noun reimbursement <money>
noun rein <thing>
noun reincarnation <event>
noun reindeer reindeer <animal>
noun reinforcement <abstract>
noun rejection [countable mass] <event>
noun relation <abstract>
noun relationship <abstract>
noun relative <person>
noun relativity - [mass] <abstract>
noun relaxation [mass] <activity>
noun relay <event>
noun relay_race <event>
noun release <event> ~1/0
noun relevance - [mass] <abstract>
noun reliability [mass] <abstract>
noun reliance - [mass] <feeling>
noun relic <thing>
noun relief [countable mass] <feeling>
noun religion [countable mass] <abstract>
noun religious_community <group>
noun relocation <event>
noun reluctance - [mass] <feeling>
noun remainder <abstract>
plural remains <thing>
noun remake <event>
noun remark <text>
noun rematch <event>
noun remedy <substance>
noun remembrance <event>
noun reminder <text>
noun remix <text>
noun remnant <thing>
noun remorse [mass] <feeling>
noun remote <device>
noun remote_control <device>
noun remote_work - [mass] <activity>
noun removal [mass] <event>
noun remuneration [countable mass] <money>
noun renaissance <time>
noun rendezvous <event>
noun rendition <event>
noun renegade <role>
noun renewal [countable mass] <event>
noun renovation <event>
noun renown [mass] <abstract>
noun rent [countable mass] <money>
noun rental_apartment <building>
noun rental_car <vehicle>
noun rented_apartment <building>
noun reorganization <event>
noun repair <event>
noun repairman repairmen <role>
plural reparations <money>
noun repayment <money>
noun repeat <abstract> ~1/0
noun repentance [mass] <feeling>
noun repercussion <abstract>
noun repertoire <abstract>
noun repetition <abstract>
noun replacement <person>
noun replay <event>
noun replica <thing>
noun reply <text>
noun report <text>
noun report_card <text>
noun reporter <role>
noun reporting - [mass] <activity> ~1/0
noun repository [countable mass] <place>
noun representation [countable mass] <abstract>
noun representative <role>
noun repression [mass] <abstract>
noun reprimand <text>
noun reprisal <event>
noun reproduction [mass] <activity>
noun reptile <animal>
noun republic <place>
noun republican <role>
noun reputation <abstract>
noun request <text>
noun requirement <abstract>
noun rerun <event>
noun rescue <event>
noun rescue_service <group>
noun research - [mass] <activity>
noun research_institute <group>
noun research_project <abstract>
noun research_result <abstract>
noun researcher <role>
noun resemblance <abstract>
noun resentment [mass] <feeling>
noun reservation <abstract>
noun reservation.land <place> "protected land" ~1.2/0
noun reserve <abstract>
noun reservoir <place>
noun residence <building>
noun residence_permit <text>
noun resident <person>
noun residential_area <place>
noun residential_building <building>
noun residue [countable mass] <substance>
noun resignation <event>
noun resilience - [mass] <abstract>
noun resin [mass] <substance>
noun resistance [mass] <abstract>
noun resistance_movement <group>
noun resolution <abstract>
noun resolution.promise <abstract> "promise to oneself" ~1/0
noun resonance - [mass] <abstract>
noun resort <place>
noun resource <abstract>
noun respect [mass] <feeling>
noun respondent <person>
noun response <text>
noun responsibility [countable mass] <abstract>
noun rest <abstract> "what remains"
noun rest.relaxing [countable mass] <activity> "relaxing" ~0.7/0
noun restart <event> ~1/0
noun restaurant <building>
noun restaurant_industry <abstract>
noun restaurateur <role>
noun restoration <event>
noun restraint [mass] <abstract>
noun restriction <abstract>
noun restroom <place>
noun restructuring <event>
noun result <abstract>
noun resurgence <event>
noun resurrection <event>
noun retail - [mass] <activity>
noun retailer <role>
noun retaliation [mass] <event>
noun retina <body>
noun retiree <role>
noun retirement [mass] <event>
noun retirement_age <abstract>
noun retirement_home <building>
noun retreat <event> ~1/0
noun retribution [mass] <abstract>
noun retrospect <event>
noun return <event> "coming back"
noun return.profit <money> "on an investment" ~1.2/0
noun return_ticket <thing>
noun reunion <event>
noun reuse [mass] <activity> ~1/0
noun revelation <event>
noun revelation.insight <event> ~1/0
noun revenge - [mass] <abstract>
noun revenue [countable mass] <money>
noun reverence [mass] <feeling>
noun reverend <role>
noun reversal <event>
noun reverse <abstract> ~1/0
noun review <text> "critic's opinion"
noun review.check <event> "examination" ~0.7/0
noun reviewer <role>
noun revision <event>
noun revival <event>
noun revolt <event>
noun revolution <event>
noun revolutionary <person>
noun revolver <thing>
noun revue <event>
noun reward <thing>
noun rhetoric - [mass] <abstract>
noun rheumatism [countable mass] <illness>
noun rhino <animal>
noun rhinoceros <animal>
noun rhododendron <plant>
noun rhubarb - [mass] <food>
noun rhyme <text>
noun rhythm <abstract>
noun rib <body>
noun ribbon <thing>
noun rice [mass] <food>
noun rice_pudding [mass] <food>
plural riches <money>
noun riddle <text>
noun ride <event>
noun rider <person>
noun ridge <place>
noun ridicule [mass] <abstract> ~1/0
noun riding_club <group>
noun riffraff [mass] <group>
noun rifle <thing>
noun rift <place>
noun rig <thing>
noun right <abstract> "what one is entitled to" ~0.7/0
noun right-wing_extremism [mass] <abstract>
noun right-wing_extremist <role>
noun right.opposite [mass] <place> "opposite of left" ~0.7/0
noun right_arm <body>
noun right_of_asylum rights_of_asylum [mass] <abstract>
noun right_of_public_access - [mass] <abstract>
noun right_of_way [mass] <abstract>
noun right_side <place>
noun right_to_vote [mass] <abstract>
noun ring <thing>
noun ring_binder <thing>
noun ring_finger <body>
noun ringtone <abstract>
noun rink <place>
noun riot <event>
noun ripple <thing>
noun rise <event>
noun risk [countable mass] <abstract>
noun risk-taking [mass] <activity>
noun risk_zone <place>
noun risotto [mass] <food>
noun rite <event>
noun ritual <event>
noun rival <person>
noun rivalry [countable mass] <abstract>
noun river <place>
noun riverbank <place>
noun riverside <place>
noun roach <animal>
noun road <place>
plural road_conditions <abstract>
noun road_network <place>
noun road_safety [mass] <abstract>
noun road_sign <thing>
noun road_trip <event>
noun road_user <role>
noun roadblock <place>
noun roadside <place>
noun roadway <place>
noun roar <event>
noun roast <food>
noun roast_beef - [mass] <food>
noun robber <person>
noun robbery [countable mass] <event>
noun robe <clothing>
noun robin <animal>
noun robot <device>
noun robotics - [mass] <abstract>
noun rock [mass] <abstract> "style of music" ~0.3/0
noun rock.hard <thing> "hard mineral lump" ~0.2/0
noun rock_band <group>
noun rock_climbing - [mass] <activity>
noun rock_concert <event>
noun rock_music [mass] <abstract>
noun rock_star <role>
noun rocket <vehicle>
noun rocket_scientist <role>
noun rocking_chair <furniture>
noun rocking_horse <thing>
noun rod <thing>
noun rodent <animal>
noun rodeo <event>
noun roe [mass] <food>
noun roe_deer roe_deer <animal>
noun rogue <person>
noun role <abstract>
noun role-playing_game <activity>
noun role_model <person>
noun roll <thing> "rolled-up thing"
noun roll.bread <food> "small bread" ~0.7/0
plural rolled_oats <food>
noun roller <thing>
noun roller_coaster <thing>
noun rollercoaster <vehicle>
noun rolling_pin <thing>
noun Roman <role>
noun romance <event>
noun romance_novel <text>
noun Romani <role>
noun Romanian - [mass] <language> "the language"
noun Romanian.language [mass] <language> "the language"
noun Romanian.person Romanians <role> "a person" ~0.3/0
noun roof <thing>
noun roofer <role>
noun rooftop <place>
noun rook <animal>
noun rookie <role>
noun room <place> "part of a building"
noun room.free [mass] <abstract> "free area" ~0.7/0
noun room_service - [mass] <abstract>
noun room_temperature - [mass] <abstract>
noun roommate <person>
noun rooster <animal>
noun root <plant>
noun root_vegetable <food>
noun rope [countable mass] <thing>
noun rosary <thing>
noun rose <plant>
noun rose_hip <food>
noun rose_petal <thing>
noun rosemary - [mass] <food>
noun roster <text>
noun rosé [mass] <drink>
noun rot [mass] <substance> ~1/0
noun rotation <event>
noun rotor <device>
noun rouble <money>
noun roulette [mass] <activity>
noun round <event>
noun round-trip_ticket <thing>
noun roundabout <place>
noun rounders [mass] <activity> ~1/0
noun route <place>
noun router <device>
noun routine <activity>
noun row <abstract> "line of things"
noun row.quarrel <event> "quarrel" ~1.5/0
noun row_house <building>
noun rowan <plant>
noun rowboat <vehicle>
noun rower <role> ~1/0
noun rowing [mass] <activity>
noun royal_family <group>
noun royalty <money>
noun rubber [mass] <substance>
noun rubber.eraser <thing> "eraser" ~1.5/0
noun rubber_band <thing>
noun rubber_boot <clothing>
noun rubbish - [mass] <substance>
noun rubble [mass] <substance>
noun ruble <money>
noun ruby <thing>
noun rucksack <thing>
noun rudder <thing>
noun rug <furniture>
noun rugby [mass] <activity>
noun ruin <building>
noun rule <abstract> "what must be followed"
noun rule.government [mass] <abstract> "government" ~1.2/0
noun rule_of_the_game rules_of_the_game <abstract>
noun rule_of_thumb rules_of_thumb <abstract>
noun ruler <thing> "for measuring"
noun ruler.one <person> "one who governs" ~0.7/0
noun rum [mass] <drink>
noun rumor <text>
noun rumour <text>
noun rump <body>
noun run <event> ~2/0
noun runaway <person>
noun rune <thing>
noun runestone <thing>
noun runner <person>
noun running [mass] <activity>
noun running_shoe <clothing>
noun runway <place>
noun rupee <money>
noun rupture <event>
noun rural_area <place>
noun ruse [countable mass] <abstract>
noun rush [mass] <abstract>
noun rush-hour_traffic [mass] <time>
noun rush_hour [countable mass] <time>
noun Russian - [mass] <language> "the language"
noun Russian.person Russians <role> "a person" ~0.3/0
noun rust - [mass] <substance>
noun rutabaga <food>
noun rye [mass] <food>
noun rye_bread [mass] <food>
noun sabbath <time>
noun saber <thing>
noun sabotage [countable mass] <event>
noun sabre <thing>
noun sac <thing>
noun sack <thing>
noun sacrament <event>
noun sacrifice <event>
noun saddle <thing>
noun sadist <role>
noun sadness - [mass] <feeling>
noun safari <event>
noun safe <furniture>
noun safeguard <abstract> ~1/0
noun safety [mass] <abstract>
noun safety_measure <abstract>
noun safety_net <abstract>
noun safety_pin <thing>
noun safety_representative <role>
noun saffron [mass] <food>
noun saffron_bun <food>
noun saga <text>
noun sage [mass] <plant>
noun sail <thing>
noun sailboat <vehicle>
noun sailing [mass] <activity>
noun sailor <role>
noun saint <person>
noun salad [countable mass] <food>
noun salami [mass] <food>
noun salary <money>
noun sale <event> "with lowered prices"
noun sale.act <event> "act of selling" ~0.7/0
noun sales_clerk <role>
noun sales_manager <role>
noun sales_tax [mass] <money>
noun salesman salesmen <role>
noun salesperson <role>
noun saline [mass] <substance>
noun saliva [mass] <substance>
noun salmon salmon [countable mass] <food>
noun salmonella [countable mass] <illness>
noun salon <place>
noun salsa [mass] <food>
noun salt [countable mass] <food>
noun salt_shaker <thing>
noun salt_water [mass] <substance>
noun salute <event>
noun salvation - [mass] <abstract>
noun samba [mass] <activity>
noun same-sex_marriage <event>
noun Sami Sami <role> ~1/0
noun sample <thing>
noun samurai samurai <role>
noun sanction <abstract>
noun sanctity [mass] <abstract>
noun sanctuary <place>
noun sand - [mass] <substance>
noun sandal <clothing>
noun sandbox <place>
noun sandcastle <thing>
noun sandpaper <thing>
noun sandstone [mass] <substance>
noun sandwich <food>
noun sandwich_cake <food>
noun sandwich_topping [countable mass] <food>
noun sandy_beach <place>
noun sanitary_pad <thing>
noun sanitation [mass] <abstract>
noun sanity [mass] <abstract>
noun Sanskrit [mass] <language>
noun sap [mass] <substance>
noun sapphire <thing>
noun sarcasm - [mass] <abstract>
noun sardine <animal>
noun sash <clothing>
noun sashimi [mass] <food>
noun satellite <device>
noun satellite_dish <device>
noun satin [mass] <substance>
noun satire [countable mass] <text>
noun satisfaction [mass] <feeling>
noun saturation [mass] <abstract>
noun Saturday <weekday>
noun Saturday_candy [mass] <food>
noun Saturday_night <time>
noun sauce [countable mass] <food>
noun saucepan <thing>
noun saucer <thing>
noun sauerkraut - [mass] <food>
noun sauna <place>
noun sausage [countable mass] <food>
noun savage <person>
noun savanna <place>
noun savannah <place>
noun saving <money> ~1/0
plural savings <money>
noun savings_account <money>
noun savings_bank <group>
noun savior <person>
noun saviour <person>
noun saw <device>
noun sawdust - [mass] <substance>
noun sawmill <building>
noun saxophone <thing>
noun saying <text>
noun scab <thing>
noun scabies [countable mass] <illness>
noun scaffold <thing>
noun scaffolding [mass] <thing>
noun scale <abstract> "range, size"
noun scale.weighing <device> "for weighing" ~0.7/0
noun scale.fish <body> "of a fish" ~2/0
noun scalp <body>
noun scalpel <thing>
noun scam <event>
noun scan <event> ~1/0
noun scandal <event>
noun Scandinavian <role>
noun Scanian <role> ~1/0
noun scanner <device>
noun scapegoat <person>
noun scar <body>
noun scarcity <abstract>
noun scarecrow <thing>
noun scaredy-cat <role>
noun scarf scarves <clothing>
noun scavenger <animal>
noun scenario <abstract>
noun scene <event>
noun scene.place <place> "where something happened" ~1.8/0
noun scenery [mass] <place>
noun scent <abstract>
noun scented_candle <thing>
noun sceptic <role>
noun scepticism [mass] <abstract>
noun schedule <text>
noun scheme <abstract>
noun schizophrenia [mass] <illness>
noun schnapps schnapps <drink>
noun schnitzel <food>
noun scholar <role>
noun scholarship <money>
noun school [countable mass] <building>
noun school_bus <vehicle>
noun school_class <group>
noun school_day <time>
noun school_food [mass] <food>
noun school_holiday <time>
noun school_leader <role>
noun school_library <building>
noun school_of_fish schools_of_fish <group>
noun school_system <abstract>
noun school_trip <event>
noun school_uniform <clothing>
noun school_year <time>
noun schoolbag <thing>
noun schoolbook <text>
noun schoolboy <role>
noun schoolchild schoolchildren <person>
plural schooldays <time>
noun schoolgirl <role>
noun schoolhouse <building>
noun schooling - [mass] <time>
noun schoolteacher <role>
noun schoolwork [mass] <activity>
noun schoolyard <place>
noun schooner <vehicle>
noun science [countable mass] <abstract>
noun scientist <role>
plural scissors <thing>
noun sclerosis [mass] <illness>
noun scolding <event> ~1/0
noun scone <food>
noun scoop <thing>
noun scooter <vehicle> "small motorbike"
noun scooter.ridden <vehicle> "ridden standing up" ~0.7/0
noun scope [mass] <abstract>
noun score <abstract>
noun scoreboard <thing>
noun scorer <person>
noun scorn [mass] <feeling>
noun scorpion <animal>
noun Scot <role>
noun scotch [mass] <drink>
noun Scotsman Scotsmen <role>
noun scoundrel <person>
noun scout <role>
plural scrambled_eggs <food>
noun scrap [mass] <substance>
noun scrapbook <thing>
noun scraper <thing>
noun scratch <thing>
noun scratch_card <thing>
noun scream <event>
noun screech <event>
noun screen <device>
noun screening <event>
noun screenplay <text>
noun screenshot <text>
noun screenwriter <role>
noun screw <thing>
noun screwdriver <thing>
noun script <text>
noun scripture [countable mass] <text>
noun scrooge <role>
noun scrutiny [mass] <activity>
noun scuba_diving [mass] <activity>
noun scuffle <event>
noun sculptor <role>
noun sculpture <thing>
noun scum [mass] <person>
noun scumbag <role>
noun scurvy [countable mass] <illness>
noun scythe <thing>
noun sea [countable mass] <place>
noun sea_level [mass] <abstract>
noun seabed <place>
noun seafood [mass] <food>
noun seagull <animal>
noun seal <animal> "the animal"
noun seal.stamp <thing> "on a document" ~1/0
noun seal.tight <thing> ~1/0
noun seam <thing>
noun seaman seamen <role>
noun seamstress <role>
noun seance <event>
noun seaport <place>
noun search <activity>
noun search_engine <thing>
noun search_result <abstract>
noun search_term <abstract>
noun seashell <thing>
noun seashore <place>
noun seaside <place>
noun season <time>
noun seat <furniture>
noun seat_belt <thing>
noun seatbelt <thing>
noun seawater [mass] <substance>
noun seaweed [mass] <plant>
noun secession <event>
noun second <time>
noun second-hand_bookshop <building>
noun second_cousin <person>
noun second_language <abstract>
noun second_place - [mass] <abstract>
noun secrecy - [mass] <abstract>
noun secret <abstract>
noun secretariat <group>
noun secretary <role>
noun secretary_general <role>
noun sect <group>
noun section <group>
noun sector <abstract>
noun security [mass] <abstract>
noun security_blanket <thing>
noun security_camera <device>
noun security_council <group>
noun security_guard <role>
plural security_police <group>
noun security_policy [mass] <abstract>
noun security_reason <abstract>
noun security_risk <abstract>
noun security_service <group>
noun security_system <device>
noun sedative [mass] <substance>
noun sediment <substance>
noun seduction <event>
noun seed <plant>
noun seedling <plant>
noun seer <role>
noun segment <text>
noun segregation [mass] <abstract>
noun seizure <illness>
noun seizure.goods <event> ~0.7/0
noun selection <abstract>
noun self-awareness - [mass] <abstract>
noun self-confidence [mass] <feeling>
noun self-control [mass] <abstract>
noun self-criticism [mass] <abstract>
noun self-defence [mass] <abstract>
noun self-defense [mass] <abstract>
noun self-determination [mass] <abstract>
noun self-discipline [mass] <abstract>
noun self-employed_person self-employed_people <role>
noun self-esteem [mass] <feeling>
noun self-hatred [mass] <abstract>
noun self-image <abstract>
noun self-interest [mass] <abstract>
noun self-knowledge [mass] <abstract>
noun self-pity [mass] <abstract>
noun self-portrait <thing>
noun self-realization [mass] <abstract>
noun self-respect [mass] <abstract>
noun self-sufficiency [mass] <abstract>
noun selfie <thing>
noun seller <role>
noun semantics - [mass] <abstract>
noun semen [mass] <substance>
noun semester <time>
noun semi-skimmed_milk [countable mass] <drink>
noun semicolon <abstract>
noun semiconductor <thing>
noun semifinal <event>
noun seminar <event>
noun seminary <building>
noun senate <group>
noun senator <role>
noun sender <person>
noun senior <role>
noun senior_citizen <role>
noun senior_lecturer <role>
noun senior_physician <role>
noun sensation <event> "exciting news"
noun sensation.bodily <feeling> "bodily feeling" ~0.7/0
noun sense <abstract> "sight, hearing and so on"
noun sense.good [mass] <abstract> "good judgment" ~0.7/0
noun sense.meaning <abstract> "meaning" ~1.2/0
noun sense.feeling <feeling> "feeling" ~0.7/0
noun sense_of_direction senses_of_direction <abstract>
noun sense_of_duty - [mass] <feeling>
noun sense_of_humor senses_of_humor <abstract>
noun sense_of_humour senses_of_humour <abstract>
noun sense_of_justice - [mass] <feeling>
noun sense_of_responsibility - [mass] <feeling>
noun sense_of_smell senses_of_smell <abstract>
noun sense_of_time [mass] <abstract>
noun sense_of_touch [mass] <abstract>
noun sensibility [countable mass] <abstract>
noun sensitivity [mass] <abstract>
noun sensor <device>
noun sentence <text> "string of words"
noun sentence.courts <abstract> "court's decision" ~0.7/0
noun sentiment <abstract>
noun sentry <role>
noun separation <event>
noun separatist <role>
noun sepsis sepses [countable mass] <illness>
noun September <month>
noun sequel <text>
noun sequence <abstract>
noun Serb <role>
noun Serbian.language [mass] <language> "the language"
noun serenade <text>
noun serenity [mass] <abstract>
noun sergeant <role>
noun serial_killer <person>
noun serial_number <abstract>
noun series series <abstract>
noun series_of_articles series_of_articles <text>
noun seriousness - [mass] <abstract>
noun sermon <text>
noun serotonin [mass] <substance>
noun serpent <animal>
noun serum [mass] <substance>
noun servant <role>
noun server <device>
noun service [mass] <activity> "attention to customers"
noun service.provided <abstract> "something provided" ~0.7/0
noun service.church <event> "in church" ~1.5/0
noun service_station <building>
noun service_user <person>
noun service_weapon <device>
noun serviceman servicemen <role>
noun serving <food>
noun sesame [mass] <food>
noun session <event>
noun set <thing>
noun setback <event>
noun setting <abstract>
noun settlement <place> "where people live"
noun settlement.agreement <event> "agreement" ~0.7/0
noun settler <person>
noun setup <abstract>
noun seven-year-old <role>
plural seventies <time>
noun severance_pay <money>
noun severity <abstract>
noun sewage - [mass] <substance>
noun sewer <place>
noun sewing [mass] <activity> ~1/0
noun sewing_machine <device>
noun sex [mass] <activity> "lovemaking"
noun sex.male <abstract> "male or female" ~0.7/0
noun sex_crime <event>
noun sex_education [mass] <abstract>
noun sex_life sex_lives <abstract>
noun sex_toy <thing>
noun sex_worker <role>
noun sexism - [mass] <abstract>
noun sexist <role> ~1/0
noun sexuality [mass] <abstract>
noun sexually_transmitted_disease <illness>
noun shack <building>
noun shackle <thing>
noun shade [mass] <place> "out of the sun"
noun shade.colour <abstract> "of a colour" ~0.7/0
plural shades <clothing> ~1/0
noun shadow <thing>
noun shaft <place>
noun shake <event> ~1/0
noun shale [mass] <substance>
noun sham <abstract>
noun sham_marriage <event>
noun shaman <role>
noun shame [countable mass] <feeling>
noun shampoo [countable mass] <substance>
noun shanty_town <place>
noun shape <abstract>
noun shard <thing>
noun shard_of_glass shards_of_glass <thing>
noun share <abstract> "portion"
noun share.company <money> "in a company" ~0.7/0
noun shareholder <person>
noun sharia [mass] <abstract>
noun sharing - [mass] <event> ~1/0
noun shark <animal>
noun shave <event> ~1.5/0
noun shaving_cream [mass] <substance>
noun shawl <clothing>
noun sheath <thing>
noun shed <building>
noun sheen [mass] <abstract>
noun sheep sheep <animal>
noun sheep's_clothing - [mass] <clothing>
noun sheepdog <animal>
noun sheet <thing> "on a bed"
noun sheet.paper <thing> "of paper" ~0.7/0
noun sheet_metal - [mass] <substance>
noun sheet_of_paper sheets_of_paper <thing>
noun sheikh <role>
noun shelf shelves <furniture>
noun shell <thing> "hard covering"
noun shell.sea <thing> "from the sea" ~0.7/0
noun shellfish [mass] <food>
noun shelter [countable mass] <place>
noun shepherd <role>
noun sheriff <role>
noun sherry - [mass] <drink>
noun shield <thing>
noun shift <time>
noun shilling <money>
noun shin <body>
noun ship <vehicle>
noun shipbuilding - [mass] <activity>
noun shipment <event>
noun shipping [mass] <abstract> ~1/0
noun shipping_company <group>
noun shipping_cost <money>
noun shipwreck <event>
noun shipyard <place>
noun shire <place>
noun shirt <clothing>
noun shit [mass] <substance>
noun shiver <event> ~1/0
noun shock <feeling>
noun shock_absorber <thing>
noun shoe <clothing>
noun shoe_size <abstract>
noun shoe_store <building>
noun shoehorn <thing>
noun shoelace <thing>
noun shoemaker <role>
noun shoot <plant> ~3/0
noun shooter <person>
noun shooting <event>
noun shooting.sport [mass] <activity> "sport" ~1.2/0
noun shooting_star <event>
noun shootout [countable mass] <event>
noun shop <building>
noun shop_assistant <role>
noun shop_window <thing>
noun shopkeeper <role>
noun shoplifter <person>
noun shoplifting - [mass] <activity> ~1/0
noun shopper <person>
noun shopping [mass] <activity>
noun shopping_bag <thing>
noun shopping_basket <thing>
noun shopping_cart <thing>
noun shopping_center <building>
noun shopping_centre <building>
noun shopping_list <text>
noun shopping_mall <building>
noun shore <place>
noun shoreline <place>
noun short_circuit <event>
noun short_film <text>
noun short_side <place>
noun short_story <text>
noun shortage <abstract>
noun shortcoming <abstract>
noun shortcut <place>
noun shortfall <abstract>
noun shorthand - [mass] <abstract>
noun shortness_of_breath shortnesses_of_breath [mass] <illness>
plural shorts <clothing>
noun shot <event>
noun shot.liquor <drink> "of liquor" ~1.2/0
noun shot.injection <event> "injection" ~1.2/0
noun shotgun <thing>
noun shoulder <body>
noun shoulder_blade <body>
noun shout <event>
noun shove <event>
noun shovel <thing>
noun show <event> "on stage"
noun show-off <role>
noun show.tv <thing> "on TV, computer or paper" ~0.7/0
noun showcase <thing>
noun showdown <event>
noun shower <thing> "for washing"
noun shower.brief <event> "brief rain" ~0.7/0
noun shower_curtain <thing>
noun shower_gel - [mass] <substance>
noun showroom <building>
noun shrapnel [mass] <substance>
noun shred <thing>
noun shrimp <food>
noun shrine <building>
noun shrink <role> ~1/0
noun shroud <thing>
noun shrub <plant>
noun shrug <event>
noun shutdown <event>
noun shutter <thing>
noun shyness - [mass] <feeling>
noun sibling <person>
noun sick_leave - [mass] <abstract>
noun sick_pay [mass] <money>
noun sickle <thing>
noun sickness [countable mass] <illness>
noun side <place>
noun side_dish <food>
noun side_effect <illness>
noun side_job <activity>
noun sidearm <device>
plural sideburns <body>
noun sidekick <role>
noun sideline <place>
noun sidetrack <place>
noun sidewalk <place>
noun siege <event>
noun sieve <thing>
noun sigh <event>
noun sight [countable mass] <abstract> "seeing, thing seen"
noun sight.tourist <place> "tourist attraction" ~0.7/0
noun sight.view [mass] <abstract> "range of vision" ~1.2/0
noun sightseeing [mass] <activity> ~1/0
noun sign <abstract> "indication, symbol"
noun sign.board <thing> "board with text" ~0.7/0
noun sign_language [countable mass] <language>
noun sign_language_interpreter <role>
noun signal <abstract>
noun signal_failure <event>
noun signature <text>
noun significance [mass] <abstract>
noun silence [mass] <abstract>
noun silencer <device> ~1/0
noun silent_film <text>
noun silhouette <thing>
noun silica [mass] <substance>
noun silicon [mass] <substance>
noun silicone [mass] <substance>
noun silk [mass] <substance>
noun silo <place>
noun silver - [mass] <substance>
noun silver_platter <thing>
noun silverware - [mass] <thing>
noun SIM_card <thing>
noun similarity <abstract>
noun simile <text>
noun simplicity [mass] <abstract>
noun simplification <event>
noun simulation <event>
noun simulator <device>
noun sin <abstract>
noun sincerity - [mass] <abstract>
noun sing-along <event>
noun singer <role>
noun singing_voice <abstract>
noun single <person> ~2.5/0
noun single.record <text> ~2.5/0
noun single_bed <furniture>
noun single_room <place>
noun singularity <abstract>
noun sink <furniture>
noun sinkhole <place>
noun sinner <person>
noun sinus <body>
noun sip <unit>
noun siren <device>
noun sissy <role>
noun sister <woman>
noun sister-in-law sisters-in-law <woman>
noun sitcom <text>
noun site <text>
noun sitting_room <place>
noun situation <abstract>
noun six-pack <unit>
noun six-year-old <person>
plural sixties <time>
noun size [countable mass] <abstract>
noun skate <thing>
noun skateboard <thing>
noun skating [mass] <activity>
noun skating_rink <place>
noun skeleton <body>
noun skeptic <role>
noun skepticism - [mass] <feeling>
noun sketch <thing>
noun sketchbook <thing>
noun sketchpad <thing>
noun ski <thing>
noun ski_boot <clothing>
noun ski_jumping [mass] <activity>
noun ski_lift <device>
noun ski_pole <thing>
noun ski_resort <place>
noun ski_slope <place>
noun skier <role>
noun skiing [mass] <activity>
noun skill [countable mass] <abstract>
noun skillet <thing>
noun skim_milk - [mass] <drink>
noun skin [countable mass] <body>
noun skin_color <abstract>
noun skincare [mass] <activity>
noun skipper <role>
noun skirmish <event>
noun skirt <clothing>
noun skirting_board <thing>
noun skit <text>
noun skull <body>
noun skunk <animal>
noun sky <place>
noun skydiving - [mass] <activity>
noun skylight <thing>
noun skyline <place>
noun skyscraper <building>
noun slab <thing>
plural slacks <clothing>
noun slag [mass] <substance>
noun slalom [mass] <activity>
noun slander [mass] <text>
noun slang - [mass] <language>
noun slap <event>
noun slash <text>
noun slate [mass] <substance>
noun slaughter [mass] <event>
noun slaughterhouse <building>
noun slave <person>
noun slavery - [mass] <abstract>
noun sled <vehicle>
noun sledge <vehicle>
noun sledgehammer <thing>
noun sleep - [mass] <activity>
noun sleep_deprivation [mass] <illness>
noun sleeping_bag <thing>
noun sleeping_pad <thing>
noun sleeping_pill <substance>
noun sleeping_place <place>
noun sleepover <event>
noun sleepyhead <role>
noun sleet - [mass] <substance>
noun sleeve <clothing>
noun sleigh <vehicle>
noun slice <food>
noun slide <thing> "in a playground"
noun slide.picture <thing> "in a presentation" ~1/0
noun slideshow <text>
noun sliding_door <thing>
noun slime <substance>
noun slingshot <thing>
noun slip <text> ~2/0
noun slip_of_the_tongue slips_of_the_tongue <event>
noun slipped_disc <illness>
noun slipper <clothing>
noun slit <thing>
noun sliver <thing>
noun slob <person>
noun slogan <text>
noun slope <place>
noun slot <thing>
noun sloth <animal>
noun Slovak.language [mass] <language> "the language"
noun slowdown <event>
noun slowpoke <role>
noun sludge <substance>
noun slug <animal>
noun sluice <thing>
noun slum <place>
noun slumber [mass] <activity>
noun slump <abstract>
noun slur <text>
noun slush - [mass] <substance>
noun slut <woman>
noun smack <event> ~1/0
noun Smalander <role>
noun small-business_owner <role>
noun small_boat <vehicle>
noun small_box <thing>
noun small_business <group>
noun small_change - [mass] <money>
noun small_pancake <food>
noun small_piece <thing>
noun small_talk - [mass] <abstract>
noun small_town <place>
noun smallpox [mass] <illness>
noun smartphone <device>
noun smartwatch <thing>
noun smell <abstract>
noun smile <event>
noun smiley <text>
noun smith <role>
noun smog [mass] <substance>
noun smoke [mass] <substance>
noun smoke_alarm <device>
noun smoke_detector <device>
noun smoker <role>
noun smoking - [mass] <activity>
noun smooth_talker <role>
noun smoothie <drink>
noun smorgasbord <food>
noun smuggler <role>
noun smuggling - [mass] <activity> ~1/0
noun smurf <role>
noun snack <food>
noun snail <animal>
noun snake <animal>
noun snap_election <event>
noun snapshot <thing>
noun snare <thing>
noun sneaker <clothing>
noun sneeze <event>
noun sniper <role>
noun snitch <role>
noun snob <person>
noun snorkel <thing> ~1/0
noun snot [mass] <substance>
noun snout <body>
noun snow [mass] <substance>
noun snow_removal [mass] <activity>
noun snow_shovel <thing>
noun snow_shoveling [mass] <activity>
noun snowball <thing>
noun snowball_fight <event>
noun snowboard <thing>
noun snowdrift <thing>
noun snowdrop <plant>
noun snowfall <event>
noun snowflake <thing>
noun snowman snowmen <thing>
noun snowmobile <vehicle>
noun snowplow <vehicle>
noun snowstorm <event>
noun snus - [mass] <food>
noun soap [countable mass] <substance>
noun soap_bubble <thing>
noun soap_opera <text>
noun sobriety [mass] <abstract>
noun soccer - [mass] <activity>
noun soccer_field <place>
noun soccer_game <event>
noun soccer_match <event>
noun soccer_player <role>
noun soccer_team <group>
noun social_democracy - [mass] <abstract>
noun Social_Democrat <role>
noun social_issue <abstract>
noun social_problem <abstract>
noun social_science [mass] <abstract>
noun social_security_number <text>
plural social_services <group>
noun social_studies [mass] <abstract>
noun social_worker <role>
noun socialism - [mass] <abstract>
noun socialist <role>
noun socializing - [mass] <activity> ~1/0
noun society [countable mass] <group>
noun society.club <group> "club" ~1.5/0
noun sociologist <role>
noun sociology [mass] <abstract>
noun sociopath <person>
noun sock <clothing>
noun socket <thing>
noun soda [countable mass] <drink>
noun sodium [mass] <substance>
noun sofa <furniture>
noun sofa_bed <furniture>
noun soft_drink <drink>
noun soft_ice_cream [mass] <food>
noun softball [mass] <activity>
noun software [mass] <thing>
noun software_developer <role>
noun soil [mass] <substance>
noun solace [mass] <feeling>
noun solar_cell <thing>
noun solar_eclipse <event>
noun solar_energy [mass] <abstract>
noun solar_panel <device>
noun solar_power [mass] <abstract>
noun solar_system <place>
noun soldier <role>
noun sole <thing>
noun solicitor <role>
noun solidarity [mass] <abstract>
noun solitude [mass] <abstract>
noun soloist <role>
noun solstice <event>
noun solution <abstract>
noun solvent [mass] <substance> ~1/0
noun Somali - [mass] <language> "the language"
noun Somali.language [mass] <language> "the language"
noun Somali.person Somalis <role> "a person" ~0.3/0
noun somersault <event>
noun son <man>
noun son-in-law sons-in-law <man>
noun sonar <device>
noun sonata <text>
noun song <text>
noun songwriter <role>
noun sonnet <text>
noun soot [mass] <substance>
noun sophistication [mass] <abstract>
noun sophomore <role>
noun soprano <role>
noun sorbet [mass] <food>
noun sorcerer <role>
noun sorcery [mass] <abstract>
noun sore [countable mass] <illness> ~1/0
noun sore_throat [mass] <illness>
noun sorrow [countable mass] <feeling>
noun sort <abstract>
noun sorting [mass] <activity> ~1/0
noun soul <abstract> "spirit"
noun soul.music [mass] <activity> "music" ~1.2/0
noun soulmate <role>
noun sound [countable mass] <abstract>
noun soundtrack <abstract>
noun soup [countable mass] <food>
noun sour_cream [mass] <food>
noun source <abstract>
noun source_code <abstract>
noun source_criticism - [mass] <abstract>
noun source_of_energy sources_of_energy <abstract>
noun source_of_inspiration sources_of_inspiration <abstract>
noun source_reference <text>
noun sourdough - [mass] <food>
noun soured_milk [mass] <food>
noun south - [mass] <place>
noun South_American <role>
noun south_coast <place>
noun southeast [mass] <place>
noun southerner <role>
noun southwest [mass] <place>
noun souvenir <thing>
noun sovereignty - [mass] <abstract>
noun soy - [mass] <food>
noun soy_milk [mass] <drink>
noun soy_sauce [mass] <food>
noun soybean <plant>
noun spa <place>
noun space [mass] <place> "beyond the earth"
noun space.free [mass] <abstract> "free area" ~0.7/0
noun space.gap <text> "between words" ~2/0
noun space_station <building>
noun spacecraft spacecraft <vehicle>
noun spaceship <vehicle>
noun spade <thing>
noun spaghetti - [mass] <food>
noun spam - [mass] <text>
noun span <abstract>
noun Spaniard <role>
noun spaniel <animal>
noun Spanish [mass] <language>
noun spanner <thing>
noun spare_key <thing>
noun spare_part <thing>
plural spare_ribs <food>
noun spare_room <place>
noun spare_time [mass] <time>
noun spare_tire <thing>
noun spark <thing>
noun spark_plug <thing>
noun sparkler <thing> ~1/0
noun sparkling_water [mass] <drink>
noun sparrow <animal>
noun sparsely_populated_area <place>
noun spasm <event>
noun spatula <thing>
noun speaker <person> "one who talks"
noun speaker.parliament <role> "of a parliament" ~1.2/0
noun speaker.sound <device> "sound device" ~0.7/0
noun spear <thing>
noun special_case <abstract>
noun special_needs_teacher <role>
noun special_offer <money>
noun special_status <abstract>
noun special_treatment <event>
noun specialist <role>
noun speciality <abstract>
noun specialization <abstract>
noun specialty <abstract>
noun species species <abstract>
noun specification <text>
plural specifics <abstract>
noun specimen <thing>
noun speck <thing>
noun spectacle <event>
noun spectator <person>
noun specter <role>
noun spectre <role>
noun spectrum <abstract>
noun speculation [countable mass] <abstract>
noun speech <text>
noun speech_therapist <role>
noun speed [countable mass] <abstract>
noun speed_bump <thing>
noun speed_limit <abstract>
noun speedway [mass] <activity>
noun spell <text>
noun spelling [countable mass] <text>
noun spelling_mistake <text>
noun sperm sperm <body>
noun sphere <thing>
noun spice <food>
noun spider <animal>
noun spider_web <thing>
noun spiderweb <thing>
noun spike <thing>
noun spill <event> ~1/0
noun spin <abstract> ~1/0
noun spinach - [mass] <food>
noun spinal_cord <body>
noun spine <body>
noun spiral <thing>
noun spire <thing>
noun spirit <person> "supernatural being"
noun spirit.mood [mass] <feeling> "mood, attitude" ~0.7/0
noun spirit_level <thing>
plural spirits <drink> "strong drink" ~1.5/0
noun spirituality - [mass] <abstract>
noun spit [mass] <substance> ~3/0
noun spite [mass] <feeling>
noun splash <event>
noun spleen <body>
noun splendor [mass] <abstract>
noun splendour [mass] <abstract>
noun splinter <thing>
noun split <event> ~1/0
noun spoiler <text>
noun spoilsport <role>
noun spokesman spokesmen <role>
noun spokesperson <role>
noun spokeswoman spokeswomen <role>
noun sponge <thing>
noun sponge_cake [countable mass] <food>
noun sponsor <person>
noun sponsorship [mass] <money>
noun spontaneity [mass] <abstract>
noun spool <thing>
noun spoon <thing>
noun spoonful <unit>
noun spore <plant>
noun sport [countable mass] <activity>
noun sporting_event <event>
noun sports_car <vehicle>
noun sports_club <group>
noun sports_day <event>
noun sports_facility <building>
noun sports_ground <place>
noun sports_hall <building>
noun sportsman sportsmen <role>
noun sportsmanship [mass] <abstract>
noun sportswear <clothing>
noun spot <thing> "small mark" ~0.4/0
noun spot.place <place> "place" ~0.3/0
noun spotlight <device>
noun spouse <person>
noun sprain <illness>
noun spray [countable mass] <substance>
noun spread [mass] <abstract> ~1/0
noun spreadsheet <device>
noun spree <event>
noun spring [countable mass] <time> "the season"
noun spring.coil <thing> "metal coil" ~1.5/0
noun spring.water <place> "source of water" ~1.8/0
noun spring_break <time>
noun spring_cleaning - [mass] <activity>
noun spring_onion <food>
noun spring_roll <food>
noun spring_sun [mass] <abstract>
noun spring_term <time>
noun spring_vacation <time>
noun springboard <abstract>
noun springtime [countable mass] <abstract>
plural sprinkles <food> ~1/0
noun sprint <event>
noun spruce <plant>
noun spur <abstract> ~1/0
noun spy <role>
noun squad <group>
noun squadron <group>
noun square <place> "in a town"
noun square.shape <abstract> "the shape" ~0.7/0
noun square.box <thing> "on a board or form" ~1.5/0
noun square_kilometer <unit>
noun square_kilometre <unit>
noun square_meter <unit>
noun square_metre <unit>
noun squash [mass] <activity> ~1/0
noun squid <animal>
noun squire <role>
noun squirrel <animal>
noun stab <event> ~1/0
noun stability [mass] <abstract>
noun stabilization <event>
noun stable <building>
noun stack <thing>
noun stadium <building>
noun staff [mass] <group>
noun staff_shortage [mass] <abstract>
noun staffing - [mass] <activity> ~1/0
noun staffing_agency <group>
noun stag <animal>
noun stage <place> "in a theatre"
noun stage.step <abstract> "step in a process" ~0.7/0
noun stage_fright [mass] <feeling>
noun stage_name <abstract>
noun stagecoach <vehicle>
noun stagnation <event>
noun stain <thing>
noun staircase <place>
plural stairs <place>
noun stairway <place>
noun stairwell <place>
noun stake <money>
noun stakeholder <role>
noun stalemate <abstract>
noun stalker <person>
noun stall <building> ~0.5/0
noun stallion <animal>
noun stamina - [mass] <abstract>
noun stamp <thing> "for letters"
noun stamp.inked <thing> "inked mark" ~0.7/0
noun stampede <event>
noun stance <abstract>
noun stand <building> ~2.5/0
noun stand-up_comedian <role>
noun standard <abstract>
noun standard_of_living standards_of_living <abstract>
noun standardization [mass] <activity>
noun standoff <event>
noun standpoint <abstract>
noun standstill [mass] <abstract>
noun stanza <text>
noun staple <thing>
noun stapler <device>
noun star <thing>
noun star_sign <abstract>
noun starch [mass] <food>
noun stardom [mass] <abstract>
noun stardust [mass] <substance>
noun stare <event> ~2/0
noun starfish starfish <animal>
noun starling <animal>
noun start <event>
noun start_of_school starts_of_school <event>
noun starter <food>
noun starting_eleven <group>
noun starting_point <abstract>
noun starting_position <abstract>
noun starting_salary <money>
noun starting_shot <event>
noun startup <group>
noun starvation [mass] <illness>
noun state <place> "political unit"
noun state.how <abstract> "how something is" ~0.7/0
noun state_budget <abstract>
noun state_grant <money>
noun state_of_health states_of_health <abstract>
noun state_of_war states_of_war <abstract>
noun state_secretary <role>
noun state_visit <event>
noun statement <text> "public announcement"
noun statement.assertion <text> "assertion" ~0.7/0
noun statesman statesmen <role>
noun station <building>
noun stationery [mass] <thing>
noun statistic <abstract>
noun statistician <role>
plural statistics <abstract>
plural stats <abstract>
noun statue <thing>
noun stature [mass] <abstract>
noun status [mass] <abstract>
noun statute <text>
noun stay <event>
noun steak [countable mass] <food>
noun stealth [mass] <abstract>
noun steam - [mass] <substance>
noun steamboat <vehicle>
noun steamer <vehicle>
noun steamship <vehicle>
noun steel [mass] <substance>
noun steering_wheel <thing>
noun stem <plant>
noun stench <abstract>
noun step <event>
noun step.stair <thing> "of stairs" ~2.2/0
noun stepbrother <man>
noun stepchild stepchildren <role>
noun stepdad <role>
noun stepdaughter <woman>
noun stepfather <man>
noun stepladder <thing>
noun stepmom <woman>
noun stepmother <woman>
noun steppe <place>
noun stepsister <woman>
noun stepson <man>
noun stereo <device>
noun stereotype <abstract>
noun sterilization <event>
noun sterling - [mass] <unit>
noun stern <place>
noun steroid <substance>
noun stethoscope <thing>
noun stew [countable mass] <food>
noun steward <role>
noun stewardess <role>
noun stick <thing>
noun sticker <thing>
noun sticky_chocolate_cake <food>
noun stigma [countable mass] <abstract>
noun stile <thing>
noun still_life <text>
noun stimulation [mass] <abstract>
noun stimulus stimuli <abstract>
noun sting <event> ~1/0
noun stinging_nettle <plant>
noun stingray <animal>
noun stink <abstract>
noun stint <abstract>
noun stitch <thing>
noun stoat <animal>
noun stock <abstract> "goods in store"
noun stock.company <money> "in a company" ~0.7/0
noun stock.broth [mass] <food> "for soup" ~1.8/0
noun stock-market_trader <role>
noun stock_exchange <place>
noun stock_market <place>
noun stockholder <role>
noun Stockholmer <role>
noun stocking <clothing> ~1/0
noun stockpile <thing>
plural stolen_goods <thing>
noun stomach <body>
noun stomach_ache <illness>
noun stomach_flu [mass] <illness>
noun stomach_ulcer <illness>
noun stomachache <illness>
noun stone [countable mass] <thing>
noun Stone_Age <time>
noun stool <furniture>
noun stop <place> "for bus or tram"
noun stop.halt <event> "a halt" ~0.7/0
noun stopover <event>
noun stoppage <event>
noun storage [mass] <activity>
noun storage_room <place>
noun store <building>
noun storey <place>
noun stork <animal>
noun storm <event>
noun story <text> "something told"
noun story.level <place> "level of a building" ~0.7/0
noun storybook <text>
noun storyline <text>
noun storyteller <person>
noun storytelling - [mass] <activity>
noun stove <device>
noun straight_razor <thing>
noun strain <abstract>
noun strainer <thing>
noun strait <place>
noun stranger <person>
noun strap <thing>
noun strategist <role>
noun strategy <abstract>
noun stratosphere <place>
noun straw <thing> "for drinking"
noun straw.dry [countable mass] <substance> "dry stalks" ~0.7/0
noun strawberry <food>
noun stray <animal> ~1/0
noun stream <place> "small river"
noun stream.flow <abstract> "flow" ~0.7/0
noun street <place>
noun street_child street_children <role>
noun street_corner <place>
noun street_name <abstract>
noun street_sign <thing>
noun streetcar <vehicle>
noun streetlight <thing>
noun strength [countable mass] <abstract>
noun strength_training - [mass] <activity>
noun stress [mass] <feeling>
noun stretch <place> ~1/0
noun stretcher <thing>
noun stride <event>
noun strife [mass] <abstract>
noun strike <event> "stopping work"
noun strike.attack <event> "attack" ~1.2/0
noun striker <role>
noun string [countable mass] <thing> "thin rope"
noun string.instrument <thing> "on an instrument" ~0.7/0
noun strip <thing>
noun strip_club <building>
noun stripe <thing>
noun stripper <role>
noun stroke <illness>
noun stroke.brush <event> "of a pen or brush" ~2/0
noun stroll <event>
noun stroller <vehicle>
noun strong_beer [countable mass] <drink>
noun stronghold <building>
noun structure <abstract>
noun struggle <event>
noun stubble <body>
noun stubbornness - [mass] <abstract>
noun student <role>
noun student_aid <money>
noun student_apartment <building>
plural student_days <time>
noun student_grant <money>
noun student_life [mass] <abstract>
noun student_loan <money>
noun student_union <group>
noun studio <place>
noun studio_apartment <building>
noun study <activity> "piece of research"
noun study.room <place> "room to work in" ~0.7/0
noun study_circle <group>
noun study_trip <event>
noun studying - [mass] <activity> ~1/0
noun stuff - [mass] <thing>
noun stuffed_animal <thing>
noun stumbling_block <abstract>
noun stump <plant>
noun stunt <event>
noun stupid_thing [countable mass] <abstract>
noun stupidity [mass] <abstract>
noun sturgeon <animal>
noun style [countable mass] <abstract>
noun stylist <role>
noun subcommittee <group>
noun subcontractor <role>
noun subculture <abstract>
noun subdivision <event>
noun subgroup <abstract>
noun subject <abstract>
noun submarine <vehicle>
noun submission <event>
noun subordinate <person>
noun subpoena <text>
noun subscriber <person>
noun subscription <abstract>
noun subset <abstract>
noun subsidiary <group>
noun subsidy <money>
noun substance <substance>
noun substitute <person>
noun substitute.thing <thing> "thing used instead" ~0.7/0
noun substitute_teacher <role>
noun substitution <event>
noun substrate <substance>
noun subtitle <text>
plural subtitles <text> ~1/0
noun subtlety <abstract>
noun subtraction <event>
noun suburb <place>
noun subway <vehicle>
noun subway_station <building>
noun success [countable mass] <abstract>
noun succession <abstract>
noun successor <person>
noun sucker <role> ~1/0
noun suede [mass] <substance>
noun suffering [countable mass] <feeling>
noun suffix <abstract>
noun suffrage [mass] <abstract>
noun sugar [mass] <food>
noun sugar_cube <food>
noun sugarcane [mass] <food>
noun suggestion <text>
noun suicide [countable mass] <event>
noun suicide_attempt <event>
noun suicide_bomber <role>
noun suicide_bombing <event>
noun suit <clothing>
noun suitability [mass] <abstract>
noun suitcase <thing>
noun suite <place>
noun suitor <role>
noun sulfate [mass] <substance>
noun sulfur [mass] <substance>
noun sulphate [mass] <substance>
noun sulphur [mass] <substance>
noun sultan <man>
noun sum <money>
noun summary <text>
noun summer [countable mass] <time>
noun summer_break <time>
noun summer_camp <place>
noun summer_cottage <building>
noun summer_day <time>
noun summer_evening <time>
noun summer_heat [mass] <abstract>
noun summer_holiday <time>
noun summer_house <building>
noun summer_job <activity>
noun summer_vacation <time> "from school"
noun summer_vacation.from <time> "from work" ~0.7/0
noun summertime [mass] <time>
noun summit <event> "meeting of leaders"
noun summit.highest <place> "highest point" ~0.7/0
noun summons summonses <text> ~1/0
noun sun <thing>
noun sunbed <device>
noun sunburn [countable mass] <illness>
noun Sunday <weekday>
noun Sunday_evening <time>
noun sundown <event>
noun sunflower <plant>
noun sunflower_seed <food>
plural sunglasses <clothing>
noun sunlight [mass] <substance>
noun sunrise [countable mass] <event>
noun sunscreen [mass] <substance>
noun sunset [countable mass] <event>
noun sunshine - [mass] <substance>
noun sunstroke [countable mass] <illness>
noun superhero superheroes <person>
noun superintendent <role>
noun superior <role> ~1/0
noun superiority [mass] <abstract>
noun superman supermen <man>
noun supermarket <building>
noun supermodel <role>
noun supernova <place>
noun superpower <group>
noun superstar <person>
noun superstition [countable mass] <abstract>
noun supervision [mass] <activity>
noun supervisor <role>
noun supper [countable mass] <food>
noun supplement <thing>
noun supplier <group>
noun supply <abstract>
noun supply.stock <abstract> "amount available" ~0.7/0
noun support [mass] <abstract>
noun supporter <person>
noun supporting_role <abstract>
noun suppression <event>
noun supremacy - [mass] <abstract>
noun surface <place>
noun surfboard <thing>
noun surfing [mass] <activity>
noun surge <event>
noun surgeon <role>
noun surgery [countable mass] <event>
noun surname <abstract>
noun surplus <abstract>
noun surprise <event> "unexpected thing"
noun surprise.astonishment [mass] <feeling> "astonishment" ~0.7/0
noun surrender <event> ~1/0
plural surroundings <place>
noun surveillance [mass] <activity>
noun survey <activity>
noun surveyor <role>
noun survival [mass] <abstract>
noun survivor <person>
noun susceptibility [mass] <abstract>
noun sushi [mass] <food>
noun suspect <person>
plural suspenders <clothing>
noun suspense - [mass] <feeling>
noun suspension [mass] <event>
noun suspension_bridge <place>
noun suspicion <feeling>
noun sustainability - [mass] <abstract>
noun Swahili [mass] <language>
noun swallow <animal>
noun swamp <place>
noun swan <animal>
noun swap <event> ~1/0
noun swarm <group>
noun swastika <thing>
noun swear_word <text>
noun sweat [mass] <substance>
noun sweater <clothing>
plural sweatpants <clothing>
noun sweatshirt <clothing>
noun Swede <role>
noun Sweden_Democrat <role>
noun Swedish [mass] <language>
noun Swedish_hash <food>
noun Swedish_mile <unit>
noun Swedish_teacher <role>
noun sweet <food> ~1/0
noun sweet_potato sweet_potatoes <food>
noun sweet_tooth sweet_teeth [countable mass] <illness>
noun sweetener [mass] <food>
noun sweetheart <person>
noun sweetie <person>
plural sweets <food>
noun swelling [countable mass] <illness>
noun swim <event>
plural swim_goggles <thing>
noun swimmer <person>
noun swimming - [mass] <activity>
noun swimming_lesson <event>
noun swimming_pool <place>
noun swimming_spot [mass] <place>
plural swimming_trunks <clothing>
noun swimsuit <clothing>
noun swimwear <clothing>
noun swindler <person>
noun swine swine <animal>
noun swing <thing>
noun swirl <thing>
noun Swiss Swiss <role>
noun switch <device>
noun switchboard <device>
noun sword <thing>
noun syllable <text>
noun syllabus <text>
noun symbiosis [mass] <abstract>
noun symbol <abstract>
noun symbolism - [mass] <abstract>
noun symmetry [mass] <abstract>
noun sympathizer <person>
noun sympathy [countable mass] <feeling>
noun symphony <thing>
noun symphony_orchestra <group>
noun symposium <event>
noun symptom <illness>
noun synagogue <building>
noun syndicate <group>
noun syndrome <illness>
noun synergy <abstract>
noun synod <group>
noun synonym <text>
noun synopsis synopses <text>
noun syntax [mass] <abstract>
noun synthesis syntheses <abstract>
noun synthesizer <device>
noun syphilis [mass] <illness>
noun Syrian <role> ~1/0
noun syringe <thing>
noun syrup [mass] <food>
noun system <abstract>
noun systems_developer <role>
noun T-shirt <clothing>
noun t-shirt.2 <clothing>
noun tab <thing>
noun table <furniture> "piece of furniture"
noun table.rows <text> "rows and columns" ~0.7/0
plural table_manners <abstract>
noun table_of_contents tables_of_contents <text>
noun table_tennis - [mass] <activity>
noun table_top <thing>
noun tablecloth <thing>
noun tablespoon <unit>
noun tablet <device> "flat computer" ~0.3/0
noun tablet.medicine <thing> "medicine" ~0.3/0
noun tabletop <thing>
noun tabloid <text>
noun taboo <abstract>
noun tackle <event> ~1/0
noun taco <food>
noun tact [mass] <abstract>
noun tactic <abstract>
noun tadpole <animal>
noun taekwondo [mass] <activity>
noun tag <thing>
noun tai_chi [mass] <activity>
noun tail <body>
noun tailcoat <clothing>
noun tailor <role>
noun tailwind [countable mass] <abstract>
noun takeaway [countable mass] <food>
noun takeoff <event>
noun takeout [mass] <food>
noun takeover <event>
noun tale <text>
noun talent [countable mass] <abstract>
noun talisman talismen <thing>
noun talk <event> "speech to an audience"
noun talk.chatter [mass] <text> "talking" ~1.2/0
noun talk.people <event> "people speaking together" ~0.7/0
noun talk.negotiation <event> "negotiation" ~1.5/0
noun talk_show <text>
noun talon <thing>
noun tambourine <thing>
noun tampon <thing>
noun tangerine <food>
noun tangle <thing>
noun tango <activity>
noun tank <thing> "container"
noun tank.armoured <vehicle> "armoured vehicle" ~0.7/0
noun tank_top <clothing>
noun tanker <vehicle>
noun tantrum <event>
noun tap <thing>
noun tap_water [mass] <drink>
noun tape [mass] <thing> "sticky strip"
noun tape.recording <thing> "for recording" ~0.7/0
noun tape_measure <thing>
noun tape_recorder <device>
noun tapestry <thing>
noun tar [mass] <substance>
noun target <thing>
noun target_group <group>
noun tariff <money>
noun tarmac [mass] <substance>
noun tarp <thing>
noun tarpaulin <thing>
noun tart <food>
noun taser <device>
noun task <activity>
noun task_force <group>
noun tassel <thing>
noun taste [countable mass] <abstract>
noun taste_bud <body>
noun taste_in_music tastes_in_music [mass] <abstract>
noun tattletale <role>
noun tattoo <thing>
noun tavern <building>
noun tax [countable mass] <money>
noun tax_burden [mass] <abstract>
noun tax_cut <money>
noun tax_deduction <money>
noun tax_evader <role>
noun tax_exemption <money>
noun tax_haven <place>
noun tax_increase <event>
noun tax_money [mass] <money>
noun tax_refund <money>
noun tax_return <text>
noun tax_revenue <money>
noun taxation - [mass] <abstract>
noun taxi <vehicle>
noun taxi_driver <role>
noun taxonomy <abstract>
noun taxpayer <person>
noun tea [countable mass] <drink>
noun tea_bag <thing>
noun tea_light <thing>
noun tea_set <thing>
noun tea_strainer <thing>
noun tea_towel <thing>
noun teabag <thing>
noun teacher <role>
noun teacher's_desk <furniture>
noun teacher_training [mass] <abstract>
noun teaching [mass] <activity>
noun teaching_material <thing>
noun teacup <thing>
noun team <group>
noun team_captain <role>
noun team_player <role>
noun teammate <person>
noun teamwork [mass] <activity>
noun teapot <thing>
noun tear <substance>
noun tear_gas [mass] <substance>
noun teaser <text>
noun teaspoon <thing>
noun technician <role>
noun technique <abstract>
noun technology [countable mass] <abstract>
noun teddy_bear <thing>
noun teen <person>
noun teenage_boy <role>
noun teenage_daughter <role>
noun teenage_girl <role>
noun teenager <person>
plural teens <time> ~1/0
noun teetotaler <role>
noun teetotaller <role>
noun telegram <text>
noun telegraph <device>
noun telemarketer <role>
noun telepathy [mass] <abstract>
noun telephone <device>
noun telephone_call <event>
noun telephone_number <abstract>
noun telephony [mass] <abstract>
noun telescope <device>
noun television [countable mass] <device>
noun television_program <text>
noun television_set <device>
noun telly [countable mass] <device>
noun temper <feeling>
noun temperament <feeling>
noun temperance [mass] <abstract>
noun temperature [countable mass] <abstract>
noun tempest <event>
noun template <thing>
noun temple <building> "place of worship"
noun temple.head <body> "side of the head" ~1.2/0
noun tempo <abstract>
noun temptation <feeling>
noun ten-year-old <person>
noun tenacity [mass] <abstract>
noun tenant <person>
noun tenants'_association <group>
noun tendency <abstract>
noun tender <money> ~1/0
noun tendon <body>
noun tenet <abstract>
noun tennis [mass] <activity>
noun tennis_ball <thing>
noun tennis_court <place>
noun tennis_elbow <illness>
noun tennis_player <role>
noun tennis_racket <thing>
noun tenor <role>
noun tense <abstract>
noun tension [countable mass] <feeling>
noun tent <thing>
noun tentacle <body>
noun tenure <time>
noun tequila [countable mass] <drink>
noun term <text> "technical word"
noun term.condition <text> ~1/0
noun term.part <time> "part of school year" ~0.7/0
noun term_of_office terms_of_office <time>
noun terminal <building>
noun termination <event>
noun terminology [mass] <text>
noun terminus <place>
noun termite <animal>
noun tern <animal>
noun terrace <place>
noun terraced_house <building>
noun terrain [countable mass] <place>
noun terrier <animal>
noun territory [countable mass] <place>
noun terror [countable mass] <feeling>
noun terrorism - [mass] <activity>
noun terrorist <role>
noun terrorist_attack <event>
noun terrorist_crime <event>
noun test <event> "at school"
noun test.trial <event> "trial, check" ~0.7/0
noun testament <text>
noun testicle <body>
noun testimony <text>
noun testosterone [mass] <substance>
noun tetanus [countable mass] <illness>
noun text [countable mass] <text> "written words"
noun text.sent <text> "sent by phone" ~0.7/0
noun text_message <text>
noun textbook <text>
noun textile <substance>
noun texture <abstract>
noun Thai [mass] <language>
noun thaw <event> ~1/0
noun theater <building>
noun theatre <building>
noun theft [countable mass] <event>
noun theme <abstract>
noun theologian <role>
noun theology [mass] <abstract>
noun theorem <abstract>
noun theorist <role>
noun theory [countable mass] <abstract>
noun theory_of_evolution theories_of_evolution <abstract>
noun therapist <role>
noun therapy [countable mass] <activity>
noun thermodynamics [mass] <abstract>
noun thermometer <device>
noun thermos <thing>
noun thermostat <device>
noun thesis theses <text>
noun thicket <place>
noun thickness [countable mass] <abstract>
noun thief thieves <person>
noun thigh <body>
noun thing <thing>
noun thingy <thing>
noun think_tank <group>
noun thinker <role>
noun third <unit> ~3/0
noun third_place <abstract>
noun thirst [mass] <feeling>
noun thirst_quencher <drink>
noun thistle <plant>
noun thong <clothing>
noun thorn <plant>
noun thought [countable mass] <abstract>
noun thoughtlessness - [mass] <abstract>
noun thousand-krona_note <thing>
noun thread [countable mass] <thing>
noun threat <abstract>
noun three-room_apartment <building>
noun three-year-old <person>
noun threshold <thing>
noun thrift [mass] <abstract>
noun thrift_store <building>
noun thrill [countable mass] <feeling>
noun thriller <text>
noun throat <body>
noun throne <furniture>
noun throttle <thing>
noun throw <event>
noun thrush <animal>
noun thud <event>
noun thug <person>
noun thumb <body>
noun thumbtack <thing>
noun thump <event>
noun thunder [mass] <event>
noun thunderbolt <thing>
noun thunderstorm <event>
noun Thursday <weekday>
noun thyme - [mass] <food>
noun thyroid <body>
noun tiara <thing>
noun tibia <body>
noun tick <animal>
noun tick_bite [countable mass] <illness>
noun ticket <thing>
noun ticket_machine <device>
noun tide <event>
noun tie <clothing> "worn at the neck"
noun tie.bond <abstract> "bond" ~2.2/0
noun tier <abstract> ~1/0
noun tiger <animal>
noun tightening <event> ~1/0
plural tights <clothing>
noun tile <thing>
plural tiles <substance> ~1/0
noun tilt <abstract> ~1/0
noun timber [mass] <substance>
noun timbre <abstract>
noun time [countable mass] <time> "what clocks measure"
noun time.occasion <time> "occasion, instance" ~0.7/0
noun time_machine <device>
noun time_off [mass] <time>
noun time_period <time>
noun time_pressure [mass] <abstract>
noun time_to_think times_to_think <time>
noun time_zone <place>
noun timeline <text>
noun timeout <event>
noun timer <device>
noun timetable <text>
noun timing - [mass] <abstract>
noun tin <thing>
noun tin_can <thing>
noun tinfoil [mass] <substance>
noun tinnitus [mass] <illness>
noun tip <text> "piece of advice"
noun tip.extra <money> "extra for service" ~0.7/0
noun tip.pointed <thing> "pointed end" ~1.4/0
noun tire <thing>
noun tiredness - [mass] <feeling>
noun tissue <thing> "for the nose"
noun tissue.body [countable mass] <body> "body cells" ~0.7/0
noun tit <body>
noun titanium - [mass] <substance>
noun titbit <food>
noun title <text>
noun to-do_list <text>
noun toad <animal>
noun toast [mass] <food> "grilled bread"
noun toast.drink <event> "raising of glasses" ~0.7/0
noun toaster <device>
noun tobacco [mass] <substance>
noun toddler <person>
noun toe <body>
noun toenail <body>
noun toffee [countable mass] <food>
noun tofu [mass] <food>
noun togetherness [mass] <abstract>
noun toil [countable mass] <abstract>
noun toilet <place>
noun toilet_bowl <thing>
noun toilet_brush <thing>
noun toilet_paper [mass] <substance>
noun toilet_seat <thing>
noun toiletry_bag <thing>
noun token <thing>
noun tolerance [mass] <abstract>
noun tomato tomatoes <food>
noun tomato_juice [mass] <drink>
noun tomato_sauce [mass] <food>
noun tomb <place>
noun tomboy <role>
noun tombstone <thing>
noun tome <text>
noun tomorrow [mass] <time> ~3/0
noun ton <unit>
noun tone <abstract>
plural tongs <thing>
noun tongue <body>
noun tonic [mass] <drink>
noun tonne <unit>
noun tonsil <body>
noun tonsillitis - [mass] <illness>
noun tool <device>
noun toolbox <thing>
noun toolkit <thing>
noun tooth teeth <body>
noun toothache [countable mass] <illness>
noun toothbrush <thing>
noun toothpaste [mass] <substance>
noun toothpick <thing>
noun top <place> "highest part" ~0.7/0
noun top.garment <clothing> "garment" ~1.5/0
noun top_edge <place>
noun top_grade <abstract>
noun top_scorer <role>
noun top_speed [mass] <abstract>
noun top_team <group>
noun topic <abstract>
noun topography [mass] <abstract>
noun topping [countable mass] <food> ~1/0
noun torch <thing> "burning stick"
noun torch.battery <device> "battery lamp" ~0.7/0
noun torment <feeling> ~1/0
noun tornado tornadoes <event>
noun torpedo <thing>
noun torque <abstract>
noun torso <body>
noun tortilla [countable mass] <food>
noun tortoise <animal>
noun torture [mass] <activity>
noun toss <event> ~1/0
noun touch <event>
noun touchdown <event>
noun touchscreen <device>
noun tough_guy <role>
noun tour <event> "sightseeing trip"
noun tour.performers <event> "by performers" ~0.7/0
noun tour_guide <role>
noun tourism - [mass] <activity>
noun tourist <role>
noun tourist_destination <place>
noun tourist_office <building>
noun tournament <event>
noun tow_truck <vehicle>
noun towel <thing>
noun tower <building>
noun town [countable mass] <place>
noun town_hall <building>
noun townhouse <building>
noun township <group>
noun toxicity - [mass] <abstract>
noun toxicology [mass] <abstract>
noun toxin <substance>
noun toy <thing>
noun toy_store <building>
noun trace <thing>
noun track <thing> "marks left, rails"
noun track.sports <place> "for sports" ~0.7/0
noun track.song <text> "piece of music" ~1.5/0
noun track_and_field [mass] <activity>
noun tracksuit <clothing>
noun traction [countable mass] <abstract>
noun tractor <vehicle>
noun trade [mass] <activity>
noun trade-off <abstract>
noun trade.job <activity> "skilled job" ~1.5/0
noun trade_agreement <abstract>
noun trade_fair <event>
noun trade_surplus <money>
noun trade_union <group>
noun trademark <abstract>
noun trader <role>
noun trading_post <place>
noun tradition [countable mass] <abstract>
noun traffic - [mass] <abstract>
noun traffic_accident <event>
noun traffic_jam <event>
noun traffic_light <device>
noun traffic_rule <abstract>
noun traffic_violation <event>
noun trafficking [mass] <activity>
noun tragedy <event>
noun trail <place>
noun trailer <vehicle> "towed vehicle"
noun trailer.film <text> "for a film" ~1.2/0
noun train <vehicle>
noun train_driver <role>
noun train_fare <money>
noun train_journey <event>
plural train_services <abstract>
noun train_station <building>
noun train_ticket <thing>
noun trainee <role>
noun trainer <role>
noun training [mass] <activity>
noun training_camp <place>
noun training_wheel <thing>
noun trait <abstract>
noun traitor <person>
noun trajectory <abstract>
noun tram <vehicle>
noun tramp <role>
noun trampoline <thing>
noun tramway <place>
noun trance - [mass] <feeling>
noun tranquility [mass] <abstract>
noun tranquillity [mass] <abstract>
noun trans_person trans_people <person>
noun transaction <event>
noun transcript <text>
noun transcription <text>
noun transfer <event>
noun transformation <event>
noun transformer <device>
noun transfusion <event>
noun transgression <event>
noun transistor <device>
noun transition <event>
noun translation [countable mass] <text>
noun translator <role>
noun transmitter <device>
noun transparency [mass] <abstract>
noun transplant <event>
noun transplantation <event>
noun transport [countable mass] <activity>
noun transportation [mass] <activity>
noun trap <thing>
noun trash - [mass] <substance>
noun trash_bag <thing>
noun trash_can <thing>
noun trauma <illness>
noun travel_agency <group>
noun travel_time <time>
noun traveler <person>
noun traveller <person>
noun trawler <vehicle>
noun tray <thing>
noun treachery [mass] <abstract>
noun treadmill <device>
noun treason - [mass] <event>
noun treasure <thing>
noun treasurer <role>
noun treasury <thing>
noun treat <food> ~1/0
noun treatise <text>
noun treatment [countable mass] <activity>
noun treatment_centre <building>
noun treatment_center <building>
noun treaty <text>
noun tree <plant>
noun tree_stump <plant>
noun tremor <event>
noun trench <place>
noun trend <abstract>
noun trial <event> "in court"
noun trial.test <event> "test" ~2/0
noun triangle <thing>
noun triathlon [mass] <activity>
noun tribe <group>
noun tribunal <group>
noun tributary <place>
noun tribute <event>
noun trick <event>
noun trick_question <text>
noun tricycle <vehicle>
noun trident <thing>
noun trifle <abstract>
noun trigger <thing>
noun trigonometry [mass] <abstract>
noun trillion <unit>
noun trilogy <text>
noun trinity - [mass] <abstract>
noun trio <group>
noun trip <event>
noun triplet <role>
noun tripod <thing>
noun triumph <event>
noun troll <person>
noun trolley <thing>
noun trombone <thing>
noun troop <group>
noun trooper <role>
noun trophy <thing>
noun troubadour <role>
noun trouble [mass] <abstract>
noun trough <thing>
noun troupe <group>
plural trousers <clothing>
noun trout trout <animal>
noun truancy [mass] <activity>
noun truce <event>
noun truck <vehicle>
noun truck_driver <role>
noun trucker <role>
noun truffle [countable mass] <food>
noun trumpet <thing>
noun trunk <plant> "of a tree"
noun trunk.car <place> "of a car" ~0.7/0
noun trunk.elephant <body> "of an elephant" ~1.4/0
noun trunk.chest <thing> "large box" ~1.5/0
plural trunks <clothing>
noun trust [mass] <feeling>
noun trustee <role>
noun truth [countable mass] <abstract>
noun try <event>
noun tsar <role>
noun tsunami <event>
noun tub <furniture>
noun tuba <thing>
noun tube <thing> "squeezable container"
noun tube.hollow <thing> "hollow cylinder" ~0.7/0
noun tuberculosis - [mass] <illness>
noun Tuesday <weekday>
noun tuft <plant>
noun tug_of_war tugs_of_war <event>
noun tugboat <vehicle>
noun tuition [mass] <activity> "teaching"
noun tuition.payment [mass] <money> "payment for studies" ~0.7/0
noun tuition_fee <money>
noun tulip <plant>
noun tumble_dryer <device>
noun tummy <body>
noun tumor <illness>
noun tumour <illness>
noun tuna tuna [countable mass] <food>
noun tundra <place>
noun tune <text>
noun tungsten [mass] <substance>
noun tunic <clothing>
noun tunnel <place>
noun turban <thing>
noun turbine <device>
noun turbo <device>
noun turbulence [mass] <event>
noun turd <thing>
noun turf [countable mass] <substance>
noun Turk <role>
noun turkey [countable mass] <animal>
noun Turkish [mass] <language>
noun turmoil - [mass] <event>
noun turn <abstract> "time to act"
noun turn.change <event> "change of direction" ~0.7/0
noun turn_of_the_century turns_of_the_century <time>
noun turn_of_the_millennium turns_of_the_millennium <time>
noun turn_of_the_month turns_of_the_month <time>
noun turn_of_the_year [mass] <time>
noun turnaround <event>
noun turning_point <event>
noun turnip <food>
noun turnout [mass] <abstract>
noun turnover [mass] <money>
noun turnpike <place>
noun turntable <device>
noun turret <thing>
noun turtle <animal>
noun turtleneck <clothing>
noun tusk <body>
noun tutor <role>
noun tutorial <text>
noun tux <clothing>
noun tuxedo <clothing>
noun TV [countable mass] <device>
noun TV_announcer <role>
noun TV_program <text>
noun TV_series TV_series <text>
noun TV_set <device>
noun TV_show <text>
noun tweed [mass] <substance>
noun tweet <text>
plural tweezers <thing>
noun twelve-year-old <role>
noun twenty-four-hour_period <time>
noun twenty-krona_note <money>
noun twig <plant>
noun twilight [mass] <time>
noun twin <person>
noun twin_brother <man>
noun twin_sister <woman>
noun twist <event> ~1.5/0
noun two-room_apartment <building>
noun two-year-old <person>
noun tycoon <role>
noun type <abstract>
noun typeface <abstract>
noun typewriter <device>
noun typhoid [countable mass] <illness>
noun typhoon <event>
noun typo <text>
noun typography [mass] <abstract>
noun tyranny [mass] <abstract>
noun tyrant <person>
noun tyre <thing>
noun U-turn <event>
noun UFO <vehicle>
noun Ukrainian - [mass] <language> "the language"
noun Ukrainian.language [mass] <language> "the language"
noun Ukrainian.person Ukrainians <role> "a person" ~0.3/0
noun ukulele <thing>
noun ulcer [countable mass] <illness>
noun ultimate_goal <abstract>
noun ultimatum <abstract>
noun ultrasound [countable mass] <abstract>
noun umbilical_cord <body>
noun umbrella <thing>
noun umpire <role>
noun uncertainty [countable mass] <abstract>
noun uncle <man>
noun underclass <group>
noun underdog <person>
noun underestimate <abstract> ~1/0
noun underfloor_heating [mass] <abstract>
noun undergraduate <role>
noun underground <vehicle>
plural underpants <clothing>
noun underside <place>
noun understanding [mass] <abstract>
noun understatement <text>
noun underwear - [mass] <clothing>
noun underworld <group>
noun unease [mass] <abstract>
noun unemployment - [mass] <abstract>
noun unemployment_benefit <money>
noun unicorn <animal>
noun unicycle <vehicle>
noun unification <event>
noun uniform <clothing>
noun union <group> "of workers"
noun union.states <group> "of states" ~0.7/0
noun unit <abstract>
noun unity [mass] <abstract>
noun universe <place>
noun university <building>
noun university_hospital <building>
noun university_student <role>
noun unrest - [mass] <event>
noun untruth <text>
noun upbringing - [mass] <activity>
noun update <event>
noun upgrade <event>
noun upheaval <event>
noun uphill_slope <place>
noun upkeep [mass] <activity>
noun upload <event> ~1/0
noun upper_arm <body>
noun upper_class <group>
noun upper_floor <place>
noun upper_hand <abstract>
noun upper_side <place>
noun uprising <event>
noun uproar [countable mass] <event>
noun upside <abstract>
noun upswing <event>
noun upturn <event>
noun uranium - [mass] <substance>
noun urban_area <place>
noun urban_development [mass] <activity>
noun urban_planning [mass] <activity>
noun urbanization <event>
noun urgency [mass] <abstract>
noun urinary_tract_infection <illness>
noun urine [mass] <substance>
noun urine_sample <thing>
noun urn <thing>
noun usability [mass] <abstract>
noun usage [mass] <activity>
noun USB_stick <device>
noun use [countable mass] <abstract>
noun usefulness - [mass] <abstract>
noun user <person>
noun user_interface <abstract>
noun user_manual <text>
noun username <text>
noun usher <role>
noun usurer <person>
noun utensil <thing>
noun uterus <body>
noun utility <abstract>
noun utilization [countable mass] <event>
noun utopia <abstract>
noun vacancy <abstract>
noun vacation [countable mass] <time>
noun vacation_day <time>
noun vacationer <role> ~1/0
noun vaccination <event>
noun vaccine <substance>
noun vacuum <abstract>
noun vacuum_cleaner <device>
noun vacuuming [mass] <activity> ~1/0
noun vagabond <role>
noun vagina <body>
noun vale <place>
noun valet <role>
noun validation [mass] <activity>
noun validity [mass] <abstract>
noun valley <place>
noun valor [mass] <abstract>
noun valour [mass] <abstract>
plural valuables <thing>
noun valuation <abstract>
noun value [countable mass] <abstract>
noun valve <device>
noun vampire <person>
noun van <vehicle>
noun vanguard <group>
noun vanilla [mass] <food>
noun vanilla_ice_cream [mass] <food>
noun vanity [mass] <abstract>
noun vapor [mass] <substance>
noun vapour [mass] <substance>
noun variability [countable mass] <abstract>
noun variable <abstract>
noun variance [mass] <abstract>
noun variant <abstract>
noun variation <abstract>
noun variety [mass] <abstract>
noun varnish [mass] <substance>
noun vase <thing>
noun VAT - [mass] <money>
noun vault <place>
noun VCR <device>
noun veal - [mass] <food>
noun vector <abstract>
noun vegan <role>
noun veganism [mass] <abstract>
noun vegetable <food>
noun vegetable_garden <place>
noun vegetarian <role>
noun vegetation [mass] <plant>
noun veggie <food>
noun vehicle <vehicle>
noun veil <clothing>
noun vein <body>
noun velocity <abstract>
noun velvet [mass] <substance>
noun vendetta <abstract>
noun vending_machine <device>
noun vendor <role>
noun veneer [mass] <substance>
noun vengeance - [mass] <abstract>
noun venison - [mass] <food>
noun venom [mass] <substance>
noun vent <thing> ~1/0
noun ventilation [mass] <device>
noun ventilator <device>
noun venture <abstract> ~1/0
noun venture_capital [mass] <abstract>
noun venture_capitalist <role>
noun venue <place>
noun verb <text>
noun verdict <abstract>
noun verge <place> ~2.5/0
noun verification [mass] <activity>
plural vermin <animal>
noun versatility [mass] <abstract>
noun verse <text>
noun version <abstract>
noun vertebra vertebrae <body>
noun vertigo [mass] <illness>
noun vessel <vehicle>
noun vessel.container <thing> "container" ~1.2/0
noun vest <clothing>
noun vestibule <place>
noun vet <role>
noun veteran <person>
noun veterinarian <role>
noun veto vetoes <abstract>
noun viability [mass] <abstract>
noun viaduct <place>
noun vial <thing>
noun vibe <feeling>
noun vibration <event>
noun vicar <role>
noun vicarage <building>
noun vice_president <role>
noun vicinity [mass] <abstract>
noun victim <person>
noun victor <person>
noun victory <event>
noun video <thing>
noun video_call <event>
noun video_clip <text>
noun video_game <activity>
noun Vietnamese [mass] <language>
noun Vietnamese.language [mass] <language> "the language"
noun view <abstract> "what one can see"
noun view.what <abstract> "what one thinks" ~0.7/0
noun view.opinion <abstract> "opinion" ~0.7/0
noun view_of_humanity views_of_humanity [mass] <abstract>
noun view_of_women views_of_women [mass] <abstract>
noun viewer <person>
noun viewership <abstract>
noun viewing <event> ~1/0
noun viewpoint <abstract>
noun vigil <event>
noun vigilance [mass] <abstract>
noun vigor [mass] <abstract>
noun vigour [mass] <abstract>
noun Viking <role>
noun Viking_Age <time>
noun villa <building>
noun village <place>
noun villager <person>
noun villain <person>
noun vine <plant>
noun vinegar [mass] <food>
noun vineyard <place>
noun vintage <abstract>
noun vinyl [mass] <substance>
noun vinyl_record <thing>
noun viola <thing>
noun violation <event>
noun violence - [mass] <activity>
noun violent_crime <event>
noun violet <plant>
noun violin <thing>
noun violinist <role>
noun viper <animal>
noun virgin <person>
noun virginity - [mass] <abstract>
noun virtue [countable mass] <abstract>
noun virtuoso <role>
noun virus <illness>
noun visa <text>
noun viscosity [mass] <abstract>
noun visibility [mass] <abstract>
noun vision <abstract> "idea of the future"
noun vision.ability [mass] <abstract> "ability to see" ~0.7/0
noun visionary <person>
noun visit <event>
plural visiting_hours <time>
noun visitor <person>
noun visor <thing>
noun vista <abstract>
noun visualization <event>
noun vitality - [mass] <abstract>
noun vitamin <substance>
noun vocabulary <abstract>
noun vocal_cord <body>
noun vocalist <role>
noun vocation <abstract>
noun vocational_training [mass] <abstract>
noun vodka [mass] <drink>
noun voice <abstract>
noun voicemail <text>
noun void <abstract>
noun volatility [mass] <abstract>
noun volcano volcanoes <place>
noun vole <animal>
noun volleyball [mass] <activity>
noun volt <unit>
noun voltage <abstract>
noun volume [countable mass] <abstract>
noun volunteer <role>
noun volunteer_work - [mass] <activity>
noun vomit [mass] <substance>
noun vomiting <event> ~1/0
noun voodoo [mass] <activity>
noun vortex <thing>
noun vote <abstract> "one person's choice"
noun vote.poll <event> "the voting" ~0.7/0
noun voter <person>
noun vow <abstract>
noun vowel <text>
noun voyage <event>
noun vulnerability [countable mass] <abstract>
noun vulture <animal>
noun wafer <food>
noun waffle <food>
noun waffle_iron <device>
noun wage <money>
noun wage_difference <abstract>
noun wage_earner <role>
noun wagon <vehicle>
noun wagtail <animal>
noun waist <body>
noun waistcoat <clothing>
noun wait <event>
noun waiter <role>
noun waiting_list <text>
noun waiting_room <place>
noun waiting_time <time>
noun waitress <role>
noun waiver <abstract>
noun walk <event>
noun walker <person> ~1/0
noun walking_distance - [mass] <abstract>
noun walking_stick <thing>
noun walkway <place>
noun wall <thing>
noun wall_socket <thing>
noun wallet <thing>
noun wallpaper [countable mass] <thing>
noun walnut <food>
noun walrus <animal>
noun waltz <activity>
noun wand <thing>
noun wanderer <person>
noun war [countable mass] <event>
noun war_crime <event>
noun war_criminal <role>
noun war_zone <place>
noun ward <place>
noun warden <role>
noun wardrobe <furniture>
noun warehouse <building>
noun warfare - [mass] <activity>
noun warhead <thing>
noun warlord <role>
noun warm-up <event>
noun warming - [mass] <event>
noun warmth - [mass] <abstract>
noun warning [countable mass] <text>
noun warning_shot <event>
noun warrant <text>
noun warranty <abstract>
noun warrior <role>
noun warship <vehicle>
noun wart <body>
noun wartime - [mass] <time>
noun wash <event> ~2/0
noun washbasin <furniture>
noun washer <device>
noun washing [mass] <clothing>
noun washing-up_liquid - [mass] <substance>
noun washing_machine <device>
noun washroom <place>
noun wasp <animal>
noun wasps'_nest <thing>
noun waste [countable mass] <abstract> "poor use"
noun waste.refuse [mass] <substance> "refuse" ~0.7/0
noun waste_of_time wastes_of_time <abstract>
noun waste_sorting [mass] <activity>
noun wastebasket <thing>
noun wasteland <place>
noun wastepaper_basket <thing>
noun wastewater [mass] <substance>
noun watch <device>
noun watchdog <animal>
noun watchmaker <role>
noun watchman watchmen <role>
noun water [mass] <drink>
noun water_bottle <thing>
noun water_heater <device>
noun water_leak <event>
noun water_level <abstract>
noun water_lily <plant>
noun water_surface <place>
noun water_tower <building>
noun water_vapor [mass] <substance>
noun water_vapour [mass] <substance>
noun watercolor <thing>
noun watercolour <thing>
noun watercourse <place>
noun waterfall <place>
noun waterfront <place>
noun watering_can <thing>
noun watermelon [countable mass] <food>
noun watershed <place>
noun waterway <place>
noun watt <unit>
noun wave <thing>
noun wavelength <abstract>
noun wax [mass] <substance>
noun way <abstract> "manner, method"
noun way.route <place> "route to somewhere" ~0.7/0
noun way_of_life ways_of_life <abstract>
noun way_of_thinking ways_of_thinking <abstract>
noun way_of_working ways_of_working <abstract>
noun way_out ways_out <abstract>
noun wayside <place>
noun weakness <abstract>
noun wealth - [mass] <money>
noun weapon <device>
noun weapon_system <device>
noun weaponry [countable mass] <thing>
noun weasel <animal>
noun weather - [mass] <abstract>
noun weather_forecast <text>
noun weather_report <text>
noun weaver <role>
noun weaving [mass] <activity> ~1/0
noun web <thing>
noun web_developer <role>
noun web_development [mass] <activity>
noun web_page <text>
noun web_site <text>
noun webcam <device>
noun webinar <event>
noun webpage <place>
noun website <text>
noun wedding <event>
noun wedding_anniversary <time>
noun wedding_ceremony <event>
noun wedding_day <time>
noun wedding_dress <clothing>
noun wedding_ring <thing>
noun wedge <thing>
noun Wednesday <weekday>
noun weed <plant>
noun week <time>
noun weekday <time>
noun weekend <time>
noun weight [countable mass] <abstract>
noun weightlifter <role>
noun weightlifting - [mass] <activity>
noun weir <place>
noun weirdo <role>
noun welcome <event> ~1/0
noun welder <role> ~1/0
noun welding [mass] <activity>
noun welfare - [mass] <abstract>
noun welfare_benefit <money>
noun welfare_state <group>
noun well <thing> ~2/0
noun well-being - [mass] <feeling>
noun wellbeing - [mass] <abstract>
noun wellness [mass] <activity> ~1/0
noun Welsh.language [mass] <language> "the language"
noun Welshman Welshmen <role>
noun werewolf werewolves <person>
noun west - [mass] <place>
noun west_coast <place>
noun western <text> ~1/0
noun Western_world <place>
noun westerner <role>
noun wet_snow - [mass] <substance> ~4/0
noun wetland <place>
noun wetsuit <clothing>
noun whale <animal>
noun whaling [mass] <activity>
noun wharf <place>
noun wheat [mass] <food>
noun wheat_flour [mass] <food>
noun wheel <thing>
noun wheelbarrow <thing>
noun wheelchair <vehicle>
noun whey [mass] <food>
noun while <time>
noun whim <abstract>
noun whining [mass] <activity> ~1/0
noun whip <thing>
noun whipped_cream [mass] <food>
noun whirlpool <thing>
noun whirlwind <event>
noun whisk <thing>
noun whisker <body>
noun whiskey [countable mass] <drink>
noun whisky [countable mass] <drink>
noun whisper <event>
noun whistle <thing>
noun white_bread - [mass] <food>
noun white_cabbage [mass] <food>
noun white_pepper [mass] <food>
noun whiteboard <thing>
noun whitefish whitefish <animal>
noun whole <abstract> ~3/0
noun wholesale [mass] <activity>
noun wholesaler <role>
noun whore <woman>
noun wick <thing>
noun widow <woman>
noun widower <man>
noun width <abstract>
noun wiener <food>
noun wife wives <woman>
noun wig <clothing>
noun wiki <text>
noun wild_beast <animal>
noun wild_boar <animal>
noun wild_card <thing>
noun wild_strawberry <food>
noun wildcat <animal>
noun wilderness <place>
noun wildfire <event>
noun wildlife - [mass] <animal>
noun will.wish [countable mass] <feeling> "what one wants" ~3/0
noun will.document <text> "of a dead person" ~3/0
noun willingness - [mass] <feeling>
noun willow <plant>
noun willpower - [mass] <abstract>
noun willy <body>
noun wimp <person> ~1/0
noun win <event>
noun winch <thing>
noun wind [countable mass] <substance>
noun wind_power [mass] <abstract>
noun wind_turbine <device>
noun windmill <building>
noun window <thing> "in a building"
noun window_cleaner <role>
noun window_seat <place>
noun window_shopping [mass] <activity>
noun windowsill <thing>
noun windscreen <thing>
noun windshield <thing>
noun windshield_washer_fluid - [mass] <substance>
noun windsurfing - [mass] <activity>
noun wine [countable mass] <drink>
noun wine_glass <thing>
noun wine_list <text>
noun wine_tasting <event>
noun wineglass <thing>
noun winery <building>
noun wing <body>
noun wingspan <abstract>
noun wink <event> ~1/0
noun winner <person>
plural winnings <money>
noun winter [countable mass] <time>
noun winter_break [mass] <time>
noun winter_coat <clothing>
noun winter_den <place>
noun wintertime [mass] <time>
noun wire [countable mass] <thing> "metal thread"
noun wire.carries <thing> "carries electricity" ~0.7/0
noun wiretapping <event>
noun wisdom [mass] <abstract>
noun wisdom_tooth wisdom_teeth <body>
noun wish <feeling>
noun wish_list <text>
noun wishful_thinking - [mass] <abstract>
noun wit [mass] <abstract>
noun witch <woman>
noun witch_hunt <event>
noun witchcraft [mass] <activity>
noun withdrawal <event>
plural withdrawal_symptoms <illness>
noun witness <person>
noun wizard <man>
noun woe [mass] <feeling>
noun wok <thing>
noun wolf wolves <animal>
noun wolverine <animal>
noun woman women <woman>
noun womb <body>
noun women's_football [mass] <activity>
noun women's_shelter <building>
noun women's_team <group>
noun wonder <event>
noun wonderland <place>
noun wood [mass] <substance> "material from trees"
noun wood.burning [mass] <substance> "for burning" ~0.7/0
noun wood_anemone <plant>
noun wooden_house <building>
noun woodland <place>
noun woodlouse woodlice <animal>
noun woodpecker <animal>
plural woods <place>
noun woodshed <building>
noun wool [mass] <substance>
noun word <text>
noun wording <text> ~1/0
noun work <thing> "piece of art" ~1.2/0
noun work.employment [mass] <activity> "employment, labour"
noun work_capacity [mass] <abstract>
plural work_clothes <clothing>
noun work_environment <abstract>
noun work_ethic [mass] <abstract>
noun work_experience <abstract>
noun work_permit <text>
noun work_task <activity>
noun work_team <group>
noun workaholic <role>
noun workbook <text>
noun workday <time>
noun worker <role>
noun workforce <group>
noun working_class <group>
plural working_conditions <abstract>
noun working_day <time>
noun working_group <group>
noun working_hour <time>
plural working_hours <time>
noun working_life [mass] <abstract>
noun working_week <time>
noun workload <abstract>
noun workman workmen <role>
noun workout <activity>
plural workout_clothes <clothing>
noun workplace <place>
noun worksheet <text>
noun workshop <building>
noun workstation <device>
noun world <place>
noun world_champion <role>
noun world_class - [mass] <abstract>
noun world_economy [mass] <abstract>
noun world_heritage_site <place>
noun world_history - [mass] <abstract>
noun world_record <abstract>
noun world_view <abstract>
noun world_war <event>
noun worldview <abstract>
noun worm <animal>
noun worry <feeling>
noun worship [mass] <abstract> ~1/0
noun wound <illness>
noun wrap <thing> ~1/0
noun wrapping_paper [mass] <substance>
noun wrath - [mass] <feeling>
noun wreath <thing>
noun wreck <thing>
noun wreckage [mass] <substance>
noun wren <animal>
noun wrench <thing>
noun wrestler <role>
noun wrestling - [mass] <activity>
noun wretch <animal>
noun wrinkle <body>
noun wrist <body>
noun wristband <thing>
noun wristwatch <device>
noun writer <role>
noun writing [countable mass] <text> ~1/0
noun written_language [mass] <abstract>
noun wrongdoing <abstract>
noun X-ray <abstract>
noun xenophobia [mass] <feeling>
noun yacht <vehicle>
noun yak <animal>
noun Yankee <role>
noun yard <place> "space by a house"
noun yard.plants <place> "with plants and lawn" ~0.7/0
noun yard_sale <event>
noun yarn [countable mass] <substance>
noun yawn <event>
noun year <time>
noun year_of_birth years_of_birth <abstract>
noun yearbook <text>
noun yeast [mass] <food>
noun yell <event>
noun yen yen <unit>
noun yesterday [mass] <time> ~3/0
noun yew <plant>
noun Yiddish [mass] <language>
noun yield [countable mass] <money> ~1/0
noun yo-yo <thing>
noun yoga - [mass] <activity>
noun yoghurt [countable mass] <food>
noun yogurt [countable mass] <food>
noun yoke <thing>
noun yolk <food>
noun younger_brother <man>
noun younger_sibling <role>
noun younger_sister <woman>
noun youngster [countable mass] <person>
noun youth [countable mass] <time>
noun youth_centre <building>
noun youth_center <building>
noun youth_gang <group>
noun youth_hostel <building>
noun youth_league <group>
noun youth_team <group>
noun youth_unemployment [mass] <abstract>
noun YouTuber <role>
noun yuan <unit>
noun zander zander <animal>
noun zeal [mass] <feeling>
noun zebra <animal>
noun zen [mass] <abstract>
noun zenith <place>
noun zeppelin <vehicle>
noun zero <abstract>
noun zero_tolerance - [mass] <abstract>
noun zest [mass] <feeling>
noun zinc [mass] <substance>
noun zip <thing>
noun zip_code <text>
noun zipper <thing>
noun zombie <person>
noun zone <place>
noun zoning [mass] <abstract>
noun zoo <place>
noun zookeeper <role>
noun zoology [mass] <abstract>
noun zucchini <food>
noun öre <unit>
