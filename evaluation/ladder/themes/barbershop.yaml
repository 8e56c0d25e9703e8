kind: a traditional barbershop | una barbería tradicional
category: Barber shop | Barbería
names: [Barbería Morsa Elegante, Navaja y Bolero Azul, Barbería Remolino Feliz, Peine de Mezquite, Barbería Copete Lunar, Barbería Chivo Catrín]

audiences:
  - office workers with a short lunch break | oficinistas con poco tiempo a la hora de la comida
  - fathers who come in with their sons | papás que vienen con sus hijos
  - men growing a beard for the first time | hombres que se dejan la barba por primera vez

services:
  - name: scissor cut | corte a tijera
    detail: a wash, a cut that follows your hair's growth and a clean neckline | lavado, un corte que respeta el crecimiento de tu cabello y limpieza de nuca
    price: 180-320
  - name: hot towel shave | afeitado con toalla caliente
    detail: warm lather, two passes with a straight razor and a cooling balm | espuma tibia, dos pasadas de navaja y un bálsamo refrescante
    price: 200-340
  - name: beard trim | arreglo de barba
    detail: shaping to suit your jaw, sharp edges and a few drops of cedar oil | diseño según tu mandíbula, contornos definidos y unas gotas de aceite de cedro
    price: 140-250
  - name: skin fade | corte desvanecido
    detail: a gradual clipper blend on the sides, finished with a razor | un degradado a máquina en los costados, con acabado a navaja
    price: 200-330
  - name: gray blending | matizado de canas
    detail: a soft tint that washes out gradually over {4-6} weeks | un tinte suave que se va con los lavados en {4-6} semanas
    price: 300-500
  - name: wedding day package | paquete para novios
    detail: haircuts and shaves for the groom and up to {3-5} companions | corte y afeitado para el novio y hasta {3-5} acompañantes
    price: 1800-3200

features:
  - restored antique chairs | sillones antiguos restaurados
  - shoeshine stand | servicio de boleado
  - vinyl record collection | colección de discos de vinilo
  - single-use blades | navajas de un solo uso
  - domino table | mesa de dominó

actions:
  - book a haircut | agendar un corte
  - reserve a time with a barber | apartar turno con un barbero

prohibited:
  - alpha male | macho alfa
  - baldness cure | cura para la calvicie
  - irresistible | irresistible
  - anti-aging | antiedad

notes:
  - A haircut takes about [30/40/45] minutes. | Un corte toma unos [30/40/45] minutos.
  - Walk-ins are served when a chair is free. | Atendemos sin cita cuando hay un sillón libre.
  - We cut children's hair from age {2-4}. | Cortamos el cabello a niños desde los {2-4} años.
  - We do not shave sunburned or irritated skin. | No afeitamos piel irritada o quemada por el sol.
  - Neckline touch-ups are free for [7/10/15] days. | El retoque de nuca es gratis durante [7/10/15] días.
  - A shave works best on {2-4} days of stubble. | El afeitado queda mejor con barba de {2-4} días.

steps:
  - Save a photo of a style you like. | Guarda una foto de un estilo que te guste.
  - Tell us if you prefer a particular barber. | Dinos si prefieres a algún barbero en particular.
  - Come without gel or wax in your hair. | Ven sin gel ni cera en el cabello.
  - Mention any moles or skin allergies. | Avísanos si tienes lunares o alergias en la piel.

shots:
  - a customer reclining under a steaming towel | un cliente recostado bajo una toalla humeante
  - a brush whipping lather in a bowl | una brocha haciendo espuma en un tazón
  - a striped barber pole beside the door | un poste de barbero a rayas junto a la puerta
  - a fresh fade seen from behind | un desvanecido recién hecho visto por detrás
  - a little boy getting his first haircut | un niño pequeño en su primer corte de cabello
  - scissors and combs lined up on leather | unas tijeras y unos peines alineados sobre cuero
  - a barber outlining a gray beard | una barbera delineando una barba canosa
  - two regulars playing dominoes while they wait | dos clientes jugando dominó mientras esperan
  - a row of red chairs facing the mirrors | una fila de sillones rojos frente a los espejos
  - a groom straightening his tie after a shave | un novio acomodándose la corbata tras el afeitado

avoid:
  - nicks or irritated skin | cortadas o piel irritada
  - hair on the floor | cabello en el piso
  - bottles of liquor | botellas de licor

trips:
  - goal: learn new techniques for curly hair | aprender nuevas técnicas para cabello rizado
    stop: a demonstration at a barber academy | una demostración en una academia de barbería
  - goal: find antique chairs for a second branch | encontrar sillones antiguos para una segunda sucursal
    stop: a browse through an antique market | una vuelta por un mercado de antigüedades
  - goal: find a supplier of shaving soap | encontrar un proveedor de jabón para afeitar
    stop: a visit to a soap maker's workshop | una visita a un taller de jabones artesanales

story:
  - >-
    Every haircut at {name} begins with the scissors still on the counter. We look at how your hair grows, find the cowlicks and ask how many minutes you really spend on it [each morning/before work]. A good cut should still look right after {3-5} weeks, [without our help/even without a comb]. |
    Cada corte en {name} empieza con las tijeras todavía sobre el mostrador. Observamos cómo crece tu cabello, buscamos los remolinos y te preguntamos cuántos minutos le dedicas en realidad [cada mañana/antes del trabajo]. Un buen corte debe seguir viéndose bien después de {3-5} semanas, [sin nuestra ayuda/incluso sin peine].
  - >-
    A proper shave cannot be rushed. First comes a towel scented with [eucalyptus/mint/rosemary], which softens the beard for {3-6} minutes. Then the razor follows the grain in short strokes, and cold water calms the skin. [Many customers/More than a few customers] fall asleep halfway through. |
    Un buen afeitado no admite prisas. Primero viene una toalla con aroma a [eucalipto/menta/romero], que suaviza la barba durante {3-6} minutos. Después la navaja sigue la dirección del vello con pasadas cortas, y el agua fría calma la piel. [Muchos clientes/No pocos clientes] se quedan dormidos a la mitad.
  - >-
    We rescued our oldest chair from [a closed hotel/a railway station/a flea market], covered in rust and missing its footrest. An upholsterer in {city} spent {3-9} months bringing it back to life. Today there are customers who would rather [wait their turn/come back later] than sit anywhere else. |
    Rescatamos nuestro sillón más antiguo de [un hotel cerrado/una estación de tren/un tianguis], cubierto de óxido y sin descansapiés. Un tapicero de {city} tardó {3-9} meses en devolverle la vida. Hoy hay clientes que prefieren [esperar su turno/volver más tarde] antes que sentarse en otro.
  - >-
    The itch of a new beard usually passes within {2-4} weeks, so do not give up too soon. Wash it with [a mild soap/lukewarm water], dry it well and rub a little [almond/jojoba/grapeseed] oil into the skin underneath. Leave the line of the neck to us. |
    La comezón de una barba nueva suele pasar en {2-4} semanas, así que no te rindas tan pronto. Lávala con [un jabón suave/agua tibia], sécala bien y frota un poco de aceite de [almendra/jojoba/semilla de uva] en la piel de abajo. La línea del cuello déjanosla a nosotros.
  - >-
    You can talk about [soccer/baseball/boxing] for the entire appointment or close your eyes and say nothing at all. Our barbers know how to respect both moods. There are no televisions here, only the sound of the clippers and an old record of [boleros/jazz/danzón] playing in the background. |
    Puedes hablar de [futbol/beisbol/box] durante toda la cita o cerrar los ojos y no decir nada. Nuestros barberos saben respetar ambos estados de ánimo. Aquí no hay televisiones, solo el sonido de las máquinas y un viejo disco de [boleros/jazz/danzón] que suena de fondo.
  - >-
    A child's first haircut is a family event, and we treat it as one. We place a wooden board across the chair, let him touch the [comb/spray bottle] and work as fast as he allows. His parents leave with a lock of hair in [an envelope/a little box] and [a photograph/a signed diploma]. |
    El primer corte de un niño es un acontecimiento familiar, y así lo tratamos. Ponemos una tabla de madera sobre el sillón, lo dejamos tocar el [peine/atomizador] y trabajamos tan rápido como él lo permita. Sus papás se van con un mechón de cabello en [un sobre/una cajita] y [una fotografía/un diploma firmado].
  - >-
    We keep a card for each customer with the clipper guard we used, the side of the part and anything you did not like. If your usual barber is [on vacation/busy/sick], any of the other {3-6} can read it and give you [the same result/exactly the same cut]. |
    Llevamos una ficha de cada cliente con el número de máquina que usamos, el lado de la raya y cualquier cosa que no te haya gustado. Si tu barbero de siempre está [de vacaciones/ocupado/enfermo], cualquiera de los otros {3-6} puede leerla y darte [el mismo resultado/exactamente el mismo corte].
  - >-
    [Once a month/Every two months] we take our tools to the square in {neighborhood} and cut hair for people who are looking for work. We serve about [20/30/40] of them in [a morning/a single day]. Now and then, someone comes back to tell us that the interview went well. |
    [Una vez al mes/Cada dos meses] llevamos nuestras herramientas a la plaza de {neighborhood} y les cortamos el cabello a personas que buscan trabajo. Atendemos a unas [20/30/40] en [una mañana/un solo día]. De vez en cuando, alguien regresa para contarnos que le fue bien en la entrevista.

vocabulary: >-
  barber barbershop hair haircut cut trim shave razor blade scissors clipper comb brush beard
  mustache sideburns stubble fade taper neckline style hairstyle groom lather foam towel steam balm
  aftershave lotion oil pomade wax gel shampoo wash scalp skin face jaw curl gray tint mirror chair
  cape classic sharp smooth neat look gentleman stylist hairdresser haircare hairline hairdo mane
  locks tresses strand tuft fringe bangs crown temple nape forehead cheek cheekbone chin jawline lip
  ear eyebrow brow nose throat head skull facial whiskers moustache goatee handlebar scruff bristle
  fuzz shadow pompadour quiff undercut crew buzz crop mullet mohawk flattop slick combover parting
  cowlick layer texture volume length bulk thin thick coarse wavy frizzy unruly shaggy patchy
  overgrown messy bushy receding bald silver grey salt pepper dye color pigment camouflage tone
  subtle natural youthful shears edger foil cutthroat strop hone steel chrome disposable sterile
  sanitize disinfect hygiene barbicide talc powder tonic cologne splash cream conditioner clay paste
  matte shine gloss hairspray dryer blow duster badger mug basin sink rinse apron smock linen cloth
  wrap drape snip sculpt contour define lineup symmetry angle gradient transition seamless crisp
  tight precise precision steady glide stroke sweep tame tidy freshen refresh spruce restyle
  maintain upkeep massage exfoliate moisturize hydrate nourish soothe soften pore follicle ingrown
  bump burn rash redness irritation itchy dandruff sensitive tingle menthol sandalwood cedarwood
  citrus bay rum alum witch hazel fragrance woody suds froth silky velvety warmth heat mist relax
  unwind doze pamper ritual pause tradition craft craftsmanship artisan master vintage retro
  timeless nostalgia heritage school generation dapper handsome sleek stylish elegant distinguished
  polished presentable confident swagger appearance reflection profile portrait masculine guy gent
  fellow lad dude bro buddy dad grandfather grandpa kid toddler youngster teen groomsmen bridegroom
  ceremony altar tuxedo collar shirt executive meeting date midday noon chat banter conversation
  gossip joke camaraderie turntable album spin music tune jukebox radio tile game shoe boot
  bootblack buff brass porcelain marble checkered upholstery armchair recliner headrest bench parlor
  salon lounge swirl spiral tattoo keepsake milestone booster reference inspiration picture grew
  grown shorn swept worn hum whir flattering frame feature proportion mid low high zero finish
  touchup |
  barbero peluquería cabello pelo corte recorte afeitado rasurar navaja tijera máquina peine brocha
  bigote patilla desvanecido degradado nuca estilo novio arreglo espuma toalla vapor bálsamo loción
  aceite pomada cera gel champú lavado piel rostro mandíbula rizo canas tinte espejo sillón capa
  clásico perfilado contorno imagen caballero estilista fígaro rastrillo melena greña greñudo mata
  pelambre fleco coronilla sien entradas mejilla cachete pómulo mentón barbilla quijada labio oreja
  ceja nariz garganta cabeza cráneo cara facial cabelludo capilar mostacho candado piocha perilla
  barbón barbudo sombra pompadour undercut buzz crop mullet mohicano casquete militar rapado ras
  despeinado textura texturizar volumen largo despuntar entresacar rebajar emparejar delgado grueso
  lacio ondulado chino rebelde crespo esponjado tupido poblado disparejo hueco calvo pelón plateado
  gris entrecano teñir color pigmento matizar camuflar disimular tono sutil discreto natural juvenil
  rasuradora trimmer shaver cuchilla hoja filo afilar asentador acero cromo desechable esterilizar
  desinfectar higiene talco tónico colonia crema acondicionador arcilla pasta brillo brillantina
  fijador secadora cepillo tejón lavabo enjuagar mandil bata paño compresa envolver tijeretazo
  esculpir delineado definir marcar greca simetría ángulo transición difuminar nítido apurado
  preciso precisión pulso deslizar trazo domar acicalar alinear refrescar renovar retocar
  mantenimiento masaje exfoliar humectar hidratar nutrir aliviar ablandar poro folículo enterrado
  granito ardor sarpullido enrojecimiento irritación picazón caspa sensible cutis mentol sándalo
  cítrico alumbre fragancia amaderado cremoso sedoso terso liso calor calientito relajar descansar
  siesta consentir apapacho ritual pausa tradición oficio artesanal maestro vintage retro atemporal
  nostalgia antaño herencia escuela generación guapo galán distinguido pulcro impecable presentable
  confianza seguridad porte percha apariencia aspecto reflejo retrato facciones masculino varonil
  señor chavo muchacho cuate compa carnal bro padre abuelo chamaco peque joven padrino boda
  ceremonia altar traje esmoquin camisa ejecutivo godín junta mediodía plática charla conversación
  chisme broma cotorreo camaradería tocadiscos tornamesa acetato música canción rocola radio partida
  zapato calzado bolear lustrar latón porcelana mármol mosaico tapicería butaca silla reclinable
  cabecera banca salón caramelo espiral tatuaje recuerdo referencia inspiración zumbido favorecer
  enmarcar proporción laterales lucir estrenar chido fresco luzca tiñe envuelve sienta duerme juega
  prefiere enjabonar humedecer forma
