"""One client's connection, checked packet by packet before amqtt sees any of it.

On its own, amqtt ends the session of whatever client id a stranger names before it looks at the
password, sends wills past the ACL, and reads and queues packets of any size.
"""

import asyncio
from collections.abc import Awaitable, Callable
from typing import NamedTuple

from amqtt.adapters import BufferReader  # type: ignore[import-untyped]
from amqtt.errors import MQTTError, NoDataError  # type: ignore[import-untyped]
from amqtt.mqtt.connect import ConnectPacket  # type: ignore[import-untyped]

from stoverig._rigs.link.access import MAX_PACKET_BYTES, Access, permits, rights_of

_CONNECT, _PUBLISH, _PUBACK, _SUBSCRIBE = 1, 3, 4, 8
_BAD_PROTOCOL, _NOT_AUTHORISED = 1, 5
_MQTT_3_1_1 = b"\x00\x04MQTT\x04"
_MAX_CONTROL_BYTES = 1024
_MAX_SUBSCRIBES = 32
_MAX_UNSENT_BYTES = 1 << 20
_LONGEST_REFUSED_BYTES = 1 << 20


class RefusedError(Exception):
    """Ends the connection. The argument is the reason, to be counted."""


class _Packet(NamedTuple):
    header: bytes
    body: bytes

    @property
    def kind(self) -> int:
        return self.header[0] >> 4


class Gate:
    """Both of amqtt's adapters, reader and writer, for one connection."""

    def __init__(
        self,
        reader: asyncio.StreamReader,
        writer: asyncio.StreamWriter,
        route: Callable[[str, bytes], Awaitable[None]],
        count: Callable[[str], None],
    ) -> None:
        self._reader, self._writer = reader, writer
        self._route, self._count = route, count
        self._unread = b""
        self._subscribes = 0
        self.user = ""
        self.rights = rights_of("")
        self.closed = asyncio.Event()

    async def admit(self, access: Access, session_id: str) -> None:
        """Check the password, then show amqtt a plain CONNECT: our id, no will, no secret."""
        packet = await self._next_packet()
        if packet is None or packet.kind != _CONNECT:
            raise RefusedError("malformed")
        if not packet.body.startswith(_MQTT_3_1_1):
            self.write(bytes([0x20, 2, 0, _BAD_PROTOCOL]))
            raise RefusedError("malformed")
        try:
            connect = await ConnectPacket.from_stream(BufferReader(packet.header + packet.body))
        except (MQTTError, NoDataError) as error:
            raise RefusedError("malformed") from error
        user = connect.username or ""
        if not access.admits(user, connect.password or ""):
            self.write(bytes([0x20, 2, 0, _NOT_AUTHORISED]))
            raise RefusedError("refused")
        self.user, self.rights = user, rights_of(user)
        clean_session = _MQTT_3_1_1 + bytes([2, 0, 0, 0, len(session_id)]) + session_id.encode()
        self._unread = bytes([_CONNECT << 4, len(clean_session)]) + clean_session

    async def read(self, n: int = -1) -> bytes:
        """What amqtt reads: control packets only, and never across the end of one."""
        try:
            while n and not self._unread and not self.closed.is_set():
                await self._take(await self._next_packet())
            if n > len(self._unread) and not self.closed.is_set():
                raise RefusedError("malformed")
        except RefusedError as refusal:
            self._count(str(refusal))
            self.abort()
        except (asyncio.IncompleteReadError, OSError):
            self.abort()
        data, self._unread = self._unread[:n], self._unread[n:]
        return data

    async def _take(self, packet: _Packet | None) -> None:
        if packet is None:
            self._count("oversized")
        elif packet.kind == _PUBLISH:
            await self._publish(packet)
        else:
            self._subscribes += packet.kind == _SUBSCRIBE
            if self._subscribes > _MAX_SUBSCRIBES:
                raise RefusedError("oversized")
            self._unread = packet.header + packet.body
        # A client with much to say must not starve the others.
        await asyncio.sleep(0)

    async def _publish(self, packet: _Packet) -> None:
        qos = packet.header[0] >> 1 & 3
        topic_end = 2 + int.from_bytes(packet.body[:2])
        payload_start = topic_end + 2 * qos
        if qos > 1 or payload_start > len(packet.body):
            raise RefusedError("malformed")
        topic = packet.body[2:topic_end].decode(errors="replace")
        if permits(self.rights.write, topic):
            await self._route(topic, packet.body[payload_start:])
        else:
            self._count("forbidden")
        if qos:
            self.write(bytes([_PUBACK << 4, 2]) + packet.body[topic_end:payload_start])

    async def _next_packet(self) -> _Packet | None:
        """The next packet, or None for a message that was too long and has been skipped."""
        header = await self._reader.readexactly(2)
        while header[-1] & 0x80:
            if len(header) == 5:
                raise RefusedError("malformed")
            header += await self._reader.readexactly(1)
        length = sum((byte & 0x7F) << 7 * place for place, byte in enumerate(header[1:]))
        is_message = bool(self.user) and header[0] >> 4 == _PUBLISH
        if length > (_LONGEST_REFUSED_BYTES if is_message else _MAX_CONTROL_BYTES):
            raise RefusedError("oversized")
        body = await self._reader.readexactly(length)
        return _Packet(header, body) if length <= MAX_PACKET_BYTES else None

    def write(self, data: bytes) -> None:
        """amqtt writes a packet at a time, so a client that does not read loses whole ones."""
        transport = self._writer.transport
        if transport.get_write_buffer_size() > _MAX_UNSENT_BYTES:
            self._count("unread")
        elif not transport.is_closing():
            transport.write(data)

    async def drain(self) -> None:
        """Nobody waits for a slow client."""

    def abort(self) -> None:
        self._unread = b""
        self._writer.transport.abort()
        self.closed.set()

    async def close(self) -> None:
        self.abort()

    def get_peer_info(self) -> tuple[str, int]:
        return self.user, 0

    def get_ssl_info(self) -> None:
        return None
