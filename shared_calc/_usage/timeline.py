"""Stretches of readings laid on one line of time, and that line cut into days."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date, datetime, time, timedelta
from typing import NamedTuple

from shared_calc._usage.series import DAY_S, HOUR_S, MINUTE_S, Series, medians, minutes_of

# The pause beside an undated stretch is unknown. It is drawn this long, so that it is a gap.
UNKNOWN_PAUSE_S = 2 * HOUR_S
# A stretch whose date lies further than this within the one before has a wrong date.
CLOCK_SLIP_S = 5 * MINUTE_S
# The days of a longer silence are not listed: one stray date could make thousands.
LONGEST_LISTED_GAP_S = 31 * DAY_S


class Stretch(NamedTuple):
    """Readings on one clock, in °C or kg, with None or NaN where missing.

    `start` is the home's local time when `times_s` is 0, and None if that is unknown.
    """

    times_s: Sequence[float]
    readings: Mapping[str, Sequence[float | None]]
    start: datetime | None = None


class Day(NamedTuple):
    """The logged part of a day. `zero_s` is its midnight, or the start of an undated 24 hours."""

    date: date | None
    zero_s: float
    start_s: float
    end_s: float


class _Placed(NamedTuple):
    stretch: Stretch
    start_s: float
    is_dated: bool

    @property
    def end_s(self) -> float:
        return self.start_s + _length_s(self.stretch)


class Timeline:
    """Seconds count from the first reading. `origin` is that second's date, as the days have it."""

    def __init__(self, stretches: Sequence[Stretch]) -> None:
        self._placed: list[_Placed] = []
        self.origin: datetime | None = None
        waiting: list[Stretch] = []
        for stretch in (each for each in stretches if len(each.times_s)):
            if not self._place_dated(stretch, waiting):
                waiting.append(stretch)
        self._place_undated(waiting, UNKNOWN_PAUSE_S)
        self._minutes = [minutes_of(placed.stretch.times_s) for placed in self._placed]

    def series(self, name: str) -> Series:
        whole = Series([], [])
        for (stretch, start_s, _), minutes in zip(self._placed, self._minutes, strict=True):
            if name in stretch.readings:
                zero_s = start_s - stretch.times_s[0]
                part = medians(stretch.times_s, stretch.readings[name], minutes, zero_s)
                whole.times_s.extend(part.times_s)
                whole.values.extend(part.values)
        return whole

    def days(self) -> list[Day]:
        days = []
        for start_s, end_s, is_dated in self._unbroken_spans():
            day, zero_s = None, start_s
            if is_dated and self.origin:
                day = (self.origin + timedelta(seconds=start_s)).date()
                zero_s = (datetime.combine(day, time()) - self.origin).total_seconds()
            # A last reading at midnight sharp begins no day.
            while zero_s <= start_s or zero_s + MINUTE_S < end_s:
                days.append(Day(day, zero_s, max(zero_s, start_s), min(zero_s + DAY_S, end_s)))
                day, zero_s = day and day + timedelta(days=1), zero_s + DAY_S
        return days

    @property
    def _end_s(self) -> float:
        return self._placed[-1].end_s if self._placed else 0.0

    def _place_dated(self, stretch: Stretch, waiting: list[Stretch]) -> bool:
        """Also places the undated stretches that wait before it. False if it has no true date."""
        if stretch.start is None:
            return False
        first = stretch.start.replace(tzinfo=None) + timedelta(seconds=stretch.times_s[0])
        if self.origin is None:
            self._place_undated(waiting, UNKNOWN_PAUSE_S)
            start_s = self._end_s + UNKNOWN_PAUSE_S if self._placed else 0.0
            self.origin = first - timedelta(seconds=start_s)
        else:
            start_s = (first - self.origin).total_seconds()
            room_s = start_s - self._end_s - sum(map(_length_s, waiting))
            if room_s < -CLOCK_SLIP_S:
                return False
            self._place_undated(waiting, max(1.0, room_s / (len(waiting) + 1)))
            start_s = max(start_s, self._end_s + 1)
        self._placed.append(_Placed(stretch, start_s, True))
        return True

    def _place_undated(self, waiting: list[Stretch], pause_s: float) -> None:
        for stretch in waiting:
            start_s = self._end_s + pause_s if self._placed else 0.0
            self._placed.append(_Placed(stretch, start_s, False))
        waiting.clear()

    def _unbroken_spans(self) -> Iterator[tuple[float, float, bool]]:
        """Dated neighbours are one span, and each undated stretch is its own."""
        spans: list[tuple[float, float, bool]] = []
        for placed in self._placed:
            start_s = placed.start_s
            if placed.is_dated and spans and spans[-1][2]:
                start_s = spans.pop()[0]
            spans.append((start_s, placed.end_s + 1, placed.is_dated))
        silences = [
            (before + 1, after)
            for before, after in self._pauses()
            if after - before > LONGEST_LISTED_GAP_S
        ]
        for start_s, end_s, is_dated in spans:
            for from_s, to_s in silences:
                if start_s < from_s and to_s < end_s:
                    yield start_s, from_s, is_dated
                    start_s = to_s
            yield start_s, end_s, is_dated

    def _pauses(self) -> Iterator[tuple[float, float]]:
        """The times of each two rows in turn, where a long silence could lie between them."""
        last_s = 0.0
        for stretch, start_s, _ in self._placed:
            times = stretch.times_s
            is_long = _length_s(stretch) > LONGEST_LISTED_GAP_S
            for time_s in times if is_long else (times[0], times[-1]):
                yield last_s, (last_s := start_s + time_s - times[0])


def _length_s(stretch: Stretch) -> float:
    return stretch.times_s[-1] - stretch.times_s[0]
