# Verbs.

verb abandon : np
verb abbreviate : np
verb abdicate : - (human)
verb abduct : np (_, human)
verb abhor abhorred [stative] : np (animate)
verb abide : by:np
verb abolish : np (human)
verb abort : np (human)
verb absorb : np
verb abstain : -, from:np (human)
verb abuse : np (human, abstract|substance) "use wrongly"
verb abuse.treat : np (human, animate) "treat violently" ~0.7/0
verb accelerate : -
verb accept : np (human) "take what is offered"
verb accept.agree : -, np, that (human) "agree to or put up with" ~0.7/0
verb accept.say : np, - (human, abstract|text) "say yes to an offer" ~1.4/0
verb accept.let : np (group, human) "let somebody enroll" ~2.1/0
verb access : np (animate)
verb accommodate : np
verb accompany : np, np dir (human, human) "go along with"
verb accompany.play : np (human) "play music with" ~0.7/0
verb accomplish : np
verb account : for:np (human) "give an explanation"
verb account.form [stative] : for:np (abstract) "form a share of" ~0.7/0
verb accumulate : -
verb accuse : np, np of:np, np of:ing (human, human)
verb accustom : np to:np (human)
verb accustom.oneself [refl] : to:np, to:ing (animate)
verb ache : -
verb ache +all_over : - (animate)
verb ache.long : for:np, to (human)
verb achieve : np (human)
verb acknowledge : np, that (human)
verb acquire : np (human)
verb acquit acquitted : np, np of:np (human, human)
verb act : adj, like:np (animate) "conduct oneself"
verb act.do : - (human) "do something"
verb act.perform : - (human) "perform a role" ~0.7/0
verb act.have : as:np "have the role of"
verb act.pretend : adj (human) "pretend to be" ~0.7/0
verb act +up : -
verb act.on : on:np (human, !abstract)
verb activate : np (human)
verb adapt : -, to:np (animate) "get used to change"
verb adapt.to : np, np to:np
verb add : np, that, np to:np (human) "put in more"
verb add.mix : np, np to:np (human, edible|substance) "mix in" ~0.7/0
verb add.find : -, np (human, unit|abstract) "find the sum" ~1.4/0
verb add.increase : to:np (intangible, intangible) "make greater"
verb add +up : np (human) "find the sum"
verb add.make +up : - (abstract) "make sense"
verb address : np, np as:np (human, human) "speak to"
verb address.write : np, np to:np (human, text) "write the destination on" ~0.7/0
verb address.start : np (human, abstract) "start discussing" ~1.4/0
verb adhere : to:np
verb adjust : np (human, device) "choose a setting"
verb adjust.get : -, to:np (animate) "get used to change"
verb adjust.straighten : np (human, !clothing|thing) "put straight" ~0.3/0
verb administer : np
verb admire : np, np for:np (human)
verb admit admitted : -, np, that, ing, to:ing, to:np (human, intangible) "own up"
verb admit.allow : np (human, human) "allow to enter" ~0.7/0
verb admit.take : np, np to:np (human, human) "take into hospital" ~1.4/0
verb admit.let : np (group, human) "let somebody enroll" ~2.1/0
verb adopt : np (group, text|abstract) "approve a law"
verb adopt.take : -, np (human, animate) "take as one's child" ~0.7/0
verb adore [stative] : np (human)
verb advance : -, dir (group) "move forward"
verb advance.get : - "get better" ~0.7/0
verb advertise : -, np (human)
verb advertise.for : for:np (human)
verb advise : np to, np (human) "recommend to someone"
verb advise.against : against:np (human)
verb advocate : np (human)
verb affect : np "have an effect on"
verb affect.do : np (event|illness) "do harm to" ~0.3
verb afflict : np
verb afford [stative] : np, to (human)
verb age : - (animate)
verb aggravate : np
verb agree [stative] : -, with:np, that (human) "have the same view"
verb agree.decide : on:np, to, that, on:wh, - (human) "decide together" ~0.7/0
verb agree.accept : to:np, to (human) "accept" ~0.7/0
verb agree.consistent [stative] : with:np (abstract|text) "be consistent" ~0.7/0
verb agree.about : about:np, on:np (human)
verb agree +to_disagree : - (human)
verb aid : np
verb aim : np at:np (human) "direct a weapon"
verb aim.point : -, at:np, for:np (human) "point at a target"
verb aim.try : to (human) "try to reach"
verb air : np (human, location|clothing) "let fresh air in"
verb air.show : np (group) "show on TV or radio" ~0.7/0
verb air +out : np (human)
verb alarm : np (_, human)
verb alert : np
verb allege : that (human)
verb alleviate : np
verb allocate : np
verb allow : np, np to, np np, ing
verb allow.let : np to (human) "let" ~0.7/0
verb allow.take : for:np (human) "take into account"
verb allow.oneself [refl] : to, np (human)
verb allude : to:np
verb alter : np
verb alternate : -, between:np
verb amaze : np (_, human)
verb ambush : np (human, human)
verb amend : np
verb amount [stative] : to:np
verb amount.mean [stative] : to:np (intangible, !abstract|event|activity) "come to the same as"
verb amplify : np
verb amputate : np (human)
verb amuse : np (_, human)
verb amuse.oneself [refl] : - (human)
verb analyse : np
verb analyze : np
verb anchor : -
verb anesthetize : np
verb anger : np (_, human)
verb announce : np, that, np to:np (human)
verb annoy : np (_, human)
verb answer : -, np, that (human) "a question or letter"
verb answer.responsible : for:np (human) "be responsible"
verb answer +the_door : - (human)
verb answer +the_phone : - (human)
verb answer +back : - (human)
verb answer +yes : - (human)
verb answer +no : - (human)
verb anticipate : np, that
verb apologise : -, for:np, to:np, for:ing (human)
verb apologize : -, to:np, for:ing, to:np for:np (human)
verb apologize.for : for:np (human)
verb appall : np (_, human)
verb appeal : to:np (_, human) "be attractive"
verb appeal.ask : to:np, for:np (human) "ask earnestly" ~0.7/0
verb appeal.challenge : -, np (human) "challenge a verdict"
verb appear [stative] : adj, to "give the impression"
verb appear.come : -, loc "come into sight"
verb appear.take : loc (human) "take part publicly" ~0.7/0
verb appease : np
verb applaud : -, np (human)
verb apply [stative] : to:np, - (abstract|text) "be true of"
verb apply.ask : -, for:np, to:np (human) "ask formally" ~0.7/0
verb apply.put : np, np to:np (human, abstract) "put to use"
verb apply.spread : np, np to:np (human, substance) "spread on" ~0.7/0
verb appoint : np, np as:np, np np (human, human)
verb appreciate [stative] : np, that, wh, ing (human)
verb approach : np, - "come closer"
verb approach.go : np (human, human) "go to with a request" ~0.7/0
verb approach.tackle : np (human, abstract) "tackle a problem" ~1.4/0
verb approve : np (human) "officially accept"
verb approve.think : of:np (human) "think it right"
verb approve.alone : - (human)
verb archive : np (human)
verb argue : about:np, over:np (human) "disagree angrily over"
verb argue.give : -, for:np (human) "give reasons" ~1/0
verb argue.put : that (human) "put a case"
verb argue.disagree : -, with:np (human) "disagree angrily"
verb argue.against : against:np (human)
verb arise arose arisen : -
verb arm : np (human)
verb arm-wrestle : -, with:np (human)
verb arouse : np
verb arouse +suspicion : -
verb arouse +interest : -
verb arrange : np, that (human)
verb arrest : np, np for:np (human, human)
verb arrive : -, loc, at:np
verb arrive : in:np ~0/0.8
verb arrive.at : at:np (human, !abstract) ~1/0
verb ask : -, np, wh, np wh, np np (human, human|intangible|location|concrete) "put a question"
verb ask.request : np to, np for:np, for:np, to (human) "request"
verb ask.pose : np (human, text|abstract) "pose, as a question" ~0.7/0
verb ask.want : for:np, after:np (human, !human) "want to see" ~-1/0
verb ask.about : about:np, np about:np (human)
verb ask +a_question : -, np (human)
verb ask +for_directions : - (human)
verb ask +out : np (human, human)
verb ask +the_way : - (human)
verb ask +around : about:np (human) ~-1/0
verb ask +for_trouble : - (human)
verb ask +in : np (human, !human)
verb ask +over : np (human, !human)
verb ask +permission : -, to (human)
verb ask +for_advice : - (human)
verb ask +around : - (human)
verb assassinate : np (human, human)
verb assault : np (human, animate)
verb assemble : np (human) "build from parts"
verb assemble.come : - (animate) "come together"
verb assert : that (human)
verb assess : np, wh (human)
verb assign [dative] : np np
verb assist : -, np, np with:np
verb associate : with:np (human, human) "keep company"
verb associate.connect : np with:np (human) "connect in the mind"
verb assume : that, np (human) "take as true"
verb assume.accept : np (human, abstract) "accept a duty" ~0.7/0
verb assure : np that, np of:np, np (human, human)
verb astonish : np (_, human)
verb astound : np (_, human)
verb attach : np, np to:np (human) "fasten"
verb attach.send : np, np to:np (human, text|thing, text) "send along" ~-0.5/0
verb attach +importance : to:np (human)
verb attack : np (animate)
verb attack.alone : -, np ~0.7/0
verb attain : np
verb attempt : to, np (animate)
verb attend : np, - (human, event|location) "be present at"
verb attend.look : to:np (human) "look after"
verb attract : np
verb attract +attention : -
verb attribute : np to:np
verb auction : np (human)
verb auction +off : np (human)
verb audit : np
verb authorise : np to (human)
verb authorize : np to (human)
verb avenge : np (human)
verb avert : np
verb avert.turn : np (human, body|event) ~0.3/0
verb avoid : np, ing "be spared"
verb avoid.do : ing (human) "not do" ~1.4/0
verb await : np
verb awake awoke awoken : - (animate)
verb awaken : np
verb awaken.alone : - (animate)
verb award [dative] : np np (human)
verb babble : - (human)
verb babysit babysat babysat : -, for:np (human)
verb back : - "move backwards"
verb back.stand : np (human) "stand behind"
verb back +off : -
verb back +out : -, of:np (human)
verb back +up : np (human) "stand behind"
verb back.copy +up : np (human) "copy data" ~0.7/0
verb back.move +up : - "move backwards"
verb back +away : -, from:np (animate)
verb back +down : - (human)
verb badger : np
verb baffle : np (_, human)
verb bail +out : np (human, human)
verb bake : -, np (human, edible)
verb bake.alone : - (!food) "be in the oven" ~-0.5/0
verb balance : -, np
verb ban : np, np from:ing
verb bandage : np (human)
verb bang : -, on:np
verb banish : np (human, human)
verb baptize : np (human, human)
verb barbecue : -, np (human, edible)
verb bargain : - (human)
verb bark : -, at:np (animal)
verb base : np on:np
verb bathe : -, np (human)
verb battle : -, np, against:np, with:np (animate)
verb bear bore borne : np (_, abstract|money) "carry a load or duty" ~1
verb bear.endure : np, to, ing (animate) "endure"
verb bear.suffer : np (animate) "suffer patiently" ~1.4/0
verb bear +fruit : -
verb bear +in_mind : np, that (human)
verb bear +witness : to:np
verb bear.patient : with:np (human, human)
verb bear +a_grudge : -, against:np (human)
verb beat beat beaten : np, - "give a blow"
verb beat.stir : np (human, edible) "stir hard" ~0.7/0
verb beat +up : np (human, human)
verb beat +it : - (human)
verb become became become [active_only] : adj, np "come to be"
verb become.happen [active_only] : of:np "happen to"
verb become +extinct : -
verb bed +down : np (human, human) ~1/0
verb beep : -
verb beg : np to, np for:np, for:np (human) "ask desperately"
verb beg.ask : -, for:np (animate) "ask for handouts" ~0.7/0
verb beg +to_differ : - (human)
verb begin began begun : -, np, to, ing, by:ing "get under way"
verb begin.np : np (human, event|activity) ~0.7/0
verb begin.with : with:np
verb begrudge : np np (human, human)
verb behave : -, adj, like:np (animate)
verb behave.oneself [refl] : - (animate)
verb behave +badly : -
verb behold beheld beheld : np
verb belch : - (human)
verb believe [stative] : that, np, - (human) "accept as true"
verb believe.have [stative] : in:np (human) "have faith in"
verb bellyache : - (animate)
verb belong [stative] : loc "have its place"
verb belong.owned [stative] : to:np "be owned by, be part of"
verb belong +together : -
verb bend bent bent : np "make curved"
verb bend.become : -, dir "become curved"
verb bend +down : - (human)
verb bend +over : - (human)
verb bend +the_rules : - (human)
verb benefit : from:np, from:ing "gain from"
verb benefit.good : np "be good for"
verb bequeath : np, np to:np (human)
verb besiege : np (human)
verb bet bet bet : -, that, on:np (human) "make a wager"
verb bet.stake : np on:np, on:np, np (human, money) "stake money" ~0.7/0
verb bet.with : with:np (human)
verb bet.against : against:np (human)
verb betray : np (human)
verb beware : -, of:np
verb bewilder : np (_, human)
verb bicker : - (human)
verb bicycle : -, dir (human)
verb bid bid bid : np, on:np, np for:np (human)
verb bike : -, dir (human)
verb bill : np (human)
verb bind bound bound : np
verb bite bit bitten : np (animate) "use the teeth on"
verb bite bit bitten : - (animate) ~2.5/0
verb bite.tend : - (animate) "tend to attack with teeth"
verb bite.into : into:np (animate)
verb bite +off : np (animate)
verb bite +the_dust : - (human)
verb black +out : - (human)
verb blackmail : np (human, human)
verb blame : np, np for:np (human) "hold responsible"
verb blame.put : np on:np (human) "put the fault on"
verb blame.oneself [refl] : - (!human)
verb blast : np (human)
verb bleach : np
verb bleat : - (animal)
verb bleed bled bled : -
verb bleed +to_death : - (animate)
verb blend : np, np with:np
verb blend +in : -
verb bless : np
verb blind : np (_, animate) "with strong light"
verb blind.rob : np (feeling, human) "rob of judgment" ~0.7/0
verb blink : - (animate)
verb block : np "stop passage"
verb block.hide : np (concrete, abstract) "hide a view" ~0.3
verb block +off : np (human)
verb block +out : np
verb blog : -, about:np (human)
verb bloom : -
verb blossom : -
verb blow blew blown : -, dir, on:np, np dir "move air"
verb blow.spoil : np (human, abstract) "spoil a chance"
verb blow.fuse : - (device) "of a fuse" ~0.7/0
verb blow +a_kiss : to:np (human)
verb blow +away : -, np
verb blow +out : np
verb blow +over : -
verb blow +up : np (human, location|vehicle) "destroy with a bomb"
verb blow.alone +up : -
verb blow.fill +up : np (human, thing) "fill with air" ~0.7/0
verb blow +a_fuse : - (human)
verb blow +the_whistle : -, on:np (human)
verb blow +it : - (human)
verb blow +off_steam : - (human)
verb bluff : - (human)
verb blunder : - (human)
verb blush : - (human)
verb board : np, - (human)
verb boast : -, about:np, that (human)
verb boil : np, -
verb boil +over : -
verb bomb : np
verb boo : -, np (human)
verb book : np, - (human)
verb boost : np
verb booze : - (human)
verb border [stative] : np, on:np
verb bore : np (_, human)
verb borrow : np, np from:np (human)
verb borrow : - (human) ~2.5/0
verb borrow.from : from:np (human)
verb boss +around : np (human, human)
verb bother : to, ing (human) "make the effort"
verb bother.cause : np (_, human) "cause inconvenience"
verb bother.alone : - (human) "take the trouble"
verb bottle : np (human, drink)
verb bounce : -, np, dir
verb bow : -, to:np (human)
verb bowl : - (human)
verb box : - (human)
verb boycott : np (human)
verb brace.oneself [refl] : -, for:np (human)
verb brag : -, about:np, that (human)
verb braid : np (human)
verb brake : -
verb breach : np (human)
verb break broke broken : np (_, concrete) "damage"
verb break.stop : - (thing|device|vehicle|furniture) "stop working"
verb break.bone : np (animate, body|abstract|event|plant|substance) "a bone, promise or silence" ~0.7/0
verb break.record : np (human, abstract) "a record" ~1.4/0
verb break.enter : into:np (human) "enter by force"
verb break +down : - (thing|device|vehicle|furniture) "stop working"
verb break.lose +down : - (human) "lose self-control" ~0.7/0
verb break.split +down : np "split into parts"
verb break +even : -
verb break +free : -, from:np (animate)
verb break +in : - (human)
verb break +loose : - (animate)
verb break +off : np (human)
verb break +open : np (human)
verb break +out : - (event|illness) "start suddenly"
verb break.get +out : -, of:np (animate) "get free" ~0.7/0
verb break +through : -, np
verb break +up : -, with:np (!human)
verb break.solve : np (human, !text) ~1.5/0
verb break.with : with:np (human, human|abstract) "end contact"
verb break +into_tears : - (human)
verb break +a_habit : - (human)
verb break +into_pieces : -
verb break +a_sweat : - (human)
verb break +away : -, from:np
verb break +wind : - (animate)
verb break.fight +up : np (human, event)
verb break.end +up : - (!abstract|event|activity) "come to an end" ~-1.5/0
verb break.wear +in : np (human, !clothing)
verb break +a_record : - (human) ~4/0
verb break +off_contact : -, with:np (human)
verb break +off_the_engagement : - (human)
verb break +new_ground : -
verb breastfeed breastfed breastfed : -, np
verb breathe : -, np (animate)
verb breathe +in : -, np (animate)
verb breathe +out : -, np (animate)
verb breathe +a_sigh_of_relief : - (human)
verb breed bred bred : np (human, animal) "keep animals"
verb breed.have : - (animal) "have young"
verb brew : np (human, drink)
verb bribe : np (human, human)
verb bridge : np
verb brighten : -
verb bring brought brought : np, np dir (animate) "have along"
verb bring.fetch [dative] : np np, np (animate) "fetch for someone" ~0.7/0
verb bring.cause : np (abstract|event|period, intangible) "cause" ~1.4/0
verb bring +about : np
verb bring +along : np (human)
verb bring +back : np
verb bring +down : np
verb bring +forward : np (human)
verb bring +home : np (human)
verb bring +in : np (human)
verb bring +out : np (human)
verb bring +together : np
verb bring +up : np (human, human) "rear a child"
verb bring.mention +up : np (human, abstract) "mention" ~0.7/0
verb bring +over : np (human)
verb bring +up_the_rear : -
verb bring +good_luck : -
verb bring +bad_luck : -
verb bring +here : np (human) ~1/0
verb bring.oneself [refl] : to (human)
verb bring +back_memories : -
verb broadcast broadcast broadcast : np
verb broadcast broadcast broadcast : - ~2.5/0
verb broaden : np
verb brown : np (human, edible)
verb browse : through:np (human)
verb browse : - (human) ~2.5/0
verb brush : np
verb brush +away : np
verb brush +off : np
verb brush +up : np, on:np
verb bubble : -
verb bug : np (_, human)
verb bug.listen : np (human, device) "listen in secret" ~0.7/0
verb build built built : -, np, np np
verb build +up : np
verb build +a_fire : - (human)
verb build.base : on:np (human, abstract)
verb bully : np (human, human)
verb bump : into:np (human)
verb bump +into : np
verb bump.head : into:np (animate, furniture|thing)
verb bump : np (human)
verb bump.hit : np (human, !body) ~1/0
verb bundle +up : - (human)
verb burden : np, np with:np
verb burn : - (concrete) "be on fire"
verb burn.destroy : np "destroy or hurt with heat"
verb burn.overcook : np (human, edible) "overcook" ~0.3
verb burn.sting : - (body) "sting" ~0.7/0
verb burn.use : np (animate, unit|substance) "use up energy" ~1.4/0
verb burn.oneself [refl] : -, on:np (human)
verb burn +down : - (location)
verb burn.np +down : np (human, location)
verb burn +out : - (thing) "stop giving light"
verb burn.become +out : - (human) "become exhausted" ~0.7/0
verb burn +to_the_ground : - (location)
verb burn +up : -, np
verb burn +to_death : - (animate)
verb burn +off : np (human)
verb burp : - (human)
verb burst burst burst : -
verb burst +into_tears : - (human)
verb burst +out_laughing : - (human)
verb burst +into_flames : -
verb burst +into_laughter : - (human)
verb burst +in : - (human)
verb burst +out_crying : - (human)
verb bury : np (animate) "put in a grave"
verb bury.hide : np, np loc (animate, thing) "hide in the ground" ~0.7/0
verb bury +the_hatchet : - (human)
verb busy.oneself [refl] : with:np (human)
verb butcher : np (human, animal)
verb button : np (human)
verb button +up : np (human)
verb buy bought bought [benefactive] : np, np np, - (human)
verb buy.from : np from:np (human)
verb buy +groceries : - (human)
verb buy +up : np (human)
verb buy +out : np (human, human)
verb buy +back : np (human)
verb buy +time : - (human)
verb buy +a_ticket : - (human) ~4/0
verb buzz : -
verb bypass : np
verb cackle : - (animal)
verb calculate : np, wh, that
verb call : -, np (human) "by telephone"
verb call.give : np np, np adj (human) "give a name"
verb call.shout : -, for:np, to:np (animate) "shout" ~0.7/0
verb call.make : for:np (abstract) "make necessary" ~0.7/0
verb call +back : -, np (human)
verb call +in_sick : - (human)
verb call +off : np (human)
verb call +out : -, np, to:np (animate)
verb call +up : np (human)
verb call +the_shots : - (human)
verb call.announce : np (human, !text) ~1.5/0
verb call.demand : for:np (human, abstract|event)
verb call +it_quits : - (human)
verb call +it_a_night : - (human)
verb call +the_roll : - (human)
verb call +in : np (human, !human)
verb call +together : np (human)
verb call +around : - (human)
verb call +home : - (human)
verb call.telephone +in : - (human)
verb call.visit : on:np (human, !human) ~0.5/0
verb calm : np (_, animate)
verb calm +down : -
verb calm.np +down : np (_, animate)
verb camp : - (human)
verb campaign : -, for:np (human)
verb campaign.against : against:np (human)
verb cancel cancelled : np (human, event) "not hold an event"
verb cancel.end : np (human, text|abstract) "end a contract" ~0.7/0
verb cancel.undo : -, np (human) "undo a booking" ~1.4/0
verb cancel.alone : - (human) ~1/0
verb canoe : -, dir (human)
verb capsize : -
verb capture : np (human, animate) "take prisoner"
verb capture.np : np (human, human) ~0.7/0
verb care : -, about:np, wh, about:wh, that (animate)
verb care.nurse : for:np (human, animate) "nurse, tend"
verb care.fond : for:np (human) "be fond of" ~0.7/0
verb care.wish : to (human) "would like" ~-0.5/0
verb caress : np (human)
verb carpool : - (human)
verb carry : np, np dir (animate) "hold while moving"
verb carry.have : np (human, money) "have with one" ~0.7/0
verb carry.take : np, np dir (vehicle) "take by vehicle" ~1.4/0
verb carry +away : np
verb carry +on : -, ing, with:np, np
verb carry +out : np (human)
verb carry +a_tune : - (human)
verb carry +a_gun : - (human)
verb carry +weight : - (abstract|text)
verb carry +around : np (animate)
verb carry +in : np (animate)
verb carry +up : np (animate)
verb carry +down : np (animate)
verb carry.outside +out : np (animate, concrete)
verb carve : np (human) "shape wood"
verb carve.cut : np (human, text|abstract) "cut letters" ~0.7/0
verb cash : np (human)
verb cast cast cast : np
verb cast +a_shadow : -, over:np
verb cast +off : - (human|vehicle)
verb catch caught caught : np (human, vehicle) "be in time for"
verb catch.seize : np (animate, concrete|abstract) "seize or trap" ~0.7/0
verb catch.get : np (animate, illness) "get an illness" ~1.4/0
verb catch.capture : np (human, human) "capture a criminal" ~2.1/0
verb catch.hear : np, wh (human, text|abstract) "hear and understand" ~2.8/0
verb catch.find : np ing (human, human) "find doing wrong"
verb catch +a_cold : - (human)
verb catch +cold : - (human)
verb catch +fire : -
verb catch +on : -
verb catch +red-handed : np (human)
verb catch +sight : of:np (animate)
verb catch +up : -, with:np
verb catch.do +up : on:np (human) "do what was missed" ~-1/0
verb categorize : np (human)
verb cause : np
verb cause.create : np (animate) "create trouble" ~0.7/0
verb cause.np : np, np np ~1.4/0
verb cause.make : np to "make somebody do" ~-1.5/0
verb cause +a_stir : -
verb cease : -, to, ing, np
verb celebrate : -, np, that (human)
verb censor : np (human)
verb center : np (human)
verb center.on : on:np (abstract|text)
verb centre : np (human)
verb certify : np, that (human)
verb chafe : -
verb chain : np, np to:np
verb chair : np (human)
verb challenge : np, np to:np, np to (human, human) "invite to compete"
verb challenge.express : np (human, abstract) "express doubt about" ~0.7/0
verb change : np, np to:np "make different"
verb change.become : - "become different"
verb change.replace : np, np for:np, - (human) "replace, swap" ~0.7
verb change.put : - (human) "put on other clothes" ~0.7/0
verb change.convert : np, np into:np (human, money) "convert money" ~1.4/0
verb change.else : into:np "become something else"
verb change +clothes : - (human)
verb change +the_subject : - (human)
verb change +course : -
verb change +for_the_better : -
verb change +for_the_worse : -
verb change +gears : - (human)
verb change +gear : - (human)
verb change.signal : -, to:np (!device) ~1/0
verb change +sides : - (human)
verb change +schools : - (human)
verb change +lanes : - (human)
verb change +channels : - (human)
verb change +the_channel : - (human)
verb change +hands : - (nonperson)
verb change +color : -
verb change +direction : -
verb change +a_diaper : - (human)
verb change +diapers : - (human)
verb change +the_sheets : - (human)
verb change +buses : - (human)
verb change +planes : - (human)
verb characterise : np
verb characterize : np
verb charge : np, - (_, device) "fill with electricity"
verb charge.ask : np, np for:np (human, money) "ask as a price" ~0.7/0
verb charge.payment : for:np (human) "ask payment"
verb charge.accuse : np with:np (human, human) "accuse in court" ~-0.5
verb charge.rush : at:np, dir (animate) "rush to attack"
verb charm : np (human, human)
verb charter : np
verb chase : np, after:np (animate)
verb chase +away : np
verb chat : -, with:np (human) "talk casually"
verb chat.write : -, with:np (human) "write online" ~0.7/0
verb chatter : - (animate)
verb cheat : -, on:np, at:np (human, event|activity) "break the rules"
verb cheat.unfaithful : on:np (human, human) "be unfaithful" ~0.7/0
verb cheat.trick : np (human, human) "trick out of money"
verb cheat.partner : on:np (human, !human)
verb cheat.out : np out_of:np (human, human)
verb check : -, wh, np, that (human) "find out by looking"
verb check.see : on:np (human, animate) "see that all is well"
verb check.hand : np (human, thing) "hand in luggage" ~1.5
verb check.ask : with:np (human, human) "ask somebody first"
verb check +in : -, np (human)
verb check +off : np (human)
verb check +out : - (human) "leave a hotel"
verb check.have +out : np (human) "have a look at"
verb check.take +out : np (human, text) "take from a library" ~1.5
verb check +up : on:np (human) ~-1/0
verb check.hotel : into:np (human, location)
verb check.for : for:np (human)
verb check : loc (human)
verb check.hotel +in : at:np (human, building)
verb cheer : - (human)
verb cheer.support : for:np (human, human) "support a team"
verb cheer +up : np (_, human)
verb cheer.alone +up : - (human)
verb cherish : np (human)
verb chew : -, np, on:np (animate)
verb chicken +out : - (human)
verb chill : np
verb chill.alone : - (human)
verb chill +out : - (human)
verb chirp : - (animal)
verb choke : - (animate)
verb choke.np : np
verb choose chose chosen : -, np, to, wh (animate)
verb choose.between : between:np (animate)
verb choose +sides : - (human)
verb chop : np (human, edible) "cut food small"
verb chop.cut : np (human, substance|plant) "cut with an axe" ~0.7/0
verb chop +down : np (human)
verb chop +up : np (human, edible)
verb chop +wood : - (human)
verb christen : np (human, human)
verb chuck : np, np dir (human)
verb chuckle : - (human)
verb circle : -, np "move around"
verb circle.draw : np (human, text) "draw a ring round" ~0.7/0
verb circulate : -, dir
verb cite : np (human)
verb claim : that, to (human) "say it is true"
verb claim.demand : np (human) "demand as one's own"
verb clap : -, np (human)
verb clarify : np, wh
verb clash : -, with:np (human)
verb clash.colors : -, with:np (clothing|abstract) ~0.5/0
verb classify : np, np as:np
verb clatter : -
verb clean : np (human, thing|device|illness|clothing|furniture|body|vehicle) "remove dirt"
verb clean.tidy : -, np (human, location) "tidy a room" ~0.7/0
verb clean.prepare : np (human, animal|edible) "prepare fish" ~1.4/0
verb clean +out : np (human)
verb clean +up : -, np (human)
verb clean +off : np (human)
verb cleanse : np
verb clear : np (human) "remove things from"
verb clear.declare : np, np of:np (human, human) "declare not guilty" ~0.7/0
verb clear +away : np (human)
verb clear +off : - (human)
verb clear +out : np (human)
verb clear +the_table : - (human)
verb clear +up : np (human) "explain a mystery"
verb clear.weather +up : - "of weather"
verb clear +the_air : -
verb clear +the_way : -, for:np
verb clear.rid : np of:np (human)
verb clear.weather : - (place|thing|abstract|substance|event) "of the sky"
verb clench : np (human, body)
verb click : -, on:np, np
verb climb : -, dir, np (animate) "go up using hands"
verb climb.reach : np (human, location) "reach a summit" ~0.7/0
verb climb.walk : np (human, thing) "walk up stairs" ~1.4/0
verb climb +down : -, from:np (animate)
verb climb +up : -, np (animate)
verb climb +out : -, of:np (animate)
verb cling clung clung : to:np (animate)
verb clip clipped : np (human)
verb clog : np
verb close : np, - (human|location) "make not open"
verb close.become : - (thing) "become shut" ~0.7/0
verb close.eyes : np (animate, body) "the eyes" ~0.7/0
verb close +down : np, -
verb close +off : np (human)
verb close +in : -, on:np
verb clothe : np (human, human)
verb cloud +over : -
verb clutch : np (animate)
verb coach : np (human, human)
verb coat : np with:np (human)
verb code : -, np (human)
verb coincide : -, with:np
verb collaborate : -, with:np (human)
verb collapse : -
verb collect : np (human) "gather money"
verb collect.hobby : np (human, thing|text) "as a hobby" ~0.7/0
verb collect.alone : -, loc
verb collect.go : np (human) "go and get" ~2/0
verb collide : -, with:np
verb colonize : np
verb color : np "change the hue of"
verb color.fill : -, np (human, text) "fill in a drawing" ~0.7/0
verb colour : -, np (human, text) "fill in a drawing"
verb colour.change : np "change the hue of" ~0.7/0
verb comb : np (human)
verb combat : np (human)
verb combine : np, np with:np
verb come came come : -, dir, from:np, to "begin in time to"
verb come.enter : into:np "enter"
verb come.accompany : with:np (human, human) "accompany"
verb come +a_long_way : -
verb come +about : -
verb come +across : np (human)
verb come +along : -, with:np (animate)
verb come +apart : -
verb come +around : - (human)
verb come +back : -, dir
verb come +by : - (human)
verb come +closer : -
verb come +down : -
verb come.fall +down : with:np (human, !illness) "fall ill" ~-2/0
verb come +first : - ~0.7/0
verb come +forward : - (human)
verb come +in : -
verb come +in_handy : -
verb come +into_effect : -
verb come +late : -, for:np, to:np (human)
verb come +loose : -
verb come +off : -
verb come +on : - (human)
verb come +out : -, of:np
verb come +over : - (human)
verb come +running : -
verb come +to : - (human)
verb come +to_an_end : -
verb come +to_life : -
verb come +to_light : -
verb come +to_power : - (human)
verb come +to_see : np (human)
verb come +to_terms : with:np (human)
verb come +to_think : of:np (human)
verb come +to_visit : -, np (human)
verb come +true : -
verb come +up : - "arise"
verb come.approach +up : to:np (animate, human) "approach" ~-1/0
verb come.get +up : with:np (human, intangible) "get an idea" ~-1
verb come +clean : - (human)
verb come +alive : -
verb come +of_age : - (human)
verb come +last : -
verb come +to_an_agreement : -, with:np (human)
verb come +to_a_halt : -
verb come +to_a_standstill : -
verb come +to_the_point : - (human)
verb come +into_force : -
verb come +into_being : -
verb come +into_view : -
verb come +undone : -
verb come +untied : -
verb come.amount +down [stative] : to:np (nonperson) ~-1/0
verb come.publish +out : - (text)
verb come.between : between:np
verb come.amount [stative] : to:np (nonperson, !money|unit) "add up to" ~-1/0
verb come +through : -
verb come +together : - (human)
verb come +close : to:ing
verb come.appear +out : - (thing) ~0.7/0
verb come +to_a_conclusion : - (human)
verb come +to_a_decision : - (human)
verb come +to_the_conclusion : that (human)
verb come +to_the_rescue : - (human)
verb come +to_harm : -
verb come +into_contact : with:np
verb come +as_a_surprise : -, to:np
verb come +as_a_shock : -, to:np
verb come +in_first : - (human)
verb come +in_second : - (human)
verb come +in_third : - (human)
verb come +in_last : - (human)
verb come +into_fashion : -
verb come +into_the_picture : -
verb come +to_nothing : -
verb come +between : np
verb comfort : np (_, human)
verb command : np to (human)
verb commemorate : np (human)
verb commence : np
verb comment : -, on:np (human)
verb commit committed : np (human) "do something wrong"
verb commit.promise : to:np, to:ing (human) "promise firmly"
verb commit.oneself [refl] : to:np, to:ing (human)
verb commit +suicide : - (human)
verb communicate : -, with:np
verb commute : -, dir (human)
verb compare : np, np with:np, np to:np (human) "look for differences"
verb compare : - (human) ~2.5/0
verb compare.say : np to:np (human) "say it is like" ~0.7/0
verb compare.with : with:np (human)
verb compel compelled : np to
verb compensate : np, for:np, np for:np
verb compete : -, with:np, against:np (human) "in a contest"
verb compete.business : -, with:np (group) "in business" ~0.7/0
verb compete.in : in:np (human)
verb compile : np (human)
verb complain : -, about:np, that, about:ing (human)
verb complain.take : to:np, to:np about:np (human, human) "take a grievance to"
verb complain.ache : of:np (human, illness|feeling|abstract)
verb complement : np
verb complete : np (human)
verb complicate : np
verb compliment : np, np on:np (human, human)
verb comply : with:np
verb compose : -, np (human)
verb comprehend : np, wh (human)
verb comprise [stative] : np
verb compromise : -, with:np (human) "meet halfway"
verb compromise.put : np "put at risk"
verb compute : np
verb con : np (human, human)
verb conceal : np, np from:np
verb concede : np, that (human)
verb conceive : of:np
verb concentrate : -, on:np, on:ing (human)
verb concern [stative] : np (abstract) "be relevant to"
verb concern.make [stative] : np (_, human) "make anxious" ~0.7/0
verb conclude : that (human) "reason out"
verb conclude.np : np
verb condemn : np (human)
verb condense : - (substance)
verb conduct : -, np (human, group) "lead musicians" ~1.5/0
verb conduct.carry : np (substance) "carry heat or current" ~0.7/0
verb conduct.do : np (human, activity|event) "do a task" ~1.4/0
verb conduct.run : np (human, group|activity|abstract|event) "carry on or manage"
verb conduct.oneself [refl] : -, adj (human)
verb confess : -, np, that, to:np, to:ing (human)
verb configure : np (human)
verb confine : np to:np
verb confirm : np, that, wh
verb confiscate : np (human)
verb confront : np, np with:np (human)
verb confuse : np with:np, np (human) "take for another"
verb confuse.make : np (_, human) "make unsure" ~0.7/0
verb congratulate : np, np on:np (human, human)
verb conjugate : np (human)
verb conjure : -
verb connect : np, np to:np (human, device) "attach to a system"
verb connect.link : np, np with:np (_, location) "link places" ~0.7/0
verb connect.put : np, np to:np (_, concrete) "put together" ~1.4/0
verb connect.alone : -, to:np (human|device)
verb conquer : np
verb consent : -, to:np, to (human)
verb consent.accept : to:np (human) "accept" ~0.7/0
verb conserve : np
verb consider : ing, np, wh (human) "weigh a plan"
verb consider.think [stative] : np np, np as:np (human) "think of as"
verb consider.hold [stative] : that, np adj (human) "hold an opinion"
verb consider.allow : np (human) "allow for" ~0.7/0
verb consider.infinitive [stative] : np to (human)
verb consist [stative] : of:np
verb consist.in [stative] : in:np, in:ing (abstract)
verb console : np (_, human)
verb conspire : -, against:np (human)
verb constitute [stative] : np
verb construct : np
verb consult : np (human)
verb consume : np
verb contact : np (human, human)
verb contain [stative] : np (nonperson)
verb contain.oneself [refl] : - (human)
verb contain.limit : np (human, !event|illness|substance|feeling) "keep from spreading" ~-0.5/0
verb contaminate : np
verb contemplate : np, ing (human)
verb content.oneself [refl] : with:np, with:ing (human)
verb contest : np (human)
verb continue : -, np, to, ing, with:np
verb contract : np (animate, illness)
verb contract.alone : - (concrete)
verb contradict : np
verb contribute : -, to:np
verb contribute.give : np, np to:np "give as a share"
verb control : np
verb control.oneself [refl] : - (human)
verb converse : -, with:np (human)
verb convert : np, np into:np, np to:np
verb convert.to : -, to:np (human)
verb convey : np
verb convict : np, np of:np (human, human)
verb convince : np, np that, np of:np (_, human)
verb convince.talk : np to (human, human) "talk into doing"
verb cook [benefactive] : np, np np (human, edible) "prepare food"
verb cook.alone : - (human)
verb cook.heat : np, - (_, edible) "heat in water" ~1.4/0
verb cool : np
verb cool.become : - (concrete) "become less hot"
verb cool +down : - (human) "stop being angry"
verb cool.np +down : np
verb cool.become +down : - (concrete) "become less hot" ~0.7/0
verb cool +off : - (animate) "refresh oneself"
verb cool.become +off : - (concrete) "become less hot" ~0.7/0
verb cooperate : -, with:np (human)
verb coordinate : np
verb cope : - (animate) "do all right"
verb cope.able : with:np (animate) "be able to do"
verb copy : -, np
verb copy.do : np (animate) "do the same as" ~0.7/0
verb cordon +off : np
verb correct : np (human)
verb correspond : -, with:np (human, human) "exchange letters"
verb correspond.equal [stative] : to:np (abstract) "be equal to"
verb corrupt : np
verb cost cost cost [active_only stative] : np, np np (_, human|money|unit|period|abstract|activity|event|body)
verb cost +a_fortune : -
verb cough : -, np (animate)
verb cough +up : np
verb count : on:np, on:ing (human) "trust"
verb count.find : -, np, wh (human) "find the number"
verb count.valid [stative] : -, as:np (nonperson) "be valid or important" ~0.3/0
verb count.to : to:np (human)
verb count +down : - (human)
verb count +in : np (human)
verb count +sheep : - (human)
verb count +up : np (human)
verb counteract : np
verb counterfeit : np (human)
verb court : np (human, human)
verb cover : np, np with:np "lie over or pay for"
verb cover.report : np (human, event) "report on" ~0.7/0
verb cover.put : np (human, body) "put a hand over" ~1.4/0
verb cover.do : for:np (human, human) "do somebody's work"
verb cover +up : np (human)
verb crack : - (concrete) "get a split"
verb crack.break : np (animate) "break open"
verb crack +up : - (human)
verb crack +a_joke : - (human)
verb crack +down : on:np (human) ~-1/0
verb crackle : -
verb cram : -, for:np (human) "study hard"
verb cram.stuff : np dir (human) "stuff in"
verb crash : -, np "be wrecked"
verb crash.hit : -, into:np, np "hit each other" ~0.7/0
verb crash.collide : into:np (vehicle) "collide with" ~0.7/0
verb crave : np (animate)
verb crawl : -, dir (animate)
verb crawl +into_bed : - (human)
verb creak : -
verb create : np
verb creep crept crept : dir (animate)
verb cremate : np
verb cripple : np
verb criticise : np, np for:np (human)
verb criticize : np, np for:np, np for:ing (human)
verb criticize : - (human) ~2.5/0
verb croak : - (animal)
verb crochet : -, np (human)
verb crop +up : -
verb cross : np (animate, location) "go to the other side"
verb cross.go : np (_, location) "go to the other side" ~0.7/0
verb cross +out : np (human)
verb cross +the_line : - (human)
verb cross +off : np (human)
verb crouch : - (animate)
verb crow : - (animal)
verb crowd : dir, around:np (animate)
verb crown : np
verb crumble : -
verb crush : np
verb cry : -, over:np, about:np (animate) "shed tears"
verb cry.shout : np (animate) "shout"
verb cry.for : for:np (animate)
verb cry +out : -, for:np (animate)
verb cry +wolf : - (human)
verb cuddle : -, with:np (animate)
verb cultivate : np (human)
verb curb : np
verb cure : np, np of:np
verb curl +up : - (animate)
verb curse : np (human)
verb curse.use : -, at:np (human) "use bad words"
verb cuss : - (human)
verb cut cut cut : -, np (_, edible|body|thing|substance|text|furniture|animate|location) "with a knife"
verb cut.scissors : np (human, body|plant|clothing|thing|text|substance|place|animal) "with scissors or a mower" ~0.7/0
verb cut.scissors : - (human) ~2.5/0
verb cut.make : np (human, money|abstract) "make less high" ~1.4/0
verb cut.oneself [refl] : - (human)
verb cut +back : on:np (human) ~-1/0
verb cut +class : - (human)
verb cut +down : on:np (human) "reduce" ~-1/0
verb cut.bring +down : np (human, plant) "bring down a tree"
verb cut +in_half [enclosing] : np (human)
verb cut +in_line : - (human)
verb cut +it_out : - (human)
verb cut +off : np (human, concrete) "sever"
verb cut.stop +off : np (human, substance|abstract) "stop a supply" ~0.7/0
verb cut.interrupt +off : np (_, !human) "interrupt"
verb cut +open : np (human)
verb cut +out : np (human)
verb cut +short : np
verb cut +up : np (human)
verb cut +costs : - (human)
verb cut +to_the_chase : - (human)
verb cut +in : - (human)
verb cut +school : - (human)
verb cut +ties : with:np (human)
verb cut +corners : - (human)
verb cut +away : np (human)
verb cut +into_pieces [enclosing] : np (human)
verb cycle : -, dir (human)
verb damage : np
verb damn : np (human)
verb dance : -, np (human)
verb dance.with : with:np (human)
verb dangle : -, loc
verb dare : -, to, inf (animate) "be brave enough"
verb dare.challenge : np to (human, human) "challenge someone"
verb darken : -
verb dash : dir (animate)
verb date : np, - (human, human) "see romantically"
verb date.give : np (human, text|thing) "give the time of" ~0.7/0
verb date.have : from:np (thing|location|abstract) "have existed since"
verb date +back [stative] : to:np ~-1/0
verb dawn : -
verb dawn.on : on:np (intangible, human) "become clear to"
verb day-dream : - (human)
verb daydream : -, about:np (human)
verb dazzle : np (_, animate)
verb de-ice : np
verb deactivate : np
verb deal dealt dealt : with:np (human) "handle a problem"
verb deal.about : with:np (text) "be about" ~0.7/0
verb deal.have : with:np (human, human) "have contact with" ~1.4/0
verb deal.buy : in:np (human) "buy and sell"
verb deal.hand : np (human, thing) "hand out cards"
verb deal +the_cards : - (human)
verb deal +drugs : - (human)
verb debate : -, np, wh (human)
verb decay : -
verb deceive : np (_, human)
verb decide : -, to, on:np (human) "choose what to do"
verb decide.rule : -, np, that, wh, to (human) "rule on a matter" ~0.7/0
verb decide.fix : np, wh "fix the outcome" ~0.7/0
verb decide.choose : against:np, against:ing (human) "choose not to"
verb decide : that, wh (human)
verb decipher : np
verb declare : np, that (human) "state officially"
verb declare.customs : np (human, concrete) "at customs" ~0.7/0
verb declare.adj : np adj (human)
verb decline : np, - (human) "say no to"
verb decline.get : - "get or make less" ~0.7/0
verb decline.to : to (human)
verb decode : np
verb decorate : np, np with:np, - (human) "make pretty"
verb decorate.fit : np (human, location) "fit out a home" ~0.3
verb decrease : -, np
verb dedicate : np to:np (human, text) "name in someone's honour"
verb dedicate.give : np to:np (human) "give time to" ~0.7/0
verb deduct : np, np from:np (human)
verb deem [stative] : np adj
verb deep-fry : np (human, edible)
verb deepen : np
verb defeat : np (human, human)
verb defend : np, np against:np, np from:np (human)
verb defend.oneself [refl] : -, against:np
verb define : np, np as:np
verb defrost : np
verb defy : np (animate)
verb delay : np
verb delegate : np, np to:np (human)
verb delete : np (human)
verb delight : np (_, human)
verb deliver : -, np, np to:np (human, concrete|abstract) "bring goods"
verb deliver.bring : np (human, text) "bring mail" ~0.7/0
verb deliver.make : np (human, text|event) "make a speech" ~1
verb deliver.help : np (human, human) "help at a birth" ~2.1/0
verb demand : np, that, to, np from:np, np of:np
verb demolish : np (human)
verb demonstrate : -, against:np (human) "march in protest"
verb demonstrate.show : np, that, wh "show clearly"
verb demonstrate.for : for:np (human)
verb demote : np (human, human)
verb denote [stative] : np
verb denounce : np (human)
verb deny : np np, np, that, ing (human)
verb depart : -, for:np
verb depend [stative] : on:np, on:wh "be decided by"
verb depend.alone [stative] : - (abstract)
verb depend.need [stative] : on:np (animate) "need for support" ~0.7/0
verb depict : np
verb depict.picture [stative] : np (thing|text) "be a picture of"
verb deploy : np
verb deport : np (human, human)
verb deposit : np (human)
verb depress : np (_, human)
verb deprive : np of:np
verb derail : -
verb derive [stative] : from:np
verb descend : -, np
verb describe : np, wh, np to:np
verb describe.as : np as:np
verb desert : np
verb deserve [stative] : np, to, ing
verb design : np (human)
verb designate : np
verb desire : np, to (human)
verb despise [stative] : np (human)
verb destroy : np
verb detain : np (human, human)
verb detect : np
verb deter deterred : np, np from:ing
verb deteriorate : -
verb determine : np, wh, that (human) "find out for certain"
verb determine.fix : np, wh "fix the outcome" ~0.7/0
verb detest [stative] : np, ing (human)
verb detonate : np (human)
verb devastate : np
verb develop : np "create or improve"
verb develop.into : -, into:np
verb develop.process : np (human, thing|text) "process photos" ~0.7/0
verb develop.start : np (animate, illness) "start to suffer from" ~1.4/0
verb deviate : -, from:np
verb devise : np (human)
verb devote : np to:np, np to:ing (human)
verb devote.oneself [refl] : to:np, to:ing (human)
verb devour : np (animate)
verb diagnose : np, np with:np (human)
verb dial : np (human)
verb dial +the_wrong_number : - (human)
verb dice : np (human, edible)
verb dictate : np (human)
verb die : -, of:np, from:np (animate|plant)
verb die.for : for:np (animate|plant)
verb die +down : -
verb die +out : -
verb die +in_childbirth : - (human)
verb die +of_old_age : - (animate)
verb die +laughing : - (human)
verb diet : - (human)
verb differ [stative] : -, from:np
verb dig dug dug : -, np (animate)
verb dig.for : for:np (animate)
verb dig +up : np (animate)
verb dig +out : np (human)
verb dig +in : - (human)
verb digest : np (animate, edible)
verb dilute : np
verb diminish : -, np
verb dine : - (human)
verb dip : np, np in:np, np into:np (human)
verb direct : np, - (human, text|event) "a film or play"
verb direct.point : np at:np, np toward:np (human) "point at"
verb direct.send : np to:np (human, human) "send somebody on"
verb direct.control : np (human, abstract) "control traffic" ~0.7/0
verb dirty : np
verb disable : np
verb disagree [stative] : -, with:np (human)
verb disagree.about [stative] : about:np, on:np (human)
verb disappear : -, from:np
verb disappoint : np (_, human)
verb disapprove : of:np (animate)
verb disarm : np (human)
verb discard : np (human)
verb discard.get : np (human, thing) "get rid of"
verb discern : np (human)
verb discharge : np, np from:np (human, human)
verb disclose : np, that
verb disconnect : np
verb discourage : np, np from:ing
verb discover : np, that, wh (animate)
verb discriminate : against:np (human)
verb discriminate : - (human) ~2.5/0
verb discuss : np, wh, np with:np, ing (human)
verb discuss : - (human) ~2.5/0
verb disguise : np
verb disguise.oneself [refl] : -, as:np (human)
verb disgust : np (_, human)
verb disinfect : np
verb dislike [stative] : np, ing (animate)
verb dismantle : np (human)
verb dismiss : np (human, human) "remove from a job"
verb dismiss.treat : np (human, abstract) "treat as unimportant" ~0.7/0
verb dismiss.end : np (human, human) "end someone's job" ~1.4/0
verb disobey : np (animate)
verb dispatch : np
verb disperse : -
verb disperse.np : np
verb display : np
verb dispose : of:np (human)
verb disprove : np
verb dispute : np (human)
verb disqualify : np (human, human)
verb disregard : np
verb disrupt : np
verb dissolve : np
verb dissolve.alone : -
verb dissuade : np from:ing (human, human)
verb distance.oneself [refl] : from:np (human)
verb distill : np
verb distinguish : np from:np, between:np (human) "see the difference"
verb distinguish.manage : np (human) "manage to see"
verb distort : np
verb distract : np, np from:np
verb distribute : np, np to:np (human)
verb distrust : np (human)
verb disturb : -, np
verb ditch : np (human)
verb dive : -, dir, for:np (animate)
verb divert : np
verb divide : np, np into:np "make into parts"
verb divide.arithmetic : np by:np (human) "in arithmetic"
verb divorce : -, np (human)
verb do did done : np, np with:np, np about:np "perform an action"
verb do.good [stative] : - (food|drink|substance|clothing|vehicle|device|furniture|thing|location|intangible) "be good enough" ~1.3/0
verb do.get : without:np (animate) "get by lacking"
verb do.perform [benefactive] : np np (human) "perform for someone"
verb do.treat : np to:np (human) "treat someone"
verb do.fare : adj (animate) "be in a state of health"
verb do +a_favor : np (human, human)
verb do +a_favour : np (human, human)
verb do +away : with:np ~-1/0
verb do +business : -, with:np (human)
verb do +for_a_living : np (human)
verb do +harm : -
verb do +homework : - (human)
verb do +laundry : - (human)
verb do +magic : -
verb do +over : np (human)
verb do +research : -, on:np (human)
verb do +the_cleaning : - (human)
verb do +the_cooking : - (human)
verb do +the_dishes : - (human)
verb do +the_laundry : - (human)
verb do +the_right_thing : - (human)
verb do +the_shopping : - (human)
verb do +time : - (human)
verb do +up : np (human)
verb do +well : - (human)
verb do +wrong : - (human)
verb do +the_talking : - (human)
verb do +the_math : - (human)
verb do +the_ironing : - (human)
verb do +the_washing-up : - (human)
verb do +the_housework : - (human)
verb do +housework : - (human)
verb do +the_honors : - (human)
verb do +damage : -
verb do +drugs : - (human)
verb do +sports : - (human)
verb do +push-ups : - (human)
verb do +poorly : - (human)
verb do +no_good : - (nonperson)
verb do +any_good : - (nonperson)
verb do +likewise : - (human)
verb do +as_you_please : - (human)
verb do +as_you_like : - (human)
verb do +the_washing : - (human)
verb do +better : - (human)
verb do +badly : - (human)
verb do +yoga : - (human)
verb do +military_service : - (human)
verb do +an_internship : - (human)
verb do +good : -
verb do +wonders : -, for:np
verb do +the_opposite : - (human)
verb do +a_somersault : - (animate)
verb do +a_puzzle : - (human)
verb do +crosswords : - (human)
verb dock : -
verb document : np, wh (human)
verb dodge : np
verb dominate : -, np
verb donate : np, np to:np (human)
verb donate : - (human) ~2.5/0
verb donate +blood : - (human)
verb doodle : - (human)
verb double : np
verb double.alone : -
verb double-check : -, np, that, wh (human)
verb double-click : -, on:np, np
verb doubt [stative] : np, that, wh (human)
verb doubt [stative] : - (human) ~2.5/0
verb download : -, np (human)
verb downsize : -
verb doze : - (animate)
verb doze +off : - (human)
verb drag dragged : np, np dir
verb drag +on : -
verb drag.in : np into:np (human, human)
verb drag +along : np (animate)
verb drag +out : np (human, event|abstract)
verb drag.involve : np into:np (human, human, !location)
verb drain : np
verb draw drew drawn : -, np, np np (human, concrete|place|abstract) "make a picture"
verb draw.line : np (human, abstract) "a line, card or conclusion" ~0.7/0
verb draw.get : np (_, human|feeling|abstract) "get interest from" ~1.4/0
verb draw.close : np (human, thing) "close curtains" ~2.1/0
verb draw.finish : -, with:np (group) "finish level" ~0.7/0
verb draw +attention : to:np
verb draw +lots : - (human)
verb draw +near : -
verb draw +up : np (human)
verb draw +a_blank : - (human)
verb draw +a_breath : - (human)
verb draw +to_a_close : -
verb draw +back : - (animate)
verb draw +conclusions : -, from:np (human)
verb draw +a_line : - (human)
verb draw +a_parallel : -, with:np (human)
verb dread : np, ing (human)
verb dream : -, np, that, of:ing, about:ing (animate)
verb dream.about : of:np, about:np (animate)
verb dream +up : np (human)
verb dream +on : - (human)
verb drench : np
verb dress : -, in:np (human) "put clothes on"
verb dress.put : np (human, human) "put clothes on somebody"
verb dress.cover : np (human, body) "cover a wound" ~0.7/0
verb dress.as : like:np (human)
verb dress +up : - (human) "wear smart clothes"
verb dress.wear +up : as:np, - (human) "wear a costume" ~0.7/0
verb dress +warmly : - (human)
verb dribble : - (human)
verb drift : -, dir
verb drift +apart : - (human)
verb drift +ashore : -
verb drill : -, np (human)
verb drink drank drunk : -, np (animate)
verb drink.raise : to:np (human) "raise a glass"
verb drink +up : -, np (animate)
verb drink +a_toast : -, to:np (human)
verb drink +heavily : - (human)
verb drink +and_drive : - (human)
verb drip : -
verb drive drove driven : -, np, dir, np dir (human, vehicle|human|unit|thing|furniture|edible|device) "a vehicle"
verb drive.make : np adj (_, human) "make, as in crazy"
verb drive.keep : np (thing|substance|abstract) "keep going" ~0.7/0
verb drive +a_car : - (human)
verb drive +away : - (human) "leave by car"
verb drive.force +away : np "force to leave"
verb drive +by : - (human)
verb drive +off : - (human)
verb drive +past : -, np (human)
verb drive +over : np (human|vehicle, !animate)
verb drive +a_hard_bargain : - (human)
verb drive +safely : - (human)
verb drive +on : - (human|vehicle)
verb drive.lift : np (human, !human) ~1/0
verb drive +drunk : - (human)
verb drive +off_the_road : - (human|vehicle)
verb drive +around : -, loc (human)
verb drive +back : -, dir (human)
verb drive +out : np
verb drive +up : np (_, !money|abstract)
verb drizzle : -
verb drool : - (animate)
verb drop dropped : -, dir (abstract|money) "become lower"
verb drop.let : np, np dir (animate, concrete) "let fall by accident"
verb drop.go : np, np dir (animate) "let go on purpose" ~0.7/0
verb drop +by : - (human)
verb drop +dead : - (animate)
verb drop +in : - (human)
verb drop +off : np (human)
verb drop +out : -, of:np (human)
verb drop +a_hint : - (human)
verb drop +the_charges : - (human)
verb drop.sleep +off : - (animate)
verb drop.school +out_of_school : - (human)
verb drop +everything : - (human)
verb drop +the_subject : - (human)
verb drop +anchor : -
verb drown : - (animate)
verb drown.np : np
verb drown +out : np
verb drug : np (human, animate)
verb drum : -, on:np
verb dry : -, np
verb dry.oneself [refl] : - (animate)
verb dry +off : np (human)
verb dry.alone +off : - (animate)
verb dry +out : -
verb dry +up : -
verb dry +off : - (human)
verb dry-clean : np (human)
verb dub : np (human)
verb duck : - (human)
verb dumbfound : np (_, human)
verb dump : np (human)
verb dust : -, np (human)
verb dust +off : np, -
verb dwell : on:np (human)
verb dwell.loc : loc (human)
verb dwindle : -
verb dye : np, np adj
verb e-mail [dative] : np, np np (human)
verb earn : np (human)
verb earn +a_living : -, as:np (human)
verb ease : np
verb eat ate eaten : -, np (animate)
verb eat +out : - (human)
verb eat +up : -, np (animate)
verb eat +like_a_horse : - (animate)
verb eat +healthy : - (human)
verb eat +at_a_restaurant : - (human)
verb eavesdrop eavesdropped : -, on:np (human)
verb echo : -
verb edit : -, np (human)
verb educate : np (human, human)
verb eject : np
verb elaborate : on:np (human)
verb elect : np, np as:np (human, human)
verb elect : np np (human, human, role)
verb elevate : np
verb eliminate : np
verb email [dative] : -, np, np np (human)
verb embark : - (human)
verb embarrass : np (_, human)
verb embarrass.oneself [refl] : - (human)
verb embezzle : np (human)
verb embrace : np (human)
verb embrace.mutual : - (human)
verb embroider : -, np (human)
verb emerge : -
verb emigrate : -, to:np (human)
verb emit emitted : np
verb empathize : with:np (human)
verb emphasise : np, that (human)
verb emphasize : np, that (human)
verb employ : np (human, human)
verb employ.have [stative] : np (!group|building, human) "have on the staff" ~-1/0
verb empty : np
verb empty.flow : into:np (!place) "of a river"
verb empty.alone : - (location|thing)
verb empty +out : np (human)
verb enable : np (_, intangible) "make possible"
verb enable.turn : np (human, device) "turn a feature on"
verb enable.let : np to "make able"
verb enact : np (human)
verb enclose : np (human)
verb encounter : np (human)
verb encourage : np, np to
verb encrypt : np
verb end : -, with:np, in:np "come to a finish"
verb end.bring : np (human) "bring to a finish"
verb end +in_a_draw : -
verb end +in_a_tie : -
verb end +up : loc
verb end +in_failure : -
verb end.result +up : with:np (human) ~-1/0
verb end +up_in_the_hospital : - (human)
verb end +badly : -
verb end +well : -
verb end +happily : -
verb endanger : np
verb endorse : np
verb endure : np (animate)
verb enforce : np
verb engage : in:np (human, activity)
verb engage.interest : np (_, human) "interest"
verb engage.take : np (human, role) "take on for a job" ~0.7/0
verb engrave : np (human)
verb enhance : np
verb enjoy : np, ing (animate) "take pleasure in"
verb enjoy.find : ing, np (animate) "find pleasant" ~0.7/0
verb enjoy.oneself [refl] : - (animate)
verb enlarge : np
verb enlist : -, in:np
verb enquire : about:np, wh (human)
verb enrage : np (_, human)
verb enrich : np
verb enroll : -, in:np (human)
verb ensure : np, that
verb entail [stative] : np
verb enter : -, np (animate, location|vehicle|thing|period|abstract) "move inside"
verb enter.key : np (human, text|abstract) "key in data" ~0.7/0
verb enter.join : np (human, event) "join a contest" ~1.4/0
verb enter.start : np (human, group) "start at a school" ~2.1/0
verb entertain : np (human, human)
verb entitle : np to:np
verb entrust : np with:np (human)
verb envy [stative] : np, np np (human)
verb equal [stative] : np
verb equip equipped : np, np with:np
verb eradicate : np
verb erase : np (human, text) "with a rubber"
verb erase.wipe : np (human, text) "wipe out data" ~0.7/0
verb erect : np (human)
verb erode : np, -
verb err : - (human)
verb erupt : -
verb escalate : -
verb escape : -, from:np, dir (animate) "get free"
verb escape.avoid : -, np (animate) "avoid harm or capture" ~0.7/0
verb escape.seep : -, from:np (substance) "seep out" ~1.4/0
verb escape.spared [stative] : np, ing (animate) "be spared" ~0.7/0
verb escape.notice [stative] : np (!intangible, !human) "not be noticed or remembered"
verb escort : np, np dir (human, human)
verb establish : np (human, abstract) "bring about contact or order"
verb establish.start : np (human, group) "start an organization" ~0.7/0
verb establish.find : np, wh, that (human) "find out for certain" ~1.4/0
verb establish.oneself [refl] : -, as:np (human)
verb estimate : np, that, wh (human)
verb evacuate : np
verb evade : np
verb evaluate : np (human)
verb evaporate : -
verb evict : np (human, human)
verb evoke : np
verb evolve : -, into:np
verb exaggerate : -, np
verb examine : np, wh (human)
verb exceed : np "go over a limit"
verb exceed.better : np (_, abstract|human|feeling) "be better than" ~0.7/0
verb excel excelled : -, at:np, in:np (human)
verb exchange : np, np for:np (human, money) "convert money"
verb exchange.give : np, np for:np (human) "give one for another" ~0.7/0
verb excite : np (_, animate)
verb exclaim : -, that, np (human)
verb exclude : np, np from:np
verb excommunicate : np
verb excuse : np, np for:np, np for:ing (human)
verb excuse.oneself [refl] : - (human)
verb execute : np (human, human) "put to death"
verb execute.put : np (human, abstract) "put into action" ~0.7/0
verb exempt : np from:np (human)
verb exercise : - (human) "do sport"
verb exercise.pursue : np (human, abstract) "pursue or use"
verb exert : np (human)
verb exhale : -, np (animate)
verb exhaust : np (_, animate)
verb exhaust.oneself [refl] : - (human)
verb exhibit : np (human)
verb exile : np (human, human)
verb exist [stative] : -, loc
verb exit : -, np (human)
verb expand : - (group|substance) "get larger"
verb expand.np : np
verb expect : np, that, to, np from:np, np of:np (human) "think it will happen"
verb expect.await : np (human, human) "await a visitor or baby" ~0.7/0
verb expect.someone_to : np to (human)
verb expel expelled : np, np from:np (human, human) "throw out of school"
verb expel.send : np, np from:np (human, human) "send out of a country" ~0.7/0
verb experience : np (human)
verb experiment : -, with:np (human)
verb expire : -
verb explain : -, np, that, wh, np to:np, to:np wh, to:np that
verb explain.oneself [refl] : - (human)
verb explode : -
verb exploit : np
verb explore : -, np
verb export : np, np to:np
verb export : - ~2.5/0
verb expose : np to:np "leave unprotected"
verb expose.make : np (human) "make known"
verb express : np (human)
verb express.oneself [refl] : - (human)
verb extend : np, np by:np "make longer"
verb extend.reach : dir (location) "reach as far as"
verb exterminate : np
verb extinguish : np (human)
verb extract : np, np from:np
verb eye : np (animate)
verb face : np (human, abstract) "have ahead"
verb face.meet : np (human) "meet bravely" ~0.7/0
verb face.have : np (human, abstract) "have ahead of one" ~1.4/0
verb face.look : np (location|thing) "look out on" ~2.1/0
verb face +the_music : - (human)
verb face +the_consequences : - (human)
verb face +reality : - (human)
verb face +the_truth : - (human)
verb face +up : to:np (human) ~-1/0
verb facilitate : np
verb fade : -
verb fade +away : -
verb fail : -, to, in:np, at:np (animate|abstract|event|activity|text) "not succeed"
verb fail.pass : np (human, event|text) "not pass a test"
verb fail.give : np (human, human) "give a bad grade" ~0.7/0
verb fail.disappoint : np (_, human) "disappoint somebody's trust" ~1.4/0
verb fail.stop : - (device|vehicle) "stop working" ~0.7/0
verb fail.leave : to (human) "leave undone" ~0.7/0
verb fail.organ : - (!body) "of an organ"
verb fail +to_appear : -
verb faint : - (human)
verb fake : np (human)
verb fall fell fallen : -, dir, for:np, on:np "drop to the ground"
verb fall.fooled : for:np (human, abstract) "be fooled by" ~0.7/0
verb fall +apart : -
verb fall +asleep : - (animate)
verb fall +back : on:np (human) ~-1/0
verb fall +back_asleep : - (animate)
verb fall +behind : -
verb fall +down : -
verb fall +ill : - (animate)
verb fall +in_love : -, with:np (human)
verb fall +off : -, np
verb fall +out : - (concrete) "drop from inside"
verb fall.quarrel +out : with:np (human) "quarrel" ~-1/0
verb fall +over : -
verb fall +short : -
verb fall +silent : -
verb fall +through : -
verb fall +to_pieces : -
verb fall +flat : -
verb fall +into_a_trap : - (animate)
verb fall +sick : - (animate)
verb fall +down_the_stairs : - (animate)
verb fall +overboard : -
verb fall +in : -
verb fall +out_of_love : - (human)
verb fall +into_the_wrong_hands : -
verb fall.date : on:np (!period|event, period)
verb fall +into_a_coma : - (animate)
verb fall +into_the_trap : - (animate)
verb fall +to_the_ground : -
verb fall +into_place : -
verb fall +victim : to:np
verb fall +into_oblivion : -
verb fall.for : for:np (human) ~0.3/0
verb falsify : np (human)
verb familiarize.oneself [refl] : with:np (human)
verb fancy : np, ing (human)
verb fart : - (animate)
verb fascinate : np (_, human)
verb fast : - (human)
verb fasten : np, np to:np (human) "fix on"
verb fasten.buckle : np (human, thing) "buckle a belt" ~0.3
verb favor : np
verb favour : np
verb fax : np, np to:np (human)
verb fear [stative] : np, that, for:np (animate)
verb feature : np
verb feed fed fed : np, np with:np (human, animate)
verb feed.on : on:np (animal)
verb feel felt felt : adj, like:np (animate) "be in a state"
verb feel.sense : np, that, np inf (animate) "sense"
verb feel.give : adj, like:np, like:that (device|vehicle|thing|body|substance|building|furniture|intangible|clothing|edible|place) "give a sensation" ~0.7/0
verb feel +ashamed : -, of:np (human)
verb feel +at_home : - (animate)
verb feel +bad : - (animate)
verb feel +better : - (animate)
verb feel +cold : - (animate)
verb feel +fine : - (animate)
verb feel +good : - (animate)
verb feel +homesick : - (human)
verb feel +like : ing, np (human)
verb feel +sick : - (animate)
verb feel +sorry : for:np (human)
verb feel +unwell : - (animate)
verb feel +well : - (animate)
verb feel +dizzy : - (human)
verb feel +down : - (human)
verb feel +worse : - (animate)
verb feel +much_better : - (animate)
verb feel +any_better : - (animate)
verb feel +OK : - (animate)
verb feel +all_right : - (animate)
verb feel +nauseous : - (animate)
verb feel +up : to:np, to:ing (human) ~-1/0
verb feel +left_out : - (human)
verb feel +out_of_place : - (human)
verb feel +the_same : - (human)
verb feel +like_it : - (animate)
verb feel +up_to : np, ing (human)
verb feel +pity : for:np (human)
verb feel +the_need : to (human)
verb fell : np (human)
verb ferment : -
verb fertilize : np (human)
verb fetch [benefactive] : np, np np (animate)
verb fiddle : with:np (human)
verb fight fought fought : -, with:np (animate) "use force"
verb fight.use : -, with:np, np (animate) "use violence" ~0.7/0
verb fight.try : -, for:np, to (animate) "try very hard" ~1.4/0
verb fight.against : against:np (animate)
verb fight.stop : np (human, abstract|illness) "try to stop" ~0.7/0
verb fight.disagree : -, with:np (human) "disagree angrily" ~2.1/0
verb fight.angrily : about:np (human) "disagree angrily over"
verb fight.for : for:np (animate)
verb fight.over : over:np (animate)
verb fight +back : - (human)
verb fight +off : np (animate)
verb fight +a_war : - (human)
verb fight +on : - (human)
verb figure : that (human)
verb figure +out : np, wh, that (human)
verb file : np (human, text) "submit officially"
verb file.store : np (human, text) "store papers" ~0.7/0
verb file.smooth : np (human, body|thing) "smooth with a tool" ~1.4/0
verb file.apply : for:np (human, abstract) "apply officially"
verb file +a_tax_return : - (human)
verb fill : np, np with:np "make full"
verb fill.become : with:np (concrete) "become full"
verb fill.repair : np (human, body) "repair a tooth" ~0.7/0
verb fill.find : np (human, abstract) "find somebody for a job" ~1.4/0
verb fill +in : np (human, text)
verb fill.tell +in : np, np on:np (human, human) "tell the news" ~0.7/0
verb fill.for +in : for:np (human, human)
verb fill +out : np (human)
verb fill +up : np, - (human, !vehicle) "put fuel in"
verb fill.become +up : -, with:np (concrete) "become full" ~0.7/0
verb fill.container +up : np (human, location|thing|furniture) "make full"
verb fill +the_tank : - (human)
verb film : -, np (human)
verb film.make : np (human, text|event) "make a movie" ~0.7/0
verb filter : np
verb finance : np (human)
verb find found found [benefactive] : np, that, np loc
verb find.oneself [refl] : loc (animate)
verb find.for [benefactive] : np np (human) "find for somebody"
verb find.judge [stative] : np adj (human) "think it so" ~-0.5/0
verb find +out : np, that, wh, - (human) "get to hear"
verb find.investigate +out : np, wh, about:np (human) "investigate" ~0.7/0
verb find +the_way : -, dir (animate)
verb find +time : to (human)
verb find +work : - (human)
verb find +fault : with:np (human)
verb find +it_easy : to (human)
verb find +it_hard : to (human)
verb find +it_difficult : to (human)
verb find +pleasure : in:np, in:ing (human)
verb fine : np (human, human)
verb finish : np, - (human) "bring to a finish"
verb finish.complete : np (human) "complete" ~0.7/0
verb finish.come : -, ing "come to an end" ~0.7/0
verb finish.eat : np (animate, edible) "eat all of" ~1.4/0
verb finish.drink : np (human, drink) "drink all of" ~2.1/0
verb finish +eating : - (human)
verb finish +off : np (animate)
verb finish +reading : np (human)
verb finish +packing : - (human)
verb finish +speaking : - (human)
verb finish +cleaning : - (human)
verb finish +working : - (human)
verb finish +up : -, np (human)
verb finish +first : -
verb finish +second : -
verb finish +third : -
verb finish +last : -
verb finish +school : - (human)
verb finish +high_school : - (human)
verb finish +work : - (human)
verb finish +talking : - (human)
verb finish +writing : -, np (human)
verb finish +in_time : - (human)
verb fire : np (human, human) "remove from a job"
verb fire.discharge : np (human, thing|device|event) "discharge a weapon" ~0.7/0
verb fire.use : -, at:np (human) "use a gun"
verb fire +up : np (human, device|vehicle)
verb fish : -, for:np (human)
verb fit fitted : adj (clothing) "of clothes on the body"
verb fit.right [stative] : -, np (clothing|thing) "be the right size"
verb fit.have : loc, dir (concrete) "have enough room"
verb fit.put : np (human, device|thing) "put in place" ~0.7/0
verb fit +in : -, with:np (human)
verb fit +together : -
verb fit +like_a_glove : -
verb fix : np, np np "make work again"
verb fix.fasten : np to:np (human) "fasten"
verb fix.settle : np (human, period|money|abstract) "settle a date or price" ~0.7/0
verb fix +up : np (human)
verb flap flapped : -, np
verb flash : -
verb flash : np (human, device)
verb flatten : np
verb flatter : np (_, human)
verb flee fled fled : -, from:np, dir, np (animate)
verb flicker : -
verb flinch : - (animate)
verb fling flung flung : np dir (human)
verb flip : np (human) "turn upside down"
verb flip.through : through:np (human, text)
verb flip +a_coin : - (human)
verb flirt : -, with:np (human)
verb float : -, dir "stay on water"
verb float.hang : -, dir "hang in the air" ~0.7/0
verb flog : np (human, animate)
verb flood : np
verb floss : - (human)
verb flourish : -
verb flow : -, dir
verb fluctuate : -
verb flunk : -, np (human, event) "fail an exam"
verb flunk.pass : np (human, event|text) "not pass a test" ~0.7/0
verb flush : -, np (human)
verb flutter : -
verb fly flew flown : -, dir, np, np dir
verb fly +away : -
verb fly +by : -
verb fly +off : -
verb fly +into_a_rage : - (human)
verb focus : -, on:np, on:ing, np on:np (human)
verb fold : np, - (human)
verb fold +up : np (human)
verb follow : -, np "come next, obey"
verb follow.go : np, np dir, - (animate, animate|vehicle) "go behind" ~0.7/0
verb follow.understand : - (human) "understand" ~0.7/0
verb follow +up : np, on:np (human)
verb follow +through : -, with:np (human)
verb follow +around : np (animate)
verb follow +suit : - (human)
verb fool : np (_, human)
verb fool +around : - (human)
verb forbid forbade forbidden : np, np to, np from:ing
verb force : np to, np, np into:np (human)
verb force +open : np (human)
verb force-feed force-fed force-fed : np (human, animate)
verb forecast forecast forecast : np, that
verb foresee foresaw foreseen : np, that
verb foretell foretold foretold : np
verb forge : np (human, text|money) "make a fake"
verb forge.shape : np (human, thing) "shape hot metal" ~0.7/0
verb forget forgot forgotten : np loc, -, np, that, wh, to, about:np (human)
verb forgive forgave forgiven [benefactive] : -, np, np for:ing, np np (human)
verb form : np "bring into being"
verb form.alone : -
verb form.give : np "give a shape to" ~0.7/0
verb format formatted : np
verb formulate : np
verb forward : np, np to:np (human)
verb foster : np
verb found : np (human)
verb frame : np (human, thing) "put a border round"
verb frame.make : np (human, human) "make look guilty" ~0.7/0
verb freak +out : - (human)
verb free : np, np from:np
verb free +up : np
verb freeze froze frozen : -, np (animate) "lack warmth"
verb freeze.stop : - (animate) "stop moving" ~0.7/0
verb freeze.responding : - (device) "stop responding" ~1.4/0
verb freeze +over : -
verb freeze +to_death : - (animate)
verb freshen +up : - (human)
verb frighten : np (_, animate)
verb frighten +away : np
verb frisk : np (human, human)
verb frown : - (human)
verb frustrate : np (_, human)
verb fry : np (human, edible)
verb fry : - (human) ~2.5/0
verb fuck : -, np
verb fulfil fulfilled : np (human)
verb fulfill : np
verb fumble : -, with:np (human)
verb function : -, as:np
verb fund : np (human)
verb furnish : np (human)
verb gain : np, np from:np, np by:ing (_, abstract) "obtain"
verb gain.get : np (animate, unit) "get heavier by" ~0.7/0
verb gain +ground : -
verb gain +time : - (human)
verb gain +weight : - (animate)
verb gallop : -, dir (animal)
verb gamble : - (human)
verb gamble +away : np (human)
verb garden : - (human)
verb gargle : - (human)
verb gasp : - (animate)
verb gather : np (human) "bring together"
verb gather.come : -, loc "come together"
verb gaze : at:np, dir (human)
verb generalize : - (human)
verb generate : np
verb gesture : - (human)
verb get got gotten/got : np, np to, to, np from:np "be given"
verb get.come : adj "come to be"
verb get.go [benefactive] : np, np np (animate) "go and bring" ~0.7/0
verb get.buy : np, np np (human) "buy or come by" ~1.4/0
verb get.reach : dir (animate) "reach a place"
verb get.understand : np, wh (human) "understand" ~2.1/0
verb get.enter : into:np (human, vehicle) "enter a car"
verb get.gain : into:np (human) "gain entry" ~0.7/0
verb get.car : in:np (human, vehicle) "enter a car"
verb get +a_cold : - (human)
verb get +a_haircut : - (human)
verb get +a_ride : -, with:np (human)
verb get +accustomed : to:np, to:ing (animate)
verb get +ahead : - (human)
verb get +along : -, with:np (human, human)
verb get +around : np (human)
verb get +away : -, from:np (animate) "escape"
verb get.go +away : -, from:np (human) "go elsewhere" ~0.7/0
verb get.with +away : with:np (animate) ~-1/0
verb get +back : -, dir (animate) "return"
verb get.have +back : np (human) "have returned"
verb get.reply +back : to:np (human, human) "reply later" ~-1/0
verb get +better : -
verb get +bored : -, with:np (animate)
verb get +broken : -
verb get +by : -, without:np (animate)
verb get +caught : - (human) "be found out"
verb get.become +caught : in:np (concrete) "become trapped"
verb get +changed : - (human)
verb get +dark : -
verb get +divorced : -, from:np (human)
verb get +done [enclosing] : np (human)
verb get +down : -, from:np (animate)
verb get +dressed : - (human)
verb get +engaged : -, to:np (human)
verb get +even : -, with:np (human)
verb get +fired : - (human)
verb get +going [enclosing] : -, np (human)
verb get +help : -, from:np (human)
verb get.with +help : with:np (human)
verb get +hold : of:np (human)
verb get +home : - (animate)
verb get +hurt : - (animate)
verb get +in : -, np (animate)
verb get +in_the_way : -
verb get +in_touch : -, with:np (human)
verb get +in_trouble : - (human)
verb get +injured : - (animate)
verb get +into_trouble : - (human)
verb get +involved : -, in:np (human)
verb get +it_over_with : - (human)
verb get +lost : - (animate)
verb get +married : -, to:np (human)
verb get +off : -, np, of:np (human, vehicle) "leave a bus or train"
verb get.escape +off : -, with:np (human) "escape punishment" ~0.7/0
verb get.manage +off : np (human, clothing|substance) "manage to remove" ~0.7/0
verb get +off_work : - (human)
verb get +old : - (animate)
verb get +on : -, np (human, vehicle) "enter a bus or train"
verb get.friendly +on : with:np (human, human) "be friendly"
verb get +open [enclosing] : np
verb get +out : -, of:np (animate) "leave, escape"
verb get.remove +out : np (human, concrete) "remove from inside"
verb get +out_of_bed : - (human)
verb get +out_of_hand : -
verb get +out_of_here : - (animate)
verb get +out_of_the_way : - (animate)
verb get +over : np (human)
verb get +paid : -, for:np (human)
verb get +permission : -, to (human)
verb get +ready : -, for:np, to (human)
verb get +rid : of:np (animate)
verb get +scared : - (animate)
verb get +sick : - (animate)
verb get +started : -, with:np (human)
verb get +stuck : -, loc
verb get +the_hang : of:np (human)
verb get +there : - (animate)
verb get +through : -, np
verb get +tired : of:np, of:ing (animate)
verb get +to_know : np (human)
verb get +to_sleep : - (animate)
verb get +to_the_point : - (human)
verb get +to_work : - (human)
verb get +together : - (human)
verb get +undressed : - (human)
verb get +up : - (human) "out of bed"
verb get.onto +up : - (animate) "onto one's feet" ~0.7/0
verb get +used : to:np, to:ing (animate)
verb get +well : - (animate)
verb get +worse : -
verb get +wrong [enclosing] : np (human)
verb get +to_it : - (human)
verb get +a_load : of:np (human)
verb get +a_lot_of_exercise : - (human)
verb get +used_to_it : - (animate)
verb get +across : np (human, !abstract|text)
verb get.time +around : to:ing, to:np (human) ~-1/0
verb get.move +around : - (human)
verb get.imply : at:np (human, !abstract)
verb get.revenge +back : at:np (human, human) ~-1/0
verb get +back_together : - (human)
verb get +back_to_work : - (human)
verb get +back_to_normal : -
verb get +back_to_sleep : - (animate)
verb get +behind : -
verb get +down_to_business : - (human)
verb get +down_to_work : - (human)
verb get.continue +on : with:np (human, activity|abstract|event)
verb get +on_board : - (human)
verb get.phone +through : to:np (human, human) ~-1/0
verb get +to_bed : - (human)
verb get +a_divorce : - (human)
verb get +a_grip : - (human)
verb get +a_tattoo : - (human)
verb get +a_kick_out : of:np, of:ing (human)
verb get +a_good_look : at:np (human)
verb get +ahold : of:np (human)
verb get +a_hold : of:np (human)
verb get +access : to:np (human)
verb get +custody : of:np (human)
verb get +credit : for:np (human)
verb get +revenge : -, on:np (human)
verb get +gas : - (human)
verb get +out_of_control : -
verb get +out_of_jail : - (human)
verb get +out_of_prison : - (human)
verb get +into_an_argument : -, with:np (human)
verb get +into_bed : - (human)
verb get +into_the_habit : of:ing (human)
verb get +the_message : - (human)
verb get +the_picture : - (human)
verb get +the_idea : - (human)
verb get +the_sack : - (human)
verb get +the_wrong_idea : - (human)
verb get +the_upper_hand : - (human)
verb get +wind : of:np (human)
verb get +lucky : - (human)
verb get +light : -
verb get.avoid +out : of:ing (human) ~-1/0
verb get.proceed +on : with:np (human, nonperson) ~0.3/0
verb get +a_move_on : - (human)
verb get +beaten_up : - (human)
verb get +in_a_fight : -, with:np (human)
verb get +into_a_fight : -, with:np (human)
verb get +a_flat : - (human)
verb get +a_flat_tire : - (human)
verb get +moving : - (human)
verb get +a_driver's_license : - (human)
verb get +to_the_bottom : of:np (human)
verb get +past : np, - (animate)
verb get +the_blame : -, for:np (human)
verb get +an_answer : -, to:np (human)
verb get.from +an_answer : from:np (human)
verb get +a_cramp : - (animate)
verb get +a_headache : - (human)
verb get +a_stomachache : - (human)
verb get +a_sore_throat : - (human)
verb get +a_fever : - (human)
verb get +goosebumps : - (human)
verb get +the_hiccups : - (human)
verb get +a_fine : - (human) ~4/0
verb get +fined : -, for:np (human)
verb get +a_raise : - (human)
verb get +time_off : - (human)
verb get +visitors : - (human) ~4/0
verb get +air : - (animate) ~4/0
verb get +some_peace : - (human)
verb get +loose [enclosing] : np (human) ~1/0
verb get +control : of:np (human)
verb get +a_shock : - (human)
verb get +an_idea : - (human)
verb get +the_impression : that (human)
verb get +a_chance : -, to (human)
verb get +the_chance : -, to (human)
verb get +time : -, to (human) ~4/0
verb get +an_appointment : -, with:np (human)
verb get +a_beating : - (human)
verb get +told_off : - (human)
verb get +a_word_in : - (human)
verb get +in_shape : - (human)
verb get +into_shape : - (human)
verb get +nowhere : - (human)
verb get +anywhere : - (human)
verb get +into_debt : - (human)
verb get +pregnant : - (human)
verb get +into : np (human, abstract|activity) ~1/0
verb get +back_at : np (human, human)
verb get +the_short_end_of_the_stick : - (human)
verb get +in_line : - (human)
verb get +hung_up : on:np (human)
verb get +there_first : - (human)
verb get +carried_away : - (human)
verb giggle : -, at:np (human)
verb give gave given [dative] : np np, np
verb give gave given [dative] : - ~2.5/0
verb give.make : np (human, text|event) "make a speech" ~0.7/0
verb give +a_call : np (human, human)
verb give +a_damn : -, about:np, wh (human)
verb give +a_go : np
verb give +a_hand : np (human, human)
verb give +a_hug : np (human, human)
verb give +a_lecture : -, on:np (human)
verb give +a_lift : np (human, human)
verb give.to +a_lift : to:np (human, human)
verb give +a_ride : np (human, human)
verb give.to +a_ride : to:np (human, human)
verb give +a_speech : - (human)
verb give +a_try : np
verb give +advice : -, to:np (human)
verb give +away : np (human, concrete) "as a gift"
verb give.disclose +away : np (_, intangible|human) "disclose" ~0.7/0
verb give +back : np, np to:np (human)
verb give +birth [active_only] : -, to:np (animate)
verb give +in : -, to:np (human)
verb give +off : np
verb give +out : np (human)
verb give +rise : to:np
verb give +up : -, np (human) "stop trying"
verb give.drop +up : ing (human) "drop a habit"
verb give.lose +up : on:np (human) "lose hope in" ~-1/0
verb give +way : -, to:np
verb give +a_concert : - (human)
verb give +a_talk : -, on:np (human)
verb give +a_presentation : - (human)
verb give +a_sigh : - (human)
verb give +evidence : - (human)
verb give +notice : - (human)
verb give +thanks : -, for:np (human)
verb give +chase : -
verb give +a_hoot : -, about:np (human)
verb give +a_shit : -, about:np (human)
verb give +priority : to:np (human)
verb give.oneself +up [refl] : -, to:np (human)
verb give +my_regards : to:np (human)
verb give +my_love : to:np (human)
verb give +an_example : -, of:np (human)
verb give +orders : -, to:np (human)
verb give +permission : -, to (human)
verb give +the_go-ahead : -, for:np (human)
verb give +the_green_light : -, for:np (human)
verb give +the_impression : that, of:ing
verb give +blood : - (human)
verb give +an_answer : - (human) ~4/0
verb give +a_sign_of_life : - (human)
verb give +in_to_temptation : - (human)
verb glance : at:np, dir (human)
verb glance +around : -
verb gleam : -
verb glide : -, dir
verb glimpse : np (animate) ~1/0
verb glitter : -
verb glow : -
verb glue : np to:np, np (human)
verb gnaw : np, on:np (animal)
verb go went gone : -, dir "on foot, or leave"
verb go.travel : -, dir (human) "travel" ~0.7/0
verb go.come : adj "come to be"
verb go.look [stative] : with:np (concrete, concrete) "look good with"
verb go.move : into:np (animate) "move inside"
verb go.oppose : against:np "oppose"
verb go.true [stative] : for:np (abstract) "be true of"
verb go +ahead : -, with:np (human)
verb go +along : -, with:np (animate)
verb go +around : - (animate)
verb go +away : - "leave, vanish"
verb go.trip +away : - (human) "on a trip" ~0.7/0
verb go +back : -, dir (animate)
verb go +back_to_sleep : - (animate)
verb go +bankrupt : - (human)
verb go +bowling : - (human)
verb go +by : -
verb go +by_bus : - (human)
verb go +by_car : - (human)
verb go +by_train : - (human)
verb go +camping : - (human)
verb go +down : -
verb go +fishing : - (human)
verb go +for_a_drive : - (human)
verb go +for_a_ride : - (human)
verb go +for_a_run : - (human)
verb go +for_a_swim : - (human)
verb go +for_a_walk : - (human)
verb go +hiking : - (human)
verb go +hunting : - (human)
verb go +in : - (animate)
verb go +jogging : - (human)
verb go +missing : -
verb go +numb : -
verb go +off : - (device) "of an alarm"
verb go.blow +off : - (thing|device|substance) "blow up" ~0.3/0
verb go +on : -, ing, with:np "continue"
verb go.happening +on : - "be happening" ~0.7/0
verb go.continue +on : - "happen"
verb go +on_a_diet : - (human)
verb go +on_a_trip : - (human)
verb go +on_foot : - (human)
verb go +on_holiday : - (human)
verb go +on_strike : - (human)
verb go +on_vacation : - (human)
verb go +out : -, with:np (animate) "leave the house"
verb go.stop +out : - (thing|device|abstract|event) "stop burning or shining" ~-2.5/0
verb go +out_dancing : -
verb go +over : np (human, text|abstract|event) ~-1/0
verb go +sailing : - (human)
verb go +see : np (human)
verb go +shopping : - (human)
verb go +skating : - (human)
verb go +skiing : - (human)
verb go +smoothly : -
verb go +sour : -
verb go +swimming : - (human)
verb go +through : np, - (human)
verb go +to_bed : - (human)
verb go +to_church : - (human)
verb go +to_college : - (human)
verb go +to_jail : - (human)
verb go +to_prison : - (human)
verb go +to_school : - (human)
verb go +to_see : np (human)
verb go +to_sleep : - (animate)
verb go +to_the_bathroom : - (human)
verb go +to_the_cinema : - (human)
verb go +to_the_dentist : - (human)
verb go +to_the_doctor : - (human)
verb go +to_the_movies : - (human)
verb go +to_the_toilet : - (human)
verb go +to_university : - (human)
verb go +to_war : -, with:np (human)
verb go +to_waste : -
verb go +to_work : - (human)
verb go +together : -
verb go +too_far : - (human)
verb go +under : -
verb go +up : -
verb go +well : -
verb go +wrong : -
verb go +all_out : - (human)
verb go.pursue : after:np (animate)
verb go.agree +along : with:np (human, abstract) ~-1/0
verb go +astray : -
verb go +back_to_bed : - (human)
verb go +back_to_work : - (human)
verb go +back_to_normal : -
verb go +berserk : - (animate)
verb go +blank : -
verb go +broke : - (human)
verb go +by_plane : - (human)
verb go +by_bike : - (human)
verb go +by_taxi : - (human)
verb go +by_subway : - (human)
verb go +dancing : - (human)
verb go +running : - (human)
verb go +riding : - (human)
verb go +cycling : - (human)
verb go +surfing : - (human)
verb go +diving : - (human)
verb go +climbing : - (human)
verb go +sightseeing : - (human)
verb go +snowboarding : - (human)
verb go +sledding : - (human)
verb go +ice_skating : - (human)
verb go +grocery_shopping : - (human)
verb go +Dutch : - (human)
verb go +first : - (human)
verb go +for_it : - (human)
verb go +for_a_jog : - (human)
verb go +for_a_stroll : - (human)
verb go +for_a_hike : - (human)
verb go +for_a_drink : - (human)
verb go +forward : -
verb go +hungry : - (animate)
verb go +into_detail : -, about:np (human)
verb go +into_details : - (human)
verb go +into_effect : -
verb go +into_hiding : - (human)
verb go +into_business : - (human)
verb go +into_politics : - (human)
verb go +nowhere : - (nonperson)
verb go +on_a_journey : - (human)
verb go +on_a_business_trip : - (human)
verb go +on_tour : - (human)
verb go +on_sale : -
verb go +on_trial : - (human)
verb go +online : - (human)
verb go +out_of_business : - (human)
verb go +out_of_fashion : -
verb go +out_of_style : -
verb go +to_extremes : - (human)
verb go +past : -, np
verb go +public : -, with:np (human)
verb go +quiet : -
verb go +silent : -
verb go +to_class : - (human)
verb go +to_heaven : - (animate)
verb go +to_sea : - (human)
verb go +to_the_opera : - (human)
verb go +to_the_hospital : - (human)
verb go +to_the_restroom : - (human)
verb go +to_the_polls : - (human)
verb go +to_the_trouble : of:ing (human)
verb go +unnoticed : -
verb go +up_in_flames : -
verb go.carry +through : with:np (human) ~-1/0
verb go.lack : without:np (animate, !edible|money|substance|activity)
verb go +round : -
verb go +off_the_rails : -
verb go +their_separate_ways : - (human)
verb go +our_separate_ways : - (human)
verb go +on_a_hike : - (human)
verb go +extinct : -
verb go +easy : on:np, with:np (human)
verb go +to_hell : - ~4/0
verb go +badly : -
verb go +fast : -
verb go +to_pieces : -
verb go +up_in_smoke : -
verb go +to_court : - (human)
verb go +to_the_police : - (human)
verb go +to_the_gym : - (human)
verb go +to_the_theater : - (human)
verb go +to_a_restaurant : - (human)
verb go +to_a_museum : - (human)
verb go +to_preschool : - (human) ~4/0
verb go +to_high_school : - (human)
verb go +on_parental_leave : - (human)
verb go +overboard : - (human)
verb go +down_in_history : -, as:np
verb go +hand_in_hand : -, with:np
verb go +according_to_plan : -
verb go +as_planned : -
verb go +free : - (human)
verb go +on_sick_leave : - (human)
verb go +by_boat : - (human)
verb go +without_saying : -
verb go.choose : with:np (human, nonperson) ~9/0
verb go +on_a_cruise : - (human)
verb go +on_an_outing : - (human)
verb go +roller_skating : - (human)
verb go +water_skiing : - (human)
verb go +into_town : - (human)
verb go +downtown : - (human)
verb go +down_in_price : -
verb go +for : np (human, abstract) ~1/0
verb go +moldy : -
verb go +to_show : that (nonperson) ~-1/0
verb gobble +up : np (animate)
verb golf : - (human)
verb google : -, np (human)
verb gossip : -, about:np (human)
verb govern : -, np (human)
verb grab grabbed : np (animate) "take hold suddenly"
verb grab.get : np (human, edible) "get quickly" ~0.7/0
verb grab +on : to:np
verb grab +onto : np
verb grab +a_bite : - (human)
verb grab +a_bite_to_eat : - (human)
verb grab +hold : of:np (animate)
verb grade : np (human)
verb graduate : -, from:np (human)
verb graduate +from_high_school : - (human)
verb grant [dative] : np, np np (human) "give officially"
verb grant.make : np (human, abstract) "make a wish come true" ~0.7/0
verb grasp : np, wh, that (human, abstract) "understand"
verb grasp.take : np (animate, concrete) "take hold of" ~0.7/0
verb grate : np (human, edible)
verb graze : - (animal)
verb greet : np (human, human)
verb grieve : -, for:np (human)
verb grill : -, np (human, edible)
verb grin : -, at:np (human)
verb grind ground ground : np (_, edible) "crush to powder"
verb grind.make : np (human, thing) "make sharp or smooth" ~0.7/0
verb grip : np (animate)
verb grit : np (human, body)
verb groan : - (human)
verb grope : -, for:np (human)
verb group : np
verb grow grew grown : -, loc "get bigger"
verb grow.raise : np (human, plant|edible) "raise plants"
verb grow.become : adj "become gradually"
verb grow +apart : - (human)
verb grow +back : -
verb grow +old : - (animate)
verb grow +out : of:np (human) ~-1/0
verb grow +up : -, loc (animate)
verb grow +tired : of:np, of:ing (animate)
verb grow +accustomed : to:np (animate)
verb grow +dark : -
verb grow.into : into:np
verb grow +on_trees : -
verb growl : - (body) "of the stomach"
verb growl.dog : -, at:np (animal) "as a dog does" ~0.7/0
verb grumble : -, about:np (animate)
verb grunt : - (animate)
verb guarantee : np, that, np np, np that
verb guard : np (animate)
verb guess : -, np, that, wh, at:np (human) "answer without knowing"
verb guess.think : that (human) "think likely" ~0.7/0
verb guess +right : - (human)
verb guess +wrong : - (human)
verb guide : np, np dir
verb gush : -, dir (substance|drink)
verb gut : np (human, animal|edible)
verb hack : np (human)
verb haggle : -, over:np (human)
verb hail : -
verb halt : -, np
verb halve : np
verb hammer : -, on:np
verb hammer +in : np
verb hand [dative] : np np (human)
verb hand +back : np (human)
verb hand +in : np (human)
verb hand +out : np, np to:np (human)
verb hand +over : np, np to:np (human)
verb hand +down : np (human)
verb hand +around : np (human)
verb handcuff : np (human, human)
verb handle : np (animate) "be able to do"
verb handle.take : np (human) "take care of" ~0.7/0
verb hang hung hung : -, loc, np, np loc, np dir
verb hang +around : -, loc (human)
verb hang +in_there : - (human)
verb hang +on : - (human) "wait a moment"
verb hang.keep +on : to:np, - (animate) "keep a grip"
verb hang +out : loc, with:np, - (human)
verb hang +up : - (human) "end a call"
verb hang.put +up : np (human) "put on a hook"
verb hang +onto : np (animate)
verb hang +back : - (human)
verb hang +out_the_laundry : - (human)
verb hang.oneself [refl] : - (human)
verb hang +by_a_thread : -
verb happen : -, to:np "take place"
verb happen.do : to "do by chance"
verb harass : np (human, human)
verb harbor : np
verb harbour : np
verb hard-boil : np
verb harden : -
verb harm : np
verb harm +a_fly : - (human)
verb harvest : -, np
verb hatch : -
verb hate [stative] : np, to, ing, that (animate)
verb hate [stative] : - (animate) ~2.5/0
verb haul : np, np dir
verb haunt : np, -
verb have has had had having [active_only] : np, np to "possess"
verb have.eat [active_only] : np (animate, edible) "eat" ~0.7/0
verb have.drink [active_only] : np (human, drink) "drink" ~1.4/0
verb have.receive [active_only] : np "receive, as a baby or a shock" ~2.1/0
verb have +a_baby : - (human)
verb have +a_backache : - (human)
verb have +a_bath : - (human)
verb have +a_crush : on:np (human)
verb have +a_drink : - (human)
verb have +a_feeling : that (human)
verb have +a_fever : - (animate)
verb have +a_go : - (human)
verb have +a_good_time : - (human)
verb have +a_hard_time : ing (animate)
verb have +a_headache : - (human)
verb have +a_look : -, at:np (human)
verb have +a_party : - (human)
verb have +a_point : - (human)
verb have +a_runny_nose : - (animate)
verb have +a_seat : - (human)
verb have +a_shower : - (human)
verb have +a_sore_throat : - (human)
verb have +a_stomachache : - (human)
verb have +a_talk : -, with:np (human)
verb have +a_temperature : - (animate)
verb have +a_toothache : - (human)
verb have +a_word : with:np (human)
verb have +access : to:np (human)
verb have +an_accident : - (human)
verb have +an_effect : on:np
verb have +breakfast : - (human)
verb have +children : - (human)
verb have +coffee : - (human)
verb have +difficulty : ing, with:np (animate)
verb have +dinner : - (human)
verb have +enough : of:np (human)
verb have +fun : -, with:np (animate)
verb have +in_common : np
verb have +in_mind : np (human)
verb have +left : np
verb have +lunch : - (human)
verb have +no_idea : -, wh, that, about:np (human)
verb have +on : np (human)
verb have +pain : -, loc (animate)
verb have +room : for:np
verb have +second_thoughts : - (human)
verb have +sex : -, with:np (human)
verb have +the_day_off : - (human)
verb have +the_energy : -, to (animate)
verb have +the_right : to, to:np (human)
verb have +the_strength : -, to (animate)
verb have +time : -, to, for:np (human)
verb have +to_do : with:np
verb have +trouble : ing, with:np (animate)
verb have +so_much_fun : - (animate)
verb have +a_bite : - (human)
verb have +a_break : - (human)
verb have +a_rest : - (human)
verb have +a_nap : - (animate)
verb have +a_walk : - (human)
verb have +a_swim : - (human)
verb have +a_shave : - (human)
verb have +a_picnic : - (human)
verb have +a_barbecue : - (human)
verb have +a_ball : - (human)
verb have +a_wonderful_time : - (human)
verb have +a_bad_time : - (human)
verb have +a_rough_time : - (human)
verb have +a_good_laugh : - (human)
verb have +a_clue : -, wh, about:np (human)
verb have +any_idea : -, wh (human)
verb have +the_slightest_idea : -, wh (human)
verb have +the_faintest_idea : -, wh (human)
verb have +a_stroke : - (human)
verb have +an_impact : on:np
verb have +an_influence : on:np
verb have +a_nosebleed : - (human)
verb have +a_soft_spot : for:np (human)
verb have +a_temper : - (human)
verb have +a_bad_temper : - (human)
verb have +a_habit : of:ing (human)
verb have +a_right : to, to:np (human)
verb have +no_right : to, to:np (human)
verb have +every_right : to (human)
verb have +no_intention : of:ing (human)
verb have +a_talent : for:np, for:ing (human)
verb have +an_eye : for:np (human)
verb have +a_taste : for:np (human)
verb have +a_lot_in_common : -, with:np
verb have +an_earache : - (human)
verb have +the_guts : to (human)
verb have +the_wrong_number : - (human)
verb have +mercy : -, on:np (human)
verb have +doubts : -, about:np (human)
verb have +feelings : for:np (human)
verb have +respect : for:np (human)
verb have +experience : in:ing (human)
verb have +what_it_takes : - (human)
verb have +over : np (human, !human)
verb have +a_say : -, in:np (human)
verb have +a_blast : - (human)
verb have +a_lot_of_fun : - (human)
verb have +some_fun : - (human)
verb have +great_fun : - (human)
verb have +no_fun : - (human)
verb have +a_beer : - (human)
verb have +a_smoke : - (human)
verb have +the_hiccups : - (human)
verb have +a_heart_attack : - (human)
verb have +a_miscarriage : - (human)
verb have +visitors : - (human)
verb have +company : - (human)
verb have +consequences : -, for:np
verb have +a_fit : - (human)
verb have +an_appointment : -, with:np (human)
verb have +an_abortion : - (human)
verb have +time_to_spare : - (human)
verb have +plenty : of:np
verb have.alone +a_hard_time : - (human)
verb have +use : for:np (human)
verb have +control : of:np, over:np (human)
verb have +experience : of:np, with:np, in:np (human)
verb have +the_opportunity : -, to (human)
verb have +the_heart : to (human)
verb have +the_nerve : to (human)
verb have +the_honor : of:ing, to (human)
verb have +the_pleasure : of:ing (human)
verb have +the_upper_hand : - (human)
verb have +the_last_word : - (human)
verb have +a_green_thumb : - (human)
verb have +a_sweet_tooth : - (human)
verb have +a_weakness : for:np (human)
verb have +a_way : with:np (human)
verb have +an_affair : -, with:np (human)
verb have +a_relationship : -, with:np (human)
verb have +a_guilty_conscience : - (human)
verb have +a_day_off : - (human)
verb have +an_accent : - (human) ~4/0
verb have +a_snack : - (human)
verb have +supper : - (human)
verb have +a_conversation : -, with:np (human)
verb have +a_good_cry : - (human)
verb have.time : np (human, !period) ~9/0
verb head : dir, for:np (animate) "go somewhere"
verb head.charge : np (human, group) "be in charge of" ~1.5/0
verb head.hit [active_only] : np (human, thing) "hit a ball" ~1.5/0
verb head +back : -, dir (human)
verb head +out : - (human)
verb head +off : - (human)
verb head.go : dir, for:np (human) ~1/0
verb head.steer : np dir (_, animate|vehicle) "be on the way" ~0.5/0
verb head +home : - (human)
verb heal : -, np
verb hear heard heard : -, np, that, wh, np inf, np ing (animate)
verb hear.of : of:np, about:np (human)
verb hear.from : from:np (human)
verb hear +out : np (human, human)
verb hear +back : from:np (human) ~-1/0
verb hear +things : - (human)
verb hear +wrong : - (human)
verb heat : np
verb heat +up : np
verb heat.rise +up : - (thing|location) "rise in temperature"
verb help : np, np inf, np to, np with:np, - "assist"
verb help.lend : -, with:np, to, inf (human) "lend a hand" ~0.7/0
verb help.oneself [refl] : - (human)
verb help +each_other : - (human)
verb help +out : -, with:np (human) "lend a hand"
verb help.offer +out : - (human) "offer help" ~0.7/0
verb help.out +out : np (human, human)
verb help.work : - (!device|vehicle|thing|body|substance|building|furniture|intangible|edible) ~0.7/0
verb help +up : np (human, !human)
verb hesitate : -, to (human)
verb hibernate : - (animal)
verb hiccup : - (human)
verb hide hid hidden : np from:np, np, that (_, intangible|body|thing|building|place) "not reveal"
verb hide.put : np, np loc, np from:np (animate, concrete) "put out of sight"
verb hide.from : -, loc, from:np (animate)
verb highlight : np
verb hijack : np (human)
verb hike : -, dir (human)
verb hinder : np
verb hint : that, at:np (human)
verb hire : np (human, role) "take on for a job"
verb hire.give : np (human, human) "give a job" ~0.7/0
verb hiss : - (animal)
verb hit hit hit : np, -, np on:np, np against:np (_, concrete|location) "give a blow"
verb hit.collide : np (vehicle) "collide with" ~0.3/0
verb hit.reach : np (thing) "reach a target" ~1.4/0
verb hit.do : np (event|illness|abstract) "do harm to" ~0.5
verb hit.flirt : on:np (human, human) "flirt with"
verb hit +back : - (human)
verb hit +it_off : -, with:np (human)
verb hit +the_roof : - (human)
verb hit +the_ceiling : - (human)
verb hit +the_jackpot : - (human)
verb hit +rock_bottom : -
verb hit +the_target : -
verb hit +the_books : - (human)
verb hit +the_gas : - (human)
verb hit +the_spot : - (edible)
verb hitchhike : -, dir (human)
verb hoard : np (human)
verb hoist : np (human)
verb hold held held : np, np loc, np adj, - (animate) "have in the hand"
verb hold.have [stative] : np (thing|location|vehicle|device|furniture, unit|human|substance|drink|thing|text) "have room for" ~0.7/0
verb hold +back : np
verb hold +down : np (animate)
verb hold +hands : - (human)
verb hold +on : - (human) "wait a moment"
verb hold.grip +on : -, to:np (animate) "grip" ~0.7/0
verb hold +out : - (human) "endure"
verb hold.extend +out : np (human) "extend"
verb hold +still : - (animate)
verb hold +tight : - (animate)
verb hold +together : -, np
verb hold +up : np (human, concrete) "lift"
verb hold.make +up : np "make late" ~0.7/0
verb hold +onto : np (animate)
verb hold +off : - (human)
verb hold +the_line : - (human)
verb hold +true : -
verb hold +an_election : - (human)
verb hold.repel +off : np (animate)
verb hold.seat [stative] : np (!location|vehicle, human)
verb hold.host : np (human, event) ~0.3/0
verb hold.on +back : - (human) ~4/0
verb hold +water : - (abstract|text)
verb hold +the_fort : - (human)
verb hold +a_grudge : -, against:np (human)
verb hold +off : on:np, on:ing (human) ~-1/0
verb hone : np
verb honk : -, at:np
verb honor : np
verb honour : np
verb hook +up : np (human)
verb hoover : -, np (human)
verb hop : -, dir (animate)
verb hope : -, that, to, for:np (human)
verb hope +so : - (human)
verb hope +for_the_best : - (human)
verb horrify : np (_, human)
verb hospitalize : np (human, human)
verb host : np (human)
verb house [stative] : np (location|group) ~1/0
verb hover : -
verb howl : -
verb hug : np (human)
verb hug.alone : - (human)
verb hum : -, np (human)
verb humiliate : np (_, human)
verb humor : np (human, human)
verb hunt : -, np, for:np (animate, animal)
verb hurl : np, np dir (human)
verb hurry : -, to, dir, np (animate)
verb hurry +up : - (animate)
verb hurry +back : - (human)
verb hurt hurt hurt : - (body|thing) "be painful"
verb hurt.cause : np "cause injury"
verb hurt.sad : np (_, human|feeling) "cause sad feelings" ~0.7/0
verb hurt.oneself [refl] : - (animate)
verb hurt +a_fly : - (human)
verb hurt +a_lot : - (body|thing)
verb hurt +much : - (body|thing)
verb hurt +so_much : - (body|thing)
verb hypnotize : np (human, human)
verb identify : np
verb identify.with : with:np (human)
verb identify.oneself [refl] : - (human)
verb ignite : np
verb ignore : np
verb illuminate : np
verb illustrate : np, wh
verb imagine : np, that, wh, ing (human) "see in the mind"
verb imagine.believe : np, that (human) "believe wrongly" ~0.7/0
verb imitate : np (animate)
verb immigrate : -, to:np (human)
verb impact : np
verb impair : np
verb implement : np (human, abstract) "put into action"
verb implement.bring : np (human, abstract) "bring into use" ~0.7/0
verb imply [stative] : that, np (human) "say indirectly"
verb imply.have [stative] : np, that (abstract) "have as a result" ~0.7/0
verb import : np, np from:np
verb import : - ~2.5/0
verb impose : np on:np
verb impose.bring : np (human, money|abstract) "bring in a tax or ban"
verb impress : -, np
verb imprison : np (human, human)
verb improve : -
verb improve.np : np
verb improvise : -, np (human)
verb inaugurate : np (human)
verb include [stative] : np
verb inconvenience : np
verb incorporate : np, np into:np
verb increase : -, np
verb increase.make : np (human, money|abstract) "make higher" ~0.7/0
verb increase.by : by:np
verb indicate [stative] : np, that (abstract) "be a sign of"
verb indicate.state : np, wh "state exactly" ~0.7/0
verb induce : np, np to
verb infect : np, np with:np
verb inflate : np (human)
verb inflect : np (human)
verb influence : np
verb inform : np, np of:np, np about:np, np that
verb infuriate : np (_, human)
verb inhabit : np
verb inhale : -, np (animate)
verb inherit : -, np, np from:np (human)
verb initiate : np
verb inject : np
verb injure : np
verb injure.oneself [refl] : - (animate)
verb inquire : about:np, wh (human)
verb insert : np, np into:np (human)
verb insinuate : np, that (human)
verb insist : -, on:np, on:ing, that, on:that (human)
verb inspect : np (human)
verb inspire : np, np to
verb install : np (human)
verb install : - (human) ~2.5/0
verb instruct : np, np to
verb insulate : np (human)
verb insult : np (_, human)
verb insure : np, np against:np (human)
verb integrate : np, np into:np
verb intend [stative] : to, ing (human)
verb interact : -, with:np
verb interest : np (_, human)
verb interfere : -, in:np, with:np (human)
verb interpret : np, np as:np (human) "find the meaning of"
verb interpret.translate : -, for:np (human) "translate speech"
verb interrogate : np (human, human)
verb interrupt : np, -
verb intervene : -, in:np (human)
verb interview : np (human, human)
verb intimidate : np (_, human)
verb intrigue : np (_, human)
verb introduce : np, np to:np (human, human) "make people acquainted"
verb introduce.bring : np (human, intangible|device) "bring into use" ~0.7/0
verb introduce.oneself [refl] : -, to:np (human)
verb invade : np
verb invent : np (human, text|abstract|event) "tell something untrue"
verb invent.create : np (human, concrete|substance|abstract|activity|language) "create a new thing" ~0.3
verb invest : -, np, np in:np (human)
verb invest.in : in:np (human)
verb investigate : np, -, wh (human)
verb invite : np, np to:np, np to, np dir (human, human)
verb invite +out : np (human, human)
verb invite +over : np (human, human)
verb invoice : np, np for:np (human)
verb invoke : np (human)
verb involve [stative] : np, ing (abstract|activity) "have as a part"
verb involve.bring : np, np in:np (human, human) "bring somebody in" ~0.3
verb iron : -, np (human)
verb irrigate : np (human)
verb irritate : np (_, human)
verb isolate : np, np from:np
verb issue : np (human)
verb itch : -
verb jail : np (human, human)
verb jeopardize : np
verb jerk : np, -
verb jingle : -
verb jog : -, dir (human)
verb join : np, - (human, group) "become a member"
verb join.come : np (human, human) "come along with" ~0.7/0
verb join.put : np, np to:np (_, concrete) "put together" ~1.4/0
verb join +forces : -, with:np (human)
verb join +in : -, np (human)
verb join +the_army : - (human)
verb join +hands : - (human)
verb joke : -, with:np (human) "tease"
verb joke.about : -, about:np (human) ~0.7/0
verb jot +down : np (human)
verb judge : -, np, np by:np (human) "pass a verdict on"
verb judge.estimate : np, wh (human, abstract) "estimate" ~0.3
verb juggle : -, np, with:np (human)
verb jump : -, dir (animate)
verb jump.move : - (animate) "move in fright" ~0.7/0
verb jump +in : - (animate)
verb jump +off : -, np (animate)
verb jump +out : -, of:np (animate)
verb jump +to_conclusions : - (human)
verb jump +up : - (animate)
verb jump +the_gun : - (human)
verb jump +the_queue : - (human)
verb jump +at_the_chance : - (human)
verb jump +over : np (animate)
verb jump +for_joy : - (human)
verb jump +rope : - (human)
verb jump +on : np (animate) ~4/0
verb jump +around : - (animate)
verb justify : np
verb keep kept kept : np (human) "not give away"
verb keep.continue : ing "continue"
verb keep.cause : np adj, np "cause to stay" ~0.7/0
verb keep.go : adj, to:np "go on being" ~0.7/0
verb keep.have : np loc (human) "have in a place"
verb keep.allow : np from:ing "not allow"
verb keep.reveal : np from:np (human) "not reveal"
verb keep +a_diary : - (human)
verb keep +a_secret : - (human)
verb keep +an_eye : on:np (human)
verb keep +away : -, from:np (animate)
verb keep +calm : - (human)
verb keep +company : np (animate)
verb keep +down : np
verb keep +fit : - (human)
verb keep +going : -
verb keep +in_mind : np, that (human)
verb keep +in_touch : -, with:np (human)
verb keep +off : np (animate)
verb keep +on : ing
verb keep +out : np, -
verb keep.of +out : of:np (human) ~-1/0
verb keep +posted : np (human)
verb keep +quiet : -, about:np (human)
verb keep +secret : np (human)
verb keep +still : - (animate)
verb keep +track : of:np, of:wh (human)
verb keep +up : -, with:np "not fall behind"
verb keep.maintain +up : np (human) "maintain"
verb keep +waiting : np (human, human)
verb keep +warm : - (animate)
verb keep +watch : - (animate)
verb keep +at_it : - (human)
verb keep +it_up : - (human)
verb keep +it_down : - (human)
verb keep +to_the_left : -
verb keep +to_the_right : -
verb keep +score : - (human)
verb keep +count : of:np (human)
verb keep +a_journal : - (human)
verb keep +a_record : of:np (human)
verb keep +an_open_mind : - (human)
verb keep +tabs : on:np (human)
verb keep +house : - (human)
verb keep +the_peace : - (human)
verb keep +in_shape : - (human)
verb keep +clear : of:np (animate)
verb keep +back : - (animate)
verb keep +secrets : -, from:np (human)
verb keep.refrain : from:ing (human)
verb keep.delay : np (!intangible, !human) "delay" ~1/0
verb keep.fresh [stative] : - (!edible) "stay fresh" ~1/0
verb keep +moving : - (animate)
verb keep +order : - (human)
verb keep +pace : with:np
verb keep +up_appearances : - (human)
verb keep +a_straight_face : - (human)
verb keep +a_low_profile : - (human)
verb keep +a_lookout : -, for:np (animate)
verb keep +an_eye_out : -, for:np (human)
verb keep +apart : np (human)
verb keep +right : - (human)
verb keep +left : - (human)
verb keep +from_laughing : - (human)
verb keep +reading : - (human) ~4/0
verb keep +working : - (human) ~4/0
verb keep.np +away : np, np from:np
verb key +in : np (human)
verb kick : -, np, np dir (animate)
verb kick +down : np (human)
verb kick +in : - (substance)
verb kick.np +in : np (human, thing)
verb kick +off : -
verb kick +out : np (human, human)
verb kick +back : - (human)
verb kick +the_habit : - (human)
verb kick +up_a_fuss : - (human)
verb kick +over : np (animate)
verb kid kidded : -, np (human)
verb kidnap kidnapped : np (_, human)
verb kill : np, -
verb kill.oneself [refl] : - (human)
verb kill +time : - (human)
verb kill +off : np
verb kiss : np (human)
verb kiss.alone : - (human)
verb kiss +goodbye : np (human, human)
verb knead : np (human, edible)
verb kneel knelt knelt : - (human)
verb kneel +down : - (human)
verb knit : -, np (human)
verb knock : -, on:np, at:np (human)
verb knock +down : np (animate, animate)
verb knock +off : - (human)
verb knock +out : np
verb knock +over : np (animate)
verb knock +it_off : - (human)
verb knock +on_wood : - (human)
verb knock.demolish +down : np (human, !building)
verb know knew known [stative] : -, that, wh, np (animate) "have the facts"
verb know.acquainted [stative] : np (animate, human) "be acquainted with" ~0.7/0
verb know.aware [stative] : np, of:np, about:np (human) "be aware of" ~1.4/0
verb know.have [stative] : np (human, language|text) "have learned" ~2.1/0
verb know.about [stative] : about:np, np about:np (animate)
verb know +better : - (human)
verb know +by_heart [enclosing] : np (human)
verb know +for_sure : -, that, wh (human)
verb know +how : to (animate)
verb know +the_way : - (human)
verb know +the_drill : - (human)
verb know +the_ropes : - (human)
verb know +for_a_fact : that (human)
verb know +for_certain : -, that, wh (human)
verb know +best : - (human)
verb label : np (human)
verb lack [active_only stative] : np
verb lag lagged +behind : -
verb land : -, np, loc
verb land.get : np (human, !activity|abstract|text) "manage to get"
verb last : -, np (event|period|activity|abstract) "go on for a time"
verb last.run : -, np (concrete|money) "not run out or wear out" ~0.7/0
verb laugh : -, at:np, about:np (human)
verb laugh +out_loud : - (human)
verb laugh +off : np (human)
verb launch : np (human, concrete|abstract) "put on the market"
verb launch.send : np (human, vehicle) "send into space" ~0.7/0
verb launch.begin : np (human, event|activity) "begin" ~0.3/0
verb lay laid laid : np loc, np dir, np (animate)
verb lay +down : np (human)
verb lay +off : np (human, human)
verb lay +the_table : - (human)
verb lay +claim : to:np (human)
verb lay +eyes : on:np (human)
verb lay +a_finger : on:np (human)
verb lay +the_foundation : of:np
verb lay +the_blame : on:np (human)
verb lay +aside : np (human)
verb lay +out : np (human)
verb lay +low : - (human)
verb lay +eggs : - (animal)
verb lay +the_foundation : for:np
verb laze +around : - (human)
verb lead led led : -, np, dir, np dir (human) "be ahead"
verb lead.bring : to:np (nonperson) "bring about"
verb lead.have : np (human, abstract) "have a kind of life" ~0.7/0
verb lead.make : np to (abstract|event, human) "make somebody do"
verb lead +away : np (human)
verb lead +the_way : - (human)
verb lead +up : to:np ~-1/0
verb lead +nowhere : -
verb lead +astray : np
verb leaf : through:np (human)
verb leak : -, np
verb leak.seep : -, from:np (substance) "seep out" ~0.7/0
verb leak +out : -
verb lean : np against:np, - (human) "prop"
verb lean.rest : dir, against:np, on:np (human) "rest the body"
verb lean +back : - (human)
verb lean +forward : - (human)
verb lean +out : -, of:np (human)
verb leap : -, dir (animate)
verb learn : -, np, to, wh (animate) "gain knowledge"
verb learn.told : that, wh (human) "be told"
verb learn.about : about:np (animate)
verb learn.from : from:np (animate)
verb learn +by_heart [enclosing] : np (human)
verb learn +how : to (animate)
verb learn +the_hard_way : - (human)
verb learn.hear : about:np, of:np (human, event) ~-1/0
verb learn.find : np about:np (human) ~0.5/0
verb learn.fact : that (animate) ~0.7/0
verb lease : np (human)
verb leave left left : np, np loc, np adj, np to:np "go away from, let stay"
verb leave.go : -, for:np (animate) "go away on foot"
verb leave.set : -, for:np (human) "set off on a trip" ~0.7/0
verb leave.fail : np loc (human) "fail to bring" ~0.7/0
verb leave +a_message : -, for:np (human)
verb leave +alone : np (animate)
verb leave.touch +alone : np (animate, thing|device) "not touch" ~0.7/0
verb leave +behind : np
verb leave +home : - (human) "move out for good"
verb leave.go +home : - (human) "go out for the day" ~0.7/0
verb leave +on : np (human)
verb leave +out : np (human)
verb leave +school : - (human)
verb leave +town : - (human)
verb leave +work : - (human)
verb leave +a_note : - (human)
verb leave +a_mark : -
verb leave +the_table : - (human)
verb leave +it_at_that : - (human)
verb leave.give : np np (human, human, money|building|thing|text|edible) ~1/0
verb leave +here : - (human)
verb leave +room : for:np
verb leave +a_tip : - (human)
verb leave +a_trace : - ~4/0
verb leave +a_comment : - (human)
verb lecture : -, on:np (human) "give a talk"
verb lecture.tell : np (human, human) "tell off"
verb legalize : np
verb lend lent lent [dative] : np np, np (human) "give as a loan"
verb lend.let : np, np to:np (human) "let someone borrow" ~0.7/0
verb lend +a_hand : - (human)
verb lend +out : np (human)
verb lengthen : np
verb lessen : -, np
verb let let let : np inf
verb let.admit : np dir (animate) "allow to go"
verb let +by : np (human)
verb let +down : np (human, human) ~-1.5/0
verb let +go : -, of:np, np (animate)
verb let +in : np
verb let +know [active_only] : np, np that, np wh (human)
verb let +loose : np (human)
verb let +off : np (human, human)
verb let +out : np
verb let +pass : np (human)
verb let +the_cat_out_of_the_bag : - (human)
verb let +through : np
verb let +up : -
verb let +off_steam : - (human)
verb let +on : - (human)
verb let +slip : np, that (human)
verb let +out_a_sigh_of_relief : - (human)
verb let +on : that (human)
verb let.alone +loose : - (human)
verb level : np
verb level +out : np
verb liberate : np
verb license : np (human)
verb lick : np (animate)
verb lie lay lain : loc, -, adj "be flat or situated"
verb lie.say lied lied : -, to:np, to:np about:np (human) "say untrue things" ~0.7/0
verb lie.about : about:np (human)
verb lie +ahead : -
verb lie +awake : - (human)
verb lie +behind : np
verb lie +down : - (animate)
verb lie +low : - (human)
verb lie +around : -
verb lie +in_wait : -, for:np (animate)
verb lie +in_ruins : -
verb lie +still : - (animate)
verb lie +down : loc (animate)
verb lift : np, - (animate)
verb lift +up : np
verb lift +a_finger : - (human)
verb lift +weights : - (human)
verb lift +off : - (vehicle)
verb lift.end : np (human, !abstract) ~2/0
verb light lit lit : np (human)
verb light +up : np, -
verb lighten : np
verb lighten +up : - (human)
verb like [stative] : np, to, ing, wh (animate)
verb like +better : np (animate)
verb like +it : loc (animate)
verb liken : np to:np (human)
verb limit : np, np to:np
verb limit.oneself [refl] : to:np (human)
verb limp : -, dir (animate)
verb line +up : - (human) "form a row"
verb line.np +up : np (human)
verb linger : -
verb link : np to:np, np with:np (human) "connect in the mind"
verb link.point : to:np (_, text) "point to a web page"
verb link.put : np, np to:np, np with:np (_, concrete) "put together" ~0.7/0
verb list : np (human)
verb listen : -, to:np, to:wh (animate)
verb listen +in : -, on:np (human)
verb listen +up : - (human)
verb listen +carefully : -, to:np (human)
verb listen.for : for:np (animate)
verb live : loc, with:np (animate) "have one's home"
verb live.alive : -, np (animate) "be alive" ~0.7/0
verb live.get : on:np, off:np (animate, edible|money) "get by on"
verb live.accept : with:np (human, abstract|illness) "accept" ~0.7/0
verb live.for : for:np (animate)
verb live +on : -
verb live +through : np (human)
verb live +together : -, with:np (human)
verb live +up : to:np ~-1/0
verb live +long : - (animate)
verb live +longer : - (animate)
verb live +it_up : - (human)
verb live +forever : -
verb live +happily : - (human)
verb live.without : without:np (animate)
verb live.where : - (animate) "have a home" ~1.5/0
verb live +happily_ever_after : - (human)
verb live +out : np (human, !abstract)
verb live +from_hand_to_mouth : - (human)
verb live +next_door : -, to:np (human)
verb load : np, np with:np (human, vehicle) "put cargo on"
verb load.gun : -, np (_, device|text) "a gun or program" ~0.7/0
verb load.appear : - (!text|device) "of a page or program"
verb loan [dative] : np np (human)
verb loathe [stative] : np, ing (human)
verb locate : np
verb lock : -, np
verb lock +in : np (human)
verb lock +out : np (human)
verb lock +up : np (human)
verb lock.alone +up : - (human)
verb lock +away : np (human)
verb lock.chain : np to:np (human, thing|vehicle) ~1/0
verb log +in : -, to:np (human)
verb log +off : - (human)
verb log +on : - (human)
verb log +out : - (human)
verb long : for:np, to (animate)
verb look : -, at:np, dir (animate) "direct the eyes"
verb look.appear : adj, like:np, like:that, to "appear"
verb look.try : for:np (animate) "try to find"
verb look.study : into:np (human, intangible) "study a matter" ~-0.7
verb look.find : -, wh (human) "find out by looking" ~0.7/0
verb look +after : np (animate)
verb look +ahead : - (human)
verb look +alike : -
verb look +around : - (animate)
verb look +as_if : that
verb look +away : - (animate)
verb look +back : -, on:np, at:np (human)
verb look +closer : -, at:np (human)
verb look +down : on:np (human, human) "despise" ~-1/0
verb look.lower +down : - (animate) "lower the eyes"
verb look +forward : to:np, to:ing (human) ~-1/0
verb look +in_the_eye : np (human)
verb look +in_the_mirror : - (human)
verb look +like : that
verb look +out : of:np, np (animate, thing) "through a window"
verb look.careful +out : -, for:np (animate) "be careful"
verb look +over : np (human)
verb look +through : np (human)
verb look +up : np (human) "find information"
verb look.raise +up : -, to:np (animate) "raise the eyes"
verb look +on : - (human)
verb look +in : on:np (human, human)
verb look.improve +up : - (abstract)
verb look.admire +up : to:np (human, human) ~-1/0
verb look +the_other_way : - (human)
verb look +for_trouble : - (human)
verb look +both_ways : - (human)
verb look +out_the_window : - (animate)
verb look.regard : upon:np as:np (human)
verb look +on_the_bright_side : - (human)
verb look +inside : -, np (animate)
verb loosen : np
verb loot : np (human)
verb lose lost lost : -, np "not win, be deprived of"
verb lose.unable : np (human, !thing|device|clothing|body|text|money|feeling|abstract|plant|substance|unit|vehicle|food) "be unable to find" ~0.7/0
verb lose.against : to:np, against:np
verb lose +consciousness : - (human)
verb lose +control : -, of:np (human)
verb lose +hope : - (human)
verb lose +interest : -, in:np (human)
verb lose +patience : -, with:np (human)
verb lose +sight : of:np (human)
verb lose +touch : -, with:np (human)
verb lose +weight : - (animate)
verb lose +track_of_time : - (human)
verb lose +count : of:np (human)
verb lose +faith : - (human)
verb lose +ground : -
verb lose +focus : - (human)
verb lose +sleep : over:np (human)
verb lose.weight : np (animate, !unit)
verb lose +money : - (human)
verb lose +count : - (human)
verb lose +the_thread : - (human)
verb lose +track : of:np (human)
verb lose +speed : -
verb lose +faith : in:np (human)
verb lose +confidence : in:np (human)
verb love [stative] : np, to, ing (animate)
verb lower : np (human)
verb lubricate : np (human)
verb lunch : - (human)
verb lure : np, np dir
verb lurk : loc (animate)
verb magnify : np
verb mail : np, np to:np (human)
verb maintain : that (human) "put a case"
verb maintain.keep : np (human, concrete|place) "keep in repair"
verb maintain.going : np (_, abstract) "keep going" ~0.7/0
verb major : in:np (human)
verb make made made [benefactive] : np, np np, np adj "create, carry out"
verb make.produce : np (human, concrete) "produce goods" ~0.7/0
verb make.prepare : np, np np (human, edible) "prepare food" ~1.4/0
verb make.get : np (human, !money) "get as pay" ~2.1/0
verb make.compel : np inf (human) "compel"
verb make.create : np of:np, np from:np (human) "create from a material"
verb make.cause : np inf "cause to" ~0.7/0
verb make +a_call : - (human)
verb make +a_choice : - (human)
verb make +a_deal : -, with:np (human)
verb make +a_decision : - (human)
verb make.choose +a_decision : - (human) "choose what to do" ~0.7/0
verb make +a_difference : -
verb make +a_fire : - (human)
verb make.oneself +a_fool_of [refl] : - (human)
verb make +a_fuss : -, about:np (human)
verb make +a_living : -, as:np (human)
verb make +a_mess : - (animate)
verb make +a_mistake : - (human)
verb make +a_noise : -
verb make +a_phone_call : - (human)
verb make +a_profit : - (human)
verb make +a_promise : - (human)
verb make +a_reservation : - (human)
verb make +a_speech : - (human)
verb make +a_suggestion : - (human)
verb make +an_appointment : -, with:np (human)
verb make +an_effort : -, to (human)
verb make +an_impression : -, on:np
verb make +calls : - (human)
verb make +clear : np, that (human)
verb make +coffee : - (human)
verb make +contact : -, with:np (human)
verb make +do : with:np (human)
verb make +ends_meet : - (human)
verb make +friends : with:np (animate)
verb make +fun : of:np (human)
verb make +it : - (human) "succeed, survive"
verb make.arrive +it : -, dir (human) "arrive in time" ~0.7/0
verb make +love : to:np, with:np (human)
verb make +noise : -
verb make +out : np, wh (human) "manage to see"
verb make.kiss +out : -, with:np (human) "kiss"
verb make +peace : -, with:np (human)
verb make +progress : -
verb make +room : -, for:np (human)
verb make +sure : that, to (human) "ensure"
verb make.check +sure : that, of:np (human) "check" ~0.7/0
verb make +tea : - (human)
verb make +the_bed : - (human)
verb make +the_most : of:np (human)
verb make +time : for:np, to (human)
verb make +understood [refl] : - (human)
verb make +up : np (human, text|abstract|event|language) "tell something untrue"
verb make.friends +up : -, with:np (human) "be friends again"
verb make.compensate +up : for:np "compensate" ~-1/0
verb make.form +up [stative] : np (_, unit|abstract|group) "form a part" ~0.7/0
verb make +use : of:np (human)
verb make +war : -
verb make +a_buck : - (human)
verb make +excuses : - (human)
verb make +amends : -, for:np (human)
verb make +a_comeback : - (human)
verb make +a_loss : - (human)
verb make +a_move : - (human)
verb make +a_start : -, on:np (human)
verb make +a_stop : - (human|vehicle)
verb make +a_u-turn : -
verb make +believe : that (human)
verb make +certain : that (human)
verb make +history : -
verb make +off : with:np (human) ~-1/0
verb make +plans : -, for:np (human)
verb make +a_habit : of:ing (human)
verb make.deliberate +a_point : of:ing (human)
verb make.understand +sense : of:np (human)
verb make +a_donation : -, to:np (human)
verb make +a_toast : -, to:np (human)
verb make +small_talk : -, with:np (human)
verb make +matters_worse : -
verb make +things_worse : -
verb make +way : -, for:np
verb make.opinion : np of:np (human) ~2.5/0
verb make.appoint : np np (human, human, !role) "give a position" ~0.3/0
verb make +a_mountain_out_of_a_molehill : - (human)
verb make +a_career : - (human)
verb make +a_discovery : - (human)
verb make +a_contribution : - (human)
verb make +a_change : - (human)
verb make +changes : - (human)
verb make +a_good_impression : -, on:np
verb make +a_bad_impression : -, on:np
verb make +a_big_deal : of:np, about:np, out_of:np (human)
verb make +a_hole : in:np
verb make +demands : -, on:np (human)
verb make +a_diagnosis : - (human)
verb make +a_breakthrough : - (human)
verb malfunction : -
verb manage : without:np, - (animate) "get by lacking"
verb manage.charge : np (human, group|location) "be in charge of"
verb manage.able : np, to (animate) "be able to do" ~0.7/0
verb manage.have : to (human) "have enough time" ~0.7/0
verb manage.succeed : to (animate) "succeed in" ~1.4/0
verb maneuver : -, np
verb manipulate : np
verb manoeuvre : -, np
verb manufacture : np (human)
verb map : np (human)
verb map +out : np (human)
verb march : -, dir (human)
verb marginalize : np
verb marinate : np (human, edible)
verb mark : np, np with:np "put a sign on"
verb mark.assess : np (human, text) "assess schoolwork" ~0.3
verb mark +down : np (human)
verb market : np (human)
verb marry : -, np (human)
verb marvel : at:np (human)
verb mash : np
verb mask : np
verb massage : np (human)
verb master : np (human)
verb match [stative] : np, - (concrete, concrete) "look good with"
verb match.equal : np (abstract) "be equal to" ~0.7/0
verb match.consistent : -, np (abstract|text) "be consistent" ~1.4/0
verb mate : -, with:np (animal)
verb matter [stative] : -, wh, to:np
verb matter +a_lot : -
verb mature : -
verb maximize : np
verb mean meant meant [stative] : np, that, np by:np, to (human) "intend to say"
verb mean.signify [stative] : np, that, np to:np "signify" ~0.7/0
verb mean +well : - (human)
verb mean +business : - (human)
verb mean.intend [stative] : np for:np (human) ~1/0
verb measure : -, np, wh
verb measure +up : -
verb meddle : -, in:np (human)
verb mediate : -, between:np (human)
verb meditate : - (human)
verb meet met met : np (human, human) "spend time with"
verb meet.come : - (human) "come together"
verb meet.have : with:np (human, human) "have a meeting"
verb meet.satisfy : np (_, abstract) "satisfy demands" ~0.7/0
verb meet +up : - (human)
verb meet +halfway : - (human)
verb meet +up : with:np (human) ~-1/0
verb meet +a_deadline : - (human)
verb melt : -, np
verb memorise : np (human)
verb memorize : np (human)
verb mend : np
verb mention : np, that, wh, np to:np, to:np that
verb meow : - (animal)
verb merge : np, np with:np (human)
verb merge.with : -, with:np
verb mess : with:np (human)
verb mess +around : - (human)
verb mess +up : np (human, abstract) "spoil a chance"
verb mess.make +up : np (animate) "make untidy" ~0.7/0
verb mess.blunder +up : - (human) "make a blunder"
verb mess.tamper +around : with:np (human) ~-1/0
verb message : np (human, human)
verb miaow : - (animal)
verb microwave : np (human, edible)
verb migrate : -, dir (animate)
verb milk : np (human, animal)
verb mimic mimicked : np (animate)
verb mince : np (human, edible)
verb mind [stative] : np, ing, that, - (human) "object to"
verb mind.bothered : -, np, wh (human) "be bothered" ~0.7/0
verb mind.careful : np (human) "be careful of" ~1.4/0
verb mine : np (human)
verb mingle : -, with:np (human)
verb minimize : np
verb misbehave : - (animate)
verb miscalculate : -, np (human)
verb miscount : - (human)
verb mishear misheard misheard : - (human)
verb misinterpret : np (human)
verb misjudge : np (human)
verb mislay mislaid mislaid : np (human)
verb mislead misled misled : np
verb misplace : np (human)
verb mispronounce : np (human)
verb misread misread misread : np, - (human)
verb miss : np, ing (animate) "long for"
verb miss.fail : -, np "fail to catch or hit" ~0.7/0
verb miss +out : on:np (human) ~-1/0
verb miss +out : - (human)
verb misspell : np (human)
verb mistake mistook mistaken : np for:np (human)
verb mistreat : np (human, animate)
verb mistrust : np (human)
verb misunderstand misunderstood misunderstood : np, - (human)
verb misuse : np (human)
verb mitigate : np
verb mix : np, np with:np
verb mix : - ~2.5/0
verb mix.combine : -, with:np (substance) "combine"
verb mix +in : np (human, edible)
verb mix +up : np, np with:np (human)
verb moan : - (human)
verb mock : np (human)
verb model : - (human)
verb modernize : np
verb modify : np
verb moisten : np
verb mold : np
verb monitor : np
verb moo : - (animal)
verb moor : np (human)
verb mop : np (human)
verb mop +up : np (human)
verb motivate : np, np to (_, human)
verb mould : np
verb mount : np (human)
verb mourn : -, np (human)
verb move : - "not be still"
verb move.change : -, dir, np, np dir "change home" ~0.7/0
verb move.part : np (animate, body) "a part of the body" ~0.7/0
verb move.start : into:np (human, location) "start living in"
verb move +aside : - (animate)
verb move +away : - (human)
verb move +back : -, dir (human)
verb move +forward : -
verb move +house : - (human)
verb move +in : -, with:np (human)
verb move +in_together : - (human)
verb move +on : -, to:np (human)
verb move +out : -, of:np (human)
verb move +over : - (animate)
verb move +up : np (human)
verb move +mountains : -
verb move +along : - (animate)
verb move +around : - (animate)
verb move +ahead : -, with:np
verb move +abroad : - (human)
verb move +closer : - (animate)
verb move +down : -, np
verb move.emotion : np (!text|abstract|event, human) ~0.5/0
verb move +closer : to:np (animate)
verb move +apart : - (human)
verb move.np +around : np (human)
verb mow mowed mown : np (human)
verb mug : np (human)
verb multiply : np, np by:np (human) "in arithmetic"
verb multiply.have : - (animal) "have young"
verb mumble : -, np (human)
verb murder : np (human, human)
verb murmur : -, np (human)
verb mutate : -
verb mutter : -, np (human)
verb nag : -, np (human)
verb nag.about : about:np, about:ing (human)
verb nail : np, np to:np (human)
verb name : np np (human) "give a name" ~-1/0
verb name.mention : np (human) "mention" ~1/0
verb name.after : np after:np (human)
verb nap napped : - (animate)
verb narrate : np (human)
verb narrow +down : np (human)
verb navigate : -, dir
verb near : np
verb need [stative] : np, to, ing
verb need.someone : np to (animate, !human) "require of somebody"
verb neglect : np, to
verb neglect.leave : to (human) "leave undone" ~0.7/0
verb negotiate : -, np (human)
verb negotiate.with : with:np (human)
verb neigh : - (animal)
verb nest : - (animal) ~1/0
verb network : - (human)
verb nibble : np, on:np (animate)
verb nip nipped : dir
verb nod : -, to:np, at:np, np (human)
verb nod +off : - (human)
verb nominate : np, np for:np (human)
verb note : np, that (human)
verb note +down : np (human)
verb notice : np, that, wh, - (animate)
verb notify : np, np of:np, np that
verb nudge : np (human)
verb numb : np
verb number : np (human)
verb nurse : np (human, animate) "care for the sick"
verb nurse.feed : -, np (woman) "feed a baby" ~0.7/0
verb nurture : np
verb obey : -, np (animate)
verb object : -, to:np, to:ing (human)
verb obligate : np to
verb oblige : np to
verb observe : np, that, wh
verb observe : - ~2.5/0
verb obstruct : np
verb obtain : np (human)
verb occupy : np (group, location) "take by force"
verb occupy.fill : np "fill space or time" ~0.7/0
verb occur occurred : - "take place"
verb occur.found : loc "be found"
verb occur.come : to:np (abstract, human) "come to mind"
verb offend : np (_, human)
verb offer [dative] : np, np np
verb offer.to : to (human)
verb oil : np (human)
verb okay : np (human)
verb omit omitted : np (human)
verb ooze : dir (substance|drink)
verb open : np, - (human|location) "make not closed"
verb open.come : - (thing) "come open" ~0.7/0
verb open +up : -, to:np (human, human) "share feelings"
verb open.make +up : np, - (human|location) "make not closed" ~0.7/0
verb open +fire : -, on:np (human)
verb open.face : onto:np (building|thing|place) ~1/0
verb operate : -, on:np (human, animate|body) "do surgery"
verb operate.work : np (human, device) "work a machine"
verb operate.working : - (device) "be working" ~0.7/0
verb oppose : np, ing (human)
verb oppress : np (human)
verb opt : for:np, to (human)
verb opt +out : of:np (human) ~-1/0
verb optimize : np
verb orbit : np
verb order : -, np, np from:np (human) "ask for goods"
verb order.tell : np to, that (human) "tell to do"
verb order.for : np for:np (human)
verb order +around : np (human, human)
verb order +in : -, np (human)
verb organise : np (human)
verb organize : np (human)
verb originate [stative] : from:np, in:np
verb originate [stative] : loc
verb outdo outdid outdone : np
verb outgrow outgrew outgrown : np (human)
verb outlast : np
verb outline : np (human)
verb outlive : np (human, human)
verb outrage : np (_, human)
verb outsmart : np
verb outweigh [stative] : np
verb outwit outwitted : np
verb overact : - (human)
verb overcome overcame overcome : np
verb overdo overdid overdone : np
verb overeat overate overeaten : - (human)
verb overestimate : np
verb overexert.oneself [refl] : - (human)
verb overflow : -
verb overhear overheard overheard : np (human)
verb overlap overlapped : -, np
verb overload : np
verb overlook : np (human)
verb overlook.view [stative] : np (!location|thing, location) "have a view of"
verb overrate : np
verb overreact : -, to:np (human)
verb oversee oversaw overseen : np
verb overshadow : np
verb oversleep overslept overslept : - (human)
verb overtake overtook overtaken : -, np
verb overthrow overthrew overthrown : np (human, human)
verb overturn : -, np
verb overwhelm : np
verb overwork : - (human)
verb owe.np [dative stative] : np (human)
verb own [stative] : np, - (human)
verb own +up : -, to:np, to:ing (human)
verb pack : -, np (human)
verb pack +up : -, np (human)
verb pack.quit +in : np (human, !activity)
verb package : np
verb paddle : -, np, dir (human)
verb paint : -, np, np adj (human)
verb paint +over : np (human)
verb pamper : np (human, animate)
verb panic panicked : - (animate)
verb pant : - (animate)
verb parallel-park : -
verb paralyse : np
verb paralyze : np
verb pardon : np (human, human)
verb park : -, np (human)
verb part : -, with:np (human)
verb participate : -, in:np (human)
verb party : - (human)
verb pass : -, np (concrete|period) "move past"
verb pass.give [dative] : np np, np (human, concrete) "give by hand" ~0.7/0
verb pass.stop : - (illness|feeling) "stop being felt" ~0.7/0
verb pass.go : np (human|vehicle, vehicle) "go past a car" ~1.4/0
verb pass.succeed : np, - (human, event|text|activity) "succeed in a test" ~2.8/0
verb pass.time : - (period) "of time" ~2.1/0
verb pass.approve : np (group, text|abstract) "approve a law" ~1.5/0
verb pass +around : np (human)
verb pass +away : - (human)
verb pass +by : -, np
verb pass +on : np, np to:np
verb pass +out : -, from:np (human)
verb pass.np +out : np (human)
verb pass +the_time : - (human)
verb pass +through : -, np
verb pass +up : np (human)
verb pass +down : np, np to:np (human)
verb pass +off : np as:np (human)
verb pass.resemble : for:np, as:np ~1/0
verb pass +over : np (human)
verb pass.ball : np, np to:np (human, !thing) ~1.5/0
verb pass +the_buck : - (human)
verb paste : np (human)
verb pat : np (human, animate)
verb patch : np (human)
verb patent : np
verb patrol patrolled : -, np
verb pause : -, np
verb pay paid paid [dative] : -, np, np np, np to "give money"
verb pay.worthwhile : -, to (abstract|activity) "be worthwhile" ~0.7/0
verb pay.for : for:np (human)
verb pay +a_visit : np, to:np (human)
verb pay +attention : -, to:np (human)
verb pay +back : np np, - (human)
verb pay.sum +back : np (human, money|abstract)
verb pay.person +back : np (human, !human) "repay somebody" ~-0.5/0
verb pay +cash : - (human)
verb pay +off : np (human, money|abstract) "clear a debt"
verb pay.worthwhile +off : - (abstract|activity) "be worthwhile"
verb pay +out : np (human)
verb pay +tax : - (human)
verb pay +taxes : - (human)
verb pay +up : - (human)
verb pay +in : np (human, !money)
verb pay +extra : -, for:np (human)
verb pay +rent : - (human)
verb pay +tribute : to:np (human)
verb pay.object : np for:np (human)
verb pay +dearly : -, for:np (human)
verb pay +no_attention : to:np (human)
verb pay +a_fine : - (human)
verb pay +by_card : - (human)
verb pay +by_credit_card : - (human)
verb pay +in_advance : - (human)
verb pay +in_cash : - (human)
verb peck : -, at:np (animal)
verb pee : - (animate)
verb peek : -, at:np, dir (animate)
verb peek +out : - (animate)
verb peel : np (human, edible)
verb peel.alone : - (substance|body)
verb peep : -, dir (animate)
verb peer : dir, at:np (animate)
verb penetrate : np
verb perceive : np, np as:np (animate)
verb perfect : np (human)
verb perform : -, loc (human) "entertain an audience"
verb perform.song : np (human, text) "a song or play"
verb perform.do : - "do well or badly" ~0.7/0
verb perform.task : np (human, activity|event) "do a task" ~0.7/0
verb perish : - (human)
verb perk +up : - (animate)
verb permeate : np
verb permit permitted : np, np to
verb persecute : np (_, human)
verb persevere : - (human)
verb persist : -, in:ing (human)
verb perspire : - (animate)
verb persuade : np to, np (human)
verb pester : np
verb pet : np (human, animate)
verb phase +out : np
verb phone : -, np (human)
verb photocopy : np (human)
verb photograph : np (human)
verb phrase : np
verb pick : np (human, plant|edible) "gather flowers or fruit"
verb pick.bully : on:np (human, human) "bully"
verb pick.at : at:np (human, edible)
verb pick.make : np (animate) "make a choice" ~1
verb pick +out : np (human)
verb pick +up : np (animate, concrete) "lift"
verb pick.go +up : np (human) "go and get" ~0.7/0
verb pick.learn +up : np (human, language|text) "learn casually" ~1.4/0
verb pick.answer +up : - (!human) "answer the phone"
verb pick.flirt +up : np (human, human) "flirt successfully with" ~2.1/0
verb pick.get +up : - (abstract|event|activity|substance) "get better or faster"
verb pick +a_fight : -, with:np (human)
verb pick +up_speed : -
verb pick.notice +up : on:np (human) ~0.5/0
verb pick.tidy +up : after:np (human) ~0.5/0
verb pick +off : np (human)
verb pick +up_the_tab : - (human)
verb pick.lock : np (human, !thing) ~2.5/0
verb pick +and_choose : - (human)
verb pickle : np (human, edible)
verb picture : np (human)
verb piece +together : np (human)
verb pierce : np "make a hole through"
verb pierce.jewellery : np (human, body) "for jewellery" ~0.7/0
verb pile : np
verb pile +up : np
verb pile.alone +up : -
verb pin : np (human)
verb pinch : np (human, human) "nip with the fingers"
verb pinch.press : np "press tightly" ~0.7/0
verb piss : - (animate)
verb piss +off : np (_, human)
verb pitch +in : - (human)
verb pitch +a_tent : - (human)
verb pity : np (human)
verb place : np loc, np dir (human)
verb place.order : np (human, text|abstract) "an order or bid"
verb place +an_order : - (human)
verb plague : np
verb plan planned : -, np, to, on:ing, wh (human) "make arrangements"
verb plan.have : to, on:ing (human) "have the purpose" ~0.7/0
verb plan.for : for:np (human)
verb plan +ahead : - (human)
verb plant : np (human)
verb play : -, np (human) "a game, role or music"
verb play.children : -, with:np (animate) "as children do" ~0.7/0
verb play.against : against:np (human)
verb play +a_game : -
verb play +a_part : -, in:np
verb play +a_role : -, in:np
verb play +a_trick : on:np (human)
verb play +along : - (human)
verb play +back : np (human)
verb play +dumb : - (human)
verb play +golf : - (human)
verb play +hide-and-seek : - (human)
verb play +hooky : - (human)
verb play +the_drums : - (human)
verb play +the_flute : - (human)
verb play +the_guitar : - (human)
verb play +the_piano : - (human)
verb play +the_violin : - (human)
verb play +truant : - (human)
verb play +down : np (human)
verb play +up : - (device|vehicle|body)
verb play +around : -, with:np (animate)
verb play +fair : - (human)
verb play +it_safe : - (human)
verb play +it_by_ear : - (human)
verb play +dead : - (animate)
verb play +house : - (human)
verb play +tag : - (human)
verb play +catch : - (human)
verb play +hard_to_get : - (human)
verb play +sports : - (human)
verb play.team : for:np (human, group)
verb play +solitaire : - (human)
verb play +the_lottery : - (human)
verb play +a_big_role : -, in:np
verb play +an_important_role : -, in:np
verb plead : with:np (human)
verb plead.for : for:np (human)
verb plead +guilty : -, to:np (human)
verb please : np
verb pledge : to, np (human)
verb plot : against:np (human)
verb plough : -, np (human) "turn the soil"
verb plough.clear : np (_, location) "clear snow" ~0.7/0
verb plow : -, np (human) "turn the soil"
verb plow.clear : np (_, location) "clear snow" ~0.7/0
verb pluck : np
verb plug +in : np (human)
verb plummet : -
verb plunder : np (human)
verb plunge : -
verb pocket : np (human)
verb point : -, at:np, to:np, dir "show with a finger"
verb point.direct : np at:np (human) "direct a weapon"
verb point.sign : to:np (abstract) "be a sign of" ~0.7/0
verb point +out : np, that, wh (human, intangible) "remark"
verb point.show +out : np (human, concrete|location) "show which"
verb poison : np
verb poke : np, at:np
verb polish : np (human)
verb pollute : np
verb ponder : -, np (human)
verb poop : - (animate)
verb pop +in : - (human)
verb pop +up : -
verb pop +out : - (human)
verb pop +over : - (human)
verb pop +the_question : - (human)
verb portray : np, np as:np
verb pose : -, for:np (human)
verb pose.np : np
verb position : np loc (human)
verb possess [stative] : np
verb post : np (human) "put online"
verb post.send : np (human, text|thing) "send by mail" ~0.7/0
verb post.display : np (human, text) "display a notice" ~1.4/0
verb postpone : np, ing (human)
verb pound : -, on:np
verb pour : np, np dir (human, drink|substance) "make liquid flow"
verb pour : - (human) ~2.5/0
verb pour.move : dir "move in a flood"
verb pour.rain : - "rain hard"
verb pour +down : -
verb pour +out : np (human)
verb pour.serve : np, np dir (human, drink) ~0.3/0
verb pour +in : -
verb pour +with_rain : -
verb pour.for [benefactive] : np np (human, human) ~0.3/0
verb pout : - (human)
verb power : np
verb practice : -, np, ing (human) "do to get better"
verb practice.pursue : np (human, abstract|activity) "pursue or use" ~0.7/0
verb practise : -, np, ing (human)
verb praise : np, np for:np (human)
verb pray : -, for:np, that (human) "speak to God"
verb pray.speak : to:np (human) "speak to God"
verb preach : -, np (human)
verb precede : np
verb predict : np, that, wh
verb prefer preferred [stative] : np, to, ing, that, np to:np, ing to:ing (animate)
verb preheat : np (human)
verb prepare : np, np for:np (human) "make ready"
verb prepare.make : -, for:np, to (human) "make oneself ready"
verb prepare.meal : np (human, edible) "make a meal" ~0.7/0
verb prescribe : np (human)
verb present : np, np to:np (human, abstract|text) "offer an idea"
verb present.give : np to:np (human) "give formally" ~0.7/0
verb present.introduce : np to:np (human, human)
verb preserve : np
verb press : np, on:np, np dir, np against:np, np to (human, thing|device|body|human|furniture)
verb press : - (human) ~2.5/0
verb press.crush : np (human, !edible) "squeeze"
verb press +charges : -, against:np (human)
verb press +on : - (human)
verb press +down : np (human)
verb pressure : np, np to, np into:ing (human, human)
verb presume [stative] : that (human)
verb pretend : -, to, that (animate)
verb prevail : -, over:np
verb prevent : np from:ing, np ing "not allow"
verb prevent.np : np
verb price : np (human)
verb prick.oneself [refl] : -, on:np (animate)
verb print : np, - (human, text|thing) "on a printer"
verb print.produce : np (human, text) "produce books" ~0.7/0
verb print +out : np (human)
verb prioritize : -, np (human)
verb proceed : -, with:np, dir
verb process : np
verb proclaim : np, that
verb procrastinate : - (human)
verb produce : np
verb produce +results : -
verb profit : from:np (human)
verb program programmed : -, np (human)
verb programme : -, np (human)
verb progress : -
verb prohibit : np, np from:ing
verb prolong : np
verb promise : -, np, to, that, np np, np that, np to (human)
verb promote : np (human, human) "raise in rank"
verb promote.help : np (_, abstract) "help to grow" ~0.7/0
verb prompt : np to
verb pronounce : np (human)
verb proofread proofread proofread : np (human)
verb propose : np, that, ing (human) "put forward an idea"
verb propose.ask : -, to:np (human, human) "ask to marry"
verb prosecute : np, np for:np (human, human)
verb prosper : -
verb protect : np, np from:np, np against:np
verb protect.against : against:np
verb protect.oneself [refl] : -, from:np, against:np (animate)
verb protest : -, against:np, np (human)
verb protrude : -
verb prove proved proven : to, adj "be found to be"
verb prove.show : np, that, wh, np to:np, to:np that "show to be true"
verb provide : np "make available"
verb provide.with : np with:np ~-1.5/0
verb provide.pay : for:np (human, human) "pay the living costs of"
verb provide.supply : np for:np, np to:np
verb provoke : np
verb provoke : - ~2.5/0
verb prune : np (human)
verb publish : np (human)
verb puke : - (animate)
verb pull : np, -, np dir "move towards oneself"
verb pull.strain : np (human, body) "strain a muscle" ~1.5
verb pull.at : on:np, at:np
verb pull +back : -, np
verb pull +down : np (human, concrete) "move downward"
verb pull.destroy +down : np (human, location) "destroy a building"
verb pull +in : -
verb pull +off : np (human, concrete) "remove by tugging"
verb pull.succeed +off : np (human, abstract) "succeed with" ~0.7/0
verb pull +on : np (human)
verb pull +out : -, of:np (human) "withdraw"
verb pull.extract +out : np (human) "extract"
verb pull +over : - (human|vehicle) "stop at the roadside"
verb pull +through : - (animate)
verb pull.oneself +together [refl] : - (human)
verb pull +up : np (human)
verb pull +apart : np (animate)
verb pull +away : -, from:np (animate)
verb pull.drive +away : - (vehicle)
verb pull +ahead : -
verb pull.stop +up : - (vehicle|human)
verb pull.stop +over : np (human, human|vehicle)
verb pull +strings : - (human)
verb pull.cooperate +together : - (human)
verb pull +the_trigger : - (human)
verb pull +the_plug : - (human)
verb pull +away : np (animate)
verb pull +loose : np (animate)
verb pump : -, np
verb pump +up : np
verb punch : np (human, human)
verb puncture : np
verb punish : np, np for:np, np for:ing
verb purchase : np, np from:np (human)
verb purify : np
verb purr : - (animal)
verb pursue : np (_, human)
verb push : -, np, np dir (animate) "give a shove"
verb push.move : np, np dir (animate, vehicle|furniture) "move ahead of one" ~0.7/0
verb push.drive : np, np to (human, human) "drive somebody on" ~1.4/0
verb push.campaign : for:np (human, abstract) "campaign for"
verb push.button : np (human, thing|device) "a button" ~2.1/0
verb push.button : - (human) ~2.5/0
verb push +away : np
verb push +back : np (human)
verb push +in : np (human)
verb push +over : np (animate)
verb push +aside : np (animate)
verb push +around : np (human, human)
verb push +ahead : -, with:np (human)
verb push +down : np
verb push +on : - (human)
verb push +open : np (animate)
verb push +through : np (human, !abstract|text)
verb push +up : np (_, !money|abstract)
verb push +out : np (animate)
verb push +hard : - (human) ~4/0
verb put put put : np loc, np dir (animate) "place lying down"
verb put.place : np loc, np dir (animate) "place upright" ~0.7/0
verb put.fix : np loc, np dir (animate) "fix in place" ~1.4/0
verb put.push : np in:np, np into:np (animate) "push inside"
verb put.say : np (human) "say in words"
verb put +a_stop : to:np
verb put +an_end : to:np
verb put +aside : np (human)
verb put +at_risk : np
verb put +away : np (human)
verb put +back : np (human)
verb put +down : np (human) "stop holding"
verb put.kill +down : np (human, animal) "kill an animal" ~0.7/0
verb put +forward : np (human)
verb put +in : np (human)
verb put +in_jail : np (human, human)
verb put +in_order [enclosing] : np (human)
verb put +in_prison : np (human, human)
verb put +into_practice [enclosing] : np (human)
verb put +off : np, ing (human, intangible)
verb put +on : np (human, clothing) "get dressed in"
verb put.start +on : np (human, device) "start a device" ~0.7/0
verb put +on_makeup : - (human)
verb put +on_weight : - (animate)
verb put +out : np (human)
verb put +pressure : on:np
verb put +through : np to:np (human)
verb put +to_bed : np (human, human)
verb put +to_sleep : np (human, animal)
verb put +together : np (human)
verb put +up : np (human) "fix on a wall, erect"
verb put.endure +up : with:np (animate) "endure" ~-1/0
verb put.hold +up : np (human, body) "hold up a hand" ~0.7/0
verb put +across : np (human, abstract|text)
verb put.write +down : np (human, !text) ~0.3/0
verb put.attribute +down : np to:np (human, abstract|event) ~1/0
verb put +down_roots : - (human)
verb put.effort +in : np (human, !period|activity)
verb put.apply +in : for:np (human) ~-1/0
verb put.deter +off : np (nonperson, human) ~0.5/0
verb put.show +on : np (human, !event) ~0.3/0
verb put.place +out : np (human, furniture|edible|thing) ~0.5/0
verb put.publish +out : np (group, !text) ~0.7/0
verb put.lodge +up : np (human, !human) ~1/0
verb put.raise +up : np (human, !money) ~0.3/0
verb put +up_a_fight : - (animate)
verb put +right : np (human)
verb put +on_hold [enclosing] : np (human)
verb put +to_use [enclosing] : np (human)
verb put +to_the_test [enclosing] : np
verb put +into_words : np (human)
verb put.subject +through : np np (human, human) ~2/0
verb put +in_a_good_word : for:np (human)
verb put +on_airs : - (human)
verb put +the_blame : on:np (human)
verb put +the_finishing_touches : on:np (human)
verb put +effort : into:np, into:ing (human)
verb puzzle : np (_, human)
verb quack : - (animal)
verb qualify : -, for:np (human)
verb quarrel : -, with:np (human) "disagree angrily"
verb quarrel.disagree : about:np (human) "disagree angrily over" ~0.7/0
verb quench : np
verb question : np, wh (human, intangible) "doubt"
verb question.examine : np (human, human) "examine a suspect"
verb queue : -, for:np (human)
verb queue +up : - (human)
verb quiet +down : -
verb quit quit quit : ing, -, np (human) "drop a habit"
verb quit.stop : -, np, ing (human) "stop it" ~0.7/0
verb quote : np (human)
verb race : -, np, against:np (animate) "compete in speed"
verb race.move : dir "move very fast"
verb radiate : np
verb rage : -
verb rain : -
verb rain +cats_and_dogs : -
verb raise : np (human, human) "rear a child"
verb raise.mention : np (human, abstract) "mention" ~0.7/0
verb raise.make : np (human, money|abstract) "make higher" ~1.4/0
verb raise.hold : np (human, body) "hold up a hand" ~2.1/0
verb raise.keep : np (human, animal) "keep animals" ~2.8/0
verb raise.gather : np (human, money) "gather money" ~2.8/0
verb raise.flag : np (human, thing) "a flag or sail" ~2.8/0
verb raise.stir : np (_, feeling) "stir a feeling" ~2.8/0
verb raise +the_alarm : - (human)
verb raise.lift : np (animate, thing|body|furniture) ~0.7/0
verb raise +a_toast : -, to:np (human)
verb raise +suspicion : -
verb rake : -, np (human)
verb rake +up : np
verb ram : np
verb range : from:np to:np
verb rank : np
verb ransack : np
verb rap : - (human)
verb rape : np (human, human)
verb rate : np (human)
verb rattle : -
verb re-elect : np (human, human)
verb reach : np, dir, - (animate) "get as far as"
verb reach.attain : np (human, abstract) "attain a goal" ~0.7/0
verb reach.stretch : for:np (human) "stretch to take" ~-1.5/0
verb reach +an_agreement : -, with:np (human)
verb reach +out : np (human, body)
verb reach.make +out : to:np (human, human) "make contact" ~-1/0
verb reach.hand +out : -, for:np (human)
verb reach +a_conclusion : - (human)
verb reach +a_decision : - (human)
verb react : -, to:np
verb read read read [dative] : -, np, that (human) "take in text"
verb read.aloud : to:np (human, human) "aloud for someone"
verb read.about : about:np (human)
verb read +aloud : -, np (human)
verb read +out : np (human)
verb read +through : np (human)
verb read.gauge : np (human, !device) ~1/0
verb read +up : on:np (human) ~-1/0
verb read +on : - (human)
verb read +over : np (human)
verb read +lips : - (human)
verb read.to : np to:np (human)
verb realise [stative] : that, np, wh (human) "suddenly understand"
verb realise.make : np (human, abstract) "make come true" ~0.7/0
verb realize [stative] : that, np, wh (human) "suddenly understand"
verb realize.make : np (human, abstract) "make come true" ~0.7/0
verb reap : np
verb rearrange : np (human)
verb reason : -, with:np (human)
verb reassure : np (_, human)
verb rebel rebelled : -, against:np
verb reboot : -, np
verb rebuild rebuilt rebuilt : np
verb recall [stative] : np, that, wh (human) "remember"
verb recall.take : np (group) "take back officially" ~0.7/0
verb receive : np, np from:np "be given"
verb receive.take : np (human) "take what is offered" ~0.7/0
verb recharge : np (human)
verb recite : np (human)
verb reckon [stative] : that (human)
verb reclaim : np (human)
verb recognise [stative] : np (animate)
verb recognize [stative] : np (animate) "know again"
verb recognize.accept [stative] : np, that (human) "accept as true or lawful" ~0.7/0
verb recollect : np, that (human)
verb recommend : np, that, ing, np to:np, np to (human)
verb reconcile : -, with:np (human)
verb reconsider : - (human)
verb reconsider.np : np (human)
verb record : np, - (human) "capture sound or video"
verb record.write : np (human, intangible) "write down" ~0.7/0
verb recount.again : np (human) ~1/0
verb recover : -, from:np (animate) "become healthy"
verb recover.get : np "get back"
verb recreate : np
verb recruit : np (human, human)
verb recur recurred : -
verb recycle : -, np (human)
verb redo redid redone : np (human)
verb reduce : np (human, money|abstract) "make less high"
verb reduce.by : np, np by:np ~0.7/0
verb reek : -, of:np
verb refer referred : np to:np, to:np (human, human) "send somebody on"
verb refer.mean : to:np "mean" ~0.7/0
verb refer.send : np, np to:np (role, human) "send to a specialist" ~0.7/0
verb refer.call : to:np as:np (human) "call"
verb refill : np, - (human)
verb refine : np
verb reflect : np "mirror back"
verb reflect.think : -, on:np (human) "think deeply"
verb reform : np
verb refrain : from:ing (human) "not do"
verb refrain.from : from:np, from:ing (human) ~0.7/0
verb refresh : np
verb refuel refuelled : -, np (human)
verb refund : np (human)
verb refuse : -, to, np np (animate) "be unwilling"
verb refuse.say : np (human) "say no to"
verb refute : np (human)
verb regain : np
verb regard : np as:np (human)
verb register : -, for:np (human)
verb register.write : np (human) "write down"
verb regret regretted [stative] : np, that, ing (human) "wish it undone"
verb regret.sorry [stative] : np, that (human) "be sorry, formally" ~0.7/0
verb regulate : np
verb rehearse : -, np (human)
verb reheat : np (human, edible)
verb reign : - (human)
verb reinforce : np
verb reject : np (human)
verb rejoice : - (human)
verb relate : to:np (human) "feel one understands"
verb relate.connected : to:np (abstract) "be connected" ~0.7/0
verb relax : -, np (animate)
verb release : np (human, animate|thing|text) "let go free"
verb release.give : np (_, substance) "give off" ~0.7/0
verb relieve : np (_, intangible)
verb relieve.replace : np (human, !human)
verb relocate : np (human, human)
verb rely : on:np (human, human|abstract|text|device) "trust"
verb rely.need : on:np (animate) "need for support" ~0.3
verb remain : adj, np "go on being"
verb remain.left : -, loc, to "be left"
verb remain.leave : -, loc (animate) "not leave" ~0.7/0
verb remain +seated : - (human)
verb remain +silent : - (human)
verb remain +standing : -
verb remain +standing : loc
verb remark : that (human)
verb remarry : - (human)
verb remedy : np
verb remember [stative] : -, np, that, wh, to, ing (animate)
verb remind : np, np of:np, np about:np, np to, np that
verb remind.about : of:np
verb remodel : np (human)
verb remove : np, np from:np
verb remove.undress : np (human, clothing) "undress" ~0.7/0
verb rename : np (human)
verb render : np adj
verb renew : np
verb renounce : np (human)
verb renovate : np, - (human)
verb rent : -, np, np from:np (human)
verb rent +out : np, np to:np (human)
verb reopen : -, np
verb repaint : np, -
verb repair : np (human)
verb repay repaid repaid : np (human)
verb repeal : np (human)
verb repeat : np, -, that, wh (human)
verb repeat.oneself [refl] : - (human)
verb repeat.itself [refl] : - (nonperson)
verb repent : - (human)
verb rephrase : np (human)
verb replace : np, np with:np "take the place of"
verb replace.put : np, np with:np (human, concrete) "put in a new one" ~0.7/0
verb replay : np (human)
verb replicate : np
verb reply : -, to:np, that, np (human)
verb report : -, np, that, np to:np (human) "give an account"
verb report.tell : np, np to:np (human) "tell the authorities" ~0.7/0
verb report.present : to:np (human) "present oneself"
verb report.about : on:np (human)
verb report +back : -, to:np (human)
verb report +missing : np (human)
verb represent : np (human|abstract|thing) "act for"
verb represent.picture [stative] : np (thing|text) "be a picture of" ~0.7/0
verb repress : np (human)
verb reproach : np, np for:np (human, human)
verb reproduce : - (animal)
verb reproduce.copy : np "give again"
verb request : np, that, np to (human)
verb require [stative] : np, that
verb require.someone_to [stative] : np to
verb reread reread reread : np (human)
verb reschedule : np (human)
verb reschedule : - (human)
verb rescue : np, np from:np, np from:ing (_, animate)
verb research : np (human)
verb resell resold : np (human)
verb resemble [active_only stative] : np
verb resent : np, that (human)
verb reserve : np (human)
verb reset reset reset : np (human)
verb reside : loc (human)
verb resign : -, from:np (human) "leave a job"
verb resign.leave : -, from:np (human) "leave a post" ~0.7/0
verb resign.as : as:np (human)
verb resist : - (human) "fight back"
verb resist.give : np, ing "not give in to"
verb resolve : np
verb resort : to:np (human)
verb resort +to_violence : - (human)
verb respect [stative] : np, that (human)
verb respond : -, to:np, that (human)
verb rest : -, np, loc "take it easy"
verb rest.prop : np against:np, np on:np (human) "prop"
verb rest +in_peace : - (human)
verb rest.depend : on:np (!abstract)
verb restart : -, np
verb restore : np "bring back as before"
verb restore.repair : np (human, location|furniture) "repair something old" ~0.7/0
verb restrain : np
verb restrain.oneself [refl] : - (human)
verb restrict : np, np to:np
verb result : from:np (abstract|event) "be caused by"
verb result.bring : in:np (abstract|event) "bring about"
verb resume : np, ing
verb resume.alone : - (event|activity)
verb retain : np
verb rethink rethought rethought : np (human)
verb retire : - (human)
verb retract : np (human)
verb retreat : - (human)
verb retrieve : np
verb return : -, dir, from:np "to where one was"
verb return.hand : np, np to:np (human) "hand to the owner"
verb return.take : to:np (human, abstract|activity) "take up again"
verb return.give : np (human, feeling|abstract|event) "give the same back" ~0.7/0
verb return +to_normal : -
verb reunite : -, with:np (human)
verb reunite.np : np, np with:np (human)
verb reuse : np
verb reveal : np, that, wh, np to:np
verb reverse : -, dir, np
verb reverse.into : into:np
verb reverse.np : np (human, abstract) ~1/0
verb review : np (human) "examine"
verb review.write : np (human, text) "write an opinion of" ~0.3
verb review.study : np (human) "study again" ~1.4/0
verb revise : np (human)
verb revise.study : np (human) "study again" ~0.7/0
verb revive : np
verb revoke : np
verb revolt : -, against:np (human)
verb revolve : around:np
verb reward : np, np for:np
verb rewind rewound rewound : -, np (human)
verb reword : np
verb rewrite rewrote rewritten : np (human)
verb rhyme : -, with:np
verb rid rid rid : np of:np
verb ride rode ridden : np, in:np, on:np, dir (animate, vehicle|device) "travel in a vehicle"
verb ride.horse : -, np, dir (human, animal) "on a horse"
verb ride +a_bicycle : -, dir (human)
verb ride +a_bike : -, dir (human)
verb ride +a_horse : - (human)
verb ride +along : - (human)
verb ride +out : np (human, event)
verb ride +the_subway : - (human)
verb ridicule : np (human)
verb ring rang rung : np, -
verb ring +back : -, np (human)
verb ring +the_bell : - (human)
verb ring +the_doorbell : - (human)
verb ring +up : np (human, human)
verb ring +off : - (human)
verb ring +true : -
verb rinse : np (human)
verb rinse : - (human) ~2.5/0
verb rinse +off : np
verb rip : np (animate) "pull to pieces"
verb rip.get : - (clothing|thing) "get a hole"
verb rip +off : np (human, human)
verb rip +open : np
verb rip +out : np
verb rip +up : np (animate)
verb rip +apart : np
verb rip.tear +off : np (animate, concrete) ~0.3/0
verb ripen : -
verb rise rose risen : - (animate) "onto one's feet"
verb rise.become : -, dir "become higher" ~0.7/0
verb rise.dough : - (edible) "of dough" ~1.4/0
verb rise +up : -, against:np
verb rise.above : above:np (human, abstract) ~0.5/0
verb rise +in_price : -
verb rise +in_value : -
verb risk : ing, np
verb roam : -, dir (animate)
verb roar : -
verb roast : np (human, edible) "cook in the oven"
verb roast.brown : np (human, edible) "brown by heat" ~0.7/0
verb rob : np (human)
verb rob.of : np of:np
verb rock : -, np
verb roll : -, np, dir, np dir
verb roll +down : np (human)
verb roll +out : np (human, edible)
verb roll +over : - (animate)
verb roll +up : np (human, thing) "make into a tube"
verb roll.fold +up : np (human, clothing) "fold sleeves back" ~0.7/0
verb roll +in : -
verb roll.launch +out : np (group, nonperson) ~0.5/0
verb roll +the_dice : - (human)
verb root : for:np (human, human)
verb rot : -
verb rotate : -, np
verb round : np
verb round +off : np (human)
verb round +up : np (human, animate)
verb row : -, np, dir (human)
verb rub : np
verb rub +off : -
verb rub +out : np (human)
verb rub +in : np (human, !substance)
verb ruin : np (_, human) "make bankrupt"
verb ruin.damage : np "damage completely" ~0.7/0
verb rule : -, np, over:np (animate, location|group|human)
verb rule.decide : that (human) "of a court"
verb rule +out : np, that
verb rumble : - "as thunder does"
verb rumble.stomach : - (body) "of the stomach" ~0.7/0
verb rummage : through:np, in:np (human)
verb run ran run : -, dir, np (animate, event|unit|activity|period) "move fast on foot"
verb run.charge : np (human, group|location|event) "be in charge of" ~0.7/0
verb run.operate : -, dir (vehicle|device) "operate" ~0.7/0
verb run.liquid : -, dir (substance|drink|location) "of liquid" ~1.4/0
verb run.program : np (human, device|thing) "a program or machine" ~1.4/0
verb run.candidate : for:np (human) "be a candidate"
verb run.chase : after:np (animate) "chase"
verb run.meet : into:np (human) "meet by chance"
verb run.collide : into:np (vehicle) "collide with" ~0.7/0
verb run +aground : -
verb run +around : - (animate)
verb run +away : -, from:np (animate)
verb run +away_from_home : - (human) ~-1/0
verb run +errands : - (human)
verb run +off : - (animate)
verb run +out : - "be used up"
verb run.have +out : of:np "have no more" ~-1/0
verb run.rush +out : -, of:np (animate) "rush outside" ~1.4/0
verb run +over : np
verb run +the_risk : of:ing
verb run.find : across:np (human) ~0.7/0
verb run +back : -, dir (animate)
verb run.hit +down : np (vehicle|human, animate)
verb run.battery +down : - (device)
verb run +dry : -
verb run +low : -
verb run.have +low : on:np (human)
verb run +short : of:np, on:np (human)
verb run.expire +out : - (!text) ~0.3/0
verb run +past : -, np (animate)
verb run.review : through:np (human, !text|abstract)
verb run.debt +up : np (human, !money)
verb run.approach +up : to:np (animate) ~-1/0
verb run.encounter +up : against:np (human) ~-1/0
verb run +wild : -
verb run +smoothly : -
verb run +in_the_family : -
verb run +for_office : - (human)
verb run.time +over : - (event) ~0.5/0
verb run.with +off : with:np (human) ~-1/0
verb run.fuel : on:np (!vehicle|device, !substance|drink)
verb run.stretch : dir (!place) ~1/0
verb run.flee : from:np (animate)
verb run.move : np dir (human, !body) "move a hand along" ~0.5/0
verb run.last [stative] : - (!text|abstract|event|activity) "be in force or go on" ~0.5/0
verb run +an_errand : - (human)
verb run +the_show : - (human)
verb run +out_of_time : - (human)
verb run +a_race : - (human)
verb run +into_trouble : - (human)
verb run +into_problems : - (human)
verb rush : dir "move very fast"
verb rush.make : np (human, human) "make somebody go faster"
verb rush.act : - (human) "act in haste"
verb rush +off : - (animate)
verb rush +in : - (animate)
verb rush +out : -, of:np (animate)
verb rush +things : - (human)
verb rust : -
verb rustle : -
verb sabotage : np
verb sack : np (human, human)
verb sacrifice : np, np for:np
verb sacrifice.oneself [refl] : -, for:np (human)
verb sadden : np (_, human)
verb safeguard : np
verb sail : -, np, dir
verb salt : np (human)
verb sand : np (human)
verb satisfy : np
verb save : np, np from:np, np from:ing (_, animate|location|abstract|event|thing|vehicle|body) "bring out of danger"
verb save.keep [benefactive] : -, np, np np (human, money|period|text|edible) "keep for later" ~0.7/0
verb save.let : np np (_, human) "let somebody avoid" ~1.5/0
verb save.seat : np (human, location|furniture) "keep a seat" ~1.4/0
verb save.for : for:np (human)
verb save +up : -, np, for:np (human)
verb save.economize : on:np (human)
verb say said said : np, that, wh, np to:np, to:np that, -
verb say.about : np about:np (human)
verb say.written : that (text|thing|device) "have written on it"
verb say +again : np (human)
verb say +good_night : -, to:np (human)
verb say +goodbye : -, to:np (human)
verb say +hello : -, to:np (human)
verb say +hi : -, to:np (human)
verb say +no : -, to:np (human)
verb say +so : - (human)
verb say +sorry : -, to:np (human)
verb say +thank_you : -, to:np (human)
verb say +thanks : -, to:np (human)
verb say +yes : -, to:np (human)
verb say +a_prayer : -, for:np (human)
verb say +grace : - (human)
verb say +good_morning : -, to:np (human)
verb scam : np (human, human)
verb scan : np
verb scan : - ~2.5/0
verb scare : np (_, animate)
verb scare +away : np
verb scare +off : np
verb scare +to_death : np (_, animate)
verb scatter : np
verb scatter.alone : -
verb schedule : np (human)
verb scold : np, np for:np (human, human)
verb scorch : np
verb score : - (human)
verb score.win : np (human) "win goals or points"
verb scorn : np (human)
verb scowl : -, at:np
verb scrap : np
verb scrape : np
verb scrape +off : np
verb scrape +together : np (human)
verb scratch : np (human, body) "rub an itch"
verb scratch.hurt : -, np (animal) "hurt with claws" ~0.7/0
verb scratch.damage : np (_, thing|vehicle) "damage a surface" ~1.4/0
verb scratch +the_surface : -
verb scratch.oneself [refl] : - (animate)
verb scream : -, np, that (animate) "shout loudly"
verb scream.call : for:np (animate) "call out to get"
verb scream.at : at:np (animate)
verb screw : np, np dir (human)
verb screw +up : - (human) "make a blunder"
verb screw.spoil +up : np "spoil, informally"
verb scribble : -, np (human)
verb scroll : -, dir (human)
verb scrub : np (human)
verb seal : np
verb seal +off : np
verb seal.leak : np (human, thing|building|event)
verb search : for:np, - (animate) "try to find"
verb search.look : np (human, location|thing|vehicle|furniture) "look through a place"
verb search.check : np (human, human) "check somebody's clothes" ~0.7/0
verb search.for : np for:np (human, location|thing|vehicle|furniture) ~-2/0
verb season : np (human, edible)
verb seat : np
verb secure : np
verb sedate : np
verb seduce : np (human, human)
verb see saw seen : -, np, that, wh, np inf, np ing, np as:np (animate) "with the eyes"
verb see.spend : np (human, human) "spend time with" ~0.7/0
verb see.understand [stative] : -, wh (human) "understand" ~-0.5/0
verb see.fooled : through:np (human) "not be fooled by"
verb see.deal : to:np (human) "deal with"
verb see.think : np as:np (human) "think of as" ~0.7/0
verb see +a_doctor : - (human)
verb see +again : np (human)
verb see +each_other : - (human)
verb see +off : np (human, human)
verb see +to_it : that (human)
verb see +out : np (human, !human)
verb see +red : - (human)
verb see +eye_to_eye : -, with:np (human)
verb see +double : - (human)
verb see +things : - (human) ~1/0
verb see +the_sights : - (human)
verb see.arrange : about:np, about:ing (human) ~1/0
verb see +reason : - (human)
verb see +a_therapist : - (human)
verb see +the_light_of_day : -
verb seek sought sought : to (human)
verb seek.try : np (animate) "try to find"
verb seek +out : np (human)
verb seek +help : - (human)
verb seek +asylum : - (human)
verb seek +medical_care : - (human)
verb seem [active_only stative] : adj, to, like:np, that, like:that
verb seep : dir (substance|drink)
verb seize : np (animate) "take hold suddenly"
verb seize.take : np (human, concrete) "take by law" ~0.7/0
verb seize +power : - (human)
verb seize +the_opportunity : - (human)
verb select : np (human)
verb select.make : np (animate) "make a choice" ~0.7/0
verb sell sold sold [dative] : -, np, np np
verb sell +off : np (human)
verb sell +out : -
verb sell.gone +out : - (thing|text|edible)
verb sell +like_hotcakes : -
verb send sent sent [dative] : np, np np, np dir (human)
verb send.for : for:np (human)
verb send +away : np
verb send +back : np
verb send +in : np (human)
verb send +off : np
verb send +out : np
verb send +on : np (human)
verb send +over : np (human)
verb send +home : np (human)
verb send.player +off : np (human, !human) ~1/0
verb send +word : -, to:np (human)
verb sense : that, np (human)
verb sentence : np, np to:np (human, human)
verb separate : np, np from:np, -
verb serve : np (human, human) "attend to guests"
verb serve.bring [dative] : np, np np (_, edible) "bring food or drink" ~0.7/0
verb serve.work : np, - "work for" ~1.4/0
verb serve.do : loc, as:np (human) "do duty"
verb serve.spend : np (human, period|text) "spend time in prison" ~2.1/0
verb serve.start : - (human) "start play in tennis" ~0.7/0
verb serve.have : as:np "have the role of" ~0.7/0
verb serve +time : - (human)
verb serve +a_sentence : - (human)
verb serve +a_purpose : -
verb set set set : np loc, np, np dir (animate) "place upright"
verb set.sun : - (thing) "of the sun"
verb set.settle : np (human, period|money|abstract) "settle a date or price" ~0.7/0
verb set +an_example : - (human)
verb set +aside : np (human)
verb set +down : np (human)
verb set +fire : to:np (human)
verb set +free : np (human, animate)
verb set.np +free : np ~0.7/0
verb set +in : -
verb set +off : -, dir (human) "start a journey"
verb set.make +off : np "make something start"
verb set +out : - (human)
verb set +sail : -
verb set +the_table : - (human)
verb set +up : np (human, concrete|abstract) "erect, arrange"
verb set.start +up : np (human, group) "start an organization" ~0.3
verb set.make +up : np (human, human) "make look guilty" ~1.4/0
verb set.arrange +up : np (human, event) "arrange a meeting" ~0.7
verb set.ready +up : np (human, device) "make ready for use" ~2.8/0
verb set +about : ing, np (human)
verb set +apart : np, np from:np
verb set +back : np (nonperson)
verb set.intend +out : to (human)
verb set.present +out : np (human, abstract|text)
verb set +off : for:np (human) ~-1/0
verb set +out : for:np, dir (human)
verb set +to_work : - (human)
verb set +in_motion : np
verb set +up_camp : - (human)
verb set.light +off : np (human, thing) ~1/0
verb set.harden : - (!substance|food) ~1/0
verb set.table : np (human, !furniture) ~1/0
verb set +a_record : - (human)
verb set +a_goal : - (human)
verb set +limits : -, for:np (human)
verb set +boundaries : - (human)
verb set +conditions : - (human)
verb settle : for:np (human)
verb settle.resolve : np (human) "resolve"
verb settle.make : loc (human) "make one's home"
verb settle.end : np (human, abstract|event) "end a dispute" ~0.7/0
verb settle.fix : np "fix the outcome" ~1.4/0
verb settle +down : -, loc (human) "make a home"
verb settle +in : - (human)
verb settle.calm +down : - (animate) ~0.3/0
verb settle +up : -, with:np (human)
verb settle.choose : on:np (!human)
verb settle.oneself [refl] : loc (animate)
verb sew sewed sewn : -, np (human)
verb sew +on : np (human)
verb shadow : np
verb shake shook shaken : -, np "move quickly back and forth"
verb shake.from : -, with:np (animate|body) "from cold or fear" ~0.7/0
verb shake +hands : -, with:np (human)
verb shake +off : np (animate)
verb shake +up : np
verb shampoo : np (human)
verb shape : np
verb share : -, np, np with:np (animate) "have or use together"
verb share.let : -, np (human) "let others have some" ~0.7/0
verb share +out : np (human)
verb share +a_room : -, with:np (human)
verb sharpen : np (human)
verb shatter : np
verb shatter.alone : - (thing|substance)
verb shave : - (human)
verb shave.np : np (human)
verb shave +off : np (human)
verb shed shed shed : np
verb shed +light : on:np
verb shed.skin : np (animal, body) ~0.5/0
verb shelter : np, np from:np
verb shield : np, np from:np
verb shift : -
verb shift +gears : - (human)
verb shift +the_blame : - (human)
verb shine shone shone : -, dir
verb ship : np, np to:np (human)
verb shit shat shat : - (animate)
verb shiver : -, with:np (animate)
verb shock : np (_, human)
verb shoot shot shot : -, np (human, concrete|event) "with a weapon or ball"
verb shoot.make : np (human, text|event) "make a movie" ~0.7/0
verb shoot.at : at:np (human)
verb shoot +dead : np (human, animate)
verb shoot +down : np
verb shoot +up : -
verb shoot +back : - (human)
verb shoot.oneself [refl] : - (human)
verb shop : -, for:np (human)
verb shop +around : - (human)
verb shoplift : -, np (human)
verb shorten : np
verb shout : -, np, that (human)
verb shout.for : for:np (human)
verb shout.at : at:np (human)
verb shout +out : -, np (human)
verb shove : np, np dir (animate)
verb shovel : -, np (human)
verb show showed shown [dative] : np, np np, that, wh, np wh, np that
verb show.visible : - "be visible"
verb show +around : np (human, human)
verb show +off : - (human)
verb show +up : -, loc
verb show +in : np (human, !human)
verb show +out : np (human, !human)
verb show.display +off : np (human)
verb show +through : -
verb show +interest : -, in:np (human)
verb show +an_interest : -, in:np (human)
verb show +consideration : -, for:np (human)
verb show +signs : of:np, of:ing
verb shower : - (human)
verb shrink shrank shrunk : -, np
verb shrug : -, np (human)
verb shudder : - (human)
verb shuffle : np (human)
verb shun shunned : np (animate)
verb shut shut shut : np, - (human|location) "make not open"
verb shut.become : - (thing) "become shut" ~0.7/0
verb shut.eyes : np (animate, body) "the eyes" ~0.7/0
verb shut +down : np, - (_, location|group|activity|abstract|event) "end a business"
verb shut.switch +down : np (human, device) "switch off"
verb shut +off : np (human)
verb shut +out : np
verb shut +up : - (human)
verb shut +in : np
verb shut +away : np (human)
verb side : with:np (human)
verb sidestep sidestepped : np
verb sigh : - (human)
verb sign : -, np (human)
verb sign.use : -, np (human) "use hand language" ~0.7/0
verb sign +in : - (human)
verb sign +out : - (human)
verb sign +up : -, for:np (human)
verb sign +off : on:np (human) ~-1/0
verb sign +over : np, np to:np (human)
verb sign.receive : for:np (human)
verb signal : -, np, that
verb signify [stative] : np, that
verb silence : np
verb simmer : - (edible)
verb simplify : np
verb simulate : np
verb sin : - (human)
verb sing sang sung [benefactive] : -, np, np np (animate)
verb sing.for : for:np, to:np (animate)
verb sing +along : - (human)
verb single +out : np (human)
verb sink sank sunk : -, dir "go down"
verb sink.send : np (_, vehicle) "send to the bottom"
verb sink +in : -
verb sink +down : -, loc (human)
verb sink +so_low : - (human)
verb sip : np (human, drink)
verb sip : - (human) ~2.5/0
verb sit sat sat : -, loc, adj (animate) "be seated"
verb sit.take : loc (animate) "take a seat" ~0.7/0
verb sit +back : - (human)
verb sit +down : -, loc (animate)
verb sit +still : - (animate)
verb sit +up : - (animate)
verb sit +in : on:np (human)
verb sit +out : np (human, !event|activity)
verb sit.endure : through:np (human, event)
verb sit +tight : - (human)
verb sit.late +up : - (human) ~1/0
verb sit +up_straight : - (human)
verb sit +an_exam : - (human)
verb sit +down_at_the_table : - (human)
verb skate : - (human)
verb skateboard : - (human)
verb skedaddle : -
verb sketch : -, np (human)
verb ski : -, dir (human)
verb skid : -
verb skimp : -, on:np (human)
verb skin : np (human, animal)
verb skip skipped : np, ing (human) "leave out"
verb skip.miss : np (human, location|event) "miss school" ~1
verb skip +school : - (human)
verb skip +rope : - (human)
verb skydive : - (human)
verb skyrocket : - (money|abstract|unit)
verb slam slammed : np (human)
verb slam.alone : - (thing)
verb slam +shut : - (thing)
verb slap : np (human, human)
verb slash : np
verb slaughter : np (human, animal)
verb slay slew slain : np
verb sled : - (human)
verb sledge : - (human)
verb sleep slept slept : - (animate)
verb sleep.have : with:np (human, human) "have sex"
verb sleep +in : - (human)
verb sleep +late : - (human)
verb sleep +like_a_log : - (animate)
verb sleep +over : - (human)
verb sleep +off : np (human)
verb sleep.miss : through:np (animate)
verb sleep.hold : np (!building|vehicle|thing|place, _) "have beds for"
verb sleep +tight : - (human)
verb sleep +soundly : - (animate)
verb sleep +a_wink : - (human)
verb sleepwalk : - (human)
verb slice : np (human, edible)
verb slide slid slid : -, dir
verb slip : - (animate) "lose footing"
verb slip.move : dir (animate) "move unnoticed"
verb slip +away : -
verb slip +up : - (human)
verb slip +out : -, of:np (animate)
verb slip +in : - (animate)
verb slip +on : np (human, !clothing) ~0.5/0
verb slip +off : np (human, !clothing)
verb slip +by : - (period)
verb slope : -
verb slow : -
verb slow.make : np "make less fast"
verb slow +down : -
verb slow.make +down : np "make less fast"
verb slurp : -, np (human)
verb smack : np (human, human)
verb smash : np
verb smear : np, np on:np (human)
verb smell : -, adj, of:np (concrete) "have an odor"
verb smell.put : np (animate) "put one's nose to"
verb smell.notice : np (animate) "notice an odor" ~0.7/0
verb smell.like : like:np (concrete)
verb smile : -, at:np (human)
verb smirk : - (human)
verb smoke : -, np (human) "use tobacco"
verb smoke.give : - (thing|device) "give off fumes" ~0.7/0
verb smolder : -
verb smother : np
verb smuggle : np, np dir (human)
verb snack : - (human)
verb snap : at:np (human, human) "speak sharply"
verb snap.break : - (thing) "break in two"
verb snap.fingers : np (human, !body)
verb snarl : -, at:np (animate)
verb snatch : np (animate)
verb sneak : -, dir (animate)
verb sneak +away : -, from:np (animate)
verb sneak +off : -
verb sneak +up : on:np (animate) ~-1/0
verb sneak +out : -, of:np (animate)
verb sneak +in : -, np (animate)
verb sneeze : - (animate)
verb snicker : -
verb sniff : -, np, at:np (animate)
verb sniff.put : np (animate) "put one's nose to" ~0.7/0
verb sniffle : -
verb snoop : -, dir (animate)
verb snore : - (animate)
verb snorkel : - (human)
verb snort : - (animate)
verb snow : -
verb snowboard : - (human)
verb snuggle : -, with:np (animate)
verb soak : np (human) "leave in water"
verb soak.make : np "make very wet" ~0.7/0
verb soak +up : np
verb soar : -, dir
verb sob : - (human)
verb sober +up : - (human)
verb socialise : -, with:np (human)
verb socialize : -, with:np (human, human)
verb soften : np
verb soften.alone : -
verb soil : np
verb solve : np "explain a mystery"
verb soothe : np
verb sort : np, np by:np
verb sort : - ~2.5/0
verb sort +out : np (human, concrete) "separate"
verb sort.resolve +out : np (human, abstract) "resolve" ~0.7/0
verb sort.through : through:np (human)
verb sound [stative] : adj, like:np, like:that, - "seem when heard"
verb sound.ring : - (device) "ring out" ~1/0
verb sound +the_alarm : - (human)
verb sound +out : np (human, human)
verb sour : -
verb sow sowed sown : -, np (human)
verb spank : np (human, human)
verb spare : np np (_, human) "let somebody avoid"
verb spare.do : np (human, period|money) "do without"
verb spare.harm : np (human, animate) "not harm" ~0.7/0
verb sparkle : -
verb speak spoke spoken : np (human, language|intangible)
verb speak.someones : for:np (human) "on someone's behalf"
verb speak.to : -, to:np, with:np (human)
verb speak.about : about:np, of:np, to:np about:np (human)
verb speak +ill : of:np (human, human)
verb speak +out : - (human)
verb speak +up : - (human) "be louder"
verb speak.protest +up : - (human) "protest" ~0.7/0
verb speak.defend +up : for:np (human) ~-1/0
verb speak.oppose +out : against:np (human) ~-1/0
verb speak +highly : of:np (human)
verb speak +for_itself : -
verb speak +well : of:np (human)
verb specialise : in:np (human)
verb specialize : in:np (human)
verb specify : np, wh
verb speculate : -, about:np (human)
verb speed : - (human)
verb speed +up : -
verb speed.make +up : np (_, abstract|activity) "make happen sooner"
verb spell : -, np (human)
verb spell +out : np, wh (human)
verb spend spent spent : np on:np, np (human, money|period) "use money or effort"
verb spend.pass : np, np with:np (animate, period|event) "pass time" ~0.7/0
verb spend.use : np ing (human, period) "use time for"
verb spend +the_night : -, loc (human)
verb spend +time : with:np (human)
verb spend.holiday : np (human, !event) ~2/0
verb spice : np (human, edible)
verb spill : np (human)
verb spill : - (human) ~2.5/0
verb spill +over : -
verb spill.self : -, dir (drink|substance)
verb spin spun spun : -, np "go round"
verb spin.make : np (animate, substance) "make thread" ~0.7/0
verb spit spat spat : -, np, at:np, on:np (animate)
verb spit +out : np (animate)
verb splash : - (animate)
verb splash.scatter : np, np on:np (_, drink|substance) "scatter drops"
verb split split split : np (human, substance|plant) "cut lengthwise"
verb split.make : np, np into:np "make into parts" ~0.7/0
verb split +up : -, with:np (human) "end a relationship"
verb split.stop +up : - (human) "stop living together" ~0.7/0
verb split.divide +up : np, np into:np (human)
verb split +hairs : - (human)
verb split +the_bill : - (human)
verb split.leave : - (!human) ~2.5/0
verb split.fork : - (nonperson) "divide in two" ~0.7/0
verb spoil : np (human, animate) "give too much"
verb spoil.damage : np "damage completely" ~0.7/0
verb spoil.alone : - (edible)
verb sponsor : np
verb spot spotted : np (animate)
verb sprain : np (human)
verb spray : np, np on:np
verb spray : - ~2.5/0
verb spread spread spread : np "pass to many"
verb spread.reach : -, dir "reach more places"
verb spread.put : np (human, edible) "put on bread" ~0.7/0
verb spread.butter : np, np on:np (human, !food) "spread on bread"
verb spread +out : np
verb spread.disperse +out : - (animate)
verb spread +like_wildfire : -
verb spring sprang sprung +up : -
verb sprinkle : np, np on:np (human, edible) "scatter grains"
verb sprinkle.scatter : np on:np (_, drink|substance) "scatter drops" ~0.7/0
verb sprint : -, dir (human)
verb sprout : -
verb spur : np, np to
verb spy : -, on:np (human)
verb squander : np (human)
verb squash : np
verb squat : - (animate)
verb squeak : - "make a high sound"
verb squeak.hinge : - (thing|vehicle) "as a hinge does" ~0.7/0
verb squeal : -
verb squeeze : np (human, edible|clothing) "squash flat or for juice"
verb squeeze.press : np "press tightly" ~0.7/0
verb squeeze +out : np (human)
verb squeeze +in : np (human)
verb squint : - (human)
verb squirm : -
verb stab : np (human, human)
verb stab +to_death : np (human, animate)
verb stabilize : np
verb stabilize.alone : -
verb stack : np
verb staff : np (human)
verb stage : np (human)
verb stagger : -, dir (human)
verb stain : np
verb stalk : np (_, human)
verb stall : -
verb stall.delay : - (human) "play for time"
verb stammer : - (human)
verb stamp : np (human, text) "mark with ink"
verb stamp.bring : -, on:np (animate) "bring the foot down"
verb stand stood stood : np, ing (animate) "endure"
verb stand.upright : -, loc, adj "be upright"
verb stand.go : loc, dir (animate) "go and take a position" ~0.7/0
verb stand.back : by:np (human, abstract) "not go back on"
verb stand +a_chance : -
verb stand +back : - (human)
verb stand +by : - (human)
verb stand +guard : - (animate)
verb stand +in : for:np (human, human)
verb stand +in_line : - (human)
verb stand +out : -
verb stand +still : -
verb stand +trial : -, for:np (human)
verb stand +up : -, for:np (animate) "onto one's feet"
verb stand.resist +up : to:np (human, human) "resist bravely" ~-1/0
verb stand +aside : - (human)
verb stand +down : - (human)
verb stand +firm : - (human)
verb stand.support : by:np (human, !human)
verb stand.watch +by : - (human) ~1.5/0
verb stand.tolerate : for:np (human, abstract|activity)
verb stand +together : - (human)
verb stand.date +up : np (human, !human) ~1.5/0
verb stand +up_straight : - (human)
verb stand +on_tiptoe : - (human)
verb stand.mean [stative] : for:np
verb stand.valid [stative] : - (!text|abstract) "remain in force" ~0.5/0
verb staple : np (human)
verb star : in:np (human)
verb stare : -, at:np, dir (animate)
verb start : -, np, to, ing, by:ing (_, intangible|location|edible|group) "get under way"
verb start.engine : -, np (_, vehicle|device|group|event|building|activity|thing|abstract) "an engine or a business" ~0.7/0
verb start.move : - (animate) "move in fright" ~1.4/0
verb start.with : with:np
verb start +a_family : - (human)
verb start +a_fire : - (human)
verb start +again : - (human)
verb start +over : - (human)
verb start +school : - (human)
verb start +up : -, np
verb start +off : -, by:ing, with:np
verb start +out : -, as:np (human)
verb start +work : - (human)
verb start +dating : -, np (human)
verb start +from_the_beginning : - (human)
verb start.from : from:np ~4/0
verb startle : np (_, animate)
verb starve : - (animate)
verb starve +to_death : - (animate)
verb state : np, that, wh
verb state +the_obvious : - (human)
verb station : np loc (human)
verb stay : -, loc, with:np (animate) "not leave"
verb stay.guest : loc, with:np (human) "be a guest" ~0.7/0
verb stay.go : adj, np "go on being"
verb stay +away : -, from:np (animate)
verb stay +behind : - (human)
verb stay +calm : - (human)
verb stay +home : - (human)
verb stay +in : - (human)
verb stay +in_bed : - (human)
verb stay +in_shape : - (human)
verb stay +in_touch : -, with:np (human)
verb stay +out : of:np (human) ~-1/0
verb stay +over : - (human)
verb stay +put : - (animate)
verb stay +the_night : - (human)
verb stay +up : - (human)
verb stay +warm : - (animate)
verb stay.late +out : - (animate)
verb stay +on : - (human)
verb stay +together : - (human)
verb stay +back : - (animate)
verb stay +clear : of:np (animate)
verb stay +fit : - (human)
verb stay +overnight : -, loc (human)
verb stay +seated : - (human)
verb stay +still : - (animate)
verb stay +open : - (human|location)
verb stay +closed : - (human|location)
verb stay +close : -, to:np (animate)
verb stay.alone +out : - (human)
verb stay.meal : for:np (human, !edible|event)
verb steal stole stolen : -, np, np from:np (animate)
verb steal.from : from:np (animate)
verb steal +away : - (animate)
verb steam : np (human, edible)
verb steep : - (!drink) ~1.5/0
verb steer : -, np (human)
verb steer +clear : of:np (animate)
verb stem [stative] : from:np
verb step : dir (animate) "move by foot"
verb step.put : on:np (animate) "put one's foot on"
verb step +aside : - (human)
verb step +back : - (human)
verb step +down : - (human)
verb step +forward : - (human)
verb step +in : - (human)
verb step +out : -, of:np (human)
verb step +up : np (human)
verb step.enter +in : - (human) ~1/0
verb step +inside : - (human)
verb step +outside : - (human)
verb step.leave : off:np (human, vehicle)
verb step.cross : over:np (animate)
verb step +away : -, from:np (human)
verb step +on_it : - (human)
verb step.tread : in:np (animate, substance)
verb step +over : np (animate)
verb stick stuck stuck : to:np (human) "not depart from"
verb stick.come : -, loc, to:np (thing) "not come loose" ~0.7/0
verb stick.push : np dir, np loc (animate) "push in"
verb stick.fasten : np on:np, np to:np (human) "fasten with glue"
verb stick.give : with:np (human) "not give up"
verb stick +around : - (human)
verb stick +out : -, np "project outward"
verb stick.tongue +out : np (animate, body) "the tongue" ~0.7/0
verb stick +together : -
verb stick +up : for:np (human) ~-1/0
verb stick.protrude +up : - (concrete)
verb stick.loyal : by:np (human, !human)
verb stick +it_out : - (human)
verb stiffen : -
verb stifle : np
verb stimulate : np
verb sting stung stung : np (animal) "as a bee does"
verb sting.hurt : - (body|substance) "hurt sharply"
verb stink stank stunk : -, of:np
verb stir stirred : np, - (human, edible|drink)
verb stir.still : - "not be still" ~0.7/0
verb stir +up : np
verb stock : np
verb stock +up : on:np (human) ~-1/0
verb stomp : -, on:np (animate)
verb stone : np (human, human)
verb stoop : - (human)
verb stop stopped : ing, -, np "cease doing"
verb stop.stand : -, np (animate|vehicle|device) "stand still" ~0.7/0
verb stop.allow : np from:ing "not allow"
verb stop +by : - (human)
verb stop +off : -, loc (human)
verb stop +over : -, loc (human)
verb stop +in : - (human)
verb stop.visit : by:np (human, location)
verb stop +short : - (animate)
verb stop +dead : - (animate|vehicle)
verb stop +at_nothing : - (human)
verb store : np loc, np (human)
verb storm : np, dir (human)
verb straighten : np
verb strain : np (human, body) "work too hard"
verb strain.put : np (human, edible|drink) "put through a sieve" ~0.7/0
verb strangle : np (human, animate)
verb stream : np, dir (human)
verb strengthen : np
verb stress : np, that (human)
verb stress +out : np (_, human)
verb stretch : - (animate) "loosen the muscles"
verb stretch.pull : np "pull longer"
verb stretch.reach : dir (location) "reach as far as"
verb stretch +out : np
verb stretch.extend +out : np (animate, body) "extend" ~0.7/0
verb stretch.lie +out : -, loc (animate)
verb stride strode stridden : dir (human)
verb strike struck struck : np "give a blow"
verb strike.stop : -, for:np (human) "stop work in protest" ~0.7/0
verb strike.lightning : - (event) "of lightning" ~1.4/0
verb strike.light : np (human, thing) "light a match" ~1.4/0
verb strike.reach : np (thing) "reach a target" ~2.1/0
verb strike.do : np (event|illness) "do harm to" ~0.7
verb strike.alone : - (nonperson) "hit suddenly" ~0.5/0
verb strike.at : np (!event|substance, location|plant|thing) "of lightning" ~2/0
verb strike +a_deal : -, with:np (human)
verb strike +back : - (human)
verb strike +out : np (human, text)
verb strike +down : np
verb strike +up : np (human, event|abstract)
verb strike +gold : - (human)
verb strike +while_the_iron_is_hot : - (human)
verb strip : - (human)
verb strive strove striven : to, for:np (human)
verb stroke : np (human, animate)
verb stroll : -, dir (human)
verb structure : np
verb struggle : with:np, to (animate) "find difficult"
verb struggle.try : -, for:np, to (animate) "try very hard" ~0.7/0
verb struggle.against : against:np (animate)
verb struggle +on : - (animate)
verb study : -, np, wh (human)
verb study.exam : for:np (human)
verb stuff : np into:np, np dir (animate) "push inside"
verb stuff.put : np, np with:np (human, edible) "put filling in"
verb stuff.preserve : np (human, animal) "preserve a dead animal" ~0.7/0
verb stuff.oneself [refl] : with:np (human)
verb stumble : -, over:np, on:np (animate)
verb stun : np (_, human)
verb stutter : - (human)
verb style : np (human)
verb subject : np to:np
verb submit submitted : np (human) "deliver a document"
verb submit.give : to:np (human) "give way to"
verb subscribe : -, to:np (human)
verb subside : -
verb subsidize : np (human)
verb substitute : for:np (human, human)
verb subtitle : np (human)
verb subtract : np, np from:np (human)
verb succeed : -, in:ing, in:np "do well"
verb succeed.take : np (human, human) "take over from"
verb succumb : -, to:np
verb suck : np, on:np (animate) "draw with the mouth"
verb suck.very : -, at:np "be very bad"
verb suck +up : to:np (human, human) ~-1/0
verb sue : np, np for:np (human, human)
verb suffer : -, np (animate) "be in pain"
verb suffer.hit : np (_, event|illness) "be hit by" ~0.7/0
verb suffer.from : from:np (animate)
verb suffer.injury : np (animate, illness)
verb suffer +damage : -, from:np
verb suffer +defeat : - (human)
verb suffice [stative] : -
verb suffocate : - (animate)
verb suffocate.np : np
verb suggest [stative] : that, np (abstract) "be a sign of"
verb suggest.put : np, that, ing, np to:np (human) "put forward an idea" ~0.7/0
verb suggest.say : that, np (human) "say indirectly" ~1.4/0
verb suit [stative] : np (_, human)
verb sulk : - (human)
verb sum +up : np
verb summarise : np
verb summarize : np
verb summon : np (human)
verb sun.oneself [refl] : - (animate)
verb sunbathe : - (animate)
verb supervise : np, -
verb supplement : np, np with:np
verb supply : np, np to:np (_, concrete|abstract) "sell regularly"
verb supply.make : np "make available" ~0.7/0
verb supply.with : np with:np
verb support : np (human) "stand behind"
verb support.pay : np (human, human) "pay the living costs of" ~0.7/0
verb support.fan : np (human, group) "be a fan of" ~1.4/0
verb support.oneself [refl] : - (human)
verb suppose [stative] : that (human)
verb suppress : np
verb surf : -, np (human)
verb surpass : np
verb surprise : np (human, human) "do something unexpected for"
verb surprise.make : np (_, human) "make somebody wonder" ~0.7/0
verb surrender : -, to:np (human)
verb surrender.hand : np, np to:np (!human, thing|device|text) ~0.3/0
verb surround : np "lie all around"
verb surround.close : np (human) "close in on" ~0.7/0
verb survive : -, np (animate)
verb survive.on : on:np (animate)
verb suspect [stative] : np, that, np of:np, np of:ing (human)
verb suspend : np (human, human)
verb sustain : np
verb sustain.injury : np (animate, illness)
verb swallow : -, np (animate)
verb swap : np (human)
verb swap.for : np for:np (human) ~-1.5/0
verb sway : -
verb swear swore sworn : -, at:np (human) "use bad words"
verb swear.promise : that, to, np (human) "promise solemnly"
verb swear +in : np (human, !human)
verb swear.rely : by:np (human, nonperson)
verb sweat : - (animate)
verb sweep swept swept : -, np (human)
verb sweep +away : np
verb sweep +up : np (human)
verb sweeten : np (_, edible)
verb swell swelled swollen : -
verb swell +up : -
verb swerve : -
verb swim swam swum : -, dir, np (animate)
verb swindle : np (human, human)
verb swing swung swung : -, np "move to and fro"
verb swing.seat : - (human) "on a seat" ~0.7/0
verb swipe : -, dir (human)
verb switch : np, - (human) "replace, swap"
verb switch.start : to:np (human) "start using instead" ~0.7/0
verb switch.to : to:np (human)
verb switch +off : np (human, device) "stop a device"
verb switch.light +off : np (human, thing|furniture) "a light" ~0.7/0
verb switch +on : np (human, device) "start a device"
verb switch.light +on : np (human, thing|furniture) "a light" ~0.7/0
verb switch +over : -, to:np (human)
verb switch.relax +off : - (human) ~1/0
verb symbolise [stative] : np
verb symbolize [stative] : np
verb sympathize : with:np (human)
verb sync : np
verb synchronize : np
verb tackle : np (human) "handle a problem"
verb tackle.sport : np (human, human) "in sport" ~0.7/0
verb tag : np (human)
verb tag +along : - (human)
verb tail : np
verb take took taken : np, np from:np "grab, use"
verb take.require : np, np np (_, period|unit|abstract|feeling|activity) "require time" ~0.7/0
verb take.bring : np dir "bring somewhere"
verb take.endure : np (animate) "endure" ~1.4/0
verb take.confuse : np for:np (human) "confuse with"
verb take +a_bath : - (human)
verb take +a_break : - (human)
verb take +a_chance : - (human)
verb take +a_class : - (human)
verb take +a_closer_look : -, at:np (human)
verb take +a_course : - (human)
verb take +a_day_off : - (human)
verb take +a_deep_breath : - (human)
verb take +a_holiday : - (human)
verb take +a_long_time : -
verb take +a_look : -, at:np (human)
verb take +a_nap : - (animate)
verb take +a_photo : -, of:np (human)
verb take +a_picture : -, of:np (human)
verb take +a_rest : - (animate)
verb take +a_risk : - (human)
verb take +a_seat : - (human)
verb take +a_shower : - (human)
verb take +a_stand : - (human)
verb take +a_step : - (human)
verb take +a_test : - (human)
verb take +a_trip : - (human)
verb take +a_vacation : - (human)
verb take +a_walk : - (human)
verb take +action : - (human)
verb take +advantage : of:np (human)
verb take +after : np (human, human)
verb take +along : np (human)
verb take +an_exam : - (human)
verb take +an_interest : in:np (human)
verb take +apart : np (human)
verb take +away : np, np from:np
verb take +back : np (human)
verb take +care : - (human) "keep well"
verb take.tend +care : of:np (animate) "tend, mind"
verb take +charge : -, of:np (human)
verb take +control : -, of:np (human)
verb take +cover : - (animate)
verb take +down : np (human)
verb take +effect : -
verb take +for_granted : np, that (human)
verb take +forever : -
verb take +hold : of:np (animate)
verb take +home : np (human)
verb take +in : np
verb take +into_account : np (human)
verb take +into_consideration : np (human)
verb take +it_easy : - (human)
verb take +long : -
verb take +notes : - (human)
verb take +off : np (human, clothing) "remove clothes"
verb take.leave +off : - (vehicle) "leave the ground"
verb take +offence : - (human)
verb take +offense : - (human)
verb take +on : np (human)
verb take +out : np (human)
verb take +over : -, np (human)
verb take +part : -, in:np (human)
verb take +personally : np (human)
verb take +place : -
verb take +prisoner : np (human, human)
verb take +responsibility : -, for:np (human)
verb take +revenge : -, on:np (human)
verb take +seriously : np (human)
verb take +shelter : -, from:np (animate)
verb take +sides : - (human)
verb take +the_bus : - (human)
verb take +the_train : - (human)
verb take +time_off : - (human)
verb take +turns : -, ing (human)
verb take +up : np "use space or time"
verb take.start +up : np (human, !activity|language) "start a hobby" ~-1.5/0
verb take +with_a_grain_of_salt [enclosing] : np (human)
verb take +pity : on:np (human)
verb take +office : - (human)
verb take +the_liberty : of:ing (human)
verb take +the_hint : - (human)
verb take +a_hint : - (human)
verb take +the_wheel : - (human)
verb take.depart +off : - (human)
verb take +aim : -, at:np (human)
verb take +a_bow : - (human)
verb take +a_dip : - (human)
verb take +a_stroll : - (human)
verb take +a_peek : -, at:np (human)
verb take +a_liking : to:np (animate)
verb take +a_turn_for_the_worse : -
verb take +a_detour : - (human)
verb take +a_shortcut : - (human)
verb take +a_vote : -, on:np (human)
verb take +aside : np (human, human)
verb take +command : -, of:np (human)
verb take.write +down : np (human, !text)
verb take +heart : - (human)
verb take +hostage : np (human, human)
verb take.grasp +in : np, wh (human, abstract|text) ~0.5/0
verb take +issue : with:np (human)
verb take +note : of:np, that (human)
verb take +notice : of:np (human)
verb take.succeed +off : - (abstract|activity|group) ~0.3/0
verb take.deduct +off : np (human, !money) ~0.3/0
verb take.hire +on : np (group, role) ~0.3/0
verb take.fight +on : np (human, !human) ~0.5/0
verb take.date +out : np (human, !human)
verb take +pleasure : in:np, in:ing (human)
verb take +possession : of:np (human)
verb take +power : - (human)
verb take +precautions : - (human)
verb take +precedence : over:np
verb take +priority : over:np
verb take +refuge : -, loc (animate)
verb take +root : -
verb take +shape : -
verb take +stock : of:np (human)
verb take +the_initiative : -, to (human)
verb take +the_plunge : - (human)
verb take +the_stairs : - (human)
verb take +the_time : to (human)
verb take.discuss +up : np with:np (human, abstract)
verb take.like : to:np (animate) ~1.5/0
verb take.study : np (human, !language)
verb take +to_court [enclosing] : np (human, human)
verb take +to_heart : np (human)
verb take +lightly : np (human)
verb take +into_custody [enclosing] : np (human, human)
verb take +a_beating : -
verb take +good_care : of:np (human)
verb take +too_long : -
verb take +so_long : -
verb take +longer : -
verb take +it_out : on:np (human)
verb take +a_week_off : - (human)
verb take +shortcuts : - (human)
verb take +the_chance : -, to (human)
verb take +the_opportunity : -, to (human) ~4/0
verb take +the_consequences : - (human)
verb take +the_floor : - (human)
verb take +it_personally : - (human)
verb take +the_elevator : - (human)
verb take +the_subway : - (human)
verb take +the_tram : - (human)
verb take +a_taxi : -, dir (human) ~4/0
verb take +out_a_loan : - (human)
verb take +a_blood_sample : - (human)
verb take +up_space : -
verb take +up_room : -
verb take +it_hard : - (human)
verb take +a_run-up : - (human)
verb take +a_breath : - (animate)
verb take +years : -
verb take +ages : -
verb take +a_selfie : - (human)
verb take +no_chances : - (human)
verb take +the_minutes : - (human)
verb take +the_trouble : to (human) ~4/0
verb take.assume +it : that (human)
verb talk : -, to:np, with:np (human)
verb talk.about : about:np, about:ing, about:wh, to:np about:np, with:np about:np (human)
verb talk.convince : np into:ing (human) "convince"
verb talk +back : -, to:np (human)
verb talk +nonsense : - (human)
verb talk +on_the_phone : -, with:np (human)
verb talk +over : np (human)
verb talk +down : to:np (human, human) ~-1/0
verb talk +out : np of:ing (human, human)
verb talk +through : np (human)
verb talk +shop : - (human)
verb talk +business : - (human)
verb talk +politics : - (human)
verb talk +rubbish : - (human)
verb talk +things_over : - (human)
verb talk +trash : about:np (human) ~4/0
verb talk +things_out : -, with:np (human)
verb tame : np (human, animal)
verb tan : - (human)
verb tap : on:np, np (human) "hit lightly"
verb tap.listen : np (human, device) "listen in secret" ~0.7/0
verb tape : np (human)
verb target : np
verb taste : adj, like:np, of:np (edible) "have a flavor"
verb taste.try : np, - (human, edible) "try food"
verb tattoo : np (human)
verb taunt : np (human)
verb tax : np (human)
verb teach taught taught [dative] : np np, np to, np wh, np that "make someone learn"
verb teach.subject : np, - (human, language|abstract|activity) "a subject"
verb team +up : -, with:np (human)
verb tear tore torn : np (animate) "pull to pieces"
verb tear.get : - (clothing|thing) "get a hole"
verb tear +apart : np
verb tear +down : np (human)
verb tear +off : np
verb tear +open : np
verb tear +out : np
verb tear +up : np (animate)
verb tear.oneself +away [refl] : -, from:np (human)
verb tear +to_pieces [enclosing] : np (animate)
verb tease : np, np about:np (human, animate)
verb tease.alone : - (human)
verb telephone : -, np (human, human)
verb tell told told : np that, np wh, np, np np, np to, -, wh (human) "inform"
verb tell.perceive : that, wh (human) "perceive"
verb tell.see : np from:np (human) "see the difference"
verb tell.report : on:np (human, human) "report misbehaviour"
verb tell.inform : np, - (human, human) "inform somebody"
verb tell.about : about:np, np about:np (human)
verb tell.oneself [refl] : that (human)
verb tell +a_lie : - (human)
verb tell +apart : np (human)
verb tell +lies : - (human)
verb tell +off : np (human, human)
verb tell +the_difference : -, between:np (human)
verb tell +the_truth : - (human)
verb tell +time : - (human)
verb tell +the_time : - (human)
verb tell +tales : - (human)
verb tell +right_from_wrong : - (human)
verb tempt : np, np to (_, human)
verb tend : to
verb tend.care : np, to:np (human) ~0.7/0
verb terminate : np (human, text|abstract) "end a contract"
verb terminate.np : np ~0.7/0
verb terrify : np
verb test : np, wh (human)
verb test : - (human) ~2.5/0
verb test +positive : -, for:np (human)
verb test +negative : -, for:np (human)
verb testify : -, against:np, that (human)
verb testify.to : -, to:np ~0.7/0
verb text : np, - (human, human)
verb thank : np, np for:np, np for:ing (human)
verb thaw : -, np
verb thaw +out : -, np
verb thicken : - (substance|edible)
verb think thought thought [stative] : that (animate) "believe, guess"
verb think.have [stative] : that, np of:np, np about:np, -, np (human) "have the opinion" ~0.7/0
verb think.use : -, about:wh, np (animate) "use the mind"
verb think.weigh : about:ing, of:ing (human) "weigh a plan"
verb think.get : of:np (human) "get an idea" ~1/0
verb think.regard [stative] : of:np as:np (human) "regard as"
verb think.about : about:np, of:np, about:ing, of:ing (animate)
verb think +ahead : - (human)
verb think +back : on:np, to:np (human) ~-1/0
verb think +carefully : - (human)
verb think +highly : of:np (human)
verb think +over : np (human)
verb think +so : - (human) "guess it is true"
verb think.hold +so : - (human) "hold that opinion" ~0.7/0
verb think +through : np (human)
verb think +twice : - (human)
verb think +up : np (human)
verb think +again : - (human) ~0.5/0
verb think +aloud : - (human)
verb think +out_loud : - (human)
verb think +big : - (human)
verb think +straight : - (human)
verb think +clearly : - (human)
verb think +hard : - (human)
verb think +better_of_it : - (human)
verb think +outside_the_box : - (human)
verb think +well : of:np (human)
verb think +positively : - (human)
verb thirst : -, for:np
verb thread : np (human, thing) ~1/0
verb threaten : np, to, np with:np
verb threaten : - ~2.5/0
verb thrill : np
verb thrive : -
verb throb : - (body)
verb throw threw thrown [dative] : -, np, np dir, np np (animate) "send through the air"
verb throw.give : np (human, event) "give a party" ~0.7/0
verb throw.oneself [refl] : dir, at:np (animate)
verb throw.at : np at:np (animate)
verb throw +a_party : - (human)
verb throw +away : np (human)
verb throw +back : np
verb throw +out : np (human, human) "force to leave"
verb throw.get +out : np (human, thing) "get rid of" ~0.7/0
verb throw +up : - (animate)
verb throw +in : np (human)
verb throw +off : np (animate)
verb throw +down : np (animate)
verb throw +open : np (animate)
verb throw +together : np (human)
verb throw +a_tantrum : - (human)
verb throw +a_fit : - (human)
verb throw +light : on:np
verb throw +on : np (human, !clothing)
verb thunder : -
verb tick : -
verb tickle : np
verb tickle : - ~2.5/0
verb tidy : np (human)
verb tidy +up : -, np (human)
verb tie : np (human, clothing) "make a knot in"
verb tie.fasten : np to:np (human) "fasten with rope"
verb tie.finish : -, with:np (group) "finish level"
verb tie +together : np (human)
verb tie +up : np (human, vehicle) "fasten a boat"
verb tie.fasten +up : np (human) "fasten with rope" ~0.7/0
verb tie +down : np (human)
verb tie +in : with:np
verb tie +the_knot : - (human)
verb tighten : np (human)
verb tilt : -, np
verb tingle : -
verb tinker : with:np (human)
verb tip : -, np, that (human)
verb tip +off : np (human, human)
verb tip +over : np, - (animate)
verb tiptoe : dir, - (animate)
verb tire : np (_, animate)
verb tire.of : -, of:np, of:ing (animate)
verb tire +out : np (_, animate)
verb toast : -, np (human) "raise a glass"
verb toast.brown : np (human, edible) "brown by heat"
verb toil : - (human)
verb tolerate : np (animate)
verb top : np
verb top +up : np (human)
verb topple : np
verb torment : np
verb torture : np (human, animate)
verb toss : np, np dir (human)
verb toss +and_turn : - (human)
verb toss +a_coin : - (human)
verb total : np
verb touch : np, - (_, human|feeling|body) "stir feelings"
verb touch.mention : on:np (human, abstract) "mention briefly"
verb touch +down : -
verb touch +up : np (human)
verb touch.food : np (animate, !edible) ~0.5/0
verb touch +base : -, with:np (human)
verb touch +wood : - (human)
verb tour : -, np (group) "give shows on the road"
verb tour.travel : np (human, location) "travel around" ~0.7/0
verb tow : np
verb trace : np
verb track : np
verb track +down : np (human)
verb trade : np (human) "give one for another"
verb trade.buy : in:np, with:np (human) "buy and sell"
verb trade.for : np for:np (human) ~-1.5/0
verb trade +in : np (human)
verb train : -, np, np to (animate) "do sport or drill"
verb train.teach : np (human, human) "teach a job" ~0.3
verb train.study : as:np (human, role) "study for a job"
verb train.for : for:np (animate)
verb trample : np, on:np (animate)
verb transfer transferred : np, np to:np "move money or data"
verb transfer.move : np, np to:np (human, human) "move to another post" ~0.7/0
verb transform : np into:np, np
verb translate : -, np, np into:np, np to:np, into:np, from:np into:np (human)
verb translate.as : as:np (text)
verb transmit transmitted : np, np to:np (_, illness|abstract) "pass on"
verb transmit.radio : np "on radio or TV" ~0.7/0
verb transplant : np (human)
verb transport : np, np dir
verb trap : np (_, animate)
verb travel : -, dir (human) "make a journey"
verb travel.move : -, dir (thing|abstract|vehicle) "move along" ~0.7/0
verb travel +around : -, np (human)
verb travel +the_world : - (human)
verb travel +light : - (human)
verb tread trod trodden : on:np (animate)
verb treasure : np (human)
verb treat : np, np like:np, np as:np, np adj (human) "act toward or give care"
verb treat.pay : np to:np (human, human) "pay for somebody"
verb treat.oneself [refl] : to:np (human)
verb treat.with : np with:np (human)
verb treat.for : np for:np (human)
verb tremble : -, with:np
verb trick : np, np into:ing (_, human)
verb trickle : -, dir (substance|drink)
verb trigger : np
verb trim : np (human)
verb trip : -, over:np, on:np (animate)
verb trip.make : np (human, human) "make somebody fall"
verb trip +up : np (human, human)
verb triple : np
verb triple.alone : -
verb triumph : -, over:np ~1/0
verb trouble : np (_, human) "cause inconvenience"
verb trouble.make : np (_, human) "make anxious" ~0.7/0
verb trust [stative] : np, that, in:np (animate)
verb trust.put [stative] : np with:np (human) "put in somebody's care"
verb try : -, to (animate) "attempt"
verb try.test : np, ing (human) "test"
verb try.test : - (human) ~2.5/0
verb try +hard : -, to (human)
verb try +on : np (human)
verb try +out : np (human)
verb try +again : - (human)
verb try.audition +out : for:np (human) ~-1/0
verb tuck +in : np (human, human)
verb tuck.clothes +in : np (human, !clothing)
verb tug : at:np, on:np, np
verb tune : np (human)
verb turn : adj, into:np "come to be"
verb turn.change : -, dir (human|vehicle) "change direction"
verb turn.flip : np (human, concrete|abstract) "flip"
verb turn.rotate : np (human) "rotate something" ~0.7/0
verb turn.go : - (thing) "go round" ~0.7/0
verb turn.reach : np (human, unit|period) "reach an age" ~0.7
verb turn.seek : to:np (human, human) "seek help from, face" ~-1/0
verb turn.make : np into:np "make into"
verb turn.become : against:np (human) "become hostile"
verb turn +around : -
verb turn +away : - (human)
verb turn +back : - (human)
verb turn +down : np (human, device|abstract|thing|substance|activity) "make quieter or lower"
verb turn.refuse +down : np (human, intangible) "refuse"
verb turn +in : np (human)
verb turn.oneself +in [refl] : - (human)
verb turn +left : -
verb turn +off : np (human, device|thing) "stop a device"
verb turn.light +off : np (human, thing|furniture|abstract) "a light" ~0.7/0
verb turn +off_the_light : - (human)
verb turn +off_the_lights : - (human)
verb turn +on : np (human, nonperson) "start a device"
verb turn.light +on : np (human, thing|furniture|abstract) "a light" ~0.7/0
verb turn +on_the_light : - (human)
verb turn +on_the_lights : - (human)
verb turn +out : that, to, adj "be found to be"
verb turn.light +out : np (human, thing|furniture) "a light"
verb turn +over : - (animate) "lie on the other side"
verb turn.flip +over : np (human) "flip"
verb turn +pale : - (human)
verb turn +red : - (human)
verb turn +right : -
verb turn +round : -
verb turn +sour : -
verb turn +the_page : - (human)
verb turn +up : np (human) "make louder or higher"
verb turn.arrive +up : - "arrive"
verb turn +upside_down [enclosing] : np
verb turn.refuse +away : np (human, human)
verb turn.rotate +around : np (human)
verb turn.clock +back : np (human, device|period)
verb turn.reject +down : np (human, !human)
verb turn.report +in : np (human, !human)
verb turn.bed +in : - (human) ~0.5/0
verb turn +inside_out [enclosing] : np
verb turn.road +off : -, np (human|vehicle, !place) ~1/0
verb turn.self +off : - (device)
verb turn.self +on : - (!device)
verb turn.arouse +on : np (_, !human) ~1/0
verb turn.attend +out : - (human) ~1/0
verb turn +out_well : -
verb turn +out_fine : -
verb turn +out_badly : -
verb turn.hand +over : np to:np (human)
verb turn.arrive +up : loc
verb turn.find +up : np (human, abstract|text) ~1.5/0
verb turn.enter : into:np, onto:np (vehicle|human, place)
verb turn.resort : to:np (human, nonperson) ~0.5/0
verb turn.cause : np adj ~1/0
verb turn +yellow : -
verb turn +gray : -
verb turn +over_a_new_leaf : - (human)
verb turn +the_other_cheek : - (human)
verb turn +a_deaf_ear : -, to:np (human)
verb turn +off_the_tap : - (human)
verb turn +off_the_faucet : - (human)
verb turn +onto : np (human|vehicle, place)
verb turn +out_the_lights : - (human)
verb tutor : np
verb tweet : -, np (human)
verb twinkle : -
verb twirl : -, np
verb twist : np (human) "rotate something"
verb twist : - (human) ~2.5/0
verb twist.hurt : np (human, body) "hurt a joint"
verb twitch : -
verb twitter : - (animal)
verb type : -, np (human)
verb type +in : np (human)
verb unbutton : np (human)
verb uncover : np (human)
verb underestimate : np
verb undergo underwent undergone : np
verb underline : np (human)
verb undermine : np
verb understand understood understood [stative] : -, np, that, wh (animate)
verb undertake undertook undertaken : np, to (human)
verb undo undid undone : np (human) "reverse an action"
verb undo.open : np (human, thing) "open a knot"
verb undress : - (human)
verb undress.np : np (human, human)
verb unfold : np (human)
verb unify : np
verb uninstall : np (human)
verb unite : np
verb unite.join : -, against:np (human) "join forces"
verb unload : np (human)
verb unlock : np (human)
verb unpack : -, np (human)
verb unplug : np (human)
verb unravel : np (human)
verb unscrew : np (human)
verb unsubscribe : - (human)
verb untie : np (human)
verb unveil : np
verb unwind unwound unwound : - (human)
verb unwrap : np (human, thing|edible)
verb unzip : np (human)
verb update : -, np
verb upgrade : -, np, to:np, np to:np
verb uphold upheld upheld : np
verb upload : -, np (human)
verb upload.put : np (human) "put online" ~0.7/0
verb upset upset upset : np (_, human)
verb urge : np to (human, human)
verb urge.drive : np to (human, human) "drive somebody on" ~0.7/0
verb urinate : - (animate)
verb use : np, np to, np for:np
verb use.as : np as:np
verb use +up : np
verb use +snus : - (human)
verb utilise : np
verb utilize : np
verb utter : np (human)
verb vacation : loc (human)
verb vaccinate : np, np against:np (human, animate)
verb vacuum : -, np (human)
verb validate : np
verb value : np (human) "be glad of"
verb value.put : np (human, concrete) "put a price on" ~0.7/0
verb vandalize : np (human)
verb vanish : -
verb vary : from:np to:np, -, np
verb ventilate : np (human)
verb venture : dir (animate)
verb verify : np, that
verb vibrate : -
verb view : np as:np, np (human)
verb violate : np (human)
verb visit : np, - (human)
verb visualize : np (human)
verb voice : np (human)
verb volunteer : - (human) "offer help"
verb volunteer.to : to (human)
verb vomit : - (animate)
verb vote : -, for:np (human)
verb vote.against : against:np (human)
verb vote.decide : on:np (human) "decide by ballot"
verb vote +down : np (human)
verb vote +in : np (human, !human)
verb vote +out : np (human, human)
verb vouch : for:np
verb vow : that, to (human)
verb wade : -, dir (animate)
verb wag : np (animal)
verb wage +war : -, against:np, on:np (human)
verb wail : -
verb wait : -, for:np, to, for:that "stay until"
verb wait.attend : on:np (human, !human) "attend to guests"
verb wait +and_see : - (human)
verb wait +in_line : - (human)
verb wait +around : -, for:np (human)
verb wait +up : -, for:np (human)
verb wait +out : np (human)
verb wait +tables : - (human)
verb wait.on : on:np (human) ~1/never
verb waive : np (human)
verb wake woke woken : - (animate)
verb wake.np : np (_, animate)
verb wake +up : - (animate)
verb wake.np +up : np (_, animate)
verb wake.realize +up : to:np (human, abstract) ~1/0
verb walk : -, dir, np (animate) "move on foot"
verb walk.take : np (human, animal) "take a dog out" ~0.7/0
verb walk.escort : np dir (human, human) "escort"
verb walk +around : - (animate)
verb walk +away : -, from:np (animate)
verb walk +by : -, np (animate)
verb walk +in : - (animate)
verb walk +off : - (animate)
verb walk +out : -, of:np (animate)
verb walk +past : -, np (animate)
verb walk +up : to:np (animate) ~-1/0
verb walk +on : - (animate) ~1/0
verb walk +back : -, dir (animate)
verb walk.interrupt +in : on:np (human, human)
verb walk.abandon +out : on:np (human, human) ~-1/0
verb walk.strike +out : - (group|role) ~1.5/0
verb walk +over : to:np (animate) ~-1/0
verb walk +home : - (animate)
verb walk +on_tiptoe : - (human)
verb walk +in_circles : - (animate)
verb wallpaper : -, np (human)
verb wander : -, dir (animate)
verb wander +around : - (animate)
verb want [stative] : to (animate)
verb want +out : - (animate)
verb want +in : - (animate)
verb warm : np
verb warm.oneself [refl] : - (animate)
verb warm +up : np, - "prepare for exercise"
verb warm.rise +up : - (thing|location) "rise in temperature" ~0.7/0
verb warm.np +up : np (human, edible) ~0.3
verb warm.stop +up : - (animate) "stop being cold" ~1.4/0
verb warm.like : to:np (human) ~1/0
verb warn : -, np, np about:np, np of:np, np that, that, np against:ing, np to
verb warn.about : about:np
verb wash : np (human) "make clean with water"
verb wash.alone : - (!animate)
verb wash.clean : np (human, thing) "clean plates and cups" ~0.7/0
verb wash.oneself [refl] : - (animate)
verb wash +away : np
verb wash +down : np (human, edible)
verb wash +off : np (human)
verb wash +the_dishes : - (human)
verb wash +up : - (human)
verb wash +out : np (human)
verb wash +ashore : -
verb waste : np, np on:np, np ing (human)
verb waste +away : - (animate)
verb watch : np, -, np inf, np ing, wh (animate) "look at"
verb watch.spectator : - (animate) "be a spectator" ~0.7/0
verb watch.keep : np (animate) "keep safe" ~0.3/0
verb watch.careful : np (human) "be careful with" ~1.4/0
verb watch +TV : - (human)
verb watch +out : -, for:np (animate)
verb watch +over : np (animate)
verb watch +television : - (human)
verb watch.expect : for:np (animate)
verb watch +it : - (human) ~2/0
verb water : np (human)
verb water : - (human) ~2.5/0
verb water +down : np (human)
verb wave : -, to:np, at:np (human) "greet with the hand"
verb wave.move : np (human, thing) "move to and fro"
verb wave +goodbye : -, to:np (human)
verb wave +off : np (human)
verb wave +back : - (human)
verb weaken : np
verb weaken.alone : -
verb wear wore worn : np (animate, clothing|thing|device) "be dressed in"
verb wear.perfume : np (human, substance) "perfume or makeup" ~0.7/0
verb wear +off : -
verb wear +out : np (_, concrete) "damage by use"
verb wear.alone +out : - (concrete)
verb wear.make +out : np (_, human) "make very tired" ~0.7/0
verb wear +down : np
verb wear +away : np
verb wear +thin : -
verb weave wove woven : -, np
verb weed : - (human)
verb weep wept wept : -, over:np (animate)
verb weigh [active_only] : np, np against:np "think over"
verb weigh.burden [active_only] : on:np (_, human) "burden"
verb weigh.oneself [refl active_only] : - (human)
verb weigh +down : np (_, human)
verb weigh +in : -, on:np (human)
verb weigh +up : np (human)
verb weigh +anchor : -
verb welcome : np (human)
verb weld : -, np (human)
verb weld +together : np
verb weld +shut : np (human)
verb wet : np
verb whimper : - (animate)
verb whine : -, about:np (animate)
verb whip : np (human, edible) "stir hard"
verb whip.strike : np (human, animate) "strike with a lash" ~0.7/0
verb whisk : np (human, edible)
verb whisper : -, np, that, to:np, np to:np (human)
verb whistle : -, np, at:np
verb whiz whizzes whizzed whizzed whizzing : dir
verb widen : np
verb widen.alone : - (nonperson)
verb wiggle : np (animate)
verb wilt : -
verb wimp +out : - (human)
verb win won won : -, np
verb win.against : against:np
verb win +back : np (human)
verb win +over : np (human, !human)
verb win +the_lottery : - (human)
verb wind wound wound : np (human, device) "tighten a clock spring"
verb wind.around : np around:np (human)
verb wind.twist : dir (location) "twist and turn"
verb wind +down : - (human)
verb wind +up : loc
verb wind.tighten +up : np (human, device) "tighten a clock spring"
verb wind.tease +up : np (human, !human) ~0.7/0
verb wind +back : np (human)
verb wink : -, at:np (animate)
verb wipe : np (human)
verb wipe : - (human) ~2.5/0
verb wipe +away : np (human)
verb wipe +off : np (human)
verb wipe +out : np
verb wipe +up : np (human)
verb wish : that, np np, to (animate)
verb wish.long : for:np (human) "long to have"
verb withdraw withdrew withdrawn : np (human, money) "take from the bank"
verb withdraw.move : -, from:np (human) "move back"
verb withdraw.take : np (human) "take back" ~0.7/0
verb wither : -
verb withhold withheld withheld : np, np from:np (human)
verb withstand withstood withstood : np
verb witness : np (human)
verb wobble : -
verb wonder : wh, about:np, - (human)
verb word : np
verb work : -, with:np (human) "do a job"
verb work.busy : on:np (human) "be busy with"
verb work.operate : - (device|vehicle|thing|body|substance|building|furniture|intangible) "operate properly" ~0.7/0
verb work.medicine : - (substance) "of medicine" ~1.4/0
verb work.for : for:np (human)
verb work.as : as:np (human)
verb work +full-time : - (human)
verb work +out : - (!human) "do sport"
verb work.end +out : - (nonperson) "end well"
verb work.find +out : np, wh (human) "find the answer"
verb work +overtime : - (human)
verb work +part-time : - (human)
verb work +together : -, with:np (human)
verb work +nights : - (human)
verb work.avoid : around:np (human, !abstract)
verb work +off : np (human)
verb work.process : through:np (human, !abstract|feeling)
verb work.devise +out : np (human, abstract|text)
verb work.resolve +out : np (human, abstract) ~0.5/0
verb work +things_out : - (human)
verb work +out_well : -
verb work +wonders : -
verb work +shifts : - (human)
verb work +late : - (human)
verb work +from_home : - (human)
verb work +remotely : - (human)
verb work +weekends : - (human)
verb work.strive : toward:np, towards:np (human)
verb work.against : against:np
verb work.attempt : on:ing (human)
verb work.suit : for:np (nonperson, human)
verb work.handle : np (human, !device) ~2.5/0
verb work +like_a_dog : - (human)
verb work +extra : - (human)
verb work +under_the_table : - (human)
verb work +hard : - (human) ~4/0
verb worry : -, about:np, that, about:ing, about:wh (animate) "feel anxious"
verb worry.make : np (_, human) "make anxious"
verb worsen : -
verb worsen.np : np
verb worship worshipped : np (human)
verb wound : np (_, animate)
verb wrap wrapped : np, np in:np (human) "cover in paper"
verb wrap.wind : np around:np, np dir (human) "wind around"
verb wrap +up : np (human)
verb wrap.finish +up : np (human, event|activity)
verb wrap.warm +up : - (human) ~0.5/0
verb wreck : np
verb wrestle : -, with:np (human)
verb wriggle : -
verb wring wrung wrung : np
verb wring wrung wrung +out : np (human)
verb wrinkle : np, -
verb write wrote written [dative] : -, np, that, np np (human)
verb write.about : about:np (human)
verb write.to : to:np (human)
verb write +back : -, to:np (human)
verb write +down : np, wh (human)
verb write +in : -, np (human)
verb write +off : np (human)
verb write +out : np (human)
verb write +up : np (human)
verb write +a_check : - (human)
verb yank : np
verb yawn : - (animate)
verb yearn : for:np, to (animate)
verb yell : -, np, at:np, that (animate)
verb yield : -, to:np
verb zip +up : np (human)
verb zoom +in : -, on:np
