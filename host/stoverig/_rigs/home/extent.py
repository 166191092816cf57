"""Which part of a rig's journals is a stay's, and where another computer may have ended it."""

from collections.abc import Iterator

from stoverig._rigs.home.stays import Stay
from stoverig._rigs.home_clock.notes import Note, add_note, notes_of
from stoverig._store import Moment, Span, Store
from stoverig._store.block_rows import LAST
from stoverig._store.blocks import Leg


def legs_of(store: Store, rig: str, stay: Stay | None) -> Iterator[tuple[Leg, range]]:
    """A journal each, with the numbers of the blocks that the rig is known to have written."""
    notes = list(stay.notes if stay else notes_of(store, rig))
    if stay and stay.collected and stay.collected.at:
        notes = notes[: notes.index(stay.collected) + 1]
    journals = [note.at.journal for note in notes if note.at]
    if not stay:
        boots = store.blocks.events_of_kind(rig, "boot")
        journals += [
            e.at.journal for e in sorted(boots, key=lambda e: store.boots.date_s(rig, e.at) or 0)
        ]
    for journal in dict.fromkeys(journals):
        here = [note for note in notes if note.at and note.at.journal == journal]
        start, end, first_seq = (0, 0), (LAST, LAST), 1
        if stay and (first := here[0]) is stay.left and first.at:
            start, first_seq = first.at[1:], first.next_seq or 1
        last = here[-1] if here else None
        if stay and last and last.at and last is not stay.left and _ends_a_stay(last):
            end = last.at[1:]
        following = max((note.next_seq or 0 for note in here), default=0)
        yield Leg(rig, journal, start, end), range(first_seq, following)


def _ends_a_stay(note: Note) -> bool:
    return note.kind in ("collected", "left")


def handover(store: Store, stay: Stay) -> Moment | None:
    """The last moment at which the rig was surely in the home, if it may then have been moved."""
    answered = [Moment(*at) for note in stay.amendments for at in note.data.get("signs", [])]
    return next((at for at in _signs_of_others(store, stay) if at not in answered), None)


def vouch(store: Store, stay: Stay, who: str = "") -> None:
    """`who` says that the rig stayed in the home, whatever other computers have met it so far."""
    data = {"stay": stay.number, "signs": list(_signs_of_others(store, stay))}
    add_note(store, stay.rig, "stayed", None, data, who)


def _signs_of_others(store: Store, stay: Stay) -> Iterator[Moment]:
    """In order: where blocks went to another computer, and where another set the clock."""
    own_commands = {note.data.get("id") for note in notes_of(store, stay.rig)}
    settings = [
        event.at
        for event in store.blocks.events_of_kind(stay.rig, "clock")
        if "id" in event.data and event.data.get("id") not in own_commands
    ]
    for leg, seqs in legs_of(store, stay.rig, stay):
        start, end = Moment(leg.journal, *leg.start), Moment(leg.journal, *leg.end)
        set_here = [at for at in settings if start < at <= end]
        yield from sorted([*set_here, *_before_gaps(store, leg, seqs.start)])


def _before_gaps(store: Store, leg: Leg, first_seq: int) -> Iterator[Moment]:
    """Only of gaps that have readings after them: one at the very end mixes nothing."""
    if not store.blocks.released(leg.rig, leg.journal):
        return
    span = Span(leg.rig, Moment(leg.journal, *leg.start), Moment(leg.journal, *leg.end))
    for loss in store.blocks.losses(span):
        if loss.cause == "elsewhere" and loss.last_seq >= first_seq:
            rows = store.blocks.sound(leg)
            if any(row.seq > loss.last_seq and (row.boot, row.first_ms) <= leg.end for row in rows):
                before = [(row.boot, row.last_ms) for row in rows if row.seq < loss.first_seq]
                yield Moment(leg.journal, *max([leg.start, *before]))
