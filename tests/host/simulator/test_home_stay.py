"""The real firmware in a simulated home, through the broker and the store, to its usage."""

from datetime import datetime

import pytest

from stoverig._rigs.home.channels import CHANNELS, HOLDER_CHANNELS, STOVE_CHANNELS
from stoverig._rigs.home.readings import read_stay
from stoverig._rigs.home.stays import stays_of
from stoverig._rigs.station import Station
from stoverig._simulator import VirtualClock
from stoverig._simulator.home_stay import RIG, live_a_stay
from tests.support.thorough import thorough

START = datetime(2026, 3, 2, 9)


def fly(folder, days, seed, has_clock):
    clock = VirtualClock(START.timestamp())
    with Station(folder, clock=clock) as station:
        truth = live_a_stay(station, clock, ["H1", *CHANNELS], days, seed, has_clock)
        readings = read_stay(station.store, RIG, stays_of(station.store, RIG)[0])
    return truth, readings, readings.usage()


def boot_errors_s(truth, readings):
    """Of each boot's date after a power cut. None if it has no date."""
    return [
        boot.start and (boot.start - START).total_seconds() - boot.ms[0] / 1000 - back_s
        for boot, (_, back_s) in zip(readings.boots[1:], truth["cuts_s"], strict=True)
    ]


@thorough
@pytest.mark.parametrize("has_clock", [True, False])
def test_every_meal_is_found_and_fuel_is_within_two_percent(tmp_path, has_clock):
    truth, readings, usage = fly(tmp_path, 4, 1, has_clock)
    wood = truth["fuel"]["holder1_counts"]
    assert (len(wood["restocks_s"]), len(truth["cuts_s"])) == (2, 3)
    assert wood["lifts_s"]
    assert readings.notes == []
    for channel, stove in zip(STOVE_CHANNELS, usage.stoves, strict=True):
        meals = [meal for meal in truth["meals"] if meal["stove"] == channel]
        assert len(stove.events) == len(meals)
        for meal, event in zip(meals, stove.events, strict=True):
            if start := usage.moment(event.start_s):
                assert (start - START).total_seconds() == pytest.approx(meal["start_s"], abs=600)
    for channel, fuel in zip(HOLDER_CHANNELS, usage.fuels, strict=True):
        assert fuel.used_kg == pytest.approx(truth["fuel"][channel]["used_kg"], rel=0.02)
    *unheard_s, heard_s = boot_errors_s(truth, readings)
    assert heard_s == pytest.approx(0, abs=3)
    assert unheard_s == (pytest.approx([0, 0], abs=3) if has_clock else [None, None])
    assert any("undated" in note.key for note in usage.notes) != has_clock
