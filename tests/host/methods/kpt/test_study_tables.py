"""Tables of visits, and a logger's figures, brought into a stored study."""

import pytest

from shared_calc import InputError, calculate

HEADINGS = "hogar;etapa;fecha;mujeres;combustible;inicial_kg;final_kg\n"


def table(folder, *rows):
    file = folder / "visitas.csv"
    file.write_text(HEADINGS + "\n".join(rows), encoding="utf-8")
    return file


@pytest.mark.parametrize("ending", [".csv", ".xlsx"])
def test_two_studies_join_through_the_table(new_laptop, tmp_path, ending):
    ours, theirs = new_laptop("a"), new_laptop("bb")
    for laptop, home in ((ours, "H1"), (theirs, "H2")):
        laptop.visit(home, 1, 20)
        laptop.visit(home, 2, 14.125, {"time": "9:20", "wood.moisture_dry_pct": "17"})
    theirs.insist("H2", 3, 30)
    file = tmp_path / f"table{ending}"
    file.write_bytes(theirs.study.table(ending))
    preview = ours.study.add_table(file, preview=True)
    assert (preview[:4], ours.study.homes()) == ((2, 0, 0, 0), ["H1"])
    assert "will not count: 1" in str(preview.said[-1])
    ours.study.add_table(file)
    assert ours.home("H2") == theirs.home("H2")
    file.write_bytes(ours.study.table(ending))
    assert theirs.study.add_table(file)[:4] == (1, 2, 0, 0)
    assert theirs.record["days"] == ours.record["days"]


def test_a_conflict_is_skipped_and_a_reason_replaces_only_a_tables_figures(laptop, tmp_path):
    laptop.visit("H1", 1, 20)
    laptop.visit("H1", 2, 14)
    laptop.study.add_table(table(tmp_path, "H2;antes;2026-04-01;2;Len\u0303a;20;15,5"))
    other = table(tmp_path, "h1;antes;2026-04-01;1;leña;20;13", "H2;antes;2026-04-01;2;leña;20;16")
    for why, conflicts, ends_kg in (("", 2, [14, 15.5]), ("Typed again", 1, [14, 16])):
        assert laptop.study.add_table(other, why).in_conflict == conflicts
        assert [day["fuels"][0]["stock_kg"][1] for day in laptop.record["days"]] == ends_kg


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("H2;antes;2026-04-01;2;bosta;20;15", "bosta"),
        ("H2;antes;2026-04-01;2;leña;20;mucho", "mucho"),
        ("H1;después;2026-04-09;2;leña;20;15", "H1"),
    ],
)
def test_a_bad_table_adds_nothing(new_laptop, tmp_path, row, cause):
    laptop = new_laptop("a", design="independent")
    laptop.visit("H1", 1, 20)
    laptop.visit("H1", 2, 14)
    with pytest.raises(InputError, match=cause):
        laptop.study.add_table(table(tmp_path, "H3;antes;2026-04-01;2;leña;20;15", row))
    assert laptop.study.homes() == ["H1"]


@pytest.mark.parametrize("more", [{"added_kg": 5}, {"removed_kg": 2}, {"children": 3}])
def test_no_table_fills_in_what_a_visit_left_blank(new_laptop, more):
    row = {"home": "H1", "stage": "baseline", "date": "2026-04-01", "women": 1, "men": 1}
    row |= {"fuel": "wood", "stock_start_kg": 20, "stock_end_kg": 14} | more
    before, after = new_laptop("a"), new_laptop("bb")
    before.study.add_rows([row])
    for laptop in (before, after):
        laptop.visit("H1", 1, 20)
        laptop.visit("H1", 2, 14)
    visited = after.record["days"]
    assert after.study.add_rows([row]).in_conflict == 1
    assert before.record["days"] == after.record["days"] == visited


def test_a_visits_moisture_goes_before_a_tables_on_the_other_basis(laptop):
    row = {"home": "H1", "stage": "baseline", "date": "2026-04-01", "women": 1, "fuel": "wood"}
    laptop.study.add_rows([row | {"used_kg": 6, "moisture_wet_pct": 30}])
    laptop.visit("H1", 1, 20)
    laptop.visit("H1", 2, 14, {"wood.moisture_dry_pct": "25"})
    dry_kg = laptop.home("H1")["baseline"]["dry_fuel_kg_adult_day"]["wood"].value
    assert dry_kg == pytest.approx(6 / 1.25 / 1.8)


def test_a_surveys_other_columns_are_not_stored_and_its_heating_value_is_told_of(laptop, tmp_path):
    file = tmp_path / "encuesta.csv"
    headings = f"nombre;gps;gross_heating_value_kj_kg;{HEADINGS}"
    file.write_text(f"{headings}Zoila;-16,5123;17000;H2;antes;2026-04-01;2;leña;20;15", "utf-8")
    assert "study.table.unused" in [text.key for text in laptop.study.add_table(file).said]
    log = str([entry.data for entry in laptop.store.tests.entries(laptop.id)])
    assert ("H2" in log, "Zoila" in log, "5123" in log) == (True, False, False)


def test_a_loggers_days_meet_the_visits_people(laptop):
    for day in (1, 2):
        laptop.insist("H1", day, "", {"time": f"{8 + day}:00"})
    dates = ("2026-04-01", "2026-04-02", "2026-04-20")
    rows = [{"home": "H1", "date": date, "fuel": "wood", "used_kg": 5.4} for date in dates]
    rows.append({"home": "H1", "date": dates[0], "stove": "Fogón", "old": True, "events": 2})
    assert laptop.study.add_rows(rows)[:4] == (2, 0, 1, 0)
    assert laptop.study.add_rows(rows)[:4] == (0, 2, 1, 0)
    # The second day waits for the visit that ends it, and is not lost meanwhile.
    (day,) = laptop.record["days"]
    assert day["stoves"] == [{"name": "Fogón", "old": True, "events": 2}]
    dry = calculate(laptop.record).quantity("stages.baseline.dry_fuel_kg_adult_day.wood.mean")
    assert dry.value == pytest.approx(5.4 / 1.2 / 1.8)
