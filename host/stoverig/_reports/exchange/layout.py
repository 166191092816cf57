"""The members of an export, which is a ZIP file, and how large each may be."""

import re
from collections.abc import Mapping

from stoverig._reports.exchange.tables import TABLES

# Format 1 has no chain and no pictures.
FORMAT = 2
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
_PICTURE = re.compile(r"pictures/[0-9]{1,6}\.(png|jpeg)")


def most_bytes(member: str) -> int:
    """0 for a name that no export has."""
    return 8 * _MIB if _PICTURE.fullmatch(member) else MAX_MEMBER_BYTES.get(member, 0)


def checksum_lines(digests: Mapping[str, str]) -> bytes:
    """As `sha256sum` writes and checks them."""
    return "".join(f"{digest}  {name}\n" for name, digest in sorted(digests.items())).encode()
