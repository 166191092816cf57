"""The store's tables.

Its version is the number of migrations applied. To change the schema, add one at the end.
"""

from stoverig._store.log_rows import chain_old_logs
from stoverig._store.seals import seal_old_rows

APPLICATION_ID = 0x53545247  # "STRG"

_FIRST = """
CREATE TABLE blocks (
    id INTEGER PRIMARY KEY,
    rig TEXT NOT NULL, journal INTEGER NOT NULL, seq INTEGER NOT NULL, boot INTEGER NOT NULL,
    first_ms INTEGER NOT NULL, last_ms INTEGER NOT NULL,
    channels TEXT NOT NULL, extremes BLOB NOT NULL, raw BLOB NOT NULL,
    UNIQUE (rig, journal, seq, boot)
);
CREATE INDEX blocks_by_time ON blocks (rig, journal, boot, last_ms, seq);
CREATE TABLE conflicts (
    rig TEXT NOT NULL, journal INTEGER NOT NULL, seq INTEGER NOT NULL, raw BLOB NOT NULL,
    UNIQUE (rig, journal, seq, raw)
);
CREATE TABLE events (
    rig TEXT NOT NULL, journal INTEGER NOT NULL, boot INTEGER NOT NULL, ms INTEGER NOT NULL,
    seq INTEGER NOT NULL, place INTEGER NOT NULL, kind TEXT NOT NULL, data TEXT NOT NULL,
    command TEXT,
    PRIMARY KEY (rig, journal, boot, ms, seq, place)
) WITHOUT ROWID;
CREATE INDEX events_by_kind ON events (rig, kind);
CREATE INDEX events_by_command ON events (rig, command, kind);
CREATE TABLE boots (
    rig TEXT NOT NULL, journal INTEGER NOT NULL, boot INTEGER NOT NULL,
    first_zero_s REAL NOT NULL, last_zero_s REAL NOT NULL, revision INTEGER NOT NULL,
    PRIMARY KEY (rig, journal, boot)
) WITHOUT ROWID;
CREATE TABLE tests (
    id TEXT PRIMARY KEY, method TEXT NOT NULL, rig TEXT, title TEXT NOT NULL,
    simulated INTEGER NOT NULL, created_s REAL NOT NULL, imported INTEGER NOT NULL
);
CREATE TABLE entries (
    test TEXT NOT NULL REFERENCES tests, number INTEGER NOT NULL, kind TEXT NOT NULL,
    who TEXT NOT NULL, when_s REAL NOT NULL, why TEXT NOT NULL, data TEXT NOT NULL, key TEXT,
    PRIMARY KEY (test, number), UNIQUE (test, key)
);
CREATE TABLE spans (
    test TEXT NOT NULL REFERENCES tests, rig TEXT NOT NULL,
    journal INTEGER NOT NULL, boot INTEGER NOT NULL, ms INTEGER NOT NULL,
    end_journal INTEGER, end_boot INTEGER, end_ms INTEGER,
    PRIMARY KEY (test, rig, journal, boot, ms)
);
CREATE INDEX spans_by_rig ON spans (rig, journal);
CREATE TABLE series (
    test TEXT NOT NULL REFERENCES tests, id TEXT NOT NULL, channel TEXT NOT NULL,
    origin TEXT NOT NULL, times_s BLOB NOT NULL, readings BLOB NOT NULL,
    PRIMARY KEY (test, id)
);
CREATE TABLE calibrations (
    rig TEXT NOT NULL, channel TEXT NOT NULL, when_s REAL NOT NULL, who TEXT NOT NULL,
    data TEXT NOT NULL, came_with_test TEXT NOT NULL,
    UNIQUE (came_with_test, rig, channel, when_s, who, data)
)
"""

# A link has a table of its own, so that it outlasts the deletion of its entry.
_SECOND = """
CREATE TABLE links (
    test TEXT NOT NULL REFERENCES tests, number INTEGER NOT NULL,
    hash TEXT NOT NULL, parents TEXT NOT NULL, inherited INTEGER NOT NULL,
    PRIMARY KEY (test, number)
) WITHOUT ROWID;
ALTER TABLE blocks ADD COLUMN seal INTEGER;
CREATE TABLE seals (
    kind TEXT NOT NULL, owner TEXT NOT NULL, seal INTEGER NOT NULL,
    PRIMARY KEY (kind, owner, seal)
) WITHOUT ROWID;
CREATE TABLE released (
    rig TEXT NOT NULL, journal INTEGER NOT NULL, before_seq INTEGER NOT NULL,
    PRIMARY KEY (rig, journal)
) WITHOUT ROWID;
CREATE TABLE in_use (since_s REAL NOT NULL)
"""

MIGRATIONS = (_FIRST, _SECOND)
# What SQL cannot do, by the migration that it follows.
AFTERWARDS = {_SECOND: (chain_old_logs, seal_old_rows)}
