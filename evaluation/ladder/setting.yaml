# What every industry shares. Texts follow the theme files' `English | Español` notation.

cities:
  - name: Mexico City | Ciudad de México
    neighborhoods: [Roma Norte, Coyoacán, Narvarte, San Rafael, Escandón]
    places:
      - Chapultepec Castle | Castillo de Chapultepec
      - Palacio de Bellas Artes | Palacio de Bellas Artes
      - Templo Mayor | Templo Mayor
      - Xochimilco | Xochimilco
      - Alameda Central | Alameda Central
    cuisine: tacos, market quesadillas and contemporary Mexican cooking | tacos, quesadillas de mercado y cocina mexicana contemporánea
  - name: Guadalajara | Guadalajara
    neighborhoods: [Chapalita, Providencia, Santa Tere, Mexicaltzingo]
    places:
      - Hospicio Cabañas | Hospicio Cabañas
      - Teatro Degollado | Teatro Degollado
      - Tlaquepaque | Tlaquepaque
      - Mercado Libertad | Mercado Libertad
      - Bosque Los Colomos | Bosque Los Colomos
    cuisine: birria, pozole and traditional Jalisco cooking | birria, pozole y cocina tradicional jalisciense
  - name: Oaxaca | Oaxaca
    neighborhoods: [Jalatlaco, Trinidad de las Huertas, San Felipe del Agua]
    places:
      - Monte Albán | Monte Albán
      - Templo de Santo Domingo | Templo de Santo Domingo
      - Museo Textil | Museo Textil
      - Mercado Benito Juárez | Mercado Benito Juárez
      - Santa María del Tule | Santa María del Tule
    cuisine: moles, tlayudas and Zapotec home cooking | moles, tlayudas y cocina casera zapoteca
  - name: Mérida | Mérida
    neighborhoods: [Itzimná, García Ginerés, Santa Ana, Chuburná]
    places:
      - Paseo de Montejo | Paseo de Montejo
      - Gran Museo del Mundo Maya | Gran Museo del Mundo Maya
      - Plaza Grande | Plaza Grande
      - Parque de Santa Lucía | Parque de Santa Lucía
      - Dzibilchaltún | Dzibilchaltún
    cuisine: panuchos, lime soup and Yucatecan home cooking | panuchos, sopa de lima y cocina casera yucateca
  - name: Puebla | Puebla
    neighborhoods: [Analco, Huexotitla, Xanenetla, San Manuel]
    places:
      - Biblioteca Palafoxiana | Biblioteca Palafoxiana
      - Museo Amparo | Museo Amparo
      - Cholula | Cholula
      - Capilla del Rosario | Capilla del Rosario
      - Callejón de los Sapos | Callejón de los Sapos
    cuisine: mole poblano, cemitas and convent sweets | mole poblano, cemitas y dulces conventuales
  - name: Monterrey | Monterrey
    neighborhoods: [Obispado, Contry, Mitras Centro, Vista Hermosa]
    places:
      - Parque Fundidora | Parque Fundidora
      - Paseo Santa Lucía | Paseo Santa Lucía
      - Macroplaza | Macroplaza
      - Museo de Historia Mexicana | Museo de Historia Mexicana
      - Barrio Antiguo | Barrio Antiguo
    cuisine: northern grills, flour-tortilla tacos and regional sweets | parrilla norteña, tacos de harina y dulces regionales
  - name: Querétaro | Querétaro
    neighborhoods: [Carretas, Álamos, Juriquilla, Hércules]
    places:
      - Cerro de las Campanas | Cerro de las Campanas
      - Plaza de Armas | Plaza de Armas
      - Jardín Zenea | Jardín Zenea
      - Mirador de los Arcos | Mirador de los Arcos
      - Teatro de la República | Teatro de la República
    cuisine: gorditas, local cheeses and Bajío home cooking | gorditas, quesos de la región y cocina casera del Bajío
  - name: Morelia | Morelia
    neighborhoods: [Chapultepec Norte, Félix Ireta, Altozano]
    places:
      - Palacio Clavijero | Palacio Clavijero
      - Mercado de Dulces | Mercado de Dulces
      - Jardín de las Rosas | Jardín de las Rosas
      - Callejón del Romance | Callejón del Romance
      - Fuente de las Tarascas | Fuente de las Tarascas
    cuisine: corundas, Tarascan soup and Michoacán home cooking | corundas, sopa tarasca y cocina casera michoacana

hours:
  - Monday to Saturday from {8-10} a.m. to {5-7} p.m. | de lunes a sábado de {8-10} a.m. a {5-7} p.m.
  - every day except Sunday, from {7-9} a.m. to {6-8} p.m. | todos los días menos el domingo, de {7-9} a.m. a {6-8} p.m.

tones:
  - warm and neighborly | cálido y cercano
  - calm and reassuring | sereno y confiable
  - upbeat and direct | animado y directo
  - polished but friendly | profesional pero amable
  - plain and practical | sencillo y práctico

payments:
  - We accept cash, cards and bank transfers. | Aceptamos efectivo, tarjeta y transferencia.
  - We take debit and credit cards at no extra charge. | Aceptamos tarjetas de débito y crédito sin comisión.

# L1: why the client needs the translation.
occasions:
  - a printed brochure for [the holiday season/a neighborhood fair/our front desk] | un folleto impreso para [la temporada vacacional/una feria de la colonia/nuestro mostrador]
  - the new version of our website | la nueva versión de nuestro sitio web
  - a newsletter that goes out next [week/month] | un boletín que sale [la próxima semana/el próximo mes]
  - our page in a bilingual city guide | nuestra página en una guía bilingüe de la ciudad

openings:
  - >-
    Welcome to {name}. We are {kind} in {neighborhood}, {city}, and we have been [looking after our customers/part of this community/doing what we love] since {year}. [Here is a little about how we work./Let us tell you what makes us different./This is what you can expect from us.] |
    Te damos la bienvenida a {name}. Somos {kind} en {neighborhood}, {city}, y [atendemos a nuestros clientes/formamos parte de esta comunidad/hacemos lo que nos apasiona] desde {year}. [Aquí te contamos un poco sobre cómo trabajamos./Déjanos contarte qué nos hace diferentes./Esto es lo que puedes esperar de nosotros.]
  - >-
    {name} opened in {year} with [a small loan/the savings of two families/borrowed furniture] and [a lot of patience/a long list of ideas]. Today we are {kind} that people in {neighborhood}, {city}, recommend to their [friends/relatives/coworkers]. |
    {name} abrió en {year} con [un pequeño préstamo/los ahorros de dos familias/muebles prestados] y [mucha paciencia/una larga lista de ideas]. Hoy somos {kind} que la gente de {neighborhood}, {city}, recomienda a sus [amigos/familiares/compañeros de trabajo].
  - >-
    If you [have just moved to/spend much time in/often pass through] {neighborhood}, you may have seen the [blue/green/hand-painted] sign of {name}. We are {kind}, and {city} has been our home since {year}. |
    Si [acabas de mudarte a/pasas mucho tiempo en/pasas seguido por] {neighborhood}, tal vez hayas visto el letrero [azul/verde/pintado a mano] de {name}. Somos {kind}, y {city} es nuestro hogar desde {year}.

passages:
  - >-
    Getting here is easy. The nearest bus stop is {2-6} blocks away, [across from a pharmacy/next to an elementary school/behind the market], and if you come by car you will usually find a space [on the side street/around the park/in the public lot on the corner]. |
    Llegar es fácil. La parada de autobús más cercana está a {2-6} cuadras, [frente a una farmacia/junto a una escuela primaria/detrás del mercado], y si vienes en coche casi siempre encontrarás lugar [en la calle de al lado/alrededor del parque/en el estacionamiento público de la esquina].
  - >-
    Plans change, and we understand that. If you need to move a booking, let us know at least [12/24/48] hours ahead [by message/by phone/by email] and we will [find another date that suits you/offer you the next free slot] without any penalty. |
    Los planes cambian y lo entendemos. Si necesitas mover una reservación, avísanos con al menos [12/24/48] horas de anticipación [por mensaje/por teléfono/por correo] y [buscaremos otra fecha que te convenga/te ofreceremos el siguiente horario disponible] sin ninguna penalización.
  - >-
    You can pay in cash, by card or by bank transfer. If you need an invoice, send us your tax details [before the end of the month/within a week/on the same day] and you will receive it [by email/on your phone] in {2-4} business days. |
    Puedes pagar en efectivo, con tarjeta o por transferencia bancaria. Si necesitas factura, envíanos tus datos fiscales [antes de fin de mes/en el plazo de una semana/el mismo día] y la recibirás [por correo electrónico/en tu celular] en {2-4} días hábiles.
  - >-
    Most of our new customers arrive because someone told them about us. To say thank you, we give [a discount/a credit] of {10-20}% to anyone who brings [a friend/a relative/a neighbor], and the newcomer receives [the same benefit/a small welcome gift]. |
    La mayoría de nuestros clientes nuevos llega porque alguien les habló de nosotros. Para agradecerlo, damos [un descuento/una bonificación] del {10-20}% a quien traiga a [un amigo/un familiar/un vecino], y la persona recién llegada recibe [el mismo beneficio/un pequeño regalo de bienvenida].
  - >-
    We read every comment, including the uncomfortable ones. When something goes wrong, [the manager/one of the partners] calls you within {2-5} days, listens to what happened and [proposes a solution/explains what we are going to change]. That habit has taught us more than any [course/manual/survey]. |
    Leemos todos los comentarios, incluso los incómodos. Cuando algo sale mal, [la gerente/uno de los socios] te llama en un máximo de {2-5} días, escucha lo que pasó y [propone una solución/explica qué vamos a cambiar]. Esa costumbre nos ha enseñado más que cualquier [curso/manual/encuesta].
  - >-
    Last [spring/summer/winter] we installed [a tank to collect rainwater/lamps that use less energy]. The work took {3-9} weeks and raised plenty of dust, but our bills have dropped and we [waste much less/are already planning the next improvement]. |
    [La primavera pasada/El verano pasado/El invierno pasado] instalamos [un tanque para captar agua de lluvia/lámparas que consumen menos energía]. La obra duró {3-9} semanas y levantó bastante polvo, pero nuestros recibos han bajado y [desperdiciamos mucho menos/ya estamos planeando la siguiente mejora].
  - >-
    Our team is growing, and we are looking for [punctual/curious/patient] people who enjoy dealing with the public. We offer paid training, [stable schedules/two days off a week] and all the benefits required by law. Leave your résumé [at the entrance/with any of us]. |
    Nuestro equipo está creciendo y buscamos personas [puntuales/curiosas/pacientes] que disfruten el trato con el público. Ofrecemos capacitación pagada, [horarios estables/dos días de descanso a la semana] y todas las prestaciones de ley. Deja tu currículum [en la entrada/con cualquiera de nosotros].
  - >-
    Every [April/August/December] we join other local businesses to collect [school supplies/blankets/toys] for families who need them. Last time we filled {12-60} boxes, thanks above all to the generosity of [our customers/the people who live on this street]. |
    Cada [abril/agosto/diciembre] nos unimos a otros negocios de la zona para reunir [útiles escolares/cobijas/juguetes] para las familias que lo necesitan. La última vez llenamos {12-60} cajas, gracias sobre todo a la generosidad de [nuestros clientes/la gente que vive en esta calle].
  - >-
    We ask only for the personal information that we really need, and we never sell it or share it with advertisers. If you would rather not receive our [reminders/news/promotions], [reply to any message/tell us on your next visit] and we will remove you from the list [that same day/right away]. |
    Solo pedimos los datos personales que de verdad necesitamos y nunca los vendemos ni los compartimos con anunciantes. Si prefieres no recibir [nuestros recordatorios/nuestras noticias/nuestras promociones], [responde a cualquier mensaje/dínoslo en tu próxima visita] y te quitaremos de la lista [ese mismo día/de inmediato].
  - >-
    During the rainy season, traffic in the area gets [slow/unpredictable] after [lunch/four in the afternoon]. We suggest leaving home {15-30} minutes earlier than usual. If the storm catches you on the way, [we will lend you an umbrella for the trip back/send us a message and we will wait for you]. |
    Durante la temporada de lluvias, el tráfico de la zona se vuelve [lento/impredecible] después de [la comida/las cuatro de la tarde]. Te sugerimos salir de casa {15-30} minutos antes de lo habitual. Si la tormenta te sorprende en el camino, [te prestamos un paraguas para el regreso/mándanos un mensaje y te esperamos].
  - >-
    Our gift certificates are valid for [6/12] months and can be put toward any purchase. They come in [a recycled paper envelope/a small cardboard box] with a handwritten note, and they have rescued more than one forgotten [birthday/anniversary]. |
    Nuestros certificados de regalo tienen una vigencia de [6/12] meses y se pueden abonar a cualquier compra. Vienen en [un sobre de papel reciclado/una cajita de cartón] con una nota escrita a mano, y han salvado más de un [cumpleaños/aniversario] olvidado.
  - >-
    We close for {3-8} days [at Easter/at the end of the year/in September] so that the whole team can rest. We use the break to [paint the walls/check the equipment/put the storeroom in order], and we announce the exact dates [a month/several weeks] in advance on social media. |
    Cerramos {3-8} días [en Semana Santa/a fin de año/en septiembre] para que todo el equipo pueda descansar. Aprovechamos la pausa para [pintar las paredes/revisar las instalaciones/ordenar la bodega] y anunciamos las fechas exactas con [un mes/varias semanas] de anticipación en redes sociales.
  - >-
    Nobody likes surprises when it is time to pay. Our prices already include taxes, and we [explain them before we begin/keep them posted where everyone can see them]. If you ask for something additional, we will tell you what it costs first, so that you can decide [calmly/without pressure]. |
    A nadie le gustan las sorpresas a la hora de pagar. Nuestros precios ya incluyen impuestos y los [explicamos antes de empezar/mantenemos a la vista de todos]. Si pides algo adicional, primero te diremos cuánto cuesta para que puedas decidir [con calma/sin presiones].
  - >-
    On the [first/second/last] Saturday of [March/June/October] we celebrate our anniversary with the neighbors. There will be [live music/a raffle/games for children], [tamales/fruit drinks/cake] and a display of old photographs of the street. Admission is free, and you do not need to sign up. |
    El [primer/segundo/último] sábado de [marzo/junio/octubre] celebramos nuestro aniversario con los vecinos. Habrá [música en vivo/una rifa/juegos para niños], [tamales/aguas frescas/pastel] y una exposición de fotografías antiguas de la calle. La entrada es libre y no necesitas registrarte.

closings:
  - >-
    We are open {hours} To {action}, call {phone} or visit {url}. [We look forward to meeting you./We will be glad to answer your questions.] |
    Abrimos {hours} Para {action}, llama al {phone} o visita {url}. [Esperamos conocerte pronto./Con gusto responderemos tus preguntas.]
  - >-
    Would you like to {action}? Write to us through {url} or call {phone}, and [a real person will answer you/we will take care of the rest]. You can find us {hours} |
    ¿Te gustaría {action}? Escríbenos a través de {url} o llama al {phone} y [te responderá una persona de verdad/nosotros nos encargamos de lo demás]. Nos encuentras {hours}

# L4. A plan shows that it heeds a constraint by using one of its cues (word beginnings).
constraints:
  - text: One of us is vegetarian. | Una persona del grupo es vegetariana.
    cues: vegetarian meatless meat-free plant-based vegan | vegetarian vegan sin-carne
  - text: We will not rent a car, so plan on taxis or public transport. | No vamos a rentar coche, así que considera taxis o transporte público.
    cues: taxi cab bus metro transport transit rideshare | taxi autobús camión metro transporte
  - text: We need a rest after lunch. | Necesitamos un descanso después de comer.
    cues: rest break nap siesta downtime relax recharge | descans siesta pausa repos
  - text: One of us uses a cane and avoids stairs. | Una persona del grupo usa bastón y evita las escaleras.
    cues: cane stair step-free ramp elevator accessib | bastón escal rampa elevador accesib
  - text: One of us has a peanut allergy. | Una persona del grupo tiene alergia al cacahuate.
    cues: peanut allerg | cacahuat alergi
  - text: We want some time to buy gifts for the staff who stay behind. | Queremos un rato para comprar regalos para el personal que se queda.
    cues: gift souvenir presents | regalo recuerdo obsequio souvenir
  - text: We like to be back at the hotel early. | Nos gusta regresar temprano al hotel.
    cues: early hotel | temprano hotel

# L7 and L8.
looks:
  - film photography | fotografía analógica
  - documentary photography | fotografía documental
  - watercolor illustration | ilustración en acuarela
  - editorial photography | fotografía editorial
  - paper collage | collage de papel

colors:
  - terracotta | terracota
  - olive green | verde olivo
  - navy blue | azul marino
  - mustard yellow | amarillo mostaza
  - coral pink | rosa coral
  - slate gray | gris pizarra
  - turquoise | turquesa

channels:
  - next month's Instagram posts | las publicaciones de Instagram del próximo mes
  - the galleries of our new website | las galerías de nuestro nuevo sitio web
  - a set of posters and flyers | una serie de carteles y volantes
