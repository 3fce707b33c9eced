# Determiners, titles, and adjectives that behave like determiners.

article den [agr=en]
article det [neu]
article de [pl3]

determiner en = indef [sing agr=en count=countable|mass]
determiner ett = indef [sing neu count=countable|mass]
determiner den_här = den_här_det [sing agr=en def weak deictic]
determiner det_här = den_här_det [sing neu def weak deictic]
determiner de_här = den_här_det [pl3 def weak deictic]
determiner den_där = den_där_det [sing agr=en def weak deictic]
determiner det_där = den_där_det [sing neu def weak deictic]
determiner de_där = den_där_det [pl3 def weak deictic]
determiner denna = denna_det [sing agr=en weak deictic]
determiner detta = denna_det [sing neu weak deictic]
determiner dessa = denna_det [pl3 weak deictic]
determiner den = den_det [sing agr=en def weak deictic] ~0.7/0
determiner det = den_det [sing neu def weak deictic] ~0.7/0
determiner de = den_det [pl3 def weak deictic] ~0.7/0
determiner någon = någon_det [sing agr=en deictic]
determiner något = någon_det [sing neu deictic]
determiner några = någon_det [pl3 numeric adnominal alone partitive]
determiner någon = någon_det [sing agr=en partitive]
determiner något = någon_det [sing neu partitive]
determiner ingen = ingen_det [sing agr=en adnominal partitive]
determiner inget = ingen_det [sing neu adnominal partitive]
determiner inga = ingen_det [pl3 adnominal alone partitive]
determiner all = all_det [sing agr=en mass adnominal independent]
determiner allt = all_det [sing neu mass adnominal independent]
determiner alla = all_det [pl3 adnominal partitive independent]
determiner vilken = vilken_det [sing agr=en yes adnominal partitive]
determiner vilket = vilken_det [sing neu yes adnominal partitive]
determiner vilka = vilken_det [pl3 yes adnominal partitive]
determiner en_annan = en_annan_det [sing agr=en deictic adnominal alone]
determiner ett_annat = en_annan_det [sing neu deictic adnominal alone]
determiner ännu_en = ännu_en_det [sing agr=en deictic]
determiner ännu_ett = ännu_en_det [sing neu deictic]
determiner en_till = en_till_det [sing agr=en deictic adnominal alone]
determiner ett_till = en_till_det [sing neu deictic adnominal alone]
determiner en_sådan = sådan_det [sing agr=en]
determiner ett_sådant = sådan_det [sing neu]
determiner sådana = sådan_det [pl3]
determiner sådan = sådan_det [sing agr=en mass]
determiner sådant = sådan_det [sing neu mass]
determiner en_halv = en_halv_det [sing agr=en numeric]
determiner ett_halvt = en_halv_det [sing neu numeric]
determiner var_och_en = var_och_en_det [sing agr=en partitive]
determiner vart_och_ett = var_och_en_det [sing neu partitive]
determiner viss = viss_det [sing agr=en adnominal alone]
determiner visst = viss_det [sing neu adnominal alone]
determiner vissa = viss_det [plur pl3 adnominal alone]
determiner vad_för_en = vad_för_det [sing agr=en yes]
determiner vad_för_ett = vad_för_det [sing neu yes]
determiner varje [sing countable deictic]
determiner varenda = varje_det [sing countable deictic] ~0/2
determiner hela [sing agr=singular def weak deictic adnominal independent]
determiner halva [sing agr=singular def weak adnominal independent]
determiner båda/bägge [plur pl3 def weak adnominal alone partitive independent]
determiner ingetdera [sing partitive adnominal neu]
determiner många [plur pl3 numeric adnominal alone partitive]
determiner mycket [sing mass adnominal partitive]
determiner mycket [plur] ~1/2
determiner en_massa/massor_av/massor_med
determiner gott_om
determiner så_många [plur numeric]
determiner så_mycket [sing mass]
determiner för_många/alltför_många [plur pl3 numeric adnominal alone partitive]
determiner för_mycket/alltför_mycket [sing mass]
determiner få [plur pl3 adnominal alone partitive] ~1/0
determiner ett_fåtal [plur pl3 adnominal partitive]
determiner ett_par [plur numeric]
determiner lite/litet [sing mass adnominal alone partitive]
determiner lite [plur] ~0.5/1
determiner en_del [plur pl3 adnominal alone partitive]
determiner flera [plur pl3 numeric adnominal alone partitive]
determiner de_flesta [plur pl3 adnominal alone partitive]
determiner det_mesta [sing neu partitive alone]
determiner fler [plur pl3 adnominal alone]
determiner mer/mera [sing mass]
determiner lite_mer/lite_mera [sing mass neu utr adnominal alone]
determiner inga_fler [plur]
determiner inget_mer [sing mass neu]
determiner ingen_mer = inget_mer_det [sing mass agr=en]
determiner mindre [sing mass]
determiner färre [plur]
determiner tillräckligt_med/nog_med [plur]
determiner tillräckligt_med/nog_med [sing mass]
determiner samma [weak deictic]
determiner förra [sing def weak deictic]
determiner nästa [sing weak deictic]
determiner vilken_sorts/vad_för_slags/vilken_typ_av/vad_för_sorts/vad_för [yes]
determiner den_sortens/den_här_sortens/den_här_typen_av
determiner hur_många [yes plur pl3 numeric adnominal alone partitive]
determiner hur_mycket [yes sing mass]

adjective annan annat andra - - [attr post]
invariable egen [attr agr=en]
invariable eget = egen_a [attr agr=neu]
invariable egna = egen_a [attr agr=pl3]
invariable enda [attr]
invariable sista [attr]
invariable sist = sista_a [pred]
invariable senaste [attr]
invariable nästa [pred]
invariable liten [agr=common strong]
invariable litet = liten_a [agr=neu strong]
invariable små = liten_a [agr=plural]
invariable lilla = liten_a [attr agr=singular weak]
invariable mindre = liten_a [comparative]
invariable minst = liten_a [pred superlative]
invariable minsta = liten_a [attr weak superlative]
invariable bättre = bra_a [comparative] : -, på:np, på:to, för:np
invariable bäst = bra_a [pred superlative]
invariable bästa = bra_a [attr weak superlative]
adjective tvungen [pred] : to
ditransitive skyldig.owing [agr=common]
ditransitive skyldigt = skyldig_a.owing [agr=neu]
ditransitive skyldiga = skyldig_a.owing [agr=plural]

title herr
title fru
title fröken
title doktor/dr
title professor

determiner hälften [sing utr partitive alone]
determiner ingenting = ingen_det [sing neu partitive] ~0/never
invariable egna = egen_a [attr agr=singular weak] ~0/2
invariable sovande [pred]
adjective skyldig.indebted [pred] : np
determiner samtliga = all_det [pl3 adnominal] ~0/3
determiner somliga = viss_det [pl3 adnominal alone] ~0/2
determiner varannan = varannan_det [sing agr=en deictic]
determiner vartannat = varannan_det [sing neu deictic]
determiner hundratals [plur numeric]
determiner tusentals [plur numeric]
determiner miljontals [plur numeric]
determiner lika_mycket [sing mass] ~-1/0
determiner ett_flertal = flera_det [plur pl3 numeric] ~0/2
determiner varenda_en = var_och_en_det [sing agr=en partitive] ~0/1
determiner denna = denna_det [sing agr=en def weak deictic] ~1.5/never
determiner detta = denna_det [sing neu def weak deictic] ~1.5/never
determiner en_sådan_här/en_sådan_där = sådan_det [sing agr=en] ~0/never
determiner ett_sådant_här/ett_sådant_där = sådan_det [sing neu] ~0/never
determiner sådana_här/sådana_där = sådan_det [pl3] ~0/never
determiner sådan_här/sådan_där = sådan_det [sing agr=en mass] ~0/never
determiner någon_slags/något_slags/en_slags/ett_slags/någon_sorts/en_sorts = någon_sorts_det [sing]
invariable siste = sista_a [attr agr=he] ~0/never
invariable ende = enda_a [attr agr=he] ~0/never
determiner alla_slags/alla_sorters/alla_möjliga [plur pl3] ~-1/0
determiner den_sorts/den_typen_av = den_sorts_det
