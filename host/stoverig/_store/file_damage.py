"""A reading of the whole file, for damage that nobody has yet come across."""

from collections.abc import Iterator

from shared_calc import Text
from stoverig._store.block_rows import COLUMNS
from stoverig._store.database import Database
from stoverig._store.errors import DamagedError
from stoverig._store.seals import OWNERS, block_seal, seal_of

_MOST_NAMED = 10


def file_damage(database: Database) -> Iterator[Text]:
    is_sound = True
    for search in (_structure, _sealed_rows, _blocks):
        try:
            yield from search(database)
        except DamagedError:
            is_sound = False
    if not is_sound:
        yield Text("store.fault.file")


def _structure(database: Database) -> Iterator[Text]:
    if database.rows("PRAGMA integrity_check(1)") != [("ok",)]:
        yield Text("store.fault.file")


def _sealed_rows(database: Database) -> Iterator[Text]:
    for table, owner in OWNERS.items():
        with database.reading():
            due = set(database.rows("SELECT owner, seal FROM seals WHERE kind = ?", table))
            rows = database.rows(f"SELECT {owner.format(row=table)}, * FROM {table}")
        found = {(row[0], seal_of(*row[1:])) for row in rows}
        # An owner is a test's id, or begins with a rig's name.
        names = {str(name).partition(" ")[0] for name, _ in (due - found) or (found - due)}
        for name in sorted(names)[:_MOST_NAMED]:
            yield Text(f"store.fault.{table}", owner=name[:8] if len(name) == 32 else name)


def _blocks(database: Database) -> Iterator[Text]:
    """An empty one holds the place of a block that was damaged on another computer."""
    seqs: dict[str, list[str]] = {}
    with database.reading() as connection:
        for *row, seal in connection.execute(f"SELECT {COLUMNS} FROM blocks WHERE raw != x''"):
            if seal is None or block_seal(*row) != seal:
                seqs.setdefault(str(row[0]), []).append(str(row[2]))
    for rig, numbers in list(seqs.items())[:_MOST_NAMED]:
        more = ["…"] if len(numbers) > _MOST_NAMED else []
        yield Text("store.fault.blocks", rig=rig, seqs=numbers[:_MOST_NAMED] + more)
