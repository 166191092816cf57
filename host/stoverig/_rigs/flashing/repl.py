"""A board's files and interpreter, through mpremote."""

import io
import time
from collections.abc import Iterable
from contextlib import redirect_stdout, suppress
from pathlib import PurePosixPath
from typing import Any, NamedTuple

from mpremote.transport import TransportError  # type: ignore[import-untyped]
from mpremote.transport_serial import SerialTransport  # type: ignore[import-untyped]
from serial import Serial

from stoverig._rigs.flashing.identity import Identity

# What a pulled cable or a restart raises, anywhere in mpremote or pyserial.
LOST = (TransportError, OSError)
_BLOCKED_S = 10
_DRAFT = "flashing.tmp"
_CHUNK_BYTES = 1024

# A request for maintenance that Ctrl-C kept the firmware from reading would stop its next boot,
# and the mark of a running rig would make our restart count as a crash.
_HELPERS = """
import binascii, gc, hashlib, os, sys
def forget():
    for name in list(sys.modules):
        if name.split('.')[0] in ('rig', 'shared_calc'):
            del sys.modules[name]
    gc.collect()
def identity():
    me = sys.implementation
    try:
        radio = hasattr(__import__('network'), 'WLAN')
    except ImportError:
        radio = False
    machine, mpy = getattr(me, '_machine', sys.platform), getattr(me, '_mpy', 0)
    return me.name, tuple(me.version[:3]), sys.platform, machine, mpy, radio
def survey(path):
    try:
        stats = os.stat(path)
    except OSError:
        return []
    if stats[0] & 0x4000:
        return [each for name in os.listdir(path) for each in survey(path + '/' + name)]
    digest = hashlib.sha256()
    with open(path, 'rb') as file:
        for _ in range(0, stats[6], 512):
            digest.update(file.read(512))
    return [(path, stats[6], binascii.hexlify(digest.digest()).decode())]
def make(folders):
    for folder in folders:
        try:
            os.mkdir(folder)
        except OSError:
            pass
forget()
for name in os.listdir():
    if name in ('maintenance', 'running'):
        os.remove(name)
"""


class BoardFile(NamedTuple):
    size: int
    sha256: str


class Repl:
    def __init__(self, port: str) -> None:
        # mpremote prints its own troubles, in English and with whatever the board said.
        with redirect_stdout(io.StringIO()):
            self._transport = SerialTransport(port)
        self.port: Serial = self._transport.serial
        self.port.timeout = self.port.write_timeout = _BLOCKED_S

    def close(self) -> None:
        with suppress(*LOST):
            self._transport.close()
        with suppress(*LOST):
            self.port.close()

    def enter(self) -> None:
        with redirect_stdout(io.StringIO()):
            self._transport.enter_raw_repl(soft_reset=False)
        self._transport.exec(_HELPERS)

    def leave(self) -> None:
        self._transport.exit_raw_repl()

    def identity(self) -> Identity:
        return Identity(*self._value("identity()"))

    def survey(self, paths: Iterable[str]) -> dict[str, BoardFile]:
        """The files that exist at or under these paths."""
        found = [each for path in paths for each in self._value(f"survey({path!r})")]
        return {path: BoardFile(size, sha256) for path, size, sha256 in found}

    def free_blocks(self) -> tuple[int, int]:
        """How many there are, and the size of one."""
        stats = self._value("tuple(os.statvfs('.'))")
        return stats[4], stats[1]

    def read(self, path: str) -> bytes:
        return bytes(self._transport.fs_readfile(path))

    def write(self, path: str, content: bytes) -> None:
        """The file is the old one or the new one, whenever the power fails."""
        folders = [str(folder) for folder in reversed(PurePosixPath(path).parents)][1:]
        self._transport.fs_writefile(_DRAFT, content, chunk_size=_CHUNK_BYTES)
        self._transport.exec(f"make({folders!r})\nos.rename({_DRAFT!r}, {path!r})")

    def rename(self, path: str, to: str) -> None:
        self._transport.exec(f"os.rename({path!r}, {to!r})")

    def remove(self, path: str) -> None:
        self._transport.exec(f"os.remove({path!r})")

    def try_imports(self, modules: Iterable[str]) -> None:
        for module in modules:
            self._transport.exec(f"__import__({module!r})")

    def restart(self) -> None:
        with suppress(*LOST):
            self._transport.exec_raw_no_follow("import machine\nmachine.reset()")
            # Closing the port at once may discard what has not yet gone down the cable.
            time.sleep(0.1)

    def _value(self, expression: str) -> Any:
        return self._transport.eval(expression)
