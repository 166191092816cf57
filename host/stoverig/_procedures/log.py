"""A test's log, read into what now stands. docs/developer/procedures.md describes the entries."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple, cast

from shared_calc import InputError, Text
from stoverig._base.paths import Flat, leaves, within
from stoverig._procedures.conflicts import settle
from stoverig._store import LogEntry
from stoverig._store.entries import (
    BegunData,
    DoubtData,
    ItemData,
    MarkData,
    NewEntry,
    PhaseData,
    PictureData,
    ReadingData,
    RemarkData,
    RestartData,
    ScaleReading,
    SeriesData,
    StepData,
    ValuesData,
    WeighingData,
)

LOG_FORMAT = 2
# The working value that is logged with pressures that were given as altitudes.
ALTITUDES = "_altitudes_m"
# A reader of format 1 passes over these kinds, and would keep what they set aside.
_SINCE_FORMAT_2 = ("confirmed", "retaken", "restart")
# Of the procedures. One that moves a step keeps the old order for tests of an earlier edition.
EDITION = 2
# The entries that give values to the record.
Setting = LogEntry[StepData] | LogEntry[ValuesData]


class ValueChange(NamedTuple):
    path: str
    original: object
    entry: LogEntry[ValuesData]


class ItemChange(NamedTuple):
    """An item that stood, and the entry that corrected or voided it."""

    original: Flat
    entry: LogEntry[ItemData]


@dataclass
class PhaseLog:
    """`data` is the phase's `entries`, merged."""

    data: PhaseData = field(default_factory=PhaseData)
    entries: int = 0
    marks: list[LogEntry[MarkData]] = field(default_factory=list)
    readings: list[LogEntry[ReadingData]] = field(default_factory=list)
    # The values of other phases, as they stood when those were voided after this one began.
    outlived: Flat = field(default_factory=dict)


class Log:
    """Entries of other kinds, such as a report's issue, are passed over, as are unguided tests."""

    def __init__(self, entries: Iterable[LogEntry[Any]]) -> None:
        self.entries = list(entries)
        self.begun: BegunData = {}
        self.done: dict[str, LogEntry[StepData]] = {}
        # None is a value that was struck out, so that no measured one takes its place either.
        self.values: Flat = {}
        self.set_by: dict[str, Setting] = {}
        # Lists that were entered whole, or struck out, and so take no measured items.
        self.whole: dict[str, Setting] = {}
        self.changes: list[ValueChange] = []
        # What comes in any order and is kept by name, as a study's visits are.
        self.items: dict[str, LogEntry[ItemData]] = {}
        self.item_changes: list[ItemChange] = []
        self.phases: dict[str, PhaseLog] = {}
        # Every phase ever begun, voided or not.
        self.attempts: dict[str, PhaseLog] = {}
        self.weighing: LogEntry[WeighingData] | None = None
        self.series: list[LogEntry[SeriesData]] = []
        self.pictures: dict[str, LogEntry[PictureData]] = {}
        self.notes: list[LogEntry[RemarkData]] = []
        self.voids: list[LogEntry[RemarkData]] = []
        self.answers: list[LogEntry[DoubtData]] = []
        self.restarts: list[LogEntry[RestartData]] = []
        # The place and name of each doubt that the operator has overruled.
        self.confirmed: set[tuple[str, str]] = set()
        # The last step done, unless a phase has begun or something was taken back since.
        self.just_done: LogEntry[StepData] | None = None
        # The paths and step ids that are to be done again, unless they have been.
        self.reopened: list[str] = []
        # The paths whose mass was taken off some weighing.
        self._containers: set[str] = set()
        self.left_out, self.conflicts = settle(self.entries)
        for entry in self.entries:
            is_standing = entry.link.hash not in self.left_out
            take = getattr(self, f"_take_{entry.kind}", None) if is_standing else None
            try:
                if take and (self.begun or entry.kind == "begun"):
                    take(entry)
            except (KeyError, TypeError, AttributeError) as error:
                raise InputError(Text("procedures.error.damaged_log", n=entry.number)) from error

    @property
    def is_first_edition(self) -> bool:
        """Its procedure asked for the whole set-up at the start, and not as each part is needed."""
        return self.begun.get("edition", 1) == 1

    def newer_format_for(self, entry: NewEntry) -> BegunData | None:
        """What to log first, if an older stoverig would misread this entry. It then refuses."""
        kind, data = entry
        is_new = kind in _SINCE_FORMAT_2 or ALTITUDES in cast(StepData, data).get("values", ())
        if not is_new or self.begun["format"] == LOG_FORMAT:
            return None
        begun = self.begun | {"format": LOG_FORMAT}
        begun.pop("last_test_s", None)
        return begun

    def has_key(self, key: str | None) -> bool:
        return key is not None and any(entry.key == key for entry in self.entries)

    def weighings(self, channel: str) -> list[tuple[str, ScaleReading]]:
        """The steps that a scale tared or weighed for, latest first, with what it read.

        A skipped tare has nothing but its channel.
        """
        done = reversed(self.done.items())
        found = ((step, each.data.get("tare") or each.data.get("scale")) for step, each in done)
        return [(step, read) for step, read in found if read and read["channel"] == channel]

    def _take_begun(self, entry: LogEntry[BegunData]) -> None:
        if entry.data["format"] > LOG_FORMAT:
            raise InputError(Text("procedures.error.newer_log"))
        self.begun = entry.data

    def _take_step(self, entry: LogEntry[StepData]) -> None:
        step = entry.data["step"]
        # A form that was taken back keeps its values to start from, until it is sent again.
        if self.voids or self.answers or self.restarts:
            for path in [path for path, by in self.set_by.items() if by.data.get("step") == step]:
                del self.values[path], self.set_by[path]
        if (scale := entry.data.get("scale")) and "container" in scale:
            self._containers.add(scale["container"])
        self.done[step] = self.just_done = entry
        self.weighing = None
        self._set(entry)

    def _take_weighing(self, entry: LogEntry[WeighingData]) -> None:
        self.weighing = entry if entry.data.get("id") else None

    def _take_reopened(self, entry: LogEntry[StepData]) -> None:
        self.done.pop(entry.data["step"], None)
        self.reopened.append(entry.data["step"])
        self.weighing = self.just_done = None

    def _take_phase(self, entry: LogEntry[PhaseData]) -> None:
        path, attempt = entry.data["step"], entry.data["attempt"]
        if attempt not in self.attempts:
            self.phases[path] = self.attempts[attempt] = PhaseLog()
            self.just_done = None
        self.attempts[attempt].data |= entry.data
        self.attempts[attempt].entries += 1
        if "ended_s" in entry.data:
            self.done[path] = LogEntry(*entry[:5], StepData(step=path), entry.key)

    def _take_mark(self, entry: LogEntry[MarkData]) -> None:
        self.phases[entry.data["step"]].marks.append(entry)

    def _take_reading(self, entry: LogEntry[ReadingData]) -> None:
        self.phases[entry.data["step"]].readings.append(entry)

    def _take_values(self, entry: LogEntry[ValuesData]) -> None:
        originals = entry.data.get("originals", {})
        self.changes += [ValueChange(path, original, entry) for path, original in originals.items()]
        self._set(entry)

    def _take_item(self, entry: LogEntry[ItemData]) -> None:
        earlier = self.items.pop(entry.data["where"], None)
        if earlier and entry.data.get("adds"):
            whole = (earlier.data["item"] or {}) | (entry.data["item"] or {})
            entry = entry._replace(data=entry.data | {"item": whole})
        if earlier and earlier.data["item"] != entry.data["item"]:
            self.item_changes.append(ItemChange(earlier.data["item"] or {}, entry))
        if entry.data["item"] is not None:
            self.items[entry.data["where"]] = entry

    def _take_series(self, entry: LogEntry[SeriesData]) -> None:
        self.series.append(entry)

    def _take_picture(self, entry: LogEntry[PictureData]) -> None:
        self.pictures[entry.data["where"]] = entry

    def _take_note(self, entry: LogEntry[RemarkData]) -> None:
        self.notes.append(entry)

    def _take_void(self, entry: LogEntry[RemarkData]) -> None:
        self.voids.append(entry)
        self._undo(entry.data["where"])

    def _take_confirmed(self, entry: LogEntry[DoubtData]) -> None:
        self.answers.append(entry)
        self.confirmed.add((entry.data["where"], entry.data["doubt"]))

    def _take_retaken(self, entry: LogEntry[DoubtData]) -> None:
        self.answers.append(entry)
        for step in entry.data["redo"]:
            self._undo(step)

    def _take_restart(self, entry: LogEntry[RestartData]) -> None:
        self.restarts.append(entry)
        self.phases.pop(entry.data["step"], None)
        self.done.pop(entry.data["step"], None)
        for step in entry.data["redo"]:
            self._undo(step)

    def _undo(self, where: str) -> None:
        self.reopened.append(where)
        self.weighing = self.just_done = None
        self.confirmed -= {c for c in self.confirmed if within(c[0], where) or within(where, c[0])}
        if any(within(path, where) for path in self.phases):
            voided = {path: value for path, value in self.values.items() if within(path, where)}
            for phase in self.phases.values():
                phase.outlived = voided | phase.outlived
        self.changes = [change for change in self.changes if not within(change.path, where)]
        tables: list[dict[str, Any]] = [self.done, self.phases, self.pictures]
        tables += [self.values, self.set_by, self.whole]
        for by_path in tables:
            for path in [path for path in by_path if within(path, where)]:
                del by_path[path]

    def _set(self, entry: Setting) -> None:
        for path, value in entry.data.get("values", {}).items():
            if value is None or isinstance(value, list):
                self.whole[path] = entry
                for old in [old for old in self.values if within(old, path)]:
                    del self.values[old], self.set_by[old]
            plain = dict(leaves(path, value)) or {path: None}
            self.values |= plain
            self.set_by |= dict.fromkeys(plain, entry)
            if path in self._containers:
                self._take_off(path)

    def _take_off(self, container: str) -> None:
        """What the scale weighed in a container follows that container's mass."""
        for path, entry in self.set_by.items():
            scale = cast(StepData, entry.data).get("scale")
            if scale and scale.get("container") == container:
                self.values[path] = max(0, round(scale["mass_g"] - (self.values[container] or 0)))
