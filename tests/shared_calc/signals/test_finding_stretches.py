import math
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shared_calc._signals.means import mean_over
from shared_calc._signals.series import Series
from shared_calc._signals.steady import find_steady
from shared_calc.box_model._finding_decays import decays_over_rest, find_decays
from tests.support.air import during, room_log, room_series


def rates(decays):
    return [decay.fit.air_changes_h for decay in decays]


def flickering(start_s, end_s, level):
    swing = lambda t: 1 + 0.25 * math.sin(t / 37) + 0.1 * math.sin(t / 110)  # noqa: E731
    return lambda t: level * swing(t) if start_s <= t < end_s else 0


@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.parametrize(
    ("rate_h", "step_s", "noise", "lag_s"),
    [(12, 1, 0.3, 20), (12, 1, 2, 0), (12, 30, 0.5, 20), (30, 1, 0.3, 20), (1, 60, 1, 60)],
)
def test_several_releases_are_each_found(rate_h, step_s, noise, lag_s, seed):
    tau = round(3600 / rate_h)
    source = during((tau, 2 * tau, 200), (4 * tau, 5 * tau, 120), (9 * tau, 14 * tau, 90))
    options = {"step_s": step_s, "noise": noise, "lag_s": lag_s, "seed": seed}
    level, decays = decays_over_rest(room_series(22 * tau, source, rate_h, **options))
    assert level == pytest.approx(1, abs=0.2 + noise / 2)
    assert rates(decays) == pytest.approx([rate_h] * 3, rel=0.05)


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("step_s", [10, 30])
def test_a_long_low_burn_is_not_taken_for_the_background(step_s, seed):
    source = during((300, 3900, 6), (4200, 7800, 120), (9300, 9600, 90))
    series = room_series(11_000, source, 12, step_s=step_s, noise=0.2, seed=seed)
    level, decays = decays_over_rest(series)
    assert level == pytest.approx(1, abs=0.4)
    assert rates(decays)[-1] == pytest.approx(12, rel=0.03)


def test_a_known_lag_is_waited_out():
    rows = room_log(1500, during((100, 700, 100)), 20, lag_s=60, noise=0.1)
    unknown, known = (rates(find_decays(Series(rows, lag_s=lag), 1))[0] for lag in (0, 60))
    assert abs(known - 20) < min(0.5, abs(unknown - 20))


def test_a_flickering_plateau_is_no_part_of_the_decay():
    (decay,) = find_decays(room_series(4500, flickering(0, 3000, 100), 10, noise=0.3), 1)
    assert decay.window.start_s >= 2990
    assert decay.fit.air_changes_h == pytest.approx(10, rel=0.02)


@pytest.mark.parametrize("open_s", [(1500, 9999), (1300, 1340), (900, 960)])
def test_an_opened_door_is_cut_out(open_s):
    def rate_h(time_s):
        return 30 if open_s[0] <= time_s < open_s[1] else 6

    (decay,) = find_decays(room_series(3000, during((0, 900, 150)), rate_h, noise=0.3), 1)
    assert decay.fit.air_changes_h == pytest.approx(6, rel=0.04)


def test_a_change_of_rate_is_reported():
    series = room_series(3000, during((0, 900, 150)), lambda t: 6 if t < 1600 else 30, noise=0.3)
    assert [decay.uneven for decay in find_decays(series, 1)] == [True]


def test_a_short_gap_and_spikes_do_not_spoil_a_decay():
    rows = room_log(2400, during((0, 900, 150)), 6, noise=0.3)
    rows = [(t, 499.0 if t % 211 == 0 else ppm) for t, ppm in rows if not 1300 < t < 1420]
    assert rates(find_decays(Series(rows), 1)) == pytest.approx([6], rel=0.02)


def test_a_fall_across_a_long_gap_is_no_decay():
    rows = [(t, 80.0 + t % 2) for t in range(600)] + [(t, 20.0 + t % 2) for t in range(9000, 9600)]
    assert find_decays(Series(rows), 0) == []


@pytest.mark.parametrize("seed", range(3))
def test_noise_holds_no_decay(seed):
    assert decays_over_rest(room_series(20_000, during(), 5, noise=3, seed=seed))[1] == []


def test_clipped_readings_are_left_out_of_a_decay():
    rows = [(t, min(500.0, ppm)) for t, ppm in room_log(2400, during((0, 900, 1200)), 10, noise=1)]
    series = Series(rows, [t for t, ppm in rows if ppm == 500])
    assert rates(find_decays(series, 1)) == pytest.approx([10], rel=0.02)


@pytest.mark.parametrize("time_constants", [1, 2, 3, 4])
def test_the_end_of_an_unfinished_decay_is_not_taken_for_the_background(time_constants):
    rows = [(t, round(100 * math.exp(-t / 600), 1)) for t in range(600 * time_constants)]
    assert decays_over_rest(Series(rows)) in (None, (pytest.approx(37, abs=9), []))
    assert rates(find_decays(Series(rows), 0)) == pytest.approx([6], rel=0.01)


@pytest.mark.parametrize("is_rate_known", [True, False])
@pytest.mark.parametrize(("level", "step_s"), [(120, 1), (4, 1), (120, 60)])
def test_the_steady_stretch_leaves_out_the_rise_and_the_fall(level, step_s, is_rate_known):
    series = room_series(6000, flickering(300, 4500, level), 10, noise=0.2, step_s=step_s, lag_s=20)
    stretch = find_steady(series, 1, 10 if is_rate_known else None)
    assert 1300 < stretch.start_s < 2300
    assert 3800 < stretch.end_s < 4560
    assert mean_over(series, [stretch]).value - 1 == pytest.approx(level, rel=0.02)


def test_a_door_opened_during_a_burn_is_left_out():
    series = room_series(7200, during((0, 7200, 100)), lambda t: 50 if 2400 < t < 2600 else 10)
    stretch = find_steady(series, 1, 10)
    assert stretch.start_s > 3000
    assert mean_over(series, [stretch]).value == pytest.approx(101, rel=0.01)


@pytest.mark.parametrize("known_h", [2, None])
def test_a_room_that_is_still_filling_has_no_steady_stretch(known_h):
    assert find_steady(room_series(3600, during((0, 3600, 100)), 2, noise=0.2), 1, known_h) is None


def test_a_fire_that_keeps_growing_has_none():
    assert find_steady(room_series(5400, lambda t: 20 + t / 30, 20, noise=0.2), 1, 20) is None


@pytest.mark.parametrize("seed", range(4))
def test_a_chimney_that_leaks_nothing_is_steady_at_the_background(seed):
    series = room_series(3600, during(), 12, noise=0.2, seed=seed)
    stretch = find_steady(series, 1, 12)
    assert stretch.duration_s > 2000
    assert mean_over(series, [stretch]).value == pytest.approx(1, abs=0.05)


@given(
    st.lists(st.tuples(st.integers(0, 400), st.floats(-50, 5000)), max_size=60), st.integers(0, 9)
)
def test_any_readings_give_stretches_within_the_log(steps, seed):
    times_s = [sum(step for step, _ in steps[: n + 1]) for n in range(len(steps))]
    values = [round(ppm, 1) for _, ppm in steps]
    series = Series(zip(times_s, sorted(values)[::-1] if seed % 2 else values, strict=True))
    background = random.Random(seed).choice([0, -5, 400])
    found = [decay.window for decay in find_decays(series, background)]
    found += [decay.window for decay in (decays_over_rest(series) or (0, []))[1]]
    found += filter(None, [find_steady(series, background, seed or None)])
    assert all(times_s[0] <= start < end <= times_s[-1] for start, end in found)
