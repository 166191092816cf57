"""What its report can ask for at the end, and what a new test may copy: the recipe above all."""

from stoverig._methods._shared import fuels
from stoverig._methods.cct.recipe import MOST_INGREDIENTS
from stoverig._procedures.details import Details, under

_RECIPE = [
    path
    for index in range(MOST_INGREDIENTS)
    for path in under(f"recipe.{index}", "name", "mass_g", "specific_heat_kj_kg_k", "vessel")
]

DETAILS = Details(
    lambda sheet: ["fuel"],
    fuel=fuels.LASTING,
    never=fuels.ASKED_FIRST,
    own={"recipe": ["dish", "_vessels", "_ingredients", *_RECIPE]},
)
