"""The wire format's JSON messages, and the checksum that blocks, frames and files end in."""

import json
import sys
from binascii import crc32
from hashlib import sha256

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    Message = dict[str, Any]

VERSION = 1
FROM_RIG = ("journal", "live", "status", "reply")
TO_RIG = ("ack", "command")
MAX_PAYLOAD_BYTES = 4096
MAX_COMMAND_BYTES = 1024
DISCOVERY_PORT = 18830

# The CRC-32 of any bytes that end in their own.
_SEALED = 0x2144DF1C
_CONTAINERS, _NUMBERS = (dict, list), (int, float)
_LARGEST, _SMALLEST = 1 << 62, -1 << 62


class WireError(ValueError):
    """Bytes that are not a sound message."""


class NewerVersionError(WireError):
    """A message in a later version of the format."""


def topic(rig: str, kind: str) -> str:
    return "stoverig/" + rig + "/" + kind


def encode_message(message: "Message") -> bytes:
    """Any payload but a block. Stamps `message` with the version."""
    message["v"] = VERSION
    return to_json(message)


def decode_message(payload: bytes) -> "Message":
    if len(payload) > MAX_PAYLOAD_BYTES:
        raise WireError("too long")
    return decode_versioned(payload)


def write_message(message: "Message", write: "Callable[[bytes], object]") -> None:
    """The bytes of `encode_message` in pieces, since a board may have no room for them in one."""
    message["v"] = VERSION
    _write_json(message, write, 2)


def is_sealed(data: bytes) -> bool:
    return len(data) >= 4 and crc32(data) == _SEALED


def unseal(sealed: bytes) -> bytes:
    if not is_sealed(sealed):
        raise WireError("wrong checksum")
    return sealed[:-4]


def discovery_proof(key: str, nonce: str, host: str, port: int) -> str:
    """Shows a rig that the laptop at this address knows its key: HMAC-SHA-256 (RFC 2104)."""
    padded = sha256(key.encode()).digest() + bytes(32)
    digest = f"{nonce} {host} {port}".encode()
    for pad in (0x36, 0x5C):
        digest = sha256(bytes(byte ^ pad for byte in padded) + digest).digest()
    return digest.hex()


def to_json(value: object) -> bytes:
    if sys.implementation.name == "micropython":
        return json.dumps(value, separators=(",", ":")).encode()
    # MicroPython would read an escaped emoji as two halves, which are not UTF-8.
    options: dict[str, Any] = {"separators": (",", ":"), "ensure_ascii": False}
    return json.dumps(value, **options).encode("utf-8", "surrogatepass")


def from_json(payload: bytes) -> "Any":
    try:
        value = json.loads(payload.decode())
    except (ValueError, RuntimeError):
        raise WireError("not JSON")
    _check_json(value, 8)
    return value


def decode_versioned(payload: bytes) -> "Message":
    message = from_json(payload)
    if not isinstance(message, dict):
        raise WireError("not a JSON object")
    check_version(message.get("v"))
    return message


def check_version(version: object) -> None:
    if isinstance(version, int) and version > VERSION:
        raise NewerVersionError(f"version {version} is newer than {VERSION}")
    if version != VERSION:
        raise WireError("no version")


def _write_json(value: object, write: "Callable[[bytes], object]", levels: int) -> None:
    if not (levels and value and isinstance(value, dict)):
        write(to_json(value))
        return
    mark = b"{"
    for key, item in value.items():
        write(mark + to_json(key) + b":")
        _write_json(item, write, levels - 1)
        mark = b","
    write(b"}")


def _check_json(value: object, levels: int) -> None:
    """Refuses what parsers let through and no store or page can take."""
    if isinstance(value, _CONTAINERS):
        if not levels:
            raise WireError("nested too deeply")
        for item in value:
            _check_json(item, levels - 1)
            if isinstance(value, dict):
                _check_json(value[item], levels - 1)
    elif isinstance(value, str):
        if _has_surrogate(value):
            raise WireError("half of a surrogate pair")
    elif isinstance(value, _NUMBERS) and not _SMALLEST < value < _LARGEST:
        raise WireError("impossible number")


def _has_surrogate(text: str) -> bool:
    """By its bytes: MicroPython keeps for ever each new character that a loop takes from a text."""
    try:
        return any(after[0] >= 0xA0 for after in text.encode().split(b"\xed")[1:])
    except UnicodeError:
        return True
