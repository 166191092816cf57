"""Keep the hottest vessel in the simmer band."""

from shared_calc.onboard.simmer import SimmerDetector

from . import Mode

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..messages import Message
    from . import Values


class Simmer(Mode):
    def __init__(self, phase: "Message", states: "dict[str, int]") -> None:
        super().__init__(phase, states)
        self._detector = SimmerDetector(states.get("simmer", 0))

    def update(self, ms: int, values: "Values") -> None:
        temps_c = [values.get(channel) for channel in self.phase["channels"]]
        events = self._detector.update(ms, temps_c, self.boiling_point_c)
        for event in events:
            event["boiling_point_c"] = self.boiling_point_c
        self._report("simmer", self._detector, events)

    def describe(self, live: "Message") -> None:
        live["advice"] = self._detector.advice
