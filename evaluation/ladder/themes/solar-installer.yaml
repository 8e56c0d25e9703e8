kind: a solar energy company | una empresa de energía solar
category: Solar energy company | Empresa de energía solar
names: [Solar Iguana Despierta, Energía Girasol de Cobre, Techos Lagartija Solar, Voltio y Mediodía, Solar Comal Celeste, Energía Chicharra Dorada]

audiences:
  - homeowners with high electric bills | propietarios que pagan recibos de luz altos
  - grocers who run refrigerators day and night | tenderos con refrigeradores encendidos día y noche
  - families who are building a new house | familias que están construyendo su casa

services:
  - name: solar panel installation | instalación de paneles solares
    detail: four panels, an inverter, aluminum mounts and all the wiring | cuatro paneles, un inversor, estructura de aluminio y todo el cableado
    price: 42000-68000
  - name: solar water heater | calentador solar de agua
    detail: an insulated tank of [150/180/200] liters, connected to your existing plumbing | un termotanque de [150/180/200] litros, conectado a tu tubería actual
    price: 8500-14000
  - name: battery backup | respaldo con baterías
    detail: enough stored power to run a refrigerator and lights for {8-14} hours | energía almacenada para mantener el refrigerador y las luces durante {8-14} horas
    price: 28000-46000
  - name: home energy audit | diagnóstico energético
    detail: a measurement of each appliance and a list of the ones that waste the most | la medición de cada aparato y una lista de los que más desperdician
    price: 800-1500
  - name: panel cleaning | limpieza de paneles
    detail: a wash with demineralized water and a check of bolts and connectors | lavado con agua desmineralizada y revisión de tornillos y conectores
    price: 600-1200
  - name: electric car charger | cargador para auto eléctrico
    detail: a wall unit with its own breaker and up to [10/15/20] meters of cable | una unidad de pared con interruptor propio y hasta [10/15/20] metros de cable
    price: 14000-24000

features:
  - mobile monitoring app | aplicación de monitoreo
  - licensed electricians | electricistas certificados
  - showroom with working panels | sala de exhibición con paneles funcionando
  - wind-resistant mounts | estructuras resistentes al viento
  - help with utility paperwork | apoyo con trámites de interconexión

actions:
  - schedule a roof inspection | agendar una inspección de azotea
  - request an on-site assessment | solicitar una visita técnica

prohibited:
  - free electricity | luz gratis
  - unlimited | ilimitado
  - maintenance-free | libre de mantenimiento
  - revolutionary | revolucionario

notes:
  - The site visit takes about [45/60/90] minutes. | La visita técnica dura unos [45/60/90] minutos.
  - An adult must be there to let us onto the roof. | Debe haber un adulto que nos dé acceso a la azotea.
  - For safety, we do not climb roofs in the rain. | Por seguridad, no subimos a las azoteas cuando llueve.
  - Tenants need the owner's written permission. | Si rentas, necesitas permiso del dueño por escrito.
  - Without batteries, the system shuts off in a blackout. | Sin baterías, el sistema se apaga durante un apagón.
  - You get the proposal {3-6} days after the visit. | Recibes la propuesta {3-6} días después de la visita.

steps:
  - Send both sides of your latest electric bill. | Envía tu último recibo de luz por ambos lados.
  - Take a photo of your meter and breaker box. | Toma una foto de tu medidor y del centro de carga.
  - Share the location of the property. | Comparte la ubicación del inmueble.
  - Tell us if you plan to add air conditioning. | Dinos si piensas instalar aire acondicionado.

shots:
  - two installers in harnesses lifting a panel | dos instaladores con arnés levantando un panel
  - an aerial view of rooftops and water tanks | una vista aérea de azoteas y tinacos
  - clouds reflected in a row of solar cells | unas nubes reflejadas en una hilera de celdas solares
  - an engineer testing an inverter | una ingeniera probando un inversor
  - a couple comparing two electric bills | una pareja comparando dos recibos de luz
  - the glass tubes of a solar heater | los tubos de vidrio de un calentador solar
  - a corner store lit up during a blackout | una tiendita iluminada durante un apagón
  - a soft brush sweeping dust off a panel | un cepillo suave quitando el polvo de un panel
  - a car charging in a home garage | un auto cargándose en una cochera
  - a hand holding a phone with a production chart | una mano sosteniendo un celular con una gráfica de generación

avoid:
  - workers without safety gear | trabajadores sin equipo de seguridad
  - loose or bare wires | cables sueltos o pelados
  - snow-covered roofs | techos nevados

trips:
  - goal: compare battery suppliers before signing a contract | comparar proveedores de baterías antes de firmar un contrato
    stop: a visit to an electrical equipment distributor | una visita a un distribuidor de material eléctrico
  - goal: train our crew on a new inverter | capacitar a nuestra cuadrilla en un nuevo inversor
    stop: a class at the manufacturer's training center | una clase en el centro de capacitación del fabricante
  - goal: study how large rooftops are designed | estudiar cómo se diseñan las instalaciones de gran tamaño
    stop: a tour of a solar-powered building | un recorrido por un edificio con energía solar

story:
  - >-
    Before recommending a single panel, {name} studies your electric bills from the last [12/18/24] months. Some households use so little that the investment would never pay for itself. When that happens, we say so and suggest [replacing the old refrigerator/changing the light bulbs/insulating the roof] instead. |
    Antes de recomendar un solo panel, {name} estudia tus recibos de luz de los últimos [12/18/24] meses. Algunos hogares consumen tan poco que la inversión nunca se recuperaría. Cuando eso pasa, te lo decimos y mejor te sugerimos [cambiar el refrigerador viejo/cambiar los focos/aislar el techo].
  - >-
    The shadow of [a water tank/a tree/a neighboring wall] can reduce the output of an entire row of panels. We therefore map your roof with [a drone/a laser meter] and simulate the path of the sun in every season before deciding where each piece will go. |
    La sombra de [un tinaco/un árbol/una barda vecina] puede reducir la generación de toda una hilera de paneles. Por eso medimos tu azotea con [un dron/un medidor láser] y simulamos la trayectoria del sol en cada estación antes de decidir dónde irá cada pieza.
  - >-
    A typical installation takes {2-4} days, and we only cut the power for about [half an hour/an hour]. Our crew seals every hole against leaks, runs the cables through metal conduit and [sweeps the roof/takes away all the packaging] before showing you how the system works. |
    Una instalación típica toma {2-4} días, y solo cortamos la luz durante cerca de [media hora/una hora]. Nuestra cuadrilla sella cada perforación contra las goteras, pasa los cables por tubería metálica y [barre la azotea/se lleva todos los empaques] antes de enseñarte cómo funciona el sistema.
  - >-
    At midday your panels may produce more than the house needs. The surplus flows into the grid, and a two-way meter records it in your favor. At night, when you [watch television/turn on the fan/run the washing machine], you draw on that credit. We handle [the application/all the paperwork] for the new meter. |
    A mediodía tus paneles pueden generar más de lo que necesita la casa. El excedente pasa a la red y un medidor bidireccional lo registra a tu favor. En la noche, cuando [ves la televisión/prendes el ventilador/usas la lavadora], aprovechas ese saldo. Nosotros nos encargamos de [la solicitud/todo el trámite] del nuevo medidor.
  - >-
    Cloudy days do not stop a solar system, although they do lower its output. Dirt is a more persistent enemy, because [dust/pollen/soot] builds up slowly and goes unnoticed. Rinse the glass every {3-6} months, [early in the morning/at dusk], when the surface is cool. |
    Los días nublados no detienen un sistema solar, aunque sí bajan su rendimiento. La suciedad es un enemigo más persistente, porque el [polvo/polen/hollín] se acumula poco a poco y pasa inadvertido. Enjuaga el vidrio cada {3-6} meses, [temprano por la mañana/al anochecer], cuando la superficie esté fría.
  - >-
    From our office in {neighborhood} we monitor {120-480} roofs. If one of them produces less than expected for {2-5} days in a row, an alert reaches [our engineers/the technician on duty], and we usually call the owner before anyone at home has noticed the problem. |
    Desde nuestra oficina en {neighborhood} monitoreamos {120-480} azoteas. Si alguna genera menos de lo esperado durante {2-5} días seguidos, le llega una alerta [a nuestro equipo de ingeniería/al técnico de guardia], y solemos llamar al propietario antes de que alguien en casa note el problema.
  - >-
    One of our favorite projects is a [tortilla shop/butcher shop/laundry] in {city} whose owner dreaded opening the electric bill. With {10-18} panels, the expense fell by more than half, and the savings paid for [a new employee/a delivery motorcycle/a larger counter]. |
    Uno de nuestros proyectos favoritos es una [tortillería/carnicería/lavandería] de {city} cuya dueña temía abrir el recibo de luz. Con {10-18} paneles, el gasto bajó más de la mitad, y el ahorro alcanzó para pagar [un nuevo empleado/una moto de reparto/un mostrador más grande].
  - >-
    Heating water with sunlight is the simplest way to burn less gas. The tank keeps its temperature overnight, so a family of {3-5} can shower [before school/first thing in the morning]. Your old boiler stays connected as a backup for [rainy weeks/the coldest days]. |
    Calentar agua con el sol es la forma más sencilla de quemar menos gas. El tanque conserva la temperatura toda la noche, así que una familia de {3-5} personas puede bañarse [antes de la escuela/a primera hora de la mañana]. Tu viejo bóiler queda conectado como respaldo para [las semanas de lluvia/los días más fríos].

vocabulary: >-
  solar sun sunlight panel cell photovoltaic energy power electricity bill saving consumption
  kilowatt watt voltage roof rooftop install inverter battery backup storage blackout outage grid
  meter utility wiring cable breaker mount heater tank charger renewable clean efficient output
  generate produce monitor shade engineer technician crew inspection system investment appliance
  maintenance array module silicon monocrystalline bifacial wafer tempered microinverter optimizer
  string hybrid offgrid tied rack rail bracket clamp anchor ballast frame fastener screw torque
  galvanized steel stainless corrosion rust tilt angle orientation south facing slope flat slab
  concrete tile terrace waterproof sealant drill penetration watertight ladder helmet hardhat glove
  vest rope boots multimeter wrench thermal infrared camera sensor gauge circuit fuse switch
  disconnect switchboard junction grounding surge protection outlet socket plug copper current
  direct alternating amp amperage volt kwh wattage capacity load demand peak usage consume standby
  phantom vampire drain hog guzzle inefficient yield performance harvest capture absorb convert
  transform feed export inject excess extra spare net bidirectional interconnection tariff rate tier
  subsidy dac bimonthly statement invoice expensive costly steep soaring skyrocket shock slash
  shrink trim offset payback return recoup budget wallet pocket money peso finance estimate
  projection forecast calculate size analysis analyze survey evaluate diagnose feasibility design
  layout permit form approval authorization landlord renter bureaucracy certified qualified code
  standard warranty lifespan durable sturdy storm gust hurricane hail weather overcast wet slippery
  sunshine ray beam radiation irradiance daylight daytime noon sunrise sunset dawn sky blaze
  scorching bright shine shone gleam glint glare golden blue hot warm steam bath collector vacuum
  evacuated thermosiphon reservoir cylinder pipe valve faucet tap plumber propane fuel flame pilot
  lithium bank reserve emergency failure interruption dark autonomy independence resilience
  uninterrupted essential fridge freezer cooler cold chilled food spoil milk meat perishable grocery
  shopkeeper merchant minimart bakery residential commercial construction builder architect
  blueprint minisplit conditioner pump dryer microwave lamp led vehicle recharge station wallbox
  carport driveway gasoline mileage dashboard graph data reading track realtime smartphone screen
  notification remote fault drop detect troubleshoot repair upkeep preventive tighten scrub wipe
  squeegee hose purified deionized distilled mineral residue streak grime bird leaf debris dirty
  dusty obstruction branch demo demonstration display green sustainable eco environment planet
  carbon emission footprint climate pollution fossil silent quiet hum spin backward upgrade expand
  retrofit ran rose risen fallen spent built drew drawn took kept sent |
  solar panel celda fotovoltaico energía energético luz electricidad recibo ahorro consumo kilowatt
  voltaje tarifa techo azotea instalar instalación inversor batería respaldo almacenamiento apagón
  red medidor interconexión cableado cable interruptor estructura calentador termotanque cargador
  renovable limpia eficiente rendimiento generar generación monitoreo sombra ingeniero técnico
  cuadrilla inspección sistema inversión aparato mantenimiento CFE arreglo módulo placa silicio
  monocristalino bifacial templado microinversor optimizador cadena híbrido aislado autónomo riel
  soporte base abrazadera ancla anclaje lastre marco tornillería tuerca torque galvanizado acero
  inoxidable corrosión óxido inclinación ángulo orientación sur pendiente plano losa concreto teja
  lámina terraza cubierta impermeabilizar sellador taladro perforar filtración escalera casco
  guantes chaleco cuerda botas multímetro amperímetro llave térmico termográfico cámara sensor
  circuito fusible pastilla termomagnético tablero tierra descarga protección contacto enchufe
  conexión calibre canalización ducto corriente directa alterna amperaje vatio kilovatio kwh
  potencia capacidad demanda pico gastar fantasma vampiro fuga derroche tragón ineficiente desempeño
  producción producir cosechar captar absorber convertir transformar alimentar abastecer suministro
  exportar inyectar sobrante exceso neto crédito abonar comisión subsidio dac doméstico bimestre
  factura cobro caro costoso elevado dispararse susto disminuir recortar compensar retorno amortizar
  rentable presupuesto bolsillo cartera dinero lana financiamiento estimación proyección calcular
  dimensionar análisis analizar levantamiento evaluar viabilidad diseño papeleo gestión autorización
  casero inquilino arrendador norma garantía útil durable firme tormenta ráfaga ventarrón huracán
  granizo clima mojado resbaloso soleado solazo rayo radiación irradiación amanecer atardecer cielo
  astro brillar destello resplandor reflejo dorado azul calor caliente tibio vapor regadera ducha
  baño colector vacío termosifón depósito válvula plomería hidráulico combustible flama piloto litio
  banco acumulador reserva emergencia falla corte oscuras planta independencia continuidad esencial
  refri congelador enfriador vitrina nevera hielo leche carne perecedero abarrotes tienda
  comerciante changarro miscelánea panadería residencial vivienda propiedad obra construcción
  arquitecto minisplit climatización bomba secadora microondas lámpara led electrodoméstico vehículo
  coche carro recargar garaje gasolina kilómetro datos lectura seguimiento vigilar pantalla
  notificación aviso remoto caída detectar reparar preventivo apretar lavar tallar jalador manguera
  purificada destilada sarro mineral residuo mancha mugre excremento pájaro hoja sucio empolvado
  sombreado obstáculo rama demostración verde sustentable sostenible ecológico ambiente planeta
  carbono emisión huella contaminación fósil silencioso girar ampliar enciende convierte invierte
  mide rinde produzca reduzca aprieta sube cuesta pierde sigue muestra prueba fluye cayó puesto
