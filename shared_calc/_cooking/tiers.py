"""Performance tiers. Each scale lists its limits from tier 1 up; anything worse is tier 0."""

from collections.abc import Sequence

from shared_calc._core.rules import ROUNDING

IWA_INDOOR_CO_G_MIN = (0.97, 0.62, 0.49, 0.42)


def tier(value: float, limits: Sequence[float]) -> int:
    """Rising limits are minimums and falling ones maximums. Both are inclusive."""
    sign = 1 if limits[-1] > limits[0] else -1
    return sum(sign * (value - limit) >= -ROUNDING * limit for limit in limits)
