"""Guided tests. A test is its log: its step, record and results are always derived again."""

from typing import Any

from stoverig._base.evidence import Evidence
from stoverig._procedures.evidence import evidence_from
from stoverig._procedures.guide import Guide
from stoverig._procedures.memory import Memory
from stoverig._procedures.sheet import TestSheet
from stoverig._procedures.view import StepView, View, plain
from stoverig._store import Store

__all__ = [
    "Guide",
    "StepView",
    "View",
    "evidence_of",
    "methods_of",
    "plain",
    "record_of",
]


def record_of(store: Store, test_id: str, as_method: str | None = None) -> dict[str, Any]:
    """A stored test's record as it stands, as plain data for `calculate`.

    `as_method` asks for another record of the same burns, where the test has one.
    """
    with store.snapshot():
        sheet = _sheet(store, test_id)
        second = sheet.procedure.second_record
        if second and second.method == as_method:
            return second.record(sheet)
        return sheet.calculation.record


def methods_of(store: Store, test_id: str) -> list[str]:
    """The methods that a stored test has a record for, its own first."""
    sheet = _sheet(store, test_id)
    second = sheet.procedure.second_record
    if second and second.is_there(sheet):
        return [sheet.test.method, second.method]
    return [sheet.test.method]


def evidence_of(store: Store, test_id: str, as_method: str | None = None) -> Evidence:
    with store.snapshot():
        sheet = _sheet(store, test_id)
        second = sheet.procedure.second_record
        if second and second.method == as_method:
            return second.evidence(sheet)
        return evidence_from(sheet)


def _sheet(store: Store, test_id: str) -> TestSheet:
    test = store.tests.get(test_id)
    return TestSheet(store, test, store.tests.entries(test.id), Memory())
