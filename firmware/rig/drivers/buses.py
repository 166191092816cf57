"""The buses that the settings describe, each opened once and only if a sensor uses it."""

import sys

import machine
from machine import Pin
from micropython import const

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from . import Spec

    Select = Callable[[int], object]

# Slow, because a rig is wired with loose leads.
_SPI_HZ = const(1_000_000)
_I2C_HZ = const(100_000)
_I2C_TIMEOUT_US = const(50_000)
_UART_BAUD = const(9600)


class Buses:
    def __init__(self, specs: "dict[str, Spec]") -> None:
        self._specs = specs
        self._open: dict[str, Any] = {}

    def get(self, name: str) -> "Any":
        if name not in self._open:
            spec = self._specs[name]
            self._open[name] = _OPENERS[spec["kind"]](spec)
        return self._open[name]

    def chip_select(self, spec: "Spec") -> "Select":
        """A function that sets the sensor's select line, which starts high."""
        if "decoder" not in spec:
            return Pin(spec["cs"], Pin.OUT, value=1).value
        decoder = self.get(spec["decoder"])
        line = spec["cs"]
        return lambda level: decoder.drive(line, level)


class _Decoder:
    """One or two 74HC138s: the addressed output follows the enable pin, the rest stay high."""

    def __init__(self, spec: "Spec") -> None:
        self._enable = Pin(spec["enable"], Pin.OUT, value=1)
        self._address = [Pin(number, Pin.OUT, value=0) for number in spec["address"]]

    def drive(self, line: int, level: int) -> None:
        if not level:
            for pin in self._address:
                pin.value(line & 1)
                line >>= 1
        self._enable.value(level)


def _spi(spec: "Spec") -> object:
    return machine.SPI(
        spec["id"],
        baudrate=_SPI_HZ,
        polarity=0,
        phase=spec.get("mode", 0),
        sck=Pin(spec["sck"]),
        mosi=Pin(spec["mosi"]),
        # Pulled up, an absent chip reads as all ones and not as noise.
        miso=Pin(spec["miso"], Pin.IN, Pin.PULL_UP),
    )


def _i2c(spec: "Spec") -> object:
    scl, sda = Pin(spec["scl"]), Pin(spec["sda"])
    timeout_us = spec.get("timeout_us", _I2C_TIMEOUT_US)
    # An ESP32's own I²C gives up on a held clock after 13 ms, whatever it is asked.
    is_too_hasty = sys.platform == "esp32" and "timeout_us" in spec
    if "id" in spec and not is_too_hasty:
        return machine.I2C(spec["id"], scl=scl, sda=sda, freq=_I2C_HZ, timeout=timeout_us)
    return machine.SoftI2C(scl=scl, sda=sda, freq=_I2C_HZ, timeout=timeout_us)


def _uart(spec: "Spec") -> object:
    # Both pins are always named: the ESP32's defaults for UART 1 are its flash's.
    return machine.UART(spec["id"], baudrate=_UART_BAUD, tx=Pin(spec["tx"]), rx=Pin(spec["rx"]))


_OPENERS: "dict[str, Callable[[Spec], object]]" = {
    "spi": _spi,
    "i2c": _i2c,
    "uart": _uart,
    "decoder": _Decoder,
}
