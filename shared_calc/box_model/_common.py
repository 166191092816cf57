"""What the parts of the box model all use."""

from collections.abc import Mapping

from shared_calc._core.results import Figures, Results
from shared_calc._core.rules import Rule
from shared_calc._core.text import Text
from shared_calc.box_model.equations import reduction_pct


def source(place: str) -> str:
    return f"Gorritty et al. {place}"


def depart(results: Results, name: str) -> None:
    results.depart(Text(f"box_model.departure.{name}"))


def compare(
    results: Results, out: Figures, mg_m3: float, limits: Mapping[str, Rule], where: str = ""
) -> None:
    """Add a concentration's reductions against some limits to `out`, and its checks."""
    reductions = out.part("reduction_pct")
    for name, rule in limits.items():
        assert rule.high is not None
        reductions.put(name, "%", source("eq. 9"), reduction_pct(mg_m3, rule.high))
        results.checks.append(rule.check(mg_m3, where))
        if where != "prediction":
            results.verdicts.append(results.checks[-1])
    depart(results, "background")
    depart(results, "limits")
