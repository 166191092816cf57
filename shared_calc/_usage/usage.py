"""A home's usage: the way in, and its JSON."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import Any

from shared_calc._core.errors import InputError
from shared_calc._core.text import Text
from shared_calc._usage.cooking import Event
from shared_calc._usage.figures import (
    Fuel,
    FuelUsage,
    Stove,
    StoveUsage,
    Watched,
    fuel_usage,
    stove_usage,
)
from shared_calc._usage.notes import day_notes, fuel_notes, gap_notes, stove_notes
from shared_calc._usage.series import Span
from shared_calc._usage.timeline import Day, Stretch, Timeline


@dataclass(frozen=True)
class Usage:
    """Seconds count from the first reading."""

    days: list[Day]
    stoves: list[StoveUsage]
    fuels: list[FuelUsage]
    notes: list[Text]

    def moment(self, time_s: float) -> datetime | None:
        """The home's local time, unless that second is undated."""
        for day in self.days:
            if day.date and day.start_s <= time_s <= day.end_s:
                return datetime.combine(day.date, time()) + timedelta(seconds=time_s - day.zero_s)
        return None

    def to_json(self, lang: str) -> dict[str, Any]:
        return {
            "stoves": [self._stove_json(stove) for stove in self.stoves],
            "fuels": [self._fuel_json(fuel) for fuel in self.fuels],
            "notes": [note.render(lang) for note in self.notes],
        }

    def _stove_json(self, stove: StoveUsage) -> dict[str, Any]:
        days = [
            _day_json(stove, day)
            | {"events": stove.events_on(day), "minutes": stove.minutes_on(day)}
            for day in self.days
        ]
        return {
            "name": stove.name,
            "old": stove.is_old,
            "events_per_day": stove.events_per_day,
            "minutes_per_day": stove.minutes_per_day,
            **self._coverage_json(stove),
            "events": list(map(self._event_json, stove.events)),
            "unexplained": list(map(self._event_json, stove.unexplained)),
            "days": days,
        }

    def _event_json(self, event: Event) -> dict[str, Any]:
        figures = {"peak_c": event.peak_c, "rise_c": event.rise_c, "cut": event.is_cut}
        return self._span_json(event.start_s, event.end_s) | figures

    def _fuel_json(self, fuel: FuelUsage) -> dict[str, Any]:
        changes = [
            self._span_json(change.start_s, change.end_s)
            | {"kind": change.kind, "kg": change.kg, "across_gap": change.is_across_gap}
            for change in fuel.changes
        ]
        return {
            "name": fuel.name,
            "cylinder": fuel.is_cylinder,
            "used_kg": fuel.used_kg,
            "maybe_more_kg": fuel.maybe_more_kg,
            "maybe_less_kg": fuel.maybe_less_kg,
            "kg_per_day": fuel.kg_per_day,
            "restocked_kg": fuel.total_kg("restocked"),
            "put_back_kg": fuel.total_kg("put_back"),
            "across_gaps_kg": fuel.across_gaps_kg,
            "without_cooking_kg": fuel.without_cooking_kg,
            "drift_kg": fuel.drift_kg,
            **self._coverage_json(fuel),
            "changes": changes,
            "days": [_day_json(fuel, day) | {"used_kg": fuel.used_on(day)} for day in self.days],
        }

    def _coverage_json(self, sensor: Watched) -> dict[str, Any]:
        gaps = [self._span_json(*gap) for gap in sensor.gaps]
        return {"observed_days": sensor.observed_days, "gaps": gaps}

    def _span_json(self, start_s: float, end_s: float) -> dict[str, Any]:
        start = self.moment(start_s)
        return {
            "start_s": start_s,
            "end_s": end_s,
            "start": start and start.isoformat("T", "seconds"),
        }


def _day_json(sensor: Watched, day: Day) -> dict[str, Any]:
    return {
        "date": day.date and day.date.isoformat(),
        "start_s": day.start_s,
        "observed_h": sensor.observed_h(day),
        "whole": sensor.is_whole(day),
    }


def work_out_usage(
    stretches: Sequence[Stretch],
    stoves: Sequence[Stove],
    fuels: Sequence[Fuel],
    first_day: date | None = None,
    last_day: date | None = None,
) -> Usage:
    """The stretches are in the order in which they happened. Both days are included."""
    timeline = Timeline(stretches)
    days = timeline.days()
    if not days:
        raise InputError(Text("usage.no_readings"))
    notes = list(day_notes(days))
    if first_day or last_day:
        days = _chosen(days, first_day or date.min, last_day or date.max)
        wanted = _merged([(day.start_s, day.end_s) for day in days])
    else:
        wanted = [(days[0].start_s, days[-1].end_s)]
    # All the readings are searched, so that limiting the dates changes no day's figures.
    cooked = [stove_usage(stove, timeline.series(stove.name), wanted) for stove in stoves]
    burnt = [fuel_usage(fuel, timeline.series(fuel.name), wanted, cooked) for fuel in fuels]
    notes += gap_notes([*cooked, *burnt])
    notes += [note for stove in cooked for note in stove_notes(stove, days)]
    notes += [note for fuel in burnt for note in fuel_notes(fuel, days)]
    return Usage(days, cooked, burnt, notes)


def _chosen(days: list[Day], first: date, last: date) -> list[Day]:
    dates = [day.date for day in days if day.date]
    if not dates:
        raise InputError(Text("usage.no_dates"))
    if chosen := [day for day in days if day.date and first <= day.date <= last]:
        return chosen
    raise InputError(Text("usage.no_such_days", first=str(dates[0]), last=str(dates[-1])))


def _merged(spans: list[Span]) -> list[Span]:
    merged: list[Span] = []
    for start_s, end_s in spans:
        is_next = merged and merged[-1][1] == start_s
        merged.append((merged.pop()[0] if is_next else start_s, end_s))
    return merged
