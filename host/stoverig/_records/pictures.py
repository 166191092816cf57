"""The files of the drawings and photographs that a record names."""

from pathlib import Path
from typing import Any

from shared_calc import InputError, Text, parse_record
from shared_calc._core.record import Picture
from shared_calc._core.schema import kind_at
from stoverig._base.images import MOST_PICTURES, ReducedImage, read_image_file, reduced, sha256_of


def with_pictures(
    data: dict[str, Any], folder: Path
) -> tuple[dict[str, Any], dict[str, ReducedImage]]:
    """The record with each picture's `sha256` filled in, and the images by that checksum."""
    if not data.get("pictures"):
        return data, {}
    record = parse_record(data)
    if len(record.pictures) > MOST_PICTURES:
        raise InputError(Text("pictures.too_many", most=MOST_PICTURES), "pictures")
    entries, images = [], {}
    for picture, entry in zip(record.pictures, data["pictures"], strict=False):
        if picture.shows and not kind_at(type(record), picture.shows):
            raise picture.error("shows", Text("pictures.no_such_place", place=picture.shows))
        content = read_image_file(_file_of(picture, folder), picture.at("file"))
        checksum = sha256_of(content)
        if picture.sha256 and picture.sha256.strip().lower() != checksum:
            raise picture.error("sha256", Text("pictures.changed", file=picture.file))
        images[checksum] = reduced(content, picture.file, picture.at("file"))
        entries.append(entry | {"sha256": checksum})
    return data | {"pictures": entries}, images


def _file_of(picture: Picture, folder: Path) -> Path:
    """Somebody else's record must not be able to put this computer's photographs in a report."""
    # A record written on Windows must open elsewhere too.
    file = folder / picture.file.replace("\\", "/").replace("\0", "?")
    try:
        is_within, exists = file.resolve().is_relative_to(folder.resolve()), file.is_file()
    except (OSError, RuntimeError):
        is_within, exists = True, False
    if not is_within:
        raise picture.error("file", Text("pictures.elsewhere", file=picture.file))
    if not exists:
        raise picture.error("file", Text("pictures.no_file", file=str(file)))
    return file
