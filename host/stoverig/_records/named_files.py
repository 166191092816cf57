"""The files that a record is, or names."""

from os import PathLike
from pathlib import Path

from shared_calc import InputError, Text

_MAX_RECORD_MB = 20


def content_of(path: str | PathLike[str]) -> bytes:
    with Path(path).open("rb") as file:
        data = file.read(_MAX_RECORD_MB * 2**20 + 1)
    if len(data) > _MAX_RECORD_MB * 2**20:
        raise InputError(Text("files.too_large", limit_mb=_MAX_RECORD_MB), str(path))
    return data


def named_file(folder: Path | None, name: str) -> Path:
    """With no folder, as for an upload, a record may name no file of this computer."""
    if folder is None:
        raise InputError(Text("bringing.names_files"))
    # A record written on Windows should open anywhere.
    file = folder / name.replace("\\", "/")
    if "\0" in name or not file.is_file():
        raise InputError(Text("logged.no_file", file=str(file)))
    return file
