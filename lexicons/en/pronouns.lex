# Pronouns.

pronoun I [agr=i nom] <person>
pronoun me = i [agr=i acc obl] <person>
pronoun you [agr=you nom] <human>
pronoun you [agr=you acc obl binder=i|he|she|it|we|they|theresg|therepl|nobody] <human>
pronoun you [agr=you acc obl binder=you|youpl] <human> ~2/0
pronoun you_guys [agr=youpl] <human>
pronoun you_all = you_guys [agr=youpl] <human> ~0/1
pronoun he [agr=he nom] <man|animal>
pronoun him = he [agr=he acc obl] <man|animal>
pronoun she [agr=she nom] <woman|animal>
pronoun her = she [agr=she acc obl] <woman|animal>
pronoun it [agr=it]
pronoun we [agr=we nom] <human>
pronoun us = we [agr=we acc obl] <human>
pronoun they [agr=they nom]
pronoun them = they [agr=they acc obl]
pronoun one = generic_one [agr=he nom] <person> ~2/1
pronoun there [agr=theresg|therepl nom]
pronoun this [agr=it stressed]
pronoun that [agr=it]
pronoun these [agr=they heavy]
pronoun those [agr=they heavy]
pronoun this_one [agr=it heavy]
pronoun that_one [agr=it heavy]
pronoun each_other [agr=they acc obl heavy]
pronoun one_another = each_other [agr=they acc obl heavy] ~0/1.5

pronoun myself = refl [agr=i binder=i acc obl]
pronoun yourself = refl [agr=you binder=you acc obl]
pronoun yourselves = refl [agr=youpl binder=youpl acc obl]
pronoun himself = refl [agr=he binder=he acc obl]
pronoun herself = refl [agr=she binder=she acc obl]
pronoun itself = refl [agr=it binder=it acc obl]
pronoun ourselves = refl [agr=we binder=we acc obl]
pronoun themselves = refl [agr=they binder=they acc obl]
pronoun oneself = refl [agr=he binder=he acc obl] ~0/9
# After a preposition the plain pronoun is often reflexive: he took it with him.
pronoun me = refl [agr=i binder=i obl] ~1/0.3
pronoun you = refl [agr=you binder=you obl] ~1/0.3
pronoun him = refl [agr=he binder=he obl] ~0.5/0.3
pronoun her = refl [agr=she binder=she obl] ~0.5/0.3
pronoun us = refl [agr=we binder=we obl] ~1/0.3
pronoun them = refl [agr=they binder=they obl] ~0.5/0.3

possessive my = i
possessive my = own [binder=i] ~1/0
possessive mine = i [independent]
possessive your = you
possessive your = own [binder=you|youpl] ~1/0
possessive yours = you [independent]
possessive his = he ~0.8/0
possessive his = own [binder=he]
possessive his = he [independent] ~1/0
possessive her = she ~0.8/0
possessive her = own [binder=she]
possessive hers = she [independent]
possessive its = it ~0.8/0
possessive its = own [binder=it]
possessive our = we
possessive our = own [binder=we] ~1/0
possessive ours = we [independent]
possessive their = they ~0.8/0
possessive their = own [binder=they]
possessive theirs = they [independent]
possessive their = own [binder=he|she] ~1.5/2
possessive one's = own [binder=he] ~0/9
possessive whose [yes use=adnominal|independent]
own my [i]
own your [you youpl]
own his [he]
own her [she]
own its [it]
own our [we]
own their [they]

reflexive myself [i]
reflexive yourself [you]
reflexive yourselves [youpl]
reflexive himself [he]
reflexive herself [she]
reflexive itself [it]
reflexive ourselves [we]
reflexive themselves [they]
reflexive oneself [he] ~0/9
adverb myself = in_person [end i] ~1/0
adverb yourself = in_person [end you] ~1/0
adverb yourselves = in_person [end youpl] ~1/0
adverb himself = in_person [end he] ~1/0
adverb herself = in_person [end she] ~1/0
adverb itself = in_person [end it] ~1/0
adverb ourselves = in_person [end we] ~1/0
adverb themselves = in_person [end they] ~1/0
adverb by_myself = unaided [end i]
adverb by_yourself = unaided [end you]
adverb by_yourselves = unaided [end youpl]
adverb by_himself = unaided [end he]
adverb by_herself = unaided [end she]
adverb by_itself = unaided [end it]
adverb by_ourselves = unaided [end we]
adverb by_themselves = unaided [end they]

quantifier who [yes agr=he|she pronominal] <human>
quantifier who [yes agr=they] <human> ~1/4
quantifier whom = who [yes agr=he acc obl] <human> ~0/5
quantifier what [yes agr=it pronominal]
quantifier which [yes agr=it|they refused] ~1/0
quantifier which_one = which [yes agr=it refused]
# A polarity item has a second, costly entry for the contexts that it avoids.
quantifier someone [agr=he|she affirmed] <person>
quantifier someone [agr=he|she denied] <person> ~0/4
quantifier somebody = someone [agr=he|she affirmed] <person> ~0/0.7
quantifier somebody = someone [agr=he|she denied] <person> ~0/4.7
quantifier anyone [agr=he|she denied] <person>
quantifier anyone [agr=he|she affirmed] <person> ~2/4
quantifier anybody = anyone [agr=he|she denied] <person> ~0/0.7
quantifier anybody = anyone [agr=he|she affirmed] <person> ~2/4.7
quantifier anyone/anybody = anyone_at_all [agr=he|she affirmed] <person> ~1.5/0
quantifier everyone [agr=he|she] <person>
quantifier everybody = everyone [agr=he|she] <person> ~0/0.5
quantifier no_one = nobody [agr=he|she negative] <person>
quantifier nobody [agr=he|she negative] <person>
quantifier something [agr=it affirmed]
quantifier something [agr=it denied] ~0/4
quantifier anything [agr=it denied]
quantifier anything [agr=it affirmed] ~2/4
quantifier anything = anything_at_all [agr=it affirmed] ~1.5/0
quantifier everything [agr=it]
quantifier nothing [agr=it negative]
quantifier all = all_things [agr=it refused] ~1/0
quantifier much = much_stuff [agr=it] ~0.5/0
quantifier a_lot = much_stuff [agr=it refused] ~0.5/0
quantifier more = more_stuff [agr=it] ~0.5/0
quantifier enough = enough_stuff [agr=it refused] ~0.5/0
quantifier how_much = how_much_stuff [yes agr=it]
quantifier the_one [agr=singular kind=person|thing refused]
quantifier the_ones [agr=they kind=person|thing refused]
quantifier those = the_ones [agr=they kind=person refused] ~1/0
quantifier the_same = the_same_thing [agr=it refused] ~1/0
quantifier others [agr=they kind=person|thing refused]
quantifier the_others [agr=they kind=person|thing refused]
quantifier whatever [agr=it]
adjective else [post]
quantifier so_much = so_much_stuff [agr=it refused]
quantifier too_much = too_much_stuff [agr=it refused]
quantifier a_little = little_stuff [agr=it refused] ~1/0
quantifier less = less_stuff [agr=it refused] ~1/0
quantifier somewhere = some_place [agr=it affirmed] ~2/0
quantifier anywhere = some_place [agr=it denied] ~2/0
quantifier somewhere/anywhere = some_place [agr=it] ~2.5/4
quantifier nowhere = no_place [agr=it] ~2/0
quantifier whoever [agr=he|she refused] <person>
quantifier where = which_place [yes agr=it refused acc] ~4/0
adverb on_my_own = unaided [end i] ~0/0.7
adverb on_your_own = unaided [end you] ~0/0.7
adverb on_his_own = unaided [end he] ~0/0.7
adverb on_her_own = unaided [end she] ~0/0.7
adverb on_our_own = unaided [end we] ~0/0.7
adverb on_their_own = unaided [end they] ~0/0.7
quantifier it_all = everything [agr=it refused] ~0.5/never
expletive it
quantifier things_like_that [agr=they refused] ~2/0
possessive each_other's = each_other
quantifier hardly_anyone/hardly_anybody = hardly_anyone [agr=he|she negative] <person>
quantifier hardly_anything [agr=it negative]
