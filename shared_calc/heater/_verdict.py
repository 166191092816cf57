"""The emission limit, and the conclusion against it."""

from shared_calc._core.results import Check, Status
from shared_calc._core.rules import Rule
from shared_calc._core.text import Text
from shared_calc._core.uncertainty import standard_uncertainty
from shared_calc.heater import rules
from shared_calc.heater._findings import GIVEN, Findings
from shared_calc.heater._series import RunOutcome
from shared_calc.heater.record import Heater

_DECREE = "DS 39/2011"


def emission_limit(heater: Heater, test: Findings) -> Rule | None:
    power = heater.thermal_power_kw
    by_power = rules.limit_by_power_g_h(power) if power else None
    if heater.limit_g_h:
        limit, clause = test.put("limit_g_h", "g/h", GIVEN, heater.limit_g_h), "limit"
        if by_power and limit > by_power:
            test.note("limit_above_decree", limit=limit, decree=by_power, power=power)
    elif by_power:
        limit, clause = test.put("limit_g_h", "g/h", _DECREE, by_power), _DECREE
        test.note("limit_by_power", limit=limit, power=power)
    else:
        test.note("beyond_decree" if power else "no_limit", power=power)
        return None
    return Rule(clause, Text("heater.label.weighted_emission_g_h"), "g/h", high=limit)


def conclude(
    limit: Rule | None,
    weighted: float | None,
    complete: bool,
    outcomes: list[RunOutcome],
    test: Findings,
) -> None:
    """Only a complete test with no failed rule passes outright."""
    results = test.results
    series = [check for check in results.checks if check.clause == rules.CATEGORIES.clause]
    if limit is not None:
        verdict = _verdict(limit, weighted, complete, _checks_that_matter(outcomes, results.checks))
        results.verdicts.append(verdict)
        results.checks.append(verdict)
        spread = standard_uncertainty(weighted) if weighted else None
        if weighted and spread and abs(weighted - (limit.high or 0)) < 2 * spread:
            test.note("near_limit", expanded=2 * spread)
    results.verdicts.extend(check for check in series if not check.where)
    if weighted is not None and not complete:
        test.note("provisional")


def _verdict(limit: Rule, weighted: float | None, complete: bool, checks: list[Check]) -> Check:
    plain = limit.check(weighted)
    if weighted is None:
        return plain
    failed = [check.clause for check in checks if _casts_doubt(check)]
    undecided = [c.clause for c in checks if c.status == "unknown"]
    unchecked = [clause for clause in rules.VOIDING_CLAUSES if clause in undecided]
    status: Status = plain.status
    if not complete or failed:
        status = "fail" if plain.status == "fail" else "warn"
        caveat, clauses = "verdict_despite" if complete else "verdict_provisional", failed
    elif unchecked:
        caveat, clauses = "verdict_unchecked", unchecked
    else:
        return plain
    each_once = list(dict.fromkeys(clauses))
    message = Text(f"heater_rules.{caveat}", verdict=plain.message, clauses=each_once)
    return Check(plain.clause, status, message)


def _casts_doubt(check: Check) -> bool:
    doubtful = check.status == "warn" and check.clause in rules.DOUBTING_CLAUSES
    return doubtful or check.status == "fail"


def _checks_that_matter(outcomes: list[RunOutcome], checks: list[Check]) -> list[Check]:
    """Those of the whole test and of the runs that count. A run left out harms nothing."""
    left_out = tuple(f"{each.run.path}." for each in outcomes if not each.counts)
    return [check for check in checks if not f"{check.where}.".startswith(left_out)]
