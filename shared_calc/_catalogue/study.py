"""A stored study of homes: its set-up, its visits and its tables."""

MESSAGES = {
    "under_way": ("Visits", "Visitas"),
    "days_a_home": ("Days for each home and stage", "Días por hogar y etapa"),
    "fuel_count": ("How many fuels the homes use", "Cuántos combustibles usan los hogares"),
    "say.kinds": (
        "Choose the fuels. Name one only if its kind does not tell it apart, as for dung.",
        "Elija los combustibles. Ponga nombre solo si el tipo no basta, como con la bosta.",
    ),
    "say.properties": (
        "Type each heating value, measured or from the supplier. One that is filled in is only a "
        "default. The moisture serves for days with no reading.",
        "Escriba cada poder calorífico, medido o del proveedor. El que ya aparece es solo un valor "
        "por defecto. La humedad sirve para los días sin lectura.",
    ),
    "say.visiting": (
        "Visit each home at the same hour every day.",
        "Visite cada hogar todos los días a la misma hora.",
    ),
    "close": ("Close the study", "Cerrar el estudio"),
    "stage.baseline": ("Baseline: old stove", "Línea base: estufa anterior"),
    "stage.project": ("Project: new stove", "Proyecto: estufa nueva"),
    "field.home": ("Home's code", "Código del hogar"),
    "field.stage": ("Stage", "Etapa"),
    "field.children": ("Children to 14", "Niños hasta 14"),
    "field.women": ("Women", "Mujeres"),
    "field.men": ("Men 15–59", "Hombres 15–59"),
    "field.older_men": ("Men 60+", "Hombres 60+"),
    "field.found_kg": ("Stock found", "Reserva encontrada"),
    "field.added_kg": ("Added since the last visit", "Agregado desde la última visita"),
    "field.removed_kg": ("Sold, lent or given away", "Vendido, prestado o regalado"),
    "field.left_kg": ("Whole stock, if restocked now", "Reserva total, si repone ahora"),
    "field.moisture_dry_pct": ("Moisture by meter (dry basis)", "Humedad del medidor (base seca)"),
    "field.date": ("Date", "Fecha"),
    "field.time": ("Time", "Hora"),
    "field.left_out": ("Why this day does not count", "Por qué no cuenta este día"),
    "state.overdue": ("Overdue", "Atrasado"),
    "state.due": ("Due today", "Toca hoy"),
    "state.waiting": ("Awaits the other stage", "Espera la otra etapa"),
    "state.visited": ("Visited today", "Visitado hoy"),
    "state.from_table": ("From a table", "De una tabla"),
    "state.done": ("Complete", "Completo"),
    "state.left_out": ("Left out", "Excluido"),
    "more_homes": ("More homes needed: {count}", "Hogares que faltan: {count}"),
    "enough_homes": ("Precision reached", "Precisión alcanzada"),
    "unknown_homes": ("Homes needed: not known yet", "Aún no se sabe cuántos hogares faltan"),
    "over_a_void": (
        "The visit of {date} was voided, with any fuel added then",
        "Se anuló la visita del {date}, con el combustible que se agregara entonces",
    ),
    "below_zero": (
        "The scale reads {mass_g} g. Empty it, set it to zero and weigh again.",
        "La balanza marca {mass_g} g. Vacíela, póngala en cero y pese de nuevo.",
    ),
    "unsteady": (
        "The scale gave no steady weight. Let the load come to rest and weigh again.",
        "La balanza no dio un peso estable. Deje que la carga se quede quieta y pese de nuevo.",
    ),
    "no_such_load": (
        "That weighing is not the rig's, or was used already. Weigh again.",
        "Esa pesada no es del equipo o ya se usó. Pese de nuevo.",
    ),
    "error.code": (
        "A code has up to 20 letters, digits or hyphens, as H07. Do not use a person's name.",
        "Un código lleva hasta 20 letras, cifras o guiones, como H07. No use nombres de personas.",
    ),
    "error.time_too": (
        "A visit of another date needs its time too.",
        "Una visita de otra fecha necesita también su hora.",
    ),
    "error.when": (
        "A visit cannot be dated {when}. Check the date, and the laptop's clock.",
        "Una visita no puede tener fecha {when}. Revise la fecha y el reloj de la computadora.",
    ),
    "error.visited": (
        "{home} already has a visit on {date}. Correct that one, or type this one's own date.",
        "{home} ya tiene una visita el {date}. Corríjala, o escriba la fecha propia de esta.",
    ),
    "error.other_group": (
        "{home} is in the other group. In this design each home is in one only.",
        "{home} está en el otro grupo. En este diseño cada hogar está en uno solo.",
    ),
    "error.no_home": ("The study has no home {home}.", "El estudio no tiene el hogar {home}."),
    "error.no_visit": (
        "That visit was voided or moved meanwhile.",
        "Esa visita se anuló o se cambió de fecha mientras tanto.",
    ),
    "error.closed": (
        "The study is closed. Reopen it to add a visit.",
        "El estudio está cerrado. Reábralo para agregar una visita.",
    ),
    "error.set_up": (
        "Finish setting up the study first.",
        "Termine primero de preparar el estudio.",
    ),
    "error.not_a_study": (
        "This test is not a study of homes.",
        "Esta prueba no es un estudio de hogares.",
    ),
    "ask.grew": (
        "{fuel}: {end:.2f} kg were found, but there could be {most:.2f} kg at most. Was some "
        "added? As it stands, this day will not count.",
        "{fuel}: se encontraron {end:.2f} kg, pero podía haber {most:.2f} kg como máximo. "
        "¿Agregaron algo? Así, este día no contará.",
    ),
    "ask.heavy": (
        "{fuel}: {kg:g} kg is a great deal. If those are grams, type {as_kg:g}.",
        "{fuel}: {kg:g} kg es muchísimo. Si son gramos, escriba {as_kg:g}.",
    ),
    "ask.less_left": (
        "{fuel}: you leave {kg:g} kg, less than the {found:g} kg found. Give the whole stock, "
        "and not only what you put in.",
        "{fuel}: deja {kg:g} kg, menos que los {found:g} kg encontrados. Anote la reserva total, "
        "no solo lo que repuso.",
    ),
    "ask.nothing_weighed": (
        "No stock was weighed. That is right only where a logger weighs the fuel.",
        "No se pesó ninguna reserva. Eso solo está bien si un registrador pesa el combustible.",
    ),
    "ask.not_weighed": (
        "{fuel} was not weighed at both visits, so this day will not count. If there was none, "
        "that visit should say 0.",
        "{fuel} no se pesó en las dos visitas, así que este día no contará. Si no había, esa "
        "visita debe decir 0.",
    ),
    "ask.missed": (
        "The last visit was {days:.1f} days ago, and the use will be shared over that time. Is "
        "all that was added in those days written down?",
        "La última visita fue hace {days:.1f} días, y el consumo se repartirá en ese tiempo. "
        "¿Está anotado todo lo que agregaron en esos días?",
    ),
    "ask.no_day": (
        "The last visit was {hours:.1f} hours ago. That makes no day, so the count starts here.",
        "La última visita fue hace {hours:.1f} horas. Eso no forma un día: se cuenta desde esta.",
    ),
    "ask.nobody": (
        "Nobody was fed, so this day will not count.",
        "No comió nadie, así que este día no contará.",
    ),
    "ask.no_moisture": (
        "{fuel} has no moisture, here or in the set-up. This day will not count without one.",
        "{fuel} no tiene humedad, ni aquí ni en la preparación. Sin ella este día no contará.",
    ),
    "ask.stage": (
        "This puts a baseline visit after one with the new stove. Is the stage right?",
        "Así, una visita de línea base queda después de una con la estufa nueva. ¿Es esa la etapa?",
    ),
    "ask.next_visit": ("At the visit of {date}: {question}", "En la visita del {date}: {question}"),
    "doubt.grew": ("a stock that grew", "una reserva que creció"),
    "doubt.heavy": ("a very large weight", "un peso muy grande"),
    "doubt.less_left": ("less left than found", "queda menos de lo encontrado"),
    "doubt.not_weighed": ("a fuel not weighed", "un combustible sin pesar"),
    "doubt.length": ("the time between visits", "el tiempo entre visitas"),
    "doubt.nobody": ("nobody fed", "no comió nadie"),
    "doubt.no_moisture": ("no moisture", "sin humedad"),
    "doubt.stage": ("the order of the stages", "el orden de las etapas"),
    "doubt.unlikely_use": ("an unlikely use", "un consumo improbable"),
    "noted.confirmed": (
        "Questioned at the visit, and confirmed: {what}. {why}",
        "Se preguntó en la visita y se confirmó: {what}. {why}",
    ),
    "noted.default": (
        "The default that stoverig offers, and not a measured value.",
        "Es el valor por defecto que ofrece stoverig, no uno medido.",
    ),
    "table.counts": (
        "Days with something new: {new}. Already in the study: {repeated}. In conflict: "
        "{in_conflict}.",
        "Días con algo nuevo: {new}. Ya estaban en el estudio: {repeated}. En conflicto: "
        "{in_conflict}.",
    ),
    "table.unplaced": (
        "Days left aside, since no visit gives their stage: {count}. Add them again after it.",
        "Días apartados porque ninguna visita indica su etapa: {count}. Agréguelos tras ella.",
    ),
    "table.grown": (
        "Days whose stock grew with nothing added, and so will not count: {count}.",
        "Días cuya reserva creció sin que agregaran nada, y que por eso no contarán: {count}.",
    ),
    "table.no_exclusions": (
        "The table is saved. It has the excluded days too, and does not mark them. Exclusions to "
        "repeat wherever it is used: {count}.",
        "Se guardó la tabla. Trae también los días excluidos, sin marcarlos. Exclusiones que hay "
        "que repetir donde se use: {count}.",
    ),
    "table.unused": (
        "{fuel}: this is not taken from the table: {keys}. Enter it among the study's data.",
        "{fuel}: esto no se toma de la tabla: {keys}. Anótelo en los datos del estudio.",
    ),
    "table.conflict": (
        "{where}: the study has {here}, and the table {there}.",
        "{where}: el estudio tiene {here} y la tabla {there}.",
    ),
    "table.fuel": (
        "The table has the fuel «{name}», and the study only these: {known}. Change the name in "
        "the table, or add the fuel among the study's data.",
        "La tabla tiene el combustible «{name}» y el estudio solo estos: {known}. Cambie el nombre "
        "en la tabla o agregue el combustible en los datos del estudio.",
    ),
}
