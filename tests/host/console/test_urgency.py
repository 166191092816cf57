import pytest

from shared_calc import Text
from stoverig._console.alarms import urgency
from stoverig._procedures.view import Countdown


@pytest.mark.parametrize(
    ("total_s", "left_s", "expected"),
    [
        (60, 16, "calm"),
        (60, 15, "near"),
        (1200, 121, "calm"),
        (1200, 120, "near"),
        (60, -1, "over"),
    ],
)
def test_a_limit_is_near_in_its_last_quarter_but_two_minutes_at_most(total_s, left_s, expected):
    assert urgency(Countdown(Text("common.yes"), "1", total_s, left_s)) == expected
