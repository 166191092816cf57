"""A filled workbook as a record."""

from typing import Any

from shared_calc import InputError, Text
from shared_calc._core.record import Record
from shared_calc._core.schema import kind_at
from shared_calc._core.text import place, section_of
from shared_calc._methods import record_class
from stoverig._records.checked import CheckedRecord
from stoverig._records.form import form_of
from stoverig._records.workbook.cells import entered_value
from stoverig._records.workbook.entries import EntryCell, entries_of


def parse_workbook(content: bytes, file_name: str) -> dict[str, Any]:
    try:
        return _record(*entries_of(content), content, file_name)
    except InputError as error:
        raise InputError(error.text, file_name) from None


def _record(
    method: str, entries: list[EntryCell], content: bytes, file_name: str
) -> dict[str, Any]:
    filled = _filled(entries)
    cls = record_class(method)
    tree: dict[str, Any] = {"method": method}
    try:
        for entry in filled.values():
            *parents, name = entry.path.split(".")
            node = tree
            for parent in parents:
                node = node.setdefault(parent, {})
            node[name] = _value(method, entry)
        record: dict[str, Any] = _with_lists(cls, tree, "")
        if rows := form_of(method).rows:
            return rows.read(content, file_name, record)
        return CheckedRecord(record)
    except InputError as error:
        if error.path == file_name:
            # It names its row already.
            raise
        raise _at_cell(error, method, [*filled.values(), *entries]) from None


def _filled(entries: list[EntryCell]) -> dict[str, EntryCell]:
    filled: dict[str, EntryCell] = {}
    seen: dict[str, EntryCell] = {}
    for entry in entries:
        other = seen.setdefault(entry.path, entry)
        if other is not entry and (entry.is_filled or other.is_filled):
            raise entry.error(Text("workbook.twice", sheet=other.sheet, cell=other.address))
        if entry.is_filled:
            filled[entry.path] = entry
    return filled


def _value(method: str, entry: EntryCell) -> Any:
    kind = kind_at(record_class(method), entry.path)
    try:
        if kind is None or kind.table or kind.item or entry.path == "method":
            raise InputError(Text("workbook.unknown_key", key=entry.path))
        return entered_value(method, kind, entry.value, entry.mark)
    except InputError as error:
        raise InputError(error.text, entry.path) from None


def _with_lists(cls: type[Record], node: Any, path: str) -> Any:
    """Turn what is keyed by number into lists. A table left blank keeps its place."""
    if not isinstance(node, dict):
        return node
    prefix = f"{path}." if path else ""
    children = {name: _with_lists(cls, child, prefix + name) for name, child in node.items()}
    kind = kind_at(cls, path)
    if not kind or not kind.item:
        return children
    count = max(2 if kind.name == "pair" else 0, 1 + max(map(int, children)))
    names = [str(index) for index in range(count)]
    blank = next((name for name in names if name not in children), None)
    if blank and not kind.item.table:
        raise InputError(Text(f"workbook.blank_in_{kind.name}"), prefix + blank)
    return [children.get(name, {}) for name in names]


def _at_cell(error: InputError, method: str, entries: list[EntryCell]) -> InputError:
    """`entries` has the filled cells first, since they are the likelier to be at fault."""
    path = error.path
    while path:
        found = [entry for entry in entries if f"{entry.path}.".startswith(f"{path}.")]
        if found:
            *owner, last = error.path.split(".")
            what = place(section_of(method), ".".join(owner) if last.isdigit() else error.path)
            problem = Text("workbook.about", what=what, problem=error.text)
            return found[0].error(problem)
        path = path.rpartition(".")[0]
    return error
