"""Field forms to print. A method's `steps` has one step to a line."""

MESSAGES = {
    "title": ("Field form", "Formulario de campo"),
    "help": (
        "Write each reading as you take it, in the unit shown. Leave blank what you did not "
        "measure. Cross a mistake out once, and do not erase it. Afterwards copy the readings "
        "into the workbook, which also takes the laboratory's results: "
        "stoverig new {method} -o test.xlsx",
        "Anote cada lectura al tomarla, en la unidad indicada. Deje en blanco lo que no midió. "
        "Tache los errores con una raya, sin borrarlos. Después copie las lecturas al libro, que "
        "también recibe los resultados del laboratorio: stoverig new {method} -o prueba.xlsx",
    ),
    "order": ("Order of the work", "Orden del trabajo"),
    "test": ("Test", "Prueba"),
    "number": ("no.", "n.º"),
    "date": ("year-month-day", "año-mes-día"),
    "log": (
        "Readings, one to a row. For more, print this page again",
        "Lecturas, una por fila. Si necesita más, imprima otra vez esta página",
    ),
    "at_the_end": ("At the end", "Al terminar"),
    "recorded_by": ("Recorded by", "Anotó"),
    "signature": ("Signature", "Firma"),
    "date_signed": ("Date", "Fecha"),
    "copies": ("One copy for each", "Una copia por"),
    "page": ("Page", "Página"),
    "of": ("of", "de"),
    "steps.kpt": (
        "Give each home a code, and write no name. Use one page for each home and stage, and "
        "another for more days or fuels.\n"
        "First visit: set apart and weigh every fuel that the home has. Ask them to cook as usual "
        "from these stocks alone, and to keep new fuel aside until it is weighed.\n"
        "Each day, at the same hour: weigh what is left, and note what was added, sold or lent. "
        "Read the wood's moisture, and count who ate. One day's end is the next day's start.\n"
        "Weigh every fuel every day, used or not, for at least three whole days.",
        "Dé un código a cada hogar y no anote nombres. Use una página por hogar y etapa, y otra "
        "si hay más días o combustibles.\n"
        "Primera visita: aparte y pese todos los combustibles del hogar. Pida que cocinen como "
        "siempre, solo con esas reservas, y que aparten el combustible nuevo hasta pesarlo.\n"
        "Cada día, a la misma hora: pese lo que queda y anote lo agregado, vendido o prestado. "
        "Mida la humedad de la leña y cuente quiénes comieron. El final de un día es el inicio "
        "del siguiente.\n"
        "Pese todos los combustibles cada día, se usen o no, al menos tres días completos.",
    ),
    "steps.wbt": (
        "Note the air and the local boiling point. Weigh each vessel empty, then with its water.\n"
        "Cold start: weigh the fuel, note the water's temperature, light and start the clock. "
        "When vessel 1 boils, note the time and temperatures, and weigh the fuel, char and "
        "vessels.\n"
        "Hot start: do the same at once, with fresh water and a new bundle.\n"
        "Simmer: keep vessel 1 just below boiling for 45 minutes, and note its temperature every "
        "5. "
        "Then weigh the fuel, char and vessel.\n"
        "Let the stove cool before the next replicate. Make at least three.",
        "Anote el aire y el punto de ebullición local. Pese cada recipiente vacío y luego con su "
        "agua.\n"
        "Inicio en frío: pese el combustible, anote la temperatura del agua, encienda y arranque "
        "el "
        "reloj. Al hervir el recipiente 1, anote tiempo y temperaturas, y pese combustible, "
        "carbón y "
        "recipientes.\n"
        "Inicio en caliente: repita de inmediato, con agua fresca y otro atado.\n"
        "Fuego lento: mantenga el recipiente 1 apenas bajo la ebullición 45 minutos, y anote su "
        "temperatura cada 5. Después pese combustible, carbón y recipiente.\n"
        "Deje enfriar la estufa antes de la siguiente réplica. Haga al menos tres.",
    ),
    "steps.iso19867": (
        "Note the air and the local boiling point. Weigh each vessel empty.\n"
        "For each phase, name its power level, weigh the fuel and the vessels with their water, "
        "note "
        "the water's temperature, and start the clock.\n"
        "At its end, note the time and temperatures, and weigh the fuel, char and vessels.\n"
        "Run the same phases in every replicate.",
        "Anote el aire y el punto de ebullición local. Pese cada recipiente vacío.\n"
        "En cada fase, anote su nivel de potencia, pese el combustible y los recipientes con su "
        "agua, "
        "anote la temperatura del agua y arranque el reloj.\n"
        "Al terminarla, anote tiempo y temperaturas, y pese combustible, carbón y recipientes.\n"
        "Haga las mismas fases en todas las réplicas.",
    ),
    "steps.cct": (
        "Agree on the dish, and write its recipe once. Each cook makes it at least three times.\n"
        "Each meal: note the cook's code and the air. Weigh each vessel empty, each ingredient in "
        "the recipe's order, and the fuel. Light, and start the clock.\n"
        "Weigh any fuel or water that is added, and any food that is taken out.\n"
        "When the cook says that it is done, note the time. Weigh the vessels with their food, "
        "the fuel and the char. The food's temperatures are optional.",
        "Acuerde el platillo y anote su receta una vez. Cada persona lo cocina al menos tres "
        "veces.\n"
        "Cada comida: anote el código de quien cocina y el aire. Pese cada recipiente vacío, cada "
        "ingrediente en el orden de la receta, y el combustible. Encienda y arranque el reloj.\n"
        "Pese el combustible o el agua que se agregue, y la comida que se saque.\n"
        "Cuando la persona diga que está lista, anote el tiempo. Pese los recipientes con su "
        "comida, el combustible y el carbón. Las temperaturas de la comida son opcionales.",
    ),
    "steps.plancha": (
        "First: describe the stove and the wood. Make the practice run, and map the griddle's "
        "temperatures during its simmer.\n"
        "Each day: purge the room, check the scale and the analysers, and note that the stove is "
        "cold. Sample the room and the stack in all three phases.\n"
        "Cold start, and hot start within 15 minutes: weigh the wood and the vessels, note the "
        "air and the water, and light. Note when each vessel boils. Then weigh the wood, the char "
        "and the vessels.\n"
        "Simmer, within 10 minutes and with the same water: note each vessel's temperature every "
        "5 minutes, for 45. Then weigh everything again.\n"
        "Check the analysers again, and note the day's means. Make three days.\n"
        "Last: make the background run, with no fire, for as long as a day's three phases.",
        "Primero: describa la estufa y la leña. Haga la prueba de práctica, y mida las "
        "temperaturas de la plancha durante su calentamiento constante.\n"
        "Cada día: purgue el cuarto, verifique la báscula y los analizadores, y anote que la "
        "estufa está fría. Muestree el cuarto y la chimenea en las tres fases.\n"
        "Alta potencia en frío y, antes de 15 minutos, en caliente: pese la leña y los "
        "recipientes, anote el aire y el agua, y encienda. Anote cuándo hierve cada recipiente. "
        "Después pese leña, carbón y recipientes.\n"
        "Calentamiento constante, antes de 10 minutos y con la misma agua: anote la temperatura "
        "de cada recipiente cada 5 minutos, durante 45. Después pese todo otra vez.\n"
        "Verifique otra vez los analizadores y anote los promedios del día. Haga tres días.\n"
        "Al final: haga la corrida de fondo, sin fuego, tan larga como las tres fases de un día.",
    ),
    "steps.heater": (
        "First: age the heater for 10 hours, or 50 if it is catalytic. Measure it and the tunnel, "
        "and audit the scales and meters.\n"
        "Each run: weigh the crib and read its moisture, and check the trains for leaks. Make the "
        "traverse while the pretest fuel burns down to the coal bed.\n"
        "Note the surfaces' temperatures, start the trains and load within a minute. Every 10 "
        "minutes fill a row of the readings, on the run's last pages, until the charge is gone.\n"
        "Note the surfaces again, and check the trains and the pitot for leaks. Desiccate the "
        "filters and rinses, and weigh to constant weight. Make a run in each of the 4 categories.",
        "Primero: cure el calefactor 10 horas, o 50 si es catalítico. Mídalo, mida el túnel, y "
        "audite las balanzas y los medidores.\n"
        "Cada corrida: pese la carga, mida su humedad y revise fugas en los trenes. Haga la "
        "travesa mientras el combustible previo se quema hasta formar el lecho de brasas.\n"
        "Anote las temperaturas de superficie, arranque los trenes y cargue en un minuto. Cada 10 "
        "minutos llene una fila de lecturas, en las últimas páginas de la corrida, hasta que se "
        "consuma la carga.\n"
        "Anote otra vez las superficies, y revise fugas en los trenes y el pitot. Deseque los "
        "filtros y lavados, y pese hasta peso constante. Haga una corrida en cada una de las 4 "
        "categorías.",
    ),
    "steps.carbon_balance": (
        "Check each gas sensor with zero gas and with calibration gas.\n"
        "Each phase: with no fire, note the background. Start the filter as you light, and leave "
        "the dilution as it is.\n"
        "Note the smoke's means, and the background again once the fire and its embers are gone.\n"
        "Note the fuel burned, as dry mass, and weigh the char.",
        "Verifique cada sensor de gas con gas cero y con gas de calibración.\n"
        "Cada fase: sin fuego, anote el fondo. Arranque el filtro al encender, y no cambie la "
        "dilución.\n"
        "Anote los promedios del humo, y otra vez el fondo cuando no queden fuego ni brasas.\n"
        "Anote el combustible quemado, en masa seca, y pese el carbón.",
    ),
    "steps.box_model": (
        "DANGER: this test fills a room with CO, which can kill. Wear a certified CO alarm, never "
        "work alone, and read the instruments from outside.\n"
        "Measure the room, air it, and note its background. Keep its openings the same "
        "throughout.\n"
        "Ventilation, four times: let a small fire smoke into the room, take it out, shut the "
        "door, and note the gas as it falls, on the pages of readings.\n"
        "Burns, three with the chimney and three without: weigh the fuel, burn evenly, and note "
        "the steady CO. Air the room before you go in to weigh the fuel again.",
        "PELIGRO: esta prueba llena un cuarto de CO, que puede matar. Lleve una alarma de CO "
        "certificada, nunca trabaje a solas y lea los instrumentos desde afuera.\n"
        "Mida el cuarto, ventílelo y anote su fondo. No cambie sus aberturas en toda la prueba.\n"
        "Ventilación, cuatro veces: deje que un fuego pequeño ahúme el cuarto, sáquelo, cierre la "
        "puerta y anote el gas mientras baja, en las páginas de lecturas.\n"
        "Quemas, tres con chimenea y tres sin ella: pese el combustible, queme parejo y anote el "
        "CO estable. Ventile el cuarto antes de entrar a pesar otra vez el combustible.",
    ),
}
