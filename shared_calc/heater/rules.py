"""The rules of CH-28 and CH-5G, each with its clause and limits."""

from collections.abc import Collection, Sequence
from typing import Literal

from shared_calc._core.results import Check, Effect
from shared_calc._core.rules import Rule
from shared_calc._core.text import Text
from shared_calc.heater.equations import LOADING_DENSITY_KG_M3
from shared_calc.onboard import heater as onboard


class Below(Rule):
    """A rule whose text says "less than", so that its limit is not allowed."""

    def allows(self, value: float) -> bool:
        return self.high is not None and round(value, 9) < self.high

    def check(self, value: float | None, where: str = "") -> Check:
        if value is None:
            return self.judge(None, where)
        detail = Text("heater_rules.under", value=self._shown(value), high=self.high, u=self.unit)
        return self.judge(self.allows(value), where, detail)


def _rule(
    clause: str,
    title: str,
    unit: str = "",
    low: float | None = None,
    high: float | None = None,
    broken: Literal["fail", "warn"] = "fail",
    effect: Effect = "none",
) -> Rule:
    name = Text(f"heater_rules.{title}")
    return Rule(f"CH-{clause}", name, unit, low, high, broken, effect=effect)


def _doubt(clause: str, title: str, unit: str = "", low: float | None = None) -> Rule:
    """Ours: a sign that a result cannot be believed. It is listed only where it is seen."""
    return _rule(clause, title, unit, low, broken="warn", effect="doubts")


def _below(clause: str, title: str, unit: str, high: float) -> Rule:
    return Below(f"CH-{clause}", Text(f"heater_rules.{title}"), unit, high=high)


RUN_COUNT = _rule("28 3.3", "run_count", low=4)
DEFINITION = _rule("28 3.14", "definition", effect="scope")
SCALE_ACCURACY = _rule("28 5.2", "scale_accuracy", "kg")
SURFACE_PROBE_ACCURACY = _rule("28 5.3", "surface_probe_accuracy", "%", high=1.5)
MOISTURE_METER_ACCURACY = _rule("28 5.6", "moisture_meter_accuracy", "%", high=1)
BAROMETER_ACCURACY = _rule("28 5.8", "barometer_accuracy", "mmHg", high=2.5)
DRAFT_GAUGE_ACCURACY = _rule("28 5.9", "draft_gauge_accuracy", "Pa", high=0.5)
FLUE_HEIGHT = _rule("28 5.11.1", "flue_height", "m", 2.45, 2.75)
CHIMNEY_HEIGHT = _rule("28 5.11.1", "chimney_height", "m", 4.3, 4.9)
ROOM_TEMPERATURE = _rule("28 5.12.1", "room_temperature", "°C", 18, 32)
AIR_SPEED = _below("28 5.12.2", "air_speed", "m/s", 0.25)
HOOD_DRAFT = _rule("28 5.12.3", "induced_draft", "Pa", high=1.25)
ROOM_PRESSURE = _rule("28 5.12.4", "room_pressure", "mmHg", high=775)
SPECIES = _rule("28 6.1.1", "species")
WOOD_MOISTURE = _rule("28 6.1.2", "wood_moisture", "%", 12, 18, effect="required")
FUEL_TEMPERATURE = _rule("28 6.1.3", "fuel_temperature", "°C", 18, 32)
LUMBER = _rule("28 6.1.4", "lumber")
# The text says "close to" 5/6 and "about" half, so these two tolerances are ours and only warn.
PIECE_LENGTH = _rule("28 6.1.4", "piece_length", "%", 90, 110, "warn")
LUMBER_MIX = _rule("28 6.1.4.2", "lumber_mix", "%", 35, 65, "warn")
SPACERS = _rule("28 6.2", "spacers")
CATEGORIES = _rule("28 7.1.1", "categories")
IN_A_CATEGORY = _rule("28 7.1.1", "in_a_category", broken="warn")
FASTEST_RUN = _rule("28 7.1.1.1", "fastest_run", broken="warn")
FAR_FROM_FASTEST = _doubt("28 7.1.1.1", "far_from_fastest", "%", low=90)
CATEGORY_1_EVIDENCE = _rule("28 7.1.1.3.2", "category_1_evidence")
CATALYST_AGING = _rule("28 7.2.1", "aging", "h", low=50, effect="required")
AGING = _rule("28 7.2.2", "aging", "h", low=10, effect="required")
# A burn that breaks one of these three adds no hours.
AGING_BURN_RATE = _rule("28 7.2", "aging_burn_rate", "kg/h", 0.80, 1.90, "warn")
AGING_MOISTURE = _rule("28 7.2", "aging_moisture", "%", 12, 25, "warn")
AGING_CATALYST_LOG = _rule("28 7.2.1", "aging_catalyst_log", broken="warn")
CATALYST_PROBE = _rule("28 7.5.1", "catalyst_probe")
SURFACE_PROBES = _rule("28 7.5.2", "surface_probes")
SURFACES_RESPOND = _doubt("28 7.5.2", "surfaces_respond")
ROOM_RECORDED = _rule("28 7.6.3", "room_recorded")
DRAFT_RECORDED = _rule("28 7.6.4", "draft_recorded")
GIVEN_FIREBOX = _rule("28 7.7.1", "given_firebox", "%", high=1)
MOISTURE_READINGS = _rule("28 7.8.1", "moisture_readings", low=3)
MOISTURE_AGE = _rule("28 7.8.1", "moisture_age", "h", high=4)
LOADING_DENSITY = _rule(
    "28 7.8.4",
    "loading_density",
    "kg/m³",
    0.9 * LOADING_DENSITY_KG_M3,
    1.1 * LOADING_DENSITY_KG_M3,
    effect="required",
)
# The trial's fuel is weighed this often, and its rate is taken over so long.
TRIAL_EVERY_MIN, TRIAL_PERIOD_MIN = 5, 20
TRIAL_CATEGORY = _rule("28 7.10.1", "trial_category", broken="warn")
TRIAL_BURNED = _rule("28 7.10.2", "trial_burned", "%", low=25)
TRIAL_SPACING = _rule("28 7.10.3", "trial_spacing", "min", low=2 * TRIAL_PERIOD_MIN)
SECONDARY_AIR = _rule("28 7.10.3", "secondary_air", "%", high=25, broken="warn")
SECONDARY_AIR_TRIALS = _rule("28 7.10.3", "secondary_air_trials", low=3, effect="required")
PREBURN_PIECES = _rule("28 7.11.1", "preburn_pieces", "%", low=100 / 3)
AIR_SET = _rule("28 7.11.2", "air_set", "min", low=60)
LAST_ADJUSTMENT = _rule("28 7.11.2", "last_adjustment", "min", low=15)
PREBURN_DOOR = _rule("28 7.11.2", "preburn_door", "s", high=60)
PREBURN_INTERVAL = _rule("28 7.11.2", "preburn_interval", "min", high=10)
COAL_BED = _rule(
    "28 7.12.1.1",
    "coal_bed",
    "%",
    onboard.COAL_BED_MIN_PCT,
    onboard.COAL_BED_MAX_PCT,
    effect="required",
)
LOADING_TIME = _rule("28 7.12.1.1", "loading_time", "s", high=60)
DOOR_CLOSED = _rule("28 7.12.1.4", "door_closed", "min", high=5)
INTERVAL = _rule("28 7.12.2", "interval", "min", high=10)
FUEL_ADJUSTMENTS = _rule("28 7.12.3", "fuel_adjustments", high=1)
BURNED_BEFORE_ADJUSTMENT = _rule("28 7.12.3", "burned_before", "%", low=onboard.ADJUST_BURNED_PCT)
STALL_BEFORE_ADJUSTMENT = _rule("28 7.12.3", "stall_before", "min", low=onboard.ADJUST_AFTER_MIN)
ADJUSTMENT_TIME = _below("28 7.12.3", "adjustment_time", "s", 15)
AIR_ADJUSTMENTS = _rule("28 7.12.4", "air_adjustments", high=1)
PRIMARY_AIR_ADJUSTMENTS = _rule("28 7.10.3", "primary_air_adjustments", high=0)
AUXILIARY_ADJUSTMENTS = _rule("28 7.12.5", "auxiliary_adjustments", high=1)
BLOWER = _rule("28 7.12.5", "blower", "g/h", high=1.0, effect="required")
BLOWER_CATEGORY = _rule("28 7.12.5", "blower_category")
# What a scale that reads to 0.1 kg shows as 0.0.
FUEL_LEFT = _rule("28 7.13", "fuel_left", "kg", -0.05, 0.05)
ZERO_HELD = _rule("28 7.13", "zero_held", "s", low=onboard.ZERO_HOLD_S)
# Ours. Sampling a dead fire lowers the emission rate by as much.
OVERRUN = _rule("28 7.13", "overrun", "%", high=5)
THERMAL_EQUILIBRIUM = _rule("28 7.14", "thermal_equilibrium", "°C", -70, 70, effect="voids")
REST = _rule("28 7.15", "rest", "min", low=60)
TWO_THIRDS = _rule("28 7.16", "two_thirds")
ALL_REPORTED = _rule("28 7.16", "all_reported", effect="required")
DESPITE_OMISSIONS = _rule("28 7.16", "despite_omissions", broken="warn")
DESPITE_VOID_RUNS = _doubt("28 7.16", "despite_void_runs")
SCALE_AUDIT_WEIGHT = _rule("28 9.1", "scale_audit_weight", "%", 20, 80)
SCALE_AUDIT = _rule("28 9.1", "scale_audit", "kg")
PROBES_RESPOND = _doubt("28 9.3", "probes_respond")
DOUBTFUL_ROW = _rule("28 11.2", "doubtful_row", broken="warn")
FUEL_BURNED = _rule("28 11.5", "fuel_burned")
GIVEN_BURN_RATE = _rule("28 11.5", "given_burn_rate", "%", high=1, broken="warn", effect="doubts")
PELLET_MOISTURE = _rule("28 12.1.1", "pellet_moisture", "%", high=12, effect="required")
PELLET_PREBURN = _rule("28 12.1.5", "pellet_preburn", "min", low=60)
PELLET_ADJUSTMENTS = _rule("28 12.1.6.1", "pellet_adjustments", high=0)
PELLET_DURATION = _rule("28 12.1.6.3", "pellet_duration", "min", low=120)

PITOT_KNOWN = _rule("5G 4.1.1.2", "pitot_known", effect="required")
DRYER_TEMPERATURE = _below("5G 4.1.1.6", "dryer_temperature", "°C", 20)
TUNNEL_PROBE_ACCURACY = _rule("5G 4.1.3", "tunnel_probe_accuracy", "%", high=1.5)
HOOD_DIAMETER = _rule("5G 4.1.4.1", "hood_diameter", "m", low=0.3)
TUNNEL_DIAMETER = _rule("5G 4.1.4.3", "tunnel_diameter", "m", low=0.145)
ELBOW_TO_TRAVERSE = _rule("5G 4.1.4.3", "elbow_to_traverse", "m", low=1.2)
TRAVERSE_TO_PROBE = _rule("5G 4.1.4.3", "traverse_to_probe", "m", low=1.2)
HOOD_TO_PROBE = _rule("5G 4.1.4.3", "hood_to_probe", "m", high=9.1)
FILTER_DIAMETER = _rule("5G 5.1.1", "filter_diameter", "mm", low=100)
TUNNEL_DRAFT = _below("5G 6.2", "induced_draft", "Pa", 1.25)
SMOKE_CAPTURED = _rule("5G 6.4", "smoke_captured", effect="required")
TUNNEL_FLOW = _rule("5G 6.5.1", "tunnel_flow", "m³/min", 4 - 0.45, 4 + 0.45, effect="required")
FAST_BURN_FLOW = _rule("5G 6.5.1", "fast_burn_flow", "m³/min", low=TUNNEL_FLOW.low)
TUNNEL_VELOCITY = _rule("5G 6.5.1", "tunnel_velocity", "m/min", low=220)
DILUTION = _rule("5G 6.5.1", "dilution", "kg/kg", high=150, broken="warn")
TRAVERSE_POINTS = _rule("5G 6.5.1", "traverse_points", low=8)
STEADY_VELOCITY = _below("5G 6.5.1", "steady_velocity", "%", onboard.TUNNEL_STEADY_PCT)
METERS_LEAK_FREE = _rule("5G 6.8.1", "meters_leak_free")
LEAK_BEFORE = _rule("5G 6.8.2", "leak_before", "m³/min", broken="warn")
LEAK_CHECKED = _rule("5G 6.8.3", "leak_checked", effect="required")
LEAK = _rule("5G 6.8.3", "leak", "m³/min", broken="warn")
LEAK_VACUUM = _rule("5G 6.8.3", "leak_vacuum", "mmHg", low=130)
FILTER_TEMPERATURE = _rule("5G 6.10.1", "filter_temperature", "°C", high=32, effect="required")
# "About" 0.015 m³/min: the tolerance is ours.
SAMPLING_RATE = _rule("5G 6.10.1", "sampling_rate", "m³/min", 0.012, 0.018, "warn", effect="doubts")
# It is 10.8 that decides whether a run stands.
INITIAL_RATIO = _rule("5G 6.10.1", "initial_ratio", "%", 90, 110, "warn")
SAMPLING_INTERVAL = _rule("5G 6.10.2", "interval", "min", high=10)
# The tolerance is ours.
ROTAMETER = _rule("5G 6.10.3", "rotameter", "%", high=10)
PITOT_LEAK_FREE = _rule("5G 6.10.5", "pitot_leak_free", effect="voids")
BLANK_VOLUME = _rule("5G 6.12.1", "blank_volume", "mL", low=50)
METER_RECHECKED = _rule("5G 8.2.2", "meter_rechecked", effect="required")
METER_DRIFT = _rule("5G 8.2.3", "meter_drift", "%", high=5, broken="warn")
BALANCE_AUDIT_WEIGHT = _rule("5G 8.5", "balance_audit_weight", "%", 50, 150)
BALANCE_AUDIT = _rule("5G 8.5", "balance_audit", "mg", high=0.1)
TYPED_MASSES = _rule("5G 9.1", "typed_masses", "mg", high=0.1, broken="warn", effect="doubts")
DESICCATION = _rule("5G 9.2.1", "desiccation", "h", low=24)
WEIGHING_INTERVAL = _rule("5G 9.2.1", "weighing_interval", "h", low=2)
CONSTANT_WEIGHT = {
    container: _rule(f"5G {clause}", "constant_weight", "mg")
    for container, clause in (
        ("filter", "9.2.1"),
        ("rinse", "9.2.2"),
        ("blank", "9.2.3"),
        ("impinger", "11.1"),
        ("probe", "11.2.4.2"),
    )
}
RINSE_LOST = _rule("5G 9.2.2", "rinse_lost", "mL", high=0, effect="voids")
SAMPLE_VOLUME = _rule("5G 10.2", "sample_volume")
BLANK = _doubt("5G 10.3", "blank")
RESIDUE = _doubt("5G 10.3", "residue", "mg", low=-0.5)
DESPITE_CORRECTIONS = _doubt("5G 10.4", "despite_corrections")
CATCH = _rule("5G 10.4", "catch", effect="doubts")
GIVEN_EMISSION = _rule("5G 10.6", "given_emission", "%", high=1, broken="warn", effect="required")
PROPORTIONALITY = _rule("5G 10.8", "proportionality", "%", 90, 110, effect="voids")
PROPORTIONALITY_EXTREME = _rule("5G 10.8", "proportionality", "%", 80, 120)
FACE_VELOCITY = _rule("5G 11.2.1", "face_velocity", "mm/s", high=150)
DUAL_TRAINS = _rule("5G 11.2.5", "dual_trains", "g/h", effect="voids")

# Instrument, and the months that its calibration lasts.
CALIBRATIONS = tuple(
    (instrument, months, Rule(f"CH-{clause}", Text(f"heater_rules.calibration.{instrument}")))
    for clause, instrument, months in (
        ("28 9.3", "surface_probe", 12),
        ("28 9.3", "air_probe", 12),
        ("28 9.4", "anemometer", 12),
        ("28 9.5", "barometer", 12),
        ("28 9.7", "hygrometer", 12),
        ("5G 8.1", "pitot_tube", 6),
        ("5G 8.2.1", "gas_meter", 6),
        ("5G 8.3", "tunnel_probe", 6),
        ("5G 8.3", "meter_probe", 6),
        ("5G 8.4", "barometer", 6),
        ("5G 8.5", "balance", 6),
    )
)

_RULES = [each for each in dict(globals()).values() if isinstance(each, Rule)]
# A run that breaks a voiding rule is reported, left out of the weighted rate and repeated.
VOIDING_CLAUSES = tuple(rule.clause for rule in _RULES if rule.effect == "voids")
# A warning under one of these puts the rates themselves in doubt.
DOUBTING_CLAUSES = (CATCH.clause, GIVEN_BURN_RATE.clause, GIVEN_EMISSION.clause)
# Ours: what two weighings may differ by (CH-5G 9.2.1), in the smallest blank (6.12.1).
CLEAN_ACETONE_MG_ML = 0.5 / 50
# CH-5G 6.5.1, note: above this, the tunnel may carry more than its usual flow.
FAST_BURN_KG_H = 3.0
# Four times the rate of CH-5G 2.2, and beyond a sampling pump.
FASTEST_SAMPLING_M3_MIN = 0.06


def category(burn_rate_kg_h: float, max_burn: bool = False) -> int | None:
    """The burn-rate category that a run falls in (CH-28 7.1.1).

    Category 4 is the run at the heater's maximum, whatever its rate.

    >>> [category(rate) for rate in (0.79, 0.80, 1.25, 1.26, 1.90, 1.91)]
    [1, 2, 2, 3, 3, None]
    """
    rate = round(burn_rate_kg_h, 9)
    if max_burn:
        return 4
    return 1 if rate < 0.80 else 2 if rate <= 1.25 else 3 if rate <= 1.90 else None


def categories_to_run(done: Collection[int], category_1_unreachable: bool = False) -> list[int]:
    """The categories still to run, given that of each good run (CH-28 7.1.1 and 7.1.1.3.1).

    >>> categories_to_run([2, 4], category_1_unreachable=True)
    [2, 3]
    """
    wanted = [2, 2, 3, 4] if category_1_unreachable and 1 not in done else [1, 2, 3, 4]
    for each in done:
        if each in wanted:
            wanted.remove(each)
    return wanted


def uses_two_thirds(used: int, runs: int) -> bool:
    """Whether enough of a category's runs enter the weighted rate (CH-28 7.16).

    >>> uses_two_thirds(2, runs=3), uses_two_thirds(1, runs=2)
    (True, False)
    """
    return 3 * used >= 2 * runs


def lumber(firebox_m3: float) -> Literal["2x4", "2x4 + 4x4", "4x4"]:
    """The wood that a firebox takes, in nominal inches (CH-28 6.1.4.1 to 6.1.4.3).

    >>> [lumber(m3) for m3 in (0.043, 0.0431, 0.085, 0.0851)]
    ['2x4', '2x4 + 4x4', '2x4 + 4x4', '4x4']
    """
    volume = round(firebox_m3, 9)
    return "2x4" if volume <= 0.043 else "2x4 + 4x4" if volume <= 0.085 else "4x4"


def bricks_take_room(brick_height_m: float, firebox_height_m: float) -> bool:
    """Whether the firebox is measured inside its bricks: if over a third as high (CH-28 7.7.1).

    >>> bricks_take_room(0.10, firebox_height_m=0.30), bricks_take_room(0.11, 0.30)
    (False, True)
    """
    return round(3 * brick_height_m / firebox_height_m, 9) > 1


def ash_lip_may_count(ash_lip_m3: float, usable_m3: float) -> bool:
    """The space over the ash lip is left out if it is under a tenth of the rest (CH-28 7.7.2).

    >>> ash_lip_may_count(0.0039, usable_m3=0.04), ash_lip_may_count(0.004, 0.04)
    (False, True)
    """
    return round(10 * ash_lip_m3 - usable_m3, 9) >= 0


def baffle_space_counts(gap_m: float) -> bool:
    """The space beside and above a baffle counts if 4 inches lead to it (CH-28 7.7.3).

    >>> baffle_space_counts(0.101), baffle_space_counts(0.1016)
    (False, True)
    """
    return round(gap_m, 9) >= 0.1016


def intervals_outside(rates_pct: Sequence[float | None], rule: Rule = PROPORTIONALITY) -> int:
    """How many intervals were sampled out of proportion (CH-5G 10.8).

    One in which nothing flowed is outside every range.

    >>> intervals_outside([100, 89, None, 110])
    2
    """
    return sum(rate is None or not rule.allows(rate) for rate in rates_pct)


def is_proportional(rates_pct: Sequence[float | None]) -> bool:
    """Whether at most a tenth of the intervals are off by 10 %, and none by 20 % (CH-5G 10.8).

    >>> is_proportional([85] + [100] * 9), is_proportional([85] + [100] * 8)
    (True, False)
    """
    few_outside = 10 * intervals_outside(rates_pct) <= len(rates_pct)
    return few_outside and not intervals_outside(rates_pct, PROPORTIONALITY_EXTREME)


def dual_train_tolerance_g_h(mean_g_h: float, limit_g_h: float | None) -> float:
    """How far each train's rate may lie from their mean (CH-5G 11.2.5).

    >>> round(dual_train_tolerance_g_h(2, limit_g_h=4), 3)
    0.3
    """
    return 0.075 * max(mean_g_h, limit_g_h or 0.0)


def constant_weight_tolerance_mg(sample_mg: float) -> float:
    """How far two weighings of a dry sample may differ (CH-5G 9.2.1).

    >>> constant_weight_tolerance_mg(20), constant_weight_tolerance_mg(200)
    (0.5, 2.0)
    """
    return max(0.5, 0.01 * sample_mg)


def measurable_change_kg(charge_kg: float) -> float:
    """The least change in the fuel's weight that counts (CH-28 5.2, 7.12.3 and 9.1).

    >>> measurable_change_kg(3), measurable_change_kg(8)
    (0.05, 0.08)
    """
    return onboard.measurable_change_g(1000 * float(charge_kg)) / 1000


def limit_by_power_g_h(thermal_power_kw: float) -> float | None:
    """The most that a new heater of this power may emit (Chile's DS 39/2011, up to 25 kW).

    >>> [limit_by_power_g_h(kw) for kw in (8, 8.1, 14, 14.1, 25, 25.1)]
    [2.5, 3.5, 3.5, 4.5, 4.5, None]
    """
    steps = ((8, 2.5), (14, 3.5), (25, 4.5))
    return next((limit for up_to_kw, limit in steps if thermal_power_kw <= up_to_kw), None)
