"""A method's record laid out as the boxes of a paper form, in the order of the work."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from shared_calc import Text, _catalogue
from shared_calc._core.schema import Key, Kind, Table, keys_of
from shared_calc._core.text import label, place, render, section_of
from shared_calc._methods import method_named
from stoverig._records.form import form_of
from stoverig._records.workbook.cells import choice_words
from stoverig._records.workbook.layout import unit_of

# What a rig writes, or the office adds.
_NEVER_ASKED = (
    *("method", "format", "window_s", "simulated"),
    *("client", "client_address", "laboratory_address", "maker", "signatory"),
)
_FIRST = ("name", "id", "tested_on", "started_on", "ended_on")
# A line of the page, in the widths of one number's box.
ACROSS = 4
# More boxes across the page would be too narrow for a gloved hand.
_MOST_COLUMNS = 10
_LOG_ROWS = 24


class Field(NamedTuple):
    """A box for each of `boxes`, which are their captions; or else `choices` to tick.

    `path` is its key's within its part, or in a grid of tables within each table.
    """

    label: str
    unit: str
    width: int
    boxes: Sequence[str] = ("",)
    choices: Sequence[str] = ()
    lines: float = 1
    path: str = ""


class Fields(NamedTuple):
    """`section` is the path of the table or phase whose blocks stay on one page."""

    section: str
    title: str
    rows: list[list[Field]]


class Grid(NamedTuple):
    """Like tables, or the readings of a log: one to a row, or if `turned` one to a column."""

    section: str
    title: str
    items: Sequence[str]
    fields: Sequence[Field]
    turned: bool = False
    # Of its tables. A log has none.
    paths: Sequence[str] = ()


class Part(NamedTuple):
    """Pages that start anew and are signed. `numbered` names a part that is printed many times."""

    sections: list[list[Fields | Grid]]
    logs: list[Grid]
    numbered: str = ""
    # The key of the list that such a part is an item of.
    path: str = ""


class PaperForm(NamedTuple):
    title: str
    steps: list[str]
    parts: list[Part]


def paper_form(method: str, lang: str) -> PaperForm:
    return _Paper(method, lang).form()


class _Paper:
    def __init__(self, method: str, lang: str) -> None:
        self._method, self._lang = method_named(method), lang
        self._form = form_of(method)
        self._paper = self._form.paper

    def form(self) -> PaperForm:
        keys = {key.name: key for key in self._keys(self._method.record)}
        names = self._paper.set_up or self._form.set_up
        first, *others = (keys[name] for name in names if name in keys)
        loose = [key for key in keys.values() if not key.kind.innermost.table]
        assert first.kind.table
        blocks = [*self._blocks([*self._keys(first.kind.table), *loose], [first.name])]
        blocks += self._blocks(others, [])
        parts = [Part(_sections(blocks), self._logs(others))]
        for key in (keys[name] for name in self._form.repeated if name in keys):
            if self._paper.own_part:
                parts.append(self._paper.own_part(self._lang))
                continue
            assert key.kind.innermost.table
            within = self._keys(table := key.kind.innermost.table)
            sections = _sections(self._blocks(within, [], table))
            name = self._say(f"workbook.number.{key.name}")
            parts.append(Part(sections, self._logs(within, table), name, key.name))
        steps = f"paper.steps.{self._method.section}"
        lines = self._say(steps).split("\n") if _catalogue.has(steps) else []
        return PaperForm(self._method.title.render(self._lang), lines, parts)

    def _keys(self, cls: type[Table]) -> list[Key]:
        def rank(key: Key) -> tuple[int, int]:
            if key.name in self._paper.last:
                return 2, self._paper.last.index(key.name)
            return bool(key.kind.innermost.table), key.name not in _FIRST

        left_out = (*_NEVER_ASKED, *self._paper.left_out)
        return sorted((key for key in keys_of(cls) if key.name not in left_out), key=rank)

    def _blocks(
        self, keys: Sequence[Key], path: list[str], cls: type[Table] | None = None
    ) -> Iterator[Fields | Grid]:
        title = self._place(path)
        on_page = (key for key in keys if not self._is_logged(cls, key))
        for kind, run in groupby(on_page, lambda key: key.kind.innermost.table and key.kind):
            alike = list(run)
            if not kind:
                fields = [self._placed(key, path) for key in alike]
                yield Fields(_section(path), title, list(_rows(fields)))
            elif kind.item:
                for key in alike:
                    count = self._room(key.name, path, self._form.room_for_tables(key.name))
                    yield from self._tables(
                        kind.item, path, [[key.name, str(n)] for n in range(count)]
                    )
            else:
                yield from self._tables(kind, path, [[key.name] for key in alike])
            title = " · ".join(filter(None, (self._place(path), self._say("paper.at_the_end"))))

    def _tables(
        self, kind: Kind, path: list[str], items: list[list[str]]
    ) -> Iterator[Fields | Grid]:
        assert kind.table
        keys = [key for key in self._keys(kind.table) if not self._is_logged(kind.table, key)]
        keys = [key for key in keys if f"{items[0][0]}.{key.name}" not in self._paper.left_out]
        if len(items) == 1 or any(key.kind.innermost.table for key in keys):
            for item in items:
                yield from self._blocks(keys, [*path, *item], kind.table)
        elif fields := [self._field(key, path) for key in keys]:
            is_wide = sum(len(field.boxes) for field in fields) > _MOST_COLUMNS
            title = self._place([*path, *items[0][:-1]])
            names = [self._place(item) for item in items]
            paths = [".".join([*path, *item]) for item in items]
            yield Grid(_section([*path, *items[0][:1]]), title, names, fields, is_wide, paths)

    def _placed(self, key: Key, path: list[str]) -> Field:
        """The record's own plain keys are printed among those of its first table."""
        is_loose = any(key is each for each in keys_of(self._method.record))
        whole = key.name if is_loose else ".".join([*path, key.name])
        return self._field(key, path)._replace(path=whole)

    def _field(self, key: Key, path: list[str]) -> Field:
        kind = key.kind
        field = Field(self._label(key.name), unit_of(kind), 1, path=key.name)
        if kind.name == "pair":
            return field._replace(
                width=2, boxes=[self._say(f"workbook.{e}") for e in ("start", "end")]
            )
        if kind.name == "list":
            count = self._room(key.name, path, self._form.room_for_values(key.name))
            boxes = [self._form.caption(key.name, index) for index in range(count)]
            return field._replace(width=ACROSS if count > ACROSS else 2, boxes=boxes)
        if choices := choice_words(self._method.name, kind, self._lang):
            return field._replace(
                width=min(ACROSS, 1 + len("".join(choices)) // 16), choices=choices
            )
        if key.name == "notes":
            return field._replace(width=ACROSS, lines=1.5)
        if kind.name == "date":
            return field._replace(unit=self._say("paper.date"))
        return field._replace(width=2) if kind.name == "text" else field

    def _logs(self, keys: Sequence[Key], cls: type[Table] | None = None) -> list[Grid]:
        """The long series, side by side as far as they fit."""
        pages: list[list[Field]] = []
        for columns in self._series(keys, [], cls):
            if pages and len(pages[-1]) + len(columns) <= _MOST_COLUMNS:
                pages[-1] += columns
            else:
                pages.append(columns)
        rows = [str(number) for number in range(1, _LOG_ROWS + 1)]
        return [Grid("", self._say("paper.log"), rows, columns) for columns in pages]

    def _series(
        self, keys: Sequence[Key], path: list[str], cls: type[Table] | None
    ) -> Iterator[list[Field]]:
        logged = [key for key in keys if self._is_logged(cls, key)]
        if logged:
            places = [([*path, key.name], unit_of(key.kind)) for key in logged]
            yield [Field(self._place(at), unit, 1, path=".".join(at)) for at, unit in places]
        for key in keys:
            if key.kind.item and (table := key.kind.item.table):
                for n in range(self._room(key.name, path, self._form.room_for_tables(key.name))):
                    yield from self._series(self._keys(table), [*path, key.name, str(n)], table)

    def _is_logged(self, cls: type[Table] | None, key: Key) -> bool:
        has_boxes = key.name in self._paper.boxed
        return bool(cls and not has_boxes and self._form.series_length(cls, key.name))

    def _room(self, name: str, path: list[str], usual: int) -> int:
        within = ".".join([*path[-1:], name])
        return self._paper.room.get(within, self._paper.room.get(name, usual))

    def _say(self, key: str) -> str:
        return Text(key).render(self._lang)

    def _label(self, name: str) -> str:
        return render(label(section_of(self._method.name), name), self._lang)

    def _place(self, path: list[str]) -> str:
        words = place(self._method.section, ".".join(path))
        return " · ".join(render(word, self._lang) for word in words)


def _section(path: list[str]) -> str:
    return ".".join(path[:2] if path[1:] and path[1].isdecimal() else path[:1])


def _sections(blocks: Iterable[Fields | Grid]) -> list[list[Fields | Grid]]:
    return [list(alike) for _, alike in groupby(blocks, lambda block: block.section)]


def _rows(fields: Sequence[Field]) -> Iterator[list[Field]]:
    row: list[Field] = []
    for field in fields:
        if sum(each.width for each in row) + field.width > ACROSS:
            yield row
            row = []
        row.append(field)
    yield row
