"""A simulated rig that keeps a pace that a person can follow, and remembers what is done to it."""

import math
from collections.abc import Callable
from typing import Any

from stoverig._rigs.station import Station
from stoverig._simulator import SimulatedRig, VirtualClock
from stoverig._simulator.diary import Diary

# Given the seconds just run, waits its due. Gives the seconds to run next, or 0 to stop early.
Pace = Callable[[int], int]


class PacedRig(SimulatedRig):
    def __init__(
        self, station: Station, clock: VirtualClock, *, diary: Diary, pace: Pace, **options: Any
    ) -> None:
        super().__init__(station, None, folder=diary.folder(station.folder), **options)
        self._diary, self._keep_pace = diary, pace
        try:
            self._relive()
        except BaseException:
            self.close()
            raise
        self._clock = clock

    def act(self, name: str, /, **args: Any) -> Any:
        with self._lock:
            result = super().act(name, **args)
            self._diary.acts.append([self.now_s, name, args])
            return result

    def run(self, seconds: float, until: Callable[[], object] | None = None) -> bool:
        left_s, stride_s = math.ceil(seconds), self._keep_pace(0) or 1
        while left_s > 0 and stride_s:
            ran_s = min(left_s, stride_s)
            if super().run(ran_s, until):
                return True
            left_s, stride_s = left_s - ran_s, self._keep_pace(ran_s)
        return False

    def _relive(self) -> None:
        """With the board dark, which is quick. To the rig, a restart is then a power cut."""
        if not self._diary.world_s:
            return
        self.cut_power(math.floor(self._diary.world_s) + 1)
        for time_s, name, args in self._diary.acts:
            super().run(math.floor(time_s) - math.floor(self.now_s))
            super().act(name, **args)
        super().run(math.floor(self._diary.world_s) - math.floor(self.now_s))
