"""Replicates that come in groups, as one cook's meals do. They are no evidence of other groups.

A method that has `groups` also has the words for them, under `groups.` in its catalogue.
"""

from collections.abc import Sequence
from dataclasses import replace
from statistics import fmean

from shared_calc._core.names import plain_name
from shared_calc._core.results import Results
from shared_calc._core.statistics import scatter_sd
from shared_calc._methods import method_named
from shared_calc.comparison import _contrast, _indicators
from shared_calc.comparison import _statistics as stats
from shared_calc.comparison._model import ByGroup, Difference, Estimate, Group, Indicator

# Two pairs leave one degree of freedom, with which hardly any difference could be shown.
FEWEST_PAIRS = 3
# Replicates may be pooled if the groups did about the same shares of them on both stoves.
_LEAST_COMMON_SHARE = 0.75


def with_groups(indicator: Indicator, tests: Sequence[Results], baseline: int) -> Indicator:
    """With a `by_group` for each stove that names its groups, if the baseline does too."""
    old = indicator.estimates[baseline]
    found: dict[int, ByGroup] = {}
    trials: dict[int, _contrast.Trial] = {}
    compared = {
        index: new
        for index, new in enumerate(indicator.estimates)
        if new and new.difference and _contrast.is_comparable(new, old)
    }
    for index, new in compared.items():
        if old and (groups := _groups(indicator, tests[index], tests[baseline])):
            found[index], trial = _by_group(indicator, groups, new, old)
            trials |= {index: trial} if trial else {}
    for index, difference in _contrast.judged(trials, len(compared)).items():
        found[index] = replace(found[index], difference=difference)
    estimates = list(indicator.estimates)
    for index, by_group in found.items():
        estimates[index] = replace(compared[index], by_group=by_group)
    return replace(indicator, estimates=tuple(estimates))


def _groups(indicator: Indicator, new: Results, old: Results) -> tuple[Group, ...]:
    ours, theirs = _values(new, indicator.path), _values(old, indicator.path)
    groups = []
    for key, (name, _) in ({**theirs, **ours} if ours and theirs else {}).items():
        values, old_values = (each[key][1] if key in each else [] for each in (ours, theirs))
        mean, old_mean = (fmean(each) if each else None for each in (values, old_values))
        group = Group(name, len(values), mean, len(old_values), old_mean)
        if values and old_values:
            pair = _estimate([fmean(values)]), _estimate([fmean(old_values)])
            group = replace(group, difference=_difference(indicator, *pair))
        groups.append(group)
    return tuple(groups)


def _values(results: Results, path: str) -> dict[str, tuple[str, list[float]]]:
    """Each group's name and values, by its plain name."""
    groups_of, key, found = method_named(results.method).groups, _indicators.short(path), {}
    for name, paths in groups_of(results).items() if groups_of else ():
        counted = (results.get(f"{p}.{key}") for p in paths if p not in results.left_out)
        if values := [float(each.value) for each in counted if each]:
            found[plain_name(name)] = name, values
    return found


def _by_group(
    indicator: Indicator, groups: tuple[Group, ...], new: Estimate, old: Estimate
) -> tuple[ByGroup, _contrast.Trial | None]:
    """The design, which is fixed by who used which stove and never by what came out."""
    unseen = _contrast.unseen_between(new, old)
    both = [(group.mean, group.baseline_mean) for group in groups]
    pairs = [(ours, theirs) for ours, theirs in both if ours is not None and theirs is not None]
    means = [ours for ours, _ in both if ours is not None]
    old_means = [theirs for _, theirs in both if theirs is not None]
    is_same = len(pairs) == len(groups)
    can_pool = _common_share(groups) >= _LEAST_COMMON_SHARE
    if len(pairs) >= FEWEST_PAIRS or (is_same and len(pairs) > 1):
        difference, samples = _paired(indicator, pairs)
        by_group = ByGroup("paired", len(pairs) >= FEWEST_PAIRS or not can_pool, groups, difference)
    elif len(means) > 1 and len(old_means) > 1:
        estimates = _estimate(means), _estimate(old_means)
        difference, samples = _difference(indicator, *estimates), _contrast.samples_of(*estimates)
        by_group = ByGroup("independent", True, groups, difference)
    else:
        return ByGroup("too_few" if can_pool else "confounded", False, groups), None
    return by_group, _contrast.Trial(difference, *samples, unseen) if samples else None


def _common_share(groups: Sequence[Group]) -> float:
    """1 if each group did the same share of both stoves' replicates, and 0 if none used both."""
    total, old_total = sum(g.count for g in groups), sum(g.baseline_count for g in groups)
    return sum(min(g.count / total, g.baseline_count / old_total) for g in groups)


def _paired(
    indicator: Indicator, pairs: Sequence[tuple[float, float]]
) -> tuple[Difference, tuple[stats.Sample, stats.Sample] | None]:
    """Student's paired test is Welch's, of the differences against an exact zero."""
    news, olds = zip(*pairs, strict=True)
    difference = _difference(indicator, _estimate([fmean(news)]), _estimate([fmean(olds)]))
    changes = [new - old for new, old in pairs]
    # Equal changes, but for rounding, were copied or computed.
    if (sd := scatter_sd(changes)) <= 1e-9 * abs(fmean(olds)):
        return difference, None
    if difference.saving_pct is not None:
        top, bottom = (olds, news) if _indicators.is_efficiency(indicator.path) else (news, olds)
        interval = _contrast.as_saving_pct(stats.paired_ratio_interval(top, bottom))
        difference = replace(difference, saving_interval_pct=interval)
    count = len(pairs)
    return difference, (stats.Sample(count, fmean(changes), sd), stats.Sample(count, 0.0, 0.0))


def _difference(indicator: Indicator, new: Estimate, old: Estimate) -> Difference:
    return _contrast.untested(indicator.path, indicator.better, new, old)


def _estimate(means: Sequence[float]) -> Estimate:
    sd = scatter_sd(means) if len(means) > 1 else None
    return Estimate(fmean(means), tuple(means), sd or None, None, None)
