"""The real drivers on simulated chips, without the rest of the firmware."""

import asyncio
import sys
from contextlib import contextmanager
from unittest.mock import patch

from simulated import clock, machine
from simulated.ports import Module
from simulated.wiring import wire_up
from stoverig._rigs.boards import rig_settings


class World(dict):
    value = dict.get


async def read_in_units(sensor):
    from rig.sampler import PREPARE_MS

    if hasattr(sensor, "prepare"):
        sensor.prepare()
        await asyncio.sleep_ms(PREPARE_MS)
    readings = sensor.read_now() if hasattr(sensor, "read_now") else await sensor.read()
    scales = sensor.scales or [1] * len(readings)
    return {
        channel: reading if isinstance(reading, str) or scale == 1 else reading / scale
        for channel, reading, scale in zip(sensor.channels, readings, scales, strict=True)
    }


class Rig:
    """Of a kit's sensors, only the one that reads `channel` is opened."""

    def __init__(self, settings, channel, world, seed):
        self.channel = channel
        self.world = World(world)
        self.bench = wire_up(settings, self.world, seed)
        self.chip = self.bench.chip(channel)
        self._settings = settings
        self.reboot()

    def reboot(self):
        """Start the firmware again, while the chips keep their power."""
        from rig.drivers import buses, open_sensors

        with patch.object(buses, "sys", Module(sys, platform=machine.board.platform), create=True):
            (self.sensor,) = open_sensors(self._settings)

    def inject(self, fault, seconds=1e6):
        self.bench.inject(self.channel, fault, seconds)

    def read_all(self):
        """One second of the sampler's work."""
        began_us = clock.now_us()
        readings = {}

        async def read():
            readings.update(await read_in_units(self.sensor))

        asyncio.run(read())
        spent_us = clock.now_us() - began_us
        assert spent_us < 900_000
        clock.advance_us(1_000_000 - spent_us)
        return readings

    def read(self):
        return self.read_all()[self.channel]

    def run(self, seconds):
        return [self.read() for _ in range(seconds)]


@contextmanager
def rigs():
    """Gives a function that builds a `Rig`. `chip` is its "simulated" table."""

    def build(channel, world, kit="cookstove", *, board="pico-w", chip=None, seed=1, **options):
        settings = rig_settings(board, kit, **options)
        (spec,) = (each for each in settings["sensors"] if channel in each["channels"].values())
        settings["sensors"] = [spec | {"simulated": chip or {}}]
        return Rig(settings, channel, world, seed)

    clock.install()
    try:
        yield build
    finally:
        clock.uninstall()


def numbers(readings):
    return [reading for reading in readings if not isinstance(reading, str)]
