"""The plancha protocol: its rules and errors, joined with its labels and notes."""

from shared_calc._catalogue import plancha_labels, plancha_notes

_RULES = {
    "of": ("{title} ({what})", "{title} ({what})"),
    "nominal_area": ("Nominal area of griddle A", "Superficie nominal de la plancha A"),
    "effective_area": ("Effective area of griddle A", "Superficie efectiva de la plancha A"),
    "separate_days": ("Each replicate on its own day", "Cada réplica en un día distinto"),
    "room_described": (
        "Size of the test room, or whether it is as specified",
        "Medidas del laboratorio, o si cumple las especificaciones",
    ),
    "moisture": ("Wood moisture, wet basis", "Humedad de la leña, base húmeda"),
    "practice_run": ("Practice run before the tests", "Corrida de práctica antes de las pruebas"),
    "node_count": ("Number of nodes", "Número de nodos"),
    "stove_cooled": (
        "Cold stove, difference from the air",
        "Estufa fría, diferencia con el ambiente",
    ),
    "ambient": ("Air temperature before the cold start", "Temperatura ambiente antes de la PAPF"),
    "vessel_count": ("Number of vessels", "Número de recipientes"),
    "vessel_capacity": ("Capacity of the vessels, mL", "Capacidad de los recipientes, mL"),
    "water_mass": (
        "Water in a vessel, difference from the plan",
        "Agua de un recipiente, diferencia con la requerida",
    ),
    "water_mass_spread": (
        "Water, difference between vessels",
        "Agua, diferencia entre recipientes",
    ),
    "check_mass_error": (
        "Error of the scale at the certified mass",
        "Error de la balanza con la masa certificada",
    ),
    "water_evaporated": ("Water lost by the open vessels", "Agua perdida por los recipientes"),
    "fuel_load": ("Wood set aside (about 4500 g)", "Leña apartada (unos 4500 g)"),
    "water_from_ambient": (
        "Starting water, difference from the air",
        "Agua al inicio, diferencia con el ambiente",
    ),
    "water_temp_spread": (
        "Starting water, difference between vessels",
        "Agua al inicio, diferencia entre recipientes",
    ),
    "boil_reached": (
        "Final water, difference from the boiling point",
        "Agua al final, diferencia con el punto de ebullición",
    ),
    "simmer_water_added": (
        "Mass that a vessel gained before the simmer",
        "Masa que ganó un recipiente antes de la PCAC",
    ),
    "simmer_drop": (
        "Greatest drop of the hottest vessel below boiling",
        "Mayor caída del recipiente más caliente bajo la ebullición",
    ),
    "simmer_duration": ("Length of the simmer (45 min)", "Duración de la PCAC (45 min)"),
    "simmer_stop_level": (
        "Water left when the simmer stopped short of 45 min",
        "Agua restante al detener la PCAC antes de 45 min",
    ),
    "simmer_level": (
        "Water left (the simmer stops at 70 %)",
        "Agua restante (la PCAC se detiene al 70 %)",
    ),
    "simmer_readings": ("A reading every 5 min", "Una lectura cada 5 min"),
    "simmer_end": (
        "Last reading of the hottest vessel, below boiling",
        "Última lectura del recipiente más caliente, bajo la ebullición",
    ),
    "door_air_speed": (
        "Air speed that the samplers cause in the door's filter",
        "Velocidad del aire en el filtro de la puerta por los muestreadores",
    ),
    "particle_order": (
        "PM2.5 no more than PM10, and PM10 no more than total particles",
        "PM2.5 no mayor que PM10, y PM10 no mayor que las partículas totales",
    ),
    "pumping_time": (
        "Time that the pump ran, against the phases' length",
        "Tiempo de bombeo, respecto a la duración de las fases",
    ),
    "filter_gain": ("Mass that the filter gained", "Masa que ganó el filtro"),
    "room_response": (
        "Room readings that never change",
        "Lecturas del microambiente que nunca cambian",
    ),
    "stack_response": (
        "Stack readings far too low for wood smoke (check the analyser and the unit)",
        "Lecturas de chimenea demasiado bajas para humo de leña (revise el analizador y la unidad)",
    ),
    "above_background": (
        "Readings with fire that are under half of their background",
        "Lecturas con fuego menores que la mitad de su nivel de fondo",
    ),
    "zeros": (
        "Readings of zero with no quantification limit",
        "Lecturas de cero sin límite de cuantificación",
    ),
    "all_stack_gases": (
        "All seven gases measured in the stack",
        "Los siete gases medidos en la chimenea",
    ),
    "analyser_bias": (
        "Error of the analyser, as a share of its span gas",
        "Error del analizador, respecto a su gas de calibración",
    ),
    "analyser_drift": (
        "Drift of the analyser, as a share of its span gas",
        "Deriva del analizador, respecto a su gas de calibración",
    ),
    "analyser_range": (
        "Mean in the stack, as a share of the span gas",
        "Promedio en la chimenea, respecto al gas de calibración",
    ),
    "tsp_quantification": (
        "Quantification limit for total particles",
        "Límite de cuantificación de partículas totales",
    ),
    "pm10_quantification": ("Quantification limit for PM10", "Límite de cuantificación de PM10"),
    "pm25_quantification": ("Quantification limit for PM2.5", "Límite de cuantificación de PM2.5"),
    "co_quantification": ("Quantification limit for CO", "Límite de cuantificación de CO"),
    "analysis_delay": (
        "Days from the last test to the wood's analysis",
        "Días entre la última prueba y el análisis de la leña",
    ),
    "background_run": ("Background run with no fire", "Corrida de fondo sin fuego"),
    "background_duration": (
        "Length of the background run, against the mean sequence",
        "Duración de la corrida de fondo, respecto a la secuencia promedio",
    ),
    "background_level": (
        "Background, as a share of the criterion",
        "Nivel de fondo, como parte del criterio",
    ),
    "replicate_count": ("Three replicates of each result", "Tres réplicas de cada resultado"),
    "fo_agreement": (
        "Fo of the stack gas, difference from the wood's",
        "Fo de los gases de chimenea, diferencia con el de la leña",
    ),
    "resolution": ("Resolution", "Resolución"),
    "uncorrected_error": (
        "Calibration error that was not corrected",
        "Error de calibración sin corregir",
    ),
    "uncertainty_left": (
        "Uncertainty left after calibration",
        "Incertidumbre que queda tras la calibración",
    ),
    "uncalibrated_error": (
        "Possible error, with no calibration recorded",
        "Error posible, sin calibración registrada",
    ),
    "measuring_range": ("Measuring range", "Intervalo de medición"),
    "calibration_age": ("Days since calibration", "Días desde la calibración"),
    "certificate_in_force": ("Certificate in force", "Certificado vigente"),
    "verification_age": ("Days since verification", "Días desde la verificación"),
    "influential_share": (
        "Instruments that give 5 % or more of an uncertainty",
        "Instrumentos que aportan 5 % o más de una incertidumbre",
    ),
    "complete": ("Complete sequences", "Secuencias completas"),
    "energy_criteria": ("Energy criteria", "Criterios energéticos"),
    "own_limit": (
        "{what}: 95 % bound against the user's limit",
        "{what}: cota al 95 % frente al límite del usuario",
    ),
    "provisional_limit": (
        "{what}: 95 % bound against the provisional limit",
        "{what}: cota al 95 % frente al límite provisional",
    ),
}

_DETAILS = {
    "node_count": (
        "{count}; a circle has 29 and a rectangle 49",
        "{count}; un círculo tiene 29 y un rectángulo 49",
    ),
    "table_2": ("{used}; table 2 asks for {planned}", "{used}; la tabla 2 pide {planned}"),
    "these": ("{what}", "{what}"),
    "not_measured": ("not measured: {what}", "sin medir: {what}"),
    "corrected": (
        "none, since the readings were corrected",
        "ninguno, pues las lecturas se corrigieron",
    ),
    "partly_recorded": ("some readings are missing", "faltan algunas lecturas"),
    "plateau": (
        "it settled {below:.1f} °C below for 2 min, which the clause accepts",
        "se estabilizó {below:.1f} °C por debajo durante 2 min, lo que el inciso admite",
    ),
    "readings": ("{count} readings; {due} are due", "{count} lecturas; corresponden {due}"),
    "replicates": ("n = {counts}", "n = {counts}"),
    "complete": ("{complete} of {wanted}", "{complete} de {wanted}"),
    "range": (
        "{low} to {high} {unit}; needed: {start} to {end} {unit}",
        "de {low} a {high} {unit}; se requiere: de {start} a {end} {unit}",
    ),
    "after_start": (
        "dated {day}, after the tests began",
        "tiene fecha {day}, posterior al inicio de las pruebas",
    ),
    "influential": (
        "{instruments}. They need formal calibration and periodic verification",
        "{instruments}. Requieren calibración formal y verificación periódica",
    ),
    "no_energy_limit": (
        "the protocol leaves the limit to be defined. Give your own under [limits]",
        "el protocolo deja el límite por definirse. Indique el suyo en [limits]",
    ),
    "one_replicate": (
        "a bound needs at least two replicates",
        "la cota requiere al menos dos réplicas",
    ),
}

_VOID = {
    "4.1": (
        "The stove is outside the protocol's scope. Its results may not be compared with the "
        "criteria or with other stoves.",
        "La estufa está fuera del campo de aplicación del protocolo. Sus resultados no pueden "
        "compararse con los criterios ni con otras estufas.",
    ),
    "11.3.2.4": (
        "The scale failed its check, which voids that day's weighings. Calibrate it and repeat "
        "the day.",
        "La balanza falló su verificación, lo que anula los pesajes de ese día. Calíbrela y repita"
        " el día.",
    ),
    "11.3.4.7": (
        "A simmer is invalid: the water cooled too far, or it was stopped early. Repeat it.",
        "Una PCAC no es válida: el agua se enfrió demasiado o se detuvo antes de tiempo. Repítala.",
    ),
    "12.1.3": (
        "The background is too high. Lower it and repeat the whole protocol.",
        "El nivel de fondo es demasiado alto. Redúzcalo y repita todo el protocolo.",
    ),
    "12.5.3": (
        "The stack gases do not agree with the wood's analysis. Find the faulty measurement and "
        "repeat the protocol.",
        "Los gases de chimenea no concuerdan con el análisis de la leña. Busque la medición "
        "errónea y repita el protocolo.",
    ),
}

_ERRORS = {
    "moisture_fraction": (
        "{value} % is drier than any firewood. It may be a fraction, where a percentage is wanted.",
        "{value} % es menos que en cualquier leña. Quizá es una fracción, y se pide un porcentaje.",
    ),
    "net_above_gross": (
        "the net heating value, {net} kJ/kg, is above the gross, {gross}. They may be swapped.",
        "el poder calorífico neto, {net} kJ/kg, supera al bruto, {gross}. Quizá están invertidos.",
    ),
    "elements": (
        "carbon, hydrogen, nitrogen, sulfur and oxygen add up to {total:.1f} %. "
        "One of them is mistyped, or they are not all of dry wood.",
        "carbono, hidrógeno, nitrógeno, azufre y oxígeno suman {total:.1f} %. "
        "Alguno está mal escrito, o no todos son de leña seca.",
    ),
    "effective_area": (
        "{effective} cm² is more than the nominal area, {nominal} cm². They may be swapped.",
        "{effective} cm² supera la superficie nominal, {nominal} cm². Quizá están invertidas.",
    ),
    "no_rise": (
        "the water went from {start} to {end} °C, so it was not heated. A pair is [start, end]: "
        "the two may be swapped, or the probe was out of the water.",
        "el agua pasó de {start} a {end} °C, así que no se calentó. Un par es [inicio, fin]: "
        "quizá están invertidas, o la sonda estaba fuera del agua.",
    ),
    "tare_above_gross": (
        "the empty vessel, {tare} g, leaves no water in a gross mass of {gross} g. "
        "That is vessel plus water: it may hold the water alone.",
        "el recipiente vacío, {tare} g, no deja agua en una masa bruta de {gross} g. "
        "Esa masa es recipiente más agua: quizá se anotó solo el agua.",
    ),
    "no_fuel": (
        "the wood went from {start} to {end} g, so none was burned. A weighing may be repeated.",
        "la leña pasó de {start} a {end} g, así que no se quemó. Quizá se repitió un pesaje.",
    ),
    "char_above_fuel": (
        "{char} g of char and ash cannot come from {dry:.0f} g of dry wood. "
        "Its container may not have been subtracted, or a weight of the wood is wrong.",
        "{char} g de carbón y ceniza no pueden salir de {dry:.0f} g de leña seca. "
        "Quizá no se restó su recipiente, o un peso de la leña está mal.",
    ),
    "no_heat": (
        "wood with {moisture} % of water and {heating_value} kJ/kg gives no heat. "
        "The moisture may be on a dry basis, or the heating value in kcal/kg.",
        "una leña con {moisture} % de agua y {heating_value} kJ/kg no da calor. "
        "Quizá la humedad está en base seca, o el poder calorífico en kcal/kg.",
    ),
    "efficiency": (
        "the efficiency would be {efficiency:.4g} %, over 100 %, with {dry:.0f} g of dry wood and "
        "{evaporated:.0f} g of water evaporated. Check the weights of the wood, the char and "
        "the vessels: a digit may "
        "be wrong, wood was added unweighed, or water was spilled.",
        "la eficiencia sería {efficiency:.4g} %, más de 100 %, con {dry:.0f} g de leña seca y "
        "{evaporated:.0f} g de agua evaporada. Revise los pesos de la leña, el carbón y los "
        "recipientes: quizá hay un "
        "dígito mal, se agregó leña sin pesarla o se derramó agua.",
    ),
    "oxygen_of_air": (
        "Air has 20.9 % of oxygen and a fire leaves less: the probe may have been outside the "
        "chimney, its line may leak, or the value is mistyped.",
        "El aire tiene 20,9 % de oxígeno y el fuego deja menos: quizá la sonda estaba fuera de la "
        "chimenea, su línea tiene una fuga o el valor está mal escrito.",
    ),
}

MESSAGES = plancha_notes.MESSAGES | {
    f"{group}.{name}": texts
    for group, messages in (
        ("label", plancha_labels.MESSAGES),
        ("rule", _RULES),
        ("detail", _DETAILS),
        ("void", _VOID),
        ("error", _ERRORS),
    )
    for name, texts in messages.items()
}
