"""Tells two boards that bear one name from one board that restarted or was flashed again.

One board's boots follow each other. Two boards' overlap in time, and are heard in turns.
"""

import math
from dataclasses import dataclass

from stoverig._store import Moment

# Two boards push each other off the broker, and each is back well within this.
_REMEMBERED_S = 60
_QUIET_S = 15
_OVERLAP_S = 2
_MOST_BOOTS = 16


@dataclass
class _Boot:
    """Its times are on the host's steady clock. `zero_s` comes from the least delayed message."""

    journal: int
    zero_s: float
    heard_s: float
    ms: int
    has_returned: bool = False

    def overlaps(self, other: "_Boot") -> bool:
        ends_s = (boot.zero_s + boot.ms / 1000 for boot in (self, other))
        is_shared = min(ends_s) - max(self.zero_s, other.zero_s) > _OVERLAP_S
        # A laptop that slept can misjudge when a boot began, so they must also speak in turns.
        returns = self.has_returned + other.has_returned
        return is_shared and returns >= (2 if self.journal == other.journal else 1)


class Namesakes:
    """All that is heard under one name."""

    def __init__(self) -> None:
        # In the order first heard. It is replaced, never resized, as other threads read it.
        self._boots: dict[tuple[int, int], _Boot] = {}
        self._last: _Boot | None = None
        self._conflict = (0, -math.inf)

    def hear(self, sent: Moment, now_s: float) -> bool:
        """Whether this is the board to believe: of two, the one that was here first."""
        zero_s = now_s - sent.ms / 1000
        boot = self._boots.get(sent[:2])
        if boot is None:
            boot = _Boot(sent.journal, zero_s, now_s, sent.ms)
            self._boots = self._recent(now_s) | {sent[:2]: boot}
        elif boot is not self._last and sent.ms > boot.ms:
            boot.has_returned = True
        boot.zero_s, boot.heard_s, boot.ms = min(zero_s, boot.zero_s), now_s, max(sent.ms, boot.ms)
        self._last = boot
        if len(self._boots) == 1:
            return True
        present = [rival for rival in self._rivals(now_s) if now_s - rival.heard_s < _QUIET_S]
        return all(rival is not boot for rival in present[1:])

    def hear_conflict(self, journal: int, now_s: float) -> None:
        """Other readings under one number: a board whose flash was copied shows no other sign."""
        self._conflict = journal, now_s

    def journals(self, now_s: float) -> list[int]:
        """Each board's, if there is more than one board. A copied board's is there twice."""
        journal, conflict_s = self._conflict
        copied = [journal, journal] if now_s - conflict_s < _REMEMBERED_S else []
        boots = self._rivals(now_s)
        # Of a board's own boots, one after the other, the last stands for all.
        distinct = [
            boot
            for n, boot in enumerate(boots, 1)
            if all(later.journal != boot.journal or later.overlaps(boot) for later in boots[n:])
        ]
        return [boot.journal for boot in distinct] + copied

    def _recent(self, now_s: float) -> dict[tuple[int, int], _Boot]:
        recent = [pair for pair in self._boots.items() if now_s - pair[1].heard_s < _REMEMBERED_S]
        return dict(recent[-_MOST_BOOTS:])

    def _rivals(self, now_s: float) -> list[_Boot]:
        boots = self._recent(now_s).values()
        return [a for a in boots if any(a is not b and a.overlaps(b) for b in boots)]
