"""The recipe, which is written once and guides the weighing of every meal."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from shared_calc import Text
from shared_calc._core.names import plain_name
from shared_calc._core.schema import Kind, Number
from shared_calc.cct.record import RecipeItem
from stoverig._base.paths import entry_kind
from stoverig._methods._shared import common
from stoverig._methods.cct import unlikely
from stoverig._procedures.sheet import TestSheet
from stoverig._procedures.steps import Field, Form, Hint, Readout, Step, Weigh

MOST_INGREDIENTS = 20
_USUAL_INGREDIENTS = 3
_BOWL = "_bowl_g"
# What an empty scale may read under zero.
_NOTHING_G = -3.0
# In kJ/(kg·K), by plain name. Aprovecho Research Center's testers used these, and left salt out.
_SPECIFIC_HEATS = {
    4.19: ("water", "agua"),
    3.98: ("tomato", "tomate", "jitomate"),
    3.81: ("carrot", "zanahoria", "pepper", "pimiento", "pimenton", "chile", "aji"),
    3.77: ("onion", "cebolla"),
    3.43: ("potato", "papa", "patata"),
    1.67: ("oil", "aceite"),
    1.55: ("rice", "arroz"),
    1.3: ("meat", "carne"),
    0.0: ("salt", "sal"),
}


def usual_specific_heat(name: str | None) -> float | None:
    """For that very name or its plural. "Rice water" and "carne seca" are other things."""
    plain = plain_name(name)
    forms = {plain, plain.removesuffix("s"), plain.removesuffix("es")}
    return next((heat for heat, names in _SPECIFIC_HEATS.items() if forms & set(names)), None)


def count_field() -> Field:
    """With none, the test gives no efficiency."""
    kind = Kind("integer", Number("", 0, MOST_INGREDIENTS))
    return Field("_ingredients", True, _USUAL_INGREDIENTS, kind)


def indexes(sheet: TestSheet) -> range:
    return range(sheet.entered("_ingredients", _USUAL_INGREDIENTS))


def name_of(sheet: TestSheet, index: int) -> Text | str:
    name: str | None = sheet.entered(f"recipe.{index}.name")
    return name or Text("cct.label.ingredients_item", n=index + 1)


def setup_steps(sheet: TestSheet, vessels: int) -> Iterator[Step]:
    if not indexes(sheet):
        return
    keys = ("name", "mass_g", "vessel") if vessels > 1 else ("name", "mass_g")
    fields = [Field(f"recipe.{index}.{key}", True) for index in indexes(sheet) for key in keys]
    doubts = partial(unlikely.recipe, count=len(indexes(sheet)), vessels=vessels)
    yield Form("recipe_form", Text("cct_steps.say.recipe"), fields=fields, doubts=doubts)
    # The instruction has the unit, which would leave a phone no room for the figure.
    number = entry_kind(RecipeItem, "specific_heat_kj_kg_k").number
    kind = Kind("number", number and replace(number, unit=""))
    heats = [
        Field(
            f"recipe.{index}.specific_heat_kj_kg_k",
            default=usual_specific_heat(sheet.entered(f"recipe.{index}.name")),
            kind=kind,
            label=Text("cct_steps.specific_heat_of", name=name_of(sheet, index)),
        )
        for index in indexes(sheet)
    ]
    yield Form("specific_heats", Text("cct_steps.say.specific_heats"), fields=heats, optional=True)


def weighing_steps(sheet: TestSheet, meal: str) -> Iterator[Step]:
    bowl, title = f"{meal}.{_BOWL}", Text("cct.label.ingredients")
    if indexes(sheet) and sheet.rig_has(common.SCALE):
        say, row = Text("cct_steps.say.bowl"), Text("procedures.label.bowl_g")
        yield Weigh(
            bowl, say, least_g=_NOTHING_G, optional=True, is_empty=True, screen=title, row=row
        )
    for index in indexes(sheet):
        path, name = f"{meal}.ingredients.{index}.mass_g", name_of(sheet, index)
        target_g = sheet.entered(f"recipe.{index}.mass_g", 0)
        yield Weigh(
            path,
            Text("cct_steps.say.ingredient", name=name, target_g=target_g),
            container=bowl,
            least_g=1.0,
            screen=title,
            row=Text("cct_steps.row", name=name),
            advise=partial(_on_the_scale, name=name, bowl=bowl, target_g=target_g),
            doubts=partial(unlikely.ingredient, path=path, name=name, target_g=target_g),
        )


def _on_the_scale(sheet: TestSheet, name: Text | str, bowl: str, target_g: float) -> Iterator[Hint]:
    if (gross_g := sheet.live_value("scale_g")) is not None:
        # A fifth of what would be questioned.
        within_g = max(2.0, unlikely.allowed_off_g(target_g) / 5)
        band = target_g - within_g, target_g + within_g
        net_g = gross_g - sheet.entered(bowl, 0)
        yield Readout(Text("cct_steps.row", name=name), net_g, "g", 0, *band)
