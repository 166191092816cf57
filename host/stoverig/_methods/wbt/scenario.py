"""A Water Boiling Test of a simulated rocket stove."""

from stoverig._methods._shared.cook import replayed_starts_and_simmer
from stoverig._methods._shared.gas_cook import GasCook
from stoverig._methods._shared.scenario import Typed
from stoverig._procedures import StepView


class Wbt(GasCook):
    replayed = replayed_starts_and_simmer

    def typed(self, step: StepView) -> Typed | None:
        typed = super().typed(step)
        return typed and {**typed, "chimney": False, "lids": False}


SCENARIO = Wbt
