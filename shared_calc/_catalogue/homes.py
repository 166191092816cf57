"""A rig that is left in homes: its clock, its stays and its readings."""

MESSAGES = {
    "clock.set": ("The clock is set.", "El reloj está en hora."),
    "clock.was_off": (
        "The clock is set. It was off by {seconds} s.",
        "El reloj está en hora. Tenía un error de {seconds} s.",
    ),
    "clock.waiting": (
        "The clock is being set. If this lasts, check its cell.",
        "Poniendo el reloj en hora. Si esto dura, revise su pila.",
    ),
    "clock.faulty": (
        "The clock does not answer. Check its wires.",
        "El reloj no responde. Revise sus cables.",
    ),
    "clock.absent": (
        "This rig has no clock. After a power cut its readings will have no date.",
        "Este equipo no tiene reloj. Tras un corte de energía sus lecturas no tendrán fecha.",
    ),
    "clock.laptop_in_doubt": (
        "This computer says {shown}, which is in doubt, so the rig's clock was left alone. Correct "
        "the computer's date.",
        "Esta computadora marca {shown}, una fecha dudosa, y no se tocó el reloj del equipo. "
        "Corrija la fecha de la computadora.",
    ),
    "clock.disagrees": (
        "The rig's clock is {minutes} min from this computer's, which says {shown}. If the "
        "computer is wrong, correct it before you go on.",
        "El reloj del equipo difiere {minutes} min del de esta computadora, que marca {shown}. Si "
        "la computadora está mal, corríjala antes de seguir.",
    ),
    "clock.disagreed": (
        "The rig's clock was {minutes} min from the computer's, and is not believed. Nor is the "
        "computer's earlier time. Only what it has heard since is dated.",
        "El reloj del equipo difería {minutes} min del de la computadora, y no se le cree. "
        "Tampoco a la hora anterior de la computadora. Solo tiene fecha lo que ella oyó después.",
    ),
    "clock.jumped": (
        "The rig's clock jumped or went backwards, and is not believed from then on.",
        "El reloj del equipo saltó o retrocedió, y desde entonces no se le cree.",
    ),
    "clock.impossible": (
        "The rig's clock gave an impossible date, and is not believed.",
        "El reloj del equipo dio una fecha imposible, y no se le cree.",
    ),
    "clock.out_of_order": (
        "A stretch was dated later than the one after it, so it is left with no date.",
        "Un tramo tenía fecha posterior a la del siguiente, así que queda sin fecha.",
    ),
    "check.probe": ("{what}: {temp_c} °C.", "{what}: {temp_c} °C."),
    "check.holder": ("{what}: calibrated, {kg} kg.", "{what}: calibrado, {kg} kg."),
    "check.not_calibrated": (
        "{what}: not calibrated, so it would give no kg.",
        "{what}: sin calibrar, así que no daría kg.",
    ),
    "check.no_reading": ("{what}: no reading. {cause}", "{what}: sin lectura. {cause}"),
    "check.waiting": ("{what}: waiting for a reading.", "{what}: esperando una lectura."),
    "check.flash": (
        "Days that its memory has room for: about {days}.",
        "Días que caben en su memoria: unos {days}.",
    ),
    "check.flash_waiting": (
        "Its memory is freed as the readings come in.",
        "Su memoria se libera a medida que llegan las lecturas.",
    ),
    "press_button": (
        "the rig is silent. Press its button, wait until it is connected, and try again.",
        "el equipo está en silencio. Pulse su botón, espere a que se conecte e inténtelo de nuevo.",
    ),
    "still_left": (
        "this rig is still in the home {home}. Mark it as collected first.",
        "este equipo sigue en el hogar {home}. Márquelo primero como recogido.",
    ),
    "not_for_tests": (
        "{rig} is a rig for homes, and cannot run a test.",
        "{rig} es un equipo para hogares, y no sirve para una prueba.",
    ),
    "not_left": ("{rig} is not in a home now.", "{rig} no está ahora en ningún hogar."),
    "nothing_named": (
        "say what at least one probe or holder is on.",
        "indique dónde está al menos una sonda o un portaleña.",
    ),
    "same_name": (
        "two are called {name}. Give each a name of its own.",
        "hay dos que se llaman {name}. Dé a cada uno su propio nombre.",
    ),
    "outside_the_stay": (
        "that is before the rig was left, or still to come.",
        "eso es antes de dejar el equipo, o aún no ha llegado.",
    ),
    "not_between": (
        "give a time between {first} and {last}.",
        "indique un momento entre el {first} y el {last}.",
    ),
    "before_it_was_left": (
        "this computer's date is earlier than when the rig was left. Correct it, or press the "
        "rig's button and wait until it is connected.",
        "la fecha de esta computadora es anterior a cuando se dejó el equipo. Corríjala, o pulse "
        "el botón del equipo y espere a que se conecte.",
    ),
    "day_and_time": (
        "give both the day and the time, as 14:30, or neither.",
        "indique el día y la hora, como 14:30, o ninguno de los dos.",
    ),
    "no_such_stay": (
        "there is no such stay. Stays that {rig} has had in homes: {count}.",
        "no existe esa estancia. Estancias que {rig} ha tenido en hogares: {count}.",
    ),
    "no_such_rig": (
        "no rig called {name} has sent readings to this data folder.",
        "ningún equipo llamado {name} ha enviado lecturas a esta carpeta de datos.",
    ),
    "no_such_channel": (
        "this rig has no {name} for that. It has: {names}.",
        "este equipo no tiene {name} para eso. Tiene: {names}.",
    ),
    "no_readings": (
        "no readings of that stay have come from {rig} yet. Press its button near this computer.",
        "aún no llegan lecturas de {rig} de esa estancia. Pulse su botón cerca de esta "
        "computadora.",
    ),
    "all_elsewhere": (
        "another computer took the readings of that stay from {rig}. Look for them there.",
        "otra computadora recibió de {rig} las lecturas de esa estancia. Búsquelas allí.",
    ),
    "damaged_notes": (
        "the notes of where {rig} was left are damaged, so its homes cannot be told apart. Restore "
        "a backup.",
        "las notas de dónde se dejó {rig} están dañadas y no se pueden distinguir sus hogares. "
        "Restaure un respaldo.",
    ),
    "bad_table": (
        "{path}: line {line} is not as a rig's readings are saved. Use the file as it was saved, "
        "not a spreadsheet's copy.",
        "{path}: la línea {line} no está como se guardan las lecturas de un equipo. Use el "
        "archivo tal como se guardó, no la copia de una hoja de cálculo.",
    ),
    "no_stay": (
        "This rig was never marked as left in a home here. These are all its readings, wherever "
        "it was.",
        "Aquí nunca se marcó este equipo como dejado en un hogar. Estas son todas sus lecturas, "
        "dondequiera que estuviera.",
    ),
    "not_collected": (
        "The rig is still in the home. Readings since its last upload are awaited.",
        "El equipo sigue en el hogar. Faltan las lecturas posteriores a su último envío.",
    ),
    "not_heard_since": (
        "The rig has not been heard since it was collected. Its last readings are awaited.",
        "No se ha oído al equipo desde que se recogió. Faltan sus últimas lecturas.",
    ),
    "handed_over": (
        "The readings end where another computer met the rig, since it may then have been moved.",
        "Las lecturas terminan donde otra computadora atendió el equipo, pues pudieron moverlo.",
    ),
    "vouched": (
        "Another computer met the rig during this stay. An operator says that it was not moved.",
        "Otra computadora atendió el equipo en esta estancia. Un operador afirma que no se movió.",
    ),
    "hour_changed": (
        "The clocks changed during this stay. The days and the chart keep the time that held when "
        "the rig was left.",
        "Hubo un cambio de horario en esta estancia. Los días y la gráfica siguen el horario de "
        "cuando se dejó el equipo.",
    ),
    "cut_at": (
        "Readings after it was collected, at {until}, are left out.",
        "Se omiten las lecturas posteriores a su recogida, el {until}.",
    ),
    "cut_unsure": (
        "It was collected at {until}, but the last undated readings may be from after that.",
        "Se recogió el {until}, pero las últimas lecturas sin fecha pueden ser posteriores.",
    ),
    "awaited": (
        "Blocks of readings that are still on the rig, and awaited: {count}. Press its button.",
        "Bloques de lecturas que siguen en el equipo y faltan por llegar: {count}. Pulse su botón.",
    ),
    "blocks_lost": (
        "Blocks of readings that are not here: {count}. They are on their way, damaged, or in "
        "another computer.",
        "Bloques de lecturas que no están aquí: {count}. Están en camino, dañados o en otra "
        "computadora.",
    ),
    "not_calibrated": (
        "{what}: the holder gives no kg for the time that it was not calibrated.",
        "{what}: el portaleña no da kg del tiempo en que no estuvo calibrado.",
    ),
    "recalibrated": (
        "{what}: the holder was calibrated again. What changed in the 35 min around that is not "
        "counted as fuel.",
        "{what}: el portaleña se calibró de nuevo. Lo que cambió en los 35 min alrededor no cuenta "
        "como combustible.",
    ),
    "never_read": ("{what}: it gave no reading. {cause}", "{what}: no dio lecturas. {cause}"),
    "source": ("{home} ({rig}, stay {number})", "{home} ({rig}, estancia {number})"),
    "simulated": (
        "This home is simulated. No real kitchen was measured.",
        "Este hogar es simulado. No se midió ninguna cocina real.",
    ),
    "simulated_home": ("A simulated home", "Un hogar simulado"),
    "simulated_names": (
        "S1, Plancha, Open fire, Old stove, Wood, Kindling",
        "S1, Plancha, Fogón abierto, Estufa anterior, Leña, Astillas",
    ),
    "answer_gone": (
        "this answer is no longer held. Open it again.",
        "esta respuesta ya no está disponible. Ábrala de nuevo.",
    ),
    "help.stay": (
        "of a rig: which of its stays in homes, from 1 (the last)",
        "de un equipo: cuál de sus estancias en hogares, desde 1 (la última)",
    ),
    "help.readings": (
        "of a rig: also save its readings, as a CSV that gives the same figures",
        "de un equipo: guardar también sus lecturas, como un CSV que da las mismas cifras",
    ),
}
