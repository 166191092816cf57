"""Turn plain data into typed tables, refusing what cannot be right and saying why."""

import math
from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from datetime import date, datetime
from typing import Any, TypeVar

from shared_calc._core import schema
from shared_calc._core.errors import InputError
from shared_calc._core.instruments import Instrument
from shared_calc._core.numbers import parse_number
from shared_calc._core.record import RECORD_FORMAT, Logged, Record
from shared_calc._core.schema import (
    CHECKED,
    INSTRUMENT_DETAILS,
    Kind,
    Number,
    Table,
    join_path,
    keys_of,
)
from shared_calc._core.text import Text

_R = TypeVar("_R", bound=Record)

# Makes the number that equations see from (instrument, value, path). Monte Carlo passes its own.
TakeReading = Callable[[Instrument, float, str], float]

_LOGGED = Kind("list", item=Kind("table", table=Logged))
_NESTED = (dict, list)
_FLAGS = dict.fromkeys(("true", "yes", "verdadero", "sí", "si"), True) | dict.fromkeys(
    ("false", "no", "falso"), False
)


def read_record(
    cls: type[_R], data: Mapping[str, Any], take_reading: TakeReading = Instrument.reading
) -> _R:
    given_format = data.get("format")
    if isinstance(given_format, int) and given_format > RECORD_FORMAT:
        raise InputError(Text("record.newer_format", found=given_format), "format")
    instruments = _read_instruments(schema.instruments_of(cls), data.get("instruments", {}))
    logged = read_value(_LOGGED, data.get("logged", []), "logged")
    reader = _Reader(instruments, take_reading)
    record: _R = reader.table(cls, data, "", instruments=instruments, logged=logged)
    # No field, so that a record made from this one by `replace` lacks it.
    vars(record)[CHECKED] = True
    return record


def is_checked(record: Record) -> bool:
    """Whether it came from `read_record`, and was not built directly."""
    return CHECKED in vars(record)


def read_value(kind: Kind, value: object, path: str = "") -> Any:
    """One value on its own, as from a form: checked like a record's, with no uncertainty."""
    return _Reader({}, Instrument.reading).value(kind, value, path)


class _Reader:
    def __init__(self, instruments: Mapping[str, Instrument], take_reading: TakeReading) -> None:
        self._instruments = instruments
        self._take_reading = take_reading
        # Each kind of table's keys, listed once: a record may have thousands of one kind.
        self._names: dict[type[Table], Collection[str]] = {}

    def table(self, cls: type[Table], data: object, path: str, **extra: object) -> Any:
        if cls not in self._names:
            self._names[cls] = dict.fromkeys([*(key.name for key in keys_of(cls)), *extra])
        given = _known_keys(data, self._names[cls], path)
        values, prefix = {}, f"{path}." if path else ""
        for name, kind, required in keys_of(cls):
            value = given.get(name)
            if value is not None and not (isinstance(value, _NESTED) and _is_blank(value)):
                values[name] = self.value(kind, value, prefix + name)
            elif required:
                raise InputError(Text("record.required"), prefix + name)
        result = cls(path=path, **values, **extra)
        result.validate()
        return result

    def value(self, kind: Kind, value: object, path: str) -> Any:
        if kind.number:
            return self._number(kind.number, kind.name == "integer", value, path)
        if kind.table:
            return self.table(kind.table, value, path)
        if kind.item:
            return self._sequence(kind.item, kind.name == "pair", value, path)
        if kind.name == "choice":
            return choice(value, kind.choices, path)
        return {"text": _text, "flag": _flag, "date": _date}[kind.name](value, path)

    def _sequence(self, item: Kind, is_pair: bool, value: object, path: str) -> Any:
        if not isinstance(value, list | tuple):
            wanted = "pair" if is_pair else "tables" if item.table else "list"
            raise _wrong_type(wanted, value, path)
        if is_pair and len(value) != 2:
            key = "record.pair_comma" if len(value) in (3, 4) else "record.pair_length"
            raise InputError(Text(key, found=_shown(value), count=len(value)), path)
        while item.table and value and _is_blank(value[-1]):
            value = value[:-1]
        items = [self.value(item, each, f"{path}.{index}") for index, each in enumerate(value)]
        return tuple(items) if is_pair else items

    def _number(self, spec: Number, whole: bool, value: object, path: str) -> float:
        number = _in_range(spec, value, path)
        if whole:
            if not number.is_integer():
                raise _wrong_type("integer", value, path)
            return int(number)
        if spec.is_bulk or spec.instrument is None or spec.instrument.key not in self._instruments:
            return number
        instrument = self._instruments[spec.instrument.key]
        if spec.instrument_units == 1:
            return self._take_reading(instrument, number, path)
        reading = self._take_reading(instrument, number * spec.instrument_units, path)
        # Adding only the error keeps the typed value exact, which matters at a rule's limit.
        return number + (reading - number * spec.instrument_units) / spec.instrument_units


def _is_blank(value: object) -> bool:
    """A heading of a blank record with nothing filled in under it counts as absent."""
    if isinstance(value, dict):
        return all(map(_is_blank, value.values()))
    return all(map(_is_blank, value)) if isinstance(value, list) else value is None


def _in_range(spec: Number, value: object, path: str) -> float:
    if (type(value) is float or type(value) is int) and spec.low <= value <= spec.high < 1e300:
        return float(value)
    if isinstance(value, str):
        value = parse_number(value, spec.low, 999.999 if spec.never_grouped else spec.high, path)
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise _wrong_type("number", value, path)
    if abs(value) > 1e300 or math.isnan(value):
        raise InputError(Text("record.not_finite", found=_shown(value)), path)
    if spec.low <= value <= spec.high:
        return float(value)
    slips = (slip.cause for slip in spec.slips if spec.low <= value * slip.factor <= spec.high)
    cause = next(slips, spec.hint or Text("record.hint_typing"))
    unit = f" {spec.unit}" if spec.unit else ""
    raise InputError(
        Text(
            "record.out_of_range", value=value, unit=unit, low=spec.low, high=spec.high, cause=cause
        ),
        path,
    )


def _read_instruments(defaults: Mapping[str, Instrument], data: object) -> dict[str, Instrument]:
    instruments = dict(defaults)
    for name, entry in _known_keys(data, defaults, "instruments").items():
        path = f"instruments.{name}"
        figure_keys = defaults[name].figure_keys()
        changes: dict[str, Any] = {}
        for key, value in _known_keys(entry, [*figure_keys, *INSTRUMENT_DETAILS], path).items():
            if key in figure_keys:
                changes[figure_keys[key]] = _in_range(Number("", 0, 1e6), value, f"{path}.{key}")
            else:
                changes[key] = read_value(INSTRUMENT_DETAILS[key], value, f"{path}.{key}")
        given = tuple(figure for figure in figure_keys.values() if figure in changes)
        changes |= {"stated": bool(given), "stated_figures": given}
        instruments[name] = replace(defaults[name], **changes)
    return instruments


def _known_keys(data: object, known: Collection[str], path: str) -> Mapping[str, Any]:
    if not isinstance(data, (dict, Mapping)):
        raise _wrong_type("table", data, path)
    for key in data:
        if key not in known:
            text = Text("record.unknown_key", nearest=_nearest(str(key), known))
            raise InputError(text, join_path(path, str(key)))
    return data


def choice(value: object, choices: Collection[str], path: str) -> str:
    if (found := spelled_as(value, choices)) is None:
        text = Text("record.bad_choice", found=_shown(value), choices=list(choices))
        raise InputError(text, path)
    return found


def spelled_as(value: object, choices: Collection[str]) -> str | None:
    """The one choice that a text is, whatever its case and however its words are joined."""
    if not isinstance(value, str):
        return None
    if value in choices:
        return value
    alike = [each for each in choices if _bare(each) == _bare(value)]
    return alike[0] if len(alike) == 1 else None


def _bare(text: str) -> str:
    return "".join(text.casefold().replace("_", " ").replace("-", " ").split())


def _nearest(word: str, known: Collection[str]) -> str:
    from difflib import get_close_matches

    return next(iter(get_close_matches(word.lower(), known, n=1, cutoff=0)), "")


def _text(value: object, path: str) -> str:
    if isinstance(value, str):
        return value
    # A serial number or an id typed without quotes.
    if isinstance(value, int) and not isinstance(value, bool):
        return str(value)
    raise _wrong_type("text", value, path)


def _flag(value: object, path: str) -> bool:
    flag = _FLAGS.get(value.strip().lower()) if isinstance(value, str) else value
    if not isinstance(flag, bool):
        raise _wrong_type("flag", value, path)
    return flag


def _date(value: object, path: str) -> date:
    if isinstance(value, date):
        return value.date() if isinstance(value, datetime) else value
    try:
        return date.fromisoformat(str(value).strip())
    except ValueError:
        raise _wrong_type("date", value, path) from None


def _wrong_type(wanted: str, value: object, path: str) -> InputError:
    text = Text("record.wrong_type", wanted=Text(f"record.wanted.{wanted}"), found=_shown(value))
    return InputError(text, path)


def _shown(value: object) -> str:
    shown = repr(value) if isinstance(value, str) else str(value)
    return shown if len(shown) <= 60 else shown[:59] + "…"
