"""The home kit's clock, flash and fuel holders, as its self-test and calibrations speak of them."""

_SET_IT = (
    "Check this computer's date, and leave the rig connected for a minute: the computer sets it.",
    "Revise la fecha de esta computadora y deje el equipo conectado un minuto: ella lo pone en "
    "hora.",
)

MESSAGES = {
    "clock": ("Clock", "Reloj"),
    "clock.ok": ("{time} UTC", "{time} UTC"),
    "clock.none": ("none fitted", "no tiene"),
    "clock.absent": ("it does not answer", "no responde"),
    "clock.stopped": ("it has stopped", "está parado"),
    "clock.lost_time": ("it has lost its time", "perdió la hora"),
    "clock.was_lost": (
        "it is new or had lost its time, and is now set",
        "es nuevo o había perdido la hora; ya se puso",
    ),
    "clock.not_set": ("it has not been set", "no se ha puesto en hora"),
    "clock.bad_data": ("its readings do not agree", "sus lecturas no concuerdan"),
    "clock.wrong": ("{seconds} s from this computer's", "difiere {seconds} s de esta computadora"),
    "advice.none": (
        "The days between two power cuts will have no date. Fit a DS3231 if the power may fail.",
        "Los días entre dos cortes de energía quedarán sin fecha. Ponga un DS3231 si puede haber "
        "cortes.",
    ),
    "advice.absent": (
        "Check the DS3231's four wires, and that SDA and SCL are not swapped.",
        "Revise los cuatro cables del DS3231, y que SDA y SCL no estén invertidos.",
    ),
    "advice.stopped": ("Replace the DS3231 module.", "Cambie el módulo DS3231."),
    "advice.lost_time": (
        "Unless the module is new, replace its cell. " + _SET_IT[0],
        "Si el módulo no es nuevo, cambie su pila. " + _SET_IT[1],
    ),
    "advice.was_lost": (
        "A new module starts so. Unplug the rig for a minute and check again: if this comes back, "
        "replace the clock's cell.",
        "Un módulo nuevo empieza así. Desconecte el equipo un minuto y repita: si vuelve a pasar, "
        "cambie la pila del reloj.",
    ),
    "advice.not_set": _SET_IT,
    "advice.bad_data": (
        "Shorten and tighten the DS3231's wires. If it goes on, replace the module.",
        "Acorte y apriete los cables del DS3231. Si sigue, cambie el módulo.",
    ),
    "advice.wrong": _SET_IT,
    "flash": ("{flash}; room for about {days} days", "{flash}; caben unos {days} días"),
    "prompt.empty": (
        "Hang “{holder}” empty, clear of the wall, and let it come to rest.",
        "Cuelgue «{holder}» vacío, sin que toque la pared, y deje que se aquiete.",
    ),
    "prompt.mass": (
        "Load “{holder}” with {mass} g in all, and stop its swing.",
        "Coloque en «{holder}» {mass} g en total y detenga su vaivén.",
    ),
    "holder_limit": ("stoverig's limit for a fuel holder", "límite de stoverig para un portaleña"),
    "one_holder": (
        "calibrate one at a time. Name it with --channels: {choices}.",
        "calibre uno a la vez. Indíquelo con --channels: {choices}.",
    ),
}
