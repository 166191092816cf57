"""Check a command that changes the rig, and make its event. The code is loaded for each one."""

from shared_calc.onboard.calibration import is_valid

from .commands import ID_BYTES, TooEarlyError, require, text_of
from .core import FORMULAS
from .modes import HEATER_MODES, WATER_MODES
from .readings import CONVERTED

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .core import Rig
    from .messages import Message

_NOTE_BYTES = 240
_MOST_VESSELS = 5
_BAROMETER_MS = 8000


def event_for(rig: "Rig", command: "Message") -> "Message":
    """Raises RefusalError."""
    name = text_of(command, "command")
    if name == "set_clock" and hasattr(rig, "set_clock"):
        event: Message = rig.set_clock(command)
        return event
    require(name in _COMMANDS)
    return _COMMANDS[name](rig, command)


def _start_phase(rig: "Rig", command: "Message") -> "Message":
    label, mode = text_of(command, "label"), text_of(command, "mode")
    channels, given = command.get("channels", []), command.get("params", {})
    require(mode in WATER_MODES + HEATER_MODES + ("record",))
    require(isinstance(channels, list) and isinstance(given, dict))
    require(all(channel in rig.sampler.channels for channel in channels), "unknown_channel")
    require(len(set(channels)) == len(channels))
    params: Message = {}
    if mode in WATER_MODES:
        require(0 < len(channels) <= _MOST_VESSELS and all(c.endswith("_c") for c in channels))
        params = _water_params(rig, given)
    elif mode in ("preburn", "heater_run"):
        params["charge_g"] = _number(given.get("charge_g"), 1, 1e6)
        if mode == "heater_run":
            params["coal_bed_g"] = _number(given.get("coal_bed_g", 0), 0, 1e6)
        _require_scale(rig, "platform_counts")
    event = {"kind": "phase_started", "label": label, "mode": mode, "channels": channels}
    event["params"] = params
    return event


def _water_params(rig: "Rig", given: "Message") -> "Message":
    if given.get("boiling_point_c") is not None:
        return {"boiling_point_c": _number(given["boiling_point_c"], 70, 105)}
    formula = text_of(given, "formula", default="iapws")
    require(formula in FORMULAS)
    if rig.barometer.pressure_pa is None:
        is_starting = "pressure_pa" in rig.sampler.channels and rig.uptime.ms() < _BAROMETER_MS
        require(is_starting, "no_boiling_point")
        raise TooEarlyError
    return {"formula": formula}


def _end_phase(rig: "Rig", command: "Message") -> "Message":
    label = rig.state.phase_label
    require(label is not None and command.get("label") in (None, label), "no_phase")
    return {"kind": "phase_ended", "label": label}


def _weigh(rig: "Rig", command: "Message") -> "Message":
    channel = text_of(command, "channel", default="scale_counts")
    _require_scale(rig, channel)
    tare = command["command"] == "tare"
    return {
        "kind": "weighing",
        "channel": channel,
        "label": text_of(command, "label", default=""),
        "tare": tare,
        "tolerance_g": _number(command.get("tolerance_g", 1), 0.01, 1000),
        "wait_for_change": not tare and command.get("wait_for_change") is True,
    }


def _set_calibration(rig: "Rig", command: "Message") -> "Message":
    channel, points = text_of(command, "channel"), command.get("points", [])
    require(channel in rig.sampler.channels, "unknown_channel")
    require(is_valid(points) and not (channel in CONVERTED and len(points) == 1))
    for low, high in zip(points, points[1:]):
        _number(abs((high[1] - low[1]) / (high[0] - low[0])), 1e-6, 1e6)
    date = text_of(command, "date", ID_BYTES, default="")
    event = {"kind": "calibration", "channel": channel, "points": points, "date": date}
    if note := text_of(command, "note", _NOTE_BYTES, default=""):
        event["note"] = note
    return event


def _maintenance(rig: "Rig", command: "Message") -> "Message":
    return {"kind": "maintenance"}


_COMMANDS = {
    "start_phase": _start_phase,
    "end_phase": _end_phase,
    "tare": _weigh,
    "capture": _weigh,
    "set_calibration": _set_calibration,
    "maintenance": _maintenance,
}


def _require_scale(rig: "Rig", channel: str) -> None:
    require(channel in rig.sampler.channels and channel.endswith("_counts"), "unknown_channel")
    require(rig.readings.is_converted(channel), "not_calibrated")


def _number(value: "Any", low: float, high: float) -> "Any":
    require(type(value) in (int, float) and low <= value <= high)
    return value
