"""The first page, for a reader who has not seen the method. It fits one page."""

from collections import Counter
from collections.abc import Iterator, Sequence

from shared_calc import Text
from stoverig._reports.answer import AnswerRow, legend, reason_lines, row_groups, status_badge
from stoverig._reports.content.changes import supplement_statement
from stoverig._reports.content.record_blocks import own_values
from stoverig._reports.content.writer import NOTHING, Writer
from stoverig._reports.document import (
    Block,
    Bullets,
    Cell,
    Column,
    Fact,
    Facts,
    Paragraph,
    Section,
    TableBlock,
    text_of,
)
from stoverig._reports.gauges import picture_of

_IDENTITY = ("stove", "model", "client", "laboratory", "started_on", "ended_on")
# Later sections have in full whatever these cut short.
_MOST_REASONS = 5
_MOST_STEPS = 4
_MOST_OTHER_ROWS = 16
_LONGEST_NAME = 120
_LONGEST_LINE = 330
_LONGEST_SHARED_ORIGIN = 20
# The table of criteria shows these.
_CAUSES_IN_THE_TABLE = ("not_measured",)


def first_page(w: Writer) -> Section:
    conclusion = w.results.conclusion
    badge = status_badge(conclusion, w.lang)
    verdict = w.text("answer.verdict", status=badge.text.upper(), message=conclusion.message)
    blocks: list[Block] = [Paragraph(w.say(verdict), badge.status, is_large=True)]
    blocks += [*_statements(w), *_identity(w), *_reasons(w), *_table(w)]
    if picture := picture_of(w.results, w.lang):
        blocks.append(picture)
    blocks.append(Paragraph(w.text("answer.decision_rule", rule=conclusion.decision_rule)))
    return Section(w.text("summary"), blocks)


def _statements(w: Writer) -> Iterator[Block]:
    if w.results.record.test.simulated:
        yield Paragraph(w.text("common.simulated"), "fail")
    if w.issue.earlier:
        yield Paragraph(supplement_statement(w), "warn")
    if w.issue.state == "draft":
        yield Paragraph(w.text("draft_because", lacks=list(w.issue.lacks)), "fail")
    elif w.issue.lacks:
        yield w.small("issued_without", lacks=list(w.issue.lacks))


def _identity(w: Writer) -> list[Block]:
    given = [
        Fact(w.place(each.path), _cut(text_of(w.given(each.value)), _LONGEST_NAME))
        for each in own_values(w.results.record.test, _IDENTITY)
        if each.value is not None
    ]
    return [Facts(given)] if given else []


def _reasons(w: Writer) -> list[Block]:
    """Whoever holds the report of a test that has no reason against it has nothing left to do."""
    conclusion = w.results.conclusion
    reasons = reason_lines(w.results, w.lang, without=_CAUSES_IN_THE_TABLE)
    steps = conclusion.next_steps if conclusion.reasons else []
    return [*_listed(w, "why", reasons, _MOST_REASONS), *_listed(w, "next", steps, _MOST_STEPS)]


def _listed(w: Writer, key: str, items: Sequence[Text | str], most: int) -> list[Block]:
    shown = [_cut(w.say(item), _LONGEST_LINE) for item in items]
    if (extra := len(items) - most) > 1:
        shown[most:] = [w.text("more_reasons", count=extra, section=w.text("checks"))]
    return [w.heading(f"answer.{key}"), Bullets(shown)] if shown else []


def _table(w: Writer) -> list[Block]:
    groups = row_groups(w.results, w.lang)
    every_row = [row for group in groups for row in group.rows]
    if not every_row:
        return []
    # A long origin that many limits share is written once.
    origins = Counter(row.origin for row in every_row if len(row.origin) > _LONGEST_SHARED_ORIGIN)
    footnotes = [origin for origin, count in origins.items() if count > 1]
    rows: list[dict[str, Cell] | str] = []
    for group in groups:
        is_judged = any(row.status for row in group.rows)
        shown = group.rows if is_judged else group.rows[:_MOST_OTHER_ROWS]
        rows += [w.say(group.title), *(_cells(w, row, footnotes) for row in shown)]
        if extra := len(group.rows) - len(shown):
            rows.append({"name": w.text("results.and_more", count=extra)})
    used = {key for row in rows if isinstance(row, dict) for key, cell in row.items() if cell}
    columns = {key: column for key, column in _columns(w).items() if key in used}
    cells = [row if isinstance(row, str) else [row.get(key, "") for key in columns] for row in rows]
    small = [f"({n}) {w.say(text).removesuffix('.')}." for n, text in enumerate(footnotes, 1)]
    small += legend(w.results, [row.result for row in every_row if row.result], w.lang)
    small += w.method_says("about_bound") if "bound" in used else []
    small += w.method_says("how_to_read")
    return [TableBlock(list(columns.values()), cells), Paragraph(" ".join(small), "small")]


def _columns(w: Writer) -> dict[str, Column]:
    return {
        "name": Column("", 5.6, "left"),
        "value": Column(w.text("result"), 1.25),
        "expanded": Column(w.text("answer.plus_minus"), 1.05),
        "unit": w.words_column("unit", 1.25),
        "bound": Column(w.text("conclusion.compared.bound"), 0.75),
        "limit": Column(w.text("answer.limit"), 0.95),
        "origin": w.words_column("answer.origin", 3.1),
        "status": w.words_column("outcome", 1.5),
    }


def _cells(w: Writer, row: AnswerRow, footnotes: Sequence[str]) -> dict[str, Cell]:
    origin = (
        w.text("answer.note", n=footnotes.index(row.origin) + 1)
        if row.origin in footnotes
        else row.origin
    )
    value, expanded = w.value_and_expanded(row.result) if row.result else (NOTHING, NOTHING)
    return {
        "name": _cut(w.say(row.name), _LONGEST_NAME),
        "value": value,
        "expanded": expanded,
        "unit": row.unit,
        "bound": w.result(row.bound) if row.bound else "",
        "limit": row.limit,
        "origin": w.say(origin and f"{origin} · {row.basis}"),
        "status": row.status or "",
    }


def _cut(text: str, longest: int) -> str:
    text = " ".join(text.splitlines())
    return text if len(text) <= longest else text[: longest - 1] + "…"
