kind: an indoor climbing gym | un gimnasio de escalada bajo techo
category: Climbing gym | Gimnasio de escalada
names: [Muro Cabra Cósmica, Escalada Gecko de Barro, Nudo y Cornisa, Boulder Cacomixtle Rojo, Muro Peña Traviesa, Escalada Risco de Papel]

audiences:
  - beginners who are bored with ordinary gyms | principiantes aburridos de los gimnasios de siempre
  - families with energetic children | familias con niños llenos de energía
  - outdoor climbers who train during the week | escaladores de roca que entrenan entre semana

services:
  - name: introductory bouldering class | clase de iniciación al búlder
    detail: ninety minutes of footwork, balance and safe falling with a coach | noventa minutos de técnica de pies, equilibrio y caídas seguras con un instructor
    price: 250-420
  - name: day pass | pase de un día
    detail: access to every wall and the training area until closing time | acceso a todos los muros y a la zona de entrenamiento hasta el cierre
    price: 130-220
  - name: belay course | curso de aseguramiento
    detail: "{2-4} sessions on knots, rope handling and partner checks | {2-4} sesiones de nudos, manejo de cuerda y revisión en pareja"
    price: 800-1400
  - name: kids' climbing team | equipo infantil de escalada
    detail: a month of coached games and routes, twice a week | un mes de juegos y rutas con entrenador, dos veces por semana
    price: 900-1500
  - name: monthly membership | membresía mensual
    detail: entry as often as you like, a locker and {2-4} guest passes | entrada las veces que quieras, un casillero y {2-4} pases para invitados
    price: 850-1350
  - name: guided rock outing | salida guiada a roca
    detail: transportation, a helmet and a full day outdoors with two guides | transporte, casco y un día completo al aire libre con dos guías
    price: 1300-2300

features:
  - automatic belay devices | equipos de autoaseguramiento
  - new routes every week | rutas nuevas cada semana
  - hot showers | regaderas con agua caliente
  - stretching area | zona de estiramiento
  - shoe rental | renta de zapatos de escalada

actions:
  - book a first session | reservar una primera sesión
  - join a safety orientation | asistir a una inducción de seguridad

prohibited:
  - risk-free | sin riesgos
  - adrenaline junkie | adicto a la adrenalina
  - fat-burning | quemagrasa
  - beach body | cuerpo de playa

notes:
  - No previous climbing experience is needed. | No necesitas experiencia previa en escalada.
  - Children can climb from age {5-7}, with an adult present. | Se puede escalar desde los {5-7} años, con un adulto presente.
  - Street shoes are not allowed on the mats. | No se permite pisar los colchones con calzado de calle.
  - The safety talk lasts [15/20/25] minutes. | La plática de seguridad dura [15/20/25] minutos.
  - We only allow liquid chalk, to keep the air clean. | Solo permitimos magnesia líquida, para mantener limpio el aire.
  - Everyone takes a belay test before using the ropes. | Antes de usar las cuerdas hay una prueba de aseguramiento.

steps:
  - Read and sign the liability waiver. | Lee y firma la carta responsiva.
  - Send us your shoe size. | Mándanos tu número de calzado.
  - Trim your nails and leave your rings at home. | Córtate las uñas y deja tus anillos en casa.
  - Pack stretchy clothes and a water bottle. | Empaca ropa elástica y una botella de agua.

shots:
  - chalky fingers gripping a small hold | unos dedos con magnesia sujetando una presa pequeña
  - a climber hanging from an overhang | una escaladora colgada de un desplome
  - a figure-eight knot tied to a harness | un nudo de ocho atado a un arnés
  - a boy ringing the bell at the top | un niño tocando la campana en lo alto del muro
  - a route setter on a ladder with a drill | un armador de rutas en una escalera con su taladro
  - friends cheering from the edge of the mats | unos amigos echando porras desde la orilla de los colchones
  - a rack of worn climbing shoes | un estante de zapatos de escalada gastados
  - a coach pointing out the next move | una entrenadora señalando el siguiente movimiento
  - the tallest wall seen from the floor | el muro más alto visto desde el piso
  - a group coiling ropes below a cliff | un grupo enrollando cuerdas al pie de una peña

avoid:
  - badly tied knots | nudos mal hechos
  - people standing under a climber | personas paradas debajo de quien escala
  - bodybuilder poses | poses de fisicoculturista

trips:
  - goal: learn from the route setters at other gyms | aprender de los armadores de rutas de otros muros
    stop: a light session at a local climbing wall | una sesión ligera en un muro de escalada local
  - goal: choose ropes and harnesses for the new season | elegir cuerdas y arneses para la nueva temporada
    stop: a visit to a mountaineering equipment store | una visita a una tienda de equipo de montaña
  - goal: learn how to prevent finger injuries | aprender a prevenir lesiones en los dedos
    stop: a talk with a sports physical therapist | una plática con un fisioterapeuta deportivo

story:
  - >-
    You do not need strong arms to start climbing. Most of the work is done by your legs, and the rest is balance and patience. On their first day at {name}, [many visitors/almost all beginners] finish {3-8} routes and leave [with tired forearms/planning their next attempt]. |
    No necesitas brazos fuertes para empezar a escalar. Las piernas hacen la mayor parte del trabajo, y el resto es equilibrio y paciencia. En su primer día en {name}, [muchos visitantes/casi todos los principiantes] completan {3-8} rutas y se van [con los antebrazos cansados/planeando su siguiente intento].
  - >-
    Each route is a puzzle made of holds of a single color. The [green/yellow/blue] ones feel like a ladder, while the [black/purple/white] ones can take weeks to solve. Our setters take down one section at a time, so no route stays up longer than {6-10} weeks. |
    Cada ruta es un acertijo hecho con presas de un solo color. Las [verdes/amarillas/azules] se sienten como una escalera, mientras que resolver las [negras/moradas/blancas] puede tomar semanas. Nuestros armadores desmontan una sección a la vez, así que ninguna ruta dura más de {6-10} semanas.
  - >-
    Falling is part of the sport, and it is the first thing we teach. You will practice landing with bent knees and rolling onto your back on mats that are [30/35/40] centimeters thick. Only when that feels [natural/comfortable] will [your coach/an instructor] invite you to go higher. |
    Caer es parte del deporte, y es lo primero que enseñamos. Practicarás aterrizar con las rodillas flexionadas y rodar sobre la espalda en colchones de [30/35/40] centímetros de grosor. Solo cuando eso te resulte [natural/cómodo], [tu entrenador/un instructor] te invitará a subir más.
  - >-
    We inspect ropes, harnesses and anchors [every morning/before opening] and write the results in a log. Any piece that shows wear is retired the same day. Old ropes are cut up so that nobody can climb on them, and they end up as [doormats/dog leashes/chair seats]. |
    Inspeccionamos cuerdas, arneses y anclajes [cada mañana/antes de abrir] y anotamos los resultados en una bitácora. Cualquier pieza que muestre desgaste se retira ese mismo día. Las cuerdas viejas se cortan para que nadie escale con ellas y terminan convertidas en [tapetes/correas para perro/asientos de silla].
  - >-
    Fear of heights is more common here than you might think, even among [our coaches/longtime members]. Nobody will pressure you to reach the top of our walls, which rise {10-15} meters. Climb as far as you like, [take a deep breath/look around] and ask to come down. |
    El miedo a las alturas es más común aquí de lo que crees, incluso entre [nuestros entrenadores/los socios más antiguos]. Nadie te presionará para llegar a la cima de nuestros muros, que miden {10-15} metros. Sube hasta donde quieras, [respira hondo/mira a tu alrededor] y pide que te bajen.
  - >-
    Coming alone is no problem, because climbers spend half their time on the floor discussing moves. Leave your name on [the board by the lockers/the list at the front desk] and we will pair you with someone at your level. Many [friendships/weekend trips] have begun that way. |
    Venir sin compañía no es problema, porque los escaladores pasan la mitad del tiempo en el piso comentando movimientos. Deja tu nombre en [el pizarrón junto a los casilleros/la lista de la recepción] y te buscaremos una pareja de tu nivel. Muchas [amistades/excursiones de fin de semana] han empezado así.
  - >-
    Muscles grow stronger much faster than tendons, which is why eager beginners sometimes hurt their fingers. Warm up for [10/15/20] minutes, rest [a day/two days] between hard sessions and stop if you feel [a sharp pain/a sudden pull]. The route will still be there next week. |
    Los músculos se fortalecen mucho más rápido que los tendones, y por eso los principiantes entusiastas a veces se lastiman los dedos. Calienta durante [10/15/20] minutos, descansa [un día/dos días] entre sesiones intensas y detente si sientes [un dolor agudo/un tirón repentino]. La ruta seguirá ahí la próxima semana.
  - >-
    Every [March/June/October] we hold a friendly competition that draws about [60/90/120/180] climbers from all over {city}. There are categories for children, adults and veterans, and the money raised goes toward [replacing rusty anchors/repairing trails/collecting litter] at the cliffs where we climb outdoors. |
    Cada [marzo/junio/octubre] organizamos una competencia amistosa que reúne a unos [60/90/120/180] escaladores de todas partes de {city}. Hay categorías para niños, adultos y veteranos, y lo recaudado se destina a [cambiar anclajes oxidados/reparar senderos/recoger basura] en las peñas donde escalamos al aire libre.

vocabulary: >-
  climb boulder wall route hold grip rope harness knot belay carabiner anchor chalk mat pad shoe
  helmet overhang slab top summit height rock cliff crag fall landing balance strength technique
  footwork move muscle finger stretch warm train workout fitness coach instructor session gym sport
  challenge beginner grade safety membership locker adventure ascend ascent descend descent scale
  scramble clamber vertical upward peak ledge face roof cave arete corner dihedral crack chimney
  steep incline angle panel plywood resin volume jug crimp sloper pinch pocket undercling sidepull
  gaston foothold handhold smear heel toe hook flag mantle dyno deadpoint lunge leap jump swing
  traverse lockoff campus crux beta flash onsight redpoint project sequence line circuit lap reset
  routesetting difficulty progression lead toprope autobelay auto belayer rappel abseil lower slack
  tension catch clip quickdraw bolt sling cord webbing grigri atc brake buckle loop tie strap gear
  kit rubber sole snug footwear sneakers bag powder magnesium dust brush tape crash crashpad cushion
  mattress foam flooring spot hangboard fingerboard moonboard kilter pullup weights treadmill
  dumbbell machine repetition routine monotony boring yoga mobility flexibility agility coordination
  endurance stamina power core shoulder elbow wrist hip ankle feet foot hand palm fingertip knuckle
  skin callus blister flapper pulley joint ligament posture gravity limb sweat sore pumped burn ache
  shaky tremble heartbeat breathe effort grit persistence perseverance determination focus
  concentration mental mindful flow rhythm nerve vertigo scared afraid nervous courage brave bold
  dare confidence trust overcome conquer triumph victory achievement accomplishment breakthrough
  proud thrill rush excitement exhilarating stoked psyched crush improve limit push grab grasp cling
  clutch dangle haul lift shift pivot slip tumble drop retry try solution riddle strategy chess
  decode novice newbie rookie newcomer timer intermediate advanced seasoned athlete athletic youth
  junior teen squad camp play playful active exercise lesson clinic basics fundamentals intro
  induction briefing supervise certified certification protocol command communication release
  consent guardian buddy crew tribe encourage applause fist bump tournament comp league contest
  podium unlimited admission changing towel leggings sportswear hydrate cooldown warmup recovery
  limestone granite basalt stone canyon mountain sierra hill nature excursion expedition trip hike
  approach landscape view sky ceiling towering colorful neon fell held hung clung caught sent fought
  monkey spider |
  escalar escalador búlder boulder muro pared ruta bloque presa agarre cuerda arnés nudo asegurar
  aseguramiento mosquetón anclaje magnesia colchón gatas casco desplome cima altura roca peña subir
  trepar caída equilibrio fuerza técnica movimiento músculo dedos estiramiento calentamiento
  entrenar entrenamiento ejercicio condición instructor sesión gimnasio deporte reto principiante
  grado seguridad membresía casillero aventura ascender ascenso descender descenso encaramarse
  vertical arriba cumbre tope repisa borde cara cueva arista esquina diedro fisura grieta chimenea
  placa extraplomo inclinado ángulo panel triplay resina volumen jarra asa regleta romo pinza bidedo
  monodedo invertido lateral apoyo adherencia talón punta taloneo empeine gancho bandera mantle
  dinámico lance salto brincar balanceo travesía bloqueo campus crux beta encadenar pegue flash
  proyecto secuencia línea circuito armado ruteo dificultad progresión puntear yoyo autoasegurador
  rapel descolgar tensión frenar chapar anilla cinta exprés bolt cordino grigri atc hebilla amarrar
  encordarse material goma hule suela ajustado tenis pédulas bolsa polvo cepillo crashpad acolchado
  espuma amortiguar cuidar espotear tabla hangboard moonboard dominadas suspensión pesas caminadora
  mancuerna aparato repetición rutina monotonía aburrimiento rocódromo yoga movilidad flexibilidad
  agilidad coordinación resistencia aguante potencia abdomen core hombro codo muñeca cadera tobillo
  mano palma yema nudillo piel callo ampolla polea articulación ligamento postura gravedad corporal
  sudor sudar adolorido bombeado ardor temblar latido respiración esfuerzo garra constancia
  perseverancia determinación enfoque concentración mente mental fluir ritmo nervios vértigo temor
  susto valor valiente atreverse animarse confianza confiar superar vencer conquistar triunfo
  victoria logro orgullo emoción euforia motivación avanzar mejorar límite empujar jalar aferrarse
  sostener colgar alcanzar impulsar girar resbalar soltar aterrizaje intentar solución rompecabezas
  enigma estrategia ajedrez descifrar desafío novato primerizo intermedio experimentado atleta
  deportista juvenil adolescente peque chavo campamento jugar diversión activo inquieto lección
  clínica práctica básico fundamentos introducción supervisión certificado protocolo comando
  comunicación deslinde consentimiento tutor compañero cordada comunidad tribu alentar aplauso venga
  torneo liga concurso podio ilimitado mensualidad vestidor ducha toalla licra mallas hidratarse
  estirar calentar recuperación caliza granito basalto piedra cañón sierra cerro peñasco acantilado
  naturaleza expedición caminata aproximación paisaje vista cielo imponente colorido neón traslado
  chango araña lagartija asciende desciende cuelga suelta sostiene cayó caiga vuela juega resuelve
  aprieta tiembla alienta diviértete
