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
        "shows no port until it has MicroPython: see docs/flash.md.",
        "no hay ninguna placa conectada. Use un cable de datos, no solo de carga. Una Pico nueva "
        "no muestra puerto hasta que tiene MicroPython: consulte docs/flash.md.",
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
        "data folder {path}. Or use the cable, with --usb. Boards plugged in: {ports}.",
        "ningún equipo respondió en {seconds} s. Revise que esté encendido, que esta computadora "
        "esté en su red Wi-Fi con el cortafuegos abierto a stoverig, y que su firmware se haya "
        "instalado con la carpeta de datos {path}. O use el cable, con --usb. Placas conectadas: "
        "{ports}.",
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
}
