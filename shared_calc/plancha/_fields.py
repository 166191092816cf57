"""The kinds of number in a plancha record, and the instruments that the rig does not have."""

from typing import Annotated

from shared_calc._core.fields import AS_FRACTION, typed_in
from shared_calc._core.instruments import Instrument
from shared_calc._core.schema import Number
from shared_calc._core.text import Text

# Assumed figures. Gas spans follow the ±2 % calibration gas of 11.5.8, with room for drift.
SURFACE_PROBE = Instrument(key="surface_probe", unit="°C", suffix="c", offset=2.0, resolution=1.0)
O2_ANALYSER = Instrument(key="o2_analyser", unit="%", suffix="pct", noise=0.02, offset=0.1)
CO2_ANALYSER = Instrument(key="co2_analyser", unit="%", suffix="pct", noise=0.02, gain_pct=2.0)
CO_ANALYSER = Instrument(key="co_analyser", unit="ppm", suffix="ppm", noise=0.3, gain_pct=2.0)
CH4_ANALYSER = CO_ANALYSER.like("ch4_analyser")
N2O_ANALYSER = Instrument(key="n2o_analyser", unit="ppm", suffix="ppm", noise=0.1, gain_pct=2.0)
TOC_ANALYSER = Instrument(key="toc_analyser", unit="mg/m³", suffix="mg_m3", noise=0.3, gain_pct=3.0)
ROOM_CO_MONITOR = Instrument(
    key="room_co_monitor", unit="ppm", suffix="ppm", noise=0.1, offset=0.3, gain_pct=5.0
)
PARTICLE_SAMPLER = Instrument(
    key="particle_sampler", unit="µg/m³", suffix="ug_m3", noise=1.5, gain_pct=5.0
)
FILTER_BALANCE = Instrument(
    key="filter_balance", unit="mg", suffix="mg", noise=0.002, resolution=0.001
)
FLOW_METER = Instrument(key="flow_meter", unit="L/min", suffix="l_min", gain_pct=2.5)
ELEMENTAL_ANALYSER = Instrument(key="elemental_analyser", unit="%", suffix="pct", noise=0.15)

_OF_THE_STACK = (O2_ANALYSER, CO2_ANALYSER, CO_ANALYSER, CH4_ANALYSER, N2O_ANALYSER, TOC_ANALYSER)
GAS_ANALYSERS = frozenset(analyser.key for analyser in (*_OF_THE_STACK, ROOM_CO_MONITOR))

# The part of the test that an instrument serves, where it is not the energy tests.
PART_OF_INSTRUMENT = dict.fromkeys((*GAS_ANALYSERS, ELEMENTAL_ANALYSER.key), "stack") | {
    each.key: "room" for each in (ROOM_CO_MONITOR, PARTICLE_SAMPLER, FILTER_BALANCE, FLOW_METER)
}

_IN_PPM = typed_in("ppm", 1e-4)

Area = Annotated[
    float, Number("cm²", 20, 30_000, slips=(typed_in("m²", 10_000), typed_in("mm²", 0.01)))
]
SurfaceC = Annotated[float, Number("°C", -30, 1000, SURFACE_PROBE)]
Density = Annotated[float, Number("kg/L", 0.1, 1.5, slips=(typed_in("kg/m³", 0.001),))]
CarbonPct = Annotated[float, Number("%", 25, 95, ELEMENTAL_ANALYSER, slips=(AS_FRACTION,))]
HydrogenPct = Annotated[float, Number("%", 1, 15, ELEMENTAL_ANALYSER, slips=(AS_FRACTION,))]
OxygenPct = Annotated[float, Number("%", 1, 60, ELEMENTAL_ANALYSER, slips=(AS_FRACTION,))]
# Too small a part of eq. 15A and 16A for their errors to matter.
TracePct = Annotated[float, Number("%", 0, 10)]

StackO2 = Annotated[
    float,
    Number(
        "%", 0.5, 20.89, O2_ANALYSER, slips=(AS_FRACTION,), hint=Text("plancha.error.oxygen_of_air")
    ),
]
StackCo2 = Annotated[float, Number("%", 0.21, 21, CO2_ANALYSER, slips=(AS_FRACTION, _IN_PPM))]
BackgroundCo2 = Annotated[float, Number("%", 0, 5, CO2_ANALYSER, slips=(_IN_PPM,))]
StackCo = Annotated[float, Number("ppm", 0, 100_000, CO_ANALYSER)]
StackCh4 = Annotated[float, Number("ppm", 0, 100_000, CH4_ANALYSER)]
StackN2o = Annotated[float, Number("ppm", 0, 1000, N2O_ANALYSER)]
StackToc = Annotated[float, Number("mg/m³", 0, 100_000, TOC_ANALYSER)]
RoomCo = Annotated[float, Number("ppm", 0, 5000, ROOM_CO_MONITOR)]
Particles = Annotated[float, Number("µg/m³", 0, 500_000, PARTICLE_SAMPLER)]
FilterMg = Annotated[
    float,
    Number("mg", 5, 20_000, FILTER_BALANCE, slips=(typed_in("g", 1000), typed_in("µg", 0.001))),
]
SamplerFlow = Annotated[
    float, Number("L/min", 0.2, 3000, FLOW_METER, slips=(typed_in("m³/min", 1000),))
]

# Numbers that are only compared with a limit or printed, and so carry no uncertainty.
Lapse = Annotated[float, Number("min", 0, 10_000)]
PumpMinutes = Annotated[float, Number("min", 1, 1440, slips=(typed_in("s", 1 / 60),))]
Centimetres = Annotated[float, Number("cm", 0, 2000)]
Metres = Annotated[float, Number("m", 0, 50, slips=(typed_in("cm", 0.01),))]
SampleGrams = Annotated[float, Number("g", 10, 100_000, slips=(typed_in("kg", 1000),))]
BatchKg = Annotated[float, Number("kg", 0, 2000, slips=(typed_in("g", 0.001),))]
VesselMl = Annotated[float, Number("mL", 100, 50_000, slips=(typed_in("L", 1000),))]
Percent = Annotated[float, Number("%", 0, 100)]
Ratio = Annotated[float, Number("", 0, 1000)]
Count = Annotated[int, Number("", 0, 100)]
