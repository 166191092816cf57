"""The DS3231's driver on its model, and what the flashed kit journals of it."""

import random
from datetime import UTC, datetime

import pytest

from simulated import clock, machine
from simulated.wiring import wire_up
from stoverig._rigs.boards import rig_settings
from stoverig._rigs.connection import Connection
from stoverig._rigs.selftest import run_selftest
from stoverig._rigs.selftest.clock import clock_findings
from tests.support.bench import World
from tests.support.rig import START_S
from tests.support.thorough import thorough


@pytest.fixture
def wired():
    """A new chip, and its driver."""
    clock.install()
    from rig.drivers.ds3231 import DS3231

    chip = wire_up(rig_settings("pico", "home"), World(), 1).chip("clock")
    bus = machine.I2C(0, scl=machine.Pin(5), sda=machine.Pin(4), freq=100_000, timeout=0)
    yield chip, DS3231(bus, 0x68)
    clock.uninstall()


def test_the_registers_hold_the_calendars_date_and_roll_over_with_it(wired):
    chip, driver = wired
    eves = [(2027, 12, 31), (2028, 2, 28), (2028, 2, 29), (2027, 2, 28), (2038, 1, 19)]
    times_s = [int(datetime(*day, 23, 59, 59, tzinfo=UTC).timestamp()) for day in eves]
    for unix_s in times_s + random.Random(1).sample(range(1_767_225_600, 4_102_444_000), 100):
        driver.set(unix_s)
        written = datetime.fromtimestamp(unix_s, UTC).strftime("%S%M%H0%u%d%m%y")
        assert chip.registers[:7].hex() == written
        clock.advance_us(1_000_000)
        assert driver.read() == unix_s + 1


def test_only_a_time_that_stoverig_set_and_that_never_stopped_is_given(wired):
    chip, driver = wired
    assert driver.read() == "lost_time"
    # Its seller sets it, and clears the flag.
    chip.write(bytes.fromhex("00 00 30 09 05 15 01 27"))
    chip.write(b"\x0f\x00")
    assert driver.read() == "not_set"
    driver.set(START_S)
    chip.lose_supply()
    assert driver.read() == START_S
    chip.write(b"\x02\x68")
    assert driver.read() == "not_set"
    driver.set(4_102_444_799)
    clock.advance_us(1_000_000)
    assert driver.read() == "bad_data"
    chip.inject("dead_cell", 9)
    chip.lose_supply()
    assert driver.read() == "lost_time"
    chip.inject("absent", 9)
    assert driver.read() == "absent"


@pytest.fixture
def unhelped(home):
    """A kit whose laptop does not set its clock unasked."""

    def leave(**options):
        site = home(**options)
        site.station.collector.on_status = None
        return site

    return leave


def wake(site):
    site.rig.press_button(2)
    site.catch_up()


@thorough
def test_each_boot_and_each_six_hours_are_dated_by_the_chips_own_time(unhelped):
    site = unhelped(chip={"unix_s": START_S, "drift_ppm": 1000}, kit={"holders": 0})
    site.rig.run(21_700)
    site.rig.cut_power(300)
    site.rig.run(310)
    wake(site)
    found = [(e.at.boot, e.at.ms // 1000, e.data["unix_s"] - START_S) for e in site.events("clock")]
    expected = [(1, 4, 4), (1, 21_606, 21_627), (2, 4, 22_026)]
    assert found == [pytest.approx(each, abs=2) for each in expected]


@pytest.mark.parametrize(
    ("fault", "cause"),
    [("absent",) * 2, ("stopped",) * 2, ("garbage", "bad_data"), ("dead_cell", "lost_time")],
)
def test_a_faulty_clock_dates_nothing_and_fails_the_check(unhelped, fault, cause):
    site = unhelped()
    site.rig.run(1)
    site.rig.inject("clock", fault, 9999)
    site.rig.cut_power(2)
    site.rig.run(130)
    wake(site)
    findings = run_selftest(Connection(site.station, site.rig.name, site.rig)).findings
    assert [(f.status, f.cause) for f in findings if f.subject == "clock"] == [("fail", cause)]
    assert not site.events("clock")


def test_set_clock_allows_for_its_own_delay_and_refuses_what_cannot_be(unhelped):
    site = unhelped(chip={})
    rig = site.rig
    rig.run(3)
    wake(site)
    for keys in ({}, {"unix_s": 1.8e9}, {"unix_s": 86_400}, {"unix_s": START_S, "ms": 10**9}):
        assert rig.command("set_clock", **keys)["error"] == "bad_command"
    assert rig.command("set_clock", unix_s=START_S, boot=7, ms=0)["error"] == "stale"
    assert rig.command("set_clock", unix_s=START_S, boot=1, ms=0)["ok"]
    rig.run(6)
    ordered, read = site.events("clock")
    assert ordered.data["was"] == "lost_time"
    assert read.data["unix_s"] == pytest.approx(START_S + read.at.ms / 1000, abs=1.5)
    rig.inject("clock", "absent", 99)
    assert rig.command("set_clock", unix_s=START_S)["error"] == "no_clock"


def looks(*states, unix_s=START_S, was=None):
    return [{"clock": {"state": state, "unix_s": unix_s, "was": was}} for state in states]


@pytest.mark.parametrize(
    ("seen", "status", "cause"),
    [
        (looks("unchecked", "ok"), "ok", None),
        (looks("not_set", "unchecked", "ok", was="not_set"), "ok", None),
        (looks("ok", was="lost_time"), "warn", "was_lost"),
        (looks("ok", "absent", "ok", was="lost_time"), "warn", "bad_data"),
        (looks("ok", unix_s=START_S + 61), "warn", "wrong"),
        (looks("ok", "absent", "ok"), "warn", "bad_data"),
        (looks("stopped", "unchecked"), "fail", "stopped"),
        (looks("unchecked"), "fail", "bad_data"),
        ([{"clock": None}], "warn", "none"),
    ],
)
def test_the_checks_verdict(seen, status, cause):
    (finding,) = clock_findings(seen, START_S)
    assert (finding.status, finding.cause) == (status, cause)
    assert finding.reading.render("es")


def test_a_cut_in_the_middle_of_a_read_does_not_leave_later_boots_undated(unhelped):
    site = unhelped()
    rig = site.rig
    rig.run(65)
    rig.inject("clock", "mid_read", 5)
    rig.cut_power(5)
    rig.run(20)
    wake(site)
    assert [event.at.boot for event in site.events("clock")] == [1, 2]
