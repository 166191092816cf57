"""Whether the laptop's dates can be right, and the log as it reads once they are corrected."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from stoverig._base.possible_dates import DAY_S, is_possible
from stoverig._store import LogEntry

_Entry = LogEntry[Any]
_SET_BACK_S = 600
_NIGHT_S = DAY_S / 2


@dataclass
class Sitting:
    """Entries that the laptop dated with no sign of its clock being set in between.

    A `clock` entry corrects them all by one `shift_s`. `doubt` says why the date is not believed.
    """

    first: _Entry
    shift_s: float | None
    doubt: Literal["impossible", "backwards"] | None = None

    def true_s(self, entry: _Entry) -> float:
        return entry.when_s + (self.shift_s or 0)


def sittings_by_hash(entries: Sequence[_Entry], simulated: bool) -> dict[str, Sitting]:
    """Each entry's. A simulation's clock runs days ahead, so its dates may go backwards."""
    clocks = (entry.data for entry in entries if entry.kind == "clock")
    shifts_s = {data["entry"]: data["true_s"] - data["shown_s"] for data in clocks}
    by_hash = {entry.link.hash: entry for entry in entries}
    found: dict[str, Sitting] = {}
    for entry in entries:
        parents = [by_hash[name] for name in entry.link.parents if name in found]
        if before := next((parent for parent in parents if _runs_on(parent, entry)), None):
            found[entry.link.hash] = found[before.link.hash]
            continue
        sitting = found[entry.link.hash] = Sitting(entry, shifts_s.get(entry.link.hash))
        earlier_s = [found[parent.link.hash].true_s(parent) for parent in parents]
        if entry.kind == "begun" and sitting.shift_s is None:
            earlier_s.append(entry.data.get("last_test_s", 0))
        latest_s = max(filter(is_possible, earlier_s), default=0)
        if not is_possible(sitting.true_s(entry)):
            sitting.doubt = "impossible"
        elif sitting.true_s(entry) < latest_s - DAY_S and not simulated:
            sitting.doubt = "backwards"
    return found


def sittings(entries: Sequence[_Entry], simulated: bool) -> list[Sitting]:
    by_hash = sittings_by_hash(entries, simulated)
    return [each for name, each in by_hash.items() if each.first.link.hash == name]


def redated(entries: Sequence[_Entry]) -> Sequence[_Entry]:
    """For the record and the report. A test under way goes by the clock as it reads."""
    if all(entry.kind != "clock" for entry in entries):
        return entries
    by_hash = sittings_by_hash(entries, simulated=False)
    return [_shifted(entry, by_hash[entry.link.hash].shift_s or 0) for entry in entries]


def _runs_on(before: _Entry, entry: _Entry) -> bool:
    elapsed_s = entry.when_s - before.when_s
    if elapsed_s < -_SET_BACK_S or is_possible(before.when_s) != is_possible(entry.when_s):
        return False
    return elapsed_s < (_NIGHT_S if is_possible(entry.when_s) else 365 * DAY_S)


def _shifted(entry: _Entry, shift_s: float) -> _Entry:
    data = dict(entry.data)
    for key in ("started_s", "ended_s") if entry.kind == "phase" else ():
        if data.get(key) is None:
            continue
        if data.get("how") != "typed":
            data[key] += shift_s
        elif abs(data[key] - entry.when_s) < 7 * DAY_S:
            # The hour was typed, and only the day came from the laptop.
            data[key] += DAY_S * round(shift_s / DAY_S)
    return entry._replace(when_s=entry.when_s + shift_s, data=data)
