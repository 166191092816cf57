"""The simulated home's series bear out its own truth."""

import pytest

from simulated.worlds.home import create
from tests.support.thorough import trials


@pytest.mark.parametrize("seed", range(1, trials(2, 6)))
def test_the_stock_falls_by_what_each_meal_burns_and_its_stove_warms(seed):
    home = create({"days": 30}, seed)
    truth = home.truth()
    fallen_g = 0
    for meal in truth["meals"]:
        start_s, end_s, stove = meal["start_s"], meal["end_s"], meal["stove"]
        fallen_g += home.value_at("holder1_counts", start_s - 200)
        fallen_g -= home.value_at("holder1_counts", end_s + 1500)
        assert home.value_at(stove, end_s) > home.value_at(stove, start_s) + 2
    wood = truth["fuel"]["holder1_counts"]
    assert fallen_g / 1000 == pytest.approx(wood["used_kg"], rel=0.005)
    assert wood["put_back_kg"] > 0
    assert len(wood["restocks_s"]) > 5
    for start_s, end_s in wood["lifts_s"]:
        assert home.value_at("holder1_counts", (start_s + end_s) // 2) < -300
    assert {meal["stove"] for meal in truth["meals"]} == {"stove1_c", "stove2_c", "stove3_c"}


def test_a_series_is_missing_just_while_the_power_is_cut():
    home = create({"days": 3}, 1)
    cuts = home.truth()["cuts_s"]
    missing = [60 * row for row, value in enumerate(home.series("stove1_c", 60)) if value is None]
    assert missing
    assert missing == [t for t in range(0, home.length_s, 60) if any(a <= t < b for a, b in cuts)]
