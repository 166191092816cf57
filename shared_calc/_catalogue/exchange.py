"""Listing, exporting and importing tests."""

MESSAGES = {
    "help.method": ("only this method's tests", "solo las pruebas de este método"),
    "help.test": (
        "the test's id, as stoverig list shows it",
        "el identificador de la prueba, como lo muestra stoverig list",
    ),
    "help.export_to": (
        "a new ZIP file, or a folder to put it in (default: this one)",
        "un archivo ZIP nuevo, o la carpeta donde guardarlo (si no se indica, esta)",
    ),
    "help.file": ("a file from stoverig export", "un archivo hecho con stoverig export"),
    "column.id": ("Test", "Prueba"),
    "column.started": ("Started", "Inicio"),
    "column.method": ("Method", "Método"),
    "column.rig": ("Rig", "Equipo"),
    "column.title": ("Title", "Título"),
    "simulated": ("(simulated) {title}", "(simulada) {title}"),
    "unreadable": ("(damaged: it cannot be opened)", "(dañada: no se puede abrir)"),
    "no_tests": ("No tests to show in {path}.", "No hay pruebas que mostrar en {path}."),
    "added": ("Test {id} was imported.", "Se importó la prueba {id}."),
    "extended": (
        "Test {id} was here already, and now has what the file added.",
        "La prueba {id} ya estaba aquí; se le agregó lo nuevo del archivo.",
    ),
    "merged": (
        "Test {id} went on both here and in the file. It now has the entries of both.",
        "La prueba {id} continuó aquí y en el archivo. Ahora tiene las entradas de ambos.",
    ),
    "unchanged": (
        "Test {id} was here already. Nothing changed.",
        "La prueba {id} ya estaba aquí. No se cambió nada.",
    ),
    "incomplete": (
        "The test is still running, or its rig has readings still to send. Export it again later.",
        "La prueba sigue en curso o el equipo aún tiene lecturas por enviar. "
        "Vuelva a exportarla más tarde.",
    ),
    "no_record": (
        "The file has all the data, but no record: {cause}",
        "El archivo tiene todos los datos, pero no el registro: {cause}",
    ),
    "too_long": (
        "this test has too much data for one file. Use stoverig backup.",
        "esta prueba tiene demasiados datos para un solo archivo. Use stoverig backup.",
    ),
    "too_large": (
        "{path} is larger than any export. Nothing was imported.",
        "{path} es más grande que cualquier exportación. No se importó nada.",
    ),
    "damaged": (
        "{path} is damaged, or is not from stoverig export. Nothing was imported. "
        "Copy or export it again.",
        "{path} está dañado o no se hizo con stoverig export. No se importó nada. "
        "Cópielo o expórtelo de nuevo.",
    ),
    "altered": (
        "{path} was altered after its export: see {member} in it. Nothing was imported.",
        "{path} fue alterado después de exportarlo: revise {member} en su interior. "
        "No se importó nada.",
    ),
    "unsound": (
        "{path} does not hold. {fault} Nothing was imported. See all with: stoverig verify",
        "{path} no está íntegro. {fault} No se importó nada. Vea todo con: stoverig verify",
    ),
    "rewritten": (
        "test {id} is here already, and the file tells its past differently from entry {number} "
        "on: one of the two was rewritten. Nothing was imported. Check each with stoverig verify "
        "and a report's number.",
        "la prueba {id} ya está aquí y el archivo cuenta su pasado de otro modo desde la entrada "
        "{number}: uno de los dos fue reescrito. No se importó nada. Revise ambos con "
        "stoverig verify y el número de un informe.",
    ),
    "other_readings": (
        "the store has other readings from rig {rig} under the same numbers. Nothing was "
        "imported. Import the file into another folder with --data.",
        "ya hay otras lecturas del equipo {rig} con los mismos números. No se importó nada. "
        "Importe el archivo en otra carpeta con --data.",
    ),
}
