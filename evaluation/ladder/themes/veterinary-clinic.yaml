kind: a veterinary clinic | una clínica veterinaria
category: Veterinarian | Veterinaria
names: [Veterinaria Xolo Lunar, Clínica Bigote Valiente, Veterinaria Oreja y Media, Clínica Ronroneo Sideral, Veterinaria Pata de Trueno, Clínica Hocico de Canela]

audiences:
  - families who have just adopted a pet | familias que acaban de adoptar una mascota
  - owners of aging dogs | dueños de perros de edad avanzada
  - people whose cats hate leaving home | personas con gatos que odian salir de casa

services:
  - name: wellness exam | consulta preventiva
    detail: a nose-to-tail examination, a weight check and advice on feeding | una revisión de la nariz a la cola, control de peso y consejos de alimentación
    price: 350-600
  - name: puppy vaccination plan | plan de vacunación para cachorros
    detail: three visits, deworming and a record card stamped after every dose | tres visitas, desparasitación y una cartilla que se sella después de cada dosis
    price: 1200-2000
  - name: sterilization surgery | cirugía de esterilización
    detail: monitored anesthesia, pain medicine and a wound check after {8-12} days | anestesia monitoreada, analgésicos y revisión de la herida a los {8-12} días
    price: 1400-2800
  - name: senior blood panel | perfil sanguíneo geriátrico
    detail: kidney, liver and thyroid tests, with a call to explain the results | pruebas de riñón, hígado y tiroides, con una llamada para explicar los resultados
    price: 900-1600
  - name: medicated bath | baño medicado
    detail: a wash with veterinary shampoo, ear cleaning and a nail trim | lavado con champú de uso veterinario, limpieza de oídos y corte de uñas
    price: 300-550
  - name: microchip placement | colocación de microchip
    detail: a chip the size of a grain of rice, registered with your contact details | un chip del tamaño de un grano de arroz, registrado con tus datos de contacto
    price: 450-800

features:
  - separate waiting room for cats | sala de espera para gatos
  - on-site laboratory | laboratorio propio
  - veterinary pharmacy | farmacia veterinaria
  - heated recovery area | área de recuperación con calefacción
  - fenced garden | jardín cercado

actions:
  - book a consultation | agendar una consulta
  - register a new pet | registrar a una nueva mascota

prohibited:
  - fur baby | perrhijo
  - miracle cure | cura milagrosa
  - infallible | infalible
  - bargain | ganga

notes:
  - Dogs must be on a leash and cats in a carrier. | Los perros deben venir con correa y los gatos en transportadora.
  - A consultation lasts about [25/30/40] minutes. | Una consulta dura unos [25/30/40] minutos.
  - We do not treat birds, reptiles or rodents. | No atendemos aves, reptiles ni roedores.
  - Emergencies are seen ahead of scheduled visits. | Las urgencias se atienden antes que las citas programadas.
  - You can stay with your pet during the exam. | Puedes quedarte con tu mascota durante la revisión.
  - Lab results are ready within [24/48] hours. | Los resultados de laboratorio tardan hasta [24/48] horas.

steps:
  - Send us your pet's name, age and weight. | Envíanos el nombre, la edad y el peso de tu mascota.
  - Find the vaccination card, if there is one. | Busca su cartilla de vacunación, si la tiene.
  - Take a photo of the label on the food bag. | Toma una foto de la etiqueta de sus croquetas.
  - Write down any changes in appetite or behavior. | Anota cualquier cambio de apetito o de conducta.

shots:
  - a vet listening to a puppy's heart | una veterinaria escuchando el corazón de un cachorro
  - a tabby cat peeking out of its carrier | un gato atigrado asomándose de su transportadora
  - a large dog sitting on the scale | un perro grande sentado en la báscula
  - a bandaged paw resting on a hand | una pata vendada apoyada en una mano
  - a technician looking into a microscope | un técnico mirando por el microscopio
  - a kitten asleep in a towel | un gatito dormido en una toalla
  - an old dog reunited with its owner | un perro viejito reencontrándose con su dueña
  - a stethoscope beside a jar of treats | un estetoscopio junto a un frasco de premios
  - a spaniel covered in bath foam | un cocker cubierto de espuma de baño
  - a wall of photos of adopted pets | una pared con fotos de mascotas adoptadas

avoid:
  - open wounds | heridas abiertas
  - animals in costumes | animales disfrazados
  - choke collars | collares de castigo

trips:
  - goal: plan an adoption campaign with local rescuers | planear una campaña de adopción con rescatistas locales
    stop: a visit to an animal shelter | una visita a un refugio de animales
  - goal: study how animal hospitals organize emergency care | estudiar cómo organizan sus urgencias los hospitales veterinarios
    stop: a tour of a veterinary hospital | un recorrido por un hospital veterinario
  - goal: learn to handle nervous patients | aprender a manejar pacientes nerviosos
    stop: a session with a dog trainer | una sesión con un entrenador canino

story:
  - >-
    Cats are experts at hiding pain, so small changes matter. If yours has [stopped jumping onto the bed/started drinking more water/stopped grooming itself], do not wait for it to get worse. [A short video/A daily record] of its behavior at home helps us find the cause. |
    Los gatos son expertos en ocultar el dolor, así que los cambios pequeños importan. Si el tuyo [dejó de saltar a la cama/empezó a tomar más agua/dejó de acicalarse], no esperes a que empeore. [Un video corto/Un registro diario] de su conducta en casa nos ayuda a encontrar la causa.
  - >-
    At {name} we examine nervous dogs on the floor, where they feel safer than on a metal table. We let them sniff the stethoscope, offer them [bits of chicken/a crunchy biscuit/slices of carrot] and wait [as long as it takes/a few minutes] before touching them. |
    En {name} revisamos a los perros nerviosos en el piso, donde se sienten más seguros que en una mesa de metal. Los dejamos olfatear el estetoscopio, les ofrecemos [trocitos de pollo/una galleta crujiente/rodajas de zanahoria] y esperamos [el tiempo necesario/unos minutos] antes de tocarlos.
  - >-
    During every operation, one member of the team does nothing but watch your pet's breathing and pulse. We [call you/send you a photo] as soon as the patient wakes up, and most animals go home after {4-8} hours with written instructions for their care. |
    Durante cada operación, una persona del equipo se dedica únicamente a vigilar la respiración y el pulso de tu mascota. Te [llamamos/mandamos una foto] en cuanto el paciente despierta, y la mayoría de los animales vuelve a casa después de {4-8} horas con instrucciones escritas para su cuidado.
  - >-
    Fleas and ticks multiply quickly [during the rainy season/when the weather gets hot]. Check your dog's [ears and neck/paws and belly] after every walk, and ask us before applying any product, because some that are made for dogs are poisonous to cats. |
    Las pulgas y las garrapatas se multiplican rápido [en temporada de lluvias/cuando empieza el calor]. Revísale [las orejas y el cuello/las patas y la panza] a tu perro después de cada paseo, y pregúntanos antes de aplicar cualquier producto, porque algunos hechos para perros son tóxicos para los gatos.
  - >-
    We work with {3-9} volunteers who rescue abandoned animals from the streets of {city}. We vaccinate each new arrival, treat its injuries and post its picture [in our window/on our bulletin board]. Last year, {40-160} of them found [a family/a permanent home]. |
    Trabajamos con {3-9} voluntarios que rescatan animales abandonados en las calles de {city}. Vacunamos a cada recién llegado, curamos sus heridas y ponemos su foto [en nuestra ventana/en nuestro tablero de avisos]. El año pasado, {40-160} de ellos encontraron [una familia/un hogar definitivo].
  - >-
    Extra weight is hard on the joints and the heart, yet it is easy to miss under a thick coat. Stop by to use our scale [once a month/whenever you like], and we will work out the right daily portion for your pet's [age and size/breed and activity level]. |
    El sobrepeso daña las articulaciones y el corazón, pero es fácil no notarlo bajo un pelaje abundante. Pasa a usar nuestra báscula [una vez al mes/cuando quieras] y calcularemos la porción diaria adecuada para [la edad y el tamaño/la raza y el nivel de actividad] de tu mascota.
  - >-
    Fireworks terrify many animals, and [September/December] is when most of the lost pets in {neighborhood} run away. Prepare a quiet room with [a familiar blanket/a favorite toy/soft music], keep the doors closed and make sure that the collar has a tag with your phone number. |
    Los cohetes aterran a muchos animales, y [septiembre/diciembre] es cuando se escapa la mayoría de las mascotas que se pierden en {neighborhood}. Prepara un cuarto tranquilo con [una cobija conocida/su juguete favorito/música suave], mantén las puertas cerradas y asegúrate de que el collar tenga una placa con tu teléfono.
  - >-
    An older animal can enjoy life for a long time with a few adjustments. [A rug on a slippery floor/A ramp up to the sofa/A firmer bed] makes moving easier, while a checkup every {4-6} months lets us detect [kidney trouble/arthritis/diabetes] early enough to treat it. |
    Un animal de edad avanzada puede disfrutar la vida por mucho tiempo con unos cuantos ajustes. [Un tapete en el piso resbaloso/Una rampa para subir al sillón/Una cama más firme] le facilita moverse, mientras que una revisión cada {4-6} meses nos permite detectar [problemas renales/artritis/diabetes] a tiempo para dar tratamiento.

vocabulary: >-
  vet veterinarian pet animal dog cat puppy kitten canine feline breed paw tail fur coat whisker ear
  nose bark purr leash collar carrier vaccine vaccination deworming flea tick parasite surgery spay
  neuter anesthesia recovery medicine pharmacy laboratory blood exam checkup diagnosis symptom
  treatment health weight diet food treat grooming bath adoption rescue companion owner clinic
  stethoscope pooch mutt hound furry fluffy critter creature buddy pal friend guardian parent
  caregiver legged snout muzzle claw pad tongue tooth teeth gum eye skin tummy stomach abdomen chest
  lung hip bone muscle spine bladder organ wag lick meow hiss growl whimper howl pant tremble shake
  shiver cuddle snuggle nuzzle stroke scratch pat curl nap fetch play chew bite labrador retriever
  chihuahua terrier poodle shepherd beagle siamese calico ginger mixed stray homeless foster adopter
  litter newborn young elderly geriatric gray golden lifespan longevity doctor nurse surgeon
  assistant physician medical clinical physical preventive routine annual screening evaluate assess
  palpate auscultate thermometer temperature otoscope heartbeat vital sign oxygen syringe needle
  injection shot jab booster immunize immunity immune rabies distemper parvovirus parvo
  leptospirosis bordetella leukemia virus bacteria infection disease illness sick ill unwell worm
  heartworm mite mange pest repellent pipette booklet certificate history chart protocol sterilize
  castration fix procedure operate sedation sedate analgesic painkiller relief incision stitch
  suture scalpel sterile cone gauze heal postoperative aftercare discharge fasting hospitalize
  kennel cage crate warm cozy bloodwork sample draw vein tube chemistry count urine urinalysis stool
  renal hepatic hormone glucose analysis ultrasound xray radiograph prescription medication pill
  tablet antibiotic drops ointment supplement vitamin itch allergy rash dermatitis irritation fungal
  dandruff shedding sensitive soothe therapeutic lather suds bubble soap rinse brush clip dry shiny
  silky odor implant identification scan reader database transponder trace missing escape wander
  reunion nutrition kibble meal bowl ration calorie overweight obesity chubby weigh kilo slim eat
  hungry thirst vomit diarrhea cough sneeze fever limp lethargy mood habit discomfort ache sore
  stiff mobility chronic subtle warning urgent triage priority accident toxic poison fear afraid
  scared frightened anxious anxiety stress skittish shy timid calm gentle reassure comfort
  compassion kindness tender love loyal bond trust patience pheromone handling restraint harness
  lead enclosed yard grass lawn noise loud bang firecracker thunder hide refuge wellbeing thrive
  vitality energy playful scrubs glove rabbit hamster parrot turtle exotic species mice ate fed
  slept woke ran felt drank grew shook |
  veterinario mascota animal perro perrito gato gatito cachorro canino felino raza pata cola pelo
  pelaje peludo lomito michi oreja hocico ladrido correa collar transportadora vacuna vacunación
  desparasitación pulga garrapata parásito cirugía esterilización anestesia recuperación medicamento
  farmacia laboratorio sangre consulta revisión diagnóstico síntoma tratamiento salud peso dieta
  croquetas premio baño adopción rescate compañero dueño clínica estetoscopio peludito perruno
  gatuno minino michito firulais chucho animalito criatura amigo tutor cuidador cuadrúpedo trompa
  garra almohadilla huella patita colita lengua diente colmillo encía ojo piel pancita estómago
  abdomen pecho pulmón cadera hueso músculo columna vejiga órgano menear lamer lengüetazo maullar
  ronronear bufar gruñir aullar jadear temblar acurrucar apapachar acariciar caricia mimo rascar
  siesta jugar pelota morder labrador chihuahua terrier poodle pastor schnauzer siamés criollo
  mestizo callejero adoptante camada joven mayor anciano canoso vejez envejecer longevidad doctor
  médico enfermero cirujano asistente mvz físico prevención prevenir rutina anual chequeo evaluar
  valoración examen examinar explorar palpar auscultar termómetro temperatura otoscopio latido vital
  signo oxígeno jeringa aguja inyección piquete refuerzo inmunizar inmunidad defensas rabia moquillo
  parvovirus leptospirosis bordetella leucemia múltiple séxtuple virus bacteria infección enfermedad
  malestar padecimiento lombriz gusano ácaro sarna bicho antipulgas pipeta carnet certificado
  historial expediente esquema castración castrar procedimiento intervención operar quirófano
  quirúrgico sedación sedar analgesia alivio incisión puntos sutura bisturí cono isabelino gasa
  vendaje sanar cicatrizar recuperarse posoperatorio alta ayuno hospitalización jaula kennel
  calientito tibio cálido muestra vena tubo química biometría hemograma orina heces hepático hormona
  glucosa análisis estudio ultrasonido radiografía rayos receta medicina pastilla tableta
  antibiótico gotas pomada suplemento vitamina comezón picazón alergia dermatitis irritación hongo
  caspa sensible calmar terapéutico enjabonar burbuja jabón enjuagar tina cepillar cortaúñas secar
  brillante sedoso olor estética higiene implantar identificación escanear lector subcutáneo
  permanente localizar extraviado perdido huir reencuentro nutrición alimento comida plato ración
  caloría obesidad gordito kilo hambre vómito diarrea tos estornudo fiebre cojear decaído ánimo
  hábito comportamiento molestia rigidez movilidad crónico sutil señal alerta emergencia urgente
  prioridad accidente intoxicación miedo temor asustado susto ansiedad estrés arisco tímido
  tranquilizar consuelo compasión cariño ternura amor fiel leal vínculo confianza paciencia feromona
  manejo arnés patio pasto ruido pirotecnia estruendo esconder saludable bienestar vitalidad energía
  juguetón bata filipina guantes conejo hámster perico pájaro tortuga exótico especie duele doler
  duerme durmió juega muerde huele tiembla mueve previene atiende encuentra crece crezca huye siente
