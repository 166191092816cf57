"""The balance of one phase."""

from shared_calc._cooking import masses
from shared_calc._core.constants import ppm_to_mg_m3
from shared_calc._core.figures import given, needed
from shared_calc._core.results import Figures, Results
from shared_calc._core.text import Text, place
from shared_calc.carbon_balance import _smoke, rules
from shared_calc.carbon_balance import equations as eq
from shared_calc.carbon_balance.record import Fuel, Phase

_CARBON_FREE = ("no", "no2", "so2")
_CARBON_DEFAULTS = {
    "carbon_fraction": ("fuel_carbon", eq.WOOD_CARBON_FRACTION),
    "char_carbon_fraction": ("char_carbon", eq.CHAR_CARBON_FRACTION),
}


def source(part: str) -> str:
    return f"Padilla 2020 {part}"


def depart(results: Results, *names: str) -> None:
    for name in names:
        results.depart(Text(f"carbon_balance.departure.{name}"))


def carbon_fraction(results: Results, fuel: Fuel, key: str) -> float:
    fraction: float | None = getattr(fuel, key)
    if fraction is not None:
        return fraction
    instrument, default = _CARBON_DEFAULTS[key]
    where = place(results.section, fuel.at(key))
    results.note(Text("carbon_balance.default_carbon", place=where, value=default))
    return results.record.instruments[instrument].reading(default, fuel.at(key))


def phase_figures(results: Results, fuel: Fuel, phase: Phase) -> Figures:
    out = Figures(name=phase.name) if phase.name else Figures()
    out.put("carbon_emitted_g", "g", source("eq. 8"), _carbon_emitted_g(results, fuel, phase))
    net_ppm = _smoke.net_gases_ppm(results, phase)
    particles = _smoke.particles_mg_m3(results, phase)
    results.checks.append(_smoke.range_check(phase))
    if phase.co2_pressure_pa is not None:
        results.checks.append(rules.CO2_PRESSURE.check(phase.co2_pressure_pa, phase.path))
        if not rules.CO2_PRESSURE.allows(phase.co2_pressure_pa):
            results.note(Text("carbon_balance.thin_air"))
    _dilution(results, out, phase)
    if not net_ppm:
        return out
    mce = given(eq.modified_combustion_efficiency, net_ppm["co2"], net_ppm.get("co"))
    results.checks.append(
        rules.MCE.check(out.put("mce", "", "ΔCO2 / (ΔCO2 + ΔCO)", mce), phase.path)
    )
    ratios = {gas: eq.emission_ratio(net_ppm[gas], net_ppm["co2"]) for gas in list(net_ppm)[1:]}
    out.nest("ratios_to_co2", _table(ratios, "mol/mol", "eq. 3"))
    smoke_mg_m3 = {gas: ppm_to_mg_m3(ppm, gas) for gas, ppm in net_ppm.items()} | particles
    out.nest("net_mg_m3", _table(smoke_mg_m3, "mg/m³", "eq. 6, 7"))
    _balance(results, out, phase, smoke_mg_m3)
    return out


def _table(values: dict[str, float], unit: str, place: str) -> Figures:
    table = Figures()
    for name, value in values.items():
        table.put(name, unit, source(place), value)
    return table


def _carbon_emitted_g(results: Results, fuel: Fuel, phase: Phase) -> float | None:
    masses.doubt_kilograms(results, phase.at("char_g"), phase.char_g, masses.LIGHTEST_CHAR_G)
    carbon_g = given(
        eq.carbon_emitted_g,
        needed(results, phase, "dry_fuel_g"),
        carbon_fraction(results, fuel, "carbon_fraction"),
        needed(results, phase, "char_g"),
        carbon_fraction(results, fuel, "char_carbon_fraction"),
    )
    if carbon_g is not None and carbon_g < 0.1:
        text = Text("cooking.char_above_fuel", char=phase.char_g, fuel=phase.dry_fuel_g)
        raise phase.error("char_g", text)
    return carbon_g


def _dilution(results: Results, out: Figures, phase: Phase) -> None:
    dilution = phase.dilution
    results.checks.append(
        rules.ISOKINETIC.check(getattr(dilution, "isokinetic_pct", None), phase.path)
    )
    if dilution is None:
        return
    ratio = dilution.ratio
    if ratio is None and (dilution.probe_l_min or dilution.air_l_min):
        flows = (needed(results, dilution, key) for key in ("probe_l_min", "air_l_min"))
        ratio = given(eq.dilution_ratio, *flows)
    out.put("dilution_ratio", "", source("5.1"), ratio)


def _balance(results: Results, out: Figures, phase: Phase, smoke_mg_m3: dict[str, float]) -> None:
    aerosol_mg_m3 = smoke_mg_m3.get("tc", smoke_mg_m3.get("oc", 0.0))
    carbon_mg_m3 = eq.gas_carbon(smoke_mg_m3) + aerosol_mg_m3
    absent = [
        _smoke.species(name) for name in ("co", "ch4", "nmhc", "tc") if name not in smoke_mg_m3
    ]
    detail = Text("carbon_balance.not_measured", species=absent) if absent else None
    results.checks.append(rules.ALL_CARBON.judge(not absent, phase.path, detail))
    if "co" in smoke_mg_m3:
        oxidised = eq.gas_carbon({"co2": smoke_mg_m3["co2"]}) / carbon_mg_m3
        out.put("combustion_efficiency", "", source("eq. 5"), oxidised)
    carbon_g = out.number("carbon_emitted_g")
    if carbon_g is None or phase.dry_fuel_g is None:
        return
    dry_kg = phase.dry_fuel_g / 1000
    factors, emitted_g = Figures(), {}
    for name in (name for name in smoke_mg_m3 if name != "tc"):
        factor = eq.emission_factor_g_kg(smoke_mg_m3[name], carbon_mg_m3, carbon_g / dry_kg)
        factors.put(name, "g/kg", source("eq. 10" if name in _CARBON_FREE else "eq. 7"), factor)
        emitted_g[name] = factor * dry_kg
    out.update(factors_g_kg=factors, emitted_g=_table(emitted_g, "g", "eq. 1"))
    depart(results, "numerator", "per_fuel")
    if any(name in factors for name in _CARBON_FREE):
        depart(results, "molar_mass")
