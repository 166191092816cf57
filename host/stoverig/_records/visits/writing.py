"""Write a table of visits, which the reader takes back."""

import csv
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from typing import Any

from shared_calc import InputError, Text
from stoverig._records.visits import columns
from stoverig._records.visits.sheets import FORMULA_STARTS
from stoverig._records.workbook.cells import choice_words

Row = Mapping[str, Any]
_LAST_GUIDED_ROW = 5000


def rows_of(days: Iterable[Row]) -> Iterator[dict[str, Any]]:
    """A record's days, as plain data, with a row for each fuel and each stove."""
    for day in days:
        own = {name: day[name] for name in columns.OF_DAY if name in day}
        parts = [(what, part) for what in ("fuel", "stove") for part in day.get(f"{what}s", ())]
        for what, part in parts:
            stocks = dict(zip(columns.STOCKS, part.get("stock_kg") or (), strict=False))
            rest = {name: value for name, value in part.items() if name in columns.COLUMNS}
            yield own | {what: part["name"]} | stocks | rest
        if not parts:
            yield own


def write_visits(rows: Iterable[Row], ending: str = ".csv") -> bytes:
    """Under the columns' own names. A column that no row fills is left out."""
    rows = list(rows)
    used = {name for row in rows for name, value in row.items() if value is not None}
    used |= set() if used.isdisjoint(columns.PEOPLE) else set(columns.PEOPLE)
    names = [name for name in columns.EVERY_COLUMN if name in used] or list(columns.COLUMNS)
    if ending.lower() == ".xlsx":
        return _workbook(names, rows)
    if ending.lower() != ".csv":
        raise InputError(Text("visit_table.ending", ending=ending))
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(names)
    writer.writerows([_cell(row.get(name)) for name in names] for row in rows)
    # The mark tells Excel that it is UTF-8.
    return text.getvalue().encode("utf-8-sig")


def _cell(value: object) -> object:
    if isinstance(value, bool):
        return str(value).lower()
    return f"'{value}" if isinstance(value, str) and value.startswith(FORMULA_STARTS) else value


def _workbook(names: Sequence[str], rows: Sequence[Row]) -> bytes:
    from xlsxwriter import Workbook  # type: ignore[import-untyped,unused-ignore]

    content = io.BytesIO()
    with Workbook(content, {"in_memory": True}) as book:
        sheet = _sheet(book, "en", names, names)
        for number, row in enumerate(rows, 1):
            for index, value in enumerate(map(row.get, names)):
                if isinstance(value, str):
                    sheet.write_string(number, index, _cell(value) if value[:1] == "'" else value)
                elif isinstance(value, date):
                    sheet.write_string(number, index, value.isoformat())
                elif value is not None:
                    sheet.write(number, index, value)
    return content.getvalue()


def add_blank_sheet(book: Any, lang: str) -> None:
    """The sheet of rows of an entry workbook, with its headings in words."""
    names = columns.COLUMNS
    sheet = _sheet(book, lang, names, [columns.heading(name, lang) for name in names])
    advice = {"input_message": Text("visit_table.help").render(lang)}
    for index, name in enumerate(names):
        cells = (1, index, _LAST_GUIDED_ROW, index)
        if choices := choice_words(columns.visiting_method(), columns.kind_of(name), lang):
            sheet.data_validation(*cells, {"validate": "list", "source": choices})
        elif name == "home":
            sheet.data_validation(*cells, {"validate": "any", **advice})


def _sheet(book: Any, lang: str, names: Sequence[str], headings: Sequence[str]) -> Any:
    sheet = book.add_worksheet(Text("visit_table.sheet").render(lang))
    head = book.add_format({"bold": True, "text_wrap": True, "bg_color": "#DCE4EC", "border": 1})
    # As text, a code such as 007 keeps its zeros.
    formats = {"text": "@", "date": "yyyy-mm-dd"}
    for index, (name, heading) in enumerate(zip(names, headings, strict=True)):
        style = book.add_format({"num_format": formats.get(columns.kind_of(name).name, "General")})
        sheet.set_column(index, index, 13, style)
        sheet.write_string(0, index, heading, head)
    sheet.set_row(0, 42)
    sheet.freeze_panes(1, 1)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
    return sheet
