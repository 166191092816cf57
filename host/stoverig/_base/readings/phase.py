"""A phase's readings, timed from its start."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Hashable, Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple, TypeVar

from stoverig._base.caching import Recent, derived
from stoverig._base.readings.series import ChannelSeries

_T = TypeVar("_T")
_MOST_DERIVED = 1000
# A logger that is silent for this many of its intervals has a gap.
_GAP_INTERVALS = 2.5


class PhaseEvent(NamedTuple):
    """A rig's event or an operator's mark, timed from the phase's start."""

    time_s: float
    kind: str
    channel: str | None
    # A boil that came while the probe could not tell.
    is_unseen: bool = False
    # False after an outage of unknown length.
    is_exact: bool = True


class TypedReading(NamedTuple):
    """What was typed at one time during a phase, by the fields' paths."""

    time_s: float
    values: dict[str, Any]


class LoggedChannel(NamedTuple):
    """A column of a logger's file, on the same clock as the phase's start."""

    times_s: Sequence[float]
    values: Sequence[float | None]


class PhaseReadings:
    """As loggers' files give them. A guided test's `PhaseRun` adds what its rig recorded."""

    # It has ended and all its readings are here.
    is_complete = True
    marks: Sequence[PhaseEvent] = ()
    readings: Sequence[TypedReading] = ()

    def __init__(
        self,
        path: str,
        channels: list[str],
        started_s: float | None,
        ended_s: float | None,
        files: Sequence[tuple[str, LoggedChannel]],
    ) -> None:
        self.path, self.channels = path, channels
        self.started_s, self.ended_s = started_s, ended_s
        self._files = files
        self._derived = Recent(_MOST_DERIVED)

    @derived
    def duration_s(self) -> float | None:
        if self.started_s is None or self.ended_s is None:
            return None
        return max(0, self.ended_s - self.started_s)

    @property
    def end_s(self) -> float:
        """Where the phase ends on its curves' own axis."""
        return self.duration_s or 0

    @derived
    def events(self) -> list[PhaseEvent]:
        return []

    def series(self, channel: str) -> ChannelSeries:
        """In true units (grams for a scale). A logger's file goes before the rig's channel."""
        return self.remember(("series", channel), lambda: self._read(channel))

    def logger_of(self, channel: str) -> LoggedChannel | None:
        """The last file given for this channel that reaches into the phase."""
        if self.started_s is None or self.duration_s is None:
            return None
        start_s, end_s = self.started_s, self.started_s + self.duration_s
        files = (file for name, file in reversed(self._files) if name == channel)
        return next((f for f in files if f.times_s[0] <= end_s and f.times_s[-1] >= start_s), None)

    def remember(self, name: Hashable, derive: Callable[[], _T]) -> _T:
        """Derive something from the readings just once. `name` holds whatever else it rests on."""
        return self._derived.recall(name, derive)

    def gaps(self) -> list[dict[str, Any]]:
        """As a record's `[[gaps]]`, for the channels in use."""
        return self.remember("gaps", lambda: list(self._gaps()))

    def _read(self, channel: str) -> ChannelSeries:
        file, start_s = self.logger_of(channel), self.started_s
        if file is None or start_s is None:
            return ChannelSeries()
        first = bisect_left(file.times_s, start_s)
        last = bisect_right(file.times_s, start_s + (self.duration_s or 0))
        times_s = [time_s - start_s for time_s in file.times_s[first:last]]
        return ChannelSeries(times_s, file.values[first:last])

    def _gaps(self) -> Iterator[dict[str, Any]]:
        for channel in filter(self.logger_of, self.channels):
            series = self.series(channel)
            times_s = [0, *(time_s for time_s, _ in series.present), self.duration_s or 0]
            steps_s = (later - earlier for earlier, later in pairwise(times_s))
            if total_s := sum(s for s in steps_s if s > _GAP_INTERVALS * series.interval_s):
                gap = {"where": self.path, "cause": "sensor", "channel": channel}
                yield gap | {"duration_s": round(total_s, 1)}


def rounded(value: float | None, decimals: int) -> float | None:
    return None if value is None else round(value, decimals)


def minutes(seconds: float | None) -> float | None:
    return None if seconds is None else round(seconds / 60, 3)
