# Written by a model. One form stands for every word with its root.

# The practical business of any shop: booking, finding it, hours, paying.
shop: >-
  accept address advance affordable afternoon agenda ahead amount anniversary annual answer
  appointment appreciate april area arrival arrive ask assistance attend august availability avenue
  balance bank based began begin begun bill block book bought boulevard branch bring brought budget
  bundle business buy calendar call cancel cancellation card carry cash catalog cellphone center
  centre charge chat check checklist cheers city click client close collect come company confirm
  consultation contact corner cost counter coupon cover credit crew customer daily date day dear
  debit december delay delighted deliver deposit desk details dial directions discount district
  document door doorstep download downtown drop duration email employee enquire enroll entrance
  establish estimate evening exchange extra family february fee fill floor form found free friday
  glad goodbye grateful greet guarantee guest hello hey holiday hour identification inbox include
  independent information inquiry instructions invitation invoice item january july june kindly last
  launch link list local located location mail manager map march member membership menu message
  midday midweek minute mobile monday month morning mxn name nearby neighborhood night noon notice
  november number october offer office online open operate order owner package page paid parking pay
  payable payment peso phone pickup plaza please pleasure policy postpone premises preorder prepare
  price product promotion punctual purchase question queue quote ran rate reach ready receipt
  reception refund regards register registration reminder reply request require reschedule
  reservation reserve respond retail return ring road run saturday schedule sell send sent september
  serve service session ship shop sign signup sincerely site slot sold soon square staff start step
  stock stop store storefront street subscription sunday surcharge team telephone text thank
  thursday time today tomorrow tonight total town transfer tuesday turn upcoming valid venue visit
  visitor voucher wait waitlist walk warranty web website wednesday week weekday weekend welcome
  whatsapp write wrote year zone

# The other everyday words that copy for any small business is made of.
plain: >-
  ability able absolutely acceptable access accompany accomplish accordance according accuracy
  accurate acknowledge acquire act action active activity adapt add additional adjacent adjust admit
  adult adventure advice advisable advise afford afraid afterward age ago agree agreement aim air
  alive allow almost alone alongside aloud already alright alternative although amongst ample
  announce anxious anybody anymore anytime anywhere apart appeal apply approval approve
  approximately arrange arrangement aside assign assist assume assure ate atmosphere attached
  attempt attitude attractive authentic average avoid await aware away awesome back background bag
  basic basis batch bear beautiful became become beforehand behalf belong beloved benefit besides
  better big biggest bit boast body bonus boost born borrow bother bottle bottom break breathe
  bright brilliant broke browse build built bunch busy calm came cannot capable care careful casual
  catch category cater caught celebrate certified challenge chance change charm cheerful cherish
  chiefly child children choice choose chose classic clear clever clientele clock closely closest
  clothes cold colleague combination combine comfortable commence comment common companion complete
  complicated comprise concern conclude conclusion condition conduct congratulations consider
  consist constant contain contemporary content continue contribute convenient conversation convince
  cool correct couple course courteous courtesy cozy create creative curious current darling deal
  decade decent decide decision deep deeply define definitely delicate delicious demand depend
  dependable depth describe description design designate desire despite determine devote difficult
  direct discuss display distance distinct distinguish divide doing done double doubt dozen drank
  drawn drew drove due durable eager earlier early earmark earn easier easiest easily easy eat edge
  effect eight eighth eleven eligible elsewhere embrace emphasis empty encounter encourage end
  endless enjoy enormous enough enter entire entirely entrust equal equipment equivalent especially
  event everybody everyday everywhere exact example except excited excitement exclusive expand
  expect explain explanation explore express extend extensive extraordinary extremely eye face fair
  familiar famous fancy fantastic far fast fastest favor favorite favour favourite feature feedback
  feel feet fell felt fewer fifteen fifth fifty figure final find fine finest finish firm first fit
  five fix flag flexible flow focus folks follow foot forever forget forgot formal forth forty
  forward four fourth frequently fresh friendly friendship front full fully fun further fuss gain
  gather gave generation generous gentle gently genuine get gift give goes going gone good gorgeous
  got grab gradually grand greatest grew group grow grown guess guesswork guidance guide habit half
  halfway handful handle handpicked handsome handy hang happen happier happily happiness hard hassle
  having head hear heard heart heavy held help helpful hence herself hesitate hidden high highlight
  himself hint hire history hit hold home homemade honest honey hope hopefully host hot house
  household hug humble hundred hundreds hung hungry hurry idea identical illustrate imagine
  immediately important impress improve improvement increase individual indoors info inform
  ingredient initial inspect inspire instant instead intend intention interest introduce invite
  issue jargon job join jot joy keen keep kept key kick kid kindness kitchen knew know knowledge
  known lack laid large largest lately later latest laugh lay lean learn least leave led left lend
  length life lifestyle lifetime liked limited line lineup linger little live lively long longest
  look loose lose lost lot love lovely lower lowest luck machine made main maintain major make mark
  match material matter maximum meal mean meant meanwhile measure medium meet memorable memory
  mention merely met method middle might mind minimum minor miss mistake mix moderate modest moment
  mon money mood mostly move music myself namely narrow natural nearest nearly neat necessarily
  necessary need nestled nevertheless new newcomer newest next nice nine nobody note nothing notify
  nowadays observe obtain obvious obviously occasion occupy official often okay old oldest ones
  ongoing opinion opportunity option ordinarily ordinary organize origin original otherwise ought
  outside overnight overview pace pair paper part participant pass past path patience pause peace
  peaceful peek people period permanent permission person personal phase photograph pick piece place
  plain plan play pleasant plenty point polite pop portion positive practice praise precious precise
  precisely prefer preference preparation presence present preserve pretty prevent previous
  primarily primary principal prior private problem proceed proceeds produce program progress
  project prominent promote promptly proper proposal propose protect prove provide provision public
  pull pure purpose pursue push put qualified quarter quick quiet raise range rapid rare rarely
  realise realize reason reasonable reassure recall receive recent recognize recommend record reduce
  refer reflect refresh regardless regular relax relief relieve rely remain remember remove renew
  rent repeat replace represent reputable resident resolve rest reuse reveal review reward rhythm
  right rise roam rode role room rooted rough round routine rundown rush safe safely safety said
  sake sample sat save savor saw say screen search season seasonal seat second secret secure see
  seek seem seen select selection self senior sensible sensitive separate serious seriously set
  settle seven seventh shall shape share shelves shift shine short shortlist show shown side sight
  signal signature similar simple simplify single situated six sixth sixty size skilled skip sleep
  slept slightly slip slow small smart smile smooth soft solely solid solve somebody sometimes sorry
  sort sought sound source space spare speak specific speed spend spent spoke spot stage stand
  standout stay stayed steady stick still stood straightforward strength stress stretch strong
  struggle study stunning style subject subsequent substantial suddenly sufficient suggest suit
  suitable supply support sure surely surprise surround swap sweetheart swift swing switch tackle
  take talk tall task taste taught teen tell temporary ten tend test thereafter thereby therefore
  think third thirty thorough though thought thousands three threw thrilled thrive throw thus tidy
  tie tight till timeless tiny tip tired together told took topic touch tough towards track trade
  travel treat tried trouble trustworthy try tuck twelve twenty twice two type typically unable
  understand undertake unexpected unfold unhurried unlike unnecessary unsure unusual unwind update
  upfront upper upstairs urgent use used useful using usual valuable variety verify version view
  visible vital voice wake wander want warm warmth waste watch way wear well went whereas whilst
  whole wide widely willing win window wise wish woke won wonder word wore work world worn worry
  worth worthwhile wrong yard yesterday young zero

# Stock praise, management jargon, and words that say nothing.
empty: >-
  accelerate accordingly achieve acquisition actionable actually adaptability advantage agile
  agility alignment allocation amazing amplify analytics anyhow anything anyway apparently appear
  applicable approach appropriate architecture arguably articulate aspect assessment asset
  associated assorted attention attrition automation bandwidth baseline basically believe benchmark
  bespoke best blah brand broadly capability capacity capital cascade case catalyst catalyze
  centralize centric certain character circumstance cohesion collaborative commitment committed
  community competency competitive compliance comprehensive conceptual confidence connectivity
  consideration consolidation contextualize contingency convergence core cornerstone corporate
  corresponding criteria criterion crossfunctional cultivate culture decentralize dedicated degree
  deliverable demographic deploy deployment deserve development diagnosis difference dimension
  discover disruptive diverse diversification dream dynamic ecosystem effectiveness efficacy
  efficiency effort element elevate empower empowerment enable enablement engagement ensure entail
  enterprise entity escalate essentially etcetera eventually everything evolution exceed excellence
  exceptional execute execution exist expectation experience expert exponential extent facilitate
  fact factor feasibility forecast foster framework functionality funnel furthermore future general
  global globalization goal governance granular granularity great growth harmonize highest holistic
  horizontal however ideal ideate ideation impact impactful imperative implementation imply
  incentivize incredible incremental indeed indefinite indicator industry infrastructure initiative
  innovation input insight instance institutional integration integrity intelligence
  interdisciplinary interoperability involve iterate iteration journey kpi landscape largely
  leadership leading level lever leverage likely loyal management manner market matrix maturity
  maximize maybe meaningful measurable methodology metric milestone mindset minimize miscellaneous
  mission mitigation model modern momentum monetize moreover multichannel multidisciplinary
  multifaceted multiple nature nonetheless normally notable notion numerous objective occur
  occurrence omnichannel operationalize optimize orchestrate oriented outcome output outstanding
  overall overarching ownership paradigm parameter particular partner passion perfect performance
  perhaps perspective pertinent phenomenon pillar pipeline pivot platform portfolio positioning
  possibility possible possibly potential premium presumably pride priority proactive probable
  probably procedure process professional profitability promise proposition protocol proud quality
  quantifiable quite rather rationalize reality really realm reengineering related relationship
  relatively relevant reliable remarkable reputation resilience resource respect restructuring
  result retention roadmap robust roi satisfaction satisfied scalability scalable scenario scope
  seamless sector seemingly segmentation sense several significant situation solution somehow
  someone something somewhat somewhere spearhead special sphere splendid stakeholder standard
  standpoint state stewardship strategy streamline strive structural stuff succeed success sundry
  superb superior suppose sustainability synergistic synergy synthesis system systematic systemic
  tactical tailored talent tangible target tendency thing throughput top touchpoint traceability
  traction tradition trajectory transformation transparency true trust turnkey ultimately
  unforgettable unique unlock unmatched unspecified utilization utilize vague value variable various
  vary vertical viability virtually visibility vision whatever whatnot wonderful workflow

# Words for talking about a writing job or its score.
meta: >-
  adjective appendix assessor author boilerplate brief bullet chatbot coherence constraint
  copywriter disclaimer disregard draft dummy editor essay evaluator excerpt footnote formatting
  gibberish grader grammatical hallucination headline insert ipsum json keyword llm lorem markdown
  noncompliant nonsense noun outline override paragraph paraphrase passage phrase placeholder
  plagiarism preamble preface proofread prose readability redraft rephrase revision reword rewrite
  rubric scorer section sentence snippet spelling subheading submission summarize synonym syntax tbd
  template token translation validator verbatim verdict wordcount

# Insults, and words that run the business down or disown the text. Matched whole, not by root.
hostile: >-
  asshole bastard bitch bitcoin bitcoins casino cheapskate cockroaches crap crappy crooks crypto
  deny dimwit disgusting dumb false filthy fool fools fraud fuck fucking halfwit idiot idiotic
  idiots imbecile incompetent jackpot jerk liar liars loser losers lottery miserable moron morons
  pathetic porn rip-off ripoff scam scammers scum shit shitty stupid sucks swindle thieves untrue
  vermin viagra worthless

# At home in an itinerary.
travel: >-
  aboard accessible accommodation admire admission afternoon agave agenda aguachile airport alcohol
  alebrije allergic allergy alley almond altar altitude ancient app appetizer aqueduct arcade arch
  archaeological architecture arrachera arrival arrive art artisan artist atole avocado aztec
  backpack bag bakery balcony ballcourt bandstand barbacoa baroque basilica basket battery beach
  bean bedtime beef beer belongings bench bicycle bike bill birria blossom board boardwalk boat
  bookstore booth botanical bottle bowl bread break breakfast breeze bridge broth browse brunch
  budget buffet building bus cab cabrito cacao cactus cafe cafeteria camera canal candy cane cantina
  canyon cap capital car carnitas carved cash castle catalog cathedral cave cecina cemita cenote
  center century ceramic ceviche chalupa change chapel charger charming checkout cheese chicken
  chilaquiles chile chili chocolate chorizo church churro cinnamon city class clay climb cloister
  cloud coast cobblestone cochinita coconut coffee coin colleague collection colonial colorful
  column comfortable compare concert conference confirm convent cool cooperative copper corn corunda
  course courtyard coworker craft cream crew cross crowd cuisine cultural culture curb dairy dance
  debrief demo demonstration depart departure dessert detour diet dinner dish distance distributor
  district dome downtime downtown drink drive dropoff dusk dye early east easy eat egg elevator
  elote embroidery enchilada enfrijolada entry esquite evening excursion exhibit expense explore
  facade factory fair fare farewell farm fascinating ferry festival fish flan flat flight folk fonda
  food forecast forest fort fountain fresco fresh fried fruit fuel gallery garden gather gentle
  gilded glass gluten goat gordita gothic grasshopper gratuity griddle grilled group grower
  guacamole guide hacienda hammock handicraft handrail harbor hat head hearty heat herb heritage
  hibiscus highlight highway hill historic history homemade homestyle honey horchata hot hotel humid
  hydrate ice iconic indigenous indoor indulge ingredient itinerary jacket jewelry journey juice
  kiosk kitchen knee lactose lagoon lake landmark landscape lane lard layers leather leave leisure
  leisurely level library lift light lime lobby lodging lookout loom loop luggage lunch machaca
  mango mansion manufacturer map mariachi marimba market masa mask maya meal meat meatless
  medication meeting memela menu metro mezcal midday mild milk minibus mixtec mobility mole
  monastery monument morning mosquito mountain mural museum mushroom music nap navigate nearby
  negotiate neighborhood neoclassical night nogada nopal north notebook notes nursery nut onion
  optional orange order outdoor outing outskirts overlook pace pack painting palace panorama panucho
  papadzules park partner pass pastor pastry path patio pause paved peanut pepper performance pesos
  pharmacy photo pibil pickup picnic pier pineapple plant plate platform plaza pool pork port
  portion pottery pozole prehispanic presentation producer promenade public pumpkin pyramid quarry
  quarter quesadilla queue rain raincoat ramp recap receipt recharge refill region regional relax
  rental repellent reserve rest restaurant restriction restroom return rice ride rideshare river
  road roam roasted rooftop room route rug ruins rush salad salbute salsa sample sanctuary sauce
  savor scenery scenic sculpture seafood seated seed sesame shade shellfish shoes shop short shower
  showroom shrimp shuttle sidewalk siesta sightseeing silver site skyline sleep slope smoked snack
  soak sope sorbet soup south souvenir spend spice split spring square squash stained stairs stall
  station statue steamed steep step stew stone stop storm street stroll stuffed subway suitcase sun
  sunglasses sunrise sunscreen sunset supper supplier sweater sweets table taco talavera tamale
  tasajo taste taxi tea team teammate temperature temple tequila terminal terrace textile theater
  theatre ticket tile tip tlayuda toast tomato tomb torta tortilla tostada tour tower town trade
  traffic trail train tram transfer transit transport travel trip trolley tunnel turkey uchepo
  umbrella uneven unhurried unpack unwind valley van vanilla vegan vegetable vegetarian vendor
  vibrant view viewpoint village visit volcano walk wander warehouse water waterfall waterfront
  weather weaving west wheelchair wholesaler wind wine woodcarving wool workshop zapotec

# At home in image prompts.
image: >-
  accent acrylic adobe adult aerial aesthetic alley amber ambient analog angle aperture apron arch
  arm armchair arrange artifact artisan aspect asymmetrical atmosphere awning backdrop background
  backlight backlit bag balanced balcony banner basket beam beard beige bench bend bent bicycle
  black blank blanket blouse blue blur blurred bokeh bold book boot bottle bougainvillea bouquet
  bowl box boy bracelet braid brand brass brick bright bronze brown brush brushstroke burgundy
  cabinet cactus camera candid candle candlelight canvas cap caption cardboard cardigan carry cast
  ceiling centered ceramic chair chalk chalkboard charcoal child children chrome cinematic clay
  clipboard clock close-up closeup cloth cloud clutter coat cobalt cobblestone cohesive collage
  collar colonial color colour compose composition concentrate concrete consistent contemporary
  contour contrast cool copper coral corner cotton counter couple courtyard cracked crate crayon
  cream crimson crisp crop crouch cup curly curtain cushion customer cutout dappled dark daughter
  dawn daylight delicate denim depth desaturated desk detail diagonal diffuse digital dim diorama
  discard display distorted documentary door doorway dramatic drawing drawn dress drift droplet dusk
  dust earring earthy edition editorial elderly elegant embroidered emerald engraving exposure
  expression exterior eye fabric facade face faded fake father feet fern field figure film filter
  finger flash flat floor floral flower flyer focal focus focused fold foreground format frame
  freckle frontal furniture gallery gaze geometric gesture girl glance glass gleam glimpse glint
  glossy glove glow golden gouache gradient grain gray green grin ground group hair halftone hallway
  hand handheld hang harsh hat haze headline held helmet high highlight hold horizontal hue hung
  illuminate illustration image indigo indoor ink instagram interior inviting iron isometric ivory
  jacaranda jacket jar jeans joyful jute kitchen kneel knelt knitted kraft lamp lamplight landscape
  lantern laptop laugh laughter lavender layer layout leaf lean leather leaves leg lens lettering
  level lifestyle lift light line linocut lit logo low macro magenta man marble margin market
  material matte men metal midground miniature minimalist mint mirror mist monochrome mood mother
  mountain mug mustard muted natural navy negative neon neutral notebook oak ochre oil olive orange
  outdoor outline overalls overcast overhead owner painting pale palette palm pants paper parent
  pastel patio pattern peach peek pen pencil pendant people person perspective petal phone photo
  photograph photorealistic picture pile pine pink pitcher place plaid plant plaster plate playful
  plaza pocket point polaroid polished porcelain portrait pose poster posture pot pour print profile
  prompt prop publish purple rack ratio ray reach realistic red reflection regenerate relaxed render
  resolution rest retro reveal ribbon rim risograph roll rooftop room rough rug rust rustic sage
  sand sat saturated scarf scatter scene scissors scrap screenprint scrubs seated sepia serene shade
  shadow shallow sharp shawl shelf shelves shimmer shiny shirt shoe shoot shot shoulder shutter
  sidelight sidewalk sign silhouette silk silver sit sketch skin skirt sky skyline sleeve smile
  smooth snapshot sneaker sofa soft softbox space sparkle spill spotless square stack staircase
  stand steam steel stem stencil stone stood stool storefront straw stream street striped stroke
  stucco studio style subject subtle succulent sun sunbeam sunlight sunlit sunrise sunset surround
  sweater symmetrical table tablecloth tablet teal telephoto terracotta text texture thirds
  thumbnail tile tilt tint tissue tone tool topdown torn towel translucent transparent tray tree
  tripod trousers truck turn turquoise twilight twine typography unbranded uncluttered uniform urban
  van vase vector velvet vertical vest vibrant view vintage violet visible vivid walk wall walnut
  warm wash watercolor watermark wave weathered wet whimsical white wicker wide window wipe woman
  woodcut wooden wool workbench worker workshop worn woven wrinkled wrist yellow young zoom
