"""A document as PDF. The template gets it as JSON, so no text is ever read as Typst markup."""

import json
from pathlib import Path
from typing import Any

import typst

from stoverig._base.images import ReducedImage
from stoverig._reports.document import (
    STATUS_COLOURS,
    Badge,
    Block,
    Cell,
    Charts,
    Document,
    Facts,
    Figure,
    Gauges,
    Illustration,
    TableBlock,
)
from stoverig._reports.gauge_svg import gauges_svg
from stoverig._reports.svg import chart_svg

_TEMPLATE = Path(__file__).with_name("report.typ")
_ONE_IMAGE = b"""#set page(width: 660pt, height: auto, margin: 0pt)
#image(bytes(sys.inputs.svg), format: "svg", width: 100%)"""


def render(document: Document) -> bytes:
    sections = [
        section._asdict() | {"blocks": [_block(each, document.lang) for each in section.blocks]}
        for section in document.sections
    ]
    data = document._asdict() | {"sections": sections, "colours": STATUS_COLOURS}
    inputs = {"document": json.dumps(data)}
    # Tags for every table cell would make the file six times as large.
    return typst.compile(
        str(_TEMPLATE), ignore_system_fonts=True, sys_inputs=inputs, pdf_tags=False
    )


def gauges_png(picture: Gauges) -> bytes:
    """For a workbook, which cannot hold an SVG."""
    inputs = {"svg": gauges_svg(picture)}
    png = typst.compile(
        _ONE_IMAGE, ignore_system_fonts=True, sys_inputs=inputs, format="png", ppi=192
    )
    assert isinstance(png, bytes)
    return png


def _block(block: Block, lang: str) -> dict[str, Any]:
    data = block._asdict() | {"kind": type(block).__name__}
    if isinstance(block, TableBlock):
        data["columns"] = [column._asdict() for column in block.columns]
        data["rows"] = [r if isinstance(r, str) else list(map(_cell, r)) for r in block.rows]
    elif isinstance(block, Facts):
        data["facts"] = [(fact.name, fact.text, fact.is_long) for fact in block.facts]
    elif isinstance(block, Gauges):
        data["gauges"] = gauges_svg(block)
    elif isinstance(block, Illustration):
        data["image"] = _as_svg(block.image)
    elif isinstance(block, Charts):
        data["charts"] = [
            (chart.title, chart_svg(chart, lang, block.per_row), chart.caption)
            for chart in block.charts
        ]
    return data


def _as_svg(image: ReducedImage) -> str:
    """The template takes only text, and an SVG can carry an image as text."""
    size = f'width="{image.width_px}" height="{image.height_px}"'
    inner = f'<image {size} href="{image.data_url}"/>'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{inner}</svg>'


def _cell(cell: Cell) -> str | dict[str, str]:
    if isinstance(cell, Badge):
        return {"text": cell.text, "status": cell.status}
    if isinstance(cell, Figure):
        return {"text": cell.text, "fill": cell.fill} if cell.fill else cell.text
    return cell
