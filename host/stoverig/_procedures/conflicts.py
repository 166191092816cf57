"""Where two laptops, each unaware of the other, entered different things for one place.

Both versions stay in the log. Neither counts until a `chosen` entry sets one aside.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise, product
from typing import Any, NamedTuple

from stoverig._base.paths import within
from stoverig._store import LogEntry
from stoverig._store.entries import ChoiceData, ItemData

_Entry = LogEntry[Any]
_OF_A_STEP = ("step", "reopened", "phase", "mark", "reading", "confirmed", "retaken", "restart")


class Conflict(NamedTuple):
    """Each version is what one laptop entered."""

    versions: list[list[_Entry]]

    @property
    def where(self) -> str:
        pairs = product(self.versions[0], [e for each in self.versions[1:] for e in each])
        return next(filter(None, (_disputed_place(*pair) for pair in pairs)), "")

    def choice(self, version: list[_Entry]) -> ChoiceData:
        """What keeps this version, and sets aside all that contradicts it."""
        others = (entry for each in self.versions if each is not version for entry in each)
        losing = [e for e in others if any(_disputed_place(e, kept) for kept in version)]
        kept, set_aside = ([entry.link.hash for entry in each] for each in (version, losing))
        return ChoiceData(where=self.where, kept=kept, set_aside=set_aside)


class Settled(NamedTuple):
    """`left_out` has the hashes of the entries that were set aside, or await a choice."""

    left_out: set[str]
    conflicts: list[Conflict]


def settle(entries: Sequence[_Entry]) -> Settled:
    entries = [entry for entry in entries if entry.link.hash]
    if all(before.link.hash in after.link.parents for before, after in pairwise(entries)):
        return Settled(set(), [])
    history = _History(entries)
    aside = {name for choice in _agreed(entries, history) for name in choice["set_aside"]}
    clashes = [
        (first, second)
        for first, second in history.unaware_pairs()
        if aside.isdisjoint((first.link.hash, second.link.hash)) and _disputed_place(first, second)
    ]
    conflicts = [Conflict(_versions(group, history)) for group in _groups(clashes)]
    return Settled(aside | {entry.link.hash for pair in clashes for entry in pair}, conflicts)


def aware_of(entry: _Entry, entries: Sequence[_Entry]) -> set[str]:
    """The hashes of the entries whose laptop already held this one."""
    aware = {entry.link.hash}
    for each in entries:
        if not aware.isdisjoint(each.link.parents):
            aware.add(each.link.hash)
    return aware


class _History:
    """Which entries a laptop held when it wrote each one, as a bit for each place in the log."""

    def __init__(self, entries: Sequence[_Entry]) -> None:
        self._entries = entries
        self._known: dict[str, int] = {}
        for place, entry in enumerate(entries):
            known = 1 << place
            for parent in entry.link.parents:
                known |= self._known.get(parent, 0)
            self._known[entry.link.hash] = known

    def are_unaware(self, first: _Entry, second: _Entry) -> bool:
        one, other = self._known[first.link.hash], self._known[second.link.hash]
        return one | other not in (one, other)

    def unaware_pairs(self) -> Iterator[tuple[_Entry, _Entry]]:
        """An item is paired only with those of its name, as a study holds thousands."""
        places: dict[str | None, int] = {}
        for place, entry in enumerate(self._entries):
            rivals = places.get(_item_of(entry), 0)
            places[_item_of(entry)] = rivals | 1 << place
            unknown = ~self._known[entry.link.hash] & rivals
            while unknown:
                earlier = unknown.bit_length() - 1
                unknown ^= 1 << earlier
                yield self._entries[earlier], entry


def _agreed(entries: Sequence[_Entry], history: _History) -> list[ChoiceData]:
    """If each laptop chose otherwise, neither choice counts, and the question is put again."""
    choices = [entry for entry in entries if entry.kind == "chosen"]
    opposed = {
        entry.number
        for pair in combinations(choices, 2)
        if history.are_unaware(*pair) and set(pair[0].data["kept"]) & set(pair[1].data["set_aside"])
        for entry in pair
    }
    return [entry.data for entry in choices if entry.number not in opposed]


def _disputed_place(first: _Entry, second: _Entry) -> str | None:
    if (first.kind, first.data) == (second.kind, second.data):
        return None
    if "item" in (first.kind, second.kind):
        is_same = _item_of(first) == _item_of(second)
        return _item_of(first) if is_same and _items_differ(first.data, second.data) else None
    for void, other in ((first, second), (second, first)):
        paths = (_step_of(other), *other.data.get("values", ()))
        if void.kind == "void" and any(p and within(p, void.data["where"]) for p in paths):
            return str(void.data["where"])
    if _step_of(first) and _step_of(first) == _step_of(second):
        return _step_of(first)
    ours, theirs = first.data.get("values", {}), second.data.get("values", {})
    for path, other_path in product(ours, theirs):
        overlap = within(path, other_path) or within(other_path, path)
        if overlap and (path, ours[path]) != (other_path, theirs[other_path]):
            return str(path)
    return None


def _items_differ(first: ItemData, second: ItemData) -> bool:
    """Two that each add to an item differ only in a value that both give."""
    ours, theirs = first["item"] or {}, second["item"] or {}
    if first.get("adds") and second.get("adds"):
        return any(ours[key] != theirs[key] for key in ours.keys() & theirs.keys())
    return ours != theirs


def _item_of(entry: _Entry) -> str | None:
    return str(entry.data["where"]) if entry.kind == "item" else None


def _step_of(entry: _Entry) -> str | None:
    if entry.kind == "picture":
        return str(entry.data["where"])
    return str(entry.data["step"]) if entry.kind in _OF_A_STEP else None


def _groups(clashes: list[tuple[_Entry, _Entry]]) -> list[list[_Entry]]:
    """Clashes that share an entry are one question. So are all between two runs of the steps,
    lest one laptop's weights be put with the other's fire."""
    by_number = {entry.number: entry for pair in clashes for entry in pair}
    of_steps = {
        e.number for pair in clashes if all(e.kind in _OF_A_STEP for e in pair) for e in pair
    }
    groups = [of_steps] if of_steps else []
    for pair in clashes:
        numbers = {entry.number for entry in pair}
        touched = [group for group in groups if group & numbers]
        groups = [group for group in groups if not group & numbers] + [numbers.union(*touched)]
    return [[by_number[number] for number in sorted(group)] for group in sorted(groups, key=min)]


def _versions(group: list[_Entry], history: _History) -> list[list[_Entry]]:
    versions: list[list[_Entry]] = []
    for entry in group:
        same_laptop = (each for each in versions if not history.are_unaware(each[-1], entry))
        if version := next(same_laptop, None):
            version.append(entry)
        else:
            versions.append([entry])
    return versions
