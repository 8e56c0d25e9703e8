kind: an independent language school | una escuela de idiomas independiente
category: Language school | Escuela de idiomas
names: [Idiomas Perico Viajero, Academia Verbo y Vela, Escuela Tilde Errante, Idiomas Cenzontle de Tinta, Centro Sílaba Norte, Academia Vocal Andariega]

audiences:
  - professionals who freeze in meetings with foreign clients | profesionistas que se bloquean en juntas con clientes extranjeros
  - students applying for scholarships abroad | estudiantes que buscan una beca en el extranjero
  - adults returning to the classroom after many years | adultos que vuelven al salón después de muchos años

services:
  - name: conversation club | club de conversación
    detail: four sessions of debates and games, guided by a teacher | cuatro sesiones de debates y juegos, guiadas por un profesor
    price: 400-750
  - name: intensive English course | curso intensivo de inglés
    detail: "{6-10} weeks of daily classes, with a workbook and graded homework | {6-10} semanas de clases diarias, con cuaderno de trabajo y tareas corregidas"
    price: 3200-5400
  - name: French for beginners | francés para principiantes
    detail: a month of lessons on greetings, directions and ordering a meal | un mes de lecciones para saludar, pedir indicaciones y ordenar comida
    price: 1200-1900
  - name: exam preparation | preparación para exámenes
    detail: "{3-5} timed practice tests and individual feedback on your essays | {3-5} simulacros con tiempo medido y comentarios individuales sobre tus ensayos"
    price: 2400-4200
  - name: private tutoring | tutoría particular
    detail: an hour alone with a teacher, on the topic you find hardest | una hora a solas con un profesor, sobre el tema que más te cueste
    price: 300-550
  - name: job interview practice | simulacro de entrevista laboral
    detail: a recorded rehearsal in your second language and a corrected résumé | un ensayo grabado en tu segundo idioma y la corrección de tu currículum
    price: 500-900

features:
  - small groups | grupos reducidos
  - book lending | préstamo de libros
  - pronunciation lab | laboratorio de pronunciación
  - recorded lessons | clases grabadas
  - certified teachers | profesores certificados

actions:
  - book a trial class | reservar una clase muestra
  - schedule a placement test | agendar un examen de colocación

prohibited:
  - effortless | sin esfuerzo
  - instant fluency | fluidez instantánea
  - secret method | método secreto
  - foolproof | infalible

notes:
  - Groups have at most {6-10} students. | Los grupos son de máximo {6-10} alumnos.
  - The minimum age to enroll is {13-15}. | La edad mínima para inscribirse es de {13-15} años.
  - The placement test takes about [20/30/40] minutes. | El examen de colocación dura unos [20/30/40] minutos.
  - You do not need a textbook for your first class. | No necesitas libro para tu primera clase.
  - A certificate requires [80/85/90]% attendance. | La constancia requiere [80/85/90]% de asistencia.
  - You can change groups during the first week. | Puedes cambiar de grupo durante la primera semana.

steps:
  - Tell us which language you want to learn. | Dinos qué idioma quieres aprender.
  - Describe any courses you have taken before. | Cuéntanos qué cursos has tomado antes.
  - Choose between classroom and online lessons. | Elige entre clases presenciales y en línea.
  - Write down one goal for the next {3-6} months. | Escribe una meta para los próximos {3-6} meses.

shots:
  - students debating around a circular table | unos alumnos debatiendo en una mesa redonda
  - a teacher acting out a verb | una maestra actuando un verbo con mímica
  - a worn dictionary full of sticky notes | un diccionario gastado lleno de notas adhesivas
  - a teenager speaking into a microphone | un adolescente hablando frente a un micrófono
  - a world map dotted with pins | un mapamundi salpicado de tachuelas
  - an older woman raising her hand in class | una señora mayor levantando la mano en clase
  - picture cards spread over a desk | unas tarjetas ilustradas repartidas sobre un pupitre
  - a graduate holding her certificate | una egresada mostrando su constancia
  - a man reviewing his notes on the bus | un hombre repasando sus apuntes en el camión
  - a passport on top of a workbook | un pasaporte sobre un cuaderno de ejercicios

avoid:
  - national stereotypes | estereotipos nacionales
  - misspelled words | palabras mal escritas
  - bored students | alumnos aburridos

trips:
  - goal: arrange a student exchange with another school | acordar un intercambio de alumnos con otra escuela
    stop: a class observation at a university language center | una clase abierta en un centro universitario de idiomas
  - goal: choose textbooks for the next school year | elegir los libros de texto del próximo ciclo escolar
    stop: a visit to a bookstore with foreign titles | una visita a una librería con títulos extranjeros
  - goal: gather ideas for our film club | reunir ideas para nuestro cineclub
    stop: a screening of a subtitled film | una función de cine con subtítulos

story:
  - >-
    At {name} you speak from the very first lesson, even if you only know [10/20/30] words. Our teachers do not interrupt to correct every slip. They take notes and go over the most common mistakes [at the end of class/after the break], without saying who made them. |
    En {name} hablas desde la primera clase, aunque solo sepas [10/20/30] palabras. Nuestros profesores no interrumpen para corregir cada tropiezo. Toman notas y repasan los errores más comunes [al final de la clase/después del receso], sin decir quién los cometió.
  - >-
    Studying for [10/15/20] minutes a day does more good than a whole afternoon once a week. We suggest tying the habit to something you already do, such as [eating breakfast/riding the bus/walking the dog], and we send you [a short recording/a brief dialogue] to listen to each morning. |
    Estudiar [10/15/20] minutos al día sirve más que una tarde entera una vez por semana. Sugerimos ligar el hábito a algo que ya haces, como [desayunar/viajar en camión/pasear al perro], y cada mañana te enviamos [una grabación corta/un diálogo breve] para escuchar.
  - >-
    Our teachers come from {4-9} countries, so you will hear many accents before you ever board a plane. Each of them has also learned [a foreign language/another language] as an adult and remembers how it feels to [search for a word/miss a joke] in front of strangers. |
    Nuestros profesores vienen de {4-9} países, así que escucharás muchos acentos antes de subirte a un avión. Además, todos aprendieron [una lengua extranjera/otro idioma] de adultos y recuerdan lo que se siente [buscar una palabra/no entender un chiste] frente a desconocidos.
  - >-
    Each level ends with a project instead of a written quiz. Last term, one group [recorded a radio program/staged a short play/published a cookbook], and another guided foreign visitors through [a market/a museum/the old streets] in {city} without once switching to their own language. |
    Cada nivel termina con un proyecto en lugar de una prueba escrita. El ciclo pasado, un grupo [grabó un programa de radio/montó una obra corta/publicó un recetario] y otro guio a visitantes extranjeros por [un mercado/un museo/las calles antiguas] de {city} sin recurrir ni una vez a su propio idioma.
  - >-
    Nobody is too old to begin. Our oldest student is {71-86} and enrolled in order to [talk with her grandchildren abroad/read novels in the original/travel on her own]. She sits in the front row, never misses her homework and asks more questions than [anyone else/the teenagers]. |
    Nadie es demasiado mayor para empezar. Nuestra alumna de más edad tiene {71-86} años y se inscribió para [platicar con sus nietos en el extranjero/leer novelas en su idioma original/viajar por su cuenta]. Se sienta en la primera fila, nunca falla con la tarea y hace más preguntas que [nadie/los adolescentes].
  - >-
    We teach grammar when you need it to say something. The past tense arrives when you want to describe [your last vacation/your childhood/your first job], and the conditional appears when you have to [negotiate a price/ask a favor]. Rules are easier to remember when they solve a problem. |
    Enseñamos la gramática cuando la necesitas para decir algo. El pasado llega cuando quieres describir [tus últimas vacaciones/tu infancia/tu primer empleo], y el condicional aparece cuando tienes que [negociar un precio/pedir un favor]. Las reglas se recuerdan mejor cuando resuelven un problema.
  - >-
    Progress can be hard to notice from one day to the next, so we record you speaking every {6-12} weeks. You listen to the old and new recordings with your [teacher/tutor], and together you decide whether to work next on [pronunciation or vocabulary/listening or writing]. |
    El avance puede ser difícil de notar de un día para otro, así que te grabamos hablando cada {6-12} semanas. Escuchas la grabación anterior y la nueva con tu [profesor/tutor], y juntos deciden si lo siguiente es trabajar [la pronunciación o el vocabulario/la comprensión auditiva o la escritura].
  - >-
    Every year we award {4-12} scholarships to young people from public schools near {neighborhood}. Grades are not what matters most. Applicants [write us a letter/send us a video] explaining what they would do with another language, and [former students/our teachers] choose the winners. |
    Cada año otorgamos {4-12} becas a jóvenes de escuelas públicas cercanas a {neighborhood}. Las calificaciones no son lo más importante. Los aspirantes [nos escriben una carta/nos mandan un video] para explicar qué harían con otro idioma, y [nuestros exalumnos/nuestros profesores] eligen a los ganadores.

vocabulary: >-
  language English French Spanish bilingual school academy class classroom lesson course level
  beginner intermediate advanced student learner teacher tutor study practice speak listen read
  write conversation pronunciation accent grammar vocabulary verb word phrase fluency fluent
  confidence exam test certificate homework textbook workbook dictionary library enroll placement
  scholarship abroad interview progress group whiteboard culture tongue native multilingual polyglot
  linguistic idiom idiomatic slang expression sentence paragraph noun adjective adverb pronoun
  preposition article conjugate irregular subjunctive syntax spelling alphabet syllable vowel
  consonant phonetic intonation rhythm stress sound articulate enunciate mumble stutter stumble
  stammer hesitate blank frozen nervous anxiety fear afraid shy embarrassed shame panic awkward
  rusty stuck barrier intimidating judgment pressure courage comfortable ease natural spontaneous
  improvise communicate converse chat discuss argue opinion reply respond answer repeat translate
  interpret understand comprehension meaning memorize recall retain forget forgot drill exercise
  worksheet flashcard notebook pen pencil marker highlighter chalk blackboard chalkboard page
  chapter unit syllabus curriculum material glossary headphones headset audio podcast booth playback
  replay song lyric movie cinema series subtitle magazine literature poem theater skit roleplay mime
  gesture scenario simulation mock rehearse assessment evaluate diagnostic score result pass
  proficiency diploma credential accreditation toefl ielts toeic delf cambridge stopwatch clock
  composition section strategy admission application candidate college campus academic degree master
  postgraduate undergraduate grant fellowship funding overseas international global globe border
  airport flight suitcase trip journey traveler tourist destination paris canada france german
  italian portuguese bonjour merci hello café restaurant menu waiter introduce greet basics
  elementary starter novice scratch foundation immersion accelerated crash pace routine consistency
  weekly semester session module cohort classmate peer pupil instructor coach mentor educator
  professor faculty qualified trained patient supportive encourage motivate personalized attention
  tailored intimate participate interactive dynamic lively playful fun laughter circle roundtable
  remote virtual hybrid onsite attend absence absent register enrollment signup transfer teen youth
  senior retiree grandmother lifelong resume career employer recruiter hiring promotion workplace
  colleague boss executive conference presentation pitch email negotiation opportunity horizon
  bridge unlock improve milestone achieve objective ambition dream challenge struggle difficult
  tricky weak doubt error correction comment review reinforce sharpen polish refresh borrow loan
  lend everyday real context useful voice aloud ear mouth curiosity knowledge skill ability
  education spoke taught wrote heard told said knew known began begun thought felt found learnt oral
  verbal assignment performance recipe broadcast |
  idioma lengua inglés francés español bilingüe escuela academia clase salón aula lección curso
  nivel principiante intermedio avanzado alumno estudiante profesor maestra tutor aprender
  aprendizaje estudiar enseñar practicar hablar escuchar leer escribir conversación pronunciación
  acento gramática vocabulario verbo palabra frase fluidez soltura examen certificación constancia
  tarea libro cuaderno diccionario biblioteca inscripción beca extranjero entrevista avance grupo
  pizarrón cultura hablante nativo multilingüe políglota lingüístico modismo jerga expresión oración
  enunciado párrafo sustantivo adjetivo adverbio pronombre preposición conjugar conjugación
  irregular subjuntivo pretérito sintaxis ortografía alfabeto abecedario consonante fonética
  entonación ritmo sonido articular balbucear tartamudear titubear trabarse congelarse paralizar
  bloqueo blanco nervios ansiedad miedo temor tímido pena vergüenza pánico oxidado atorado barrera
  juzgar presión confianza seguridad atreverse animarse soltar naturalidad espontáneo improvisar
  expresar comunicar charlar plática discutir argumentar opinar responder contestar repetir traducir
  interpretar comprender significado memorizar memoria retener olvidar equivocarse libreta pluma
  lápiz plumón marcatextos gis pizarra página capítulo unidad temario material glosario audífonos
  audio pódcast cabina canción película serie revista cuento literatura poema teatro dramatización
  gesto situación simulación ensayar evaluación evaluar diagnóstico ubicación puntaje resultado
  aprobar acreditar dominio dominar diploma toefl ielts toeic delf cambridge cronómetro reloj
  redacción redactar estrategia admisión solicitud postular candidato convocatoria universidad
  campus licenciatura maestría posgrado becario prepa internacional mundo global mapa frontera
  aeropuerto vuelo maleta viaje turista destino parís canadá francia alemán italiano portugués
  bonjour café restaurante menú mesero saludo presentarse básico elemental inicial cero base
  inmersión acelerado rutina semanal semestre módulo compañero docente instructor mentor asesor
  asesoría profe capacitado titulado paciencia acompañar motivar personalizado atención participar
  interactivo dinámica lúdico divertido risa círculo remoto virtual distancia híbrido videollamada
  asistir falta matrícula cupo joven juventud jubilado abuela retomar regresar carrera profesional
  empleador reclutador vacante ascenso chamba colega jefe ejecutivo reunión conferencia correo
  negociación oportunidad horizonte puente mejorar progreso lograr objetivo sueño batallar
  dificultad complicado duda retroalimentación observación repaso reforzar pulir perfeccionar
  prestar lectura cotidiano real contexto útil voz oído oír boca curiosidad conocimiento habilidad
  destreza educación enseñanza formación oral verbal actividad desempeño receta fluido entiende
  piensa empieza comienza corrige repite pide pidió recuerda suelta aprueba refuerza cuesta juega
  vuelve sigue consigue pierde dice dijo dicho oye oyó leyó leyendo supo tradujo traduzca conozca
  demuestra léxico pedagogía anotar subrayar escolaridad
