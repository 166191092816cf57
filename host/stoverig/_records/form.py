"""The order of a method's blank record, and how much room its workbook and paper leave."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from shared_calc._core.schema import Table, keys_of
from stoverig._base.method_parts import part_of


@dataclass(frozen=True)
class Paper:
    """How the printed form differs from the workbook. It asks only what is read at the stove."""

    # Its first tables, where they are not the workbook's.
    set_up: tuple[str, ...] = ()
    # Keys that are left to the workbook, such as a laboratory's results: by name or `table.key`.
    left_out: tuple[str, ...] = ()
    # Keys that go after the rest of their table, in this order, since they are read last.
    last: tuple[str, ...] = ()
    # Less room, by a list's key or by `table.key`.
    room: Mapping[str, int] = field(default_factory=dict)
    # Long lists that get rows of boxes, and not a column of a log.
    boxed: tuple[str, ...] = ()
    # Given a language, the `Part` that stands in place of the repeated table's pages.
    own_part: Callable[[str], Any] | None = None


@dataclass(frozen=True)
class RowSheet:
    """One sheet of rows in a workbook, in place of a sheet for each item of the repeated table."""

    # Given the workbook that is being written, and a language.
    add_blank: Callable[[Any, str], None]
    # Given a workbook's content, its name and the record so far: the record with those rows.
    read: Callable[[bytes, str, dict[str, Any]], dict[str, Any]]


@dataclass(frozen=True)
class BlankForm:
    """A user adds room by copying a sheet or inserting rows."""

    # The main tables, in the order of the work. The rest only add to them.
    set_up: tuple[str, ...] = ("test", "fuel")
    repeated: tuple[str, ...] = ("replicates",)
    # By a list's key: how many tables or values it has room for.
    room: Mapping[str, int] = field(default_factory=dict)
    # Tables whose lists get a sheet of readings: its rows, and the lists that stay behind.
    series: Mapping[type[Table], tuple[int, tuple[str, ...]]] = field(default_factory=dict)
    # Lists that are read by the clock: the minutes between their values.
    every_min: Mapping[str, int] = field(default_factory=dict)
    # Tables that few tests have. A workbook sets them on a further sheet for each replicate.
    apart: tuple[str, ...] = ()
    rows: RowSheet | None = None
    paper: Paper = field(default_factory=Paper)

    def caption(self, key: str, index: int) -> str:
        """What tells one value of a list from the next."""
        return f"{index * self.every_min[key]} min" if key in self.every_min else str(index + 1)

    def room_for_tables(self, key: str) -> int:
        return self.room.get(key, 5)

    def room_for_values(self, key: str) -> int:
        return self.room.get(key, 10)

    def series_length(self, cls: type[Table], name: str) -> int:
        """The rows for a long list of readings, and 0 for any other key."""
        length, short = self.series.get(cls, (0, ()))
        kind = next(key.kind for key in keys_of(cls) if key.name == name)
        is_series = kind.name == "list" and not kind.innermost.table and name not in short
        return length if is_series else 0


def form_of(method: str) -> BlankForm:
    form: BlankForm = part_of(method, "form", default=BlankForm())
    return form
