# Open-class words and fixed phrases that particular constructions need.

adverb each.apiece [end] ~1.5/0
adverb where_else [yes loc dir]
adverb how_else [yes end]
adverb why_else [yes front]
adverb sooner = soon_a [end comparative]
determiner more_and_more [plur] ~-1/0
determiner fewer_and_fewer [plur] ~-1/0
quantifier how_long = how_much_time [yes agr=it refused]
verb leave left left +in_the_lurch [enclosing] : np (human)
