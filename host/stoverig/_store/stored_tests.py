"""Tests: a row each, a log that only grows, and the data that each one uses."""

import json
import math
import struct
import uuid
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any

from shared_calc import InputError, Text
from stoverig._store import chain
from stoverig._store.blocks import legs
from stoverig._store.boots import Clock
from stoverig._store.database import Database
from stoverig._store.errors import DamagedError, damaged
from stoverig._store.log_rows import LogRows, entry_row, link_row, read_links, read_rows
from stoverig._store.model import (
    AttachedSeries,
    LogEntry,
    Moment,
    Span,
    StoredTest,
    canonical,
    packed,
    unpacked,
)
from stoverig._store.seals import seal_of

_TEST = "id, method, rig, title, simulated, created_s"
_SHORTEST_ID = 4
_LATEST_DATE_S = 2e11


class StoredTests:
    def __init__(self, database: Database, clock: Clock) -> None:
        self._database, self._clock = database, clock
        self._last_checked: tuple[LogRows, list[LogEntry[Any]]] | None = None

    def create(
        self, method: str, rig: str | None = None, title: str = "", simulated: bool = False
    ) -> StoredTest:
        test = StoredTest(uuid.uuid4().hex, method, rig, title, simulated, self._clock())
        self._database.insert("tests", (*test, False))
        return test

    def adopt(self, test: StoredTest) -> bool:
        """Take in a test that began on another computer. False if it is here already."""
        return self._database.insert("tests", (*test, True))

    def take_over(self, test_id: str) -> None:
        """An adopted test goes on here."""
        with self._database.writing() as connection:
            connection.execute("UPDATE tests SET imported = 0 WHERE id = ?", (test_id,))

    def last_to_log(self, rig: str, data_key: str) -> str | None:
        """Of a rig's tests that are run here, the one that last logged data with this key."""
        query = """SELECT test FROM entries CROSS JOIN tests ON id = test
            WHERE rig = ? AND NOT imported
            AND CASE WHEN json_valid(data) THEN json_type(data, '$.' || ?) END IS NOT NULL
            ORDER BY entries.rowid DESC LIMIT 1"""
        row = self._database.row(query, rig, data_key)
        return row[0] if row else None

    def with_phase_ended(self, after_row: int) -> list[str]:
        """The tests that logged a phase's end after so many entries of all tests, latest first."""
        query = """SELECT test FROM entries NOT INDEXED WHERE rowid > ? AND kind = 'phase'
            AND (instr(data, '"ended_s":') OR instr(data, '"end":')) ORDER BY rowid DESC"""
        return list(dict.fromkeys(test for (test,) in self._database.rows(query, after_row)))

    def begun_with(self, key: str) -> StoredTest | None:
        """The test whose first entry bears this key."""
        query = f"""SELECT {_TEST} FROM tests WHERE EXISTS
            (SELECT 1 FROM entries WHERE test = id AND number = 1 AND key = ?)"""
        row = self._database.row(query, key)
        return _test(row) if row else None

    def is_adopted(self, test_id: str) -> bool:
        return bool(self._database.row("SELECT 1 FROM tests WHERE id = ? AND imported", test_id))

    def get(self, typed_id: str) -> StoredTest:
        """A test by its id, or by enough of the id's beginning."""
        start = typed_id.strip().lower()
        query = f"SELECT {_TEST} FROM tests WHERE id BETWEEN ? AND ? LIMIT 5"
        plausible = len(start) >= _SHORTEST_ID and start.isascii()
        rows = self._database.rows(query, start, start + "g") if plausible else []
        if not rows and plausible and any(each.startswith(start) for each in self.unreadable()):
            raise damaged(self._database.path)
        if not rows:
            raise InputError(Text("store.no_test", id=repr(typed_id)))
        if len(rows) > 1:
            raise InputError(Text("store.many_tests", id=start, choices=[row[0] for row in rows]))
        if not _could_be_a_test(rows[0]):
            raise damaged(self._database.path)
        return _test(rows[0])

    def all(self) -> list[StoredTest]:
        """Newest first, but for the `unreadable`."""
        return self._listed()[0]

    def unreadable(self) -> list[str]:
        """The ids of tests whose own row is altered, damaged or gone."""
        return self._listed()[1]

    def _listed(self) -> tuple[list[StoredTest], list[str]]:
        with self._database.reading():
            due = self._database.rows("SELECT owner, seal FROM seals WHERE kind = 'tests'")
            try:
                rows = self._database.rows("SELECT * FROM tests ORDER BY rowid DESC")
            except DamagedError:
                # SQLite gives up a query at the first row that it cannot read.
                rows = [row for owner, _ in due for row in self._row_if_readable(owner)]
        owners = {seal: str(owner) for owner, seal in due}
        found = {seal_of(*row): row for row in rows}
        tests = [_test(row[:-1]) for seal, row in found.items() if seal in owners]
        # A row's id may be what is damaged, so its seal names it, if it has one.
        lost = [owner for seal, owner in owners.items() if seal not in found]
        lost = lost or [str(row[0]) for seal, row in found.items() if seal not in owners]
        return sorted(tests, key=lambda test: -test.created_s), lost

    def _row_if_readable(self, test_id: object) -> list[Any]:
        with suppress(DamagedError):
            return self._database.rows("SELECT * FROM tests WHERE id = ?", test_id)
        return []

    def append(
        self,
        test_id: str,
        kind: str,
        data: Mapping[str, object] | None = None,
        *,
        who: str = "",
        why: str = "",
        key: str | None = None,
    ) -> LogEntry[Any]:
        """Add an entry, durably. A `key` used before adds nothing and gives the earlier entry."""
        return self.append_all(test_id, kind, [data or {}], who=who, why=why, key=key)[0]

    def append_all(
        self,
        test_id: str,
        kind: str,
        each_data: Iterable[Mapping[str, object]],
        *,
        who: str = "",
        why: str = "",
        key: str | None = None,
    ) -> list[LogEntry[Any]]:
        """As `append`, for the many entries of one press. The first bears the `key`."""
        with self._database.writing() as connection:
            query = "SELECT number FROM entries WHERE test = ? AND key = ?"
            if earlier := self._database.row(query, test_id, key):
                return [entry for entry in self.entries(test_id) if entry.number == earlier[0]]
            links = read_links(connection, test_id)
            parents = chain.heads(links.values()) or [chain.hash_of_test(self.get(test_id))]
            added: list[LogEntry[Any]] = []
            for number, data in enumerate(each_data, max([self.count(test_id), *links]) + 1):
                as_stored = json.loads(canonical(data))
                entry = LogEntry(number, kind, who, self._clock(), why, as_stored, key)
                added.append(chain.linked(entry, parents))
                self._insert(test_id, added[-1])
                parents, key = [added[-1].link.hash], None
            return added

    def merge(self, test_id: str, entries: chain.Entries) -> int:
        """Take in another copy's entries, and say how many were new. Numbers may move on."""
        with self._database.writing() as connection:
            here = {entry.link.hash: entry for entry in self.entries(test_id)}
            keys = {entry.key for entry in here.values()}
            new = [entry for entry in entries if entry.link.hash not in here]
            ordered = list(enumerate(chain.in_order([*here.values(), *new]), 1))
            # From the last, so that each moves to a number that is free.
            for number, entry in reversed(ordered):
                if entry.link.hash in here and entry.number != number:
                    for table in ("entries", "links"):
                        query = f"UPDATE {table} SET number = ? WHERE test = ? AND number = ?"
                        connection.execute(query, (number, test_id, entry.number))
            for number, entry in ordered:
                if entry.link.hash not in here:
                    key = None if entry.key in keys else entry.key
                    self._insert(test_id, entry._replace(number=number, key=key))
            return len(new)

    def _insert(self, test_id: str, entry: LogEntry[Any]) -> None:
        self._database.insert("entries", entry_row(test_id, entry))
        self._database.insert("links", link_row(test_id, entry.number, entry.link))

    def count(self, test_id: str) -> int:
        query = "SELECT max(number) FROM entries WHERE test = ?"
        return self._database.row(query, test_id)[0] or 0

    def entries(self, test_id: str) -> list[LogEntry[Any]]:
        """The log, if its chain holds: nothing is derived from one that was altered."""
        rows = self._rows(test_id)
        entries = self._last_checked_and_more(rows)
        if entries is None:
            log = rows.decoded()
            if breaks := log.breaks():
                fault = Text(f"verify.chain.{breaks[0].cause}", number=breaks[0].number)
                raise DamagedError(Text("verify.refused", id=log.test.short_id, fault=fault))
            entries = log.chained()
        if entries:
            self._last_checked = (rows, entries)
        return list(entries)

    def _last_checked_and_more(self, rows: LogRows) -> list[LogEntry[Any]] | None:
        """Each press reads its log again, which has seldom done anything but grow by a line."""
        if self._last_checked is None:
            return None
        earlier, entries = self._last_checked
        added = rows.added_to(earlier)
        log = added.decoded() if added else None
        return entries + log.chained() if log and log.follows(entries[-1]) else None

    def stored_log(self, test_id: str) -> chain.StoredLog:
        """The log unchecked, to be verified or exported."""
        return self._rows(test_id).decoded()

    def _rows(self, test_id: str) -> LogRows:
        with self._database.reading() as connection:
            return read_rows(connection, self.get(test_id))

    def use_span(self, test_id: str, span: Span) -> bool:
        """Say that a test rests on this data, so that exports and checksums take it in.

        Naming the same start again gives the span its end, or a later one. It never shrinks.
        """
        return self.use_spans(test_id, [span])

    def use_spans(self, test_id: str, spans: Iterable[Span]) -> bool:
        """Says whether any was new. A study has thousands, so those here are read only once."""
        with self._database.writing() as connection:
            reaches, is_any_new = {s[:2]: _reach(s) for s in self.spans(test_id)}, False
            for span in spans:
                legs(span)  # Refuses one that runs backwards.
                if span[:2] not in reaches or reaches[span[:2]] < _reach(span):
                    row = (test_id, span.rig, *span.start, *(span.end or (None,) * 3))
                    connection.execute("REPLACE INTO spans VALUES (?, ?, ?, ?, ?, ?, ?, ?)", row)
                    reaches[span[:2]], is_any_new = _reach(span), True
            return is_any_new

    def spans(self, test_id: str) -> list[Span]:
        clauses = "WHERE test = ? ORDER BY rig, journal, boot, ms"
        rows, is_damaged = self._database.sealed_rows("spans", test_id, clauses, test_id)
        if is_damaged:
            raise DamagedError(Text("store.damaged_spans", id=test_id[:8]))
        return [
            Span(row[1], Moment(*row[2:5]), None if row[5] is None else Moment(*row[5:]))
            for row in rows
        ]

    def attach(self, test_id: str, series: AttachedSeries) -> bool:
        """Keep another logger's channel with a test. An entry may refer to it by `series.id`."""
        about = (test_id, series.id, series.channel, canonical(series.origin))
        numbers = (packed(series.times_s), packed(series.values))
        with self._database.writing() as connection:
            if any(each.id == series.id for each in self.attached(test_id)):
                return False
            connection.execute("REPLACE INTO series VALUES (?, ?, ?, ?, ?, ?)", (*about, *numbers))
            return True

    def attached(self, test_id: str) -> list[AttachedSeries]:
        """But for any that is damaged, which the log still names."""
        query = """SELECT id, channel, times_s, readings, origin FROM series
            WHERE test = ? ORDER BY id"""
        found = []
        for series_id, channel, times_s, readings, origin in self._database.rows(query, test_id):
            with suppress(ValueError, TypeError, struct.error):
                values = [None if math.isnan(value) else value for value in unpacked(readings)]
                series = AttachedSeries(
                    channel, list(unpacked(times_s)), values, json.loads(origin)
                )
                if series.id == series_id:
                    found.append(series)
        return found


def _could_be_a_test(row: Any) -> bool:
    """Whether it is the test that it was is for its log's chain to say."""
    test_id, method, rig, title, _, created_s = row
    is_dated = isinstance(created_s, float) and abs(created_s) < _LATEST_DATE_S
    return is_dated and all(isinstance(text, str) for text in (test_id, method, rig or "", title))


def _reach(span: Span) -> tuple[int, ...]:
    return (span.end.journal != span.start.journal, *span.end[1:]) if span.end else ()


def _test(row: Any) -> StoredTest:
    return StoredTest(*row)._replace(simulated=bool(row[4]))
