from datetime import date
from random import Random

import numpy as np
import pytest
from scipy import stats

from shared_calc import InputError, calculate
from shared_calc.comparison import compare
from shared_calc.kpt._estimates import sample_of, saving_figures
from tests.support.records import example
from tests.support.studies import WOOD_MJ_KG, day, skewed, study
from tests.support.thorough import trials

BEFORE = [2.0, 2.4, 1.7, 3.1, 2.2, 2.8, 1.9, 2.5, 2.1, 2.6, 3.0]
AFTER = [1.5, 1.4, 1.6, 2.0, 1.2, 2.3, 1.1, 2.2, 1.3, 1.9, 1.8]
BASELINE = "stages.baseline.energy_mj_adult_day"


def value(results, path):
    return float(results.quantity(path).value)


def flags(results, home=0):
    return results.get(f"homes.{home}.flags") or []


def sentence(results):
    for lang in ("es", "en"):
        said = results.to_json(lang)["conclusion"]["message"]
    return said


def with_first_day(**changes):
    data = study(BEFORE, AFTER)
    data["days"][0] |= changes
    return data


def wood(**keys):
    return [{"name": "wood", **keys}]


@pytest.mark.parametrize("design", ["paired", "independent"])
def test_the_saving_is_scipys(design):
    after = AFTER if design == "paired" else AFTER[:-1]
    results = calculate(study(BEFORE, after, design))
    a, b = np.array(BEFORE) * WOOD_MJ_KG, np.array(after) * WOOD_MJ_KG
    test = stats.ttest_rel(a, b) if design == "paired" else stats.ttest_ind(a, b, equal_var=False)
    low, high = test.confidence_interval(0.90)
    expected = {
        "p_value": test.pvalue,
        "low_mj_adult_day": low,
        "high_mj_adult_day": high,
        "lower_bound_mj_adult_day": test.confidence_interval(0.80).low,
        "precision_pct": 100 * (high - low) / (high + low),
        "pct": 100 * (1 - b.mean() / a.mean()),
    }
    assert {key: value(results, f"saving.{key}") for key in expected} == pytest.approx(expected)
    assert results.conclusion.status == "measured"
    assert f"{expected['pct']:.1f} % less fuel energy" in sentence(results)
    assert "No carbon credits" in str(results.conclusion.next_steps[-1])


def test_at_the_ends_of_the_percentage_the_paired_test_is_just_significant():
    results = calculate(study(BEFORE, AFTER))
    for end in ("low_pct", "high_pct"):
        scaled = np.array(BEFORE) * (1 - value(results, f"saving.{end}") / 100)
        assert stats.ttest_rel(scaled, AFTER).pvalue == pytest.approx(0.10)


def test_more_homes_are_the_fewest_that_reach_the_precision():
    after = [kg * share for kg, share in zip(BEFORE, [0.6, 1.1, 0.9] * 4, strict=False)]
    results = calculate(study(BEFORE, after))
    for path, kg, target in (
        ("stages.project", after, 0.1),
        ("saving", np.subtract(BEFORE, after), 0.3),
    ):
        needed = 11 + results.get(f"{path}.more_homes")
        with_one_less, reached = (
            stats.t.ppf(0.95, n - 1) * stats.variation(kg, ddof=1) / n**0.5
            for n in (needed - 1, needed)
        )
        assert reached <= target < with_one_less


def test_the_home_is_the_unit_and_a_day_of_no_use_counts():
    data = study([1, 4], days=1)
    data["days"] += [day("H1", "baseline", 2, 0), day("H1", "baseline", 3, 4, children=2)]
    results = calculate(data)
    assert value(results, f"{BASELINE}.mean") == pytest.approx((1 + 4) / 2 * WOOD_MJ_KG)
    assert sentence(results).startswith("There is no saving to give yet")


def test_a_weighing_after_two_days_counts_as_two():
    data = study([])
    data["days"] = [day("A", "baseline", 1, 1), day("A", "baseline", 2, 5, length_h=48)]
    results = calculate(data)
    assert value(results, f"{BASELINE}.mean") == pytest.approx(2 * WOOD_MJ_KG)
    assert (results.get("homes.0.baseline.days"), flags(results)) == (3, [])


@pytest.mark.parametrize(
    "same",
    [
        wood(stock_kg=[10, 12], added_kg=5, removed_kg=1),
        wood(used_kg=2, moisture_dry_pct=100 * 15 / 85),
        [*wood(used_kg=0), {"name": " LPG", "used_kg": 2 * WOOD_MJ_KG / 45.8}],
    ],
)
def test_one_days_energy_may_be_given_in_several_ways(same):
    results = calculate(with_first_day(fuels=same))
    assert value(results, "homes.0.baseline.energy_mj_adult_day") == pytest.approx(2 * WOOD_MJ_KG)


def test_a_days_moisture_goes_first_and_gross_values_become_net():
    data = study([1], days=1)
    data["fuels"][0] = {"name": "wood", "gross_heating_value_kj_kg": 19320, "moisture_wet_pct": 30}
    data["days"][0]["fuels"][0]["moisture_wet_pct"] = 10
    assert value(calculate(data), f"{BASELINE}.mean") == pytest.approx(15.9557)


@pytest.mark.parametrize(
    ("changes", "flag"),
    [
        ({"fuels": wood(added_kg=3)}, "no_weight"),
        ({"fuels": []}, "no_fuels"),
        ({"men": None}, "no_people"),
        ({"men": 0}, "nobody_fed"),
    ],
)
def test_a_day_that_lacks_something_is_left_out_and_never_zero(changes, flag):
    results = calculate(with_first_day(**changes))
    assert value(results, "homes.0.baseline.energy_mj_adult_day") == pytest.approx(2 * WOOD_MJ_KG)
    assert flags(results) == [flag, "few_days"]
    assert sentence(results)


@pytest.mark.parametrize("key", ["moisture_wet_pct", "net_heating_value_kj_kg"])
def test_no_moisture_or_heating_value_is_assumed(key):
    data = study(BEFORE, AFTER)
    del data["fuels"][0][key]
    results = calculate(data)
    assert (results.headlines, results.conclusion.status) == ([], "undecided")
    assert results.missing[0].endswith(key)
    assert len(results.checks) < 25
    assert sentence(results)


@pytest.mark.parametrize(
    ("changes", "flag", "status"),
    [
        ({"fuels": wood(used_kg=900)}, "unlikely_use", "undecided"),
        ({"fuels": [*wood(used_kg=2), {"name": "lpg", "used_kg": 0.1}]}, "vanished", "measured"),
        ({"children": 99}, "survey_code", "undecided"),
        ({"length_h": 15}, "part_day", "measured"),
        ({"fuels": wood(stock_kg=[9, 7], used_kg=3)}, "logger_differs", "measured"),
        ({"fuels": wood(used_kg=3, maybe_less_kg=1)}, "logger_unsure", "measured"),
        ({"fuels": wood(used_kg=3, maybe_more_kg=1)}, "logger_unsure", "measured"),
    ],
)
def test_an_odd_day_is_questioned(changes, flag, status):
    results = calculate(with_first_day(**changes))
    assert (flags(results)[0], results.conclusion.status) == (flag, status)
    assert sentence(results).startswith("No saving is shown") == (status == "undecided")


def test_stocks_that_do_not_join_are_questioned():
    data = with_first_day(fuels=wood(stock_kg=[20, 18]))
    data["days"][1]["fuels"] = wood(stock_kg=[15, 13])
    assert flags(calculate(data)) == ["broken_stock"]
    data["days"][1]["day"] = 7
    assert flags(calculate(data)) == []


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (with_first_day(day=2), "days.1.day: Home H1, baseline, day 2 is given twice"),
        (with_first_day(day=None), "number or its date"),
        (with_first_day(fuels=wood(stock_kg=[45540, 42990])), "typed in g"),
        (with_first_day(fuels=wood(stock_kg=[10, 12])), "at most 10 kg"),
        (with_first_day(fuels=wood(used_kg=1, moisture_wet_pct=0.15)), "0.15"),
        (with_first_day(fuels=wood(used_kg=1) * 2), "listed twice"),
        (with_first_day(fuels=[{"name": "dung", "used_kg": 1}]), "dung is not among"),
        (study(BEFORE, AFTER) | {"design": "independent"}, "H1 is in both groups"),
        (study(BEFORE[:5], AFTER) | {"design": None}, 'Write design = "paired"'),
        (study(BEFORE) | {"excluded": [{"home": "H1"}]}, "excluded.0.reason"),
        (study(BEFORE) | {"excluded": [{"home": "X", "reason": "?"}]}, "no such day"),
        (study(BEFORE, AFTER) | {"excluded": [{"home": "H1", "day": 1, "reason": "?"}]}, "which"),
        (study(BEFORE) | {"visits": ["a.csv"]}, "have not been read"),
    ],
)
def test_what_cannot_be_right_is_refused(data, said):
    with pytest.raises(InputError, match=said) as raised:
        calculate(data)
    assert raised.value.render("es")


def test_a_home_with_one_stage_is_in_neither_mean_of_a_paired_study():
    results = calculate(study([*BEFORE, 9], AFTER))
    assert value(results, f"{BASELINE}.mean") == pytest.approx(np.mean(BEFORE) * WOOD_MJ_KG)
    assert results.get("stages.baseline.with_unpaired.energy_mj_adult_day.n") == 12
    assert (flags(results, 11), results.get("homes.11.counted")) == (["one_stage"], False)


@pytest.mark.parametrize(
    ("data", "because"),
    [
        (study([2], [1]), "too few homes"),
        (study(BEFORE[:4], AFTER[:4]), "too few homes"),
        (study(BEFORE, AFTER, days=2), "too few homes or days"),
        (study(BEFORE, BEFORE[::-1]), "within its uncertainty"),
        (study([2] * 11, [1] * 11), "in doubt"),
        (study([2] * 11, [1] * 11, "independent"), "in doubt"),
        (study(BEFORE, [kg - 0.3 for kg in BEFORE]), "in doubt"),
        (study([0] * 11, [0] * 11), "in doubt"),
    ],
)
def test_weak_evidence_never_reads_as_a_saving(data, because):
    results = calculate(data)
    assert results.conclusion.status == "undecided"
    assert sentence(results).startswith("No saving is shown yet")
    assert because in sentence(results)


def test_a_stove_that_uses_more_is_said_to():
    assert "no saving: in this study of 11 homes" in sentence(calculate(study(AFTER, BEFORE)))
    from_nothing = calculate(study([0] * 11, AFTER))
    assert from_nothing.get("saving.pct") is None
    assert "MJ/d more fuel energy" in sentence(from_nothing)


def test_an_outlier_counts_until_it_is_excluded_with_a_reason():
    data = study([9, *BEFORE], [1, *AFTER])
    kept = calculate(data)
    assert (flags(kept), kept.get(f"{BASELINE}.n")) == (["outlier"], 12)
    results = calculate(data | {"excluded": [{"home": "H1", "reason": "A wedding"}]})
    assert value(results, "saving.pct") == value(calculate(study(BEFORE, AFTER)), "saving.pct")
    assert value(results, "with_excluded.pct") == pytest.approx(value(kept, "saving.pct"))
    assert f"kept in, the saving is {value(kept, 'saving.pct'):.1f} %" in sentence(results)


def test_an_impossible_day_may_be_excluded_by_its_date():
    data = with_first_day(fuels=wood(stock_kg=[10, 12]), date=date(2026, 3, 1))
    data["excluded"] = [{"home": "H1", "date": "2026-03-01", "reason": "Wood came unweighed"}]
    assert calculate(data).get("homes.0.baseline.days") == 2


def test_shared_errors_cancel_in_the_percentage_unless_the_fuel_changes():
    same = calculate(study(BEFORE, AFTER))
    assert same.quantity("saving.pct").uncertainty == pytest.approx(0, abs=1e-9)
    shares = {
        name: u / value(same, f"{BASELINE}.mean")
        for name, u, _ in same.quantity(f"{BASELINE}.mean").budget
    }
    expected = {"calorimeter": 0.185 * 0.85, "moisture_meter": 0.185 + 0.02443}
    assert shares == pytest.approx(
        {k: v / WOOD_MJ_KG for k, v in expected.items()} | {"fuel_scale": 0.005}
    )

    data = study(BEFORE, [kg * 0.98 + 0.001 * n for n, kg in enumerate(BEFORE)])
    assert calculate(data).conclusion.status == "measured"
    for each in data["days"][33:]:
        each["fuels"] = [
            {"name": "lpg", "used_kg": each["fuels"][0]["used_kg"] * WOOD_MJ_KG / 45.8}
        ]
    switched = calculate(data)
    assert value(switched, "saving.low_pct") > 0
    assert switched.conclusion.reasons[0].text.key == "kpt.reason.within_instruments"
    assert flags(switched) == ["dropped"]


def test_the_old_stove_is_judged_only_where_it_was_logged():
    data = study(BEFORE, AFTER)
    for index, old_minutes in ((33, 60), (36, 0), (39, None)):
        old = {"name": "fire", "old": True, "minutes": old_minutes}
        data["days"][index]["stoves"] = [old, {"name": "new", "minutes": 180}]
    use = calculate(data).get("stove_use")
    assert (use["homes_monitored"], use["homes_using_old"]) == (2, 1)
    assert use["old_share_pct"].value == pytest.approx(12.5)


def test_studies_are_not_compared():
    with pytest.raises(InputError, match="one independent study"):
        compare([calculate(example("kpt"))] * 2)


@pytest.mark.parametrize(("every", "status"), [(20, "measured"), (6, "undecided")])
def test_a_few_lost_visits_leave_a_study_decided(every, status):
    data = study(BEFORE, AFTER)
    del data["days"][::every]
    assert calculate(data).conclusion.status == status


def with_gas(data, *spans, kg=0.1):
    """Of eleven homes, the baseline's days are 0 to 32 and the project's 33 to 65."""
    for span in spans:
        for index in span:
            data["days"][index]["fuels"].append({"name": "lpg", "used_kg": kg})
    return data


@pytest.mark.parametrize(
    ("design", "listed", "homes", "status"),
    [
        ("paired", [range(33)], 11, "measured"),
        ("paired", [range(9), range(33, 36)], 2, "measured"),
        ("paired", [], 11, "measured"),
        ("paired", [[35]], 1, "measured"),
        ("paired", [range(33, 66, 3)], 11, "undecided"),
        ("paired", [range(35, 66, 3)], 11, "undecided"),
        ("independent", [range(3)], 11, "measured"),
        ("independent", [range(48)], 6, "measured"),
        # Weighed wherever it was used, taken up with the new stove, and as common in both groups.
        ("paired", [range(9), range(33, 42)], 0, "measured"),
        ("paired", [range(33, 66)], 0, "measured"),
        ("independent", [range(12), range(57, 66)], 0, "measured"),
    ],
)
def test_the_sentence_names_a_fuel_that_went_unweighed(design, listed, homes, status):
    results = calculate(with_gas(study(BEFORE, AFTER, design), *listed))
    assert results.conclusion.status == status
    assert ("unweighed" in sentence(results)) == bool(homes)
    assert sentence(results).endswith(f"project stage: LPG (homes: {homes}).") == bool(homes)


def test_a_use_of_zero_confirms_that_a_fuel_was_given_up():
    data = with_gas(study(BEFORE, AFTER), range(33))
    unsaid, said = calculate(data), calculate(with_gas(data, range(33, 66), kg=0))
    assert value(said, "saving.pct") == value(unsaid, "saving.pct")
    assert sentence(said).endswith("with the new stove.")


def test_more_use_may_come_from_a_fuel_unweighed_at_the_baseline():
    results = calculate(with_gas(study(BEFORE, AFTER), range(33, 66), kg=1))
    assert sentence(results).endswith("baseline stage: LPG (homes: 11).")


def test_a_loggers_days_between_visits_lack_no_fuel():
    data = with_gas(study(BEFORE, AFTER), range(66))
    data["days"] += [
        day(f"H{n}", "project", at, 1, men=None) for n in range(1, 12) for at in (0, 4)
    ]
    results = calculate(data)
    assert (results.conclusion.status, flags(results)) == ("measured", ["no_people"])


@pytest.mark.parametrize("design", ["paired", "independent"])
def test_the_90_pct_intervals_hold_a_known_saving_9_times_in_10(design, monkeypatch):
    """Thirty homes a stage, of 3 days. Homes differ by 40 %, savings by 20, days by 25.

    Every study's intervals come from its homes' means. The whole calculation, which is far slower,
    must give the same ones: for a few studies, or with `--thorough` for all.
    """
    # The search for more homes takes most of the time, and has no part in an interval.
    monkeypatch.setattr("shared_calc.kpt._estimates._more_homes", lambda *samples: None)
    random, held = Random(1), {"mj_adult_day": 0, "pct": 0}
    truth = {"mj_adult_day": 0.3 * 2 * WOOD_MJ_KG, "pct": 30}
    ends = [f"{end}_{unit}" for end in ("low", "high") for unit in truth]
    for number in range(1000):
        before = [2 * skewed(random, 0.4) for _ in range(30)]
        alike = before if design == "paired" else [2 * skewed(random, 0.4) for _ in range(30)]
        after = [0.7 * kg * skewed(random, 0.2) for kg in alike]
        days_kg = [kg * skewed(random, 0.25) for kg in before + after for _ in range(3)]
        homes_mj = [sum(days_kg[at : at + 3]) / 3 * WOOD_MJ_KG for at in range(0, 180, 3)]
        groups = sample_of(homes_mj[:30]), sample_of(homes_mj[30:])
        saving = saving_figures(*groups, is_paired=design == "paired")
        for unit, true in truth.items():
            held[unit] += saving[f"low_{unit}"].value <= true <= saving[f"high_{unit}"].value
        if number < trials(3, 1000):
            data = study(before, after, design)
            for each, kg in zip(data["days"], days_kg, strict=True):
                each["fuels"][0]["used_kg"] = kg
            whole = calculate(data)
            expected = pytest.approx([saving[end].value for end in ends])
            assert [value(whole, f"saving.{end}") for end in ends] == expected
    print(design, held)
    assert all(880 <= count <= 920 for count in held.values()), held
