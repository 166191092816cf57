"""How a channel is shown: its unit and decimals, by the ending of its name, and its words."""

from typing import NamedTuple

from shared_calc import Text, _catalogue
from shared_calc._core.text import channel_label

__all__ = ["ChannelKind", "cause_advice", "channel_kind", "channel_label"]


class ChannelKind(NamedTuple):
    """`calibrated_unit` is only for a raw signal, which a calibration turns into something else."""

    ending: str
    unit: str
    decimals: int
    calibrated_unit: str | None = None


# The first that fits applies.
_KINDS = (
    ChannelKind("_c", "°C", 1),
    ChannelKind("_g", "g", 0),
    ChannelKind("_kg", "kg", 2),
    ChannelKind("_counts", "", 0, calibrated_unit="g"),
    ChannelKind("pressure_pa", "Pa", 0),
    # A pitot tube's head is only a few pascals.
    ChannelKind("_pa", "Pa", 2),
    ChannelKind("_pct", "%", 0),
    ChannelKind("_ppm", "ppm", 1),
    ChannelKind("_ug_m3", "µg/m³", 0),
    ChannelKind("_mv", "mV", 1, calibrated_unit="ppm"),
)


def channel_kind(channel: str) -> ChannelKind:
    """A channel that this version does not know has no unit."""
    return next((kind for kind in _KINDS if channel.endswith(kind.ending)), ChannelKind("", "", 0))


def cause_advice(cause: str) -> Text | str:
    """What to do about a missing reading. A cause that the catalogue lacks is shown as it came."""
    key = f"sensors.cause.{cause}"
    return Text(key) if _catalogue.has(key) else cause
