"""Run by MicroPython: wire up simulated chips, run `main.py` if there is one, then the REPL."""

import json
import os
import select
import sys
import time

SPEED = 5
real_sleep_ms = time.sleep_ms


def reset():
    """Asks `PtyBoard` for a new boot."""
    print("\x1e")
    real_sleep_ms(60_000)


def boot():
    from simulated import clock, loop, machine
    from simulated.ports import Module
    from simulated.wiring import wire_up
    from simulated.worlds.still import Still

    with open(sys.argv[1]) as file:
        config = json.load(file)
    board = config["settings"]["board"]
    clock.install()
    wire_up(config["settings"], Still({}), 1)
    machine.reset = reset
    machine.WDT = lambda timeout: Module(None, feed=lambda: None)
    machine.PWRON_RESET, machine.reset_cause = 1, lambda: 1
    claims = {key: config[key] for key in ("version", "_mpy", "_machine") if key in config}
    implementation = Module(sys.implementation, **claims)
    platform = "esp32" if board == "esp32" else "rp2"
    clock.replace_module("sys", Module(sys, platform=platform, implementation=implementation))
    keyboard = Keyboard()
    micropython = Module(__import__("micropython"), kbd_intr=keyboard.set_interrupt)
    clock.replace_module("micropython", micropython)
    if board != "pico":
        clock.replace_module("network", Module(None, WLAN=NoNetwork, STA_IF=0, AP_IF=1))
    if "free_blocks" in config:
        stats = (4096, 4096, 212, config["free_blocks"], config["free_blocks"])
        clock.replace_module("os", Module(os, statvfs=lambda path: stats))
    sys.path[0] = ""

    async def keep_real_time():
        while True:
            real_sleep_ms(50 // SPEED)
            keyboard.look()
            await loop.sleep_ms(50)

    if "main.py" in os.listdir():
        loop.create_task(keep_real_time())
        with open("main.py") as file:
            try:
                exec(file.read(), {"__name__": "__main__"})
            except KeyboardInterrupt:
                print("KeyboardInterrupt")


class Keyboard:
    """This terminal is raw, so here Ctrl-C is made to interrupt a program, as a board's does."""

    def __init__(self):
        self._interrupt = 3
        self._input = select.poll()
        self._input.register(sys.stdin, select.POLLIN)

    def set_interrupt(self, code):
        self._interrupt = code

    def look(self):
        while self._interrupt >= 0 and self._input.poll(0):
            if sys.stdin.buffer.read(1)[0] == self._interrupt:
                raise KeyboardInterrupt


class NoNetwork:
    """A radio that never joins, so that the firmware opens no socket."""

    PM_NONE = 0

    def __init__(self, interface):
        self.active = self.isconnected = self.config = self.connect = lambda *_, **__: False
        self.status = int


boot()
