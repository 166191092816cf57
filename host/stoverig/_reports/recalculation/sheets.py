"""Write a traced calculation as three sheets: its steps, its series and its conditions.

Every formula is made of cells, numbers and function names. No text of a record is on these sheets.
"""

import math
from collections.abc import Sequence
from itertools import count
from typing import Any, NamedTuple, Protocol

from xlsxwriter.utility import (  # type: ignore[import-untyped,unused-ignore]
    quote_sheetname,
    xl_rowcol_to_cell,
)

from shared_calc import Results
from stoverig._reports.document import STATUS_COLOURS
from stoverig._reports.recalculation.formulas import Notation, condition_formula, term, written
from stoverig._reports.recalculation.layout import contents, lay_out, needs_range
from stoverig._reports.recalculation.traced import LIST, READING, STATED, Node
from stoverig._reports.recalculation.tracing import formulas_of, trace
from stoverig._reports.recalculation.wording import Wording

_NAME, _VALUE, _UNIT, _REPORTED, _SOURCE, _FORMULA = range(6)
_HEADS = ("name", "value", "unit", "reported", "source", "formula")
_WIDTHS = (46, 12, 10, 13, 24, 90)
_CONDITION_WIDTHS = (130, 13)
_SERIES_WIDTH = 20
# The rows above a sheet's first entry. They stay in view.
_TOP_ROWS = 3
_LINE_PT = 13.5
_TITLE = {"bold": True, "font_color": "#17365d"}
_HEADING = _TITLE | {"bg_color": "#f2f5f9"}
_HEAD = {"bold": True, "bg_color": "#e6ecf3"}
_RULED = {"bottom": 1, "bottom_color": "#c8ccd2"}
_WORDS = _RULED | {"align": "left", "indent": 1}
_FILLS = {READING: "#fff6cc", STATED: "#e4e4e4"}
_CHANGED = {"bold": True, "font_color": STATUS_COLOURS["fail"]}


class Book(Protocol):
    def add_sheet(self, title: str) -> Any: ...
    def style(self, **properties: object) -> Any: ...


class _Place(NamedTuple):
    sheet: Any
    row: int
    column: int


def add_recalculation(book: Book, results: Results, lang: str, marks: str) -> None:
    """`marks` are the report's, such as "Draft"."""
    if results.headlines and formulas_of(results.method).fits_a_sheet(results.record):
        _Sheets(book, results, lang, marks).write()


class _Sheets:
    def __init__(self, book: Book, results: Results, lang: str, marks: str) -> None:
        self._book, self._results, self._marks = book, results, marks
        self._trace = trace(results)
        self._layout = lay_out(self._trace)
        self._words = Wording(results, self._layout, lang)
        self._places: dict[Node, _Place] = {}
        # The first cell of each list that has a run of cells, by its contents.
        self._ranges: dict[tuple[object, ...], _Place] = {}
        self._steps = self._sheet("steps", _WIDTHS)
        columns = self._layout.columns
        self._series: Any = columns and self._sheet("series", [_SERIES_WIDTH] * len(columns))
        self._conditions = self._sheet("conditions", _CONDITION_WIDTHS)

    def write(self) -> None:
        first_step_row = _TOP_ROWS + 2 + len(self._results.headlines)
        self._place_steps(first_step_row)
        self._write_main_results()
        self._write_choices(self._write_steps(first_step_row))
        self._write_series()
        self._write_conditions()
        self._write_status()

    def _sheet(self, name: str, widths: Sequence[float]) -> Any:
        title = self._words.say(f"sheet.{name}")
        sheet = self._book.add_sheet(title)
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        sheet.hide_gridlines(2)
        sheet.freeze_panes(_TOP_ROWS, 0)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(_TOP_ROWS - 1)
        style = self._book.style(**_TITLE, font_size=13, text_wrap=False)
        sheet.write_string(0, 0, " · ".join(filter(None, (title, self._marks))), style)
        return sheet

    def _place_steps(self, first_row: int) -> None:
        rows = count(first_row)
        for group in self._layout.groups:
            next(rows)
            self._places |= {node: _Place(self._steps, next(rows), _VALUE) for node in group.nodes}
        for column, series in enumerate(self._layout.columns):
            self._ranges[contents(series)] = _Place(self._series, _TOP_ROWS, column)
            for row, node in enumerate(series.operands, _TOP_ROWS):
                if node.op == READING:
                    self._places.setdefault(node, _Place(self._series, row, column))

    def _write_main_results(self) -> None:
        say = self._words.say
        for column, head in enumerate(_HEADS):
            align = "right" if column in (_VALUE, _REPORTED) else "left"
            style = self._book.style(**_HEAD, align=align, indent=int(align == "left"))
            self._steps.write_string(_TOP_ROWS - 1, column, say(f"head.{head}"), style)
        self._across(self._steps, _TOP_ROWS, _WIDTHS, say("intro"))
        self._across(self._steps, _TOP_ROWS + 1, _WIDTHS, say("main"), **_HEADING)
        for row, path in enumerate(self._results.headlines, _TOP_ROWS + 2):
            node = self._trace.steps[path]
            self._cell(_Place(self._steps, row, _VALUE), node)
            self._describe(row, node, self._words.of_headline(path))

    def _write_steps(self, first_row: int) -> int:
        """Gives the row after them."""
        rows = count(first_row)
        for group in self._layout.groups:
            heading = self._words.heading(group)
            self._across(self._steps, next(rows), _WIDTHS, heading, **_HEADING)
            for node in group.nodes:
                self._cell(self._places[node], node)
                self._describe(next(rows), node, self._words.of_step(node, group))
        value, reported = (xl_rowcol_to_cell(_TOP_ROWS, each) for each in (_VALUE, _REPORTED))
        moved = f"=ABS({value}-{reported})>1E-9*ABS({reported})+1E-11"
        self._highlight(self._steps, _TOP_ROWS, end := next(rows), moved)
        return end

    def _write_choices(self, first_row: int) -> None:
        sheet, say, plain = self._steps, self._words.say, self._book.style(**_WORDS)
        if self._trace.choices:
            self._across(sheet, first_row, _WIDTHS, say("choices"), **_HEADING)
        for row, path in enumerate(self._trace.choices, first_row + 1):
            name, chosen = self._words.of_choice(path)
            stated = self._book.style(**_RULED, bg_color=_FILLS[STATED])
            sheet.write_string(row, _NAME, name, plain)
            sheet.merge_range(row, _VALUE, row, _SOURCE, "", stated)
            sheet.write_string(row, _VALUE, chosen, stated)
            sheet.write_string(row, _FORMULA, say("stated.choice"), plain)
            sheet.set_row(row, _lines(chosen, sum(_WIDTHS[_VALUE:_FORMULA])) * _LINE_PT + 2)

    def _describe(self, row: int, node: Node, texts: Sequence[str]) -> None:
        lines = 1
        for column, text in zip((_NAME, _UNIT, _SOURCE, _FORMULA), texts, strict=True):
            self._steps.write_string(row, column, text, self._book.style(**_WORDS))
            lines = max(lines, _lines(text, _WIDTHS[column]))
        self._steps.set_row(row, lines * _LINE_PT + 2)
        style = self._book.style(**_RULED, num_format=_number_format(node), font_color="#5f6368")
        self._steps.write_number(row, _REPORTED, node.value, style)

    def _write_series(self) -> None:
        for column, series in enumerate(self._layout.columns):
            for row, text in enumerate(self._words.of_column(series), 1):
                self._series.write_string(row, column, text, self._book.style(**_HEAD))
            for row, node in enumerate(series.operands, _TOP_ROWS):
                self._cell(_Place(self._series, row, column), node)
        if self._series:
            heads = (self._words.of_column(series)[0] for series in self._layout.columns)
            self._series.set_row(2, 2 * _LINE_PT)
            self._series.set_row(1, _LINE_PT * (1 + max(_lines(h, _SERIES_WIDTH) for h in heads)))

    def _write_conditions(self) -> None:
        sheet, say, conditions = self._conditions, self._words.say, self._layout.conditions
        self._across(sheet, 1, _CONDITION_WIDTHS, say("conditions_intro"))
        for column, head in enumerate(("condition", "holds")):
            sheet.write_string(2, column, say(f"head.{head}"), self._book.style(**_HEAD))
        rows = count(_TOP_ROWS + len(conditions) + 1)
        cells = []
        for node in self._layout.condition_steps:
            if not needs_range(node):
                self._places[node] = _Place(sheet, next(rows), _VALUE)
                cells.append((self._places[node], node))
            elif contents(node) not in self._ranges:
                run = [(_Place(sheet, next(rows), _VALUE), item) for item in node.operands]
                self._ranges[contents(node)] = run[0][0]
                cells += run
        for place, node in cells:
            self._name_condition(place.row, self._words.of_part(node))
            self._cell(place, node)
        for row, condition in enumerate(conditions, _TOP_ROWS):
            formula = condition_formula(condition, self._notation(sheet))
            self._name_condition(row, self._words.of_condition(condition))
            sheet.write_formula(row, _VALUE, f"=IF({formula},1,0)", self._book.style(), 1)
        last = _TOP_ROWS + len(conditions) - 1
        if conditions:
            self._highlight(sheet, _TOP_ROWS, last, f"={xl_rowcol_to_cell(_TOP_ROWS, _VALUE)}<>1")
            sheet.autofilter(_TOP_ROWS - 1, _NAME, last, _VALUE)

    def _name_condition(self, row: int, text: str) -> None:
        self._conditions.write_string(row, _NAME, text, self._book.style(**_RULED))
        self._conditions.set_row(row, _lines(text, _CONDITION_WIDTHS[_NAME]) * _LINE_PT + 2)

    def _write_status(self) -> None:
        """One line that stays in view, and says whether the formulas still are the calculation."""
        total = len(self._layout.conditions)
        first = _Place(self._conditions, _TOP_ROWS, _VALUE)
        all_hold = f"COUNTIF({_address(first, self._steps, max(1, total))},1)={total}"
        same, changed = (self._words.say(f"status.{name}") for name in ("same", "changed"))
        style = self._book.style(bold=True, font_color=STATUS_COLOURS["pass"])
        self._steps.merge_range(1, 0, 1, len(_WIDTHS) - 1, "", style)
        self._steps.write_formula(1, 0, f'=IF({all_hold},"{same}","{changed}")', style, same)
        self._highlight(self._steps, 1, 1, f'=$A$2<>"{same}"', _NAME)

    def _cell(self, place: _Place, node: Node) -> None:
        """The node's value or formula if this is its own cell, and else a link to that."""
        notation, is_own = self._notation(place.sheet), self._places.get(node) == place
        fill = {"bg_color": _FILLS[node.op]} if is_own and node.op in _FILLS else {}
        style = self._book.style(**_RULED, **fill, num_format=_number_format(node))
        if not node.operands and (is_own or node not in self._places):
            place.sheet.write_number(place.row, place.column, node.value, style)
        else:
            formula = (written if is_own else term)(node, notation)
            place.sheet.write_formula(place.row, place.column, f"={formula}", style, node.value)

    def _notation(self, sheet: Any) -> Notation:
        def refer(node: Node) -> str | None:
            if node in self._places:
                return _address(self._places[node], sheet)
            if needs_range(node):
                return _address(self._ranges[contents(node)], sheet, len(node.operands))
            if sheet is self._conditions and node.op != LIST and node not in self._layout.live:
                return f"({_number(node.value)})" if node.operands else None
            return None

        return Notation(refer, _number)

    def _across(self, sheet: Any, row: int, widths: Sequence[int], text: str, **style: Any) -> None:
        sheet.merge_range(row, 0, row, len(widths) - 1, "", self._book.style(**style))
        sheet.write_string(row, 0, text, self._book.style(**style))
        sheet.set_row(row, _lines(text, sum(widths)) * _LINE_PT + 4)

    def _highlight(self, sheet: Any, top: int, last: int, when: str, column: int = _VALUE) -> None:
        rule = {"type": "formula", "criteria": when, "format": self._book.style(**_CHANGED)}
        sheet.conditional_format(top, column, last, column, rule)


def _address(place: _Place, seen_from: Any, cells: int = 1) -> str:
    """Of a cell, or of a run of them down from it."""
    ends = dict.fromkeys((place.row, place.row + cells - 1))
    text = ":".join(xl_rowcol_to_cell(row, place.column) for row in ends)
    return text if place.sheet is seen_from else f"{quote_sheetname(place.sheet.name)}!{text}"


def _number(value: float) -> str:
    return f"{value:.15G}"


def _number_format(node: Node) -> str:
    """A reading as it was typed, and anything else to five figures."""
    if node.op == READING or abs(node.value) < 1e-9:
        return "General"
    return ("0." + "0" * (4 - math.floor(math.log10(abs(node.value))))).rstrip(".")


def _lines(text: str, width: float) -> int:
    return sum(math.ceil(len(part) / (width - 2)) or 1 for part in text.split("\n"))
