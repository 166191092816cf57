"""Adafruit's real libraries, on the simulated chips behind stand-ins for Blinka's buses."""

import asyncio
import signal
import sys
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest

from simulated import clock
from simulated.chips.bme280 import Bme280
from simulated.chips.max31855 import Max31855
from simulated.rng import Rng
from simulated.worlds.still import Still
from stoverig._cli.main import main
from stoverig._rigs.connection import await_rig
from stoverig._rigs.pi import open_sensors
from stoverig._rigs.station import Station
from stoverig._store import Span


class Bus:
    def try_lock(self):
        # The drivers really sleep, and the chips count virtual time.
        clock.advance_us(200_000)
        return True

    def unlock(self):
        pass

    def configure(self, **_):
        pass


class Spi(Bus):
    def __init__(self):
        self.selects = []

    def readinto(self, buffer):
        (chip,) = [select.chip for select in self.selects if not select.value]
        buffer[:] = chip.exchange(bytes(4)) or b"\xff" * 4

    def select(self, chip):
        pin = SimpleNamespace(chip=chip, value=True, switch_to_output=lambda value: None)
        self.selects.append(pin)
        return pin


class I2c(Bus):
    def __init__(self, chip):
        self.chip = chip

    def _answering(self):
        if not self.chip.present():
            raise OSError(121, "no acknowledgement")
        return self.chip

    def writeto(self, address, data, **_):
        chip = self._answering()
        if data:
            chip.write(bytes(data))

    def readfrom_into(self, address, buffer, **_):
        buffer[:] = self._answering().read(len(buffer))


@pytest.fixture
def pi(monkeypatch):
    # Imported first, so that the libraries themselves meet the real Blinka.
    import stoverig._rigs.pi.sensors  # noqa: F401

    world = Still({"water1_c": 250.0, "air_c": 12.0, "pressure_pa": 61_640.0})

    def chip(model, **channels):
        return model({"channels": channels}, world, Rng(1, min(channels.values())))

    water, air = (chip(Max31855, temp_c=channel) for channel in ("water1_c", "air_c"))
    spi, i2c = Spi(), I2c(chip(Bme280, pressure_pa="pressure_pa"))
    board = SimpleNamespace(SPI=lambda: spi, I2C=lambda: i2c, D5=water, D6=air)
    monkeypatch.setitem(sys.modules, "board", board)
    monkeypatch.setattr("digitalio.DigitalInOut", spi.select)
    return SimpleNamespace(water=water, i2c=i2c, board=board)


def _read(sensor):
    return asyncio.run(sensor.read())


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ("miso_low", "no_chip"),
        ("absent", "no_chip"),
        ("open", "open_probe"),
        ("short_to_ground", "short_to_ground"),
        ("short_to_supply", "short_to_supply"),
    ],
)
def test_a_faulty_probe_gives_a_cause_and_recovers(pi, fault, cause):
    (probe,) = open_sensors({"water1_c": 5}, None)
    pi.water.inject(fault, 0.3)
    assert _read(probe) == [cause]
    assert _read(probe) == [pytest.approx(250, abs=0.4)]
    assert probe.cold_junction_c == 20


def test_the_false_readings_that_adafruit_lets_through(pi):
    from adafruit_bme280.basic import Adafruit_BME280_I2C
    from adafruit_max31855 import MAX31855

    (barometer,) = open_sensors({}, 0x76)
    assert _read(barometer) == pytest.approx([61_640, 40, 20], rel=0.002)
    theirs = Adafruit_BME280_I2C(pi.i2c, 0x76)
    pi.i2c.chip.inject("reset", 1e6)
    assert 700 < theirs.pressure < 900
    assert _read(barometer) == ["restarted"] * 3
    pi.water.inject("miso_low", 1e6)
    assert MAX31855(pi.board.SPI(), pi.board.SPI().select(pi.water)).temperature == 0


def test_a_barometer_that_is_away_stuck_or_another_chip(pi, monkeypatch):
    (barometer,) = open_sensors({}, 0x76)
    pi.i2c.chip.inject("absent", 0.3)
    assert _read(barometer) == ["no_chip"] * 3
    assert _read(barometer)[0] == pytest.approx(61_640, abs=15)
    monkeypatch.setattr(pi.i2c.chip, "read", lambda count: b"\xff" * count)
    assert _read(barometer) == ["bad_data"] * 3
    assert _read(barometer) == ["wrong_chip"] * 3


def test_the_command_feeds_the_same_collector_and_store_until_ctrl_c(pi, tmp_path):
    def operate():
        try:
            rig = await_rig(station, "pi", 60)
            span = Span("pi", rig.now())
            assert station.collector.wait_for(lambda: _has_boiling_point(station), 60)
            rig.command("start_phase", label="a", mode="boil", channels=["air_c"])
            assert station.collector.wait_for(lambda: rig.store.recording(span).times_s, 60)
            return rig.store.recording(span).values
        finally:
            if running:
                signal.raise_signal(signal.SIGINT)

    with Station(tmp_path) as station, ThreadPoolExecutor() as pool:
        # A process started in the background ignores Ctrl-C.
        before = signal.signal(signal.SIGINT, signal.default_int_handler)
        running = True
        operator = pool.submit(operate)
        words = ["pi", "--air", "6", "--mqtt-port", str(station.port), "--data", str(tmp_path)]
        try:
            assert main(words) == 130
        finally:
            running = False
            signal.signal(signal.SIGINT, before)
    values = operator.result()
    assert values["water1_c"][-1] == pytest.approx(250, abs=0.4)
    assert values["air_c"][-1] == pytest.approx(12, abs=0.4)
    assert values["pressure_pa"][-1] == pytest.approx(61_640, abs=15)


def _has_boiling_point(station):
    return (station.collector.state("pi").live or {}).get("boiling_point_c")


def test_without_the_extra_or_the_pins_or_with_a_shared_pin(pi, monkeypatch, capsys):
    assert main(["pi", "--water", "5", "6", "--air", "6"]) == 2
    assert "a GPIO of its own" in capsys.readouterr().err
    del pi.board.SPI
    assert main(["pi"]) == 2
    assert "raspi-config" in capsys.readouterr().err
    monkeypatch.delitem(sys.modules, "stoverig._rigs.pi.sensors")
    monkeypatch.setitem(sys.modules, "adafruit_max31855", None)
    assert main(["pi"]) == 2
    assert 'pip install "stoverig[pi]"' in capsys.readouterr().err
