"""A column's readings in the unit that a record wants."""

from shared_calc import InputError, Text
from shared_calc._core.constants import PA_PER_MMHG
from stoverig._records.logger_files.logger_file import LoggerColumn
from stoverig._records.logger_files.names import folded

# By the unit wanted: how many of it each of a logger's units makes.
_FACTORS: dict[str, dict[str, float]] = {
    "ppm": {"ppmv": 1, "ppb": 1e-3, "ppbv": 1e-3, "%": 1e4, "%vol": 1e4, "vol%": 1e4},
    "%": {"%vol": 1, "vol%": 1, "%rh": 1, "%hr": 1, "ppm": 1e-4, "ppmv": 1e-4},
    "Pa": {"hpa": 100, "mbar": 100, "kpa": 1000, "bar": 1e5, "mmhg": PA_PER_MMHG, "inhg": 3386.39},
    "µg/m³": {"ug/m3": 1, "mg/m3": 1000},
    "g": {"kg": 1000},
    "kg": {"g": 1e-3},
}


def factor_to(unit: str, column: LoggerColumn, path: str = "") -> float:
    """What to multiply the column by. One that states no unit is taken to be in this one."""
    own = _spelled(column.unit)
    if own in ("", _spelled(unit)):
        return 1.0
    if own not in _FACTORS.get(unit, ()):
        text = Text("logs.wrong_unit", name=column.name, found=column.unit, unit=unit)
        raise InputError(text, path)
    return _FACTORS[unit][own]


def _spelled(unit: str) -> str:
    return folded(unit).replace(" ", "").replace("^", "").replace("μ", "u")
