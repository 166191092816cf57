"""A rig's stays, each from when it was left in a home until it was collected."""

import time
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from shared_calc import InputError, Text
from stoverig._rigs.calibration.ledger import checked_text, synchronise
from stoverig._rigs.connection import Connection
from stoverig._rigs.home_clock.notes import Note, add_note, notes_of
from stoverig._store import Store
from stoverig._store.model import Json


class Stay(NamedTuple):
    """`number` counts from 1. `notes` begin with its leaving, and go up to the next one's."""

    rig: str
    number: int
    notes: Sequence[Note]

    @property
    def left(self) -> Note:
        return self.notes[0]

    @property
    def collected(self) -> Note | None:
        """The last such note corrects any before it."""
        return next((note for note in reversed(self.notes) if note.kind == "collected"), None)

    @property
    def home(self) -> str:
        return str(self.left.data["home"])

    @property
    def title(self) -> Text:
        return Text("homes.source", home=self.home, rig=self.rig, number=self.number)

    @property
    def names(self) -> dict[str, str]:
        """By channel, what each probe and holder that is in use is on."""
        return dict(self.left.data["names"])


def stays_of(store: Store, rig: str) -> list[Stay]:
    notes = notes_of(store, rig)
    starts = [place for place, note in enumerate(notes) if note.kind == "left"]
    ends = [*(place + 1 for place in starts[1:]), len(notes)]
    return [Stay(rig, n + 1, notes[start : ends[n]]) for n, start in enumerate(starts)]


def stay_numbered(store: Store, rig: str, number: int | None) -> Stay | None:
    """No number gives no stay, and serves only a rig that never had one: homes must not mix."""
    stays = stays_of(store, rig)
    if number is None and not stays:
        return None
    if number is None or not 1 <= number <= len(stays):
        raise InputError(Text("homes.no_such_stay", rig=rig, count=len(stays)))
    return stays[number - 1]


def leave(
    connection: Connection,
    home: str,
    names: Mapping[str, str],
    who: str = "",
    *,
    old: Sequence[str] = (),
    cylinders: Sequence[str] = (),
) -> None:
    """`old` and `cylinders` are channels. One with no name is not in use."""
    store, rig = connection.store, connection.rig
    stays = stays_of(store, rig)
    if stays and not stays[-1].collected:
        raise InputError(Text("homes.still_left", home=stays[-1].home))
    home = _checked(home, "home")
    used = {channel: _checked(name, channel) for channel, name in names.items() if name.strip()}
    if not used:
        raise InputError(Text("homes.nothing_named"))
    for channel, name in used.items():
        if list(used.values()).count(name) > 1:
            raise InputError(Text("homes.same_name", name=name), channel)
    synchronise(connection)
    data: Json = {"home": home, "names": used, "old": list(old), "cylinders": list(cylinders)}
    data["utc_offset_s"] = time.localtime(store.clock()).tm_gmtoff
    add_note(store, rig, "left", connection.status | connection.now()._asdict(), data, who)


def collect(
    store: Store, rig: str, status: Json | None, until_s: float | None = None, who: str = ""
) -> None:
    """The stay ends at `status`, if the rig is heard, and no later than the date `until_s`."""
    stays = stays_of(store, rig)
    if not stays or stays[-1].collected:
        raise InputError(Text("homes.not_left", rig=rig))
    if until_s is not None and not stays[-1].left.when_s < until_s <= store.clock():
        raise InputError(Text("homes.outside_the_stay"), "day")
    if status is None and until_s is None:
        until_s = store.clock()
        if until_s <= stays[-1].left.when_s:
            # The stay would end before its first reading, and for good.
            raise InputError(Text("homes.before_it_was_left"))
    add_note(store, rig, "collected", status, {"until_s": until_s}, who)


def _checked(text: str, path: str) -> str:
    try:
        return checked_text(text)
    except InputError as error:
        raise InputError(error.text, path) from None
