# Words that idioms need and that are seldom used outside them.

noun sake [mass] <abstract>
adjective mistaken [pred]
adjective unwell [pred] (animate)
adjective ashamed.of [pred] : of:np, to (animate)
