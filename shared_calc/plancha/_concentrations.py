"""Readings as the equations use them: after quantification limits (12.3) and background (12.1)."""

from collections.abc import Iterable
from typing import Literal

from shared_calc._core.results import Figures, Results
from shared_calc._core.schema import Table
from shared_calc._core.statistics import mean
from shared_calc._core.text import Text, label
from shared_calc._core.uncertainty import half_limit
from shared_calc.plancha._checks import source
from shared_calc.plancha._samples import ROOM_POLLUTANTS, STACK_POLLUTANTS, QuantificationLimits

Readings = dict[str, float]

_UNITS = {
    **{"_pct": "%", "_ppm": "ppm", "_ug_m3": "µg/m³", "_mg_m3": "mg/m³", "_g_g": "g/g"},
    **{"_min": "min", "_kw": "kW", "_ratio": ""},
}


def unit_of(key: str) -> str:
    return next(unit for ending, unit in _UNITS.items() if key.endswith(ending))


def limits_in(part: Literal["room", "stack"], stated: QuantificationLimits | None) -> Readings:
    """By pollutant. A limit of zero is no limit."""
    keys = ROOM_POLLUTANTS if part == "room" else STACK_POLLUTANTS
    found = {k: getattr(stated, f"{part}_{k}", None) or getattr(stated, k, None) for k in keys}
    return {key: limit for key, limit in found.items() if limit}


def given_readings(table: Table | None, keys: Iterable[str], results: Results) -> Readings:
    return {key: getattr(table, key) for key in keys if table and results.has(table, key)}


def quantified(readings: Readings, limits: Readings, results: Results) -> Readings:
    """With half its limit in place of any reading below it."""
    below = {key: limit for key, limit in limits.items() if readings.get(key, limit) < limit}
    for key, limit in below.items():
        what = label("plancha", key)
        results.note(Text("plancha.note.half_limit", what=what, limit=limit, unit=unit_of(key)))
    return readings | {key: half_limit(limit, key) for key, limit in below.items()}


def subtractable(
    replicates: list[Readings], background: Readings, keys: Iterable[str], above_pct: float
) -> Readings:
    """The background levels that exceed this share of the replicates' mean."""
    levels = {}
    for key in keys:
        measured = [readings[key] for readings in replicates if key in readings]
        if measured and background.get(key, 0) > float(mean(measured)) * above_pct / 100 + 1e-12:
            levels[key] = background[key]
    return levels


def less(readings: Readings, background: Readings) -> Readings:
    """Never below zero."""
    return readings | {
        key: max(readings[key] - level, 0.0) for key, level in background.items() if key in readings
    }


def put_all(out: Figures, readings: Readings, clause: str) -> None:
    for key, value in readings.items():
        out.put(key, unit_of(key), source(clause), value)
