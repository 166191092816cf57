import csv
import json
from datetime import timedelta
from xml.etree import ElementTree

import pytest

from shared_calc import calculate
from stoverig import read_record
from stoverig._cli.main import main
from tests.support.kitchens import MIDNIGHT, air, fire
from tests.support.paths import REFERENCE, needs_reference

HEADS = "Fecha,Nueva (°F),Fogón <i> (°C),Leña (lb),Gas (g),Sin unidad,Pila (V)"
HOME = ["--stove", "nueva", "--old-stove", "fogon", "--fuel", "lena", "--fuel", "gas", "--cylinder"]


def write_home(path, takes_lb=5.0, first_day=0):
    """From noon, for four days. Each morning burns wood, and the second evening the old stove."""
    lines = [HEADS]
    for minute in range(720, 720 + 4 * 1440 + 10, 10):
        hour = minute / 60
        new_f = 32 + 1.8 * (air(hour) + fire(hour % 24, 7, 8, 80))
        old_c = air(hour) + fire(hour, 42, 43, 40)
        wood_lb = 40 - takes_lb * ((hour + 17) // 24)
        gas_g = 20_000 - 250 * (minute // 1440) if minute % 1440 == 720 else 0
        moment = MIDNIGHT + timedelta(days=first_day, minutes=minute)
        lines.append(f"{moment},{new_f:.1f},{old_c:.1f},{wood_lb},{gas_g},{wood_lb * 454},3.7")
    path.write_text("\n".join(lines), encoding="utf-8")
    return path


@pytest.fixture
def home(tmp_path):
    return write_home(tmp_path / "hogar.csv")


@pytest.fixture
def usage(capsys):
    def run(*words, status=0):
        assert main(["usage", *map(str, words)]) == status
        printed = capsys.readouterr()
        return printed.err if status else printed.out

    return run


def test_one_morning_is_not_spoken_of_as_a_daily_rate(home, usage):
    heads, *rows = home.read_text(encoding="utf-8").split("\n")
    home.write_text("\n".join([heads, *rows[96:138]]), encoding="utf-8")
    said = " ".join(usage(home, "--stove", "nueva", "--fuel", "lena").split())
    assert "too few for a daily rate. Cooking events: 1." in said
    assert "too few for a daily rate. Used: 2.27 kg." in said
    assert "kg a day" not in said


def test_units_are_converted_and_said(home, usage):
    found = json.loads(usage(home, *HOME, "--json"))
    new, old = found["stoves"]
    assert [round(event["start_s"] / 3600) for event in new["events"]] == [19, 43, 67, 91]
    assert new["events"][0]["peak_c"] == pytest.approx(93, abs=1.5)
    assert (new["events_per_day"], old["events_per_day"]) == pytest.approx((1, 0.25), rel=0.01)
    assert [fuel["used_kg"] for fuel in found["fuels"]] == pytest.approx(
        [20 * 0.45359, 1], rel=1e-3
    )
    assert "Leña: converted from lb to kg." in found["notes"]


def test_the_answer_comes_first_in_both_languages(home, usage):
    assert usage(home, *HOME).startswith("The old stove is still in use: Fogón <i> was lit on 1 of")
    spanish = usage(home, *HOME, "--lang", "es")
    assert spanish.startswith("La estufa anterior sigue en uso")
    assert "Leña: 2,27 kg al día. Usado: 9,07 kg, en 4,0 días observados." in spanish


def test_a_short_watch_does_not_clear_the_old_stove(home, usage):
    assert "is not known" in usage(home, "--old-stove", "fogon", "--from", "2026-03-18")


def write_days(path, old_c):
    """Four days. On the second, 7 kg of wood leave for five hours."""
    lines = ["Fecha,Fogón (°C),Leña (kg)"]
    for minute in range(0, 4 * 1440, 10):
        hour = minute / 60
        wood_kg = 20 - (hour + 17) // 24 - 7 * (35 <= hour < 40)
        lines.append(f"{MIDNIGHT + timedelta(minutes=minute)},{air(hour) + old_c(hour)},{wood_kg}")
    path.write_text("\n".join(lines), encoding="utf-8")
    return path


@pytest.mark.parametrize(
    ("old_c", "said"),
    [
        (lambda h: 0, "The old stove was not used"),
        (lambda h: fire(h, 42, 44, 20, 2, 1), "is not known"),
        (lambda h: fire(h % 24, 10, 11, 12), "is not known"),
    ],
    ids=["cold", "a slow fire", "sudden sun"],
)
def test_rises_that_may_be_sun_settle_nothing(tmp_path, usage, old_c, said):
    assert said in usage(write_days(tmp_path / "log.csv", old_c), "--old-stove", "fogon")


def test_a_table_of_visits_hides_no_doubt(tmp_path, usage):
    log = write_days(tmp_path / "log.csv", lambda h: fire(h, 42, 44, 20, 2, 1))
    usage(log, "--old-stove", "fogon", "--fuel", "lena", "--home", "H1", "-o", tmp_path / "v.csv")
    rows = csv.DictReader((tmp_path / "v.csv").read_text(encoding="utf-8-sig").splitlines())
    kilograms = [(row["used_kg"], row["maybe_less_kg"]) for row in rows]
    assert kilograms == [("1.0", ""), ("8.0", "7.0"), ("1.0", ""), ("1.0", "")]


@pytest.mark.parametrize(
    ("words", "cylinders"),
    [
        ("--cylinder --fuel gas", [True]),
        ("--fuel gas --cylinder --fuel lena", [True, False]),
        ("--fuel lena --cylinder gas", [False, True]),
        ("--fuel gas --fuel lena --cylinder gas", [True, False]),
    ],
)
def test_which_fuel_is_the_cylinder(home, usage, words, cylinders):
    fuels = json.loads(usage(home, *words.split(), "--json"))["fuels"]
    assert [fuel["cylinder"] for fuel in fuels] == cylinders


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("", "--stove or --fuel. There are: Nueva, Fogón <i>, Leña"),
        ("--stove plancha", "Nueva, Fogón <i>, Leña"),
        ("--stove lena", "Leña is in lb, and a stove needs a temperature"),
        ("--fuel pila", "Pila is in V, and a fuel needs a weight"),
        ("--fuel sin", "Sin unidad has no unit"),
        ("--stove nueva --fuel nueva", "given for two things"),
        ("--cylinder --fuel gas --fuel lena", "put --cylinder after"),
        ("--fuel lena --name carbon=charcoal", "--name carbon is none"),
        ("--fuel lena --fuel gas --name lena=Gas", "given for two things"),
        ("--fuel lena --from 2027-01-01", "from 2026-03-15 to 2026-03-19"),
        ("--fuel lena --from ayer", "ayer"),
        ("--fuel lena -o x.doc", ".html, .pdf or .csv"),
        ("--fuel lena -o x.csv", "--home"),
        ("--fuel lena -o x.csv --home H1 --to 2026-03-15", "no dated day was observed whole"),
        ("--fuel lena -o hogar.csv --home H1", "hogar.csv"),
    ],
)
def test_bad_input_is_named_and_writes_nothing(home, usage, monkeypatch, words, said):
    monkeypatch.chdir(home.parent)
    before = home.read_bytes()
    assert said in usage(home, *words.split(), status=2)
    assert [path.read_bytes() for path in home.parent.iterdir()] == [before]


def test_the_report_marks_what_was_counted(home, usage):
    usage(home, *HOME, "-o", page := home.with_suffix(".html"))
    html = page.read_text(encoding="utf-8")
    assert "<i>" not in html
    drawings = [f"<svg{part.split('</svg>')[0]}</svg>" for part in html.split("<svg")[1:]]
    fills = [shape.get("fill") for svg in drawings for shape in ElementTree.fromstring(svg)]
    # Each drawing's key has one of each too.
    assert fills.count("#f6b578") - len(drawings) == 5
    assert fills.count("#d55e00") - len(drawings) == 8
    usage(home, *HOME, "-o", pdf := home.with_suffix(".pdf"))
    assert pdf.read_bytes().startswith(b"%PDF")


def test_whole_days_feed_a_study(tmp_path, usage):
    tables, people = [], ["home,stage,date,children,women,men,older_men"]
    for code, stage, takes_lb, first_day in [
        ("H1", "baseline", 8, 0),
        ("H1", "project", 4, 10),
        ("H2", "baseline", 6, 0),
        ("H2", "project", 5, 10),
    ]:
        log = write_home(tmp_path / "log.csv", takes_lb, first_day)
        tables.append(f"{code}-{stage}.csv")
        about = ["--home", code, "--stage", stage, "--name", "lena=wood"]
        usage(log, *HOME[:6], *about, "-o", tmp_path / tables[-1])
        people += [f"{code},{stage},2026-03-{first_day + day},2,0,1,0" for day in (16, 17, 18)]
    with (tmp_path / tables[0]).open(encoding="utf-8-sig") as table:
        assert {row["date"][-2:] for row in csv.DictReader(table)} == {"16", "17", "18"}
    (tmp_path / "people.csv").write_text("\n".join(people), encoding="utf-8")
    (record := tmp_path / "study.toml").write_text(
        f'method = "kpt"\nvisits = {json.dumps([*tables, "people.csv"])}\n'
        'fuels = [{ name = "wood", net_heating_value_kj_kg = 18000, moisture_wet_pct = 0 }]\n',
        encoding="utf-8",
    )
    results = calculate(read_record(record)).to_json()
    baseline_mj = results["stages"]["baseline"]["energy_mj_adult_day"]["mean"]["value"]
    assert baseline_mj == pytest.approx(7 * 0.45359 * 18 / 2, rel=1e-3)
    assert results["saving"]["pct"]["value"] == pytest.approx(100 * 2.5 / 7, rel=1e-3)
    assert results["stove_use"]["homes_using_old"] == 2


@needs_reference
def test_real_homes_agree_with_their_references(usage):
    cases = json.loads((REFERENCE / "field/expected.json").read_text(encoding="utf-8"))
    cases = [case for case in cases if case["run"][0] == "usage"]
    assert cases
    for case in cases:
        _, file, *options = case["run"]
        found = json.loads(usage(REFERENCE / "field" / file, *options, "--json"))
        if "cooking_s" in case:
            for event, time_s in zip(found["stoves"][0]["events"], case["cooking_s"], strict=True):
                assert event["start_s"] <= time_s <= event["end_s"]
        else:
            low_kg, high_kg = case["values"]["fuels.0.used_kg"]
            assert low_kg <= found["fuels"][0]["used_kg"] <= high_kg
