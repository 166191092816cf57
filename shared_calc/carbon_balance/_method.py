"""The method: its calculation from end to end, and its declaration."""

from operator import add

from shared_calc._cooking.gas_sensors import zero_and_span
from shared_calc._core.figures import given, spread
from shared_calc._core.results import READING_CLAUSE, Figures, Results
from shared_calc._core.statistics import weighted_mean
from shared_calc._core.text import Text, formula
from shared_calc._methods import Better, Method
from shared_calc.carbon_balance import _pm25, _smoke, _summary, rules
from shared_calc.carbon_balance import equations as eq
from shared_calc.carbon_balance._phase import depart, phase_figures, source
from shared_calc.carbon_balance._requirements import REQUIREMENTS
from shared_calc.carbon_balance._stated import stated_factors
from shared_calc.carbon_balance.record import CarbonBalanceRecord, Fuel, Replicate

_INDICATORS: dict[str, Better] = {
    # More CO2 from the same wood is only more complete burning.
    "summary.factors_g_kg.co2.mean": None,
    **{f"summary.factors_g_kg.{name}.mean": "lower" for name in ("co", "pm25", "ch4", "ec")},
    "summary.mce.mean": "higher",
}
_EFFICIENCIES = ("mce", "combustion_efficiency")


def evaluate(record: CarbonBalanceRecord, results: Results) -> None:
    results.has(record, "replicates")
    results.checks.extend(zero_and_span(record.gas_checks, ("co2", "co")))
    replicates = [_replicate(results, record.fuel, replicate) for replicate in record.replicates]
    phases = [phase for replicate in replicates for phase in replicate.get("phases", ())]
    fit = _pm25.slope_figures(results, record.pm25_co_slope, phases)
    for figures in (*phases, *replicates):
        _derive(results, figures.get("factors_g_kg", Figures()), fit.number("pm25_co_slope"))
    summary = Figures()
    summary.nest("factors_g_kg", _summary.factor_summary(results, replicates))
    for key in _EFFICIENCIES:
        if found := [replicate[key] for replicate in replicates if key in replicate]:
            summary[key] = spread(found)
    results.values.update(replicates=replicates, **fit, summary=summary)
    results.checks.append(rules.REPLICATES.check(sum("factors_g_kg" in r for r in replicates)))


def _replicate(results: Results, fuel: Fuel, replicate: Replicate) -> Figures:
    if replicate.factors_g_kg:
        factors = stated_factors(results, fuel, replicate.factors_g_kg)
        _doubt_zeros(results, factors, replicate.path)
        return Figures(factors_g_kg=factors)
    phases = [phase_figures(results, fuel, phase) for phase in replicate.phases]
    for phase, figures in zip(replicate.phases, phases, strict=True):
        _doubt_zeros(results, figures.get("factors_g_kg", Figures()), phase.path)
    out = Figures(phases=phases)
    results.checks.append(rules.THREE_PHASES.check(len(phases) or None, replicate.path))
    if results.has(replicate, "phases") and all("factors_g_kg" in phase for phase in phases):
        _weigh_phases(results, out, phases, replicate.path)
    else:
        results.checks.append(rules.ALL_PHASES.judge(None, replicate.path))
    return out


def _doubt_zeros(results: Results, factors: Figures, where: str) -> None:
    """Wood smoke has some of every species, and the record has no quantification limits."""
    if zeros := [_smoke.species(name) for name, factor in factors.items() if factor.value <= 0]:
        results.doubt(READING_CLAUSE, Text("carbon_balance.zero_factor", species=zeros), where)


def _weigh_phases(results: Results, out: Figures, phases: list[Figures], where: str) -> None:
    """Eq. 12. A species that some phase lacks is weighted over the others."""
    carbon_g = [phase["carbon_emitted_g"].value for phase in phases]

    def weighted(tables: list[Figures], key: str) -> float | None:
        pairs = [(t[key].value, g) for t, g in zip(tables, carbon_g, strict=True) if key in t]
        return weighted_mean(*zip(*pairs, strict=True)) if pairs else None

    out.put("carbon_emitted_g", "g", source("eq. 12"), sum(carbon_g))
    for key in _EFFICIENCIES:
        out.put(key, "", source("eq. 12"), weighted(phases, key))
    tables = [phase["factors_g_kg"] for phase in phases]
    factors = out["factors_g_kg"] = Figures()
    for name in dict.fromkeys(name for table in tables for name in table):
        factors.put(name, "g/kg", source("eq. 12"), weighted(tables, name))
    partial = [_smoke.species(name) for name in factors if any(name not in t for t in tables)]
    detail = Text("carbon_balance.some_phases", species=partial) if partial else None
    results.checks.append(rules.ALL_PHASES.judge(not partial, where, detail))
    depart(results, "weights")


def _derive(results: Results, factors: Figures, slope: float | None) -> None:
    """The factors that follow from others, unless the record stated them."""
    no, no2 = factors.number("no"), factors.number("no2")
    derived = {
        "nox": ("NO + NO2", given(add, no, no2)),
        "nox_as_no2": ("NO × 46.01 / 30.01 + NO2", given(eq.nox_as_no2, no, no2)),
        "pm25": (source("eq. 11"), given(eq.pm25_factor_g_kg, factors.number("co"), slope)),
    }
    for name, (origin, value) in derived.items():
        if name not in factors:
            factors.put(name, "g/kg", origin, value)
    if "nox_as_no2" in factors:
        depart(results, "nox")


METHOD = Method(
    name="carbon-balance",
    record=CarbonBalanceRecord,
    evaluate=evaluate,
    requirements=REQUIREMENTS,
    indicators=_INDICATORS,
    comparison_notes=lambda records: [Text("carbon_balance.comparing")],
    measured_during=("wbt", "iso19867"),
    not_measured=Text("conversion.no_gases", gases=[formula("co2"), formula("co")]),
)
