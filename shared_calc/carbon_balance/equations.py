"""The equations of Padilla Barrera (2020). Volumes are at 298.15 K and 101,325 Pa."""

import math
from collections.abc import Mapping, Sequence

from shared_calc._core.constants import (
    MOLAR_MASS_G_MOL,
    REFERENCE_PRESSURE_PA,
    REFERENCE_TEMP_K,
    ZERO_CELSIUS_K,
)
from shared_calc._core.statistics import mean, sample_sd, t_quantile

WOOD_CARBON_FRACTION = 0.5
CHAR_CARBON_FRACTION = 0.81
GRUBBS_ALPHA = 0.05
_CARBON_ATOMS = {"co2": 1, "co": 1, "ch4": 1, "nmhc": 3}


def dilution_ratio(probe_l_min: float, air_l_min: float) -> float:
    """How many times the smoke was diluted with clean air (Padilla Barrera, 5.1).

    >>> dilution_ratio(probe_l_min=2, air_l_min=38)
    20.0
    """
    return (probe_l_min + air_l_min) / probe_l_min


def emission_ratio(net_ppm: float, net_co2_ppm: float) -> float:
    """A gas's moles for each one of CO₂, both less their background (Padilla Barrera, eq. 3).

    >>> emission_ratio(80, net_co2_ppm=1600)
    0.05
    """
    return net_ppm / net_co2_ppm


def elemental_carbon(total_carbon: float, organic_carbon: float) -> float:
    """The carbon on a filter that is not organic, in the inputs' unit (Padilla Barrera, eq. 4).

    >>> elemental_carbon(total_carbon=62, organic_carbon=45)
    17
    """
    return total_carbon - organic_carbon


def filter_mg_m3(mass_mg: float, minutes: float, flow_l_min: float) -> float:
    """The particles in the air that a filter sampled (Padilla Barrera, first factor of eq. 6).

    >>> filter_mg_m3(1.5, minutes=60, flow_l_min=5)
    5.0
    """
    return 1000 * mass_mg / (minutes * flow_l_min)


def aerosol_carbon_mg_m3(pm25_mg_m3: float, carbon_pct: float) -> float:
    """The carbon that those particles hold (Padilla Barrera, eq. 6).

    >>> aerosol_carbon_mg_m3(5, carbon_pct=60)
    3.0
    """
    return pm25_mg_m3 * carbon_pct / 100


def optical_mg_m3(net_ug_m3: float, pressure_pa: float, temp_c: float) -> float:
    """An optical sensor's reading, brought from its own air to reference conditions (ideal gas).

    >>> round(optical_mg_m3(2000, pressure_pa=81060, temp_c=25), 4)
    2.5
    """
    expansion = REFERENCE_PRESSURE_PA / pressure_pa * (temp_c + ZERO_CELSIUS_K) / REFERENCE_TEMP_K
    return net_ug_m3 * expansion / 1000


def gas_carbon(masses: Mapping[str, float]) -> float:
    """The carbon in these masses of gas, in their unit (Padilla Barrera, eq. 9, summed).

    A mole of CO₂ and one of propane hold four of carbon.

    >>> round(gas_carbon({"co2": 44.01, "nmhc": 44.10, "no": 5}), 3)
    48.044
    """
    return sum(
        masses[gas] * (atoms * MOLAR_MASS_G_MOL["c"] / MOLAR_MASS_G_MOL[gas])
        for gas, atoms in _CARBON_ATOMS.items()
        if gas in masses
    )


def carbon_emitted_g(
    dry_fuel_g: float, fuel_carbon: float, char_g: float, char_carbon: float
) -> float:
    """The fuel's carbon, less what stayed in the char (Padilla Barrera, eq. 5 and 8).

    >>> round(carbon_emitted_g(1000, fuel_carbon=0.5, char_g=100, char_carbon=0.81), 1)
    419.0
    """
    return dry_fuel_g * fuel_carbon - char_g * char_carbon


def emission_factor_g_kg(species_mg_m3: float, carbon_mg_m3: float, carbon_g_kg: float) -> float:
    """What a kilogram of dry fuel emits of one species (Padilla Barrera, eq. 7).

    For a gas without carbon, eq. 10 comes to the same.

    >>> emission_factor_g_kg(90, carbon_mg_m3=900, carbon_g_kg=450)
    45.0
    """
    return species_mg_m3 * (carbon_g_kg / carbon_mg_m3)


def nox_as_no2(no: float, no2: float) -> float:
    """The mass that NO and NO₂ together would have as NO₂ (by their molar masses).

    >>> round(nox_as_no2(no=30.01, no2=4), 2)
    50.01
    """
    return no * (MOLAR_MASS_G_MOL["no2"] / MOLAR_MASS_G_MOL["no"]) + no2


def pm25_factor_g_kg(co_g_kg: float, slope: float) -> float:
    """The factor for PM2.5, from CO's and the slope between them (Padilla Barrera, eq. 11).

    >>> round(pm25_factor_g_kg(45, slope=0.04), 3)
    1.8
    """
    return co_g_kg * slope


def modified_combustion_efficiency(net_co2_ppm: float, net_co_ppm: float) -> float:
    """MCE, the share of the carbon oxides' moles that are CO₂ (both less their background).

    >>> modified_combustion_efficiency(net_co2_ppm=1900, net_co_ppm=100)
    0.95
    """
    return net_co2_ppm / (net_co2_ppm + net_co_ppm)


def grubbs_statistic(values: Sequence[float]) -> float:
    """How many standard deviations the farthest value is from the mean (Padilla Barrera, eq. 14).

    Zero where the values differ by rounding alone.

    >>> grubbs_statistic([10, 10, 10, 14])
    1.5
    """
    plain = [float(value) for value in values]
    centre, sd = mean(plain), sample_sd(plain)
    return max(abs(value - centre) for value in plain) / sd if sd > 1e-12 * abs(centre) else 0.0


def grubbs_critical(count: int, alpha: float = GRUBBS_ALPHA) -> float:
    """The statistic above which that value is an outlier (Padilla Barrera, table 6).

    It is one-sided, and computed for any count from three.

    >>> round(grubbs_critical(5), 3)
    1.671
    """
    t = t_quantile(1 - alpha / count, count - 2)
    return (count - 1) / math.sqrt(count) * t / math.sqrt(count - 2 + t * t)
