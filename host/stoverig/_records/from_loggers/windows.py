"""A stretch of a log, as a record names it: by the clock, or in seconds from the first row."""

import re
from datetime import date, datetime, time, timedelta

from shared_calc import InputError, Text
from shared_calc._signals.series import Window
from stoverig._records.logger_files import LoggerFile

_DAY_S = 86_400
# How far past a log's ends a window may reach, besides a step.
_SLACK_S = 60.0
_MOMENT = re.compile(
    r"(?:(\d{4}-\d\d-\d\d)[ T])?([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?"
)


def window_in(log: LoggerFile, given: object, offset_s: float, path: str) -> Window:
    """On the log's own axis. `offset_s` is what must be added to the logger's time."""
    if given is None:
        return Window(0.0, log.duration_s)
    if not isinstance(given, list) or len(given) != 2:
        raise InputError(Text("logged.window_shape"), path)
    slack_s = _SLACK_S + log.duration_s / len(log.times_s)
    start_s, end_s = (_seconds(log, each, path) - offset_s for each in given)
    if _is_undated(given[0]):
        start_s = _next_at(start_s, -slack_s)
        if start_s + _DAY_S < log.duration_s:
            raise InputError(Text("logged.which_day", span=span_of(log)), path)
    if _is_undated(given[1]):
        end_s = _next_at(end_s, start_s)
    if end_s <= start_s:
        raise InputError(Text("logged.window_order"), path)
    if start_s < -slack_s or end_s > log.duration_s + slack_s:
        text = Text("logged.outside", span=span_of(log), seconds=log.duration_s, offset_s=offset_s)
        raise InputError(text, path)
    return Window(start_s, end_s)


def span_of(log: LoggerFile, window: Window | None = None, offset_s: float = 0.0) -> str:
    """A window, or the whole log, as the clock showed it."""
    ends_s = [round(each + offset_s) for each in window or (0.0, log.duration_s)]
    if log.start is None:
        return "{} – {} s".format(*ends_s)
    start, end = (log.start + timedelta(seconds=each) for each in ends_s)
    last = f"{end:%H:%M:%S}" if end.date() == start.date() else f"{end:%Y-%m-%d %H:%M:%S}"
    return f"{start:%Y-%m-%d %H:%M:%S} – {last}"


def _next_at(time_s: float, earliest_s: float) -> float:
    """The first day's turn of a time of day that is not before `earliest_s`."""
    return earliest_s + (time_s - earliest_s) % _DAY_S


def _is_undated(given: object) -> bool:
    return isinstance(given, time) or (isinstance(given, str) and "-" not in given)


def _seconds(log: LoggerFile, given: object, path: str) -> float:
    if isinstance(given, int | float) and not isinstance(given, bool) and abs(given) < 1e10:
        return float(given)
    if isinstance(given, datetime) and given.tzinfo:
        if log.start is None or log.start.tzinfo is None:
            raise InputError(Text("logged.no_zone"), path)
        return (given - log.start).total_seconds()
    if not (found := _MOMENT.fullmatch(str(given).strip())):
        raise InputError(Text("logged.window_shape"), path)
    clock_s = 3600 * int(found[2]) + 60 * int(found[3]) + float(found[4] or 0)
    from_first_s = clock_s - log.first_s % _DAY_S
    if not found[1]:
        return from_first_s
    if log.start is None:
        raise InputError(Text("logged.no_dates"), path)
    try:
        days = (date.fromisoformat(found[1]) - log.start.date()).days
    except ValueError:
        raise InputError(Text("logged.window_shape"), path) from None
    return days * _DAY_S + from_first_s
