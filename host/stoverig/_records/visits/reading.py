"""Tables of visits as a record: one by itself, or those that a record names."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from shared_calc import InputError, Text
from shared_calc._core.reader import read_value
from shared_calc._core.schema import Kind
from stoverig._records.checked import CheckedRecord
from stoverig._records.named_files import content_of, named_file
from stoverig._records.visits.columns import visiting_method
from stoverig._records.visits.merging import Visits
from stoverig._records.visits.sheets import VisitSheet, sheets_in

Data = dict[str, Any]
_NAMES = Kind("list", item=Kind("text"))


def read_visits(paths: Sequence[Path], record: Data | None = None) -> Data:
    """The record, with the days of these files added. Raises `InputError` or `OSError`."""
    sheets = []
    for path in paths:
        if not (found := sheets_in(content_of(path), str(path))):
            raise InputError(Text("visit_table.no_table"), str(path))
        sheets += found
    return _with_sheets(sheets, record)


def lone_table(content: bytes, file: str) -> Data | None:
    """A table that is its own record. None if the file is no table of visits."""
    # A mistyped record may have a comment that reads like headings.
    sheets = [] if file.lower().endswith(".toml") else sheets_in(content, file)
    return _with_sheets(sheets) if sheets else None


def with_own_rows(content: bytes, file: str, record: Data) -> Data:
    """The record of an entry workbook, with the days of its sheet of visits."""
    return _with_sheets(sheets_in(content, file), record)


def with_named_visits(record: Data, folder: Path | None) -> Data:
    """`visits` replaced by its tables' days. With no folder, naming a file is refused."""
    if record["method"] != visiting_method():
        return record
    names = record.pop("visits")
    names = read_value(_NAMES, [names] if isinstance(names, str) else names, "visits")
    try:
        paths = [named_file(folder, name) for name in names]
    except InputError as error:
        raise InputError(error.text, "visits") from None
    return read_visits(paths, record)


def _with_sheets(sheets: Sequence[VisitSheet], record: Data | None = None) -> Data:
    visits = Visits(row for sheet in sheets for row in sheet.rows())
    merged = visits.added_to(record or {"method": visiting_method()})
    try:
        return CheckedRecord(merged)
    except InputError as error:
        raise visits.located(error) or error from None
