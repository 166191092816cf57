"""Find where a tracer falls freely towards its background.

A fall runs from a peak to the next rise. In logarithms a free decay is a straight line, so a fall
is cut wherever it bends, as when a door is opened, and its best piece is kept.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, groupby, takewhile
from statistics import median
from typing import NamedTuple

from shared_calc._signals.series import Series, Window
from shared_calc.box_model import rules
from shared_calc.box_model.decay import DecayFit, fit_decay

_BIN_S = 5.0
_MOST_POINTS = 240
_FEWEST_POINTS = 6
# In standard deviations of the noise: a real rise, the lowest peak, and where the tail is lost.
_RISE_SD, _PEAK_SD, _TAIL_SD = 8, 12, 4
# As shares of the peak: a real rise; the rounded head, where the air is still mixing and the
# sensor catching up; and the tail, where an error in the background would rule.
_RISE, _HEAD, _TAIL = 0.1, 0.9, 0.1
_LAGS_SKIPPED = 3
# In natural logarithms: the least fall that makes a decay, and the least bend that cuts one.
_LEAST_FALL, _LEAST_BEND = 0.35, 0.02
_BEND_F = 20
_UNEVEN = 1.25
_HOLE_S, _HOLE_STEPS = 300, 10


class Decay(NamedTuple):
    window: Window
    fit: DecayFit
    # Another part of the same fall went at another rate.
    uneven: bool = False

    @property
    def is_long_enough(self) -> bool:
        return rules.DECAY_LENGTH.allows(self.fit.air_changes_h * self.window.duration_s / 3600)


class _LogLine(NamedTuple):
    """Through the logarithms of points `first` to `last`, inclusive."""

    first: int
    last: int
    rate_s: float
    squares: float


def decay_points(series: Series, window: Window) -> tuple[list[float], list[float]]:
    """Minutes from the window's start, and ppm, thinned to what a record can hold."""
    part = series.within(window)
    clipped = set(part.over_s)
    readings = zip(part.times_s, part.values, strict=True)
    part = Series((t - window.start_s, ppm) for t, ppm in readings if t not in clipped)
    if len(part) > _MOST_POINTS:
        part = part.binned(window.duration_s / _MOST_POINTS)
    return [round(t / 60, 4) for t in part.times_s], [round(ppm, 3) for ppm in part.values]


def find_decays(series: Series, background_ppm: float) -> list[Decay]:
    """At most one decay for each fall, in order."""
    binned = series.binned(_BIN_S)
    smooth, noise = binned.despiked(), binned.noise
    excess = [ppm - background_ppm for ppm in smooth.values]
    found = []
    for first, last in _falls(smooth, excess, noise):
        times_s = smooth.times_s[first : last + 1]
        pieces = _Fall(times_s, excess[first : last + 1], noise).pieces()
        if not pieces:
            continue
        best = max(pieces, key=lambda p: p.rate_s * (times_s[p.last] - times_s[p.first]) ** 2)
        rounded_s = -math.log(_HEAD) / best.rate_s if best.first else 0.0
        start_s = times_s[best.first] + max(rounded_s, _LAGS_SKIPPED * series.lag_s)
        window = Window(start_s, times_s[best.last])
        reading_sd = noise * math.sqrt(len(series) / len(binned))
        if fit := _good_fit(series, window, background_ppm, reading_sd):
            uneven = any(not 1 / _UNEVEN < p.rate_s / best.rate_s < _UNEVEN for p in pieces)
            found.append(Decay(window, fit, uneven))
    return found


def long_ones(decays: Sequence[Decay]) -> list[Decay]:
    """In a mean a fragment would count as much as a whole decay, so it is a last resort."""
    return [decay for decay in decays if decay.is_long_enough] or list(decays)


def _good_fit(series: Series, window: Window, background_ppm: float, sd: float) -> DecayFit | None:
    minutes, ppm = decay_points(series, window)
    fit = fit_decay(minutes, ppm, background_ppm) if len(minutes) >= _FEWEST_POINTS else None
    if fit is None or fit.air_changes_h * window.duration_s / 3600 < _LEAST_FALL:
        return None
    error_pct = 100 * (fit.mean_error_ppm - sd) / (fit.start_ppm - background_ppm)
    return fit if rules.DECAY_ERROR.allows(error_pct) else None


def _falls(series: Series, excess: Sequence[float], noise: float) -> Iterator[tuple[int, int]]:
    """The first and last point of each fall, without its head and its tail."""
    for peak, trough in _peaks_and_troughs(series, excess, noise):
        if excess[peak] < _PEAK_SD * noise:
            continue
        first = max(i for i in range(peak, trough + 1) if excess[i] >= _HEAD * excess[peak])
        floor = max(_TAIL * excess[peak], _TAIL_SD * noise)
        last = next((i - 1 for i in range(first, trough + 1) if excess[i] < floor), trough)
        if last - first + 1 >= _FEWEST_POINTS:
            yield first, last


def _peaks_and_troughs(
    series: Series, excess: Sequence[float], noise: float
) -> Iterator[tuple[int, int]]:
    hole_s = max(_HOLE_S, _HOLE_STEPS * series.step_s)
    peak = trough = 0
    for index in range(1, len(excess)):
        rise = max(_RISE_SD * noise, _RISE * excess[peak])
        if (
            excess[index] > min(excess[peak], excess[trough] + rise)
            or series.times_s[index] - series.times_s[index - 1] > hole_s
        ):
            yield peak, trough
            peak = trough = index
        elif excess[index] < excess[trough]:
            trough = index
    if excess:
        yield peak, trough


class _Fall:
    """Running sums, so that the weighted line through any run of its logarithms costs nothing."""

    def __init__(self, times_s: Sequence[float], excess: Sequence[float], noise: float) -> None:
        self._times_s = times_s
        rows = []
        for time_s, ppm in zip(times_s, excess, strict=True):
            w, t, y = 1 / ((noise / ppm) ** 2 + _LEAST_BEND**2), time_s - times_s[0], math.log(ppm)
            rows.append((w, w * t, w * y, w * t * t, w * t * y, w * y * y))
        self._sums = [list(accumulate(column, initial=0.0)) for column in zip(*rows, strict=True)]

    def pieces(self) -> list[_LogLine]:
        """The straight pieces that fall far enough."""
        straight, waiting = [], [self._line(0, len(self._times_s) - 1)]
        while waiting:
            line = waiting.pop()
            if halves := self._cut(line):
                waiting += halves
            else:
                straight.append(line)
        times_s = self._times_s
        return [
            p for p in straight if p.rate_s * (times_s[p.last] - times_s[p.first]) > _LEAST_FALL
        ]

    def _cut(self, whole: _LogLine) -> tuple[_LogLine, _LogLine] | None:
        """Two lines, where they fit better than chance would have it, and by enough to matter."""
        first, last = whole.first, whole.last
        cuts = range(first + 2, last - 2, 1 + (last - first) // _MOST_POINTS)
        pairs = ((self._line(first, cut), self._line(cut + 1, last)) for cut in cuts)
        best = min(pairs, key=lambda pair: pair[0].squares + pair[1].squares, default=None)
        if best is None:
            return None
        left = best[0].squares + best[1].squares
        gain, weight = whole.squares - left, self._sums[0][last + 1] - self._sums[0][first]
        is_real = gain * (last - first - 3) > 2 * _BEND_F * left
        return best if is_real and gain > weight * _LEAST_BEND**2 else None

    def _line(self, first: int, last: int) -> _LogLine:
        w, t, y, tt, ty, yy = (column[last + 1] - column[first] for column in self._sums)
        spread, joint = max(tt - t * t / w, 1e-12), ty - t * y / w
        return _LogLine(first, last, -joint / spread, max(0.0, yy - y * y / w - joint**2 / spread))


def decays_over_rest(series: Series) -> tuple[float, list[Decay]] | None:
    """The level at which the log rests, and its decays to it. None if it never comes to rest.

    The end of an unfinished decay looks like a rest, but would give too fast a rate. So the log
    must begin at the level, or stay there for a time constant.
    """
    binned = series.binned(_BIN_S)
    smooth, noise = binned.despiked(), binned.noise
    if len(smooth) < _FEWEST_POINTS:
        return None
    level = _lowest_rest(sorted(smooth.values), noise)
    decays = find_decays(series, level)
    if not decays or _stays_at(smooth, level, noise, decays):
        return level, decays
    opening = smooth.values[:_FEWEST_POINTS]
    if max(opening) - min(smooth.values) > _RISE_SD * noise:
        return None
    low = takewhile(lambda ppm: ppm <= median(opening) + 2 * noise, smooth.values[_FEWEST_POINTS:])
    level = median([*opening, *low])
    return level, find_decays(series, level)


def _stays_at(series: Series, level: float, noise: float, decays: Sequence[Decay]) -> bool:
    """Whether the log rests at the level for a time constant."""
    margin = min(decay.fit.start_ppm - level for decay in decays) / 100 + 2 * noise
    resting = [abs(ppm - level) <= margin for ppm in series.values]
    runs = [list(run) for rests, run in groupby(range(len(series)), resting.__getitem__) if rests]
    longest_s = max((series.times_s[run[-1]] - series.times_s[run[0]] for run in runs), default=0)
    return longest_s >= 3600 / median(decay.fit.air_changes_h for decay in decays)


def _lowest_rest(ordered: list[float], noise: float) -> float:
    """The commonest low level with no time spent clearly below it. A clean burn's is not one."""
    lowest = ordered[len(ordered) // 100]
    ceiling = lowest + (ordered[-1] - lowest) / 20 + _TAIL_SD * noise
    level = _mode([ppm for ppm in ordered if ppm <= ceiling])
    below = [ppm for ppm in ordered if ppm < level - _RISE_SD * noise]
    return _lowest_rest(below, noise) if len(below) >= _FEWEST_POINTS else level


def _mode(ordered: list[float]) -> float:
    """The middle of the narrowest span that holds half of the values."""
    half = len(ordered) // 2
    first = min(range(len(ordered) - half), key=lambda i: ordered[i + half] - ordered[i])
    return median(ordered[first : first + half + 1])
