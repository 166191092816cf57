"""A span of any length as a few hundred least and greatest readings, quickly."""

import json
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from stoverig._base.wire_format import wire
from stoverig._store.blocks import Blocks, legs
from stoverig._store.boots import Boots
from stoverig._store.model import Moment, Span, unpacked
from stoverig._store.timeline import Timeline

_Sample = tuple[float, tuple[str, ...], Sequence[float]]


@dataclass(frozen=True)
class Envelope:
    """Even steps from the span's start, with each channel's raw extremes or None."""

    timeline: Timeline
    times_s: list[float]
    lows: dict[str, list[float | None]]
    highs: dict[str, list[float | None]]


def read_chart(blocks: Blocks, boots: Boots, span: Span, points: int) -> Envelope:
    stored = [row for leg in legs(span) for row in blocks.sound(leg)]
    reached = [Moment(row.journal, row.boot, row.last_ms) for row in stored]
    timeline = Timeline(boots, span, reached)
    duration_s = max(timeline.seconds(timeline.end), 0)
    step_s = math.floor(duration_s / points) + 1
    steps: dict[tuple[int, tuple[str, ...]], list[Sequence[float]]] = {}
    for last, (*_, first_ms, _, channels, extremes, raw) in zip(reached, stored, strict=True):
        first = last._replace(ms=first_ms)
        fits = last.ms - first_ms < step_s * 1000 and timeline.holds(first) and timeline.holds(last)
        whole = [(timeline.seconds(first), _names(channels), unpacked(extremes))] if fits else None
        for time_s, names, pairs in whole or _rows(wire.decode_block(raw), timeline):
            steps.setdefault((int(time_s // step_s), names), []).append(pairs)
    count = int(duration_s // step_s) + 1
    chart = Envelope(timeline, [float(step * step_s) for step in range(count)], {}, {})
    for name in dict.fromkeys(name for _, names in steps for name in names):
        chart.lows[name], chart.highs[name] = [None] * count, [None] * count
    for (step, names), gathered in steps.items():
        _merge(chart, min(step, count - 1), names, list(zip(*gathered, strict=True)))
    return chart


@lru_cache(maxsize=64)
def _names(channels: str) -> tuple[str, ...]:
    return tuple(json.loads(channels))


def _rows(block: "wire.Block", timeline: Timeline) -> Iterator[_Sample]:
    """Each row in the shape of a block's extremes: every reading twice."""
    names = tuple(block.columns)
    for ms, row in zip(block.times_ms, zip(*block.columns.values(), strict=True), strict=True):
        at = Moment(block.journal, block.boot, ms)
        if timeline.holds(at):
            numbers = [math.nan if isinstance(item, str) else item for item in row]
            yield timeline.seconds(at), names, [number for number in numbers for _ in range(2)]


def _merge(
    chart: Envelope, step: int, names: Sequence[str], columns: list[tuple[float, ...]]
) -> None:
    for name, lows, highs in zip(names, columns[::2], columns[1::2], strict=True):
        so_far = (chart.lows[name][step], chart.highs[name][step])
        numbers = [n for n in (*lows, *highs, *so_far) if n is not None and not math.isnan(n)]
        if numbers:
            chart.lows[name][step], chart.highs[name][step] = min(numbers), max(numbers)
