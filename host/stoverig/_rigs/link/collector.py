"""Takes what rigs send, by any link, and acknowledges a block only once it is on the disk."""

import queue
import threading
import time
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol

from shared_calc import InputError, Text
from stoverig._base.wire_format import wire
from stoverig._rigs.link.access import checked_name, is_name
from stoverig._rigs.link.commands import Commands, Pending
from stoverig._rigs.link.holding import with_held_readings
from stoverig._rigs.link.messages import read_message
from stoverig._rigs.link.namesakes import Namesakes
from stoverig._store import Moment, Store, StoreError
from stoverig._store.block_rows import LAST
from stoverig._store.boots import BootWatcher, Clock
from stoverig._store.model import Json

_MAX_WAITING = 20_000
_MAX_BATCH = 1000
_SEQS_IN_AN_ACK = 64
_TICK_S = 0.25


class Link(Protocol):
    name: str

    def send(self, rig: str, kind: str, payload: bytes) -> None: ...


class RigState(NamedTuple):
    """The latest from a rig. Judge whether it is alive by the ages."""

    name: str
    link: str | None
    live: Json | None
    live_age_s: float | None
    status: Json | None
    status_age_s: float | None


@dataclass
class _Rig:
    link: Link | None = None
    live: tuple[Json, float] | None = None
    status: tuple[Json, float] | None = None
    handled: int = 0
    sent: int = 0
    namesakes: Namesakes = field(default_factory=Namesakes)


class _Job(NamedTuple):
    """A block to store, or else a status, which dates a boot and names the `first` block held."""

    rig: str
    raw: bytes
    content: "wire.Block | Moment"
    heard_s: float
    first: object = None


class Collector:
    """With `self_ticking` off, as under a virtual clock, commands repeat only on `tick()`."""

    def __init__(self, store: Store, steady: Clock, self_ticking: bool = True) -> None:
        self.default_link: Link | None = None
        # Called with a rig's name once a status of its is stored. It must not wait for the rig.
        self.on_status: Callable[[str], None] | None = None
        self.dropped: Counter[str] = Counter()
        self._store, self._steady, self._self_ticking = store, steady, self_ticking
        self._watcher = BootWatcher(store.boots, store.clock, steady)
        self._commands = Commands(self._publish, steady)
        self._rigs: dict[str, _Rig] = {}
        # By rig and journal: the blocks below this number are here, or noted as elsewhere.
        self._accounted: dict[tuple[str, int], int] = {}
        self._is_store_new = False
        self._problems: dict[str, Text] = {}
        self._counting = threading.Lock()
        self._changed = threading.Condition(self._counting)
        self._changes = self._waiters = 0
        self._jobs: queue.SimpleQueue[_Job | None] = queue.SimpleQueue()
        self._writer = threading.Thread(target=self._write, name="collector", daemon=True)
        self._writer.start()

    def close(self) -> None:
        self._jobs.put(None)
        self._writer.join()
        self._commands.abandon_all()

    def rigs(self) -> list[str]:
        """Those heard since the start."""
        return sorted(name for name, rig in self._rigs.copy().items() if rig.link)

    def state(self, name: str) -> RigState:
        rig, now_s = self._rigs.get(name, _Rig()), self._steady()
        live, status = [
            (latest[0], now_s - latest[1]) if latest else (None, None)
            for latest in (rig.live, rig.status)
        ]
        return RigState(name, rig.link.name if rig.link else None, *live, *status)

    def problems(self) -> list[Text]:
        """What an operator should know now, such as a full disk."""
        problems = self._problems.copy()
        for name in filter(self.namesakes, self.rigs()):
            # A conflict between their blocks has an alarm of its own.
            problems.setdefault(f"conflict {name}", Text("link.namesakes", rig=name))
        return list(problems.values())

    def namesakes(self, name: str) -> list[int]:
        """The journals of the boards that share this name now. It is empty if there is one."""
        rig = self._rigs.get(name)
        return rig.namesakes.journals(self._steady()) if rig else []

    def forget(self) -> None:
        """After the store was replaced."""
        self._is_store_new = True

    def report(self, subject: str, problem: Text | None) -> None:
        """Raise a problem, or clear it with None."""
        if self._problems.get(subject) == problem:
            return
        if problem:
            self._problems[subject] = problem
        else:
            self._problems.pop(subject, None)
        self._announce()

    def wait_for(self, condition: Callable[[], object], timeout_s: float) -> bool:
        """Try `condition` now and after each change, for at most so many real seconds."""
        deadline_s = time.monotonic() + timeout_s
        while True:
            seen = self._changes
            if condition():
                return True
            remaining_s = deadline_s - time.monotonic()
            if remaining_s <= 0:
                return False
            with self._changed:
                if self._changes == seen:
                    self._waiters += 1
                    self._changed.wait(remaining_s)
                    self._waiters -= 1

    def traffic(self, name: str) -> tuple[int, int]:
        """How many of a rig's messages are fully dealt with, and how many went to it."""
        rig = self._rigs.get(name, _Rig())
        return rig.handled, rig.sent

    def wait_handled(self, name: str, count: int, timeout_s: float) -> bool:
        return self.wait_for(lambda: self.traffic(name)[0] >= count, timeout_s)

    def send(self, rig: str, command: str, /, **keys: Any) -> Pending:
        """Send a command without waiting. It is repeated until answered or cancelled."""
        return self._commands.send(checked_name(rig), command, keys)

    def cancel(self, pending: Pending) -> None:
        self._commands.cancel(pending)

    def command(self, rig: str, command: str, /, timeout_s: float = 15, **keys: Any) -> Json:
        """Send a command and give its reply, which may be a refusal ("ok" is false)."""
        pending = self.send(rig, command, **keys)
        pending.answered.wait(timeout_s)
        self.cancel(pending)
        if pending.reply is None:
            raise InputError(Text("link.no_reply", rig=rig))
        return pending.reply

    def tick(self) -> None:
        self._commands.repeat_due()

    def receive(self, link: Link, name: str, kind: str, payload: bytes) -> None:
        """Called by a link, on its own thread. Nothing in a message makes this raise."""
        if name not in self._rigs and is_name(name):
            self._rigs.setdefault(name, _Rig())
        try:
            if name not in self._rigs or kind not in wire.FROM_RIG:
                raise wire.WireError("not from a rig")
            if job := self._take(link, name, kind, payload):
                if self._jobs.qsize() < _MAX_WAITING:
                    self._jobs.put(job)
                    return
                self.dropped["busy"] += 1  # Unacknowledged, so the rig sends it again.
        except wire.NewerVersionError:
            self.dropped["newer"] += 1
            self.report(f"newer {name}", Text("link.newer_rig", rig=name))
        except wire.WireError:
            self.dropped["oversized" if len(payload) > wire.MAX_PAYLOAD_BYTES else "malformed"] += 1
        self._announce(name)

    def _take(self, link: Link, name: str, kind: str, payload: bytes) -> _Job | None:
        rig, now_s = self._rigs[name], self._steady()
        if kind == "journal":
            block = wire.decode_block(payload)
            rig.link = link
            return _Job(name, payload, block, now_s)
        message = read_message(payload)
        sent = Moment.of(message)
        if sent is None and kind != "reply":
            raise wire.WireError("no time")
        rig.link = link
        # Of two boards with this name, one alone is shown and answers commands.
        if sent is None or rig.namesakes.hear(sent, now_s):
            if kind == "live":
                rig.live = (with_held_readings(message, rig.live[0] if rig.live else None), now_s)
            elif kind == "reply":
                self._commands.answer(name, message)
            else:
                rig.status = (message, now_s)
        if sent and kind == "status":
            return _Job(name, payload, sent, now_s, message.get("first"))
        return None

    def _publish(self, name: str, kind: str, payload: bytes) -> None:
        rig = self._rigs.setdefault(name, _Rig())
        if link := rig.link or self.default_link:
            link.send(name, kind, payload)
            with self._counting:
                rig.sent += 1

    def _announce(self, name: str = "") -> None:
        """Wake those who wait for a change. With a rig's name, a message of its is dealt with."""
        with self._counting:
            if name in self._rigs:
                self._rigs[name].handled += 1
            self._changes += 1
            if self._waiters:
                self._changed.notify_all()

    def _write(self) -> None:
        """Commit whatever is waiting: one block at once when idle, hundreds together under load."""
        while True:
            try:
                batch = [self._jobs.get(timeout=_TICK_S)]
            except queue.Empty:
                batch = []
            batch += [self._jobs.get() for _ in range(min(self._jobs.qsize(), _MAX_BATCH))]
            self._settle([job for job in batch if job])
            if None in batch:
                return
            if self._self_ticking:
                self.tick()

    def _settle(self, jobs: list[_Job]) -> None:
        try:
            self._commit(jobs)
        except Exception as error:
            cause = error.text if isinstance(error, StoreError) else repr(error)
            self.dropped["unstored"] += len(jobs)
            self.report("store", Text("link.not_storing", cause=cause))
        else:
            self._acknowledge(jobs)
            with suppress(StoreError):
                self._note_released(jobs)
            self._tell_of_statuses(jobs)
        for job in jobs:
            self._announce(job.rig)

    def _commit(self, jobs: list[_Job]) -> None:
        if self._is_store_new:
            self._is_store_new, self._accounted = False, {}
            self._watcher.mark_unsaved()
        self._watcher.follow_clock()
        blocks = []
        for rig, raw, content, heard_s, _ in jobs:
            if isinstance(content, Moment):
                self._watcher.hear(rig, content, heard_s)
            else:
                blocks.append((rig, raw, content))
        boot_dates = self._watcher.unsaved()
        if not blocks and not boot_dates:
            return
        with self._store.transaction():
            for boot_date in boot_dates:
                self._store.boots.save(boot_date)
            outcomes = [self._store.blocks.add(*block) for block in blocks]
        self._watcher.mark_saved()
        for (rig, _, block), outcome in zip(blocks, outcomes, strict=True):
            if outcome == "conflict":
                self._rigs[rig].namesakes.hear_conflict(block.journal, self._steady())
                self.report(f"conflict {rig}", Text("link.conflict", rig=rig))
        if boot_dates or "stored" in outcomes:
            self.report("store", None)

    def _tell_of_statuses(self, jobs: list[_Job]) -> None:
        for rig in {job.rig for job in jobs if isinstance(job.content, Moment)}:
            try:
                if self.on_status:
                    self.on_status(rig)
            except Exception as error:
                cause = error.text if isinstance(error, InputError) else repr(error)
                self.report(f"status {rig}", Text("link.not_storing", cause=cause))
            else:
                self.report(f"status {rig}", None)

    def _note_released(self, jobs: list[_Job]) -> None:
        """A block that the rig has let go, and that is not here, went to another store."""
        blocks = self._store.blocks
        for rig, _, sent, _, first in jobs:
            if isinstance(sent, Moment) and type(first) is int:
                key = (rig, sent.journal)
                since = self._accounted.get(key) or max(1, blocks.released(*key))
                if since < first < LAST:
                    if blocks.lacks_any(*key, since, first):
                        blocks.release(*key, first)
                    self._accounted[key] = first

    def _acknowledge(self, jobs: list[_Job]) -> None:
        committed: dict[tuple[str, int], list[int]] = {}
        for rig, _, content, *_ in jobs:
            if not isinstance(content, Moment):
                committed.setdefault((rig, content.journal), []).append(content.seq)
        for (rig, journal), seqs in committed.items():
            for at in range(0, len(seqs), _SEQS_IN_AN_ACK):
                self._publish(rig, "ack", wire.encode_ack(journal, seqs[at : at + _SEQS_IN_AN_ACK]))
