"""Real MicroPython behind a pseudo-terminal, standing in for a board on a USB cable."""

import json
import os
import select
import subprocess
import threading
import tty
from contextlib import suppress

from stoverig._rigs.boards import rig_settings
from tests.support.micropython import MICROPYTHON
from tests.support.paths import ROOT

MACHINES = {
    "pico": "Raspberry Pi Pico with RP2040",
    "pico-w": "Raspberry Pi Pico W with RP2040",
    "pico2-w": "Raspberry Pi Pico 2 W with RP2350",
    "esp32": "Generic ESP32 module with ESP32",
}


class PtyBoard:
    """`flash` is its filesystem. It boots again whenever it resets, as `pty_boot.py` says.

    Keys in `claims` replace what it says of itself: version, _mpy, _machine, free_blocks.
    """

    def __init__(self, folder, board="pico", kit="cookstove", **claims):
        self.flash = folder / "flash"
        self.flash.mkdir(parents=True)
        self.boots = 0
        self._config = folder / "board.json"
        self.config = {"settings": rig_settings(board, kit), "_machine": MACHINES[board], **claims}
        self._bytes_to_cut = None
        self._powered = threading.Event()
        self._closing = False
        # Two terminals, since MicroPython's would otherwise echo and alter bytes between boots.
        self._outer, self._cable = os.openpty()
        tty.setraw(self._cable)
        os.set_blocking(self._outer, False)
        self.port = os.ttyname(self._cable)
        self._thread = threading.Thread(target=self._run)

    def __enter__(self):
        self._powered.set()
        self._thread.start()
        return self

    def __exit__(self, *_):
        self._closing = True
        self._thread.join()
        os.close(self._outer)
        os.close(self._cable)

    def cut_power_after(self, count, stay_off=True):
        """Once it has received so many more bytes."""
        self._stay_off, self._bytes_to_cut = stay_off, count

    def power_on(self):
        self._powered.set()

    def _run(self):
        while not self._closing:
            if self._powered.wait(0.05):
                self._boot()
            with suppress(BlockingIOError):
                os.read(self._outer, 65536)

    def _boot(self):
        self.boots += 1
        self._config.write_text(json.dumps(self.config), encoding="utf-8")
        inner, console = os.openpty()
        tty.setraw(console)
        command = [MICROPYTHON, "-i", ROOT / "tests/support/pty_boot.py", self._config]
        paths = {"MICROPYPATH": f"{ROOT / 'boards'}:.frozen", "HOME": str(self._config.parent)}
        streams = dict.fromkeys(("stdin", "stdout", "stderr"), console)
        with subprocess.Popen(command, cwd=self.flash, env=paths, **streams) as process:
            while process.poll() is None and not self._closing and self._relay(inner):
                pass
            process.kill()
        os.close(inner)
        os.close(console)

    def _relay(self, inner):
        ready = select.select([inner, self._outer], [], [], 0.02)[0]
        if inner in ready:
            said, resets, _ = os.read(inner, 4096).partition(b"\x1e")
            # With nobody reading, a board's output is lost.
            with suppress(BlockingIOError):
                os.write(self._outer, said)
            if resets:
                return False
        if self._outer in ready:
            with suppress(BlockingIOError):
                return self._deliver(inner, os.read(self._outer, 256))
        return True

    def _deliver(self, inner, data):
        if self._bytes_to_cut is not None:
            self._bytes_to_cut -= len(data)
            if self._bytes_to_cut < 0:
                self._bytes_to_cut = None
                if self._stay_off:
                    self._powered.clear()
                return False
        os.write(inner, data)
        return True
