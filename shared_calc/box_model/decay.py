"""Fit a tracer's decay (eq. 5) by least absolute error, with the background fixed.

For a given rate the best amplitude is a weighted median, so only the rate is searched for.
"""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from statistics import median
from typing import NamedTuple

FEWEST_POINTS = 4

# The rates tried, as logarithms of the time constants that the stretch spans: 0.007 to 245.
_GRID = [step / 4 for step in range(-20, 23)]
_GRID_POINTS = 300
_GOLDEN = (math.sqrt(5) - 1) / 2
_MOST_BATCHES = 200


class DecayFit(NamedTuple):
    """C(t) = (start_ppm − background) exp(−α t) + background, from the first reading's time."""

    air_changes_h: float
    start_ppm: float
    mean_error_ppm: float
    # Standard uncertainty of the rate, from the scatter about the curve.
    uncertainty_h: float
    # How the rate would move if the background were 1 ppm higher.
    per_background_ppm: float


def fit_decay(
    minutes: Sequence[float], ppm: Sequence[float], background_ppm: float
) -> DecayFit | None:
    """The air changes that best explain the fall of a tracer gas (Gorritty et al., eq. 5).

    None if the readings are too few or do not fall towards the background. They may come in any
    order and at any spacing, and those that are NaN are left out. Halving in 10 min is 6 ln 2 an
    hour.

    >>> fit = fit_decay([0, 10, 20, 30, 40, 50], [130, 66, 34, 18, 10, 6], background_ppm=2)
    >>> round(fit.air_changes_h, 2), round(fit.start_ppm)
    (4.16, 130)
    """
    pairs = zip(map(float, minutes), map(float, ppm), strict=True)
    points = sorted((t, c) for t, c in pairs if math.isfinite(t) and math.isfinite(c))
    if len(points) < FEWEST_POINTS or (span_min := points[-1][0] - points[0][0]) < 1e-3:
        return None
    times = [(t - points[0][0]) / span_min for t, _ in points]
    excess = [c - float(background_ppm) for _, c in points]
    if (rate := _best_rate(times, excess)) is None:
        return None
    amplitude, error = _best_amplitude(times, excess, rate)
    if amplitude < 1e-6 or (spread := _rate_errors(times, excess, amplitude, rate)) is None:
        return None
    per_hour = 60 / span_min
    start_ppm = amplitude + float(background_ppm)
    uncertainty, slope = (per_hour * each for each in spread)
    return DecayFit(rate * per_hour, start_ppm, error / len(points), uncertainty, slope)


def _best_amplitude(times: list[float], excess: list[float], rate: float) -> tuple[float, float]:
    """The amplitude with the least absolute error at this rate, and that error."""
    shape = [math.exp(-rate * t) for t in times]
    ratios = [value / weight for value, weight in zip(excess, shape, strict=True)]
    remaining = sum(shape) / 2
    for index in sorted(range(len(ratios)), key=ratios.__getitem__):
        remaining -= shape[index]
        if remaining <= 0:
            break
    amplitude = ratios[index]
    return amplitude, sum(abs(v - amplitude * w) for v, w in zip(excess, shape, strict=True))


def _best_rate(times: list[float], excess: list[float]) -> float | None:
    def error(log_rate: float) -> float:
        return _best_amplitude(times, excess, math.exp(log_rate))[1]

    # A thinned and despiked log points the way, or a huge first reading could pass for a decay.
    picked = range(1, len(times) - 1, max(1, len(times) // _GRID_POINTS))
    rough = [times[i] for i in picked], [median(excess[i - 1 : i + 2]) for i in picked]
    best = min(range(len(_GRID)), key=lambda i: _best_amplitude(*rough, math.exp(_GRID[i]))[1])
    least = error(_GRID[best])
    for step in (-1, 1):
        while 0 <= best + step < len(_GRID) and (trial := error(_GRID[best + step])) < least:
            best, least = best + step, trial
    if best in (0, len(_GRID) - 1):
        return None
    return math.exp(_golden_minimum(error, _GRID[best - 1], _GRID[best + 1]))


def _golden_minimum(cost: Callable[[float], float], low: float, high: float) -> float:
    left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    left_cost, right_cost = cost(left), cost(right)
    while high - low > 1e-6:
        if left_cost < right_cost:
            high, right, right_cost = right, left, left_cost
            left = high - _GOLDEN * (high - low)
            left_cost = cost(left)
        else:
            low, left, left_cost = left, right, right_cost
            right = low + _GOLDEN * (high - low)
            right_cost = cost(right)
    return (low + high) / 2


def _rate_errors(
    times: list[float], excess: list[float], amplitude: float, rate: float
) -> tuple[float, float] | None:
    """The rate's standard uncertainty and its slope by the background: a sandwich estimate.

    It allows for noise that shrinks with the level, and for errors that last many readings, as
    those of a draught or a slow sensor do.
    """
    curve = [amplitude * math.exp(-rate * t) for t in times]
    residuals = [value - fitted for value, fitted in zip(excess, curve, strict=True)]
    # Twice the density of a normal error at zero is how firmly each reading holds the curve.
    grips = [math.sqrt(2 / math.pi) / sd for sd in _local_scatter(residuals, 1e-9 * amplitude)]
    weights = [grip * fitted * fitted for grip, fitted in zip(grips, curve, strict=True)]
    centre = sum(w * t for w, t in zip(weights, times, strict=True)) / sum(weights)
    moment = sum(w * (t - centre) ** 2 for w, t in zip(weights, times, strict=True))
    if moment < 1e-12 * sum(weights):
        return None
    pulls = [fitted * (t - centre) / moment for fitted, t in zip(curve, times, strict=True)]
    count = len(times)
    persistence = _persistence([math.copysign(1, residual) for residual in residuals])
    # The curve has used up two of the independent readings, and hides their share of the error.
    independent = max(count / persistence, FEWEST_POINTS)
    inflation = persistence * (independent / (independent - 2)) ** 2
    uncertainty = math.sqrt(inflation * sum(pull * pull for pull in pulls))
    return uncertainty, sum(grip * pull for grip, pull in zip(grips, pulls, strict=True))


def _runs(values: list[float], count: int) -> list[list[float]]:
    edges = [len(values) * part // count for part in range(count + 1)]
    return [values[start:end] for start, end in pairwise(edges)]


def _local_scatter(residuals: list[float], floor: float) -> list[float]:
    """The standard deviation around each reading, with spikes held down."""
    sizes = [abs(residual) for residual in residuals]
    typical = median(sizes)
    scatter: list[float] = []
    for run in _runs(sizes, max(1, min(8, len(sizes) // 10))):
        ceiling = 4 * max(median(run), typical)
        mean_size = sum(min(size, ceiling) for size in run) / len(run)
        scatter += [max(math.sqrt(math.pi / 2) * mean_size, typical / 10, floor)] * len(run)
    return scatter


def _persistence(signs: list[float]) -> float:
    """How many readings count as one: the autocorrelation, summed for as long as it is positive."""
    sums = [sum(run) for run in _runs(signs, min(len(signs), _MOST_BATCHES))]
    total = sum(value * value for value in sums)
    for lag in range(1, len(sums) // 2):
        covariance = sum(a * b for a, b in zip(sums, sums[lag:], strict=False))
        if covariance <= 0:
            break
        total += 2 * covariance
    return max(1.0, total / len(signs))
