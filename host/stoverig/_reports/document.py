"""A report apart from its format. Every string is final, plain text in the report's language."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from shared_calc._core.results import Status
from stoverig._base.images import ReducedImage

# Colours that stay apart in colour blindness.
SERIES_COLOURS = (
    *("#0b5fa5", "#d55e00", "#00845f", "#a24d8f"),
    *("#9a7b00", "#3aa0d8", "#555555", "#000000"),
)
# `info` is for what is neither good nor bad.
Tone = Status | Literal["info"]
STATUS_COLOURS = {
    "pass": "#1a6b35",
    "warn": "#8a5a00",
    "fail": "#b3261e",
    "unknown": "#5f6368",
    "info": "#17365d",
}
# After a value that rests on half a quantification limit.
HALF_LIMIT_MARK = "†"


class Figure(NamedTuple):
    """A number and how it is written. `fill` shades a cell of a heat map."""

    value: float
    text: str
    fill: str = ""

    @property
    def decimals(self) -> int:
        return len(self.text.removesuffix(HALF_LIMIT_MARK).replace(",", ".").partition(".")[2])


class Badge(NamedTuple):
    status: Tone
    text: str


Cell = str | Figure | Badge


class Heading(NamedTuple):
    text: str


class Paragraph(NamedTuple):
    """A status as the style gives a framed statement in that status's colour."""

    text: str
    style: Literal["plain", "small", "absent", "code", "end"] | Tone = "plain"
    is_large: bool = False


class Bullets(NamedTuple):
    items: Sequence[str]


class Fact(NamedTuple):
    name: str
    value: Cell
    unit: str = ""

    @property
    def text(self) -> str:
        return f"{text_of(self.value)} {self.unit}".rstrip()

    @property
    def is_long(self) -> bool:
        """Too long to share its line with another fact."""
        return len(self.text) > 30


class Facts(NamedTuple):
    facts: Sequence[Fact]


class Column(NamedTuple):
    """`width` is relative: 1 holds a number."""

    head: str
    width: float = 1.0
    align: Literal["left", "right", "center"] = "right"


class TableBlock(NamedTuple):
    """A row that is a single string heads the rows below it."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell] | str]


class ChartSeries(NamedTuple):
    """A y of None breaks a line. Only a series with a name is in the legend."""

    name: str
    points: Sequence[tuple[float, float | None]]
    style: Literal["line", "dashed", "dots"] = "line"
    colour: int = 0


class Chart(NamedTuple):
    """`marks` are (x, short label). `x_ticks`, if any, are the only places named on the x axis."""

    title: str
    x_label: str
    y_label: str
    series: Sequence[ChartSeries]
    marks: Sequence[tuple[float, str]] = ()
    x_ticks: Sequence[float] = ()
    caption: str = ""


class Charts(NamedTuple):
    charts: Sequence[Chart]
    per_row: Literal[2, 3] = 2


class Gauge(NamedTuple):
    """A result on a bar of equal bands, the worst on the left, with `bounds` between them.

    `position` and `interval` count bands from the left end. With no result there is no position.
    """

    name: str
    bounds: Sequence[str]
    band_names: Sequence[str]
    tone: Tone
    position: float | None = None
    interval: tuple[float, float] | None = None

    @property
    def is_off_the_scale(self) -> bool:
        return self.position is not None and not 0 <= self.position <= len(self.bounds) + 1


class Gauges(NamedTuple):
    gauges: Sequence[Gauge]
    per_row: int
    caption: str


class Illustration(NamedTuple):
    """A drawing or photograph. `source` names its file and checksum."""

    image: ReducedImage
    caption: str
    source: str


class Drawing(NamedTuple):
    """An SVG of our own making, as wide as the page. A workbook leaves it out."""

    svg: str
    description: str


class Signatures(NamedTuple):
    """The lines of text under each space to sign."""

    signers: Sequence[Sequence[str]]


Block = (
    Heading
    | Paragraph
    | Bullets
    | Facts
    | TableBlock
    | Charts
    | Gauges
    | Illustration
    | Drawing
    | Signatures
)


class Section(NamedTuple):
    title: str
    blocks: Sequence[Block]


class Document(NamedTuple):
    """The first section is the first page. `number`, `marks` and `paging` go on every page."""

    lang: str
    title: str
    subtitle: str
    number: str
    marks: str
    # The words before the page's number and before the count of pages.
    paging: tuple[str, str]
    sections: Sequence[Section]


def text_of(cell: Cell) -> str:
    return cell if isinstance(cell, str) else cell.text


def colour_of(series: ChartSeries) -> str:
    return SERIES_COLOURS[series.colour % len(SERIES_COLOURS)]
