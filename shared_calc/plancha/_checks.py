"""What the modules that compute and check have in common."""

from collections.abc import Mapping
from dataclasses import replace

from shared_calc._core.results import Quantity, Results
from shared_calc._core.rules import Rule
from shared_calc._core.schema import Table
from shared_calc._core.text import Text
from shared_calc.plancha.record import PHASES


def source(place: str) -> str:
    """`place` is an equation, table or clause of the protocol."""
    return f"INE 2011 {place}"


def value_at(results: Results, path: str) -> float | None:
    """A result already computed, or None if its data were missing."""
    found = results.get(path)
    return found.value if isinstance(found, Quantity) else None


def sequence_min(replicate: str, results: Results) -> float | None:
    """The three phases' length, without the pauses between them."""
    minutes = [value_at(results, f"{replicate}.{name}.duration_min") for name in PHASES]
    return None if None in minutes else sum(filter(None, minutes))


def titled(rule: Rule, what: Text | str) -> Rule:
    """The rule, as applied to one instrument or pollutant."""
    return replace(rule, title=Text("plancha.rule.of", title=rule.title, what=what))


def judge_keys(results: Results, rules: Mapping[str, Rule], table: Table | None) -> None:
    """Apply each rule to its key: a number, every number of a list, or a flag."""
    where = table.path if table else ""
    for key, rule in rules.items():
        given = getattr(table, key, None)
        if isinstance(given, bool):
            results.checks.append(rule.judge(given, where))
        elif given and isinstance(given, list):
            results.checks += [
                rule.check(value, f"{where}.{key}.{index}") for index, value in enumerate(given)
            ]
        else:
            results.checks.append(rule.check(None if given == [] else given, where))
