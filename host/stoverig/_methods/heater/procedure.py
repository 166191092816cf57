"""A heater test by Methods CH-28 and CH-5G: as many runs as its categories need."""

from stoverig._methods.heater.measures import measure
from stoverig._methods.heater.sequence import steps
from stoverig._procedures.sheet import Procedure

PROCEDURE = Procedure(steps, measure)
