"""Every rule's limits, typed from the documents' own clauses and not from the source code.

Those under `OURS` have no document, and are typed from the manual's page for the method.
"""

from importlib import import_module

import pytest

from shared_calc import METHODS
from shared_calc._core.rules import Rule
from shared_calc._core.text import section_of
from shared_calc._methods import SCALE_ZERO
from shared_calc.box_model import rules as box_model
from shared_calc.carbon_balance import rules as carbon_balance
from shared_calc.heater import rules as heater
from shared_calc.plancha import rules as plancha
from shared_calc.wbt import rules as wbt


def at_least(low):
    return low, None


def at_most(high):
    return None, high


def about(centre, tolerance):
    return centre - tolerance, centre + tolerance


BOILING_PHASE = {
    "filled_before_min": at_most(15),
    "air_read_before_min": at_most(15),
    "fuel_weighed_before_min": at_most(15),
    "lighting_min": at_most(2),
    "fuel_weighed_after_min": at_most(15),
    "air_read_after_min": at_most(15),
}
# INE/CENICA 2011, sections 4 to 12.
PLANCHA = {
    "NOMINAL_AREA": (380, 5027),
    "EFFECTIVE_AREA": (380, 5027),
    "STOVE_KEYS": {
        "mouth_width_cm": at_least(7),
        "mouth_height_cm": at_least(5),
        "chimney_length_m": about(3.00, 0.03),
    },
    "LABORATORY_KEYS": {
        "length_m": about(3.5, 0.5),
        "width_m": about(3.5, 0.5),
        "height_m": about(3.0, 0.2),
        "people": at_most(2),
        "probe_height_cm": about(3.0, 0.5),
        "probe_holder_cover_pct": at_most(20),
    },
    "MOISTURE": (10, 15),
    "FUEL_KEYS": {
        "prepared_kg": at_least(15),
        "stick_width_cm": about(1.0, 0.1),
        "stick_thickness_cm": about(1.0, 0.1),
        "stick_length_cm": about(15.0, 0.1),
        "moisture_wet_pct": (10, 15),
        "density_kg_l": (0.65, 0.78),
        "moisture_sample_g": at_least(200),
        "elemental_sample_g": at_least(200),
        "batch_sample_g": at_least(500),
    },
    "REPLICATE_KEYS": {
        "purge_volumes": at_least(5),
        "check_mass_g": (2000, 3000),
        "pumps_off_early_min": at_most(1),
    },
    "STOVE_COOLED": about(0, 3),
    "AMBIENT": about(25, 5),
    "WATER_MASS": about(0, 10),
    "WATER_MASS_SPREAD": at_most(15),
    "WATER_FROM_AMBIENT": about(0, 3.0),
    "WATER_TEMP_SPREAD": at_most(5.0),
    "BOIL_REACHED": about(0, 0.5),
    "COLD_KEYS": BOILING_PHASE,
    "HOT_KEYS": BOILING_PHASE | {"pause_min": at_most(15), "vessels_placed_before_min": at_most(2)},
    "SIMMER_KEYS": {
        "pause_min": at_most(10),
        "air_read_before_min": at_most(15),
        "lighting_min": at_most(2),
        "fuel_weighed_after_min": at_most(15),
        "air_read_after_min": at_most(15),
    },
    "SIMMER_DROP": at_most(6),
    "SIMMER_STOP_LEVEL": at_most(70),
    "DOOR_AIR_SPEED": at_most(0.8),
    "SAMPLING_KEYS": {
        "filter_balance_resolution_ug": at_most(10),
        "recoveries_pct": (70, 130),
        "precisions_pct": at_most(50),
        "inlet_heights_cm": about(45, 3),
        "inlet_distances_cm": about(20, 3),
        "inlet_offsets_cm": at_most(10),
        "logging_interval_s": at_most(60),
        "calibration_gas_pct": at_most(2),
        "straight_before_diameters": at_least(8),
        "straight_after_diameters": at_least(2),
    },
    "QUANTIFICATION_KEYS": {
        "tsp_ug_m3": at_most(42),
        "pm10_ug_m3": at_most(24),
        "pm25_ug_m3": at_most(13),
        "co_ppm": at_most(2),
    },
    # US EPA Method 7E, through table 4.
    "ANALYSER_BIAS": about(0, 5.0),
    "ANALYSER_DRIFT": about(0, 3.0),
    "ANALYSER_RANGE": at_most(100),
    "ANALYSIS_DELAY": at_most(20),
    "BACKGROUND_LEVEL": at_most(10),
    "FO_AGREEMENT": (100 * (0.943 - 1), 100 * (1.057 - 1)),
    "CALIBRATION_AGE": at_most(365),
    "VERIFICATION_AGE": at_most(31),
    "INFLUENTIAL_SHARE": at_least(5),
}
CH_28 = {
    "RUN_COUNT": at_least(4),
    "SURFACE_PROBE_ACCURACY": at_most(1.5),
    "MOISTURE_METER_ACCURACY": at_most(1),
    "BAROMETER_ACCURACY": at_most(2.5),
    "DRAFT_GAUGE_ACCURACY": at_most(0.50),
    "FLUE_HEIGHT": about(2.6, 0.15),
    "CHIMNEY_HEIGHT": about(4.6, 0.3),
    "ROOM_TEMPERATURE": (18, 32),
    "AIR_SPEED": at_most(0.25),
    "HOOD_DRAFT": at_most(1.25),
    "ROOM_PRESSURE": at_most(775),
    "WOOD_MOISTURE": (12, 18),
    "FUEL_TEMPERATURE": (18, 32),
    "CATALYST_AGING": at_least(50),
    "AGING": at_least(10),
    "MOISTURE_READINGS": at_least(3),
    "MOISTURE_AGE": at_most(4),
    "LOADING_DENSITY": about(112, 11.2),
    "SECONDARY_AIR": at_most(25),
    "SECONDARY_AIR_TRIALS": at_least(3),
    "PRIMARY_AIR_ADJUSTMENTS": at_most(0),
    "PREBURN_PIECES": at_least(100 * 1 / 3),
    "AIR_SET": at_least(60),
    "LAST_ADJUSTMENT": at_least(15),
    "PREBURN_INTERVAL": at_most(10),
    "PREBURN_DOOR": at_most(60),
    "COAL_BED": (20, 25),
    "LOADING_TIME": at_most(60),
    "DOOR_CLOSED": at_most(5),
    "INTERVAL": at_most(10),
    "FUEL_ADJUSTMENTS": at_most(1),
    "BURNED_BEFORE_ADJUSTMENT": at_least(60),
    "STALL_BEFORE_ADJUSTMENT": at_least(10),
    "ADJUSTMENT_TIME": at_most(15),
    "AIR_ADJUSTMENTS": at_most(1),
    "AUXILIARY_ADJUSTMENTS": at_most(1),
    "BLOWER": at_most(1.0),
    # 0.0 kg, to its one decimal.
    "FUEL_LEFT": about(0, 0.1 / 2),
    "ZERO_HELD": at_least(30),
    "THERMAL_EQUILIBRIUM": about(0, 70),
    "REST": at_least(60),
    "SCALE_AUDIT_WEIGHT": (20, 80),
    "PELLET_MOISTURE": at_most(12),
    "PELLET_PREBURN": at_least(60),
    "PELLET_ADJUSTMENTS": at_most(0),
    "AGING_BURN_RATE": (0.80, 1.9),
    # Test wood (12 to 18 %), or cordwood of 15 to 25 %.
    "AGING_MOISTURE": (12, 25),
    "TRIAL_BURNED": at_least(25),
    "TRIAL_SPACING": at_least(20 + 20),
    "PELLET_DURATION": at_least(2 * 60),
}
CH_5G = {
    "DRYER_TEMPERATURE": at_most(20),
    "TUNNEL_PROBE_ACCURACY": at_most(1.5),
    "HOOD_DIAMETER": at_least(0.3),
    # 0.15 m, to its two decimals.
    "TUNNEL_DIAMETER": at_least(0.15 - 0.005),
    "ELBOW_TO_TRAVERSE": at_least(1.2),
    "TRAVERSE_TO_PROBE": at_least(1.2),
    "HOOD_TO_PROBE": at_most(9.1),
    "FILTER_DIAMETER": at_least(100),
    "TUNNEL_DRAFT": at_most(1.25),
    "STEADY_VELOCITY": at_most(5),
    "TRAVERSE_POINTS": at_least(2 * 4),
    "TUNNEL_FLOW": about(4, 0.45),
    "FAST_BURN_FLOW": at_least(4 - 0.45),
    "TUNNEL_VELOCITY": at_least(220),
    "DILUTION": at_most(150),
    "LEAK_VACUUM": at_least(130),
    "INITIAL_RATIO": about(100, 10),
    "FILTER_TEMPERATURE": at_most(32),
    "SAMPLING_INTERVAL": at_most(10),
    "BLANK_VOLUME": at_least(50),
    "METER_DRIFT": at_most(5),
    "BALANCE_AUDIT_WEIGHT": (50, 150),
    "BALANCE_AUDIT": at_most(0.1),
    "DESICCATION": at_least(24),
    "WEIGHING_INTERVAL": at_least(2),
    "TYPED_MASSES": at_most(0.1),
    "RINSE_LOST": at_most(0),
    "PROPORTIONALITY": (90, 110),
    "PROPORTIONALITY_EXTREME": (80, 120),
    "FACE_VELOCITY": at_most(150),
}
PRINTED = {
    # From secondary sources.
    "cct": dict.fromkeys(("MEALS", "MEALS_A_COOK", "COOKS"), at_least(3)),
    "kpt": {"MEAN_PRECISION": at_most(10), "SAVING_PRECISION": at_most(30)},
    "plancha": PLANCHA,
    "heater": CH_28 | CH_5G,
    # The WBT's and ISO's are from secondary sources.
    "wbt": {
        "REPLICATES": at_least(3),
        "VARIATION": at_most(25),
        "VESSELS": at_most(4),
        "SIMMER_VESSELS": at_most(1),
        "SIMMER_DROP": at_most(6),
        "BENCHMARK_LIMITS": {
            True: {"benchmark_fuel_g": at_most(1500)},
            False: {
                "benchmark_fuel_g": at_most(850),
                "benchmark_energy_kj": at_most(15_000),
                "benchmark_co_g": at_most(20),
                "benchmark_pm25_mg": at_most(1500),
            },
        },
    },
    "iso19867": {
        "REPLICATES": at_least(5),
        "FIREPOWER": at_most(10),
        "DURATION": (30, 35),
        "FIRST_WATER": (-10, 10),
    },
    "carbon-balance": {
        "ISOKINETIC": (80, 120),
        "THREE_PHASES": (3, 3),
        "REPLICATES": at_least(3),
        "VARIATION": at_most(50),
    },
    "box-model": {
        "HOUR_LIMITS": {"who_1h": at_most(35), "law_1333": at_most(40)},
        "DAY_LIMITS": {"who_24h_2010": at_most(7), "who_24h_2021": at_most(4)},
        "DECAYS": at_least(4),
        "WITH_CHIMNEY_TESTS": at_least(3),
        "WITHOUT_CHIMNEY_TESTS": at_least(3),
    },
}
OF_ANY_POT = {"WATER_LEFT": at_least(50), "ABOVE_BOILING": at_most(2), "PRESSURE": about(0, 2)}
OURS = {
    "cct": {
        "RECIPE": at_most(5),
        "AMOUNT": about(0, 10),
        "AMOUNT_BELIEVED": about(0, 30),
        "SPECIFIC_ENERGY": (0.2, 100),
        "ABOVE_BOILING": at_most(3),
        "PRESSURE": about(0, 2),
    },
    "kpt": {
        "DAYS": at_least(3),
        "HOMES": at_least(10),
        "SHORT_HOMES": at_most(10),
        "LOST_DAYS": at_most(10),
    },
    "plancha": {
        "FUEL_LOAD": at_least(0.9 * 4500),
        "SIMMER_WATER_ADDED": at_most(10),
        "SIMMER_DURATION": at_least(44.5),
        "SIMMER_OVERRUN": at_most(46),
        "SIMMER_LEVEL": at_least(65),
        "SIMMER_END": about(3, 1),
        "BACKGROUND_DURATION": about(100, 10),
        "BACKGROUND_TOO_SHORT": at_least(50),
        "CHECK_MASS_ERROR": about(0, 5),
        "FAR_FROM_BOILING": about(0, 2),
        "WATER_EVAPORATED": at_least(1),
        "PUMPING_TIME": about(100, 10),
        "FILTER_GAIN": at_least(-0.02),
    },
    "heater": {
        "PIECE_LENGTH": about(100, 10),
        "LUMBER_MIX": (35, 65),
        "GIVEN_BURN_RATE": at_most(1),
        "GIVEN_EMISSION": at_most(1),
        "GIVEN_FIREBOX": at_most(1),
        "FAR_FROM_FASTEST": at_least(90),
        "OVERRUN": at_most(5),
        "RESIDUE": at_least(-0.5),
        "ROTAMETER": at_most(10),
        "SAMPLING_RATE": about(0.015, 0.003),
    },
    "wbt": OF_ANY_POT
    | {
        "WATER_LOAD": about(0, 5),
        "SIMMER_TIME": about(45, 1),
        "BOILED": at_most(2),
        "WATER_RISE": at_least(40),
    },
    "iso19867": OF_ANY_POT | {"USEFUL_ENERGY": at_least(1)},
    "carbon-balance": {
        "CARBON_CLOSES": at_most(105),
        "SLOPE": at_most(0.05),
        "CO2_SIGNAL": at_least(200),
        "BACKGROUND_DRIFT": at_most(10),
        "CO2_PRESSURE": at_least(700 * 100),
        "MCE": (0.7, 0.999),
    },
    "box-model": {
        "SAME_BURN_RATE": at_least(0.05),
        "ABOVE_BACKGROUND": at_least(5),
        "LEAK_FRACTION": (0, 1),
        "DECAY_LENGTH": at_least(1),
        "DECAY_ERROR": at_most(5),
        "VENTILATION": (0.3, 100),
        "ROOM_LIKE_REFERENCE": (60, 500),
        "IN_RANGE": at_most(0),
    },
}


def flattened(table, prefix=""):
    for name, each in table.items():
        if isinstance(each, dict):
            yield from flattened(each, f"{prefix}{name}.")
        else:
            yield f"{prefix}{name}", each


def declared_limits(method):
    module = import_module(f"shared_calc.{section_of(method)}.rules")
    # PHASE_KEYS only gathers three other tables.
    names = {name: v for name, v in vars(module).items() if name.isupper() and name != "PHASE_KEYS"}
    rules = {name: each for name, each in flattened(names) if isinstance(each, Rule)}
    return {name: (r.low, r.high) for name, r in rules.items() if (r.low, r.high) != (None, None)}


@pytest.mark.parametrize("method", METHODS)
def test_every_rule_has_its_documents_limits(method):
    expected = dict(flattened(PRINTED[method] | OURS[method]))
    assert declared_limits(method) == {name: pytest.approx(each) for name, each in expected.items()}


def test_a_hoods_rules_have_the_manuals_limits():
    assert declared_limits("_hood") == {
        "STEADY_FLOW": at_most(5),
        "COVERED": at_least(98),
        "NO_LONGER": at_most(120),
        "OFTEN": at_most(60),
        "IN_RANGE": at_most(0),
        "FILTER_TIME": (90, 110),
        "CLOSURE": (0.75, 1.25),
        "CLOSURE_BELIEVED": (0.6, 1.6),
    }


def test_only_the_heaters_limits_worded_as_less_than_exclude_themselves():
    rules = {name: rule for name, rule in vars(heater).items() if isinstance(rule, Rule)}
    strict = {name for name, rule in rules.items() if rule.high and not rule.allows(rule.high)}
    of_ch_5g = {"DRYER_TEMPERATURE", "TUNNEL_DRAFT", "STEADY_VELOCITY"}
    assert strict == {"AIR_SPEED", "ADJUSTMENT_TIME", *of_ch_5g}


def test_the_planchas_criteria_and_counts():
    assert plancha.ROOM_LIMITS == {
        "tsp_ug_m3": 210,
        "pm10_ug_m3": 120,
        "pm25_ug_m3": 65,
        "co_ppm": 11,
    }
    assert plancha.STACK_LIMITS == {"toc_g_g": 0.040, "co_g_g": 0.100}
    assert (plancha.SIMMER_MIN, plancha.SIMMER_READING_EVERY_MIN, plancha.REPLICATES) == (45, 5, 3)
    assert pytest.approx(40 * 40 / 10_000) == plancha.DOOR_FILTER_M2


def test_what_the_plancha_protocol_asks_of_instruments():
    assert {
        "surface_probe": ("11.1.3.2", 1, 1, (0, 600)),
        "scale": ("11.3.2.4", 1, None, (0, 5000)),
        "barometer": ("11.3.2.5", 100, 100, (68_000, 102_000)),
        "air_probe": ("11.3.2.5", 1, 1, (10, 50)),
        "water_probe": ("11.3.2.10", 0.1, 0.1, (0, 100)),
        "timer": ("11.3.2.13", round(1 / 60, 3), None, None),
    } == plancha.INSTRUMENT_NEEDS


def test_the_heaters_calibrations_last_a_year_by_ch_28_and_half_of_one_by_ch_5g():
    months = {(rule.clause, instrument): count for instrument, count, rule in heater.CALIBRATIONS}
    assert months == {
        ("CH-28 9.3", "surface_probe"): 12,
        ("CH-28 9.3", "air_probe"): 12,
        ("CH-28 9.4", "anemometer"): 12,
        ("CH-28 9.5", "barometer"): 12,
        ("CH-28 9.7", "hygrometer"): 12,
        ("CH-5G 8.1", "pitot_tube"): 6,
        ("CH-5G 8.2.1", "gas_meter"): 6,
        ("CH-5G 8.3", "tunnel_probe"): 6,
        ("CH-5G 8.3", "meter_probe"): 6,
        ("CH-5G 8.4", "barometer"): 6,
        ("CH-5G 8.5", "balance"): 6,
    }
    assert heater.FAST_BURN_KG_H == 3


def test_the_figures_beside_the_other_methods_rules():
    assert (wbt.SIMMER_MIN, wbt.WATER_LOADS_G) == (45, (5000, 2500))
    assert list(carbon_balance.VARIATION_CLASSES.values()) == [0.10, 0.33, 0.50]
    assert carbon_balance.ANOTHER_REPLICATE_CV == 0.25
    assert (box_model.THREE_STONE_PPM, box_model.THREE_STONE_UNCERTAINTY_PPM) == (131, 8.9)
    assert box_model.NB_83001_ABOVE_PCT == 85
    # Ours: where the rig warns of CO, and twice the 1 g division asked of a scale.
    assert box_model.HIGH_CO_PPM == 50
    assert (SCALE_ZERO.low, SCALE_ZERO.high) == about(0, 2)
