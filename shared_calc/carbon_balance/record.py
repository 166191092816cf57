"""The record of a carbon balance."""

from dataclasses import field
from typing import Annotated

from shared_calc._cooking import masses
from shared_calc._cooking.gas_sensors import CO2_SENSOR, CO_SENSOR, GasCheck
from shared_calc._core.fields import AS_FRACTION, AS_PERCENT, AirC, Minutes, PressurePa, typed_in
from shared_calc._core.instruments import Instrument
from shared_calc._core.record import Record
from shared_calc._core.schema import Number, Table, keys_of
from shared_calc._core.text import Text

# Not the rig's instruments: all these figures are assumed.
_ANALYSER = Instrument(key="", unit="ppm", suffix="ppm", gain_pct=2.0)
_DRY_FUEL = Instrument(key="dry_fuel", unit="g", suffix="g", noise=1.5, gain_pct=1.2)
_FUEL_CARBON = Instrument(key="fuel_carbon", unit="", suffix="fraction", offset=0.015)
_CHAR_CARBON = Instrument(key="char_carbon", unit="", suffix="fraction", offset=0.05)
_BALANCE = Instrument(key="filter_balance", unit="mg", suffix="mg", noise=0.02)
_FLOW_METER = Instrument(key="flow_meter", unit="L/min", suffix="l_min", gain_pct=2.0)
_CARBON_ANALYSER = Instrument(key="carbon_analyser", unit="%", suffix="pct", noise=0.5, gain_pct=3)
_OPTICAL = Instrument(key="optical_sensor", unit="µg/m³", suffix="ug_m3", gain_pct=50.0)

_IN_PERCENT = typed_in("%", 10_000)
# No smoke holds less CO than this, but a percentage typed for ppm does.
_LEAST_CO_PPM = 0.05


def _trace_gas(name: str, high_ppm: float) -> Number:
    analyser = _ANALYSER.like(f"{name}_analyser")
    return Number("ppm", -1, high_ppm, analyser, slips=(typed_in("ppb", 0.001),))


def _factor(high_g_kg: float) -> Number:
    return Number("g/kg", 0, high_g_kg, slips=(typed_in("mg/kg", 0.001),))


_Count = Annotated[int, Number("", 0, 1e8)]
_Flow = Annotated[float, Number("L/min", 0.05, 5000, _FLOW_METER, (typed_in("m³/min", 1000),))]
_CarbonPct = Annotated[float, Number("%", 1, 100, _CARBON_ANALYSER, (AS_FRACTION,))]
_Ugm3 = Annotated[float, Number("µg/m³", 0, 1e6, _OPTICAL)]


class Fuel(Table):
    """Carbon as a fraction of the dry fuel's mass, and of the char's."""

    name: str | None = None
    carbon_fraction: Annotated[float, Number("", 0.25, 1, _FUEL_CARBON, (AS_PERCENT,))] | None = (
        None
    )
    char_carbon_fraction: (
        Annotated[float, Number("", 0.05, 1, _CHAR_CARBON, (AS_PERCENT,))] | None
    ) = None


class Gases(Table):
    """Mean concentrations. Non-methane hydrocarbons are as propane."""

    co2: Annotated[float, Number("ppm", -50, 210_000, CO2_SENSOR)] | None = None
    co: Annotated[float, Number("ppm", -5, 100_000, CO_SENSOR)] | None = None
    ch4: Annotated[float, _trace_gas("ch4", 20_000)] | None = None
    nmhc: Annotated[float, _trace_gas("nmhc", 20_000)] | None = None
    no: Annotated[float, _trace_gas("no", 1000)] | None = None
    no2: Annotated[float, _trace_gas("no2", 500)] | None = None
    so2: Annotated[float, _trace_gas("so2", 1000)] | None = None

    def refuse_percent(self, key: str, below_ppm: float) -> None:
        ppm = getattr(self, key)
        if ppm is not None and 0 < ppm < below_ppm:
            cause = _IN_PERCENT.cause
            raise self.error(key, Text("carbon_balance.too_little", value=ppm, cause=cause))


GASES = tuple(key.name for key in keys_of(Gases))


class OverRange(Table):
    """How many of a phase's samples lay beyond each sensor's range."""

    co2: _Count | None = None
    co: _Count | None = None
    ch4: _Count | None = None
    nmhc: _Count | None = None
    no: _Count | None = None
    no2: _Count | None = None
    so2: _Count | None = None
    pm25_optical: _Count | None = None


class Filter(Table):
    """The PM2.5 filter. Its flow is at 298.15 K and 101,325 Pa; carbon is in % of its catch."""

    mass_mg: (
        Annotated[
            float, Number("mg", 0.01, 500, _BALANCE, (typed_in("g", 1000), typed_in("µg", 0.001)))
        ]
        | None
    ) = None
    minutes: Minutes | None = None
    flow_l_min: _Flow | None = None
    oc_pct: _CarbonPct | None = None
    tc_pct: _CarbonPct | None = None

    def validate(self) -> None:
        if self.oc_pct and self.tc_pct and self.oc_pct > self.tc_pct:
            text = Text("carbon_balance.oc_above_tc", oc=self.oc_pct, tc=self.tc_pct)
            raise self.error("oc_pct", text)


class Optical(Table):
    """An optical PM2.5 sensor's means, with the state of the air inside it. Indicative only."""

    pm25_ug_m3: _Ugm3 | None = None
    background_ug_m3: _Ugm3 | None = None
    pressure_pa: PressurePa | None = None
    temp_c: AirC | None = None


class Dilution(Table):
    """The ratio itself, or the two flows, at the same conditions, that give it."""

    ratio: Annotated[float, Number("", 1, 10_000)] | None = None
    probe_l_min: _Flow | None = None
    air_l_min: _Flow | None = None
    isokinetic_pct: Annotated[float, Number("%", 5, 1000, slips=(AS_FRACTION,))] | None = None


class Phase(Table):
    """`dry_fuel_g` is the fuel used less its moisture, with nothing taken off for char.

    `co2_pressure_pa` is for a sensor that is told the air's pressure, as the rig's is.
    """

    name: str | None = None
    dry_fuel_g: (
        Annotated[float, Number("g", 10, 200_000, _DRY_FUEL, (typed_in("kg", 1000),))] | None
    ) = None
    char_g: masses.CharG | None = None
    gases_ppm: Gases | None = None
    background_ppm: Gases | None = None
    background_after_ppm: Gases | None = None
    samples: _Count | None = None
    over_range: OverRange | None = None
    co2_pressure_pa: PressurePa | None = None
    filter: Filter | None = None
    optical: Optical | None = None
    dilution: Dilution | None = None

    def validate(self) -> None:
        masses.refuse_kilograms(self, "char_g", self.char_g, masses.LIGHTEST_CHAR_G)
        if self.gases_ppm:
            # Air has 21 % of oxygen to burn, so no percentage of CO2 is higher.
            self.gases_ppm.refuse_percent("co2", 21)
            self.gases_ppm.refuse_percent("co", _LEAST_CO_PPM)
        for background in (self.background_ppm, self.background_after_ppm):
            if background:
                background.refuse_percent("co2", 0.2)


class Factors(Table):
    """Emission factors worked out elsewhere, in grams per kilogram of dry fuel."""

    co2: Annotated[float, Number("g/kg", 100, 3700, slips=(typed_in("kg/kg", 1000),))] | None = None
    co: Annotated[float, _factor(1000)] | None = None
    ch4: Annotated[float, _factor(200)] | None = None
    nmhc: Annotated[float, _factor(200)] | None = None
    no: Annotated[float, _factor(20)] | None = None
    no2: Annotated[float, _factor(20)] | None = None
    nox: Annotated[float, _factor(20)] | None = None
    so2: Annotated[float, _factor(20)] | None = None
    oc: Annotated[float, _factor(100)] | None = None
    ec: Annotated[float, _factor(50)] | None = None
    pm25: Annotated[float, _factor(200)] | None = None
    pm25_filter: Annotated[float, _factor(200)] | None = None


class Replicate(Table):
    phases: list[Phase] = field(default_factory=list)
    factors_g_kg: Factors | None = None

    def validate(self) -> None:
        if self.phases:
            masses.refuse_negative_char(self.phases[0], self.phases[0].char_g)
        if self.phases and self.factors_g_kg:
            raise self.error("factors_g_kg", Text("carbon_balance.phases_or_factors"))


class CarbonBalanceRecord(Record):
    """A stated `pm25_co_slope`, in grams per gram, goes before the fitted one."""

    pm25_co_slope: Annotated[float, Number("g/g", 0, 1, slips=(AS_PERCENT,))] | None = None
    fuel: Fuel = field(default_factory=lambda: Fuel(path="fuel"))
    gas_checks: list[GasCheck] = field(default_factory=list)
    replicates: list[Replicate] = field(default_factory=list)
