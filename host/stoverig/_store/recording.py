"""A span's raw readings, events and gaps, derived afresh from its blocks."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import NamedTuple

from stoverig._base.wire_format import unpacked_block, wire
from stoverig._store.blocks import Blocks, legs
from stoverig._store.boots import Boots
from stoverig._store.model import Event, Loss, Moment, RecordingGap, Span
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
    """A recording's axis and events alone, for which few blocks need be unpacked."""
    return _read(blocks, boots, span)[1:]


def _read(blocks: Blocks, boots: Boots, span: Span) -> tuple[list[bytes], Timeline, list[Event]]:
    read = [blocks.read_leg(leg) for leg in legs(span)]
    rows = [row for leg_rows, _ in read for row in leg_rows]
    events = [event for _, leg_events in read for event in leg_events]
    reached = [Moment(row.journal, row.boot, row.last_ms) for row in rows]
    timeline = Timeline(boots, span, [*reached, *(event.at for event in events)])
    return [row.raw for row in rows], timeline, events


def read_recording(blocks: Blocks, boots: Boots, span: Span, unpacked: Unpacked) -> Recording:
    raws, timeline, events = _read(blocks, boots, span)
    unpacked.update({raw: unpacked_block(raw) for raw in raws if raw not in unpacked})
    decoded = [unpacked[raw] for raw in raws]
    rows = [
        _Row(at, block, place)
        for block in decoded
        for place, ms in enumerate(block.times_ms)
        if timeline.holds(at := Moment(block.journal, block.boot, ms))
    ]
    rows.sort(key=lambda row: timeline.order(row.at))
    values, causes = _columns(rows)
    losses = blocks.losses(span)
    gaps = _Breaks(boots, span, timeline, decoded, losses).find(rows)
    # A block of events alone leaves no hole in time, and nor does the date of a reboot.
    unseen = {loss.cause for loss in losses}
    heard = {at[:2] for at in (span.start, timeline.end, *(row.at for row in rows))}
    if len(heard) > 1 and any(boots.is_damaged(span.rig, *boot) for boot in heard):
        unseen.add("damaged")
    unseen -= {gap.cause for gap in gaps}
    gaps += [RecordingGap(cause, span.start, span.start, None) for cause in sorted(unseen)]
    gaps += _sensor_gaps(rows, causes)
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
        self,
        boots: Boots,
        span: Span,
        timeline: Timeline,
        blocks: "list[wire.Block]",
        losses: list[Loss],
    ) -> None:
        self._boots, self._span, self._timeline = boots, span, timeline
        self._losses = losses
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
        if loss := self._loss_between(start.journal, before, after):
            return RecordingGap(loss.cause, start, end, duration_s)
        if before and after and self._lacks_blocks(before.block, after.block):
            return RecordingGap("other", start, end, duration_s, detail="not_received")
        sparse = any(row.block.period_ms > _PERIOD_MS for row in (before, after) if row)
        thinned = sparse or self._was_thinning(end)
        return RecordingGap("thinned" if thinned else "other", start, end, duration_s)

    def _loss_between(self, journal: int, before: _Row | None, after: _Row | None) -> Loss | None:
        low, high = (
            before.block.seq if before else -math.inf,
            after.block.seq if after else math.inf,
        )
        between = (loss for loss in self._losses if low < loss.first_seq < high)
        return next((loss for loss in between if loss.journal == journal), None)

    def _lacks_blocks(self, before: "wire.Block", after: "wire.Block") -> bool:
        between = range(before.seq + 1, after.seq)
        return any((before.journal, seq) not in self._seqs for seq in between)

    def _was_thinning(self, end: Moment) -> bool:
        """Whether the rig had said, before `end`, that it was short of flash."""
        earlier = [thin for at, thin in self._thinnings if at[:2] == end[:2] and at.ms < end.ms]
        return any(earlier[-2:])
