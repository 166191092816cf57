"""A simulated cookstove, its vessels and the hands of its operator.

Parameters, all optional: `stove` ("plancha", or "rocket" with one 5 L pot), `vessels` (1 to 5 on a
plancha; 2), `altitude_m` (0) or `pressure_pa`, `air_c` (24), `moisture_wet_pct`, `tray_g` (0: the
empty char tray), `probes` (one a vessel; any more hang in the air), `loose_probes`
(the names of others that do; a home kit's holders hang from the scale),
and `speed` (1 to 8: while the fire is lit the stove runs that much faster, with
the same efficiency). For the air:
`dilution` (1, which gives some 2,500 ppm of CO2), and the room's `volume_m3` (32), `air_changes_h`
(14), `leak_fraction` (0.05) and `dust_let_in` (1: the share of outdoor particles that enters).
`co_ppm`, `co2_ppm` and `pm25_ug_m3` are read in a dilution tunnel, and the channels of sites A to C
in the room.

Acts. Vessels count from 1; without `vessel` an act applies to all of them.

    describe                    The stove and the fuel, under a record's keys.
    fill {vessel, water_g}      Fresh water, within 4 g of the target (the protocol's if not given).
    empty {vessel}
    new_fuel {fuel_g}           A new bundle of about that mass. There is one at the start.
    weigh {thing} or {mass_g}   Put "vessel1".., "fuel", "char" or a known mass on the scale, in
                                place of what lay there. It settles in about 7 s.
    clear_scale
    set_on_stove {vessel}
    take_off {vessel}           A hot vessel waits, covered, on a hot plate.
    light {power, label}        Begin a phase of `truth()`.
    tend {power}                "high", "medium", "low", "none", or "simmer": the operator holds
                                the hottest vessel 3 °C under boiling.
    put_out                     End the phase: unburnt wood returns to the bundle, vessels come off.
    collect_char                Empty the firebox into the tray: this is the "char" to weigh.
    measure_griddle             Its 49 nodes now.
    cool {hours}                Empty the vessels and skip a night (16 h) that the rig never sees.
    lift_probe, replace_probe {vessel}
    bath {kind}                 All probes in "ice" or in "boiling" water; else back in place.
    gas {co_ppm, co2_ppm}       A calibration gas on every gas sensor; with no figure, none.
    analyse                     A laboratory's exact means in the tunnel, over the last phase.
    load_samplers               Clean filters in the room, and the chimney's analysers from zero.
    pumps {on}                  The samplers and analysers take in only while these run.
    read_samplers               The laboratory's results from them.
    check_analysers             What each analyser reads of zero gas and of its span gas.
    describe_laboratory         Its quantification limits, and its analysis of the wood.

A probe hangs in the air while its vessel is empty or on the scale, and needs 15 s in the water to
read true. Each act draws from its own stream, so a seed gives the same test whatever the timing.
"""

from math import exp

from ..rng import Rng
from ._designs import Design
from ._kitchen import Scale, Weather, standard_pressure_pa
from ._laboratory import QUANTIFICATION_LIMITS, Samplers, analyser_readings
from ._phase import Phase
from ._smoke import SITES, Room, Smoke, Tunnel
from ._stove import CHAR_J_G, WOOD_DENSITY_KG_L, WOOD_ELEMENTS_PCT, Fire, Vessel, Wood

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    Data = dict[str, Any]

_POWERS = {"high": 1.0, "medium": 0.75, "low": 0.5, "none": 0.0, "simmer": 0.0}
_SIMMER_BELOW_C = 3.0
_HOT_PLATE_BELOW_C = 1.5
_HOT_C = 70.0
_COVERED, _ON_SCALE = 0.02, 0.2
_PROBE_IN_WATER = 1 - exp(-1 / 1.5)
_PROBE_IN_AIR = 1 - exp(-1 / 14)
_WEATHER_EVERY_S = 30
_MAX_SPEED = 8
_PARAMS = (
    "stove",
    "vessels",
    "probes",
    "loose_probes",
    "altitude_m",
    "pressure_pa",
    "air_c",
    "moisture_wet_pct",
    "tray_g",
    "speed",
)
_AIR_PARAMS = {
    "dilution": 1,
    "volume_m3": 32,
    "air_changes_h": 14,
    "leak_fraction": 0.05,
    "dust_let_in": 1,
}
_TUNNEL_MOL_J = 1e-3
# By channel: the species, and a site's share of the room's mean excess (None in the tunnel).
_GASES: "dict[str, tuple[str, float | None]]" = {
    "co_ppm": ("co", None),
    "co2_ppm": ("co2", None),
    "pm25_ug_m3": ("pm25", None),
}
for _site, _nearness in SITES.items():
    _GASES[f"co_{_site.lower()}_ppm"] = ("co", _nearness)
    _GASES[f"pm25_{_site.lower()}_ug_m3"] = ("pm25", _nearness)


def create(params: "Data", seed: int) -> "Cookstove":
    return Cookstove(params, seed)


class Cookstove:
    def __init__(self, params: "Data", seed: int) -> None:
        for name in params:
            if name not in _PARAMS and name not in _AIR_PARAMS:
                raise ValueError(f"a cookstove has no parameter {name}")
        self._speed = params.get("speed", 1)
        if not 1 <= self._speed <= _MAX_SPEED:
            raise ValueError(f"speed must be from 1 to {_MAX_SPEED}")
        pressure_pa = params.get("pressure_pa") or standard_pressure_pa(params.get("altitude_m", 0))
        self.weather = Weather(pressure_pa, params.get("air_c", 24), seed)
        kind = params.get("stove", "plancha")
        count = params.get("vessels", 1 if kind == "rocket" else 2)
        self._design = Design(kind, count, self.weather.air_c, seed)
        self._body, self._vessels = self._design.body, self._design.vessels
        self._wood = Wood(seed, params.get("moisture_wet_pct"))
        self.fire = Fire(self._wood)
        self._seed = seed
        self._draws: dict[str, int] = {}
        self._time_s = 0.0
        self._steps = self._skipped_s = 0
        self._power = "none"
        self._phases: list[Phase] = []
        self._phase: Phase | None = None
        self._scale = Scale()
        self._on_scale: str | float = 0.0
        self._weighed: Vessel | None = None
        self._tray_g = self._empty_tray_g = params.get("tray_g", 0.0)
        self._lifted: set[Vessel] = set()
        self._bath: str | None = None
        self._probes = {f"water{n + 1}_c": vessel for n, vessel in enumerate(self._vessels)}
        fitted = [f"water{n + 1}_c" for n in range(max(count, params.get("probes", 0)))]
        fitted += params.get("loose_probes", [])
        self._probes_c = dict.fromkeys(fitted + ["air_c"], self.weather.air_c)
        self._released_j = self._lost_j = 0.0
        self._add_air({name: params.get(name, usual) for name, usual in _AIR_PARAMS.items()})
        self._act_new_fuel()

    def _add_air(self, air: "Data") -> None:
        power_w = self._body.high_power_w
        self._smoke = smoke = Smoke(power_w)
        self._tunnel = Tunnel(smoke, self.weather, _TUNNEL_MOL_J * power_w * air["dilution"])
        self._room = Room(
            smoke, self.weather, air["volume_m3"], air["air_changes_h"], air["leak_fraction"]
        )
        self._room.outdoor["pm25"] *= air["dust_let_in"]
        self._bottled: Data = {}
        self._samplers: list[Samplers] = []
        self._act_load_samplers()

    def advance(self, seconds: float) -> None:
        self._time_s += seconds
        while self._steps + 1 <= self._time_s + 1e-6:
            self._steps += 1
            if self._steps % _WEATHER_EVERY_S == 0:
                self.weather.update(self._steps + self._skipped_s)
            self._flow(self._speed if self._phase else 1)
            self._follow_probes()
            if self._phase:
                self._phase.follow()
                self._smoke.burn(self.fire.carbon_g_s, self.fire.heat_w, self._speed)
                self._smoke.add_to(self._phase.truth["emitted_g"], self._speed)
            self._room.advance(1)
            if self._samplers[-1].is_pumping:
                self._samplers[-1].follow()

    def value(self, channel: str) -> float | None:
        if channel in ("scale_counts", "holder1_counts", "holder2_counts"):
            return self._load_g() + self._scale.swing_g(self._time_s)
        if channel == "pressure_pa":
            return self.weather.pressure_pa
        if channel == "humidity_pct":
            return self.weather.humidity_pct
        if channel == "board_c":
            return self.weather.air_c + 2
        if channel in _GASES:
            return self._gas(*_GASES[channel])
        return self._probes_c.get(channel)

    def _gas(self, species: str, nearness: float | None) -> float:
        if self._bottled:
            return float(self._bottled.get(species + "_ppm", 0))
        return self._sampled(species) if nearness is None else self._room.level(species, nearness)

    def _sampled(self, species: str) -> float:
        return self._tunnel.level(species)

    def act(self, name: str, args: "Data") -> "Any":
        action = getattr(self, "_act_" + name, None)
        if action is None:
            raise ValueError(f"a cookstove's operator cannot {name}")
        return action(**args)

    def truth(self) -> "Data":
        """The present, and each phase so far. `energy_j` balances while no water is changed."""
        stored_j = self._body.stored_j() + sum(v.capacity_j_k() * v.temp_c for v in self._vessels)
        return {
            "time_s": self._time_s,
            "pressure_pa": self.weather.pressure_pa,
            "boiling_point_c": self.weather.boiling_c,
            "lit": self._phase is not None,
            "burn_rate_g_s": self.fire.wood_g_s * self._wood.dry_fraction * self._speed,
            "carbon_g_s": self.fire.carbon_g_s * self._speed,
            "body_c": self._body.temp_c,
            "fuel_g": self._wood.bundle_g,
            "scale_g": self._load_g(),
            "vessels": [
                {"gross_g": v.gross_g(), "water_c": v.temp_c, "steam_g": v.steam_g}
                for v in self._vessels
            ],
            "energy_j": {"released": self._released_j, "lost": self._lost_j, "stored": stored_j},
            "room": {
                "volume_m3": self._room.volume_m3,
                "air_changes_h": self._room.air_changes_h,
                "smoke_share": self._room.share,
            },
            "phases": [phase.truth for phase in self._phases],
            "sampled": [means for means in map(Samplers.truth, self._samplers) if means],
        }

    def _flow(self, seconds: float) -> None:
        body, weather = self._body, self.weather
        vessels_w = 0.0
        for vessel in self._vessels:
            if vessel.on_stove:
                power_w = vessel.contact_w_k * (body.temp_c - vessel.temp_c)
                vessels_w += power_w
                self._lost_j += vessel.heat(power_w, 1, weather, seconds)
            elif vessel.water_g:
                self._wait(vessel)
        self.fire.burn(self._demand_w(vessels_w), seconds)
        self._released_j += self.fire.heat_w * seconds
        self._lost_j += body.heat(self.fire.heat_w, vessels_w, weather.air_c, seconds)

    def _wait(self, vessel: Vessel) -> None:
        """One second off the stove."""
        weighed = vessel is self._weighed
        short_c = self.weather.boiling_c - _HOT_PLATE_BELOW_C - vessel.temp_c
        warmed = vessel.temp_c > _HOT_C and short_c > 0 and not weighed
        plate_w = vessel.capacity_j_k() * min(short_c / 10, 0.05) if warmed else 0.0
        self._released_j += plate_w
        self._lost_j += vessel.heat(plate_w, _ON_SCALE if weighed else _COVERED, self.weather, 1)

    def _demand_w(self, vessels_w: float) -> float:
        body, weather = self._body, self.weather
        if self._power != "simmer":
            return _POWERS[self._power] * body.high_power_w
        hottest = None
        for vessel in self._vessels:
            if vessel.on_stove and (hottest is None or vessel.temp_c > hottest.temp_c):
                hottest = vessel
        if hottest is None:
            return 0.0
        short_c = weather.boiling_c - _SIMMER_BELOW_C - hottest.temp_c
        needed_w = hottest.upkeep_w(weather) + hottest.capacity_j_k() * short_c / 180
        wanted_c = hottest.temp_c + needed_w / hottest.contact_w_k
        return min(body.high_power_w, body.fire_for_w(wanted_c, 60, vessels_w, weather.air_c))

    def _follow_probes(self) -> None:
        probes_c = self._probes_c
        for name in probes_c:
            vessel = self._probes.get(name)
            around_c, pace = self.weather.air_c, _PROBE_IN_AIR
            if self._bath:
                around_c = 0.0 if self._bath == "ice" else self.weather.boiling_c
                pace = _PROBE_IN_WATER
            elif (
                vessel
                and vessel.water_g
                and not (vessel is self._weighed or vessel in self._lifted)
            ):
                around_c, pace = vessel.temp_c, _PROBE_IN_WATER
            probes_c[name] += (around_c - probes_c[name]) * pace

    def _load_g(self) -> float:
        if self._weighed:
            return self._weighed.gross_g()
        if isinstance(self._on_scale, str):
            return self._wood.bundle_g if self._on_scale == "fuel" else self._tray_g
        return self._on_scale

    def _rng(self, what: str) -> Rng:
        self._draws[what] = self._draws.get(what, 0) + 1
        return Rng(self._seed, f"{what}/{self._draws[what]}")

    def _chosen(self, vessel: int | None) -> list[Vessel]:
        if vessel is None:
            return self._vessels
        if not 1 <= vessel <= len(self._vessels):
            raise ValueError(f"there is no vessel {vessel}")
        return [self._vessels[vessel - 1]]

    def _act_describe(self) -> "Data":
        design = self._design
        griddle = {"nominal_area_cm2": design.area_cm2, "node_temps_c": design.simmering_nodes_c()}
        return {
            "stove": design.kind,
            "vessels": len(self._vessels),
            "water_g": design.water_g,
            "griddles": [griddle] if design.area_cm2 else [],
            "fuel": {
                "moisture_wet_pct": self._wood.moisture_wet_pct,
                "net_heating_value_kj_kg": self._wood.dry_j_g,
                "as_fired_heating_value_kj_kg": round(self._wood.as_fired_j_g),
                "char_heating_value_kj_kg": CHAR_J_G,
                "carbon_pct": WOOD_ELEMENTS_PCT["carbon_pct"],
            },
        }

    def _act_fill(self, vessel: int | None = None, water_g: float | None = None) -> None:
        for chosen in self._chosen(vessel):
            rng = self._rng(f"fill{self._vessels.index(chosen)}")
            chosen.water_g = (water_g or self._design.water_g) + rng.uniform(-4, 4)
            chosen.temp_c = self.weather.air_c + rng.uniform(-1.2, 0.2)
            chosen.on_stove = False

    def _act_empty(self, vessel: int | None = None) -> None:
        for chosen in self._chosen(vessel):
            chosen.water_g, chosen.temp_c, chosen.on_stove = 0.0, self.weather.air_c, False

    def _act_new_fuel(self, fuel_g: float | None = None) -> None:
        self._wood.bundle_g = (fuel_g or self._design.bundle_g) * self._rng("fuel").uniform(
            0.99, 1.01
        )

    def _act_weigh(self, thing: str | None = None, mass_g: float = 0.0) -> None:
        vessel = self._chosen(int(thing[6:]))[0] if thing and thing.startswith("vessel") else None
        if not vessel and thing not in (None, "fuel", "char"):
            raise ValueError(f"there is no {thing} to weigh")
        # Another thing comes onto an empty scale, even if it weighs the same as the last.
        is_swapped = thing is not None and thing != self._on_scale
        before_g = 0.0 if is_swapped else self._load_g()
        self._on_scale, self._weighed = thing or mass_g, vessel
        if vessel:
            vessel.on_stove = False
        self._scale.jolt(self._time_s, self._load_g() - before_g)

    def _act_clear_scale(self) -> None:
        self._act_weigh()

    def _act_set_on_stove(self, vessel: int | None = None) -> None:
        for chosen in self._chosen(vessel):
            if chosen is self._weighed:
                self._act_clear_scale()
            chosen.on_stove = True

    def _act_take_off(self, vessel: int | None = None) -> None:
        for chosen in self._chosen(vessel):
            chosen.on_stove = False

    def _act_light(self, power: str = "high", label: str = "") -> None:
        if self._phase:
            raise ValueError("the fire is already lit")
        self._act_tend(power)
        if self._on_scale == "fuel":
            self._act_clear_scale()
        self.fire.light(self._rng("fire"))
        self._smoke.light(self._rng("smoke"))
        self._phase = Phase(label, self._steps, self.weather, self._wood, self.fire, self._vessels)
        self._phases.append(self._phase)

    def _act_tend(self, power: str) -> None:
        if power not in _POWERS:
            raise ValueError(f"there is no power {power}")
        self._power = power

    def _act_put_out(self) -> None:
        self.fire.put_out()
        self._smoke.put_out()
        self._phase, self._power = None, "none"
        self._act_take_off()

    def _act_collect_char(self) -> None:
        self._tray_g, self.fire.char_g = self._empty_tray_g + self.fire.char_g, 0.0

    def _act_measure_griddle(self) -> list[int]:
        return self._design.nodes_c(self._body.temp_c, self.weather.air_c)

    def _act_cool(self, hours: float = 16) -> None:
        self._act_put_out()
        self._act_empty()
        for _ in range(round(hours * 60)):
            self._skipped_s += 60
            if self._skipped_s % 1800 == 0:
                self.weather.update(self._steps + self._skipped_s)
            self._flow(60)
        self._room.advance(hours * 3600)
        self.weather.update(self._steps + self._skipped_s)

    def _act_lift_probe(self, vessel: int | None = None) -> None:
        self._lifted.update(self._chosen(vessel))

    def _act_replace_probe(self, vessel: int | None = None) -> None:
        self._lifted.difference_update(self._chosen(vessel))

    def _act_bath(self, kind: str | None = None) -> None:
        if kind not in (None, "ice", "boiling"):
            raise ValueError(f"there is no {kind} bath")
        self._bath = kind

    def _act_gas(self, **ppm: float) -> None:
        self._bottled = ppm

    def _act_analyse(self) -> "Data":
        phase = self._phases[-1].truth
        return self._tunnel.laboratory_means(phase["emitted_g"], phase["duration_s"] * self._speed)

    def _act_load_samplers(self) -> None:
        power_w = self._body.high_power_w
        self._samplers.append(Samplers(self._room, self._smoke, self.fire, self._wood, power_w))

    def _act_pumps(self, on: bool) -> None:
        self._samplers[-1].is_pumping = on

    def _act_read_samplers(self) -> "Data":
        return self._samplers[-1].results(Rng(self._seed, f"samplers/{len(self._samplers)}"))

    def _act_check_analysers(self) -> "Data":
        return analyser_readings(self._rng("analysers"))

    def _act_describe_laboratory(self) -> "Data":
        fuel = dict(WOOD_ELEMENTS_PCT, density_kg_l=WOOD_DENSITY_KG_L)
        return {"quantification_limits": QUANTIFICATION_LIMITS, "fuel": fuel}
