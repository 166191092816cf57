"""The board's flash: real littlefs in a file under MicroPython, and a folder under CPython.

Either becomes the working directory when mounted. `cut_after(count, then)` makes the power fail
when that many more bytes have been written, and calls `then()`.
"""

import builtins
import io
import os

from . import clock
from .ports import Module

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

BLOCK_BYTES = 4096
_ERASE_US = 45_000
_MOUNT_POINT = "/flash"
_ENOSPC = 28
_BLOCK_COUNT, _BLOCK_SIZE, _ERASE = 4, 5, 6
_ERASED = b"\xff" * BLOCK_BYTES
_open: "Any" = open


class PowerCut(BaseException):
    """Ends everything that the firmware was doing."""


class _Flash:
    def __init__(self, path: str, size_bytes: int) -> None:
        self._path = path
        self._blocks = size_bytes // BLOCK_BYTES
        self._bytes_to_cut: int | None = None

    def cut_after(self, count: "int | None", then: "Callable[[], None]") -> None:
        self._bytes_to_cut, self._then = count, then

    def _survivors(self, count: int) -> int:
        """How many bytes of a write land before the cut."""
        if self._bytes_to_cut is None:
            return count
        if count <= self._bytes_to_cut:
            self._bytes_to_cut -= count
            return count
        count, self._bytes_to_cut = self._bytes_to_cut, None
        self._then()
        return count


class LittleFlash(_Flash):
    """A block device with the rp2's geometry.

    An exception must not pass through littlefs, so after a cut its writes go on, but only to
    memory. The next `mount` starts again from the file.
    """

    def __init__(self, path: str, size_bytes: int) -> None:
        super().__init__(path, size_bytes)
        # MicroPython takes a number as the room to reserve.
        room: Any = self._blocks * BLOCK_BYTES
        self._memory = io.BytesIO(room)
        self._vfs: Any = __import__("vfs")
        self._block = bytearray(BLOCK_BYTES)
        self._mounted = False
        self._powered = True
        clock.replace_module("os", Module(os, statvfs=self._statvfs))
        try:
            self._file = _open(path, "r+b")
        except OSError:
            self._file = _open(path, "w+b")
            for _ in range(self._blocks):
                self._file.write(_ERASED)
                self._memory.write(_ERASED)
            self._vfs.VfsLfs2.mkfs(self, progsize=256)

    def mount(self) -> None:
        if self._mounted:
            self._vfs.umount(_MOUNT_POINT)
        self._file.seek(0)
        self._memory.seek(0)
        for _ in range(self._blocks):
            self._file.readinto(self._block)
            self._memory.write(self._block)
        self._mounted = self._powered = True
        self._vfs.mount(self._vfs.VfsLfs2(self, progsize=256, mtime=False), _MOUNT_POINT)
        os.chdir(_MOUNT_POINT)

    def _statvfs(self, path: str) -> "tuple[int, ...]":
        """MicroPython counts some blocks twice, so a nearly full flash has fewer than none free.

        A board gives that as a negative number, and a 64-bit computer as one just under 2 ** 32.
        """
        return tuple(n - (n >> 31 << 32) for n in os.statvfs(path))

    def readblocks(self, block: int, buffer: bytearray, offset: int = 0) -> None:
        self._memory.seek(block * BLOCK_BYTES + offset)
        self._memory.readinto(buffer)

    def writeblocks(self, block: int, data: bytes, offset: int = 0) -> None:
        start = block * BLOCK_BYTES + offset
        self._memory.seek(start)
        self._memory.write(data)
        if self._powered:
            count = self._survivors(len(data))
            self._powered = count == len(data)
            self._file.seek(start)
            self._file.write(data if self._powered else data[:count])

    def ioctl(self, operation: int, block: int) -> int:
        if operation == _ERASE:
            clock.advance_us(_ERASE_US)
            self.writeblocks(block, _ERASED)
        if operation == _BLOCK_COUNT:
            return self._blocks
        return BLOCK_BYTES if operation == _BLOCK_SIZE else 0


class FolderFlash(_Flash):
    """Counts space in littlefs's blocks and, like littlefs, keeps all of a write or none."""

    def mount(self) -> None:
        os.makedirs(self._path, exist_ok=True)
        os.chdir(self._path)
        clock.replace(builtins.__dict__, "open", self._open)
        clock.replace(os.__dict__, "statvfs", self._statvfs)
        clock.replace(os.__dict__, "fsync", lambda descriptor: None)
        self._statvfs(".")

    def _open(self, path: "Any", mode: str = "r", *args: "Any", **keys: "Any") -> "Any":
        if mode in ("ab", "wb"):
            if self._survivors(BLOCK_BYTES) < BLOCK_BYTES:
                raise PowerCut
            if self._free_blocks < 4 and not self._statvfs(".")[4]:
                raise OSError(_ENOSPC, "flash full")
        return _open(path, mode, *args, **keys)

    def _statvfs(self, path: str) -> "tuple[int, ...]":
        used = 0
        for folder, _, names in os.walk(self._path):
            sizes = [os.path.getsize(os.path.join(folder, name)) for name in names]
            used += 2 + sum(-(-size // BLOCK_BYTES) for size in sizes)
        self._free_blocks: int = max(0, self._blocks - used)
        return BLOCK_BYTES, BLOCK_BYTES, self._blocks, self._free_blocks, self._free_blocks


def open_flash(path: str, size_bytes: int) -> "LittleFlash | FolderFlash":
    flash = (LittleFlash if clock.MICROPYTHON else FolderFlash)(path, size_bytes)
    flash.mount()
    return flash


def install(staged: str, names: "list[str]") -> None:
    """Copy these files of a staged folder to the mounted flash."""
    for name in names:
        parts = name.split("/")
        for depth in range(1, len(parts)):
            try:
                os.mkdir("/".join(parts[:depth]))
            except OSError:
                pass
        with _open(staged + "/" + name, "rb") as source, _open(name, "wb") as copy:
            copy.write(source.read())
