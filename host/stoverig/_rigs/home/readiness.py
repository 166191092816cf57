"""Whether a home rig that is being heard is ready to be left."""

import time
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from shared_calc import Text
from stoverig._base.channels import cause_advice, channel_label
from stoverig._base.possible_dates import DAY_S, clock_text
from stoverig._rigs.boards import days_of_flash
from stoverig._rigs.calibration import in_force
from stoverig._rigs.home.calibrating import is_holder
from stoverig._rigs.home.channels import CHANNELS
from stoverig._rigs.home_clock.keeper import ClockState
from stoverig._rigs.home_clock.notes import notes_of
from stoverig._rigs.link.collector import RigState
from stoverig._store import Moment, Store
from stoverig._store.model import Json

Level = Literal["ok", "info", "warn", "fail"]

_ENOUGH_DAYS = 7
# A rig that is awake sends its status about every 10 s.
_FRESH_S = 25


class Check(NamedTuple):
    level: Level
    text: Text


def is_heard(state: RigState) -> bool:
    return state.status_age_s is not None and state.status_age_s < _FRESH_S


def unsent_blocks(status: Json) -> int:
    """But for the last, which is usually on its way as the status is sent."""
    first, following = status.get("first"), status.get("next")
    return max(0, following - first - 1) if type(first) is int and type(following) is int else 0


def channels_of(status: Json) -> list[str]:
    return [channel for channel in CHANNELS if channel in status.get("drivers", {})]


def clock_check(store: Store, rig: str, clock: ClockState) -> Check:
    shown = clock_text(store.clock(), time.localtime().tm_gmtoff)
    minutes = round(abs(clock.off_s or 0) / 60)
    for note in [note for note in notes_of(store, rig) if note.kind == "clock_set"][-1:]:
        if clock.stage == "set" and note.data["off_s"] and store.clock() - note.when_s < DAY_S:
            return Check("ok", Text("homes.clock.was_off", seconds=round(abs(note.data["off_s"]))))
    return {
        "set": Check("ok", Text("homes.clock.set")),
        "absent": Check("warn", Text("homes.clock.absent")),
        "faulty": Check("fail", Text("homes.clock.faulty")),
        "laptop_in_doubt": Check("fail", Text("homes.clock.laptop_in_doubt", shown=shown)),
        "disagrees": Check("fail", Text("homes.clock.disagrees", minutes=minutes, shown=shown)),
    }.get(clock.stage, Check("warn", Text("homes.clock.waiting")))


def sensor_checks(store: Store, state: RigState, channels: Iterable[str]) -> Iterator[Check]:
    status, live = state.status or {}, state.live or {}
    calibrations = in_force(store, state.name, Moment.of(status))
    values = live.get("values", {})
    for channel in channels:
        what, grams = channel_label(channel), values.get(channel.replace("_counts", "_g"))
        if cause := live.get("missing", {}).get(channel):
            yield Check(
                "fail", Text("homes.check.no_reading", what=what, cause=cause_advice(cause))
            )
        elif values.get(channel) is None:
            yield Check("info", Text("homes.check.waiting", what=what))
        elif not is_holder(channel):
            yield Check(
                "ok", Text("homes.check.probe", what=what, temp_c=round(values[channel], 1))
            )
        elif grams is None or channel not in calibrations:
            yield Check("fail", Text("homes.check.not_calibrated", what=what))
        else:
            yield Check("ok", Text("homes.check.holder", what=what, kg=round(grams / 1000, 2)))


def flash_check(status: Json) -> Check:
    if unsent_blocks(status):
        return Check("info", Text("homes.check.flash_waiting"))
    days = days_of_flash(status)
    return Check("ok" if days >= _ENOUGH_DAYS else "warn", Text("homes.check.flash", days=days))
