"""The members of an export, which is a ZIP file, and how large each may be."""

from collections.abc import Mapping

from stoverig._reports.exchange.tables import TABLES

FORMAT = 1
MANIFEST = "manifest.json"
CONTENT = "content.json"
RECORD = "record.toml"
CHECKSUMS = "SHA256SUMS"

_MIB = 1 << 20
MAX_FILE_BYTES = 512 * _MIB
MAX_MEMBER_BYTES = {
    MANIFEST: _MIB,
    CHECKSUMS: _MIB,
    CONTENT: 128 * _MIB,
    RECORD: 64 * _MIB,
    **dict.fromkeys(TABLES, 2000 * _MIB),
}


def checksum_lines(digests: Mapping[str, str]) -> bytes:
    """As `sha256sum` writes and checks them."""
    return "".join(f"{digest}  {name}\n" for name, digest in sorted(digests.items())).encode()
