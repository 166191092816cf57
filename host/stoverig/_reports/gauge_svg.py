"""A result against its limit or its tiers, as SVG. Better is always to the right."""

import math
from collections.abc import Iterator
from html import escape

from stoverig._reports.document import STATUS_COLOURS, Gauge, Gauges
from stoverig._reports.svg import label_at, stroke

_WIDTH_PX = 660
_HEIGHT_PX = 37
_MARGIN_PX = 6
_NAME_PX = 10
_BAR_TOP_PX, _BAR_PX = 12, 10
_LETTER_EM = 0.45
# A long name is set smaller before it is cut short.
_FONTS_PX = (7.2, 9.5)
_BEYOND_LIMIT, _WITHIN_LIMIT, _EMPTY = "#f6d9d6", "#e3ecf6", "#eeeeee"
_TIERS = ("#f1f4f8", "#e3ecf6", "#d3e1f1", "#c2d6ec", "#b1cbe7", "#a0c0e2")


def gauge_svg(gauge: Gauge, per_row: int) -> str:
    """One bar, for a page that writes the name above it in its own font."""
    width = _WIDTH_PX // max(2, per_row)
    bar = f'<g transform="translate(0 -{_NAME_PX})">{_bar(gauge, width)}</g>'
    return _svg(bar, width, _HEIGHT_PX - _NAME_PX, gauge.name)


def gauges_svg(picture: Gauges) -> str:
    """All of them in rows, as wide as a page. The caption is the caller's to set."""
    width, placed = _WIDTH_PX // picture.per_row, []
    for index, gauge in enumerate(picture.gauges):
        row, column = divmod(index, picture.per_row)
        corner = f"{column * width} {row * _HEIGHT_PX}"
        shapes = _name(gauge, width) + _bar(gauge, width)
        placed.append(f'<g transform="translate({corner})">{shapes}</g>')
    rows = math.ceil(len(picture.gauges) / picture.per_row)
    return _svg("".join(placed), _WIDTH_PX, rows * _HEIGHT_PX, picture.caption)


def _svg(shapes: str, width: int, height: int, label: str) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" role="img" '
        f'aria-label="{escape(label)}" font-family="Libertinus Serif, serif" font-size="9.5" '
        f'fill="#222">{shapes}</svg>'
    )


def _name(gauge: Gauge, width: int) -> str:
    room_px = width - 2 * _MARGIN_PX
    letters = int(room_px / (_LETTER_EM * _FONTS_PX[0]))
    name = gauge.name if len(gauge.name) <= letters else gauge.name[: letters - 1] + "…"
    font_px = min(room_px / (_LETTER_EM * len(name)), _FONTS_PX[1])
    return f'<g font-size="{font_px:.1f}">{label_at(_MARGIN_PX, 9, name, "start")}</g>'


def _bar(gauge: Gauge, width: int) -> str:
    return "".join([*_bands(gauge, width), *_mark(gauge, width)])


def _x(gauge: Gauge, width: int, position: float) -> float:
    bands = len(gauge.bounds) + 1
    return round(_MARGIN_PX + (width - 2 * _MARGIN_PX) * min(max(position / bands, 0), 1), 1)


def _bands(gauge: Gauge, width: int) -> Iterator[str]:
    bottom = _BAR_TOP_PX + _BAR_PX
    for band in range(len(gauge.bounds) + 1):
        left, right = _x(gauge, width, band), _x(gauge, width, band + 1)
        yield (
            f'<rect x="{left}" y="{_BAR_TOP_PX}" width="{right - left:.1f}" height="{_BAR_PX}" '
            f'fill="{_fill(gauge, band)}"/>'
        )
        yield f'<g font-size="8" fill="#555">{_band_name(gauge, band, left, right)}</g>'
        if band:
            yield stroke(f"M{left} {_BAR_TOP_PX - 1}V{bottom + 1}", "#333333", 0.8)
            yield f'<g font-size="8.5">{label_at(left, bottom + 8.5, gauge.bounds[band - 1])}</g>'


def _band_name(gauge: Gauge, band: int, left: float, right: float) -> str:
    """A tier's number stands in its band, and a limit's two sides are named under their ends."""
    name, bottom = gauge.band_names[band], _BAR_TOP_PX + _BAR_PX
    if len(gauge.bounds) > 1:
        return label_at(left + 3, bottom - 2.3, name, "start")
    return label_at(right if band else left, bottom + 8.5, name, "end" if band else "start")


def _fill(gauge: Gauge, band: int) -> str:
    if gauge.position is None:
        return _EMPTY
    if len(gauge.bounds) == 1:
        return _WITHIN_LIMIT if band else _BEYOND_LIMIT
    return _TIERS[min(band, len(_TIERS) - 1)]


def _mark(gauge: Gauge, width: int) -> Iterator[str]:
    if gauge.position is None:
        return
    colour, y = STATUS_COLOURS[gauge.tone], _BAR_TOP_PX + _BAR_PX / 2
    if gauge.interval:
        low, high = (_x(gauge, width, end) for end in gauge.interval)
        # An end that lies off the scale is left open.
        ends = (end for end in gauge.interval if 0 <= end <= len(gauge.bounds) + 1)
        caps = "".join(f"M{_x(gauge, width, end)} {y - 3}v6" for end in ends)
        yield stroke(f"M{low} {y}H{high}{caps}", colour, 1.3)
    x = _x(gauge, width, gauge.position)
    if not gauge.is_off_the_scale:
        yield f'<circle cx="{x}" cy="{y}" r="3.8" fill="{colour}" stroke="#fff" stroke-width=".8"/>'
    else:
        point = -5 if gauge.position < 0 else 5
        yield f'<path d="M{x + point} {y}l{-1.8 * point} -4.5v9z" fill="{colour}"/>'
