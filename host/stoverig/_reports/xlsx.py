"""A document as a workbook: a sheet a section. Numbers keep their full value; text stays text."""

import io
import math
import re
import struct
from collections.abc import Sequence
from itertools import count
from typing import Any

from xlsxwriter import Workbook  # type: ignore[import-untyped,unused-ignore]

from shared_calc import Results, Text
from stoverig._reports.document import (
    HALF_LIMIT_MARK,
    STATUS_COLOURS,
    Badge,
    Block,
    Bullets,
    Cell,
    Chart,
    Charts,
    ChartSeries,
    Document,
    Facts,
    Figure,
    Gauges,
    Heading,
    Illustration,
    Paragraph,
    Section,
    Signatures,
    TableBlock,
    colour_of,
    text_of,
)
from stoverig._reports.recalculation.sheets import add_recalculation

_INK, _HAIRLINE = "#17365d", "#c8ccd2"
_CHARS_A_WIDTH = 11
_LEAST_SHEET_CHARS = 100
_LONGEST_TEXT = 32_000
_LINE_PT = 13.5
_TALLEST_ROW_PT = 409
_CHART_ROWS = 16
_CHART_PAIRS_A_PAGE = 3
_LETTER_PAPER = 1
_RULED: dict[str, Any] = {"bottom": 1, "bottom_color": _HAIRLINE}


def render(document: Document, results: Results | None = None) -> bytes:
    """With `results`, it gets the sheets that recalculate them."""
    output = io.BytesIO()
    with Workbook(output, {"in_memory": True}) as workbook:
        workbook.set_properties({"title": f"{document.title} {document.number}"})
        book = _Book(workbook, document)
        sheets = [_Sheet(book, section) for section in document.sections]
        if results:
            add_recalculation(book, results, document.lang, document.marks)
        sheets[0].line(f"{document.title} {document.number}", 1.5, bold=True, font_color=_INK)
        sheets[0].line(document.subtitle)
        for sheet in sheets:
            sheet.fill()
    return output.getvalue()


class _Book:
    def __init__(self, workbook: Any, document: Document) -> None:
        self.workbook, self.document = workbook, document
        self._formats: dict[str, Any] = {}
        self._chart_data: Any = None
        self._data_columns = count(0, 2)

    def add_sheet(self, title: str) -> Any:
        name = re.sub(r"[][:*?/\\']", " ", title)
        sheet = self.workbook.add_worksheet(name if len(name) <= 31 else name[:30] + "…")
        document = self.document
        number, marks, method = (
            text.replace("&", "&&")
            for text in (f"{document.title} {document.number}", document.marks, document.subtitle)
        )
        sheet.set_header(f"&L{number}&R&B{marks}")
        sheet.set_footer(f"&L{method}&R{document.paging[0]} &P {document.paging[1]} &N")
        sheet.set_paper(_LETTER_PAPER)
        return sheet

    def style(self, **properties: object) -> Any:
        key = repr(properties)
        if key not in self._formats:
            usual = {"valign": "top", "text_wrap": True, "font_size": 10}
            self._formats[key] = self.workbook.add_format(usual | properties)
        return self._formats[key]

    def chart(self, chart: Chart) -> Any:
        """A native chart. Its words are read from cells, where they cannot become formulas."""
        native = self.workbook.add_chart({"type": "scatter", "subtype": "straight"})
        for series in chart.series:
            column = next(self._data_columns)
            native.add_series(self._series(chart, series, column))
        unnamed = [index for index, series in enumerate(chart.series) if not series.name]
        hidden = len(unnamed) == len(chart.series)
        native.set_legend({"position": "bottom", "delete_series": unnamed, "none": hidden})
        name = self._chart_data.name
        font = {"size": 9, "bold": False}
        native.set_title({"name": [name, 0, column], "name_font": {"size": 10}})
        x_axis = {"name": [name, 2, column], "name_font": font, "label_position": "low"}
        native.set_x_axis(x_axis | ({"major_unit": 1} if chart.x_ticks else {}))
        grid = {"visible": True, "line": {"color": _HAIRLINE}}
        y_name = [name, 2, column + 1] if chart.y_label else None
        native.set_y_axis({"name": y_name, "name_font": font, "major_gridlines": grid})
        return native

    def _series(self, chart: Chart, series: ChartSeries, column: int) -> dict[str, Any]:
        if self._chart_data is None:
            self._chart_data = self.add_sheet(Text("report.chart_data").render(self.document.lang))
            self._chart_data.hide()
        sheet = self._chart_data
        sheet.set_column(column, column + 1, 18)
        heads = [(0, 0, chart.title), (1, 0, series.name), (2, 0, chart.x_label)]
        for row, offset, text in [*heads, (2, 1, chart.y_label)]:
            sheet.write_string(row, column + offset, _literal(text), self.style(bold=True))
        for row, point in enumerate(series.points, 3):
            sheet.write_row(row, column, point)
        last, colour = len(series.points) + 2, colour_of(series)
        dashes = "dash" if series.style == "dashed" else "solid"
        line = {"color": colour, "width": 1.25, "dash_type": dashes}
        dot = {"type": "circle", "fill": {"color": colour}, "border": {"color": colour}}
        return {
            "name": [sheet.name, 1, column],
            "categories": [sheet.name, 3, column, last, column],
            "values": [sheet.name, 3, column + 1, last, column + 1],
            "line": {"none": True} if series.style == "dots" else line,
            "marker": dot if series.style == "dots" else {"type": "none"},
        }


class _Sheet:
    def __init__(self, book: _Book, section: Section) -> None:
        self._book, self._section = book, section
        self._sheet = book.add_sheet(section.title)
        self._widths = _column_widths(section.blocks)
        self._row = self._chart_pairs = 0
        self._page_breaks: list[int] = []
        for column, width in enumerate(self._widths):
            self._sheet.set_column(column, column, width)
        self._sheet.hide_gridlines(2)
        # The first sheet is the report's first page.
        is_first = section is book.document.sections[0]
        self._sheet.fit_to_pages(1, int(is_first))
        if sum(self._widths) > 140 and not is_first:
            self._sheet.set_landscape()

    def fill(self) -> None:
        if marks := self._book.document.marks:
            self.line(marks, bold=True, font_color=STATUS_COLOURS["fail"])
        self.line(self._section.title, 1.3, bold=True, font_color=_INK)
        for block in self._section.blocks:
            self._block(block)
            self._row += not isinstance(block, Heading)
        self._sheet.set_h_pagebreaks(self._page_breaks)

    def line(
        self, text: str, scale: float = 1, first: int = 0, least: int = 1, **style: object
    ) -> None:
        """Text across the sheet from column `first`, at least `least` lines high."""
        self._set_height(scale * max(least, _lines(text, sum(self._widths[first:]) / scale)))
        cell_style = self._book.style(font_size=10 * scale, **style)
        self._sheet.merge_range(self._row, first, self._row, len(self._widths) - 1, "", cell_style)
        self._sheet.write_string(self._row, first, _literal(text), cell_style)
        self._row += 1

    def _block(self, block: Block) -> None:
        match block:
            case Heading(text):
                self.line(text, 1.1, bold=True, font_color=_INK)
            case Paragraph(text, style):
                colour = STATUS_COLOURS.get(style)
                self.line(text, bold=bool(colour), font_color=colour or "#000000")
            case Bullets(items):
                for item in items:
                    self.line(f"• {item}")
            case Facts():
                self._facts(block)
            case TableBlock():
                self._table(block)
            case Charts():
                self._charts(block)
            case Gauges():
                self._gauges(block)
            case Illustration():
                self._illustration(block)
            case Signatures(signers):
                for lines in signers:
                    self._row += 3
                    self.line("\n".join(lines), top=1)

    def _facts(self, block: Facts) -> None:
        for name, value, unit in block.facts:
            if isinstance(value, str) and not unit:
                self._cell(0, name, "left")
                least = _lines(name, self._widths[0])
                self.line(value, first=1, least=least, indent=1, **_RULED)
            else:
                self._cells([(cell, "left") for cell in (name, value, unit)])

    def _table(self, table: TableBlock) -> None:
        aligns = [column.align for column in table.columns]
        self._cells([(c.head, c.align) for c in table.columns], bold=True, bg_color="#e6ecf3")
        for row in table.rows:
            if isinstance(row, str):
                self.line(row, bold=True, font_color=_INK)
            else:
                self._cells(list(zip(row, aligns, strict=True)))

    def _cells(self, cells: Sequence[tuple[Cell, str]], **style: object) -> None:
        sizes = zip(cells, self._widths, strict=False)
        self._set_height(max(_lines(text_of(cell), width) for (cell, _), width in sizes))
        for column, (cell, align) in enumerate(cells):
            self._cell(column, cell, align, **style)
        self._row += 1

    def _set_height(self, lines: float) -> None:
        """No spreadsheet program fits every row to its wrapped text by itself."""
        self._sheet.set_row(self._row, min(_TALLEST_ROW_PT, lines * _LINE_PT + 2))

    def _cell(self, column: int, cell: Cell, align: str, **style: object) -> None:
        style |= {"align": align, "indent": int(align != "center"), **_RULED}
        if isinstance(cell, Figure):
            style |= {"num_format": _number_format(cell)}
            style |= {"bg_color": cell.fill} if cell.fill else {}
            self._sheet.write_number(self._row, column, cell.value, self._book.style(**style))
            return
        if isinstance(cell, Badge):
            style |= {"bold": True, "font_color": STATUS_COLOURS[cell.status]}
            cell = cell.text
        self._sheet.write_string(self._row, column, _literal(cell), self._book.style(**style))

    def _gauges(self, block: Gauges) -> None:
        from stoverig._reports.pdf import gauges_png

        png = gauges_png(block)
        width_px, height_px = struct.unpack(">II", png[16:24])
        scale = sum(self._widths) * 7 / width_px
        options = {"x_scale": scale, "y_scale": scale, "description": block.caption}
        self._sheet.insert_image(
            self._row, 0, "picture.png", options | {"image_data": io.BytesIO(png)}
        )
        self._row += math.ceil(height_px * scale / 20)
        self.line(block.caption)

    def _illustration(self, block: Illustration) -> None:
        image = block.image
        room_px = (sum(self._widths) * 7, _CHART_ROWS * 20 - 6)
        scale = min(room_px[0] / image.width_px, room_px[1] / image.height_px)
        options = {"image_data": io.BytesIO(image.content), "x_scale": scale, "y_scale": scale}
        self._sheet.insert_image(self._row, 0, f"image.{image.format}", options)
        self._row += _CHART_ROWS
        self.line(block.caption, bold=True)
        self.line(block.source)

    def _charts(self, block: Charts) -> None:
        width_px = int(sum(self._widths) * 7 / 2)
        for start in range(0, len(block.charts), 2):
            pair = block.charts[start : start + 2]
            if self._chart_pairs and not self._chart_pairs % _CHART_PAIRS_A_PAGE:
                # A block's heading stays with its first charts.
                self._page_breaks.append(self._row - (start == 0))
            self._chart_pairs += 1
            for side, chart in enumerate(pair):
                native = self._book.chart(chart)
                native.set_size({"width": width_px - 6, "height": _CHART_ROWS * 20 - 6})
                self._sheet.insert_chart(self._row, 0, native, {"x_offset": side * width_px})
            self._row += _CHART_ROWS
            for chart in (chart for chart in pair if chart.caption):
                self.line(f"{chart.title}. {chart.caption}")


def _lines(text: str, width: float) -> int:
    return sum(math.ceil(len(part) / (width - 2)) or 1 for part in text.split("\n"))


def _column_widths(blocks: Sequence[Block]) -> list[float]:
    """In characters: the widest that any table of the sheet asks of each column."""
    widths = [36.0 if any(isinstance(block, Facts) for block in blocks) else 10.0, 12.0, 12.0]
    for table in (block for block in blocks if isinstance(block, TableBlock)):
        widths += [0.0] * (len(table.columns) - len(widths))
        for index, column in enumerate(table.columns):
            widths[index] = max(widths[index], 2 + column.width * _CHARS_A_WIDTH)
    return [width * max(1, _LEAST_SHEET_CHARS / sum(widths)) for width in widths]


def _number_format(figure: Figure) -> str:
    """As many decimals as the other formats show. The reader's locale gives the decimal mark."""
    if "e" in figure.text:
        return "0.000E+00"
    mark = f'"{HALF_LIMIT_MARK}"' if figure.text.endswith(HALF_LIMIT_MARK) else ""
    return ("0." + "0" * figure.decimals).rstrip(".") + mark


def _literal(text: str) -> str:
    """XlsxWriter copies a string between these tags into the file as raw XML."""
    if len(text) > _LONGEST_TEXT:
        return text[:_LONGEST_TEXT] + "…"
    return text + " " if text.startswith("<r>") and text.endswith("</r>") else text
