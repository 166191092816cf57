"""What the protocol asks of a test: its parts, its replicates and the criteria of section 16."""

from collections.abc import Iterator
from typing import Any

from shared_calc._core.concluding import Requirements, replicates_with
from shared_calc._core.conclusion import Criterion, RequiredRuns
from shared_calc._core.results import Quantity, Results
from shared_calc._core.text import Text, place
from shared_calc.plancha import equations as eq
from shared_calc.plancha import rules
from shared_calc.plancha._checks import source
from shared_calc.plancha._concentrations import unit_of
from shared_calc.plancha._samples import SITES
from shared_calc.plancha._stack import limits_g_g
from shared_calc.plancha._summary import ENERGY_CLAUSES, more_is_better
from shared_calc.plancha.record import PlanchaRecord


def _criteria(results: Results) -> Iterator[Criterion]:
    record = results.record
    assert isinstance(record, PlanchaRecord)
    for indicator, clause in ENERGY_CLAUSES.items():
        own = getattr(record.limits, indicator.replace(".", "_"), None)
        unit = getattr(results.get(f"summary.{indicator}.mean"), "unit", "")
        about = {"part": "energy", "basis": "own", "decides": own is not None}
        yield _criterion(results, indicator, clause, own, unit, **about)
    for key, limit in rules.ROOM_LIMITS.items():
        for site in SITES:
            about = {"part": "room", "basis": "provisional"}
            yield _criterion(results, f"room.{site}.{key}", "16.2.1", limit, unit_of(key), **about)
    for key, limit_g_g in limits_g_g(record.fuel).items():
        clause = "16.3.1" if key == "co2e_g_g" else "16.3.2"
        about = {"part": "stack", "basis": "provisional"}
        yield _criterion(results, f"stack.{key}", clause, limit_g_g, "g/g", **about)


def _criterion(
    results: Results, indicator: str, clause: str, limit: float | None, unit: str, **about: Any
) -> Criterion:
    bound = results.get(f"summary.{indicator}.bound")
    return Criterion(
        name=Text("conclusion.name", name=list(place("plancha", indicator))),
        clause=clause,
        path=f"summary.{indicator}.mean",
        figure=Quantity(eq.three_figures(bound.value), unit, bound.source) if bound else None,
        compared="bound",
        limit=limit,
        unit=unit,
        better="higher" if more_is_better(indicator) else "lower",
        origin=Text("conclusion.name", name=source(clause)),
        **about,
    )


def _runs(results: Results) -> Iterator[RequiredRuns]:
    yield RequiredRuns(
        name=Text("conclusion.complete_replicates"),
        clause=rules.REPLICATE_COUNT.clause,
        least=rules.REPLICATES,
        paths=replicates_with(results, *ENERGY_CLAUSES),
    )


REQUIREMENTS = Requirements(
    decision_rule=Text("plancha.decision_rule"),
    criteria=_criteria,
    runs=_runs,
    parts={name: Text(f"plancha.part.{name}") for name in ("energy", "room", "stack")},
)
