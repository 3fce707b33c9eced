# Words of formal and business prose.

adjective ärelysten
adverb verkligt [degree]
conjunction eller = varken_eller_conj [neither utr] ~-3/0
determiner dubbelt_så_många [plur pl3] ~-2/0
determiner en_eller_flera/ett_eller_flera [plur pl3 numeric]
determiner lika_många [plur pl3] ~-1/0
determiner mer = fler_det [plur pl3] ~0.5/9
ett utförande utföranden <activity>
verb få.gjord får fick fått [active_only] : np adj (human) "se till att något blir" ~0.5/0
verb göra.likaså gör gjorde gjort [active_only] : - "göra detsamma" ~2/9
verb ha.gjord har hade haft [active_only] : np adj (human) "ha fått gjord" ~1.5/3
verb kostnadsberäkna : np (human)
verb serva.underhålla : np (human) "underhålla"
