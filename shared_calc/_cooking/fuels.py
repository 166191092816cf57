"""The kinds of fuel, and the record tables of a fire that burns them."""

import re
from dataclasses import field
from typing import Annotated, Literal, NamedTuple

from shared_calc._cooking import masses
from shared_calc._cooking.fuel_equations import moisture_wet_pct
from shared_calc._cooking.times import refuse_backward_window
from shared_calc._core import fields, instruments
from shared_calc._core.schema import Number, Table
from shared_calc._core.text import Text

FuelKind = Literal["wood", "charcoal", "lpg", "kerosene", "alcohol"]


class Usual(NamedTuple):
    """What is known of a kind of fuel, when dry."""

    gross_less_net_kj_kg: float
    carbon_fraction: float
    # Wide enough for any heating value of this kind, on any basis.
    believable_kj_kg: tuple[float, float]
    is_solid: bool = False
    # The names that can mean no other kind, in lower case.
    names: tuple[str, ...] = ()


# The steps are Aprovecho Research Center's, but alcohol's: ethanol makes 1.173 kg of steam a kg.
USUAL: dict[FuelKind, Usual] = {
    "wood": Usual(1320.0, 0.5, (5_000, 25_000), is_solid=True),
    "charcoal": Usual(
        1200.0, 0.81, (14_000, 36_000), True, ("charcoal", "carbón vegetal", "carbon vegetal")
    ),
    "lpg": Usual(3300.0, 0.82, (42_000, 52_000), names=("lpg", "glp", "gas lp", "gas licuado")),
    "kerosene": Usual(2600.0, 0.86, (40_000, 48_000), names=("kerosene", "queroseno", "keroseno")),
    "alcohol": Usual(2860.0, 0.52, (12_000, 34_000), names=("alcohol", "ethanol", "etanol")),
}

# The wettest fuel that a record accepts, as a fraction.
_MOISTURE_AS_FRACTION = 0.7
# What rounding may leave between one moisture on its two bases.
_SAME_MOISTURE_PCT = 0.6
_LEAST_GAS_G = 5.0
# Within a name, these words do not settle its kind: "pine for charcoal" is wood.
_NOT_WOOD = (
    r"\b(char|charcoal|carb[oó]n|brasas?|lpg|glp|gas|propan[eo]|butan[eo]|kerosen[eo]?"
    r"|queros[eé]no?|paraffin|alcohol|eth?anol)\b"
)

_MoistureDryPct = Annotated[float, Number("%", 0, 230, instruments.MOISTURE_METER)]
_CarbonFraction = Annotated[float, Number("", 0.2, 1, slips=(fields.AS_PERCENT,))]


class Properties(Table):
    """Of any fuel. The net and gross heating values, and the carbon, are those of the dry fuel."""

    name: str | None = None
    kind: FuelKind | None = None
    moisture_wet_pct: fields.MoistureWetPct | None = None
    moisture_dry_pct: _MoistureDryPct | None = None
    net_heating_value_kj_kg: fields.HeatingValueKjKg | None = None
    gross_heating_value_kj_kg: fields.HeatingValueKjKg | None = None
    as_fired_heating_value_kj_kg: fields.HeatingValueKjKg | None = None
    carbon_fraction: _CarbonFraction | None = None

    def known_kind(self) -> FuelKind:
        """The one stated, else the one that it is named after, else wood."""
        name = (self.name or "").strip().lower()
        named = (kind for kind, usual in USUAL.items() if name in usual.names)
        return self.kind or next(named, "wood")

    def may_not_be_wood(self) -> bool:
        """Whether it is taken for wood, though its name speaks of something else."""
        return self.known_kind() == "wood" and bool(re.search(_NOT_WOOD, self.name or "", re.I))

    def stated_moisture_pct(self) -> float | None:
        """On the wet basis, whichever it was typed on."""
        if self.moisture_wet_pct is None and self.moisture_dry_pct is not None:
            return moisture_wet_pct(self.moisture_dry_pct)
        return self.moisture_wet_pct

    def heating_values(self) -> dict[str, float]:
        """Those that are stated, by key."""
        keys = (f"{basis}_heating_value_kj_kg" for basis in ("net", "gross", "as_fired"))
        return {key: value for key in keys if (value := getattr(self, key)) is not None}

    def validate(self) -> None:
        check_moisture(self, self.moisture_wet_pct, self.moisture_dry_pct)


def check_moisture(table: Table, wet: float | None, dry: float | None) -> None:
    """Refuse a fraction typed for a percentage, and two moistures that disagree."""
    for key, typed in (("moisture_wet_pct", wet), ("moisture_dry_pct", dry)):
        if typed and typed < _MOISTURE_AS_FRACTION:
            raise table.error(key, Text("cooking.moisture_fraction", value=typed))
    if wet is None or dry is None:
        return
    if abs(moisture_wet_pct(dry) - wet) > _SAME_MOISTURE_PCT:
        text = Text("fuels.two_moistures", dry=dry, as_wet=moisture_wet_pct(dry), wet=wet)
        raise table.error("moisture_dry_pct", text)


class Fuel(Properties):
    """The test's main fuel, and the char that it leaves."""

    char_heating_value_kj_kg: fields.HeatingValueKjKg | None = None


class OtherFuel(Properties):
    """Kindling, starter char or a second fuel, in one phase.

    One of the main fuel's kind has that fuel's moisture and heating value, unless it gives its own.
    """

    fuel_g: tuple[fields.Grams, fields.Grams] | None = None

    def validate(self) -> None:
        super().validate()
        self.require_no_gain("fuel_g")
        for mass_g in self.fuel_g or ():
            masses.refuse_kilograms(self, "fuel_g", mass_g, masses.LIGHTEST_CHAR_G)


class Fire(Table):
    """One phase of any cooking test. Its air temperature and pressure go before the replicate's.

    `window_s` places it in a recorded trace, for a replay; no result is calculated from it.
    """

    window_s: tuple[fields.TraceSeconds, fields.TraceSeconds] | None = None
    duration_min: fields.Minutes | None = None
    ambient_c: fields.AirC | None = None
    pressure_pa: fields.PressurePa | None = None
    fuel_g: tuple[fields.Grams, fields.Grams] | None = None
    char_g: masses.CharG | None = None
    other_fuels: list[OtherFuel] = field(default_factory=list)

    def validate(self) -> None:
        refuse_backward_window(self, self.window_s)
        masses.refuse_kilograms(self, "char_g", self.char_g, masses.LIGHTEST_CHAR_G)
        if self.fuel_g is None:
            return
        start_g, end_g = self.fuel_g
        # A few grams and then none may be the gas that a simmer used. `Load` knows the kind.
        if end_g or start_g < _LEAST_GAS_G:
            masses.refuse_light_load(self, "fuel_g", start_g)
        self.require_no_gain("fuel_g")
        masses.refuse_kilograms(self, "fuel_g", end_g, min(start_g / 1000, masses.LIGHTEST_LOAD_G))
        others = (each.fuel_g for each in self.other_fuels if each.fuel_g)
        used_g = sum((start - end for start, end in others), start_g - end_g)
        if self.char_g is not None and self.char_g > used_g:
            text = Text("cooking.char_above_fuel", char=self.char_g, fuel=used_g)
            raise self.error("char_g", text)
