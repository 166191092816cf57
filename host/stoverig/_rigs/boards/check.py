"""Refuse wiring that a board cannot do, before anyone solders it."""

from shared_calc._core.errors import InputError
from shared_calc._core.text import Text
from stoverig._rigs.boards.board import Board, Settings
from stoverig._rigs.boards.wires import BUS_ROLES, INPUT_ROLES, Wire, wires

# The controllers that a rig may use. The ESP32's SPI 0 and UART 0 serve its flash and its USB.
_CONTROLLERS = {
    "rp2": {"spi": (0, 1), "i2c": (0, 1), "uart": (0, 1)},
    "esp32": {"spi": (1, 2), "i2c": (0, 1), "uart": (1, 2)},
}
_RP2_PINS = range(30)


def check_wiring(settings: Settings, board: Board) -> None:
    """Raise an `InputError` that names the first wrong pin and why it is wrong."""
    _check_controllers(settings, board)
    used: dict[int, Wire] = {}
    for wire in wires(settings):
        cause = _pin_problem(wire, board) or _function_problem(wire, settings, board)
        if cause is None and wire.pin in used:
            cause = Text("boards.pin.taken", other=str(used[wire.pin]))
        if cause:
            pin = board.pin_name(wire.pin)
            raise InputError(Text("boards.pin", pin=pin, use=str(wire), cause=cause))
        used[wire.pin] = wire


def _check_controllers(settings: Settings, board: Board) -> None:
    free = {kind: list(numbers) for kind, numbers in _CONTROLLERS[board.port].items()}
    for name, bus in settings["buses"].items():
        if "id" not in bus:
            continue
        if bus["id"] not in free[bus["kind"]]:
            choices = _CONTROLLERS[board.port][bus["kind"]]
            raise InputError(Text("boards.controller", bus=name, found=bus["id"], choices=choices))
        free[bus["kind"]].remove(bus["id"])


def _pin_problem(wire: Wire, board: Board) -> Text | None:
    if wire.pin in board.reserved:
        use = Text(f"boards.reserved_for.{board.reserved[wire.pin]}")
        return Text("boards.pin.reserved", use=use)
    if not board.has_pin(wire.pin):
        return Text("boards.pin.absent", board=board.name)
    if wire.pin in board.input_only and wire.role not in INPUT_ROLES:
        return Text("boards.pin.input_only")
    if wire.pin in board.strapping and wire.role not in board.strapping[wire.pin]:
        return Text("boards.pin.strapping")
    return None


def _function_problem(wire: Wire, settings: Settings, board: Board) -> Text | None:
    """The ESP32 routes any signal to any pin. On the rp2 each pin has one job per kind of bus."""
    bus = settings["buses"].get(wire.owner, {})
    if board.port != "rp2" or "id" not in bus or wire.role not in BUS_ROLES[bus["kind"]]:
        return None
    able = [pin for pin in _RP2_PINS if _rp2_function(bus["kind"], pin) == (bus["id"], wire.role)]
    if wire.pin in able:
        return None
    return Text(
        "boards.pin.function",
        function=f"{bus['kind'].upper()}{bus['id']} {wire.terminal}",
        choices=[board.pin_name(pin) for pin in able if board.has_pin(pin)],
    )


def _rp2_function(kind: str, pin: int) -> tuple[int, str]:
    if kind == "spi":
        return pin // 8 % 2, ("miso", "cs", "sck", "mosi")[pin % 4]
    if kind == "i2c":
        return pin // 2 % 2, ("sda", "scl")[pin % 2]
    return (pin + 4) // 8 % 2, ("tx", "rx", "cts", "rts")[pin % 4]
