"""The method: its calculation from end to end, and its declaration."""

import math
from operator import sub

from shared_calc._cooking.gas_sensors import zero_and_span
from shared_calc._cooking.tiers import IWA_INDOOR_CO_G_MIN, tier
from shared_calc._core.constants import ppm_to_mg_m3
from shared_calc._core.figures import at_least, given, needed, not_negative
from shared_calc._core.results import Figures, Results
from shared_calc._core.statistics import mean, sample_sd
from shared_calc._core.text import Text, place
from shared_calc._core.uncertainty import with_error
from shared_calc._methods import Method, ReplicateValues
from shared_calc.box_model import _burns, _kitchen, _ventilation, rules
from shared_calc.box_model import equations as eq
from shared_calc.box_model._burns import merged
from shared_calc.box_model._common import compare, depart, mean_of_tests, source
from shared_calc.box_model._requirements import REQUIREMENTS
from shared_calc.box_model.record import BoxModelRecord, Comparison, Fuel

# The other headlines describe a room, or restate one of these.
_OF_THE_STOVE = (
    "leak_fraction",
    "total_emission_g_min",
    "indoor_emission_g_min",
    "emission_factor_g_kg",
    "concentration_mg_m3",
)


def evaluate(record: BoxModelRecord, results: Results) -> None:
    out = Figures()
    record = _burns.merged(results, out, record)
    rate_h = _ventilation.air_changes_h(results, out, record)
    air = (needed(results, record.room, key) for key in ("volume_m3", "pressure_pa", "temp_c"))
    removal = given(eq.removal_g_min_ppm, rate_h, *air)
    indoor_ppm, unvented_ppm = _steady_ppm(results, record)
    _emissions(results, out, record, indoor_ppm, unvented_ppm, removal)
    _fuel(results, out, record.fuel, record.chimney is not False)
    _doubt_readings(results, record)
    _hour(results, out, indoor_ppm)
    out.nest("day", _day(results, record, removal))
    results.checks.extend(zero_and_span(record.gas_checks, ("co",)))
    if record.kitchen:
        out.nest("prediction", _kitchen.predict(results, record.kitchen, record.room, out))
    results.values.update(out)


def _doubt_readings(results: Results, record: BoxModelRecord) -> None:
    """A slip in one test would hide in a mean."""
    for table, key in ((record.steady, "without_chimney_ppm"), (record.fuel, "burn_rate_g_min")):
        tests = getattr(table, key)
        if tests and max(tests) > rules.FARTHEST_TESTS_RATIO * abs(min(tests)):
            ends = {"low": min(tests), "high": max(tests)}
            where = place(results.section, table.at(key))
            results.note(Text("box_model.far_apart", place=where, **ends))
    if (background_ppm := record.room.background_ppm or 0) < 0:
        results.note(Text("box_model.negative_background", value=background_ppm))


def _steady_ppm(results: Results, record: BoxModelRecord) -> tuple[float | None, float | None]:
    """The room's CO with the stove as it is used, and with all of its smoke let in."""
    steady = record.steady
    results.has(steady, "without_chimney_ppm")
    results.checks.append(rules.IN_RANGE.check(steady.over_range_samples))
    results.checks.append(
        rules.WITHOUT_CHIMNEY_TESTS.check(len(steady.without_chimney_ppm) or None)
    )
    unvented_ppm = mean_of_tests(steady.without_chimney_ppm, "without_chimney")
    if record.chimney is False:
        return unvented_ppm, unvented_ppm
    results.has(steady, "with_chimney_ppm")
    results.checks.append(rules.WITH_CHIMNEY_TESTS.check(len(steady.with_chimney_ppm) or None))
    return mean_of_tests(steady.with_chimney_ppm, "with_chimney"), unvented_ppm


def _emissions(
    results: Results,
    out: Figures,
    record: BoxModelRecord,
    indoor_ppm: float | None,
    unvented_ppm: float | None,
    removal: float | None,
) -> None:
    background_ppm = needed(results, record.room, "background_ppm")
    indoor, unvented = (given(sub, ppm, background_ppm) for ppm in (indoor_ppm, unvented_ppm))
    results.checks.append(rules.ABOVE_BACKGROUND.check(unvented))
    leak = given(eq.leak_fraction, indoor, at_least(0.01, unvented))
    results.checks.append(rules.LEAK_FRACTION.check(leak))
    out.put("leak_fraction", "", source("eq. 8"), given(not_negative, leak))
    for key, part, tier_key, excess_ppm in (
        ("total_emission_g_min", "eq. 6", "iwa_tier_unvented", at_least(0.01, unvented)),
        ("indoor_emission_g_min", "eq. 7", "iwa_tier", given(not_negative, indoor)),
    ):
        rate = out.put(key, "g/min", source(part), given(eq.emission_g_min, excess_ppm, removal))
        if rate is not None:
            out[tier_key] = tier(rate, IWA_INDOOR_CO_G_MIN)
            depart(results, "density")
            depart(results, "tier")


def _fuel(results: Results, out: Figures, fuel: Fuel, has_chimney: bool) -> None:
    rates = fuel.burn_rate_g_min
    if not rates and (rates := [r for each in fuel.comparisons for r in each.with_chimney_g_min]):
        results.note(Text("box_model.burn_rate_from_comparisons"))
    if not rates:
        results.has(fuel, "burn_rate_g_min")
    burn_rate = out.put(
        "burn_rate_g_min", "g/min", source("3.2"), mean_of_tests(rates, "burn_rate")
    )
    for prefix, rate_key, part in (("", "total", "eq. 2"), ("indoor_", "indoor", "eq. 3")):
        factor = given(eq.emission_factor_g_kg, out.number(f"{rate_key}_emission_g_min"), burn_rate)
        out.put(f"{prefix}emission_factor_g_kg", "g/kg", source(part), factor)
    out.nest("comparisons", [_t_test(results, each) for each in fuel.comparisons])
    if has_chimney and not fuel.comparisons:
        results.checks.append(rules.SAME_BURN_RATE.check(None))


def _t_test(results: Results, comparison: Comparison) -> Figures:
    out = Figures(name=comparison.name) if comparison.name else Figures()
    if results.has(comparison, "with_chimney_g_min", "without_chimney_g_min"):
        tested = eq.t_test(comparison.with_chimney_g_min, comparison.without_chimney_g_min)
        for key, value in zip(("t", "p_value"), tested or (), strict=False):
            out.put(key, "", source("3.2"), value)
            depart(results, "t_test")
    results.checks.append(rules.SAME_BURN_RATE.check(out.number("p_value"), comparison.path))
    return out


def _hour(results: Results, out: Figures, ppm: float | None) -> None:
    if ppm is None:
        results.checks.extend(r.judge(None) for r in (rules.NB_83001, *rules.HOUR_LIMITS.values()))
        return
    ppm = not_negative(ppm)
    reference = with_error(
        rules.THREE_STONE_PPM, rules.THREE_STONE_UNCERTAINTY_PPM, ("three_stone_reference", "")
    )
    reduction_pct = eq.reduction_pct(ppm, reference)
    met = round(reduction_pct, 9) > rules.NB_83001_ABOVE_PCT
    detail = Text("box_model.reduced", value=reduction_pct, limit=rules.NB_83001_ABOVE_PCT)
    verdict = rules.NB_83001.judge(met, detail=detail)
    results.verdicts.append(verdict)
    results.checks.append(verdict)
    out.put("concentration_ppm", "ppm", source("table 6"), ppm)
    out.put("concentration_mg_m3", "mg/m³", source("table 7"), ppm_to_mg_m3(ppm, "co"))
    compare(results, out, out["concentration_mg_m3"].value, rules.HOUR_LIMITS)
    out["reduction_pct"].put("three_stone", "%", source("eq. 9"), reduction_pct)


def _day(results: Results, record: BoxModelRecord, removal: float | None) -> Figures:
    out = Figures()
    ppm = given(not_negative, mean_of_tests(record.steady.day_mean_ppm, "day"))
    if ppm is None:
        results.checks.extend(rule.judge(None) for rule in rules.DAY_LIMITS.values())
        return out
    out.put("concentration_mg_m3", "mg/m³", source("table 7"), ppm_to_mg_m3(ppm, "co"))
    excess_ppm = given(not_negative, given(sub, ppm, record.room.background_ppm))
    mean_g_min = given(eq.emission_g_min, excess_ppm, removal)
    out.put("indoor_emission_g_min", "g/min", source("eq. 7"), mean_g_min)
    compare(results, out, out["concentration_mg_m3"].value, rules.DAY_LIMITS, "day")
    return out


def _steady_tests(results: Results, path: str) -> ReplicateValues:
    """The quantity as each test of the room's CO alone would give it, and those tests' errors."""
    record, value = results.record, results.quantity(path).value
    assert isinstance(record, BoxModelRecord)
    steady = merged(Results(record), Figures(), record).steady
    if path.startswith("day."):
        name, levels = "day", steady.day_mean_ppm
    elif record.chimney is False or path in ("total_emission_g_min", "emission_factor_g_kg"):
        name, levels = "without_chimney", steady.without_chimney_ppm
    else:
        name, levels = "with_chimney", steady.with_chimney_ppm
    # It is linear in the levels' mean, and has kept how far that mean's standard error moves it.
    shift = getattr(value, "shifts", {}).get(("scatter", name))
    slope = shift * math.sqrt(len(levels)) / sample_sd(levels) if shift else 0.0
    centre = mean(levels)
    return [value + slope * (ppm - centre) for ppm in levels], ("steady.", "burns.", name)


METHOD = Method(
    name="box-model",
    record=BoxModelRecord,
    evaluate=evaluate,
    requirements=REQUIREMENTS,
    headlines=(
        "air_changes_h",
        *_OF_THE_STOVE,
        "reduction_pct.three_stone",
        "day.concentration_mg_m3",
        "prediction.worst_hour_mg_m3",
        "prediction.day_mean_mg_m3",
    ),
    indicators=dict.fromkeys(
        ("indoor_emission_g_min", *_OF_THE_STOVE, "day.concentration_mg_m3"), "lower"
    ),
    comparison_notes=lambda records: [Text("box_model.comparing")],
    replicate_values=_steady_tests,
)
