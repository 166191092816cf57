"""Answer a command, and carry it out if it is new. A repeat gets the first answer again."""

from . import messages
from .memory import tidy, unload

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from .core import Rig
    from .messages import Message

_BAD = "bad_command"
ID_BYTES = 40
_TEXT_BYTES = 120


class RefusalError(Exception):
    pass


class TooEarlyError(Exception):
    pass


def answer(rig: "Rig", payload: bytes, selftest: "Callable[[], Message]") -> "Message | None":
    """None if the rig cannot tell yet. The host then asks again, as after a MemoryError."""
    reply: Message = {"id": None, "journal": rig.journal.id, "boot": rig.journal.boot}
    reply["ms"] = rig.uptime.ms()
    error = None
    rig.journal.apply_events()
    try:
        command = _decode(payload)
        reply["id"] = text_of(command, "id", ID_BYTES)
        if command.get("command") == "selftest":
            reply["selftest"] = selftest()
        elif command.get("command") == "get_calibration":
            reply["calibration"] = rig.journal.calibration(text_of(command, "channel"))
        else:
            outcome = rig.state.outcome(reply["id"]) or _carry_out(rig, command, reply["ms"])
            _, reply["boot"], reply["ms"], error = outcome
    except RefusalError as refusal:
        error = refusal.args[0]
    except TooEarlyError:
        return None
    reply["ok"] = error is None
    if error:
        reply["error"] = error
    return reply


def _decode(payload: bytes) -> "Message":
    require(len(payload) <= messages.MAX_COMMAND_BYTES)
    try:
        return messages.decode_message(payload)
    except messages.NewerVersionError:
        raise RefusalError("newer_version")
    except messages.WireError:
        raise RefusalError(_BAD)


def _carry_out(rig: "Rig", command: "Message", ms: int) -> "list[Any]":
    """A refusal is journalled too, or a late repeat might succeed when nobody wants it."""
    sender, order = text_of(command, "sender", ID_BYTES), command.get("order", "")
    require(type(order) is int)
    require(not rig.state.is_overtaken(sender, order), "stale")
    # What the command leaves in memory is to stay there.
    tidy()
    event = _event_for(rig, command)
    event.update({"ms": ms, "id": command["id"], "sender": sender, "order": order})
    require(rig.carry_out(event), "journal_full")
    rig.journal.apply_events()
    return rig.state.outcomes[-1]


def _event_for(rig: "Rig", command: "Message") -> "Message":
    from .orders import event_for

    unload("rig.orders")
    try:
        return event_for(rig, command)
    except RefusalError as refusal:
        return {"kind": "refused", "error": refusal.args[0]}


def require(holds: bool, error: str = _BAD) -> None:
    if not holds:
        raise RefusalError(error)


def text_of(
    message: "Message", key: str, most: int = _TEXT_BYTES, default: str | None = None
) -> str:
    value = message.get(key)
    if value is None:
        value = default
    if not isinstance(value, str) or len(value.encode()) > most:
        raise RefusalError(_BAD)
    return value
