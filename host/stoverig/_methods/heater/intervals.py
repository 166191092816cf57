"""From a phase's samples to a data sheet's values. None is a value that nothing measured."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from statistics import fmean

from shared_calc.heater import equations as eq
from stoverig._base.readings.phase import rounded
from stoverig._methods.heater import setup
from stoverig._procedures.runs import PhaseRun

Column = list[float | None]

# How far from a moment, or from an interval with no sample, a reading may lie.
REACH_S = 60


def lengths_min(edges_s: Sequence[float]) -> list[float]:
    return [round((later - sooner) / 60, 3) for sooner, later in pairwise(edges_s)]


def means(run: PhaseRun, channel: str, edges_s: Sequence[float], decimals: int = 1) -> Column:
    return [rounded(mean, decimals) for mean in _means(run, channel, edges_s, float)]


def heads_mmh2o(run: PhaseRun, edges_s: Sequence[float], reach_s: float = REACH_S) -> Column:
    """The speed goes as the root of the pitot's pressure, so the roots are what is averaged."""
    roots = _means(run, "pitot_pa", edges_s, lambda pa: eq.root(pa / eq.PA_PER_MMH2O), reach_s)
    return [None if root is None else round(root**2, 3) for root in roots]


def surface_means_c(run: PhaseRun, edges_s: Sequence[float]) -> Column:
    """Of all five probes or none, since they differ by a hundred degrees."""
    rows = zip(*(means(run, channel, edges_s, 2) for channel in setup.SURFACES), strict=True)
    known = ([each for each in row if each is not None] for row in rows)
    return [round(fmean(row), 1) if len(row) == len(setup.SURFACES) else None for row in known]


def surfaces_at_c(run: PhaseRun, time_s: float) -> Column:
    return [rounded(run.series(channel).at(time_s, REACH_S), 1) for channel in setup.SURFACES]


def platform_kg(run: PhaseRun, times_s: Sequence[float], less_g: float | None) -> Column:
    """What the platform showed at each time, over `less_g`."""
    shown_g = (run.series(setup.PLATFORM).at(time_s, REACH_S) for time_s in times_s)
    return [None if g is None or less_g is None else round((g - less_g) / 1000, 3) for g in shown_g]


def whole(column: Column) -> Column | None:
    """A list that no result rests on is given whole or not at all."""
    return None if None in column else column


def _means(
    run: PhaseRun,
    channel: str,
    edges_s: Sequence[float],
    convert: Callable[[float], float],
    reach_s: float = REACH_S,
) -> Column:
    series, found = run.series(channel), Column()
    for from_s, to_s in pairwise(edges_s):
        points = series.between(from_s, to_s) or series.between(from_s - reach_s, to_s + reach_s)
        found.append(fmean(convert(value) for _, value in points) if points else None)
    return found
