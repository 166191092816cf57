"""Every factor of the logger reader, against each unit's definition (NIST SP 811, appendix B)."""

import pytest

from stoverig._records.logger_files import units
from stoverig._records.logger_files.options import SECONDS_IN

# A conventional millimetre of mercury: its density, standard gravity and a millimetre.
MMHG_PA = 13_595.1 * 9.80665 / 1000
# The size of each unit, in the first of its line.
SIZES = {"ppm": 1, "ppmv": 1, "ppb": 1 / 1000, "ppbv": 1 / 1000}
SIZES |= dict.fromkeys(("%", "%vol", "vol%", "%rh", "%hr"), 1_000_000 / 100)
SIZES |= {"Pa": 1, "hpa": 100, "mbar": 100, "kpa": 1000, "bar": 100_000}
SIZES |= {"mmhg": MMHG_PA, "inhg": 25.4 * MMHG_PA}
SIZES |= {"µg/m³": 1, "ug/m3": 1, "mg/m3": 1000}
SIZES |= {"g": 1, "kg": 1000}


@pytest.mark.parametrize(
    ("wanted", "logged"), [(wanted, own) for wanted, owns in units._FACTORS.items() for own in owns]
)
def test_a_column_is_converted_by_the_ratio_of_the_units(read, wanted, logged):
    (column,) = read(f"time_s,level ({logged})\n0,2\n1,2\n2,2\n").columns
    assert units.factor_to(wanted, column) == pytest.approx(SIZES[logged] / SIZES[wanted], rel=1e-5)


@pytest.mark.parametrize(("unit", "ice", "steam"), [("°F", 32, 212), ("K", 273.15, 373.15)])
def test_temperatures_become_celsius(read, unit, ice, steam):
    (column,) = read(f"time_s,water ({unit})\n0,{ice}\n1,{steam}\n").columns
    assert list(column.values) == pytest.approx([0, 100], abs=1e-6)


def test_each_unit_of_time_has_its_seconds():
    assert SECONDS_IN == {"ms": 1 / 1000, "s": 1, "min": 60, "h": 60 * 60, "d": 24 * 60 * 60}
