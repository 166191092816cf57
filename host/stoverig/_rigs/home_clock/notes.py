"""What the laptop notes of a home rig: when it heard it, set its clock, left it and collected it.

The notes share the store's table of calibrations, which only grows and is sealed and backed up.
They stand under a name that no rig can have, so that no test's export takes a home's code along.
"""

from typing import Literal, NamedTuple

from shared_calc import InputError, Text
from stoverig._rigs.link.collector import RigState
from stoverig._store import Moment, Store
from stoverig._store.model import Json

Kind = Literal["heard", "clock_set", "left", "collected", "corrected", "stayed"]

_FORMAT = 1


class Note(NamedTuple):
    """`at` is on the rig, and `next_seq` the block that it was then to write."""

    kind: str
    when_s: float
    who: str
    at: Moment | None
    next_seq: int | None
    data: Json


def is_home_rig(state: RigState) -> bool:
    return (state.status or {}).get("kit") == "home"


def add_note(
    store: Store, rig: str, kind: Kind, status: Json | None, data: Json, who: str = ""
) -> None:
    """`status` is the rig's latest, if it is being heard."""
    place = {"at": Moment.of(status or {}), "next": (status or {}).get("next")}
    store.calibrations.add(_owner(rig), kind, {"format": _FORMAT, **place, **data}, who)


def notes_of(store: Store, rig: str) -> list[Note]:
    """In the order made. Without one of them, two homes' readings could be taken for one's."""
    if store.calibrations.has_damaged(_owner(rig)):
        raise InputError(Text("homes.damaged_notes", rig=rig))
    notes = []
    for _, kind, when_s, who, data in store.calibrations.of_rig(_owner(rig)):
        if data["format"] > _FORMAT:
            raise InputError(Text("store.newer", path=str(store.path)))
        at = Moment(*data["at"]) if data["at"] else None
        next_seq = data["next"] if type(data["next"]) is int else None
        notes.append(Note(kind, when_s, who, at, next_seq, data))
    return notes


def is_noted(store: Store, rig: str) -> bool:
    """Whether this store has heard it as a home rig."""
    owner = _owner(rig)
    return bool(store.calibrations.of_rig(owner)) or store.calibrations.has_damaged(owner)


def _owner(rig: str) -> str:
    return f"{rig} (home)"
