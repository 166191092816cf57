"""One channel's readings in a phase, and the values that a record may take from them."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import combinations, pairwise
from math import inf
from statistics import fmean, median

from stoverig._base.caching import derived

_NEAREST = 9
_FEWEST = 3
# Water heats by up to a degree in this time, so a value from farther away is not the moment's.
_REACH_S = 15.0
_SMOOTHING_S = 11.0


class ChannelSeries:
    """Calibrated readings, timed from the phase's start. None is a missing one."""

    def __init__(self, times_s: Sequence[float] = (), values: Sequence[float | None] = ()) -> None:
        self.times_s, self.values = times_s, values
        self.present = [(t, v) for t, v in zip(times_s, values, strict=True) if v is not None]
        self._times_s = [time_s for time_s, _ in self.present]

    def __bool__(self) -> bool:
        return bool(self.present)

    @derived
    def interval_s(self) -> float:
        steps_s = [later - earlier for earlier, later in pairwise(self._times_s) if later > earlier]
        return median(steps_s) if steps_s else 1.0

    def between(self, from_s: float = -inf, to_s: float = inf) -> list[tuple[float, float]]:
        """The (time, value) of each reading that is there, both ends included."""
        return self.present[bisect_left(self._times_s, from_s) : bisect_right(self._times_s, to_s)]

    def at(self, time_s: float, reach_s: float = _REACH_S) -> float | None:
        """The value at a moment, by a median line through the nearest readings, which a spike
        cannot move. None if too few lie within reach; a slow logger's reach is its interval.
        """
        is_slow = self.interval_s * _FEWEST > reach_s
        reach_s = max(reach_s, self.interval_s)
        near = self.between(time_s - reach_s, time_s + reach_s)
        near = sorted(near, key=lambda point: abs(point[0] - time_s))[:_NEAREST]
        if len(near) < (1 if is_slow else _FEWEST):
            return None
        slopes = [(v2 - v1) / (t2 - t1) for (t1, v1), (t2, v2) in combinations(near, 2) if t1 != t2]
        # A slope from a few noisy readings is trusted no farther than they themselves stretch.
        times_s = [t for t, _ in near]
        is_close = abs(times_s[0] - time_s) <= max(times_s) - min(times_s)
        slope = median(slopes) if slopes and is_close else 0.0
        return median(value + slope * (time_s - t) for t, value in near)

    def mean(self, from_s: float = -inf, to_s: float = inf) -> float | None:
        """Of the readings as they are: a gas's peaks are real."""
        values = [value for _, value in self.between(from_s, to_s)]
        return fmean(values) if values else None

    @derived
    def despiked(self) -> "ChannelSeries":
        """A running median over about 11 s, at the readings that are there."""
        half = int(_SMOOTHING_S / self.interval_s / 2)
        values = [value for _, value in self.present]
        width = min(2 * half + 1, len(values))
        starts = (min(max(0, at - half), len(values) - width) for at in range(len(values)))
        return ChannelSeries(
            self._times_s, [sorted(values[s : s + width])[width // 2] for s in starts]
        )
