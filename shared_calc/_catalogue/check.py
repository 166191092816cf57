"""Finding a rig, and its self-test."""

MESSAGES = {
    "help.rig": (
        "the rig's name (default: the only one switched on)",
        "el nombre del equipo (si no se indica, el único encendido)",
    ),
    "help.usb": (
        "use the cable, on this port or the only one with a board",
        "usa el cable, en este puerto o en el único que tenga una placa",
    ),
    "help.broker": (
        "use this broker (mqtt://host:1883) in place of the built-in one",
        "usa este broker (mqtt://servidor:1883) en lugar del integrado",
    ),
    "help.ca_file": ("the CA certificate of that broker", "el certificado de CA de ese broker"),
    "help.wait": (
        "seconds to wait for the rig ({seconds})",
        "segundos de espera para el equipo ({seconds})",
    ),
    "help.simulate": (
        "use a simulated rig, and keep nothing",
        "usa un equipo simulado y no guarda nada",
    ),
    "help.kit": ("the simulated rig's sensors", "los sensores del equipo simulado"),
    "kit_needs_simulate": (
        "--kit goes with --simulate. A real rig's kit is set by stoverig flash.",
        "--kit va con --simulate. El kit de un equipo real se elige con stoverig flash.",
    ),
    "waiting": ("Waiting up to {seconds} s for the rig…", "Esperando al equipo hasta {seconds} s…"),
    "no_board": (
        "no board is plugged in. Use a cable that carries data, not only power. A blank Pico "
        "shows no port until it has MicroPython: see docs/operator/en/flash.md.",
        "no hay ninguna placa conectada. Use un cable de datos, no solo de carga. Una Pico nueva "
        "no muestra puerto hasta que tiene MicroPython: consulte docs/operator/es/flash.md.",
    ),
    "which_port": (
        "several boards are plugged in. Name one with --usb: {ports}.",
        "hay varias placas conectadas. Indique una con --usb: {ports}.",
    ),
    "which_rig": (
        "these rigs answered: {rigs}. Name one of them with --rig.",
        "respondieron estos equipos: {rigs}. Indique uno de ellos con --rig.",
    ),
    "silent_usb": (
        "no rig answered on {port} in {seconds} s. Unplug it and plug it in again without "
        "touching its button. If it has no firmware yet, run stoverig flash.",
        "ningún equipo respondió en {port} en {seconds} s. Desconéctelo y vuelva a conectarlo sin "
        "tocar su botón. Si aún no tiene firmware, ejecute stoverig flash.",
    ),
    "silent_wifi": (
        "no rig answered in {seconds} s. Check that it is switched on, that this computer is on "
        "its Wi-Fi network with the firewall open to stoverig, and that it was flashed with the "
        "data folder {path}. Or use the cable, with --usb. A home kit answers only after its "
        "button is pressed. Boards plugged in: {ports}.",
        "ningún equipo respondió en {seconds} s. Revise que esté encendido, que esta computadora "
        "esté en su red Wi-Fi con el cortafuegos abierto a stoverig, y que su firmware se haya "
        "instalado con la carpeta de datos {path}. O use el cable, con --usb. Un kit de hogar "
        "solo responde después de pulsar su botón. Placas conectadas: {ports}.",
    ),
    "refused": (
        "rig {rig} refused the command ({error}). Let it upload its readings; if it still refuses, "
        "run stoverig flash.",
        "el equipo {rig} rechazó la orden ({error}). Deje que envíe sus lecturas; si la sigue "
        "rechazando, ejecute stoverig flash.",
    ),
    "simulated": (
        "SIMULATED: no hardware was tested.",
        "SIMULADO: no se probó ningún aparato real.",
    ),
    "status.ok": ("ok", "bien"),
    "status.warn": ("LOOK", "REVISE"),
    "status.fail": ("FAULT", "FALLA"),
    "verdict.ok": ("The rig is ready.", "El equipo está listo."),
    "verdict.warn": (
        "The rig works, with the points above to look at.",
        "El equipo funciona, con los puntos anteriores por revisar.",
    ),
    "verdict.fail": (
        "The rig is not ready: fix the faults above first.",
        "El equipo no está listo: corrija primero las fallas anteriores.",
    ),
    "quantity": ("{value} {unit}", "{value} {unit}"),
    "counts": ("{value} counts", "{value} cuentas"),
    "no_reading": ("no reading", "sin lectura"),
    "flickers": (
        "{count} of {of} readings failed. {why}",
        "Fallaron {count} de {of} lecturas. {why}",
    ),
    "unbelievable": (
        "This reading is hard to believe here. Look for swapped wires, a probe in the wrong "
        "socket, heat on the module, or a wrong calibration.",
        "Esta lectura es poco creíble aquí. Busque cables invertidos, una sonda en el conector "
        "equivocado, calor sobre el módulo o una calibración errónea.",
    ),
    "lasting_short": (
        "It reports a short to ground in every reading. Hold the probe in the air, clear of all "
        "metal, and check again. If the short stays, the fault is the module's board: some join "
        "T− to ground. Replace the module.",
        "Informa un corto a tierra en todas las lecturas. Sostenga la sonda en el aire, lejos de "
        "todo metal, y repita. Si el corto sigue, la falla es de la placa del módulo: algunas "
        "unen T− a tierra. Cambie el módulo.",
    ),
    "never_due": (
        "The sensor answers but gave no new reading. Check again in a minute, then its supply.",
        "El sensor responde, pero no dio lectura nueva. Repita en un minuto y luego revise su "
        "alimentación.",
    ),
    "label.firmware": ("Firmware", "Firmware"),
    "label.memory": ("Memory", "Memoria"),
    "label.loop": ("Loop time", "Tiempo de ciclo"),
    "label.flash": ("Flash", "Memoria flash"),
    "label.link": ("Link", "Enlace"),
    "label.calibration": ("{channel} (calibration)", "{channel} (calibración)"),
    "firmware": ("{version} on {python}", "{version} con {python}"),
    "free": ("{kib} KiB free", "{kib} KiB libres"),
    "loop": (
        "at worst {work} ms of work and {delay} ms late",
        "en el peor caso, {work} ms de trabajo y {delay} ms de atraso",
    ),
    "flash": (
        "{kib} KiB free; blocks to send: {blocks}",
        "{kib} KiB libres; bloques por enviar: {blocks}",
    ),
    "link.usb": ("USB", "USB"),
    "link.usb_only": ("USB; Wi-Fi not tried", "USB; no se probó el Wi-Fi"),
    "link.mqtt": (
        "MQTT; connections since power-up: {count}",
        "MQTT; conexiones desde el encendido: {count}",
    ),
    "advice.firmware": (
        "It is not this program's version. Run stoverig flash; readings and calibrations are kept.",
        "No es la versión de este programa. Ejecute stoverig flash; se conservan las lecturas y "
        "las calibraciones.",
    ),
    "advice.memory": (
        "Too little is free for a long test. Restart the rig; if it stays low, flash fewer "
        "sensors or use a Pico 2 W.",
        "Queda poca para una prueba larga. Reinicie el equipo; si sigue baja, instale menos "
        "sensores o use una Pico 2 W.",
    ),
    "advice.loop": (
        "Something held up the sampling since power-up. Restart the rig and check again; if it "
        "recurs, look for a sensor with a loose wire.",
        "Algo demoró el muestreo desde el encendido. Reinicie el equipo y repita; si vuelve a "
        "pasar, busque un sensor con un cable flojo.",
    ),
    "advice.flash": (
        "The rig holds readings that it has not sent, and keeps fewer as it fills. Leave it "
        "connected to stoverig serve until it has sent them.",
        "El equipo tiene lecturas sin enviar, y guarda menos a medida que se llena. Déjelo "
        "conectado a stoverig serve hasta que las envíe.",
    ),
    "never": ("none", "ninguna"),
    "undated": ("no date", "sin fecha"),
    "other_sensor": ("made for another sensor", "hecha para otro sensor"),
    "age": ("{day} (days ago: {days})", "{day} (días transcurridos: {days})"),
    "advice.calibrate": (
        "Calibrate it in the console, or run stoverig calibrate {what}",
        "Use Calibrar en la consola, o ejecute stoverig calibrate {what}",
    ),
    "advice.verify": (
        "It has passed no check with a known mass this month. Run stoverig calibrate check-mass",
        "No ha pasado una verificación con masa conocida este mes. Ejecute stoverig calibrate "
        "check-mass",
    ),
    "advice.out_of_tolerance": (
        "It missed its tolerance when calibrated. Results carry the larger uncertainty.",
        "No cumplió su tolerancia al calibrarse. Los resultados llevan la incertidumbre mayor.",
    ),
    "advice.clock": (
        "Its date is in the future. Check this computer's date.",
        "Su fecha es futura. Revise la fecha de esta computadora.",
    ),
    "help.soak": (
        "run phases unattended for so long (1 to {most}), and report restarts, lost rows, memory "
        "and timing",
        "corre fases sin supervisión ese tiempo (1 a {most}) e informa reinicios, filas perdidas, "
        "memoria y tiempos",
    ),
    "stopped": (
        "the rig has stopped, because its firmware kept failing: {crash}. Unplug it and plug it "
        "in again. If it stops again, run stoverig flash, with fewer sensors if it names "
        "MemoryError, and send us this message. Its readings and calibrations are kept.",
        "el equipo se detuvo porque su firmware falló varias veces: {crash}. Desconéctelo y "
        "vuelva a conectarlo. Si se detiene otra vez, ejecute stoverig flash, con menos sensores "
        "si dice MemoryError, y envíenos este mensaje. Sus lecturas y calibraciones se conservan.",
    ),
    "piece": ("{free}; largest piece {kib} KiB", "{free}; tramo mayor de {kib} KiB"),
    "ample_piece": (
        "{free}; largest piece {kib} KiB or more",
        "{free}; tramo mayor de {kib} KiB o más",
    ),
    "ran_short": (
        "{reading}; times that it ran short: {count}",
        "{reading}; veces que faltó: {count}",
    ),
    "label.restart": ("Last start", "Último arranque"),
    "restart.power": ("the power was cut", "se cortó la alimentación"),
    "restart.requested": ("it was asked to restart", "se le pidió reiniciar"),
    "restart.watchdog": (
        "it hung, and its watchdog restarted it",
        "se colgó y su vigilante lo reinició",
    ),
    "restart.crash": ("its firmware failed: {crash}", "su firmware falló: {crash}"),
    "advice.restart": (
        "The rig restarted by itself. Run stoverig check --soak 60, and send us the page if it "
        "restarts again.",
        "El equipo se reinició solo. Ejecute stoverig check --soak 60 y, si vuelve a reiniciarse, "
        "envíenos la página.",
    ),
    "label.radio": ("Wi-Fi", "Wi-Fi"),
    "radio.connected": ("connected to the broker", "conectado al broker"),
    "radio.joining": ("still joining the network", "todavía se está uniendo a la red"),
    "radio.joined": (
        "joined, but no broker answers",
        "unido a la red, pero ningún broker responde",
    ),
    "radio.access_point": (
        "its network is on, but no broker answers",
        "su red está activa, pero ningún broker responde",
    ),
    "radio.no_network": ("no such network", "no encuentra la red"),
    "radio.no_address": ("joined, but given no address", "unido a la red, pero sin dirección"),
    "radio.wrong_password": ("wrong password", "contraseña incorrecta"),
    "radio.refused": ("the broker refuses the rig", "el broker rechaza al equipo"),
    "radio.failed": ("could not join", "no pudo unirse a la red"),
    "advice.radio.joining": ("Check again in a minute.", "Repita en un minuto."),
    "advice.radio.joined": (
        "The network's name and password are right. Over the cable this command runs no broker, "
        "so try stoverig check without --usb. If that hears nothing, put this computer on the "
        "same network, not a guest one, and open TCP port 1883 and UDP port 18830 in its "
        "firewall.",
        "El nombre y la contraseña de la red son correctos. Por cable esta orden no abre un "
        "broker, así que pruebe stoverig check sin --usb. Si no oye nada, conecte esta "
        "computadora a la misma red, no a una de invitados, y abra los puertos TCP 1883 y UDP "
        "18830 en su cortafuegos.",
    ),
    "advice.radio.access_point": (
        "Join the rig's network with this computer, and try stoverig check without --usb. If that "
        "hears nothing, open TCP port 1883 and UDP port 18830 in the firewall.",
        "Conecte esta computadora a la red del equipo y pruebe stoverig check sin --usb. Si no "
        "oye nada, abra los puertos TCP 1883 y UDP 18830 en el cortafuegos.",
    ),
    "advice.radio.no_network": (
        "Switch the network on, or bring the rig nearer. It must be a 2.4 GHz network. If its "
        "name is wrong, capitals included, run stoverig flash --wifi NAME.",
        "Encienda la red o acerque el equipo. Debe ser una red de 2,4 GHz. Si el nombre está mal, "
        "incluidas las mayúsculas, ejecute stoverig flash --wifi NOMBRE.",
    ),
    "advice.radio.no_address": (
        "The router gives the rig no address. Restart the router, and see that its DHCP is on and "
        "has room.",
        "El enrutador no le da dirección al equipo. Reinicie el enrutador y revise que su DHCP "
        "esté activo y tenga lugar.",
    ),
    "advice.radio.wrong_password": (
        "Run stoverig flash with --wifi-password and the right one. If it is right, set the "
        "router to WPA2.",
        "Ejecute stoverig flash con --wifi-password y la contraseña correcta. Si ya lo es, ponga "
        "el enrutador en WPA2.",
    ),
    "advice.radio.refused": (
        "The rig was flashed with another data folder. Run stoverig flash with the one that "
        "stoverig serve uses.",
        "El firmware se instaló con otra carpeta de datos. Ejecute stoverig flash con la que usa "
        "stoverig serve.",
    ),
    "advice.radio.failed": (
        "Bring the rig nearer to the router, and set the router to WPA2 on 2.4 GHz.",
        "Acerque el equipo al enrutador y ponga el enrutador en WPA2 y 2,4 GHz.",
    ),
    "soak.phase_running": (
        "the rig is running the phase {phase}. End it first, in the console or with the rig's "
        "button: a soak runs phases of its own.",
        "el equipo está corriendo la fase {phase}. Termínela primero, en la consola o con el "
        "botón del equipo: la prueba de resistencia corre sus propias fases.",
    ),
    "soak.progress": (
        "Running a {mode} phase; minutes left: {minutes}. Ctrl-C ends the soak early.",
        "Corriendo una fase {mode}; minutos restantes: {minutes}. Ctrl-C termina la prueba antes.",
    ),
    "soak.label.soak": ("Soak", "Prueba de resistencia"),
    "soak.label.restarts": ("Restarts", "Reinicios"),
    "soak.label.lost_rows": ("Lost rows", "Filas perdidas"),
    "soak.label.lost_readings": ("Lost readings", "Lecturas perdidas"),
    "soak.ran": (
        "{minutes} min; phases: {phases}; commands that failed: {failed}",
        "{minutes} min; fases: {phases}; órdenes fallidas: {failed}",
    ),
    "soak.rows": ("{lost} of {due}", "{lost} de {due}"),
    "soak.readings": ("{count}, most of them {commonest}", "{count}, sobre todo {commonest}"),
    "soak.restart": ("Start number {boot}: {why}.", "Arranque número {boot}: {why}."),
    "soak.sensors": (
        "Sensors: {drivers}. Memory and loop time are the worst that were seen.",
        "Sensores: {drivers}. La memoria y el tiempo de ciclo son los peores observados.",
    ),
    "soak.advice.soak": ("It was ended early.", "Se terminó antes de tiempo."),
    "soak.advice.gave_way": (
        "Another phase was started on the rig, so the soak ended and left it running. If nobody "
        "started it, check the button's wiring.",
        "Se inició otra fase en el equipo, así que la prueba terminó y la dejó corriendo. Si nadie "
        "la inició, revise el cableado del botón.",
    ),
    "soak.advice.silent": (
        "The rig ran no phase, or stopped answering, and the figures end there. Connect its cable "
        "without cutting its power, and run stoverig check --usb to learn why.",
        "El equipo no corrió ninguna fase o dejó de responder, y las cifras llegan hasta ahí. "
        "Conecte su cable sin cortarle la alimentación y ejecute stoverig check --usb para saber "
        "por qué.",
    ),
    "soak.advice.commands": (
        "The rig was out of reach at times, or refused a command. Bring it nearer, and keep this "
        "computer awake.",
        "El equipo quedó fuera de alcance por momentos o rechazó una orden. Acérquelo y evite que "
        "esta computadora se suspenda.",
    ),
    "soak.advice.restarts": (
        "Each restart leaves a gap in a test. If the power was cut, try another supply and cable.",
        "Cada reinicio deja un hueco en una prueba. Si se cortó la alimentación, pruebe otra "
        "fuente y otro cable.",
    ),
    "soak.advice.lost_rows": (
        "These seconds have no row on this computer: the rig restarted, was held up, or has not "
        "sent them.",
        "Estos segundos no tienen fila en esta computadora: el equipo se reinició, se demoró o no "
        "los ha enviado.",
    ),
    "soak.advice.lost_readings": (
        "These came and went. Look for loose wires; late and driver_error point to the board "
        "itself.",
        "Estas fallas aparecieron y desaparecieron. Busque cables flojos; late y driver_error "
        "apuntan a la placa misma.",
    ),
    "soak.verdict.ok": (
        "The rig lost nothing. Please send us this page: it holds no reading or password.",
        "El equipo no perdió nada. Por favor envíenos esta página: no contiene lecturas ni "
        "contraseñas.",
    ),
    "soak.verdict.warn": (
        "The rig kept every row, with the points above to look at. Please send us this page: it "
        "holds no reading or password.",
        "El equipo guardó todas las filas, con los puntos anteriores por revisar. Por favor "
        "envíenos esta página: no contiene lecturas ni contraseñas.",
    ),
    "soak.verdict.fail": (
        "The rig is not fit for a long test. Please send us this page: it holds no reading or "
        "password.",
        "El equipo no sirve aún para una prueba larga. Por favor envíenos esta página: no "
        "contiene lecturas ni contraseñas.",
    ),
}
