"""A file as rows of text cells, a block at a time."""

import csv
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from shared_calc import InputError, Text
from stoverig._base.decoding import decode_text
from stoverig._records.logger_files.moments import kind_of
from stoverig._records.logger_files.numbers import is_number

MAX_FILE_MB = 256
MAX_COLUMNS = 2000
MB = 1_000_000

Row = list[str]
_Item = TypeVar("_Item")

_BLOCK_CHARS = 1 << 18
_LONGEST_LINE = 100_000
_DELIMITERS = "\t;,|"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*\n')
_WRAPPED_CELL = re.compile(r'"(?<![^\n,;\t]")[^"\n]{0,200}\n[^"\n]{0,200}"(?=[\n,;\t])')
_SPACED_HALF = re.compile(r"(?<=\d) (?=[AP]M\b|[(\[])| (?=[(\[])", re.I)


@dataclass(frozen=True)
class RowSource:
    """`size` is in characters. `ends_abruptly`: the last line has no line break."""

    blocks: Iterator[list[Row]]
    size: int
    delimiter: str = ""
    ends_abruptly: bool = False


def read_bytes(path: Path) -> bytes:
    """Refuse a large file before reading it, and an endless device at the limit."""
    too_large = InputError(Text("logs.too_large", limit=MAX_FILE_MB))
    if path.stat().st_size > MAX_FILE_MB * MB:
        raise too_large
    pieces = []
    with path.open("rb") as file:
        while piece := file.read(MB):
            pieces.append(piece)
            if len(pieces) > MAX_FILE_MB:
                raise too_large
    return b"".join(pieces)


def text_source(data: bytes) -> RowSource:
    text = decode_text(data)
    if len(re.findall(r"[\x01-\x08\x0e-\x19]", text[:2000])) > 40:
        raise InputError(Text("logs.binary"))
    if declared := _DECLARED.match(text):
        text = text[declared.end() :]
    if declared and declared[1] in _DELIMITERS:
        delimiter = declared[1]
    else:
        delimiter = _delimiter(spread(text[:_BLOCK_CHARS].split("\n"), 12))
    return RowSource(_blocks(text, delimiter), len(text), delimiter, not text.endswith("\n"))


def spread(items: Sequence[_Item], count: int) -> Sequence[_Item]:
    """About `count` items from all along."""
    return items[:: len(items) // count | 1]


def _delimiter(lines: Sequence[str]) -> str:
    """The one that leaves the most cells that are numbers or times, else spaces."""

    def score(delimiter: str) -> int:
        total = 0
        for line in lines:
            if delimiter in line and len(line) < _LONGEST_LINE:
                for cell in map(str.strip, _split([line], delimiter)[0][:12]):
                    if is_number(cell) or kind_of(cell):
                        total += 1
                    elif re.search(r"\d\"?[;\t|]|\d\s+\d", cell):
                        total -= 1
        return total

    scores = {delimiter: score(delimiter) for delimiter in _DELIMITERS + " "}
    best = max(_DELIMITERS, key=scores.__getitem__)
    return best if 2 * scores[best] >= scores[" "] else " "


def _blocks(text: str, delimiter: str) -> Iterator[list[Row]]:
    start = 0
    while start < len(text):
        end = text.find("\n", start + _BLOCK_CHARS) + 1 or len(text)
        # A power cut leaves a stretch of zero bytes, which ends the line that it cut.
        block = text[start:end]
        if "\x00" in block:
            block = re.sub(r"\x00+", "\ufffd\n", block)
        if '"' in block:
            block = _WRAPPED_CELL.sub(lambda cell: cell[0].replace("\n", " "), block)
        lines = [line for line in block.split("\n") if line]
        if max(map(len, lines), default=0) > _LONGEST_LINE:
            raise InputError(Text("logs.too_wide", limit=MAX_COLUMNS))
        yield _split(lines, delimiter)
        start = end


def _split(lines: list[str], delimiter: str) -> list[Row]:
    if delimiter == " ":
        return [re.split(r"[ \t]+", _SPACED_HALF.sub("\u00a0", line.strip())) for line in lines]
    # Line by line, so that a stray quote cannot swallow the rows after it.
    return [
        next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
        if '"' in line
        else line.split(delimiter)
        for line in lines
    ]
