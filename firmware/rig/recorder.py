"""Gather rows and events into blocks, and keep fewer rows as the flash fills."""

from .blocks import Block
from .sampler import PERIOD_MS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .blocks import Reading
    from .journal import Journal
    from .messages import Message
    from .sampler import Row, Sampler

_BLOCK_MS = 10_000
# Twice a block's, so that rows can wait out a want of memory.
_MOST_ROWS = 20
_EVENTS_A_BLOCK = 4
# Under this many free bytes, this period. What lies under the first is kept for events.
_THINNING = ((16_384, 0), (24_576, 60_000), (32_768, 10_000))
_HYSTERESIS_BYTES = 8192


class Recorder:
    """After a MemoryError it still holds its rows and events, and tries again with the next row."""

    def __init__(self, journal: "Journal", sampler: "Sampler") -> None:
        self.period_ms = PERIOD_MS
        self._journal = journal
        self._sampler = sampler
        self._columns: list[list[Reading]] = [[0] * _MOST_ROWS for _ in sampler.channels]
        self._start_ms = 0
        self._rows = 0
        # Events that wait to be written. Those of one group go in one block.
        self._groups: list[list[Message]] = []

    @property
    def is_overflowing(self) -> bool:
        return self._rows == _MOST_ROWS

    def add_row(self, ms: int, row: "Row") -> None:
        if self.period_ms and not ms % self.period_ms:
            self._keep(ms, row)
        if self._rows * self.period_ms >= _BLOCK_MS:
            self._write([])
        if ms % _BLOCK_MS == 0 and (self._groups or not self.period_ms):
            self._journal.measure()
            self.flush_events()
        self._thin(ms)

    def add_events(self, events: "list[Message]") -> None:
        """Writes them now or as soon as it can. If it raises, it has not taken them."""
        self._groups.append(events)
        if len(self._groups) == 1:
            try:
                self.flush_events()
            except MemoryError:
                pass

    def commit(self, events: "list[Message]") -> bool:
        """Writes them now or never."""
        return self.flush_events() and self._write(events)

    def flush_events(self) -> bool:
        while self._groups:
            events: list[Message] = []
            count = 0
            while count < len(self._groups) and len(events) < _EVENTS_A_BLOCK:
                events += self._groups[count]
                count += 1
            later = self._groups[count:]
            if not self._write(events):
                return False
            self._groups = later
        return True

    def _keep(self, ms: int, row: "Row") -> None:
        follows_on = ms == self._start_ms + self._rows * self.period_ms
        if self._rows and (self.is_overflowing or not follows_on):
            self._write([])
        if not self._rows:
            self._start_ms = ms
        columns, place = self._columns, self._rows
        for index in range(len(row)):
            columns[index][place] = row[index]
        self._rows += 1

    def _thin(self, ms: int) -> None:
        period_ms = PERIOD_MS
        for least_bytes, thinned_ms in _THINNING:
            slack = _HYSTERESIS_BYTES if thinned_ms == self.period_ms else 0
            if self._journal.free_bytes < least_bytes + slack:
                period_ms = thinned_ms
                break
        if period_ms != self.period_ms:
            if self._rows:
                self._write([])
            self.add_events([{"kind": "thinning", "ms": ms, "period_ms": period_ms}])
            self.period_ms = period_ms

    def _write(self, events: "list[Message]") -> bool:
        block = Block(0, 0, 0, self._start_ms, self.period_ms, {}, {}, events)
        if self._rows:
            block.in_steps = True
            for channel, column in zip(self._sampler.channels, self._columns):
                block.columns[channel] = column[: self._rows]
            block.cold_junctions_c = self._sampler.cold_junctions_c()
        else:
            block.start_ms = events[-1]["ms"]
        is_written = True
        try:
            self._journal.append(block)
        except OSError:
            self._journal.free_bytes, is_written = 0, False
        self._rows = 0
        return is_written
