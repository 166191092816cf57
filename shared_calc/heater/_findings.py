"""One place in the results, where a step writes its quantities and checks."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from shared_calc._core.intervals import of_instruments
from shared_calc._core.results import Figures, Results
from shared_calc._core.rules import Rule
from shared_calc._core.statistics import weighted_mean
from shared_calc._core.text import Text, place
from shared_calc._core.uncertainty import linearised

# The source of a value that the record states and no equation gives.
GIVEN = "record"


@dataclass
class Findings:
    """A table of figures, and the record's path that its checks and notes are about."""

    results: Results
    where: str
    figures: Figures

    def put(self, key: str, unit: str, source: str, value: float) -> float:
        return self.figures.put(key, unit, source, value)

    def give_interval(self, key: str) -> None:
        """From the instruments alone, since no two fires of a heater are replicates."""
        if quantity := self.figures.get(key):
            self.figures[key] = replace(quantity, combined=of_instruments(quantity.value))

    def put_mean(
        self, key: str, unit: str, source: str, readings: Sequence[float], minutes: Sequence[float]
    ) -> None:
        if readings and minutes:
            self.put(key, unit, source, weighted_mean(readings, minutes))

    def part(self, key: str, where: str | None = None) -> "Findings":
        """Those of a table under this one."""
        return Findings(self.results, where or self.where, self.figures.part(key))

    def item(self, key: str, where: str) -> "Findings":
        """Those of the next item of a list under this one."""
        item = Findings(self.results, where, Figures())
        self.figures.setdefault(key, []).append(item.figures)
        return item

    def check(self, rule: Rule, value: float | None) -> None:
        self.results.checks.append(rule.check(value, self.where))

    def check_at_most(self, rule: Rule, value: float | None, high: float) -> None:
        """For a rule whose limit depends on the test."""
        self.check(replace(rule, high=float(high)), value)

    def check_all(self, rule: Rule, readings: Sequence[float]) -> None:
        """Judge the worst reading: the lowest if it breaks the rule, else the highest."""
        if readings and not rule.allows(min(readings)) and rule.allows(max(readings)):
            self.check(rule, min(readings))
        else:
            self.check(rule, max(readings, default=None))

    def check_if_broken(self, rule: Rule, value: float) -> None:
        if not rule.allows(value):
            self.check(rule, value)

    def judge(self, rule: Rule, met: bool | None, detail: str = "", **params: object) -> None:
        text = Text(f"heater_rules.{detail}", **params) if detail else None
        self.results.checks.append(rule.judge(met, self.where, text))

    def warn(self, rule: Rule, detail: str, **params: object) -> None:
        self.judge(replace(rule, broken="warn"), False, detail, **params)

    def note(self, name: str, **params: object) -> None:
        self.results.note(Text(f"heater_notes.{name}", **params))

    def note_here(self, name: str, **params: object) -> None:
        self.note(name, place=list(place(self.results.section, self.where)), **params)

    def depart(self, name: str) -> None:
        self.results.depart(Text(f"heater_notes.departure.{name}"))


def total(values: Sequence[float]) -> float:
    """`sum`, in linear time for values that carry their uncertainty."""
    return linearised(sum(float(value) for value in values), [(value, 1.0) for value in values])
