"""Checksums against accidents, since SQLite keeps none. They are no defence against a forger.

A row's seal is kept in another table, under its owner, so a row that vanishes is noticed too.
Triggers keep the seals, and only on our own connection: another program's change shows as damage.
A migration that changes a sealed table must seal it again.
"""

import sqlite3
import zlib

# Each sealed table, and who owns a row of it. Logs, series and blocks carry their own checksums.
OWNERS = {
    "tests": "{row}.id",
    "spans": "{row}.test",
    "boots": "{row}.rig || ' ' || {row}.journal || ' ' || {row}.boot",
    "calibrations": "coalesce(nullif({row}.came_with_test, ''), {row}.rig)",
    "conflicts": "{row}.rig || ' ' || {row}.journal",
    "released": "{row}.rig || ' ' || {row}.journal",
}
# What zlib gives for any bytes that end in their own CRC-32, as a rig's block does.
_CRC_OF_SEALED_BYTES = 0x2144DF1C


def seal_of(*row: object) -> int:
    """SQLite may give a whole number back as a float."""
    plain = [int(v) if isinstance(v, float) and v.is_integer() else v for v in row]
    return zlib.crc32(ascii(plain).encode())


def block_seal(*row: object) -> int | None:
    """Of a block's row, from `rig` to `raw`. None if the block fails the rig's own checksum."""
    *about, extremes, raw = row
    if not is_whole_block(raw):
        return None
    numbers = extremes if isinstance(extremes, bytes) else b"?"
    return zlib.crc32(numbers, zlib.crc32(ascii(about).encode()))


def is_whole_block(raw: object) -> bool:
    return isinstance(raw, bytes) and zlib.crc32(raw) == _CRC_OF_SEALED_BYTES


def keep_sealed(connection: sqlite3.Connection) -> None:
    """From now on, whatever this connection writes to a sealed table."""
    connection.create_function("seal_of", -1, seal_of, deterministic=True)
    # Otherwise REPLACE would delete a row and leave its seal.
    connection.execute("PRAGMA recursive_triggers = ON")
    for table, owner in OWNERS.items():
        about = connection.execute(f"PRAGMA table_info({table})")
        columns = ", ".join("{row}." + column[1] for column in about)
        seal = f"'{table}', {owner}, seal_of({columns})"
        old, new = seal.format(row="OLD"), seal.format(row="NEW")
        add = f"INSERT OR IGNORE INTO seals VALUES ({new});"
        remove = f"DELETE FROM seals WHERE (kind, owner, seal) = ({old});"
        for change, work in {"INSERT": add, "DELETE": remove, "UPDATE": remove + add}.items():
            connection.execute(
                f"""CREATE TEMP TRIGGER IF NOT EXISTS seal_{table}_{change}
                AFTER {change} ON main.{table} BEGIN {work} END"""
            )


def seal_old_rows(connection: sqlite3.Connection) -> None:
    """For a store of version 1. This shows later damage, and says nothing of earlier damage."""
    for table, owner in OWNERS.items():
        rows = connection.execute(f"SELECT {owner.format(row=table)}, * FROM {table}").fetchall()
        seals = [(table, row[0], seal_of(*row[1:])) for row in rows]
        connection.executemany("INSERT OR IGNORE INTO seals VALUES (?, ?, ?)", seals)
    for (number,) in connection.execute("SELECT id FROM blocks").fetchall():
        for row in connection.execute("SELECT * FROM blocks WHERE id = ?", (number,)).fetchall():
            seal = block_seal(*row[1:-1])
            connection.execute("UPDATE blocks SET seal = ? WHERE id = ?", (seal, number))
