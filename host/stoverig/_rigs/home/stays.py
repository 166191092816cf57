"""A rig's stays, each from when it was left in a home until it was collected."""

import time
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from shared_calc import InputError, Text
from stoverig._base.possible_dates import clock_text
from stoverig._rigs.calibration.ledger import checked_text, synchronise
from stoverig._rigs.connection import Connection
from stoverig._rigs.home_clock.notes import Note, add_note, notes_of
from stoverig._store import Store
from stoverig._store.model import Json


class Stay(NamedTuple):
    """`number` counts from 1. `notes` begin with its leaving, and go up to the next one's.

    `amendments` are what was said of it afterwards, perhaps during a later stay.
    """

    rig: str
    number: int
    notes: Sequence[Note]
    amendments: Sequence[Note]

    @property
    def left(self) -> Note:
        return self.notes[0]

    @property
    def collected(self) -> Note | None:
        return next((note for note in self.notes if note.kind == "collected"), None)

    @property
    def _ending(self) -> Note | None:
        corrections = (note for note in reversed(self.amendments) if note.kind == "corrected")
        return next(corrections, self.collected)

    @property
    def until_s(self) -> float | None:
        """The date at which it is cut, if it does not end at a moment on the rig."""
        return self._ending.data["until_s"] if self._ending else None

    @property
    def end_offset_s(self) -> int:
        """Summer time may have begun or ended since it was left."""
        return int((self.left.data | (self._ending or self.left).data)["utc_offset_s"])

    @property
    def end_text(self) -> str | None:
        if not self.collected:
            return None
        return clock_text(self.until_s or self.collected.when_s, self.end_offset_s)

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
    return [
        Stay(rig, number, notes[start:end], [n for n in notes if n.data.get("stay") == number])
        for number, (start, end) in enumerate(zip(starts, ends, strict=False), 1)
    ]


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
    data["utc_offset_s"] = _offset_s(store.clock())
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
    add_note(store, rig, "collected", status, _ending_at(until_s, store.clock()), who)


def correct_end(store: Store, stay: Stay, until_s: float | None, who: str = "") -> None:
    """With no `until_s`, it ends when it was marked as collected. The earlier note is kept."""
    if not (collected := stay.collected):
        raise InputError(Text("homes.still_left", home=stay.home))
    # Its readings end where the rig was heard to be collected or, failing that, left again.
    is_left_again = stay.notes[-1].kind == "left"
    latest_s = stay.notes[-1].when_s if is_left_again else store.clock()
    if collected.at:
        latest_s = collected.when_s
    elif until_s is None:
        until_s = collected.when_s
    if until_s is not None and not stay.left.when_s < until_s <= latest_s:
        first, last = (clock_text(s, _offset_s(s)) for s in (stay.left.when_s, latest_s))
        raise InputError(Text("homes.not_between", first=first, last=last), "day")
    data = {"stay": stay.number, **_ending_at(until_s, collected.when_s)}
    add_note(store, stay.rig, "corrected", None, data, who)


def _ending_at(until_s: float | None, marked_s: float) -> Json:
    return {"until_s": until_s, "utc_offset_s": _offset_s(until_s or marked_s)}


def _offset_s(date_s: float) -> int:
    return time.localtime(date_s).tm_gmtoff


def _checked(text: str, path: str) -> str:
    try:
        return checked_text(text)
    except InputError as error:
        raise InputError(error.text, path) from None
