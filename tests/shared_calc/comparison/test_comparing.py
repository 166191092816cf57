import json

import pytest
from scipy import stats

from shared_calc import InputError, calculate
from shared_calc.comparison import compare
from tests.support.comparison import wbt_record
from tests.support.paths import ROOT
from tests.support.records import example

OPEN_FIRE = (1000, 1040, 960)


def compared(*fuels_g, **options):
    return compare([calculate(wbt_record(f"s{n}", *g)) for n, g in enumerate(fuels_g)], **options)


def efficiency(comparison, stove=1):
    return comparison.indicators[0].estimates[stove]


def notes(comparison):
    return {note.key.removeprefix("comparison.note.") for note in comparison.notes}


def test_a_stove_that_burns_six_tenths_of_the_fuel_saves_four_tenths():
    comparison = compared(OPEN_FIRE, (600, 624, 576))
    old, new = comparison.indicators[0].estimates
    found = new.difference
    assert found.saving_pct == pytest.approx(40)
    assert 33 < found.saving_interval_pct[0] < 40 < found.saving_interval_pct[1] < 47
    expected = stats.ttest_ind(new.replicates, old.replicates, equal_var=False)
    assert found.p_value == pytest.approx(expected.pvalue)
    assert found.interval == pytest.approx(tuple(expected.confidence_interval()))
    assert new.interval == pytest.approx(
        stats.t.interval(0.95, 2, new.mean, stats.sem(new.replicates))
    )
    assert (found.verdict, found.is_better, found.replicates_needed) == ("significant", True, None)
    assert old.difference is None


def test_the_other_way_round_it_is_worse():
    found = efficiency(compared(OPEN_FIRE, (600, 624, 576), baseline=1), 0).difference
    assert (found.saving_pct, found.is_better) == (pytest.approx(100 * (1 - 1 / 0.6)), False)


def test_each_quantity_has_its_better_way():
    tests = [calculate(example("plancha-complete")), calculate(example("plancha-one-day"))]
    ways = {each.path.split(".")[-2]: each.better for each in compare(tests).indicators}
    assert ways == {
        "efficiency_pct": "higher",
        "corrected_boil_min": "lower",
        "firepower_kw": None,
        "turn_down_ratio": "higher",
    }


def test_an_unsettled_difference_says_how_many_replicates_it_takes():
    near, same = (
        efficiency(compared(OPEN_FIRE, g)).difference for g in [(950, 990, 910), (999, 1039, 959)]
    )
    assert (near.verdict, near.replicates_needed) == ("not_significant", 12)
    assert (same.verdict, same.replicates_needed) == ("not_significant", None)


def test_a_difference_beyond_the_scatter_may_be_within_the_instruments():
    comparison = compared((1000, 1001, 999), (980, 981, 979))
    found = efficiency(comparison)
    assert found.difference.p_value < 0.001
    assert found.difference.verdict == "within_instruments"
    # The moisture, the heating value and the probes are common to the replicates.
    assert 0.014 < found.instrument_uncertainty / found.mean < 0.02
    assert "within_instruments" in notes(comparison)


def test_more_stoves_ask_more_of_each():
    alone = efficiency(compared(OPEN_FIRE, (900, 936, 864))).difference
    among = efficiency(compared(OPEN_FIRE, (900, 936, 864), (990, 1030, 950), (1010, 970, 1050)))
    assert alone.p_adjusted == among.difference.p_value < 0.05
    assert among.difference.p_adjusted == pytest.approx(3 * alone.p_value)
    assert among.difference.verdict == "not_significant"


@pytest.mark.parametrize("fuels_g", [(600,), (600, 600, 600)])
def test_without_scatter_nothing_is_claimed(fuels_g):
    comparison = compared(OPEN_FIRE, fuels_g)
    found = efficiency(comparison).difference
    assert found.saving_pct == pytest.approx(40, abs=0.1)
    assert (found.verdict, found.p_value, found.saving_interval_pct) == ("untested", None, None)
    assert "untested" in notes(comparison)


def test_a_heaters_runs_are_not_replicates():
    comparison = compare([calculate(example(name)) for name in ("heater", "heater-pellet")])
    (weighted,) = comparison.indicators
    old, new = weighted.estimates
    assert new.difference.verdict == "untested"
    assert new.difference.saving_pct == pytest.approx(100 * (1 - new.mean / old.mean))
    stated = comparison.stoves[0].results.quantity(weighted.path).uncertainty
    assert old.instrument_uncertainty == pytest.approx(stated)


def test_the_box_models_replicates_are_its_tests_of_the_room():
    old, new = example("box-model"), example("box-model")
    del old["burns"]
    new["steady"]["with_chimney_ppm"] = [3.0, 3.4, 3.2]
    new["burns"] = [{"with_chimney": True, "co_ppm": 2.9}]
    comparison = compare([calculate(old), calculate(new)])
    rate = next(each for each in comparison.indicators if each.path == "indoor_emission_g_min")
    levels = old["steady"]["with_chimney_ppm"], [3.0, 3.4, 3.2, 2.9]
    assert [len(each.replicates) for each in rate.estimates] == [3, 4]
    expected = stats.ttest_ind(*levels, equal_var=False).pvalue
    assert rate.estimates[1].difference.p_value == pytest.approx(expected)


# A kitchen study holds its own comparison.
@pytest.mark.parametrize(
    "name", sorted({path.stem for path in ROOT.glob("tests/records/*.toml")} - {"kpt"})
)
def test_no_stove_differs_from_itself(name):
    comparison = compare([calculate(example(name))] * 2)
    for indicator in comparison.indicators:
        new = indicator.estimates[1]
        assert new.difference.verdict in ("not_significant", "untested")
        assert sum(new.replicates) / len(new.replicates) == pytest.approx(new.mean)
    assert comparison.stoves[0].name != comparison.stoves[1].name
    json.dumps(comparison.to_json("es"), allow_nan=False)


def test_failed_rules_and_simulated_data_show():
    broken = wbt_record("b", 600, 624, simulated=True)
    broken["replicates"][0]["cold"]["vessels"] = [
        {"tare_g": 500, "gross_g": [5500, 5300], "water_c": [20, 70]}
    ]
    comparison = compare([calculate(wbt_record("a", *OPEN_FIRE)), calculate(broken)])
    assert [bool(stove.failed) for stove in comparison.stoves] == [False, True]
    assert "simulated" in notes(comparison)


def test_refusals():
    wbt, iso = calculate(example("wbt")), calculate(example("iso19867"))
    for tests, cause in (
        ([wbt, iso], "different methods"),
        ([wbt], "two tests or more"),
        ([wbt, calculate({"method": "wbt"})], "in common"),
    ):
        with pytest.raises(InputError, match=cause):
            compare(tests)
