"""The live figures and advice of a heater test."""

from collections.abc import Iterator
from statistics import fmean
from typing import NamedTuple

from shared_calc import Text
from shared_calc._core.rules import Rule
from shared_calc.heater import equations as eq
from shared_calc.heater import rules
from shared_calc.onboard.heater import COAL_BED_MAX_PCT, COAL_BED_MIN_PCT
from stoverig._methods._shared import common
from stoverig._methods.heater import intervals, measures, meters, setup, traverse
from stoverig._methods.heater.intervals import Column
from stoverig._methods.heater.setup import say
from stoverig._procedures.runs import PhaseRun
from stoverig._procedures.sheet import TestSheet
from stoverig._procedures.steps import Advice, Hint, Readout

_COAL_BED = ("coal_bed_high", "coal_bed_ready", "coal_bed_passed")
_TUNNEL = ("tunnel_steady", "tunnel_unsteady")
_FIRE = ("fuel_loaded", "may_adjust_fuel", "burn_stalled", "burn_resumed", "run_end")
# A run's samples are many, so what is derived from them is kept for this long.
_FRESH_S = 30
# While the door may be open, the platform does not show the fuel alone.
_LOADING_S = 60 * (rules.DOOR_CLOSED.high or 0)
_CHARGE_DIFFERS = 0.1


class _SoFar(NamedTuple):
    start_g: float | None
    loaded_g: float | None
    start_surfaces_c: Column
    proportionality_pct: list[Column]


def categories(sheet: TestSheet) -> Iterator[Hint]:
    if sheet.results:
        to_run = sheet.results.get("categories_to_run")
        yield Advice("info", say("to_run", categories=to_run) if to_run else say("all_run"))


def planning(sheet: TestSheet) -> Iterator[Hint]:
    """What should be done before a run: afterwards it may be too late."""
    yield from categories(sheet)
    before = (rules.AGING.title, rules.SECONDARY_AIR_TRIALS.title)
    for check in sheet.checks:
        if check.status != "pass" and check.message.params.get("title") in before:
            yield Advice("warn", check.message)
    if not sheet.log.pictures:
        yield Advice("info", say("take_pictures"))


def platform(sheet: TestSheet) -> Iterator[Hint]:
    if sheet.rig_has(setup.PLATFORM):
        yield Readout(say("platform"), _kg(sheet.live_value("platform_g")), "kg", 2)


def firebox(sheet: TestSheet) -> Iterator[Hint]:
    volume = sheet.results.get("plan.firebox_m3") if sheet.results else None
    yield Readout(Text("heater.label.firebox_m3"), volume and float(volume.value), "m³", 4)


def charge(sheet: TestSheet, path: str) -> Iterator[Hint]:
    """What to load, and the rules that the typed charge breaks."""
    results = sheet.results
    if results and results.get("plan.charge_kg"):
        keys = ("charge_kg", "charge_min_kg", "charge_max_kg")
        kg = {key: float(results.quantity(f"plan.{key}").value) for key in keys}
        yield Advice("info", say("charge_wanted", lumber=results.get("plan.lumber"), **kg))
        if length := results.get("plan.piece_length_m"):
            yield Advice("info", say("length_wanted", length_cm=100 * float(length.value)))
    yield from broken(sheet, path)


def broken(sheet: TestSheet, path: str) -> Iterator[Hint]:
    """While they can still be put right."""
    for check in sheet.checks:
        if check.status in ("fail", "warn") and f"{check.where}.".startswith(f"{path}."):
            yield Advice("warn", check.message)


def traversing(sheet: TestSheet, path: str) -> Iterator[Hint]:
    run = sheet.run(f"{path}.traverse")
    yield from _flow(sheet)
    if run is None:
        return
    point = traverse.next_point(run)
    if not run.readings and sheet.rig_has("pitot_pa") and _last(sheet, run, _TUNNEL) != _TUNNEL[0]:
        yield Advice("info", say("not_steady"))
    elif point is None:
        yield Advice("ready", say("traversed"))
    else:
        name = "center_next" if point == traverse.CENTER else "point_next"
        yield Advice("ok", say(name, n=point, seconds=traverse.HOLD_S))


def preburning(sheet: TestSheet, path: str) -> Iterator[Hint]:
    run = sheet.run(f"{path}.preburn")
    yield from coal_bed(sheet, path)
    yield _surfaces(sheet)
    yield from _flow(sheet)
    if run is None:
        return
    left_min = (rules.AIR_SET.low or 0) - (run.duration_s or 0) / 60
    call = _last(sheet, run, _COAL_BED)
    if left_min > 0 and call in _COAL_BED[1:]:
        yield Advice("warn", say("bed_too_soon", minutes=left_min))
    elif call:
        is_high, is_ready = call == _COAL_BED[0], call == _COAL_BED[1]
        yield Advice(
            "info" if is_high else "ready" if is_ready else "alarm", Text(f"events.{call}")
        )
    elif left_min <= 0 and setup.burns_pellets(sheet):
        yield Advice("ready", say("pellets_warm"))
    yield from _unsteady(sheet, run)


def coal_bed(sheet: TestSheet, path: str) -> Iterator[Hint]:
    charge_kg = sheet.entered(f"{path}.fuel_charge_kg")
    if charge_kg and not setup.burns_pellets(sheet):
        low, high = (charge_kg * pct / 100 for pct in (COAL_BED_MIN_PCT, COAL_BED_MAX_PCT))
        yield Readout(say("coal_bed"), _kg(sheet.live_value("platform_g")), "kg", 2, low, high)


def running(sheet: TestSheet, path: str) -> Iterator[Hint]:
    run = sheet.run(path)
    if run is None:
        yield from coal_bed(sheet, path)
        return
    elapsed_s = run.duration_s or 0
    key = (run.data["attempt"], len(sheet.log.entries), elapsed_s // _FRESH_S)
    so_far = sheet.memory.live.recall(key, lambda: _so_far(sheet, run))
    yield from _moments(sheet, run)
    yield from _burning(sheet, run, so_far)
    yield from _heat(sheet, so_far)
    yield from _flow(sheet)
    yield from _unsteady(sheet, run)
    if not sheet.entered("_rotameters"):
        yield from _sampling(sheet, run, so_far)
    yield from categories(sheet)


def stopping(sheet: TestSheet, path: str) -> Iterator[Hint]:
    run = sheet.run(path)
    first, last = (meters.at_end(sheet, path, end) for end in (0, 1))
    if run and first and last:
        end = meters.Dials(measures.duration_s(run), last)
        if not meters.follows(meters.believed(sheet, run)[-1], end):
            yield Advice("alarm", say("odd_final_reading"))


def _so_far(sheet: TestSheet, run: PhaseRun) -> _SoFar:
    weights = run.series(setup.PLATFORM)
    is_wood = not setup.burns_pellets(sheet)
    start_g = measures.coal_bed_g(sheet, run) if is_wood else weights.at(0, intervals.REACH_S)
    loaded_s = next((each.time_s for each in run.events if each.kind == "fuel_loaded"), None)
    dials = meters.believed(sheet, run)
    edges_s = [each.time_s for each in dials]
    tunnel = (intervals.heads_mmh2o(run, edges_s), intervals.means(run, "tunnel_c", edges_s))
    rates_pct = []
    for train in range(len(dials[0].m3) if dials[1:] else 0):
        meter_c = intervals.means(run, measures.train_channel(sheet, "meter", train), edges_s)
        known = [[each for each in column if each is not None] for column in (meter_c, *tunnel)]
        if all(len(column) == len(meter_c) for column in known):
            lengths, volumes = intervals.lengths_min(edges_s), meters.volumes_m3(dials, train)
            rates_pct.append(eq.proportionality_pct(lengths, volumes, *known))
    loaded_g = None if loaded_s is None else weights.at(loaded_s + 60)
    return _SoFar(start_g, loaded_g, intervals.surfaces_at_c(run, 0), rates_pct)


def _moments(sheet: TestSheet, run: PhaseRun) -> Iterator[Hint]:
    elapsed_s, call = run.duration_s or 0, _last(sheet, run, _FIRE)
    if setup.burns_pellets(sheet):
        if rules.PELLET_DURATION.allows(elapsed_s / 60):
            yield Advice("ready", say("pellets_done"))
    elif measures.told_coal_bed_g(run) is None:
        yield Advice("warn", say("end_unwatched"))
    elif call is None and elapsed_s > _LOADING_S:
        yield Advice("warn", say("charge_unseen"))
    elif call is None:
        yield Advice("info" if rules.LOADING_TIME.allows(elapsed_s) else "alarm", say("load_now"))
    elif call in ("run_end", "burn_stalled"):
        yield Advice("ready" if call == "run_end" else "alarm", Text(f"events.{call}"))
    elif call != "fuel_loaded" or elapsed_s < _LOADING_S:
        yield Advice("info", Text(f"events.{call}"))


def _burning(sheet: TestSheet, run: PhaseRun, so_far: _SoFar) -> Iterator[Hint]:
    now_g, elapsed_s = sheet.live_value("platform_g"), run.duration_s or 0
    if now_g is None or so_far.start_g is None:
        return
    burned_kg = (so_far.start_g - now_g) / 1000
    if not setup.burns_pellets(sheet):
        yield Readout(say("fuel_left"), -burned_kg, "kg", 2)
        if so_far.loaded_g is None:
            return
        charge_kg = sheet.entered(f"{run.path}.fuel_charge_kg", 0)
        loaded_kg = (so_far.loaded_g - so_far.start_g) / 1000
        if abs(loaded_kg - charge_kg) > _CHARGE_DIFFERS * charge_kg:
            yield Advice("warn", say("charge_differs", typed_kg=charge_kg, loaded_kg=loaded_kg))
        burned_kg += charge_kg
    moisture_pct = measures.moisture_wet_pct(sheet, run.path)
    if moisture_pct is not None and elapsed_s >= _LOADING_S:
        rate = eq.burn_rate_kg_h(max(0, burned_kg), elapsed_s / 60, moisture_pct)
        yield Readout(Text("heater.label.projected_burn_rate_kg_h"), rate, "kg/h", 2)
        category = rules.category(rate, sheet.entered(f"{run.path}.max_burn", False))
        yield Readout(Text("heater.label.projected_category"), category, "", 0)


def _heat(sheet: TestSheet, so_far: _SoFar) -> Iterator[Hint]:
    now = _surfaces(sheet)
    start_c = [each for each in so_far.start_surfaces_c if each is not None]
    is_known = len(start_c) == len(setup.SURFACES)
    drift_c = now.value - fmean(start_c) if is_known and now.value is not None else None
    yield now
    yield _ruled(Text("heater.label.surface_change_c"), drift_c, rules.THERMAL_EQUILIBRIUM, 0)
    yield from common.warnings([(rules.ROOM_TEMPERATURE, sheet.live_value("air_c"))])
    if not sheet.entered("_impingers"):
        filter_c = sheet.live_value("filter_c")
        yield _ruled(rules.FILTER_TEMPERATURE.title, filter_c, rules.FILTER_TEMPERATURE, 1)
        yield from common.warnings([(rules.FILTER_TEMPERATURE, filter_c)])


def _sampling(sheet: TestSheet, run: PhaseRun, so_far: _SoFar) -> Iterator[Hint]:
    for number, rates_pct in enumerate(so_far.proportionality_pct, 1):
        rate_pct = rates_pct[-1]
        yield _ruled(say("proportionality", n=number), rate_pct, rules.PROPORTIONALITY, 0)
        if rate_pct is not None and not rules.PROPORTIONALITY.allows(rate_pct):
            name = "sample_slower" if rate_pct > 100 else "sample_faster"
            yield Advice("warn", say(name, n=number, rate_pct=rate_pct))
    typed = meters.as_typed(sheet, run)
    if typed and typed[-1] not in meters.believed(sheet, run):
        yield Advice("alarm", say("odd_reading", minute=typed[-1].time_s / 60))
    late_s = (run.duration_s or 0) - meters.next_due_s(sheet, run)
    if late_s >= 0:
        is_late = late_s > meters.TYPING_S
        yield Advice("alarm", say("reading_late" if is_late else "reading_due"))


def _flow(sheet: TestSheet) -> Iterator[Hint]:
    """As if the pitot stood where the speed is the mean."""
    pitot_pa, tunnel_c, pressure_pa = map(sheet.live_value, ("pitot_pa", "tunnel_c", "pressure_pa"))
    diameter_m = sheet.entered("tunnel.diameter_m")
    if pitot_pa is None or tunnel_c is None or not (pressure_pa and diameter_m):
        return
    gas = {key: sheet.entered(f"tunnel.{key}", usual) for key, usual in eq.USUAL_TUNNEL.items()}
    mmhg, root = pressure_pa / eq.PA_PER_MMHG, eq.root(pitot_pa / eq.PA_PER_MMH2O)
    molar_mass = eq.wet_molar_mass_g_mol(gas["dry_molar_mass_g_mol"], gas["moisture_pct"])
    speed = eq.velocity_m_s(gas["pitot_cp"], root, tunnel_c, mmhg, molar_mass)
    flow = eq.flow_m3_h(speed, eq.area_m2(diameter_m), tunnel_c, mmhg, gas["moisture_pct"])
    yield Readout(say("flow"), flow / 60, rules.TUNNEL_FLOW.unit, 2)


def _unsteady(sheet: TestSheet, run: PhaseRun) -> Iterator[Hint]:
    if _last(sheet, run, _TUNNEL) == "tunnel_unsteady":
        yield Advice("warn", Text("events.tunnel_unsteady"))


def _surfaces(sheet: TestSheet) -> Readout:
    known = [c for c in map(sheet.live_value, setup.SURFACES) if c is not None]
    return Readout(say("surfaces"), fmean(known) if known[4:] else None, "°C", 0)


def _last(sheet: TestSheet, run: PhaseRun, kinds: tuple[str, ...]) -> str | None:
    """The rig's latest call of these kinds, without reading the phase's samples."""
    events = sheet.store.blocks.events(run.span) if run.span else []
    return next((each.kind for each in reversed(events) if each.kind in kinds), None)


def _ruled(label: Text, value: float | None, rule: Rule, decimals: int) -> Readout:
    return Readout(label, value, rule.unit, decimals, rule.low, rule.high)


def _kg(grams: float | None) -> float | None:
    return None if grams is None else grams / 1000
