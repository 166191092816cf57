"""The fires before a test: the heater's aging, and the trial of its secondary air."""

from itertools import pairwise

from shared_calc._core.statistics import interpolate, mean
from shared_calc.heater import equations as eq
from shared_calc.heater import rules
from shared_calc.heater._findings import GIVEN, Findings
from shared_calc.heater.record import AgingBurn, HeaterRecord, SecondaryAir


def check_aging(record: HeaterRecord, test: Findings) -> None:
    """CH-28 7.2. Stated hours may include the listed burns, so the two are never added."""
    heater = record.heater
    hours = heater.aging_h
    if record.aging:
        burns = [_hours_aged(record, burn, test.item("aging", burn.path)) for burn in record.aging]
        burned = sum(burns)
        source = GIVEN if hours is not None and hours > burned else "CH-28 7.2"
        hours = test.put("aging_h", "h", source, max(hours or 0.0, burned))
    if heater.catalytic is None and hours is not None:
        test.results.has(heater, "catalytic")
        if rules.AGING.allows(hours) and not rules.CATALYST_AGING.allows(hours):
            test.judge(rules.AGING, None, "catalyst_unknown", hours=hours)
            return
    test.check(rules.CATALYST_AGING if heater.catalytic else rules.AGING, hours)


def _hours_aged(record: HeaterRecord, burn: AgingBurn, out: Findings) -> float:
    """None of its hours count if it broke a rule."""
    out.results.has(burn, "duration_h")
    hours, moisture, rate = burn.duration_h or 0.0, burn.moisture_wet_pct, None
    if hours > eq.NIL and burn.burned_kg is not None and moisture:
        rate = eq.burn_rate_kg_h(burn.burned_kg, 60 * hours, moisture)
        out.put("burn_rate_kg_h", "kg/h", "CH-28 eq. 28-3", rate)
    first = len(out.results.checks)
    out.check(rules.AGING_BURN_RATE, rate)
    if not record.burns_pellets:
        out.check(rules.AGING_MOISTURE, moisture)
    if record.heater.catalytic:
        out.judge(rules.AGING_CATALYST_LOG, len(burn.catalyst_out_c) >= int(hours))
    counts = all(check.status != "warn" for check in out.results.checks[first:])
    return out.put("counted_h", "h", "CH-28 7.2", hours if counts else 0.0)


def secondary_air_is_primary(air: SecondaryAir, test: Findings) -> bool:
    """CH-28 7.10: air that moves the burn rate too much may not be adjusted during a run."""
    pairs = list(zip(air.before_kg_h, air.after_kg_h, strict=False))
    if air.adjusted_min and test.results.has(air, "left_kg", "moisture_wet_pct"):
        pairs = _rates_around_adjustments(air, test.part("secondary_air"))
    if not pairs:
        if air.exempt:
            test.judge(rules.SECONDARY_AIR, True, "secondary_air_exempt")
        else:
            test.check(rules.SECONDARY_AIR_TRIALS, None)
        return False
    out = test.part("secondary_air")
    change = mean([eq.change_pct(before, after) for before, after in pairs])
    out.put("change_pct", "%", "CH-28 7.10.3", change)
    out.check(rules.SECONDARY_AIR_TRIALS, len(pairs))
    out.check(rules.SECONDARY_AIR, change)
    is_primary = out.figures["is_primary"] = not rules.SECONDARY_AIR.allows(change)
    if is_primary:
        out.note("air_is_primary")
    return is_primary


def _rates_around_adjustments(air: SecondaryAir, out: Findings) -> list[tuple[float, float]]:
    """An adjustment is passed over unless the fire burned, and was weighed, on both its sides."""
    log = [(float(rules.TRIAL_EVERY_MIN * n), kg) for n, kg in enumerate(air.left_kg)]
    period, (last_min, last_kg), charge_kg = rules.TRIAL_PERIOD_MIN, log[-1], air.left_kg[0]
    moisture = air.moisture_wet_pct or 0.0

    def rate(from_min: float) -> float:
        burned_kg = interpolate(log, from_min) - interpolate(log, from_min + period)
        return eq.burn_rate_kg_h(burned_kg, period, moisture)

    minutes = [each for each in air.adjusted_min if period <= each <= last_min - period]
    minutes = [each for each in minutes if rate(each - period) > eq.NIL]
    if not minutes or charge_kg <= eq.NIL:
        return []
    out.depart("trial_period")
    whole = eq.burn_rate_kg_h(charge_kg - last_kg, last_min, moisture)
    out.put("burn_rate_kg_h", "kg/h", "CH-28 eq. 28-3", whole)
    out.judge(rules.TRIAL_CATEGORY, rules.category(whole) == 1)
    out.check(rules.TRIAL_BURNED, 100 - 100 * interpolate(log, minutes[0]) / charge_kg)
    if minutes[1:]:
        out.check(rules.TRIAL_SPACING, min(later - sooner for sooner, later in pairwise(minutes)))
    pairs = [(rate(each - period), rate(each)) for each in minutes]
    for before, after in pairs:
        adjustment = out.item("adjustments", out.where)
        adjustment.put("rate_before_kg_h", "kg/h", "CH-28 7.10.3", before)
        adjustment.put("rate_after_kg_h", "kg/h", "CH-28 7.10.3", after)
    return pairs
