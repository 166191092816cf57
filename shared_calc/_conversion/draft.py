"""A record on its way from one method to another."""

from typing import Any

from shared_calc._core.record import Record
from shared_calc._core.schema import INSTRUMENT_DETAILS, Table, instruments_of, keys_of
from shared_calc._core.text import Text
from shared_calc._methods import record_class

Data = dict[str, Any]
PHASES = ("cold", "hot", "simmer")


def plain(table: Table, *names: str) -> Data:
    """These keys of a table, or all of them, as plain data. Absent ones are left out."""
    names = names or tuple(key.name for key in keys_of(type(table)))
    return {n: _plain(value) for n in names if (value := getattr(table, n)) not in (None, [])}


def _plain(value: Any) -> Any:
    if isinstance(value, Table):
        return plain(value)
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return float(value) if isinstance(value, float) else value


def only(data: Data, *names: str) -> Data:
    return {name: data[name] for name in names if name in data}


class Draft:
    """`data` has a water boiling test's keys, until it is given those of `method`."""

    def __init__(self, source: Record, method: str) -> None:
        self.source = source
        self.method = method
        self.data: Data = {}
        self.notes: list[Text] = []
        # Each phase's path in `data`, by its path in the source, where the two differ.
        self._moved: dict[str, str] = {}

    def note(self, name: str, /, **params: object) -> None:
        if (text := Text(f"conversion.note.{name}", **params)) not in self.notes:
            self.notes.append(text)

    def move(self, old: str, new: str) -> None:
        self._moved[self.source_path(old)] = new

    def source_path(self, path: str) -> str:
        return _renamed(path, {new: old for old, new in self._moved.items()})

    def finished(self) -> Data:
        """The whole record, with what all methods have in common."""
        common = plain(self.source, "logged", *(key.name for key in keys_of(Record)))
        for entries in common.values():
            for entry in entries if isinstance(entries, list) else ():
                entry["where"] = _renamed(entry["where"], self._moved)
        return common | self.data | {"method": self.method, "instruments": self._instruments()}

    def _instruments(self) -> Data:
        stated = {}
        wanted = instruments_of(record_class(self.method))
        for name in wanted.keys() & self.source.instruments.keys():
            instrument = self.source.instruments[name]
            figures = instrument.figure_keys().items()
            keys = {key: figure for key, figure in figures if figure in instrument.stated_figures}
            keys |= {key: key for key in INSTRUMENT_DETAILS if getattr(instrument, key)}
            stated[name] = {key: getattr(instrument, field) for key, field in keys.items()}
        return stated


def _renamed(path: str, names: dict[str, str]) -> str:
    for old, new in names.items():
        if f"{path}.".startswith(f"{old}."):
            return new + path.removeprefix(old)
    return path
