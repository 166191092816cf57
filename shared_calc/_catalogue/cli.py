"""The command line as a whole."""

MESSAGES = {
    "overview": (
        "stoverig: a field rig for testing wood stoves and heaters\n\n"
        "usage: stoverig COMMAND [--lang es|en] [--help]\n\n{commands}",
        "stoverig: equipo de campo para probar estufas y calefactores de leña\n\n"
        "uso: stoverig ORDEN [--lang es|en] [--help]\n\n{commands}",
    ),
    "command.demo": (
        "Run a whole test on a simulated rig",
        "Ejecuta una prueba completa en un equipo simulado",
    ),
    "command.open": (
        "Open the console, and start it first if it is not running",
        "Abre la consola, y antes la inicia si no está funcionando",
    ),
    "command.launcher": (
        "Put the console on the desktop, to open by a double click",
        "Pone la consola en el escritorio, para abrirla con doble clic",
    ),
    "command.serve": (
        "Collect from rigs and serve the operator's console",
        "Recibe datos de los equipos y abre la consola del técnico",
    ),
    "command.calc": ("Calculate the results of a record", "Calcula los resultados de un registro"),
    "command.new": (
        "Write a blank record, workbook or paper form",
        "Escribe un registro, libro o formulario en blanco",
    ),
    "command.report": (
        "Write a report as PDF, HTML or XLSX",
        "Escribe un informe en PDF, HTML o XLSX",
    ),
    "command.compare": ("Set stoves side by side", "Compara estufas"),
    "command.replay": (
        "Play a recorded trace through the simulated rig",
        "Reproduce una curva grabada en el equipo simulado",
    ),
    "command.detect": (
        "Find boils, plateaus and probe faults in a log",
        "Busca hervores, mesetas y fallas de sonda en un archivo de lecturas",
    ),
    "command.log": (
        "Show what a logger's file holds",
        "Muestra qué contiene un archivo de lecturas",
    ),
    "command.usage": (
        "Find a home's cooking events and fuel used",
        "Halla los eventos de cocina y el combustible usado en un hogar",
    ),
    "command.flash": ("Install the firmware on a board", "Instala el firmware en una placa"),
    "command.check": ("Run a rig's self-test", "Ejecuta la autoprueba de un equipo"),
    "command.calibrate": ("Calibrate a rig's sensors", "Calibra los sensores de un equipo"),
    "command.pi": (
        "Be a rig, with sensors wired to this Raspberry Pi",
        "Funciona como equipo, con sensores conectados a esta Raspberry Pi",
    ),
    "command.list": ("List the stored tests", "Enumera las pruebas guardadas"),
    "command.export": ("Write a test to one file", "Exporta una prueba a un archivo"),
    "command.import": ("Take in an exported test", "Importa una prueba exportada"),
    "command.verify": (
        "Check that a test is whole and unaltered",
        "Comprueba que una prueba está completa y sin alterar",
    ),
    "command.settle": (
        "Correct a test's dates, or choose between two laptops' entries",
        "Corrige las fechas de una prueba o elige entre las entradas de dos computadoras",
    ),
    "command.backup": ("Copy the store, even while in use", "Respalda los datos, aun en uso"),
    "command.restore": (
        "List the backups, or put one back",
        "Muestra los respaldos o restaura uno",
    ),
    "command.mosquitto": (
        "Write Mosquitto's password and ACL files",
        "Escribe los archivos de contraseñas y ACL para Mosquitto",
    ),
    "usage": ("usage:", "uso:"),
    "arguments": ("arguments", "argumentos"),
    "options": ("options", "opciones"),
    "help.help": ("show this help", "muestra esta ayuda"),
    "help.lang": (
        "language (default: the system's). es has decimal commas, and es-MX points",
        "idioma (si no se indica, el del sistema). es lleva coma decimal, y es-MX punto",
    ),
    "help.json": ("print one JSON document", "imprime un documento JSON"),
    "help.data": ("the data folder", "la carpeta de datos"),
    "help.no_browser": ("do not open a browser", "no abre el navegador"),
    "warning": ("Warning: {message}", "Aviso: {message}"),
    "error": ("stoverig: error: {message}", "stoverig: error: {message}"),
    "unknown_command": (
        "there is no command {name}. The commands are: {choices}.",
        "no existe la orden {name}. Las órdenes son: {choices}.",
    ),
    "see_help": ("{problem} See: {command} --help", "{problem} Consulte: {command} --help"),
    "argument.required": ("{name} is required.", "falta {name}."),
    "argument.one_required": ("one of {name} is required.", "falta uno de estos: {name}."),
    "argument.unrecognised": ("{name} was not understood.", "no se entiende {name}."),
    "argument.choice": ("{name}: {value} is not one of {to}.", "{name}: {value} no está en {to}."),
    "argument.value": ("{name}: {value} is not valid.", "{name}: {value} no es válido."),
    "argument.no_value": ("{name} needs a value.", "{name} necesita un valor."),
    "argument.conflict": ("{name} cannot go with {to}.", "{name} no se puede usar con {to}."),
    "argument.other": ("bad arguments ({name}).", "argumentos incorrectos ({name})."),
    "system.missing": (
        "there is no file or folder {path}.",
        "no existe el archivo o carpeta {path}.",
    ),
    "system.denied": (
        "no permission to use {path}. Another program may have it open.",
        "no hay permiso para usar {path}. Quizá otro programa lo tiene abierto.",
    ),
    "system.folder": ("{path} is a folder, not a file.", "{path} es una carpeta, no un archivo."),
    "system.full": ("the disk is full. Free some space.", "el disco está lleno. Libere espacio."),
    "system.other": ("the system refused: {error}", "el sistema lo impidió: {error}"),
}
