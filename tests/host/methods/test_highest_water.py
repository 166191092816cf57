"""ISO 19867-1 takes the water's highest temperature, from a rig or a logger."""

import pytest

from stoverig._base.readings.phase import LoggedChannel, PhaseReadings
from stoverig._methods.iso19867.peaks import highest_temperatures


def highest(temps_c):
    logged = LoggedChannel(range(len(temps_c)), temps_c)
    run = PhaseReadings("phase", ["water1_c"], 0, len(temps_c) - 1, [("water1_c", logged)])
    return dict(highest_temperatures(run))


def test_water_that_cooled_gives_its_peak_and_a_spike_does_not_raise_it():
    temps_c = [min(20 + s / 10, 90, 170 - s / 10) for s in range(900)]
    temps_c[750] = 104
    assert highest(temps_c) == {"phase.vessels.0.highest_c": pytest.approx(90)}


def test_noise_about_a_boil_is_no_peak():
    assert highest([min(20 + s / 10, 90) + 0.25 * (s // 20 % 2) for s in range(900)]) == {}
