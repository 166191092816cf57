"""The results in full, and their uncertainty."""

from collections.abc import Iterator, Sequence

from shared_calc import Quantity
from stoverig._reports.content.record_blocks import MAX_VALUE_COLUMNS, labelled_table
from stoverig._reports.content.writer import NOTHING, Writer
from stoverig._reports.document import (
    HALF_LIMIT_MARK,
    Block,
    Cell,
    Column,
    Heading,
    Section,
    TableBlock,
)
from stoverig._reports.result_tables import ResultTable, Row, headline_rows, result_tables

_LEAST_SHARE_PCT = 1


def results_section(
    w: Writer, tables_elsewhere: Sequence[str] = (), rows_elsewhere: Sequence[str] = ()
) -> Section:
    """Less what other sections hold: tables by their key, and rows by a part of their path."""
    elsewhere = list(tables_elsewhere)
    if len(w.results.get("replicates") or ()) == 1:
        elsewhere.append("summary")
    tables = [table for table in result_tables(w.results, w.lang) if table.key not in elsewhere]
    blocks: list[Block] = []
    for table in sorted(tables, key=lambda table: table.key not in ("", "summary")):
        if table.key:
            blocks.append(Heading(w.say(table.title)))
        rows = [r for r in table.rows if not any(part in f"{r.path}." for part in rows_elsewhere)]
        blocks += result_table(w, table._replace(rows=rows))
    if any(isinstance(leaf, Quantity) and leaf.half_limit for _, leaf in w.results.leaves()):
        blocks.insert(0, w.small("answer.half_limit", mark=HALF_LIMIT_MARK))
    return Section(w.text("results_in_full"), blocks)


def result_table(w: Writer, table: ResultTable) -> Iterator[TableBlock]:
    source = w.words_column("source", 2.3)
    for start in range(0, len(table.columns), MAX_VALUE_COLUMNS):
        part = slice(start, start + MAX_VALUE_COLUMNS)
        if shown := list(_rows(w, table.rows, part, alike=table.key != "summary")):
            yield labelled_table(w, table.columns[part], shown, source)


def _rows(w: Writer, rows: Sequence[Row], part: slice, alike: bool) -> Iterator[list[Cell] | str]:
    group = ""
    for row in rows:
        if all(cell is None for cell in row.cells[part]):
            continue
        if row.group != group:
            yield (group := row.group) or w.text("results.results")
        cells = [w.result(cell) for cell in row.cells[part]]
        # A count beside its mean is no figure of the same kind.
        is_even = alike and not isinstance(row.cells[0], int)
        yield [row.label, row.unit, *(w.evenly(cells) if is_even else cells), row.source]


def uncertainty_section(w: Writer) -> Section:
    return Section(w.text("uncertainty"), [*_intervals(w), *_budgets(w)])


def _intervals(w: Writer) -> list[Block]:
    rows = []
    for path, (name, quantity) in zip(
        w.results.headlines, headline_rows(w.results, w.lang), strict=True
    ):
        if quantity.combined:
            count, sd = (w.results.get(path.removesuffix("mean") + key) for key in ("n", "sd"))
            factor = w.figure(quantity.combined.coverage_factor, ".2f")
            sources = [w.result(count), w.spread(sd.value) if sd else NOTHING]
            sources += [w.spread(quantity.combined.standard), factor]
            rows.append([w.say(name), *w.value_and_expanded(quantity), quantity.unit, *sources])
    columns = [
        w.words_column("result", 5.0),
        Column(w.text("results.value")),
        Column(w.text("answer.plus_minus")),
        w.words_column("unit", 0.95),
        Column(w.text("short.n"), 0.5),
        Column(w.text("short.sd"), 0.9),
        Column("uc", 0.9),
        Column("k", 0.7),
    ]
    return [w.small("intervals_intro"), TableBlock(columns, rows)] if rows else []


def _budgets(w: Writer) -> list[Block]:
    rows: list[Sequence[Cell] | str] = []
    for name, quantity in headline_rows(w.results, w.lang):
        shares = [each for each in quantity.budget if each[2] >= _LEAST_SHARE_PCT]
        for index, (source, part, share_pct) in enumerate(shares):
            total = w.spread(quantity.uncertainty or 0)
            lead: list[Cell] = ["", "", ""] if index else [w.say(name), total, quantity.unit]
            rows.append([*lead, w.name(source), w.spread(part), w.figure(share_pct, ".0f")])
    columns = [
        w.words_column("result", 5.0),
        Column("u", 0.8),
        w.words_column("unit", 0.95),
        w.words_column("comes_from", 3.1),
        Column(w.text("contribution")),
        Column(w.text("share"), 1.1),
    ]
    return [w.small("budget_intro"), TableBlock(columns, rows)] if rows else []
