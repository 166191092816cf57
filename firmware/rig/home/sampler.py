"""Read the sensors for three seconds of each minute, or every second while a laptop listens."""

import asyncio

from ..sampler import LATE, PERIOD_MS, PREPARE_MS, Sampler
from ..uptime import sleep_ms
from . import DARK_PERIOD_MS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any

    from ..sampler import Row
    from ..uptime import Uptime

# Three readings a second apart, and before them a second for an HX711 to wake and settle.
_RUN_UP_MS = 3000
# Two readings agree within these: more than a stove warms in 2 s, and some 25 g on a 50 kg cell.
_AGREEING_C = 5
_AGREEING_COUNTS = 2000


class HomeSampler(Sampler):
    """`set_power(is_on)` wakes or rests the hardware, and `each_second(ms)` shows a living loop."""

    def __init__(
        self,
        sensors: "Sequence[Any]",
        uptime: "Uptime",
        set_power: "Callable[[bool], None]",
        each_second: "Callable[[int], None]",
    ) -> None:
        super().__init__(sensors, uptime)
        self.is_quick = False
        self._set_power, self._each_second = set_power, each_second
        self._is_powered = True
        self._minute_ms = DARK_PERIOD_MS
        self._minute_rows: list[Row] = []
        self._agreeing_steps = [
            scale * (_AGREEING_C if channel.endswith("_c") else _AGREEING_COUNTS)
            for channel, scale in zip(self.channels, self.scales)
        ]

    async def run(self, deliver: "Callable[[int, Row], None]") -> None:
        self._deliver, self._deliver_sample = self._take_row, deliver
        while True:
            await sleep_ms(PERIOD_MS - self._uptime.ms() % PERIOD_MS)
            now_ms = self._uptime.ms()
            if self.is_quick or self._is_powered or now_ms >= self._minute_ms - _RUN_UP_MS:
                await self._work(now_ms - now_ms % PERIOD_MS)
            self._each_second(now_ms)

    async def _work(self, due_ms: int) -> None:
        is_wanted = self.is_quick or due_ms > self._minute_ms - _RUN_UP_MS
        if is_wanted and self._is_powered and self._open(due_ms):
            if self.is_quick:
                self.worst_delay_ms = max(self.worst_delay_ms, self._uptime.ms() - due_ms)
            reads, place = [], 0
            for sensor in self._sensors:
                reads.append(self._read(sensor, place))
                place += len(sensor.channels)
            await asyncio.gather(*reads)
        if due_ms >= self._minute_ms:
            self._end_minute(due_ms)
        needs_power = self.is_quick or due_ms >= self._minute_ms - _RUN_UP_MS
        if needs_power != self._is_powered:
            self._set_power(needs_power)
            self._is_powered = needs_power

    async def _read(self, sensor: "Any", place: int) -> None:
        try:
            if hasattr(sensor, "prepare"):
                sensor.prepare()
                await sleep_ms(PREPARE_MS)
            readings = sensor.read_now() if hasattr(sensor, "read_now") else await sensor.read()
        except Exception:
            readings = None
        self._fill(place, len(sensor.channels), readings)

    def _take_row(self, ms: int, row: "Row") -> None:
        if self.is_quick:
            self._minute_rows = []
            self._deliver_sample(ms, row)
        elif ms <= self._minute_ms:
            self._minute_rows.append(list(row))

    def _end_minute(self, due_ms: int) -> None:
        rows, ms = self._minute_rows, self._minute_ms
        self._minute_rows = []
        self._minute_ms = due_ms - due_ms % DARK_PERIOD_MS + DARK_PERIOD_MS
        if rows and not self.is_quick:
            columns = zip(zip(*rows), self._agreeing_steps)
            self._deliver_sample(ms, [_middle(readings, steps) for readings, steps in columns])


def _middle(readings: "Sequence[int | str]", agreeing_steps: int) -> int | str:
    """The median of three numbers. Two cannot outvote a spike, so they must agree."""
    numbers = sorted(each for each in readings if not isinstance(each, str))
    if len(numbers) > 2:
        return numbers[1]
    if len(numbers) == 2 and numbers[1] - numbers[0] <= agreeing_steps:
        return sum(numbers) // 2
    causes = [each for each in readings if isinstance(each, str)]
    return causes[-1] if causes else LATE
