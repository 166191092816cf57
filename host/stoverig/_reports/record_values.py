"""A typed record, read back as the values that it states."""

from collections.abc import Iterator
from dataclasses import fields
from datetime import date
from functools import cache
from typing import Any, NamedTuple

from shared_calc._core.record import Record
from shared_calc._core.schema import INSTRUMENT_DETAILS, Key, Kind, Table, keys_of


class Value(NamedTuple):
    """One key. `path` is relative to the table that was asked. An absent key's value is None."""

    path: str
    kind: Kind
    value: Any
    is_default: bool

    @property
    def unit(self) -> str:
        number = self.kind.innermost.number
        return number.unit if number else ""


def values_of(table: Table, prefix: str = "") -> Iterator[Value]:
    """Every key of a table, then those of the tables within it. An absent table is one key."""
    cls: type = type(table)
    for key, holds_tables, default in _keys_in_order(cls):
        value, path = getattr(table, key.name), prefix + key.name
        if value is None or value == []:
            yield Value(path, key.kind, None, True)
        elif key.kind.table:
            yield from values_of(value, f"{path}.")
        elif holds_tables:
            for index, item in enumerate(value):
                yield from values_of(item, f"{path}.{index}.")
        else:
            yield Value(path, key.kind, value, value == default)


@cache
def _keys_in_order(cls: type[Table]) -> list[tuple[Key, bool, Any]]:
    """Each key, whether it holds tables, and its default."""
    defaults = {field.name: field.default for field in fields(cls)}
    keys = [(key, bool(key.kind.innermost.table), defaults[key.name]) for key in keys_of(cls)]
    return sorted(keys, key=lambda each: each[1])


def stated_values(record: Record) -> dict[str, Any]:
    """Plain data by path. Defaults are left out, so a later version's new keys change nothing."""
    stated = {each.path: plain(each.value) for each in values_of(record) if not each.is_default}
    for name, instrument in record.instruments.items():
        for key in (*instrument.stated_figures, *INSTRUMENT_DETAILS):
            if (value := getattr(instrument, key)) is not None:
                stated[f"instruments.{name}.{key}"] = plain(value)
    return stated


def plain(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, date):
        return value.isoformat()
    return float(value) if isinstance(value, float) else value
