"""A sensor's readings at no more than one a minute, and the time that they cover."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import compress, count, pairwise
from operator import ne, sub
from statistics import median
from typing import NamedTuple

MINUTE_S, HOUR_S, DAY_S = 60, 3600, 86_400
# Readings up to this far apart leave nothing unseen, since a shorter fire is no event.
NEVER_A_GAP_S = 5 * MINUTE_S
# One lost reading is no gap, and two are.
GAP_STEPS = 2.5
# A logger may change its pace, but none that is of use here reads less often.
SLOWEST_STEP_S = 10 * MINUTE_S

Span = tuple[float, float]


class Series(NamedTuple):
    """Times increase, and no value is missing."""

    times_s: list[float]
    values: list[float]

    def steps_s(self) -> list[float]:
        return list(map(sub, self.times_s[1:], self.times_s))

    def step_s(self) -> float:
        return median(self.steps_s() or [MINUTE_S])

    def part(self, first: int, stop: int) -> "Series":
        return Series(self.times_s[first:stop], self.values[first:stop])

    def between(self, from_s: float, to_s: float) -> "Series":
        return self.part(bisect_left(self.times_s, from_s), bisect_right(self.times_s, to_s))

    def without(self, runs: Iterable[range]) -> "Series":
        kept = [True] * len(self.values)
        for run in runs:
            kept[run.start : run.stop] = [False] * len(run)
        return Series(list(compress(self.times_s, kept)), list(compress(self.values, kept)))

    def span(self, run: range) -> Span:
        return self.times_s[run[0]], self.times_s[run[-1]]

    def row_before(self, row: int, seconds: float) -> int:
        """The row nearest to that long before, and an earlier one if there is any."""
        return max(
            0, min(row - 1, bisect_right(self.times_s, self.times_s[row] - seconds + 30) - 1)
        )

    def split(self, longest_gap_s: float) -> list["Series"]:
        cuts = [row for row, step_s in enumerate(self.steps_s(), 1) if step_s > longest_gap_s]
        return [self.part(a, b) for a, b in pairwise([0, *cuts, len(self.values)]) if b > a]

    def noise(self) -> float:
        """About the standard deviation of a reading, whatever the trend and the steps."""
        values = self.values
        bends = [
            abs(a - 2 * b + c) for a, b, c in zip(values, values[1:], values[2:], strict=False)
        ]
        # The median of a normal variable's second differences is 1.65 of its deviation.
        return median(bends) / 1.65 if len(bends) >= 30 else 0.0

    def smoothed(self, width: int) -> "Series":
        """A running median, which removes spikes and keeps steps sharp."""
        values, half = self.values, width // 2
        if len(values) < width:
            return self
        windows = zip(*(values[shift:] for shift in range(width)), strict=False)
        middle = [sorted(window)[half] for window in windows]
        return Series(self.times_s, values[:half] + middle + values[-half:])

    def observed(self) -> list[Span]:
        """The stretches between gaps. Each reading stands for the step that follows it."""
        times, usual_s = self.times_s, self.step_s()
        steps = [usual_s, *self.steps_s(), usual_s]
        cuts = []
        for row in range(1, len(times)):
            if steps[row] > NEVER_A_GAP_S:
                pace_s = min(max(steps[row - 1], steps[row + 1]), SLOWEST_STEP_S)
                if steps[row] > GAP_STEPS * max(pace_s, min(usual_s, HOUR_S)):
                    cuts.append(row)
        ends = pairwise([0, *cuts, len(times)])
        return [(times[a], times[b - 1] + min(usual_s, HOUR_S)) for a, b in ends if b > a]


def minutes_of(times_s: Sequence[float]) -> list[slice]:
    """The rows of each minute."""
    times, minutes, first = list(times_s), [], 0
    while first < len(times):
        # A second short, or a logger that reads each minute would lose readings to its jitter.
        limit_s = times[first] + MINUTE_S - 1
        stop = bisect_left(times, limit_s, first + 1)
        minutes.append(slice(first, stop))
        first = stop
    return minutes


def medians(
    times_s: Sequence[float], values: Sequence[float | None], minutes: list[slice], zero_s: float
) -> Series:
    """Each minute's median, at the time of its first row plus `zero_s`."""
    numbers = [math.nan if value is None else value for value in values]
    middles_s, middles = [], []
    for rows in minutes:
        if readings := sorted(filter(math.isfinite, numbers[rows])):
            middles_s.append(zero_s + times_s[rows.start])
            middles.append(readings[len(readings) // 2])
    return Series(middles_s, middles)


def runs_of(keys: Iterable[object]) -> Iterator[range]:
    """The rows of each run of equal keys."""
    keys = list(keys)
    firsts = [0, *compress(count(1), map(ne, keys, keys[1:]))] if keys else []
    return map(range, firsts, [*firsts[1:], len(keys)])


def overlap_s(spans: Iterable[Span], from_s: float, to_s: float) -> float:
    return sum(min(b, to_s) - max(a, from_s) for a, b in spans if a < to_s and b > from_s)


def gaps_in(spans: Sequence[Span], from_s: float, to_s: float) -> list[Span]:
    """What ordered spans leave uncovered, but for what is too short to matter."""
    edges = [from_s, *(min(max(edge, from_s), to_s) for span in spans for edge in span), to_s]
    gaps = zip(edges[::2], edges[1::2], strict=True)
    return [(a, b) for a, b in gaps if b - a > NEVER_A_GAP_S - MINUTE_S]
