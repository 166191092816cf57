"""Zero and span of the CO or CO₂ sensors."""

import math
import re
from typing import NamedTuple

from shared_calc import Text
from stoverig._base.channels import channel_label
from stoverig._rigs.calibration.flow import (
    CalibrationStep,
    Flow,
    Options,
    Question,
    Taken,
    chosen_channels,
)
from stoverig._rigs.calibration.outcome import (
    CalibrationOutcome,
    ChannelOutcome,
    CheckedPoint,
    figures,
    point,
)
from stoverig._rigs.calibration.steadiness import Steadiness
from stoverig._rigs.connection import Connection

# Twice the slowest sensor's time constant, so a reading that passes has under 0.5 % to go.
_WINDOW_S = 120
_DRIFT_SHARE = 0.005
_SENSITIVITY = (0.65, 1.5)
# A bare cell's millivolts have no nominal zero or slope, but must clearly answer to the gas.
_CELL = "co_mv"
_LEAST_CELL_CHANGE_MV = 10
# Assumed: a bottle certified to ±2 %, and the gas's passage to the sensor.
_GAS_PCT = 1.5


class _Gas(NamedTuple):
    pattern: str
    zero: Question
    span: Question
    steadiness: Steadiness
    largest_zero_error_ppm: float
    # Assumed doubt about the low point: outdoor air is only roughly known.
    zero_ppm: float


_GASES = {
    "co": _Gas(
        r"co(_[abc])?_ppm|co_mv",
        Question("ppm", 0, 5, default=0),
        Question("ppm", 20, 500),
        Steadiness(_WINDOW_S, drift=0.3, scatter=2, share=_DRIFT_SHARE),
        largest_zero_error_ppm=15,
        zero_ppm=0.5,
    ),
    "co2": _Gas(
        r"co2_ppm",
        Question("ppm", 0, 600, default=425),
        Question("ppm", 1000, 10_000),
        Steadiness(_WINDOW_S, drift=5, scatter=25, share=_DRIFT_SHARE),
        largest_zero_error_ppm=250,
        zero_ppm=15,
    ),
}


class GasFlow(Flow):
    TAKES = ("channels", "uncertainty")

    def __init__(self, connection: Connection, options: Options, name: str) -> None:
        self._gas = gas = _GASES[name]
        self._gas_pct = options.uncertainty or _GAS_PCT
        offered = sorted(c for c in connection.status["drivers"] if re.fullmatch(gas.pattern, c))
        steps = [
            CalibrationStep("zero", Text(f"calibrate.prompt.zero_{name}"), gas.zero),
            CalibrationStep("span", Text(f"calibrate.prompt.span_{name}"), gas.span),
        ]
        channels = chosen_channels(offered, options.channels)
        super().__init__(connection, steps, dict.fromkeys(channels, gas.steadiness))

    def objections(self, taken: Taken) -> list[Text]:
        _, answer, readings = taken
        return [
            Text("calibrate.not_in_gas", channel=channel_label(c), read=round(r.mean), true=answer)
            for c, r in readings.items()
            if not self._is_believable(c, r.mean, answer or 0.0)
        ]

    def _is_believable(self, channel: str, read: float, true_ppm: float) -> bool:
        if not self.taken:
            return channel == _CELL or abs(read - true_ppm) <= self._gas.largest_zero_error_ppm
        zero = self.taken[0]
        change = read - zero.readings[channel].mean
        if channel == _CELL:
            return abs(change) >= _LEAST_CELL_CHANGE_MV
        return _SENSITIVITY[0] <= change / (true_ppm - (zero.answer or 0)) <= _SENSITIVITY[1]

    def outcome(self) -> CalibrationOutcome:
        return CalibrationOutcome("zero_and_span", {c: self._fit(c) for c in self.channels}, [])

    def _fit(self, channel: str) -> ChannelOutcome:
        zero, span = (taken.readings[channel] for taken in self.taken)
        zero_ppm, span_ppm = (taken.answer or 0.0 for taken in self.taken)
        rise_ppm = span_ppm - zero_ppm
        ppm_per_raw = abs(rise_ppm / (span.mean - zero.mean))
        offset_ppm = math.hypot(self._gas.zero_ppm, ppm_per_raw * zero.uncertainty)
        top_ppm = math.hypot(span_ppm * self._gas_pct / 100, ppm_per_raw * span.uncertainty)
        pairs = (("zero", zero_ppm, zero.mean), ("span", span_ppm, span.mean))
        return ChannelOutcome(
            unit="ppm",
            points=sorted(point(raw, true) for _, true, raw in pairs),
            figures=figures(
                noise=ppm_per_raw * max(zero.sd, span.sd),
                offset=offset_ppm,
                gain_pct=100 * math.hypot(top_ppm, offset_ppm) / rise_ppm,
            ),
            steps=[
                CheckedPoint(name, true, raw, None if channel == _CELL else raw - true)
                for name, true, raw in pairs
            ],
        )
