"""Whether a weighted rate meets its limit only thanks to what was left out of it or taken off."""

from collections.abc import Sequence

from shared_calc._core.rules import Rule
from shared_calc._core.statistics import mean
from shared_calc.heater import equations as eq
from shared_calc.heater import rules
from shared_calc.heater._findings import Findings
from shared_calc.heater._series import RunOutcome
from shared_calc.heater.record import HeaterRecord, Run


def check_every_run_is_reported(outcomes: list[RunOutcome], test: Findings) -> None:
    """CH-28 7.16. A run's results could otherwise be hidden by leaving them out."""
    if lacking := [each.number for each in outcomes if _owes_results(each, outcomes)]:
        test.judge(rules.ALL_REPORTED, None, "runs_lacking", runs=lacking)
    elif outcomes:
        test.judge(rules.ALL_REPORTED, True)


def check_the_pass(
    record: HeaterRecord, outcomes: list[RunOutcome], limit: Rule, test: Findings
) -> None:
    """For a weighted rate that is within its limit."""
    counted = [each for each in outcomes if each.counts]
    highest = _weighted(counted, [_highest_emission_g_h(each) for each in counted])
    if not limit.allows(highest):
        test.warn(rules.DESPITE_CORRECTIONS, "without_corrections", rate=highest)
    aside = [
        each
        for each in outcomes
        if each.has_rates and not (each.counts or each.run.in_progress)
        if not (each.is_blower_trial and record.heater.optional_blower)
    ]
    # Whether an omission was allowed is for the two thirds to say.
    allowed = [
        each
        for each in aside
        if (each.is_valid and each.run.omit) or _is_outnumbered(each, outcomes)
    ]
    for rule, runs in (
        (rules.DESPITE_VOID_RUNS, [each for each in aside if each not in allowed]),
        (rules.DESPITE_OMISSIONS, allowed),
    ):
        # Each is also tried alone, so that a clean one cannot hide a dirty one.
        for added in (runs, *([each] for each in runs)):
            together = [*counted, *added]
            rate = _weighted(together, [each.emission or 0.0 for each in together])
            if not limit.allows(rate):
                test.warn(rule, "with_runs", runs=[each.number for each in added], rate=rate)
                break


def _owes_results(outcome: RunOutcome, outcomes: list[RunOutcome]) -> bool:
    run = outcome.run
    if run.in_progress:
        # A fire that went out has no results to give.
        return not run.omit or _was_weighed(run)
    return not (outcome.has_rates or (outcome.voided_by and _is_outnumbered(outcome, outcomes)))


def _was_weighed(run: Run) -> bool:
    weighings = (weighing.gross_mg for train in run.trains for weighing in train.weighings)
    typed = run.emission_g_h is not None or any(train.filters_mg for train in run.trains)
    return typed or any(weighings)


def _is_outnumbered(outcome: RunOutcome, outcomes: list[RunOutcome]) -> bool:
    """So many runs count in its category that CH-28 7.16 would have let it be omitted."""
    category = outcome.category_for_thirds
    alike = [each for each in outcomes if category and each.category_for_thirds == category]
    used = sum(each.counts for each in alike)
    void = sum(bool(each.voided_by) or each is outcome for each in alike)
    return bool(alike) and rules.uses_two_thirds(used, used + void)


def _weighted(runs: Sequence[RunOutcome], emissions_g_h: Sequence[float]) -> float:
    weights = eq.weights([float(each.burn_rate or 0.0) for each in runs])
    return eq.weighted_emission_g_h([float(each) for each in emissions_g_h], weights)


def _highest_emission_g_h(outcome: RunOutcome) -> float:
    """With no more taken off for the blank than clean acetone leaves, and whatever was typed."""
    rates = []
    for train, figures in zip(
        outcome.run.trains, outcome.findings.figures.get("trains", ()), strict=True
    ):
        catch, measured = figures.number("catch_mg"), figures.number("measured_g_h")
        if measured is None or catch <= eq.NIL:
            return outcome.emission or 0.0
        clean_mg = rules.CLEAN_ACETONE_MG_ML * (train.rinse_ml or 0.0)
        excess_mg = max(0.0, (figures.number("rinse_blank_mg") or 0.0) - clean_mg)
        rate = measured * (catch + excess_mg) / catch
        rates.append(rate if train.kind == "impinger" else eq.adjusted_emission_g_h(rate))
    return max(outcome.emission or 0.0, mean(rates) if rates else 0.0)
