"""The days as SVG: a band a day, with a line for each sensor and a mark for all that was judged."""

from collections.abc import Iterator, Sequence
from html import escape
from typing import NamedTuple

from shared_calc import Text
from shared_calc._core.text import format_number
from shared_calc._usage import Day, FuelUsage, StoveUsage, Usage
from shared_calc._usage.series import DAY_S, HOUR_S, MINUTE_S, gaps_in
from stoverig._reports.document import SERIES_COLOURS
from stoverig._reports.svg import Axis, label_at, stroke
from stoverig._reports.usage.summary import day_name

_WIDTH_PX, _LEFT_PX, _RIGHT_PX = 690, 104, 682
_KEY_PX, _HEAD_PX, _LANE_PX, _LETTER_PX = 16, 14, 24, 4.6
_NAME_LETTERS = 21
_NUMBER_PX = 26
_POINT_S = 300
# A page holds two drawings of this height.
_TALLEST_PX = 440
# Less than this is not stretched to fill a lane, or noise would look like use.
_LEAST_RANGE = {"°C": 20.0, "kg": 1.0}
_COLOURS = {
    "event": "#f6b578",
    "used": SERIES_COLOURS[1],
    "restocked": SERIES_COLOURS[2],
    "put_back": SERIES_COLOURS[0],
    "ignored": "#d9b8d2",
    "gap": "#dcdcdc",
}
_DRAWN_AS = {"swapped": "restocked", "taken_down": "ignored"}
# Shapes differ too, for a page that is printed in grey.
_ARROWS = {
    "used": "m-3 -3h6l-3 6z",
    "restocked": "m-3 3h6l-3 -6z",
    "put_back": "m0 -3l3 3l-3 3l-3 -3z",
}


class Lane(NamedTuple):
    sensor: StoveUsage | FuelUsage
    unit: str
    low: float
    high: float


def lanes_of(usage: Usage) -> list[Lane]:
    sensors: list[StoveUsage | FuelUsage] = [*usage.stoves, *usage.fuels]
    lanes = []
    for sensor in sensors:
        unit = "°C" if isinstance(sensor, StoveUsage) else "kg"
        shown = sensor.series.between(usage.days[0].start_s, usage.days[-1].end_s).values or [0.0]
        lanes.append(Lane(sensor, unit, min(shown), max(*shown, min(shown) + _LEAST_RANGE[unit])))
    return lanes


def page_svgs(usage: Usage, lang: str) -> Iterator[str]:
    """All the days, in drawings that fit a printed page."""
    lanes = lanes_of(usage)
    count = max(1, _TALLEST_PX // (_HEAD_PX + _LANE_PX * len(lanes)))
    for first in range(0, len(usage.days), count):
        yield _svg(usage, lanes, usage.days[first : first + count], lang)


def days_svg(usage: Usage, days: Sequence[Day], lang: str) -> str:
    return _svg(usage, lanes_of(usage), days, lang)


def _svg(usage: Usage, lanes: Sequence[Lane], days: Sequence[Day], lang: str) -> str:
    shapes, top = list(_key(usage, lang)), _KEY_PX
    for day in days:
        x = Axis(day.zero_s, day.zero_s + DAY_S, (), _LEFT_PX, _RIGHT_PX)
        name = label_at(0, top + 11, day_name(usage, day, lang), "start")
        shapes.append(f'<g font-weight="bold">{name}</g>')
        top += _HEAD_PX
        bottom = top + _LANE_PX * len(lanes)
        for hour in range(0, 25, 3):
            at_px = x.at(day.zero_s + hour * HOUR_S)
            shapes.append(stroke(f"M{at_px} {top}V{bottom}", "#e3e3e3", 0.5))
            shapes.append(f'<g fill="#777">{label_at(at_px, top - 2, str(hour))}</g>')
        for lane in lanes:
            shapes += _lane(lane, day, x, top, lang)
            top += _LANE_PX
        shapes.append(stroke(f"M0 {bottom}H{_RIGHT_PX}", "#999999", 0.5))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH_PX} {top + 2}" role="img" '
        f'aria-label="{escape(Text("usage.chart").render(lang))}" font-family="Libertinus Serif" '
        f'font-size="9" fill="#222">{"".join(shapes)}</svg>'
    )


def _key(usage: Usage, lang: str) -> Iterator[str]:
    kinds = ["event"] if usage.stoves else []
    kinds += _ARROWS if usage.fuels else []
    at_px = float(_LEFT_PX)
    for kind in (*kinds, "ignored", "gap"):
        words = Text(f"usage.mark.{kind}").render(lang)
        yield (
            _arrow(kind, at_px + 5, 6) if kind in _ARROWS else _band(kind, at_px, at_px + 10, 2, 8)
        )
        yield label_at(at_px + 13, 9, words, "start")
        at_px += 28 + _LETTER_PX * len(words)


def _lane(lane: Lane, day: Day, x: Axis, top: int, lang: str) -> Iterator[str]:
    sensor = lane.sensor
    name = (
        sensor.name[: _NAME_LETTERS - 1] + "…" if len(sensor.name) > _NAME_LETTERS else sensor.name
    )
    yield label_at(4, top + 15, "".join(filter(str.isprintable, name)), "start")
    seen = [(max(a, day.start_s), min(b, day.end_s)) for a, b in sensor.observed]
    seen = [(a, b) for a, b in seen if a < b]
    for start_s, end_s in gaps_in(seen, x.low, x.high):
        yield _band("gap", x.at(start_s), x.at(end_s), top + 1)
    marks = [mark for mark in _marks(sensor) if mark[1] < day.end_s and mark[2] > day.start_s]
    spans = [(x.at(max(a, day.start_s)), x.at(min(b, day.end_s))) for _, a, b, _ in marks]
    for (kind, *_), (left, right) in zip(marks, spans, strict=True):
        if kind not in _ARROWS:
            yield _band(kind, left, right, top + 1)
        elif right - left > 6:
            yield stroke(f"M{left} {top + 4}H{right}", _COLOURS[kind], 0.8)
    y = Axis(lane.low, lane.high, (), top + _LANE_PX - 2, top + 8)
    for start_s, end_s in seen:
        yield _trace(sensor, start_s, end_s, x, y)
    ended = [
        (mark, right) for mark, (_, right) in zip(marks, spans, strict=True) if mark[2] <= day.end_s
    ]
    yield from (_arrow(mark[0], right, top + 4) for mark, right in ended if mark[0] in _ARROWS)
    numbers = [(right, mark[3]) for mark, right in ended if mark[0] in ("event", "used")]
    for at_px, total in _crowds_summed(numbers):
        words = format_number(total, lang, ".2f" if lane.unit == "kg" else ".0f")
        if at_px + _NUMBER_PX < _WIDTH_PX:
            yield label_at(at_px + 4, top + 8, words, "start")
        else:
            yield label_at(at_px - 4, top + 17, words, "end")


def _marks(sensor: StoveUsage | FuelUsage) -> list[tuple[str, float, float, float]]:
    """Each one's kind, start and end, and its minutes or kg."""
    if isinstance(sensor, StoveUsage):
        rises = (("event", sensor.events), ("ignored", sensor.unexplained))
        return [(kind, a, b, (b - a) / MINUTE_S) for kind, some in rises for a, b, *_ in some]
    return [(_DRAWN_AS.get(kind, kind), a, b, kg) for kind, a, b, kg, *_ in sensor.changes]


def _crowds_summed(numbers: list[tuple[float, float]]) -> list[tuple[float, float]]:
    """Marks too close for a number each get their sum, after the last."""
    summed: list[tuple[float, float]] = []
    for at_px, number in numbers:
        is_crowded = summed and at_px - summed[-1][0] < _NUMBER_PX
        summed.append((at_px, number + (summed.pop()[1] if is_crowded else 0)))
    return summed


def _trace(sensor: StoveUsage | FuelUsage, start_s: float, end_s: float, x: Axis, y: Axis) -> str:
    """The lowest and highest reading of every few minutes, so that no spike is lost."""
    times, values = sensor.series.between(start_s, end_s)
    rows_a_point = max(1, round(len(times) * _POINT_S / (end_s - start_s)))
    points = []
    for first in range(0, len(times), rows_a_point):
        some = values[first : first + rows_a_point]
        low_px, high_px, at_px = y.at(min(some)), y.at(max(some)), x.at(times[first])
        if low_px - high_px < 0.5:
            points.append(f"{at_px:g} {low_px:g}")
        else:
            first_px, last_px = (low_px, high_px) if some[0] < some[-1] else (high_px, low_px)
            points.append(f"{at_px:g} {first_px:g}V{last_px:g}")
    return stroke("M" + "L".join(points), "#333333", 0.7) if points else ""


def _band(kind: str, left: float, right: float, top: float, height: float = _LANE_PX - 2) -> str:
    size = f'width="{max(1.5, right - left):.1f}" height="{height}"'
    return f'<rect x="{left:.1f}" y="{top}" {size} fill="{_COLOURS[kind]}"/>'


def _arrow(kind: str, x: float, y: float) -> str:
    return f'<path d="M{x:.1f} {y}{_ARROWS[kind]}" fill="{_COLOURS[kind]}"/>'
