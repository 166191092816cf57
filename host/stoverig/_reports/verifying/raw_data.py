"""Checks that a test's raw data are whole, and that its log tells the truth about them."""

from collections import defaultdict
from collections.abc import Iterator

from shared_calc import Text
from stoverig._base.wire_format import unpacked_block, wire
from stoverig._procedures.items import weighings_in
from stoverig._procedures.log import Log
from stoverig._procedures.rig_claims import RigEvents, false_claims
from stoverig._procedures.runs import open_spans, span_of
from stoverig._reports.verifying.findings import Finding, Verification
from stoverig._store import Moment, Span, Store, StoredTest
from stoverig._store.damage import damage_under


def blocks_of(store: Store, test: StoredTest, log: Log) -> list[tuple[str, bytes]]:
    """All that a test rests on, with what has come so far of a phase that is running."""
    running = [(span.rig, raw) for span in open_spans(log) for raw in store.blocks.raw(span)]
    return list(dict.fromkeys(store.raw_blocks(test.id) + running))


def check_raw_data(store: Store, test: StoredTest, log: Log, found: Verification) -> None:
    blocks, spans = blocks_of(store, test, log), store.tests.spans(test.id)
    gaps = dict.fromkeys([*damage_under(store, test), *_gaps(store, spans)])
    faults = [*(Finding("raw", text, stops=False) for text in gaps), *_unlisted(log, spans)]
    found.add(faults, Text("verify.raw.hold", count=len(blocks)))
    if open_spans(log):
        found.limits.append(Text("verify.raw.running"))

    claims = list(false_claims(log.entries, _events_in(blocks), store.calibrations_of(test.id)))
    # An event that was lost with its block is no sign of an edit.
    faults = [Finding("rig", each.text, stops=not (each.unheard and gaps)) for each in claims]
    weights = sum("scale" in entry.data for entry in log.entries if entry.kind == "step")
    weights += len(weighings_in(log))
    if test.rig or faults or weights:
        found.add(faults, Text("verify.rig.hold", count=weights))


def _events_in(blocks: list[tuple[str, bytes]]) -> RigEvents:
    """From the rig's own bytes, and not from the store's index of them."""
    events: RigEvents = defaultdict(list)
    for block in (unpacked_block(raw) for _, raw in blocks if wire.may_hold_events(raw)):
        for event in block.events:
            events[Moment(block.journal, block.boot, event["ms"])].append(event)
    return dict(events)


def _gaps(store: Store, spans: list[Span]) -> Iterator[Text]:
    for span in spans:
        about = {"rig": span.rig, "boot": span.start.boot, "second": span.start.ms // 1000}
        if span.end and not store.blocks.has_arrived(span):
            yield Text("verify.raw.missing", **about)
        if any(loss.cause == "elsewhere" for loss in store.blocks.losses(span)):
            yield Text("verify.raw.elsewhere", **about)
        if store.blocks.conflicts(span):
            yield Text("verify.raw.doubled", **about)


def _unlisted(log: Log, spans: list[Span]) -> Iterator[Finding]:
    """What the log rests on, and an export or a fingerprint would leave out."""
    for phase in log.attempts.values():
        span = span_of(phase.data)
        if span and span.end and not any(each[:2] == span[:2] for each in spans):
            yield Finding("raw", Text("verify.raw.unlisted", where=phase.data["step"]))
