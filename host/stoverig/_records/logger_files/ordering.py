"""Put rows in order of time, and say what that took."""

import math
import statistics
from array import array
from collections.abc import Sequence
from itertools import islice, pairwise
from operator import gt, lt

from shared_calc import Text
from stoverig._records.logger_files.times import Times


def rows_in_order(times: Times, notes: list[Text]) -> Sequence[int] | None:
    """The rows that have a time, earliest first. None if that is every row as it stands.

    Elapsed time that starts again is changed in place, to run on from where it stopped.
    """
    seconds = times.seconds
    rows: Sequence[int] = range(len(seconds))
    if any(map(math.isnan, seconds)):
        rows = array("q", (row for row in rows if not math.isnan(seconds[row])))
        notes.append(Text("logs.bad_times", count=len(seconds) - len(rows)))
    known = seconds if len(rows) == len(seconds) else taken(seconds, rows)
    falls = sum(map(gt, known, islice(known, 1, None)))
    if not falls:
        return None if known is seconds else rows
    rises = sum(map(lt, known, islice(known, 1, None)))
    if falls > rises:
        notes.append(Text("logs.newest_first"))
        rows, falls = rows[::-1], rises
    if not falls:
        return rows
    if times.is_elapsed and (restarts := _run_on(seconds, rows)):
        notes.append(Text("logs.restarts", count=restarts))
        falls -= restarts
    if falls:
        notes.append(Text("logs.backwards", count=falls))
    return array("q", sorted(rows, key=seconds.__getitem__))


def taken(values: "array[float]", rows: Sequence[int] | None) -> "array[float]":
    return values if rows is None else array("d", map(values.__getitem__, rows))


def _run_on(seconds: "array[float]", rows: Sequence[int]) -> int:
    """A restart goes back to about zero, or the first row's time; other steps back do not."""
    steps = (seconds[after] - seconds[before] for before, after in pairwise(rows))
    step = statistics.median(islice((step for step in steps if step > 0), 1000))
    restart_below = min(seconds[rows[0]], 60) + step / 2
    restarts, shift, last = 0, 0.0, -math.inf
    for row in rows:
        second = seconds[row]
        if second < last and second <= restart_below:
            restarts, shift = restarts + 1, shift + last + step - second
        seconds[row], last = second + shift, second
    return restarts
