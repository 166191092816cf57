"""A phase's time and water temperatures, from a logger."""

from functools import partial

from shared_calc.plancha.record import ColdStart, HotStart, Simmer
from stoverig._methods.plancha.water_values import boil_values, simmer_values
from stoverig._records.from_loggers.water import fill_water

FROM_LOGGERS = {
    ColdStart: partial(fill_water, boil_values),
    HotStart: partial(fill_water, boil_values),
    Simmer: partial(fill_water, lambda run, _: simmer_values(run)),
}
