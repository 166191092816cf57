"""A stored study: its visits, their days, their questions, and several laptops."""

import pytest

from shared_calc import InputError, calculate
from stoverig._procedures import record_and_evidence
from stoverig._procedures.questions import questions_of
from stoverig._reports import write_test_report
from stoverig._reports.exchange import export_test, import_test
from stoverig._reports.verifying import verify_test
from tests.support.visiting import Laptop

FIRST = "H1.baseline.2026-04-01"


def test_a_day_runs_from_what_was_left_to_what_is_found(laptop):
    laptop.visit("h1", 3, 21, {"wood.added_kg": "2+1,5", "wood.removed_kg": "1", "time": "10:30"})
    laptop.study.void("H1.baseline.2026-04-03", "Another home's")
    # In any order, as from paper.
    assert laptop.visit("H1", 2, 14, {"wood.left_kg": "25", "children": "2"}) == []
    assert laptop.visit("h1", 1, 20) == []
    more = {"wood.added_kg": "2+1,5", "wood.removed_kg": "1", "time": "10:30"}
    assert laptop.visit("H1", 3, 21, more) == []
    first, second = laptop.record["days"]
    assert (first["date"], first["length_h"], first["children"]) == ("2026-04-01", 24, 2)
    assert first["fuels"] == [{"name": "wood", "stock_kg": [20, 14]}]
    assert second["length_h"] == 25.5
    assert second["fuels"] == [
        {"name": "wood", "added_kg": 11 + 3.5, "removed_kg": 1, "stock_kg": [14, 21]}
    ]
    assert "broken_stock" not in str(laptop.home("H1").get("flags"))
    assert laptop.record["test"]["ended_on"] == "2026-04-03"


def test_a_missed_day_counts_as_two(laptop):
    laptop.visit("H1", 1, 20)
    assert laptop.insist("H1", 3, 9.2) == ["length"]
    use = laptop.home("H1")["baseline"]
    assert use["days"] == laptop.study.overview()["homes"][0].days["baseline"] == 2
    assert use["dry_fuel_kg_adult_day"]["wood"].value == pytest.approx(10.8 / 1.2 / 1.8 / 2)


@pytest.mark.parametrize(
    ("found_kg", "more", "kinds"),
    [
        (95, {}, ["grew"]),
        (95, {"wood.added_kg": "10"}, []),
        (9, {}, ["unlikely_use"]),
        (850, {}, ["heavy", "grew"]),
        (85, {"wood.left_kg": "10"}, ["less_left"]),
        (85, {"time": "16:00"}, ["length"]),
        (85, {"women": "", "men": "0"}, ["nobody"]),
        ("", {}, ["not_weighed", "not_weighed"]),
    ],
)
def test_an_unlikely_visit_is_questioned_and_not_stored(laptop, found_kg, more, kinds):
    laptop.visit("H1", 1, 90)
    assert laptop.visit("H1", 2, found_kg, more) == kinds
    assert ("days" in laptop.record) == (not kinds)


@pytest.mark.parametrize(
    ("more", "field", "cause"),
    [
        ({"wood.found_kg": "14500"}, "wood.found_kg", "typed in g"),
        ({"wood.found_kg": "-1"}, "wood.found_kg", "-1"),
        ({"wood.moisture_dry_pct": "0,18"}, "wood.moisture_dry_pct", "0.18"),
        ({"home": "María López"}, "home", "person's name"),
        ({"time": ""}, "time", "its time too"),
        ({"date": "2026-05-02"}, "date", "cannot be dated"),
        ({"date": "2026-04-01"}, "date", "already has a visit"),
        ({"stage": ""}, "stage", "baseline"),
        ({"dung.found_kg": "3"}, "dung.found_kg", "No value"),
    ],
)
def test_bad_input_names_its_field_and_cause(laptop, more, field, cause):
    laptop.visit("H1", 1, 20)
    with pytest.raises(InputError, match=cause) as refusal:
        laptop.visit("H1", 2, 14, more)
    assert refusal.value.path == field


def test_a_confirmed_stock_that_grew_costs_its_day_and_not_the_study(laptop):
    laptop.visit("H1", 1, 20)
    laptop.insist("H1", 2, 30, why="They brought some")
    laptop.visit("H1", 3, 24)
    record, evidence = record_and_evidence(laptop.store, laptop.id)
    assert [each["date"] for each in record["excluded"]] == ["2026-04-01"]
    assert "kg de Leña" in record["excluded"][0]["reason"]
    assert laptop.home("H1")["baseline"]["days"] == 1
    notes = " ".join(str(note.entered.why) for note in evidence.notes)
    assert "a stock that grew. They brought some" in notes
    assert "default" in notes


def test_no_day_runs_over_a_voided_visit_until_somebody_has_looked_at_it(laptop):
    for day, more in ((1, {}), (2, {"wood.added_kg": "6"}), (3, {})):
        laptop.visit("H1", day, 21 - day, more)
    laptop.study.void("H1.baseline.2026-04-02", "The scale touched the ground")
    assert "was voided" in laptop.record["excluded"][0]["reason"]
    last = {"correcting": "H1.baseline.2026-04-03", "why": "From the voided visit"}
    assert laptop.insist("H1", 3, 18, {"wood.added_kg": "6"}, **last) == ["length"]
    assert laptop.home("H1")["baseline"]["days"] == 2


def test_a_repeated_press_does_nothing_twice(laptop):
    laptop.visit("H1", 1, 20, key="tap")
    count = laptop.store.tests.count(laptop.id)
    laptop.visit("H2", 1, 20, key="tap")
    laptop.visit("H1", 1, 20, key="another")
    assert laptop.store.tests.count(laptop.id) == count


def test_corrections_voids_and_exclusions_need_reasons_and_are_reported(laptop, tmp_path):
    for home in ("H1", "H2"):
        for day, found_kg in ((1, 20), (2, 14), (3, 9)):
            laptop.visit(home, day, found_kg)
    for change in (
        lambda why: laptop.visit("H1", 1, 21, correcting=FIRST, why=why, who="Ana"),
        lambda why: laptop.study.void("H1.baseline.2026-04-03", why),
        lambda why: laptop.study.leave_out("H2", why),
    ):
        with pytest.raises(InputError, match="reason"):
            change(" ")
        change("<b>A feast")
    record, evidence = record_and_evidence(laptop.store, laptop.id)
    assert record["excluded"] == [{"home": "H2", "reason": "<b>A feast"}]
    assert [day["fuels"][0]["stock_kg"] for day in record["days"][:2]] == [[21, 14], [20, 14]]
    (corrected,) = evidence.corrections
    assert (*corrected[:3], corrected.entered.who) == (f"{FIRST}.wood.found_kg", 20, 21, "Ana")
    write_test_report(laptop.store, laptop.id, tmp_path / "report.html", "es")
    assert "&lt;b&gt;A feast" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert verify_test(laptop.store, laptop.id).findings == []
    laptop.study.void("H2.left_out", "It was another home's feast")
    assert "excluded" not in laptop.record


def test_homes_are_due_by_their_last_visit(laptop):
    for home, day in (("LATE", 27), ("DUE", 29), ("SEEN", 30)):
        laptop.visit(home, day, 20)
    for day in (20, 21, 22, 23):
        laptop.visit("HALF", day, 100 - 4 * day)
    states = {"LATE": "overdue", "DUE": "due", "HALF": "waiting", "SEEN": "visited"}
    assert list(laptop.states().items()) == list(states.items())


def test_a_few_homes_that_happen_to_agree_are_not_enough(laptop):
    for home, found_kg in (("H1", 14), ("H2", 14.1), ("H3", 14.2)):
        laptop.visit(home, 1, 20)
        laptop.visit(home, 2, found_kg)
    (baseline,) = laptop.study.precision()["parts"]
    assert (baseline["pct"] < 10, str(baseline["needs"])) == (True, "More homes needed: 7")


def test_a_home_is_in_one_group_of_an_independent_study(new_laptop):
    laptop = new_laptop("a", design="independent")
    laptop.visit("H1", 1, 20)
    with pytest.raises(InputError, match="other group"):
        laptop.visit("H1", 5, 20, {"stage": "project"})


def test_a_fuel_that_was_not_weighed_is_not_taken_as_unused(new_laptop):
    laptop = new_laptop("a", fuels=2)
    laptop.visit("H1", 1, 20, {"lpg.found_kg": "18"})
    assert laptop.insist("H1", 2, 14) == ["not_weighed"]
    assert laptop.study.overview()["homes"][0].days["baseline"] == 0
    assert calculate(laptop.record).get("stages.baseline.energy_mj_adult_day.mean") is None


@pytest.mark.parametrize(
    ("first", "last", "counted"),
    [
        ({"lpg.found_kg": "18"}, {}, 0),
        ({}, {"lpg.found_kg": "17"}, 0),
        # It ran out, or it came only on the last day.
        ({"lpg.found_kg": "0"}, {}, 3),
        ({}, {"lpg.found_kg": "17", "lpg.added_kg": "17,2"}, 2),
    ],
)
def test_a_fuel_forgotten_twice_running_is_not_taken_as_unused(new_laptop, first, last, counted):
    laptop = new_laptop("a", fuels=2)
    for day, more in enumerate((first, {}, {}, last), 1):
        laptop.insist("H1", day, 30 - 5 * day, more)
    assert laptop.study.overview()["homes"][0].days["baseline"] == counted


def test_a_fuel_added_later_goes_by_its_kind(laptop):
    gas = {"fuels.1.kind": "lpg", "fuels.1.net_heating_value_kj_kg": "46000"}
    laptop.guide.enter(laptop.id, gas)
    assert laptop.visit("H1", 1, 20, {"lpg.found_kg": "18"}) == []


def test_a_code_that_lost_its_zeros_is_the_same_home(laptop):
    for day, home in enumerate(("007", "7"), 1):
        laptop.visit(home, day, 30 - 5 * day)
    for day, home in enumerate(("H01", "h1"), 1):
        laptop.visit(home, day, 30 - 5 * day)
    laptop.visit("H10", 1, 20)
    row = {"home": "7", "stage": "baseline", "date": "2026-04-01", "women": 1, "men": 1}
    brought = laptop.study.add_rows(
        [row | {"fuel": "wood", "stock_start_kg": 25, "stock_end_kg": 20}]
    )
    assert (brought.new, brought.repeated) == (0, 1)
    assert laptop.study.homes() == ["007", "H01", "H10"]


def send(source, target, folder):
    file = folder / f"{len(list(folder.glob('*.zip')))}.zip"
    export_test(source.store, source.id, file)
    import_test(target, file)
    return Laptop(target, source.id)


def test_laptops_merge_in_any_order_and_only_one_visit_told_twice_conflicts(
    laptop, new_store, tmp_path
):
    second, third = (send(laptop, new_store(name), tmp_path) for name in ("bb", "ccc"))
    laptop.visit("H1", 1, 20)
    second.visit("H1", 2, 14)
    second.visit("H2", 1, 30)
    third.visit("H2", 1, 30)
    third.visit("H2", 2, 25)
    for source, target in ((second, laptop), (third, laptop), (laptop, third), (third, second)):
        send(source, target.store, tmp_path)
    assert laptop.record == second.record == third.record
    assert [day["fuels"][0]["stock_kg"] for day in laptop.record["days"]] == [[20, 14], [30, 25]]

    for each, kg in ((laptop, 9), (second, 8)):
        each.visit("H1", 3, kg)
        each.visit("H2", 3, 2 * kg)
    send(second, laptop.store, tmp_path)
    with pytest.raises(InputError, match="2026-04-03"):
        laptop.insist("H1", 4, 5)
    # Other homes' visits go on, but there is no record until somebody has chosen.
    assert laptop.visit("H3", 1, 20) == []
    with pytest.raises(InputError, match="2026-04-03"):
        record_and_evidence(laptop.store, laptop.id)
    for kept in ("= 9", "= 16"):
        sheet = laptop.guide.sheet(laptop.id)
        versions = (v for c in questions_of(sheet.test, sheet.log).conflicts for v in c.versions)
        version = next(each for each in versions if kept in str(each.lines[0]))
        laptop.guide.choose(laptop.id, version.name, "As on paper")
    assert [day["fuels"][0]["stock_kg"][1] for day in laptop.record["days"]] == [14, 9, 25, 16]
    assert verify_test(laptop.store, laptop.id).findings == []


def test_two_laptops_rows_for_one_day_join_unless_a_value_differs(laptop, new_store, tmp_path):
    laptop.visit("H1", 1, 20)
    laptop.visit("H1", 2, 14)
    second = send(laptop, new_store("bb"), tmp_path)
    day = {"home": "H1", "date": "2026-04-01"}
    laptop.study.add_rows([day | {"fuel": "wood", "used_kg": 5.9}])
    second.study.add_rows([day | {"stove": "Fogón", "events": 2}])
    for source, target in ((second, laptop), (laptop, second)):
        send(source, target.store, tmp_path)
    assert laptop.record == second.record
    (joined,) = laptop.record["days"]
    assert (joined["fuels"][0]["used_kg"], joined["stoves"][0]["events"]) == (5.9, 2)

    for each, minutes in ((laptop, 40), (second, 50)):
        each.study.add_rows([day | {"stove": "Fogón", "events": 2, "minutes": minutes}])
    send(second, laptop.store, tmp_path)
    with pytest.raises(InputError, match="2026-04-01"):
        record_and_evidence(laptop.store, laptop.id)


@pytest.mark.parametrize(
    ("fuel", "offered"),
    [({}, 19_497), ({"fuels.0.name": "bosta"}, None), ({"fuels.0.kind": "lpg"}, None)],
)
def test_a_heating_value_is_offered_only_where_it_has_a_source(laptop, fuel, offered):
    test = laptop.guide.start("kpt", title="Patsari").id
    for step, typed in (("about", {}), ("kinds", fuel)):
        assert laptop.guide.submit(test, step, "done", typed)
    assert laptop.guide.step(test).actions[0].fields[0].value == offered


def test_no_day_runs_over_a_void_that_the_next_visits_laptop_had_not_heard_of(
    laptop, new_store, tmp_path
):
    laptop.visit("H1", 1, 30)
    laptop.visit("H1", 2, 28, {"wood.added_kg": "4"})
    second = send(laptop, new_store("bb"), tmp_path)
    laptop.study.void("H1.baseline.2026-04-02", "The scale touched the ground")
    second.visit("H1", 3, 22)
    send(second, laptop.store, tmp_path)
    assert "was voided" in laptop.record["excluded"][0]["reason"]


def test_a_closed_study_is_issued_and_a_later_correction_is_a_supplement(laptop, tmp_path):
    for number in range(10):
        for first, stage, used_kg in ((1, "baseline", 6), (11, "project", 4)):
            for day, whole_days in ((first, 0), (first + 3, 3)):
                found_kg = 30 - whole_days * (used_kg + number**2 % 7 / first / 10)
                laptop.insist(f"H{number}", day, round(found_kg, 2), {"stage": stage})
    laptop.guide.enter(laptop.id, {"test.laboratory": "Lab", "test.client": "Client"})
    assert laptop.guide.submit(laptop.id, "visiting", "done")
    with pytest.raises(InputError, match="closed"):
        laptop.visit("H1", 20, 20)
    write_test_report(laptop.store, laptop.id, tmp_path / "first.html", "en")
    laptop.visit("H1", 1, 31, correcting=FIRST, why="Misread")
    write_test_report(laptop.store, laptop.id, tmp_path / "second.html", "en")
    first, second = (e for e in laptop.store.tests.entries(laptop.id) if e.kind == "report_issued")
    assert second.data["number"].startswith(f"{first.data['number']}-S1")
    assert verify_test(laptop.store, laptop.id, first.data["number"]).findings == []
