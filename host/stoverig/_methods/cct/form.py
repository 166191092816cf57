"""The order and room of its blank records."""

from stoverig._methods._shared.blank_forms import LEFT_OFF_PAPER, SELDOM_USED
from stoverig._records.form import BlankForm, Paper

FORM = BlankForm(
    set_up=("test", "fuel", "recipe"),
    room={"replicates": 9, "recipe": 12, "ingredients": 12, "vessels": 4, "other_fuels": 2},
    apart=SELDOM_USED,
    paper=Paper(
        # The recipe and the vessels say these for every meal's ingredients.
        left_out=(
            *LEFT_OFF_PAPER,
            *(f"ingredients.{key}" for key in ("specific_heat_kj_kg_k", "vessel", "temp_c")),
        ),
        last=("fuel_added_g", "water_added_g", "removed_g", "duration_min", "char_g"),
        room={"recipe": 10, "ingredients": 10, "vessels": 3},
    ),
)
