"""What CH-28 asks of a test: a run in each category, and a weighted rate within the limit."""

from collections.abc import Iterator

from shared_calc._core.concluding import Requirements
from shared_calc._core.conclusion import Criterion, RequiredRuns
from shared_calc._core.results import Results
from shared_calc._core.text import Text
from shared_calc.heater import rules
from shared_calc.heater._findings import GIVEN

_RATE = "weighted_emission_g_h"


def _criteria(results: Results) -> Iterator[Criterion]:
    limit = results.get("limit_g_h")
    is_own = limit is None or limit.source == GIVEN
    yield Criterion(
        name=Text("heater.label.weighted_emission_g_h"),
        clause="limit" if is_own else limit.source,
        path=_RATE,
        figure=results.get(_RATE),
        limit=limit.value if limit else None,
        unit="g/h",
        better="lower",
        origin=Text("results.cite.record")
        if is_own
        else Text("conclusion.name", name=limit.source),
        basis="own" if is_own else "unconfirmed",
        decides=limit is not None,
    )


def _runs(results: Results) -> Iterator[RequiredRuns]:
    runs = {f"runs.{index}": run for index, run in enumerate(results.get("runs") or ())}
    for category in sorted(set(results.get("categories_to_run") or ())):
        paths = [path for path, run in runs.items() if run.get("category") == category]
        yield RequiredRuns(
            name=Text("heater.runs_in_category", category=category),
            clause=rules.CATEGORIES.clause,
            least=1 + sum(runs[path]["counted"] for path in paths),
            paths=paths,
        )


REQUIREMENTS = Requirements(
    decision_rule=Text("heater.decision_rule"), criteria=_criteria, runs=_runs
)
