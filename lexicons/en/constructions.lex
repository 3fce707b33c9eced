# Open-class words and fixed phrases that particular constructions need.

adverb each.apiece [end] ~1.5/0
adverb where_else [yes loc dir]
adverb how_else [yes end]
adverb why_else [yes front]
adverb sooner = soon_a [end comparative]
determiner more_and_more [plur adnominal alone agr=they] ~-1/0
determiner fewer_and_fewer [plur] ~-1/0
quantifier how_long = how_much_time [yes agr=it refused]
verb leave left left +in_the_lurch [enclosing] : np (human)
verb remember.deed : ing (animate) ~-2/0
determiner hardly_any/barely_any/almost_no = hardly_any_det [negative] ~-1/0
adverb a_long_time_ago.ago [loc] ~1/0
