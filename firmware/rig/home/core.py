"""The home kit without its hardware: the rig with a slow pace, two fuel holders and a clock."""

from ..commands import RefusalError
from ..core import Rig
from ..readings import CONVERTED
from ..sampler import PERIOD_MS
from .recorder import HomeRecorder
from .sampler import HomeSampler
from .timekeeper import Timekeeper

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any

    from ..drivers.ds3231 import DS3231
    from ..messages import Message

# Added here, so that the other kits need not hold them.
CONVERTED.update({"holder1_counts": "holder1_g", "holder2_counts": "holder2_g"})


class HomeRig(Rig):
    sampler: HomeSampler
    recorder: HomeRecorder

    def __init__(
        self,
        settings: "Message",
        sensors: "Sequence[Any]",
        folder: str,
        clock: "DS3231 | None",
        set_power: "Callable[[bool], None]",
    ) -> None:
        super().__init__(settings, sensors, folder)
        self.sampler = HomeSampler(sensors, self.uptime, set_power, self._each_second)
        self.recorder = HomeRecorder(self.journal, self.sampler)
        self._timekeeper = Timekeeper(self, clock) if clock else None

    def set_quick(self, is_quick: bool) -> None:
        self.sampler.is_quick = is_quick
        self.recorder.choose_period(self.uptime.ms())

    def describe_clock(self) -> "Message | None":
        return self._timekeeper.describe() if self._timekeeper else None

    def set_clock(self, command: "Message") -> "Message":
        if not self._timekeeper:
            raise RefusalError("no_clock")
        return self._timekeeper.set_clock(command)

    def _follow_phase(self) -> None:
        """A phase only labels the rows here, and the detectors' flash goes to the journal."""

    def _each_second(self, ms: int) -> None:
        """The listeners feed the watchdog, which cannot wait a minute for the next sample."""
        try:
            for listener in self.listeners if ms - self.readings.ms >= PERIOD_MS else ():
                listener(())
            if self._timekeeper:
                self._timekeeper.update(ms, self.sampler.is_quick)
        except MemoryError:
            self.failed_allocations += 1
