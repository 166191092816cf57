"""Gather the rows of readings into columns, and count the rows that are something else."""

from collections.abc import Iterable
from itertools import zip_longest

from shared_calc import InputError, Text
from stoverig._records.logger_files.layout import Layout, is_units_row, trimmed
from stoverig._records.logger_files.lines import Row
from stoverig._records.logger_files.moments import kind_of
from stoverig._records.logger_files.names import is_time_heading, name_and_unit
from stoverig._records.logger_files.numbers import Cells, is_number
from stoverig._records.logger_files.options import LoggerOptions
from stoverig._records.logger_files.sources import MAX_COLUMNS, RowSource

_FREE_CELLS = 1_000_000


class RawColumns:
    def __init__(self, layout: Layout, time_index: int, source: RowSource) -> None:
        self.columns: list[Cells] = [[] for _ in layout.names]
        self.rows = 0
        self.skipped = 0
        self.skipped_example = ""
        for row in layout.passed_over:
            self._skip(row)
        self._layout = layout
        self._time_index = time_index
        self._source = source
        self._preamble = set(map(tuple, layout.preamble))
        self._new_header = ""

    def fill(self, blocks: Iterable[list[Row]]) -> None:
        held: list[Row] = []
        for block in blocks:
            if block:
                self._add(held)
                held = block
        if self._source.ends_abruptly and _is_cut_short(held):
            self._skip(held.pop())
        self._add(held)

    def _add(self, block: list[Row]) -> None:
        rows = self._rows_of_readings(block)
        if not rows:
            return
        if (widest := max(map(len, rows))) > MAX_COLUMNS:
            raise InputError(Text("logs.too_wide", limit=MAX_COLUMNS))
        while len(self.columns) < widest:
            self.columns.append(["\n" * (self.rows - 1)] if self.rows else [])
        self.rows += len(rows)
        if self.rows * len(self.columns) > _FREE_CELLS + 2 * self._source.size:
            raise InputError(Text("logs.mostly_empty"))
        empty = [""] * len(rows)
        for column, cells in zip_longest(
            self.columns, zip_longest(*rows, fillvalue=""), fillvalue=empty
        ):
            joined = "\n".join(cells)
            if " " in joined or "\t" in joined or not joined.isascii():
                joined = "\n".join(map(str.strip, cells))
            column.append(joined)

    def _rows_of_readings(self, block: list[Row]) -> list[Row]:
        width, at = len(self._layout.names), self._time_index
        if set(map(len, block)) == {width} and at < width and not self._new_header:
            # Most blocks are all usual, which is quicker to see at once.
            starts = {row[at][:1] for row in block}
            if all(map(str.isdigit, starts)) and not (
                at and any(row[0][:1] == "#" for row in block)
            ):
                return block
        lengths = [0, *map(len, block), 0]
        rows = []
        for row, before, length, after in zip(
            block, lengths, lengths[1:], lengths[2:], strict=False
        ):
            is_usual = at < length <= width and row[at][:1].isdigit() and row[0][:1] != "#"
            if is_usual or self._admit(row, max(before, after)):
                if self._new_header:
                    raise InputError(Text("logs.header_changes", row=self._new_header))
                rows.append(row)
        return rows

    def _admit(self, row: Row, beside: int) -> bool:
        """Whether an unusual row holds readings. `beside` is its longer neighbour's length."""
        layout, width, is_alone = self._layout, len(self._layout.names), len(row) > beside
        row[:] = trimmed(row)
        if not row:
            return False
        if layout.split_decimals and len(row) == width + 1:
            row[-2:] = [f"{row[-2]},{row[-1]}"]
        time = "".join(row[self._time_index : self._time_index + 1])
        has_time = not row[0].startswith("#") and (is_number(time) or kind_of(time))
        if has_time and not any(map(is_number, row[width:])):
            del row[width:]
            return True
        # Numbers past the last heading get columns, unless the row may be two run together.
        is_one_row = ":" in time and sum(cell.count(":") for cell in row) == time.count(":")
        if has_time and (is_one_row or not is_alone) and not layout.commas_may_split:
            return True
        if not has_time and self._is_new_header(row):
            # Harmless over a summary at the end; refused if readings follow.
            self._new_header = ", ".join(row)[:120]
        self._skip(row)
        return False

    def _is_new_header(self, row: Row) -> bool:
        layout = self._layout
        if tuple(row) in self._preamble or len(row) < 2 or any(map(kind_of, row)):
            return False
        if layout.units_row and row[0] == layout.units_row[0] and len(row) == len(layout.units_row):
            return is_units_row(row) and any(
                new != old and not is_number(new)
                for new, old in zip(row, layout.units_row, strict=True)
            )
        if (
            any(map(is_number, row[1:]))
            or row[0].endswith(":")
            or not any(map(is_time_heading, row))
        ):
            return False
        # The first heading may be a logger's own name.
        return list(map(name_and_unit, row[1:])) != list(map(name_and_unit, layout.header[1:]))

    def _skip(self, row: Row) -> None:
        self.skipped += 1
        self.skipped_example = self.skipped_example or ", ".join(row)[:60]


class TableReader:
    """Reads some of a table's columns, and adds what the user should know to `notes`."""

    def __init__(
        self, layout: Layout, columns: list[Cells], options: LoggerOptions, notes: list[Text]
    ) -> None:
        self._layout = layout
        self._columns = columns
        self._options = options
        self._notes = notes


def _is_cut_short(rows: list[Row]) -> bool:
    return len(rows) > 2 and len(rows[-1]) < len(rows[-2]) == len(rows[-3])
