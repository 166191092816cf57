"""Turn typed tables back into the plain data that the reader takes."""

from typing import Any

from shared_calc._core.instruments import Instrument
from shared_calc._core.record import Record
from shared_calc._core.schema import INSTRUMENT_DETAILS, Table, instruments_of, keys_of

Data = dict[str, Any]


def plain(table: Table, *names: str) -> Data:
    """These keys of a table, or all of them. Absent ones are left out."""
    names = names or tuple(key.name for key in keys_of(type(table)))
    return {name: _plain(getattr(table, name)) for name in names if _is_given(table, name)}


def plain_record(record: Record) -> Data:
    defaults = instruments_of(type(record))
    instruments = {
        name: _stated(each, defaults.get(name, each)) if isinstance(each, Instrument) else each
        for name, each in record.instruments.items()
    }
    return plain(record) | plain(record, "logged") | {"instruments": instruments}


def _is_given(table: Table, name: str) -> bool:
    value, make_default = getattr(table, name), table.__dataclass_fields__[name].default_factory
    if isinstance(value, Table | list) and callable(make_default):
        return bool(value != make_default())
    return value is not None


def _plain(value: Any) -> Any:
    if isinstance(value, Table):
        return plain(value)
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return float(value) if isinstance(value, float) else value


def _stated(instrument: Instrument, default: Instrument) -> Data:
    data = {key: value for key in INSTRUMENT_DETAILS if (value := getattr(instrument, key))}
    for key, name in default.figure_keys().items():
        if name in instrument.stated_figures or getattr(instrument, name) != getattr(default, name):
            data[key] = getattr(instrument, name)
    return data
