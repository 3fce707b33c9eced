# Words that idioms need and that are seldom used outside them.

noun sake [mass] <abstract>
adjective mistaken [pred]
adjective unwell [pred] (animate)
adjective ashamed.of [pred] : of:np, to (animate)
adverb as_well.equally [mid]

# Verbs with fixed words that the grammar cannot put together.

verb arrange +to_meet : np ~4/0
verb bark +up_the_wrong_tree : -
verb be +a_far_cry : from:np
verb be +a_long_shot : -
verb be +at_a_loss : -
verb be +at_odds : with:np
verb be +behind : - ~4/0
verb be +beside_the_point : -
verb be +curt : -
verb be +dislocated : -
verb be +down_to_earth : -
verb be +hard_up : -
verb be +in_a_bind : -
verb be +in_a_fix : -
verb be +in_a_pickle : -
verb be +in_hot_water : -
verb be +in_no_mood : for:np
verb be +in_no_mood : to
verb be +in_store : for:np
verb be +in_the_doghouse : -
verb be +in_the_loop : -
verb be +in_the_red : -
verb be +in_the_wrong : -
verb be +in_two_minds : -
verb be +indebted : to:np
verb be +off_the_hook : -
verb be +on_a_tight_budget : -
verb be +on_a_tight_schedule : -
verb be +on_edge : -
verb be +on_the_ball : -
verb be +on_the_fence : -
verb be +on_the_mend : -
verb be +out_of_line : -
verb be +out_of_practice : -
verb be +out_of_sorts : -
verb be +out_of_the_woods : -
verb be +proved_right : -
verb be +second_to_none : -
verb be +senile : -
verb be +sick_and_tired : of:ing
verb be +sick_and_tired : of:np
verb be +swamped : -
verb be +taken_aback : -
verb be +taken_prisoner : -
verb be +the_same_as_ever : -
verb be +up_for_sale : -
verb be +up_in_the_air : -
verb be +up_to_no_good : -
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
