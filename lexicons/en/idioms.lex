# Words that idioms need and that are seldom used outside them.

noun sake [mass] <abstract>
adjective mistaken [pred]
adjective unwell [pred] (animate)
adjective ashamed.of [pred] : of:np, to (animate)

# Verbs with fixed words that the grammar cannot put together.

verb be +dislocated : -
verb be +proved_right : -
verb be +senile : -
verb be +swamped : -
verb feel +out_of_shape : -
verb get +a_scolding : -
verb pluck +up_courage : -
verb straighten +out : np
