"""Tiers, tables, constants and factors, typed from their sources and not from the source code."""

import math

import pytest
from scipy import constants as si

from shared_calc._cooking import burnt, gas_sensors
from shared_calc._core import constants, instruments
from shared_calc._core.schema import instruments_of, keys_below
from shared_calc._methods import METHODS, calculate, record_class
from shared_calc.carbon_balance import equations as carbon_balance
from shared_calc.heater import _fields as heater_fields
from shared_calc.heater import equations as heater
from shared_calc.iso19867 import _tiers as iso_tiers
from shared_calc.iso19867 import equations as iso
from shared_calc.plancha import _room, _stack
from shared_calc.plancha import equations as plancha
from shared_calc.wbt import _iwa
from shared_calc.wbt import equations as wbt

# ISO/TR 19867-3:2018, from a secondary source: efficiency, CO, PM2.5, safety, durability.
ISO_TIERS = {
    5: (50, 3.0, 5, 95, 10),
    4: (40, 4.4, 62, 86, 15),
    3: (30, 7.2, 218, 77, 20),
    2: (20, 11.5, 481, 68, 25),
    1: (10, 18.3, 1030, 60, 35),
}


@pytest.mark.parametrize("tier", ISO_TIERS)
def test_iso_tiers(tier):
    efficiency, co, pm25, safety, durability = ISO_TIERS[tier]
    rated = {key: (limits[tier - 1], side) for key, (limits, side) in iso_tiers._SCALES.items()}
    assert rated == {
        "efficiency_pct": (efficiency, -1),
        "efficiency_with_char_pct": (efficiency, -1),
        "co_g_mjd": (co, +1),
        "pm25_mg_mjd": (pm25, +1),
    }

    def tiers_of(safety_score, durability_score):
        scores = {"safety_score": safety_score, "durability_score": durability_score}
        return list(calculate({"method": "iso19867", **scores}).get("tiers").values())

    assert tiers_of(safety, durability - 0.1) == [tier, tier]
    assert tiers_of(safety - 0.1, durability) == [tier - 1, tier - 1]


def test_iwa_tiers():
    """IWA 11:2012, from a secondary source, from tier 1 to tier 4."""
    assert {key: row for rows in _iwa._INDICATORS.values() for key, row in rows.items()} == {
        "high_power_efficiency_pct": (15, 25, 35, 45),
        "low_power_mj_min_l": (0.050, 0.039, 0.028, 0.017),
        "high_power_co_g_mjd": (16, 11, 9, 8),
        "low_power_co_g_min_l": (0.20, 0.13, 0.10, 0.09),
        "high_power_pm25_mg_mjd": (979, 386, 168, 41),
        "low_power_pm25_mg_min_l": (8, 4, 2, 1),
        "indoor_co_g_min": (0.97, 0.62, 0.49, 0.42),
        "indoor_pm25_mg_min": (40, 17, 8, 2),
    }
    assert _iwa._SAFETY == (45, 75, 88, 95)


@pytest.mark.parametrize(
    ("from_cm2", "to_cm2", "size", "count", "capacity_ml"),
    [
        (380, 433, 11, 1, 1000),
        (434, 510, 12, 1, 1500),
        (511, 637, 13, 1, 2000),
        (638, 779, 14, 1, 3000),
        (780, 1046, 15, 1, 4000),
        (1047, 1352, 13, 2, 2000),
        (1353, 1697, 14, 2, 3000),
        (1698, 2002, 15, 2, 4000),
        (2003, 2506, 14, 3, 3000),
        (2507, 3166, 15, 3, 4000),
        (3167, 4127, 15, 4, 4000),
        (4128, 5027, 15, 5, 4000),
    ],
)
def test_the_planchas_table_2(from_cm2, to_cm2, size, count, capacity_ml):
    row = (to_cm2, size, count, capacity_ml)
    assert plancha.beakers(from_cm2) == plancha.beakers(to_cm2) == row


def test_the_planchas_latent_heats():
    # fmt: off
    printed = {
        86: 2293.5, 94: 2272.8,
        87: 2290.9, 95: 2270.2,
        88: 2288.4, 96: 2267.5,
        89: 2285.8, 97: 2264.9,
        90: 2283.2, 98: 2262.2,
        91: 2280.6, 99: 2259.6,
        92: 2278.0, 100: 2256.9,
        93: 2275.4, 102: 2251.6,
    }
    # fmt: on
    assert list(plancha.LATENT_HEAT_TABLE) == sorted(printed.items())


def test_the_planchas_factors():
    def eq_17a(co2=0, ch4=0, n2o=0):
        return plancha.co2e_g_m3(co2, ch4, n2o, plancha.Gwp(1, 1))

    found = [eq_17a(co2=1), eq_17a(ch4=1), eq_17a(n2o=1)]
    assert found == pytest.approx([17.984, 6.540 / 10_000, 17.984 / 10_000])
    one_element = [[int(row == column) for column in range(5)] for row in range(5)]
    weights = [plancha.flue_gas_sum(*each) for each in one_element]
    assert weights == pytest.approx([1.53, 3.64, 0.57, 0.14, -0.46])
    assert plancha.co2_max_pct(1, 1) == pytest.approx(0.321 * 100)
    assert plancha.dry_gas_m3_g(1) == pytest.approx(0.000_063_51)
    assert (plancha.COOKING_TEMP_C, plancha.NORMAL_TEMP_K) == (200, 298)
    assert (plancha.SPECIFIC_HEAT_KJ_KG_K, plancha.AIR_O2_PCT) == (4.186, 20.9)
    # 12.1.3, notes 1 and 2.
    assert (_stack._SUBTRACT_ABOVE_PCT, _room._SUBTRACT_ABOVE_PCT) == (5, 10)


def test_warming_potentials():
    ch4, n2o = (21, 23, 25, 28, 27.0), (310, 296, 298, 265, 273)
    assert list(plancha.GWP_SETS) == ["SAR", "TAR", "AR4", "AR5", "AR6"]
    assert list(plancha.GWP_SETS.values()) == list(zip(ch4, n2o, strict=True))


# CH-28's table 28-1 in its own three columns: a burn rate in kg/h, and its probability.
TABLE_28_1 = """
0.00 0.000  1.75 0.857  3.50 0.990    0.05 0.002  1.80 0.875  3.55 0.991
0.10 0.007  1.85 0.882  3.60 0.991    0.15 0.012  1.90 0.895  3.65 0.992
0.20 0.016  1.95 0.906  3.70 0.992    0.25 0.021  2.00 0.912  3.75 0.992
0.30 0.028  2.05 0.920  3.80 0.993    0.35 0.033  2.10 0.925  3.85 0.994
0.40 0.041  2.15 0.932  3.90 0.994    0.45 0.054  2.20 0.936  3.95 0.994
0.50 0.065  2.25 0.940  4.00 0.994    0.55 0.066  2.30 0.945  4.05 0.995
0.60 0.100  2.35 0.951  4.10 0.995    0.65 0.121  2.40 0.956  4.15 0.995
0.70 0.150  2.45 0.959  4.20 0.995    0.75 0.185  2.50 0.964  4.25 0.995
0.80 0.220  2.55 0.968  4.30 0.996    0.85 0.254  2.60 0.972  4.35 0.996
0.90 0.300  2.65 0.975  4.40 0.996    0.95 0.328  2.70 0.977  4.45 0.996
1.00 0.380  2.75 0.979  4.50 0.996    1.05 0.407  2.80 0.980  4.55 0.996
1.10 0.460  2.85 0.981  4.60 0.996    1.15 0.490  2.90 0.982  4.65 0.996
1.20 0.550  2.95 0.984  4.70 0.996    1.25 0.572  3.00 0.984  4.75 0.997
1.30 0.620  3.05 0.985  4.80 0.997    1.35 0.654  3.10 0.986  4.85 0.997
1.40 0.695  3.15 0.987  4.90 0.997    1.45 0.722  3.20 0.987  4.95 0.997
1.50 0.750  3.25 0.988  5.00 1.000    1.55 0.779  3.30 0.988
1.60 0.800  3.35 0.989                1.65 0.825  3.40 0.989
1.70 0.840  3.45 0.989
"""


def test_table_28_1():
    numbers = [float(word) for word in TABLE_28_1.split()]
    printed = dict(zip(numbers[::2], numbers[1::2], strict=True))
    assert len(printed) == 101
    assert {rate: heater.probability(rate) for rate in printed} == pytest.approx(printed)


def test_the_heaters_constants():
    assert (heater.STANDARD_TEMP_K, heater.STANDARD_PRESSURE_MMHG) == (293, 760)
    assert (heater.MERCURY_SPECIFIC_GRAVITY, heater.LOADING_DENSITY_KG_M3) == (13.6, 112)
    assert heater.USUAL_TUNNEL == {"pitot_cp": 0.84, "moisture_pct": 4, "dry_molar_mass_g_mol": 29}
    assert heater.adjusted_emission_g_h(7) == pytest.approx(1.82 * 7**0.83)


def test_the_boiling_tests_constants():
    assert (wbt.WATER_HEAT_CAPACITY_J_G_K, iso.WATER_HEAT_CAPACITY_J_G_K) == (4.186, 4.18)
    assert (wbt.FUEL_LATENT_HEAT_J_G, wbt.POT_LATENT_HEAT_J_G) == (2257, 2260)
    assert (iso.MOISTURE_LATENT_HEAT_KJ_KG, burnt.USUAL_CHAR_KJ_KG) == (2443, 29_500)
    assert (carbon_balance.WOOD_CARBON_FRACTION, carbon_balance.CHAR_CARBON_FRACTION) == (0.5, 0.81)


@pytest.mark.parametrize(
    ("count", "printed"),
    [
        (3, (1.153, 1.155, 1.155)),
        (4, (1.463, 1.493, 1.499)),
        (5, (1.671, 1.749, 1.780)),
        (6, (1.822, 1.944, 2.011)),
        (7, (1.938, 2.097, 2.201)),
    ],
)
def test_grubbs_values_of_padilla_barreras_table_6(count, printed):
    found = [carbon_balance.grubbs_critical(count, alpha) for alpha in (0.05, 0.01, 0.001)]
    assert found == pytest.approx(printed, abs=0.00051)
    assert carbon_balance.grubbs_critical(count) == found[0]


def test_molar_masses_from_the_elements():
    c, h, n, o, s = 12.011, 1.008, 14.007, 15.999, 32.07
    sums = {"co": c + o, "co2": c + 2 * o, "ch4": c + 4 * h, "nmhc": 3 * c + 8 * h}
    sums |= {"no": n + o, "no2": n + 2 * o, "so2": s + 2 * o}
    assert pytest.approx({"c": c} | sums, abs=0.0051) == constants.MOLAR_MASS_G_MOL


def test_physical_constants():
    assert pytest.approx(si.R, rel=1e-7) == constants.GAS_CONSTANT_J_MOL_K
    assert (si.zero_Celsius, si.atm) == (constants.ZERO_CELSIUS_K, constants.REFERENCE_PRESSURE_PA)
    assert si.zero_Celsius + 25 == constants.REFERENCE_TEMP_K
    assert pytest.approx(si.mmHg, abs=0.0005) == heater.PA_PER_MMHG
    assert si.g == heater.PA_PER_MMH2O
    # The standard atmosphere has 61 640 Pa at a geopotential height of 4000 m.
    assert si.atm * constants.share_of_sea_level_pressure(4000) == pytest.approx(61_640, abs=1)


@pytest.mark.parametrize(
    ("instrument", "figure", "makers_limit"),
    [
        # MAX31855, BME280, SCD30, SDP810, and what is assumed of the ZE07-CO.
        (instruments.WATER_PROBE, "offset", 2),
        (instruments.AIR_PROBE, "offset", 2),
        (instruments.BAROMETER, "offset", 100),
        (heater_fields.HYGROMETER, "offset", 3),
        (gas_sensors.CO2_SENSOR, "offset", 30),
        (gas_sensors.CO2_SENSOR, "gain_pct", 3),
        (gas_sensors.CO2_SENSOR, "noise", 10),
        (heater_fields.PITOT_GAUGE, "offset", 0.1),
        (heater_fields.PITOT_GAUGE, "gain_pct", 3),
        (gas_sensors.CO_SENSOR, "offset", 1),
        (gas_sensors.CO_SENSOR, "gain_pct", 10),
    ],
)
def test_a_sensors_default_error_is_its_makers_limit_taken_as_rectangular(
    instrument, figure, makers_limit
):
    assert getattr(instrument, figure) == pytest.approx(makers_limit / math.sqrt(3), rel=0.005)


# How many of the base unit each one is, by dimension.
SIZES = {"": 1, "%": 1e-2, "ppm": 1e-6, "ppb": 1e-9}
SIZES |= {"kg": 1e3, "g": 1, "mg": 1e-3, "µg": 1e-6, "kW": 1e3, "W": 1}
SIZES |= {"m": 1, "cm": 1e-2, "mm": 1e-3, "m²": 1, "cm²": 1e-4, "mm²": 1e-6, "s": 1, "min": 60}
SIZES |= {"m³": 1, "L": si.liter, "mL": 1e-6, "cm³": 1e-6, "h": si.hour, "ft": si.foot, "mol": 1}
SIZES |= {"Pa": 1, "hPa": 1e2, "kPa": 1e3, "bar": si.bar, "mmHg": si.mmHg, "mmH₂O": si.g}
SIZES |= {"inHg": 25.4 * si.mmHg, "J": 1, "kJ": 1e3, "MJ": 1e6, "kcal": 1e3 * si.calorie_IT}
SIZES |= {"(kg·K)": 1e3}


def size_of(unit):
    """Of the first unit named, where one slip stands for several."""
    top, _, bottom = unit.split(" ")[0].partition("/")
    return SIZES[top] / SIZES[bottom]


@pytest.mark.parametrize("method", METHODS)
def test_every_factor_between_units(method):
    for key in keys_below(record_class(method)):
        if not (number := key.kind.innermost.number):
            continue
        for slip in number.slips:
            if unit := slip.cause.params.get("unit"):
                # A slip is only recognised, so an atmosphere may stand for a bar.
                close = 0.014 if unit == "bar / atm" else 1e-5
                wanted = pytest.approx(size_of(unit) / size_of(number.unit), rel=close)
                assert slip.factor == wanted, (key.name, unit)
        if number.instrument and number.instrument_units != 1:
            wanted = size_of(number.unit) / size_of(number.instrument.unit)
            assert number.instrument_units == pytest.approx(wanted, rel=1e-5), key.name


# From the manual's pages: noise, offset, gain in % and resolution.
THERMOCOUPLE = (0.1, 1.15, 0, 0.25)
DEFAULT_ERRORS = {
    "hood_co": (0.2, 0, 3, 0),
    "hood_co2": (5, 0, 3, 0),
    "hood_flow": (0, 0, 3, 0),
    "hood_gauge": (0, 0.5, 1, 0),
    "filter_flow": (0, 0, 2, 0),
    "duct_probe": (0, 1.15, 0, 0),
    "scale": (1, 0, 0.05, 1),
    "platform_scale": (0.02, 0, 0.1, 0.01),
    **dict.fromkeys(("water_probe", "air_probe", "tunnel_probe", "meter_probe"), THERMOCOUPLE),
    "surface_probe": (0, 2, 0, 1),
    "barometer": (3, 58, 0, 1),
    "timer": (0.1, 0, 0, 0),
    "moisture_meter": (0, 1, 0, 0),
    "calorimeter": (0, 0, 1, 0),
    "co_mass": (0, 0, 7, 0),
    "pm_mass": (0, 0, 10, 0),
    "elemental_analyser": (0.15, 0, 0, 0),
    "o2_analyser": (0.02, 0.1, 0, 0),
    "co2_analyser": (0.02, 0, 2, 0),
    **dict.fromkeys(("co_analyser", "ch4_analyser"), (0.3, 0, 2, 0)),
    "n2o_analyser": (0.1, 0, 2, 0),
    "toc_analyser": (0.3, 0, 3, 0),
    "room_co_monitor": (0.1, 0.3, 5, 0),
    "particle_sampler": (1.5, 0, 5, 0),
    **dict.fromkeys(("pitot_gauge", "draft_gauge"), (0.05, 0.058, 1.73, 0)),
    "pitot_tube": (0, 0, 1.73, 0),
    "gas_meter": (0, 0, 1, 0),
    "balance": (0.2, 0, 0, 0.1),
    "caliper": (0, 0.5, 0, 0),
    "hygrometer": (0, 1.73, 0, 0),
    "anemometer": (0, 0.03, 0, 0),
    "co2_sensor": (5.8, 17.3, 1.73, 0),
    "co_sensor": (0.2, 0.58, 5.8, 0.1),
    **{f"{gas}_analyser": (0, 0, 2, 0) for gas in ("nmhc", "no", "no2", "so2")},
    "flow_meter": (0, 0, 2, 0),
    "dry_fuel": (1.5, 0, 1.2, 0),
    "fuel_carbon": (0, 0.015, 0, 0),
    "char_carbon": (0, 0.05, 0, 0),
    "filter_balance": (0.02, 0, 0, 0),
    "carbon_analyser": (0.5, 0, 3, 0),
    "optical_sensor": (0, 0, 50, 0),
    "fuel_scale": (0, 0, 0.5, 0),
    "room_volume": (0, 0, 3, 0),
    "burn_rate": (0, 0, 1.5, 0),
    "ventilation": (0, 0, 10, 0),
}
OWN_DEFAULTS = {
    "plancha": {"filter_balance": (0.002, 0, 0, 0.001), "flow_meter": (0, 0, 2.5, 0)},
    "heater": {"timer": (0, 0, 0.01, 0), "surface_probe": THERMOCOUPLE},
    "carbon-balance": {"ch4_analyser": (0, 0, 2, 0)},
}


@pytest.mark.parametrize("method", METHODS)
def test_every_instruments_default_errors_are_the_manuals(method):
    stated = DEFAULT_ERRORS | OWN_DEFAULTS.get(method, {})
    for name, each in instruments_of(record_class(method)).items():
        assert (each.noise, each.offset, each.gain_pct, each.resolution) == stated[name], name


@pytest.mark.parametrize(("gas", "zero_ppm"), [("co", 2), ("co2", 50)])
def test_a_gas_sensor_may_be_off_by_its_zero_and_by_5_pct_of_its_span(gas, zero_ppm):
    readings = [(0, zero_ppm), (0, -zero_ppm - 0.1), (400, 420), (400, 379.9)]
    checks = [
        gas_sensors.GasCheck(gas=gas, true_ppm=true, read_ppm=read) for true, read in readings
    ]
    assert [gas_sensors.judged(each).status for each in checks] == ["pass", "warn", "pass", "fail"]
