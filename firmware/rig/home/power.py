"""What the kit rests between samples: its load cells, and the processor's speed.

It does not use `machine.lightsleep`: on an rp2 that stops USB's clock, and a cable would go unseen.
"""

import sys

import machine

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..messages import Message

# An rp2's ticks, watchdog and USB have clocks of their own, and this stays well above USB's 48 MHz.
_RP2_RESTING_HZ = 64_000_000
# The slowest at which an ESP32's buses, timers and radio keep their own clock.
_ESP32_RESTING_HZ = 80_000_000


class Power:
    def __init__(self, sensors: "list[Message]") -> None:
        cells = [spec for spec in sensors if spec["driver"] == "hx711"]
        self._clock_pins = [machine.Pin(spec["sck"], machine.Pin.OUT) for spec in cells]
        self._full_hz = machine.freq()
        self._resting_hz = _ESP32_RESTING_HZ if sys.platform == "esp32" else _RP2_RESTING_HZ
        # A Pico W's radio is timed by the processor's clock.
        self._has_radio_on = False

    def set(self, is_on: bool) -> None:
        """Sensors are read at full speed, so their timing is that of the other kits."""
        self._set_speed(self._full_hz if is_on or self._has_radio_on else self._resting_hz)
        for pin in self._clock_pins:
            # While its clock is high, an HX711 and the cell that it feeds are off.
            pin.value(0 if is_on else 1)

    def note_radio(self, is_on: bool) -> None:
        self._has_radio_on = is_on
        if is_on:
            self._set_speed(self._full_hz)

    def _set_speed(self, hz: int) -> None:
        if hz != machine.freq():
            machine.freq(hz)
