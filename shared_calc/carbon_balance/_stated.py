"""Factors that were worked out elsewhere, with the errors that the same balance gives them."""

from shared_calc._core.constants import MOLAR_MASS_G_MOL
from shared_calc._core.results import Figures, Results
from shared_calc._core.uncertainty import Measured, shifts_of
from shared_calc.carbon_balance import _smoke, rules
from shared_calc.carbon_balance import equations as eq
from shared_calc.carbon_balance._phase import carbon_fraction
from shared_calc.carbon_balance.record import Factors, Fuel

# The instruments whose span a factor rests on, where it is not its own gas's analyser.
_INSTRUMENTS = {
    "co2": ("co2_sensor",),
    "co": ("co_sensor",),
    "pm25": ("co_sensor",),
    "nox": ("no_analyser",),
    "oc": ("flow_meter", "carbon_analyser"),
    "ec": ("flow_meter", "carbon_analyser"),
    "pm25_filter": ("flow_meter",),
}


def stated_factors(results: Results, fuel: Fuel, stated: Factors) -> Figures:
    """A zero cancels against the background, and noise shows in the scatter, so spans remain."""
    values = _smoke.stated(stated)
    fraction = carbon_fraction(results, fuel, "carbon_fraction")
    carbon_pct = _carbon_g_kg(values) / 10 / fraction if "co2" in values else None
    results.checks.append(rules.CARBON_CLOSES.check(carbon_pct, stated.path))

    # Where CO2 is not stated, it is what holds the rest of the fuel's carbon.
    rest_g_kg = max(1.0, 1000 * float(fraction) - _carbon_g_kg(values))
    smoke = {"co2": rest_g_kg * MOLAR_MASS_G_MOL["co2"] / MOLAR_MASS_G_MOL["c"]} | values
    as_read = {name: _with_span_errors(results, name, g_kg) for name, g_kg in smoke.items()}
    scale = _carbon_emitted_g_kg(results, fraction, _carbon_g_kg(smoke)) / _carbon_g_kg(as_read)
    factors = Figures()
    for name, value in values.items():
        errors = Measured(0.0, shifts_of(as_read[name] * scale / float(scale)))
        factors.put(name, "g/kg", "factors_g_kg", value + errors)
    return factors


def _carbon_g_kg(factors: dict[str, float]) -> float:
    return eq.gas_carbon(factors) + factors.get("oc", 0) + factors.get("ec", 0)


def _carbon_emitted_g_kg(results: Results, fraction: float, in_smoke_g_kg: float) -> float:
    """Eq. 8 with its errors. What the smoke lacks of the fuel's carbon stayed in the char."""
    instruments, usual = results.record.instruments, eq.CHAR_CARBON_FRACTION
    char_g = max(0.0, 1000 * float(fraction) - in_smoke_g_kg) / usual
    char_g *= instruments["scale"].span() / instruments["dry_fuel"].span()
    char_fraction = instruments["char_carbon"].reading(usual, "fuel.char_carbon_fraction")
    return eq.carbon_emitted_g(1000, fraction, char_g, char_fraction)


def _with_span_errors(results: Results, name: str, value: float) -> float:
    for key in _INSTRUMENTS.get(name, (f"{name}_analyser",)):
        value *= results.record.instruments[key].span()
    return value
