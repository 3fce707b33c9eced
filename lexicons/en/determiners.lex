# Determiners, titles, and adjectives that behave like determiners.

determiner the = def
determiner a = indef [sing countable]
determiner this [agr=singular deictic]
determiner these = this_det [they deictic]
determiner that [agr=singular deictic]
determiner those = that_det [they deictic]
determiner every [sing countable deictic]
determiner each [sing countable deictic adnominal partitive]
determiner all [plur adnominal partitive predeterminer agr=plural]
determiner all [sing mass adnominal partitive predeterminer agr=it]
determiner all.whole [sing countable deictic] ~0.5/0
determiner the_whole [sing deictic] ~-1/0
determiner the_entire = the_whole_det [sing deictic] ~-1/1
determiner both [plur adnominal alone partitive predeterminer agr=they]
determiner some [plur adnominal alone partitive agr=they affirmed]
determiner some [plur adnominal alone partitive agr=they denied] ~0/3
determiner some.amount [sing mass adnominal alone partitive agr=it]
determiner some.one [sing countable deictic] ~1/0
determiner any [adnominal alone partitive agr=singular|they denied]
determiner any [adnominal alone partitive agr=singular|they affirmed] ~2/4
determiner any.whichever [sing countable affirmed] ~1/0
determiner no [negative]
determiner none = no_det [sing alone partitive agr=singular|they negative]
determiner neither [sing adnominal partitive agr=singular negative]
determiner either [sing adnominal partitive agr=singular]
determiner many [plur numeric adnominal alone partitive agr=they]
determiner much [sing mass adnominal partitive agr=it]
determiner a_lot_of/lots_of/plenty_of [plur numeric]
determiner a_lot_of/lots_of/plenty_of = a_lot_of_det.amount [sing mass]
determiner so_many [plur numeric]
determiner so_much [sing mass]
determiner too_many [plur numeric adnominal alone partitive agr=they]
determiner too_much [sing mass]
determiner few [plur adnominal alone partitive agr=they]
determiner a_few [plur numeric adnominal alone partitive agr=they]
determiner a_couple_of [plur numeric]
determiner a_little/a_bit_of [sing mass]
determiner little [sing mass] ~1/0
determiner several [plur numeric adnominal alone partitive agr=they]
determiner most [plur adnominal partitive agr=they]
determiner most.amount [sing mass partitive agr=it]
determiner more [plur]
determiner more.amount [sing mass]
determiner any_more [plur]
determiner any_more.amount [sing mass]
determiner no_more
determiner some_more [sing mass adnominal alone agr=it]
determiner less [sing mass]
determiner fewer [plur]
determiner enough [plur]
determiner enough [sing mass]
determiner another [sing countable deictic adnominal alone agr=singular]
determiner one_more [sing countable deictic adnominal alone agr=singular]
determiner such_a [sing countable]
determiner such = such_a_det [plur]
determiner such = such_a_det [sing mass]
determiner half_a [sing countable numeric]
determiner half [sing predeterminer partitive agr=it|they]
determiner the_same [deictic] ~-1/0
determiner last [sing deictic]
determiner next [sing deictic]
determiner the_next [sing deictic] ~-0.5/0
determiner which [yes adnominal partitive agr=singular|they]
determiner what [yes]
determiner what_kind_of/what_sort_of [yes]
determiner this_kind_of/that_kind_of
determiner how_many [yes plur numeric adnominal alone partitive agr=they]
determiner how_much [yes sing mass]

adjective other [attr]
adjective own [attr]
adjective only [attr]
adjective last.final [attr pred]
adjective whole [attr]
adjective next [pred attr]
adjective able [pred] : to
adjective supposed [pred] : to
adjective allowed [pred] : to
adjective about [pred] : to
adjective asleep [pred]
adjective favorite/favourite [attr]

title Mr./Mr/Mister = mr_title
title Mrs./Mrs = mrs_title
title Ms./Ms/Miss = ms_title
title Dr./Dr/Doctor = dr_title
title Professor/Prof. = professor_title

determiner quite_a [sing countable]
determiner every_other [sing countable deictic]
determiner hundreds_of [plur numeric]
determiner thousands_of [plur numeric]
determiner millions_of [plur numeric]
determiner whichever/whatever
determiner every_one/each_one = each_det [sing partitive agr=singular] ~0/1
determiner that_many = so_many_det [plur numeric] ~0/never
determiner that_much = so_much_det [sing mass] ~0/never
determiner a_bit_more/a_little_more = some_more_det [sing mass adnominal alone agr=it] ~0/0.5
determiner as_much [sing mass] ~-1/0
determiner some_kind_of/some_sort_of [sing] ~-1/0
determiner all_kinds_of/all_sorts_of [plur] ~-1/0
determiner the_kind_of/the_sort_of/the_type_of = the_kind_of_det ~-1/0
