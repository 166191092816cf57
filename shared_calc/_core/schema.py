"""How a record is declared: tables of typed keys, and what each number may be.

A key's type is one of: `Annotated[float, Number(...)]` (or `int`), `str`, `bool`, `date`, a
`Literal` of strings, a `Table`, `tuple[X, X]` for `[start, end]`, `list[X]`, and any of these
`| None`. The reader, blank records, workbooks and forms are all driven by `keys_of`.
"""

import typing
from collections.abc import Iterator
from dataclasses import MISSING, dataclass, field, fields
from types import NoneType, UnionType
from typing import TYPE_CHECKING, Annotated, Any, Literal, NamedTuple, Union

from shared_calc._core.errors import InputError
from shared_calc._core.frozen import frozen, refuse_change
from shared_calc._core.instruments import Instrument
from shared_calc._core.text import Text

# Marks a record that the reader made. One that is built from it is not yet checked.
CHECKED = "_checked"


def join_path(*names: str) -> str:
    """A dotted path. The record's own is empty, and adds no dot."""
    return ".".join(filter(None, names))


class Slip(NamedTuple):
    """A likely mistake: a refused value times `factor` would have been believable."""

    factor: float
    cause: Text


@dataclass(frozen=True)
class Number:
    """The believable range of a number, in the unit that its key ends in."""

    unit: str
    low: float
    high: float
    instrument: Instrument | None = None
    slips: tuple[Slip, ...] = ()
    # The likely cause when no slip explains the value.
    hint: Text | None = None
    # Instrument units in one of this number's, as for kilograms weighed on a scale in grams.
    instrument_units: float = 1.0
    # "488,897" then has three decimals, as a gas meter's dial does.
    never_grouped: bool = False
    # A record has thousands of these. They stay plain, and their method applies the shared errors.
    is_bulk: bool = False


@typing.dataclass_transform(kw_only_default=True, frozen_default=True, field_specifiers=(field,))
class _Declared:
    def __init_subclass__(cls) -> None:
        # Tables inherit their methods, since generating them would slow every start.
        dataclass(init=False, kw_only=True, eq=False, repr=False)(cls)


class Table(_Declared):
    """One table of a record. `path` is where it stands, as in `replicates.0.cold`."""

    path: str = ""

    if not TYPE_CHECKING:

        def __init__(self, **given):
            own = self.__dict__
            for name, declared in self.__dataclass_fields__.items():
                if name in given:
                    value = given.pop(name)
                    own[name] = frozen(value) if isinstance(value, (list, dict)) else value
                elif declared.default_factory is not MISSING:
                    own[name] = frozen(declared.default_factory())
                elif declared.default is MISSING:
                    raise TypeError(f"{type(self).__name__} needs {name}")
            given.pop(CHECKED, None)
            if given:
                raise TypeError(f"{type(self).__name__} has no {', '.join(given)}")

        def __setstate__(self, state):
            self.__dict__.update({name: frozen(value) for name, value in state.items()})

        __setattr__ = __delattr__ = refuse_change

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and self._contents() == other._contents()

    def __hash__(self) -> int:
        return hash(self._contents())

    def _contents(self) -> tuple[object, ...]:
        return tuple(getattr(self, name) for name in self.__dataclass_fields__)

    def validate(self) -> None:
        """Raise `self.error(...)` where keys contradict each other. Runs once the table is read."""

    def at(self, key: str) -> str:
        return join_path(self.path, key)

    def error(self, key: str, text: Text) -> InputError:
        return InputError(text, self.at(key))

    def require_equal_lengths(self, *keys: str) -> None:
        given = [(key, len(getattr(self, key))) for key in keys if getattr(self, key)]
        for key, count in given[1:]:
            if count != given[0][1]:
                other, expected = given[0]
                text = Text("record.unequal_lengths", count=count, other=other, expected=expected)
                raise self.error(key, text)

    def require_no_gain(self, key: str) -> None:
        """Refuse a pair of masses whose end is above its start."""
        pair = getattr(self, key)
        if pair and pair[1] > pair[0]:
            raise self.error(key, Text("record.end_above_start", start=pair[0], end=pair[1]))

    def __repr__(self) -> str:
        shown = ", ".join(f"{key.name}={getattr(self, key.name)!r}" for key in keys_of(type(self)))
        return f"{type(self).__name__}({shown})"


class Kind(NamedTuple):
    """A key's type, unpacked."""

    name: Literal["number", "integer", "text", "flag", "date", "choice", "table", "pair", "list"]
    number: Number | None = None
    choices: tuple[str, ...] = ()
    table: type[Table] | None = None
    item: "Kind | None" = None

    @property
    def innermost(self) -> "Kind":
        """What a list or pair holds; any other kind is its own."""
        return self.item.innermost if self.item else self


class Key(NamedTuple):
    name: str
    kind: Kind
    required: bool


_KEYS: dict[type[Table], tuple[Key, ...]] = {}


def keys_of(cls: type[Table]) -> tuple[Key, ...]:
    """The keys that a file may give for this table, in their declared order."""
    if cls not in _KEYS:
        _KEYS[cls] = tuple(
            Key(f.name, _kind_of(f.type), f.default is MISSING and f.default_factory is MISSING)
            for f in fields(cls)
            if f.name not in ("path", "instruments", "logged")
        )
    return _KEYS[cls]


def keys_below(cls: type[Table]) -> Iterator[Key]:
    """Every key of this table and of the tables within it."""
    for key in keys_of(cls):
        yield key
        if inner := key.kind.innermost.table:
            yield from keys_below(inner)


def _kind_of(annotation: Any) -> Kind:
    origin, args = typing.get_origin(annotation), typing.get_args(annotation)
    if origin in (Union, UnionType):
        (only,) = (arg for arg in args if arg is not NoneType)
        return _kind_of(only)
    if origin is Annotated:
        return Kind("integer" if args[0] is int else "number", number=args[1])
    if origin is Literal:
        return Kind("choice", choices=args)
    if origin in (tuple, list):
        return Kind("pair" if origin is tuple else "list", item=_kind_of(args[0]))
    if issubclass(annotation, Table):
        return Kind("table", table=annotation)
    return {"str": Kind("text"), "bool": Kind("flag"), "date": Kind("date")}[annotation.__name__]


def instruments_of(cls: type[Table]) -> dict[str, Instrument]:
    """The default of every instrument that reads a number in this table or below it."""
    numbers = (key.kind.innermost.number for key in keys_below(cls))
    return {n.instrument.key: n.instrument for n in numbers if n and n.instrument}


INSTRUMENT_DETAILS = {
    "name": Kind("text"),
    "serial": Kind("text"),
    "calibrated_on": Kind("date"),
    "verified_on": Kind("date"),
}
_LONGEST_LIST = 10_000


def instrument_kinds(cls: type[Table]) -> dict[str, dict[str, Kind]]:
    """The keys under `[instruments]`, by instrument."""
    return {
        name: {
            key: Kind("number", Number("%" if key == "gain_pct" else instrument.unit, 0, 1e6))
            for key in instrument.figure_keys()
        }
        | INSTRUMENT_DETAILS
        for name, instrument in instruments_of(cls).items()
    }


def kind_at(cls: type[Table], path: str) -> Kind | None:
    """What a record holds at a dotted path, or None if there is no such place."""
    parts = path.split(".")
    if parts[0] == "instruments" and len(parts) == 3:
        return instrument_kinds(cls).get(parts[1], {}).get(parts[2])
    kind: Kind | None = Kind("table", table=cls)
    for part in parts:
        kind = kind and _inner(kind, part)
    return kind


def _inner(kind: Kind, part: str) -> Kind | None:
    if kind.table:
        return next((key.kind for key in keys_of(kind.table) if key.name == part), None)
    count = 2 if kind.name == "pair" else _LONGEST_LIST
    is_index = part.isdecimal() and len(part) < 6 and part == str(int(part))
    return kind.item if is_index and int(part) < count else None
