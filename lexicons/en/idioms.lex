# Words that idioms need and that are seldom used outside them.

noun sake [mass] <abstract>
adjective mistaken [pred]
adjective unwell [pred] (animate)
adjective ashamed.of [pred] : of:np, to (animate)
adverb as_well.equally [mid]

# Fixed phrases that follow "be".

adjective a_far_cry [pred] : from:np
adjective a_long_shot [pred]
adjective at_a_loss [pred]
adjective at_odds [pred] : with:np
adjective behind [pred] ~4/0
adjective beside_the_point [pred]
adjective dislocated [pred]
adjective down_to_earth [pred]
adjective hard_up [pred]
adjective in_a_bind [pred]
adjective in_a_fix [pred]
adjective in_a_pickle [pred]
adjective in_no_mood [pred] : for:np, to
adjective in_the_doghouse [pred]
adjective in_the_loop [pred]
adjective in_the_red [pred]
adjective in_the_wrong [pred]
adjective in_two_minds [pred]
adjective off_the_hook [pred]
adjective on_a_tight_budget [pred]
adjective on_a_tight_schedule [pred]
adjective on_edge [pred]
adjective on_the_mend [pred]
adjective out_of_line [pred]
adjective out_of_practice [pred]
adjective out_of_sorts [pred]
adjective out_of_the_woods [pred]
adjective proved_right [pred]
adjective second_to_none [pred]
adjective sick_and_tired [pred] : of:ing, of:np
adjective swamped [pred]
adjective taken_aback [pred]
adjective taken_prisoner [pred]
adjective the_same_as_ever [pred]
adjective up_for_sale [pred]
adjective up_to_no_good [pred]

# Verbs with fixed words that the grammar cannot put together.

verb arrange +to_meet : np ~4/0
verb bark +up_the_wrong_tree : -
verb burn +the_candle_at_both_ends : -
verb burn +the_midnight_oil : -
verb buy +a_pig_in_a_poke : -
verb come +to_dinner : - (human) ~-1.5/0
verb come +up_short : -
verb cut +some_slack [enclosing] : np
verb do +a_disservice [enclosing] : np
verb do +all_the_talking : -
verb drop +a_line [enclosing] : np
verb eat +humble_pie : -
verb fall +head_over_heels : for:np
verb fall +on_deaf_ears : -
verb feel +completely_at_home : -
verb feel +out_of_shape : -
verb feel +under_the_weather : -
verb fit +the_bill : -
verb fly +off_the_handle : -
verb get +a_scolding : -
verb get +into_a_fight : - ~4/0
verb get +off_on_the_wrong_foot : -
verb get +off_to_a_bad_start : -
verb get +off_to_a_good_start : -
verb get +the_ball_rolling : -
verb get +the_better : of:np
verb give +a_break [enclosing] : np
verb give +a_thumbs_up : -
verb give +the_all_clear : -
verb give +the_benefit_of_the_doubt [enclosing] : np
verb give +the_creeps [enclosing] : np
verb give +the_slip [enclosing] : np
verb go +back_to_square_one : -
verb go +back_to_the_drawing_board : -
verb go +bananas : -
verb go +cold_turkey : -
verb go +the_extra_mile : -
verb go +through_the_roof : -
verb go +to_any_lengths : to
verb go +to_great_lengths : to
verb go +to_the_dogs : -
verb go +with_the_flow : -
verb grasp +at_straws : -
verb have +a_change_of_heart : -
verb have +a_heart_of_gold : -
verb have +bigger_fish_to_fry : -
verb have +money_to_burn : -
verb have +no_choice_but : to
verb have +the_blues : -
verb have +the_last_laugh : -
verb hold +a_candle : to:np
verb hold +prisoner [enclosing] : np
verb jump +on_the_bandwagon : -
verb keep +in_the_dark [enclosing] : np
verb know +the_score : -
verb learn +the_ropes : -
verb leave +no_stone_unturned : -
verb make +a_beeline : for:np
verb make +a_killing : -
verb make +good_time : -
verb make +headway : -
verb make +the_grade : -
verb make +waves : -
verb miss +the_boat : -
verb play +second_fiddle : -
verb pluck +up_courage : -
verb put +a_damper : on:np
verb put +the_cart_before_the_horse : -
verb ring +a_bell : -
verb rub +the_wrong_way [enclosing] : np
verb run +out_of_steam : -
verb sleep +rough : -
verb straighten +out : np ~4/0
verb take +a_back_seat : -
verb take +a_rain_check : -
verb take +a_toll : on:np
verb take +a_wild_guess : -
verb take +in_stride [enclosing] : np
verb take +pains : to
verb take +the_cake : -
verb take +to_extremes [enclosing] : np
verb talk +sense : into:np
verb throw +caution_to_the_wind : -
verb tread +water : -
verb turn +the_tables : -
