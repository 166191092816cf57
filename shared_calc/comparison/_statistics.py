"""Comparing two means that each come from a few replicates."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from statistics import covariance, fmean
from typing import NamedTuple

from shared_calc._core.statistics import boundary, t_quantile, two_sided_p

ALPHA = 0.05
POWER = 0.80
# Of each stove. More than this is beyond any laboratory's schedule.
MOST_REPLICATES = 30

# Beyond this, Student's distribution is the normal one for any purpose here.
_MOST_DEGREES = 1e6
_SIMPSON_STEPS = 400


class Sample(NamedTuple):
    """The mean and standard deviation of `n` replicates, at least two."""

    n: int
    mean: float
    sd: float

    @property
    def mean_variance(self) -> float:
        return self.sd**2 / self.n

    def times(self, factor: float) -> "Sample":
        return Sample(self.n, self.mean * factor, self.sd * abs(factor))


def critical_t(degrees: float, alpha: float = ALPHA) -> float:
    return t_quantile(1 - alpha / 2, degrees)


def mean_interval(sample: Sample) -> tuple[float, float]:
    margin = critical_t(sample.n - 1) * math.sqrt(sample.mean_variance)
    return sample.mean - margin, sample.mean + margin


def welch(new: Sample, old: Sample, unseen: float = 0.0) -> tuple[float, float]:
    """The standard error of the difference, and its Welch-Satterthwaite degrees of freedom.

    `unseen` is a further standard uncertainty, taken as exactly known (JCGM 100:2008, G.4).
    """
    variance = new.mean_variance + old.mean_variance + unseen**2
    shares = sum((each.mean_variance / variance) ** 2 / (each.n - 1) for each in (new, old))
    return math.sqrt(variance), 1 / max(shares, 1 / _MOST_DEGREES)


def welch_p(new: Sample, old: Sample, unseen: float = 0.0) -> float:
    error, degrees = welch(new, old, unseen)
    return two_sided_p((new.mean - old.mean) / error, degrees)


def difference_interval(new: Sample, old: Sample) -> tuple[float, float]:
    error, degrees = welch(new, old)
    margin = critical_t(degrees) * error
    return new.mean - old.mean - margin, new.mean - old.mean + margin


def ratio_interval(top: Sample, bottom: Sample) -> tuple[float, float] | None:
    """Fieller's interval: the ratios that Welch's test does not reject. None if it is endless."""
    if mean_interval(bottom)[0] <= 0:
        return None

    def is_kept(angle: float) -> bool:
        return welch_p(top.times(math.cos(angle)), bottom.times(math.sin(angle))) > ALPHA

    centre = math.atan2(top.mean, bottom.mean)
    low, high = (math.tan(boundary(is_kept, centre, side * math.pi / 2)) for side in (-1, 1))
    return low, high


def paired_ratio_interval(
    tops: Sequence[float], bottoms: Sequence[float]
) -> tuple[float, float] | None:
    """Fieller's for pairs: each r for which the paired test does not tell top from r × bottom."""
    count, top, bottom = len(tops), fmean(tops), fmean(bottoms)
    spread = critical_t(count - 1) ** 2 / count
    a = bottom**2 - spread * covariance(bottoms, bottoms)
    b = top * bottom - spread * covariance(tops, bottoms)
    c = top**2 - spread * covariance(tops, tops)
    if a <= 0:
        return None
    half = math.sqrt(max(0.0, b * b - a * c))
    return (b - half) / a, (b + half) / a


def holm(p_values: Sequence[float]) -> list[float]:
    """Holm's adjustment: all of them together err no more often than one test does."""
    adjusted, floor = [1.0] * len(p_values), 0.0
    for rank, index in enumerate(sorted(range(len(p_values)), key=p_values.__getitem__)):
        floor = adjusted[index] = max(floor, min(1.0, (len(p_values) - rank) * p_values[index]))
    return adjusted


def power(new: Sample, old: Sample, alpha: float = ALPHA) -> float:
    """The chance that Welch's test finds a difference, if these means and deviations are true."""
    error, degrees = welch(new, old)
    shift, critical = abs(new.mean - old.mean) / error, critical_t(degrees, alpha)
    # The noncentral t: the normal tails, averaged over the estimated error's ratio to the true.
    # Integrating over that ratio's square root keeps the integrand smooth at zero.
    step = math.sqrt(1 + 8 / math.sqrt(degrees)) / _SIMPSON_STEPS
    found = total = 0.0
    for index in range(1, _SIMPSON_STEPS):
        ratio = (index * step) ** 2
        density = math.exp((degrees - 0.5) * math.log(ratio) - degrees * (ratio**2 - 1) / 2)
        weight = density * (2 if index % 2 else 1)
        tails = (math.erfc((critical * ratio + side) / math.sqrt(2)) for side in (-shift, shift))
        found += weight * sum(tails) / 2
        total += weight
    return found / total


def replicates_needed(new: Sample, old: Sample, alpha: float = ALPHA) -> int | None:
    """How many each stove needs in all to reach `POWER`. None if over `MOST_REPLICATES`."""

    def suffices(n: int) -> bool:
        more_new, more_old = (each._replace(n=max(n, each.n)) for each in (new, old))
        return power(more_new, more_old, alpha) >= POWER

    counts = range(min(new.n, old.n) + 1, MOST_REPLICATES + 1)
    index = bisect_left(counts, True, key=suffices)
    return counts[index] if index < len(counts) else None
