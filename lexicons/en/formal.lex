# Words of formal and business prose.

adjective four-legged
adjective two-legged
determiner as_many [plur] ~-1/0
determiner one_or_more [plur numeric]
determiner twice_as_many [plur] ~-2/0
noun graduate <role>
noun sales_department <group>
noun stock-market = stock_market_n <abstract> ~0/9
verb cost.estimate costed : np (human) "estimate the cost of" ~2/0
verb deliver.to [dative] : np np (human) "hand over" ~1.5/2
verb get.done got gotten/got [active_only] : np adj (human) "cause to be" ~0.5/0
verb have.done has had had having [active_only] : np adj (human) "arrange to be" ~1/0
verbform used = used_to_v [base raising] : to ~1/9
