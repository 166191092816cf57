"""Frames in and out of the serial port. The code is loaded only while something is heard there."""

from ..frames import FrameDecoder, frame_pieces
from ..messages import MAX_COMMAND_BYTES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator, Sequence
    from typing import Any

_READ_A_TURN = 256
# An rp2 says only whether its buffer has any room, and a write that does not fit waits 500 ms.
# The buffer empties by USB packets. Filled by whole packets too, any room is room for one more.
_PACKET_BYTES = 64
_MOST_FRAMES = 3


class Cable:
    def __init__(self, source: "Any", sink: "Any") -> None:
        self._source, self._sink = source, sink
        self._decoder = FrameDecoder(MAX_COMMAND_BYTES)
        self._frames: list[Iterator[bytes]] = []
        # It ends any line that was torn when the last host left.
        self._unsent = b"\n"
        self._byte = bytearray(1)

    @property
    def has_unsent(self) -> bool:
        return bool(self._unsent or self._frames)

    def read(self, poll: "Any") -> "list[tuple[str, bytes]]":
        data = bytearray()
        while len(data) < _READ_A_TURN and any(poll(0)):
            if not self._source.readinto(self._byte):
                break
            data.extend(self._byte)
        return self._decoder.feed(bytes(data))

    def queue(self, kind: str, pieces: "Sequence[bytes]") -> None:
        if len(self._frames) < _MOST_FRAMES:
            # A copy, since the live message's bytes are overwritten.
            self._frames.append(frame_pieces(kind, [bytes(piece) for piece in pieces]))

    def write_packet(self) -> None:
        while len(self._unsent) < _PACKET_BYTES and self._frames:
            for piece in self._frames[0]:
                self._unsent += piece
                break
            else:
                del self._frames[0]
        packet, rest = self._unsent[:_PACKET_BYTES], self._unsent[_PACKET_BYTES:]
        # Empty lines fill the last one up.
        self._sink.write(packet + b"\n" * (_PACKET_BYTES - len(packet)))
        self._unsent = rest
