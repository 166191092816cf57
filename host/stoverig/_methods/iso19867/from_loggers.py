"""A phase's time and water temperatures, from a logger."""

from functools import partial

from shared_calc.iso19867.record import Phase
from stoverig._base.paths import Measurements
from stoverig._base.readings import water
from stoverig._base.readings.phase import PhaseReadings
from stoverig._methods.iso19867.peaks import highest_temperatures
from stoverig._records.from_loggers.water import fill_water


def _water_values(run: PhaseReadings, pressure_pa: float | None) -> Measurements:
    yield from water.vessel_ends(run, pressure_pa, ends_at_boil=False)
    yield from highest_temperatures(run)


FROM_LOGGERS = {Phase: partial(fill_water, _water_values)}
