"""A blank entry workbook as XLSX."""

import io
import math
from collections.abc import Sequence
from itertools import pairwise
from textwrap import wrap
from typing import Any

from xlsxwriter import Workbook  # type: ignore[import-untyped,unused-ignore]

from shared_calc import Text
from shared_calc._core.schema import Kind, instruments_of
from shared_calc._methods import method_named, record_class
from stoverig._records.blank import describe_kind
from stoverig._records.form import form_of
from stoverig._records.workbook import keys
from stoverig._records.workbook.cells import choice_words
from stoverig._records.workbook.layout import FormCell, FormLine, FormSheet, sheets_of, unit_of

_FIRST_ENTRY = 2
_LETTER_PAPER = 1
_MARGIN_IN = 0.45
_FOOT_IN = 0.65
_LINE_PT = 12.5
_BOX = {"border": 1, "border_color": "#8A8A8A"}
_STYLES: dict[str, dict[str, Any]] = {
    "method": {"bold": True, "font_size": 14},
    "help": {"font_size": 9, "font_color": "#444444", "text_wrap": True, "valign": "top"},
    "title": {"bold": True, "bg_color": "#DCE4EC", "top": 1},
    "group": {"bold": True, "italic": True},
    "heads": {"bold": True, "font_size": 8, "align": "center", "text_wrap": True, **_BOX},
    "label": {"text_wrap": True, "bottom": 4, "bottom_color": "#BBBBBB"},
    "unit": {"align": "center", "font_size": 9, "bottom": 4, "bottom_color": "#BBBBBB"},
    "hint": {"font_size": 8, "font_color": "#666666", "align": "right", "valign": "top"},
    "signature": {"bottom": 1},
    "key": {"font_size": 7, "font_color": "#B0B0B0", "indent": 1},
    "number": {"bg_color": "#FFFDF0", "align": "right", "shrink": True, **_BOX},
    # As text, "25:30" stays what was typed and does not become hours.
    "minutes": {"bg_color": "#FFFDF0", "align": "right", "num_format": "@", **_BOX},
    "date": {"bg_color": "#FFFDF0", "align": "left", "num_format": "yyyy-mm-dd", **_BOX},
    "text": {"bg_color": "#FFFDF0", "num_format": "@", "text_wrap": True, **_BOX},
}


def blank_workbook(method: str, lang: str) -> bytes:
    content = io.BytesIO()
    # Every system has Arial or a font of its widths, on which columns and page breaks depend.
    base = {"font_name": "Arial", "font_size": 10, "valign": "vcenter"}
    with Workbook(content, {"in_memory": True, "default_format_properties": base}) as book:
        book.set_properties({"title": method_named(method).title.render(lang)})
        styles = {name: book.add_format(style) for name, style in _STYLES.items()}
        for index, sheet in enumerate(sheets_of(method, lang)):
            page = _Page(book.add_worksheet(sheet.name), sheet, styles, method, lang)
            page.write(_help(sheet, is_first=index == 0))
            if index == 0 and (rows := form_of(method).rows):
                rows.add_blank(book, lang)
    return content.getvalue()


def _help(sheet: FormSheet, is_first: bool) -> Text:
    if sheet.is_table:
        is_series = sheet.lines[-1].key.endswith(keys.NEXT)
        return Text("workbook.help.series" if is_series else "workbook.help.instruments")
    if sheet.number:
        return Text("workbook.help.item")
    return Text("workbook.help.first" if is_first else "workbook.help.more")


class _Page:
    def __init__(
        self, page: Any, sheet: FormSheet, styles: dict[str, Any], method: str, lang: str
    ) -> None:
        self._page, self._sheet, self._styles = page, sheet, styles
        self._method, self._lang = method, lang
        self._key_column = len(sheet.widths)
        # The height of each row written so far, in points.
        self._heights: list[float] = []
        self._block_starts: list[int] = []
        self._block_title = ""
        self._columns: list[tuple[int, tuple[str, ...]]] = []

    @property
    def _row(self) -> int:
        return len(self._heights)

    def write(self, advice: Text) -> None:
        for column, width in enumerate(self._sheet.widths):
            self._page.set_column(column, column, width or 0.1)
        self._page.set_column(self._key_column, self._key_column, 36)
        title = method_named(self._method).title.render(self._lang)
        self._text(0, 1, title, "method")
        self._finish_row(22, f"{keys.MARK} {keys.WORKBOOK_FORMAT} {self._method}")
        words = advice.render(self._lang)
        self._text(0, self._key_column, words, "help")
        self._finish_row(4 + _LINE_PT * _lines(words, 1.1 * sum(self._sheet.widths)))
        heads_end = 0
        for line in self._sheet.lines:
            self._line(line)
            heads_end = self._row if line.style == "heads" else heads_end
        if self._sheet.is_table:
            self._page.freeze_panes(heads_end, 1)
            self._page.repeat_rows(2, heads_end - 1)
        self._set_up_printing()

    def _line(self, line: FormLine) -> None:
        if line.style == "title":
            self._finish_row(7)
            # A phase's vessels stay on its page.
            if not line.label.startswith(f"{self._block_title} · "):
                self._block_starts.append(self._row)
                self._block_title = line.label
        if line.style in ("title", "group"):
            self._text(0, self._key_column, line.label, line.style)
            self._finish_row(17)
        elif line.style == "entry":
            self._entry_line(line)
        elif line.style == "signature":
            self._text(0, 1, line.label, "label")
            self._text(_FIRST_ENTRY, line.cells[0].span, "", "signature")
            self._finish_row(30)
        else:
            if line.label:
                self._text(0, 1, line.label, line.style)
            for cell in line.cells:
                self._text(_FIRST_ENTRY + cell.column, cell.span, cell.text, line.style)
            tallest = max(_lines(cell.text, self._width(cell)) for cell in line.cells)
            self._finish_row(2 + _LINE_PT * tallest)

    def _entry_line(self, line: FormLine) -> None:
        self._name_columns(line.cells)
        self._text(0, 1, line.label, "label")
        self._text(1, 1, line.unit, "unit")
        for cell in line.cells:
            assert cell.kind
            first, style = _FIRST_ENTRY + cell.column, self._entry_style(cell.kind)
            self._text(first, cell.span, "", style)
            if line.key == keys.SHEET_NUMBER:
                self._page.write_number(self._row, first, self._sheet.number, self._styles[style])
            self._guide(line, first, cell.kind)
        height = max(18, 3 + _LINE_PT * _lines(line.label, 1.1 * self._sheet.widths[0]))
        is_prose = line.key.endswith("notes") or line.key.startswith("narrative")
        self._finish_row(max(height, 42 * is_prose), line.key)

    def _entry_style(self, kind: Kind) -> str:
        if kind.number:
            is_time = unit_of(kind) == "min" and not self._sheet.is_table
            return "minutes" if is_time else "number"
        return "date" if kind.name == "date" else "text"

    def _name_columns(self, cells: Sequence[FormCell]) -> None:
        columns = [(cell.column, cell.fills) for cell in cells]
        if columns != self._columns:
            self._columns = columns
            for column, fills in columns:
                name = keys.FILLS + keys.SEPARATOR.join(fills)
                self._text(_FIRST_ENTRY + column, 1, name, "key")
            self._finish_row(0, keys.COLUMNS)

    def _guide(self, line: FormLine, column: int, kind: Kind) -> None:
        """A drop-down list, or a warning for a number that cannot be right."""
        last_row = self._row
        if self._sheet.is_table and line.key.endswith(keys.NEXT):
            if self._heights[-1]:
                return
            last_row += sum(each.key == line.key for each in self._sheet.lines) - 1
        rule: dict[str, Any]
        if choices := self._choices(line, kind):
            rule = {"validate": "list", "source": choices}
        elif kind.number and self._entry_style(kind) == "minutes":
            rule = {"validate": "any", "input_message": self._say(Text("workbook.help.minutes"))}
        elif kind.number:
            rule = {
                "validate": "decimal",
                "criteria": "between",
                "minimum": kind.number.low,
                "maximum": kind.number.high,
                "error_type": "warning",
                "error_message": self._say(Text("workbook.expected", kind=describe_kind(kind))),
            }
        else:
            return
        self._page.data_validation(self._row, column, last_row, column, rule)

    def _choices(self, line: FormLine, kind: Kind) -> list[str]:
        if line.key.endswith(".instrument"):
            return list(instruments_of(record_class(self._method)))
        return choice_words(self._method, kind, self._lang)

    def _set_up_printing(self) -> None:
        page, width_in = self._page, sum(7 * width + 5 for width in self._sheet.widths) / 96
        is_wide = self._sheet.is_table and width_in > 8.5
        across_in, down_in = (11, 8.5) if is_wide else (8.5, 11)
        if is_wide:
            page.set_landscape()
        page.set_paper(_LETTER_PAPER)
        page.set_margins(_MARGIN_IN, _MARGIN_IN, _MARGIN_IN, _FOOT_IN)
        page.set_footer(self._say(Text("workbook.footer")))
        page.print_area(0, 0, self._row - 1, self._key_column - 1)
        page.fit_to_pages(1, 0)
        page.hide_gridlines(2)
        page.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        scale = min(1, (across_in - 2 * _MARGIN_IN) / width_in)
        page.set_h_pagebreaks(self._breaks(0.97 * 72 * (down_in - _MARGIN_IN - _FOOT_IN) / scale))

    def _breaks(self, page_pt: float) -> list[int]:
        """Start a page before each block that would otherwise be cut."""
        breaks = [0]
        for start, end in pairwise([*self._block_starts, self._row]):
            if sum(self._heights[breaks[-1] : end]) > page_pt and start > self._block_starts[0]:
                breaks.append(start)
        return breaks[1:]

    def _text(self, column: int, span: int, text: str, style: str) -> None:
        row, look = self._row, self._styles[style]
        if span > 1:
            self._page.merge_range(row, column, row, column + span - 1, None, look)
        if text:
            self._page.write_string(row, column, text, look)
        else:
            self._page.write_blank(row, column, None, look)

    def _finish_row(self, height_pt: float, key: str = "") -> None:
        """A height of 0 hides the row."""
        if key:
            self._text(self._key_column, 1, key, "key")
        self._page.set_row(self._row, height_pt)
        self._heights.append(height_pt)

    def _width(self, cell: FormCell) -> float:
        first = _FIRST_ENTRY + cell.column
        return 1.2 * sum(self._sheet.widths[first : first + cell.span])

    def _say(self, text: Text) -> str:
        return text.render(self._lang)


def _lines(text: str, width: float) -> int:
    return sum(len(wrap(part, math.floor(width))) or 1 for part in text.split("\n"))
