"""DS3231 at its registers: seven counters in BCD, two alarms, control and status."""

from ..clock import now_us
from ..machine import board
from . import I2cChip

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..rng import Rng
    from . import Spec

_REGISTERS = 0x13
_TIME_REGISTERS = 7
_CONTROL, _STATUS = 0x0E, 0x0F
_OFF_ON_THE_CELL = _OSCILLATOR_STOPPED = _CENTURY = 0x80
_TWELVE_HOURS, _AFTERNOON = 0x40, 0x20
# Of the status: the flags, which a write can only clear, and the 32 kHz output.
_FLAGS, _OUTPUT = 0x83, 0x08
_YEAR_2000_S = 946_684_800
_SATURDAY = 6
_DAY_S = 86_400
# What the firmware leaves in the first alarm.
_LEFT_BY_STOVERIG = b"\x53\x47\x19\x26"
_FAULTY_DRIFT_PPM = 500


class Ds3231(I2cChip):
    """New from the factory, unless its "simulated" table has `unix_s`: then stoverig has set it,
    and it reads so when the simulation begins. `drift_ppm` makes it fast.

    With "dead_cell" a power cut resets it. "stopped" halts the count and raises no flag, as a
    counterfeit may. "garbage" flips a bit of the time in each read. "drift" adds 500 ppm.
    With "mid_read" a power cut catches it sending a zero byte, so it holds SDA until clocked on.
    """

    FAULTS = ("absent", "dead_cell", "stopped", "garbage", "drift", "mid_read")
    ADDRESS = 0x68

    def __init__(self, spec: "Spec", world: "Any", rng: "Rng") -> None:
        self._reset()
        super().__init__(dict(spec, channels={"time": "clock"}), world, rng)
        if "unix_s" in self.options:
            self._us = (int(self.options["unix_s"]) - _YEAR_2000_S) * 1_000_000
            self._counted_us, self._first_weekday = 0, _SATURDAY
            self.registers[_TIME_REGISTERS : _TIME_REGISTERS + 4] = _LEFT_BY_STOVERIG
            self.registers[_STATUS] = 0

    def _reset(self) -> None:
        self.registers = bytearray(_REGISTERS)
        self.registers[_CONTROL], self.registers[_STATUS] = 0x1C, _OSCILLATOR_STOPPED | _OUTPUT
        # Since the year 2000 by its own count, when that was last brought up to date, and the
        # weekday that the count gives to its first day.
        self._us, self._counted_us, self._first_weekday = 0, now_us(), 1
        self._pointer = self._held_bits = 0

    def attach(self, spec: "Spec", buses: "dict[str, Spec]") -> None:
        super().attach(spec, buses)
        pins = buses[spec["bus"]]
        board.line(pins["sda"]).value = lambda: int(not self._held_bits)
        board.line(pins["scl"]).value = self._take_clock

    def _take_clock(self, level: int) -> None:
        if self._held_bits and not level:
            self._held_bits -= 1

    def lose_supply(self) -> None:
        if self.fault() == "dead_cell":
            self._reset()
        elif self.fault() == "mid_read":
            self._held_bits = 9
        elif self.registers[_CONTROL] & _OFF_ON_THE_CELL:
            self.registers[_STATUS] |= _OSCILLATOR_STOPPED

    def inject(self, fault: str, seconds: float) -> None:
        self._count()
        super().inject(fault, seconds)

    def present(self) -> bool:
        return self.fault() != "absent" and not self._held_bits

    def fault(self) -> "str | None":
        self._count()
        return super().fault()

    def write(self, data: bytes) -> None:
        self._pointer = data[0] % _REGISTERS
        self._show_time()
        first = self._pointer
        for byte in data[1:]:
            if self._pointer == _STATUS:
                byte = self.registers[_STATUS] & byte & _FLAGS | byte & _OUTPUT
            self.registers[self._pointer] = byte
            self._pointer = (self._pointer + 1) % _REGISTERS
        if len(data) > 1 and first < _TIME_REGISTERS:
            # Writing the seconds starts a second afresh.
            self._take_time(self._us % 1_000_000 if first else 0)

    def read(self, count: int) -> bytes:
        self._show_time()
        shown = bytes(self.registers)
        if self.fault() == "garbage":
            shown = self.garble(shown[:_TIME_REGISTERS]) + shown[_TIME_REGISTERS:]
        first, self._pointer = self._pointer, (self._pointer + count) % _REGISTERS
        return bytes(shown[(first + index) % _REGISTERS] for index in range(count))

    def _count(self) -> None:
        passed_us = now_us() - self._counted_us
        faulty_us = max(0, min(now_us(), self._fault_ends_us) - self._counted_us)
        self._us += passed_us + round(passed_us * self.options.get("drift_ppm", 0) / 1e6)
        if self._fault == "stopped":
            self._us -= faulty_us
        elif self._fault == "drift":
            self._us += faulty_us * _FAULTY_DRIFT_PPM // 1_000_000
        self._counted_us = now_us()

    def _show_time(self) -> None:
        self._count()
        days, second = divmod(self._us // 1_000_000, _DAY_S)
        weekday, year, month = (self._first_weekday - 1 + days) % 7 + 1, 0, 0
        while days >= sum(_month_lengths(year)):
            days, year = days - sum(_month_lengths(year)), year + 1
        while days >= _month_lengths(year)[month]:
            days, month = days - _month_lengths(year)[month], month + 1
        hour, mode = second // 3600, self.registers[2] & _TWELVE_HOURS
        if mode:
            hour, mode = (hour + 11) % 12 + 1, mode | (_AFTERNOON if hour >= 12 else 0)
        fields = (second % 60, second // 60 % 60, hour, weekday, days + 1, month + 1, year % 100)
        self.registers[:_TIME_REGISTERS] = bytes(each // 10 << 4 | each % 10 for each in fields)
        self.registers[2] |= mode
        self.registers[5] |= _CENTURY if year // 100 % 2 else 0

    def _take_time(self, part_us: int) -> None:
        second, minute, hours, weekday, day, months, years = self.registers[:_TIME_REGISTERS]
        hour = _decimal(hours & 0x3F)
        if hours & _TWELVE_HOURS:
            hour = _decimal(hours & 0x1F) % 12 + (12 if hours & _AFTERNOON else 0)
        year = _decimal(years) + (100 if months & _CENTURY else 0)
        days = sum(sum(_month_lengths(earlier)) for earlier in range(year))
        days += sum(_month_lengths(year)[: _decimal(months & 0x1F) - 1]) + _decimal(day) - 1
        seconds = days * _DAY_S + hour * 3600 + _decimal(minute) * 60 + _decimal(second)
        self._us, self._first_weekday = seconds * 1_000_000 + part_us, (weekday - 1 - days) % 7 + 1


def _decimal(bcd: int) -> int:
    return (bcd >> 4) * 10 + (bcd & 15)


def _month_lengths(year: int) -> "tuple[int, ...]":
    return 31, 28 if year % 4 else 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31


MODEL = Ds3231
