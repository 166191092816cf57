"""Rows of visits as a record's days. Each row gives what it has, and no two may disagree."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from typing import Any

from shared_calc import InputError, Text
from stoverig._base.notices import give_notice
from stoverig._records.visits import columns
from stoverig._records.visits.sheets import VisitRow

Data = dict[str, Any]
_COLUMNS_OF = {"fuel": (*columns.OF_FUEL, *columns.OF_FUEL_ITSELF), "stove": columns.OF_STOVE}


class _Merged:
    """What some rows say of one day, one of its fuels or stoves, or the whole study."""

    __slots__ = ("rows", "values")

    def __init__(self, **values: Any) -> None:
        self.values: Data = values
        self.rows: list[VisitRow] = []

    def take(self, row: VisitRow, names: Iterable[str]) -> None:
        given, values, is_source = row.values, self.values, not self.rows
        for name in names:
            if name not in given:
                continue
            if name not in values:
                values[name], is_source = given[name], True
            elif values[name] != given[name]:
                first = self.row_with(name)
                other = {"file": first.sheet.file, "at": first.sheet.place(first.number, name)}
                both = {"value": _shown(given[name]), "other": _shown(values[name])}
                raise row.error(name, Text("visit_table.conflict", **both, **other))
        if is_source:
            self.rows.append(row)

    def row_with(self, name: str) -> VisitRow:
        return next((row for row in self.rows if name in row.values), self.rows[0])


class _Day(_Merged):
    __slots__ = ("parts",)

    def __init__(self) -> None:
        super().__init__()
        # By "fuel" or "stove", and its name.
        self.parts: dict[tuple[str, str], _Merged] = {}

    def listed(self, what: str) -> list[_Merged]:
        return [part for (kind, _), part in self.parts.items() if kind == what]


class Visits:
    """The rows of some tables, merged. Raises `InputError`."""

    def __init__(self, rows: Iterable[VisitRow]) -> None:
        self._days: list[_Day] = []
        self._found: dict[tuple[object, ...], _Day] = {}
        self._fuels: dict[str, _Merged] = {}
        self._study = _Merged()
        # How many days the record had of its own.
        self._first = 0
        # Rows with both a number and a date go first, since they join those with only one.
        rows = sorted(rows, key=lambda row: not ("day" in row.values and "date" in row.values))
        for row in rows:
            if "stage" in row.values:
                self._add(row, row.values["stage"])
        self._add_by_date([row for row in rows if "stage" not in row.values])

    def _add(self, row: VisitRow, stage: str) -> None:
        values = row.values
        home = _required(row, "home")
        keys: list[tuple[object, ...]] = [(home, stage, values["day"])] if "day" in values else []
        if "date" in values or not keys:
            keys.append((home, _required(row, "date")))
        # Where its number and its date lead to two days, each finds the disagreement.
        days = [self._found[key] for key in keys if key in self._found]
        if not days:
            self._days.append(_Day())
            days = self._days[-1:]
        for day in days:
            day.take(row, columns.OF_DAY)
        day.values.setdefault("stage", stage)
        self._found.update(dict.fromkeys(keys, day))
        for what, names in (("fuel", columns.OF_FUEL), ("stove", columns.OF_STOVE)):
            if name := values.get(what):
                key = (what, name.casefold())
                if key not in day.parts:
                    day.parts[key] = _Merged(name=name)
                day.parts[key].take(row, names)
            elif not values.keys().isdisjoint(_COLUMNS_OF[what]):
                _required(row, what)
        if name := values.get("fuel"):
            if name.casefold() not in self._fuels:
                self._fuels[name.casefold()] = _Merged(name=name)
            self._fuels[name.casefold()].take(row, columns.OF_FUEL_ITSELF)
        self._study.take(row, columns.OF_STUDY)

    def _add_by_date(self, rows: Sequence[VisitRow]) -> None:
        """A logger knows no stage. Its days take that of the home's visits around them."""
        dated: dict[str, list[tuple[date, str]]] = defaultdict(list)
        for day in (each.values for each in self._days if "date" in each.values):
            dated[day["home"]].append((day["date"], day["stage"]))
        left_out = []
        for row in rows:
            visits, when = dated[_required(row, "home")], row.values.get("date")
            is_visit = not row.values.keys().isdisjoint((*columns.PEOPLE, *columns.STOCKS))
            stage = _stage_on(when, visits) if when else None
            if stage:
                self._add(row, stage)
            elif is_visit or not (when and visits):
                _required(row, "stage")
            else:
                left_out.append(row)
        if left_out:
            first = left_out[0]
            at = {"file": first.sheet.file, "at": first.sheet.place(first.number)}
            give_notice(Text("visit_table.between_stages", count=len(left_out), **at))

    def added_to(self, record: Data) -> Data:
        """What is malformed in the record is left for its reader to refuse."""
        own_days, fuels = record.get("days", []), record.get("fuels", [])
        if not (self._days and isinstance(own_days, list) and isinstance(fuels, list)):
            return record
        # A blank record has a day with nothing in it.
        own_days = [day for day in own_days if not isinstance(day, dict) or "home" in day]
        self._first = len(own_days)
        days = [*own_days, *map(_plain_day, self._days)]
        merged = _with_values(record, self._study, columns.OF_STUDY)
        return merged | {"fuels": self._with_fuels(fuels), "days": days}

    def _with_fuels(self, stated: list[Any]) -> list[Any]:
        unstated, fuels = dict(self._fuels), []
        for fuel in filter(None, stated):
            key = str(fuel.get("name", "")).strip().casefold() if isinstance(fuel, dict) else ""
            found = unstated.pop(key, None)
            fuels.append(_with_values(fuel, found, columns.OF_FUEL_ITSELF) if found else fuel)
        for fuel in unstated.values():
            if not any(name.endswith("_kj_kg") for name in fuel.values):
                row, name = fuel.rows[0], fuel.values["name"]
                key = "visit_table.unknown_fuel" if any(stated) else "visit_table.no_heating_value"
                file = row.sheet.file.replace("\\", "/").rpartition("/")[2]
                about = {"name": name, "file": file, "method": columns.visiting_method()}
                raise row.error("fuel", Text(key, **about))
        return fuels + [fuel.values for fuel in unstated.values()]

    def located(self, error: InputError) -> InputError | None:
        """The calculation's refusal of one of these days, at its row. None for any other."""
        table, *path = error.path.split(".")
        if table != "days" or len(path) < 2 or int(path[0]) < self._first:
            return None
        day = self._days[int(path[0]) - self._first]
        if len(path) < 4:
            return day.row_with(path[1]).error(path[1], error.text)
        what = path[1].removesuffix("s")
        column = {"name": what, "stock_kg": "stock_end_kg"}.get(path[3], path[3])
        return day.listed(what)[int(path[2])].row_with(column).error(column, error.text)


def _required(row: VisitRow, column: str) -> Any:
    if column not in row.values:
        key = "visit_table.no_day" if column == "date" else "record.required"
        raise row.error(column, Text(key))
    return row.values[column]


def _stage_on(when: date, visits: Sequence[tuple[date, str]]) -> str | None:
    """None from the last visit of the baseline to the first of the project."""
    possible = {stage for day, stage in visits if day == when} or {
        stage for day, stage in visits if (day > when) == (stage == "baseline")
    }
    return possible.pop() if len(possible) == 1 else None


def _with_values(stated: Data, found: _Merged, names: Sequence[str]) -> Data:
    given = {name: found.values[name] for name in names if name in found.values}
    for name, value in given.items():
        if stated.get(name, value) != value:
            problem = Text("visit_table.unlike_record", value=value, other=_shown(stated[name]))
            raise found.row_with(name).error(name, problem)
    return stated | given


def _plain_day(day: _Day) -> Data:
    plain = dict(day.values)
    for (what, _), part in day.parts.items():
        values = dict(part.values)
        # One end alone is a missing weight, which the results then name.
        stocks = [values.pop(name) for name in columns.STOCKS if name in values]
        if len(stocks) == 2:
            values["stock_kg"] = stocks
        plain.setdefault(f"{what}s", []).append(values)
    return plain


def _shown(value: object) -> object:
    return value if isinstance(value, int | float) else str(value)
