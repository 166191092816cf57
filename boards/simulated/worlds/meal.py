"""A simulated cookstove whose first vessel holds a meal. It has that world's parameters and acts.

    add {mass_g, specific_heat_j_g_k}   About so much of an ingredient goes into the pot, at the
                                        air's temperature. Gives its exact mass.
    add_fuel {fuel_g}                   More wood joins the bundle.
    take_out {mass_g}                   A ladle of the food leaves the pot.

Only water boils off. In `truth()` each phase also has `food_g`, `fuel_added_g`, `removed_g` and
`useful_j`: the heat that warmed the food to its highest temperature and made its steam.
"""

from ._stove import LATENT_J_G, WATER_J_G_K, Vessel
from .cookstove import Cookstove

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    Data = dict[str, Any]

_MEASURED_WITHIN = 0.015
_WATER_ABOVE_J_G_K = 4.1


def create(params: "Data", seed: int) -> "Meal":
    return Meal(params, seed)


class Pot(Vessel):
    """Water, and solids that take up heat and stay."""

    def __init__(self, empty: Vessel) -> None:
        for name, value in empty.__dict__.items():
            setattr(self, name, value)
        self.solids_g = self.solids_j_k = 0.0

    def gross_g(self) -> float:
        return super().gross_g() + self.solids_g

    def capacity_j_k(self) -> float:
        return super().capacity_j_k() + self.solids_j_k

    def food_j_k(self) -> float:
        return self.water_g * WATER_J_G_K + self.solids_j_k


class Meal(Cookstove):
    def __init__(self, params: "Data", seed: int) -> None:
        super().__init__(params, seed)
        self._pot = self._vessels[0] = self._probes["water1_c"] = Pot(self._vessels[0])
        self._hottest_c = self._steam_g = 0.0

    def _flow(self, seconds: float) -> None:
        super()._flow(seconds)
        pot = self._pot
        if self._phase:
            truth = self._phase.truth
            truth["useful_j"] += pot.food_j_k() * max(0.0, pot.temp_c - self._hottest_c)
            truth["useful_j"] += LATENT_J_G * (pot.steam_g - self._steam_g)
            truth["food_g"] = pot.gross_g() - pot.tare_g
            self._hottest_c, self._steam_g = max(self._hottest_c, pot.temp_c), pot.steam_g

    def _act_light(self, power: str = "high", label: str = "") -> None:
        super()._act_light(power, label)
        self._hottest_c, self._steam_g = self._pot.temp_c, self._pot.steam_g
        for key in ("food_g", "fuel_added_g", "removed_g", "useful_j"):
            self._phases[-1].truth[key] = 0.0

    def _act_empty(self, vessel: int | None = None) -> None:
        super()._act_empty(vessel)
        if self._pot in self._chosen(vessel):
            self._pot.solids_g = self._pot.solids_j_k = 0.0

    def _act_add(self, mass_g: float, specific_heat_j_g_k: float) -> float:
        pot, before_j_k = self._pot, self._pot.capacity_j_k()
        mass_g *= 1 + self._rng("ingredient").uniform(-_MEASURED_WITHIN, _MEASURED_WITHIN)
        if specific_heat_j_g_k > _WATER_ABOVE_J_G_K:
            pot.water_g += mass_g
        else:
            pot.solids_g += mass_g
            pot.solids_j_k += mass_g * specific_heat_j_g_k
        air_c = self.weather.air_c
        pot.temp_c = air_c + (pot.temp_c - air_c) * before_j_k / pot.capacity_j_k()
        return mass_g

    def _act_add_fuel(self, fuel_g: float) -> None:
        self._wood.bundle_g += fuel_g
        if self._phase:
            self._phase.truth["fuel_added_g"] += fuel_g

    def _act_take_out(self, mass_g: float) -> None:
        pot = self._pot
        left = 1 - mass_g / (pot.water_g + pot.solids_g)
        if left < 0:
            raise ValueError("the pot holds less than that")
        pot.water_g *= left
        pot.solids_g *= left
        pot.solids_j_k *= left
        if self._phase:
            self._phase.truth["removed_g"] += mass_g
