"""The reports issued from record files: one small file each, in the data folder."""

import json
import re
from collections import Counter
from pathlib import Path
from typing import Any, NamedTuple

from shared_calc import InputError, Text
from stoverig._base.files import REGISTER_NAME, replacing
from stoverig._reports.content.layout import layout_of
from stoverig._reports.first_release import FormerVerdicts
from stoverig._reports.issue import Content, Issue, still_holds

_IDENTITY = ("test.id", "test.serial")
# A correction may change this share of the readings, or this many where there are few.
_MOST_SHARE_CHANGED, _FEW_CHANGED = 0.1, 2


class _Filed(NamedTuple):
    issue: Issue
    source: str


class Match(NamedTuple):
    """The issue that a record continues, if any, and what the user should know about that."""

    issue: Issue | None = None
    notice: Text | None = None


class Register:
    def __init__(self, data_folder: Path, method: str) -> None:
        self._folder = data_folder / REGISTER_NAME
        self._folder.mkdir(parents=True, exist_ok=True)
        layout = layout_of(method)
        files = sorted(self._folder.glob(f"{layout.number_prefix}-*.json"))
        filed = (_read(file, layout.former_verdicts) for file in files)
        self._filed = sorted(filed, key=lambda each: len(each.issue.earlier))
        self._latest = {each.issue.original: each for each in self._filed}

    def add(self, issue: Issue, source: Path) -> None:
        if all(each.issue.number != issue.number for each in self._filed):
            with replacing(self._folder / f"{issue.number}.json") as draft:
                data = issue.to_json() | {"source": str(source.resolve())}
                draft.write_text(json.dumps(data), encoding="utf-8")

    def named(self, number: str) -> Match:
        """The latest issue of the report that bears this number."""
        for each in self._filed:
            if each.issue.number == number.strip().upper():
                return Match(self._latest[each.issue.original].issue)
        raise InputError(Text("report_command.no_such_report", number=repr(number)))

    def match(self, content: Content, source: Path, *, unrelated: bool = False) -> Match:
        """A record continues a report if it has its file or test id, and nearly all its readings.

        With `unrelated`, only the very same content is recognised.
        """
        path, record = str(source.resolve()), content["record"]
        for each in reversed(self._filed):
            if still_holds(each.issue.content, content):
                latest = self._latest[each.issue.original]
                # In the file that was amended, going back to earlier values is a further change.
                if each is latest or (latest.source == path and not unrelated):
                    return Match(latest.issue)
                notice = Text("report_command.superseded", number=latest.issue.number)
                return Match(each.issue, notice)
        near = [
            each.issue
            for each in self._latest.values()
            if not unrelated and (each.source == path or _same_id(each.issue, record))
        ]
        same = [issue for issue in near if _same_test(issue.content["record"], record)]
        if len(same) == 1:
            return Match(same[0])
        numbers = [issue.number for issue in same or near]
        return Match(None, Text("report_command.not_linked", numbers=numbers) if near else None)


def _read(path: Path, former: FormerVerdicts) -> _Filed:
    try:
        data = json.loads(path.read_bytes())
    except ValueError:
        data = None
    return _Filed(Issue.from_json(data, str(path), former), str(data.get("source")))


def _same_id(issue: Issue, record: dict[str, Any]) -> bool:
    return "test.id" in record and issue.content["record"].get("test.id") == record["test.id"]


def _same_test(before: dict[str, Any], after: dict[str, Any]) -> bool:
    if any(key in before and key in after and before[key] != after[key] for key in _IDENTITY):
        return False
    old, new = _readings(before), _readings(after)
    kept, count = (old & new).total(), min(old.total(), new.total())
    return kept > 0 and count - kept <= min(kept, max(_FEW_CHANGED, _MOST_SHARE_CHANGED * count))


def _readings(record: dict[str, Any]) -> Counter[tuple[str, str]]:
    """Without their items' numbers, so that dropping a replicate leaves the others as they were."""
    measured = layout_of(record["method"]).measured_tables
    return Counter(
        (re.sub(r"\.\d+", "", path), repr(value))
        for path, value in record.items()
        if path.partition(".")[0] in measured and isinstance(value, float | list)
    )
