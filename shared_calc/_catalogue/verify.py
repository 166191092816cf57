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
}
