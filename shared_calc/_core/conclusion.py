"""What a test concludes, and what a method declares so that it can. `concluding` decides it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from shared_calc._core.results import Quantity
from shared_calc._core.rules import is_within
from shared_calc._core.text import Text, place, render

# A test has the first of these that applies.
Outcome = Literal["invalid", "fail", "undecided", "pass", "measured"]
Standing = Literal["sound", "in_doubt", "invalid"]
# How firm a limit is. Each has its words in the catalogue, as `conclusion.basis.<name>`.
Basis = Literal["confirmed", "provisional", "own", "unconfirmed"]

# Why a test did not pass, gravest first, and the status that each cause gives.
CAUSES: Mapping[str, Outcome] = {
    "out_of_scope": "invalid",
    "void": "invalid",
    "too_few_left": "invalid",
    "not_met": "fail",
    "no_results": "undecided",
    "other_method": "undecided",
    "not_measured": "undecided",
    "too_few": "undecided",
    "doubt": "undecided",
    "broken": "undecided",
    "too_close": "undecided",
    "no_data": "undecided",
}


@dataclass(frozen=True, kw_only=True)
class Criterion:
    """A result beside its limit. The checks that bear its `clause` only restate it."""

    name: Text
    clause: str
    # The result that it is about, such as `summary.cold.efficiency_pct.mean`.
    path: str
    # What is compared: that result, or a bound of it. None if it was not measured.
    figure: Quantity | None
    compared: Literal["value", "mean", "bound"] = "value"
    limit: float | None
    unit: str
    better: Literal["higher", "lower"]
    # Where the limit comes from.
    origin: Text
    basis: Basis = "confirmed"
    # True if a figure on the limit does not meet it.
    is_strict: bool = False
    # For a method with no decision rule of its own: the whole 95 % interval must meet the limit.
    by_interval: bool = False
    # False for a comparison that is shown, and decides nothing.
    decides: bool = True
    part: str = ""
    # Set when the test is concluded: whether the result rests on a half-limit substitute.
    half_limit: bool = False

    @property
    def status(self) -> Literal["pass", "fail", "undecided", "unknown"]:
        """`undecided` is too close to the limit to tell. `unknown` lacks a figure or a limit."""
        if self.figure is None or self.limit is None:
            return "unknown"
        value = float(self.figure.value)
        if not self.by_interval:
            return "pass" if self._is_met_by(value) else "fail"
        expanded = self.figure.expanded_uncertainty
        # With no interval a result cannot pass, and fails only beyond its instruments' errors.
        margin = expanded or 2 * (self.figure.uncertainty or 0.0)
        ends = [self._is_met_by(value - margin), self._is_met_by(value + margin)]
        return "fail" if not any(ends) else "pass" if all(ends) and expanded else "undecided"

    def _is_met_by(self, value: float) -> bool:
        if self.is_strict and is_within(value, self.limit, self.limit):
            return False
        low, high = (self.limit, None) if self.better == "higher" else (None, self.limit)
        return is_within(value, low, high)

    @property
    def shown_limit(self) -> Text:
        """Such as "at most 65 µg/m³"."""
        if self.limit is None:
            return Text("conclusion.no_limit")
        side = f"{self.better}_strict" if self.is_strict else self.better
        unit = f" {self.unit}" if self.unit else ""
        return Text(f"conclusion.limit.{side}", limit=float(self.limit), unit=unit)

    def to_json(self, lang: str) -> dict[str, Any]:
        return {
            "name": self.name.render(lang),
            "clause": self.clause,
            "path": self.path,
            "part": self.part or None,
            "status": self.status,
            "compared": self.compared,
            **_figure_json(self.figure),
            "limit": None if self.limit is None else float(self.limit),
            "unit": self.unit,
            "better": self.better,
            "origin": self.origin.render(lang),
            "basis": self.basis,
            "half_limit": self.half_limit,
        }


@dataclass(frozen=True, kw_only=True)
class Rating:
    """A result on a scale of tiers. `bounds` has the limits from tier 1 up; worse is tier 0."""

    name: Text
    path: str
    figure: Quantity
    compared: Literal["value", "mean", "bound"] = "mean"
    tier: int
    bounds: Sequence[float]
    origin: Text
    basis: Basis = "confirmed"

    @property
    def better(self) -> Literal["higher", "lower"]:
        return "higher" if self.bounds[-1] > self.bounds[0] else "lower"

    def to_json(self, lang: str) -> dict[str, Any]:
        return {
            "name": self.name.render(lang),
            "path": self.path,
            "tier": self.tier,
            "compared": self.compared,
            **_figure_json(self.figure),
            "bounds": list(self.bounds),
            "unit": self.figure.unit,
            "better": self.better,
            "origin": self.origin.render(lang),
            "basis": self.basis,
        }


@dataclass(frozen=True, kw_only=True)
class RequiredRuns:
    """Runs or replicates of one kind, of which a test needs `least` that no rule has voided.

    `paths` has those that the record holds whole, void or not. `parts` is empty for all parts.
    """

    # In the plural, as in "Complete replicates".
    name: Text
    clause: str
    least: int
    paths: Sequence[str]
    parts: tuple[str, ...] = ()


@dataclass(frozen=True)
class Reason:
    """One thing that keeps a test from passing. `cause` is a key of `CAUSES`."""

    cause: str
    text: Text
    clause: str = ""
    where: str = ""
    # The rule, criterion or kind of run that it is about, where it has a name.
    subject: Text | None = None

    @property
    def status(self) -> Outcome:
        return CAUSES[self.cause]

    def to_json(self, section: str, lang: str) -> dict[str, str]:
        return {
            "status": self.status,
            "cause": self.cause,
            "message": self.text.render(lang),
            "clause": self.clause,
            "where": self.where,
            "place": render(place(section, self.where), lang),
        }


@dataclass(frozen=True, kw_only=True)
class Conclusion:
    """Of a whole test, or of one part of it. `title` names the method or the part."""

    title: Text
    status: Outcome
    # One sentence, for somebody who will read nothing else.
    message: Text
    # Gravest first. Empty for `pass` and `measured`.
    reasons: Sequence[Reason]
    next_steps: Sequence[Text]
    # Every criterion, measured or not, and then the comparisons that decide nothing.
    criteria: Sequence[Criterion]
    references: Sequence[Criterion]
    decision_rule: Text
    tiers: Sequence[Rating] = ()
    parts: Mapping[str, "Conclusion"] = field(default_factory=dict)

    @property
    def standing(self) -> Standing:
        """Whether its figures can be relied on, however the stove does against the limits."""
        if self.status == "invalid":
            return "invalid"
        on_limits = ("not_met", "not_measured", "too_close")
        return "sound" if all(each.cause in on_limits for each in self.reasons) else "in_doubt"

    def to_json(self, section: str, lang: str) -> dict[str, Any]:
        return {
            "status": self.status,
            "title": self.title.render(lang),
            "message": self.message.render(lang),
            "reasons": [reason.to_json(section, lang) for reason in self.reasons],
            "next_steps": [step.render(lang) for step in self.next_steps],
            "decision_rule": self.decision_rule.render(lang),
            "criteria": [criterion.to_json(lang) for criterion in self.criteria],
            "references": [reference.to_json(lang) for reference in self.references],
            "tiers": [rating.to_json(lang) for rating in self.tiers],
            "parts": {name: part.to_json(section, lang) for name, part in self.parts.items()},
        }


def _figure_json(figure: Quantity | None) -> dict[str, float | None]:
    return {
        "value": float(figure.value) if figure else None,
        "expanded_uncertainty": figure.expanded_uncertainty if figure else None,
    }
