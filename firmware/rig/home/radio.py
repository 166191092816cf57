"""MQTT over a radio that has power only from this object's first turn until `switch_off`."""

import network

from ..link.mqtt import Mqtt
from ..wifi import Wifi

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..messages import Message


class Radio(Mqtt):
    def __init__(self, rig_name: str, link: "Message") -> None:
        super().__init__(rig_name, link["mqtt"], Wifi(link["wifi"]))
        is_access_point = link["wifi"].get("mode") == "access_point"
        self._wlan: Any = network.WLAN(network.AP_IF if is_access_point else network.STA_IF)

    def switch_off(self) -> None:
        """If this raises, the watchdog restarts the board, which also leaves the radio off."""
        self.restart()
        if self._finder:
            self._finder.stop()
        self._wlan.active(False)
        if hasattr(self._wlan, "deinit"):
            # Only this takes the power from a Pico W's radio chip.
            self._wlan.deinit()
