"""Kinds of number that several methods share, with the mistakes that people make in each."""

from typing import Annotated

from shared_calc._core import instruments
from shared_calc._core.constants import PA_PER_MMHG
from shared_calc._core.schema import Number, Slip
from shared_calc._core.text import Text


def typed_in(unit: str, factor: float) -> Slip:
    """The slip of typing in `unit`, one of which is `factor` of the key's own."""
    return Slip(factor, Text("record.slip_unit", unit=unit))


AS_FRACTION = Slip(100, Text("record.slip_fraction"))
AS_PERCENT = Slip(0.01, Text("record.slip_percent"))
_NOT_CELSIUS = Text("record.hint_celsius")

PressurePa = Annotated[
    float,
    Number(
        "Pa",
        45_000,
        110_000,
        instruments.BAROMETER,
        slips=(
            # 600 to 800 reads as hPa on a mountain, or as mmHg lower down.
            typed_in("hPa (mbar) / mmHg", 100),
            typed_in("mmHg", PA_PER_MMHG),
            typed_in("kPa", 1000),
            typed_in("inHg", 3386.39),
            typed_in("bar / atm", 100_000),
        ),
    ),
]
AirC = Annotated[float, Number("°C", -30, 55, instruments.AIR_PROBE, hint=_NOT_CELSIUS)]
WaterC = Annotated[float, Number("°C", -2, 106, instruments.WATER_PROBE, hint=_NOT_CELSIUS)]
Grams = Annotated[float, Number("g", 0, 200_000, instruments.SCALE)]
Minutes = Annotated[
    float, Number("min", 0.5, 1440, instruments.TIMER, slips=(typed_in("s", 1 / 60),))
]
TraceSeconds = Annotated[float, Number("s", 0, 1e7)]
HeatingValueKjKg = Annotated[
    float,
    Number(
        "kJ/kg",
        5_000,
        56_000,
        instruments.CALORIMETER,
        slips=(typed_in("MJ/kg", 1000), typed_in("kcal/kg", 4.1868), typed_in("J/kg", 0.001)),
    ),
]
MoistureWetPct = Annotated[float, Number("%", 0, 70, instruments.MOISTURE_METER)]
