"""The same messages over the REPL's serial port, for as long as a host is heard there."""

import select
import sys

from ..memory import unload

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from ..messages import Message
    from .cable import Cable

_SILENCE_MS = 15_000
_BUSY_MS = 5
_IDLE_MS = 250
# An ESP32's input holds 260 bytes, and nothing stops a host that sends more.
_ESP32_IDLE_MS = 20
_PACKETS_A_TURN = 16
# What an ESP32's UART holds. It would make a longer write wait.
_ESP32_PACKETS_A_TURN = 2


class Usb:
    name = "usb"

    def __init__(self, source: "Any", sink: "Any") -> None:
        self.up = False
        self.sessions = 0
        self._source, self._sink = source, sink
        self._poll_in = _poller(source, select.POLLIN)
        self._poll_out = _poller(sink, select.POLLOUT)
        self._cable: Cable | None = None
        self._is_esp32 = sys.platform == "esp32"
        self._is_moving = False
        self._allowance = self._heard_ms = 0

    @property
    def wait_ms(self) -> int:
        if self._is_moving:
            return _BUSY_MS
        return _ESP32_IDLE_MS if self._is_esp32 and self._cable else _IDLE_MS

    def describe(self) -> "Message":
        return {"up": self.up, "sessions": self.sessions}

    def receive(self, now_ms: int) -> "Sequence[tuple[str, bytes]]":
        self._is_moving = any(self._poll_in(0))
        if self._is_moving and not self._cable:
            from .cable import Cable

            unload("rig.link.cable", "rig.frames")
            self._cable, self._heard_ms = Cable(self._source, self._sink), now_ms
        if not self._cable:
            return ()
        frames = self._cable.read(self._poll_in) if self._is_moving else ()
        if frames:
            self._heard_ms = now_ms
            if not self.up:
                self.up = True
                self.sessions += 1
        elif now_ms - self._heard_ms > _SILENCE_MS:
            self.restart()
        self._allowance = _ESP32_PACKETS_A_TURN if self._is_esp32 else _PACKETS_A_TURN
        self.flush()
        return frames

    def send(self, kind: str, pieces: "Sequence[bytes]") -> None:
        if self.up and self._cable:
            self._cable.queue(kind, pieces)
            self.flush()

    def flush(self) -> bool:
        """Says whether the port is in use with nothing left to send."""
        cable = self._cable
        if not (self.up and cable):
            return False
        while self._allowance and cable.has_unsent and any(self._poll_out(0)):
            cable.write_packet()
            self._allowance -= 1
            self._is_moving = True
        return not cable.has_unsent

    def restart(self) -> None:
        self.up, self._cable = False, None


def _poller(stream: "Any", event: int) -> "Any":
    """`poll` would allocate a list for every byte."""
    poller: Any = select.poll()
    poller.register(stream, event)
    return poller.ipoll
