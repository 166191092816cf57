"""Sensirion's I²C framing: 16-bit commands, and 16-bit words each followed by a CRC-8."""

import asyncio
import struct

from micropython import const

from . import BAD_DATA, ReadError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from machine import I2C

# The longest that any of these chips needs between a command and the next transfer, in use.
_PAUSE_MS = const(5)
# An SCD30 writes each setting to its flash.
_SETTING_MS = const(30)


def _crc_of_byte(crc: int) -> int:
    for _ in range(8):
        crc = (crc << 1 ^ 0x31 if crc & 0x80 else crc << 1) & 0xFF
    return crc


_CRC = bytes(_crc_of_byte(byte) for byte in range(256))
del _crc_of_byte


def crc8(high: int, low: int) -> int:
    return _CRC[_CRC[0xFF ^ high] ^ low]


class Words:
    def __init__(self, i2c: "I2C", address: int) -> None:
        self._i2c = i2c
        self._address = address

    async def send(self, command: int, argument: "int | None" = None) -> None:
        data = struct.pack(">H", command)
        if argument is not None:
            data += struct.pack(">HB", argument, crc8(argument >> 8, argument & 0xFF))
        self._i2c.writeto(self._address, data)
        await asyncio.sleep_ms(_PAUSE_MS if argument is None else _SETTING_MS)

    async def stop(self, command: int, wait_ms: int) -> None:
        """After a reboot of the board alone a chip is still measuring, and takes no settings."""
        try:
            await self.send(command)
        except OSError:
            # It may refuse when idle already. If it is absent, the next command fails too.
            return
        await asyncio.sleep_ms(wait_ms)

    def receive(self, buffer: bytearray) -> int:
        """Fill the buffer with checked words, their checksums taken out. Gives the first word."""
        self._i2c.readfrom_into(self._address, buffer)
        for word in range(len(buffer) // 3):
            high, low = buffer[3 * word], buffer[3 * word + 1]
            if crc8(high, low) != buffer[3 * word + 2]:
                raise ReadError(BAD_DATA)
            buffer[2 * word] = high
            buffer[2 * word + 1] = low
        return buffer[0] << 8 | buffer[1]

    async def ask(self, command: int, buffer: bytearray) -> int:
        await self.send(command)
        return self.receive(buffer)
