"""A home's usage as a report."""

from shared_calc import Text
from shared_calc._usage import Usage
from stoverig import __version__
from stoverig._reports import html
from stoverig._reports.document import (
    Block,
    Bullets,
    Column,
    Document,
    Drawing,
    Heading,
    Paragraph,
    Section,
    TableBlock,
)
from stoverig._reports.usage.chart import lanes_of, page_svgs
from stoverig._reports.usage.summary import answers, day_table, old_stove_answers


def render_usage(usage: Usage, source_name: str, fmt: str, lang: str) -> bytes:
    """`fmt` is `html` or `pdf`."""
    document = usage_document(usage, source_name, lang)
    if fmt == "pdf":
        from stoverig._reports import pdf

        return pdf.render(document)
    return html.render(document)


def usage_document(usage: Usage, source_name: str, lang: str) -> Document:
    title = Text("usage.title").render(lang)
    return Document(
        lang=lang,
        title=title,
        subtitle=f"{source_name} · stoverig {__version__}",
        number="",
        marks="",
        paging=(Text("report.page").render(lang), Text("report.page_of").render(lang)),
        sections=[
            Section(title, _answers(usage, lang)),
            Section(Text("usage.days").render(lang), _table(usage, lang)),
            Section(Text("usage.chart").render(lang), _chart(usage, lang)),
        ],
    )


def _answers(usage: Usage, lang: str) -> list[Block]:
    old = list(old_stove_answers(usage))
    blocks: list[Block] = []
    if old:
        blocks.append(Paragraph(" ".join(each.render(lang) for each in old), "info", is_large=True))
    blocks += [Paragraph(each.render(lang), "info") for each in answers(usage)[len(old) :]]
    if usage.notes:
        blocks.append(Heading(Text("results.notes").render(lang)))
        blocks.append(Bullets([note.render(lang) for note in usage.notes]))
    return blocks


def _table(usage: Usage, lang: str) -> list[Block]:
    heads, *rows = day_table(usage, lang)
    columns = [Column(heads[0], 1.4, "left"), *(Column(head, 1.4) for head in heads[1:])]
    return [TableBlock(columns, rows), Paragraph(Text("usage.table_key").render(lang), "small")]


def _chart(usage: Usage, lang: str) -> list[Block]:
    scales = [
        Text("usage.scale", name=lane.sensor.name, low=lane.low, high=lane.high, unit=lane.unit)
        for lane in lanes_of(usage)
    ]
    about = Text("usage.chart").render(lang)
    return [
        Paragraph(Text("usage.chart_key", scales=scales).render(lang), "small"),
        *(Drawing(svg, about) for svg in page_svgs(usage, lang)),
    ]
