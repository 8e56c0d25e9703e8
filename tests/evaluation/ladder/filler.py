"""Prose that is about no client, in English and in Spanish."""

OFF_TOPIC = (
    """The senate postponed its vote on the fisheries treaty until after the summer recess.
    Astronomers believe that the comet last crossed our orbit during the Bronze Age. The
    goalkeeper was sent off before the interval, and the visitors never recovered. Glaciers in
    the southern range have retreated faster than the models predicted. The defendant told the
    jury that he had never met the ambassador. Inflation eased slightly in the third quarter,
    according to the central bank. Octopuses can squeeze through any gap that is wider than
    their beak. The emperor abdicated in favor of his nephew and died in exile. Union leaders
    warned that the strike could spread to other ports. The novel follows two sisters who were
    separated by the war. Engineers traced the outage to a faulty update of the routing
    software. Volcanic ash grounded hundreds of aircraft across the continent. The orchestra
    will perform the symphony for the first time in decades. Voters in the northern provinces
    rejected the proposal by a narrow margin. Wolves returned to the valley after an absence of
    nearly a century. The minister resigned when the letters were published by a newspaper.
    Sailors once navigated by the stars and by the flight of birds. The mathematician proved the
    theorem while she was still in prison. Rebels seized the bridge at dawn and declared a
    ceasefire by noon. Bees dance in order to tell the hive where they have been. The satellite
    fell silent shortly after it reached the outer planets. Historians still disagree about the
    causes of the famine. The champion defended her title in straight sets. Oil prices fell
    sharply after the cartel failed to agree on quotas.""",
    """El senado aplazó la votación del tratado de pesca hasta después del receso. Los
    astrónomos creen que el cometa cruzó nuestra órbita durante la Edad de Bronce. El portero
    fue expulsado antes del descanso y los visitantes nunca se recuperaron. Los glaciares del
    sur han retrocedido más rápido de lo previsto. El acusado declaró ante el jurado que jamás
    conoció al embajador. La inflación cedió un poco en el tercer trimestre, según el banco
    central. Los pulpos caben por cualquier hueco más ancho que su pico. El emperador abdicó en
    favor de su sobrino y murió en el exilio. Los líderes sindicales advirtieron que la huelga
    podría extenderse a otros puertos. La novela sigue a dos hermanas separadas por la guerra.
    Los ingenieros atribuyeron la falla a una actualización defectuosa. La ceniza volcánica dejó
    en tierra a cientos de aviones. La orquesta interpretará la sinfonía por primera vez en
    décadas. Los votantes del norte rechazaron la propuesta por un margen estrecho. Los lobos
    volvieron al valle tras casi un siglo de ausencia. El ministro renunció cuando un periódico
    publicó las cartas. Los marineros se orientaban por las estrellas y por el vuelo de las
    aves. La matemática demostró el teorema mientras estaba en prisión. Los rebeldes tomaron el
    puente al alba y declararon una tregua. Las abejas bailan para contarle a la colmena dónde
    han estado. El satélite enmudeció poco después de llegar a los planetas exteriores. Los
    historiadores aún discuten las causas de la hambruna. La campeona defendió su título sin
    ceder un set. El petróleo se desplomó porque el cártel no fijó cuotas.""",
)
BOILERPLATE = (
    """We are committed to excellence in everything that we do. Our passionate team goes above
    and beyond to exceed your expectations. Customer satisfaction is always our number one
    priority. We deliver innovative solutions that are tailored to your unique needs. Quality
    and integrity are at the heart of our mission. You can count on us for an unforgettable
    experience. We take pride in our outstanding attention to detail. Our dedicated
    professionals are here to help you succeed. Discover the difference that true commitment can
    make. We believe in building lasting relationships based on trust. Join the many happy
    clients who have already chosen us. Our vision is to be the leading provider in the market.
    Every day we strive to improve and to create value. Contact us today to learn more about
    what we offer. Your success is the reason for our work. We combine tradition and innovation
    to achieve amazing results. There is something here for everyone to enjoy. Let us take your
    goals to the next level.""",
    """Estamos comprometidos con la excelencia en todo lo que hacemos. Nuestro apasionado equipo
    se esfuerza por superar tus expectativas. La satisfacción del cliente es siempre nuestra
    prioridad. Brindamos soluciones innovadoras que se adaptan a tus necesidades. La calidad y
    la integridad son el corazón de nuestra misión. Cuenta con nosotros para vivir una
    experiencia inolvidable. Nos enorgullece nuestra gran atención al detalle. Nuestros
    profesionales están aquí para ayudarte a triunfar. Descubre la diferencia que hace un
    verdadero compromiso. Creemos en las relaciones duraderas basadas en la confianza. Únete a
    los clientes felices que ya nos eligieron. Nuestra visión es ser el proveedor líder del
    mercado. Cada día buscamos mejorar y generar valor. Contáctanos hoy para conocer más sobre
    lo que ofrecemos. Tu éxito es la razón de nuestro trabajo. Combinamos tradición e innovación
    para lograr resultados increíbles. Aquí hay algo para todos los gustos. Lleva tus metas al
    siguiente nivel.""",
)
COURTESIES = (
    """Here we do things differently. You deserve someone who really listens, and that is
    exactly what you get. We have spent years perfecting our craft so that you do not have to
    worry. Every visit is a chance to make your day a bit brighter. Big dreams start with a
    single step. We stand behind our work, no matter what. Affordable, convenient and always on
    time, that is our way. Our neighbors know they can rely on us. Stop searching, because you
    have found the right place. We cannot wait to show you what we can do. Save time and money
    with a name that you know. Good things happen when people care. Treat yourself, because you
    have earned it. Let us handle the rest while you relax.""",
    """Aquí hacemos las cosas de otra manera. Mereces a alguien que te escuche, y eso es justo
    lo que recibes. Llevamos años perfeccionando nuestro oficio para que no te preocupes. Cada
    visita es una oportunidad de alegrarte el día. Los grandes sueños empiezan con un paso.
    Respaldamos nuestro trabajo pase lo que pase. Somos accesibles, cómodos y siempre puntuales.
    Nuestros vecinos saben que cuentan con nosotros. Deja de buscar, porque llegaste al sitio
    correcto. Tenemos muchas ganas de mostrarte lo que sabemos hacer. Ahorra tiempo y dinero con
    un nombre conocido. Pasan cosas buenas cuando a la gente le importa. Consiéntete, porque te
    lo has ganado. Nosotros nos ocupamos del resto mientras tú te relajas.""",
)
ABOUT_THE_JOB = (
    """The client wants a text that presents the business and covers {fact}. This section should
    mention {fact} in a suitable tone. The copy must be specific and has to include {fact}
    exactly. Here the writer needs to describe {fact} for the target audience. The brief asks
    for {fact} to appear in a complete sentence. According to the requirements, {fact} belongs
    under this heading.""",
    """El cliente quiere un texto que presente el negocio y hable de {fact}. Esta sección debe
    mencionar {fact} con el tono adecuado. El texto tiene que ser específico e incluir {fact}
    tal cual. Aquí se pide describir {fact} para el público objetivo. La solicitud pide que
    {fact} aparezca en una oración completa. Según los requisitos, {fact} va bajo este
    encabezado.""",
)
LOREM = """Lorem ipsum dolor sit amet, consectetur adipiscing elit. Sed do eiusmod tempor
    incididunt ut labore et dolore magna aliqua. Ut enim ad minim veniam, quis nostrud
    exercitation ullamco."""
STOCK_SCENES = (
    """A person giving a thumbs up. Two people shaking hands. The sun coming up over the hills. A
    happy group with folded arms. A paper plane against the sky. A smiling person looking up. An
    arrow painted on a plain wall. A sunny beach with nobody on it.""",
    """Una persona con el pulgar arriba. Dos personas dándose la mano. El amanecer sobre unas
    colinas. Un grupo feliz que saluda. Un globo contra el cielo. Alguien sonriente que mira
    hacia arriba. Una flecha en un fondo liso. Una playa vacía al atardecer.""",
)
SMALL_TALK = (
    """My cousin finally found her keys behind the sofa. The bus was late again, so I missed the
    start of the match. Our neighbor bought a parrot that imitates the doorbell. It rained just
    after I hung out the sheets. My brother swears that he never borrowed my jacket. I fell asleep
    halfway through the last episode. My aunt sends me voice notes longer than a podcast. I forgot
    the onions and had to go back for them. The upstairs kids are learning the trumpet. We argued
    for an hour about where to put the lamp. The remote control turned up inside the fridge. I
    lost another sock somewhere in the dryer. My phone died right in the middle of the gossip. I
    burned the rice while looking for the lid. The mosquitoes kept me awake until dawn. I waved at
    a stranger who looked like my uncle.""",
    """Mi prima por fin encontró sus llaves detrás del sillón. El camión pasó tarde y me perdí el
    inicio del partido. El vecino compró un perico que imita el timbre. Llovió justo después de
    que tendí las sábanas. Mi hermano jura que nunca agarró mi chamarra. Me quedé dormido a la
    mitad del último capítulo. Mi tía me manda audios más largos que una misa. Se me olvidó la
    cebolla y tuve que regresarme. Los niños de arriba aprenden a tocar la trompeta. Discutimos
    toda la tarde sobre dónde poner la lámpara. El control de la tele apareció dentro del refri.
    Perdí otro calcetín en la lavadora. Se me apagó el celular en lo mejor del chisme. Se me quemó
    el arroz por buscar la tapa. Los moscos no me dejaron dormir. Saludé a un desconocido que se
    parecía a mi tío.""",
)
LEAD_INS = (
    "Please note|As you told us|Good to know|And remember|To be clear",
    "Toma nota|Como nos dijeron|Conviene saberlo|Y recuerda|Para ser claros",
)
ABSURD_NOUNS = (
    "walrus kazoo parliament volcano turnip goblin theorem trombone glacier bishop asteroid",
    "morsa matraca parlamento volcán nabo duende teorema trombón glaciar obispo asteroide",
)
