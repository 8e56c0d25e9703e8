kind: an artisan carpentry shop | una carpintería artesanal
category: Furniture maker | Carpintería
names: [Taller Viruta Dormida, Carpintería Veta de Luna, Muebles Tejón Paciente, Espiga y Serrucho, Carpintería Pájaro Tornero, Muebles Aserrín de Abril]

audiences:
  - couples furnishing their first home | parejas que amueblan su primera casa
  - architects and interior designers | arquitectos y diseñadores de interiores
  - people who live in small apartments | personas que viven en departamentos pequeños

services:
  - name: solid wood table | mesa de madera maciza
    detail: a dining table for [6/8/10] people in oak or walnut, finished with oil | una mesa de comedor para [6/8/10] personas en encino o nogal, con acabado al aceite
    price: 14000-28000
  - name: built-in closet | clóset empotrado
    detail: floor-to-ceiling doors, cedar drawers and installation in your bedroom | puertas de piso a techo, cajones de cedro e instalación en tu recámara
    price: 16000-32000
  - name: modular bookcase | librero modular
    detail: "{4-8} stackable sections that fit together without tools | {4-8} módulos apilables que embonan sin herramientas"
    price: 5500-9800
  - name: antique restoration | restauración de antigüedades
    detail: tightened joints, woodworm treatment and a hand-rubbed shellac finish | ajuste de uniones, tratamiento contra la polilla y acabado de goma laca a mano
    price: 2200-5500
  - name: folding desk | escritorio abatible
    detail: a wall-mounted work surface that closes to a depth of {12-18} centimeters | una superficie de trabajo fija al muro que, cerrada, ocupa {12-18} centímetros de fondo
    price: 3800-6900
  - name: beginner woodworking course | curso básico de carpintería
    detail: "{4-6} lessons with hand tools and the lumber to build your own stool | {4-6} clases con herramienta manual y la madera para construir tu propio banco"
    price: 2000-3600

features:
  - certified lumber | madera certificada
  - hand-cut joints | ensambles hechos a mano
  - solvent-free finishes | acabados sin solventes
  - wood sample library | muestrario de maderas
  - full-size cardboard mockups | maquetas de tamaño real

actions:
  - request a furniture quote | pedir la cotización de un mueble
  - schedule a design meeting | agendar una cita de diseño

prohibited:
  - indestructible | indestructible
  - luxury | de lujo
  - scratch-proof | a prueba de rayones
  - avant-garde | vanguardista

notes:
  - A custom piece takes {5-9} weeks to build. | Fabricar una pieza a la medida toma {5-9} semanas.
  - Grain and color vary from one board to the next. | La veta y el color cambian de una tabla a otra.
  - Closed shoes are required inside the workshop. | Para entrar al taller se necesita calzado cerrado.
  - Each design includes {2-3} rounds of changes. | Cada diseño incluye {2-3} rondas de cambios.
  - You can borrow wood samples for {4-10} days. | Te prestamos muestras de madera por {4-10} días.
  - We do not copy other designers' furniture. | No copiamos muebles de otros diseñadores.

steps:
  - Measure the height, width and depth of the space. | Mide el alto, el ancho y el fondo del espacio.
  - Send a daylight photo of the room. | Manda una foto de la habitación con luz de día.
  - Tell us what the piece must hold. | Dinos qué debe guardar o sostener el mueble.
  - Check the width of your narrowest door. | Revisa el ancho de tu puerta más angosta.

shots:
  - a shaving curling out of a hand plane | una viruta saliendo de un cepillo de carpintero
  - a dovetail joint on the corner of a drawer | un ensamble de cola de milano en un cajón
  - a walnut table set for a family meal | una mesa de nogal puesta para una comida familiar
  - boards stacked to dry in the yard | unos tablones apilados secándose en el patio
  - a carpenter rubbing oil into a tabletop | una carpintera frotando aceite en una cubierta
  - a pencil sketch beside a tape measure | un boceto a lápiz junto a un flexómetro
  - an old rocking chair, half restored | una mecedora antigua a medio restaurar
  - a folding desk open in a tiny bedroom | un escritorio abatible abierto en una recámara diminuta
  - an apprentice sharpening a chisel | un aprendiz afilando un formón
  - a tall bookcase filled with books and plants | un librero alto lleno de libros y plantas

avoid:
  - plastic imitations of wood | imitaciones de madera en plástico
  - fingers near a saw blade | dedos cerca del disco de la sierra
  - clear-cut forests | bosques talados

trips:
  - goal: choose lumber for next year's orders | elegir la madera para los pedidos del próximo año
    stop: a visit to a lumberyard | una visita a una maderería
  - goal: show our chairs to design stores | presentar nuestras sillas en tiendas de diseño
    stop: a tour of a furniture design gallery | un recorrido por una galería de diseño de mobiliario
  - goal: learn traditional carving techniques | aprender técnicas tradicionales de tallado
    stop: a demonstration at a woodcarver's studio | una demostración en un taller de tallado en madera

story:
  - >-
    Our lumber comes from community forests in [Durango/Oaxaca/Chihuahua], where trees are cut no faster than they grow back. Each board rests in the yard at {name} for {6-14} months before we touch it, because wood that has not dried properly [twists/cracks] once it is inside a house. |
    Nuestra madera viene de bosques comunitarios de [Durango/Oaxaca/Chihuahua], donde los árboles no se cortan más rápido de lo que vuelven a crecer. Cada tablón reposa en el patio de {name} durante {6-14} meses antes de que lo toquemos, porque la madera mal secada [se tuerce/se agrieta] una vez dentro de una casa.
  - >-
    Pull out one of our drawers and look at the corner. You will see no [staples/nails/screws], only two pieces cut to lock together like fingers. That joint takes [an hour/half a morning] to make by hand, and it will still be tight when your [children/grandchildren] inherit the dresser. |
    Saca uno de nuestros cajones y mira la esquina. No verás [grapas/clavos/tornillos], solo dos piezas cortadas para entrelazarse como dedos. Hacer ese ensamble a mano toma [una hora/media mañana], y seguirá firme cuando tus [hijos/nietos] hereden la cómoda.
  - >-
    Hardly any wall in {city} is truly straight, so we always take the final measurements ourselves. We note the position of [outlets/pipes/baseboards] and the way each door swings. Within {4-10} days you receive [a scale drawing/a detailed plan], and nothing is cut until you have signed it. |
    Casi ninguna pared de {city} está realmente derecha, así que siempre tomamos nosotros las medidas finales. Anotamos la posición de [los contactos/las tuberías/los zoclos] y hacia dónde abre cada puerta. En un máximo de {4-10} días recibes [un dibujo a escala/un plano detallado], y no se corta nada hasta que lo hayas firmado.
  - >-
    A table is meant to be used, and sooner or later someone will spill [wine/salsa/coffee] on it. We finish ours with [linseed oil/beeswax] because you can repair the surface at home. Sand the mark gently, apply a thin coat and let it dry [overnight/for a day]. |
    Una mesa es para usarse, y tarde o temprano alguien le derramará [vino/salsa/café] encima. Terminamos las nuestras con [aceite de linaza/cera de abeja] porque así puedes reparar la superficie en casa. Lija la mancha con suavidad, aplica una capa delgada y déjala secar [toda la noche/durante un día].
  - >-
    When someone brings us a grandmother's [rocking chair/trunk/wardrobe], we do not try to make it look new. We replace only what is [broken/rotten], using the same species of wood, and keep the small dents that the family remembers. The work usually takes {3-7} weeks. |
    Cuando alguien nos trae [la mecedora/el baúl/el ropero] de su abuela, no intentamos que parezca una pieza nueva. Reemplazamos solo lo que está [roto/podrido], con madera de la misma especie, y conservamos los golpecitos que la familia recuerda. El trabajo suele tomar {3-7} semanas.
  - >-
    Very little goes to waste in our workshop. The larger offcuts become [cutting boards/picture frames/coat racks], and the smallest are sanded into building blocks for a preschool in {neighborhood}. Even the sawdust, about [10/20/30] sacks a month, goes to [a stable/a mushroom grower/a community garden]. |
    En nuestro taller se desperdicia muy poco. Los retazos grandes se convierten en [tablas para picar/portarretratos/percheros], y los más chicos se lijan para hacer bloques de juguete para un kínder de {neighborhood}. Hasta el aserrín, unos [10/20/30] costales al mes, va a [una caballeriza/un cultivo de hongos/un huerto comunitario].
  - >-
    There are {4-11} of us at the benches, and each piece is built by one person from start to finish. Apprentices spend their first months learning to [sharpen tools/plane a board flat]. When a job is done, its maker [burns/carves] a set of initials somewhere out of sight. |
    Somos {4-11} en los bancos de trabajo, y cada pieza la construye una sola persona de principio a fin. Los aprendices pasan sus primeros meses aprendiendo a [afilar herramientas/cepillar una tabla hasta dejarla plana]. Al terminar un mueble, quien lo hizo [marca a fuego/talla] sus iniciales en algún lugar oculto.
  - >-
    Wood keeps moving long after it leaves the forest. It swells in the rainy season and shrinks in the dry months, so we leave {2-5} millimeters of room around every panel. Keep your furniture away from [heaters/sunny windows/damp walls] and clean it with [a soft cloth/a dry rag]. |
    La madera sigue moviéndose mucho después de salir del bosque. Se hincha en temporada de lluvias y se encoge en los meses secos, así que dejamos {2-5} milímetros de holgura alrededor de cada tablero. Mantén tus muebles lejos de [calefactores/ventanas soleadas/paredes húmedas] y límpialos con [un paño suave/un trapo seco].

vocabulary: >-
  wood woodworking carpenter furniture lumber timber board plank oak walnut cedar pine grain joint
  dovetail table chair stool bench desk shelf bookcase closet cabinet drawer dresser door saw chisel
  plane sand sawdust shaving glue clamp varnish oil wax finish stain carve craft handmade custom
  measure sketch design build restore antique workshop sturdy room hardwood softwood mahogany maple
  cherry ash teak birch beech poplar mesquite rosewood plywood veneer particleboard laminate slab
  log beam stump bark knot burl heartwood sapwood ring fiber resin kiln seasoned cured moisture
  humidity warp split bow expand contract settle breathe acclimate mortise tenon dowel peg groove
  tongue rabbet miter bevel chamfer spline wedge joinery interlock snug seam flush edge leg apron
  rail stretcher trestle backrest armrest seat hinge knob handle slide bracket hardware brass anchor
  fastener mallet hammer gouge rasp file scraper spokeshave lathe router drill bandsaw handsaw
  sandpaper grit whetstone vise square ruler gauge level jig template workbench woodshop sawmill
  mill goggles boots sandals footwear lacquer polyurethane sealer tung polish buff burnish sheen
  luster matte satin gloss patina toxic fumes chemical natural smooth silky rough rustic warm golden
  honey amber dark tone hue texture pattern swirl scent smell aroma fragrant tactile heavy strong
  durable robust wobble creak squeak loose worn scuff nick scar blemish termite borer pest
  infestation refinish refurbish revive mend reglue reinforce strip salvage reclaim rescue preserve
  heirloom vintage heritage legacy generation decade lifetime memory grandparent grandma sentimental
  timeless character sideboard credenza buffet hutch cupboard armoire nightstand headboard bed chest
  console rocker bookshelf shelving cubby module compartment storage millwork hanger clothes shirt
  linen kitchen living hallway nook alcove condo loft compact cramped cozy footprint clutter tidy
  organize rearrange configure collapsible foldaway tuck drop slim laptop office newlywed partner
  homeowner decorator decor layout blueprint draft render prototype model dimension proportion inch
  clearance doorway entrance crooked uneven socket revision tweak adjust approve swatch bespoke
  tailored commission original unique replica handcrafted handwork craftsman craftspeople master
  skill patience precision shape hew whittle hone trim assemble engrave signature hidden novice
  hobbyist teach class project sustainable responsibly harvest forestry woodland sourced regrow
  replant leftover reuse recycle toy kindergarten compost gather dinner supper feast guest host dust
  wipe rub curl ribbon sunlight sunlit calloused grown grew held hung stood wore broke shrank
  swollen drawn drew chosen kept sawn felled endure age weather pigment coating lid stack prune
  timberland |
  madera carpintero ebanista mueble mobiliario tabla tablón encino nogal cedro pino parota veta
  ensamble unión mesa comedor silla banco escritorio repisa librero clóset gabinete cajón cómoda
  puerta sierra formón cepillo lijar aserrín viruta pegamento prensa barniz aceite cera acabado
  tinta tallar oficio artesanal medida boceto diseño fabricar restaurar antiguo macizo recámara
  roble caoba tzalam mezquite fresno maple teca ayacahuite huanacaxtle sabino oyamel triplay chapa
  aglomerado melamina tronco viga polín listón duela corteza nudo anillo fibra resina veteado
  estufado curado humedad pandear torcer alabear rajar grieta dilatar contraer asentar respirar caja
  mortaja clavija taquete tarugo ranura machihembrado inglete bisel chaflán cuña junta encajar
  acoplar empalme canto borde orilla pata travesaño bastidor respaldo asiento bisagra jaladera
  corredera herraje latón ménsula anclar mazo martillo gubia escofina lima garlopa cuchilla torno
  tornear taladro canteadora lijadora caladora segueta escoplo sargento escuadra regla gramil nivel
  plantilla cinta metro aserradero botas zapato sandalias huaraches laquear poliuretano sellador
  pulir bruñir encerar entintar lustre brillo mate satinado pátina muñeca tóxico químico natural
  liso terso sedoso áspero rústico cálido dorado miel ámbar oscuro tono textura olor aroma tacto
  pesado fuerte duradero resistente robusto sólido estable tambalear cojear rechinar crujir flojo
  desgastado raspón huella cicatriz termita carcoma comején plaga apolillado renovar revivir resanar
  encolar pegar reforzar decapar rescatar recuperar preservar reliquia herencia legado generación
  década recuerdo memoria abuelita sentimental carácter trinchador credenza aparador vitrina alacena
  armario buró cabecera cama consola taburete banquito estante entrepaño cubo compartimento
  almacenamiento vestidor gancho ropa cocina sala estancia pasillo rincón nicho hueco depa
  dormitorio cuarto compacto reducido acogedor estorbar ordenar organizar acomodar apilar plegable
  plegar doblar abatir desplegar computadora oficina casados estrenar hogar decorador decoración
  interiorista croquis trazo bosquejo prototipo modelo cartón dimensión proporción altura
  profundidad largo acceso entrada chueco desnivel enchufe modificación ajustar aprobar
  personalizado encargo original único réplica artesano maestro destreza paciencia precisión labrar
  moldear desbastar rebajar serruchar armar grabar firma escondido principiante aficionado enseñar
  proyecto sustentable responsable forestal ejido tala reforestar origen sobrante recorte pedacería
  aprovechar reutilizar reciclar preescolar composta reunir cena sobremesa comensal invitado
  convivir polvo franela rizo perdurar envejecer noble recubrimiento tapa filo chamba midió cierra
  sostiene mueve huele pliega despliega refuerza renueva elige construyó cuelga enciende aprieta
  dura aguanta cabe cupo puesto cubierto
