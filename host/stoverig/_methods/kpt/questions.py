"""What is asked at a visit, while the stock can still be weighed again."""

from collections.abc import Iterator
from typing import NamedTuple

from shared_calc import Text
from shared_calc._cooking.fuel_equations import moisture_wet_pct
from shared_calc._core.text import label
from shared_calc.kpt import _questions as ask
from shared_calc.kpt import equations as eq
from shared_calc.kpt.record import PEOPLE
from shared_calc.kpt.rules import WEIGHING_KG
from stoverig._methods.kpt import days
from stoverig._methods.kpt.days import Visit
from stoverig._methods.kpt.homes import Homes, is_solid
from stoverig._store.model import Json

# Ours. More than this is set apart for few households, and is likelier to be grams.
_HEAVY_KG = 150


class Question(NamedTuple):
    """`field` is the likeliest to be at fault. `kind` is what the log keeps of it."""

    kind: str
    field: str
    text: Text

    @property
    def name(self) -> str:
        return f"{self.kind} {self.field}"


def questions_about(visit: Visit, others: list[Visit], homes: Homes) -> list[Question]:
    """`others` are the home's other visits, in order. One from paper may fall between two."""
    found = list(_of_stocks(visit))
    same = [other for other in others if other.stage == visit.stage]
    if before := [other for other in same if other.moment < visit.moment]:
        found += _of_day(before[-1], visit, same, homes)
    if after := [other for other in same if other.moment > visit.moment]:
        for kind, field, text in _of_day(visit, after[0], same, homes):
            told = Text("study.ask.next_visit", date=after[0].date, question=text)
            found += [Question(kind, field, told)] if kind in ("grew", "unlikely_use") else []
    later = visit.stage == "project"
    if any(o.stage != visit.stage and (o.moment > visit.moment) == later for o in others):
        found.append(Question("stage", "stage", Text("study.ask.stage")))
    return found


def _of_stocks(visit: Visit) -> Iterator[Question]:
    if not any(key.endswith("_kg") for key in visit.values):
        yield Question("not_weighed", "", Text("study.ask.nothing_weighed"))
    for key, kg in visit.values.items():
        fuel, _, what = key.rpartition(".")
        found_kg = visit.values.get(f"{fuel}.found_kg", 0)
        if what in days.WEIGHTS and kg > _HEAVY_KG:
            text = Text("study.ask.heavy", fuel=label("kpt", fuel), kg=kg, as_kg=kg / 1000)
            yield Question("heavy", key, text)
        elif what == "left_kg" and kg < found_kg - WEIGHING_KG:
            text = Text("study.ask.less_left", fuel=label("kpt", fuel), kg=kg, found=found_kg)
            yield Question("less_left", key, text)


def _of_day(first: Visit, last: Visit, of_stage: list[Visit], homes: Homes) -> Iterator[Question]:
    length_h, cells = days.hours_between(first, last), days.cells_between(first, last, of_stage)
    if cells is None:
        yield Question("length", "date", Text("study.ask.no_day", hours=length_h))
        return
    day = days.day_of(last.home, last.stage, cells)
    if round(length_h / 24) > 1:
        yield Question("length", "date", Text("study.ask.missed", days=length_h / 24))
    elif "length_h" in day and (text := ask.part_day(length_h)):
        yield Question("length", "time", text)
    adults = eq.standard_adults(*(day.get(key, 0) for key in PEOPLE))
    if not adults:
        yield Question("nobody", "women", Text("study.ask.nobody"))
    energies_mj = {}
    for fuel in day.get("fuels", ()):
        name, field = label("kpt", fuel["name"]), f"{fuel['name']}.found_kg"
        if "stock_kg" not in fuel:
            yield Question("not_weighed", field, Text("study.ask.not_weighed", fuel=name))
        elif grown := days.grown_stock(fuel):
            figures = {key: grown.params[key] for key in ("end", "most")}
            yield Question("grew", field, Text("study.ask.grew", fuel=name, **figures))
        else:
            properties = homes.fuels.get(fuel["name"], {})
            energies_mj[field] = _energy_mj(fuel, properties)
            if energies_mj[field] and _lacks_moisture(fuel, properties):
                text = Text("study.ask.no_moisture", fuel=name)
                yield Question("no_moisture", f"{fuel['name']}.{days.MOISTURE}", text)
    if adults and (text := ask.unlikely_use(sum(energies_mj.values()) / adults * 24 / length_h)):
        yield Question("unlikely_use", max(energies_mj, key=energies_mj.__getitem__), text)


def _lacks_moisture(fuel: Json, properties: Json) -> bool:
    is_given = any(key.startswith(("moisture", "as_fired")) for key in (*fuel, *properties))
    return is_solid(properties) and not is_given


def _energy_mj(fuel: Json, properties: Json) -> float:
    """Near enough to tell a slip, on whichever basis the heating value is given."""
    start_kg, end_kg = fuel["stock_kg"]
    used_kg = eq.used_kg(start_kg, end_kg, fuel.get("added_kg", 0), fuel.get("removed_kg", 0))
    kj_kg = next((v for key, v in properties.items() if key.endswith("heating_value_kj_kg")), 0)
    dry_pct = fuel.get(days.MOISTURE, properties.get(days.MOISTURE)) or 0
    return eq.energy_mj(max(0, used_kg), kj_kg, moisture_wet_pct(dry_pct))
