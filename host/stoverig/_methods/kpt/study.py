"""The way in to a stored study, for the page, the demo and a logger's figures alike."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from shared_calc import InputError, Quantity, Results, Text
from shared_calc._core.text import label
from shared_calc.kpt.record import STAGES
from shared_calc.kpt.rules import HOMES
from stoverig._methods.kpt import table, visit_form
from stoverig._methods.kpt.days import LEFT_OUT, Visit
from stoverig._methods.kpt.homes import STATES, Homes, homes_of
from stoverig._methods.kpt.questions import Question, questions_about
from stoverig._methods.kpt.table import Brought
from stoverig._methods.kpt.visit_form import Typed, Weighings
from stoverig._procedures import Guide
from stoverig._procedures.items import item_values, item_words, own_keys, unit_of
from stoverig._procedures.sheet import TestSheet
from stoverig._procedures.steps import Gather
from stoverig._procedures.typed import is_blank, read_words
from stoverig._records.named_files import content_of
from stoverig._records.visits import rows_of, write_visits
from stoverig._store.entries import ItemData
from stoverig._store.model import Json


class Study:
    """As for a `Guide`, bad input raises `InputError`, and a change with a `key` is made once."""

    def __init__(self, guide: Guide, test_id: str) -> None:
        self._guide, self._test_id = guide, test_id

    def _sheet(self) -> TestSheet:
        return self._guide.sheet(self._test_id)

    def homes(self) -> list[str]:
        return homes_of(self._sheet()).codes()

    def fuels(self) -> list[str]:
        return list(homes_of(self._sheet()).fuels)

    def overview(self) -> Json:
        """Each home's progress, those that need a visit first. It calculates nothing."""
        sheet = self._sheet()
        homes, today = homes_of(sheet), sheet.local_time(sheet.now_s).date()
        rows = [homes.progress(home, today) for home in homes.codes()]
        return {
            "homes": sorted(rows, key=lambda row: STATES.index(row.state)),
            "states": {state: Text(f"study.state.{state}") for state in STATES},
            "stages": {stage: label("kpt", stage) for stage in STAGES},
            "days_wanted": homes.days_wanted,
        }

    def precision(self) -> Json:
        """How well each stage's mean and the saving are known, and how many homes are lacking."""
        calculation = self._sheet().calculation
        results = calculation.results
        if results is None:
            return {"parts": [], "said": [calculation.error and calculation.error.text]}
        parts = [_precision_of(results, f"stages.{stage}", stage) for stage in STAGES]
        parts.append(_precision_of(results, "saving", "saving"))
        said = [results.conclusion.message] if results.get("saving.pct") else []
        return {"parts": [part for part in parts if part], "said": said}

    def screen(self, home: str = "", correcting: str = "") -> Json:
        """The fields of a new visit or of the one to correct, and all that the home has so far."""
        sheet = self._sheet()
        visit = _visit_named(sheet, correcting) if correcting else None
        own = {
            name: entry.data["item"]
            for name, entry in sorted(sheet.log.items.items())
            if entry.data["item"] and entry.data["item"]["_home"] == home
        }
        return visit_form.screen_of(sheet, home, visit) | {
            "items": [_listed(name, item) for name, item in own.items()],
            "is_left_out": home in homes_of(sheet).left_out,
        }

    def save_visit(
        self,
        typed: Typed,
        loads: Mapping[str, Sequence[str]] | None = None,
        *,
        correcting: str = "",
        confirmed: Sequence[str] = (),
        why: str = "",
        key: str | None = None,
        who: str = "",
    ) -> list[Question]:
        """Nothing is stored if this gives questions: send it again with their names `confirmed`.

        `loads` names, by field, what the rig's scale weighed. `correcting` names a visit.
        """
        asked: list[Question] = []

        def changes(sheet: TestSheet) -> list[ItemData]:
            _refuse_unless_open(sheet, is_correction=bool(correcting))
            weighings = visit_form.read_weighings(sheet, loads or {}, correcting)
            visit, homes = visit_form.read_visit(sheet, typed, weighings), homes_of(sheet)
            if correcting:
                weighings = _kept_weighings(sheet, correcting, visit) | weighings
                if is_blank(why):
                    raise InputError(Text("procedures.error.reason"), "why")
            others = [v for v in homes.visits.get(visit.home, ()) if v.name != correcting]
            if _is_repeat(visit, others) and not correcting:
                return []
            _refuse_clash(visit, others, homes)
            questions = questions_about(visit, others, homes)
            if any(question.name not in confirmed for question in questions):
                asked.extend(questions)
                return []
            data = ItemData(where=visit.name, item=visit.item())
            if weighings:
                data["weighings"] = weighings
            if questions:
                data["confirmed"] = list(dict.fromkeys(question.kind for question in questions))
            is_moved = correcting not in ("", visit.name)
            return [ItemData(where=correcting, item=None), data] if is_moved else [data]

        self._guide.change_items(self._test_id, changes, why, key, who)
        return asked

    def void(self, name: str, why: str, key: str | None = None, who: str = "") -> None:
        """A visit, a table's day, or the leaving out of a home, which then counts again."""

        def changes(sheet: TestSheet) -> list[ItemData]:
            return [ItemData(where=name, item=None)] if name in sheet.log.items else []

        self._guide.change_items(self._test_id, changes, why, key, who)

    def leave_out(self, home: str, why: str, key: str | None = None, who: str = "") -> None:
        def changes(sheet: TestSheet) -> list[ItemData]:
            homes = homes_of(sheet)
            if home not in homes.codes():
                raise InputError(Text("study.error.no_home", home=home[:60]), "home")
            if is_blank(why):
                raise InputError(Text("procedures.error.reason"), "why")
            item = {"_is": LEFT_OUT, "_home": home, "reason": read_words(why, "why")}
            return (
                [] if home in homes.left_out else [ItemData(where=f"{home}.{LEFT_OUT}", item=item)]
            )

        self._guide.change_items(self._test_id, changes, "", key, who)

    def table(self, ending: str) -> bytes:
        return write_visits(rows_of(homes_of(self._sheet()).all_days()), ending)

    def lost_in_table(self) -> Text | None:
        count = len(homes_of(self._sheet()).excluded)
        return Text("study.table.no_exclusions", count=count) if count else None

    def add_table(
        self,
        file: Path,
        why: str = "",
        key: str | None = None,
        who: str = "",
        preview: bool = False,
    ) -> Brought:
        """With a reason, its figures replace those of an earlier table where they differ."""
        return self._add(content_of(file), file.name, why, key, who, preview)

    def add_rows(
        self,
        rows: Iterable[Mapping[str, object]],
        why: str = "",
        key: str | None = None,
        who: str = "",
        preview: bool = False,
    ) -> Brought:
        """As `add_table`. A row with no stage takes that of the home's visits around its date."""
        return self._add(write_visits(rows), "rows.csv", why, key, who, preview)

    def _add(
        self, content: bytes, file: str, why: str, key: str | None, who: str, preview: bool
    ) -> Brought:
        def compared(sheet: TestSheet) -> tuple[list[ItemData], Brought]:
            _refuse_unless_open(sheet, is_correction=True)
            return table.compared(sheet, content, file, replaces=not is_blank(why))

        # Outside the study's lock, since a large table takes seconds to check.
        seen = self._sheet()
        found = [compared(seen)]

        def changes(sheet: TestSheet) -> list[ItemData]:
            found.extend([] if sheet is seen else [compared(sheet)])
            return found[-1][0]

        if not preview:
            self._guide.change_items(self._test_id, changes, why, key, who)
        return found[-1][1]


def _refuse_unless_open(sheet: TestSheet, is_correction: bool) -> None:
    """A closed study takes no new visit. It can still be corrected, as any finished test can."""
    if sheet.step is None and not is_correction:
        raise InputError(Text("study.error.closed"))
    if sheet.step and not isinstance(sheet.step, Gather):
        raise InputError(Text("study.error.set_up"))


def _visit_named(sheet: TestSheet, name: str) -> Visit:
    entry = sheet.log.items.get(name)
    item = entry.data["item"] if entry else None
    if not item or item["_is"] != "visit":
        raise InputError(Text("study.error.no_visit"))
    return Visit.from_item(item)


def _kept_weighings(sheet: TestSheet, name: str, visit: Visit) -> Weighings:
    """A weight that a correction leaves as it was is still the scale's."""
    before, weighings = _visit_named(sheet, name), sheet.log.items[name].data.get("weighings", {})
    return {key: v for key, v in weighings.items() if before.values[key] == visit.values.get(key)}


def _is_repeat(visit: Visit, others: list[Visit]) -> bool:
    return any((other.name, other.values) == (visit.name, visit.values) for other in others)


def _refuse_clash(visit: Visit, others: list[Visit], homes: Homes) -> None:
    if any(other.name == visit.name for other in others):
        raise InputError(Text("study.error.visited", home=visit.home, date=visit.date), "date")
    stages = {other.stage for other in others}
    stages |= {stage for stage in STAGES if homes.brought.get((visit.home, stage))}
    if homes.design == "independent" and stages - {visit.stage}:
        raise InputError(Text("study.error.other_group", home=visit.home), "stage")


def _listed(name: str, item: Json) -> Json:
    values = zip(own_keys(item), item_values("kpt", item), strict=True)
    return {
        "name": name,
        "is_visit": item["_is"] == "visit",
        "words": item_words("kpt", name.removeprefix(f"{item['_home']}.")),
        "values": [{"words": w, "value": v, "unit": unit_of(key)} for key, (w, v) in values],
    }


def _precision_of(results: Results, path: str, name: str) -> Json | None:
    precision, more = results.get(f"{path}.precision_pct"), results.get(f"{path}.more_homes")
    if not isinstance(precision, Quantity):
        return None
    stages = [name] if name in STAGES else STAGES
    counts = [results.get(f"stages.{stage}.energy_mj_adult_day.n") for stage in stages]
    if isinstance(more, int):
        # A few homes may agree by chance.
        more = max(more, int(HOMES.low or 0) - min(c for c in counts if isinstance(c, int)))
    needs = Text("study.more_homes", count=more) if more else Text("study.enough_homes")
    return {
        "label": label("kpt", name),
        "pct": float(precision.value),
        "needs": Text("study.unknown_homes") if more is None else needs,
    }


STUDY = Study
