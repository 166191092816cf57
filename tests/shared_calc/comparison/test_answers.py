"""The sentence that a comparison opens with."""

import re

import pytest

from shared_calc import calculate
from shared_calc.comparison import compare
from tests.support.comparison import wbt_record, whole_wbt
from tests.support.records import example

OPEN_FIRE = (1.0, 1.04, 0.96)


def answer(*records):
    (found,) = compare([calculate(each) for each in records]).answers
    return found


def against_open_fire(*shares):
    return answer(whole_wbt("Fogón", *OPEN_FIRE), whole_wbt("Justa", *shares))


def test_a_saving_is_said_with_its_interval():
    found = against_open_fire(0.6, 0.624, 0.576)
    assert (found.status, found.stove) == ("better", 1)
    assert str(found.message) == (
        "Justa uses 40 % less fuel than Fogón (between 34 and 45 % less, with 95 % confidence)."
    )
    assert found.message.render("es").startswith("Justa gasta 40 % menos combustible que Fogón (")


def test_a_negative_saving_is_more_fuel():
    found = answer(whole_wbt("Justa", 0.5, 0.52, 0.48), whole_wbt("Fogón", *OPEN_FIRE))
    assert found.status == "worse"
    said = re.fullmatch(
        r"Fogón uses 100 % more fuel than Justa \(between (\d+) and (\d+) % more, .*",
        str(found.message),
    )
    assert int(said[1]) < 100 < int(said[2])


@pytest.mark.parametrize(
    ("shares", "words"),
    [
        ((0.95, 0.99, 0.91), "between 4 % more and 13 % less. To settle it, plan on 9 more"),
        ((0.999, 1.039, 0.959), "over 30 replicates of each"),
        ((0.6, 0.6, 0.6), "run at least 2 more replicates of Justa."),
    ],
)
def test_tests_that_cannot_tell_say_what_it_would_take(shares, words):
    found = against_open_fire(*shares)
    assert found.status == "cannot_tell"
    assert str(found.message).startswith("These tests cannot tell which stove is better.")
    assert words in str(found.message)


def test_a_difference_within_the_instruments_error_asks_for_no_more_replicates():
    found = answer(whole_wbt("a", 1, 1.001, 0.999), whole_wbt("b", 0.98, 0.981, 0.979))
    assert found.status == "cannot_tell"
    assert "More replicates would not help" in str(found.message)


def test_a_test_in_doubt_gives_no_firm_answer():
    found = answer(whole_wbt("Fogón", *OPEN_FIRE), whole_wbt("Justa", 0.6, 0.61))
    assert found.status == "in_doubt"
    assert str(found.message).startswith("There is no firm answer yet: the test of Justa is in")
    found = answer(wbt_record("a", 1000, 1040, 960), wbt_record("b", 990, 1030, 950))
    assert str(found.message).endswith("Besides, both tests are in doubt.")


@pytest.mark.parametrize("baseline", [0, 1])
def test_nothing_is_concluded_from_an_invalid_test(baseline):
    void = example("plancha-complete")
    void["replicates"][0]["simmer"]["lowest_hottest_c"] = 80
    tests = [calculate(example("plancha-complete")), calculate(void)]
    comparison = compare(tests, ["Sound", "Void"], baseline)
    assert "the test of Void is not valid" in str(comparison.answers[0].message)
    found = comparison.indicators[0].estimates[1 - baseline].difference
    assert (found.verdict, found.saving_pct, found.is_better) == ("untested", None, None)
    document = comparison.to_json()
    assert document["answers"][0]["status"] == "invalid"
    assert [stove["conclusion"]["status"] for stove in document["stoves"]] == ["pass", "invalid"]


def test_a_sound_part_is_compared_though_another_part_is_in_doubt_or_a_limit_is_missed():
    other = example("plancha-complete")
    del other["background"]
    other["limits"]["cold_efficiency_pct"] = 50
    comparison = compare([calculate(example("plancha-complete")), calculate(other)])
    standings = {each.path: each.estimates[1].standing for each in comparison.indicators}
    assert standings["summary.cold.efficiency_pct.mean"] == "sound"
    assert standings["summary.room.A.co_ppm.mean"] == "in_doubt"
    assert comparison.answers[0].status == "cannot_tell"


def test_a_method_without_fuel_answers_by_its_main_indicator():
    def emitting(*factors):
        replicates = [{"factors_g_kg": {"co2": 1500, "co": each}} for each in factors]
        return {"method": "carbon-balance", "replicates": replicates}

    found = answer(emitting(100, 104, 96), emitting(50, 52, 48))
    assert "#2 emits 50 % less CO per kilogram of fuel than #1 (between" in str(found.message)
    found = answer(example("heater"), example("heater-pellet"))
    assert re.search(r"% \w+ particulate matter than .* has no replicates", str(found.message))
    found = answer(example("box-model"), example("box-model"))
    assert found.path == "indoor_emission_g_min"
    assert "come out the same" in str(found.message)
