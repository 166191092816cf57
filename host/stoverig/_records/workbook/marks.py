"""What calamine does not tell: percent formats, error cells and formulas with no result."""

import io
import posixpath
import re
import zipfile
from collections.abc import Collection, Iterator
from typing import Literal
from xml.etree.ElementTree import Element, fromstring, iterparse

from shared_calc import InputError, Text
from stoverig._records.logger_files.workbook_size import column_number

Mark = Literal["percent", "error", "uncalculated"]
# By sheet name, row and column, counted from 0.
Marks = dict[tuple[str, int, int], Mark]
_Found = Iterator[tuple[tuple[str, int, int], Mark]]

_BUILT_IN_PERCENT = {"9": "0%", "10": "0.00%"}
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
# The end of a formula that no value follows.
_NO_RESULT = re.compile(rb"(?:[/:]f\s*>|[<:]f\b[^<>]*/>)(?!<v>[^<])")
_ODS = "{urn:oasis:names:tc:opendocument:xmlns:%s:1.0}"
_TABLE, _OFFICE = _ODS % "table", _ODS % "office"
_LIBREOFFICE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"


def marks_of(content: bytes, sheets: Collection[str]) -> Marks:
    """Those of these sheets, and perhaps of others."""
    if not content.startswith(b"PK"):
        return dict(_xls(content))
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if "xl/workbook.xml" in archive.namelist():
            return dict(_xlsx(archive, sheets))
        if "content.xml" in archive.namelist():
            return dict(_ods(fromstring(archive.read("content.xml"))))
    raise InputError(Text("workbook.other_format"))


def _is_percent(number_format: str) -> bool:
    return "%" in _LITERAL.sub("", number_format)


def _xlsx(archive: zipfile.ZipFile, sheets: Collection[str]) -> _Found:
    def content(name: str) -> bytes:
        return archive.read(posixpath.normpath(posixpath.join("/xl", name))[1:])

    def part(name: str) -> Element:
        return fromstring(content(name))

    targets = {link.get("Id"): link.get("Target", "") for link in part("_rels/workbook.xml.rels")}
    percent = _percent_styles(part("styles.xml")) if "xl/styles.xml" in archive.namelist() else ()
    for sheet in part("workbook.xml").iterfind("{*}sheets/{*}sheet"):
        if sheet.get("name") not in sheets:
            continue
        link = next(value for name, value in sheet.items() if name.endswith("}id"))
        xml = content(targets[link])
        # A long sheet is slow to parse, and most have nothing to find.
        if not percent and b"sheetData" in xml and not _may_lack_a_value(xml):
            continue
        for row, column, cell in _xlsx_cells(xml):
            place = (sheet.get("name", ""), row, column)
            has_result = bool(cell.findtext("{*}v")) or cell.get("t") in ("str", "inlineStr")
            if cell.get("t") == "e":
                yield place, "error"
            elif cell.find("{*}f") is not None and not has_result:
                yield place, "uncalculated"
            elif int(cell.get("s", 0)) in percent:
                yield place, "percent"


def _may_lack_a_value(sheet: bytes) -> bool:
    has_errors = b'"e"' in sheet or b"'e'" in sheet
    has_formulas = b"<f" in sheet or b":f" in sheet
    return has_errors or (has_formulas and bool(_NO_RESULT.search(sheet)))


def _xlsx_cells(sheet: bytes) -> Iterator[tuple[int, int, Element]]:
    """A row at a time, since a long sheet's tree takes far more memory than its text."""
    row = 0
    for _, line in iterparse(io.BytesIO(sheet)):
        if not line.tag.endswith("}row"):
            continue
        row, column = int(line.get("r", row + 1)), 0
        for cell in line:
            column = column_number(cell.get("r", "").rstrip("0123456789")) or column + 1
            if len(cell):
                yield row - 1, column - 1, cell
        line.clear()


def _percent_styles(styles: Element) -> set[int]:
    formats = _BUILT_IN_PERCENT | {
        each.get("numFmtId", ""): each.get("formatCode", "")
        for each in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    used = (style.get("numFmtId", "") for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return {index for index, number in enumerate(used) if _is_percent(formats.get(number, ""))}


def _ods(content: Element) -> _Found:
    for table in content.iter(f"{_TABLE}table"):
        for rows, line in _repeated(table.iter(f"{_TABLE}table-row"), "rows"):
            for columns, cell in _repeated(iter(line), "columns"):
                if mark := _ods_mark(cell):
                    name = table.get(f"{_TABLE}name", "")
                    yield from (((name, row, column), mark) for row in rows for column in columns)


def _repeated(elements: Iterator[Element], what: str) -> Iterator[tuple[range, Element]]:
    start = 0
    for element in elements:
        end = start + int(element.get(f"{_TABLE}number-{what}-repeated", 1))
        yield range(start, end), element
        start = end


def _ods_mark(cell: Element) -> Mark | None:
    kind = cell.get(f"{_OFFICE}value-type")
    if cell.get(f"{_LIBREOFFICE}value-type") == "error":
        return "error"
    if cell.get(f"{_TABLE}formula") and kind is None and not len(cell):
        return "uncalculated"
    return "percent" if kind == "percentage" else None


def _xls(content: bytes) -> _Found:
    import xlrd  # type: ignore[import-untyped,unused-ignore]

    book = xlrd.open_workbook(file_contents=content, formatting_info=True, logfile=io.StringIO())
    percent = [_is_percent(book.format_map[xf.format_key].format_str or "") for xf in book.xf_list]
    for sheet in book.sheets():
        for row, cells in enumerate(sheet.get_rows()):
            for column, cell in enumerate(cells):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    yield (sheet.name, row, column), "error"
                elif cell.ctype == xlrd.XL_CELL_NUMBER and percent[cell.xf_index]:
                    yield (sheet.name, row, column), "percent"
