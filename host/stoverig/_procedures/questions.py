"""What the operator must settle before a report: two laptops' conflicts, and doubtful dates."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from shared_calc import InputError, Text
from shared_calc._core.text import place, section_of
from shared_calc._methods import record_class
from stoverig._base.evidence import Entered, Remark
from stoverig._base.paths import words_for
from stoverig._base.possible_dates import clock_text, is_possible
from stoverig._procedures.conflicts import Conflict
from stoverig._procedures.dates import Sitting, sittings
from stoverig._procedures.items import item_values, item_words
from stoverig._procedures.log import Log
from stoverig._procedures.sheet import TestSheet
from stoverig._procedures.typed import read_moment
from stoverig._store import LogEntry, StoredTest
from stoverig._store.entries import ChoiceData, ClockData


class Version(NamedTuple):
    """One laptop's side of a conflict, with a line for each entry."""

    name: str
    lines: list[Text]


class ConflictShown(NamedTuple):
    text: Text
    versions: list[Version]


class DateShown(NamedTuple):
    name: str
    text: Text
    is_doubted: bool


class Questions(NamedTuple):
    """`dates` has every sitting, since a date that is possible may still be wrong."""

    conflicts: list[ConflictShown]
    dates: list[DateShown]

    @property
    def open(self) -> list[Text]:
        doubts = (each.text for each in self.dates if each.is_doubted)
        return [*(conflict.text for conflict in self.conflicts), *doubts]


def questions_of(test: StoredTest, log: Log) -> Questions:
    offset_s = log.begun.get("utc_offset_s", 0)
    conflicts = [
        ConflictShown(
            _conflict_text(test, conflict),
            [
                Version(_name_of(version[0]), [_entry_text(test, e, offset_s) for e in version])
                for version in conflict.versions
            ],
        )
        for conflict in log.conflicts
    ]
    dates = [
        DateShown(_name_of(each.first), _date_text(each, offset_s), each.doubt is not None)
        for each in sittings(log.entries, test.simulated)
    ]
    return Questions(conflicts, dates)


def _name_of(entry: LogEntry[Any]) -> str:
    """Numbers move when logs merge, so a version or a sitting goes by its first entry's hash."""
    return entry.link.hash[:6]


def _entry_text(test: StoredTest, entry: LogEntry[Any], offset_s: float) -> Text:
    data = entry.data
    values = [
        Text("settle.value", place=place_of(test.method, path) or path, value=_shown(value))
        for path, value in data.get("values", {}).items()
    ]
    path = data.get("step") or data.get("where", "")
    what = Text(f"settle.did.{entry.kind}", place=place_of(test.method, path) or path)
    if entry.kind == "item":
        what = Text("settle.did.void", place=item_words(test.method, path))
        values = [
            Text("settle.value", place=words, value=_shown(value))
            for words, value in item_values(test.method, data["item"])
        ]
    words = [f"«{each}»" for each in (data.get("caption"), entry.why) if each]
    when = f"{clock_text(entry.when_s, offset_s)} {entry.who}".strip()
    return Text("settle.entry", when=when, what=[*(values or [what]), *words])


def _shown(value: object) -> str:
    return "–" if value is None else str(value)


def _conflict_text(test: StoredTest, conflict: Conflict) -> Text:
    words_of = item_words if conflict.versions[0][0].kind == "item" else place_of
    return Text("settle.conflict", where=words_of(test.method, conflict.where) or conflict.where)


def place_of(method: str, path: str) -> list[Text]:
    """A step's id may end in a name that is no record key, and has no words."""
    try:
        words = words_for(record_class(method), section_of(method), path)
    except InputError:
        words = list(place(section_of(method), path))
    return [word for word in words if isinstance(word, Text)]


def _date_text(sitting: Sitting, offset_s: float) -> Text:
    first = sitting.first
    shown, true = (clock_text(s, offset_s) for s in (first.when_s, sitting.true_s(first)))
    state = sitting.doubt or ("believed" if sitting.shift_s is None else "corrected")
    return Text(f"settle.date.{state}", number=first.number, shown=shown, true=true)


def refuse_if_in_conflict(test: StoredTest, log: Log, items: Sequence[str] = ()) -> None:
    """Named `items` may change while only those of others, such as other homes, are disputed."""
    owners = {name.partition(".")[0] for name in items}
    for conflict in log.conflicts:
        is_of_items = conflict.versions[0][0].kind == "item"
        if not (owners and is_of_items) or conflict.where.partition(".")[0] in owners:
            question = _conflict_text(test, conflict)
            raise InputError(Text("settle.first", question=question, id=test.short_id))


def choice_of(log: Log, name: str) -> ChoiceData:
    for conflict in log.conflicts:
        for version in conflict.versions:
            if _name_of(version[0]) == name.strip().lower():
                return conflict.choice(version)
    raise InputError(Text("settle.no_such_version", name=repr(name[:60])), "version")


def correction_of(sheet: TestSheet, name: str, typed: str) -> ClockData:
    """`typed` is the true date and time of the sitting's first entry, by the site's clock."""
    for sitting in sittings(sheet.log.entries, sheet.test.simulated):
        first = sitting.first
        if _name_of(first) == name.strip().lower():
            true_s = read_moment(sheet, typed, "when", sitting.true_s(first))
            if not is_possible(true_s):
                raise InputError(Text("settle.still_impossible", typed=typed[:60]), "when")
            return ClockData(entry=first.link.hash, shown_s=first.when_s, true_s=true_s)
    raise InputError(Text("settle.no_such_date", name=repr(name[:60])), "sitting")


def settled_remarks(log: Log) -> Iterator[Remark]:
    """For the report, which tells of every choice and corrected date."""
    offset_s = log.begun.get("utc_offset_s", 0)
    for entry in log.entries:
        if entry.kind == "chosen":
            said = Text("settle.noted.chosen", count=len(entry.data["set_aside"]), why=entry.why)
            yield Remark(entry.data["where"], Entered(entry.who, entry.when_s, said))
        elif entry.kind == "clock":
            shown, true = (clock_text(entry.data[key], offset_s) for key in ("shown_s", "true_s"))
            said = Text("settle.noted.clock", shown=shown, true=true, why=entry.why)
            yield Remark("", Entered(entry.who, entry.when_s, said))
