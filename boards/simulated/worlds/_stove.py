"""The heat flows of a cookstove: wood -> fire -> body (griddle or chamber) -> vessels -> air.

Units are g, s, W, J and °C.
"""

from math import exp

from ..rng import Rng
from ._kitchen import KELVIN, VAPOUR_SLOPE_K, Weather, Wobble

WATER_J_G_K = 4.186
LATENT_J_G = 2280.0
CHAR_J_G = 29_500.0
CHAR_CARBON = 0.81
WOOD_CARBON = 0.494
# Of dry wood. The rest is ash.
WOOD_ELEMENTS_PCT = {
    "carbon_pct": round(100 * WOOD_CARBON, 1),
    "hydrogen_pct": 6.0,
    "nitrogen_pct": 0.3,
    "sulfur_pct": 0.02,
    "oxygen_pct": 43.5,
}
WOOD_DENSITY_KG_L = 0.71

_MOISTURE_J_G = 2440.0
_CHAR_YIELD = 0.10
_CHAR_BURN_S = 2400.0
_FIRE_LAG_S = 40.0
_EVAPORATION_G_S_CM2 = 7.5e-4
_AIR_VAPOUR_FRACTION = 0.015
_VESSEL_LOSS_W_K_CM2 = 0.004
_VESSEL_J_G_K = 0.8


class Wood:
    """The batch, and the bundle of it that is in use."""

    def __init__(self, seed: int, moisture_wet_pct: float | None) -> None:
        rng = Rng(seed, "wood")
        drawn_pct = round(rng.uniform(11, 14), 1)
        self.moisture_wet_pct = drawn_pct if moisture_wet_pct is None else moisture_wet_pct
        self.dry_j_g = round(rng.uniform(17_500, 18_100))
        self.dry_fraction = 1 - self.moisture_wet_pct / 100
        self.as_fired_j_g = (
            self.dry_fraction * self.dry_j_g - (1 - self.dry_fraction) * _MOISTURE_J_G
        )
        self.bundle_g = 0.0


class Fire:
    def __init__(self, wood: Wood) -> None:
        self._wood = wood
        self._flame_j_g = wood.as_fired_j_g - wood.dry_fraction * _CHAR_YIELD * CHAR_J_G
        self._flicker: Wobble | None = None
        self._vigour = 1.0
        self._age_s = 0.0
        self.char_g = 0.0
        self.put_out()

    def light(self, rng: Rng) -> None:
        """No two fires are alike, and each flares and sags as it is fed."""
        self._vigour = rng.uniform(0.96, 1.04)
        self._flicker = Wobble(rng, (170, 410))
        self._age_s = 0.0

    def put_out(self) -> None:
        self._flicker = None
        self.wood_g_s = self.carbon_g_s = self.heat_w = 0.0

    def burn(self, demand_w: float, seconds: float) -> None:
        if self._flicker is None:
            return
        wood = self._wood
        self._age_s += seconds
        char_burnt_g_s = self.char_g / _CHAR_BURN_S
        flame_w = max(0.0, demand_w - char_burnt_g_s * CHAR_J_G)
        fed_g_s = flame_w * (self._vigour + 0.15 * self._flicker.at(self._age_s)) / self._flame_j_g
        lagged_g_s = self.wood_g_s + (fed_g_s - self.wood_g_s) * seconds / _FIRE_LAG_S
        self.wood_g_s = min(lagged_g_s, wood.bundle_g / seconds)
        dry_g_s = self.wood_g_s * wood.dry_fraction
        char_g_s = dry_g_s * _CHAR_YIELD - char_burnt_g_s
        wood.bundle_g -= self.wood_g_s * seconds
        self.char_g += char_g_s * seconds
        self.carbon_g_s = dry_g_s * WOOD_CARBON - char_g_s * CHAR_CARBON
        self.heat_w = self.wood_g_s * self._flame_j_g + char_burnt_g_s * CHAR_J_G


class Vessel:
    """Well-stirred water in a beaker or a pot. `contact_w_k` joins it to the stove's body."""

    def __init__(self, tare_g: float, surface_cm2: float, contact_w_k: float, air_c: float) -> None:
        self.tare_g = tare_g
        self.contact_w_k = contact_w_k
        self.water_g = 0.0
        self.temp_c = air_c
        self.on_stove = False
        self.steam_g = 0.0
        self._evaporation_g_s = _EVAPORATION_G_S_CM2 * surface_cm2
        self._loss_w_k = _VESSEL_LOSS_W_K_CM2 * surface_cm2

    def gross_g(self) -> float:
        return self.tare_g + self.water_g

    def capacity_j_k(self) -> float:
        return self.water_g * WATER_J_G_K + self.tare_g * _VESSEL_J_G_K

    def upkeep_w(self, weather: Weather) -> float:
        """What it loses, uncovered, at its present temperature."""
        return self._steam_g_s(weather) * LATENT_J_G + self._loss_w(weather)

    def heat(self, power_w: float, openness: float, weather: Weather, seconds: float) -> float:
        """Take in heat, and return the joules that left it, with the steam or to the air."""
        steam_g = min(self.water_g, openness * self._steam_g_s(weather) * seconds)
        lost_j = self._loss_w(weather) * seconds
        capacity_j_k = self.capacity_j_k()
        self.temp_c += (power_w * seconds - lost_j - steam_g * LATENT_J_G) / capacity_j_k
        if self.temp_c > weather.boiling_c:
            excess_j = (self.temp_c - weather.boiling_c) * capacity_j_k
            boiled_g = min(self.water_g - steam_g, excess_j / LATENT_J_G)
            self.temp_c -= boiled_g * LATENT_J_G / capacity_j_k
            steam_g += boiled_g
        self.water_g -= steam_g
        self.steam_g += steam_g
        return lost_j + steam_g * (LATENT_J_G + WATER_J_G_K * self.temp_c)

    def _steam_g_s(self, weather: Weather) -> float:
        if self.water_g <= 0:
            return 0.0
        coldness = 1 / (self.temp_c + KELVIN) - 1 / (weather.boiling_c + KELVIN)
        vapour_fraction = exp(-VAPOUR_SLOPE_K * coldness)
        return self._evaporation_g_s * max(0.0, vapour_fraction - _AIR_VAPOUR_FRACTION)

    def _loss_w(self, weather: Weather) -> float:
        return self._loss_w_k * (self.temp_c - weather.air_c)


class Body:
    """What the fire heats, and the slow masonry behind it, which is why a hot start is faster."""

    def __init__(self, design: dict[str, float], size: float, air_c: float) -> None:
        self.temp_c = self.lining_c = air_c
        self.high_power_w = design["high_power_w"] * size
        self._capture = design["capture"]
        self._capacity_j_k = design["body_j_k"] * size
        self._loss_w_k = design["body_w_k"] * size
        self._lining_j_k = design["lining_j_k"] * size
        self._lining_w_k = design["lining_w_k"] * size

    def heat(self, fire_w: float, vessels_w: float, air_c: float, seconds: float) -> float:
        """Return the joules lost to the flue and the room."""
        to_air_w = self._loss_w_k * (self.temp_c - air_c)
        to_lining_w = self._lining_w_k * (self.temp_c - self.lining_c)
        from_lining_w = self._lining_w_k * (self.lining_c - air_c)
        kept_w = self._capture * fire_w - vessels_w - to_air_w - to_lining_w
        self.temp_c += kept_w * seconds / self._capacity_j_k
        self.lining_c += (to_lining_w - from_lining_w) * seconds / self._lining_j_k
        return ((1 - self._capture) * fire_w + to_air_w + from_lining_w) * seconds

    def fire_for_w(self, wanted_c: float, within_s: float, vessels_w: float, air_c: float) -> float:
        """The fire that would bring it to a temperature in about that time."""
        upkeep_w = self._loss_w_k * (self.temp_c - air_c) + vessels_w
        upkeep_w += self._lining_w_k * (self.temp_c - self.lining_c)
        return (upkeep_w + self._capacity_j_k * (wanted_c - self.temp_c) / within_s) / self._capture

    def stored_j(self) -> float:
        return self._capacity_j_k * self.temp_c + self._lining_j_k * self.lining_c
