# Open-class words and fixed phrases that particular constructions need.

adverb styck/per_styck = styck_adv [end] ~1/0
adverb var.each [end binder=plural] ~3/0
adverb var_annars [yes loc]
adverb vart_annars = var_annars_adv [yes dir]
adverb hur_annars [yes end]
adverb varför_annars [yes front]
adverb förr = förr_a [end comparative] ~1/0
determiner allt_fler/fler_och_fler [plur pl3 adnominal alone] ~-1/0
determiner allt_färre/färre_och_färre [plur pl3] ~-1/0
quantifier hur_lång_tid [yes agr=utr refused]
invariable årig/årigt/åriga/årige = årig_a [attr] ~9/never
verb lämna +i_sticket [enclosing] : np (human)
determiner nästan_ingen = nästan_ingen_det [sing agr=en]
determiner nästan_inget = nästan_ingen_det [sing neu]
determiner nästan_inga = nästan_ingen_det [pl3]
adverb just.exactly [focus] ~0.5/0
invariable tur.lucky [pred agr=neu] ~1/never
quantifier vad_annars [yes agr=neu refused] ~-1/0
adverb länge_sedan/längesedan/längesen = länge_sedan_adv.ago [loc] ~1/0
verb gå går gick gått = gå_aux [active_only auxiliary] : pass
