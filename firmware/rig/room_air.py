"""Warn of high CO in the room. The rig is no safety alarm."""

from .drivers import OVER_RANGE

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .messages import Message

SITES = ("co_a_ppm", "co_b_ppm", "co_c_ppm")
CHANNELS = SITES + ("co_ppm", "co_mv")
_HIGH_PPM = 50
_CLEAR_PPM = 40
_CONFIRMING_READINGS = 5


class CoWarning:
    def __init__(self, channel: str) -> None:
        self.channel = channel
        self.high = False
        self._against = 0

    def update(self, ms: int, ppm: float | None, cause: str | None) -> "Message | None":
        if ppm is None and cause != OVER_RANGE:
            return None
        high = ppm is None or ppm >= (_CLEAR_PPM if self.high else _HIGH_PPM)
        self._against = self._against + 1 if high != self.high else 0
        if self._against < _CONFIRMING_READINGS:
            return None
        self.high, self._against = high, 0
        kind = "co_high" if high else "co_cleared"
        return {"kind": kind, "ms": ms, "channel": self.channel, "ppm": ppm}
