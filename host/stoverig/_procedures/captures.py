"""From a weight that the rig took to the log entry that it makes."""

from shared_calc import InputError, Text
from stoverig._base.paths import entry_kind
from stoverig._procedures.calibrations import in_force, true_values
from stoverig._procedures.sheet import TestSheet
from stoverig._procedures.steps import Tare, Weigh
from stoverig._procedures.typed import read_typed, refuse_contradiction
from stoverig._store import LogEntry, Moment, Span
from stoverig._store.entries import NewEntry, ScaleReading, StepData, WeighingData
from stoverig._store.events import Weighed

# A load that steams loses less than this share between two weighings; lifting it shows more.
_SAME_LOAD = 0.02
_LIGHTEST_LOAD_G = 50
_LONGEST_WATCH_MS = 1_800_000


def captured(
    sheet: TestSheet,
    step: Tare | Weigh,
    request: LogEntry[WeighingData],
    at: Moment,
    event: Weighed,
) -> NewEntry:
    """The entry's kind and data. Raises `InputError` for a weight that cannot be right.

    The test's own tare counts, in case the rig has been tared for something else since.
    """
    calibration = in_force(sheet.store, sheet.test.rig or "", at).get(step.channel, {})
    read = ScaleReading(channel=step.channel, at=at, calibration=calibration)
    read["tare_g"] = event["tare_g"]
    if isinstance(step, Tare):
        return "step", StepData(step=step.id, tare=read)
    earlier = sheet.log.weighings(step.channel)
    last = earlier[0][1] if earlier else ScaleReading()
    if "tare_g" in last and last["calibration"].get("points") == calibration.get("points"):
        read["tare_g"] = last["tare_g"]
    elif "tare_g" in last and (tares := [name for name, each in earlier if "mass_g" not in each]):
        return "reopened", StepData(step=tares[0])
    read["mass_g"] = round(event["mass_g"] + event["tare_g"] - read["tare_g"], 2)
    value = _net_value(sheet, step, read["mass_g"])
    if is_first_request(sheet, request) and _has_lain_since(sheet, last, read):
        raise InputError(Text("procedures.error.same_load", mass_g=round(read["mass_g"])), step.id)
    if step.container:
        read["container"] = step.container
    return "step", StepData(step=step.id, values={step.id: value}, scale=read)


def _net_value(sheet: TestSheet, step: Weigh, mass_g: float) -> object:
    mass_g -= sheet.entered(step.container, 0) if step.container else 0
    if mass_g < step.least_g:
        raise InputError(Text("procedures.error.too_light", mass_g=round(mass_g)), step.id)
    kind = entry_kind(sheet.schema, step.id)
    assert kind.number
    # Within the scale's noise of nothing, there is nothing.
    whole_g = 0 if mass_g < 0 <= kind.number.low else round(mass_g)
    value = read_typed(kind, whole_g / 1000 if kind.number.unit == "kg" else whole_g, step.id)
    refuse_contradiction(sheet, {step.id: value})
    return value


def is_first_request(sheet: TestSheet, request: LogEntry[WeighingData]) -> bool:
    before = sheet.log.entries[request.number - 2]
    return not (before.kind == "weighing" and before.data.get("id"))


def _has_lain_since(sheet: TestSheet, last: ScaleReading, read: ScaleReading) -> bool:
    """Whether the scale's readings show that the last step's load was never taken off."""
    slack_g = _SAME_LOAD * read["mass_g"]
    if last.get("mass_g", 0) < _LIGHTEST_LOAD_G or abs(read["mass_g"] - last["mass_g"]) > slack_g:
        return False
    since, until, channel = Moment(*last["at"]), Moment(*read["at"]), read["channel"]
    if since[:2] != until[:2] or not 0 < until.ms - since.ms < _LONGEST_WATCH_MS:
        return False
    recording = sheet.store.recording(Span(sheet.test.rig or "", since, until))
    if channel not in recording.values:
        return False
    shown = true_values(recording, channel, {channel: {"points": [], **read["calibration"]}})
    shown_g = [grams for grams in shown if grams is not None]
    return bool(shown_g) and max(shown_g) - min(shown_g) <= slack_g
