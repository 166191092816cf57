"""Dates for rigs, which have none: each boot's millisecond zero on the host's clock."""

import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from stoverig._store.database import Database
from stoverig._store.errors import DamagedError
from stoverig._store.model import Moment

Clock = Callable[[], float]

_TOLERANCE_S = 2.0
_WORTH_WRITING_S = 0.25
_SETTLING_S = 30.0
_CONFIRMING_MS = 10_000


def steady_clock() -> float:
    """Seconds that nobody can set, and that go on while the computer sleeps."""
    if sys.platform == "linux":
        return time.clock_gettime(time.CLOCK_BOOTTIME)
    elif sys.platform == "darwin":  # noqa: RET505
        return time.clock_gettime(time.CLOCK_MONOTONIC)
    else:
        return time.monotonic()


class BootDate(NamedTuple):
    """The date of a boot's zero, as judged when it was first heard and when last heard.

    They differ by the crystal's drift, or because the host's clock was set while it was off.
    """

    rig: str
    journal: int
    boot: int
    first_zero_s: float
    last_zero_s: float
    revision: int


class Boots:
    def __init__(self, database: Database) -> None:
        self._database = database

    def boot_date(self, rig: str, journal: int, boot: int) -> BootDate | None:
        """None also if it is damaged: a wrong date is worse than none."""
        return self._read(rig, journal, boot)[0]

    def is_damaged(self, rig: str, journal: int, boot: int) -> bool:
        return self._read(rig, journal, boot) == (None, True)

    def _read(self, *key: object) -> tuple[BootDate | None, bool]:
        return self._database.remembered(("boot", *key), lambda: self._checked(*key))

    def _checked(self, *key: object) -> tuple[BootDate | None, bool]:
        where = "WHERE rig = ? AND journal = ? AND boot = ?"
        try:
            rows, is_damaged = self._database.sealed_rows("boots", _owner(*key), where, *key)
        except DamagedError:
            return None, True
        return BootDate(*rows[0]) if rows else None, is_damaged

    def save(self, boot_date: BootDate) -> bool:
        """Keep it, unless a later revision is already here."""
        with self._database.writing() as connection:
            known = self.boot_date(boot_date.rig, boot_date.journal, boot_date.boot)
            if known and known.revision >= boot_date.revision:
                return False
            # A damaged row would leave its seal behind.
            query = "DELETE FROM seals WHERE kind = 'boots' AND owner = ?"
            connection.execute(query, (_owner(*boot_date[:3]),))
            connection.execute("REPLACE INTO boots VALUES (?, ?, ?, ?, ?, ?)", boot_date)
            return True

    def date_s(self, rig: str, moment: Moment) -> float | None:
        """None for a boot that the host never heard live."""
        boot_date = self.boot_date(rig, moment.journal, moment.boot)
        return boot_date.last_zero_s + moment.ms / 1000 if boot_date else None

    def seconds_between(self, rig: str, start: Moment, end: Moment) -> float | None:
        """By the rig's own count within a boot, else by the host's clock, else None."""
        if start[:2] == end[:2]:
            return (end.ms - start.ms) / 1000
        start_s, after = self.date_s(rig, start), self.boot_date(rig, end.journal, end.boot)
        if start_s is None or after is None:
            return None
        off_s = after.first_zero_s - start_s
        # A boot that began before the previous one ended shows that a clock was wrong.
        return None if off_s < -_TOLERANCE_S else round(max(off_s, 0) + end.ms / 1000, 3)


def _owner(*key: object) -> str:
    return " ".join(map(str, key))


@dataclass
class _Heard:
    boot_date: BootDate
    # When this run of the host first heard the boot, unless an earlier run had.
    first_heard_s: float | None
    late: tuple[float, int] | None = None


class BootWatcher:
    """Judges boots' dates from messages that say when they were sent.

    A message can only be late, so an earlier zero is believed at once. A later one is believed
    once it has held for a while, which the burst of stale messages after a sleep cannot do.
    """

    def __init__(self, boots: Boots, clock: Clock, steady: Clock) -> None:
        self._boots, self._clock, self._steady = boots, clock, steady
        self._skew_s = self._read_skew_s()
        self._heard: dict[tuple[str, int, int], _Heard] = {}
        self._unsaved: set[tuple[str, int, int]] = set()

    def hear(self, rig: str, sent: Moment, steady_s: float) -> None:
        """`steady_s` is the steady clock's reading when the message came."""
        key = (rig, sent.journal, sent.boot)
        zero_s = steady_s + self._skew_s - sent.ms / 1000
        heard = self._heard.get(key)
        if heard is None:
            known = self._boots.boot_date(*key)
            heard = (
                _Heard(known, None)
                if known
                else _Heard(BootDate(*key, zero_s, zero_s, 1), steady_s)
            )
            self._heard[key] = heard
            if not known:
                self._unsaved.add(key)
        late_s = zero_s - heard.boot_date.last_zero_s
        if late_s < -_WORTH_WRITING_S:
            first_s = heard.first_heard_s
            settling = first_s is not None and steady_s - first_s < _SETTLING_S
            self._revise(heard, zero_s if settling else heard.boot_date.first_zero_s, zero_s)
        elif late_s < _TOLERANCE_S:
            heard.late = None
        elif heard.late is None or abs(zero_s - heard.late[0]) > _TOLERANCE_S:
            heard.late = (zero_s, sent.ms)
        elif sent.ms - heard.late[1] >= _CONFIRMING_MS:
            self._revise(heard, heard.boot_date.first_zero_s, min(zero_s, heard.late[0]))

    def follow_clock(self) -> None:
        """When the clock is set, move this run's dates with it, so the gaps between them hold."""
        jump_s = self._read_skew_s() - self._skew_s
        if abs(jump_s) < _TOLERANCE_S or abs(self._read_skew_s() - self._skew_s - jump_s) > 0.1:
            return
        self._skew_s += jump_s
        for heard in self._heard.values():
            first_jump_s = 0 if heard.first_heard_s is None else jump_s
            boot_date = heard.boot_date
            self._revise(
                heard, boot_date.first_zero_s + first_jump_s, boot_date.last_zero_s + jump_s
            )

    def unsaved(self) -> list[BootDate]:
        return [self._heard[key].boot_date for key in self._unsaved]

    def mark_unsaved(self) -> None:
        self._unsaved.update(self._heard)

    def mark_saved(self) -> None:
        self._unsaved.clear()

    def _read_skew_s(self) -> float:
        return 0.0 if self._clock is self._steady else self._clock() - self._steady()

    def _revise(self, heard: _Heard, first_zero_s: float, last_zero_s: float) -> None:
        key = heard.boot_date[:3]
        heard.boot_date = BootDate(*key, first_zero_s, last_zero_s, heard.boot_date.revision + 1)
        heard.late = None
        self._unsaved.add(key)
