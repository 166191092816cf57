"""Instruments: what their errors are, and how a record describes its own."""

import math
from dataclasses import dataclass, replace
from datetime import date

from shared_calc._core.uncertainty import Measured


@dataclass(frozen=True, kw_only=True)
class Instrument:
    """One instrument. Uncertainties are standard (k = 1), in `unit`.

    `noise` and the resolution act on each reading alone; `offset` and `gain_pct` are shared by all
    readings. `stated` is false while the figures are our defaults and not the record's own.
    """

    key: str
    unit: str
    # How this instrument's keys end in a record: `noise_g`, `offset_g`, `resolution_g`.
    suffix: str
    noise: float = 0.0
    offset: float = 0.0
    gain_pct: float = 0.0
    resolution: float = 0.0
    stated: bool = False
    # Which of the figures the record gave; the others are still defaults.
    stated_figures: tuple[str, ...] = ()
    name: str | None = None
    serial: str | None = None
    calibrated_on: date | None = None
    verified_on: date | None = None

    def reading(self, value: float, reading_id: str) -> float:
        """`value` as this instrument read it. Equal ids mean one and the same reading."""
        shifts = {
            (self.key, reading_id): math.hypot(self.noise, self.resolution / math.sqrt(12)),
            (self.key, "offset"): self.offset,
            (self.key, "gain"): value * self.gain_pct / 100,
        }
        return Measured(value, {source: shift for source, shift in shifts.items() if shift})

    def span(self) -> float:
        """1, with the relative error that all its readings share."""
        return Measured(1.0, {(self.key, "gain"): self.gain_pct / 100}) if self.gain_pct else 1.0

    def figure_keys(self) -> dict[str, str]:
        """The record's key for each figure."""
        keys = {f"{name}_{self.suffix}": name for name in ("noise", "offset", "resolution")}
        # For an instrument that reads in percent, `gain_pct` is still relative to the reading.
        return keys | {"gain_pct": "gain_pct"}

    def assumed_figures(self) -> list[str]:
        """The figures that add to the uncertainty, and that the record did not give."""
        figures = self.figure_keys().values()
        return [name for name in figures if getattr(self, name) and name not in self.stated_figures]

    def like(self, key: str) -> "Instrument":
        """Another instrument of the same kind, whose errors are its own."""
        return replace(self, key=key)


# The rig's own sensors, uncalibrated. A maker's ± limit counts as rectangular: limit / √3.
SCALE = Instrument(key="scale", unit="g", suffix="g", noise=1.0, gain_pct=0.05, resolution=1.0)
WATER_PROBE = Instrument(
    key="water_probe", unit="°C", suffix="c", noise=0.1, offset=1.15, resolution=0.25
)
AIR_PROBE = WATER_PROBE.like("air_probe")
BAROMETER = Instrument(
    key="barometer", unit="Pa", suffix="pa", noise=3.0, offset=58.0, resolution=1.0
)
# Mostly the doubt about the moment at which a phase begins and ends.
TIMER = Instrument(key="timer", unit="min", suffix="min", noise=0.1)

# Not the rig's: assumed for a pin meter and for a laboratory's or a table's heating value.
MOISTURE_METER = Instrument(key="moisture_meter", unit="%", suffix="pct", offset=1.0)
CALORIMETER = Instrument(key="calorimeter", unit="kJ/kg", suffix="kj_kg", gain_pct=1.0)
