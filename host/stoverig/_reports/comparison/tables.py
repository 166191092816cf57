"""A comparison in words and rounded numbers."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from shared_calc import Text
from shared_calc._core.text import format_number, section_of
from shared_calc._methods import method_named
from shared_calc.comparison import Answer, Comparison, Difference, Estimate, Indicator
from shared_calc.comparison._groups import FEWEST_PAIRS
from shared_calc.comparison._indicators import is_efficiency
from shared_calc.comparison._statistics import MOST_REPLICATES
from shared_calc.comparison._wording import change_of
from stoverig._reports.answer import part_statuses, reason_lines, status_badge
from stoverig._reports.document import Tone
from stoverig._reports.result_tables import format_with_uncertainty

_NOTHING = "–"
_MOST_REASONS_SHOWN = 3
# Green is kept for a test that passes.
_ANSWER_TONES: dict[str, Tone] = {
    "better": "info",
    "worse": "info",
    "cannot_tell": "unknown",
    "in_doubt": "warn",
    "invalid": "fail",
}


class Statement(NamedTuple):
    tone: Tone
    text: str
    # In smaller type.
    details: list[str]


class QuantityTable(NamedTuple):
    """A row for each stove, and the tone of each row's last cell."""

    title: str
    direction: str
    heads: list[str]
    rows: list[list[str]]
    tones: list[Tone]


def answers(comparison: Comparison, lang: str) -> list[Statement]:
    """What a comparison opens with."""
    titles = {each.path: comparison.title(each, lang) for each in comparison.indicators}
    statements = []
    for answer in comparison.answers:
        is_judged = answer.path and answer.status != "invalid"
        details = [_say("judged_by", lang, quantity=titles[answer.path or ""])] if is_judged else []
        if is_judged and method_named(comparison.method).groups:
            details += [each.render(lang) for each in _which_decides(comparison, answer)]
        pair = (comparison.stoves[index] for index in (answer.stove, comparison.baseline))
        if any(stove.simulated for stove in pair):
            details.append(Text("common.simulated").render(lang))
        text = answer.message.render(lang)
        statements.append(Statement(_ANSWER_TONES[answer.status], text, details))
    return statements


def _which_decides(comparison: Comparison, answer: Answer) -> Iterator[Text]:
    words = f"{section_of(comparison.method)}.groups"
    by_group = judged_by(comparison, answer)[1].by_group
    if by_group is None:
        yield Text(f"{words}.unnamed")
        return
    test = by_group.design if by_group.decides else "replicates"
    count = sum(group.difference is not None for group in by_group.groups)
    key = "decides.nothing" if by_group.design == "confounded" else f"decides.{test}"
    yield Text(f"{words}.{key}", count=count, least=FEWEST_PAIRS)
    unpaired = [group.name for group in by_group.groups if group.difference is None]
    if test == "paired" and unpaired:
        yield Text(f"{words}.unpaired", names=unpaired)


def judged_by(comparison: Comparison, answer: Answer) -> tuple[Indicator, Estimate]:
    """The indicator that an answer rests on, and its stove's estimate."""
    indicator = next(each for each in comparison.indicators if each.path == answer.path)
    estimate = indicator.estimates[answer.stove]
    assert estimate
    return indicator, estimate


def conclusions(comparison: Comparison, lang: str) -> list[Statement]:
    """Each test's own conclusion, with its gravest reasons."""
    statements = []
    for index, stove in enumerate(comparison.stoves):
        conclusion, role = stove.results.conclusion, f" ({_say('baseline', lang)})"
        badge = status_badge(conclusion, lang)
        verdict = Text("answer.verdict", status=badge.text.upper(), message=conclusion.message)
        name = stove.name + role if index == comparison.baseline else stove.name
        details = reason_lines(stove.results, lang, without=("not_measured",))
        if (extra := len(details) - _MOST_REASONS_SHOWN) > 1:
            details[-extra:] = [Text("results.and_more", count=extra).render(lang)]
        if conclusion.parts:
            details.insert(0, " · ".join(part_statuses(conclusion, lang).values()))
        statements.append(Statement(badge.status, f"{name}: {verdict.render(lang)}", details))
    return statements


def quantity_table(comparison: Comparison, indicator: Indicator, lang: str) -> QuantityTable:
    against = "against.fuel" if is_efficiency(indicator.path) else "against"
    old = indicator.estimates[comparison.baseline]
    rows, tones = [], list[Tone]()
    for stove, estimate in zip(comparison.stoves, indicator.estimates, strict=True):
        tone, finding = _finding(estimate, old, section_of(comparison.method))
        cells = [_NOTHING, _NOTHING, "", ""]
        if estimate:
            mean = format_with_uncertainty(stove.results.quantity(indicator.path), lang)
            cells[:2] = [str(len(estimate.replicates)), mean]
            if estimate.deciding and tone != "fail":
                cells[2:] = change_and_p(estimate.deciding, indicator.unit, lang)
        rows.append([stove.name, *cells, finding.render(lang)])
        tones.append(tone)
    return QuantityTable(
        comparison.title(indicator, lang) + (f" ({indicator.unit})" if indicator.unit else ""),
        _say(f"direction.{indicator.better}", lang),
        [_say(head, lang) for head in ("stove", "n", "mean", against, "p", "conclusion")],
        rows,
        tones,
    )


def change_and_p(found: Difference, unit: str, lang: str) -> list[str]:
    size, span = change_of(found, unit, span_key="comparison.from_to")
    words = f"{size.render(lang)} ({span.render(lang)})" if span else size.render(lang)
    return [words, _p_text(found.p_adjusted, lang)]


def _finding(new: Estimate | None, old: Estimate | None, section: str) -> tuple[Tone, Text]:
    if new is None:
        return "unknown", Text("comparison.not_measured")
    for standing in ("invalid", "in_doubt"):
        if new.standing == standing:
            return _ANSWER_TONES[standing], Text(f"comparison.{standing}")
        if old and old.standing == standing:
            return _ANSWER_TONES[standing], Text(f"comparison.baseline_{standing}")
    found = new.deciding
    if found is None:
        return "unknown", Text("comparison.baseline" if old else "comparison.no_baseline_value")
    if new.is_confounded:
        return "unknown", Text("comparison.confounded")
    if found.verdict == "significant":
        by_size = "higher" if found.value > 0 else "lower"
        way = by_size if found.is_better is None else "better" if found.is_better else "worse"
        return "info", Text(f"comparison.is.{way}")
    if found.verdict == "not_significant" and found.replicates_needed is None:
        return "unknown", Text("comparison.too_many", most=MOST_REPLICATES)
    if found.verdict == "not_significant" and found is not new.difference:
        return "unknown", Text(f"{section}.groups.takes", count=found.replicates_needed)
    return "unknown", Text(f"comparison.{found.verdict}", count=found.replicates_needed)


def _p_text(p: float | None, lang: str) -> str:
    if p is None:
        return _NOTHING
    # Rounded down, so that what is below 0.05 never shows as 0.050.
    shown = format_number(max(1, math.floor(1000 * p)) / 1000, lang, ".3f")
    return f"<{shown}" if p < 0.001 else shown


def _say(name: str, lang: str, **params: object) -> str:
    return Text(f"comparison.{name}", **params).render(lang)
