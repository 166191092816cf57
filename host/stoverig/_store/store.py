"""A data folder's store, as one object."""

import time
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Self

from shared_calc import InputError, Text
from stoverig._store.blocks import Blocks
from stoverig._store.boots import Boots, Clock
from stoverig._store.calibrations import Calibrations
from stoverig._store.database import Database
from stoverig._store.envelope import Envelope, read_chart
from stoverig._store.model import Calibration, Event, Span, raw_checksum
from stoverig._store.recording import Recording, Unpacked, read_events, read_recording
from stoverig._store.stored_tests import StoredTests
from stoverig._store.timeline import Timeline

STORE_NAME = "store.sqlite"


class Store:
    """Safe to share between threads, and to open from several processes at once."""

    def __init__(self, folder: Path, clock: Clock = time.time, *, create: bool = True) -> None:
        self.path = folder / STORE_NAME
        if folder.exists() and not folder.is_dir():
            raise InputError(Text("store.not_a_folder", path=str(folder)))
        if not create and not self.path.exists():
            raise InputError(Text("store.absent", path=str(folder)))
        folder.mkdir(parents=True, exist_ok=True)
        self.clock = clock
        self._database = Database(self.path)
        self.blocks = Blocks(self._database)
        self.boots = Boots(self._database)
        self.tests = StoredTests(self._database, clock)
        self.calibrations = Calibrations(self._database, clock)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._database.close()

    def transaction(self) -> AbstractContextManager[object]:
        """Several changes as one durable commit. Never wait for a rig inside it."""
        return self._database.writing()

    def snapshot(self) -> AbstractContextManager[object]:
        """Several queries on one unchanging state."""
        return self._database.reading()

    def backup(self, target: Path) -> None:
        self._database.backup(target)

    def recording(self, span: Span, unpacked: Unpacked | None = None) -> Recording:
        """Whoever reads a span again as it grows keeps `unpacked`, which this fills."""
        with self.snapshot():
            return read_recording(
                self.blocks, self.boots, span, {} if unpacked is None else unpacked
            )

    def timed_events(self, span: Span) -> tuple[Timeline, list[Event]]:
        with self.snapshot():
            return read_events(self.blocks, self.boots, span)

    def chart(self, span: Span, points: int = 1000) -> Envelope:
        with self.snapshot():
            return read_chart(self.blocks, self.boots, span, points)

    def calibrations_of(self, test_id: str) -> list[Calibration]:
        """The calibrations of a test's rigs, on the computer where it began or any other."""
        with self.snapshot():
            found: list[Calibration] = []
            if not self.tests.is_adopted(test_id):
                rigs = {self.tests.get(test_id).rig, *(s.rig for s in self.tests.spans(test_id))}
                for rig in sorted(filter(None, rigs)):
                    found += self.calibrations.of_rig(rig)
            return found + [c for c in self.calibrations.imported_with(test_id) if c not in found]

    def raw_blocks(self, test_id: str) -> list[tuple[str, bytes]]:
        """Each block that a test rests on, once, with its rig. Conflicting ones come last."""
        with self.snapshot():
            spans = self.tests.spans(test_id)
            used = [(span.rig, raw) for span in spans for raw in self.blocks.raw(span)]
            aside = [(span.rig, raw) for span in spans for raw in self.blocks.conflicts(span)]
        return list(dict.fromkeys(used + aside))

    def checksum(self, test_id: str) -> str:
        """SHA-256 of a test's raw data: the same on any computer, in any order of arrival."""
        with self.snapshot():
            return raw_checksum(self.raw_blocks(test_id), self.tests.attached(test_id))
