"""A home's whole days as rows of a study's table of visits."""

from shared_calc import InputError, Text
from shared_calc._usage import Day, FuelUsage, Usage


def visit_rows(usage: Usage, home: str, stage: str | None) -> list[dict[str, object]]:
    """A day that lacks one fuel gives none: a study would take that one for unused.

    For the same reason a stove whose use is in doubt has no rows.
    """
    rows: list[dict[str, object]] = []
    for day in usage.days:
        if day.date is None:
            continue
        visit = {"home": home, "stage": stage, "date": day.date}
        if all(fuel.is_whole(day) for fuel in usage.fuels):
            rows += [{**visit, "fuel": fuel.name, **_kilograms(fuel, day)} for fuel in usage.fuels]
        rows += [
            {
                **visit,
                "stove": stove.name,
                "old": stove.is_old,
                "events": stove.events_on(day),
                "minutes": round(stove.minutes_on(day) or 0.0),
            }
            for stove in usage.stoves
            if stove.is_whole(day) and not stove.is_in_doubt
        ]
    if not rows:
        raise InputError(Text("usage.no_whole_days"))
    return rows


def _kilograms(fuel: FuelUsage, day: Day) -> dict[str, float]:
    doubts = {
        "maybe_more_kg": round(fuel.maybe_more_within(day.start_s, day.end_s), 3),
        "maybe_less_kg": round(fuel.maybe_less_within(day.start_s, day.end_s), 3),
    }
    used = {"used_kg": round(fuel.used_on(day) or 0.0, 3)}
    return used | {column: kg for column, kg in doubts.items() if kg}
