"""What the rig says of itself when asked. The code is loaded for each answer."""

import gc
import sys

from . import VERSION

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from .core import Rig
    from .messages import Message

_KIB = 1024
_AMPLE_KIB = 32
_gc: "Any" = gc


def report(rig: "Rig", transports: "Sequence[Any]", first_unsent: int, dropped: int) -> "Message":
    readings = rig.readings
    free_memory_bytes, largest_piece_bytes = _measure_free()
    rig.journal.measure()
    calibrations = rig.state.calibrations
    return {
        "drivers": rig.sampler.drivers,
        "values": readings.values,
        "missing": readings.missing,
        "cold_junctions_c": rig.sampler.cold_junctions_c(),
        "calibrated": {c: entry["date"] for c, entry in calibrations.items() if entry["points"]},
        "tares_g": rig.state.tares_g,
        "boiling_point_c": rig.boiling_point_c,
        "free_memory_bytes": free_memory_bytes,
        "largest_piece_bytes": largest_piece_bytes,
        "failed_allocations": rig.failed_allocations,
        "worst_delay_ms": rig.sampler.worst_delay_ms,
        "worst_work_ms": rig.worst_work_ms,
        "free_bytes": rig.journal.free_bytes,
        "unsent_blocks": rig.journal.next - first_unsent,
        "links": {t.name: t.describe() for t in transports},
        "dropped_messages": dropped,
        "firmware": VERSION,
        "python": [sys.implementation.name] + list(sys.implementation.version[:3]),
    }


def _measure_free() -> "tuple[int | None, int | None]":
    """The bytes that are free, and the largest piece of them, in whole KiB up to 32."""
    if sys.implementation.name != "micropython":
        return None, None
    gc.collect()
    free_bytes, kib = _gc.mem_free(), _AMPLE_KIB
    # Or each failure would cost a collection.
    gc.disable()
    while kib:
        try:
            bytearray(kib * _KIB)
            break
        except MemoryError:
            kib -= 1
    gc.enable()
    # At once, so that an ESP32 gives back what its heap has just taken from the radio.
    gc.collect()
    return free_bytes, kib * _KIB
