"""A span's raw readings, events and gaps, derived afresh from its blocks."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import NamedTuple

from stoverig._base.wire_format import wire
from stoverig._store.blocks import Blocks, legs
from stoverig._store.boots import Boots
from stoverig._store.model import Event, Moment, RecordingGap, Span
from stoverig._store.timeline import Timeline

_PERIOD_MS = 1000
_LONGEST_STEP_MS = 1500
_NOT_FITTED = "not_fitted"
_NOT_DUE = "not_due"

# Blocks by their bytes.
Unpacked = dict[bytes, "wire.Block"]


@dataclass(frozen=True)
class Recording:
    """`moments`, `times_s` and each list in `values` and `causes` run side by side.

    A reading is raw. Where it is None, `causes` says why; elsewhere the cause is None.
    """

    span: Span
    timeline: Timeline
    moments: list[Moment]
    times_s: list[float]
    values: dict[str, list[float | None]]
    causes: dict[str, list[str | None]]
    events: list[Event]
    gaps: list[RecordingGap]
    complete: bool
    conflicts: int

    @property
    def duration_s(self) -> float | None:
        """None if the span holds an outage of unknown length."""
        return self.timeline.exact_seconds(self.timeline.end)


class _Row(NamedTuple):
    at: Moment
    block: "wire.Block"
    place: int


def read_events(blocks: Blocks, boots: Boots, span: Span) -> tuple[Timeline, list[Event]]:
    """A recording's axis and events alone, for which no block need be unpacked."""
    events = blocks.events(span)
    lasts = (row for leg in legs(span) for row in blocks.select("journal, boot, last_ms", leg))
    reached = [*(Moment(*row) for row in lasts), *(event.at for event in events)]
    return Timeline(boots, span, reached), events


def read_recording(blocks: Blocks, boots: Boots, span: Span, unpacked: Unpacked) -> Recording:
    raws = [raw for leg in legs(span) for (raw,) in blocks.select("raw", leg)]
    unpacked.update({raw: wire.decode_block(raw) for raw in raws if raw not in unpacked})
    decoded = [unpacked[raw] for raw in raws]
    timeline, events = read_events(blocks, boots, span)
    rows = [
        _Row(at, block, place)
        for block in decoded
        for place, ms in enumerate(block.times_ms)
        if timeline.holds(at := Moment(block.journal, block.boot, ms))
    ]
    rows.sort(key=lambda row: timeline.order(row.at))
    values, causes = _columns(rows)
    breaks = _Breaks(boots, span, timeline, decoded)
    gaps = [*breaks.find(rows), *_sensor_gaps(rows, causes)]
    return Recording(
        span=span,
        timeline=timeline,
        moments=[row.at for row in rows],
        times_s=[timeline.seconds(row.at) for row in rows],
        values=values,
        causes=causes,
        events=events,
        gaps=sorted(gaps, key=lambda gap: timeline.order(gap.start)),
        complete=blocks.has_arrived(span),
        conflicts=len(blocks.conflicts(span)),
    )


def _columns(
    rows: list[_Row],
) -> tuple[dict[str, list[float | None]], dict[str, list[str | None]]]:
    values: dict[str, list[float | None]] = {}
    causes: dict[str, list[str | None]] = {}
    for name in dict.fromkeys(name for row in rows for name in row.block.columns):
        readings = [
            block.columns[name][place] if name in block.columns else _NOT_FITTED
            for _, block, place in rows
        ]
        values[name] = [None if isinstance(item, str) else item for item in readings]
        causes[name] = [item if isinstance(item, str) else None for item in readings]
    return values, causes


def _sensor_gaps(rows: list[_Row], causes: dict[str, list[str | None]]) -> Iterator[RecordingGap]:
    """A chip that is slower than the sampler, or never had this output, leaves no gap."""
    for channel, column in causes.items():
        if set(column) <= {None, _NOT_DUE} or set(column) <= {_NOT_FITTED, _NOT_DUE}:
            continue
        marked = (pair for pair in zip(rows, column, strict=True) if pair[1] != _NOT_DUE)
        for (_, cause), run in groupby(marked, key=lambda pair: (pair[0].at[:2], pair[1])):
            if cause is not None:
                moments = [row.at for row, _ in run]
                duration_s = (moments[-1].ms - moments[0].ms + _PERIOD_MS) / 1000
                yield RecordingGap("sensor", moments[0], moments[-1], duration_s, channel, cause)


class _Breaks:
    """Finds the stretches with no row at all."""

    def __init__(
        self, boots: Boots, span: Span, timeline: Timeline, blocks: "list[wire.Block]"
    ) -> None:
        self._boots, self._span, self._timeline = boots, span, timeline
        self._seqs = {(block.journal, block.seq) for block in blocks}
        self._thinnings = [
            (Moment(block.journal, block.boot, event["ms"]), event.get("period_ms") != _PERIOD_MS)
            for block in blocks
            for event in block.events
            if event["kind"] == "thinning"
        ]

    def find(self, rows: list[_Row]) -> list[RecordingGap]:
        gaps: list[RecordingGap] = []
        previous_was_thinned = False
        for before, after in pairwise([None, *rows, None]):
            gap = self._between(before, after)
            is_thinned = gap is not None and gap.cause == "thinned"
            if gap and is_thinned and previous_was_thinned:
                start = gaps[-1].start
                gaps[-1] = gap._replace(start=start, duration_s=(gap.end.ms - start.ms) / 1000)
            elif gap:
                gaps.append(gap)
            previous_was_thinned = is_thinned
        return gaps

    def _between(self, before: _Row | None, after: _Row | None) -> RecordingGap | None:
        start = before.at if before else self._span.start
        end = after.at if after else self._timeline.end
        # The row of the second in which a span ends may be written after the end itself.
        allowed_ms = _LONGEST_STEP_MS + (0 if before and after else _PERIOD_MS)
        if start[:2] == end[:2] and end.ms - start.ms <= allowed_ms:
            return None
        duration_s = self._boots.seconds_between(self._span.rig, start, end)
        if start[:2] != end[:2]:
            return RecordingGap("power", start, end, duration_s)
        if before and after and self._lacks_blocks(before.block, after.block):
            return RecordingGap("other", start, end, duration_s, detail="not_received")
        sparse = any(row.block.period_ms > _PERIOD_MS for row in (before, after) if row)
        thinned = sparse or self._was_thinning(end)
        return RecordingGap("thinned" if thinned else "other", start, end, duration_s)

    def _lacks_blocks(self, before: "wire.Block", after: "wire.Block") -> bool:
        between = range(before.seq + 1, after.seq)
        return any((before.journal, seq) not in self._seqs for seq in between)

    def _was_thinning(self, end: Moment) -> bool:
        """Whether the rig had said, before `end`, that it was short of flash."""
        earlier = [thin for at, thin in self._thinnings if at[:2] == end[:2] and at.ms < end.ms]
        return any(earlier[-2:])
