"""Two laptops' conflicting entries, and doubtful dates."""

MESSAGES = {
    "help.keep": (
        "keep the version of this name, and set the others aside",
        "conservar la versión con este nombre y apartar las demás",
    ),
    "help.date": (
        'the true date and time of the entry of this name, as "2026-03-02 09:30"',
        'la fecha y hora reales de la entrada con este nombre, como "2026-03-02 09:30"',
    ),
    "help.why": ("the reason, which the report shows", "el motivo, que aparece en el informe"),
    "help.who": ("who decides", "quién decide"),
    "nothing": ("Nothing is left to settle.", "No queda nada por resolver."),
    "first": (
        "{question} Settle it on the test's Verify page, or with: stoverig settle {id}",
        "{question} Resuélvalo en la página Verificar de la prueba, o con: stoverig settle {id}",
    ),
    "first_on_screen": ("{question} Open the Verify tab.", "{question} Abra la pestaña Verificar."),
    "conflict": (
        "Two laptops entered different things for: {where}. Both are kept, and you must choose "
        "which counts.",
        "Dos computadoras anotaron cosas distintas para: {where}. Se guardan ambas y usted debe "
        "elegir cuál vale.",
    ),
    "no_such_version": (
        "no conflict has a version {name}. It may be settled already.",
        "ningún conflicto tiene una versión {name}. Puede que ya esté resuelto.",
    ),
    "no_such_date": (
        "no date of this test has the name {name}.",
        "ninguna fecha de esta prueba se llama {name}.",
    ),
    "still_impossible": (
        "{typed} cannot be right either. Type the date and time, as 2026-03-02 09:30.",
        "{typed} tampoco puede ser. Escriba la fecha y la hora, como 2026-03-02 09:30.",
    ),
    "entry": ("{when}: {what}", "{when}: {what}"),
    "value": ("{place} = {value}", "{place} = {value}"),
    "did.step": ("{place}: done or skipped", "{place}: hecho u omitido"),
    "did.reopened": ("{place}: to be done again", "{place}: por repetir"),
    "did.phase": ("{place}: started or ended", "{place}: inicio o fin"),
    "did.mark": ("{place}: a mark", "{place}: una marca"),
    "did.reading": ("{place}: a reading", "{place}: una lectura"),
    "did.picture": ("{place}: a picture", "{place}: una imagen"),
    "did.void": ("{place}: voided", "{place}: anulado"),
    "date.impossible": (
        "The laptop's clock read {shown} at entry {number}, which cannot be right. Set the "
        "clock, and say when that really was.",
        "El reloj de la computadora marcaba {shown} en la entrada {number}, y eso no puede ser. "
        "Ajuste el reloj e indique cuándo fue en realidad.",
    ),
    "date.backwards": (
        "Entry {number} is dated {true}, earlier than what was done before it. Check the "
        "laptop's clock, and correct the date that is wrong.",
        "La entrada {number} tiene fecha {true}, anterior a lo que se hizo antes. Revise el "
        "reloj de la computadora y corrija la fecha equivocada.",
    ),
    "date.believed": (
        "Entry {number} is dated {shown}.",
        "La entrada {number} tiene fecha {shown}.",
    ),
    "date.corrected": (
        "Entry {number} was dated {shown}, and corrected to {true}.",
        "La entrada {number} tenía fecha {shown} y se corrigió a {true}.",
    ),
    "clock.impossible": (
        "this computer's clock reads {shown}, which cannot be right. Set it before you issue a "
        "report.",
        "el reloj de esta computadora marca {shown}, y eso no puede ser. Ajústelo antes de "
        "emitir un informe.",
    ),
    "clock.before_test": (
        "this computer's clock reads {shown}, before the test's last entry ({last}). Set it, or "
        "correct the test's date, before you issue a report.",
        "el reloj de esta computadora marca {shown}, antes de la última entrada de la prueba "
        "({last}). Ajústelo, o corrija la fecha de la prueba, antes de emitir un informe.",
    ),
    "noted.chosen": (
        "Two laptops entered different things here. One version was kept. Entries set aside: "
        "{count}. {why}",
        "Dos computadoras anotaron aquí cosas distintas. Se conservó una versión. Entradas "
        "apartadas: {count}. {why}",
    ),
    "noted.clock": (
        "The laptop's clock read {shown} when it was {true}. That sitting's dates were "
        "corrected. {why}",
        "El reloj de la computadora marcaba {shown} cuando era {true}. Se corrigieron las "
        "fechas de esa jornada. {why}",
    ),
}
