"""The board's radio and USB port. Their traffic goes to the host's side of the simulation.

An operation is [name, socket number, ...], with bytes in hexadecimal. Going out: connect, send,
close, broadcast, usb. Coming in: connected, data, closed, stalled, wifi, usb, usb_room.
"""

import errno

from . import clock, loop, machine

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

_POLLIN, _POLLOUT = 1, 4
_MOST_SOCKETS = 4
_ENFILE = 23
_JOIN_US = 1_000_000
_STATION, _ACCESS_POINT = 0, 1
# What `status` gives on each port.
_JOINING = {"rp2": 1, "esp32": 1001}
_JOINED = {"rp2": 3, "esp32": 1010}
_NO_NETWORK = {"rp2": -2, "esp32": 201}
_WRONG_PASSWORD = {"rp2": -3, "esp32": 15}
_WPA3 = 0x01000004
# Of lwIP's 8,000 bytes on an rp2, what the headers of its segments leave for their data.
_NETWORK_BYTES = 6400
_LINGER_US = _SEND_WAIT_US = 10_000_000
_USB_BUFFER_BYTES = 256
_ESP32_INPUT_BYTES = 260
# At 115,200 baud.
_BYTE_US = 87


class Module:
    """A stand-in for a module. What it is not given comes from `original`."""

    def __init__(self, original: object, **names: object) -> None:
        self._original = original
        for name, value in names.items():
            setattr(self, name, value)

    def __getattr__(self, name: str) -> "Any":
        return getattr(self._original, name)


class Ports:
    """`exchange` is called when there is something to carry and the firmware is idle."""

    def __init__(self, exchange: "Callable[[], None]") -> None:
        self.wifi_in_range = True
        # The network's. With none, any will do.
        self.password: str | None = None
        self.is_wpa3 = False
        # When each closed socket gives up on the bytes that nobody took, and how many they are.
        self.lingering: list[tuple[int, int]] = []
        self.powered = True
        self.sockets: dict[int, Socket] = {}
        self.usb = UsbPort(self)
        self.wlan = Wlan(self)
        self._exchange = exchange
        self._outgoing: list[list[Any]] = []
        self._live: tuple[int, bytes] | None = None
        self._opened = 0
        clock.replace_module("select", Module(None, poll=Poll, POLLIN=_POLLIN, POLLOUT=_POLLOUT))
        clock.replace_module(
            "network",
            Module(None, WLAN=lambda _: self.wlan, STA_IF=_STATION, AP_IF=_ACCESS_POINT),
        )
        numbers = {"AF_INET": 2, "SOCK_STREAM": 1, "SOCK_DGRAM": 2}
        clock.replace_module(
            "socket", Module(None, socket=self._open, getaddrinfo=_getaddrinfo, **numbers)
        )

    def put(self, *operation: "Any") -> None:
        if self.powered:
            self._outgoing.append(list(operation))
            loop.when_idle = self._exchange

    def put_live(self, number: int, packet: bytes) -> None:
        """Only the latest is kept, and it waits for other traffic: they are disposable."""
        if self.powered:
            self._live = (number, packet)

    def take_outgoing(self) -> "list[list[Any]]":
        outgoing = [
            [part.hex() if isinstance(part, bytes) else part for part in operation]
            for operation in self._outgoing
        ]
        self._outgoing = []
        if self._live:
            outgoing.append(["live", self._live[0], self._live[1].hex()])
        if self.usb.written:
            outgoing.append(["usb", 0, b"".join(self.usb.written).hex()])
        self._live, self.usb.written = None, []
        return outgoing

    def deliver(self, name: str, number: int, value: "Any" = None) -> None:
        socket = self.sockets.get(number)
        if name == "wifi":
            self.wifi_in_range = value
        elif name == "usb":
            self.usb.receive(bytes.fromhex(value))
        elif name == "usb_room":
            self.usb.let_through(value)
        elif socket and name == "data":
            socket.incoming += bytes.fromhex(value)
            socket.unheard_bytes = 0
        elif socket:
            setattr(socket, name, value)

    def lose_power(self) -> None:
        self.powered = True
        for socket in list(self.sockets.values()):
            socket.close()
        self.powered = False
        self.lingering = []
        self.wlan = Wlan(self)
        self.usb.lose_power()

    def wake(self) -> None:
        loop.when_idle = self._exchange

    def wait_for_network_memory(self, count: int) -> None:
        """With none left, an rp2's `send` waits for up to 10 s, even on a non-blocking socket."""
        deadline_us = clock.now_us() + _SEND_WAIT_US
        while True:
            self.lingering = [each for each in self.lingering if each[0] > clock.now_us()]
            taken = sum(socket.unheard_bytes for socket in self.sockets.values())
            if taken + sum(each[1] for each in self.lingering) + count <= _NETWORK_BYTES:
                return
            if clock.now_us() >= deadline_us:
                raise OSError(errno.ENOMEM, "")
            clock.advance_us(50_000)

    def _open(self, family: int, kind: int) -> "Socket":
        if len(self.sockets) == _MOST_SOCKETS:
            raise OSError(_ENFILE)
        self._opened += 1
        self.sockets[self._opened] = Socket(self, self._opened)
        return self.sockets[self._opened]


class Socket:
    """Non-blocking only: a call that would block on a board is an error here.

    What it sends takes the network's memory until the other end is next heard.
    """

    def __init__(self, ports: Ports, number: int) -> None:
        self.incoming = b""
        self.unheard_bytes = 0
        self.connected = self.closed = self.stalled = False
        self._ports, self._number = ports, number
        self._blocking = True

    def setblocking(self, blocking: bool) -> None:
        self._blocking = blocking

    def connect(self, address: "tuple[str, int]") -> None:
        if self._blocking:
            raise RuntimeError("a blocking socket")
        self._ports.put("connect", self._number, address[0], address[1])
        raise OSError(errno.EINPROGRESS, "")

    def send(self, data: bytes) -> int:
        if self.closed:
            raise OSError(errno.ECONNRESET, "")
        if self.stalled or not self.connected:
            raise OSError(errno.EAGAIN, "")
        self._ports.wait_for_network_memory(len(data))
        self.unheard_bytes += len(data)
        if _is_live(data):
            self._ports.put_live(self._number, bytes(data))
        else:
            self._ports.put("send", self._number, bytes(data))
        return len(data)

    def sendto(self, data: bytes, address: "tuple[str, int]") -> None:
        self._ports.put("broadcast", self._number, data.hex(), address[0])

    def recv(self, count: int) -> bytes:
        if not self.incoming:
            if self.closed:
                return b""
            raise OSError(errno.EAGAIN, "")
        data, self.incoming = self.incoming[:count], self.incoming[count:]
        return data

    def close(self) -> None:
        if self._ports.sockets.pop(self._number, None):
            self._ports.put("close", self._number)
            if not self.closed:
                self._ports.lingering.append((clock.now_us() + _LINGER_US, self.unheard_bytes))

    def is_ready(self, mask: int) -> "Any":
        return self.closed or (self.incoming if mask == _POLLIN else self.connected)


class UsbPort:
    """Both ends of the REPL's port: USB on an rp2, and a UART with no flow control on an ESP32."""

    def __init__(self, ports: Ports) -> None:
        self.written: list[bytes] = []
        self.buffer = self
        self._ports = ports
        # What the host will still take, or -1 for any.
        self._room = -1
        self.lose_power()

    def lose_power(self) -> None:
        self.interrupt = 3
        self._incoming = self._on_the_wire = self._untaken = b""
        self._arrived_us = 0

    def kbd_intr(self, byte: int) -> None:
        self.interrupt = byte

    def let_through(self, room: int) -> None:
        self._room = room
        self._hand_over()

    def receive(self, data: bytes) -> None:
        if not self._ports.powered:
            return
        if machine.board.platform != "esp32":
            self._incoming += data
            return
        self._arrive()
        if not self._on_the_wire:
            self._arrived_us = clock.now_us()
        self._on_the_wire += data

    def readinto(self, buffer: bytearray) -> int:
        data, self._incoming = self._incoming[: len(buffer)], self._incoming[len(buffer) :]
        if self.interrupt == 3 and b"\x03" in data:
            raise KeyboardInterrupt
        buffer[: len(data)] = data
        return len(data)

    def write(self, data: bytes) -> int:
        self._untaken += data
        self._hand_over()
        dropped = max(0, len(self._untaken) - _USB_BUFFER_BYTES)
        if dropped:
            # As on an rp2, whose write waits in vain and then drops the rest.
            clock.advance_us(500_000)
            self._untaken = self._untaken[:_USB_BUFFER_BYTES]
        return len(data) - dropped

    def is_ready(self, mask: int) -> "Any":
        if mask != _POLLIN:
            return len(self._untaken) < _USB_BUFFER_BYTES
        if self._on_the_wire:
            self._arrive()
        return self._incoming

    def _arrive(self) -> None:
        count = min(len(self._on_the_wire), (clock.now_us() - self._arrived_us) // _BYTE_US)
        self._incoming = (self._incoming + self._on_the_wire[:count])[:_ESP32_INPUT_BYTES]
        self._on_the_wire = self._on_the_wire[count:]
        self._arrived_us += count * _BYTE_US

    def _hand_over(self) -> None:
        """The host takes whole packets."""
        while self._untaken and self._room:
            packet, self._untaken = self._untaken[:64], self._untaken[64:]
            if self._room > 0:
                self._room = max(0, self._room - len(packet))
            if self._ports.powered:
                self.written.append(packet)
                if b"\n" in packet or not self._room:
                    self._ports.wake()


class Poll:
    """For one stream."""

    def register(self, stream: "Socket | UsbPort", mask: int) -> None:
        self._stream, self._mask = stream, mask

    modify = register

    def poll(self, timeout_ms: int) -> "tuple[tuple[Socket | UsbPort, int], ...]":
        return ((self._stream, self._mask),) if self._stream.is_ready(self._mask) else ()

    ipoll = poll


class Wlan:
    """Like a Pico W's, it does not join again by itself, and only `deinit` takes its power."""

    PM_NONE = 0
    SEC_WPA3 = _WPA3

    def __init__(self, ports: Ports) -> None:
        self._ports = ports
        self.is_powered = self._active = self._gives_up = False
        self._joined_us: int | None = None
        self._failure: dict[str, int] | None = None

    def active(self, active: "bool | None" = None) -> bool:
        if active is not None:
            self._active = active
            self.is_powered = active or machine.board.platform == "rp2"
            if not active:
                self.disconnect()
        return self._active

    def deinit(self) -> None:
        self.active(False)
        self.is_powered = False

    def config(self, **settings: object) -> None:
        self._gives_up = self._gives_up or "reconnects" in settings

    def connect(self, ssid: str, password: str, security: int = 0) -> None:
        """An ESP32 finds out by itself what kind of network it is."""
        ports, is_rp2 = self._ports, machine.board.platform == "rp2"
        self._joined_us = clock.now_us() + _JOIN_US if self._active else None
        self._failure = None
        if is_rp2 and ports.is_wpa3 != (security == _WPA3):
            self._failure = _NO_NETWORK
        elif ports.password not in (None, password):
            self._failure = _WRONG_PASSWORD

    def disconnect(self) -> None:
        self._joined_us = self._failure = None

    def isconnected(self) -> bool:
        if not self._ports.wifi_in_range:
            self._failure = _NO_NETWORK
        is_due = self._joined_us is not None and clock.now_us() >= self._joined_us
        return is_due and not self._failure

    def status(self) -> int:
        """An ESP32 that is left to retry for ever hides a handshake that fails."""
        platform = machine.board.platform
        if self.isconnected():
            return _JOINED[platform]
        hides = platform == "esp32" and self._failure is _WRONG_PASSWORD and not self._gives_up
        return (_JOINING if hides or not self._failure else self._failure)[platform]

    def ifconfig(self) -> "tuple[str, ...]":
        return "192.168.4.1", "255.255.255.0", "192.168.4.1", "0.0.0.0"


def _getaddrinfo(host: str, port: int) -> "list[tuple[Any, ...]]":
    if not host.replace(".", "").isdigit():
        raise RuntimeError("a name lookup, which blocks a board")
    return [(2, 1, 0, "", (host, port))]


def _is_live(data: bytes) -> bool:
    """Whether these bytes are just one MQTT PUBLISH to a topic that ends in /live."""
    if data[0] != 0x30 or len(data) < 5:
        return False
    start, length = (2, data[1]) if data[1] < 0x80 else (3, data[1] & 0x7F | data[2] << 7)
    topic_end = start + 2 + data[start + 1]
    return len(data) == start + length and data[topic_end - 5 : topic_end] == b"/live"
