"""Values that loggers write for a probe that is not there."""

import math
import re
from array import array

from stoverig._records.logger_files.names import folded, is_temperature

# 1664614.4 is 65536 inches of water in millimetres.
_ANY_CHANNEL = frozenset(
    {65535, 65536, 1664614.4, -6999, -7999, -9999, -99999, -999.9, -888.88, -32768, -2147483648}
)
_THERMOMETER = frozenset({-270, -127, -999, 999.9, 9999, 3276.7, 32767})
_BAROMETER = re.compile(r"pres|baro|^p$")
_POSSIBLE_C = (-200, 2000)
# An open type K input sits near the top of its range, and drifts with the cold junction.
_OPEN_INPUT_C = (1300, 1380)
_NEAR = 0.1


def is_ordinary(values: "array[float]", name: str, unit: str) -> bool:
    """A quick test that most columns pass: no value is as far out as any mark."""
    thermometer = is_temperature(name, unit)
    return min(values) > (100 if unit == "K" else -100) and max(values) < (
        900 if thermometer else 65000
    )


def exact_marks(values: "array[float]", name: str, unit: str) -> set[float]:
    """The known marks in a column that has no other reading near them."""
    known = _ANY_CHANNEL | _THERMOMETER if is_temperature(name, unit) else _ANY_CHANNEL
    if not unit:
        known |= {-270}
    if unit.lower() == "pa" or (not unit and _BAROMETER.search(folded(name))):
        known -= {65535, 65536}
    found = known.intersection(values)
    return {
        mark
        for mark in found
        if not any(abs(v - mark) < _NEAR * abs(mark) and v not in found for v in values)
    }


def impossible_temperatures(values: "array[float]", unit: str) -> set[float]:
    """With no unit the values may be raw counts, so only an open input is looked for."""
    low, high = _OPEN_INPUT_C
    extreme = [value for value in values if not _POSSIBLE_C[0] < value < low * (1 - 2 * _NEAR)]
    pinned = [value for value in extreme if low <= value <= high]
    # A flame gets there by degrees; a plug being pulled leaves a stray reading at most.
    on_the_way = sum(0 < value < _POSSIBLE_C[1] for value in extreme) - len(pinned)
    marks = set(pinned) if on_the_way <= len(pinned) // 100 + (len(pinned) > 10) else set()
    if unit:
        marks.update(v for v in extreme if v <= _POSSIBLE_C[0] or v >= _POSSIBLE_C[1])
    return marks


def without(values: "array[float]", marks: set[float]) -> "array[float]":
    return array("d", (math.nan if value in marks else value for value in values))
