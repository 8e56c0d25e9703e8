kind: an independent flower shop | una florería independiente
category: Florist | Florería
names: [Florería Dalia Sonámbula, Tallo y Llovizna, Flores Abejorro Gris, Florería Nardo Bailarín, Pétalo de Mayo y Sal, Florería Helecho Curioso]

audiences:
  - couples planning a small wedding | parejas que planean una boda pequeña
  - people who send gifts to family from far away | personas que mandan regalos a su familia desde lejos
  - restaurant and hotel managers | gerentes de restaurantes y hoteles

services:
  - name: seasonal bouquet | ramo de temporada
    detail: "[12/18/24] stems chosen that morning, wrapped in paper and tied with twine | [12/18/24] tallos elegidos esa mañana, envueltos en papel y atados con yute"
    price: 350-650
  - name: wedding flowers | flores para boda
    detail: a bridal bouquet, boutonnieres and {6-12} centerpieces, set up at your venue | ramo de novia, botonieres y {6-12} centros de mesa, con montaje en el lugar
    price: 8000-16000
  - name: sympathy wreath | corona fúnebre
    detail: white lilies and chrysanthemums on an easel, with a lettered ribbon | lilis y crisantemos blancos sobre un tripié, con listón rotulado
    price: 1400-2800
  - name: potted orchid | orquídea en maceta
    detail: a blooming plant in glazed clay, with a card on how to water it | una planta en flor en barro vidriado, con una tarjeta que explica cómo regarla
    price: 550-950
  - name: weekly lobby arrangement | arreglo semanal para recepción
    detail: a tall vase on loan, refilled with a different design each week | un florero alto en préstamo, con un diseño distinto cada semana
    price: 700-1300
  - name: dried flower workshop | taller de flores secas
    detail: an afternoon of pressing and framing, with all the materials | una tarde de prensado y enmarcado, con todos los materiales
    price: 500-850

features:
  - same-day delivery | entrega el mismo día
  - handwritten cards | tarjetas escritas a mano
  - plastic-free wrapping | envolturas sin plástico
  - Mexican-grown flowers | flores cultivadas en México
  - rooftop cutting garden | jardín de flores en la azotea

actions:
  - order a custom arrangement | encargar un arreglo personalizado
  - book a design consultation | agendar una asesoría floral

prohibited:
  - everlasting | eterno
  - exotic | exótico
  - luxury | de lujo
  - bargain | ganga

notes:
  - Flowers vary by season, so no two designs are alike. | La flor cambia con la temporada; no hay dos diseños iguales.
  - We send a photo before each order leaves the shop. | Te mandamos una foto antes de que salga cada pedido.
  - We deliver within {8-15} kilometers of the shop. | Entregamos hasta a {8-15} kilómetros de la florería.
  - Lilies are toxic to cats, so we can leave them out. | Las lilis son tóxicas para los gatos; podemos omitirlas.
  - Cut flowers last about {5-8} days in clean water. | Las flores duran unos {5-8} días en agua limpia.
  - Returned vases earn [5/10/15]% off the next order. | Si devuelves el florero, tienes [5/10/15]% de descuento en otro pedido.

steps:
  - Tell us the occasion and the date. | Dinos cuál es la ocasión y la fecha.
  - Pick two or three colors you like. | Elige dos o tres colores que te gusten.
  - Let us know roughly how much you want to spend. | Indícanos más o menos cuánto quieres gastar.
  - Confirm the address where the flowers should go. | Confirma la dirección a la que irán las flores.

shots:
  - a florist tying a bouquet with twine | una florista atando un ramo con yute
  - metal buckets full of dahlias | unas cubetas de lámina llenas de dalias
  - drops of water on an opening rosebud | unas gotas de agua en un botón de rosa
  - a long wedding table with low centerpieces | una mesa larga de boda con centros bajos
  - a grower walking through a marigold field | un productor caminando por un campo de cempasúchil
  - bunches of lavender drying from a beam | unos manojos de lavanda secándose en una viga
  - a grandmother receiving sunflowers at her door | una abuela recibiendo girasoles en su puerta
  - pruning shears among leaves and ribbon | unas tijeras de podar entre hojas y listones
  - a white orchid on a windowsill | una orquídea blanca en el borde de una ventana
  - an arch of foliage under construction | un arco de follaje a medio montar

avoid:
  - artificial or dyed flowers | flores artificiales o teñidas
  - cellophane and balloons | celofán y globos
  - wilted petals | pétalos marchitos

trips:
  - goal: meet growers before the wedding season | conocer productores antes de la temporada de bodas
    stop: an early visit to the flower market | una visita temprano al mercado de flores
  - goal: look for native plants to sell | buscar plantas nativas para vender
    stop: a short tour of a plant nursery | un recorrido corto por un vivero
  - goal: find new containers for our arrangements | encontrar nuevas bases para nuestros arreglos
    stop: a stop at a basket weaver's workshop | una parada en un taller de cestería

story:
  - >-
    Our day begins before dawn, when the truck arrives from the greenhouses of [Puebla/Morelos/Michoacán]. We unpack every bunch, strip the lower leaves and let the stems drink for {3-6} hours. Only then do the [roses/carnations/gerberas] earn a place in the window of {name}. |
    Nuestro día empieza antes del amanecer, cuando llega el camión de los invernaderos de [Puebla/Morelos/Michoacán]. Desempacamos cada manojo, quitamos las hojas de abajo y dejamos que los tallos se hidraten durante {3-6} horas. Solo entonces [las rosas/los claveles/las gerberas] se ganan un lugar en el aparador de {name}.
  - >-
    To make a bouquet last, cut {2-3} centimeters off the stems at an angle and change the water [every morning/every other day]. Keep the vase away from [direct sunlight/drafts/the stove] and from the fruit bowl, since ripening fruit makes the petals fall sooner. |
    Para que un ramo dure, corta {2-3} centímetros de los tallos en diagonal y cambia el agua [cada mañana/cada tercer día]. Mantén el florero lejos [del sol directo/de las corrientes de aire/de la estufa] y del frutero, ya que la fruta que madura hace que los pétalos se caigan antes.
  - >-
    We have no catalog of numbered arrangements. We would rather ask about the person who will receive the flowers, including [what colors they wear/what music they like/where they grew up]. From those clues we design something that says [thank you/congratulations/I miss you] better than a card could. |
    No tenemos un catálogo de arreglos numerados. Preferimos preguntar por la persona que recibirá las flores, incluso [qué colores usa/qué música le gusta/dónde creció]. Con esas pistas diseñamos algo que diga [gracias/felicidades/te extraño] mejor que una tarjeta.
  - >-
    In late October the whole shop turns orange. We receive [200/350/500/700] bunches of marigolds for the Day of the Dead, and families from {neighborhood} come to choose them for their altars. The scent lingers in [our aprons/the wooden tables/the delivery van] for [days/weeks] afterward. |
    A finales de octubre toda la florería se pinta de naranja. Recibimos [200/350/500/700] manojos de cempasúchil para el Día de Muertos, y las familias de {neighborhood} vienen a escogerlos para sus ofrendas. El aroma se queda en [nuestros mandiles/las mesas de madera/la camioneta de reparto] durante [días/semanas].
  - >-
    We accept only {2-4} weddings a month so that we can set up each one ourselves. After the party, with the couple's permission, we turn the centerpieces into small bouquets and take them to [a nursing home/a public hospital/a women's shelter] in {city}. |
    Aceptamos solo {2-4} bodas al mes para poder montar cada una personalmente. Después de la fiesta, con permiso de la pareja, convertimos los centros de mesa en ramos pequeños y los llevamos a [una casa de retiro/un hospital público/un refugio para mujeres] de {city}.
  - >-
    You will not find green floral foam on our workbench, because it crumbles into plastic dust. We hold the stems in place with [wire mesh/woven branches/damp moss], as florists used to do. It takes [a little longer/more skill], but the flowers lean and move as they would in a garden. |
    No encontrarás espuma floral verde en nuestra mesa de trabajo, porque se deshace en polvo de plástico. Sostenemos los tallos con [malla de alambre/ramas entretejidas/musgo húmedo], como hacían antes los floristas. Requiere [un poco más de tiempo/más destreza], pero las flores se inclinan y se mueven como en un jardín.
  - >-
    An orchid that has dropped its flowers is resting, not dying. Put it near a bright window, water it every {7-12} days and never leave the roots soaking. If it still looks sad after [a few months/a season], bring it in and we will [repot it/check its roots] with you. |
    Una orquídea que perdió sus flores está descansando, no muriendo. Ponla cerca de una ventana con luz, riégala cada {7-12} días y nunca dejes las raíces encharcadas. Si sigue triste después de [unos meses/una temporada], tráela y [la cambiaremos de maceta/revisaremos sus raíces] contigo.
  - >-
    Orders for a funeral always move to the front of the line. Tell us the name of the chapel and we will [confirm the time/check the details] with its staff, so that you have one less call to make. We deliver quietly, within {3-5} hours, and [text you/let you know] when the flowers are in place. |
    Los pedidos para un funeral siempre pasan al frente de la fila. Dinos el nombre de la capilla y [confirmaremos la hora/revisaremos los detalles] con su personal, para que tengas una llamada menos que hacer. Entregamos con discreción, en un máximo de {3-5} horas, y [te escribimos/te avisamos] cuando las flores están en su lugar.

vocabulary: >-
  flower floral florist bouquet arrangement bloom blossom petal stem bud leaf foliage greenery rose
  lily orchid dahlia tulip sunflower carnation marigold lavender eucalyptus plant pot vase ribbon
  wrap wreath centerpiece wedding bride anniversary birthday celebration occasion gift card sympathy
  funeral delivery season fresh fragrance scent color palette garden greenhouse grower water dried
  design surprise peony hydrangea daisy ranunculus anemone lisianthus alstroemeria snapdragon
  delphinium larkspur freesia iris hyacinth daffodil gladiolus calla tuberose gardenia jasmine
  magnolia camellia violet pansy poppy zinnia cosmos aster statice strawflower gypsophila baby
  breath chamomile amaranth celosia protea anthurium heliconia paradise bougainvillea poinsettia
  phalaenopsis succulent cactus fern ivy ruscus olive myrtle palm pampas grass wheat herb rosemary
  wildflower vine sprig spray twig frond thorn pollen nectar seed pod berry bulb sprout botanical
  botany flora posy nosegay corsage buttonhole lapel garland crown installation backdrop canopy
  aisle altar tablescape runner decor decoration adorn embellish composition compose arrange
  assemble gather bundle handtied handpicked spiral cascade layer texture shape silhouette height
  volume focal filler accent harmony hue shade tone pastel blush pink red crimson burgundy coral
  peach yellow golden purple lilac ivory cream vivid vibrant colorful lush airy delicate tender
  romantic rustic wild whimsical elegant graceful natural organic dewy velvety silky perfume sweet
  smell unfurl flourish wither wilt fade droop freshness longevity hydrate mist trim snip prune
  condition preserve press frame keepsake herbarium clippers secateurs knife scissors kraft tissue
  burlap jute raffia string cord bow satin linen sash banner jar urn vessel pitcher ceramic
  terracotta glass wicker pail kenzan frog chicken cooler soil bark substrate drainage fertilizer
  indirect houseplant compostable biodegradable recyclable sustainable farm harvest meadow terrace
  spring summer autumn winter bee butterfly love romance affection tenderness gratitude apology
  forgive gesture sentiment emotion feeling message dedication note calligraphy envelope recipient
  sender present mother mom valentine sweetheart girlfriend wife grandma distance abroad graduation
  engagement proposal baptism quinceañera newborn groom bridesmaid newlywed vows marriage ceremony
  reception banquet church intimate condolence grief mourning loss bereavement memorial tribute
  farewell remembrance memory wake casket grave cemetery comfort solace respect honor offering
  brighten cheer delight smile joy hug doorstep courier entrance foyer counter display subscription
  rotate bespoke tailored sent chose wove blown |
  flor floral florista ramo arreglo florecer pétalo tallo botón hoja follaje rosa lili orquídea
  dalia tulipán girasol clavel cempasúchil lavanda eucalipto planta maceta listón envoltura corona
  centro boda novia aniversario cumpleaños celebración ocasión regalo detalle tarjeta condolencias
  funeral entrega temporada fresca fragancia aroma color paleta jardín invernadero productor regar
  secas diseño sorpresa peonía hortensia margarita ranúnculo anémona lisianthus astromelia
  alstroemeria perrito delfinio fresia iris lirio azucena jacinto narciso gladiola alcatraz gardenia
  jazmín magnolia camelia violeta pensamiento amapola zinnia cosmos áster estátice siempreviva
  gypsophila nube manzanilla amaranto terciopelo protea anturio heliconia ave paraíso bugambilia
  nochebuena phalaenopsis suculenta cactus hiedra ruscus olivo dólar palma pampa pasto trigo espiga
  hierba romero silvestre enredadera ramita vara espina polen néctar semilla vaina baya bulbo brote
  capullo corola botánico floración ramillete buqué corsage prendido ojal solapa guirnalda tocado
  instalación pérgola pasillo altar decoración decorar adornar engalanar embellecer composición
  componer armar juntar amarrar docena espiral cascada textura forma silueta altura volumen relleno
  acento armonía matiz tono tonalidad gama pastel rojo carmesí vino coral durazno amarillo dorado
  morado lila marfil crema vivo vibrante frondoso abundante ligero delicado tierno romántico rústico
  campestre elegante natural orgánico rocío aterciopelado sedoso fragante perfume aromático olor
  oler abrir marchitar frescura duración hidratación recortar despuntar deshojar acondicionar
  preservar conservar deshidratar prensar marco cuadro herbario navaja cuchillo kraft china estraza
  arpillera rafia mecate cordel hilo moño lazo satín seda lino cinta banda frasco jarrón vasija
  recipiente jarra cerámica terracota talavera vidrio cristal canasta mimbre kenzan gallinero oasis
  caballete refrigerador tierra corteza sustrato drenaje abono fertilizante riego indirecta
  compostable biodegradable reciclable sustentable rancho floricultor cosecha cultivo chinampa
  huerto terraza primavera verano otoño invierno abeja mariposa amor romance cariño afecto ternura
  gratitud agradecer disculpa perdón gesto sentimiento emoción mensaje dedicatoria nota caligrafía
  puño letra destinatario remitente obsequio madre mamá valentín enamorado esposa abuelita querido
  distancia extranjero graduación compromiso pedida bautizo quinceañera nacimiento dama casados
  votos matrimonio nupcial ceremonia banquete iglesia íntimo pésame duelo luto pérdida homenaje
  tributo despedida recuerdo memoria velorio velación funeraria ataúd tumba panteón difunto consuelo
  respeto honrar alegrar sorprender sonrisa alegría abrazo domicilio envío repartidor entrada
  vestíbulo mostrador vitrina suscripción renovar envolver envuelve florezca huele escoge cuelga
