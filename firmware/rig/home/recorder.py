"""Blocks of ten rows, whatever their period, and fewer rows as the flash fills."""

from ..recorder import Recorder
from ..sampler import PERIOD_MS
from . import DARK_PERIOD_MS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..journal import Journal
    from ..messages import Message
    from ..sampler import Row
    from .sampler import HomeSampler

# A power cut loses the rows that wait. With fewer, the blocks' headers would not let a month fit.
_BLOCK_ROWS = 10
# Under this many free bytes, this period. What lies under the first is kept for events.
_THINNING = ((16_384, 0), (32_768, 300_000))
_HYSTERESIS_BYTES = 8192


class HomeRecorder(Recorder):
    def __init__(self, journal: "Journal", sampler: "HomeSampler") -> None:
        super().__init__(journal, sampler)
        self.period_ms = DARK_PERIOD_MS
        self._home_sampler = sampler
        self._thinned_ms: int | None = None
        self._has_sampled = False

    def add_events(self, events: "list[Message]") -> None:
        """They wait for a boot's first sample, or a failing supply's boots would fill the flash."""
        if self._has_sampled:
            super().add_events(events)
        else:
            self._groups.append(events)

    def add_row(self, ms: int, row: "Row") -> None:
        if not self._has_sampled:
            self._has_sampled = True
            self.flush_events()
        if self.period_ms and not ms % self.period_ms:
            self._keep(ms, row)
        if self._rows >= _BLOCK_ROWS:
            self._write([])
        if ms % (PERIOD_MS * _BLOCK_ROWS) == 0 and (self._groups or not self.period_ms):
            self._journal.measure()
            self.flush_events()
        self.choose_period(ms)

    def choose_period(self, ms: int) -> None:
        """Only a change that the flash forces is an event."""
        period_ms = PERIOD_MS if self._home_sampler.is_quick else DARK_PERIOD_MS
        thinned_ms = None
        for least_bytes, sparse_ms in _THINNING:
            slack = _HYSTERESIS_BYTES if sparse_ms == self._thinned_ms else 0
            if self._journal.free_bytes < least_bytes + slack:
                period_ms = thinned_ms = sparse_ms
                break
        if period_ms != self.period_ms and self._rows:
            self._write([])
        if thinned_ms != self._thinned_ms:
            self.add_events([{"kind": "thinning", "ms": ms, "period_ms": period_ms}])
        self.period_ms, self._thinned_ms = period_ms, thinned_ms
