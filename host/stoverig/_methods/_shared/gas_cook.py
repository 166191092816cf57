"""The operator of a simulated cookstove who also has gas sensors and bottles to see to."""

from stoverig._methods._shared.cook import Cook
from stoverig._methods._shared.scenario import Typed
from stoverig._procedures import StepView
from stoverig._store.model import Json

_BOTTLE = {"co_ppm": 100, "co2_ppm": 3000}
_NO_FIRE = ("zero_gas", "co_span", "co2_span", "background", "background_after")
_WARMING_S = 70
_LONGEST_LOOK_S = 300


def left_s(step: StepView) -> float | None:
    """The time to the next look at a phase that ends with its countdown."""
    left = step.countdowns[0].left_s
    return min(left, _LONGEST_LOOK_S) if left > 0 else None


class GasCook(Cook):
    """The rig of a test that heats water has gas sensors if the answer `_emissions` is true."""

    def settings(self) -> Json:
        if self.answers.get("_emissions"):
            self.kit = "emissions"
        return super().settings()

    def prepare(self, step: StepView) -> None:
        if step.name == "zero_gas":
            self.rig.act("gas", co_ppm=0)
        elif step.name.endswith("_span"):
            self.rig.act("gas", **_BOTTLE)
        elif step.name in ("gases_checked", "background"):
            self.rig.act("gas")
        elif step.name not in _NO_FIRE:
            super().prepare(step)

    def wait_s(self, step: StepView) -> float:
        return _WARMING_S if step.name in ("zero_gas", "background") else super().wait_s(step)

    def typed(self, step: StepView) -> Typed | None:
        if step.name == "bottle":
            return {f"_bottle_{key}": ppm for key, ppm in _BOTTLE.items()}
        if step.name == "smoke":
            return {f"_{key}": value for key, value in self.carbon().items()}
        return super().typed(step)

    def carbon(self) -> dict[str, float]:
        """As a laboratory would find it in the fuel and in its char."""
        fuel = self.rig.act("describe")["fuel"]
        return {"carbon_fraction": fuel["carbon_pct"] / 100, "char_carbon_fraction": 0.81}

    def started(self, step: StepView) -> None:
        if step.name not in _NO_FIRE:
            super().started(step)

    def tend(self, step: StepView) -> float | None:
        return left_s(step) if step.name in _NO_FIRE else super().tend(step)

    def ended(self, step: StepView) -> None:
        if step.name not in _NO_FIRE:
            super().ended(step)
