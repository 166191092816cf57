"""A record's own values as blocks. What it lacks is named in one line, not in empty rows."""

from collections.abc import Container, Iterable, Iterator, Sequence
from typing import Any

from shared_calc._core import schema
from stoverig._reports.content.writer import NOTHING, Writer
from stoverig._reports.document import (
    Block,
    Cell,
    Column,
    Fact,
    Facts,
    Heading,
    Paragraph,
    Section,
    TableBlock,
    text_of,
)
from stoverig._reports.record_values import Value, values_of
from stoverig._reports.result_tables import merged_order, word

MAX_VALUE_COLUMNS = 6
_MAX_SERIES_COLUMNS = 13
# Pairs that are a range, not a start and an end.
_RANGES = ("measuring_range",)
# No method asks for these, so their absence is no omission.
_EXTRAS = ("window_s", "pm25_optical_ug_m3")


def own_values(
    table: schema.Table, only: Sequence[str] = (), without: Container[str] = ()
) -> list[Value]:
    """A table's keys that are no tables themselves, in the order of `only` if it is given."""
    found = {each.path: each for each in values_of(table) if "." not in each.path}
    chosen = (found[key] for key in only or found if key not in without)
    return [each for each in chosen if not each.kind.innermost.table]


def facts(
    w: Writer, values: Iterable[Value], more: Iterable[Fact] = (), also_absent: Iterable[str] = ()
) -> list[Block]:
    given, absent = [], list(also_absent)
    for each in values:
        if each.value is None:
            absent.append(w.place(each.path))
        elif each.is_default:
            continue
        elif each.kind.name == "pair" and each.path not in _RANGES:
            ends = " / ".join(text_of(w.given(end)) for end in each.value)
            given.append(Fact(w.text("start_end", name=w.place(each.path)), ends, each.unit))
        else:
            given.append(Fact(w.place(each.path), _cell(w, each.path, each.value), each.unit))
    given += more
    return [*([Facts(given)] if given else []), *not_given(w, absent)]


def result_facts(w: Writer, prefix: str, keys: Iterable[str]) -> list[Fact]:
    found = ((key, w.results.get(prefix + key)) for key in keys)
    return [
        Fact(w.name(key), w.result(leaf), getattr(leaf, "unit", ""))
        for key, leaf in found
        if leaf is not None
    ]


def not_given(w: Writer, names: Iterable[str]) -> list[Block]:
    listed = "; ".join(dict.fromkeys(names))
    return [Paragraph(w.text("not_given", names=listed), "absent")] if listed else []


def without_repeated_absences(w: Writer, sections: Iterable[Section]) -> Iterator[Section]:
    """Of sheets that lack the very same items, only the first lists them."""
    first_to_lack: dict[tuple[Block, ...], str] = {}
    for section in sections:
        absences = tuple(
            b for b in section.blocks if isinstance(b, Paragraph) and b.style == "absent"
        )
        first = first_to_lack.setdefault(absences, section.title)
        if not absences or first == section.title:
            yield section
            continue
        kept = [block for block in section.blocks if block not in absences]
        kept = [
            block
            for block, following in zip(kept, [*kept[1:], Heading("")], strict=False)
            if not (isinstance(block, Heading) and isinstance(following, Heading))
        ]
        yield section._replace(blocks=[*kept, w.small("lacks_the_same", section=first)])


def side_by_side(
    w: Writer, heads: Sequence[str], columns: Sequence[Iterable[Value]], name_absent: bool = True
) -> list[Block]:
    """Several tables of one kind, a column each."""
    by_path = [{each.path: each for each in column} for column in columns]
    paths = merged_order([list(column) for column in by_path])
    given = [p for p in paths if any(p in c and c[p].value is not None for c in by_path)]
    blocks: list[Block] = []
    for start in range(0, len(heads), MAX_VALUE_COLUMNS):
        part = slice(start, start + MAX_VALUE_COLUMNS)
        if rows := list(_rows(w, given, by_path[part])):
            blocks.append(labelled_table(w, heads[part], rows))
    given_keys = {path.rpartition(".")[2] for path in given}
    lacking = ((path, path.rpartition(".")[2]) for path in paths if path not in given)
    absent = (
        w.place(path) if key in given_keys else w.name(key)
        for path, key in lacking
        if key not in _EXTRAS
    )
    return blocks + (not_given(w, absent) if name_absent else [])


def labelled_table(
    w: Writer, heads: Sequence[str], rows: Sequence[Sequence[Cell] | str], *last: Column
) -> TableBlock:
    """Rows of a name, a unit and a cell for each head. A column of words is wider."""
    columns = [w.words_column("quantity", 3.8), w.words_column("unit", 1)]
    for index, head in enumerate(heads, 2):
        longest = max(len(text_of(row[index])) for row in rows if not isinstance(row, str))
        least = 1.7 if longest > 14 or len(heads) < 4 else 1.15
        columns.append(Column(head, max(least, len(max(head.split(" "), key=len)) / 7.5)))
    return TableBlock([*columns, *last], rows)


def readings_table(
    w: Writer, first: tuple[str, Sequence[Any]], lists: Iterable[tuple[str, Sequence[Any]]]
) -> list[Block]:
    """Lists of readings as columns, each under its head. `first` leads every table."""
    filled = [(head, w.evenly([w.given(v) for v in values])) for head, values in lists if values]
    lead = (first[0], w.evenly([w.given(value) for value in first[1]]))
    blocks: list[Block] = []
    for start in range(0, len(filled), _MAX_SERIES_COLUMNS):
        shown = [lead, *filled[start : start + _MAX_SERIES_COLUMNS]]
        rows = [
            [cells[row] if row < len(cells) else NOTHING for _, cells in shown]
            for row in range(max(len(cells) for _, cells in shown))
        ]
        blocks.append(TableBlock([Column(head) for head, _ in shown], rows))
    return blocks


def whole_record(w: Writer, one_by_one: Sequence[str] = ()) -> list[Block]:
    """All beyond the identification. Lists not named in `one_by_one` go side by side."""
    record = w.results.record
    loose = own_values(record, without=("method", "format"))
    blocks = facts(w, (each for each in loose if each.value is not None))
    for key in schema.keys_of(type(record)):
        node = getattr(record, key.name)
        if key.name in ("test", "gaps", "pictures") or not key.kind.innermost.table or not node:
            continue
        if key.name in one_by_one:
            blocks += [block for item in node for block in _by_itself(w, item)]
        elif isinstance(node, list):
            heads = [w.place(item.path) for item in node]
            tables = side_by_side(w, heads, [values_of(item) for item in node], name_absent=False)
            blocks += titled(w.name(key.name), tables)
        else:
            stated = (each for each in values_of(node) if each.value is not None)
            blocks += titled(w.name(key.name), facts(w, stated))
    return blocks


def titled(title: str, blocks: Sequence[Block]) -> list[Block]:
    return [Heading(title), *blocks] if blocks else []


def _by_itself(w: Writer, item: schema.Table) -> list[Block]:
    """A logger's thousands of readings are left to the chart and the record itself."""
    shown = []
    for each in own_values(item):
        if isinstance(each.value, list) and len(each.value) > 120:
            count = w.text("many_readings", count=len(each.value))
            shown.append(Value(each.path, schema.Kind("text"), count, False))
        elif each.value is not None:
            shown.append(each)
    return titled(w.place(item.path), facts(w, shown))


def _rows(
    w: Writer, paths: Sequence[str], columns: Sequence[dict[str, Value]]
) -> Iterator[Sequence[Cell] | str]:
    last_group = ""
    for path in sorted(paths, key=lambda path: "." in path):
        found = [column.get(path) for column in columns]
        first = next((each for each in found if each and each.value is not None), None)
        if first is None:
            continue
        group, _, key = path.rpartition(".")
        if group != last_group:
            yield w.place(last_group := group)
        values = [each and each.value for each in found]
        if first.kind.name == "pair" and key not in _RANGES:
            for index, end in ((0, "at_start"), (-1, "at_end")):
                cells = [w.given(value and value[index]) for value in values]
                yield [w.text(end, name=w.name(key)), first.unit, *w.evenly(cells)]
        else:
            yield [w.name(key), first.unit, *w.evenly([_cell(w, key, v) for v in values])]


def _cell(w: Writer, path: str, value: Any) -> Cell:
    if path in _RANGES and value:
        return " … ".join(text_of(w.given(end)) for end in value)
    if path == "where" and value:
        return w.place(value)
    if isinstance(value, str):
        value = word(w.results.section, path, value, w.lang)
    return w.given(value)
