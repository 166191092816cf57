"""What a box model takes from the room's CO: its background, its decays and its steady levels."""

from collections.abc import Iterator
from math import ceil, exp, floor
from statistics import fmean
from typing import Any

from shared_calc import Text
from shared_calc._signals.series import Window
from shared_calc._signals.steady import find_steady
from shared_calc.box_model import rules
from shared_calc.box_model._finding_decays import Decay, decay_points, find_decays
from shared_calc.box_model.decay import DecayFit, fit_decay
from stoverig._base.evidence import Curve
from stoverig._base.readings.phase import minutes
from stoverig._methods._shared import common, gases
from stoverig._procedures.runs import PhaseRun
from stoverig._procedures.sheet import TestSheet
from stoverig._procedures.steps import Advice, Hint, Readout

STRETCH = "_stretch_s"
# The finder stops at a tenth of the peak, a little past this many time constants.
_FULL_DECAY = 1.8
_CURVE_POINTS = 40


def co_channel(sheet: TestSheet) -> str:
    """Site A's serves on a rig with several sites."""
    own = gases.channel_of(sheet, "co")
    return next(filter(sheet.has, (own, "co_a_ppm")), own)


def optical_channel(sheet: TestSheet) -> str:
    return next(filter(sheet.has, (gases.OPTICAL, "pm25_a_ug_m3")), gases.OPTICAL)


def background_ppm(sheet: TestSheet) -> float | None:
    mean = gases.settled_mean(sheet, sheet.run("background"), co_channel(sheet))
    measured_ppm = mean and round(mean.value, 2)
    found_ppm: float | None = sheet.entered("room.background_ppm", measured_ppm)
    return found_ppm


def found(sheet: TestSheet, path: str) -> Window | None:
    """The stretch that the finder takes in a decay or a burn, in whole seconds."""
    run, level_ppm = sheet.run(path), background_ppm(sheet)
    if run is None or level_ppm is None:
        return None
    if path.startswith("decays"):
        decay = _best_decay(sheet, run, level_ppm)
        window = decay.window if decay else None
    else:
        series, rate_h = gases.signal(sheet, run, co_channel(sheet)), air_changes_h(sheet)
        name = ("steady", co_channel(sheet), series.lag_s, level_ppm, rate_h)
        window = run.remember(name, lambda: find_steady(series, level_ppm, rate_h))
    return Window(ceil(window.start_s), floor(window.end_s)) if window else None


def _best_decay(sheet: TestSheet, run: PhaseRun, level_ppm: float) -> Decay | None:
    series = gases.signal(sheet, run, co_channel(sheet))
    name = ("decays", co_channel(sheet), series.lag_s, level_ppm)
    decays = run.remember(name, lambda: find_decays(series, level_ppm))
    return max(decays, key=lambda decay: decay.fit.start_ppm, default=None)


def chosen(sheet: TestSheet, path: str) -> Window | None:
    """The operator's stretch, else the finder's."""
    ends_s = [sheet.entered(f"{path}.{STRETCH}.{end}") for end in (0, 1)]
    if None in ends_s:
        return found(sheet, path)
    return Window(*ends_s) if ends_s[0] < ends_s[1] else None


def decay_entries(sheet: TestSheet, run: PhaseRun) -> dict[str, Any]:
    if not (window := chosen(sheet, run.path)):
        return {}
    minutes, ppm = _points(sheet, run, window)
    return {"minutes": minutes, "co_ppm": ppm}


def _points(sheet: TestSheet, run: PhaseRun, window: Window) -> tuple[list[float], list[float]]:
    channel = co_channel(sheet)
    series = gases.signal(sheet, run, channel)
    return run.remember(("points", channel, window), lambda: decay_points(series, window))


def _fit(sheet: TestSheet, run: PhaseRun) -> DecayFit | None:
    window, level_ppm = chosen(sheet, run.path), background_ppm(sheet)
    if window is None or level_ppm is None:
        return None
    name = ("fit", co_channel(sheet), window, level_ppm)
    return run.remember(name, lambda: fit_decay(*_points(sheet, run, window), level_ppm))


def air_changes_h(sheet: TestSheet) -> float | None:
    rates_h = [fit.air_changes_h for run in sheet.runs("decays") if (fit := _fit(sheet, run))]
    rate_h: float | None = sheet.entered("room.air_changes_h", fmean(rates_h) if rates_h else None)
    return rate_h


def burn_entries(sheet: TestSheet, run: PhaseRun) -> dict[str, Any]:
    entries: dict[str, Any] = {"duration_min": minutes(run.duration_s)}
    window = chosen(sheet, run.path)
    if window and (mean := gases.mean_in(sheet, run, co_channel(sheet), window)):
        entries |= {"co_ppm": round(mean.value, 2), "over_range_samples": mean.over_range}
    optical = gases.mean_in(sheet, run, optical_channel(sheet), window) if window else None
    if optical and not optical.over_range:
        entries["pm25_optical_ug_m3"] = round(max(0, optical.value), 1)
    return entries


def fitted_curve(sheet: TestSheet, path: str) -> Curve | None:
    """The fitted decay or the steady mean, over its stretch."""
    run, window = sheet.run(path), chosen(sheet, path)
    if run is None or window is None:
        return None
    if path.startswith("burns"):
        mean = gases.mean_in(sheet, run, co_channel(sheet), window)
        return Curve("steady_ppm", "ppm", list(window), [mean.value] * 2) if mean else None
    fit, level_ppm = _fit(sheet, run), background_ppm(sheet) or 0
    if fit is None:
        return None
    first_s = window.start_s + 60 * _points(sheet, run, window)[0][0]
    spans_s = [(window.end_s - first_s) * n / _CURVE_POINTS for n in range(_CURVE_POINTS + 1)]
    height_ppm, rate_s = fit.start_ppm - level_ppm, fit.air_changes_h / 3600
    values = [level_ppm + height_ppm * exp(-rate_s * span_s) for span_s in spans_s]
    return Curve("fit_ppm", "ppm", [first_s + span_s for span_s in spans_s], values)


def decay_hints(sheet: TestSheet, path: str) -> Iterator[Hint]:
    run, window = sheet.run(path), chosen(sheet, path)
    fit, level_ppm = _fit(sheet, run) if run else None, background_ppm(sheet) or 0
    if not (run and window and fit):
        if run and not run.is_running:
            yield Advice("warn", Text("room.no_decay"))
        return
    yield Readout(Text("box_model.label.air_changes_h"), fit.air_changes_h, "1/h", 2)
    yield from filter(None, [fitted_curve(sheet, path)])
    time_constants = fit.air_changes_h * window.duration_s / 3600
    if (decay := _best_decay(sheet, run, level_ppm)) and decay.uneven:
        yield Advice("warn", Text("room.uneven"))
    if not run.is_running:
        error_pct = 100 * fit.mean_error_ppm / (fit.start_ppm - level_ppm)
        judged = [(rules.DECAY_LENGTH, time_constants), (rules.DECAY_ERROR, error_pct)]
        yield from common.warnings(judged)
    elif time_constants >= _FULL_DECAY:
        yield Advice("ready", Text("room.decayed"))


def burn_hints(sheet: TestSheet, path: str, steady_min: float) -> Iterator[Hint]:
    run, window = sheet.run(path), chosen(sheet, path)
    if run and (count := len(gases.signal(sheet, run, co_channel(sheet)).over_s)):
        yield Advice("warn", Text("room.over_range", count=count))
    if not (window and (curve := fitted_curve(sheet, path))):
        if run and run.is_running:
            yield Advice("info", Text("room.settling"))
        elif run:
            yield Advice("warn", Text("room.not_steady"))
        return
    yield curve
    yield Readout(Text("room.steady_level"), curve.values[0], "ppm")
    yield Readout(Text("room.steady_for"), window.duration_s / 60, "min", 0, steady_min)
    if run and run.is_running and window.duration_s >= 60 * steady_min:
        yield Advice("ready", Text("room.steady_enough"))
