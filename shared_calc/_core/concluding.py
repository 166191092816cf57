"""The one place where a test's conclusion is decided, for every method."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from shared_calc._core import conclusion_words as words
from shared_calc._core.conclusion import (
    CAUSES,
    Conclusion,
    Criterion,
    Outcome,
    Rating,
    Reason,
    RequiredRuns,
)
from shared_calc._core.results import Check, Quantity, Results
from shared_calc._core.text import Text

_UNRATED = ("doubt", "other_method")


@dataclass(frozen=True, kw_only=True)
class Requirements:
    """What a method asks of a test, besides its rules. Each function gets the finished results."""

    decision_rule: Text
    # Where the catalogue names what is tested, as a sentence's `subject` and as an `item` in one.
    tested: str = "conclusion.stove"
    # All of them, measured or not.
    criteria: Callable[[Results], Iterable[Criterion]] = lambda results: ()
    runs: Callable[[Results], Iterable[RequiredRuns]] = lambda results: ()
    tiers: Callable[[Results], Iterable[Rating]] = lambda results: ()
    # Next steps that it advises, for a test that is sound as it stands.
    advice: Callable[[Results], Iterable[Text]] = lambda results: ()
    # Each part's title, by the name that rules, criteria and runs give it.
    parts: Mapping[str, Text] = field(default_factory=dict)
    # What leaves it undecided, besides its rules, criteria and runs.
    open_points: Callable[[Results], Iterable[Reason]] = lambda results: ()
    # The decided conclusion, with a sentence and next steps in the method's own words.
    restated: Callable[[Results, Conclusion], Conclusion] = lambda results, usual: usual


def conclude(results: Results, asked: Requirements, outside: Sequence[Reason] = ()) -> Conclusion:
    """`outside` has any reasons that lie beyond this method's own rules and criteria."""
    compared = [_marked(results, criterion) for criterion in asked.criteria(results)]
    restated = {criterion.clause for criterion in compared}
    checks = [check for check in results.checks if check.clause not in restated]
    runs = list(asked.runs(results))

    def of_part(part: str) -> list[Reason]:
        conduct = list(
            _conduct_reasons(
                [check for check in checks if _bears_on(part, check.parts)],
                [each for each in runs if _bears_on(part, each.parts)],
                [path for path, parts in results.left_out.items() if _bears_on(part, parts)],
            )
        )
        lacks_runs = any(reason.cause == "too_few" for reason in conduct)
        return [
            *outside,
            *([] if results.headlines else [Reason("no_results", Text("conclusion.no_results"))]),
            *_criteria_reasons(
                each
                for each in compared
                if each.part == part and not (lacks_runs and _awaits_runs(results, each))
            ),
            *conduct,
            *asked.open_points(results),
        ]

    def concluded(title: Text, reasons: Iterable[Reason], part: str | None = None) -> Conclusion:
        own = [each for each in compared if part in (None, each.part)]
        criteria = [each for each in own if each.decides]
        ordered = sorted(dict.fromkeys(reasons), key=lambda each: list(CAUSES).index(each.cause))
        status: Outcome = ordered[0].status if ordered else "pass" if criteria else "measured"
        return Conclusion(
            title=title,
            status=status,
            message=words.message(status, ordered, criteria, asked.tested),
            reasons=ordered,
            next_steps=words.next_steps(status, ordered, results.section, asked.tested),
            criteria=criteria,
            references=[each for each in own if not each.decides],
            decision_rule=asked.decision_rule,
        )

    parts = {name: concluded(title, of_part(name), name) for name, title in asked.parts.items()}
    reasons = [each for part in parts.values() for each in part.reasons] if parts else of_part("")
    whole = concluded(Text(f"{results.section}.title"), reasons)
    steps = list(whole.next_steps)
    if not reasons:
        # They come before the signing, which is the one other step.
        steps[:0] = [*asked.advice(results), *words.about_unchecked(checks)]
    # Void or doubtful data earn no tier, and nor does a test that was run by another method.
    is_rated = not any(r.status == "invalid" or r.cause in _UNRATED for r in reasons)
    tiers = list(asked.tiers(results)) if is_rated else []
    return asked.restated(results, replace(whole, next_steps=steps, parts=parts, tiers=tiers))


def voided(checks: Iterable[Check], paths: Iterable[str], part: str = "") -> list[str]:
    """Those of these runs in which a voiding rule was broken: for one part, or for any."""
    places = [c.where for c in checks if _voids(c) and (not part or _bears_on(part, c.parts))]
    return [path for path in paths if any(_lies_in(where, [path]) for where in places)]


def outcome_of(check: Check) -> Outcome | None:
    """The most that this check can do to a conclusion. None if it leaves that as it is."""
    if _voids(check) or (check.effect == "scope" and check.status in ("fail", "warn")):
        return "invalid"
    cause = _cause_of_doubt(check)
    return CAUSES[cause] if cause else None


def _marked(results: Results, criterion: Criterion) -> Criterion:
    result = results.get(criterion.path)
    return replace(criterion, half_limit=isinstance(result, Quantity) and result.half_limit)


def _awaits_runs(results: Results, criterion: Criterion) -> bool:
    """It was measured, but too few times to give the interval or the bound that decides it."""
    if criterion.figure is None:
        return criterion.limit is not None and results.get(criterion.path) is not None
    return criterion.status == "undecided" and not criterion.figure.combined


def _criteria_reasons(criteria: Iterable[Criterion]) -> Iterator[Reason]:
    causes = {"fail": "not_met", "unknown": "not_measured", "undecided": "too_close"}
    for criterion in criteria:
        if criterion.decides and (cause := causes.get(criterion.status)):
            text = words.about_criterion(criterion)
            yield Reason(cause, text, criterion.clause, subject=criterion.name)


def _conduct_reasons(
    checks: Sequence[Check], runs: Sequence[RequiredRuns], left_out: Sequence[str]
) -> Iterator[Reason]:
    """How the test was run. What went wrong in a run that was left out harms nothing by itself."""
    fatal: list[str] = []
    for kind in runs:
        void = voided(checks, kind.paths)
        left = sum(path not in void and path not in left_out for path in kind.paths)
        if left < kind.least:
            fatal += void
            cause = "too_few_left" if void else "too_few"
            text = Text(f"conclusion.{cause}", name=kind.name, count=left, least=kind.least)
            yield Reason(cause, text, kind.clause, subject=kind.name)
    in_runs = [path for kind in runs for path in kind.paths]
    for check in checks:
        voids_the_test = _voids(check) and (
            _lies_in(check.where, fatal) or not _lies_in(check.where, [*in_runs, *left_out])
        )
        if voids_the_test:
            yield _reason("void", check)
        elif check.effect == "scope" and check.status in ("fail", "warn"):
            yield _reason("out_of_scope", check)
        elif not _lies_in(check.where, left_out) and (doubt := _cause_of_doubt(check)):
            yield _reason(doubt, check)


def _cause_of_doubt(check: Check) -> str | None:
    if check.status == "unknown":
        return "no_data" if check.effect in ("scope", "voids", "required") else None
    if check.status == "pass" or (check.status == "warn" and check.effect == "none"):
        return None
    return "doubt" if check.effect == "doubts" else "broken"


def _reason(cause: str, check: Check) -> Reason:
    title = check.message.params.get("title")
    subject = title if isinstance(title, Text) else None
    return Reason(cause, check.message, check.clause, check.where, subject)


def _voids(check: Check) -> bool:
    return check.effect == "voids" and check.status == "fail"


def _bears_on(part: str, parts: Sequence[str]) -> bool:
    return not parts or part in parts


def _lies_in(where: str, paths: Iterable[str]) -> bool:
    return any(f"{where}.".startswith(f"{path}.") for path in paths)
