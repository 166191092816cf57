"""MAX31856 with a type K probe. It converts by itself, and linearises on the chip."""

from micropython import const

from . import (
    BAD_DATA,
    CHIP_FAULT,
    NO_CHIP,
    OPEN_PROBE,
    OVER_RANGE,
    RESTARTED,
    UNDER_RANGE,
    Sensor,
    within,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from machine import SPI

    from . import Reading, Spec
    from .buses import Buses, Select

_CONTINUOUS = const(0x80)
_TEST_FOR_OPEN = const(0x10)
_FILTER_50_HZ = const(0x01)
# One sample of type K.
_CR1 = const(0x03)
_WRITE_CR0 = const(0x80)

_JUNCTION_RANGE = const(0x80)
_PROBE_RANGE = const(0x40)
# An empty socket's inputs may float past the supply. That stops the chip before it finds them open.
_OPEN_OR_FLOATING = const(0x03)

_READ_ALL = bytes(17)
# No read waits, so all chips can share these two.
_SETTINGS = bytearray((_WRITE_CR0, 0, _CR1))
# Byte n + 1 is register n.
_REGISTERS = bytearray(17)


class MAX31856(Sensor):
    """By itself it tests for an open probe only every 16 conversions, and gives numbers meanwhile.

    So a reading counts only between two tests that found the probe closed. The wait between
    `prepare` and `read_now` is enough for a first conversion and a test.
    """

    OUTPUTS = ("temp_c",)
    scales = (128,)

    def __init__(self, spec: "Spec", spi: "SPI", select: "Select") -> None:
        super().__init__(spec)
        self._spi = spi
        self._select = select
        self._filter = _FILTER_50_HZ if spec.get("mains_hz") == 50 else 0
        self._junction_256ths: int | None = None
        # What it showed before the test, unless it has only just been started.
        self._untested: Reading | None = None

    @property
    def cold_junction_c(self) -> float | None:
        return None if self._junction_256ths is None else self._junction_256ths / 256

    def prepare(self) -> None:
        self._untested = BAD_DATA
        if self._started:
            self._untested = self._read()
        else:
            # The filter may be changed only while conversions are off.
            self._configure(0)
            self._configure(self._filter)
            self._started, self._untested = True, None
        if self._started:
            # Switching detection off and on makes a test follow the conversion under way.
            self._configure(_CONTINUOUS | self._filter)
            self._configure(_CONTINUOUS | self._filter | _TEST_FOR_OPEN)

    def read_now(self) -> "list[Reading]":
        reading = self._untested
        if self._started:
            tested = self._read()
            if reading is None or isinstance(tested, str):
                reading = tested
        self._readings[0] = BAD_DATA if reading is None else reading
        return self._readings

    def _configure(self, cr0: int) -> None:
        _SETTINGS[1] = cr0
        self._select(0)
        try:
            self._spi.write(_SETTINGS)
        finally:
            self._select(1)

    def _read(self) -> "Reading":
        data = _REGISTERS
        self._junction_256ths = None
        self._select(0)
        try:
            self._spi.write_readinto(_READ_ALL, data)
        finally:
            self._select(1)
        if data[1] != _CONTINUOUS | self._filter | _TEST_FOR_OPEN or data[2] != _CR1:
            self._started = False
            if data[1] == data[2] and data[1] in (0, 0xFF):
                return NO_CHIP
            return RESTARTED if data[1] == 0 else BAD_DATA
        status = data[16]
        if status & _JUNCTION_RANGE:
            return CHIP_FAULT
        self._junction_256ths = ((data[11] << 8 | data[12]) ^ 0x8000) - 0x8000
        if status & _OPEN_OR_FLOATING:
            return OPEN_PROBE
        code = data[13] << 16 | data[14] << 8 | data[15]
        steps = ((code ^ 0x800000) - 0x800000) >> 5
        if status & _PROBE_RANGE:
            return OVER_RANGE if steps > 0 else UNDER_RANGE
        return within(steps, -200 * 128, 1372 * 128)


def create(spec: "Spec", buses: "Buses") -> Sensor:
    return MAX31856(spec, buses.get(spec["bus"]), buses.chip_select(spec))
