from types import SimpleNamespace

from rig.home.waking import COMMANDED_MS, Waking


def seconds_awake(seconds, is_pressed, hears=lambda second: None):
    """`hears` gives how long a laptop that is heard in that second needs the kit."""
    button = SimpleNamespace(value=lambda: not is_pressed(second))
    waking, awake = Waking(button, None), []
    for second in range(seconds):
        waking.update(second * 1000)
        if waking.is_awake:
            awake.append(second)
            if (needed_ms := hears(second)) is not None:
                waking.hear_laptop(second * 1000, needed_ms)
    return awake


def test_a_child_who_presses_all_day_keeps_it_awake_for_about_a_tenth_of_it():
    awake = seconds_awake(86_400, lambda second: second % 4 == 1)
    assert 0.09 < len(awake) / 86_400 < 0.11


def test_a_stuck_button_wakes_it_once():
    assert seconds_awake(9000, lambda second: second > 0) == list(range(1, 181))


def test_commands_keep_it_awake_for_two_hours_at_most():
    assert len(seconds_awake(9000, lambda second: second == 1, lambda _: COMMANDED_MS)) == 7200


def test_it_goes_dark_three_minutes_after_the_laptop_leaves():
    awake = seconds_awake(999, lambda s: s == 1, lambda s: COMMANDED_MS if s <= 400 else None)
    assert awake[-1] == 400 + 179


def test_wakings_that_a_laptop_answers_are_not_rationed():
    awake = seconds_awake(4000, lambda second: second % 400 == 1, lambda _: 0)
    assert len(awake) == 10 * 300
