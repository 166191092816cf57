"""Which of day, month and year comes first, from all that the file shows."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from shared_calc import InputError, Text
from stoverig._records.logger_files.moments import DAY_S, ORDERS, plain_days, read_day
from stoverig._records.logger_files.names import folded

_STATED = {
    "dmy": r"\bdd?\W?mm?\W?(yy|aa)",
    "mdy": r"\bmm?\W?dd?\W?(yy|aa)",
    "ymd": r"\b(yy|aa)+\W?mm\W?dd",
}
_LONGEST_STEP_S = 6 * 3600


class SameDateRows(NamedTuple):
    """Rows in a row with one date. `step_s` is its first clock time less the one before."""

    date: str
    first_row: int
    step_s: float


def days_of(
    runs: Sequence[SameDateRows], stated: str | None, heading: str, preamble: str, notes: list[Text]
) -> list[int | None]:
    """Each run's date as an ordinal, or None for one that is no date in any order."""
    _refuse_half_converted(runs)
    readings = {order: _read_all(runs, order) for order in ORDERS}
    is_date = [any(days) for days in zip(*readings.values(), strict=True)]
    misfits = {
        order: [r.date for r, day, ok in zip(runs, days, is_date, strict=True) if ok and not day]
        for order, days in readings.items()
    }
    if stated and misfits[stated]:
        raise InputError(Text("logs.wrong_order", cell=misfits[stated][0], order=stated))
    orders = [stated] if stated else [order for order in ORDERS if not misfits[order]]
    if not orders:
        raise InputError(Text("logs.mixed_orders", one=misfits["dmy"][0], other=misfits["mdy"][0]))
    clues: tuple[Callable[[str], int], ...] = (
        lambda order: _midnights(runs, readings[order]),
        lambda order: bool(re.search(_STATED[order], folded(heading))),
        lambda order: readings[order][0] in plain_days(preamble),
    )
    for clue in clues:
        if _agree(readings, orders):
            return readings[orders[0]]
        scores = {order: clue(order) for order in orders}
        orders = [order for order in orders if scores[order] == max(scores.values())]
    if _agree(readings, orders):
        return readings[orders[0]]
    year_last = [order for order in orders if order != "ymd"]
    if _agree(readings, year_last) and not re.fullmatch(r"[\d.-]+", runs[0].date):
        notes.append(Text("logs.year_last", cell=runs[0].date))
        return readings[year_last[0]]
    choices = [f"--date-order {order}" for order in orders]
    raise InputError(Text("logs.which_order", cell=runs[0].date, choices=choices))


def _refuse_half_converted(runs: Sequence[SameDateRows]) -> None:
    """A spreadsheet set to the other order swaps the days up to 12 and leaves the rest as text."""
    converted = [run.date for run in runs if re.fullmatch(r"\d{4}-\d\d-\d\d", run.date)]
    typed = next((run.date for run in runs if re.fullmatch(r"\d\d?/\d\d?/\d+", run.date)), None)
    if typed and converted and all(int(date[-2:]) <= 12 for date in converted):
        raise InputError(Text("logs.half_converted", one=converted[0], other=typed))


def _read_all(runs: Sequence[SameDateRows], order: str) -> list[int | None]:
    known = {text: read_day(text, order) for text in {run.date for run in runs}}
    return [known[run.date] for run in runs]


def _agree(readings: dict[str, list[int | None]], orders: list[str]) -> bool:
    return all(readings[order] == readings[orders[0]] for order in orders)


def _midnights(runs: Sequence[SameDateRows], days: list[int | None]) -> int:
    """How often the clock runs through midnight into the very next day, forwards or back."""
    return sum(
        abs(day - before) == 1 and abs(run.step_s + DAY_S * (day - before)) <= _LONGEST_STEP_S
        for run, before, day in zip(runs[1:], days, days[1:], strict=False)
        if before and day
    )
