noun action_movie <text>
noun action.measure [countable mass] <abstract> "steps taken" ~1.2/0
noun French_toast - [mass] <food>
noun TV_set <device>
noun tea_set <thing>
noun birch_tree <plant>
adjective lactose_intolerant (human)
noun parking_spot <place>
noun height.person [mass] <abstract> "of a person" ~1/0
noun talk.negotiation <event> "negotiation" ~1.5/0
noun substitute.thing <thing> "thing used instead" ~0.7/0
noun motion.proposal <text> "proposal at a meeting" ~1.5/0
noun view.opinion <abstract> "opinion" ~0.7/0
noun chocolate.piece <food> "a small sweet" ~2/0
noun examination.test <event> "test of knowledge" ~0.7/0
noun supply.stock <abstract> "amount available" ~0.7/0
noun children's_hospital <building>
noun wet_snow - [mass] <substance> ~4/0
noun gold_digger <person>
noun application_deadline <time> ~4/0
adjective possessed [pred] (human)
adjective starved [pred] (animate)
adjective well_paid [pred]
adjective wilted (plant)
adjective harsh harsher : on:np, with:np
adjective respectful : toward:np, of:np
adjective ineffective : against:np
adverb once_and_for_all [end front]
adverb close_at_hand [loc]
adverb at_hand [loc]
adverb to_a_certain_degree [end front]
adverb purely_by_chance [end front]
adverb purely_by_accident [end front]
adverb nowhere_else [loc dir]
adverb in_custody [loc]
adverb in_exchange [end front]
adverb throughout_the_country [loc]
adverb on_the_following_day [end front]
adverb since_Sunday [end front]
adverb since_Monday [end front]
adverb since_Tuesday [end front]
adverb since_Wednesday [end front]
adverb since_Thursday [end front]
adverb since_Friday [end front]
adverb since_Saturday [end front]
adverb since_dawn [end front]
adverb as_best_I_could [end]
adverb the_best_I_could [end]
greeting catch_you_later
greeting these_things_happen
greeting the_sooner_the_better
greeting how_can_I_help_you ~4/0
greeting mind_your_own_business
greeting when_in_Rome_do_as_the_Romans_do
preposition south_of [loc dir nominal]
preposition north_of [loc dir nominal]
preposition east_of [loc dir nominal]
preposition west_of [loc dir nominal]
preposition to_the_south_of [loc]
preposition to_the_north_of [loc]
preposition to_the_east_of [loc]
preposition to_the_west_of [loc]
preposition aboard [loc dir]
subjunction the_instant
subjunction the_moment
verb come +to_a_decision : - (human)
verb have +a_blast : - (human)
verb have +a_lot_of_fun : - (human)
verb have +some_fun : - (human)
verb have +great_fun : - (human)
verb have +no_fun : - (human)
verb do +better : - (human)
verb do +badly : - (human)
verb cut +corners : - (human)
verb take +shortcuts : - (human)
verb cancel.alone : - (human) ~1/0
verb bring.oneself [refl] : to (human)
verb decline.to : to (human)
verb become +extinct : -
verb go +extinct : -
verb get +in_a_fight : -, with:np (human)
verb get +into_a_fight : -, with:np (human)
verb get +a_flat : - (human)
verb get +a_flat_tire : - (human)
verb get +moving : - (human)
verb get +a_driver's_license : - (human)
verb leave +here : - (human)
verb help.out +out : np (human, human)
verb help.work : - (nonperson)
verb head +home : - (human)
verb feel +like_it : - (animate)
verb feel +up_to : np, ing (human)
verb breathe +a_sigh_of_relief : - (human)
verb let +out_a_sigh_of_relief : - (human)
verb burst +out_crying : - (human)
verb do +yoga : - (human)
verb see +a_therapist : - (human)
verb keep +moving : - (animate)
verb lighten +up : - (human)
verb humor : np (human, human)
verb break.wear +in : np (human, clothing)
verb thaw +out : -, np
verb tuck.clothes +in : np (human, clothing)
adjective soft-boiled
verb set.table : np (human, furniture) ~1/0
verb go +easy : on:np, with:np (human)
verb demonstrate.for : for:np (human)
verb bet.against : against:np (human)
verb go +to_hell : - ~4/0
verb go +badly : -
verb go +fast : -
verb go +to_pieces : -
verb go +up_in_smoke : -
verb go +to_court : - (human)
verb go +to_the_police : - (human)
verb go +to_the_gym : - (human)
verb go +to_the_theater : - (human)
verb go +to_a_restaurant : - (human)
verb go +to_a_museum : - (human)
verb go +to_preschool : - (human) ~4/0
verb go +to_high_school : - (human)
verb go +on_parental_leave : - (human)
verb go +overboard : - (human)
verb get +to_the_bottom : of:np (human)
verb go +down_in_history : -, as:np
verb go +hand_in_hand : -, with:np
verb go +according_to_plan : -
verb go +as_planned : -
verb lose +money : - (human)
verb go +free : - (human)
verb walk +in_circles : - (animate)
verb fall +into_the_trap : - (animate)
verb go +on_sick_leave : - (human)
verb take +the_chance : -, to (human)
verb take +the_opportunity : -, to (human) ~4/0
verb take +the_consequences : - (human)
verb seize +power : - (human)
verb take +the_floor : - (human)
verb resort +to_violence : - (human)
verb take +it_personally : - (human)
verb push +hard : - (human) ~4/0
verb get +past : np, - (animate)
verb have +a_beer : - (human)
verb have +a_smoke : - (human)
verb take +the_elevator : - (human)
verb take +the_subway : - (human)
verb take +the_tram : - (human)
verb take +a_taxi : -, dir (human) ~4/0
verb go +by_boat : - (human)
verb take +out_a_loan : - (human)
verb graduate +from_high_school : - (human)
verb take +a_blood_sample : - (human)
verb take +up_space : -
verb take +up_room : -
verb take +it_hard : - (human)
verb suffer +damage : -, from:np
verb take +a_run-up : - (human)
verb check.hotel +in : at:np (human, building)
verb take +a_breath : - (animate)
verb take +years : -
verb take +ages : -
verb take +a_selfie : - (human)
verb take +no_chances : - (human)
verb get +the_blame : -, for:np (human)
verb get +an_answer : -, to:np (human)
verb get +a_cramp : - (animate)
verb get +a_headache : - (human)
verb get +a_stomachache : - (human)
verb get +a_sore_throat : - (human)
verb get +a_fever : - (human)
verb get +goosebumps : - (human)
verb get +the_hiccups : - (human)
verb have +the_hiccups : - (human)
verb have +a_heart_attack : - (human)
verb have +a_miscarriage : - (human)
verb get +a_fine : - (human) ~4/0
verb get +fined : -, for:np (human)
verb get +a_raise : - (human)
verb get +time_off : - (human)
verb get +visitors : - (human) ~4/0
verb have +visitors : - (human)
verb have +company : - (human)
verb get +air : - (animate) ~4/0
verb get +some_peace : - (human)
verb get +loose : np (human) ~1/0
verb scrape +together : np (human)
verb get +control : of:np (human)
verb have +consequences : -, for:np
verb have +a_fit : - (human)
verb get +a_shock : - (human)
verb get +an_idea : - (human)
verb get +the_impression : that (human)
verb get +a_chance : -, to (human)
verb get +the_chance : -, to (human)
verb get +time : -, to (human) ~4/0
verb get +an_appointment : -, with:np (human)
verb have +an_appointment : -, with:np (human)
verb get +a_beating : - (human)
verb get +told_off : - (human)
verb do +military_service : - (human)
verb do +an_internship : - (human)
verb have +an_abortion : - (human)
verb make +a_career : - (human)
verb do +good : -
verb do +wonders : -, for:np
verb make +a_discovery : - (human)
verb make +a_contribution : - (human)
verb make +a_change : - (human)
verb make +changes : - (human)
verb make +a_good_impression : -, on:np
verb make +a_bad_impression : -, on:np
verb make +a_big_deal : of:np, about:np, out_of:np (human)
verb put +on_airs : - (human)
verb do +the_opposite : - (human)
verb make +a_hole : in:np
verb come +to_the_conclusion : that (human)
verb arrive.at : at:np (human, abstract) ~1/0
verb come +to_the_rescue : - (human)
verb come +to_harm : -
verb get +a_word_in : - (human)
verb come +into_contact : with:np
verb get +in_shape : - (human)
verb get +into_shape : - (human)
verb come +as_a_surprise : -, to:np
verb come +as_a_shock : -, to:np
verb come +in_first : - (human)
verb come +in_second : - (human)
verb come +in_third : - (human)
verb come +in_last : - (human)
verb come +into_fashion : -
verb come +into_the_picture : -
verb come +to_nothing : -
verb come +between : np
verb get +nowhere : - (human)
verb get +anywhere : - (human)
verb keep +order : - (human)
verb keep +pace : with:np
verb keep +up_appearances : - (human)
verb keep +a_straight_face : - (human)
verb keep +a_low_profile : - (human)
verb keep +a_lookout : -, for:np (animate)
verb keep +an_eye_out : -, for:np (human)
verb keep +apart : np (human)
verb hold.on +back : - (human) ~4/0
verb hold +water : - (abstract|text)
verb hold +the_fort : - (human)
verb stay +close : -, to:np (animate)
verb keep +right : - (human)
verb keep +left : - (human)
verb keep +from_laughing : - (human)
verb bump.hit : np (human, body) ~1/0
verb break +a_record : - (human) ~4/0
verb crack +down : on:np (human)
verb do +a_somersault : - (animate)
verb roll +the_dice : - (human)
verb lie +in_wait : -, for:np (animate)
verb lie +in_ruins : -
verb lie +still : - (animate)
verb put +the_blame : on:np (human)
verb lay +eggs : - (animal)
verb lay +the_foundation : for:np
verb do +a_puzzle : - (human)
verb play +solitaire : - (human)
verb place +an_order : - (human)
verb attach +importance : to:np (human)
verb put +the_finishing_touches : on:np (human)
verb pickle : np (human, edible)
verb put +effort : into:np, into:ing (human)
verb lie +down : loc (animate)
verb set +a_record : - (human)
verb set +a_goal : - (human)
verb set +limits : -, for:np (human)
verb set +boundaries : - (human)
verb familiarize.oneself [refl] : with:np (human)
verb gobble +up : np (animate)
verb sit +down_at_the_table : - (human)
verb get +into_debt : - (human)
verb stand.mean : for:np
verb remain +standing : loc
verb have +time_to_spare : - (human)
verb have +plenty : of:np
verb have.alone +a_hard_time : - (human)
verb find +it_easy : to (human)
verb find +it_hard : to (human)
verb find +it_difficult : to (human)
verb have +use : for:np (human)
verb have +control : of:np, over:np (human)
verb have +experience : of:np, with:np, in:np (human)
verb have +the_opportunity : -, to (human)
verb have +the_heart : to (human)
verb have +the_nerve : to (human)
verb have +the_honor : of:ing, to (human)
verb have +the_pleasure : of:ing (human)
verb have +the_upper_hand : - (human)
verb have +the_last_word : - (human)
verb have +a_green_thumb : - (human)
verb have +a_sweet_tooth : - (human)
verb have +a_weakness : for:np (human)
verb have +a_way : with:np (human)
verb have +an_affair : -, with:np (human)
verb have +a_relationship : -, with:np (human)
verb have +a_guilty_conscience : - (human)
verb have +a_day_off : - (human)
verb start +dating : -, np (human)
verb get +pregnant : - (human)
verb see +the_light_of_day : -
verb look +on_the_bright_side : - (human)
verb peek +out : - (animate)
verb look +inside : -, np (animate)
verb give +an_example : -, of:np (human)
verb give +orders : -, to:np (human)
verb give +permission : -, to (human)
verb give +the_go-ahead : -, for:np (human)
verb give +the_green_light : -, for:np (human)
verb give +the_impression : that, of:ing
verb produce +results : -
verb give +blood : - (human)
verb donate +blood : - (human)
verb give +an_answer : - (human) ~4/0
verb give +a_sign_of_life : - (human)
verb get +into : np (human, abstract|activity) ~1/0
verb identify.oneself [refl] : - (human)
verb get +back_at : np (human, human)
verb draw +conclusions : -, from:np (human)
verb draw +a_line : - (human)
verb draw +a_parallel : -, with:np (human)
verb get +the_short_end_of_the_stick : - (human)
verb drag.in : np into:np (human, human)
verb pull +away : np (animate)
verb pull +loose : np (animate)
verb drag +along : np (animate)
verb drag +out : np (human, event|abstract)
verb attract +attention : -
verb make +demands : -, on:np (human)
verb make +a_diagnosis : - (human)
verb set +conditions : - (human)
verb suck +up : to:np (human, human)
verb get +in_line : - (human)
verb ask +permission : -, to (human)
verb ask +for_advice : - (human)
verb ask +around : - (human)
verb go +without_saying : -
verb say +good_morning : -, to:np (human)
verb speak +for_itself : -
verb speak +well : of:np (human)
verb talk +trash : about:np (human) ~4/0
verb talk +things_out : -, with:np (human)
verb hang.oneself [refl] : - (human)
verb hang +by_a_thread : -
verb get +hung_up : on:np (human)
verb feel +pity : for:np (human)
verb feel +the_need : to (human)
adjective left_out [pred] (human)
verb run +a_race : - (human)
verb run +into_trouble : - (human)
verb run +into_problems : - (human)
verb drive +drunk : - (human)
verb drink +and_drive : - (human)
verb drive +off_the_road : - (human|vehicle)
verb drive +around : -, loc (human)
verb drive +back : -, dir (human)
verb go.choose : with:np (human, nonperson) ~9/0
verb go +on_a_cruise : - (human)
verb go +on_an_outing : - (human)
verb go +roller_skating : - (human)
verb go +water_skiing : - (human)
verb skateboard : - (human)
verb go +into_town : - (human)
verb go +downtown : - (human)
verb fall +to_the_ground : -
verb fall +into_place : -
verb fall +victim : to:np
verb fall +into_oblivion : -
verb give +in_to_temptation : - (human)
verb end +up_in_the_hospital : - (human)
verb bear +a_grudge : -, against:np (human)
verb hold +a_grudge : -, against:np (human)
verb carry +around : np (animate)
verb carry +in : np (animate)
verb carry +up : np (animate)
verb carry +down : np (animate)
verb carry.outside +out : np (animate, concrete)
verb break +off_contact : -, with:np (human)
verb break +off_the_engagement : - (human)
verb break +new_ground : -
verb have +an_accent : - (human) ~4/0
verb arm-wrestle : -, with:np (human)
verb write +a_check : - (human)
verb keep +reading : - (human) ~4/0
verb misread misread misread : np, - (human)
verb play +the_lottery : - (human)
verb play +a_big_role : -, in:np
verb matter +a_lot : -
verb play +an_important_role : -, in:np
verb replay : np (human)
verb overact : - (human)
verb work +extra : - (human)
verb keep +working : - (human) ~4/0
verb work +under_the_table : - (human)
verb think +positively : - (human)
verb dig +out : np (human)
verb seek +help : - (human)
verb seek +asylum : - (human)
verb seek +medical_care : - (human)
verb leave +room : for:np
verb leave +a_tip : - (human)
verb leave +a_trace : - ~4/0
verb leave +a_comment : - (human)
noun lurch <event> ~2/0
verb let +on : that (human)
verb let.alone +loose : - (human)
verb drop +everything : - (human)
verb drop +the_subject : - (human)
verb lose +count : - (human)
verb lose +the_thread : - (human)
verb lose +track : of:np (human)
verb lose +speed : -
verb lose +faith : in:np (human)
verb lose +confidence : in:np (human)
verb follow +suit : - (human)
verb serve +a_purpose : -
verb turn +onto : np (human|vehicle, place)
verb prick.oneself [refl] : -, on:np (animate)
verb stab +to_death : np (human, animate)
verb pitch +in : - (human)
verb dig +in : - (human)
verb chop +wood : - (human)
verb stuff.oneself [refl] : with:np (human)
verb stay.alone +out : - (human)
verb stay.meal : for:np (human, !edible|event)
verb hit +the_spot : - (edible)
verb cast +a_shadow : -, over:np
verb drop +anchor : -
verb cast +off : - (human|vehicle)
verb throw +on : np (human, clothing)
verb reverse.np : np (human, abstract) ~1/0
verb flip +a_coin : - (human)
verb toss +a_coin : - (human)
verb shoot.oneself [refl] : - (human)
verb miscount : - (human)
verb recount.again : np (human) ~1/0
verb live +happily_ever_after : - (human)
verb live +out : np (human, abstract)
verb empathize : with:np (human)
verb live +from_hand_to_mouth : - (human)
verb live +next_door : -, to:np (human)
noun fill [mass] <abstract> ~3/0
verb have +a_snack : - (human)
verb have +supper : - (human)
verb eat +at_a_restaurant : - (human)
verb pay +a_fine : - (human)
verb pay +by_card : - (human)
verb pay +by_credit_card : - (human)
verb pay +in_advance : - (human)
verb pay +in_cash : - (human)
verb buy +up : np (human)
verb buy +out : np (human, human)
verb buy +back : np (human)
verb buy +time : - (human)
verb resell resold : np (human)
verb win +the_lottery : - (human)
verb show +consideration : -, for:np (human)
verb show +signs : of:np, of:ing
verb hold +off : on:np, on:ing (human)
verb choose +sides : - (human)
verb opt +out : of:np (human)
verb pick +and_choose : - (human)
verb lock.chain : np to:np (human, thing|vehicle) ~1/0
verb end +badly : -
verb end +well : -
verb end +happily : -
verb start +from_the_beginning : - (human)
verb help +up : np (human, human)
verb finish +in_time : - (human)
verb get +there_first : - (human)
verb know +best : - (human)
verb call +around : - (human)
verb call +home : - (human)
verb call.telephone +in : - (human)
verb dial +the_wrong_number : - (human)
verb cut +away : np (human)
verb cut +into_pieces : np (human)
verb clash.colors : -, with:np (clothing|abstract) ~0.5/0
verb bite +the_dust : - (human)
verb move +closer : to:np (animate)
verb move +apart : - (human)
verb move.np +around : np (human)
verb wage +war : -, against:np, on:np (human)
verb have +a_conversation : -, with:np (human)
verb take +the_minutes : - (human)
verb lead +nowhere : -
verb lead +astray : np
verb rise +in_price : -
verb rise +in_value : -
verb go +down_in_price : -
verb sink +down : -, loc (human)
verb sink +so_low : - (human)
verb step +over : np (animate)
verb jump +for_joy : - (human)
verb jump +rope : - (human)
verb jump +on : np (animate) ~4/0
verb jump +around : - (animate)
verb squeeze +out : np (human)
verb squeeze +in : np (human)
verb stir +up : np
verb get +carried_away : - (human)
verb toil : - (human)
verb work +hard : - (human) ~4/0
adjective passionate : about:np
verb burn +off : np (human)
adjective overgrown
verb grow +on_trees : -
verb laugh +off : np (human)
verb have +a_good_cry : - (human)
verb change +sides : - (human)
verb change +schools : - (human)
verb change +lanes : - (human)
verb change +channels : - (human)
verb change +the_channel : - (human)
verb change +hands : - (nonperson)
verb change +color : -
verb change +direction : -
verb change +a_diaper : - (human)
verb change +diapers : - (human)
verb change +the_sheets : - (human)
verb change +buses : - (human)
verb change +planes : - (human)
verb relieve.replace : np (human, human) ~1/0
verb do +crosswords : - (human)
verb buy +a_ticket : - (human) ~4/0
verb split +the_bill : - (human)
verb drift +ashore : -
verb drive +out : np
verb drive +up : np (_, money|abstract)
verb fit +like_a_glove : -
verb seize +the_opportunity : - (human)
verb turn +out_the_lights : - (human)
verb raise +a_toast : -, to:np (human)
verb raise +suspicion : -
verb arouse +suspicion : -
verb bring +back_memories : -
verb arouse +interest : -
verb cause +a_stir : -
verb miscalculate : -, np (human)
verb rearrange : np (human)
verb outweigh : np
noun footing - [mass] <abstract>
adjective hard_of_hearing [pred] (human)
adjective spot_on [pred]
verb pitch +a_tent : - (human)
verb grit : np (human, body)
verb wrinkle : np, -
verb laze +around : - (human)
verb blame.oneself [refl] : - (human)
verb go +for : np (human, abstract) ~1/0
verb consist.in : in:np, in:ing (abstract)
verb start.from : from:np ~4/0
verb suffer +defeat : - (human)
verb kiss +goodbye : np (human, human)
verb listen.for : for:np (animate)
verb crawl +into_bed : - (human)
verb curl +up : - (animate)
verb excuse.oneself [refl] : - (human)
verb explain.oneself [refl] : - (human)
verb protect.oneself [refl] : -, from:np, against:np (animate)
verb sacrifice.oneself [refl] : -, for:np (human)
verb scratch.oneself [refl] : - (animate)
verb repeat.oneself [refl] : - (human)
verb recur recurred : -
verb take +the_trouble : to (human) ~4/0
verb find +pleasure : in:np, in:ing (human)
verb snap.fingers : np (human, !body)
verb clench : np (human, body)
verb study.for : for:np (human)
