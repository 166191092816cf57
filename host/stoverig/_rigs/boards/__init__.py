"""Boards as data, the kits that they can carry, and the settings that a rig reads its pins from."""

from stoverig._rigs.boards.board import Board, board_names, load_board
from stoverig._rigs.boards.check import check_wiring
from stoverig._rigs.boards.diagram import wiring_svg
from stoverig._rigs.boards.instruments import channel_instruments, instrument_entries
from stoverig._rigs.boards.journal_room import days_of_flash, is_thinned
from stoverig._rigs.boards.kits import (
    CHOICES,
    KITS,
    kit_label,
    options_of,
    rig_settings,
)

__all__ = [
    "CHOICES",
    "KITS",
    "Board",
    "board_names",
    "channel_instruments",
    "check_wiring",
    "days_of_flash",
    "instrument_entries",
    "is_thinned",
    "kit_label",
    "load_board",
    "options_of",
    "rig_settings",
    "wiring_svg",
]
