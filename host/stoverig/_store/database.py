"""The SQLite file: durable transactions for many threads, beside other processes."""

import sqlite3
import threading
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from shared_calc import InputError, Text
from stoverig._base.files import replacing
from stoverig._store import schema

_BUSY_WAIT_S = 30
_CAUSES = {
    sqlite3.SQLITE_FULL: "full",
    sqlite3.SQLITE_BUSY: "busy",
    sqlite3.SQLITE_NOTADB: "damaged",
    sqlite3.SQLITE_CORRUPT: "damaged",
    sqlite3.SQLITE_READONLY: "denied",
    sqlite3.SQLITE_CANTOPEN: "denied",
    sqlite3.SQLITE_IOERR: "disk",
}


class StoreError(InputError):
    """The store cannot be read or written. What was committed before is untouched."""


class Database:
    """Transactions nest: an inner one is part of the outer one on the same thread."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._idle_readers: list[sqlite3.Connection] = []
        self._write_lock = threading.Lock()
        self._current = threading.local()
        with self._explained():
            self._writer = self._connect()
        try:
            self._upgrade()
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        with self._write_lock:
            while self._idle_readers:
                self._idle_readers.pop().close()
            self._writer.close()

    def rows(self, query: str, *parameters: object) -> list[Any]:
        with self.reading() as connection:
            return connection.execute(query, parameters).fetchall()

    def row(self, query: str, *parameters: object) -> Any:
        return next(iter(self.rows(query, *parameters)), None)

    def insert(self, table: str, values: Sequence[object]) -> bool:
        """Add a row unless its key is taken, and say whether it was added."""
        marks = ",".join("?" * len(values))
        with self.writing() as connection:
            query = f"INSERT INTO {table} VALUES ({marks}) ON CONFLICT DO NOTHING"
            return connection.execute(query, values).rowcount > 0

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection]:
        """One unchanging view, which holds no writer up."""
        if outer := getattr(self._current, "connection", None):
            yield outer
            return
        with self._explained():
            try:
                connection = self._idle_readers.pop()
            except IndexError:
                connection = self._connect()
            try:
                with self._transaction(connection, "BEGIN"):
                    yield connection
            finally:
                self._idle_readers.append(connection)

    @contextmanager
    def writing(self) -> Iterator[sqlite3.Connection]:
        """All or nothing, and on the disk when the outermost block ends."""
        if getattr(self._current, "connection", None) is self._writer:
            yield self._writer
            return
        with self._write_lock, self._explained():  # noqa: SIM117
            with self._transaction(self._writer, "BEGIN IMMEDIATE"):
                yield self._writer

    def backup(self, target: Path) -> None:
        """Copy one committed state to a single file, and check the copy."""
        with (
            replacing(target) as draft,
            self._explained(target),
            closing(sqlite3.connect(draft)) as copy,
            closing(self._connect()) as source,
        ):
            source.backup(copy)
            copy.execute("PRAGMA journal_mode = DELETE")
            if copy.execute("PRAGMA integrity_check").fetchall() != [("ok",)]:
                raise StoreError(Text("store.damaged", path=str(self.path)))

    @contextmanager
    def _transaction(self, connection: sqlite3.Connection, begin: str) -> Iterator[None]:
        outer = getattr(self._current, "connection", None)
        connection.execute(begin)
        self._current.connection = connection
        try:
            yield
            connection.commit()
        finally:
            self._current.connection = outer
            connection.rollback()

    def _connect(self) -> sqlite3.Connection:
        connection = sqlite3.connect(
            self.path, timeout=_BUSY_WAIT_S, isolation_level=None, check_same_thread=False
        )
        try:
            connection.execute("PRAGMA synchronous = FULL")
            connection.execute("PRAGMA fullfsync = ON")  # macOS's plain fsync stops at the cache.
            connection.execute("PRAGMA foreign_keys = ON")
        except sqlite3.Error:
            connection.close()
            raise
        return connection

    def _upgrade(self) -> None:
        with self._explained():
            with self._transaction(self._writer, "BEGIN"):
                version = self._checked_version()
            self._writer.execute("PRAGMA journal_mode = WAL")
        if version == len(schema.MIGRATIONS):
            return
        if version:
            self.backup(self.path.with_suffix(f".v{version}{self.path.suffix}"))
        with self.writing() as connection:
            # Another process may have upgraded it while we waited for the lock.
            for migration in schema.MIGRATIONS[self._checked_version() :]:
                for statement in migration.split(";"):
                    connection.execute(statement)
                if finish := schema.AFTERWARDS.get(migration):
                    finish(connection)
            connection.execute(f"PRAGMA user_version = {len(schema.MIGRATIONS)}")
            connection.execute(f"PRAGMA application_id = {schema.APPLICATION_ID}")

    def _checked_version(self) -> int:
        is_ours = self.row("PRAGMA application_id") == (schema.APPLICATION_ID,)
        if not is_ours and self.row("SELECT 1 FROM sqlite_master"):
            raise StoreError(Text("store.damaged", path=str(self.path)))
        version: int = self.row("PRAGMA user_version")[0]
        if version > len(schema.MIGRATIONS):
            raise StoreError(Text("store.newer", path=str(self.path)))
        return version

    @contextmanager
    def _explained(self, path: Path | None = None) -> Iterator[None]:
        try:
            yield
        except UnicodeEncodeError as error:
            raise InputError(Text("store.bad_text")) from error
        except sqlite3.DatabaseError as error:
            cause = _CAUSES.get(getattr(error, "sqlite_errorcode", 0) & 0xFF)
            if cause is None:
                raise
            raise StoreError(Text(f"store.{cause}", path=str(path or self.path))) from error
