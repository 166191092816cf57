import json
import re
from html.parser import HTMLParser

import pytest
import tomli_w

from shared_calc import calculate
from stoverig._cli.main import main
from stoverig._procedures import Guide, record_of
from stoverig._simulator import VirtualClock
from stoverig._store import Store
from tests.support.cli import refusal, stoverig_json
from tests.support.comparison import wbt_record, whole_wbt
from tests.support.guided import WBT_ANSWERS, Operator
from tests.support.paths import ROOT
from tests.support.workbooks import Form

NAME = '<script>"Justa"</script> \x1b[2J'


@pytest.fixture
def files(tmp_path):
    old, new = tmp_path / "fogon.xlsx", tmp_path / "justa.toml"
    Form(wbt_record("Fogón", 1000, 1040, 960)).save(old)
    new.write_text(tomli_w.dumps(wbt_record(NAME, 600, 624, 576, simulated=True)), encoding="utf-8")
    return str(old), str(new)


def test_the_terminal_view(files, capsys):
    assert main(["compare", *files, "--lang", "es"]) == 0
    printed = capsys.readouterr().out
    assert printed.startswith("Aún no hay una respuesta firme: las dos pruebas están en duda.")
    assert re.search(r"40 % menos \(de 34 a 45 % menos\) +<0,001 +Prueba en duda", printed)
    assert "Fogón (referencia): SIN DECIDIR." in printed
    assert "Datos simulados" in printed
    assert "\x1b" not in printed


def test_a_worse_stove_is_said_to_use_more_fuel(tmp_path, capsys):
    for name, shares in (("Justa", (0.5, 0.52, 0.48)), ("Fogón", (1, 1.04, 0.96))):
        (tmp_path / f"{name}.toml").write_text(tomli_w.dumps(whole_wbt(name, *shares)), "utf-8")
    main(["compare", str(tmp_path / "Justa.toml"), str(tmp_path / "Fogón.toml"), "--lang", "es"])
    printed = capsys.readouterr().out
    assert printed.startswith("Fogón gasta 100 % más combustible que Justa (entre ")
    assert re.search(r"100 % más \(de \d+ a \d+ % más\) +<0,001 +Claramente peor", printed)
    assert not re.search(r"[-−]\d", printed)


def test_the_baseline_goes_by_file_name_or_position(files, capsys):
    for word in (files[0], "fogón", "2"):
        assert main(["compare", *reversed(files), "--baseline", word, "--json"]) == 0
        document = json.loads(capsys.readouterr().out)
        assert document["baseline"] == 1
        saving = document["indicators"][0]["estimates"][0]["difference"]["saving_pct"]
        assert saving == pytest.approx(40)


def test_the_page_has_a_plot_for_each_quantity_and_keeps_text_as_text(files, tmp_path):
    page = tmp_path / "page.html"
    document = stoverig_json("compare", *files, "-o", page)
    tags, texts, parser = [], [], HTMLParser()
    parser.handle_starttag = lambda tag, _: tags.append(tag)
    parser.handle_data = texts.append
    parser.feed(page.read_text(encoding="utf-8"))
    assert tags.count("svg") == tags.count("table") == len(document["indicators"]) == 3
    assert "script" not in tags
    assert NAME in texts
    assert next(text for text in texts if "Justa" in text).startswith("There is no firm answer")


def test_methods_are_not_mixed_unless_evaluated_under_one(files):
    plancha = ROOT / "tests/records/plancha-complete.toml"
    assert "different methods" in refusal("compare", files[1], plancha)
    document = stoverig_json("compare", files[1], plancha, "--as", "wbt")
    assert [stove["recorded_as"] for stove in document["stoves"]] == ["wbt", "plancha"]
    assert stoverig_json("calc", plancha, "--as", "iso19867")["method"] == "iso19867"


def test_bad_input_names_its_source(files, tmp_path, capsys):
    bad = tmp_path / "bad.toml"
    bad.write_text('method = "wbt"\nfuel = { moisture_wet_pct = 99 }', encoding="utf-8")
    for words, cause in (
        ([files[1], str(bad)], "bad.toml: fuel.moisture_wet_pct"),
        ([files[1], files[1]], "given twice"),
        ([files[1]], "two tests or more"),
        ([*files, "--baseline", "Patsari"], "not one of: Fogón"),
        ([*files, "-o", files[0]], "must end in .html"),
    ):
        assert main(["compare", *words, "--lang", "en"]) == 2
        assert cause in capsys.readouterr().err


def test_a_stored_test_goes_by_its_id(files, tmp_path, capsys):
    cold = "replicates.0.cold"
    by_hand = {"ambient_c": "21", "pressure_pa": "101300"}
    by_hand |= {"vessels.0.water_c.0": "20", "vessels.0.water_c.1": "99,6"}
    answers = WBT_ANSWERS | {f"{cold}.{key}": typed for key, typed in by_hand.items()}
    with Store(tmp_path, VirtualClock(1_800_000_000)) as store:
        guide = Guide(store)
        operator = Operator(guide, guide.start("wbt").id)
        operator.go_to(cold, answers)
        operator.press("times", {"started_at": "2026-03-02 09:00", "ended_at": "9:25"})
        operator.go_to(f"{cold}.review", answers)
        expected = calculate(record_of(store, operator.id))

    def run(*words):
        assert main([*words, "--data", str(tmp_path), "--json", "--lang", "en"]) == 0
        return json.loads(capsys.readouterr().out)

    assert run("calc", operator.id[:8]) == expected.to_json()
    assert run("calc", operator.id, "--as", "iso19867")["recorded_as"] == "wbt"
    efficiency = run("compare", files[0], operator.id)["indicators"][0]
    assert efficiency["estimates"][1]["mean"] == expected.quantity(efficiency["path"]).value
