"""All probes at once, in a cold bath and at the boil."""

import math
import operator
from statistics import median

from shared_calc import InputError, Text
from shared_calc._core.instruments import BAROMETER
from shared_calc.onboard.boiling import boiling_point_c
from shared_calc.onboard.calibration import calibrated
from stoverig._base.channels import channel_label
from stoverig._rigs.calibration.flow import (
    CalibrationStep,
    Flow,
    Options,
    Question,
    Readings,
    Taken,
    chosen_channels,
)
from stoverig._rigs.calibration.instruments import uncalibrated
from stoverig._rigs.calibration.ledger import in_force
from stoverig._rigs.calibration.outcome import CalibrationOutcome, ChannelOutcome
from stoverig._rigs.calibration.steadiness import Steadiness
from stoverig._rigs.calibration.two_baths import (
    FEWEST_FOR_A_MEAN,
    THERMOMETER_C,
    Bath,
    checked_boiling_point,
    fit_probe,
    strays,
)
from stoverig._rigs.connection import Connection

_PRESSURE = "pressure_pa"
_PROBE = Steadiness(window_s=60, drift=0.1, scatter=0.3)
_BAROMETER = Steadiness(window_s=60, drift=20, scatter=30)
# Assumed: a slush of ice in drinking water; the depth, salts and superheat of a boiling pot.
_ICE_C = 0.03
_BOIL_C = 0.1
# Probes that all miss this much of the span suggest a bath that was not what it should be.
_SHORT_SPAN_C = 1.0
# The others go far beyond the boil, where a class 1 type K probe may be 0.4 % out.
_WITHIN_THE_BATHS = ("water", "air")
_BEYOND_PCT = 0.4 / math.sqrt(3)


class ProbesFlow(Flow):
    TAKES = ("channels", "no_ice", "boiling_point_c", "uncertainty")

    def __init__(self, connection: Connection, options: Options) -> None:
        drivers = connection.status["drivers"]
        offered = sorted(c for c in drivers if c.endswith("_c") and c != "board_c")
        self.probes = chosen_channels(offered, options.channels)
        self._options = options
        self._instruments = uncalibrated(drivers)
        self._barometer = in_force(connection.store, connection.rig, connection.now()).get(
            _PRESSURE, {}
        )
        limits = dict.fromkeys(self.probes, _PROBE)
        if options.boiling_point_c is not None:
            checked_boiling_point(options.boiling_point_c)
        elif _PRESSURE in drivers:
            limits[_PRESSURE] = _BAROMETER
        else:
            raise InputError(Text("calibrate.no_barometer"))
        named = [Text("calibrate.quoted", name=channel_label(probe)) for probe in self.probes]
        cold = CalibrationStep("ice", Text("calibrate.prompt.ice", probes=named))
        if options.no_ice:
            question = Question("°C", 0, 45, optional=len(self.probes) >= FEWEST_FOR_A_MEAN)
            cold = CalibrationStep("bath", Text("calibrate.prompt.bath", probes=named), question)
        super().__init__(
            connection, [cold, CalibrationStep("boil", Text("calibrate.prompt.boil"))], limits
        )

    def objections(self, taken: Taken) -> list[Text]:
        return strays(self._bath(*taken), {probe: taken.readings[probe] for probe in self.probes})

    def outcome(self) -> CalibrationOutcome:
        baths = [self._bath(*taken) for taken in self.taken]
        method, notes = baths[0].name, []
        if method == "bath" and self.taken[0].answer is None:
            method, notes = "mean", [Text("calibrate.note.mean")]
        if self._options.boiling_point_c is None and not self._barometer.get("points"):
            notes.append(Text("calibrate.note.barometer"))
        channels = {probe: self._fit(probe, baths) for probe in self.probes}
        cold, hot = ([taken.readings[p].mean for p in self.probes] for taken in self.taken)
        short_c = baths[1].temp_c - baths[0].temp_c - median(map(operator.sub, hot, cold))
        if short_c > _SHORT_SPAN_C:
            notes.append(Text("calibrate.note.short_span", short=short_c))
        return CalibrationOutcome(f"{method}_and_boil", channels, notes)

    def _fit(self, probe: str, baths: list[Bath]) -> ChannelOutcome:
        readings = [taken.readings[probe] for taken in self.taken]
        step_c = self._instruments[probe].resolution if probe in self._instruments else 0
        beyond_pct = 0 if probe.startswith(_WITHIN_THE_BATHS) else _BEYOND_PCT
        return fit_probe(probe, baths, readings, step_c, beyond_pct=beyond_pct)

    def _bath(self, step: CalibrationStep, answer: float | None, readings: Readings) -> Bath:
        if step.name == "ice":
            return Bath("ice", 0.0, _ICE_C)
        if step.name == "boil":
            return self._boil(readings)
        if answer is not None:
            return Bath("bath", answer, self._options.uncertainty or THERMOMETER_C)
        return Bath.of_mean([readings[probe] for probe in self.probes])

    def _boil(self, readings: Readings) -> Bath:
        if self._options.boiling_point_c is not None:
            return Bath("boil", self._options.boiling_point_c, math.hypot(_BOIL_C, THERMOMETER_C))
        pressure_pa = calibrated(readings[_PRESSURE].mean, self._barometer.get("points", []))
        doubt_pa = self._barometer.get("figures", {}).get("offset", BAROMETER.offset)
        point_c = boiling_point_c(pressure_pa)
        doubt_c = boiling_point_c(pressure_pa + doubt_pa) - point_c
        return Bath("boil", point_c, math.hypot(_BOIL_C, doubt_c))
