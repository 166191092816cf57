"""Where a fire's carbon goes: into a dilution tunnel, and in part into a well-mixed room.

The figures are plausible, and are those of no real stove.
"""

from math import exp

from ..rng import Rng
from ._kitchen import KELVIN, Weather, Wobble

_GAS_J_MOL_K = 8.314462
_CARBON_G_MOL = 12.011
G_MOL = {"co2": 44.01, "co": 28.01, "ch4": 16.04, "nmhc": 44.10}
REFERENCE_MOL_M3 = 101_325 / _GAS_J_MOL_K / 298.15

# Shares of the emitted carbon. A fire smokes more while it is being lit, and when it is low.
_CO_SHARE = 0.030
_LIGHTING_EXTRA, _LIGHTING_S = 0.8, 70.0
_LOW_FIRE_EXTRA = 0.5
# For each mole of CO.
_CH4_MOL, _NMHC_MOL, _PM25_G = 0.10, 0.02, 0.5
TOTAL_CARBON_PCT, ORGANIC_CARBON_PCT = 70.0, 50.0
_OUTDOOR = {"co2": 425.0, "co": 0.6, "pm25": 8.0}
# Each sampling site's share of the room's mean excess.
SITES = {"A": 1.15, "B": 0.95, "C": 0.9}
_OPEN_DOOR = 4.0
# An optical sensor is made for other dust, and sees only so much of this smoke's mass.
_SEEN_OPTICALLY = 0.3


def _air_mol_m3(weather: Weather) -> float:
    return weather.pressure_pa / _GAS_J_MOL_K / (weather.air_c + KELVIN)


class Smoke:
    """What the fire gives off each second: moles of each gas, and grams of particles."""

    def __init__(self, high_power_w: float) -> None:
        self._high_power_w = high_power_w
        self._dirtiness = 1.0
        self._puffs: Wobble | None = None
        self._age_s = 0.0
        self.put_out()

    def light(self, rng: Rng) -> None:
        self._dirtiness = rng.uniform(0.95, 1.05)
        self._puffs = Wobble(rng, (95, 230))
        self._age_s = 0.0

    def put_out(self) -> None:
        self.rates = {"co2": 0.0, "co": 0.0, "ch4": 0.0, "nmhc": 0.0, "pm25": 0.0}

    def burn(self, carbon_g_s: float, heat_w: float, seconds: float) -> None:
        assert self._puffs
        self._age_s += seconds
        share = self._dirtiness + 0.2 * self._puffs.at(self._age_s)
        share += _LIGHTING_EXTRA * exp(-self._age_s / _LIGHTING_S)
        share += _LOW_FIRE_EXTRA * max(0.0, 1 - heat_w / self._high_power_w)
        carbon = carbon_g_s / _CARBON_G_MOL
        co = _CO_SHARE * share * carbon
        rates = self.rates
        rates["co"], rates["ch4"], rates["nmhc"] = co, _CH4_MOL * co, _NMHC_MOL * co
        rates["pm25"] = _PM25_G * co
        soot = rates["pm25"] * TOTAL_CARBON_PCT / 100 / _CARBON_G_MOL
        rates["co2"] = carbon - co - rates["ch4"] - 3 * rates["nmhc"] - soot

    def add_to(self, emitted_g: dict[str, float], seconds: float) -> None:
        for name, rate in self.rates.items():
            emitted_g[name] = emitted_g.get(name, 0.0) + rate * G_MOL.get(name, 1) * seconds


class Tunnel:
    """All the smoke, in a steady flow of outdoor air."""

    def __init__(self, smoke: Smoke, weather: Weather, air_mol_s: float) -> None:
        self._smoke, self._weather, self._air_mol_s = smoke, weather, air_mol_s

    def level(self, species: str) -> float:
        """In ppm, or µg/m³ as an optical sensor sees them."""
        added = 1e6 * self._smoke.rates[species] / self._air_mol_s
        if species == "pm25":
            added *= _SEEN_OPTICALLY * _air_mol_m3(self._weather)
        return _OUTDOOR[species] + added

    def laboratory_means(self, emitted_g: dict[str, float], seconds: float) -> dict[str, float]:
        """What exact analysers and a filter would find over a burn, with none in the background."""
        air_mol = self._air_mol_s * seconds
        found = {gas + "_ppm": 1e6 * emitted_g[gas] / G_MOL[gas] / air_mol for gas in G_MOL}
        found["pm25_mg_m3"] = 1000 * emitted_g["pm25"] / air_mol * REFERENCE_MOL_M3
        found["tc_pct"], found["oc_pct"] = TOTAL_CARBON_PCT, ORGANIC_CARBON_PCT
        return found


class Room:
    """A box. `share` of the smoke enters it, and an open door multiplies its air changes."""

    def __init__(
        self, smoke: Smoke, weather: Weather, volume_m3: float, air_changes_h: float, share: float
    ) -> None:
        self._smoke, self._weather = smoke, weather
        self.volume_m3, self.air_changes_h, self.share = volume_m3, air_changes_h, share
        self.door_open = False
        # The air that comes in.
        self.outdoor = dict(_OUTDOOR)
        self._excess = dict.fromkeys(_OUTDOOR, 0.0)

    def advance(self, seconds: float) -> None:
        rate_s = self.air_changes_h / 3600 * (_OPEN_DOOR if self.door_open else 1)
        kept = exp(-rate_s * seconds)
        per_rate = 1e6 * self.share / (rate_s * self.volume_m3 * _air_mol_m3(self._weather))
        excess, rates = self._excess, self._smoke.rates
        for species in excess:
            steady = rates[species] * per_rate
            excess[species] = steady + (excess[species] - steady) * kept

    def level(self, species: str, nearness: float = 1.0) -> float:
        """As the rig's sensors see it."""
        seen = _SEEN_OPTICALLY if species == "pm25" else 1
        return self.outdoor[species] + seen * nearness * self.excess(species)

    def excess(self, species: str) -> float:
        """What the smoke adds to the room's mean, in ppm or in µg/m³."""
        return self._excess[species] * (_air_mol_m3(self._weather) if species == "pm25" else 1)
