"""Tunnel and trains, against values worked by hand."""

import pytest

from tests.support.heater import (
    FLOW_M3_H,
    MEASURED_G_H,
    REPORTED_G_H,
    SAMPLE_M3,
    evaluated,
    noted,
    run,
    train,
)
from tests.support.records import value
from tests.support.results import status

TRAIN = "runs.0.trains.0"


def near(expected):
    return pytest.approx(expected, rel=1e-5)


def of_train(key, **changes):
    results = evaluated(run(train(**changes)))
    return value(results, f"{TRAIN}.{key}"), results


def test_one_dry_train():
    results = evaluated(run())
    assert value(results, "runs.0.velocity_m_s") == near(4.06297)
    assert value(results, "runs.0.flow_m3_h") == near(FLOW_M3_H)
    assert value(results, f"{TRAIN}.sample_volume_m3") == near(SAMPLE_M3)
    assert value(results, f"{TRAIN}.rinse_blank_mg") == near(0.4)
    assert value(results, f"{TRAIN}.measured_g_h") == near(MEASURED_G_H)
    assert value(results, "runs.0.emission_g_h") == near(REPORTED_G_H)
    assert status(results, "CH-5G 11.2.5") is None


def test_an_impinger_train_is_not_adjusted_and_may_be_hot():
    rate, results = of_train("reported_g_h", kind="impinger", impinger_mg=9, filter_c=[110] * 12)
    assert rate == near(1.5 * MEASURED_G_H)
    assert status(results, "CH-5G 6.10.1") == "pass"


def test_roots_are_averaged_by_interval_length():
    two = train(volume_m3=[0.1, 0.1], meter_c=[19.85] * 2)
    results = evaluated(run(two, interval_min=[10, 5], dp_mmh2o=[1, 4], tunnel_c=[19.85] * 2))
    assert value(results, "runs.0.flow_m3_h") == near(FLOW_M3_H * 4 / 3)
    assert [q.value for q in results.get(f"{TRAIN}.proportionality_pct")] == near([100, 100])


def test_flow_falls_with_the_root_of_the_pressure():
    results = evaluated(run(pressure_mmhg=487.4, static_mmh2o=-13.6))
    assert value(results, "runs.0.flow_m3_h") == near(0.8 * FLOW_M3_H)
    assert status(results, "CH-5G 6.5.1") == "fail"


@pytest.mark.parametrize(
    ("volume", "leak", "corrected", "expected"),
    [
        (0.15, 0.00057, 1.8, "pass"),
        (0.15, 0.00157, 1.68, "warn"),
        # At 0.005 m³/min, 4 % of the rate is the lesser allowance.
        (0.05, 0.0005, 0.6 - 0.0003 * 120, "warn"),
    ],
)
def test_leak(volume, leak, corrected, expected):
    sample, results = of_train("sample_volume_m3", volume_m3=[volume] * 12, leak_m3_min=leak)
    assert sample == near(SAMPLE_M3 * corrected / 1.8)
    assert status(results, "CH-5G 6.8.3") == expected
    assert value(results, f"{TRAIN}.proportionality_min_pct") == near(100)


def test_a_leak_above_the_sample_leaves_no_rate():
    results = evaluated(run(train(leak_m3_min=0.02)))
    assert status(results, "CH-5G 10.2") == "fail"
    assert results.get("runs.0.emission_g_h") is None
    assert results.get("runs.0.counted") is False


@pytest.mark.parametrize(
    ("after", "used", "expected"), [(0.95, 1, "pass"), (0.94, 0.94, "warn"), (1.06, 1, "warn")]
)
def test_meter_drift(after, used, expected):
    sample, results = of_train("sample_volume_m3", meter_y_after=after)
    assert sample == near(used * SAMPLE_M3)
    assert status(results, "CH-5G 8.2.3") == expected


@pytest.mark.parametrize(
    ("odd", "n", "expected"),
    [([1.15], 10, "pass"), ([1.15], 9, "fail"), ([1.15, 0.85], 20, "pass"), ([0.75], 20, "fail")],
)
def test_proportionality_decides_whether_a_run_counts(odd, n, expected):
    volumes = [0.15 * factor for factor in odd + [1] * (n - len(odd))]
    lists = {"interval_min": [10] * n, "dp_mmh2o": [1] * n, "tunnel_c": [20] * n}
    results = evaluated(run(train(volume_m3=volumes, meter_c=[20] * n), **lists))
    assert status(results, "CH-5G 10.8") == expected
    assert results.get("runs.0.counted") is (expected == "pass")


def test_an_interval_with_the_fan_stopped_voids_the_run():
    results = evaluated(run(dp_mmh2o=[1] * 11 + [0]))
    assert results.get(f"{TRAIN}.proportionality_pct.11") is None
    assert status(results, "CH-5G 10.8") == "fail"
    assert value(results, "runs.0.flow_m3_h") == near(FLOW_M3_H * 11 / 12)


@pytest.mark.parametrize(
    ("off_mg", "limit", "expected"),
    [(1.34, None, "pass"), (1.36, None, "fail"), (2.4, 4.5, "pass"), (2.5, 4.5, "fail")],
)
def test_dual_trains(off_mg, limit, expected):
    # 7.5 % of 18 mg is 1.35 mg, and 7.5 % of 4.5 g/h is worth 2.45 mg.
    trains = [train(kind="impinger", filters_mg=[17.5 + sign * off_mg]) for sign in (-1, 1)]
    results = evaluated(run(*trains), heater={"limit_g_h": limit})
    assert value(results, "runs.0.emission_g_h") == near(MEASURED_G_H)
    assert status(results, "CH-5G 11.2.5") == expected
    assert results.get("runs.0.counted") is (expected == "pass")


def test_a_run_waits_for_both_trains():
    results = evaluated(run(train(), train(filters_mg=None)))
    assert value(results, f"{TRAIN}.reported_g_h") == near(REPORTED_G_H)
    assert results.get("runs.0.emission_g_h") is None
    assert "runs.0.trains.1.filters_mg" in results.missing
    assert results.get("categories_to_run") == [1, 3, 4]


def test_face_velocity():
    results = evaluated(run(train(filter_diameter_mm=47), train(filter_diameter_mm=45)))
    assert value(results, f"{TRAIN}.face_velocity_mm_s") == near(144.097)
    assert status(results, "CH-5G 11.2.1", TRAIN) == "pass"
    assert status(results, "CH-5G 11.2.1") == "fail"


@pytest.mark.parametrize(
    ("gross", "expected"),
    [
        ([120, 118.0, 117.5], "pass"),
        ([118.1, 117.5], "fail"),
        ([200.9, 200], "pass"),
        ([201.1, 200], "fail"),
        ([117.5], "fail"),
    ],
)
def test_constant_weight(gross, expected):
    weighings = [{"container": "filter", "tare_mg": 100, "gross_mg": gross}]
    catch, results = of_train("catch_mg", filters_mg=None, weighings=weighings)
    assert catch == near(gross[-1] - 100 + 0.5)
    assert status(results, "CH-5G 9.2.1") == expected


def test_a_filter_still_to_weigh_gives_no_catch():
    done = {"container": "filter", "tare_mg": 100, "gross_mg": [101, 101]}
    weighings = [done, {"container": "filter", "tare_mg": 100}]
    results = evaluated(run(train(filters_mg=None, weighings=weighings)))
    assert results.get(f"{TRAIN}.catch_mg") is None
    assert f"{TRAIN}.weighings.1.gross_mg" in results.missing


def test_a_typed_gain_is_compared_with_its_weighings():
    weighings = [{"container": "filter", "tare_mg": 100, "gross_mg": [115.7, 115.7]}]
    catch, results = of_train("catch_mg", weighings=weighings)
    assert (catch, status(results, "CH-5G 9.1")) == (near(18), "warn")


def test_the_probe_may_be_weighed_in_place_of_a_rinse():
    catch, results = of_train("catch_mg", rinse_mg=None, probe_mg=2)
    assert (catch, status(results, "CH-5G 10.4")) == (near(19.5), None)
    assert status(of_train("catch_mg", rinse_mg=None)[1], "CH-5G 10.4") == "fail"


def test_a_negative_catch_is_no_emission_and_a_failed_check():
    rate, results = of_train("reported_g_h", filters_mg=[-1])
    assert (rate, status(results, "CH-5G 10.4")) == (0, "fail")


def test_a_pitot_left_at_the_centre_is_corrected_by_the_traverse():
    traverse = {"dp_mmh2o": [0.64, 1] * 4, "tunnel_c": [19.85] * 8, "center_dp_mmh2o": 1}
    results = evaluated(run(traverse=traverse))
    assert value(results, "runs.0.traverse.flow_m3_h") == near(0.9 * FLOW_M3_H)
    assert value(results, "runs.0.flow_m3_h") == near(FLOW_M3_H)
    results = evaluated(run(traverse=traverse | {"pitot_at_center": True}))
    assert value(results, "runs.0.flow_m3_h") == near(0.9 * FLOW_M3_H)


@pytest.mark.parametrize(("charge_kg", "expected"), [(7.2, "fail"), (12, "pass"), (7.5, "warn")])
def test_only_a_burn_above_3_kg_h_may_have_more_flow(charge_kg, expected):
    results = evaluated(run(fuel_charge_kg=charge_kg, dp_mmh2o=[4] * 12))
    assert status(results, "CH-5G 6.5.1") == expected


def test_a_wider_tunnel_must_keep_its_velocity():
    results = evaluated(run(dp_mmh2o=[0.3] * 12), tunnel={"diameter_m": 0.2, "pitot_cp": 1})
    assert 3.55 < value(results, "runs.0.flow_m3_h") / 60 < 4.45
    assert status(results, "CH-5G 6.5.1") == "fail"


def test_every_default_is_noted():
    bare = train(kind=None, orifice_mmh2o=None, leak_m3_min=None, blank_mg=None)
    results = evaluated(run(bare, static_mmh2o=None), tunnel={"diameter_m": 0.15})
    assert value(results, "runs.0.flow_m3_h") == near(0.84 * FLOW_M3_H)
    assert value(results, f"{TRAIN}.catch_mg") == near(18.4)
    keys = "heater_kind train_kind orifice_mmh2o leak_m3_min blank_mg static_mmh2o pitot_cp"
    for key in [*keys.split(), "moisture_pct", "dry_molar_mass_g_mol"]:
        assert noted(results, f"default.{key}"), key


@pytest.mark.parametrize(
    ("pooled", "highest_pct", "counted"), [(False, 129.84, False), (True, 101.30, True)]
)
def test_a_short_last_interval_is_judged_alone_unless_the_record_pools_it(
    pooled, highest_pct, counted
):
    # 0.0195 m³/min for half a minute, in a run that averages 1.80975 m³ / 120.5 min.
    sampled = train(volume_m3=[0.15] * 12 + [0.00975], meter_c=[19.85] * 13)
    lists = {"interval_min": [10] * 12 + [0.5], "dp_mmh2o": [1] * 13, "tunnel_c": [19.85] * 13}
    results = evaluated(run(sampled, pool_short_end=pooled, **lists))
    highest = results.quantity("runs.0.trains.0.proportionality_max_pct")
    assert highest.value == pytest.approx(highest_pct, abs=0.01)
    assert results.get("runs.0.counted") is counted


@pytest.mark.parametrize(
    ("rotameter", "proportional", "agrees"),
    [
        ([15] * 12, "pass", "pass"),
        ([15] * 11 + [11], "fail", "pass"),
        ([12] * 12, "pass", "fail"),
        ([0] * 12, "fail", "fail"),
        (None, "unknown", None),
    ],
)
def test_a_rotameter_shares_out_the_gas_meters_total(rotameter, proportional, agrees):
    changes = {"volume_m3": None, "total_volume_m3": 1.8, "rotameter_l_min": rotameter}
    sample, results = of_train("sample_volume_m3", **changes)
    assert sample == near(SAMPLE_M3)
    assert (status(results, "CH-5G 10.8"), status(results, "CH-5G 6.10.3")) == (
        proportional,
        agrees,
    )
