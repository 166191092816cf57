"""Expected values are worked out in the comments, apart from the code under test."""

import pytest

from shared_calc.plancha.equations import three_figures
from tests.support.plancha import complete, keys, one_day
from tests.support.records import value
from tests.support.results import status

WOOD = {
    "fuel.carbon_pct": 50,
    "fuel.hydrogen_pct": 6,
    "fuel.sulfur_pct": 0,
    "fuel.nitrogen_pct": 0,
    "fuel.oxygen_pct": 44,
}
GASES = {"co2_pct": 10, "co_ppm": 2000, "ch4_ppm": 100, "n2o_ppm": 10, "toc_mg_m3": 500}


def sampled(changes=None):
    # Half of the air's oxygen is left, so the excess air factor is 2.
    stack = {"replicates.0.stack": GASES | {"o2_pct": 10.45}}
    room = {"replicates.0.room": {"A": {"pm25_ug_m3": 40, "pm10_ug_m3": 80, "co_ppm": 5}}}
    return one_day(WOOD | stack | room | (changes or {}))


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        # 76.5 + 21.84 − 20.24 = 78.1, so 0.004960131 m³/g
        ("fuel.fo_ultimate", 1.017003),  # 20.9 × 78.1 / 1605
        ("replicates.0.stack.dry_gas_m3", 9.176242),  # × (800 + 600 + 450) g
        ("replicates.0.stack.fo_measured", 1.034314),  # (20.9 − 10.35) / 10.2
        ("replicates.0.stack.co2e_g_m3", 373.5769),  # 2 × (179.84 + 1.3734 + 5.57504)
        ("replicates.0.stack.co2e_g_g", 1.852990),
        ("replicates.0.stack.toc_g_g", 0.004960131),
        ("replicates.0.stack.co_mg_m3", 2290.916),  # 2000 × 28.01 / 24.45309 L/mol
        ("replicates.0.stack.co_g_g", 0.02272649),
        ("replicates.0.room.A.pm25_normal_ug_m3", 48.08847),  # 40 × 101325/84607.4 × 299.15/298
        ("replicates.0.room.A.co_ug_m3", 4763.96),  # 5 × 28.01 / 29.39780 L/mol
        ("replicates.0.room.A.co_normal_ug_m3", 5727.29),
    ],
)
def test_round_numbers(path, expected):
    assert value(sampled(), path) == pytest.approx(expected, rel=1e-5)


def test_other_warming_potentials_are_declared():
    results = sampled({"gwp": "AR5"})
    # 2 × (179.84 + 0.0654 × 28 + 0.017984 × 265)
    assert value(results, "replicates.0.stack.co2e_g_m3") == pytest.approx(372.87392)
    assert "gwp" in keys(results.departures)
    assert "gwp" in keys(sampled().notes)


def test_a_missing_gas_costs_only_its_own_factor():
    results = sampled({"replicates.0.stack.n2o_ppm": None})
    assert results.get("replicates.0.stack.co2e_g_g") is None
    assert results.get("replicates.0.stack.co_g_g")
    assert "replicates.0.stack.n2o_ppm" in results.missing


@pytest.mark.parametrize(("limit", "used"), [(40, 40), (40.1, 20.05)])
def test_below_the_quantification_limit_is_half_of_it(limit, used):
    results = sampled({"quantification_limits.pm25_ug_m3": limit})
    assert value(results, "summary.room.A.pm25_ug_m3.mean") == used
    assert results.quantity("summary.room.A.pm25_ug_m3.mean").uncertainty > 0
    assert ("half_limit" in keys(results.notes)) == (used < 40)


def test_background_is_subtracted_only_on_request_and_where_allowed():
    background = {
        "room": {"A": {"pm25_ug_m3": 5, "pm10_ug_m3": 8, "co_ppm": 6}},
        "stack": {"co2_pct": 0.5, "ch4_ppm": 6, "n2o_ppm": 0.3, "co_ppm": 500},
    }
    kept = sampled({"background": background})
    assert value(kept, "replicates.0.room.A.pm25_ug_m3") == 40
    assert "not_subtracted" in keys(kept.notes)

    results = sampled({"background": background | {"subtract": True}})
    expected = {
        "room.A.pm25_ug_m3": 35,
        "room.A.pm10_ug_m3": 80,  # just 10 %
        "room.A.co_ppm": 0,
        "stack.co2_pct": 10,  # just 5 %
        "stack.ch4_ppm": 94,
        "stack.co_ppm": 2000,  # no greenhouse gas
    }
    assert {path: value(results, f"replicates.0.{path}") for path in expected} == expected
    assert {"room_subtracted", "stack_subtracted"} <= keys(results.notes)
    assert "not_subtracted" not in keys(results.notes)


@pytest.mark.parametrize(
    ("background", "expected"),
    [
        ({"room": {"B": {"pm25_ug_m3": 6.5}}}, "pass"),
        ({"room": {"B": {"pm25_ug_m3": 6.6}}}, "fail"),
        ({"stack": {"toc_mg_m3": 403}}, "pass"),  # 0.403 × 2 × 0.00496 = 0.003998 g/g
        ({"stack": {"toc_mg_m3": 404}}, "fail"),
    ],
)
def test_background_against_a_tenth_of_the_criteria(background, expected):
    assert status(sampled({"background": background}), "12.1.3") == expected


@pytest.mark.parametrize(
    ("number", "rounded"),
    [
        (90.337, 90.3),
        (90.669, 90.7),
        (2.675, 2.68),
        (0.1005, 0.101),
        (210.5, 211),
        (999.5, 1000),
        (-1.235, -1.24),
        (0, 0),
    ],
)
def test_three_figures_half_up(number, rounded):
    assert three_figures(number) == rounded


@pytest.mark.parametrize(("reading", "expected"), [(65.04, "pass"), (65.05, "fail")])
def test_a_verdict_rounds_first_and_names_the_worst_site(reading, expected):
    results = complete({f"replicates.{day}.room.C.pm25_ug_m3": reading for day in range(3)})
    (verdict,) = (check for check in results.verdicts if "PM2.5" in str(check.message))
    assert (verdict.status, verdict.where) == (expected, "room.C")
    assert "provisional" in str(verdict.message)


def test_a_site_not_measured_leaves_the_verdict_open():
    results = complete({f"replicates.{day}.room.B": None for day in range(3)})
    assert {check.status for check in results.verdicts if check.clause == "16.2.1"} == {"unknown"}


def test_energy_has_a_verdict_only_against_the_users_limits():
    assert not [c for c in complete({"limits": None}).verdicts if c.clause.startswith("16.1")]
    results = complete({"limits.hot_efficiency_pct": 30, "limits.cold_corrected_boil_min": 30})
    failed = [check.clause for check in results.verdicts if check.status == "fail"]
    assert failed == ["16.1.1.2", "16.1.2.1"]


def test_an_invalid_test_says_so_before_its_verdicts():
    verdict = complete({"replicates.1.stack.o2_pct": 13}).verdicts[0]
    assert (verdict.clause, verdict.status) == ("12.5.3", "fail")


def test_particles_come_from_a_filters_gain_its_flow_and_the_three_phases():
    weighed = {"mass_mg": [140.000, 140.117], "flow_l_min": 20}
    results = sampled({"replicates.0.room.A.tsp_filter": weighed})
    minutes = sum(
        value(results, f"replicates.0.{name}.duration_min") for name in ("cold", "hot", "simmer")
    )
    assert value(results, "replicates.0.room.A.tsp_ug_m3") == pytest.approx(117 / (0.02 * minutes))
    budget = results.quantity("replicates.0.room.A.tsp_ug_m3").budget
    assert {name for name, *_ in budget} == {"filter_balance", "flow_meter", "timer"}

    timed = sampled({"replicates.0.room.A.pm25_filter": weighed | {"sampled_min": 100}})
    assert value(timed, "replicates.0.room.A.pm25_ug_m3") == pytest.approx(58.5)  # 117 µg in 2 m³
    assert "from_filter" in keys(timed.notes)


def test_a_filter_that_lacks_its_flow_says_so_and_gives_nothing():
    results = sampled({"replicates.0.room.A.tsp_filter": {"mass_mg": [140, 140.1]}})
    assert results.get("replicates.0.room.A.tsp_ug_m3") is None
    assert "replicates.0.room.A.tsp_filter.flow_l_min" in results.missing


@pytest.mark.parametrize(
    ("limits", "in_room", "in_stack"),
    [
        ({"co_ppm": 20}, 10, 10),
        ({"co_ppm": 20, "room_co_ppm": 2}, 5, 10),
        ({"stack_co_ppm": 50}, 5, 25),
    ],
)
def test_the_room_and_the_stack_each_have_their_limit_for_co(limits, in_room, in_stack):
    results = sampled({"quantification_limits": limits, "replicates.0.stack.co_ppm": 15})
    assert value(results, "replicates.0.room.A.co_ppm") == in_room
    assert value(results, "replicates.0.stack.co_ppm") == in_stack
    assert (status(results, "11.4.8") == "fail") == (in_room == 10)
