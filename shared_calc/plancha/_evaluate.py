"""A plancha record from end to end."""

from shared_calc._core.results import Results
from shared_calc._core.rules import listed_by_clause
from shared_calc.plancha import (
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
from shared_calc.plancha._readings import with_shared_readings
from shared_calc.plancha.record import PlanchaRecord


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
    _summary.add(results)
    _doubts.add(record, results)

    _setup_checks.add(record, results)
    _phase_checks.add(replicates, results)
    _instrument_checks.add(record, results)
    _verdicts.add(record, results)
    results.checks[:] = listed_by_clause(results.checks)
