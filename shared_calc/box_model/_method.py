"""The method: its calculation from end to end, and its declaration."""

import math
from dataclasses import replace
from operator import sub

from shared_calc._cooking.gas_sensors import zero_and_span
from shared_calc._cooking.tiers import IWA_INDOOR_CO_G_MIN, tier
from shared_calc._core.constants import ppm_to_mg_m3
from shared_calc._core.figures import at_least, given, needed, not_negative
from shared_calc._core.intervals import Means
from shared_calc._core.results import Figures, Quantity, Results
from shared_calc._core.statistics import mean, sample_sd
from shared_calc._core.text import Text
from shared_calc._core.uncertainty import SCATTER, shifts_of, with_error
from shared_calc._methods import Method, ReplicateValues
from shared_calc.box_model import _burns, _kitchen, _ventilation, rules
from shared_calc.box_model import equations as eq
from shared_calc.box_model._burns import merged
from shared_calc.box_model._common import compare, depart, source
from shared_calc.box_model._levels import Levels, mean_levels, quantified_ppm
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
    out, means = results.values, Means()
    record = _burns.merged(results, out, record)
    rate_h = _ventilation.air_changes_h(results, out, record, means)
    air = (needed(results, record.room, key) for key in ("volume_m3", "pressure_pa", "temp_c"))
    removal = given(eq.removal_g_min_ppm, rate_h, *air)
    levels = mean_levels(results, record, means)
    background_ppm = needed(results, record.room, "background_ppm")
    excess = Levels(*(given(sub, ppm, background_ppm) for ppm in levels))
    burn_rate = _burn_rate(results, record.fuel, means)

    results.checks.append(rules.ABOVE_BACKGROUND.check(excess.unvented))
    leak = _emissions(results, out, excess.indoor, excess.unvented, removal, burn_rate)
    results.checks.append(rules.LEAK_FRACTION.check(leak))
    out.put("burn_rate_g_min", "g/min", source("3.2"), burn_rate)
    out.nest("comparisons", [_t_test(results, each) for each in record.fuel.comparisons])
    if record.chimney is not False and not record.fuel.comparisons:
        results.checks.append(rules.SAME_BURN_RATE.check(None))
    _hour(results, out, levels.indoor)

    if levels.day is None:
        results.checks.extend(rule.judge(None) for rule in rules.DAY_LIMITS.values())
    else:
        day = _day(results, out.part("day"), levels.day)
        unvented = excess.day if record.chimney is False else excess.unvented
        _emissions(results, day, excess.day, unvented, removal, burn_rate)

    # Nothing subtracts a zero error from the level that the criterion is about.
    gas_checks = zero_and_span(record.gas_checks, ("co",))
    results.checks.extend(replace(check, effect="doubts") for check in gas_checks)
    if record.kitchen:
        out.nest("prediction", _kitchen.predict(results, record.kitchen, record.room, out))
    _add_intervals(out, means)


def _add_intervals(figures: Figures, means: Means) -> None:
    for key, figure in figures.items():
        if isinstance(figure, Quantity):
            figures[key] = replace(figure, combined=means.interval(figure.value))
        elif isinstance(figure, Figures):
            _add_intervals(figure, means)


def _emissions(
    results: Results,
    out: Figures,
    indoor_ppm: float | None,
    unvented_ppm: float | None,
    removal: float | None,
    burn_rate: float | None,
) -> float | None:
    """One period's figures, from levels less background. Returns the leak fraction as found."""
    unvented_ppm = at_least(0.01, unvented_ppm)
    leak = given(eq.leak_fraction, indoor_ppm, unvented_ppm)
    out.put("leak_fraction", "", source("eq. 8"), given(not_negative, leak))
    total = given(eq.emission_g_min, unvented_ppm, removal)
    indoor = given(eq.emission_g_min, given(not_negative, indoor_ppm), removal)
    for key, part, tier_key, rate in (
        ("total_emission_g_min", "eq. 6", "iwa_tier_unvented", total),
        ("indoor_emission_g_min", "eq. 7", "iwa_tier", indoor),
    ):
        if rate is not None:
            out.put(key, "g/min", source(part), rate)
            out[tier_key] = tier(rate, IWA_INDOOR_CO_G_MIN)
            depart(results, "density")
            depart(results, "tier")
    for prefix, part, rate in (("", "eq. 2", total), ("indoor_", "eq. 3", indoor)):
        factor = given(eq.emission_factor_g_kg, rate, burn_rate)
        out.put(f"{prefix}emission_factor_g_kg", "g/kg", source(part), factor)
    return leak


def _burn_rate(results: Results, fuel: Fuel, means: Means) -> float | None:
    rates = fuel.burn_rate_g_min
    if not rates and (rates := [r for each in fuel.comparisons for r in each.with_chimney_g_min]):
        results.note(Text("box_model.burn_rate_from_comparisons"))
    if not rates:
        results.has(fuel, "burn_rate_g_min")
        return None
    return means.of(rates, "burn_rate")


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


def _day(results: Results, out: Figures, ppm: float) -> Figures:
    mg_m3 = ppm_to_mg_m3(not_negative(ppm), "co")
    out.put("concentration_mg_m3", "mg/m³", source("table 7"), mg_m3)
    compare(results, out, mg_m3, rules.DAY_LIMITS, "day")
    depart(results, "day")
    depart(results, "day_reduction")
    return out


def _steady_tests(results: Results, path: str) -> ReplicateValues:
    """The quantity as each test of the room's CO alone would give it, and those tests' errors."""
    record, value = results.record, results.quantity(path).value
    assert isinstance(record, BoxModelRecord)
    steady = merged(Results(record), Figures(), record).steady
    if path.startswith("day."):
        name = "day"
    elif record.chimney is False or path in ("total_emission_g_min", "emission_factor_g_kg"):
        name = "without_chimney"
    else:
        name = "with_chimney"
    levels = quantified_ppm(steady, name)
    # It is linear in the levels' mean, and has kept how far that mean's standard error moves it.
    shift = shifts_of(value).get((SCATTER, name))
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
