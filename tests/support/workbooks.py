from functools import cache
from unittest import mock

from stoverig._records.form import form_of
from stoverig._records.visits import COLUMNS, rows_of
from stoverig._records.workbook.entries import entries_of
from stoverig._records.workbook.writer import blank_workbook
from tests.support.reports import workbook


@cache
def _blank(method, lang, count):
    """With only as many replicates or runs as will be filled, since openpyxl is slow."""
    name = "runs" if method == "heater" else "replicates"
    assert count <= form_of(method).room_for_tables(name)
    with mock.patch.dict(form_of(method).room, {name: count}):
        content = blank_workbook(method, lang)
    return content, {entry.path: entry for entry in entries_of(content)[1]}


def leaves(node, path=""):
    if isinstance(node, dict | list):
        for name, child in node.items() if isinstance(node, dict) else enumerate(node):
            yield from leaves(child, f"{path}{name}.")
    else:
        yield path[:-1], node


class Form:
    """A blank workbook opened in openpyxl, with a record typed into it."""

    def __init__(self, record, lang="es", typing=lambda value: value):
        count = len(record.get("replicates") or record.get("runs") or ())
        content, self.entries = _blank(record["method"], lang, count)
        self.book = workbook(content)
        if form_of(record["method"]).rows:
            record = dict(record)
            for row in rows_of(record.pop("days", ())):
                self.book.worksheets[1].append([row.get(name) for name in COLUMNS])
        for path, value in leaves(record):
            if path not in ("method", "format"):
                self.cell(path).value = typing(value)

    def cell(self, path):
        entry = self.entries[path]
        return self.book[entry.sheet].cell(entry.row + 1, entry.column + 1)

    def save(self, path):
        self.book.save(path)
        return path
