"""The plancha procedure's purge, practice run, sampling and background run, with typed values."""

import pytest

from shared_calc import calculate
from stoverig._procedures import Guide, record_of
from stoverig._simulator import VirtualClock
from stoverig._store import Store
from tests.support.guided import Operator, at
from tests.support.results import status

DAY = "replicates.0"
MINUTES = {"cold": 40, "hot": 30, "simmer": 45}
ANSWERS = {
    "test.stove": "Patsari",
    "_replicates": "1",
    "laboratory.length_m": "4",
    "laboratory.width_m": "3",
    "laboratory.height_m": "3",
    "laboratory.extractor_m3_h": "600",
    "griddles.0.nominal_area_cm2": "900",
    "griddles.0.effective_area_cm2": "900",
    f"{DAY}.cold.vessels.0.tare_g": "800",
}
for name in MINUTES:
    weights = {"vessels.0.gross_g.0": 2780, "vessels.0.gross_g.1": 2700, "char_ash_g": 20}
    weights |= {"fuel_g.0": 4500, "fuel_g.1": 3800}
    ANSWERS |= {f"{DAY}.{name}.{key}": str(mass_g) for key, mass_g in weights.items()}


@pytest.fixture
def store(tmp_path):
    with Store(tmp_path, VirtualClock(1_800_000_000)) as store:
        yield store


@pytest.fixture
def operator(store):
    guide = Guide(store)
    return Operator(guide, guide.start("plancha").id)


def burn(operator, store, name, answers=ANSWERS):
    operator.go_to(f"{DAY}.{name}", answers)
    operator.press("start")
    store.clock.now_s += 60 * MINUTES[name]
    operator.press("end")


def test_the_purge_is_timed_for_this_room_and_extractor(operator, store):
    operator.go_to(f"{DAY}.purge", ANSWERS)
    assert "18 min or more" in str(operator.step.say)
    too_short = {f"{DAY}.purge_min": "9"}
    (advice,) = operator.guide.view(operator.id, too_short).advice
    assert "2.5" in str(advice.text)
    operator.press("done", too_short)
    assert status(calculate(record_of(store, operator.id)), "9.2.5") == "fail"


def test_with_no_extractor_given_the_purge_is_asked_in_volumes(operator):
    operator.go_to(f"{DAY}.purge", ANSWERS | {"laboratory.extractor_m3_h": ""})
    assert [field.path for field in operator.step.actions[0].fields] == [f"{DAY}.purge_volumes"]


def test_an_analyser_that_is_off_shows_before_the_fire_is_lit(operator):
    operator.go_to(f"{DAY}.analysers_before", ANSWERS)
    co = f"{DAY}.analysers.co_ppm"
    units = {field.path: field.unit for field in operator.step.actions[0].fields}
    assert units[f"{co}.span_read.0"] == "ppm"

    def advice(read):
        draft = {f"{co}.span_gas": "4000", f"{co}.span_read.0": read}
        return [str(each.text) for each in operator.guide.view(operator.id, draft).advice]

    assert advice("3900") == []
    assert "-10 %" in advice("3600")[0]


@pytest.mark.parametrize(("read_g", "is_alarm"), [("2004", False), ("2200", True)])
def test_a_scale_that_fails_its_check_is_an_alarm_at_once(operator, read_g, is_alarm):
    check = {f"{DAY}.check_mass_g": "2000", f"{DAY}.check_reading_g": read_g}
    operator.go_to(f"{DAY}.cold.vessels.0.tare_g", ANSWERS | check)
    assert ("voids today's weighings" in operator.advice("alarm")) == is_alarm


def test_pumps_are_prompted_and_timed_and_the_background_lasts_as_long(operator, store):
    for name, lapse_s in zip(MINUTES, (10, 90, 20), strict=True):
        operator.go_to(f"{DAY}.{name}", ANSWERS)
        assert "switch the pumps on" in str(operator.step.say)
        burn(operator, store, name)
        store.clock.now_s += lapse_s
        assert [each.left_s for each in operator.step.countdowns] == [60 - lapse_s]
        operator.press()
    operator.go_to("background", ANSWERS)
    assert "after 115 min" in str(operator.step.say)
    operator.press("start")
    store.clock.now_s += 60 * 115
    operator.press("end")
    weighed = {"mass_mg.0": "140", "mass_mg.1": "140,023", "flow_l_min": "20"}
    operator.go_to(None, {f"background.room.B.tsp_filter.{k}": v for k, v in weighed.items()})
    record = record_of(store, operator.id)
    assert at(record, DAY)["pumps_off_early_min"] == 1.5
    results = calculate(record)
    assert results.quantity("background.room.B.tsp_ug_m3").value == pytest.approx(10)
    assert [status(results, clause) for clause in ("11.4.2", "12.1.2")] == ["fail", "pass"]


def test_an_energy_test_alone_has_no_pumps_and_no_background(operator, store):
    for name in MINUTES:
        burn(operator, store, name, ANSWERS | {"_sampled": "no"})
        assert operator.step.name == "gross_g"
    operator.go_to(f"{DAY}.review", ANSWERS)
    operator.press()
    assert operator.step is None


def test_a_test_begun_before_these_steps_existed_is_never_asked_for_them(operator, store):
    about = {"test.stove": "Patsari", "_replicates": 1, "_griddles": 1}
    store.tests.append(operator.id, "step", {"step": "about", "values": about})
    for _ in range(2):
        for name in MINUTES:
            burn(operator, store, name)
        operator.go_to(f"{DAY}.review", ANSWERS)
        operator.press()
        assert operator.step is None
        record = record_of(store, operator.id)
        operator.guide.void(operator.id, DAY, "spilt")
        assert operator.step.id == f"{DAY}.cooling"
    done = {entry.data.get("step") for entry in store.tests.entries(operator.id)}
    assert not done & {"practice.typed", f"{DAY}.purge", f"{DAY}.cold.wood_out", "background"}
    assert not {"practice", "background", "corrected"} & set(record)
