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


class Site(Table):
    """Means over the three phases, at the room's own pressure and temperature.

    `pm25_optical_ug_m3` is indicative, since 11.4.5 asks for filters: no limit is applied to it.
    """

    tsp_ug_m3: kinds.Particles | None = None
    pm10_ug_m3: kinds.Particles | None = None
    pm25_ug_m3: kinds.Particles | None = None
    co_ppm: kinds.RoomCo | None = None
    pm25_optical_ug_m3: Annotated[float, Number("µg/m³", 0, 1e6)] | None = None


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
    """`co_ppm` serves the room and the stack."""

    tsp_ug_m3: _LimitUgM3 | None = None
    pm10_ug_m3: _LimitUgM3 | None = None
    pm25_ug_m3: _LimitUgM3 | None = None
    co_ppm: _LimitPpm | None = None
    co2_pct: Annotated[float, Number("%", 0, 5)] | None = None
    ch4_ppm: _LimitPpm | None = None
    n2o_ppm: _LimitPpm | None = None
    toc_mg_m3: Annotated[float, Number("mg/m³", 0, 1000)] | None = None
