# The copula, auxiliaries and modals.

copula be am are is was were been being 'm 're 's [agr=personal] : pred, nominal
copula be = be_aux : prog, pass
copula be = exist_v : exist

verbform have = have_aux [aux=have base] : perf
verbform have = have_aux [aux=have pres agr=nonthird] : perf
verbform 've = have_aux [aux=have pres agr=i|you|youpl|we|they clitic] : perf
verbform 've = have_aux [aux=have base] : perf ~0/9
verbform has = have_aux [aux=have pres agr=third] : perf
verbform 's = have_aux [aux=have pres agr=third clitic] : perf ~0.5/0.7
verbform had = have_aux [aux=have past] : perf
verbform 'd = have_aux [aux=have past clitic] : perf ~0.5/1
verbform having = have_aux [aux=have vform=ing] : perf

verbform do = do_aux [aux=do vform=pres|imp agr=nonthird] : support
verbform does = do_aux [aux=do pres agr=third] : support
verbform did = do_aux [aux=do past] : support
verb get got gotten/got = get_aux [active_only] : pass

verbform can [aux=can pres raising] : inf
verbform could = can_v [aux=could past raising] : inf
verbform could [aux=could pres raising] : inf ~0.3/0
verbform will [aux=will pres raising] : inf
verbform 'll = will_v [aux=will pres clitic raising] : inf
verbform would [aux=would pres raising] : inf
verbform 'd = would_v [aux=would pres clitic raising] : inf
verbform shall [modal pres stiff raising] : inf
verbform should [aux=should pres raising] : inf
verbform must [aux=must pres raising] : inf
verbform may [modal pres stiff raising] : inf
verbform might [modal pres stiff raising] : inf
verbform ought [modal pres stiff raising] : to
verbform had +better [modal pres stiff raising] : inf
verbform 'd +better = had_better_v [modal pres clitic raising] : inf
verbform used = used_to_v [past raising] : to ~-1/0
verbform use = used_to_v [base raising] : to ~0/2
verbform going = going_to_v [vform=ing raising] : to ~-1.5/0
verbform got = got_to_v [vform=perf raising] : to ~-1/0
verb have has had had having = have_to_v [raising agr=personal|theresg|therepl] : to ~-0.5/0
verb seem = seem_to_v [raising agr=theresg|therepl] : to

verb want.object [active_only stative] : np (animate)
verb want.someone_to [active_only stative] : np to (animate)
verb owe [dative] : np np (human)
verb call.name : np np "give the name"
verb like.would : np to

tag do [aux=main|do pres agr=nonthird verb]
tag does [aux=main|do pres agr=third verb]
tag did [aux=main|do past verb]
tag don't [aux=main|do pres agr=nonthird negation]
tag doesn't [aux=main|do pres agr=third negation]
tag didn't [aux=main|do past negation]
tag am [aux=be pres agr=i verb]
tag are [aux=be pres agr=plural verb]
tag is [aux=be pres agr=third verb]
tag was [aux=be past agr=i|third verb]
tag were [aux=be past agr=plural verb]
tag aren't [aux=be pres agr=i|plural negation]
tag isn't [aux=be pres agr=third negation]
tag wasn't [aux=be past agr=i|third negation]
tag weren't [aux=be past agr=plural negation]
tag have [aux=have pres agr=nonthird verb]
tag has [aux=have pres agr=third verb]
tag had [aux=have past verb]
tag haven't [aux=have pres agr=nonthird negation]
tag hasn't [aux=have pres agr=third negation]
tag hadn't [aux=have past negation]
tag can [aux=can verb]
tag can't [aux=can negation]
tag could [aux=could verb]
tag couldn't [aux=could negation]
tag will [aux=will verb]
tag won't [aux=will negation]
tag would [aux=would verb]
tag wouldn't [aux=would negation]
tag should [aux=should verb]
tag shouldn't [aux=should negation]
tag mustn't [aux=must negation]
tagpronoun I [i]
tagpronoun you [you youpl]
tagpronoun he [he]
tagpronoun she [she]
tagpronoun it [it]
tagpronoun we [we]
tagpronoun they [they]
tagpronoun there [theresg therepl]

serial go = go_v
serial come = come_v
verbform need = have_to_v [aux=must pres raising] : inf ~3/never
verbform better = had_better_v [modal pres stiff raising] : inf ~2/never
verb want.wish [active_only stative] : - (animate) "wish to" ~2/1
verb like.wish [active_only] : - (animate) "wish to" ~3/never
verb do.act does did done doing [active_only] : - (animate) "act" ~4.5/0
