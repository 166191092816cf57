"""Verifying a test: its chain, its raw data and its reports."""

MESSAGES = {
    "refused": (
        "test {id} does not hold. {fault} See all with: stoverig verify {id}. "
        "A backup or an earlier export may have it whole.",
        "la prueba {id} no está íntegra. {fault} Vea todo con: stoverig verify {id}. "
        "Un respaldo o una exportación anterior puede tenerla completa.",
    ),
    "chain.description": (
        "The test's method, rig, title, date or mark of simulation was altered or damaged, "
        "or entry {number} is not its first.",
        "Se alteró o dañó el método, el equipo, el título, la fecha o la marca de simulación de "
        "la prueba, o la entrada {number} no es la primera.",
    ),
    "chain.altered": (
        "Entry {number} of the log was altered or damaged.",
        "La entrada {number} de la bitácora fue alterada o está dañada.",
    ),
    "chain.missing": (
        "Entry {number} of the log was deleted, or cannot be read.",
        "La entrada {number} de la bitácora fue borrada o no se puede leer.",
    ),
    "chain.unchained": (
        "Entry {number} of the log has no place in its chain.",
        "La entrada {number} de la bitácora no forma parte de su cadena.",
    ),
    "chain.misplaced": (
        "Entry {number} of the log was moved, or one before it was replaced or deleted.",
        "La entrada {number} de la bitácora fue movida, o se cambió o borró una anterior.",
    ),
    "senseless": (
        "The test holds something that no stoverig writes, so the checks could not go on: {cause}",
        "La prueba contiene algo que stoverig no escribe y no se pudo seguir comprobando: {cause}",
    ),
    "chain.holds": (
        "Entries of the log, each with its hash in an unbroken chain: {count}.",
        "Entradas de la bitácora, cada una con su huella en una cadena sin cortes: {count}.",
    ),
    "chain.inherited": (
        "Entries written before logs had a chain: {count}. A change made to them before this "
        "version first opened them shows only in values from the rig, or against a report.",
        "Entradas escritas antes de que la bitácora tuviera cadena: {count}. Un cambio anterior "
        "a que esta versión las abriera solo se nota en los valores del equipo o frente a un "
        "informe.",
    ),
    "help.source": (
        "a file from stoverig export, or a stored test's id",
        "un archivo hecho con stoverig export, o el identificador de una prueba guardada",
    ),
    "help.report": (
        "the number on the report that you hold",
        "el número del informe que usted tiene",
    ),
    "help.fingerprint": (
        "the fingerprint on that report, or its first 16 characters or more",
        "la huella de ese informe, o al menos sus primeros 16 caracteres",
    ),
    "bad_number": (
        "{typed} is not a report's number. One looks like WBT-E678A3BD70.",
        "{typed} no es un número de informe. Un ejemplo es WBT-E678A3BD70.",
    ),
    "bad_fingerprint": (
        "a fingerprint has 64 characters, 0 to 9 and a to f. Type 16 of them or more.",
        "una huella tiene 64 caracteres, del 0 al 9 y de la a a la f. Escriba al menos 16.",
    ),
    "answer.holds": (
        "Test {id} holds: nothing was found altered or missing.",
        "La prueba {id} está íntegra: no se encontró nada alterado ni faltante.",
    ),
    "answer.fails": ("Test {id} does NOT hold.", "La prueba {id} NO está íntegra."),
    "answer.unreadable": ("The file does NOT hold.", "El archivo NO está íntegro."),
    "heading.faults": ("What does not hold", "Lo que falla"),
    "heading.confirmed": ("What was checked and holds", "Lo que se comprobó"),
    "heading.limits": ("Bear in mind", "Tenga en cuenta"),
    "file.holds": (
        "The file's checksums, tables and record agree with its content.",
        "Las sumas de verificación, las tablas y el registro del archivo coinciden con su "
        "contenido.",
    ),
    "file.record": (
        "The file's record.toml is not the record that its log and readings give.",
        "El record.toml del archivo no es el registro que dan su bitácora y sus lecturas.",
    ),
    "raw.hold": (
        "Blocks of readings, each with the rig's own checksum, and none missing: {count}.",
        "Bloques de lecturas, cada uno con la suma de verificación del equipo y sin faltantes: "
        "{count}.",
    ),
    "raw.missing": (
        "Readings of rig {rig} are missing from the stretch that starts at second {second} of "
        "boot {boot}: not received, damaged or deleted.",
        "Faltan lecturas del equipo {rig} en el tramo que empieza en el segundo {second} del "
        "arranque {boot}: no llegaron, se dañaron o se borraron.",
    ),
    "raw.elsewhere": (
        "Readings of rig {rig} are not here, in the stretch that starts at second {second} of "
        "boot {boot}: another laptop took them, or they were deleted. Import that laptop's "
        "export.",
        "Faltan aquí lecturas del equipo {rig} en el tramo que empieza en el segundo {second} "
        "del arranque {boot}: las recibió otra computadora o se borraron. Importe la "
        "exportación de esa computadora.",
    ),
    "raw.doubled": (
        "Rig {rig} has two different blocks under one number, in the stretch that starts at "
        "second {second} of boot {boot}.",
        "El equipo {rig} tiene dos bloques distintos con el mismo número en el tramo que "
        "empieza en el segundo {second} del arranque {boot}.",
    ),
    "raw.unlisted": (
        "The readings that the log gives for {where} are not listed among the test's raw data.",
        "Las lecturas que la bitácora asigna a {where} no figuran entre los datos crudos de la "
        "prueba.",
    ),
    "raw.running": (
        "A phase is still running. Its readings so far were checked.",
        "Hay una fase en curso. Se comprobaron sus lecturas hasta ahora.",
    ),
    "rig.hold": (
        "Weights that agree with the rig's own events: {count}. So do the tares and the phases' "
        "starts and ends.",
        "Pesadas que coinciden con los eventos del propio equipo: {count}. También las taras y "
        "el inicio y el fin de las fases.",
    ),
    "rig.weight": (
        "Entry {number} gives {logged} g for {where} as the rig's weight, but the rig's own "
        "event gives {true} g.",
        "La entrada {number} da {logged} g para {where} como pesada del equipo, pero el evento "
        "del propio equipo da {true} g.",
    ),
    "rig.unheard": (
        "Entry {number} says that the rig weighed {where}, and the rig's blocks hold no such "
        "weighing.",
        "La entrada {number} dice que el equipo pesó {where}, y los bloques del equipo no "
        "contienen esa pesada.",
    ),
    "rig.other_step": (
        "Entry {number} gives {where} a weighing that the rig did not take for it.",
        "La entrada {number} asigna a {where} una pesada que el equipo no tomó para eso.",
    ),
    "rig.container": (
        "Entry {number} does not take off the rig's weight for {where} the container that the "
        "method does.",
        "La entrada {number} no resta de la pesada del equipo para {where} el recipiente que "
        "indica el método.",
    ),
    "rig.phase_start": (
        "Entry {number} starts {where} at another moment than the rig did.",
        "La entrada {number} inicia {where} en un momento distinto al del equipo.",
    ),
    "rig.phase_end": (
        "Entry {number} ends {where} at another moment than the rig did.",
        "La entrada {number} termina {where} en un momento distinto al del equipo.",
    ),
    "rig.calibration": (
        "The calibration of {channel} in entry {number} ({where}) is not the one that was made.",
        "La calibración de {channel} en la entrada {number} ({where}) no es la que se hizo.",
    ),
    "derived": (
        "The record was derived again from the log and the readings.",
        "El registro se obtuvo de nuevo de la bitácora y las lecturas.",
    ),
    "same_fingerprint": (
        "The test, as it now stands, has that fingerprint.",
        "La prueba, tal como está ahora, tiene esa huella.",
    ),
    "report.holds": (
        "Report {number}, of {day}: its values and results were derived again, and are the same.",
        "Informe {number}, del {day}: sus valores y resultados se obtuvieron de nuevo y son los "
        "mismos.",
    ),
    "report.fingerprint": (
        "The report must show this fingerprint: {fingerprint}",
        "El informe debe mostrar esta huella: {fingerprint}",
    ),
    "report.number": (
        "What the log keeps of report {number} does not give that number: it was altered.",
        "Lo que la bitácora guarda del informe {number} no da ese número: fue alterado.",
    ),
    "report.log": (
        "The log is not the one on which report {number} was issued: it was rewritten.",
        "La bitácora no es aquella con la que se emitió el informe {number}: fue reescrita.",
    ),
    "report.raw": (
        "The raw data are not those on which report {number} was issued.",
        "Los datos crudos no son aquellos con los que se emitió el informe {number}.",
    ),
    "report.calibrations": (
        "The calibrations are not those on which report {number} was issued.",
        "Las calibraciones no son aquellas con las que se emitió el informe {number}.",
    ),
    "report.results": (
        "Derived again, the test differs from report {number} in these values ({count}): {paths}.",
        "Al calcularla de nuevo, la prueba difiere del informe {number} en estos valores "
        "({count}): {paths}.",
    ),
    "report.underived": (
        "The results of report {number} cannot be derived again: {cause}",
        "No se pueden obtener de nuevo los resultados del informe {number}: {cause}",
    ),
    "report.absent": (
        "The log has no report {number}. Either its issue was deleted, or this copy is older "
        "than the report, or it is another test's. Reports in this log: {others}.",
        "La bitácora no tiene el informe {number}. Se borró su emisión, o esta copia es "
        "anterior al informe, o el informe es de otra prueba. Informes en esta bitácora: "
        "{others}.",
    ),
    "report.other_fingerprint": (
        "The fingerprint {fingerprint} is not this test's or its report's.",
        "La huella {fingerprint} no es la de esta prueba ni la de su informe.",
    ),
    "report.unsealed": (
        "Report {number} was issued before reports had a fingerprint. Its number covers its "
        "values, results and raw data, and not the whole log.",
        "El informe {number} se emitió antes de que los informes tuvieran huella. Su número "
        "cubre sus valores, resultados y datos crudos, pero no toda la bitácora.",
    ),
    "report.outdated": (
        "The test has changed since report {number}. Ask for its latest supplement.",
        "La prueba cambió después del informe {number}. Pida su último suplemento.",
    ),
    "report.no_anchor": (
        "Someone who rebuilt the whole file would pass these checks. Verify it against the "
        "number and fingerprint on a signed report.",
        "Quien rehiciera todo el archivo pasaría estas comprobaciones. Verifíquelo con el "
        "número y la huella de un informe firmado.",
    ),
    "report.none": (
        "No report of this test is logged, so nothing outside the file vouches for it.",
        "No consta ningún informe de esta prueba, así que nada fuera del archivo la respalda.",
    ),
}
