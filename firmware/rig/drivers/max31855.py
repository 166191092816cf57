"""MAX31855 type K converter, with the NIST ITS-90 correction of its linear scale."""

from array import array

from micropython import const

from . import (
    BAD_DATA,
    NO_CHIP,
    OPEN_PROBE,
    OVER_RANGE,
    SHORT_TO_GROUND,
    SHORT_TO_SUPPLY,
    UNDER_RANGE,
    Sensor,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from machine import SPI

    from . import Reading, Spec
    from .buses import Buses, Select

# The frame is handled as two words, since 32 bits would not fit a board's small integer.
_HIGH_RESERVED = const(0x02)
_HIGH_FAULT = const(0x01)
_LOW_RESERVED = const(0x08)
_LOW_FAULTS = const(0x07)
_LOW_OPEN = const(0x01)
_LOW_SHORT_TO_GROUND = const(0x02)

# What the chip's linear scale says at type K's limits of -200 and 1372 °C, or just inside them.
_LOWEST_REPORTED_C = const(-140)
_HIGHEST_REPORTED_C = const(1325)
_COLDEST_JUNCTION_C = const(-55)
_HOTTEST_JUNCTION_C = const(127)

# The polynomials would allocate some sixty floats a reading, so they are tabled every 4 °C. From
# -100 °C up, that adds under 0.02 °C. Temperatures in the tables are in 1/256 °C.
_KNOT_C = const(4)
_KNOT_BITS = const(10)
_FIRST_JUNCTION_C = const(-56)
_FIRST_LINEAR_C = const(-148)


def _tables() -> "tuple[Sequence[int], Sequence[int]]":
    """A cold junction's voltage on the chip's linear scale, and what such a voltage is off by."""
    from shared_calc.onboard.thermocouple import MAX31855_MV_PER_C, type_k_c, type_k_mv

    junction, errors = array("i"), array("h")
    for temp_c in range(_FIRST_JUNCTION_C, 132, _KNOT_C):
        junction.append(round(type_k_mv(temp_c) / MAX31855_MV_PER_C * 256))
    for linear_c in range(_FIRST_LINEAR_C, 1344, _KNOT_C):
        errors.append(round((type_k_c(linear_c * MAX31855_MV_PER_C) - linear_c) * 256))
    return junction, errors


_JUNCTION_LINEAR, _ERRORS = _tables()
del _tables
# No read waits, so all chips can share it.
_FRAME = bytearray(4)


class MAX31855(Sensor):
    """It never waits, so it has `read_now` in place of `read`."""

    OUTPUTS = ("temp_c",)
    scales = (100,)

    def __init__(self, spec: "Spec", spi: "SPI", select: "Select") -> None:
        super().__init__(spec)
        self._spi = spi
        self._select = select
        self._junction_sixteenths: int | None = None

    @property
    def cold_junction_c(self) -> float | None:
        return None if self._junction_sixteenths is None else self._junction_sixteenths / 16

    def read_now(self) -> "list[Reading]":
        frame, readings = _FRAME, self._readings
        self._junction_sixteenths = None
        self._select(0)
        try:
            self._spi.readinto(frame)
            readings[0] = self._decode(frame[0] << 8 | frame[1], frame[2] << 8 | frame[3])
        except OSError:
            readings[0] = NO_CHIP
        finally:
            self._select(1)
        return readings

    def _decode(self, high: int, low: int) -> "Reading":
        # All zeros would decode as a faultless 0 °C.
        if high == low and high in (0, 0xFFFF):
            return NO_CHIP
        faults = low & _LOW_FAULTS
        if high & _HIGH_RESERVED or low & _LOW_RESERVED or (faults > 0) != high & _HIGH_FAULT:
            return BAD_DATA
        sixteenths = ((low ^ 0x8000) - 0x8000) >> 4
        if not _COLDEST_JUNCTION_C * 16 <= sixteenths <= _HOTTEST_JUNCTION_C * 16:
            return BAD_DATA
        self._junction_sixteenths = sixteenths
        if faults & _LOW_OPEN:
            return OPEN_PROBE
        if faults:
            return SHORT_TO_GROUND if faults & _LOW_SHORT_TO_GROUND else SHORT_TO_SUPPLY
        quarters = ((high ^ 0x8000) - 0x8000) >> 2
        if not _LOWEST_REPORTED_C * 4 <= quarters <= _HIGHEST_REPORTED_C * 4:
            return OVER_RANGE if quarters > 0 else UNDER_RANGE
        junction = _look_up(_JUNCTION_LINEAR, sixteenths * 16 - _FIRST_JUNCTION_C * 256)
        linear = quarters * 64 - sixteenths * 16 + junction
        true = linear + _look_up(_ERRORS, linear - _FIRST_LINEAR_C * 256)
        return (true * 100 + 128) >> 8


def _look_up(table: "Sequence[int]", place: int) -> int:
    knot = place >> _KNOT_BITS
    low = table[knot]
    rise = (table[knot + 1] - low) * (place - (knot << _KNOT_BITS))
    return low + ((rise + (1 << _KNOT_BITS - 1)) >> _KNOT_BITS)


def create(spec: "Spec", buses: "Buses") -> Sensor:
    return MAX31855(spec, buses.get(spec["bus"]), buses.chip_select(spec))
