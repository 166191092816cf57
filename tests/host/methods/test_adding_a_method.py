"""The manual's recipe, followed for a method whose files all stand outside the source."""

import json
from pathlib import Path

import openpyxl
import pytest
import tomli_w

from shared_calc import calculate
from stoverig._cli.main import main
from stoverig._procedures import Guide, record_of
from stoverig._store import Store
from tests.support.toy import add_kettle, add_kettle_to_the_host, kettle_record
from tests.support.workbooks import entries_of


@pytest.fixture
def run(monkeypatch, tmp_path, capsys):
    add_kettle(monkeypatch)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("STOVERIG_DATA", str(tmp_path / "data"))
    (tmp_path / "old.toml").write_text(tomli_w.dumps(kettle_record(500, 520, 480)))
    (tmp_path / "new.toml").write_text(tomli_w.dumps(kettle_record(300, 310, 290)))

    def run(*words):
        status = main(words)
        printed = capsys.readouterr()
        assert status == 0, printed.err
        return json.loads(printed.out) if "--json" in words else printed.out

    return run


def test_a_blank_record_can_be_filled_in_and_calculated(run, tmp_path):
    run("new", "kettle", "-o", "blank.toml")
    blank = (tmp_path / "blank.toml").read_text(encoding="utf-8")
    filled = blank.replace("# wood_g = ", "wood_g = 300").replace("# water_g = ", "water_g = 1500")
    (tmp_path / "filled.toml").write_text(filled, encoding="utf-8")
    assert run("calc", "filled.toml", "--json")["summary"]["wood_g_l"]["mean"]["value"] == 200
    assert "Prueba de la tetera" in run("calc", "filled.toml", "--lang", "es")


def test_a_blank_workbook_can_be_filled_in_and_calculated(run):
    run("new", "kettle", "-o", "form.xlsx")
    book, typed = openpyxl.load_workbook("form.xlsx"), {"wood_g": 300, "water_g": 1500}
    cells = {cell.path: cell for cell in entries_of(Path("form.xlsx").read_bytes())[1]}
    for key, value in typed.items():
        cell = cells[f"replicates.0.{key}"]
        book[cell.sheet].cell(cell.row + 1, cell.column + 1).value = value
    book.save("form.xlsx")
    assert run("calc", "form.xlsx", "--json")["summary"]["wood_g_l"]["mean"]["value"] == 200


@pytest.mark.parametrize("ending", ["pdf", "html", "xlsx"])
def test_it_gets_a_report_and_a_comparison_with_no_host_code(run, ending):
    assert run("report", "new.toml", "-o", f"r.{ending}", "--json")["number"].startswith("KETTLE-")
    run("compare", "old.toml", "new.toml", "-o", "comparison.html")
    (indicator,) = run("compare", "old.toml", "new.toml", "--json")["indicators"]
    assert indicator["estimates"][1]["difference"]["saving_pct"] == pytest.approx(40)


def test_its_host_package_adds_a_chart_and_a_guided_test(run, monkeypatch, tmp_path):
    add_kettle_to_the_host(monkeypatch)
    assert run("report", "new.toml", "-o", "r.html", "--json")["number"].startswith("KET-")
    assert "Wood against water" in (tmp_path / "r.html").read_text(encoding="utf-8")
    with Store(tmp_path / "data") as store:
        guide = Guide(store)
        test = guide.start("kettle")
        typed = {"replicates.0.wood_g": "300", "replicates.0.water_g": "1500"}
        assert guide.submit(test.id, "boil", guide.step(test.id).actions[0].name, typed)
        results = calculate(record_of(store, test.id))
    assert results.quantity("summary.wood_g_l.mean").value == 200
