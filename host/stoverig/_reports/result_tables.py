"""Any method's results as tables of words and numbers, for the terminal, console and reports."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from shared_calc import Quantity, Results, Text, _catalogue
from shared_calc._core.schema import join_path
from shared_calc._core.text import PlusMinus, format_number, label, place, render
from shared_calc._methods import method_named
from stoverig._reports.document import HALF_LIMIT_MARK

_MAX_LISTED = 5
# A table whose key ends so names, for each row of the table without it, the result it is about.
_IN_RESULT = "_in"
# No result is truly this small: it is what arithmetic leaves of the scatter of equal readings.
_ROUNDING_ERROR = 1e-12
_RECORD_KEY = re.compile(r"[a-z][a-z0-9.]*_[a-z0-9_.]+")
# A document's initials, and then words where a clause's number would be.
_NAMED_RULE = re.compile(r"([A-Z]{3,})( [a-z]{3,})+")


class Row(NamedTuple):
    """`group` is the heading above the row. A cell is a leaf, a list of them, or None."""

    group: str
    label: str
    unit: str
    source: str
    cells: list[Any]
    path: str


class ResultTable(NamedTuple):
    key: str
    title: str
    columns: list[str]
    rows: list[Row]


def result_tables(results: Results, lang: str) -> list[ResultTable]:
    """A list gives a column an item, and statistics a column each; the rest is one column."""
    builder = _Builder(results.section, lang)
    long_lists = method_named(results.method).long_lists
    loose = {key: node for key, node in results.values.items() if _is_cell(node)}
    tables = [builder.side_by_side("", [loose], [Text("results.value")])]
    for key, node in results.values.items():
        if key in loose or key.endswith(_IN_RESULT) or key in long_lists:
            continue
        if named := results.values.get(key + _IN_RESULT):
            heads = [Text("results.value"), Text("results.in_result")]
            tables.append(builder.side_by_side(key, [node, named], heads))
        elif isinstance(node, list):
            items = [place(results.section, f"{key}.{index}") for index in range(len(node))]
            tables.append(builder.side_by_side(key, node, items))
        else:
            tables += [builder.statistics(key, node), builder.single(key, node)]
    return [table for table in tables if table.rows]


def headline_rows(results: Results, lang: str) -> list[tuple[str, Quantity]]:
    """Each headline quantity with its name in full."""
    return [(headline_name(results, p, lang), results.quantity(p)) for p in results.headlines]


def headline_name(results: Results, path: str, lang: str) -> str:
    name = place(results.section, subject_of(path))
    if any(path.startswith(f"{run}.") for run in (*results.left_out, *results.side_runs)):
        return Text("results.left_out", name=name).render(lang)
    return render(name, lang)


def subject_of(path: str) -> str:
    """What a summary's mean is the mean of: its path within a replicate. Others stay."""
    return path.removeprefix("summary.").removesuffix(".mean")


def citation(source: str, lang: str) -> str:
    """A check's clause or a quantity's source, with its few English words in `lang`."""
    if _RECORD_KEY.fullmatch(source):
        source = "record"
    elif lang != "en" and (named := _NAMED_RULE.fullmatch(source)):
        # These rules have names in place of numbers, and their messages repeat them.
        return named[1]
    return re.sub("[A-Za-z]{2,}", lambda found: _known("results.cite", found[0], lang), source)


def merged_order(orders: Sequence[Sequence[str]]) -> list[str]:
    """Every name once; one that only a later list has goes after its predecessor there."""
    merged: list[str] = []
    for order in orders:
        position = 0
        for name in order:
            if name not in merged:
                merged.insert(position, name)
            position = merged.index(name) + 1
    return merged


def word(section: str, path: str, value: str, lang: str) -> str:
    """A choice, or a phase's usual name, in words. Any other text is someone's own, and stays."""
    key = path.rpartition(".")[2]
    if key in ("kind", "container", "design", "stage"):
        return render(label(section, value), lang)
    return _known("results.name", value, lang) if key == "name" else value


def _known(prefix: str, name: str, lang: str) -> str:
    key = f"{prefix}.{name}"
    return Text(key).render(lang) if _catalogue.has(key) else name


def format_cell(cell: Any, lang: str) -> str:
    if isinstance(cell, list):
        return _format_list(cell, lang)
    if isinstance(cell, Quantity):
        return format_cell(cell.value, lang) + _mark(cell)
    if isinstance(cell, bool):
        cell = Text("common.yes" if cell else "common.no")
    if isinstance(cell, int | float):
        return format_number(0 if abs(cell) < _ROUNDING_ERROR else cell, lang)
    return "–" if cell is None else render(cell, lang)


def format_with_uncertainty(quantity: Quantity, lang: str) -> str:
    """Value ± expanded uncertainty, to that uncertainty's second figure (JCGM 100, 7.2.6)."""
    if not (expanded := quantity.expanded_uncertainty):
        return format_cell(quantity, lang)
    value, sign, spread = PlusMinus(quantity.value, expanded).render(lang).partition(" ± ")
    return value + _mark(quantity) + sign + spread


def _mark(quantity: Quantity) -> str:
    return HALF_LIMIT_MARK if quantity.half_limit else ""


def format_spread(number: float, spread: float, lang: str) -> str:
    """A number rounded to the second figure of `spread`."""
    if spread < _ROUNDING_ERROR:
        return format_cell(number, lang)
    decimals = 1 - math.floor(math.log10(float(f"{spread:.2g}")))
    return format_number(round(float(number), decimals), lang, f".{max(0, decimals)}f")


def _format_list(items: list[Any], lang: str) -> str:
    numbers = [item.value for item in items if isinstance(item, Quantity)]
    if len(numbers) > _MAX_LISTED:
        return f"{format_cell(min(numbers), lang)} … {format_cell(max(numbers), lang)}"
    return "; ".join(format_cell(item, lang) for item in items) or "–"


def _is_cell(node: Any) -> bool:
    if isinstance(node, list):
        return not any(isinstance(item, dict | list) for item in node)
    return not isinstance(node, dict)


def _is_statistic(node: Any) -> bool:
    return isinstance(node, dict) and "mean" in node and all(map(_is_cell, node.values()))


def _flatten(node: Any, whole_statistics: bool, path: str = "") -> Iterator[tuple[str, Any]]:
    if _is_cell(node) or (whole_statistics and path and _is_statistic(node)):
        yield path, node
        return
    children = node.items() if isinstance(node, dict) else enumerate(node)
    # A group's own values come before the groups within it.
    for key, child in sorted(
        children, key=lambda item: not (_is_cell(item[1]) or _is_statistic(item[1]))
    ):
        yield from _flatten(child, whole_statistics, join_path(path, str(key)))


class _Builder:
    def __init__(self, section: str, lang: str) -> None:
        self._section = section
        self._lang = lang

    def side_by_side(self, key: str, items: list[Any], heads: Sequence[Any]) -> ResultTable:
        columns = [dict(_flatten(item, whole_statistics=False)) for item in items]
        rows = [
            self._row(path, [column.get(path) for column in columns])
            for path in merged_order([list(column) for column in columns])
        ]
        return self._table(key, heads, rows)

    def single(self, key: str, node: Any) -> ResultTable:
        cells = _flatten(node, whole_statistics=True)
        rows = [self._row(path, [cell]) for path, cell in cells if not _is_statistic(cell)]
        return self._table(key, [Text("results.value")], rows)

    def statistics(self, key: str, node: Any) -> ResultTable:
        found = {
            p: cell for p, cell in _flatten(node, whole_statistics=True) if _is_statistic(cell)
        }
        names = merged_order([list(cell) for cell in found.values()])
        rows = [self._row(path, [cell.get(name) for name in names]) for path, cell in found.items()]
        return self._table(key, [label(self._section, name) for name in names], rows)

    def _table(self, key: str, heads: Sequence[Any], rows: list[Row]) -> ResultTable:
        title = label(self._section, key) if key else Text("results.results")
        return ResultTable(key, self._say(title), [self._say(head) for head in heads], rows)

    def _row(self, path: str, cells: list[Any]) -> Row:
        *group, name = place(self._section, path) or [""]
        leaves = (leaf for cell in cells for leaf in (cell if isinstance(cell, list) else [cell]))
        first = next((leaf for leaf in leaves if isinstance(leaf, Quantity)), Quantity(0, "", ""))
        shown = [
            word(self._section, path, cell, self._lang) if isinstance(cell, str) else cell
            for cell in cells
        ]
        source = citation(first.source, self._lang)
        return Row(self._say(group), self._say(name), first.unit, source, shown, path)

    def _say(self, words: Any) -> str:
        return render(words, self._lang)
