"""Start the home kit. Nobody is there to help it, so it never stays at the REPL unasked."""

import asyncio
import sys

import machine
from machine import Pin

from ..startup import Boot
from ..uptime import sleep_ms

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ..core import Rig
    from ..drivers.ds3231 import DS3231

_PAUSE_MS = 1_800_000


class HomeBoot(Boot):
    def begin(self) -> bool:
        """Where another kit stops, this one waits for a laptop's Ctrl-C, and then starts again."""
        if not super().begin():
            asyncio.run(_pause())
            machine.reset()
        return True

    def assemble(self) -> "tuple[Rig, tuple[Any, ...]]":
        settings = self._settings
        open_radio = self._radio_opener()
        from ..drivers import open_sensors
        from ..link.usb import Usb
        from .core import HomeRig
        from .link import HomeLink
        from .power import Power
        from .waking import Waking

        about = {key: settings.get(key) for key in ("name", "board", "kit")}
        sensors, power = open_sensors(settings), Power(settings["sensors"])
        rig = HomeRig(about, sensors, "journal", self._open_clock(), power.set)
        usb = Usb(sys.stdin.buffer, sys.stdout.buffer)
        link = HomeLink(rig, usb, Waking(self._button, self._led), open_radio, power)
        return rig, (rig.run(self._reset, self._crash), link.run())

    def _is_button_held(self) -> bool:
        """A child may be holding it as the power returns."""
        return False

    def _light(self, level: int) -> None:
        """It stays dark."""

    def _open_clock(self) -> "DS3231 | None":
        from ..drivers.buses import Buses
        from ..drivers.ds3231 import DS3231, free_bus

        spec = self._settings.get("clock")
        if not spec:
            return None
        buses = self._settings["buses"]
        pins = buses[spec["bus"]]
        free_bus(Pin(pins["scl"], Pin.OUT, value=1), Pin(pins["sda"], Pin.IN, Pin.PULL_UP))
        return DS3231(Buses(buses).get(spec["bus"]), spec["address"])

    def _radio_opener(self) -> "Callable[[], Any] | None":
        name, link = self._settings["name"], self._settings.get("link", {})
        if "wifi" not in link:
            return None
        try:
            from .radio import Radio

            # It switches nothing on, but an ESP32 takes the radio's memory before the heap can.
            Radio(name, link)
        except (ImportError, OSError, RuntimeError) as error:
            print("stoverig: no Wi-Fi:", error)
            return None
        return lambda: Radio(name, link)


async def _pause() -> None:
    await sleep_ms(_PAUSE_MS)
