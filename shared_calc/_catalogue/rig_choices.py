"""What the laptop says of the boards, kits and sensors that a new rig may have."""

_NONE = ("None", "Ninguno")

MESSAGES = {
    "board.pico-w": (
        "Wi-Fi or USB. Take this one if in doubt.",
        "Wi-Fi o USB. Si tiene dudas, elija esta.",
    ),
    "board.pico2-w": (
        "Wi-Fi or USB. It holds three times the readings while the laptop is away.",
        "Wi-Fi o USB. Guarda el triple de lecturas mientras no está la computadora.",
    ),
    "board.pico": ("USB cable only.", "Solo con cable USB."),
    "board.esp32": (
        "Wi-Fi or USB. It must be a WROOM-32, not a WROVER.",
        "Wi-Fi o USB. Debe ser una WROOM-32, no una WROVER.",
    ),
    "download.pico": ("Pico", "Pico"),
    "download.pico-w": ("Pico W", "Pico W"),
    "download.pico2-w": ("Pico 2 W (Arm)", "Pico 2 W (Arm)"),
    "download.esp32": ("ESP32 / WROOM", "ESP32 / WROOM"),
    "kit.cookstove": (
        "Water probes and a scale. For tests that heat water.",
        "Sondas de agua y balanza. Para las pruebas que calientan agua.",
    ),
    "kit.emissions": (
        "The cookstove kit, with CO, CO₂ and particles.",
        "El kit de estufa, más CO, CO₂ y partículas.",
    ),
    "kit.air": (
        "CO, CO₂ and particles in the room, with no scale.",
        "CO, CO₂ y partículas en el cuarto, sin balanza.",
    ),
    "kit.heater": (
        "A platform, eleven probes, draft and pitot pressure.",
        "Plataforma, once sondas, tiro y presión del pitot.",
    ),
    "kit.home": (
        "Stove probes and fuel holders, to leave in a kitchen for a month.",
        "Sondas de estufa y portaleñas, para dejarlo un mes en una cocina.",
    ),
    "probe": ("Temperature modules", "Módulos de temperatura"),
    "probe.hint": (
        "The plancha protocol asks for steps of 0.1 °C, which the MAX31855 does not give.",
        "El protocolo de plancha pide pasos de 0,1 °C, que el MAX31855 no da.",
    ),
    "probe.max31855": ("MAX31855: thermocouple, coarse", "MAX31855: termopar, básico"),
    "probe.max31856": ("MAX31856: thermocouple, fine", "MAX31856: termopar, fino"),
    "probe.ds18b20": ("DS18B20: up to 125 °C", "DS18B20: hasta 125 °C"),
    "mains_hz": ("Mains frequency", "Frecuencia de la red eléctrica"),
    "mains_hz.60": ("60 Hz (Mexico, Peru)", "60 Hz (México, Perú)"),
    "mains_hz.50": ("50 Hz (Bolivia, Chile)", "50 Hz (Bolivia, Chile)"),
    "water_probes": ("Water probes", "Sondas de agua"),
    "water_probes.hint": ("One for each pot.", "Una por cada olla."),
    "scale_kg": ("The load cell's capacity", "Capacidad de la celda de carga"),
    "scale_kg.hint": (
        "Blank for the usual: 30 kg, 50 kg for a fuel holder, or 300 kg for a heater.",
        "En blanco, la usual: 30 kg, 50 kg para un portaleña o 300 kg para un calefactor.",
    ),
    "co": ("CO sensor", "Sensor de CO"),
    "co.ze07": ("ZE07-CO, on a serial port", "ZE07-CO, por puerto serie"),
    "co.ze07_analog": ("ZE07-CO, through an ADS1115", "ZE07-CO, con un ADS1115"),
    "co.ads1115": ("Another cell, through an ADS1115", "Otra celda, con un ADS1115"),
    "co.none": _NONE,
    "co2": ("CO₂ sensor", "Sensor de CO₂"),
    "co2.scd30": ("SCD30", "SCD30"),
    "co2.scd41": ("SCD41", "SCD41"),
    "co2.none": _NONE,
    "pm": ("Particle sensor", "Sensor de partículas"),
    "pm.pms5003": ("PMS5003", "PMS5003"),
    "pm.sps30": ("SPS30", "SPS30"),
    "pm.none": _NONE,
    "sites": ("Sites in the room", "Sitios en el cuarto"),
    "stove_probes": ("Stove probes", "Sondas de estufa"),
    "stove_probes.hint": (
        "One for each stove, the old one too.",
        "Una por cada estufa, también la vieja.",
    ),
    "holders": ("Fuel holders", "Portaleñas"),
    "holders.hint": ("One for each fuel.", "Uno por cada combustible."),
    "clock": ("Clock", "Reloj"),
    "clock.hint": (
        "Without one, the days between two power cuts have no date.",
        "Sin reloj, los días entre dos cortes de energía quedan sin fecha.",
    ),
    "clock.ds3231": ("DS3231", "DS3231"),
    "clock.none": _NONE,
    "firmware": ("program {version}", "programa {version}"),
    "bad_name": (
        "Use up to 32 small letters without accents, digits and hyphens, as in kitchen-1.",
        "Use hasta 32 minúsculas sin acento, dígitos y guiones, como en cocina-1.",
    ),
    "name_taken": (
        "There is a rig called {name} already. Choose another name, or press “Update or change” "
        "on that rig, under Rigs.",
        "Ya hay un equipo llamado {name}. Elija otro nombre, o pulse «Actualizar o cambiar» en ese "
        "equipo, en Equipos.",
    ),
    "other_rig": (
        "The board on that cable is the rig {name}. To change it, press “Update or change” on it, "
        "under Rigs. Nothing was changed.",
        "La placa de ese cable es el equipo {name}. Para cambiarlo, pulse su botón «Actualizar o "
        "cambiar», en Equipos. No se cambió nada.",
    ),
    "port_gone": (
        "That board is no longer plugged in. Check its cable.",
        "Esa placa ya no está conectada. Revise su cable.",
    ),
    "recording": (
        "The rig {name} is in the middle of a phase. End that first.",
        "El equipo {name} está a media fase. Termínela primero.",
    ),
    "ready_made": (
        "This simulated rig came ready-made, and cannot be changed. Set up a new one.",
        "Este equipo simulado viene listo y no se puede cambiar. Prepare uno nuevo.",
    ),
    "serves": (
        "These simulated tests will use this rig: {methods}. Others get a ready-made one.",
        "Estas pruebas simuladas usarán este equipo: {methods}. Las demás reciben uno ya listo.",
    ),
    "idle": (
        "No simulated test finds all its sensors on this rig, so each gets a ready-made one.",
        "Ninguna prueba simulada halla todos sus sensores en este equipo: cada una recibe uno ya "
        "listo.",
    ),
}
