import pytest

from stoverig._base.readings.series import ChannelSeries


def ramp(every_s=1, **changes):
    """From 20 °C, by 0.1 °C a second. A change is `at_<second>=value`."""
    times_s = range(0, 121, every_s)
    return ChannelSeries(times_s, [changes.get(f"at_{s}", 20 + s / 10) for s in times_s])


@pytest.mark.parametrize("reading", [900, -50, None])
@pytest.mark.parametrize("time_s", [0, 60, 120])
def test_a_spike_or_a_hole_at_the_very_moment_changes_nothing(time_s, reading):
    assert ramp(**{f"at_{time_s}": reading}).at(time_s) == pytest.approx(20 + time_s / 10)


def test_nothing_is_made_up_far_from_any_reading():
    series = ramp(**{f"at_{second}": None for second in range(20)})
    assert series.at(0) is None
    assert series.at(200) is None
    assert ChannelSeries().at(0) is None


def test_a_slow_logger_is_read_between_its_rows():
    assert ramp(every_s=60).at(45) == pytest.approx(24.5)


def test_despiking_keeps_a_real_dip():
    values = [90.0] * 30 + [10] + [90] * 30 + [80] * 20 + [90] * 30
    assert min(ChannelSeries(range(len(values)), values).despiked.values) == 80
