"""No report is issued under a date that cannot be right."""

from datetime import date

from shared_calc import InputError, Text
from stoverig._base.possible_dates import clock_text, is_possible


def refuse_impossible_day(now_s: float, last_entry_s: float | None = None) -> None:
    """`last_entry_s` is when the test was last worked on, if that is known."""
    if not is_possible(now_s):
        raise InputError(Text("settle.clock.impossible", shown=clock_text(now_s)))
    if last_entry_s is not None:
        today, last = date.fromtimestamp(now_s), date.fromtimestamp(last_entry_s)
        if today < last:
            raise InputError(Text("settle.clock.before_test", shown=str(today), last=str(last)))
