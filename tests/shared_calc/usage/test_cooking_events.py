import math

import pytest

from tests.support.kitchens import air, cooked, fire, noted


def hours_of(usage):
    return [(event.start_s / 3600, event.end_s / 3600) for event in usage.stoves[0].events]


def near(*spans, within_h=0.2):
    return [pytest.approx(span, abs=within_h) for span in spans]


def sun(hour, rise_c, from_h, to_h):
    share = (hour % 24 - from_h) / (to_h - from_h)
    return rise_c * math.sin(math.pi * share) if 0 < share < 1 else 0


@pytest.mark.parametrize("step_s", [10, 60, 300, 600])
@pytest.mark.parametrize("rise_c", [10, 40, 400])
def test_meals_are_found_on_a_highland_day(step_s, rise_c):
    meals = [(6, 7), (9.5, 10.25), (19, 20.5)]
    usage = cooked(lambda h: air(h, 25) + sum(fire(h, *m, rise_c) for m in meals), step_s=step_s)
    assert hours_of(usage) == near(*meals, within_h=0.35 if rise_c == 10 else 0.2)


def test_readings_each_second_serve_too():
    assert hours_of(cooked(lambda h: 20 + fire(h, 1, 2, 50), 3, step_s=1)) == near((1, 2))


@pytest.mark.parametrize("step_s", [60, 600])
@pytest.mark.parametrize(
    "reading",
    [
        lambda h: air(h, 25),
        lambda h: air(h, 25) + sun(h, 12, 9, 15),
        lambda h: air(h, 12) + sun(h, 15, 11, 15),
        lambda h: 300 if round(h * 60) % 370 == 0 and h else air(h),
        lambda h: -40 if round(h * 60) % 370 == 0 and h else air(h),
        lambda h: 0 if h < 9 else air(h) + 10,
        lambda h: None if 7 < h < 13 else air(h, 25),
        lambda h: air(h, 25) - 10,
    ],
    ids=["swing", "long sun", "noon sun", "spikes", "dips", "zeros", "gap", "frost"],
)
def test_an_unused_stove_has_no_events(reading, step_s):
    usage = cooked(reading, 48, step_s)
    assert hours_of(usage) == []
    assert usage.stoves[0].events_per_day == 0
    assert "stuck" not in noted(usage)


@pytest.mark.parametrize("step_s", [60, 600])
@pytest.mark.parametrize("cooling_h", [1.5, 4])
def test_a_plancha_is_lit_again_while_warm_and_ends_when_the_fire_does(step_s, cooling_h):
    meals = [(6, 8), (9.5, 11), (13, 14)]

    def reading(hour):
        return air(hour, 15) + sum(fire(hour, *meal, 90, 0.7, cooling_h) for meal in meals)

    assert hours_of(cooked(reading, step_s=step_s)) == near(*meals, within_h=0.3)


def test_a_slow_massive_stove_is_found():
    usage = cooked(lambda h: air(h) + fire(h, 6, 10, 45, 3, 5))
    assert hours_of(usage) == near((6, 10), within_h=0.6)


def slow_fire(hour, start_h):
    """It warms by 12 °C in two hours."""
    return 6 * min(max(hour - start_h, 0), 2) * math.exp(-max(0, hour - start_h - 2))


@pytest.mark.parametrize("step_s", [60, 600])
def test_slow_weak_fires_are_found_by_their_hours(step_s):
    starts = [6, 12, 19, 30, 43]
    usage = cooked(lambda h: air(h, 14) + sum(slow_fire(h, s) for s in starts), 50, step_s)
    assert hours_of(usage) == near(*[(s, s + 2) for s in starts], within_h=0.6)
    assert not usage.stoves[0].unexplained


def test_a_slow_rise_at_one_hour_is_neither_counted_nor_passed_over():
    usage = cooked(lambda h: air(h) + slow_fire(h % 24, 11), 96, 300)
    assert (hours_of(usage), len(usage.stoves[0].unexplained)) == ([], 4)
    assert "unexplained" in noted(usage)


@pytest.mark.parametrize(
    "reading", [lambda h: air(h, 34), lambda h: air(h) - 9 * (h > 20)], ids=["desert", "a chill"]
)
def test_the_weather_leaves_nothing_unexplained(reading):
    assert cooked(reading, 48, 300).stoves[0].unexplained == []


def test_a_weak_simmer_belongs_to_its_meal():
    usage = cooked(lambda h: air(h) + fire(h, 6, 6.5, 22, 0.1, 0.25) + fire(h, 6, 9, 18, 0.1, 0.5))
    assert hours_of(usage) == near((6, 9))


def test_a_fire_that_burns_all_day_is_one_event():
    usage = cooked(lambda h: air(h, 25) + fire(h, 5, 21, 150) * (1 + 0.2 * math.sin(7 * h)), 30)
    assert hours_of(usage) == near((5, 21), within_h=0.4)


def test_a_simmer_belongs_to_its_meal():
    usage = cooked(lambda h: air(h) + fire(h, 6, 6.7, 150, 0.1, 0.2) + fire(h, 6, 9, 90, 0.1, 0.2))
    assert hours_of(usage) == near((6, 9))


@pytest.mark.parametrize(("pause_h", "count"), [(0.3, 1), (0.75, 2)])
def test_only_a_short_pause_joins_two_fires(pause_h, count):
    usage = cooked(lambda h: air(h) + fire(h, 6, 7, 80) + fire(h, 7 + pause_h, 9, 80))
    assert len(hours_of(usage)) == count


def test_a_match_is_no_event():
    assert hours_of(cooked(lambda h: air(h) + fire(h, 6, 6.05, 60, 0.01, 0.02))) == []


def test_a_log_may_begin_and_end_in_a_meal():
    usage = cooked(lambda h: air(h) + fire(h, -1, 1, 80) + fire(h, 11, 14, 80), 12)
    assert hours_of(usage) == near((0, 1), (11, 12))
    assert [event.is_cut for event in usage.stoves[0].events] == [True, True]


def test_a_log_that_begins_with_a_cooling_stove_has_no_event():
    assert hours_of(cooked(lambda h: air(h) + fire(h, -2, -0.2, 80, 0.2, 2))) == []


def test_a_short_power_cut_does_not_split_a_meal():
    usage = cooked(lambda h: None if 6.5 < h < 7.2 else air(h) + fire(h, 6, 8, 80))
    assert hours_of(usage) == near((6, 8))


def test_a_stuck_sensor_is_neither_cooking_nor_rest():
    usage = cooked(lambda h: 85 if 12 <= h < 18 else air(h) + fire(h, 6, 7, 50), noise=0)
    assert hours_of(usage) == near((6, 7))
    assert "stuck" in noted(usage)
    assert usage.stoves[0].events_per_day == pytest.approx(24 / 18, rel=0.01)


def test_a_sensor_that_never_changes_gives_no_rate():
    assert cooked(lambda h: 21, noise=0).stoves[0].events_per_day is None


def test_a_sensor_may_rest_at_zero_and_reach_the_top_of_its_range():
    usage = cooked(lambda h: 127 if 6 <= h < 9 or 18 <= h < 19 else 0, noise=0)
    assert hours_of(usage) == near((6, 9), (18, 19))
    assert noted(usage) == set()


def test_sudden_sun_at_one_hour_is_counted_and_questioned():
    usage = cooked(lambda h: air(h) + fire(h % 24, 10, 11, 12), 96, 300)
    assert len(hours_of(usage)) == 4
    assert "sun" in noted(usage)


def test_readings_hours_apart_are_no_proof_of_rest():
    usage = cooked(air, 96, step_s=7200)
    assert usage.stoves[0].events_per_day is None
    assert "slow" in noted(usage)
