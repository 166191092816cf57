"""Constants that no one method owns."""

import math

GAS_CONSTANT_J_MOL_K = 8.314462
ZERO_CELSIUS_K = 273.15
REFERENCE_PRESSURE_PA = 101_325.0
REFERENCE_TEMP_K = 298.15
PA_PER_MMHG = 133.322

# Non-methane hydrocarbons count as propane.
MOLAR_MASS_G_MOL = {
    "c": 12.011,
    "co": 28.01,
    "co2": 44.01,
    "ch4": 16.04,
    "nmhc": 44.10,
    "no": 30.01,
    "no2": 46.01,
    "so2": 64.07,
}
GASES = ("co2", "co", "ch4", "nmhc", "no", "no2", "so2")

# The rig warns at the same level.
HIGH_CO_PPM = 50.0
# How long a calibration and a scale's verification last (plancha protocol, 12.7.3 and 12.7.6).
CALIBRATION_DAYS = 365
VERIFICATION_DAYS = 31


def ppm_to_mg_m3(
    ppm: float,
    species: str,
    pressure_pa: float = REFERENCE_PRESSURE_PA,
    temp_k: float = REFERENCE_TEMP_K,
) -> float:
    """Ideal gas."""
    return ppm * (MOLAR_MASS_G_MOL[species] / 1000) * pressure_pa / (GAS_CONSTANT_J_MOL_K * temp_k)


def share_of_sea_level_pressure(altitude_m: float) -> float:
    """The standard atmosphere. Weather moves a barometer by less than 6 % from it."""
    return math.pow(1 - 2.25577e-5 * altitude_m, 5.25588)
