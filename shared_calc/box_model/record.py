"""The record of a box-model test."""

from dataclasses import field
from itertools import pairwise
from typing import Annotated

from shared_calc._cooking import masses
from shared_calc._cooking.gas_sensors import CO_SENSOR, GasCheck
from shared_calc._core.fields import AirC, Grams, Minutes, PressurePa, typed_in
from shared_calc._core.instruments import Instrument
from shared_calc._core.record import Record
from shared_calc._core.schema import Number, Table
from shared_calc._core.text import Text

# Assumed: a tape and some furniture; a rate found elsewhere; a burn rate from a WBT.
_VOLUME = Instrument(key="room_volume", unit="m³", suffix="m3", gain_pct=3.0)
_VENTILATION = Instrument(key="ventilation", unit="1/h", suffix="h", gain_pct=10.0)
_BURN_RATE = Instrument(key="burn_rate", unit="g/min", suffix="g_min", gain_pct=1.5)

# Less CO than this, but not none, is a percentage typed for ppm.
_LEAST_CO_PPM = {"without_chimney_ppm": 0.1, "with_chimney_ppm": 0.01, "day_mean_ppm": 0.01}

_CoPpm = Annotated[float, Number("ppm", -2, 10_000, CO_SENSOR, (typed_in("ppb", 0.001),))]
_VolumeM3 = Annotated[float, Number("m³", 1, 2000, _VOLUME, (typed_in("L", 0.001),))]
_AirChangesH = Annotated[float, Number("1/h", 0.05, 300, _VENTILATION)]
_BurnRate = Annotated[
    float,
    Number("g/min", 0.3, 500, _BURN_RATE, (typed_in("kg/min", 1000), typed_in("g/h", 1 / 60))),
]
# A decay's readings have no instrument: their errors show in the scatter about the fit.
_TracerPpm = Annotated[float, Number("ppm", -1000, 100_000)]


class Room(Table):
    """The test room. A stated `air_changes_h` goes before the decays'."""

    volume_m3: _VolumeM3 | None = None
    pressure_pa: PressurePa | None = None
    temp_c: AirC | None = None
    background_ppm: _CoPpm | None = None
    air_changes_h: _AirChangesH | None = None


class Steady(Table):
    """The room's CO, one mean a test. `day_mean_ppm` is of 24 hours of ordinary use.

    A mean below `quantification_limit_ppm` counts as half of it.
    """

    with_chimney_ppm: list[_CoPpm] = field(default_factory=list)
    without_chimney_ppm: list[_CoPpm] = field(default_factory=list)
    day_mean_ppm: list[_CoPpm] = field(default_factory=list)
    over_range_samples: Annotated[int, Number("", 0, 1e8)] | None = None
    quantification_limit_ppm: Annotated[float, Number("ppm", 0.01, 100)] | None = None

    def validate(self) -> None:
        for key, least_ppm in _LEAST_CO_PPM.items():
            for index, ppm in enumerate(getattr(self, key)):
                if 0 < ppm < least_ppm:
                    raise self.error(f"{key}.{index}", Text("box_model.percent", value=ppm))


class Burn(Table):
    """One test, whose figures join the lists of `steady` and `fuel`.

    `co_ppm` is its steady mean. Optical PM2.5 is indicative, and enters no other result.
    """

    with_chimney: bool | None = None
    fuel_g: tuple[Grams, Grams] | None = None
    duration_min: Minutes | None = None
    co_ppm: _CoPpm | None = None
    over_range_samples: Annotated[int, Number("", 0, 1e8)] | None = None
    pm25_optical_ug_m3: Annotated[float, Number("µg/m³", 0, 1e6)] | None = None

    def validate(self) -> None:
        if self.co_ppm and 0 < self.co_ppm < _LEAST_CO_PPM["with_chimney_ppm"]:
            raise self.error("co_ppm", Text("box_model.percent", value=self.co_ppm))
        if self.fuel_g:
            masses.refuse_light_load(self, "fuel_g", self.fuel_g[0])
            self.require_no_gain("fuel_g")


class Comparison(Table):
    """One WBT phase's burn rates, a value a test."""

    name: str | None = None
    with_chimney_g_min: list[_BurnRate] = field(default_factory=list)
    without_chimney_g_min: list[_BurnRate] = field(default_factory=list)


class Fuel(Table):
    burn_rate_g_min: list[_BurnRate] = field(default_factory=list)
    comparisons: list[Comparison] = field(default_factory=list)


class Decay(Table):
    """A tracer's fall, of CO or of CO2. `background_ppm` is that tracer's; for CO, the room's."""

    minutes: list[Annotated[float, Number("min", 0, 100_000)]] = field(default_factory=list)
    co_ppm: list[_TracerPpm] = field(default_factory=list)
    co2_ppm: list[_TracerPpm] = field(default_factory=list)
    background_ppm: _TracerPpm | None = None
    background_uncertainty_ppm: Annotated[float, Number("ppm", 0, 1000)] | None = None

    def validate(self) -> None:
        if self.co_ppm and self.co2_ppm:
            raise self.error("co2_ppm", Text("box_model.two_tracers"))
        self.require_equal_lengths("minutes", "co_ppm", "co2_ppm")
        for index, (before, after) in enumerate(pairwise(self.minutes), 1):
            if after < before:
                text = Text("box_model.time_goes_back", before=before, after=after)
                raise self.error(f"minutes.{index}", text)


class Meal(Table):
    """`start_h` is the time of day in decimal hours: 7.5 is half past seven."""

    start_h: Annotated[float, Number("h", 0, 24, hint=Text("box_model.hint_hours"))]
    duration_min: Annotated[float, Number("min", 5, 1440, slips=(typed_in("h", 60),))]


class Kitchen(Room):
    """A kitchen to predict. What it does not state is taken from the test."""

    indoor_emission_g_min: Annotated[float, Number("g/min", 0, 50)] | None = None
    meals: list[Meal] = field(default_factory=list)

    def validate(self) -> None:
        meals = sorted(self.meals, key=lambda meal: meal.start_h)
        next_starts_h = [meal.start_h for meal in meals[1:]] + [m.start_h + 24 for m in meals[:1]]
        for meal, next_h in zip(meals, next_starts_h, strict=True):
            if meal.start_h + meal.duration_min / 60 > next_h + 1e-9:
                text = Text("box_model.meals_overlap", value=meal.duration_min, next=next_h % 24)
                raise meal.error("duration_min", text)


class BoxModelRecord(Record):
    """`chimney = false` is for a stove that has none, all of whose smoke stays in the room."""

    chimney: bool | None = None
    room: Room = field(default_factory=lambda: Room(path="room"))
    steady: Steady = field(default_factory=lambda: Steady(path="steady"))
    fuel: Fuel = field(default_factory=lambda: Fuel(path="fuel"))
    burns: list[Burn] = field(default_factory=list)
    decays: list[Decay] = field(default_factory=list)
    gas_checks: list[GasCheck] = field(default_factory=list)
    kitchen: Kitchen | None = None

    def validate(self) -> None:
        if self.chimney is False and (
            self.steady.with_chimney_ppm or any(burn.with_chimney for burn in self.burns)
        ):
            raise self.error("chimney", Text("box_model.no_chimney"))
