"""A probe's line from two baths, and what is left in doubt."""

import math
from collections.abc import Mapping, Sequence
from statistics import fmean, median
from typing import NamedTuple

from shared_calc import InputError, Text
from shared_calc._core.instruments import WATER_PROBE
from stoverig._base.channels import channel_label
from stoverig._rigs.calibration.outcome import ChannelOutcome, CheckedPoint, figures, point
from stoverig._rigs.calibration.steadiness import SteadyReading

# A MAX31855 may be 2 °C out, and a class 1 probe 1.5 °C more.
LARGEST_ERROR_C = 4.0
FEWEST_FOR_A_MEAN = 3
# Assumed: a laboratory thermometer good to ±0.5 °C.
THERMOMETER_C = 0.3
_LARGEST_GAIN_ERROR_PCT = 3.0
# Assumed: how far a probe's error bends away from a straight line between the baths.
_BEND_C = 0.1
_BOILING_POINTS_C = (75, 102)


class Bath(NamedTuple):
    name: str
    temp_c: float
    uncertainty_c: float

    @classmethod
    def of_mean(cls, readings: Sequence[SteadyReading]) -> "Bath":
        """The probes are their own reference. One that is not in the water must not move it."""
        centre_c = median(reading.mean for reading in readings)
        near = [r.mean for r in readings if abs(r.mean - centre_c) <= LARGEST_ERROR_C] or [centre_c]
        return cls("bath", fmean(near), WATER_PROBE.offset / math.sqrt(len(near)))


def checked_boiling_point(temp_c: float) -> float:
    low, high = _BOILING_POINTS_C
    if not low <= temp_c <= high:
        raise InputError(Text("calibrate.bad_boiling_point", low=low, high=high))
    return temp_c


def strays(bath: Bath, readings: Mapping[str, SteadyReading]) -> list[Text]:
    return [
        Text(
            "calibrate.not_in_bath",
            channel=channel_label(probe),
            read=round(reading.mean, 1),
            true=round(bath.temp_c, 1),
        )
        for probe, reading in readings.items()
        if abs(reading.mean - bath.temp_c) > LARGEST_ERROR_C
    ]


def fit_probe(
    probe: str,
    baths: Sequence[Bath],
    readings: Sequence[SteadyReading],
    step_c: float = 0.0,
    *,
    bend_c: float = _BEND_C,
    beyond_pct: float = 0.0,
) -> ChannelOutcome:
    """The cold bath's doubt is the offset's. Both doubts, over the span, are the gain's."""
    pairs = list(zip(baths, readings, strict=True))
    span_c = baths[1].temp_c - baths[0].temp_c
    gain_error_pct = 100 * ((readings[1].mean - readings[0].mean) / span_c - 1)
    if abs(gain_error_pct) > _LARGEST_GAIN_ERROR_PCT:
        label, error = channel_label(probe), round(gain_error_pct, 1)
        raise InputError(Text("calibrate.wild_probe", channel=label, error=error))
    doubts_c = [
        math.hypot(bath.uncertainty_c, reading.uncertainty, step_c / math.sqrt(12))
        for bath, reading in pairs
    ]
    return ChannelOutcome(
        unit="°C",
        points=[point(reading.mean, bath.temp_c) for bath, reading in pairs],
        figures=figures(
            noise=max(reading.sd for reading in readings),
            offset=math.hypot(doubts_c[0], bend_c),
            gain_pct=math.hypot(100 * math.hypot(*doubts_c) / span_c, beyond_pct),
        ),
        steps=[CheckedPoint(b.name, b.temp_c, r.mean, r.mean - b.temp_c) for b, r in pairs],
    )
