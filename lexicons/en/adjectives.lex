# Adjectives.

adjective abandoned
adjective abhorrent
adjective ablaze [pred]
adjective able.2 : -, to
adjective abnormal
manner abnormal
adjective above-mentioned
adjective abrupt
manner abrupt
adjective absent
adjective absent : from:np
adjective absent-minded
adjective absolute
manner absolute
adjective abstract
adjective absurd
manner absurd
adjective abundant
manner abundant
adjective abusive
adjective academic
manner academic
adjective acceptable
adjective acceptable : to:np
adjective accessible
adjective accidental
manner accidental
adjective accomplished ~1/0
adjective accountable : -, for:np
adjective accredited
adjective accurate
manner accurate
adjective accustomed [pred] : -, to:np, to:ing (animate)
adjective achievable
adjective acidic
adjective acoustic
manner acoustic
adjective acquainted [pred] : -, with:np (human)
adjective acting ~1/0
adjective active
manner active
adjective actual [attr]
adjective acute
manner acute
adjective adamant
adjective adaptable
adjective adaptive
adjective addicted : -, to:np (human)
adjective addictive
adjective additional
adjective adept
adjective adequate
manner adequate
adjective adjacent
adjective adjustable
adjective administrative
adjective admirable
manner admirable
adjective adopted
adjective adorable
manner adorable
adjective adult
adjective advanced
adjective advantageous
adjective adventurous
adjective adverse
adjective advisable
adjective advisory
adjective aerodynamic
adjective aesthetic
manner aesthetic
adjective affectionate
manner affectionate
adjective affiliated
adjective affirmative
adjective affluent
adjective affordable
adjective Afghan
adjective aforementioned
adjective afraid [pred] : -, of:np, that, to, of:ing (animate)
adjective afraid_of_conflict [pred]
adjective afraid_of_flying [pred]
adjective afraid_of_heights [pred post]
adjective afraid_of_the_dark [pred]
adjective African
adjective aged ~1/0
adjective ageing ~1/0
adjective aggressive
manner aggressive
adjective aggressive : towards:np, toward:np
adjective agile
adjective aging ~1/0
adjective agitated (human)
adjective agonizing
adjective agreeable
adjective agricultural
adjective airborne
adjective airsick
adjective airtight
adjective airy
adjective ajar [pred]
adjective alarming
manner alarming
adjective Albanian
adjective alcohol-free
adjective alcoholic ~1/0
adjective alert
adjective Algerian
adjective alien
adjective alike [pred]
adjective alive [pred]
adjective alkaline
adjective all_ears [pred] (human)
adjective all_right [pred]
adjective allergic : -, to:np
adjective allied
adjective allowed.2 : -, to
adjective almighty
adjective alone [pred] (animate)
adjective alone [pred] : with:np (animate) ~1/0
adjective aloof
adjective alphabetical
manner alphabetical
adjective alpine
adjective alright [pred]
adjective altered ~1/0
adjective alternative
manner alternative
adjective amazed : -, at:np, that
adjective amazing : -, that
manner amazing
adjective ambient
adjective ambiguous
manner ambiguous
adjective ambitious
adjective ambivalent
adjective American
adjective amiable
adjective ample
manner ample
adjective amused
adjective amused : by:np, at:np
adjective amusing
manner amusing
adjective anabolic
adjective analog
adjective analogous
adjective analogue
adjective analytic
adjective analytical
manner analytical
adjective anatomical
adjective ancient
adjective anecdotal
adjective angelic
adjective angry angrier : -, with:np, at:np, that
manner angry
adjective angry.about angrier : about:np, over:np
adjective angular
adjective animal-loving
adjective animated
adjective annoyed : -, with:np, at:np
adjective annoyed : that ~0/1
adjective annoyed.about : about:np, by:np
adjective annoying : -, that
manner annoying
adjective annual
manner annual
adjective anonymous
manner anonymous
adjective antarctic
adjective anterior
adjective anti-Semitic
adjective antidepressant
adjective antique
adjective antisemitic
adjective antisocial
adjective anxious : -, about:np
manner anxious
adjective anxious.eager [pred] : to (human)
adjective anxious : that
adjective apathetic
adjective apocalyptic
adjective apolitical
adjective apologetic
adjective appalled
adjective apparent : -, that
manner apparent
adjective appealing
adjective applicable
adjective applied ~1/0
adjective appreciative
adjective apprehensive
adjective appropriate : -, for:np, to
manner appropriate
adjective approximate
manner approximate
adjective apt
adjective aquatic
adjective Arab
adjective Arabian
adjective Arabic
adjective arbitrary
manner arbitrary
adjective archaeological
adjective archaic
adjective arched
adjective architectural
adjective arctic
adjective ardent
adjective arduous
adjective Argentine
adjective Argentinian
adjective arid
adjective aristocratic
adjective armed
adjective armed : with:np
adjective Armenian
adjective armored
adjective aromatic
adjective arrogant
manner arrogant
adjective articulate
adjective artificial
manner artificial
adjective artistic
manner artistic
adjective Aryan
adjective ashamed [pred]
adjective Asian
adjective assertive
adjective Assyrian
adjective astonished : -, at:np, that
adjective astonishing
manner astonishing
adjective astounding
manner astounding
adjective astronomical
adjective astute
adjective asymmetric
adjective asymmetrical
adjective athletic
manner athletic
adjective atmospheric
adjective atomic
adjective atrocious
adjective attainable
adjective attentive
manner attentive
adjective attentive : to:np
adjective attractive
manner attractive
adjective atypical
adjective auburn
adjective audacious
adjective audible
adjective austere
adjective Australian
adjective Austrian
adjective authentic
manner authentic
adjective authoritarian
adjective authoritative
adjective autistic
adjective autobiographical
adjective autoimmune
adjective automatic "working by itself"
manner automatic
adjective autonomous
adjective available : -, to:np
adjective average
adjective avid
adjective awake [pred]
adjective award-winning
adjective aware [pred] : -, of:np, that (human)
adjective away [pred] ~3/0
adjective awesome
manner awesome
adjective awful
manner awful
adjective awful : at:np, at:ing
adjective awkward "embarrassing or difficult"
manner awkward
adjective awkward.moving (human) "moving without grace" ~0.7/0
manner awkward.moving ~0.7/0
adjective azure
adjective back [attr]
adjective backwards ~1/0
adjective bacterial
adjective bad worse worst : -, for:np, to "not good"
adjective bad.unskilled worse worst : at:np, at:ing
manner bad
adjective bad.serious worse worst "serious, unfortunate" ~1.4/0
manner bad.serious ~1.4/0
adjective bad.grave (event) "serious" ~1/0
adjective bad-tempered (human)
adjective baggy
adjective baked
adjective balanced
adjective bald
adjective balding
adjective ballistic
adjective Baltic
adjective bankrupt
adjective banned
adjective barbaric
adjective bare
adjective barefoot
adjective baroque
adjective barren
adjective based [pred] : -, on:np
adjective baseless
adjective basic
manner basic
adjective bearable
adjective bearded
adjective beautiful
manner beautiful
adjective bedridden
adjective beige
adjective belated
adjective Belgian
adjective believable
adjective belligerent
adjective beloved
adjective beneficial
adjective beneficial : to:np, for:np
adjective benevolent
adjective benign
adjective bent
adjective bespoke
adjective bestselling
adjective bewildered
adjective biased
adjective biblical
adjective big bigger
adjective big-headed
adjective bilateral
adjective bilingual
adjective binary
adjective binding ~1/0
adjective biochemical
adjective biographical
adjective biological
manner biological
adjective biometric
adjective bipolar
adjective bisexual
adjective biting ~1/0
adjective bitter
manner bitter
adjective bittersweet
adjective bizarre
manner bizarre
adjective black blacker
adjective black-and-white
adjective bland
adjective blank
manner blank
adjective blatant
adjective bleak
adjective blessed
adjective blind
manner blind
adjective blissful
adjective bloated
adjective blocked
adjective blond
adjective blonde
adjective bloodshot
adjective bloodthirsty
adjective bloody bloodier
adjective blue bluer
adjective blue-eyed
adjective blue.sad bluer [pred] (human) ~0.5/0
adjective bluish
adjective blunt blunter
manner blunt
adjective blunt.frank blunter (human) ~-0.7/0
adjective blurred
adjective blurry
adjective bodily
adjective bogus
adjective bohemian
adjective boiled
adjective boiling_hot
adjective boisterous
adjective bold bolder
manner bold
adjective bone-dry
adjective bone_dry
adjective bony
adjective booked
adjective booming
adjective bored
adjective boring : -, to
adjective born [pred]
adjective Bosnian
adjective bossy
adjective botanical
adjective bothersome
adjective bottom [attr]
adjective bottomless
adjective boundless
adjective bourgeois
adjective bow-legged
adjective boyish
adjective brain-dead
adjective brand-new
adjective brand_new
adjective brave braver
manner brave
adjective brazen
adjective Brazilian
adjective breathless
manner breathless
adjective breathtaking
manner breathtaking
adjective breezy
adjective bridal [attr]
adjective brief briefer
manner brief
adjective bright brighter (nonperson) "not dark"
manner bright
adjective bright.quick brighter (animate) "quick to understand" ~0.7/0
manner bright.quick ~0.7/0
adjective bright_blue
adjective bright_red
adjective bright_yellow
adjective brilliant
manner brilliant
adjective brimful
adjective brisk
manner brisk
adjective British
adjective brittle
adjective broad broader
manner broad
adjective broad-shouldered
adjective broke [pred]
adjective broken "not working, in pieces"
adjective broken.fractured (body) "fractured" ~0.7/0
adjective brotherly
adjective brown browner
adjective brown-eyed
adjective brownish
adjective brusque
adjective brutal
manner brutal
adjective bubbly ~1/0
adjective buck_naked
adjective Buddhist
adjective budding
adjective built-in
adjective Bulgarian
adjective bulky
adjective bull-headed
adjective bulletproof
adjective bumpy
adjective bureaucratic
adjective burgundy
adjective buried
adjective burly
adjective burned
adjective burned_out
adjective burnt
adjective bushy
adjective bustling
adjective busy busier : -, with:np, ing (human) "having much to do"
manner busy
adjective busy.full busier (time) "full of activity" ~0.7/0
adjective busy.crowded (place) ~0.3/0
adjective byzantine
adjective caffeine-free
adjective calculating ~1/0
adjective callous
adjective calm calmer
manner calm
adjective Canadian
adjective canceled "called off"
adjective cancelled "called off"
adjective candid
manner candid
adjective canned
adjective canonical
adjective cantankerous
adjective capable : -, of:ing, of:np
adjective capitalist
adjective capricious
adjective captive ~1/0
adjective car-free
adjective carbonated
adjective carcinogenic
adjective cardiac [attr]
adjective cardiovascular
adjective carefree
adjective careful : -, with:np, to "avoiding danger"
manner careful
adjective careful.attentive "attentive to detail" ~0.7/0
manner careful.attentive ~0.7/0
adjective careful.attentive : about:np, with:np
adjective careless
manner careless
adjective careless : with:np
adjective Caribbean
adjective carnal
adjective carnivorous
adjective carsick
adjective casual
manner casual
adjective Catalan
adjective catastrophic
manner catastrophic
adjective catchy
adjective Catholic
adjective causal
adjective cautious
manner cautious
adjective celestial
adjective Celtic
adjective central
manner central
adjective ceramic
adjective cerebral
adjective ceremonial
adjective certain [attr] "some, particular"
adjective certain.having : -, of:np, about:np, that, wh (human) "having no doubt" ~0.7/0
manner certain.having ~0.7/0
adjective certified ~1/0
adjective changeable
adjective chaotic
adjective chapped
adjective characteristic : -, of:np
manner characteristic
adjective charged
adjective charismatic
adjective charitable
adjective charming
manner charming
adjective chaste
adjective chatty chattier
adjective cheap cheaper
manner cheap
adjective cheap.stingy cheaper (human) ~-0.7/0
adjective checked
adjective checkered
adjective cheeky
adjective cheerful (human)
manner cheerful
adjective cheery
adjective cheesy
adjective chemical
manner chemical
adjective chewy
adjective chic
adjective chief [attr]
adjective child-friendly
adjective childish
adjective childless
adjective childlike
adjective childproof
adjective Chilean
adjective chilled_to_the_bone [pred]
adjective chilly chillier
adjective Chinese
adjective chock-full
adjective chosen ~1/0
adjective Christian
adjective chronic
manner chronic
adjective chronological
adjective chubby chubbier
adjective cinematic
adjective circular
adjective civic
adjective civil
manner civil
adjective civilian
adjective civilized
adjective clad
adjective clandestine
adjective classic
manner classic
adjective classical
manner classical
adjective classy
adjective clean cleaner
manner clean
adjective clean-shaven (human)
adjective clear clearer : -, that
manner clear
adjective clear-sighted
adjective clever cleverer
manner clever
adjective climate-friendly
adjective clingy (human)
adjective clinical
manner clinical
adjective close closer : -, to:np
adjective close.even closer (event) ~0.7/0
adjective closed "not open"
adjective cloudless
adjective cloudy cloudier
adjective clueless
adjective clumsy clumsier (human)
manner clumsy
adjective cluttered
adjective coarse coarser
manner coarse
adjective coastal
adjective cocky
adjective cognitive
adjective coherent
adjective cohesive
adjective cold colder
manner cold
adjective cold-blooded (human)
adjective cold-hearted (human)
adjective collective
manner collective
adjective Colombian
adjective colonial
adjective color-blind
adjective colorblind
adjective colored
adjective colorful
adjective colorless
adjective colossal
adjective colour-blind
adjective coloured
adjective colourful
adjective colourless
adjective comedic
adjective comfortable
manner comfortable
adjective comfortable.person [pred] : with:np, with:ing (human)
adjective comfy comfier
adjective comic ~1/0
adjective comical
adjective coming [attr]
adjective commercial
manner commercial
adjective committed
adjective committed : to:np
adjective common commoner "often found"
adjective common.belonging commoner "belonging to several" ~0.7/0
adjective commonplace
adjective communal
adjective communist
adjective compact
adjective comparable : -, to:np
manner comparable
adjective comparative
adjective compassionate
adjective compatible
adjective compatible : with:np
adjective compelling
adjective competent
manner competent
adjective competitive
adjective complacent
adjective complementary
adjective complete
manner complete
adjective completed ~1/0
adjective complex
adjective complicated
adjective complicit
adjective complimentary
adjective composite ~1/0
adjective comprehensible
adjective comprehensive
manner comprehensive
adjective compressed
adjective compulsive
manner compulsive
adjective compulsory
adjective concave
adjective conceited
adjective conceivable
manner conceivable
adjective concentrated
adjective conceptual
adjective concerned : -, about:np, that
adjective concise
adjective conclusive
adjective concrete (intangible) ~0.5/0
manner concrete
adjective concurrent
adjective condescending
adjective conditional
adjective confident
manner confident
adjective confident : that, about:np
adjective confidential
manner confidential
adjective conflicting
adjective confused
adjective confused : about:np, by:np
adjective confusing
manner confusing
adjective conical
adjective connected : -, to:np
adjective conscientious
manner conscientious
adjective conscious (human) "awake and responsive"
adjective conscious.knowing : -, of:np (human) "knowing about" ~0.7/0
manner conscious.knowing ~0.7/0
adjective consecutive
adjective conservative
manner conservative
adjective considerable
manner considerable
adjective considerate (human)
adjective consistent
manner consistent
adjective consistent : with:np
adjective conspicuous
adjective conspiratorial
adjective constant
manner constant
adjective constitutional
adjective constructive
manner constructive
adjective contagious
adjective contemporary
adjective content [pred] : -, with:np (human)
adjective contented (human)
adjective contentious
adjective continental
adjective continual
manner continual
adjective continuous
manner continuous
adjective contractual
adjective contradictory
adjective contrary
adjective contrite
adjective contrived
adjective controlled
adjective controversial
manner controversial
adjective convenient
manner convenient
adjective convenient : for:np
adjective conventional
manner conventional
adjective convex
adjective convinced : -, of:np, that
adjective convincing
manner convincing
adjective convoluted
adjective cool cooler "slightly cold"
manner cool
adjective cool.fashionable cooler "fashionable, impressive" ~0.7/0
adjective cooperative
manner cooperative
adjective copious
adjective copyrighted
adjective cordial
manner cordial
adjective corny
adjective corporate [attr]
adjective correct
manner correct
adjective corrective
adjective corresponding
manner corresponding
adjective corrosive
adjective corrupt
adjective cosmetic
adjective cosmic
adjective cosmopolitan
adjective cost-effective
adjective costed
adjective costly costlier
adjective cosy cosier
adjective counterproductive
adjective countless
adjective courageous
manner courageous
adjective courteous
adjective covered : -, with:np, in:np
adjective covert
adjective coveted
adjective cowardly
adjective cozy cozier
adjective cracked
adjective crafty
adjective crammed ~1/0
adjective cramped
adjective cranky crankier (human)
adjective crappy
adjective crazy crazier : -, about:np
manner crazy
adjective creamy
adjective creative
manner creative
adjective credible
manner credible
adjective creepy creepier
adjective crime-prevention
adjective criminal
manner criminal
adjective crimson
adjective crisp crisper
adjective crispy crispier
adjective critical : -, of:np
manner critical
adjective Croatian
adjective crooked
adjective cross : -, with:np (animate)
adjective cross-border
adjective cross-eyed
adjective crowded
adjective crucial
manner crucial
adjective crucial : to:np, for:np, that
adjective crude cruder
manner crude
adjective cruel crueler : -, to:np
manner cruel
adjective crunchy
adjective cryptic
adjective crystal_clear
adjective Cuban
adjective cubic
adjective cuddly
adjective culinary
adjective cultivated
adjective cultural
manner cultural
adjective cultured
adjective cumbersome
adjective cumulative
adjective cunning
manner cunning
adjective curious : -, about:np, wh, to
manner curious
adjective curly curlier
adjective curly-haired
adjective current [attr]
adjective cursed ~1/0
adjective curt
adjective curved
adjective curvy
adjective customary
adjective cute cuter
adjective cyclic
adjective cyclical
adjective cylindrical
adjective cynical
manner cynical
adjective Czech
adjective daft
adjective daily
adjective dainty
adjective dairy-free
adjective damaged
adjective damaging
adjective damn [attr]
adjective damned [attr]
adjective damp damper
adjective dangerous : -, to, for:np
manner dangerous
adjective dangerous : to:np
adjective Danish
adjective daring
adjective dark darker
manner dark
adjective dark-haired
adjective dark-skinned
adjective dark_blue
adjective dark_brown
adjective dark_gray
adjective dark_green
adjective dark_grey
adjective dark_red
adjective darn [attr]
adjective dated
adjective daunting
adjective dazed
adjective dead "not alive"
adjective dead_certain [pred]
adjective dead_drunk [pred]
adjective dead_easy
adjective dead_quiet
adjective dead_serious
adjective dead_silent
adjective dead_sure [pred]
adjective dead_tired [pred] (animate)
adjective deadly
adjective deadly_dull
adjective deaf
adjective deafening
adjective dear dearer
adjective deathly_pale
adjective debatable
adjective debt-free
adjective decadent
adjective decaffeinated
adjective deceased
adjective deceitful
adjective decent
manner decent
adjective deceptive
adjective decisive
manner decisive
adjective decorative
adjective decrepit
adjective dedicated
adjective deep deeper
manner deep
adjective deep-fried ~1/0
adjective defective
adjective defenceless
adjective defenseless
adjective defensive
adjective defiant
manner defiant
adjective deficient
adjective definite
manner definite
adjective definitive
manner definitive
adjective defunct
adjective degenerate
adjective dehydrated
adjective dejected
adjective delayed
adjective deliberate
manner deliberate
adjective delicate
manner delicate
adjective delicious
manner delicious
adjective delighted : -, to, that (human)
adjective delighted : with:np (human)
adjective delightful
manner delightful
adjective deluxe
adjective demanding
adjective demented
adjective democratic
manner democratic
adjective demographic
adjective demonic
adjective dense denser
manner dense
adjective dense.stupid denser (human) ~-0.7/0
adjective dental [attr]
adjective dependable
adjective dependent : -, on:np
adjective deplorable
adjective depressed
adjective depressing
manner depressing
adjective depressive
adjective deputy ~1/0
adjective derelict
adjective descriptive
adjective deserted
adjective deserved ~1/0
adjective deserving ~1/0
adjective desirable
adjective desolate
adjective desperate
manner desperate
adjective desperate : to, for:np
adjective despicable
adjective despondent
adjective destitute
adjective destroyed
adjective destructive
adjective detached
adjective detailed
adjective determined : -, to
adjective detrimental
adjective devastated
adjective deviant
adjective devilish
adjective devious
adjective devoted
adjective devoted : to:np
adjective devout
adjective diagnostic
adjective diagonal
adjective dietary [attr]
adjective different : -, from:np "not the same"
manner different
adjective different.several [attr] "of several kinds" ~0.7/0
adjective difficult : -, to, for:np
adjective diffuse
adjective digital
manner digital
adjective dignified
adjective dilapidated
adjective diligent
manner diligent
adjective diluted ~1/0
adjective dim dimmer
manner dim
adjective dimly-lit
adjective dimly_lit
adjective diplomatic
manner diplomatic
adjective direct
manner direct
adjective dirt-cheap
adjective dirt-poor
adjective dirt_cheap
adjective dirt_poor
adjective dirty dirtier
adjective dirty.obscene (text) "obscene" ~0.3/0
adjective disabled
adjective disagreeable
adjective disappointed : -, with:np, that, to, about:np, at:np
adjective disappointed.in : in:np, with:np (human, human)
adjective disappointing
adjective disastrous
manner disastrous
adjective disciplinary
adjective disciplined
adjective discouraged (human)
adjective discreet
manner discreet
adjective discrete
adjective discriminatory
adjective disgraceful
adjective disgruntled (human)
adjective disguised ~1/0
adjective disgusted
adjective disgusted : by:np, with:np
adjective disgusting
manner disgusting
adjective dishonest
manner dishonest
adjective disillusioned
adjective dismal
adjective dismissive
adjective disobedient
adjective disorganized
adjective displeased : -, with:np (human)
adjective disposable
adjective disproportionate
adjective disrespectful
adjective disrespectful : to:np, towards:np
adjective disruptive
adjective dissatisfied : -, with:np (human)
adjective distant
manner distant
adjective distant.aloof (human) "aloof" ~0.3/0
adjective distasteful
adjective distinct
manner distinct
adjective distinctive
adjective distinguished
adjective distorted
adjective distracted
adjective distraught
adjective distressed
adjective distressing
adjective disturbing
manner disturbing
adjective divergent
adjective diverse
adjective divided
adjective divine
manner divine
adjective divisive
adjective divorced (human)
adjective divorced : from:np (human)
adjective dizzy dizzier
adjective doable
adjective docile
adjective dodgy
adjective dog-tired (human)
adjective domestic
manner domestic
adjective domesticated
adjective dominant
adjective Dominican
adjective done [pred] : -, with:np, ing
adjective dorky
adjective dormant
adjective dotted
adjective double
manner double
adjective doubtful
adjective doubtful : about:np, wh
adjective down [pred] ~3/0
adjective down-to-earth (human)
adjective downhearted
adjective downward ~1/0
adjective drab
adjective dramatic
manner dramatic
adjective drastic
manner drastic
adjective dreadful
manner dreadful
adjective dreamy
adjective dreary
adjective drenched
adjective drenched_in_sweat [pred]
adjective dressed
adjective dressed_up [pred]
adjective dried
adjective drinkable
adjective dripping_wet
adjective drowsy drowsier
adjective drug-free
adjective drunk (human)
adjective drunken [attr] (human)
adjective dry drier
adjective dual
adjective dubious
adjective due (text|money) ~2/0
adjective dull duller "not interesting"
adjective dull.sharp duller (thing) "not sharp" ~0.7/0
adjective dumb dumber
adjective dumbfounded
adjective durable
adjective dusty dustier
adjective Dutch
adjective dying
adjective dynamic
manner dynamic
adjective dysfunctional
adjective dystopian
adjective eager : -, to (human)
manner eager
adjective eager_to_learn [pred]
adjective early earlier
adjective earnest
adjective earthly
adjective easily_accessible
adjective easily_amused
adjective easily_digested
adjective easily_scared
adjective east [attr]
adjective eastern
adjective Eastern_European
adjective easy easier : -, to, for:np
manner easy
adjective easy-going (human)
adjective easy_to_read [pred]
adjective easy-to-read = easy_to_read_a [attr]
adjective easy_to_understand [pred]
adjective easy-to-understand = easy_to_understand_a [attr]
adjective easy_to_use [pred]
adjective easy-to-use = easy_to_use_a [attr]
adjective easygoing (human)
adjective eccentric
adjective ecclesiastical
adjective eclectic
adjective eco-friendly
adjective ecological
manner ecological
adjective economic
manner economic
adjective economical
manner economical
adjective ecstatic
adjective edible
adjective editorial ~1/0
adjective educated
adjective educational
manner educational
adjective eerie
manner eerie
adjective effective
manner effective
adjective efficient
manner efficient
adjective effortless
manner effortless
adjective egalitarian
adjective Egyptian
adjective eight-year-old
adjective elaborate ~1/0
adjective elastic
adjective elderly
adjective eldest [attr]
adjective elected ~1/0
adjective elective
adjective electoral [attr]
adjective electric
manner electric
adjective electrical
manner electrical
adjective electromagnetic
adjective electronic
manner electronic
adjective elegant
manner elegant
adjective elementary
adjective eligible
adjective eligible_to_vote [pred post]
adjective elitist
adjective elliptical
adjective eloquent
manner eloquent
adjective elusive
adjective embarrassed : -, about:np
adjective embarrassed : by:np, that, to ~0/1
adjective embarrassing : -, to, that
manner embarrassing
adjective embedded
adjective eminent
adjective emotional
manner emotional
adjective empathetic
adjective emphatic
manner emphatic
adjective empirical
adjective employed
adjective empty emptier
adjective enchanted
adjective enchanting
adjective encouraging
adjective endangered ~1/0
adjective endearing
adjective endemic
adjective endless
manner endless
adjective enduring
adjective energetic
manner energetic
adjective engaged : -, to:np
adjective English
adjective English-speaking
adjective enhanced ~1/0
adjective enigmatic
adjective enjoyable
adjective enlightened
adjective enormous
manner enormous
adjective enterprising
adjective entertaining
adjective enthusiastic : -, about:np
manner enthusiastic
adjective entire
adjective entitled [pred] : to:np, to (human)
adjective entrepreneurial
adjective enviable
adjective envious : -, of:np (human)
adjective environmental
manner environmental
adjective environmentally_aware
adjective environmentally_conscious
adjective environmentally_friendly
adjective environmentally_harmful
adjective ephemeral
adjective epic
adjective equal
manner equal
adjective equal : to:np
adjective equipped : -, with:np
adjective equitable
adjective equivalent
manner equivalent
adjective erotic
adjective erratic
adjective erroneous
manner erroneous
adjective esoteric
adjective essential : -, to, that
manner essential
adjective established ~1/0
adjective esteemed
adjective Estonian
adjective eternal
manner eternal
adjective ethereal
adjective ethical
manner ethical
adjective ethnic
manner ethnic
adjective European
adjective evangelical
adjective evasive
adjective even ~1.5/0
adjective eventful
adjective eventual
adjective evergreen
adjective everlasting
adjective everyday [attr]
adjective evidence-based
adjective evident : -, that
manner evident
adjective evil
adjective evolutionary
adjective exact
manner exact
adjective exaggerated
adjective excellent
manner excellent
adjective exceptional
manner exceptional
adjective excessive
manner excessive
adjective excited : -, about:np, to
manner excited
adjective excited : that
adjective exciting : -, to
adjective exclusive
manner exclusive
adjective excruciating
adjective executive [attr]
adjective exemplary
adjective exempt [pred] : -, from:np
adjective exhausted (animate)
adjective exhausted : from:np (animate)
adjective exhausting
adjective exhaustive
adjective existential
adjective existing [attr]
adjective exorbitant
adjective exotic
adjective expansive
adjective expectant
adjective expected
adjective expensive
adjective experienced
adjective experimental
manner experimental
adjective expert ~1/0
adjective explicit
manner explicit
adjective explosive
manner explosive
adjective exponential
adjective expressive
adjective exquisite
adjective extended ~1/0
adjective extensive
manner extensive
adjective exterior [attr]
adjective external
manner external
adjective extinct
adjective extra
adjective extraordinary
manner extraordinary
adjective extraterrestrial
adjective extravagant
adjective extreme
manner extreme
adjective extroverted
adjective exuberant
adjective eye-catching
adjective fabulous
manner fabulous
adjective faceless
adjective facial [attr]
adjective factual
adjective failed [attr]
adjective faint fainter
manner faint
adjective fair fairer : -, to:np, that
adjective fair-haired
adjective fair.pale fairer [attr] (body) ~0.3/0
adjective faithful : -, to:np
manner faithful
adjective faithless
adjective fake
adjective false
manner false
adjective famed
adjective familiar : -, to:np "easy to recognize"
adjective familiar.knowing : -, with:np (human) "knowing well" ~0.7/0
adjective familiar : with:np
adjective famished
adjective famous : -, for:np
adjective famous : for:ing
adjective fanatical
adjective fanciful
adjective fancy fancier
adjective fantastic
manner fantastic
adjective far-fetched
adjective far-left
adjective far-reaching
adjective far-right
adjective faraway [attr]
adjective farsighted
adjective farther ~1/0
adjective fascinated : -, by:np, with:np
adjective fascinating
adjective fascist
adjective fashion-conscious
adjective fashionable
manner fashionable
adjective fast faster
adjective fast-growing
adjective fast-paced
adjective fat fatter (animate)
adjective fat-free
adjective fatal
manner fatal
adjective fateful
adjective fatigued
adjective fatty fattier
adjective faulty
adjective favorable
manner favorable
adjective favorite.best [attr]
adjective favourable
manner favourable
adjective favourite [attr]
adjective fearful
adjective fearless
manner fearless
adjective fearsome
adjective feasible
adjective feather-light
adjective fed_up [pred] : -, with:np, with:ing (human)
adjective federal
manner federal
adjective feeble
adjective female
adjective feminine
adjective feminist
adjective fenced
adjective feral
adjective fermented
adjective ferocious
adjective fertile
adjective fervent
adjective festive
adjective feudal
adjective feverish
manner feverish
adjective fickle
adjective fictional
adjective fictitious
adjective fiendish
adjective fierce fiercer
manner fierce
adjective fiery
adjective figurative
manner figurative
adjective Filipino
adjective filled : -, with:np
adjective filthy filthier
adjective filthy_rich
adjective final
manner final
adjective financial
manner financial
adjective fine finer [pred] "acceptable"
adjective fine.good finer "good to look at" ~0.7/0
manner fine.good ~0.7/0
adjective fine-looking
adjective finished : -, with:np, ing
adjective finite
adjective Finnish
adjective Finnish-speaking
adjective fireproof
adjective firm firmer
manner firm
adjective first-class
adjective first-mentioned
adjective first-rate
adjective firstborn
adjective fiscal
adjective fishy
adjective fit fitter
adjective fitting
manner fitting
adjective five-year-old ~1/0
adjective fixed
adjective fizzy
adjective flabbergasted
adjective flagrant
adjective flaky
adjective flamboyant
adjective flammable
adjective flashy
adjective flat flatter "level"
manner flat
adjective flat-footed
adjective flat.drink flatter (drink)
adjective flattered
adjective flattered : that, by:np
adjective flavored
adjective flavorful
adjective flavoured
adjective flawed
adjective flawless
manner flawless
adjective fleshy
adjective flexible
manner flexible
adjective flimsy
adjective flirtatious
adjective flirty
adjective floral [attr]
adjective flowering
adjective flowery
adjective fluent
manner fluent
adjective fluffy fluffier
adjective fluorescent
adjective focused
adjective focused : on:np
adjective foggy foggier
adjective following [attr]
adjective fond [pred] : -, of:np, of:ing (human)
adjective foolish : -, to
manner foolish
adjective foolproof
adjective for-profit
adjective for_sale [pred post] ~1/0
adjective forbidden : -, to
adjective forced : -, to
adjective forceful
adjective foreign "from another country"
adjective foreign-born
adjective foreign.ones (language|abstract) "not one's own" ~0.7/0
adjective foremost [attr]
adjective forensic
adjective foreseeable
adjective forgetful
adjective forgotten ~1/0
adjective formal
manner formal
adjective former [attr] (human)
adjective formidable
adjective forsaken
adjective forthcoming
adjective forthright
adjective fortified
adjective fortunate
adjective fossil [attr] ~1/0
adjective foul
adjective four-legged
adjective four-year-old ~1/0
adjective fragile
adjective fragmented
adjective fragrant
adjective frail
adjective frank franker
manner frank
adjective frank franker : with:np
adjective frantic
manner frantic
adjective fraudulent
adjective freak [attr] ~1/0
adjective freaky
adjective freckled
adjective free freer : -, to "not captive"
manner free
adjective free-range
adjective free.busy freer "not busy or taken" ~1.4/0
adjective free.costing freer (thing|edible) "costing nothing" ~0.7/0
adjective free freer : from:np, of:np
adjective freezing
adjective freezing_cold
adjective French
adjective frequent
manner frequent
adjective fresh fresher "newly made or picked"
adjective fresh.clean fresher (substance) "clean and cool" ~0.7/0
manner fresh.clean ~0.7/0
adjective freshly_baked
adjective freshly_brewed
adjective freshly_painted
adjective freshly_squeezed
adjective freshly_washed
adjective fried
adjective friendly friendlier : -, to:np
adjective friendly friendlier : with:np
adjective frightened : -, of:np (animate)
adjective frightened : that, to, by:np (animate)
adjective frightening
manner frightening
adjective frightful
adjective frivolous
adjective front [attr]
adjective frosty
adjective frozen
adjective frozen_solid [pred]
adjective frozen_stiff [pred]
adjective frugal
adjective fruitful
adjective fruitless
adjective fruity
adjective frustrated
adjective frustrated : with:np, by:np, that
adjective frustrating
manner frustrating
adjective full fuller : -, of:np "holding all it can"
adjective full-bodied
adjective full-fledged
adjective full.having fuller [pred] (human) "having eaten enough" ~0.7/0
adjective full-grown
adjective full-scale
adjective fully_grown
adjective fun : -, to
adjective functional
manner functional
adjective fundamental
manner fundamental
adjective funny funnier
manner funny
adjective funny.odd "strange" ~1.2/0
adjective furious : -, with:np
manner furious
adjective furry
adjective further [attr]
adjective fussy fussier
adjective fussy fussier : about:np
adjective futile
adjective future [attr]
adjective futuristic
adjective fuzzy
adjective galactic
adjective gallant
adjective gaping
adjective gaudy
adjective gaunt
adjective gay
adjective gender-neutral
adjective general
manner general
adjective generic
adjective generous : -, to:np
manner generous
adjective genetic
manner genetic
adjective gentle gentler (human)
manner gentle
adjective gentle gentler : with:np (human)
adjective gentle.person gentler (human) ~-0.3/0
adjective genuine
manner genuine
adjective geographic
manner geographic
adjective geographical
manner geographical
adjective geological
adjective geometric
adjective geopolitical
adjective geothermal
adjective German
adjective German-speaking
adjective Germanic
adjective ghastly
adjective ghostly
adjective giant [attr]
adjective giddy
adjective gifted
adjective gigantic
adjective giggly (human)
adjective girly
adjective glad gladder : -, about:np, that, to (animate)
manner glad
adjective glamorous
adjective glazed
adjective gloating
adjective global
manner global
adjective gloomy gloomier
adjective glorious
manner glorious
adjective glossy
adjective gluten-free
adjective gold-colored
adjective golden
adjective gone [pred]
adjective good better best : -, to, for:np "of high quality"
adjective good.skilled better best : -, at:np, at:ing (human) "skilled" ~0.7/0
adjective good.kind better best [pred] : to:np (human)
adjective good-looking
adjective good-natured (human)
adjective gooey
adjective goofy
adjective gorgeous
manner gorgeous
adjective gory
adjective gothic
adjective governmental
adjective graceful
manner graceful
adjective gracious
adjective gradual
manner gradual
adjective grammatical
manner grammatical
adjective grand grander ~0.7/0
manner grand
adjective grandiose
adjective graphic
adjective graphical
adjective grassy
adjective grated ~1/0
adjective grateful : -, for:np, that
manner grateful
adjective grateful : to:np
adjective grateful.to : to:np (human, human)
adjective gratifying
adjective grave graver
manner grave
adjective gray grayer
adjective gray-haired
adjective greasy greasier
adjective great greater : -, to "very good"
adjective great.considerable greater (abstract|feeling) "considerable, important" ~0.7/0
adjective great.skilled : at:np, at:ing (human)
adjective great_fun [pred]
adjective greedy greedier
manner greedy
adjective Greek
adjective green greener
adjective green-eyed
adjective greenish
adjective grey greyer
adjective grey-haired
adjective grilled
adjective grim
manner grim
adjective groggy
adjective gross
manner gross
adjective grotesque
adjective groundbreaking
adjective growing
adjective grown-up
adjective grownup
adjective grubby
adjective gruesome
adjective gruff
adjective grumpy grumpier (human)
adjective guilty guiltier : -, of:np
adjective guilty guiltier : of:ing
adjective gullible
adjective gutless (human)
adjective habitable
adjective habitual
adjective hackneyed
adjective haggard
adjective hair-raising
adjective hairless
adjective hairy hairier
adjective halal
adjective half-asleep [pred]
adjective half-dead
adjective half-empty
adjective half-finished
adjective half-full
adjective half-hearted
adjective half-naked
adjective half-open
adjective half_empty
adjective halting ~1/0
adjective hand-knitted
adjective hand-painted
adjective handheld
adjective handicapped
adjective handmade
adjective handsome
manner handsome
adjective handwritten
adjective handy handier
manner handy
adjective haphazard
adjective happy happier : -, about:np, for:np, that, to "pleased, in good spirits"
manner happy
adjective happy.deeply happier "deeply content in life" ~0.7/0
manner happy.deeply ~0.7/0
adjective happy.having happier : -, with:np (human) "having what one wants" ~1.4/0
manner happy.having ~1.4/0
adjective happy.deeply happier : about:np, that, to
adjective hard harder "not soft"
adjective hard.easy harder : -, to, for:np "not easy" ~0.7/0
adjective hard-boiled
adjective hard-working
adjective hard_of_hearing [pred] (human)
adjective hard_to_beat [pred]
adjective hard-to-beat = hard_to_beat_a [attr]
adjective hard_to_digest [pred]
adjective hard-to-digest = hard_to_digest_a [attr]
adjective hard_to_read [pred]
adjective hard-to-read = hard_to_read_a [attr]
adjective hard_to_solve [pred]
adjective hard-to-solve = hard_to_solve_a [attr]
adjective hard_to_understand [pred]
adjective hard-to-understand = hard_to_understand_a [attr]
adjective hardworking
adjective hardy
adjective harmful : -, to:np
adjective harmless
manner harmless
adjective harmonious
adjective harsh harsher
manner harsh
adjective harsh harsher : on:np, with:np
adjective hasty
manner hasty
adjective hateful
adjective haunted
adjective Hawaiian
adjective hazardous
adjective hazy
adjective headless
adjective headstrong
adjective health-conscious
adjective healthy healthier (edible|activity) "good for the body"
manner healthy
adjective healthy.ill healthier (animate) "not ill" ~0.7/0
adjective healthy healthier : for:np (edible|activity)
adjective heart-shaped
adjective heartbreaking
adjective heartbroken
adjective heartfelt
adjective heartless
adjective heartwarming
adjective hearty
manner hearty
adjective heated ~1/0
adjective heavenly
adjective heavily_pregnant
adjective heavy heavier "weighing a lot"
manner heavy
adjective heavy-handed
adjective heavy.intense heavier (event|substance) "intense, as rain" ~0.7/0
manner heavy.intense ~0.7/0
adjective hectic
adjective hefty
adjective heinous
adjective hellish
adjective helpful "willing to help"
manner helpful
adjective helpful.giving (text|thing|abstract) "giving help" ~0.7/0
adjective helpless
manner helpless
adjective herbal [attr]
adjective hereditary
adjective heroic
manner heroic
adjective hesitant
manner hesitant
adjective heterogeneous
adjective heterosexual
adjective hidden
adjective hideous
adjective hierarchical
adjective high higher
adjective high-performing
adjective high-pitched
adjective high-quality
adjective high-resolution
adjective high-tech
adjective high.drugged higher [pred] : -, on:np (human) ~0.7/0
adjective highly_educated
adjective hilarious
manner hilarious
adjective hilly
adjective Hindu
adjective hip ~1/0
adjective Hispanic
adjective historic
manner historic
adjective historical
manner historical
adjective hit_by_a_car [pred]
adjective hoarse
adjective holistic
adjective hollow
adjective holy holier
adjective home-baked
adjective home-grown
adjective homegrown
adjective homeless
adjective homemade
adjective homesick (human)
adjective homogeneous
adjective homophobic
adjective homosexual
adjective honest : -, with:np
manner honest
adjective honest.about : about:np
adjective honorable
manner honorable
adjective honored
adjective honored : to
adjective honourable
adjective honoured
adjective hopeful
manner hopeful
adjective hopeful : about:np, that
adjective hopeless
manner hopeless
adjective horizontal
manner horizontal
adjective hormonal
adjective horny
adjective horrendous
adjective horrible
manner horrible
adjective horrid
adjective horrific
manner horrific
adjective horrified
adjective horrified : by:np, at:np
adjective hospitable
adjective hostile : -, to:np
adjective hot hotter "of high temperature"
adjective hot.burning hotter (food) "burning the tongue" ~0.7/0
adjective hot.sexy (person) "attractive" ~0.7/0
adjective hot-tempered (human)
adjective house-trained
adjective huge
manner huge
adjective human
manner human
adjective humane
manner humane
adjective humanistic
adjective humanitarian
adjective humble humbler
manner humble
adjective humid
adjective humorous
manner humorous
adjective Hungarian
adjective hungover
adjective hungry hungrier
adjective hurt (human) "emotionally pained"
adjective hurt.physically [pred] (animate) "physically harmed" ~0.7/0
adjective hurt : by:np (human)
adjective hurtful
adjective hydraulic
adjective hyperactive
adjective hypersensitive
adjective hypnotic
adjective hypocritical
adjective hypothetical
manner hypothetical
adjective hysterical
manner hysterical
adjective ice-cold
adjective ice-covered
adjective Icelandic
adjective iconic
adjective icy icier
adjective ideal
manner ideal
adjective idealistic
adjective identical : -, to:np
manner identical
adjective identifiable
adjective ideological
adjective idiomatic
adjective idiotic
adjective idle
adjective idyllic
adjective ignorant
adjective ignorant : of:np, about:np
adjective ill
adjective ill-considered
adjective ill-mannered
adjective illegal : -, to
manner illegal
adjective illegible
adjective illegitimate
adjective illicit
adjective illogical
adjective illustrious
adjective imaginable
adjective imaginary
adjective imaginative
adjective immaculate
adjective immaterial
adjective immature (human)
adjective immeasurable
adjective immediate
manner immediate
adjective immense
manner immense
adjective imminent
adjective immobile
adjective immoral
adjective immortal
adjective immune : -, to:np
adjective impaired
adjective impartial
adjective impatient
manner impatient
adjective impatient : with:np
adjective impeccable
manner impeccable
adjective impending
adjective impenetrable
adjective imperfect
adjective imperial
adjective imperialist
adjective implausible
adjective implicit
adjective implied ~1/0
adjective impolite : -, to:np, to
adjective important : -, to, that, to:np, for:np
adjective imposing ~1/0
adjective impossible : -, to, that, for:np
manner impossible
adjective impotent
adjective impoverished
adjective impractical
adjective impressed : -, by:np, with:np
adjective impressed : that
adjective impressive
manner impressive
adjective improbable
adjective impromptu
adjective improper
manner improper
adjective impudent
adjective impulsive
manner impulsive
adjective impure
adjective in-depth
adjective in_demand [pred]
adjective in_disagreement [pred]
adjective in_love [pred] : -, with:np (human)
adjective in_shape [pred]
adjective inaccessible
adjective inaccurate
manner inaccurate
adjective inactive
adjective inadequate
manner inadequate
adjective inanimate
adjective inappropriate
manner inappropriate
adjective inaudible
adjective inbound
adjective incapable : -, of:ing
adjective incessant
manner incessant
adjective inclined
adjective inclined : to
adjective included [pred] : -, in:np
adjective inclusive
adjective incoherent
adjective incoming
adjective incomparable
adjective incompatible
adjective incompetent
adjective incomplete
adjective incomprehensible
adjective inconceivable
adjective inconsiderate
adjective inconsistent
manner inconsistent
adjective inconvenient
adjective incorrect
manner incorrect
adjective increasing
adjective incredible : -, that
manner incredible
adjective incremental
manner incremental
adjective incurable
adjective indebted
adjective indecent
adjective indecisive
adjective indefensible
adjective indefinite
adjective independent : -, of:np
manner independent
adjective indescribable
adjective Indian
adjective indifferent : -, to:np
adjective indigenous
adjective indignant
adjective indirect
manner indirect
adjective indiscriminate
manner indiscriminate
adjective indispensable
adjective indisputable
adjective indistinct
adjective individual
manner individual
adjective Indonesian
adjective indoor
adjective indulgent
adjective industrial
manner industrial
adjective industrious
adjective ineffective
adjective ineffective : against:np
adjective inefficient
adjective ineligible
adjective inept
adjective inescapable
adjective inevitable
manner inevitable
adjective inexcusable
adjective inexpensive
adjective inexperienced
adjective inexplicable
adjective infallible
adjective infamous
adjective infected
adjective infectious
adjective inferior : -, to:np
adjective infernal
adjective infertile
adjective infinite
manner infinite
adjective inflammatory
adjective inflatable
adjective inflated ~1/0
adjective inflexible
adjective influential
adjective informal
manner informal
adjective informative
adjective informed
adjective infrared
adjective infrequent
adjective ingenious
adjective inherent
adjective inhuman
adjective inhumane
adjective initial [attr]
adjective injured (animate)
adjective innate
adjective inner [attr]
adjective innermost
adjective innocent
manner innocent
adjective innocent : of:np
adjective innovative
adjective inorganic
adjective inquisitive
adjective insane
manner insane
adjective insatiable
adjective inscrutable
adjective insecure
adjective insensitive
adjective inseparable
adjective inside-out
adjective inside_out [pred] ~1/0
adjective insidious
adjective insightful
adjective insignificant
adjective insistent
adjective insoluble
adjective inspirational
adjective inspired
adjective inspired : by:np
adjective inspiring
adjective instant
manner instant
adjective instantaneous
adjective instinctive
manner instinctive
adjective institutional
adjective instructive
adjective instrumental
adjective insufferable
adjective insufficient
manner insufficient
adjective insulted
adjective insulting
adjective insured : -, against:np
adjective intact
adjective integral
adjective integrated ~1/0
adjective intellectual
manner intellectual
adjective intelligent
manner intelligent
adjective intelligible
adjective intended : -, for:np
adjective intense
manner intense
adjective intensive
manner intensive
adjective intentional
manner intentional
adjective interactive
adjective interchangeable
adjective interconnected
adjective intercontinental
adjective interdisciplinary
adjective interested : -, in:np, in:ing
adjective interested_in_art [pred]
adjective interested_in_sports [pred]
adjective interesting : -, to, that
manner interesting
adjective interim [attr]
adjective interior [attr]
adjective intermediate
adjective intermittent
adjective internal
manner internal
adjective international
manner international
adjective interpersonal
adjective interstellar
adjective intimate
manner intimate
adjective intimidating
adjective intolerable
adjective intolerant
adjective intoxicated (human)
adjective intravenous
adjective intrepid
adjective intricate
adjective intrinsic
adjective introductory
adjective introverted
adjective intrusive
adjective intuitive
manner intuitive
adjective invalid
adjective invaluable
adjective invasive
adjective inventive
adjective inverse
adjective inveterate
adjective invigorating
adjective invincible
adjective invisible
adjective invisible : to:np
adjective invited : -, to:np
adjective inviting ~0.5/0
adjective involuntary
manner involuntary
adjective involved : -, in:np
adjective Iranian
adjective Iraqi
adjective Irish
adjective ironic : -, that
manner ironic
adjective irrational
manner irrational
adjective irregular
manner irregular
adjective irrelevant
adjective irrelevant : to:np
adjective irreparable
adjective irreplaceable
adjective irresistible
manner irresistible
adjective irresolute
adjective irresponsible
manner irresponsible
adjective irreversible
adjective irritable (human)
adjective irritated : -, with:np
adjective irritating
adjective Islamic
adjective Islamist [attr] ~1/0
adjective isolated
adjective isolated : from:np
adjective Israeli
adjective Italian
adjective italic
adjective itchy itchier
adjective jagged
adjective jam-packed
adjective Jamaican
adjective Japanese
adjective jealous : -, of:np (human) "fearing a rival"
manner jealous
adjective jealous.wanting : -, of:np (human) "wanting what others have" ~0.7/0
manner jealous.wanting ~0.7/0
adjective Jewish
adjective jobless
adjective joint [attr]
adjective joking ~1/0
manner joking
adjective jolly jollier (human)
adjective journalistic
adjective joyful
adjective joyous
adjective judgmental
adjective judicial
adjective juicy juicier
adjective jumpy
adjective just
adjective just_right [pred]
adjective justifiable
adjective justified
adjective keen keener : -, to (human)
manner keen
adjective keen.fond [pred] : on:np (human)
adjective keen.wanting [pred] : on:ing (human)
adjective keen.sharp keener [attr] (abstract)
adjective Kenyan
adjective kid-friendly
adjective kind kinder : -, to:np
manner kind
adjective kind.of [pred] : of:np (_, human) ~3/0
adjective kind-hearted (human)
adjective kindhearted (human)
adjective kinetic
adjective knee-deep
adjective knowledgeable
adjective known : -, for:np, as:np
adjective known : for:ing
adjective Korean
adjective kosher
adjective Kurdish
adjective laborious
adjective lactose-free
adjective lactose_intolerant (human)
adjective laid-back (human)
adjective laid_back (human)
adjective laid_off [pred]
adjective lame
adjective large larger
adjective large-scale
adjective lasting
adjective late later : -, for:np
adjective latent
adjective latest [attr]
adjective Latin
adjective latter [attr]
adjective Latvian
adjective laughable
adjective lavish
adjective law-abiding
adjective lawful
manner lawful
adjective lawless
adjective lax
adjective layered
adjective lazy lazier
adjective leafy
adjective leaky
adjective lean leaner
adjective Lebanese
adjective left [attr] (body|thing|place) "opposite of right"
adjective left.remaining [pred] "remaining" ~0.7/0
adjective left-handed
adjective left_out [pred] (human)
adjective leftist
adjective leftover
adjective legal : -, to "allowed by law"
manner legal
adjective legal.concerning [attr] (abstract) "concerning the law" ~0.7/0
adjective legendary
adjective legible
adjective legislative
adjective legit
adjective legitimate
manner legitimate
adjective lengthy
adjective lenient
adjective lesbian
adjective lethal
adjective level-headed
adjective lewd
adjective liable : -, for:np
adjective liberal
manner liberal
adjective licensed ~1/0
adjective life-changing
adjective life-threatening
adjective lifeless
adjective lifelike
adjective lifelong
adjective light lighter (concrete) "not heavy"
manner light
adjective light-hearted
adjective light.dark lighter "not dark" ~0.7/0
adjective light_blue
adjective light_brown
adjective light_gray
adjective light_grey
adjective light_yellow
adjective lightning-fast
adjective likable
adjective like-minded
adjective likeable
adjective likely likelier : -, that
adjective likely.apt likelier [pred] : to
adjective limited
adjective limited : to:np
adjective limitless
adjective linear
adjective linguistic
manner linguistic
adjective liquid
adjective listed ~1/0
adjective literal
manner literal
adjective literary
adjective literate
adjective Lithuanian
adjective little smaller smallest
adjective live [attr]
adjective lively livelier
adjective livid
adjective living [attr]
adjective loaded
adjective local
manner local
adjective located
adjective locked
adjective locked_out [pred]
adjective locked_up [pred]
adjective lofty
adjective logged_in [pred]
adjective logical
manner logical
adjective logistical
adjective lone [attr]
adjective lonely lonelier
adjective lonesome
adjective long longer
adjective long-awaited
adjective long-haired
adjective long-lasting
adjective long-legged
adjective long-lived
adjective long-sleeved
adjective long-standing
adjective long-term
adjective longstanding
adjective longtime [attr]
adjective looming
adjective loose looser
manner loose
adjective lost (animate) "unable to find the way"
adjective lost.no (thing|abstract|time) "no longer had" ~0.7/0
adjective loud louder
manner loud
adjective loud.person (human) "noisy" ~-0.7/0
adjective lousy lousier
adjective lousy lousier : at:np, at:ing
adjective loved
adjective lovely lovelier
adjective lovesick (human)
adjective loving
manner loving
adjective low lower
adjective low-educated
adjective low-paid
adjective lower [attr]
adjective loyal : -, to:np
manner loyal
adjective lucid
adjective lucky luckier
adjective lucrative
adjective ludicrous
adjective lukewarm
adjective luminous
adjective lumpy
adjective lunar [attr]
adjective lush
adjective Lutheran
adjective luxurious
adjective lyrical
adjective macabre
adjective macho
adjective mad madder : -, at:np, that "full of anger"
adjective mad.out madder "out of one's mind" ~1.4/0
manner mad.out ~1.4/0
adjective mad madder : with:np ~0/2
adjective mad.about madder : about:np
adjective made-up
adjective madly_in_love [pred]
adjective magic
adjective magical
manner magical
adjective magnetic
manner magnetic
adjective magnificent
manner magnificent
adjective main [attr]
adjective majestic
manner majestic
adjective major [attr]
adjective makeshift
adjective Malaysian
adjective male
adjective male-dominated
adjective malevolent
adjective malicious
manner malicious
adjective malignant
adjective malnourished
adjective manageable
adjective mandatory
adjective manic
adjective manipulative
adjective manly
adjective manual
manner manual
adjective marginal
manner marginal
adjective marine
adjective marital
adjective maritime
adjective marked ~1/0
adjective market-leading
adjective maroon
adjective married : -, to:np
adjective marvellous
adjective marvelous
adjective Marxist ~1/0
adjective masculine
adjective masked ~1/0
adjective massive
manner massive
adjective masterful
adjective matching ~1/0
adjective matchless
adjective material ~1/0
adjective materialistic
adjective maternal
adjective mathematical
manner mathematical
adjective matt
adjective matte
adjective mature (human)
adjective maximal
adjective maximum [attr]
adjective meager
adjective meagre
adjective mean meaner : -, to:np
adjective meaningful
manner meaningful
adjective meaningless
adjective measly
adjective measurable
adjective mechanical
manner mechanical
adjective medical
manner medical
adjective medicinal
adjective medieval
adjective mediocre
adjective medium-sized
adjective meek
manner meek
adjective melodic
adjective melted
adjective memorable
manner memorable
adjective menacing
adjective mental
manner mental
adjective mentally_ill
adjective merciful
manner merciful
adjective merciless
manner merciless
adjective mere [attr]
adjective merry merrier (human)
manner merry
adjective messy messier
adjective metabolic
adjective metallic
adjective metaphorical
adjective metaphysical
adjective meteorological
adjective methodical
manner methodical
adjective meticulous
manner meticulous
adjective metric
adjective Mexican
adjective microbial
adjective microscopic
adjective middle [attr]
adjective middle-aged
adjective mighty mightier
manner mighty
adjective mild milder
manner mild
adjective militant
adjective military
manner military
adjective milky
adjective minced ~1/0
adjective mind-blowing
adjective mind-boggling
adjective mindful
adjective mindless
adjective minimal
manner minimal
adjective minimalist
adjective minimum [attr]
adjective minor [attr]
adjective minuscule
adjective miraculous
manner miraculous
adjective miscellaneous
adjective mischievous
adjective miserable
manner miserable
adjective miserly
adjective misguided
adjective misleading
adjective misogynistic
adjective misplaced ~1/0
adjective missing
adjective misted
adjective misty
adjective mixed
adjective mobile
adjective moderate
manner moderate
adjective modern
adjective modernist
adjective modest
manner modest
adjective modular
adjective moist
adjective moldy
adjective molecular
adjective momentary
adjective momentous
adjective monetary
adjective monogamous
adjective monotonous
adjective monstrous
adjective monthly
adjective monumental
adjective moody moodier
adjective moonlit
adjective moral
manner moral
adjective morbid
adjective Moroccan
adjective mortal
manner mortal
adjective mortifying
adjective motionless
adjective motivated
adjective motivational
adjective motley
adjective mouldy
adjective mountainous
adjective movable
adjective moved (human)
adjective moved : by:np (human)
adjective moving
adjective much-discussed
adjective much-needed
adjective muddy muddier
adjective muffled
adjective muggy
adjective multicultural
adjective multifaceted
adjective multilingual
adjective multinational
adjective multiple
adjective mundane
adjective municipal
adjective murderous
adjective murky
adjective muscular
adjective mushy
adjective musical
manner musical
adjective Muslim
adjective musty
adjective mute
adjective muted
adjective mutual
manner mutual
adjective mysterious
manner mysterious
adjective mystical
adjective mythical
adjective mythological
adjective nagging ~1/0
adjective naive
manner naive
adjective naked
adjective nameless
adjective narcissistic
adjective narrow narrower
manner narrow
adjective narrow-minded
adjective nasal [attr]
adjective nasty nastier : -, to:np (human)
adjective national
manner national
adjective nationalist ~1/0
adjective nationalistic
adjective nationwide
adjective native [attr]
adjective natural : -, to, that
manner natural
adjective nature-loving
adjective naughty naughtier
adjective nauseous
adjective nautical
adjective naval [attr]
adjective navy_blue
adjective Nazi [attr]
adjective near nearer
adjective nearby [attr]
adjective nearsighted
adjective neat neater
manner neat
adjective neat.clever (abstract) "clever" ~0.7/0
adjective necessary : -, to, that, for:np
adjective needless
manner needless
adjective needy
adjective negative
manner negative
adjective negligent
manner negligent
adjective negligible
adjective negotiable
adjective neighboring [attr]
adjective neighbouring [attr]
adjective neoliberal
adjective nerdy
adjective nerve-racking
adjective nerve-wracking
adjective nervous : -, about:np, about:ing
manner nervous
adjective nervous : that
adjective neural
adjective neurological
adjective neurotic
adjective neutral
adjective new newer
adjective newborn
adjective newfound
adjective newly_arrived
adjective newly_built
adjective newly_divorced
adjective newly_employed
adjective newly_founded
adjective newly_graduated
adjective newly_in_love [pred]
adjective newly_married (human)
adjective newly_opened
adjective newly_renovated
adjective newlywed (human)
adjective nice nicer : -, to "agreeable"
manner nice
adjective nice.good nicer "good to look at" ~0.7/0
manner nice.good ~0.7/0
adjective nice.others nicer : -, to:np "good to others" ~1.4/0
manner nice.others ~1.4/0
adjective nice.of [pred] : of:np
adjective nifty
adjective Nigerian
adjective nightly
adjective nimble
adjective no_good [pred]
adjective noble nobler
manner noble
adjective nocturnal
adjective noisy noisier
manner noisy
adjective nomadic
adjective nominal
adjective non-alcoholic
adjective non-European
adjective non-profit
adjective non-toxic
adjective nonchalant
adjective nonexistent
adjective nonlinear
adjective nonprofit
adjective nonsensical
adjective Nordic
adjective normal : -, to
manner normal
adjective normative
adjective north [attr]
adjective North_American
adjective North_Korean
adjective northbound
adjective northeastern
adjective northern
adjective northern_Swedish
adjective northernmost
adjective northwestern
adjective Norwegian
adjective nostalgic
adjective nosy nosier (human)
adjective notable
manner notable
adjective noteworthy
adjective noticeable
manner noticeable
adjective notorious
adjective notorious : for:np
adjective nourishing
adjective nuclear
adjective nude
adjective numb
adjective numeric
adjective numerical
adjective numerous
adjective nutritional [attr]
adjective nutritious
adjective nuts [pred]
adjective nutty
adjective obedient
manner obedient
adjective obedient : to:np
adjective obese
adjective objective
manner objective
adjective obligatory
adjective obliged : -, to
adjective obliging ~1/0
adjective oblique
adjective oblivious
adjective oblong
adjective obnoxious
adjective obscene
adjective obscure
adjective observable
adjective observant
adjective obsessed : -, with:np
adjective obsessed : with:ing
adjective obsessive
manner obsessive
adjective obsolete
adjective obstinate
adjective obvious : -, that
manner obvious
adjective occasional
manner occasional
adjective occult
adjective occupational [attr]
adjective occupied
adjective odd odder : -, that
manner odd
adjective of_age [pred]
adjective off [pred] (device)
adjective off-limits [pred]
adjective off_limits [pred]
adjective offended
adjective offended : by:np
adjective offensive "insulting"
manner offensive
adjective offensive.attacking "attacking" ~1.2/0
adjective official
manner official
adjective offline ~1/0
adjective oily
adjective OK
adjective okay
adjective old older
adjective old-fashioned
adjective old-school
adjective Old_Norse
adjective Olympic
adjective ominous
adjective omnipotent
adjective omniscient
adjective on [pred] (device)
adjective on_call [pred]
adjective on_maternity_leave [pred]
adjective on_parental_leave [pred]
adjective on_paternity_leave [pred]
adjective on_sick_leave [pred post]
adjective on_the_verge_of_tears [pred]
adjective onboard
adjective oncoming
adjective one-armed
adjective one-eyed
adjective one-sided
adjective one-year-old ~1/0
adjective onerous
adjective ongoing
adjective online [pred]
adjective opaque
adjective open : -, to:np
manner open
adjective open.about [pred] : about:np (human)
adjective open.with [pred] : with:np (human, human)
adjective open-minded
adjective operational
adjective opportunistic
adjective opposed [pred] : -, to:np
adjective opposite
adjective oppressive
adjective optical
adjective optimal
manner optimal
adjective optimistic : -, about:np
manner optimistic
adjective optional
manner optional
adjective oral
manner oral
adjective orange
adjective orderly
adjective ordinary
adjective organic
manner organic
adjective organised
adjective organizational
adjective organized
adjective oriental
adjective original "existing from the start"
manner original
adjective original.new "new and inventive" ~0.7/0
adjective ornamental
adjective ornate
adjective orphaned
adjective orthodox
adjective orthopedic
adjective Ottoman
adjective out-of-date [pred]
adjective out_of_breath [pred]
adjective out_of_date [pred]
adjective out_of_order [pred]
adjective out_of_shape [pred]
adjective out_of_step [pred]
adjective out_of_stock [pred]
adjective out_of_the_question [pred]
adjective out_of_town [pred]
adjective out_of_tune [pred]
adjective outdated
adjective outdoor
adjective outer [attr]
adjective outermost
adjective outgoing
adjective outlandish
adjective outrageous
manner outrageous
adjective outspoken
adjective outstanding
manner outstanding
adjective oval
adjective oven-baked
adjective over [pred]
adjective over_with [pred]
adjective overall ~1/0
adjective overarching
adjective overcast
adjective overcooked
adjective overcrowded
adjective overdue
adjective overgrown
adjective overjoyed
adjective overpaid
adjective overpriced
adjective overprotective
adjective overqualified
adjective overrated
adjective overrepresented
adjective overripe
adjective overt
manner overt
adjective overweight
adjective overwhelmed
adjective overwhelmed : by:np, with:np
adjective overwhelming
manner overwhelming
adjective overworked
adjective packed
adjective padded
adjective pagan ~1/0
adjective paid
adjective pain-free
adjective pain-relieving
adjective painful
manner painful
adjective painful : for:np
adjective painless
manner painless
adjective Pakistani
adjective palatable
adjective pale paler
adjective Palestinian
adjective panic-stricken
adjective papal
adjective paper-thin
adjective paradoxical
manner paradoxical
adjective parallel : -, to:np
adjective paralysed
adjective paralyzed
adjective paramilitary
adjective paramount
adjective paranoid
adjective paranormal
adjective parasitic
adjective parental [attr]
adjective parliamentary
adjective partial
manner partial
adjective particular [attr]
adjective passionate
manner passionate
adjective passionate : about:np
adjective passive
manner passive
adjective passé
adjective paternal
adjective pathetic
manner pathetic
adjective pathological
adjective patient : -, with:np
manner patient
adjective patriarchal
adjective patriotic
adjective patterned
adjective paved
adjective peaceful "without violence"
manner peaceful
adjective peaceful.calm (place|time) "calm and still" ~0.7/0
manner peaceful.calm ~0.7/0
adjective peacekeeping
adjective peculiar
manner peculiar
adjective pedagogical
adjective penniless
adjective pensive (human)
adjective penultimate
adjective perceptive
adjective perennial
adjective perfect : -, for:np
manner perfect
adjective perfectly_healthy
adjective perilous
adjective periodic
manner periodic
adjective peripheral
adjective permanent
manner permanent
adjective permissible
adjective permitted : -, to
adjective perpendicular
adjective perpetual
manner perpetual
adjective perplexed
adjective persevering
adjective Persian
adjective persistent
manner persistent
adjective personal
manner personal
adjective persuasive
manner persuasive
adjective pertinent
adjective pervasive
adjective perverse
adjective pesky
adjective pessimistic : -, about:np
adjective petite
adjective petrified (human)
adjective petty pettier
adjective pharmaceutical
adjective phenomenal
manner phenomenal
adjective philanthropic
adjective philosophical
manner philosophical
adjective phonetic
adjective phony
adjective photographic
adjective physical
manner physical
adjective physiological
adjective pickled ~1/0
adjective picky pickier
adjective picky pickier : about:np
adjective picturesque
adjective piercing ~1/0
adjective pimply
adjective pink
adjective pioneering
adjective pious
adjective piping_hot
adjective pissed_off (human)
adjective pitch-black
adjective pitch-dark
adjective pitch_black
adjective pitch_dark
adjective pitiful
adjective pivotal
adjective placid
adjective plaid
adjective plain plainer
manner plain
adjective platinum_blonde
adjective platonic
adjective plausible
manner plausible
adjective playable
adjective playful
manner playful
adjective pleasant : -, to
manner pleasant
adjective pleased : -, to, that (human) "enjoying some news"
adjective pleased.having : -, with:np (human) "having what one wants" ~0.7/0
adjective pleasing ~1/0
adjective plentiful
adjective plucky
adjective plump
adjective poetic
manner poetic
adjective poignant
adjective pointed
manner pointed
adjective pointless : -, to
adjective pointy
adjective poisonous
adjective poisonous : to:np
adjective polar
adjective Polish
adjective polished ~1/0
adjective polite : -, to:np
manner polite
adjective political
manner political
adjective polka-dot
adjective polluted
adjective pompous
adjective poor poorer (human|location) "having little money"
adjective poor.lacking poorer "lacking skill or quality" ~1.2/0
adjective poor.unskilled poorer : at:np, at:ing
adjective poor.pitied poorer [attr] (animate) "to be pitied" ~0.7/0
adjective poorly_soundproofed
adjective popular : -, with:np, among:np
manner popular
adjective populated
adjective populist
adjective populous
adjective pornographic
adjective porous
adjective portable
adjective Portuguese
adjective posh
adjective positive
manner positive
adjective positive.sure [pred] : that, about:np (human) "having no doubt" ~0.5/0
adjective positive.sure [pred] (human) "having no doubt" ~1.5/0
adjective possessed [pred] (human)
adjective possible : -, to, that
adjective postal [attr]
adjective posterior
adjective posthumous
manner posthumous
adjective postmodern
adjective postponed ~1/0
adjective potent
adjective potential
manner potential
adjective power-hungry
adjective powerful "having influence"
manner powerful
adjective powerful.having (device|vehicle|event) "having great force" ~0.7/0
manner powerful.having ~0.7/0
adjective powerless
adjective practical
manner practical
adjective pragmatic
adjective precarious
adjective precious
adjective precise
manner precise
adjective precocious
adjective preconceived
adjective predestined
adjective predictable
manner predictable
adjective predominant
adjective pregnant
adjective prehistoric
adjective prejudiced
adjective preliminary
adjective premature
manner premature
adjective preoccupied (human)
adjective preparatory
adjective prepared : -, for:np, to
adjective preposterous
adjective prescription-only
adjective present [pred] (human) "in attendance"
adjective present.this [attr] "of this time" ~0.7/0
adjective presentable
adjective presidential [attr]
adjective prestigious
adjective presumptuous
adjective pretentious
adjective pretty prettier
adjective prevailing
adjective prevalent
adjective preventative
adjective preventive
adjective previous [attr]
adjective priceless
adjective pricey
adjective prickly
adjective primal
adjective primary
manner primary
adjective primitive
adjective principal [attr]
adjective principled
adjective prior [attr]
adjective pristine
adjective private
manner private
adjective privately_owned
adjective privileged
adjective prized
adjective proactive
adjective probable : -, that
adjective problematic
adjective productive
manner productive
adjective professional
manner professional
adjective proficient
adjective profitable
manner profitable
adjective profound
manner profound
adjective programmable
adjective progressive
manner progressive
adjective prohibited
adjective prolific
adjective prolonged ~1/0
adjective prominent
manner prominent
adjective promising
adjective promotional [attr]
adjective prompt
adjective prone
adjective prone : to
adjective pronounced ~1/0
adjective proper [attr] "real and thorough"
adjective proper.suitable "suitable" ~0.7/0
manner proper.suitable ~0.7/0
adjective prophetic
adjective proportional
adjective proportionate
adjective prospective
adjective prosperous
adjective protected
adjective protected : from:np, against:np
adjective protective
adjective Protestant
adjective protruding
adjective proud prouder : -, of:np, that, to, of:ing
manner proud
adjective proven ~1/0
adjective provincial
adjective provisional
adjective provocative
adjective prudent
adjective prudish
adjective psyched [pred]
adjective psychedelic
adjective psychiatric
adjective psychic
adjective psychological
manner psychological
adjective psychotic
adjective public
adjective punctual
adjective pungent
adjective punishable
adjective pure purer
manner pure
adjective purple
adjective purposeful
manner purposeful
adjective pushy pushier
adjective puzzled
adjective puzzling
adjective quaint
adjective qualified
adjective qualified : for:np, to
adjective qualitative
adjective quantitative
adjective quarrelsome
adjective quarterly
adjective questionable
adjective quick quicker
manner quick
adjective quick-tempered (human)
adjective quick-witted (human)
adjective quick_to_learn [pred]
adjective quiet quieter "making no sound"
manner quiet
adjective quiet.peaceful quieter "peaceful, untroubled" ~0.7/0
manner quiet.peaceful ~0.7/0
adjective quirky
adjective racial [attr]
adjective racist
adjective radiant
adjective radical
manner radical
adjective radioactive
adjective ragged
adjective rainy rainier
adjective rampant
adjective rancid
adjective random
manner random
adjective randy
adjective rapid
manner rapid
adjective rare rarer
adjective rare.meat rarer (food) "lightly cooked" ~1.2/0
adjective rash
manner rash
adjective rational
manner rational
adjective raw
adjective razor-sharp
adjective reactionary
adjective readable
adjective ready [pred] : -, to, for:np
adjective real "actually existing"
adjective real.fake "not fake" ~0.7/0
adjective realistic
manner realistic
adjective rear [attr]
adjective reasonable
manner reasonable
adjective rebellious
adjective rebuilt ~1/0
adjective receding
adjective recent [attr]
adjective recently_operated_on [pred]
adjective receptive
adjective reciprocal
adjective reckless
manner reckless
adjective recognisable
adjective recognizable
adjective recorded ~1/0
adjective rectangular
adjective red redder
adjective red-green
adjective red-haired
adjective reddish
adjective reduced ~1/0
adjective redundant
adjective refined
adjective reflective
adjective refreshing
manner refreshing
adjective regal
adjective regional
manner regional
adjective registered
adjective regrettable
manner regrettable
adjective regular (activity|event) "at even intervals"
manner regular
adjective regular.special "not special" ~0.7/0
adjective related : -, to:np (human) "of the same family"
adjective related.connected : -, to:np (abstract|event) "connected" ~0.7/0
adjective relative
manner relative
adjective relaxed
adjective relaxing
adjective relentless
manner relentless
adjective relevant : -, to:np
adjective reliable
manner reliable
adjective reliant
adjective relieved : -, that, to
adjective religious
manner religious
adjective reluctant : -, to
manner reluctant
adjective remaining ~1/0
adjective remarkable
manner remarkable
adjective remorseful
adjective remote
manner remote
adjective remote-controlled
adjective removable
adjective renewable
adjective renowned : -, for:np
adjective repeated
manner repeated
adjective repellent
adjective repetitive
adjective reprehensible
adjective representative ~1/0
adjective repressive
adjective reproductive
adjective republican
adjective repugnant
adjective repulsive
adjective reputable
adjective resentful
adjective reserved
adjective residential [attr]
adjective residual
adjective resigned ~1/0
adjective resilient
adjective resistant
adjective resistant : to:np
adjective resolute
manner resolute
adjective resourceful
adjective respectable
adjective respected
adjective respectful
manner respectful
adjective respectful : toward:np, of:np
adjective respectful : to:np, towards:np
adjective respective
adjective responsible : -, for:np, for:ing "in charge or to blame"
manner responsible
adjective responsible.sensible (human) "sensible and reliable" ~0.7/0
manner responsible.sensible ~0.7/0
adjective responsive
adjective rested
adjective restless
adjective restrained ~1/0
adjective restricted
adjective restrictive
adjective retired
adjective retro
adjective retroactive
manner retroactive
adjective retrospective
adjective revealing ~1/0
adjective reverse ~1/0
adjective reversible
adjective revised ~1/0
adjective revolting
adjective revolutionary
adjective rewarding
adjective rhetorical
manner rhetorical
adjective rhythmic
adjective rich richer (human|location|intangible)
adjective rich richer : in:np
manner rich
adjective rich.food richer (food)
adjective ridiculous : -, to, that
manner ridiculous
adjective right : -, to "not wrong"
adjective right.opposite [attr] (body|thing|place) "opposite of left" ~0.7/0
adjective right-handed
adjective righteous
adjective rightful
adjective rigid
manner rigid
adjective rigorous
adjective ripe riper
adjective risk-free
adjective risky riskier : -, to
adjective ritual ~1/0
adjective riveting
adjective roasted
adjective robust
manner robust
adjective rock-hard
adjective rocky
adjective Roman
adjective Romanian
adjective romantic
manner romantic
adjective roomy roomier
adjective rosy
adjective rosy-cheeked
adjective rotary
adjective rotten
adjective rough rougher
manner rough
adjective rough.time rougher (period|event)
adjective rough.surface rougher (body|thing) ~0.3/0
adjective round rounder
adjective rounded ~1/0
adjective routine ~1/0
manner routine
adjective rowdy
adjective royal
manner royal
adjective rude ruder : -, to:np, to
manner rude
adjective rudimentary
adjective rugged
adjective ruined
adjective rumored
adjective run-of-the-mill
adjective run_over [pred]
adjective rundown
adjective runny
adjective rural
adjective Russian
adjective rustic
adjective rusty rustier
adjective ruthless
manner ruthless
adjective sacred
adjective sad sadder : -, about:np, that, to (animate|body) "feeling sorrow"
manner sad
adjective sad.causing sadder : -, that, to (text|event|abstract) "causing sorrow" ~0.7/0
manner sad.causing ~0.7/0
adjective sadistic
adjective safe safer : -, to
manner safe
adjective safe_and_sound [pred]
adjective salty saltier
adjective same-sex
adjective Sami
adjective sandy
adjective sane
adjective sanitary
adjective sarcastic
manner sarcastic
adjective sassy
adjective satanic
adjective satirical
adjective satisfactory
manner satisfactory
adjective satisfied : -, with:np (human)
adjective satisfied : that (human)
adjective satisfying
adjective Saudi
adjective savage ~1/0
adjective savvy
adjective scandalous
adjective Scandinavian
adjective Scanian
adjective scant
adjective scarce scarcer
adjective scared : -, of:np, that, to, of:ing (animate)
adjective scared_stiff (human)
adjective scarlet
adjective scarred
adjective scary scarier
adjective scatterbrained
adjective scattered
adjective scenic
adjective scented
adjective sceptical : -, about:np, of:np
adjective schematic
adjective schizophrenic
adjective scholarly
adjective scientific
manner scientific
adjective scorching
adjective scorching_hot
adjective Scottish
adjective scrawny
adjective screwed [pred] (human)
adjective scruffy
adjective seamless
manner seamless
adjective seasick
adjective seasonal
adjective seasoned ~1/0
adjective secluded
adjective second-hand
adjective second-rate
adjective second-to-last
adjective second_largest [attr]
adjective secondary
manner secondary
adjective secondhand
adjective secret
manner secret
adjective secretive
adjective sectarian
adjective secular
adjective secure
manner secure
adjective sedated
adjective sedentary
adjective seductive
manner seductive
adjective segregated
adjective seismic
adjective selected ~1/0
adjective selective
adjective self-absorbed (human)
adjective self-appointed
adjective self-centered (human)
adjective self-confident
adjective self-destructive
adjective self-driving
adjective self-sufficient
adjective self-taught
adjective selfish
manner selfish
adjective selfless
manner selfless
adjective semantic
adjective senile
adjective sensational
adjective senseless
adjective sensible
manner sensible
adjective sensitive : -, to:np
manner sensitive
adjective sensory
adjective sensual
adjective sentient
adjective sentimental
adjective separate
manner separate
adjective separated
adjective sequential
adjective Serbian
adjective serene
manner serene
adjective serial
adjective serious "grave, not joking"
manner serious
adjective serious.sincere "sincere in intent" ~0.7/0
manner serious.sincere ~0.7/0
adjective serious.illness (illness) ~1/0
adjective severe
manner severe
adjective sexist
adjective sexual
manner sexual
adjective sexy sexier
adjective shabby shabbier
adjective shaded
adjective shadowy
adjective shady
adjective shaggy
adjective shaken ~1/0
adjective shaken_up [pred]
adjective shaky shakier
adjective shallow shallower (place|substance) "not deep"
adjective shallow.lacking shallower (human|abstract) "lacking seriousness" ~0.7/0
adjective shameful
manner shameful
adjective shameless
adjective shared
adjective sharp sharper
manner sharp
adjective sharp.clever sharper (human) ~-0.7/0
adjective sheer [attr]
adjective shiny shinier
adjective shocked : -, by:np, that, to
adjective shocking
manner shocking
adjective shoddy
adjective shook_up [pred]
adjective short shorter
adjective short-haired
adjective short.lacking [pred] : of:np, on:np (human)
adjective short-lived
adjective short-sighted
adjective short-sleeved
adjective short-tempered (human)
adjective short-term
adjective shrewd
adjective shrill
adjective shrouded
adjective shut [pred]
adjective shy shyer
adjective sick sicker "ill"
adjective sick.having sicker : -, of:np, of:ing (human) "having had enough" ~0.7/0
adjective sickening
adjective sickly ~1/0
adjective significant
manner significant
adjective silent
manner silent
adjective silky
adjective silly sillier : -, to
adjective silver-colored
adjective silvery
adjective similar : -, to:np
manner similar
adjective simple simpler : -, to
manner simple
adjective simple-minded
adjective simplistic
adjective simultaneous
adjective sincere
manner sincere
adjective sinful
adjective single (human) "without a partner"
adjective single.just [attr] "just one" ~0.7/0
adjective sinister
adjective situated
adjective six-figure [attr]
adjective six-year-old ~1/0
adjective sizable
adjective skeptical : -, about:np, of:np
adjective sketchy
adjective skewed
adjective skilful (human)
manner skilful
adjective skilled (human)
adjective skilled : at:np, at:ing, in:np (human)
adjective skillful (human)
manner skillful
adjective skinny skinnier
adjective sky-blue
adjective sky-high
adjective slack
adjective sleazy
adjective sleek
adjective sleep-deprived
adjective sleeping [attr]
adjective sleepless
adjective sleepy sleepier
adjective sleeveless
adjective slender (human)
adjective sliced ~1/0
adjective slick
adjective slight [attr]
adjective slim slimmer (human)
adjective slimy
adjective slippery
adjective sloppy sloppier
adjective Slovenian
adjective slow slower
manner slow
adjective slow-witted
adjective sluggish
adjective slushy
adjective sly
adjective small smaller
adjective small-scale
adjective smart smarter
manner smart
adjective smelly smellier
adjective smitten
adjective smoked
adjective smoky
adjective smooth smoother
manner smooth
adjective smug (human)
adjective sneaky
adjective sniffly
adjective snobbish (human)
adjective snotty
adjective snow-covered
adjective snow-free
adjective snow-white
adjective snowed_in [pred]
adjective snowy snowier
adjective snug
adjective soaked
adjective soaked_to_the_skin [pred]
adjective soaking_wet
adjective sober
adjective sociable
adjective social
manner social
adjective social_democratic
adjective socialist
adjective societal
adjective socioeconomic
adjective sociological
adjective soft softer
manner soft
adjective soft-boiled
adjective soft-hearted
adjective soft-spoken
adjective soggy
adjective solar [attr]
adjective sold_out
adjective sole ~1/0
adjective solemn
manner solemn
adjective solid
manner solid
adjective solid.through [attr] (substance|plant)
adjective solitary
adjective soluble
adjective solvent
adjective Somali
adjective somber
adjective sombre
adjective soothing ~1/0
adjective sophisticated
adjective sore sorer
manner sore
adjective sore.angry sorer [pred] : -, at:np (human) ~1/0
adjective sorry [pred] : -, for:np, about:np, that, to, for:ing (human)
adjective soulless
adjective sound ~1.5/0
adjective soundproof
adjective sour
adjective south [attr]
adjective South_African
adjective South_American
adjective South_Korean
adjective southbound
adjective southeastern
adjective southern
adjective southernmost
adjective southwestern
adjective sovereign
adjective Soviet
adjective spacious
adjective Spanish
adjective Spanish-speaking
adjective spare [attr]
adjective sparse
manner sparse
adjective spartan
adjective spatial
adjective special
manner special
adjective specific
manner specific
adjective spectacular
manner spectacular
adjective speculative
adjective speechless
adjective speedy speedier
manner speedy
adjective spherical
adjective spicy spicier
adjective spinal [attr]
adjective spineless
adjective spirited
adjective spiritual
manner spiritual
adjective spiteful
adjective splendid
manner splendid
adjective split
adjective splitting [attr] (illness)
adjective spoiled (human)
adjective spoiled.food (food|drink)
adjective spoilt (human)
adjective spontaneous
manner spontaneous
adjective spooky spookier
adjective sporadic
manner sporadic
adjective sporting
adjective sporty
adjective spot-on
adjective spot_on [pred]
adjective spotless
adjective spotted
adjective sprained ~1/0
adjective square
adjective squeaky
adjective squeaky_clean
adjective stable
adjective staged
adjective stagnant
adjective stained ~1/0
adjective stainless
adjective stale
adjective stale.bread staler (food)
adjective standalone
adjective standard ~1/0
adjective stark
adjective stark_naked
adjective starless
adjective starry
adjective starved [pred] (animate)
adjective starving
adjective state-owned
adjective stateless
adjective stately
adjective static
adjective stationary
adjective statistical
manner statistical
adjective statutory
adjective staunch
adjective steadfast
adjective steady steadier
manner steady
adjective steep steeper
manner steep
adjective stellar
adjective stereotypical
adjective sterile
adjective stern sterner
manner stern
adjective sticky stickier
adjective stiff stiffer
adjective still [pred]
adjective stimulating
adjective stingy stingier
adjective stinky
adjective stocky
adjective stoic
adjective stolen
adjective stone-deaf
adjective stone_dead
adjective stone_deaf
adjective stony
adjective stormy stormier
adjective stout
adjective straight straighter
adjective straightforward
adjective strange stranger : -, that, to
manner strange
adjective strategic
manner strategic
adjective stray [attr]
adjective strenuous
adjective stressed
adjective stressed_out (human)
adjective stressful
adjective strict stricter : -, with:np
manner strict
adjective strict stricter : about:np
adjective strict.about stricter : about:np (human)
adjective striking
manner striking
adjective stringent
adjective striped
adjective strong stronger
manner strong
adjective strong-willed (human)
adjective structural
adjective structured ~1/0
adjective stubborn
manner stubborn
adjective stuck [pred]
adjective stuck-up (human)
adjective stuffed (human)
adjective stuffy stuffier
adjective stunned
adjective stunning
manner stunning
adjective stupid stupider : -, to
manner stupid
adjective stupid.of [pred] : of:np
adjective sturdy sturdier
adjective stylish
adjective stylistic
adjective subconscious
adjective subdued
adjective subjective
manner subjective
adjective sublime
adjective submissive
adjective subordinate ~1/0
adjective subsequent
adjective subsidized
adjective substandard
adjective substantial
manner substantial
adjective subterranean
adjective subtle subtler
manner subtle
adjective suburban [attr]
adjective subversive
adjective successful "doing well"
manner successful
adjective successful.went (event|activity) "that went well" ~0.7/0
adjective successive
manner successive
adjective succinct
adjective succulent
adjective sudden
manner sudden
adjective sufficient
manner sufficient
adjective sufficient : for:np
adjective sugar-free
adjective sugary
adjective suicidal
adjective suitable : -, for:np
manner suitable
adjective suited ~1/0
adjective suited : to:np, for:np
adjective sulky (human)
adjective sullen
adjective sultry
adjective summery
adjective sumptuous
adjective sun-drenched
adjective sunburned
adjective sunburnt
adjective sunny sunnier
adjective super_easy
adjective superb
manner superb
adjective superficial
manner superficial
adjective superfluous
adjective superhuman
adjective superior : -, to:np
adjective supernatural
adjective superstitious
adjective supple
adjective supplementary
adjective supportive
adjective supreme
adjective sure surer : -, of:np, about:np, that, wh (human)
adjective surgical
adjective surly
adjective surprised : -, that, to, at:np, by:np
adjective surprising : -, that
manner surprising
adjective surreal
adjective surrounded : -, by:np
adjective surrounding ~1/0
adjective susceptible
adjective susceptible : to:np
adjective suspect
adjective suspected
adjective suspected : of:np
adjective suspicious : -, of:np (human) "not trusting"
manner suspicious
adjective suspicious.causing "causing distrust" ~0.7/0
manner suspicious.causing ~0.7/0
adjective sustainable
manner sustainable
adjective sweaty sweatier
adjective Swedish
adjective Swedish-speaking
adjective sweet sweeter (edible) "tasting of sugar"
manner sweet
adjective sweet.kind sweeter "kind and dear" ~0.7/0
manner sweet.kind ~0.7/0
adjective sweet.of [pred] : of:np
adjective sweetened
adjective swift swifter
manner swift
adjective Swiss
adjective swollen
adjective symbolic
manner symbolic
adjective symmetric
adjective symmetrical
adjective sympathetic
manner sympathetic
adjective synonymous
adjective synthetic
adjective Syrian
adjective systematic
manner systematic
adjective systemic
adjective taciturn
adjective tacky
adjective tactful
manner tactful
adjective tactical
manner tactical
adjective tailored
adjective tainted
adjective taken [pred]
adjective talented
adjective talkative
adjective tall taller (human) "of a person's height"
adjective tall.buildings taller (building|plant|thing) "of buildings and trees" ~0.7/0
adjective tame tamer
adjective tan
adjective tangible
adjective tanned
adjective tart ~1/0
adjective tasteful
manner tasteful
adjective tasteless
adjective tasty tastier
adjective taut
adjective tax-free
adjective tax-funded
adjective taxable
adjective tearful
adjective teary-eyed
adjective technical
manner technical
adjective technological
manner technological
adjective tedious
adjective teenage [attr]
adjective telepathic
adjective temperate
adjective temporary
manner temporary
adjective tempted : -, to
adjective tempting
adjective ten-year-old ~1/0
adjective tenacious
adjective tender (food) "easy to chew"
adjective tender.gentle "gentle or sore" ~0.7/0
manner tender.gentle ~0.7/0
adjective tense
adjective tentative
adjective tepid
adjective terminally_ill
adjective terrestrial
adjective terrible
manner terrible
adjective terrible : at:np, at:ing
adjective terrible.unskilled : at:np, at:ing (human)
adjective terrific
adjective terrified : -, of:np, of:ing (animate)
adjective terrified : that (animate)
adjective terrifying
manner terrifying
adjective territorial
adjective Thai
adjective thankful : -, for:np, that
manner thankful
adjective theatrical
adjective thematic
adjective then [attr] ~3/0
adjective theological
adjective theoretical
manner theoretical
adjective therapeutic
adjective thermal
adjective thick thicker (nonperson)
manner thick
adjective thick-skinned
adjective thick.dense thicker (place) ~0.3/0
adjective thin thinner "not thick"
manner thin
adjective thin-skinned
adjective thin.fat thinner (human) "not fat" ~0.7/0
adjective thirsty thirstier
adjective thorny
adjective thorough
manner thorough
adjective thought-provoking
adjective thoughtful (human) "deep in thought"
manner thoughtful
adjective thoughtful.caring (human) "caring about others" ~0.7/0
manner thoughtful.caring ~0.7/0
adjective thoughtless
adjective threadbare
adjective threatening ~1/0
adjective three-dimensional
adjective three-year-old ~1/0
adjective thrifty
adjective thrilled : -, about:np, to (human)
adjective thrilled : that, with:np (human)
adjective thrilling
adjective throbbing
adjective Tibetan
adjective ticklish
adjective tidy tidier
adjective tied ~1/0
adjective tight tighter
manner tight
adjective tight-fisted (human)
adjective tightfisted (human)
adjective time-consuming
adjective time-honoured
adjective time-honored
adjective time-saving
adjective timeless
adjective timely
adjective timid
manner timid
adjective tiny tinier
adjective tipsy (human)
adjective tired : -, of:np, of:ing
adjective tired_in_the_morning [pred]
adjective tireless
manner tireless
adjective tiresome
adjective tiring
adjective toasted
adjective tolerable
adjective tolerant
adjective tolerant : of:np, towards:np
adjective tone-deaf
adjective toothless
adjective top [attr]
adjective topical
adjective topless
adjective torn
adjective total
manner total
adjective totalitarian
adjective touched (human)
adjective touched : by:np (human)
adjective touching
adjective touchy
adjective tough tougher "hardy, demanding"
adjective tough.easy tougher : -, to "not easy" ~1.4/0
adjective tough.hard tougher (food) "hard to chew" ~0.7/0
adjective toxic
adjective toxic : to:np
adjective traceless
manner traceless
adjective trade-union [attr]
adjective traditional
manner traditional
adjective tragic
manner tragic
adjective tranquil
adjective transatlantic
adjective transferable
adjective transgender
adjective transient
adjective translucent
adjective transparent
manner transparent
adjective trapped (animate)
adjective traumatic
adjective traumatized
adjective treacherous
adjective treatable
adjective tremendous
manner tremendous
adjective trendy trendier
adjective triangular
adjective tribal [attr]
adjective tricky trickier
adjective triple ~1/0
adjective trite
adjective triumphant
adjective trivial
adjective tropical
adjective troubled ~1/0
adjective troublesome
adjective true truer : -, that
manner true
adjective true_to_life
adjective trustworthy
adjective trusty
adjective truthful
adjective trying ~3/0
adjective tumultuous
adjective turbulent
adjective Turkish
adjective turquoise
adjective twisted ~1/0
adjective two-faced (human)
adjective two-year-old ~1/0
adjective typical : -, of:np
manner typical
adjective ubiquitous
adjective ugly uglier
adjective Ukrainian
adjective ulterior [attr]
adjective ultimate
adjective ultraviolet
adjective un-Swedish
adjective unable [pred] : -, to
adjective unacceptable
manner unacceptable
adjective unacceptable : that
adjective unaccompanied
adjective unaccustomed [pred] : -, to:np, to:ing (animate)
adjective unaffected
adjective unambiguous
manner unambiguous
adjective unanimous
manner unanimous
adjective unanswered
adjective unarmed
adjective unattainable
adjective unattractive
adjective unauthorized
adjective unavailable
adjective unavoidable
manner unavoidable
adjective unaware [pred] : -, of:np, that
adjective unbearable
manner unbearable
adjective unbeatable
adjective unbeaten
adjective unbelievable : -, that
manner unbelievable
adjective unbiased
adjective unborn
adjective unbound
adjective unbreakable
adjective unbroken
adjective uncanny
adjective uncertain : -, about:np, wh
adjective unchanged
adjective unchanging
adjective unclean
adjective unclear : -, wh
adjective uncombed
adjective uncomfortable
manner uncomfortable
adjective uncommon
manner uncommon
adjective uncomplicated
adjective uncomprehending
adjective uncompromising
adjective unconditional
manner unconditional
adjective unconfirmed
adjective unconscious
adjective unconstitutional
adjective uncontrolled
adjective unconventional
adjective uncooked
adjective uncritical
adjective undead
adjective undecided
adjective undefeated
adjective undemocratic
adjective undeniable
manner undeniable
adjective undependable
adjective underage
adjective undercooked
adjective underdeveloped
adjective underground
adjective underlying
adjective undermanned
adjective underpaid
adjective underrated
adjective understaffed
adjective understandable : -, that
manner understandable
adjective understanding
adjective underweight
adjective undeserved
manner undeserved
adjective undesirable
adjective undeveloped
adjective undiscovered
adjective undisturbed
adjective undocumented
adjective undone ~1/0
adjective undoubted
manner undoubted
adjective undue
adjective uneasy
manner uneasy
adjective uneducated
adjective unemployed
adjective unenthusiastic
adjective unequal
adjective unethical
adjective uneven
manner uneven
adjective uneventful
adjective unexpected
manner unexpected
adjective unfair : -, to:np, that
manner unfair
adjective unfaithful : -, to:np
adjective unfamiliar
adjective unfathomable
adjective unfavorable
adjective unfavourable
adjective unfinished
adjective unfit
adjective unfocused
adjective unforeseen
adjective unforgettable
adjective unforgivable
adjective unforgiving
adjective unfortunate : -, that
manner unfortunate
adjective unfounded
adjective unfriendly
adjective unfurnished
adjective ungrateful
adjective unguarded
adjective unhappy unhappier (human) "not happy"
manner unhappy
adjective unhappy.pleased unhappier : -, with:np (human) "not pleased" ~0.7/0
manner unhappy.pleased ~0.7/0
adjective unhappy unhappier : about:np (human)
adjective unharmed
adjective unhealthy
adjective unhealthy : for:np
adjective unheated
adjective unhindered
adjective unhurt
adjective unidentified
adjective uniform ~1/0
adjective uniformed
adjective unilateral
adjective unimportant
adjective uninhabited
adjective uninjured
adjective unintelligible
adjective unintended
adjective unintentional
manner unintentional
adjective uninterested : -, in:np
adjective uninteresting
adjective uninterrupted
adjective uninvited
adjective unique
adjective unique : to:np
adjective united
adjective universal
manner universal
adjective unjust
manner unjust
adjective unkind : -, to:np
adjective unknown
adjective unknown : to:np
adjective unlawful
manner unlawful
adjective unlike ~1/0
adjective unlikely : -, that
adjective unlikely.apt [pred] : to
adjective unlimited
adjective unlit
adjective unlocked
adjective unloved
adjective unlucky unluckier
adjective unmade
adjective unmanned
adjective unmarried (human)
adjective unmotivated
adjective unnamed
adjective unnatural
manner unnatural
adjective unnecessary : -, to
manner unnecessary
adjective unnoticed
adjective unofficial
manner unofficial
adjective unopened
adjective unorthodox
adjective unpaid
adjective unpardonable
adjective unplanned
adjective unpleasant
manner unpleasant
adjective unpopular
adjective unprecedented
adjective unpredictable
adjective unprepared
adjective unprepared : for:np
adjective unprofessional
adjective unprofitable
adjective unprotected
adjective unprovoked
adjective unpublished
adjective unpunished
adjective unqualified
adjective unread
adjective unreal
adjective unrealistic
manner unrealistic
adjective unreasonable
manner unreasonable
adjective unregulated
adjective unrelated
adjective unreliable
adjective unripe
adjective unruly
adjective unsafe
adjective unsaid
adjective unsalted
adjective unsatisfactory
adjective unscathed
adjective unseen
adjective unselfish
adjective unsettling
adjective unshaven (human)
adjective unsociable
adjective unsold
adjective unsolicited
adjective unsolved
adjective unstable
adjective unstoppable
adjective unsuccessful
manner unsuccessful
adjective unsuitable : -, for:np
adjective unsure : -, about:np, of:np, wh
adjective unsurpassed
adjective unsuspecting
adjective unsustainable
adjective unsweetened
adjective untenable
adjective unthinkable
adjective untidy
adjective untimely
adjective untouched
adjective untreated
adjective untrue
adjective untrustworthy
adjective untruthful
adjective unusable
adjective unused
adjective unusual
manner unusual
adjective unwanted
adjective unwashed
adjective unwelcome
adjective unwieldy
adjective unwilling : -, to
manner unwilling
adjective unwise
adjective unworthy
adjective unworthy : of:np
adjective unwritten
adjective up-to-date [pred]
adjective up_to_date [pred]
adjective upbeat
adjective upcoming [attr]
adjective upper [attr]
adjective upright
adjective upscale
adjective upset : -, about:np, that (human)
adjective upset.with : with:np (human, human)
adjective upsetting ~1/0
adjective upside_down [pred] ~1/0
adjective uptight
adjective urban
adjective urgent
manner urgent
adjective usable
adjective used [attr] (concrete) "owned before"
adjective used.familiar [pred] : -, to:np, to:ing (animate) "familiar through habit" ~0.7/0
adjective used [pred] (concrete) "owned before" ~2.5/0
adjective useful : -, for:np, to
adjective useless (nonperson)
manner useless
adjective useless.person [pred] : -, at:np, at:ing (human)
adjective user-friendly
adjective usual
adjective utmost [attr]
adjective utter ~1/0
manner utter
adjective vacant
adjective vaginal
adjective vague vaguer
adjective vain
manner vain
adjective valiant
manner valiant
adjective valid
adjective valuable
adjective valuable : to:np
adjective variable ~1/0
adjective varied
adjective various [attr]
adjective vast
manner vast
adjective vegan
adjective vegetarian
adjective veiled
adjective venerable
adjective Venetian
adjective vengeful
adjective venomous
adjective verbal
manner verbal
adjective verbatim
adjective versatile
adjective versed
adjective vertical
manner vertical
adjective very_slippery
adjective veterinary
adjective viable
adjective vibrant
adjective vicious
adjective Victorian
adjective victorious
adjective Vietnamese
adjective vigilant
adjective vigorous
manner vigorous
adjective vile
adjective vindictive
adjective violent
manner violent
adjective violet
adjective viral
adjective virtual
manner virtual
adjective virtuous
adjective viscous
adjective visible
manner visible
adjective visible : to:np
adjective visual
manner visual
adjective visually_impaired
adjective vital
manner vital
adjective vivid
manner vivid
adjective vocal
adjective vocational [attr]
adjective volatile
adjective volcanic
adjective voluntary
manner voluntary
adjective voracious
adjective vulgar
adjective vulnerable
adjective vulnerable : to:np
adjective wacky
adjective warm warmer
manner warm
adjective warm-hearted (human)
adjective wary
adjective wary : of:np
adjective wasted ~1/0
adjective wasteful
adjective watchful
adjective waterproof
adjective watertight
adjective watery
adjective wavy
adjective way_off [pred] (human)
adjective wayward
adjective weak weaker
manner weak
adjective weak-willed
adjective wealthy wealthier
adjective weary : -, of:np (human)
manner weary
adjective weathered
adjective weird weirder : -, that, to
manner weird
adjective welcome : -, to, to:np
adjective well [pred] (animate) ~1.5/0
adjective well-aimed
adjective well-attended
adjective well-behaved
adjective well-built
adjective well-deserved
adjective well-developed
adjective well-done
adjective well-dressed
adjective well-educated
adjective well-equipped
adjective well-established
adjective well-fed
adjective well-founded
adjective well-functioning
adjective well-informed (human)
adjective well-insulated
adjective well-kept
adjective well-known
adjective well-liked
adjective well-made
adjective well-mannered (human)
adjective well-meaning
adjective well-off
adjective well-organized
adjective well-paid
adjective well-planned
adjective well-prepared (human)
adjective well-preserved
adjective well-read
adjective well-rested
adjective well-thought-out
adjective well-trained
adjective well-traveled
adjective well-versed [pred] : in:np (human)
adjective well-written
adjective well_dressed (human)
adjective well_insulated
adjective well_known
adjective well_liked
adjective well_paid [pred]
adjective well_prepared (human)
adjective well_written
adjective Welsh
adjective west [attr]
adjective Western
adjective western.west
adjective wet wetter
adjective wet_to_the_skin [pred]
adjective whimsical
adjective whiny
adjective whipped ~1/0
adjective white whiter
adjective white-haired
adjective whitish
adjective wholehearted
manner wholehearted
adjective wholesome
adjective wicked
adjective wide wider
manner wide
adjective wide-eyed
adjective wide-open
adjective wide_awake [pred]
adjective wide_open
adjective widespread
adjective wild wilder
manner wild
adjective willful
adjective willing : -, to
manner willing
adjective wilted (plant)
adjective wily
adjective wimpy
adjective windless
adjective windproof
adjective windy windier
adjective wireless
manner wireless
adjective wise wiser : -, to
manner wise
adjective withdrawn
adjective without_power [pred post]
adjective witty wittier (human)
adjective wobbly
adjective wonderful : -, to, that
manner wonderful
adjective wondrous
adjective wood-fired
adjective wooded
adjective wooden
adjective woolly
adjective workable
adjective world-famous
adjective world-leading
adjective worldly
adjective worldwide
adjective worn
adjective worn-out (human)
adjective worn_out [pred] (animate)
adjective worried : -, about:np, that, about:ing
adjective worrisome
adjective worrying
adjective worse_off [pred] (human)
adjective worth [pred] : -, np, ing
adjective worth_reading [pred post]
adjective worth_seeing [pred post]
adjective worthless
adjective worthwhile
adjective worthy worthier : -, of:np
adjective wounded (animate)
adjective wrecked ~1/0
adjective wretched
adjective wrinkled (clothing) "creased"
adjective wrinkled.lined (body|human) "with lined skin" ~0.7/0
adjective written [attr]
adjective wrong : -, to, with:np
manner wrong
adjective wrongful
adjective xenophobic
adjective yearly
adjective yellow
adjective yellowish
adjective young younger
adjective youthful
adjective yummy yummier
adjective zealous
