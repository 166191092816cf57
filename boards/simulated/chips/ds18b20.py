"""DS18B20 alone on its line, with its 85 °C power-on value."""

from ..clock import now_us
from ..machine import board
from ..onewire import OneWire
from . import Chip, clamp

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import Spec

_AT_POWER_UP = b"\x50\x05\x4b\x46\x7f\xff\x0c\x10"
_TWELVE_BITS_US = 750_000
_FAMILY_F_US = 27_000
_FAMILY_A3_DELAY_US = 1000
_NOISE_C = 0.02


class Ds18b20(Chip):
    """With the option `clone`, byte 6 is always 0x0C, as in many copies.

    The option `family` gives a clone of cpetrich/counterfeit_DS18B20: an "A3" shows that it is
    converting only after 1 ms, and an "F" converts in 27 ms and never shows it.
    "reset" browns it out during every conversion; "deaf" makes it miss the command to convert.
    """

    FAULTS = ("absent", "reset", "deaf", "bad_data", "short_to_ground")
    OFFSET_LIMIT = 0.5

    def power_up(self) -> None:
        self._scratchpad = bytearray(_AT_POWER_UP)
        self._heard = b""
        self._done_us: int | None = None
        self._shows_us = 0

    def attach(self, spec: "Spec", buses: "dict[str, Spec]") -> None:
        board.onewire[spec["pin"]] = self

    def reset(self) -> bool:
        self._finish()
        self._heard = b""
        return self.present()

    def write(self, data: bytes) -> None:
        self._heard = heard = self._heard + data
        if heard == b"\xcc\x44" and self._fault != "deaf":
            family = self.options.get("family", "")
            takes_us = _FAMILY_F_US if family == "F" else _TWELVE_BITS_US >> self._unused_bits()
            self._done_us = now_us() + takes_us
            self._shows_us = now_us() + {"A3": _FAMILY_A3_DELAY_US, "F": takes_us}.get(family, 0)
        elif len(heard) == 5 and heard[:2] == b"\xcc\x4e":
            self._scratchpad[2:5] = heard[2:]

    def read_bit(self) -> int:
        self._finish()
        is_busy = self._done_us is not None and now_us() >= self._shows_us
        return 0 if is_busy or self._fault == "short_to_ground" else 1

    def read(self, count: int) -> bytes:
        if self._fault == "short_to_ground":
            return bytes(count)
        if self._heard != b"\xcc\xbe":
            return b"\xff" * count
        data = bytes(self._scratchpad) + bytes((OneWire.crc8(self._scratchpad),))
        return (self.garble(data) if self._fault == "bad_data" else data)[:count]

    def _unused_bits(self) -> int:
        return 3 - (self._scratchpad[4] >> 5 & 3)

    def _finish(self) -> None:
        fault = self.fault()
        if self._done_us is None or now_us() < self._done_us:
            return
        self._done_us = None
        temp_c = self.sense(self._channel, _NOISE_C)
        if fault == "reset" or temp_c is None:
            self.power_up()
            return
        code = clamp(temp_c * 16, -55 * 16, 125 * 16) >> self._unused_bits() << self._unused_bits()
        self._scratchpad[:2] = (code & 0xFFFF).to_bytes(2, "little")
        self._scratchpad[6] = 0x0C if self.options.get("clone") else 16 - (code & 15)


MODEL = Ds18b20
