from functools import partial

import pytest

from shared_calc.onboard.heater import CoalBedDetector, RunDetector, TunnelDetector
from tests.support.detectors import feed, feed_with_reboots, kinds, path, sampled

CHARGE_G = 6000
every_interval = pytest.mark.parametrize("every_s", [1, 5, 30])


def platform(*corners, every_s=1):
    return sampled(path(*corners), every_s, noise=12, step=10)


@every_interval
def test_the_coal_bed_window(every_s):
    readings = platform((0, 0), (60, 0), (120, 3000), (3720, 1000), every_s=every_s)
    high, ready, passed = feed(CoalBedDetector(CHARGE_G), readings)
    assert kinds([high, ready, passed]) == ["coal_bed_high", "coal_bed_ready", "coal_bed_passed"]
    # At 24.5 % of the charge.
    assert ready["s"] == pytest.approx(2874, abs=30 + every_s)
    assert passed["s"] == pytest.approx(3360, abs=30 + every_s)


def test_refuelling_opens_the_window_again_also_over_reboots():
    readings = platform((0, 1700), (900, 1100), (905, 2000), (2000, 1400))
    expected = ["high", "ready", "passed", "high", "ready"]
    events = feed_with_reboots(partial(CoalBedDetector, CHARGE_G), readings)
    assert kinds(events) == [f"coal_bed_{zone}" for zone in expected]


@every_interval
def test_a_run_ends_after_30_s_at_zero_and_not_before_loading(every_s):
    readings = platform((0, 0), (50, 0), (55, 6000), (4000, 400), (5600, -400), every_s=every_s)
    readings[3000] = 0
    loaded, end = feed(RunDetector(CHARGE_G), readings)
    assert kinds([loaded, end]) == ["fuel_loaded", "run_end"]
    assert end["s"] == pytest.approx(4750 + 30, abs=20 + every_s)


def test_a_short_dip_to_zero_ends_nothing():
    readings = platform((0, 6000), (2000, 300)) | dict.fromkeys(range(1500, 1520), 0)
    assert kinds(feed(RunDetector(CHARGE_G), readings)) == ["fuel_loaded"]


@every_interval
def test_a_stalled_burn(every_s):
    readings = platform((0, 6000), (2000, 2000), (4500, 1990), (5500, 1000), every_s=every_s)
    _, adjust, stalled, resumed = feed(RunDetector(CHARGE_G), readings)
    assert kinds([adjust, stalled, resumed]) == ["may_adjust_fuel", "burn_stalled", "burn_resumed"]
    assert adjust["s"] == pytest.approx(2600, abs=100)
    assert stalled["s"] == pytest.approx(3800, abs=100)
    assert 4500 < resumed["s"] < 4700


def test_fuel_may_not_be_moved_until_60_pct_has_burned():
    events = feed_with_reboots(
        partial(RunDetector, CHARGE_G), platform((0, 6000), (1000, 3000), (6000, 3000), every_s=5)
    )
    assert kinds(events) == ["fuel_loaded", "burn_stalled"]


def test_neither_a_slow_burn_nor_a_dead_scale_is_a_stall():
    slow = platform((0, 6000), (600, 2000), (9600, 800), every_s=5)
    dead = slow | dict.fromkeys(range(2000, 6000, 5))
    for readings in (slow, dead):
        assert kinds(feed(RunDetector(CHARGE_G), readings)) == ["fuel_loaded"]


@every_interval
def test_tunnel_flow(every_s):
    pitot = path((0, 0), (200, 0), (260, 8), (900, 8), (905, 5), (1300, 5))
    readings = sampled(pitot, every_s, noise=0.1)
    events = feed(TunnelDetector(), readings, 40)
    assert kinds(events) == ["tunnel_steady", "tunnel_unsteady", "tunnel_steady"]
    assert 305 <= events[0]["s"] <= 345
    assert 900 <= events[1]["s"] <= 935
    assert kinds(feed_with_reboots(TunnelDetector, readings, 40)) == kinds(events)


def test_a_slow_drift_of_the_tunnel_is_noticed():
    events = feed(TunnelDetector(), sampled(path((0, 8), (3000, 6)), 5), 40)
    assert kinds(events)[:2] == ["tunnel_steady", "tunnel_unsteady"]
