"""A test's drawings and photographs, each with its caption and checksum."""

from collections.abc import Mapping

from stoverig._base.images import ReducedImage
from stoverig._reports.content.layout import layout_of
from stoverig._reports.content.writer import Writer
from stoverig._reports.document import Block, Illustration, Paragraph, Section


def pictures_section(w: Writer, images: Mapping[str, ReducedImage]) -> Section:
    """`images` are by checksum. A picture that has none there is named and not shown."""
    blocks: list[Block] = []
    for picture in w.results.record.pictures:
        words = (w.place(picture.path), _subject(w, picture.shows or ""), w.say(picture.caption))
        caption = ". ".join(filter(None, words))
        if image := images.get(picture.sha256 or ""):
            source = w.text("pictures.source", file=picture.file, sha256=picture.sha256)
            blocks.append(Illustration(image, caption, source))
        else:
            absent = w.text("pictures.not_shown", caption=caption, file=picture.file)
            blocks.append(Paragraph(absent, "absent"))
    shown = {picture.shows for picture in w.results.record.pictures}
    wanted = layout_of(w.results.method).pictured
    if lacking := [_subject(w, path) for path in wanted if path not in shown]:
        blocks.append(Paragraph(w.text("pictures.lacking", names=lacking), "absent"))
    return Section(w.name("pictures"), blocks)


def _subject(w: Writer, path: str) -> str:
    """A key's own name is enough, unless several runs or replicates have that key."""
    parts = path.split(".")
    return w.place(path if any(map(str.isdecimal, parts)) else parts[-1])
