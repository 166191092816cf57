"""The instruments of a heater test, and the kinds of number that its record holds."""

from typing import Annotated

from shared_calc._core import instruments
from shared_calc._core.fields import AS_FRACTION, typed_in
from shared_calc._core.instruments import Instrument
from shared_calc._core.schema import Number
from shared_calc._core.text import Text
from shared_calc.heater.equations import PA_PER_MMH2O, PA_PER_MMHG

# The rig's own, uncalibrated. The SDP810's limits are 0.1 Pa of zero and 3 % of the reading.
PLATFORM_SCALE = Instrument(
    key="platform_scale", unit="kg", suffix="kg", noise=0.02, gain_pct=0.1, resolution=0.01
)
PITOT_GAUGE = Instrument(
    key="pitot_gauge", unit="Pa", suffix="pa", noise=0.05, offset=0.058, gain_pct=1.73
)
DRAFT_GAUGE = PITOT_GAUGE.like("draft_gauge")
SURFACE_PROBE = instruments.AIR_PROBE.like("surface_probe")
TUNNEL_PROBE = instruments.AIR_PROBE.like("tunnel_probe")
METER_PROBE = instruments.AIR_PROBE.like("meter_probe")
HYGROMETER = Instrument(key="hygrometer", unit="%", suffix="pct", offset=1.73)
# One interval's end is the next one's start, so only the clock's rate is left in their sum.
CLOCK = Instrument(key="timer", unit="min", suffix="min", gain_pct=0.01)

# Not the rig's: assumed for a laboratory's usual equipment.
PITOT_TUBE = Instrument(key="pitot_tube", unit="", suffix="cp", gain_pct=1.73)
GAS_METER = Instrument(key="gas_meter", unit="m³", suffix="m3", gain_pct=1.0)
BALANCE = Instrument(key="balance", unit="mg", suffix="mg", noise=0.2, resolution=0.1)
CALIPER = Instrument(key="caliper", unit="mm", suffix="mm", offset=0.5)
ANEMOMETER = Instrument(key="anemometer", unit="m/s", suffix="m_s", offset=0.03)

_CELSIUS = Text("record.hint_celsius")
_IN_GRAMS = (typed_in("g", 0.001),)
_NOT_METRES = (typed_in("cm", 0.01), typed_in("mm", 0.001))

ChargeKg = Annotated[float, Number("kg", 0.05, 100, PLATFORM_SCALE, _IN_GRAMS)]
FuelKg = Annotated[float, Number("kg", -5, 100, PLATFORM_SCALE, _IN_GRAMS)]
BurnedKg = Annotated[float, Number("kg", 0, 500, PLATFORM_SCALE, _IN_GRAMS)]
PlatformKg = Annotated[float, Number("kg", 0, 2000, PLATFORM_SCALE, _IN_GRAMS)]
BurnRateKgH = Annotated[float, Number("kg/h", 0.01, 30, slips=(typed_in("g/h", 0.001),))]
EmissionGH = Annotated[float, Number("g/h", 0, 500, slips=(typed_in("mg/h", 0.001),))]
LimitGH = Annotated[float, Number("g/h", 0.01, 100, slips=(typed_in("mg/h", 0.001),))]
PowerKw = Annotated[float, Number("kW", 0.1, 500, slips=(typed_in("W / kcal/h / BTU/h", 0.001),))]
MoistureDryPct = Annotated[float, Number("%", 1, 150, instruments.MOISTURE_METER, (AS_FRACTION,))]
MoistureWetPct = Annotated[float, Number("%", 1, 60, instruments.MOISTURE_METER, (AS_FRACTION,))]
TunnelMoisturePct = Annotated[float, Number("%", 0.2, 30, slips=(AS_FRACTION,))]
HumidityPct = Annotated[float, Number("%", 1, 100, HYGROMETER, (AS_FRACTION,))]
Percent = Annotated[float, Number("%", 0, 100)]
MolarMassGMol = Annotated[float, Number("g/mol", 25, 35, slips=(typed_in("kg/mol", 1000),))]

FireboxM3 = Annotated[
    float, Number("m³", 0.001, 0.8, slips=(typed_in("L / ft³", 0.001), typed_in("cm³", 1e-6)))
]
SpaceM3 = Annotated[float, Number("m³", 0, 0.2, slips=(typed_in("L / ft³", 0.001),))]
GapM = Annotated[float, Number("m", 0, 1, slips=_NOT_METRES)]
SizeM = Annotated[float, Number("m", 0.01, 3, slips=_NOT_METRES)]
DuctM = Annotated[float, Number("m", 0.01, 30, slips=_NOT_METRES)]
DiameterM = Annotated[
    float,
    Number("m", 0.05, 1, CALIPER, (typed_in("cm / in", 0.01), typed_in("mm", 0.001)), None, 1000),
]
FilterMm = Annotated[float, Number("mm", 15, 300, slips=(typed_in("cm", 10), typed_in("m", 1000)))]
AltitudeM = Annotated[float, Number("m", -430, 6000)]

PressureMmhg = Annotated[
    float,
    Number(
        "mmHg",
        340,
        850,
        instruments.BAROMETER,
        slips=(
            typed_in("hPa (mbar)", 100 / PA_PER_MMHG),
            typed_in("Pa", 1 / PA_PER_MMHG),
            typed_in("kPa", 1000 / PA_PER_MMHG),
            typed_in("inHg", 25.4),
            typed_in("bar / atm", 760),
        ),
        instrument_units=PA_PER_MMHG,
    ),
]
_IN_PASCALS = (typed_in("Pa", 1 / PA_PER_MMH2O),)
DpMmh2o = Annotated[
    float, Number("mmH₂O", 0, 50, PITOT_GAUGE, _IN_PASCALS, instrument_units=PA_PER_MMH2O)
]
StaticMmh2o = Annotated[float, Number("mmH₂O", -150, 150, slips=_IN_PASCALS)]
OrificeMmh2o = Annotated[float, Number("mmH₂O", 0, 300, slips=_IN_PASCALS)]
DraftPa = Annotated[float, Number("Pa", -500, 500, DRAFT_GAUGE)]
VacuumMmhg = Annotated[float, Number("mmHg", 0, 760)]
AirSpeedMS = Annotated[float, Number("m/s", 0, 10, ANEMOMETER, (typed_in("ft/min", 0.00508),))]

SurfaceC = Annotated[float, Number("°C", -30, 1200, SURFACE_PROBE, hint=_CELSIUS)]
TunnelC = Annotated[float, Number("°C", -30, 240, TUNNEL_PROBE, hint=_CELSIUS)]
MeterC = Annotated[float, Number("°C", -30, 60, METER_PROBE, hint=_CELSIUS)]
TrainC = Annotated[float, Number("°C", -30, 240, hint=_CELSIUS)]

PitotCp = Annotated[float, Number("", 0.5, 1.1, PITOT_TUBE)]
MeterY = Annotated[float, Number("", 0.5, 1.5)]
# Wide, because only a whole list tells litres from a dial's readings: see `Run.validate`.
VolumeM3 = Annotated[float, Number("m³", 0, 1e8, GAS_METER)]
TotalM3 = Annotated[float, Number("m³", 0, 100, GAS_METER, (typed_in("L", 0.001),))]
RotameterLMin = Annotated[float, Number("L/min", 0, 60)]
LeakM3Min = Annotated[float, Number("m³/min", 0, 0.03, slips=(typed_in("L/min", 0.001),))]
# A filter may lose a few fibres to its holder, but no more.
CatchMg = Annotated[float, Number("mg", -5, 5000, BALANCE, hint=Text("heater_notes.hint_net_mass"))]
ContainerMg = Annotated[float, Number("mg", 1, 1e6, BALANCE, (typed_in("g", 1000),))]
SolventMl = Annotated[float, Number("mL", 1, 5000, slips=(typed_in("L", 1000),))]
LostMl = Annotated[float, Number("mL", 0, 5000)]

IntervalMin = Annotated[float, Number("min", 0.001, 2880, CLOCK, (typed_in("s", 1 / 60),))]
ElapsedMin = Annotated[float, Number("min", 0, 1e6)]
ElapsedS = Annotated[float, Number("s", 0, 1e6)]
ElapsedH = Annotated[float, Number("h", 0, 1e5)]
BurnH = Annotated[float, Number("h", 0, 168, slips=(typed_in("min", 1 / 60),))]
Count = Annotated[int, Number("", 0, 1000)]
