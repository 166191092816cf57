"""SPS30 on I²C, with numbers as floats."""

import struct

from ..clock import now_us
from . import nack
from .sensirion import SensirionChip

_NOISE_UG_M3 = 1.0
_CLEANING_US = 10_000_000


class Sps30(SensirionChip):
    """With the option `early`, it has no status register."""

    FAULTS = ("absent", "bad_data", "fan_stopped")
    ADDRESS = 0x69
    FASTEST_HZ = 100_000
    # Its clock is its own.
    PERIOD_US = 1_004_000
    LAG_S = 3.0
    GAIN_LIMIT_PCT = 10.0

    cleanings = 0

    def clean_fan(self) -> None:
        """No measurement comes meanwhile."""
        self.cleanings += 1
        self._due_us = now_us() + _CLEANING_US + self.PERIOD_US

    def command(self, code: int, argument: "int | None") -> bytes:
        fan_stopped = self._fault == "fan_stopped"
        if code == 0x0202:
            return struct.pack(">H", self.ready())
        if code == 0x0300:
            pm25 = max(0.0, self.take(_NOISE_UG_M3)) * (0.05 if fan_stopped else 1)
            return struct.pack(">4f", 0.9 * pm25, pm25, 1.04 * pm25, 1.06 * pm25) + bytes(24)
        if code == 0xD206 and not self.options.get("early"):
            return struct.pack(">I", 0x10 if fan_stopped else 0)
        if code == 0x5607 and self._due_us is not None:
            self.clean_fan()
            return b""
        if code == 0x0104 and self._due_us is not None:
            self._due_us = None
        elif (code, argument) == (0x0010, 0x0300) and self._due_us is None:
            self.start()
        else:
            raise nack()
        self.busy_for(20_000)
        return b""


MODEL = Sps30
