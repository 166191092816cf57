"""Three days on a simulated plancha stove."""

import math

from stoverig._base.paths import Flat
from stoverig._methods._shared.cook import Cook, replayed_starts_and_simmer
from stoverig._methods._shared.scenario import ReplayedPhase, Typed
from stoverig._procedures import StepView

# A hot firebox catches at once.
_LIGHTING_S = {"cold": 30, "hot": 3, "simmer": 3}
_BEFORE = {"hot": "cold", "simmer": "hot"}
_CHECK_MASS_G = 2500
_SET_UP = {
    "laboratory.probe_height_cm": 3,
    "laboratory.probe_holder_cover_pct": 5,
    "fuel.moisture_sample_g": 250,
    "fuel.elemental_sample_g": 250,
}
_STOVE = {
    "has_manual": True,
    "continuous_wood_feed": True,
    "single_flue": True,
    "mouth_width_cm": 16,
    "mouth_height_cm": 14,
    "chimney_length_m": 3,
}


class Plancha(Cook):
    stove = "plancha"
    replayed = replayed_starts_and_simmer

    @staticmethod
    def replay_values(phases: list[ReplayedPhase]) -> Flat:
        values: Flat = {}
        ends_s = {phase.path: phase.end_s for phase in phases}
        for phase in phases:
            replicate, _, name = phase.path.rpartition(".")
            pause_s = phase.start_s - ends_s.get(f"{replicate}.{_BEFORE.get(name)}", math.inf)
            values |= dict.fromkeys((f"{phase.path}.started_at", f"{replicate}.tested_on"))
            values[f"{phase.path}.pause_min"] = round(pause_s / 60, 2) if pause_s >= 0 else None
        return values

    def prepare(self, step: StepView) -> None:
        if step.name == "check_reading_g":
            self.rig.act("weigh", mass_g=_CHECK_MASS_G)
        super().prepare(step)

    def wait_s(self, step: StepView) -> float:
        return _LIGHTING_S[step.name] if step.kind == "phase" else super().wait_s(step)

    def typed(self, step: StepView) -> Typed | None:
        if step.name == "stove_form":
            return {f"stove.{key}": value for key, value in _STOVE.items()}
        if step.name in ("griddle", "node_temps_c"):
            (griddle,) = self.rig.act("describe")["griddles"]
            return {f"griddles.0.{key}": value for key, value in griddle.items()}
        if step.name == "cooling":
            stove_c = round(self.rig.truth()["body_c"])
            return {field.path: stove_c for field in step.actions[0].fields}
        if step.name in ("check_mass_g", "conduct"):
            answer = _CHECK_MASS_G if step.name == "check_mass_g" else True
            return {field.path: answer for field in step.actions[0].fields}
        typed = super().typed(step)
        return typed and {**typed, **_SET_UP}


SCENARIO = Plancha
