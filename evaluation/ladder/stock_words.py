"""Words that say nothing about a particular business."""

from evaluation.ladder.words import stems_of, word_set

# Any text has these, so they are no sign of being on topic.
EVERYDAY = frozenset(
    stems_of(
        """
        able ask back become better big bring call change come day different end enough feel find
        first four free full get give go going good half high home hour keep know last leave life
        little local long look lot made make meet minute month name new next number open order part
        people person place plan point put ready real right said say see set show small start stay
        still take tell thing three time today together two use used want way week well whole work
        world year family question
        ano bien buen busca cambio casa cosa cuatro cuenta dar decir deja dia dice dijo dos fin
        forma gente gran grande gusta hace hecho hora llega lleva local lugar menos mes minuto mismo
        momento mundo nombre nuevo numero parte pasa pequeno persona plan poco primer primero propio
        punto queda quiere recibe sabe semana tener tiempo tiene trabajo tres usa veces vez vida
        viene familia pregunta
        """.split()  # noqa: SIM905
    )
)
# Boilerplate is made of these.
PUFFERY = frozenset(
    stems_of(
        """
        achieve amazing approach attention believe best brand business care choice choose client
        commitment committed community company competitive contact core customer dedicated deliver
        deserve detail difference discover drive effort empower enjoy ensure everyone everything
        exceed excellence excellent exceptional expectation experience expert forward friendly
        future goal great growth guarantee happy heart help highest honest ideal improve incredible
        industry innovation innovative integrity join journey lasting leading level love loyal
        market matter mission modern need offer option outstanding partner passion perfect personal
        pleasure premium pride priority professional promise proud proudly provide quality
        relationship reliable reputation respect result satisfaction satisfied seamless serve
        service solution special staff standard strive succeed success superior support tailored
        team top tradition true truly trust unforgettable unique unmatched value vision visit
        wonderful comfort confidence convenient dream easy fair listen neighbor price simple welcome
        adapta alto amable apasionado apoyo atencion ayuda brinda calidad cliente compromiso
        comprometido comunidad confia confianza conocer contacta corazon crecimiento creemos
        dedicacion descubre detalle diferencia disfruta eleccion elegir elige empresa encanta equipo
        esfuerzo especial estandar excelencia excepcional exito expectativa experiencia experto
        feliz felices futuro garantiza honestidad ideal increible innovacion inolvidable integridad
        lider lograr marca mejor mercado merece meta mision moderno necesidad negocio nivel objetivo
        ofrece opcion orgullo enorgullece pasion perfecto personal placer prioridad profesional
        promesa proveedor razon relacion respeto resultado satisfaccion servicio servir solucion
        superar tradicion unico valor verdadero vision visita
        bienvenida comodidad escucha facil justo precio sencillo sueno tranquilidad vecino
        """.split()  # noqa: SIM905
    )
)
# Copy speaks as the business and to the customer; news and essays do neither.
VOICE = word_set(
    "we we'll we're we've our ours us you you'll you're your yours "
    "nos nosotros nuestra nuestras nuestro nuestros te ti tu tus contigo usted"
)
