"""What a verification found."""

from dataclasses import dataclass, field
from datetime import date
from typing import Literal, NamedTuple

from shared_calc import InputError, Text
from stoverig._store import StoredTest
from stoverig._store.model import Json


class Finding(NamedTuple):
    """Something that does not hold. A sign of alteration `stops` an import and a report.

    Damage and gaps do not, since the rest of the test is still worth having.
    """

    check: Literal["file", "chain", "raw", "rig", "results", "report", "question"]
    text: Text
    stops: bool = True


class ReportChecked(NamedTuple):
    """`is_current` says that the test, as it now stands, would still give this report."""

    number: str
    day: date
    fingerprint: str | None
    holds: bool
    is_current: bool


@dataclass
class Verification:
    """`confirmed` says what was checked and held, and `limits` what could not be checked."""

    test: StoredTest | None = None
    fingerprint: str | None = None
    findings: list[Finding] = field(default_factory=list)
    confirmed: list[Text] = field(default_factory=list)
    limits: list[Text] = field(default_factory=list)
    reports: list[ReportChecked] = field(default_factory=list)
    # The test's own, as it now stands, if it could be derived.
    record: Json | None = None

    @property
    def holds(self) -> bool:
        return not self.findings

    @property
    def answer(self) -> Text:
        if self.test is None:
            return Text("verify.answer.unreadable")
        key = "verify.answer.holds" if self.holds else "verify.answer.fails"
        return Text(key, id=self.test.short_id)

    def to_json(self, lang: str) -> Json:
        return {
            "holds": self.holds,
            "message": self.answer.render(lang),
            "test": self.test and self.test.id,
            "fingerprint": self.fingerprint,
            "findings": [{"check": f.check, "message": f.text.render(lang)} for f in self.findings],
            "confirmed": [text.render(lang) for text in self.confirmed],
            "limits": [text.render(lang) for text in self.limits],
            "reports": [each._asdict() | {"day": each.day.isoformat()} for each in self.reports],
        }

    def add(self, findings: list[Finding], otherwise: Text) -> None:
        self.findings += findings
        if not findings:
            self.confirmed.append(otherwise)

    def refuse_if_altered(self) -> None:
        for finding in self.findings:
            if finding.stops and self.test:
                raise InputError(Text("verify.refused", id=self.test.short_id, fault=finding.text))
