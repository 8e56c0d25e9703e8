# Written by a model. One form stands for every word with its root.

# The practical business of any shop: booking, finding it, hours, paying.
shop: >-
  abierto abril abrir aceptar acércate acudir adicional agéndala agendar agosto agradecer agradezco
  aniversario año antemano anticipación anual apártalo apartar apertura asistir atención atender
  atentamente atiende avenida aviso banco barrio bienvenido bulevar búscanos calendario calle
  cancelación cancelar catálogo celular centro cerca cerrar chat cierra cita ciudad clic cliente
  clientela cobrar colonia comprar comprobante comunicar confirmar conócenos contacto contestar
  cordial costo cotización cotizar crédito cubrir cuéntanos cuesta cuota cupo dato débito depósito
  descuento devolución día diario diciembre díganos dinos dirección disponibilidad documento
  domicilio domingo duda dueño duración durar efectivo elegirnos empresa encargar encuéntranos enero
  enlace entregar enviar equipo escríbeme escribir esperar esquina establecimiento estacionamiento
  estimado familiar favor febrero fecha festivo fila formulario fundación fundador fundar garantía
  gerente gracias gratis gratuito gusto hola hora horario hoy identificación inaugurar incluir
  incluye independiente información inscribir inscripción iva jueves julio junio liga línea lista
  llámame llamar llegar llenar llevar local lunes mañana mandar mapa martes marzo mayo mediodía
  membresía mensaje mensual miércoles minuto mostrador mxn negocio noche nombre noviembre número
  octubre oferta oficina ordenar pagar página paquete paso pedir personal peso pide pídelo pidió
  plan plaza posponer precio preguntar presupuesto producto programar promoción pronto propietario
  puerta puntual quincena reagendar recepción recibo recoger recordatorio reembolso registrar
  reprogramar requisito reservación reservar responder respuesta retraso rumbo sábado saldo salón
  semana semanal septiembre servicio sesión síguenos sitio solicitar sucursal tarde tarifa tarjeta
  teléfono temprano tienda tolerancia total tráelo traer traiga transferencia turno ubicación ubicar
  vecindario vecino vender vengas venir venta verte viene viernes visitar web whatsapp zona

# The other everyday words that copy for any small business is made of.
plain: >-
  abajo abarca abrazar abrió acá accesible acceso acercar aclarar acogedor acomodar acompáñanos
  acompañar aconsejar acordar actual actualizar actualmente adaptar adecuado adelante adentro adiós
  adolescente adulto afuera agradable agregar agua ahora ahorita ahorrar aire ajustar alcanzar
  alegre alegría alivio alto amable amar ambiente amigable amigo amplio añadir andar animar anímate
  anotar anterior antiguo antojar apenas aplicar apoyar aprender aprobar aprovechar aprueba apunta
  apurar área arranca arreglar arriba asegurar asegúrate asesoría atento atrás aumentar auténtico
  avance ayudar bajar básico bastar bien bienestar bolsa bonito botella breve brindar bueno caber
  cabeza caer calidez cálido caliente calma cambiar caminar cansado capacitar capaz caracterizar
  cariño casero casi cdmx celebrar chamba chance charlar checar chico cien cinco claridad claro
  clásico coche colocar comentar comentario comenzar comer comienza comodidad cómodo comparar
  compartir complace completar complicación comprender común conceder concluir confiable confiar
  conocí conocimiento conozco conseguir consejo consentir conservar considerar consiente consigue
  consistir constante constar construir contar contento continuar contratar conveniente convenir
  conversación convertir convierte correcto costumbre cotidiano crecer cuarenta cuarto cuatro cuerpo
  cuidadoso cuidar cuídate cumplir curioso dado dale damos dan dando dar deber decidir decir dedicar
  dejar delicado delicioso den dense depender descansar descartar describir descubierto desear
  despacio despertar despierta destacar destinar detalle dice dicho diez difícil dijo dile dio
  directamente directo diremos dirigido disfrutar disponer disposición dispuesto distinguir distinto
  divertido docena doler dormir dos doy duele duerme duradero echar elaborar elección elige elígelo
  eligió elija emocionado empecemos empezar empiece empieza encantar encontrar enfocar enseguida
  entender entero entiende envolver envuelto envuelve error escoger escoja escuchar esencial esmero
  espacio estilo estrenar etapa evento evitar exactamente exacto explicación explicar explorar fácil
  fácilmente faltar favorito felices feliz festejar fiel fiesta fin final finalmente firme flexible
  flojo formar frecuente frente fresco frío fuerte funcionar ganar gastar generación generoso gente
  grande guárdalo guardar guiar gustazo haber habilidad hábito habitual hablar hacer hago hará haz
  hazlo haznos hecho hermoso hicimos hijo historia hizo hogar honesto honor hubiera huele humilde
  idea igual imaginar importante impreso imprimir indicación indicar individual inesperado
  ingrediente inicial iniciar inquietud inspirar intentar interés interesar invitar jamás jornada
  joven juega jugar juntar justo lado lana largo leer lejos levantar leyendo lindo llévalo llévate
  lote luego lugar mal manejar mantener mantenga mantiene marcha material máximo mayor mayoría medio
  medir mencionar menor menos mente méxico mezclar mide miedo mínimo minucioso mirar mismo mitad
  molestar molestia momento mostrar motivo mover muchísimo muestra mueve mundo música nacer nació
  natural necesario necesitar nervioso neta niño nomás normal notar noticia nuevo nunca obtener
  obtiene ocasión ocho ocupado ocurrir oficio ofrecer ofrezco oír ojo oler olvidar olvídate opción
  operar opinión oportunidad órale organizar orgulloso orientar original oye paciencia palabra
  pantalla papá papel parecer pared pareja partir paz pena pendiente pensar pequeño perder
  permanecer permitir persona pie piensa pierde pieza planear platicar pleno poco poder podría poner
  pongo ponte poquito practicar preciso preferencia preferir prefiere preocupar preparar prepárate
  presentar prestar presumir prevenir previene primero prisa privado probar problema procurar
  profundo prometer propio proponer propósito proteger próximo proyecto prudente prueba pruébalo
  pudo puesto punto puso quedar quédate querer querrá quiere quiso quitar raíces raíz rápido rato
  razonable real recién reciente recomendar recomienda reconocer recordar recorrer recuerda
  recuperar recurrir reducir reemplazar regresar reír relajar relájate renovar rentar renueva
  repetir repite requerir requiere resistente resolver respirar resto resuelto resuelve retirar
  reunir revisar revisión rico ritmo romper ropa roto rutina sabrás sacar saldrá salga salir
  saludable salvo sano secreto sede seguir segundo seguridad seguro seis seleccionar sello sencillo
  sensible sentir sepa sereno serio servir sesenta siente siéntete siete significar sigue siguiente
  simple simplemente sincero sintió sirve situar sobrar sobresalir sonar sonreír sonríe sorprender
  sorpresa suave subir suele suficiente sugerencia sugerir sugiere sumar tamaño tarea temporada
  tendrá tener tengo tenlo tercero terminar tiempo tiene tipo tocar todavía tomar tómate totalmente
  trabajador trabajar tranquilo tratar treinta tres tuvo tuyas último únete únicamente unir urgente
  usa usamos usar usen uso útil utilizar vacío valer vamos van variedad vas vaya veas veces veinte
  vemos ves vestir vez vida viejo vistazo visto vivir volver voy voz vuelto vuelve zapato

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
