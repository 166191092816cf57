"""`stoverig usage`: a home's cooking events and fuel."""

from shared_calc._catalogue import Messages

MESSAGES: Messages = {
    "help.file": (
        "a logger's file, or a home rig's name",
        "un archivo de lecturas, o el nombre de un equipo para hogares",
    ),
    "help.stove": (
        "a stove's temperature; may be repeated",
        "la temperatura de una estufa; se puede repetir",
    ),
    "help.old_stove": (
        "as --stove, for a stove that the new one should replace",
        "como --stove, para una estufa que la nueva debería reemplazar",
    ),
    "help.fuel": (
        "a fuel holder's weight; may be repeated",
        "el peso de un portacombustible; se puede repetir",
    ),
    "help.cylinder": (
        "this column is a gas cylinder's weight; with no column, the --fuel before it is",
        "esta columna es el peso de un cilindro de gas; sin columna, lo es el --fuel anterior",
    ),
    "help.from": (
        "the first day to count, as 2026-03-15",
        "el primer día que cuenta, como 2026-03-15",
    ),
    "help.to": ("the last day to count", "el último día que cuenta"),
    "help.output": (
        "a report (.html, .pdf), or whole days for a KPT's table of visits (.csv)",
        "un informe (.html, .pdf), o los días completos para la tabla de visitas de una KPT (.csv)",
    ),
    "help.home": ("the home's code; needed for .csv", "el código del hogar; necesario para .csv"),
    "help.stage": ("the study's stage, for .csv", "la etapa del estudio, para .csv"),
    "help.name": (
        "what to call a column, as the study calls that fuel or stove; may be repeated",
        "cómo llamar a una columna, igual que el estudio a ese combustible o estufa; se puede "
        "repetir",
    ),
    "name_a_column": (
        "name a column with --stove or --fuel. There are: {choices}.",
        "indique una columna con --stove o --fuel. Hay: {choices}.",
    ),
    "named_twice": (
        "{name} is given for two things. Give each column, and each name, once.",
        "{name} se indica para dos cosas. Indique cada columna y cada nombre una sola vez.",
    ),
    "name_unused": (
        "--name {name} is none of the stoves and fuels given: {choices}.",
        "--name {name} no es ninguna de las estufas ni de los combustibles indicados: {choices}.",
    ),
    "which_cylinder": (
        "put --cylinder after the --fuel that is one, or give it that column.",
        "ponga --cylinder después del --fuel que lo es, o dele esa columna.",
    ),
    "not_temperature": (
        "{name} is in {unit}, and a stove needs a temperature. If that unit is wrong, give "
        '--units "{name}=C".',
        "{name} está en {unit}, y una estufa necesita una temperatura. Si esa unidad está mal, "
        'indique --units "{name}=C".',
    ),
    "not_weight": (
        "{name} is in {unit}, and a fuel needs a weight. If that unit is wrong, give "
        '--units "{name}=kg".',
        "{name} está en {unit}, y un combustible necesita un peso. Si esa unidad está mal, "
        'indique --units "{name}=kg".',
    ),
    "which_weight": (
        '{name} has no unit, and reads up to {value:.4g}. Give --units "{name}=g", or kg or lb.',
        '{name} no tiene unidad y llega a {value:.4g}. Indique --units "{name}=g", o kg o lb.',
    ),
    "no_readings": ("there are no readings.", "no hay lecturas."),
    "no_dates": (
        "the readings have no dates, so days cannot be chosen.",
        "las lecturas no tienen fecha, así que no se pueden elegir días.",
    ),
    "no_such_days": (
        "no day lies between --from and --to. The readings run from {first} to {last}.",
        "ningún día cae entre --from y --to. Las lecturas van del {first} al {last}.",
    ),
    "bad_ending": (
        "{path} must end in .html, .pdf or .csv.",
        "{path} debe terminar en .html, .pdf o .csv.",
    ),
    "needs_home": (
        "a table of visits needs the home's code: give --home.",
        "una tabla de visitas necesita el código del hogar: indique --home.",
    ),
    "no_whole_days": (
        "no dated day was observed whole, so there is nothing for a table of visits.",
        "ningún día con fecha se observó completo, así que no hay nada para una tabla de visitas.",
    ),
    "days_written": (
        "Whole, dated days written: {written} of {count}.",
        "Días completos y con fecha escritos: {written} de {count}.",
    ),
    "answer.stove": (
        "{name}: {events:.1f} cooking events and {minutes:.0f} min a day. Events: {count}, in "
        "{days:.1f} days observed.",
        "{name}: {events:.1f} eventos de cocina y {minutes:.0f} min al día. Eventos: {count}, en "
        "{days:.1f} días observados.",
    ),
    "answer.idle": (
        "{name}: no cooking in {days:.1f} days observed.",
        "{name}: no se cocinó en {days:.1f} días observados.",
    ),
    "answer.in_doubt": (
        "{name}: no clear cooking in {days:.1f} days observed, but it may have been lit.",
        "{name}: no hubo cocina clara en {days:.1f} días observados, pero pudo encenderse.",
    ),
    "answer.fuel": (
        "{name}: {rate:.2f} kg a day. Used: {kg:.2f} kg, in {days:.1f} days observed.",
        "{name}: {rate:.2f} kg al día. Usado: {kg:.2f} kg, en {days:.1f} días observados.",
    ),
    "answer.brief_stove": (
        "{name}: only {hours:.1f} h observed, too few for a daily rate. Cooking events: {count}.",
        "{name}: solo {hours:.1f} h observadas, pocas para un promedio diario. Eventos de cocina: "
        "{count}.",
    ),
    "answer.brief_fuel": (
        "{name}: only {hours:.1f} h observed, too few for a daily rate. Used: {kg:.2f} kg.",
        "{name}: solo {hours:.1f} h observadas, pocas para un promedio diario. Usado: {kg:.2f} kg.",
    ),
    "answer.unknown": (
        "{name}: use unknown. Its readings are too few or never change: check the sensor.",
        "{name}: uso desconocido. Sus lecturas son muy pocas o nunca cambian: revise el sensor.",
    ),
    "answer.unweighed": (
        "{name}: use unknown. No cylinder was on the scale twice, or the scale is stuck.",
        "{name}: uso desconocido. Ningún cilindro estuvo dos veces en la balanza, o la balanza "
        "está trabada.",
    ),
    "old.in_use": (
        "The old stove is still in use: {name} was lit on {lit} of {days} days.",
        "La estufa anterior sigue en uso: {name} se encendió {lit} de {days} días.",
    ),
    "old.share": (
        "The old stove did {share:.0f} % of the cooking time.",
        "La estufa anterior hizo el {share:.0f} % del tiempo de cocina.",
    ),
    "old.idle": (
        "The old stove was not used: {name} showed no cooking in the {days:.1f} days observed.",
        "La estufa anterior no se usó: {name} no mostró cocina en los {days:.1f} días observados.",
    ),
    "old.in_doubt": (
        "Whether the old stove is still in use is not known: {name} warmed up, from a weak fire "
        "or from the sun.",
        "No se sabe si la estufa anterior sigue en uso: {name} se calentó, por un fuego débil o "
        "por el sol.",
    ),
    "old.unknown": (
        "Whether the old stove is still in use is not known: {name} showed no cooking, but was "
        "observed for only {days:.1f} days.",
        "No se sabe si la estufa anterior sigue en uso: {name} no mostró cocina, pero solo se "
        "observó {days:.1f} días.",
    ),
    "note.assumed": (
        "{name} has no unit, and was taken to be in {unit}.",
        "{name} no tiene unidad y se tomó en {unit}.",
    ),
    "note.converted": (
        "{name}: converted from {unit} to kg.",
        "{name}: convertido de {unit} a kg.",
    ),
    "note.undated": (
        "{hours:.1f} h of readings have no date. They are in no dated day, and the pauses beside "
        "them are of unknown length.",
        "{hours:.1f} h de lecturas no tienen fecha. No están en ningún día con fecha, y no se sabe "
        "cuánto duraron las pausas a su lado.",
    ),
    "note.stuck": (
        "{name} read one value for {hours:.1f} h, as a broken sensor does. That time is left out.",
        "{name} marcó un solo valor durante {hours:.1f} h, como un sensor averiado. Ese tiempo no "
        "cuenta.",
    ),
    "note.zeros": (
        "{name} read exactly zero for {hours:.1f} h, as a stopped logger does. That time is "
        "left out.",
        "{name} marcó cero exacto durante {hours:.1f} h, como un registrador detenido. Ese tiempo "
        "no cuenta.",
    ),
    "note.gaps": (
        "{name}: not observed for {hours:.1f} h (gaps: {count}). Daily rates leave that time out.",
        "{name}: sin observar durante {hours:.1f} h (huecos: {count}). Los promedios diarios no "
        "cuentan ese tiempo.",
    ),
    "note.no_whole_day": (
        "{name} has no whole day, so its daily rates depend on which hours were observed.",
        "{name} no tiene ningún día completo, así que sus promedios diarios dependen de qué horas "
        "se observaron.",
    ),
    "note.slow": (
        "{name} was read only every {minutes:.0f} min, so short uses may be missed.",
        "{name} solo se leyó cada {minutes:.0f} min, así que pueden faltar usos breves.",
    ),
    "note.cut": (
        "{name}: events that meet a gap or an end of the log, and may have been longer: {count}.",
        "{name}: eventos que tocan un hueco o un extremo del registro, y pudieron durar más: "
        "{count}.",
    ),
    "note.sun": (
        "{name}: {count} weak events begin at the same hour of the day. They are counted, but may "
        "be sun on the sensor: check where it is.",
        "{name}: {count} eventos débiles empiezan a la misma hora del día. Se cuentan, pero pueden "
        "ser sol sobre el sensor: revise dónde está.",
    ),
    "note.unexplained": (
        "{name}: slow rises that the day's heat does not explain: {count}, of up to {rise:.0f} °C. "
        "They are not counted, but may be a weak fire: put the sensor nearer to it, in the shade.",
        "{name}: subidas lentas que el calor del día no explica: {count}, de hasta {rise:.0f} °C. "
        "No se cuentan, pero pueden ser un fuego débil: acerque el sensor al fuego, a la sombra.",
    ),
    "note.cylinder": (
        "{name}: what was used between two weighings is shared among the days by time.",
        "{name}: lo usado entre dos pesadas se reparte entre los días según el tiempo.",
    ),
    "note.swapped": (
        "{name}: changes of cylinder: {count}. The use between the weighings on either side of "
        "one is unknown.",
        "{name}: cambios de cilindro: {count}. No se conoce el uso entre las pesadas de antes y "
        "después de un cambio.",
    ),
    "note.maybe_more": (
        "{name}: use may be up to {kg:.2f} kg more. That much left and came back, or came and "
        "left, and is not counted: the weight cannot tell fuel moved from fuel burnt and replaced.",
        "{name}: el uso puede ser hasta {kg:.2f} kg mayor. Ese peso salió y volvió, o llegó y "
        "salió, y no cuenta: la balanza no distingue lo movido de lo quemado y repuesto.",
    ),
    "note.maybe_less": (
        "{name}: use may be up to {kg:.2f} kg less. That much is counted, but nearly the same "
        "weight came back within hours: ask whether it was the same fuel.",
        "{name}: el uso puede ser hasta {kg:.2f} kg menor. Ese peso cuenta, pero casi el mismo "
        "volvió en unas horas: pregunte si era el mismo combustible.",
    ),
    "note.across_gaps": (
        "{name}: {kg:.2f} kg went during gaps. It is in the total, but not in the daily rate.",
        "{name}: {kg:.2f} kg salieron durante huecos. Están en el total, pero no en el promedio "
        "diario.",
    ),
    "note.put_back": (
        "{name}: {kg:.2f} kg came back soon after being taken, and is taken off as unburnt.",
        "{name}: {kg:.2f} kg volvieron poco después de sacarse, y se descuentan como no quemados.",
    ),
    "note.taken_down": (
        "{name}: a last fall of {kg:.2f} kg looks like the holder being taken down, and is not "
        "counted.",
        "{name}: una última caída de {kg:.2f} kg parece el retiro del portacombustible, y no "
        "cuenta.",
    ),
    "note.without_cooking": (
        "{name}: {kg:.2f} kg left with no cooking near. It is counted: ask whether it went to "
        "another stove or was given away.",
        "{name}: {kg:.2f} kg salieron sin que se cocinara cerca de esa hora. Se cuentan: pregunte "
        "si fueron a otra estufa o se regalaron.",
    ),
    "note.drift": (
        "{name}: over the whole log the weight moved by {kg:+.2f} kg too slowly to be use. Drift "
        "or drying may be the cause, and it is not counted.",
        "{name}: en todo el registro el peso cambió {kg:+.2f} kg, demasiado despacio para ser uso. "
        "Puede ser deriva o secado, y no cuenta.",
    ),
    "note.heavy": (
        "{name} usually reads {kg:.0f} kg, which is too much for a kitchen. Check its unit.",
        "{name} suele marcar {kg:.0f} kg, demasiado para una cocina. Revise su unidad.",
    ),
    "note.like_cylinder": (
        "{name}: its whole load leaves again and again. If it is a gas cylinder, this figure is "
        "wrong: mark it as one.",
        "{name}: toda su carga sale una y otra vez. Si es un cilindro de gas, esta cifra está mal: "
        "márquelo como tal.",
    ),
    "title": ("Stove and fuel use", "Uso de estufas y combustible"),
    "days": ("Day by day", "Día por día"),
    "chart": ("What was counted", "Lo que se contó"),
    "day": ("Day", "Día"),
    "undated": ("Undated {n}", "Sin fecha {n}"),
    "column.stove": ("{name}: events (min)", "{name}: eventos (min)"),
    "column.fuel": ("{name}: kg", "{name}: kg"),
    "table_key": (
        "* Part of a day. - Not observed.",
        "* Parte de un día. - Sin observar.",
    ),
    "chart_key": (
        "Each day runs from 0 to 24 h, and an undated one from its first reading. The numbers are "
        "an event's minutes and the kg used, summed where marks are close. Each line keeps one "
        "scale: {scales}.",
        "Cada día va de 0 a 24 h, y uno sin fecha desde su primera lectura. Los números son los "
        "minutos de un evento y los kg usados, sumados si las marcas están juntas. Cada línea "
        "mantiene una escala: {scales}.",
    ),
    "scale": ("{name} {low:.0f} to {high:.0f} {unit}", "{name} de {low:.0f} a {high:.0f} {unit}"),
    "mark.event": ("Cooking", "Cocina"),
    "mark.used": ("Used", "Usado"),
    "mark.restocked": ("Restocked or swapped", "Repuesto o cambiado"),
    "mark.put_back": ("Put back", "Devuelto"),
    "mark.ignored": ("Ignored", "Ignorado"),
    "mark.gap": ("Not observed", "Sin observar"),
}
