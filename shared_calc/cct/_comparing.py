"""What to bear in mind when the meals of two stoves are set side by side."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from shared_calc._core.names import plain_name
from shared_calc._core.text import Text
from shared_calc.cct import _recipes, rules
from shared_calc.cct.record import CctRecord


def comparison_notes(records: Sequence[CctRecord]) -> Iterator[Text]:
    if len({record.fuel.known_kind() for record in records}) > 1:
        yield Text("fuels.unlike_masses")
    dishes = {plain_name(record.dish): record.dish for record in records if record.dish}
    if len(dishes) > 1:
        yield Text("cct.compared.dishes", dishes=list(dishes.values()))
    yield from _of_recipes(records)
    foods_g = [food_g for record in records if (food_g := _recipes.usual_food_g(record))]
    if foods_g and not rules.AMOUNT.allows(100 * (max(foods_g) / min(foods_g) - 1)):
        yield Text("cct.compared.amounts", masses=[round(food_g) for food_g in foods_g])
    if all(any(meal.ingredients for meal in record.replicates) for record in records):
        yield Text("cct.compared.efficiency")


def _of_recipes(records: Sequence[CctRecord]) -> Iterator[Text]:
    recipes = [masses for record in records if (masses := _recipes.usual_masses(record))]
    if len(recipes) < len(records):
        yield Text("cct.compared.no_recipe")
    checks = (check for record in records for check in _recipes.likeness_checks(record))
    if unlike := sum(c.clause == rules.RECIPE.clause and c.status != "pass" for c in checks):
        yield Text("cct.compared.unlike_meals", count=unlike)
    differences = [_recipes.difference(later, first) for first, later in combinations(recipes, 2)]
    if differences:
        pct, detail = max(differences, key=lambda each: each[0])
        if not rules.RECIPE.allows(pct):
            yield Text("cct.compared.recipes", detail=detail)
