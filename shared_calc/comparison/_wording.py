"""A difference in words. Nobody reads a saving of −183 %, so each figure says "less" or "more"."""

import math
from typing import NamedTuple

from shared_calc._core.text import Text
from shared_calc.comparison._model import Difference

_ROUNDING_ERROR = 1e-11


class Change(NamedTuple):
    """As in "40 % less" and "between 34 and 45 % less". Without scatter there is no `span`."""

    size: Text
    span: Text | None


def is_nil(found: Difference) -> bool:
    return abs(found.value) < _ROUNDING_ERROR


def change_of(found: Difference, unit: str, span_key: str = "comparison.between") -> Change:
    """As a share of the baseline where a saving has a meaning, and otherwise in `unit`."""
    if found.saving_pct is None:
        value, ends = found.value, found.interval
    else:
        value, unit = -found.saving_pct, "%"
        saving = found.saving_interval_pct
        ends = (-saving[1], -saving[0]) if saving else None
    # One figure of the interval's half width is all that a sentence can carry.
    step = min((ends[1] - ends[0]) / 2, abs(value) or math.inf) if ends else abs(value) / 10
    decimals = min(6, max(0, -math.floor(math.log10(step)))) if step else 0

    def amount(number: float) -> Text:
        way, shown = "less" if number < 0 else "more", round(abs(number), decimals)
        return Text(f"comparison.{way}", number=shown, unit=f" {unit}" if unit else "")

    size = Text("comparison.same") if is_nil(found) else amount(value)
    if not ends:
        return Change(size, None)
    near, far = sorted(ends, key=abs)
    first = amount(near) if near * far < 0 else round(abs(near), decimals)
    return Change(size, Text(span_key, low=first, high=amount(far)))
