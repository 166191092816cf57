import pytest

from shared_calc import InputError
from stoverig._rigs.selftest import run_selftest
from stoverig._rigs.selftest.soak import run_soak
from tests.support.calibration import bench, flawed
from tests.support.cli import stoverig


def _soak(rig, minutes, at_second_phase=lambda: None):
    told = []

    def tell(text):
        told.append(text)
        if len(told) == 2:
            at_second_phase()

    page = run_soak(rig, minutes, tell)
    return page, {finding.subject: finding for finding in page.findings}


def test_a_sound_rig_runs_each_kind_of_phase_and_keeps_its_calibration(tmp_path):
    with bench(tmp_path, flawed(kit="heater")) as rig:
        points = rig.stepped.scale_points("platform_counts")
        rig.command("set_calibration", channel="platform_counts", points=points, date="then")
        rig.wait(2)
        page, found = _soak(rig, 3)
        assert rig.selftest()["calibrated"] == {"platform_counts": "then"}
        phases = rig.store.blocks.phases(rig.rig)
    assert [phase.started.data["mode"] for phase in phases] == [
        "preburn",
        "heater_run",
        "pellet_run",
    ]
    assert all(phase.ended for phase in phases)
    assert page.status == "ok"
    assert str(found["lost_rows"].reading).startswith("0 of 18")


def test_a_held_up_board_loses_rows_and_a_loose_wire_readings(tmp_path):
    with bench(tmp_path, flawed()) as rig:

        def disturb():
            rig.stepped.hang(4)
            rig.stepped.inject("water2_c", "open", 12)

        page, found = _soak(rig, 3, disturb)
    assert (page.status, found["restarts"].value) == ("fail", 0)
    assert found["lost_rows"].value in (3, 4)
    assert "water2_c open_probe" in str(found["lost_readings"].reading)


def test_a_restart_is_counted_with_its_cause_and_the_plain_check_tells_of_it_too(tmp_path):
    with bench(tmp_path, flawed()) as rig:
        page, found = _soak(rig, 3, lambda: rig.stepped.hang(20))
        (last_start,) = (f for f in run_selftest(rig).findings if f.subject == "restart")
    assert (found["restarts"].status, found["restarts"].value) == ("fail", 1)
    assert 19 <= found["lost_rows"].value <= 32
    assert "watchdog" in str(page.notes[0])
    assert "watchdog" in str(last_start.reading)


def test_a_rig_that_never_answers_again_is_no_pass(tmp_path):
    with bench(tmp_path, flawed()) as rig:
        page, found = _soak(rig, 3, lambda: rig.stepped.cut_power(100_000))
    assert (page.status, found["soak"].status) == ("fail", "fail")


def test_ctrl_c_ends_the_phase_and_gives_the_page_so_far(tmp_path):
    def interrupt():
        raise KeyboardInterrupt

    with bench(tmp_path, flawed()) as rig:
        page, found = _soak(rig, 3, interrupt)
        assert all(phase.ended for phase in rig.store.blocks.phases(rig.rig))
    assert (page.status, found["soak"].value) == ("warn", 1)


def test_a_running_phase_is_left_alone(tmp_path):
    with bench(tmp_path, flawed()) as rig:
        rig.command("start_phase", label="cold start", mode="record")
        with pytest.raises(InputError, match="cold start"):
            _soak(rig, 3)


def test_a_phase_that_is_started_meanwhile_is_left_running(tmp_path):
    with bench(tmp_path, flawed()) as rig:
        wait = rig.wait

        def wait_and_start(seconds):
            if rig.phase == "soak-1":
                rig.command("start_phase", label="cold start", mode="record")
            wait(seconds)

        rig.wait = wait_and_start
        page, found = _soak(rig, 3)
        assert rig.phase == "cold start"
        assert len(rig.store.blocks.phases(rig.rig)) == 2
    assert page.status == "warn"
    assert "Another phase" in str(found["soak"].advice)


def test_the_phase_of_a_soak_that_was_cut_off_does_not_bar_the_next(tmp_path):
    with bench(tmp_path, flawed()) as rig:
        rig.command("start_phase", label="soak-7", mode="record")
        page, _ = _soak(rig, 1)
        assert rig.phase is None
    assert page.status == "ok"


def test_the_page_is_one_page_and_says_that_it_is_simulated():
    page = stoverig("check", "--simulate", "--soak", "1", "--lang", "es").stdout
    assert "SIMULADO" in page
    assert "Filas perdidas" in page
    assert len(page.splitlines()) < 30
