import io
import struct
import zipfile
from datetime import date, datetime, time, timedelta

import openpyxl
import pytest

from shared_calc import InputError
from stoverig._records.logger_files.workbook_size import refuse_oversized
from tests.support.logs import contents


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def zipped(parts):
    with zipfile.ZipFile(saved := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return saved.getvalue()


@pytest.mark.parametrize(
    ("headings", "first", "second"),
    [
        (["Fecha"], [datetime(2024, 3, 5, 23, 59)], [datetime(2024, 3, 6)]),
        (["Fecha", "Hora"], [date(2024, 3, 5), time(23, 59)], [date(2024, 3, 6), time(0)]),
        (["Fecha"], [45356 + 1439 / 1440], [45357]),
    ],
)
def test_dates_under_a_title(read, headings, first, second):
    rows = [["Prueba 1"], [], [*headings, "Masa\n(kg)"], [*first, 1.234], [*second, "2,5"]]
    log = read(workbook(Portada=[["Estufa", "A"]], Vacía=[], Datos=[[None, *r] for r in rows]))
    assert (log.start.isoformat(), log.duration_s) == ("2024-03-05T23:59:00", 60)
    assert contents(log) == {"Masa": ("kg", [1.234, 2.5])}


def test_dates_that_a_spreadsheet_half_converted(refused):
    rows = [["Fecha", "a"], [datetime(2024, 12, 3, 23, 59), 5], ["13/03/2024 00:00", 7]]
    assert "swapped" in refused(workbook(Datos=rows))


def test_durations_past_a_day(read):
    rows = [["Elapsed", "a"], [timedelta(hours=23), 5], [timedelta(hours=25, seconds=0.5), 7]]
    assert read(workbook(Data=rows)).duration_s == 7200.5


def test_sheets(read, refused):
    data = workbook(Cold=[["seconds", "a"], [0, 5]], Hot=[["seconds", "b"], [0, 7]])
    assert "--sheet: Cold, Hot" in refused(data)
    assert contents(read(data, sheet="hot")) == contents(read(data, sheet="2")) == {"b": ("", [7])}
    assert "Cold, Hot" in refused(data, sheet="Simmer")


def test_open_document(read):
    def row(*texts):
        cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
        return f"<table:table-row>{''.join(map(cell.format, texts))}</table:table-row>"

    table = f'<table:table table:name="A">{row("seconds", "a")}{row(0, "2,5")}</table:table>'
    parts = {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "META-INF/manifest.xml": "<manifest:manifest/>",
        "content.xml": f"<office:document-content>{table}</office:document-content>",
    }
    assert contents(read(zipped(parts))) == {"a": ("", [2.5])}


def test_a_damaged_workbook(refused):
    assert "cannot be opened" in refused(workbook(A=[["seconds", "a"], [0, 5]])[:900])
    assert "cannot be opened" in refused(b"\xd0\xcf\x11\xe0" + bytes(600))


def test_unpacked_size_is_limited(refused, monkeypatch):
    monkeypatch.setattr("stoverig._records.logger_files.workbook_size.MAX_FILE_MB", 1)
    assert "once unpacked" in refused(zipped({"xl/a.xml": bytes(1_000_001)}))


def test_a_stray_far_cell_does_not_fill_the_memory(refused):
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD5000"] = 1
    book.save(saved := io.BytesIO())
    assert "row 5000 and column 16\u00a0384. Delete the stray" in refused(saved.getvalue())


def ods(*rows):
    """Each row is its repeat count and its cells: a number, or (count, number or None)."""

    def cell(given):
        count, number = given if isinstance(given, tuple) else (1, given)
        value = "" if number is None else f'office:value-type="float" office:value="{number}"'
        return f'<table:table-cell table:number-columns-repeated="{count}" {value}/>'

    head = "".join(
        f'<table:table-cell office:value-type="string"><text:p>{name}</text:p></table:table-cell>'
        for name in ("seconds", "water")
    )
    body = "".join(
        f'<table:table-row table:number-rows-repeated="{count}">{"".join(map(cell, cells))}'
        "</table:table-row>"
        for count, *cells in rows
    )
    table = f"<table:table-row>{head}</table:table-row>{body}"
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest/>",
            "content.xml": f'<o><table:table table:name="a">{table}</table:table></o>',
        }
    )


def test_an_ods_sheet_is_measured_by_its_filled_cells(read, refused):
    table = [(1, 0, 20, (16_000, None)), (1, 1, 21), (1, 2, 22), (9996, (16_000, None))]
    assert list(read(ods(*table)).columns[0].values) == [20, 21, 22]
    assert "row 10\u00a0001 and column 1000." in refused(ods(*table, (1, (999, None), 1)))
    assert "spans more than" in refused(ods((1_000_000, (21, 1))))


def test_an_xls_sheet_is_measured_too():
    def record(kind, layout="", *fields):
        return struct.pack(f"<HH{layout}", kind, struct.calcsize(f"<{layout}"), *fields)

    def xls(row, column):
        """The bare stream of an Excel 4 sheet that holds one number."""
        number = record(0x203, "HHHd", row, column, 0, 1.0)
        return record(0x409, "HHH", 0, 0x10, 0) + number + record(0x0A)

    refuse_oversized(xls(16_000, 9))
    with pytest.raises(InputError, match="column 256"):
        refuse_oversized(xls(16_000, 255))
