"""A holder's weight taken apart: quick steps, slow falls that are use, and drift."""

from itertools import accumulate, pairwise
from statistics import median
from typing import NamedTuple

from shared_calc._usage.series import MINUTE_S, Series, runs_of

# A handful of charcoal is more, and a holder that is knocked settles within less.
LEAST_STEP_KG = 0.045
LEAST_STEP_IN_NOISES = 5
# A scale with a last digit up to this coarse flickers by that digit.
COARSEST_DIGIT_KG = 0.101
# Heat and creep move a load cell by about this much at most. The smallest fire burns faster.
DRIFT_KG_S, MOST_DRIFT_KG = 0.001 / MINUTE_S, 0.15
# A level is the median of the readings this near its step. Steps with none between are one.
LEVEL_S, SHORTEST_LEVEL_S = 5 * MINUTE_S, 2 * MINUTE_S
# A slow fall is judged over this long. It must pass this size, and the holder's own drift.
SLOW_FALL_S, LEAST_SLOW_FALL_KG, SLOW_FALL_IN_DRIFTS = 30 * MINUTE_S, 0.1, 1.5


class Step(NamedTuple):
    """From the last reading of one level to the first of the next."""

    start_s: float
    end_s: float
    before_kg: float
    after_kg: float

    @property
    def rise_kg(self) -> float:
        return self.after_kg - self.before_kg


class Steps(NamedTuple):
    quick: list[Step]
    slow_falls: list[Step]
    least_kg: float


def find_steps(series: Series) -> Steps:
    # What lasts under three minutes, or one reading, is a hand or a knock.
    step_s = series.step_s()
    smooth = series.smoothed(5 if step_s < SHORTEST_LEVEL_S else 3)
    level_s = max(LEVEL_S, 2 * step_s)
    least_kg = _least_step_kg(series)
    moves = _moves(smooth, least_kg)
    quick = []
    # What is left of each change in weight once the steps are taken out.
    unexplained = [0.0, *(b - a for a, b in pairwise(smooth.values))]
    bounds = [(0, 0), *moves, (len(series.values) - 1, 0)]
    for (_, floor), (first, last), (ceiling, _) in zip(bounds, moves, bounds[2:], strict=False):
        start_s, end_s = series.times_s[first], series.times_s[last]
        before = smooth.part(floor, first + 1).between(start_s - level_s, start_s)
        after = smooth.part(last, ceiling + 1).between(end_s, end_s + level_s)
        step = Step(start_s, end_s, median(before.values), median(after.values))
        if abs(step.rise_kg) >= least_kg:
            quick.append(step)
            left_kg = smooth.values[last] - smooth.values[first] - step.rise_kg
            unexplained[first + 1 : last + 1] = [left_kg / (last - first)] * (last - first)
    rest = Series(series.times_s, list(accumulate(unexplained)))
    return Steps(quick, _slow_falls(rest, least_kg), least_kg)


def _least_step_kg(series: Series) -> float:
    digit_kg = min((b - a for a, b in pairwise(series.values) if b > a), default=0.0)
    flicker_kg = 1.5 * digit_kg if digit_kg <= COARSEST_DIGIT_KG else 0.0
    return max(LEAST_STEP_KG, LEAST_STEP_IN_NOISES * series.noise(), flicker_kg)


def _moves(series: Series, least_kg: float) -> list[tuple[int, int]]:
    """The first and last row of each run of quick changes in one direction."""
    times, values = series
    moves: list[tuple[int, int]] = []
    was_rise = False
    for row, (before_kg, after_kg) in enumerate(pairwise(values)):
        # Half, since a reading may catch the weight in mid-step.
        if abs(after_kg - before_kg) < least_kg / 2:
            continue
        drift_kg = min(MOST_DRIFT_KG, DRIFT_KG_S * (times[row + 1] - times[row]))
        if abs(after_kg - before_kg) < least_kg / 2 + drift_kg:
            continue
        is_rise, first = after_kg > before_kg, row
        if moves and is_rise == was_rise and times[row] - times[moves[-1][1]] < SHORTEST_LEVEL_S:
            first = moves.pop()[0]
        moves.append((first, row + 1))
        was_rise = is_rise
    return moves


def _slow_falls(rest: Series, least_step_kg: float) -> list[Step]:
    """Drift goes both ways and use only one, so the largest slow rise shows what drift can do."""
    times, values = rest
    drift_kg = max(value - low for value, low in zip(values, accumulate(values, min), strict=True))
    least_kg = max(LEAST_SLOW_FALL_KG, SLOW_FALL_IN_DRIFTS * drift_kg, 2 * least_step_kg)
    if max(values) - min(values) < least_kg:
        return []
    is_falling = [False] * len(values)
    for row in range(1, len(values)):
        earlier = rest.row_before(row, SLOW_FALL_S)
        seconds = max(SLOW_FALL_S, times[row] - times[earlier])
        if values[earlier] - values[row] > DRIFT_KG_S * seconds:
            is_falling[earlier : row + 1] = [True] * (row + 1 - earlier)
    falls = []
    for run in runs_of(is_falling):
        top_kg, bottom_kg = values[run[0]], values[run[-1]]
        if is_falling[run[0]] and top_kg - bottom_kg >= least_kg:
            # The run has the level stretches on either side too.
            margin_kg = (top_kg - bottom_kg) / 50
            first = max(row for row in run if values[row] >= top_kg - margin_kg)
            last = next(
                row for row in run[first - run.start :] if values[row] <= bottom_kg + margin_kg
            )
            falls.append(Step(times[first], times[last], top_kg, bottom_kg))
    return falls
