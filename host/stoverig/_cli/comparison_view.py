"""A comparison in a terminal: the answer, each test's conclusion, and then the tables."""

from collections.abc import Iterator

from shared_calc import Text
from shared_calc._methods import method_named
from shared_calc.comparison import Comparison
from stoverig._cli.output import aligned, clipped, wrapped
from stoverig._reports.comparison.groups import group_tables
from stoverig._reports.comparison.tables import answers, conclusions, quantity_table

_LONGEST_NAME = 20


def comparison_text(comparison: Comparison, lang: str) -> str:
    return "\n".join(_lines(comparison, lang))


def _lines(comparison: Comparison, lang: str) -> Iterator[str]:
    for answer in answers(comparison, lang):
        yield from (*wrapped(answer.text), *wrapped(" ".join(answer.details), "  "), "")
    yield method_named(comparison.method).title.render(lang)
    for conclusion in conclusions(comparison, lang):
        yield from wrapped(conclusion.text, "- ")
        yield from (line for detail in conclusion.details for line in wrapped(detail, "    "))
    quantities = [quantity_table(comparison, each, lang) for each in comparison.indicators]
    for table in (*group_tables(comparison, lang), *quantities):
        yield from ("", *wrapped(f"{table.title}: {table.direction}"))
        rows = [[clipped(name, _LONGEST_NAME), *cells] for name, *cells in table.rows]
        # A table of groups has the stoves' names for heads.
        heads = [clipped(h, _LONGEST_NAME) if n in (1, 2) else h for n, h in enumerate(table.heads)]
        for line in aligned([heads, *rows], right=(1, 2, 4)).split("\n"):
            yield f"  {line}"
    yield from ("", *wrapped(Text("comparison.key").render(lang)))
    if comparison.notes:
        yield from ("", Text("results.notes").render(lang))
        yield from (line for note in comparison.notes for line in wrapped(note.render(lang), "- "))
