"""Commands to rigs: one at a time to each, repeated until it answers."""

import itertools
import secrets
import threading
from collections.abc import Callable
from dataclasses import dataclass, field

from shared_calc import InputError, Text
from stoverig._base.wire_format import wire
from stoverig._store.boots import Clock
from stoverig._store.model import Json

_REPEAT_AFTER_S = 1.0


@dataclass(eq=False)
class Pending:
    """A command on its way. `reply` is None until the rig answers, with "ok" true or false."""

    rig: str
    id: str
    payload: bytes
    reply: Json | None = None
    sent_s: float | None = None
    answered: threading.Event = field(default_factory=threading.Event)


class Commands:
    def __init__(self, publish: Callable[[str, str, bytes], None], steady: Clock) -> None:
        self._publish, self._steady = publish, steady
        self._sender = secrets.token_hex(4)
        self._order = itertools.count(1)
        self._queues: dict[str, list[Pending]] = {}
        self._lock = threading.Lock()

    def send(self, rig: str, command: str, keys: Json) -> Pending:
        """An "id" among the keys makes a command safe to send again, even after a restart."""
        with self._lock:
            message = {"id": secrets.token_hex(6), **keys, "command": command}
            message |= {"sender": self._sender, "order": next(self._order)}
            payload = wire.encode_message(message)
            if len(payload) > wire.MAX_COMMAND_BYTES:
                raise InputError(Text("link.long_command"))
            wire.decode_message(payload)  # The rig could not answer NaN, and would hold the queue.
            queue = self._queues.setdefault(rig, [])
            pending = next((waiting for waiting in queue if waiting.id == message["id"]), None)
            if pending is None:
                queue.append(pending := Pending(rig, message["id"], payload))
                self._offer(queue)
            return pending

    def answer(self, rig: str, reply: Json) -> None:
        with self._lock:
            queue = self._queues.get(rig)
            if queue and queue[0].id == reply.get("id"):
                pending = queue.pop(0)
                pending.reply = reply
                self._offer(queue)
                pending.answered.set()

    def cancel(self, pending: Pending) -> None:
        """Stop repeating it. The rig may have carried it out all the same."""
        with self._lock:
            queue = self._queues[pending.rig]
            if pending in queue:
                queue.remove(pending)
                self._offer(queue)

    def abandon_all(self) -> None:
        with self._lock:
            for queue in self._queues.values():
                while queue:
                    queue.pop().answered.set()

    def repeat_due(self) -> None:
        with self._lock:
            for queue in self._queues.values():
                self._offer(queue)

    def _offer(self, queue: list[Pending]) -> None:
        now_s = self._steady()
        for first in queue[:1]:
            if first.sent_s is None or abs(now_s - first.sent_s) >= _REPEAT_AFTER_S:
                first.sent_s = now_s
                self._publish(first.rig, "command", first.payload)
