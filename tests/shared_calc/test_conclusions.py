"""What the WBT, ISO 19867-1, carbon balance and box model conclude, and converted records."""

import pytest

from shared_calc import calculate, calculate_as
from shared_calc.comparison import compare
from tests.support.cooking import assert_values
from tests.support.records import edited, example, value
from tests.support.results import assert_presentable

BOX = edited(example("box-model"), {"burns": None, "decays": None, "gaps": None})
RECORDS = {name: example(name) for name in ("wbt", "iso19867", "carbon-balance")} | {"box": BOX}
VENTED, LIMIT = "steady.with_chimney_ppm", "steady.quantification_limit_ppm"
PHASE, SIMMER = "replicates.0.phases.0", "replicates.0.simmer"
COLD_SIMMER = {f"{SIMMER}.lowest_water_c": 70}


def causes(results):
    assert_presentable(results)
    return [reason.cause for reason in results.conclusion.reasons]


@pytest.mark.parametrize(
    ("name", "changes", "status", "cause"),
    [
        ("wbt", {}, "measured", None),
        ("wbt", COLD_SIMMER, "invalid", "void"),
        (
            "wbt",
            {f"{SIMMER}.lowest_water_c": None, f"{SIMMER}.water_log_c": None},
            "undecided",
            "no_data",
        ),
        ("wbt", {f"{SIMMER}.duration_min": 30}, "undecided", "broken"),
        ("wbt", {f"{SIMMER}.vessels.0.gross_g": [4000, 4000]}, "undecided", "doubt"),
        ("wbt", {"replicates.2": None}, "undecided", "too_few"),
        ("wbt", {"replicates.2.hot.fuel_g": None}, "undecided", "too_few"),
        ("wbt", {"replicates.2.hot.emitted": None}, "undecided", "too_few"),
        ("wbt", {f"{SIMMER}.emitted": {"co_g": 0, "pm25_mg": 900}}, "undecided", "doubt"),
        ("wbt", {"gaps": [{"where": SIMMER, "cause": "awaited"}]}, "undecided", "doubt"),
        ("wbt", {"replicates.0.cold.vessels.0.water_c": [20, 99]}, "undecided", "doubt"),
        ("iso19867", {}, "measured", None),
        ("iso19867", {"replicates.4": None}, "undecided", "too_few"),
        ("iso19867", {"replicates.4.phases.2": None}, "undecided", "broken"),
        ("iso19867", {f"{PHASE}.vessels.0.highest_c": 60}, "undecided", "doubt"),
        ("iso19867", {"replicates.1.phases.0.vessels.0.water_c": [14, 14]}, "undecided", "doubt"),
        ("iso19867", {f"{PHASE}.vessels.0.gross_g": [1200, 700]}, "invalid", "void"),
        ("carbon-balance", {}, "measured", None),
        ("carbon-balance", {f"{PHASE}.gases_ppm.co": 0}, "undecided", "doubt"),
        ("carbon-balance", {f"{PHASE}.gases_ppm.ch4": 0}, "undecided", "doubt"),
        ("carbon-balance", {"replicates.3.factors_g_kg.co": 0}, "undecided", "doubt"),
        ("carbon-balance", {"replicates.0.phases.2": None}, "undecided", "broken"),
        ("carbon-balance", {f"{PHASE}.over_range.co": 9}, "undecided", "broken"),
        ("box", {}, "pass", None),
        ("box", {VENTED: [40, 42, 44]}, "fail", "not_met"),
        ("box", {VENTED: [2, 3, 52]}, "undecided", "too_close"),
        ("box", {VENTED: [15, 21, 27]}, "undecided", "too_close"),
        ("box", {VENTED: [8, 9]}, "undecided", "too_few"),
        ("box", {VENTED: None}, "undecided", "not_measured"),
        ("box", {VENTED: [0, 0, 0], "room.background_ppm": 0}, "pass", None),
        ("box", {VENTED: [0, 3, 4], "room.background_ppm": 0, LIMIT: None}, "undecided", "doubt"),
        ("box", {VENTED: [5, 5, 5], "steady.without_chimney_ppm": [5] * 3}, "undecided", "doubt"),
        ("box", {"steady.without_chimney_ppm.0": 20.2}, "undecided", "doubt"),
        ("box", {"fuel.burn_rate_g_min.0": 0.6}, "undecided", "doubt"),
        ("box", {"room.background_ppm": -1.5}, "undecided", "doubt"),
        ("box", {"room.background_ppm": None}, "undecided", "no_data"),
        ("box", {"room.volume_m3": 200}, "undecided", "broken"),
        ("box", {"room.air_changes_h": None}, "undecided", "too_few"),
        (
            "box",
            {"gas_checks.0": {"gas": "co", "true_ppm": 0, "read_ppm": -6}},
            "undecided",
            "doubt",
        ),
    ],
)
def test_conclusion(name, changes, status, cause):
    results = calculate(edited(RECORDS[name], changes))
    assert (results.conclusion.status, next(iter(causes(results)), None)) == (status, cause)
    if cause in ("void", "doubt"):
        assert not results.conclusion.tiers


def test_a_void_replicate_that_was_repeated_enters_no_mean_and_no_comparison():
    sound = RECORDS["wbt"]
    void = edited(sound, COLD_SIMMER | {"replicates.0.cold.duration_min": 90})["replicates"][0]
    results = calculate(sound | {"replicates": [*sound["replicates"], void]})
    path = "summary.cold.corrected_boil_min.mean"
    assert results.conclusion.status == "measured"
    assert value(results, path) == value(calculate(sound), path)
    assert len(compare([results, calculate(sound)]).indicators[0].estimates[0].replicates) == 3


def test_a_prediction_is_never_a_criterion():
    results = calculate(edited(BOX, {"kitchen.indoor_emission_g_min": 2}))
    assert results.conclusion.status == "pass"
    assert "fail" in {check.status for check in results.checks if check.where == "prediction"}
    assert "prediction" not in {verdict.where for verdict in results.verdicts}
    assert [each.path for each in results.conclusion.criteria] == ["reduction_pct.three_stone"]


def test_the_box_model_gives_both_periods_as_the_paper_does():
    steady = {"with_chimney_ppm": [4.55], "without_chimney_ppm": [125.37], "day_mean_ppm": [5.05]}
    room = {"volume_m3": 10.8, "pressure_pa": 101325, "temp_c": 25, "air_changes_h": 10.87}
    record = {"method": "box-model", "room": room | {"background_ppm": 0}, "steady": steady}
    results = calculate(record | {"fuel": {"burn_rate_g_min": [30.9]}})
    expected = {
        "leak_fraction": 0.040281,
        "indoor_emission_g_min": 0.011312,
        "indoor_emission_factor_g_kg": 0.36610,
        "total_emission_g_min": 0.28084,
        "reduction_pct.who_24h_2010": 17.405,
    }
    assert_values(results, expected, "day.")
    assert [each.tier for each in results.conclusion.tiers] == [4, 4]
    papers_reading = results.conclusion.references[-1]
    assert (papers_reading.limit, papers_reading.status) == (85, "fail")
    assert results.conclusion.status == "undecided"


def test_a_level_below_its_quantification_limit_is_half_of_it_and_marked():
    results = calculate(edited(BOX, {VENTED: [0, 1, 2], LIMIT: 4}))
    assert value(results, "concentration_ppm") == 2
    assert results.conclusion.criteria[0].half_limit


def test_water_that_cooled_counts_up_to_its_highest_temperature():
    cooled = edited(RECORDS["iso19867"], {f"{PHASE}.vessels.0.water_c": [13.9, 78.0]})
    last_only = edited(cooled, {f"{PHASE}.vessels.0.highest_c": None})
    warm_kj, cooled_kj, last_kj = (
        value(calculate(each), f"{PHASE}.useful_energy_kj")
        for each in (RECORDS["iso19867"], cooled, last_only)
    )
    assert (cooled_kj, last_kj) == pytest.approx((warm_kj, warm_kj - 5 * 4.18 * 10))


def test_each_tier_in_the_conclusion_is_that_of_the_results():
    for name, key in (("wbt", "iwa_tiers"), ("iso19867", "tiers")):
        results = calculate(RECORDS[name])
        tiers = {each.name.key.rpartition(".")[2]: each.tier for each in results.conclusion.tiers}
        assert len(tiers) >= 6
        assert all(results.quantity(each.path) for each in results.conclusion.tiers)
        assert all(results.get(key).get(metric, tier) == tier for metric, tier in tiers.items())


@pytest.mark.parametrize(
    ("name", "method"),
    [("wbt", "iso19867"), ("iso19867", "wbt"), ("plancha-complete", "wbt"), ("wbt", "plancha")],
)
def test_a_converted_record_is_never_accepted_or_rated(name, method):
    results = calculate_as(example(name), method)
    assert results.conclusion.status in ("undecided", "invalid")
    assert "other_method" in causes(results)
    assert not results.conclusion.tiers


def test_void_data_stay_void_under_a_method_that_cannot_see_why():
    results = calculate_as(edited(RECORDS["wbt"], COLD_SIMMER), "iso19867")
    assert causes(results)[0] == "void"


@pytest.mark.parametrize(
    ("vented", "unvented", "status"),
    [
        ([9.1, 9.4, 8.8], [9.3, 9.9, 9.0], "undecided"),
        ([0.3, 0.5, 0.4], [2.9, 3.2, 3.1], "undecided"),
        ([0.3, 0.5, 0.4], [19, 22, 21], "pass"),
    ],
)
def test_a_room_sensor_that_only_wanders_earns_no_pass(vented, unvented, status):
    changes = {VENTED: vented, "steady.without_chimney_ppm": unvented, "room.background_ppm": 0}
    assert calculate(edited(BOX, changes)).conclusion.status == status


@pytest.mark.parametrize("key", ["indoor_co_g", "indoor_pm25_mg"])
def test_an_indoor_emission_of_zero_earns_no_tier(key):
    results = calculate(edited(RECORDS["wbt"], {f"{SIMMER}.emitted.{key}": 0}))
    assert (causes(results), results.conclusion.tiers) == (["doubt"], [])


@pytest.mark.parametrize("count", [1, 2])
def test_what_was_measured_too_few_times_is_not_said_to_be_unmeasured(count):
    data = example("plancha-complete")
    results = calculate(data | {"replicates": data["replicates"][:count]})
    assert (results.conclusion.status, set(causes(results))) == ("undecided", {"too_few"})
