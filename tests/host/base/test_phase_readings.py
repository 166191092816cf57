import pytest

from stoverig._base.readings.phase import LoggedChannel, PhaseReadings


@pytest.mark.parametrize(("lost", "gaps_s"), [(0, []), (1, []), (2, [30]), (8, [90])])
def test_a_logger_has_a_gap_once_it_misses_two_readings_running(lost, gaps_s):
    times_s = [t for t in range(0, 601, 10) if not 100 < t <= 100 + 10 * lost]
    file = LoggedChannel(times_s, [20.0] * len(times_s))
    phase = PhaseReadings("cold", ["water1_c"], 0, 600, [("water1_c", file)])
    assert [gap["duration_s"] for gap in phase.gaps()] == gaps_s
