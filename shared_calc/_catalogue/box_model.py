"""Indoor CO by the box model."""

MESSAGES = {
    "title": ("Indoor CO by the box model", "CO en interiores por el modelo de caja"),
    "how_to_read": (
        "Carbon monoxide (CO) is poisonous: the less in the room, the better. The leak fraction is "
        "the share of the stove's CO that does not leave by the chimney.",
        "El monóxido de carbono (CO) es tóxico: cuanto menos haya en el cuarto, mejor. La fracción "
        "de fuga es la parte del CO de la estufa que no sale por la chimenea.",
    ),
    "emitted.indoor_emission_g_min": ("CO into the room", "CO hacia el cuarto"),
    "comparing": (
        "Each test of the room's CO counts as a replicate. Concentrations compare only between "
        "rooms of like size and ventilation; emission rates always do. The "
        "ventilation's uncertainty does not cancel between tests.",
        "Cada medición del CO del cuarto cuenta como una réplica. Las concentraciones solo son "
        "comparables entre cuartos de tamaño y ventilación parecidos; las tasas de emisión, "
        "siempre. La incertidumbre de la ventilación no se cancela entre "
        "pruebas.",
    ),
    "negative_background": (
        "The background is {value} ppm. Either its sign is wrong, or the sensor's zero is low, "
        "and with it every concentration that is compared with a limit.",
        "El fondo es de {value} ppm. O el signo está mal, o el cero del sensor está bajo, "
        "y con él toda concentración que se compara con un límite.",
    ),
    "percent": (
        "{value} ppm is too little to measure. It may have been typed in %; for none, write 0.",
        "{value} ppm es muy poco para medirse. Quizá se escribió en %; si no hubo, escriba 0.",
    ),
    "two_tracers": (
        "this decay has CO readings too. Give each tracer a decay of its own.",
        "este decaimiento también tiene lecturas de CO. Use un decaimiento por trazador.",
    ),
    "time_goes_back": (
        "{after} comes after {before}, but times must not fall. Two decays may be joined.",
        "{after} viene después de {before}, y el tiempo no debe retroceder. "
        "Quizá se unieron dos decaimientos.",
    ),
    "hint_hours": (
        "Write decimal hours: 7.5 is half past seven.",
        "Escriba horas decimales: 7.5 son las siete y media.",
    ),
    "meals_overlap": (
        "{value} min runs into the meal that starts at {next} h. Join the two.",
        "{value} min alcanza a la comida que empieza a las {next} h. Únalas en una sola.",
    ),
    "no_chimney": (
        "no chimney is stated, but there are readings with one. One of the two is wrong.",
        "se indicó que no hay chimenea, pero hay lecturas con ella. Uno de los dos está mal.",
    ),
    "stated_air_changes": (
        "The stated air changes were used, not the decays' mean.",
        "Se usaron las renovaciones de aire indicadas, no la media de los decaimientos.",
    ),
    "background_doubt": (
        "A decay's background was taken to be good to {value} ppm. If it wanders more, "
        "state background_uncertainty_ppm.",
        "Se supuso que el fondo del decaimiento se conoce con {value} ppm de incertidumbre. "
        "Si varía más, indique background_uncertainty_ppm.",
    ),
    "burn_rate_from_comparisons": (
        "The burn rate is the mean of the comparisons' rates with the chimney.",
        "La tasa de quemado es la media de las tasas con chimenea de las comparaciones.",
    ),
    "as_tested": (
        "The prediction takes these from the test: {keys}.",
        "La predicción toma de la prueba estos datos: {keys}.",
    ),
    "reduced": (
        "{value:.2f} %; it must be more than {limit} %",
        "{value:.2f} %; debe ser mayor que {limit} %",
    ),
    "departure.fit": (
        "Eq. 5: fitted by least absolute error, with C0 and α free and the background fixed.",
        "Ec. 5: se ajusta por mínimo error absoluto, con C0 y α libres y el fondo fijo.",
    ),
    "departure.density": (
        "Eq. 7: ppm become mass at the room's own pressure and temperature. Limits are compared "
        "at 25 °C and 101 325 Pa.",
        "Ec. 7: las ppm se convierten a masa con la presión y la temperatura del cuarto. "
        "Los límites se comparan a 25 °C y 101 325 Pa.",
    ),
    "departure.background": (
        "Eq. 9: the concentration and its reductions include the background.",
        "Ec. 9: la concentración y sus reducciones incluyen el fondo.",
    ),
    "departure.limits": (
        "Section 4: WHO's 1-hour value is 35 mg/m³, as in table 1, not 40. For 24 hours both "
        "2010's and 2021's values are shown.",
        "Sección 4: el valor de la OMS para 1 hora es 35 mg/m³, como en la tabla 1, no 40. "
        "Para 24 horas se muestran los valores de 2010 y de 2021.",
    ),
    "departure.tier": (
        "3.5: the IWA tier rates the CO that enters the room. The paper rates the whole "
        "emission, which is shown beside it.",
        "3.5: el nivel IWA califica el CO que entra al cuarto. El artículo califica toda la "
        "emisión, y ese nivel se muestra al lado.",
    ),
    "departure.t_test": (
        "3.2: the paper names no test; Student's, with pooled variance, gives its p-values.",
        "3.2: el artículo no nombra la prueba; la de Student, con varianza combinada, "
        "reproduce sus valores p.",
    ),
    "rule.who_1h": (
        "CO over 1 hour, WHO 2010 (not confirmed to be still in force)",
        "CO en 1 hora, OMS 2010 (sin confirmar que siga vigente)",
    ),
    "rule.law_1333": ("CO over 1 hour, Law 1333", "CO en 1 hora, Ley 1333"),
    "rule.who_24h_2010": ("CO over 24 hours, WHO 2010", "CO en 24 horas, OMS 2010"),
    "rule.who_24h_2021": ("CO over 24 hours, WHO 2021", "CO en 24 horas, OMS 2021"),
    "rule.nb_83001": (
        "Reduction of CO against a three-stone fire (limit as the paper gives it)",
        "Reducción de CO respecto al fogón de tres piedras (límite según el artículo)",
    ),
    "rule.decays": ("Decays fitted", "Decaimientos ajustados"),
    "rule.decay_falls": (
        "Four or more readings that fall towards the background",
        "Cuatro o más lecturas que bajan hacia el fondo",
    ),
    "rule.with_chimney_tests": ("Tests with the chimney", "Pruebas con chimenea"),
    "rule.without_chimney_tests": ("Tests without the chimney", "Pruebas sin chimenea"),
    "rule.above_background": (
        "CO without the chimney, above the background (our limit)",
        "CO sin chimenea, por encima del fondo (límite propio)",
    ),
    "rule.leak_fraction": (
        "Leak fraction (under 0 it counts as 0; over 1, the two series may be swapped)",
        "Fracción de fuga (bajo 0 cuenta como 0; sobre 1, quizá las series están invertidas)",
    ),
    "rule.same_burn_rate": (
        "The chimney does not change the burn rate: p-value",
        "La chimenea no cambia la tasa de quemado: valor p",
    ),
    "rule.decay_length": (
        "Time constants that the decay spans (our limit)",
        "Constantes de tiempo que abarca el decaimiento (límite propio)",
    ),
    "rule.decay_error": (
        "Mean error of the fit, against its height (our limit)",
        "Error medio del ajuste, respecto a su altura (límite propio)",
    ),
    "rule.ventilation": (
        "Air changes believable for a kitchen; if not, check that times are minutes (our limits)",
        "Renovaciones de aire creíbles para una cocina; si no, revise que los tiempos sean "
        "minutos (límites propios)",
    ),
    "rule.settled": ("The burn gave a steady CO level", "La quema dio un nivel estable de CO"),
    "rule.in_range": (
        "Samples over the sensor's range, which make a mean read low (our rule)",
        "Muestras fuera del intervalo del sensor, que hacen bajar la media (regla propia)",
    ),
    "far_apart": (
        "From {low} to {high} is too far apart for tests of one stove. Check each value's unit "
        "and decimal point.",
        "De {low} a {high} es demasiada diferencia entre pruebas de una misma estufa. Revise la"
        " unidad y el punto decimal de cada valor.",
    ),
    "zero": (
        "A mean of {value} ppm beside a fire cannot be told from a dead sensor. Check the "
        "sensor, and state its quantification limit.",
        "Una media de {value} ppm junto al fuego no se distingue de un sensor averiado. Revise "
        "el sensor e indique su límite de cuantificación.",
    ),
    "stuck": (
        "Every test reads about {value} ppm, with the chimney and without. The sensor may not "
        "have responded.",
        "Todas las pruebas marcan cerca de {value} ppm, con chimenea y sin ella. Quizá el sensor "
        "no respondió.",
    ),
    "half_limit": (
        "Means below the quantification limit of {limit} ppm count as half of it.",
        "Las medias menores que el límite de cuantificación de {limit} ppm cuentan como la "
        "mitad de este.",
    ),
    "criterion.day_reduction": (
        "Reduction of CO over 24 hours, against WHO 2010",
        "Reducción de CO en 24 horas, respecto a la OMS 2010",
    ),
    "rated.hour": ("CO into the room, 1 hour", "CO que entra al cuarto, 1 hora"),
    "rated.day": ("CO into the room, 24 hours", "CO que entra al cuarto, 24 horas"),
    "departure.day": (
        "3.3 to 3.5: the 24-hour figures average the hours with no fire too. Eq. 8 holds them "
        "against the 1-hour level without the chimney, so with a chimney both periods have one "
        "total emission. The paper rates its tier on 24 hours; here the 1-hour tier comes "
        "first.",
        "3.3 a 3.5: las cifras de 24 horas promedian también las horas sin fuego. La ec. 8 las "
        "refiere al nivel de 1 hora sin chimenea, así que con chimenea ambos periodos tienen la"
        " misma emisión total. El artículo asigna el nivel con 24 horas; aquí va primero el de "
        "1 hora.",
    ),
    "departure.day_reduction": (
        "3.4: the paper also holds the 24-hour reduction against WHO's value to NB 83001's 85 "
        "%, and reads a smaller one as not meeting it. That comparison is shown; the conclusion"
        " rests on the three-stone reference.",
        "3.4: el artículo también exige el 85 % de la NB 83001 a la reducción de 24 horas "
        "respecto al valor de la OMS, y considera que una menor no cumple. Se muestra esa "
        "comparación; la conclusión se basa en la referencia de tres piedras.",
    ),
    "rule.like_reference": (
        "Air flow through the room, like that of the three-stone reference (our limits)",
        "Caudal de aire del cuarto, parecido al de la referencia de tres piedras (límites propios)",
    ),
    "label.quantification_limit_ppm": ("Quantification limit", "Límite de cuantificación"),
    "label.quantification_limits": (
        "Half the quantification limit",
        "Mitad del límite de cuantificación",
    ),
    "label.chimney": ("The stove has a chimney", "La estufa tiene chimenea"),
    "label.room": ("Test room", "Cuarto de prueba"),
    "label.volume_m3": ("Volume", "Volumen"),
    "label.temp_c": ("Air temperature", "Temperatura del aire"),
    "label.background_ppm": ("Background", "Concentración de fondo"),
    "label.background_uncertainty_ppm": (
        "Standard uncertainty of the background",
        "Incertidumbre estándar del fondo",
    ),
    "label.air_changes_h": ("Air changes", "Renovaciones de aire"),
    "label.residence_min": ("Residence time", "Tiempo de residencia"),
    "label.steady": ("Steady state", "Estado estacionario"),
    "label.with_chimney_ppm": ("CO with the chimney", "CO con chimenea"),
    "label.without_chimney_ppm": ("CO without the chimney", "CO sin chimenea"),
    "label.day_mean_ppm": ("CO, 24-hour mean", "CO, media de 24 horas"),
    "label.day_mean_mg_m3": ("CO, 24-hour mean", "CO, media de 24 horas"),
    "label.worst_hour_ppm": ("CO, worst hour", "CO, peor hora"),
    "label.worst_hour_mg_m3": ("CO, worst hour", "CO, peor hora"),
    "label.peak_ppm": ("CO, peak", "CO, máximo"),
    "label.peak_mg_m3": ("CO, peak", "CO, máximo"),
    "label._stretch_s": ("Stretch, in seconds", "Tramo, en segundos"),
    "label.burns": ("Burns", "Quemas"),
    "label.burns_item": ("Burn {n}", "Quema {n}"),
    "label.with_chimney": ("With the chimney", "Con chimenea"),
    "label.over_range_samples": ("Samples over the range", "Muestras fuera del intervalo"),
    "label.comparisons": ("Comparisons of burn rates", "Comparaciones de tasas de quemado"),
    "label.comparisons_item": ("Comparison {n}", "Comparación {n}"),
    "label.with_chimney_g_min": ("Burn rate with the chimney", "Tasa de quemado con chimenea"),
    "label.without_chimney_g_min": (
        "Burn rate without the chimney",
        "Tasa de quemado sin chimenea",
    ),
    "label.t": ("Student's t", "t de Student"),
    "label.p_value": ("p-value", "Valor p"),
    "label.decays": ("Decays", "Decaimientos"),
    "label.decays_item": ("Decay {n}", "Decaimiento {n}"),
    "label.minutes": ("Times", "Tiempos"),
    "label.co_ppm": ("CO", "CO"),
    "label.co2_ppm": ("CO₂", "CO₂"),
    "label.start_ppm": ("Fitted starting level", "Nivel inicial ajustado"),
    "label.mean_error_ppm": ("Mean absolute error", "Error absoluto medio"),
    "label.kitchen": ("Kitchen to predict", "Cocina por predecir"),
    "label.meals": ("Meals", "Comidas"),
    "label.meals_item": ("Meal {n}", "Comida {n}"),
    "label.start_h": ("Time of lighting", "Hora de encendido"),
    "label.prediction": ("Predicted, not measured", "Predicción, no medición"),
    "label.day": ("Over 24 hours", "En 24 horas"),
    "label.leak_fraction": ("Leak fraction", "Fracción de fuga"),
    "label.total_emission_g_min": ("Total CO emission", "Emisión total de CO"),
    "label.indoor_emission_g_min": ("CO emission into the room", "Emisión de CO al cuarto"),
    "label.emission_factor_g_kg": ("CO emission factor", "Factor de emisión de CO"),
    "label.indoor_emission_factor_g_kg": (
        "CO emission factor, into the room",
        "Factor de emisión de CO al cuarto",
    ),
    "label.concentration_ppm": ("CO in the room", "CO en el cuarto"),
    "label.concentration_mg_m3": (
        "CO in the room, at reference conditions",
        "CO en el cuarto, en condiciones de referencia",
    ),
    "label.iwa_tier": ("IWA tier for indoor CO", "Nivel IWA de CO en interiores"),
    "label.iwa_tier_unvented": (
        "IWA tier, if all the CO entered the room",
        "Nivel IWA, si todo el CO entrara al cuarto",
    ),
    "label.reduction_pct": ("Reduction of CO", "Reducción de CO"),
    "label.who_1h": ("Against WHO, 1 hour", "Respecto a la OMS, 1 hora"),
    "label.law_1333": ("Against Law 1333", "Respecto a la Ley 1333"),
    "label.three_stone": ("Against a three-stone fire", "Respecto al fogón de tres piedras"),
    "label.who_24h_2010": ("Against WHO 2010, 24 hours", "Respecto a la OMS 2010, 24 horas"),
    "label.who_24h_2021": ("Against WHO 2021, 24 hours", "Respecto a la OMS 2021, 24 horas"),
    "label.co_sensor": ("CO sensor", "Sensor de CO"),
    "label.room_volume": ("Room's volume", "Volumen del cuarto"),
    "label.ventilation": ("Stated air changes", "Renovaciones de aire indicadas"),
    "label.burn_rate": ("Burn rate", "Tasa de quemado"),
    "label.decay_fit": ("Scatter about the decay", "Dispersión respecto al decaimiento"),
    "label.decay_background": ("Background of the decay", "Fondo del decaimiento"),
    "label.three_stone_reference": ("Three-stone reference", "Referencia de tres piedras"),
    "criterion.three_stone": (
        "Reduction of CO against a three-stone fire",
        "Reducción de CO respecto al fogón de tres piedras",
    ),
    "criterion.hour": ("CO in the room over 1 hour", "CO en el cuarto en 1 hora"),
    "criterion.day": ("CO in the room over 24 hours", "CO en el cuarto en 24 horas"),
    "origin.nb_83001": ("NB 83001, as Gorritty et al. give it", "NB 83001, según Gorritty et al."),
    "origin.who_1h": ("WHO 2010", "OMS 2010"),
    "origin.law_1333": ("Bolivia's Law 1333", "Ley 1333 de Bolivia"),
    "origin.who_24h_2010": ("WHO 2010", "OMS 2010"),
    "origin.who_24h_2021": ("WHO 2021", "OMS 2021"),
}
