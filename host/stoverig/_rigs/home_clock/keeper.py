"""Compares a home rig's clock with the laptop's whenever it is heard, and sets it."""

import secrets
from typing import Literal, NamedTuple

from shared_calc import InputError, Text
from stoverig._base.possible_dates import DAY_S, clock_text, is_possible
from stoverig._rigs.home_clock.dating import AGREEMENT_S
from stoverig._rigs.home_clock.notes import Note, add_note, is_home_rig, notes_of
from stoverig._rigs.link.collector import Collector
from stoverig._rigs.link.commands import Pending
from stoverig._store import Moment, Store
from stoverig._store.model import Json

# The chip gives whole seconds, and a status takes a while to come.
_RIGHT_S = 3
_NOTE_EVERY_MS, _SET_EVERY_MS = 3_600_000, 60_000
_CLOCK_MOVED_S = 30

Stage = Literal["waiting", "due", "set", "absent", "faulty", "laptop_in_doubt", "disagrees"]


class ClockState(NamedTuple):
    """`off_s` is how far the chip is ahead of the laptop, if it has a time."""

    stage: Stage
    off_s: float | None


class ClockKeeper:
    def __init__(self, store: Store, collector: Collector) -> None:
        self._store, self._collector = store, collector
        self._sent: dict[str, Pending] = {}

    def hear(self, rig: str) -> None:
        """After each status. It waits for nothing."""
        if not is_home_rig(self._collector.state(rig)) or self._collector.namesakes(rig):
            return
        status, at, laptop_s = self._latest(rig)
        (stage, off_s), notes = self.state(rig), notes_of(self._store, rig)
        if stage == "waiting":
            return
        believed_s = None if stage == "laptop_in_doubt" else laptop_s
        looks = [note for note in notes if "laptop_s" in note.data]
        if not (looks and _is_current(looks[-1], at, believed_s, _NOTE_EVERY_MS)):
            data = {"laptop_s": believed_s, "off_s": off_s, "disagrees": stage == "disagrees"}
            add_note(self._store, rig, "heard", status, data)
        settings = [note for note in notes if note.kind == "clock_set"]
        was_tried = settings and _is_current(settings[-1], at, laptop_s, _SET_EVERY_MS)
        if stage == "due" and not was_tried:
            self.set(rig)

    def state(self, rig: str) -> ClockState:
        """Of a home rig that has been heard."""
        status, _, laptop_s = self._latest(rig)
        chip = status.get("clock")
        chip = chip if isinstance(chip, dict) else {}
        has_time = chip.get("state") == "ok" and type(chip.get("unix_s")) is int
        off_s = round(chip["unix_s"] - laptop_s, 1) if has_time else None
        agrees = off_s is not None and abs(off_s) <= AGREEMENT_S
        stage: Stage = "due"
        if chip.get("state") == "unchecked":
            stage = "waiting"
        elif not is_possible(laptop_s) or (not agrees and self._went_back(rig, laptop_s)):
            stage = "laptop_in_doubt"
        elif not chip:
            stage = "absent"
        elif chip.get("state") in ("absent", "bad_data"):
            stage = "faulty"
        elif off_s is not None and not agrees:
            # One of the two is wrong, and only a person can say which.
            stage = "disagrees"
        elif off_s is not None and abs(off_s) <= _RIGHT_S:
            stage = "set"
        return ClockState(stage, off_s)

    def set(self, rig: str, who: str = "") -> None:
        """Whatever the doubt, unless the date is impossible: `who` vouches for the laptop."""
        status, at, laptop_s = self._latest(rig)
        if not is_possible(laptop_s):
            raise InputError(Text("settle.clock.impossible", shown=clock_text(laptop_s)))
        # The rig journals the id, which tells this computer's settings from another's.
        command_id = secrets.token_hex(6)
        data = {"laptop_s": laptop_s, "off_s": self.state(rig).off_s, "id": command_id}
        add_note(self._store, rig, "clock_set", status, data, who)
        if earlier := self._sent.pop(rig, None):
            self._collector.cancel(earlier)
        if status.get("clock"):
            # With the rig's own moment, a command that comes late still sets the right time.
            keys = {"unix_s": round(laptop_s), "boot": at.boot, "ms": at.ms}
            self._sent[rig] = self._collector.send(rig, "set_clock", id=command_id, **keys)

    def _latest(self, rig: str) -> tuple[Json, Moment, float]:
        """Its status, and when that was sent by the rig's count and by the laptop's clock."""
        state = self._collector.state(rig)
        at = Moment.of(state.status or {})
        assert state.status
        assert at
        return state.status, at, self._store.clock() - (state.status_age_s or 0)

    def _went_back(self, rig: str, laptop_s: float) -> bool:
        """To before it last heard this rig or, the first time, to before the last real test."""
        for note in reversed(notes_of(self._store, rig)):
            if note.data.get("laptop_s") and not note.data.get("disagrees"):
                return bool(laptop_s < note.data["laptop_s"] - AGREEMENT_S)
        begun_s = (test.created_s for test in self._store.tests.all() if not test.simulated)
        return laptop_s < max(filter(is_possible, begun_s), default=0) - DAY_S


def _is_current(note: Note, at: Moment, laptop_s: float | None, within_ms: int) -> bool:
    """It is of this boot and recent, and the laptop's clock has not been changed since."""
    if not (note.at and note.at[:2] == at[:2] and at.ms - note.at.ms < within_ms):
        return False
    noted_s = note.data["laptop_s"]
    if noted_s is None or laptop_s is None:
        return noted_s is laptop_s
    return bool(abs(noted_s + (at.ms - note.at.ms) / 1000 - laptop_s) < _CLOCK_MOVED_S)
