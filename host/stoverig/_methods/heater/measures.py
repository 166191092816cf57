"""What the readings of a heater test give its record."""

from collections.abc import Sequence
from functools import partial
from statistics import median

from shared_calc.heater import equations as eq
from shared_calc.heater import rules
from shared_calc.onboard.heater import STALLED_AFTER_MIN, ZERO_HOLD_S
from stoverig._base.paths import Measurements
from stoverig._base.readings.phase import rounded
from stoverig._methods._shared import common
from stoverig._methods.heater import intervals, meters, setup, traverse
from stoverig._methods.heater.intervals import Column, whole
from stoverig._procedures.runs import PhaseRun
from stoverig._procedures.sheet import TestSheet
from stoverig._store.model import Json

# The coal bed loses some grams in this time; and the door is not opened sooner than that.
_PROMPT_S, _BEFORE_LOADING_S = 15, 5
# A charge that burned more slowly than this never caught.
_SLOWEST_KG_H = 0.05


def measure(sheet: TestSheet) -> Measurements:
    ended = {run.path: run for run in sheet.runs()}
    attempts = []
    for path in setup.run_paths(sheet):
        yield from _trains(sheet, path)
        if across := ended.get(f"{path}.traverse"):
            yield across.path, across.remember("points", partial(traverse.measure, across))
            if path not in ended:
                yield f"{path}.pressure_mmhg", _pressures_mmhg(across)[1]
        # Reading it again at each press, as its last blocks come in, would hold up the start.
        if (preburn := ended.get(f"{path}.preburn")) and preburn.is_complete:
            derive = partial(_preburn, preburn, setup.burns_pellets(sheet))
            yield preburn.path, preburn.remember(("sheet", setup.burns_pellets(sheet)), derive)
        if run := ended.get(path):
            yield from _run(sheet, run)
            attempts += _attempts(sheet, run)
        else:
            yield f"{path}.in_progress", True
    yield "attempts", attempts


def duration_s(run: PhaseRun) -> float:
    """By the rig's clock, or by the laptop's across an outage that the rig could not time."""
    if run.duration_s is None and run.started_s is not None and run.ended_s is not None:
        return run.ended_s - run.started_s
    return run.duration_s or run.end_s


def coal_bed_g(sheet: TestSheet, run: PhaseRun) -> float | None:
    """What the platform showed as the run began, before anyone touched the door."""
    if (typed_kg := sheet.entered(f"{run.path}.coal_bed_kg")) is not None:
        return float(1000 * typed_kg)
    bed_g = preburn_left_g(sheet, run.path, run.started_s, _PROMPT_S)
    if bed_g is None:
        bed_g = told_coal_bed_g(run)
    if bed_g is None and (first := run.series(setup.PLATFORM).between(0, _BEFORE_LOADING_S)):
        bed_g = median(grams for _, grams in first)
    return bed_g


def told_coal_bed_g(run: PhaseRun) -> float | None:
    """The zero that the rig was given for this run."""
    told: float | None = run.data.get("start_command", {}).get("params", {}).get("coal_bed_g")
    return told


def preburn_left_g(
    sheet: TestSheet, path: str, date_s: float | None, within_s: float
) -> float | None:
    """The fuel at the end of a run's pre-burn, if that was at most so long before this date."""
    preburn = sheet.run(f"{path}.preburn")
    if not (preburn and preburn.ended_s and date_s) or date_s - preburn.ended_s > within_s:
        return None
    return preburn.series(setup.PLATFORM).at(duration_s(preburn), within_s)


def moisture_wet_pct(sheet: TestSheet, path: str) -> float | None:
    readings = sheet.entered(f"{path}.moisture_dry_pct")
    wet_pct: float | None = sheet.entered(f"{path}.moisture_wet_pct")
    return eq.moisture_wet_pct(sum(readings) / len(readings)) if readings else wet_pct


def stalled_since_s(run: PhaseRun) -> float | None:
    """When the fuel stopped burning, if the rig's call still stands."""
    calls = [each for each in run.events if each.kind in ("burn_stalled", "burn_resumed")]
    stands = calls and calls[-1].kind == "burn_stalled"
    return calls[-1].time_s - 60 * STALLED_AFTER_MIN if stands else None


def train_channel(sheet: TestSheet, name: str, train: int) -> str:
    """The rig has one probe of each kind, which serves a second train unless a logger has one."""
    own = f"{name}{train + 1}_c"
    return own if sheet.has(own) else f"{name}_c"


def _trains(sheet: TestSheet, path: str) -> Measurements:
    waits = {key: sheet.entered(f"{path}._{key}") for key in setup.WAITS}
    for train in setup.train_paths(sheet, path):
        yield f"{train}.kind", "impinger" if sheet.entered("_impingers") else "dry"
        yield (
            f"{train}.weighings",
            [{"container": each, **waits} for each in setup.containers(sheet)],
        )


def ten_minutes_s(length_s: float) -> list[float]:
    return [0, *range(int(meters.EVERY_S), int(length_s), int(meters.EVERY_S)), length_s]


def _preburn(run: PhaseRun, pellets: bool) -> Json:
    edges_s = ten_minutes_s(duration_s(run))
    less_g = run.series(setup.PLATFORM).at(edges_s[-1], intervals.REACH_S) if pellets else 0
    return {
        "interval_min": intervals.lengths_min(edges_s),
        "fuel_kg": whole(intervals.platform_kg(run, edges_s[1:], less_g)),
        "surface_c": whole(intervals.surface_means_c(run, edges_s)),
        "catalyst_out_c": whole(intervals.means(run, "catalyst_c", edges_s)),
    }


def _run(sheet: TestSheet, run: PhaseRun) -> Measurements:
    path, length_s = run.path, duration_s(run)
    dials = meters.believed(sheet, run, length_s)
    is_read = bool(dials) and dials[-1].time_s == length_s
    by_dials = is_read and not sheet.entered("_rotameters")
    edges_s = tuple([each.time_s for each in dials] if by_dials else ten_minutes_s(length_s))
    yield path, run.remember(("sheet", edges_s), partial(_data_sheet, run, edges_s))
    for index, train in enumerate(setup.train_paths(sheet, path)):
        if by_dials:
            yield f"{train}.volume_m3", meters.volumes_m3(dials, index)
        elif is_read:
            yield f"{train}.total_volume_m3", meters.volumes_m3([dials[0], dials[-1]], index)[0]
        for name in ("meter", "filter", "dryer"):
            channel = train_channel(sheet, name, index)
            column = run.remember(
                (channel, edges_s), partial(intervals.means, run, channel, edges_s)
            )
            yield f"{train}.{name}_c", column if name == "meter" else whole(column)
    fuel = (_pellets if setup.burns_pellets(sheet) else _cordwood)(sheet, run, edges_s)
    if not run.is_complete or setup.has_gone_out(sheet, path):
        fuel["in_progress"] = True
    yield path, fuel
    yield f"{path}.pool_short_end", True
    yield f"{path}.omit", setup.has_gone_out(sheet, path) or None
    yield from _timings(sheet, run)


def _data_sheet(run: PhaseRun, edges_s: Sequence[float]) -> Json:
    """A hole in the tunnel's lists stays one, for the operator to fill."""
    start_mmhg, end_mmhg = _pressures_mmhg(run)
    return {
        "interval_min": intervals.lengths_min(edges_s),
        "dp_mmh2o": intervals.heads_mmh2o(run, edges_s),
        "tunnel_c": intervals.means(run, "tunnel_c", edges_s),
        "surface_c": whole(intervals.surface_means_c(run, edges_s)),
        "catalyst_in_c": whole(intervals.means(run, "catalyst_in_c", edges_s)),
        "catalyst_out_c": whole(intervals.means(run, "catalyst_c", edges_s)),
        "draft_pa": whole(intervals.means(run, "draft_pa", edges_s)),
        "room_c": whole(intervals.means(run, "air_c", edges_s)),
        "surface_start_c": whole(intervals.surfaces_at_c(run, 0)),
        "surface_end_c": whole(intervals.surfaces_at_c(run, edges_s[-1])),
        "pressure_mmhg": start_mmhg,
        "pressure_end_mmhg": end_mmhg,
        "ambient_c": common.at_ends(run, "air_c", 1),
        "humidity_pct": common.at_ends(run, "humidity_pct", 0),
    }


def _pressures_mmhg(run: PhaseRun) -> Column:
    return [pa and round(pa / eq.PA_PER_MMHG, 1) for pa in common.at_ends(run, "pressure_pa", 0)]


def _cordwood(sheet: TestSheet, run: PhaseRun, edges_s: Sequence[float]) -> Json:
    bed_g = coal_bed_g(sheet, run)
    derive = partial(intervals.platform_kg, run, edges_s[1:], bed_g)
    left_kg = run.remember(("fuel", edges_s, bed_g), derive)
    known_kg = [sheet.entered(f"{run.path}.fuel_kg.{n}", kg) for n, kg in enumerate(left_kg)]
    has_burned_out = known_kg[-1] is not None and rules.FUEL_LEFT.allows(known_kg[-1])
    # A record with no `fuel_kg` says that the whole charge burned, which nobody saw.
    is_unseen = None in known_kg and not has_burned_out and sheet.has(setup.PLATFORM)
    return {
        "coal_bed_kg": None if bed_g is None else round(bed_g / 1000, 3),
        "fuel_kg": None if None in known_kg and has_burned_out else left_kg,
        "in_progress": is_unseen or None,
    }


def _pellets(sheet: TestSheet, run: PhaseRun, edges_s: Sequence[float]) -> Json:
    """The fuel of the data sheet is what is still to burn before the run's end."""
    is_rigs = not run.logger_of(setup.PLATFORM)
    tare_g = run.calibrations.get(setup.PLATFORM, {}).get("tare_g", 0) if is_rigs else 0

    def read() -> Json:
        end_g = run.series(setup.PLATFORM).at(edges_s[-1], intervals.REACH_S)
        return {
            "hopper_kg": intervals.platform_kg(run, (0, edges_s[-1]), -tare_g),
            "fuel_kg": whole(intervals.platform_kg(run, edges_s[1:], end_g)),
        }

    return dict(run.remember(("hopper", edges_s), read))


def _timings(sheet: TestSheet, run: PhaseRun) -> Measurements:
    path = run.path
    calls_s = run.remember("calls", lambda: {each.kind: each.time_s for each in run.events})
    yield f"{path}.operation.loaded_s", rounded(calls_s.get("fuel_loaded"), 0)
    if "run_end" in calls_s:
        held_s = ZERO_HOLD_S + duration_s(run) - calls_s["run_end"]
        yield f"{path}.operation.zero_held_s", round(held_s)
    if run.started_s is None:
        return
    yield f"{path}.started_on", sheet.local_time(run.started_s).date().isoformat()
    preburn = sheet.run(f"{path}.preburn")
    if preburn and preburn.started_s:
        yield f"{path}.preburn.air_set_min", round((run.started_s - preburn.started_s) / 60, 1)
    others = (sheet.run(each) for each in setup.run_paths(sheet))
    ends_s = [r.ended_s for r in others if r and r.ended_s and r.ended_s <= run.started_s]
    if ends_s:
        yield f"{path}.operation.rest_min", round((run.started_s - max(ends_s)) / 60, 1)


def _attempts(sheet: TestSheet, run: PhaseRun) -> list[Json]:
    """CH-28 7.1.1.3.2: a fire that went out while it burned at a rate of category 1."""
    if not setup.has_gone_out(sheet, run.path):
        return []
    since_s, moisture_pct = stalled_since_s(run), moisture_wet_pct(sheet, run.path)
    charge_kg = sheet.entered(f"{run.path}.fuel_charge_kg")
    if not (since_s and charge_kg and moisture_pct):
        return []
    (left_kg,) = intervals.platform_kg(run, [since_s], coal_bed_g(sheet, run))
    if left_kg is None:
        return []
    rate = eq.burn_rate_kg_h(charge_kg - left_kg, since_s / 60, moisture_pct)
    stalled_min = round((duration_s(run) - since_s) / 60, 1)
    attempt = {"burn_rate_kg_h": round(rate, 3), "stalled_min": stalled_min}
    return [attempt] if rate >= _SLOWEST_KG_H and rules.category(rate) == 1 else []
