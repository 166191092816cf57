"""The whole firmware on the simulated board: power, watchdog, panel and self-test."""

import re
from unittest.mock import ANY

import pytest

from stoverig._rigs.boards import rig_settings
from stoverig._simulator import SimulationError
from stoverig._store import Moment, Span
from tests.support.paths import ROOT
from tests.support.rig import Site, small_kit


@pytest.fixture
def site(tmp_path):
    with Site(tmp_path) as site:
        yield site


@pytest.mark.parametrize("micropython", [True, False])
def test_a_restart_mid_test_keeps_log_tare_and_phase_and_the_gap_is_marked(tmp_path, micropython):
    with Site(tmp_path, settings=rig_settings("esp32"), micropython=micropython) as site:
        rig = site.rig
        rig.act("set", scale_counts=300)
        rig.command("set_calibration", channel="scale_counts", points=rig.scale_points())
        rig.command("tare")
        start = Moment.of(rig.command("start_phase", label="a", mode="record"))
        rig.run(33)
        rig.cut_power(20, after_bytes=2000)
        assert rig.run(60, lambda: rig.inspect()["state"] == "off")
        cut_ms = rig.now_s * 1000
        rig.act("set", scale_counts=800)
        boots = site.assert_each_second_stored_once()
        assert len(boots[1]) * 1000 >= cut_ms - 11_000
        assert rig.live()["phase"] == "a"
        assert rig.live()["values"]["scale_g"] == pytest.approx(500, abs=1)
        (gap,) = site.station.store.recording(Span(rig.name, start)).gaps
        assert (gap.cause, gap.duration_s) == ("power", pytest.approx(31, abs=2))


def test_the_watchdog_restarts_a_hung_board_and_leaves_a_slow_one(site):
    for seconds in (5, 12):
        site.rig.run(15)
        site.rig.hang(seconds)
    site.rig.run(30)
    assert [event.data["reset"] for event in site.events("boot")] == ["power", "watchdog"]


def test_holding_the_button_at_power_up_gives_maintenance(site):
    site.rig.press_button(2)
    site.rig.run(30)
    assert (site.rig.inspect()["state"], site.rig.panel()["led"]) == ("repl", 1)


def test_a_phase_runs_from_the_button_with_no_link_and_is_uploaded_later(site):
    rig = site.rig
    site.stop_laptop()

    def beeps_in(seconds):
        before = rig.panel()["beeps"]
        rig.run(seconds)
        return rig.panel()["beeps"] - before

    rig.run(5)
    rig.press_button(0.4)
    assert beeps_in(5) == 0
    rig.press_button(1.5)
    assert beeps_in(5) == 2
    rig.act("ramp", channel="water1_c", to=100, seconds=400)
    assert beeps_in(380) == 0
    assert (beeps_in(60), rig.panel()["led"]) == (3, 1)
    rig.act("ramp", channel="water1_c", to=97, seconds=60)
    rig.run(100)
    rig.press_button(4.5)
    rig.run(100)
    rig.act("ramp", channel="water1_c", to=93, seconds=300)
    assert beeps_in(360) >= 17
    rig.press_button(1.5)
    rig.run(5)
    site.start_laptop()
    site.assert_each_second_stored_once()
    phases = site.station.store.blocks.phases(rig.name)
    assert [phase.started.data["mode"] for phase in phases] == ["boil", "simmer"]
    assert all(phase.ended for phase in phases)
    assert len(site.events("boil", "simmer_broken")) == 2


def test_the_selftest_names_a_failed_sensor_and_the_others_go_on(site):
    site.rig.act("set", water1_c=None)
    site.rig.wait_until_online()
    report = site.rig.command("selftest")["selftest"]
    assert report["missing"] == {"water1_c": "open_probe"}
    assert report["drivers"]["water1_c"] == "max31855"
    assert report["values"]["pressure_pa"] == pytest.approx(101_325, abs=20)
    assert report["links"]["mqtt"]["up"]
    assert 500_000 < report["free_bytes"] < 1_000_000


def test_newer_settings_are_refused(tmp_path):
    with (
        Site(tmp_path, settings=small_kit(format=2)) as site,
        pytest.raises(SimulationError, match="newer than this firmware"),
    ):
        site.rig.run(1)


def test_the_boot_after_a_crash_names_it_once(tmp_path):
    broken = small_kit(link={"wifi": {"ssid": "a"}})
    with (
        Site(tmp_path, folder=tmp_path / "flash", settings=broken) as site,
        pytest.raises(SimulationError, match="KeyError"),
    ):
        site.rig.run(1)
    with Site(tmp_path, folder=tmp_path / "flash") as site:
        site.rig.run(15)
        site.rig.cut_power(1)
        site.rig.run(15)
        crashes = [event.data.get("crash") for event in site.events("boot")]
    assert crashes == [ANY, None]
    assert crashes[0].startswith("KeyError('mqtt'")
    # The line is the source's, though the board's code is shrunk.
    line = int(re.search(r'"rig.startup", line (\d+)', crashes[0])[1])
    source = (ROOT / "firmware/rig/startup.py").read_text(encoding="utf-8")
    assert '["mqtt"]' in source.splitlines()[line - 1]


def test_a_board_that_keeps_hanging_stays_at_its_repl_unless_it_had_settled(site):
    rig = site.rig
    for running_s in (130, 130, 130, 15, 15):
        rig.run(running_s)
        rig.hang(9)
    rig.run(15)
    assert rig.inspect()["state"] == "running"
    rig.hang(9)
    rig.run(60)
    assert (rig.inspect()["state"], rig.panel()["led"]) == ("repl", 1)
    assert b"stopped after 3 failed starts: watchdog" in rig.read_usb()


def test_a_restart_that_was_asked_for_is_not_put_down_to_the_watchdog(site):
    site.rig.command("maintenance")
    site.rig.run(10)
    site.rig.restart()
    site.rig.run(15)
    assert [event.data["reset"] for event in site.events("boot")] == ["power", "requested"]


def test_an_esp32_with_no_button_wired_starts_and_one_with_a_button_still_obeys_it(tmp_path):
    with Site(tmp_path, settings=small_kit("esp32")) as site:
        site.rig.unwire_button()
        site.rig.run(40)
        assert site.rig.live()["phase"] is None
        site.rig.cut_power(1)
        site.rig.run(1)
        site.rig.press_button(4)
        site.rig.run(30)
        assert site.rig.inspect()["state"] == "repl"


def test_an_esp32s_loose_button_pin_that_reads_high_at_first_starts_no_phase(tmp_path):
    with Site(tmp_path, settings=small_kit("esp32")) as site:
        site.rig.unwire_button(hums=True)
        site.rig.run(40)
        assert site.events("boot")
        assert not site.events("phase_started")
