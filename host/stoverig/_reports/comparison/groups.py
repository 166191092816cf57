"""The deciding quantity group by group, as cook by cook, and the tests that may decide."""

from collections.abc import Iterator

from shared_calc import Text
from shared_calc._core.text import format_number, section_of
from shared_calc.comparison import Answer, Comparison, Difference, Estimate
from stoverig._reports.comparison.tables import QuantityTable, change_and_p, judged_by
from stoverig._reports.document import Tone


def group_tables(comparison: Comparison, lang: str) -> Iterator[QuantityTable]:
    """One for each stove whose groups are named, as the baseline's are."""
    for answer in comparison.answers:
        if answer.path and judged_by(comparison, answer)[1].by_group:
            yield _table(comparison, answer, lang)


def _table(comparison: Comparison, answer: Answer, lang: str) -> QuantityTable:
    def say(key: str) -> str:
        return Text(key).render(lang)

    indicator, estimate = judged_by(comparison, answer)
    assert estimate.by_group
    words, rows, tones = f"{section_of(comparison.method)}.groups", [], list[Tone]()
    for group in estimate.by_group.groups:
        old = _mean(group.baseline_mean, group.baseline_count, lang)
        change = change_and_p(group.difference, indicator.unit, lang)[0] if group.difference else ""
        rows.append([group.name, old, _mean(group.mean, group.count, lang), change, "", ""])
        tones.append("unknown")
    for test, difference in _tests(estimate):
        decides = difference is estimate.deciding
        found = change_and_p(difference, indicator.unit, lang)
        role = say("comparison.decides" if decides else "comparison.informs")
        rows.append([say(f"{words}.test.{test}"), "", "", *found, role])
        tones.append("info" if decides else "unknown")
    names = [comparison.stoves[index].name for index in (comparison.baseline, answer.stove)]
    quantity = f"{comparison.title(indicator, lang)} ({indicator.unit})"
    return QuantityTable(
        say(f"{words}.title"),
        f"{quantity}; {say('comparison.mean_and_count')}",
        [say(f"{words}.head"), *names, say("comparison.against"), say("comparison.p"), ""],
        rows,
        tones,
    )


def _tests(estimate: Estimate) -> Iterator[tuple[str, Difference]]:
    if estimate.by_group and estimate.by_group.difference:
        yield estimate.by_group.design, estimate.by_group.difference
    if estimate.difference and not estimate.is_confounded:
        yield "replicates", estimate.difference


def _mean(mean: float | None, count: int, lang: str) -> str:
    return "–" if mean is None else f"{format_number(mean, lang)} ({count})"
