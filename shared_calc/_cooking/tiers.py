"""Performance tiers. Each scale lists its limits from tier 1 up; anything worse is tier 0."""

from collections.abc import Sequence
from typing import Literal

from shared_calc._core.conclusion import Rating
from shared_calc._core.results import Quantity
from shared_calc._core.rules import ROUNDING
from shared_calc._core.text import Text

IWA_INDOOR_CO_G_MIN = (0.97, 0.62, 0.49, 0.42)
IWA_ORIGIN = Text("cooking.origin.iwa")


def tier(value: float, limits: Sequence[float]) -> int:
    """Rising limits are minimums and falling ones maximums. Both are inclusive."""
    sign = 1 if limits[-1] > limits[0] else -1
    return sum(sign * (value - limit) >= -ROUNDING * limit for limit in limits)


def rating(
    name: Text,
    path: str,
    figure: Quantity,
    bounds: Sequence[float],
    origin: Text,
    compared: Literal["value", "mean", "bound"] = "mean",
) -> Rating:
    """No scale of tiers could be read in its own text, so all are unconfirmed."""
    return Rating(
        name=name,
        path=path,
        figure=figure,
        compared=compared,
        tier=tier(figure.value, bounds),
        bounds=bounds,
        origin=origin,
        basis="unconfirmed",
    )
