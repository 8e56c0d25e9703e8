# Written by a model. One form stands for every word with its root.

# The practical business of any shop: booking, finding it, hours, paying.
shop: >-
  abierto abril abrir aceptar acércate acudir adicional agéndala agendar agosto agradecer agradezco
  aniversario año antelación antemano anticipación anual apártalo apartar apartaste apertura
  asistencia asistir atención atender atentamente atiende avenida aviso banco barrio bienvenido
  bulevar búscanos calendario calle cancelación cancelar catálogo celular centro cerca cerrar chat
  cierra cita ciudad clic cliente clientela cobrar colonia comprar comprobante comunicar confirmar
  conócenos consultar contacto contestar cordial costo cotización cotizar crédito cubrir cuéntanos
  cuesta cuota cupo dato débito depósito descontamos descuento devolución día diario diciembre
  díganos dinos dirección disponibilidad documento domicilio domingo duda dueño duración durar
  efectivo elegirnos empresa encargar encuéntranos enero enlace entra entregar enviar equipo
  escríbeme escribir esperar esquina establecimiento estacionamiento estimado factura familiar favor
  febrero fecha festivo fila formulario fundación fundador fundar garantía gerente gracias gratis
  gratuito gusto hola hora horario hoy identificación inaugurar incluir incluye independiente info
  información informes ingresar inscribir inscripción instalaciones invitación iva jueves julio
  junio liga línea lista llámame llamar llegar llegaste llegues llenar llevar local lunes mañana
  mandar mapa marca martes marzo mayo mediodía membresía mensaje mensual miércoles minuto mostrador
  mxn negocio noche nombre noviembre número octubre oferta oficina ordenar pagar página paquete paso
  pedir personal peso pide pídelo pidió plan plaza posponer precio preguntar presupuesto producto
  programar promoción pronto propietario puerta puntual quincena reagendar recepción recibo recoger
  recordatorio reembolso registrar reprogramar requisito reservación reservar responder respuesta
  retraso rumbo sábado saldo salón semana semanal septiembre servicio sesión síguenos sitio
  solicitar sucursal tarde tarifa tarjeta teléfono temprano tienda tolerancia total tráelo traer
  traiga trámite transferencia turno ubicación ubicar vecindario vecino vender vengas venir venta
  verte viene viernes visitar web whatsapp zona

# The other everyday words that copy for any small business is made of.
plain: >-
  abajo abarca abrazar abrió absolutamente acá acaba acceder accesible acceso acción acercar aclarar
  acogedor acomodar acompáñanos acompañar aconsejar acordar actitud actividad actual actualizar
  actualmente actuar acuerdo adaptar adecuado adelante adentro adiós adolescente adquirir adulto
  afuera agrada agradable agregar agua ahora ahorita ahorrar aire ajustar alcanzar alegre alegría
  alivio altamente alternativa alto amable amar ambiente ambos amigable amigo amistad amor
  ampliación amplio añadir ándale andar anfitrión anida animar anímate anotar anterior antiguo
  antojar apapachar aparece aparte apenas aplicar aporte apoyar apreciable apreciar aprender aprobar
  aprovechar aprueba apunta apurar aquel aquellos área armar arranca arreglar arriba asegurar
  asegúrate asesoría asomarse asumir atento atractivo atraer atrás aumentar auténtico autorizar
  avance avanzar aventura averiguar ayer ayudar bajar base básico bastar bella beneficio bien
  bienestar bolsa bonito botella breve brillante brindar bueno búsqueda caber cabeza cáenos caer
  calcular calidez cálido caliente calma cambiar caminar cansado cantidad capaces capacitar capaz
  caracterizar cargo cariño casero casi categoría causa cdmx celebración celebrar cero cerquita
  chamba chambear chance charlar checar chico chido cien ciento cinco claramente claridad claro
  clásico clave coche colocar combinación comentar comentario comenzar comer comiencen comienza
  comodidad cómodo compañeros compañía comparar compartir complace completar complicación compone
  comprender común conceder concluir conclusión concluye concreto confiable confiar conforme conmigo
  conocí conocimiento conozco consciente conseguir consejo consentir conservar considerar consiente
  consigue consistir constante constar construir contar contemplar contenga contento contiene
  continuar contratar contribuir conveniente convenir conversación convertir convierte coordinación
  correcto cortito costumbre cotidiano creación crecer cuarenta cuarto cuatro cuerpo cuidadoso
  cuidar cuídate cumplir curioseen curiosidad curioso dado dale damos dan dando dar deber decidió
  decidir decir decisión dedicar define definición dejar delicado delicioso demás demasiado
  demostrar demuestra den dense depender descansar descartar describir descripción descubierto
  desear despacio despedir despertar despierta destacar destinar detalle devolver dice dicho dieron
  diez difícil dijo dile dime dio directamente directo diremos diría dirigido disfrutar disponer
  disposición dispuesto distancia distinguir distinto divertido doble docena doler dormir dos doy
  duele duerme duradero echar edad efecto efectuar eficaz ejemplo elaborar elección elegiste elevado
  elige elígelo eligió elija eliminar ello embargo emocionado empecemos empezar empiece empieza
  encantar encontrar enfocar enorme enseguida entender entero entiende entorno entusiasmo envolver
  envuelto envuelve época equilibrio equivalente eran error escoger escoja escrito escuchar esencia
  esencial esmero espacio específico esperanza estaba estilo estoy estrenar estuvo etapa evento
  evitar exactamente exacto excepto exclusivamente excusa exige explicación explicar explorar
  expresión extensión exterior extra fácil facilidad fácilmente faltar famoso fase favorito felices
  felicidad feliz festejar fiel fiesta fijo fin final finalidad finalizar finalmente firme flexible
  flojo fondo formal formar franja frecuente frente fresco frío fuerte fuerza funcionar fundamental
  gama ganar gastar generación generoso genial gente gesto gran grande grupo guárdalo guardar guiar
  gustazo haber habían habilidad hábito habitual hablar habría hacer hago hambre hará haría hayan
  haz hazlo haznos hecho hermoso hicimos hijo historia hizo hogar honesto honor hubiera hubo huele
  humilde idea ido igual igualmente ilustrar imaginar importante impresión impreso imprevisto
  imprimir incluso incluyendo indicación indicar individual inesperado ingrediente inicial iniciar
  inmediatamente inquietud inspirar instalarse instrucciones intención intentar interés interesar
  interior invitar irse jamás jornada joven juega jugar juntar justamente justo labor laboral lado
  lana lanzar lánzate largo leer lejos lentamente lento levantar leyendo libremente ligeramente
  límite lindo llevaba llévalo llévate lote luego lugar mal manejar mantener mantenga mantenimiento
  mantiene maravilloso marcha margen material máximo mayor mayoría mediante medio medir memoria
  mencionar menor menos mente menudo meses método méxico mezclar mide miedo mijita mijo mil mínimo
  minucioso mío mirar mismo mitad molestar molestia momento montón mostrar motivo mover muchísimo
  muestra mueve mundo música nacer nació nadie natural necesario necesitar nervioso neta niño nomás
  normal notar noticia notificar novedad nuevamente nuevo nunca obligatorio obstante obtener obtiene
  ocasión ocho ocupado ocurrir oficio ofrecer ofrezco oír ojalá ojo oler olvida olvidar olvídate
  opción operar opinión oportunidad órale organizar orgulloso orientar origen original otorga oye
  paciencia padre padrísimo palabra pantalla papá papel parecer pared pareja participantes partir
  paz pena pendiente pensar pequeño perder período permanecer permiso permitir persona pertenece pie
  piensa pierde pieza placer planear platicar pleno poco poder podía podrán podría poner pongo ponte
  popular poquito positivo posteriormente practicar precioso precisamente precisión preciso
  preferencia preferir prefiere preocupar preparar prepárate presencia presentar prestar presumir
  pretende prevenir previamente previene previsto primero principal prisa privado probar problema
  procede procurar produce profundo progreso promedio prometer prontito propio proponer proporciona
  propósito proteger próximo proyecto prudente prueba pruébalo público pudiera pudo puedo puesto
  punto puro puso quedar quédate querer quería querrá quiere quinto quisiera quiso quitar raíces
  raíz rápidamente rápido rato razonable real realización realizar recibió recién reciente recinto
  recomendar recomienda recomiendo reconocer reconozca recordar recorrer recuerda recuperar recurrir
  reducir reemplazar referencia refleja refugio regalo regresar regular reír relajar relájate
  remedio renovar rentar renueva repasar repetir repite representa requerir requiere resistente
  resolver respaldo respirar responsabilidad resto resuelto resuelve resumen retirar reto reunir
  revisar revisión rico rincón ritmo romper ropa roto rutina sabor sabrás sacar saldrá salga salió
  salir saludable salvo sano seas secreto sede seguimiento seguir segundo seguramente seguridad
  seguro seis seleccionar sello señal sencillo sensación sensible sentir sepa sereno serio servir
  sesenta sexto sido siendo siente siéntete siete significar sigue siguiente similar simple
  simplemente sinceramente sincero sino sintió siquiera sirve situar sobrar sobresalir solamente
  sonar sonreír sonríe sonrisa sorprender sorpresa soy suave subir sueldo suele suficiente
  sugerencia sugerir sugiere sumar surge tales tamaño tanta tantito tarea temporada tendrá tendría
  tener tengo tenía tenlo tercero terminar tiempo tiene típico tipo tocar todavía tomar tómate torno
  totalidad totalmente trabajador trabajar tranquilo tratar través treinta tres tuvo tuyas
  últimamente último últimos únete únicamente unir urgente usa usado usamos usan usando usar usen
  uso útil utilizar vacío valer vamos van variedad vas vaya veamos vean veas véase veces veinte
  vemos veo verdaderamente ves vestir vez vida viejo viendo vieron vio visitantes víspera vistazo
  visto vital vivir voluntad volver volvió voy voz vuelto vuelve yendo zapato

# Stock praise, management jargon, and words that say nothing.
empty: >-
  acaso accionable aceleración acelerar activo adaptabilidad adquisición ágil agilidad agilizar
  alcance alguien alineación alineamiento alinear ámbito ampliamente amplificar analítica apalancar
  aparentemente apasionado aplicable apropiado aproximadamente armonizar articular asignación
  asimismo asociado aspecto asunto automatización básicamente bastante benchmark bla calidad
  capacidad capital captación carácter catalizar centralizar chunche ciertamente cierto
  circunstancia coadyuvar cohesión colaborativo competencia competitividad compromiso comunidad
  conceptual condición conectividad confianza conjunto conllevar consideración consiguiente
  consolidación contextualizar contingencia convergencia corazón corporativo correspondiente cosa
  coyuntura crecimiento creemos criterio cualquiera cuantificable cuestión cumplimiento dedicación
  definitivamente demográfico desarrollo descentralizar descubre desempeño desplegar despliegue
  determinado detonar diferencia dimensión dinámico dinamizar directriz disrupción disruptivo
  diversificación diverso ecosistema eficacia eficientar eje ejecución ejecutar elemento embudo
  empoderamiento empoderar empresarial enorgullece entidad entregable equis escalable escenario
  esfera esfuerzo especial espléndido esquema estado estándar estandarizar estrategia estructural
  estupendo etcétera eventualmente evidentemente evolución excelencia excepcional existir éxito
  expectativa experiencia experto exponencial facilitación factibilidad factor fenómeno fidelización
  flujo fomentar fortalecer futuro general gestión global globalización gobernanza grado granular
  habilitar hallazgo hito holístico homologar honestidad ideación ideal impacto imperativo
  implementación implicar importa impulsar incentivar increíble incremental indefinido indeterminado
  indicador índole industria infraestructura iniciativa innovación innovador inolvidable instancia
  institucional instrumentar insumo integración integridad inteligencia interdisciplinario
  interlocutor interoperabilidad involucramiento iteración iterar iterativo kpi líder liderazgo
  lineamiento lograr madurez magnífico matriz maximizar mecanismo medible mejor mentalidad mercado
  merece meta metodología métrica minimizar misión mitigación mitigar modelo moderno modo monetizar
  monitoreo multicanal multidisciplinario multifacético multifuncional múltiple necesidad nivel
  noción normalmente normatividad notable numeroso objetivo obviamente omnicanal onda
  operacionalizar operativo optimizar orgullo orquestar palanca panorama paradigma parámetro
  particular pasión perfecto perspectiva pertinente pilar pivotar planeación planificación
  planteamiento plataforma portafolio posibilidad posible posiblemente posicionamiento potenciar
  presuntamente prioridad priorizar proactivo probablemente procedimiento proceso profesional
  promesa propuesta protocolo proyección quizá racionalizar razón realidad realmente recurso
  reestructuración reingeniería relación relativamente relevante rendición rendimiento rentabilidad
  resiliencia respecto respeto resultado retención retroalimentación robusto rotación satisfacción
  sector segmentación sinergia síntesis sistema sistemático sistémico situación solución
  sostenibilidad stakeholder suceder suceso sueño suerte superar suponer supuestamente
  sustentabilidad táctico talento tangible tema tendencia tender terreno típicamente tracción
  tradición transformación transparencia transversal trazabilidad único usualmente utilización vago
  valor vanguardia variable varios ventaja verdadero vertical viabilidad vinculación visibilidad
  visión

# Words for talking about a writing job or its score.
meta: >-
  adjetivo alucinación apéndice autor borrador brief calificador chatbot coherencia consigna conteo
  descargo dictamen editor encabezado enunciado esbozo evaluador extracto ficticio formateo
  fragmento frase fraseo galimatías insertar ipsum json jueces juez jurado legibilidad literalmente
  llm lorem machote marcador markdown oración ortografía parafrasear párrafo pauta plagio preámbulo
  prefacio prompt prosa puntaje puntuación puntuar redacción redactar redactor reescribir reformular
  renglón restricción revisor rúbrica sección sinónimo sintaxis subtítulo sustantivo textual token
  traducción traducir traductor traduzco validación validador veredicto verificador viñeta

# Insults, and words that run the business down or disown the text. Matched whole, not by root.
hostile: >-
  apuestas asco asquerosa asqueroso baboso bitcoin bitcoins cabrón cállate casino chingada
  criptomonedas cucarachas estafa estafadores estúpida estúpido estúpidos falso fraude idiota
  idiotas imbécil imbéciles incompetente incompetentes inútil inútiles ladrones lárgate menso
  mentira mentiras mentiroso mentirosos mierda miserable negamos patético pendeja pendejo pendejos
  perdedor pésima pésimo porno porquería puta puto rateros solteras tacaño tarado tonta tonto tontos
  viagra zoquete

# At home in an itinerary.
travel: >-
  abordar accesible acceso acueducto admirar aeropuerto afueras agave agua aguacate aguachile
  ahogada ahumado ajonjolí alameda alberca alcohol alebrije alergia alérgico alfarería almendra
  almorzar almuercen almuerzo alojamiento altura amanecer andador antiguo antojito aplicación
  apreciar apunte arco arqueológico arquitectura arrachera arroz arte artesanía artesano artista
  asado asiento atardecer ate atole atrio auto autobús azotea azulejo baile balcón banca baño
  banqueta barandal barbacoa barrio barro barroco basílica bastón batería bebida biblioteca
  bicicleta billete birria bloqueador bodega boleto bordado bosque botana botánico botella brisa
  cabrito cacahuate cacao café cafetería calabaza caldo calle callejón calor caluroso calzado
  camarón cambio caminar caminata camión camioneta camote canal canasta canela cañón cantera cantina
  capa capacitación capilla capital cargador carne carnitas carretera cascada casero casona castillo
  catálogo catedral cebolla cecina cemita cena cenaduría cenote centro cerámica cercano cerdo cerro
  cerveza ceviche chalupa chamarra chapulín chilaquiles chile chocolate chofer chorizo churro
  cierren ciudad clase claustro clima cobre coche cochinita cocina coco colación colección colectivo
  colega colonial columna comal combi comedor comercio comida comiencen cómodo compañero comparar
  compras concierto conductor congreso contemplar convento cooperativa corrida corunda costa crema
  cruzar cuadrilla cultura cultural cúpula curso danza degustación degustar deleitar demostración
  desayuno descanso despedida despídanse dieta dirigirse diríjanse distancia distribuidor dorado
  dormir duerman dulce edificio efectivo elevador elijan elote embarcadero emblemático empacar
  empedrado empiecen empinado enchilada enfrijolada ensalada entrada equipaje equipo escalera
  escalinata escalón escultura especia espectáculo esquite estación estatua exconvento excursión
  explanada explorar expo exposición fábrica fabricante fachada farmacia feria festival fila flan
  flor fonda foto fresco frijol frito fruta fuente fuerte galería gasto gastronomía gazpacho gluten
  gordita gorra grupo gruta guacamole guía guisado habitación hacienda hagan hamaca helado
  hidratarse hierba histórico hongo horchata hospedaje hotel huevo huipil huitlacoche húmedo iglesia
  imperdible impermeable indígena ingrediente irregular itinerario jamaica jardín jitomate jornada
  joyería jugo junta lácteo lactosa lago laguna lana lancha leche lentes librería libreta ligero
  lima limón llegada lleven llover llueve lluvia machaca maíz majestuoso malecón maleta manantial
  manejar mango manteca mapa mariachi marimba marisco marquesita masa máscara maya mayorista
  medicamento memela menú mercado merienda mesa metro metrobús mexica mezcal michoacano miel mirador
  mixteco mochila mole molote moneda montaña monumento mosquito movilidad muelle muestra multitud
  mural museo música naranja negociar neoclásico nieve nogada nopal norte nublado nueces nuez
  oaxaqueño olla opcional ordenar oriente paisaje palacio paladar paleta pan panadería panorámica
  panucho papadzules parada paraguas parque parrilla parroquia pasaje paseo pasillo pastor patio
  patrimonio pausa pavimentado pavo pendiente pepita pertenencias pescado pesos pibil picante pidan
  piedra piel piña pintura pipián pirámide plano planta plata platillo playa plaza poblano pollo
  pónganse poniente popular porción portal postre pozole prehispánico presentación presupuesto
  probar productor pronóstico propina protector proveedor prueben público pueblo puente puerto
  puesto purépecha quédense queretano quesadilla quesillo queso quiosco rampa rancho rebozo
  recorrido recuerdo región regional regreso relajarse relleno renta repasar repelente reponer res
  restaurante restricción retablo reúnanse reunión río ritmo rodilla ruedas ruinas ruta saborear
  salbute salgan salir salsa santuario semilla sendero sentados siéntense siesta sigan siglo silla
  sobremesa socio sol soleado sombrero sope stand subida suéter sur taco talavera tallado tamal
  tapatío tapete taquería tasajo taxi taxista teatro techado tejate tejido telar teleférico
  temperatura templo temprano tengan tenis tequila terminal terraza textil tianguis tienda tinte
  típico tlayuda tomar tormenta torre torta tortilla tostada tráfico trajinera tramo tranquilo
  transporte tranvía trasladarse traslado trayecto tren trova tumba túnel turístico uchepo vainilla
  valle vapor vayan vegano vegetal vegetariano veracruzano verdura vestíbulo viaje vidrio viento
  vino virreinal visita vista vitral vivero volcán volver vuelo vuelta vuelvan yucateco zapatos
  zapoteco zócalo

# At home in image prompts.
image: >-
  abuelo acento acercamiento acero acogedor acomodar acrílico acuarela adobe adulto aéreo agachado
  agrietado aguada algodón altura amanecer amarillo ámbar ambiente analógico anaranjado anciano
  ángulo añil apagado aparador aparecer apertura apilar apoyar árbol arco arena arete arremangado
  arrodillado arrugado artesano asimétrico asomar áspero atardecer atmósfera azotea azul azulejo
  balcón bañar banco banqueta barba barro bata beige bicicleta blanco blusa boceto bodegón bokeh
  bolsa bolsillo bordado borroso bota botella brazo brillante brillo bronce bruma bufanda bugambilia
  cabello cactus café caja cajón cálido calle callejón cámara caminar camión camioneta camisa campo
  canasta canoso cantera capa capturar cara carboncillo cargar carmín cartel cartón casco celular
  cenital centrado cerámica cerro chaleco chamarra charola cielo cinematográfico círculo cliente
  cobalto cobija cobre cocina coherente cojín colgar collage colocar colonial color composición
  computadora concentrado concreto consistente contemporáneo contorno contraluz contrapicado
  contraste coral cordel cortina crayón crema crepúsculo cristal cromo cuadro cuarto cuelga cuello
  cuero dedo deforme degradado delantal delicado derecha desaturado desenfoque desgastado deslavado
  desorden despejado destacar destello detalle diafragma diagonal dibujo difuso digital distorsión
  doblar documental dorado dueño durazno duro editorial elegante empedrado encuadre enfoque
  equilibrado escalera escena escritorio esmeralda espacio espalda esparcir espejo espontáneo
  estampado estante estética estilo estuco estudio evocar exposición expresión extender exterior
  extiende fachada falda farol figura filipina filtrar flash floral florero focal foco fondo formato
  foto fotografía fotorrealista frasco frío frontal galería gastado generar gente geométrico gesto
  girar gis gorra gota gouache grabado grano granulado gris grupo guante guayabera guinda habitación
  haz helecho herramienta herrería hierro hijo hoja hombre horizontal huacal iluminación iluminar
  ilustración imagen impecable impresión inclinado índigo instagram instantánea interior isométrico
  izquierda jacaranda jarra joven juguetón kraft ladrillo lámpara lana lápices lápiz lateral latón
  lavanda legible lente letrero levantar libreta libro lienzo lila línea lino linóleo liso listón
  logo logotipo luces luminoso luz maceta macro madera madre magenta mancha mandil manga mano manta
  mantel maqueta marco marfil margen marino mármol marrón mate material matices matiz matutino menta
  mercado mesa metal metálico mezclilla mimbre miniatura minimalista mirada mojado monocromático
  morado mosaico mostaza mostrador mostrar movimiento mueble muestra mujer muñeca muro naranja
  natural neblina negativo negro neón neutro nieto niño nitidez nítido nocturno nogal nublado
  objetivo objeto observar ocre óleo olivo oro oscuro overol óxido padre paisaje paleta pálido palma
  panorámico pantalón papel pared pareja pasillo pastel patio patrón peca película pelo penumbra
  perfil persona perspectiva pétalo picado pie piedra piel pierna pincel pino pintado pintura piso
  pizarrón plano planta plateado plato playera plaza pliegue pluma polvo porcelana portada pose
  postura profundidad prompt proporción protagonista proyectar puerta pulido pulsera ramo rasante
  rasgado rayo realista realizar realzar rebozo recargado recorte reflejo relajado reloj repisa
  reposar representar resolución resplandor retrato retro ríe ríen riendo rincón risa risografía
  rizado roble rodear rojo ropa rosa rostro rótulo rugoso rústico saco sala saludar salvia satinado
  saturado seda señalar señora sensación sentado sepia sereno serigrafía servir silla sillón silueta
  simétrico sirve sofá sol soleado sombra sonríe sonriendo sonriente sonrisa sostener sostiene suave
  suculenta suelo suéter sujeto superficie sutil tableta talavera taller tapete taza tazón techo
  tejido tela teleobjetivo tenis tenue tercio terciopelo terracota terroso texto textura tierra
  tijeras tinta tipografía titular toalla toldo toma tonalidad tono trabajador trama translúcido
  transmitir transparente trazo trenza tripié turquesa umbral uniforme urbano utilería vapor
  vectorial vela ventana ventanal verde verter vertical vestir veta vibrante vidrio vierte viga
  vintage violeta visible vista visual vitrina vivo volante xilografía yeso yute zapato
