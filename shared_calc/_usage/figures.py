"""One stove's or one fuel's figures, in all and by the day. Time unobserved is never no use."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from shared_calc._usage.cooking import LONGEST_BRIDGED_GAP_S, Event
from shared_calc._usage.cylinder import LIGHTEST_KG, read_cylinder
from shared_calc._usage.holder import Change, Kind, read_holder, stuck_runs
from shared_calc._usage.probes import read_probe
from shared_calc._usage.series import (
    DAY_S,
    HOUR_S,
    MINUTE_S,
    Series,
    Span,
    gaps_in,
    overlap_s,
)
from shared_calc._usage.timeline import Day

# A whole day lacks at most this: a power cut or a change of battery.
MOST_MISSING_S = HOUR_S
# Fuel is fetched up to this long before a fire, or after it for the next.
NEAR_COOKING_S = 2 * HOUR_S


class Stove(NamedTuple):
    name: str
    is_old: bool = False


class Fuel(NamedTuple):
    name: str
    is_cylinder: bool = False


@dataclass(frozen=True)
class Watched:
    """`wanted` is the time asked about, and `observed` the time with readings to believe."""

    name: str
    series: Series
    observed: list[Span]
    wanted: Sequence[Span]

    @property
    def observed_days(self) -> float:
        return sum(overlap_s(self.observed, *span) for span in self.wanted) / DAY_S

    @property
    def gaps(self) -> list[Span]:
        return [gap for span in self.wanted for gap in gaps_in(self.observed, *span)]

    def observed_h(self, day: Day) -> float:
        return overlap_s(self.observed, day.start_s, day.end_s) / HOUR_S

    def is_whole(self, day: Day) -> bool:
        return self.observed_h(day) * HOUR_S >= DAY_S - MOST_MISSING_S

    def _per_day(self, amount: float) -> float | None:
        days = self.observed_days
        return amount / days if days else None


@dataclass(frozen=True)
class StoveUsage(Watched):
    is_old: bool
    events: list[Event]
    unexplained: list[Event]
    zeros: list[Span]
    stuck: list[Span]

    @property
    def is_in_doubt(self) -> bool:
        """No cooking was found, and yet it may have been lit."""
        return bool(self.unexplained) and not self.events

    @property
    def events_per_day(self) -> float | None:
        begun = [each for each in self.events if any(a <= each.start_s < b for a, b in self.wanted)]
        return self._per_day(len(begun))

    @property
    def minutes_per_day(self) -> float | None:
        seen_s = sum(
            overlap_s(self.observed, max(event.start_s, from_s), min(event.end_s, to_s))
            for event in self.events
            for from_s, to_s in self.wanted
            if event.start_s < to_s and event.end_s > from_s
        )
        return self._per_day(seen_s / MINUTE_S)

    def events_on(self, day: Day) -> int | None:
        """An event belongs to the day on which it begins."""
        count = sum(day.start_s <= event.start_s < day.end_s for event in self.events)
        return count if count or self.observed_h(day) else None

    def minutes_on(self, day: Day) -> float | None:
        spans = [(event.start_s, event.end_s) for event in self.events]
        minutes = overlap_s(spans, day.start_s, day.end_s) / MINUTE_S
        return minutes if minutes or self.observed_h(day) else None


@dataclass(frozen=True)
class FuelUsage(Watched):
    """`without_cooking` is the use while every stove was seen to be idle: None with no stoves."""

    is_cylinder: bool
    changes: list[Change]
    drift_kg: float
    without_cooking: list[Change] | None
    stuck: list[Span]

    @property
    def used_kg(self) -> float | None:
        return self.total_kg("used") if self.observed_days else None

    @property
    def across_gaps_kg(self) -> float:
        return self._sum([each for each in self.changes if each.is_across_gap], "used")

    @property
    def without_cooking_kg(self) -> float | None:
        return None if self.without_cooking is None else self._sum(self.without_cooking, "used")

    @property
    def maybe_more_kg(self) -> float:
        """Not counted, but it may have been burnt."""
        return sum(self.maybe_more_within(*span) for span in self.wanted)

    @property
    def maybe_less_kg(self) -> float:
        """Counted, but it may only have been moved."""
        return sum(self.maybe_less_within(*span) for span in self.wanted)

    @property
    def kg_per_day(self) -> float | None:
        """Of the time observed, so without what went during gaps."""
        return self._per_day(self.total_kg("used") - self.across_gaps_kg)

    def total_kg(self, kind: Kind) -> float:
        return self._sum(self.changes, kind)

    def used_on(self, day: Day) -> float | None:
        if not self.observed_h(day):
            return None
        uses = (each for each in self.changes if each.kind == "used")
        return sum((each.kg_within(day.start_s, day.end_s) for each in uses), 0.0)

    def maybe_more_within(self, from_s: float, to_s: float) -> float:
        return self._doubtful_kg(("ignored", "put_back"), from_s, to_s)

    def maybe_less_within(self, from_s: float, to_s: float) -> float:
        return self._doubtful_kg(("used",), from_s, to_s)

    def _doubtful_kg(self, kinds: Sequence[Kind], from_s: float, to_s: float) -> float:
        doubts = (each._replace(kg=each.doubtful_kg) for each in self.changes if each.kind in kinds)
        return sum((each.kg_within(from_s, to_s) for each in doubts), 0.0)

    def _sum(self, changes: list[Change], kind: Kind) -> float:
        chosen = [each for each in changes if each.kind == kind]
        return sum((each.kg_within(*span) for each in chosen for span in self.wanted), 0.0)


def stove_usage(stove: Stove, raw: Series, wanted: Sequence[Span]) -> StoveUsage:
    probe = read_probe(raw)
    can_see_meals = probe.series.step_s() <= LONGEST_BRIDGED_GAP_S
    return StoveUsage(
        name=stove.name,
        series=probe.series,
        observed=probe.series.observed() if can_see_meals else [],
        wanted=wanted,
        is_old=stove.is_old,
        events=[each for each in probe.events if overlap_s(wanted, each.start_s, each.end_s)],
        unexplained=[
            each for each in probe.unexplained if overlap_s(wanted, each.start_s, each.end_s)
        ],
        zeros=[span for span in probe.zeros if overlap_s(wanted, *span)],
        stuck=[span for span in probe.stuck if overlap_s(wanted, *span)],
    )


def fuel_usage(
    fuel: Fuel, series: Series, wanted: Sequence[Span], stoves: Sequence[StoveUsage]
) -> FuelUsage:
    drift_kg, without_cooking = 0.0, None
    runs = stuck_runs(series)
    if fuel.is_cylinder:
        # An empty scale may rest at zero for days.
        runs = [run for run in runs if series.values[run[0]] >= LIGHTEST_KG]
    stuck = [span for span in map(series.span, runs) if overlap_s(wanted, *span)]
    series = series.without(runs)
    if len(set(series.values)) < 2:
        # A load cell that works is never quite still.
        changes, observed = list[Change](), list[Span]()
    elif fuel.is_cylinder:
        changes, observed = read_cylinder(series)
    else:
        changes, drift_kg = read_holder(series)
        observed = _while_hanging(series.observed(), changes)
        changes = [
            each._replace(is_across_gap=bool(gaps_in(observed, each.start_s, each.end_s)))
            for each in changes
        ]
        if stoves:
            without_cooking = [each for each in changes if _all_idle(stoves, each)]
    changes = [each for each in changes if overlap_s(wanted, each.start_s, each.end_s)]
    return FuelUsage(
        name=fuel.name,
        series=series,
        observed=observed,
        wanted=wanted,
        is_cylinder=fuel.is_cylinder,
        changes=changes,
        drift_kg=drift_kg,
        without_cooking=without_cooking,
        stuck=stuck,
    )


def _while_hanging(observed: list[Span], changes: list[Change]) -> list[Span]:
    """A holder that was taken down sees nothing more."""
    for change in changes:
        if change.kind == "taken_down":
            return [(a, min(b, change.end_s)) for a, b in observed if a < change.end_s]
    return observed


def _all_idle(stoves: Sequence[StoveUsage], change: Change) -> bool:
    from_s, to_s = change.start_s - NEAR_COOKING_S, change.end_s + NEAR_COOKING_S
    return all(
        overlap_s(stove.observed, from_s, to_s) >= to_s - from_s - MOST_MISSING_S / 2
        and not any(each.start_s < to_s and each.end_s > from_s for each in stove.events)
        and not any(each.start_s < to_s and each.end_s > from_s for each in stove.unexplained)
        for stove in stoves
    )
