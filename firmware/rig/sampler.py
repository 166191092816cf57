"""Read every sensor once a second into one row.

A row holds whole steps of the journal's resolution (`scales` to a unit), or the cause of a missing
reading. Every float costs a board an allocation, and a small integer none.
"""

import asyncio

from .blocks import decimals_of
from .uptime import Uptime, sleep_ms

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any

    Row = list[int | str]

PERIOD_MS = 1000
LATE = "late"
DRIVER_ERROR = "driver_error"
_LARGEST = 1_000_000_000
# A second that is this far gone is skipped, so that no reading is misdated.
_TOO_LATE_MS = 500
PREPARE_MS = 250


class Sampler:
    """A sensor is any object with `driver`, `channels` and `async read()`, as in `rig.drivers`.

    Each has a task of its own, unless it never waits and has `read_now()` in place of `read()`.
    If it also has `prepare()`, that is called on the second, and `read_now()` `PREPARE_MS` later.
    One that gives whole steps has `scales`: for each channel, how many make a unit.
    """

    def __init__(self, sensors: "Sequence[Any]", uptime: Uptime) -> None:
        self.drivers = {name: sensor.driver for sensor in sensors for name in sensor.channels}
        self.channels = tuple(name for sensor in sensors for name in sensor.channels)
        self.scales: list[int] = [10 ** decimals_of(name) for name in self.channels]
        self.worst_delay_ms = 0
        given = [n for s in sensors for n in getattr(s, "scales", None) or [1] * len(s.channels)]
        self._factors = [a / b if a % b else a // b for a, b in zip(self.scales, given)]
        self._sensors = sensors
        self._uptime = uptime
        self._row: Row = [LATE] * len(self.channels)
        self._row_ms = 0
        self._awaited = 0

    async def run(self, deliver: "Callable[[int, Row], None]") -> None:
        """Calls `deliver(ms, row)` as each row is complete. The next row overwrites it."""
        self._deliver = deliver
        instant, tasks, place = [], [], 0
        for sensor in self._sensors:
            if hasattr(sensor, "read_now"):
                instant.append((sensor, place))
            else:
                tasks.append(self._follow(sensor, place))
            place += len(sensor.channels)
        await asyncio.gather(self._pace(instant), *tasks)

    def set_pressure(self, pressure_pa: float) -> None:
        for sensor in self._sensors:
            if hasattr(sensor, "set_pressure"):
                sensor.set_pressure(pressure_pa)

    def cold_junctions_c(self) -> "dict[str, float]":
        junctions = {}
        for sensor in self._sensors:
            junction_c = getattr(sensor, "cold_junction_c", None)
            if junction_c is not None and -_LARGEST < junction_c < _LARGEST:
                junctions[sensor.channels[0]] = junction_c
        return junctions

    async def _pace(self, instant: "list[tuple[Any, int]]") -> None:
        """Keeps rows coming even if every sensor hangs."""
        due_ms = 0
        to_prepare = [sensor for sensor, _ in instant if hasattr(sensor, "prepare")]
        while True:
            now_ms = self._uptime.ms()
            due_ms = _next_second(due_ms, now_ms)
            await sleep_ms(due_ms - now_ms)
            self.worst_delay_ms = max(self.worst_delay_ms, self._uptime.ms() - due_ms)
            if not self._open(due_ms):
                continue
            if to_prepare:
                for sensor in to_prepare:
                    try:
                        sensor.prepare()
                    except Exception:
                        # Its `read_now` then has no reading to give.
                        pass
                await sleep_ms(PREPARE_MS)
                if not self._is_in_time(due_ms):
                    continue
            for sensor, place in instant:
                try:
                    readings = sensor.read_now()
                except Exception:
                    readings = None
                self._fill(place, len(sensor.channels), readings)

    async def _follow(self, sensor: "Any", place: int) -> None:
        due_ms = 0
        while True:
            now_ms = self._uptime.ms()
            due_ms = _next_second(due_ms, now_ms)
            await sleep_ms(due_ms - now_ms)
            if not self._open(due_ms):
                continue
            try:
                readings = await sensor.read()
            except Exception:
                readings = None
            if self._is_in_time(due_ms):
                self._fill(place, len(sensor.channels), readings)

    def _is_in_time(self, due_ms: int) -> bool:
        return due_ms == self._row_ms and self._uptime.ms() - due_ms <= PERIOD_MS

    def _open(self, due_ms: int) -> bool:
        """Begins this second's row, if nobody has. Says whether a reading is still in time."""
        if self._uptime.ms() - due_ms > _TOO_LATE_MS:
            return False
        if due_ms > self._row_ms:
            if self._awaited:
                self._deliver(self._row_ms, self._row)
            self._row_ms, self._awaited = due_ms, len(self._sensors)
            row = self._row
            for index in range(len(row)):
                row[index] = LATE
        return True

    def _fill(self, place: int, count: int, readings: "Sequence[Any] | None") -> None:
        for index in range(count):
            reading: Any = readings[index] if readings and len(readings) == count else None
            if not isinstance(reading, str):
                try:
                    # NaN fails the comparison too.
                    is_number = reading is not None and -_LARGEST < reading < _LARGEST
                    reading = round(reading * self._factors[place]) if is_number else DRIVER_ERROR
                except MemoryError:
                    reading = DRIVER_ERROR
            self._row[place] = reading
            place += 1
        self._awaited -= 1
        if not self._awaited:
            self._deliver(self._row_ms, self._row)


def _next_second(last_ms: int, now_ms: int) -> int:
    return max(last_ms + PERIOD_MS, (now_ms + PERIOD_MS - _TOO_LATE_MS) // PERIOD_MS * PERIOD_MS)
