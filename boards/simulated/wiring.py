"""Wire chip models to the fake `machine` from the same settings that the firmware reads."""

from . import machine, onewire
from .clock import now_us, replace_module
from .rng import Rng

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .chips import Chip, Spec

# A little under 50 Hz, as the mains often is.
_HALF_MAINS_CYCLE_US = 10_020


class Bench:
    """The hardware around the processor, for a test to watch and to disturb."""

    def __init__(self, chips: "list[Chip]", panel: "dict[str, int]") -> None:
        self._chips = {channel: chip for chip in chips for channel in chip.channels.values()}
        self._panel = {part: machine.board.line(pin) for part, pin in panel.items()}
        self._released_us = 0
        self._humming_since_us: int | None = None
        if "button" in self._panel:
            self._panel["button"].value = self._button_level
            # The wiring diagram has a resistor wherever the pin cannot pull itself up.
            self._panel["button"].level = int(not machine.board.can_pull_up(panel["button"]))

    def chip(self, channel: str) -> "Any":
        return self._chips[channel]

    def faults(self, channel: str) -> "tuple[str, ...]":
        """What can be injected on the channel."""
        return self._chips[channel].FAULTS

    def inject(self, channel: str, fault: str, seconds: float) -> None:
        """Give the channel's chip a fault from now on, in place of any that it has."""
        self._chips[channel].inject(fault, seconds)

    def powered_down_s(self, channel: str) -> float:
        """For how long an HX711 has rested, up to its last waking."""
        return float(self.chip(channel).powered_down_us / 1e6)

    def unwire_button(self, hums: bool) -> None:
        """Leave its pin with no resistor, as on a bare board: low, or following the mains."""
        self._panel["button"].level = 0
        self._humming_since_us = now_us() if hums else None

    def press_button(self, ms: int) -> None:
        self._released_us = now_us() + ms * 1000

    def _button_level(self, level: None = None) -> int:
        if self._humming_since_us is not None:
            return 1 - (now_us() - self._humming_since_us) // _HALF_MAINS_CYCLE_US % 2
        # The button shorts its pin to ground.
        return 0 if now_us() < self._released_us else self._panel["button"].level

    def panel(self) -> "dict[str, int]":
        """Whether the LED and the buzzer are on, and how often each has come on."""
        led, buzzer = (self._panel.get(part, machine.Line()) for part in ("led", "buzzer"))
        return {
            "led": led.level,
            "flashes": led.rises,
            "buzzer": buzzer.level,
            "beeps": buzzer.rises,
        }


def wire_up(
    settings: "Spec", world: "Any", seed: int, imperfect: bool = False, clock_chip: "Any" = None
) -> Bench:
    """Build the rig anew, and make the fake the `machine` that the firmware imports.

    Chips have their steps and noise but no bias, unless `imperfect` draws one within each maker's
    limits from the seed, or a sensor's "simulated" table gives it (see `Chip`). A `clock_chip`
    from an earlier bench goes on as it was, since it has a cell of its own.
    """
    machine.board.clear("esp32" if settings.get("board") == "esp32" else "rp2")
    replace_module("machine", machine)
    replace_module("onewire", onewire)
    chips = []
    for spec in settings["sensors"]:
        name = spec["driver"]
        module = __import__("simulated.chips." + name, None, None, ("MODEL",))
        stream = min(spec["channels"].values())
        chip = module.MODEL(spec, world, Rng(seed, stream))
        if imperfect:
            chip.draw_errors(Rng(seed, stream + " errors"))
        chip.attach(spec, settings.get("buses", {}))
        chips.append(chip)
    if "clock" in settings:
        from .chips.ds3231 import Ds3231

        chips.append(clock_chip or Ds3231(settings["clock"], world, Rng(seed, "clock")))
        chips[-1].attach(settings["clock"], settings["buses"])
    return Bench(chips, settings.get("panel", {}))
