"""Run the rig on a board, under a watchdog, and leave word for the next boot of how that ended."""

import gc
import io
import os
import sys

import machine
import micropython

from .memory import unload

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from .core import Rig
    from .messages import Message

MAINTENANCE_FILE = "maintenance"
# The exception that ended the last boot. Nobody reads a traceback on a rig's serial port.
CRASH_FILE = "crash"
# A crash file that is written beforehand, for when there is no memory to write one.
SPARE_FILE = "crash.memory"
# It exists from a start until a deliberate stop, and counts the starts in a row that soon failed.
RUNNING_FILE = "running"
_CRASH_CHARACTERS = 120
_WATCHDOG_MS = 8000
_SETTLED_MS = 120_000
# Code that is loaded among much garbage ends up scattered over the heap.
_LOADING_GARBAGE_BYTES = 4096
_gc: "Any" = gc


def start() -> None:
    if hasattr(gc, "threshold"):
        _gc.threshold(max(_LOADING_GARBAGE_BYTES, _gc.mem_free() // 64))
    from .startup import create

    boot = create()
    if not boot.begin():
        return
    # A stray Ctrl-C on the serial port would otherwise end the test.
    micropython.kbd_intr(-1)
    try:
        rig, tasks = boot.assemble()
        del boot, create
        unload("rig.startup", "rig.drivers.buses", "shared_calc.onboard.thermocouple")
        _run(rig, tasks)
    except Exception as error:
        machine.WDT(timeout=_WATCHDOG_MS)
        _note_crash(error)
        raise
    finally:
        micropython.kbd_intr(3)


def write_file(path: str, text: str) -> None:
    try:
        with open(path, "wb") as file:
            file.write(text.encode())
    except OSError:
        pass


def remove_file(path: str) -> bool:
    try:
        os.remove(path)
    except OSError:
        return False
    return True


def _note_crash(error: Exception) -> None:
    try:
        note = repr(error)[:_CRASH_CHARACTERS]
        if hasattr(sys, "print_exception"):
            traceback = io.StringIO()
            sys.print_exception(error, traceback)
            frames = [line for line in traceback.getvalue().split("\n") if ", line " in line]
            note += " (" + frames[-1].strip().rsplit(",", 1)[0] + ")" if frames else ""
        write_file(CRASH_FILE, note)
    except MemoryError:
        # Opening a file takes a kilobyte, and renaming one next to nothing.
        os.rename(SPARE_FILE, CRASH_FILE)


def _run(rig: "Rig", tasks: "Sequence[Any]") -> None:
    import asyncio

    watchdog = machine.WDT(timeout=_WATCHDOG_MS)
    first_block = rig.journal.next
    is_settled = is_leaving = False

    def after_sample(events: "Sequence[Message]") -> None:
        nonlocal first_block, is_settled, is_leaving
        watchdog.feed()
        if first_block and rig.journal.next > first_block:
            # The boot event has it now.
            remove_file(CRASH_FILE)
            first_block = 0
        if not is_settled and rig.readings.ms >= _SETTLED_MS:
            write_file(RUNNING_FILE, "0")
            is_settled = True
        if is_leaving:
            write_file(MAINTENANCE_FILE, "")
            remove_file(RUNNING_FILE)
            machine.reset()
        # One more second lets the reply out.
        is_leaving = rig.wants_maintenance

    async def run_tasks() -> None:
        """A task that raises ends them all, and the watchdog then restarts the board."""
        await asyncio.gather(*tasks)

    rig.listeners.append(after_sample)
    asyncio.run(run_tasks())
