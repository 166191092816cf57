"""The method's declaration."""

from collections.abc import Iterator, Sequence

from shared_calc._core.results import Results
from shared_calc._core.text import Text
from shared_calc._methods import Better, Conversion, Method
from shared_calc.plancha._conversion import from_wbt, to_wbt
from shared_calc.plancha._evaluate import evaluate
from shared_calc.plancha._summary import HEADLINES, more_is_better
from shared_calc.plancha.record import PlanchaRecord
from shared_calc.plancha.rules import COMPLETE


def _better(indicator: str) -> Better:
    # The protocol sets a least firepower, but between two stoves power only suits a need.
    if indicator.endswith("firepower_kw"):
        return None
    return "higher" if more_is_better(indicator) else "lower"


def _is_complete(results: Results) -> bool:
    return all(each.status == "pass" for each in results.checks if each.clause == COMPLETE.clause)


def _comparison_notes(records: Sequence[PlanchaRecord]) -> Iterator[Text]:
    if len({record.gwp or "SAR" for record in records}) > 1:
        yield Text("plancha.comparing_gwp")


_INDICATORS = {f"summary.{indicator}.mean": _better(indicator) for indicator in HEADLINES}

METHOD = Method(
    name="plancha",
    record=PlanchaRecord,
    evaluate=evaluate,
    headlines=_INDICATORS,
    indicators=_INDICATORS,
    is_complete=_is_complete,
    completeness_clause=COMPLETE.clause,
    judges_validity=lambda verdict: verdict.message.key.startswith("plancha.void."),
    comparison_notes=_comparison_notes,
    conversion=Conversion(to_wbt, from_wbt),
)
