"""The gas meters' dials: when each was read, and the volumes between readings."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from shared_calc.heater import rules
from stoverig._methods.heater import setup
from stoverig._procedures.runs import PhaseRun
from stoverig._procedures.sheet import TestSheet

EVERY_S = 60 * (rules.SAMPLING_INTERVAL.high or 0)
# Time to type what was read at the signal.
TYPING_S = 45
# A reading typed this soon after another corrects it.
_RETYPING_S = 60


class Dials(NamedTuple):
    """Each train's dial in m³, so many seconds into a run."""

    time_s: float
    m3: tuple[float, ...]


def at_end(sheet: TestSheet, path: str, end: int) -> tuple[float, ...] | None:
    """The dials before (0) or after (1) a run."""
    dials = [sheet.entered(f"{train}._dial.{end}") for train in setup.train_paths(sheet, path)]
    return None if None in dials else _in_m3(sheet, dials)


def as_typed(sheet: TestSheet, run: PhaseRun) -> list[Dials]:
    """The readings between a run's ends, dated by the signal, by the operator, or as typed."""
    trains = setup.train_paths(sheet, run.path)
    if not run.readings:
        lists = [sheet.entered(f"{train}._on_paper", []) for train in trains]
        rows = enumerate(zip(*lists, strict=False), 1)
        return [Dials(count * EVERY_S, _in_m3(sheet, row)) for count, row in rows]
    by_time: dict[float, tuple[float, ...]] = {}
    dated_s, last_typed_s = 0.0, -float(_RETYPING_S)
    for typed_s, values in run.readings:
        due_s = max(by_time, default=0) + EVERY_S
        if (minute := values.get(f"{run.path}._read_min")) is not None:
            dated_s = min(60 * minute, typed_s)
        elif due_s <= typed_s <= due_s + TYPING_S:
            dated_s = due_s
        elif typed_s - last_typed_s >= _RETYPING_S:
            dated_s = typed_s
        dials = [values[path] for train in trains if (path := f"{train}._reading") in values]
        if len(dials) == len(trains):
            by_time = {t: m3 for t, m3 in by_time.items() if abs(t - dated_s) >= _RETYPING_S / 2}
            by_time[dated_s], last_typed_s = _in_m3(sheet, dials), typed_s
    return [Dials(*each) for each in sorted(by_time.items())]


def next_due_s(sheet: TestSheet, run: PhaseRun | None) -> float:
    readings = as_typed(sheet, run) if run else []
    return (readings[-1].time_s if readings else 0) + EVERY_S


def follows(before: Dials, after: Dials) -> bool:
    """Whether pumps could have taken the dials from one reading to the other."""
    minutes = (after.time_s - before.time_s) / 60
    pairs = zip(before.m3, after.m3, strict=True)
    # A pump stops some seconds before or after the press.
    most_m3 = rules.FASTEST_SAMPLING_M3_MIN * max(minutes, 1)
    return minutes > 0 and all(0 <= later - sooner <= most_m3 for sooner, later in pairs)


def believed(sheet: TestSheet, run: PhaseRun, end_s: float | None = None) -> list[Dials]:
    """From the first reading on, and to the last if `end_s` is given.

    One that no pump could have given is passed over, which leaves a longer interval.
    """
    first, last = at_end(sheet, run.path, 0), at_end(sheet, run.path, 1)
    if first is None:
        return []
    kept = [Dials(0, first)]
    end = Dials(end_s, last) if end_s and last else None
    for each in as_typed(sheet, run):
        is_within = not end_s or each.time_s <= end_s - 1
        if is_within and follows(kept[-1], each) and (end is None or follows(each, end)):
            kept.append(each)
    return [*kept, end] if end else kept


def volumes_m3(readings: Sequence[Dials], train: int) -> list[float]:
    return [round(b.m3[train] - a.m3[train], 6) for a, b in pairwise(readings)]


def _in_m3(sheet: TestSheet, dials: Sequence[float]) -> tuple[float, ...]:
    return tuple(each * setup.DIAL_UNITS[sheet.entered("_dial_unit", "m³")] for each in dials)
