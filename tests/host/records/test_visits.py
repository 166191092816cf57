from datetime import date

import pytest
from openpyxl import Workbook

from shared_calc import InputError, calculate
from stoverig import read_record
from stoverig._base.notices import hearing_notices
from stoverig._cli.main import main
from stoverig._records import record_in
from stoverig._records.visits import read_visits, rows_of, write_visits
from tests.support.records import example
from tests.support.workbooks import Form

HEAD = "home,stage,day,children,women,men,older_men,fuel,stock_start_kg,added_kg,stock_end_kg"
ROW = "007,baseline,1,2,1,1,0,wood,20.5,,16"
FUELS = [{"name": "wood", "net_heating_value_kj_kg": 18000, "moisture_wet_pct": 15}]
PEOPLE = {"children": 2, "women": 1, "men": 1, "older_men": 0}
DAY = {"home": "007", "stage": "baseline", "day": 1, **PEOPLE}
DAY["fuels"] = [{"name": "wood", "stock_kg": [20.5, 16]}]


@pytest.fixture
def days(tmp_path):
    def read(*texts, encoding="utf-8"):
        paths = [tmp_path / f"{name}.csv" for name in "abc"[: len(texts)]]
        for path, text in zip(paths, texts, strict=True):
            path.write_bytes(text.encode(encoding))
        return read_visits(paths, {"method": "kpt", "fuels": FUELS})["days"]

    return read


@pytest.mark.parametrize("ending", [".csv", ".xlsx"])
def test_a_study_written_as_a_table_gives_the_same_results(tmp_path, ending):
    record = example("kpt")
    table = tmp_path / f"visits{ending}"
    table.write_bytes(write_visits(rows_of(record["days"]), ending))
    read = read_visits([table], record | {"days": []})
    assert calculate(read).to_json() == calculate(record).to_json()


@pytest.mark.parametrize("ending", [".csv", ".xlsx"])
def test_text_stays_text(tmp_path, ending):
    written = [DAY | {"home": home} for home in ("=1+1", "-2", "'=3", "{=4}", "007", "NA", 'a,"b')]
    table = tmp_path / f"visits{ending}"
    table.write_bytes(write_visits(rows_of(written), ending))
    assert read_visits([table], {"method": "kpt", "fuels": FUELS})["days"] == written
    assert b"\n=" not in table.read_bytes() or ending == ".xlsx"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
def test_a_surveys_export_in_spanish_keeps_no_name_or_position(days, encoding):
    text = (
        "Estudio 2026\n\nstart;nombre;_gps_latitude;visita/Hogar;visita/Etapa;visita-día;Niños;"
        "mujeres;hombres;hombres mayores;g/combustible;Reserva inicial (kg);final_kg;agregado_kg;"
        '_uuid\n2026-03-01;"Ana;\nQuispe";-16,5;007;Línea base;1;2;1;1;0;wood;20,500;16;n/a;f3\n'
    )
    assert days(text, encoding=encoding) == [DAY]


def test_files_merge_and_a_loggers_days_meet_the_visits(days, capsys):
    visits = "home,stage,date,day,women,men,children,older_men\n"
    visits += "A,antes,13/03/2026,1,1,0,0,0\nA,después,02/04/2026,1,1,0,0,0\n"
    logged = "home,date,fuel,used_kg,stove,old,minutes\nA,2026-03-13,Wood,3,,,\n"
    logged += "A,2026-03-20,wood,9,,,\nA,2026-04-02,wood,2,,,\nA,2026-04-03,,,fire,1,40\n"
    before, after, later = days(logged, visits, visits)
    assert (before["women"], before["fuels"][0]["used_kg"]) == (1, 3)
    assert (after["date"], after["fuels"][0]["used_kg"]) == (date(2026, 4, 2), 2)
    assert (later["stage"], later["stoves"][0]["old"]) == ("project", True)


def test_one_end_of_a_stock_is_a_missing_weight(days):
    assert days(f"{HEAD}\n{ROW[:-2]}")[0]["fuels"] == [{"name": "wood"}]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("20.5", "20500", 'row 2, column "stock_start_kg": .*typed in g'),
        ("20.5", "2o", 'row 2, column "stock_start_kg": "2o" is not a number'),
        ("20.5", "20,5", "row 2: it has more cells"),
        ("20.5", "10", 'row 2, column "stock_end_kg": .*at most 10 kg'),
        ("007", "", 'row 2, column "home": this value is required'),
        ("007", '"007', "row 2: a quotation mark"),
        ("baseline", "", 'row 2, column "stage"'),
        ("baseline", "pilot", "not one of: baseline, project"),
        ("wood", "", 'row 2, column "fuel": this value is required'),
        ("wood", "wod", 'row 2, column "fuel": wod is not among'),
        ("added_kg", "added_g", 'row 1: "added_g" is no known column. If it is added_kg'),
        ("added_kg", "Leña agregada", '"Leña agregada" .* may belong in added_kg'),
        ("children", "Niños 0-14", "may belong in children"),
        ("end_kg", "end_kg,niñas", "may belong in children"),
        ("end_kg", "end_kg,added_2_kg", "may belong in added_kg"),
        ("end_kg", "end_kg,vendido", "may belong in removed_kg"),
        ("end_kg", "end_kg,humedad", "may belong in moisture_wet_pct"),
        ("home", "code", "row 1: there is no column home"),
    ],
)
def test_an_error_names_the_file_the_row_the_column_and_the_cause(days, old, new, said):
    with pytest.raises(InputError, match=rf"a\.csv: .*{said}") as raised:
        days(f"{HEAD}\n{ROW}\n".replace(old, new))
    assert raised.value.render("es")


def test_a_surveys_other_questions_are_passed_over(days):
    others = "cocina/horas,hora,wood_added,children/school,_girls"
    assert days(f"{HEAD},{others}\n{ROW},4,08:30,no,yes,1") == [DAY]


def test_a_row_that_may_have_skipped_a_cell_is_named(days):
    heard = []
    with hearing_notices(heard.append):
        days(f"{HEAD}\n{ROW}\n\n008{ROW[3:].replace(',,', ',')}")
    assert ["headings: 1, from row 4" in text.render("en") for text in heard] == [True]


def test_a_date_that_reads_two_ways_is_refused(days):
    with pytest.raises(InputError, match=r"2026-03-04.*2026-04-03"):
        days("home,stage,date\nA,baseline,03/04/2026\n")


def test_a_date_may_have_lost_its_format(days):
    assert days("home,stage,date\nA,baseline,46094\n")[0]["date"] == date(2026, 3, 13)


def test_a_conflict_names_both_places(days):
    with pytest.raises(
        InputError, match=r"b\.csv: row 3, .*15 disagrees with 16 in .*a\.csv, row 2"
    ):
        days(f"{HEAD}\n{ROW}\n", f"{HEAD}\n{ROW}\n{ROW[:-1]}5\n")


def test_a_workbooks_percentages_are_read_and_its_errors_refused(tmp_path):
    book, path = Workbook(), tmp_path / "a.xlsx"
    book.active.append(
        ["home", "stage", "date", "fuel", "moisture_wet_pct", "added_kg", "net_heating_value_kj_kg"]
    )
    book.active.append([7, "project", date(2026, 3, 4), "wood", 0.15, None, 18000])
    book.active["E2"].number_format = "0%"
    book.save(path)
    (day,) = read_record(path)["days"]
    assert (day["home"], day["date"].day, day["fuels"][0]["moisture_wet_pct"]) == ("7", 4, 15)
    book.active["F2"] = "#REF!"
    book.save(path)
    with pytest.raises(InputError, match=r'sheet "Sheet", row 2, column "added_kg": .*an error'):
        read_record(path)


def test_a_formula_with_no_result_is_never_a_blank(tmp_path):
    book, path = Workbook(), tmp_path / "a.xlsx"
    book.active.append(HEAD.split(","))
    book.active.append(ROW.replace(",,", ",=2+3,").split(","))
    book.save(path)
    with pytest.raises(InputError, match=r'row 2, column "added_kg": .*formula'):
        read_record(path)


def test_a_lone_table_is_calculated_or_says_what_to_write(tmp_path, capsys):
    table, record = tmp_path / "visits.csv", tmp_path / "study.toml"
    table.write_text(f"{HEAD},moisture_wet_pct\n{ROW},10\n")
    with pytest.raises(InputError) as raised:
        read_record(table)
    record.write_text(str(raised.value).partition("\n")[2].replace("...", "18000"))
    table.with_stem("whole").write_text(
        f"{HEAD},moisture_wet_pct,net_heating_value_kj_kg\n{ROW},10,18000"
    )
    for path in (record, table.with_stem("whole")):
        assert main(["calc", str(path), "--lang", "en"]) == 0
        # 4.5 kg of 15.96 MJ for 2.8 adults.
        assert "used 25.6 MJ" in capsys.readouterr().out
    with pytest.raises(InputError, match="did not come with it"):
        record_in(record, None)
    table.unlink()
    with pytest.raises(InputError, match="visits: there is no file"):
        read_record(record)


def test_an_entry_workbook_names_the_row_of_a_refused_day(tmp_path):
    grown = DAY | {"fuels": [{"name": "wood", "stock_kg": [1, 5]}]}
    form = Form({"method": "kpt", "fuels": FUELS, "days": [grown]})
    with pytest.raises(InputError, match='sheet "Visitas", row 2, column "Reserva final'):
        read_record(form.save(tmp_path / "a.xlsx"))
