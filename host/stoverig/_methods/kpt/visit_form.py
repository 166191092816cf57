"""A visit's one screen, and the reading of what was typed and weighed on it."""

import re
from collections.abc import Mapping, Sequence
from datetime import datetime

from shared_calc import InputError, Text
from shared_calc._core.reader import read_value
from shared_calc._core.text import label
from shared_calc.kpt.record import PEOPLE, STAGES
from stoverig._base.paths import entry_kind
from stoverig._base.possible_dates import is_possible
from stoverig._methods.kpt.days import LEFT_OUT, MOISTURE, WEIGHTS, Visit
from stoverig._methods.kpt.homes import Homes, homes_of, is_solid
from stoverig._procedures.items import total_kg, unit_of, weighings_of
from stoverig._procedures.loads import load_named
from stoverig._procedures.sheet import TestSheet
from stoverig._procedures.typed import is_blank, read_moment, read_typed, read_words
from stoverig._procedures.view import FieldView
from stoverig._store.entries import ItemWeighing
from stoverig._store.model import Json

Typed = Mapping[str, object]
Weighings = dict[str, list[ItemWeighing]]

_CODE = re.compile(r"[^\W_][\w-]{0,19}")
_DAY, _FUEL = "days.0", "days.0.fuels.0"
# A watch may be ahead of the laptop.
_AHEAD_S = 900


def screen_of(sheet: TestSheet, home: str, correcting: Visit | None) -> Json:
    """Blank but for the last visit's people, unless it is `correcting` one."""
    homes = homes_of(sheet)
    visits = homes.visits.get(home, [])
    last = visits[-1] if visits and not correcting else None
    values = dict(correcting.item() if correcting else {})
    values |= {key: last.values.get(key) for key in PEOPLE} if last else {}
    stage = correcting.stage if correcting else _likely_stage(sheet, home)
    if last and last.stage != stage:
        last = None

    def field(path: str, kind: str = "number") -> FieldView:
        name = Text(f"study.field.{path.rpartition('.')[2]}")
        return FieldView(path, [name], kind, unit_of(path), value=values.get(path))

    stages = [(each, Text(f"study.stage.{each}")) for each in STAGES]
    return {
        "place": [
            field("home", "text")._replace(required=True, value=home),
            field("stage", "choice")._replace(required=True, value=stage, choices=stages),
        ],
        "people": [field(key) for key in PEOPLE],
        "fuels": [
            {
                "name": label("kpt", name),
                "last_kg": last and last.left_kg(name),
                "weights": [field(f"{name}.{key}") for key in WEIGHTS],
                "others": [field(f"{name}.{MOISTURE}")] if is_solid(fuel) else [],
            }
            for name, fuel in homes.fuels.items()
        ],
        "when": [
            field("date", "date")._replace(value=values.get("_date")),
            field("time", "time"),
            *([field(LEFT_OUT, "text")] if correcting else []),
        ],
    }


def _likely_stage(sheet: TestSheet, home: str) -> str | None:
    """None where the technician must say, since a wrong guess would pass unseen."""
    homes = homes_of(sheet)
    visits, stages = homes.visits.get(home), homes.stages_of(home)
    if homes.design == "independent":
        return stages[0] if stages else None
    if not visits:
        return None if stages else STAGES[0]
    is_waiting = homes.progress(home, sheet.local_time(sheet.now_s).date()).state == "waiting"
    return None if is_waiting else visits[-1].stage


def known_code(homes: Homes, typed: object) -> str:
    """A new code is in capitals, so that two laptops make the same one."""
    code = read_words(str(typed or ""), "home")
    known = homes.code_like(code)
    if known is None and not _CODE.fullmatch(code):
        raise InputError(Text("study.error.code"), "home")
    return known or code.upper()


def read_visit(sheet: TestSheet, typed: Typed, weighings: Weighings) -> Visit:
    """Raises `InputError`, whose path is the field at fault."""
    homes = homes_of(sheet)
    of_fuels = [f"{name}.{key}" for name in homes.fuels for key in (*WEIGHTS, MOISTURE)]
    known = {"home", "stage", "date", "time", LEFT_OUT, *PEOPLE, *of_fuels}
    for path in (typed.keys() - known) | (weighings.keys() - set(of_fuels)):
        raise InputError(Text("procedures.error.no_such_key"), path)
    home = known_code(homes, typed.get("home"))
    stage = read_value(entry_kind(sheet.schema, f"{_DAY}.stage"), typed.get("stage", ""), "stage")
    values: Json = {}
    for path in (*PEOPLE, *of_fuels, LEFT_OUT):
        if weighings.get(path):
            values[path] = total_kg(read["mass_g"] for read in weighings[path])
        elif not is_blank(typed.get(path)):
            values[path] = _read_field(sheet, path, typed[path])
    return Visit(home, stage, _read_when(sheet, typed), values)


def _read_field(sheet: TestSheet, path: str, typed: object) -> object:
    fuel, _, key = path.rpartition(".")
    if key == LEFT_OUT:
        return read_words(str(typed), path)
    if key in PEOPLE:
        return read_typed(entry_kind(sheet.schema, f"{_DAY}.{key}"), typed, path)
    if key == MOISTURE:
        table = read_value(entry_kind(sheet.schema, _FUEL), {"name": fuel, key: typed}, fuel)
        return table.moisture_dry_pct
    # Several bundles may be typed as a sum.
    kind = entry_kind(sheet.schema, f"{_FUEL}.added_kg")
    total = sum(read_value(kind, part, path) for part in str(typed).split("+"))
    return read_value(kind, round(total, 3), path)


def _read_when(sheet: TestSheet, typed: Typed) -> datetime:
    """Now, unless it is typed. Another date needs its time too."""
    day, hour = (str(typed.get(key) or "").strip() for key in ("date", "time"))
    moment_s, today = sheet.now_s, sheet.local_time(sheet.now_s).date().isoformat()
    if day:
        day = str(read_typed(entry_kind(sheet.schema, f"{_DAY}.date"), day, "date"))
    if hour:
        day_s = read_moment(sheet, f"{day or today} 12:00", "date", moment_s)
        moment_s = read_moment(sheet, hour, "time", day_s)
    elif day not in ("", today):
        raise InputError(Text("study.error.time_too"), "time")
    moment = sheet.local_time(moment_s).replace(tzinfo=None, second=0, microsecond=0)
    if moment_s > sheet.now_s + _AHEAD_S or not is_possible(moment_s):
        raise InputError(Text("study.error.when", when=f"{moment:%Y-%m-%d %H:%M}"), "date")
    return moment


def read_weighings(
    sheet: TestSheet, loads: Mapping[str, Sequence[str]], correcting: str
) -> Weighings:
    """No load counts twice, in this visit or in another."""
    others = (entry.data for name, entry in sheet.log.items.items() if name != correcting)
    used = {read["id"] for read in weighings_of(others)}
    weighings: Weighings = {}
    for path, names in loads.items():
        for read in (load_named(sheet.store, name, path) for name in names):
            if read["id"] in used or not path.endswith("_kg"):
                raise InputError(Text("study.no_such_load"), path)
            used.add(read["id"])
            weighings.setdefault(path, []).append(read)
    return weighings
