"""Boards, kits and pins."""

MESSAGES = {
    "unknown": (
        "there is no board {name}. Choose one of {choices}, or give your own .json file.",
        "no existe la placa {name}. Elija una de estas: {choices}, o indique su archivo .json.",
    ),
    "not_json": (
        "{path} is not valid JSON: see line {line}, column {column}.",
        "{path} no es JSON válido: vea la línea {line}, columna {column}.",
    ),
    "not_a_board": ("{path} does not describe a board.", "{path} no describe una placa."),
    "newer_format": (
        "this board file has format {found}, which needs a newer stoverig.",
        "este archivo de placa tiene el formato {found}, que requiere un stoverig más nuevo.",
    ),
    "repeated_key": ("the key {name} is given twice.", "la clave {name} aparece dos veces."),
    "unknown_key": (
        "the key {name} is not one of: {choices}.",
        "la clave {name} no es una de estas: {choices}.",
    ),
    "required": ("this key is required.", "falta esta clave."),
    "bad_name": (
        "use up to 32 letters, digits, points and hyphens.",
        "use hasta 32 letras, dígitos, puntos y guiones.",
    ),
    "bad_choice": ("{found} is not one of: {choices}.", "{found} no es uno de estos: {choices}."),
    "wrong_type": ("{wanted} is needed, not {found}.", "se necesita {wanted}, no {found}."),
    "wanted.table": ("a table", "una tabla"),
    "wanted.list": ("a list", "una lista"),
    "wanted.text": ("text in quotes", "un texto entre comillas"),
    "wanted.flag": ("true or false", "true o false"),
    "wanted.number": ("a number", "un número"),
    "wanted.pin": ("a whole number", "un número entero"),
    "option_not_in_kit": (
        "the {kit} kit has no such option.",
        "el kit {kit} no tiene esta opción.",
    ),
    "bad_capacity": (
        "the load cell's capacity must be from 1 to 2000 kg, not {found}.",
        "la capacidad de la celda de carga debe ser de 1 a 2000 kg, no {found}.",
    ),
    "probe_too_cool": (
        "a DS18B20 stops at 125 °C, so a heater needs thermocouples: max31855 or max31856.",
        "un DS18B20 llega solo a 125 °C; un calefactor necesita termopares: max31855 o max31856.",
    ),
    "no_sensors": (
        "the kit needs at least one stove probe or fuel holder.",
        "el kit necesita al menos una sonda de estufa o un portaleña.",
    ),
    "no_room": (
        "the board {board} cannot carry this {kit} kit: {why}",
        "en la placa {board} no cabe este kit {kit}: {why}",
    ),
    "no_room.probes": (
        "it has pins for {count} {chip} probes. Use fewer, or add selects or a decoder to its "
        "file.",
        "tiene pines para {count} sondas {chip}. Use menos, o agregue selects o un decoder a su "
        "archivo.",
    ),
    "no_room.scale": (
        "its file gives no pins for the scale's {chip}.",
        "su archivo no da pines para el {chip} de la balanza.",
    ),
    "no_room.second_scale": (
        "its file gives no pins for a second {chip}. Use one fuel holder.",
        "su archivo no da pines para un segundo {chip}. Use un solo portaleña.",
    ),
    "no_room.uart": (
        "each {chip} needs a serial port, and it has {count} in all. Choose ze07_analog or sps30, "
        "or use a rig for each site.",
        "cada {chip} necesita un puerto serie, y tiene {count} en total. Elija ze07_analog o "
        "sps30, o use un equipo por sitio.",
    ),
    "no_room.i2c": (
        "each {chip} needs an I²C bus apart from the others of its kind, and it has {count}.",
        "cada {chip} necesita un bus I²C distinto de los demás de su tipo, y tiene {count}.",
    ),
    "controller": (
        "{bus}: controller {found} is in use or does not exist. This board has {choices}.",
        "{bus}: el controlador {found} está ocupado o no existe. Esta placa tiene {choices}.",
    ),
    "pin": ("{pin} cannot serve {use}: {cause}", "{pin} no sirve para {use}: {cause}"),
    "pin.taken": ("it already serves {other}.", "ya se usa para {other}."),
    "pin.absent": ("the board {board} has no such pin.", "la placa {board} no tiene ese pin."),
    "pin.reserved": ("it is reserved for {use}.", "está reservado para {use}."),
    "pin.input_only": ("it is an input only.", "es solo de entrada."),
    "pin.strapping": (
        "it is a strapping pin, and this use could stop the board from starting.",
        "es un pin de arranque, y este uso podría impedir que la placa inicie.",
    ),
    "pin.function": (
        "it cannot be {function}. These can: {choices}.",
        "no puede ser {function}. Estos sí: {choices}.",
    ),
    "reserved_for.flash": ("the flash memory", "la memoria flash"),
    "reserved_for.led": ("the board's own LED", "el LED de la placa"),
    "reserved_for.power": ("the power supply", "la fuente de alimentación"),
    "reserved_for.radio": ("the Wi-Fi radio", "el módulo Wi-Fi"),
    "reserved_for.usb": ("the USB link", "la conexión USB"),
    "reserved_for.other": ("the board's own use", "uso propio de la placa"),
    "part.button": ("Push button", "Pulsador"),
    "part.led": ("LED", "LED"),
    "part.buzzer": ("Active buzzer", "Zumbador activo"),
    "part.amplifier": ("Cell with amplifier", "Celda con amplificador"),
    "part.module": ("{chip} module", "Módulo {chip}"),
    "part.thermocouple": (
        "Type K probe, insulated junction, with plug",
        "Termopar tipo K, de unión aislada, con conector",
    ),
    "part.hose": ("Silicone hose and in-line filter", "Manguera de silicona y filtro en línea"),
    "part.cell": (
        "{kg} kg single-point load cell, with plates",
        "Celda de carga monopunto de {kg} kg, con platos",
    ),
    "part.platform": (
        "{kg} kg platform with its load cell",
        "Plataforma de {kg} kg con su celda de carga",
    ),
    "part.holder": (
        "{kg} kg S-type load cell, with eye bolts, rope and a sling",
        "Celda de carga tipo S de {kg} kg, con cáncamos, cuerda y una lona",
    ),
    "part.clock": ("Clock", "Reloj"),
    "part.clock_module": (
        "{chip} module with a CR2032, its charging resistor removed",
        "Módulo {chip} con una CR2032, sin su resistencia de carga",
    ),
    "part.quiet_panel": ("Push button and LED", "Pulsador y LED"),
    "part.month_of_power": (
        "30 Ah USB battery with an always-on output, or a phone charger",
        "Batería USB de 30 Ah con salida siempre encendida, o un cargador de teléfono",
    ),
    "part.decoder": ("74HC138 decoder", "Decodificador 74HC138"),
    "part.resistor": ("{value} resistor", "Resistencia de {value}"),
    "part.panel": (
        "Push button, LED and active buzzer (3.3 V, under 10 mA)",
        "Pulsador, LED y zumbador activo (3,3 V, menos de 10 mA)",
    ),
    "part.box": (
        "Box, prototype board, terminals, wire and USB cable",
        "Caja, placa perforada, borneras, alambre y cable USB",
    ),
    "part.power": (
        "USB power bank that stays on at low current",
        "Batería USB que no se apague con poco consumo",
    ),
    "kit.cookstove": ("Cookstove kit", "Kit de estufa"),
    "kit.heater": ("Heater kit", "Kit de calefactor"),
    "kit.air": ("Air kit", "Kit de aire"),
    "kit.emissions": ("Emissions kit", "Kit de emisiones"),
    "kit.home": ("Home kit", "Kit de hogar"),
    "diagram.title": ("{board}: {kit}", "{board}: {kit}"),
    "diagram.note": (
        "Seen from above. Each card lists a module's terminals. “10 kΩ → 3V3” is a resistor from "
        "that terminal to 3V3.",
        "Vista desde arriba. Cada ficha muestra los terminales de un módulo. “10 kΩ → 3V3” es una "
        "resistencia de ese terminal a 3V3.",
    ),
    "diagram.untried": (
        "Not yet checked on a physical board.",
        "Aún sin probar en una placa física.",
    ),
    "diagram.ground": ("ground", "tierra"),
    "diagram.supply": ("VCC: see each card", "VCC: vea cada ficha"),
}
