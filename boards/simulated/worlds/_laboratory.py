"""A laboratory's own instruments: filters and CO monitors in the room, analysers on the chimney.

They are no part of the rig. Each gives the world's true figure with a small error of its own.
"""

from ..rng import Rng
from ._smoke import G_MOL, REFERENCE_MOL_M3, SITES, Room, Smoke
from ._stove import WOOD_ELEMENTS_PCT, Fire, Wood

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    Data = dict[str, Any]

_FLOW_L_MIN = 16.7
_BALANCE_SD_MG = 0.001
# By size class: its mass for each gram of PM2.5, in smoke and in outdoor air.
_SIZES = {"tsp": (1.6, 2.8), "pm10": (1.25, 1.8), "pm25": (1.0, 1.0)}
# The dry air that the chimney draws, for each joule of a high fire.
_DRAUGHT_MOL_J = 3.3e-5
_AIR = {"o2": 0.209, "co2": 425e-6, "co": 0.6e-6, "ch4": 1.9e-6, "n2o": 0.33e-6, "h2o": 0.013}
_N2O_MOL_PER_CARBON = 2.5e-5
_CARBON_MG_MOL, _WATER_G_MOL = 12_011, 18.015
_ANALYSER_SD = 0.002
SPAN_GASES = {
    "o2_pct": 21.0,
    "co2_pct": 12.0,
    "co_ppm": 5000.0,
    "ch4_ppm": 500.0,
    "n2o_ppm": 5.0,
    "toc_mg_m3": 500.0,
}
# What it states of its methods. Each is above ten times their scatter.
QUANTIFICATION_LIMITS = {
    "tsp_ug_m3": 10,
    "pm10_ug_m3": 10,
    "pm25_ug_m3": 10,
    "room_co_ppm": 0.5,
    "stack_co_ppm": 5,
    "co2_pct": 0.02,
    "ch4_ppm": 1,
    "n2o_ppm": 0.1,
    "toc_mg_m3": 2,
}


class Samplers:
    """One set of filters, and what they and the analysers have taken in while the pumps ran."""

    def __init__(self, room: Room, smoke: Smoke, fire: Fire, wood: Wood, power_w: float) -> None:
        self._room, self._smoke, self._fire, self._wood = room, smoke, fire, wood
        self._air_mol_s = _DRAUGHT_MOL_J * power_w
        self.is_pumping = False
        self._seconds = 0
        self._wood_g = self._room_co_ppm = self._room_smoke_ug_m3 = 0.0
        self._emitted_mol = dict.fromkeys(G_MOL, 0.0)

    def follow(self) -> None:
        """Take in one more second."""
        self._seconds += 1
        self._wood_g += self._fire.wood_g_s
        self._room_co_ppm += self._room.excess("co")
        self._room_smoke_ug_m3 += self._room.excess("pm25")
        for gas in self._emitted_mol:
            self._emitted_mol[gas] += self._smoke.rates[gas]

    def truth(self) -> "Data":
        """Exact means, under a plancha record's keys. Empty if the pumps never ran."""
        if not self._seconds:
            return {}
        room = {site: self._site(nearness) for site, nearness in SITES.items()}
        return {"room": room, "stack": self._stack()}

    def results(self, rng: Rng) -> "Data":
        """As the laboratory reports them: filters' masses in place of particles' concentrations."""
        truth = self.truth()
        if not truth:
            return {}
        room = {site: self._reported(means, rng) for site, means in truth["room"].items()}
        stack = {key: _read(mean, rng) for key, mean in truth["stack"].items()}
        return {"room": room, "stack": stack}

    def _site(self, nearness: float) -> dict[str, float]:
        outdoor, share = self._room.outdoor, nearness / self._seconds
        means = {"co_ppm": outdoor["co"] + share * self._room_co_ppm}
        for size, (in_smoke, outdoors) in _SIZES.items():
            smoke_ug_m3 = in_smoke * share * self._room_smoke_ug_m3
            means[size + "_ug_m3"] = outdoors * outdoor["pm25"] + smoke_ug_m3
        return means

    def _reported(self, means: dict[str, float], rng: Rng) -> "Data":
        site: Data = {"co_ppm": round(rng.gauss(means["co_ppm"], 0.03), 2)}
        for size in _SIZES:
            clean_mg = rng.uniform(130, 150)
            caught_mg = means[size + "_ug_m3"] * _FLOW_L_MIN * self._seconds / 60 / 1e6
            masses_mg = (clean_mg, clean_mg + caught_mg)
            site[size + "_filter"] = {
                "mass_mg": [round(rng.gauss(mass_mg, _BALANCE_SD_MG), 3) for mass_mg in masses_mg],
                "flow_l_min": round(_FLOW_L_MIN * rng.gauss(1, 0.005), 2),
            }
        return site

    def _stack(self) -> dict[str, float]:
        """From a balance of the atoms. The char that is left is taken to be carbon alone."""
        emitted, air_mol = self._emitted_mol, self._air_mol_s * self._seconds
        dry_g = self._wood_g * self._wood.dry_fraction
        hydrogen_mol = dry_g * WOOD_ELEMENTS_PCT["hydrogen_pct"] / 100 / 1.008
        oxygen_mol = dry_g * WOOD_ELEMENTS_PCT["oxygen_pct"] / 100 / 15.999
        formed_water_mol = (hydrogen_mol - 4 * emitted["ch4"] - 8 * emitted["nmhc"]) / 2
        used_o2_mol = emitted["co2"] + (emitted["co"] + formed_water_mol - oxygen_mol) / 2
        added = dict(emitted, o2=-used_o2_mol, n2o=_N2O_MOL_PER_CARBON * emitted["co2"])
        dry_mol = air_mol + sum(added.values())
        share = {gas: (_AIR.get(gas, 0) * air_mol + added[gas]) / dry_mol for gas in added}
        moisture_mol = (self._wood_g - dry_g) / _WATER_G_MOL
        water_mol = _AIR["h2o"] * air_mol + formed_water_mol + moisture_mol
        return {
            "o2_pct": 100 * share["o2"],
            "co2_pct": 100 * share["co2"],
            "co_ppm": 1e6 * share["co"],
            "ch4_ppm": 1e6 * share["ch4"],
            "n2o_ppm": 1e6 * share["n2o"],
            "toc_mg_m3": (share["ch4"] + 3 * share["nmhc"]) * REFERENCE_MOL_M3 * _CARBON_MG_MOL,
            "h2o_pct": 100 * water_mol / (water_mol + dry_mol),
        }


def analyser_readings(rng: Rng) -> "Data":
    """What each analyser reads now of zero gas and of its span gas."""
    return {
        key: {
            "span_gas": span,
            "zero": round(span * rng.gauss(0, _ANALYSER_SD), 3),
            "span": _read(span, rng),
        }
        for key, span in SPAN_GASES.items()
    }


def _read(value: float, rng: Rng) -> float:
    return float(f"{value * rng.gauss(1, _ANALYSER_SD):.4g}")
