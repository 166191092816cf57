"""What the probes in vessels of water give a record."""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from shared_calc.onboard.boiling import boiling_point_c
from shared_calc.onboard.water import WaterDetector
from stoverig._base.paths import Measurements
from stoverig._base.readings.phase import PhaseEvent, PhaseReadings, rounded
from stoverig._base.readings.series import ChannelSeries

# A lifted probe has begun to cool a little before the fall is dated, and warms for a while after.
_LIFTING_S, _WARMING_S = 2, 15
# Within that time no vessel warms by this much. A probe is looked for so long after the start.
_DIP_C, _LATEST_DIP_S = 30, 600
# The rig confirms a boil about 10 s after it.
_CONFIRMING_S = 12
# No simmering water is this far under boiling: the probe is not in it.
_NOT_WATER_BELOW_C = 30


class Boil(NamedTuple):
    time_s: float
    is_plateau: bool = False
    # It was already boiling when the probe began to read it.
    is_unseen: bool = False


def probes(count: int) -> list[str]:
    return [f"water{number}_c" for number in range(1, count + 1)]


def probes_of(run: PhaseReadings) -> list[str]:
    return [channel for channel in run.channels if channel.startswith("water")]


def boil_of(run: PhaseReadings, channel: str, pressure_pa: float | None) -> Boil | None:
    """The operator's last word, else the rig's call, else the same detector's on the readings."""
    if marks := [mark for mark in run.marks if mark.channel == channel]:
        return Boil(marks[-1].time_s, marks[-1].kind == "plateau")
    boils = [] if run.logger_of(channel) else _called(run.events, channel)
    if not boils and pressure_pa and run.is_complete:
        boiling_c = boiling_point_c(pressure_pa)
        found = run.remember(("boil", channel, boiling_c), lambda: _detect(run, channel, boiling_c))
        boils = _called(found, channel) if run.duration_s is not None else []
    seen = [boil for boil in boils if not boil.is_unseen]
    boil = next(iter(seen or boils), None)
    if boil is None or not boil.is_exact:
        return None
    return Boil(boil.time_s, is_unseen=not seen)


def _called(events: Sequence[PhaseEvent], channel: str) -> list[PhaseEvent]:
    return [event for event in events if event.kind == "boil" and event.channel == channel]


def _detect(run: PhaseReadings, channel: str, boiling_c: float) -> list[PhaseEvent]:
    """For a logger's file, or a phase that was ended before the rig could confirm its boil."""
    series, detector = run.series(channel), WaterDetector()
    points = list(series.present)
    if len(points) > 2:
        last_s, held_c = points[-1][0], sorted(value for _, value in points[-3:])[1]
        steps = range(1, max(3, round(_CONFIRMING_S / series.interval_s)) + 1)
        points += [(last_s + step * series.interval_s, held_c) for step in steps]
    found = [e for t, c in points for e in detector.update(round(t * 1000), c, boiling_c)]
    return [
        PhaseEvent(min(e["ms"] / 1000, run.end_s), e["kind"], channel, bool(e.get("unseen")))
        for e in found
    ]


def in_water(run: PhaseReadings, channel: str) -> ChannelSeries:
    """A probe's readings, less those from while it was out of the water."""

    def read() -> ChannelSeries:
        series, stretches = run.series(channel), _stretches_out(run, channel)
        if dipped_s := _dipped_s(series, stretches[0][0] if stretches else inf):
            stretches.append((-inf, dipped_s + _WARMING_S))
        values = [
            None if any(start <= time_s <= end for start, end in stretches) else value
            for time_s, value in zip(series.times_s, series.values, strict=True)
        ]
        return ChannelSeries(series.times_s, values) if stretches else series

    return run.remember(("in water", channel), read)


def _dipped_s(series: ChannelSeries, before_s: float) -> float | None:
    """When a probe that began in the air had gone into hot water: a rise too fast for water."""
    points = series.despiked.between(to_s=min(before_s, _LATEST_DIP_S))
    jumps_s = [
        time_s
        for time_s, value_c in points
        for _, earlier_c in series.despiked.between(time_s - _WARMING_S, time_s)[:1]
        if value_c - earlier_c > _DIP_C
    ]
    return jumps_s[-1] if jumps_s else None


def _stretches_out(run: PhaseReadings, channel: str) -> list[tuple[float, float]]:
    if run.logger_of(channel):
        return []
    stretches: list[tuple[float, float]] = []
    for event in run.events:
        is_out = bool(stretches) and stretches[-1][1] == inf
        if event.channel == channel and event.kind == "probe_out" and not is_out:
            stretches.append((event.time_s - _LIFTING_S, inf))
        elif event.channel == channel and event.kind == "probe_back" and is_out:
            stretches[-1] = (stretches[-1][0], event.time_s + _WARMING_S)
    return stretches


def water_at(run: PhaseReadings, channel: str, time_s: float) -> float | None:
    return run.remember(
        ("water", channel, time_s), lambda: rounded(in_water(run, channel).at(time_s), 2)
    )


def water_ends_c(run: PhaseReadings, channel: str, boil: Boil | None = None) -> list[float | None]:
    """Water that has boiled ends no cooler, though its probe was lifted or its fire drawn first."""
    ends_c = [water_at(run, channel, run.end_s), boil and water_at(run, channel, boil.time_s)]
    known_c = [end_c for end_c in ends_c if isinstance(end_c, float)]
    return [water_at(run, channel, 0), max(known_c, default=None)]


def vessel_ends(run: PhaseReadings, pressure_pa: float | None, ends_at_boil: bool) -> Measurements:
    """Each vessel's first and last temperature."""
    for index, channel in enumerate(probes_of(run)):
        boil = boil_of(run, channel, pressure_pa) if ends_at_boil else None
        yield f"{run.path}.vessels.{index}.water_c", water_ends_c(run, channel, boil)


def lowest_hottest_c(run: PhaseReadings, channels: Sequence[str]) -> float | None:
    """The lowest that the hottest vessel fell to, at the times when every probe could be read."""

    def read() -> float | None:
        curves = [dict(in_water(run, channel).despiked.present) for channel in channels]
        shared_s = set(curves[0]).intersection(*curves[1:])
        hottest_c = [max(curve[time_s] for curve in curves) for time_s in shared_s]
        floor_c = max(hottest_c, default=0) - _NOT_WATER_BELOW_C
        return rounded(min((c for c in hottest_c if c > floor_c), default=None), 2)

    return run.remember(("lowest", *channels), read)


def is_probe_out(run: PhaseReadings, channel: str) -> bool:
    return any(end_s == inf for _, end_s in _stretches_out(run, channel))
