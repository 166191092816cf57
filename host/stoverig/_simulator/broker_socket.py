"""One real connection to the broker, and the count of what is still due on it."""

import socket

from stoverig._base.wire_format import wire
from stoverig._rigs.station import Station

PUBLISH = 3
_CONNECT, _SUBSCRIBE, _PINGREQ = 1, 8, 12
_PATIENCE_S = 30.0
_MARKER = wire.encode_ack(0, [])


class BrokerSocket:
    def __init__(self, number: int, rig: str, station: Station) -> None:
        self.number, self.station = number, station
        self.is_closed = False
        self.live = b""
        # The start of a packet that the rig has not yet sent all of.
        self.begun = bytearray()
        self.held: dict[bool, bytes] = {}
        self._rig, self._collector = rig, station.collector
        self._socket = socket.create_connection((station.host, station.port), _PATIENCE_S)
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._buffer = bytearray()
        self._unread: list[bytes] = []
        self._arrived: list[bytes] = []
        self._published = self._handled = self._collector.traffic(rig)[0]
        # How many of the collector's messages are accounted for, once subscribed.
        self._received: int | None = None

    def send(self, packet: bytes) -> None:
        kind = packet[0] >> 4
        try:
            self._socket.sendall(packet)
        except OSError:
            self.is_closed = True
        if kind in (_CONNECT, _SUBSCRIBE, _PINGREQ):
            while self._take_next() == PUBLISH:
                pass
        if kind == _SUBSCRIBE:
            self._skip_earlier_messages()
        self._published += kind == PUBLISH
        # One block at a time, or the number of acknowledgements would depend on the machine.
        if b"/journal" in packet[:64]:
            self.wait_for_collector()

    def wait_for_collector(self) -> None:
        if self._handled < self._published and not self.is_closed:
            self._handled = self._published
            self.is_closed = not self._collector.wait_handled(self._rig, self._handled, _PATIENCE_S)

    def read_due(self) -> list[bytes]:
        """Every packet that the broker and the collector have sent so far."""
        sent = self._collector.traffic(self._rig)[1]
        while self._received is not None and self._received < sent and self._take_next():
            pass
        arrived, self._arrived = self._arrived, []
        return arrived

    def close(self) -> None:
        self.wait_for_collector()
        self._socket.close()

    def _skip_earlier_messages(self) -> None:
        """What the collector sent before the subscription may or may not come, so drop it all."""
        if link := self._collector.default_link:
            link.send(self._rig, "ack", _MARKER)
            while (packet := self._read_packet()) and not packet.endswith(_MARKER):
                pass
        self._received = self._collector.traffic(self._rig)[1]

    def _take_next(self) -> int | None:
        """Waits for a packet, keeps it for the rig, and gives its kind."""
        if not (packet := self._read_packet()):
            return None
        kind = packet[0] >> 4
        if kind != PUBLISH:
            self._arrived.append(packet)
        elif self._received is not None:
            self._arrived.append(packet)
            self._received += 1
        return kind

    def _read_packet(self) -> bytes | None:
        while not self._unread and not self.is_closed:
            try:
                data = self._socket.recv(65536)
            except OSError:
                data = b""
            self.is_closed = not data
            self._buffer += data
            self._unread = split_packets(self._buffer)
        return self._unread.pop(0) if self._unread else None


def split_packets(buffer: bytearray) -> list[bytes]:
    """Takes the whole MQTT packets off the front of `buffer`."""
    packets: list[bytes] = []
    while True:
        length = 0
        for index, byte in enumerate(buffer[1:5]):
            length |= (byte & 0x7F) << 7 * index
            if byte < 0x80:
                length += index + 2
                break
        else:
            return packets
        if length > len(buffer):
            return packets
        packets.append(bytes(buffer[:length]))
        del buffer[:length]
