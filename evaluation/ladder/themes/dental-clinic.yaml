kind: a family dental clinic | una clínica dental familiar
category: Dental clinic | Clínica dental
names: [Dental Castor Contento, Clínica Muela de Nube, Dental Colibrí de Menta, Odontología Faro de Nácar, Dental Elote Sonriente, Clínica Cepillo y Cometa]

audiences:
  - parents of young children | madres y padres de niños pequeños
  - adults who have put off the dentist for years | adultos que llevan años posponiendo su visita al dentista
  - retirees who want to chew comfortably again | personas jubiladas que quieren volver a masticar a gusto

services:
  - name: ultrasonic cleaning | limpieza con ultrasonido
    detail: tartar removal, polishing and a gum check in about [30/40/45] minutes | eliminación de sarro, pulido y revisión de encías en unos [30/40/45] minutos
    price: 550-950
  - name: children's checkup | revisión dental infantil
    detail: a gentle exam, a coat of fluoride and a brushing lesson with a puppet | una exploración cuidadosa, aplicación de flúor y una clase de cepillado con títere
    price: 350-600
  - name: resin filling | empaste de resina
    detail: local anesthesia, removal of the decay and a restoration matched to your enamel | anestesia local, eliminación de la caries y una restauración del tono de tu esmalte
    price: 700-1200
  - name: root canal treatment | tratamiento de conductos
    detail: two sessions with a specialist and a follow-up X-ray | dos sesiones con un especialista y una radiografía de control
    price: 3000-4800
  - name: night guard | guarda nocturna
    detail: a scan of your bite and a fitted splint that prevents wear | un escaneo de tu mordida y una férula a la medida contra el desgaste
    price: 1500-2600
  - name: orthodontic assessment | valoración de ortodoncia
    detail: photographs, study models and a written comparison of braces and aligners | fotografías, modelos de estudio y una comparación por escrito entre brackets y alineadores
    price: 600-1100

features:
  - digital X-rays | radiografías digitales
  - children's play corner | rincón de juegos infantil
  - wheelchair ramp | rampa para silla de ruedas
  - noise-canceling headphones | audífonos con cancelación de ruido
  - in-house dental lab | laboratorio dental propio

actions:
  - book a first checkup | agendar una primera revisión
  - request a second opinion | pedir una segunda opinión

prohibited:
  - painless | indoloro
  - miracle | milagro
  - perfect smile | sonrisa perfecta
  - risk-free | sin riesgos

notes:
  - A first visit takes about [40/45/60] minutes. | La primera consulta dura unos [40/45/60] minutos.
  - Patients under 18 must come with an adult. | Los menores de 18 años deben venir con un adulto.
  - You can eat normally before a checkup. | Puedes comer con normalidad antes de una revisión.
  - We accept X-rays taken in the last {4-8} months. | Aceptamos radiografías de los últimos {4-8} meses.
  - No treatment starts until you approve the estimate. | Ningún tratamiento empieza sin que apruebes el presupuesto.
  - Anesthesia can leave your lip numb for a few hours. | La anestesia puede dejarte el labio dormido unas horas.

steps:
  - Fill out the medical history form. | Llena el formato de historia clínica.
  - Make a list of the medicines you take. | Haz una lista de los medicamentos que tomas.
  - Tell us if any tooth hurts or feels loose. | Dinos si algún diente te duele o se siente flojo.
  - Brush your teeth before you leave home. | Cepíllate los dientes antes de salir de casa.

shots:
  - a dentist explaining an X-ray on a screen | una dentista explicando una radiografía en pantalla
  - a boy brushing a plush crocodile's teeth | un niño cepillándole los dientes a un cocodrilo de peluche
  - a tray of instruments in sealed pouches | una charola de instrumental en bolsas selladas
  - an empty dental chair facing a window | un sillón dental vacío frente a una ventana
  - a grandfather biting into an apple | un abuelo mordiendo una manzana
  - a technician shaping a ceramic crown | un técnico modelando una corona de cerámica
  - a teenager choosing colors for her braces | una adolescente eligiendo colores para sus brackets
  - the receptionist greeting a family | la recepcionista saludando a una familia
  - a bamboo toothbrush beside a spool of floss | un cepillo de bambú junto a un carrete de hilo dental
  - a plaster model of the lower jaw | un modelo de yeso de la mandíbula

avoid:
  - needles or blood | agujas o sangre
  - frightened patients | pacientes asustados
  - unnaturally white teeth | dientes de un blanco artificial

trips:
  - goal: learn how other clinics care for anxious children | aprender cómo atienden otras clínicas a los niños con ansiedad
    stop: a tour of a dental school | un recorrido por una facultad de odontología
  - goal: compare dental scanners before we buy one | comparar escáneres dentales antes de comprar uno
    stop: a demonstration at a dental supplier's showroom | una demostración en un depósito dental
  - goal: find a new laboratory to work with | encontrar un nuevo laboratorio con el cual trabajar
    stop: a visit to a lab that makes crowns | una visita a un laboratorio que fabrica coronas

story:
  - >-
    Many people come to {name} after [years/a long time] without seeing a dentist, and nobody gets a scolding. Your first appointment begins with a conversation [at a desk/in a quiet office], where you can tell us what worries you before we examine anything. |
    Muchas personas llegan a {name} después de [años/mucho tiempo] sin ver a un dentista, y aquí no regañamos a nadie. Tu primera cita empieza con una plática [frente a un escritorio/en una oficina tranquila], donde puedes contarnos qué te preocupa antes de que revisemos nada.
  - >-
    If you need a break during treatment, just [raise your left hand/press the button on the armrest] and we will stop immediately. We leave [10/15/20] spare minutes between patients, so there is always time to [rinse/catch your breath/ask a question] before we continue. |
    Si necesitas una pausa durante el tratamiento, solo [levanta la mano izquierda/oprime el botón del descansabrazos] y nos detendremos de inmediato. Dejamos [10/15/20] minutos libres entre pacientes, así que siempre hay tiempo para [enjuagarte/tomar aire/hacer una pregunta] antes de continuar.
  - >-
    Every instrument is washed, sealed in a pouch and sterilized with steam after each use. An independent laboratory tests our equipment [every month/every two months], and we keep the results [at the front desk/in the waiting room] for anyone who wants to read them. |
    Cada instrumento se lava, se sella en una bolsa y se esteriliza con vapor después de cada uso. Un laboratorio independiente revisa nuestro equipo [cada mes/cada dos meses], y guardamos los resultados [en la recepción/en la sala de espera] para quien quiera leerlos.
  - >-
    Children get to know the clinic at their own pace. They ride up and down in the chair, count the teeth of a toy [crocodile/dinosaur/shark] and go home with [a sticker/a new toothbrush/a small hourglass], even if they barely opened their mouths. |
    Los niños conocen la clínica a su propio ritmo. Suben y bajan en el sillón, le cuentan los dientes a un [cocodrilo/dinosaurio/tiburón] de juguete y se van a casa con [una calcomanía/un cepillo nuevo/un pequeño reloj de arena], aunque apenas hayan abierto la boca.
  - >-
    Gums that bleed when you brush are asking for attention. The cause is usually plaque hidden between the teeth, which is why we recommend using [dental floss/an interdental brush] [every night/once a day] and replacing your toothbrush every {3-4} months. |
    Las encías que sangran al cepillarte están pidiendo atención. La causa suele ser la placa escondida entre los dientes, por lo que recomendamos usar [hilo dental/un cepillo interdental] [todas las noches/una vez al día] y cambiar tu cepillo de dientes cada {3-4} meses.
  - >-
    We photograph each tooth with a tiny camera and show you the images on [a large screen/a tablet]. Then we separate what is urgent from what can wait, and you receive the plan [on paper/by email] so that you can decide calmly at home. |
    Fotografiamos cada diente con una cámara diminuta y te mostramos las imágenes en [una pantalla grande/una tableta]. Después separamos lo urgente de lo que puede esperar, y recibes el plan [en papel/por correo electrónico] para que decidas con calma en casa.
  - >-
    [Each spring/Each fall/Twice a year], our dentists visit [elementary schools/preschools/community centers] in {city} to teach brushing and look for early cavities. During the last campaign we examined {150-600} children, and each one took home a note explaining to the family what we had found. |
    [Cada primavera/Cada otoño/Dos veces al año], nuestros dentistas visitan [escuelas primarias/jardines de niños/centros comunitarios] de {city} para enseñar a cepillarse y detectar caries a tiempo. En la última campaña revisamos a {150-600} niños, y cada uno se llevó una nota que explicaba a su familia lo que encontramos.
  - >-
    Waking up with [a sore jaw/a headache/sensitive teeth] may mean that you clench while you sleep. Mention it at your next visit, because [a short exam/a look at your molars] can reveal the wear long before a tooth cracks and needs a crown. |
    Despertar con [la mandíbula adolorida/dolor de cabeza/los dientes sensibles] puede significar que aprietas la mordida al dormir. Menciónalo en tu próxima consulta, porque [una revisión breve/un vistazo a tus muelas] puede revelar el desgaste mucho antes de que un diente se fracture y necesite una corona.

vocabulary: >-
  dentist dental tooth teeth molar gum mouth oral smile bite jaw enamel cavity decay plaque tartar
  floss brush toothbrush toothpaste fluoride rinse cleaning polish filling crown implant braces
  aligner orthodontist whitening extraction root anesthesia hygiene hygienist patient clinic checkup
  exam diagnosis treatment prevention health pain ache sensitive nervous gentle sterile glove mask
  chair breath chew incisor canine premolar wisdom baby milk permanent dentin pulp nerve cusp arch
  palate tongue cheek saliva bone tissue gumline gingival gingivitis periodontal endodontist
  pediatric prosthodontist surgeon doctor nurse assistant bacteria germ biofilm calculus buildup
  deposit stain yellow discoloration infection abscess inflammation swollen swelling tender
  throbbing twinge toothache discomfort halitosis chipped broken missing gap crooked crowded
  misaligned overbite underbite malocclusion occlusion alignment bruxism grinding tension tmj
  erosion recession wobbly worn damage scaling prophylaxis ultrasound vibration scrape probe mirror
  suction drill handpiece curing lamp tip syringe numbing sedation gel varnish sealant composite
  amalgam porcelain zirconia acrylic veneer bridge denture prosthesis inlay onlay cap bonding
  retainer bracket wire band elastic invisible removable appliance mouthguard nightguard impression
  mold cast radiograph panoramic intraoral imaging radiation monitor shade autoclave sterilization
  disinfect sanitize spotless protocol scrubs gown bib goggles sink spit swish gargle mouthwash
  paste bristle pick irrigator minty fresh smooth bright shiny sparkle gleam pearly grin beam laugh
  chompers strong natural straighten restore rebuild repair seal remove preserve save protect
  strengthen detect evaluate assess examination screening inspect consultation procedure therapy
  relieve relief soothe heal recovery aftercare followup routine habit technique diet sugar candy
  sweets soda snack crunchy corn steak meal cold hot speak confidence esteem embarrassed ashamed
  shame guilt judgment lecture fear afraid scared phobia dread anxiety uneasy jitters tears brave
  postpone delay overdue neglect reassure calm relax soft careful patience kindness empathy
  compassionate trust pause signal explanation option alternative consent informed medication
  prescription allergy condition diabetes pregnancy antibiotic painkiller questionnaire record kid
  toddler youngster teen minor guardian mom dad senior elderly grandparent grandma retired playful
  playroom stuffed animal teddy fairy prize reward cartoon coloring music earphones accessible
  mobility reclining practice surgery bled slept froze lost grew wellbeing lifelong enamelled |
  dentista dental odontología diente muela encía boca bucal sonrisa sonreír mordida mandíbula
  esmalte caries placa sarro hilo cepillo pasta flúor enjuague limpieza pulido resina corona
  implante brackets alineador ortodoncia blanqueamiento extracción endodoncia anestesia higiene
  paciente clínica consultorio revisión diagnóstico tratamiento prevención salud dolor molestia
  sensibilidad nervios miedo estéril guante cubrebocas sillón aliento masticar incisivo colmillo
  canino premolar juicio leche permanente dentadura dentición dentina pulpa raíz pieza arcada
  paladar lengua mejilla cachete saliva hueso tejido maxilar quijada gingival gingivitis periodontal
  odontopediatra cirujano doctor enfermera asistente higienista bacteria germen microbio bicho
  biopelícula cálculo acumulación mancha amarillo infección absceso inflamación inflamado hinchado
  hinchazón punzada sangrado destemplado halitosis despostillado astillado roto fractura picado
  faltante hueco chimuelo chueco apiñamiento desalineado sobremordida maloclusión oclusión
  alineación bruxismo rechinar apretar tensión articulación erosión retracción desgastado daño
  profilaxis ultrasónico detartraje raspado curetaje vibración sonda explorador espejo eyector
  succión fresa taladro turbina lámpara punta jeringa inyección piquete adormecer entumido sedación
  gel barniz sellador fluoruro composite amalgama porcelana zirconia acrílico carilla puente
  prótesis postiza incrustación funda obturación tapar calza retenedor frenos frenillos alambre liga
  invisible transparente removible aparato protector impresión molde rayos panorámica intraoral
  radiación monitor autoclave desinfectar sanitizar impecable protocolo filipina bata babero lentes
  lavabo escupir buches gárgaras dentífrico cerdas seda palillo irrigador fresco frescura liso
  brillante reluciente radiante perla risa reír sano saludable fuerte natural enderezar alinear
  restaurar reconstruir reparar rehabilitación retirar extraer sacar conservar salvar proteger
  fortalecer prevenir preventivo evaluar evaluación valorar examen examinar chequeo checar
  procedimiento terapia aliviar curar recuperación cuidado seguimiento rutina hábito técnica dieta
  azúcar dulce golosina refresco crujiente tostada carne alimento frío caliente hablar confianza
  autoestima pena vergüenza culpa juzgar sermón regaño temor fobia pavor pánico ansioso nervioso
  susto llanto lágrima valiente posponer aplazar postergar evitar descuido tranquilizar relajar
  suave delicadeza paciencia amable empatía cariño ternura señal explicación opción alternativa
  consentimiento informado medicina receta alergia padecimiento diabetes embarazo antibiótico
  analgésico cuestionario expediente antecedentes historial peque chiquito bebé infancia joven tutor
  mamá papá mayor abuelito pensionado lúdico ludoteca muñeco marioneta ratón hada premio estampa
  caricatura colorear música auriculares accesible movilidad reclinable bienestar doler muerde
  duerme sonríe ríe previene detiene tiembla pierde masticación
