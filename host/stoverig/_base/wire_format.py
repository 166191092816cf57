"""The wire format, from the one module that the board uses too."""

from typing import TYPE_CHECKING

from stoverig._base.bundle import import_firmware

if TYPE_CHECKING:
    from rig import wire
else:
    wire = import_firmware("wire")

__all__ = ["wire"]
