"""DS3231 clock, kept in UTC. It has no channel: it gives a time, or the cause of there being none.

The calendar is worked out here, since `time` counts from 1970 on an rp2 and from 2000 on an ESP32.
"""

import time

from micropython import const

from . import BAD_DATA

TYPE_CHECKING = False
if TYPE_CHECKING:
    from machine import I2C, Pin

ABSENT = "absent"
LOST_TIME = "lost_time"
NOT_SET = "not_set"
# 2026 and 2100 begin. The chip takes 2100 for a leap year.
EARLIEST_S = 1_767_225_600
LATEST_S = 4_102_444_800

_YEAR_2000_S = 946_684_800
_DAY_S = const(86_400)
_MONTH_DAYS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_ALARM = const(0x07)
_CONTROL = const(0x0E)
_STATUS = const(0x0F)
_TWELVE_HOURS = const(0x40)
_OSCILLATOR_STOPPED = const(0x80)
# The oscillator runs on the cell, with no square wave and no alarm.
_QUIET = b"\x1c"
# A module may come running on its seller's local time. So setting it leaves a mark in an alarm's
# registers, which last as long as the time does.
_MARK = b"\x53\x47\x19\x26"
# An acknowledgement and a byte.
_MOST_HELD_BITS = const(9)


class DS3231:
    def __init__(self, i2c: "I2C", address: int) -> None:
        self._i2c, self._address = i2c, address

    def read(self) -> int | str:
        try:
            # One transfer, for which the chip holds its time still.
            registers = self._i2c.readfrom_mem(self._address, 0, _STATUS + 1)
        except OSError:
            return ABSENT
        if registers[_STATUS] & _OSCILLATOR_STOPPED:
            return LOST_TIME
        # Only another program chooses twelve hours.
        if registers[_ALARM : _ALARM + len(_MARK)] != _MARK or registers[2] & _TWELVE_HOURS:
            return NOT_SET
        second, minute, hour, _, day, month, year = (b - 6 * (b >> 4) for b in registers[:_ALARM])
        days = year * 365 + (year + 3) // 4 + day - 1
        days += sum(_days_in(year, earlier) for earlier in range(1, min(month, 12)))
        unix_s = _YEAR_2000_S + days * _DAY_S + hour * 3600 + minute * 60 + second
        # A bad digit, a 31 June, the century's bit or a wrong weekday fails on the way back.
        is_sound = EARLIEST_S <= unix_s < LATEST_S and _to_registers(unix_s) == registers[:_ALARM]
        return unix_s if is_sound else BAD_DATA

    def set(self, unix_s: int) -> None:
        """Raises OSError. The mark goes first and returns last, so a cut leaves no wrong time."""
        for register, data in (
            (_ALARM, bytes(len(_MARK))),
            (0, _to_registers(unix_s)),
            # The status follows: its flags are cleared, and the 32 kHz output is switched off.
            (_CONTROL, _QUIET + b"\x00"),
            (_ALARM, _MARK),
        ):
            self._i2c.writeto_mem(self._address, register, data)


def free_bus(scl: "Pin", sda: "Pin") -> None:
    """A chip whose board stopped in the middle of a transfer stays there, alive on its cell.

    It may be holding SDA low, and lets go only when it is clocked on to its next 1.
    """
    for _ in range(_MOST_HELD_BITS):
        time.sleep_ms(1)
        if sda.value():
            return
        scl.value(0)
        time.sleep_ms(1)
        scl.value(1)


def _days_in(year: int, month: int) -> int:
    return 29 if month == 2 and year % 4 == 0 else _MONTH_DAYS[month - 1]


def _to_registers(unix_s: int) -> bytes:
    days, seconds = divmod(unix_s - _YEAR_2000_S, _DAY_S)
    # Monday is 1, and the year 2000 began on a Saturday.
    weekday = (days + 5) % 7 + 1
    year = days * 4 // 1461
    days -= year * 365 + (year + 3) // 4
    month = 1
    while days >= _days_in(year, month):
        days -= _days_in(year, month)
        month += 1
    fields = (seconds % 60, seconds // 60 % 60, seconds // 3600, weekday, days + 1, month, year)
    return bytes(field + 6 * (field // 10) for field in fields)
