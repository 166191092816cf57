"""The statistics that the methods use, with no heavy import."""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from shared_calc._core.uncertainty import linearised


def mean(values: Sequence[float]) -> float:
    return linearised(math.fsum(values) / len(values), [(v, 1 / len(values)) for v in values])


def weighted_mean(values: Sequence[float], weights: Sequence[float]) -> float:
    plain = [(float(v), float(w)) for v, w in zip(values, weights, strict=True)]
    total = math.fsum(w for _, w in plain)
    result = math.fsum(v * w for v, w in plain) / total
    by_values = [(value, w / total) for value, (_, w) in zip(values, plain, strict=True)]
    by_weights = [
        (weight, (v - result) / total) for weight, (v, _) in zip(weights, plain, strict=True)
    ]
    return linearised(result, by_values + by_weights)


def sample_sd(values: Sequence[float]) -> float:
    """With n - 1. A plain float: scatter is not itself given an instrument uncertainty."""
    centre = math.fsum(values) / len(values)
    return math.sqrt(math.fsum((float(v) - centre) ** 2 for v in values) / (len(values) - 1))


def scatter_sd(values: Sequence[float]) -> float:
    """As `sample_sd`, but exactly 0 where the values differ only by rounding."""
    sd = sample_sd(values)
    return sd if sd > 1e-12 * abs(math.fsum(values) / len(values)) else 0.0


def two_sided_p(t: float, degrees: float) -> float:
    """Student's distribution for any degrees of freedom (Abramowitz and Stegun, 26.7.1)."""
    return _incomplete_beta(degrees / 2, 0.5, degrees / (degrees + float(t * t)))


@lru_cache
def t_quantile(probability: float, degrees: float) -> float:
    """The t below which this share of Student's distribution lies."""
    tails = 2 * min(probability, 1 - probability)
    log_peak = math.lgamma((degrees + 1) / 2) - math.lgamma(degrees / 2)
    peak = math.exp(log_peak) / math.sqrt(math.pi * degrees)
    # Newton's method. The tail is convex, so from zero it climbs to the answer and never past it.
    t, step = 0.0, math.inf
    while step > 1e-9 * t:
        density = peak * (1 + t * t / degrees) ** (-(degrees + 1) / 2)
        step = (two_sided_p(t, degrees) - tails) / (2 * density)
        t += step
    return math.copysign(t, probability - 0.5)


def boundary(holds: Callable[[float], bool], inside: float, outside: float) -> float:
    """By bisection, where `holds` stops being true on the way from `inside` to `outside`."""
    for _ in range(60):
        middle = (inside + outside) / 2
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return (inside + outside) / 2


def _incomplete_beta(a: float, b: float, x: float) -> float:
    """Regularised, by its continued fraction (Abramowitz and Stegun, 26.5.8)."""
    if not 0 < x < 1:
        return float(x >= 1)
    if x > (a + 1) / (a + b + 2):
        return 1 - _incomplete_beta(b, a, 1 - x)
    fraction = 1.0
    for m in range(10 + int(2 * math.sqrt(a + b)), -1, -1):
        even = (m + 1) * (b - m - 1) * x / ((a + 2 * m + 1) * (a + 2 * m + 2))
        odd = -(a + m) * (a + b + m) * x / ((a + 2 * m) * (a + 2 * m + 1))
        fraction = 1 + odd / (1 + even / fraction)
    log_beta = math.lgamma(a) + math.lgamma(b) - math.lgamma(a + b)
    return math.exp(a * math.log(x) + b * math.log1p(-x) - log_beta) / (a * fraction)


class FittedLine(NamedTuple):
    slope: float
    intercept: float
    r_squared: float


def least_squares(xs: Sequence[float], ys: Sequence[float]) -> FittedLine | None:
    """The straight line through the points, or None if they all have one x."""
    x_mean, y_mean = mean(xs), mean(ys)
    dxs, dys = [x - x_mean for x in xs], [y - y_mean for y in ys]
    sxx = sum(dx * dx for dx in dxs)
    if min(xs) == max(xs):
        return None
    sxy = sum(dx * dy for dx, dy in zip(dxs, dys, strict=True))
    syy = math.fsum(float(dy) ** 2 for dy in dys)
    slope = sxy / sxx
    return FittedLine(slope, y_mean - slope * x_mean, float(slope * sxy) / syy if syy else 1.0)


def interpolate(points: Sequence[tuple[float, float]], x: float) -> float:
    """Read a table sorted by x. Beyond its ends the caller must decide."""
    if not points[0][0] <= x <= points[-1][0]:
        raise ValueError(f"{x} is outside the table")
    upper = next(index for index in range(1, len(points)) if x <= points[index][0])
    (x0, y0), (x1, y1) = points[upper - 1], points[upper]
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
