"""SCD30. It counts molecules, and believes the pressure that it is given."""

import struct

from . import nack
from .sensirion import SensirionChip

_NOISE_PPM = 5.0
_LONGEST_STRETCH_US = 150_000
_COMMAND_US, _SETTING_US = 3000, 30_000


class Scd30(SensirionChip):
    """The fault "stretch" holds the clock low, once, for as long as the datasheet allows."""

    FAULTS = ("absent", "bad_data", "stretch")
    ADDRESS = 0x61
    FASTEST_HZ = 100_000
    STRETCH_US = 30_000
    PERIOD_US = 2_000_000
    LAG_S = 20.0
    OFFSET_LIMIT = 30.0
    GAIN_LIMIT_PCT = 3.0

    # Both survive a power cut.
    self_calibration = True
    pressure_hpa = 1013

    def stretch_us(self) -> int:
        if self._fault != "stretch":
            return self.STRETCH_US
        self._fault = None
        return _LONGEST_STRETCH_US

    def command(self, code: int, argument: "int | None") -> bytes:
        self.busy_for(_COMMAND_US if argument is None else _SETTING_US)
        if code == 0x0202:
            return struct.pack(">H", self.ready())
        if code == 0x0300:
            ppm = self.take(_NOISE_PPM) * self.ambient_pressure_pa() / 100 / self.pressure_hpa
            return struct.pack(">fff", min(max(ppm, 0), 40_000), 25, 40)
        if code == 0x0010 and argument is not None and (not argument or 700 <= argument <= 1400):
            self.pressure_hpa = argument or 1013
            self.start()
        elif code == 0x5306 and argument is not None:
            self.self_calibration = bool(argument)
        elif (code, argument) != (0x4600, 2):
            raise nack()
        return b""


MODEL = Scd30
