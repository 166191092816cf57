"""A guided calibration as steps. A terminal or a page shows them, and never judges them."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from shared_calc import InputError, Text
from stoverig._base.bundle import import_firmware
from stoverig._base.channels import cause_advice, channel_label
from stoverig._rigs.calibration.outcome import CalibrationOutcome
from stoverig._rigs.calibration.steadiness import Steadiness, SteadyReading, settled
from stoverig._rigs.connection import Connection
from stoverig._store import Moment, Recording, Span

NOT_FAULTS: tuple[str, ...] = import_firmware("drivers").NOT_FAULTS
_GIVE_UP_MS = 20 * 60_000
_MOST_FAULTY_SHARE = 0.2

Readings = dict[str, SteadyReading]


@dataclass(frozen=True, kw_only=True)
class Options:
    """What a flow may be told beforehand. Each flow names those that it `TAKES`."""

    channels: Sequence[str] = ()
    no_ice: bool = False
    boiling_point_c: float | None = None
    masses_g: Sequence[float] = ()
    tolerance_g: float | None = None
    # Of the reference, standard (k = 1), in °C, Pa or, for masses and gases, percent.
    uncertainty: float | None = None


class Question(NamedTuple):
    """A number that the operator gives. With no answer, `default` holds, or None if `optional`."""

    unit: str
    low: float
    high: float
    default: float | None = None
    optional: bool = False


class CalibrationStep(NamedTuple):
    name: str
    prompt: Text
    question: Question | None = None


class Taken(NamedTuple):
    step: CalibrationStep
    answer: float | None
    readings: Readings


class Progress(NamedTuple):
    """`notes` say what the step is waiting for."""

    done: bool
    notes: list[Text]


class Flow(ABC):
    """For each `step`: `begin` it, then `poll` until done. After the last, `outcome`.

    Readings come from the journal, so they are raw whatever calibration the rig has.
    """

    TAKES: ClassVar[tuple[str, ...]] = ()

    def __init__(
        self, connection: Connection, steps: list[CalibrationStep], limits: dict[str, Steadiness]
    ) -> None:
        self.steps = steps
        self.channels = list(limits)
        self.taken: list[Taken] = []
        self._connection = connection
        self._limits = limits
        self._window_s = max(each.window_s for each in limits.values())
        self._began: Moment | None = None
        self._answer: float | None = None

    @property
    def step(self) -> CalibrationStep | None:
        return self.steps[len(self.taken)] if len(self.taken) < len(self.steps) else None

    def begin(self, answer: float | None = None) -> None:
        """The operator has done what the step asks. May be called again to start it afresh."""
        assert self.step, "the flow is finished"
        self._answer = _checked(answer, self.step.question)
        self._began = self._connection.now()

    def poll(self) -> Progress:
        """Never waits. Raises InputError if the step cannot succeed; it may be begun again."""
        assert self.step, "the flow is finished"
        assert self._began, "the step has not begun"
        now = self._connection.last_heard()
        if now[:2] != self._began[:2]:
            raise InputError(Text("calibrate.restarted"))
        # The journal runs some seconds behind the status, so twice the window always holds one.
        start = self._began._replace(ms=max(self._began.ms, now.ms - 2000 * self._window_s))
        readings, notes = self._read(
            self._connection.store.recording(Span(self._connection.rig, start))
        )
        taken = Taken(self.step, self._answer, readings)
        notes = notes or self.objections(taken)
        if not notes:
            self.taken.append(taken)
            self._began = None
        elif now.ms - self._began.ms > _GIVE_UP_MS:
            raise InputError(Text("calibrate.gave_up", minutes=_GIVE_UP_MS / 60_000, why=notes[0]))
        return Progress(not notes, notes)

    @abstractmethod
    def objections(self, taken: Taken) -> list[Text]:
        """Why steady readings will not do, while the operator can still put that right."""

    @abstractmethod
    def outcome(self) -> CalibrationOutcome:
        """Raises InputError if the steps together cannot be believed."""

    def _read(self, recording: Recording) -> tuple[Readings, list[Text]]:
        elapsed_s = recording.times_s[-1] if recording.times_s else 0
        readings, faults, moving = {}, [], []
        for channel, limits in self._limits.items():
            first = sum(time_s <= elapsed_s - limits.window_s for time_s in recording.times_s)
            causes = recording.causes.get(channel, [])[first:]
            faulty = [cause for cause in causes if cause and cause not in NOT_FAULTS]
            values = [v for v in recording.values.get(channel, [])[first:] if v is not None]
            if len(faulty) > _MOST_FAULTY_SHARE * len(causes):
                advice = cause_advice(faulty[-1])
                faults.append(Text("calibrate.fault", channel=channel_label(channel), why=advice))
            elif reading := settled(values, limits):
                readings[channel] = reading
            else:
                moving.append(channel_label(channel))
        if not faults and elapsed_s < self._window_s:
            return readings, [Text("calibrate.collecting", seconds=self._window_s)]
        return readings, faults or ([Text("calibrate.unsteady", channels=moving)] if moving else [])


def _checked(answer: float | None, question: Question | None) -> float | None:
    if question is None:
        return None
    answer = question.default if answer is None else answer
    if answer is None and question.optional:
        return None
    if answer is None or not (math.isfinite(answer) and question.low <= answer <= question.high):
        low, high, unit = question.low, question.high, question.unit
        raise InputError(Text("calibrate.out_of_range", low=low, high=high, unit=unit))
    return answer


def chosen_channels(offered: Sequence[str], asked: Sequence[str]) -> list[str]:
    """Those asked for, or else all that are offered."""
    if not offered:
        raise InputError(Text("calibrate.no_sensor"))
    for channel in asked:
        if channel not in offered:
            raise InputError(Text("calibrate.no_channel", name=repr(channel), choices=offered))
    return list(dict.fromkeys(asked or offered))
