"""The pages of rigs and calibrations. The browser fills in these parameters."""

MESSAGES = {
    "no_rigs": (
        "No rig is known yet. Set up a new one, or plug in one that is ready.",
        "Aún no se conoce ningún equipo. Prepare uno nuevo, o conecte uno que ya esté listo.",
    ),
    "dropped": (
        "Messages and connections turned away since the start: {count}",
        "Mensajes y conexiones rechazados desde el inicio: {count}",
    ),
    "rig_online": ("Connected", "Conectado"),
    "rig_quiet": ("Not answering", "No responde"),
    "rig_unheard": ("Not connected", "Sin conectar"),
    "unheard_explained": (
        "Switch the rig on. Check that it is on this computer's Wi-Fi, or plug in its USB cable. "
        "On a home kit, hold the button until its light blinks.",
        "Encienda el equipo. Revise que esté en el Wi-Fi de esta computadora, o conecte su cable "
        "USB. En un kit de hogar, sostenga el botón hasta que su luz parpadee.",
    ),
    "quiet_for": (
        "Last heard {minutes} min ago. Check its power and its link.",
        "Respondió por última vez hace {minutes} min. Revise su alimentación y su conexión.",
    ),
    "thinned": (
        "Its memory is nearly full, so it keeps fewer readings. Leave it connected until it has "
        "uploaded.",
        "Su memoria está casi llena y guarda menos lecturas. Déjelo conectado hasta que las envíe.",
    ),
    "free_flash": ("{kib} KiB free", "{kib} KiB libres"),
    "unsent": ("blocks to upload: {count}", "bloques por enviar: {count}"),
    "calibrated": ("Calibrated", "Calibrado"),
    "calibrated_on": ("Calibrated on {day}", "Calibrado el {day}"),
    "not_calibrated": ("Not calibrated", "Sin calibrar"),
    "self_test": ("Self-test", "Autoprueba"),
    "testing": (
        "Testing the rig. It takes a few seconds.",
        "Revisando el equipo. Tarda unos segundos.",
    ),
    "self_test_ok": ("The rig is ready.", "El equipo está listo."),
    "self_test_warn": ("The rig works, with warnings.", "El equipo funciona, con avisos."),
    "self_test_fail": ("The rig has faults to put right.", "El equipo tiene fallas que corregir."),
    "self_test_passed": ("In order: {count}", "En orden: {count}"),
    "calibrate": ("Calibrate", "Calibrar"),
    "continue_calibration": ("Go on calibrating", "Seguir calibrando"),
    "calibrate_rig": ("Calibrate {name}", "Calibrar {name}"),
    "flow_probes": ("Temperature probes", "Sondas de temperatura"),
    "flow_scale": ("Scale", "Balanza"),
    "flow_check-mass": ("Check the scale", "Verificar la balanza"),
    "flow_barometer": ("Barometer", "Barómetro"),
    "flow_co": ("CO sensors", "Sensores de CO"),
    "flow_co2": ("CO₂ sensor", "Sensor de CO₂"),
    "needs_probes": (
        "You need crushed ice and a pot of boiling water.",
        "Necesita hielo picado y una olla de agua hirviendo.",
    ),
    "needs_scale": ("You need five known masses.", "Necesita cinco masas conocidas."),
    "needs_check-mass": (
        "You need one known mass. Do it before each test.",
        "Necesita una masa conocida. Hágalo antes de cada prueba.",
    ),
    "needs_barometer": (
        "You need the true local pressure, not reduced to sea level.",
        "Necesita la presión local verdadera, sin reducir al nivel del mar.",
    ),
    "needs_co": ("You need a zero gas and a span gas.", "Necesita un gas cero y un gas patrón."),
    "needs_co2": ("You need a zero gas and a span gas.", "Necesita un gas cero y un gas patrón."),
    "options": ("Options", "Opciones"),
    "tolerance": ("Tolerance, if not the method's", "Tolerancia, si no es la del método"),
    "include": ("Calibrate “{label}”?", "¿Calibrar «{label}»?"),
    "include_one": ("Choose at least one sensor.", "Elija al menos un sensor."),
    "masses": ("The masses that you have", "Las masas que tiene"),
    "no_ice": ("Use cold water in place of ice?", "¿Usar agua fría en lugar de hielo?"),
    "known_boiling_point": (
        "Boiling point by a reference thermometer",
        "Punto de ebullición según un termómetro patrón",
    ),
    "reference_uncertainty": (
        "Standard uncertainty of the reference",
        "Incertidumbre estándar del patrón",
    ),
    "step_of": ("step {number} of {steps}", "paso {number} de {steps}"),
    "true_value": ("True value", "Valor verdadero"),
    "measure": ("Measure", "Medir"),
    "hands_off": (
        "Measuring. The next step comes by itself once the readings are steady.",
        "Midiendo. El siguiente paso aparece solo cuando las lecturas se estabilicen.",
    ),
    "within_tolerance": ("Within tolerance.", "Dentro de la tolerancia."),
    "out_of_tolerance": ("Out of tolerance.", "Fuera de la tolerancia."),
    "reference": ("Reference used", "Patrón utilizado"),
    "reference_hint": (
        "Such as the masses' certificate, or “ice and boiling water”.",
        "Por ejemplo, el certificado de las masas o «hielo y agua hirviendo».",
    ),
    "save_calibration": ("Save", "Guardar"),
    "calibration_saved": (
        "Saved on the rig and on this computer.",
        "Se guardó en el equipo y en esta computadora.",
    ),
    "abandon": ("Abandon the calibration", "Abandonar la calibración"),
    "abandon_explained": (
        "Nothing is saved, and the rig keeps the calibration that it had.",
        "No se guarda nada y el equipo conserva la calibración que tenía.",
    ),
    "start_again": ("Start again", "Empezar de nuevo"),
}
