"""First-order propagation of uncertainty (JCGM 100:2008, 5.1 and 5.2).

`Measured` is a float that remembers how far each independent source of error moves it. Equations
therefore stay plain functions of floats, and inputs that share a source stay correlated. Functions
of `math` and `statistics` drop that memory: use `**`, `sum`, and `exp` and `log` from here.
"""

from __future__ import annotations

import math
import sys
import warnings
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

# An independent error: the name under which a budget lists it, and which of its errors this is.
Source = tuple[str, str]
# The names of two sources that are no instrument's.
HALF_LIMIT = "quantification_limits"
SCATTER = "scatter"

_DROPPED = (
    "NumPy drops this value's uncertainty. Keep it with operators, sum() or an array of "
    "dtype=object, or drop it knowingly with float()."
)


class Measured(float):
    """A value, and its change for one standard uncertainty of each source."""

    __slots__ = ("shifts",)
    shifts: Mapping[Source, float]

    def __new__(cls, value: float, shifts: Mapping[Source, float]) -> Measured:
        measured = super().__new__(cls, value)
        measured.shifts = shifts
        return measured

    def __getnewargs__(self) -> tuple[float, Mapping[Source, float]]:  # type: ignore[override]
        return self.real, self.shifts

    def __float__(self) -> float:
        # This is all that a number learns of `numpy.mean([...])`. Our own sums use `real`.
        if sys._getframe(1).f_globals.get("__name__", "").partition(".")[0] == "numpy":
            warnings.warn(_DROPPED, RuntimeWarning, stacklevel=2)
        return self.real

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any, **options: Any) -> Any:
        plain = (each.real if isinstance(each, Measured) else each for each in inputs)
        result = getattr(ufunc, method)(*plain, **options)
        if getattr(result, "dtype", None) != "bool":
            warnings.warn(_DROPPED, RuntimeWarning, stacklevel=2)
        return result

    def __add__(self, other: float) -> float:
        return linearised(self.real + float(other.real), ((self, 1.0), (other, 1.0)))

    def __sub__(self, other: float) -> float:
        return linearised(self.real - float(other.real), ((self, 1.0), (other, -1.0)))

    def __rsub__(self, other: float) -> float:
        return linearised(float(other.real) - self.real, ((self, -1.0), (other, 1.0)))

    def __mul__(self, other: float) -> float:
        a, b = self.real, float(other.real)
        return linearised(a * b, ((self, b), (other, a)))

    def __truediv__(self, other: float) -> float:
        return _quotient(self, other)

    def __rtruediv__(self, other: float) -> float:
        return _quotient(other, self)

    def __pow__(self, other: float) -> float:  # type: ignore[override]
        return _power(self, other)

    def __rpow__(self, other: float) -> float:  # type: ignore[override]
        return _power(other, self)

    def __neg__(self) -> float:
        return linearised(-self.real, ((self, -1.0),))

    def __abs__(self) -> float:
        return -self if self < 0 else self

    __radd__ = __add__
    __rmul__ = __mul__


def linearised(value: float, slopes: Iterable[tuple[float, float]]) -> float:
    """`value` with the errors of its inputs, given as (input, derivative by that input)."""
    shifts: dict[Source, float] = {}
    for operand, slope in slopes:
        if isinstance(operand, Measured):
            if not shifts and slope == 1.0:
                shifts = dict(operand.shifts)
                continue
            for source, shift in operand.shifts.items():
                shifts[source] = shifts.get(source, 0.0) + slope * shift
    return Measured(value, shifts) if shifts else float(value)


def _quotient(numerator: float, denominator: float) -> float:
    a, b = float(numerator.real), float(denominator.real)
    return linearised(a / b, ((numerator, 1 / b), (denominator, -a / b / b)))


def _power(base: float, exponent: float) -> float:
    a, b = float(base.real), float(exponent.real)
    value = math.pow(a, b)
    # A root has no finite slope at zero; first-order propagation can say nothing there.
    by_base = b * math.pow(a, b - 1) if a or b >= 1 else 0.0
    by_exponent = value * math.log(a) if a > 0 else 0.0
    return linearised(value, ((base, by_base), (exponent, by_exponent)))


def exp(x: float) -> float:
    value = math.exp(x)
    return linearised(value, ((x, value),))


def log(x: float) -> float:
    return linearised(math.log(x), ((x, 1 / float(x)),))


def with_error(value: float, standard_uncertainty: float, source: Source) -> float:
    """`value` with one more source of error, such as the scatter about a fit."""
    return value + Measured(0.0, {source: float(standard_uncertainty)})


def half_limit(limit: float, key: str) -> float:
    """What stands in for a reading below its quantification limit. Its dependants remember it."""
    # The truth lies anywhere from zero to the limit, and errs alike in each replicate.
    return with_error(limit / 2, limit / math.sqrt(12), (HALF_LIMIT, key))


def shifts_of(value: float) -> Mapping[Source, float]:
    return value.shifts if isinstance(value, Measured) else {}


def _without_scatter(value: float) -> dict[Source, float]:
    """The scatter between replicates belongs to the 95 % interval alone."""
    return {source: shift for source, shift in shifts_of(value).items() if source[0] != SCATTER}


def standard_uncertainty(value: float) -> float | None:
    shifts = _without_scatter(value)
    return math.hypot(*shifts.values()) if shifts else None


def budget(value: float) -> list[tuple[str, float, float]]:
    """(name, its standard uncertainty in the value's unit, % of the variance), largest first."""
    variances: dict[str, float] = defaultdict(float)
    for (name, _), shift in _without_scatter(value).items():
        variances[name] += shift * shift
    total = sum(variances.values())
    # What cancels, such as a scale's zero in a difference, leaves only rounding error.
    return [
        (name, math.sqrt(variance), 100 * variance / total)
        for name, variance in sorted(variances.items(), key=lambda item: -item[1])
        if variance > total * 1e-18
    ]
