"""Tables that describe the stove, the site and the set-up: Form 1, and sections 8, 9 and 17."""

from dataclasses import field
from datetime import date
from typing import Annotated, Literal

from shared_calc._core.schema import Number, Table
from shared_calc.plancha._fields import Centimetres, Count, Metres, Percent, Ratio, VesselMl


class Stove(Table):
    """Form 1, sheet 1. Name, model, maker and serial number are in `[test]`."""

    built_on_site: bool | None = None
    assembled_on_site: bool | None = None
    has_manual: bool | None = None
    continuous_wood_feed: bool | None = None
    single_flue: bool | None = None
    dimensions: str | None = None
    materials: str | None = None
    accessories: str | None = None
    firebox_count: Count | None = None
    firebox_dimensions: str | None = None
    mouth_width_cm: Centimetres | None = None
    mouth_height_cm: Centimetres | None = None
    outlet_count: Count | None = None
    outlet_direction: Literal["horizontal", "vertical"] | None = None
    outlet_dimensions: str | None = None
    chimney_length_m: Metres | None = None
    chimney_diameter_cm: Centimetres | None = None
    chimney_joint: str | None = None
    installation: str | None = None
    notes: str | None = None


class Laboratory(Table):
    """The test site. Its name and address are in `[test]`."""

    city: str | None = None
    state: str | None = None
    contact: str | None = None
    altitude_m: Annotated[float, Number("m", -500, 6500)] | None = None
    accredited: bool | None = None
    meets_specification: bool | None = None
    length_m: Metres | None = None
    width_m: Metres | None = None
    height_m: Metres | None = None
    extractor_m3_h: Annotated[float, Number("m³/h", 10, 50_000)] | None = None
    people: Count | None = None
    vessel_capacity_ml: VesselMl | None = None
    probe_height_cm: Centimetres | None = None
    probe_holder_cover_pct: Percent | None = None
    notes: str | None = None


class Practice(Table):
    """The practice run of 11.1.2. Each pair is [start, end] by the clock."""

    tested_on: date | None = None
    cold: tuple[str, str] | None = None
    hot: tuple[str, str] | None = None
    simmer: tuple[str, str] | None = None
    notes: str | None = None


class Sampling(Table):
    """How room air (11.4) and stack gas (11.5) were sampled. Lists hold one value a sampler."""

    room_methods: str | None = None
    particles_by_filter: bool | None = None
    filter_balance_resolution_ug: Annotated[float, Number("µg", 0, 1e6)] | None = None
    recoveries_pct: list[Annotated[float, Number("%", 0, 1000)]] = field(default_factory=list)
    precisions_pct: list[Annotated[float, Number("%", 0, 1000)]] = field(default_factory=list)
    total_flow_l_min: Annotated[float, Number("L/min", 0, 1e6)] | None = None
    inlet_heights_cm: list[Centimetres] = field(default_factory=list)
    inlet_distances_cm: list[Centimetres] = field(default_factory=list)
    inlet_offsets_cm: list[Centimetres] = field(default_factory=list)
    stack_methods: str | None = None
    logging_interval_s: Annotated[float, Number("s", 0, 86_400)] | None = None
    calibration_gas_pct: Percent | None = None
    straight_before_diameters: Ratio | None = None
    straight_after_diameters: Ratio | None = None


# In the unit of the certificate's instrument.
_Reading = Annotated[float, Number("", -1e7, 1e7)]


class Certificate(Table):
    """A calibration certificate. `instrument` is a name under `[instruments]`."""

    instrument: str
    id: str | None = None
    description: str | None = None
    measuring_range: tuple[_Reading, _Reading] | None = None
    mean_error: _Reading | None = None
    expires_on: date | None = None


class Corrected(Table):
    """Whether an instrument's readings in this record were corrected by its calibration."""

    surface_probe: bool | None = None
    barometer: bool | None = None
    air_probe: bool | None = None
    water_probe: bool | None = None


class Report(Table):
    """What section 17 asks for beyond `[test]`."""

    received_on: date | None = None
    assistants: str | None = None
    signatory_role: str | None = None
    subcontractors: str | None = None
    deviations: str | None = None
    opinions: str | None = None
