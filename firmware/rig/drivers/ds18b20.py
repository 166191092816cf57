"""DS18B20 at 12 bits, powered by three wires. It has a pin to itself, so its socket names it."""

import asyncio
import time

from machine import Pin
from micropython import const
from onewire import OneWire

from . import BAD_DATA, RESTARTED, ReadError, Sensor, within

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from . import Spec
    from .buses import Buses

# After a power loss the chip says 85 °C, where water really simmers at 4,000 m. So a mark is left
# in its alarm registers, which a power loss wipes: the two can then be told apart, on clones too.
_MARK_HIGH = const(0x5A)
_MARK_LOW = const(0xA5)
_TWELVE_BITS = const(0x7F)

_SKIP_ROM = const(0xCC)
_CONFIGURE = bytes((0x4E, _MARK_HIGH, _MARK_LOW, _TWELVE_BITS))
_CONVERT = b"\x44"
_READ_SCRATCHPAD = b"\xbe"
_CONVERSION_MS = const(760)
# Some clones take up to 1 ms to show that they are converting, and some never show it.
_SLOW_TO_SHOW_US = const(1200)
_POWER_UP_SIXTEENTHS = const(85 * 16)


class DS18B20(Sensor):
    OUTPUTS = ("temp_c",)
    scales = (16,)

    def __init__(self, spec: "Spec", wire: OneWire) -> None:
        super().__init__(spec)
        # MicroPython's stubs leave OneWire's methods untyped.
        self._wire: Any = wire
        self._scratchpad = bytearray(9)
        self._shows_busy = self._has_converted = False

    async def _start(self) -> None:
        self._shows_busy = self._has_converted = False
        self._command(_CONFIGURE)

    async def _measure(self) -> None:
        wire, data = self._wire, self._scratchpad
        self._start_conversion()
        await asyncio.sleep_ms(_CONVERSION_MS)
        finished = wire.readbit()
        self._command(_READ_SCRATCHPAD)
        wire.readinto(data)
        # Nine zeros, from a line shorted to ground, pass the checksum.
        if not finished or wire.crc8(data) or not data[4]:
            raise ReadError(BAD_DATA)
        if data[2] != _MARK_HIGH or data[3] != _MARK_LOW or data[4] != _TWELVE_BITS:
            self._started = False
            raise ReadError(RESTARTED)
        sixteenths = ((data[1] << 8 | data[0]) ^ 0x8000) - 0x8000
        if self._shows_busy or sixteenths != _POWER_UP_SIXTEENTHS:
            self._has_converted = True
        if not self._has_converted:
            raise ReadError(BAD_DATA)
        self._readings[0] = within(sixteenths, -55 * 16 + 1, 125 * 16 - 1)

    def _start_conversion(self) -> None:
        """A converting chip holds the line low. One that missed the command keeps its old value."""
        self._command(_CONVERT)
        is_idle = self._wire.readbit()
        if is_idle:
            time.sleep_us(_SLOW_TO_SHOW_US)
            is_idle = self._wire.readbit()
        if not is_idle:
            self._shows_busy = True
        elif self._shows_busy:
            raise ReadError(BAD_DATA)

    def _command(self, command: bytes) -> None:
        if not self._wire.reset():
            raise OSError
        self._wire.writebyte(_SKIP_ROM)
        self._wire.write(command)


def create(spec: "Spec", buses: "Buses") -> Sensor:
    return DS18B20(spec, OneWire(Pin(spec["pin"])))
