"""Each part of a rig, with where every one of its terminals goes."""

from collections.abc import Iterator
from dataclasses import dataclass

from shared_calc._core.text import Text, channel_label
from stoverig._rigs.boards.board import Board, Settings
from stoverig._rigs.boards.chips import CHIPS, CLOCK
from stoverig._rigs.boards.wires import SENSOR_PINS, first_channel

# A module's terminal for each of a bus's pins. A serial port's lines cross over.
_BUS_TERMINALS = {
    "spi": {"SCK": "sck", "SDO": "miso", "SDI": "mosi"},
    "i2c": {"SDA": "sda", "SCL": "scl"},
    "uart": {"TX": "rx", "RX": "tx"},
}
_TIED = {
    "bme280": [("SDO", "GND")],
    "sps30": [("SEL", "GND")],
    "ads1115": [("ADDR", "GND")],
    "ze07_analog": [("ADDR", "GND")],
}
# Modules that come without pull-up resistors on their I²C lines.
_BARE_I2C = ("sdp810", "sps30")
_DECODER_OUTPUTS = 8


@dataclass(frozen=True)
class Terminal:
    terminal: str
    # A GPIO number, or the name of anything else.
    to: int | str
    # A resistor in series, or one from this terminal to a supply.
    series: str = ""
    pull: str = ""


@dataclass(frozen=True)
class Module:
    title: Text | str
    purpose: Text | str
    links: list[Terminal]


def modules(settings: Settings, board: Board) -> Iterator[Module]:
    for sensor in settings["sensors"]:
        yield _sensor(sensor, settings, board)
        if sensor["driver"] in ("ads1115", "ze07_analog"):
            yield from _co_inputs(sensor, board)
    if "clock" in settings:
        bus = settings["buses"][settings["clock"]["bus"]]
        lines = [Terminal(terminal, bus[role]) for terminal, role in _BUS_TERMINALS["i2c"].items()]
        yield Module(CLOCK.title, Text("boards.part.clock"), _power(CLOCK.supply, board) + lines)
    for bus in settings["buses"].values():
        if bus["kind"] == "decoder":
            yield from _decoders(bus)
    for part, pin in settings["panel"].items():
        pull = _pull_up(pin, board) if part == "button" else ""
        signal = Terminal("+", pin, series="330 Ω" if part == "led" else "", pull=pull)
        yield Module(Text(f"boards.part.{part}"), "", [signal, Terminal("−", "GND")])


def _sensor(sensor: Settings, settings: Settings, board: Board) -> Module:
    driver = sensor["driver"]
    chip = CHIPS[driver]
    links = _power(chip.supply, board)
    if chip.bus:
        bus = settings["buses"][sensor["bus"]]
        pull = "10 kΩ → 3V3" if driver in _BARE_I2C else ""
        links += [
            Terminal(terminal, bus[role], pull=pull)
            for terminal, role in _BUS_TERMINALS[chip.bus].items()
            if (driver, role) != ("max31855", "mosi")
        ]
    if "decoder" in sensor:
        unit, output = divmod(sensor["cs"], _DECODER_OUTPUTS)
        links.append(Terminal("CS", f"U{unit + 1} Y{output}"))
    else:
        for key, role, terminal in SENSOR_PINS:
            if key in sensor:
                pull = "4.7 kΩ → 3V3" if role == "onewire" else _pull_up(sensor[key], board)
                links.append(Terminal(terminal, sensor[key], pull=pull))
    links += [Terminal(terminal, to) for terminal, to in _TIED.get(driver, ())]
    purpose = "CO" if chip.title == "ADS1115" else channel_label(first_channel(sensor))
    return Module(chip.title, purpose, links)


def _co_inputs(sensor: Settings, board: Board) -> Iterator[Module]:
    is_module = sensor["driver"] == "ze07_analog"
    for output, channel in sensor["channels"].items():
        signal = Terminal("OUT", f"ADS1115 {output.upper()}", pull="1 MΩ → GND")
        yield Module(
            CHIPS["ze07"].title if is_module else Text("boards.part.amplifier"),
            channel_label(channel),
            [*_power("5V" if is_module else "3V3", board), signal],
        )


def _decoders(bus: Settings) -> Iterator[Module]:
    a, b, c, high, *_ = bus["address"] + ["GND"] * 4
    shared = [
        Terminal("VCC", "3V3"),
        Terminal("GND", "GND"),
        Terminal("A", a),
        Terminal("B", b),
        Terminal("C", c),
    ]
    shared.append(Terminal("/G2A", bus["enable"]))
    yield Module("74HC138", "U1", [*shared, Terminal("/G2B", high), Terminal("G1", "3V3")])
    if high != "GND":
        yield Module("74HC138", "U2", [*shared, Terminal("/G2B", "GND"), Terminal("G1", high)])


def _power(supply: str, board: Board) -> list[Terminal]:
    # A Pico's 5 V pin has another name.
    pin = "VBUS" if supply == "5V" and board.port == "rp2" else supply
    return [Terminal("VCC", pin), Terminal("GND", "GND")]


def _pull_up(pin: int, board: Board) -> str:
    """Input-only pins have no pull-up of their own."""
    return "10 kΩ → 3V3" if pin in board.input_only else ""
