import contextlib
import io
import re
import tomllib
from datetime import date, datetime, time, timedelta

import openpyxl
import pytest

from shared_calc import METHODS, InputError, calculate
from shared_calc._core.schema import keys_below, kind_at
from shared_calc._methods import record_class
from stoverig import read_record
from stoverig._cli.main import main
from stoverig._records.form import form_of
from stoverig._records.visits.columns import column_named
from stoverig._records.workbook.entries import entries_of
from tests.support.cli import refusal, stoverig_json
from tests.support.paths import REFERENCE, ROOT, needs_reference
from tests.support.thorough import thorough
from tests.support.workbooks import Form, leaves

COLD = "replicates.0.cold"
WBT = {
    "method": "wbt",
    "fuel": {"moisture_wet_pct": 13.6, "net_heating_value_kj_kg": 18000},
    "replicates": [
        {
            "boiling_point_c": 90,
            "ambient_c": 20,
            "cold": {
                "duration_min": 25.5,
                "fuel_g": [1500, 1000],
                "char_g": 0,
                "vessels": [{"tare_g": 500, "gross_g": [5500, 5300], "water_c": [20, 90]}],
            },
        }
    ],
}
BOX = {
    "method": "box-model",
    "decays": [{"minutes": [0, 1, 2, 3, 4, 5], "co_ppm": [90, 80, 71, 63, 56, 50]}],
}


def load(path):
    return tomllib.loads(path.read_text(encoding="utf-8"))


@pytest.fixture
def read(tmp_path):
    # The name says nothing: a workbook is known by its content.
    return lambda form: read_record(form.save(tmp_path / "prueba.datos"))


def refused_at(read, form, cell, cause):
    at = f'sheet "{cell.parent.title}", cell {cell.coordinate}: '
    with pytest.raises(InputError, match=f"{re.escape(at)}.*{cause}"):
        read(form)


@pytest.mark.parametrize("path", sorted(ROOT.glob("tests/records/*.toml")), ids=lambda p: p.stem)
def test_an_example_typed_into_a_workbook_gives_the_results_of_its_toml(read, path):
    record = read_record(path)
    record.pop("logged", None)
    assert calculate(read(Form(record))).to_json() == calculate(record).to_json()


@needs_reference
@thorough
def test_so_does_every_reference_case(read):
    for path in (REFERENCE / "cases").glob("*.toml"):
        assert calculate(read(Form(load(path)))).to_json() == calculate(load(path)).to_json(), path


@pytest.mark.parametrize("method", METHODS)
def test_a_blank_workbook_has_a_cell_for_every_key_and_prints(tmp_path, method):
    path = tmp_path / "blank.xlsx"
    assert main(["new", method, "-o", str(path), "--lang", "en"]) == 0
    paths = [entry.path for entry in entries_of(path.read_bytes())[1]]
    assert len(paths) == len(set(paths))
    cls = record_class(method)
    assert all(kind_at(cls, each) for each in paths)
    lacking = {key.name for key in keys_below(cls)} - set(".".join(paths).split("."))
    if form_of(method).rows:
        headings = next(Form({"method": method}).book.worksheets[1].values)
        lacking -= {"visits", "days", "stoves", "stock_kg", *map(column_named, headings)}
    assert lacking == {"method", "format", "zero_checks", "reading_g"}
    assert read_record(path) == {"method": method}


def test_every_sheet_prints_one_page_wide_without_its_keys():
    for sheet in Form(WBT).book:
        assert sheet.sheet_properties.pageSetUpPr.fitToPage
        last_printed = sheet.cell(1, sheet.max_column - 1).column_letter
        assert f":${last_printed}$" in sheet.print_area
        assert "Página" in sheet.oddFooter.right.text


def test_choices_have_drop_downs_whose_words_are_read_in_either_language(read):
    form = Form(WBT)
    lists = form.cell("lids").parent.data_validations.dataValidation
    assert [v.formula1 for v in lists if form.cell("lids").coordinate in v.sqref] == ['"sí,no"']
    record = read(Form(WBT | {"lids": "Sí", "gaps": [{"where": COLD, "cause": "Otra"}]}, "en"))
    assert record["gaps"][0]["cause"] == "other"
    assert calculate(record).record.lids is True


def test_numbers_typed_as_text_with_a_decimal_comma(read):
    assert read(Form(WBT, typing=lambda number: f" {number}".replace(".", ","))) == WBT


@pytest.mark.parametrize(
    ("path", "typed", "number_format", "meant"),
    [
        ("fuel.moisture_wet_pct", 0.136, "0.0%", 13.6),
        ("fuel.moisture_wet_pct", 0.14, "0%", 14),
        ("fuel.moisture_wet_pct", 13.6, '0.0" %"', 13.6),
        ("fuel.moisture_wet_pct", "13,6 %", "@", 13.6),
        ("instruments.scale.gain_pct", 0.0005, "0.00%", 0.05),
        ("fuel.net_heating_value_kj_kg", "18.500", "@", 18500),
        (f"{COLD}.duration_min", "25:30", "@", 25.5),
        (f"{COLD}.duration_min", "1:05:30", "@", 65.5),
        (f"{COLD}.duration_min", time(0, 25, 30), "mm:ss", 25.5),
        (f"{COLD}.duration_min", timedelta(hours=25, minutes=30), "[h]:mm:ss", 25.5),
        ("test.started_on", "17/03/2026", "@", date(2026, 3, 17)),
        ("test.started_on", 46098, "General", date(2026, 3, 17)),
        ("test.started_on", "17 Mar 2026", "@", date(2026, 3, 17)),
        ("test.started_on", "5 de abril de 2026", "@", date(2026, 4, 5)),
        ("test.started_on", datetime(2026, 3, 31), "dd/mm/yyyy", date(2026, 3, 31)),
        ("test.serial", 1234.0, "General", "1234"),
        ("test.notes", time(8, 30), "h:mm", "08:30"),
        ("test.stove", "1,5 <b> & 25:30", "@", "1,5 <b> & 25:30"),
    ],
)
def test_a_cell_is_read_as_it_was_meant(read, path, typed, number_format, meant):
    form = Form(WBT)
    form.cell(path).value, form.cell(path).number_format = typed, number_format
    assert dict(leaves(read(form)))[path] == meant


@pytest.mark.parametrize(
    ("path", "typed", "number_format", "cause"),
    [
        ("fuel.moisture_wet_pct", 0.136, "General", "fraction"),
        (f"{COLD}.char_g", 0.25, "0%", "no percentage"),
        (f"{COLD}.char_g", "#DIV/0!", "General", "shows an error"),
        (f"{COLD}.char_g", "=20+5", "General", "no result"),
        (f"{COLD}.char_g", "poco", "General", "not a number"),
        ("test.started_on", "05/03/2026", "@", "2026-03-05 or 2026-05-03"),
        (f"{COLD}.char_g", date(2026, 5, 1), "d-mmm", "took this for a date"),
        (f"{COLD}.duration_min", time(18, 30), "h:mm", "1110 min or 18.5 min"),
        (f"{COLD}.fuel_g.1", None, "General", "both the start and the end"),
        ("replicates.0.pressure_pa", 655, "General", "hPa"),
        # Found only by the calculation.
        (f"{COLD}.fuel_g.0", 1020, "General", "efficiency"),
    ],
)
def test_a_bad_cell_is_named_with_its_cause(read, path, typed, number_format, cause):
    form = Form(WBT)
    form.cell(path).value, form.cell(path).number_format = typed, number_format
    refused_at(read, form, form.cell(path), cause)


def test_rows_columns_and_sheets_may_be_moved_and_renamed(read):
    form = Form(WBT)
    for number, sheet in enumerate(form.book):
        sheet.merged_cells.ranges.clear()
        sheet.insert_rows(12, 2)
        sheet.insert_rows(1, 3)
        sheet.insert_cols(2)
        sheet["A1"], sheet.title = "Laboratorio de estufas", f"h{number}"
    form.book.move_sheet("h0", 3)
    form.book.create_sheet("mis cuentas", 0)["A1"] = 42
    assert read(form) == WBT


def test_a_series_takes_inserted_rows_and_goes_on_below_its_last(read):
    form = Form({"method": "box-model", "steady": {"with_chimney_ppm": [9, 8]}})
    for row in range(120):
        form.cell(f"decays.0.minutes.{row}").value = row + (row >= 5)
    first = form.cell("decays.0.minutes.0")
    sheet = first.parent
    sheet.insert_rows(first.row + 5, 2)
    sheet.cell(first.row + 5, first.column, 5)
    sheet.cell(sheet.max_row + 1, first.column, 121)
    record = read(form)
    assert record["decays"] == [{"minutes": list(range(122))}]
    assert record["steady"] == {"with_chimney_ppm": [9, 8]}


def test_a_blank_within_a_series_does_not_shift_the_readings_after_it(read):
    form = Form(BOX)
    form.cell("decays.0.co_ppm.2").value = form.cell("decays.0.minutes.2").value = None
    refused_at(read, form, form.cell("decays.0.minutes.2"), "later ones are not")


def test_a_value_outside_the_boxes_is_refused_and_a_remark_is_not(read):
    form = Form(WBT)
    box = form.cell(f"{COLD}.char_g")
    beside = box.parent.cell(box.row, box.column + 6, "se apagó una vez")
    assert read(form) == WBT
    beside.value = "12,5"
    refused_at(read, form, beside, "outside the boxes")


def test_a_copied_sheet_needs_a_number_of_its_own(read):
    form = Form(WBT)
    copy = form.book.copy_worksheet(form.book["Réplica 1"])
    with pytest.raises(InputError, match="a number of its own"):
        read(form)
    number = next(cell for row in copy["C1:C6"] for cell in row if cell.value == 1)
    number.value = 6
    assert read(form)["replicates"] == [*WBT["replicates"], {}, {}, {}, {}, *WBT["replicates"]]


def test_cells_shifted_away_from_their_keys_are_refused(read):
    form = Form(WBT)
    sheet = form.book["Réplica 1"]
    sheet.merged_cells.ranges.clear()
    sheet.move_range(f"A{form.cell(f'{COLD}.duration_min').row}:L200", rows=1)
    with pytest.raises(InputError, match="Réplica 1"):
        read(form)


@pytest.mark.parametrize("name", ["Prueba", "Réplica 1"])
def test_a_deleted_hidden_row_never_changes_a_value_in_silence(read, name):
    record = WBT | {"test": {"stove": "Justa"}}
    hidden = [row for row, look in Form(record).book[name].row_dimensions.items() if look.hidden]
    assert hidden
    for row in hidden[:6]:
        form = Form(record)
        form.book[name].merged_cells.ranges.clear()
        form.book[name].delete_rows(row)
        with contextlib.suppress(InputError):
            assert read(form) == record


@pytest.mark.parametrize("name", ["Prueba", "Réplica 1", "Instrumentos"])
def test_a_sheet_that_lost_its_keys_is_not_passed_over(read, name):
    form = Form(WBT)
    form.book[name].delete_cols(form.book[name].max_column)
    with pytest.raises(InputError, match="deleted or moved"):
        read(form)


def test_other_and_newer_workbooks_are_refused(read, tmp_path):
    form = Form(WBT)
    form.book["Prueba"]["M1"] = "stoverig-workbook 2 wbt"
    with pytest.raises(InputError, match="Update stoverig"):
        read(form)
    content = io.BytesIO()
    openpyxl.Workbook().save(content)
    path = tmp_path / "other.xlsx"
    for data, cause in (
        (content.getvalue(), "not an entry"),
        (content.getvalue()[:900], "damaged"),
    ):
        path.write_bytes(data)
        with pytest.raises(InputError, match=cause):
            read_record(path)


@pytest.mark.parametrize("ending", ["xlsx", "ods", "xls"])
def test_as_libreoffice_saves_it(ending):
    """Both have formulas, a percent format, a date and text numbers. One also has a #DIV/0!."""
    fixtures = ROOT / "tests/host/records/fixtures"
    expected = WBT | {"test": {"stove": "=Fogón", "started_on": date(2026, 3, 31)}}
    assert read_record(fixtures / f"wbt-v1.{ending}") == expected
    with pytest.raises(InputError, match=r"Réplica 1.*shows an error"):
        read_record(fixtures / f"wbt-v1-error.{ending}")


def test_the_commands(tmp_path):
    form = Form(WBT)
    results = stoverig_json("calc", form.save(tmp_path / "a.xlsx"))
    assert results == calculate(WBT).to_json()
    form.cell("replicates.0.ambient_c").value = 293
    message = refusal("calc", form.save(tmp_path / "a.xlsx"), "--lang", "es")
    assert f"hoja «Réplica 1», celda {form.cell('replicates.0.ambient_c').coordinate}" in message
    assert "written as .toml or .xlsx" in refusal("new", "wbt", "-o", tmp_path / "a.ods")
