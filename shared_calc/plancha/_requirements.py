"""What the protocol asks of a test: its parts, its replicates and the criteria of section 16."""

from collections.abc import Iterator
from dataclasses import replace

from shared_calc._core.concluding import Requirements
from shared_calc._core.conclusion import Criterion, RequiredRuns
from shared_calc._core.results import Quantity, Results
from shared_calc._core.text import Text, label, place
from shared_calc.plancha import equations as eq
from shared_calc.plancha import rules
from shared_calc.plancha._concentrations import unit_of
from shared_calc.plancha._samples import SITES
from shared_calc.plancha._stack import limits_g_g
from shared_calc.plancha._summary import (
    ENERGY_CLAUSES,
    more_is_better,
    part_of,
    whole_replicates,
)
from shared_calc.plancha.record import PlanchaRecord


def _criteria(results: Results) -> Iterator[Criterion]:
    record = results.record
    assert isinstance(record, PlanchaRecord)
    for indicator, clause in ENERGY_CLAUSES.items():
        own = getattr(record.limits, indicator.replace(".", "_"), None)
        criterion = _criterion(results, indicator, clause, own)
        # The protocol leaves these limits to be defined, so only the user's own decide.
        origin = Text("plancha.origin.undefined" if own is None else "plancha.origin.own")
        yield replace(criterion, origin=origin, basis="own", decides=own is not None)
    for key, room_limit in rules.ROOM_LIMITS.items():
        for site in SITES:
            yield _criterion(results, f"room.{site}.{key}", "16.2.1", room_limit)
    for key, limit_g_g in limits_g_g(record.fuel).items():
        clause = "16.3.1" if key == "co2e_g_g" else "16.3.2"
        yield _criterion(results, f"stack.{key}", clause, limit_g_g)


def _criterion(results: Results, indicator: str, clause: str, limit: float | None) -> Criterion:
    summary, unit = f"summary.{indicator}", unit_of(indicator)
    bound = results.get(f"{summary}.bound")
    criterion = Criterion(
        name=_name(indicator),
        clause=clause,
        path=f"{summary}.mean",
        figure=Quantity(eq.three_figures(bound.value), unit, bound.source) if bound else None,
        compared="bound",
        limit=limit,
        unit=unit,
        better="higher" if more_is_better(indicator) else "lower",
        origin=Text("plancha.origin.protocol", clause=clause),
        basis="provisional",
        part=part_of(indicator),
    )
    is_short = bound and results.get(f"{summary}.n") < rules.REPLICATES
    # Two replicates set the bound 12.7 deviations out, where a good stove may well miss its limit.
    if is_short and criterion.status == "fail":
        by_mean = replace(criterion, figure=results.quantity(criterion.path))
        return criterion if by_mean.status == "fail" else replace(criterion, figure=None)
    return criterion


def _name(indicator: str) -> Text:
    """Such as "PM2.5, site A (front)". A stack's factor needs no more than its own name."""
    *where, key = indicator.removeprefix("stack.").removeprefix("room.").split(".")
    if not where:
        return Text("conclusion.name", name=label("plancha", key))
    return Text("plancha.name_at", what=label("plancha", key), where=place("plancha", where[0]))


def _runs(results: Results) -> Iterator[RequiredRuns]:
    for part in rules.PARTS:
        yield RequiredRuns(
            name=Text(f"plancha.runs.{part}"),
            clause=rules.REPLICATE_COUNT.clause,
            least=rules.REPLICATES,
            paths=whole_replicates(results, part),
            # Room and stack are sampled during the energy tests, and need them whole.
            parts=() if part == "energy" else (part,),
        )


REQUIREMENTS = Requirements(
    decision_rule=Text("plancha.decision_rule"),
    criteria=_criteria,
    runs=_runs,
    parts={name: Text(f"plancha.part.{name}") for name in rules.PARTS},
)
