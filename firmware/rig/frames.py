"""The wire format's frames: lines of printable ASCII, so that no byte on a cable is Ctrl-C."""

from binascii import a2b_base64, b2a_base64, crc32

from .messages import MAX_PAYLOAD_BYTES, unseal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator, Sequence

# Base64 takes bytes three at a time.
_STEP_BYTES = 192


def frame_pieces(kind: str, pieces: "Sequence[bytes]") -> "Iterator[bytes]":
    """The frame of a payload that is in pieces, a little at a time."""
    yield b"@"
    rest = kind.encode() + b" "
    crc = crc32(rest)
    for piece in pieces:
        crc = crc32(piece, crc)
        for at in range(0, len(piece), _STEP_BYTES):
            rest += piece[at : at + _STEP_BYTES]
            if len(rest) >= _STEP_BYTES:
                yield b2a_base64(rest[:_STEP_BYTES], newline=False)
                rest = rest[_STEP_BYTES:]
    yield b2a_base64(rest + crc.to_bytes(4, "little"))


class FrameDecoder:
    """Finds the frames in a serial stream. `dropped` counts the torn ones; boot text is ignored."""

    def __init__(self, most_payload_bytes: int = MAX_PAYLOAD_BYTES) -> None:
        self.dropped = 0
        self._most_bytes = (most_payload_bytes + 16) * 4 // 3 + 8
        self._rest = b""

    def feed(self, data: bytes) -> "list[tuple[str, bytes]]":
        """The (kind, payload) of each frame that `data` completes."""
        lines = (self._rest + data).split(b"\n")
        self._rest = lines.pop()[-self._most_bytes :]
        frames = []
        for line in lines:
            pieces = line.split(b"@")
            if len(pieces) > 1:
                self.dropped += len(pieces) - 2
                try:
                    kind, payload = unseal(a2b_base64(pieces[-1].strip())).split(b" ", 1)
                    frames.append((kind.decode(), payload))
                except ValueError:
                    self.dropped += 1
        return frames
