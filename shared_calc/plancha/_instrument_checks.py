"""What the protocol asks of instruments: resolution, error, range, and the ages of 12.7."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date

from shared_calc._core.instruments import Instrument
from shared_calc._core.results import Check, Results
from shared_calc._core.rules import Rule
from shared_calc._core.text import Text, label, place
from shared_calc.plancha import rules
from shared_calc.plancha._checks import source, titled
from shared_calc.plancha._fields import GAS_ANALYSERS
from shared_calc.plancha._summary import INDICATORS
from shared_calc.plancha.record import PlanchaRecord


def add(record: PlanchaRecord, results: Results) -> None:
    for key, needs in rules.INSTRUMENT_NEEDS.items():
        results.checks += _specification(record.instruments[key], needs, record)
    shares = _largest_shares(record, results)
    for key, (share_pct, indicator) in shares.items():
        results.values.part("influence").put(key, "%", source("12.7.7"), share_pct)
        name = Text("conclusion.name", name=list(place("plancha", indicator)))
        results.values.part("influence_in")[key] = name
    influential = [key for key, (pct, _) in shares.items() if rules.INFLUENTIAL_SHARE.allows(pct)]
    days = record.test_days()
    ages = []
    for key in dict.fromkeys((*influential, *rules.ALWAYS_CALIBRATED)):
        instrument, where = record.instruments[key], f"instruments.{key}"
        # Gas analysers are calibrated as their own reference methods say (12.7.3).
        if key not in GAS_ANALYSERS:
            ages.append((key, _age(rules.CALIBRATION_AGE, instrument.calibrated_on, days, where)))
        # The scale is verified before the tests whatever its share (11.3.2.4, note 1).
        if key in influential or key == "scale":
            ages.append((key, _age(rules.VERIFICATION_AGE, instrument.verified_on, days, where)))
    results.checks += [check for _, check in ages]
    results.checks.append(_influence(influential, (c for key, c in ages if key in influential)))
    for certificate in record.certificates:
        in_force = certificate.expires_on >= days[-1] if certificate.expires_on and days else None
        results.checks.append(rules.CERTIFICATE_IN_FORCE.judge(in_force, certificate.path))


def _specification(
    instrument: Instrument, needs: rules.Needs, record: PlanchaRecord
) -> list[Check]:
    """Only figures that the record states are judged: our defaults are not evidence."""
    name, where = label("plancha", instrument.key), f"instruments.{instrument.key}"

    def rule(title: str, high: float | None = None) -> Rule:
        plain = Rule(needs.clause, Text(f"plancha.rule.{title}"), instrument.unit, high=high)
        return titled(plain, name)

    def stated(figure: str) -> float | None:
        return getattr(instrument, figure) if figure in instrument.stated_figures else None

    checks = [rule("resolution", needs.resolution).check(stated("resolution"), where)]
    if needs.error is not None:
        zero = replace(rule("uncorrected_error", needs.error), broken="warn")
        checks.append(zero.check(stated("offset"), where))
    if needs.span:
        certificates = (each for each in record.certificates if each.instrument == instrument.key)
        spans = [each.measuring_range for each in certificates if each.measuring_range]
        checks.append(_covers(rule("measuring_range"), spans, needs.span, where))
    return checks


def _covers(
    rule: Rule, spans: list[tuple[float, float]], needed: tuple[float, float], where: str
) -> Check:
    if not spans:
        return rule.judge(None, where)
    low, high = max(min(span) for span in spans), min(max(span) for span in spans)
    detail = Text(
        "plancha.detail.range", low=low, high=high, start=needed[0], end=needed[1], unit=rule.unit
    )
    return rule.judge(low <= needed[0] and needed[1] <= high, where, detail)


def _largest_shares(record: PlanchaRecord, results: Results) -> dict[str, tuple[float, str]]:
    """Each instrument's largest share (%) in an indicator's variance, and which, largest first."""
    shares: dict[str, tuple[float, str]] = {}
    for indicator in INDICATORS:
        if found := results.get(f"summary.{indicator}.mean"):
            for key, _, share_pct in found.budget:
                if key in record.instruments:
                    shares[key] = max((share_pct, indicator), shares.get(key, (0.0, "")))
    return dict(sorted(shares.items(), key=lambda item: -item[1][0]))


def _age(rule: Rule, done_on: date | None, days: list[date], where: str) -> Check:
    if done_on is None or not days:
        return rule.judge(None, where)
    age_days = (days[-1] - done_on).days
    if done_on > days[0] and rule.allows(age_days):
        # An earlier date, which the record has no room for, may have covered the first days.
        late = replace(rule, broken="fail" if age_days < 0 else "warn")
        return late.judge(False, where, Text("plancha.detail.after_start", day=str(done_on)))
    return rule.check(age_days, where)


def _influence(influential: list[str], ages: Iterable[Check]) -> Check:
    rule = rules.INFLUENTIAL_SHARE
    if not influential:
        return rule.judge(None)
    seen = {check.status for check in ages}
    met = False if "fail" in seen else True if seen == {"pass"} else None
    names = [label("plancha", key) for key in influential]
    return rule.judge(met, detail=Text("plancha.detail.influential", instruments=names))
