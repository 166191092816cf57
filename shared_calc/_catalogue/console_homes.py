"""The page for use in homes. The browser fills in these parameters."""

MESSAGES = {
    "nav_homes": ("Homes", "Hogares"),
    "homes_title": ("Use in homes", "Uso en hogares"),
    "homes_explained": (
        "How often each stove is lit and how much fuel is used, from a rig left in a kitchen or"
        " from another logger's file.",
        "Cuántas veces se enciende cada estufa y cuánto combustible se usa, según un equipo "
        "dejado en una cocina o el archivo de otro registrador.",
    ),
    "homes_no_rigs": (
        "No rig for homes has been heard yet. Hold its button for 2 s, or plug in its USB cable.",
        "Aún no se ha oído ningún equipo para hogares. Mantenga pulsado su botón 2 s, o conecte"
        " su cable USB.",
    ),
    "homes_silent": ("Radio off", "Radio apagada"),
    "homes_press": (
        "It is silent to save its battery. Hold its button for 2 s to connect it.",
        "Calla para ahorrar batería. Mantenga pulsado su botón 2 s para conectarlo.",
    ),
    "homes_left_in": ("In the home {home} since {left}", "En el hogar {home} desde el {left}"),
    "homes_uploading": (
        "Receiving its readings. Blocks to go: {count}",
        "Recibiendo sus lecturas. Bloques que faltan: {count}",
    ),
    "homes_uploaded": (
        "It has sent all its readings.",
        "Ya envió todas sus lecturas.",
    ),
    "homes_cut_short": (
        "It fell silent with blocks still to send: {count}. Hold its button for 2 s again.",
        "Calló con bloques aún por enviar: {count}. Mantenga pulsado su botón 2 s otra vez.",
    ),
    "homes_set_clock": (
        "This computer's date is right: use it",
        "La fecha de esta computadora es correcta: usarla",
    ),
    "homes_leaving": ("Leave it in a home", "Dejarlo en un hogar"),
    "homes_leaving_explained": (
        "First put the probes and holders in place. Leave blank any that is not used.",
        "Primero coloque las sondas y los portaleñas. Deje en blanco los que no use.",
    ),
    "homes_code": ("Home's code", "Código del hogar"),
    "homes_code_hint": (
        "The study's code, never a name.",
        "El código del estudio, nunca un nombre.",
    ),
    "homes_stove_hint": ("The stove that it is on", "La estufa en que está"),
    "homes_fuel_hint": ("The fuel that it holds", "El combustible que sostiene"),
    "homes_old": ("Which is the old stove?", "¿Cuál es la estufa anterior?"),
    "homes_cylinder": ("Which weighs a gas cylinder?", "¿Cuál pesa un cilindro de gas?"),
    "homes_none": ("None", "Ninguno"),
    "homes_leave": ("Leave it in this home", "Dejarlo en este hogar"),
    "homes_not_ready": ("The rig is not ready", "El equipo no está listo"),
    "homes_leave_anyway": ("Leave it anyway", "Dejarlo de todos modos"),
    "homes_handled": (
        "Another computer met this rig after it was left in {home}, and it may have been moved. "
        "Readings from then on do not count for {home}.",
        "Otra computadora atendió este equipo después de dejarlo en {home}, y pudieron moverlo. "
        "Desde entonces sus lecturas no cuentan para {home}.",
    ),
    "homes_not_moved": ("It was not moved", "No lo movieron"),
    "homes_stayed": ("It stayed in {home}: count them", "Siguió en {home}: contarlas"),
    "homes_span": (
        "Left on {left}, and collected on {collected}.",
        "Se dejó el {left} y se recogió el {collected}.",
    ),
    "homes_correct_end": ("Correct when it was collected", "Corregir cuándo se recogió"),
    "homes_correct_explained": (
        "With no day and time, it ends when it was marked as collected. Days that were already "
        "added to a study do not change: check them there.",
        "Sin día ni hora, termina cuando se marcó como recogido. Los días ya añadidos a un "
        "estudio no cambian: revíselos allí.",
    ),
    "homes_correct": ("Save the correction", "Guardar la corrección"),
    "homes_so_far": ("See the use so far", "Ver el uso hasta ahora"),
    "homes_collect": ("Collect it", "Recogerlo"),
    "homes_collect_explained": (
        "Press this before you empty the holders, or that fuel would count as used.",
        "Pulse esto antes de vaciar los portaleñas, o ese combustible contaría como usado.",
    ),
    "homes_taken_earlier": ("It was taken down earlier", "Se desmontó antes"),
    "homes_day": ("Day", "Día"),
    "homes_time": ("Time", "Hora"),
    "homes_past": ("Earlier stays", "Estancias anteriores"),
    "homes_all_readings": ("See all its readings", "Ver todas sus lecturas"),
    "homes_working": ("Working out the use…", "Calculando el uso…"),
    "homes_logger": ("Another logger's file", "Archivo de otro registrador"),
    "homes_logger_explained": (
        "A CSV file or workbook of temperatures or weights, or a rig's saved readings.",
        "Un CSV o libro con temperaturas o pesos, o las lecturas guardadas de un equipo.",
    ),
    "homes_file": ("File", "Archivo"),
    "homes_stage": ("Stage", "Etapa"),
    "homes_stage_baseline": ("Before the new stove", "Antes de la estufa nueva"),
    "homes_stage_project": ("With the new stove", "Con la estufa nueva"),
    "homes_as_visits_show": ("As the home's visits show", "Según las visitas al hogar"),
    "homes_open_file": ("Open the file", "Abrir el archivo"),
    "homes_role_none": ("Not used", "No se usa"),
    "homes_role_stove": ("A stove", "Una estufa"),
    "homes_role_old": ("The old stove", "La estufa anterior"),
    "homes_role_fuel": ("A fuel holder", "Un portaleña"),
    "homes_role_cylinder": ("A gas cylinder", "Un cilindro de gas"),
    "homes_work_out": ("Work out the use", "Calcular el uso"),
    "homes_practise": ("Try it with a simulated home", "Probar con un hogar simulado"),
    "homes_practising": (
        "A simulated rig is spending a few days in a simulated kitchen.",
        "Un equipo simulado pasa unos días en una cocina simulada.",
    ),
    "homes_chart": (
        "The days, with each cooking event and use of fuel that was counted",
        "Los días, con cada evento de cocción y uso de combustible que se contó",
    ),
    "homes_save_pdf": ("Save the report (PDF)", "Guardar el informe (PDF)"),
    "homes_save_html": ("Save as a web page", "Guardar como página web"),
    "homes_save_csv": ("Save the readings (CSV)", "Guardar las lecturas (CSV)"),
    "homes_to_study": ("Add the whole days to a study", "Añadir los días completos a un estudio"),
    "homes_no_study": (
        "This computer has no study of kitchens yet. Begin one as a new test.",
        "Esta computadora aún no tiene un estudio de cocinas. Empiece uno como prueba nueva.",
    ),
    "homes_study_explained": (
        "A day's fuel counts only once the study knows who ate: from a visit on that day and the "
        "next one, or from a table of visits.",
        "El combustible de un día solo cuenta cuando el estudio sabe quiénes comieron: por una "
        "visita ese día y la siguiente, o por una tabla de visitas.",
    ),
    "homes_study": ("Study", "Estudio"),
    "homes_fuel_is": (
        "{name}: which of the study's fuels?",
        "{name}: ¿qué combustible del estudio es?",
    ),
    "homes_leave_out": ("Leave this holder out", "Omitir este portaleña"),
    "homes_add_days": ("Add the days", "Añadir los días"),
    "homes_open_study": ("Open the study", "Abrir el estudio"),
}
