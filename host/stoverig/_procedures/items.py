"""A study's items, such as its visits: what a report, the history and `verify` say of them.

They come in any order and from any laptop, so each is kept whole under a dotted name, and not at
a record's path. Its keys are dotted too. Those that begin with `_` only repeat its name.
"""

from collections.abc import Iterable, Iterator

from shared_calc import Text
from shared_calc._core.text import label, section_of
from stoverig._base.evidence import Correction, Entered, Remark, Weight
from stoverig._procedures.log import Log
from stoverig._store import LogEntry
from stoverig._store.entries import ItemData, ItemWeighing
from stoverig._store.model import Json

_UNITS = {"_kg": "kg", "_pct": "%", "_h": "h"}


def total_kg(masses_g: Iterable[float]) -> float:
    """Of a stock that was weighed in several loads. Within the scale's noise of none is none."""
    return max(0, round(sum(masses_g))) / 1000


def own_keys(item: Json) -> list[str]:
    return [key for key in item if not key.startswith("_")]


def changed_keys(original: Json, item: Json) -> list[str]:
    return [key for key in own_keys(original | item) if original.get(key) != item.get(key)]


def is_correction(log: Log, change: ItemData) -> bool:
    """Filling in a blank is none."""
    standing = log.items.get(change["where"])
    original = (standing.data["item"] if standing else None) or {}
    item = (original if change.get("adds") else {}) | (change["item"] or {})
    return any(value != item.get(key) for key, value in original.items())


def item_words(method: str, name: str) -> list[Text | str]:
    """An item's name or key. A part that is no key, such as a home's code, stays as it is."""
    return [label(section_of(method), part) for part in name.split(".")]


def item_values(method: str, item: Json | None) -> Iterator[tuple[list[Text | str], object]]:
    for key in own_keys(item or {}):
        yield item_words(method, key), (item or {})[key]


def unit_of(key: str) -> str:
    return next((unit for ending, unit in _UNITS.items() if key.endswith(ending)), "")


def weighings_of(items: Iterable[ItemData]) -> list[ItemWeighing]:
    return [
        read for each in items for loads in each.get("weighings", {}).values() for read in loads
    ]


def weighings_in(log: Log) -> list[ItemWeighing]:
    """Those of the items that stand."""
    return weighings_of(entry.data for entry in log.items.values())


def entered(entry: LogEntry[ItemData], why: Text | None = None) -> Entered:
    return Entered(entry.who, entry.when_s, why or entry.why)


def corrections(log: Log) -> Iterator[Correction]:
    for original, entry in log.item_changes:
        if item := entry.data["item"]:
            for key in changed_keys(original, item):
                path = f"{entry.data['where']}.{key}"
                if key in original or entry.why:
                    yield Correction(path, original.get(key), item.get(key), entered(entry))


def voided(log: Log) -> Iterator[Remark]:
    for _, entry in log.item_changes:
        if entry.data["item"] is None:
            yield Remark(entry.data["where"], entered(entry))


def weights(log: Log) -> Iterator[Weight]:
    for name, entry in log.items.items():
        weighed = entry.data.get("weighings", {})
        for key, value in (entry.data["item"] or {}).items():
            if key.endswith("_kg") and value:
                yield Weight(f"{name}.{key}", "scale" if key in weighed else "typed")


def calibrations(log: Log) -> list[tuple[str, Json]]:
    used = [(read["channel"], read["calibration"]) for read in weighings_in(log)]
    return list({repr(pair): pair for pair in used}.values())
