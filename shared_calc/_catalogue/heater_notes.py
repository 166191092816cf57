"""A heater test's refusals, defaults, advice and departures from the printed text."""

MESSAGES = {
    "hint_net_mass": (
        "Give the gain alone, in milligrams, without the tare: the last weighing less the first.",
        "Indique solo la ganancia, en miligramos, sin la tara: el último pesaje menos el primero.",
    ),
    "gain_in_grams": (
        "[{gains}] mg is finer than a balance reads. It may have been typed in g: write mg.",
        "[{gains}] mg es menos de lo que lee una balanza. Quizá se escribió en g: escriba mg.",
    ),
    "one_or_other": (
        "give either this or {other}, not both.",
        "indique este valor o {other}, no los dos.",
    ),
    "hopper_needs_pellet": (
        "this is for pellet heaters. State the heater's kind as pellet, or give the fuel charge.",
        "esto es para calefactores a pellets. Indique pellet como tipo de calefactor, o indique "
        "la carga de leña.",
    ),
    "cumulative_times": (
        "{first}… climb like the clock. Give each interval's own length, such as 10, 10, 10.",
        "{first}… suben como el reloj. Indique la duración de cada intervalo, por ejemplo 10, "
        "10, 10.",
    ),
    "too_long": (
        "the intervals add up to {total} min, over two days. They may have been typed in seconds.",
        "los intervalos suman {total} min, más de dos días. Quizá se escribieron en segundos.",
    ),
    "cumulative_volumes": (
        "{first}… climb like cumulative meter readings. Give what was sampled in each interval, "
        "in m³: each reading less the one before.",
        "{first}… suben como lecturas acumuladas del medidor. Indique lo muestreado en cada "
        "intervalo, en m³: cada lectura menos la anterior.",
    ),
    "too_fast": (
        "volumes up to {value} m³ make {rate:.3g} m³/min, and a train draws about 0.015. They "
        "may be in litres or ft³, or be cumulative meter readings.",
        "volúmenes de hasta {value} m³ dan {rate:.3g} m³/min, y un tren aspira cerca de 0,015. "
        "Quizá están en litros o pies³, o son lecturas acumuladas del medidor.",
    ),
    "default.heater_kind": (
        "The heater's kind is not given, so the cordwood rules were applied.",
        "No se indica el tipo de calefactor, así que se aplicaron las reglas para leña.",
    ),
    "default.pitot_cp": (
        "No pitot coefficient is given: {value}, that of an S-type tube, was used.",
        "No se indica el coeficiente del Pitot: se usó {value}, el de un tubo tipo S.",
    ),
    "default.moisture_pct": (
        "The tunnel gas moisture was taken as {value} % (CH-5G 6.9).",
        "La humedad del gas del túnel se tomó como {value} % (CH-5G 6.9).",
    ),
    "default.dry_molar_mass_g_mol": (
        "The tunnel gas's dry molar mass was taken as {value} g/mol (CH-5G 10.1).",
        "La masa molar del gas seco del túnel se tomó como {value} g/mol (CH-5G 10.1).",
    ),
    "default.static_mmh2o": (
        "Where a run gives no static pressure, it was taken as zero.",
        "En las corridas sin presión estática, se tomó como cero.",
    ),
    "default.orifice_mmh2o": (
        "Where a train gives no orifice pressure, it was taken as zero (CH-5G 10.2).",
        "En los trenes sin presión en el orificio, se tomó como cero (CH-5G 10.2).",
    ),
    "default.train_kind": (
        "Where a train's kind is not given, it was taken as dry and eq. 5G-5 applied.",
        "Los trenes sin tipo indicado se tomaron como secos, y se les aplicó la ec. 5G-5.",
    ),
    "default.leak_m3_min": (
        "Where a train's leak check is not given, its volume is not corrected.",
        "En los trenes sin prueba de fugas, el volumen no se corrigió.",
    ),
    "default.blank_mg": (
        "Where the acetone blank is incomplete, none was subtracted.",
        "Donde el blanco de acetona está incompleto, no se restó.",
    ),
    "duration_differs": (
        "{place}: the stated duration is {given} min, but the intervals add up "
        "to {total} min, which "
        "was used.",
        "{place}: la duración indicada es {given} min, pero los intervalos "
        "suman {total} min, que es lo "
        "que se usó.",
    ),
    "fuel_left": (
        "{place}: the scale ended at {left} kg and not at zero, so the fuel burned is the "
        "charge less that.",
        "{place}: la balanza terminó en {left} kg y no en cero, así que lo quemado es la carga "
        "menos ese valor.",
    ),
    "pressure_in_hpa": (
        "{place}: {pressure:.0f} mmHg is far from the usual {usual:.0f} mmHg at {altitude} m. "
        "It may have been typed in hPa.",
        "{place}: {pressure:.0f} mmHg está lejos de los {usual:.0f} mmHg habituales a "
        "{altitude} m. Quizá se escribió en hPa.",
    ),
    "pressure_odd": (
        "{place}: {pressure:.0f} mmHg is far from the usual {usual:.0f} mmHg at {altitude} m. "
        "Give the barometer's own reading, not one reduced to sea level.",
        "{place}: {pressure:.0f} mmHg está lejos de los {usual:.0f} mmHg habituales a "
        "{altitude} m. Indique la lectura del barómetro, no la reducida al nivel del mar.",
    ),
    "no_center_flow": (
        "{place}: the velocity pressure at the centre is zero, so the flow cannot be calculated.",
        "{place}: la presión de velocidad en el centro es cero, así que no se puede calcular el "
        "flujo.",
    ),
    "dp_unit": (
        "{place}: the tunnel flow would be in range if the velocity pressure had been typed in "
        "{unit}. Check its unit.",
        "{place}: el flujo del túnel sería correcto si la presión de velocidad estuviera escrita "
        "en {unit}. Revise la unidad.",
    ),
    "meter_drift": (
        "{place}: the gas meter drifted over 5 %, so the lower factor, {factor}, was used "
        "(CH-5G 8.2.3).",
        "{place}: el medidor de gas derivó más de 5 %, así que se usó el factor menor, {factor} "
        "(CH-5G 8.2.3).",
    ),
    "leak": (
        "{place}: {volume:.3g} m³ of excess leak was subtracted from the volume (CH-5G 10.2).",
        "{place}: se restaron {volume:.3g} m³ de exceso de fuga al volumen (CH-5G 10.2).",
    ),
    "dual_trains_without_limit": (
        "With no emission limit, the trains were held to 7.5 % of their mean alone. A limit "
        "above that mean would allow more.",
        "Sin límite de emisión, a los trenes se les exigió solo el 7,5 % de su media. Un límite "
        "mayor que esa media admitiría más.",
    ),
    "air_is_primary": (
        "The secondary air counts as primary air, and may not be adjusted during a run (CH-28 "
        "7.10.3).",
        "El aire secundario cuenta como primario, y no se puede ajustar durante una corrida "
        "(CH-28 7.10.3).",
    ),
    "blower_matters": (
        "The result holds only with the blower. Repeat every category without it, in another "
        "record.",
        "El resultado vale solo con el ventilador. Repita todas las categorías sin él, en otro "
        "registro.",
    ),
    "left_out.in_progress": ("Still in progress", "Todavía en curso"),
    "left_out.void": ("Fails {clauses}", "No cumple {clauses}"),
    "left_out.blower": (
        "Run without the blower, for comparison",
        "Corrida sin ventilador, para comparar",
    ),
    "left_out.omitted": ("Omitted (CH-28 7.16)", "Omitida (CH-28 7.16)"),
    "left_out.incomplete": (
        "Lacks its burn rate or emission rate",
        "Le falta la velocidad de quemado o la tasa de emisión",
    ),
    "limit_by_power": (
        "The limit, {limit} g/h, is that of Chile's DS 39/2011 for {power} kW, as the press "
        "reported it: confirm it in the decree. Local plans may be stricter.",
        "El límite, {limit} g/h, es el del DS 39/2011 de Chile para {power} kW, según la "
        "prensa: confírmelo en el decreto. Los planes locales pueden ser más estrictos.",
    ),
    "limit_above_decree": (
        "The given limit, {limit} g/h, was used. Chile's DS 39/2011 allows {decree} g/h for "
        "{power} kW.",
        "Se usó el límite indicado, {limit} g/h. El DS 39/2011 de Chile admite {decree} g/h "
        "para {power} kW.",
    ),
    "beyond_decree": (
        "DS 39/2011 ends at 25 kW, and this heater has {power} kW. Give limit_g_h for a verdict.",
        "El DS 39/2011 llega hasta 25 kW, y este calefactor tiene {power} kW. Indique limit_g_h "
        "para obtener un dictamen.",
    ),
    "no_limit": (
        "For a verdict on emissions, give limit_g_h or thermal_power_kw under [heater].",
        "Para obtener un dictamen de emisiones, indique limit_g_h o thermal_power_kw en [heater].",
    ),
    "provisional": (
        "The weighted rate is provisional until every category has a run (CH-28 7.1.1) and "
        "every run is complete or omitted.",
        "La tasa ponderada es provisional hasta que cada categoría tenga una corrida (CH-28 "
        "7.1.1) y cada corrida esté completa u omitida.",
    ),
    "given_without_uncertainty": (
        "Rates that the record gives directly have no uncertainty, and add none to the weighted "
        "rate.",
        "Las tasas que el registro da directamente no tienen incertidumbre, ni la aportan a la "
        "tasa ponderada.",
    ),
    "departure.moisture_range": (
        "CH-28 6.1.2 gives wet and dry moisture ranges that disagree. The wet one, 12 to 18 %, "
        "is used.",
        "CH-28 6.1.2 da intervalos de humedad en base húmeda y seca que no coinciden. Se usa el "
        "de base húmeda, de 12 a 18 %.",
    ),
    "departure.category_edge": (
        "CH-28 7.1.1 puts 1.25 kg/h in two categories. It is taken as category 2.",
        "CH-28 7.1.1 pone 1,25 kg/h en dos categorías. Se toma como categoría 2.",
    ),
    "departure.two_thirds": (
        "The two thirds of CH-28 7.16 are counted among valid runs only.",
        "Los dos tercios de CH-28 7.16 se cuentan solo entre las corridas válidas.",
    ),
    "departure.equal_rates": (
        "CH-28 11.2 does not order runs of equal burn rate. They share their weights equally.",
        "CH-28 11.2 no ordena las corridas de igual velocidad de quemado. Se reparten su "
        "ponderación por igual.",
    ),
    "departure.table_end": (
        "Table 28-1 has no row for exactly 5.00 kg/h. Its last row, 1.000, is used from there up.",
        "La tabla 28-1 no tiene fila para 5,00 kg/h exactos. Su última fila, 1,000, se usa "
        "desde ese valor.",
    ),
    "departure.flow": (
        "CH-5G leaves velocity and flow to Method CH-2. The equations of EPA Method 2, on which "
        "it rests, are used, averaging the roots of Δp.",
        "CH-5G remite la velocidad y el flujo al método CH-2. Se usan las ecuaciones del "
        "método 2 de la EPA, en el que se basa, promediando las raíces de Δp.",
    ),
    "departure.flow_tolerance": (
        "CH-5G 6.5.1 allows ±0.45 m³/min, but ±14 ft³/min (0.40). The metric figure is used.",
        "CH-5G 6.5.1 admite ±0,45 m³/min, pero ±14 pies³/min (0,40). Se usa la cifra métrica.",
    ),
    "departure.leak": (
        "A leak corrects the standard volume only. Proportionality uses the meter's own volumes.",
        "La fuga corrige solo el volumen estándar. La proporcionalidad usa los volúmenes del "
        "medidor.",
    ),
    "departure.adjustment": (
        "Eq. 5G-5 holds for g/h only. It is applied to each dry train, before any mean.",
        "La ec. 5G-5 vale solo en g/h. Se aplica a cada tren seco, antes de promediar.",
    ),
    "departure.short_interval": (
        "A last interval of under a minute shares one proportionality with the one before.",
        "Un último intervalo de menos de un minuto comparte su proporcionalidad con el anterior.",
    ),
    "departure.intervals": (
        "Eq. 5G-6 fixes 10 minutes. Each interval's own length is used, and it weights every mean.",
        "La ec. 5G-6 fija 10 minutos. Se usa la duración de cada intervalo, que también pondera "
        "las medias.",
    ),
    "departure.dual_trains": (
        "CH-5G 11.2.5 is read as the EPA has it: each train is compared with the mean of the "
        "two, not with the other.",
        "CH-5G 11.2.5 se interpreta como lo hace la EPA: cada tren se compara con la media de "
        "ambos, no con el otro.",
    ),
    "firebox_from_sides": (
        "The firebox volume is length × width × height. If bricks or baffles take room (CH-28 "
        "7.7), give them under [firebox].",
        "El volumen de la cámara es largo × ancho × altura. Si hay ladrillos o deflectores que "
        "ocupen espacio (CH-28 7.7), indíquelos en [firebox].",
    ),
    "no_room": (
        "these adjustments leave no room in the firebox. Check their units: m and m³.",
        "estos ajustes no dejan espacio en la cámara. Revise sus unidades: m y m³.",
    ),
    "departure.trial_period": (
        "CH-28 7.10.3 compares periods of 25 min, but holds each setting for 20. The 20 min "
        "before and after each adjustment are compared.",
        "CH-28 7.10.3 compara períodos de 25 min, pero mantiene cada ajuste durante 20. Se "
        "comparan los 20 min anteriores y posteriores a cada ajuste.",
    ),
    "departure.rotameter": (
        "CH-5G 6.10.3 gives no equation for a rotameter. The gas meter's total is shared among "
        "the intervals by the rotameter's readings, and eq. 5G-6 is applied to those volumes.",
        "CH-5G 6.10.3 no da una ecuación para el rotámetro. El total del medidor de gas se "
        "reparte entre los intervalos según las lecturas del rotámetro, y a esos volúmenes se "
        "aplica la ec. 5G-6.",
    ),
    "near_limit": (
        "The weighted rate is closer to the limit than its expanded uncertainty, {expanded:.2g} "
        "g/h (95 %).",
        "La tasa ponderada está más cerca del límite que su incertidumbre expandida, "
        "{expanded:.2g} g/h (95 %).",
    ),
    "departure.blank": (
        "Eq. 5G-2 puts no bounds on the blank. Its correction is never negative, nor more than "
        "the rinse's own residue.",
        "La ec. 5G-2 no acota el blanco. Su corrección nunca es negativa ni mayor que el residuo "
        "del propio lavado.",
    ),
    "departure.omitted_fast_run": (
        "For the two thirds of CH-28 7.16, an omitted run above 1.90 kg/h counts in category 4.",
        "Para los dos tercios de CH-28 7.16, una corrida omitida de más de 1,90 kg/h cuenta en la"
        " categoría 4.",
    ),
    "explain_omission": (
        "Explain in the discussion why a run was left out: {why}.",
        "Explique en la discusión por qué se dejó fuera una corrida: {why}.",
    ),
}
