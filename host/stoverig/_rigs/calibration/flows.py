"""The flows by name."""

from dataclasses import fields

from shared_calc import InputError, Text
from stoverig._rigs.calibration.barometer import BarometerFlow
from stoverig._rigs.calibration.flow import Flow, Options
from stoverig._rigs.calibration.gases import GasFlow
from stoverig._rigs.calibration.ledger import synchronise
from stoverig._rigs.calibration.probes import ProbesFlow
from stoverig._rigs.calibration.scales import CheckMassFlow, ScaleFlow
from stoverig._rigs.connection import Connection

_PLAIN: dict[str, type[ProbesFlow | ScaleFlow | CheckMassFlow | BarometerFlow]] = {
    "probes": ProbesFlow,
    "scale": ScaleFlow,
    "check-mass": CheckMassFlow,
    "barometer": BarometerFlow,
}
FLOWS = (*_PLAIN, "co", "co2")


def check_options(what: str, options: Options) -> None:
    """An option that would be ignored is refused."""
    for option in fields(Options):
        value = getattr(options, option.name)
        if value not in (None, ()) and value is not False:
            if option.name not in _PLAIN.get(what, GasFlow).TAKES:
                name = Text(f"calibrate.option.{option.name}")
                raise InputError(Text("calibrate.not_an_option", option=name, what=what))
            if option.name in ("tolerance_g", "uncertainty") and not value > 0:
                name = Text(f"calibrate.option.{option.name}")
                raise InputError(Text("calibrate.not_positive", option=name))


def open_flow(connection: Connection, what: str, options: Options) -> Flow:
    """Rig and host are first brought to agree, since a flow may rest on an earlier calibration."""
    check_options(what, options)
    if (phase := connection.status.get("phase")) is not None:
        raise InputError(Text("calibrate.phase_running", phase=repr(phase)))
    synchronise(connection)
    if what in _PLAIN:
        return _PLAIN[what](connection, options)
    return GasFlow(connection, options, what)
