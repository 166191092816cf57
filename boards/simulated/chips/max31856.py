"""MAX31856 registers, with a type K probe."""

from ..clock import now_us
from . import SpiChip, clamp

_AT_POWER_UP = b"\x00\x03\xff\x7f\xc0\x7f\xff\x80\x00" + bytes(7)
_WRITABLE = 10
_FIRST_CONVERSION_US = 200_000
_CONVERSION_US = 100_000
_TEST_US = 15_000
_CONVERSIONS_A_TEST = 16
_CONTINUOUS, _DETECTION = 0x80, 0x30
_NOISE_C = 0.03


class Max31856(SpiChip):
    """It finds a probe open, or closed again, only at a test: one follows every 16th conversion,
    and the conversion during which detection is switched on.

    With the option `floats`, an open input drifts past the supply, which stops all conversions.
    """

    FAULTS = ("absent", "miso_low", "open", "short_to_supply", "reset")
    SPI_MODE = 1
    OFFSET_LIMIT = 0.7
    GAIN_LIMIT_PCT = 0.15

    def power_up(self) -> None:
        self.registers = bytearray(_AT_POWER_UP)
        self._converted_us = self._test_us = 0
        self._found_open = False

    def transfer(self, data: bytes, fault: "str | None") -> "bytes | None":
        if fault == "reset":
            self.power_up()
        first = data[0] & 0x7F
        if data[0] & 0x80:
            self._write(first, data[1:])
            return None
        if self.registers[0] & _CONTINUOUS and now_us() >= self._converted_us:
            self._convert(fault)
        return b"\xff" + bytes(self.registers[first : first + len(data) - 1])

    def _write(self, first: int, values: bytes) -> None:
        if not self.registers[0] & _CONTINUOUS:
            self._converted_us = now_us() + _FIRST_CONVERSION_US
        if not self.registers[0] & _DETECTION:
            self._test_us = max(self._converted_us, now_us() + _CONVERSION_US) + _TEST_US
        for register, value in enumerate(values, first):
            if register < _WRITABLE:
                self.registers[register] = value

    def _convert(self, fault: "str | None") -> None:
        probe_c = self.sense(self._channel, _NOISE_C)
        junction_c = self.ambient("board_c", 25.0)
        is_open = probe_c is None or fault == "open"
        if self.registers[0] & _DETECTION and now_us() >= self._test_us:
            self._found_open = is_open
            period_us = _CONVERSIONS_A_TEST * _CONVERSION_US
            self._test_us += ((now_us() - self._test_us) // period_us + 1) * period_us
        status = (0 if -55 <= junction_c <= 125 else 0x80) | self._found_open
        if probe_c is None or is_open:
            # An open input reads as a shorted one would.
            probe_c = junction_c
        if fault == "short_to_supply" or (is_open and self.options.get("floats")):
            status, probe_c = status & 0x80 | 2, 0
        if not -200 <= probe_c <= 1372:
            status |= 0x40
        junction = clamp(junction_c * 64, -0x2000, 0x1FFF) << 2 & 0xFFFF
        probe = clamp(probe_c * 128, -200 * 128, 1372 * 128) << 5 & 0xFFFFFF
        self.registers[10:] = (junction << 32 | probe << 8 | status).to_bytes(6, "big")


MODEL = Max31856
