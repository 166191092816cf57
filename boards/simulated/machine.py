"""A stand-in for MicroPython's `machine`. Chips are found by the pins that they are wired to."""

from .clock import advance_us

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

_EIO = 5
_ETIMEDOUT = 110
_UART_BUFFER_BYTES = 256
_ESP32_I2C_TIMEOUT_US = 13_000
# From here up an ESP32's pins are inputs only, with no pull-up.
_ESP32_FIRST_BARE_PIN = 34


class Line:
    """One pin's wire. A chip takes it over by replacing `value`, before any `Pin` is made."""

    def __init__(self) -> None:
        self.level = 0
        self.rises = 0
        self.value: Callable[..., Any] = self._plain

    def _plain(self, level: "int | None" = None) -> "int | None":
        if level is None:
            return self.level
        if level and not self.level:
            self.rises += 1
        self.level = 1 if level else 0
        return None


class Board:
    """What is wired to the processor."""

    def __init__(self) -> None:
        self.clear()

    def clear(self, platform: str = "rp2") -> None:
        self.platform = platform
        self.processor_hz = 160_000_000 if platform == "esp32" else 125_000_000
        self.lines: dict[int | str, Line] = {}
        # By the SCK pin, the chips now selected; by SDA, the chip at each address.
        self.spi: dict[int | str, list[Any]] = {}
        self.i2c: dict[int | str, dict[int, Any]] = {}
        self.uart: dict[int | str, Any] = {}
        self.onewire: dict[int | str, Any] = {}
        # By the enable pin, the select line on each output.
        self.decoders: dict[int, dict[int, Callable[[int], None]]] = {}

    def line(self, pin: "int | str") -> Line:
        if pin not in self.lines:
            self.lines[pin] = Line()
        return self.lines[pin]

    def can_pull_up(self, pin: "int | str") -> bool:
        return self.platform != "esp32" or int(pin) < _ESP32_FIRST_BARE_PIN


board = Board()


def freq(hz: "int | None" = None) -> int:
    board.processor_hz = hz or board.processor_hz
    return board.processor_hz


class Pin:
    IN = 0
    OUT = 1
    PULL_UP = 1

    def __init__(
        self, pin: "int | str", mode: int = -1, pull: int = -1, value: "int | None" = None
    ) -> None:
        line = board.line(pin)
        self.id = pin
        self.value = line.value
        if pull == Pin.PULL_UP and board.can_pull_up(pin):
            line.level = 1
        if value is not None:
            self.value(value)

    def __call__(self, level: "int | None" = None) -> "Any":
        return self.value(level)

    def on(self) -> None:
        self.value(1)

    def off(self) -> None:
        self.value(0)


class SPI:
    def __init__(
        self, bus: int, *, baudrate: int, polarity: int, phase: int, sck: Pin, mosi: Pin, miso: Pin
    ) -> None:
        self._selected = board.spi.setdefault(sck.id, [])
        self._mode = polarity * 2 + phase
        self._miso = board.line(miso.id)

    def readinto(self, buffer: bytearray) -> None:
        self.write_readinto(bytes(len(buffer)), buffer)

    def write(self, data: bytes) -> None:
        self.write_readinto(data, bytearray(len(data)))

    def write_readinto(self, data: bytes, buffer: bytearray) -> None:
        if len(self._selected) > 1:
            raise RuntimeError("two chips are driving MISO")
        chip = self._selected[0] if self._selected else None
        answer = chip.exchange(data) if chip else None
        if chip is None or answer is None:
            answer = (b"\xff" if self._miso.level else b"\x00") * len(buffer)
        elif self._mode != chip.SPI_MODE:
            # Sampled on the wrong edge, every bit arrives one place late.
            answer = (int.from_bytes(answer, "big") >> 1).to_bytes(len(answer), "big")
        buffer[:] = answer


class SoftI2C:
    def __init__(self, *, scl: Pin, sda: Pin, freq: int, timeout: int) -> None:
        self._chips = board.i2c.setdefault(sda.id, {})
        self._freq = freq
        self._timeout_us = timeout

    def _chip(self, address: int) -> "Any":
        chip = self._chips.get(address)
        if chip is None or self._freq > chip.FASTEST_HZ or not chip.present():
            raise OSError(_EIO)
        if chip.STRETCH_US:
            stretch_us = chip.stretch_us()
            advance_us(min(stretch_us, self._timeout_us))
            if stretch_us > self._timeout_us:
                raise OSError(_ETIMEDOUT)
        return chip

    def writeto(self, address: int, data: bytes) -> None:
        self._chip(address).write(bytes(data))

    def readfrom_into(self, address: int, buffer: bytearray) -> None:
        buffer[:] = self._chip(address).read(len(buffer))

    def writeto_mem(self, address: int, register: int, data: bytes) -> None:
        self._chip(address).write(bytes((register,)) + bytes(data))

    def readfrom_mem(self, address: int, register: int, count: int) -> bytes:
        chip = self._chip(address)
        chip.write(bytes((register,)))
        return bytes(chip.read(count))

    def readfrom_mem_into(self, address: int, register: int, buffer: bytearray) -> None:
        buffer[:] = self.readfrom_mem(address, register, len(buffer))


class I2C(SoftI2C):
    def __init__(self, bus: int, *, scl: Pin, sda: Pin, freq: int, timeout: int) -> None:
        if board.platform == "esp32":
            timeout = min(timeout, _ESP32_I2C_TIMEOUT_US)
        super().__init__(scl=scl, sda=sda, freq=freq, timeout=timeout)


class UART:
    def __init__(self, bus: int, *, baudrate: int, tx: Pin, rx: Pin) -> None:
        chip = board.uart.get(rx.id)
        self._chip = chip if chip and baudrate == chip.BAUD else None
        self._waiting = b""

    def any(self) -> int:
        if self._chip:
            self._waiting = (self._waiting + self._chip.sent())[:_UART_BUFFER_BYTES]
        return len(self._waiting)

    def readinto(self, buffer: bytearray, most: int) -> "int | None":
        count = min(self.any(), most)
        buffer[:count] = self._waiting[:count]
        self._waiting = self._waiting[count:]
        return count or None


# Masking takes a token and unmasking puts it back. A list's own methods are several times faster
# than functions of ours, and the scale's driver calls them for every bit.
_NESTING = 4
_tokens = [True] * _NESTING
disable_irq = _tokens.pop
enable_irq = _tokens.append


def interrupts_on() -> bool:
    """Not part of `machine`."""
    return len(_tokens) == _NESTING
