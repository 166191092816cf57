"""A conclusion as rows and sentences, which the terminal, the console and a report all open with.

Nothing is decided here: it all comes from `results.conclusion`.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from shared_calc import Quantity, Results, Text
from shared_calc._core.conclusion import Conclusion, Criterion, Rating, Reason, Standing
from shared_calc._core.text import PlusMinus, place, render
from shared_calc._methods import method_named
from stoverig._reports.document import HALF_LIMIT_MARK, Badge, Tone
from stoverig._reports.result_tables import citation, headline_name

# Green is for a test that passes, and for nothing less.
_TONES: dict[str, Tone] = {
    "invalid": "fail",
    "fail": "fail",
    "undecided": "warn",
    "pass": "pass",
    "measured": "info",
    "unknown": "unknown",
}


class AnswerRow(NamedTuple):
    """A main result, a criterion or a tier. `bound` is what was compared, if not the result."""

    path: str
    name: str
    result: Quantity | None
    unit: str
    bound: Quantity | None = None
    limit: str = ""
    # Where the limit comes from, and how firm it is.
    origin: str = ""
    basis: str = ""
    status: Badge | None = None


class RowGroup(NamedTuple):
    title: str
    rows: Sequence[AnswerRow]


def status_badge(conclusion: Conclusion, lang: str) -> Badge:
    word = Text(f"conclusion.status.{conclusion.status}").render(lang)
    return Badge(_TONES[conclusion.status], word)


def part_statuses(conclusion: Conclusion, lang: str) -> dict[str, str]:
    """By part, as in "Energy: Pass"."""
    return {
        name: f"{part.title.render(lang)}: {status_badge(part, lang).text}"
        for name, part in conclusion.parts.items()
    }


def standing_of(criterion: Criterion, conclusion: Conclusion) -> Standing:
    return conclusion.parts.get(criterion.part, conclusion).standing


def criterion_badge(criterion: Criterion, conclusion: Conclusion, lang: str) -> Badge:
    """A limit that is met says no more than the test, or its part, can bear."""
    status, standing = criterion.status, standing_of(criterion, conclusion)
    if status != "unknown" and standing == "invalid":
        return Badge("unknown", _say("not_judged", lang))
    if status == "pass" and standing == "in_doubt":
        return Badge("warn", _say("in_doubt", lang))
    if not criterion.decides:
        return Badge("unknown", _say(f"reference.{status}", lang))
    is_green_too_soon = status == "pass" and conclusion.status != "pass"
    word = Text(f"conclusion.status.{status}").render(lang)
    return Badge("info" if is_green_too_soon else _TONES[status], word)


def reason_lines(results: Results, lang: str, without: Sequence[str] = ()) -> list[str]:
    """A line for each rule or criterion, gravest first, less those of the causes in `without`."""
    by_subject: dict[tuple[str, str, Text], list[Reason]] = {}
    for reason in results.conclusion.reasons:
        if reason.cause not in without:
            key = (reason.cause, reason.clause, reason.subject or reason.text)
            by_subject.setdefault(key, []).append(reason)
    return [_reason_line(results, found, lang) for found in by_subject.values()]


def _reason_line(results: Results, found: Sequence[Reason], lang: str) -> str:
    first = found[0]
    line = first.text.render(lang).removesuffix(".")
    if (where := render(place(results.section, first.where), lang)) and where not in line:
        line = f"{where}. {line}"
    if len(found) > 1:
        line = Text("answer.other_cases", finding=line, count=len(found) - 1).render(lang)
    return f"{line} [{citation(first.clause, lang)}]" if first.clause else line


def row_groups(results: Results, lang: str) -> list[RowGroup]:
    """Every criterion, by part; the other main results; tiers; and limits that decide nothing."""
    whole = results.conclusion
    titles = part_statuses(whole, lang) or {"": _say("criteria", lang)}
    # A part with no limit still has its results, which then stand under its own conclusion.
    in_parts = [*whole.criteria, *(c for c in whole.references if c.part and c.limit is None)]
    groups = [
        RowGroup(title, [_criterion_row(results, c, lang) for c in in_parts if c.part == part])
        for part, title in titles.items()
    ]
    tiers = [_tier_row(results, rating, lang) for rating in whole.tiers]
    references = [_criterion_row(results, c, lang) for c in whole.references if _is_held(c)]
    shown = {row.path for group in groups for row in group.rows} | {row.path for row in tiers}
    others = [row for row in headline_answer_rows(results, lang) if row.path not in shown]
    groups += [
        RowGroup(_say("other_results" if whole.criteria else "main_results", lang), others),
        RowGroup(_say("tiers", lang), tiers),
        RowGroup(_say("references", lang), references),
    ]
    return [group for group in groups if group.rows]


def headline_answer_rows(results: Results, lang: str) -> Iterator[AnswerRow]:
    for path in results.headlines:
        result = results.quantity(path)
        yield AnswerRow(path, headline_name(results, path, lang), result, result.unit)


def _is_held(reference: Criterion) -> bool:
    return reference.status != "unknown"


def _criterion_row(results: Results, criterion: Criterion, lang: str) -> AnswerRow:
    result = results.get(criterion.path)
    row = AnswerRow(criterion.path, criterion.name.render(lang), result, criterion.unit)
    if criterion.limit is None and not criterion.decides:
        return row
    status = criterion_badge(criterion, results.conclusion, lang)
    if result and criterion.status == "unknown":
        # It was measured, but not well enough to compare.
        status = status._replace(text=_say("not_judged", lang))
    return row._replace(
        bound=criterion.figure if criterion.compared == "bound" else None,
        limit=limit_sign(criterion, lang),
        origin=criterion.origin.render(lang),
        basis=Text(f"conclusion.basis.{criterion.basis}").render(lang),
        status=status,
    )


def limit_sign(criterion: Criterion, lang: str) -> str:
    """As in "≤ 65"."""
    if criterion.limit is None:
        return criterion.shown_limit.render(lang)
    signs = (">", "≥") if criterion.better == "higher" else ("<", "≤")
    sign = signs[0] if criterion.is_strict else signs[1]
    return f"{sign}\u00a0{PlusMinus(criterion.limit, None).render(lang)}"


def _tier_row(results: Results, rating: Rating, lang: str) -> AnswerRow:
    return AnswerRow(
        rating.path,
        rating.name.render(lang),
        results.get(rating.path) or rating.figure,
        rating.figure.unit,
        bound=rating.figure if rating.compared == "bound" else None,
        origin=rating.origin.render(lang),
        basis=Text(f"conclusion.basis.{rating.basis}").render(lang),
        status=tier_badge(rating, results.conclusion, lang),
    )


def tier_badge(rating: Rating, conclusion: Conclusion, lang: str) -> Badge:
    words = _say("tier", lang, tier=rating.tier, top=len(rating.bounds))
    if conclusion.standing == "sound":
        return Badge("info", words)
    return Badge("warn", _say("tier_in_doubt", lang, tier=words))


def legend(results: Results, quantities: Sequence[Quantity], lang: str) -> list[str]:
    """What ± means, why some of these have none, and what the mark means if any bears it."""
    lacking = "no_interval" if method_named(results.method).has_replicates else "no_readings"
    needed = {
        "interval": any(each.expanded_uncertainty for each in quantities),
        lacking: any(not each.expanded_uncertainty for each in quantities),
        "half_limit": any(each.half_limit for each in quantities),
    }
    return [_say(key, lang, mark=HALF_LIMIT_MARK) for key, applies in needed.items() if applies]


def _say(key: str, lang: str, /, **params: object) -> str:
    return Text(f"answer.{key}", **params).render(lang)
