"""Boot the flashed firmware, again and again, in lock-step with a parent process.

Each side writes one line of JSON at a time, and the parent's first is the configuration. The
board writes {"us", "traffic"} when it has traffic or its time is up, and stands still. The
parent then makes calls, {"call", "args"}, and lets it go on with {"traffic", "until_s"}.
"""

import gc
import json
import sys

from . import clock, flash, loop, machine
from .heap import Heap
from .ports import Module, Ports
from .wiring import wire_up

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    Data = dict[str, Any]

_SECOND_US = 1_000_000
_POWER_ON, _WATCHDOG = 1, 3
# Marks our lines among whatever the firmware prints.
_MARK = "\x1e"
_stdin, _stdout = sys.stdin, sys.stdout


def main() -> None:
    if not clock.MICROPYTHON:
        __import__("asyncio")
    config = _hear()
    Board(config).run()


def _hear() -> "Any":
    line = _stdin.readline()
    if not line:
        # The parent has gone.
        sys.exit(0)
    return json.loads(line)


def _say(message: "Data") -> None:
    _stdout.write(_MARK + json.dumps(message) + "\n")
    if not clock.MICROPYTHON:
        _stdout.flush()


def _read(path: str) -> str:
    with open(path) as file:
        return file.read()


class Board:
    def __init__(self, config: "Data") -> None:
        self._config = config
        module = __import__("simulated.worlds." + config["world"], None, None, ("create",))
        self._world = module.create(config.pop("params"), config["world_seed"])
        clock.install()
        self._flash = flash.open_flash(config["flash"], config["flash_bytes"])
        flash.install(config["staged"], config["files"])
        clock.advance_us(-clock.now_us())
        self._ports = Ports(self._exchange)
        self._heap = Heap()
        self._world_s = self._until_s = self._dark_s = 0
        self._state = "off"
        self._boots = 0
        self._reset_cause = _POWER_ON
        self._watchdog_us = self._fed_us = 0
        self._clock_chip: Any = None
        self._wire_up()
        self._stand_in_for_the_processor()

    def run(self) -> None:
        while True:
            try:
                self._run_until_power_fails()
            except flash.PowerCut:
                pass
            self._heap.give_room()
            loop.clear()
            self._ports.lose_power()
            self._state, self._watchdog_us = "off", 0
            self._wire_up()

    def _run_until_power_fails(self) -> None:
        self._exchange()
        while self._dark_s > 0:
            self._dark_s -= 1
            clock.advance_us(max(0, (self._world_s + 1) * _SECOND_US - clock.now_us()))
            self._catch_up()
        self._heap.give_room()
        for name in list(sys.modules):
            if name.split(".")[0] in ("rig", "shared_calc"):
                del sys.modules[name]
        self._flash.mount()
        self._heap.take_room()
        clock.restart_ticks(self._config["ticks_ms"])
        self._ports.powered, self._state = True, "running"
        self._boots += 1
        loop.create_task(self._keep_time())
        try:
            exec(_read("main.py"), {"__name__": "__main__"})
        except MemoryError:
            # Any other exception ends the simulation, so that no test can miss it.
            if not self._heap.is_limited:
                raise
        self._state = "repl"
        loop.clear()
        loop.run(self._keep_time())

    async def _keep_time(self) -> None:
        while True:
            await loop.sleep_ms(-((clock.time_us - (self._world_s + 1) * _SECOND_US) // 1000))
            self._check_watchdog()
            self._catch_up()

    def _catch_up(self) -> None:
        while (self._world_s + 1) * _SECOND_US <= clock.time_us:
            self._world.advance(1)
            self._world_s += 1
        if self._world_s >= self._until_s:
            self._exchange()

    def _exchange(self) -> None:
        self._stop_if_cut()
        self._heap.give_room()
        self._converse()
        self._heap.take_room()
        self._stop_if_cut()

    def _converse(self) -> None:
        _say({"us": clock.time_us, "traffic": self._ports.take_outgoing()})
        while "call" in (request := _hear()):
            try:
                _say({"result": getattr(self, request["call"])(*request["args"])})
            except (ValueError, KeyError) as error:
                _say({"error": repr(error)})
        self._until_s = request["until_s"]
        for operation in request["traffic"]:
            self._ports.deliver(*operation)

    def _stop_if_cut(self) -> None:
        if self._state == "cut":
            raise flash.PowerCut

    def _wire_up(self) -> None:
        config = self._config
        if self._clock_chip and self._reset_cause == _POWER_ON:
            self._clock_chip.lose_supply()
        self._bench = wire_up(
            config["settings"], self._world, config["seed"], config["imperfect"], self._clock_chip
        )
        if "clock" in config["settings"]:
            self._clock_chip = self._bench.chip("clock")

    def _stand_in_for_the_processor(self) -> None:
        usb = self._ports.usb
        for name, value in (
            ("WDT", self._start_watchdog),
            ("PWRON_RESET", _POWER_ON),
            ("WDT_RESET", _WATCHDOG),
            ("reset", self._reset),
            ("reset_cause", lambda: self._reset_cause),
        ):
            setattr(machine, name, value)
        micropython = __import__("micropython")
        clock.replace_module("micropython", Module(micropython, kbd_intr=usb.kbd_intr))
        platform = machine.board.platform
        if clock.MICROPYTHON:
            clock.replace_module("sys", Module(sys, stdin=usb, stdout=usb, platform=platform))
        else:
            console = Module(_stdout, buffer=usb)
            clock.replace_module("sys", Module(sys, stdin=usb, stdout=console, platform=platform))
        sys.path.insert(0, "")

    def _start_watchdog(self, timeout: int) -> Module:
        self._watchdog_us, self._fed_us = timeout * 1000, clock.time_us
        return Module(None, feed=self._feed)

    def _check_watchdog(self) -> None:
        if self._watchdog_us and clock.time_us - self._fed_us > self._watchdog_us:
            self._reset()

    def _feed(self) -> None:
        self._check_watchdog()
        self._fed_us = clock.time_us

    def _reset(self) -> None:
        """An rp2 restarts through its watchdog, whatever the reason."""
        self._reset_cause = _WATCHDOG
        raise flash.PowerCut

    def _fail(self, dark_s: int) -> None:
        if self._state != "off":
            self._state = "cut"
        self._ports.powered, self._dark_s, self._reset_cause = False, dark_s, _POWER_ON
        self._ports.wake()

    # What the parent may call.

    def cut_power(self, dark_s: int, after_bytes: "int | None") -> None:
        if after_bytes is None:
            self._fail(dark_s)
        else:
            self._flash.cut_after(after_bytes, lambda: self._fail(dark_s))

    def act(self, name: str, args: "Data") -> "Any":
        return self._world.act(name, args)

    def truth(self) -> "Any":
        return self._world.truth()

    def value(self, channel: str) -> "Any":
        return self._world.value(channel)

    def bench(self, method: str, args: "list[Any]") -> "Any":
        return getattr(self._bench, method)(*args)

    def scale_points(self, channel: str) -> "list[list[int]]":
        chip = self._bench.chip(channel)
        return [[round(chip.zero_counts + g * chip.counts_per_g), g] for g in (0, 20_000)]

    def limit_heap(self, free_bytes: "int | None", piece_bytes: "int | None") -> None:
        self._heap.limit(free_bytes, piece_bytes)

    def set_network(self, password: "str | None", is_wpa3: bool) -> None:
        self._ports.password, self._ports.is_wpa3 = password, is_wpa3

    def restart(self) -> None:
        self._fail(0)
        self._reset_cause = _WATCHDOG

    def hang(self, ms: int) -> None:
        clock.advance_us(ms * 1000)

    def inspect(self) -> "Data":
        gc.collect()
        return {
            "state": self._state,
            "boots": self._boots,
            "radio": self._ports.wlan.is_powered,
            "processor_hz": machine.freq(),
            "sockets": len(self._ports.sockets),
            "heap_bytes": getattr(gc, "mem_alloc", lambda: None)(),
            "modules": sorted(n for n in sys.modules if n.split(".")[0] in ("rig", "shared_calc")),
        }
