"""The protocol's rules, each declared once for live warnings, results and reports.

A `*_KEYS` table maps a record key to the rule that judges its value as it stands.
"""

from typing import NamedTuple

from shared_calc._core.constants import CALIBRATION_DAYS, VERIFICATION_DAYS
from shared_calc._core.results import Effect
from shared_calc._core.rules import Rule
from shared_calc._core.text import Text

SIMMER_MIN = 45
SIMMER_READING_EVERY_MIN = 5
REPLICATES = 3
# The filter in the door (8.2.4), through which the samplers draw their air.
DOOR_FILTER_M2 = 0.40 * 0.40


def _title(name: str) -> Text:
    return Text(f"plancha.rule.{name}")


def _key(
    key: str, clause: str, unit: str = "", low: float | None = None, high: float | None = None
) -> tuple[str, Rule]:
    """A rule that bears its key's label. With no limits, the key is a flag that must be true."""
    effect: Effect = "scope" if clause == "4.1" else "none"
    return key, Rule(clause, Text(f"plancha.label.{key}"), unit, low, high, effect=effect)


def _by_key(*rules: tuple[str, Rule]) -> dict[str, Rule]:
    return dict(rules)


NOMINAL_AREA = Rule("4.1", _title("nominal_area"), "cm²", 380, 5027, effect="scope")
EFFECTIVE_AREA = Rule("4.1", _title("effective_area"), "cm²", 380, 5027, effect="scope")
SEPARATE_DAYS = Rule("5.3", _title("separate_days"))
MOISTURE = Rule("10.7", _title("moisture"), "%", 10, 15)
PRACTICE_RUN = Rule("11.1.2", _title("practice_run"))
NODE_COUNT = Rule("11.1.3.1", _title("node_count"), broken="warn")
STOVE_COOLED = Rule("11.2.1", _title("stove_cooled"), "°C", -3, 3)
AMBIENT = Rule("11.2.3", _title("ambient"), "°C", 20, 30)
VESSEL_COUNT = Rule("11.3.1.2", _title("vessel_count"))
VESSEL_CAPACITY = Rule("11.3.1.2", _title("vessel_capacity"))
WATER_MASS = Rule("11.3.2.4", _title("water_mass"), "g", -10, 10)
WATER_MASS_SPREAD = Rule("11.3.2.4", _title("water_mass_spread"), "g", high=15)
# "About 4 500 g", and more if needed.
FUEL_LOAD = Rule("11.3.2.6", _title("fuel_load"), "g", low=4050, broken="warn")
WATER_FROM_AMBIENT = Rule("11.3.2.11", _title("water_from_ambient"), "°C", -3, 3)
WATER_TEMP_SPREAD = Rule("11.3.2.11", _title("water_temp_spread"), "°C", high=5)
BOIL_REACHED = Rule("11.3.2.15", _title("boil_reached"), "°C", -0.5, 0.5, "warn")
SIMMER_WATER_ADDED = Rule("11.3.4.2", _title("simmer_water_added"), "g", high=10, broken="warn")
SIMMER_DROP = Rule("11.3.4.7", _title("simmer_drop"), "°C", high=6, effect="voids")
# The protocol gives no tolerance on its 45 min or its 70 %: these are ours.
SIMMER_DURATION = Rule("11.3.4.7", _title("simmer_duration"), "min", low=SIMMER_MIN - 0.5)
SIMMER_OVERRUN = Rule("11.3.4.7", _title("simmer_duration"), "min", None, SIMMER_MIN + 1, "warn")
SIMMER_STOP_LEVEL = Rule("11.3.4.7", _title("simmer_stop_level"), "%", high=70)
SIMMER_LEVEL = Rule("11.3.4.7", _title("simmer_level"), "%", low=65, broken="warn")
SIMMER_READINGS = Rule("11.3.4.7", _title("simmer_readings"), broken="warn")
SIMMER_END = Rule("11.3.4.8", _title("simmer_end"), "°C", 2, 4, "warn")
DOOR_AIR_SPEED = Rule("11.4.8", _title("door_air_speed"), "m/s", high=0.8)
PARTICLE_ORDER = Rule("11.4.3", _title("particle_order"), broken="warn")
ANALYSIS_DELAY = Rule("11.6.2", _title("analysis_delay"), "d", high=20)
BACKGROUND_RUN = Rule(
    "12.1.1", _title("background_run"), effect="required", parts=("room", "stack")
)
BACKGROUND_DURATION = Rule("12.1.2", _title("background_duration"), "%", 90, 110, "warn")
BACKGROUND_LEVEL = Rule(
    "12.1.3", _title("background_level"), "%", high=10, effect="voids", parts=("room", "stack")
)
REPLICATE_COUNT = Rule("12.2.1", _title("replicate_count"), broken="warn")
FO_AGREEMENT = Rule(
    "12.5.3", _title("fo_agreement"), "%", -5.7, 5.7, effect="voids", parts=("stack",)
)
CALIBRATION_AGE = Rule("12.7.3", _title("calibration_age"), "d", high=CALIBRATION_DAYS)
CERTIFICATE_IN_FORCE = Rule("12.7.3", _title("certificate_in_force"))
VERIFICATION_AGE = Rule("12.7.6", _title("verification_age"), "d", high=VERIFICATION_DAYS)
INFLUENTIAL_SHARE = Rule("12.7.7", _title("influential_share"), "%", low=5)
COMPLETE = Rule("17.3", _title("complete"))
ENOUGH_SEQUENCES = Rule("17.3", _title("complete"), broken="warn")

STOVE_KEYS = _by_key(
    _key("continuous_wood_feed", "4.1"),
    _key("single_flue", "4.1"),
    _key("mouth_width_cm", "4.1", "cm", 7),
    _key("mouth_height_cm", "4.1", "cm", 5),
    _key("has_manual", "9.1.1"),
    _key("chimney_length_m", "9.1.5", "m", 2.97, 3.03),
)
LABORATORY_KEYS = _by_key(
    _key("meets_specification", "8"),
    _key("length_m", "8.1.1", "m", 3, 4),
    _key("width_m", "8.1.1", "m", 3, 4),
    _key("height_m", "8.1.2", "m", 2.8, 3.2),
    _key("people", "11.1", "", high=2),
    _key("probe_height_cm", "11.3.2.10", "cm", 2.5, 3.5),
    _key("probe_holder_cover_pct", "11.3.2.10", "%", high=20),
    _key("accredited", "12.6.1"),
)
FUEL_KEYS = _by_key(
    _key("prepared_kg", "10.1", "kg", 15),
    _key("white_oak", "10.2"),
    _key("untreated", "10.3"),
    _key("bark_free", "10.4"),
    _key("stick_width_cm", "10.5", "cm", 0.9, 1.1),
    _key("stick_thickness_cm", "10.5", "cm", 0.9, 1.1),
    _key("stick_length_cm", "10.5", "cm", 14.9, 15.1),
    _key("density_kg_l", "10.8", "kg/L", 0.65, 0.78),
    _key("moisture_sample_g", "11.3.2.7", "g", 200),
    _key("elemental_sample_g", "11.3.2.8", "g", 200),
    _key("batch_sample_g", "11.6.1", "g", 500),
    _key("moisture_by_drying", "11.6.2"),
) | {"moisture_wet_pct": MOISTURE}
REPLICATE_KEYS = _by_key(
    _key("door_kept_shut", "8.2.6"),
    _key("purge_volumes", "9.2.5", "", 5),
    _key("check_mass_g", "11.3.2.4", "g", 2000, 3000),
    _key("vessels_uncovered", "11.3.2.10"),
    _key("pumps_off_early_min", "11.4.2", "min", high=1),
)
COLD_KEYS = _by_key(
    _key("filled_before_min", "11.3.2.4", "min", high=15),
    _key("air_read_before_min", "11.3.2.5", "min", high=15),
    _key("fuel_weighed_before_min", "11.3.2.6", "min", high=15),
    _key("lighting_min", "11.3.2.12", "min", high=2),
    _key("fuel_weighed_after_min", "11.3.2.18", "min", high=15),
    _key("air_read_after_min", "11.3.2.21", "min", high=15),
)
HOT_KEYS = COLD_KEYS | _by_key(
    _key("pause_min", "11.3.3.1", "min", high=15),
    _key("vessels_placed_before_min", "11.3.3.3", "min", high=2),
)
SIMMER_KEYS = _by_key(
    _key("pause_min", "11.3.4.1", "min", high=10),
    _key("air_read_before_min", "11.3.4.3", "min", high=15),
    _key("lighting_min", "11.3.4.5", "min", high=2),
    _key("fuel_weighed_after_min", "11.3.4.8", "min", high=15),
    _key("air_read_after_min", "11.3.4.8", "min", high=15),
)
PHASE_KEYS = {"cold": COLD_KEYS, "hot": HOT_KEYS, "simmer": SIMMER_KEYS}
SAMPLING_KEYS = _by_key(
    _key("particles_by_filter", "11.4.5"),
    _key("filter_balance_resolution_ug", "11.4.6", "µg", high=10),
    _key("recoveries_pct", "11.4.8", "%", 70, 130),
    _key("precisions_pct", "11.4.8", "%", high=50),
    _key("inlet_heights_cm", "11.4.9", "cm", 42, 48),
    _key("inlet_distances_cm", "11.4.9", "cm", 17, 23),
    _key("inlet_offsets_cm", "11.4.10", "cm", high=10),
    _key("logging_interval_s", "11.5.6", "s", high=60),
    _key("calibration_gas_pct", "11.5.8", "%", high=2),
    _key("straight_before_diameters", "11.5.10", "", 8),
    _key("straight_after_diameters", "11.5.10", "", 2),
)
QUANTIFICATION_KEYS = {
    "tsp_ug_m3": Rule("11.4.8", _title("tsp_quantification"), "µg/m³", high=42),
    "pm10_ug_m3": Rule("11.4.8", _title("pm10_quantification"), "µg/m³", high=24),
    "pm25_ug_m3": Rule("11.4.8", _title("pm25_quantification"), "µg/m³", high=13),
    "co_ppm": Rule("11.4.8", _title("co_quantification"), "ppm", high=2),
}

# Section 16's provisional limits. That of 16.3.1 is `equations.co2e_limit_g_g`.
ROOM_LIMITS = {"tsp_ug_m3": 210, "pm10_ug_m3": 120, "pm25_ug_m3": 65, "co_ppm": 11}
STACK_LIMITS = {"toc_g_g": 0.040, "co_g_g": 0.100}


class Needs(NamedTuple):
    """What a clause asks of an instrument, in its unit. A greater `error` must be corrected."""

    clause: str
    resolution: float
    error: float | None = None
    span: tuple[float, float] | None = None


INSTRUMENT_NEEDS = {
    "surface_probe": Needs("11.1.3.2", 1, 1, (0, 600)),
    "scale": Needs("11.3.2.4", 1, span=(0, 5000)),
    "barometer": Needs("11.3.2.5", 100, 100, (68_000, 102_000)),
    "air_probe": Needs("11.3.2.5", 1, 1, (10, 50)),
    "water_probe": Needs("11.3.2.10", 0.1, 0.1, (0, 100)),
    "timer": Needs("11.3.2.13", 0.017),
}
# Their own clauses ask for a yearly calibration, whatever their share of the uncertainty.
ALWAYS_CALIBRATED = ("surface_probe", "scale", "barometer", "air_probe", "water_probe")
