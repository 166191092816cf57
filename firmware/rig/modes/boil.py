"""Bring each vessel to the boil."""

from shared_calc.onboard.water import WaterDetector

from . import Mode

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..messages import Message
    from . import Values


class Boil(Mode):
    def __init__(self, phase: "Message", states: "dict[str, int]") -> None:
        super().__init__(phase, states)
        self._vessels = [(name, WaterDetector(states.get(name, 0))) for name in phase["channels"]]
        self._seconds_to_boil: dict[str, int | None] = {}

    def update(self, ms: int, values: "Values") -> None:
        for channel, detector in self._vessels:
            events = detector.update(ms, values.get(channel), self.boiling_point_c)
            if events:
                for event in events:
                    event["channel"], event["boiling_point_c"] = channel, self.boiling_point_c
                self._report(channel, detector, events)
            # The estimate is a fit, too costly to make for every sample.
            if events or ms % 10_000 == 0 or channel not in self._seconds_to_boil:
                self._seconds_to_boil[channel] = detector.seconds_to_boil()

    def describe(self, live: "Message") -> None:
        live["seconds_to_boil"] = self._seconds_to_boil
