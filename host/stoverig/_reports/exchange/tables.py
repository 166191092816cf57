"""An export's CSV files. An import makes them again and compares, so format 1 fixes every byte."""

import csv
import io
import json
import re
from collections.abc import Callable, Iterator, Sequence
from datetime import UTC, datetime, timedelta
from functools import lru_cache
from itertools import islice

from stoverig._base.wire_format import unpacked_block, wire
from stoverig._reports.exchange.content import Content

_Rows = Iterator[Sequence[object]]

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_ROWS_AT_ONCE = 5000
# A Spanish spreadsheet splits at semicolons, so a cell can also begin after one.
_FORMULA_START = re.compile(r"(^|[;\t\r\n])(?=[ \"]{0,64}[=+\-@]|[ \"]{65})")


def csv_chunks(name: str, content: Content) -> Iterator[bytes]:
    """UTF-8 with a byte-order mark, without which Excel garbles accents."""
    yield b"\xef\xbb\xbf"
    rows = TABLES[name](content)
    while batch := list(islice(rows, _ROWS_AT_ONCE)):
        text = io.StringIO()
        csv.writer(text).writerows(batch)
        yield text.getvalue().encode(errors="replace")


@lru_cache(maxsize=256)
def _text(text: str) -> str:
    """Text that no spreadsheet takes for a formula."""
    return _FORMULA_START.sub(r"\1'", text)


def _json(data: object) -> str:
    return _text(json.dumps(data, ensure_ascii=False))


def _utc(unix_s: float) -> str:
    try:
        moment = _EPOCH + timedelta(milliseconds=round(unix_s * 1000))
    except OverflowError:
        return ""
    return moment.isoformat(timespec="milliseconds").replace("+00:00", "Z")


def _dated_blocks(content: Content) -> Iterator[tuple[str, "wire.Block", float | None]]:
    """The blocks in use, each with the date of its boot."""
    zeros_s = {each[:3]: each.last_zero_s for each in content.boot_dates}
    seen = set()
    for rig, raw in content.blocks:
        block = unpacked_block(raw)
        boot = (rig, block.journal, block.boot)
        if (boot, block.seq) not in seen:
            seen.add((boot, block.seq))
            yield rig, block, zeros_s.get(boot)


def _when(rig: str, block: "wire.Block", zero_s: float | None, ms: int) -> tuple[object, ...]:
    return rig, block.journal, block.boot, ms, "" if zero_s is None else _utc(zero_s + ms / 1000)


def _samples(content: Content) -> _Rows:
    yield "rig", "journal", "boot", "ms", "time_utc", "channel", "value", "missing"
    for rig, block, zero_s in _dated_blocks(content):
        columns = [(_text(channel), column) for channel, column in block.columns.items()]
        for row, ms in enumerate(block.times_ms):
            when = tuple(map(str, _when(rig, block, zero_s, ms)))
            for channel, column in columns:
                item = column[row]
                yield *when, channel, *(("", _text(item)) if isinstance(item, str) else (item, ""))


def _events(content: Content) -> _Rows:
    yield "rig", "journal", "boot", "ms", "time_utc", "kind", "data"
    for rig, block, zero_s in _dated_blocks(content):
        for event in block.events:
            rest = {key: value for key, value in event.items() if key not in ("kind", "ms")}
            yield *_when(rig, block, zero_s, event["ms"]), _text(event["kind"]), _json(rest)


def _log(content: Content) -> _Rows:
    yield "number", "time_utc", "kind", "who", "why", "data"
    for number, kind, who, when_s, why, data, *_ in content.entries:
        # A picture has a file of its own, and would overflow a spreadsheet's cell.
        shown = {key: value for key, value in data.items() if (kind, key) != ("picture", "image")}
        yield number, _utc(when_s), _text(kind), _text(who), _text(why), _json(shown)


def _calibrations(content: Content) -> _Rows:
    yield "rig", "channel", "time_utc", "who", "data"
    for rig, channel, when_s, who, data in content.calibrations:
        yield _text(rig), _text(channel), _utc(when_s), _text(who), _json(data)


def _attached(content: Content) -> _Rows:
    yield "series", "channel", "time_s", "value"
    for number, series in enumerate(content.series, 1):
        for time_s, value in zip(series.times_s, series.values, strict=True):
            yield number, _text(series.channel), time_s, value


TABLES: dict[str, Callable[[Content], _Rows]] = {
    "samples.csv": _samples,
    "events.csv": _events,
    "log.csv": _log,
    "calibrations.csv": _calibrations,
    "attached.csv": _attached,
}
