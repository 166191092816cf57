"""What every report says."""

MESSAGES = {
    "title": ("Test report", "Informe de prueba"),
    "supplement": ("Supplement", "Suplemento"),
    "draft": ("Draft report", "Borrador de informe"),
    "page": ("Page", "Página"),
    "page_of": ("of", "de"),
    "mark.draft": ("DRAFT", "BORRADOR"),
    "mark.preview": ("PREVIEW, NOT ISSUED", "VISTA PREVIA, SIN EMITIR"),
    "mark.simulated": ("SIMULATED DATA", "DATOS SIMULADOS"),
    "supplement_to": (
        "Supplement to test report {number}, issued on {day}. Section 1 lists what changed; "
        "all the results are given again.",
        "Suplemento al informe de prueba {number}, emitido el {day}. La sección 1 indica qué "
        "cambió; todos los resultados se presentan de nuevo.",
    ),
    "draft_because": (
        "Draft: the test is incomplete, so no report can be issued{clause}. "
        "Do not use these figures to judge the stove.",
        "Borrador: la prueba está incompleta y no se puede emitir un informe{clause}. "
        "No use estas cifras para evaluar la estufa.",
    ),
    "summary": ("Summary", "Resumen"),
    "conclusion": ("Conclusion", "Conclusión"),
    "no_results": (
        "The record does not yet hold enough to calculate a main result.",
        "El registro aún no tiene datos suficientes para calcular un resultado principal.",
    ),
    "void": (
        "As it stands, this test is not valid for judging the stove.",
        "Tal como está, esta prueba no es válida para evaluar la estufa.",
    ),
    "no_limits": (
        "The results were not judged against any limit.",
        "Los resultados no se compararon con ningún límite.",
    ),
    "verdicts.pass": (
        "Criteria met: {count} of {total}.",
        "Criterios que se cumplen: {count} de {total}.",
    ),
    "verdicts.fail": (
        "Criteria not met: {count} of {total}.",
        "Criterios que no se cumplen: {count} de {total}.",
    ),
    "verdicts.warn": (
        "Criteria with reservations: {count} of {total}.",
        "Criterios con reservas: {count} de {total}.",
    ),
    "verdicts.unknown": (
        "Criteria that could not be judged: {count} of {total}.",
        "Criterios que no se pudieron evaluar: {count} de {total}.",
    ),
    "broken": (
        "The test broke {count} of the method's rules, so treat its results with caution.",
        "La prueba incumplió {count} de las reglas del método: tome sus resultados con cautela.",
    ),
    "broken_harmlessly": (
        "Rules were broken only in runs that do not count.",
        "Solo se incumplieron reglas en corridas que no cuentan.",
    ),
    "none_broken": (
        "The test broke none of the rules that were checked.",
        "La prueba no incumplió ninguna de las reglas verificadas.",
    ),
    "none_broken_of_known": (
        "The test broke none of the rules that were checked, but the record lacks the data to "
        "check some others.",
        "La prueba no incumplió ninguna de las reglas verificadas, pero al registro le faltan "
        "datos para verificar otras.",
    ),
    "criteria_met": ("Met: {names}.", "Se cumplen: {names}."),
    "all_verdicts": (
        "Every criterion, with its limit, is under “{section}”.",
        "Todos los criterios, con sus límites, están en «{section}».",
    ),
    "main_results": ("Main results", "Resultados principales"),
    "about.u": (
        "± u is the standard uncertainty of the measurement: its error is within u about two "
        "times in three, and within twice u about 95 times in 100.",
        "± u es la incertidumbre estándar de la medición: su error queda dentro de u unas dos de "
        "cada tres veces, y dentro del doble de u unas 95 de cada 100.",
    ),
    "about.no_u": (
        "The uncertainty (± u) is not known, because the record gives results and not readings.",
        "No se conoce la incertidumbre (± u), porque el registro da resultados y no lecturas.",
    ),
    "about.n": ("Each value is the mean of n replicates.", "Cada valor es la media de n réplicas."),
    "about.sd": (
        "SD, their standard deviation, shows how much they differ, which u leaves out.",
        "DE, su desviación estándar, indica cuánto difieren entre sí, lo que u no incluye.",
    ),
    "about.sd_in_u": (
        "SD, their standard deviation, shows how much they differ; u allows for that scatter.",
        "DE, su desviación estándar, indica cuánto difieren entre sí; u incluye esa dispersión.",
    ),
    "about.tiers": (
        "A higher tier is better. Each stands alone: they do not add up to one score.",
        "Un nivel más alto es mejor. Cada uno vale por separado: no se suman en una calificación.",
    ),
    "short.n": ("n", "n"),
    "short.sd": ("SD", "DE"),
    "short.bound": ("Bound", "Cota"),
    "what_failed": ("Rules that the test broke", "Reglas que la prueba incumplió"),
    "warnings": ("Warnings", "Avisos"),
    "also_elsewhere": ("{finding}; other cases: {count}", "{finding}; otros casos: {count}"),
    "more_rules": (
        "And {count} more, in the checks by clause.",
        "Y {count} más, en las verificaciones por inciso.",
    ),
    "tally": (
        "Checks passed: {met}. Warnings: {warn}. Failed: {fail}. Without data: {unknown}.",
        "Verificaciones que cumplen: {met}. Avisos: {warn}. No cumplen: {fail}. "
        "Sin datos: {unknown}.",
    ),
    "changes": ("What changed", "Qué cambió"),
    "changes_intro": ("Changes since {number}.", "Cambios respecto de {number}."),
    "history": ("Earlier documents", "Documentos anteriores"),
    "issued_on": ("{number}, issued on {day}", "{number}, emitido el {day}"),
    "what": ("Item", "Dato"),
    "was": ("Before", "Antes"),
    "is": ("Now", "Ahora"),
    "part.record": ("Record", "Registro"),
    "part.evidence": ("Stored test", "Prueba guardada"),
    "part.results": ("Results", "Resultados"),
    "digest": ("checksum {digest}…", "suma de verificación {digest}…"),
    "failed_clauses": ("Clauses not met", "Incisos que no se cumplen"),
    "identification": ("Identification", "Identificación"),
    "charts": ("Charts", "Gráficas"),
    "chart_data": ("Chart data", "Datos de las gráficas"),
    "results_in_full": ("Results in full", "Resultados completos"),
    "record_data": ("The record's data", "Datos del registro"),
    "not_given": ("Not given: {names}.", "No se indicó: {names}."),
    "lacks_the_same": (
        "Not given: the same items as under “{section}”.",
        "Faltan los mismos datos que en «{section}».",
    ),
    "start_end": ("{name} (start / end)", "{name} (inicio / final)"),
    "at_start": ("{name}, at the start", "{name}, al inicio"),
    "at_end": ("{name}, at the end", "{name}, al final"),
    "many_readings": ("{count} readings, in the record", "{count} lecturas, en el registro"),
    "quantity": ("Quantity", "Magnitud"),
    "result": ("Result", "Resultado"),
    "unit": ("Unit", "Unidad"),
    "source": ("Source", "Fuente"),
    "checks": ("Checks by clause", "Verificaciones por inciso"),
    "unmet": ("Failures and warnings", "Incumplimientos y avisos"),
    "met": ("Rules met", "Reglas que se cumplen"),
    "undecided": ("Not checked, for lack of data", "Sin verificar, por falta de datos"),
    "many_undecided": (
        "The record lacks the data for {count} rules, in clauses {clauses}. "
        "The command “stoverig calc --all-checks” names each.",
        "Al registro le faltan los datos de {count} reglas, de los incisos {clauses}. "
        "La orden «stoverig calc --all-checks» nombra cada una.",
    ),
    "outcome": ("Outcome", "Estado"),
    "clause": ("Clause", "Inciso"),
    "finding": ("Finding", "Hallazgo"),
    "times": ("{finding} ({count} cases)", "{finding} ({count} casos)"),
    "span": ("{low} to {high}", "de {low} a {high}"),
    "uncertainty": ("Uncertainty", "Incertidumbre"),
    "budget_intro": (
        "Standard uncertainties (k = 1), propagated to first order (JCGM 100:2008) with the "
        "errors that readings share. Contributions under 1 % of the variance are not listed.",
        "Incertidumbres estándar (k = 1), propagadas a primer orden (JCGM 100:2008) considerando "
        "los errores que comparten las lecturas. No se listan los aportes menores que 1 % de la "
        "varianza.",
    ),
    "comes_from": ("Comes from", "Proviene de"),
    "contribution": ("Contribution", "Aporte"),
    "share": ("% of variance", "% de la varianza"),
    "instruments": ("Instruments and calibrations", "Instrumentos y calibraciones"),
    "instrument": ("Instrument", "Instrumento"),
    "short.resolution": ("Resolution", "Resolución"),
    "short.noise": ("u, reading", "u, lectura"),
    "short.offset": ("u, zero", "u, cero"),
    "short.gain_pct": ("u, span (%)", "u, escala (%)"),
    "figures_from": ("Figures", "Cifras"),
    "figures.stated": ("stated", "declaradas"),
    "figures.partly": ("partly assumed", "en parte supuestas"),
    "figures.assumed": ("assumed", "supuestas"),
    "instruments_legend": (
        "u is a standard uncertainty. Assumed figures are the software's defaults, not the result "
        "of a calibration.",
        "u es una incertidumbre estándar. Las cifras supuestas son las predeterminadas del "
        "programa; no provienen de una calibración.",
    ),
    "undated": (
        "No calibration date given for: {names}.",
        "No se indicó la fecha de calibración de: {names}.",
    ),
    "undated_but_rig": (
        "Other than the rig's calibrations below, no calibration date is given for: {names}.",
        "Fuera de las calibraciones del equipo que siguen, no se indicó la fecha de calibración "
        "de: {names}.",
    ),
    "calibrations": ("The rig's calibrations", "Calibraciones del equipo"),
    "channel": ("Channel", "Canal"),
    "points": ("Reading → true value", "Lectura → valor verdadero"),
    "entered": ("Who and when", "Quién y cuándo"),
    "why": ("Reason", "Motivo"),
    "note": ("Note", "Nota"),
    "where": ("Where", "Dónde"),
    "interventions": ("Gaps and corrections", "Huecos y correcciones"),
    "no_gaps": (
        "The record notes no gap in the readings.",
        "El registro no señala huecos en las lecturas.",
    ),
    "no_corrections": (
        "No value was corrected and no detected event was overridden.",
        "No se corrigió ningún valor ni se sustituyó ningún evento detectado.",
    ),
    "no_evidence": (
        "This report was made from a record file, which holds no raw readings and no history of "
        "corrections or overrides.",
        "Este informe se hizo a partir de un archivo de registro, que no contiene las lecturas "
        "originales ni un historial de correcciones.",
    ),
    "override": ("{name} (overrides the rig)", "{name} (sustituye al valor del equipo)"),
    "evidence.test_id": ("Stored test", "Prueba guardada"),
    "evidence.checksum": ("Raw data", "Lecturas originales"),
    "evidence.corrections": ("Corrections and overrides", "Correcciones y sustituciones"),
    "evidence.voided": ("Voided phases", "Fases anuladas"),
    "evidence.notes": ("The operator's notes", "Notas del técnico"),
    "evidence.weights": ("Origin of the weights", "Origen de los pesajes"),
    "evidence.calibrations": ("Calibrations", "Calibraciones"),
    "weights": (
        "Taken by the rig's scale: {scale}. Typed: {typed}. Carried over from an earlier "
        "weighing: {carried}.",
        "Medidos con la balanza del equipo: {scale}. Escritos a mano: {typed}. Tomados de un "
        "pesaje anterior: {carried}.",
    ),
    "typed_weights": ("Typed: {names}.", "Escritos a mano: {names}."),
    "departures_and_notes": ("Departures and notes", "Desviaciones y notas"),
    "closing": ("Traceability and signatures", "Trazabilidad y firmas"),
    "number": ("Report number", "Número de informe"),
    "issue_date": ("Date of issue", "Fecha de emisión"),
    "not_issued": ("not issued", "sin emitir"),
    "software": ("Software", "Programa"),
    "rig": ("Rig", "Equipo"),
    "record_checksum": (
        "Checksum of the record's values (SHA-256):",
        "Suma de verificación de los valores del registro (SHA-256):",
    ),
    "raw_checksum": (
        "Checksum of the raw data (SHA-256):",
        "Suma de verificación de las lecturas originales (SHA-256):",
    ),
    "statements": (
        "These results apply only to the unit that was tested. Copy this report whole; a part "
        "needs the laboratory's written consent.",
        "Estos resultados valen solo para la unidad que se probó. Este informe debe copiarse "
        "completo; para reproducir una parte se requiere el permiso escrito del laboratorio.",
    ),
    "tested_by": ("Tested by (signature and date)", "Realizó (firma y fecha)"),
    "approved_by": ("Approved by (signature and date)", "Autorizó (firma y fecha)"),
    "signer.name": ("Name: {value}", "Nombre: {value}"),
    "signer.role": ("Role: {value}", "Función: {value}"),
    "not_to_sign": (
        "This document has not been issued, and is not to be signed.",
        "Este documento no se ha emitido y no debe firmarse.",
    ),
    "end": ("End of report {number}", "Fin del informe {number}"),
}
