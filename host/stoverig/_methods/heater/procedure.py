"""A heater test by Methods CH-28 and CH-5G: as many runs as its categories need."""

from stoverig._base.paths import Measurements
from stoverig._methods.heater import measures, preparation
from stoverig._methods.heater.sequence import steps
from stoverig._procedures.sheet import Procedure, TestSheet


def _measure(sheet: TestSheet) -> Measurements:
    yield from preparation.measure(sheet)
    yield from measures.measure(sheet)


PROCEDURE = Procedure(steps, _measure)
