"""What a phase's smoke held, above the background."""

import math
from collections.abc import Iterator

from shared_calc._core.figures import given, needed, not_negative
from shared_calc._core.results import Check, Results
from shared_calc._core.schema import Table, keys_of
from shared_calc._core.statistics import mean
from shared_calc._core.text import Text
from shared_calc._core.uncertainty import with_error
from shared_calc.carbon_balance import equations as eq
from shared_calc.carbon_balance import rules
from shared_calc.carbon_balance.record import Gases, Phase

_LEAST_NET_CO2_PPM = 1.0


def stated(table: Table | None) -> dict[str, float]:
    """The numbers that a table of species gives."""
    values = {key.name: getattr(table, key.name) for key in keys_of(type(table))} if table else {}
    return {name: value for name, value in values.items() if value is not None}


def species(name: str) -> Text:
    return Text(f"carbon_balance.label.{name}")


def net_gases_ppm(results: Results, phase: Phase) -> dict[str, float]:
    """Each gas less its background. Empty without CO2 and its background, which all rests on."""
    gases: Gases | None = needed(results, phase, "gases_ppm")
    if gases is None or not results.has(gases, "co2"):
        return {}
    results.has(gases, "co")
    has_both = gases.co is not None and all(_backgrounds_ppm(phase, gas) for gas in ("co2", "co"))
    results.checks.append(rules.MAIN_GASES.judge(has_both or None, phase.path))
    net_ppm = {}
    for gas, ppm in stated(gases).items():
        background_ppm = _background_ppm(results, phase, gas)
        if background_ppm is None and gas == "co2":
            return {}
        if background_ppm is None:
            results.note(Text("carbon_balance.zero_background", gas=species(gas)))
        net_ppm[gas] = ppm if background_ppm is None else ppm - background_ppm
    if net_ppm["co2"] < _LEAST_NET_CO2_PPM:
        raise gases.error("co2", Text("carbon_balance.no_co2", value=gases.co2))
    results.checks.extend(_gas_checks(phase, net_ppm))
    return {gas: not_negative(ppm) for gas, ppm in net_ppm.items()}


def _backgrounds_ppm(phase: Phase, gas: str) -> list[float]:
    found = (
        getattr(each, gas, None) for each in (phase.background_ppm, phase.background_after_ppm)
    )
    return [ppm for ppm in found if ppm is not None]


def _background_ppm(results: Results, phase: Phase, gas: str) -> float | None:
    readings = _backgrounds_ppm(phase, gas)
    if not readings:
        results.has(phase.background_ppm or Gases(path=phase.at("background_ppm")), gas)
        return None
    # While the fire burned, the background may have been anywhere between its two readings.
    drift = abs(readings[-1] - readings[0]) / math.sqrt(12)
    return with_error(mean(readings), drift, ("background_drift", phase.at(gas)))


def _gas_checks(phase: Phase, net_ppm: dict[str, float]) -> Iterator[Check]:
    where = phase.path
    yield rules.CO2_SIGNAL.check(net_ppm["co2"], where)
    if below := [species(gas) for gas, ppm in net_ppm.items() if ppm < 0]:
        yield rules.ABOVE_BACKGROUND.judge(False, where, Text("carbon_balance.zeroed", gases=below))
    drifts_pct = [
        100 * abs(readings[1] - readings[0]) / net_ppm[gas]
        for gas in ("co2", "co")
        if net_ppm.get(gas, 0) > 1e-6 and len(readings := _backgrounds_ppm(phase, gas)) == 2
    ]
    yield rules.BACKGROUND_DRIFT.check(max(drifts_pct, default=None), where)


def range_check(phase: Phase) -> Check:
    counts = stated(phase.over_range)
    clipped = [
        Text("carbon_balance.clipped", gas=species(name), count=count, samples=phase.samples or "?")
        for name, count in counts.items()
        if count
    ]
    detail = Text("carbon_balance.reads_low", clipped=clipped) if clipped else None
    return rules.IN_RANGE.judge(not clipped if counts else None, phase.path, detail)


def particles_mg_m3(results: Results, phase: Phase) -> dict[str, float]:
    """`pm25_filter`, `tc`, `oc`, `ec` and `pm25_optical`, as far as they were measured."""
    found: dict[str, float | None] = {}
    if catch := phase.filter:
        sampled = (needed(results, catch, key) for key in ("mass_mg", "minutes", "flow_l_min"))
        pm25 = found["pm25_filter"] = given(eq.filter_mg_m3, *sampled)
        if catch.oc_pct is not None:
            results.has(catch, "tc_pct")
        found["oc"] = given(eq.aerosol_carbon_mg_m3, pm25, catch.oc_pct)
        found["tc"] = given(eq.aerosol_carbon_mg_m3, pm25, catch.tc_pct)
        found["ec"] = given(eq.elemental_carbon, found["tc"], found["oc"])
    if optical := phase.optical:
        keys = ("pm25_ug_m3", "background_ug_m3", "pressure_pa", "temp_c")
        reading, background, *air = (needed(results, optical, key) for key in keys)
        net_ug_m3 = given(lambda a, b: not_negative(a - b), reading, background)
        found["pm25_optical"] = given(eq.optical_mg_m3, net_ug_m3, *air)
        results.note(Text("carbon_balance.optical"))
    return {name: value for name, value in found.items() if value is not None}
