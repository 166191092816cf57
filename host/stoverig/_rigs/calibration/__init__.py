"""Guided calibrations with no user interface, and the record of them on rig and host."""

from stoverig._rigs.calibration.flow import CalibrationStep, Flow, Options
from stoverig._rigs.calibration.flows import FLOWS, open_flow
from stoverig._rigs.calibration.instruments import with_calibrations
from stoverig._rigs.calibration.ledger import date_of, in_force, save, synchronise
from stoverig._rigs.calibration.outcome import CalibrationOutcome, outcome_rows

__all__ = [
    "FLOWS",
    "CalibrationOutcome",
    "CalibrationStep",
    "Flow",
    "Options",
    "date_of",
    "in_force",
    "open_flow",
    "outcome_rows",
    "save",
    "synchronise",
    "with_calibrations",
]
