"""Guided tests: instructions that procedures share, buttons, live advice and refusals."""

MESSAGES = {
    "preparation": ("Preparation", "Preparación"),
    "pair.0": ("{what}, start", "{what}, inicio"),
    "pair.1": ("{what}, end", "{what}, final"),
    "label.replicates": ("Number of replicates", "Número de réplicas"),
    "label.griddles": ("Number of griddles", "Número de planchas"),
    "label.sampled": (
        "Room air and stack are sampled too",
        "También se muestrean el microambiente y la chimenea",
    ),
    "label.vessels": ("Number of vessels", "Número de recipientes"),
    "label.water_g": ("Water in each vessel (g)", "Agua en cada recipiente (g)"),
    "label.decays": ("Decays to measure", "Decaimientos por medir"),
    "label.burns": ("Burns of each kind", "Quemas de cada tipo"),
    "label.steady_min": ("Time at steady state", "Tiempo en estado estacionario"),
    "label.phases": ("Phases in a replicate", "Fases por réplica"),
    "label.fuel_g": ("Fuel mass", "Masa de combustible"),
    "label.levels": ("Number of power levels", "Número de niveles de potencia"),
    "label.phase_min": ("Minutes at each level", "Minutos en cada nivel"),
    "label.altitudes_m": ("Altitude, in place of a pressure (m)", "Altitud, en vez de presión (m)"),
    "label.cooks": ("Number of cooks", "Personas que cocinarán"),
    "label.meals": ("Meals by each cook", "Comidas por persona"),
    "label.ingredients": ("Ingredients, with water", "Ingredientes, contando el agua"),
    "label.bowl_g": ("Empty bowl", "Tazón vacío"),
    "label.tray_g": ("Empty tray", "Charola vacía"),
    "label.zero_g": ("Empty scale", "Balanza vacía"),
    "label.stretch_s": ("Stretch", "Tramo"),
    "started_at": ("Began at", "Hora de inicio"),
    "ended_at": ("Ended at", "Hora de término"),
    "loose": ("Phase recorded with the button", "Fase grabada con el botón"),
    "loose_choice": ("{when}, {minutes} min", "{when}, {minutes} min"),
    "boil_minutes": (
        "Minutes from the start (blank: now)",
        "Minutos desde el inicio (en blanco: ahora)",
    ),
    "until_end": ("Until the end", "Para terminar"),
    "until_reading": ("Until the next reading", "Para la próxima lectura"),
    "vessel": ("Vessel {n}", "Recipiente {n}"),
    "of_vessel": ("Vessel {n}: {what}", "Recipiente {n}: {what}"),
    "to_boil": ("Vessel {n} boils in", "El recipiente {n} hierve en"),
    "water_poured": ("Water in the vessel", "Agua en el recipiente"),
    "power.high": ("high", "alta"),
    "power.medium": ("medium", "media"),
    "power.low": ("low", "baja"),
    "action.do": ("Done", "Listo"),
    "action.form": ("Continue", "Continuar"),
    "action.grid": ("Save the grid", "Guardar la cuadrícula"),
    "action.stretch": ("Use this stretch", "Usar este tramo"),
    "action.review": ("Continue", "Continuar"),
    "action.tare": ("Tare", "Tarar"),
    "action.weigh": ("Take the weight", "Tomar el peso"),
    "action.type": ("Use a typed weight", "Usar un peso escrito"),
    "action.cancel": ("Stop waiting", "Dejar de esperar"),
    "action.skip": ("Skip", "Omitir"),
    "action.start": ("Start", "Iniciar"),
    "action.end": ("End the phase", "Terminar la fase"),
    "action.times": ("Type the start and end", "Anotar inicio y término"),
    "action.attach": ("Use a recorded phase", "Usar una fase grabada"),
    "action.reading": ("Save the reading", "Guardar la lectura"),
    "action.boil": ("Mark the boil of vessel {n}", "Marcar el hervor del recipiente {n}"),
    "action.plateau": ("Accept the plateau of vessel {n}", "Aceptar la meseta del recipiente {n}"),
    "say.about": (
        "Say how this test will be run. The report's other details can wait until the end.",
        "Indique cómo será esta prueba. Los demás datos del informe pueden esperar al final.",
    ),
    "say.fuel": (
        "Describe the fuel. A laboratory's results can be entered later.",
        "Describa el combustible. Los resultados de laboratorio se pueden anotar después.",
    ),
    "say.tare": (
        "Take everything off the scale, and tare it.",
        "Quite todo de la balanza y tárela.",
    ),
    "say.zero_check": (
        "Take everything off the scale and weigh it empty, to see whether it has drifted.",
        "Quite todo de la balanza y tome el peso en vacío, para ver si se ha desviado.",
    ),
    "say.tray": (
        "Weigh the empty tray that you will gather the char on.",
        "Pese vacía la charola en que juntará el carbón.",
    ),
    "say.empty_vessel": (
        "Weigh vessel {n}, empty and dry.",
        "Pese el recipiente {n}, vacío y seco.",
    ),
    "say.fill": (
        "Fill vessel {n} with {water_g} g of fresh water (± {within_g} g), and weigh vessel and "
        "water together.",
        "Llene el recipiente {n} con {water_g} g de agua fresca (± {within_g} g) y pese juntos el "
        "recipiente y el agua.",
    ),
    "say.fill_unplanned": (
        "Fill vessel {n} with fresh water, and weigh vessel and water together.",
        "Llene el recipiente {n} con agua fresca y pese juntos el recipiente y el agua.",
    ),
    "say.hot_vessel": (
        "Weigh vessel {n} with its hot water, without lid or probe.",
        "Pese el recipiente {n} con su agua caliente, sin tapa ni sonda.",
    ),
    "say.fuel_before": (
        "Weigh more fuel than this phase will burn, in its container.",
        "Pese, en su contenedor, más combustible del que quemará en esta fase.",
    ),
    "say.air": (
        "Read the room's temperature and pressure.",
        "Mida la temperatura y la presión del ambiente.",
    ),
    "say.place": (
        "Set the vessels on the stove, with each probe in the middle of its water.",
        "Ponga los recipientes en la estufa, con cada sonda al centro del agua.",
    ),
    "say.light": (
        "Light the fire, and start as soon as it catches.",
        "Encienda el fuego e inicie en cuanto prenda.",
    ),
    "say.wbt_boil": (
        "Bring the first vessel to the boil quickly. When it boils, end the phase and put the fire"
        " out.",
        "Haga hervir pronto el primer recipiente. Cuando hierva, termine la fase y apague el "
        "fuego.",
    ),
    "say.wbt_simmer": (
        "Hold the water 3 °C under boiling for 45 min. Then end the phase and put the fire out.",
        "Mantenga el agua 3 °C bajo la ebullición durante 45 min. Luego termine la fase y apague "
        "el fuego.",
    ),
    "say.iso_burn": (
        "Run the stove at {power} power for {minutes} min. Then end the phase and put the fire "
        "out.",
        "Opere la estufa a potencia {power} durante {minutes} min. Luego termine la fase y apague "
        "el fuego.",
    ),
    "say.vessel_after": (
        "Weigh vessel {n} with its water now, without lid or probe.",
        "Pese ahora el recipiente {n} con su agua, sin tapa ni sonda.",
    ),
    "say.fuel_after": (
        "Knock the char off the half-burnt sticks. Weigh them with the unused fuel, in the same "
        "container.",
        "Desprenda el carbón de los leños a medio quemar. Péselos con el combustible sin usar, en "
        "el mismo contenedor.",
    ),
    "say.char": (
        "Gather all the char on the tray, and weigh it. If you type the mass, leave out the "
        "tray's.",
        "Junte todo el carbón en la charola y pésela. Si escribe la masa, descuente la charola.",
    ),
    "say.lacking": (
        "No instrument gave these values. Enter those that you read yourself.",
        "Ningún instrumento dio estos valores. Anote los que haya medido usted.",
    ),
    "say.review": (
        "Look over this phase's results. If it was spoiled, void it and repeat it.",
        "Revise los resultados de esta fase. Si salió mal, anúlela y repítala.",
    ),
    "say.replicate_done": (
        "This replicate is done. Look over its results, and let the stove cool before another.",
        "Terminó esta réplica. Revise sus resultados y deje enfriar la estufa antes de otra.",
    ),
    "boiled": (
        "Vessel {n} boiled at {minutes:.1f} min.",
        "El recipiente {n} hirvió a los {minutes:.1f} min.",
    ),
    "boil_unseen": (
        "Vessel {n} was already boiling at {minutes:.1f} min. If you saw it begin, mark that time.",
        "El recipiente {n} ya hervía a los {minutes:.1f} min. Si lo vio empezar, marque ese "
        "momento.",
    ),
    "plateau": (
        "Vessel {n} has levelled off under boiling. Feed the fire, or accept the plateau.",
        "El recipiente {n} se estabilizó sin llegar a hervir. Avive el fuego o acepte la meseta.",
    ),
    "all_boiled": ("It is boiling: end the phase.", "Ya hierve: termine la fase."),
    "time_is_up": ("The time is up: end the phase.", "Se cumplió el tiempo: termine la fase."),
    "simmer_was_broken": (
        "The water fell more than 6 °C under boiling earlier, so this phase is not valid.",
        "El agua bajó antes más de 6 °C de la ebullición, así que esta fase no es válida.",
    ),
    "drifted": (
        "The empty scale reads {drift_g} g, so today's weights may be off by that much. Keep it "
        "level and away from the heat.",
        "La balanza vacía marca {drift_g} g, así que los pesos de hoy pueden errar en esa "
        "cantidad. Manténgala nivelada y lejos del calor.",
    ),
    "rig_quiet": (
        "The rig {rig} has gone quiet. If it has power it is still recording: check its power and "
        "its link.",
        "El equipo {rig} no responde. Si tiene energía, sigue grabando: revise su alimentación y "
        "su conexión.",
    ),
    "sensor_failed": ("{what}: {advice}", "{what}: {advice}"),
    "phase_refused": (
        "The rig is recording, but cannot advise you in this phase ({cause}).",
        "El equipo está grabando, pero no puede avisarle en esta fase ({cause}).",
    ),
    "awaited": (
        "{phase}: some readings have not yet arrived from the rig.",
        "{phase}: algunas lecturas aún no llegan del equipo.",
    ),
    "lost.damaged": (
        "{phase}: some stored readings are damaged, and are left out. A backup may have them.",
        "{phase}: hay lecturas guardadas dañadas, que se omiten. Un respaldo puede tenerlas.",
    ),
    "lost.elsewhere": (
        "{phase}: another laptop or data folder took some readings, and they are there. "
        "Import this test there, then export it back.",
        "{phase}: otra computadora o carpeta de datos recibió algunas lecturas, y están allá. "
        "Importe allá esta prueba y expórtela de vuelta.",
    ),
    "left_out": (
        "{what}: the measured value was left out. {cause}",
        "{what}: se descartó el valor medido. {cause}",
    ),
    "no_results": (
        "There are no results until this is corrected. {what}: {cause}",
        "No habrá resultados hasta corregir esto. {what}: {cause}",
    ),
    "file_reaches_no_phase": (
        "The file runs from {first} to {last}, which takes in no phase so far. Check the logger's "
        "clock.",
        "El archivo va de {first} a {last} y no abarca ninguna fase hasta ahora. Revise el reloj "
        "del registrador.",
    ),
    "tare_again": (
        "The scale's calibration has changed since it was tared. Tare it again, and then weigh.",
        "La calibración de la balanza cambió después de tararla. Tárela de nuevo y luego pese.",
    ),
    "calibration_lost": (
        "{what}: the calibration that this test had is no longer in force. Run the rig's "
        "self-test to restore it before you start.",
        "{what}: ya no rige la calibración que tenía esta prueba. Haga el autodiagnóstico del "
        "equipo para restaurarla antes de empezar.",
    ),
    "refused.not_calibrated": (
        "The rig's scale is not calibrated. Calibrate it, or type the weight from another.",
        "La balanza del equipo no está calibrada. Calíbrela o escriba el peso de otra.",
    ),
    "refused.restarted": (
        "The rig restarted while weighing. Try again.",
        "El equipo se reinició mientras pesaba. Intente de nuevo.",
    ),
    "refused.sensor_fault": (
        "The scale gives no readings. Check its cable, or type the weight from another.",
        "La balanza no da lecturas. Revise su cable o escriba el peso de otra.",
    ),
    "refused.no_memory": (
        "The rig is short of memory. Weigh between phases, or type the weight.",
        "Al equipo le falta memoria. Pese entre fases o escriba el peso.",
    ),
    "refused.timeout": (
        "The scale never settled. Shield it from wind, and try again.",
        "La balanza nunca se estabilizó. Protéjala del viento e intente de nuevo.",
    ),
    "refused.replaced": (
        "The scale was asked for another weight meanwhile. Try again.",
        "Mientras tanto se le pidió otro peso a la balanza. Intente de nuevo.",
    ),
    "refused.other": (
        "The rig could not do that ({cause}).",
        "El equipo no pudo hacerlo ({cause}).",
    ),
    "error.method": (
        "There is no guided procedure for {name}. The choices are: {choices}.",
        "No hay procedimiento guiado para {name}. Las opciones son: {choices}.",
    ),
    "error.newer_log": (
        "This test was made by a newer stoverig. Update this one to open it.",
        "Esta prueba se hizo con un stoverig más nuevo. Actualice este para abrirla.",
    ),
    "error.damaged_log": (
        "Entry {n} of this test's log cannot be understood.",
        "No se entiende la entrada {n} de la bitácora de esta prueba.",
    ),
    "error.no_such_key": ("No value can be entered here.", "Aquí no se puede anotar ningún valor."),
    "error.required": ("Fill this in.", "Llene este dato."),
    "error.too_long": (
        "The text is longer than {most} characters.",
        "El texto tiene más de {most} caracteres.",
    ),
    "error.reason": (
        "Give the reason: the report keeps it.",
        "Indique el motivo: queda en el informe.",
    ),
    "error.nothing_to_void": (
        "Nothing has been done there yet.",
        "Ahí todavía no se ha hecho nada.",
    ),
    "error.too_light": (
        "That weighs {mass_g} g. Put the load on the scale, and try again.",
        "Eso pesa {mass_g} g. Ponga la carga en la balanza e intente de nuevo.",
    ),
    "error.same_load": (
        "The load of {mass_g} g has not been changed since the last weighing. Change it, or press "
        "again if it is the right one.",
        "La carga de {mass_g} g no ha cambiado desde el último pesaje. Cámbiela, o pulse de nuevo "
        "si es la correcta.",
    ),
    "error.grid": (
        "{count} cells are filled in. There must be one of these numbers: {counts}.",
        "Hay {count} casillas llenas. Debe haber una de estas cantidades: {counts}.",
    ),
    "error.stretch": (
        "The stretch must end after it begins, and hold some readings.",
        "El tramo debe terminar después de empezar y contener lecturas.",
    ),
    "error.time": (
        "“{typed}” is not a time. Write it as 09:30, 09:30:15 or 2026-03-02 09:30.",
        "«{typed}» no es una hora. Escríbala como 09:30, 09:30:15 o 2026-03-02 09:30.",
    ),
    "error.time_order": (
        "The end must come after the start, within a week. Past midnight, give the date too.",
        "El término debe ser posterior al inicio, dentro de una semana. Si pasó la medianoche, "
        "indique también la fecha.",
    ),
    "error.overlap": (
        "These times overlap another phase: {other}.",
        "Estas horas se cruzan con otra fase: {other}.",
    ),
    "error.boil_time": (
        "The boil must lie between the phase's start and now.",
        "El hervor debe estar entre el inicio de la fase y este momento.",
    ),
    "error.plateau_time": (
        "That vessel is not on a plateau now.",
        "Ese recipiente no está ahora en una meseta.",
    ),
    "error.channel": (
        "Choose one of these channels: {choices}.",
        "Elija uno de estos canales: {choices}.",
    ),
    "error.no_channel": (
        "There is no channel called {name}.",
        "No existe un canal llamado {name}.",
    ),
    "error.undated_file": (
        "The file has no dates. Give the time of its first row.",
        "El archivo no tiene fechas. Indique la hora de su primera fila.",
    ),
    "error.no_loose_phase": (
        "That phase is not on this rig, or a test already uses it.",
        "Esa fase no está en este equipo, o ya la usa una prueba.",
    ),
    "error.rig_unheard": (
        "The rig {rig} has not been heard. Switch it on, and wait for it to connect.",
        "No se ha recibido nada del equipo {rig}. Enciéndalo y espere a que se conecte.",
    ),
    "error.rig_busy": (
        "The rig {rig} is running a phase of the test {test}. End that one first.",
        "El equipo {rig} está en una fase de la prueba {test}. Termine primero esa fase.",
    ),
}
