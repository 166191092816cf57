"""What went into each meal, and whether meals were of one recipe and one amount."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from statistics import median

from shared_calc._core.names import plain_name
from shared_calc._core.results import Check
from shared_calc._core.text import Text
from shared_calc.cct import rules
from shared_calc.cct.record import CctRecord, Ingredient, Meal, RecipeItem

# Grams, by an ingredient's plain name.
Masses = Mapping[str, float]


def ingredients_of(record: CctRecord, meal: Meal) -> Iterator[Ingredient]:
    """Each with what the recipe and its vessel say of it. One with no name goes by its place."""
    by_name = {plain_name(item.name): item for item in record.recipe if item.name}
    for index, own in enumerate(meal.ingredients):
        in_its_place = record.recipe[index] if index < len(record.recipe) else RecipeItem()
        is_that = plain_name(own.name) in ("", plain_name(in_its_place.name))
        item = in_its_place if is_that else by_name.get(plain_name(own.name), RecipeItem())
        heat = own.specific_heat_kj_kg_k
        number = 1 if len(meal.vessels) == 1 else own.vessel or item.vessel
        pot = meal.vessels[number - 1] if number and number <= len(meal.vessels) else None
        yield replace(
            own,
            name=own.name or item.name,
            specific_heat_kj_kg_k=item.specific_heat_kj_kg_k if heat is None else heat,
            vessel=number if pot else None,
            temp_c=own.temp_c or (pot.temp_c if pot else None),
        )


def usual_masses(record: CctRecord) -> Masses:
    """Each ingredient's median over the meals. If none was weighed, the recipe's own masses."""
    meals = list(_weighed(record).values())
    if not meals:
        return _by_name(record.recipe)
    names = dict.fromkeys(name for meal in meals for name in meal)
    return {name: median(meal.get(name, 0.0) for meal in meals) for name in names}


def usual_food_g(record: CctRecord) -> float | None:
    foods_g = [food_g.real for meal in record.replicates if (food_g := meal.food_g())]
    return median(foods_g) if foods_g else None


def difference(masses: Masses, usual: Masses) -> tuple[float, Text]:
    """All that is over or short, in % of the usual whole; and the ingredient that differs most."""
    off_g = {name: abs(masses.get(name, 0) - usual.get(name, 0)) for name in {**usual, **masses}}
    most = max(off_g, key=off_g.__getitem__)
    pct = 100 * sum(off_g.values()) / max(1.0, sum(usual.values()))
    grams = {"mass": masses.get(most, 0), "usual": usual.get(most, 0)}
    return pct, Text("cct.most_unlike", pct=pct, name=most, **grams)


def likeness_checks(record: CctRecord) -> Iterator[Check]:
    """Of each meal against the median one. A lone meal has none to be like."""
    weighed, usual = _weighed(record), usual_masses(record)
    for path, masses in weighed.items() if len(weighed) > 1 else ():
        pct, detail = difference(masses, usual)
        if (rule := rules.RECIPE).allows(pct):
            yield rule.check(round(pct, 1), path)
        else:
            yield rule.judge(False, path, Text("cct.over_limit", detail=detail, limit=rule.high))
    cooked = {meal.path: food_g.real for meal in record.replicates if (food_g := meal.food_g())}
    for path, food_g in cooked.items() if len(cooked) > 1 else ():
        pct = round(100 * (food_g / median(cooked.values()) - 1), 1)
        rule = rules.AMOUNT if rules.AMOUNT_BELIEVED.allows(pct) else rules.AMOUNT_BELIEVED
        yield rule.check(pct, path)


def _weighed(record: CctRecord) -> dict[str, Masses]:
    """Of the meals whose every ingredient has its mass, by path."""
    meals = (meal for meal in record.replicates if meal.raw_g())
    return {meal.path: _by_name(list(ingredients_of(record, meal))) for meal in meals}


def _by_name(items: Sequence[RecipeItem]) -> Masses:
    masses: dict[str, float] = {}
    for number, item in enumerate(items, 1):
        if item.mass_g is not None:
            name = plain_name(item.name) or f"#{number}"
            masses[name] = masses.get(name, 0.0) + item.mass_g.real
    return masses
