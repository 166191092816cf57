"""An MQTT 3.1.1 client that never waits: each call does what it can, and every wait has an end."""

import errno
import select
import socket

from ..memory import unload
from ..messages import FROM_RIG, TO_RIG, topic
from . import packets

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from ..messages import Message
    from .finder import Finder

_CONNECT_MS = 5000
_PING_MS = 15_000
_SILENCE_MS = 25_000
_STALL_MS = 10_000
_RETRY_MS = (500, 1000, 2000, 5000)
_BUSY_MS = 10
_IDLE_MS = 250
_MOST_PACKETS = 3
_READ_BYTES = 512
_WRITE_BYTES = 1200
# An rp2's network stack has 8,000 bytes in all. When data that nobody takes has filled them, even
# a non-blocking send waits for up to 10 s, which is longer than the watchdog does. Bytes count as
# taken once a ping that followed them is answered. Beyond the first limit no message is asked for,
# and none is begun that would pass the second.
_HOLD_BYTES = 4000
_MOST_UNHEARD_BYTES = 5200
# A closed socket keeps that memory for 10 s, in case the broker should answer after all.
_LINGER_MS = 11_000
# 118 and 119 come from an ESP32, and -110 from an rp2.
_NOT_YET = (errno.EAGAIN, errno.EINPROGRESS, errno.ETIMEDOUT, errno.ENOBUFS, 118, 119, -110)


class Mqtt:
    name = "mqtt"

    def __init__(self, rig_name: str, settings: "Message", wifi: "Any" = None) -> None:
        self.up = False
        self.sessions = 0
        self._rig_name = rig_name
        self._settings = settings
        self._wifi = wifi
        # Its code is loaded only while the client is down.
        self._finder: Finder | None = None
        self._found: tuple[str, int] | None = None
        self._topics = {kind: packets.text(topic(rig_name, kind)) for kind in FROM_RIG + TO_RIG}
        self._socket: Any = None
        self._connecting = self._was_refused = self._wants_ping = False
        # The packets that wait, and the pieces that are left of the one under way.
        self._packets: list[list[bytes]] = []
        self._pieces: list[bytes] = []
        # It keeps its room when emptied, so that sending allocates little.
        self._unsent = bytearray()
        # The second is how many of them the answer to the ping will vouch for, if one is out.
        self._unheard_bytes = self._pinged_bytes = self._failures = 0
        self._now_ms = self._retry_ms = self._linger_ms = self._heard_ms = self._moved_ms = 0

    @property
    def wait_ms(self) -> int:
        return _BUSY_MS if self._socket and (self._unsent or not self.up) else _IDLE_MS

    def describe(self) -> "Message":
        about: Message = {"up": self.up, "sessions": self.sessions, "refused": self._was_refused}
        if self._wifi:
            about["radio"] = self._wifi.state()
        return about

    def receive(self, now_ms: int) -> "Sequence[tuple[str, bytes]]":
        """Keeps the connection going, and gives the (kind, payload) of what has arrived."""
        self._now_ms = now_ms
        try:
            if not self._socket:
                self._connect_when_due()
                return ()
            messages = self._read() if any(self._poll(0)) else ()
            self._check_deadlines()
            return messages
        except (OSError, ValueError) as error:
            self._fail(error)
        except MemoryError:
            # Part of the stream may be lost.
            self.restart()
            raise
        return ()

    def send(self, kind: str, pieces: "list[bytes]") -> None:
        if self.up and len(self._packets) < _MOST_PACKETS:
            self._packets.append(packets.publish(self._topics[kind], pieces))
            # The radio is awake for a block and its acknowledgement anyway.
            self._wants_ping = self._wants_ping or kind == "journal"
            self.flush()

    def flush(self) -> bool:
        """Says whether the client is up, with nothing left to send and room for more."""
        try:
            while self._socket and not self._connecting and self._gather() and self._write():
                pass
        except OSError as error:
            self._fail(error)
        except MemoryError:
            self.restart()
            raise
        is_empty = not (self._unsent or self._packets)
        return self.up and is_empty and self._unheard_bytes < _HOLD_BYTES

    def restart(self) -> None:
        if self.up and self._unheard_bytes:
            self._linger_ms = self._now_ms + _LINGER_MS
        closing, self._socket = self._socket, None
        self.up = self._wants_ping = False
        self._unheard_bytes = self._pinged_bytes = 0
        self._retry_ms = self._now_ms + _RETRY_MS[min(self._failures, len(_RETRY_MS) - 1)]
        self._failures += 1
        if closing:
            try:
                closing.close()
            except OSError:
                pass

    def _fail(self, error: "OSError | ValueError") -> None:
        if isinstance(error, ValueError) or error.errno == errno.ECONNRESET:
            # The broker has spoken, so nothing waits on it.
            self._unheard_bytes = 0
        self.restart()

    def _connect_when_due(self) -> None:
        if self._wifi and not self._wifi.is_ready(self._now_ms):
            return
        if self._now_ms < self._linger_ms:
            return
        if not self._finder:
            from .finder import Finder

            self._finder = Finder(self._rig_name, self._settings, self._wifi, self._found)
            unload("rig.link.finder")
        if not self._finder.has_answer() and self._now_ms < self._retry_ms:
            return
        address = self._finder.next_address(self._failures)
        if not address:
            self.restart()
            return
        self._packets, self._pieces, self._unsent = [], [], bytearray()
        self._socket = socket.socket(socket.AF_INET, socket.SOCK_STREAM)
        self._socket.setblocking(False)
        self._poller = select.poll()
        self._poller.register(self._socket, select.POLLOUT)
        # Unlike `poll`, MicroPython's `ipoll` allocates nothing.
        self._poll = getattr(self._poller, "ipoll", self._poller.poll)
        self._decoder = packets.PacketDecoder()
        self._connecting = True
        self._heard_ms = self._now_ms
        try:
            self._socket.connect(socket.getaddrinfo(address[0], address[1])[0][-1])
        except OSError as error:
            if error.errno not in _NOT_YET:
                raise

    def _read(self) -> "list[tuple[str, bytes]]":
        if self._connecting:
            self._connecting = False
            self._poller.modify(self._socket, select.POLLIN)
            self._packets.append(packets.connect(self._rig_name, self._settings["password"]))
            return []
        try:
            data = self._socket.recv(_READ_BYTES)
        except OSError as error:
            if error.errno in _NOT_YET:
                return []
            raise
        if not data:
            raise ValueError("closed by the broker")
        messages: list[tuple[str, bytes]] = []
        for first, body in self._decoder.feed(data):
            self._take_packet(first, body, messages)
        return messages

    def _take_packet(self, first: int, body: bytes, messages: "list[tuple[str, bytes]]") -> None:
        if first == packets.CONNACK and not self.up:
            self._was_refused = body[1:] != b"\x00"
            if self._was_refused:
                raise ValueError("refused")
            self._packets.append(packets.subscribe([self._topics[kind] for kind in TO_RIG]))
        elif first == packets.SUBACK and not self.up:
            if body[2:] != bytes(len(TO_RIG)):
                raise ValueError("subscription refused")
            self.up = True
            self.sessions += 1
            self._failures = self._unheard_bytes = 0
            if self._finder:
                self._finder.stop()
                self._found, self._finder = self._finder.found, None
        elif first == packets.PINGRESP:
            self._unheard_bytes -= self._pinged_bytes
            self._pinged_bytes, self._wants_ping = 0, False
        # A retained message has another first byte, and is old news.
        elif first == packets.PUBLISH:
            for kind in TO_RIG:
                if body.startswith(self._topics[kind]):
                    messages.append((kind, body[len(self._topics[kind]) :]))
        if self.up:
            self._heard_ms = self._now_ms

    def _check_deadlines(self) -> None:
        quiet_ms = self._now_ms - self._heard_ms
        is_stalled = self._unsent and self._now_ms - self._moved_ms > _STALL_MS
        if is_stalled or quiet_ms > (_SILENCE_MS if self.up else _CONNECT_MS):
            self.restart()
            return
        if quiet_ms > _PING_MS or self._unheard_bytes >= _HOLD_BYTES:
            self._wants_ping = True
        if self._unsent or self._packets or self._wants_ping:
            self.flush()

    def _gather(self) -> bool:
        """Joins pieces into one write, so that they share a segment. Says whether there are any."""
        unsent = self._unsent
        if not unsent:
            self._moved_ms = self._now_ms
        while self._pieces or self._begin_packet():
            if unsent and len(unsent) + len(self._pieces[0]) > _WRITE_BYTES:
                break
            unsent.extend(self._pieces.pop(0))
        return bool(unsent)

    def _begin_packet(self) -> bool:
        if self._packets:
            size = sum(map(len, self._packets[0]))
            if self._unheard_bytes + size <= _MOST_UNHEARD_BYTES:
                self._pieces = self._packets.pop(0)
                self._unheard_bytes += size
                return True
            self._wants_ping = True
        if not self._wants_ping or self._pinged_bytes:
            return False
        self._pieces.append(packets.PINGREQ)
        self._unheard_bytes += len(packets.PINGREQ)
        self._pinged_bytes, self._wants_ping = self._unheard_bytes, False
        return True

    def _write(self) -> bool:
        """Says whether all of it went."""
        try:
            count = self._socket.send(self._unsent)
        except OSError as error:
            if error.errno in _NOT_YET:
                return False
            raise
        if count:
            self._unsent[:count] = b""
            self._moved_ms = self._now_ms
        return not self._unsent
