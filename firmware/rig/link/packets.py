"""The few packets of MQTT 3.1.1 that a rig needs. Each is a list of pieces."""

CONNACK, PUBLISH, SUBACK, PINGRESP = 0x20, 0x30, 0x90, 0xD0
PINGREQ = b"\xc0\x00"
_KEEP_ALIVE_S = 60
_LARGEST_BYTES = 1280


def connect(name: str, password: str) -> "list[bytes]":
    """A clean session, with a user name and a password."""
    flags = bytes((4, 0xC2, 0, _KEEP_ALIVE_S))
    return _packet(0x10, text("MQTT") + flags + text(name) * 2, [text(password)])


def subscribe(topics: "list[bytes]") -> "list[bytes]":
    """At QoS 0. It is the only packet with an identifier, so none can run out."""
    return _packet(0x82, b"\x00\x01", [topic + b"\x00" for topic in topics])


def publish(topic: bytes, pieces: "list[bytes]") -> "list[bytes]":
    """Here and above, a topic comes from `text`."""
    return _packet(PUBLISH, topic, pieces)


def text(value: str) -> bytes:
    encoded = value.encode()
    return len(encoded).to_bytes(2, "big") + encoded


def _packet(first: int, head: bytes, pieces: "list[bytes]") -> "list[bytes]":
    length = len(head)
    for piece in pieces:
        length += len(piece)
    start = (first, length & 0x7F | 0x80, length >> 7) if length > 0x7F else (first, length)
    pieces.insert(0, bytes(start) + head)
    return pieces


class PacketDecoder:
    """Splits a stream into packets. An oversized one is passed over without being held."""

    def __init__(self) -> None:
        self._rest = b""
        self._skip = 0

    def feed(self, data: bytes) -> "list[tuple[int, bytes]]":
        """The first byte and the body of each. Raises ValueError if the stream is not MQTT."""
        rest = self._rest + data if self._rest else data
        packets: list[tuple[int, bytes]] = []
        while True:
            if self._skip >= len(rest):
                self._rest, self._skip = b"", self._skip - len(rest)
                return packets
            if self._skip:
                rest, self._skip = rest[self._skip :], 0
            start, length = _read_length(rest)
            if length <= _LARGEST_BYTES:
                if not start or len(rest) < start + length:
                    self._rest = rest
                    return packets
                packets.append((rest[0], rest[start : start + length]))
            self._skip = start + length


def _read_length(data: bytes) -> "tuple[int, int]":
    """Where the body starts and how long it is, or zeros until the header is whole."""
    length = 0
    for index in range(1, min(5, len(data))):
        length |= (data[index] & 0x7F) << 7 * (index - 1)
        if data[index] < 0x80:
            return index + 1, length
    if len(data) >= 5:
        raise ValueError("length of over four bytes")
    return 0, 0
