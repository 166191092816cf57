"""What goes wrong with the store, in an operator's words."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from shared_calc import InputError, Text

_CAUSES = {
    sqlite3.SQLITE_FULL: "full",
    sqlite3.SQLITE_BUSY: "busy",
    sqlite3.SQLITE_READONLY: "denied",
    sqlite3.SQLITE_CANTOPEN: "denied",
    sqlite3.SQLITE_IOERR: "disk",
}
_DAMAGE = (sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_TOOBIG)
# Damage that SQLite reports as a general error.
_DAMAGE_IN_WORDS = ("malformed", "unsupported file format", "user-defined function", "JSON")


class StoreError(InputError):
    """The store cannot be read or written. What was committed before is untouched."""


class DamagedError(StoreError):
    """Some of the file is not as it was written. Its other parts may still be read."""


def damaged(path: Path) -> DamagedError:
    return DamagedError(Text("store.damaged", path=str(path)))


@contextmanager
def explained(path: Path) -> Iterator[None]:
    try:
        yield
    except UnicodeEncodeError as error:
        raise InputError(Text("store.bad_text")) from error
    except UnicodeDecodeError as error:
        # SQLite's message quoted a damaged name.
        raise damaged(path) from error
    except sqlite3.DatabaseError as error:
        code = getattr(error, "sqlite_errorcode", 0) & 0xFF
        if code in _DAMAGE or any(words in str(error) for words in _DAMAGE_IN_WORDS):
            raise damaged(path) from error
        if code not in _CAUSES:
            raise
        raise StoreError(Text(f"store.{_CAUSES[code]}", path=str(path))) from error
