"""Sensirion SPS30 on I²C: PM2.5."""

import struct

from micropython import const

from . import CHIP_FAULT, NOT_DUE, Sensor, within
from .paced import PacedSensor
from .sensirion import Words

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import Reading, Spec
    from .buses import Buses

_START = const(0x0010)
_AS_FLOATS = const(0x0300)
_STOP = const(0x0104)
_READY = const(0x0202)
_READ = const(0x0300)
_STATUS = const(0xD206)
_CLEAN_FAN = const(0x5607)
_FAN_OR_LASER_FAILED = const(0x30)
_STOP_MS = const(20)


class SPS30(PacedSensor):
    """It gives nothing for the 10 s in which it cleans its fan."""

    OUTPUTS = ("pm25_ug_m3",)
    WARM_UP_S = 40
    PATIENCE_S = 15

    def __init__(self, spec: "Spec", words: Words) -> None:
        super().__init__(spec)
        self._words = words
        self._flag = bytearray(3)
        self._status = bytearray(6)
        # PM1 and PM2.5, the first two of its ten numbers.
        self._data = bytearray(12)

    async def _configure(self) -> None:
        await self._words.stop(_STOP, _STOP_MS)
        await self._words.send(_START, _AS_FLOATS)
        # By itself it cleans only after a week of running, which a rig never has.
        await self._words.send(_CLEAN_FAN)

    async def _poll(self) -> "Reading":
        if not await self._words.ask(_READY, self._flag):
            return NOT_DUE
        await self._words.ask(_READ, self._data)
        if await self._has_failed():
            return CHIP_FAULT
        return within(struct.unpack_from(">f", self._data, 4)[0], 0, 1000)

    async def _has_failed(self) -> bool:
        """With its fan stopped it goes on reporting clean air."""
        try:
            await self._words.ask(_STATUS, self._status)
        except OSError:
            # Early versions of the chip have no status register.
            return False
        return bool(self._status[3] & _FAN_OR_LASER_FAILED)


def create(spec: "Spec", buses: "Buses") -> Sensor:
    return SPS30(spec, Words(buses.get(spec["bus"]), spec.get("address", 0x69)))
