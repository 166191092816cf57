"""A simulated operator, who does to a simulated bench what each step asks."""

from shared_calc.onboard.boiling import boiling_point_c
from stoverig._rigs.calibration.flow import CalibrationStep, Flow
from stoverig._simulator import SimulatedRig

KIT_FOR = {"co": "emissions", "co2": "emissions"}
_ROOM_C = 18.0
_SPAN_PPM = {"co": 200.0, "co2": 2000.0}


def rehearse(rig: SimulatedRig, flow: Flow, step: CalibrationStep) -> float | None:
    """Sets the bench, and gives the answer that a careful operator would."""
    pressure_pa = rig.true_value("pressure_pa")
    if step.name == "pressure":
        return float(round(pressure_pa / 100, 1))
    default = step.question.default if step.question else None
    gas = "co2" if "co2_ppm" in flow.channels else "co"
    levels = {"boil": boiling_point_c(pressure_pa), "bath": _ROOM_C, "span": _SPAN_PPM[gas]}
    value = float(levels.get(step.name, default or 0.0))
    channels = [channel.replace("_mv", "_ppm") for channel in flow.channels]
    rig.act("set", **{channel: value for channel in channels if channel != "pressure_pa"})
    return value if step.question else None
