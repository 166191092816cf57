"""What the board watches for in each kind of phase. A mode's code loads when a phase needs it."""

from ..memory import tidy, unload

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from ..messages import Message

    Values = dict[str, float | None]

WATER_MODES = ("boil", "simmer")
HEATER_MODES = ("preburn", "heater_run", "pellet_run")


class Mode:
    """`record`, which watches for nothing, and the frame of the others."""

    def __init__(self, phase: "Message", states: "dict[str, int]") -> None:
        self.phase = phase
        self.boiling_point_c: float | None = None
        # The owner takes the events from here after each update.
        self.events: list[Message] = []

    def update(self, ms: int, values: "Values") -> None:
        """Feed the detectors."""

    def describe(self, live: "Message") -> None:
        """Add the mode's own live values."""

    def _report(self, name: str, detector: "Any", events: "Sequence[Message]") -> None:
        for event in events:
            event["detector"], event["state"] = name, detector.state
            self.events.append(event)


def open_mode(phase: "Message", states: "dict[str, int]") -> Mode:
    """`states` holds what each detector has already reported. The last mode must be let go of."""
    if phase["mode"] != "boil":
        unload("rig.modes.boil", "shared_calc.onboard.water")
    if phase["mode"] != "simmer":
        unload("rig.modes.simmer", "shared_calc.onboard.simmer")
    if phase["mode"] not in HEATER_MODES:
        unload("rig.modes.heater", "shared_calc.onboard.heater")
    # First, so that the new mode's memory is not scattered around the last one's.
    tidy()
    if phase["mode"] == "boil":
        from .boil import Boil

        return Boil(phase, states)
    if phase["mode"] == "simmer":
        from .simmer import Simmer

        return Simmer(phase, states)
    if phase["mode"] in HEATER_MODES:
        from .heater import Heater

        return Heater(phase, states)
    return Mode(phase, states)
