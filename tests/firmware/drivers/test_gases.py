import math
from statistics import mean

import pytest

from tests.support.bench import numbers

QUIET = {"noise": 0}
# The option that picks a sensor: its channel, a value in its range, and one above.
SENSORS = {
    ("co", "ze07"): ("co_ppm", 120, 700),
    ("co", "ze07_analog"): ("co_ppm", 120, 700),
    ("co2", "scd30"): ("co2_ppm", 2400, 12_000),
    ("co2", "scd41"): ("co2_ppm", 2400, 6000),
    ("pm", "pms5003"): ("pm25_ug_m3", 300, 4000),
    ("pm", "sps30"): ("pm25_ug_m3", 300, 4000),
}
each_sensor = pytest.mark.parametrize("choice", SENSORS, ids=lambda choice: choice[1])
SERIAL = [("co", "ze07"), ("pm", "pms5003")]
CO2 = [("co2", "scd30"), ("co2", "scd41")]


@pytest.fixture
def gas(build):
    def gas(choice, value=None, pressure_pa=101_325, warm=True, chip=QUIET, board="pico-w"):
        channel, usual, _ = SENSORS[choice]
        world = {channel: usual if value is None else value, "pressure_pa": pressure_pa}
        rig = build(channel, world, "air", board=board, chip=chip, **dict([choice]))
        if pressure_pa and hasattr(rig.sensor, "set_pressure"):
            rig.sensor.set_pressure(pressure_pa)
        if warm:
            rig.run(70)
        return rig

    return gas


@each_sensor
def test_it_warms_up_and_then_reads_true(gas, choice):
    readings = gas(choice, warm=False, chip={}).run(200)
    assert set(readings[:30]) == {"warming_up"}
    assert {each for each in readings[60:] if isinstance(each, str)} <= {"not_due"}
    assert mean(numbers(readings)) == pytest.approx(SENSORS[choice][1], rel=0.003)


@each_sensor
def test_over_range_is_never_a_number(gas, choice):
    assert set(gas(choice, SENSORS[choice][2]).run(20)) - {"not_due"} == {"over_range"}


@each_sensor
def test_a_step_arrives_with_the_sensors_lag(gas, choice):
    rig = gas(choice)
    before = SENSORS[choice][1]
    rig.world[rig.channel] = before / 2
    last = numbers(rig.run(int(2 * rig.chip.LAG_S)))[-1]
    assert math.exp(-2.6) < last / (before / 2) - 1 < math.exp(-1.5)


@each_sensor
def test_unplugged_it_is_missing_and_plugged_in_it_comes_back(gas, choice):
    rig = gas(choice)
    rig.inject("absent", 40)
    away = rig.run(40)
    assert numbers(away[1:]) == []
    assert set(away[7:]) == {"no_chip"}
    back = rig.run(120)
    assert numbers(back[:20]) == []
    assert numbers(back)[-1] == pytest.approx(SENSORS[choice][1], rel=0.003)


@each_sensor
def test_it_survives_a_reboot_of_the_board_alone(gas, choice):
    rig = gas(choice)
    rig.reboot()
    if choice in CO2:
        rig.sensor.set_pressure(101_325)
    readings = rig.run(80)
    assert "no_chip" not in readings
    assert numbers(readings)[-1] == pytest.approx(SENSORS[choice][1], rel=0.003)


@pytest.mark.parametrize("choice", [*SERIAL, *CO2, ("pm", "sps30")])
def test_a_flipped_bit_is_caught(gas, choice):
    rig = gas(choice)
    rig.inject("bad_data")
    readings = rig.run(200)[1:]
    assert numbers(readings) == []
    assert "bad_data" in readings


@pytest.mark.parametrize(("choice", "period_s"), [(CO2[0], 2), (CO2[1], 5)])
def test_a_slow_sensor_gives_each_reading_once(gas, choice, period_s):
    readings = gas(choice).run(100)
    assert len(numbers(readings)) == 100 / period_s
    assert readings.count("not_due") == 100 - 100 / period_s


@pytest.mark.parametrize("choice", CO2)
@pytest.mark.parametrize(
    ("pressure_pa", "told_hpa"), [(101_325, 1013), (74_000, 740), (61_640, 700)]
)
def test_co2_is_right_at_any_altitude(gas, choice, pressure_pa, told_hpa):
    rig = gas(choice, pressure_pa=pressure_pa)
    assert numbers(rig.run(10))[-1] == pytest.approx(2400, abs=1)
    assert rig.chip.pressure_hpa == told_hpa
    assert rig.chip.self_calibration is False


@pytest.mark.parametrize("choice", CO2)
def test_co2_waits_for_the_barometer_and_follows_it(gas, choice):
    rig = gas(choice, pressure_pa=None)
    rig.world["pressure_pa"] = 80_000
    assert set(rig.run(10)) == {"no_pressure", "not_due"}
    rig.sensor.set_pressure(80_000)
    readings = numbers(rig.run(20))
    assert readings == pytest.approx([2400] * len(readings), abs=1)
    assert rig.chip.pressure_hpa == 800


def test_an_scd41_that_blinks_off_unseen_is_set_up_again(gas):
    rig = gas(("co2", "scd41"), pressure_pa=61_640)
    rig.chip.power_up()
    readings = rig.run(70)
    assert "no_chip" in readings
    assert numbers(readings)[-1] == pytest.approx(2400, abs=1)
    assert rig.chip.self_calibration is False


@pytest.mark.parametrize("board", ["pico-w", "esp32"])
def test_the_bus_outwaits_the_scd30s_longest_clock_stretch(gas, board):
    rig = gas(("co2", "scd30"), board=board)
    rig.inject("stretch")
    assert len(numbers(rig.run(4))) == 2


@pytest.mark.parametrize("choice", [*CO2, ("pm", "sps30")])
def test_one_refusal_by_a_busy_chip_costs_no_warm_up(gas, choice):
    rig = gas(choice)
    rig.chip.busy_for(20_000)
    readings = rig.run(10)
    assert len(numbers(readings)) >= 2
    assert not {"no_chip", "warming_up"} & set(readings)


def test_sps30_cleans_its_fan_at_each_start_and_settles_before_it_is_believed(gas):
    rig = gas(("pm", "sps30"), warm=False)
    readings = rig.run(60)
    assert rig.chip.cleanings == 1
    assert set(readings[:40]) == {"warming_up"}
    assert len(numbers(readings)) >= 19


def test_an_sps30_that_cleans_its_fan_unasked_is_not_taken_for_lost(gas):
    rig = gas(("pm", "sps30"))
    rig.chip.clean_fan()
    assert set(rig.run(20)) == {"not_due", 300}


def test_sps30_with_a_stopped_fan_does_not_report_clean_air(gas):
    rig = gas(("pm", "sps30"))
    rig.inject("fan_stopped")
    assert set(rig.run(10)) - {"not_due"} == {"chip_fault"}


def test_an_early_sps30_without_a_status_register_works(gas):
    assert numbers(gas(("pm", "sps30"), chip=QUIET | {"early": True}).run(2))[-1] == 300


@pytest.mark.parametrize("choice", SERIAL)
def test_bytes_lost_in_a_flash_write_cost_only_their_frame(gas, choice):
    rig = gas(choice)
    rig.inject("dropped_bytes")
    readings = numbers(rig.run(600))
    assert set(readings) == {SENSORS[choice][1]}
    assert len(readings) > 350


@pytest.mark.parametrize("choice", SERIAL)
def test_no_cut_of_any_frame_makes_a_wrong_number(gas, choice):
    rig = gas(choice)
    length = len(rig.chip.frame(0))
    # A ZE07's checksum is one byte, so try enough values to meet each of its 256.
    for value in (tenths / 10 for tenths in range(256)) if length == 9 else (0, 66, 77, 333):
        frame = rig.chip.frame(value)
        for first in range(length):
            for end in range(first + 1, length + 1):
                stream = frame[:first] + frame[end:] + frame * 3
                found = [rig.sensor._take(byte) for byte in stream]
                assert set(found) - {None, "bad_data"} == {value}


def test_ze07_example_frame(gas):
    rig = gas(("co", "ze07"))
    rig.chip.frame = lambda value: bytes.fromhex("FF 04 03 01 00 25 13 88 38")
    assert rig.run(2)[-1] == 3.7


@pytest.mark.parametrize(("word", "crc"), [(b"\xbe\xef", 0x92), (b"\0\0", 0x81)])
def test_sensirions_checksum_on_both_sides_of_the_bus(gas, word, crc):
    from rig.drivers.sensirion import crc8
    from simulated.chips.sensirion import with_checksums

    assert crc8(*word) == with_checksums(word)[2] == crc


def test_each_cell_on_an_ads1115_has_its_own_reading_or_cause(build):
    world = {"co_a_ppm": 40, "co_c_ppm": 2000}
    rig = build("co_a_mv", world, "air", co="ads1115", sites=3, chip=QUIET)
    assert rig.read_all() == {"co_a_mv": 330, "co_b_mv": "open_probe", "co_c_mv": "over_range"}
    rig.inject("reset")
    assert set(rig.read_all().values()) == {"bad_data"}


@pytest.mark.parametrize("counts_per_pa", [240, 60])
@pytest.mark.parametrize("pressure_pa", [101_325, 61_640])
@pytest.mark.parametrize("true_pa", [-25, 0, 12.5])
def test_sdp810_is_right_at_any_altitude(build, counts_per_pa, pressure_pa, true_pa):
    world = {"pitot_pa": true_pa, "pressure_pa": pressure_pa}
    rig = build("pitot_pa", world, "heater", chip=QUIET | {"counts_per_pa": counts_per_pa})
    assert rig.read() == "no_pressure"
    rig.sensor.set_pressure(pressure_pa)
    assert rig.read() == pytest.approx(true_pa, abs=0.02)


def test_sdp810_faults_and_recovery(build):
    rig = build("draft_pa", {"draft_pa": 200}, "heater", chip=QUIET)
    rig.sensor.set_pressure(101_325)
    assert rig.read() == "over_range"
    rig.world["draft_pa"] = -200
    assert rig.read() == "under_range"
    rig.world["draft_pa"] = 10
    for fault, cause in (("absent", "no_chip"), ("bad_data", "bad_data")):
        rig.inject(fault, 2)
        assert rig.run(3) == [cause, cause, pytest.approx(10, abs=0.01)]
