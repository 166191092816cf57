"""Read a block. A board needs this only as it starts, for the events in its journal."""

from .blocks import (
    BLOCK_PREFIX_BYTES,
    BY_QUARTERS,
    CHANNELS,
    HAS_CAUSES,
    HAS_COLD_JUNCTION,
    QUARTER,
    Block,
    block_identity,
)
from .messages import WireError, from_json

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .blocks import Reading
    from .messages import Message

_MAX_ROWS = 30
_NAMES = [""] + CHANNELS.split()


def may_hold_events(payload: bytes) -> bool:
    """A quick look, which spares a booting board from unpacking every block."""
    return payload[-6:-4] == b"}]"


def decode_block(payload: bytes) -> Block:
    journal = block_identity(payload)[0]
    cursor = _Cursor(payload[:-4], BLOCK_PREFIX_BYTES + 4)
    seq, boot, start_ms, period_ms, rows, width = (cursor.number() for _ in range(6))
    if rows > _MAX_ROWS or (rows > 1 and not period_ms):
        raise WireError("impossible rows")
    block = Block(journal, seq, boot, start_ms, period_ms, {}, {}, [])
    junction = 0
    for _ in range(width):
        head = cursor.take(1)[0]
        if head & 0x3F >= len(_NAMES):
            raise WireError("unknown channel")
        channel = _NAMES[head & 0x3F] or cursor.text()
        if channel in block.columns:
            raise WireError("repeated channel")
        if head & HAS_COLD_JUNCTION:
            junction += cursor.signed()
            block.cold_junctions_c[channel] = junction / 16
        block.columns[channel] = _take_column(cursor, rows, bool(head & HAS_CAUSES))
    if cursor.at < len(cursor.data):
        block.events = _checked_events(from_json(cursor.data[cursor.at :]))
    return block


def _checked_events(events: object) -> "list[Message]":
    if isinstance(events, list) and all(
        isinstance(event, dict)
        and isinstance(event.get("kind"), str)
        and isinstance(event.get("ms"), int)
        for event in events
    ):
        return events
    raise WireError("malformed events")


class _Cursor:
    def __init__(self, data: bytes, at: int) -> None:
        self.data = data
        self.at = at

    def take(self, count: int) -> bytes:
        self.at += count
        if self.at > len(self.data):
            raise WireError("cut short")
        return self.data[self.at - count : self.at]

    def number(self) -> int:
        number = shift = 0
        while shift < 49 and self.at < len(self.data):
            byte = self.data[self.at]
            self.at += 1
            number |= (byte & 0x7F) << shift
            if byte < 0x80:
                return number
            shift += 7
        raise WireError("impossible number")

    def signed(self) -> int:
        number = self.number()
        return -(number + 1) // 2 if number & 1 else number // 2

    def text(self) -> str:
        try:
            return self.take(self.number()).decode()
        except UnicodeError:
            raise WireError("not Unicode")


def _take_numbers(cursor: _Cursor, count: int) -> "list[Reading]":
    head = cursor.take(1)[0]
    scale, width = 10 ** (head >> 6), head & 0x3F
    least, rests = cursor.signed(), 0
    if width >= BY_QUARTERS:
        shape = cursor.take(1)[0]
        width, rests, least = width - BY_QUARTERS, (shape >> 4) + 1, least - (shape & 15)
    packed = int.from_bytes(cursor.take((count * width + 7) // 8), "little")
    mask = (1 << width) - 1
    codes = [packed >> index * width & mask for index in range(count)]
    if rests:
        codes = [code // rests * QUARTER + code % rests for code in codes]
    return [(least + code) / scale if scale > 1 else least + code for code in codes]


def _take_column(cursor: _Cursor, rows: int, has_causes: bool) -> "list[Reading]":
    causes = {}
    for _ in range(cursor.number() if has_causes else 0):
        cause, mask = cursor.text(), cursor.number()
        for row in range(rows):
            if mask >> row & 1:
                causes[row] = cause
    column = _take_numbers(cursor, rows - len(causes)) if rows > len(causes) else []
    for row in sorted(causes):
        column.insert(row, causes[row])
    return column
