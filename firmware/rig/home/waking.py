"""When the kit is awake: from a press of its button until nobody needs it. Its LED shows that."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# It goes dark this long after it last heard a laptop, and after this long whatever it hears.
_UNHEARD_MS = 180_000
_LONGEST_MS = 7_200_000
# With a laptop, it stays this long after the press or the backlog, and this long after a command.
# The second outlasts the longest step of a calibration.
IDLE_MS = 300_000
COMMANDED_MS = 1_500_000
# So that a child cannot flatten the battery, a waking that no laptop answers is a debt of this
# much time. The button does nothing while more than two are owed.
_DEBT_MS = 1_800_000
_MOST_DEBTS = 2
_BLINK_MS = 500


class Waking:
    """Each part is a `machine.Pin`, or None if not fitted. The button reads 0 when pressed."""

    def __init__(self, button: "Any", led: "Any") -> None:
        self.is_awake = False
        self._button, self._led = button, led
        # A button that is stuck, or held through a power cut, wakes nothing.
        self._was_pressed = True
        self._is_answered = False
        self._woke_ms = self._heard_ms = self._needed_ms = self._paid_ms = 0

    def update(self, now_ms: int) -> None:
        is_pressed = bool(self._button) and not self._button.value()
        is_new, self._was_pressed = is_pressed and not self._was_pressed, is_pressed
        if not self.is_awake:
            if not is_new or self._paid_ms - now_ms > _MOST_DEBTS * _DEBT_MS:
                return
            self._woke_ms = self._heard_ms = now_ms
            self._needed_ms, self._is_answered = now_ms + IDLE_MS, False
            self._paid_ms = max(self._paid_ms, now_ms) + _DEBT_MS
        ends_ms = min(self._needed_ms, self._heard_ms + _UNHEARD_MS, self._woke_ms + _LONGEST_MS)
        self.is_awake = now_ms < ends_ms
        if self._led:
            is_lit = self._is_answered or (now_ms - self._woke_ms) // _BLINK_MS % 2 == 0
            self._led.value(int(self.is_awake and is_lit))

    def hear_laptop(self, now_ms: int, needed_for_ms: int) -> None:
        self._heard_ms, self._is_answered, self._paid_ms = now_ms, True, 0
        self._needed_ms = max(self._needed_ms, now_ms + needed_for_ms)
