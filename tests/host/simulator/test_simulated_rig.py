import subprocess
import sys
import time

import psutil
import pytest

from stoverig._rigs.boards import rig_settings
from stoverig._rigs.station import Station
from stoverig._simulator import FAULT_GROUPS, SimulationError, VirtualClock
from stoverig._simulator.network import BREAKS, MESSAGE_FAULTS, OUTAGES
from tests.support.free_running import FreeRunningRig
from tests.support.link import eventually, on_each_message
from tests.support.micropython import needs_micropython
from tests.support.rig import START_S, Site, small_kit


def run_with_faults(folder, seed, slow_host=False):
    with Site(folder, seed=seed) as site:
        if slow_host:
            on_each_message(site.station.collector, lambda _: time.sleep(0.003))
        rig = site.rig
        rig.start_faults(["link"], every_s=40)
        replies = []
        for number in range(12):
            replies.append(rig.command("start_phase", label=str(number), mode="record")["ms"])
            rig.run(50)
        rig.stop_faults()
        site.assert_each_second_stored_once()
        return replies, rig.fault_counts(), [block.columns for block in site.blocks()], rig.now_s


def test_a_seed_repeats_exactly_however_slow_the_host_is(tmp_path):
    first = run_with_faults(tmp_path / "a", 5)
    assert run_with_faults(tmp_path / "b", 5, slow_host=True) == first
    assert run_with_faults(tmp_path / "c", 6) != first


def test_all_faults_together_lose_and_double_no_journalled_sample(tmp_path):
    with Site(tmp_path, seed=2) as site:
        site.rig.start_faults(FAULT_GROUPS, every_s=70)
        site.rig.run(3000)
        site.rig.stop_faults()
        site.rig.run(60)
        assert len(site.assert_each_second_stored_once()) > 20
        sensor_faults = {kind for kinds in site.rig.sensor_faults().values() for kind in kinds}
        expected = {*MESSAGE_FAULTS, *BREAKS, *OUTAGES, "power_cut", "power_cut_mid_write"}
        assert set(site.rig.fault_counts()) == expected | sensor_faults
        assert not site.events("journal_damaged")


def test_the_world_and_the_hosts_clock_go_on_in_the_dark(tmp_path):
    with Site(tmp_path) as site:
        site.rig.run(10)
        site.rig.act("ramp", channel="water1_c", to=70, seconds=100)
        site.rig.cut_power(60)
        site.rig.run(50)
        assert site.rig.inspect()["state"] == "off"
        assert site.rig.true_value("water1_c") == pytest.approx(45)
        assert site.clock() == pytest.approx(START_S + 60, abs=0.01)


@needs_micropython
def test_both_interpreters_read_the_same_and_say_which_they_are(tmp_path):
    readings = {}
    for micropython in (True, False):
        with Site(tmp_path / str(micropython), micropython=micropython) as site:
            site.rig.run(35)
            readings[site.rig.interpreter] = [block.columns for block in site.blocks()]
    assert readings["MicroPython"] == readings["CPython"] != []


def test_a_kept_flash_boots_again_with_its_unsent_journal(tmp_path):
    with Site(tmp_path, folder=tmp_path / "flash") as site:
        site.stop_laptop()
        site.rig.run(45)
    with Site(tmp_path, folder=tmp_path / "flash") as site:
        assert len(site.assert_each_second_stored_once()[1]) == 40


def test_a_trace_is_played_with_its_gaps(tmp_path):
    params = {"times_s": [0, 10, 20, 20, 30], "columns": {"water1_c": [20, 30, None, 50, 60]}}
    with Site(tmp_path, world="trace", params=params | {"waits": True}) as site:
        site.rig.run(7)
        site.rig.act("play")
        played = []
        for _ in range(8):
            played.append(site.rig.true_value("water1_c"))
            site.rig.run(5)
        assert played == [20, 25, 30, None, 50, 55, 60, 60]
        with pytest.raises(SimulationError, match="no such act"):
            site.rig.act("dance")


def test_a_paced_rig_answers_a_blocking_command_and_can_be_paused(tmp_path):
    clock = VirtualClock()
    with (
        Station(tmp_path, clock=clock) as station,
        FreeRunningRig(station, clock, settings=small_kit()) as rig,
    ):
        rig.start_pacing(50)
        assert station.collector.command(rig.name, "selftest", timeout_s=60)["ok"]
        rig.speed = 0
        time.sleep(0.2)
        paused_s = rig.truth()["time_s"]
        time.sleep(0.2)
        assert rig.truth()["time_s"] - paused_s <= 3


@pytest.mark.parametrize("kit", ["heater", "air", "emissions"])
def test_every_kit_boots_from_its_staged_files(tmp_path, kit):
    with Site(tmp_path, settings=rig_settings("pico-w", kit)) as site:
        site.rig.run(200)
        assert set(site.rig.live()["missing"].values()) <= {"not_due"}


def test_the_board_ends_when_its_parent_is_killed(tmp_path):
    script = f"""
from pathlib import Path
import sys, tempfile
from stoverig._simulator import SimulatedRig
from stoverig._rigs.station import Station
tempfile.tempdir = {str(tmp_path)!r}
print(SimulatedRig(Station(Path(tempfile.tempdir))).inspect()["pid"], flush=True)
sys.stdin.read()
"""
    pipe = subprocess.PIPE
    with subprocess.Popen([sys.executable, "-c", script], stdin=pipe, stdout=pipe) as parent:
        board = psutil.Process(int(parent.stdout.readline()))
        parent.kill()

    def has_ended():
        try:
            return board.status() == psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return True

    assert eventually(has_ended)
