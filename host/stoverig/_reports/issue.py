"""Numbering. A number comes from a checksum of the content, so no two contents share one."""

import hashlib
import json
from collections.abc import Sequence
from datetime import date
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from shared_calc import InputError, Results, Text
from stoverig._base.evidence import Evidence
from stoverig._reports.record_values import stated_values

if TYPE_CHECKING:
    from stoverig._store.entries import IssuedData

ISSUE_FORMAT = 1

# By part ("record", "results", "evidence"), then by path: all whose change needs a supplement.
Content = dict[str, dict[str, Any]]


class Change(NamedTuple):
    """None stands for a value that was, or now is, absent."""

    part: str
    path: str
    before: Any
    after: Any


class Issue(NamedTuple):
    """One report. `earlier` holds the number and date of those it amends, the original first."""

    number: str
    day: date
    content: Content
    state: Literal["issued", "draft", "preview"] = "issued"
    earlier: Sequence[tuple[str, date]] = ()
    changes: Sequence[Change] = ()

    @property
    def original(self) -> str:
        return self.earlier[0][0] if self.earlier else self.number

    def to_json(self) -> "IssuedData":
        earlier = [(number, day.isoformat()) for number, day in self.earlier]
        return {
            "format": ISSUE_FORMAT,
            "number": self.number,
            "day": self.day.isoformat(),
            "content": self.content,
            "earlier": earlier,
            "changes": list(self.changes),
        }

    @classmethod
    def from_json(cls, data: Any, where: str) -> "Issue":
        try:
            if data["format"] <= ISSUE_FORMAT:
                return cls(
                    str(data["number"]),
                    date.fromisoformat(data["day"]),
                    {key: dict(data["content"][key]) for key in ("record", "results", "evidence")},
                    earlier=[(number, date.fromisoformat(day)) for number, day in data["earlier"]],
                    changes=[Change(*change) for change in data["changes"]],
                )
        except (KeyError, TypeError, ValueError):
            raise InputError(Text("report_command.damaged"), where) from None
        raise InputError(Text("report_command.newer"), where)


def content_of(results: Results, evidence: Evidence | None) -> Content:
    figures: dict[str, Any] = {
        path: float(f"{results.quantity(path).value:.6g}") for path in results.headlines
    }
    figures["verdicts"] = [check.status for check in results.verdicts]
    figures["failed"] = sorted({c.clause for c in results.checks if c.status == "fail"})
    added = {}
    if evidence:
        added = {"test_id": evidence.test_id, "checksum": evidence.checksum}
        for name in ("corrections", "voided", "notes", "weights", "calibrations"):
            if entries := getattr(evidence, name):
                added[name] = checksum(entries)
    return {"record": stated_values(results.record), "results": figures, "evidence": added}


def checksum(value: object) -> str:
    text = json.dumps(value, sort_keys=True, separators=(",", ":"), default=repr)
    return hashlib.sha256(text.encode()).hexdigest()


def next_issue(content: Content, latest: Issue | None, today: date, prefix: str) -> Issue:
    """The report of this content: a first one, `latest` again, or a supplement to it."""
    digest = checksum(content).upper()
    if latest is None:
        return Issue(f"{prefix}-{digest[:10]}", today, content)
    if latest.content == content:
        return latest
    earlier = [*latest.earlier, (latest.number, latest.day)]
    changes = [
        Change(part, path, before.get(path), content[part].get(path))
        for part, before in latest.content.items()
        for path in {**before, **content[part]}
        if before.get(path) != content[part].get(path)
    ]
    number = f"{latest.original}-S{len(earlier)}-{digest[:6]}"
    return Issue(number, today, content, earlier=earlier, changes=changes)
