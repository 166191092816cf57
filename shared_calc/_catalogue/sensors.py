"""Channels, and what to look at when one gives no reading."""

_SITES = "abc"

MESSAGES = {
    **{f"channel.water{n}_c": (f"Water, vessel {n}", f"Agua, recipiente {n}") for n in range(1, 6)},
    **{f"channel.surface{n}_c": (f"Surface {n}", f"Superficie {n}") for n in range(1, 6)},
    **{f"channel.stove{n}_c": (f"Stove {n}", f"Estufa {n}") for n in range(1, 4)},
    **{f"channel.holder{n}_counts": (f"Fuel holder {n}", f"Portaleña {n}") for n in range(1, 3)},
    **{
        f"channel.{gas}_{site}_{unit}": (
            f"{english}, site {site.upper()}",
            f"{spanish}, sitio {site.upper()}",
        )
        for gas, unit, english, spanish in (
            ("co", "ppm", "CO", "CO"),
            ("co", "mv", "CO cell", "Celda de CO"),
            ("pm25", "ug_m3", "PM2.5 (indicative)", "PM2.5 (indicativo)"),
        )
        for site in _SITES
    },
    "channel.co_hood_ppm": ("Hood: CO", "Campana: CO"),
    "channel.co2_hood_ppm": ("Hood: CO₂", "Campana: CO₂"),
    "channel.hood_grid_mmh2o": ("Hood: flow grid", "Campana: rejilla de flujo"),
    "channel.hood_pitot_pa": ("Hood: pitot tube", "Campana: tubo Pitot"),
    "channel.hood_flow_m3_min": ("Hood: flow", "Campana: flujo"),
    "channel.hood_duct_c": ("Hood: duct's temperature", "Campana: temperatura del ducto"),
    "channel.fuel_kg": ("On the platform", "En la plataforma"),
    "channel.fit_ppm": ("Fitted decay", "Decaimiento ajustado"),
    "channel.steady_ppm": ("Steady mean", "Media estable"),
    "channel.air_c": ("Air", "Aire"),
    "channel.scale_counts": ("Scale", "Balanza"),
    "channel.platform_counts": ("Platform scale", "Balanza de plataforma"),
    "channel.pressure_pa": ("Air pressure", "Presión barométrica"),
    "channel.humidity_pct": ("Humidity", "Humedad relativa"),
    "channel.board_c": ("Inside the rig", "Interior del equipo"),
    "channel.catalyst_c": ("Catalyst", "Catalizador"),
    "channel.tunnel_c": ("Dilution tunnel", "Túnel de dilución"),
    "channel.filter_c": ("Filter", "Filtro"),
    "channel.meter_c": ("Gas meter", "Medidor de gas"),
    "channel.stack_c": ("Stack", "Chimenea"),
    "channel.draft_pa": ("Draft", "Tiraje"),
    "channel.pitot_pa": ("Pitot tube", "Tubo Pitot"),
    "channel.co_ppm": ("CO", "CO"),
    "channel.co_mv": ("CO cell", "Celda de CO"),
    "channel.co2_ppm": ("CO₂", "CO₂"),
    "channel.pm25_ug_m3": ("PM2.5 (indicative)", "PM2.5 (indicativo)"),
    "cause.not_due": (
        "No new reading yet: this sensor takes more than a second. Nothing is wrong.",
        "Aún no hay lectura nueva: este sensor tarda más de un segundo. No es una falla.",
    ),
    "cause.warming_up": (
        "The sensor is warming up. Wait a minute.",
        "El sensor se está calentando. Espere un minuto.",
    ),
    "cause.not_fitted": (
        "This chip does not measure it. A BMP280, often sold as a BME280, has no humidity; "
        "its pressure is good.",
        "Este chip no lo mide. Un BMP280, que suele venderse como BME280, no mide humedad; "
        "su presión sí sirve.",
    ),
    "cause.no_chip": (
        "The module does not answer. Check its power, its ground and each signal wire against "
        "the diagram.",
        "El módulo no responde. Revise su alimentación, su tierra y cada cable de señal con "
        "el diagrama.",
    ),
    "cause.wrong_chip": (
        "Another kind of chip answers in its place. Check the module's markings.",
        "En su lugar responde otro tipo de chip. Revise la marca impresa en el módulo.",
    ),
    "cause.bad_data": (
        "The module's data arrived damaged. If it goes on, look for a loose or long wire, or a "
        "weak power supply.",
        "Los datos del módulo llegaron dañados. Si continúa, busque un cable flojo o muy largo, "
        "o una fuente débil.",
    ),
    "cause.restarted": (
        "The sensor lost power for a moment. If it goes on, check its power wire and the supply.",
        "El sensor se quedó sin energía un instante. Si continúa, revise su cable de "
        "alimentación y la fuente.",
    ),
    "cause.open_probe": (
        "The probe is unplugged or its wire is broken. Check the plug and tighten the terminals. "
        "A MAX31856 says the same if its probe touches a live wire.",
        "La sonda está desconectada o su cable está cortado. Revise el conector y apriete los "
        "bornes. Un MAX31856 indica lo mismo si su sonda toca un cable con tensión.",
    ),
    "cause.short_to_ground": (
        "The probe is shorted to ground. Keep its tip and braid off metal, and use an insulated "
        "probe. If it does this with every probe, the module joins T− to ground: replace it.",
        "La sonda hace corto a tierra. Separe la punta y la malla del metal, y use una sonda "
        "aislada. Si pasa con cualquier sonda, el módulo une T− a tierra: cámbielo.",
    ),
    "cause.short_to_supply": (
        "The probe is touching a live wire. Look for bare wire or water at the module's terminals.",
        "La sonda toca un cable con tensión. Busque un cable pelado o agua en los bornes del "
        "módulo.",
    ),
    "cause.over_range": (
        "Above what the sensor can measure. For smoke, dilute it more; for a probe, take it out "
        "of the flame.",
        "Supera lo que el sensor puede medir. Si es humo, dilúyalo más; si es una sonda, "
        "retírela de la llama.",
    ),
    "cause.under_range": (
        "Below what the sensor can measure. Look for swapped wires or hoses, and check its zero.",
        "Está por debajo de lo que el sensor puede medir. Busque cables o mangueras invertidos, "
        "y revise su cero.",
    ),
    "cause.saturated": (
        "The scale is at the end of its range. Take the load off, and check the load cell's four "
        "wires (E+, E−, A+, A−).",
        "La balanza está en el tope de su intervalo. Retire la carga y revise los cuatro cables de "
        "la celda (E+, E−, A+, A−).",
    ),
    "cause.chip_fault": (
        "The module reports a fault of its own. Keep it away from heat, and see that its fan, if "
        "it has one, turns.",
        "El módulo informa una falla propia. Aléjelo del calor y, si tiene ventilador, vea que "
        "gire.",
    ),
    "cause.no_pressure": (
        "This sensor must be corrected for altitude, and the barometer has given no reading. "
        "Check the barometer.",
        "Este sensor necesita corregirse por la altitud, y el barómetro no ha dado lectura. "
        "Revise el barómetro.",
    ),
    "cause.bad_settings": (
        "The rig's settings name a pin or driver that this board lacks. Run stoverig flash again "
        "with the right board and kit.",
        "La configuración del equipo nombra un pin o controlador que esta placa no tiene. "
        "Repita stoverig flash con la placa y el kit correctos.",
    ),
    "cause.late": (
        "The sensor took more than its second to answer. If it goes on, check its wires and the "
        "loop time in stoverig check.",
        "El sensor tardó más de un segundo en responder. Si continúa, revise sus cables y el "
        "tiempo de ciclo en stoverig check.",
    ),
    "cause.driver_error": (
        "The firmware failed while reading this sensor. Restart the rig, and report it if it "
        "happens again.",
        "El firmware falló al leer este sensor. Reinicie el equipo, y repórtelo si se repite.",
    ),
}
