"""A logger's file as a home's usage, with its columns in °C and kg."""

import re
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from shared_calc import InputError, Text
from shared_calc._usage import Fuel, Stove, Stretch, Usage, work_out_usage
from stoverig._records.logger_files import LoggerColumn, LoggerFile
from stoverig._records.logger_files.converting import factor_to
from stoverig._records.logger_files.units import factor, is_unit

# A weight with no unit that passes this could as well be in grams.
_SURELY_KG = 60


def usage_of_log(
    log: LoggerFile,
    stoves: Sequence[Stove],
    fuels: Sequence[Fuel],
    first_day: date | None = None,
    last_day: date | None = None,
) -> Usage:
    """Stoves and fuels are named as a user would type their columns."""
    if not stoves and not fuels:
        raise InputError(Text("usage.name_a_column", choices=[each.name for each in log.columns]))
    # A column that is given twice is old, or a cylinder, if either says so.
    old = {log.column(each.name).name for each in stoves if each.is_old}
    cylinders = {log.column(each.name).name for each in fuels if each.is_cylinder}
    probes = dict.fromkeys(log.column(each.name).name for each in stoves)
    scales = dict.fromkeys(log.column(each.name).name for each in fuels)
    if both := probes.keys() & scales.keys():
        raise InputError(Text("usage.named_twice", name=min(both)))
    notes = list(log.notes)
    readings = {name: _celsius(log.column(name), notes) for name in probes}
    readings |= {name: _kilograms(log.column(name), notes) for name in scales}
    usage = work_out_usage(
        [Stretch(log.times_s, readings, log.start)],
        [Stove(name, name in old) for name in probes],
        [Fuel(name, name in cylinders) for name in scales],
        first_day,
        last_day,
    )
    return replace(usage, notes=usage.notes + notes)


def _unit(column: LoggerColumn) -> str:
    """Nothing for a sensor's serial number, which some headings have in brackets."""
    return "" if re.search(r"\w \d", column.unit) and not is_unit(column.unit) else column.unit


def _celsius(column: LoggerColumn, notes: list[Text]) -> Sequence[float]:
    if not (unit := _unit(column)):
        factor_to("°C", replace(column, unit=""))
        notes.append(Text("usage.note.assumed", name=column.name, unit="°C"))
    elif unit != "°C":
        raise InputError(Text("usage.not_temperature", name=column.name, unit=unit))
    return column.at_least()


def _kilograms(column: LoggerColumn, notes: list[Text]) -> Sequence[float]:
    if not (unit := _unit(column)):
        values = sorted(column.present())
        if values and (high := values[len(values) * 99 // 100]) > _SURELY_KG:
            raise InputError(Text("usage.which_weight", name=column.name, value=high))
        notes.append(Text("usage.note.assumed", name=column.name, unit="kg"))
        return column.values
    if (kg := factor(unit, "kg")) is None:
        raise InputError(Text("usage.not_weight", name=column.name, unit=unit))
    if kg == 1:
        return column.values
    notes.append(Text("usage.note.converted", name=column.name, unit=unit))
    return [value * kg for value in column.values]
