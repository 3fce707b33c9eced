# Pronouns.

pronoun jag [agr=sg1 nom] <person>
pronoun mig = jag [agr=sg1 acc obl binder=sg2|he|she|utr|neu|pl1|pl2|pl3|nobody] <person>
pronoun mig = jag [agr=sg1 acc obl binder=sg1] <person> ~3/0
pronoun du [agr=sg2 nom] <person>
pronoun dig = du [agr=sg2 acc obl binder=sg1|he|she|utr|neu|pl1|pl2|pl3|nobody] <person>
pronoun dig = du [agr=sg2 acc obl binder=sg2] <person> ~3/0
pronoun han [agr=he nom] <man|animal>
pronoun honom = han [agr=he acc obl] <man|animal>
pronoun hon [agr=she nom] <woman|animal>
pronoun henne = hon [agr=she acc obl] <woman|animal>
pronoun den [agr=utr]
pronoun det [agr=neu]
pronoun vi [agr=pl1 nom] <human>
pronoun oss = vi [agr=pl1 acc obl binder=sg1|sg2|he|she|utr|neu|pl2|pl3|nobody] <human>
pronoun oss = vi [agr=pl1 acc obl binder=pl1] <human> ~3/0
pronoun ni [agr=pl2 nom] <human>
pronoun er = ni [agr=pl2 acc obl binder=sg1|sg2|he|she|utr|neu|pl1|pl3|nobody] <human>
pronoun er = ni [agr=pl2 acc obl binder=pl2] <human> ~3/0
pronoun de [agr=pl3 nom]
pronoun dem = de [agr=pl3 acc obl]
pronoun man [agr=utr nom] <human>
pronoun en = man [agr=utr acc obl] <human> ~4/0
pronoun det_här [agr=neu heavy]
pronoun den_här [agr=utr heavy]
pronoun de_här [agr=pl3 heavy]
pronoun det_där [agr=neu heavy]
pronoun den_där [agr=utr heavy]
pronoun de_där [agr=pl3 heavy]
pronoun detta [agr=neu heavy]
pronoun denna [agr=utr heavy]
pronoun dessa [agr=pl3 heavy]
pronoun varandra [agr=pl3 acc obl heavy]
pronoun varann = varandra [agr=pl3 acc obl heavy] ~0/3

pronoun mig = refl [agr=sg1 binder=sg1 acc obl] ~-0.5/0
pronoun dig = refl [agr=sg2 binder=sg2 acc obl] ~-0.5/0
pronoun sig = refl [agr=third binder=third acc obl] ~-0.5/0
pronoun oss = refl [agr=pl1 binder=pl1 acc obl] ~-0.5/0
pronoun er = refl [agr=pl2 binder=pl2 acc obl] ~-0.5/0
pronoun mig_själv = refl [agr=sg1 binder=sg1 acc obl heavy] ~-0.5/0
pronoun dig_själv = refl [agr=sg2 binder=sg2 acc obl heavy] ~-0.5/0
pronoun sig_själv = refl [agr=singular binder=singular acc obl heavy] ~-0.5/0
pronoun oss_själva = refl [agr=pl1 binder=pl1 acc obl heavy] ~-0.5/0
pronoun er_själva = refl [agr=pl2 binder=pl2 acc obl heavy] ~-0.5/0
pronoun sig_själva = refl [agr=pl3 binder=pl3 acc obl heavy] ~-0.5/0
reflexive mig [binder=sg1]
reflexive dig [binder=sg2]
reflexive sig [binder=third]
reflexive oss [binder=pl1]
reflexive er [binder=pl2]

possessive min = jag [agr=common]
possessive min = own [agr=common binder=sg1 adnominal] ~1/0
possessive mitt = jag [agr=neu]
possessive mitt = own [agr=neu binder=sg1 adnominal] ~1/0
possessive mina = jag [agr=plural]
possessive mina = own [agr=plural binder=sg1 adnominal] ~1/0
possessive din = du [agr=common]
possessive din = own [agr=common binder=sg2 adnominal] ~1/0
possessive ditt = du [agr=neu]
possessive ditt = own [agr=neu binder=sg2 adnominal] ~1/0
possessive dina = du [agr=plural]
possessive dina = own [agr=plural binder=sg2 adnominal] ~1/0
possessive vår = vi [agr=common]
possessive vår = own [agr=common binder=pl1 adnominal] ~1/0
possessive vårt = vi [agr=neu]
possessive vårt = own [agr=neu binder=pl1 adnominal] ~1/0
possessive våra = vi [agr=plural]
possessive våra = own [agr=plural binder=pl1 adnominal] ~1/0
possessive er = ni [agr=common]
possessive er = own [agr=common binder=pl2 adnominal] ~1/0
possessive ert = ni [agr=neu]
possessive ert = own [agr=neu binder=pl2 adnominal] ~1/0
possessive era = ni [agr=plural]
possessive era = own [agr=plural binder=pl2 adnominal] ~1/0
possessive sin = own [agr=common binder=third adnominal]
possessive sitt = own [agr=neu binder=third adnominal]
possessive sina = own [agr=plural binder=third adnominal]
possessive våran = vi [agr=common] ~0/5
possessive vårat = vi [agr=neu] ~0/5
possessive hans = han
possessive hennes = hon
possessive dess = den [adnominal]
possessive dess = det [adnominal] ~1/0
possessive deras = de
possessive ens = man [adnominal] ~2/0
possessive varandras = varandra [adnominal]
possessive vems [yes]

resumptive jag [sg1]
resumptive du [sg2]
resumptive han [he]
resumptive hon [she]
resumptive vi [pl1]
resumptive ni [pl2]
resumptive de [pl3]
resumptive man [utr neu]
adverb själv = själv_adv [end mid binder=common|neu]
adverb själva = själv_adv [end mid binder=plural]

quantifier vem [yes agr=utr] <human>
quantifier vilka [yes agr=pl3]
quantifier vad [yes agr=neu]
quantifier vilken [yes agr=utr refused] ~1/0
quantifier vilket = vilken [yes agr=neu refused] ~1/0
quantifier någon [agr=utr] <person>
quantifier något [agr=neu]
quantifier någonting = något [agr=neu] ~0/0.5
quantifier alla [agr=pl3] <person>
quantifier allihop/allihopa = alla [agr=pl3 refused] <person> ~0/2
quantifier allt [agr=neu]
quantifier allting = allt [agr=neu] ~0/0.7
quantifier ingen [agr=utr] <person>
quantifier ingenting [agr=neu]
quantifier inget = ingenting [agr=neu] ~0/0.3
quantifier vem_som_helst [agr=utr] <person>
quantifier vad_som_helst [agr=neu]
quantifier mycket [agr=neu] ~0.5/0
quantifier mer/mera [agr=neu] ~0.5/0
quantifier nog [agr=neu refused] ~1/0
quantifier tillräckligt = nog [agr=neu refused] ~0.5/0
quantifier hur_mycket [yes agr=neu]
quantifier den = den_som [agr=utr refused] ~1.5/0
quantifier de = de_som [agr=pl3 refused] ~1.5/0
quantifier detsamma [agr=neu refused]
quantifier samma_sak = detsamma [agr=neu refused]
quantifier andra [agr=pl3 refused] ~1/0
quantifier de_andra [agr=pl3 refused]
quantifier så_mycket [agr=neu refused]
quantifier för_mycket [agr=neu refused]
quantifier lite [agr=neu refused] ~1/0
quantifier mindre [agr=neu refused] ~1.5/0

relativiser vilken [agr=en]
relativiser vilket [neu]
relativiser vilka [pl3]
quantifier någonstans [agr=neu] ~2/0
quantifier ingenstans [agr=neu] ~2/0
pronoun hen [agr=utr] <person>
pronoun denne = han [agr=he heavy] ~0/6
quantifier var = vilken_plats [yes agr=neu refused] ~4/0
adverb på_egen_hand.unaided [end]
denied någon = ingen [alone agr=utr]
denied något/någonting = ingenting [alone agr=neu]
denied någon = ingen_det [adnominal sing agr=en]
denied något = ingen_det [adnominal sing agr=neu]
denied några = ingen_det [adnominal agr=pl3]
expletive det
own mitt [binder=sg1]
own ditt [binder=sg2]
own sitt [binder=third]
own vårt [binder=pl1]
own ert [binder=pl2]
quantifier var_och_en [agr=utr refused] <person>
invariable sådant = sådan_a [post agr=neu]
quantifier sådant [agr=neu refused] ~1.5/0
quantifier knappt_någon [agr=utr] <person>
quantifier knappt_något/knappt_någonting [agr=neu]

