"""Makes backups by itself while a station runs, on a thread that nothing waits for."""

import logging
import threading
import time
from contextlib import suppress

from shared_calc import InputError, Text
from stoverig._store.backups.folder import Backups
from stoverig._store.backups.shelf import Backup
from stoverig._store.boots import Clock
from stoverig._store.errors import DamagedError
from stoverig._store.model import Span
from stoverig._store.store import Store

_LOOK_EVERY_S = 3.0
_RETRY_S = 60
_DAY_S = 86_400
_MOST_TESTS_UNDER_WAY = 20

_log = logging.getLogger(__name__)


class Keeper:
    """One is due after a phase, again if its readings came later, and after a day.

    That is judged from the store and the last backup, so one that was missed is made up for.
    """

    def __init__(self, store: Store, clock: Clock = time.time) -> None:
        self.backups = Backups(store.path.parent)
        self._store, self._clock = store, clock
        # Held by a backup, and by a restore.
        self.turn = threading.RLock()
        self.latest = self.backups.latest()
        self._failure: Text | None = None
        self._second_failure: Text | None = None
        self._failed_s = self._copied_s = -float("inf")
        self._awaited: set[Span] = set()
        self._closing = threading.Event()
        self._thread = threading.Thread(target=self._work, name="backups", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def close(self) -> None:
        """A phase that has just ended is backed up first."""
        self._closing.set()
        self._thread.join()
        with suppress(InputError):
            if self._tests_with_new_phases():
                self.make()

    def problems(self) -> list[Text]:
        """What the operator should know. It never waits."""
        found = [self._failure, self._second_failure]
        if damage := self.backups.unseen_damage(self.latest):
            found.append(Text("backups.damage_found", first=damage[0]))
        return list(filter(None, found))

    def make(self) -> Backup:
        with self.turn:
            spans = {*self._awaited, *self._spans_of_new_phases()}
            awaited = {span for span in spans if not self._has_arrived(span)}
            self.latest = self.backups.make(self._store, self._clock())
            self._awaited, self._failure = awaited, None
            self.copy_to_second()
            return self.latest

    def copy_to_second(self) -> None:
        with self.turn:
            self._second_failure = self.backups.copy_to_second()
            self._copied_s = time.monotonic()

    def look(self) -> None:
        """Do whatever is due."""
        with self.turn:
            self.latest = self.backups.latest()
            if time.monotonic() - self._failed_s < _RETRY_S:
                return
            try:
                if self._is_due():
                    self.make()
            except InputError as error:
                self._fail(error.text)
            # Looking for a stick is cheap. Writing to one that fails is not.
            has_failed = self._second_failure and self._second_failure.key.endswith("failed")
            if not has_failed or time.monotonic() - self._copied_s >= _RETRY_S:
                self.copy_to_second()

    def _is_due(self) -> bool:
        # A clock that was set back counts too.
        is_old = self.latest is None or abs(self._clock() - self.latest.made_s) >= _DAY_S
        if is_old and any(self._store.extent()):
            return True
        return bool(self._tests_with_new_phases()) or any(map(self._has_arrived, self._awaited))

    def _tests_with_new_phases(self) -> list[str]:
        kept = self.latest.extent.entries if self.latest else 0
        # A store that has lost entries numbers its next ones from lower down.
        since = kept if kept <= self._store.extent().entries else 0
        return self._store.tests.with_phase_ended(since)

    def _spans_of_new_phases(self) -> list[Span]:
        spans = []
        with suppress(DamagedError):
            for test_id in self._tests_with_new_phases()[:_MOST_TESTS_UNDER_WAY]:
                spans += [span for span in self._store.tests.spans(test_id) if span.end]
        return spans

    def _has_arrived(self, span: Span) -> bool:
        with suppress(InputError):
            return self._store.blocks.has_arrived(span)
        return False

    def _work(self) -> None:
        while not self._closing.wait(_LOOK_EVERY_S):
            try:
                self.look()
            except Exception as error:
                _log.exception("A backup failed")
                self._fail(repr(error)[:300])

    def _fail(self, cause: Text | str) -> None:
        self._failure, self._failed_s = Text("backups.failed", cause=cause), time.monotonic()
