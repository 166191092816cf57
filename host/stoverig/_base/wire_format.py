"""The wire format, from the one module that the board uses too."""

from functools import lru_cache
from typing import TYPE_CHECKING

from stoverig._base.bundle import import_firmware

if TYPE_CHECKING:
    from rig import wire
else:
    wire = import_firmware("wire")

__all__ = ["unpacked_block", "wire"]


@lru_cache(maxsize=4096)
def unpacked_block(raw: bytes) -> "wire.Block":
    """Shared, so never to be changed. Verifying an export reads each of its blocks four times."""
    return wire.decode_block(raw)
