"""The fuel: the plan for a charge, and each run's moisture, charge and burn rate."""

from shared_calc._core.statistics import mean
from shared_calc.heater import equations as eq
from shared_calc.heater import rules
from shared_calc.heater._findings import GIVEN, Findings, total
from shared_calc.heater._firebox import usable_length_m, usable_volume_m3
from shared_calc.heater.record import HeaterRecord, Run
from shared_calc.onboard.heater import COAL_BED_MAX_PCT, COAL_BED_MIN_PCT


def plan_charge(record: HeaterRecord, test: Findings) -> float | None:
    """What to load in a cordwood heater. Returns the firebox's volume."""
    volume, length = usable_volume_m3(record, test), usable_length_m(record)
    if volume is None:
        return None
    plan = test.part("plan")
    charge = plan.put("charge_kg", "kg", "CH-28 7.8.4", eq.fuel_charge_kg(volume))
    for key, density in (
        ("charge_min_kg", rules.LOADING_DENSITY.low),
        ("charge_max_kg", rules.LOADING_DENSITY.high),
    ):
        plan.put(key, "kg", "CH-28 7.8.4", (density or 0) * volume)
    plan.put("coal_bed_min_kg", "kg", "CH-28 7.12.1.1", charge * COAL_BED_MIN_PCT / 100)
    plan.put("coal_bed_max_kg", "kg", "CH-28 7.12.1.1", charge * COAL_BED_MAX_PCT / 100)
    plan.figures["lumber"] = rules.lumber(volume)
    if length:
        plan.put("piece_length_m", "m", "CH-28 6.1.4", eq.piece_length_m(length))
    plan.put("measurable_change_kg", "kg", "CH-28 5.2", rules.measurable_change_kg(charge))
    return volume


def burn_rate(record: HeaterRecord, run: Run, out: Findings) -> float | None:
    """The run's dry burn rate. For a run in progress it is the projected one."""
    moisture = _moisture(record, run, out)
    duration = _duration(run, out)
    burned = _burned(record, run, out)
    if record.burns_pellets and not record.heater.continuous_feed and not run.in_progress:
        out.check(rules.PELLET_DURATION, duration)
    if burned is not None and burned <= eq.NIL and not run.in_progress:
        out.judge(rules.FUEL_BURNED, False)
    key = "projected_burn_rate_kg_h" if run.in_progress else "burn_rate_kg_h"
    computed = None
    if moisture is not None and duration is not None and burned is not None:
        computed = eq.burn_rate_kg_h(burned, duration, moisture)
    if run.burn_rate_kg_h:
        if computed is not None:
            out.check(rules.GIVEN_BURN_RATE, eq.change_pct(run.burn_rate_kg_h, computed))
        return out.put(key, "kg/h", GIVEN, run.burn_rate_kg_h)
    if computed is not None:
        return out.put(key, "kg/h", "CH-28 eq. 28-3", computed)
    if moisture is None:
        out.results.has(run, "moisture_wet_pct" if record.burns_pellets else "moisture_dry_pct")
    if duration is None:
        out.results.has(run, "interval_min")
    if burned is None:
        out.results.has(run, "hopper_kg" if record.burns_pellets else "fuel_charge_kg")
        if run.in_progress:
            out.results.has(run, "fuel_kg")
    return None


def _moisture(record: HeaterRecord, run: Run, out: Findings) -> float | None:
    wet = run.moisture_wet_pct
    if run.moisture_dry_pct:
        dry = out.put("moisture_dry_pct", "%", "CH-28 7.8.1", mean(run.moisture_dry_pct))
        wet = out.put("moisture_wet_pct", "%", "CH-28 eq. 28-1", eq.moisture_wet_pct(dry))
    elif wet is not None:
        out.put("moisture_wet_pct", "%", GIVEN, wet)
    out.check(rules.PELLET_MOISTURE if record.burns_pellets else rules.WOOD_MOISTURE, wet)
    if wet is not None and not record.burns_pellets:
        out.depart("moisture_range")
    return wet


def _duration(run: Run, out: Findings) -> float | None:
    if not run.interval_min:
        return run.duration_min and out.put("duration_min", "min", GIVEN, run.duration_min)
    minutes = total(run.interval_min)
    if run.duration_min and abs(run.duration_min - minutes) > 0.5:
        out.note_here("duration_differs", given=run.duration_min, total=minutes)
    return out.put("duration_min", "min", "CH-28 7.13", minutes)


def _burned(record: HeaterRecord, run: Run, out: Findings) -> float | None:
    left = run.fuel_kg[-1] if run.fuel_kg else None
    if not record.burns_pellets and not run.in_progress:
        out.check(rules.FUEL_LEFT, left)
    if run.hopper_kg:
        return out.put("burned_kg", "kg", "CH-28 12.1.7", run.hopper_kg[0] - run.hopper_kg[1])
    if run.fuel_charge_kg is None or (run.in_progress and left is None):
        return None
    burned = run.fuel_charge_kg
    if left is not None and (run.in_progress or not rules.FUEL_LEFT.allows(left)):
        burned = max(0.0, burned - left)
        if not run.in_progress and not record.burns_pellets:
            out.note_here("fuel_left", left=left)
    return out.put("burned_kg", "kg", "CH-28 11.5", burned)


def check_charge(record: HeaterRecord, firebox_m3: float | None, run: Run, out: Findings) -> None:
    """A cordwood run's crib and coal bed."""
    charge, crib = run.fuel_charge_kg, run.crib
    density = coal_bed = length = None
    if charge and firebox_m3:
        density = out.put("loading_density_kg_m3", "kg/m³", "CH-28 7.8.4", charge / firebox_m3)
    if charge and run.coal_bed_kg is not None:
        coal_bed = out.put("coal_bed_pct", "%", "CH-28 7.12.1.1", 100 * run.coal_bed_kg / charge)
    if crib.piece_length_m and (usable_m := usable_length_m(record)):
        length = 100 * crib.piece_length_m / eq.piece_length_m(usable_m)
    out.check(rules.LOADING_DENSITY, density)
    out.check(rules.COAL_BED, coal_bed)
    out.check(rules.PIECE_LENGTH, length)
    out.check(rules.FUEL_TEMPERATURE, crib.fuel_c)
    out.check(rules.MOISTURE_AGE, crib.moisture_age_h)
    pieces, readings = (crib.pieces_2x4 or 0) + (crib.pieces_4x4 or 0), len(run.moisture_dry_pct)
    # Too few readings for one piece are too few for any charge.
    decidable = readings and (pieces or not rules.MOISTURE_READINGS.allows(readings))
    out.check(rules.MOISTURE_READINGS, readings / max(1, pieces) if decidable else None)
    _check_lumber(firebox_m3, run, out)


def _check_lumber(firebox_m3: float | None, run: Run, out: Findings) -> None:
    crib = run.crib
    sizes = (("2x4", crib.pieces_2x4), ("4x4", crib.pieces_4x4))
    used = " + ".join(size for size, count in sizes if count)
    if not firebox_m3 or not used:
        out.judge(rules.LUMBER, None)
        return
    wanted = rules.lumber(firebox_m3)
    out.judge(rules.LUMBER, used == wanted, "lumber_used", used=used, wanted=wanted)
    if wanted == "2x4 + 4x4":
        large, charge = crib.mass_4x4_kg, run.fuel_charge_kg
        share_pct = 100 * large / charge if charge and large is not None else None
        out.check(rules.LUMBER_MIX, share_pct)
