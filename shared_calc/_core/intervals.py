"""The 95 % interval of a result that rests on replicates (JCGM 100:2008, 4.2 and G.4)."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from shared_calc._core.statistics import mean, sample_sd, t_quantile
from shared_calc._core.uncertainty import Source, shifts_of

# Beyond this, Student's t is the normal distribution's to four figures.
_MOST_DEGREES = 10_000.0


class Combined(NamedTuple):
    """A combined standard uncertainty, and its effective degrees of freedom."""

    standard: float
    degrees: float = math.inf

    @property
    def coverage_factor(self) -> float:
        return t_quantile(0.975, min(self.degrees, _MOST_DEGREES))

    @property
    def expanded(self) -> float:
        return self.coverage_factor * self.standard


def combine(parts: Iterable[Combined]) -> Combined | None:
    """Independent parts as one, by Welch-Satterthwaite. None if they are all zero."""
    parts = list(parts)
    total = math.hypot(*(part.standard for part in parts))
    if not total:
        return None
    inverse = sum((part.standard / total) ** 4 / part.degrees for part in parts)
    return Combined(total, 1 / inverse if inverse else math.inf)


def scatter_of_mean(values: Sequence[float]) -> Combined:
    return Combined(sample_sd(values) / math.sqrt(len(values)), len(values) - 1)


def noise_sources(values: Sequence[float]) -> set[Source]:
    """The errors that move one of these replicates alone, and so already show in their scatter."""
    counts = Counter(source for value in values for source in shifts_of(value))
    return {source for source, count in counts.items() if count == 1}


def of_replicates(values: Sequence[float]) -> Combined | None:
    """For their mean: the scatter, and the errors that they share. One value has none."""
    if len(values) < 2:
        return None
    noise = noise_sources(values)
    shared = (shift for source, shift in shifts_of(mean(values)).items() if source not in noise)
    return combine([scatter_of_mean(values), Combined(math.hypot(*shared))])


def of_instruments(value: float) -> Combined | None:
    """For a result of a method that has no replicates, and so no scatter."""
    return combine([Combined(math.hypot(*shifts_of(value).values()))])
