"""Simulated cooks who make rice with potatoes on a rocket stove, each in their own way."""

from stoverig._methods._shared.cook import Cook
from stoverig._methods._shared.scenario import Typed
from stoverig._procedures import StepView

# Name, grams, and the specific heat that the simulated food truly has.
_RECIPE = (("agua", 1800, 4.19), ("arroz", 800, 1.55), ("papas", 500, 3.43))
# How each cook keeps the pot going once it boils, and for how many minutes.
_HABITS = (("simmer", 18), ("low", 14), ("simmer", 22))
_BOWL_G = 240.0
# The second cook brings more wood and tastes the food.
_MORE_WOOD_G, _TASTED_G = 400, 60
_REST_H = 3
_LOOK_S = 120


class Meals(Cook):
    world = "meal"
    _has_fetched = False

    def prepare(self, step: StepView) -> None:
        act = self.rig.act
        if step.name == "bowl_g":
            act("weigh", mass_g=_BOWL_G)
        elif step.name == "mass_g":
            _, mass_g, specific_heat = _RECIPE[int(step.id.split(".")[3])]
            measured_g = act("add", mass_g=mass_g, specific_heat_j_g_k=specific_heat)
            act("weigh", mass_g=_BOWL_G + measured_g)
        elif step.name == "cooked_g":
            act("weigh", thing="vessel1")
        elif step.name == "review":
            act("cool", hours=_REST_H)
            self.rig.switch_off_for(3600 * _REST_H)
        else:
            super().prepare(step)

    def wait_s(self, step: StepView) -> float:
        return super().wait_s(step) if step.name == "place" else 0

    def typed(self, step: StepView) -> Typed | None:
        if (usual := super().typed(step)) is None:
            return None
        recipe = {
            f"recipe.{index}.{key}": value
            for index, (name, mass_g, _) in enumerate(_RECIPE)
            for key, value in (("name", name), ("mass_g", mass_g))
        }
        return {**usual, **recipe, "dish": "SIM-arroz con papas", "_ingredients": len(_RECIPE)}

    def started(self, step: StepView) -> None:
        self._has_fetched = False
        super().started(step)

    def reading(self, step: StepView) -> Typed | None:
        if _turn(step) != 1 or self._has_fetched or self._boiled_s() is None:
            return None
        self._has_fetched = True
        self.rig.act("add_fuel", fuel_g=_MORE_WOOD_G)
        self.rig.act("take_out", mass_g=_TASTED_G)
        return {f"{step.id}._fuel_added_g": _MORE_WOOD_G, f"{step.id}._removed_g": _TASTED_G}

    def tend(self, step: StepView) -> float | None:
        (power, minutes), speed = _HABITS[_turn(step)], self.params.get("speed", 1)
        if (boiled_s := self._boiled_s()) is None:
            return float(_LOOK_S / speed)
        self.rig.act("tend", power=power)
        left_s = 60 * minutes / speed - boiled_s
        return left_s if left_s > 0 else None

    def _boiled_s(self) -> float | None:
        """How long ago the pot came to the boil."""
        meal = self.rig.truth()["phases"][-1]
        boil_s = meal["vessels"][0]["boil_s"]
        return None if boil_s is None else float(meal["duration_s"] - boil_s)


def _turn(step: StepView) -> int:
    return int(step.id.split(".")[1]) % len(_HABITS)


SCENARIO = Meals
