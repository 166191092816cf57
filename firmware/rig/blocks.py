"""The wire format's blocks: packing one, and telling a sound one. `unpacking` reads them."""

import struct
from binascii import crc32

from .messages import MAX_PAYLOAD_BYTES, VERSION, WireError, check_version, is_sealed, to_json

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .messages import Message

    Reading = float | str

# A channel's place here, from 1, is its number in a block: add at the end only. Others go by name.
# As one text they take a kilobyte less of a board's memory.
CHANNELS = (
    " water1_c water2_c water3_c water4_c water5_c air_c scale_counts pressure_pa humidity_pct"
    " board_c platform_counts surface1_c surface2_c surface3_c surface4_c surface5_c catalyst_c"
    " tunnel_c filter_c meter_c stack_c draft_pa pitot_pa co_ppm co2_ppm pm25_ug_m3 co_a_ppm"
    " co_b_ppm co_c_ppm pm25_a_ug_m3 pm25_b_ug_m3 pm25_c_ug_m3 co_mv stove1_c stove2_c"
    " stove3_c holder1_counts holder2_counts "
)
_DECIMALS = (("_c", 2), ("_counts", 0), ("pressure_pa", 0), ("_pct", 2), ("_ppm", 2), ("_m3", 1))
_MAGIC = 0xB5
HAS_CAUSES = 0x40
HAS_COLD_JUNCTION = 0x80
# A width from here up marks a column that is packed by its quarters.
BY_QUARTERS = 48
QUARTER = 25
_SEQ_AT = 8

BLOCK_PREFIX_BYTES = 4
MIN_BLOCK_BYTES = 18


class Block:
    """Rows of readings, `period_ms` apart from `start_ms` after boot, and the events among them.

    A column holds numbers and, where a reading is missing, the cause as a string.
    """

    # Set by a board, whose numbers to be encoded are already times 10 ** `decimals_of(channel)`.
    in_steps = False

    def __init__(
        self,
        journal: int,
        seq: int,
        boot: int,
        start_ms: int,
        period_ms: int,
        columns: "dict[str, list[Reading]]",
        cold_junctions_c: "dict[str, float]",
        events: "list[Message]",
    ) -> None:
        self.journal = journal
        self.seq = seq
        self.boot = boot
        self.start_ms = start_ms
        self.period_ms = period_ms
        self.columns = columns
        self.cold_junctions_c = cold_junctions_c
        self.events = events

    @property
    def rows(self) -> int:
        for column in self.columns.values():
            return len(column)
        return 0

    @property
    def times_ms(self) -> "list[int]":
        return [self.start_ms + row * self.period_ms for row in range(self.rows)]


def decimals_of(channel: str) -> int:
    """How finely a block keeps the channel's readings."""
    for ending, decimals in _DECIMALS:
        if channel.endswith(ending):
            return decimals
    return 3


def encode_block(block: Block) -> bytes:
    out = bytearray(struct.pack("<BBHI", _MAGIC, VERSION, 0, block.journal))
    for number in (block.seq, block.boot, block.start_ms, block.period_ms, block.rows):
        _put_number(out, number)
    _put_number(out, len(block.columns))
    last_junction = 0
    for channel, column in block.columns.items():
        head = len(out)
        out.append(_number_of(channel))
        if not out[head]:
            _put_text(out, channel)
        if channel in block.cold_junctions_c:
            out[head] |= HAS_COLD_JUNCTION
            junction = round(block.cold_junctions_c[channel] * 16)
            _put_signed(out, junction - last_junction)
            last_junction = junction
        decimals = decimals_of(channel)
        if _put_column(out, column if block.in_steps else _to_steps(column, decimals), decimals):
            out[head] |= HAS_CAUSES
    if block.events:
        out.extend(to_json(block.events))
    struct.pack_into("<H", out, 2, len(out) + 4)
    out.extend(struct.pack("<I", crc32(out)))
    return bytes(out)


def block_length(prefix: bytes) -> int:
    """A block's whole length, from its first BLOCK_PREFIX_BYTES."""
    if len(prefix) < BLOCK_PREFIX_BYTES or prefix[0] != _MAGIC:
        raise WireError("not a block")
    length = prefix[2] | prefix[3] << 8
    if not MIN_BLOCK_BYTES <= length <= MAX_PAYLOAD_BYTES:
        raise WireError("impossible length")
    return length


def find_block(data: bytes) -> int:
    """The first place where a block could start, or the length of `data`."""
    return len(data.split(bytes((_MAGIC,)), 1)[0])


def block_identity(payload: bytes) -> "tuple[int, int]":
    """The journal and sequence number of a sound block, without unpacking its readings."""
    if block_length(payload) != len(payload):
        raise WireError("wrong length")
    if not is_sealed(payload):
        raise WireError("wrong checksum")
    check_version(payload[1])
    seq = 0
    for index in range(min(7, len(payload) - _SEQ_AT - 4)):
        byte = payload[_SEQ_AT + index]
        seq |= (byte & 0x7F) << 7 * index
        if byte < 0x80:
            return struct.unpack_from("<I", payload, BLOCK_PREFIX_BYTES)[0], seq
    raise WireError("impossible number")


def _number_of(channel: str) -> int:
    """The count of spaces before it, or 0 if it is not among them."""
    names = CHANNELS
    return 0 if " " in channel else names.count(" ", 0, names.find(" " + channel + " ") + 1)


def _to_steps(column: "list[Reading]", decimals: int) -> "list[Reading]":
    return [each if isinstance(each, str) else round(each * 10**decimals) for each in column]


def _put_number(out: bytearray, number: int) -> None:
    while number > 0x7F:
        out.append(number & 0x7F | 0x80)
        number >>= 7
    out.append(number)


def _put_signed(out: bytearray, number: int) -> None:
    _put_number(out, number * 2 if number >= 0 else -number * 2 - 1)


def _put_text(out: bytearray, text: str) -> None:
    encoded = text.encode()
    _put_number(out, len(encoded))
    out.extend(encoded)


def _put_column(out: bytearray, column: "list[Any]", decimals: int) -> bool:
    """Packs each number as its distance from the least. Says whether any reading was missing."""
    numbers = column
    for reading in column:
        if isinstance(reading, str):
            numbers = [each for each in column if not isinstance(each, str)]
            _put_causes(out, column)
            break
    if numbers:
        _put_numbers(out, numbers, decimals)
    return numbers is not column


def _put_numbers(out: bytearray, numbers: "list[int]", decimals: int) -> None:
    """A MAX31855 steps by about 0.25 °C, so whole quarters and what is left take fewer bits."""
    least = min(numbers)
    span = max(numbers) - least
    width = _width(span)
    under = over = rests = 0
    if decimals == 2 and 4 < width < 16:
        for number in numbers:
            rest = (number - least + QUARTER // 2) % QUARTER - QUARTER // 2
            if rest > over:
                over = rest
            elif rest < -under:
                under = -rest
        narrow = _width(((span + under) // QUARTER + 1) * (under + over + 1) - 1)
        if under + over < 16 and (width - narrow) * len(numbers) > 8:
            width, rests = narrow, under + over + 1
    out.append(decimals << 6 | (BY_QUARTERS + width if rests else width))
    _put_signed(out, least)
    if rests:
        out.append((rests - 1) << 4 | under)
    waiting = bits = 0
    for number in numbers:
        code = number - least
        if rests:
            code = (code + under) // QUARTER * rests + (code + under) % QUARTER
        waiting |= code << bits
        bits += width
        while bits >= 8:
            out.append(waiting & 0xFF)
            waiting >>= 8
            bits -= 8
    if bits:
        out.append(waiting)


def _width(largest: int) -> int:
    width = 0
    while largest >> width:
        width += 1
    return width


def _put_causes(out: bytearray, column: "list[Reading]") -> None:
    masks: dict[str, int] = {}
    for row, value in enumerate(column):
        if isinstance(value, str):
            masks[value] = masks.get(value, 0) | 1 << row
    _put_number(out, len(masks))
    for cause, mask in masks.items():
        _put_text(out, cause)
        _put_number(out, mask)
