"""Tells a rig's saved readings from any other file, without loading all that reads them."""

from codecs import BOM_UTF8
from pathlib import Path

PLACE = ["journal", "boot", "ms", "time", "seconds"]


def is_table(path: Path) -> bool:
    """Also once a spreadsheet has saved it again, so that it is never taken for one long boot."""
    with path.open("rb") as file:
        opening = file.read(200).removeprefix(BOM_UTF8)
    return "".join(PLACE).encode() in bytes(byte for byte in opening if bytes([byte]).isalpha())
