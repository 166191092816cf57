"""Results in a terminal. What matters most comes last, where the screen stops."""

from argparse import Namespace
from collections import Counter
from collections.abc import Iterator, Sequence

from shared_calc import Check, Results, Text
from shared_calc._core.text import place, render
from shared_calc._methods import method_named
from stoverig._cli.output import aligned, print_json, printable
from stoverig._cli.parser import Parser
from stoverig._reports.result_tables import (
    ResultTable,
    citation,
    format_cell,
    format_with_uncertainty,
    headline_rows,
    result_tables,
)

_MAX_MISSING_SHOWN = 20


def add_results_arguments(parser: Parser) -> None:
    parser.add_json()
    parser.add("--all-checks", action="store_true", about=Text("files.help.all_checks"))


def print_results(results: Results, args: Namespace, **more_json: object) -> None:
    """Print as `args` asks. `more_json` adds keys to the JSON document."""
    if args.json:
        print_json(results.to_json(args.lang) | more_json)
    else:
        print("\n\n".join(filter(None, _blocks(results, args.lang, args.all_checks))))


def _blocks(results: Results, lang: str, all_checks: bool) -> Iterator[str]:
    about = results.record.test
    yield method_named(results.method).title.render(lang)
    yield printable(about.stove or "")
    yield from (_table(table, lang) for table in result_tables(results, lang))
    yield _titled("departures", [text.render(lang) for text in results.departures], lang)
    yield _titled("notes", [text.render(lang) for text in results.notes], lang)
    yield _titled("missing", _missing(results, lang), lang)
    listed = [c for c in results.checks if all_checks or c.status in ("fail", "warn")]
    yield _titled("checks", _check_lines(results, listed, lang) + _tally(results, lang), lang)
    yield _titled("verdicts", _check_lines(results, results.verdicts, lang), lang)
    headlines = [
        (name, format_with_uncertainty(quantity, lang), quantity.unit)
        for name, quantity in headline_rows(results, lang)
    ]
    yield _titled("headlines", aligned(headlines, right={1}).splitlines(), lang)
    if about.simulated:
        yield Text("common.simulated").render(lang)


def _table(table: ResultTable, lang: str) -> str:
    lines = [[table.title, "", *table.columns]]
    group = ""
    for row in table.rows:
        if row.group and row.group != group:
            lines.append([f"  {row.group}", "", *[""] * len(row.cells)])
        group = row.group
        indent = "    " if group else "  "
        lines.append([indent + row.label, row.unit, *(format_cell(c, lang) for c in row.cells)])
    return aligned(lines, right=range(2, len(lines[0])))


def _titled(key: str, lines: Sequence[str], lang: str) -> str:
    title = Text(f"results.{key}").render(lang)
    return "\n  ".join([title, *map(printable, lines)]) if lines else ""


def _missing(results: Results, lang: str) -> list[str]:
    """By key for a TOML record, and in words for a workbook."""
    shown = results.missing[:_MAX_MISSING_SHOWN]
    rows = [(path, render(place(results.section, path), lang)) for path in shown]
    extra = len(results.missing) - len(shown)
    more = [Text("results.and_more", count=extra).render(lang)] if extra > 0 else []
    return aligned(rows).splitlines() + more


def _check_lines(results: Results, checks: Sequence[Check], lang: str) -> list[str]:
    rows = []
    for check in checks:
        where = render(place(results.section, check.where), lang)
        message = check.message.render(lang)
        status = Text(f"common.status.{check.status}").render(lang)
        clause = citation(check.clause, lang)
        rows.append((status, clause, f"{where}. {message}" if where else message))
    return aligned(rows).splitlines()


def _tally(results: Results, lang: str) -> list[str]:
    counts = Counter(check.status for check in results.checks)
    tally = Text(
        "results.tally",
        passed=counts["pass"],
        warned=counts["warn"],
        failed=counts["fail"],
        unknown=counts["unknown"],
    )
    return [tally.render(lang)] if counts else []
