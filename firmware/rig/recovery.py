"""Rebuild a journal from its files, as the board starts. The code is dropped afterwards."""

import os

from .blocks import MIN_BLOCK_BYTES, block_identity
from .journal import file_size, make_folder
from .state import State
from .unpacking import decode_block, may_hold_events

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .journal import Journal

_ENDING = ".blk"


def recover(journal: "Journal") -> None:
    make_folder(journal.folder)
    journal.segments = sorted(
        int(name[: -len(_ENDING)])
        for name in os.listdir(journal.folder)
        if name.endswith(_ENDING) and name[: -len(_ENDING)].isdigit()
    )
    saved = journal.load("state")
    journal.state = State(saved)
    journal.id, journal.next = saved.get("journal", 0), saved.get("next", 1)
    _replay(journal)
    # Always nine digits, so that chance alters no file's length, nor with it any timing.
    journal.id = journal.id or 10**8 + int.from_bytes(os.urandom(4), "little") % (9 * 10**8)
    journal.boot = max(journal.state.boot, journal.load("boot").get("boot", 0)) + 1
    try:
        # A file this small needs no free block, so even a full flash counts its boots.
        journal.save("boot", {"boot": journal.boot})
    except OSError:
        pass


def _replay(journal: "Journal") -> None:
    unsaved = journal.next
    for segment in journal.segments:
        if segment < unsaved and segment != journal.segments[-1]:
            continue
        journal.next = max(journal.next, segment)
        end = 0
        while found := journal.read(segment, end):
            seq, offset, payload = found
            end = offset + len(payload)
            journal.id = journal.id or block_identity(payload)[0]
            journal.next = max(journal.next, seq + 1)
            if seq >= unsaved and may_hold_events(payload):
                block = decode_block(payload)
                for event in block.events:
                    journal.state.apply(event, block.boot)
        if segment == journal.segments[-1] and segment >= unsaved:
            _resume(journal, segment, end)


def _resume(journal: "Journal", segment: int, sound_bytes: int) -> None:
    """Damaged bytes may once have been blocks that were sent, so their numbers are spent."""
    damaged_bytes = file_size(journal.path(segment)) - sound_bytes
    if damaged_bytes > 0:
        journal.next += 1 + damaged_bytes // MIN_BLOCK_BYTES
    else:
        journal.tail_bytes = sound_bytes
