"""Dates for a home rig's boots, from its clock chip and from the laptop, each checking the other.

The chip's readings fall into runs: a new one begins where it was set, and where it jumped. A run is
believed if the laptop's latest look at it agreed, or, with no look, unless it began with a jump.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from shared_calc import Text
from stoverig._base.possible_dates import is_possible
from stoverig._rigs.home_clock.notes import Note
from stoverig._store import Moment, Store

# An offline laptop's clock strays by minutes, and so much changes no meal and hardly any day.
AGREEMENT_S = 300
# Whole seconds and a message's delay; and several times a board's crystal's error.
_SLACK_S, _DRIFT = 3, 200e-6
# Over less, whole seconds would give a worse rate than the crystal's own.
_RATE_FROM_MS = 6 * 3_600_000


class Fix(NamedTuple):
    """What a clock read at a moment on the rig."""

    at: Moment
    unix_s: float

    def carried_to(self, ms: int) -> float:
        return self.unix_s + (ms - self.at.ms) / 1000


class BootClock(NamedTuple):
    """`rate` is true seconds for each second of the board's."""

    zero_s: float
    rate: float

    def date_s(self, ms: int) -> float:
        return self.zero_s + self.rate * ms / 1000


class Dating(NamedTuple):
    """By boot. One that has no clock is undated, and `doubts` says why if a clock was refused."""

    clocks: dict[int, BootClock]
    doubts: dict[int, Text]


@dataclass
class _Run:
    began_with_jump: bool
    fixes: list[Fix] = field(default_factory=list)


def date_boots(
    store: Store, rig: str, journal: int, last_ms: Mapping[int, int], notes: Sequence[Note]
) -> Dating:
    """`last_ms` has how far each of the journal's boots is known to have run."""
    laptop = list(_laptop_fixes(store, rig, journal, last_ms, notes))
    runs = _runs(store, rig, journal, last_ms)
    by_chip: dict[int, list[Fix]] = {}
    doubts: dict[int, Text] = {}
    for run, following in zip(runs, [*runs[1:], None], strict=False):
        until = following.fixes[0].at if following else None
        doubt = _doubt(run, [look for look in laptop if until is None or look.at < until])
        if doubt and doubt.key == "homes.clock.disagreed":
            # The laptop may have been wrong when it set the chip, so what agreed falls with it.
            laptop = [look for look in laptop if not _agrees(run, look)]
        for boot in {fix.at.boot for fix in run.fixes}:
            fixes = [fix for fix in run.fixes if fix.at.boot == boot]
            if doubt:
                doubts[boot] = doubt
            elif len(fixes) >= len(by_chip.get(boot, [])):
                by_chip[boot] = fixes
    clocks: dict[int, BootClock] = {}
    next_zero_s = float("inf")
    for boot in sorted(last_ms, reverse=True):
        if fixes := by_chip.get(boot) or [look for look in laptop if look.at.boot == boot]:
            clock = _fitted(fixes)
            if clock.date_s(last_ms[boot]) > next_zero_s + AGREEMENT_S:
                doubts[boot] = Text("homes.clock.out_of_order")
            else:
                clocks[boot], next_zero_s = clock, clock.zero_s
    return Dating(clocks, doubts)


def _chip_fixes(store: Store, rig: str, journal: int) -> Iterator[tuple[Fix, bool]]:
    """Each with whether the chip was then set."""
    for event in store.blocks.events_of_kind(rig, "clock"):
        unix_s = event.data.get("unix_s")
        if event.at.journal == journal and type(unix_s) is int and abs(unix_s) < 1e11:
            yield Fix(event.at, unix_s), "was" in event.data


def _laptop_fixes(
    store: Store, rig: str, journal: int, last_ms: Mapping[int, int], notes: Sequence[Note]
) -> Iterator[Fix]:
    """In order. A note made while the laptop's clock was in doubt has no time, and gives none."""
    heard = [(n.at, n.data["laptop_s"]) for n in notes if n.at and "laptop_s" in n.data]
    for boot, ms in sorted(last_ms.items()):
        looks = [(at, laptop_s) for at, laptop_s in heard if at[:2] == (journal, boot)]
        # Commands other than the console date a boot too, and leave no note.
        looks = looks or [(end := Moment(journal, boot, ms), store.boots.date_s(rig, end))]
        yield from (Fix(at, date_s) for at, date_s in looks if date_s and is_possible(date_s))


def _runs(store: Store, rig: str, journal: int, last_ms: Mapping[int, int]) -> list[_Run]:
    runs: list[_Run] = []
    for fix, was_set in _chip_fixes(store, rig, journal):
        if was_set or not runs:
            runs.append(_Run(began_with_jump=False))
        elif not _follows(runs[-1].fixes[-1], fix, last_ms):
            runs.append(_Run(began_with_jump=True))
        runs[-1].fixes.append(fix)
    return runs


def _follows(before: Fix, after: Fix, last_ms: Mapping[int, int]) -> bool:
    if before.at.boot == after.at.boot:
        return _in_step(before, after)
    end_ms = max(before.at.ms, last_ms.get(before.at.boot, 0))
    return after.carried_to(0) >= before.carried_to(end_ms) - _allowed_s(end_ms - before.at.ms)


def _in_step(one: Fix, other: Fix) -> bool:
    return abs(one.carried_to(other.at.ms) - other.unix_s) <= _allowed_s(other.at.ms - one.at.ms)


def _allowed_s(ms: int) -> float:
    return _SLACK_S + _DRIFT * abs(ms) / 1000


def _doubt(run: _Run, looks: Sequence[Fix]) -> Text | None:
    if not all(is_possible(fix.unix_s) for fix in run.fixes):
        return Text("homes.clock.impossible")
    for look in reversed(looks):
        if before := [f for f in run.fixes if f.at.boot == look.at.boot and f.at <= look.at]:
            off_s = abs(before[-1].carried_to(look.at.ms) - look.unix_s)
            if off_s <= AGREEMENT_S:
                return None
            return Text("homes.clock.disagreed", minutes=round(off_s / 60))
    return Text("homes.clock.jumped") if run.began_with_jump else None


def _agrees(run: _Run, look: Fix) -> bool:
    fixes = [fix for fix in run.fixes if fix.at.boot == look.at.boot]
    if not fixes:
        return False
    nearest = min(fixes, key=lambda fix: abs(fix.at.ms - look.at.ms))
    return abs(nearest.carried_to(look.at.ms) - look.unix_s) <= AGREEMENT_S


def _fitted(fixes: Sequence[Fix]) -> BootClock:
    """Through the last, and the first that bears it out."""
    last = fixes[-1]
    first = next(fix for fix in fixes if _in_step(fix, last))
    span_ms = last.at.ms - first.at.ms
    rate = 1000 * (last.unix_s - first.unix_s) / span_ms if span_ms >= _RATE_FROM_MS else 1
    return BootClock(last.unix_s - rate * last.at.ms / 1000, rate)
