"""A home rig's raw readings in °C and kg, by the calibration that was in force at each."""

from bisect import bisect_right
from collections.abc import Sequence

from shared_calc.onboard.calibration import calibrated
from stoverig._rigs.calibration import in_force
from stoverig._store import Moment, Store

Points = list[list[float]]

# Known masses hang on a holder before its calibration is saved, and the last for a while after.
_BEFORE_MS, _AFTER_MS = 30 * 60_000, 5 * 60_000


def is_holder(channel: str) -> bool:
    return channel.endswith("_counts")


class Converter:
    """One channel's, from `start` to `end` in one journal. Give it the readings in order.

    A tare changes no raw reading, so a later one than `start`'s is ignored. Across a new
    calibration a holder's mass goes on from where it stood, so that the change is not fuel.
    """

    def __init__(self, store: Store, rig: str, channel: str, start: Moment, end: Moment) -> None:
        self._is_holder = is_holder(channel)
        self._changes = [each for each in _changes(store, rig, channel, start) if each[0] <= end]
        self._place = 0
        self._last_g: float | None = None
        self._is_rejoining = False
        self._tare_g = 0.0
        tare = store.blocks.last_event(rig, "tare", channel, start)
        calibration = store.blocks.last_event(rig, "calibration", channel, start)
        if tare and tare.data["kind"] == "tare" and not (calibration and calibration.at > tare.at):
            self._tare_g = tare.data["tare_g"]
        self.lacked_calibration = self.was_recalibrated = False

    def convert(self, at: Moment, raw: float | None) -> float | None:
        changes = self._changes
        if self._place + 1 < len(changes) and changes[self._place + 1][0] <= at:
            self._place = bisect_right(changes, at, key=lambda change: change[0]) - 1
            self._is_rejoining = self.was_recalibrated = self._last_g is not None
        since, points = changes[self._place]
        if raw is None:
            return None
        if not self._is_holder:
            return round(calibrated(raw, points), 2)
        if len(points) < 2:
            self.lacked_calibration = True
            return None
        until = changes[self._place + 1][0] if self._place + 1 < len(changes) else None
        if (self._place and _within(since, at, _AFTER_MS)) or _within(at, until, _BEFORE_MS):
            return None
        gross_g = calibrated(raw, points)
        if self._is_rejoining and self._last_g is not None:
            self._tare_g, self._is_rejoining = gross_g - self._last_g, False
        self._last_g = gross_g - self._tare_g
        return round(self._last_g / 1000, 4)


def _within(earlier: Moment, later: Moment | None, ms: int) -> bool:
    return later is not None and earlier.boot == later.boot and later.ms - earlier.ms < ms


def _changes(
    store: Store, rig: str, channel: str, start: Moment
) -> Sequence[tuple[Moment, Points]]:
    """The points in force at `start`, and then each new set with its moment."""

    def points_at(at: Moment) -> Points:
        return list(in_force(store, rig, at).get(channel, {}).get("points", []))

    events = store.blocks.events_of_kind(rig, "calibration")
    moments = [e.at for e in events if e.channel == channel and e.at.journal == start.journal]
    changes = [(start, points_at(start))] + [(at, points_at(at)) for at in moments if at > start]
    if not changes[0][1]:
        # One that the rig held, and that no event here set, was made before at another laptop.
        for held in store.calibrations.of_rig(rig):
            at = Moment(*held.data.get("heard", (-1, 0, 0)))
            is_earliest = at.journal == start.journal and all(at < other for other in moments)
            if held.channel == channel and is_earliest:
                changes[0] = (start, held.data["points"])
                break
    return changes
