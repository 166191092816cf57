"""Start the staged firmware on the simulated board, and steer it."""

import math
import shutil
import tempfile
import threading
from collections.abc import Callable, Iterable
from contextlib import ExitStack, closing
from pathlib import Path
from typing import Any, Self

from shared_calc import InputError, Text
from stoverig._rigs.boards import rig_settings
from stoverig._rigs.staging import stage
from stoverig._rigs.station import Station
from stoverig._simulator.clock import VirtualClock
from stoverig._simulator.faults import FaultPlan
from stoverig._simulator.network import Network
from stoverig._simulator.process import BoardProcess, Json, find_micropython

_PICO_W_FLASH_BYTES = 868_352
# Uncompiled source, and a folder's want of small inline files, take this much more.
_SOURCE_ALLOWANCE_BYTES = 200_000
_PATIENCE_S = 600
_PRESS_S, _BETWEEN_PRESSES_S = 2, 5


class SimulatedRig:
    """Stands still between calls, which any thread may make. Use it in a `with`.

    `settings` are `rig_settings(...)`; the name and, unless they hold one, a Wi-Fi link are added.
    `world` names a module of `simulated.worlds`. `imperfect` gives each chip a bias within its
    maker's limits. The flash is kept in `folder`, if given, for a later rig to boot from. With a
    `world_seed`, the same chips meet another stove.
    """

    def __init__(
        self,
        station: Station,
        clock: VirtualClock | None = None,
        *,
        world: str = "still",
        params: Json | None = None,
        seed: int = 1,
        world_seed: int | None = None,
        settings: Json | None = None,
        name: str = "simulated",
        imperfect: bool = False,
        folder: Path | None = None,
        flash_bytes: int = _PICO_W_FLASH_BYTES,
        ticks_ms: int = 0,
        micropython: bool = True,
    ) -> None:
        self.name = name
        self.settings = {"link": _link_to(station, name), **(settings or rig_settings("pico-w"))}
        self.settings["name"] = name
        self.network = Network(name, station)
        self.now_s = 0.0
        self.seed, self._clock = seed, clock
        self._plan = FaultPlan(self, (), seed, None)
        self._lock = threading.RLock()
        self._next_press_s = math.inf
        self._usb_output = bytearray()
        self._usb_input: list[list[Any]] = []
        executable = find_micropython() if micropython else None
        self.interpreter = "MicroPython" if executable else "CPython"
        with ExitStack() as parts:
            scratch = Path(tempfile.mkdtemp(prefix="stoverig-"))
            parts.callback(shutil.rmtree, scratch, ignore_errors=True)
            (folder or scratch).mkdir(parents=True, exist_ok=True)
            flash = (folder or scratch).resolve() / ("flash.img" if executable else "flash")
            config = {
                "settings": self.settings,
                "world": world,
                "params": params or {},
                "seed": seed,
                "world_seed": world_seed or seed,
                "imperfect": imperfect,
                "ticks_ms": ticks_ms,
                "flash": str(flash),
                "flash_bytes": flash_bytes + (0 if executable else _SOURCE_ALLOWANCE_BYTES),
                "staged": str(scratch / "staged"),
                "files": stage(self.settings, scratch / "staged", compiled=bool(executable)),
            }
            process = BoardProcess(executable, config, scratch / "errors.txt")
            self._board = parts.enter_context(closing(process))
            parts.callback(self.network.hang_up)
            self._board.ask(config)
            self._parts = parts.pop_all()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        with self._lock:
            self._parts.close()

    def run(self, seconds: float, until: Callable[[], object] | None = None) -> bool:
        """Let time pass, to a whole second. Says whether `until()` came true, which ends it early.

        `until` is asked whenever the host has heard something: at each event, and every 10 s.
        """
        with self._lock:
            end_s = math.floor(self.now_s) + math.ceil(seconds)
            while not (met := bool(until and until())) and self.now_s < end_s:
                self._step(end_s)
            self.network.show_latest_live()
            return met

    def wait_until_online(self) -> None:
        """Until the host has live values, and a boiling point if there is to be one."""
        self._wait(lambda: self.live() is not None)
        self.run(3)

    def command(self, command: str, /, **keys: Any) -> Json:
        """Send a command through the collector, and run until its reply."""
        pending = self._station.collector.send(self.name, command, **keys)
        try:
            self._wait(lambda: pending.reply)
        finally:
            self._station.collector.cancel(pending)
        assert pending.reply
        return pending.reply

    def live(self) -> Json | None:
        """The latest live message that the host has."""
        return self._station.collector.state(self.name).live

    def act(self, name: str, /, **args: Any) -> Any:
        return self._call("act", name, args)

    def truth(self) -> Any:
        """Its times are on the scale of `now_s`."""
        return self._call("truth")

    def true_value(self, channel: str) -> Any:
        return self._call("value", channel)

    def scale_points(self, channel: str = "scale_counts") -> Any:
        """The calibration that a perfect set of masses would give an unbiased scale."""
        return self._call("scale_points", channel)

    def start_faults(self, groups: Iterable[str], every_s: float | None = None) -> None:
        """Inject faults of these `FAULT_GROUPS` from now on, as the seed decides."""
        self._plan = FaultPlan(self, groups, self.seed, every_s)

    def stop_faults(self) -> None:
        self._plan.stop()

    def fault_counts(self) -> dict[str, int]:
        return self._plan.counts()

    def cut_power(self, dark_s: int, after_bytes: int | None = None) -> None:
        """Now, or part of the way through a write to flash. The world goes on in the dark."""
        self._call("cut_power", dark_s, after_bytes)

    def switch_off_for(self, seconds: float) -> None:
        """Move the laptop's clock on with the rig switched off, as over a night."""
        self.cut_power(1)
        if self._clock:
            self._clock.now_s += seconds
        self.run(20)

    def restart(self) -> None:
        """As `machine.reset()` at the REPL does."""
        self._call("restart")

    def hang(self, seconds: float) -> None:
        """Block the processor, as a stuck bus would."""
        self._call("hang", round(seconds * 1000))

    def limit_heap(self, free_bytes: int | None, piece_bytes: int | None = None) -> None:
        """Leave only so much memory free, in pieces of that size if given. MicroPython only."""
        self._call("limit_heap", free_bytes, piece_bytes)

    def set_network(self, password: str | None = None, is_wpa3: bool = False) -> None:
        """What the Wi-Fi network asks of those who join it from now on."""
        self._call("set_network", password, is_wpa3)

    def unwire_button(self, hums: bool = False) -> None:
        self._call("bench", "unwire_button", [hums])

    def sensor_faults(self) -> dict[str, list[str]]:
        """What `inject` takes for each channel."""
        channels = [name for spec in self.settings["sensors"] for name in spec["channels"].values()]
        return {channel: self._call("bench", "faults", [channel]) for channel in channels}

    def inject(self, channel: str, fault: str, seconds: float) -> None:
        self._call("bench", "inject", [channel, fault, seconds])

    def press_button(self, seconds: float) -> None:
        self._call("bench", "press_button", [round(seconds * 1000)])

    def keep_awake(self) -> None:
        """Be a technician who stands by a home kit, and wakes it whenever it goes dark."""
        if self.settings["kit"] == "home":
            self._next_press_s = self.now_s + _BETWEEN_PRESSES_S

    def powered_down_s(self, channel: str) -> float:
        return float(self._call("bench", "powered_down_s", [channel]))

    def panel(self) -> dict[str, int]:
        return dict(self._call("bench", "panel", []))

    def inspect(self) -> Json:
        """The board's state (off, running or repl), boots, radio, speed, sockets and memory."""
        return dict(self._call("inspect")) | {"pid": self._board.pid}

    def write_usb(self, data: bytes) -> None:
        with self._lock:
            self._usb_input.append(["usb", 0, data.hex()])

    def read_usb(self) -> bytes:
        with self._lock:
            data = bytes(self._board.printed + self._usb_output)
            self._board.printed.clear()
            self._usb_output.clear()
            return data

    def limit_usb(self, room_bytes: int | None) -> None:
        """Be a host that takes only so many more bytes; with None, one that reads again."""
        with self._lock:
            self._usb_input.append(["usb_room", 0, -1 if room_bytes is None else room_bytes])

    @property
    def _station(self) -> Station:
        assert self.network.station, "the laptop is off"
        return self.network.station

    def _call(self, name: str, *args: object) -> Any:
        with self._lock:
            return self._board.call(name, *args)

    def _wait(self, condition: Callable[[], object]) -> None:
        """A second at a time, so that the collector repeats a command when it would in life."""
        if not any(self.run(1, condition) for _ in range(_PATIENCE_S)):
            raise InputError(Text("link.no_reply", rig=self.name))

    def _step(self, end_s: int) -> None:
        """Let the board go on until it has something to send, or something is due to happen."""
        self._plan.inject_due()
        if self.now_s >= self._next_press_s:
            self.press_button(_PRESS_S)
            self._next_press_s = self.now_s + _BETWEEN_PRESSES_S
        due_s = self._plan.next_due_s(), self.network.next_change_s(), self._next_press_s
        until_s = math.ceil(min(end_s, *due_s))
        traffic, self._usb_input = self.network.take_incoming() + self._usb_input, []
        report = self._board.ask({"traffic": traffic, "until_s": until_s})
        now_s = report["us"] / 1e6
        if self._clock:
            self._clock.now_s = round(self._clock.now_s + now_s - self.now_s, 6)
        self.now_s = now_s
        for name, _, *args in report["traffic"]:
            if name == "usb":
                self._usb_output += bytes.fromhex(args[0])
        self.network.carry(now_s, report["traffic"])
        if self.network.station:
            self.network.station.collector.tick()


def _link_to(station: Station, name: str) -> Json:
    mqtt = {"host": "127.0.0.1", "port": station.port}
    mqtt["password"] = station.access.rig_password(name)
    mqtt["discovery_key"] = station.access.discovery_key(name)
    return {"mqtt": mqtt, "wifi": {"mode": "station", "ssid": "simulated", "password": "simulated"}}
