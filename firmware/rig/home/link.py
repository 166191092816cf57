"""The link of a kit that is mostly dark. It has a radio only while awake, and sets the pace."""

from ..link import Link
from .waking import COMMANDED_MS, IDLE_MS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ..messages import Message
    from .core import HomeRig
    from .power import Power
    from .waking import Waking

# Between looks at the button and the cable.
_DARK_MS = 1000
# A transport that asks for no more than this is in the middle of something.
_BUSY_MS = 20
# Quick samples that nobody takes would fill the flash in a day.
_UNTAKEN_MS = 30_000
_BACKLOG_BLOCKS = 4


class HomeLink(Link):
    _rig: "HomeRig"

    def __init__(
        self,
        rig: "HomeRig",
        usb: "Any",
        waking: "Waking",
        open_radio: "Callable[[], Any] | None",
        power: "Power",
    ) -> None:
        super().__init__(rig, [usb])
        self._usb, self._waking, self._open_radio, self._power = usb, waking, open_radio, power
        self._radio: Any = None
        self._taken_ms = 0

    def _take_turn(self, now_ms: int) -> int:
        self._waking.update(now_ms)
        is_awake = self._waking.is_awake
        if is_awake and self._open_radio and not self._radio:
            self._power.note_radio(True)
            radio = self._open_radio()
            self._transports, self._radio = (self._usb, radio), radio
        elif self._radio and not is_awake:
            self._radio.switch_off()
            self._transports, self._radio = (self._usb,), None
            self._power.note_radio(False)
        wait_ms = super()._take_turn(now_ms)
        if self._active:
            return wait_ms
        if self._rig.sampler.is_quick:
            self._rig.set_quick(False)
        return wait_ms if is_awake or wait_ms <= _BUSY_MS else _DARK_MS

    def _handle(self, transport: "Any", kind: str, payload: bytes, now_ms: int) -> None:
        waiting = len(self._outbox.in_flight)
        super()._handle(transport, kind, payload, now_ms)
        if kind == "command":
            # A laptop sets the clock with nobody at it.
            self._waking.hear_laptop(now_ms, 0 if b'"set_clock"' in payload else COMMANDED_MS)
        elif len(self._outbox.in_flight) < waiting:
            self._taken_ms = now_ms
            has_backlog = self._rig.journal.next - self._outbox.first > _BACKLOG_BLOCKS
            self._waking.hear_laptop(now_ms, IDLE_MS if has_backlog else 0)

    def _send_due(self, transport: "Any", now_ms: int) -> None:
        if not self._outbox.in_flight:
            self._taken_ms = now_ms
        is_quick = now_ms - self._taken_ms < _UNTAKEN_MS
        if is_quick != self._rig.sampler.is_quick:
            self._rig.set_quick(is_quick)
        super()._send_due(transport, now_ms)

    def _status(self) -> "Message":
        return self._with_clock(super()._status())

    def _selftest(self) -> "Message":
        return self._with_clock(super()._selftest())

    def _with_clock(self, message: "Message") -> "Message":
        message["clock"] = self._rig.describe_clock()
        return message
