"""Installing the firmware."""

MESSAGES = {
    "help.board": (
        "{choices}, or a board's .json file",
        "{choices}, o el archivo .json de una placa",
    ),
    "help.usb": (
        "the board's port (default: the only board plugged in)",
        "el puerto de la placa (si no se indica, la única conectada)",
    ),
    "help.out": (
        "write the files to this folder, and use no board",
        "escribe los archivos en esta carpeta, sin usar una placa",
    ),
    "help.name": (
        "the rig's name (default: the one it has, or the first free of rig1, rig2…)",
        "el nombre del equipo (si no se indica, el que tiene o el primero libre de rig1, rig2…)",
    ),
    "help.kit": (
        "the set of sensors (default: the one it has, or cookstove)",
        "el juego de sensores (si no se indica, el que tiene o cookstove)",
    ),
    "help.probe": ("the temperature modules", "los módulos de temperatura"),
    "help.mains_hz": (
        "the mains frequency, for a MAX31856",
        "la frecuencia de la red eléctrica, para un MAX31856",
    ),
    "help.water_probes": ("how many water probes", "cuántas sondas de agua"),
    "help.stove_probes": ("how many stove probes", "cuántas sondas de estufa"),
    "help.holders": ("how many fuel holders", "cuántos portaleñas"),
    "help.clock": ("the home kit's clock", "el reloj del kit de hogar"),
    "help.co": ("the CO sensor", "el sensor de CO"),
    "help.co2": ("the CO₂ sensor", "el sensor de CO₂"),
    "help.pm": ("the particle sensor", "el sensor de partículas"),
    "help.sites": ("how many sites in the room", "cuántos sitios en el cuarto"),
    "help.scale_kg": ("the load cell's capacity", "la capacidad de la celda de carga"),
    "help.wifi": ("the Wi-Fi network's name", "el nombre de la red Wi-Fi"),
    "help.access_point": (
        "the rig makes the network itself, named by --wifi or after the rig",
        "el equipo crea la red, con el nombre de --wifi o el del equipo",
    ),
    "help.no_wifi": ("use the USB cable only", "usa solo el cable USB"),
    "help.password": (
        "the Wi-Fi password. Better left out: it is then asked for, or read from "
        "STOVERIG_WIFI_PASSWORD",
        "la contraseña del Wi-Fi. Es mejor omitirla: entonces se pregunta, o se lee de "
        "STOVERIG_WIFI_PASSWORD",
    ),
    "help.file": ("a file that holds the Wi-Fi password", "un archivo con la contraseña del Wi-Fi"),
    "help.host": (
        "this computer's IPv4 address (default: the rig searches for it)",
        "la dirección IPv4 de esta computadora (si no se indica, el equipo la busca)",
    ),
    "help.force": ("interrupt a running phase", "interrumpe una fase en curso"),
    "ask_password": ("Password of the network {ssid}: ", "Contraseña de la red {ssid}: "),
    "no_radio": (
        "{board} has no Wi-Fi. Leave out the network options, and use the USB cable.",
        "{board} no tiene Wi-Fi. Omita las opciones de red y use el cable USB.",
    ),
    "bad_ssid": (
        "a Wi-Fi network's name has 1 to 32 characters; an accented one counts twice.",
        "el nombre de una red Wi-Fi tiene de 1 a 32 caracteres; uno con acento cuenta doble.",
    ),
    "no_password": (
        "the Wi-Fi password is missing. Give --wifi-password-file, or set STOVERIG_WIFI_PASSWORD. "
        "An empty file means an open network.",
        "falta la contraseña del Wi-Fi. Use --wifi-password-file o defina STOVERIG_WIFI_PASSWORD. "
        "Un archivo vacío indica una red abierta.",
    ),
    "bad_password": (
        "a Wi-Fi password is one line of 8 to 63 characters.",
        "una contraseña de Wi-Fi es una sola línea de 8 a 63 caracteres.",
    ),
    "foreign_folder": (
        "{path} holds other files with the firmware's names. Choose an empty folder.",
        "{path} contiene otros archivos con los nombres del firmware. Elija una carpeta vacía.",
    ),
    "silent": (
        "nothing answers on {port}. Put MicroPython on the board first "
        "(docs/operator/en/flash.md). If it has it, unplug it, plug it in and try again. Except on "
        "a home kit, hold the rig's button while you plug it in.",
        "nada responde en {port}. Instale primero MicroPython en la placa "
        "(docs/operator/es/flash.md). Si ya lo tiene, desconéctela, conéctela y repita. Salvo en "
        "un kit de hogar, mantenga presionado el botón del equipo al conectarlo.",
    ),
    "not_micropython": (
        "the board runs {found}, not MicroPython. See docs/operator/en/flash.md.",
        "la placa tiene {found}, no MicroPython. Consulte docs/operator/es/flash.md.",
    ),
    "wrong_board": (
        "the board calls itself {found}, which is not a {board}. Correct --board, or install the "
        "MicroPython made for this board. Nothing was changed.",
        "la placa se identifica como {found}, que no es una {board}. Corrija --board o instale el "
        "MicroPython hecho para esta placa. No se cambió nada.",
    ),
    "old_micropython": (
        "the board has MicroPython {found}, and needs {oldest} or later. See "
        "docs/operator/en/flash.md. Nothing was changed.",
        "la placa tiene MicroPython {found} y necesita {oldest} o posterior. Consulte "
        "docs/operator/es/flash.md. No se cambió nada.",
    ),
    "other_mpy": (
        "MicroPython {found} reads .mpy files of version {theirs}, and mpy-cross here writes "
        "version {ours}. Install the same release of both. Nothing was changed.",
        "MicroPython {found} lee archivos .mpy de la versión {theirs}, y este mpy-cross escribe "
        "la {ours}. Instale la misma edición de ambos. No se cambió nada.",
    ),
    "phase_running": (
        "the rig is running the phase {phase}. End it first, or give --force.",
        "el equipo está en la fase {phase}. Termínela primero o use --force.",
    ),
    "stopping": (
        "Putting the rig in maintenance mode…",
        "Poniendo el equipo en modo de mantenimiento…",
    ),
    "not_stopping": (
        "the rig did not go into maintenance mode. Unplug it, plug it in and try again. Except on "
        "a home kit, hold its button while you plug it in.",
        "el equipo no entró en modo de mantenimiento. Desconéctelo, conéctelo y repita. Salvo en "
        "un kit de hogar, mantenga presionado su botón al conectarlo.",
    ),
    "no_room": (
        "the board has {free} KiB free, and the firmware needs {needed}. Let the rig upload its "
        "readings to stoverig serve, which frees their space. Nothing was changed.",
        "la placa tiene {free} KiB libres y el firmware necesita {needed}. Deje que el equipo "
        "envíe sus lecturas a stoverig serve, lo que libera espacio. No se cambió nada.",
    ),
    "set_aside": (
        "The board held another program. It is kept there as {name}.",
        "La placa tenía otro programa. Queda guardado ahí como {name}.",
    ),
    "renamed": (
        "{old} becomes {new}. Readings that it has not yet sent will arrive under the new name.",
        "{old} pasa a llamarse {new}. Las lecturas que aún no envía llegarán con el nombre nuevo.",
    ),
    "swapped": (
        "These have a different sensor now, so calibrate them again: {channels}.",
        "Estos canales tienen ahora otro sensor; vuelva a calibrarlos: {channels}.",
    ),
    "copying": ("Copying {changed} of {files} files…", "Copiando {changed} de {files} archivos…"),
    "bad_copy": (
        "{name} reached the board damaged. Try another cable, and try again.",
        "{name} llegó dañado a la placa. Pruebe otro cable e intente de nuevo.",
    ),
    "board_error": (
        "the board reported {cause}. Unplug it, plug it in and try again. Its "
        "readings and calibrations are untouched.",
        "la placa informó {cause}. Desconéctela, conéctela y intente de nuevo. Sus lecturas "
        "y calibraciones están intactas.",
    ),
    "lost": (
        "the board on {port} was lost before the end. Check the cable, and try "
        "again. Its readings and calibrations are untouched.",
        "se perdió la placa de {port} antes de terminar. Revise el cable y intente de nuevo. "
        "Sus lecturas y calibraciones están intactas.",
    ),
    "rig": ("Rig {name}: board {board}, kit {kit}.", "Equipo {name}: placa {board}, kit {kit}."),
    "link.usb": ("Link: the USB cable only.", "Enlace: solo el cable USB."),
    "link.station": (
        "Link: the Wi-Fi network {ssid}, or the USB cable.",
        "Enlace: la red Wi-Fi {ssid} o el cable USB.",
    ),
    "link.access_point": (
        "Link: its own Wi-Fi network, {ssid}, which this computer must join; or the USB cable.",
        "Enlace: su propia red Wi-Fi, {ssid}, a la que debe unirse la computadora; o USB.",
    ),
    "written": (
        "Wrote {files} files to {path}. settings.json may hold passwords: keep it private.",
        "Se escribieron {files} archivos en {path}. settings.json puede tener contraseñas: no "
        "lo comparta.",
    ),
    "started": (
        "It is running on MicroPython {micropython}. Next: stoverig check --usb",
        "Está funcionando con MicroPython {micropython}. Ahora ejecute: stoverig check --usb",
    ),
    "not_heard": (
        "Installed on MicroPython {micropython}, but the rig was not heard afterwards. See that "
        "its button is not stuck, plug it in again and run: stoverig check --usb",
        "Se instaló sobre MicroPython {micropython}, pero el equipo no respondió después. Vea que "
        "su botón no esté trabado, vuelva a conectarlo y ejecute: stoverig check --usb",
    ),
}
