"""The method's declaration."""

from shared_calc._core.results import Check, Results
from shared_calc._core.text import Text
from shared_calc._methods import Method
from shared_calc.heater._evaluate import evaluate
from shared_calc.heater.record import HeaterRecord
from shared_calc.heater.rules import CATEGORIES

_RATE = "weighted_emission_g_h"


def _is_about_categories(verdict: Check) -> bool:
    return verdict.clause == CATEGORIES.clause


def _is_complete(results: Results) -> bool:
    lacks_category = any(_is_about_categories(v) and v.status == "fail" for v in results.verdicts)
    return not lacks_category and results.get(_RATE) is not None


METHOD = Method(
    name="heater",
    record=HeaterRecord,
    evaluate=evaluate,
    headlines=(_RATE,),
    indicators={_RATE: "lower"},
    is_complete=_is_complete,
    completeness_clause=CATEGORIES.clause,
    judges_validity=_is_about_categories,
    # A rule broken in a run that was left out harms nothing.
    qualifies_verdicts=True,
    comparison_notes=lambda records: [Text("heater.comparing")],
    has_replicates=False,
)
