"""One quantity: each stove's estimate, and how it differs from the baseline's."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from shared_calc._core.results import Results
from shared_calc._core.statistics import scatter_sd
from shared_calc._methods import Better
from shared_calc.comparison import _indicators
from shared_calc.comparison import _statistics as stats
from shared_calc.comparison._model import Difference, Estimate, Indicator, Interval, Verdict


class Trial(NamedTuple):
    """A difference that can be tested. `unseen` is its standard uncertainty from instruments."""

    difference: Difference
    new: stats.Sample
    old: stats.Sample
    unseen: float


def indicator(path: str, better: Better, tests: Sequence[Results], baseline: int) -> Indicator:
    estimates = [_estimate(each, path) if each.get(path) else None for each in tests]
    if old := estimates[baseline]:
        others = {i: new for i, new in enumerate(estimates) if new and i != baseline}
        differences = _differences(path, better, list(others.values()), old)
        for (index, new), difference in zip(others.items(), differences, strict=True):
            estimates[index] = replace(new, difference=difference)
    unit = next(each.quantity(path).unit for each in tests if each.get(path))
    return Indicator(path, unit, better, tuple(estimates))


def _estimate(results: Results, path: str) -> Estimate:
    mean = float(results.quantity(path).value)
    values, unseen = _indicators.replicates_of(results, path)
    standing = _indicators.standing_of(results, path)
    # Equal values show no scatter because they were copied or rounded, not because there is none.
    if len(values) < 2 or not (sd := scatter_sd(values)):
        return Estimate(mean, values, None, None, unseen, standing=standing)
    interval = stats.mean_interval(stats.Sample(len(values), mean, sd))
    return Estimate(mean, values, sd, interval, unseen, standing=standing)


def is_comparable(new: Estimate, old: Estimate | None) -> bool:
    """An invalid test's figures are shown, but nothing is concluded from them."""
    return old is not None and "invalid" not in (new.standing, old.standing)


def _sample(estimate: Estimate) -> stats.Sample:
    return stats.Sample(len(estimate.replicates), estimate.mean, estimate.sd or 0.0)


def samples_of(new: Estimate, old: Estimate) -> tuple[stats.Sample, stats.Sample] | None:
    """None unless both scatter."""
    return (_sample(new), _sample(old)) if new.sd and old.sd else None


def unseen_between(new: Estimate, old: Estimate) -> float:
    return math.hypot(new.instrument_uncertainty or 0, old.instrument_uncertainty or 0)


def _differences(
    path: str, better: Better, others: Sequence[Estimate], old: Estimate
) -> list[Difference]:
    differences = [untested(path, better, new, old) for new in others]
    trials = {
        index: Trial(differences[index], *samples, unseen_between(new, old))
        for index, new in enumerate(others)
        if (samples := samples_of(new, old)) and is_comparable(new, old)
    }
    tested = judged(trials, len(trials))
    return [tested.get(index, each) for index, each in enumerate(differences)]


def judged(trials: Mapping[int, Trial], in_all: int) -> dict[int, Difference]:
    """Each with its test, adjusted for `in_all` stoves that are set against the baseline."""
    others = [1.0] * (in_all - len(trials))
    alone = [stats.welch_p(each.new, each.old) for each in trials.values()]
    # A known variance adds degrees of freedom, but more doubt must never give more confidence.
    widened = [
        max(p, stats.welch_p(each.new, each.old, each.unseen))
        for p, each in zip(alone, trials.values(), strict=True)
    ]
    found = {}
    for (index, trial), p, adjusted, wide in zip(
        trials.items(),
        alone,
        stats.holm(alone + others),
        stats.holm(widened + others),
        strict=False,
    ):
        pair, verdict = (trial.new, trial.old), _verdict(adjusted, wide)
        unsettled = verdict == "not_significant"
        needed = stats.replicates_needed(*pair, stats.ALPHA / in_all) if unsettled else None
        found[index] = replace(
            trial.difference,
            verdict=verdict,
            interval=stats.difference_interval(*pair),
            p_value=p,
            p_adjusted=adjusted,
            p_with_instruments=wide,
            replicates_needed=needed,
        )
    return found


def _verdict(p_adjusted: float, p_with_instruments: float) -> Verdict:
    if p_adjusted >= stats.ALPHA:
        return "not_significant"
    return "significant" if p_with_instruments < stats.ALPHA else "within_instruments"


def untested(path: str, better: Better, new: Estimate, old: Estimate) -> Difference:
    value = new.mean - old.mean
    if not is_comparable(new, old):
        return Difference(value)
    is_better = (value > 0) == (better == "higher") if better and value else None
    saving_pct, interval_pct = None, None
    if _indicators.is_efficiency(path):
        # The fuel for a given task goes as the inverse of efficiency.
        saving_pct, interval_pct = _saving_pct(old, new)
    elif better == "lower":
        saving_pct, interval_pct = _saving_pct(new, old)
    return Difference(
        value, is_better=is_better, saving_pct=saving_pct, saving_interval_pct=interval_pct
    )


def _saving_pct(top: Estimate, bottom: Estimate) -> tuple[float | None, Interval | None]:
    """1 - top / bottom."""
    if bottom.mean <= 0:
        return None, None
    ratios = stats.ratio_interval(_sample(top), _sample(bottom)) if top.sd and bottom.sd else None
    return 100 * (1 - top.mean / bottom.mean), as_saving_pct(ratios)


def as_saving_pct(ratios: Interval | None) -> Interval | None:
    """Nothing saves more than all."""
    return (100 * (1 - ratios[1]), 100 * (1 - max(0.0, ratios[0]))) if ratios else None
