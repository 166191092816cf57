"""What every part of a report is written from, and how values become cells."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta, timezone
from typing import Any

from shared_calc import Quantity, Results, Text, _catalogue
from shared_calc._core.text import channel_label, format_number, label, place, render
from shared_calc._methods import Method, method_named
from stoverig._base.evidence import Evidence
from stoverig._reports.document import (
    HALF_LIMIT_MARK,
    Cell,
    Column,
    Figure,
    Heading,
    Paragraph,
    TableBlock,
)
from stoverig._reports.issue import Issue
from stoverig._reports.result_tables import format_cell, format_spread, format_with_uncertainty

NOTHING = "–"
# Controls, what XML forbids, and the overrides that would reverse the text around them.
_UNPRINTABLE = re.compile(
    "[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


@dataclass(frozen=True)
class Writer:
    """All text passes through `say`. A key with no section of its own is in `report`."""

    results: Results
    evidence: Evidence | None
    issue: Issue
    lang: str
    # A workbook has room for tables that are too long to print.
    is_workbook: bool = False

    @property
    def method(self) -> Method:
        return method_named(self.results.method)

    def method_says(self, key: str) -> list[str]:
        """A sentence of the method's own, if it has that one."""
        key = f"{self.method.section}.{key}"
        return [self.text(key)] if _catalogue.has(key) else []

    def say(self, words: Text | str | Sequence[Text | str]) -> str:
        return _UNPRINTABLE.sub(" ", render(words, self.lang))

    def text(self, key: str, /, **params: object) -> str:
        own = f"report.{key}"
        return self.say(Text(own if _catalogue.has(own) else key, **params))

    def name(self, key: str) -> str:
        return self.say(label(self.results.section, key))

    def place(self, path: str) -> str:
        return self.say(place(self.results.section, path))

    def channel(self, name: str) -> str:
        known = channel_label(name)
        return self.say(known) if isinstance(known, Text) else self.name(name)

    def moment(self, when_s: float | None, layout: str = "%Y-%m-%d %H:%M %Z") -> str:
        """By the site's clock."""
        if when_s is None:
            return NOTHING
        zone = timezone(timedelta(seconds=self.evidence.utc_offset_s if self.evidence else 0))
        return datetime.fromtimestamp(when_s, zone).strftime(layout)

    def heading(self, key: str, /, **params: object) -> Heading:
        return Heading(self.text(key, **params))

    def small(self, key: str, /, **params: object) -> Paragraph:
        return Paragraph(self.text(key, **params), "small")

    def words_column(self, key: str, width: float) -> Column:
        return Column(self.text(key), width, "left")

    def words_table(
        self, widths: Mapping[str, float], rows: Sequence[Sequence[Cell]]
    ) -> TableBlock:
        return TableBlock([self.words_column(key, width) for key, width in widths.items()], rows)

    def number(self, path: str) -> float | None:
        leaf = self.results.get(path)
        return float(leaf.value) if isinstance(leaf, Quantity) else None

    def figure(self, value: float, spec: str = ".4g") -> Figure:
        return Figure(float(value), format_number(value, self.lang, spec))

    def spread(self, value: float) -> Figure:
        """An uncertainty or a standard deviation, to two figures (JCGM 100, 7.2.6)."""
        return Figure(float(value), format_spread(value, value, self.lang))

    def value_and_expanded(self, quantity: Quantity) -> tuple[Cell, Cell]:
        """A result rounded to match its expanded uncertainty, and that uncertainty."""
        value, _, expanded = format_with_uncertainty(quantity, self.lang).partition(" ± ")
        spread = Figure(quantity.expanded_uncertainty or 0, expanded) if expanded else NOTHING
        return Figure(float(quantity.value), value), spread

    def result(self, leaf: Any) -> Cell:
        """A calculated value, as `calc` prints it."""
        value = leaf.value if isinstance(leaf, Quantity) else leaf
        text = self.say(format_cell(leaf, self.lang))
        return Figure(float(value), text) if is_number(value) else text

    def given(self, value: Any) -> Cell:
        """A record's value, with all the figures that an instrument could give."""
        if isinstance(value, list | tuple):
            cells = [self.given(item) for item in value]
            return "; ".join(cell if isinstance(cell, str) else cell.text for cell in cells)
        if is_number(value):
            return self.figure(value, ".7g")
        return value.isoformat() if isinstance(value, date) else self.result(value)

    def evenly(self, cells: Sequence[Cell]) -> list[Cell]:
        """Figures of one kind with their trailing zeros, as far as four significant figures."""
        figures = [cell for cell in cells if isinstance(cell, Figure)]
        if not figures or any("e" in figure.text for figure in figures):
            return list(cells)
        most = max(figure.decimals for figure in figures)
        return [self._padded(cell, most) if isinstance(cell, Figure) else cell for cell in cells]

    def _padded(self, figure: Figure, decimals: int) -> Figure:
        digits = len("".join(filter(str.isdigit, figure.text)).lstrip("0"))
        decimals = min(decimals, figure.decimals + max(0, 4 - digits))
        padded = self.figure(figure.value, f".{decimals}f")
        mark = HALF_LIMIT_MARK if figure.text.endswith(HALF_LIMIT_MARK) else ""
        return padded._replace(text=padded.text + mark)


def is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def with_unit(name: str, unit: str) -> str:
    return f"{name} ({unit})" if unit else name
