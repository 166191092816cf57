from statistics import correlation, mean, stdev

import pytest

from simulated import clock, machine
from simulated.rng import Rng
from simulated.wiring import wire_up
from stoverig._rigs.boards import rig_settings
from tests.support.bench import World

SETTINGS = rig_settings("pico-w")


@pytest.fixture
def bench():
    clock.install()
    yield wire_up(SETTINGS, World(air_c=20, water1_c=50), seed=1)
    clock.uninstall()


def test_noise_is_white_with_the_asked_spread():
    rng = Rng(3)
    draws = [rng.gauss(10, 2) for _ in range(20_000)]
    assert (mean(draws), stdev(draws)) == pytest.approx((10, 2), abs=0.05)
    assert abs(correlation(draws[1:], draws[:-1])) < 0.03


def test_neighbouring_seeds_and_names_are_unrelated():
    first = [Rng(seed, "water1_c").random() for seed in range(2000)]
    second = [Rng(seed, "water2_c").random() for seed in range(2000)]
    assert mean(first) == pytest.approx(0.5, abs=0.03)
    assert abs(correlation(first, second)) < 0.08
    assert abs(correlation(first[1:], first[:-1])) < 0.08


def test_chips_are_ideal_unless_asked_and_their_errors_repeat_with_the_seed(bench):
    def offsets(seed):
        drawn = wire_up(SETTINGS, World(), seed, imperfect=True)
        return [drawn.chip(f"water{n}_c").offset for n in range(1, 6)]

    assert bench.chip("water1_c").offset == 0
    assert offsets(1) == offsets(1) != offsets(2)
    assert len(set(offsets(1))) == 5
    assert max(map(abs, offsets(1))) <= 2


def test_the_button_pulls_its_pin_low_for_as_long_as_it_is_pressed(bench):
    button = machine.Pin(SETTINGS["panel"]["button"], machine.Pin.IN, machine.Pin.PULL_UP)
    levels = [button.value()]
    bench.press_button(300)
    for _ in range(2):
        clock.advance_us(200_000)
        levels.append(button())
    assert levels == [1, 0, 1]


def test_the_panel_shows_and_counts_what_the_firmware_did(bench):
    led, buzzer = (
        machine.Pin(SETTINGS["panel"][part], machine.Pin.OUT) for part in ("led", "buzzer")
    )
    for level in (1, 1, 0, 1):
        led.value(level)
    buzzer.on()
    buzzer.off()
    assert bench.panel() == {"led": 1, "flashes": 2, "buzzer": 0, "beeps": 1}


def test_a_fault_that_the_chip_cannot_have_is_refused(bench):
    assert "open" in bench.faults("air_c")
    with pytest.raises(ValueError, match="stall"):
        bench.inject("air_c", "stall", 1)


def test_the_wrong_spi_mode_or_two_selected_chips_do_not_pass_unseen(bench):
    def frame(phase):
        pins = {
            role: machine.Pin(SETTINGS["buses"]["spi0"][role]) for role in ("sck", "mosi", "miso")
        }
        data = bytearray(4)
        machine.SPI(0, baudrate=1_000_000, polarity=0, phase=phase, **pins).readinto(data)
        return data

    air, water = (machine.Pin(sensor["cs"]) for sensor in SETTINGS["sensors"][:2])
    air.off()
    assert frame(0) == frame(0) != frame(1)
    water.off()
    with pytest.raises(RuntimeError, match="two chips"):
        frame(0)
