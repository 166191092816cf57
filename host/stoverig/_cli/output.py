"""What commands print: one JSON document, aligned tables, and progress on standard error."""

import json
import os
import re
import sys
import textwrap
from collections.abc import Container, Sequence
from unicodedata import east_asian_width

from shared_calc import Text

SCREEN_COLUMNS = 100
# A number stays on one line with its ± and its %.
_UNBROKEN = re.compile(r"(?<=\d) (?=[%±])|(?<=±) (?=\d)")


def print_json(document: object) -> None:
    print(json.dumps(document, indent=1, allow_nan=False))


def progress(text: Text, lang: str) -> None:
    print(printable(text.render(lang)), file=sys.stderr, flush=True)


def open_in_browser(url: str) -> None:
    """Only on a desktop: elsewhere `webbrowser` starts a text browser, which holds the terminal."""
    named = any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "BROWSER")))
    if named or sys.platform in ("win32", "darwin"):
        import webbrowser

        webbrowser.open(url)


def printable(text: str) -> str:
    """Users' text must not drive the terminal: control characters become spaces."""
    return "".join(" " if c < " " or "\x7f" <= c <= "\x9f" else c for c in text)


def clipped(text: str, columns: int = SCREEN_COLUMNS) -> str:
    """One line, cut short with … if it is too wide."""
    text = printable(text)
    letters = _letters_in(columns, text)
    return text if len(text) <= letters else text[: letters - 1] + "…"


def wrapped(text: str, lead: str = "", most_lines: int | None = None) -> list[str]:
    """Lines that fit the screen. The first begins with `lead`, and the rest hang under it."""
    lines = textwrap.wrap(
        _UNBROKEN.sub("\0", printable(text)),
        _letters_in(SCREEN_COLUMNS, text),
        initial_indent=lead,
        subsequent_indent=" " * len(lead),
        break_on_hyphens=False,
        max_lines=most_lines,
        placeholder="…",
    )
    return [line.replace("\0", " ") for line in lines]


def _letters_in(columns: int, text: str) -> int:
    """Chinese letters and emoji take two columns each."""
    wide = sum(east_asian_width(letter) in "WF" for letter in text)
    return max(columns // 2, columns - wide)


def aligned(rows: Sequence[Sequence[str]], right: Container[int] = ()) -> str:
    """Rows of equal length as columns. `right` holds the indexes of right-aligned ones."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return "\n".join(
        "  ".join(
            cell.rjust(width) if index in right else cell.ljust(width)
            for index, (cell, width) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
        for row in cells
    )
