"""Find a workbook's entry cells by their keys, and refuse what was typed anywhere else."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from shared_calc import InputError, Text
from shared_calc._core.reader import read_value
from shared_calc._methods import method_names
from stoverig._records.logger_files.workbooks import Workbook, refusing_damage
from stoverig._records.workbook import keys
from stoverig._records.workbook.cells import looks_like_a_reading
from stoverig._records.workbook.marks import Mark, Marks, marks_of

_MARK = re.compile(f"{keys.MARK} .*")
_HIDDEN_KEY = re.compile(rf"{keys.COLUMNS}|{keys.FILLS}[\w.:]*", re.ASCII)


class EntryCell(NamedTuple):
    """One cell. `row` and `column` count from 0, and `path` is its place in the record."""

    sheet: str
    row: int
    column: int
    value: object
    mark: Mark | None
    path: str = ""

    @property
    def is_filled(self) -> bool:
        return bool(str(self.value).strip()) or self.mark in ("error", "uncalculated")

    @property
    def address(self) -> str:
        letters, number = "", self.column + 1
        while number:
            number, letter = divmod(number - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"{letters}{self.row + 1}"

    def error(self, problem: Text) -> InputError:
        return InputError(Text("workbook.at", sheet=self.sheet, cell=self.address, problem=problem))


def entries_of(content: bytes) -> tuple[str, list[EntryCell]]:
    """A workbook's method and its entry cells, blank or not. A sheet with no mark is its user's."""
    book = Workbook(content)
    methods: list[str] = []
    ours = {}
    for name in book.sheets:
        rows = book.values(name)
        if found := _find(name, rows, _MARK):
            mark = found[0]
            methods.append(_method(mark))
            if methods[-1] != methods[0]:
                raise mark.error(Text("workbook.two_methods", methods=[methods[0], methods[-1]]))
            ours[name] = mark.column, rows
        elif found := _find(name, rows, _HIDDEN_KEY):
            raise found[0].error(Text("workbook.keys_moved"))
    with refusing_damage():
        marks = marks_of(content, ours)
    if not methods:
        raise InputError(Text("workbook.not_ours"))
    entries: list[EntryCell] = []
    for name, (key_column, rows) in ours.items():
        entries += _Scan(name, key_column, marks).entries(rows)
    return methods[0], entries


def _find(name: str, rows: Sequence[Sequence[object]], pattern: re.Pattern[str]) -> list[EntryCell]:
    return [
        EntryCell(name, row, column, value, None)
        for row, cells in enumerate(rows)
        for column, value in enumerate(cells)
        if isinstance(value, str) and value and pattern.fullmatch(value)
    ]


def _method(mark: EntryCell) -> str:
    _, version, method, *_ = [*str(mark.value).split(), "", ""]
    if version.isdecimal() and float(version) > keys.WORKBOOK_FORMAT:
        raise mark.error(Text("record.newer_format", found=version))
    if method not in method_names():
        raise mark.error(Text("workbook.keys_moved"))
    return method


class _Scan:
    """One sheet, from top to bottom."""

    def __init__(self, name: str, key_column: int, marks: Marks) -> None:
        self._name, self._key_column, self._marks = name, key_column, marks
        self._fills: dict[int, list[str]] = {}
        self._list_key = ""
        self._index = ""
        self._counts: Counter[str] = Counter()

    def entries(self, rows: Sequence[Sequence[object]]) -> Iterator[EntryCell]:
        for row, values in enumerate(rows):
            cells = [
                EntryCell(
                    self._name, row, column, value, self._marks.get((self._name, row, column))
                )
                for column, value in enumerate(values)
            ]
            key = cells.pop(self._key_column)
            if key.value == keys.COLUMNS:
                self._name_columns(key, cells)
            else:
                yield from self._row(str(key.value).strip(), cells)
        self._refuse_marks_beyond(len(rows), len(rows[0]))

    def _name_columns(self, key: EntryCell, cells: list[EntryCell]) -> None:
        self._list_key = ""
        self._fills = {}
        for cell in cells:
            if str(cell.value).startswith(keys.FILLS):
                _, *fills = str(cell.value).split(keys.SEPARATOR)
                self._fills[cell.column] = list(filter(None, fills))
            elif cell.is_filled:
                # Pasting over a stretch of rows reaches the hidden ones too.
                raise cell.error(Text("workbook.hidden_row"))
        if not self._fills:
            raise key.error(Text("workbook.keys_moved"))

    def _row(self, key: str, cells: list[EntryCell]) -> Iterator[EntryCell]:
        key = "" if key.startswith(keys.MARK) else key
        within = [cell for cell in cells if cell.column in self._fills]
        if key and not within:
            raise cells[0].error(Text("workbook.keys_moved"))
        if key:
            self._list_key = key if key.endswith(keys.NEXT) else ""
        elif any(cell.is_filled and looks_like_a_reading(cell.value) for cell in within):
            # An inserted row goes on with the list above it.
            key = self._list_key
        for cell in cells:
            is_stray = cell.is_filled and not (key and cell.column in self._fills)
            if is_stray and (cell.mark or looks_like_a_reading(cell.value)):
                raise cell.error(Text("workbook.outside"))
        if key == keys.SHEET_NUMBER:
            self._take_number(within[0])
        elif key:
            yield from (cell._replace(path=self._path(key, cell)) for cell in within)

    def _take_number(self, cell: EntryCell) -> None:
        try:
            self._index = str(read_value(keys.SHEET_NUMBER_KIND, cell.value) - 1)
        except InputError as error:
            raise cell.error(error.text) from None

    def _path(self, key: str, cell: EntryCell) -> str:
        fills = self._fills[cell.column]
        if key.count(keys.BY_COLUMN) != len(fills):
            raise cell.error(Text("workbook.keys_moved"))
        path = key.replace(keys.SHEET_NUMBER, self._index)
        for fill in fills:
            path = path.replace(keys.BY_COLUMN, fill, 1)
        if not path.endswith(keys.NEXT):
            return path
        self._counts[path] += 1
        return path.removesuffix(keys.NEXT) + str(self._counts[path] - 1)

    def _refuse_marks_beyond(self, rows: int, columns: int) -> None:
        """A formula with no result is not among the values, so it may lie past their end."""
        for (name, row, column), mark in self._marks.items():
            if name == self._name and mark != "percent" and (row >= rows or column >= columns):
                raise EntryCell(name, row, column, "", mark).error(Text(f"workbook.{mark}_cell"))
