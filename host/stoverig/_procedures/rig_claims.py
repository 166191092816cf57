"""Holds what a log says came from the rig against the rig's own events.

This needs no chain, so it also finds what was edited in a log before it had one.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain
from math import isclose
from typing import Any, NamedTuple

from shared_calc import Text
from stoverig._base.paths import key_of, leaves, within
from stoverig._procedures.items import total_kg
from stoverig._store import Calibration, LogEntry, Moment
from stoverig._store.model import Json

_Entry = LogEntry[Any]
# The events in a test's raw blocks, by the moment of each.
RigEvents = dict[Moment, list[Json]]
# Which end of a phase each kind of event may mark.
_ANSWERS = {"phase_started": "start", "phase_ended": "end", "refused": "either"}


class FalseClaim(NamedTuple):
    """It is `unheard` where no event is there to compare, as when its block is damaged."""

    text: Text
    number: int
    unheard: bool = False


def false_claims(
    entries: Sequence[_Entry], events: RigEvents, calibrations: Sequence[Calibration]
) -> Iterator[FalseClaim]:
    audit = _Audit(entries, events, calibrations)
    for entry in entries:
        try:
            yield from audit.check(entry)
        except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError):
            yield FalseClaim(Text("procedures.error.damaged_log", n=entry.number), entry.number)


def calibrations_in(entry: _Entry) -> Iterator[tuple[str, Json]]:
    """The copies that an entry holds, each with its channel."""
    if entry.kind == "phase":
        yield from entry.data.get("calibrations", {}).items()
    elif entry.kind == "step" and (read := entry.data.get("scale") or entry.data.get("tare")):
        yield read["channel"], read.get("calibration", {})
    elif entry.kind == "item":
        for read in chain.from_iterable(entry.data.get("weighings", {}).values()):
            yield read["channel"], read["calibration"]


class _Audit:
    """Goes through a log in order, voided entries and all."""

    def __init__(
        self, entries: Sequence[_Entry], events: RigEvents, calibrations: Sequence[Calibration]
    ) -> None:
        self._events = events
        self._answers: dict[object, set[Moment]] = defaultdict(set)
        for at, together in events.items():
            for event in (each for each in together if each["kind"] in _ANSWERS):
                self._answers[str(event.get("id")), _ANSWERS[event["kind"]]].add(at)
        self._calibrations = calibrations
        self._requested_for: dict[str, str] = {}
        # The key of an item that each weighing was taken for, by its command's id.
        self._weighed_for: dict[str, str] = {}
        self._tares_g: dict[str, list[float]] = defaultdict(list)
        self._entered: dict[str, list[Any]] = defaultdict(list)
        self._attempts: dict[object, Json] = defaultdict(dict)
        for entry in (each for each in entries if each.kind == "phase"):
            self._attempts[entry.data.get("attempt")] |= entry.data

    def check(self, entry: _Entry) -> Iterator[FalseClaim]:
        data = entry.data
        if entry.kind == "weighing" and "id" in data:
            self._requested_for[data["id"]] = data["step"]
        elif entry.kind == "step" and self._is_from_scale(entry):
            yield from self._check_weighing(entry)
        elif entry.kind == "phase":
            yield from self._check_phase(entry)
        elif entry.kind == "item":
            yield from self._check_item(entry)
        elif entry.kind == "void":
            self._enter_nothing(data["where"])
        for channel, copy in calibrations_in(entry):
            if not self._is_true_copy(channel, copy):
                yield _claim(entry, "calibration", channel=channel)
        for path, value in data.get("values", {}).items():
            for leaf, item in leaves(path, value):
                self._entered[leaf].append(item)
            if value is None:
                self._enter_nothing(path)

    def _enter_nothing(self, where: str) -> None:
        """A container whose mass was taken back counts as weighing nothing."""
        for path, values in self._entered.items():
            if within(path, where):
                values.append(0)

    def _is_from_scale(self, entry: _Entry) -> bool:
        """Such an entry bears its request's id as its key, even if its reading was taken out."""
        is_tare = "tare" in entry.data and not entry.data.get("skipped")
        return is_tare or "scale" in entry.data or entry.key in self._requested_for

    def _check_weighing(self, entry: _Entry) -> Iterator[FalseClaim]:
        step, is_tare = entry.data["step"], "tare" in entry.data
        read = entry.data["tare" if is_tare else "scale"]
        wanted = ("tare" if is_tare else "weight", read["channel"])
        together = self._events.get(Moment(*read["at"]), [])
        event = next((e for e in together if (e["kind"], e.get("channel")) == wanted), None)
        tares_g = self._tares_g[read["channel"]]
        if event is None:
            yield _claim(entry, "unheard")._replace(unheard=True)
        elif self._requested_for.get(event["id"]) != step:
            yield _claim(entry, "other_step")
        elif read["tare_g"] not in (event["tare_g"], *(() if is_tare else tares_g)):
            yield _claim(entry, "weight", logged=read["tare_g"], true=event["tare_g"])
        elif not is_tare:
            mass_g = round(event["mass_g"] + event["tare_g"] - read["tare_g"], 2)
            yield from self._check_mass(entry, read, mass_g)
        tares_g.append(read["tare_g"])

    def _check_mass(self, entry: _Entry, read: Json, mass_g: float) -> Iterator[FalseClaim]:
        step = entry.data["step"]
        ((path, value),) = entry.data["values"].items()
        logged_g = round(value * 1000, 3) if key_of(step).endswith("_kg") else value
        containers_g = (self._entered[read["container"]] or [0]) if "container" in read else [0]
        nets_g = [round(mass_g - container_g) for container_g in containers_g]
        if path != step or logged_g not in (*nets_g, *(max(0, net_g) for net_g in nets_g)):
            yield _claim(entry, "weight", logged=logged_g, true=nets_g[-1])
        elif read["mass_g"] != mass_g:
            yield _claim(entry, "weight", logged=read["mass_g"], true=mass_g)

    def _check_item(self, entry: _Entry) -> Iterator[FalseClaim]:
        for key, loads in entry.data.get("weighings", {}).items():
            together = (self._events.get(Moment(*read["at"]), []) for read in loads)
            events = [
                next((e for e in each if (e["kind"], e.get("id")) == ("weight", read["id"])), None)
                for read, each in zip(loads, together, strict=True)
            ]
            masses_g = [event["mass_g"] for event in events if event]
            keys = {self._weighed_for.setdefault(read["id"], key) for read in loads}
            value_kg = entry.data["item"][key]
            if len(masses_g) < len(loads):
                yield _claim(entry, "unheard")._replace(unheard=True)
            elif keys != {key} or len({read["id"] for read in loads}) < len(loads):
                yield _claim(entry, "other_step")
            elif value_kg != total_kg(masses_g) or masses_g != [read["mass_g"] for read in loads]:
                yield _claim(entry, "weight", logged=1000 * value_kg, true=round(sum(masses_g)))

    def _check_phase(self, entry: _Entry) -> Iterator[FalseClaim]:
        phase = self._attempts[entry.data["attempt"]]
        for end in (name for name in ("start", "end") if name in entry.data):
            asked = phase.get(f"{end}_command", {}).get("id")
            answers = self._answers[asked, end] | self._answers[asked, "either"]
            # An export of version 1 left out the blocks of a phase that was running.
            is_due = bool(answers) or "end" in phase
            if is_due and not self._could_be(phase, end, Moment(*entry.data[end]), answers):
                yield _claim(entry, f"phase_{end}")._replace(unheard=not answers)

    def _could_be(self, phase: Json, end: str, moment: Moment, answers: set[Moment]) -> bool:
        """The rig's moment, or the earlier one of the press where the rig heard of it late."""
        if phase["how"] == "button":
            return any(event["kind"] in _ANSWERS for event in self._events.get(moment, []))
        near = phase.get(f"{end}_near")
        if moment in answers or list(moment) in (near, end == "end" and phase.get("start")):
            return True
        if near and Moment(*near)[:2] == moment[:2]:
            return False
        return not any(answer[:2] == moment[:2] and answer < moment for answer in answers)

    def _is_true_copy(self, channel: str, copy: Json) -> bool:
        """One that no ledger here holds cannot be compared. A board keeps points in 32 bits."""
        originals = [
            list(chain.from_iterable(each.data["points"]))
            for each in self._calibrations
            if copy.get("stamp")
            and (each.channel, each.data.get("stamp")) == (channel, copy["stamp"])
        ]
        copied = list(chain.from_iterable(copy.get("points", ())))
        return not originals or any(
            len(each) == len(copied) and all(map(partial(isclose, rel_tol=1e-5), each, copied))
            for each in originals
        )


def _claim(entry: _Entry, kind: str, **params: object) -> FalseClaim:
    where = entry.data["where" if entry.kind == "item" else "step"]
    text = Text(f"verify.rig.{kind}", number=entry.number, where=where, **params)
    return FalseClaim(text, entry.number)
