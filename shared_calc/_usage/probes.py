"""What a stove's probe reads that is no temperature: spikes, a logger's zeros, a stuck value."""

from statistics import median
from typing import NamedTuple

from shared_calc._usage.cooking import BEYOND_THE_DAY_C, CLIMB_C, Event, find_cooking
from shared_calc._usage.series import DAY_S, HOUR_S, MINUTE_S, Series, Span, runs_of

# A fire is never this steady, and neither is a day.
STUCK_HOT_S, STUCK_AT_REST_S = 2 * HOUR_S, DAY_S
# A fire may keep a sensor at the top of its range, but not for longer than this.
LONGEST_AT_TOP_S = 12 * HOUR_S
# A stove cools gradually. After a spike, under this share of the leap is left.
SPIKE_TAIL = 0.1
# Up to this step, no event is as short as two readings.
FINE_STEP_S = 2 * MINUTE_S


class Probe(NamedTuple):
    """`series` has the readings that can be believed."""

    series: Series
    events: list[Event]
    unexplained: list[Event]
    zeros: list[Span]
    stuck: list[Span]


def read_probe(raw: Series) -> Probe:
    if not raw.values:
        return Probe(raw, [], [], [], [])
    zeros = _false_zeros(raw)
    live = raw.without(zeros)
    series = _without_spikes(live)
    cooking = find_cooking(series)
    if stuck := _stuck_runs(live, cooking.events):
        series = series.without(stuck)
        cooking = find_cooking(series)
    return Probe(series, *cooking, list(map(raw.span, zeros)), list(map(live.span, stuck)))


def _length_s(series: Series, run: range) -> float:
    start_s, end_s = series.span(run)
    return end_s - start_s


def _false_zeros(series: Series) -> list[range]:
    """Zeros that the readings leap to or from. A frost comes gradually."""
    values = series.values
    if 0 not in values:
        return []
    runs = list(runs_of(value == 0 for value in values))
    longest_s = max((_length_s(series, run) for run in runs if values[run[0]]), default=0)
    # An infrared sensor gives the rise over the room's temperature, and so rests at zero.
    if values.count(0) > len(values) / 2 and longest_s < DAY_S:
        return []
    return [
        run
        for run in runs
        if values[run[0]] == 0
        and max(map(abs, values[max(0, run.start - 1) : run.stop + 1])) > CLIMB_C
    ]


def _without_spikes(series: Series) -> Series:
    if (step_s := series.step_s()) <= FINE_STEP_S:
        return series.smoothed(5 if step_s < FINE_STEP_S else 3)
    # A whole meal may be one reading here.
    values = list(series.values)
    for row in range(1, len(values) - 1):
        before, value, after = values[row - 1 : row + 2]
        if abs(value - before) > CLIMB_C and abs(after - before) < SPIKE_TAIL * abs(value - before):
            values[row] = (before + after) / 2
    return Series(series.times_s, values)


def _stuck_runs(series: Series, events: list[Event]) -> list[range]:
    values = series.values
    runs = list(runs_of(values))
    long_runs = [run for run in runs if len(run) > 2 and _length_s(series, run) >= STUCK_HOT_S]
    if not long_runs or len(runs) == 1:
        return long_runs
    lowest_c, usual_c, top_c = min(values), median(values), max(values)
    is_range_top = sum(values[run[0]] == top_c for run in runs) > 1

    def is_stuck(run: range) -> bool:
        (start_s, end_s), value = series.span(run), values[run[0]]
        if value == lowest_c:
            return False
        if value == top_c and is_range_top:
            return end_s - start_s > LONGEST_AT_TOP_S
        middle_s = (start_s + end_s) / 2
        return (
            end_s - start_s >= STUCK_AT_REST_S
            or value - usual_c >= BEYOND_THE_DAY_C
            or any(event.start_s < middle_s < event.end_s for event in events)
        )

    return list(filter(is_stuck, long_runs))
