"""The one way in to a guided test, for the console and the autopilot alike."""

import time
from collections.abc import Callable, Sequence
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING

from shared_calc import InputError, Text
from stoverig._base.evidence import PhaseEvidence
from stoverig._base.method_parts import part_of
from stoverig._base.paths import entry_kind, is_fixed, is_working, plain_paths, within
from stoverig._procedures import details, items, paper, phases, pressure, questions, restarts
from stoverig._procedures.actions import Typed, entry_for
from stoverig._procedures.briefing import BriefingView, briefing_view
from stoverig._procedures.evidence import phase_evidence
from stoverig._procedures.log import EDITION, LOG_FORMAT
from stoverig._procedures.open_tests import OpenTests
from stoverig._procedures.pictures import picture_entry
from stoverig._procedures.rig import weighed_over
from stoverig._procedures.sheet import TestSheet
from stoverig._procedures.showing import field_view, step_view, view_of
from stoverig._procedures.sketch import phase_sketch
from stoverig._procedures.steps import Field, Phase
from stoverig._procedures.typed import (
    is_blank,
    read_fields,
    read_typed,
    read_words,
    refuse_contradiction,
)
from stoverig._procedures.view import FieldView, StepView, View, Words
from stoverig._rigs.calibration import in_force, synchronise
from stoverig._rigs.home.channels import CHANNELS as HOME_CHANNELS
from stoverig._store import Moment, StoredTest
from stoverig._store.entries import (
    BegunData,
    ItemData,
    RemarkData,
    SeriesData,
    StepData,
    ValuesData,
)
from stoverig._store.model import Json

if TYPE_CHECKING:
    from stoverig._records.logger_files import LoggerOptions
    from stoverig._rigs.connection import Connection


class Guide(OpenTests):
    """Keeps no state of its own, never waits for a rig, and may be shared between threads.

    Bad input raises `InputError`, whose `path` is the field at fault. A change that bears a `key`
    is made once, however often it is asked for.
    """

    def start(
        self,
        method: str,
        rig: "Connection | str | None" = None,
        *,
        title: str = "",
        simulated: bool = False,
        who: str = "",
        key: str | None = None,
    ) -> StoredTest:
        """With no rig, readings are typed or come from other loggers' files.

        A real rig comes as a connection, and this alone waits for it, to learn its calibrations.
        """
        part_of(method, "procedure")
        if isinstance(rig, str) and not simulated:
            raise TypeError("A real rig is given as a Connection.")
        if rig is not None and not isinstance(rig, str):
            synchronise(rig)
            rig = rig.rig
        tests = self._store.tests
        offset_s = time.localtime(self._store.clock()).tm_gmtoff
        data = BegunData(format=LOG_FORMAT, edition=EDITION, utc_offset_s=offset_s)
        if rig:
            data["drivers"] = self._rigs.drivers(rig)
            if not data["drivers"]:
                raise InputError(Text("procedures.error.rig_unheard", rig=rig), "rig")
            if any(channel in HOME_CHANNELS for channel in data["drivers"]):
                raise InputError(Text("homes.not_for_tests", rig=rig), "rig")
            now = self._rigs.moment(rig)
            data["calibrated"] = sorted(in_force(self._store, rig, now))
            if now:
                data["journal"] = now.journal
        with self._store.transaction():
            if key and (begun := tests.begun_with(key)):
                return begun
            newest = next((test for test in tests.all() if not test.simulated), None)
            if newest and newest.created_s > self._store.clock():
                data["last_test_s"] = newest.created_s
            test = tests.create(method, rig, read_words(title, "title"), simulated)
            tests.append(test.id, "begun", data, who=read_words(who), key=key)
            return test

    def step(self, test_id: str) -> StepView | None:
        """The current step alone, which is quicker than `view`. None once the test is finished."""
        with self._lock(test_id):
            return step_view(self._sheet(test_id), self._rigs)

    def view(self, test_id: str, draft: Typed | None = None) -> View:
        """`draft` is what is typed but not yet submitted, for the step's advice to consider."""
        with self._lock(test_id):
            sheet = self._sheet(test_id)
            if draft and sheet.step:
                sheet = sheet.trying(read_fields(sheet, sheet.step.typed_fields(), draft))
            return view_of(sheet, self._rigs)

    def submit(
        self,
        test_id: str,
        step_id: str,
        action: str,
        values: Typed | None = None,
        key: str | None = None,
        who: str = "",
    ) -> bool:
        """Take one of the step's actions. False, with nothing done, if it is stale or a repeat."""
        with self._changing(test_id) as sheet:
            shown = step_view(sheet, self._rigs)
            offered = [each.name for each in shown.actions] if shown and shown.id == step_id else []
            if sheet.log.has_key(key) or action not in offered or not sheet.step:
                return False
            with self._claiming if action in ("start", "attach") else nullcontext():
                entry = entry_for(sheet, sheet.step, action, values or {}, self._rigs)
                with self._store.transaction():
                    self._store.tests.take_over(sheet.test.id)
                    self._append(sheet, entry, who, "", key)
            return True

    def enter(
        self, test_id: str, values: Typed, why: str = "", key: str | None = None, who: str = ""
    ) -> None:
        """Set any record keys by path, as for a laboratory's results.

        Changing a value that stands, entered or measured, takes a reason. A blank strikes it out.
        """
        with self._changing(test_id) as sheet:
            read = {path: _read_any(sheet, path, typed) for path, typed in values.items()}
            new = {path: value for path, value in read.items() if value != sheet.value(path)}
            if sheet.log.has_key(key) or not new:
                return
            data = _changes(sheet, new, values)
            if data["originals"] and is_blank(why):
                raise InputError(Text("procedures.error.reason"), "why")
            refuse_contradiction(sheet, new)
            self._append(sheet, ("values", data), who, why, key)

    def copy_cells(
        self, test_id: str, cells: Typed, why: str, key: str | None = None, who: str = ""
    ) -> dict[str, Text]:
        """Keep each of a paper form's cells that can be read, and say why the others cannot.

        A half-copied form may contradict itself, so that is not refused: see `paper_state`.
        `why` is the reason for any value that this changes. With none, no value may change.
        """
        with self._changing(test_id) as sheet:
            read, refused = {}, {}
            for path, typed in cells.items():
                try:
                    read[path] = _read_any(sheet, path, typed)
                except InputError as error:
                    refused[path] = error.text
            new = {path: value for path, value in read.items() if value != sheet.value(path)}
            for path in [path for path in new if not why and sheet.value(path) is not None]:
                refused[path] = Text("details.correct_elsewhere")
                del new[path]
            if new and not sheet.log.has_key(key):
                data = _changes(sheet, new, cells)
                self._append(sheet, ("values", data), who, why if data["originals"] else "", key)
            return refused

    def sheet(self, test_id: str) -> TestSheet:
        """As it stands. What is then derived from it holds up nobody's press."""
        with self._lock(test_id):
            return self._sheet(test_id)

    def change_items(
        self,
        test_id: str,
        changes_to: Callable[[TestSheet], Sequence[ItemData]],
        why: str = "",
        key: str | None = None,
        who: str = "",
    ) -> None:
        """Add, correct or void a study's items, all or none. Changing one takes a reason."""
        with self._lock(test_id):
            sheet = self._sheet(test_id)
            changes = [] if sheet.log.has_key(key) else changes_to(sheet)
            if not changes:
                return
            questions.refuse_if_in_conflict(sheet.test, sheet.log, [c["where"] for c in changes])
            if is_blank(why) and any(items.is_correction(sheet.log, each) for each in changes):
                raise InputError(Text("procedures.error.reason"), "why")
            who, why, tests = read_words(who, "who"), read_words(why, "why"), self._store.tests
            with self._store.transaction():
                tests.take_over(sheet.test.id)
                if loads := items.weighings_of(changes):
                    spans = (weighed_over(read["rig"], Moment(*read["at"])) for read in loads)
                    tests.use_spans(sheet.test.id, spans)
                tests.append_all(sheet.test.id, "item", changes, who=who, why=why, key=key)
            self._sheet(test_id)

    def paper_state(self, test_id: str) -> paper.PaperState:
        with self._lock(test_id):
            return paper.state_of(self._sheet(test_id))

    def note(
        self, test_id: str, words: str, where: str = "", key: str | None = None, who: str = ""
    ) -> None:
        with self._changing(test_id) as sheet:
            if is_blank(words):
                raise InputError(Text("procedures.error.required"), "words")
            if where:
                entry_kind(sheet.schema, where)
            self._append(sheet, ("note", RemarkData(where=where)), who, words, key)

    def void(
        self, test_id: str, where: str, why: str, key: str | None = None, who: str = ""
    ) -> None:
        """Take back a step, a phase or a replicate, by its id or path, to do it again."""
        with self._changing(test_id) as sheet:
            if sheet.log.has_key(key):
                return
            standing = (*sheet.log.done, *sheet.log.phases, *sheet.log.pictures)
            if not where or not any(within(path, where) for path in standing):
                raise InputError(Text("procedures.error.nothing_to_void"), "where")
            if is_blank(why):
                raise InputError(Text("procedures.error.reason"), "why")
            with self._store.transaction():
                for run in sheet.all_runs.values():
                    if run.is_running and within(run.path, where):
                        self._append(sheet, ("phase", phases.ended(sheet, run, self._rigs)), who)
                self._append(sheet, ("void", RemarkData(where=where)), who, why, key)

    def restart(
        self, test_id: str, path: str, fire: str, why: str, key: str | None = None, who: str = ""
    ) -> None:
        """Set a running phase aside, to start it again. `fire` is one of the offer's choices."""
        with self._changing(test_id) as sheet:
            if sheet.log.has_key(key):
                return
            entry = restarts.restart_entry(sheet, path, fire)
            if is_blank(why):
                raise InputError(Text("procedures.error.reason"), "why")
            with self._store.transaction():
                ended = phases.ended(sheet, sheet.all_runs[path], self._rigs)
                self._append(sheet, ("phase", ended), who)
                self._append(sheet, ("restart", entry), who, why, key)

    def restart_offer(self, test_id: str) -> restarts.RestartOffer:
        with self._lock(test_id):
            return restarts.offer(self._sheet(test_id))

    def briefing(self, test_id: str) -> BriefingView | None:
        """As things now stand. None if the procedure has no such step."""
        with self._lock(test_id):
            return briefing_view(self._sheet(test_id), self._rigs)

    def choose(
        self, test_id: str, version: str, why: str, key: str | None = None, who: str = ""
    ) -> None:
        """Of what two laptops entered for one place, keep the version of this name."""
        with self._lock(test_id):
            sheet = self._sheet(test_id)
            if not sheet.log.has_key(key):
                choice = questions.choice_of(sheet.log, version)
                if is_blank(why):
                    raise InputError(Text("procedures.error.reason"), "why")
                self._append(sheet, ("chosen", choice), who, why, key)

    def correct_date(
        self,
        test_id: str,
        sitting: str,
        when: str,
        why: str = "",
        key: str | None = None,
        who: str = "",
    ) -> None:
        """Say when the sitting of this name truly began. The laptop's own dates stay in the log."""
        with self._lock(test_id):
            sheet = self._sheet(test_id)
            correction = questions.correction_of(sheet, sitting, when)
            self._append(sheet, ("clock", correction), who, why, key)

    def add_picture(
        self,
        test_id: str,
        file: Path,
        caption: str,
        shows: str = "",
        key: str | None = None,
        who: str = "",
    ) -> None:
        """Keep a PNG or JPEG for the report. Voiding its path, `pictures.N`, takes it out."""
        with self._changing(test_id) as sheet:
            if not sheet.log.has_key(key):
                entry = picture_entry(sheet, file, caption, shows)
                self._append(sheet, ("picture", entry), who, "", key)

    def attach_log(
        self,
        test_id: str,
        channel: str,
        file: Path,
        column: str | None = None,
        options: "LoggerOptions | None" = None,
        *,
        first_at: str = "",
        key: str | None = None,
        who: str = "",
    ) -> list[Text]:
        """Take a channel from a logger's file, for the phases that it reaches. Gives notes to show.

        `first_at` is the time of the first row, for a file with no dates.
        """
        from stoverig._procedures.attaching import read_series
        from stoverig._records.logger_files import LoggerOptions

        with self._lock(test_id):
            sheet = self._sheet(test_id)
        series, notes = read_series(
            sheet, channel, file, column, options or LoggerOptions(), first_at
        )
        with self._changing(test_id) as sheet, self._store.transaction():
            if not sheet.log.has_key(key):
                self._store.tests.attach(sheet.test.id, series)
                self._append(sheet, ("series", SeriesData(series=series.id)), who, "", key)
        return notes

    def fields(self, test_id: str, table: str) -> list[FieldView]:
        """A field for each plain key of a record's table, such as `replicates.0.stack`."""
        with self._lock(test_id):
            sheet = self._sheet(test_id)
            paths = plain_paths(sheet.schema, table)
            return [field_view(sheet, Field(path), table) for path in paths]

    def values(self, test_id: str, where: str = "") -> list[FieldView]:
        """Every value that stands under a path, with its origin, as fields for `enter`."""
        with self._lock(test_id):
            sheet = self._sheet(test_id)
            fields = _working_fields(sheet)
            standing = (path for path in sheet.values if within(path, where) and not is_fixed(path))
            paths = [path for path in standing if path in fields or not is_working(path)]
            return [field_view(sheet, fields.get(path, Field(path)), where) for path in paths]

    def later(self, test_id: str) -> list[str]:
        """The paths of the details that may wait until the report, and are still blank."""
        with self._lock(test_id):
            return details.blank(self._sheet(test_id))

    def lacking(self, test_id: str) -> list[details.FieldGroup]:
        """Those details as fields, after what the results cannot do without."""
        with self._lock(test_id):
            return details.lacking(self._sheet(test_id))

    def lasting(self, test_id: str, method: str) -> list[details.FieldGroup]:
        """What a new test by `method` may copy from this one."""
        with self._lock(test_id):
            return details.lasting(self._sheet(test_id), method)

    def labels(self, test_id: str) -> dict[str, Words]:
        """The words of the procedure's own questions, which are no keys of the record."""
        with self._lock(test_id):
            sheet = self._sheet(test_id)
            return {p: field_view(sheet, f).label for p, f in _working_fields(sheet).items()}

    def curves(self, test_id: str, path: str) -> PhaseEvidence | None:
        """A phase's calibrated curves and its events, so far. None if it has not begun."""
        with self._lock(test_id):
            run = self._sheet(test_id).run(path)
            return phase_evidence(run) if run else None

    def begun(self, test_id: str) -> dict[str, Words]:
        """The place of each phase by its path, in the order begun. It reads no readings."""
        with self._lock(test_id):
            sheet = self._sheet(test_id)
            return {path: sheet.words(path) for path in sheet.all_runs}

    def sketch(self, test_id: str, path: str) -> PhaseEvidence | None:
        """As `curves`, but quick however long the phase is, and only good enough to look at."""
        with self._lock(test_id):
            run = self._sheet(test_id).run(path)
            return phase_sketch(self._store, run) if run else None

    def start_phase(self, test_id: str, step: Phase) -> None:
        """Out of the procedure's order. This and the next three serve a replay."""
        with self._changing(test_id) as sheet:
            self._append(sheet, ("phase", phases.started(sheet, step, self._rigs)))

    def end_phase(self, test_id: str, path: str) -> None:
        with self._changing(test_id) as sheet:
            self._append(sheet, ("phase", phases.ended(sheet, sheet.all_runs[path], self._rigs)))

    def adopt_values(self, test_id: str, values: Json) -> None:
        """Those of a record that has been checked. None keeps a path from being measured."""
        with self._changing(test_id) as sheet:
            self._append(sheet, ("values", ValuesData(values=values)))

    def finish(self, test_id: str) -> None:
        with self._changing(test_id) as sheet:
            last = StepData(step=sheet.steps[-1].id, skipped=True, finished=True)
            self._append(sheet, ("step", last))


def _changes(sheet: TestSheet, new: Json, typed: Typed) -> ValuesData:
    originals = {path: sheet.value(path) for path in new if sheet.value(path) is not None}
    measured = [path for path in originals if sheet.entered(path) is None]
    pressures = [typed[p] for p in new if pressure.is_pressure(entry_kind(sheet.schema, p))]
    values = new | pressure.altitudes_given(pressures)
    return ValuesData(values=values, originals=originals, measured=measured)


def _working_fields(sheet: TestSheet) -> dict[str, Field]:
    forms = (step for step in sheet.steps if not isinstance(step, Phase))
    return {f.path: f for step in forms for f in step.typed_fields() if is_working(f.path)}


def _read_any(sheet: TestSheet, path: str, typed: object) -> object:
    field = _working_fields(sheet).get(path)
    if is_working(path) and field is None:
        raise InputError(Text("procedures.error.no_such_key"), path)
    kind = (field and field.kind) or entry_kind(sheet.schema, path)
    if kind.innermost.table:
        raise InputError(Text("procedures.error.no_such_key"), path)
    return None if is_blank(typed) else read_typed(kind, typed, path)
