"""The manual's section for each step of a Controlled Cooking Test."""

from stoverig._methods._shared.help import ANY_TEST
from stoverig._procedures.step_help import MethodHelp, Topic

_BEFORE = ["cook", "tray", "empty_vessel", "bowl", "ingredient", "fuel_before", "place_without*"]

HELP = MethodHelp(
    "cct",
    [
        Topic("the-recipe", ["agree", "recipe", "specific_heats"]),
        Topic("before-each-meal", _BEFORE),
        Topic("before-each-meal", ["place"], "probe-in-pot"),
        Topic("cooking", ["light", "cooking"]),
        Topic("after-each-meal", ["added", "cooked", "fuel_after", "char", "lacking"]),
        *ANY_TEST,
    ],
)
