"""A meal's hood and its food's temperatures, from a logger."""

from shared_calc._core.schema import Table
from shared_calc.cct.record import Hood, Ingredient, Vessel
from stoverig._methods._shared.hood_logs import fill_hood
from stoverig._methods.cct.temperatures import first_and_highest_c
from stoverig._records.from_loggers.reference import Data, NamedFiles, names_file
from stoverig._records.from_loggers.resolving import fill_keys
from stoverig._records.from_loggers.water import water_run


def _fill_food(cls: type[Table], food: Data, path: str, logs: NamedFiles) -> None:
    """Any other pair is a log's two ends, but food may have cooled by the end."""
    if names_file(given := food.get("temp_c")):
        source = logs.source(given, f"{path}.temp_c")
        run = water_run(source, [name := source.column_for()])
        food["temp_c"] = first_and_highest_c(run, run.channels[0])
        source.account(name, source.window, len(run.series(run.channels[0]).present))
    fill_keys(cls, food, path, logs)


FROM_LOGGERS = {Hood: fill_hood, Vessel: _fill_food, Ingredient: _fill_food}
