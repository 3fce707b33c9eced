verb avert.turn : np (human, body|event) ~0.3/0
adjective exempt [pred] : -, from:np
adjective inviting ~0.5/0
verb wait.on : on:np (human) ~1/never
verb shed.skin : np (animal, body) ~0.5/0
verb thread : np (human, thing) ~1/0
verb surrender.hand : np, np to:np (human, thing|device|text) ~0.3/0
verb fall.for : for:np (human) ~0.3/0
verb freshen +up : - (human)
verb drag.involve : np into:np (human, human, !location)
verb shun shunned : np (animate)
adverb nicely [end]
adverb greatly [mid end degree]
adjective dead_tired [pred] (animate)
adverb out_of_danger [loc]
adverb in_the_clear [loc]
adverb by_any_chance [mid end]
adverb in_all_probability [front mid end]
adverb as_a_last_resort [end front]
adverb back_here [loc] ~1/0
adverb before_dark [end front]
adverb after_dark [end front]
greeting better_safe_than_sorry
greeting out_of_my_way
greeting out_of_the_way
greeting every_cloud_has_a_silver_lining
greeting that_goes_without_saying
greeting it_goes_without_saying
greeting the_die_is_cast
adjective sound ~1.5/0
adjective solid.through [attr] (substance|plant)
adjective close.even closer (event) ~0.7/0
verb elect : np pred (human, human)
adjective haunted
noun outdoors - [mass] <place> ~1/0
adjective freak [attr] ~1/0
noun spring.coil <thing> "metal coil" ~1.5/0
noun spring.water <place> "source of water" ~1.8/0
noun bank.river <place> "of a river" ~1.8/0
noun bar.rod <thing> "metal rod" ~1.5/0
noun block.lump <thing> "solid piece" ~1/0
noun building_block <thing>
noun case.court <event> "in court" ~1.2/0
noun case.container <thing> "container" ~1.5/0
noun club.nightclub <building> "place to dance" ~1.5/0
noun club.stick <thing> "for hitting" ~1.5/0
plural clubs <abstract> "suit of cards" ~2/0
noun coach.bus <vehicle> "long-distance bus" ~1.5/0
noun country.rural [mass] <place> "outside towns" ~2/0
noun course.meal <food> "part of a meal" ~1.5/0
noun course.golf <place> "for golf or racing" ~1.8/0
noun cover.protection [countable mass] <abstract> "protection" ~0.7/0
noun cover.bed <thing> "on a bed" ~1.2/0
noun date.person <person> "person one goes out with" ~1.2/0
noun date.fruit <food> "fruit" ~2/0
noun deck.cards <thing> "of cards" ~1.2/0
noun dish.plate <thing> "to serve food on" ~0.7/0
noun draft.air [countable mass] <event> "current of air" ~1.2/0
noun drive.disk <device> "in a computer" ~1.5/0
noun engagement.commitment [countable mass] <abstract> "involvement" ~1/0
noun fair <event> ~1.5/0
noun mass.church <event> "church service" ~1.5/0
noun figure.person <person> "well-known person" ~1.5/0
noun file.folder <thing> "folder of papers" ~1.5/0
noun file.tool <device> "tool" ~2/0
plural grounds <abstract> ~2/0
noun head.leader <role> "leader" ~1.8/0
noun horn.car <device> "of a car" ~1/0
noun jam.trouble <abstract> "difficult situation" ~2/0
noun joint.drug <substance> "cannabis cigarette" ~2/0
noun key.music <abstract> "in music" ~2.2/0
noun lap.seated <body> "when sitting"
noun lead.clue <abstract> "clue" ~1/0
noun line.phone <device> "of a telephone" ~2/0
noun line.rope <thing> "rope" ~2/0
noun log <thing> "piece of a tree"
noun log.record <text> "record of events" ~0.7/0
noun mine.bomb <device> "explosive" ~1.5/0
noun model.person <role> "poses for pictures" ~1/0
noun note.money <money> "paper money" ~1.8/0
noun nut.bolt <thing> "for a bolt" ~1.5/0
noun opening.job <abstract> "vacant job" ~2/0
noun pass.permit <thing> "ticket or permit" ~1/0
noun pass.mountain <place> "in mountains" ~1.5/0
noun period.dot <text> "full stop" ~2/0
noun pitch.tone <abstract> "of a sound" ~1/0
noun plant.factory <building> "factory" ~1.5/0
noun plate.metal <thing> "flat piece" ~1.5/0
noun play.playing [mass] <activity> "playing" ~1.5/0
noun plot.scheme <abstract> "secret plan" ~1/0
noun pool.game [mass] <activity> "game with cues" ~1.5/0
noun post.job <abstract> "job" ~1.2/0
noun post.pole <thing> "upright pole" ~1.5/0
noun power.state <group> "strong country" ~2/0
noun range.selection <abstract> "selection" ~0.3/0
noun rate.price <money> "price, fee" ~0.7/0
noun rate.frequency <abstract> "how often" ~0.7/0
noun record.register <text> "stored information" ~1.2/0
noun roll.bread <food> "small bread" ~0.7/0
noun row.quarrel <event> "quarrel" ~1.5/0
noun run <event> ~2/0
noun scale.fish <body> "of a fish" ~2/0
noun scene.place <place> "where something happened" ~1.2/0
noun seal.stamp <thing> "on a document" ~1/0
noun sense.feeling <feeling> "feeling" ~0.7/0
noun service.church <event> "in church" ~1.5/0
noun shell.sea <thing> "from the sea" ~0.7/0
noun shot.injection <event> "injection" ~1.2/0
noun slip <text> ~2/0
noun space.gap <text> "between words" ~2/0
plural spirits <drink> "strong drink" ~1.5/0
noun spot.place <place> "place" ~0.3/0
noun square.box <thing> "on a board or form" ~1.5/0
noun pane <thing>
noun stand <building> ~2.5/0
noun stall <building> ~0.5/0
noun step.stair <thing> "of stairs" ~1.2/0
noun stock.broth [mass] <food> "for soup" ~1.8/0
noun strike.attack <event> "attack" ~1.2/0
noun tie.bond <abstract> "bond" ~1.2/0
noun toast.drink <event> "raising of glasses" ~0.7/0
noun top <place> "highest part" ~0.7/0
noun top.garment <clothing> "garment" ~1.5/0
noun track.song <text> "piece of music" ~1.5/0
noun trial.test <event> "test" ~1/0
noun trunk.chest <thing> "large box" ~1.5/0
noun will.document <text> "of a dead person" ~3/0
noun lot.parking <place> "piece of land" ~3/0
noun bed.flowers <place> "for flowers" ~2.5/0
noun chip.potato <food> "fried potato stick" ~1.5/0
noun cap.lid <thing> "on a bottle" ~1/0
noun cabinet.ministers <group> "ministers" ~1.2/0
noun character.story <person> "in a story" ~1/0
noun ball.dance <event> "formal dance" ~1.8/0
noun bow.greeting <event> "bending to greet" ~1.2/0
noun box.form <thing> "on a form" ~2/0
noun break.holiday <time> "from school" ~1.2/0
noun age.era <time> "period of history" ~1.5/0
plural guts <abstract> ~0.5/0
plural manners <abstract> ~-1/0
noun notice.warning [mass] <abstract> "advance warning" ~0.7/0
noun issue.magazine <text> "of a magazine" ~1.5/0
noun flight.escape <event> "escape" ~2/0
noun conviction.court <event> "in court" ~0.7/0
noun vote.poll <event> "the voting" ~0.7/0
noun sight.view [mass] <abstract> "range of vision" ~1.2/0
noun quarter.district <place> "part of a town" ~1.8/0
noun gum.mouth <body> "around the teeth" ~1/0
noun pupil.eye <body> "of the eye" ~1/0
noun mole.skin <body> "on the skin" ~0.7/0
noun capital.letter <text> "big letter" ~2/0
noun party.group <group> "group of guests" ~2/0
noun swap <event> ~1/0
noun loot [mass] <thing>
noun rate.exchange <money> "of a currency" ~1.5/0
noun pan <thing>
noun shipyard <place>
noun piece_of_information <text>
noun switchboard <device>
noun scaffolding [mass] <thing>
noun print <thing> ~1.5/0
noun dam <building>
noun tabletop <thing>
noun Mandarin.language [mass] <language> ~0.3/0
noun skirting_board <thing>
noun cunning [mass] <abstract> ~1.5/0
noun rubber.eraser <thing> "eraser" ~1.5/0
noun must <abstract> ~4/0
noun sidearm <device>
noun poker_face <body>
noun baseball_field <place>
noun football_field <place>
noun rock_concert <event>
noun rock_band <group>
noun rock_star <role>
noun spring_break <time>
noun rural_area <place>
noun TV_announcer <role>
noun baking_tray <thing>
noun baking_sheet <thing>
noun oven_mitt <thing>
noun potholder <thing>
noun dishcloth <thing>
noun dish_brush <thing>
noun tea_towel <thing>
noun dish_towel <thing>
noun coffee_pot <thing>
noun egg_cup <thing>
noun drinking_straw <thing>
noun shopping_bag <thing>
noun shopping_basket <thing>
noun clothes_hanger <thing>
noun clothesline <thing>
noun drying_rack <thing>
noun duvet_cover <thing>
noun key_ring <thing>
noun wall_socket <thing>
noun lampshade <thing>
noun tea_light <thing>
noun garden_hose <thing>
noun sandpaper <thing>
noun pencil_case <thing>
noun felt-tip_pen <thing>
noun ring_binder <thing>
noun hair_clip <thing>
noun nail_clipper <thing>
noun cotton_swab <thing>
noun baby_bottle <thing>
noun sanitary_pad <thing>
noun tampon <thing>
noun earplug <thing>
noun bath_towel <thing>
noun shower_curtain <thing>
noun sleeping_pad <thing>
noun ski_pole <thing>
noun hockey_stick <thing>
noun jump_rope <thing>
noun snowdrift <thing>
noun birdhouse <thing>
noun litter_box <thing>
noun lamppost <thing>
noun handlebar <thing>
noun bike_lock <thing>
noun bus_pass <thing>
noun price_tag <thing>
noun maypole <thing>
noun flagpole <thing>
noun bulletin_board <thing>
noun walking_stick <thing>
noun matchbox <thing>
noun solar_cell <thing>
noun grating <thing>
noun buttonhole <thing>
noun manhole_cover <thing>
noun drainpipe <thing>
noun electric_kettle <device>
noun food_processor <device>
noun waffle_iron <device>
noun electric_razor <device>
noun power_drill <device>
noun burglar_alarm <device>
noun phone_charger <device>
noun touchscreen <device>
noun game_console <device>
noun security_camera <device>
noun ticket_machine <device>
noun heat_pump <device>
noun water_heater <device>
noun wind_turbine <device>
noun ski_lift <device>
noun controller <device>
noun detector <device>
noun photocopier <device>
noun record_player <device>
noun single_bed <furniture>
noun sofa_bed <furniture>
noun high_chair <furniture>
noun deck_chair <furniture>
noun office_chair <furniture>
noun countertop <furniture>
noun kitchen_counter <furniture>
noun changing_table <furniture>
noun park_bench <furniture>
noun medicine_cabinet <furniture>
noun filing_cabinet <furniture>
noun tank_top <clothing>
noun turtleneck <clothing>
noun tracksuit <clothing>
noun running_shoe <clothing>
noun bike_helmet <clothing>
noun face_mask <clothing>
noun winter_coat <clothing>
noun leather_jacket <clothing>
noun down_jacket <clothing>
noun bib <clothing>
noun wetsuit <clothing>
noun chicken_breast <food>
noun fish_stick <food>
noun green_bean <food>
noun spring_onion <food>
noun parsnip <food>
noun rutabaga <food>
noun rose_hip <food>
noun sunflower_seed <food>
noun side_dish <food>
noun candy_bar <food>
noun sugar_cube <food>
noun bay_leaf <food>
noun ready_meal <food>
noun root_vegetable <food>
noun dietary_supplement <food>
noun cream_cheese - [mass] <food>
noun white_bread - [mass] <food>
noun sourdough - [mass] <food>
noun baking_soda - [mass] <food>
noun brown_sugar - [mass] <food>
noun cooking_oil - [mass] <food>
noun potato_salad - [mass] <food>
noun baby_food - [mass] <food>
noun cotton_candy - [mass] <food>
noun black_pudding - [mass] <food>
noun liver_pate - [mass] <food>
noun applesauce - [mass] <food>
noun nutmeg - [mass] <food>
noun home_cooking - [mass] <food>
noun roast_beef - [mass] <food>
noun puff_pastry - [mass] <food>
noun custard - [mass] <food>
noun skim_milk - [mass] <drink>
noun oat_milk - [mass] <drink>
noun herbal_tea - [mass] <drink>
noun iced_tea - [mass] <drink>
noun cordial - [mass] <drink>
noun draft_beer - [mass] <drink>
noun light_beer - [mass] <drink>
noun washing-up_liquid - [mass] <substance>
noun laundry_detergent - [mass] <substance>
noun fabric_softener - [mass] <substance>
noun hand_sanitizer - [mass] <substance>
noun shower_gel - [mass] <substance>
noun nasal_spray - [mass] <substance>
noun aluminum_foil - [mass] <substance>
noun plastic_wrap - [mass] <substance>
noun parchment_paper - [mass] <substance>
noun sheet_metal - [mass] <substance>
noun barbed_wire - [mass] <substance>
noun sawdust - [mass] <substance>
noun dope - [mass] <substance>
noun bug_spray - [mass] <substance>
noun windshield_washer_fluid - [mass] <substance>
noun earwax - [mass] <substance>
noun breast_milk - [mass] <substance>
noun blood_sugar - [mass] <substance>
noun birth_control_pill <substance>
noun greenhouse_gas <substance>
noun ring_finger <body>
noun fingertip <body>
noun shoulder_blade <body>
noun kneecap <body>
noun eardrum <body>
noun baby_tooth <body>
noun blood_vessel <body>
noun lower_back <body>
noun dimple <body>
noun upper_arm <body>
noun vocal_cord <body>
noun bee_sting <illness>
noun blood_clot <illness>
noun urinary_tract_infection <illness>
noun ear_infection <illness>
noun panic_attack <illness>
noun slipped_disc <illness>
noun sprain <illness>
noun cold_sore <illness>
noun cardiac_arrest <illness>
noun motion_sickness - [mass] <illness>
noun muscle_soreness - [mass] <illness>
noun burnout - [mass] <illness>
noun tonsillitis - [mass] <illness>
noun heatstroke - [mass] <illness>
noun appendicitis - [mass] <illness>
noun jet_lag - [mass] <illness>
noun row_house <building>
noun terraced_house <building>
noun townhouse <building>
noun residential_building <building>
noun high-rise <building>
noun log_cabin <building>
noun boathouse <building>
noun outhouse <building>
noun woodshed <building>
noun liquor_store <building>
noun pet_store <building>
noun thrift_store <building>
noun hair_salon <building>
noun tourist_office <building>
noun sports_hall <building>
noun bathhouse <building>
noun concert_hall <building>
noun recycling_center <building>
noun concentration_camp <building>
noun refugee_camp <building>
noun after-school_center <building>
noun condo <building>
noun rental_apartment <building>
noun studio_apartment <building>
noun online_store <building>
noun food_stand <building>
noun animal_shelter <building>
noun fitness_center <building>
noun break_room <place>
noun storage_room <place>
noun stairwell <place>
noun fire_escape <place>
noun vegetable_garden <place>
noun construction_site <place>
noun pedestrian_street <place>
noun residential_area <place>
noun industrial_area <place>
noun ski_slope <place>
noun ski_resort <place>
noun hiking_trail <place>
noun waterfront <place>
noun seaside <place>
noun check-in_desk <place>
noun developing_country <place>
noun chunk <place>
noun mound <place>
noun sandy_beach <place>
noun garbage_dump <place>
noun garbage_truck <vehicle>
noun moving_van <vehicle>
noun freight_train <vehicle>
noun night_train <vehicle>
noun dining_car <vehicle>
noun snowplow <vehicle>
noun electric_bike <vehicle>
noun kick_scooter <vehicle>
noun tricycle <vehicle>
noun hearse <vehicle>
noun train_driver <role>
noun shop_assistant <role>
noun sales_clerk <role>
noun software_developer <role>
noun substitute_teacher <role>
noun graduate_student <role>
noun dental_hygienist <role>
noun assistant_nurse <role>
noun chimney_sweep <role>
noun police_chief <role>
noun board_member <role>
noun secretary_general <role>
noun filmmaker <role>
noun distributor <role>
noun freelance_journalist <role>
noun congressman <role>
noun stakeholder <role>
noun news_anchor <role>
noun proofreader <role>
noun survivor <person>
noun geek <person>
noun godchild <person>
noun foster_child <person>
noun playmate <person>
noun night_owl <person>
noun early_bird <person>
noun couch_potato <person>
noun know-it-all <person>
noun copycat <person>
noun attendee <person>
noun blood_donor <person>
noun two-year-old <person>
noun three-year-old <person>
noun four-year-old <person>
noun five-year-old <person>
noun six-year-old <person>
noun ten-year-old <person>
noun one-year-old <person>
noun best_man <person> ~1.5/0
noun great_tit <animal>
noun bullfinch <animal>
noun killer_whale <animal>
noun watchdog <animal>
noun migratory_bird <animal>
noun bird_of_prey <animal>
noun bedbug <animal>
noun grass_snake <animal>
noun lily_of_the_valley <plant>
noun wood_anemone <plant>
noun stinging_nettle <plant>
noun oak_tree <plant>
noun geranium <plant>
noun tree_stump <plant>
noun blade_of_grass <plant>
noun night_shift <time>
noun name_day <time>
noun due_date <time>
noun notice_period <time>
noun delivery_time <time>
noun time_period <time>
noun Easter_break <time>
noun fall_break <time>
noun millennium <time>
noun half-time <time>
noun countdown <time>
noun probation_period <time>
noun doctor's_appointment <event>
noun field_trip <event>
noun house_call <event>
noun day_trip <event>
noun road_trip <event>
noun package_tour <event>
noun housewarming_party <event>
noun costume_party <event>
noun crayfish_party <event>
noun sleepover <event>
noun parents'_evening <event>
noun dress_rehearsal <event>
noun driving_test <event>
noun driving_lesson <event>
noun checkup <event>
noun bank_robbery <event>
noun penalty_kick <event>
noun free_kick <event>
noun own_goal <event> ~1.5/0
noun away_game <event>
noun home_game <event>
noun warm-up <event>
noun nervous_breakdown <event>
noun layover <event>
noun stopover <event>
noun occurrence <event>
noun preliminary_investigation <event>
noun lockdown <event>
noun video_call <event>
noun garage_sale <event>
noun price_increase <event>
noun rearmament <event>
noun nod <event>
noun shrug <event>
noun to-do_list <text>
noun playlist <text>
noun timeline <text>
noun screenplay <text>
noun music_video <text>
noun ebook <text>
noun phrase_book <text>
noun nursery_rhyme <text>
noun sitcom <text>
noun talk_show <text>
noun reality_show <text>
noun user_manual <text>
noun cover_letter <text>
noun tax_return <text>
noun pay_slip <text>
noun bank_statement <text>
noun birth_certificate <text>
noun doctor's_note <text>
noun work_permit <text>
noun building_permit <text>
noun area_code <text>
noun social_security_number <text>
noun bar_code <text>
noun maiden_name <text>
noun voicemail <text>
noun hashtag <text>
noun tweet <text>
noun quotation_mark <text>
noun table_of_contents <text>
noun wine_list <text>
noun report_card <text>
noun party_program <text>
noun conspiracy_theory <text>
noun storyline <text>
noun chain_letter <text>
noun unemployment_benefit <money>
noun entrance_fee <money>
noun membership_fee <money>
noun shipping_cost <money>
noun electricity_bill <money>
noun phone_bill <money>
noun home_insurance <money>
noun tax_refund <money>
noun gut_feeling <abstract>
noun business_idea <abstract>
noun percentage_point <abstract>
noun choice_of_words <abstract>
noun election_result <abstract>
noun social_problem <abstract>
noun bachelor's_degree <abstract>
noun master's_degree <abstract>
noun shoe_size <abstract>
noun star_sign <abstract>
noun sex_life <abstract>
noun love_life <abstract>
noun rule_of_thumb <abstract>
noun stumbling_block <abstract>
noun cause_of_death <abstract>
noun dress_code <abstract>
noun upper_hand <abstract>
noun novelty <abstract>
noun array <abstract>
noun dependency <abstract>
noun enhancement <abstract>
noun advancement <abstract>
noun rationale <abstract>
noun multitude <abstract>
noun user_interface <abstract>
noun internet_connection <abstract>
noun full-time_job <abstract>
noun New_Year's_resolution <abstract>
noun sick_leave - [mass] <abstract>
noun maternity_leave - [mass] <abstract>
noun paternity_leave - [mass] <abstract>
noun child_care - [mass] <abstract>
noun room_service - [mass] <abstract>
noun public_transit - [mass] <abstract>
noun quality_of_life - [mass] <abstract>
noun life_expectancy - [mass] <abstract>
noun peer_pressure - [mass] <abstract>
noun willpower - [mass] <abstract>
noun general_knowledge - [mass] <abstract>
noun small_talk - [mass] <abstract>
noun fear_of_heights - [mass] <abstract>
noun fear_of_flying - [mass] <abstract>
noun peace_of_mind - [mass] <abstract>
noun wellbeing - [mass] <abstract>
noun entrepreneurship - [mass] <abstract>
noun zero_tolerance - [mass] <abstract>
noun environmental_impact - [mass] <abstract>
noun natural_science - [mass] <abstract>
noun daylight_saving_time - [mass] <abstract>
noun room_temperature - [mass] <abstract>
noun central_heating - [mass] <abstract>
noun housing_shortage - [mass] <abstract>
noun lack_of_time - [mass] <abstract>
noun human_trafficking - [mass] <abstract>
noun limelight - [mass] <abstract>
noun plain_language - [mass] <abstract>
noun mastery - [mass] <abstract>
noun carry-on - [mass] <abstract>
noun red_tape - [mass] <abstract>
noun cross-country_skiing - [mass] <activity>
noun downhill_skiing - [mass] <activity>
noun strength_training - [mass] <activity>
noun rock_climbing - [mass] <activity>
noun bird_watching - [mass] <activity>
noun remote_work - [mass] <activity>
noun volunteer_work - [mass] <activity>
noun storytelling - [mass] <activity>
noun fundraising - [mass] <activity>
noun catering - [mass] <activity>
noun gaming - [mass] <activity>
noun banking - [mass] <activity>
noun spring_cleaning - [mass] <activity>
noun coast_guard <group>
noun record_label <group>
noun law_firm <group>
noun age_group <group>
noun local_population <group>
noun labor_movement <group>
noun upper_class <group>
noun nuclear_family <group>
noun host_family <group>
noun book_club <group>
noun youth_league <group>
noun employment_agency <group>
noun quarter.year <time> "three months" ~1/0
plural working_conditions <abstract>
plural visiting_hours <time>
plural sweatpants <clothing>
plural long_johns <clothing>
plural breadcrumbs <food>
plural personal_data <text>
plural credentials <abstract>
plural mass_media <group>
plural eye_drops <substance>
verb clip clipped : np (human)
adjective splitting [attr] (illness)
verb skydive : - (human)
noun behalf - [mass] <abstract> ~1/0
noun extended_family <group>
noun single <person> ~2.5/0
noun single.record <text> ~2.5/0
noun incision <illness>
noun drunkenness [mass] <abstract>
noun seizure.goods <event> ~0.7/0
noun role-playing_game <activity>
noun crying [mass] <activity> ~1.5/0
noun jolt <event>
noun electric_shock <event>
noun jerk.pull <event> "sudden pull" ~1.2/0
noun sting <event> ~1/0
noun whining [mass] <activity> ~1/0
noun boasting [mass] <activity> ~1/0
noun howl <event> ~1/0
noun beep <event>
noun snot [mass] <substance>
noun spit [mass] <substance> ~1.5/0
noun soot [mass] <substance>
noun condensation [mass] <substance>
noun thaw <event> ~1/0
noun nook <place>
noun sandwich_topping [countable mass] <food>
noun door_code <text>
noun entrance_hall <place>
noun buck.money <money> ~0.5/0
noun number_four <abstract>
noun twenty-krona_note <money>
noun boost <event> ~1/0
noun buy <event> ~2.5/0
noun climb <event> ~1.5/0
noun dive <event> ~1.5/0
noun find <thing> ~2.5/0
noun fit <event> ~2/0
noun fix <abstract> ~2/0
noun fold <thing> ~1.5/0
noun shave <event> ~1.5/0
noun stare <event> ~2/0
noun twist <event> ~1.5/0
noun wash <event> ~2/0
noun wink <event> ~1/0
noun finish <event> ~2.5/0
noun hold <event> ~2.5/0
noun tart <food>
noun produce [mass] <food> ~3/0
plural stats <abstract>
noun pic <thing>
noun prop <thing>
noun vent <thing> ~1/0
noun tab <thing>
noun kit <thing>
noun first-aid_kit <thing>
noun rating <abstract>
noun takeaway [countable mass] <food>
noun takeout [mass] <food>
noun login <abstract>
plural premises <place>
noun law_enforcement [mass] <activity>
noun bloke <man>
noun bulb.plant <plant> "of a flower" ~1/0
noun boot.car <place> "of a car" ~1.5/0
noun address.speech <text> "speech" ~2.5/0
noun body.dead <body> "dead person" ~2/0
noun cause.ideal <abstract> "aim worth supporting" ~1.2/0
noun catch.fish <thing> "fish caught" ~1.2/0
noun claim.demand <abstract> "demand" ~1/0
noun collection.fashion <clothing> "of clothes" ~1.5/0
noun count.number <event> "counting" ~0.3/0
noun crop.harvest <food> "amount harvested" ~0.7/0
noun cycle.process <abstract> "repeated series" ~0.3/0
noun drop.fall <event> "decrease" ~0.7/0
noun edge.blade <thing> "of a blade" ~1.8/0
noun license.driving <text> "to drive" ~0.7/0
noun look.appearance <abstract> "appearance" ~1/0
plural looks <abstract> ~0.5/0
noun major.army <role> "army officer" ~0.7/0
noun officer.police <role> "police officer" ~0.2/0
noun offense.crime <event> "crime" ~0.3/0
noun pack.animals <group> "of animals" ~1/0
noun pin.code <text> "secret number" ~1.2/0
noun resolution.promise <abstract> "promise to oneself" ~1/0
noun return.profit <money> "on an investment" ~1.2/0
noun review.check <event> "examination" ~0.7/0
noun slide.picture <thing> "in a presentation" ~1/0
noun society.club <group> "club" ~1.5/0
noun stroke.brush <event> "of a pen or brush" ~2/0
noun trade.job <activity> "skilled job" ~1.5/0
noun child_support [mass] <money>
noun shoot <plant> ~3/0
noun pip <thing> ~1/0
noun bow_tie <clothing>
noun one-room_apartment <building>
noun two-room_apartment <building>
noun three-room_apartment <building>
noun nutshell <thing>
noun clove <food>
noun verge <place>
noun small_change - [mass] <money>
noun piece_of_furniture pieces_of_furniture <furniture> ~-2/0
noun piece_of_jewelry pieces_of_jewelry <thing> ~-2/0
