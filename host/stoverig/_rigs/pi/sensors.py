"""Adafruit's MAX31855 and BME280 drivers as the sampler's sensors, less their false readings."""

from typing import Any

from adafruit_bme280.basic import Adafruit_BME280  # type: ignore[import-untyped]
from adafruit_bme280.protocol import I2C_Impl  # type: ignore[import-untyped]
from adafruit_max31855 import MAX31855  # type: ignore[import-untyped]

from shared_calc import InputError, Text
from shared_calc.onboard.thermocouple import linearised_c
from stoverig._base.bundle import import_firmware

_causes = import_firmware("drivers")

_PROBE_FAULTS = {
    "thermocouple not connected": _causes.OPEN_PROBE,
    "short circuit to ground": _causes.SHORT_TO_GROUND,
    "short circuit to power": _causes.SHORT_TO_SUPPLY,
}
_ABSENT_FRAMES = (0, 0xFFFFFFFF)
_RESERVED_BITS = 0x00020008
_REPORTED_C = (-140, 1325)

_STATUS, _PRESSURE, _TEMPERATURE, _HUMIDITY = 0xF3, 0xF7, 0xFA, 0xFD
_MEASURING = 0x08
_NO_MEASUREMENT = b"\x80\x00\x00"
# The driver polls every 2 ms, and a conversion takes under 50.
_MOST_POLLS = 100


def wired_sensors(selects: dict[str, int], barometer_address: int | None) -> list[Any]:
    """On the Pi's first SPI and I²C buses."""
    try:
        import board  # type: ignore[import-untyped]
        from digitalio import DigitalInOut  # type: ignore[import-untyped]

        spi = board.SPI()
        sensors: list[Any] = [
            PiProbe(channel, spi, DigitalInOut(getattr(board, f"D{gpio}")))
            for channel, gpio in selects.items()
        ]
        if barometer_address is not None:
            sensors.append(Barometer(board.I2C(), barometer_address))
    except (ImportError, AttributeError, RuntimeError, OSError, ValueError) as error:
        raise InputError(Text("pi.no_buses", cause=type(error).__name__)) from error
    return sensors


class PiProbe:
    """Not `temperature_NIST`, which takes its two junctions from different frames, unchecked."""

    driver = "max31855"

    def __init__(self, channel: str, spi: Any, select: Any) -> None:
        self.channels = (channel,)
        self.cold_junction_c: float | None = None
        self._chip = MAX31855(spi, select)

    async def read(self) -> list[float | str]:
        self.cold_junction_c = None
        reported_c: float | str
        try:
            reported_c = self._chip.temperature
        except RuntimeError as error:
            reported_c = _PROBE_FAULTS.get(str(error), _causes.BAD_DATA)
        except OSError:
            return [_causes.NO_CHIP]
        frame = int.from_bytes(self._chip.data, "big")
        # The driver takes all zeros for 0 °C, and all ones for an open probe.
        if frame in _ABSENT_FRAMES:
            return [_causes.NO_CHIP]
        if frame & _RESERVED_BITS:
            return [_causes.BAD_DATA]
        junction_c = (int.from_bytes(self._chip.data[2:], "big", signed=True) >> 4) / 16
        self.cold_junction_c = junction_c
        if not isinstance(reported_c, str):
            reported_c = _causes.within(reported_c, *_REPORTED_C)
        return [reported_c if isinstance(reported_c, str) else linearised_c(reported_c, junction_c)]


class _WatchedRegisters(I2C_Impl):  # type: ignore[misc]
    """The driver would compensate the no-measurement value, and poll a stuck chip for ever."""

    _polls = 0

    def read_register(self, register: int, length: int) -> bytearray:
        data: bytearray = super().read_register(register, length)
        self._polls = self._polls + 1 if register == _STATUS and data[0] & _MEASURING else 0
        if self._polls > _MOST_POLLS:
            raise _causes.ReadError(_causes.BAD_DATA)
        if register in (_PRESSURE, _HUMIDITY) and data == _NO_MEASUREMENT[:length]:
            raise _causes.ReadError(_causes.RESTARTED)
        # A true temperature can land on the marker, so the pressure beside it decides.
        if register == _TEMPERATURE and data == _NO_MEASUREMENT:
            self.read_register(_PRESSURE, length)
        return data


class Barometer:
    driver = "bme280"
    channels = ("pressure_pa", "humidity_pct", "board_c")

    def __init__(self, i2c: Any, address: int) -> None:
        self._i2c, self._address = i2c, address
        self._chip: Any = None

    async def read(self) -> list[float | str]:
        try:
            chip = self._chip = self._chip or Adafruit_BME280(
                _WatchedRegisters(self._i2c, self._address)
            )
            pressure_pa = _causes.within(chip.pressure * 100, 30_000, 110_000)
            return [pressure_pa, chip.humidity, _causes.within(chip.temperature, -40, 85)]
        except (OSError, ValueError):
            cause = _causes.NO_CHIP
        except RuntimeError:
            cause = _causes.WRONG_CHIP
        except ArithmeticError:
            cause = _causes.BAD_DATA
        except _causes.ReadError as error:
            cause = error.args[0]
        # It may come back reset, or be another one.
        self._chip = None
        return [cause] * len(self.channels)
