"""Whether a stretch of readings has settled, and what it then says."""

import math
from collections.abc import Sequence
from statistics import fmean, median, stdev
from typing import NamedTuple

_FEWEST_READINGS = 10
_SPIKE_SIGMAS = 5
_SIGMA_PER_MEDIAN_DEVIATION = 1.4826
_MOST_SPIKES_SHARE = 0.1


class Steadiness(NamedTuple):
    """The halves of the window differ by `drift` at most, and readings by `scatter` (an SD).

    Each limit grows by `share` of the reading.
    """

    window_s: int
    drift: float
    scatter: float
    share: float = 0.0


class SteadyReading(NamedTuple):
    mean: float
    sd: float
    samples: int

    @property
    def uncertainty(self) -> float:
        return self.sd / math.sqrt(self.samples)


def settled(values: Sequence[float], limits: Steadiness) -> SteadyReading | None:
    if len(values) < _FEWEST_READINGS:
        return None
    kept = _without_spikes(values, limits.scatter)
    if len(kept) < (1 - _MOST_SPIKES_SHARE) * len(values):
        return None
    reading = SteadyReading(fmean(kept), stdev(kept), len(kept))
    half, slack = len(kept) // 2, limits.share * abs(reading.mean)
    drift = abs(fmean(kept[half:]) - fmean(kept[:half]))
    return (
        reading if drift <= limits.drift + slack and reading.sd <= limits.scatter + slack else None
    )


def _without_spikes(values: Sequence[float], least: float) -> list[float]:
    centre = median(values)
    sigma = _SIGMA_PER_MEDIAN_DEVIATION * median(abs(value - centre) for value in values)
    limit = max(_SPIKE_SIGMAS * sigma, 2 * least)
    return [value for value in values if abs(value - centre) <= limit]
