import tomllib

import pytest

from shared_calc import InputError, calculate
from tests.support.meals import meal, meals_record
from tests.support.paths import REFERENCE
from tests.support.records import edited, example, value
from tests.support.results import assert_presentable, status

FIRST = "replicates.0"


def first(changes=(), **fuel):
    record = meals_record("Stove", {"A": [1000, 1020, 980]})
    changes = {f"{FIRST}.{key}": new for key, new in dict(changes).items()}
    return calculate(edited(record, changes | {f"fuel.{key}": new for key, new in fuel.items()}))


def figure(results, key):
    return value(results, f"{FIRST}.{key}")


def test_a_meal_worked_by_hand():
    results = first()
    # (1000 × (0.9 × 18 000 − 0.1 × (4.186 × 70 + 2257)) − 50 × 30 000) / 18 000
    assert figure(results, "dry_fuel_g") == pytest.approx(802.5, abs=0.01)
    assert figure(results, "specific_consumption_g_kg") == pytest.approx(802.5 / 2.5, abs=0.01)
    assert figure(results, "specific_energy_mj_kg") == pytest.approx(5.778, abs=0.001)
    useful_kj = (2 * 4.19 + 1.55) * 70 + 0.5 * 2282.6
    assert figure(results, "useful_energy_kj") == pytest.approx(useful_kj, abs=0.1)
    assert figure(results, "efficiency_pct") == pytest.approx(useful_kj / 159.557, abs=0.001)
    with_char_pct = figure(results, "efficiency_with_char_pct")
    assert with_char_pct == pytest.approx(useful_kj / 144.557, abs=0.001)
    assert (results.conclusion.status, results.missing) == ("measured", [])


def test_the_example_is_sound_and_has_intervals_with_its_instruments():
    results = calculate(example("cct"))
    assert_presentable(results)
    assert [c.clause for c in results.checks if c.status != "pass"] == ["CCT cooks"]
    assert len(results.headlines) == 6
    mean = results.quantity(results.headlines[0])
    scatter = 1.96 * value(results, "summary.specific_consumption_g_kg.sd") / 3**0.5
    assert mean.expanded_uncertainty > scatter
    assert {"moisture_meter", "scale"} <= {name for name, _, _ in mean.budget}
    per_kg = 1000 * figure(results, "co_g") / figure(results, "food_g")
    assert figure(results, "co_g_kg") == pytest.approx(per_kg)


def test_each_cook_has_the_mean_of_their_own_meals():
    results = calculate(meals_record("Stove", {"A": [1400], "B": [900, 1100]}))
    assert value(results, "cooks.1.specific_consumption_g_kg") == pytest.approx(321, abs=0.01)


def test_the_latent_heat_is_that_of_4000_m():
    """Steam tables: water boils at 86.6 °C under 61.64 kPa, and takes 2291.3 kJ/kg."""
    results = first({"boiling_point_c": None, "pressure_pa": 61_640})
    steam_kj = figure(results, "useful_energy_kj") - (2 * 4.19 + 1.55) * 70
    assert steam_kj == pytest.approx(0.5 * 2291.3, abs=0.2)
    assert status(results, "CCT probe", FIRST) == "warn"


@pytest.mark.parametrize(
    ("changes", "fuel"),
    [
        ({"fuel_g": [600, 700], "fuel_added_g": 1100}, {}),
        ({"fuel_g": [2000, 1300], "other_fuels": [{"fuel_g": [300, 0]}]}, {}),
        ({}, {"moisture_wet_pct": None, "moisture_dry_pct": 100 / 9}),
        ({}, {"net_heating_value_kj_kg": None, "gross_heating_value_kj_kg": 19_320}),
        ({"cook": None}, {}),
        (
            {
                "vessels": [{"tare_g": 300, "cooked_g": 1300}, {"tare_g": 400, "cooked_g": 1900}],
                "ingredients.0.temp_c": [20, 90],
                "ingredients.1.temp_c": [20, 90],
            },
            {},
        ),
        ({"ingredients.0.mass_g": 1700, "water_added_g": 300}, {}),
    ],
)
def test_the_same_meal_told_another_way(changes, fuel):
    for key in ("specific_consumption_g_kg", "efficiency_pct"):
        assert figure(first(changes, **fuel), key) == pytest.approx(figure(first(), key))


def test_an_ingredient_has_the_temperatures_of_its_own_vessel():
    pots = [{"tare_g": 500, "cooked_g": 1750, "temp_c": [20, end_c]} for end_c in (90, 60)]
    results = first({"vessels": pots, "ingredients.0.vessel": 1, "ingredients.1.vessel": 2})
    cooler_kj = figure(first(), "useful_energy_kj") - figure(results, "useful_energy_kj")
    assert cooler_kj == pytest.approx(1.55 * 30)
    assert first({"vessels": pots}).get(f"{FIRST}.efficiency_pct") is None


def test_food_taken_out_is_neither_steam_nor_food():
    results = first({"removed_g": 200})
    assert (figure(results, "steam_g"), figure(results, "food_g")) == (300, 2500)


def test_water_from_a_kettle_gives_its_heat_up():
    results = first({"ingredients.0.temp_c": [95, 90]})
    less_kj = figure(first(), "useful_energy_kj") - figure(results, "useful_energy_kj")
    assert less_kj == pytest.approx(2 * 4.19 * 75)


@pytest.mark.parametrize("key", ["kind", "name"])
def test_charcoal_left_over_is_not_credited_as_char(key):
    results = first(net_heating_value_kj_kg=28_000, **{key: "charcoal"})
    assert figure(results, "dry_fuel_g") == pytest.approx(900 - 255.002 / 28, abs=0.01)
    assert results.conclusion.status == "undecided"


@pytest.mark.parametrize("changes", [{"ingredients": None}, {"vessels.0.temp_c": None}])
def test_fuel_per_kilogram_needs_no_ingredients_or_temperatures(changes):
    results = first(changes)
    assert results.get(f"{FIRST}.efficiency_pct") is None
    assert figure(results, "specific_consumption_g_kg") == pytest.approx(321, abs=0.01)
    assert (results.conclusion.status, results.missing) == ("measured", [])
    assert any("2 with “Efficiency" in str(c.message) for c in results.checks if c.status == "warn")


def test_no_specific_heat_is_assumed_or_taken_from_another_ingredient():
    results = first({"ingredients.1.name": "quinua"})
    assert results.get(f"{FIRST}.efficiency_pct") is None
    assert results.missing == [f"{FIRST}.ingredients.1.specific_heat_kj_kg_k"]


@pytest.mark.parametrize(
    ("changes", "path", "words"),
    [
        ({"vessels.0.cooked_g": 450}, "vessels.0.cooked_g", "no heavier than the empty"),
        ({"vessels.0.cooked_g": 3600}, "vessels.0.cooked_g", "cannot come from 3000 g"),
        ({"removed_g": 600}, "vessels.0.cooked_g", "cannot come from"),
        ({"ingredients.1.mass_g": 1}, "vessels.0.cooked_g", "typed in kg"),
        ({"ingredients.0.mass_g": 2, "ingredients.1.mass_g": 1}, "ingredients", "in kg"),
        ({"vessels.0.cooked_g": 3.0}, "vessels.0.cooked_g", "in kg"),
        ({"fuel_g": [2.0, 1.0]}, "fuel_g", "in kg"),
        ({"fuel_g": [2.0, 1.0], "fuel_added_g": 500}, "fuel_g", "in kg"),
        ({"fuel_added_g": 0.55}, "fuel_added_g", "in kg"),
        ({"fuel_g": [1000, 2000]}, "fuel_g", "fuel added"),
        ({"fuel_g": [2000, 1900], "char_g": 0}, "fuel_g", "over 100 %"),
        ({"ingredients.0.temp_c": [90, 20]}, "ingredients.0.temp_c", "swapped"),
        ({"vessels.0.temp_c": [90, 20]}, "vessels.0.temp_c", "swapped"),
        ({"ingredients.0.specific_heat_kj_kg_k": 4190}, "ingredients.0.specific_heat", "J/"),
    ],
)
def test_what_cannot_be_is_refused_with_its_cause(changes, path, words):
    with pytest.raises(InputError, match=words) as raised:
        first(changes)
    assert raised.value.path.startswith(f"{FIRST}.{path}")
    assert raised.value.text.render("es")


@pytest.mark.parametrize(
    ("changes", "outcome", "words"),
    [
        ({"ingredients.0.mass_g": 2300}, "measured", "“water”, with 2300 g against 2000 g"),
        ({"vessels.0.cooked_g": 2600}, "measured", "usual meal's (our limit): -16 %"),
        ({"vessels.0.cooked_g": 2000}, "undecided", "-40 %"),
        ({"vessels.0.temp_c": [20, 22]}, "undecided", "hardly warmed"),
        ({"fuel_g": [2000, 1860], "char_g": 0}, "undecided", "hard to believe"),
        ({"fuel_g": [2000, 1980], "char_g": 0, "ingredients": None}, "undecided", "Believable"),
    ],
)
def test_an_unlike_or_unlikely_meal_is_named(changes, outcome, words):
    results = first(changes)
    said = [str(c.message) for c in results.checks if c.status != "pass" and c.where == FIRST]
    assert words in " ".join(said)
    assert results.conclusion.status == outcome


@pytest.mark.parametrize(
    ("cooks", "reason"),
    [
        ({None: [1000, 990]}, "Complete replicates"),
        ({"A": [1000, 990, 980], "B": [900, 910]}, "“B”"),
        ({None: [1000, 990, 980]}, None),
        ({"Ana": [1000, 990], " ana": [980]}, None),
    ],
)
def test_a_stove_and_each_cook_need_three_meals(cooks, reason):
    reasons = calculate(meals_record("Stove", cooks)).conclusion.reasons
    assert [reason in str(each.text) for each in reasons] == ([True] if reason else [])


def test_a_hood_gives_emissions_for_each_kilogram_of_food():
    hood = {"flow_m3_min": 5, "duct_c": 25, "pressure_pa": 101_325, "captured": True}
    hood |= {"gases_ppm": {"co": 101}, "background_ppm": {"co": 1}}
    results = calculate(meals_record("Stove", {}) | {"replicates": [meal(1000) | {"hood": hood}]})
    # 100 ppm of 300 m³, at 1.145 mg/m³ each.
    assert figure(results, "co_g_kg") == pytest.approx(34.35 / 2.5, rel=0.001)


@pytest.mark.parametrize(("name", "g_kg"), [("improved", 188.09), ("traditional", 215.2)])
def test_another_laboratorys_meals(name, g_kg):
    if not (file := REFERENCE / "field" / f"cct-{name}.toml").exists():
        pytest.skip("the laboratory's meals are not here")
    results = calculate(tomllib.loads(file.read_text(encoding="utf-8")))
    assert value(results, results.headlines[0]) == pytest.approx(g_kg, rel=1e-4)
    assert results.conclusion.status == "measured"
