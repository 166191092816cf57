"""How far a probe is above what the day's heat can explain."""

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

    def slope(first: int, last: int) -> float:
        return (bent[last] - bent[first]) / (hours[last] - hours[first])

    hull: list[int] = []
    for row in range(len(bent)):
        while len(hull) > 1 and slope(hull[-2], hull[-1]) >= slope(hull[-1], row):
            hull.pop()
        hull.append(row)
    above_c = [0.0] * len(bent)
    for first, last in pairwise(hull):
        line_c_h = slope(first, last)
        for row in range(first + 1, last):
            above_c[row] = bent[row] - bent[first] - line_c_h * (hours[row] - hours[first])
    return above_c
