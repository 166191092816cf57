"""Dates and clock times, as loggers write them."""

import re
from collections.abc import Callable, Iterable, Iterator
from datetime import date
from functools import lru_cache
from typing import NamedTuple, TypeVar

from stoverig._records.logger_files.names import folded
from stoverig._records.logger_files.patterns import regex

DAY_S = 86400
ORDERS = ("dmy", "mdy", "ymd")
SERIAL_ZERO = date(1899, 12, 30).toordinal()
SERIAL_DAYS = (20_000, 80_000)

_MONTH_NAMES = "jan|ene feb mar apr|abr may jun jul aug|ago sep|set oct nov dec|dic"
_MONTHS = {
    name: number
    for number, names in enumerate(_MONTH_NAMES.split(), 1)
    for name in names.split("|")
}
_MONTH = rf"(?:{'|'.join(_MONTHS)})[a-z]{{0,7}}\.?"
_GAP = r"(?: del? |[-/., ] ?)"
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun|lun|mar|mi[eé]|jue|vie|s[aá]b|dom)[a-z]*\.?,? )??"
_YEAR = r"(?:\d{4}|\d\d)"
_DATE = (
    rf"\d{{4}}[-/.]\d\d?[-/.]\d\d?|\d\d?(?:/\d\d?/|-\d\d?-|\.\d\d?\.){_YEAR}"
    r"|(?:19|20)\d\d[01]\d[0-3]\d(?=[ T_-]\d|\d{6}$)"
    rf"|\d{{1,4}}{_GAP}?{_MONTH}{_GAP}?\d{{1,4}}(?![\d:])|{_MONTH}{_GAP}\d\d?{_GAP}{_YEAR}"
)
_HALF = r"(?:\s?(?P<half>[ap])\.?\s?m\.?)?"
_ZONE = (
    r"\s?(?P<utc>Z|UTC|GMT)?"
    r"(?:(?P<sign>[-+])(?P<zone_h>[01]?\d)(?::?(?P<zone_m>[0-5]\d))?)?(?:\s[A-Z]{3,4}|\s?h(?:rs?)?\.?)?"
)
_SECONDS = r"(?P<s>[0-5]?\d(?:[.,]\d+|:\d{3})?)"
_CLOCK = regex(
    rf"(?:(?P<days>\d{{1,4}})(?: days?,? |d |\.(?=\d\d:\d\d:)))?"
    rf"(?P<h>\d{{1,5}}):(?P<m>[0-5]?\d(?:[.,]\d+)?)(?::{_SECONDS})?{_HALF}{_ZONE}",
    re.I,
)
# Only a date before them shows that 103000 and 10.30.00 are times.
_BARE_CLOCK = regex(r"(\d\d?)[-.h]?(\d\d)[-.m]?(\d\d)s?(?=$|[ .,Z+-])")
_JOINT = r"[-T_/@,;]|(?<=\d{4}):|,?\s+(?:(?:-|at|a las) )?"
_STAMP = regex(rf"{_WEEKDAY}({_DATE})(?:(?:{_JOINT}|(?<=\d{{8}}))(\d.*))?", re.I)
_UNIX_STAMP = regex(
    rf"\w{{3}} ({_MONTH}) +(\d\d?) (\d\d:\d\d:\d\d(?:\.\d+)?)(?: \S+)? (\d{{4}})", re.I
)
# Amid other text, 10:05:00,250 may be a time and a reading.
_PLAIN_CLOCK = (
    r"\d\d?:\d\d(?::\d\d(?:\.\d+|,\d{3}(?=\]| -[> ]))?)?(?:\s?[ap]\.?\s?m\b\.?)?"
    r"(?:Z|[-+]\d\d:?\d\d(?![\d.]))?(?!\d|:\d)"
)
_CLOCK_FIRST = regex(r"(\d\d?:[\d:.]+(?: ?[AP]M)?),? +(\d+[-/.]\w+[-/.]\d+)")
_ANY_STAMP = (
    rf"[a-z]{{3}} {_MONTH} +\d\d? {_PLAIN_CLOCK}(?: [a-z]+)? \d{{4}}"
    rf"|{_WEEKDAY}(?:{_DATE})(?:{_JOINT}){_PLAIN_CLOCK}|{_PLAIN_CLOCK}(?: (?:{_DATE})(?![\d.]))?"
)
# A date, a time or both: anywhere in a line, and at its head.
ANY_STAMP = regex(rf"(?i)(?<![\w.])(?:{_ANY_STAMP}|(?:{_DATE})(?![\d.]))")
LEADING_STAMP = regex(
    rf"(?i)\s*[\[(<]?(?P<stamp>{_ANY_STAMP})(?P<joint>[\])>]?\s*(?:->|=>|>+|[:|,;])?\s*)"
)
_ANY_DATE = regex(rf"(?i)(?<!\w)(?:{_DATE})")
DAY_FRACTION = regex(r"0([.,]\d+(e0)?)?|\d[.,]\d+[eE]-\d+")
_WHOLE_SECONDS = {f":{second:02}": second for second in range(60)}
_LONGEST = 64

_Parsed = TypeVar("_Parsed")


class Clock(NamedTuple):
    seconds: float
    zone_s: int | None
    # 12:30 may be hours and minutes, or minutes and seconds.
    two_ways: bool


def split_stamp(cell: str) -> tuple[str, str] | None:
    """A cell's date and its clock time, which may be empty."""
    if len(cell) > _LONGEST:
        return None
    if found := _STAMP.fullmatch(cell):
        return found[1], found[2] or ""
    if found := _UNIX_STAMP.fullmatch(cell):
        return f"{found[1]} {found[2]} {found[4]}", found[3]
    found = _CLOCK_FIRST.fullmatch(cell)
    return (found[2], found[1]) if found and _STAMP.fullmatch(found[2]) else None


def clock_part(cell: str) -> str:
    """What follows a cell's date, or all of a cell that has none."""
    return (split_stamp(cell) or ("", cell))[1]


def read_clock(text: str, *, after_date: bool = False) -> Clock | None:
    found = _CLOCK.fullmatch(text) if len(text) <= _LONGEST else None
    if not found:
        bare = _BARE_CLOCK.match(text) if after_date else None
        return read_clock(":".join(bare.groups()) + text[bare.end() :]) if bare else None
    days, h, m, s, half, utc, sign, zone_h, zone_m = found.groups()
    hours, minutes = int(h), float(m.replace(",", "."))
    if half and hours <= 12:
        hours = hours % 12 + (12 if half in "pP" else 0)
    zone_s = 0 if utc else None
    if sign:
        zone_s = int(sign + "1") * (3600 * int(zone_h) + 60 * int(zone_m or 0))
    seconds = (
        3600 * hours + 60 * minutes + (float(s.replace(",", ".").replace(":", ".")) if s else 0)
    )
    return Clock(seconds + DAY_S * int(days or 0), zone_s, not s and not half)


# Each day repeats the same 1440 minutes.
@lru_cache(maxsize=2048)
def read_clock_of_day(text: str) -> Clock | None:
    """The time that goes with a date. Spreadsheets leave midnight out, or give a day's fraction."""
    if not text or DAY_FRACTION.fullmatch(text):
        clock: Clock | None = Clock(
            round(DAY_S * float(text.replace(",", ".") or 0), 2), None, False
        )
    else:
        clock = read_clock(text, after_date=True)
    return clock if clock and clock.seconds <= DAY_S else None


def by_minute(
    cells: Iterable[str], parse: Callable[[str], _Parsed]
) -> Iterator[tuple[_Parsed, int]]:
    """Parse each minute once: gives every cell as parsed without its seconds, and the seconds."""
    last, parsed = "", parse("")
    # The cell before, less the seconds that it ends in.
    head = None
    for cell in cells:
        if cell[:-3] == head and (seconds := _WHOLE_SECONDS.get(cell[-3:])):
            yield parsed, seconds
            continue
        at = cell.find(":") + 3
        seconds = _WHOLE_SECONDS.get(cell[at : at + 3], 0)
        minute = f"{cell[:at]}:00{cell[at + 3 :]}" if seconds else cell
        if minute != last:
            last, parsed = minute, parse(minute)
        head = minute[:at] if at > 2 and minute[at:] == ":00" else None
        yield parsed, seconds


def kind_of(cell: str) -> str | None:
    """`stamp` (a date with a time), `date`, `clock` or None."""
    if stamp := split_stamp(cell):
        if not stamp[1]:
            return "date"
        return "stamp" if read_clock(stamp[1], after_date=True) else None
    return "clock" if read_clock(cell) else None


def read_day(text: str, order: str) -> int | None:
    """A date's ordinal. The order counts only where the text leaves it open."""
    parts = [p for p in re.findall(r"\d{1,8}|[a-z]+", folded(text)) if p not in ("de", "del")]
    if len(parts) == 1 and parts[0].isdecimal():
        if SERIAL_DAYS[0] < int(parts[0]) < SERIAL_DAYS[1]:
            return SERIAL_ZERO + int(parts[0])
        parts = [parts[0][:4], parts[0][4:6], parts[0][6:]]
    if len(parts) != 3:
        return None
    named = dict(zip(_order_shown(parts, order), parts, strict=True))
    try:
        year = int(named["y"])
        year += 0 if len(named["y"]) == 4 else 2000 if year < 70 else 1900
        day = date(year, _MONTHS.get(named["m"][:3]) or int(named["m"]), int(named["d"]))
    except ValueError:
        return None
    return day.toordinal() if 1899 <= year <= 2200 else None


def _order_shown(parts: list[str], order: str) -> str:
    if parts[0].isalpha():
        return "mdy"
    if len(parts[0]) == 4:
        return "ymd"
    if parts[1].isalpha():
        return "ymd" if order == "ymd" and len(parts[2]) < 4 else "dmy"
    return order


def plain_days(text: str) -> set[int]:
    """The dates in free text that read only one way."""
    written = [f"{m} {d} {y}" for m, d, _, y in _UNIX_STAMP.findall(text)] + _ANY_DATE.findall(text)
    readings = ({read_day(one, order) or 0 for order in ORDERS} - {0} for one in written)
    return {days.pop() for days in readings if len(days) == 1}
