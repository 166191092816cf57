"""The record of a Controlled Cooking Test: one stove, and a replicate for each meal."""

from dataclasses import field, replace
from datetime import date
from typing import Annotated

from shared_calc._cooking import masses
from shared_calc._cooking.fuels import Fire, Fuel, OtherFuel
from shared_calc._cooking.pots import BoilingC, Emitted
from shared_calc._core import fields, instruments
from shared_calc._core.figures import total_of
from shared_calc._core.record import Record
from shared_calc._core.schema import Number, Table
from shared_calc._core.text import Text
from shared_calc._hood.record import Hood, HoodSetup

__all__ = [
    "CctRecord",
    "Emitted",
    "Fuel",
    "Hood",
    "HoodSetup",
    "Ingredient",
    "Meal",
    "OtherFuel",
    "RecipeItem",
    "Vessel",
]

# A pinch of spice may weigh less, but is not weighed to hundredths of a gram.
_PINCH_G = 3.0
_LEAST_MEAL_G = 50.0
# What the weighings of a meal that lost no steam may gain between them.
_GAIN_SHARE, _GAIN_G = 0.005, 10.0
_PROBE_NOISE_C = 1.0
# What went in hotter than the pot, as water from a kettle does, still ends above this.
_COOKED_C = 50.0

# From frozen meat to frying oil.
_FoodC = Annotated[
    float, Number("°C", -25, 260, instruments.WATER_PROBE, hint=Text("record.hint_celsius"))
]
# No food holds more heat than water.
_SpecificHeat = Annotated[
    float, Number("kJ/(kg·K)", 0, 4.3, slips=(fields.typed_in("J/(kg·K)", 0.001),))
]
_VesselNumber = Annotated[int, Number("", 1, 20)]


class RecipeItem(Table):
    """What every meal is meant to have. `vessel` counts from 1."""

    name: str | None = None
    mass_g: fields.Grams | None = None
    specific_heat_kj_kg_k: _SpecificHeat | None = None
    vessel: _VesselNumber | None = None

    def validate(self) -> None:
        masses.refuse_kilograms(self, "mass_g", self.mass_g, _PINCH_G)


class Ingredient(RecipeItem):
    """As weighed for one meal. `temp_c` is its first temperature and its highest.

    The recipe gives what it leaves out, but for its mass, and its vessel gives the temperatures.
    """

    temp_c: tuple[_FoodC, _FoodC] | None = None

    def validate(self) -> None:
        super().validate()
        if self.temp_c and self.temp_c[1] < _COOKED_C:
            _refuse_cooling(self, self.temp_c)


class Vessel(Table):
    """One pot. `cooked_g` is pot and food, and `temp_c` the food's first and highest."""

    tare_g: fields.Grams | None = None
    cooked_g: fields.Grams | None = None
    temp_c: tuple[_FoodC, _FoodC] | None = None

    def food_g(self) -> float | None:
        return None if self.cooked_g is None or self.tare_g is None else self.cooked_g - self.tare_g

    def validate(self) -> None:
        masses.refuse_light_load(self, "tare_g", self.tare_g)
        masses.refuse_light_load(self, "cooked_g", self.cooked_g)
        _refuse_cooling(self, self.temp_c)
        if (food_g := self.food_g()) is not None and food_g <= masses.WEIGHING_NOISE_G:
            text = Text("cct.lighter_than_pot", cooked=self.cooked_g, tare=self.tare_g)
            raise self.error("cooked_g", text)


class Meal(Fire):
    """`fuel_added_g` joined the fuel between its two weighings. `removed_g` is food taken out."""

    tested_on: date | None = None
    cook: str | None = None
    boiling_point_c: BoilingC | None = None
    fuel_added_g: fields.Grams | None = None
    water_added_g: fields.Grams | None = None
    removed_g: fields.Grams | None = None
    vessels: list[Vessel] = field(default_factory=list)
    ingredients: list[Ingredient] = field(default_factory=list)
    emitted: Emitted | None = None
    hood: Hood | None = None

    def fire(self) -> Fire:
        """As if the added fuel had been there from the first weighing."""
        if self.fuel_g is None or self.fuel_added_g is None:
            return self
        start_g, end_g = self.fuel_g
        return replace(self, fuel_g=(start_g + self.fuel_added_g, end_g), fuel_added_g=None)

    def food_g(self) -> float | None:
        return total_of(each.food_g() for each in self.vessels) if self.vessels else None

    def raw_g(self) -> float | None:
        """All that went into the pots, if the ingredients were weighed."""
        if not self.ingredients:
            return None
        return total_of([*(each.mass_g for each in self.ingredients), self.water_added_g or 0.0])

    def validate(self) -> None:
        for key in ("fuel_added_g", "water_added_g", "removed_g"):
            masses.refuse_kilograms(self, key, getattr(self, key), masses.LIGHTEST_LOAD_G)
        self._validate_fuel()
        masses.refuse_negative_char(self, self.char_g)
        raw_g, food_g = self.raw_g(), self.food_g()
        if raw_g is None or food_g is None:
            return
        if raw_g < _LEAST_MEAL_G < food_g:
            raise self.error("ingredients", Text("cooking.kilograms", value=raw_g))
        out_g = food_g + (self.removed_g or 0.0)
        if out_g > raw_g + max(_GAIN_G, _GAIN_SHARE * raw_g):
            text = Text("cct.more_food", food=out_g, raw=raw_g)
            raise self.vessels[-1].error("cooked_g", text)

    def _validate_fuel(self) -> None:
        fire = self.fire()
        if self.fuel_g and self.fuel_added_g:
            masses.refuse_light_load(self, "fuel_g", self.fuel_g[0])
        if fire.fuel_g and fire.fuel_g[1] > fire.fuel_g[0] >= masses.LIGHTEST_LOAD_G:
            start_g, end_g = fire.fuel_g
            raise self.error("fuel_g", Text("cct.fuel_grew", start=start_g, end=end_g))
        Fire.validate(fire)


class CctRecord(Record):
    dish: str | None = None
    fuel: Fuel = field(default_factory=lambda: Fuel(path="fuel"))
    recipe: list[RecipeItem] = field(default_factory=list)
    replicates: list[Meal] = field(default_factory=list)
    hood: HoodSetup | None = None


def _refuse_cooling(table: Table, temp_c: tuple[float, float] | None) -> None:
    if temp_c and temp_c[1] < temp_c[0] - _PROBE_NOISE_C:
        raise table.error("temp_c", Text("cct.cooled", first=temp_c[0], highest=temp_c[1]))
