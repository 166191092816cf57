"""Stack gases: the Fo test (12.5), emission factors (13.14 to 13.18) and background (12.1)."""

from dataclasses import replace

from shared_calc._core.figures import needed
from shared_calc._core.results import Figures, Results
from shared_calc._core.statistics import mean
from shared_calc._core.text import Text, label
from shared_calc.plancha import equations as eq
from shared_calc.plancha import rules
from shared_calc.plancha._checks import source, titled, value_at
from shared_calc.plancha._concentrations import (
    Readings,
    given_readings,
    less,
    limits_in,
    put_all,
    quantified,
    subtractable,
)
from shared_calc.plancha._sample_doubts import doubt_stack, doubt_zeros
from shared_calc.plancha._samples import GREENHOUSE_GASES, STACK_POLLUTANTS, Stack
from shared_calc.plancha.record import ELEMENTS, PHASES, Fuel, PlanchaRecord, Replicate

# 12.1.3, note 1.
_SUBTRACT_ABOVE_PCT = 5
_BACKGROUND_LEVEL = replace(rules.BACKGROUND_LEVEL, parts=("stack",))
_SOURCES = {"co2e_g_g": "eq. 17B", "toc_g_g": "eq. 18A", "co_g_g": "eq. 18B"}


def add_fuel(fuel: Fuel, results: Results) -> None:
    if not results.has(fuel, *ELEMENTS):
        return
    elements = [getattr(fuel, key) for key in ELEMENTS]
    gas_sum = eq.flue_gas_sum(*elements)
    co2_max_pct = eq.co2_max_pct(elements[0], gas_sum)
    out = results.values.part("fuel")
    out.put("co2_max_pct", "%", source("eq. 15A"), co2_max_pct)
    out.put("fo_ultimate", "", source("eq. 15B"), eq.fo_ultimate(co2_max_pct))
    out.put("dry_gas_m3_g", "m³/g", source("eq. 16A"), eq.dry_gas_m3_g(gas_sum))


def limits_g_g(fuel: Fuel) -> dict[str, float | None]:
    """The criteria of 16.3. The first depends on the wood's carbon."""
    co2e = eq.co2e_limit_g_g(float(fuel.carbon_pct)) if fuel.carbon_pct else None
    return {"co2e_g_g": co2e, **rules.STACK_LIMITS}


def add(record: PlanchaRecord, results: Results) -> None:
    limits, background = limits_in("stack", record.quantification_limits), record.background
    read = {
        each.at("stack"): given_readings(each.stack, STACK_POLLUTANTS, results)
        for each in record.replicates
    }
    unlit = given_readings(background and background.stack, STACK_POLLUTANTS, results)
    doubt_zeros(rules.STACK_ZEROS, read | {"background.stack": unlit}, limits, results)
    doubt_stack(read, unlit, limits, results)
    days = [quantified(readings, limits, results) for readings in read.values()]
    levels = quantified(unlit, limits, results)
    taken = {}
    if background and background.subtract:
        taken = subtractable(days, levels, GREENHOUSE_GASES, _SUBTRACT_ABOVE_PCT)
    if taken:
        what = [label("plancha", key) for key in taken]
        results.note(Text("plancha.note.stack_subtracted", what=what))
        results.values["background"]["subtracted"] = True
    for replicate, readings in zip(record.replicates, days, strict=True):
        if results.has(replicate, "stack") and (stack := replicate.stack):
            out = results.get(replicate.path).part("stack")
            _sample(out, stack, less(readings, taken), record, results)
            _dry_gas(out, replicate, results)
            _fo(out, stack.o2_pct, readings, results)
    for path in [replicate.path for replicate in record.replicates] or [""]:
        _check_fo(path, results)
    _add_background(record, levels, results)


def _sample(
    out: Figures, stack: Stack, readings: Readings, record: PlanchaRecord, results: Results
) -> None:
    out.put("o2_pct", "%", source("table 5"), needed(results, stack, "o2_pct"))
    out.put("h2o_pct", "%", source("table 5"), stack.h2o_pct)
    _concentrations(out, readings)
    if stack.o2_pct:
        _factors(out, readings, eq.excess_air_factor(stack.o2_pct), record, results)


def _dry_gas(out: Figures, replicate: Replicate, results: Results) -> None:
    gas_m3_g = value_at(results, "fuel.dry_gas_m3_g")
    burned_g = [value_at(results, f"{replicate.path}.{name}.dry_fuel_g") for name in PHASES]
    if gas_m3_g and None not in burned_g:
        out.put("dry_gas_m3", "m³", source("eq. 16B"), gas_m3_g * sum(filter(None, burned_g)))


def _concentrations(out: Figures, readings: Readings) -> None:
    put_all(out, readings, "13.13")
    for key, value in readings.items():
        gas = key.partition("_")[0]
        out.put(f"{gas}_mg_m3", "mg/m³", source("table 5"), eq.normal_mg_m3(key, value))


def _factors(
    out: Figures, readings: Readings, excess_air: float, record: PlanchaRecord, results: Results
) -> None:
    g_m3 = {}
    if all(gas in readings for gas in GREENHOUSE_GASES):
        co2, ch4, n2o = (readings[gas] for gas in GREENHOUSE_GASES)
        g_m3["co2e_g_g"] = eq.co2e_g_m3(co2, ch4, n2o, _gwp(record, results))
        out.put("co2e_g_m3", "g/m³", source("eq. 17A"), g_m3["co2e_g_g"] * excess_air)
    for factor, key in (("toc_g_g", "toc_mg_m3"), ("co_g_g", "co_ppm")):
        if key in readings:
            g_m3[factor] = eq.normal_mg_m3(key, readings[key]) / 1000
    if gas_m3_g := value_at(results, "fuel.dry_gas_m3_g"):
        for key, value in g_m3.items():
            factor_g_g = eq.emission_factor_g_g(value, excess_air, gas_m3_g)
            out.put(key, "g/g", source(_SOURCES[key]), factor_g_g)


def _gwp(record: PlanchaRecord, results: Results) -> eq.Gwp:
    name = record.gwp or "SAR"
    gwp = eq.GWP_SETS[name]
    if name == "SAR":
        results.note(Text("plancha.note.gwp", ch4=gwp.ch4, n2o=gwp.n2o))
    else:
        results.depart(Text("plancha.departure.gwp", name=name, ch4=gwp.ch4, n2o=gwp.n2o))
    return gwp


def _fo(out: Figures, o2_pct: float | None, readings: Readings, results: Results) -> None:
    """From the readings with their background, since the test is of the analysers."""
    if o2_pct and "co2_pct" in readings and "co_ppm" in readings:
        fo = eq.fo_measured(o2_pct, readings["co2_pct"], readings["co_ppm"])
        out.put("fo_measured", "", source("eq. 14C"), fo)
        results.depart(Text("plancha.departure.fo_clause"))


def _check_fo(replicate: str, results: Results) -> None:
    measured = value_at(results, f"{replicate}.stack.fo_measured")
    ultimate = value_at(results, "fuel.fo_ultimate")
    off_pct = 100 * (float(measured) / float(ultimate) - 1) if measured and ultimate else None
    results.checks.append(rules.FO_AGREEMENT.check(off_pct, f"{replicate}.stack"))


def _add_background(record: PlanchaRecord, levels: Readings, results: Results) -> None:
    where = "background.stack"
    if not levels:
        rule = titled(_BACKGROUND_LEVEL, label("plancha", "stack"))
        results.checks.append(rule.judge(None, where))
        return
    out = results.values.part("background", "stack")
    _concentrations(out, levels)
    oxygen = [each.stack.o2_pct for each in record.replicates if each.stack and each.stack.o2_pct]
    if oxygen:
        # With no fire there is no oxygen deficit to correct by, so the replicates lend theirs.
        excess_air = mean([eq.excess_air_factor(o2_pct) for o2_pct in oxygen])
        _factors(out, levels, excess_air, record, results)
        results.depart(Text("plancha.departure.stack_background"))
    for key, limit in limits_g_g(record.fuel).items():
        share_pct = 100 * out[key].value / limit if limit and key in out else None
        rule = titled(_BACKGROUND_LEVEL, label("plancha", key))
        results.checks.append(rule.check(share_pct, where))
