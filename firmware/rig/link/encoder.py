"""Encode the live message, which goes every second, quickly and into memory that is used again."""

import io
import json
import sys

from .. import messages

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_SEPARATORS = (",", ":")


class LiveEncoder:
    def __init__(self) -> None:
        self._stream: Any = io.BytesIO()
        self._buffer = memoryview(bytearray())

    def encode(self, live: "messages.Message") -> "Any":
        """The message's bytes, until the next call overwrites them."""
        if sys.implementation.name != "micropython":
            return messages.encode_message(live)
        stream, values = self._stream, live.pop("values")
        live["v"] = messages.VERSION
        stream.seek(0)
        json.dump(live, stream, separators=_SEPARATORS)  # type: ignore[call-overload]
        # Over the closing brace.
        stream.seek(-1, 1)
        stream.write(',"values":{')
        mark = '"'
        for name in values:
            self._write_value(mark, name, values[name])
            mark = ',"'
        stream.write("}}")
        length = stream.tell()
        if length > len(self._buffer):
            self._buffer = memoryview(bytearray(length + 64))
        stream.seek(0)
        stream.readinto(self._buffer)
        return self._buffer[:length]

    def _write_value(self, mark: str, name: str, value: float | None) -> None:
        """To three decimals, as integers: a Pico takes over a millisecond to print a float."""
        if not isinstance(value, float):
            shown = "null" if value is None else value
            print(mark, name, '":', shown, sep="", end="", file=self._stream)
            return
        thousandths = round(value * 1000)
        sign = '":-' if thousandths < 0 else '":'
        whole, rest = abs(thousandths) // 1000, abs(thousandths) % 1000
        point = ".00" if rest < 10 else ".0" if rest < 100 else "."
        print(mark, name, sign, whole, point, rest, sep="", end="", file=self._stream)
