"""Tables of concentrations: in the room (11.4), in the stack (11.5) and as background (12.1)."""

from typing import Annotated

from shared_calc._core.fields import Minutes
from shared_calc._core.schema import Number, Table
from shared_calc.plancha import _fields as kinds

SITES = ("A", "B", "C")
PARTICLES = ("tsp_ug_m3", "pm10_ug_m3", "pm25_ug_m3")
ROOM_POLLUTANTS = (*PARTICLES, "co_ppm")
GREENHOUSE_GASES = ("co2_pct", "ch4_ppm", "n2o_ppm")
STACK_POLLUTANTS = (*GREENHOUSE_GASES, "co_ppm", "toc_mg_m3")
# Water vapour has no calibration gas.
CHECKED_GASES = ("o2_pct", *STACK_POLLUTANTS)
STACK_GASES = (*CHECKED_GASES, "h2o_pct")
# The filter that can stand in for each concentration.
FILTERS = {key: key.replace("_ug_m3", "_filter") for key in PARTICLES}


class Filter(Table):
    """`mass_mg` is [clean, loaded], and the flow is at the room's own pressure and temperature.

    Without `sampled_min`, the pump ran for the three phases, or for the background run.
    """

    mass_mg: tuple[kinds.FilterMg, kinds.FilterMg] | None = None
    flow_l_min: kinds.SamplerFlow | None = None
    sampled_min: kinds.PumpMinutes | None = None


class Site(Table):
    """Means over the three phases, at the room's own pressure and temperature.

    Each class of particles is given as a concentration or as a filter.
    `pm25_optical_ug_m3` is indicative, since 11.4.5 asks for filters: no limit is applied to it.
    """

    tsp_ug_m3: kinds.Particles | None = None
    pm10_ug_m3: kinds.Particles | None = None
    pm25_ug_m3: kinds.Particles | None = None
    co_ppm: kinds.RoomCo | None = None
    pm25_optical_ug_m3: Annotated[float, Number("µg/m³", 0, 1e6)] | None = None
    tsp_filter: Filter | None = None
    pm10_filter: Filter | None = None
    pm25_filter: Filter | None = None


class Room(Table):
    """A is in front of the stove, B on its left and C on its right."""

    A: Site | None = None
    B: Site | None = None
    C: Site | None = None


class Stack(Table):
    """Means over the three phases, dry. TOC is as carbon, at 298 K and 101 325 Pa."""

    o2_pct: kinds.StackO2 | None = None
    co2_pct: kinds.StackCo2 | None = None
    co_ppm: kinds.StackCo | None = None
    ch4_ppm: kinds.StackCh4 | None = None
    n2o_ppm: kinds.StackN2o | None = None
    toc_mg_m3: kinds.StackToc | None = None
    h2o_pct: kinds.Percent | None = None


# In the unit of the gas's own key. An analyser may read a little under zero.
_GasReading = Annotated[float, Number("", -1e4, 1e6)]


class AnalyserCheck(Table):
    """Each pair is [before the cold start, after the simmer], in the unit of the gas's key."""

    span_gas: Annotated[float, Number("", 0.01, 1e6)] | None = None
    zero_read: tuple[_GasReading, _GasReading] | None = None
    span_read: tuple[_GasReading, _GasReading] | None = None


class Analysers(Table):
    """A day's checks of the stack's analysers, through their sampling line (11.5.4)."""

    o2_pct: AnalyserCheck | None = None
    co2_pct: AnalyserCheck | None = None
    co_ppm: AnalyserCheck | None = None
    ch4_ppm: AnalyserCheck | None = None
    n2o_ppm: AnalyserCheck | None = None
    toc_mg_m3: AnalyserCheck | None = None


class BackgroundStack(Table):
    """The stack with no fire."""

    co2_pct: kinds.BackgroundCo2 | None = None
    co_ppm: kinds.StackCo | None = None
    ch4_ppm: kinds.StackCh4 | None = None
    n2o_ppm: kinds.StackN2o | None = None
    toc_mg_m3: kinds.StackToc | None = None


class Background(Table):
    """The run with no fire. `subtract` takes it off wherever the notes to 12.1.3 allow."""

    duration_min: Minutes | None = None
    subtract: bool = False
    stack: BackgroundStack | None = None
    room: Room | None = None


_LimitUgM3 = Annotated[float, Number("µg/m³", 0, 10_000)]
_LimitPpm = Annotated[float, Number("ppm", 0, 1000)]


class QuantificationLimits(Table):
    """`co_ppm` serves the room or the stack where that has no limit of its own."""

    tsp_ug_m3: _LimitUgM3 | None = None
    pm10_ug_m3: _LimitUgM3 | None = None
    pm25_ug_m3: _LimitUgM3 | None = None
    co_ppm: _LimitPpm | None = None
    room_co_ppm: _LimitPpm | None = None
    stack_co_ppm: _LimitPpm | None = None
    co2_pct: Annotated[float, Number("%", 0, 5)] | None = None
    ch4_ppm: _LimitPpm | None = None
    n2o_ppm: _LimitPpm | None = None
    toc_mg_m3: Annotated[float, Number("mg/m³", 0, 1000)] | None = None
