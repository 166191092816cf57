"""A home's usage in words, the answer first, and its table of days."""

from collections.abc import Iterator

from shared_calc import Text
from shared_calc._core.text import format_number
from shared_calc._usage import Day, FuelUsage, StoveUsage, Usage
from shared_calc._usage.notes import count_sunlike

# A stove that is kept for some dishes may well rest for a day or two.
_DAYS_TO_CALL_IDLE = 2.9
# Fewer hours may hold all of a day's meals, or none.
_HOURS_FOR_A_RATE = 20


def answers(usage: Usage) -> list[Text]:
    return [
        *old_stove_answers(usage),
        *map(_stove_answer, usage.stoves),
        *map(_fuel_answer, usage.fuels),
    ]


def old_stove_answers(usage: Usage) -> Iterator[Text]:
    old = [stove for stove in usage.stoves if stove.is_old]
    for stove in old:
        if _may_be_sun(usage, stove):
            yield Text("usage.old.in_doubt", name=stove.name)
        elif stove.events:
            seen = [day for day in usage.days if stove.minutes_on(day) is not None]
            lit = sum(bool(stove.minutes_on(day)) for day in seen)
            yield Text("usage.old.in_use", name=stove.name, lit=lit, days=len(seen))
        else:
            key = "idle" if stove.observed_days >= _DAYS_TO_CALL_IDLE else "unknown"
            yield Text(f"usage.old.{key}", name=stove.name, days=stove.observed_days)
    old_minutes = sum(stove.minutes_per_day or 0 for stove in old)
    minutes = [stove.minutes_per_day for stove in usage.stoves]
    is_known = None not in minutes and not any(_may_be_sun(usage, each) for each in usage.stoves)
    if old_minutes and len(old) < len(minutes) and is_known:
        yield Text("usage.old.share", share=100 * old_minutes / sum(filter(None, minutes)))


def _may_be_sun(usage: Usage, stove: StoveUsage) -> bool:
    """It has rises, and the sun could have made every one."""
    return stove.is_in_doubt or 0 < len(stove.events) == count_sunlike(stove, usage.days)


def _stove_answer(stove: StoveUsage) -> Text:
    if stove.events_per_day is None:
        return Text("usage.answer.unknown", name=stove.name)
    if (hours := 24 * stove.observed_days) < _HOURS_FOR_A_RATE:
        count = len(stove.events)
        return Text("usage.answer.brief_stove", name=stove.name, hours=hours, count=count)
    if not stove.events:
        key = "in_doubt" if stove.is_in_doubt else "idle"
        return Text(f"usage.answer.{key}", name=stove.name, days=stove.observed_days)
    return Text(
        "usage.answer.stove",
        name=stove.name,
        events=stove.events_per_day,
        minutes=stove.minutes_per_day,
        count=len(stove.events),
        days=stove.observed_days,
    )


def _fuel_answer(fuel: FuelUsage) -> Text:
    if fuel.used_kg is None:
        return Text(
            f"usage.answer.{'unweighed' if fuel.is_cylinder else 'unknown'}", name=fuel.name
        )
    if (hours := 24 * fuel.observed_days) < _HOURS_FOR_A_RATE:
        return Text("usage.answer.brief_fuel", name=fuel.name, hours=hours, kg=fuel.used_kg)
    figures = {"rate": fuel.kg_per_day, "kg": fuel.used_kg, "days": fuel.observed_days}
    return Text("usage.answer.fuel", name=fuel.name, **figures)


def day_name(usage: Usage, day: Day, lang: str) -> str:
    if day.date:
        return day.date.isoformat()
    undated = [each for each in usage.days if not each.date]
    return Text("usage.undated", n=undated.index(day) + 1).render(lang)


def day_table(usage: Usage, lang: str) -> list[list[str]]:
    """The heads, then a row a day."""
    heads = [
        Text("usage.day"),
        *(Text("usage.column.stove", name=stove.name) for stove in usage.stoves),
        *(Text("usage.column.fuel", name=fuel.name) for fuel in usage.fuels),
    ]
    rows = [
        [
            day_name(usage, day, lang),
            *(_stove_cell(stove, day) for stove in usage.stoves),
            *(_fuel_cell(fuel, day, lang) for fuel in usage.fuels),
        ]
        for day in usage.days
    ]
    return [[head.render(lang) for head in heads], *rows]


def _stove_cell(stove: StoveUsage, day: Day) -> str:
    if (minutes := stove.minutes_on(day)) is None:
        return "-"
    return f"{'' if stove.is_whole(day) else '* '}{stove.events_on(day) or 0} ({minutes:.0f})"


def _fuel_cell(fuel: FuelUsage, day: Day, lang: str) -> str:
    if (kg := fuel.used_on(day)) is None:
        return "-"
    return ("" if fuel.is_whole(day) else "* ") + format_number(kg, lang, ".2f")
