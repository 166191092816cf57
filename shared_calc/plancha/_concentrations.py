"""Readings as the equations use them: after quantification limits (12.3) and background (12.1)."""

from collections.abc import Iterable

from shared_calc._core.results import Figures, Results
from shared_calc._core.schema import Table
from shared_calc._core.statistics import mean
from shared_calc._core.text import Text, label
from shared_calc._core.uncertainty import half_limit
from shared_calc.plancha._checks import source
from shared_calc.plancha._samples import QuantificationLimits

Readings = dict[str, float]

_UNITS = {"_pct": "%", "_ppm": "ppm", "_ug_m3": "µg/m³", "_mg_m3": "mg/m³", "_g_g": "g/g"}


def unit_of(key: str) -> str:
    return next(unit for ending, unit in _UNITS.items() if key.endswith(ending))


def quantified(
    table: Table | None, keys: Iterable[str], limits: QuantificationLimits | None, results: Results
) -> Readings:
    """The readings that a table gives, with half the limit for any below it."""
    readings = {}
    for key in keys:
        if table is None or not results.has(table, key):
            continue
        reading, limit = getattr(table, key), getattr(limits, key, None)
        if limit is not None and reading < limit:
            reading = half_limit(limit, key)
            what = label("plancha", key)
            results.note(Text("plancha.note.half_limit", what=what, limit=limit, unit=unit_of(key)))
        readings[key] = reading
    return readings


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
