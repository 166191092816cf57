"""How a run was conducted: the room, the preburn, the operator's actions, the heater's heat."""

from collections.abc import Sequence
from itertools import pairwise

from shared_calc._core.statistics import mean
from shared_calc._core.text import place
from shared_calc.heater import rules
from shared_calc.heater._findings import Findings, total
from shared_calc.heater.record import HeaterRecord, Run

# Gas from the dryer may cool a meter a little. Nothing else in a test is colder than its room.
_MOST_BELOW_ROOM_C = 10


def check_conduct(record: HeaterRecord, run: Run, air_is_primary: bool, out: Findings) -> None:
    _room(run, out)
    _temperatures(record, run, out)
    _doubt_dead_probes(record, run, out)
    _preburn(record, run, out)
    operation = run.operation
    out.check_all(rules.INTERVAL, run.interval_min)
    out.check_all(rules.SAMPLING_INTERVAL, run.interval_min)
    out.check(rules.AUXILIARY_ADJUSTMENTS, operation.auxiliary_adjustments)
    if run is not record.runs[0] or operation.rest_min is not None:
        out.check(rules.REST, operation.rest_min)
    if not run.in_progress:
        out.judge(rules.PITOT_LEAK_FREE, operation.pitot_leak_free)
    if record.burns_pellets:
        counts = (operation.air_adjustments, operation.fuel_adjustments)
        made = sum(count or 0 for count in counts)
        out.check(rules.PELLET_ADJUSTMENTS, made if made or None not in counts else None)
    else:
        _cordwood_operation(run, air_is_primary, out)


def _room(run: Run, out: Findings) -> None:
    out.put_mean("room_mean_c", "°C", "CH-28 11.6.2", run.room_c, run.interval_min)
    out.put_mean("draft_mean_pa", "Pa", "CH-28 7.6.4", run.draft_pa, run.interval_min)
    out.check_all(rules.ROOM_TEMPERATURE, [*run.room_c, *(run.ambient_c or ())])
    out.check_all(rules.AIR_SPEED, run.air_speed_m_s or ())
    recorded = all((run.ambient_c, run.humidity_pct, run.pressure_mmhg, run.pressure_end_mmhg))
    out.judge(rules.ROOM_RECORDED, recorded or None)
    out.judge(rules.DRAFT_RECORDED, bool(run.draft_pa) or None)


def _temperatures(record: HeaterRecord, run: Run, out: Findings) -> None:
    for name in ("surface", "catalyst_in", "catalyst_out"):
        readings = getattr(run, f"{name}_c")
        out.put_mean(f"{name}_mean_c", "°C", "CH-28 11.6.6.2", readings, run.interval_min)
    if record.heater.catalytic:
        out.judge(rules.CATALYST_PROBE, bool(run.catalyst_out_c) or None)
    start, end = run.surface_start_c, run.surface_end_c
    counts = [len(probes) for probes in (start, end) if probes]
    if counts:
        # CH-28 7.12.1.1 allows recording only the mean of the five.
        met = all(count == 1 or count >= 5 for count in counts)
        out.judge(rules.SURFACE_PROBES, met, "probe_counts", counts=sorted(set(counts)))
    else:
        out.judge(rules.SURFACE_PROBES, None)
    if run.in_progress:
        end = end or run.surface_c[-1:]
    change = None
    for key, probes in (("surface_start_c", start), ("surface_end_c", end)):
        if probes:
            out.put(key, "°C", "CH-28 11.4", mean(probes))
    if start and end:
        change = out.put("surface_change_c", "°C", "CH-28 11.4", mean(end) - mean(start))
    if not run.in_progress:
        out.check(rules.THERMAL_EQUILIBRIUM, change)
        _doubt_idle_probes(start, end, out)


def _doubt_idle_probes(start: Sequence[float], end: Sequence[float], out: Findings) -> None:
    """Probes that fell off or froze would show the best of equilibria."""
    if start and end and max(*start, *end) <= (rules.ROOM_TEMPERATURE.high or 0):
        out.warn(rules.SURFACES_RESPOND, "surfaces_cold")
    elif len(start) > 1 and list(start) == list(end):
        out.warn(rules.SURFACES_RESPOND, "surfaces_frozen")


def _doubt_dead_probes(record: HeaterRecord, run: Run, out: Findings) -> None:
    """A meter's probe that reads 0 °C, for one, takes 8 % off the emission rate."""
    coldest_room_c = min([rules.ROOM_TEMPERATURE.low or 0, *run.room_c, *(run.ambient_c or ())])
    of_the_fire = {run.at("surface_c"): run.surface_c}
    if record.heater.catalytic:
        of_the_fire[run.at("catalyst_in_c")] = run.catalyst_in_c
        of_the_fire[run.at("catalyst_out_c")] = run.catalyst_out_c
    probes = of_the_fire | {run.at("tunnel_c"): run.tunnel_c}
    for train in run.trains:
        probes |= {train.at("meter_c"): train.meter_c, train.at("filter_c"): train.filter_c}
    for path, readings in probes.items():
        if not readings:
            continue
        probe = list(place(out.results.section, path.removeprefix(f"{run.path}.")))
        if min(readings) < coldest_room_c - _MOST_BELOW_ROOM_C:
            out.warn(rules.PROBES_RESPOND, "probe_too_cold", probe=probe, value=min(readings))
        elif path in of_the_fire and max(readings) <= (rules.ROOM_TEMPERATURE.high or 0):
            out.warn(rules.PROBES_RESPOND, "probe_never_warm", probe=probe)


def _preburn(record: HeaterRecord, run: Run, out: Findings) -> None:
    preburn = run.preburn
    if preburn.interval_min and len(preburn.fuel_kg) > 1:
        # An interval in which the mass rose had fuel added, and tells nothing of the rate.
        steps = zip(pairwise(preburn.fuel_kg), preburn.interval_min[1:], strict=True)
        falls = [(before - after, minutes) for (before, after), minutes in steps if after <= before]
        if falls:
            burned, minutes = zip(*falls, strict=True)
            out.put("preburn_kg_h", "kg/h", "CH-28 11.6.4", 60 * total(burned) / total(minutes))
    out.judge(rules.SMOKE_CAPTURED, preburn.smoke_captured)
    if record.burns_pellets:
        out.check(rules.PELLET_PREBURN, preburn.air_set_min)
        return
    out.check(rules.AIR_SET, preburn.air_set_min)
    out.check(rules.LAST_ADJUSTMENT, preburn.last_adjustment_min)
    out.check(rules.PREBURN_DOOR, preburn.door_open_s)
    out.check_all(rules.PREBURN_INTERVAL, preburn.interval_min)
    shortest, piece = preburn.shortest_piece_m, run.crib.piece_length_m
    out.check(rules.PREBURN_PIECES, 100 * shortest / piece if shortest and piece else None)


def _cordwood_operation(run: Run, air_is_primary: bool, out: Findings) -> None:
    operation = run.operation
    out.check(rules.LOADING_TIME, operation.loaded_s)
    out.check(rules.DOOR_CLOSED, operation.door_closed_min)
    out.check(rules.AIR_ADJUSTMENTS, operation.air_adjustments)
    if air_is_primary:
        out.check(rules.PRIMARY_AIR_ADJUSTMENTS, operation.air_adjustments)
    out.check(rules.FUEL_ADJUSTMENTS, operation.fuel_adjustments)
    details = (
        (rules.BURNED_BEFORE_ADJUSTMENT, operation.adjusted_at_burned_pct),
        (rules.STALL_BEFORE_ADJUSTMENT, operation.stalled_min),
        (rules.ADJUSTMENT_TIME, operation.adjustment_s),
    )
    if operation.fuel_adjustments or any(value for _, value in details):
        for rule, value in details:
            out.check(rule, value)
    if not run.in_progress:
        out.check(rules.ZERO_HELD, operation.zero_held_s)
        out.check(rules.OVERRUN, _overrun_pct(run))


def _overrun_pct(run: Run) -> float | None:
    """How much of the run came after its end, by the data sheet or the time stated at zero."""
    held_s = run.operation.zero_held_s
    if not run.interval_min or (held_s is None and not run.fuel_kg):
        return None
    minutes = [float(each) for each in run.interval_min]
    at_zero = next((n for n, kg in enumerate(run.fuel_kg) if kg <= 0), len(minutes))
    by_sheet = sum(minutes[at_zero + 1 :])
    return 100 * max(by_sheet, ((held_s or 0) - (rules.ZERO_HELD.low or 0)) / 60) / sum(minutes)
