kind: a moving and storage company | una empresa de mudanzas y almacenaje
category: Moving company | Empresa de mudanzas
names: [Mudanzas Caracol con Prisa, Fletes Cangrejo Ermitaño, Mudanzas Nido Rodante, Caja y Golondrina, Mudanzas Tortuga Alada, Fletes Ropero Andante]

audiences:
  - renters leaving their first apartment | inquilinos que dejan su primer departamento
  - families relocating for a new job | familias que cambian de ciudad por trabajo
  - older adults moving to a smaller home | adultos mayores que se cambian a una casa más pequeña

services:
  - name: door-to-door moving | mudanza de puerta a puerta
    detail: a closed truck, {3-4} movers and padded blankets for every piece of furniture | un camión cerrado, {3-4} cargadores y colchonetas para cada mueble
    price: 2800-5500
  - name: packing service | servicio de empaque
    detail: up to [25/30/40] boxes filled, sealed and labeled by room | hasta [25/30/40] cajas empacadas, selladas y rotuladas por habitación
    price: 1500-3000
  - name: monthly storage | almacenaje mensual
    detail: a dry unit of {4-9} square meters with your own padlock | una bodega seca de {4-9} metros cuadrados con tu propio candado
    price: 900-1900
  - name: office relocation | mudanza de oficinas
    detail: desks, files and computers moved overnight and placed according to your floor plan | el traslado nocturno de escritorios, archivos y computadoras, acomodados según tu plano
    price: 7000-14000
  - name: piano transport | traslado de pianos
    detail: a padded skid, straps and a crew trained to handle stairs | una base acolchada, cinchos y personal capacitado para maniobrar en escaleras
    price: 2500-4800
  - name: shared long-distance freight | flete foráneo compartido
    detail: a sealed section of a truck that is already headed to your new city | una sección sellada de un camión que ya va rumbo a tu nueva ciudad
    price: 4000-8500

features:
  - live truck tracking | rastreo del camión en vivo
  - reusable crates | cajas reutilizables
  - cargo insurance | seguro de carga
  - photo inventory | inventario con fotografías
  - hoist for upper floors | montacargas para pisos altos

actions:
  - request a moving quote | pedir una cotización de mudanza
  - reserve a moving date | apartar una fecha de mudanza

prohibited:
  - stress-free | sin estrés
  - unbreakable | irrompible
  - lowest price | precio más bajo
  - lightning fast | rapidísimo

notes:
  - We do not carry gas cylinders, paint or animals. | No transportamos tanques de gas, pintura ni animales.
  - Jewelry, cash and passports should travel with you. | Las joyas, el dinero y los pasaportes deben viajar contigo.
  - Loading a small apartment takes about {2-4} hours. | Cargar un departamento pequeño toma unas {2-4} horas.
  - Someone must sign the inventory at both addresses. | Alguien debe firmar el inventario en ambos domicilios.
  - The refrigerator must be unplugged the night before. | El refrigerador debe desconectarse la noche anterior.
  - We take beds apart and put them back together. | Desarmamos las camas y las volvemos a armar.

steps:
  - Send a short video of each room. | Manda un video corto de cada habitación.
  - Give us the old and the new address. | Danos la dirección actual y la nueva.
  - Tell us if there are stairs or an elevator. | Dinos si hay escaleras o elevador.
  - Ask your building where the truck can park. | Pregunta en tu edificio dónde puede estacionarse el camión.

shots:
  - two movers carrying a sofa down the stairs | dos cargadores bajando un sillón por la escalera
  - a neatly loaded truck with its doors open | un camión bien acomodado con las puertas abiertas
  - hands wrapping a plate in paper | unas manos envolviendo un plato en papel
  - an empty living room with one houseplant | una sala vacía con una sola planta
  - a family eating dinner among boxes | una familia cenando entre cajas
  - an upright piano strapped under blankets | un piano vertical amarrado bajo colchonetas
  - a corridor of storage units | un pasillo de bodegas con cortinas metálicas
  - a lone truck on a mountain highway | un camión solitario en una carretera de montaña
  - a supervisor checking the inventory | una supervisora revisando el inventario
  - a key in the door of a new home | una llave en la puerta de una casa nueva

avoid:
  - crushed boxes | cajas aplastadas
  - readable license plates | placas vehiculares legibles
  - overloaded pickup trucks | camionetas sobrecargadas

trips:
  - goal: find a partner warehouse for a new route | encontrar una bodega aliada para una nueva ruta
    stop: a tour of a logistics warehouse | un recorrido por un almacén logístico
  - goal: compare trucks before renewing our fleet | comparar camiones antes de renovar nuestra flotilla
    stop: a visit to a truck dealership | una visita a una agencia de camiones
  - goal: find sturdier boxes at a better price | conseguir cajas más resistentes a mejor precio
    stop: a meeting with a packaging supplier | una reunión con un proveedor de material de empaque

story:
  - >-
    A good move is decided before the truck arrives. Someone from {name} measures your [doorways/hallways/stairs] and your largest furniture, then works out what should be loaded first. That is how we avoid discovering at the last minute that the [sofa/refrigerator/wardrobe] does not fit. |
    Una buena mudanza se decide antes de que llegue el camión. Alguien de {name} mide tus [puertas/pasillos/escaleras] y tus muebles más grandes, y luego calcula qué debe cargarse primero. Así evitamos descubrir en el último minuto que el [sillón/refrigerador/ropero] no cabe.
  - >-
    Pack heavy things in small boxes and light things in large ones. Plates travel best standing on edge, with [paper/towels/cardboard] between them. No box should weigh more than [15/18/20] kilos, and each one needs the name of its room written [on two sides/in large letters]. |
    Empaca lo pesado en cajas chicas y lo ligero en cajas grandes. Los platos viajan mejor de canto, con [papel/toallas/cartón] entre uno y otro. Ninguna caja debe pesar más de [15/18/20] kilos, y cada una necesita el nombre de su habitación escrito [en dos lados/con letra grande].
  - >-
    The {12-36} people who carry your belongings are our own employees, with a steady salary and health coverage. They spend their first {2-5} weeks practicing with [old furniture/empty cabinets] in our warehouse, where they learn to protect both your walls and their own [backs/knees]. |
    Las {12-36} personas que cargan tus pertenencias forman parte de nuestra plantilla, con sueldo fijo y seguro médico. Pasan sus primeras {2-5} semanas practicando con [muebles viejos/vitrinas vacías] en nuestra bodega, donde aprenden a cuidar tanto tus paredes como [su propia espalda/sus propias rodillas].
  - >-
    Set aside one suitcase for the first night in your new home. Put in sheets, medicines, phone chargers and [the coffee maker/a change of clothes/the children's favorite toys]. After [a long day/so many hours on your feet], you will be glad not to have to open [20/30/50] boxes to find them. |
    Aparta una maleta para la primera noche en tu nueva casa. Mete sábanas, medicinas, cargadores de celular y [la cafetera/una muda de ropa/los juguetes favoritos de los niños]. Después de [un día largo/tantas horas de pie], agradecerás no tener que abrir [20/30/50] cajas para encontrarlos.
  - >-
    Our trucks leave {city} for other states {2-4} times a week. Two drivers take turns at the wheel, use only toll highways and [send you a message/call you] at every stop. The doors are sealed in front of you and [are not opened/stay shut] until you are there to see it. |
    Nuestros camiones salen de {city} hacia otros estados {2-4} veces por semana. Dos choferes se turnan al volante, usan solo autopistas de cuota y [te mandan un mensaje/te llaman] en cada parada. Las puertas se sellan frente a ti y [no se abren/permanecen cerradas] hasta que estés presente para verlo.
  - >-
    Sometimes the old lease ends before the new house is ready. Your things can wait in our warehouse in {neighborhood}, raised off the floor and watched by [cameras/a guard] day and night. We check for [damp/leaks/insects] every week, whether they stay for a few days or {6-18} months. |
    A veces el contrato de renta termina antes de que la casa nueva esté lista. Tus cosas pueden esperar en nuestra bodega de {neighborhood}, separadas del piso y vigiladas por [cámaras/un guardia] día y noche. Cada semana revisamos que no haya [humedad/goteras/insectos], ya sea que se queden unos días o {6-18} meses.
  - >-
    Moving is the best time to let go of what you no longer use. Mark it with [a green sticker/blue tape], and we will take it to [a charity shop/a shelter/a community center] on our way back. Last year our customers gave away {80-300} pieces of furniture like that. |
    Una mudanza es el mejor momento para soltar lo que ya no usas. Márcalo con [una etiqueta verde/cinta azul] y lo llevaremos a [un bazar de beneficencia/un albergue/un centro comunitario] en el camino de regreso. El año pasado nuestros clientes donaron así {80-300} muebles.
  - >-
    We have carried [a stone fountain/a church bell/a printing press] and a collection of [300/500/900] [records/clay figures/model trains], but the most delicate object is usually something with no price tag. Tell us which one it is for you, and it will ride in the cab beside the driver. |
    Hemos transportado [una fuente de cantera/una campana de iglesia/una imprenta] y una colección de [300/500/900] [discos/figuras de barro/trenes a escala], pero el objeto más delicado suele ser algo que no tiene precio. Dinos cuál es el tuyo y viajará en la cabina, junto al chofer.

vocabulary: >-
  move relocation truck van freight cargo load unload carry lift haul transport pack unpack box
  crate carton tape wrap blanket padding strap dolly label fragile furniture sofa bed mattress
  appliance piano belongings inventory storage warehouse unit insurance tracking route highway
  driver crew address destination apartment house office stairs elevator assemble quote removal
  shipment shipping deliver dispatch transit transfer trailer vehicle enclosed liftgate ramp
  tailgate dock forklift pallet cart trolley handtruck crane pulley rope harness ratchet tie fasten
  secure brace cushion quilt bubble foam plastic stretch shrink film kraft newspaper corrugated bin
  tote container bag marker number color checklist list catalog itemize document photograph record
  signature receipt manifest tally count possessions stuff goods contents household valuables
  keepsake heirloom treasure memory antique artwork painting mirror lamp glass glassware dish china
  crockery cup pot pan book couch armchair table chair dresser bookcase shelf drawer closet
  headboard frame fridge freezer washer dryer stove television screen monitor electronics cable
  printer server workstation cubicle filing archive equipment instrument grand baby keyboard pedal
  bulky oversized awkward weight hefty muscle strong sweat glove belt uniform helper porter team
  staff payroll experienced careful gentle shield safe intact unharmed damage scratch dent scuff
  chip crack broken breakage loss lost insured policy covered liability claim gps locate location
  map trace update realtime follow arrival departure journey trip road interstate cross country
  nationwide local mile kilometer origin consolidated partial space capacity volume cubic size
  estimate survey walkthrough assess access curb sidewalk street driveway garage parking permit
  doorman lobby staircase stairwell landing flight step balcony window narrow tight corner maneuver
  hoisting raise lower upstairs downstairs tower condo condominium residence bedroom kitchen dining
  basement attic tenant landlord roommate rental deposit neighbor downsize senior retiree elderly
  parent grandparent career chapter fresh start settle nest farewell goodbye housewarming threshold
  disassemble dismantle reassemble screw bolt tool install arrange position stack sort organize
  declutter donate donation discard recycle reuse returnable locker private store stow surveillance
  security alarm ventilated moisture humidity mold pest dust temporary term aisle shutter metal roll
  weekend downtime workday disruption layout defrost disconnect drain flammable hazardous propane
  fuel chemical pet money essentials toothbrush pajamas luggage hassle worry overwhelmed headache
  tired exhausted relief calm smooth orderly punctual schedule coordinate pizza bare drove took
  taken brought left kept held slid rode shook tied tetris handover |
  mudanza mudarse traslado trasladar camión camioneta flete carga descargar cargador maniobra
  transporte empacar embalaje desempacar caja cartón cinta emplayar colchoneta cobija cincho
  diablito etiqueta frágil mueble sillón cama electrodoméstico piano pertenencias inventario
  almacenaje bodega seguro rastreo ruta carretera chofer cuadrilla domicilio destino departamento
  casa hogar oficina escalera elevador armar cotización acarreo mudancero envío embarque entrega
  recolección recoger tránsito tráiler remolque vehículo unidad torton rabón redilas rampa
  plataforma andén tarima carrito patín grúa polea cuerda soga lazo mecate arnés correa banda
  matraca sujetar asegurar amarre fijar acojinado manta frazada burbuja hule plástico playo película
  unicel espuma periódico corrugado canela contenedor huacal bolsa plumón marcador rótulo numerar
  listado registro documentar foto firma comprobante conteo menaje enseres bienes tiliches chivas
  triques cachivaches patrimonio valioso reliquia tesoro recuerdo antigüedad cuadro espejo lámpara
  vidrio cristalería vajilla loza trastes taza copa olla libro sofá mesa silla cómoda repisa cajón
  clóset cabecera refri congelador lavadora secadora estufa televisión pantalla monitor cable
  impresora servidor cubículo archivero expediente equipo mobiliario instrumento cola teclado
  voluminoso estorboso bulto peso músculo fuerza sudor guantes faja uniforme ayudante machetero
  estibador empacador operador conductor nómina cuidadoso proteger protección resguardar intacto
  entero daño rayón raspón golpe abolladura maltratar romper quebrar pérdida extravío póliza
  cobertura amparar gps localizar ubicación mapa seguimiento satelital llegada salida trayecto viaje
  caseta interestatal nacional país república local distancia kilómetro origen consolidado parcial
  espacio capacidad volumen cúbico tamaño presupuesto calcular acceso banqueta calle cochera
  estacionamiento permiso portero vigilante administración vestíbulo descanso escalón balcón ventana
  angosto estrecho esquina volado izar elevar subir levantar arriba abajo nivel torre condominio
  residencia vivienda depa recámara cuarto cocina comedor azotea arrendador alquiler depósito vecino
  reducir jubilado abuelo papás empleo chamba reubicación transición etapa capítulo comienzo
  estrenar instalarse despedida adiós desmontar montar ensamblar tornillo herramienta colocar apilar
  estibar ordenar organizar clasificar depurar donación regalar desechar reciclar retornable embalar
  desembalar envolver forrar minibodega cerradura privado guardar almacenar guardamuebles seguridad
  alarma ventilado moho plaga polvo temporal plazo jornada interrupción distribución descongelar
  desenchufar inflamable peligroso cilindro combustible solvente mascota efectivo alhajas
  indispensable cepillo pijama equipaje lío caos relajo preocupación agobio cansancio alivio calma
  tranquilidad puntual coordinar manejar conducir mueve envuelve envuelto vuela cuelga cierra sigue
  cupo quepa trae trajo puesto roto sostiene tiende rueda
