"""A protocol's rule, declared once for the live warning, the result and the report."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Literal

from shared_calc._core.results import Check, Effect, Status
from shared_calc._core.text import Text, format_number

# A value that arithmetic left a hair beyond its limit is on the limit.
ROUNDING = 1e-9


def is_within(value: float, low: float | None, high: float | None) -> bool:
    return (low is None or value >= low - ROUNDING * max(1, abs(low))) and (
        high is None or value <= high + ROUNDING * max(1, abs(high))
    )


@dataclass(frozen=True)
class Rule:
    """`title` names what is judged, as in "Wood moisture, wet basis". Limits are inclusive.

    `effect` is what it does to the conclusion, and `parts` names the parts of the method that it
    bears on, if not all.
    """

    clause: str
    title: Text
    unit: str = ""
    low: float | None = None
    high: float | None = None
    broken: Literal["fail", "warn"] = "fail"
    effect: Effect = field(default="none", kw_only=True)
    parts: tuple[str, ...] = field(default=(), kw_only=True)

    def allows(self, value: float) -> bool:
        return is_within(value, self.low, self.high)

    def check(self, value: float | None, where: str = "") -> Check:
        """Judge a value against the limits. None means that it was not recorded."""
        if value is None:
            return self.judge(None, where)
        unit = f" {self.unit}" if self.unit else ""
        shape = "at_most" if self.low is None else "at_least" if self.high is None else "between"
        limits = Text(f"common.{shape}", low=self.low, high=self.high, unit=unit)
        detail = Text("common.value_and_limits", value=self._shown(value), unit=unit, limits=limits)
        return self.judge(self.allows(value), where, detail)

    def judge(self, met: bool | None, where: str = "", detail: Text | None = None) -> Check:
        """Report a rule that is no plain range. None means that its data were not given."""
        status: Status = "unknown" if met is None else "pass" if met else self.broken
        message = Text("common.rule", title=self.title, detail=detail or Text(f"common.{status}"))
        return Check(self.clause, status, message, where, effect=self.effect, parts=self.parts)

    def _shown(self, value: float) -> float:
        """Four figures, or as many more as it takes for the shown value to get the same verdict."""
        for figures in (4, 5):
            rounded = float(format_number(value, "en", f".{figures}g").replace("\u00a0", ""))
            if self.allows(rounded) == self.allows(value):
                return rounded
        return float(value)


def clause_position(check: Check) -> tuple[bool, str, list[int], str]:
    """Sorts by document, then by number. Rules that have only a name come last."""
    document, _, last = check.clause.rpartition(" ")
    numbers = [int(digits) for digits in re.findall(r"\d+", last)]
    return not numbers, document, numbers, last


def listed_by_clause(checks: Iterable[Check]) -> list[Check]:
    """In their clauses' order. A rule with no data anywhere is listed once, for the whole test."""
    by_rule: dict[tuple[object, ...], list[Check]] = {}
    for check in sorted(checks, key=clause_position):
        rule = (check.clause, check.message.params.get("title"), check.effect, check.parts)
        by_rule.setdefault(rule, []).append(check)
    listed = []
    for group in by_rule.values():
        undecided = all(check.status == "unknown" for check in group)
        listed += [replace(group[0], where="")] if undecided else group
    return listed
