# Numerals. A cardinal's sense is its value, in both languages.

numeral noll = 0 [small]
numeral en = 1 [units agr=en]
numeral ett = 1 [units neu]
factor ett+ = 1
numeral två = 2 [units]
factor två+ = 2
numeral tre = 3 [units]
factor tre+ = 3
numeral fyra = 4 [units]
factor fyra+ = 4
numeral fem = 5 [units]
factor fem+ = 5
numeral sex = 6 [units]
factor sex+ = 6
numeral sju = 7 [units]
factor sju+ = 7
numeral åtta = 8 [units]
factor åtta+ = 8
numeral nio = 9 [units]
factor nio+ = 9
numeral tio = 10 [small]
factor tio+ = 10
numeral elva = 11 [small]
numeral tolv = 12 [small]
numeral tretton = 13 [small]
numeral fjorton = 14 [small]
numeral femton = 15 [small]
numeral sexton = 16 [small]
numeral sjutton = 17 [small]
numeral arton = 18 [small]
numeral nitton = 19 [small]
numeral tjugo = 20 [tens]
tens tjugo+ = 20
numeral trettio = 30 [tens]
tens trettio+ = 30
numeral fyrtio = 40 [tens]
tens fyrtio+ = 40
numeral femtio = 50 [tens]
tens femtio+ = 50
numeral sextio = 60 [tens]
tens sextio+ = 60
numeral sjuttio = 70 [tens]
tens sjuttio+ = 70
numeral åttio = 80 [tens]
tens åttio+ = 80
numeral nittio = 90 [tens]
tens nittio+ = 90
multiplier hundra = 100
multiplier tusen = 1000
multiplier miljoner = 1000000
multiplier miljarder = 1000000000

invariable första.nth [attr pred ordinal]
invariable andra.nth [attr pred ordinal]
invariable tredje.nth [attr pred ordinal]
invariable fjärde.nth [attr pred ordinal]
invariable femte.nth [attr pred ordinal]
invariable sjätte.nth [attr pred ordinal]
invariable sjunde.nth [attr pred ordinal]
invariable åttonde.nth [attr pred ordinal]
invariable nionde.nth [attr pred ordinal]
invariable tionde.nth [attr pred ordinal]
invariable elfte.nth [attr pred ordinal]
invariable tolfte.nth [attr pred ordinal]
invariable trettonde.nth [attr pred ordinal]
invariable fjortonde.nth [attr pred ordinal]
invariable femtonde.nth [attr pred ordinal]
invariable sextonde.nth [attr pred ordinal]
invariable sjuttonde.nth [attr pred ordinal]
invariable artonde.nth [attr pred ordinal]
invariable nittonde.nth [attr pred ordinal]
invariable tjugonde.nth [attr pred ordinal]
invariable tjugoförsta.nth [attr pred ordinal]
invariable tjugoandra.nth [attr pred ordinal]
invariable tjugotredje.nth [attr pred ordinal]
invariable tjugofjärde.nth [attr pred ordinal]
invariable tjugofemte.nth [attr pred ordinal]
invariable tjugosjätte.nth [attr pred ordinal]
invariable tjugosjunde.nth [attr pred ordinal]
invariable tjugoåttonde.nth [attr pred ordinal]
invariable tjugonionde.nth [attr pred ordinal]
invariable trettionde.nth [attr pred ordinal]
invariable trettioförsta.nth [attr pred ordinal]
bound minst
bound högst
bound mer_än
bound över
bound mindre_än
bound färre_än
bound under
bound exakt
bound ungefär
bound omkring/cirka/runt = ungefär_num ~0/1
bound upp_till
bound nästan
meridiem på_morgonen = morgontid
meridiem på_eftermiddagen = eftermiddagstid
meridiem på_kvällen = kvällstid
daypart morgon = morgontid
daypart förmiddag = morgontid ~0/1
daypart eftermiddag = eftermiddagstid
daypart kväll = kvällstid
factor elva+ = 11 ~0/never
factor tolv+ = 12 ~0/never
factor tretton+ = 13 ~0/never
factor fjorton+ = 14 ~0/never
factor femton+ = 15 ~0/never
factor sexton+ = 16 ~0/never
factor sjutton+ = 17 ~0/never
factor arton+ = 18 ~0/never
factor nitton+ = 19 ~0/never
operator plus = plus_op
operator minus = minus_op
operator gånger = gånger_op
operator delat_med
invariable förste = första_a.nth [attr agr=he] ~0/never
invariable andre = andra_a.nth [attr agr=he] ~0/never
decade tjugoårsåldern = 20
decade trettioårsåldern = 30
decade fyrtioårsåldern = 40
decade femtioårsåldern = 50
decade sextioårsåldern = 60
decade sjuttioårsåldern = 70
decade åttioårsåldern = 80
decade nittioårsåldern = 90
span sekund [utr]
span minut [utr]
span timme [utr]
span dag [utr]
span natt [utr]
span vecka [utr]
span månad [utr]
span år [neu]
