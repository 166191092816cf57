"""A scale or a platform: its line from five masses, and its verification with one."""

import math
from abc import abstractmethod
from statistics import fmean
from typing import NamedTuple

from shared_calc import InputError, Text
from shared_calc._core.statistics import least_squares
from shared_calc.onboard.calibration import calibrated
from stoverig._base.channels import channel_label
from stoverig._rigs.calibration.flow import (
    CalibrationStep,
    Flow,
    Options,
    Question,
    Taken,
    chosen_channels,
)
from stoverig._rigs.calibration.ledger import in_force
from stoverig._rigs.calibration.outcome import (
    CalibrationOutcome,
    ChannelOutcome,
    CheckedPoint,
    figures,
    point,
)
from stoverig._rigs.calibration.steadiness import Steadiness
from stoverig._rigs.connection import Connection

_FEWEST_MASSES = 5
# A 30 kg cell gives some 140 counts a gram, and any cell's noise is about that many counts.
_STEADY = Steadiness(window_s=20, drift=150, scatter=600)
_LEAST_CHANGE_COUNTS = 2000
# From a cell of 2,000 kg to one of 1 kg, with room to spare.
_COUNTS_PER_G = (0.5, 10_000)
# Beyond this share of the heaviest mass, a residual is a slip and not the cell's curve.
_WILD_SHARE = 0.005
# Assumed for the masses: class M3, ±0.05 %.
_MASSES_PCT = 0.03


class _Kind(NamedTuple):
    clause: Text | str
    tolerance_g: float
    masses_g: tuple[float, ...]
    check_mass_g: float
    lightest_g: float
    heaviest_g: float


# Its tolerance is under 1 % of a day's wood.
_HOLDER = _Kind(Text("home_kit.holder_limit"), 25, (2000, 4000, 6000, 8000, 10e3), 5000, 500, 1e5)
_KINDS = {
    "scale_counts": _Kind("INE 2011 11.3.2.6", 1, (1000, 2000, 3000, 4000, 5000), 2000, 100, 1e5),
    "platform_counts": _Kind("CH-28 9.1", 50, (4000, 8000, 12e3, 16e3, 20e3), 5000, 1000, 1e6),
    "holder1_counts": _HOLDER,
    "holder2_counts": _HOLDER,
}
# INE 2011, 11.3.2.4, note 1.
_CHECK_MASS_G = (2000, 3000)


class _WeighingFlow(Flow):
    """Empty, each mass, and empty again: the closing zero shows drift and creep."""

    def __init__(self, connection: Connection, options: Options) -> None:
        fitted = [channel for channel in _KINDS if channel in connection.status["drivers"]]
        self.channel, *others = chosen_channels(fitted, options.channels)
        if others:
            raise InputError(Text("home_kit.one_holder", choices=fitted))
        self._kind = kind = _KINDS[self.channel]
        self._options = options
        self._tolerance_g = options.tolerance_g or kind.tolerance_g
        steps = [CalibrationStep("empty", self._prompt("empty"))]
        for mass_g in self._masses_g():
            question = Question("g", kind.lightest_g, kind.heaviest_g, mass_g)
            if not question.low <= mass_g <= question.high:
                raise InputError(Text("calibrate.out_of_range", **question._asdict()))
            steps.append(CalibrationStep("mass", self._prompt("mass", mass=mass_g), question))
        steps.append(CalibrationStep("empty_again", Text("calibrate.prompt.empty_again")))
        super().__init__(connection, steps, {self.channel: _STEADY})

    @abstractmethod
    def _masses_g(self) -> list[float]: ...

    def _prompt(self, step: str, **params: float) -> Text:
        if self._kind is _HOLDER:
            return Text(f"home_kit.prompt.{step}", holder=channel_label(self.channel), **params)
        return Text(f"calibrate.prompt.{step}", **params)

    def objections(self, taken: Taken) -> list[Text]:
        if not self.taken:
            return []
        if taken.answer and taken.answer in [earlier.answer for earlier in self.taken]:
            raise InputError(Text("calibrate.same_mass"))
        if abs(self._counts(taken) - self._counts(self.taken[-1])) < _LEAST_CHANGE_COUNTS:
            return [Text("calibrate.load_unchanged")]
        return []

    def _counts(self, taken: Taken) -> float:
        return taken.readings[self.channel].mean

    def _compared(self, points: list[list[float]], zero_g: float = 0.0) -> list[CheckedPoint]:
        return [
            CheckedPoint(
                taken.step.name,
                true_g := taken.answer or 0.0,
                round(self._counts(taken)),
                calibrated(self._counts(taken), points, zero_g) - true_g,
            )
            for taken in self.taken
        ]

    def _verdict(self, steps: list[CheckedPoint]) -> tuple[bool, list[Text]]:
        worst_g = max(abs(step.error or 0) for step in steps)
        drift_g = (steps[-1].error or 0) - (steps[0].error or 0)
        passed = max(worst_g, abs(drift_g)) <= self._tolerance_g
        clause = Text("calibrate.own_tolerance") if self._options.tolerance_g else self._kind.clause
        verdict = Text(
            "calibrate.scale_passed" if passed else "calibrate.scale_failed",
            worst=worst_g,
            drift=drift_g,
            tolerance=self._tolerance_g,
            clause=clause,
        )
        return passed, [verdict]


class ScaleFlow(_WeighingFlow):
    """One straight line, since joining the points would hide a cell's faults."""

    TAKES = ("channels", "masses_g", "tolerance_g", "uncertainty")

    def _masses_g(self) -> list[float]:
        masses_g = list(self._options.masses_g or self._kind.masses_g)
        if len(set(masses_g)) < max(_FEWEST_MASSES, len(masses_g)):
            raise InputError(Text("calibrate.few_masses", count=_FEWEST_MASSES))
        return masses_g

    def outcome(self) -> CalibrationOutcome:
        masses_g = [taken.answer or 0.0 for taken in self.taken]
        line = least_squares(masses_g, [self._counts(taken) for taken in self.taken])
        if not line or not _COUNTS_PER_G[0] <= abs(line.slope) <= _COUNTS_PER_G[1]:
            raise InputError(Text("calibrate.wild_scale"))
        top_g = max(masses_g)
        points = sorted(point(round(line.intercept + line.slope * g), g) for g in (0, top_g))
        steps = self._compared(points)
        errors_g = [abs(step.error or 0) for step in steps]
        if max(errors_g) > max(_WILD_SHARE * top_g, self._tolerance_g):
            worst = steps[errors_g.index(max(errors_g))]
            raise InputError(Text("calibrate.wild_mass", mass=worst.true, error=worst.error))
        passed, notes = self._verdict(steps)
        notes.append(Text("calibrate.note.linearity", share=100 * max(errors_g) / top_g, top=top_g))
        if not passed:
            notes.append(Text("calibrate.note.saved_failing"))
        elif self._kind is not _HOLDER:
            notes.append(Text("calibrate.note.tare"))
        found = ChannelOutcome("g", points, self._figures(line.slope, errors_g), steps)
        return CalibrationOutcome("masses", {self.channel: found}, notes, passed)

    def _figures(self, counts_per_g: float, errors_g: list[float]) -> dict[str, float]:
        """Misfit differs from load to load, so it counts as noise. A tare removes any offset."""
        misfit_g = math.sqrt(sum(error**2 for error in errors_g) / (len(errors_g) - 2))
        noise_g = fmean(taken.readings[self.channel].sd for taken in self.taken) / abs(counts_per_g)
        masses_g = [taken.answer or 0.0 for taken in self.taken]
        leverage_g = math.sqrt(sum((mass_g - fmean(masses_g)) ** 2 for mass_g in masses_g))
        gain_pct = math.hypot(100 * misfit_g / leverage_g, self._options.uncertainty or _MASSES_PCT)
        return figures(math.hypot(noise_g, misfit_g), 0.0, gain_pct)


class CheckMassFlow(_WeighingFlow):
    TAKES = ("channels", "masses_g", "tolerance_g")

    def __init__(self, connection: Connection, options: Options) -> None:
        super().__init__(connection, options)
        calibration = in_force(connection.store, connection.rig, connection.now()).get(self.channel)
        if not calibration:
            raise InputError(Text("calibrate.not_calibrated"))
        self._points = calibration["points"]

    def _masses_g(self) -> list[float]:
        return list(dict.fromkeys(self._options.masses_g)) or [self._kind.check_mass_g]

    def outcome(self) -> CalibrationOutcome:
        steps = self._compared(self._points, calibrated(self._counts(self.taken[0]), self._points))
        passed, notes = self._verdict(steps)
        loads = steps[1:-1]
        low_g, high_g = _CHECK_MASS_G
        if self.channel == "scale_counts" and not any(low_g <= s.true <= high_g for s in loads):
            notes.append(Text("calibrate.note.check_mass", low=low_g, high=high_g))
        if not passed:
            notes.append(Text("calibrate.note.recalibrate"))
        worst = max(loads, key=lambda step: abs(step.error or 0))
        verification = {"mass_g": worst.true, "error_g": round(worst.error or 0, 2)}
        found = ChannelOutcome("g", self._points, {}, steps)
        return CalibrationOutcome("check_mass", {self.channel: found}, notes, passed, verification)
