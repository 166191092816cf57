"""What CH-28 asks of a test: a run in each category, and a weighted rate within the limit."""

from collections.abc import Iterator
from typing import cast

from shared_calc._core.concluding import Requirements
from shared_calc._core.conclusion import Criterion, RequiredRuns
from shared_calc._core.results import Results
from shared_calc._core.text import Text
from shared_calc.heater import rules
from shared_calc.heater._verdict import DECREE, OWN_LIMIT
from shared_calc.heater.record import HeaterRecord

_RATE = "weighted_emission_g_h"


def _criteria(results: Results) -> Iterator[Criterion]:
    """The user's own limit decides. The decree's is then shown beside it, and decides nothing."""
    heater = cast(HeaterRecord, results.record).heater
    if heater.limit_g_h:
        yield _against(results, heater.limit_g_h, is_own=True, decides=True)
    power = heater.thermal_power_kw
    if by_power := rules.limit_by_power_g_h(power) if power else None:
        yield _against(results, by_power, is_own=False, decides=not heater.limit_g_h)


def _against(results: Results, limit_g_h: float, is_own: bool, decides: bool) -> Criterion:
    return Criterion(
        name=Text(f"heater.label.{_RATE}"),
        clause=OWN_LIMIT if is_own else DECREE,
        path=_RATE,
        figure=results.get(_RATE),
        limit=limit_g_h,
        unit="g/h",
        better="lower",
        origin=Text("heater.origin.own" if is_own else "heater.origin.decree"),
        basis="own" if is_own else "unconfirmed",
        decides=decides,
    )


def _runs(results: Results) -> Iterator[RequiredRuns]:
    """Only the categories that still lack a run. One without the blower is none of theirs."""
    record = cast(HeaterRecord, results.record)
    to_run: list[int] = results.get("categories_to_run")
    for category in sorted(set(to_run)):
        paths = [
            run.path
            for run in record.runs
            if results.get(f"{run.path}.category") == category and not record.is_blower_trial(run)
        ]
        yield RequiredRuns(
            name=Text("heater.runs_in_category", category=category),
            clause=rules.CATEGORIES.clause,
            least=to_run.count(category) + sum(path not in results.left_out for path in paths),
            paths=paths,
        )


def _advice(results: Results) -> Iterator[Text]:
    """Whoever signs should know of a limit that was not applied, or a pass by an omission."""
    heater = cast(HeaterRecord, results.record).heater
    if not (heater.limit_g_h or heater.thermal_power_kw):
        yield Text("heater_notes.no_limit")
    for check in results.checks:
        if check.message.params.get("title") == rules.DESPITE_OMISSIONS.title:
            yield Text("heater_notes.explain_omission", why=check.message.params["detail"])


REQUIREMENTS = Requirements(
    decision_rule=Text("heater.decision_rule"),
    tested="heater.tested",
    criteria=_criteria,
    runs=_runs,
    advice=_advice,
)
