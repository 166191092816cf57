"""The equations of the plancha protocol (INE/CENICA, 2011), section 13.

Eq. 3 is `shared_calc.onboard.boiling.plancha_boiling_point_c`.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from shared_calc import _water
from shared_calc._core.constants import REFERENCE_PRESSURE_PA, ppm_to_mg_m3
from shared_calc._core.statistics import interpolate, t_quantile

COOKING_TEMP_C = 200
SPECIFIC_HEAT_KJ_KG_K = 4.186
AIR_O2_PCT = 20.9
NORMAL_TEMP_K = 298.0

LATENT_HEAT_TABLE = (
    (86, 2293.5), (87, 2290.9), (88, 2288.4), (89, 2285.8), (90, 2283.2), (91, 2280.6),
    (92, 2278.0), (93, 2275.4), (94, 2272.8), (95, 2270.2), (96, 2267.5), (97, 2264.9),
    (98, 2262.2), (99, 2259.6), (100, 2256.9), (102, 2251.6),
)  # fmt: skip


class Beakers(NamedTuple):
    """A row of table 2. `astm_size` is the size's number in ASTM E960."""

    up_to_cm2: int
    astm_size: int
    vessel_count: int
    capacity_ml: int


TABLE_2 = (
    Beakers(433, 11, 1, 1000),
    Beakers(510, 12, 1, 1500),
    Beakers(637, 13, 1, 2000),
    Beakers(779, 14, 1, 3000),
    Beakers(1046, 15, 1, 4000),
    Beakers(1352, 13, 2, 2000),
    Beakers(1697, 14, 2, 3000),
    Beakers(2002, 15, 2, 4000),
    Beakers(2506, 14, 3, 3000),
    Beakers(3166, 15, 3, 4000),
    Beakers(4127, 15, 4, 4000),
    Beakers(5027, 15, 5, 4000),
)


class Gwp(NamedTuple):
    """Global warming potentials over 100 years."""

    ch4: float
    n2o: float


# By IPCC assessment report. The protocol's is SAR; AR6's methane is its non-fossil one.
GWP_SETS = {
    "SAR": Gwp(21, 310),
    "TAR": Gwp(23, 296),
    "AR4": Gwp(25, 298),
    "AR5": Gwp(28, 265),
    "AR6": Gwp(27.0, 273),
}


def cold_node_count(node_temps_c: Sequence[float]) -> int:
    """How many of a griddle's nodes stay under 200 °C (plancha protocol, 11.1.3.3).

    >>> cold_node_count([150, 199.9, 200, 320])
    2
    """
    return sum(temp_c < COOKING_TEMP_C for temp_c in node_temps_c)


def effective_area_cm2(nominal_area_cm2: float, node_temps_c: Sequence[float]) -> float:
    """The part of a griddle that is hot enough to cook on (plancha protocol, eq. 1).

    >>> effective_area_cm2(2450, [250] * 40 + [180] * 9)
    2000.0
    """
    nodes = len(node_temps_c)
    return nominal_area_cm2 * (nodes - cold_node_count(node_temps_c)) / nodes


def whole_cm2(area_cm2: float) -> int:
    """An area rounded half up, as it is looked up (plancha protocol, table 2).

    >>> whole_cm2(432.5), whole_cm2(433.4)
    (433, 433)
    """
    return math.floor(round(area_cm2, 9) + 0.5)


def beakers(effective_area_cm2: float) -> Beakers:
    """The vessels that a griddle of this area calls for (plancha protocol, table 2).

    Beyond the table's ends, those of the nearest row.

    >>> beakers(1500)
    Beakers(up_to_cm2=1697, astm_size=14, vessel_count=2, capacity_ml=3000)
    """
    area_cm2 = whole_cm2(effective_area_cm2)
    return next((row for row in TABLE_2 if area_cm2 <= row.up_to_cm2), TABLE_2[-1])


def total_water_g(effective_area_cm2: float) -> float:
    """The water that all the vessels hold together (plancha protocol, eq. 2A).

    >>> round(total_water_g(1500))
    3300
    """
    return 2.2 * effective_area_cm2


def water_per_vessel_g(effective_area_cm2: float) -> float:
    """That water, shared equally among the vessels of table 2 (plancha protocol, eq. 2B).

    >>> round(water_per_vessel_g(1500))
    1650
    """
    return total_water_g(effective_area_cm2) / beakers(effective_area_cm2).vessel_count


def dry_fuel_g(burned_g: float, moisture_wet_pct: float, char_ash_g: float) -> float:
    """The wood burned, less its water and less the char and ash left (plancha protocol, eq. 4).

    >>> dry_fuel_g(1000, moisture_wet_pct=12.5, char_ash_g=75)
    800.0
    """
    return burned_g * (1 - moisture_wet_pct / 100) - char_ash_g


def in_latent_heat_table(boiling_point_c: float) -> bool:
    """Whether the latent heats cover this boiling point (plancha protocol, 13.5).

    >>> in_latent_heat_table(86), in_latent_heat_table(85.9)
    (True, False)
    """
    return LATENT_HEAT_TABLE[0][0] <= boiling_point_c <= LATENT_HEAT_TABLE[-1][0]


def latent_heat_kj_kg(boiling_point_c: float) -> float:
    """The heat that evaporates water at its boiling point (plancha protocol, table of 13.5).

    Between rows it is interpolated. Beyond the table it is that of IAPWS-IF97.

    >>> round(latent_heat_kj_kg(92.5), 1)
    2276.7
    """
    if in_latent_heat_table(boiling_point_c):
        return interpolate(LATENT_HEAT_TABLE, boiling_point_c)
    return _water.latent_heat_kj_kg(boiling_point_c)


def heat_in_kj(
    dry_fuel_g: float,
    net_heating_value_kj_kg: float,
    moisture_wet_pct: float,
    boiling_point_c: float,
    ambient_c: float,
) -> float:
    """The dry wood's heat, less what warms and evaporates its water (plancha protocol, eq. 5).

    Here 200 g of water take 0.2 × (70 × 4.186 + 2283.2) = 515.2 kJ, out of 14 400.

    >>> round(heat_in_kj(800, 18000, moisture_wet_pct=20, boiling_point_c=90, ambient_c=20), 1)
    13884.8
    """
    water_per_dry_fuel = moisture_wet_pct / (100 - moisture_wet_pct)
    warming_kj_kg = (boiling_point_c - ambient_c) * SPECIFIC_HEAT_KJ_KG_K
    drying_kj_kg = water_per_dry_fuel * (warming_kj_kg + latent_heat_kj_kg(boiling_point_c))
    return dry_fuel_g / 1000 * (net_heating_value_kj_kg - drying_kj_kg)


def evaporation_heat_kj(evaporated_g: float, boiling_point_c: float) -> float:
    """The heat that left as steam (plancha protocol, eq. 7C and the first term of 7A and 7B).

    >>> round(evaporation_heat_kj(500, boiling_point_c=90), 1)
    1141.6
    """
    return evaporated_g / 1000 * latent_heat_kj_kg(boiling_point_c)


def sensible_heat_kj(water_g: float, rise_c: float) -> float:
    """The heat that warmed one vessel's water (plancha protocol, second term of eq. 7A and 7B).

    >>> round(sensible_heat_kj(2000, rise_c=70), 2)
    586.04
    """
    return water_g / 1000 * SPECIFIC_HEAT_KJ_KG_K * rise_c


def thermal_efficiency_pct(heat_to_water_kj: float, heat_in_kj: float) -> float:
    """The share of the fuel's heat that reached the water (plancha protocol, eq. 8).

    >>> thermal_efficiency_pct(1500, 12000)
    12.5
    """
    return 100 * heat_to_water_kj / heat_in_kj


def corrected_boil_min(boil_min: float, rise_c: float) -> float:
    """The time to boil, as if the water had risen by 75 °C (plancha protocol, eq. 9).

    >>> corrected_boil_min(24, rise_c=60)
    30.0
    """
    return boil_min * 75 / rise_c


def firepower_kw(dry_fuel_g: float, net_heating_value_kj_kg: float, minutes: float) -> float:
    """The rate at which the fire gave heat (plancha protocol, eq. 10, without its stray 60).

    >>> firepower_kw(500, 18000, minutes=30)
    5.0
    """
    return dry_fuel_g / 1000 * net_heating_value_kj_kg / (60 * minutes)


def turn_down_ratio(hot_firepower_kw: float, simmer_firepower_kw: float) -> float:
    """How many times the hot start's power is the simmer's (plancha protocol, eq. 11).

    >>> turn_down_ratio(6, 2.4)
    2.5
    """
    return hot_firepower_kw / simmer_firepower_kw


def purged_volumes(extractor_m3_h: float, minutes: float, room_m3: float) -> float:
    """How many times the extractor changed the room's air (plancha protocol, 9.2.5).

    >>> purged_volumes(600, minutes=18, room_m3=36)
    5.0
    """
    return extractor_m3_h * minutes / 60 / room_m3


def filter_ug_m3(gain_mg: float, flow_l_min: float, minutes: float) -> float:
    """What a filter gained, over the air drawn through it (plancha protocol, 11.4.5 and 13.12).

    >>> filter_ug_m3(0.125, flow_l_min=20, minutes=125)
    50.0
    """
    return 1000 * gain_mg / (flow_l_min * minutes / 1000)


def normal_conditions_factor(pressure_pa: float, temp_k: float) -> float:
    """From a mass in each actual m³ to one at 298 K and 101 325 Pa (plancha protocol, 11.4.4 b).

    >>> round(normal_conditions_factor(pressure_pa=81060, temp_k=298), 4)
    1.25
    """
    return REFERENCE_PRESSURE_PA / pressure_pa * (temp_k / NORMAL_TEMP_K)


def fo_measured(o2_pct: float, co2_pct: float, co_ppm: float) -> float:
    """The fuel factor that the stack's gases show (plancha protocol, eq. 14A to 14C).

    Here it is (20.9 − 14.9) / 6.

    >>> round(fo_measured(o2_pct=15, co2_pct=5.8, co_ppm=2000), 4)
    1.0
    """
    co_pct = co_ppm / 10_000
    return (AIR_O2_PCT - (o2_pct - 0.5 * co_pct)) / (co2_pct + co_pct)


def flue_gas_sum(
    carbon_pct: float,
    hydrogen_pct: float,
    sulfur_pct: float,
    nitrogen_pct: float,
    oxygen_pct: float,
) -> float:
    """The elements of dry wood, weighted by the gas they give (plancha protocol, eq. 15A and 16A).

    Here it is 76.5 + 21.84 + 0.057 + 0.07 − 19.78.

    >>> round(flue_gas_sum(50, 6, 0.1, 0.5, 43), 3)
    78.687
    """
    return (
        1.53 * carbon_pct
        + 3.64 * hydrogen_pct
        + 0.57 * sulfur_pct
        + 0.14 * nitrogen_pct
        - 0.46 * oxygen_pct
    )


def co2_max_pct(carbon_pct: float, flue_gas_sum: float) -> float:
    """The CO₂ in the dry gas of wood that burns with no excess air (plancha protocol, eq. 15A).

    >>> round(co2_max_pct(50, flue_gas_sum=80.25), 3)
    20.0
    """
    return 100 * 0.321 * carbon_pct / flue_gas_sum


def fo_ultimate(co2_max_pct: float) -> float:
    """The fuel factor that the wood's elements predict (plancha protocol, eq. 15B).

    >>> round(fo_ultimate(20), 4)
    1.045
    """
    return AIR_O2_PCT / co2_max_pct


def dry_gas_m3_g(flue_gas_sum: float) -> float:
    """The dry gas that a gram of dry wood gives with no excess air (plancha protocol, eq. 16A).

    >>> round(dry_gas_m3_g(80), 7)
    0.0050808
    """
    return flue_gas_sum * 0.000_063_51


def excess_air_factor(o2_pct: float) -> float:
    """What corrects a concentration to gas with no oxygen left (plancha protocol, eq. 17A and 18).

    >>> round(excess_air_factor(16.72), 4)
    5.0
    """
    return AIR_O2_PCT / (AIR_O2_PCT - o2_pct)


def normal_mg_m3(key: str, reading: float) -> float:
    """A reading as mg/m³ at 298 K and 101 325 Pa (plancha protocol, table 5).

    The factors are those of eq. 17A. CO has none printed, and is taken as an ideal gas.

    >>> round(normal_mg_m3("ch4_ppm", 100), 2), round(normal_mg_m3("co_ppm", 100), 1)
    (65.4, 114.5)
    """
    if key == "co_ppm":
        return ppm_to_mg_m3(reading, "co", temp_k=NORMAL_TEMP_K)
    return reading * {"co2_pct": 17_984, "ch4_ppm": 0.6540, "n2o_ppm": 1.7984, "toc_mg_m3": 1}[key]


def co2e_g_m3(co2_pct: float, ch4_ppm: float, n2o_ppm: float, gwp: Gwp) -> float:
    """The stack's greenhouse gases as CO₂ equivalent (plancha protocol, bracket of eq. 17A).

    Here it is 89.92 + 1.3734 + 5.5750.

    >>> round(co2e_g_m3(co2_pct=5, ch4_ppm=100, n2o_ppm=10, gwp=GWP_SETS["SAR"]), 3)
    96.868
    """
    return (
        normal_mg_m3("co2_pct", co2_pct)
        + normal_mg_m3("ch4_ppm", ch4_ppm) * gwp.ch4
        + normal_mg_m3("n2o_ppm", n2o_ppm) * gwp.n2o
    ) / 1000


def emission_factor_g_g(g_m3: float, excess_air_factor: float, dry_gas_m3_g: float) -> float:
    """What a gram of dry wood emits (plancha protocol, eq. 17B, 18A and 18B).

    The wood burned cancels against that in eq. 16B.

    >>> round(emission_factor_g_g(2, excess_air_factor=4, dry_gas_m3_g=0.005), 4)
    0.04
    """
    return g_m3 * excess_air_factor * dry_gas_m3_g


def co2e_limit_g_g(carbon_pct: float) -> float:
    """A tenth more than the CO₂ that all the wood's carbon would give (plancha protocol, 16.3.1).

    >>> round(co2e_limit_g_g(48), 4)
    1.936
    """
    return carbon_pct / 100 * 44 / 12 * 1.10


def student_factor(replicates: int) -> float:
    """How many standard deviations lie between a mean and its bound (plancha protocol, 12.2.1).

    4.30 as printed for three replicates, else Student's t for 95 %, two-sided.

    >>> student_factor(3), round(student_factor(5), 3)
    (4.3, 2.776)
    """
    return 4.30 if replicates == 3 else t_quantile(0.975, replicates - 1)


def three_figures(value: float) -> float:
    """A result rounded half up, as it is compared with its limit (plancha protocol, 12.4.2).

    Twelve figures come first, so that 2.675 is not read as 2.67499…

    >>> three_figures(90.337), three_figures(90.669), three_figures(2.675)
    (90.3, 90.7, 2.68)
    """
    digits, exponent = f"{abs(float(value)):.11e}".split("e")
    kept = (int(digits.replace(".", "")) + 5 * 10**8) // 10**9
    return math.copysign(float(f"{kept}e{int(exponent) - 2}"), value)
