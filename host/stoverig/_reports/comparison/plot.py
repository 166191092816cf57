"""One quantity's means, intervals and replicates as SVG, a stove to a line."""

from collections.abc import Iterator
from dataclasses import replace
from html import escape

from shared_calc import Quantity
from shared_calc.comparison import Comparison, Estimate, Indicator
from stoverig._reports.document import SERIES_COLOURS
from stoverig._reports.svg import Axis, label_at, stroke, tick_labels, ticks_for

_WIDTH_PX = 360
_MARGIN_PX = 20
_STOVE_PX = 34
_NAME_LETTERS = 50


def interval_svg(comparison: Comparison, indicator: Indicator, lang: str) -> str:
    shown = [
        each and _with_expanded(each, stove.results.quantity(indicator.path))
        for stove, each in zip(comparison.stoves, indicator.estimates, strict=True)
    ]
    estimates = [each for each in shown if each]
    ticks = ticks_for([x for each in estimates for x in (*each.replicates, *(each.interval or ()))])
    axis = Axis(ticks[0], ticks[-1], ticks, _MARGIN_PX, _WIDTH_PX - _MARGIN_PX)
    bottom = _STOVE_PX * len(comparison.stoves) + 4
    shapes = []
    for tick, text in zip(ticks, tick_labels(ticks, lang), strict=True):
        shapes.append(stroke(f"M{axis.at(tick)} 0V{bottom}", "#e3e3e3", 0.7))
        shapes.append(label_at(axis.at(tick), bottom + 13, text))
    if old := indicator.estimates[comparison.baseline]:
        line = f"M{axis.at(old.mean)} 0V{bottom}"
        shapes.append(stroke(line, "#777777", 0.8, ' stroke-dasharray="3 3"'))
    for index, stove in enumerate(comparison.stoves):
        top = index * _STOVE_PX
        name = stove.name[:_NAME_LETTERS] + "…" if len(stove.name) > _NAME_LETTERS else stove.name
        shapes.append(label_at(_MARGIN_PX + 2, top + 12, name, "start"))
        if estimate := shown[index]:
            shapes += _estimate(
                estimate, axis, top + 23, SERIES_COLOURS[index % len(SERIES_COLOURS)]
            )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH_PX} {bottom + 18}" '
        f'role="img" aria-label="{escape(comparison.title(indicator, lang))}" font-size="11" '
        f'fill="currentColor">{"".join(shapes)}</svg>'
    )


def _with_expanded(estimate: Estimate, mean: Quantity) -> Estimate:
    """The plot has the interval that the table's ± gives."""
    half = mean.expanded_uncertainty
    return replace(
        estimate, interval=(estimate.mean - half, estimate.mean + half) if half else None
    )


def _estimate(estimate: Estimate, axis: Axis, y: float, colour: str) -> Iterator[str]:
    if estimate.interval:
        low, high = map(axis.at, estimate.interval)
        yield stroke(f"M{low} {y - 5}v10m0 -5H{high}m0 -5v10", colour, 1.6)
    yield f'<circle cx="{axis.at(estimate.mean)}" cy="{y}" r="4.5" fill="{colour}"/>'
    if len(estimate.replicates) > 1:
        for value in estimate.replicates:
            yield f'<circle cx="{axis.at(value)}" cy="{y}" r="2.2" fill="#fff" stroke="{colour}"/>'
