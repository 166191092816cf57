"""Each stage's mean and the saving, from one figure for each home."""

import math
from bisect import bisect_left
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from statistics import quantiles
from typing import NamedTuple

from shared_calc._core.intervals import Combined, combine
from shared_calc._core.results import Figures, Quantity
from shared_calc._core.statistics import mean, scatter_sd, t_quantile, two_sided_p
from shared_calc._core.uncertainty import standard_uncertainty
from shared_calc.kpt import equations as eq
from shared_calc.kpt import rules

ENERGY_UNIT = "MJ/d"
MASS_UNIT = "kg/d"
# No study has more. Beyond it the number of homes needed is not given.
_MOST_HOMES = 100_000
_FEWEST_FOR_QUARTILES = 5
# As a share of the baseline: what arithmetic leaves of equal numbers.
_ROUNDING = 1e-12


class Sample(NamedTuple):
    """One figure for each home. `sd` is None for a single home."""

    values: Sequence[float]
    mean: float
    sd: float | None

    @property
    def size(self) -> int:
        return len(self.values)

    @property
    def error(self) -> float:
        """The standard error of its mean."""
        assert self.sd is not None
        return self.sd / math.sqrt(self.size)


def sample_of(values: Sequence[float]) -> Sample:
    return Sample(values, mean(values), scatter_sd(values) if len(values) > 1 else None)


def statistic(sample: Sample, unit: str) -> Figures:
    out = Figures(n=sample.size)
    out.put("mean", unit, "KPT", sample.mean)
    out.put("sd", unit, "√(Σ(x − x̄)² / (n − 1))", sample.sd)
    return out


def stage_figures(sample: Sample) -> Figures:
    out = Figures(energy_mj_adult_day=statistic(sample, ENERGY_UNIT))
    if sample.sd is None:
        return out
    energy = out["energy_mj_adult_day"]
    energy["mean"] = _with_interval(energy["mean"], sample.error, sample.size - 1)
    if sample.mean.real > 0:
        centre, sd = sample.mean.real, sample.sd.real
        precision = eq.precision_pct(float(sample.mean), sample.error, sample.size - 1)
        out.put("precision_pct", "%", "t(0.95) SE / x̄", precision)

        def is_enough(homes: int) -> bool:
            reached = eq.precision_pct(centre, sd / math.sqrt(homes), homes - 1)
            return rules.MEAN_PRECISION.allows(reached)

        if homes := _fewest(is_enough, sample.size):
            out["more_homes"] = homes - sample.size
    return out


def saving_figures(baseline: Sample, project: Sample, is_paired: bool) -> Figures:
    """In a paired study the two samples list the same homes, in one order."""
    out, saving = Figures(), baseline.mean - project.mean
    out.put("energy_mj_adult_day", ENERGY_UNIT, "KPT", saving)
    if has_baseline := baseline.mean.real > 0:
        out.put("pct", "%", "KPT", 100 * saving / baseline.mean)
    if baseline.sd is None or project.sd is None:
        return out
    error, degrees = _error_of_saving(baseline, project, is_paired)
    out["energy_mj_adult_day"] = _with_interval(out["energy_mj_adult_day"], error, degrees)
    saving, t = float(saving), t_quantile(0.95, degrees)
    out.put("low_mj_adult_day", ENERGY_UNIT, "x̄ − t(0.95) SE", saving - t * error)
    out.put("high_mj_adult_day", ENERGY_UNIT, "x̄ + t(0.95) SE", saving + t * error)
    if has_baseline:
        _add_percentages(out, baseline, project, error, degrees)
    out.put("standard_error_mj_adult_day", ENERGY_UNIT, "SE", error)
    out.put("degrees", "", "n − 1" if is_paired else "Welch", degrees)
    if error.real:
        out.put("p_value", "", "t" if is_paired else "Welch", two_sided_p(saving / error, degrees))
    if abs(saving.real) > _ROUNDING * baseline.mean.real:
        out.put("precision_pct", "%", "t(0.95) SE / x̄", eq.precision_pct(saving, error, degrees))
    bound = eq.lower_bound(saving, error, degrees)
    out.put("lower_bound_mj_adult_day", ENERGY_UNIT, "x̄ − t(0.90) SE", bound)
    if saving.real > 0:
        more = _more_homes(baseline, project, error.real if is_paired else None)
        out |= {} if more is None else {"more_homes": more}
    return out


def _error_of_saving(baseline: Sample, project: Sample, is_paired: bool) -> tuple[float, float]:
    """Its standard error, and that error's degrees of freedom."""
    degrees: float = baseline.size - 1
    if is_paired:
        pairs = zip(baseline.values, project.values, strict=True)
        error = sample_of([before - after for before, after in pairs]).error
    else:
        error = math.sqrt(baseline.error**2 + project.error**2)
        if error.real:
            degrees = eq.welch_degrees(baseline.error, baseline.size, project.error, project.size)
    return (error if error.real > _ROUNDING * baseline.mean.real else 0.0), degrees


def _add_percentages(
    out: Figures, baseline: Sample, project: Sample, error: float, degrees: float
) -> None:
    before, after = float(baseline.mean), float(project.mean)
    errors = (baseline.error, project.error, error)
    if ends := eq.saving_interval_pct(before, after, errors, t_quantile(0.95, degrees)):
        out.put("low_pct", "%", "Fieller, t(0.95)", ends[0])
        out.put("high_pct", "%", "Fieller, t(0.95)", ends[1])
    # To first order, as every other ± is.
    ratio = after.real / before.real
    of_baseline, of_project, of_saving = (each.real**2 for each in errors)
    variance = (1 - ratio) * (of_project - ratio * of_baseline) + ratio * of_saving
    error_pct = 100 * math.sqrt(max(0.0, variance)) / before.real
    out["pct"] = _with_interval(out["pct"], error_pct if error.real else 0.0, degrees)


def _with_interval(quantity: Quantity, error: float, degrees: float) -> Quantity:
    """With its 95 % interval, from the homes' scatter and the errors that all homes share."""
    if not error.real:
        return quantity
    shared = Combined(standard_uncertainty(quantity.value) or 0.0)
    return replace(quantity, combined=combine([Combined(error.real, degrees.real), shared]))


def _more_homes(baseline: Sample, project: Sample, paired_error: float | None) -> int | None:
    """To reach the saving's precision. Two groups are filled up to one size, the smaller first."""
    saving, groups = baseline.mean.real - project.mean.real, (baseline, project)

    def is_enough(homes: int) -> bool:
        degrees: float = homes - 1
        if paired_error is not None:
            error = paired_error * math.sqrt(baseline.size / homes)
        else:
            sizes = [max(homes, each.size) for each in groups]
            a, b = (
                g.error.real * math.sqrt(g.size / n) for g, n in zip(groups, sizes, strict=True)
            )
            if error := math.hypot(a, b):
                degrees = eq.welch_degrees(a, sizes[0], b, sizes[1])
        return rules.SAVING_PRECISION.allows(eq.precision_pct(saving, error, degrees))

    if (homes := _fewest(is_enough, min(each.size for each in groups))) is None:
        return None
    more = [max(0, homes - each.size) for each in groups]
    return sum(more) if paired_error is None else more[0]


def _fewest(is_enough: Callable[[int], bool], at_least: int) -> int | None:
    most = at_least
    while not is_enough(most):
        if (most := 2 * most) > _MOST_HOMES:
            return None
    return at_least + bisect_left(range(at_least, most), True, key=is_enough)


def outliers(by_home: Mapping[str, float]) -> list[str]:
    """The homes beyond Tukey's fences, with quartiles as a spreadsheet's QUARTILE takes them."""
    if len(by_home) < _FEWEST_FOR_QUARTILES:
        return []
    low, _, high = quantiles([value.real for value in by_home.values()], method="inclusive")
    reach = rules.OUTLIER_RANGES * (high - low) + 1e-9
    return [home for home, use in by_home.items() if not low - reach <= use <= high + reach]
