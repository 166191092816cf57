import pytest

from shared_calc import InputError
from stoverig._rigs.calibration import in_force
from stoverig._rigs.calibration.flow import Options
from stoverig._rigs.calibration.flows import open_flow
from stoverig._rigs.calibration.steadiness import Steadiness, settled
from tests.support.calibration import bench, calibrate, finish_step, flawed, measure, shown

PROBES = ("air_c", "water1_c", "water2_c")
ERRORS = {
    "air_c": {"offset": -1.8, "gain_pct": 1.2},
    "water1_c": {"offset": 1.9, "gain_pct": 0.8},
    "water2_c": {"offset": 0.5, "gain_pct": -2.0},
}
# At 4,000 m, where water boils at 86.6 °C.
HIGH = {"pressure_pa": 61_640}


def _all_at(connection, temp_c, **others):
    connection.stepped.act("set", **dict.fromkeys(PROBES, temp_c) | others)


@pytest.mark.parametrize("probe", ["max31855", "ds18b20"])
def test_ice_and_boil_make_every_probe_right(tmp_path, probe):
    with bench(tmp_path, flawed(ERRORS, probe=probe), HIGH) as rig:
        assert shown(rig, "water1_c", water1_c=55) > 57
        outcome = calibrate(rig, "probes")
        for channel in PROBES:
            stated = outcome.channels[channel].figures
            assert 0.1 <= stated["offset"] < 0.15
            assert outcome.channels[channel].points[1][1] == pytest.approx(86.6, abs=0.1)
            for true_c in (12, 55, 86):
                assert shown(rig, channel, **{channel: true_c}) == pytest.approx(true_c, abs=0.15)


def test_calibrating_again_starts_from_raw_readings_and_a_corrected_barometer(tmp_path):
    with bench(tmp_path, flawed(ERRORS | {"pressure_pa": {"offset": 280}}), HIGH) as rig:
        first = calibrate(rig, "probes").channels["water1_c"].points
        calibrate(rig, "barometer")
        second = calibrate(rig, "probes").channels["water1_c"].points
    assert [raw for raw, _ in second] == pytest.approx([raw for raw, _ in first], abs=0.08)
    assert first[1][1] - second[1][1] == pytest.approx(0.117, abs=0.005)


def test_without_ice_a_thermometer_gives_the_truth_and_the_mean_gives_agreement(tmp_path):
    with bench(tmp_path, flawed({probe: {"offset": n} for n, probe in enumerate(PROBES)})) as rig:
        calibrate(rig, "probes", no_ice=True)
        assert shown(rig, "water2_c", water2_c=18) == pytest.approx(18, abs=0.15)
        flow = open_flow(rig, "probes", Options(no_ice=True))
        for temp_c in (18, 99.97):
            _all_at(rig, temp_c)
            assert finish_step(rig, flow) == ""
        outcome = flow.outcome()
    assert outcome.method == "mean_and_boil"
    assert "short_span" not in str(outcome.notes)
    assert [c.points[0][1] for c in outcome.channels.values()] == pytest.approx([19] * 3, abs=0.1)
    assert outcome.channels["air_c"].figures["offset"] > 0.6


def test_it_waits_for_a_probe_that_is_out_moving_or_faulty(tmp_path, monkeypatch):
    with bench(tmp_path, flawed()) as rig:
        flow = open_flow(rig, "probes", Options())
        _all_at(rig, 0, water2_c=20)
        assert "Water, vessel 2 reads 20" in finish_step(rig, flow, seconds=90)
        rig.stepped.act("set", water2_c=3)
        rig.stepped.act("ramp", channel="water2_c", to=0, seconds=300)
        assert finish_step(rig, flow, seconds=200) == "Not yet steady: Water, vessel 2."
        rig.stepped.inject("water1_c", "open", 60)
        assert "vessel 1: The probe is unplugged" in finish_step(rig, flow, seconds=50)
        assert finish_step(rig, flow) == ""
        _all_at(rig, 92)
        monkeypatch.setattr("stoverig._rigs.calibration.flow._GIVE_UP_MS", 120_000)
        with pytest.raises(InputError, match=r"2 minutes.*should be at 100 °C"):
            finish_step(rig, flow)
        assert flow.step.name == "boil"
        assert in_force(rig.store, rig.rig) == {}


def test_a_restart_spoils_only_its_step_and_a_weak_boil_is_doubted(tmp_path):
    with bench(tmp_path, flawed()) as rig:
        flow = open_flow(rig, "probes", Options())
        _all_at(rig, 0)
        flow.begin()
        rig.stepped.cut_power(3)
        rig.wait(20)
        with pytest.raises(InputError, match="restarted"):
            flow.poll()
        assert finish_step(rig, flow) == ""
        _all_at(rig, 98)
        assert finish_step(rig, flow) == ""
    assert "not at a rolling boil" in str(flow.outcome().notes[-1])


def test_refusals(tmp_path):
    with bench(tmp_path, flawed({"water1_c": {"offset": -3, "gain_pct": 6}})) as rig:
        with pytest.raises(InputError, match=r"vessel 1 would need its span corrected by (6|5\.9)"):
            measure(rig, "probes")
        for options, message in (
            (Options(channels=["board_c"]), "air_c, water1_c, water2_c"),
            (Options(boiling_point_c=212), "75 to 102"),
            (Options(masses_g=[5]), "--masses does not apply"),
            (Options(uncertainty=0), "above zero"),
        ):
            with pytest.raises(InputError, match=message):
                open_flow(rig, "probes", options)
        with pytest.raises(InputError, match="0 to 45"):
            open_flow(rig, "probes", Options(channels=["air_c"], no_ice=True)).begin(None)
        rig.command("start_phase", label="cold", mode="record")
        rig.wait(15)
        with pytest.raises(InputError, match="running the phase"):
            open_flow(rig, "probes", Options())


def test_a_lone_spike_neither_blocks_nor_moves_a_reading():
    values, limits = [20.0, 20.25] * 30, Steadiness(60, 0.1, 0.3)
    assert settled([*values, 85.0], limits).mean == 20.125
    assert settled(values + [85.0] * 10, limits) is None
    assert settled(values[:5], limits) is None
