"""A page's wording of messages whose own names a command, an option or a key.

Each is kept under the other's whole key, and may use any of its parameters.
"""

_UPDATE = ("press “Update or change”, under Rigs", "pulse «Actualizar o cambiar», en Equipos")
_BLANK = ("see “Is the board new?”, below", "vea «¿La placa es nueva?», abajo")
_OPTIONS = ("under “If the file is misread”", "en «Si el archivo se lee mal»")
_VERIFY = ("the test's Verify tab", "la pestaña Verificar de la prueba")
_VERIFY_FILE = ("“Verify an export”, under Files", "«Verificar una exportación», en Archivos")
_BLANKS = ("Download a blank one under Files", "Descargue uno en blanco en Archivos")


def _with(phrase: tuple[str, str], english: str, spanish: str) -> tuple[str, str]:
    """Both wordings, with the phrase in the place of §."""
    return english.replace("§", phrase[0]), spanish.replace("§", phrase[1])


_IN_A_PHASE = (
    "The rig is in the middle of a phase. End that first.",
    "El equipo está a media fase. Termínela primero.",
)

MESSAGES = {
    "flash.silent": _with(
        _BLANK,
        "Nothing answers on {port}. A new board needs MicroPython first: §. If it has it, plug "
        "it in again. Except on a home kit, hold the rig's button as you do.",
        "Nada responde en {port}. Una placa nueva necesita primero MicroPython: §. Si ya lo tiene, "
        "vuelva a conectarla. Salvo en un kit de hogar, hágalo con el botón del equipo pulsado.",
    ),
    "flash.not_micropython": _with(
        _BLANK,
        "The board runs {found}, not MicroPython: §.",
        "La placa tiene {found}, no MicroPython: §.",
    ),
    "flash.old_micropython": _with(
        _BLANK,
        "The board has MicroPython {found}, and needs {oldest} or later: §. Nothing was changed.",
        "La placa tiene MicroPython {found} y necesita {oldest} o posterior: §. No se cambió nada.",
    ),
    "flash.other_mpy": (
        "MicroPython {found} cannot run this program's files. Put an earlier MicroPython on the "
        "board, or get a newer stoverig. Nothing was changed.",
        "MicroPython {found} no puede usar los archivos de este programa. Ponga en la placa un "
        "MicroPython anterior, o consiga un stoverig más nuevo. No se cambió nada.",
    ),
    "flash.wrong_board": (
        "The board calls itself {found}, which is not a {board}. Go back and choose the right "
        "board, or give it the MicroPython that is made for it. Nothing was changed.",
        "La placa se identifica como {found}, que no es una {board}. Vuelva atrás y elija la placa "
        "correcta, o póngale el MicroPython hecho para ella. No se cambió nada.",
    ),
    "flash.no_password": (
        "The Wi-Fi password is missing. Go back and give it.",
        "Falta la contraseña del Wi-Fi. Vuelva atrás y escríbala.",
    ),
    "flash.phase_running": _IN_A_PHASE,
    "calibrate.phase_running": _IN_A_PHASE,
    "check.soak.phase_running": _IN_A_PHASE,
    "flash.no_room": (
        "The board has {free} KiB free, and the program needs {needed}. Leave the rig connected "
        "until it has sent its readings, which frees their space. Nothing was changed.",
        "La placa tiene {free} KiB libres y el programa necesita {needed}. Deje el equipo "
        "conectado hasta que envíe sus lecturas, lo que libera espacio. No se cambió nada.",
    ),
    "flash.not_heard": (
        "The program is installed, but the rig did not answer afterwards. See that its button is "
        "not stuck, plug it in again, and look for it under Rigs.",
        "El programa se instaló, pero el equipo no respondió después. Vea que su botón no esté "
        "trabado, vuelva a conectarlo y búsquelo en Equipos.",
    ),
    "boards.no_room.uart": (
        "each {chip} needs a serial port, and it has {count} in all. Choose the SPS30 or a CO "
        "sensor through an ADS1115, or use a rig for each site.",
        "cada {chip} necesita un puerto serie, y tiene {count} en total. Elija el SPS30 o un "
        "sensor de CO con un ADS1115, o use un equipo por sitio.",
    ),
    "boards.no_room": (
        "This board cannot carry those sensors: {why}",
        "En esta placa no caben esos sensores: {why}",
    ),
    "boards.no_room.probes": (
        "it has pins for {count} {chip} probes.",
        "tiene pines para {count} sondas {chip}.",
    ),
    "home_kit.one_holder": (
        "Calibrate one fuel holder at a time.",
        "Calibre un portaleña a la vez.",
    ),
    "boards.probe_too_cool": (
        "A DS18B20 stops at 125 °C, so a heater needs thermocouples.",
        "Un DS18B20 llega solo a 125 °C; un calefactor necesita termopares.",
    ),
    "check.refused": _with(
        _UPDATE,
        "The rig {rig} refused. Let it send its readings; if it still refuses, §.",
        "El equipo {rig} se negó. Deje que envíe sus lecturas; si sigue negándose, §.",
    ),
    "check.advice.firmware": _with(
        _UPDATE,
        "It is not this program's version: §. Readings and calibrations are kept.",
        "No es la versión de este programa: §. Las lecturas y calibraciones se conservan.",
    ),
    "check.advice.flash": (
        "The rig holds readings that it has not sent, and keeps fewer as it fills. Leave it "
        "connected until it has sent them.",
        "El equipo tiene lecturas sin enviar y guarda menos conforme se llena. Déjelo conectado "
        "hasta que las envíe.",
    ),
    "check.advice.calibrate": ("Press Calibrate.", "Pulse Calibrar."),
    "check.advice.verify": (
        "It has passed no check with a known mass this month. Press Calibrate, then “Check the "
        "scale”.",
        "No ha pasado una verificación con masa conocida este mes. Pulse Calibrar y luego "
        "«Verificar la balanza».",
    ),
    "check.advice.restart": (
        "The rig restarted by itself. Run its endurance test for 60 minutes, under Rigs, and send "
        "us the outcome if it restarts again.",
        "El equipo se reinició solo. Haga su prueba de resistencia de 60 minutos, en Equipos, y "
        "envíenos el resultado si vuelve a reiniciarse.",
    ),
    "check.advice.radio.joined": (
        "The network's name and password are right. Put this computer on that same network, not a "
        "guest one, and allow stoverig in its firewall: TCP port 1883 and UDP port 18830.",
        "El nombre y la contraseña de la red son correctos. Conecte esta computadora a esa misma "
        "red, no a una de invitados, y permita stoverig en su cortafuegos: puertos TCP 1883 y UDP "
        "18830.",
    ),
    "check.advice.radio.access_point": (
        "Join the rig's network with this computer, and allow stoverig in its firewall: TCP port "
        "1883 and UDP port 18830.",
        "Una esta computadora a la red del equipo, y permita stoverig en su cortafuegos: puertos "
        "TCP 1883 y UDP 18830.",
    ),
    "check.advice.radio.no_network": _with(
        _UPDATE,
        "Switch the network on, or bring the rig nearer. It must be a 2.4 GHz network. If its name "
        "is wrong, capitals included, §.",
        "Encienda la red o acerque el equipo. Debe ser una red de 2,4 GHz. Si su nombre está mal, "
        "mayúsculas incluidas, §.",
    ),
    "check.advice.radio.wrong_password": _with(
        _UPDATE,
        "To give the right password, §. If it is right, set the router to WPA2.",
        "Para dar la contraseña correcta, §. Si es la correcta, ponga el router en WPA2.",
    ),
    "check.advice.radio.refused": _with(
        _UPDATE,
        "The rig was set up on another computer. For this one to admit it, §.",
        "El equipo se preparó en otra computadora. Para que esta lo admita, §.",
    ),
    "check.soak.progress": ("Minutes left: {minutes}.", "Minutos restantes: {minutes}."),
    "check.soak.ran": (
        "{minutes} min; orders that failed: {failed}",
        "{minutes} min; órdenes que fallaron: {failed}",
    ),
    "check.soak.readings": ("{count}", "{count}"),
    "check.soak.sensors": (
        "Memory and loop time are the worst that were seen.",
        "La memoria y el tiempo de ciclo son los peores que se vieron.",
    ),
    "check.soak.advice.silent": (
        "The rig ran no phase, or stopped answering, and the figures end there. Connect its cable "
        "without cutting its power, and press Self-test.",
        "El equipo no corrió ninguna fase o dejó de responder, y ahí terminan las cifras. Conecte "
        "su cable sin quitarle la corriente y pulse Autoprueba.",
    ),
    "check.soak.advice.lost_readings": (
        "These came and went. Look for loose wires.",
        "Estas fallas fueron pasajeras. Busque cables flojos.",
    ),
    "sensors.cause.bad_settings": _with(
        _UPDATE,
        "The rig was set up for another board. To choose the right board and sensors, §.",
        "El equipo se preparó para otra placa. Para elegir la placa y los sensores correctos, §.",
    ),
    "sensors.cause.late": (
        "The sensor took more than its second to answer. If it goes on, check its wires and run "
        "the rig's self-test.",
        "El sensor tardó más de su segundo en responder. Si continúa, revise sus cables y haga la "
        "autoprueba del equipo.",
    ),
    "calibrate.option.channels": ("The choice of sensors", "La elección de sensores"),
    "calibrate.option.no_ice": ("Cold water", "El agua fría"),
    "calibrate.option.boiling_point_c": ("The boiling point", "El punto de ebullición"),
    "calibrate.option.masses_g": ("The list of masses", "La lista de masas"),
    "calibrate.option.tolerance_g": ("The tolerance", "La tolerancia"),
    "calibrate.option.uncertainty": ("The uncertainty", "La incertidumbre"),
    "calibrate.no_barometer": (
        "This rig has no barometer. Give the local boiling point under Options.",
        "Este equipo no tiene barómetro. Indique el punto de ebullición local en Opciones.",
    ),
    "calibrate.not_in_bath": (
        "{channel} reads {read} °C, and the water should be at {true} °C. Put it in the water; if "
        "it is in, it is faulty: leave it out, under Options.",
        "{channel} marca {read} °C y el agua debería estar a {true} °C. Métala en el agua; si ya "
        "está dentro, está dañada: déjela fuera, en Opciones.",
    ),
    "backups.damaged": (
        "The backup {path} is damaged. {first} Nothing was changed. Choose another.",
        "El respaldo {path} está dañado. {first} No se cambió nada. Elija otro.",
    ),
    "store.damaged": (
        "{path} is damaged, or is not a stoverig store. Keep it, and see Backups.",
        "{path} está dañado o no es un almacén de stoverig. Consérvelo y vea Respaldos.",
    ),
    "store.emptied": (
        "The store in {path} was emptied or deleted. To bring its tests back, restore one of the "
        "Backups.",
        "El almacén de {path} se vació o se borró. Para recuperar sus pruebas, restaure uno de los "
        "Respaldos.",
    ),
    "store.rolled_back": (
        "The store in {path} holds less than it did: an older copy took its place, or not all its "
        "files were copied. See Backups.",
        "El almacén de {path} tiene menos que antes: lo sustituyó una copia anterior, o no se "
        "copiaron todos sus archivos. Vea Respaldos.",
    ),
    "store.copied_in_use": (
        "The store in {path} was copied while in use, so its last entries and readings may be "
        "missing. Make a backup on the first computer, and restore that here.",
        "El almacén de {path} se copió mientras estaba en uso, así que pueden faltar sus últimas "
        "entradas y lecturas. Haga un respaldo en la primera computadora y restáurelo aquí.",
    ),
    "settle.first": _with(_VERIFY, "{question} Settle it on §.", "{question} Resuélvalo en §."),
    "verify.refused": _with(
        _VERIFY,
        "Test {id} does not hold. {fault} See all on §. A backup or an earlier export may have it "
        "whole.",
        "La prueba {id} no es íntegra. {fault} Vea todo en §. Un respaldo o una exportación "
        "anterior puede tenerla completa.",
    ),
    "exchange.damaged": (
        "{path} is an exported test, but is damaged. Nothing was imported. Copy or export it "
        "again.",
        "{path} es una prueba exportada, pero está dañada. No se importó nada. Cópiela o "
        "expórtela de nuevo.",
    ),
    "exchange.too_long": (
        "This test has too much data for one file. Take it in a backup.",
        "Esta prueba tiene demasiados datos para un archivo. Llévela en un respaldo.",
    ),
    "console.real_test_in_simulation": (
        "This is a real test, and cannot be changed in a simulation.",
        "Esta prueba es real y no se puede cambiar en una simulación.",
    ),
    "comparison.mixed_methods": (
        "Results of different methods cannot be compared. Tests that heat water can be evaluated "
        "under one method: choose it above the button.",
        "No se pueden comparar resultados de métodos distintos. Las pruebas que calientan agua se "
        "pueden evaluar con un mismo método: elíjalo arriba del botón.",
    ),
    "conversion.no_gases": (
        "A carbon balance needs the smoke's gases, and this test has no readings of {gases}.",
        "Un balance de carbono necesita los gases del humo, y esta prueba no tiene lecturas de "
        "{gases}.",
    ),
    "conversion.note.no_pressure": (
        "The plancha protocol takes the boiling point from the pressure, which this test lacks. "
        "Give each replicate's barometric pressure.",
        "El protocolo de plancha obtiene el punto de ebullición de la presión, que falta en esta "
        "prueba. Indique la presión barométrica de cada réplica.",
    ),
    "box_model.background_doubt": (
        "A decay's background was taken to be good to {value} ppm. If it wanders more, state its "
        "uncertainty.",
        "El fondo de un decaimiento se supuso conocido a {value} ppm. Si varía más, indique su "
        "incertidumbre.",
    ),
    "heater_notes.beyond_decree": (
        "DS 39/2011 ends at 25 kW, and this heater has {power} kW. For a verdict, give the "
        "heater's emission limit.",
        "El DS 39/2011 llega hasta 25 kW y este calefactor tiene {power} kW. Para un veredicto, "
        "indique el límite de emisión del calefactor.",
    ),
    "heater_notes.no_limit": (
        "For a verdict on emissions, give the heater's emission limit or its thermal power.",
        "Para un veredicto de emisiones, indique el límite de emisión o la potencia térmica del "
        "calefactor.",
    ),
    "heater_rules.no_category": (
        "{rate:.4g} kg/h is above category 3. If the heater was at its maximum, say so in this "
        "run's data.",
        "{rate:.4g} kg/h supera la categoría 3. Si el calefactor estaba al máximo, indíquelo en "
        "los datos de esta corrida.",
    ),
    "record.no_method": (
        "It does not say its method. Start from a blank workbook.",
        "No dice cuál es su método. Parta de un libro en blanco.",
    ),
    "workbook.unknown_key": (
        "this row is not of this method. The grey column at the right must not be changed.",
        "esta fila no es de este método. No se debe cambiar la columna gris de la derecha.",
    ),
    "workbook.not_ours": _with(
        _BLANKS, "this is not an entry workbook. §.", "este no es un libro de captura. §."
    ),
    "files.not_a_record": _with(_BLANKS, "this is not a record. §.", "esto no es un registro. §."),
    "files.too_large": (
        "a record is at most {limit_mb} MB. A logger's file is attached to its test.",
        "un registro ocupa {limit_mb} MB como máximo. Las lecturas se adjuntan a su prueba.",
    ),
    "store.no_test": ("there is no test {id}.", "no existe la prueba {id}."),
    "backups.kept": (
        "What it replaced is kept in {path}. Restore that folder to undo this.",
        "Lo que había queda en {path}. Restaure esa carpeta para deshacer esto.",
    ),
    "check.silent_usb": (
        "no rig answered on {port} in {seconds} s. Unplug it and plug it in again without touching "
        "its button. If it is new, set it up first, under Rigs.",
        "ningún equipo respondió en {port} en {seconds} s. Desconéctelo y vuelva a conectarlo sin "
        "tocar su botón. Si es nuevo, prepárelo primero, en Equipos.",
    ),
    "check.silent_wifi": (
        "no rig answered in {seconds} s. Check that it is switched on, that this computer is on "
        "its Wi-Fi network with the firewall open to stoverig, and that it was set up on this "
        "computer. Or plug in its cable.",
        "ningún equipo respondió en {seconds} s. Revise que esté encendido, que esta computadora "
        "esté en su red Wi-Fi con el cortafuegos abierto a stoverig, y que se haya preparado en "
        "esta computadora. O conecte su cable.",
    ),
    "link.broker_refused": (
        "The broker {broker} refused the collector. Whoever runs it must install this computer's "
        "passwords there.",
        "El broker {broker} rechazó al recolector. Quien lo administra debe instalarle las "
        "contraseñas de esta computadora.",
    ),
    "comparison.nothing_shared": (
        "no two of these tests have a main result in common. Each one's Results say what it lacks.",
        "estas pruebas no tienen ningún resultado principal en común. Los Resultados de cada una "
        "dicen qué le falta.",
    ),
    "comparison.note.converted": (
        "Run by another method and evaluated under this one: {stoves}. The procedure itself "
        "changes the results. For the assumptions, choose this method in each one's Results.",
        "Se probaron con otro método y se evaluaron con este: {stoves}. El procedimiento mismo "
        "cambia los resultados. Para ver los supuestos, elija este método en los Resultados de "
        "cada una.",
    ),
    "exchange.unsound": _with(
        _VERIFY_FILE,
        "{path} does not hold. {fault} Nothing was imported. See all with §.",
        "{path} no está íntegro. {fault} No se importó nada. Vea todo con §.",
    ),
    "exchange.rewritten": _with(
        _VERIFY_FILE,
        "test {id} is here already, and the file tells its past differently from entry {number} "
        "on: one of the two was rewritten. Nothing was imported. With a report's number, check "
        "the test on its Verify tab, and the file with §.",
        "la prueba {id} ya está aquí y el archivo cuenta su pasado de otro modo desde la entrada "
        "{number}: uno de los dos fue reescrito. No se importó nada. Con el número de un informe, "
        "revise la prueba en su pestaña Verificar, y el archivo con §.",
    ),
    "exchange.other_readings": (
        "the store has other readings from rig {rig} under the same numbers. Nothing was "
        "imported. Bring the file to another computer.",
        "ya hay otras lecturas del equipo {rig} con los mismos números. No se importó nada. Lleve "
        "el archivo a otra computadora.",
    ),
    "logs.wrong_unit": (
        "{name} is in {found}, which cannot be turned into {unit}. If that is not its unit, "
        "correct its heading.",
        "{name} está en {found}, que no se puede convertir a {unit}. Si esa no es su unidad, "
        "corrija el encabezado.",
    ),
    "usage.name_a_column": (
        "choose a stove's or a fuel's column. There are: {choices}.",
        "elija la columna de una estufa o de un combustible. Hay: {choices}.",
    ),
    "usage.not_temperature": (
        "{name} is in {unit}, and a stove needs a temperature.",
        "{name} está en {unit}, y una estufa necesita una temperatura.",
    ),
    "usage.not_weight": (
        "{name} is in {unit}, and a fuel needs a weight.",
        "{name} está en {unit}, y un combustible necesita un peso.",
    ),
    "usage.which_weight": (
        "{name} has no unit. Write g, kg or lb in its heading, in brackets.",
        "{name} no tiene unidad. Escriba g, kg o lb en su encabezado, entre paréntesis.",
    ),
    "usage.no_such_days": (
        "the days chosen have no readings. Those run from {first} to {last}.",
        "los días elegidos no tienen lecturas. Estas van del {first} al {last}.",
    ),
    "logs.unbelievable": (
        "{name} states no unit, and its readings, up to {value:.4g}, are hard to believe in "
        "{unit}. Write its unit in its heading, in brackets.",
        "{name} no indica su unidad, y sus lecturas, de hasta {value:.4g}, son difíciles de creer "
        "en {unit}. Escriba la unidad en su encabezado, entre paréntesis.",
    ),
    "logs.no_readings": (
        "the column {name} has no readings. Was its probe plugged in? Choose another.",
        "la columna {name} no tiene lecturas. ¿Estaba conectada su sonda? Elija otra.",
    ),
    "logs.wrong_order": _with(
        _OPTIONS,
        "{cell} is not a date in the order {order}. Check the order §.",
        "{cell} no es una fecha en el orden {order}. Revise el orden §.",
    ),
    "logs.extra_cells": _with(
        _OPTIONS,
        "rows have more cells than the header, as in: {row}. If decimal commas split them, export "
        "with semicolons (or, for one column, state the decimal comma §); if not, name every "
        "column.",
        "las filas tienen más celdas que el encabezado, como: {row}. Si las partió la coma "
        "decimal, exporte con punto y coma (o, si es una sola columna, indique la coma decimal "
        "§); si no, ponga nombre a cada columna.",
    ),
    "logs.beyond_calendar": (
        "the times fall outside the calendar. Check the time column and the clock's offset.",
        "los tiempos quedan fuera del calendario. Revise la columna del tiempo y el desfase del "
        "reloj.",
    ),
    "logs.no_time": _with(
        _OPTIONS,
        "no time column was found. The columns are: {choices}. Name it §.",
        "no se encontró una columna de tiempo. Las columnas son: {choices}. Indíquela §.",
    ),
    "logs.other_clock": _with(
        _OPTIONS,
        "the columns {name} and {other} tell different times. Name the right one §.",
        "las columnas {name} y {other} dan tiempos distintos. Indique la correcta §.",
    ),
    "logs.which_sheet": _with(
        _OPTIONS,
        "several sheets hold readings: {choices}. Name one §.",
        "varias hojas tienen lecturas: {choices}. Indique una §.",
    ),
    "logs.which_time_unit": _with(
        _OPTIONS,
        "the column {name} does not say its unit. State it §.",
        "la columna {name} no dice su unidad. Indíquela §.",
    ),
    "flash.copying": (
        "New or changed files: {changed}.",
        "Archivos nuevos o cambiados: {changed}.",
    ),
    "report_command.issued": (
        "Report {number} is issued. It is among your downloads, as {path}",
        "Se emitió el informe {number}. Está en sus descargas, como {path}",
    ),
    "logs.which_clock": _with(
        _OPTIONS,
        "the time {cell} may be hours and minutes, or minutes and seconds. State its unit §.",
        "el tiempo {cell} puede ser horas y minutos, o minutos y segundos. Indique su unidad §.",
    ),
    "kpt.error.visits_unread": (
        "these tables have not been read. Bring their rows into the study itself.",
        "estas tablas no se han leído. Traiga sus filas al propio estudio.",
    ),
    "visit_table.no_heating_value": (
        "the heating value of {name} is not given. Add a column “Net heating value (kJ/kg)”, "
        "filled once for each fuel. Dry wood has about 18000.",
        "falta el poder calorífico de {name}. Agregue una columna «Poder calorífico neto (kJ/kg)», "
        "llena una vez por combustible. La leña seca tiene unos 18000.",
    ),
    "logs.which_decimal": _with(
        _OPTIONS,
        "{cell} in the column {name} may have decimals or thousands. State the decimal mark §.",
        "{cell}, en la columna {name}, puede tener decimales o miles. Indique el signo decimal §.",
    ),
    "logs.year_last": _with(
        _OPTIONS,
        "In dates such as {cell} the year was taken to come last. If it comes first, say so §.",
        "En fechas como {cell} se supuso que el año va al final. Si va primero, indíquelo §.",
    ),
}
