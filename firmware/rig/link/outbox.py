"""Which block goes next: a window of them is in flight, and each stays until acknowledged."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..journal import Journal
    from ..recorder import Recorder

_WINDOW = 16
_RESEND_MS = 5000
_ANSWER_MS = 500
_SEQ, _SEGMENT, _OFFSET, _DUE_MS = 0, 1, 2, 3


class Outbox:
    def __init__(self, journal: "Journal", recorder: "Recorder") -> None:
        # Blocks are read again from flash to be resent, so a window costs little memory.
        self.in_flight: list[list[int]] = []
        self._journal = journal
        self._recorder = recorder
        self._unsent = self._segment = journal.segments[0] if journal.segments else journal.next
        self._offset = 0
        self._sent_ms = 0

    @property
    def first(self) -> int:
        return self.in_flight[0][_SEQ] if self.in_flight else self._unsent

    def has_due(self, now_ms: int) -> bool:
        return self._has_new() or self._overdue(now_ms) is not None

    def expects_answer(self, now_ms: int) -> bool:
        return bool(self.in_flight) and now_ms - self._sent_ms < _ANSWER_MS

    def take(self, now_ms: int) -> bytes | None:
        """A block to send now, if there is one."""
        entry = self._overdue(now_ms)
        if entry:
            found = self._journal.read(entry[_SEGMENT], entry[_OFFSET])
            if not found or found[0] != entry[_SEQ]:
                self._report_damage(entry[_SEQ], entry[_SEQ], now_ms)
                self.in_flight.remove(entry)
                return None
            entry[_DUE_MS] = now_ms + _RESEND_MS
            payload: bytes | None = found[2]
        else:
            payload = self._take_new(now_ms)
        if payload:
            self._sent_ms = now_ms
        return payload

    def acknowledge(self, seqs: "list[object]") -> None:
        for index in range(len(self.in_flight) - 1, -1, -1):
            if self.in_flight[index][_SEQ] in seqs:
                self.in_flight.pop(index)
        self._journal.free_before(self.first)

    def resend_all(self) -> None:
        for entry in self.in_flight:
            entry[_DUE_MS] = 0

    def _has_new(self) -> bool:
        return self._unsent < self._journal.next and len(self.in_flight) < _WINDOW

    def _overdue(self, now_ms: int) -> "list[int] | None":
        for entry in self.in_flight:
            if entry[_DUE_MS] <= now_ms:
                return entry
        return None

    def _take_new(self, now_ms: int) -> bytes | None:
        while self._has_new():
            found = self._journal.read(self._segment, self._offset)
            if found:
                seq, offset, payload = found
                self._skip_to(seq, now_ms)
                # In this order, so that a MemoryError skips no block.
                self.in_flight.append([seq, self._segment, offset, now_ms + _RESEND_MS])
                self._unsent, self._offset = seq + 1, offset + len(payload)
                return payload
            later = [segment for segment in self._journal.segments if segment > self._segment]
            self._skip_to(later[0] if later else self._journal.next, now_ms)
            if not later:
                break
            self._segment, self._offset = later[0], 0
        return None

    def _skip_to(self, seq: int, now_ms: int) -> None:
        if seq > self._unsent:
            self._report_damage(self._unsent, seq - 1, now_ms)
            self._unsent = seq

    def _report_damage(self, first: int, last: int, ms: int) -> None:
        event = {"kind": "journal_damaged", "ms": ms, "first": first, "last": last}
        self._recorder.add_events([event])
