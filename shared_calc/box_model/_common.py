"""What the parts of the box model all use."""

import math
from collections.abc import Mapping, Sequence

from shared_calc._core.results import Figures, Results
from shared_calc._core.rules import Rule
from shared_calc._core.statistics import mean, sample_sd
from shared_calc._core.text import Text
from shared_calc._core.uncertainty import with_error
from shared_calc.box_model.equations import reduction_pct


def source(place: str) -> str:
    return f"Gorritty et al. {place}"


def depart(results: Results, name: str) -> None:
    results.depart(Text(f"box_model.departure.{name}"))


def mean_of_tests(values: Sequence[float], name: str) -> float | None:
    """A mean with its standard error, since tests made at different times are combined."""
    if len(values) < 2:
        return values[0] if values else None
    return with_error(mean(values), sample_sd(values) / math.sqrt(len(values)), ("scatter", name))


def compare(
    results: Results, out: Figures, mg_m3: float, limits: Mapping[str, Rule], where: str = ""
) -> None:
    """Add a concentration's reductions against some limits to `out`, and its verdicts."""
    reductions = out.part("reduction_pct")
    for name, rule in limits.items():
        assert rule.high is not None
        reductions.put(name, "%", source("eq. 9"), reduction_pct(mg_m3, rule.high))
        verdict = rule.check(mg_m3, where)
        results.verdicts.append(verdict)
        results.checks.append(verdict)
    depart(results, "background")
    depart(results, "limits")
