import asyncio
import json
import os
import subprocess
import sys

import pytest

from rig.drivers import CAUSES, NOT_FAULTS, open_sensors
from shared_calc import _catalogue
from simulated.wiring import wire_up
from stoverig._rigs.boards import rig_settings
from stoverig._rigs.boards.chips import CHIPS
from tests.support.bench import World, read_in_units
from tests.support.micropython import needs_micropython, run_micropython
from tests.support.paths import ROOT

RIGS = [
    rig_settings("esp32", "heater"),
    rig_settings("pico", "heater", probe="max31856"),
    rig_settings("pico-w", "emissions", probe="ds18b20"),
    rig_settings("esp32", "air", sites=3, co2="scd41"),
    rig_settings("pico2-w", "air", co="ads1115", sites=2),
]

# Every channel has a value of its own, so that crossed wires show. After 70 s, each sensor meets
# each of its faults in turn.
SCRIPT = """
import json, sys
from simulated import clock
clock.install()
import asyncio
from simulated.wiring import wire_up

with open(sys.argv[-1]) as file:
    settings, truth = json.load(file)
class World:
    value = staticmethod(truth.get)
bench = wire_up(settings, World, 7)
from rig.drivers import open_sensors
log = {}

async def sample(sensor):
    first = sensor.channels[0]
    if hasattr(sensor, "set_pressure"):
        sensor.set_pressure(truth["pressure_pa"])
    faults = bench.faults(first)
    for second in range(70 + 3 * len(faults)):
        if second >= 70 and second % 3 == 1:
            bench.inject(first, faults[(second - 70) // 3], 2)
        if hasattr(sensor, "prepare"):
            sensor.prepare()
            await asyncio.sleep_ms(250)
        readings = sensor.read_now() if hasattr(sensor, "read_now") else await sensor.read()
        for channel, reading, scale in zip(sensor.channels, readings, sensor.scales or [1] * 4):
            reading = reading if isinstance(reading, str) else reading / scale
            log.setdefault(channel, []).append(reading)
        assert clock.now_us() < second * 1_000_000 + 950_000, first
        await asyncio.sleep_ms((second + 1) * 1000 - clock.now_us() // 1000)

async def main():
    await asyncio.gather(*[sample(sensor) for sensor in open_sensors(settings)])
asyncio.run(main())
print(json.dumps([log, [name for name in sys.modules if name.startswith("rig.drivers.")]]))
"""


def scenario(settings, tmp_path):
    channels = [name for sensor in settings["sensors"] for name in sensor["channels"].values()]
    truth = {name.replace("_mv", "_ppm"): 20.0 + 4 * n for n, name in enumerate(channels)}
    truth |= {"pressure_pa": 61_640.0, "co2_ppm": 1500.0}
    path = tmp_path / "scenario.json"
    path.write_text(json.dumps([settings, truth]), encoding="utf-8")
    return path, truth


def run_cpython(path):
    folders = os.pathsep.join(str(ROOT / name) for name in ("firmware", "boards", "."))
    command = [sys.executable, "-c", SCRIPT, path]
    return json.loads(subprocess.check_output(command, env=os.environ | {"PYTHONPATH": folders}))


def test_the_rigs_here_use_every_driver():
    assert {sensor["driver"] for rig in RIGS for sensor in rig["sensors"]} == set(CHIPS)


@pytest.mark.parametrize("settings", RIGS)
def test_all_sensors_at_once_each_read_their_own_channel(settings, tmp_path):
    path, truth = scenario(settings, tmp_path)
    log, loaded = run_cpython(path)
    for channel, readings in log.items():
        values = [each for each in readings[60:70] if each != "not_due"]
        expected = truth[channel.replace("_mv", "_ppm")]
        if channel.endswith("_counts"):
            values = [
                (each - 84_000) / (143.166 if "scale" in channel else 14.3166) for each in values
            ]
        elif channel.endswith("_mv"):
            values = [(each - 250) / 2 for each in values]
        tolerance = 20 if channel in ("pressure_pa", "co2_ppm") else 1.9
        assert sum(values) / len(values) == pytest.approx(expected, abs=tolerance), channel
        causes = {each for each in readings[70:] if isinstance(each, str)}
        assert causes <= set(CAUSES)
        assert causes - set(NOT_FAULTS), channel
    drivers = {name.rpartition(".")[2] for name in loaded} & set(CHIPS) - {"ads1115"}
    assert drivers == {sensor["driver"] for sensor in settings["sensors"]} - {"ads1115"}


@needs_micropython
@pytest.mark.parametrize("settings", RIGS)
def test_micropython_gives_the_same_readings_and_causes(settings, tmp_path):
    path, _ = scenario(settings, tmp_path)
    log, _ = json.loads(run_micropython(SCRIPT, path.name, cwd=tmp_path))
    expected, _ = run_cpython(path)
    assert log == {name: pytest.approx(readings) for name, readings in expected.items()}


@pytest.mark.parametrize("change", [{"driver": "max6675"}, {"driver": "buses"}, {"bus": "spi9"}])
def test_a_sensor_that_cannot_be_opened_does_not_stop_the_rest(build, change):
    settings = rig_settings("pico", water_probes=1)
    wire_up(settings, World(air_c=20, water1_c=50), seed=1)
    settings["sensors"][0] |= change
    readings = []

    async def read():
        for sensor in open_sensors(settings)[:2]:
            readings.extend((await read_in_units(sensor)).values())

    asyncio.run(read())
    assert readings == ["bad_settings", pytest.approx(50, abs=0.5)]


@pytest.mark.parametrize("cause", [*CAUSES, "late", "driver_error"])
def test_every_cause_says_what_to_look_at(cause):
    assert _catalogue.has(f"sensors.cause.{cause}")
