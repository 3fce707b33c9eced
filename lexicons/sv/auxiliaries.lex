# The copula, auxiliaries and modals.

verb vara är var varit [active_only] : pred, np
verb vara = vara_aux [active_only auxiliary] : pass
verb bli blir blev blivit = bli_aux [active_only auxiliary] : pass
verb ha har hade haft = ha_aux [active_only auxiliary] : perf
verb finnas finns fanns funnits = finnas_v.det [neu] : np
verbform vore [pres] : pred, np

verb kunna kan kunde kunnat = kunna_v.modal [raising auxiliary] : inf
verb vilja vill ville velat = vilja_v.modal [active_only] : inf, att (animate)
verbform ska [pres raising auxiliary] : inf
verbform skulle = ska_v [past raising auxiliary] : inf ~0.7/0
verbform skulle [pres raising auxiliary] : inf
verbform måste [pres past raising auxiliary] : inf
verbform bör [pres raising auxiliary] : inf
verbform borde [pres raising auxiliary] : inf
verb få får fick fått = få_v.modal [raising auxiliary] : inf
verb komma kommer kom kommit = komma_v.future [pres raising] : to
verb komma = komma_v.future [pres raising] : inf ~0.3/0.8
verb bruka = bruka_v.habit [raising auxiliary] : inf
verb behöva behöver = behöva_v.modal [raising auxiliary] : inf
verb tänka tänker = tänka_v.intend [raising auxiliary] : inf
verb hålla håller höll hållit +på = hålla_på_v.aspect [raising] : to
verb heta heter hette hetat = heta_v.name [active_only] : np
verb kalla = kalla_v.name : np np "ge namnet"
verb ingå ingår ingick ingått = ingå_v.part : -, i:np
verb råka +ut = råka_ut_för_v : för:np
verb öva = öva_v.train : np
verb vilja = vilja_v.object [active_only] : np ~2/2
verb gå går gick gått = gå_v.possible [neu] : to ~-1.5/0
echo gör = göra_echo [pres]
echo gjorde = göra_echo [past]
echo är = vara_echo [pres]
echo var = vara_echo [past]
echo har = ha_echo [pres]
echo hade = ha_echo [past]
echo kan [pres]
echo ska [pres]
echo skulle [pres]
verb bli blir blev blivit [active_only] : role
verb bli blir blev blivit [active_only] : att (!animate) ~1/3
verbform må [pres raising auxiliary] : inf ~2/never
verb göra.act gör gjorde gjort [active_only] : - (animate) "handla" ~3/0
verbform lär [pres raising auxiliary] : inf ~1.5/never
