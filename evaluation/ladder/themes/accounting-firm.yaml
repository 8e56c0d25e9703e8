kind: an accounting firm | un despacho contable
category: Accounting firm | Despacho contable
names: [Contadores Ábaco de Jade, Despacho Cuenta Serena, Saldo y Sextante, Contable Hormiga Puntual, Despacho Balanza de Papel, Contadores Tinta Ámbar]

audiences:
  - freelancers filing taxes for the first time | profesionistas independientes que declaran impuestos por primera vez
  - shop owners with a handful of employees | dueños de comercios con pocos empleados
  - online sellers who have fallen behind on paperwork | vendedores en línea con el papeleo atrasado

services:
  - name: monthly bookkeeping | contabilidad mensual
    detail: reconciled bank statements, your provisional tax filings and a one-page report | conciliación bancaria, tus declaraciones provisionales y un reporte de una página
    price: 1200-2800
  - name: annual tax return | declaración anual
    detail: a review of your deductions, filing with the SAT and follow-up on any balance in your favor | revisión de tus deducciones, presentación ante el SAT y seguimiento de cualquier saldo a favor
    price: 900-1800
  - name: payroll processing | cálculo de nómina
    detail: pay slips and social security calculations for up to [5/10/15] employees | recibos y cálculo de cuotas de seguridad social para un máximo de [5/10/15] empleados
    price: 1000-2200
  - name: electronic invoicing | facturación electrónica
    detail: your digital seals, a product catalog and an hour of training | tus sellos digitales, un catálogo de productos y una hora de capacitación
    price: 700-1400
  - name: overdue tax cleanup | regularización fiscal
    detail: a list of missing filings, an estimate of surcharges and a schedule for catching up | una lista de declaraciones omitidas, un estimado de recargos y un calendario para ponerte al corriente
    price: 3000-6500
  - name: cash flow forecast | proyección de flujo de efectivo
    detail: a spreadsheet of expected income and expenses for the next [6/9/12] months | una hoja de cálculo con los ingresos y gastos previstos para los próximos [6/9/12] meses
    price: 1800-3500

features:
  - encrypted client portal | portal de clientes cifrado
  - deadline reminders | recordatorios de fechas límite
  - video consultations | asesorías por videollamada
  - certified public accountants | contadores públicos certificados
  - private meeting room | sala de juntas privada

actions:
  - schedule an introductory meeting | agendar una reunión inicial
  - request a tax review | solicitar un diagnóstico fiscal

prohibited:
  - loophole | laguna legal
  - audit-proof | a prueba de auditorías
  - zero taxes | cero impuestos
  - easy money | dinero fácil

notes:
  - The first meeting takes about [30/40/45] minutes. | La primera reunión dura unos [30/40/45] minutos.
  - We never ask for passwords by chat. | Nunca pedimos contraseñas por chat.
  - Our fees do not include the taxes you owe. | Nuestros honorarios no incluyen tus impuestos a pagar.
  - We need your receipts in the first {5-8} days of each month. | Necesitamos tus comprobantes en los primeros {5-8} días de cada mes.
  - We scan original documents and hand them back. | Escaneamos los documentos originales y te los devolvemos.
  - We sign a confidentiality agreement with every client. | Firmamos un acuerdo de confidencialidad con cada cliente.

steps:
  - Download your tax status certificate. | Descarga tu constancia de situación fiscal.
  - Gather your last {3-6} bank statements. | Reúne tus últimos {3-6} estados de cuenta.
  - Check that your electronic signature has not expired. | Revisa que tu firma electrónica siga vigente.
  - Set aside any letters from the tax office. | Separa cualquier aviso que te haya enviado el SAT.

shots:
  - an accountant going over figures with a baker | una contadora revisando cifras con un panadero
  - a shoebox overflowing with receipts | una caja de zapatos repleta de comprobantes
  - a shelf of color-coded binders | un estante de carpetas ordenadas por color
  - a wall calendar with one day circled | un calendario de pared con un día marcado
  - fingers on the keys of a calculator | unos dedos sobre las teclas de una calculadora
  - a shopkeeper raising her shutter in the morning | una comerciante subiendo su cortina por la mañana
  - a designer on a video call from home | un diseñador en videollamada desde su casa
  - a bar chart drawn on a whiteboard | una gráfica de barras dibujada en un pizarrón
  - a handshake across a meeting table | un apretón de manos sobre una mesa de juntas
  - a cleared desk at the end of the day | un escritorio despejado al final del día

avoid:
  - piles of cash | fajos de billetes
  - legible personal data | datos personales legibles
  - government logos | logotipos del gobierno

trips:
  - goal: catch up on next year's tax changes | ponernos al día con los cambios fiscales del próximo año
    stop: a talk at an accountants' association | una plática en un colegio de contadores
  - goal: meet the clients we only know by video | conocer a los clientes que solo hemos visto por videollamada
    stop: a meeting at the chamber of commerce | una reunión en la cámara de comercio
  - goal: choose a new payroll system | elegir un nuevo sistema de nómina
    stop: a demonstration of payroll software | una demostración de un programa de nómina

story:
  - >-
    You opened your business to [cook/design/sell], not to spend your nights sorting invoices. At {name}, one accountant looks after your file all year, knows your suppliers by name and answers your questions within {2-3} working days, without [jargon/technical terms]. |
    Abriste tu negocio para [cocinar/diseñar/vender], no para pasar las noches ordenando facturas. En {name}, un mismo contador lleva tu expediente todo el año, conoce a tus proveedores por su nombre y responde tus dudas en un máximo de {2-3} días hábiles, sin [jerga/términos técnicos].
  - >-
    The most common mistake we see is mixing personal and business spending. Open a separate bank account, pay yourself a fixed amount [every two weeks/each month] and stop buying [groceries/family gifts/movie tickets] with the company card. Your real profit will finally become clear. |
    El error más común que vemos es mezclar los gastos personales con los del negocio. Abre una cuenta bancaria aparte, págate una cantidad fija [cada quincena/cada mes] y deja de comprar [la despensa/regalos familiares/boletos de cine] con la tarjeta de la empresa. Por fin quedará clara tu ganancia real.
  - >-
    A letter from the tax office is no reason to panic, but it should never stay in a drawer. Send us [a photo/a copy] the day it arrives. We will explain what it asks for, calculate the deadline and prepare [the reply/the supporting documents] with you. |
    Una carta de la autoridad fiscal no es motivo de pánico, pero nunca debe quedarse en un cajón. Mándanos [una foto/una copia] el día en que llegue. Te explicaremos qué solicita, calcularemos el plazo y prepararemos contigo [la respuesta/los documentos de respaldo].
  - >-
    No return leaves our office until [a second accountant/one of the partners] has checked it against your bank statements. You then receive [a short summary/a voice message] explaining how much is due and why, at least {3-6} days before the payment deadline. |
    Ninguna declaración sale de nuestro despacho hasta que [un segundo contador/una de las socias] la coteja con tus estados de cuenta. Después recibes [un resumen breve/un mensaje de voz] que explica cuánto debes pagar y por qué, al menos {3-6} días antes de la fecha límite.
  - >-
    Hiring your first employee costs more than the salary you agree on. There are also social security contributions, paid vacation and the year-end bonus. We put the full figure in [a simple table/a spreadsheet] before you [make an offer/advertise the job], so December brings no surprises. |
    Contratar a tu primer empleado cuesta más que el sueldo acordado. También están las cuotas de seguridad social, las vacaciones pagadas y el aguinaldo. Ponemos la cifra completa en [una tabla sencilla/una hoja de cálculo] antes de que [hagas una oferta/publiques la vacante], para que diciembre no traiga sorpresas.
  - >-
    We currently keep the books for {45-180} businesses in {city}, from [hardware stores/pharmacies/taco stands] to [architects/translators/physical therapists]. Many arrived with a bag of crumpled receipts and a good deal of embarrassment. We have seen worse, and we always begin with the most urgent month. |
    Actualmente llevamos la contabilidad de {45-180} negocios de {city}, desde [ferreterías/farmacias/taquerías] hasta [arquitectos/traductores/fisioterapeutas]. Muchos llegaron con una bolsa de comprobantes arrugados y bastante pena. Hemos visto casos peores, y siempre empezamos por el mes más urgente.
  - >-
    A company can sell a great deal and still run out of money if its customers pay late. [Every quarter/Twice a year] we review who owes you, what you owe and how many weeks you could cover [the rent/the payroll] with your current savings. |
    Una empresa puede vender mucho y aun así quedarse sin dinero si sus clientes pagan tarde. [Cada trimestre/Dos veces al año] revisamos quién te debe, cuánto debes tú y cuántas semanas podrías cubrir [la renta/la nómina] con tus ahorros actuales.
  - >-
    Your records belong to you. We back them up [every night/every week], and only the people assigned to your account can open them. If you ever decide to change firms, we will hand over the complete file within {5-10} days and answer the new accountant's questions. |
    Tus registros te pertenecen. Los respaldamos [cada noche/cada semana], y solo las personas asignadas a tu cuenta pueden abrirlos. Si algún día decides cambiar de despacho, entregaremos el expediente completo en un máximo de {5-10} días y responderemos las preguntas del nuevo contador.

vocabulary: >-
  accountant bookkeeping books ledger tax return filing deduction invoice receipt payroll salary
  employee income expense profit revenue cash flow budget balance bank statement reconcile report
  forecast finance financial fiscal audit compliance deadline penalty surcharge refund record
  paperwork document spreadsheet calculator figure number advisor advice firm freelancer
  entrepreneur company supplier confidential obligation SAT cpa auditor preparer taxpayer taxation
  taxable taxman deduct exemption exempt withholding withheld credit debit asset liability equity
  capital depreciation amortization accrual receivable payable journal entry transaction deposit
  withdrawal transfer wire billing cfdi vat isr imss infonavit resico regime treasury authority
  agency bureaucracy regulation rule law reform code requirement comply submit submission declare
  declaration form register registration enroll renew valid credential stamp issue cancel xml pdf
  folio upload inbox mailbox notice notification fine interest arrears backlog outstanding unpaid
  unfiled pending delinquent debt loan lender creditor debtor installment settle rebate
  reimbursement overpay claim recover reclaim eligible wage paycheck payslip payday stub benefit
  pension severance overtime compensation contract staff worker employer workforce headcount
  earnings turnover margin loss cost overhead outgoings inflow outflow liquidity solvency runway
  cushion reserve fund surplus deficit shortfall profitability projection predict anticipate
  scenario outlook trend quarterly yearly biweekly period closing cutoff match verify tally total
  sum add subtract math arithmetic crunch compute decimal digit cent peso penny percent column row
  formula cell graph dashboard excel metric indicator analysis analyze breakdown overview snapshot
  insight strategy planning decision growth invest investment inventory stock purchase vendor
  merchant retailer ecommerce marketplace platform startup founder proprietor sole trader
  independent self gig consultant enterprise venture corporation commercial adviser counsel guidance
  clarify translate plain language understandable accurate accuracy precise meticulous thorough
  diligent rigorous orderly organize tidy straighten untangle simplify classify categorize track
  monitor discrepancy omission oversight correct amend timely punctual alert stress worry anxiety
  dread fear headache nightmare overwhelmed confusing chaos mess clutter maze burden hassle scramble
  shame judgment relief calm peace mind sleep clarity control transparent discreet discretion
  privacy secure encryption protect safeguard backup cloud storage archive sensitive information nda
  ethical integrity licensed qualified folder cabinet envelope stack sheet paper clip stapler pencil
  highlighter marker notebook printer scanner laptop screen keyboard keypad lamp glasses blazer
  conference boardroom virtual remote zoom label abacus storefront spent kept sent sold owed lost |
  contador contabilidad contable impuesto declaración declarar deducción factura facturación
  comprobante recibo nómina sueldo empleado ingreso gasto ganancia utilidad flujo efectivo
  presupuesto balance saldo banco cuenta conciliación reporte proyección finanzas financiero fiscal
  auditoría cumplimiento plazo multa recargo devolución registro papeleo trámite documento
  calculadora cifra números asesor asesoría despacho emprendedor empresa proveedor obligación
  contribuyente régimen SAT RFC IVA cpa contaduría fiscalista tributario tributar hacienda fisco
  recaudación gravable gravar deducible deducir exento exención retención retener acreditar crédito
  débito activo pasivo patrimonio capital depreciación amortización póliza asiento libro cargo abono
  transacción movimiento depósito retiro transferencia cobro cobranza timbrar emitir emisión
  cancelar complemento cfdi isr imss infonavit resico diot sua afore ptu csd fiel xml pdf folio
  buzón notificación requerimiento citatorio opinión positiva alta baja inscripción padrón cédula
  homoclave renovar vigencia vencer vencimiento caducar física moral actividad empresarial
  arrendamiento asalariado simplificado ley norma normativa reglamento reforma miscelánea código
  requisito burocracia cumplir presentar enviar formulario formato acuse captura sanción interés
  actualización adeudo deuda atraso rezago pendiente moroso omisión regularizar préstamo acreedor
  deudor parcialidad liquidar reembolso recuperar compensar salario raya prestación pensión
  finiquito liquidación prima percepción incidencia contrato trabajador colaborador patrón patronal
  obrero plantilla laboral venta margen pérdida costo egreso entrada salida liquidez solvencia
  colchón fondo excedente déficit faltante rentabilidad rentable pronóstico prever anticipar
  proyectar escenario panorama tendencia trimestral bimestral quincenal periodo ejercicio cierre
  corte cuadrar descuadre verificar total suma restar matemáticas decimal centavo peso porcentaje
  columna renglón fórmula celda tablero excel indicador análisis analizar desglose informe
  estrategia planeación decisión crecimiento invertir inversión inventario compra tienda changarro
  pyme microempresa propietario freelance autónomo consultor sociedad plataforma lana varo chamba
  conta bronca relajo consejo orientación acompañamiento aclarar traducir lenguaje tecnicismo
  entender exacto exactitud preciso meticuloso minucioso riguroso orden organizar desenredar
  clasificar administrar gestión discrepancia diferencia corregir oportuno alerta estrés
  preocupación angustia miedo susto dolor cabeza pesadilla agobio confusión caos desorden laberinto
  lío enredo desvelo vergüenza juzgar regaño alivio calma tranquilidad paz dormir claridad control
  certeza transparente discreción privacidad confidencial encriptado proteger resguardar nube
  archivo información ética titulado folder ticket nota clip engrapadora pluma lápiz marcatextos
  libreta impresora escáner digitalizar laptop computadora pantalla teclado lámpara lentes oficina
  virtual remoto entiende invierte pierde resuelve devuelve comprueba corrige pide duerme
