"""The method: its calculation from end to end, and its declaration."""

from shared_calc._core.results import Check, Results
from shared_calc._core.rules import listed_by_clause
from shared_calc._core.text import Text
from shared_calc._methods import Method
from shared_calc.heater import (
    _fuel,
    _preparation,
    _safeguards,
    _series,
    _setup,
    _tunnel,
    _verdict,
    rules,
)
from shared_calc.heater._conduct import check_conduct
from shared_calc.heater._findings import GIVEN, Findings
from shared_calc.heater._requirements import REQUIREMENTS
from shared_calc.heater._series import RunOutcome
from shared_calc.heater._trains import emission_rate
from shared_calc.heater.record import HeaterRecord, Run

_RATE = "weighted_emission_g_h"


def evaluate(record: HeaterRecord, results: Results) -> None:
    test = Findings(results, "", results.values)
    if record.heater.kind is None:
        test.note("default.heater_kind")
    firebox_m3 = None if record.burns_pellets else _fuel.plan_charge(record, test)
    limit = _verdict.emission_limit(record.heater, test)
    results.has(record, "runs")
    _setup.check_setup(record, firebox_m3, test)
    _preparation.check_aging(record, test)
    air_is_primary = not record.burns_pellets and _preparation.secondary_air_is_primary(
        record.secondary_air, test
    )
    outcomes = []
    for number, run in enumerate(record.runs, start=1):
        out = test.item("runs", run.path)
        outcomes.append(_evaluate_run(record, run, number, limit.high if limit else None, out))
        if not record.burns_pellets:
            _fuel.check_charge(record, firebox_m3, run, out)
        check_conduct(record, run, air_is_primary, out)
    for outcome in outcomes:
        outcome.voided_by = _voiding_clauses(outcome.run, results.checks)
    weighted = _series.weigh(outcomes, test)
    has_every_category = _series.check_categories(record, outcomes, test)
    complete = has_every_category and not any(each.is_awaited for each in outcomes)
    _series.check_blower(record, outcomes, test)
    _safeguards.check_every_run_is_reported(outcomes, test)
    if limit and weighted is not None and limit.allows(weighted):
        _safeguards.check_the_pass(record, outcomes, limit, test)
    # Listed for the whole test, what only a run that was left out lacks would put it in doubt.
    results.checks[:] = listed_by_clause(
        check
        for check in results.checks
        if not (_verdict.lacks_essential_data(check) and _verdict.is_left_out(results, check))
    )
    _verdict.add_verdicts(limit, weighted, complete, test)
    _choose_headlines(outcomes, test)


def _evaluate_run(
    record: HeaterRecord, run: Run, number: int, limit_g_h: float | None, out: Findings
) -> RunOutcome:
    burn_rate = _fuel.burn_rate(record, run, out)
    category = None if burn_rate is None else _categorise(run, burn_rate, out)
    pressure = _tunnel.barometric_pressure(record, run, out)
    flow = _tunnel.tunnel_flow(record, run, pressure, burn_rate, out)
    emission = emission_rate(run, pressure, flow, limit_g_h, out)
    if run.efficiency_pct is not None:
        out.put("efficiency_pct", "%", GIVEN, run.efficiency_pct)
    return RunOutcome(run, number, out, burn_rate, category, emission, record.is_blower_trial(run))


def _categorise(run: Run, burn_rate: float, out: Findings) -> int | None:
    category = rules.category(burn_rate, run.max_burn)
    if category is None:
        out.warn(rules.IN_A_CATEGORY, "no_category", rate=burn_rate)
    else:
        out.figures["projected_category" if run.in_progress else "category"] = category
    if category == 2 and round(burn_rate, 9) == 1.25:
        out.depart("category_edge")
    return category


def _voiding_clauses(run: Run, checks: list[Check]) -> list[str]:
    failed = {
        check.clause
        for check in checks
        if (check.status, check.effect) == ("fail", "voids")
        and f"{check.where}.".startswith(f"{run.path}.")
    }
    return [clause for clause in rules.VOIDING_CLAUSES if clause in failed]


def _choose_headlines(outcomes: list[RunOutcome], test: Findings) -> None:
    paths = test.results.headlines
    for outcome in outcomes:
        for key in ("burn_rate_kg_h", "projected_burn_rate_kg_h", "emission_g_h"):
            paths.append(f"{outcome.run.path}.{key}")
            outcome.findings.give_interval(key)
    if not outcomes:
        paths += [f"plan.{key}" for key in ("charge_kg", "coal_bed_min_kg", "coal_bed_max_kg")]
    runs = [each.run for each in outcomes if each.counts]
    if any(run.burn_rate_kg_h or run.emission_g_h is not None for run in runs):
        test.note("given_without_uncertainty")


def _is_complete(results: Results) -> bool:
    series = [each.status for each in results.verdicts if each.clause == rules.CATEGORIES.clause]
    return "fail" not in series and results.get(_RATE) is not None


METHOD = Method(
    name="heater",
    record=HeaterRecord,
    evaluate=evaluate,
    requirements=REQUIREMENTS,
    indicators={_RATE: "lower"},
    is_complete=_is_complete,
    completeness_clause=rules.CATEGORIES.clause,
    # A rule broken in a run that was left out harms nothing.
    qualifies_verdicts=True,
    comparison_notes=lambda records: [Text("heater.comparing")],
    has_replicates=False,
)
