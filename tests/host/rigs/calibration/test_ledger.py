import pytest

from shared_calc import InputError, Text, calculate
from shared_calc._core.schema import instruments_of
from shared_calc._methods import record_class
from stoverig._rigs.boards import instrument_entries
from stoverig._rigs.calibration import in_force, synchronise, with_calibrations
from stoverig._rigs.calibration.ledger import save
from tests.support.calibration import bench, calibrate, flawed, measure, shown

SETTINGS = flawed({"water2_c": {"offset": 2}})


def _stamps(rig):
    return {c: data["stamp"] for c, data in in_force(rig.store, rig.rig, rig.now()).items()}


def test_both_sides_hold_it_after_a_power_cut_and_the_past_keeps_its_own(tmp_path):
    with bench(tmp_path, SETTINGS) as rig:
        before = rig.now()
        calibrate(rig, "barometer")
        between, first = rig.now(), _stamps(rig)
        calibrate(rig, "barometer")
        rig.stepped.cut_power(5)
        rig.wait(30)
        assert synchronise(rig) == []
        assert rig.selftest()["calibrated"] == _stamps(rig) != first
        assert in_force(rig.store, rig.rig, before) == {}
        assert in_force(rig.store, rig.rig, between)["pressure_pa"]["stamp"] == first["pressure_pa"]
        assert in_force(rig.store, rig.rig) == in_force(rig.store, rig.rig, rig.now())


@pytest.mark.parametrize("reached_the_rig", [False, True])
def test_a_rig_lost_midway_is_completed_later(tmp_path, monkeypatch, reached_the_rig):
    with bench(tmp_path, SETTINGS) as rig:
        outcome, command = measure(rig, "probes"), rig.command

        def failing(name, **keys):
            if name == "set_calibration" and keys["channel"] == "water1_c":
                if reached_the_rig:
                    command(name, **keys)
                raise InputError(Text("link.no_reply", rig=rig.rig))
            return command(name, **keys)

        monkeypatch.setattr(rig, "command", failing)
        with pytest.raises(InputError, match="safe on this computer"):
            save(rig, outcome, "técnica", "ice")
    with bench(tmp_path, SETTINGS) as rig:
        assert _stamps(rig) == rig.selftest()["calibrated"]
        assert ("water1_c" in _stamps(rig)) == reached_the_rig
        synchronise(rig)
        assert _stamps(rig) == rig.selftest()["calibrated"]
        assert len(_stamps(rig)) == len(rig.store.calibrations.of_rig(rig.rig)) == 3
        assert shown(rig, "water2_c", water2_c=40) == pytest.approx(40, abs=0.15)


def test_a_new_laptop_learns_from_the_rig_and_restores_a_wiped_one(tmp_path):
    with bench(tmp_path, SETTINGS) as rig:
        save(rig, measure(rig, "probes"), "Ñ" * 200, 'hielo "puro" \\ ' * 10)
        made = in_force(rig.store, rig.rig)["water2_c"]
        # Long enough for the rig to free the blocks that hold its calibration events.
        rig.wait(2200)
    with bench(tmp_path, SETTINGS, laptop="second") as rig:
        assert rig.store.blocks.events_of_kind(rig.rig, "calibration") == []
        assert "now copied here" in str(synchronise(rig)[0])
        learnt = in_force(rig.store, rig.rig)["water2_c"]
        assert all(learnt[key] == made[key] for key in ("stamp", "points", "figures", "driver"))
        assert learnt["who"] == "Ñ" * 28
    with bench(tmp_path, SETTINGS, laptop="second", flash="wiped", seed=2) as rig:
        assert _stamps(rig) == {}
        assert "now sent to it" in str(synchronise(rig)[0])
        assert shown(rig, "water2_c", water2_c=40) == pytest.approx(40, abs=0.15)
    other_chips = flawed(probe="ds18b20")
    with bench(tmp_path, other_chips, laptop="second", flash="other", seed=3) as rig:
        assert synchronise(rig) == []
        assert _stamps(rig) == {}


def test_a_running_phase_keeps_the_calibration_that_it_began_with(tmp_path):
    with bench(tmp_path, SETTINGS) as rig:
        outcome = measure(rig, "barometer")
        rig.command("start_phase", label="cold", mode="record")
        rig.wait(15)
        with pytest.raises(InputError, match="running the phase 'cold'"):
            save(rig, outcome, "técnica", "barometer 7")
        assert _stamps(rig) == {}


def test_a_newer_entry_is_refused(tmp_path):
    with bench(tmp_path, SETTINGS) as rig:
        rig.store.calibrations.add(rig.rig, "air_c", {"format": 2})
        with pytest.raises(InputError, match="newer"):
            synchronise(rig)


def test_a_record_states_what_calibration_left(tmp_path):
    makers = instrument_entries(SETTINGS, instruments_of(record_class("wbt")))
    with bench(tmp_path, SETTINGS) as rig:
        calibrate(rig, "probes", channels=["water1_c"])
        assert with_calibrations(makers, SETTINGS, in_force(rig.store, rig.rig)) == makers
        for what in ("probes", "scale", "check-mass"):
            calibrate(rig, what)
        calibrations = in_force(rig.store, rig.rig)
    stated = with_calibrations(makers, SETTINGS, calibrations)
    assert stated["water_probe"]["offset_c"] < makers["water_probe"]["offset_c"] / 10
    assert stated["water_probe"]["resolution_c"] == 0.25
    assert stated["scale"]["verified_on"] == calibrations["scale_counts"]["stamp"][:10]
    assert stated["barometer"] == makers["barometer"]
    calculate({"method": "wbt", "instruments": stated})
    swapped = with_calibrations(makers, flawed(probe="ds18b20"), calibrations)
    assert swapped["water_probe"] == makers["water_probe"]
