"""A short cut through the wire's JSON checks, which would be most of the collector's work."""

import json
from contextlib import suppress

from stoverig._base.wire_format import wire
from stoverig._store.model import Json

_SHAPES = bytes.maketrans(b"123456789E[", b"000000000e{")
# Whatever the wire refuses in well-formed JSON shows as deep nesting or as one of these: an
# escape, NaN, Infinity, an exponent or a long number.
_SUSPECT = (b"\\", b"N", b"I", b"0e", b"0" * 18)
_FEW_BRACKETS = 8


def read_message(payload: bytes) -> Json:
    """The same outcome as `wire.decode_message`, several times sooner for an ordinary message."""
    shape = payload.translate(_SHAPES)
    is_small = len(payload) <= wire.MAX_PAYLOAD_BYTES and shape.count(b"{") <= _FEW_BRACKETS
    if is_small and not any(map(shape.__contains__, _SUSPECT)):
        with suppress(ValueError):
            message = json.loads(payload.decode())
            if isinstance(message, dict) and message.get("v") == wire.VERSION:
                return message
    return wire.decode_message(payload)
