"""Leave the firmware as little memory as a board has, or leave it in pieces. MicroPython only.

The simulator shares the heap, so the rest is filled with ballast. Objects take about one and a half
times a board's memory here, but strings and buffers take the same.
"""

import gc

# For the simulator's own messages. It is more than the firmware is ever left with.
_ROOM_BYTES = 400_000
_STEP_BYTES = 1024


class Heap:
    def __init__(self) -> None:
        self.is_limited = False
        self._piece_bytes: int | None = None
        self._ballast: object = None
        self._room: object = None

    def limit(self, free_bytes: "int | None", piece_bytes: "int | None") -> None:
        """Only so much is left, in one piece or in pieces of that size. None gives all back."""
        self._ballast, self._piece_bytes = None, piece_bytes
        self.is_limited = free_bytes is not None
        if free_bytes is None:
            return
        gc.collect()
        size = piece_bytes or free_bytes
        # Side by side. Every other one stays, and keeps its neighbours apart.
        pieces = [bytearray(size) for _ in range(2 * (free_bytes // size))]
        fences, room = pieces[1::2], bytearray(_ROOM_BYTES)
        gc.collect()
        self._ballast = fences
        for size in (100_000, 10_000, 1000, 100, 1):
            self._ballast = _filled(self._ballast, size)
        del pieces, room

    def give_room(self) -> None:
        self._room = None

    def take_room(self) -> None:
        if not self.is_limited:
            return
        self._room = None
        gc.collect()
        gc.disable()
        for size in range(_ROOM_BYTES, _ROOM_BYTES // 2, -_STEP_BYTES):
            try:
                self._room = bytearray(size)
                break
            except MemoryError:
                pass
        else:
            raise RuntimeError("the simulator's room is still in use")
        if self._piece_bytes:
            self._room = _filled(self._room, self._piece_bytes + 64)
        gc.enable()


def _filled(chain: object, size: int) -> object:
    """The chain, made longer by every piece of this size that the heap still has."""
    gc.disable()
    try:
        while True:
            chain = (chain, bytearray(size))
    except MemoryError:
        return chain
    finally:
        gc.enable()
