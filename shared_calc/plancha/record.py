"""The record of a plancha test. Every key is optional, so that a test under way can be read."""

from dataclasses import field
from datetime import date
from typing import Annotated, Literal

from shared_calc._cooking.masses import refuse_light_load
from shared_calc._cooking.times import refuse_backward_window
from shared_calc._core import fields
from shared_calc._core.reader import choice
from shared_calc._core.record import Record
from shared_calc._core.schema import Number, Table
from shared_calc._core.text import Text
from shared_calc.plancha import _fields as kinds
from shared_calc.plancha._fields import Centimetres, Lapse
from shared_calc.plancha._forms import (
    Certificate,
    Corrected,
    Laboratory,
    Practice,
    Report,
    Sampling,
    Stove,
)
from shared_calc.plancha._samples import Analysers, Background, QuantificationLimits, Room, Stack

PHASES = ("cold", "hot", "simmer")
ELEMENTS = ("carbon_pct", "hydrogen_pct", "sulfur_pct", "nitrogen_pct", "oxygen_pct")

# No vessel or load of wood weighs less, while in kilograms all of them do.
_LIGHTEST_G = 30
_LEAST_RISE_C = 1


class Fuel(Table):
    """The wood: sections 10 and 11.6. Elements and heating values are of dry wood."""

    moisture_wet_pct: fields.MoistureWetPct | None = None
    net_heating_value_kj_kg: fields.HeatingValueKjKg | None = None
    gross_heating_value_kj_kg: fields.HeatingValueKjKg | None = None
    density_kg_l: kinds.Density | None = None
    carbon_pct: kinds.CarbonPct | None = None
    hydrogen_pct: kinds.HydrogenPct | None = None
    nitrogen_pct: kinds.TracePct | None = None
    sulfur_pct: kinds.TracePct | None = None
    oxygen_pct: kinds.OxygenPct | None = None
    species: str | None = None
    white_oak: bool | None = None
    untreated: bool | None = None
    bark_free: bool | None = None
    stick_width_cm: Centimetres | None = None
    stick_thickness_cm: Centimetres | None = None
    stick_length_cm: Centimetres | None = None
    prepared_kg: kinds.BatchKg | None = None
    moisture_sample_g: kinds.SampleGrams | None = None
    elemental_sample_g: kinds.SampleGrams | None = None
    batch_sample_g: kinds.SampleGrams | None = None
    sample_id: str | None = None
    moisture_by_drying: bool | None = None
    analysed_on: date | None = None
    analysis_methods: str | None = None

    def validate(self) -> None:
        if self.moisture_wet_pct is not None and 0 < self.moisture_wet_pct < 0.7:
            text = Text("plancha.error.moisture_fraction", value=self.moisture_wet_pct)
            raise self.error("moisture_wet_pct", text)
        net, gross = self.net_heating_value_kj_kg, self.gross_heating_value_kj_kg
        if net and gross and net > gross:
            text = Text("plancha.error.net_above_gross", net=net, gross=gross)
            raise self.error("net_heating_value_kj_kg", text)
        total_pct = sum(float(getattr(self, key) or 0) for key in ELEMENTS)
        if total_pct > 103:
            raise self.error("carbon_pct", Text("plancha.error.elements", total=total_pct))


class Griddle(Table):
    """The first is griddle A. `effective_area_cm2` stands in for an earlier survey's nodes."""

    nominal_area_cm2: kinds.Area | None = None
    node_temps_c: list[kinds.SurfaceC] = field(default_factory=list)
    effective_area_cm2: kinds.Area | None = None
    dimensions: str | None = None
    thickness_mm: Annotated[float, Number("mm", 0.1, 200)] | None = None
    height_cm: Centimetres | None = None

    def validate(self) -> None:
        effective, nominal = self.effective_area_cm2, self.nominal_area_cm2
        if effective and nominal and effective > nominal:
            text = Text("plancha.error.effective_area", effective=effective, nominal=nominal)
            raise self.error("effective_area_cm2", text)


class Vessel(Table):
    """Without `tare_g`, a hot start or a simmer takes that of the phase before."""

    tare_g: fields.Grams | None = None
    gross_g: tuple[fields.Grams, fields.Grams] | None = None

    def validate(self) -> None:
        refuse_light_load(self, "tare_g", self.tare_g, _LIGHTEST_G)
        for mass_g in self.gross_g or ():
            refuse_light_load(self, "gross_g", mass_g, _LIGHTEST_G)
        self.require_no_gain("gross_g")


class BoilVessel(Vessel):
    """`plateau` says that the water settled below boiling for 2 min (11.3.2.15)."""

    water_c: tuple[fields.WaterC, fields.WaterC] | None = None
    boil_min: fields.Minutes | None = None
    plateau: bool = False

    def validate(self) -> None:
        super().validate()
        if self.water_c and self.water_c[1] - self.water_c[0] < _LEAST_RISE_C:
            text = Text("plancha.error.no_rise", start=self.water_c[0], end=self.water_c[1])
            raise self.error("water_c", text)


class SimmerVessel(Vessel):
    """`water_c` has a reading at the start, one every 5 min, and one at the end."""

    water_c: list[fields.WaterC] = field(default_factory=list)


class Phase(Table):
    """`*_before_min` counts back from the start, and `*_after_min` on from the end.

    `window_s` places the phase in a recorded trace, for a replay; no result is calculated from it.
    """

    window_s: tuple[fields.TraceSeconds, fields.TraceSeconds] | None = None
    started_at: str | None = None
    pressure_pa: tuple[fields.PressurePa, fields.PressurePa] | None = None
    ambient_c: tuple[fields.AirC, fields.AirC] | None = None
    duration_min: fields.Minutes | None = None
    fuel_g: tuple[fields.Grams, fields.Grams] | None = None
    char_ash_g: fields.Grams | None = None
    air_read_before_min: Lapse | None = None
    lighting_min: Lapse | None = None
    fuel_weighed_after_min: Lapse | None = None
    air_read_after_min: Lapse | None = None
    notes: str | None = None

    def validate(self) -> None:
        refuse_backward_window(self, self.window_s)
        if self.fuel_g:
            refuse_light_load(self, "fuel_g", self.fuel_g[0], _LIGHTEST_G)
            self.require_no_gain("fuel_g")
        for key, mass_g in self.like_kilograms().items():
            # A scale that reads whole grams may truly show one or two.
            if not float(mass_g).is_integer():
                raise self.error(key, Text("cooking.kilograms", value=mass_g))

    def like_kilograms(self) -> dict[str, float]:
        """The wood left and the char, where they are so small as to do as kilograms too."""
        if not self.fuel_g:
            return {}
        start_g, end_g = self.fuel_g
        limited = (
            ("fuel_g", end_g, min(_LIGHTEST_G, start_g / 1000)),
            ("char_ash_g", self.char_ash_g or 0, (start_g - end_g) / 2000),
        )
        return {key: mass_g for key, mass_g, below_g in limited if 0 < mass_g < below_g}


class ColdStart(Phase):
    """PAPF. `duration_min` is needed only if the fire outlasted the last boil."""

    filled_before_min: Lapse | None = None
    fuel_weighed_before_min: Lapse | None = None
    vessels: list[BoilVessel] = field(default_factory=list)


class HotStart(ColdStart):
    """PAPC. `pause_min` is the time since the cold start ended."""

    pause_min: Lapse | None = None
    vessels_placed_before_min: Lapse | None = None


class Simmer(Phase):
    """PCAC. `lowest_hottest_c` is the lowest that the hottest vessel read between readings."""

    pause_min: Lapse | None = None
    lowest_hottest_c: fields.WaterC | None = None
    vessels: list[SimmerVessel] = field(default_factory=list)

    def validate(self) -> None:
        super().validate()
        read = [vessel for vessel in self.vessels if vessel.water_c]
        for vessel in read[1:]:
            count, expected = len(vessel.water_c), len(read[0].water_c)
            if count != expected:
                other = read[0].at("water_c")
                text = Text("record.unequal_lengths", count=count, other=other, expected=expected)
                raise vessel.error("water_c", text)


class Cooling(Table):
    """The cold stove (11.2.1). Without `ambient_c`, the cold start's first reading serves."""

    started_at: str | None = None
    ambient_c: fields.AirC | None = None
    griddle_c: kinds.SurfaceC | None = None
    firebox_floor_c: kinds.SurfaceC | None = None
    firebox_wall_c: kinds.SurfaceC | None = None


class Replicate(Table):
    """One day's sequence. Without `purge_volumes`, `purge_min` and the extractor give them."""

    tested_on: date | None = None
    purge_volumes: kinds.Ratio | None = None
    purge_min: Lapse | None = None
    door_kept_shut: bool | None = None
    vessels_uncovered: bool | None = None
    check_mass_g: kinds.SampleGrams | None = None
    check_reading_g: kinds.SampleGrams | None = None
    pumps_off_early_min: Lapse | None = None
    analysers_uninterrupted: bool | None = None
    cooling: Cooling | None = None
    cold: ColdStart | None = None
    hot: HotStart | None = None
    simmer: Simmer | None = None
    stack: Stack | None = None
    room: Room | None = None
    analysers: Analysers | None = None

    def phases(self) -> dict[str, ColdStart | Simmer]:
        """The phases that were given, by name."""
        return {name: phase for name in PHASES if (phase := getattr(self, name))}


_Efficiency = Annotated[float, Number("%", 1, 100, slips=(fields.AS_FRACTION,))]
_Power = Annotated[float, Number("kW", 0, 100, slips=(fields.typed_in("W", 0.001),))]


class EnergyLimits(Table):
    """The user's own limits for 16.1: maxima for the times, minima for the rest."""

    cold_efficiency_pct: _Efficiency | None = None
    hot_efficiency_pct: _Efficiency | None = None
    simmer_efficiency_pct: _Efficiency | None = None
    cold_corrected_boil_min: Lapse | None = None
    hot_corrected_boil_min: Lapse | None = None
    cold_firepower_kw: _Power | None = None
    hot_firepower_kw: _Power | None = None
    simmer_firepower_kw: _Power | None = None
    turn_down_ratio: kinds.Ratio | None = None


class PlanchaRecord(Record):
    """A whole test. Without `gwp`, warming potentials are the protocol's own, SAR."""

    gwp: Literal["SAR", "TAR", "AR4", "AR5", "AR6"] | None = None
    fuel: Fuel = field(default_factory=lambda: Fuel(path="fuel"))
    griddles: list[Griddle] = field(default_factory=list)
    replicates: list[Replicate] = field(default_factory=list)
    quantification_limits: QuantificationLimits | None = None
    background: Background | None = None
    limits: EnergyLimits | None = None
    stove: Stove | None = None
    laboratory: Laboratory | None = None
    practice: Practice | None = None
    sampling: Sampling | None = None
    certificates: list[Certificate] = field(default_factory=list)
    corrected: Corrected | None = None
    report: Report | None = None

    def validate(self) -> None:
        for certificate in self.certificates:
            choice(certificate.instrument, self.instruments, certificate.at("instrument"))

    def test_days(self) -> list[date]:
        """The replicates' dates in order, with those of `[test]` where any replicate lacks one."""
        days = [replicate.tested_on for replicate in self.replicates]
        if not days or None in days:
            days += [self.test.started_on, self.test.ended_on]
        return sorted(day for day in days if day)
