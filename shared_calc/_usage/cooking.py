"""Cooking events in a stove's temperature.

The day's heat is slow and a fire is not, so an event begins with a quick climb from wherever the
sensor was resting. It lasts while the fire holds the temperature up, and ends where the last
steady fall begins. A weak stove may warm as slowly as the sun warms a wall, and then only the
hours of its rises tell the two apart.
"""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import compress, count
from operator import gt
from typing import NamedTuple

from shared_calc._usage.daily_heat import above_the_day
from shared_calc._usage.series import DAY_S, HOUR_S, MINUTE_S, SLOWEST_STEP_S, Series

# A highland morning warms by up to 1 °C in ten minutes. A fire does three times that.
DAY_WARMING_C_S = 6 / HOUR_S
CLIMB_C, CLIMB_S = 3.0, 10 * MINUTE_S
# An evening cools by up to this. A fire lit then is judged against the falling air.
DAY_COOLING_C_S, DAY_COOLING_FOR_S = 3.5 / HOUR_S, 3 * HOUR_S
# A massive stove may climb more slowly, but further than the day does.
SLOW_CLIMB_C, SLOW_CLIMB_S = 25.0, 2 * HOUR_S
# Draughts, lamps and a neighbouring stove move a resting sensor by up to about 5 °C.
LEAST_RISE_C = 6.5
LEAST_RISE_IN_NOISES = 8
# With no fire, even a stove that takes ten hours to cool loses more of its rise than this.
HOLDING_LOSS, HOLDING_S = 0.03, 20 * MINUTE_S
# A smaller upturn may be the sensor's last digit, or a draught on a hot stove.
LEAST_FLARE_C, LEAST_FLARE_SHARE = 1.2, 0.015
# Under this share of the event's rise, steady warmth is embers.
EMBERS_SHARE = 0.25
# A stove turned down takes this long to settle.
SETTLING_S = 90 * MINUTE_S
# No day warms a sensor by this much.
BEYOND_THE_DAY_C = 30.0
# A slow rise lasts from this share above its foot until it is this share below its top.
SLOW_EDGE_SHARE = 0.1
# Sun warms a probe most within the same hours each day. Fires have this share outside any such.
SUNNY_S, SUNLESS_SHARE = 8 * HOUR_S, 0.2
# Fewer slow rises show no habit.
FEWEST_SLOW_FIRES = 3
# A log that begins this far above its next hours' lowest reading begins with a hot stove.
HOT_START_C, HOT_START_S = 15.0, 3 * HOUR_S
# As is usual in stove monitoring: a pause to change pots does not end a meal, nor is a match one.
JOINED_WITHIN_S, SHORTEST_EVENT_S = 30 * MINUTE_S, 5 * MINUTE_S
# Nothing is assumed about the fire across a longer gap.
LONGEST_BRIDGED_GAP_S = 1.1 * HOUR_S


class Event(NamedTuple):
    """`is_cut`: the readings begin or stop during it, so it may have been longer."""

    start_s: float
    end_s: float
    peak_c: float
    rise_c: float
    is_cut: bool = False


class Cooking(NamedTuple):
    """`unexplained` are slow rises that may be a weak fire or the sun. They are not counted."""

    events: list[Event]
    unexplained: list[Event]


def find_cooking(series: Series) -> Cooking:
    if not series.values:
        return Cooking([], [])
    least_rise_c = max(LEAST_RISE_C, LEAST_RISE_IN_NOISES * series.noise())
    cool_c = sorted(series.values)[len(series.values) // 10]
    parts = [_Fires(part, cool_c) for part in series.split(LONGEST_BRIDGED_GAP_S)]
    quick = [event for part in parts for event in part.events() if event.rise_c >= least_rise_c]
    slow = [
        rise
        for part in parts
        for rise in part.slow_rises(least_rise_c)
        if not any(each.start_s <= rise.end_s and rise.start_s <= each.end_s for each in quick)
    ]
    if _may_be_sun(humps := _meals(slow)):
        return Cooking(_meals(quick), humps)
    return Cooking(_meals(sorted(quick + slow)), [])


def _may_be_sun(rises: list[Event]) -> bool:
    """It asks for no hour of the clock, which may be unknown or another country's."""
    return len(rises) < FEWEST_SLOW_FIRES or any(
        sum((each.end_s - first.end_s) % DAY_S > SUNNY_S for each in rises)
        < SUNLESS_SHARE * len(rises)
        for first in rises
    )


def _meals(fires: list[Event]) -> list[Event]:
    events: list[Event] = []
    for event in fires:
        is_same_meal = events and event.start_s - events[-1].end_s < JOINED_WITHIN_S
        events.append(_joined(events.pop(), event) if is_same_meal else event)
    return [event for event in events if event.end_s - event.start_s >= SHORTEST_EVENT_S]


def _joined(first: Event, second: Event) -> Event:
    peak_c = max(first.peak_c, second.peak_c)
    rise_c = first.rise_c + peak_c - first.peak_c
    return Event(first.start_s, second.end_s, peak_c, rise_c, first.is_cut or second.is_cut)


class _Fires:
    """The fires in readings that have no long gap. `cool_c` is what the sensor reads at night."""

    def __init__(self, series: Series, cool_c: float) -> None:
        self._series, self._cool_c = series, cool_c
        self._times, self._values = series
        self._above_c = above_the_day(series)

    def events(self) -> Iterator[Event]:
        free = 0
        rest_c = self._rest_under_hot_start()
        if rest_c is not None and (last := self._last_fired(0, rest_c, 0.0)):
            yield self._event(0, last, rest_c)
            free = last
        # Only a reading that is warmer than the one before can complete a climb.
        for row in compress(count(1), map(gt, self._values[1:], self._values)):
            if row > free and (self._climbs(row, free) or self._climbs_slowly(row, free)):
                foot = self._foot(row, free)
                last = self._last_fired(row, self._values[foot], self._cooling_c_s(foot))
                yield self._event(foot + 1, last, self._values[foot])
                free = last

    def slow_rises(self, least_rise_c: float) -> Iterator[Event]:
        """Each hump above the day's heat, however it climbs."""
        above_c, foot, top = self._above_c, 0, 0
        for row, now_c in enumerate(above_c):
            rise_c = above_c[top] - above_c[foot]
            if rise_c >= least_rise_c and above_c[top] - now_c >= CLIMB_C:
                edge_c = SLOW_EDGE_SHARE * rise_c
                foot = max(at for at in range(foot, top) if above_c[at] <= above_c[foot] + edge_c)
                last = max(at for at in range(top, row + 1) if above_c[at] >= above_c[top] - edge_c)
                # The level before a sudden chill stands above the day too, but never rose.
                if self._values[top] - self._values[foot] >= CLIMB_C:
                    yield self._event(foot + 1, last, self._values[top] - rise_c)
                foot = top = row
            elif now_c <= above_c[foot]:
                foot = top = row
            elif now_c > above_c[top]:
                top = row

    def _rest_under_hot_start(self) -> float | None:
        first_c = self._values[0]
        lowest_c = min(self._series.between(self._times[0], self._times[0] + HOT_START_S).values)
        if first_c - self._cool_c >= BEYOND_THE_DAY_C:
            return min(lowest_c, self._cool_c)
        return lowest_c if first_c - lowest_c >= HOT_START_C else None

    def _climbs(self, row: int, free: int = 0) -> bool:
        """Rows before `free` belong to the event before."""
        earlier = max(free, self._series.row_before(row, CLIMB_S))
        over_s = max(0.0, self._times[row] - self._times[earlier] - CLIMB_S)
        return self._values[row] - self._values[earlier] >= CLIMB_C + DAY_WARMING_C_S * over_s

    def _climbs_slowly(self, row: int, free: int) -> bool:
        if self._values[row] - self._cool_c < SLOW_CLIMB_C:
            return False
        earlier = max(free, self._series.row_before(row, SLOW_CLIMB_S))
        return self._values[row] - self._values[earlier] >= SLOW_CLIMB_C

    def _foot(self, row: int, free: int) -> int:
        """The last row at rest, before the climb that reaches `row`."""
        values, foot = self._values, row
        while foot > free:
            earlier = max(free, self._series.row_before(foot, CLIMB_S))
            lowest_c = min(values[earlier:foot])
            day_c = DAY_WARMING_C_S * max(CLIMB_S, self._times[foot] - self._times[earlier])
            if foot < row and values[foot] - lowest_c <= day_c:
                break
            foot = max(each for each in range(earlier, foot) if values[each] <= lowest_c + 0.5)
        return foot

    def _cooling_c_s(self, foot: int) -> float:
        """How fast the resting level fell in the hour before."""
        earlier = self._series.row_before(foot, HOUR_S)
        fall_c = self._values[earlier] - self._values[foot]
        return min(max(0.0, fall_c / HOUR_S), DAY_COOLING_C_S)

    def _last_fired(self, first: int, rest_c: float, cooling_c_s: float) -> int:
        """The row after which the stove only cools."""
        times, values = self._times, self._values
        last, peak_c = first, values[first]
        for row in range(first + 1, len(values)):
            peak_c = max(peak_c, values[row])
            cooled_c = cooling_c_s * min(times[row] - times[first], DAY_COOLING_FOR_S)
            rise_c, unfired_s = values[row] - rest_c + cooled_c, times[row - 1] - times[last]
            if unfired_s < JOINED_WITHIN_S:
                is_fired = self._holds(row, rise_c, cooling_c_s) or self._flares(row, rise_c)
            elif unfired_s < SETTLING_S and not self._flares(row, rise_c):
                is_fired = last > 0 and self._simmers(row, rise_c)
            else:
                break
            if is_fired and rise_c >= max(CLIMB_C, EMBERS_SHARE * (peak_c - rest_c)):
                last = row
        return self._top_before(first, last, rest_c)

    def _holds(self, row: int, rise_c: float, cooling_c_s: float = 0.0) -> bool:
        earlier = self._series.row_before(row, HOLDING_S)
        seconds = self._times[row] - self._times[earlier]
        loss_c = self._values[earlier] - self._values[row] - cooling_c_s * seconds
        return seconds >= CLIMB_S and loss_c <= HOLDING_LOSS * rise_c * seconds / HOLDING_S

    def _flares(self, row: int, rise_c: float) -> bool:
        lowest_c = min(self._values[self._series.row_before(row, CLIMB_S) : row])
        return self._values[row] - lowest_c >= max(LEAST_FLARE_C, LEAST_FLARE_SHARE * rise_c)

    def _simmers(self, row: int, rise_c: float) -> bool:
        """Steady, and not merely turning to climb for the next meal."""
        is_warm = rise_c >= BEYOND_THE_DAY_C or self._above_c[row] >= LEAST_RISE_C
        if not is_warm or not self._holds(row, rise_c):
            return False
        ahead = range(row, bisect_left(self._times, self._times[row] + HOLDING_S))
        return not any(map(self._climbs, ahead))

    def _top_before(self, first: int, last: int, rest_c: float) -> int:
        """A fire is seen to have gone out only some minutes later: go back to where it fell."""
        values = self._values
        while last > first:
            earlier = max(first, self._series.row_before(last, SHORTEST_EVENT_S))
            if values[earlier] - values[last] <= HOLDING_LOSS * (values[last] - rest_c):
                break
            last -= 1
        return last

    def _event(self, first: int, last: int, rest_c: float) -> Event:
        """It begins and ends half way to the readings on either side."""
        times, final = self._times, len(self._times) - 1
        before_s = times[first] - times[max(0, first - 1)]
        after_s = times[min(final, last + 1)] - times[last]
        peak_c = max(self._values[first : last + 1])
        is_cut = first == 0 or last == final or max(before_s, after_s) > 2 * SLOWEST_STEP_S
        start_s, end_s = times[first] - before_s / 2, times[last] + after_s / 2
        return Event(start_s, end_s, peak_c, peak_c - rest_c, is_cut)
