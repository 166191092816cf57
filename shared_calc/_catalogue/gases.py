"""Gas sensors in a guided test, and the steps of a carbon balance."""

from shared_calc._catalogue import Messages

MESSAGES: Messages = {
    "level": ("{gas}", "{gas}"),
    "factor": ("{gas} emission factor", "Factor de emisión de {gas}"),
    "no_factors": (
        "The gas readings give no emission factors. Was the probe in the smoke?",
        "Las lecturas de gases no dan factores de emisión. ¿Estaba la sonda en el humo?",
    ),
    "not_measured": (
        "only a stored WBT or ISO test whose smoke was measured has a carbon balance too.",
        "solo una prueba WBT o ISO guardada en la que se midió el humo tiene además un balance de "
        "carbono.",
    ),
    "lag": (
        "{gas} sensor's lag, with its sample line (blank: the rig's sensor alone)",
        "Retardo del sensor de {gas}, con su manguera (en blanco: solo el sensor del equipo)",
    ),
    "bottle": ("{gas} in the bottle", "{gas} en el cilindro"),
    "wanted": ("Also measure the smoke's CO and CO₂", "Medir también el CO y el CO₂ del humo"),
    "say.zero": (
        "Zero check. Feed nitrogen or zero air to the gas sensors, then start. Skip this if you "
        "have none.",
        "Verificación de cero. Haga pasar nitrógeno o aire cero por los sensores de gas y luego "
        "inicie. Si no tiene, omita este paso.",
    ),
    "say.bottle": (
        "Span check. Copy the figures from your calibration gas. Leave blank a gas that you lack: "
        "the results will say that it was not checked.",
        "Verificación con gas patrón. Copie las cifras de su cilindro. Deje en blanco el gas que "
        "no tenga: los resultados dirán que no se verificó.",
    ),
    "say.span": (
        "In a well-aired place, feed the {ppm} ppm of {gas} to its sensor, then start.",
        "En un lugar bien ventilado, haga pasar el gas de {ppm} ppm de {gas} por su sensor y luego "
        "inicie.",
    ),
    "say.checked": (
        "Shut the bottle, and put the sensors back in their place.",
        "Cierre el cilindro y vuelva a poner los sensores en su lugar.",
    ),
    "recalibrate": (
        "Calibrate the sensor that failed, then void this check and repeat it.",
        "Calibre el sensor que falló; luego anule esta verificación y repítala.",
    ),
    "say.wait": (
        "Leave everything as it is for {minutes} minutes.",
        "Deje todo como está durante {minutes} minutos.",
    ),
    "long_enough": ("That is long enough. You may end it.", "Ya es suficiente. Puede terminar."),
    "say.fuel": (
        "Enter the fuel's moisture, and its carbon if it was analysed.",
        "Anote la humedad del combustible y, si se analizó, su contenido de carbono.",
    ),
    "say.smoke": (
        "For the emission factors: enter the fuel's carbon, if it was analysed.",
        "Para los factores de emisión: anote el carbono del combustible, si se analizó.",
    ),
    "say.background": (
        "Background. With no fire, run the sampling system so that the sensors read the dilution "
        "air. Keep your breath away from the inlet, and start.",
        "Fondo. Sin fuego, encienda el sistema de muestreo para que los sensores lean el aire de "
        "dilución. No respire cerca de la entrada, e inicie.",
    ),
    "say.background_after": (
        "Background again. With the fire and its embers gone, keep the sampling system running, "
        "and start.",
        "Fondo otra vez. Ya sin fuego ni brasas, deje funcionando el sistema de muestreo e inicie.",
    ),
    "say.light": (
        "Put the probe in the smoke's way and start any filter. Press as you light the fire.",
        "Ponga la sonda en el paso del humo y arranque el filtro, si lo hay. Pulse al encender el "
        "fuego.",
    ),
    "say.burn": (
        "Tend the fire as the phase requires, and leave the dilution as it is. Press as you put "
        "the fire out: only the time between the two presses counts.",
        "Atienda el fuego como lo pida la fase y no cambie la dilución. Pulse al apagarlo: solo "
        "cuenta el tiempo entre las dos pulsaciones.",
    ),
    "say.laboratory": (
        "Enter what you know of the filter, other gases and the dilution. The laboratory's "
        "results can be added days later.",
        "Anote lo que sepa del filtro, de otros gases y de la dilución. Los resultados del "
        "laboratorio se pueden agregar días después.",
    ),
    "dilute_more": (
        "{gas} went over the sensor's range (samples: {count}). This burn will read low and be "
        "flagged. Dilute the smoke more, and repeat it.",
        "El {gas} superó el intervalo del sensor (muestras: {count}). Esta quema dará un valor "
        "bajo y quedará señalada. Diluya más el humo y repítala.",
    ),
    "dilute_less": (
        "CO₂ is only {ppm:.0f} ppm over its background. Check that the probe is in the smoke, or "
        "dilute it less.",
        "El CO₂ está solo {ppm:.0f} ppm sobre su fondo. Revise que la sonda esté en el humo, o "
        "diluya menos.",
    ),
}
