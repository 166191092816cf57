"""A box-model test of a simulated chimney stove in a well-aired room."""

from stoverig._methods._shared.gas_cook import GasCook, left_s
from stoverig._methods._shared.scenario import Typed
from stoverig._procedures import StepView
from stoverig._rigs.boards import rig_settings
from stoverig._store.model import Json

_RELEASE_S = 120
# In time constants of the room.
_DECAY, _AIRING = 2.5, 1.0
# Shorter than the paper's hour, to keep the demonstration brief.
_STEADY_MIN = 12
_LONGEST_LOOK_S = 300


class BoxModel(GasCook):
    world = "room"
    # The air kit has no scale.
    kit = "emissions"

    def settings(self) -> Json:
        return rig_settings("pico-w", self.kit, probe=self.probe, water_probes=1, co2="none")

    def _time_constant_s(self) -> float:
        return float(3600 / self.rig.truth()["room"]["air_changes_h"])

    def prepare(self, step: StepView) -> None:
        if step.name == "prepare":
            self.rig.act("chimney", fitted=step.say.key == "room.say.with_chimney")
            self.rig.act("door", is_open=True)
            self.rig.act("collect_char")
            self.rig.act("fill")
        elif step.name == "decays":
            self.rig.act("chimney", fitted=False)
            self.rig.act("new_fuel")
        else:
            super().prepare(step)

    def wait_s(self, step: StepView) -> float:
        if step.name == "prepare":
            return _AIRING * self._time_constant_s()
        return super().wait_s(step)

    def typed(self, step: StepView) -> Typed | None:
        if step.kind == "stretch":
            return {} if step.actions[0].fields[0].value is not None else None
        volume_m3 = self.rig.truth()["room"]["volume_m3"] if step.name == "room" else None
        typed = super().typed(step)
        return typed and {**typed, "room.volume_m3": volume_m3, "_steady_min": _STEADY_MIN}

    def started(self, step: StepView) -> None:
        self.rig.act("door", is_open=False)
        super().started(step)

    def tend(self, step: StepView) -> float | None:
        if step.name != "decays":
            return left_s(step)
        truth = self.rig.truth()
        since_s = truth["time_s"] - truth["phases"][-1]["start_s"]
        if since_s < _RELEASE_S:
            return float(_RELEASE_S - since_s)
        self.rig.act("put_out")
        left = _RELEASE_S + _DECAY * self._time_constant_s() - since_s
        return min(left, _LONGEST_LOOK_S) if left > 0 else None


SCENARIO = BoxModel
