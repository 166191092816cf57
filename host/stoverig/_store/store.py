"""A data folder's store, as one object."""

import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Self

from shared_calc import InputError, Text
from stoverig._base.files import DRAFT_SUFFIX
from stoverig._base.notices import give_notice
from stoverig._store.blocks import Blocks
from stoverig._store.boots import Boots, Clock
from stoverig._store.calibrations import Calibrations
from stoverig._store.database import Database
from stoverig._store.envelope import Envelope, read_chart
from stoverig._store.errors import StoreError
from stoverig._store.file_damage import file_damage
from stoverig._store.model import Calibration, Event, Span, raw_checksum
from stoverig._store.recording import Recording, Unpacked, read_events, read_recording
from stoverig._store.stored_tests import StoredTests
from stoverig._store.timeline import Timeline
from stoverig._store.witness import Extent, Witness, extent_of

STORE_NAME = "store.sqlite"


def is_store_expected(folder: Path) -> bool:
    """Whether the folder has a store, or signs that it should."""
    path = folder / STORE_NAME
    return path.exists() or Witness(path).has_seen_data() or _is_unfinished(folder)


def _is_unfinished(folder: Path) -> bool:
    """Whether it is what an interrupted backup left."""
    if folder.resolve().name.endswith(DRAFT_SUFFIX):
        return True
    # An earlier version made its draft inside the backup's own folder.
    names = [path.name for path in folder.glob("*")]
    return bool(names) and all(name.startswith(".") and DRAFT_SUFFIX in name for name in names)


class Store:
    """Safe to share between threads, and to open from several processes at once."""

    def __init__(
        self,
        folder: Path,
        clock: Clock = time.time,
        *,
        create: bool = True,
        read_only: bool = False,
        is_draft: bool = False,
        is_quiet: bool = False,
    ) -> None:
        """It gives a notice if it has lost what it once held, unless `is_quiet`."""
        self.path = folder / STORE_NAME
        if folder.exists() and not folder.is_dir():
            raise InputError(Text("store.not_a_folder", path=str(folder)))
        if not is_draft and _is_unfinished(folder):
            raise InputError(Text("store.unfinished", path=str(folder)))
        self._witness = Witness(self.path)
        if (read_only or not create) and not self.path.exists():
            cause = "emptied" if self._witness.has_seen_data() else "absent"
            raise InputError(Text(f"store.{cause}", path=str(folder)))
        folder.mkdir(parents=True, exist_ok=True)
        self.clock = clock
        self._is_in_use = False
        self._database = Database(self.path, read_only=read_only)
        self.is_read_only = self._database.is_read_only
        self._witness.examine(self._database)
        self._database.on_commit = partial(self._witness.follow, self._database)
        if not is_quiet and (loss := self.loss()):
            give_notice(loss)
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

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """For a long stay. The file itself then says that it is not whole without its WAL."""
        self._mark_use(True)
        try:
            yield
        finally:
            with suppress(StoreError):
                self._mark_use(False)

    def _mark_use(self, is_in_use: bool) -> None:
        with self._database.writing() as connection:
            connection.execute("DELETE FROM in_use")
            if is_in_use:
                connection.execute("INSERT INTO in_use VALUES (?)", (self.clock(),))
        self._database.checkpoint()
        self._witness.follow(self._database, at_once=True)
        self._is_in_use = is_in_use

    def extent(self) -> Extent:
        return extent_of(self._database)

    def loss(self) -> Text | None:
        """How the store came to hold less than it did, until that is mended or accepted."""
        return self._witness.loss()

    def accept_loss(self) -> None:
        with self._database.alone():
            self._witness.start_afresh(self._database)

    def file_damage(self) -> list[Text]:
        """What is damaged anywhere in the file, but for tests' logs and series. It reads it all."""
        return list(file_damage(self._database))

    def backup(self, target: Path) -> None:
        self._database.backup(target)

    def replace_with(self, other: "Store") -> None:
        """Become a copy of another, all at once."""
        with self._database.alone():
            self._database.replace_with(other._database)
            self._witness.start_afresh(self._database)
            self._mark_use(self._is_in_use)

    def alone(self) -> AbstractContextManager[None]:
        """No other thread writes meanwhile."""
        return self._database.alone()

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
