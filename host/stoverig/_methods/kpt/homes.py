"""A study as it stands: each home's visits and days, and what they give the record."""

import re
from collections import defaultdict
from collections.abc import Iterator
from datetime import date, datetime
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from shared_calc import Text
from shared_calc._cooking.burnt import USUAL_CHAR_KJ_KG
from shared_calc._cooking.fuels import USUAL, FuelKind, Properties
from shared_calc.kpt.record import STAGES
from stoverig._base.evidence import Entered, Remark
from stoverig._base.paths import nested
from stoverig._methods.kpt import days
from stoverig._methods.kpt.days import LEFT_OUT, Visit
from stoverig._procedures.conflicts import aware_of
from stoverig._procedures.items import entered, own_keys
from stoverig._procedures.sheet import TestSheet
from stoverig._store.model import Json

DAYS_A_HOME, USUAL_DAYS = "_days_a_home", 3
# Net, of the dry fuel, from a third party's filled-in WBT 4.2.3 form. We have no source for the
# other kinds. The report says where one was kept.
OFFERED_KJ_KG: dict[FuelKind, float] = {"wood": 19_497, "charcoal": USUAL_CHAR_KJ_KG}
# In the order in which a technician needs them.
STATES = ("overdue", "due", "waiting", "visited", "from_table", "done", LEFT_OUT)

HomeStage = tuple[str, str]


class Progress(NamedTuple):
    """`days` are the whole ones so far, by stage. `last` is the date of its latest visit."""

    home: str
    state: str
    days: dict[str, int]
    last: str


class Homes:
    """`visited` and `brought` have the cells of each home's days, by date or else by number."""

    def __init__(self, sheet: TestSheet) -> None:
        self._log = sheet.log
        set_up = nested(sheet.schema, sheet.values)
        self.design: str | None = set_up.get("design")
        self.days_wanted: int = sheet.entered(DAYS_A_HOME, USUAL_DAYS)
        self.fuels: dict[str, Json] = {f["name"]: f for f in set_up.get("fuels", ()) if "name" in f}
        self.visits: dict[str, list[Visit]] = defaultdict(list)
        self.visited: dict[HomeStage, dict[str, Json]] = defaultdict(dict)
        self.brought: dict[HomeStage, dict[str, Json]] = defaultdict(dict)
        self.left_out: dict[str, str] = {}
        self._reasons: dict[tuple[str, str, str], str] = {}
        # By home and stage: each voided visit's moment, and the entries made knowing of it.
        self._voided: dict[HomeStage, list[tuple[datetime, set[str]]]] = defaultdict(list)
        for original, entry in sheet.log.item_changes:
            if entry.data["item"] is None and original["_is"] == "visit":
                visit = Visit.from_item(original)
                aware = aware_of(entry, sheet.log.entries)
                self._voided[visit.home, visit.stage].append((visit.moment, aware))
        for entry in sheet.log.items.values():
            self._take(entry.data["item"] or {})
        for visits in self.visits.values():
            self._derive_days(visits)
        self.days: list[Json] = []
        self.excluded: list[Json] = []
        self._whole_days: dict[HomeStage, int] = defaultdict(int)
        for home, stage in sorted({*self.visited, *self.brought}):
            self._join(home, stage)
        # Those of a whole record that was brought in as a test are in the record already.
        self._recorded: list[Json] = [day for day in set_up.get("days", ()) if "stage" in day]
        for day in self._recorded:
            self._whole_days[day.get("home", ""), day["stage"]] += days.whole_days(day)
        with_days = {day.get("home") for day in self.all_days()}
        homes = sorted(self.left_out.keys() & with_days)
        self.excluded += [{"home": home, "reason": self.left_out[home]} for home in homes]

    def _take(self, item: Json) -> None:
        if item["_is"] == "visit":
            self.visits[item["_home"]].append(Visit.from_item(item))
        elif item["_is"] == "day":
            cells = {key: item[key] for key in own_keys(item)}
            self.brought[item["_home"], item["_stage"]][item["_when"]] = cells
        else:
            self.left_out[item["_home"]] = item["reason"]

    def _derive_days(self, visits: list[Visit]) -> None:
        visits.sort(key=lambda visit: visit.moment)
        for stage in STAGES:
            of_stage = [visit for visit in visits if visit.stage == stage]
            for first, last in pairwise(of_stage):
                if cells := days.cells_between(first, last, of_stage):
                    self.visited[first.home, stage][first.date] = cells
                    if reason := last.values.get(LEFT_OUT) or self._over_a_void(first, last):
                        self._reasons[first.home, stage, first.date] = reason

    def _over_a_void(self, first: Visit, last: Visit) -> str | None:
        """What was added at a voided visit went with it, until a neighbour is saved again."""
        for moment, aware in self._voided.get((first.home, first.stage), ()):
            is_seen = any(self._log.items[v.name].link.hash in aware for v in (first, last))
            if not is_seen and first.moment < moment < last.moment:
                return _in_both_languages(Text("study.over_a_void", date=str(moment.date())))
        return None

    def _join(self, home: str, stage: str) -> None:
        visited = self.visited[home, stage]
        # A day that was first known by its number may have been given a date since.
        brought = {c.get("date", when): c for when, c in self.brought[home, stage].items()}
        for when in sorted(visited | brought, key=lambda when: (len(when), when)):
            cells = days.joined(brought.get(when, {}), visited.get(when, {}))
            day = days.day_of(home, stage, cells)
            fuels = day.get("fuels", ())
            is_weighed = any("stock_kg" in fuel for fuel in fuels)
            if not (when in visited or is_weighed or days.has_people(day)):
                # A logger's fuel waits for the visit that counts the people.
                day.pop("fuels", None)
                if "stoves" not in day:
                    continue
            self.days.append(day)
            grown = next(filter(None, map(days.grown_stock, fuels)), None)
            if reason := self._reasons.get((home, stage, when)) or _in_both_languages(grown):
                key = "date" if "date" in day else "day"
                self.excluded.append(
                    {"home": home, "stage": stage, key: day[key], "reason": reason}
                )
            else:
                self._whole_days[home, stage] += days.whole_days(day)

    def tables(self) -> dict[str, list[Json]]:
        return {"days": self.days, "excluded": self.excluded}

    def all_days(self) -> list[Json]:
        return self._recorded + self.days

    def notes(self) -> Iterator[Remark]:
        for index, fuel in enumerate(self.fuels.values()):
            path = f"fuels.{index}.net_heating_value_kj_kg"
            entry, offered = self._log.set_by.get(path), OFFERED_KJ_KG.get(fuel.get("kind", ""))
            if entry and entry.kind == "step" and self._log.values[path] == offered:
                yield Remark(path, Entered(entry.who, entry.when_s, Text("study.noted.default")))
        for name, item in self._log.items.items():
            if kinds := item.data.get("confirmed"):
                what = [Text(f"study.doubt.{kind}") for kind in kinds]
                said = Text("study.noted.confirmed", what=what, why=item.why)
                yield Remark(name, entered(item, said))

    def codes(self) -> list[str]:
        brought = (home for (home, _), cells in self.brought.items() if cells)
        recorded = (day["home"] for day in self._recorded if "home" in day)
        return sorted({*self.visits, *self.left_out, *brought, *recorded})

    def code_like(self, code: str) -> str | None:
        """The study's own code for it, so that h7 and H07 are one home."""
        alike = self._codes_by_look.get(_look(code), [])
        same = (each for each in alike if each.casefold() == code.casefold())
        return next(same, alike[0] if alike else None)

    @cached_property
    def _codes_by_look(self) -> dict[str, list[str]]:
        by_look = defaultdict(list)
        for code in self.codes():
            by_look[_look(code)].append(code)
        return by_look

    def stages_of(self, home: str) -> list[str]:
        visited = {visit.stage for visit in self.visits.get(home, ())}
        return [stage for stage in STAGES if stage in visited or self.brought.get((home, stage))]

    def progress(self, home: str, today: date) -> Progress:
        visits = self.visits.get(home)
        whole: dict[str, int] = {stage: self._whole_days.get((home, stage), 0) for stage in STAGES}
        if self.design == "independent":
            whole = {s: count for s, count in whole.items() if count or s in self.stages_of(home)}
        last = visits[-1] if visits else None
        if home in self.left_out:
            state = LEFT_OUT
        elif whole and min(whole.values()) >= self.days_wanted:
            state = "done"
        elif last is None:
            state = "from_table"
        elif whole[last.stage] >= self.days_wanted:
            state = "waiting"
        else:
            since = (today - last.moment.date()).days
            state = "overdue" if since > 1 else "due" if since == 1 else "visited"
        return Progress(home, state, whole, last.date if last else "")


def homes_of(sheet: TestSheet) -> Homes:
    assert isinstance(sheet.gathered, Homes)
    return sheet.gathered


def is_solid(fuel: Json) -> bool:
    """Only such a fuel needs a moisture."""
    return USUAL[Properties(name=fuel.get("name"), kind=fuel.get("kind")).known_kind()].is_solid


def _look(code: str) -> str:
    """With no case, and no zeros before a number: typists and spreadsheets drop them."""
    return re.sub(r"(?<!\d)0+(?=\d)", "", code.casefold())


def _in_both_languages(text: Text | None) -> str | None:
    """A record has one wording for all its readers."""
    return " / ".join(text.render(lang) for lang in ("es", "en")) if text else None
