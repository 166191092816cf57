"""A method's record laid out as the sheets of a form."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Literal, NamedTuple

from shared_calc import Text
from shared_calc._core.schema import (
    Key,
    Kind,
    Table,
    instrument_kinds,
    instruments_of,
    join_path,
    keys_of,
)
from shared_calc._core.text import format_number, label, place, render, section_of
from shared_calc._methods import record_class
from stoverig._records.form import form_of
from stoverig._records.workbook.cells import choice_words
from stoverig._records.workbook.keys import NEXT, SHEET_NUMBER, SHEET_NUMBER_KIND

_FORM_COLUMNS = 10
_FORM_WIDTHS = (36, 8, *[7] * _FORM_COLUMNS)
_FIGURE_WIDTHS = (26, 7, 13, 13, 13, 13, 22, 14, 12, 12)
_NOT_ASKED = ("method", "format", "zero_checks", "visits")
_MOST_SIDE_BY_SIDE = 5
# Keys that go first or last in their block.
_RANK = {"name": -1, "tested_on": -1, "window_s": 1, "simulated": 1, "notes": 2}


class FormCell(NamedTuple):
    """An entry cell if it has a `kind`, else printed `text`. `fills` go in its key's `*`."""

    column: int
    span: int = 1
    text: str = ""
    kind: Kind | None = None
    fills: tuple[str, ...] = ()


class FormLine(NamedTuple):
    style: Literal["title", "group", "heads", "entry", "hint", "signature"]
    label: str = ""
    unit: str = ""
    key: str = ""
    cells: Sequence[FormCell] = ()


class FormSheet(NamedTuple):
    """`widths` are of the label, the unit and each entry column. A table's heads repeat."""

    name: str
    lines: list[FormLine]
    widths: Sequence[float] = _FORM_WIDTHS
    is_table: bool = False
    number: int | None = None


class _Series(NamedTuple):
    path: str
    kind: Kind
    length: int


def sheets_of(method: str, lang: str) -> list[FormSheet]:
    return list(_Form(method, lang).sheets())


def unit_of(kind: Kind) -> str:
    number = kind.innermost.number
    return number.unit if number else ""


class _Form:
    def __init__(self, method: str, lang: str) -> None:
        self._method, self._lang = method, lang
        self._record, self._form = record_class(method), form_of(method)

    def sheets(self) -> Iterator[FormSheet]:
        keys = [key for key in keys_of(self._record) if key.name not in _NOT_ASKED]
        tables = {key.name: key for key in keys if key.kind.innermost.table}
        first = [tables.pop(name) for name in self._form.set_up if name in tables]
        each = [tables.pop(name) for name in self._form.repeated if name in tables]
        each = [] if self._form.rows else each
        lines = list(self._tables(first, "", []))
        if loose := [key for key in keys if not key.kind.innermost.table]:
            lines += self._block(self._say("workbook.options"), self._record, loose, "", [""])
        yield FormSheet(self._label("test"), lines)
        for key in first:
            if series := list(self._series(key.kind, key.name)):
                yield self._table_sheet(self._say(f"workbook.readings.{key.name}"), "", series)
        for key in each:
            for index in range(self._form.room_for_tables(key.name)):
                yield from self._item_sheets(key, index)
        for key in each if self._form.apart else ():
            for index in range(self._form.room_for_tables(key.name)):
                yield self._apart_sheet(key, index)
        rest = sorted(tables.values(), key=lambda key: key.name == "gaps")
        yield FormSheet(self._say("workbook.more"), list(self._tables(rest, "", [])))
        yield FormSheet(self._label("instruments"), list(self._instruments()), _FIGURE_WIDTHS, True)

    def _item_sheets(self, key: Key, index: int) -> Iterator[FormSheet]:
        assert key.kind.item
        name, prefix = self._place(f"{key.name}.{index}"), f"{key.name}.{SHEET_NUMBER}"
        number = self._number_line(key)
        signed = [
            FormLine("signature", self._say(f"paper.{words}"), cells=[FormCell(0, _FORM_COLUMNS)])
            for words in ("recorded_by", "signature")
        ]
        lines = [number, *self._table(key.kind.item, prefix, []), *signed]
        yield FormSheet(name, lines, number=index + 1)
        if series := list(self._series(key.kind.item, "")):
            sheet = self._table_sheet(self._say("workbook.readings", of=name), prefix, series)
            yield sheet._replace(lines=[number, *sheet.lines], number=index + 1)

    def _number_line(self, key: Key) -> FormLine:
        cells = [FormCell(0, 2, kind=SHEET_NUMBER_KIND)]
        return FormLine("entry", self._say(f"workbook.number.{key.name}"), "", SHEET_NUMBER, cells)

    def _apart_sheet(self, key: Key, index: int) -> FormSheet:
        """A column for each phase that can have those tables."""
        lines, holders = [self._number_line(key)], dict(self._holders(key.kind.innermost, ""))
        heads = [self._place(path) for path in holders if path]
        prefix = join_path(key.name, SHEET_NUMBER, "*" if heads else "")
        for inner in keys_of(next(iter(holders.values()))):
            if inner.name in self._form.apart and (table := inner.kind.innermost.table):
                numbers = range(self._form.room_for_tables(inner.name))
                for name in (
                    [f"{inner.name}.{n}" for n in numbers] if inner.kind.item else [inner.name]
                ):
                    title, path = self._place(name), join_path(prefix, name)
                    lines += self._block(title, table, keys_of(table), path, list(holders), heads)
        name = self._say("workbook.apart", of=self._place(f"{key.name}.{index}"))
        return FormSheet(name, lines, number=index + 1)

    def _holders(self, kind: Kind, path: str) -> Iterator[tuple[str, type[Table]]]:
        """The tables at and below a place that have a key which is set apart."""
        if kind.item:
            for index in range(self._form.room_for_tables(path.rpartition(".")[2])):
                yield from self._holders(kind.item, f"{path}.{index}")
        elif kind.table and any(key.name in self._form.apart for key in keys_of(kind.table)):
            yield path, kind.table
        elif kind.table:
            for key in keys_of(kind.table):
                yield from self._holders(key.kind, join_path(path, key.name))

    def _tables(self, keys: Sequence[Key], prefix: str, titles: list[str]) -> Iterator[FormLine]:
        for kind, alike in groupby(keys, lambda key: key.kind):
            names = [key.name for key in alike]
            if kind.item:
                yield from self._list(kind.item, prefix, names[0], titles)
            elif len(names) > 1 and kind.table and not _holds_list_of_tables(kind.table):
                title, within = " · ".join(titles), keys_of(kind.table)
                for some in _side_by_side(names):
                    heads = [self._label(name) for name in some]
                    key = join_path(prefix, "*")
                    yield from self._block(title, kind.table, within, key, some, heads)
            else:
                for name in names:
                    yield from self._table(
                        kind, join_path(prefix, name), [*titles, self._label(name)]
                    )

    def _table(self, kind: Kind, prefix: str, titles: list[str]) -> Iterator[FormLine]:
        assert kind.table
        keys = [key for key in keys_of(kind.table) if key.name not in self._form.apart]
        if own := [key for key in keys if not key.kind.innermost.table]:
            title = " · ".join(titles) or self._say("workbook.general")
            yield from self._block(title, kind.table, own, prefix, [""])
        yield from self._tables([key for key in keys if key.kind.innermost.table], prefix, titles)

    def _list(self, item: Kind, prefix: str, name: str, titles: list[str]) -> Iterator[FormLine]:
        """Side by side, unless each item has a list of its own to set so."""
        assert item.table
        numbers = [str(index) for index in range(self._form.room_for_tables(name))]
        if _holds_list_of_tables(item.table):
            for number in numbers:
                title = self._place(f"{name}.{number}")
                yield from self._table(item, join_path(prefix, name, number), [*titles, title])
            return
        title = " · ".join([*titles, self._label(name)])
        for some in _side_by_side(numbers):
            heads = [self._place(f"{name}.{number}") for number in some]
            key = join_path(prefix, name, "*")
            yield from self._block(title, item.table, keys_of(item.table), key, some, heads)

    def _block(
        self,
        title: str,
        cls: type[Table],
        keys: Sequence[Key],
        prefix: str,
        items: Sequence[str],
        heads: Sequence[str] = (),
    ) -> Iterator[FormLine]:
        """A line for each key, and a column for each of `items`. A lone table's item is ""."""
        has_pairs = any(key.kind.name == "pair" for key in keys)
        span = min(4, _FORM_COLUMNS // len(items)) // (1 + has_pairs) * (1 + has_pairs)
        slots = [
            FormCell(index * span, span, fills=(item,) if item else ())
            for index, item in enumerate(items)
        ]
        yield FormLine("title", title)
        if heads:
            yield FormLine(
                "heads", cells=[s._replace(text=h) for s, h in zip(slots, heads, strict=True)]
            )
        if has_pairs:
            ends = (self._say("workbook.start"), self._say("workbook.end"))
            halves = [half._replace(text=ends[int(half.fills[-1])]) for half in _halves(slots)]
            yield FormLine("heads", cells=halves)
        yield from self._entries(cls, keys, prefix, slots)

    def _entries(
        self, cls: type[Table], keys: Sequence[Key], prefix: str, slots: list[FormCell]
    ) -> Iterator[FormLine]:
        for key in sorted(
            keys, key=lambda key: (key.kind.table is not None, _RANK.get(key.name, 0))
        ):
            path, kind = join_path(prefix, key.name), key.kind
            line = FormLine("entry", self._label(key.name), unit_of(kind), path)
            if kind.table:
                yield FormLine("group", line.label)
                yield from self._entries(kind.table, keys_of(kind.table), path, slots)
            elif kind.name == "pair":
                yield line._replace(key=f"{path}.*", cells=_entering(_halves(slots), kind))
            elif kind.name == "list":
                if not self._form.series_length(cls, key.name):
                    yield from self._short_list(line, key, slots)
            elif kind.name in ("flag", "choice"):
                # Paper has no drop-down lists.
                words = " / ".join(choice_words(self._method, kind, self._lang))
                yield line._replace(label=f"{line.label} ({words})", cells=_entering(slots, kind))
            elif kind.name == "text" and len(slots) == 1:
                yield line._replace(cells=[FormCell(0, _FORM_COLUMNS, kind=kind)])
            else:
                yield line._replace(cells=_entering(slots, kind))

    def _short_list(self, line: FormLine, key: Key, slots: list[FormCell]) -> Iterator[FormLine]:
        """Across the page for a lone table, and down it where tables stand side by side."""
        count = self._form.room_for_values(key.name)
        across = 1 if len(slots) > 1 else min(count, _FORM_COLUMNS)
        cells = slots if len(slots) > 1 else [FormCell(column) for column in range(across)]
        for row in range(math.ceil(count / across)):
            captions = [self._form.caption(key.name, row * across + n) for n in range(across)]
            name = f"{line.label} ({'–'.join(dict.fromkeys((captions[0], captions[-1])))})"
            if across > 1 and key.name in self._form.every_min:
                yield FormLine("heads", cells=[c._replace(text=captions[c.column]) for c in cells])
                name = line.label
            yield line._replace(
                label=name, key=f"{line.key}.{NEXT}", cells=_entering(cells, key.kind)
            )

    def _series(self, kind: Kind, path: str) -> Iterator[_Series]:
        """The long lists of readings at and below a place."""
        if kind.item:
            for index in range(self._form.room_for_tables(path.rpartition(".")[2])):
                yield from self._series(kind.item, f"{path}.{index}")
        elif kind.table:
            for key in keys_of(kind.table):
                if length := self._form.series_length(kind.table, key.name):
                    yield _Series(join_path(path, key.name), key.kind, length)
                elif key.kind.innermost.table:
                    yield from self._series(key.kind, join_path(path, key.name))

    def _table_sheet(self, name: str, prefix: str, series: list[_Series]) -> FormSheet:
        owners: list[FormCell] = []
        for owner, its in groupby(enumerate(series), lambda each: each[1].path.rpartition(".")[0]):
            columns = [column for column, _ in its]
            owners.append(FormCell(columns[0], len(columns), self._place(owner)))
        names = [self._label(each.path.rpartition(".")[2]) for each in series]
        lines = [
            FormLine("heads", cells=owners),
            FormLine("heads", cells=[FormCell(n, text=text) for n, text in enumerate(names)]),
            FormLine(
                "heads", cells=[FormCell(n, text=unit_of(s.kind)) for n, s in enumerate(series)]
            ),
        ]
        cells = [FormCell(n, kind=s.kind.innermost, fills=(s.path,)) for n, s in enumerate(series)]
        lines += [
            FormLine(
                "entry",
                self._say("workbook.row", n=row + 1),
                "",
                join_path(prefix, "*", NEXT),
                cells,
            )
            for row in range(series[0].length)
        ]
        width = max(8, 0.9 * max(len(word) for text in names for word in text.split()))
        return FormSheet(name, lines, (9, 0, *[max(width, 80 / len(series))] * len(series)), True)

    def _instruments(self) -> Iterator[FormLine]:
        instruments = instruments_of(self._record)
        for number, (name, kinds) in enumerate(instrument_kinds(self._record).items()):
            figures = instruments[name].figure_keys()
            if number == 0:
                heads = [self._label(figures.get(key, key)) for key in kinds]
                heads[list(kinds).index("gain_pct")] += " (%)"
                yield FormLine(
                    "heads", cells=[FormCell(n, text=text) for n, text in enumerate(heads)]
                )
            cells = [FormCell(n, kind=kinds[key], fills=(key,)) for n, key in enumerate(kinds)]
            unit = instruments[name].unit
            yield FormLine("entry", self._label(name), unit, f"instruments.{name}.*", cells)
            defaults = [
                FormCell(
                    n, text=f"({format_number(getattr(instruments[name], figure), self._lang)})"
                )
                for n, figure in enumerate(figures.values())
            ]
            yield FormLine("hint", self._say("workbook.default"), cells=defaults)

    def _say(self, key: str, **params: object) -> str:
        return Text(key, **params).render(self._lang)

    def _label(self, name: str) -> str:
        return render(label(section_of(self._method), name), self._lang)

    def _place(self, path: str) -> str:
        return render(place(section_of(self._method), path), self._lang)


def _side_by_side(items: list[str]) -> list[list[str]]:
    """All of them in one block if they fit across the page, and else in threes."""
    size = len(items) if len(items) <= _MOST_SIDE_BY_SIDE else 3
    return [items[start : start + size] for start in range(0, len(items), size)]


def _holds_list_of_tables(cls: type[Table]) -> bool:
    return any(key.kind.item and key.kind.item.table for key in keys_of(cls))


def _halves(slots: Sequence[FormCell]) -> list[FormCell]:
    return [
        FormCell(slot.column + end * slot.span // 2, slot.span // 2, fills=(*slot.fills, str(end)))
        for slot in slots
        for end in (0, 1)
    ]


def _entering(cells: Sequence[FormCell], kind: Kind) -> list[FormCell]:
    return [cell._replace(kind=kind.innermost) for cell in cells]
