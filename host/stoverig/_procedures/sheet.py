"""A test as it stands, which is all that a procedure sees."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import datetime, timedelta, timezone
from functools import partial
from typing import Any, NamedTuple, Protocol

from shared_calc import Check, InputError, Results, Text
from shared_calc._core.reader import read_value
from shared_calc._core.text import section_of
from shared_calc._methods import record_class
from stoverig._base.caching import derived
from stoverig._base.evidence import Evidence, LoggedCurve, Remark
from stoverig._base.method_parts import part_of
from stoverig._base.paths import (
    Flat,
    Measurements,
    entry_kind,
    is_fixed,
    leaves,
    value_at,
    within,
    words_for,
)
from stoverig._procedures import record
from stoverig._procedures.log import Log
from stoverig._procedures.memory import Memory
from stoverig._procedures.runs import PhaseRun
from stoverig._procedures.steps import Doubt, Step
from stoverig._store import AttachedSeries, LogEntry, Store, StoredTest
from stoverig._store.entries import ItemData, ValuesData
from stoverig._store.model import Json


class TestSheet:
    """`live` is the rig's latest live message, if it is recent."""

    def __init__(
        self, store: Store, test: StoredTest, entries: Sequence[LogEntry[Any]], memory: Memory
    ) -> None:
        self.store, self.test, self.memory = store, test, memory
        self.live: Json | None = None
        self.log = Log(entries)
        # In a trial of a test to come: each channel that it will read, with its calibration.
        self.planned: list[tuple[str, Json]] = []
        self.now_s = store.clock()
        self.schema = record_class(test.method)
        self.section = section_of(test.method)

    def trying(self, values: Json) -> "TestSheet":
        """As it would stand with these values."""
        entry = LogEntry(0, "values", "", self.now_s, "", ValuesData(values=values), None)
        trial = TestSheet(self.store, self.test, [*self.log.entries, entry], self.memory)
        trial.live, trial.all_runs = self.live, self.all_runs
        return trial

    def trying_items(self, changes: Iterable[ItemData]) -> "TestSheet":
        added = (LogEntry(0, "item", "", self.now_s, "", data, None) for data in changes)
        return TestSheet(self.store, self.test, [*self.log.entries, *added], self.memory)

    def is_current(self) -> bool:
        """Whether it may answer another question, once given the time and the live values."""
        is_whole = len(self.log.entries) == self.store.tests.count(self.test.id)
        return is_whole and all(run.is_settled() for run in self.all_runs.values())

    def entered(self, path: str, default: Any = None) -> Any:
        """What was typed, weighed or corrected. `measure` may ask for this, and not for `value`."""
        found = value_at(self.log.values, path)
        return default if found is None else found

    def value(self, path: str, default: Any = None) -> Any:
        """What was entered, else what was measured."""
        found = value_at(self.values, path)
        return default if found is None else found

    def when(self, step_id: str) -> float | None:
        """The date at which a step was done. None if it was skipped."""
        entry = self.log.done.get(step_id)
        return entry.when_s if entry and not entry.data.get("skipped") else None

    def run(self, path: str) -> PhaseRun | None:
        """The phase at this path, running or ended."""
        return self.all_runs.get(path)

    def runs(self, where: str = "") -> list[PhaseRun]:
        """The phases that have ended, in the order begun."""
        return [r for r in self.all_runs.values() if not r.is_running and within(r.path, where)]

    def rig_has(self, channel: str) -> bool:
        return channel in self.drivers

    def has(self, channel: str) -> bool:
        """Whether the rig or an attached file gives this channel."""
        return self.rig_has(channel) or any(each.channel == channel for each in self.attached)

    def live_value(self, name: str) -> float | None:
        return self.live["values"].get(name) if self.live else None

    def local_time(self, date_s: float) -> datetime:
        """By the clock of the place where the test began."""
        zone = timezone(timedelta(seconds=self.log.begun.get("utc_offset_s", 0)))
        return datetime.fromtimestamp(date_s, zone)

    def words(self, path: str) -> list[Text | str]:
        return words_for(self.schema, self.section, path)

    @derived
    def procedure(self) -> "Procedure":
        found: Procedure = part_of(self.test.method, "procedure")
        return found

    @derived
    def drivers(self) -> dict[str, str]:
        """The rig's chip on each channel, as last heard."""
        heard = (phase.data.get("drivers") for phase in reversed(self.log.phases.values()))
        return next(filter(None, heard), self.log.begun.get("drivers", {}))

    @derived
    def attached(self) -> list[AttachedSeries]:
        """But for any that is damaged."""
        ids = tuple(entry.data["series"] for entry in self.log.series)

        def load() -> list[AttachedSeries]:
            by_id = {each.id: each for each in self.store.tests.attached(self.test.id)}
            return [by_id[series_id] for series_id in ids if series_id in by_id]

        return (
            self.memory.files.recall(ids, load, lambda kept: len(kept) == len(ids)) if ids else []
        )

    @derived
    def all_runs(self) -> dict[str, PhaseRun]:
        return {
            path: self.memory.runs.recall(
                (self.test.id, phase.data["attempt"], phase.entries, len(self.attached)),
                partial(PhaseRun, self.store, path, phase, self.attached, self.memory.growing),
                PhaseRun.is_settled,
            )
            for path, phase in self.log.phases.items()
        }

    @property
    def measured(self) -> Flat:
        """What the procedure takes from the readings, where nothing was entered in its place."""
        return self.measurement[0]

    @derived
    def measurement(self) -> tuple[Flat, list[InputError]]:
        """That, and why others of its values cannot be right, as from a probe in the flames."""
        found: Flat = {}
        if self.log.begun:
            for path, value in self.procedure.measure(self):
                found.update(leaves(path, value))
        believed, doubts = {}, []
        for path, value in found.items():
            if path not in self.log.values and path.rpartition(".")[0] not in self.log.whole:
                try:
                    if isinstance(value, float) and not is_fixed(path):
                        read_value(entry_kind(self.schema, path), value, path)
                    believed[path] = value
                except InputError as error:
                    doubts.append(error)
        return believed, doubts

    @derived
    def values(self) -> Flat:
        entered = {path: value for path, value in self.log.values.items() if value is not None}
        return self.measured | entered

    @derived
    def gathered(self) -> "Gathered | None":
        return self.procedure.gather(self) if self.procedure.gather else None

    @derived
    def calculation(self) -> "record.Calculation":
        return record.work_out(self)

    @property
    def results(self) -> Results | None:
        """None while the record contradicts itself."""
        return self.calculation.results

    @property
    def checks(self) -> Sequence[Check]:
        return self.results.checks if self.results else []

    @derived
    def steps(self) -> list[Step]:
        return list(self.procedure.steps(self)) if self.log.begun else []

    @derived
    def just_done(self) -> Step | None:
        """The last step, if nothing has happened since and some value that it gave stands."""
        data = self.log.just_done.data if self.log.just_done else None
        if not data or all(self.entered(path) is None for path in data.get("values", ())):
            return None
        return next((step for step in self.steps if step.id == data["step"]), None)

    @derived
    def doubt(self) -> Doubt | None:
        """About what was just entered, if the operator has not answered it yet."""
        step = self.just_done
        doubts = step.doubts(self) if step and step.doubts else ()
        return next((d for d in doubts if (d.where, d.name) not in self.log.confirmed), None)

    @derived
    def step(self) -> Step | None:
        """A step in doubt, a running phase, or the first to do. None when the test is finished.

        A step before the last one done is passed over unless it was voided, so a step that a
        later version adds never sends a test back.
        """
        if self.doubt:
            return self.just_done
        running = {path for path, run in self.all_runs.items() if run.is_running}
        done = [index for index, step in enumerate(self.steps) if step.id in self.log.done]
        voided = self.log.reopened
        to_do = [
            step
            for index, step in enumerate(self.steps)
            if step.id not in self.log.done
            and (index > max(done, default=-1) or any(within(step.id, each) for each in voided))
        ]
        return next((step for step in self.steps if step.id in running), next(iter(to_do), None))


class SecondRecord(NamedTuple):
    """The same burns as a record of another method. `record` says why, if it is not there."""

    method: str
    is_there: Callable[[TestSheet], bool]
    record: Callable[[TestSheet], Json]
    evidence: Callable[[TestSheet], Evidence]


class Gathered(Protocol):
    """What a method makes of its log's items."""

    def tables(self) -> dict[str, list[Json]]:
        """By a key of the record, the tables that go after any that were entered there."""

    def notes(self) -> Iterable[Remark]:
        """For its report."""


class Procedure(NamedTuple):
    """`steps` yields every step from first to last, whatever is still unknown."""

    steps: Callable[[TestSheet], Iterator[Step]]
    measure: Callable[[TestSheet], Measurements]
    second_record: SecondRecord | None = None
    # For its report: what `measure` read from attached files, besides the phases' own channels.
    logged: Callable[[TestSheet], Iterable[LoggedCurve]] = lambda sheet: ()
    # Only a study has one.
    gather: Callable[[TestSheet], Gathered] | None = None
