"""What 11.5 asks of the stack's analysers: every gas, and zero and span before and after."""

from collections.abc import Iterator

from shared_calc._core.results import Check, Results
from shared_calc._core.text import Text, label
from shared_calc.plancha import rules
from shared_calc.plancha._checks import titled
from shared_calc.plancha._samples import CHECKED_GASES, STACK_GASES, AnalyserCheck, Stack
from shared_calc.plancha.record import PlanchaRecord, Replicate


def add(record: PlanchaRecord, results: Results) -> None:
    for replicate in record.replicates or [Replicate()]:
        stack, where = replicate.stack, replicate.at("analysers")
        results.checks.append(_all_gases(stack, replicate.at("stack")))
        if stack is None and replicate.analysers is None:
            results.checks.append(rules.ANALYSER_BIAS.judge(None, where))
            continue
        for gas in CHECKED_GASES:
            check = getattr(replicate.analysers, gas, None) or AnalyserCheck()
            results.checks += judged(gas, check, getattr(stack, gas, None), where)


def judged(gas: str, check: AnalyserCheck, mean: float | None, where: str) -> Iterator[Check]:
    """One analyser on one day. Its figures are shares of its span gas."""
    name, span = label("plancha", gas), check.span_gas
    if not span:
        yield titled(rules.ANALYSER_BIAS, name).judge(None, where)
        return
    given = ((check.zero_read, 0.0), (check.span_read, span))
    errors_pct = [[100 * (read - true) / span for read in pair] for pair, true in given if pair]
    bias_pct = max((error for pair in errors_pct for error in pair), key=abs, default=None)
    drift_pct = max((after - before for before, after in errors_pct), key=abs, default=None)
    for rule, value in ((rules.ANALYSER_BIAS, bias_pct), (rules.ANALYSER_DRIFT, drift_pct)):
        # One of the two gases can break a rule, but it takes both to meet it.
        is_decided = value is not None and (len(errors_pct) == len(given) or not rule.allows(value))
        yield titled(rule, name).check(value if is_decided else None, where)
    if mean is not None:
        yield titled(rules.ANALYSER_RANGE, name).check(100 * float(mean) / span, where)


def _all_gases(stack: Stack | None, where: str) -> Check:
    if stack is None:
        return rules.ALL_STACK_GASES.judge(None, where)
    absent = [label("plancha", gas) for gas in STACK_GASES if getattr(stack, gas) is None]
    detail = Text("plancha.detail.not_measured", what=absent) if absent else None
    return rules.ALL_STACK_GASES.judge(not absent, where, detail)
