"""Speak the wire format on a port, to tell a running rig from a REPL and to stop its watchdog."""

import secrets
import time
from collections.abc import Callable
from contextlib import suppress

from serial import Serial

from stoverig._base.wire_format import wire
from stoverig._store.model import Json

_REPEAT_S = 0.5
_POLL_S = 0.02
# Ctrl-C, which a running rig ignores, then Ctrl-B, which leaves a raw REPL.
_WAKE = b"\r\x03\r\x02"
_PROMPT = b">>> "
# What the firmware prints as it stays stopped. A home kit shows no prompt until it is interrupted.
_IN_MAINTENANCE = b"stoverig: maintenance mode"


def greet(port: Serial, patience_s: float, *, interrupt: bool) -> Json | None:
    """A running rig's status, {} at a prompt, or None for silence."""
    greeting = (_WAKE if interrupt else b"") + _line("ack", wire.encode_ack(0, []))
    # A rig that still counts the cable as in use sends no status until the next is due.
    signs = (_PROMPT,) if interrupt else ()
    return _exchange(port, greeting, patience_s, lambda kind, _: kind == "status", signs)


def ask_for_maintenance(port: Serial, patience_s: float) -> Json | None:
    """The rig's reply. It then restarts, and stays at its REPL with no watchdog."""
    token = secrets.token_hex(6)
    command = {"id": token, "sender": token, "order": 1, "command": "maintenance"}
    line = _line("command", wire.encode_message(command))
    return _exchange(port, line, patience_s, lambda _, reply: reply.get("id") == token, ())


def await_restart(port: Serial, patience_s: float) -> None:
    """A Pico's port vanishes, which raises. An ESP32's stays, and says that it has stopped."""
    _exchange(port, b"", patience_s, lambda *_: False, (_IN_MAINTENANCE, _PROMPT))


def shows_prompt(port: Serial, patience_s: float) -> bool:
    """Whether the board is idle at its REPL. A program that is running is not interrupted."""
    return _exchange(port, b"\r", patience_s, lambda *_: False, (_PROMPT,)) is not None


def _line(kind: str, payload: bytes) -> bytes:
    return b"\n" + wire.encode_frame(kind, payload)


def _exchange(
    port: Serial,
    line: bytes,
    patience_s: float,
    is_answer: Callable[[str, Json], bool],
    signs: tuple[bytes, ...],
) -> Json | None:
    """The answer, {} if the board prints one of the `signs`, or None."""
    decoder, tail = wire.FrameDecoder(), b""
    due_s = time.monotonic()
    deadline_s = due_s + patience_s
    while (now_s := time.monotonic()) < deadline_s:
        if now_s >= due_s:
            port.write(line)
            due_s = now_s + _REPEAT_S
        time.sleep(_POLL_S)
        data = port.read(port.in_waiting)
        for kind, payload in decoder.feed(data):
            with suppress(wire.WireError):
                if kind in wire.FROM_RIG and is_answer(kind, found := wire.decode_message(payload)):
                    return found
        tail = tail[-len(_IN_MAINTENANCE) :] + data
        if any(sign in tail for sign in signs):
            return {}
    return None
