"""All that a test's results rest on, out of a store or out of a file."""

import base64
import json
import re
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from itertools import pairwise
from types import NoneType
from typing import Any

from shared_calc import InputError
from stoverig._base.wire_format import unpacked_block
from stoverig._procedures.log import Log
from stoverig._reports.verifying.raw_data import blocks_of
from stoverig._rigs.link.access import is_name
from stoverig._store import AttachedSeries, Calibration, LogEntry, Moment, Span, Store, StoredTest
from stoverig._store.boots import BootDate
from stoverig._store.chain import StoredLog, inherit
from stoverig._store.model import BlockPlace, Link, Released, canonical

_NUMBER = (int, float)
_TEXT_OR_NONE = (str, NoneType)
_LATEST_DATE_S = 2e11
_MAX_DEPTH = 64
_ENTRY_KEYS = ("number", "kind", "who", "when_s", "why", "data", "key")
_TYPES: dict[type, tuple[type | tuple[type, ...], ...]] = {
    StoredTest: (str, str, _TEXT_OR_NONE, str, bool, _NUMBER),
    LogEntry: (int, str, str, _NUMBER, str, dict, _TEXT_OR_NONE, Link),
    Link: (str, list, bool),
    Calibration: (str, str, _NUMBER, str, dict),
    BootDate: (str, int, int, _NUMBER, _NUMBER, int),
    Moment: (int, int, int),
    BlockPlace: (str, int, int, int, int, int),
    Released: (str, int, int),
}


@dataclass(frozen=True)
class Content:
    """`blocks` pairs each rig with raw bytes. Of two with one number, the first is in use."""

    test: StoredTest
    entries: list[LogEntry[Any]]
    spans: list[Span]
    boot_dates: list[BootDate]
    calibrations: list[Calibration]
    series: list[AttachedSeries]
    blocks: list[tuple[str, bytes]]
    links: dict[int, Link]
    # The places of blocks that could not be read, and what other stores are known to have taken.
    damaged: list[BlockPlace] = field(default_factory=list)
    released: list[Released] = field(default_factory=list)

    @property
    def log(self) -> StoredLog:
        return StoredLog(self.test, self.entries, self.links)


def gather(store: Store, test: StoredTest) -> Content:
    """The log goes as it was found, so that an export hides no alteration of it."""
    log = store.tests.stored_log(test.id)
    spans, blocks = store.tests.spans(test.id), store.raw_blocks(test.id)
    with suppress(InputError):
        blocks = blocks_of(store, test, Log(log.chained()))
    boots = {(span.rig, *at[:2]) for span in spans for at in (span.start, span.end) if at}
    boots |= {(rig, (block := unpacked_block(raw)).journal, block.boot) for rig, raw in blocks}
    return Content(
        test=test,
        entries=log.entries,
        links=log.links,
        spans=spans,
        boot_dates=[
            boot_date for boot in sorted(boots) if (boot_date := store.boots.boot_date(*boot))
        ],
        calibrations=store.calibrations_of(test.id),
        series=store.tests.attached(test.id),
        blocks=blocks,
        damaged=sorted({place for span in spans for place in store.blocks.damaged(span)}),
        released=sorted({each for span in spans for each in store.blocks.released_under(span)}),
    )


def to_json(content: Content) -> bytes:
    document = {
        "test": content.test._asdict(),
        "log": [dict(zip(_ENTRY_KEYS, entry, strict=False)) for entry in content.entries],
        "chain": [{"number": number, **link._asdict()} for number, link in content.links.items()],
        "spans": [
            {"rig": rig, "start": start._asdict(), "end": end and end._asdict()}
            for rig, start, end in content.spans
        ],
        "boots": [boot_date._asdict() for boot_date in content.boot_dates],
        "calibrations": [calibration._asdict() for calibration in content.calibrations],
        "series": [asdict(series) for series in content.series],
        "blocks": [[rig, base64.b64encode(raw).decode()] for rig, raw in content.blocks],
    }
    absent: dict[str, list[Any]] = {"damaged": content.damaged, "released": content.released}
    document |= {key: [each._asdict() for each in rows] for key, rows in absent.items() if rows}
    return canonical(document).encode()


def from_json(text: bytes) -> Content:
    """Raises ValueError, or one of its kin, for anything that an export would not hold."""
    document = json.loads(text)
    test = _typed(StoredTest, document["test"])
    entries = [_typed(LogEntry, {**entry, "link": Link()}) for entry in document["log"]]
    is_chained = "chain" in document
    content = Content(
        test=test,
        entries=entries,
        links=dict(map(_link, document["chain"])) if is_chained else inherit(test, entries),
        spans=[_span(**span) for span in document["spans"]],
        boot_dates=[_typed(BootDate, boot_date) for boot_date in document["boots"]],
        calibrations=[_typed(Calibration, item) for item in document["calibrations"]],
        series=[_series(series) for series in document["series"]],
        blocks=[(rig, base64.b64decode(raw, validate=True)) for rig, raw in document["blocks"]],
        damaged=[_typed(BlockPlace, place) for place in document.get("damaged", [])],
        released=[_typed(Released, each) for each in document.get("released", [])],
    )
    keys = [entry.key for entry in content.entries if entry.key is not None]
    _require(re.fullmatch("[0-9a-f]{32}", content.test.id))
    _require(all(before.number < after.number for before, after in pairwise(entries)))
    _require(len(keys) == len(set(keys)))
    _require(
        all(is_name(item[0]) for item in [*content.spans, *content.boot_dates, *content.blocks])
    )
    return content


def _link(fields: Any) -> tuple[int, Link]:
    link = _typed(Link, {key: value for key, value in fields.items() if key != "number"})
    _require(type(fields["number"]) is int and all(type(name) is str for name in link.parents))
    return fields["number"], link._replace(parents=tuple(link.parents))


def _span(rig: str, start: Any, end: Any) -> Span:
    return Span(rig, _typed(Moment, start), None if end is None else _typed(Moment, end))


def _series(fields: Any) -> AttachedSeries:
    series = AttachedSeries(**fields)
    _require(isinstance(series.channel, str) and isinstance(series.origin, dict))
    _require(isinstance(series.times_s, list) and isinstance(series.values, list))
    _require(_is_storable(series.channel) and _is_storable(series.origin))
    return series


def _typed(cls: type, fields: Any) -> Any:
    item = cls(**fields)
    for value, kind in zip(item, _TYPES[cls], strict=True):
        _require(isinstance(value, kind) and _is_storable(value))
        _require(kind is not _NUMBER or abs(value) < _LATEST_DATE_S)
    return item


def _is_storable(value: object) -> bool:
    if isinstance(value, str):
        value.encode()
    canonical(value)
    return abs(value) < 1 << 62 if isinstance(value, int) else _depth(value) < _MAX_DEPTH


def _depth(value: object) -> int:
    items = list(value.values()) if isinstance(value, dict) else value
    return 1 + max(map(_depth, items), default=0) if isinstance(items, list) else 0


def _require(condition: object) -> None:
    if not condition:
        raise ValueError("not an export's content")
