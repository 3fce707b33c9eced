# Words that idioms need and that are seldom used outside them.

en skull [mass] <abstract>
en bekostnad [mass] <abstract>
adjective förkyld (animate)
adjective mörkrädd (animate)
adjective jämnårig (animate)
adjective krasslig (animate)
adjective lomhörd (animate)
adjective underrättad (human)
adjective skuldsatt skuldsatt skuldsatta (human)
invariable dags : -, för:np
