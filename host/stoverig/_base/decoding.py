"""The one place where a user's bytes become text."""

import codecs

# How XLSX and ODS files begin, and how XLS files do. These are no text.
WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
# Where the zero bytes of Latin text fall, in each group of four.
_ZERO_PATTERNS = {
    (False, True, True, True): "utf-32-le",
    (True, True, True, False): "utf-32-be",
    (False, True, False, True): "utf-16-le",
    (True, False, True, False): "utf-16-be",
}
_SAMPLE_BYTES = 4096
_WINDOWS_FALLBACK = "stoverig-windows-1252"


def decode_text(data: bytes) -> str:
    """Read UTF-8, UTF-16, UTF-32 or Windows-1252. Lines end in `\\n`. It never fails."""
    encoding = _wide_encoding(data)
    text = data.decode(encoding, "replace") if encoding else _narrow_text(data)
    # Files joined end to end have marks inside; a power cut or DOS leaves padding at the end.
    text = text.replace("\ufeff", "").rstrip("\x00\x1a")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    lanes = (data[lane:_SAMPLE_BYTES:4] for lane in range(4))
    first, second, third, fourth = (2 * lane.count(0) > len(lane) for lane in lanes)
    return _ZERO_PATTERNS.get((first, second, third, fourth))


def _narrow_text(data: bytes) -> str:
    """UTF-8, where a byte that is not UTF-8 is Windows-1252: an edited file may hold both."""
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        if data.decode("utf-8", "ignore").isascii():
            return data.decode("cp1252", "replace")
        return data.decode("utf-8", _WINDOWS_FALLBACK)


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_WINDOWS_FALLBACK, _as_windows)
