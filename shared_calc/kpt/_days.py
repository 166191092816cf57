"""From a record's days to each home's use in each stage."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from shared_calc._cooking.fuel_equations import moisture_wet_pct
from shared_calc._core.results import Results
from shared_calc._core.statistics import mean, weighted_mean
from shared_calc._core.text import Text
from shared_calc.kpt import _questions as ask
from shared_calc.kpt import equations as eq
from shared_calc.kpt._fuels import StudyFuel
from shared_calc.kpt.record import Day, DayFuel, KptRecord, Stage, fuel_key, fuel_label

HomeStage = tuple[str, Stage]
_MOST_MISSING = 200


class DayUse(NamedTuple):
    """Its energy and masses are for one standard adult and 24 hours. Masses are by `fuel_key`."""

    day: Day
    adults: float
    energy_mj: float
    moist_kg: dict[str, float]
    dry_kg: dict[str, float]


class HomeUse(NamedTuple):
    """The mean of a home's days in one stage."""

    whole_days: int
    adults: float
    energy_mj: float
    moist_kg: dict[str, float]
    dry_kg: dict[str, float]


def days_by_home(record: KptRecord) -> dict[HomeStage, list[Day]]:
    """Each home's days in order. Raises `InputError` for a day that is there twice."""
    found: dict[HomeStage, list[Day]] = defaultdict(list)
    seen: dict[tuple[object, ...], Day] = {}
    for day in record.days:
        home = day.home.strip()
        for key, when in (("day", day.day), ("date", day.date)):
            if when is not None:
                other = seen.setdefault((home, day.stage, when), day)
                if other is not day:
                    text = Text("kpt.error.day_twice", day=ask.day_name(day), other=other.path)
                    raise day.error(key, text)
        found[home, day.stage].append(day)
    for days in found.values():
        if all(day.date for day in days):
            days.sort(key=lambda day: str(day.date))
        elif all(day.day is not None for day in days):
            days.sort(key=lambda day: day.day or 0)
    return dict(found)


def excluded_days(record: KptRecord, by_home: Mapping[HomeStage, list[Day]]) -> set[int]:
    """Their `id`s. Raises `InputError` for an exclusion of something that is not there."""
    found = set()
    for each in record.excluded:
        stages: list[Stage] = [each.stage] if each.stage else ["baseline", "project"]
        days = [
            day
            for stage in stages
            for day in by_home.get((each.home.strip(), stage), ())
            if each.day in (None, day.day) and each.date in (None, day.date)
        ]
        if not days:
            raise each.error("home", Text("kpt.error.excludes_nothing", home=each.home))
        if each.day is not None and len(days) > 1:
            raise each.error("stage", Text("kpt.error.which_stage", home=each.home, day=each.day))
        found |= set(map(id, days))
    return found


def is_visit(day: Day) -> bool:
    """A day that has only a stove's figures is a logger's, and lacks nothing."""
    return bool(day.fuels or not day.stoves or _adults(day) is not None)


def is_only_logged(day: Day) -> bool:
    """A logger runs on between visits. Such a day cannot count, but no visit was lost."""
    is_logged = all(fuel.used_kg is not None and fuel.stock_kg is None for fuel in day.fuels)
    return bool(day.fuels) and is_logged and _adults(day) is None


def _adults(day: Day) -> float | None:
    people = (day.children, day.women, day.men, day.older_men)
    if all(count is None for count in people):
        return None
    return eq.standard_adults(*(0.0 if count is None else count for count in people))


class DayReader:
    """Works out days. With no `questions` it is for excluded days, and says nothing of them."""

    def __init__(
        self, results: Results, fuels: Mapping[str, StudyFuel], questions: ask.Questions | None
    ) -> None:
        self._results, self._fuels, self._questions = results, fuels, questions

    def use(self, day: Day) -> DayUse | None:
        """None for a day that cannot count. What was not weighed is never taken as no use."""
        parts = [self._fuel_use(day, each) for each in day.fuels]
        if not parts:
            self._lacks(day, day.at("fuels"), Text("kpt.ask.no_fuels"))
        adults = _adults(day)
        if adults is None:
            self._lacks(day, day.at("women"), Text("kpt.ask.no_people"))
        elif not adults:
            self._ask(day, Text("kpt.ask.nobody_fed"))
        known = [part for part in parts if part]
        if not (adults and parts) or len(known) < len(parts):
            return None
        self._ask(day, ask.survey_code(day))
        share = adults
        if day.length_h is not None:
            share = adults * day.length_h / 24
            self._ask(day, ask.part_day(day.length_h))
        energy_mj = sum(energy_mj for *_, energy_mj in known) / share
        self._ask(day, ask.unlikely_use(energy_mj))
        moist_kg = {key: kg / share for key, kg, _, _ in known}
        return DayUse(
            day, adults, energy_mj, moist_kg, {key: kg / share for key, _, kg, _ in known}
        )

    def _fuel_use(self, day: Day, weighed: DayFuel) -> tuple[str, float, float, float] | None:
        """Its key, its moist and dry mass, and its energy."""
        key = fuel_key(weighed.name)
        if (fuel := self._fuels.get(key)) is None:
            raise weighed.error("name", Text("kpt.error.unknown_fuel", name=weighed.name))
        if (used_kg := self._used_kg(day, weighed)) is None:
            return None
        moisture_pct = weighed.moisture_wet_pct
        if moisture_pct is None:
            dry_pct = weighed.moisture_dry_pct
            moisture_pct = fuel.moisture_pct if dry_pct is None else moisture_wet_pct(dry_pct)
        if fuel.net_kj_kg is not None and moisture_pct is not None:
            energy_mj = eq.energy_mj(used_kg, fuel.net_kj_kg, moisture_pct)
            return key, used_kg, eq.dry_kg(used_kg, moisture_pct), energy_mj
        if not used_kg:
            return key, 0.0, 0.0, 0.0
        if fuel.net_kj_kg is None:
            self._ask(day, Text("kpt.ask.no_heating_value", fuel=fuel_label(fuel.name)))
        else:
            question = Text("kpt.ask.no_moisture", fuel=fuel_label(fuel.name))
            self._lacks(day, weighed.at("moisture_wet_pct"), question)
        return None

    def _used_kg(self, day: Day, weighed: DayFuel) -> float | None:
        if weighed.stock_kg is None:
            if weighed.used_kg is None:
                question = Text("kpt.ask.no_weight", fuel=fuel_label(weighed.name))
                self._lacks(day, weighed.at("stock_kg"), question)
            elif weighed.maybe_more_kg or weighed.maybe_less_kg:
                doubts_kg = (weighed.maybe_less_kg or 0.0, weighed.maybe_more_kg or 0.0)
                self._ask(day, ask.logger_unsure(weighed.name, weighed.used_kg, *doubts_kg))
            return weighed.used_kg
        moved_kg = [0.0 if kg is None else kg for kg in (weighed.added_kg, weighed.removed_kg)]
        used_kg = eq.used_kg(*weighed.stock_kg, *moved_kg)
        if used_kg < 0:
            if problem := ask.impossible_stock(weighed.name, *weighed.stock_kg, *moved_kg):
                if self._questions is None:
                    return None
                text = Text("kpt.question", about=ask.day_name(day), question=problem)
                raise weighed.error("stock_kg", text)
            used_kg = 0.0
        if weighed.used_kg is not None:
            self._ask(day, ask.logger_differs(weighed.name, used_kg, weighed.used_kg))
        return used_kg

    def _ask(self, day: Day, question: Text | None) -> None:
        if question and self._questions:
            self._questions.of_day(day, question)

    def _lacks(self, day: Day, path: str, question: Text) -> None:
        self._ask(day, question)
        if self._questions and len(self._results.missing) < _MOST_MISSING:
            self._results.missing.append(path)


def questions_across(days: Sequence[Day]) -> Iterator[tuple[Day, str, Text | None]]:
    """About one home's stage, by day and `fuel_key`: stocks that do not join, fuels left off."""
    listed = [(day, {fuel_key(fuel.name): fuel for fuel in day.fuels}) for day in days if day.fuels]
    last_seen: dict[str, DayFuel] = {}
    for count, ((before, earlier), (day, fuels)) in enumerate(pairwise(listed), 1):
        last_seen |= earlier
        for key, last in last_seen.items():
            fuel = fuels.get(key)
            if fuel is None and not (last.stock_kg and last.stock_kg[1].real == 0):
                yield day, key, Text("kpt.ask.vanished", fuel=fuel_label(last.name))
            elif fuel and fuel.stock_kg and last.stock_kg and _follows(before, day):
                yield day, key, ask.broken_stock(fuel.name, last.stock_kg[1], fuel.stock_kg[0])
        for key, fuel in fuels.items():
            if key not in last_seen and not (fuel.stock_kg and fuel.stock_kg[0].real == 0):
                for without, _ in listed[:count]:
                    yield without, key, Text("kpt.ask.appeared", fuel=fuel_label(fuel.name))


def _follows(before: Day, day: Day) -> bool:
    if before.date and day.date:
        return (day.date - before.date).days <= max(_whole_days(before), _whole_days(day))
    return before.day is not None and day.day == before.day + 1


def _whole_days(day: Day) -> int:
    return 1 if day.length_h is None else round(day.length_h.real / 24)


def home_use(days: Sequence[DayUse]) -> HomeUse:
    """A weighing after 48 hours counts as two days."""
    hours = [24.0 if each.day.length_h is None else each.day.length_h for each in days]
    is_even = all(each.day.length_h is None for each in days)

    def average(values: list[float]) -> float:
        return mean(values) if is_even else weighted_mean(values, hours)

    keys = dict.fromkeys(key for each in days for key in each.dry_kg)
    return HomeUse(
        sum(_whole_days(each.day) for each in days),
        average([each.adults for each in days]),
        average([each.energy_mj for each in days]),
        {key: average([each.moist_kg.get(key, 0.0) for each in days]) for key in keys},
        {key: average([each.dry_kg.get(key, 0.0) for each in days]) for key in keys},
    )
