"""The 95 % interval of a result that rests on replicates (JCGM 100:2008, 4.2 and G.4)."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from shared_calc._core.statistics import mean, sample_sd, t_quantile
from shared_calc._core.uncertainty import HALF_LIMIT, SCATTER, Source, shifts_of, with_error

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


class Means:
    """The means of replicates that some results rest on, and so those results' intervals."""

    def __init__(self) -> None:
        self._degrees: dict[Source, int] = {}
        self._noise: set[Source] = set()

    def of(self, values: Sequence[float], name: str) -> float:
        """Their mean, which carries their scatter through any equation, under this name."""
        count, scatter = len(values), (SCATTER, name)
        self._degrees[scatter] = count - 1
        self._noise |= _noise_sources(values)
        standard_error = sample_sd(values) / math.sqrt(count) if count > 1 else 0.0
        return with_error(mean(values), standard_error, scatter)

    def interval(self, value: float) -> Combined | None:
        """Each mean's scatter, and the errors that no scatter shows.

        None unless the value rests on means, each of two replicates or more.
        """
        shifts = shifts_of(value)
        scatters = [Combined(abs(shifts[s]), n) for s, n in self._degrees.items() if s in shifts]
        if not scatters or not all(each.degrees for each in scatters):
            return None
        shared = (v for s, v in shifts.items() if s not in self._noise and s not in self._degrees)
        return combine([*scatters, Combined(math.hypot(*shared))])


def _noise_sources(values: Sequence[float]) -> set[Source]:
    """The errors of one replicate's own readings, which already show in the scatter."""
    counts = Counter(source for value in values for source in shifts_of(value))
    return {
        (name, which)
        for (name, which), count in counts.items()
        if count == 1 and which not in ("offset", "gain") and name != HALF_LIMIT
    }


def of_replicates(values: Sequence[float]) -> Combined | None:
    """For their mean alone."""
    means = Means()
    return means.interval(means.of(values, "replicates"))


def of_instruments(value: float) -> Combined | None:
    """For a result of a method that has no replicates, and so no scatter."""
    return combine([Combined(math.hypot(*shifts_of(value).values()))])
