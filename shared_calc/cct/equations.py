"""The equations of the Controlled Cooking Test, as Aprovecho Research Center (ARC) has them."""

from shared_calc._cooking.fuel_equations import energy_kj as energy_kj
from shared_calc._cooking.fuel_equations import equivalent_dry_fuel_g as equivalent_dry_fuel_g
from shared_calc._water import latent_heat_kj_kg

WATER_SPECIFIC_HEAT_KJ_KG_K = 4.19


def per_kg_of_food(amount: float, food_g: float) -> float:
    """Fuel, energy or an emission for each kilogram of cooked food (CCT, specific consumption).

    >>> per_kg_of_food(600, food_g=3000)
    200.0
    """
    return 1000 * amount / food_g


def warming_kj(mass_g: float, specific_heat_kj_kg_k: float, rise_c: float) -> float:
    """The heat that brought one ingredient to its highest temperature (ARC, m c ΔT).

    >>> warming_kj(1000, specific_heat_kj_kg_k=1.5, rise_c=70)
    105.0
    """
    return mass_g * specific_heat_kj_kg_k * rise_c / 1000


def steam_g(raw_g: float, food_g: float, removed_g: float) -> float:
    """What went into the pots and came out neither as food nor by hand (ARC, water lost).

    >>> steam_g(4200, food_g=3200, removed_g=150)
    850
    """
    return raw_g - food_g - removed_g


def steam_kj(steam_g: float, boiling_c: float) -> float:
    """The heat that left as steam, at the local boiling point (ARC, with IAPWS-IF97's h_fg).

    Water boils near 86.6 °C at 4,000 m, where a kilogram takes 35 kJ more than at sea level.

    >>> round(steam_kj(1000, boiling_c=100)), round(steam_kj(1000, boiling_c=86.6))
    (2256, 2291)
    """
    return steam_g * latent_heat_kj_kg(boiling_c) / 1000


def efficiency_pct(useful_kj: float, fuel_kj: float) -> float:
    """The share of the fuel's energy that reached the food (ARC, as in ISO 19867-1).

    >>> efficiency_pct(3000, fuel_kj=20000)
    15.0
    """
    return 100 * useful_kj / fuel_kj


def firepower_kw(fuel_kj: float, duration_min: float) -> float:
    """The mean rate at which the fire gave heat (WBT 4.2.3, FP).

    >>> firepower_kw(18000, duration_min=60)
    5.0
    """
    return fuel_kj / (60 * duration_min)
