"""What a Controlled Cooking Test asks of a test: enough meals, by each cook. It has no limits."""

from collections.abc import Iterator

from shared_calc._core.concluding import Requirements
from shared_calc._core.conclusion import RequiredRuns
from shared_calc._core.names import plain_name
from shared_calc._core.replicates import Replication
from shared_calc._core.results import Check, Results
from shared_calc._core.text import Text, place
from shared_calc.cct import rules

MAIN_RESULT = "specific_consumption_g_kg"
REPLICATION = Replication(rules.MEALS, (MAIN_RESULT, "duration_min"))
_OPTIONAL_RESULTS = ("efficiency_pct", "co_g_kg", "pm25_mg_kg")


def meals_by_cook(results: Results) -> dict[str, list[str]]:
    """The paths of each cook's meals that gave the main result. Spelling makes no other cook."""
    spellings: dict[str, str] = {}
    found: dict[str, list[str]] = {}
    for index, meal in enumerate(results.get("replicates") or ()):
        if cook := meal.get("cook"):
            paths = found.setdefault(spellings.setdefault(plain_name(cook), cook), [])
            paths += [f"replicates.{index}"] if MAIN_RESULT in meal else []
    return found


def count_checks(results: Results) -> Iterator[Check]:
    meals = [meal for meal in results.get("replicates") if MAIN_RESULT in meal]
    yield rules.MEALS.check(len(meals))
    for key in _OPTIONAL_RESULTS:
        count = sum(key in meal for meal in meals)
        if 0 < count < len(meals) and not rules.MEALS.allows(count):
            detail = Text("cct.meals_with", count=count, what=place(results.section, key))
            yield rules.MEALS.judge(False, detail=detail)
    cooks = meals_by_cook(results)
    yield rules.COOKS.check(len(cooks) or None)
    for cook, paths in cooks.items():
        detail = Text("cct.meals_of", cook=cook, count=len(paths), least=rules.MEALS_A_COOK.low)
        yield rules.MEALS_A_COOK.judge(rules.MEALS_A_COOK.allows(len(paths)), detail=detail)
    if cooks and (unnamed := sum("cook" not in meal for meal in meals)):
        results.note(Text("cct.some_unnamed", count=unnamed))


def _required(results: Results) -> Iterator[RequiredRuns]:
    # Only complete meals: a probe that fell out of a pot casts no doubt on the fuel.
    yield next(REPLICATION.required(results))
    cooks, rule = meals_by_cook(results), rules.MEALS_A_COOK
    # A lone cook's meals are the stove's, which have been counted.
    for cook, paths in cooks.items() if len(cooks) > 1 else ():
        name = Text("cct.complete_meals_of", cook=cook)
        yield RequiredRuns(name=name, clause=rule.clause, least=int(rule.low or 1), paths=paths)


def _advice(results: Results) -> Iterator[Text]:
    yield Text("cct.next.compare")


REQUIREMENTS = Requirements(
    decision_rule=Text("conclusion.rule.no_limits"), runs=_required, advice=_advice
)
