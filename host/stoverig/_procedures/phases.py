"""The log entries that begin, end and mark a phase, in each of the ways that there are."""

from collections.abc import Mapping
from typing import Literal

from shared_calc import InputError, Text
from shared_calc._core.numbers import parse_number
from stoverig._procedures.calibrations import in_force
from stoverig._procedures.log import Log
from stoverig._procedures.rig import Rigs, new_command_id
from stoverig._procedures.runs import PhaseRun
from stoverig._procedures.sheet import TestSheet
from stoverig._procedures.steps import Phase
from stoverig._procedures.typed import is_blank, read_moment
from stoverig._store import JournalledPhase, Store
from stoverig._store.entries import MarkData, PhaseData
from stoverig._store.model import Json

_DAY_S = 86_400


def started(sheet: TestSheet, step: Phase, rigs: Rigs) -> PhaseData:
    step = step.at_press(sheet) if step.at_press else step
    data = _begun(step, "pressed", sheet.now_s)
    if rig := sheet.test.rig:
        _refuse_busy_rig(sheet, rig)
        channels = [channel for channel in step.channels if sheet.rig_has(channel)]
        mode = "record" if step.mode in ("boil", "simmer") and not channels else step.mode
        command: Json = {"id": data["attempt"], "command": "start_phase", "label": data["attempt"]}
        command |= {"mode": mode, "channels": channels, "params": dict(step.params)}
        near = rigs.moment(rig)
        data |= {"rig": rig, "start_command": command, "start_near": near}
        data |= {"drivers": rigs.drivers(rig), "calibrations": in_force(sheet.store, rig, near)}
    return data


def ended(sheet: TestSheet, run: PhaseRun, rigs: Rigs) -> PhaseData:
    data = PhaseData(step=run.path, attempt=run.data["attempt"], ended_s=sheet.now_s)
    if rig := run.data.get("rig"):
        command = {"id": new_command_id(), "command": "end_phase", "label": run.data["attempt"]}
        data |= {"end_command": command, "end_near": rigs.moment(rig)}
    return data


def timed_by_hand(sheet: TestSheet, step: Phase, given: Mapping[str, object]) -> PhaseData:
    """A phase whose readings are in other loggers' files, or on paper."""
    start_s = read_moment(sheet, given.get("started_at"), "started_at", sheet.now_s)
    end_s = read_moment(sheet, given.get("ended_at"), "ended_at", start_s)
    if not 0 < end_s - start_s <= 7 * _DAY_S:
        raise InputError(Text("procedures.error.time_order"), "ended_at")
    for other in sheet.runs():
        if (
            other.started_s
            and other.ended_s
            and other.started_s < end_s
            and start_s < other.ended_s
        ):
            raise InputError(Text("procedures.error.overlap", other=sheet.words(other.path)))
    return _begun(step, "typed", start_s) | {"ended_s": end_s}


def loose_phases(store: Store, rig: str) -> dict[str, JournalledPhase]:
    """The phases run from the rig's button that have ended and belong to no test, by name."""
    by_button = [
        phase
        for phase in store.blocks.phases(rig, by_button=True)
        # With blocks still to come, its end might be a later phase's.
        if phase.span.end and store.blocks.has_arrived(phase.span)
    ]
    # A voided attachment leaves its span with the test, so only the log can say what is taken.
    users = {test_id for phase in by_button for test_id in phase.tests}
    taken = {tuple(data.get("start", ())) for test_id in users for data in _phases(store, test_id)}
    loose = (phase for phase in by_button if phase.span.start not in taken)
    return {"-".join(map(str, phase.span.start)): phase for phase in loose}


def attached(sheet: TestSheet, step: Phase, name: object, rigs: Rigs) -> PhaseData:
    store, rig = sheet.store, sheet.test.rig or ""
    phase = loose_phases(store, rig).get(str(name))
    if phase is None or phase.span.end is None:
        raise InputError(Text("procedures.error.no_loose_phase"), "phase")
    start, end = phase.span.start, phase.span.end
    data = _begun(step, "button", store.boots.date_s(rig, start))
    data |= {"ended_s": store.boots.date_s(rig, end), "rig": rig}
    data |= {"start": start, "end": end, "drivers": rigs.drivers(rig)}
    return data | {"calibrations": in_force(store, rig, start)}


def marked(run: PhaseRun, kind: str, given: Mapping[str, object]) -> MarkData:
    """A vessel's boil: now, or at `minutes` into the phase. A plateau is the rig's, accepted."""
    channel, minutes = given.get("channel"), given.get("minutes")
    if channel not in run.channels:
        raise InputError(Text("procedures.error.channel", choices=run.channels), "channel")
    time_s = run.duration_s
    if kind == "plateau":
        time_s = standing_plateau_s(run, str(channel))
    elif not is_blank(minutes):
        time_s = 60 * parse_number(str(minutes), 0, 999, "minutes")
    if time_s is None or not 0 < time_s <= (run.duration_s or time_s):
        raise InputError(Text(f"procedures.error.{kind}_time"), "minutes")
    return {"step": run.path, "kind": kind, "channel": str(channel), "time_s": round(time_s, 1)}


def standing_plateau_s(run: PhaseRun, channel: str) -> float | None:
    kinds = ("plateau", "plateau_ended", "boil")
    events = [event for event in run.events if event.channel == channel and event.kind in kinds]
    return events[-1].time_s if events and events[-1].kind == "plateau" else None


def _begun(
    step: Phase, how: Literal["pressed", "typed", "button"], started_s: float | None
) -> PhaseData:
    channels = list(dict.fromkeys([*step.channels, *step.shown]))
    data = PhaseData(step=step.id, attempt=new_command_id(), how=how)
    return data | {"started_s": started_s, "channels": channels}


def _refuse_busy_rig(sheet: TestSheet, rig: str) -> None:
    """A phase that is running is the last that was started."""
    tests = sheet.store.tests
    last = tests.last_to_log(rig, "start_command")
    if last and any("ended_s" not in data for data in _phases(sheet.store, last)):
        raise InputError(Text("procedures.error.rig_busy", rig=rig, test=tests.get(last).short_id))


def _phases(store: Store, test_id: str) -> list[PhaseData]:
    """Another test's. One that cannot be read must not hold this one up."""
    try:
        return [phase.data for phase in Log(store.tests.entries(test_id)).phases.values()]
    except InputError:
        return []
