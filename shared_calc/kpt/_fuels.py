"""A study's fuels, and the errors in their heat that no number of homes averages out."""

from collections.abc import Iterable
from typing import NamedTuple

from shared_calc._cooking import fuel_equations
from shared_calc._cooking.fuels import USUAL
from shared_calc._core.results import READING_CLAUSE, Results
from shared_calc._core.text import Text
from shared_calc._core.uncertainty import standard_uncertainty, with_error
from shared_calc.kpt.record import Fuel, KptRecord, fuel_key


class StudyFuel(NamedTuple):
    """Its figures are plain numbers: `with_shared_errors` puts their errors on a stage's mean."""

    name: str
    table: Fuel
    net_kj_kg: float | None
    net_uncertainty_kj_kg: float
    # For the days that give none.
    moisture_pct: float | None

    @property
    def key(self) -> str:
        """Its name as one step of a result's path."""
        return f"#{self.name}" if self.name.isdecimal() else self.name.replace(".", "_")


def study_fuels(record: KptRecord, results: Results) -> dict[str, StudyFuel]:
    """By `fuel_key`."""
    found = {}
    for fuel in record.fuels:
        name, moisture_pct = (fuel.name or "").strip(), fuel.stated_moisture_pct()
        if moisture_pct is None and not USUAL[fuel.known_kind()].is_solid:
            moisture_pct = 0.0
        net_kj_kg = _net_kj_kg(results, fuel, moisture_pct)
        found[fuel_key(name)] = StudyFuel(
            name,
            fuel,
            None if net_kj_kg is None else float(net_kj_kg),
            standard_uncertainty(net_kj_kg or 0.0) or 0.0,
            None if moisture_pct is None else float(moisture_pct),
        )
    return found


def _net_kj_kg(results: Results, fuel: Fuel, moisture_pct: float | None) -> float | None:
    """Of the dry fuel."""
    usual, kind = USUAL[fuel.known_kind()], Text(f"fuels.as_for.{fuel.known_kind()}")
    is_kind_guessed = fuel.kind is None and fuel.known_kind() == "wood"
    # Any fuel's net value may stand under a name that says nothing of its kind.
    low, high = usual.believable_kj_kg
    for key, value in fuel.heating_values().items():
        if not low <= value.real <= high and not (is_kind_guessed and _is_unlike_wood(fuel, key)):
            text = Text("fuels.unlike_its_kind", value=value, kind=kind, low=low, high=high)
            results.doubt(READING_CLAUSE, text, fuel.at(key))
    if fuel.net_heating_value_kj_kg is not None:
        return fuel.net_heating_value_kj_kg
    if fuel.gross_heating_value_kj_kg is not None:
        results.note(Text("fuels.net_from_gross", less=usual.gross_less_net_kj_kg, kind=kind))
        return fuel.gross_heating_value_kj_kg - usual.gross_less_net_kj_kg
    if fuel.as_fired_heating_value_kj_kg is None or moisture_pct is None:
        is_as_fired = fuel.as_fired_heating_value_kj_kg is not None
        results.has(fuel, "moisture_wet_pct" if is_as_fired else "net_heating_value_kj_kg")
        return None
    as_fired_kj_kg = fuel.as_fired_heating_value_kj_kg
    return fuel_equations.net_dry_heating_value_kj_kg(as_fired_kj_kg, float(moisture_pct))


def _is_unlike_wood(fuel: Fuel, key: str) -> bool:
    """Whether this value is taken as typed, and the fuel's name does not say that it is wood."""
    is_named_wood = fuel_key(fuel.name or "") in ("wood", "firewood", "leña", "lena", "madera")
    return not is_named_wood and not key.startswith("gross")


def with_shared_errors(
    record: KptRecord, energy_mj: float, masses_kg: Iterable[tuple[StudyFuel, float, float]]
) -> float:
    """A stage's mean energy, given each fuel's mean mass: moist, and dry.

    The error of one weighing shows in the homes' scatter. That of a heating value, of the moisture
    meter or of the scale's span is the same in every home. Each fuel's heating value has its own,
    so it cancels in a saving's percentage only where the fuel stays the same.
    """
    scale, meter = (record.instruments[key] for key in ("fuel_scale", "moisture_meter"))
    shifts = {
        (scale.key, "gain"): energy_mj.real * scale.gain_pct / 100,
        (meter.key, "offset"): 0.0,
        (meter.key, "gain"): 0.0,
    }
    for fuel, moist_kg, dry_kg in masses_kg:
        shifts["calorimeter", fuel.name] = dry_kg * fuel.net_uncertainty_kj_kg / 1000
        if (water_kg := moist_kg - dry_kg) > 0 and fuel.net_kj_kg is not None:
            lost_mj_kg = (fuel.net_kj_kg.real + fuel_equations.MOISTURE_LATENT_HEAT_KJ_KG) / 1000
            shifts[meter.key, "offset"] -= lost_mj_kg * moist_kg * meter.offset / 100
            shifts[meter.key, "gain"] -= lost_mj_kg * water_kg * meter.gain_pct / 100
    for source, shift in shifts.items():
        if shift:
            energy_mj = with_error(energy_mj, shift, source)
    return energy_mj
