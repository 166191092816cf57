"""A record on its way from one method to another."""

from shared_calc._core.record import Record
from shared_calc._core.schema import instruments_of, keys_of
from shared_calc._core.text import Text
from shared_calc._core.writer import Data, plain_record
from shared_calc._methods import record_class

PHASES = ("cold", "hot", "simmer")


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
        source = plain_record(self.source)
        common = only(source, "logged", *(key.name for key in keys_of(Record)))
        for key in ("gaps", "logged", "zero_checks"):
            for entry in common.get(key, ()):
                entry["where"] = _renamed(entry["where"], self._moved)
        instruments = only(source["instruments"], *instruments_of(record_class(self.method)))
        return common | self.data | {"method": self.method, "instruments": instruments}


def _renamed(path: str, names: dict[str, str]) -> str:
    for old, new in names.items():
        if f"{path}.".startswith(f"{old}."):
            return new + path.removeprefix(old)
    return path
