"""Small constructed images."""

import io

from PIL import Image


def image(kind="PNG", size=(120, 80), colour="red", mode="RGB", **options):
    Image.new(mode, size, colour).save(content := io.BytesIO(), kind, **options)
    return content.getvalue()


def opened(content):
    return Image.open(io.BytesIO(content))
