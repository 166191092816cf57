"""The firmware on desktop MicroPython: `python -m tools.benchmarks.firmware [name ...]`."""

# mypy: allow-untyped-calls

import json
import sys
import time
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import psutil  # type: ignore[import-untyped]

from stoverig._rigs.boards import rig_settings
from stoverig._rigs.staging import stage
from stoverig._simulator import FAULT_GROUPS
from tests.support.micropython import run_micropython
from tests.support.rig import Site

_WATER = [f"water{n}_c" for n in range(1, 6)]
_THERMOCOUPLES = [*_WATER, *(f"surface{n}_c" for n in range(1, 6)), "stack_c", "tunnel_c", "air_c"]
_HOUR_S = 3600
_SCRIPTS = Path(__file__).with_name("micropython_scripts")

# A boil in five vessels, with their probes calibrated and the scale calibrated and tared.
_PROBE = {"points": [[0.37, 0], [91.83, 91.4]], "date": ""}
_SCALE = {"points": [[84_000.5 + 143.2 * g, g] for g in range(0, 20_001, 5000)], "date": ""}
_MID_TEST = {
    "phase": {"label": "a", "mode": "boil", "channels": _WATER, "params": {}},
    "calibrations": dict.fromkeys(_WATER, _PROBE) | {"scale_counts": _SCALE},
    "tares_g": {"scale_counts": 512.25},
}


def _sixteen_channels(noise: float = 1) -> dict[str, Any]:
    settings = rig_settings("pico-w")
    scale, barometer = settings["sensors"][-2:]
    del barometer["channels"]["temp_c"]
    probes = [
        {"driver": "max31855", "bus": "spi0", "cs": 100 + n, "channels": {"temp_c": channel}}
        | {"simulated": {"noise": noise}}
        for n, channel in enumerate(_THERMOCOUPLES)
    ]
    return settings | {"sensors": [*probes, scale, barometer]}


def _run_script(name: str, path: Path, heap: str = "16M") -> Any:
    script = (_SCRIPTS / f"{name}.py").read_text(encoding="utf-8")
    return json.loads(run_micropython(script, path, heap=heap))


def work(folder: Path) -> dict[str, float]:
    link = {"wifi": {"ssid": "a"}, "mqtt": {"host": "127.0.0.1", "password": "a"}}
    names = stage(_sixteen_channels() | {"name": "a", "link": link}, folder)
    (folder / "job.json").write_text(json.dumps([names, _MID_TEST]), encoding="utf-8")
    us, allocated = _run_script("work", folder)
    size = sum((folder / name).stat().st_size for name in names)
    return {"us_a_sample": us, "bytes_a_sample": allocated, "compiled_bytes": size}


def memory(folder: Path) -> dict[str, float]:
    """A day with link faults. Before the first boot the heap holds only the simulator."""
    with Site(folder, settings=_sixteen_channels()) as site:
        rig = site.rig
        simulator = rig.inspect()["heap_bytes"]
        rig.command("start_phase", label="a", mode="boil", channels=_WATER)
        rig.start_faults(["link"], every_s=600)
        heaps = []
        for _ in range(24):
            rig.run(_HOUR_S)
            heaps.append(rig.inspect()["heap_bytes"] - simulator)
    return {"first_hour_bytes": heaps[0], "last_hour_bytes": heaps[-1], "most_bytes": max(heaps)}


def backlog(folder: Path) -> dict[str, float]:
    """The chip model's noise is 0.1 °C, so this has 0.25 °C."""
    with Site(folder, settings=_sixteen_channels(noise=2.5)) as site:
        rig = site.rig
        free_bytes = rig.command("selftest")["selftest"]["free_bytes"]
        site.stop_laptop()
        for channel in _THERMOCOUPLES:
            rig.act("ramp", channel=channel, to=900, seconds=6 * _HOUR_S)
        rig.run(6 * _HOUR_S)
        site.start_laptop()
        rig.run(60, site.status)
        full, began_s = site.status(), time.monotonic()
        site.catch_up()
        return {
            "upload_s": time.monotonic() - began_s,
            "flash_free_at_first_bytes": free_bytes,
            "flash_used_bytes": free_bytes - full["free_bytes"],
            "flash_left_bytes": full["free_bytes"],
            "period_ms": full["period_ms"],
        }


def cuts(folder: Path) -> dict[str, float]:
    block, state = _run_script("cuts", folder / "flash.img", heap="2M")
    return {"survived_in_a_block": block, "survived_in_a_block_and_state": state}


def faults(folder: Path) -> dict[str, float]:
    with Site(folder) as site:
        site.rig.start_faults(FAULT_GROUPS, every_s=70)
        while sum(site.rig.fault_counts().values()) < 1000:
            site.rig.run(100)
        site.rig.stop_faults()
        site.rig.run(60)
        boots = site.assert_each_second_stored_once()
        injected = sum(site.rig.fault_counts().values())
    return {"faults": injected, "samples_stored_once": sum(map(len, boots.values()))}


def simulation(folder: Path) -> dict[str, float]:
    with Site(folder, settings=rig_settings("pico-w"), world="cookstove") as site:
        site.rig.act("fill", vessel=1)
        site.rig.command("start_phase", label="a", mode="boil", channels=_WATER[:2])
        board = psutil.Process(site.rig.inspect()["pid"])
        board_s, host_s = sum(board.cpu_times()[:2]), time.process_time()
        site.rig.run(25_000)
        return {
            "board_cpu_s": sum(board.cpu_times()[:2]) - board_s,
            "host_cpu_s": time.process_time() - host_s,
        }


_PARTS: dict[str, Callable[[Path], dict[str, float]]] = {
    part.__name__: part for part in (work, memory, backlog, cuts, faults, simulation)
}


def measure(names: list[str] | None = None) -> dict[str, float]:
    figures: dict[str, float] = {}
    for name in names or _PARTS:
        with TemporaryDirectory() as folder:
            figures |= {f"{name}_{key}": n for key, n in _PARTS[name](Path(folder)).items()}
    return figures


if __name__ == "__main__":
    print(json.dumps(measure(sys.argv[1:]), indent=1))
