"""The rigs' raw blocks, kept as they came, and their events."""

import json
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from shared_calc import InputError, Text
from stoverig._base.wire_format import wire
from stoverig._store.block_rows import LAST, OF_JOURNAL, BlockRow, BlockRows, row_of
from stoverig._store.database import Database
from stoverig._store.errors import DamagedError, damaged
from stoverig._store.model import (
    BlockPlace,
    Event,
    JournalledPhase,
    Loss,
    Moment,
    Released,
    Span,
    canonical,
)
from stoverig._store.seals import block_seal, is_whole_block

Outcome = Literal["stored", "repeated", "conflict"]

_EVENT = "journal, boot, ms, seq, place, kind, data"
# So many blocks after a span are searched for its events, whatever the index says.
_LATE_BLOCKS = 30


class Leg(NamedTuple):
    """The part of a span within one journal, from and to a (boot, ms)."""

    rig: str
    journal: int
    start: tuple[int, int]
    end: tuple[int, int]


class _Cover(NamedTuple):
    """The first and last sequence numbers that a leg needs. Until its end is here, to LAST."""

    first: int
    last: int


def legs(span: Span) -> list[Leg]:
    """One leg, or two where the board made a new journal on the way."""
    rig, start, end = span
    if end and end.journal == start.journal and end < start:
        raise InputError(Text("store.backwards"))
    if end is None or end.journal == start.journal:
        return [Leg(rig, start.journal, start[1:], end[1:] if end else (LAST, LAST))]
    first = Leg(rig, start.journal, start[1:], (LAST, LAST))
    return [first, Leg(rig, end.journal, (0, 0), end[1:])]


class Blocks:
    def __init__(self, database: Database) -> None:
        self._database = database

    def add(self, rig: str, raw: bytes, block: "wire.Block | None" = None) -> Outcome:
        """Store a block once. Other content under the same number is kept aside, as a conflict.

        A number used again by a later boot is no conflict: both blocks are that rig's readings.
        A block that is damaged here is mended.
        """
        block = block or wire.decode_block(raw)
        row = row_of(rig, raw, block)
        with self._database.writing() as connection:
            if not self._database.insert("blocks", (None, *row, block_seal(*row))):
                query = f"SELECT id, raw FROM blocks WHERE {OF_JOURNAL} AND seq = ? AND boot = ?"
                number, here = self._database.row(query, *row[:4])
                if here == raw:
                    return "repeated"
                if is_whole_block(here):
                    self._database.insert("conflicts", (*row[:3], raw))
                    return "conflict"
                connection.execute("DELETE FROM blocks WHERE id = ?", (number,))
                self._database.insert("blocks", (number, *row, block_seal(*row)))
            for place, event in enumerate(block.events):
                at = (rig, block.journal, block.boot, event["ms"], block.seq, place)
                command = canonical(event["id"]) if "id" in event else None
                self._database.insert("events", (*at, event["kind"], canonical(event), command))
            return "stored"

    def add_damaged(self, place: BlockPlace) -> bool:
        """Hold the place of a block that was damaged on another computer."""
        return self._database.insert("blocks", (None, *BlockRow(*place), None))

    def lacks_any(self, rig: str, journal: int, first: int, before: int) -> bool:
        query = f"SELECT count(DISTINCT seq) FROM blocks WHERE {OF_JOURNAL} AND seq BETWEEN ? AND ?"
        return bool(self._database.row(query, rig, journal, first, before - 1)[0] < before - first)

    def released(self, rig: str, journal: int) -> int:
        """A block that is numbered below this, and is not here, was acknowledged by another."""
        rows, _ = self._sealed("released", rig, journal)
        return int(rows[0][2]) if rows else 0

    def release(self, rig: str, journal: int, before: int) -> bool:
        """Note that the rig no longer holds the blocks below this number."""
        with self._database.writing() as connection:
            if self.released(rig, journal) >= before:
                return False
            connection.execute("REPLACE INTO released VALUES (?, ?, ?)", (rig, journal, before))
            return True

    def rigs(self) -> list[str]:
        """Every rig that has data here."""
        names = [""]
        query = "SELECT rig FROM blocks WHERE rig > ? ORDER BY rig LIMIT 1"
        while (row := self._database.row(query, names[-1])) and str(row[0]) > names[-1]:
            names.append(str(row[0]))
        return names[1:]

    def ends(self, rig: str, journal: int) -> tuple[Moment, Moment] | None:
        """The first and last moments of a journal that are here."""
        query = f"SELECT boot, first_ms, last_ms FROM blocks WHERE {OF_JOURNAL} ORDER BY seq"
        first = self._database.row(f"{query} LIMIT 1", rig, journal)
        last = self._database.row(f"{query} DESC LIMIT 1", rig, journal)
        if not (first and last):
            return None
        return Moment(journal, first[0], first[1]), Moment(journal, last[0], last[2])

    def sound(self, leg: Leg) -> list[BlockRow]:
        """The blocks that cover a leg, in order, but for the damaged."""
        return [row for row in self._rows(leg).between(*self._cover(leg)) if row.raw]

    def count(self, span: Span) -> int:
        """How many of a span's blocks are here, with those kept aside."""
        query = f"SELECT count(*) FROM blocks WHERE {OF_JOURNAL} AND seq BETWEEN ? AND ?"
        kept = 0
        for leg in legs(span):
            with suppress(DamagedError):
                kept += self._database.row(query, *leg[:2], *self._cover(leg))[0]
        return kept + len(self.conflicts(span))

    def raw(self, span: Span) -> Iterator[bytes]:
        """Every sound block that a reading of the span depends on."""
        return (row.raw for leg in legs(span) for row in self._needed(leg) if row.raw)

    def damaged(self, span: Span) -> list[BlockPlace]:
        rows = (row for leg in legs(span) for row in self._needed(leg))
        return [BlockPlace(*row[:6]) for row in rows if not row.raw]

    def released_under(self, span: Span) -> list[Released]:
        """Enough for another store to tell which of the span's blocks are elsewhere."""
        losses = (loss for loss in self.losses(span) if loss.cause == "elsewhere")
        return [Released(span.rig, loss.journal, loss.last_seq + 1) for loss in losses]

    def losses(self, span: Span) -> list[Loss]:
        """The blocks that a span needs, that left the rig, and that cannot be read here."""
        found = []
        for leg in legs(span):
            rows, released = self._needed(leg), self.released(*leg[:2])
            found += [Loss("damaged", leg.journal, r.seq, r.seq) for r in rows if not r.raw]
            found += [
                Loss("elsewhere", leg.journal, first, min(last, released - 1))
                for first, last in (self._holes(leg) if released else ())
                if first < released
            ]
        return found

    def conflicts(self, span: Span) -> list[bytes]:
        """The blocks that were kept aside within a span."""
        found = []
        for leg in legs(span):
            rows, is_damaged = self._sealed("conflicts", *leg[:2])
            if is_damaged:
                raise damaged(self._database.path)
            first, last = self._cover(leg) if rows else (0, 0)
            found += [raw for _, _, seq, raw in rows if first <= seq <= last]
        return found

    def has_arrived(self, span: Span) -> bool:
        """Whether the rig has nothing more to send of a span. Never, if it has no end."""
        with self._database.reading():
            # What a lost journal had not sent will never come: that is a gap, not a wait.
            if self._cover(legs(span)[-1]).last == LAST:
                return False
            return all(
                last < self.released(*leg[:2]) for leg in legs(span) for _, last in self._holes(leg)
            )

    def events(self, span: Span) -> list[Event]:
        return [event for leg in legs(span) for event in self.read_leg(leg)[1]]

    def read_leg(self, leg: Leg) -> tuple[list[BlockRow], list[Event]]:
        """Its sound blocks, and its events in order of time: read from blocks, not their index."""
        with self._database.reading():
            rows, carriers = self.sound(leg), sorted(self._needed(leg), key=lambda row: row.seq)
        events = [event for row in carriers for event in _events_of(row)]
        within = [event for event in events if leg.start <= event.at[1:] <= leg.end]
        return rows, sorted(within, key=lambda event: event.at)

    def events_of_kind(self, rig: str, *kinds: str) -> list[Event]:
        """A rig's events of these kinds, in the order written, journal by journal."""
        query = f"""SELECT {_EVENT} FROM events INDEXED BY events_by_kind
            WHERE rig = ? AND kind IN ({",".join("?" * len(kinds))})
            ORDER BY journal, boot, seq, place"""
        return [self._event(rig, row) for row in self._database.rows(query, rig, *kinds)]

    def events_of_command(self, rig: str, command_id: str) -> list[Event]:
        """What came of one command, in the order written."""
        query = f"""SELECT {_EVENT} FROM events INDEXED BY events_by_command
            WHERE rig = ? AND command = ? ORDER BY journal, boot, seq, place"""
        rows = self._database.rows(query, rig, canonical(command_id))
        events = [self._event(rig, row) for row in rows]
        return [event for event in events if event.data.get("id") == command_id]

    def last_event(self, rig: str, kind: str, channel: str, at: Moment) -> Event | None:
        """A channel's last of this kind up to a moment, in that moment's journal."""
        query = f"""SELECT {_EVENT} FROM events INDEXED BY events_by_kind
            WHERE {OF_JOURNAL} AND kind = ? AND (boot, ms) <= (?, ?) ORDER BY boot DESC, ms DESC"""
        with self._database.reading() as connection:
            rows = connection.execute(query, (rig, at.journal, kind, at.boot, at.ms))
            events = (self._event(rig, row) for row in rows)
            return next((event for event in events if event.channel == channel), None)

    def phases(self, rig: str, *, by_button: bool = False) -> list[JournalledPhase]:
        """The phases that a rig journalled, each with the tests whose spans hold its start."""
        query = f"""SELECT {_EVENT} FROM events
            INDEXED BY {"events_by_command" if by_button else "events_by_kind"}
            WHERE rig = ? AND kind = 'phase_started' {"AND command IS NULL" if by_button else ""}
            ORDER BY journal, boot, ms, seq, place"""
        with self._database.reading():
            rows = self._database.rows(query, rig)
            return [self._phase(rig, self._event(rig, row), *row[3:5]) for row in rows]

    def _phase(self, rig: str, started: Event, seq: int, place: int) -> JournalledPhase:
        journal, boot, ms = started.at
        query = f"""SELECT {_EVENT} FROM events WHERE {OF_JOURNAL}
            AND (boot, ms, seq, place) > (?, ?, ?, ?) AND +kind IN ('phase_started', 'phase_ended')
            ORDER BY boot, ms, seq, place LIMIT 1"""
        row = self._database.row(query, rig, journal, boot, ms, seq, place)
        after = self._event(rig, row) if row else None
        query = f"""SELECT DISTINCT test FROM spans WHERE {OF_JOURNAL} AND (boot, ms) <= (?, ?)
            AND (end_journal IS NOT journal OR (end_boot, end_ms) > (?, ?))"""
        tests = [test for (test,) in self._database.rows(query, rig, journal, boot, ms, boot, ms)]
        ended = after if after and after.kind == "phase_ended" else None
        return JournalledPhase(
            Span(rig, started.at, after.at if after else None), started, ended, tests
        )

    def _event(self, rig: str, indexed: tuple[Any, ...]) -> Event:
        """As its block has it. The index's own copy serves if the block is damaged."""
        journal, boot, ms, seq, place, kind, data = indexed
        if not all(type(number) is int for number in indexed[:5]):
            raise damaged(self._database.path)
        query = f"SELECT raw FROM blocks WHERE {OF_JOURNAL} AND seq = ? AND boot = ?"
        with suppress(DamagedError, wire.WireError, IndexError):
            (raw,) = self._database.rows(query, rig, journal, seq, boot)[0]
            text = _event_texts(raw if isinstance(raw, bytes) else b"")[place]
            event = _event(journal, boot, text)
            if text == data or (event.kind, event.at.ms) == (kind, ms):
                return event
        try:
            return _event(journal, boot, data)
        except (ValueError, LookupError, TypeError) as error:
            raise damaged(self._database.path) from error

    def _rows(self, leg: Leg) -> BlockRows:
        return BlockRows(self._database, leg.rig, leg.journal)

    def _sealed(self, table: str, rig: str, journal: int) -> tuple[list[Any], bool]:
        owner = f"{rig} {journal}"
        return self._database.sealed_rows(table, owner, f"WHERE {OF_JOURNAL}", rig, journal)

    def _cover(self, leg: Leg) -> _Cover:
        opening = self._rows(leg).first_reaching(leg.start)
        if opening is None:
            return _Cover(LAST, LAST)
        closing = self._rows(leg).first_reaching(leg.end) if leg.end[0] < LAST else None
        # If it begins after the start, only its predecessor shows that nothing lies between.
        begins_late = (opening.boot, opening.first_ms) > leg.start and opening.seq > 1
        return _Cover(opening.seq - begins_late, closing.seq if closing else LAST)

    def _needed(self, leg: Leg) -> list[BlockRow]:
        """The blocks that cover a leg, then the others that tell of it. Some may be damaged."""
        return self._database.remembered(leg, lambda: self._read_needed(leg))

    def _read_needed(self, leg: Leg) -> list[BlockRow]:
        first, last = cover = self._cover(leg)
        seqs = {seq for seq, low, high in self._flash_losses(leg) if low <= last and high >= first}
        reports = [row for seq in seqs for row in self._rows(leg).between(seq, seq)]
        others = {
            row for row in [*self._late(leg, cover), *reports] if not first <= row.seq <= last
        }
        return self._rows(leg).between(first, last) + sorted(others)

    def _late(self, leg: Leg, cover: _Cover) -> list[BlockRow]:
        """An event can be dated well before the block that carries it."""
        indexed: set[object] = set()
        with suppress(DamagedError):
            query = f"""SELECT seq FROM events
                WHERE {OF_JOURNAL} AND (boot, ms) BETWEEN (?, ?) AND (?, ?)"""
            indexed = {seq for (seq,) in self._database.rows(query, *leg[:2], *leg.start, *leg.end)}
        rows = self._rows(leg)
        found = set(rows.with_events(cover.last + 1, cover.last + _LATE_BLOCKS))
        for seq in indexed:
            if type(seq) is int and not cover.first <= seq <= cover.last:
                found.update(_reaching_back(row, leg) for row in rows.between(seq, seq))
        return sorted(row for row in found if _tells_of(row, leg))

    def _holes(self, leg: Leg) -> Iterator[tuple[int, int]]:
        """The runs of a leg's numbers that no block has, and that the rig's flash did not lose."""
        expected, last = cover = self._cover(leg)
        accounted = [(row.seq, row.seq) for row in self._rows(leg).between(*cover)]
        accounted += [(low, high) for _, low, high in self._flash_losses(leg)]
        for low, high in sorted(accounted):
            if expected < low <= last:
                yield expected, low - 1
            expected = max(expected, high + 1)
        if expected <= last < LAST:
            yield expected, last

    def _flash_losses(self, leg: Leg) -> Iterator[tuple[int, int, int]]:
        """Each report of blocks that the rig's flash lost: its own block, their first and last."""
        query = f"""SELECT {_EVENT} FROM events INDEXED BY events_by_kind
            WHERE {OF_JOURNAL} AND kind = 'journal_damaged'"""
        # Without the reports, those blocks are awaited: a gap all the same.
        with suppress(DamagedError):
            for row in self._database.rows(query, *leg[:2]):
                data = self._event(leg.rig, row).data
                first, last = data.get("first"), data.get("last")
                if type(first) is int and type(last) is int:
                    yield row[3], first, last


def _reaching_back(row: BlockRow, leg: Leg) -> BlockRow:
    """A damaged block's place is all that an export can say of it, so it shows what it told of."""
    return row if row.raw else row._replace(first_ms=min(row.first_ms, leg.end[1]))


def _tells_of(row: BlockRow, leg: Leg) -> bool:
    if not row.raw:
        return (row.boot, row.first_ms) <= leg.end
    return any(leg.start <= event.at[1:] <= leg.end for event in _events_of(row))


def _events_of(row: BlockRow) -> list[Event]:
    if not wire.may_hold_events(row.raw):
        return []
    return [_event(row.journal, row.boot, text) for text in _event_texts(row.raw)]


@lru_cache(maxsize=4096)
def _event_texts(raw: bytes) -> tuple[str, ...]:
    """A screen asks for the same events every second."""
    return tuple(map(canonical, wire.decode_block(raw).events))


def _event(journal: int, boot: int, text: str) -> Event:
    data = json.loads(text)
    return Event(Moment(journal, boot, data["ms"]), data["kind"], data)
