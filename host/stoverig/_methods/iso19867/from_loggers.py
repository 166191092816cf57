"""A phase's time and water temperatures, from a logger."""

from functools import partial

from shared_calc.iso19867.record import Phase
from stoverig._base.readings import water
from stoverig._records.from_loggers.water import fill_water

FROM_LOGGERS = {Phase: partial(fill_water, partial(water.vessel_ends, ends_at_boil=False))}
