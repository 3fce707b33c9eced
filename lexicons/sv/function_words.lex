# Prepositions, conjunctions, and question and degree words.

preposition angående [nominal end front]
preposition av [nominal end infinitive noun_phrase]
preposition bakom [loc dir]
preposition bland [loc front]
preposition bort_från [dir]
preposition borta_från [loc]
preposition bortom [loc]
preposition bredvid [loc]
preposition efter [nominal end front infinitive noun_phrase adverb]
preposition emot [nominal end]
preposition enligt [end front]
preposition fram_till [end front adverb noun_phrase]
preposition framför [loc]
preposition från [dir nominal end front adverb noun_phrase]
preposition för [nominal end front adverb noun_phrase]
preposition förbi [dir]
preposition före [nominal end front adverb noun_phrase]
preposition förutom [nominal end front]
preposition genom [dir end front infinitive noun_phrase]
preposition hos [loc front]
preposition i [loc end front]
preposition i_början_av [loc end front] ~-1/0
preposition i_händelse_av [end front]
preposition i_närheten_av [loc]
preposition i_slutet_av [loc end front]
preposition i_stället_för [nominal end front infinitive noun_phrase]
preposition ifrån [dir end]
preposition in_i [dir]
preposition inför [end front]
preposition inklusive [nominal end]
preposition innan [end front adverb noun_phrase]
preposition inne_i [loc]
preposition inom [loc end front]
preposition intill [loc]
preposition inuti [loc]
preposition istället_för [nominal end front infinitive noun_phrase]
preposition kring [loc]
preposition längs [loc dir]
preposition långt_från [loc]
preposition med [nominal end front infinitive noun_phrase]
preposition mellan [loc end]
preposition mitt_i [loc end front]
preposition mittemot [loc]
preposition mot [dir nominal end]
preposition nedanför [loc]
preposition nerför [dir]
preposition nära [loc]
preposition om [nominal end front infinitive noun_phrase]
preposition omkring [loc dir]
preposition ovanför [loc]
preposition ovanpå [loc]
preposition per [nominal end]
preposition på [loc end front]
preposition på_grund_av [nominal end front]
preposition runt [loc dir]
preposition sedan [end front nominal adverb noun_phrase]
preposition senast [end adverb noun_phrase]
preposition som [nom obl nominal end front infinitive noun_phrase]
preposition tack_vare [end front]
preposition till [dir nominal end adverb noun_phrase]
preposition till_skillnad_från [front end]
preposition tills [end front adverb noun_phrase]
preposition tillsammans_med [end]
preposition trots [end front]
preposition under [loc dir end front]
preposition upp_på [dir]
preposition uppför [dir]
preposition ur [dir nominal]
preposition ut_ur [dir]
preposition utan [nominal end front infinitive noun_phrase]
preposition utanför [loc]
preposition utom [nominal end]
preposition via [dir end]
preposition vid [loc end front]
preposition än [nom obl nominal end adverb noun_phrase]
preposition åt [nominal end dir]
preposition över [loc dir end]
preposition över_hela [loc]

subjunction där
subjunction därför_att [end front nominal]
subjunction då
subjunction efter_att
subjunction efter_det_att
subjunction eftersom [end front nominal]
subjunction fast
subjunction fastän
subjunction för ~0/never
subjunction för_att [end front nominal]
subjunction förrän [denied]
subjunction förrän ~0/4
subjunction ifall
subjunction innan
subjunction medan
subjunction nu_när
subjunction när
subjunction närhelst
subjunction om
subjunction om_inte
subjunction sedan
subjunction som [end front nominal]
subjunction som_om [end front nominal]
subjunction så_att
subjunction så_fort
subjunction så_länge
subjunction så_snart
subjunction såvida_inte
subjunction såvitt
subjunction så_vitt = såvitt_c ~0/1
subjunction före = innan_c ~2/never
subjunction varhelst
subjunction vart = varhelst_c ~2/never
subjunction till_dess_att
subjunction tills
subjunction trots_att
subjunction varje_gång
subjunction än [end front nominal]
subjunction även_om

conjunction och [single both pl3]
conjunction eller [single either utr]
conjunction men [utr]
conjunction utan [utr] ~4.5/0
conjunction så [clauses]
conjunction för [clauses] ~1/0
preconjunction både [both]
preconjunction antingen [either]
preconjunction varken [neither]

adverb varför [yes front]
adverb hur [yes end]
adverb hur.degree [yes degree]
adverb hur.state [yes loc] ~0.5/0
adverb när [yes end loc]
adverb var [yes loc]
adverb vart [yes dir]
adverb varifrån [yes dir loc]
adverb hur_länge_sedan [yes end] ~-1/0
adverb hur_långt_borta/hur_långt_bort [yes loc] ~-1/0
adverb hurdan/hurdant/hurdana = hur_adv.state [yes loc] ~0/never
adverb hur_länge [yes end]
adverb hur_långt [yes end loc dir]
adverb hur_dags [yes end]
adverb hur_mycket [yes end] ~0.5/0
adverb mycket.by [comparison]
adverb hur_mycket.by [yes comparison] ~-1/0
adverb lite.by [comparison]
adverb ännu.by [comparison]
adverb tillräckligt.degree [degree]
adverb så.degree [degree]
adverb alla.floating [mid binder=plural] ~0.5/0
adverb allihop/allihopa = alla_adv.floating [end binder=plural]
adverb båda.floating [mid binder=plural] ~0.5/0
adverb så.thus [end front] ~1.5/0
adverb gärna.liking [mid]
adverb gärna.liking [end front] ~0/3
adverb hellre.rather [mid]
answering därför = varför_adv
answering så = hur_adv
answering där = var_adv
answering då = när_adv
invariable mer.further [post]
preconjunction inte_bara [not_only]
conjunction utan_också/utan_även [not_only]
adverb så_här.degree [degree]
adverb jätte+ = jätte_adv.degree [degree] ~-2/0
preposition förrän [end adverb noun_phrase denied]
preposition förrän [end adverb noun_phrase] ~0/4
conjunction samt = och_conj [pl3] ~0/4
preposition såsom = som_p [nominal end] ~0/3
preposition oavsett [nominal end front]

negative o+
adverb bara [early] ~1.5/never
reply ja
reply nej
preposition utom [nom nominal end] ~1/never
preposition förutom [nom nominal end] ~1/never
subjunction än_vad = än_c [end nominal] ~0/never
adverb väl.degree [degree] ~2/0
