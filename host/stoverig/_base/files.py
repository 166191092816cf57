"""Files that appear whole or not at all."""

import os
import secrets
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from shared_calc import InputError, Text

OWNER_ONLY = 0o600


def fresh_path(given: Path | None, stem: str, suffix: str = "") -> Path:
    """`given` if nothing is there. For a folder, or for None, a dated name inside it."""
    path = given or Path()
    if path.is_dir():
        path /= f"{stem}-{time.strftime('%Y%m%d-%H%M%S')}{suffix}"
    if path.exists():
        raise InputError(Text("files.exists", path=str(path)))
    return path


@contextmanager
def replacing(path: Path, mode: int = 0o666) -> Iterator[Path]:
    """Give an empty file to fill. It takes the place of `path` once it is safely on the disk."""
    draft = path.parent / f".{secrets.token_hex(6)}.partial"
    try:
        os.close(os.open(draft, os.O_CREAT | os.O_EXCL | os.O_WRONLY, mode))
        yield draft
        with draft.open("r+b") as written:
            os.fsync(written.fileno())
        os.replace(draft, path)
    except OSError as error:
        # A failed write names no file.
        if error.filename in (None, str(draft)):
            error.filename = str(path)
        raise
    finally:
        if draft.exists():
            draft.unlink()
