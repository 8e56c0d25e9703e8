kind: a bicycle repair shop | un taller de reparación de bicicletas
category: Bicycle repair shop | Taller de bicicletas
names: [Ciclotaller Liebre de Cobre, Piñón y Relámpago, Bicis Tlacuache Veloz, Taller Rayo Vagabundo, Pedal de Obsidiana, Ciclos Armadillo Azul]

audiences:
  - commuters who pedal to work | personas que van al trabajo en bici
  - couriers who cannot lose a day of work | repartidores que no pueden perder un día de trabajo
  - mountain bikers who ride on weekends | ciclistas de montaña que salen a rodar los fines de semana

services:
  - name: full tune-up | afinación completa
    detail: adjusted gears and brakes, a degreased chain and fresh grease in every bearing | ajuste de cambios y frenos, desengrasado de cadena y grasa nueva en cada balero
    price: 450-850
  - name: flat tire repair | reparación de ponchaduras
    detail: a patch or a new inner tube, fitted in about [10/15/20] minutes | un parche o una cámara nueva, con instalación en unos [10/15/20] minutos
    price: 60-140
  - name: wheel truing | nivelación de rines
    detail: spoke-by-spoke tensioning on the stand until the wobble is gone | ajuste de tensión rayo por rayo hasta que la rueda deje de bailar
    price: 150-300
  - name: hydraulic brake bleed | purga de frenos hidráulicos
    detail: new fluid, clean rotors and a measurement of pad wear | líquido nuevo, limpieza de discos y medición del desgaste de las balatas
    price: 280-480
  - name: bike fitting | ajuste de postura
    detail: a filmed pedaling session and the saddle and handlebar set to your body | una sesión de pedaleo en video y el asiento y el manubrio a tu medida
    price: 700-1300
  - name: vintage frame restoration | restauración de cuadros antiguos
    detail: rust removal, oven-baked paint and polishing of the original parts | eliminación de óxido, pintura horneada y pulido de las piezas originales
    price: 2500-4500

features:
  - loaner bikes | bicicletas de préstamo
  - public air pump | bomba de aire pública
  - self-service workbench | banco de trabajo de autoservicio
  - secondhand spare parts | refacciones de segunda mano
  - indoor test track | pista de pruebas techada

actions:
  - book a bike inspection | agendar una revisión de bicicleta
  - request a repair estimate | pedir un presupuesto de reparación

prohibited:
  - indestructible | indestructible
  - theft-proof | a prueba de robos
  - lifetime warranty | garantía de por vida
  - hardcore | hardcore

notes:
  - Most repairs are ready in {2-4} working days. | Casi todas las reparaciones quedan en {2-4} días hábiles.
  - We ask you before replacing any part. | Te consultamos antes de cambiar cualquier pieza.
  - We service electric bikes, but not their batteries. | Reparamos bicis eléctricas, pero no sus baterías.
  - Repaired bikes can stay with us for [7/10/15] days. | Guardamos las bicis reparadas hasta [7/10/15] días.
  - You need your claim ticket to pick up the bike. | Necesitas tu comprobante para recoger la bici.
  - New cables stretch, so we readjust them once for free. | Los cables nuevos se estiran; el primer reajuste es gratis.

steps:
  - Send us a side photo of your bike. | Mándanos una foto de tu bici de lado.
  - Describe the noise or fault you have noticed. | Describe el ruido o la falla que notaste.
  - Remove your lights, lock and water bottle. | Quita las luces, el candado y la botella de agua.
  - Write down the serial number of the frame. | Anota el número de serie del cuadro.

shots:
  - a mechanic spinning a wheel on the stand | una mecánica girando una rueda en el soporte
  - a drop of oil falling on a chain | una gota de aceite cayendo en una cadena
  - a wall of neatly hung wrenches | una pared de llaves colgadas en orden
  - a courier leaving on a cargo bike | un repartidor saliendo en una bici de carga
  - a freshly painted steel frame | un cuadro de acero recién pintado
  - greasy hands patching an inner tube | unas manos con grasa parchando una cámara
  - a girl trying on her first helmet | una niña probándose su primer casco
  - a muddy mountain bike being hosed down | una bici de montaña enlodada bajo el chorro de agua
  - a brake taken apart on a cloth | un freno desarmado sobre una franela
  - a group of cyclists waiting at a traffic light | un grupo de ciclistas esperando en un semáforo

avoid:
  - riders without helmets | ciclistas sin casco
  - bikes ridden on sidewalks | bicis circulando por la banqueta
  - crashes or injuries | choques o lesiones

trips:
  - goal: find a new supplier of spare parts | encontrar un nuevo proveedor de refacciones
    stop: a visit to a bicycle parts wholesaler | una visita a un mayorista de refacciones para bicicleta
  - goal: learn wheel building from experienced mechanics | aprender a armar ruedas con mecánicos experimentados
    stop: a lesson at a wheel builder's workshop | una clase en un taller de armado de ruedas
  - goal: learn how other cities organize group rides | aprender cómo organizan sus rodadas otras ciudades
    stop: a meeting with a local cycling club | una reunión con un club ciclista local

story:
  - >-
    Every bicycle that enters {name} goes on the stand for an inspection of {18-32} points. We start with the brakes, finish with the tires and mark each problem with [red tape/a paper tag], so you can see exactly what [needs fixing/we are going to repair]. |
    Cada bicicleta que entra a {name} sube al soporte para una inspección de {18-32} puntos. Empezamos por los frenos, terminamos con las llantas y marcamos cada problema con [cinta roja/una etiqueta de papel], para que veas exactamente qué [necesita arreglo/vamos a reparar].
  - >-
    A squeaky chain wears out the gears much faster than a clean one. Wipe it with [a dry rag/an old shirt] [every two weeks/after riding in the rain], put a drop of oil on each link and remove the excess so that dust does not stick. |
    Una cadena que rechina desgasta los piñones mucho más rápido que una limpia. Pásale [un trapo seco/una playera vieja] [cada dos semanas/después de rodar bajo la lluvia], pon una gota de aceite en cada eslabón y retira el exceso para que no se pegue el polvo.
  - >-
    We know the [potholes/speed bumps/storm drains] of {city} because we ride over them too. That is why we stock wide tires and strong rims instead of racing parts, and why our mechanics test each repair by riding [around the block/up the nearest hill]. |
    Conocemos [los baches/los topes/las coladeras] de {city} porque también pasamos por ahí en bici. Por eso tenemos llantas anchas y rines resistentes en lugar de piezas de carreras, y por eso nuestros mecánicos prueban cada reparación [dando una vuelta a la manzana/subiendo la pendiente más cercana].
  - >-
    Do you have a bicycle gathering dust [on the roof/in the garage/in the yard]? Donate it, and our apprentices will rebuild it for [a student/a worker] who lives far from public transportation. So far we have put {60-240} forgotten bikes back on the road. |
    ¿Tienes una bicicleta empolvándose [en la azotea/en la cochera/en el patio]? Dónala y nuestros aprendices la reconstruirán para [un estudiante/un trabajador] que viva lejos del transporte público. Hasta ahora hemos devuelto a las calles {60-240} bicis olvidadas.
  - >-
    [Once a month/Every six weeks] we lead a group ride of {10-22} kilometers that leaves from {neighborhood}. We go at the pace of the slowest rider, a mechanic follows with tools, and we finish with [tacos/ice cream/corn on the cob]. All you need is a helmet and lights. |
    [Una vez al mes/Cada seis semanas] guiamos una rodada de {10-22} kilómetros que sale de {neighborhood}. Vamos al ritmo del ciclista más lento, un mecánico nos sigue con herramientas y terminamos con [tacos/nieves/elotes]. Solo necesitas casco y luces.
  - >-
    Pain in your [knees/back/wrists] is not a normal part of cycling. Often the saddle is simply a few centimeters too [low/high], or the handlebar is too far away. Let us watch you pedal before you spend money on a different bicycle. |
    El dolor de [rodillas/espalda/muñecas] no es parte normal del ciclismo. Muchas veces el asiento simplemente está unos centímetros más [bajo/alto] de lo debido, o el manubrio queda demasiado lejos. Déjanos verte pedalear antes de que gastes en otra bicicleta.
  - >-
    We would rather repair a part than sell you a new one. When something is beyond saving, we hand it back so you can see the wear. Old inner tubes go to [a craftswoman/a small cooperative] that turns them into [wallets/belts/backpacks]. |
    Preferimos reparar una pieza que venderte una nueva. Cuando algo ya no tiene remedio, te lo devolvemos para que veas el desgaste. Las cámaras viejas se las damos a [una artesana/una pequeña cooperativa] que las convierte en [carteras/cinturones/mochilas].
  - >-
    Most flat tires happen because there was too little air inside. The right pressure is printed on the side of the tire, and checking it takes [a minute/very little time]. Do it [once a week/before every long ride], and look for [bits of glass/thorns/wires] stuck in the rubber. |
    La mayoría de las ponchaduras ocurre por falta de aire. La presión correcta viene impresa en el costado de la llanta, y revisarla toma [un minuto/muy poco tiempo]. Hazlo [una vez por semana/antes de cada rodada larga] y busca [pedazos de vidrio/espinas/alambres] que se hayan clavado en el hule.

vocabulary: >-
  bicycle bike cyclist cycling ride pedal wheel tire tube rim spoke hub chain gear shift derailleur
  cassette brake pad rotor cable frame fork saddle handlebar suspension bearing grease oil lubricant
  wrench tool stand mechanic workshop repair fix adjust maintenance tune puncture patch pump
  pressure helmet lock light road street trail mountain commute route rust squeak part drivetrain
  transmission crank crankset chainring sprocket cog freewheel freehub pulley jockey hanger lever
  housing caliper disc cantilever piston hose mineral bubble flush headset stem seatpost seat grip
  bar bottom bracket axle skewer nipple cone valve presta schrader tubeless sealant tread sidewall
  casing bead tyre wheelset shock damper fender mudguard rack basket pannier bell reflector
  kickstand cleat clamp bolt nut screw washer thread component accessory hardware aluminum alloy
  carbon chromoly chrome titanium metal weld braze sand sandblast strip enamel lacquer powder coat
  repaint respray decal buff shine gleam corrosion oxidized dent scratch crack bent warped crooked
  buckled loose worn frayed snapped broken seized jammed skip slip rub drag creak rattle clunk click
  grind squeal screech spongy sluggish wobbly blowout leak hole nail deflated inflate psi gauge
  compressor allen hex torque spanner screwdriver pliers toolbox toolkit pegboard bench vise apron
  glove degreaser solvent lube grime gunk dirt mud grit scrub rinse tighten align straighten true
  index calibrate dial tweak overhaul refurbish restore revive rescue mend swap install assemble
  disassemble dismantle diagnose troubleshoot inspect checkup tuneup quote turnaround technician
  tinker diy salvage reuse recycle upcycle preowned donation borrow loan courtesy replacement smooth
  silent quiet crisp responsive precise reliable dependable safe sturdy durable lightweight
  roadworthy nimble swift momentum traction stopping roll glide coast cruise spin hum purr whir
  sprint climb descend downhill uphill singletrack gravel terrain asphalt pavement cobblestone curb
  lane path avenue intersection urban mobility sustainable freedom breeze wind mile mileage distance
  journey trip tour outing adventure peloton crew pack messenger delivery racer triathlete roadie
  fixie singlespeed bmx mtb hybrid folding ebike tandem tricycle beater steed rig machine classic
  retro heirloom posture position ergonomic biomechanics geometry reach height angle cadence
  efficiency comfort ache sore numb strain neck shoulder hip leg stranded breakdown roadside jersey
  vest visibility rode spun stolen motor flatted |
  bicicleta bici ciclista ciclismo rodar pedal pedalear rueda llanta cámara rin rayo maza cadena
  cambios velocidades desviador piñón freno balata disco cable cuadro horquilla asiento manubrio
  suspensión balero grasa aceite lubricante llave herramienta soporte mecánico taller reparación
  arreglar ajuste mantenimiento afinación ponchadura parche bomba presión casco candado luces calle
  ciclovía sendero montaña trayecto ruta óxido refacción transmisión biela multiplicación estrella
  plato catarina casete sprock núcleo polea patilla palanca mando maneta chicote funda forro cáliper
  mordaza herradura zapata goma pastilla pistón manguera mineral burbuja purgar dirección tazas
  potencia poste tija sillín puño manillar eje centro bloqueo niple cono buje rodamiento balín
  válvula pivote presta tubeless sellador dibujo neumático cubierta aro amortiguador salpicadera
  parrilla canastilla alforja timbre reflejante pata diablos abrazadera tornillo tuerca rondana
  rosca componente accesorio repuesto aluminio aleación carbono cromoly cromo titanio metal fierro
  soldar soldadura lijar arenar esmalte laca barniz electrostática repintar calcomanía pulir brillo
  reluciente corrosión abolladura rayón fisura doblado torcido chueco descentrado flojo gastado
  deshilachado roto trabado atorado zafar brincar saltar patinar rozar crujir tronar traqueteo
  rechinido chirrido esponjoso bamboleo juego holgura ponchar pinchazo fuga agujero clavo desinflar
  inflar libras manómetro compresor allen torquímetro desarmador pinzas extractor tronchacadenas
  espátula caja tablero mandil guante desengrasante solvente lubricar engrasar mugre cochambre
  tierra lodo cepillar enjuagar lavar apretar aflojar alinear enderezar nivelar tensar calibrar
  afinar sincronizar restaurar revivir rescatar componer compostura talacha reemplazar instalar
  ensamblar desmontar diagnosticar inspeccionar checar chequeo cotización técnico maestro reutilizar
  reciclar usado seminuevo donación cortesía suave silencioso preciso confiable seguro firme
  duradero ligero ágil impulso tracción agarre deslizar avanzar zumbido acelerar subida bajada
  descenso cuesta cerro vereda brecha terracería grava terreno asfalto pavimento empedrado carril
  camino carretera avenida crucero tráfico urbano movilidad sustentable libertad brisa viento
  kilometraje distancia recorrido traslado viaje paseo aventura pelotón banda mensajero reparto
  entrega corredor triatleta biker fixie fija bmx mtb híbrida plegable tándem triciclo panadera
  cleta bicla baika birula rila nave corcel clásica retro reliquia posición ergonomía biomecánica
  geometría alcance altura ángulo cadencia eficiencia comodidad molestia adolorido entumido cuello
  hombro pierna varado tirado avería descompuesta jersey chaleco visibilidad motor chamba jalar
  aprieta suena truena mueve vuela engrane circuito preventivo enrayar holgado desajuste
