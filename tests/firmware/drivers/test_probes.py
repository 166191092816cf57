from statistics import mean, stdev

import pytest

from shared_calc.onboard.water import WaterDetector
from simulated import clock
from stoverig._base.channels import cause_advice

QUIET = {"noise": 0}


def with_frame(build, frame):
    rig = build("water1_c", {})
    rig.chip.exchange = lambda data: frame.to_bytes(4, "big")
    return rig


@pytest.mark.parametrize(
    ("true_c", "junction_c", "frame", "corrected_c"),
    [
        (5, 25, 0x00581900, 4.902),
        (86.5, 5, 0x05600500, 86.584),
        (100, 25, 0x06401900, 99.962),
        (250, 25, 0x0F6C1900, 249.992),
        (600, 25, 0x25C41900, 600.096),
        (800, 25, 0x32701900, 800.083),
    ],
)
def test_max31855_frames_and_their_correction(build, true_c, junction_c, frame, corrected_c):
    rig = build("water1_c", {"water1_c": true_c, "board_c": junction_c}, chip=QUIET)
    assert rig.read() == pytest.approx(corrected_c, abs=0.01)
    assert rig.chip.exchange(bytes(4)) == frame.to_bytes(4, "big")


@pytest.mark.parametrize(
    ("field", "junction_c"),
    [(0x7F0, 127), (0x649, 100.5625), (0x190, 25), (0xFFF, -0.0625), (0xC90, -55)],
)
def test_max31855_datasheet_cold_junctions(build, field, junction_c):
    rig = with_frame(build, 0x0064 << 18 | field << 4)
    rig.read()
    assert rig.sensor.cold_junction_c == junction_c


@pytest.mark.parametrize(
    ("field", "expected"),
    [
        (0x1900, "over_range"),
        (0x0FA0, pytest.approx(999.2, abs=0.1)),
        (0x0193, pytest.approx(100.75, abs=0.1)),
        (0x0064, pytest.approx(25, abs=0.1)),
        # 1.042 mV below the cold junction's 1.000 mV.
        (0x3FFF, pytest.approx(-1.06, abs=0.02)),
        (0x3C18, "under_range"),
    ],
)
def test_max31855_datasheet_probe_fields(build, field, expected):
    assert with_frame(build, field << 18 | 0x1900).read() == expected


@pytest.mark.parametrize("frame", [0x06421900, 0x06401908, 0x06411900, 0x06401901, 0x06408000])
def test_max31855_impossible_frames_give_no_number(build, frame):
    assert with_frame(build, frame).read() == "bad_data"


def test_max31855_remembers_a_frame_only_with_its_status_and_cold_junction(build):
    rig = build("water1_c", {})
    frames = iter([0x06401900, 0x06411902, 0x06401908, 0x06400500, 0x06401900])
    rig.chip.exchange = lambda data: next(frames).to_bytes(4, "big")
    first, shorted, damaged, colder, again = rig.run(5)
    assert (shorted, damaged) == ("short_to_ground", "bad_data")
    assert first == again != colder
    assert rig.sensor.cold_junction_c == 25


def test_max31855_keeps_its_step_and_noise(build):
    readings = build("water1_c", {"water1_c": 60.1}).run(400)
    assert len(set(readings)) <= 4
    assert mean(readings) == pytest.approx(60.1, abs=0.05)
    assert 0.08 < stdev(readings) < 0.16


@pytest.mark.parametrize("probe", ["max31855", "max31856"])
@pytest.mark.parametrize("fault", ["absent", "miso_low"])
def test_an_absent_converter_is_missing_at_boot_and_mid_run(build, probe, fault):
    rig = build("water1_c", {"water1_c": 40}, probe=probe)
    for _ in range(2):
        rig.inject(fault, 3)
        assert rig.run(3) == ["no_chip"] * 3
        assert rig.sensor.cold_junction_c is None
        assert rig.read() == pytest.approx(40, abs=0.5)


def test_a_flickering_short_leaves_gaps_and_the_boil_on_time(build):
    def boil_s(fault_s):
        rig = build("water1_c", {})
        rig.inject("flicker", fault_s)
        detector, readings, events = WaterDetector(), [], []
        for second in range(400):
            rig.world["water1_c"] = true_c = min(70 + second / 10, 93.4)
            readings.append(rig.read())
            value = None if readings[-1] == "short_to_ground" else readings[-1]
            assert value is None or value == pytest.approx(true_c, abs=0.5)
            events += detector.update(second * 1000, value, 93.4)
        (boil,) = events
        assert boil["kind"] == "boil"
        return boil["ms"] / 1000, readings

    (clean_s, _), (disturbed_s, readings) = boil_s(0), boil_s(300)
    assert 100 < readings.count("short_to_ground") < 200
    assert "short_to_ground" not in readings[300:]
    assert disturbed_s == pytest.approx(clean_s, abs=10)


def test_a_module_that_grounds_its_probe_is_named_as_the_cause(build):
    rig = build("water1_c", {"water1_c": 20}, chip={"fault": "short_to_ground"})
    (cause,) = set(rig.run(5))
    assert "module joins T− to ground" in str(cause_advice(cause))


def test_a_believable_value_beside_a_fault_bit_is_never_used(build):
    rig = build("water1_c", {"water1_c": 1150})
    rig.inject("short_to_ground")
    assert rig.read() == "short_to_ground"
    assert 930 < (int.from_bytes(rig.chip.exchange(bytes(4)), "big") >> 18) / 4 < 970


@pytest.mark.parametrize("probe", ["max31855", "max31856"])
@pytest.mark.parametrize(
    ("true_c", "fault", "cause"),
    [
        (None, None, "open_probe"),
        (50, "open", "open_probe"),
        (1400, None, "over_range"),
        (-220, None, "under_range"),
    ],
)
def test_thermocouple_faults_keep_the_cold_junction(build, probe, true_c, fault, cause):
    world = {"water1_c": true_c, "board_c": 31}
    rig = build("water1_c", world, probe=probe, chip={"fault": fault} if fault else {})
    assert rig.read() == cause
    assert rig.sensor.cold_junction_c == 31


def test_max31855_names_a_probe_that_touches_the_supply(build):
    rig = build("water1_c", {"water1_c": 50}, chip={"fault": "short_to_supply"})
    assert rig.read() == "short_to_supply"


@pytest.mark.parametrize("wait_s", range(1, 9))
def test_max31856_gives_no_number_between_a_probe_opening_and_the_chip_noticing(build, wait_s):
    rig = build("water1_c", {"water1_c": 90, "board_c": 25}, probe="max31856", chip=QUIET)
    assert rig.run(wait_s) == [90] * wait_s
    rig.inject("open", 3)
    readings = rig.run(6)
    assert set(readings[:3]) == {"open_probe"}
    assert set(readings[3:]) <= {"open_probe", 90}
    assert readings[-1] == 90


def test_max31856_with_an_empty_socket_that_floats_is_an_open_probe(build):
    rig = build("water1_c", {}, probe="max31856", chip=QUIET | {"floats": True})
    assert rig.run(3) == ["open_probe"] * 3
    rig.world["water1_c"] = 40
    assert rig.run(3)[-1] == 40


@pytest.mark.parametrize("true_c", [-150, -0.5, 0, 86.7, 1000])
def test_max31856_resolves_hundredths(build, true_c):
    rig = build("water1_c", {"water1_c": true_c, "board_c": -5.5}, probe="max31856", chip=QUIET)
    assert rig.read() == pytest.approx(true_c, abs=0.004)
    assert rig.sensor.cold_junction_c == -5.5


def test_max31856_is_set_up_again_after_a_reset(build):
    rig = build("water1_c", {"water1_c": 70}, probe="max31856", mains_hz=50)
    rig.read()
    rig.chip.power_up()
    assert rig.run(2) == ["restarted", pytest.approx(70, abs=0.2)]
    assert rig.chip.registers[0] == 0x91


@pytest.mark.parametrize("true_c", [-10.125, -0.5, 0, 25.0625, 85, 100])
def test_ds18b20_reads_sixteenths(build, true_c):
    assert build("water1_c", {"water1_c": true_c}, probe="ds18b20", chip=QUIET).read() == true_c


@pytest.mark.parametrize("clone", [False, True])
def test_a_power_on_85_is_refused_and_a_true_simmer_at_85_is_kept(build, clone):
    rig = build("water1_c", {"water1_c": 15}, probe="ds18b20", chip=QUIET | {"clone": clone})
    rig.inject("reset", 2)
    assert rig.run(3) == ["restarted", "restarted", 15]
    rig.world["water1_c"] = 85
    assert rig.run(2) == [85, 85]


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ("absent", "no_chip"),
        ("deaf", "bad_data"),
        ("bad_data", "bad_data"),
        ("short_to_ground", "bad_data"),
    ],
)
def test_ds18b20_faults_give_neither_85_nor_0_nor_the_old_value(build, fault, cause):
    rig = build("water1_c", {"water1_c": 15}, probe="ds18b20", chip=QUIET)
    for _ in range(2):
        rig.inject(fault, 20)
        assert set(rig.run(20)) == {cause}
        assert rig.read() == 15


@pytest.mark.parametrize("family", ["A3", "F"])
def test_ds18b20_clones_that_are_slow_to_show_busy_or_never_do_read_true(build, family):
    chip = QUIET | {"family": family, "clone": True}
    rig = build("water1_c", {"water1_c": 84.5}, probe="ds18b20", chip=chip)
    rig.inject("deaf", 2)
    assert rig.run(3) == ["bad_data", "bad_data", 84.5]
    rig.world["water1_c"] = 85
    assert rig.run(2) == [85, 85]
    rig.world["water1_c"] = 20
    rig.chip.power_up()
    assert rig.run(2) == ["restarted", 20]


def test_ds18b20_that_is_slow_to_show_busy_is_still_caught_missing_a_command(build):
    rig = build("water1_c", {"water1_c": 15}, probe="ds18b20", chip=QUIET | {"family": "A3"})
    assert rig.read() == 15
    rig.inject("deaf", 1)
    assert rig.run(2) == ["bad_data", 15]


def test_ds18b20_in_a_flame_does_not_say_125(build):
    assert build("water1_c", {"water1_c": 300}, probe="ds18b20").read() == "over_range"


def test_the_one_wire_checksum_matches_maxims_worked_example():
    from simulated.onewire import OneWire

    assert OneWire.crc8(bytes.fromhex("021cb801000000")) == 0xA2


def test_a_chips_own_errors_can_be_set(build):
    chip = QUIET | {"offset": 0.8, "gain_pct": 1, "drift_per_h": 2}
    rig = build("water1_c", {"water1_c": 50}, probe="max31856", chip=chip)
    clock.advance_us(3_600_000_000)
    assert rig.read() == pytest.approx(52 * 1.01 + 0.8, abs=0.01)
