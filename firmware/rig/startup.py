"""Decide whether the rig is to run, and put it together. The code is dropped afterwards."""

import json
import sys
import time

import machine

from .board import CRASH_FILE, MAINTENANCE_FILE, RUNNING_FILE, SPARE_FILE, remove_file, write_file

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .core import Rig
    from .messages import Message

_SETTINGS_FORMAT = 1
_MOST_STARTS = 3
# From here up an ESP32's pins have no pull-up.
_ESP32_FIRST_BARE_PIN = 34
# Not a divisor of a mains cycle, which a loose pin follows.
_LOOK_MS = 7
_STEADY_MS = 500
_RELEASE_MS = 10_000


def create() -> "Boot":
    with open("settings.json", "rb") as file:
        settings: Message = json.load(file)
    if settings["format"] > _SETTINGS_FORMAT:
        raise ValueError("settings.json is newer than this firmware")
    if settings.get("kit") == "home":
        from .home.startup import HomeBoot

        return HomeBoot(settings)
    return Boot(settings)


class Boot:
    def __init__(self, settings: "Message") -> None:
        self._settings = settings
        self._pins = self._settings.get("panel", {})
        self._button = _pin(self._pins.get("button"), machine.Pin.IN, machine.Pin.PULL_UP)
        self._led = _pin(self._pins.get("led"), machine.Pin.OUT)
        self._buzzer = _pin(self._pins.get("buzzer"), machine.Pin.OUT)
        self._crash = _read_file(CRASH_FILE)
        self._reset = "power"

    def begin(self) -> bool:
        """False if the board is to stay at its REPL. The next power-up starts the rig again."""
        running = _read_file(RUNNING_FILE)
        if machine.reset_cause() != machine.PWRON_RESET:
            # An rp2 restarts through its watchdog even when it is asked to.
            self._reset = "requested" if running is None else "watchdog"
        failed = int(running) if self._reset == "watchdog" and running and running.isdigit() else 0
        if remove_file(MAINTENANCE_FILE) or self._is_button_held():
            print("stoverig: maintenance mode")
        elif failed >= _MOST_STARTS:
            if not self._crash:
                self._crash = "watchdog"
                write_file(CRASH_FILE, self._crash)
            print("stoverig: stopped after", failed, "failed starts:", self._crash)
        else:
            write_file(RUNNING_FILE, str(failed + 1))
            if not _read_file(SPARE_FILE):
                write_file(SPARE_FILE, "MemoryError")
            return True
        remove_file(RUNNING_FILE)
        self._light(1)
        return False

    def assemble(self) -> "tuple[Rig, tuple[Any, ...]]":
        """The rig and its tasks."""
        settings = self._settings
        # Before the code is loaded: an ESP32's heap grows into the memory that its radio needs.
        wifi = _start_radio(settings.get("link", {}))
        from .core import Rig
        from .drivers import open_sensors

        # The wiring takes several kilobytes, and is not needed again.
        about = {key: settings.get(key) for key in ("name", "board", "kit")}
        sensors = open_sensors(settings)
        del settings["sensors"]
        rig = Rig(about, sensors, "journal")
        from .link import Link
        from .link.usb import Usb
        from .panel import Panel

        transports: list[Any] = [Usb(sys.stdin.buffer, sys.stdout.buffer)]
        if wifi:
            from .link.mqtt import Mqtt

            transports.append(Mqtt(settings["name"], settings["link"]["mqtt"], wifi))
        link, panel = Link(rig, transports), Panel(rig, self._button, self._led, self._buzzer)
        rig.listeners.append(panel.notice)
        parts = [rig, rig.sampler, rig.recorder, rig.readings, rig.journal, rig.state, link, panel]
        _drop_constructors(parts + sensors + transports)
        return rig, (rig.run(self._reset, self._crash), link.run(), panel.run())

    def _is_button_held(self) -> bool:
        if not self._button:
            return False
        if sys.platform != "esp32" or self._pins["button"] < _ESP32_FIRST_BARE_PIN:
            return not self._button.value()
        # With no resistor fitted such a pin may read anything, but only a hand lets go cleanly.
        if _stays(self._button, 1, _STEADY_MS):
            return False
        if _stays(self._button, 0, _STEADY_MS):
            self._light(1)
            is_released = not _stays(self._button, 0, _RELEASE_MS)
            self._light(0)
            # The contact bounces.
            time.sleep_ms(100)
            if is_released and _stays(self._button, 1, _STEADY_MS):
                return True
        # Nor may it start a phase.
        self._button = None
        return False

    def _light(self, level: int) -> None:
        if self._led:
            self._led.value(level)


def _pin(number: int | str | None, *modes: int) -> "Any":
    return None if number is None else machine.Pin(number, *modes)


def _stays(pin: "Any", level: int, ms: int) -> bool:
    for _ in range(ms // _LOOK_MS):
        if pin.value() != level:
            return False
        time.sleep_ms(_LOOK_MS)
    return True


def _read_file(path: str) -> str | None:
    try:
        with open(path, "rb") as file:
            return str(file.read(), "utf-8")
    except (OSError, UnicodeError):
        return None


def _drop_constructors(parts: "list[Any]") -> None:
    """No more of these are made, and the code that made them takes several kilobytes."""
    if sys.implementation.name != "micropython":
        return
    kinds: list[Any] = [type(part) for part in parts]
    for kind in kinds:
        kinds += [base for base in kind.__bases__ if base is not object]
        if "__init__" in kind.__dict__:
            # `del` would leave the function in the class's table.
            kind.__init__ = None
    for name, module in sys.modules.items():
        for function in ("create", "open_sensors") if name.startswith("rig.drivers") else ():
            if hasattr(module, function):
                delattr(module, function)


def _start_radio(link: "Message") -> "Any":
    if "wifi" not in link:
        return None
    try:
        from .wifi import Wifi

        wifi = Wifi(link["wifi"])
    except (ImportError, OSError, RuntimeError) as error:
        print("stoverig: no Wi-Fi:", error)
        return None
    wifi.is_ready(0)
    return wifi
