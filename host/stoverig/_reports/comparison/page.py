"""A comparison as HTML. Every text is escaped, and nothing is loaded from elsewhere."""

from collections.abc import Iterable, Iterator
from html import escape

from shared_calc import Text
from shared_calc._methods import method_named
from shared_calc.comparison import Comparison
from stoverig import __version__
from stoverig._reports.comparison.groups import group_tables
from stoverig._reports.comparison.plot import interval_svg
from stoverig._reports.comparison.tables import (
    QuantityTable,
    Statement,
    answers,
    conclusions,
    quantity_table,
)
from stoverig._reports.document import STATUS_COLOURS

STYLE = f"""
.comparison section {{ break-inside: avoid; margin-top: 1.6em; }}
.comparison h2 {{ font-size: 1.1em; margin-bottom: .3em; }}
.comparison small {{ font-weight: normal; opacity: .75; }}
.comparison .beside {{ display: flex; flex-wrap: wrap; gap: .5em 1.5em; align-items: start; }}
.comparison .scroll {{ flex: 1 1 38em; overflow-x: auto; }}
.comparison svg {{ flex: 0 1 24rem; min-width: 0; }}
.comparison table {{ width: 100%; border-collapse: collapse; font-size: .88em; }}
.comparison :is(th, td) {{ padding: .3em .5em; border-bottom: 1px solid #ccc; text-align: left; }}
.comparison .number {{ text-align: right; }}
.comparison td.number {{ white-space: nowrap; font-variant-numeric: tabular-nums; }}
.comparison td:last-child {{ color: var(--tone); font-weight: bold; }}
.comparison .said {{ margin: .6em 0; padding: .5em .7em; border-left: 4px solid var(--tone);
  background: color-mix(in srgb, var(--tone) 8%, #fff); overflow-wrap: anywhere; }}
.comparison .said :is(p, ul) {{ margin: 0; }}
.comparison .said ul {{ font-size: .88em; }}
.comparison .answer p {{ font-size: 1.2em; font-weight: bold; }}
{"".join(f".comparison .{tone} {{ --tone: {colour}; }}" for tone, colour in STATUS_COLOURS.items())}
"""
_BODY = "body { max-width: 76rem; margin: auto; padding: 1rem; font: 1rem/1.4 system-ui; }"


def comparison_page(comparison: Comparison, lang: str) -> str:
    """A whole page, to keep or to print."""
    title = escape(Text("comparison.title").render(lang))
    return (
        f'<!doctype html>\n<html lang="{lang}"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{title}</title><style>{_BODY}{STYLE}</style><body><h1>{title}</h1>"
        f"{comparison_html(comparison, lang)}<p><small>stoverig {__version__}</small></p>"
        "</body></html>\n"
    )


def comparison_html(comparison: Comparison, lang: str) -> str:
    """The part that goes within another page, which also needs `STYLE`."""
    key = " ".join(Text(f"comparison.{name}").render(lang) for name in ("key", "plot_key"))
    parts = [
        *(_statement(each, "answer") for each in answers(comparison, lang)),
        _element("h2", method_named(comparison.method).title.render(lang)),
        *(_statement(each, "") for each in conclusions(comparison, lang)),
        _element("small", key),
        *(_section(table) for table in group_tables(comparison, lang)),
        *(
            _section(quantity_table(comparison, each, lang), interval_svg(comparison, each, lang))
            for each in comparison.indicators
        ),
    ]
    if comparison.notes:
        notes = _bullets(note.render(lang) for note in comparison.notes)
        parts.append(
            f"<section>{_element('h2', Text('results.notes').render(lang))}{notes}</section>"
        )
    return '<div class="comparison">' + "\n".join(parts) + "</div>"


def _statement(statement: Statement, style: str) -> str:
    words = _element("p", statement.text) + _bullets(statement.details)
    return f'<div class="said {statement.tone} {style}">{words}</div>'


def _section(table: QuantityTable, plot: str = "") -> str:
    rows = ["".join(_cells("th", table.heads, ""))]
    rows += ["".join(_cells("td", *each)) for each in zip(table.rows, table.tones, strict=True)]
    return (
        f"<section><h2>{escape(table.title)} {_element('small', table.direction)}</h2>"
        f'<div class="beside">{plot}<div class="scroll">'
        f"<table>{''.join(f'<tr>{row}</tr>' for row in rows)}</table></div></div></section>"
    )


def _cells(tag: str, texts: list[str], tone: str) -> Iterator[str]:
    name, *numbers, conclusion = texts
    yield _element(tag, name)
    yield from (_element(tag, number, "number") for number in numbers)
    yield _element(tag, conclusion, tone)


def _bullets(texts: Iterable[str]) -> str:
    items = "".join(_element("li", text) for text in texts)
    return f"<ul>{items}</ul>" if items else ""


def _element(tag: str, text: str, style: str = "") -> str:
    opening = f'{tag} class="{style}"' if style else tag
    return f"<{opening}>{escape(text)}</{tag}>"
