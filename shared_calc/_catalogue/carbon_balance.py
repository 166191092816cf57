"""Emission factors by carbon balance."""

MESSAGES = {
    "title": ("Emission factors by carbon balance", "Factores de emisión por balance de carbono"),
    "how_to_read": (
        "An emission factor is the grams given off for each kilogram of dry fuel. Less CO and "
        "PM2.5, and a combustion efficiency nearer 1, mean a cleaner fire.",
        "Un factor de emisión son los gramos emitidos por cada kilogramo de combustible seco. "
        "Menos CO y PM2.5, y una eficiencia de combustión más cercana a 1, indican un fuego más "
        "limpio.",
    ),
    "emitted.factors_g_kg.co": ("CO per kilogram of fuel", "CO por kilogramo de combustible"),
    "comparing": (
        "The factors are per kilogram of fuel: a stove that burns less for the same task emits "
        "less than they suggest.",
        "Los factores son por kilogramo de combustible: una estufa que quema menos para la misma "
        "tarea emite menos de lo que sugieren.",
    ),
    "too_little": ("{value} ppm is too little. {cause}", "{value} ppm es muy poco. {cause}"),
    "no_co2": (
        "{value} ppm is not above the background. The two may be swapped or in different units, "
        "or the probe was out of the smoke.",
        "{value} ppm no supera el fondo. Quizá están invertidos o en distintas unidades, "
        "o la sonda quedó fuera del humo.",
    ),
    "oc_above_tc": (
        "organic carbon, {oc} %, is above total carbon, {tc} %. The two may be swapped.",
        "el carbono orgánico, {oc} %, supera al carbono total, {tc} %. Quizá están invertidos.",
    ),
    "phases_or_factors": (
        "this replicate has phases too. Give its phases or its factors, not both.",
        "esta réplica también tiene fases. Indique sus fases o sus factores, no ambos.",
    ),
    "default_carbon": (
        "{place}: not given, so the thesis's {value} was used.",
        "{place}: no se indicó; se usó el valor de la tesis, {value}.",
    ),
    "zero_background": (
        "Where {gas} has no background, none was subtracted: its factor may read high.",
        "Donde falta el fondo de {gas} no se restó nada: su factor puede salir alto.",
    ),
    "optical": (
        "Optical PM2.5 is indicative: it can differ from a filter's twofold or more, and takes "
        "no part in the balance or the slope.",
        "El PM2.5 óptico es indicativo: puede diferir del de un filtro al doble o más, y no "
        "interviene en el balance ni en la pendiente.",
    ),
    "another_replicate": (
        "Consider another replicate. These vary by over 25 %: {species}.",
        "Considere hacer otra réplica. Varían más de 25 %: {species}.",
    ),
    "zeroed": (
        "under it, and counted as zero: {gases}",
        "por debajo, y se cuentan como cero: {gases}",
    ),
    "clipped": ("{gas}, {count} of {samples} samples", "{gas}, {count} de {samples} muestras"),
    "reads_low": (
        "over the range: {clipped}. Those means read low; dilute the smoke more",
        "fuera del intervalo: {clipped}. Esas medias salen bajas; diluya más el humo",
    ),
    "not_measured": (
        "without {species}, the other factors read somewhat high",
        "sin {species}, los demás factores salen algo altos",
    ),
    "some_phases": (
        "weighted over only the phases that have them: {species}",
        "ponderados solo con las fases que los tienen: {species}",
    ),
    "slope_is": ("the slope is {slope:.3g}", "la pendiente es {slope:.3g}"),
    "outlier": (
        "replicate {n} is an outlier, and is kept (G = {g:.4f}, above {critical:.4f})",
        "la réplica {n} es atípica, y se conserva (G = {g:.4f}, mayor que {critical:.4f})",
    ),
    "no_outlier": (
        "no outlier (G = {g:.4f}, not above {critical:.4f})",
        "sin valor atípico (G = {g:.4f}, no mayor que {critical:.4f})",
    ),
    "variation.little": ("little", "poca"),
    "variation.acceptable": ("acceptable", "aceptable"),
    "variation.tolerable": ("high but tolerable", "alta pero tolerable"),
    "variation.excessive": ("excessive", "excesiva"),
    "departure.numerator": (
        "Eq. 7: the numerator is the species' own mass concentration less background, "
        "not its carbon.",
        "Ec. 7: el numerador es la concentración en masa de la especie menos el fondo, "
        "no su carbono.",
    ),
    "departure.per_fuel": (
        "Eq. 8: its grams are divided by the phase's dry fuel, and the char's carbon is a "
        "fraction of the char's mass.",
        "Ec. 8: sus gramos se dividen entre el combustible seco de la fase, y el carbono del "
        "carbón es una fracción de la masa de este.",
    ),
    "departure.molar_mass": (
        "Eq. 10: CO₂ is 44.01 g/mol, as in eq. 7, for the printed 44.",
        "Ec. 10: el CO₂ es de 44,01 g/mol, como en la ec. 7, en vez del 44 impreso.",
    ),
    "departure.nox": (
        "Eq. 10: NOx is not defined, so it is given both as the plain sum and as NO₂.",
        "Ec. 10: no se define NOx, así que se da como suma simple y como NO₂.",
    ),
    "departure.slope": (
        "Eq. 11: the slope is by least squares with an intercept, mass against mass, over all "
        "phases of all replicates.",
        "Ec. 11: la pendiente es de mínimos cuadrados con ordenada, masa contra masa, con todas "
        "las fases de todas las réplicas.",
    ),
    "departure.weights": (
        "Eq. 12: phases are weighted by grams of carbon emitted, not by g/kg.",
        "Ec. 12: las fases se ponderan por gramos de carbono emitido, no por g/kg.",
    ),
    "departure.variation": (
        "Table 5: its last row is read as above 50 %.",
        "Tabla 5: su última fila se lee como mayor que 50 %.",
    ),
    "departure.grubbs": (
        "Table 6: critical values are calculated, one-sided at α = 0.05. An outlier is flagged "
        "and never dropped.",
        "Tabla 6: los valores críticos se calculan, a una cola con α = 0,05. Un valor atípico "
        "se señala y nunca se elimina.",
    ),
    "rule.isokinetic": (
        "Probe's velocity against the flue's",
        "Velocidad en la sonda respecto a la de la chimenea",
    ),
    "rule.three_phases": ("Phases of the WBT", "Fases de la WBT"),
    "rule.all_carbon": (
        "Every carbon species was measured",
        "Se midieron todas las especies con carbono",
    ),
    "rule.slope": ("p-value of PM2.5 against CO", "Valor p de PM2.5 contra CO"),
    "rule.slope_rises": ("PM2.5 rises with CO", "El PM2.5 aumenta con el CO"),
    "rule.all_phases": (
        "Every phase has every factor",
        "Todas las fases tienen todos los factores",
    ),
    "rule.replicates": ("Replicates with factors", "Réplicas con factores"),
    "rule.variation": ("Variation between replicates", "Variación entre réplicas"),
    "rule.no_outlier": ("Grubbs's test", "Prueba de Grubbs"),
    "rule.in_range": (
        "Samples within the sensors' ranges (our rule)",
        "Muestras dentro del intervalo de los sensores (regla propia)",
    ),
    "rule.co2_signal": (
        "CO₂ above the background (our limit)",
        "CO₂ por encima del fondo (límite propio)",
    ),
    "rule.above_background": (
        "Gases above their background (our rule)",
        "Gases por encima de su fondo (regla propia)",
    ),
    "rule.background_drift": (
        "Change in the CO₂ or CO background, against the signal (our limit)",
        "Cambio del fondo de CO₂ o CO, respecto a la señal (límite propio)",
    ),
    "rule.co2_pressure": ("Air pressure at the CO₂ sensor", "Presión del aire en el sensor de CO₂"),
    "thin_air": (
        "The CO₂ sensor is specified from 700 hPa. Below that its reading was corrected in "
        "proportion to pressure, which only a span check on site can confirm.",
        "El sensor de CO₂ está especificado desde 700 hPa. Por debajo, su lectura se corrigió en "
        "proporción a la presión; solo una verificación con gas patrón en el sitio lo confirma.",
    ),
    "rule.mce": (
        "MCE believable for a fire; if not, check the gases' units (our limits)",
        "MCE creíble para un fuego; si no, revise las unidades de los gases (límites propios)",
    ),
    "rule.carbon_closes": (
        "Carbon in the factors, against the fuel's (our limit)",
        "Carbono en los factores, respecto al del combustible (límite propio)",
    ),
    "zero_factor": (
        "No {species} was found, but wood smoke always has some. The sensor may not have "
        "responded; leave out what it could not quantify.",
        "No se halló {species}, pero el humo de leña siempre lo tiene. Quizá el sensor no "
        "respondió; omita lo que no pudo cuantificar.",
    ),
    "rule.main_gases": ("CO₂ and CO, each with its background", "CO₂ y CO, cada uno con su fondo"),
    "label.pm25_co_slope": ("Slope of PM2.5 against CO", "Pendiente de PM2.5 contra CO"),
    "label.pm25_co_fitted_slope": ("Fitted slope, not used", "Pendiente ajustada, no utilizada"),
    "label.pm25_co_r2": ("R² of PM2.5 against CO", "R² de PM2.5 contra CO"),
    "label.pm25_co_p": ("p-value of the slope", "Valor p de la pendiente"),
    "label.pm25_co_fit": ("Scatter of PM2.5 against CO", "Dispersión de PM2.5 contra CO"),
    "label.carbon_fraction": ("Carbon in the dry fuel", "Carbono en el combustible seco"),
    "label.char_carbon_fraction": ("Carbon in the char", "Carbono en el carbón"),
    "label.gases_ppm": ("Mean concentrations", "Concentraciones medias"),
    "label.background_ppm": ("Background before", "Fondo antes"),
    "label.background_after_ppm": ("Background after", "Fondo después"),
    "label.background_drift": ("Change in the background", "Cambio del fondo"),
    "label.co2_pressure_pa": ("Pressure at the CO₂ sensor", "Presión en el sensor de CO₂"),
    "label.samples": ("Number of samples", "Número de muestras"),
    "label.over_range": ("Samples over the range", "Muestras fuera del intervalo"),
    "label.filter": ("Filter", "Filtro"),
    "label.mass_mg": ("Mass caught", "Masa colectada"),
    "label.minutes": ("Sampling time", "Tiempo de muestreo"),
    "label.flow_l_min": ("Flow, at reference conditions", "Flujo, en condiciones de referencia"),
    "label.oc_pct": ("Organic carbon", "Carbono orgánico"),
    "label.tc_pct": ("Total carbon", "Carbono total"),
    "label.optical": ("Optical sensor (indicative)", "Sensor óptico (indicativo)"),
    "label.pm25_ug_m3": ("Mean PM2.5", "PM2.5 medio"),
    "label.background_ug_m3": ("Background PM2.5", "PM2.5 de fondo"),
    "label.temp_c": ("Temperature of the sample", "Temperatura de la muestra"),
    "label.dilution": ("Dilution", "Dilución"),
    "label.ratio": ("Dilution ratio", "Razón de dilución"),
    "label.dilution_ratio": ("Dilution ratio", "Razón de dilución"),
    "label.probe_l_min": ("Flow in the probe", "Flujo en la sonda"),
    "label.air_l_min": ("Flow of dilution air", "Flujo de aire de dilución"),
    "label.isokinetic_pct": ("Isokinetic ratio", "Isocinetismo"),
    "label.factors_g_kg": ("Emission factors", "Factores de emisión"),
    "label.emitted_g": ("Masses emitted", "Masas emitidas"),
    "label.ratios_to_co2": ("Emission ratios to CO₂", "Cocientes de emisión respecto al CO₂"),
    "label.net_mg_m3": ("Concentrations less background", "Concentraciones menos el fondo"),
    "label.carbon_emitted_g": ("Carbon emitted", "Carbono emitido"),
    "label.mce": ("Modified combustion efficiency", "Eficiencia de combustión modificada"),
    "label.combustion_efficiency": ("Share of carbon as CO₂", "Fracción del carbono como CO₂"),
    "label.co2": ("CO₂", "CO₂"),
    "label.co": ("CO", "CO"),
    "label.ch4": ("CH₄", "CH₄"),
    "label.nmhc": ("NMHC, as propane", "HCNM, como propano"),
    "label.no": ("NO", "NO"),
    "label.no2": ("NO₂", "NO₂"),
    "label.nox": ("NOx, plain sum", "NOx, suma simple"),
    "label.nox_as_no2": ("NOx, as NO₂", "NOx, como NO₂"),
    "label.so2": ("SO₂", "SO₂"),
    "label.oc": ("Organic carbon", "Carbono orgánico"),
    "label.ec": ("Elemental carbon", "Carbono elemental"),
    "label.tc": ("Carbon in particles", "Carbono en partículas"),
    "label.pm25": ("PM2.5", "PM2.5"),
    "label.pm25_filter": ("PM2.5, by filter", "PM2.5, por filtro"),
    "label.pm25_optical": ("PM2.5, optical (indicative)", "PM2.5, óptico (indicativo)"),
    "label.range": ("Range", "Rango"),
    "label.variation": ("Variability", "Variabilidad"),
    "label.grubbs": ("Grubbs's G", "G de Grubbs"),
    "label.grubbs_critical": ("Critical G", "G crítica"),
    "label.outlier": ("Has an outlier", "Tiene un valor atípico"),
    "label.scatter": ("Scatter between replicates", "Dispersión entre réplicas"),
    "label.co2_sensor": ("CO₂ sensor", "Sensor de CO₂"),
    "label.co_sensor": ("CO sensor", "Sensor de CO"),
    "label.ch4_analyser": ("CH₄ analyser", "Analizador de CH₄"),
    "label.nmhc_analyser": ("NMHC analyser", "Analizador de HCNM"),
    "label.no_analyser": ("NO analyser", "Analizador de NO"),
    "label.no2_analyser": ("NO₂ analyser", "Analizador de NO₂"),
    "label.so2_analyser": ("SO₂ analyser", "Analizador de SO₂"),
    "label.dry_fuel": ("Dry mass of the fuel", "Masa seca del combustible"),
    "label.fuel_carbon": ("Fuel's carbon content", "Contenido de carbono del combustible"),
    "label.char_carbon": ("Char's carbon content", "Contenido de carbono del carbón"),
    "label.filter_balance": ("Filter balance", "Balanza de filtros"),
    "label.flow_meter": ("Flow meter", "Medidor de flujo"),
    "label.carbon_analyser": ("Carbon analyser", "Analizador de carbono"),
    "label.optical_sensor": ("Optical PM sensor", "Sensor óptico de PM"),
}
