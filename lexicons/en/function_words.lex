# Prepositions, conjunctions, and question and degree words.

preposition about [nominal end gerund noun_phrase]
preposition above [loc]
preposition according_to [end front]
preposition across [loc dir]
preposition after [nominal end front gerund noun_phrase adverb]
preposition against [nominal end]
preposition all_over [loc]
preposition along [loc dir]
preposition among [loc front]
preposition around [loc dir]
preposition as [nominal end front gerund noun_phrase]
preposition at [loc end front]
preposition at_the_beginning_of [loc end front]
preposition at_the_end_of [loc end front]
preposition away_from [loc dir]
preposition because_of [nominal end front]
preposition before [nominal end front gerund noun_phrase adverb]
preposition behind [loc dir]
preposition below [loc]
preposition beneath [loc]
preposition beside [loc]
preposition besides [end front]
preposition between [loc end]
preposition beyond [loc]
preposition by [loc end gerund noun_phrase adverb]
preposition close_to [loc]
preposition despite [end front]
preposition down [dir]
preposition due_to [nominal end front]
preposition during [end front]
preposition except [nominal end front]
preposition except_for [nominal end front]
preposition far_from [loc]
preposition for [nominal end front gerund noun_phrase adverb]
preposition from [dir nominal end front adverb noun_phrase]
preposition in [loc end front]
preposition in [nominal end gerund] ~0.3/1
preposition in_case_of [end front]
preposition in_front_of [loc]
preposition in_spite_of [end front]
preposition in_the_middle_of [loc end front]
preposition including [nominal end]
preposition inside [loc]
preposition instead_of [nominal end front gerund noun_phrase]
preposition into [dir]
preposition like [nominal end]
preposition near [loc]
preposition next_to [loc]
preposition of [nominal gerund noun_phrase]
preposition off [dir]
preposition on [loc end front]
preposition on_behalf_of [end front]
preposition on_top_of [loc]
preposition onto [dir]
preposition opposite [loc]
preposition out_of [dir nominal]
preposition outside [loc]
preposition outside_of [loc]
preposition over [loc dir]
preposition past [dir]
preposition per [nominal end]
preposition regarding [nominal end front]
preposition since [end front nominal adverb noun_phrase]
preposition than [nominal end adverb noun_phrase]
preposition thanks_to [end front]
preposition through [dir end]
preposition throughout [end front loc]
preposition to [dir end]
preposition together_with [end]
preposition toward [dir]
preposition towards [dir]
preposition under [loc dir]
preposition unlike [front end]
preposition until [end front adverb noun_phrase]
preposition up [dir]
preposition upon [loc]
preposition via [dir end]
preposition with [nominal end front]
preposition within [loc end front]
preposition without [nominal end front gerund noun_phrase negative]

subjunction after [condition]
subjunction although
subjunction as
subjunction as_far_as
subjunction as_if [end front nominal]
subjunction as_long_as [condition]
subjunction as_soon_as [condition]
subjunction as_though [end front nominal]
subjunction because [end front nominal]
subjunction before [condition]
subjunction by_the_time [condition]
subjunction even_if [condition]
subjunction even_though
subjunction every_time
subjunction if [condition]
subjunction in_case
subjunction like [end front nominal]
subjunction now_that
subjunction once [condition]
subjunction since
subjunction so_that
subjunction than [end front nominal]
subjunction the_way
subjunction though
subjunction unless [condition]
subjunction until [condition]
subjunction when [condition gerund]
subjunction whenever [condition]
subjunction where
subjunction while [condition gerund]

conjunction and [single both they]
conjunction or [single either it]
conjunction nor [neither]
conjunction but [it]
conjunction so [clauses]
conjunction and_then [it]
preconjunction both [both]
preconjunction either [either]
preconjunction neither [neither]

adverb why [yes front]
adverb how [yes end]
adverb how.degree [yes degree]
adverb how.state [yes loc] ~0.5/0
adverb when [yes end loc]
adverb where [yes loc]
adverb where.to [yes dir]
adverb how_long [yes end]
adverb how_far [yes end loc dir]
adverb what_time [yes end] ~-1.5/0
adverb how_long_ago [yes end] ~-1/0
adverb how_far_away [yes loc] ~-1/0
adverb how_much [yes end] ~0.5/0
adverb much.by [comparison]
adverb how_much.by [yes comparison]
adverb a_lot.by [comparison]
adverb far.by [comparison]
adverb a_little.by [comparison]
adverb a_bit.by [comparison]
adverb even.by [comparison]
adverb any.by [comparison]
adverb enough.after [after]
adverb that.degree [degree] ~1/0
adverb all.floating [mid binder=plural]
adverb both.floating [mid binder=plural]
adverb so.thus [end] ~2/0
adverb way.by [comparison]
adjective more.further [post]
preconjunction not_only [not_only]
conjunction but_also/but [not_only]
adverb this.degree [degree] ~1/0
adverb all.degree [degree] ~1/0
adverb sure.certainly [mid] ~1/3
preposition regardless_of/no_matter [nominal end front]
preposition such_as [nominal]

negative un+
adverb never [mid negative]
subjunction wherever [condition]
adverb yet [mid] ~1/never
reply yes
reply no
conjunction because [clauses] ~8/0
adverb well.degree [degree] ~2/0
aim so_as
aim in_order ~0/0.5
