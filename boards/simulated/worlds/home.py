"""A kitchen over many days: its stoves' probes, its fuel holders and its power cuts.

All is drawn at the start, so any second can be read without living through those before it.

Params:
    days        How long the household cooks (7).
    start_h     The hour of the day at second 0 (9). Days in the truth run from midnight.
    stoves      What `stove1_c` and the next are on, from `STOVES` (all three).
    holders     How many (2): `holder1_counts` holds wood, `holder2_counts` kindling and cobs.
    cuts_a_day  Power cuts (0.7), half of them in a meal. Whoever runs a rig must carry them out.
Acts: the still world's, for the channels that the home lacks.

The holders hang empty for the first `SETTING_UP_S`, and read 0 g then.
"""

import math

from ..rng import Rng
from .still import Still

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .still import Data

SETTING_UP_S = 900
# The probe's rise at full fire in °C, its lags in heating and in cooling in s, a meal's minutes,
# the fuel's grams a minute, and the stove's share of the meals.
STOVES = {
    "plancha": ((70, 130), 1100, 4200, (50, 130), 24, 0.62),
    "open_fire": ((60, 190), 200, 650, (20, 70), 38, 0.28),
    "old_stove": ((16, 32), 600, 1900, (35, 80), 32, 0.10),
}
_HOUR_S, _DAY_S = 3600, 86_400
# The earliest and latest hour of lighting, and the chance that the meal is cooked at all.
_MEALTIMES = ((5.3, 7.0, 0.95), (11.3, 13.2, 0.85), (17.4, 19.2, 0.95))
_SLING_G = 650
_CREEP_S = 5000


def create(params: "Data", seed: int) -> "Home":
    return Home(params, seed)


class Home(Still):
    def __init__(self, params: "Data", seed: int) -> None:
        super().__init__({})
        self.length_s = int(params.get("days", 7) * _DAY_S)
        self._midnight_s = -int(params.get("start_h", 9) * _HOUR_S)
        self._days = (self.length_s - self._midnight_s - 1) // _DAY_S + 1
        self._now_s = 0
        rng = Rng(seed, "weather")
        self._mean_c = rng.uniform(11, 27)
        self._swings_c = [rng.uniform(3, 7) for _ in range(self._days + 1)]
        self._first_warmth_c = self._warmth_c(0)
        self._stoves = {
            f"stove{n}_c": _Stove(kind, Rng(seed, f"stove {n}"))
            for n, kind in enumerate(params.get("stoves", ("plancha", "open_fire", "old_stove")), 1)
        }
        self._holders = {
            f"holder{n}_counts": _Holder(Rng(seed, f"holder {n}"), 16_000 // n**2)
            for n in range(1, params.get("holders", 2) + 1)
        }
        self._meals: list[Data] = []
        self._live(Rng(seed, "household"))
        self._cuts = self._draw_cuts(Rng(seed, "power"), params.get("cuts_a_day", 0.7))

    def advance(self, seconds: float) -> None:
        super().advance(seconds)
        self._now_s += int(seconds)

    def value(self, channel: str) -> "float | None":
        if channel in self._stoves or channel in self._holders:
            return self.value_at(channel, self._now_s)
        return super().value(channel)

    def value_at(self, channel: str, time_s: int) -> float:
        """°C or grams, with no chip's step or noise. Quickest when times come in order."""
        warmth_c = self._warmth_c(time_s)
        if channel in self._holders:
            return self._holders[channel].grams(time_s, warmth_c - self._first_warmth_c)
        stove = self._stoves[channel]
        return self._mean_c + warmth_c * stove.exposure + stove.rise_c(time_s)

    def series(self, channel: str, step_s: int = 10) -> "list[float | None]":
        """From second 0 to the end, with None while the power is cut."""
        values: list[float | None] = [
            self.value_at(channel, time_s) for time_s in range(0, self.length_s, step_s)
        ]
        for start_s, end_s in self._cuts:
            for row in range(-(-start_s // step_s), min(-(-end_s // step_s), len(values))):
                values[row] = None
        return values

    def truth(self) -> "Data":
        """Of the whole stay. A meal runs from lighting until the last wood has burnt down."""
        fuel = {}
        for channel, holder in self._holders.items():
            by_day_kg = [0.0] * self._days
            for time_s, grams in holder.uses:
                by_day_kg[(time_s - self._midnight_s) // _DAY_S] += grams / 1000
            fuel[channel] = {
                "used_kg": sum(by_day_kg),
                "by_day_kg": by_day_kg,
                "put_back_kg": -sum(grams for _, grams in holder.uses if grams < 0) / 1000,
                "restocks_s": holder.restocks_s,
                "lifts_s": holder.lifts_s,
            }
        return {"time_s": self._now_s, "meals": self._meals, "fuel": fuel, "cuts_s": self._cuts}

    def _warmth_c(self, time_s: int) -> float:
        day, within_s = divmod(time_s - self._midnight_s, _DAY_S)
        day, share = min(day, self._days - 1), within_s / _DAY_S
        swing_c = self._swings_c[day] * (1 - share) + self._swings_c[day + 1] * share
        # Warmest at three in the afternoon.
        return swing_c * math.cos(2 * math.pi * (share - 15 / 24))

    def _live(self, rng: Rng) -> None:
        free_s = SETTING_UP_S
        for holder in self._holders.values():
            free_s = holder.restock(free_s)
        for day in range(self._days):
            for earliest_h, latest_h, chance in _MEALTIMES:
                start_s = self._midnight_s + day * _DAY_S
                start_s += int(rng.uniform(earliest_h, latest_h) * _HOUR_S)
                fits = free_s + _HOUR_S < start_s < self.length_s - 4 * _HOUR_S
                if fits and rng.random() < chance:
                    for holder in self._holders.values():
                        holder.between_meals(free_s + 600, start_s - 600)
                    free_s = self._cook(rng, start_s)

    def _cook(self, rng: Rng, start_s: int) -> int:
        """Gives the second at which the cook has done with stoves and holders."""
        pick = rng.random() * sum(stove.share for stove in self._stoves.values())
        channels = sorted(self._stoves)
        while len(channels) > 1 and pick > self._stoves[channels[0]].share:
            pick -= self._stoves[channels.pop(0)].share
        end_s, fuel_g = self._stoves[channels[0]].burn(start_s)
        self._meals.append({"stove": channels[0], "start_s": start_s, "end_s": end_s})
        for number, (_, holder) in enumerate(sorted(self._holders.items())):
            if number == 0:
                holder.feed(start_s, end_s, fuel_g)
            elif rng.random() < 0.7:
                holder.feed(start_s, start_s + 600, rng.uniform(250, 800))
        return end_s + 1500

    def _draw_cuts(self, rng: Rng, a_day: float) -> "list[list[int]]":
        """Each one's start and end."""
        cuts: list[list[int]] = []
        count = round(a_day * self.length_s / _DAY_S)
        for number in range(count):
            from_s = _HOUR_S + number * (self.length_s - 2 * _HOUR_S) // count
            to_s = _HOUR_S + (number + 1) * (self.length_s - 2 * _HOUR_S) // count - _HOUR_S
            meals = [meal for meal in self._meals if from_s < meal["start_s"] < to_s - 2 * _HOUR_S]
            if meals and number % 2 == 0:
                meal = meals[rng.below(len(meals))]
                start_s = int(rng.uniform(meal["start_s"], meal["end_s"]))
                cuts.append([start_s, start_s + int(rng.uniform(20, 900))])
            else:
                start_s = int(rng.uniform(from_s, to_s))
                cuts.append([start_s, start_s + int(rng.uniform(60, 2400))])
        return cuts


class _Pieces:
    """Stretches of time, each a tuple that begins with its first second."""

    def __init__(self, first: "tuple[int, float, float, float]") -> None:
        self.all = [first]
        self._place = 0

    def at(self, time_s: int) -> "tuple[int, float, float, float]":
        pieces, place = self.all, self._place
        while place and pieces[place][0] > time_s:
            place -= 1
        while place + 1 < len(pieces) and pieces[place + 1][0] <= time_s:
            place += 1
        self._place = place
        return pieces[place]


class _Stove:
    """A body that lags behind its fire, which flares at each feeding and then dies down."""

    def __init__(self, kind: str, rng: Rng) -> None:
        rises_c, heating_s, cooling_s, self._minutes, self._g_min, self.share = STOVES[kind]
        self._heating_s, self._cooling_s = heating_s, cooling_s
        self._rng, self._full_c = rng, rng.uniform(*rises_c)
        # One by a sunny wall swings more than the air.
        self.exposure = rng.uniform(0.7, 1.3)
        self._pieces = _Pieces((0, 0.0, 0.0, 1.0))

    def rise_c(self, time_s: int) -> float:
        since_s, from_c, to_c, lag_s = self._pieces.at(time_s)
        return to_c + (from_c - to_c) * math.exp(-min(30, (time_s - since_s) / lag_s))

    def burn(self, start_s: int) -> "tuple[int, float]":
        """A meal's end, and its grams of fuel."""
        rng = self._rng
        end_s = start_s + int(60 * rng.uniform(*self._minutes))
        strength = rng.uniform(0.7, 1.1)
        self._head_for(start_s, 0.3 * strength, self._heating_s)
        time_s = start_s + int(rng.uniform(90, 240))
        while time_s < end_s:
            self._head_for(time_s, strength * rng.uniform(0.8, 1.15), self._heating_s)
            time_s += int(rng.uniform(300, 700))
            if time_s < end_s:
                self._head_for(time_s, strength * rng.uniform(0.4, 0.8), self._heating_s)
                time_s += int(rng.uniform(120, 500))
        # Embers keep it warm for a while.
        self._head_for(end_s, 0.15 * strength, self._cooling_s)
        self._head_for(end_s + int(rng.uniform(600, 1500)), 0, self._cooling_s)
        return end_s, strength * self._g_min * (end_s - start_s) / 60

    def _head_for(self, time_s: int, fire: float, lag_s: float) -> None:
        self._pieces.all.append((time_s, self.rise_c(time_s), fire * self._full_c, lag_s))


class _Holder:
    """A sling on a load cell, which follows the room's heat and creeps after each change."""

    def __init__(self, rng: Rng, full_g: float) -> None:
        self._rng, self._full_g = rng, full_g
        self._g_per_c = rng.uniform(3, 10) * (1 if rng.random() < 0.7 else -1)
        self._creep = rng.uniform(0.001, 0.003)
        self._stock_g = self._zero_g = 0.0
        # From when, the load, the creep still to come, and how far it swings at first.
        self._pieces = _Pieces((0, 0.0, 0.0, 0.0))
        self.uses: list[tuple[int, float]] = []
        self.restocks_s: list[int] = []
        self.lifts_s: list[list[int]] = []

    def grams(self, time_s: int, warming_c: float) -> float:
        """`warming_c` is the room's since second 0."""
        since_s, load_g, creep_g, swing_g = self._pieces.at(time_s)
        age_s = time_s - since_s
        grams = load_g * (1 + self._creep) - creep_g * math.exp(-min(30, age_s / _CREEP_S))
        if age_s < 60:
            grams += swing_g * math.exp(-age_s / 9) * math.cos(2.3 * age_s)
        return grams + self._g_per_c * warming_c

    def restock(self, time_s: int) -> int:
        """An armful at a time. Gives the second by which it is done."""
        self.restocks_s.append(time_s)
        wanted_g = self._full_g * self._rng.uniform(0.8, 1.1)
        while self._stock_g < wanted_g:
            self._stock_g += self._full_g * self._rng.uniform(0.12, 0.35)
            self._settle(time_s)
            time_s += int(self._rng.uniform(8, 70))
        return time_s

    def between_meals(self, from_s: int, to_s: int) -> None:
        """Each in its own third of the time: a lifting, a bump, and restocking."""
        rng, third_s = self._rng, (to_s - from_s) // 3
        if third_s > 1500 and rng.random() < 0.15:
            off_s = min(int(rng.uniform(40, 2400)), third_s - 60)
            time_s = from_s + rng.below(third_s - off_s)
            self.lifts_s.append([time_s, time_s + off_s])
            self._load(time_s, self._zero_g - _SLING_G)
            # It never hangs quite as it did.
            self._zero_g += rng.uniform(-12, 12)
            self._settle(time_s + off_s)
        if third_s > 100 and rng.random() < 0.6:
            time_s = from_s + third_s + rng.below(third_s - 40)
            self._load(time_s, self._zero_g + self._stock_g + rng.uniform(-0.3, 1) * 3000)
            self._settle(time_s + int(rng.uniform(2, 30)))
        if self._stock_g < 0.35 * self._full_g:
            self.restock(from_s + 2 * third_s + rng.below(max(1, third_s - 600)))

    def feed(self, start_s: int, end_s: int, fuel_g: float) -> None:
        """By the stick or by the armful, and sometimes more than the meal burns."""
        rng = self._rng
        spare_g = rng.uniform(200, 700) if fuel_g > 900 and rng.random() < 0.2 else 0
        takes = 1 + rng.below(min(6, 1 + int(fuel_g / 450)))
        shares = [rng.uniform(0.3, 1) for _ in range(takes)]
        total_g = min(fuel_g + spare_g, self._stock_g)
        for number, share in enumerate(shares):
            time_s = start_s - 120 + int((number + rng.uniform(0, 0.3)) * (end_s - start_s) / takes)
            self._use(time_s, total_g * share / sum(shares))
        if spare_g and total_g > fuel_g:
            self._use(end_s + int(rng.uniform(120, 1400)), fuel_g - total_g)

    def _use(self, time_s: int, grams: float) -> None:
        self.uses.append((time_s, grams))
        self._stock_g -= grams
        self._settle(time_s)

    def _settle(self, time_s: int) -> None:
        self._load(time_s, self._zero_g + self._stock_g)

    def _load(self, time_s: int, load_g: float) -> None:
        since_s, before_g, creep_g, _ = self._pieces.all[-1]
        creep_g *= math.exp(-min(30, (time_s - since_s) / _CREEP_S))
        creep_g += self._creep * (load_g - before_g)
        self._pieces.all.append((time_s, load_g, creep_g, self._rng.uniform(100, 600)))
