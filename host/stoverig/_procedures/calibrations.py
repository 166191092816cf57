"""The calibration in force at a moment, as it is copied into a test's log, and its effect."""

from collections.abc import Iterator

from shared_calc.onboard.calibration import calibrated
from stoverig._rigs.calibration import ledger
from stoverig._store import Moment, Recording, Store
from stoverig._store.events import EventData
from stoverig._store.model import Json

# Without two points these have no true unit.
_CONVERTED = ("_counts", "_mv")
CHANGES = ("calibration", "tare")


def in_force(store: Store, rig: str, at: Moment | None) -> dict[str, Json]:
    """By channel: the ledger's entry without the readings that made it, and any `tare_g`."""
    found = {
        channel: {key: value for key, value in data.items() if key != "steps"}
        for channel, data in ledger.in_force(store, rig, at).items()
    }
    for channel in (name for name in found if name.endswith("_counts")):
        changes = (at and store.blocks.last_event(rig, kind, channel, at) for kind in CHANGES)
        if last := max(filter(None, changes), key=lambda event: event.at, default=None):
            found[channel]["tare_g"] = last.data["tare_g"] if last.data["kind"] == "tare" else 0
    return found


def _apply(calibrations: dict[str, Json], channel: str, event: EventData) -> None:
    if event["kind"] == "calibration":
        calibrations[channel] = {"points": event["points"]}
    elif event["kind"] == "tare" and channel in calibrations:
        calibrations[channel] = calibrations[channel] | {"tare_g": event["tare_g"]}


def true_values(
    recording: Recording, channel: str, at_start: dict[str, Json]
) -> Iterator[float | None]:
    """A channel's readings, following any tare or calibration made while it was recorded."""
    calibrations = {channel: at_start.get(channel, {"points": []})}
    changes = [
        event for event in recording.events if event.kind in CHANGES and event.channel == channel
    ]
    order = recording.timeline.order
    for moment, raw in zip(recording.moments, recording.values[channel], strict=True):
        while changes and order(changes[0].at) <= order(moment):
            _apply(calibrations, channel, changes.pop(0).data)
        yield true_value(raw, channel, calibrations[channel])


def true_value(raw: float | None, channel: str, calibration: Json) -> float | None:
    points = calibration["points"]
    if raw is None or (len(points) < 2 and channel.endswith(_CONVERTED)):
        return None
    return calibrated(raw, points, calibration.get("tare_g", 0))
