"""Guided calibrations with no user interface, and the record of them on rig and host.

Here is what a test needs of that record. To run a calibration, start from `flows`.
"""

from stoverig._rigs.calibration.instruments import with_calibrations
from stoverig._rigs.calibration.ledger import date_of, in_force, synchronise

__all__ = ["date_of", "in_force", "synchronise", "with_calibrations"]
