"""What a comparison holds. Intervals are of 95 %."""

from dataclasses import asdict, dataclass
from typing import Any, Literal

from shared_calc._core.conclusion import Standing
from shared_calc._core.results import Check, Results
from shared_calc._core.text import Text, place, render, section_of
from shared_calc._methods import Better
from shared_calc.comparison._indicators import short

Interval = tuple[float, float]
Verdict = Literal["significant", "within_instruments", "not_significant", "untested"]
AnswerStatus = Literal["better", "worse", "cannot_tell", "in_doubt", "invalid"]


@dataclass(frozen=True)
class Stove:
    name: str
    results: Results

    @property
    def simulated(self) -> bool:
        return self.results.record.test.simulated

    @property
    def failed(self) -> list[Check]:
        """The failed verdicts and checks, each once."""
        judged = dict.fromkeys((*self.results.verdicts, *self.results.checks))
        return [check for check in judged if check.status == "fail"]

    @property
    def warning_count(self) -> int:
        return sum(check.status == "warn" for check in self.results.checks)


@dataclass(frozen=True)
class Difference:
    """A stove less the baseline. What needs scatter is None where the verdict is "untested"."""

    value: float
    verdict: Verdict = "untested"
    # Whether it goes the better way. None where neither way is better, or nothing differs.
    is_better: bool | None = None
    interval: Interval | None = None
    saving_pct: float | None = None
    saving_interval_pct: Interval | None = None
    # Welch's test, alone and then adjusted by Holm's method for the number of stoves.
    p_value: float | None = None
    p_adjusted: float | None = None
    # Adjusted too, with each stove's `instrument_uncertainty` taken as independent.
    p_with_instruments: float | None = None
    # In all, of each stove, to settle what is not significant. None if that would be over 30.
    replicates_needed: int | None = None


@dataclass(frozen=True)
class Group:
    """Replicates that belong together, as one cook's do: their count and mean on each stove."""

    name: str
    count: int
    mean: float | None
    baseline_count: int
    baseline_mean: float | None
    # Untested, and None unless the group used both stoves.
    difference: Difference | None = None


@dataclass(frozen=True)
class ByGroup:
    """A stove against the baseline, with each group's mean as one value.

    With `too_few` or `confounded` there is no `difference`. In the latter the stove cannot be told
    from the groups that used it.
    """

    design: Literal["paired", "independent", "too_few", "confounded"]
    # Whether its `difference` decides, in place of that of the replicates.
    decides: bool
    groups: tuple[Group, ...]
    difference: Difference | None = None


@dataclass(frozen=True)
class Estimate:
    """One stove's value of one quantity. The baseline has no `difference`."""

    mean: float
    replicates: tuple[float, ...]
    sd: float | None
    interval: Interval | None
    # Standard (k = 1), from the errors that scatter does not show.
    instrument_uncertainty: float | None
    difference: Difference | None = None
    standing: Standing = "sound"
    by_group: ByGroup | None = None

    @property
    def deciding(self) -> Difference | None:
        """The difference that a conclusion rests on. A confounded one has no test or interval."""
        by_group, found = self.by_group, self.difference
        if found and self.is_confounded:
            return Difference(found.value, saving_pct=found.saving_pct)
        return by_group.difference if by_group and by_group.decides else found

    @property
    def is_confounded(self) -> bool:
        return self.by_group is not None and self.by_group.design == "confounded"


@dataclass(frozen=True)
class Indicator:
    """One quantity. `estimates` follow the stoves, with None for one that lacks it."""

    path: str
    unit: str
    better: Better
    estimates: tuple[Estimate | None, ...]


@dataclass(frozen=True)
class Answer:
    """How `stoves[stove]` stands against the baseline, judged by the indicator at `path`."""

    stove: int
    status: AnswerStatus
    message: Text
    path: str | None = None


@dataclass(frozen=True)
class Comparison:
    """`baseline` is an index into `stoves`. Each of the others has one of the `answers`."""

    method: str
    stoves: tuple[Stove, ...]
    baseline: int
    indicators: tuple[Indicator, ...]
    notes: tuple[Text, ...]
    answers: tuple[Answer, ...] = ()

    def title(self, indicator: Indicator, lang: str = "en") -> str:
        return render(place(section_of(self.method), short(indicator.path)), lang)

    def to_json(self, lang: str = "en") -> dict[str, Any]:
        """Plain data for `json.dumps`, unrounded, with messages in `lang` ("en" or "es")."""
        return {
            "answers": [
                vars(each) | {"message": each.message.render(lang)} for each in self.answers
            ],
            "method": self.method,
            "baseline": self.baseline,
            "stoves": [_stove_json(stove, lang) for stove in self.stoves],
            "indicators": [
                {"title": self.title(indicator, lang), **asdict(indicator)}
                for indicator in self.indicators
            ],
            "notes": [note.render(lang) for note in self.notes],
        }


def _stove_json(stove: Stove, lang: str) -> dict[str, Any]:
    failed = [
        {"clause": check.clause, "where": check.where, "message": check.message.render(lang)}
        for check in stove.failed
    ]
    return {
        "name": stove.name,
        "conclusion": stove.results.conclusion.to_json(stove.results.section, lang),
        "simulated": stove.simulated,
        "recorded_as": stove.results.recorded_as or stove.results.method,
        "failed": failed,
        "warning_count": stove.warning_count,
    }
