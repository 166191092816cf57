"""One recording, evaluated under another method. Every route passes through a `Draft`."""

from collections.abc import Mapping
from typing import Any

from shared_calc._conversion.draft import Draft
from shared_calc._core.concluding import conclude
from shared_calc._core.conclusion import Reason
from shared_calc._core.errors import InputError
from shared_calc._core.record import Record
from shared_calc._core.results import Check, Results
from shared_calc._core.text import Text
from shared_calc._methods import CONVERSION_CLAUSE, calculate, method_named, method_names


def convertible_methods() -> list[str]:
    """Each of these can be evaluated as any of the others."""
    return [name for name in method_names() if method_named(name).conversion]


def calculate_as(record: Record | Mapping[str, Any], method: str) -> Results:
    """The results of a record under another method, with that method's own checks.

    The notes give each assumption, and what the record lacks is `missing`. Raises `InputError`.
    """
    # A record that its own method refuses is not passed off under another.
    own = calculate(record)
    source, target = method_named(own.method), method_named(method, path="")
    if target is source:
        return own
    if target.not_measured and source.name in target.measured_during:
        raise InputError(target.not_measured)
    if not (source.conversion and target.conversion):
        names = {"source": source.name, "to": target.name, "choices": convertible_methods()}
        raise InputError(Text("conversion.impossible", **names))
    draft = Draft(own.record, target.name)
    source.conversion.to_draft(own.record, draft)
    target.conversion.from_draft(draft)
    try:
        results = calculate(draft.finished())
    except InputError as error:
        text = Text("conversion.refused", method=target.name, problem=error.text)
        raise InputError(text, draft.source_path(error.path)) from None
    target.conversion.drop_tiers(results)
    results.recorded_as = source.name
    results.notes[:0] = draft.notes
    verdict = Text("conversion.verdict", source=source.name, method=target.name)
    results.verdicts.insert(0, Check(CONVERSION_CLAUSE, "warn", verdict))
    outside = [Reason("other_method", verdict, CONVERSION_CLAUSE), *_voided_as_recorded(own)]
    results.conclusion = conclude(results, target.requirements, outside)
    return results


def _voided_as_recorded(own: Results) -> list[Reason]:
    """Void data stay void under a method that has no place for the evidence against them."""
    return [
        Reason(
            "void",
            Text("conclusion.invalid_as_recorded", reason=reason.text),
            CONVERSION_CLAUSE,
            subject=reason.subject,
        )
        for reason in own.conclusion.reasons
        if reason.cause == "void"
    ]
