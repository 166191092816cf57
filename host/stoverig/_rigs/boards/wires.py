"""The wires that a rig's settings call for."""

from collections.abc import Iterator
from dataclasses import dataclass

from stoverig._rigs.boards.board import Settings

INPUT_ROLES = ("miso", "rx", "dout", "button")
BUS_ROLES = {"spi": ("sck", "mosi", "miso"), "i2c": ("sda", "scl"), "uart": ("tx", "rx")}

# A sensor's own pins: the key in its settings, the role, and what its module calls the terminal.
SENSOR_PINS = (
    ("cs", "select", "CS"),
    ("pin", "onewire", "DQ"),
    ("dout", "dout", "DT"),
    ("sck", "clock", "SCK"),
)


@dataclass(frozen=True)
class Wire:
    """What one of the board's pins does. `owner` is a bus, a sensor's first channel, or "panel"."""

    pin: int
    role: str
    owner: str
    terminal: str

    def __str__(self) -> str:
        return f"{self.owner} {self.terminal}"


def wires(settings: Settings) -> Iterator[Wire]:
    for name, bus in settings["buses"].items():
        if bus["kind"] == "decoder":
            for bit, pin in enumerate(bus["address"]):
                yield Wire(pin, "address", name, f"A{bit}")
            yield Wire(bus["enable"], "select", name, "EN")
        for role in BUS_ROLES.get(bus["kind"], ()):
            yield Wire(bus[role], role, name, role.upper())
    for sensor in settings["sensors"]:
        for key, role, terminal in SENSOR_PINS:
            if key in sensor and "decoder" not in sensor:
                yield Wire(sensor[key], role, first_channel(sensor), terminal)
    for part, pin in settings["panel"].items():
        yield Wire(pin, part, "panel", part)


def first_channel(sensor: Settings) -> str:
    channel: str = next(iter(sensor["channels"].values()))
    return channel
