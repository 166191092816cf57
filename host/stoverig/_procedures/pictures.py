"""A guided test's drawings and photographs. Its log holds a reduced copy of each."""

from base64 import b64decode, b64encode
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from shared_calc import InputError, Text
from shared_calc._core.schema import kind_at
from stoverig._base.images import MOST_PICTURES, read_image_file, reduced, sha256_of
from stoverig._procedures.conflicts import settle
from stoverig._procedures.typed import is_blank, read_words
from stoverig._store import LogEntry
from stoverig._store.entries import PictureData

if TYPE_CHECKING:
    from stoverig._procedures.sheet import TestSheet


def picture_entry(sheet: "TestSheet", file: Path, caption: str, shows: str) -> PictureData:
    if is_blank(caption):
        raise InputError(Text("procedures.error.required"), "caption")
    if shows and not kind_at(sheet.schema, shows):
        raise InputError(Text("pictures.no_such_place", place=shows), "shows")
    if len(sheet.log.pictures) >= MOST_PICTURES:
        raise InputError(Text("pictures.too_many", most=MOST_PICTURES), "picture")
    image = reduced(read_image_file(file, "picture"), file.name, "picture")
    index = sum(entry.kind == "picture" for entry in sheet.log.entries)
    return PictureData(
        where=f"pictures.{index}",
        file=f"pictures/{index + 1}.{image.format}",
        caption=read_words(caption, "caption"),
        shows=shows,
        sha256=sha256_of(image.content),
        image=b64encode(image.content).decode(),
    )


def picture_files(entries: Sequence[LogEntry[Any]]) -> dict[str, bytes]:
    """Every picture ever added, voided or not, by the name that the record gives its file."""
    files = {}
    # Two laptops may have given one name to two pictures: the one that was chosen has it.
    left_out, pictures = settle(entries).left_out, (e for e in entries if e.kind == "picture")
    for entry in sorted(pictures, key=lambda entry: entry.link.hash not in left_out):
        try:
            content = b64decode(entry.data["image"], validate=True)
            if sha256_of(content) != entry.data["sha256"]:
                raise ValueError("checksum")
            files[entry.data["file"]] = content
        except (KeyError, TypeError, ValueError):
            raise InputError(Text("procedures.error.damaged_log", n=entry.number)) from None
    return files
