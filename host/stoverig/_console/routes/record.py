"""Walk through a test's record, to correct what stands and to enter what arrives later."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from shared_calc import InputError, Text
from shared_calc._core.schema import Kind, Table, instruments_of, join_path, keys_of
from shared_calc._core.text import place, section_of
from shared_calc._methods import record_class
from stoverig._base.paths import entry_kind, within
from stoverig._console.console import Console
from stoverig._console.requests import PageRequest, get, post
from stoverig._procedures.view import FieldView
from stoverig._store.model import Json

# Up to so many values are listed at once; more are reached through the tables that hold them.
_MOST_VALUES = 40
_INSTRUMENTS = "instruments"


def _table(console: Console, request: PageRequest) -> object:
    test, where = console.store.tests.get(request.text("test")), request.text("where")
    schema, section = record_class(test.method), section_of(test.method)
    standing = console.guide.values(test.id, where)
    inner = list(_inner_tables(schema, where, standing))
    if len(standing) > _MOST_VALUES or not where:
        standing = [v for v in standing if not any(within(v.path, path) for path, _ in inner)]
    fields = [] if where == _INSTRUMENTS else console.guide.fields(test.id, where)
    results = console.views.view(test.id).results
    return {
        "trail": [{"path": p, "words": place(section, p)[-1:]} for p in _trail(where)],
        "tables": [
            {"path": path, "words": place(section, path)[-1:], "new": is_new}
            for path, is_new in inner
        ],
        # What a person gave is the likeliest to need correcting.
        "values": sorted(standing, key=lambda value: value.origin == "measured"),
        "blank": [field for field in fields if field.value is None],
        "missing": [_missing(section, path) for path in results.missing]
        if results and not where
        else [],
    }


def _inner_tables(
    schema: type[Table], where: str, standing: Sequence[FieldView]
) -> Iterator[tuple[str, bool]]:
    """Each one's path, and whether it would be a new item of its list."""
    if where == _INSTRUMENTS:
        yield from ((f"{where}.{name}", False) for name in instruments_of(schema))
    if within(where, _INSTRUMENTS):
        return
    table = entry_kind(schema, where).table if where else schema
    if table is None:
        raise InputError(Text("procedures.error.no_such_key"))
    for key in keys_of(table):
        path = join_path(where, key.name)
        # Tables that only the rig writes have no kind.
        with suppress(InputError):
            yield from _items(path, entry_kind(schema, path), standing)
    if not where:
        yield _INSTRUMENTS, False


def _items(path: str, kind: Kind, standing: Sequence[FieldView]) -> Iterator[tuple[str, bool]]:
    if kind.table:
        yield path, False
    elif kind.item and kind.item.table:
        below = (v.path.removeprefix(f"{path}.") for v in standing if within(v.path, path))
        count = 1 + max((int(rest.partition(".")[0]) for rest in below), default=-1)
        yield from ((f"{path}.{index}", index == count) for index in range(count + 1))


def _trail(where: str) -> list[str]:
    """The tables down to this one. A list is no stop of its own."""
    parts = where.split(".") if where else []
    ends = (n for n in range(1, len(parts) + 1) if not "".join(parts[n : n + 1]).isdigit())
    return [".".join(parts[:end]) for end in ends]


def _missing(section: str, path: str) -> Json:
    return {"path": path.rpartition(".")[0], "words": place(section, path)}


def _enter(console: Console, request: PageRequest) -> None:
    with console.changing(request.text("test")) as test:
        console.guide.enter(
            test.id, request.typed("values"), request.text("why"), **request.signature
        )


ROUTES = [get("/tests/{test}/record", _table), post("/tests/{test}/enter", _enter)]
