"""The timings and tolerances of each day's sequence (11.2 and 11.3)."""

from collections.abc import Sequence
from dataclasses import replace

from shared_calc._core.results import Check, Results
from shared_calc._core.text import Text
from shared_calc.plancha import equations as eq
from shared_calc.plancha import rules
from shared_calc.plancha._checks import judge_keys, value_at
from shared_calc.plancha._forms import Laboratory
from shared_calc.plancha.record import BoilVessel, ColdStart, Cooling, HotStart, Replicate, Simmer


def add(replicates: list[Replicate], room: Laboratory | None, results: Results) -> None:
    # An empty table stands in for what no replicate has, so that its rules are listed as unknown.
    colds = [each.cold for each in replicates if each.cold] or [ColdStart()]
    hots = [each.hot for each in replicates if each.hot] or [HotStart()]
    simmers = [each.simmer for each in replicates if each.simmer] or [Simmer()]
    for replicate in replicates or [Replicate()]:
        judge_keys(results, rules.REPLICATE_KEYS, _with_purge(replicate, room))
        results.checks += [
            _check_mass(replicate),
            _stove_cooled(replicate),
            _water_added(replicate),
        ]
        results.checks += _no_evaporation(replicate, results)
    if any(each.check_mass_g and each.check_reading_g for each in replicates):
        results.depart(Text("plancha.departure.check_mass"))
    for cold in colds:
        judge_keys(results, rules.COLD_KEYS, cold)
        results.checks += _starting_temperatures(cold)
    for hot in hots:
        judge_keys(results, rules.HOT_KEYS, hot)
    for phase in (*colds, *hots):
        results.checks += [_vessel_count(phase, results), *_boil(phase, results)]
    for simmer in simmers:
        judge_keys(results, rules.SIMMER_KEYS, simmer)
        results.checks.append(_vessel_count(simmer, results))
        results.checks += _simmer_temperatures(simmer, results)
        results.checks += _simmer_length(simmer, results)


def _farthest(values: Sequence[float], origin: float | None) -> float | None:
    """The signed distance of the value that lies farthest from `origin`."""
    if origin is None or not values:
        return None
    return max((float(value) - float(origin) for value in values), key=abs)


def _spread(values: Sequence[float]) -> float | None:
    return float(max(values)) - float(min(values)) if values else None


def _with_purge(replicate: Replicate, room: Laboratory | None) -> Replicate:
    if replicate.purge_volumes is not None or replicate.purge_min is None or room is None:
        return replicate
    if not (room.extractor_m3_h and room.length_m and room.width_m and room.height_m):
        return replicate
    room_m3 = room.length_m * room.width_m * room.height_m
    volumes = eq.purged_volumes(room.extractor_m3_h, replicate.purge_min, room_m3)
    return replace(replicate, purge_volumes=volumes)


def _check_mass(replicate: Replicate) -> Check:
    mass_g, read_g = replicate.check_mass_g, replicate.check_reading_g
    if mass_g is None or read_g is None:
        return rules.CHECK_MASS_ERROR.judge(None, replicate.path)
    return rules.check_mass_rule(mass_g).check(read_g - mass_g, replicate.path)


def _no_evaporation(replicate: Replicate, results: Results) -> list[Check]:
    """Open vessels of hot water always lose some, unless the scale stuck or a mass was copied."""
    rule, phases = rules.WATER_EVAPORATED, replicate.phases().values()
    lost_g = {phase.path: value_at(results, phase.at("evaporated_g")) for phase in phases}
    return [rule.check(g, at) for at, g in lost_g.items() if g is not None and not rule.allows(g)]


def _stove_cooled(replicate: Replicate) -> Check:
    cooling = replicate.cooling or Cooling()
    ambient_c = cooling.ambient_c
    if ambient_c is None and replicate.cold and replicate.cold.ambient_c:
        ambient_c = replicate.cold.ambient_c[0]
    places = (cooling.griddle_c, cooling.firebox_floor_c, cooling.firebox_wall_c)
    temps_c = [temp_c for temp_c in places if temp_c is not None]
    check = rules.STOVE_COOLED.check(_farthest(temps_c, ambient_c), replicate.path)
    return _if_all_known(check, len(temps_c) == len(places))


def _if_all_known(check: Check, all_known: bool) -> Check:
    """Some of the readings can break a rule, but it takes all of them to meet it."""
    if all_known or check.status != "pass":
        return check
    title = check.message.params["title"]
    message = Text("common.rule", title=title, detail=Text("plancha.detail.partly_recorded"))
    return replace(check, status="unknown", message=message)


def _vessel_count(phase: ColdStart | Simmer, results: Results) -> Check:
    planned, used = results.get("plan.vessel_count"), len(phase.vessels)
    if not (planned and used):
        return rules.VESSEL_COUNT.judge(None, phase.path)
    detail = Text("plancha.detail.table_2", used=used, planned=planned)
    return rules.VESSEL_COUNT.judge(used == planned, phase.path, detail)


def _starting_temperatures(cold: ColdStart) -> list[Check]:
    ambient_c = cold.ambient_c[0] if cold.ambient_c else None
    starts_c = [vessel.water_c[0] for vessel in cold.vessels if vessel.water_c]
    of_water = [rules.WATER_FROM_AMBIENT.check(_farthest(starts_c, ambient_c), cold.path)]
    if len(cold.vessels) > 1:
        of_water.append(rules.WATER_TEMP_SPREAD.check(_spread(starts_c), cold.path))
    return [
        rules.AMBIENT.check(ambient_c, cold.path),
        *(_if_all_known(check, len(starts_c) == len(cold.vessels)) for check in of_water),
    ]


def _boil(phase: ColdStart, results: Results) -> list[Check]:
    target_g = value_at(results, "plan.water_per_vessel_g")
    found = (value_at(results, vessel.at("water_g")) for vessel in phase.vessels)
    waters_g = [water_g for water_g in found if water_g is not None]
    of_water = [rules.WATER_MASS.check(_farthest(waters_g, target_g), phase.path)]
    if len(phase.vessels) > 1:
        of_water.append(rules.WATER_MASS_SPREAD.check(_spread(waters_g), phase.path))
    boiling_c = value_at(results, phase.at("true_boiling_point_c"))
    return [
        *(_if_all_known(check, len(waters_g) == len(phase.vessels)) for check in of_water),
        rules.FUEL_LOAD.check(phase.fuel_g[0] if phase.fuel_g else None, phase.path),
        *(_boil_reached(vessel, boiling_c) for vessel in phase.vessels or [BoilVessel()]),
    ]


def _boil_reached(vessel: BoilVessel, boiling_c: float | None) -> Check:
    above_c = _farthest((vessel.water_c or ())[1:], boiling_c)
    rule = rules.BOIL_REACHED
    if vessel.plateau and above_c is not None and above_c < 0 and not rule.allows(above_c):
        return rule.judge(True, vessel.path, Text("plancha.detail.plateau", below=-above_c))
    if above_c is not None and not rules.FAR_FROM_BOILING.allows(above_c):
        rule = replace(rule, effect=rules.FAR_FROM_BOILING.effect)
    return rule.check(above_c, vessel.path)


def _water_added(replicate: Replicate) -> Check:
    hot, simmer = replicate.hot or HotStart(), replicate.simmer or Simmer()
    pairs = zip(hot.vessels, simmer.vessels, strict=False)
    gains_g = [new.gross_g[0] - old.gross_g[1] for old, new in pairs if old.gross_g and new.gross_g]
    return rules.SIMMER_WATER_ADDED.check(max(gains_g, default=None), replicate.at("simmer"))


def _simmer_temperatures(simmer: Simmer, results: Results) -> list[Check]:
    series = [vessel.water_c for vessel in simmer.vessels if vessel.water_c]
    hottest_c = [float(max(readings)) for readings in zip(*series, strict=True)]
    boiling_c = value_at(results, simmer.at("true_boiling_point_c"))
    drop_c = end_drop_c = None
    # An unread vessel may have been the hottest, so the others cannot settle the rule.
    lows_c = list(hottest_c) if len(series) == len(simmer.vessels) else []
    if boiling_c is not None:
        end_drop_c = float(boiling_c) - lows_c[-1] if lows_c else None
        if simmer.lowest_hottest_c is not None:
            lows_c.append(float(simmer.lowest_hottest_c))
        drop_c = float(boiling_c) - min(lows_c) if lows_c else None
    if drop_c is not None:
        results.depart(Text("plancha.departure.simmer"))
    return [
        rules.SIMMER_DROP.check(drop_c, simmer.path),
        rules.SIMMER_END.check(end_drop_c, simmer.path),
        _reading_count(simmer, len(hottest_c)),
    ]


def _reading_count(simmer: Simmer, count: int) -> Check:
    if not (simmer.duration_min and count):
        return rules.SIMMER_READINGS.judge(None, simmer.path)
    due = int(float(simmer.duration_min) // rules.SIMMER_READING_EVERY_MIN) + 1
    detail = Text("plancha.detail.readings", count=count, due=due)
    # With readings lacking, only a logger's lowest shows that the water never cooled too far.
    is_unwatched = count < due and simmer.lowest_hottest_c is None
    rule = rules.SIMMER_UNWATCHED if is_unwatched else rules.SIMMER_READINGS
    return rule.judge(count >= due, simmer.path, detail)


def _simmer_length(simmer: Simmer, results: Results) -> list[Check]:
    """45 min, or less if any vessel is down to 70 % of the water that it began with."""
    levels_pct = [
        100 * float(each.gross_g[1] - each.tare_g) / float(each.gross_g[0] - each.tare_g)
        for each in simmer.vessels
        if each.gross_g and each.tare_g is not None
    ]
    level_pct, minutes = min(levels_pct, default=None), simmer.duration_min
    checks = [rules.SIMMER_LEVEL.check(level_pct, simmer.path)]
    if minutes is None or rules.SIMMER_DURATION.allows(minutes):
        return [*checks, rules.SIMMER_OVERRUN.check(minutes, simmer.path)]
    stopped_at_level = level_pct is not None and rules.SIMMER_STOP_LEVEL.allows(level_pct)
    if not stopped_at_level and len(levels_pct) < max(1, len(simmer.vessels)):
        level_pct = None
    results.depart(Text("plancha.departure.simmer"))
    return [*checks, rules.SIMMER_STOP_LEVEL.check(level_pct, simmer.path)]
