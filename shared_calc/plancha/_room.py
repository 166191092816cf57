"""Concentrations at the three sites in the room (11.4), and their background (12.1)."""

from shared_calc._core.constants import ZERO_CELSIUS_K
from shared_calc._core.results import Figures, Results
from shared_calc._core.statistics import weighted_mean
from shared_calc._core.text import Text, label
from shared_calc.plancha import equations as eq
from shared_calc.plancha import rules
from shared_calc.plancha._checks import source, titled, value_at
from shared_calc.plancha._concentrations import Readings, less, put_all, quantified, subtractable
from shared_calc.plancha._samples import PARTICLES, ROOM_POLLUTANTS, SITES, Room
from shared_calc.plancha.record import PHASES, PlanchaRecord

# 12.1.3, note 2.
_SUBTRACT_ABOVE_PCT = 10


def add(record: PlanchaRecord, results: Results) -> None:
    for replicate in record.replicates:
        results.has(replicate, "room")
    background = record.background
    factors = [_normal_factor(replicate.path, results) for replicate in record.replicates]
    for site in SITES:
        days = [_site(each.room, site, record, results) for each in record.replicates]
        levels = _site(background.room if background else None, site, record, results)
        _add_background(site, levels, results)
        taken = {}
        if background and background.subtract:
            taken = subtractable(days, levels, ROOM_POLLUTANTS, _SUBTRACT_ABOVE_PCT)
        if taken:
            what = [label("plancha", key) for key in taken]
            results.note(Text("plancha.note.room_subtracted", site=site, what=what))
            results.depart(Text("plancha.departure.room_background"))
            results.values["background"]["subtracted"] = True
        for index, readings in enumerate(days):
            if readings:
                out = results.values["replicates"][index].part("room", site)
                _put_site(out, less(readings, taken), factors[index])
    _add_optical(record, results)
    _check_particle_order(record, results)


def _site(room: Room | None, site: str, record: PlanchaRecord, results: Results) -> Readings:
    if room is None or not results.has(room, site):
        return {}
    return quantified(getattr(room, site), ROOM_POLLUTANTS, record.quantification_limits, results)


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
        results.checks.append(rules.BACKGROUND_LEVEL.judge(None, f"background.room.{site}"))
        return
    put_all(results.values.part("background", "room", site), levels, "12.1.1")
    for key, limit in rules.ROOM_LIMITS.items():
        share_pct = 100 * levels[key] / limit if key in levels else None
        rule = titled(rules.BACKGROUND_LEVEL, label("plancha", key))
        results.checks.append(rule.check(share_pct, f"background.room.{site}"))


def _add_optical(record: PlanchaRecord, results: Results) -> None:
    for replicate in record.replicates:
        for site in SITES:
            reading = getattr(getattr(replicate.room, site, None), "pm25_optical_ug_m3", None)
            if reading is not None:
                out = results.get(replicate.path).part("room", site)
                out.put("pm25_optical_ug_m3", "µg/m³", source("11.4.5"), reading)
                results.note(Text("common.optical_is_indicative"))


def _check_particle_order(record: PlanchaRecord, results: Results) -> None:
    """Each size class is part of the one above, so a reversal points to swapped filters."""
    for room in (replicate.room for replicate in record.replicates if replicate.room):
        for site in filter(None, (getattr(room, name) for name in SITES)):
            given = [value for key in PARTICLES if (value := getattr(site, key)) is not None]
            if given != sorted(given, reverse=True):
                results.checks.append(rules.PARTICLE_ORDER.judge(False, site.path))
