"""One rig's calibration in progress, which every screen sees at the same step."""

import threading

from shared_calc import InputError, Text
from stoverig._rigs.calibration.flow import Flow
from stoverig._rigs.calibration.ledger import save
from stoverig._rigs.calibration.outcome import CalibrationOutcome, outcome_rows
from stoverig._rigs.connection import Connection
from stoverig._store.model import Json


class Calibrating:
    """Its stage is ask, wait (for steady readings), judge (the outcome), refused or saved."""

    def __init__(self, connection: Connection, what: str, flow: Flow) -> None:
        self.connection, self.what, self.flow = connection, what, flow
        self._stage = "ask"
        self._notes: list[Text] = []
        self._outcome: CalibrationOutcome | None = None
        self._lock = threading.Lock()

    def begin(self, number: int, answer: float | None) -> bool:
        """`number` counts from 1. False if that step is not the one waiting to be begun."""
        with self._lock:
            if self._stage != "ask" or number != len(self.flow.taken) + 1:
                return False
            self.flow.begin(answer)
            self._stage, self._notes = "wait", []
            return True

    def save(self, who: str, reference: str) -> None:
        with self._lock:
            if self._stage == "judge" and self._outcome:
                save(self.connection, self._outcome, who, reference)
                self._stage = "saved"

    def state(self) -> Json:
        with self._lock:
            if self._stage == "wait":
                self._poll()
            outcome = self._outcome
            return {
                "what": self.what,
                "stage": self._stage,
                "step": self.flow.step,
                "number": len(self.flow.taken) + 1,
                "steps": len(self.flow.steps),
                "notes": outcome.notes if outcome else self._notes,
                "passed": outcome.passed if outcome else None,
                "rows": outcome_rows(outcome) if outcome else [],
            }

    def _poll(self) -> None:
        try:
            progress = self.flow.poll()
            self._notes = progress.notes
            if progress.done and self.flow.step is None:
                self._outcome = self.flow.outcome()
            self._stage = "judge" if self._outcome else "ask" if progress.done else "wait"
        except InputError as error:
            self._stage, self._notes = "ask" if self.flow.step else "refused", [error.text]
