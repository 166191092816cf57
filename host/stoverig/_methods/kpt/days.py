"""A study's visits, and the days that lie between them.

A day is kept as cells, by keys such as `women` and `fuels.wood.added_kg`, so that what a visit
and a table say of it can be compared and joined.
"""

from collections.abc import Sequence
from datetime import datetime
from statistics import fmean
from typing import NamedTuple

from shared_calc import Text
from shared_calc.kpt._questions import impossible_stock
from shared_calc.kpt.record import PEOPLE
from stoverig._procedures.items import own_keys
from stoverig._store.model import Json

# What a visit may hold of each fuel. `left_kg` is the whole stock, if it was changed at the visit.
WEIGHTS = ("found_kg", "added_kg", "removed_kg", "left_kg")
MOISTURE = "moisture_dry_pct"
# A visit's key for why the day that it ends does not count, and the name of a home's like item.
LEFT_OUT = "left_out"
# The lengths that a record's day may have.
SHORTEST_H, LONGEST_H = 1, 744
_LISTS = ("fuels", "stoves")


class Visit(NamedTuple):
    """`moment` is by the site's clock."""

    home: str
    stage: str
    moment: datetime
    values: Json

    @classmethod
    def from_item(cls, item: Json) -> "Visit":
        moment = datetime.fromisoformat(f"{item['_date']} {item['time']}")
        values = {key: item[key] for key in own_keys(item) if key != "time"}
        return cls(item["_home"], item["_stage"], moment, values)

    @property
    def date(self) -> str:
        return self.moment.date().isoformat()

    @property
    def name(self) -> str:
        """A home has one visit a date in each stage, whichever laptop takes it."""
        return f"{self.home}.{self.stage}.{self.date}"

    def item(self) -> Json:
        place = {"_is": "visit", "_home": self.home, "_stage": self.stage, "_date": self.date}
        return place | {"time": f"{self.moment:%H:%M}"} | self.values

    def fuels(self) -> list[str]:
        return list(dict.fromkeys(key.rpartition(".")[0] for key in self.values if "." in key))

    def left_kg(self, fuel: str) -> float | None:
        return self.values.get(f"{fuel}.left_kg", self.values.get(f"{fuel}.found_kg"))


def hours_between(first: Visit, last: Visit) -> float:
    return round((last.moment - first.moment).total_seconds() / 3600, 2)


def cells_between(first: Visit, last: Visit, of_stage: Sequence[Visit]) -> Json | None:
    """The day that begins at one visit and ends at the next. It bears the date of its beginning.

    `of_stage` are the home's visits in that stage, in order.
    """
    length_h = hours_between(first, last)
    if not SHORTEST_H <= length_h <= LONGEST_H:
        return None
    weighed: Json = {f"fuels.{fuel}.name": fuel for fuel in _forgotten(first, last, of_stage)}
    for fuel in dict.fromkeys(first.fuels() + last.fuels()):
        weighed |= {f"fuels.{fuel}.{key}": v for key, v in _fuel_cells(first, last, fuel).items()}
    # With no weighing, the day is a logger's, from midnight to midnight.
    has_stock = any(key.endswith(".stock_kg") for key in weighed)
    people = {key: last.values[key] for key in PEOPLE if key in last.values}
    return {"date": first.date} | ({"length_h": length_h} if has_stock else {}) | people | weighed


def _forgotten(first: Visit, last: Visit, of_stage: Sequence[Visit]) -> list[str]:
    """Fuels that neither visit weighed, though the nearest weighings show them in the home."""
    left_kg: dict[str, float] = {}
    awaited_kg: dict[str, float] = {}
    for visit in (each for each in of_stage if each.moment < first.moment):
        left_kg |= {fuel: kg for fuel in visit.fuels() if (kg := visit.left_kg(fuel)) is not None}
    for visit in (each for each in reversed(of_stage) if each.moment > last.moment):
        for fuel in visit.fuels():
            if (found_kg := visit.values.get(f"{fuel}.found_kg")) is not None:
                awaited_kg[fuel] = found_kg - visit.values.get(f"{fuel}.added_kg", 0)
    held = {fuel for stocks in (left_kg, awaited_kg) for fuel, kg in stocks.items() if kg > 0}
    return sorted(held.difference(first.fuels(), last.fuels()))


def _fuel_cells(first: Visit, last: Visit, fuel: str) -> Json:
    start_kg, end_kg = first.left_kg(fuel), last.values.get(f"{fuel}.found_kg")
    cells = {key: kg for key in WEIGHTS[1:3] if (kg := last.values.get(f"{fuel}.{key}"))}
    if start_kg is not None and end_kg is not None:
        # Restocking at a visit is an addition to the next day, so that the days' stocks join.
        found_kg = first.values.get(f"{fuel}.found_kg", start_kg)
        if start_kg != found_kg:
            key = "added_kg" if start_kg > found_kg else "removed_kg"
            cells[key] = round(cells.get(key, 0) + abs(start_kg - found_kg), 3)
        cells["stock_kg"] = [found_kg, end_kg]
    elif start_kg or end_kg or cells:
        # It was in the home and was not weighed twice, so its use is unknown, and not nil.
        cells = {"name": fuel}
    readings = (visit.values.get(f"{fuel}.{MOISTURE}") for visit in (first, last))
    if moistures := [each for each in readings if each is not None]:
        cells[MOISTURE] = round(fmean(moistures), 2)
    return cells


def nil_cells(visited: Json) -> Json:
    """What the visits say by leaving a blank, and so no table may fill in: that there was none."""
    weighed = [key.removesuffix(".stock_kg") for key in visited if key.endswith(".stock_kg")]
    keys = [f"{fuel}.{key}" for fuel in weighed for key in WEIGHTS[1:3]]
    return dict.fromkeys([*keys, *PEOPLE] if has_people(visited) else keys, 0)


def joined(brought: Json, visited: Json) -> Json:
    """The visits' figures go before a table's, and so does their moisture, on either basis."""
    wet = (key.replace(MOISTURE, "moisture_wet_pct") for key in visited if key.endswith(MOISTURE))
    displaced = {*nil_cells(visited), *wet}
    return {key: value for key, value in brought.items() if key not in displaced} | visited


def cells_of(day: Json) -> Json:
    """Of a record's day, but for its home and stage."""
    cells = {key: value for key, value in day.items() if key not in ("home", "stage", *_LISTS)}
    for key in _LISTS:
        for table in day.get(key, ()):
            given = {name: value for name, value in table.items() if name != "name"} or table
            cells |= {f"{key}.{table['name']}.{name}": value for name, value in given.items()}
    return cells


def day_of(home: str, stage: str, cells: Json) -> Json:
    day: Json = {"home": home, "stage": stage}
    tables: dict[tuple[str, str], Json] = {}
    for path, value in cells.items():
        key, _, rest = path.partition(".")
        if not rest:
            day[key] = value
            continue
        name, _, last = rest.rpartition(".")
        if (key, name) not in tables:
            day.setdefault(key, []).append(tables.setdefault((key, name), {"name": name}))
        tables[key, name][last] = value
    return day


def has_people(day: Json) -> bool:
    return any(key in day for key in PEOPLE)


def has_weight(fuel: Json) -> bool:
    return "stock_kg" in fuel or "used_kg" in fuel


def whole_days(day: Json) -> int:
    """How many it counts for: two if a visit was missed, and none if something is lacking."""
    is_fed = any(day.get(key) for key in PEOPLE)
    is_weighed = bool(day.get("fuels")) and all(map(has_weight, day["fuels"]))
    length_h: float = day.get("length_h", 24)
    return round(length_h / 24) if is_fed and is_weighed else 0


def grown_stock(fuel: Json) -> Text | None:
    if "stock_kg" not in fuel:
        return None
    start_kg, end_kg = fuel["stock_kg"]
    moved_kg = fuel.get("added_kg", 0), fuel.get("removed_kg", 0)
    return impossible_stock(fuel["name"], start_kg, end_kg, *moved_kg)
