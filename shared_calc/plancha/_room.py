"""Concentrations at the three sites in the room (11.4), and their background (12.1)."""

from dataclasses import replace

from shared_calc._core.constants import ZERO_CELSIUS_K
from shared_calc._core.results import Figures, Results
from shared_calc._core.statistics import weighted_mean
from shared_calc._core.text import Text, label
from shared_calc.plancha import equations as eq
from shared_calc.plancha import rules
from shared_calc.plancha._checks import sequence_min, source, titled, value_at
from shared_calc.plancha._concentrations import (
    Readings,
    less,
    limits_in,
    put_all,
    quantified,
    subtractable,
)
from shared_calc.plancha._filters import site_readings
from shared_calc.plancha._sample_doubts import doubt_room, doubt_site, doubt_zeros
from shared_calc.plancha._samples import PARTICLES, ROOM_POLLUTANTS, SITES, Room
from shared_calc.plancha.record import PHASES, PlanchaRecord

# 12.1.3, note 2.
_SUBTRACT_ABOVE_PCT = 10
_BACKGROUND_LEVEL = replace(rules.BACKGROUND_LEVEL, parts=("room",))


def add(record: PlanchaRecord, results: Results) -> None:
    limits, background = limits_in("room", record.quantification_limits), record.background
    for replicate in record.replicates:
        results.has(replicate, "room")
    every_site: dict[str, Readings] = {}
    for site in SITES:
        days = {
            each.at(f"room.{site}"): _read(
                each.room, site, sequence_min(each.path, results), results
            )
            for each in record.replicates
        }
        levels = (
            _read(background.room, site, background.duration_min, results) if background else {}
        )
        doubt_zeros(rules.ROOM_ZEROS, days | {f"background.room.{site}": levels}, limits, results)
        doubt_site(site, days, levels, limits, results)
        every_site |= days
        used = [quantified(readings, limits, results) for readings in days.values()]
        _add_site(site, used, quantified(levels, limits, results), record, results)
    doubt_room(every_site, limits, results)
    _add_optical(record, results)
    for path, readings in every_site.items():
        _check_particle_order(path, readings, limits, results)


def _read(room: Room | None, site: str, run_min: float | None, results: Results) -> Readings:
    if room is None or not results.has(room, site):
        return {}
    return site_readings(getattr(room, site), run_min, results)


def _add_site(
    site: str, days: list[Readings], levels: Readings, record: PlanchaRecord, results: Results
) -> None:
    _add_background(site, levels, results)
    taken = {}
    if record.background and record.background.subtract:
        taken = subtractable(days, levels, ROOM_POLLUTANTS, _SUBTRACT_ABOVE_PCT)
    if taken:
        what = [label("plancha", key) for key in taken]
        results.note(Text("plancha.note.room_subtracted", site=site, what=what))
        results.depart(Text("plancha.departure.room_background"))
        results.values["background"]["subtracted"] = True
    for replicate, readings in zip(record.replicates, days, strict=True):
        if readings:
            out = results.get(replicate.path).part("room", site)
            _put_site(out, less(readings, taken), _normal_factor(replicate.path, results))


def _normal_factor(replicate: str, results: Results) -> float | None:
    """From the room's mean air, weighted by the phases' lengths where all are known."""
    keys = ("mean_pressure_pa", "mean_ambient_c", "duration_min")
    rows = [[value_at(results, f"{replicate}.{name}.{key}") for key in keys] for name in PHASES]
    known = [(p, t, minutes) for p, t, minutes in rows if p is not None and t is not None]
    if not known:
        return None
    weights = [float(minutes) for _, _, minutes in known if minutes]
    if len(weights) < len(known):
        weights = [1.0] * len(known)
    pressure_pa = weighted_mean([row[0] for row in known], weights)
    temp_c = weighted_mean([row[1] for row in known], weights)
    return eq.normal_conditions_factor(pressure_pa, temp_c + ZERO_CELSIUS_K)


def _put_site(out: Figures, readings: Readings, normal_factor: float | None) -> None:
    put_all(out, readings, "13.12")
    if normal_factor is None:
        return
    normal = {key: readings[key] * normal_factor for key in PARTICLES if key in readings}
    if "co_ppm" in readings:
        normal["co_ug_m3"] = 1000 * eq.normal_mg_m3("co_ppm", readings["co_ppm"])
        out.put("co_ug_m3", "µg/m³", source("11.4.4 a"), normal["co_ug_m3"] / normal_factor)
    for key, value in normal.items():
        out.put(key.replace("_ug_m3", "_normal_ug_m3"), "µg/m³", source("11.4.4 b"), value)


def _add_background(site: str, levels: Readings, results: Results) -> None:
    if not levels:
        rule = titled(_BACKGROUND_LEVEL, label("plancha", "room"))
        results.checks.append(rule.judge(None, f"background.room.{site}"))
        return
    put_all(results.values.part("background", "room", site), levels, "12.1.1")
    for key, limit in rules.ROOM_LIMITS.items():
        share_pct = 100 * levels[key] / limit if key in levels else None
        rule = titled(_BACKGROUND_LEVEL, label("plancha", key))
        results.checks.append(rule.check(share_pct, f"background.room.{site}"))


def _add_optical(record: PlanchaRecord, results: Results) -> None:
    for replicate in record.replicates:
        for site in SITES:
            reading = getattr(getattr(replicate.room, site, None), "pm25_optical_ug_m3", None)
            if reading is not None:
                out = results.get(replicate.path).part("room", site)
                out.put("pm25_optical_ug_m3", "µg/m³", source("11.4.5"), reading)
                results.note(Text("common.optical_is_indicative"))


def _check_particle_order(path: str, read: Readings, limits: Readings, results: Results) -> None:
    """Each size class is part of the one above, so a reversal points to swapped filters."""
    given = [read[key] for key in PARTICLES if key in read and read[key] >= limits.get(key, 0)]
    if given != sorted(given, reverse=True):
        results.checks.append(rules.PARTICLE_ORDER.judge(False, path))
