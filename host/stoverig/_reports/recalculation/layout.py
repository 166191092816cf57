"""Which traced steps get a cell, and in what order: readings first, then what uses them."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from stoverig._reports.recalculation.stand_ins import LONGEST_WRITTEN_OUT
from stoverig._reports.recalculation.traced import (
    LIST,
    LOOK_UP,
    RANGE,
    READING,
    STATED,
    Condition,
    Node,
    nodes_under,
)
from stoverig._reports.recalculation.tracing import Trace

# In operations: the longest formula, and the longest part that two formulas may repeat.
_LONGEST, _LONGEST_REPEATED = 11, 3


class Group(NamedTuple):
    """The rows under one heading: a table of the record, or one of the results."""

    path: str
    is_readings: bool
    nodes: list[Node]


class Layout(NamedTuple):
    groups: list[Group]
    # The columns of the sheet of series. Each is a list's node.
    columns: list[Node]
    # The path of each reading, and of each step that the results name.
    paths: dict[Node, str]
    # The comparisons that a reading on these sheets can turn, and the cells that they need.
    conditions: list[Condition]
    condition_steps: list[Node]
    # What the readings that have a cell bear on. The rest are plain numbers in a condition.
    live: set[Node]


def lay_out(trace: Trace) -> Layout:
    nodes = nodes_under(trace.steps[path] for path in trace.main)
    paths = {node: node.about for node in nodes if node.op == READING}
    needed = set(nodes)
    for path, node in trace.steps.items():
        if node in needed:
            paths.setdefault(node, path)
    inputs = [node for node in nodes if node.op in (READING, STATED)]
    columns = _series(node for node in inputs if node.op == READING)
    in_series = {node for column in columns for node in column.operands}
    columns += _calculated_columns(nodes, columns)
    in_rows = (paths.keys() | inputs | _cut_up(nodes, {*paths, *inputs})) - in_series
    groups = list(_groups([node for node in nodes if node in in_rows], paths))
    return Layout(groups, columns, paths, *_conditions(trace, inputs, in_rows | in_series))


def table_of(path: str) -> str:
    """The path of the table that holds a key, or an item of a key's list."""
    table, _, key = path.rpartition(".")
    return table_of(table) if key.isdecimal() else table


def contents(column: Node) -> tuple[object, ...]:
    """Equal for two lists of the same steps or the same constants."""
    return tuple(n if n.operands or n.about else n.value for n in column.operands)


def needs_range(node: Node) -> bool:
    return node.op == RANGE or (node.op == LIST and len(node.operands) > LONGEST_WRITTEN_OUT)


def _series(readings: Iterable[Node]) -> list[Node]:
    by_list = groupby(readings, lambda node: node.about.rstrip("0123456789"))
    lists = (Node(RANGE, 0.0, tuple(each)) for _, each in by_list)
    return [each for each in lists if len(each.operands) > LONGEST_WRITTEN_OUT]


def _calculated_columns(nodes: Sequence[Node], series: Sequence[Node]) -> list[Node]:
    columns = {contents(node): node for node in nodes if needs_range(node)}
    for column in series:
        columns.pop(contents(column), None)
    return list(columns.values())


def _cut_up(nodes: Sequence[Node], have_cells: set[Node]) -> set[Node]:
    """The unnamed steps that get a cell, so that no formula is long and little is repeated."""
    uses = Counter(operand for node in nodes for operand in node.operands)
    sizes: dict[Node, int] = {}
    cuts = set()
    for node in nodes:
        parts = [] if needs_range(node) else sorted(node.operands, key=lambda n: sizes.get(n, 0))
        while parts and sum(sizes.get(part, 0) for part in node.operands) >= _LONGEST:
            if (largest := parts.pop()).op != LIST:
                cuts.add(largest)
                sizes[largest] = 0
        size = bool(parts) + sum(sizes.get(part, 0) for part in parts)
        is_repeated = uses[node] > 1 and (size > _LONGEST_REPEATED or node.op == "AVERAGE")
        if node.op == LOOK_UP or (is_repeated and node.op != LIST):
            cuts.add(node)
        sizes[node] = 0 if node in have_cells or node in cuts else size
    return {node for node in cuts if node.operands and not needs_range(node)}


def _groups(rows: Sequence[Node], paths: dict[Node, str]) -> Iterator[Group]:
    """Each table of readings comes just before the first steps that use it."""
    readings: dict[str, list[Node]] = {}
    for node in (node for node in rows if node.op == READING):
        readings.setdefault(table_of(node.about), []).append(node)
    waiting = {node for node in rows if node.op != READING}
    named = [node for node in rows if node in waiting and node in paths]
    for table, steps in groupby(named, lambda node: table_of(paths[node])):
        under = [node for step in steps for node in nodes_under([step])]
        used = {table_of(node.about) for node in under if node.op == READING}
        for name in [name for name in readings if name in used]:
            yield Group(name, True, readings.pop(name))
        new = [node for node in dict.fromkeys(under) if node in waiting]
        waiting -= set(new)
        yield Group(table, False, new)
    # A main result may be a reading itself.
    yield from (Group(name, True, nodes) for name, nodes in readings.items())


def _conditions(
    trace: Trace, inputs: Iterable[Node], have_cells: set[Node]
) -> tuple[list[Condition], list[Node], set[Node]]:
    live = set(inputs)
    # One number for all the nodes that are calculated alike.
    kinds: dict[object, int] = {}
    kind_of: dict[Node, int] = {}
    for node in nodes_under(side for c in trace.conditions for side in (c.left, c.right)):
        if not live.isdisjoint(node.operands):
            live.add(node)
        make = (node.op, node.about, node.value, *(kind_of[each] for each in node.operands))
        kind_of[node] = kinds.setdefault(make, len(kinds))
    distinct = {
        (kind_of[each.left], each.relation, kind_of[each.right]): each
        for each in trace.conditions
        if each.left in live or each.right in live
    }
    conditions = list(distinct.values())
    sides = (side for each in conditions for side in (each.left, each.right))
    under = nodes_under(sides, stop=lambda node: node in have_cells or node not in live)
    nodes = [node for node in under if node not in have_cells]
    cuts = _cut_up([node for node in nodes if node in live], set())
    lists = {contents(node): node for node in nodes if needs_range(node)}
    return conditions, [node for node in nodes if node in cuts] + list(lists.values()), live
