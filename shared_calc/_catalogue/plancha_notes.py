"""Notes on plancha results, and departures from the printed text. Part of section `plancha`."""

MESSAGES = {
    "title": (
        "Plancha stove protocol (INE/CENICA, 2011)",
        "Protocolo para estufas de plancha (INE/CENICA, 2011)",
    ),
    "decision_rule": (
        "A criterion is met if its bound meets the limit. The bound is the replicates' mean, moved"
        " to the worse side by 4.30 standard deviations (Student's t, if there are not three), to "
        "three figures (12.2, 12.4 and 16).",
        "Un criterio se cumple si su cota cumple el límite. La cota es la media de las réplicas, "
        "llevada al lado peor en 4,30 desviaciones estándar (la t de Student, si no son tres), con"
        " tres cifras (12.2, 12.4 y 16).",
    ),
    "part.energy": ("Energy", "Energía"),
    "part.room": ("Room air", "Microambiente"),
    "part.stack": ("Stack", "Chimenea"),
    "runs.energy": ("Complete replicates", "Réplicas completas"),
    "runs.room": ("Replicates with room air", "Réplicas con microambiente"),
    "runs.stack": ("Replicates with stack gas", "Réplicas con gases de chimenea"),
    "name_at": ("{what}, {where}", "{what}, {where}"),
    "origin.protocol": (
        "INE 2011 {clause}, marked “to be defined”",
        "INE 2011 {clause}, marcado «por definirse»",
    ),
    "origin.own": ("The record's own limit", "Límite propio del registro"),
    "origin.undefined": (
        "INE 2011 16.1 sets no limit",
        "INE 2011 16.1 no fija un límite",
    ),
    "about_bound": (
        "The bound is the mean moved to its unfavourable side for that scatter, at 95 %; it is "
        "what the limits apply to.",
        "La cota es la media llevada a su lado desfavorable según esa dispersión, al 95 %; es la "
        "que se compara con los límites.",
    ),
    "how_to_read": (
        "Efficiency is the share of the wood's heat that reaches the water: the higher, the less "
        "wood is needed. For times, emissions and room air, lower is better.",
        "La eficiencia es la parte del calor de la leña que llega al agua: cuanto más alta, menos "
        "leña se necesita. En tiempos, emisiones y microambiente, menos es mejor.",
    ),
    "comparing_gwp": (
        "The records use different warming potentials (gwp), so their CO₂ equivalents do not "
        "compare.",
        "Los registros usan distintos potenciales de calentamiento (gwp), así que su CO₂ "
        "equivalente no es comparable.",
    ),
    "note.tare_carried": (
        "Where a vessel has no tare, its last earlier one was used.",
        "Donde un recipiente no tiene tara, se usó la anterior.",
    ),
    "note.area_from_nodes": (
        "A griddle gives both nodes and an effective area. The area was computed from the nodes.",
        "Una plancha indica nodos y superficie efectiva. Esta se calculó con los nodos.",
    ),
    "note.outside_table_2": (
        "The effective area is outside table 2. The vessel plan uses its nearest row.",
        "La superficie efectiva está fuera de la tabla 2. Se usó la fila más cercana.",
    ),
    "note.some_boil_times": (
        "A vessel has no time to boil. The corrected time is the least of the others.",
        "Falta el tiempo de ebullición de un recipiente. El corregido es el menor de los demás.",
    ),
    "note.half_limit": (
        "{what}: readings below the quantification limit, {limit} {unit}, count as half of it "
        "(12.3.1).",
        "{what}: las lecturas bajo el límite de cuantificación, {limit} {unit}, cuentan como la "
        "mitad de este (12.3.1).",
    ),
    "note.no_limits": (
        "These have no quantification limit, so their readings were used as given: {what}.",
        "Estos no tienen límite de cuantificación, y sus lecturas se usaron tal cual: {what}.",
    ),
    "note.from_filter": (
        "A site gives both a filter and a concentration. The one from the filter was used.",
        "Un sitio indica un filtro y una concentración. Se usó la del filtro.",
    ),
    "note.left_out": (
        "{place} is void, and was left out of the means of this part: {part}.",
        "{place} quedó anulada, y no entra en las medias de esta parte: {part}.",
    ),
    "note.pressure_drift": (
        "{place}: goes from {start} to {end} Pa, more than weather explains. Check both readings.",
        "{place}: pasa de {start} a {end} Pa, más de lo que explica el clima. "
        "Revise ambas lecturas.",
    ),
    "note.altitude": (
        "At {altitude} m the pressure is usually near {usual} Pa, unlike the record's. "
        "Use the station's own pressure, not one corrected to sea level.",
        "A {altitude} m la presión suele ser de unos {usual} Pa, distinta a la del registro. "
        "Use la presión del lugar, no la corregida al nivel del mar.",
    ),
    "note.gwp": (
        "Warming potentials are the protocol's (IPCC 1996): CH₄ {ch4}, N₂O {n2o}.",
        "Los potenciales de calentamiento son los del protocolo (IPCC 1996): CH₄ {ch4}; N₂O {n2o}.",
    ),
    "note.not_subtracted": (
        "No background was subtracted from any result (12.1.3).",
        "No se restó el nivel de fondo a ningún resultado (12.1.3).",
    ),
    "note.room_subtracted": (
        "At site {site}, background over 10 % of the mean was subtracted from: {what} (12.1.3).",
        "En el sitio {site} se restó el fondo, mayor al 10 % de la media, de: {what} (12.1.3).",
    ),
    "note.stack_subtracted": (
        "In the stack, background over 5 % of the mean was subtracted from: {what} (12.1.3).",
        "En la chimenea se restó el fondo, mayor al 5 % de la media, de: {what} (12.1.3).",
    ),
    "departure.table_2": (
        "Table 2 has gaps between its rows, so the area is first rounded to the nearest cm².",
        "La tabla 2 deja huecos entre sus filas, así que la superficie se redondea antes al cm².",
    ),
    "departure.eq_3": (
        "Eq. 3 prints the divisor 333.1, which gives 374 °C at sea level. 3331 is used, with the "
        "mean of the phase's two pressures.",
        "La ec. 3 imprime el divisor 333,1, que da 374 °C al nivel del mar. Se usa 3331, con la "
        "media de las dos presiones de la fase.",
    ),
    "departure.true_boiling_point": (
        "11.3.2.15, 11.3.4.7 and 11.3.4.8 are judged against water's true boiling point "
        "(IAPWS-IF97). The equations use that of eq. 3.",
        "11.3.2.15, 11.3.4.7 y 11.3.4.8 se evalúan con el punto de ebullición real del agua "
        "(IAPWS-IF97). Las ecuaciones usan el de la ec. 3.",
    ),
    "departure.boiling_gap": (
        "At this pressure eq. 3 gives {nominal:.2f} °C, while water boils at {true:.2f} °C.",
        "A esta presión la ec. 3 da {nominal:.2f} °C, pero el agua hierve a {true:.2f} °C.",
    ),
    "departure.latent_heat": (
        "The boiling point is outside the latent heat table of 13.5, so IAPWS-IF97 is used.",
        "La ebullición queda fuera de la tabla de calor latente de 13.5; se usa IAPWS-IF97.",
    ),
    "departure.eq_5": (
        "Eq. 5 takes the air temperature at the start of each phase, and latent heat interpolated "
        "in its table.",
        "La ec. 5 toma la temperatura ambiente al inicio de cada fase, y el calor latente "
        "interpolado en su tabla.",
    ),
    "departure.eq_7": (
        "Form 2 records vessel plus water. Eq. 7 takes the water alone.",
        "La Forma 2 registra recipiente más agua. La ec. 7 toma solo el agua.",
    ),
    "departure.eq_10": (
        "Eq. 10 has a stray 60 that gives kJ/min. Firepower is in kW (kJ/s), over vessel 1's time "
        "to boil or the simmer's length.",
        "La ec. 10 tiene un 60 de más que da kJ/min. La potencia se da en kW (kJ/s), con el tiempo "
        "de ebullición del recipiente 1 o la duración de la PCAC.",
    ),
    "departure.check_mass": (
        "11.3.2.4 gives the check mass no tolerance. An error over 5 g, or 0.25 % if that is more,"
        " voids that day.",
        "11.3.2.4 no da tolerancia para la masa certificada. Un error de más de 5 g, o de 0,25 % "
        "si es mayor, anula ese día.",
    ),
    "departure.simmer": (
        "In 11.3.4.7 the hottest vessel is the hottest at each reading, and the 70 % is of the "
        "water at the simmer's start. The last reading (11.3.4.8) warns when over 1 °C off.",
        "En 11.3.4.7 el recipiente más caliente es el de cada lectura, y el 70 % es del agua al "
        "inicio de la PCAC. La última lectura (11.3.4.8) da aviso si se aparta más de 1 °C.",
    ),
    "departure.fo_clause": (
        "11.5.12 points to 12.6 for the validation of stack data. The test of 12.5 is applied.",
        "11.5.12 remite a 12.6 para validar los datos de chimenea. Se aplica la prueba de 12.5.",
    ),
    "departure.room_background": (
        "Note 2 of 12.1.3 compares the room's background with the stack. It is compared with the "
        "room.",
        "La nota 2 de 12.1.3 compara el fondo del microambiente con la chimenea. Se compara con el "
        "microambiente.",
    ),
    "departure.stack_background": (
        "To compare it with 16.3, the stack's background is turned into emission factors with the "
        "replicates' mean excess air.",
        "Para compararlo con 16.3, el fondo de la chimenea se convierte en factores de emisión con "
        "el exceso de aire promedio de las réplicas.",
    ),
    "departure.gwp": (
        "Warming potentials are those of IPCC {name} (CH₄ {ch4}, N₂O {n2o}), as 13.17.1 allows.",
        "Los potenciales de calentamiento son los del IPCC {name} (CH₄ {ch4}; N₂O {n2o}), como "
        "permite 13.17.1.",
    ),
    "departure.t": (
        "With {n} replicates, bounds use Student's t, {t:.2f}, in place of 4.30.",
        "Con {n} réplicas, las cotas usan la t de Student, {t:.2f}, en lugar de 4,30.",
    ),
}
