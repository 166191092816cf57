"""The `demo` and `replay` commands."""

MESSAGES = {
    "help.method": ("the test to run (plancha)", "la prueba que se hará (plancha)"),
    "help.seed": (
        "the same seed gives the same numbers (1)",
        "la misma semilla da los mismos números (1)",
    ),
    "help.altitude": ("of the simulated site, in metres", "del sitio simulado, en metros"),
    "help.probe": (
        "the chip that reads the probes (max31856 for plancha, otherwise max31855)",
        "el chip que lee las sondas (max31856 para plancha; si no, max31855)",
    ),
    "help.faults": (
        "inject faults of this group; may be repeated",
        "inyecta fallas de este grupo; se puede repetir",
    ),
    "help.data": (
        "keep the test in this data folder (otherwise it is not kept)",
        "guarda la prueba en esta carpeta de datos (si no, no se guarda)",
    ),
    "help.trace": (
        "a log of the water's temperature",
        "un archivo con la curva de temperatura del agua",
    ),
    "help.record": (
        "the weighings, with each phase's window_s in the trace",
        "los pesajes, con el window_s de cada fase en la curva",
    ),
    "help.offset": (
        "the probes' calibration, added to each reading",
        "la calibración de las sondas, que se suma a cada lectura",
    ),
    "help.column": (
        "the column of vessel 1; repeat it for the others",
        "la columna del recipiente 1; repítala para los demás",
    ),
    "altitude": (
        "An altitude of {value} m is outside {low} to {high} m.",
        "Una altitud de {value} m queda fuera de {low} a {high} m.",
    ),
    "running.MicroPython": (
        "The firmware is running under MicroPython, on simulated chips.",
        "El firmware corre en MicroPython, con chips simulados.",
    ),
    "running.CPython": (
        "MicroPython is not installed here, so the same firmware is running under CPython, on "
        "simulated chips.",
        "Aquí no está instalado MicroPython, así que el mismo firmware corre en CPython, con chips"
        " simulados.",
    ),
    "phase": ("{place}…", "{place}…"),
    "faults": ("Faults injected: {counts}.", "Fallas inyectadas: {counts}."),
    "report": ("The report is in {path}", "El informe está en {path}"),
    "event": ("  {minutes:.1f} min: {what}", "  {minutes:.1f} min: {what}"),
    "replay.method": (
        "A replay takes a record of one of these methods: {choices}.",
        "La reproducción admite un registro de uno de estos métodos: {choices}.",
    ),
    "replay.no_window": (
        "No phase has a window_s = [start, end], in seconds from the trace's first row.",
        "Ninguna fase tiene window_s = [inicio, fin], en segundos desde la primera fila de la "
        "curva.",
    ),
    "replay.beyond": (
        "The phase ends at {end_s} s, but the trace is {length_s} s long.",
        "La fase termina a los {end_s} s, pero la curva dura {length_s} s.",
    ),
    "replay.overlap": (
        "This phase begins before the previous one ends.",
        "Esta fase empieza antes de que termine la anterior.",
    ),
    "replay.columns": (
        "This phase has {count} vessels. Name each one's column with --column.",
        "Esta fase tiene {count} recipientes. Indique la columna de cada uno con --column.",
    ),
    "replay.no_pressure": (
        "The rig needs a pressure or a boiling point for this phase.",
        "El equipo necesita una presión o un punto de ebullición para esta fase.",
    ),
    "replay.too_long": (
        "A phase of a replay may last {most_h} h at most.",
        "Una fase de una reproducción puede durar {most_h} h como máximo.",
    ),
}
