"""How each figure of a stored test came about, for its report."""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from typing import Any

from shared_calc import InputError, Text
from stoverig._base.channels import channel_kind
from stoverig._base.evidence import (
    CalibrationUsed,
    Correction,
    Curve,
    Entered,
    Evidence,
    Mark,
    PhaseEvidence,
    Remark,
    Weight,
)
from stoverig._base.paths import entry_kind, is_fixed, is_working, key_of
from stoverig._base.readings.water import boil_of, probes_of
from stoverig._procedures import items
from stoverig._procedures.instruments import calibrations_used
from stoverig._procedures.log import Log
from stoverig._procedures.questions import settled_remarks
from stoverig._procedures.runs import PhaseRun
from stoverig._procedures.sheet import TestSheet
from stoverig._procedures.steps import Phase, Stretch, Weigh
from stoverig._store import LogEntry
from stoverig._store.model import Json

_BOOKKEEPING = ("phase_started", "phase_ended", "weighing", "weight", "weight_unsteady", "refused")
_SCALES = ("scale", "platform_scale")


def evidence_from(sheet: TestSheet) -> Evidence:
    _refuse_other_containers(sheet)
    log = sheet.log
    return Evidence(
        test_id=sheet.test.id,
        rig=sheet.test.rig or "",
        checksum=sheet.store.checksum(sheet.test.id),
        phases=[_with_fit(sheet, _with_boils(sheet, run)) for run in sheet.runs()],
        logged=list(sheet.procedure.logged(sheet)),
        corrections=[
            Correction(
                path,
                original,
                entry.data["values"][path],
                _entered(entry),
                is_override=path in entry.data.get("measured", ()),
            )
            for path, original, entry in log.changes
        ]
        + list(_moved_stretches(sheet))
        + list(items.corrections(log)),
        voided=[Remark(entry.data["where"], _entered(entry)) for entry in log.voids]
        + list(_taken_again(log))
        + list(items.voided(log)),
        notes=[Remark(entry.data["where"], _entered(entry)) for entry in log.notes]
        + list(settled_remarks(log))
        + list(sheet.gathered.notes() if sheet.gathered else ())
        + [_remark(e, e.data["step"], "confirmed") for e in log.answers if e.kind == "confirmed"],
        weights=[*_weights(sheet), *items.weights(log)],
        calibrations=[
            CalibrationUsed(
                channel,
                each["points"],
                Entered(each.get("who", ""), _date_s(each), each.get("reference", "")),
                each.get("method", ""),
            )
            for channel, each in calibrations_used(sheet) + items.calibrations(log)
            if each
        ],
    )


def _taken_again(log: Log) -> Iterator[Remark]:
    for answer in log.answers:
        for step in answer.data.get("redo", ()):
            original = answer.data["originals"].get(step)
            name = "retaken" if original is None else "retaken_from"
            yield _remark(answer, step, name, original=original)
    for entry in log.restarts:
        fire, warmed_c = entry.data.get("fire"), entry.data.get("warmed_c")
        yield _remark(
            entry,
            entry.data["step"],
            "restart",
            minutes=entry.data["after_s"] / 60,
            fire=Text(f"step.noted.fire.{fire}") if fire else "",
            warmed=Text("step.noted.warmed", warmed_c=warmed_c) if warmed_c else "",
            why=entry.why,
        )


def _remark(entry: LogEntry[Any], where: str, name: str, **params: object) -> Remark:
    return Remark(where, Entered(entry.who, entry.when_s, Text(f"step.noted.{name}", **params)))


def _refuse_other_containers(sheet: TestSheet) -> None:
    """The rig's event has the gross mass. Only the procedure knows what is to be taken off it."""
    for step in sheet.steps:
        entry = sheet.log.done.get(step.id)
        if not (isinstance(step, Weigh) and entry and "scale" in entry.data):
            continue
        if entry.data["scale"].get("container") != step.container:
            raise InputError(Text("verify.rig.container", number=entry.number, where=step.id))


def phase_evidence(run: PhaseRun) -> PhaseEvidence:
    curves = [read_curve(run, channel) for channel in run.channels if run.series(channel)]
    return PhaseEvidence(run.path, run.started_s, curves, marks_of(run))


def marks_of(run: PhaseRun) -> list[Mark]:
    detected = [Mark(e.time_s, e.kind, e.channel) for e in run.events if e.kind not in _BOOKKEEPING]
    marked = [Mark(mark.time_s, mark.kind, mark.channel, True) for mark in run.marks]
    return sorted(detected + marked, key=lambda mark: mark.time_s)


def _with_boils(sheet: TestSheet, run: PhaseRun) -> PhaseEvidence:
    """Adds those found in the readings, as when a phase ended before the rig could call one."""
    phase, pressure = phase_evidence(run), f"{run.path}.pressure_pa"
    if not any(isinstance(s, Phase) and (s.id, s.mode) == (run.path, "boil") for s in sheet.steps):
        return phase
    pressure_pa = sheet.values.get(f"{pressure}.0", sheet.values.get(pressure))
    marks = list(phase.marks)
    for channel in probes_of(run):
        boil = boil_of(run, channel, pressure_pa)
        if boil and not boil.is_unseen and boil != boil_of(run, channel, None):
            marks.append(Mark(boil.time_s, "boil", channel))
    return phase._replace(marks=sorted(marks, key=lambda mark: mark.time_s))


def _stretches(sheet: TestSheet) -> list[Stretch]:
    return [step for step in sheet.steps if isinstance(step, Stretch) and sheet.run(step.phase)]


def _with_fit(sheet: TestSheet, phase: PhaseEvidence) -> PhaseEvidence:
    """Adds what was fitted to a phase, which also shows the stretch that it was fitted over."""
    steps = (step for step in _stretches(sheet) if step.phase == phase.path)
    hints = [hint for step in steps if step.advise for hint in step.advise(sheet)]
    return phase._replace(curves=[*phase.curves, *(h for h in hints if isinstance(h, Curve))])


def _moved_stretches(sheet: TestSheet) -> Iterator[Correction]:
    """Where the operator took another stretch than the one that was offered."""
    for step in _stretches(sheet):
        entry = sheet.log.done.get(step.id)
        if entry and (taken := list(entry.data.get("values", {}).values())):
            offered = entry.data.get("offered")
            if taken != offered:
                yield Correction(step.id, offered, taken, _entered(entry), is_override=True)


def curve_from(channel: str, times_s: Sequence[float], values: Sequence[float | None]) -> Curve:
    if channel == "platform_counts":
        fuel_kg = [None if grams is None else grams / 1000 for grams in values]
        return Curve("fuel_kg", "kg", times_s, fuel_kg)
    kind = channel_kind(channel)
    return Curve(channel, kind.calibrated_unit or kind.unit, times_s, values)


def read_curve(run: PhaseRun, channel: str) -> Curve:
    series = run.series(channel)
    rows = list(zip(series.times_s, series.values, strict=True))
    if rows and not run.logger_of(channel) and run.recording:
        # A sensor that reads every few seconds has no gap between its readings.
        causes = run.recording.causes[channel]
        rows = [row for row, cause in zip(rows, causes, strict=True) if cause != "not_due"]
    return curve_from(channel, [time_s for time_s, _ in rows], [value for _, value in rows])


def _date_s(calibration: Json) -> float | None:
    try:
        moment = datetime.fromisoformat(calibration["stamp"].partition(" ")[0])
    except ValueError:
        return None
    return (moment if moment.tzinfo else moment.replace(hour=12, tzinfo=UTC)).timestamp()


def _entered(entry: LogEntry[object]) -> Entered:
    return Entered(entry.who, entry.when_s, entry.why)


def _weights(sheet: TestSheet) -> Iterator[Weight]:
    for path in sheet.values:
        if is_working(path) or is_fixed(path) or not key_of(path).endswith(("_g", "_kg")):
            continue
        number = entry_kind(sheet.schema, path).innermost.number
        if number and number.instrument and number.instrument.key in _SCALES:
            entry = sheet.log.set_by.get(path)
            if entry:
                yield Weight(path, "scale" if "scale" in entry.data else "typed")
            else:
                yield Weight(path, "carried" if number.instrument.key == "scale" else "scale")
