"""Numbered blocks in files on flash. A file goes only when the host holds all of it."""

import os
from binascii import crc32

from . import blocks, messages
from .memory import unload
from .state import State

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .messages import Message

# Four littlefs blocks, less their pointers.
SEGMENT_BYTES = 16_368
# ENOENT, EIO and littlefs's "corrupt".
_GONE = (2, 5, 84)
_SEARCH_BYTES = 256
_NOTHING_HELD = (0, 0, b"")
# Opening a file is slow, so a read takes the next few blocks too.
_READ_AHEAD_BYTES = 1000
# Enough to open a file and pack a block. Whatever else runs short of memory, the rows must not.
_RESERVE_BYTES = 1800
_os: "Any" = os


class Journal:
    """Opening it counts a boot and restores `state`. A segment is named by its first block."""

    def __init__(self, folder: str) -> None:
        from .recovery import recover

        self.folder = folder
        self.segments: list[int] = []
        self.state = State({})
        self.id = self.boot = 0
        self.next = 1
        # How much of the newest segment is taken.
        self.tail_bytes = SEGMENT_BYTES
        # The segment, offset and bytes last read or written.
        self._held = _NOTHING_HELD
        self._unapplied: list[Message] = []
        self._reserve: bytearray | None = bytearray(_RESERVE_BYTES)
        recover(self)
        unload("rig.recovery", "rig.unpacking")
        self._shelve_notes()
        self.measure()

    def measure(self) -> None:
        """Slow on littlefs, so between calls `free_bytes` is reckoned from what was written."""
        stats = _os.statvfs(self.folder)
        self.free_bytes: int = stats[1] * stats[4]

    def append(self, block: blocks.Block) -> None:
        """Numbers the block and makes it durable, then applies its events.

        It raises OSError or MemoryError only if the block is not in the journal.
        """
        try:
            self._append(block)
        except MemoryError:
            if not self._reserve:
                raise
            self._reserve, self._held = None, _NOTHING_HELD
            self._append(block)
        try:
            self._reserve = self._reserve or bytearray(_RESERVE_BYTES)
        except MemoryError:
            # It may lie where the reserve was.
            self._held = _NOTHING_HELD
        try:
            self.apply_events()
        except MemoryError:
            pass

    def apply_events(self) -> None:
        """Brings `state` up to date, if a want of memory has left it behind the journal."""
        while self._unapplied:
            self.state.apply(self._unapplied[0], self.boot)
            self._shelve_notes()
            del self._unapplied[0]

    def calibration(self, channel: str) -> "Message | None":
        """The channel's calibration, with its note."""
        entry = self.state.calibrations.get(channel)
        if entry and entry.get("note", "") is None:
            entry, shelved = dict(entry), self.load("notes/" + channel)
            del entry["note"]
            if shelved and shelved["date"] == entry.get("date"):
                entry["note"] = shelved["note"]
        return entry

    def read(self, segment: int, offset: int) -> "tuple[int, int, bytes] | None":
        """The number, offset and bytes of a segment's first sound block from `offset` on."""
        try:
            while True:
                prefix = self._bytes_at(segment, offset, blocks.BLOCK_PREFIX_BYTES)
                if len(prefix) < blocks.BLOCK_PREFIX_BYTES:
                    return None
                try:
                    payload = self._bytes_at(segment, offset, blocks.block_length(prefix))
                    return blocks.block_identity(payload)[1], offset, payload
                except messages.NewerVersionError:
                    raise
                except messages.WireError:
                    # A byte at a time, a spoilt segment would outlast the watchdog.
                    ahead = self._bytes_at(segment, offset + 1, _SEARCH_BYTES)
                    offset += 1 + blocks.find_block(ahead)
        except OSError as error:
            # Any other failure may pass, and must not be taken for the loss of these blocks.
            if error.errno not in _GONE:
                raise
            return None

    def free_before(self, seq: int) -> None:
        """Removes the segments that hold only earlier blocks. The newest always stays."""
        while len(self.segments) > 1 and self.segments[1] <= seq:
            try:
                os.remove(self.path(self.segments[0]))
            except OSError:
                pass
            del self.segments[0]
            self.measure()

    def path(self, segment: int) -> str:
        return f"{self.folder}/{segment:08d}.blk"

    def load(self, name: str) -> "Message":
        """A JSON file, or nothing: its checksum keeps a damaged calibration from being used."""
        try:
            with open(self.folder + "/" + name, "rb") as file:
                return messages.decode_versioned(messages.unseal(file.read()))
        except messages.NewerVersionError:
            raise
        except (OSError, messages.WireError):
            return {}

    def save(self, name: str, content: "Message") -> None:
        path, crc = self.folder + "/" + name, 0
        with open(path + ".new", "wb") as file:

            def write(piece: bytes) -> None:
                nonlocal crc
                file.write(piece)
                crc = crc32(piece, crc)

            messages.write_message(content, write)
            file.write(crc.to_bytes(4, "little"))
            _sync(file)
        getattr(os, "replace", os.rename)(path + ".new", path)

    def _append(self, block: blocks.Block) -> None:
        self.apply_events()
        block.journal, block.seq, block.boot = self.id, self.next, self.boot
        payload = blocks.encode_block(block)
        if self.tail_bytes + len(payload) > SEGMENT_BYTES:
            self._start_segment()
        path = self.path(self.segments[-1])
        held, events = (self.segments[-1], self.tail_bytes, payload), list(block.events)
        try:
            with open(path, "ab") as file:
                file.write(payload)
                _sync(file)
        except OSError:
            if file_size(path) != self.tail_bytes:
                # Unlike littlefs, a Raspberry Pi's disk may keep part of a failed write.
                self.next += 1
                self.tail_bytes = SEGMENT_BYTES
            raise
        self._held, self._unapplied = held, events
        self.next += 1
        self.tail_bytes += len(payload)
        self.free_bytes = max(0, self.free_bytes - len(payload))

    def _bytes_at(self, segment: int, offset: int, count: int) -> bytes:
        held_segment, start, data = self._held
        if segment != held_segment or not start <= offset <= start + len(data) - count:
            with open(self.path(segment), "rb") as file:
                file.seek(offset)
                start, data = offset, file.read(max(count, _READ_AHEAD_BYTES))
            self._held = segment, start, data
        return data[offset - start : offset - start + count]

    def _start_segment(self) -> None:
        saved = self.state.to_save()
        saved["journal"], saved["next"] = self.id, self.next
        self.save("state", saved)
        self.segments.append(self.next)
        self.tail_bytes = 0
        self.measure()

    def _shelve_notes(self) -> None:
        """A note is seldom read, so it moves to a file of its own, and None marks its place."""
        for channel, entry in self.state.calibrations.items():
            if not entry.get("note"):
                continue
            shelved = {"v": messages.VERSION, "date": entry.get("date"), "note": entry["note"]}
            try:
                if self.load("notes/" + channel) != shelved:
                    make_folder(self.folder + "/notes")
                    self.save("notes/" + channel, shelved)
                entry["note"] = None
            except OSError:
                # With the flash full, it stays in the state.
                return


def make_folder(path: str) -> None:
    try:
        os.stat(path)
    except OSError:
        os.mkdir(path)


def file_size(path: str) -> int:
    try:
        return os.stat(path)[6]
    except OSError:
        return 0


def _sync(file: "Any") -> None:
    """Closing is enough on littlefs, but not on a Raspberry Pi's disk."""
    if hasattr(os, "fsync"):
        file.flush()
        _os.fsync(file.fileno())
