"""Categories, weighting and the verdict."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shared_calc import calculate
from shared_calc.heater import equations
from tests.support.heater import evaluated, noted, rated, record, run, train
from tests.support.paths import REFERENCE, needs_reference
from tests.support.records import value
from tests.support.results import assert_reference_case, status

COLD_END = {"surface_start_c": [200], "surface_end_c": [129]}
UPPER = [rated(1.5), rated(2.5, max_burn=True)]
FULL = [rated(0.7), rated(1.0), *UPPER]
LIMIT = {"limit_g_h": 2.5}


@needs_reference
@pytest.mark.parametrize("name", ["heater-published", "heater-dual-train"])
def test_reference_case(name):
    assert_reference_case(name)


@needs_reference
def test_table_28_1_is_as_printed():
    text = (REFERENCE / "methods" / "ch-28.es.txt").read_text(encoding="utf-8")
    printed = {}
    for line in text[text.index("Tabla 28-1: ") :].splitlines():
        if line[:1].isdigit():
            cells = [float(cell) for cell in line.replace(",", ".").replace(">", "").split()]
            printed |= zip(cells[::2], cells[1::2], strict=True)
    assert len(printed) == 101
    assert {rate: equations.probability(rate) for rate in printed} == pytest.approx(printed)


@pytest.mark.parametrize(
    ("rate", "category"), [(0.799, 1), (0.8, 2), (1.25, 2), (1.251, 3), (1.9, 3), (1.901, None)]
)
def test_category_edges(rate, category):
    results = evaluated(rated(rate), rated(rate, max_burn=True))
    assert [results.get(f"runs.{n}.category") for n in (0, 1)] == [category, 4]
    assert results.get("runs.0.counted") is True
    assert status(results, "CH-28 7.1.1", "runs.0") == (None if category else "warn")


@pytest.mark.parametrize(("charge", "category"), [(1.92, 2), (3.0, 2), (4.56, 3)])
def test_rounding_error_does_not_move_a_rate_off_an_edge(charge, category):
    assert evaluated(run(fuel_charge_kg=charge)).get("runs.0.category") == category


@pytest.mark.parametrize(
    ("rates", "weights"),
    [
        ([1.0], [1]),
        ([0.7, 1.0, 1.5], [0.38, 0.6, 0.62]),
        ([1.0, 0.7, 1.0, 1.5], [0.3, 0.38, 0.3, 0.62]),
        ([1.0, 1.0, 1.0, 2.0], [0.304, 0.304, 0.304, 0.62]),
        ([1.025, 4.975, 7], [0.9985, 1 - 0.3935, 0.0015]),
        ([5, 6, 7], [1, 0, 0]),
    ],
)
def test_weights(rates, weights):
    results = evaluated(*(rated(rate, n) for n, rate in enumerate(rates)))
    assert [value(results, f"runs.{n}.weight") for n in range(len(rates))] == pytest.approx(weights)
    by_hand = sum(n * weight for n, weight in enumerate(weights)) / sum(weights)
    assert value(results, "weighted_emission_g_h") == pytest.approx(by_hand)


@pytest.mark.parametrize(("rate", "expected"), [(0.5, None), (0.55, "warn"), (0.6, None)])
def test_the_doubtful_row_warns(rate, expected):
    assert status(evaluated(rated(rate)), "CH-28 11.2") == expected


rates = st.sampled_from([0.8, 1.25, 1.9, 5.0]) | st.floats(0.01, 8)
series = st.lists(st.builds(rated, rates, st.floats(0, 50)), min_size=1, max_size=8)


@given(series, st.randoms(use_true_random=False))
def test_run_order_does_not_matter(runs, rng):
    one, other = (calculate(record(*each)) for each in (runs, rng.sample(runs, len(runs))))
    path = "weighted_emission_g_h"
    assert value(one, path) == pytest.approx(value(other, path))
    assert one.verdicts == other.verdicts


@given(series)
def test_the_weighted_rate_lies_among_its_runs_and_ignores_the_rest(runs):
    left_out = [rated(1.1, 400, omit=True), rated(0.9, 400, **COLD_END)]
    weighted = value(calculate(record(*runs, *left_out)), "weighted_emission_g_h")
    emissions = [each["emission_g_h"] for each in runs]
    assert min(emissions) - 1e-9 <= weighted <= max(emissions) + 1e-9


@pytest.mark.parametrize(("end", "counted"), [(130, True), (270, True), (129, False), (271, False)])
def test_thermal_equilibrium(end, counted):
    assert evaluated(run(surface_end_c=[end] * 5)).get("runs.0.counted") is counted


@pytest.mark.parametrize(
    ("others", "expected"),
    [
        ([rated(1.1, omit=True)], "fail"),
        ([rated(1.1, omit=True), rated(1.2)], "pass"),
        ([rated(1.1, omit=True, **COLD_END)], "pass"),
        ([rated(1.1, omit=True), rated(1.2, **COLD_END)], "fail"),
    ],
)
def test_two_thirds_of_the_valid_runs_are_used(others, expected):
    assert status(evaluated(*FULL, *others), "CH-28 7.16") == expected


@pytest.mark.parametrize("lost", range(4))
@pytest.mark.parametrize("how", [{"omit": True}, COLD_END, {"in_progress": True}])
def test_no_clean_pass_without_every_category(lost, how):
    runs = [each | how if n == lost else each for n, each in enumerate(FULL)]
    results = evaluated(*runs, heater=LIMIT)
    assert [verdict.status for verdict in results.verdicts] == ["warn", "fail"]
    assert results.get("categories_to_run") == [lost + 1]
    assert noted(results, "provisional")


@pytest.mark.parametrize("omit", [False, True])
def test_no_clean_pass_while_a_run_awaits_its_weighing(omit):
    results = evaluated(*FULL, rated(1.1, None, omit=omit), heater=LIMIT)
    assert results.verdicts[0].status == "warn"


WENT_OUT = {"burn_rate_kg_h": 0.7, "stalled_min": 30}


@pytest.mark.parametrize(
    ("lowest", "attempts", "evidence", "verdicts"),
    [
        (0, [], "unknown", ["warn", "warn"]),
        (2, [], "pass", ["pass", "pass"]),
        (1, [], "fail", ["warn", "fail"]),
        (0, [WENT_OUT] * 2, "pass", ["pass", "pass"]),
        (0, [WENT_OUT | {"burn_rate_kg_h": 0.4}] * 2, "fail", ["warn", "fail"]),
        (0, [WENT_OUT, WENT_OUT | {"stalled_min": 29}], "fail", ["warn", "fail"]),
    ],
)
def test_two_runs_in_category_2_stand_in_on_evidence(lowest, attempts, evidence, verdicts):
    slow = [rated(0.9, lowest_air=n < lowest) for n in range(2)]
    results = evaluated(*slow, *UPPER, attempts=attempts, heater=LIMIT)
    assert status(results, "CH-28 7.1.1.3.2") == evidence
    assert [verdict.status for verdict in results.verdicts] == verdicts


def test_the_alternative_asks_for_a_second_run_in_category_2():
    assert evaluated(rated(1.0), attempts=[WENT_OUT] * 2).get("categories_to_run") == [2, 3, 4]


@pytest.mark.parametrize(
    ("power", "limit"), [(8, 2.5), (8.1, 3.5), (14, 3.5), (14.1, 4.5), (25, 4.5)]
)
def test_the_limit_by_thermal_power(power, limit):
    results = evaluated(*FULL, heater={"thermal_power_kw": power})
    assert value(results, "limit_g_h") == limit
    assert results.verdicts[0].clause == "DS 39/2011"
    assert noted(results, "limit_by_power")


def test_no_verdict_on_emissions_beyond_the_decree():
    results = evaluated(*FULL, heater={"thermal_power_kw": 26})
    assert [verdict.clause for verdict in results.verdicts] == ["CH-28 7.1.1"]
    assert noted(results, "beyond_decree")


@pytest.mark.parametrize(("limit", "expected"), [(2.0, "pass"), (1.99, "fail")])
def test_a_given_limit_wins_and_the_verdict_names_what_was_not_checked(limit, expected):
    verdict = evaluated(*FULL, heater={"limit_g_h": limit, "thermal_power_kw": 20}).verdicts[0]
    assert verdict.status == expected
    assert "CH-28 7.14" in str(verdict.message)


def test_a_failed_rule_spoils_the_pass_only_in_a_run_that_counts():
    wet = rated(1.1, moisture_wet_pct=25)
    assert evaluated(*FULL, wet | COLD_END, heater=LIMIT).verdicts[0].status == "pass"
    verdict = evaluated(*FULL, wet, heater=LIMIT).verdicts[0]
    assert verdict.status == "warn"
    assert "CH-28 6.1.2" in str(verdict.message)


def test_filters_typed_in_grams_spoil_the_pass():
    results = evaluated(*FULL, run(train(filters_mg=[0.017, 0.001])), heater=LIMIT)
    assert results.verdicts[0].status == "warn"


@pytest.mark.parametrize(
    ("rate", "emission", "expected"), [(1.1, 3.0, "pass"), (1.1, 3.1, "fail"), (1.4, 2.0, "fail")]
)
def test_the_run_without_the_blower_is_only_compared(rate, emission, expected):
    results = evaluated(*FULL, rated(rate, emission, without_blower=True))
    assert status(results, "CH-28 7.12.5") == expected
    assert value(results, "weighted_emission_g_h") == pytest.approx(2)


def test_a_whole_series_without_the_blower_counts():
    results = evaluated(*(each | {"without_blower": True} for each in FULL))
    assert status(results, "CH-28 7.1.1") == "pass"


@pytest.mark.parametrize(("after", "expected"), [(1.0, "pass"), (1.01, "fail")])
def test_secondary_air_that_acts_as_primary_may_not_be_adjusted(after, expected):
    air = {"before_kg_h": [0.8] * 3, "after_kg_h": [0.6, 1.0, after]}
    results = evaluated(run(operation={"air_adjustments": 1}), secondary_air=air)
    assert status(results, "CH-28 7.10.3") == expected
