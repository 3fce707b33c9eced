verb abhor : np (animate)
verb bail +out : np (human, human)
verb come +close : to:ing
verb come.appear +out : - (thing) ~0.7/0
verb get.proceed +on : with:np (human, nonperson) ~0.3/0
verb get +a_move_on : - (human)
verb hold.seat : np (location|vehicle, human)
verb hold.host : np (human, event) ~0.3/0
verb fall.date : on:np (period|event, period)
verb fall +into_a_coma : - (animate)
verb find +fault : with:np (human)
verb take +pity : on:np (human)
verb take +office : - (human)
verb take +the_liberty : of:ing (human)
verb take +the_hint : - (human)
verb take +a_hint : - (human)
verb take +the_wheel : - (human)
verb take.depart +off : - (human)
verb head.go : dir, for:np (human) ~1/0
verb shift +gears : - (human)
verb change +gears : - (human)
verb change +gear : - (human)
verb sustain.injury : np (animate, illness)
verb suffer.injury : np (animate, illness)
verb seal.leak : np (human, thing|building|event)
verb reschedule : - (human)
verb steep : - (drink)
verb read.gauge : np (human, device) ~1/0
verb clear.rid : np of:np (human)
verb bed +down : np (human, human) ~1/0
verb finish +talking : - (human)
verb finish +writing : -, np (human)
verb drive +on : - (human|vehicle)
verb walk +on : - (animate) ~1/0
verb drive.lift : np (human, human) ~1/0
verb bring +here : np (human) ~1/0
verb change.signal : -, to:np (device) ~1/0
verb pour.serve : np, np np, np dir (human, drink) ~0.3/0
verb sneak +out : -, of:np (animate)
verb weld +shut : np (human)
verb flash : np (human, device)
verb leave.give : np np (human, human) ~1/0
verb learn.hear : about:np, of:np (human, event) ~0.5/0
verb learn.find : np about:np (human) ~0.5/0
verb want +out : - (animate)
verb lose.weight : np (animate, unit) ~0.3/0
verb spend.holiday : np (human, event) ~2/0
verb originate : loc
verb touch.food : np (animate, edible) ~0.5/0
verb go +on_a_hike : - (human)
noun creep <person>
noun fling <event>
noun flirt <person>
noun jock <person>
noun meter.gauge <device> "measuring device" ~0.7/0
noun mike <device> ~0.5/0
noun fly.zip <clothing> "on trousers" ~1.2/0
noun curse_word <text>
noun drinking_problem <illness>
noun living_standard <abstract>
noun human_life human_lives <abstract>
noun business_relationship <abstract>
noun wild_card <thing>
noun dinnertime - [mass] <time>
noun base.chemistry <substance> "alkali" ~2/0
noun lens.camera <device> "of a camera" ~0.7/0
noun high_beam <device>
noun botch <activity>
noun oil_spill <event>
noun spare_room <place>
noun car_salesman car_salesmen <role>
adjective demented
adjective dumbfounded
adjective distant.aloof (human) "aloof" ~0.3/0
adjective dirty.obscene (text) "obscene" ~0.3/0
adjective hot.sexy (person) "attractive" ~0.7/0
adjective funny.odd "strange" ~1.2/0
adjective busy.crowded (place) ~0.3/0
adjective anxious.eager [pred] : to (human)
adjective desperate : to, for:np
adjective poisonous : to:np
adjective dangerous : to:np
adjective friendly friendlier : with:np
adjective strict stricter : about:np
adjective well-versed [pred] : in:np (human)
adjective familiar : with:np
adjective spare [attr]
adjective out_of_step [pred]
adjective bad.grave (event) "serious" ~1/0
adjective serious.illness (illness) ~1/0
adjective lousy lousier : at:np, at:ing
adjective terrible : at:np, at:ing
adjective awful : at:np, at:ing
adverb ahead.time [end] ~0.5/0
adverb well_in_advance [end]
adverb madly [degree end]
adverb widely [mid end degree]
adverb most.very [degree] ~2/0
adverb miserably.badly [end] ~0.3/0
adverb so_to_speak [mid end front]
adverb all_the_same.anyway [front end] ~0.5/0
adverb all_the_year_round [end]
adverb before_long [front end]
adverb any_time_soon [end]
adverb anytime_soon [end]
adverb once_upon_a_time [front end]
adverb once.formerly [mid front] ~1.5/0
adverb the_least_bit [degree]
adverb at_a_time [end]
adverb on_the_go [loc]
greeting serves_you_right
greeting duty_calls
greeting is_that_so
verb check : loc (human)
verb work +nights : - (human)
verb make +amends : -, for:np (human)
verb make +a_comeback : - (human)
verb make +a_loss : - (human)
verb make +a_move : - (human)
verb make +a_start : -, on:np (human)
verb make +a_stop : - (human|vehicle)
verb make +a_u-turn : -
verb make +believe : that (human)
verb make +certain : that (human)
verb make +history : -
verb make +off : with:np (human)
verb make +plans : -, for:np (human)
verb make +a_habit : of:ing (human)
verb make.deliberate +a_point : of:ing (human)
verb make.understand +sense : of:np (human)
verb make +a_donation : -, to:np (human)
verb make +a_toast : -, to:np (human)
verb make +small_talk : -, with:np (human)
verb make +matters_worse : -
verb make +things_worse : -
verb make +way : -, for:np
verb make.opinion : np of:np (human) ~2.5/0
verb mark +down : np (human)
verb mean +business : - (human)
verb mean.intend : np for:np (human) ~1/0
verb meet +halfway : - (human)
verb mess.tamper +around : with:np (human)
verb miss +out : - (human)
verb move +along : - (animate)
verb move +around : - (animate)
verb move +ahead : -, with:np
verb move +abroad : - (human)
verb move +closer : - (animate)
verb move +down : -, np
verb move.emotion : np (text|abstract|event, human) ~0.5/0
verb open +fire : -, on:np (human)
verb open.face : onto:np (building|thing|place) ~1/0
verb order +around : np (human, human)
verb order +in : -, np (human)
verb own +up : -, to:np, to:ing (human)
verb pack.quit +in : np (human, activity)
verb pass +down : np, np to:np (human)
verb pass +off : np as:np (human)
verb pass.resemble : for:np, as:np ~1/0
verb pass +over : np (human)
verb pass.ball : np, np to:np (human, thing) ~1.5/0
verb pay +up : - (human)
verb pay +in : np (human, money)
verb pay +extra : -, for:np (human)
verb pay +rent : - (human)
verb pay +tribute : to:np (human)
verb pay.object : np for:np (human)
verb pick +a_fight : -, with:np (human)
verb pick +up_speed : -
verb pick.notice +up : on:np (human) ~0.5/0
verb pick.tidy +up : after:np (human) ~0.5/0
verb pick +off : np (human)
verb plan +ahead : - (human)
verb play +down : np (human)
verb play +up : - (device|vehicle|body)
verb play +around : -, with:np (animate)
verb play +fair : - (human)
verb play +it_safe : - (human)
verb play +it_by_ear : - (human)
verb play +dead : - (animate)
verb play +house : - (human)
verb play +tag : - (human)
verb play +catch : - (human)
verb play +hard_to_get : - (human)
verb play +sports : - (human)
verb play.team : for:np (human, group)
verb pop +out : - (human)
verb pop +over : - (human)
verb pop +the_question : - (human)
verb pour +in : -
verb present.introduce : np to:np (human, human)
verb press +on : - (human)
verb press +down : np (human)
verb provide.supply : np for:np, np to:np
verb pull +apart : np (animate)
verb pull +away : -, from:np (animate)
verb pull.drive +away : - (vehicle)
verb pull +ahead : -
verb pull.stop +up : - (vehicle|human)
verb pull.stop +over : np (human, human|vehicle)
verb pull +strings : - (human)
verb pull.cooperate +together : - (human)
verb push +aside : np (animate)
verb push +around : np (human, human)
verb push +ahead : -, with:np (human)
verb push +down : np
verb push +on : - (human)
verb push +open : np (animate)
verb push +through : np (human, abstract|text)
verb push +up : np (_, money|abstract)
verb push +out : np (animate)
verb put +across : np (human, abstract|text)
verb put.write +down : np (human, text) ~0.3/0
verb put.attribute +down : np to:np (human, abstract|event) ~1/0
verb put +down_roots : - (human)
verb put.effort +in : np (human, period|activity)
verb put.deter +off : np (nonperson, human) ~0.5/0
verb put.show +on : np (human, event) ~0.3/0
verb put.place +out : np (human, furniture|edible) ~0.5/0
verb put.publish +out : np (group, text) ~0.7/0
verb put.lodge +up : np (human, human) ~1/0
verb put.raise +up : np (human, money) ~0.3/0
verb put +up_a_fight : - (animate)
verb put +right : np (human)
verb put +on_hold : np (human)
verb put +to_use : np (human)
verb put +to_the_test : np
verb put +into_words : np (human)
verb put.subject +through : np np (human, human) ~2/0
adverb to_put_it_mildly [front end]
adverb to_put_it_simply [front]
adverb to_put_it_another_way [front]
verb reach.hand +out : -, for:np (human)
verb read +up : on:np (human)
verb read +on : - (human)
verb read +over : np (human)
verb read +lips : - (human)
verb read.to : np to:np (human)
verb report +back : -, to:np (human)
verb report +missing : np (human)
verb rest.depend : on:np (abstract)
verb ride +out : np (human, event)
verb ring +up : np (human, human)
verb ring +off : - (human)
verb ring +true : -
verb rip +apart : np
verb rip.tear +off : np (animate, concrete) ~0.3/0
verb rise.above : above:np (human, abstract) ~0.5/0
verb roll +in : -
verb roll.launch +out : np (group, nonperson) ~0.5/0
verb rub +in : np (human, substance)
verb run.find : across:np (human) ~0.7/0
verb run +back : -, dir (animate)
verb run.hit +down : np (vehicle|human, animate)
verb run.battery +down : - (device)
verb run +dry : -
verb run +low : -
verb run.have +low : on:np (human)
verb run +short : of:np, on:np (human)
verb run.expire +out : - (text|period) ~0.3/0
verb run +past : -, np (animate)
verb run.review : through:np (human, text|abstract)
verb run.debt +up : np (human, money)
verb run.approach +up : to:np (animate)
verb run.encounter +up : against:np (human)
verb run +wild : -
verb run +smoothly : -
verb run +in_the_family : -
verb run +for_office : - (human)
verb run.time +over : - (event) ~0.5/0
verb run.with +off : with:np (human)
verb run.fuel : on:np (vehicle|device, substance|drink)
verb run.stretch : dir (place) ~1/0
verb run.flee : from:np (animate)
verb rush +off : - (animate)
verb rush +in : - (animate)
verb rush +out : -, of:np (animate)
verb rush +things : - (human)
verb save.economize : on:np (human)
adverb needless_to_say [front]
adverb to_say_the_least [end]
adverb that_is_to_say [front]
greeting you_can_say_that_again
greeting easier_said_than_done
greeting say_no_more
verb see +out : np (human, human)
verb see +red : - (human)
verb see +eye_to_eye : -, with:np (human)
verb see +double : - (human)
verb see +things : - (human) ~1/0
verb see +the_sights : - (human)
verb see.arrange : about:np, about:ing (human) ~1/0
verb sell.gone +out : - (thing|text|edible)
verb send +on : np (human)
verb send +over : np (human)
verb send +home : np (human)
verb send.player +off : np (human, human) ~1/0
verb send +word : -, to:np (human)
verb set +about : ing, np (human)
verb set +apart : np, np from:np
verb set +back : np (nonperson)
verb set.intend +out : to (human)
verb set.present +out : np (human, abstract|text)
verb set +off : for:np (human)
verb set +out : for:np, dir (human)
verb set +to_work : - (human)
verb set +in_motion : np
verb set +up_camp : - (human)
verb set.light +off : np (human, thing) ~1/0
verb set.harden : - (substance|food) ~1/0
verb settle +in : - (human)
verb settle.calm +down : - (animate) ~0.3/0
verb settle +up : -, with:np (human)
verb settle.choose : on:np (human)
verb share +out : np (human)
verb shoot +back : - (human)
verb shout +out : -, np (human)
verb show +in : np (human, human)
verb show +out : np (human, human)
verb show.display +off : np (human)
verb show +through : -
verb shut +in : np
verb shut +away : np (human)
verb sign +off : on:np (human)
verb sign +over : np, np to:np (human)
verb sign.receive : for:np (human)
verb sit +in : on:np (human)
verb sit +out : np (human, event|activity)
verb sit.endure : through:np (human, event)
verb sit +tight : - (human)
verb sit.late +up : - (human) ~1/0
verb sit +up_straight : - (human)
verb sleep +off : np (human)
verb sleep.miss : through:np (animate)
verb sleep +tight : - (human)
verb slip +up : - (human)
verb slip +out : -, of:np (animate)
verb slip +in : - (animate)
verb slip +on : np (human, clothing)
verb slip +off : np (human, clothing)
verb slip +by : - (period)
verb let +slip : np, that (human)
verb sneak +in : -, np (animate)
verb sort.through : through:np (human)
verb sound +out : np (human, human)
verb speak.defend +up : for:np (human)
verb speak.oppose +out : against:np (human)
verb speak +highly : of:np (human)
adverb strictly_speaking [front]
adverb frankly_speaking [front]
verb spell +out : np, wh (human)
verb spill +over : -
verb spill.self : -, dir (drink|substance)
verb split.divide +up : np, np into:np (human)
verb spread.disperse +out : - (animate)
verb stand +aside : - (human)
verb stand +down : - (human)
verb stand +firm : - (human)
verb stand.support : by:np (human, human)
verb stand.watch +by : - (human) ~1.5/0
verb stand.tolerate : for:np (human, abstract|activity)
verb stand +together : - (human)
verb stand.date +up : np (human, human) ~1.5/0
verb stand +up_straight : - (human)
verb stand +on_tiptoe : - (human)
verb start +off : -, by:ing, with:np
verb start +out : -, as:np (human)
verb start +work : - (human)
verb stay.late +out : - (animate)
verb stay +on : - (human)
verb stay +together : - (human)
verb stay +back : - (animate)
verb stay +clear : of:np (animate)
verb stay +fit : - (human)
verb stay +overnight : -, loc (human)
verb stay +seated : - (human)
verb stay +still : - (animate)
verb steer +clear : of:np (animate)
verb step.enter +in : - (human) ~1/0
verb step +inside : - (human)
verb step +outside : - (human)
verb step.leave : off:np (human, vehicle)
verb step.cross : over:np (animate)
verb step +away : -, from:np (human)
verb step +on_it : - (human)
verb step.tread : in:np (animate, substance)
verb stick.protrude +up : - (concrete)
verb stick.loyal : by:np (human, human)
verb stick +it_out : - (human)
verb stop +off : -, loc (human)
verb stop +over : -, loc (human)
verb stop +in : - (human)
verb stop.visit : by:np (human, location)
verb stop +short : - (animate)
verb stop +dead : - (animate|vehicle)
verb stretch.lie +out : -, loc (animate)
verb strike +out : np (human, text)
verb strike +down : np
verb strike +up : np (human, event|abstract)
verb strike +gold : - (human)
verb struggle +on : - (animate)
greeting suit_yourself
verb support.oneself [refl] : - (human)
verb swear +in : np (human, human)
verb swear.rely : by:np (human, nonperson)
verb switch +over : -, to:np (human)
verb switch.relax +off : - (human) ~1/0
verb take +aim : -, at:np (human)
verb take +a_bow : - (human)
verb take +a_dip : - (human)
verb take +a_stroll : - (human)
verb take +a_peek : -, at:np (human)
verb take +a_liking : to:np (animate)
verb take +a_turn_for_the_worse : -
verb take +a_detour : - (human)
verb take +a_shortcut : - (human)
verb take +a_vote : -, on:np (human)
verb take +aside : np (human, human)
verb take +command : -, of:np (human)
verb take.write +down : np (human, text) ~0.3/0
verb take +heart : - (human)
verb take +hostage : np (human, human)
verb take.grasp +in : np, wh (human, abstract|text) ~0.5/0
verb take +issue : with:np (human)
verb take +note : of:np, that (human)
verb take +notice : of:np (human)
verb take.succeed +off : - (abstract|activity|group) ~0.3/0
verb take.deduct +off : np (human, money) ~0.3/0
verb take.hire +on : np (group, role) ~0.3/0
verb take.fight +on : np (human, human) ~0.5/0
verb take.date +out : np (human, human)
verb take +pleasure : in:np, in:ing (human)
verb take +possession : of:np (human)
verb take +power : - (human)
verb take +precautions : - (human)
verb take +precedence : over:np
verb take +priority : over:np
verb take +refuge : -, loc (animate)
verb take +root : -
verb take +shape : -
verb take +stock : of:np (human)
verb take +the_initiative : -, to (human)
verb take +the_plunge : - (human)
verb take +the_stairs : - (human)
verb take +the_time : to (human)
verb take.discuss +up : np with:np (human, abstract)
verb take.like : to:np (animate) ~1.5/0
verb take.study : np (human, language)
verb take +to_court : np (human, human)
verb take +to_heart : np (human)
verb take +lightly : np (human)
verb take +into_custody : np (human, human)
verb talk +down : to:np (human, human)
verb talk +out : np of:ing (human, human)
verb talk +through : np (human)
verb talk +shop : - (human)
verb talk +business : - (human)
verb talk +politics : - (human)
verb talk +rubbish : - (human)
verb talk +things_over : - (human)
verb tear.oneself +away [refl] : -, from:np (human)
verb tear +to_pieces : np (animate)
verb tell +time : - (human)
verb tell +the_time : - (human)
verb tell +tales : - (human)
adverb to_tell_the_truth [front end]
adverb to_tell_you_the_truth [front end]
greeting time_will_tell
verb tend.care : np, to:np (human) ~0.7/0
verb test +positive : -, for:np (human)
verb test +negative : -, for:np (human)
verb think +again : - (human) ~0.5/0
verb think +aloud : - (human)
verb think +out_loud : - (human)
verb think +big : - (human)
verb think +straight : - (human)
verb think +clearly : - (human)
verb think +hard : - (human)
verb think +better_of_it : - (human)
verb think +outside_the_box : - (human)
verb think +well : of:np (human)
adverb come_to_think_of_it [front]
verb throw +in : np (human)
verb throw +off : np (animate)
verb throw +down : np (animate)
verb throw +open : np (animate)
verb throw +together : np (human)
verb throw +a_tantrum : - (human)
verb throw +a_fit : - (human)
verb throw +light : on:np
verb shed +light : on:np
verb tie +down : np (human)
verb tie +in : with:np
verb tie +the_knot : - (human)
verb touch +base : -, with:np (human)
verb touch +wood : - (human)
verb trip +up : np (human, human)
verb try +again : - (human)
verb try.audition +out : for:np (human)
verb turn.refuse +away : np (human, human)
verb turn.rotate +around : np (human)
verb turn.clock +back : np (human, device|period)
verb turn.reject +down : np (human, human)
verb turn.report +in : np (human, human)
verb turn.bed +in : - (human) ~0.5/0
verb turn +inside_out : np
verb turn.road +off : -, np (human|vehicle, place) ~1/0
verb turn.self +off : - (device)
verb turn.self +on : - (device)
verb turn.arouse +on : np (_, human) ~1/0
verb turn.attend +out : - (human) ~1/0
verb turn +out_well : -
verb turn +out_fine : -
verb turn +out_badly : -
verb turn.hand +over : np to:np (human)
verb turn.arrive +up : loc
verb turn.find +up : np (human, abstract|text) ~1.5/0
verb turn.enter : into:np, onto:np (vehicle|human, place)
verb turn.resort : to:np (human, nonperson) ~0.5/0
verb turn.cause : np adj ~1/0
verb turn +yellow : -
verb turn +gray : -
verb turn +over_a_new_leaf : - (human)
verb vote +down : np (human)
verb vote +in : np (human, human)
verb vote +out : np (human, human)
verb wait +around : -, for:np (human)
verb wait +up : -, for:np (human)
verb wait +out : np (human)
verb wake.realize +up : to:np (human, abstract) ~1/0
verb walk +back : -, dir (animate)
verb walk.interrupt +in : on:np (human, human)
verb walk.abandon +out : on:np (human, human)
verb walk.strike +out : - (group|role) ~1.5/0
verb walk +over : to:np (animate)
verb walk +home : - (animate)
verb want +in : - (animate)
verb warm.like : to:np (human) ~1/0
verb wash +out : np (human)
verb wash +ashore : -
verb waste +away : - (animate)
verb watch.expect : for:np (animate)
verb watch +it : - (human) ~2/0
verb water +down : np (human)
verb wave +goodbye : -, to:np (human)
verb wave +off : np (human)
verb wave +back : - (human)
verb wear +down : np
verb wear +away : np
verb wear +thin : -
verb weigh +in : -, on:np (human)
verb weigh +up : np (human)
verb win +back : np (human)
verb win +over : np (human, human)
verb wind.tease +up : np (human, human) ~0.7/0
verb wind +back : np (human)
verb work.avoid : around:np (human, abstract)
verb work +off : np (human)
verb work.process : through:np (human, abstract|feeling)
verb work.devise +out : np (human, abstract|text)
verb work.resolve +out : np (human, abstract) ~0.5/0
verb work +things_out : - (human)
verb work +out_well : -
verb work +wonders : -
verb work +shifts : - (human)
verb work +late : - (human)
verb work +from_home : - (human)
verb work +remotely : - (human)
verb work +weekends : - (human)
verb work.strive : toward:np, towards:np (human)
verb work.against : against:np
verb work.attempt : on:ing (human)
verb work.suit : for:np (nonperson, human)
verb work.handle : np (human, device) ~1/0
verb wrap.finish +up : np (human, event|activity)
verb wrap.warm +up : - (human) ~0.5/0
verb write +in : -, np (human)
verb write +off : np (human)
verb write +out : np (human)
verb write +up : np (human)
verb make +a_mountain_out_of_a_molehill : - (human)
verb pass +the_buck : - (human)
verb shift +the_blame : - (human)
verb pick +up_the_tab : - (human)
verb pick.lock : np (human, thing) ~2.5/0
verb disprove : np
verb pull +the_trigger : - (human)
verb take +a_beating : -
verb get +beaten_up : - (human)
verb take +good_care : of:np (human)
verb take +too_long : -
verb take +so_long : -
verb take +longer : -
verb return +to_normal : -
verb run +an_errand : - (human)
verb have +a_say : -, in:np (human)
verb scratch +the_surface : -
verb see +reason : - (human)
verb sell +like_hotcakes : -
verb sit +an_exam : - (human)
verb sleep +soundly : - (animate)
verb split +hairs : - (human)
verb spread +like_wildfire : -
verb strike +while_the_iron_is_hot : - (human)
verb travel +the_world : - (human)
verb turn +the_other_cheek : - (human)
verb turn +a_deaf_ear : -, to:np (human)
verb wait +tables : - (human)
verb walk +on_tiptoe : - (human)
verb weigh +anchor : -
noun errand <activity>
verb blunder : - (human)
verb meet +up : with:np (human)
verb raise.lift : np (animate, thing|body|furniture) ~0.7/0
verb do +the_washing : - (human)
verb run +the_show : - (human)
verb travel +light : - (human)
verb work +like_a_dog : - (human)
verb state +the_obvious : - (human)
verb pay +dearly : -, for:np (human)
verb study.exam : for:np (human, event|text)
verb meet +a_deadline : - (human)
verb take +it_out : on:np (human)
verb pay +no_attention : to:np (human)
verb pour +with_rain : -
verb pull +the_plug : - (human)
verb put +in_a_good_word : for:np (human)
verb reach +a_conclusion : - (human)
verb come +to_a_conclusion : - (human)
verb reach +a_decision : - (human)
verb ride +the_subway : - (human)
verb run +out_of_time : - (human)
verb say +a_prayer : -, for:np (human)
verb say +grace : - (human)
verb serve +a_sentence : - (human)
verb show +interest : -, in:np (human)
verb show +an_interest : -, in:np (human)
verb skip +rope : - (human)
verb stop +at_nothing : - (human)
verb take +a_week_off : - (human)
verb tell +right_from_wrong : - (human)
verb turn +off_the_tap : - (human)
verb turn +off_the_faucet : - (human)
verb share +a_room : -, with:np (human)
verb stay +open : - (human|location)
verb stay +closed : - (human|location)
