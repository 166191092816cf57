"""The runs together: which count, their categories, and the weighted rate."""

from dataclasses import dataclass, field

from shared_calc._core.statistics import mean
from shared_calc._core.text import Text
from shared_calc.heater import equations as eq
from shared_calc.heater import rules
from shared_calc.heater._findings import Findings, total
from shared_calc.heater.record import HeaterRecord, Run
from shared_calc.onboard.heater import STALLED_AFTER_MIN

# CH-28 7.1.1.3.2: two of either kind of evidence, and a try as slow as this is none.
_ENOUGH_EVIDENCE = 2
_TOO_SLOW_TO_TELL_KG_H = 0.4


@dataclass(eq=False)
class RunOutcome:
    """What the series needs to know of one run."""

    run: Run
    number: int
    findings: Findings
    burn_rate: float | None
    category: int | None
    emission: float | None
    # Run without the optional blower, only to be compared with a run that had it.
    is_blower_trial: bool
    voided_by: list[str] = field(default_factory=list)

    @property
    def stands(self) -> bool:
        """Finished and not void, though its filters may still be in the desiccator."""
        return not (self.run.in_progress or self.voided_by or self.is_blower_trial)

    @property
    def has_rates(self) -> bool:
        return self.burn_rate is not None and self.emission is not None

    @property
    def is_valid(self) -> bool:
        return self.stands and self.has_rates

    @property
    def category_for_thirds(self) -> int | None:
        """Leaving `max_burn` off a fast run must not free it to be left out."""
        is_fast = self.burn_rate is not None and self.category is None
        return 4 if is_fast and (self.run.omit or self.voided_by) else self.category

    @property
    def counts(self) -> bool:
        return self.is_valid and not self.run.omit

    @property
    def is_awaited(self) -> bool:
        """It will count once its data are in."""
        return not (self.is_valid or self.run.omit or self.voided_by or self.is_blower_trial)


def weigh(outcomes: list[RunOutcome], test: Findings) -> float | None:
    """Mark which runs count, and give their weighted emission rate."""
    for outcome in outcomes:
        outcome.findings.figures["counted"] = outcome.counts
        if not outcome.counts:
            outcome.findings.figures["left_out"] = _why_left_out(outcome)
            # What went wrong in a run without the blower bears on its comparison.
            if outcome.run.omit or outcome.voided_by:
                test.results.leave_out(outcome.run.path)
            elif outcome.is_blower_trial:
                test.results.side_runs.append(outcome.run.path)
    finished = [each for each in outcomes if not each.run.in_progress]
    rated = [(each.burn_rate, each.number) for each in finished if each.burn_rate is not None]
    if rated:
        test.figures["runs_by_burn_rate"] = [number for _, number in sorted(rated)]
    counted = [each for each in outcomes if each.counts]
    if not counted:
        return None
    rates = [each.burn_rate or 0.0 for each in counted]
    weights = eq.weights(rates)
    for outcome, rate, weight in zip(counted, rates, weights, strict=True):
        outcome.findings.put("probability", "", "CH-28 table 28-1", eq.probability(rate))
        outcome.findings.put("weight", "", "CH-28 eq. 28-2", weight)
        if 0.50 < round(rate, 9) < 0.60:
            outcome.findings.warn(rules.DOUBTFUL_ROW, "doubtful_row_used")
        if rate > 4.95:
            test.depart("table_end")
    if len({round(rate, 9) for rate in rates}) < len(rates):
        test.depart("equal_rates")
    test.put("weight_sum", "", "CH-28 eq. 28-2", total(weights))
    weighted = eq.weighted_emission_g_h([each.emission or 0.0 for each in counted], weights)
    test.put("weighted_emission_g_h", "g/h", "CH-28 eq. 28-2", weighted)
    test.give_interval("weighted_emission_g_h")
    return weighted


def _why_left_out(outcome: RunOutcome) -> Text:
    reasons = {
        "in_progress": outcome.run.in_progress,
        "void": bool(outcome.voided_by),
        "blower": outcome.is_blower_trial,
        "omitted": outcome.run.omit,
    }
    reason = next((name for name, applies in reasons.items() if applies), "incomplete")
    return Text(f"heater_notes.left_out.{reason}", clauses=outcome.voided_by)


def check_categories(record: HeaterRecord, outcomes: list[RunOutcome], test: Findings) -> bool:
    """Judge the series by CH-28 7.1.1. Returns whether every category has a run that counts."""
    counted = [each.category for each in outcomes if each.counts and each.category]
    done = [each.category for each in outcomes if each.stands and not each.run.omit]
    evidence = None if 1 in done else _category_1_evidence(record, outcomes)
    unreachable = evidence is not None and evidence >= _ENOUGH_EVIDENCE
    to_run = rules.categories_to_run([each for each in done if each], unreachable)
    test.figures["categories_to_run"] = to_run
    lacking = rules.categories_to_run(counted, unreachable)
    if not outcomes:
        return False
    # Two runs in category 2 may stand in for category 1, whose evidence may be on paper only.
    stood_in = 1 not in done and not rules.categories_to_run(counted, True)
    # A run in category 1 that does not count is to be repeated, and calls for no evidence.
    is_reached = any(each.category == 1 for each in outcomes)
    if evidence is not None and (stood_in or not is_reached):
        test.judge(rules.CATEGORY_1_EVIDENCE, unreachable, "evidence_count", n=evidence)
    elif stood_in:
        test.judge(rules.CATEGORY_1_EVIDENCE, None)
    if lacking and stood_in and evidence is None:
        test.warn(rules.CATEGORIES, "alternative_unproven")
    elif lacking:
        test.judge(rules.CATEGORIES, False, "categories_lacking", categories=lacking)
    else:
        test.judge(rules.CATEGORIES, True, "alternative_used" if stood_in else "")
    test.check(rules.RUN_COUNT, sum(each.counts for each in outcomes))
    _check_two_thirds(outcomes, test)
    _check_fastest(outcomes)
    return not lacking


def _category_1_evidence(record: HeaterRecord, outcomes: list[RunOutcome]) -> int | None:
    """How many tries, or runs at the lowest setting, show that category 1 is out of reach."""
    at_lowest = [
        each.burn_rate
        for each in outcomes
        if each.run.lowest_air and each.burn_rate is not None and not each.run.in_progress
    ]
    if not record.attempts and not at_lowest:
        return None
    went_out = sum(
        (attempt.stalled_min or 0) >= STALLED_AFTER_MIN
        and (rate := attempt.burn_rate_kg_h or 0) > _TOO_SLOW_TO_TELL_KG_H
        and rules.category(rate) == 1
        for attempt in record.attempts
    )
    # One run that did reach category 1 refutes the rest.
    rates = (each.burn_rate for each in outcomes if not each.run.in_progress)
    if any(rate is not None and rules.category(rate) == 1 for rate in rates):
        return 0
    return max(went_out, len(at_lowest))


def _check_two_thirds(outcomes: list[RunOutcome], test: Findings) -> None:
    """An omitted run is among its category's whether or not its samples were weighed."""
    runs = [each for each in outcomes if each.stands and not each.is_awaited]
    for category in sorted({each.category_for_thirds or 0 for each in runs} - {0}):
        valid = [each for each in runs if each.category_for_thirds == category]
        used = sum(each.counts for each in valid)
        met = rules.uses_two_thirds(used, len(valid))
        test.judge(rules.TWO_THIRDS, met, "runs_used", category=category, used=used, n=len(valid))
    if any(each.voided_by for each in outcomes) and any(each.run.omit for each in outcomes):
        test.depart("two_thirds")
    if any(each.category_for_thirds != each.category for each in runs):
        test.depart("omitted_fast_run")


def _check_fastest(outcomes: list[RunOutcome]) -> None:
    others = [each.burn_rate or 0.0 for each in outcomes if each.counts and not each.run.max_burn]
    for outcome in outcomes:
        if outcome.counts and outcome.run.max_burn and others:
            rate, fastest = outcome.burn_rate or 0.0, max(others)
            met = rate >= fastest
            outcome.findings.judge(
                rules.FASTEST_RUN, met, "against_others", rate=rate, other=fastest
            )
            # A slow run could otherwise be marked as the maximum, in place of a dirty fast one.
            finished = (each.burn_rate or 0.0 for each in outcomes if not each.run.in_progress)
            if (of_all := max(finished)) > eq.NIL:
                outcome.findings.check_if_broken(rules.FAR_FROM_FASTEST, 100 * rate / of_all)


def check_blower(record: HeaterRecord, outcomes: list[RunOutcome], test: Findings) -> None:
    """CH-28 7.12.5, note: whether the result also holds without the optional blower."""
    trials = [each for each in outcomes if each.is_blower_trial and not each.run.in_progress]
    if not trials and not record.heater.optional_blower:
        return
    for trial in trials:
        met = None if trial.burn_rate is None else trial.category == 2
        trial.findings.judge(rules.BLOWER_CATEGORY, met)
    without = [
        each.emission
        for each in trials
        if each.category == 2 and each.emission is not None and not each.voided_by
    ]
    with_it = [each.emission or 0.0 for each in outcomes if each.counts and each.category == 2]
    increase = None
    if without and with_it:
        out = test.part("blower")
        increase = out.put("increase_g_h", "g/h", "CH-28 7.12.5", mean(without) - mean(with_it))
        out.figures["holds_without"] = rules.BLOWER.allows(increase)
        if not rules.BLOWER.allows(increase):
            out.note("blower_matters")
    test.check(rules.BLOWER, increase)
