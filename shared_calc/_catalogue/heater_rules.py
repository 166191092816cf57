"""What each rule of a heater test judges, and what it found."""

MESSAGES = {
    "under": (
        "{value} {u}; allowed: under {high} {u}",
        "{value} {u}; se admite: menos de {high} {u}",
    ),
    "run_count": ("Runs that count", "Corridas que cuentan"),
    "scale_accuracy": (
        "Platform scale's error (k = 2)",
        "Error de la balanza de plataforma (k = 2)",
    ),
    "surface_probe_accuracy": (
        "Surface probes' error (k = 2), of absolute temperature",
        "Error de las sondas de superficie (k = 2), sobre la temperatura absoluta",
    ),
    "tunnel_probe_accuracy": (
        "Tunnel probe's error (k = 2), of absolute temperature",
        "Error de la sonda del túnel (k = 2), sobre la temperatura absoluta",
    ),
    "moisture_meter_accuracy": (
        "Moisture meter's error (k = 2)",
        "Error del medidor de humedad (k = 2)",
    ),
    "barometer_accuracy": ("Barometer's error (k = 2)", "Error del barómetro (k = 2)"),
    "draft_gauge_accuracy": ("Draft gauge's error (k = 2)", "Error del medidor de tiraje (k = 2)"),
    "flue_height": ("Height of the steel flue", "Altura del ducto de acero"),
    "chimney_height": ("Height of the chimney", "Altura de la chimenea"),
    "room_temperature": ("Room temperature", "Temperatura de la sala"),
    "air_speed": ("Air speed in the room", "Velocidad del aire en la sala"),
    "induced_draft": ("Draft induced by the hood", "Tiraje inducido por la campana"),
    "room_pressure": ("Pressure in the room", "Presión en la sala"),
    "species": (
        "Air-dried, untreated Eucalyptus globulus",
        "Eucalyptus globulus secado al aire, sin tratar",
    ),
    "wood_moisture": ("Wood moisture, wet basis", "Humedad de la leña, base húmeda"),
    "fuel_temperature": ("Fuel temperature", "Temperatura de la leña"),
    "lumber": ("Lumber size", "Tamaño de los maderos"),
    "lumber_used": ("{used}; this firebox takes {wanted}", "{used}; esta cámara lleva {wanted}"),
    "piece_length": (
        "Length of the pieces, against 5/6 of the firebox's",
        "Largo de las piezas, respecto de 5/6 del de la cámara",
    ),
    "lumber_mix": ("Share of the charge in 4x4 pieces", "Parte de la carga en piezas de 4x4"),
    "spacers": (
        "Spacers of the right wood and size",
        "Separadores de la madera y el tamaño indicados",
    ),
    "categories": (
        "A run that counts in each burn rate category",
        "Una corrida que cuente en cada categoría de quemado",
    ),
    "categories_lacking": (
        "still needed in category {categories}",
        "falta en la categoría {categories}",
    ),
    "alternative_used": (
        "two runs in category 2 stand in for category 1",
        "dos corridas de la categoría 2 reemplazan a la de la categoría 1",
    ),
    "alternative_unproven": (
        "two runs in category 2 stand in for category 1 only if it cannot be reached, and the "
        "record has no evidence of that",
        "dos corridas de la categoría 2 reemplazan a la de la 1 solo si esta no se puede "
        "alcanzar, y el registro no lo demuestra",
    ),
    "in_a_category": ("Burn rate category of the run", "Categoría de quemado de la corrida"),
    "no_category": (
        "{rate:.4g} kg/h is above category 3. If the heater was at its maximum, write max_burn "
        "= true",
        "{rate:.4g} kg/h supera la categoría 3. Si el calefactor estaba al máximo, escriba "
        "max_burn = true",
    ),
    "fastest_run": ("The run at maximum is the fastest", "La corrida al máximo es la más rápida"),
    "against_others": (
        "{rate:.3g} kg/h; the others reach {other:.3g} kg/h",
        "{rate:.3g} kg/h; las demás llegan a {other:.3g} kg/h",
    ),
    "category_1_evidence": (
        "Evidence that category 1 cannot be reached",
        "Evidencia de que no se alcanza la categoría 1",
    ),
    "evidence_count": (
        "{n}; it takes two tries above 0.4 kg/h that went out, or two runs at the lowest "
        "setting, and no run under 0.80 kg/h",
        "{n}; se necesitan dos intentos de más de 0,4 kg/h que se apaguen, o dos corridas con "
        "el ajuste más bajo, y ninguna corrida bajo 0,80 kg/h",
    ),
    "aging": ("Aging before the test", "Curado antes del ensayo"),
    "catalyst_probe": (
        "Catalyst outlet temperature recorded",
        "Registro de la temperatura de salida del catalizador",
    ),
    "surface_probes": (
        "Five surface temperatures, or their mean",
        "Cinco temperaturas superficiales, o su media",
    ),
    "probe_counts": ("values given: {counts}", "valores anotados: {counts}"),
    "room_recorded": (
        "Humidity, pressure and temperature, before and after",
        "Humedad, presión y temperatura, antes y después",
    ),
    "draft_recorded": ("Flue draft recorded", "Registro del tiraje del ducto"),
    "moisture_readings": ("Moisture readings per piece", "Lecturas de humedad por pieza"),
    "moisture_age": (
        "Time from the moisture readings to the run",
        "Tiempo entre la medición de humedad y la corrida",
    ),
    "loading_density": ("Loading density", "Densidad de carga"),
    "secondary_air": (
        "Effect of the secondary air on the burn rate",
        "Efecto del aire secundario en la velocidad de quemado",
    ),
    "secondary_air_exempt": ("no trial is needed", "no hace falta probarlo"),
    "secondary_air_trials": (
        "Trial adjustments of the secondary air",
        "Ajustes de prueba del aire secundario",
    ),
    "preburn_pieces": (
        "Shortest preburn piece, against a test piece",
        "Pieza más corta de la ignición previa, respecto de una de ensayo",
    ),
    "air_set": (
        "Preburn at the run's air setting",
        "Ignición previa con el ajuste de aire de la corrida",
    ),
    "last_adjustment": (
        "Time with no adjustment before the run",
        "Tiempo sin ajustes antes de la corrida",
    ),
    "preburn_door": (
        "Door open in the 15 min before the run",
        "Puerta abierta en los 15 min previos a la corrida",
    ),
    "preburn_interval": (
        "Longest interval between preburn readings",
        "Mayor intervalo entre lecturas de la ignición previa",
    ),
    "coal_bed": ("Coal bed, of the charge", "Lecho de brasas, respecto de la carga"),
    "loading_time": ("Time taken to load", "Tiempo para cargar"),
    "door_closed": (
        "Time to shut the door and set the air",
        "Tiempo para cerrar la puerta y ajustar el aire",
    ),
    "interval": ("Longest interval between readings", "Mayor intervalo entre lecturas"),
    "fuel_adjustments": ("Times that the fuel was moved", "Veces que se reacomodó la leña"),
    "burned_before": (
        "Charge burned before the fuel was moved",
        "Carga consumida antes de reacomodar la leña",
    ),
    "stall_before": (
        "Stall before the fuel was moved",
        "Tiempo sin cambio antes de reacomodar la leña",
    ),
    "adjustment_time": ("Time taken to move the fuel", "Tiempo para reacomodar la leña"),
    "air_adjustments": (
        "Adjustments of the air during the run",
        "Ajustes del aire durante la corrida",
    ),
    "primary_air_adjustments": (
        "Adjustments of air that counts as primary",
        "Ajustes de aire que cuenta como primario",
    ),
    "auxiliary_adjustments": ("Adjustments of auxiliary equipment", "Ajustes de accesorios"),
    "blower": (
        "Increase of the emission rate without the blower",
        "Aumento de la tasa de emisión sin el ventilador",
    ),
    "blower_category": (
        "The run without the blower is in category 2",
        "La corrida sin ventilador es de la categoría 2",
    ),
    "fuel_left": ("Fuel left at the end", "Combustible restante al final"),
    "zero_held": ("Time at zero before the end", "Tiempo en cero antes de terminar"),
    "thermal_equilibrium": (
        "Change of the mean surface temperature",
        "Cambio de la temperatura superficial media",
    ),
    "rest": ("Time since the previous run", "Tiempo desde la corrida anterior"),
    "two_thirds": (
        "Two thirds of a category's valid runs are used",
        "Se usan dos tercios de las corridas válidas de la categoría",
    ),
    "runs_used": (
        "{used} of {n} in category {category}",
        "{used} de {n} en la categoría {category}",
    ),
    "scale_audit_weight": (
        "Platform scale's audit weight, of the charge",
        "Pesa patrón de la balanza de plataforma, respecto de la carga",
    ),
    "scale_audit": (
        "Platform scale's error in its audit",
        "Error de la balanza de plataforma en su auditoría",
    ),
    "doubtful_row": ("Table 28-1 at 0.55 kg/h", "Tabla 28-1 en 0,55 kg/h"),
    "doubtful_row_used": (
        "this run's probability rests on the printed 0.066, which may be a misprint of 0.086",
        "la probabilidad de esta corrida depende del 0,066 impreso, que podría ser una errata "
        "por 0,086",
    ),
    "given_burn_rate": (
        "Difference between the given burn rate and that of the readings",
        "Diferencia entre la velocidad de quemado dada y la de las lecturas",
    ),
    "given_emission": (
        "Difference between the given emission rate and that of the readings",
        "Diferencia entre la tasa de emisión dada y la de las lecturas",
    ),
    "pellet_moisture": ("Pellet moisture, wet basis", "Humedad de los pellets, base húmeda"),
    "pellet_preburn": (
        "Time at the wanted rate before the run",
        "Tiempo a la velocidad deseada antes de la corrida",
    ),
    "pellet_adjustments": (
        "Adjustments of air or feed, and refills, during the run",
        "Ajustes de aire o de alimentación, y recargas, durante la corrida",
    ),
    "pellet_duration": ("Length of a pellet run", "Duración de la corrida con pellets"),
    "dryer_temperature": ("Dryer outlet temperature", "Temperatura de salida del secador"),
    "hood_diameter": ("Hood diameter", "Diámetro de la campana"),
    "tunnel_diameter": ("Tunnel diameter", "Diámetro del túnel"),
    "elbow_to_traverse": (
        "Distance from elbow to traverse ports",
        "Distancia del codo a los puertos de travesa",
    ),
    "traverse_to_probe": (
        "Distance from traverse ports to probe",
        "Distancia de los puertos de travesa a la sonda",
    ),
    "hood_to_probe": (
        "Length of duct from hood to probe",
        "Largo del ducto de la campana a la sonda",
    ),
    "filter_diameter": (
        "Filter diameter of a single train",
        "Diámetro del filtro de un tren único",
    ),
    "smoke_captured": ("The hood caught all the smoke", "La campana captó todo el humo"),
    "tunnel_flow": ("Tunnel flow", "Flujo del túnel"),
    "fast_burn_flow": (
        "Tunnel flow, for a burn above 3 kg/h",
        "Flujo del túnel, para un quemado de más de 3 kg/h",
    ),
    "tunnel_velocity": (
        "Velocity in a wider or faster tunnel",
        "Velocidad en un túnel más ancho o de más flujo",
    ),
    "dilution": (
        "Tunnel gas for each kilogram of fuel",
        "Gas del túnel por cada kilogramo de combustible",
    ),
    "traverse_points": ("Points in the two traverses", "Puntos en las dos travesas"),
    "steady_velocity": (
        "Change of velocity in the minute before the traverse",
        "Cambio de velocidad en el minuto previo a la travesa",
    ),
    "meters_leak_free": (
        "Metering systems leak-free, before and after the test",
        "Sistemas de medición sin fugas, antes y después del ensayo",
    ),
    "leak_before": ("Train's leak before the run", "Fuga del tren antes de la corrida"),
    "leak": ("Train's leak after the run", "Fuga del tren después de la corrida"),
    "leak_vacuum": ("Vacuum of the leak check", "Vacío de la prueba de fugas"),
    "filter_temperature": ("Filter temperature", "Temperatura del filtro"),
    "sampling_rate": (
        "First sampling rate of a single train",
        "Flujo inicial de muestreo de un tren único",
    ),
    "initial_ratio": (
        "Sampling ratio, against the first interval's",
        "Razón de muestreo, respecto de la del primer intervalo",
    ),
    "pitot_leak_free": (
        "Pitot lines leak-free after the run",
        "Líneas del Pitot sin fugas tras la corrida",
    ),
    "blank_volume": ("Volume of the acetone blank", "Volumen del blanco de acetona"),
    "meter_drift": ("Gas meter drift", "Deriva del medidor de gas"),
    "balance_audit_weight": (
        "Analytical balance's audit weight, of a filter",
        "Pesa patrón de la balanza analítica, respecto de un filtro",
    ),
    "balance_audit": (
        "Analytical balance's error in its audit",
        "Error de la balanza analítica en su auditoría",
    ),
    "typed_masses": (
        "Difference between a typed gain and that of its weighings",
        "Diferencia entre una ganancia escrita y la de sus pesajes",
    ),
    "desiccation": ("Desiccation before weighing", "Desecado antes de pesar"),
    "weighing_interval": (
        "Time between the last two weighings",
        "Tiempo entre los dos últimos pesajes",
    ),
    "constant_weight": (
        "Constant weight, as the change between weighings",
        "Peso constante, según el cambio entre pesajes",
    ),
    "weighed_once": ("it was weighed only once", "se pesó una sola vez"),
    "rinse_lost": ("Rinse lost in transport", "Lavado perdido en el transporte"),
    "sample_volume": ("Sample volume", "Volumen de muestra"),
    "no_volume": (
        "the meter did not move, or the leak exceeds what it measured",
        "el medidor no avanzó, o la fuga supera lo que midió",
    ),
    "catch": ("Particulate caught", "Material particulado recogido"),
    "no_catch": (
        "{catch:.2f} mg, taken as no emission. Check the tares and the blank",
        "{catch:.2f} mg, que se toma como emisión nula. Revise las taras y el blanco",
    ),
    "little_catch": (
        "the filters gained only {filters:.3g} mg. It may have been typed in grams",
        "los filtros ganaron solo {filters:.3g} mg. Quizá se escribió en gramos",
    ),
    "no_rinse": (
        "it lacks the rinse or the probe's gain, so the emission rate is too low",
        "falta el lavado o la ganancia de la sonda, así que la tasa de emisión queda baja",
    ),
    "proportionality": ("Proportional sampling", "Muestreo proporcional"),
    "intervals_outside": (
        "{outside} of {n} intervals outside 90 to 110 % (a tenth may be), {far} outside 80 to "
        "120 % (none may be)",
        "{outside} de {n} intervalos fuera de 90 a 110 % (se admite una décima parte), {far} "
        "fuera de 80 a 120 % (no se admite ninguno)",
    ),
    "face_velocity": ("Filter face velocity", "Velocidad frontal en el filtro"),
    "dual_trains": (
        "Two trains' distance from their mean",
        "Distancia de los dos trenes a su media",
    ),
    "calibration.surface_probe": (
        "Calibration of the surface probes",
        "Calibración de las sondas de superficie",
    ),
    "calibration.air_probe": (
        "Calibration of the room probe",
        "Calibración de la sonda de la sala",
    ),
    "calibration.anemometer": ("Calibration of the anemometer", "Calibración del anemómetro"),
    "calibration.barometer": ("Calibration of the barometer", "Calibración del barómetro"),
    "calibration.hygrometer": ("Calibration of the hygrometer", "Calibración del higrómetro"),
    "calibration.pitot_tube": ("Calibration of the pitot tube", "Calibración del tubo Pitot"),
    "calibration.gas_meter": (
        "Calibration of the gas meters",
        "Calibración de los medidores de gas",
    ),
    "calibration.tunnel_probe": (
        "Calibration of the tunnel probe",
        "Calibración de la sonda del túnel",
    ),
    "calibration.meter_probe": (
        "Calibration of the gas meter probes",
        "Calibración de las sondas de los medidores de gas",
    ),
    "calibration.balance": (
        "Calibration of the analytical balance",
        "Calibración de la balanza analítica",
    ),
    "calibrated": (
        "{on}; it must precede the test, and lasts {months} months",
        "{on}; debe ser anterior al ensayo, y dura {months} meses",
    ),
    "verdict_provisional": (
        "{verdict}. Provisional: a category or a run is not complete",
        "{verdict}. Provisional: falta completar una categoría o una corrida",
    ),
    "fuel_burned": ("Some fuel was burned", "Se quemó algo de combustible"),
    "verdict_unchecked": (
        "{verdict}. Not checked, for lack of data: {clauses}",
        "{verdict}. Sin verificar, por falta de datos: {clauses}",
    ),
    "verdict_despite": (
        "{verdict}. But the test does not meet {clauses}",
        "{verdict}. Pero el ensayo no cumple {clauses}",
    ),
    "aging_burn_rate": ("Burn rate of the aging", "Velocidad de quemado del curado"),
    "aging_moisture": (
        "Moisture of the aging's wood, wet basis",
        "Humedad de la leña del curado, base húmeda",
    ),
    "aging_catalyst_log": (
        "Catalyst outlet recorded in each hour of aging",
        "Registro horario de la salida del catalizador en el curado",
    ),
    "catalyst_unknown": (
        "{hours:.3g} h is enough only without a catalyst, and the record does not say if there is"
        " one",
        "{hours:.3g} h bastan solo sin catalizador, y el registro no dice si lo hay",
    ),
    "given_firebox": (
        "Difference between the given firebox volume and that of its sides and adjustments",
        "Diferencia entre el volumen dado de la cámara y el de sus lados y ajustes",
    ),
    "trial_category": (
        "The secondary air was tried in category 1",
        "El aire secundario se probó en la categoría 1",
    ),
    "trial_burned": (
        "Charge burned before the trial's first adjustment",
        "Carga consumida antes del primer ajuste de prueba",
    ),
    "trial_spacing": (
        "Shortest time between trial adjustments",
        "Menor tiempo entre los ajustes de prueba",
    ),
    "rotameter": (
        "Difference between the rotameter's volume and the gas meter's",
        "Diferencia entre el volumen del rotámetro y el del medidor de gas",
    ),
    "definition": (
        "The appliance is a heater as the method defines one",
        "El artefacto es un calefactor según lo define el método",
    ),
    "far_from_fastest": (
        "Burn rate of the run at maximum, against the fastest run's",
        "Velocidad de la corrida al máximo, respecto de la más rápida",
    ),
    "probes_respond": ("The temperature probes work", "Las sondas de temperatura funcionan"),
    "probe_too_cold": (
        "“{probe}” reads {value:.4g} °C, far colder than the room",
        "«{probe}» marca {value:.4g} °C, mucho menos que la sala",
    ),
    "probe_never_warm": (
        "“{probe}” is never warmer than a room. The probe may have come off",
        "«{probe}» nunca supera la temperatura de una sala. Quizá se soltó la sonda",
    ),
    "surfaces_respond": (
        "The surface probes follow the fire",
        "Las sondas de superficie siguen al fuego",
    ),
    "surfaces_cold": (
        "they are no warmer than a room at the start or the end. They may have come off",
        "no superan la temperatura de una sala al inicio ni al final. Quizá se soltaron",
    ),
    "surfaces_frozen": (
        "each reads at the end exactly what it read at the start",
        "cada una marca al final exactamente lo mismo que al inicio",
    ),
    "overrun": (
        "Share of the run sampled after the fuel was gone",
        "Parte de la corrida muestreada con el combustible ya agotado",
    ),
    "all_reported": (
        "Results of every run, used or not",
        "Resultados de todas las corridas, se usen o no",
    ),
    "runs_lacking": (
        "unfinished, or without a burn rate or an emission rate: run {runs}",
        "sin terminar, o sin velocidad de quemado o tasa de emisión: corrida {runs}",
    ),
    "despite_omissions": (
        "The limit is also met with the runs that may be omitted",
        "El límite se cumple también con las corridas que se pueden omitir",
    ),
    "despite_void_runs": (
        "The limit is also met with the runs that were set aside",
        "El límite se cumple también con las corridas descartadas",
    ),
    "with_runs": (
        "with run {runs}, the weighted rate would be {rate:.4g} g/h. A run is left out freely "
        "only where two others count in its category",
        "con la corrida {runs}, la tasa ponderada sería de {rate:.4g} g/h. Una corrida solo se "
        "descarta sin más si otras dos cuentan en su categoría",
    ),
    "despite_corrections": (
        "The limit is also met with a clean blank, and by the readings themselves",
        "El límite se cumple también con un blanco limpio, y según las propias lecturas",
    ),
    "without_corrections": (
        "the weighted rate would be {rate:.4g} g/h",
        "la tasa ponderada sería de {rate:.4g} g/h",
    ),
    "pitot_known": (
        "The pitot tube's coefficient is stated",
        "Se indica el coeficiente del tubo Pitot",
    ),
    "leak_checked": (
        "Train checked for leaks after the run",
        "Prueba de fugas del tren tras la corrida",
    ),
    "meter_rechecked": (
        "Gas meter's factor checked after the test",
        "Verificación del factor del medidor de gas tras el ensayo",
    ),
    "blank": ("Acetone blank", "Blanco de acetona"),
    "blank_negative": (
        "its correction would be {share:.2g} mg, so none was made. Check its tare",
        "su corrección sería de {share:.2g} mg, así que no se aplicó. Revise su tara",
    ),
    "blank_above_rinse": (
        "its correction, {share:.3g} mg, exceeds the rinse's {rinse:.3g} mg, and was cut to that."
        " The acetone or the beaker was dirty",
        "su corrección, {share:.3g} mg, supera los {rinse:.3g} mg del lavado, y se limitó a ese "
        "valor. La acetona o el vaso estaban sucios",
    ),
    "residue": ("Least gain of a filter or container", "Menor ganancia de un filtro o recipiente"),
    "no_impinger": (
        "it lacks the impingers' residue, without which eq. 5G-5 cannot be waived",
        "falta el residuo de los impingers, sin el cual no se puede prescindir de la ec. 5G-5",
    ),
}
