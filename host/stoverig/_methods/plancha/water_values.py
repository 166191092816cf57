"""What the water's readings give a plancha record, from a rig or a logger."""

from math import ceil

from shared_calc.plancha import rules
from stoverig._base.paths import Measurements
from stoverig._base.readings import water
from stoverig._base.readings.phase import PhaseReadings, TypedReading, minutes

_SHORT_GAP_S = 60


def boil_values(run: PhaseReadings, pressure_pa: float | None) -> Measurements:
    for index, channel in enumerate(water.probes_of(run)):
        vessel, boil = f"{run.path}.vessels.{index}", water.boil_of(run, channel, pressure_pa)
        yield f"{vessel}.water_c", water.water_ends_c(run, channel, boil)
        if boil and (not boil.is_unseen or _is_in_short_gap(run, channel, boil.time_s)):
            yield f"{vessel}.boil_min", minutes(boil.time_s)
            yield f"{vessel}.plateau", boil.is_plateau or None


def _is_in_short_gap(run: PhaseReadings, channel: str, time_s: float) -> bool:
    """A boil that was not seen to begin counts only if it is nearly right, and flagged."""
    just_before = water.in_water(run, channel).between(time_s - _SHORT_GAP_S, time_s - 1)
    return bool(just_before and run.gaps())


def simmer_values(run: PhaseReadings) -> Measurements:
    """A time at which some vessel has no reading is left out for all, to keep the lists in step."""
    channels = water.probes_of(run)
    every_s, end_s = 60 * rules.SIMMER_READING_EVERY_MIN, run.end_s
    times_s = [every_s * n for n in range(max(1, ceil(end_s / every_s - 0.1)))] + [end_s]
    paths = [f"{run.path}.vessels.{index}.water_c" for index in range(len(channels))]
    rows = [
        [
            typed.get(f"{path}.0", water.water_at(run, channel, time_s))
            for path, channel in zip(paths, channels, strict=True)
        ]
        for time_s, typed in run.readings or [TypedReading(time_s, {}) for time_s in times_s]
    ]
    whole = [row for row in rows if None not in row]
    yield from zip(paths, zip(*whole, strict=True), strict=False)
    yield f"{run.path}.lowest_hottest_c", water.lowest_hottest_c(run, channels)
