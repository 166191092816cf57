"""The criteria of section 16: each bound, to three figures, against its limit."""

from dataclasses import replace

from shared_calc._core.results import Check, Results
from shared_calc._core.rules import Rule, clause_position
from shared_calc._core.text import Text, label, place
from shared_calc.plancha import equations as eq
from shared_calc.plancha import rules
from shared_calc.plancha._checks import value_at
from shared_calc.plancha._concentrations import unit_of
from shared_calc.plancha._samples import SITES
from shared_calc.plancha._stack import limits_g_g
from shared_calc.plancha._summary import ENERGY_CLAUSES, more_is_better
from shared_calc.plancha.record import PlanchaRecord

_WORST_FIRST = ("fail", "unknown", "pass")


def add(record: PlanchaRecord, results: Results) -> None:
    voiding = (check for check in results.checks if _voids_the_verdicts(check, results))
    for clause in dict.fromkeys(check.clause for check in sorted(voiding, key=clause_position)):
        results.verdicts.append(Check(clause, "fail", Text(f"plancha.void.{clause}")))
    _energy(record, results)
    _room(results)
    for key, limit in limits_g_g(record.fuel).items():
        clause = "16.3.1" if key == "co2e_g_g" else "16.3.2"
        check = _judge(Rule(clause, _provisional(key), "g/g", high=limit), f"stack.{key}", results)
        results.checks.append(check)
        if results.get(f"summary.stack.{key}"):
            results.verdicts.append(check)


def _voids_the_verdicts(check: Check, results: Results) -> bool:
    is_left_out = any(f"{check.where}.".startswith(f"{path}.") for path in results.left_out)
    return check.status == "fail" and check.effect in ("scope", "voids") and not is_left_out


def _energy(record: PlanchaRecord, results: Results) -> None:
    if record.limits is None:
        rule = Rule("16.1", Text("plancha.rule.energy_criteria"))
        results.checks.append(rule.judge(None, detail=Text("plancha.detail.no_energy_limit")))
        return
    for indicator, clause in ENERGY_CLAUSES.items():
        rule = Rule(clause, Text("plancha.rule.own_limit", what=place("plancha", indicator)))
        limit = getattr(record.limits, indicator.replace(".", "_"))
        if limit is None:
            results.checks.append(rule.judge(None, detail=Text("plancha.detail.no_energy_limit")))
            continue
        rule = replace(rule, low=limit) if more_is_better(indicator) else replace(rule, high=limit)
        unit = getattr(results.get(f"summary.{indicator}.mean"), "unit", "")
        check = _judge(replace(rule, unit=unit), indicator, results)
        results.checks.append(check)
        results.verdicts.append(check)


def _room(results: Results) -> None:
    """Every site is checked. A pollutant's verdict is that of its worst site."""
    for key, limit in rules.ROOM_LIMITS.items():
        rule = Rule("16.2.1", _provisional(key), unit_of(key), high=limit)
        ranked = []
        for site in SITES:
            check = replace(_judge(rule, f"room.{site}.{key}", results), where=f"room.{site}")
            results.checks.append(check)
            bound = value_at(results, f"summary.room.{site}.{key}.bound") or 0.0
            ranked.append((_WORST_FIRST.index(check.status), -bound, site, check))
        if any(results.get(f"summary.room.{site}.{key}") for site in SITES):
            results.verdicts.append(min(ranked)[-1])


def _provisional(key: str) -> Text:
    return Text("plancha.rule.provisional_limit", what=label("plancha", key))


def _judge(rule: Rule, indicator: str, results: Results) -> Check:
    bound = value_at(results, f"summary.{indicator}.bound")
    if bound is not None:
        return rule.check(eq.three_figures(bound))
    alone = results.get(f"summary.{indicator}")
    return rule.judge(None, detail=Text("plancha.detail.one_replicate") if alone else None)
