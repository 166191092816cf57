"""How far a probe is above what the day's heat can explain."""

import math
from itertools import pairwise

from shared_calc._usage.series import HOUR_S, Series

# The afternoon of a day that swings by 24 °C turns from warming to cooling this sharply.
SHARPEST_TURN_C_H2 = 0.8


def above_the_day(series: Series) -> list[float]:
    """Each reading less the highest curve under them all that turns no faster than a day does.

    With that turn added to the readings, the curve is their lower convex hull.
    """
    hours = [(time_s - series.times_s[0]) / HOUR_S for time_s in series.times_s]
    bent = [
        value + SHARPEST_TURN_C_H2 * hour * hour / 2
        for hour, value in zip(hours, series.values, strict=True)
    ]
    # The hull's corners, and the slope that leads to each.
    corners, slopes = [0], [-math.inf]
    for row in range(1, len(bent)):
        last = row - 1
        while (slope := (bent[row] - bent[last]) / (hours[row] - hours[last])) <= slopes[-1]:
            del corners[-1], slopes[-1]
            last = corners[-1]
        corners.append(row)
        slopes.append(slope)
    return [0.0] + [
        bent[row] - bent[first] - slope * (hours[row] - hours[first])
        for (first, last), slope in zip(pairwise(corners), slopes[1:], strict=True)
        for row in range(first + 1, last + 1)
    ]
