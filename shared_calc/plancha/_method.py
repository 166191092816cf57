"""The method: its calculation from end to end, and its declaration."""

from collections.abc import Iterator, Sequence

from shared_calc._core.results import Results
from shared_calc._core.rules import listed_by_clause
from shared_calc._core.text import Text
from shared_calc._methods import Better, Conversion, Method
from shared_calc.plancha import (
    _analyser_checks,
    _doubts,
    _emissions,
    _energy,
    _instrument_checks,
    _phase_checks,
    _plan,
    _setup_checks,
    _stack,
    _summary,
    _verdicts,
)
from shared_calc.plancha._conversion import from_wbt, to_wbt
from shared_calc.plancha._readings import with_shared_readings
from shared_calc.plancha._requirements import REQUIREMENTS
from shared_calc.plancha.record import PlanchaRecord
from shared_calc.plancha.rules import COMPLETE


def evaluate(record: PlanchaRecord, results: Results) -> None:
    replicates = with_shared_readings(record.replicates, results)
    _plan.add(record, results)
    results.has(record.fuel, "moisture_wet_pct", "net_heating_value_kj_kg")
    _stack.add_fuel(record.fuel, results)
    if results.has(record, "replicates"):
        results.values["replicates"] = [
            _energy.replicate_figures(replicate, record.fuel, results) for replicate in replicates
        ]
    _emissions.add(record, results)
    _doubts.add(record, results)
    _setup_checks.add(record, results)
    _phase_checks.add(replicates, record.laboratory, results)
    _analyser_checks.add(record, results)

    # The checks so far say which replicates are void.
    _summary.add(results)
    _instrument_checks.add(record, results)
    _verdicts.add(record, results)
    results.checks[:] = listed_by_clause(results.checks)


def _better(indicator: str) -> Better:
    # The protocol sets a least firepower, but between two stoves power only suits a need.
    if indicator.endswith("firepower_kw"):
        return None
    return "higher" if _summary.more_is_better(indicator) else "lower"


def _is_complete(results: Results) -> bool:
    return all(each.status == "pass" for each in results.checks if each.clause == COMPLETE.clause)


def _comparison_notes(records: Sequence[PlanchaRecord]) -> Iterator[Text]:
    if len({record.gwp or "SAR" for record in records}) > 1:
        yield Text("plancha.comparing_gwp")


METHOD = Method(
    name="plancha",
    record=PlanchaRecord,
    evaluate=evaluate,
    requirements=REQUIREMENTS,
    indicators={f"summary.{each}.mean": _better(each) for each in _summary.HEADLINES},
    is_complete=_is_complete,
    completeness_clause=COMPLETE.clause,
    comparison_notes=_comparison_notes,
    conversion=Conversion(to_wbt, from_wbt),
)
