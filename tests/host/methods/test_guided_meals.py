"""A Controlled Cooking Test, with typed values and on the simulated rig."""

import pytest

from shared_calc import InputError, calculate
from stoverig import read_record
from stoverig._base.paths import leaves
from stoverig._methods.cct.recipe import usual_specific_heat
from stoverig._procedures import Guide, record_of
from stoverig._simulator import VirtualClock
from stoverig._store import Store
from tests.support.console import running_console
from tests.support.guided import Operator, fly
from tests.support.hood import true_totals, write_hood_log
from tests.support.meals import meals_record
from tests.support.records import edited, value
from tests.support.thorough import thorough

MEAL = "replicates.0"
SET_UP = {
    **{"dish": "Arroz", "_cooks": "2", "_meals": "1", "_ingredients": "2"},
    **{"fuel.moisture_wet_pct": "10", "fuel.net_heating_value_kj_kg": "18000"},
    **{"recipe.0.name": "Agua", "recipe.0.mass_g": "2000"},
    **{"recipe.1.name": "arroz", "recipe.1.mass_g": "1000"},
    **{"recipe.0.specific_heat_kj_kg_k": "4,19"},
}
READINGS = {
    **{"vessels.0.tare_g": "500", "ingredients.0.mass_g": "2000", "ingredients.1.mass_g": "1000"},
    **{"fuel_g.0": "800", "ambient_c": "20", "pressure_pa": "70100", "vessels.0.cooked_g": "3000"},
    **{"fuel_g.1": "900", "char_g": "50", "vessels.0.temp_c.0": "20", "vessels.0.temp_c.1": "90"},
}
ANSWERS = SET_UP | {f"replicates.{n}.{k}": v for n in (0, 1) for k, v in READINGS.items()}


@pytest.fixture
def store(tmp_path):
    with Store(tmp_path, VirtualClock(1_800_000_000)) as store:
        yield store


def begun(store, title="Justa"):
    guide = Guide(store)
    return Operator(guide, guide.start("cct", title=title).id)


def offered(operator):
    return {field.path: field.value for field in operator.step.actions[0].fields}


def cook(operator, store, meal, answers=ANSWERS):
    """Up to the weighing of the food, with two armfuls of wood brought meanwhile."""
    operator.go_to(meal, answers)
    operator.press("start")
    for added_g in ("600", "500"):
        store.clock.now_s += 1800
        assert operator.press("reading", {f"{meal}._fuel_added_g": added_g})
    operator.press("end")
    assert offered(operator)[f"{meal}.fuel_added_g"] == 1100
    operator.press("done", offered(operator))


def test_a_typed_meal_gives_what_its_record_does(store):
    operator = begun(store)
    cook(operator, store, MEAL)
    operator.go_to("replicates.1.cook", ANSWERS)
    assert offered(operator) == {"replicates.1.cook": "2"}
    assert "1 by “1”" in operator.advice("info")
    changes = {"fuel.char_heating_value_kj_kg": None}
    by_file = calculate(edited(meals_record("Justa", {"1": [1000]}), changes))
    guided = calculate(record_of(store, operator.id))
    for key in ("specific_consumption_g_kg", "efficiency_pct", "duration_min"):
        path = f"{MEAL}.{key}"
        assert value(guided, path) == pytest.approx(value(by_file, path), rel=1e-4)


def test_a_charcoal_meal_with_no_recipe_has_no_ingredients_or_char_to_weigh(store):
    answers = ANSWERS | {"_ingredients": "0", "_burns": "charcoal"}
    answers["fuel.net_heating_value_kj_kg"] = "28000"
    operator = begun(store)
    cook(operator, store, MEAL, answers)
    operator.go_to("replicates.1.cook", answers)
    record = record_of(store, operator.id)
    assert record["replicates"][0].keys().isdisjoint({"ingredients", "char_g"})
    found = value(calculate(record), f"{MEAL}.specific_consumption_g_kg")
    assert found == pytest.approx((900 - 255 / 28) / 2.5, abs=0.01)


def test_a_specific_heat_is_offered_only_for_a_known_name(store):
    operator = begun(store)
    operator.go_to("specific_heats", ANSWERS | {"recipe.1.name": "quinua", "recipe.0.name": "Sal"})
    assert list(offered(operator).values()) == [0, None]
    names = ("Papas", "TOMATOES", "ají", "agua de arroz", "", "s")
    assert list(map(usual_specific_heat, names)) == [3.43, 3.98, 3.81, None, None, None]


def test_the_other_stoves_test_starts_from_the_recipe(store):
    earlier, operator = begun(store), begun(store, "Fogón")
    cook(earlier, store, MEAL)
    groups = {group.name: group for group in earlier.guide.lasting(earlier.id, "cct")}
    operator.guide.enter(operator.id, {f.path: f.value for f in groups["recipe"].fields})
    while operator.step.id != f"{MEAL}.vessels.0.tare_g":
        assert operator.press(values=offered(operator))
    record = record_of(store, operator.id)
    assert record["recipe"] == record_of(store, earlier.id)["recipe"]
    assert (record["dish"], record["replicates"]) == ("Arroz", [{"cook": "1"}])
    operator.type("500")
    assert "2000 g of Agua" in str(operator.step.say)
    assert "recipe" not in [group.name for group in earlier.guide.lasting(earlier.id, "wbt")]


def test_unlikely_weights_are_questioned(store):
    def question(step, typed, words):
        operator.go_to(step, ANSWERS)
        operator.type(typed)
        assert words in str(operator.step.problem)
        assert operator.step.problem.render("es")
        operator.press("retake")
        operator.type(ANSWERS[step])
        assert operator.step.state != "doubted"

    operator = begun(store)
    question("replicates.0.ingredients.1.mass_g", "1240", "The recipe has 1000 g of arroz")
    cook(operator, store, MEAL)
    question("replicates.0.vessels.0.cooked_g", "1700", "Only 1200 g would be left")
    question("replicates.0.fuel_g.1", "90", "very little of the 1900 g")
    question("replicates.0.char_g", "400", "1000 g of fuel seldom")
    cook(operator, store, "replicates.1")
    question("replicates.1.vessels.0.cooked_g", "2500", "earlier meals gave about 2500 g")
    question("replicates.1.fuel_g.1", "1400", "earlier meals took about 1000 g")


def test_an_attached_hood_log_gives_a_meals_emissions(store, tmp_path):
    operator, file = begun(store), write_hood_log(tmp_path / "hood.csv")
    operator.go_to(MEAL, ANSWERS)
    operator.press("times", {"started_at": "2026-03-02 09:00", "ended_at": "9:30"})
    for channel, column in {"co_hood_ppm": "CO", "hood_duct_c": "Duct"}.items():
        operator.guide.attach_log(operator.id, channel, file, column)
    setup = {"hood.flow_m3_min": "9", "hood.pressure_pa": "65000", "hood.clean_air_min": "4 4"}
    operator.guide.enter(operator.id, setup | {f"{MEAL}.vessels.0.cooked_g": "3000"})
    found = value(operator.view.results, f"{MEAL}.co_g_kg")
    assert found == pytest.approx(true_totals("constant")["co_g"] / 2.5, rel=1e-3)


def test_more_food_than_ingredients_is_refused_at_the_scale(store):
    operator = begun(store)
    cook(operator, store, MEAL)
    with pytest.raises(InputError, match="cannot come from 3000 g"):
        operator.type("3900")


def test_a_loggers_file_gives_the_foods_highest_temperature_and_not_its_last(tmp_path):
    temps_c = [20] * 5 + [*range(20, 90)] + [90] * 30 + [*range(90, 60, -1)]
    rows = "".join(f"{10 * row},{temp_c}\n" for row, temp_c in enumerate(temps_c))
    (tmp_path / "pot.csv").write_text(f"time_s,food_c\n{rows}")
    (tmp_path / "meal.toml").write_text(
        'method = "cct"\n[[replicates]]\nvessels = [{ temp_c = { file = "pot.csv" } }]\n'
    )
    (vessel,) = read_record(tmp_path / "meal.toml")["replicates"][0]["vessels"]
    assert vessel["temp_c"] == pytest.approx([20, 90], abs=0.1)


def test_the_console_compares_two_stoves_cook_by_cook(tmp_path):
    with running_console(tmp_path) as console:
        tests = [console.start("cct", name) for name in ("Fogón", "Justa")]
        for test, fuels_g in zip(tests, ([1400, 1420, 1390], [900, 880, 930]), strict=True):
            record = meals_record("", {"A": fuels_g})
            tables = {key: record[key] for key in ("fuel", "recipe", "replicates")}
            console.server.guide.enter(test, dict(leaves("", tables)))
        by_cook, *others = console.post("/compare", tests=tests)["quantities"]
    assert (by_cook["title"], by_cook["rows"][0][0]) == ("Cook by cook", "A")
    assert by_cook["rows"][0][3] == "38 % less"
    assert all(each["plot"] for each in others)


@thorough
def test_simulated_meals_at_4000_m_recover_the_truth():
    flight = fly("cct", altitude_m=4000, speed=3, answers={"_cooks": 1})
    assert (flight.results.conclusion.status, flight.results.missing) == ("measured", [])
    fuel, truths = flight.record["fuel"], flight.truth["phases"]
    assert [truth["fuel_added_g"] for truth in truths] == [0, 400, 0]
    wet = fuel["moisture_wet_pct"] / 100
    as_fired_j_g = fuel["net_heating_value_kj_kg"] * (1 - wet) - 2443 * wet
    for truth in truths:
        fuel_j = (truth["fuel_g"][0] + truth["fuel_added_g"] - truth["fuel_g"][1]) * as_fired_j_g
        released_j = fuel_j - truth["char_g"] * fuel["char_heating_value_kj_kg"]
        wanted = {
            "specific_energy_mj_kg": (released_j / truth["food_g"] / 1000, 0.01),
            "duration_min": (truth["duration_s"] / 60, 0.01),
            # The simulated latent heat is a constant, 0.5 % under that of 4,000 m.
            "efficiency_pct": (100 * truth["useful_j"] / fuel_j, 0.02),
        }
        for key, (true, within) in wanted.items():
            found = value(flight.results, f"{truth['label']}.{key}")
            assert found == pytest.approx(true, rel=within), key
