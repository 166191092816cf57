"""What the store gives and takes. Dates are Unix seconds."""

import hashlib
import json
import math
import struct
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, Literal, NamedTuple, TypeVar

from stoverig._store.events import EventData

Json = dict[str, Any]
_Data = TypeVar("_Data", covariant=True)


class Moment(NamedTuple):
    """A time on a rig. Moments of one journal compare in time order."""

    journal: int
    boot: int
    ms: int

    @classmethod
    def of(cls, message: Json) -> "Moment | None":
        """When a rig's live, status or reply message was sent, if it says."""
        journal, boot, ms = message.get("journal"), message.get("boot"), message.get("ms")
        if type(journal) is int and type(boot) is int and type(ms) is int:
            return cls(journal, boot, ms) if min(journal, boot, ms) >= 0 else None
        return None


class Span(NamedTuple):
    """A stretch of a rig's data, both ends included. With no end it is still running."""

    rig: str
    start: Moment
    end: Moment | None = None


class Event(NamedTuple):
    at: Moment
    kind: str
    data: EventData

    @property
    def channel(self) -> str | None:
        channel = self.data.get("channel")
        return channel if isinstance(channel, str) else None


class JournalledPhase(NamedTuple):
    """A phase as the rig journalled it."""

    span: Span
    started: Event
    ended: Event | None
    tests: list[str]


class BlockPlace(NamedTuple):
    """Where a block belongs, which is all that is known of a damaged one."""

    rig: str
    journal: int
    seq: int
    boot: int
    first_ms: int
    last_ms: int


class Released(NamedTuple):
    """The rig no longer holds the blocks below this number."""

    rig: str
    journal: int
    before_seq: int


class Loss(NamedTuple):
    """Blocks that left the rig and cannot be read here. `elsewhere`: another store took them."""

    cause: Literal["damaged", "elsewhere"]
    journal: int
    first_seq: int
    last_seq: int


class RecordingGap(NamedTuple):
    """Readings that are not there. `detail` is a sensor's own cause, or "not_received"."""

    cause: Literal["power", "sensor", "thinned", "damaged", "elsewhere", "other"]
    start: Moment
    end: Moment
    duration_s: float | None
    channel: str | None = None
    detail: str | None = None


class StoredTest(NamedTuple):
    id: str
    method: str
    rig: str | None
    title: str
    simulated: bool
    created_s: float

    @property
    def short_id(self) -> str:
        return self.id[:8]


class Link(NamedTuple):
    """An entry's place in the chain. It is `inherited` if it was written before logs had one."""

    hash: str = ""
    parents: tuple[str, ...] = ()
    inherited: bool = False


class LogEntry(NamedTuple, Generic[_Data]):
    """A line of a test's log. Numbers count from 1. `entries.py` has each kind's data."""

    number: int
    kind: str
    who: str
    when_s: float
    why: str
    data: _Data
    key: str | None
    link: Link = Link()


class Calibration(NamedTuple):
    rig: str
    channel: str
    when_s: float
    who: str
    data: Json


@dataclass(frozen=True)
class AttachedSeries:
    """A channel from another logger. `origin` says which file, column, unit and clock offset."""

    channel: str
    times_s: Sequence[float]
    values: Sequence[float | None]
    origin: Json

    def __post_init__(self) -> None:
        numbers = [*self.times_s, *(value for value in self.values if value is not None)]
        if len(self.times_s) != len(self.values) or not all(map(math.isfinite, numbers)):
            raise ValueError("a series needs one finite value, or None, for each finite time")

    @property
    def id(self) -> str:
        """A checksum of the whole content."""
        about = canonical([self.channel, self.origin]).encode()
        return hashlib.sha256(about + packed(self.times_s) + packed(self.values)).hexdigest()


def raw_checksum(blocks: Iterable[tuple[str, bytes]], series: Iterable[AttachedSeries]) -> str:
    """SHA-256 of the sorted list of each block's and each series' own, one a line."""
    digests = [hashlib.sha256(raw).hexdigest() for _, raw in blocks] + [item.id for item in series]
    return hashlib.sha256("".join(f"{digest}\n" for digest in sorted(digests)).encode()).hexdigest()


def canonical(value: object) -> str:
    """JSON text that keeps the order of keys, since a record's order shows in its results."""
    return json.dumps(value, separators=(",", ":"), allow_nan=False)


def packed(values: Iterable[float | None]) -> bytes:
    numbers = [math.nan if value is None else value for value in values]
    return struct.pack(f"<{len(numbers)}d", *numbers)


def unpacked(blob: bytes) -> tuple[float, ...]:
    """The numbers, with NaN for None."""
    return struct.unpack(f"<{len(blob) // 8}d", blob)
