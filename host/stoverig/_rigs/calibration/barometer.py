"""The barometer's offset from a reference that stands beside it."""

import math

from shared_calc import InputError, Text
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

_CHANNEL = "pressure_pa"
_PA_PER_HPA = 100
# Three times the maker's limit: about 25 m of height.
_LARGEST_OFFSET_PA = 300
_SEA_LEVEL_PA = (97_000, 105_000)
# Assumed: a reference good to about ±0.5 hPa.
_REFERENCE_PA = 30


class BarometerFlow(Flow):
    TAKES = ("uncertainty",)

    def __init__(self, connection: Connection, options: Options) -> None:
        chosen_channels([c for c in connection.status["drivers"] if c == _CHANNEL], ())
        self._reference_pa = options.uncertainty or _REFERENCE_PA
        step = CalibrationStep(
            "pressure", Text("calibrate.prompt.pressure"), Question("hPa", 450, 1100)
        )
        super().__init__(connection, [step], {_CHANNEL: Steadiness(20, drift=10, scatter=30)})

    def objections(self, taken: Taken) -> list[Text]:
        """Waiting cannot mend a wrong reference, so it is refused at once."""
        true_pa, read_pa = (taken.answer or 0) * _PA_PER_HPA, taken.readings[_CHANNEL].mean
        if abs(true_pa - read_pa) <= _LARGEST_OFFSET_PA:
            return []
        is_reduced = true_pa > read_pa and _SEA_LEVEL_PA[0] <= true_pa <= _SEA_LEVEL_PA[1]
        key = "calibrate.sea_level" if is_reduced else "calibrate.wild_pressure"
        raise InputError(Text(key, true=taken.answer, read=round(read_pa / _PA_PER_HPA, 1)))

    def outcome(self) -> CalibrationOutcome:
        _, answer, readings = self.taken[0]
        true_pa, reading = (answer or 0) * _PA_PER_HPA, readings[_CHANNEL]
        found = ChannelOutcome(
            unit="Pa",
            points=[point(reading.mean, true_pa)],
            figures=figures(reading.sd, math.hypot(self._reference_pa, reading.uncertainty), 0.0),
            steps=[CheckedPoint("pressure", true_pa, reading.mean, reading.mean - true_pa)],
        )
        return CalibrationOutcome("reference", {_CHANNEL: found}, [])
