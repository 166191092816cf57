"""The tables of a heater record. A run's lists hold one value an interval."""

from dataclasses import field
from datetime import date
from typing import Literal

from shared_calc._core.errors import InputError
from shared_calc._core.fields import AirC
from shared_calc._core.record import Record
from shared_calc._core.schema import Table
from shared_calc._core.text import Text
from shared_calc.heater import _fields as f
from shared_calc.heater import _slips


class Heater(Table):
    kind: Literal["cordwood", "pellet"] | None = None
    meets_definition: bool | None = None
    firebox_m3: f.FireboxM3 | None = None
    firebox_length_m: f.SizeM | None = None
    firebox_width_m: f.SizeM | None = None
    firebox_height_m: f.SizeM | None = None
    mass_kg: f.PlatformKg | None = None
    limit_g_h: f.LimitGH | None = None
    thermal_power_kw: f.PowerKw | None = None
    catalytic: bool | None = None
    aging_h: f.ElapsedH | None = None
    optional_blower: bool | None = None
    continuous_feed: bool = False
    options: str | None = None
    received_on: date | None = None


class Firebox(Table):
    """CH-28 7.7: what takes room from the box between the metal walls, or adds to it."""

    brick_height_m: f.GapM | None = None
    brick_length_m: f.GapM | None = None
    brick_width_m: f.GapM | None = None
    obstructions_m3: f.SpaceM3 | None = None
    beyond_retainer_m3: f.SpaceM3 | None = None
    ash_lip_m3: f.SpaceM3 | None = None
    ash_lip_loaded: bool | None = None
    baffle_space_m3: f.SpaceM3 | None = None
    baffle_gap_m: f.GapM | None = None

    def validate(self) -> None:
        for key, is_needed in (
            ("brick_height_m", self.brick_length_m or self.brick_width_m),
            ("baffle_gap_m", self.baffle_space_m3),
        ):
            if is_needed and getattr(self, key) is None:
                raise self.error(key, Text("record.required"))


class AgingBurn(Table):
    """CH-28 7.2: one fire of the heater's aging. `catalyst_out_c` has one value an hour."""

    duration_h: f.BurnH | None = None
    burned_kg: f.BurnedKg | None = None
    moisture_wet_pct: f.MoistureWetPct | None = None
    catalyst_out_c: list[f.SurfaceC] = field(default_factory=list)


class Fuel(Table):
    species: str | None = None
    air_dried_eucalyptus: bool | None = None
    standard_spacers: bool | None = None


class Facility(Table):
    altitude_m: f.AltitudeM | None = None
    flue_height_m: f.DuctM | None = None
    chimney_height_m: f.DuctM | None = None
    induced_draft_pa: f.DraftPa | None = None


class Tunnel(Table):
    diameter_m: f.DiameterM | None = None
    pitot_cp: f.PitotCp | None = None
    moisture_pct: f.TunnelMoisturePct | None = None
    dry_molar_mass_g_mol: f.MolarMassGMol | None = None
    hood_diameter_m: f.SizeM | None = None
    elbow_to_traverse_m: f.DuctM | None = None
    traverse_to_probe_m: f.DuctM | None = None
    hood_to_probe_m: f.DuctM | None = None


class Audits(Table):
    """The checks of the equipment before and after the test."""

    scale_weight_kg: f.ChargeKg | None = None
    scale_read_kg: f.FuelKg | None = None
    balance_weight_mg: f.ContainerMg | None = None
    balance_read_mg: f.ContainerMg | None = None
    filter_tare_mg: f.ContainerMg | None = None
    meters_leak_free: bool | None = None


class SecondaryAir(Table):
    """CH-28 7.10: the burn rates around each adjustment, or the weighings that give them."""

    exempt: bool = False
    before_kg_h: list[f.BurnRateKgH] = field(default_factory=list)
    after_kg_h: list[f.BurnRateKgH] = field(default_factory=list)
    adjusted_min: list[f.ElapsedMin] = field(default_factory=list)
    left_kg: list[f.FuelKg] = field(default_factory=list)
    moisture_wet_pct: f.MoistureWetPct | None = None

    def validate(self) -> None:
        self.require_equal_lengths("before_kg_h", "after_kg_h")
        _refuse_both(self, "before_kg_h", "adjusted_min")


class Attempt(Table):
    """CH-28 7.1.1.3.2: a try at category 1 in which the fire went out."""

    burn_rate_kg_h: f.BurnRateKgH | None = None
    stalled_min: f.ElapsedMin | None = None
    notes: str | None = None


class Narrative(Table):
    """The prose that CH-28 11.6.6 asks of a report."""

    purpose: str | None = None
    participants: str | None = None
    discussion: str | None = None
    volume_adjustments: str | None = None
    firebox_layout: str | None = None
    fuel_crib: str | None = None
    sampling_site: str | None = None
    sampling_procedure: str | None = None
    analysis_procedure: str | None = None
    quality_control: str | None = None
    maker_instructions: str | None = None


class Crib(Table):
    """The pieces of a cordwood charge."""

    pieces_2x4: f.Count | None = None
    pieces_4x4: f.Count | None = None
    mass_4x4_kg: f.FuelKg | None = None
    piece_length_m: f.SizeM | None = None
    fuel_c: AirC | None = None
    moisture_age_h: f.ElapsedH | None = None


class Preburn(Table):
    """The fire before a run. Times count back from the run's start."""

    air_set_min: f.ElapsedMin | None = None
    last_adjustment_min: f.ElapsedMin | None = None
    door_open_s: f.ElapsedS | None = None
    shortest_piece_m: f.SizeM | None = None
    smoke_captured: bool | None = None
    interval_min: list[f.IntervalMin] = field(default_factory=list)
    fuel_kg: list[f.FuelKg] = field(default_factory=list)
    surface_c: list[f.SurfaceC] = field(default_factory=list)
    catalyst_out_c: list[f.SurfaceC] = field(default_factory=list)
    notes: str | None = None

    def validate(self) -> None:
        self.require_equal_lengths("interval_min", "fuel_kg", "surface_c", "catalyst_out_c")
        _slips.refuse_odd_intervals(self.interval_min, self.at("interval_min"))


class Operation(Table):
    """The controls' settings, and what the operator did during a run."""

    primary_air_setting: str | None = None
    secondary_air_setting: str | None = None
    thermostat_setting: str | None = None
    other_settings: str | None = None
    rest_min: f.ElapsedMin | None = None
    loaded_s: f.ElapsedS | None = None
    door_closed_min: f.ElapsedMin | None = None
    air_adjustments: f.Count | None = None
    auxiliary_adjustments: f.Count | None = None
    fuel_adjustments: f.Count | None = None
    adjusted_at_burned_pct: f.Percent | None = None
    stalled_min: f.ElapsedMin | None = None
    adjustment_s: f.ElapsedS | None = None
    zero_held_s: f.ElapsedS | None = None
    pitot_leak_free: bool | None = None
    notes: str | None = None


class Traverse(Table):
    """CH-5G 6.5.1. The lists hold one value a point."""

    dp_mmh2o: list[f.DpMmh2o] = field(default_factory=list)
    tunnel_c: list[f.TunnelC] = field(default_factory=list)
    center_dp_mmh2o: f.DpMmh2o | None = None
    pitot_at_center: bool = False
    velocity_change_pct: f.Percent | None = None

    def validate(self) -> None:
        self.require_equal_lengths("dp_mmh2o", "tunnel_c")


class Weighing(Table):
    """One container of CH-5G figure 5G-4, weighed until constant."""

    container: Literal["filter", "rinse", "probe", "impinger", "blank"]
    id: str | None = None
    tare_mg: f.ContainerMg | None = None
    gross_mg: list[f.ContainerMg] = field(default_factory=list)
    desiccated_h: f.ElapsedH | None = None
    apart_h: f.ElapsedH | None = None


class Train(Table):
    kind: Literal["dry", "impinger"] | None = None
    meter_y: f.MeterY | None = None
    meter_y_after: f.MeterY | None = None
    orifice_mmh2o: f.OrificeMmh2o | None = None
    leak_before_m3_min: f.LeakM3Min | None = None
    leak_m3_min: f.LeakM3Min | None = None
    leak_vacuum_mmhg: f.VacuumMmhg | None = None
    highest_vacuum_mmhg: f.VacuumMmhg | None = None
    filter_diameter_mm: f.FilterMm | None = None
    volume_m3: list[f.VolumeM3] = field(default_factory=list)
    total_volume_m3: f.TotalM3 | None = None
    rotameter_l_min: list[f.RotameterLMin] = field(default_factory=list)
    meter_c: list[f.MeterC] = field(default_factory=list)
    filter_c: list[f.TrainC] = field(default_factory=list)
    dryer_c: list[f.TrainC] = field(default_factory=list)
    filters_mg: list[f.CatchMg] = field(default_factory=list)
    rinse_mg: f.CatchMg | None = None
    probe_mg: f.CatchMg | None = None
    impinger_mg: f.CatchMg | None = None
    rinse_ml: f.SolventMl | None = None
    rinse_lost_ml: f.LostMl | None = None
    blank_mg: f.CatchMg | None = None
    blank_ml: f.SolventMl | None = None
    weighings: list[Weighing] = field(default_factory=list)

    def validate(self) -> None:
        _slips.refuse_gains_in_grams(self.filters_mg, self.at("filters_mg"))
        _refuse_both(self, "volume_m3", "total_volume_m3")


_RUN_LISTS = (
    *("interval_min", "dp_mmh2o", "tunnel_c", "fuel_kg", "surface_c"),
    *("catalyst_in_c", "catalyst_out_c", "draft_pa", "room_c"),
)
_TRAIN_LISTS = ("volume_m3", "rotameter_l_min", "meter_c", "filter_c", "dryer_c")


class Run(Table):
    id: str | None = None
    started_on: date | None = None
    operator: str | None = None
    max_burn: bool = False
    lowest_air: bool = False
    without_blower: bool = False
    omit: bool = False
    in_progress: bool = False
    pool_short_end: bool = False
    burn_rate_kg_h: f.BurnRateKgH | None = None
    emission_g_h: f.EmissionGH | None = None
    efficiency_pct: f.Percent | None = None
    fuel_charge_kg: f.ChargeKg | None = None
    hopper_kg: tuple[f.PlatformKg, f.PlatformKg] | None = None
    coal_bed_kg: f.FuelKg | None = None
    moisture_dry_pct: list[f.MoistureDryPct] = field(default_factory=list)
    moisture_wet_pct: f.MoistureWetPct | None = None
    duration_min: f.IntervalMin | None = None
    pressure_mmhg: f.PressureMmhg | None = None
    pressure_end_mmhg: f.PressureMmhg | None = None
    static_mmh2o: f.StaticMmh2o | None = None
    ambient_c: tuple[AirC, AirC] | None = None
    humidity_pct: tuple[f.HumidityPct, f.HumidityPct] | None = None
    air_speed_m_s: tuple[f.AirSpeedMS, f.AirSpeedMS] | None = None
    surface_start_c: list[f.SurfaceC] = field(default_factory=list)
    surface_end_c: list[f.SurfaceC] = field(default_factory=list)
    interval_min: list[f.IntervalMin] = field(default_factory=list)
    dp_mmh2o: list[f.DpMmh2o] = field(default_factory=list)
    tunnel_c: list[f.TunnelC] = field(default_factory=list)
    fuel_kg: list[f.FuelKg] = field(default_factory=list)
    surface_c: list[f.SurfaceC] = field(default_factory=list)
    catalyst_in_c: list[f.SurfaceC] = field(default_factory=list)
    catalyst_out_c: list[f.SurfaceC] = field(default_factory=list)
    draft_pa: list[f.DraftPa] = field(default_factory=list)
    room_c: list[AirC] = field(default_factory=list)
    crib: Crib = field(default_factory=Crib)
    preburn: Preburn = field(default_factory=Preburn)
    operation: Operation = field(default_factory=Operation)
    traverse: Traverse = field(default_factory=Traverse)
    trains: list[Train] = field(default_factory=list)

    def validate(self) -> None:
        self.require_no_gain("hopper_kg")
        _refuse_both(self, "moisture_dry_pct", "moisture_wet_pct")
        _refuse_both(self, "fuel_charge_kg", "hopper_kg")
        _slips.refuse_odd_intervals(self.interval_min, self.at("interval_min"))
        for train in self.trains:
            _slips.refuse_odd_volumes(train.volume_m3, self.interval_min, train.at("volume_m3"))
            if train.total_volume_m3 and self.interval_min:
                total = ([train.total_volume_m3], [sum(self.interval_min)])
                _slips.refuse_odd_volumes(*total, train.at("total_volume_m3"))
        self._require_one_value_an_interval()

    def _require_one_value_an_interval(self) -> None:
        lists: list[tuple[Table, str]] = [(self, key) for key in _RUN_LISTS]
        lists += [(train, key) for train in self.trains for key in _TRAIN_LISTS]
        given = [(owner.at(key), len(v)) for owner, key in lists if (v := getattr(owner, key))]
        for path, count in given[1:]:
            other, expected = given[0]
            if count != expected:
                text = Text("record.unequal_lengths", count=count, other=other, expected=expected)
                raise InputError(text, path)


class HeaterRecord(Record):
    heater: Heater = field(default_factory=lambda: Heater(path="heater"))
    firebox: Firebox = field(default_factory=lambda: Firebox(path="firebox"))
    fuel: Fuel = field(default_factory=lambda: Fuel(path="fuel"))
    facility: Facility = field(default_factory=lambda: Facility(path="facility"))
    tunnel: Tunnel = field(default_factory=lambda: Tunnel(path="tunnel"))
    audits: Audits = field(default_factory=lambda: Audits(path="audits"))
    secondary_air: SecondaryAir = field(default_factory=lambda: SecondaryAir(path="secondary_air"))
    narrative: Narrative = field(default_factory=lambda: Narrative(path="narrative"))
    aging: list[AgingBurn] = field(default_factory=list)
    attempts: list[Attempt] = field(default_factory=list)
    runs: list[Run] = field(default_factory=list)

    @property
    def burns_pellets(self) -> bool:
        return self.heater.kind == "pellet"

    def is_blower_trial(self, run: Run) -> bool:
        """Run without the optional blower, only to be compared with the runs that had it."""
        return run.without_blower and not all(each.without_blower for each in self.runs)

    def validate(self) -> None:
        for run in self.runs:
            if run.hopper_kg and not self.burns_pellets:
                raise run.error("hopper_kg", Text("heater_notes.hopper_needs_pellet"))
        self._require_room_in_the_firebox()

    def _require_room_in_the_firebox(self) -> None:
        box, heater = self.firebox, self.heater
        if heater.firebox_length_m and heater.firebox_width_m and heater.firebox_height_m:
            length = heater.firebox_length_m - (box.brick_length_m or 0)
            width = heater.firebox_width_m - (box.brick_width_m or 0)
            taken = (box.obstructions_m3, box.beyond_retainer_m3, box.ash_lip_m3)
            room = length * width * heater.firebox_height_m - sum(filter(None, taken))
            if min(length, width, room) <= 0:
                raise self.error("firebox", Text("heater_notes.no_room"))


def _refuse_both(table: Table, one: str, other: str) -> None:
    if getattr(table, one) and getattr(table, other):
        raise table.error(other, Text("heater_notes.one_or_other", other=one))
