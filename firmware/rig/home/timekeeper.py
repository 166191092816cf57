"""Journal the clock chip's time when it can be trusted, and set it on the laptop's word."""

from ..commands import RefusalError, require
from ..drivers import BAD_DATA
from ..drivers.ds3231 import EARLIEST_S, LATEST_S

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..core import Rig
    from ..drivers.ds3231 import DS3231
    from ..messages import Message

# A board's crystal strays by under a second in this time.
_EVENT_MS = 21_600_000
_RETRY_MS = 60_000
# Two readings this far apart must differ by as much. If the second comes late, both start over.
_PAIR_MS = 1900
_LONGEST_PAIR_MS = 10_000


class Timekeeper:
    def __init__(self, rig: "Rig", chip: "DS3231") -> None:
        self._rig, self._chip = rig, chip
        self._state = "unchecked"
        self._fault_before_set: str | None = None
        # The last reading that was a time, and when it was taken.
        self._read_s: int | None = None
        self._read_ms = self._event_due_ms = 0

    def update(self, now_ms: int, is_watched: bool) -> None:
        """Called each second. The chip is left alone unless an event is due or a laptop listens."""
        is_due = now_ms >= self._event_due_ms
        if not (is_due or is_watched) or self._rig.uptime.ms() - self._read_ms < _PAIR_MS:
            return
        if not (self._check() and is_due):
            return
        is_trusted = self._state == "ok"
        # With no samples to date, the last of the flash is kept for other events.
        if is_trusted and self._rig.recorder.period_ms:
            event = {"kind": "clock", "ms": self._read_ms, "unix_s": self._read_s}
            self._rig.recorder.add_events([event])
        self._event_due_ms = now_ms + (_EVENT_MS if is_trusted else _RETRY_MS)

    def describe(self) -> "Message":
        unix_s = None
        if self._state == "ok" and self._read_s:
            unix_s = self._read_s + (self._rig.uptime.ms() - self._read_ms) // 1000
        return {"state": self._state, "unix_s": unix_s, "was": self._fault_before_set}

    def set_clock(self, command: "Message") -> "Message":
        """The command's event. With `boot` and `ms` it is right however late it arrives."""
        now_ms, boot = self._rig.uptime.ms(), self._rig.journal.boot
        unix_s, then_ms = command.get("unix_s", ""), command.get("ms", now_ms)
        require(command.get("boot", boot) == boot, "stale")
        require(type(unix_s) is int and type(then_ms) is int and 0 <= then_ms <= now_ms)
        unix_s += (now_ms - then_ms + 500) // 1000
        require(EARLIEST_S <= unix_s < LATEST_S)
        before = self._chip.read()
        was = before if isinstance(before, str) else self._state
        was_s = before if was == "ok" else None
        self._state, self._read_s, self._event_due_ms = "unchecked", None, 0
        try:
            self._chip.set(unix_s)
        except OSError:
            raise RefusalError("no_clock")
        require(self._chip.read() in (unix_s, unix_s + 1), "no_clock")
        if was not in ("ok", "unchecked"):
            self._fault_before_set = was
        return {"kind": "clock", "unix_s": unix_s, "was": was, "was_unix_s": was_s}

    def _check(self) -> bool:
        """Takes a reading. Says whether that has settled the state."""
        reading, ms = self._chip.read(), self._rig.uptime.ms()
        earlier_s, passed_ms = self._read_s, ms - self._read_ms
        self._read_ms = ms
        if isinstance(reading, str):
            self._state, self._read_s = reading, None
            return True
        self._read_s = reading
        if earlier_s is None or passed_ms > _LONGEST_PAIR_MS:
            return False
        if reading == earlier_s:
            self._state = "stopped"
        else:
            is_in_step = abs((reading - earlier_s) * 1000 - passed_ms) < 1100
            self._state = "ok" if is_in_step else BAD_DATA
        return True
