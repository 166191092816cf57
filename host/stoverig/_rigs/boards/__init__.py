"""Boards as data, the kits that they can carry, and the settings that a rig reads its pins from."""

from shared_calc._core.text import channel_label
from stoverig._rigs.boards.board import Board, board_names, load_board
from stoverig._rigs.boards.check import check_wiring
from stoverig._rigs.boards.diagram import wiring_svg
from stoverig._rigs.boards.instruments import channel_instruments, instrument_entries
from stoverig._rigs.boards.kits import CHOICES, KITS, rig_settings
from stoverig._rigs.boards.labels import cause_advice

__all__ = [
    "CHOICES",
    "KITS",
    "Board",
    "board_names",
    "cause_advice",
    "channel_instruments",
    "channel_label",
    "check_wiring",
    "instrument_entries",
    "load_board",
    "rig_settings",
    "wiring_svg",
]
