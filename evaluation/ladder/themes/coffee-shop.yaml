kind: a specialty coffee shop | una cafetería de especialidad
category: Coffee shop | Cafetería
names: [Café Neblina Alta, Tostador Tres Grillos, Café Ladera Azul, Grano y Brújula, Taza Peregrina, Café Tecolote Madrugador]

audiences:
  - remote workers who need a quiet table | personas que trabajan a distancia y buscan una mesa tranquila
  - neighbors who stop by on their way to work | vecinos que pasan de camino al trabajo
  - visitors curious about Mexican coffee | visitantes con curiosidad por el café mexicano

services:
  - name: pour-over flight | degustación de filtrados
    detail: three small cups from different farms, brewed by hand at your table | tres tazas pequeñas de distintas fincas, preparadas a mano en tu mesa
    price: 120-180
  - name: cinnamon cold brew | café frío con canela
    detail: a tall glass of coffee steeped for {14-20} hours and sweetened with raw cane sugar | un vaso grande de café reposado durante {14-20} horas y endulzado con piloncillo
    price: 60-90
  - name: home brewing workshop | taller de café en casa
    detail: two hours of practice with a grinder, a scale and a French press | dos horas de práctica con molino, báscula y prensa francesa
    price: 450-700
  - name: monthly bean subscription | suscripción mensual de café
    detail: two freshly roasted bags, ground to suit your coffee maker and delivered by bicycle | dos bolsas recién tostadas, molidas a la medida de tu cafetera y entregadas en bicicleta
    price: 380-560
  - name: weekend breakfast | desayuno de fin de semana
    detail: eggs any style, warm sweet bread, seasonal fruit and a cup of the house blend | huevos al gusto, pan dulce calientito, fruta de temporada y una taza de la mezcla de la casa
    price: 150-230
  - name: espresso cart for events | carrito de espresso para eventos
    detail: a barista, a machine and drinks for up to [40/60/80] guests | un barista, una máquina y bebidas para un máximo de [40/60/80] invitados
    price: 3500-6000

features:
  - shaded courtyard | patio con sombra
  - outlets at every table | enchufes en cada mesa
  - beans roasted on site | granos tostados en el local
  - dog-friendly terrace | terraza que admite perros
  - book exchange shelf | librero de intercambio

actions:
  - book a table | reservar una mesa
  - sign up for a tasting | apartar lugar en una cata

prohibited:
  - gourmet | gourmet
  - addictive | adictivo
  - world famous | de fama mundial
  - cheap | barato

notes:
  - We hold reserved tables for [10/15/20] minutes. | Guardamos las mesas reservadas durante [10/15/20] minutos.
  - Oat milk and soy milk cost nothing extra. | Las leches de avena y de soya no tienen costo extra.
  - Any drink can be made with decaf. | Cualquier bebida se puede preparar con café descafeinado.
  - The kitchen closes an hour before the coffee bar. | La cocina cierra una hora antes que la barra.
  - The roaster runs on [Monday/Wednesday/Friday] mornings and can be noisy. | Tostamos los [lunes/miércoles/viernes] por la mañana y puede haber ruido.
  - Customers who bring a mug get [5/10/15]% off. | Quien trae su taza recibe [5/10/15]% de descuento.

steps:
  - Tell us how many people are coming. | Dinos cuántas personas vienen.
  - Let us know about any food allergies. | Avísanos si tienes alguna alergia alimentaria.
  - Choose a seat indoors or outside. | Elige un lugar adentro o al aire libre.
  - Give your name at the bar when you arrive. | Da tu nombre en la barra al llegar.

shots:
  - a barista pouring water over a paper filter | una barista vertiendo agua sobre un filtro de papel
  - roasted beans tumbling into the cooling tray | granos tostados cayendo en la charola de enfriado
  - a cappuccino beside a piece of sweet bread | un capuchino junto a una pieza de pan dulce
  - ripe coffee cherries in a farmer's hands | cerezas de café maduras en las manos de un productor
  - the storefront just before opening | la fachada justo antes de abrir
  - two friends talking at a window table | dos amigas platicando en una mesa junto a la ventana
  - a row of tasting bowls and spoons | una fila de tazones y cucharas de cata
  - a delivery bicycle loaded with coffee bags | una bicicleta de reparto cargada con bolsas de café
  - espresso dripping into a clay cup | un espresso cayendo en una taza de barro
  - an iced drink next to an open notebook | una bebida con hielo junto a una libreta abierta

avoid:
  - disposable cups | vasos desechables
  - logos of coffee chains | logotipos de cadenas de café
  - stained counters | barras manchadas

trips:
  - goal: meet roasters and taste the new harvest | conocer tostadores y probar la nueva cosecha
    stop: a guided coffee tasting | una cata guiada de café
  - goal: gather ideas for our next breakfast menu | reunir ideas para nuestro próximo menú de desayunos
    stop: a visit to a traditional bakery | una visita a una panadería tradicional
  - goal: choose new tableware for the shop | elegir una vajilla nueva para el local
    stop: a stop at a pottery studio to look at cups | una parada en un taller de cerámica para ver tazas

story:
  - >-
    We buy our coffee from {4-12} families who grow it in the mountains of [Chiapas/Veracruz/Oaxaca]. We visit them [before every harvest/twice a year/each winter], agree on a price face to face and pay [half in advance/on the day the sacks leave the farm]. |
    Compramos nuestro café a {4-12} familias que lo cultivan en las montañas de [Chiapas/Veracruz/Oaxaca]. Las visitamos [antes de cada cosecha/dos veces al año/cada invierno], acordamos el precio en persona y pagamos [la mitad por adelantado/el día en que los costales salen de la finca].
  - >-
    The roaster at {name} holds only {5-15} kilos, so every batch gets our full attention. We taste it [the next morning/after two days of rest], and if it turns out [bitter/flat/too smoky], it never reaches your cup. |
    Al tostador de {name} solo le caben {5-15} kilos, así que cada lote recibe toda nuestra atención. Lo probamos [a la mañana siguiente/tras dos días de reposo] y, si resulta [amargo/insípido/demasiado ahumado], nunca llega a tu taza.
  - >-
    Our house blend tastes of [dark chocolate/toasted almonds/caramel] and [orange peel/ripe plums/honey]. It is gentle enough to drink black, although many regulars prefer it with [steamed milk/a pinch of cinnamon/a little raw sugar]. |
    Nuestra mezcla de la casa sabe a [chocolate amargo/almendras tostadas/caramelo] y a [cáscara de naranja/ciruelas maduras/miel]. Es tan suave que se puede tomar sola, aunque muchos clientes frecuentes la prefieren con [leche espumada/una pizca de canela/un poco de piloncillo].
  - >-
    The bread comes out of the oven [before sunrise/twice a day] and rarely lasts until the afternoon. Whatever is left at closing time goes to [a community kitchen/a nearby shelter/the night staff of a hospital], because we hate to throw food away. |
    El pan sale del horno [antes del amanecer/dos veces al día] y rara vez dura hasta la tarde. Lo que queda a la hora del cierre se dona [a un comedor comunitario/a un albergue cercano/al personal nocturno de un hospital], porque no nos gusta tirar comida.
  - >-
    Every barista trains for {6-12} weeks before serving a first espresso. Ask them anything you like, from [how to store your beans/which grinder to buy] to [why altitude changes the flavor/how to froth milk at home]; they enjoy the conversation. |
    Cada barista se capacita durante {6-12} semanas antes de servir su primer espresso. Pregúntales lo que quieras, desde [cómo guardar tus granos/qué molino comprar] hasta [por qué la altura cambia el sabor/cómo espumar leche en casa]; les encanta platicar.
  - >-
    Nobody here will hurry you out of your seat. Mornings belong to people who come to [read/study/work], while the evenings fill with [chess players/students/families] from {neighborhood} who stay until we start stacking the chairs. |
    Aquí nadie te va a apurar para que dejes tu lugar. Las mañanas son de quienes vienen a [leer/estudiar/trabajar], mientras que las tardes se llenan de [ajedrecistas/estudiantes/familias] de {neighborhood} que se quedan hasta que empezamos a apilar las sillas.
  - >-
    Used coffee grounds make excellent compost, so we pack them in [paper bags/recycled jars] and leave them by the door. Last year, [gardeners/schools/neighbors] across {city} took home more than [200/350/500/900] kilos for their plants. |
    Los residuos del café dan una excelente composta, así que los empacamos en [bolsas de papel/frascos reciclados] y los dejamos junto a la puerta. El año pasado, [jardineros/escuelas/vecinos] de {city} se llevaron más de [200/350/500/900] kilos para sus plantas.

vocabulary: >-
  coffee espresso latte cappuccino mocha brew roast bean barista cup mug sip aroma flavor taste
  crema foam milk steam pour filter grind kettle drink menu pastry croissant cake bread breakfast
  brunch cafe counter table seat patio laptop wifi caffeine farm origin harvest fresh cozy morning
  ice sweet americano macchiato cortado ristretto lungo doppio affogato frappe white drip chemex
  aeropress siphon percolator carafe gooseneck plunger portafilter tamper wand pitcher burr hopper
  drum thermometer timer ratio dose gram extraction bloom infuse infusion immersion concentrate shot
  pull dial swirl stir whisk microfoam rosetta art heart demitasse saucer tumbler thermos reusable
  refill arabica robusta bourbon typica geisha caturra varietal single microlot estate plantation
  grower producer cooperative highland hillside slope volcanic soil mist cloud forest shade terroir
  crop picked washed natural fermented dried green burlap jute direct trade fair traceable organic
  light medium profile slurp sample palate nose note acidity body finish aftertaste mouthfeel
  balance complex bright fruity floral nutty citrus berry cocoa cacao vanilla toffee molasses
  hazelnut spice earthy bold rich strong intense mellow smooth silky velvety creamy frothy syrupy
  delicate fragrant aromatic scent smell waft hiss hum clink hot chilled refreshing cube sweetness
  panela dairy lactose vegan decaffeinated tea chai matcha juice beverage muffin scone cookie
  biscuit brownie pie tart bun roll loaf toast sourdough bagel sandwich butter jam honeyed omelet
  scrambled fried chilaquiles molletes avocado yogurt granola pancake waffle baked flaky crumb crust
  crisp golden homemade snack treat bite dessert plate dish craving appetite hungry delicious savor
  linger unwind relax pause slow unhurried ritual routine wake awake sleepy dawn early boost energy
  fuel kick jolt fix buzz joe java takeaway takeout grab commute freelancer nomad office desk
  deadline focus productive plug socket charge power internet headphones novel reader newspaper
  journal library swap bookshelf chat catch date company nook corner armchair sofa stool bench
  garden leafy sunlit sunlight umbrella breeze pet pup leash paw calm peaceful refuge haven hangout
  coffeehouse ceramic earthenware porcelain apron chalkboard wooden rustic catering mobile wedding
  party corporate doorstep pouch subscriber lover enthusiast aficionado connoisseur method recipe
  manual artisan craft drank drunk grown woke ate fertilizer |
  café espresso latte capuchino moka infusión tueste tostado grano barista taza sorbo aroma sabor
  crema espuma leche vapor filtro molienda tetera bebida menú repostería concha pastel pan desayuno
  almuerzo cafetería barra mesa asiento patio laptop wifi cafeína finca origen cosecha fresco
  acogedor mañana hielo dulce antojo americano macchiato cortado ristretto expreso exprés affogato
  frapé olla cafecito goteo chemex aeropress sifón italiana percoladora dripper jarra cisne émbolo
  portafiltro tamper compactar lanceta vaporizador muelas tolva tambor termómetro cronómetro
  proporción dosis gramo extracción extraer preinfusión inmersión concentrado shot carga calibrar
  revolver batir microespuma roseta arte corazón tacita plato jarrito pocillo termo reutilizable
  rellenar arábica robusta borbón typica geisha caturra variedad microlote cafetal parcela
  caficultor cafeticultor campesino cooperativa sierra volcánico suelo niebla bosque altitud terruño
  cultivo pizcar lavado natural fermentado secado verde pergamino yute comercio directo trazabilidad
  orgánico tostaduría claro medio oscuro perfil catación catar degustar muestra paladar nariz nota
  acidez cuerpo retrogusto resabio equilibrio balanceado complejo brillante frutal afrutado floral
  nuez cítrico frutos cacao vainilla melaza avellana especia terroso fuerte intenso sedoso
  aterciopelado cremoso espumoso delicado fragante fragancia aromático olor oler perfume murmullo
  tintineo caliente humeante helado refrescante cubo dulzor azúcar panela jarabe lácteo deslactosada
  vegetal vegano chai matcha tisana jugo panqué muffin galleta brownie tarta rol bollo hogaza
  cuernito oreja bagel sándwich torta mantequilla mermelada omelet revueltos estrellados chilaquiles
  molletes aguacate yogur granola hotcakes waffle horneado hojaldre migaja corteza crujiente
  esponjoso dorado casero bocado postre platillo apetito hambre delicioso rico sabroso saborear
  disfrutar sopear sobremesa relajarse pausa lento prisa ritual rutina despertar desvelado sueño
  madrugar temprano mañanero energía pila arrancar llevar oficina freelancer nómada escritorio
  pendientes chamba productivo contacto conexión internet computadora audífonos libro novela lector
  lectura periódico cuaderno biblioteca trueque estante charla plática conversación chisme compañía
  rincón sillón sofá banco jardín soleado sol sombrilla brisa mascota perrito lomito peludo correa
  calma refugio apapacho reconfortante cálido porcelana mandil pizarrón madera rústico móvil boda
  fiesta corporativo domicilio paquete suscriptor amante aficionado conocedor método receta manual
  artesanal almorzar merienda moler verter hervir colar vierte hierve huele sirve prueba despierta
  abono bagazo posos
