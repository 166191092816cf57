"""Blocks' rows, each checked as it is read.

Only the rig's own bytes are believed. The other columns are derived again if their seal fails, and
where one of the two indexes leads astray the other is asked.
"""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from stoverig._base.wire_format import wire
from stoverig._store.database import Database
from stoverig._store.errors import DamagedError
from stoverig._store.model import canonical, packed
from stoverig._store.seals import block_seal

LAST = 1 << 62
OF_JOURNAL = "rig = ? AND journal = ?"
COLUMNS = "rig, journal, seq, boot, first_ms, last_ms, channels, extremes, raw, seal"


class BlockRow(NamedTuple):
    """A damaged block keeps its place, and has empty `channels`, `extremes` and `raw`."""

    rig: str
    journal: int
    seq: int
    boot: int
    first_ms: int
    last_ms: int
    channels: str = ""
    extremes: bytes = b""
    raw: bytes = b""

    @property
    def reach(self) -> tuple[int, int, int]:
        """Its order in time."""
        return self.boot, self.last_ms, self.seq


def row_of(rig: str, raw: bytes, block: "wire.Block") -> BlockRow:
    last_row_ms = block.start_ms + max(block.rows - 1, 0) * block.period_ms
    last_ms = max([last_row_ms, *(event["ms"] for event in block.events)])
    place = (rig, block.journal, block.seq, block.boot, block.start_ms, last_ms)
    return BlockRow(*place, canonical(list(block.columns)), packed(_extremes(block)), raw)


def sound_row(stored: Sequence[Any]) -> BlockRow | None:
    """From a row's `COLUMNS`. None if the rig's bytes are damaged."""
    *row, seal = stored
    due = block_seal(*row)
    if due is None:
        return None
    if due == seal:
        return BlockRow(*row)
    try:
        return row_of(row[0], row[-1], wire.decode_block(row[-1]))
    except wire.WireError:
        return None


class BlockRows:
    """Those of one journal."""

    def __init__(self, database: Database, rig: str, journal: int) -> None:
        self._database, self._journal = database, (rig, journal)

    def between(self, first: int, last: int) -> list[BlockRow]:
        """By sequence number, both included, in order. Damaged ones are among them."""
        key = ("between", *self._journal, first, last)
        return self._database.remembered(key, lambda: self._between(first, last))

    def first_reaching(self, at: tuple[int, int]) -> BlockRow | None:
        """The earliest block that ends at or after a (boot, ms)."""
        key = ("reaching", *self._journal, at)
        return self._database.remembered(key, lambda: self._first_reaching(at))

    def with_events(self, first: int, last: int) -> list[BlockRow]:
        """Those that carry any, or came damaged in an export. The rest are not fetched."""
        query = f"""SELECT {COLUMNS} FROM blocks WHERE {OF_JOURNAL} AND seq BETWEEN ? AND ?
            AND (substr(raw, -6, 2) = CAST('}}]' AS BLOB) OR raw = x'')"""
        try:
            stored = self._database.rows(query, *self._journal, first, last)
        except DamagedError:
            return []
        places = [row[2:6] for row in stored if row[8] == b"" and set(map(type, row[2:6])) == {int}]
        rows = [*map(self._sound, stored), *(BlockRow(*self._journal, *place) for place in places)]
        return [row for row in rows if row and first <= row.seq <= last]

    def _between(self, first: int, last: int) -> list[BlockRow]:
        query = f"SELECT {COLUMNS} FROM blocks WHERE {OF_JOURNAL} AND seq BETWEEN ? AND ?"
        try:
            stored = self._database.rows(query, *self._journal, first, last)
        except DamagedError:
            return self._by_time(first, last, {})
        sound = [row for row in map(self._sound, stored) if row and first <= row.seq <= last]
        found = {(row.seq, row.boot): row for row in sound}
        seqs = {row.seq for row in sound}
        end = max(seqs, default=first - 1) if last == LAST else last
        if len(found) < len(stored) or len(seqs) <= end - first:
            return self._by_time(first, last, found)
        return [found[key] for key in sorted(found)]

    def _first_reaching(self, at: tuple[int, int]) -> BlockRow | None:
        with suppress(DamagedError):
            query = f"""SELECT boot, last_ms, seq FROM blocks INDEXED BY blocks_by_time
                WHERE {OF_JOURNAL} AND (boot, last_ms) >= (?, ?)
                ORDER BY boot, last_ms, seq LIMIT 1"""
            named = self._database.row(query, *self._journal, *at)
            seq = named[2] if named else self._last_seq()
            # The index is believed if the block that it names, and the one before, bear it out.
            if type(seq) is int:
                found = _earliest(self.between(max(seq - 1, 1), seq), at)
                if named == (found.reach if found else None):
                    return found
        return _earliest(self.between(0, LAST), at)

    def _last_seq(self) -> object:
        query = f"SELECT coalesce(max(seq), 0) FROM blocks WHERE {OF_JOURNAL}"
        return self._database.row(query, *self._journal)[0]

    def _sound(self, stored: Sequence[Any]) -> BlockRow | None:
        row = sound_row((self._journal[0], *stored[1:]))
        return row if row and row.journal == self._journal[1] else None

    def _by_time(
        self, first: int, last: int, found: dict[tuple[int, int], BlockRow]
    ) -> list[BlockRow]:
        """Adds what the index by time knows, a row at a time, so that a bad page costs no other."""
        query = f"""SELECT id, seq, boot, last_ms FROM blocks INDEXED BY blocks_by_time
            WHERE {OF_JOURNAL} AND seq BETWEEN ? AND ?"""
        for named in self._database.rows(query, *self._journal, first, last):
            number, seq, boot, last_ms = named
            if all(type(each) is int for each in named) and (seq, boot) not in found:
                stored = None
                with suppress(DamagedError):
                    query = f"SELECT {COLUMNS} FROM blocks WHERE id = ?"
                    stored = self._database.row(query, number)
                row = self._sound(stored) if stored else None
                if row is None or not first <= row.seq <= last:
                    first_ms = stored[4] if stored and type(stored[4]) is int else last_ms
                    row = BlockRow(*self._journal, seq, boot, first_ms, last_ms)
                found.setdefault((row.seq, row.boot), row)
        return [found[key] for key in sorted(found)]


def _earliest(rows: list[BlockRow], at: tuple[int, int]) -> BlockRow | None:
    return min((row for row in rows if row.reach >= at), key=lambda row: row.reach, default=None)


def _extremes(block: "wire.Block") -> list[float | None]:
    """Each channel's least and greatest reading, so that a long chart need unpack no block."""
    extremes: list[float | None] = []
    for column in block.columns.values():
        numbers = [value for value in column if not isinstance(value, str)]
        numbers.sort()
        extremes += (numbers[0], numbers[-1]) if numbers else (None, None)
    return extremes
