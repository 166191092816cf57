"""The figures and checks of one meal."""

from dataclasses import replace
from operator import sub

from shared_calc._cooking import burn, emitted, masses
from shared_calc._cooking.burnt import Burnt
from shared_calc._cooking.performance import doubt_performance
from shared_calc._cooking.pots import Site
from shared_calc._cooking.times import doubt_minutes
from shared_calc._core.figures import given, needed
from shared_calc._core.results import Figures, Results
from shared_calc._core.text import Text
from shared_calc._hood.totals import emitted_masses, hood_figures
from shared_calc.cct import equations as eq
from shared_calc.cct import rules
from shared_calc.cct._useful_energy import useful_energy_kj
from shared_calc.cct.record import CctRecord, Fuel, Meal

EMITTED_UNITS = {"co_g": "g", "pm25_mg": "mg"}


def meal_figures(results: Results, record: CctRecord, meal: Meal) -> Figures:
    out = Figures(cook=meal.cook.strip()) if meal.cook and meal.cook.strip() else Figures()
    site = Site(path=meal.path, boiling_point_c=meal.boiling_point_c)
    out.put("boiling_point_c", "°C", *burn.local_boiling_point(results, site, meal))
    if (mismatch_c := burn.boiling_point_mismatch_c(site, meal)) is not None:
        results.checks.append(rules.PRESSURE.check(mismatch_c, meal.path))
    out.put("duration_min", "min", "duration_min", needed(results, meal, "duration_min"))
    doubt_minutes(results, meal.at("duration_min"), meal.duration_min)
    for vessel in needed(results, meal, "vessels") or ():
        results.has(vessel, "tare_g", "cooked_g")
    out.put("food_g", "g", "CCT W", meal.food_g())
    for key in ("fuel_added_g", "water_added_g", "removed_g"):
        masses.doubt_kilograms(results, meal.at(key), getattr(meal, key), masses.LIGHTEST_LOAD_G)
    if meal.removed_g:
        results.note(Text("cct.removed_is_not_food"))
    burnt = Burnt(results, _with_its_kind(record.fuel), meal.fire())
    _fuel_figures(results, out, burnt, meal)
    if (useful_kj := useful_energy_kj(results, record, meal, out)) is not None:
        _efficiencies(out, burnt, useful_kj)
    doubt_performance(results, out, meal.path)
    _emissions(results, out, burnt, record, meal)
    return out


def _with_its_kind(fuel: Fuel) -> Fuel:
    """A fuel that is only named "charcoal" gets no credit for char either."""
    kind = fuel.known_kind()
    return fuel if kind == "wood" else replace(fuel, kind=kind)


def _fuel_figures(results: Results, out: Figures, burnt: Burnt, meal: Meal) -> None:
    air = out.number("boiling_point_c"), needed(results, meal, "ambient_c")
    dry_g = burnt.equivalent_dry_g(*air)
    energy_kj = given(eq.energy_kj, dry_g, burnt.main.net_kj_kg())
    burn.refuse_no_heat(burnt.fire, energy_kj)
    food_g, energy_mj = out.number("food_g"), given(lambda kj: kj / 1000, energy_kj)
    out.put("dry_fuel_g", "g", "WBT 4.2.3 f_d", dry_g)
    out.put("specific_consumption_g_kg", "g/kg", "CCT SC", given(eq.per_kg_of_food, dry_g, food_g))
    mj_kg = given(eq.per_kg_of_food, energy_mj, food_g)
    if out.put("specific_energy_mj_kg", "MJ/kg", "CCT SC LHV", mj_kg) is not None:
        results.checks.append(rules.SPECIFIC_ENERGY.check(mj_kg, meal.path))
    firepower_kw = given(eq.firepower_kw, energy_kj, meal.duration_min)
    out.put("firepower_kw", "kW", "WBT 4.2.3 FP", firepower_kw)


def _efficiencies(out: Figures, burnt: Burnt, useful_kj: float) -> None:
    out.put("useful_energy_kj", "kJ", "ARC Σ m c ΔT + m h", useful_kj)
    fuel_kj = burnt.as_fired_kj()
    heats_kj = {
        "efficiency_pct": ("ARC Q / (B q)", fuel_kj),
        "efficiency_with_char_pct": ("ARC Q / (B q − C q_c)", given(sub, fuel_kj, burnt.char_kj())),
    }
    for key, (source, heat_kj) in heats_kj.items():
        burn.refuse_no_heat(burnt.fire, heat_kj)
        efficiency_pct = out.put(key, "%", source, given(eq.efficiency_pct, useful_kj, heat_kj))
        burn.refuse_over_100(burnt.fire, efficiency_pct)


def _emissions(results: Results, out: Figures, burnt: Burnt, record: CctRecord, meal: Meal) -> None:
    emitted.doubt_typed(results, burnt, meal.emitted)
    hood = hood_figures(results, meal.hood, record.hood, burnt, meal.pressure_pa)
    found = emitted_masses(results, hood, meal.emitted)
    for key, unit in EMITTED_UNITS.items():
        if key in found:
            out[key] = found[key]
            per_kg = given(eq.per_kg_of_food, found.number(key), out.number("food_g"))
            out.put(f"{key}_kg", f"{unit}/kg", "m / W", per_kg)
    out.nest("hood", hood)
