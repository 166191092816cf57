"""Probes that shared one pot in a logger's file: calibrated on its cold start and its plateau."""

import math
from collections.abc import Sequence
from itertools import pairwise
from statistics import fmean, median, stdev
from typing import NamedTuple

from shared_calc import InputError, Text
from shared_calc._core.statistics import sample_sd
from shared_calc.onboard.calibration import calibrated
from stoverig._records.logger_files import LoggerColumn, LoggerFile
from stoverig._records.logger_files.names import is_temperature
from stoverig._rigs.calibration.outcome import CalibrationOutcome
from stoverig._rigs.calibration.steadiness import SteadyReading
from stoverig._rigs.calibration.two_baths import (
    FEWEST_FOR_A_MEAN,
    THERMOMETER_C,
    Bath,
    checked_boiling_point,
    fit_probe,
    strays,
)

_LEVEL_C = 0.15
_COARSEST_C = 0.6
_SHORTEST_COLD_S = 30
_SHORTEST_PLATEAU_S = 60
_FEWEST_ROWS = 4
_EDGE_PARTS = 4
_LEAST_RISE_C = 30

Row = list[float]


class Agreement(NamedTuple):
    """Among the probes, row by row: the RMS of their SD, and their widest range."""

    sd_c: float
    range_c: float


class LoggedCalibration(NamedTuple):
    """Stretches are (start, end) in seconds. Agreement is on the rise, which no fit saw."""

    outcome: CalibrationOutcome
    cold_s: tuple[float, float]
    plateau_s: tuple[float, float]
    before: Agreement | None
    after: Agreement | None


def calibrate_from_log(
    log: LoggerFile, names: Sequence[str], boiling_point_c: float, cold_c: float | None
) -> LoggedCalibration:
    """With no `cold_c`, the probes' own mean is the cold reference."""
    checked_boiling_point(boiling_point_c)
    columns = _probes(log, names)
    if cold_c is None and len(columns) < FEWEST_FOR_A_MEAN:
        raise InputError(Text("calibrate.log.few_probes", count=FEWEST_FOR_A_MEAN))
    timed = zip(log.times_s, *(column.values for column in columns), strict=True)
    whole = [row for row in timed if all(map(math.isfinite, row))]
    times_s, rows = [row[0] for row in whole], [list(row[1:]) for row in whole]
    cold, plateau = _stretches(times_s, [median(row) for row in rows])
    between = slice(cold.stop, plateau.start)
    # A level stretch takes in the first of the rise, or the last of it.
    cold = slice(cold.start, cold.stop - (cold.stop - cold.start) // _EDGE_PARTS)
    plateau = slice(plateau.start + (plateau.stop - plateau.start) // _EDGE_PARTS, plateau.stop)
    readings = [_readings(rows[cold]), _readings(rows[plateau])]
    first = Bath.of_mean(readings[0]) if cold_c is None else Bath("bath", cold_c, THERMOMETER_C)
    baths = [first, Bath("boil", boiling_point_c, THERMOMETER_C)]
    probes = [column.name for column in columns]
    for bath, found in zip(baths, readings, strict=True):
        if problems := strays(bath, dict(zip(probes, found, strict=True))):
            raise InputError(Text("calibrate.log.stray", why=problems[0]))
    pairs = dict(zip(probes, zip(*readings, strict=True), strict=True))
    lines = [fit_probe(probe, baths, pair).points for probe, pair in pairs.items()]
    corrected = [list(map(calibrated, row, lines)) for row in rows[between]]
    before, after = _agreement(rows[between]), _agreement(corrected)
    bend = {"bend_c": after.sd_c} if after else {}
    channels = {probe: fit_probe(probe, baths, pair, **bend) for probe, pair in pairs.items()}
    notes = [Text("calibrate.note.mean")] if cold_c is None else []
    spans = [(times_s[part][0], times_s[part][-1]) for part in (cold, plateau)]
    outcome = CalibrationOutcome("log", channels, notes)
    return LoggedCalibration(outcome, spans[0], spans[1], before, after)


def _probes(log: LoggerFile, names: Sequence[str]) -> list[LoggerColumn]:
    named = {column.name: column for column in map(log.column, names)}
    live = [column for column in log.columns if column.present()]
    found = [c for c in live if is_temperature(c.name, c.unit) or c.name.lower().endswith("_c")]
    columns = list(named.values()) or found
    if not columns or len({column.name for column in columns}) < len(columns):
        raise InputError(Text("calibrate.log.no_probes", choices=[c.name for c in log.columns]))
    return columns


def _stretches(times_s: list[float], temps_c: list[float]) -> tuple[slice, slice]:
    """The first level stretch, and the longest one at the top."""
    levels = _level_stretches(temps_c)

    def lasts(part: slice) -> float:
        enough = part.stop - part.start >= _FEWEST_ROWS
        return times_s[part.stop - 1] - times_s[part.start] if enough else 0

    cold = next((part for part in levels if lasts(part) >= _SHORTEST_COLD_S), None)
    if cold is None or temps_c[cold.start] > min(temps_c[: cold.stop]) + 1:
        raise InputError(Text("calibrate.log.no_cold_start", seconds=_SHORTEST_COLD_S))
    lowest_c = max(temps_c[cold.start] + _LEAST_RISE_C, _top_c(temps_c) - 1)
    hot = [part for part in levels if part.start > cold.start and temps_c[part.start] >= lowest_c]
    plateau = max(hot, key=lasts, default=None)
    if plateau is None or lasts(plateau) < _SHORTEST_PLATEAU_S:
        raise InputError(Text("calibrate.log.no_plateau", seconds=_SHORTEST_PLATEAU_S))
    return cold, plateau


def _top_c(temps_c: list[float]) -> float:
    """A lone spike is not the top."""
    return sorted(temps_c)[-_FEWEST_ROWS]


def _level_stretches(temps_c: list[float]) -> list[slice]:
    """Each ends where a reading leaves the mean of the stretch so far."""
    steps_c = [abs(after - before) for before, after in pairwise(temps_c) if after != before]
    # A coarse logger flickers by a whole step on a steady temperature.
    band_c = max(_LEVEL_C, min(1.2 * min(steps_c, default=0), _COARSEST_C))
    stretches, start, total_c = [], 0, 0.0
    for index, temp_c in enumerate(temps_c):
        if index > start and abs(temp_c - total_c / (index - start)) > band_c:
            stretches.append(slice(start, index))
            start, total_c = index, 0.0
        total_c += temp_c
    return [*stretches, slice(start, len(temps_c))]


def _readings(rows: list[Row]) -> list[SteadyReading]:
    return [
        SteadyReading(fmean(values), stdev(values), len(values))
        for values in zip(*rows, strict=True)
    ]


def _agreement(rows: list[Row]) -> Agreement | None:
    if not rows or len(rows[0]) < 2:
        return None
    sd_c = math.sqrt(fmean(sample_sd(row) ** 2 for row in rows))
    return Agreement(sd_c, max(max(row) - min(row) for row in rows))
