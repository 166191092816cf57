"""Sensors that warm up, and then give readings at a pace of their own."""

import asyncio

from . import NO_CHIP, NOT_DUE, WARMING_UP, Sensor

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import Reading, Spec

_RETRY_MS = 30


class PacedSensor(Sensor):
    """Each reading is given once. Time is counted in reads, which come once a second."""

    WARM_UP_S = 30
    # Silence for longer than this is a fault.
    PATIENCE_S = 5

    def __init__(self, spec: "Spec") -> None:
        super().__init__(spec)
        self._silent_s = self._running_s = 0
        self._lost = False

    async def _start(self) -> None:
        self._silent_s = self._running_s = 0
        await self._configure()

    async def _configure(self) -> None:
        """Set the chip measuring."""

    async def _poll(self) -> "Reading":
        """The new reading, or `NOT_DUE`."""
        raise NotImplementedError

    async def _measure(self) -> None:
        try:
            reading = await self._poll()
        except OSError:
            # One refusal by a busy chip is not worth another warm-up.
            await asyncio.sleep_ms(_RETRY_MS)
            reading = await self._poll()
        if reading == NOT_DUE:
            self._silent_s += 1
        else:
            self._silent_s = 0
            self._lost = False
        if self._silent_s > self.PATIENCE_S:
            # It may have lost power for a moment, and be idle and cold.
            self._lost = True
            self._started = False
        if self._running_s < self.WARM_UP_S:
            self._running_s += 1
            if reading == NOT_DUE or not isinstance(reading, str):
                reading = WARMING_UP
        self._readings[0] = NO_CHIP if self._lost else reading
