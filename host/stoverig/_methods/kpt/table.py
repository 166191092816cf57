"""Days from a table of visits or from a logger, set beside those that a study has."""

from collections.abc import Iterator
from math import isclose
from typing import NamedTuple
from unicodedata import normalize

from shared_calc import InputError, Text
from shared_calc._catalogue import LANGUAGES
from shared_calc._core.text import label, render
from shared_calc.kpt.record import STAGES
from stoverig._base.notices import give_notice, hearing_notices
from stoverig._methods.kpt.days import cells_of, grown_stock, has_people, nil_cells
from stoverig._methods.kpt.homes import Homes, homes_of
from stoverig._procedures.items import item_words
from stoverig._procedures.sheet import TestSheet
from stoverig._records.logger_files.names import folded
from stoverig._records.visits.merging import Visits
from stoverig._records.visits.sheets import VisitRow, sheets_in
from stoverig._store.entries import ItemData
from stoverig._store.model import Json

_MOST_LISTED = 20


class Brought(NamedTuple):
    """It counts homes' days. `conflicts` names the first few of those `in_conflict`."""

    new: int
    repeated: int
    unplaced: int
    in_conflict: int
    conflicts: list[Text]
    said: list[Text]


def compared(
    sheet: TestSheet, content: bytes, file: str, replaces: bool
) -> tuple[list[ItemData], Brought]:
    """The items to log. A visit's own figures are never replaced: it is corrected instead."""
    homes, notices = homes_of(sheet), list[Text]()
    with hearing_notices(notices.append):
        days, unplaced = _read_days(homes, content, file)
    outcomes = [_change_for(homes, day, replaces) for day in days]
    changes = [each for each in outcomes if isinstance(each, dict)]
    conflicts = [each for each in outcomes if isinstance(each, Text)]
    # Such as a home in both groups, which would leave the study with no results.
    error = sheet.trying_items(changes).calculation.error if changes else None
    if error and not sheet.calculation.error:
        raise InputError(error.text)
    new, repeated, in_conflict = len(changes), outcomes.count(None), len(conflicts)
    said = [Text("study.table.counts", new=new, repeated=repeated, in_conflict=in_conflict)]
    grown = sum(any(map(grown_stock, day.get("fuels", ()))) for day in days)
    said += notices + ([Text("study.table.unplaced", count=unplaced)] if unplaced else [])
    said += [Text("study.table.grown", count=grown)] if grown else []
    return changes, Brought(new, repeated, unplaced, in_conflict, conflicts[:_MOST_LISTED], said)


def _read_days(homes: Homes, content: bytes, file: str) -> tuple[list[Json], int]:
    """With how many of a logger's days were left aside, since nothing gives their stage."""
    if not (sheets := sheets_in(content, file)):
        raise InputError(Text("visit_table.no_table"), file)
    rows = list(_in_the_studys_words(homes, [row for sheet in sheets for row in sheet.rows()]))
    # The reader can place a logger's row among the table's own visits.
    visited = {row.values.get("home") for row in rows if has_people(row.values)}
    kept, unplaced = [], set()
    for row in rows:
        values = row.values
        is_loggers = "date" in values and ("used_kg" in values or "stove" in values)
        is_placed = "stage" in values or "home" not in values or values["home"] in visited
        if is_loggers and not is_placed:
            unplaced.add((values["home"], values["date"]))
        else:
            kept.append(row)
    stated = {"design": homes.design} if homes.design else {}
    record = Visits(kept).added_to(stated | {"fuels": list(homes.fuels.values())})
    for fuel in record.get("fuels", ()):
        if unused := [label("kpt", key) for key in fuel if key not in homes.fuels[fuel["name"]]]:
            give_notice(Text("study.table.unused", fuel=label("kpt", fuel["name"]), keys=unused))
    return record.get("days", []), len(unplaced)


def _in_the_studys_words(homes: Homes, rows: list[VisitRow]) -> Iterator[VisitRow]:
    """Its own codes, its fuels in either language, and its stage for a dated row."""
    new_codes: dict[str, str] = {}
    fuels = {folded(render(label("kpt", f), lang)): f for f in homes.fuels for lang in LANGUAGES}
    fuels |= {folded(name): name for name in homes.fuels}
    for row in rows:
        values = dict(row.values)
        if home := values.get("home"):
            home = normalize("NFC", home)
            home = homes.code_like(home) or new_codes.setdefault(home.casefold(), home)
            values["home"] = home
        if name := values.get("fuel"):
            if folded(name) not in fuels:
                known = [label("kpt", each) for each in homes.fuels]
                raise row.error("fuel", Text("study.table.fuel", name=name, known=known))
            values["fuel"] = fuels[folded(name)]
        is_unstaged = home and "date" in values and "stage" not in values
        if stage := is_unstaged and _stage_on(homes, str(home), str(values["date"])):
            values["stage"] = stage
        yield row._replace(values=values)


def _stage_on(homes: Homes, home: str, when: str) -> str | None:
    """On the date of the change of stove, the day that begins is the new stage's."""
    for stage in reversed(STAGES):
        dates = [visit.date for visit in homes.visits.get(home, ()) if visit.stage == stage]
        dates += [c["date"] for c in homes.brought.get((home, stage), {}).values() if "date" in c]
        if dates and min(dates) <= when <= max(dates):
            return stage
    return None


def _change_for(homes: Homes, day: Json, replaces: bool) -> ItemData | Text | None:
    """The item to log, or the conflict, or None if the study has it all."""
    home, stage, cells = day["home"], day["stage"], cells_of(day)
    if "date" in cells:
        cells["date"] = str(cells["date"])
    when = _when(homes.brought.get((home, stage), {}), cells)
    brought = homes.brought.get((home, stage), {}).get(when, {})
    visited = homes.visited.get((home, stage), {}).get((brought | cells).get("date", ""), {})
    visited = nil_cells(visited) | visited
    standing, name = brought | visited, f"{home}.{stage}.{when}"
    differing = [key for key in cells if key in standing and _differ(cells[key], standing[key])]
    if differing and not (replaces and visited.keys().isdisjoint(differing)):
        key = differing[0]
        where = item_words("kpt", f"{name}.{key}")
        return Text("study.table.conflict", where=where, here=standing[key], there=cells[key])
    new = {key: cells[key] for key in cells if key in differing or key not in standing}
    if not new:
        return None
    place = {"_is": "day", "_home": home, "_stage": stage, "_when": when}
    dated = {key: cells[key] for key in ("date", "day") if key in cells}
    return ItemData(where=f"{name}.from_table", item=place | dated | new, adds=True)


def _when(brought: dict[str, Json], cells: Json) -> str:
    """A day is known by its date, or else by its number, which an earlier table may have dated."""
    for key in (key for key in ("date", "day") if key in cells):
        for when, earlier in brought.items():
            if earlier.get(key) == cells[key]:
                return when
    return str(cells.get("date") or f"#{cells['day']}")


def _differ(one: object, other: object) -> bool:
    if isinstance(one, list | tuple) and isinstance(other, list | tuple):
        return any(map(_differ, one, other))
    if isinstance(one, int | float) and isinstance(other, int | float):
        return not isclose(one, other, abs_tol=1e-6)
    return one != other
