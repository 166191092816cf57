"""Whether the board on the cable is the one named, with a MicroPython that runs our files."""

import re
from typing import NamedTuple

from shared_calc import InputError, Text
from stoverig._rigs.boards import Board

OLDEST_MICROPYTHON = (1, 25)
# How each build names itself in `sys.implementation._machine`.
_MACHINES = {
    "pico": r"Pico with RP2040",
    "pico-w": r"Pico W with RP2040",
    "pico2-w": r"Pico ?2 W with RP2350",
    "esp32": r"with ESP32$",
}
# Bytecode needs only the same major version of the format, which is the low byte.
_MPY_VERSION_MASK = 0xFF


class Identity(NamedTuple):
    interpreter: str
    version: tuple[int, ...]
    platform: str
    machine: str
    mpy: int
    has_radio: bool

    @property
    def release(self) -> str:
        return ".".join(map(str, self.version))


def check_identity(found: Identity, board: Board) -> None:
    if found.interpreter != "micropython":
        raise InputError(Text("flash.not_micropython", found=ascii(found.interpreter)))
    if (
        found.platform != board.port
        or not re.search(_MACHINES.get(board.name, ""), found.machine)
        or (board.wifi and not found.has_radio)
    ):
        raise InputError(Text("flash.wrong_board", board=board.title, found=ascii(found.machine)))
    if found.version < OLDEST_MICROPYTHON:
        oldest = ".".join(map(str, OLDEST_MICROPYTHON))
        raise InputError(Text("flash.old_micropython", found=found.release, oldest=oldest))


def check_bytecode(found: Identity, compiled: bytes) -> None:
    theirs, ours = found.mpy & _MPY_VERSION_MASK, compiled[1]
    if theirs != ours:
        raise InputError(Text("flash.other_mpy", found=found.release, theirs=theirs, ours=ours))
