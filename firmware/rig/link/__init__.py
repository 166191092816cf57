"""Carry the journal, live values and commands over whichever transport is up. Nothing blocks."""

from .. import VERSION, commands, messages
from ..memory import unload
from ..uptime import sleep_ms
from .encoder import LiveEncoder
from .outbox import Outbox

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from ..core import Rig
    from ..messages import Message

_BUSY_MS = 10
_IDLE_MS = 250
_BLOCKS_A_TURN = 4
_STATUS_MS = 12_000
# A status this old goes along with a block, which lets the radio rest in between.
_STATUS_WITH_BLOCK_MS = 5000
# A broker that answers pings may yet have lost the subscription, or be the wrong one.
_UNACKNOWLEDGED_MS = 60_000


class Link:
    """A transport has `name`, `up`, `sessions` and `wait_ms`, the longest that it may be left
    alone, and the methods `receive`, `flush`, `send`, `restart` and `describe`.

    Of those that are up, the first is used.
    """

    def __init__(self, rig: "Rig", transports: "Sequence[Any]") -> None:
        self._rig = rig
        self._transports = transports
        self._outbox = Outbox(rig.journal, rig.recorder)
        self._encode_live = LiveEncoder().encode
        self._active: Any = None
        self._session = 0
        self._status_ms = self._live_ms = self._acknowledged_ms = 0
        self._dropped = 0

    async def run(self) -> None:
        while True:
            try:
                wait_ms = self._take_turn(self._rig.uptime.ms())
            except MemoryError:
                # Whatever did not go will be sent again, or asked for again.
                self._rig.failed_allocations += 1
                wait_ms = _IDLE_MS
            await sleep_ms(wait_ms)

    def _take_turn(self, now_ms: int) -> int:
        """Gives the time until the next."""
        active: Any = None
        for transport in self._transports:
            for kind, payload in transport.receive(now_ms):
                self._handle(transport, kind, payload, now_ms)
            if transport.up and not active:
                active = transport
        wait_ms = _IDLE_MS
        if active:
            try:
                self._send_due(active, now_ms)
            except OSError:
                # The flash could not be read just now, and sampling must go on.
                active.restart()
            if self._outbox.expects_answer(now_ms):
                wait_ms = _BUSY_MS
        self._active = active
        for transport in self._transports:
            wait_ms = min(wait_ms, transport.wait_ms)
        return wait_ms

    def _handle(self, transport: "Any", kind: str, payload: bytes, now_ms: int) -> None:
        if kind == "command":
            if reply := commands.answer(self._rig, payload, self._selftest):
                pieces: list[bytes] = []
                messages.write_message(reply, pieces.append)
                transport.send("reply", pieces)
            return
        try:
            ack = messages.decode_message(payload) if kind == "ack" else {}
        except messages.WireError:
            ack = {}
        if not isinstance(ack.get("seqs"), list):
            self._dropped += 1
        elif ack.get("journal") == self._rig.journal.id:
            self._acknowledged_ms = now_ms
            self._outbox.acknowledge(ack["seqs"])

    def _send_due(self, transport: "Any", now_ms: int) -> None:
        outbox = self._outbox
        if transport is not self._active or transport.sessions != self._session:
            self._session, self._acknowledged_ms = transport.sessions, now_ms
            self._status_ms = now_ms - _STATUS_MS
            outbox.resend_all()
        if not outbox.in_flight:
            self._acknowledged_ms = now_ms
        elif now_ms - self._acknowledged_ms > _UNACKNOWLEDGED_MS:
            transport.restart()
            self._acknowledged_ms = now_ms
        has_block = outbox.has_due(now_ms)
        status_ms = _STATUS_WITH_BLOCK_MS if has_block else _STATUS_MS
        if now_ms - self._status_ms >= status_ms and transport.flush():
            transport.send("status", [messages.encode_message(self._status())])
            self._status_ms = now_ms
        if self._live_ms != self._rig.readings.ms and transport.flush():
            self._live_ms = self._rig.readings.ms
            transport.send("live", [self._encode_live(self._rig.live())])
        for _ in range(_BLOCKS_A_TURN if has_block else 0):
            if transport.flush() and (payload := outbox.take(now_ms)):
                transport.send("journal", [payload])

    def _status(self) -> "Message":
        rig, journal = self._rig, self._rig.journal
        return {
            "rig": rig.settings["name"],
            "board": rig.settings.get("board"),
            "kit": rig.settings.get("kit"),
            "firmware": VERSION,
            "journal": journal.id,
            "boot": journal.boot,
            "first": self._outbox.first,
            "next": journal.next,
            "period_ms": rig.recorder.period_ms,
            "free_bytes": journal.free_bytes,
            "phase": rig.state.phase_label,
            "drivers": rig.sampler.drivers,
            "ms": rig.uptime.ms(),
        }

    def _selftest(self) -> "Message":
        from ..selftest import report

        unload("rig.selftest")
        return report(self._rig, self._transports, self._outbox.first, self._dropped)
