"""A gas cylinder that is on the scale only at times: its use is the fall between its stays."""

from itertools import pairwise
from statistics import median
from typing import NamedTuple

from shared_calc._usage.holder import Change
from shared_calc._usage.series import DAY_S, HOUR_S, Series, Span

# The smallest household cylinder weighs more than this when empty.
LIGHTEST_KG = 2.0
# A leap or a rise of this much is another cylinder. Drift is far less.
SWAP_KG = 1.0
# No home burns gas faster, so a greater fall is a lighter cylinder.
MOST_KG_S = 3.0 / DAY_S
# A stay that falls by more than drift can is a cylinder in use on the scale.
FALL_IN_PLACE_KG = 0.15
# Fewer readings may be a hand on the scale.
SURE_READINGS = 3


class _Weighing(NamedTuple):
    time_s: float
    kg: float
    is_sure: bool


class Cylinder(NamedTuple):
    """`known` is the time between weighings of one cylinder."""

    changes: list[Change]
    known: list[Span]


def read_cylinder(series: Series) -> Cylinder:
    weighings = _believable([each for stay in _stays(series) for each in _weighings(stay)])
    changes, known = [], []
    lowest_kg = weighings[0].kg if weighings else 0.0
    for before, after in pairwise(weighings):
        span = (before.time_s, after.time_s)
        if not _may_follow(before, after):
            changes.append(Change("swapped", *span, abs(after.kg - before.kg)))
            lowest_kg = after.kg
            continue
        known.append(span)
        # From the lowest so far, or the same drift would be counted each day.
        if after.kg < lowest_kg:
            changes.append(Change("used", *span, lowest_kg - after.kg))
            lowest_kg = after.kg
    # A single short stay shows no use, and nothing else either.
    is_known = sum(to_s - from_s for from_s, to_s in known) >= HOUR_S
    return Cylinder(changes, known if is_known else [])


def _stays(series: Series) -> list[Series]:
    times, values = series
    cuts = [
        row
        for row in range(1, len(values))
        if abs(values[row] - values[row - 1]) >= SWAP_KG or times[row] - times[row - 1] > HOUR_S
    ]
    parts = [series.part(a, b) for a, b in pairwise([0, *cuts, len(values)]) if b > a]
    return [part for part in parts if median(part.values) >= LIGHTEST_KG]


def _weighings(stay: Series) -> list[_Weighing]:
    """A stay's weight at its beginning and its end, and each hour's if it is in use meanwhile."""
    (first_s, *_), last_s = stay.times_s, stay.times_s[-1]
    hours = range(1, int(last_s - first_s) // HOUR_S + 1)
    times = sorted({first_s, *(first_s + hour * HOUR_S for hour in hours), last_s})
    nearby = [stay.between(time_s - 300, time_s + 300).values for time_s in times]
    is_sure = len(stay.values) >= SURE_READINGS
    if median(nearby[0]) - median(nearby[-1]) < FALL_IN_PLACE_KG or not hours:
        return [
            _Weighing(time_s, median(stay.values), is_sure) for time_s in sorted({first_s, last_s})
        ]
    return [
        _Weighing(time_s, median(values), is_sure)
        for time_s, values in zip(times, nearby, strict=True)
        if values
    ]


def _may_follow(before: _Weighing, after: _Weighing) -> bool:
    most_kg = SWAP_KG + MOST_KG_S * (after.time_s - before.time_s)
    return -SWAP_KG < before.kg - after.kg < most_kg


def _believable(weighings: list[_Weighing]) -> list[_Weighing]:
    """Without what was not the cylinder: a load that is out of line with those on both sides."""
    kept: list[_Weighing] = []
    for place, weighing in enumerate(weighings):
        later = next(
            (each for each in weighings[place + 1 : place + 9] if each.kg != weighing.kg), None
        )
        if kept and later and _may_follow(kept[-1], later):
            # Gas never comes back, and a glimpse must lie between its neighbours.
            slack_kg = SWAP_KG if weighing.is_sure else FALL_IN_PLACE_KG
            is_believed = later.kg - slack_kg < weighing.kg < kept[-1].kg + slack_kg
        elif kept and not later:
            is_believed = weighing.is_sure or _may_follow(kept[-1], weighing)
        else:
            is_believed = weighing.is_sure or not later or _may_follow(weighing, later)
        if is_believed:
            kept.append(weighing)
    return kept
