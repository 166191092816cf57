"""The protocol's rules, each declared once for live warnings, results and reports.

A `*_KEYS` table maps a record key to the rule that judges its value as it stands. A rule's
`effect` says what it does to the conclusion, and its `parts` on which parts of the test.
"""

from dataclasses import replace
from typing import Literal, NamedTuple

from shared_calc._core.constants import CALIBRATION_DAYS, VERIFICATION_DAYS
from shared_calc._core.results import Effect
from shared_calc._core.rules import Rule
from shared_calc._core.text import Text

SIMMER_MIN = 45
SIMMER_READING_EVERY_MIN = 5
REPLICATES = 3
# The filter in the door (8.2.4), through which the samplers draw their air.
DOOR_FILTER_M2 = 0.40 * 0.40
PARTS = ("energy", "room", "stack")
# A rule bears on every part, unless its clause is one of these or lies under one.
_PARTS_BY_CLAUSE = {
    "8": ("room",),
    "9.2.5": ("room",),
    "11.3.2.8": ("stack",),
    "11.4": ("room",),
    "11.5": ("stack",),
    "12.1": ("room", "stack"),
    "12.5": ("stack",),
    "12.6": ("room", "stack"),
}


def _parts(clause: str) -> tuple[str, ...]:
    under = (top for top in _PARTS_BY_CLAUSE if f"{clause}.".startswith(f"{top}."))
    return _PARTS_BY_CLAUSE.get(next(under, ""), ())


def _rule(
    clause: str,
    name: str,
    unit: str = "",
    low: float | None = None,
    high: float | None = None,
    broken: Literal["fail", "warn"] = "fail",
    effect: Effect = "none",
) -> Rule:
    title = Text(f"plancha.rule.{name}")
    return Rule(clause, title, unit, low, high, broken, effect=effect, parts=_parts(clause))


def _doubt(
    clause: str, name: str, unit: str = "", low: float | None = None, high: float | None = None
) -> Rule:
    """Ours: what the protocol does not foresee, but leaves its result unbelievable."""
    return _rule(clause, name, unit, low, high, "warn", "doubts")


def _key(
    key: str,
    clause: str,
    unit: str = "",
    low: float | None = None,
    high: float | None = None,
    effect: Effect = "none",
) -> tuple[str, Rule]:
    """A rule that bears its key's label. With no limits, the key is a flag that must be true."""
    rule = _rule(clause, key, unit, low, high, effect=effect)
    return key, replace(rule, title=Text(f"plancha.label.{key}"))


def _by_key(*rules: tuple[str, Rule]) -> dict[str, Rule]:
    return dict(rules)


NOMINAL_AREA = _rule("4.1", "nominal_area", "cm²", 380, 5027, effect="scope")
EFFECTIVE_AREA = _rule("4.1", "effective_area", "cm²", 380, 5027, effect="scope")
SEPARATE_DAYS = _rule("5.3", "separate_days")
# The limits of 16.2 hold for the protocol's room, so the record must say what the room was.
ROOM_DESCRIBED = _rule("8", "room_described", effect="required")
MOISTURE = _rule("10.7", "moisture", "%", 10, 15)
PRACTICE_RUN = _rule("11.1.2", "practice_run")
NODE_COUNT = _rule("11.1.3.1", "node_count", broken="warn")
STOVE_COOLED = _rule("11.2.1", "stove_cooled", "°C", -3, 3)
AMBIENT = _rule("11.2.3", "ambient", "°C", 20, 30)
VESSEL_COUNT = _rule("11.3.1.2", "vessel_count")
VESSEL_CAPACITY = _rule("11.3.1.2", "vessel_capacity")
WATER_MASS = _rule("11.3.2.4", "water_mass", "g", -10, 10)
WATER_MASS_SPREAD = _rule("11.3.2.4", "water_mass_spread", "g", high=15)
# Note 1 gives the check mass no tolerance. Ours is 5 g, or 0.25 % of it if that is more.
CHECK_MASS_ERROR = _rule("11.3.2.4", "check_mass_error", "g", -5, 5, effect="voids")
_CHECK_MASS_SHARE = 0.0025
# "About 4 500 g", and more if needed.
FUEL_LOAD = _rule("11.3.2.6", "fuel_load", "g", low=4050, broken="warn")
WATER_FROM_AMBIENT = _rule("11.3.2.11", "water_from_ambient", "°C", -3, 3)
WATER_TEMP_SPREAD = _rule("11.3.2.11", "water_temp_spread", "°C", high=5)
BOIL_REACHED = _rule("11.3.2.15", "boil_reached", "°C", -0.5, 0.5, "warn")
FAR_FROM_BOILING = _doubt("11.3.2.15", "boil_reached", "°C", -2, 2)
WATER_EVAPORATED = _doubt("11.3.2.20", "water_evaporated", "g", low=1)
SIMMER_WATER_ADDED = _rule("11.3.4.2", "simmer_water_added", "g", high=10, broken="warn")
SIMMER_DROP = _rule("11.3.4.7", "simmer_drop", "°C", high=6, effect="voids")
# The protocol gives no tolerance on its 45 min or its 70 %: these are ours.
SIMMER_DURATION = _rule("11.3.4.7", "simmer_duration", "min", low=SIMMER_MIN - 0.5)
SIMMER_OVERRUN = _rule("11.3.4.7", "simmer_duration", "min", high=SIMMER_MIN + 1, broken="warn")
SIMMER_STOP_LEVEL = _rule("11.3.4.7", "simmer_stop_level", "%", high=70, effect="voids")
SIMMER_LEVEL = _rule("11.3.4.7", "simmer_level", "%", low=65, broken="warn")
SIMMER_READINGS = _rule("11.3.4.7", "simmer_readings", broken="warn")
SIMMER_UNWATCHED = _doubt("11.3.4.7", "simmer_readings")
SIMMER_END = _rule("11.3.4.8", "simmer_end", "°C", 2, 4, "warn")
DOOR_AIR_SPEED = _rule("11.4.8", "door_air_speed", "m/s", high=0.8)
PARTICLE_ORDER = _rule("11.4.3", "particle_order", broken="warn")
PUMPING_TIME = _rule("11.4.2", "pumping_time", "%", 90, 110)
# Twice the division that the clause allows the balance.
FILTER_GAIN = _doubt("11.4.6", "filter_gain", "mg", low=-0.02)
ROOM_RESPONSE = _doubt("11.4.8", "room_response")
ALL_STACK_GASES = _rule("11.5.2", "all_stack_gases")
STACK_RESPONSE = _doubt("11.5.3", "stack_response")
# As shares of the span gas: US EPA Method 7E, on which Methods 3A and 10 of table 4 rest.
ANALYSER_BIAS = _rule("11.5.4", "analyser_bias", "%", -5, 5)
ANALYSER_DRIFT = _rule("11.5.4", "analyser_drift", "%", -3, 3)
ANALYSER_RANGE = _rule("11.5.4", "analyser_range", "%", high=100)
ANALYSIS_DELAY = _rule("11.6.2", "analysis_delay", "d", high=20)
BACKGROUND_RUN = _rule("12.1.1", "background_run", effect="required")
BACKGROUND_DURATION = _rule("12.1.2", "background_duration", "%", 90, 110, "warn")
BACKGROUND_TOO_SHORT = _doubt("12.1.2", "background_duration", "%", low=50)
BACKGROUND_LEVEL = _rule("12.1.3", "background_level", "%", high=10, effect="voids")
ABOVE_BACKGROUND = replace(_doubt("12.1.3", "above_background"), parts=("room",))
REPLICATE_COUNT = _rule("12.2.1", "replicate_count", broken="warn")
ROOM_ZEROS = replace(_doubt("12.3.1", "zeros"), parts=("room",))
STACK_ZEROS = replace(ROOM_ZEROS, parts=("stack",))
FO_AGREEMENT = _rule("12.5.3", "fo_agreement", "%", -5.7, 5.7, effect="voids")
CALIBRATION_AGE = _rule("12.7.3", "calibration_age", "d", high=CALIBRATION_DAYS)
CERTIFICATE_IN_FORCE = _rule("12.7.3", "certificate_in_force")
VERIFICATION_AGE = _rule("12.7.6", "verification_age", "d", high=VERIFICATION_DAYS)
INFLUENTIAL_SHARE = _rule("12.7.7", "influential_share", "%", low=5)
COMPLETE = _rule("17.3", "complete")
ENOUGH_SEQUENCES = _rule("17.3", "complete", broken="warn")

STOVE_KEYS = _by_key(
    _key("continuous_wood_feed", "4.1", effect="scope"),
    _key("single_flue", "4.1", effect="scope"),
    _key("mouth_width_cm", "4.1", "cm", 7, effect="scope"),
    _key("mouth_height_cm", "4.1", "cm", 5, effect="scope"),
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
    _key("analysers_uninterrupted", "11.5.4"),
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
    "tsp_ug_m3": _rule("11.4.8", "tsp_quantification", "µg/m³", high=42),
    "pm10_ug_m3": _rule("11.4.8", "pm10_quantification", "µg/m³", high=24),
    "pm25_ug_m3": _rule("11.4.8", "pm25_quantification", "µg/m³", high=13),
    "co_ppm": _rule("11.4.8", "co_quantification", "ppm", high=2),
}

# Section 16's provisional limits. That of 16.3.1 is `equations.co2e_limit_g_g`.
ROOM_LIMITS = {"tsp_ug_m3": 210, "pm10_ug_m3": 120, "pm25_ug_m3": 65, "co_ppm": 11}
STACK_LIMITS = {"toc_g_g": 0.040, "co_g_g": 0.100}


def check_mass_rule(mass_g: float) -> Rule:
    """The scale's allowed error at a check mass (our limit for 11.3.2.4, note 1).

    >>> check_mass_rule(1000).high, check_mass_rule(3000).high
    (5, 7.5)
    """
    most_g = max(CHECK_MASS_ERROR.high or 0, _CHECK_MASS_SHARE * mass_g)
    return replace(CHECK_MASS_ERROR, low=-most_g, high=most_g)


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
