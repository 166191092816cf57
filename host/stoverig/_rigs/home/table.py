"""A stay's readings as a CSV file, from which usage is worked out again to the same figures.

A row has its place in the rig's journal, its date if it has one, its seconds in that boot, and for
each channel the raw reading and then °C or kg. The headings alone mark old stoves and cylinders.
"""

import csv
import io
import math
import re
from datetime import datetime, timedelta
from pathlib import Path

from shared_calc import InputError, Text
from stoverig._rigs.home.calibrating import is_holder
from stoverig._rigs.home.channels import CHANNELS
from stoverig._rigs.home.readings import Boot, HomeReadings
from stoverig._rigs.home.table_opening import PLACE

# The channel comes first, so that no spreadsheet takes a typed name for a formula.
_HEADING = re.compile(r"(\w+) (?:°C|kg)( old| cylinder)? \[(.+)\]")


def table_of(readings: HomeReadings) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    headings = list(PLACE)
    for channel, name in readings.names.items():
        mark = " old" * (channel in readings.old) + " cylinder" * (channel in readings.cylinders)
        unit = "kg" if is_holder(channel) else "°C"
        # A Spanish spreadsheet would begin a new cell at a semicolon.
        headings += [f"{channel} raw", f"{channel} {unit}{mark} [{name.replace(';', ',')}]"]
    writer.writerow(headings)
    for boot in readings.boots:
        columns = [each[c] for c in readings.names for each in (boot.raw, boot.values)]
        for ms, time_s, *cells in zip(boot.ms, boot.times_s, *columns, strict=True):
            date = boot.start and boot.start + timedelta(seconds=round(time_s))
            writer.writerow([boot.journal, boot.number, ms, date, time_s, *cells])
    return text.getvalue().encode("utf-8-sig")


def read_table(path: Path) -> HomeReadings:
    with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
        rows = csv.reader(file)
        try:
            headings = next(rows)
            if headings[: len(PLACE)] != PLACE:
                raise ValueError("headings")
            readings = _from_headings(headings[len(PLACE) :])
            for row in filter(None, rows):
                _add_row(readings, row)
            if not readings.boots:
                raise ValueError("no rows")
        except (ValueError, OverflowError, csv.Error):
            raise InputError(Text("homes.bad_table", path=str(path), line=rows.line_num)) from None
    return readings


def _from_headings(headings: list[str]) -> HomeReadings:
    names: dict[str, str] = {}
    marked = []
    for heading in headings[1::2]:
        match = _HEADING.fullmatch(heading)
        if not match or match[1] not in CHANNELS or match[1] in names:
            raise ValueError(heading)
        names[match[1]] = match[3]
        marked += [match[1]] if match[2] else []
    if not names or len(set(names.values())) < len(names):
        raise ValueError("names")
    old = [channel for channel in marked if not is_holder(channel)]
    return HomeReadings([], names, old, list(filter(is_holder, marked)), [])


def _add_row(readings: HomeReadings, row: list[str]) -> None:
    journal, number, ms, date, seconds, *cells = row
    boots, time_s = readings.boots, _number(seconds)
    if not boots or (boots[-1].journal, boots[-1].number) != (int(journal), int(number)):
        start = datetime.strptime(date, "%Y-%m-%d %H:%M:%S") if date else None
        start = start and start - timedelta(seconds=round(time_s))
        boots.append(Boot(int(journal), int(number), start))
    boot = boots[-1]
    if not (boot.times_s[-1] if boot.times_s else 0) <= time_s < 1e9:
        raise ValueError("out of order")
    boot.ms.append(int(ms))
    boot.times_s.append(time_s)
    for channel, raw, value in zip(readings.names, cells[::2], cells[1::2], strict=True):
        boot.raw.setdefault(channel, []).append(_number(raw) if raw else None)
        boot.values.setdefault(channel, []).append(_number(value) if value else None)


def _number(cell: str) -> float:
    if not math.isfinite(number := float(cell)):
        raise ValueError(cell)
    return number
