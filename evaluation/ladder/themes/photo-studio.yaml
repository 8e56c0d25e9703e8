kind: a photography studio | un estudio fotográfico
category: Photography studio | Estudio fotográfico
names: [Estudio Luciérnaga Quieta, Foto Pajarito de Plata, Estudio Ojo de Ajolote, Lente y Papalote, Foto Parpadeo Lento, Estudio Tripié Viajero]

audiences:
  - families who never all appear in one picture | familias que nunca salen completas en una foto
  - artisans who sell their work online | artesanos que venden sus piezas en línea
  - job seekers updating their profiles | personas que buscan empleo y quieren renovar su perfil

services:
  - name: family portrait session | sesión de retrato familiar
    detail: an hour in the studio for up to {5-9} people and a framed print | una hora de estudio para un máximo de {5-9} personas y una impresión enmarcada
    price: 1600-3200
  - name: professional headshot | retrato profesional
    detail: two backdrops, help with posing and {3-6} edited files | dos fondos, ayuda para posar y {3-6} archivos editados
    price: 700-1400
  - name: product photography | fotografía de producto
    detail: "[10/15/20] items shot on white, sized for your online store | [10/15/20] artículos fotografiados sobre fondo blanco, al tamaño de tu tienda en línea"
    price: 1800-3800
  - name: quinceañera album | álbum de quince años
    detail: an outdoor shoot and a clothbound book of [20/24/36] pages | una sesión en exteriores y un libro de [20/24/36] páginas empastado en tela
    price: 4500-8500
  - name: old photo restoration | restauración de fotos antiguas
    detail: a high-resolution scan, digital repair of tears and a new copy | un escaneo en alta resolución, reparación digital de roturas y una copia nueva
    price: 300-700
  - name: film developing | revelado de rollos
    detail: hand processing of one roll, a contact sheet and your negatives in sleeves | el proceso manual de un rollo, una hoja de contactos y tus negativos enfundados
    price: 160-300

features:
  - north-facing skylight | tragaluz orientado al norte
  - private dressing room | vestidor privado
  - hand-painted backdrops | fondos pintados a mano
  - traditional darkroom | cuarto oscuro tradicional
  - password-protected galleries | galerías con contraseña

actions:
  - book a photo session | reservar una sesión de fotos
  - request a photography quote | pedir una cotización de fotografía

prohibited:
  - flawless | sin defectos
  - supermodel | supermodelo
  - glamorous | glamuroso
  - viral | viral

notes:
  - Edited photos are ready in {5-12} working days. | Las fotos editadas quedan listas en {5-12} días hábiles.
  - We publish nothing without your written permission. | No publicamos nada sin tu permiso por escrito.
  - Thin stripes and large logos photograph poorly. | Las rayas finas y los logotipos grandes no retratan bien.
  - A portrait session allows {2-3} changes of clothes. | Una sesión de retrato permite {2-3} cambios de ropa.
  - We keep your files for [12/18/24] months. | Conservamos tus archivos durante [12/18/24] meses.
  - We do not hand over unedited files. | No entregamos archivos sin editar.

steps:
  - Tell us where the photos will be used. | Dinos dónde vas a usar las fotos.
  - Send {3-5} pictures whose style you like. | Manda {3-5} imágenes cuyo estilo te guste.
  - Let us know who or what will be in the picture. | Cuéntanos quién o qué va a salir en la foto.
  - Choose between color and black and white. | Elige entre color y blanco y negro.

shots:
  - three generations laughing on a bench | tres generaciones riendo en una banca
  - a photographer adjusting a large softbox | una fotógrafa ajustando una caja de luz grande
  - a clay vase on a seamless white background | un jarrón de barro sobre un fondo blanco continuo
  - wet prints hanging under a red lamp | unas copias húmedas colgadas bajo una lámpara roja
  - a quinceañera twirling in her dress | una quinceañera girando con su vestido
  - a torn wedding photo beside its restored copy | una foto de boda rota junto a su copia restaurada
  - a shelf of vintage cameras | una repisa con cámaras antiguas
  - a magnifier resting on a strip of negatives | una lupa sobre una tira de negativos
  - a chef posing with his arms crossed | un cocinero posando con los brazos cruzados
  - hands turning the pages of an album | unas manos pasando las páginas de un álbum

avoid:
  - heavily retouched skin | piel demasiado retocada
  - stiff poses | poses rígidas
  - camera brand logos | logotipos de marcas de cámaras

trips:
  - goal: scout locations for a catalog shoot | buscar locaciones para las fotos de un catálogo
    stop: a short photo walk around the main square | un paseo fotográfico corto por la plaza principal
  - goal: find a printer for our albums | encontrar una imprenta para nuestros álbumes
    stop: a visit to a printing and binding workshop | una visita a un taller de impresión y encuadernación
  - goal: find lenses for our film cameras | conseguir lentes para nuestras cámaras de rollo
    stop: a stop at a secondhand camera shop | una parada en una tienda de cámaras usadas

story:
  - >-
    Almost everyone who walks into {name} warns us that they look bad in pictures. That is why the camera stays on the table for the first [10/15/20] minutes while we [chat/listen to your music/have some tea]. The best portrait usually comes [near the end/between two poses], when you have forgotten about us. |
    Casi todos los que entran a {name} nos advierten que salen mal en las fotos. Por eso la cámara se queda en la mesa los primeros [10/15/20] minutos mientras [platicamos/escuchamos tu música/tomamos un té]. El mejor retrato suele llegar [casi al final/entre una pose y otra], cuando ya te olvidaste de nosotros.
  - >-
    We chose this old [warehouse/sewing workshop/print shop] in {neighborhood} for its light. It falls from a ceiling {4-7} meters high and is soft enough that nobody has to squint. On [cloudy days/winter afternoons] we add a single lamp, placed so that you cannot tell it is there. |
    Elegimos [esta antigua bodega/este antiguo taller de costura/esta antigua imprenta] de {neighborhood} por su luz. Cae desde un techo de {4-7} metros de altura y es tan suave que nadie tiene que entrecerrar los ojos. En [los días nublados/las tardes de invierno] agregamos una sola lámpara, colocada de modo que no se note.
  - >-
    Our rule for retouching is simple. We remove whatever will be gone in two weeks, such as [a pimple/a scratch/a mosquito bite], and leave everything that belongs to your face. [Freckles/Wrinkles/Scars] stay, because we want your [family/friends] to recognize you when they see the picture. |
    Nuestra regla para el retoque es sencilla. Quitamos lo que habrá desaparecido en dos semanas, como [un granito/un rasguño/un piquete de mosquito], y dejamos todo lo que pertenece a tu rostro. Las [pecas/arrugas/cicatrices] se quedan, porque queremos que tus [familiares/amigos] te reconozcan al ver la foto.
  - >-
    Phones get lost and passwords are forgotten, but a print can sit in a drawer for generations. We make ours on [cotton/acid-free] paper and check the color [by the window/in daylight]. On the back we write the date and everyone's name, for whoever finds it in [40/50/80] years. |
    Los celulares se pierden y las contraseñas se olvidan, pero una foto impresa puede pasar generaciones en un cajón. Hacemos las nuestras en papel [de algodón/libre de ácido] y revisamos el color [junto a la ventana/con luz de día]. Al reverso escribimos la fecha y el nombre de todos, para quien la encuentre dentro de [40/50/80] años.
  - >-
    Online shoppers cannot touch what you make, so the image has to do it for them. We photograph each [necklace/handbag/ceramic bowl] from {3-6} angles, move in close on the texture and include [a hand/a familiar object] to show its size. Accurate colors mean fewer returns. |
    Quienes compran en línea no pueden tocar lo que haces, así que la imagen tiene que hacerlo por ellos. Fotografiamos cada [collar/bolsa/tazón de cerámica] desde {3-6} ángulos, nos acercamos a la textura e incluimos [una mano/un objeto conocido] para mostrar su tamaño. Los colores fieles significan menos devoluciones.
  - >-
    Small children do not have to sit still or smile on command. Choose a time after their [nap/breakfast], bring [a snack/a favorite toy] and let us follow them around the floor. We take about [150/200/300] frames in a session, and the family's favorite is seldom the tidiest one. |
    Los niños pequeños no tienen que quedarse quietos ni sonreír cuando se les pide. Elige una hora después de su [siesta/desayuno], trae [un refrigerio/su juguete favorito] y déjanos seguirlos por el piso. Hacemos unas [150/200/300] tomas por sesión, y la preferida de la familia rara vez es la más ordenada.
  - >-
    If you find a damaged photograph of your [grandparents/parents], please do not fix it with tape. Bring it to us flat, inside [a book/a folder], with every loose piece. We scan it while you wait, so the original never leaves your sight, and spend up to {4-12} hours repairing the copy. |
    Si encuentras una fotografía dañada de tus [abuelos/papás], por favor no la arregles con cinta. Tráela extendida, dentro de [un libro/una carpeta], con todos los pedazos sueltos. La escaneamos mientras esperas, así que nunca pierdes de vista el original, y dedicamos hasta {4-12} horas a reparar la copia.
  - >-
    Between assignments we are building an archive of the disappearing trades of {city}. We have already photographed {25-90} people, including [a knife grinder/an organ grinder/a watchmaker] and [a hatter/a typist/a sign painter]. Each of them receives a framed copy, and one day we hope to publish them all in a book. |
    Entre un encargo y otro estamos formando un archivo de los oficios que desaparecen en {city}. Ya hemos retratado a {25-90} personas, entre ellas [un afilador/un organillero/un relojero] y [un sombrerero/una mecanógrafa/un rotulista]. Cada una recibe una copia enmarcada, y algún día esperamos publicarlas todas en un libro.

vocabulary: >-
  photo photograph picture image portrait headshot camera lens shutter flash tripod light shadow
  backdrop background studio session shoot pose smile expression face outfit frame print album
  gallery edit retouch resolution digital file scan film negative darkroom develop restore color
  focus angle capture memory moment family product catalog profile snapshot snap click likeness
  selfie sitter subject model candid spontaneous natural authentic genuine relaxed unposed awkward
  shy nervous tense photogenic comfortable ease confidence flattering posture stance chin shoulder
  gaze glance eye grin laughter giggle hug embrace gesture emotion personality essence direction
  coach guide prompt strobe reflector diffuser umbrella modifier bounce fill rim backlight spotlight
  ambient continuous glow luminous bright airy moody dramatic contrast highlight silhouette golden
  sunset sunlight overhead overcast northern exposure aperture iso speed depth field bokeh blur
  sharp crisp clarity macro closeup zoom telephoto prime wide focal viewfinder sensor mirrorless
  dslr reflex medium format composition crop perspective foreground stand canvas muslin fabric sweep
  neutral gray textured brushstroke prop stool chair scenery set wardrobe clothing garment shirt
  blazer suit jacket plain solid pattern striped mirror makeup hair hairstyle accessory gown tiara
  crown bouquet skirt tulle spin fifteen fifteenth birthday celebration milestone daughter teen
  garden park location photobook hardcover linen bound cover spread keepsake heirloom legacy
  treasure cherish remember nostalgia timeless preserve freeze instant immortalize lasting decade
  ancestor grandmother grandfather grandma mother father sibling cousin aunt kid toddler baby
  relative together group reunion missing wall mantel hang display matte glossy luster archival
  pigment ink enlargement enlarge mount reprint duplicate reproduction digitize pixel jpeg raw
  download upload link proof selection select curate backup stored secure privacy consent authorize
  release share post postproduction grading correction calibrate balance tone hue saturation filter
  airbrush blemish acne mark realistic faithful true faded yellowed crease fold crack rip stain worn
  sepia monochrome reconstruct mend revive rescue recover rebuild analog grain emulsion silver
  gelatin chemical chemistry fixer bath tray tank reel canister cartridge spool safelight loupe
  tongs rinse dry clothespin lab thumbnail slide retro ecommerce listing marketplace merchandise
  packshot cutout isolated buyer seller maker craft handmade handcrafted pottery jewelry textile
  weave embroidery leather stitch scale showcase linkedin résumé corporate executive career
  recruiter applicant employer impression avatar portfolio editorial lifestyle documentary reference
  inspiration moodboard aesthetic visual took taken caught froze hung lit shone wore tore kept seen
  saw stood sat playful wiggle cheese |
  foto fotografía imagen retrato cámara lente obturador flash tripié luz iluminación sombra fondo
  estudio sesión toma pose sonrisa expresión rostro vestuario marco encuadre impresión álbum galería
  edición retoque resolución digital archivo escaneo rollo negativo revelado restaurar color enfoque
  ángulo capturar recuerdo momento familia producto catálogo perfil instantánea disparo clic
  retratista selfi modelo espontáneo natural auténtico genuino relajado incómodo tímido nervios pena
  tenso tieso acartonado forzado fotogénico cómodo confianza favorecer postura barbilla mentón
  hombro mirada cara risa carcajada abrazo gesto emoción personalidad esencia dirección dirigir
  guiar estrobo reflector difusor sombrilla rebotador relleno contraluz foco ambiental resplandor
  luminoso iluminar brillante claro dramático contraste claroscuro silueta dorado atardecer sol
  cenital difuso claraboya domo ventanal exposición apertura diafragma iso velocidad profundidad
  campo bokeh desenfoque borroso nítido nitidez detalle macro acercamiento zoom telefoto objetivo
  focal visor sensor réflex formato composición recorte perspectiva plano trípode lienzo manta telón
  ciclorama sinfín neutro gris pincelada utilería banquito silla escenario set atuendo prenda camisa
  saco traje liso estampado rayado espejo camerino probador maquillaje cabello peinado accesorio
  tiara corona ramo falda tul crinolina vuelta cumpleaños celebración fiesta festejada chambelán
  hija jardín parque aire fotolibro pasta lino encuadernado portada reliquia herencia legado tesoro
  atesorar recordar memoria nostalgia atemporal preservar congelar inmortalizar plasmar perdurar
  década antepasado bisabuelo abuelita mamá madre padre hermano primo tía nieto peque bebé pariente
  juntos grupo reunión faltar pared sala colgar lucir mate lustre pigmento tinta ampliación ampliar
  marialuisa montar imprimir reimpresión duplicado reproducción escáner pixel jpg raw crudo
  descargar subir enlace liga prueba selección escoger respaldo guardar resguardar clave
  confidencial privacidad consentimiento autorización compartir difundir posproducción corrección
  calibrar balance tono matiz saturación filtro imperfección acné lunar cana realista fidelidad
  desteñido descolorido amarillento doblez grieta rasgado mancha maltratado deteriorado sepia
  monocromático reconstruir remendar revivir rescatar recuperar analógico análogo película grano
  emulsión gelatina químico revelador fijador baño charola tanque carrete cartucho ampliadora
  cuentahílos pinzas enjuagar secar tendedero laboratorio miniatura diapositiva funda retro comercio
  mercancía comprador vendedor emprendedor creador artesanía alfarería joyería textil tejido bordado
  cuero escala vitrina linkedin currículum corporativo ejecutivo laboral carrera reclutador
  candidato vacante chamba portafolio editorial documental referencia inspiración estética visual
  captar jugar inquieto sonríe ríe sonriendo muestra cuelga juega mueve siente viste luzca salga
  puesto impreso rompe vuelve pierde corrige
