"""Measure a workbook before it is read.

The reader fills each sheet's rectangle from A1 on, however few of its cells are in use.
"""

import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from typing import IO
from xml.parsers import expat

from shared_calc import InputError, Text
from stoverig._records.logger_files.sources import MAX_FILE_MB, MB

MAX_SHEET_CELLS = 20_000_000
# No table has more blank cells than this, and so many for each filled one too.
_MOST_BLANKS, _MOST_BLANKS_A_CELL = 2_000_000, 10
_FILLED_CELL = re.compile(rb'c [^<>]*?\br="([A-Z]{1,7})(\d{1,12})"[^<>]*(?<!/)>')


@dataclass
class _Extent:
    rows: int = 0
    columns: int = 0
    filled: int = 0

    @property
    def cells(self) -> int:
        return self.rows * self.columns


def refuse_oversized(data: bytes) -> None:
    sheets = list(_zipped_extents(data) if data.startswith(b"PK") else _xls_extents(data))
    cells, filled = sum(each.cells for each in sheets), sum(each.filled for each in sheets)
    if cells - filled > max(_MOST_BLANKS, _MOST_BLANKS_A_CELL * filled):
        emptiest = max(sheets, key=lambda each: each.cells - each.filled)
        raise InputError(Text("logs.stray_cell", row=emptiest.rows, column=emptiest.columns))
    if cells > MAX_SHEET_CELLS:
        raise InputError(Text("logs.sheet_too_large", limit=MAX_SHEET_CELLS))


def column_number(letters: str) -> int:
    """A is 1, and AA is 27."""
    return sum((ord(letter) - 64) * int(26**n) for n, letter in enumerate(reversed(letters)))


def _zipped_extents(data: bytes) -> Iterator[_Extent]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_FILE_MB * MB:
            raise InputError(Text("logs.too_large_unpacked", limit=MAX_FILE_MB))
        for name in archive.namelist():
            if name == "content.xml":
                with archive.open(name) as part:
                    yield from _OdsScan(part).sheets
            elif "worksheets/" in name:
                with archive.open(name) as part:
                    yield _xlsx_extent(part)


def _xlsx_extent(part: IO[bytes]) -> _Extent:
    extent, tail = _Extent(), b""
    while piece := part.read(MB):
        cells = _FILLED_CELL.findall(tail + piece)
        columns = {letters for letters, _ in cells}
        extent.rows = max([extent.rows, *(int(number) for _, number in cells)])
        extent.columns = max([extent.columns, *(column_number(c.decode()) for c in columns)])
        extent.filled += len(cells)
        tail = piece[-200:]
    return extent


class _OdsScan:
    """ODS writes a run of like rows or cells once, with a count."""

    def __init__(self, content: IO[bytes]) -> None:
        self.sheets = [_Extent()]
        self._row = self._column = self._like_rows = 0
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._start
        parser.ParseFile(content)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "table:table":
            self.sheets.append(_Extent())
            self._row = 0
        elif tag == "table:table-row":
            self._like_rows = int(attributes.get("table:number-rows-repeated", 1))
            self._row, self._column = self._row + self._like_rows, 0
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            like_cells = int(attributes.get("table:number-columns-repeated", 1))
            self._column += like_cells
            if any(name.startswith(("office:", "table:formula")) for name in attributes):
                sheet = self.sheets[-1]
                sheet.rows, sheet.columns = self._row, max(sheet.columns, self._column)
                sheet.filled += self._like_rows * like_cells


def _xls_extents(data: bytes) -> Iterator[_Extent]:
    import xlrd  # type: ignore[import-untyped,unused-ignore]

    options = {"ragged_rows": True, "on_demand": True, "ignore_workbook_corruption": True}
    with xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), **options) as book:
        for index in range(book.nsheets):
            sheet = book.sheet_by_index(index)
            kinds = map(sheet.row_types, range(sheet.nrows))
            filled = sum(len(row) - row.count(xlrd.XL_CELL_EMPTY) for row in kinds)
            yield _Extent(sheet.nrows, sheet.ncols, filled)
            book.unload_sheet(index)
