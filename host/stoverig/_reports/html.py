"""A document as one HTML page that needs nothing else, and runs no script."""

import math
from collections.abc import Iterator
from html import escape
from pathlib import Path

from stoverig._reports.document import (
    STATUS_COLOURS,
    Badge,
    Block,
    Bullets,
    Cell,
    Charts,
    Column,
    Document,
    Drawing,
    Facts,
    Figure,
    Gauges,
    Heading,
    Illustration,
    Paragraph,
    Signatures,
    TableBlock,
    text_of,
)
from stoverig._reports.gauge_svg import gauge_svg
from stoverig._reports.svg import chart_svg

_STYLE = Path(__file__).with_name("report.css")
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"
# On a phone a table scrolls sideways before a column of width 1 gets narrower than this.
_LEAST_COLUMN_EM = 3.6
# What a printed first page holds before it must be scaled down.
_LINES_A_PAGE, _LETTERS_A_LINE = 64, 120


def render(document: Document) -> bytes:
    title, number = escape(document.title), escape(document.number)
    parts = [
        f'<!doctype html>\n<html lang="{document.lang}"><head><meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        f'<title>{title} {number}</title><link rel="icon" href="data:,">',
        f"<style>{_STYLE.read_text(encoding='utf-8')}{_own_style(document)}</style></head><body>",
        f'<div class="marks">{escape(document.marks)}</div>' if document.marks else "",
        f"<header><h1>{title} <span>{number}</span></h1>",
        f"<p>{escape(document.subtitle)}</p></header><main>",
        *_sections(document),
        "</main></body></html>\n",
    ]
    return "\n".join(parts).encode()


def _own_style(document: Document) -> str:
    page, of = map(_css_string, document.paging)
    margins = {
        "top-left": _css_string(f"{document.title} {document.number}"),
        "top-right": _css_string(document.marks),
        "bottom-left": _css_string(document.subtitle),
        "bottom-right": f'{page} " " counter(page) " " {of} " " counter(pages)',
    }
    boxes = "".join(
        f"@{box}{{content:{text};font:8pt sans-serif}}" for box, text in margins.items()
    )
    colours = "".join(f".{name}{{--status:{colour}}}" for name, colour in STATUS_COLOURS.items())
    zoom = min(1, _LINES_A_PAGE / sum(map(_printed_lines, document.sections[0].blocks)))
    return f"@page{{{boxes}}}{colours}@media print{{#s0{{zoom:{zoom:.2f}}}}}"


def _printed_lines(block: Block) -> float:
    """An estimate, since a page with no script cannot measure itself."""
    match block:
        case Paragraph(text):
            return 2 + len(text) / _LETTERS_A_LINE
        case Bullets(items):
            return sum(1 + len(item) // _LETTERS_A_LINE for item in items)
        case Facts(facts):
            return sum(2 if fact.is_long else 0.5 for fact in facts)
        case TableBlock(_, rows):
            return 2 + 1.3 * len(rows)
        case Gauges(gauges, per_row):
            return 2 + 4.5 * math.ceil(len(gauges) / per_row)
    return 2


def _css_string(text: str) -> str:
    return '"' + "".join(c if c.isalnum() or c in " -" else f"\\{ord(c):06x} " for c in text) + '"'


def _sections(document: Document) -> Iterator[str]:
    for index, section in enumerate(document.sections):
        yield f'<section id="s{index}">'
        if index:
            yield f"<h2>{escape(section.title)}</h2>"
        yield from (_block(block, document.lang) for block in section.blocks)
        yield "</section>"
        if not index:
            titles = [escape(each.title) for each in document.sections]
            links = (f'<a href="#s{n}">{title}</a>' for n, title in enumerate(titles) if n)
            yield f"<nav>{''.join(links)}</nav>"


def _block(block: Block, lang: str) -> str:
    match block:
        case Heading(text):
            return f"<h3>{escape(text)}</h3>"
        case Paragraph(text, style, is_large):
            framed = " framed" if style in STATUS_COLOURS else ""
            return f'<p class="{style}{framed}{" large" if is_large else ""}">{escape(text)}</p>'
        case Bullets(items):
            return f"<ul>{''.join(f'<li>{escape(item)}</li>' for item in items)}</ul>"
        case Facts(facts):
            pairs = (
                f'<div class="{"long" if fact.is_long else ""}"><dt>{escape(fact.name)}</dt>'
                f"<dd>{escape(fact.text)}</dd></div>"
                for fact in facts
            )
            return f"<dl>{''.join(pairs)}</dl>"
        case TableBlock():
            return _table(block)
        case Charts(charts, per_row):
            figures = (
                f"<figure><figcaption>{escape(chart.title)}</figcaption>"
                f'{chart_svg(chart, lang, per_row)}<p class="small">{escape(chart.caption)}</p>'
                "</figure>"
                for chart in charts
            )
            return f'<div class="charts by{per_row}">{"".join(figures)}</div>'
        case Gauges(gauges, per_row, caption):
            drawn = "".join(f"<div>{escape(g.name)}{gauge_svg(g, per_row)}</div>" for g in gauges)
            return (
                f'<figure><div class="gauges by{max(2, per_row)}">{drawn}</div>'
                f'<p class="small">{escape(caption)}</p></figure>'
            )
        case Illustration(image, caption, source):
            return (
                f'<figure><img src="{image.data_url}" alt="{escape(caption)}"><figcaption>'
                f'{escape(caption)}</figcaption><p class="small">{escape(source)}</p></figure>'
            )
        case Drawing(svg):
            return f'<figure class="scroll drawing">{svg}</figure>'
        case Signatures(signers):
            spaces = (f"<p>{'<br>'.join(map(escape, lines))}</p>" for lines in signers)
            return f'<div class="signatures">{"".join(spaces)}</div>'


def _table(table: TableBlock) -> str:
    total = sum(column.width for column in table.columns)
    heads = "".join(
        f'<th class="{column.align}" style="width:{100 * column.width / total:.1f}%">'
        f"{escape(column.head)}</th>"
        for column in table.columns
    )
    rows = (
        f'<tr class="group"><th colspan="{len(table.columns)}">{escape(row)}</th></tr>'
        if isinstance(row, str)
        else f"<tr>{''.join(map(_cell, row, table.columns))}</tr>"
        for row in table.rows
    )
    least_em = sum(min(column.width, 2.5) for column in table.columns) * _LEAST_COLUMN_EM
    size = f"width:{min(100, total * 14):.0f}%;--least:{least_em:.0f}em"
    return (
        f'<div class="scroll"><table style="{size}"><thead><tr>{heads}</tr></thead>'
        f"<tbody>{''.join(rows)}</tbody></table></div>"
    )


def _cell(cell: Cell, column: Column) -> str:
    kind, style = "", ""
    if isinstance(cell, Badge):
        kind = f" badge {cell.status}"
    elif isinstance(cell, Figure):
        kind, style = " figure", cell.fill and f' style="background:{cell.fill}"'
    return f'<td class="{column.align}{kind}"{style}>{escape(text_of(cell))}</td>'
