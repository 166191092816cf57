"""A meal's weights that its other readings make unlikely. Each is questioned, and none refused.

The bounds are ours: wide for any sound test, and narrow for a slipped digit or a forgotten pot.
"""

from collections.abc import Iterator
from statistics import median

from shared_calc import Text
from stoverig._methods._shared.unlikely import (
    _LEAST_FUEL_LEFT,
    _MOST_CHAR,
    _SLOWEST_BURN_G_MIN,
    _in_earlier_replicates,
    _minutes,
)
from stoverig._procedures.sheet import TestSheet
from stoverig._procedures.steps import Doubt, doubt

_OFF_SHARE, _OFF_G = 0.1, 5.0
_LEAST_RECIPE_G = 200.0
# Beans that boil for hours lose half of what went in.
_LEAST_FOOD_SHARE = 0.45
_SAME_FOOD_SHARE = 0.15
_SAME_FUEL_RATIO = 1.6


def allowed_off_g(target_g: float) -> float:
    return max(_OFF_G, _OFF_SHARE * target_g)


def recipe(sheet: TestSheet, count: int, vessels: int) -> Iterator[Doubt]:
    total_g = sum(sheet.entered(f"recipe.{index}.mass_g", 0) for index in range(count))
    if total_g < _LEAST_RECIPE_G:
        yield _doubt("light_recipe", "recipe_form", total_g=total_g)
    if 1 < vessels < max(sheet.entered(f"recipe.{index}.vessel", 1) for index in range(count)):
        yield _doubt("no_such_vessel", "recipe_form", count=vessels)


def ingredient(sheet: TestSheet, path: str, name: Text | str, target_g: float) -> Iterator[Doubt]:
    if target_g and abs(sheet.entered(path) - target_g) > allowed_off_g(target_g):
        yield _doubt("off_recipe", path, what=name, target_g=target_g)


def cooked(sheet: TestSheet, meal: str, index: int, vessels: int, count: int) -> Iterator[Doubt]:
    """`count` is that of the ingredients. The whole meal is judged once its last pot is weighed."""
    vessel = f"{meal}.vessels.{index}"
    path, tare, food_g = f"{vessel}.cooked_g", f"{vessel}.tare_g", _food_g(sheet, vessel)
    earlier_g = [g for each in _in_earlier_replicates(vessel) if (g := _food_g(sheet, each))]
    if food_g and earlier_g and abs(food_g / median(earlier_g) - 1) > _SAME_FOOD_SHARE:
        yield _doubt("other_amount", path, food_g=food_g, usual_g=median(earlier_g))
    foods_g = [_food_g(sheet, f"{meal}.vessels.{each}") for each in range(vessels)]
    raw_g = sum(sheet.entered(f"{meal}.ingredients.{each}.mass_g", 0) for each in range(count))
    if index == vessels - 1 and all(foods_g):
        out_g = sum(filter(None, foods_g)) + sheet.value(f"{meal}.removed_g", 0)
        if out_g < _LEAST_FOOD_SHARE * raw_g:
            tare_g = sheet.entered(tare)
            yield _doubt("little_food", path, food_g=out_g, raw_g=raw_g, tare_g=tare_g)


def fuel_after(sheet: TestSheet, meal: str) -> Iterator[Doubt]:
    path, used_g, minutes = f"{meal}.fuel_g.1", _used_g(sheet, meal), _minutes(sheet, meal)
    if used_g is None:
        return
    end_g, is_typed = sheet.entered(path), "scale" not in sheet.log.set_by[path].data
    earlier_g = [g for each in _in_earlier_replicates(path) if (g := _used_g(sheet, _meal(each)))]
    if used_g <= _SLOWEST_BURN_G_MIN * minutes:
        yield doubt("nothing_burned", path, used_g=used_g, minutes=minutes)
    elif is_typed and 0 < end_g < _LEAST_FUEL_LEFT * (used_g + end_g):
        yield doubt("little_fuel_left", path, start_g=used_g + end_g)
    elif earlier_g and not 1 / _SAME_FUEL_RATIO <= used_g / median(earlier_g) <= _SAME_FUEL_RATIO:
        yield _doubt("other_fuel", path, used_g=used_g, usual_g=median(earlier_g))


def char(sheet: TestSheet, meal: str) -> Iterator[Doubt]:
    path, used_g = f"{meal}.char_g", _used_g(sheet, meal)
    if used_g and sheet.entered(path) > _MOST_CHAR * used_g:
        yield doubt("char", path, f"{meal}.fuel_g.1", used_g=used_g, most_g=_MOST_CHAR * used_g)


def _meal(path: str) -> str:
    return ".".join(path.split(".")[:2])


def _food_g(sheet: TestSheet, vessel: str) -> float | None:
    cooked_g, tare_g = (sheet.entered(f"{vessel}.{key}") for key in ("cooked_g", "tare_g"))
    return None if None in (cooked_g, tare_g) else float(cooked_g - tare_g)


def _used_g(sheet: TestSheet, meal: str) -> float | None:
    start_g, end_g = (sheet.entered(f"{meal}.fuel_g.{end}") for end in (0, 1))
    if None in (start_g, end_g):
        return None
    return float(start_g + sheet.value(f"{meal}.fuel_added_g", 0) - end_g)


def _doubt(name: str, where: str, /, **params: object) -> Doubt:
    return Doubt(name, where, (), Text(f"cct_steps.doubt.{name}", **params))
