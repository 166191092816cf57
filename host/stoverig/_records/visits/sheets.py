"""Find the tables of visits in a file, and read their cells. Other columns are never kept."""

import csv
import io
import unicodedata
from collections.abc import Iterator, Sequence
from datetime import date
from itertools import islice
from typing import Any, NamedTuple

from shared_calc import InputError, Text
from shared_calc._core.reader import read_value
from stoverig._base.decoding import WORKBOOK_SIGNATURES, decode_text, unknown_code_page
from stoverig._base.notices import give_notice
from stoverig._records.logger_files.moments import read_day, split_stamp
from stoverig._records.visits import columns
from stoverig._records.workbook.cells import entered_value

# A title and some notes may stand above the headings.
_MOST_ROWS_ABOVE = 20
_DELIMITERS = ",;\t|"
# What survey tools and statistics programs write for a question with no answer.
_NO_ANSWER = ("", "na", "n/a", "nan", "null")
# A spreadsheet would run text that starts so, and the writer puts an apostrophe before it.
FORMULA_STARTS = ("=", "+", "-", "@", "'")


class VisitSheet:
    """One table. `cells` has every row of its sheet or file, and `top` is that of its headings."""

    def __init__(
        self, file: str, name: str, cells: Sequence[Sequence[Any]], top: int, marks: Any = None
    ) -> None:
        self.file, self._name, self._cells, self._top = file, name, cells, top
        self._marks = marks or {}
        self._headings = cells[top]
        named = enumerate(map(columns.column_named, self._headings))
        self._columns = {index: column for index, column in named if column}
        self._check_headings()
        self._date_order = self._order_of_dates()

    def place(self, row: int, column: str = "") -> Text:
        """`row` counts from 1, as a spreadsheet shows it."""
        at = Text("visit_table.row", row=row)
        if self._name:
            at = Text("visit_table.in_sheet", sheet=self._name, at=at)
        headings = [self._headings[i] for i, name in self._columns.items() if name == column]
        if not column:
            return at
        return Text("visit_table.in_column", at=at, column=[*headings, column][0].strip())

    def error(self, row: int, column: str, problem: Text) -> InputError:
        return InputError(
            Text("visit_table.at", at=self.place(row, column), problem=problem), self.file
        )

    def rows(self) -> Iterator["VisitRow"]:
        """Those that hold anything, once: the sheet then lets go of its cells."""
        cells, self._cells = self._cells, ()
        # A study repeats its codes, counts and weights, so each is read once.
        known: dict[int, dict[object, Any]] = {index: {"": None} for index in self._columns}
        wanted = [(index, column, known[index]) for index, column in self._columns.items()]
        width, short_rows = len(self._headings), []
        for number, row in enumerate(islice(cells, self._top + 1, None), self._top + 2):
            if row == self._headings:
                # Files that were joined end to end.
                continue
            if len(row) > width and any(row):
                raise self.error(number, "", Text("visit_table.too_many_cells"))
            values: dict[str, Any] = {}
            for index, column, read in wanted:
                cell = row[index] if index < len(row) else ""
                mark = self._marks.get((self._name, number - 1, index)) if self._marks else None
                key = cell if isinstance(cell, str) and not mark else (type(cell), cell, mark)
                if key not in read:
                    read[key] = self._value(number, column, cell, mark)
                if (value := read[key]) is not None and values.setdefault(column, value) != value:
                    raise self.error(number, column, Text("visit_table.column_twice"))
            if values:
                if len(row) < width:
                    short_rows.append(number)
                yield VisitRow(self, number, values)
        if short_rows:
            about = {"file": self.file, "count": len(short_rows), "row": short_rows[0]}
            give_notice(Text("visit_table.too_few_cells", **about))

    def _value(self, row: int, column: str, cell: Any, mark: Any) -> Any:
        kind = columns.kind_of(column)
        if isinstance(cell, str) and mark in (None, "percent"):
            cell = " ".join(unicodedata.normalize("NFC", cell).split())
            # NA may be a home's code.
            if not cell or (column != "home" and cell.lower() in _NO_ANSWER):
                return None
            if kind.name == "text":
                return cell[1:] if cell[0] == "'" and cell[1:].startswith(FORMULA_STARTS) else cell
            if column == "stage":
                cell = columns.STAGE_WORDS.get(columns.bare(cell), cell)
            elif kind.name == "flag":
                cell = {"0": False, "1": True}.get(cell, cell)
            elif kind.name == "date" and (day := _day_of(cell, self._date_order)):
                return day
            elif kind.name == "date" and cell.isdecimal() and len(cell) == 5:
                # A spreadsheet's count of days.
                cell = float(cell)
        try:
            is_plain = (
                kind.number and isinstance(cell, str) and cell[-1:].isdigit() and ":" not in cell
            )
            if mark or not is_plain:
                cell = entered_value(columns.visiting_method(), kind, cell, mark)
            return read_value(kind, cell)
        except InputError as error:
            raise self.error(row, column, error.text) from None

    def _check_headings(self) -> None:
        present, row = set(self._columns.values()), self._top + 1
        for index, cell in enumerate(self._headings):
            if index in self._columns:
                continue
            if meant := columns.likely_meant(cell, present):
                raise self.error(row, "", Text("visit_table.misspelt", found=cell, meant=meant))
            if meant := columns.likely_part_of(cell, present):
                raise self.error(row, "", Text("visit_table.part_of", found=cell, meant=meant))
            if columns.names_a_measure(cell):
                give_notice(Text("visit_table.ignored", file=self.file, column=cell))
        for either in (("home",), ("day", "date")):
            if present.isdisjoint(either):
                raise self.error(row, "", Text("visit_table.no_column", names=" / ".join(either)))
        absent = [name for name in columns.PEOPLE if name not in present]
        if 0 < len(absent) < len(columns.PEOPLE):
            give_notice(Text("visit_table.no_people", file=self.file, names=absent))

    def _order_of_dates(self) -> str | None:
        """Day or month first, if only one of them reads every date that is text."""
        indexes = [index for index, column in self._columns.items() if column == "date"]
        below = self._cells[self._top + 1 :]
        typed = {
            row[i] for i in indexes for row in below if i < len(row) and isinstance(row[i], str)
        }
        dates = [each for each in typed if _day_of(each, "dmy") or _day_of(each, "mdy")]
        orders = [order for order in ("dmy", "mdy") if all(_day_of(each, order) for each in dates)]
        return orders[0] if len(orders) == 1 else None


class VisitRow(NamedTuple):
    sheet: VisitSheet
    number: int
    # By column, without the blank ones.
    values: dict[str, Any]

    def error(self, column: str, problem: Text) -> InputError:
        return self.sheet.error(self.number, column, problem)


def _day_of(typed: str, order: str | None) -> date | None:
    stamp = split_stamp(typed.strip())
    ordinal = read_day(stamp[0], order) if stamp and order else None
    return date.fromordinal(ordinal) if ordinal else None


def sheets_in(content: bytes, file: str) -> list[VisitSheet]:
    """Empty, if the file has no such headings. Raises `InputError`."""
    if content.startswith(WORKBOOK_SIGNATURES):
        return list(_in_workbook(content, file))
    text = decode_text(content)
    for delimiter in _DELIMITERS:
        try:
            top = _heading_row(list(islice(_split(text[:200_000], delimiter), _MOST_ROWS_ABOVE)))
        except csv.Error:
            continue
        if top is not None:
            if problem := unknown_code_page(content):
                # Its usual message quotes the line, which may hold a name.
                raise InputError(Text("visit_table.code_page", row=problem.params["number"]), file)
            return [VisitSheet(file, "", _all_rows(text, delimiter, file), top)]
    return []


def _split(text: str, delimiter: str, strict: bool = False) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=strict)


def _all_rows(text: str, delimiter: str, file: str) -> list[list[str]]:
    """Strictly, since a quotation mark left open would swallow the rows after it."""
    rows: list[list[str]] = []
    try:
        rows.extend(_split(text, delimiter, strict=True))
    except csv.Error:
        raise InputError(Text("visit_table.open_quote", row=len(rows) + 1), file) from None
    return rows


def _heading_row(rows: Sequence[Sequence[object]]) -> int | None:
    first = enumerate(rows[:_MOST_ROWS_ABOVE])
    return next((index for index, row in first if columns.is_heading_row(row)), None)


def _in_workbook(content: bytes, file: str) -> Iterator[VisitSheet]:
    from stoverig._records.logger_files.workbooks import Workbook, refusing_damage
    from stoverig._records.workbook.marks import marks_of

    try:
        book = Workbook(content)
        sheets = ((name, book.values(name)) for name in book.sheets)
        found = [
            (name, rows, top) for name, rows in sheets if (top := _heading_row(rows)) is not None
        ]
        with refusing_damage():
            marks = marks_of(content, [name for name, *_ in found]) if found else {}
    except InputError as error:
        raise InputError(error.text, file) from None
    return (VisitSheet(file, name, rows, top, marks) for name, rows, top in found)
