adverb to_the_best_of_my_ability [end front]
adverb for_the_second_time [end front]
adverb for_the_third_time [end front]
adverb for_the_hundredth_time [end front]
adverb for_the_umpteenth_time [end front]
adverb for_the_thousandth_time [end front]
noun warming - [mass] <event>
noun desktop <device>
noun flu_shot <thing>
noun old_wives'_tale <text>
adverb by_ambulance [end]
adverb by_helicopter [end]
adverb by_ferry [end]
adverb by_tram [end]
adverb in_all_directions [loc dir]
adverb in_every_direction [loc dir]
adverb in_the_right_direction [dir]
adverb in_the_wrong_direction [dir]
adverb in_the_same_direction [dir]
adverb in_the_other_direction [dir]
adverb the_other_way [dir] ~2/0
adverb in_the_opposite_direction [dir]
adverb in_both_directions [dir]
adverb both_ways [dir] ~2/0
adverb in_the_wrong_way [end]
adverb in_the_right_way [end]
adverb in_Italian [end front]
adverb in_Japanese [end front]
adverb in_Chinese [end front]
adverb in_Russian [end front]
adverb in_Finnish [end front]
adverb in_Danish [end front]
adverb in_Norwegian [end front]
adverb in_Arabic [end front]
adverb in_Portuguese [end front]
adverb in_Dutch [end front]
adverb in_Polish [end front]
adverb in_Greek [end front]
adverb in_Latin [end front]
adverb in_Turkish [end front]
adverb in_the_nick_of_time [end]
adverb in_the_last_few_days [end front]
adverb for_the_past_few_days [end front]
adverb in_the_past_few_days [end front]
adverb in_recent_years [end front]
adverb in_the_last_few_years [end front]
adverb for_the_past_few_years [end front]
adverb in_recent_weeks [end front]
adverb in_the_last_few_weeks [end front]
adverb for_the_past_few_weeks [end front]
adverb in_recent_months [end front]
adverb in_the_last_few_months [end front]
adverb for_the_past_few_months [end front]
adverb all_my_life [end front]
adverb my_whole_life [end front]
adverb my_entire_life [end front]
adverb at_this_stage [end front]
adverb for_some_time [end front]
adverb for_a_bit [end]
adverb in_a_while.since [end denied] ~0.5/0
adverb in_years [end]
adverb red-handed [end]
adverb face_down [end]
adverb from_top_to_bottom [end]
adverb due_north [dir]
adverb due_south [dir]
adverb within_walking_distance [loc]
adverb on_the_right_track [loc]
adverb on_the_wrong_track [loc]
adverb on_good_terms [loc]
adjective all_ears [pred] (human)
adverb in_one_eye [end]
adverb in_one_ear [end]
adverb with_one_hand [end]
verb kick +over : np (animate)
greeting there's_no_accounting_for_taste
greeting tastes_differ
greeting don't_look_a_gift_horse_in_the_mouth
greeting never_look_a_gift_horse_in_the_mouth
greeting it's_now_or_never
greeting have_a_good_one
greeting have_a_good_time
greeting how_dare_you
greeting shut_up
greeting come_in
greeting come_on_in
greeting beat_it
greeting get_lost
greeting I_couldn't_care_less
greeting isn't_that_right
greeting please_have_a_seat
preposition speaking_of [front]
preposition talking_of [front]
subjunction on_condition_that
subjunction provided_that
subjunction providing_that
adverb all_but [mid degree]
adverb falsely [mid]
adverb wrongly [mid]
adjective laid-back (human)
adjective laid_back (human)
adjective easygoing (human)
adjective easy-going (human)
adjective preoccupied (human)
adjective discouraged (human)
adjective soaking_wet
adjective dripping_wet
adjective well_insulated
adjective stimulating
adjective true_to_life
adjective no_good [pred]
adverb at_dusk [end front]
adverb at_sunrise [end front]
adverb at_sunset [end front]
adverb at_lunchtime [end front]
adverb at_bedtime [end front]
adverb at_Easter [end front]
adverb last_Christmas [end front]
adverb last_Easter [end front]
adverb next_summer [end front]
adverb next_winter [end front]
adverb next_spring [end front]
adverb next_fall [end front]
adverb next_autumn [end front]
adverb the_other_night [end front]
adverb the_other_week [end front]
adverb a_year_or_two_ago [end front]
adverb the_year_before_last [end front]
adverb the_week_before_last [end front]
adverb the_next_morning [end front]
adverb the_following_morning [end front]
adverb the_following_year [end front]
adverb the_following_week [end front]
adverb the_year_before [end front]
adverb the_previous_year [end front]
adverb the_night_before [end front]
adverb the_previous_night [end front]
adverb the_week_before [end front]
adverb the_day_after [end front] ~2/0
adverb day_after_day [end front]
adverb day_in_and_day_out [end front]
adverb year_after_year [end front]
adverb day_by_day [end front]
adverb early_in_the_morning [end front]
adverb late_at_night [end front]
adverb first_thing_in_the_morning [end front]
adverb first_thing_tomorrow [end front]
adverb in_the_afternoons [end front]
adverb in_the_summers [end front]
adverb in_the_winters [end front]
adverb all_winter [end]
adverb all_month [end]
adverb one_of_these_days [end front]
adverb any_day_now [end front]
adverb any_minute_now [end front]
adverb any_moment_now [end front]
adverb any_minute [end front]
adverb at_any_minute [end front]
adverb some_other_time [end front]
adverb another_time [end front] ~2/0
adverb time_after_time [end front]
adverb time_and_again [end front]
adverb time_and_time_again [end front]
adverb on_and_off [end front]
adverb off_and_on [end front]
adverb every_so_often [end front]
adverb now_and_again [end front]
adverb at_regular_intervals [end front]
adverb from_then_on [end front]
adverb to_this_day [end front]
adverb thus_far [end front]
adverb as_yet [end front]
adverb long_since [end front]
adverb not_long_ago [end front]
adverb a_little_while_ago [end front]
adverb for_a_little_while [end]
adverb for_quite_a_while [end]
adverb for_quite_some_time [end]
adverb in_due_course [end front]
adverb in_due_time [end front]
adverb in_good_time [end front]
adverb just_in_time [end]
adverb ahead_of_time [end]
adverb ahead_of_schedule [end]
adverb over_time [end front]
adverb with_time [end front] ~2/0
adverb over_the_years [end front]
adverb in_the_short_term [end front]
adverb in_the_short_run [end front]
adverb in_the_long_term [end front]
adverb in_hindsight [end front]
adverb in_retrospect [end front]
adverb at_the_eleventh_hour [end front]
adverb at_short_notice [end front]
adverb on_short_notice [end front]
adverb on_such_short_notice [end front]
adverb without_warning [end]
adverb without_delay [end]
adverb without_a_break [end]
adverb nonstop [end]
adverb non-stop [end]
adverb in_a_flash [end]
adverb in_an_instant [end]
adverb in_the_blink_of_an_eye [end]
adverb in_a_second [end]
adverb in_a_sec [end]
adverb in_a_bit [end]
adverb right_then [end front]
adverb very_soon [end mid]
adverb as_of_today [end front]
adverb from_today [end front]
adverb until_further_notice [end front]
adverb for_the_moment [end front]
adverb for_life [end] ~2/0
adverb for_all_eternity [end]
adverb for_today [end]
adverb in_the_old_days [end front]
adverb in_broad_daylight [end front]
adverb in_the_middle_of_the_day [end front]
adverb in_the_small_hours [end front]
adverb at_the_crack_of_dawn [end front]
adverb at_an_early_stage [end]
adverb at_long_last [front mid]
adverb bit_by_bit [front end mid]
adverb one_step_at_a_time [end]
adverb one_day_at_a_time [end]
adverb one_thing_at_a_time [end]
adverb in_turn [end front] ~2/0
adverb in_turns [end front]
adverb one_after_another [end]
adverb one_after_the_other [end]
adverb all_at_once [end]
adverb in_one_go [end]
adverb yet_again [end]
adverb all_over_again [end]
adverb anew [end]
adverb a_few_times [end front]
adverb a_couple_of_times [end front]
adverb three_times_a_day [end]
adverb twice_a_month [end]
adverb twice_a_year [end]
adverb once_or_twice [end]
adverb once_too_often [end]
adverb never_ever [mid]
adverb never_before [mid front]
adverb most_of_the_time [mid front]
adverb more_often_than_not [mid front]
adverb less_often [end]
adverb too_often [end]
adverb so_often [end]
adverb all_around [loc]
adverb back_home [loc]
adverb from_a_distance [end]
adverb from_afar [end]
adverb up_close [end]
adverb at_close_range [end]
adverb from_above [dir end]
adverb from_below [dir end]
adverb from_behind [dir end]
adverb from_the_front [dir end]
adverb from_the_side [dir end]
adverb from_inside [dir end]
adverb from_the_inside [dir end]
adverb from_within [dir end]
adverb from_outside [dir end]
adverb from_the_outside [dir end]
adverb from_far_away [dir end]
adverb on_the_inside [loc]
adverb on_the_outside [loc]
adverb on_top [loc] ~2/0
adverb on_the_other_side [loc]
adverb on_both_sides [loc]
adverb up_ahead [loc]
adverb further_away [loc]
adverb farther_away [loc]
adverb further_down [loc]
adverb further_up [loc]
adverb in_the_background [loc]
adverb in_the_foreground [loc]
adverb in_the_open_air [loc]
adverb out_of_doors [loc]
adverb on_the_ground_floor [loc]
adverb on_hand [loc] ~2/0
adverb within_reach [loc]
adverb within_earshot [loc]
adverb out_of_earshot [loc]
adverb within_sight [loc]
adverb on_the_loose [loc]
adverb at_large [loc] ~2/0
adverb on_the_run [loc]
adverb on_the_move [loc]
adverb on_land [loc] ~2/0
adverb on_leave [loc]
adverb on_display [loc]
adverb for_rent [loc]
adverb under_way [loc]
adverb under_construction [loc]
adverb under_pressure [loc]
adverb in_progress [loc]
adverb in_good_hands [loc]
adverb in_shock [loc]
adverb in_a_coma [loc]
adverb in_power [loc] ~2/0
adverb at_war [loc]
adverb in_fashion [loc] ~2/0
adverb out_of_fashion [loc]
adverb out_of_style [loc]
adverb in_the_lead [loc]
adverb on_thin_ice [loc]
adverb on_cloud_nine [loc]
adverb in_seventh_heaven [loc]
adverb in_the_same_place [loc]
adverb off_course [dir]
adverb overboard [dir]
adverb clockwise [dir]
adverb counterclockwise [dir]
adverb anticlockwise [dir]
adverb upstream [dir]
adverb downstream [dir]
adverb straight_home [dir]
adverb straight_up [dir]
adverb straight_down [dir]
adverb up_and_down [dir]
adverb in_and_out [dir]
adverb to_and_fro [dir]
adverb from_side_to_side [end]
adverb from_door_to_door [end]
adverb door_to_door [end]
adverb from_place_to_place [end]
adverb to_the_side [dir]
adverb out_to_sea [dir]
adverb northward [dir]
adverb northwards [dir]
adverb southward [dir]
adverb southwards [dir]
adverb eastward [dir]
adverb eastwards [dir]
adverb westward [dir]
adverb westwards [dir]
adverb arm_in_arm [end]
adverb back_to_back [end]
adverb shoulder_to_shoulder [end]
adverb on_all_fours [end]
adverb on_tiptoe [end]
adverb on_horseback [end]
adverb headfirst [end]
adverb head_first [end]
adverb back_to_front [end]
adverb cross-legged [end]
adverb empty-handed [end]
adverb with_open_arms [end]
adverb with_the_naked_eye [end]
adverb with_flying_colors [end]
adverb with_ease [end]
adverb with_difficulty [end]
adverb just_barely [end mid]
adverb narrowly [end mid]
adverb by_a_hair [end]
adverb by_force [end]
adverb by_nature [end] ~2/0
adverb by_law [end]
adverb by_name [end] ~2/0
adverb by_sight [end]
adverb by_ear [end]
adverb by_coincidence [end front mid]
adverb out_of_habit [end front]
adverb out_of_spite [end]
adverb voluntarily [end]
adverb of_my_own_free_will [end]
adverb on_credit [end]
adverb on_an_empty_stomach [end]
adverb on_the_sly [end]
adverb on_request [end]
adverb upon_request [end]
adverb on_principle [end front]
adverb on_equal_terms [end]
adverb on_a_large_scale [end]
adverb on_a_daily_basis [end]
adverb at_half_price [end]
adverb at_your_own_risk [end]
adverb at_top_speed [end]
adverb at_full_blast [end]
adverb in_full_swing [end]
adverb at_a_snail's_pace [end]
adverb in_pairs [end]
adverb in_unison [end]
adverb in_alphabetical_order [end]
adverb in_installments [end]
adverb in_good_faith [end]
adverb in_cold_blood [end]
adverb in_self-defense [end]
adverb in_moderation [end]
adverb in_confidence [end] ~2/0
adverb in_passing [end] ~2/0
adverb in_earnest [end]
adverb as_a_joke [end]
adverb in_peace_and_quiet [end]
adverb in_the_usual_way [end]
adverb in_a_different_way [end]
adverb in_another_way [end]
adverb in_different_ways [end]
adverb in_every_way [end]
adverb one_way_or_another [end front]
adverb one_way_or_the_other [end front]
adverb like_crazy [end]
adverb like_mad [end]
adverb like_a_charm [end]
adverb like_clockwork [end]
adverb according_to_plan [end]
adverb as_planned [end]
adverb as_expected [end front]
adverb as_promised [end front]
adverb as_agreed [end front]
adverb as_follows [end]
adverb as_before [end front]
adverb without_hesitation [end]
adverb without_exception [end]
adverb without_success [end]
adverb to_no_avail [end]
adverb without_any_problems [end]
adverb without_a_hitch [end]
adverb just_like_that [end front]
adverb without_further_ado [end front]
adverb out_of_the_blue [end]
adverb head_over_heels [end]
adverb to_the_letter [end]
adverb to_the_fullest [end]
adverb to_the_brim [end]
adverb into_pieces [end]
adverb to_pieces [end]
adverb in_a_nutshell [end]
adverb straight_out [end]
adverb outright [end]
adverb point-blank [end]
adverb high_and_low [end]
adverb for_better_or_worse [end]
adverb for_better_or_for_worse [end]
adverb through_thick_and_thin [end]
adverb on_my_own [end]
adverb at_the_top_of_my_lungs [end]
adverb at_the_top_of_his_lungs [end]
adverb at_the_top_of_her_lungs [end]
adverb at_the_top_of_his_voice [end]
adverb at_the_top_of_her_voice [end]
adverb very_loudly [end]
adverb soundly [end]
adverb so-so [end]
adverb all_the_same [front mid]
adverb even_so [front mid]
adverb in_spite_of_that [front end]
adverb despite_that [front end]
adverb in_spite_of_everything [front end]
adverb despite_everything [front end]
adverb either_way [front end]
adverb no_matter_what [front end]
adverb whatever_happens [front end]
adverb come_what_may [front end]
adverb at_best [front end]
adverb at_worst [front end]
adverb in_the_worst_case [front end]
adverb if_worst_comes_to_worst [front end]
adverb in_an_emergency [front end]
adverb if_so [front]
adverb on_the_one_hand [front]
adverb for_one_thing [front]
adverb thirdly [front]
adverb last_but_not_least [front]
adverb in_conclusion [front]
adverb to_sum_up [front]
adverb in_summary [front]
adverb what's_more [front]
adverb on_top_of_that [front]
adverb to_make_matters_worse [front]
adverb at_the_end_of_the_day [front end]
adverb when_all_is_said_and_done [front end]
adverb all_things_considered [front end]
adverb by_and_large [front mid]
adverb for_the_most_part [front mid]
adverb to_a_large_extent [front end mid]
adverb to_a_great_extent [front end mid]
adverb to_a_certain_extent [front end mid]
adverb to_some_degree [front end mid]
adverb up_to_a_point [front end mid]
adverb technically [front mid]
adverb historically [front mid]
adverb statistically [front mid]
adverb roughly_speaking [front mid]
adverb as_it_were [front end mid]
adverb simply_put [front]
adverb to_make_a_long_story_short [front]
adverb long_story_short [front]
adverb truth_be_told [front end]
adverb to_be_frank [front end]
adverb in_all_honesty [front end]
adverb to_be_perfectly_honest [front end]
adverb joking_aside [front]
adverb all_joking_aside [front]
adverb all_kidding_aside [front]
adverb seriously_speaking [front]
adverb believe_it_or_not [front]
adverb oddly_enough [front mid]
adverb strangely_enough [front mid]
adverb funnily_enough [front mid]
adverb interestingly_enough [front mid]
adverb ironically_enough [front mid]
adverb surprisingly_enough [front mid]
adverb sure_enough [front mid]
adverb as_I_said [front end mid]
adverb like_I_said [front end mid]
adverb as_I_was_saying [front end mid]
adverb as_is_well_known [front]
adverb between_you_and_me [front]
adverb between_ourselves [front]
adverb as_far_as_I'm_concerned [front end]
adverb for_my_part [front end]
adverb if_you_ask_me [front end]
adverb in_my_view [front end]
adverb to_my_mind [front end]
adverb in_my_experience [front end]
adverb to_my_knowledge [front end]
adverb to_the_best_of_my_knowledge [front end]
adverb for_your_information [front]
adverb just_so_you_know [front end]
adverb now_that_I_think_about_it [front]
adverb if_I_remember_correctly [front end]
adverb if_I_remember_right [front end]
adverb if_memory_serves [front end]
adverb if_I'm_not_mistaken [front end]
adverb unless_I'm_mistaken [front end]
adverb with_all_due_respect [front]
adverb with_any_luck [front]
adverb with_a_bit_of_luck [front]
adverb with_a_little_luck [front]
adverb in_all_likelihood [front mid]
adverb most_likely [mid front]
adverb on_closer_inspection [front end]
adverb in_this_respect [front end]
adverb in_that_respect [front end]
adverb under_the_circumstances [front end]
adverb for_obvious_reasons [front end]
adverb for_safety_reasons [front end]
adverb for_security_reasons [front end]
adverb for_health_reasons [front end]
adverb for_personal_reasons [front end]
adverb for_some_reason_or_other [front end]
adverb for_one_reason_or_another [front end]
adverb for_simplicity [front end]
adverb for_the_sake_of_simplicity [front end]
adverb for_old_times'_sake [front end]
adverb with_good_reason [front end mid]
adverb for_that_matter [front end]
adverb in_particular [front end]
adverb in_principle [front mid end]
adverb first_and_foremost [front mid]
adverb not_least [mid focus]
adverb at_the_very_least [mid focus]
adverb in_contrast [front mid]
adverb by_contrast [front mid]
adverb then_again [front]
adverb not_necessarily [mid]
adverb far_from [degree]
adverb anything_but [degree]
adverb not_in_the_least [degree]
adverb not_the_least_bit [degree]
adverb one_bit [end] ~2/0
adverb a_tad [degree]
adverb downright [degree]
adverb insanely [degree]
adverb all_too [degree]
adverb a_little_too [degree]
adverb a_bit_too [degree]
adverb considerably.by [comparison]
adverb slightly.by [comparison]
adverb somewhat.by [comparison]
adverb quite_a_bit.by [comparison]
adverb so_much.by [comparison]
adverb significantly.by [comparison]
adverb a_great_deal.by [comparison]
adverb ever.by [comparison] ~1/0
adverb a_little_bit.by [comparison]
adverb a_whole_lot.by [comparison]
adverb quite_a_bit [end]
adverb quite_a_lot [end]
preposition in_addition_to [end front]
preposition apart_from [end front]
preposition aside_from [end front]
preposition compared_to [end front]
preposition compared_with [end front]
preposition depending_on [end front]
preposition considering [end front]
preposition with_regard_to [end front]
preposition with_respect_to [end front]
preposition as_regards [end front]
preposition as_for [front]
preposition with_the_exception_of [end front]
preposition in_accordance_with [end front]
preposition contrary_to [end front]
preposition judging_by [end front]
preposition judging_from [end front]
preposition for_lack_of [end front]
preposition for_want_of [end front]
preposition as_a_result_of [end front]
preposition prior_to [end front]
preposition on_account_of [end front]
preposition owing_to [end front]
preposition in_the_course_of [end front]
preposition as_of [end front]
preposition starting_from [end front]
preposition right_next_to [loc]
preposition across_from [loc]
preposition to_the_left_of [loc]
preposition to_the_right_of [loc]
preposition on_the_outskirts_of [loc]
preposition at_the_foot_of [loc]
greeting thanks_for_having_me
greeting thank_you_for_having_me
greeting thanks_for_last_time
greeting thanks_for_today
greeting thanks_for_letting_me_borrow_it
greeting thanks_for_the_ride
greeting thanks_for_the_lift
greeting thank_you_too
greeting thanks_all_the_same
greeting the_pleasure_is_mine
greeting the_pleasure_is_all_mine
greeting how_kind_of_you
greeting that's_kind_of_you
greeting no_harm_done
greeting no_hard_feelings
greeting it's_all_the_same_to_me
greeting how_are_things
greeting how's_life
greeting how's_everything
greeting what's_new
greeting what's_the_matter
greeting what's_the_matter_with_you
greeting what's_gotten_into_you
greeting what's_got_into_you
greeting can't_complain
greeting so-so
greeting morning
greeting see_you_next_week
greeting see_you_next_time
greeting see_you_tonight
greeting see_you_on_Monday
greeting see_you_Monday
greeting see_you_in_a_bit
greeting talk_to_you_soon
greeting speak_to_you_soon
greeting talk_to_you_tomorrow
greeting so_long
greeting drive_safely
greeting drive_carefully
greeting best_of_luck
greeting break_a_leg
greeting fingers_crossed
greeting better_luck_next_time
greeting many_happy_returns
greeting make_yourself_at_home
greeting help_yourself
greeting dig_in
greeting be_my_guest
greeting go_right_ahead
greeting by_all_means
greeting have_it_your_way
greeting it's_up_to_you
greeting up_to_you
greeting it's_a_deal
greeting fair_enough
greeting fine_by_me
greeting that's_fine_by_me
greeting sure_thing
greeting no_doubt_about_it
greeting out_of_the_question
greeting not_a_chance
greeting over_my_dead_body
greeting dream_on
greeting in_your_dreams
greeting far_from_it
greeting on_the_contrary
greeting quite_the_opposite
greeting quite_the_contrary
greeting not_exactly
greeting not_quite
greeting not_in_the_least
greeting not_in_the_slightest
greeting not_that_I_know_of
greeting not_so_fast
greeting hold_your_horses
greeting more_or_less
greeting sort_of
greeting kind_of
greeting something_like_that
greeting I_guess_so
greeting I_suppose_so
greeting I_hope_not
greeting I'm_afraid_so
greeting could_be
greeting who_knows
greeting you_never_know
greeting God_knows
greeting heaven_knows
greeting goodness_knows
greeting beats_me
greeting search_me
greeting I_haven't_the_faintest_idea
greeting I_don't_have_the_faintest_idea
greeting I_haven't_got_a_clue
greeting only_time_will_tell
greeting that_remains_to_be_seen
greeting it_remains_to_be_seen
greeting let's_see
greeting let_me_see
greeting you_don't_say
greeting you_must_be_joking
greeting you've_got_to_be_kidding
greeting you_must_be_kidding
greeting you've_got_to_be_kidding_me
greeting just_kidding
greeting just_joking
greeting only_joking
greeting well_I_never
greeting imagine_that
greeting fancy_that
greeting I_told_you_so
greeting I_knew_it
greeting I_thought_as_much
greeting that_explains_it
greeting oh_right
greeting got_it
greeting good_point
greeting well_said
greeting good_thinking
greeting nice_try
greeting keep_it_up
greeting keep_up_the_good_work
greeting that's_the_spirit
greeting that's_more_like_it
greeting hang_in_there
greeting cheer_up
greeting chin_up
greeting calm_down
greeting go_for_it
greeting here_goes
greeting here_we_go
greeting here_we_go_again
greeting about_time
greeting it's_about_time
greeting enough_is_enough
greeting that's_the_last_straw
greeting cut_it_out
greeting give_me_a_break
greeting come_off_it
greeting that's_that
greeting and_that's_that
greeting that's_all
greeting that's_just_the_way_it_is
greeting that's_the_way_it_goes
greeting it_is_what_it_is
greeting it_can't_be_helped
greeting so_be_it
greeting it_serves_you_right
greeting you_only_have_yourself_to_blame
greeting none_of_your_business
greeting look_who's_talking
greeting you're_one_to_talk
greeting speak_for_yourself
greeting speak_of_the_devil
greeting knock_on_wood
greeting touch_wood
greeting who_cares
greeting what_do_you_mean
greeting come_again
greeting how_so
greeting like_what
greeting since_when
greeting where_to
greeting why_is_that
greeting guess_what
greeting you_know_what
greeting tell_you_what
greeting I'll_tell_you_what
greeting listen_up
greeting wait_a_minute
greeting wait_a_second
greeting hold_on_a_second
greeting hang_on_a_second
greeting make_way
greeting hands_up
greeting hands_off
greeting out_with_it
greeting spit_it_out
greeting off_you_go
greeting rise_and_shine
greeting mind_your_step
greeting bottoms_up
greeting good_riddance
greeting what_a_mess
greeting what_a_coincidence
greeting what_luck
greeting how_lucky
greeting lucky_you
greeting tough_luck
greeting what_a_pain
greeting what_a_drag
greeting I'm_sorry_to_hear_that
greeting sorry_to_hear_that
greeting glad_to_hear_it
greeting good_to_hear
greeting I'm_glad_to_hear_that
greeting that_was_close
greeting that_was_a_close_call
greeting that_was_a_close_one
greeting my_goodness
greeting oh_my_goodness
greeting good_grief
greeting good_Lord
greeting for_goodness'_sake
greeting for_crying_out_loud
greeting for_Pete's_sake
greeting for_Christ's_sake
greeting God_forbid
greeting heaven_forbid
greeting I'm_so_sorry
greeting sorry_to_keep_you_waiting
greeting sorry_to_have_kept_you_waiting
greeting my_mistake
greeting I_didn't_mean_to
greeting none_taken
greeting that's_easier_said_than_done
greeting no_sooner_said_than_done
greeting the_more_the_merrier
greeting so_much_the_better
greeting all_the_better
greeting first_things_first
greeting third_time's_the_charm
greeting third_time_lucky
greeting all's_well_that_ends_well
greeting all_is_well_that_ends_well
greeting there's_no_place_like_home
greeting home_sweet_home
greeting out_of_sight_out_of_mind
greeting like_father_like_son
greeting the_apple_doesn't_fall_far_from_the_tree
greeting there's_no_smoke_without_fire
greeting no_smoke_without_fire
greeting haste_makes_waste
greeting the_early_bird_catches_the_worm
greeting the_early_bird_gets_the_worm
greeting don't_count_your_chickens_before_they_hatch
greeting let_sleeping_dogs_lie
greeting too_many_cooks_spoil_the_broth
greeting all_that_glitters_is_not_gold
greeting a_bird_in_the_hand_is_worth_two_in_the_bush
greeting birds_of_a_feather_flock_together
greeting it_never_rains_but_it_pours
greeting necessity_is_the_mother_of_invention
greeting necessity_knows_no_law
greeting honesty_is_the_best_policy
greeting don't_judge_a_book_by_its_cover
greeting appearances_can_be_deceiving
greeting appearances_are_deceptive
greeting time_heals_all_wounds
greeting love_is_blind
greeting strike_while_the_iron_is_hot
greeting good_things_come_to_those_who_wait
greeting he_who_laughs_last_laughs_best
greeting nothing_ventured_nothing_gained
greeting it's_no_use_crying_over_spilt_milk
greeting there's_no_use_crying_over_spilled_milk
greeting to_each_his_own
greeting to_each_their_own
greeting let_bygones_be_bygones
greeting it's_a_small_world
greeting what_a_small_world
greeting it's_the_thought_that_counts
greeting no_news_is_good_news
greeting there's_nothing_to_worry_about
greeting there's_something_fishy_going_on
greeting now_we're_in_trouble
greeting the_penny_dropped
greeting it's_all_Greek_to_me
greeting it's_Greek_to_me
greeting piece_of_cake
greeting easy_as_pie
greeting it's_on_me
greeting my_treat
greeting it's_my_treat
greeting keep_the_change
greeting dinner_is_served
greeting at_your_service
greeting who's_calling
greeting no_entry
greeting no_admittance
greeting wet_paint
greeting beware_of_the_dog
greeting to_be_continued
adjective absent : from:np
adjective alone [pred] : with:np (animate) ~1/0
adjective amused : by:np, at:np
adjective annoyed : that ~0/1
adjective careless : with:np
adjective compatible : with:np
adjective confident : that, about:np
adjective confused : about:np, by:np
adjective consistent : with:np
adjective devoted : to:np
adjective disgusted : by:np, with:np
adjective divorced : from:np (human)
adjective doubtful : about:np, wh
adjective entitled [pred] : to:np, to (human)
adjective equal : to:np
adjective exhausted : from:np (animate)
adjective free freer : from:np, of:np
adjective frustrated : with:np, by:np, that
adjective gentle gentler : with:np (human)
adjective hopeful : about:np, that
adjective ignorant : of:np, about:np
adjective impatient : with:np
adjective inclined : to
adjective innocent : of:np
adjective irrelevant : to:np
adjective limited : to:np
adjective offended : by:np
adjective prone : to
adjective protected : from:np, against:np
adjective qualified : for:np, to
adjective resistant : to:np
adjective respectful : to:np, towards:np
adjective disrespectful : to:np, towards:np
adjective skilled : at:np, at:ing, in:np (human)
adjective susceptible : to:np
adjective tolerant : of:np, towards:np
adjective unprepared : for:np
adjective unworthy : of:np
adjective visible : to:np
adjective invisible : to:np
adjective vulnerable : to:np
adjective valuable : to:np
adjective unknown : to:np
adjective unique : to:np
adjective acceptable : to:np
adjective unacceptable : that
adjective aggressive : towards:np, toward:np
adjective suited : to:np, for:np
adjective obedient : to:np
adjective picky pickier : about:np
adjective fussy fussier : about:np
adjective honored : to
adjective flattered : that, by:np
adjective touched : by:np (human)
adjective moved : by:np (human)
adjective inspired : by:np
adjective overwhelmed : by:np, with:np
adjective horrified : by:np, at:np
adjective equipped : -, with:np
adjective armed : with:np
adjective isolated : from:np
adjective notorious : for:np
adjective beneficial : to:np, for:np
adjective healthy healthier : for:np (edible|activity)
adjective unhealthy : for:np
adjective toxic : to:np
adjective crucial : to:np, for:np, that
adjective painful : for:np
adjective convenient : for:np
adjective sufficient : for:np
adjective hurt : by:np (human)
adjective happy.deeply happier : about:np, that, to
adjective unhappy unhappier : about:np (human)
adjective satisfied : that (human)
adjective impressed : that
adjective obsessed : with:ing
adjective known : for:ing
adjective famous : for:ing
adjective guilty guiltier : of:ing
adjective nervous : that
adjective unaccustomed [pred] : -, to:np, to:ing (animate)
adjective suspected : of:np
adjective careful.attentive : about:np, with:np
adjective frank franker : with:np
adjective committed : to:np
adjective focused : on:np
adjective attentive : to:np
adjective terrible.unskilled : at:np, at:ing (human)
adjective great.skilled : at:np, at:ing (human)
adjective thrilled : that, with:np (human)
adjective excited : that
adjective delighted : with:np (human)
adjective terrified : that (animate)
adjective frightened : that, to, by:np (animate)
adjective anxious : that
adjective mad madder : with:np ~0/2
adjective embarrassed : by:np, that, to ~0/1
adjective good.kind better best [pred] : to:np (human)
adjective ajar [pred]
adjective dog-tired (human)
adjective worn-out (human)
adjective bone_dry
adjective bone-dry
adjective stark_naked
adjective buck_naked
adjective piping_hot
adjective boiling_hot
adjective scorching
adjective freezing_cold
adjective pitch_black
adjective pitch_dark
adjective snow-white
adjective paper-thin
adjective razor-sharp
adjective dirt_poor
adjective filthy_rich
adjective stone_deaf
adjective stone-deaf
adjective stone_dead
adjective dead_quiet
adjective dead_silent
adjective dead_serious
adjective dead_easy
adjective dead_sure [pred]
adjective dead_certain [pred]
adjective chock-full
adjective jam-packed
adjective stuffed (human)
adjective squeaky_clean
adjective spotless
adjective well-mannered (human)
adjective well_known
adjective well_dressed (human)
adjective well_written
adjective well-meaning
adjective well-informed (human)
adjective well-prepared (human)
adjective well_prepared (human)
adjective short-tempered (human)
adjective hot-tempered (human)
adjective quick-tempered (human)
adjective bad-tempered (human)
adjective irritable (human)
adjective good-natured (human)
adjective kind-hearted (human)
adjective kindhearted (human)
adjective warm-hearted (human)
adjective cold-hearted (human)
adjective cold-blooded (human)
adjective strong-willed (human)
adjective self-centered (human)
adjective self-absorbed (human)
adjective smug (human)
adjective stuck-up (human)
adjective snobbish (human)
adjective down-to-earth (human)
adjective two-faced (human)
adjective tight-fisted (human)
adjective tightfisted (human)
adjective tipsy (human)
adjective lovesick (human)
adjective clingy (human)
adjective giggly (human)
adjective gutless (human)
adjective stressed_out (human)
adjective pissed_off (human)
adjective scared_stiff (human)
adjective petrified (human)
adjective up_to_date [pred]
adjective up-to-date [pred]
adjective out_of_date [pred]
adjective out-of-date [pred]
adjective out_of_the_question [pred]
adjective out_of_tune [pred]
adjective out_of_stock [pred]
adjective off-limits [pred]
adjective off_limits [pred]
adjective safe_and_sound [pred]
adjective user-friendly
adjective child-friendly
adjective kid-friendly
adjective second-rate
adjective run-of-the-mill
adjective nerve-racking
adjective nerve-wracking
adjective mind-boggling
adjective mind-blowing
adjective eye-catching
adjective old-school
adjective world-famous
adjective full-grown
adjective fully_grown
adjective half-empty
adjective half_empty
adjective half-full
adjective half-hearted
adjective freshly_painted
adjective freshly_squeezed
adjective freshly_brewed
adjective newly_married (human)
adjective newlywed (human)
adjective clean-shaven (human)
adjective unshaven (human)
adjective overpriced
adjective overrated
adjective underrated
adjective overcooked
adjective homegrown
adjective home-grown
adjective muggy
adjective slushy
adjective bumpy
adjective wobbly
adjective soggy
adjective tacky
adjective short.lacking [pred] : of:np, on:np (human)
adjective wary : of:np
adjective homesick (human)
noun molehill <thing>
noun peace_and_quiet - [mass] <feeling>
adjective way_off [pred] (human)
verb sleep +a_wink : - (human)
adjective useless.person [pred] : -, at:np, at:ing (human)
adjective positive.sure [pred] : -, that, about:np (human) "having no doubt" ~0.5/0
adjective rare.meat rarer (food) "lightly cooked" ~1.2/0
adjective rich.food richer (food)
adjective blunt.frank blunter (human) ~-0.7/0
adjective fair.pale fairer [attr] (body) ~0.3/0
adjective flat.drink flatter (drink)
adjective rough.time rougher (period|event)
adjective rough.surface rougher (body|thing) ~0.3/0
adjective stale.bread staler (food)
adjective thick.dense thicker (place) ~0.3/0
adjective sore.angry sorer [pred] : -, at:np (human) ~1/0
adjective blue.sad bluer [pred] (human) ~0.5/0
adjective gentle.person gentler (human) ~-0.3/0
adjective sharp.clever sharper (human) ~-0.7/0
adjective dense.stupid denser (human) ~-0.7/0
adjective cheap.stingy cheaper (human) ~-0.7/0
adjective spoiled.food (food|drink)
adjective high.drugged higher [pred] : -, on:np (human)
adjective comfortable.person [pred] : with:np, with:ing (human)
adjective ulterior [attr]
adverb newly [mid]
adverb commonly [mid]
adverb closely [end]
adverb more_importantly [front]
adverb most_importantly [front]
adverb dearly [end]
adverb unconsciously [end mid]
adverb subconsciously [end mid]
adverb lazily [end]
adjective angry.about angrier : about:np, over:np
adjective mad.about madder : about:np
adjective annoyed.about : about:np, by:np
adjective upset.with : with:np (human, human)
adjective grateful.to : to:np (human, human)
adjective honest.about : about:np
adjective open.about [pred] : about:np (human)
adjective open.with [pred] : with:np (human, human)
adjective strict.about stricter : about:np (human)
adjective disappointed.in : in:np, with:np (human, human)
preposition on_the_other_side_of [loc dir]
preposition on_both_sides_of [loc]
preposition on_this_side_of [loc]
greeting that's_enough
greeting that'll_do
greeting that_will_do
greeting that's_fine
greeting that_sounds_great
greeting sounds_great
greeting sounds_like_a_plan
greeting sounds_fun
greeting sounds_like_fun
greeting how_fun
greeting what_fun
greeting how_lovely
greeting how_sweet_of_you
greeting how_awful
greeting how_terrible
greeting how_strange
greeting how_odd
greeting that's_great
greeting that's_a_relief
greeting typical
greeting you're_right_about_that
greeting so_do_I
greeting so_am_I
greeting neither_do_I
greeting nor_do_I
greeting neither_am_I
greeting nor_am_I
greeting I_should_think_so
greeting I_can_imagine
greeting I_doubt_it
greeting as_I_said
greeting like_I_said
greeting anyway
greeting by_the_way
greeting honestly
greeting to_be_honest
greeting seriously
greeting in_other_words
greeting believe_it_or_not
greeting joking_aside
greeting in_short
greeting I'll_be_right_back
greeting be_right_back
greeting I'll_be_right_there
greeting take_your_time
greeting don't_bother
greeting it_was_nothing
greeting no_trouble_at_all
greeting you_shouldn't_have
greeting nice_talking_to_you
greeting it_was_nice_talking_to_you
greeting nice_meeting_you
greeting it_was_nice_meeting_you
greeting nice_to_see_you_again
greeting good_to_see_you_again
greeting give_my_regards_to_everyone
greeting say_hello_to_everyone
preposition by_the_name_of [nominal]
adjective worse_off [pred] (human)
adjective likely.apt likelier [pred] : to
adjective unlikely.apt [pred] : to
