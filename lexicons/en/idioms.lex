# Words that idioms need and that are seldom used outside them.

noun sake [mass] <abstract>
adjective mistaken [pred]
adjective unwell [pred] (animate)
adjective ashamed.of [pred] : of:np, to (animate)
adverb as_well.equally [mid]

# Verbs with fixed words that the grammar cannot put together.

verb arrange +to_meet : np
verb be +behind : -
verb be +curt : -
verb be +dislocated : -
verb be +indebted : to:np
verb be +proved_right : -
verb be +senile : -
verb be +swamped : -
verb be +the_same_as_ever : -
verb buy +a_pig_in_a_poke : -
verb do +a_disservice [enclosing] : np
verb do +all_the_talking : -
verb feel +out_of_shape : -
verb get +a_scolding : -
verb give +a_thumbs_up : -
verb give +the_all_clear : -
verb grasp +at_straws : -
verb hold +prisoner [enclosing] : np
verb play +second_fiddle : -
verb pluck +up_courage : -
verb put +a_damper : on:np
verb straighten +out : np
verb take +to_extremes [enclosing] : np
verb tread +water : -
