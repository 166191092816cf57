"""Emission factors of a simulated rocket stove, with a filter and a laboratory's hydrocarbons."""

from stoverig._methods._shared.gas_cook import GasCook
from stoverig._methods._shared.scenario import Typed
from stoverig._procedures import StepView

_BURN_S = 900
_FILTER_L_MIN = 16.7


class CarbonBalance(GasCook):
    kit = "emissions"

    def power(self, step: StepView) -> str:
        return "medium" if step.id.endswith("phases.2") else "high"

    def prepare(self, step: StepView) -> None:
        if step.kind == "phase" and step.name == "phases":
            self.rig.act("fill")
        super().prepare(step)

    def typed(self, step: StepView) -> Typed | None:
        if step.name == "wood":
            moisture = {"_moisture_wet_pct": self.rig.act("describe")["fuel"]["moisture_wet_pct"]}
            return moisture | {f"fuel.{key}": value for key, value in self.carbon().items()}
        if step.name == "laboratory":
            phase = step.id.rpartition(".")[0]
            return {f"{phase}.{key}": value for key, value in self._analysed().items()}
        return super().typed(step)

    def _analysed(self) -> dict[str, float]:
        found = self.rig.act("analyse")
        minutes = self.rig.truth()["phases"][-1]["duration_s"] / 60
        return {
            "filter.mass_mg": round(found["pm25_mg_m3"] * _FILTER_L_MIN * minutes / 1000, 3),
            "filter.minutes": round(minutes, 2),
            "filter.flow_l_min": _FILTER_L_MIN,
            "filter.oc_pct": found["oc_pct"],
            "filter.tc_pct": found["tc_pct"],
            **{f"gases_ppm.{gas}": round(found[f"{gas}_ppm"], 2) for gas in ("ch4", "nmhc")},
            **{f"background_ppm.{gas}": 0 for gas in ("ch4", "nmhc")},
        }

    def tend(self, step: StepView) -> float | None:
        if step.name != "phases":
            return super().tend(step)
        left_s = _BURN_S - self.rig.truth()["phases"][-1]["duration_s"]
        return min(left_s, _BURN_S / 3) if left_s > 0 else None


SCENARIO = CarbonBalance
