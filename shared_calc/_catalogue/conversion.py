"""Evaluating a record under another method."""

MESSAGES = {
    "help": (
        "evaluate under another method: plancha, wbt or iso19867; or carbon-balance, for a "
        "stored test with gases",
        "evalúa con otro método: plancha, wbt o iso19867; o carbon-balance, para una prueba "
        "guardada con gases",
    ),
    "impossible": (
        "a {source} record cannot be evaluated as {to}. Only these hold what the others need: "
        "{choices}.",
        "un registro de {source} no se puede evaluar como {to}. Solo estos contienen lo que los "
        "otros necesitan: {choices}.",
    ),
    "no_gases": (
        "a carbon balance needs the smoke's gases, and this test has no readings of {gases}. "
        "Only a stored wbt or iso19867 test that measured the smoke gives one.",
        "un balance de carbono necesita los gases del humo, y esta prueba no tiene lecturas de "
        "{gases}. Solo se obtiene de una prueba guardada de wbt o iso19867 que midió el humo.",
    ),
    "smoke_unmeasured": (
        "a carbon balance needs the smoke's {gases}. This test has their channels, but was set "
        "up not to measure the smoke.",
        "un balance de carbono necesita {gases} del humo. Esta prueba tiene esos canales, pero "
        "se preparó sin medir el humo.",
    ),
    "refused": ("under {method}, {problem}", "con {method}, {problem}"),
    "verdict": (
        "Run by {source} and evaluated under {method}. It is not a test by {method}, and gets no "
        "tiers.",
        "Se probó con {source} y se evaluó con {method}. No es una prueba de {method}, y no "
        "recibe niveles.",
    ),
    "note.ash_as_char": (
        "Char and ash were weighed together, and all of it counts as char. The ash therefore "
        "makes the efficiency with char somewhat too high.",
        "El carbón y las cenizas se pesaron juntos, y todo cuenta como carbón. Por las cenizas, "
        "la eficiencia que descuenta el carbón sale algo alta.",
    ),
    "note.char_as_ash": (
        "The char stands for char and ash, and is taken off the dry wood gram for gram: its "
        "heating value is not used. Ash that was not weighed makes the efficiency slightly low.",
        "El carbón se toma como carbón y cenizas, y se resta de la leña seca "
        "gramo por gramo: no se usa "
        "su poder calorífico. Las cenizas que no se pesaron bajan un poco la eficiencia.",
    ),
    "note.negative_char": (
        "A phase burned more char than it made. The plancha protocol has no place for that, so "
        "its char is missing.",
        "Una fase quemó más carbón del que produjo. El protocolo de plancha no lo contempla, así "
        "que falta su carbón.",
    ),
    "note.air_from_pairs": (
        "A phase's pressure is the mean of its two readings, and its air temperature the first.",
        "La presión de cada fase es la media de sus dos lecturas, y la temperatura ambiente, la "
        "primera.",
    ),
    "note.air_repeated": (
        "Pressure and air temperature were read once, and stand for both the start and the end "
        "of a phase.",
        "La presión y la temperatura ambiente se leyeron una vez, y valen para el inicio y el fin "
        "de cada fase.",
    ),
    "note.no_pressure": (
        "The plancha protocol takes the boiling point from the pressure, which the record lacks. "
        "Add pressure_pa to each replicate.",
        "El protocolo de plancha obtiene el punto de ebullición de la presión, que falta en el "
        "registro. Agregue pressure_pa a cada réplica.",
    ),
    "note.whole_phase": (
        "The fire went on after the first vessel boiled. A phase's duration is the whole of it, "
        "so a time to boil is longer than the first vessel's.",
        "El fuego siguió después de hervir el primer recipiente. La duración es la de toda la "
        "fase, así que el tiempo de ebullición es mayor que el del primer recipiente.",
    ),
    "note.first_boil": (
        "A phase's duration is taken as the first vessel's time to boil. The other vessels' "
        "times were not recorded.",
        "La duración de la fase se toma como el tiempo de ebullición del primer recipiente. Los "
        "tiempos de los demás no se registraron.",
    ),
    "note.first_vessel": (
        "Several vessels simmered, but the WBT counts only the first one's water. Figures per "
        "litre of simmered water, and the benchmarks, are too high.",
        "Hubo varios recipientes a fuego lento, pero la WBT solo cuenta el agua del primero. Las "
        "cifras por litro a fuego lento y los valores de referencia salen altos.",
    ),
    "note.no_masses": (
        "Stack and room concentrations are not emitted masses, so there are no emission results.",
        "Las concentraciones en la chimenea y el cuarto no son masas emitidas, así que no hay "
        "resultados de emisiones.",
    ),
    "note.no_concentrations": (
        "Emitted masses are not stack or room concentrations, so there are no emission results.",
        "Las masas emitidas no son concentraciones en la chimenea ni en el cuarto, así que no hay "
        "resultados de emisiones.",
    ),
    "note.as_fired": (
        "The heating value as fired is not used: this method needs the dry wood's, and the "
        "moisture.",
        "No se usa el poder calorífico tal como se quemó: este método necesita el de la leña "
        "seca, y la humedad.",
    ),
    "note.as_fired_derived": (
        "The heating value as fired comes from the dry wood's net one and the moisture.",
        "El poder calorífico tal como se quemó se obtiene del neto de la leña seca y la humedad.",
    ),
    "note.first_phase": (
        "No phase is named cold, hot or simmer. The first is taken as the cold start.",
        "Ninguna fase se llama cold, hot ni simmer. La primera se toma como el inicio en frío.",
    ),
    "note.phase_left_out": (
        "Phase {name} is left out: it is no cold start, hot start or simmer.",
        "Se omite la fase {name}: no es inicio en frío, inicio en caliente ni fuego lento.",
    ),
    "note.duration_as_boil": (
        "A phase's duration stands for the time to boil, though it may have gone on longer.",
        "La duración de la fase se toma como tiempo de ebullición, aunque pudo haber durado más.",
    ),
    "note.phases_as_levels": (
        "The cold start, hot start and simmer stand for the phases. They are not the standard's "
        "high, medium and low power.",
        "El inicio en frío, el inicio en caliente y el fuego lento se toman "
        "como las fases. No son las "
        "potencias alta, media y baja de la norma.",
    ),
    "note.highest_dropped": (
        "The water's highest temperature is not used: this method takes its last one.",
        "No se usa la temperatura máxima del agua: este método toma la última.",
    ),
}
