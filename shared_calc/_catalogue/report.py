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
        "Supplement to test report {number}, issued on {day}.",
        "Suplemento al informe de prueba {number}, emitido el {day}.",
    ),
    "conclusion_changed": (
        "The conclusion changes from “{before}” to “{now}”, and the earlier one no longer holds. "
        "{because}",
        "La conclusión cambia de «{before}» a «{now}», y la anterior deja de valer. {because}",
    ),
    "because.rules": (
        "The data are the same: the software now applies the method's rules differently, with "
        "the outcome given on this page.",
        "Los datos son los mismos: el programa aplica ahora de otro modo las reglas del método, "
        "con el resultado que da esta página.",
    ),
    "because.data": (
        "The test's data have changed since.",
        "Los datos de la prueba cambiaron desde entonces.",
    ),
    "see_changes": (
        "Section 1 lists what changed; all the results are given again.",
        "La sección 1 indica qué cambió; todos los resultados se presentan de nuevo.",
    ),
    "draft_because": (
        "Draft: not issued, and not to be signed. It lacks: {lacks}.",
        "Borrador: no se ha emitido y no debe firmarse. Le falta: {lacks}.",
    ),
    "issued_without": (
        "This report was issued without: {lacks}.",
        "Este informe se emitió sin: {lacks}.",
    ),
    "lacks.laboratory": ("the laboratory's name", "el nombre del laboratorio"),
    "lacks.client": ("the client's name", "el nombre del cliente"),
    "lacks.item": ("the stove's name or model", "el nombre o modelo de la estufa"),
    "lacks.identity": ("{names} (ISO/IEC 17025, 7.8.2.1)", "{names} (ISO/IEC 17025, 7.8.2.1)"),
    "lacks.test": ("a complete test{clause}", "una prueba completa{clause}"),
    "summary": ("Summary", "Resumen"),
    "more_reasons": (
        "And {count} more, under “{section}”.",
        "Y {count} más, en «{section}».",
    ),
    "short.n": ("n", "n"),
    "short.sd": ("SD", "DE"),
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
    "intervals_intro": (
        "± is the expanded uncertainty, k × uc, for 95 % coverage. For a mean of n replicates, uc "
        "joins their scatter (SD / √n) to the instrument errors that they share, and k is "
        "Student's t by Welch-Satterthwaite (JCGM 100:2008, 4.2 and G.4).",
        "± es la incertidumbre expandida, k × uc, para una cobertura del 95 %. En una media de n "
        "réplicas, uc reúne su dispersión (DE / √n) y los errores instrumentales que comparten, y "
        "k es la t de Student según Welch-Satterthwaite (JCGM 100:2008, 4.2 y G.4).",
    ),
    "budget_intro": (
        "u is the standard uncertainty (k = 1) that each result's inputs give it, propagated to "
        "first order. Each result's shares add up to 100 %; those under 1 % are not listed.",
        "u es la incertidumbre estándar (k = 1) que dan a cada resultado sus datos de entrada, "
        "propagada a primer orden. Los aportes de cada resultado suman 100 %; no se listan los "
        "menores que 1 %.",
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
    "fingerprint": (
        "Fingerprint of the raw data, the log and the calibrations. Check it with: stoverig "
        "verify EXPORT --report {number}",
        "Huella de las lecturas originales, la bitácora y las calibraciones. Compruébela con: "
        "stoverig verify EXPORTACIÓN --report {number}",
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
