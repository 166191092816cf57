"""Burns given one by one, as a guided test gives them."""

from dataclasses import replace

from shared_calc._core.results import Figures, Results
from shared_calc._core.text import Text
from shared_calc.box_model import equations as eq
from shared_calc.box_model import rules
from shared_calc.box_model._common import source
from shared_calc.box_model.record import BoxModelRecord, Burn, Comparison

_LEAST_FUEL_G = 1.0


def merged(results: Results, out: Figures, record: BoxModelRecord) -> BoxModelRecord:
    """The record with its burns' levels and rates added to its lists."""
    figures = [_figures(results, burn, record.chimney is not False) for burn in record.burns]
    out.nest("burns", figures)

    def listed(key: str, with_chimney: bool) -> list[float]:
        alike = (each for each in figures if each.get("with_chimney") is with_chimney)
        return [each[key].value for each in alike if key in each]

    steady, fuel = record.steady, record.fuel
    counts = [steady.over_range_samples, *(burn.over_range_samples for burn in record.burns)]
    steady = replace(
        steady,
        with_chimney_ppm=steady.with_chimney_ppm + listed("co_ppm", True),
        without_chimney_ppm=steady.without_chimney_ppm + listed("co_ppm", False),
        over_range_samples=sum(filter(None, counts)) if set(counts) != {None} else None,
    )
    vented, unvented = listed("burn_rate_g_min", True), listed("burn_rate_g_min", False)
    fuel = replace(fuel, burn_rate_g_min=fuel.burn_rate_g_min + vented + unvented)
    if vented and unvented:
        both = Comparison(path="burns", with_chimney_g_min=vented, without_chimney_g_min=unvented)
        fuel = replace(fuel, comparisons=[*fuel.comparisons, both])
    return replace(record, steady=steady, fuel=fuel)


def _figures(results: Results, burn: Burn, has_chimney: bool) -> Figures:
    out = Figures()
    if not has_chimney or results.has(burn, "with_chimney"):
        out["with_chimney"] = bool(burn.with_chimney)
    is_steady = results.has(burn, "co_ppm")
    results.checks.append(rules.SETTLED.judge(is_steady if burn.duration_min else None, burn.path))
    out.put("co_ppm", "ppm", source("table 6"), burn.co_ppm)
    results.has(burn, "fuel_g", "duration_min")
    if burn.fuel_g and burn.duration_min and burn.fuel_g[0] - burn.fuel_g[1] >= _LEAST_FUEL_G:
        rate = eq.burn_rate_g_min(*burn.fuel_g, burn.duration_min)
        out.put("burn_rate_g_min", "g/min", source("2.2"), rate)
    if burn.pm25_optical_ug_m3 is not None:
        key = "pm25_optical_ug_m3"
        out.put(key, "µg/m³", burn.at(key), burn.pm25_optical_ug_m3)
        results.note(Text("common.optical_is_indicative"))
    return out
