"""What no step needs: details that may wait until the report, or be copied from another test."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from shared_calc import InputError, Text
from stoverig._base.method_parts import part_of
from stoverig._base.paths import entry_kind, is_working, key_of, plain_paths
from stoverig._procedures.sheet import TestSheet
from stoverig._procedures.showing import field_view
from stoverig._procedures.steps import Field
from stoverig._procedures.view import FieldView, Words

# A report with either of these blank is only a draft.
_TO_ISSUE = ("test.laboratory", "test.client")
_SITE = ("test.site", *_TO_ISSUE, "test.laboratory_address", "test.client_address")
_STOVE = ("test.model", "test.serial", "test.maker")
_PEOPLE = ("test.operator", "test.signatory")
_MOST_MISSING = 12


class Details(NamedTuple):
    """A method's own. `later` gives the tables whose blanks are asked for at the end.

    `site`, `stove` and `fuel` are the paths that hold from one test to the next.
    No day's reading is among them.
    """

    later: Callable[[TestSheet], Iterable[str]] = lambda sheet: ()
    site: Sequence[str] = ()
    stove: Sequence[str] = ()
    fuel: Sequence[str] = ()
    # Keys of the `later` tables that are not asked for.
    never: Sequence[str] = ()
    # Further paths that hold between tests of this method, by the record key that names them.
    own: Mapping[str, Sequence[str]] = {}


class FieldGroup(NamedTuple):
    name: str
    title: Words
    fields: list[FieldView]
    is_needed: bool = False


def under(table: str, *keys: str) -> list[str]:
    return [f"{table}.{key}" for key in keys]


def blank(sheet: TestSheet) -> list[str]:
    """But for what a step has yet to ask."""
    ahead = sheet.steps[sheet.steps.index(sheet.step) :] if sheet.step else []
    asked = {field.path for step in ahead for field in step.typed_fields()}
    paths, own = [*_SITE, *_STOVE, *_PEOPLE], _details(sheet.test.method)
    for table in own.later(sheet):
        paths += [p for p in plain_paths(sheet.schema, table) if key_of(p) not in own.never]
    return [path for path in paths if path not in asked and sheet.value(path) is None]


def lacking(sheet: TestSheet) -> list[FieldGroup]:
    later = blank(sheet)
    needed = [path for path in later if path in _TO_ISSUE]
    missing = [] if sheet.step else list(_missing(sheet))[:_MOST_MISSING]
    groups = [
        FieldGroup("issue", [Text("details.to_issue")], _fields(sheet, needed, "test"), True),
        FieldGroup("results", [Text("details.for_results")], _fields(sheet, missing), True),
    ]
    tables: dict[str, list[str]] = {}
    for path in later:
        if path not in (*needed, *missing):
            tables.setdefault(path.rpartition(".")[0] or "test", []).append(path)
    for table, paths in tables.items():
        groups.append(FieldGroup(table, sheet.words(table), _fields(sheet, paths, table)))
    return [group for group in groups if group.fields]


def _missing(sheet: TestSheet) -> Iterator[str]:
    """The values that the results wait for. A whole table that is absent has no field."""
    for missing in sheet.results.missing if sheet.results else ():
        # Nobody is asked for a boiling point, which the pressure gives.
        path = missing.replace("boiling_point_c", "pressure_pa")
        with suppress(InputError):
            if not entry_kind(sheet.schema, path).innermost.table and sheet.value(path) is None:
                yield path


def lasting(sheet: TestSheet, method: str) -> list[FieldGroup]:
    earlier, new = _lasting_paths(sheet.test.method), _lasting_paths(method)
    groups = []
    for name, paths in new.items():
        known = [p for p in paths if p in earlier.get(name, ()) and sheet.entered(p) is not None]
        if known:
            title = sheet.words(name) if name in _details(method).own else [Text(f"details.{name}")]
            groups.append(FieldGroup(name, title, _fields(sheet, known, "test")))
    return groups


def _lasting_paths(method: str) -> dict[str, Sequence[str]]:
    own = _details(method)
    usual = {"site": [*_SITE, *own.site], "stove": [*_STOVE, *own.stove], "fuel": own.fuel}
    return {**usual, **own.own}


def _details(method: str) -> Details:
    found: Details = part_of(method, "details", default=Details())
    return found


def _fields(sheet: TestSheet, paths: Iterable[str], table: str = "") -> list[FieldView]:
    """Only its step knows the kind and label of a working value."""
    asked = {f.path: f for step in sheet.steps for f in step.typed_fields() if is_working(f.path)}
    return [field_view(sheet, asked.get(path, Field(path)), table) for path in paths]
