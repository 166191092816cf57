"""A test's dealings with its rig.

Each command is in the log before it is sent, with its id, and its outcome is read from the rig's
journal. So `follow` can take up wherever a lost rig or a restarted host left off.
"""

import math
import secrets
from typing import TYPE_CHECKING, Any

from shared_calc import InputError, Text
from stoverig._procedures.calibrations import in_force
from stoverig._procedures.captures import captured, is_first_request
from stoverig._procedures.log import Log
from stoverig._procedures.own_board import own_journal, ran_beside
from stoverig._procedures.runs import span_of
from stoverig._procedures.sheet import TestSheet
from stoverig._procedures.steps import Tare, Weigh
from stoverig._store import Event, LogEntry, Moment, Span, Store
from stoverig._store.entries import PhaseData, WeighingData
from stoverig._store.events import Refused, WeightFailed
from stoverig._store.model import Json

if TYPE_CHECKING:
    from stoverig._rigs.link.collector import Collector
    from stoverig._rigs.link.commands import Pending

QUIET_S = 15
# A command heard later than this is dated by the press, not by its arrival.
_PROMPT_S = 2.0
# After this, whatever lies on the scale may not be what was to be weighed.
_WEIGHING_EXPIRES_S = 300
_WEIGHED_OVER_MS = 8000
_WEIGHING_EVENTS = ("weighing", "weight_unsteady", "weight", "tare", "weight_failed", "refused")


def new_command_id() -> str:
    return secrets.token_hex(6)


def keep_readings(sheet: TestSheet, phase: PhaseData) -> None:
    """Have exports and checksums take in a phase that has ended."""
    span = span_of(phase)
    if span and span.end:
        sheet.store.tests.use_span(sheet.test.id, span)


def weighed_over(rig: str, at: Moment) -> Span:
    """The readings that a weight rests on."""
    return Span(rig, at._replace(ms=max(0, at.ms - _WEIGHED_OVER_MS)), at)


class Rigs:
    def __init__(self, store: Store, collector: "Collector | None") -> None:
        self._store, self._collector = store, collector
        self._sent: dict[str, dict[str, Pending]] = {}
        self._refused: dict[str, InputError] = {}

    def live(self, rig: str | None) -> Json | None:
        state = self._collector.state(rig) if self._collector and rig else None
        return state.live if state and (state.live_age_s or 0) < QUIET_S else None

    def quiet_s(self, rig: str) -> float:
        """How long ago it was last heard."""
        state = self._collector.state(rig) if self._collector else None
        ages_s = (state.live_age_s, state.status_age_s) if state else ()
        return min((age_s for age_s in ages_s if age_s is not None), default=math.inf)

    def drivers(self, rig: str) -> dict[str, str]:
        status = self._collector.state(rig).status if self._collector else None
        return dict(status.get("drivers", {})) if status else {}

    def moment(self, rig: str) -> Moment | None:
        """What the rig's clock reads now, if it has run on since it was last heard."""
        state = self._collector.state(rig) if self._collector else None
        sent = Moment.of(state.status) if state and state.status else None
        if not (state and sent) or self._namesakes(rig):
            return None
        return sent._replace(ms=sent.ms + round(1000 * (state.status_age_s or 0)))

    def follow(self, sheet: TestSheet) -> bool:
        """Send what is unanswered and log what the rig has done. Says whether the log grew."""
        if not sheet.test.rig or sheet.log.conflicts or self._store.tests.is_adopted(sheet.test.id):
            return False
        commands: list[Json] = []
        # Voided phases too: the rig must still hear of their end.
        grew = [self._follow_phase(sheet, p.data, commands) for p in sheet.log.attempts.values()]
        grew.append(self._follow_weighing(sheet, commands))
        self._send(sheet, sheet.test.rig, commands)
        return any(grew)

    def is_awaiting(self, log: Log) -> bool:
        return bool(log.weighing) or any(_unanswered(p.data) for p in log.attempts.values())

    def weighing_state(self, sheet: TestSheet) -> tuple[bool, InputError | Text | None]:
        """Whether a weight is awaited, and what there is to say about the last request."""
        request, step = sheet.log.weighing, sheet.step
        if not (request and isinstance(step, Tare | Weigh) and request.data["step"] == step.id):
            is_reopened = any(entry.kind == "reopened" for entry in sheet.log.entries[-1:])
            return False, Text("procedures.tare_again") if is_reopened else None
        if refused := self._refused.get(request.data["id"]):
            return False, refused
        event = self._latest(sheet, request.data["id"], *_WEIGHING_EVENTS)
        if self._is_expired(sheet, request):
            return False, InputError(Text("link.no_reply", rig=sheet.test.rig))
        if event and event.data["kind"] in ("weight_failed", "refused"):
            return False, InputError(refusal_text(event.data))
        is_unsteady = event is not None and event.kind == "weight_unsteady"
        return True, Text("events.weight_unsteady") if is_unsteady else None

    def _is_expired(self, sheet: TestSheet, request: LogEntry[WeighingData]) -> bool:
        """Also if the rig did hear it, but late, as when the laptop slept with it unsent."""
        heard = self._latest(sheet, request.data["id"], "weighing", "refused")
        heard_s = self._store.boots.date_s(sheet.test.rig or "", heard.at) if heard else sheet.now_s
        return heard_s is not None and abs(heard_s - request.when_s) > _WEIGHING_EXPIRES_S

    def _follow_weighing(self, sheet: TestSheet, commands: list[Json]) -> bool:
        request = sheet.log.weighing
        if not (request and self.weighing_state(sheet)[0]):
            return False
        step, asked = sheet.step, request.data["id"]
        assert isinstance(step, Tare | Weigh)
        event = self._latest(sheet, asked, *_WEIGHING_EVENTS)
        if event is None:
            command = {"id": asked, "command": "tare" if isinstance(step, Tare) else "capture"}
            commands.append(command | {"channel": step.channel, "tolerance_g": step.tolerance_g})
        if event is None or event.data["kind"] not in ("weight", "tare"):
            return False
        at = event.at
        try:
            self._refuse_other_board(sheet, request, at)
            kind, data = captured(sheet, step, request, at, event.data)
        except InputError as error:
            self._refused[asked] = error
            return False
        with self._store.transaction():
            self._store.tests.use_span(sheet.test.id, weighed_over(sheet.test.rig or "", at))
            self._store.tests.append(sheet.test.id, kind, data, who=request.who, key=asked)
        return True

    def _refuse_other_board(
        self, sheet: TestSheet, request: LogEntry[WeighingData], at: Moment
    ) -> None:
        """A board that has taken over from the test's own is refused once, as it may be meant."""
        rig, own = sheet.test.rig or "", own_journal(sheet.log)
        namesakes = self._namesakes(rig)
        is_unsure = namesakes.count(at.journal) > 1 or (namesakes and own not in namesakes)
        if is_unsure or self._is_other_board(sheet, at.journal):
            raise InputError(Text("link.namesake_weighed", rig=rig), request.data["step"])
        if own and is_first_request(sheet, request) and ran_beside(self._store, rig, own, at):
            raise InputError(Text("link.other_board_weighed", rig=rig), request.data["step"])

    def _namesakes(self, rig: str) -> list[int]:
        return self._collector.namesakes(rig) if self._collector else []

    def _is_other_board(self, sheet: TestSheet, journal: object) -> bool:
        """Whether it is another journal than that of the test's own board, which is still heard."""
        rig, own = sheet.test.rig or "", own_journal(sheet.log)
        if own is None or journal in (own, None):
            return False
        return own in self._namesakes(rig) or own == (self.live(rig) or {}).get("journal")

    def _follow_phase(self, sheet: TestSheet, phase: PhaseData, commands: list[Json]) -> bool:
        unanswered = _unanswered(phase)
        if unanswered:
            end, command = next(iter(unanswered.items()))
            event = self._latest(sheet, command["id"], f"phase_{end}ed", "refused")
            if event and not self._is_other_board(sheet, event.at.journal):
                self._pin(sheet, phase, end, event, command["id"])
                return True
        commands += unanswered.values()
        return False

    def _pin(self, sheet: TestSheet, phase: PhaseData, end: str, event: Event, key: str) -> None:
        """The rig records all the time, so a phase is whole though it refused or came late."""
        moment = self._pressed_at(phase, end, event)
        start = Moment(*phase.get("start", moment))
        data = PhaseData(step=phase["step"], attempt=phase["attempt"])
        if end == "start":
            data["start"] = moment
            if event.data["kind"] == "refused":
                data["refused"] = event.data["error"]
        else:
            data["end"] = max(start, moment) if moment.journal == start.journal else moment
        data["calibrations"] = in_force(self._store, phase["rig"], start)
        with self._store.transaction():
            keep_readings(sheet, phase | data)
            self._store.tests.append(sheet.test.id, "phase", data, key=key)

    def _pressed_at(self, phase: PhaseData, end: str, event: Event) -> Moment:
        near = phase.get("start_near") if end == "start" else phase.get("end_near")
        started_s = phase["started_s"]
        pressed_s = started_s if end == "start" else phase["ended_s"]
        assert started_s is not None
        assert pressed_s is not None
        if near and Moment(*near)[:2] == event.at[:2]:
            return Moment(*near) if event.at.ms - near[2] > 1000 * _PROMPT_S else event.at
        heard_s = self._store.boots.date_s(phase["rig"], event.at)
        late_s = 0 if heard_s is None else heard_s - pressed_s
        if late_s <= _PROMPT_S:
            return event.at
        if late_s * 1000 <= event.at.ms:
            return event.at._replace(ms=event.at.ms - round(late_s * 1000))
        # The press came before this boot: the earlier one's clock is counted on, into the dark.
        if near:
            return Moment(*near)
        if end == "end":
            start = Moment(*phase["start"])
            return start._replace(ms=start.ms + round(1000 * (pressed_s - started_s)))
        return event.at

    def _latest(self, sheet: TestSheet, command_id: str, *kinds: str) -> Event | None:
        events = self._store.blocks.events_of_command(sheet.test.rig or "", command_id)
        found = [event for event in events if event.kind in kinds]
        # If two boards of one name both heard it, the test's own counts.
        own = [event for event in found if not self._is_other_board(sheet, event.at.journal)]
        return next(reversed(own or found), None)

    def _send(self, sheet: TestSheet, rig: str, commands: list[Json]) -> None:
        """Withdraws what is no longer wanted, such as a capture after a weight was typed."""
        if not self._collector:
            return
        sent, wanted = self._sent.setdefault(sheet.test.id, {}), [each["id"] for each in commands]
        for command_id in sent.keys() - wanted:
            self._collector.cancel(sent.pop(command_id))
        for command in commands:
            keys: dict[str, Any] = dict(command)
            earlier = sent.get(command["id"])
            reply = (earlier.reply if earlier else None) or {}
            # Such a refusal is not journalled, so the command may be heard afresh.
            is_unheard = reply.get("error") in ("stale", "journal_full")
            if not earlier or is_unheard or self._is_other_board(sheet, reply.get("journal")):
                sent[command["id"]] = self._collector.send(rig, keys.pop("command"), **keys)


def refusal_text(event: Refused | WeightFailed) -> Text:
    cause = event["error"] if event["kind"] == "refused" else event["cause"]
    known = ("not_calibrated", "restarted", "sensor_fault", "timeout", "replaced", "no_memory")
    return Text(f"procedures.refused.{cause if cause in known else 'other'}", cause=cause)


def _unanswered(phase: PhaseData) -> dict[str, Json]:
    """The commands that the rig's journal does not show yet, under "start" and "end"."""
    commands = {"start": phase.get("start_command"), "end": phase.get("end_command")}
    return {end: command for end, command in commands.items() if command and end not in phase}
