"""HX711 at 10 conversions a second with a 2 mV/V load cell, clock pulse by clock pulse."""

from .. import clock
from ..machine import board, interrupts_on
from . import Chip, clamp

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import Spec

_CONVERSION_US = 100_000
_WAKE_US = 400_000
_POWER_DOWN_US = 60
_STRETCHED_US = 130
# 2 mV/V of a range of ±1/256 V/V in 24 bits.
_FULL_LOAD_COUNTS = 0.002 * 256 * 2**23
_NOISE_COUNTS = 30
_DRIFT_G_PER_H = 10
_BITS = [[byte >> bit & 1 for bit in range(8)] for byte in range(256)]
_STUCK_CODES = {"saturated_high": 0x7FFFFF, "saturated_low": 0x800000}


class Hx711(Chip):
    """Its true calibration is `zero_counts` and `counts_per_g`.

    "interrupts" stretches every pulse that the driver leaves unmasked; "stall" stretches one pulse
    of every read regardless, at `stall_at_bit` or at random. "outlier" spoils one conversion a
    second. "drift" adds 10 g/h while it lasts, and what it added stays.
    """

    FAULTS = (
        "absent", "dout_low", "saturated_high", "saturated_low", "outlier", "interrupts", "stall",
        "drift",
    )  # fmt: skip
    GAIN_LIMIT_PCT = 0.05

    def attach(self, spec: "Spec", buses: "dict[str, Spec]") -> None:
        self.counts_per_g: float = _FULL_LOAD_COUNTS / spec.get("capacity_g", 30_000)
        self.zero_counts: int = self.options.get("zero_counts", 84_000)
        self.stall_at_bit: int | None = None
        self.powered_down_us = 0
        self._drifted_g = 0.0
        self._read_us = self._outlier_due_us = 0
        self._ready_us = clock.time_us + _WAKE_US
        # The bits of the read under way that are still to shift out, last first, and DOUT's level.
        self._bits: list[int] = []
        self._level = 1
        self._rose_us = clock.time_us
        self._stall_at: int | None = None
        self._disturbed = False
        board.line(spec["dout"]).value = self._dout
        board.line(spec["sck"]).value = self._sck

    # These two run 300 times a simulated second, so they read the clock without a call.
    def _dout(self, level: None = None) -> int:
        if self._bits:
            return self._level
        fault = self.fault()
        if fault == "dout_low":
            return 0
        return 0 if clock.time_us >= self._ready_us and self.present() else 1

    def _sck(self, high: int) -> None:
        if high:
            self._rose_us = clock.time_us
            if self._bits or self._begin_read():
                self._level = self._bits.pop()
                if self._disturbed:
                    self._stretch_pulse()
        elif clock.time_us - self._rose_us > _POWER_DOWN_US:
            self.powered_down_us += clock.time_us - self._rose_us
            self._bits = []
            self._ready_us = clock.time_us + _WAKE_US

    def _begin_read(self) -> bool:
        if self._dout() or self._fault == "dout_low":
            return False
        code = self._convert()
        # The 25th pulse leaves DOUT high.
        self._bits = [1] + _BITS[code & 255] + _BITS[code >> 8 & 255] + _BITS[code >> 16]
        late_us = clock.time_us - self._ready_us
        self._ready_us += (late_us // _CONVERSION_US + 1) * _CONVERSION_US
        self._disturbed = self._fault in ("stall", "interrupts")
        if self._fault == "stall":
            self._stall_at = self._rng.below(24) if self.stall_at_bit is None else self.stall_at_bit
        return True

    def _stretch_pulse(self) -> None:
        stalled = self._fault == "stall" and len(self._bits) - 1 == self._stall_at
        if stalled or (self._fault == "interrupts" and interrupts_on()):
            clock.advance_us(_STRETCHED_US)

    def _convert(self) -> int:
        fault, now = self._fault, clock.time_us
        if fault == "drift":
            self._drifted_g += _DRIFT_G_PER_H * (now - self._read_us) / 3.6e9
        self._read_us = now
        if fault in _STUCK_CODES:
            return _STUCK_CODES[fault]
        grams = self.sense(self._channel, _NOISE_COUNTS / self.counts_per_g) or 0.0
        counts = self.zero_counts + (grams + self._drifted_g) * self.counts_per_g
        if fault == "outlier" and now >= self._outlier_due_us:
            # A period out of step with the second, so that it lands on each conversion in turn.
            self._outlier_due_us = now + 1_050_000
            counts = self._rng.uniform(-8e6, 8e6)
        return clamp(counts, -0x800000, 0x7FFFFF) & 0xFFFFFF


MODEL = Hx711
