"""The rigs' raw blocks, kept as they came, and their events."""

import json
from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from shared_calc import InputError, Text
from stoverig._base.wire_format import wire
from stoverig._store.database import Database
from stoverig._store.model import Event, JournalledPhase, Moment, Span, canonical, packed

Outcome = Literal["stored", "repeated", "conflict"]

_LAST = (1 << 62, 1 << 62)
_OF_JOURNAL = "rig = ? AND journal = ?"


class Leg(NamedTuple):
    """The part of a span within one journal, from and to a (boot, ms)."""

    rig: str
    journal: int
    start: tuple[int, int]
    end: tuple[int, int]


def legs(span: Span) -> list[Leg]:
    """One leg, or two where the board made a new journal on the way."""
    rig, start, end = span
    if end and end.journal == start.journal and end < start:
        raise InputError(Text("store.backwards"))
    if end is None or end.journal == start.journal:
        return [Leg(rig, start.journal, start[1:], end[1:] if end else _LAST)]
    return [Leg(rig, start.journal, start[1:], _LAST), Leg(rig, end.journal, (0, 0), end[1:])]


class Blocks:
    def __init__(self, database: Database) -> None:
        self._database = database

    def add(self, rig: str, raw: bytes, block: "wire.Block | None" = None) -> Outcome:
        """Store a block once. Other content under the same number is kept aside, as a conflict.

        A number used again by a later boot is no conflict: both blocks are that rig's readings.
        """
        block = block or wire.decode_block(raw)
        key = (rig, block.journal, block.seq, block.boot)
        last_row_ms = block.start_ms + max(block.rows - 1, 0) * block.period_ms
        last_ms = max([last_row_ms, *(event["ms"] for event in block.events)])
        summary = (canonical(list(block.columns)), packed(_extremes(block)))
        with self._database.writing():
            if self._database.insert(
                "blocks", (None, *key, block.start_ms, last_ms, *summary, raw)
            ):
                for place, event in enumerate(block.events):
                    at = (rig, block.journal, block.boot, event["ms"], block.seq, place)
                    command = canonical(event["id"]) if "id" in event else None
                    self._database.insert("events", (*at, event["kind"], canonical(event), command))
                return "stored"
            query = f"SELECT raw FROM blocks WHERE {_OF_JOURNAL} AND seq = ? AND boot = ?"
            if self._database.row(query, *key) == (raw,):
                return "repeated"
            self._database.insert("conflicts", (*key[:3], raw))
            return "conflict"

    def rigs(self) -> list[str]:
        """Every rig that has data here."""
        names = [""]
        while row := self._database.row(
            "SELECT rig FROM blocks WHERE rig > ? ORDER BY rig LIMIT 1", names[-1]
        ):
            names.append(row[0])
        return names[1:]

    def select(self, columns: str, leg: Leg) -> list[Any]:
        """Columns of the blocks that cover a leg, in order."""
        first, last, _ = self._cover(leg)
        query = f"SELECT {columns} FROM blocks WHERE {_OF_JOURNAL} AND seq BETWEEN ? AND ?"
        return self._database.rows(f"{query} ORDER BY seq, boot", *leg[:2], first, last)

    def count(self, span: Span) -> int:
        """How many of a span's blocks are here, with those kept aside."""
        kept = sum(self.select("count(*)", leg)[0][0] for leg in legs(span))
        return int(kept) + len(self.conflicts(span))

    def raw(self, span: Span) -> Iterator[bytes]:
        """Every block that a reading of the span depends on."""
        for leg in legs(span):
            yield from (raw for (raw,) in self.select("raw", leg))
            # An event can be dated well before the block that carries it.
            query = f"""SELECT raw FROM blocks WHERE {_OF_JOURNAL} AND seq IN (
                SELECT seq FROM events WHERE {_OF_JOURNAL} AND (boot, ms) BETWEEN (?, ?) AND (?, ?)
                UNION SELECT seq FROM events INDEXED BY events_by_kind WHERE {_OF_JOURNAL}
                AND kind = 'journal_damaged' AND json_extract(data, '$.first') <= ?
                AND json_extract(data, '$.last') >= ?
            ) AND seq NOT BETWEEN ? AND ? ORDER BY seq, boot"""
            first, last, _ = self._cover(leg)
            dated = (*leg[:2], *leg.start, *leg.end)
            rows = self._database.rows(query, *leg[:2], *dated, *leg[:2], last, first, first, last)
            yield from (raw for (raw,) in rows)

    def conflicts(self, span: Span) -> list[bytes]:
        """The blocks that were kept aside within a span."""
        query = f"SELECT raw FROM conflicts WHERE {_OF_JOURNAL} AND seq BETWEEN ? AND ?"
        return [
            raw
            for leg in legs(span)
            for (raw,) in self._database.rows(query, *leg[:2], *self._cover(leg)[:2])
        ]

    def has_arrived(self, span: Span) -> bool:
        """Whether every block from the span's start to its end is here. Never, if it has no end."""
        with self._database.reading():
            *lost, last = legs(span)
            # What a lost journal had not sent will never come: that is a gap, not a wait.
            return self._cover(last)[2] and all(map(self._is_unbroken, [*lost, last]))

    def events(self, span: Span) -> list[Event]:
        query = f"""SELECT journal, boot, ms, data FROM events WHERE {_OF_JOURNAL}
            AND (boot, ms) BETWEEN (?, ?) AND (?, ?) ORDER BY boot, ms, seq, place"""
        return [
            _event(row)
            for leg in legs(span)
            for row in self._database.rows(query, *leg[:2], *leg.start, *leg.end)
        ]

    def events_of_kind(self, rig: str, *kinds: str) -> list[Event]:
        """A rig's events of these kinds, in the order written, journal by journal."""
        query = f"""SELECT journal, boot, ms, data FROM events INDEXED BY events_by_kind
            WHERE rig = ? AND kind IN ({",".join("?" * len(kinds))})
            ORDER BY journal, boot, seq, place"""
        return [_event(row) for row in self._database.rows(query, rig, *kinds)]

    def events_of_command(self, rig: str, command_id: str) -> list[Event]:
        """What came of one command, in the order written."""
        query = """SELECT journal, boot, ms, data FROM events INDEXED BY events_by_command
            WHERE rig = ? AND command = ? ORDER BY journal, boot, seq, place"""
        return [_event(row) for row in self._database.rows(query, rig, canonical(command_id))]

    def last_event(self, rig: str, kind: str, channel: str, at: Moment) -> Event | None:
        """A channel's last of this kind up to a moment, in that moment's journal."""
        query = f"""SELECT journal, boot, ms, data FROM events INDEXED BY events_by_kind
            WHERE {_OF_JOURNAL} AND kind = ? AND (boot, ms) <= (?, ?)
            AND json_extract(data, '$.channel') = ? ORDER BY boot DESC, ms DESC LIMIT 1"""
        row = self._database.row(query, rig, at.journal, kind, at.boot, at.ms, channel)
        return _event(row) if row else None

    def phases(self, rig: str, *, by_button: bool = False) -> list[JournalledPhase]:
        """The phases that a rig journalled, each with the tests whose spans hold its start."""
        query = f"""SELECT journal, boot, ms, data, seq, place FROM events
            INDEXED BY {"events_by_command" if by_button else "events_by_kind"}
            WHERE rig = ? AND kind = 'phase_started' {"AND command IS NULL" if by_button else ""}
            ORDER BY journal, boot, ms, seq, place"""
        with self._database.reading():
            rows = self._database.rows(query, rig)
            return [self._phase(rig, _event(row), *row[4:]) for row in rows]

    def _phase(self, rig: str, started: Event, seq: int, place: int) -> JournalledPhase:
        journal, boot, ms = started.at
        query = f"""SELECT journal, boot, ms, data FROM events WHERE {_OF_JOURNAL}
            AND (boot, ms, seq, place) > (?, ?, ?, ?) AND +kind IN ('phase_started', 'phase_ended')
            ORDER BY boot, ms, seq, place LIMIT 1"""
        row = self._database.row(query, rig, journal, boot, ms, seq, place)
        after = _event(row) if row else None
        query = f"""SELECT DISTINCT test FROM spans WHERE {_OF_JOURNAL} AND (boot, ms) <= (?, ?)
            AND (end_journal IS NOT journal OR (end_boot, end_ms) > (?, ?))"""
        tests = [test for (test,) in self._database.rows(query, rig, journal, boot, ms, boot, ms)]
        ended = after if after and after.kind == "phase_ended" else None
        return JournalledPhase(
            Span(rig, started.at, after.at if after else None), started, ended, tests
        )

    def _cover(self, leg: Leg) -> tuple[int, int, bool]:
        """The first and last sequence numbers that a leg needs, and whether its end is here."""
        query = f"""SELECT seq, boot, first_ms FROM blocks INDEXED BY blocks_by_time
            WHERE {_OF_JOURNAL} AND (boot, last_ms) >= (?, ?)
            ORDER BY boot, last_ms, seq LIMIT 1"""
        opening = self._database.row(query, *leg[:2], *leg.start)
        if opening is None:
            return _LAST[0], _LAST[0], False
        closing = self._database.row(query, *leg[:2], *leg.end)
        # If it begins after the start, only its predecessor shows that nothing lies between.
        first = opening[0] - (opening[1:] > leg.start and opening[0] > 1)
        return first, closing[0] if closing else _LAST[0], closing is not None

    def _is_unbroken(self, leg: Leg) -> bool:
        accounted = [(seq, seq) for (seq,) in self.select("seq", leg)]
        accounted += [pair for pair in self._damage(leg) if all(type(seq) is int for seq in pair)]
        expected, last, _ = self._cover(leg)
        for low, high in sorted(accounted):
            if expected < low <= last:
                return False
            expected = max(expected, high + 1)
        return True

    def _damage(self, leg: Leg) -> Iterator[tuple[Any, Any]]:
        """The rig's reports of blocks that its flash lost, which nobody should wait for."""
        for at, _, data in self.events_of_kind(leg.rig, "journal_damaged"):
            if data["kind"] == "journal_damaged" and at.journal == leg.journal:
                yield data.get("first"), data.get("last")


def _event(row: tuple[int, int, int, str]) -> Event:
    data = json.loads(row[3])
    return Event(Moment(*row[:3]), data["kind"], data)


def _extremes(block: "wire.Block") -> list[float | None]:
    """Each channel's least and greatest reading, so that a long chart need unpack no block."""
    extremes: list[float | None] = []
    for column in block.columns.values():
        numbers = [value for value in column if not isinstance(value, str)]
        numbers.sort()
        extremes += (numbers[0], numbers[-1]) if numbers else (None, None)
    return extremes
