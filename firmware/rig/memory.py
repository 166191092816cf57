"""Keep a board's heap in order. Under CPython none of this does anything."""

import gc
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_ON_A_BOARD = sys.implementation.name == "micropython"
# Of allocation between collections. Most of it is for calls, and is freed as they return.
_LEAST_BYTES = 12_288
_MOST_BYTES = 49_152
_gc: "Any" = gc


def tidy() -> None:
    """Collects now, and from now on long before the heap is full.

    MicroPython never moves an object. One that is made while garbage fills the heap stays out there
    and splits the free memory in two.
    """
    if _ON_A_BOARD:
        gc.collect()
        free_bytes = _gc.mem_free()
        # A heap much larger than a Pico's has pieces to spare, and is slow to collect.
        most_bytes = max(_MOST_BYTES, free_bytes // 4)
        _gc.threshold(min(max(free_bytes // 2, _LEAST_BYTES), most_bytes))


def unload(*modules: str) -> None:
    """Frees the code of those that are loaded. The next import reads it from flash again."""
    for module in modules if _ON_A_BOARD else ():
        package, _, name = module.rpartition(".")
        if sys.modules.pop(module, None):
            delattr(sys.modules[package], name)
