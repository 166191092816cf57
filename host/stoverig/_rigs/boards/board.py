"""Read a board's description: one of ours by name, or a user's own file."""

import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from shared_calc._core.errors import InputError
from shared_calc._core.text import Text
from stoverig._base.bundle import BOARDS_DIR
from stoverig._base.decoding import decode_exactly

Settings = dict[str, Any]

_FORMAT = 1
_LARGEST_FILE_BYTES = 100_000
_PORTS = ("rp2", "esp32")
_RESERVED_FOR = ("flash", "led", "power", "radio", "usb", "other")
_NAME = re.compile(r"[A-Za-z0-9][\w.-]{0,31}", re.ASCII)

# A type, a tuple of the allowed values, a list of one shape, or a table. In a table a key ending
# in "?" is optional, and the key "#" stands for any pin number.
_SHAPE: dict[str, Any] = {
    "format": (_FORMAT,),
    "name": str,
    "title": str,
    "port": _PORTS,
    "wifi": bool,
    "price_usd": int | float,
    "pins": {"reserved": {"#": _RESERVED_FOR}, "input_only": [int], "strapping": {"#": [str]}},
    "header": {"left": [int | str], "right": [int | str]},
    "wiring": {
        "spi?": {"id": int, "sck": int, "mosi": int, "miso": int},
        "selects": [int],
        "decoder?": {"address": [int], "enable": int},
        "i2c": [{"id?": int, "sda": int, "scl": int}],
        "uart": [{"id": int, "tx": int, "rx": int}],
        "scale?": {"dout": int, "sck": int},
        "second_scale?": {"dout": int, "sck": int},
        "panel": {"button?": int, "led?": int, "buzzer?": int},
    },
}


@dataclass(frozen=True, kw_only=True)
class Board:
    name: str
    title: str
    # MicroPython's name for the family: "rp2" or "esp32".
    port: str
    wifi: bool
    price_usd: float
    # What each reserved pin serves.
    reserved: dict[int, str]
    input_only: list[int]
    # The roles that leave each strapping pin at the level it needs at boot.
    strapping: dict[int, list[str]]
    # The "left" and "right" rows from the top: GPIO numbers, and names for the other pins.
    header: dict[str, list[int | str]]
    # The pins that kits take for each purpose.
    wiring: dict[str, Any]

    def pin_name(self, pin: int) -> str:
        return f"GP{pin}" if self.port == "rp2" else f"GPIO{pin}"

    def has_pin(self, pin: int) -> bool:
        return any(pin in row for row in self.header.values())


def board_names() -> list[str]:
    return sorted(path.stem for path in BOARDS_DIR.glob("*.json"))


def load_board(board: str | Path | Board) -> Board:
    if isinstance(board, Board):
        return board
    if board in board_names():
        path = BOARDS_DIR / f"{board}.json"
    elif not (path := Path(board)).suffix and not path.is_file():
        raise InputError(Text("boards.unknown", name=repr(str(board)), choices=board_names()))
    data = _description(path)
    _check_shape(data, _SHAPE, "")
    if not _NAME.fullmatch(data["name"]):
        raise InputError(Text("boards.bad_name"), "name")
    pins = data.pop("pins")
    del data["format"]
    return Board(
        **data,
        reserved={int(pin): use for pin, use in pins["reserved"].items()},
        input_only=pins["input_only"],
        strapping={int(pin): roles for pin, roles in pins["strapping"].items()},
    )


def _description(path: Path) -> dict[str, Any]:
    """The file's keys, over those of the board that it is "like"."""
    data = _read_json(path)
    if "like" not in data:
        return data
    like = data.pop("like")
    _check_shape(like, tuple(board_names()), "like")
    merged = _description(BOARDS_DIR / f"{like}.json")
    # Rigs report their board's name, which must not pass for one of ours.
    del merged["name"]
    for key, value in data.items():
        both_tables = isinstance(value, dict) and isinstance(merged.get(key), dict)
        merged[key] = merged[key] | value if both_tables else value
    return merged


def _read_json(path: Path) -> dict[str, Any]:
    with path.open("rb") as file:
        content = file.read(_LARGEST_FILE_BYTES + 1)
    if len(content) > _LARGEST_FILE_BYTES:
        raise InputError(Text("boards.not_a_board", path=path))
    try:
        data = json.loads(decode_exactly(content, str(path)), object_pairs_hook=_without_repeats)
    except InputError:
        raise
    except json.JSONDecodeError as error:
        text = Text("boards.not_json", path=path, line=error.lineno, column=error.colno)
        raise InputError(text) from None
    except (RecursionError, ValueError):
        data = None
    if not isinstance(data, dict):
        raise InputError(Text("boards.not_a_board", path=path))
    if isinstance(found := data.get("format"), int) and found > _FORMAT:
        raise InputError(Text("boards.newer_format", found=found), "format")
    return data


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for key, value in pairs:
        if key in table:
            raise InputError(Text("boards.repeated_key", name=repr(key)))
        table[key] = value
    return table


def _check_shape(value: object, shape: Any, path: str) -> None:
    if isinstance(shape, dict) and isinstance(value, dict):
        _check_table(value, shape, path)
    elif isinstance(shape, list) and isinstance(value, list):
        for index, item in enumerate(value):
            _check_shape(item, shape[0], f"{path}.{index}")
    elif isinstance(shape, tuple):
        if value not in shape:
            raise InputError(Text("boards.bad_choice", found=_shown(value), choices=shape), path)
    elif (
        isinstance(shape, dict | list)
        or not isinstance(value, shape)
        or (isinstance(value, bool) and shape is not bool)
    ):
        wanted = Text(f"boards.wanted.{_wanted(shape)}")
        raise InputError(Text("boards.wrong_type", wanted=wanted, found=_shown(value)), path)


def _check_table(table: dict[str, Any], shape: dict[str, Any], path: str) -> None:
    prefix = f"{path}." if path else ""
    known = {key.rstrip("?"): inner for key, inner in shape.items()}
    for key, value in table.items():
        name = "#" if re.fullmatch("[0-9]{1,3}", key) else key
        if name not in known or key == "#":
            choices = [Text("boards.wanted.pin") if each == "#" else each for each in known]
            raise InputError(Text("boards.unknown_key", name=_shown(key), choices=choices), path)
        _check_shape(value, known[name], prefix + key)
    for key in shape:
        if key[-1] not in "?#" and key not in table:
            raise InputError(Text("boards.required"), prefix + key)


def _wanted(shape: Any) -> str:
    if isinstance(shape, dict | list):
        return "table" if isinstance(shape, dict) else "list"
    return {str: "text", bool: "flag", int | float: "number"}.get(shape, "pin")


def _shown(value: object) -> str:
    return json.dumps(value)[:60]
