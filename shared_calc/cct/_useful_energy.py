"""The heat that a meal took up: its ingredients' warming, and its steam."""

from collections.abc import Sequence

from shared_calc._cooking.masses import note_maybe_kilograms
from shared_calc._core.figures import given, needed, not_negative, total_of
from shared_calc._core.results import READING_CLAUSE, Figures, Results
from shared_calc._core.text import Text
from shared_calc.cct import equations as eq
from shared_calc.cct import rules
from shared_calc.cct._recipes import ingredients_of
from shared_calc.cct.record import _PINCH_G, CctRecord, Ingredient, Meal

# Food that holds so much heat is mostly water, and cannot pass the boil as oil does.
_WATERY_KJ_KG_K = 3.0
# Food that never rose by so much loses no such share of itself.
_LEAST_RISE_C, _MUCH_STEAM = 10.0, 0.02


def useful_energy_kj(results: Results, record: CctRecord, meal: Meal, out: Figures) -> float | None:
    """Puts the masses that it rests on in `out`, which has the food and the boiling point."""
    if not meal.ingredients:
        return None
    for each in meal.ingredients:
        if (mass_g := needed(results, each, "mass_g")) and mass_g.real < _PINCH_G:
            note_maybe_kilograms(results, each.at("mass_g"), mass_g.real)
    raw_g = out.put("raw_g", "g", "Σm", meal.raw_g())
    lost_g = given(eq.steam_g, raw_g, out.number("food_g"), meal.removed_g or 0.0)
    steam_g = out.put("steam_g", "g", "ARC Σm − W − m_r", given(not_negative, lost_g))
    ingredients = list(ingredients_of(record, meal))
    measured_c = [each.temp_c for each in ingredients if each.temp_c]
    if not measured_c and not any(vessel.temp_c for vessel in meal.vessels):
        results.note(Text("cct.no_temperatures"))
        return None
    boiling_c = out.number("boiling_point_c")
    _check_temperatures(results, meal, ingredients, out)
    parts_kj = [_warming_kj(results, meal, each) for each in ingredients]
    if meal.water_added_g and measured_c:
        hottest_c = given(min, max(highest_c for _, highest_c in measured_c), boiling_c)
        rise_c = given(lambda end, start: end - start, hottest_c, meal.ambient_c)
        water = (meal.water_added_g, eq.WATER_SPECIFIC_HEAT_KJ_KG_K, rise_c)
        parts_kj.append(given(eq.warming_kj, *water))
    results.depart(Text("cct.departure.useful_energy"))
    return total_of([*parts_kj, given(eq.steam_kj, steam_g, boiling_c)])


def _warming_kj(results: Results, meal: Meal, ingredient: Ingredient) -> float | None:
    """No specific heat is ever assumed. One of zero says to leave the ingredient's warming out."""
    specific_heat = needed(results, ingredient, "specific_heat_kj_kg_k")
    if ingredient.temp_c is not None:
        first_c, highest_c = ingredient.temp_c
        return given(eq.warming_kj, ingredient.mass_g, specific_heat, highest_c - first_c)
    if specific_heat == 0:
        return 0.0
    results.has(meal.vessels[ingredient.vessel - 1] if ingredient.vessel else ingredient, "temp_c")
    return None


def _check_temperatures(
    results: Results, meal: Meal, ingredients: Sequence[Ingredient], out: Figures
) -> None:
    watery_c = [
        each.temp_c[1].real
        for each in ingredients
        if each.temp_c and (each.specific_heat_kj_kg_k or 0) >= _WATERY_KJ_KG_K
    ]
    if watery_c and (boiling_c := out.number("boiling_point_c")):
        results.checks.append(rules.ABOVE_BOILING.check(max(watery_c) - boiling_c.real, meal.path))
    rises_c = [each.temp_c[1].real - each.temp_c[0].real for each in ingredients if each.temp_c]
    steam_g, raw_g = out.number("steam_g"), out.number("raw_g")
    is_cool = bool(rises_c) and max(rises_c) < _LEAST_RISE_C
    if is_cool and steam_g and raw_g and steam_g > _MUCH_STEAM * raw_g:
        results.doubt(READING_CLAUSE, Text("cct.never_warm", lost=steam_g), meal.path)
