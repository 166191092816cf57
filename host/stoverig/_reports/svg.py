"""A chart as SVG, which the page holds inline and the PDF as an image."""

import math
from collections.abc import Iterator, Sequence
from html import escape
from itertools import groupby
from typing import NamedTuple

from shared_calc._core.text import format_number
from stoverig._reports.document import Chart, ChartSeries, colour_of

_SIZES = {2: (345, 165), 3: (226, 140)}
_FONT_PX = 9.5
_LETTER_PX = 5.0
_LINE_PX = 12
_DASHES = ' stroke-dasharray="4 3"'


class Axis(NamedTuple):
    low: float
    high: float
    ticks: Sequence[float]
    start_px: float
    end_px: float

    def at(self, value: float) -> float:
        share = (value - self.low) / (self.high - self.low)
        return round(self.start_px + share * (self.end_px - self.start_px), 1)


def chart_svg(chart: Chart, lang: str, per_row: int = 2) -> str:
    """The plot with its axes and legend. The title and caption are the caller's to set."""
    width, height = _SIZES[per_row]
    points = [(x, y) for series in chart.series for x, y in series.points if y is not None]
    xs = [x for x, _ in points] + [x for x, _ in chart.marks]
    y_ticks = ticks_for([y for _, y in points])
    left = 20 + _LETTER_PX * max(map(len, tick_labels(y_ticks, lang)))
    # A margin, or a limit at the lowest tick would hide under the axis.
    lowest = y_ticks[0] and y_ticks[0] - (y_ticks[-1] - y_ticks[0]) / 20
    y_axis = Axis(lowest, y_ticks[-1], y_ticks, height - 28, 14 if chart.marks else 6)
    if chart.x_ticks:
        ends = (chart.x_ticks[0] - 0.5, chart.x_ticks[-1] + 0.5)
        x_axis = Axis(*ends, chart.x_ticks[:: len(chart.x_ticks) // 10 + 1], left, width - 12)
    else:
        x_ticks = ticks_for(xs)
        x_axis = Axis(x_ticks[0], x_ticks[-1], x_ticks, left, width - 12)
    legend, bottom = _legend(chart.series, width, height)
    parts = [
        *_axes(chart, x_axis, y_axis, lang),
        *_marks(chart, x_axis, y_axis),
        *(shape for series in chart.series for shape in _plot(series, x_axis, y_axis)),
        *legend,
    ]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {bottom}" role="img" '
        f'aria-label="{escape(chart.title)}" font-family="Libertinus Serif" '
        f'font-size="{_FONT_PX}" fill="#222">{"".join(parts)}</svg>'
    )


def ticks_for(values: Sequence[float]) -> list[float]:
    low, high = min(values, default=0.0), max(values, default=1.0)
    if high - low <= 1e-6 * max(abs(low), abs(high), 1e-3):
        margin = max(abs(low) / 20, 1e-3)
        low, high = low - margin, high + margin
    power = 10.0 ** math.floor(math.log10((high - low) / 6))
    step = next(power * each for each in (1, 2, 5, 10) if power * each * 6.001 >= high - low)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return [count * step for count in range(first, last + 1)]


def tick_labels(ticks: Sequence[float], lang: str) -> list[str]:
    step = ticks[1] - ticks[0] if len(ticks) > 1 else 1
    decimals = max(0, -math.floor(math.log10(step) + 1e-6))
    return [format_number(tick, lang, f".{decimals}f") for tick in ticks]


def _axes(chart: Chart, x: Axis, y: Axis, lang: str) -> Iterator[str]:
    for tick, text in zip(y.ticks, tick_labels(y.ticks, lang), strict=True):
        yield stroke(f"M{x.start_px} {y.at(tick)}H{x.end_px}", "#dddddd", 0.5)
        yield label_at(x.start_px - 4, y.at(tick) + 3, text, "end")
    for tick, text in zip(x.ticks, tick_labels(x.ticks, lang), strict=True):
        yield stroke(f"M{x.at(tick)} {y.start_px}v3", "#555555", 0.6)
        yield label_at(x.at(tick), y.start_px + 12, text)
    yield stroke(f"M{x.start_px} {y.end_px}V{y.start_px}H{x.end_px}", "#555555", 0.6)
    yield label_at((x.start_px + x.end_px) / 2, y.start_px + 24, chart.x_label)
    upright = label_at(-(y.start_px + y.end_px) / 2, 9, chart.y_label)
    yield f'<g transform="rotate(-90)">{upright}</g>'


def _marks(chart: Chart, x: Axis, y: Axis) -> Iterator[str]:
    """Labels of marks that fall close together step aside, so that each can be read."""
    widths = [_LETTER_PX * len(text) + 3 for _, text in chart.marks]
    free_px = 0.0
    for index, (value, text) in enumerate(chart.marks):
        label_px = min(max(x.at(value), free_px), x.end_px + 12 - sum(widths[index:]))
        free_px = label_px + widths[index]
        path = f"M{x.at(value)} {y.start_px}V{y.end_px}L{label_px:.1f} {y.end_px - 4}"
        yield stroke(path, "#555555", 0.6, ' stroke-dasharray="1.5 1.5"')
        yield label_at(label_px, y.end_px - 6, text)


def _plot(series: ChartSeries, x: Axis, y: Axis) -> Iterator[str]:
    for _, run in groupby(series.points, key=lambda point: point[1] is None):
        yield _shape(series, [(x.at(a), y.at(b)) for a, b in run if b is not None])


def _shape(series: ChartSeries, pixels: Sequence[tuple[float, float]]) -> str:
    colour = colour_of(series)
    if series.style == "dots" or len(pixels) < 2:
        radius = 2.6 if series.style == "dots" and len(pixels) < 60 else 1.1
        return "".join(
            f'<circle cx="{x}" cy="{y}" r="{radius}" fill="{colour}"/>' for x, y in pixels
        )
    path = "M" + "L".join(f"{x} {y}" for x, y in pixels)
    return stroke(path, colour, 1.2, _DASHES if series.style == "dashed" else "")


def _legend(series: Sequence[ChartSeries], width: int, top: int) -> tuple[list[str], int]:
    """The legend's shapes, and the height of the whole picture."""
    shapes, x, y = [], 6.0, top + 8
    for each in (each for each in series if each.name):
        length = 24 + _LETTER_PX * len(each.name)
        if x > 6 and x + length > width:
            x, y = 6.0, y + _LINE_PX
        sample = [(x + 6, y - 3.0)] if each.style == "dots" else [(x, y - 3.0), (x + 12, y - 3.0)]
        shapes += [_shape(each, sample), label_at(x + 15, y, each.name, "start")]
        x += length
    return shapes, y + 4 if shapes else top


def stroke(path: str, colour: str, width: float, more: str = "") -> str:
    return f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="{width}"{more}/>'


def label_at(x: float, y: float, text: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(text)}</text>'
