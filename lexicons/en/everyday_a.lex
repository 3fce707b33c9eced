verb ache.long : for:np, to (human)
adverb under_arrest [loc]
preposition with_the_help_of [end front]
adverb any_time_you_like [end]
verb ask +around : about:np (human)
verb ask +for_trouble : - (human)
verb ask +in : np (human, human)
verb ask +over : np (human, human)
adverb in_the_background [loc end front]
adverb on_my_behalf [end front]
adverb on_your_behalf [end front]
adverb on_his_behalf [end front]
adverb on_her_behalf [end front]
adverb on_our_behalf [end front]
adverb on_their_behalf [end front]
adverb for_a_bit [end]
adverb in_surprise [end]
greeting what_brings_you_here
greeting bring_it_on
verb make +a_buck : - (human)
adverb on_call [loc]
verb call +the_shots : - (human)
verb call.announce : np (human, text) ~1.5/0
greeting that's_enough_for_today
verb break.solve : np (human, text) ~1.5/0
adverb under_cover [loc end]
verb crack +up : - (human)
verb crack +a_joke : - (human)
verb decide : that, wh (human)
adverb on_deck [loc dir]
adjective disappointing
adverb from_the_outside [end front dir]
adverb from_outside [end front dir]
adverb from_the_inside [end front dir]
adverb from_inside [end front dir]
adverb from_above [end front dir]
adverb from_below [end front dir]
adverb from_behind [end front dir]
verb know +the_drill : - (human)
adverb off_duty [loc]
adverb on_duty [loc end]
verb fire +up : np (human, device|vehicle)
noun entry.text <text> "something written in a diary, list or blog" ~1/0
verb expect.someone_to : np to (human)
verb require.someone_to : np to
verb get +to_it : - (human)
greeting what_can_I_get_you
greeting what_can_I_get_for_you
greeting I'm_glad_to_hear_that
greeting I'm_glad_to_hear_it
greeting glad_to_hear_it
adjective grateful : to:np
greeting it's_all_Greek_to_me
greeting that's_all_Greek_to_me
verb burn +to_the_ground : - (location)
verb harm +a_fly : - (human)
verb hurt +a_fly : - (human)
greeting the_damage_is_done
verb hurt +a_lot : - (body|thing)
verb hurt +much : - (body|thing)
verb hurt +so_much : - (body|thing)
verb introduce.oneself [refl] : -, to:np (human)
adjective keen.fond [pred] : on:np (human)
adjective keen.wanting [pred] : on:ing (human)
adjective keen.sharp keener [attr] (abstract)
adjective kind.of [pred] : of:np
adjective nice.of [pred] : of:np
adjective sweet.of [pred] : of:np
adjective stupid.of [pred] : of:np
adverb in_peace_and_quiet [end loc]
verb listen +carefully : -, to:np (human)
verb live +long : - (animate)
verb live +longer : - (animate)
verb get +a_load : of:np (human)
adverb much_longer [end]
adverb for_much_longer [end]
adverb a_little_longer [end]
greeting get_lost
noun med_school [countable mass] <group>
verb move +mountains : -
verb cross +off : np (human)
adjective pitch_black
adjective overworked
verb hold +onto : np (animate)
adverb some_other_time [end front]
adverb another_time [end front]
verb have +so_much_fun : - (animate)
verb finish +packing : - (human)
verb finish +speaking : - (human)
verb finish +cleaning : - (human)
verb finish +working : - (human)
verb get +a_lot_of_exercise : - (human)
greeting be_quick_about_it
adverb appropriately [end]
greeting that_remains_to_be_seen
adjective screwed [pred] (human)
adverb second_to_last [end]
adverb any_second [end]
adverb any_minute [end]
adverb any_day_now [end]
adverb any_minute_now [end]
adverb any_moment [end]
adjective shook_up [pred]
adjective shaken_up [pred]
adjective staged
verb make +excuses : - (human)
verb do +the_talking : - (human)
verb break +into_tears : - (human)
verb toss +and_turn : - (human)
verb lose +track_of_time : - (human)
verb lose +count : of:np (human)
verb carry +a_tune : - (human)
verb get +used_to_it : - (animate)
adverb on_the_way_there [loc end front]
adverb on_the_way_here [loc end front]
adjective soaked_to_the_skin [pred]
adjective wet_to_the_skin [pred]
adverb whatsoever [end nominal]
adverb whether_you_like_it_or_not [end front]
verb die +in_childbirth : - (human)
verb wring wrung wrung +out : np (human)
noun preconceived_idea <abstract>
adjective psyched [pred]
adverb next_in_line [loc]
verb bump +into : np
verb call.demand : for:np (human, abstract|event)
noun sense_of_justice - [mass] <feeling>
noun sense_of_responsibility - [mass] <feeling>
noun sense_of_duty - [mass] <feeling>
noun leisure_activity <activity>
noun dog_person dog_people <person>
noun cat_person cat_people <person>
noun street_sign <thing>
verb act +up : -
verb act.on : on:np (human, abstract)
verb agree +to_disagree : - (human)
verb answer +back : - (human)
verb back +away : -, from:np (animate)
verb back +down : - (human)
verb bear.patient : with:np (human, human)
verb beat +it : - (human)
greeting beats_me
verb beg +to_differ : - (human)
adverb believe_it_or_not [front]
verb bend +the_rules : - (human)
verb blow +a_fuse : - (human)
verb blow +the_whistle : -, on:np (human)
verb blow +it : - (human)
verb blow +off_steam : - (human)
verb let +off_steam : - (human)
verb break +a_habit : - (human)
verb break +into_pieces : -
verb break +a_sweat : - (human)
verb break +away : -, from:np
verb break +wind : - (animate)
verb break.fight +up : np (human, event)
greeting break_a_leg
verb bring +over : np (human)
verb bring +up_the_rear : -
verb bring +good_luck : -
verb bring +bad_luck : -
verb build +a_fire : - (human)
verb build.base : on:np (human, abstract)
verb bump.head : into:np (animate, furniture|thing)
verb burn +up : -, np
verb burn +to_death : - (animate)
verb burst +into_flames : -
verb burst +into_laughter : - (human)
verb burst +in : - (human)
verb buy +groceries : - (human)
verb call +it_quits : - (human)
verb call +it_a_night : - (human)
verb call +the_roll : - (human)
verb call +in : np (human, human)
verb call +together : np (human)
verb carry +a_gun : - (human)
verb carry +weight : - (abstract|text)
verb change +course : -
verb change +for_the_better : -
verb change +for_the_worse : -
verb cheat.partner : on:np (human, human)
verb check +up : on:np (human)
verb check.hotel : into:np (human, location)
verb check.for : for:np (human)
verb clean +off : np (human)
verb clear +the_air : -
verb clear +the_way : -, for:np
verb climb +out : -, of:np (animate)
verb close +in : -, on:np
verb come +clean : - (human)
verb come +alive : -
verb come +of_age : - (human)
verb come +last : -
verb come +to_an_agreement : -, with:np (human)
verb come +to_a_halt : -
verb come +to_a_standstill : -
verb come +to_the_point : - (human)
verb come +into_force : -
verb come +into_being : -
verb come +into_view : -
verb come +undone : -
verb come +untied : -
verb come.amount +down : to:np (nonperson)
verb come.publish +out : - (text)
verb come.between : between:np
verb come +through : -
verb come +together : - (human)
adverb come_what_may [front end]
verb cost +a_fortune : -
verb count +sheep : - (human)
verb count +up : np (human)
greeting count_me_in
greeting count_me_out
verb cry +wolf : - (human)
verb cut +costs : - (human)
verb cut +to_the_chase : - (human)
verb cut +in : - (human)
verb cut +school : - (human)
verb cut +ties : with:np (human)
adverb to_cut_a_long_story_short [front]
adverb to_make_a_long_story_short [front]
verb deal +the_cards : - (human)
verb deal +drugs : - (human)
verb die +of_old_age : - (animate)
verb die +laughing : - (human)
verb do +the_math : - (human)
verb do +the_ironing : - (human)
verb do +the_washing-up : - (human)
verb do +the_housework : - (human)
verb do +housework : - (human)
verb do +the_honors : - (human)
verb do +damage : -
verb do +drugs : - (human)
verb do +sports : - (human)
verb do +push-ups : - (human)
verb do +poorly : - (human)
verb do +no_good : - (nonperson)
verb do +any_good : - (nonperson)
verb do +likewise : - (human)
verb draw +a_blank : - (human)
verb draw +a_breath : - (human)
verb draw +to_a_close : -
verb draw +back : - (animate)
verb dream +on : - (human)
verb dress +warmly : - (human)
verb drink +a_toast : -, to:np (human)
verb drink +heavily : - (human)
verb drive +over : np (human|vehicle, animate)
verb drive +a_hard_bargain : - (human)
verb drive +safely : - (human)
verb drop +a_hint : - (human)
verb drop +the_charges : - (human)
verb drop.sleep +off : - (animate)
verb drop.school +out_of_school : - (human)
verb dry +off : - (human)
verb eat +like_a_horse : - (animate)
verb eat +healthy : - (human)
verb end +in_failure : -
verb end.result +up : with:np (human)
verb face +the_music : - (human)
verb face +the_consequences : - (human)
verb face +reality : - (human)
verb face +the_truth : - (human)
verb face +up : to:np (human)
adverb let's_face_it [front]
verb fall +flat : -
verb fall +into_a_trap : - (animate)
verb fall +sick : - (animate)
verb fall +down_the_stairs : - (animate)
verb fall +overboard : -
verb fall +in : -
verb fall +out_of_love : - (human)
verb fall +into_the_wrong_hands : -
verb feel +dizzy : - (human)
verb feel +down : - (human)
verb feel +worse : - (animate)
verb feel +much_better : - (animate)
verb feel +any_better : - (animate)
verb feel +OK : - (animate)
verb feel +all_right : - (animate)
verb feel +nauseous : - (animate)
verb feel +up : to:np, to:ing (human)
verb feel +left_out : - (human)
verb feel +out_of_place : - (human)
verb feel +the_same : - (human)
verb fight +a_war : - (human)
verb fight +on : - (human)
verb fill +the_tank : - (human)
verb find +work : - (human)
verb finish +up : -, np (human)
verb finish +first : -
verb finish +second : -
verb finish +third : -
verb finish +last : -
verb finish +school : - (human)
verb finish +high_school : - (human)
verb finish +work : - (human)
verb fit +together : -
verb fly +into_a_rage : - (human)
verb follow +through : -, with:np (human)
verb follow +around : np (animate)
greeting forget_it
verb get +across : np (human, abstract|text)
verb get.time +around : to:ing, to:np (human)
verb get.move +around : - (human)
verb get.imply : at:np (human, abstract)
verb get.revenge +back : at:np (human, human)
verb get +back_together : - (human)
verb get +back_to_work : - (human)
verb get +back_to_normal : -
verb get +back_to_sleep : - (animate)
verb get +behind : -
verb get +down_to_business : - (human)
verb get +down_to_work : - (human)
verb get.continue +on : with:np (human, activity|abstract|event)
verb get +on_board : - (human)
verb get.phone +through : to:np (human, human)
verb get +to_bed : - (human)
verb get +a_divorce : - (human)
verb get +a_grip : - (human)
verb get +a_tattoo : - (human)
verb get +a_kick_out : of:np, of:ing (human)
verb get +a_good_look : at:np (human)
verb get +ahold : of:np (human)
verb get +a_hold : of:np (human)
verb get +access : to:np (human)
verb get +custody : of:np (human)
verb get +credit : for:np (human)
verb get +revenge : -, on:np (human)
verb get +gas : - (human)
verb get +out_of_control : -
verb get +out_of_jail : - (human)
verb get +out_of_prison : - (human)
verb get +into_an_argument : -, with:np (human)
verb get +into_bed : - (human)
verb get +into_the_habit : of:ing (human)
verb get +the_message : - (human)
verb get +the_picture : - (human)
verb get +the_idea : - (human)
verb get +the_sack : - (human)
verb get +the_wrong_idea : - (human)
verb get +the_upper_hand : - (human)
verb get +wind : of:np (human)
verb get +lucky : - (human)
verb get +light : -
greeting get_real
verb give +a_concert : - (human)
verb give +a_talk : -, on:np (human)
verb give +a_presentation : - (human)
verb give +a_sigh : - (human)
verb give +evidence : - (human)
verb give +notice : - (human)
verb give +thanks : -, for:np (human)
verb give +chase : -
verb give +a_hoot : -, about:np (human)
verb give +a_shit : -, about:np (human)
verb give +priority : to:np (human)
verb give.oneself +up [refl] : -, to:np (human)
greeting give_me_a_break
verb go +all_out : - (human)
verb go.pursue : after:np (animate)
verb go.agree +along : with:np (human, abstract)
verb go +astray : -
verb go +back_to_bed : - (human)
verb go +back_to_work : - (human)
verb go +back_to_normal : -
verb go +berserk : - (animate)
verb go +blank : -
verb go +broke : - (human)
verb go +by_plane : - (human)
verb go +by_bike : - (human)
verb go +by_taxi : - (human)
verb go +by_subway : - (human)
verb go +dancing : - (human)
verb go +running : - (human)
verb go +riding : - (human)
verb go +cycling : - (human)
verb go +surfing : - (human)
verb go +diving : - (human)
verb go +climbing : - (human)
verb go +sightseeing : - (human)
verb go +snowboarding : - (human)
verb go +sledding : - (human)
verb go +ice_skating : - (human)
verb go +grocery_shopping : - (human)
verb go +Dutch : - (human)
verb go +first : - (human)
verb go +for_it : - (human)
verb go +for_a_jog : - (human)
verb go +for_a_stroll : - (human)
verb go +for_a_hike : - (human)
verb go +for_a_drink : - (human)
verb go +forward : -
verb go +hungry : - (animate)
verb go +into_detail : -, about:np (human)
verb go +into_details : - (human)
verb go +into_effect : -
verb go +into_hiding : - (human)
verb go +into_business : - (human)
verb go +into_politics : - (human)
verb go +nowhere : - (nonperson)
verb go +on_a_journey : - (human)
verb go +on_a_business_trip : - (human)
verb go +on_tour : - (human)
verb go +on_sale : -
verb go +on_trial : - (human)
verb go +online : - (human)
verb go +out_of_business : - (human)
verb go +out_of_fashion : -
verb go +out_of_style : -
verb go +to_extremes : - (human)
verb go +past : -, np
verb go +public : -, with:np (human)
verb go +quiet : -
verb go +silent : -
verb go +to_class : - (human)
verb go +to_heaven : - (animate)
verb go +to_sea : - (human)
verb go +to_the_opera : - (human)
verb go +to_the_hospital : - (human)
verb go +to_the_restroom : - (human)
verb go +to_the_polls : - (human)
verb go +to_the_trouble : of:ing (human)
verb go +unnoticed : -
verb go +up_in_flames : -
verb go.carry +through : with:np (human)
verb go.lack : without:np (animate, !edible|money|substance|activity)
verb go +round : -
verb go +off_the_rails : -
greeting here_we_go
greeting here_we_go_again
greeting go_ahead
greeting there_you_have_it
verb grab +a_bite : - (human)
verb grab +a_bite_to_eat : - (human)
verb grab +hold : of:np (animate)
verb grow +tired : of:np, of:ing (animate)
verb grow +accustomed : to:np (animate)
verb grow +dark : -
verb grow.into : into:np
verb guess +right : - (human)
verb guess +wrong : - (human)
greeting guess_what
verb hand +down : np (human)
verb hand +around : np (human)
verb hang +onto : np (animate)
verb hang +back : - (human)
verb have +a_bite : - (human)
verb have +a_break : - (human)
verb have +a_rest : - (human)
verb have +a_nap : - (animate)
verb have +a_walk : - (human)
verb have +a_swim : - (human)
verb have +a_shave : - (human)
verb have +a_picnic : - (human)
verb have +a_barbecue : - (human)
verb have +a_ball : - (human)
verb have +a_wonderful_time : - (human)
verb have +a_bad_time : - (human)
verb have +a_rough_time : - (human)
verb have +a_good_laugh : - (human)
verb have +a_clue : -, wh, about:np (human)
verb have +any_idea : -, wh (human)
verb have +the_slightest_idea : -, wh (human)
verb have +the_faintest_idea : -, wh (human)
verb have +a_stroke : - (human)
verb have +an_impact : on:np
verb have +an_influence : on:np
verb have +a_nosebleed : - (human)
verb have +a_soft_spot : for:np (human)
verb have +a_temper : - (human)
verb have +a_bad_temper : - (human)
verb have +a_habit : of:ing (human)
verb have +a_right : to, to:np (human)
verb have +no_right : to, to:np (human)
verb have +every_right : to (human)
verb have +no_intention : of:ing (human)
verb have +a_talent : for:np, for:ing (human)
verb have +an_eye : for:np (human)
verb have +a_taste : for:np (human)
verb have +a_lot_in_common : -, with:np
verb have +an_earache : - (human)
verb have +the_guts : to (human)
verb have +the_wrong_number : - (human)
verb have +mercy : -, on:np (human)
verb have +doubts : -, about:np (human)
verb have +feelings : for:np (human)
verb have +respect : for:np (human)
verb have +experience : in:ing (human)
verb have +what_it_takes : - (human)
verb have +over : np (human, human)
verb head +off : - (human)
verb hear +out : np (human, human)
verb hear +back : from:np (human)
verb hear +things : - (human)
verb hear +wrong : - (human)
greeting it_can't_be_helped
verb hit +it_off : -, with:np (human)
verb hit +the_roof : - (human)
verb hit +the_ceiling : - (human)
verb hit +the_jackpot : - (human)
verb hit +rock_bottom : -
verb hit +the_target : -
verb hit +the_books : - (human)
verb hit +the_gas : - (human)
verb hold +off : - (human)
verb hold +the_line : - (human)
verb hold +true : -
verb hold +an_election : - (human)
verb hope +for_the_best : - (human)
greeting I_hope_not
verb hurry +back : - (human)
verb join +the_army : - (human)
verb join +hands : - (human)
greeting join_the_club
verb jump +the_gun : - (human)
verb jump +the_queue : - (human)
verb jump +at_the_chance : - (human)
verb jump +over : np (animate)
verb keep +at_it : - (human)
verb keep +it_up : - (human)
verb keep +it_down : - (human)
verb keep +to_the_left : -
verb keep +to_the_right : -
verb keep +score : - (human)
verb keep +count : of:np (human)
verb keep +a_journal : - (human)
verb keep +a_record : of:np (human)
verb keep +an_open_mind : - (human)
verb keep +tabs : on:np (human)
verb keep +house : - (human)
verb keep +the_peace : - (human)
verb keep +in_shape : - (human)
verb keep +clear : of:np (animate)
verb keep +back : - (animate)
verb keep +secrets : -, from:np (human)
verb keep.refrain : from:ing (human)
greeting keep_up_the_good_work
verb kick +back : - (human)
verb kick +the_habit : - (human)
verb kick +up_a_fuss : - (human)
verb kill +off : np
verb knock +it_off : - (human)
verb knock +on_wood : - (human)
verb knock.demolish +down : np (human, building)
verb know +the_ropes : - (human)
verb know +for_a_fact : that (human)
verb know +for_certain : -, that, wh (human)
greeting you_never_know
greeting who_knows
greeting not_that_I_know_of
verb laugh +out_loud : - (human)
verb lay +claim : to:np (human)
verb lay +eyes : on:np (human)
verb lay +a_finger : on:np (human)
verb lay +the_foundation : of:np
verb lay +the_blame : on:np (human)
verb lay +aside : np (human)
verb lay +out : np (human)
verb lay +low : - (human)
verb lead +up : to:np
verb lean +forward : - (human)
verb lean +out : -, of:np (human)
verb learn +the_hard_way : - (human)
verb leave +a_note : - (human)
verb leave +a_mark : -
verb leave +the_table : - (human)
verb leave +it_at_that : - (human)
verb lend +a_hand : - (human)
verb lend +out : np (human)
verb let +on : - (human)
greeting let_me_see
greeting let's_see
verb lie +around : -
verb lift +a_finger : - (human)
verb lift +weights : - (human)
verb lift +off : - (vehicle)
adverb if_you_like [end front]
verb live +it_up : - (human)
verb live +forever : -
verb live +happily : - (human)
verb live.without : without:np (animate)
verb lock +away : np (human)
verb look +on : - (human)
verb look +in : on:np (human, human)
verb look.improve +up : - (abstract)
verb look.admire +up : to:np (human, human)
verb look +the_other_way : - (human)
verb look +for_trouble : - (human)
verb look +both_ways : - (human)
verb look +out_the_window : - (animate)
verb look.regard : upon:np as:np (human)
verb lose +faith : - (human)
verb lose +ground : -
verb lose +focus : - (human)
verb lose +sleep : over:np (human)
noun soap_bubble <thing>
verb file +a_tax_return : - (human)
verb lift.end : np (human, abstract) ~2/0
verb bump : np (human)
verb answer +yes : - (human)
verb answer +no : - (human)
verb do +as_you_please : - (human)
verb do +as_you_like : - (human)
verb get.avoid +out : of:ing (human)
verb hang +out_the_laundry : - (human)
verb go +their_separate_ways : - (human)
verb go +our_separate_ways : - (human)
verb give +my_regards : to:np (human)
verb give +my_love : to:np (human)
noun virginity - [mass] <abstract>
adverb in_the_lurch [loc]
verb embrace.mutual : - (human)
verb suffer.from : from:np (animate)
verb hold.repel +off : np (animate)
