"""Follow the fuel on a heater's platform scale, and the flow in its tunnel."""

from shared_calc.onboard.heater import CoalBedDetector, RunDetector, TunnelDetector

from . import Mode

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..messages import Message
    from . import Values


class Heater(Mode):
    """A pellet run ends by the clock, so only its tunnel is watched."""

    def __init__(self, phase: "Message", states: "dict[str, int]") -> None:
        super().__init__(phase, states)
        self._tunnel = TunnelDetector(states.get("tunnel", 0))
        self._fuel: CoalBedDetector | RunDetector | None = None
        if phase["mode"] != "pellet_run":
            kind = CoalBedDetector if phase["mode"] == "preburn" else RunDetector
            self._fuel = kind(phase["params"]["charge_g"], states.get("fuel", 0))

    def update(self, ms: int, values: "Values") -> None:
        if self._fuel:
            fuel_g = values.get("platform_g")
            if fuel_g is not None:
                fuel_g -= self.phase["params"].get("coal_bed_g", 0)
            self._report("fuel", self._fuel, self._fuel.update(ms, fuel_g))
        events = self._tunnel.update(ms, values.get("pitot_pa"), values.get("tunnel_c"))
        self._report("tunnel", self._tunnel, events)
