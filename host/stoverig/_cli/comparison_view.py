"""A comparison in a terminal. What limits it comes last, where the screen stops."""

from collections.abc import Iterator

from shared_calc import Text
from shared_calc._methods import method_named
from shared_calc.comparison import Comparison
from stoverig._cli.output import aligned, printable
from stoverig._reports.comparison.tables import quantity_table, stove_rows


def comparison_text(comparison: Comparison, lang: str) -> str:
    return "\n".join(map(printable, _lines(comparison, lang)))


def _lines(comparison: Comparison, lang: str) -> Iterator[str]:
    yield method_named(comparison.method).title.render(lang)
    for indicator in comparison.indicators:
        table = quantity_table(comparison, indicator, lang)
        yield ""
        yield f"{table.title}: {table.direction}"
        for line in aligned([table.heads, *table.rows], right=range(1, 6)).split("\n"):
            yield f"  {line}"
    yield from ("", Text("comparison.key").render(lang), "")
    for stove in stove_rows(comparison, lang):
        yield " ".join([f"{stove.name}.", *stove.marks, stove.tally])
        yield from (f"  {failure}" for failure in stove.failures)
    if comparison.notes:
        yield from ("", Text("results.notes").render(lang))
        yield from (f"  {note.render(lang)}" for note in comparison.notes)
