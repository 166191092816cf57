"""A user's PNG or JPEG file, checked and reduced to what a report needs."""

import hashlib
import io
import warnings
from base64 import b64encode
from pathlib import Path
from typing import Literal, NamedTuple

from shared_calc import InputError, Text

MOST_PICTURES = 40
MOST_FILE_MB = 20
_MOST_MEGAPIXELS = 64
# Over 200 dots an inch across a whole page.
_LONGEST_SIDE_PX = 1600
# A drawing is far smaller than this. A photograph saved as PNG is not, and becomes a JPEG.
_LARGEST_PNG_BYTES = 2**19
_JPEG_QUALITY = 85


class ReducedImage(NamedTuple):
    content: bytes
    format: Literal["png", "jpeg"]
    width_px: int
    height_px: int

    @property
    def data_url(self) -> str:
        return f"data:image/{self.format};base64,{b64encode(self.content).decode()}"


def sha256_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def read_image_file(file: Path, path: str) -> bytes:
    """Its bytes, unchecked but for their number. `path` is the key that an error blames."""
    with file.open("rb") as opened:
        content = opened.read(MOST_FILE_MB * 2**20 + 1)
    if len(content) > MOST_FILE_MB * 2**20:
        raise InputError(Text("pictures.too_large", file=file.name, mb=MOST_FILE_MB), path)
    return content


def reduced(content: bytes, name: str, path: str) -> ReducedImage:
    """Upright, on white, and without the camera's notes, which may say where a family lives."""
    from PIL import Image, ImageOps, UnidentifiedImageError  # type: ignore[import,unused-ignore]

    too_fine = Text("pictures.too_many_pixels", file=name, megapixels=_MOST_MEGAPIXELS)
    try:
        with warnings.catch_warnings(action="ignore"):
            opened = Image.open(io.BytesIO(content), formats=("PNG", "JPEG"))
            if opened.width * opened.height > _MOST_MEGAPIXELS * 1e6:
                raise Image.DecompressionBombError
            opened.draft(None, (_LONGEST_SIDE_PX, _LONGEST_SIDE_PX))
            upright = ImageOps.exif_transpose(opened)
            if upright.mode == "I;16":
                upright = upright.point(lambda grey: grey / 256)
            coloured = upright.convert("RGBA")
    except Image.DecompressionBombError:
        raise InputError(too_fine, path) from None
    except UnidentifiedImageError:
        raise InputError(Text("pictures.not_an_image", file=name), path) from None
    except (OSError, SyntaxError, ValueError):
        raise InputError(Text("pictures.damaged", file=name), path) from None
    coloured.thumbnail((_LONGEST_SIDE_PX, _LONGEST_SIDE_PX))
    image = Image.new("RGB", coloured.size, "white")
    image.paste(coloured, mask=coloured)
    if opened.format == "PNG":
        image.save(png := io.BytesIO(), "PNG")
        if png.tell() <= _LARGEST_PNG_BYTES:
            return ReducedImage(png.getvalue(), "png", *image.size)
    image.save(jpeg := io.BytesIO(), "JPEG", quality=_JPEG_QUALITY)
    return ReducedImage(jpeg.getvalue(), "jpeg", *image.size)
