"""The emission limit, and the verdict against it."""

from shared_calc._core.results import Check, Results, Status
from shared_calc._core.rules import Rule
from shared_calc._core.text import Text
from shared_calc.heater import rules
from shared_calc.heater._findings import GIVEN, Findings
from shared_calc.heater.record import Heater

# The clauses of the verdict on the weighted rate.
DECREE, OWN_LIMIT = "DS 39/2011", "limit"


def emission_limit(heater: Heater, test: Findings) -> Rule | None:
    power = heater.thermal_power_kw
    by_power = rules.limit_by_power_g_h(power) if power else None
    if heater.limit_g_h:
        limit, clause = test.put("limit_g_h", "g/h", GIVEN, heater.limit_g_h), OWN_LIMIT
        if by_power and limit > by_power:
            test.note("limit_above_decree", limit=limit, decree=by_power, power=power)
    elif by_power:
        limit, clause = test.put("limit_g_h", "g/h", DECREE, by_power), DECREE
        test.note("limit_by_power", limit=limit, power=power)
    else:
        test.note("beyond_decree" if power else "no_limit", power=power)
        return None
    return Rule(clause, Text("heater.label.weighted_emission_g_h"), "g/h", high=limit)


def add_verdicts(
    limit: Rule | None,
    weighted: float | None,
    complete: bool,
    test: Findings,
) -> None:
    """Only a complete test with no failed rule passes outright."""
    results = test.results
    series = [check for check in results.checks if check.clause == rules.CATEGORIES.clause]
    if limit is not None:
        bearing = [check for check in results.checks if not is_left_out(results, check)]
        verdict = _verdict(limit, weighted, complete, bearing)
        results.verdicts.append(verdict)
        results.checks.append(verdict)
        expanded = weighted and results.quantity("weighted_emission_g_h").expanded_uncertainty
        if weighted and expanded and abs(weighted - (limit.high or 0)) < expanded:
            test.note("near_limit", expanded=expanded)
    results.verdicts.extend(check for check in series if not check.where)
    if weighted is not None and not complete:
        test.note("provisional")


def _verdict(limit: Rule, weighted: float | None, complete: bool, checks: list[Check]) -> Check:
    plain = limit.check(weighted)
    if weighted is None:
        return plain
    failed = [check.clause for check in checks if _casts_doubt(check)]
    unchecked = [check.clause for check in checks if lacks_essential_data(check)]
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


def is_left_out(results: Results, check: Check) -> bool:
    return any(f"{check.where}.".startswith(f"{path}.") for path in results.left_out)


def lacks_essential_data(check: Check) -> bool:
    return check.status == "unknown" and check.effect in ("voids", "required")


def _casts_doubt(check: Check) -> bool:
    return check.status == "fail" or (check.status == "warn" and check.effect != "none")
