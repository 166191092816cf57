"""Heater tests from the simulated chips to the results, through the firmware and the broker."""

from contextlib import contextmanager
from types import SimpleNamespace

import pytest

from shared_calc import calculate
from shared_calc.heater import equations
from stoverig._procedures import Guide, record_of
from stoverig._simulator import FAULT_GROUPS
from stoverig._simulator.autopilot import Autopilot
from stoverig._simulator.bench import open_rig, scenario_for, simulated_station
from tests.support.guided import fly
from tests.support.thorough import thorough


@contextmanager
def heater_test(answers=None, **params):
    scenario = scenario_for("heater", params, answers)
    with (
        simulated_station(None) as (station, clock),
        open_rig(scenario, station, clock) as rig,
    ):
        guide = Guide(station.store, station.collector)
        test_id = guide.start("heater", rig.name, simulated=True).id
        yield SimpleNamespace(
            rig=rig,
            pilot=Autopilot(guide, test_id, scenario),
            step=lambda: guide.step(test_id),
            press=lambda action: guide.submit(test_id, guide.step(test_id).id, action),
            view=lambda: guide.view(test_id),
            record=lambda: record_of(station.store, test_id),
        )


def advance_until(test, is_there):
    while not is_there(test.step()):
        assert test.pilot.advance()
    test.pilot.follow()


def is_running(path, for_s=0):
    return lambda step: step.id == path and step.state == "running" and step.elapsed_s >= for_s


def figures(view):
    return {each.label.key.rpartition(".")[2]: each.value for each in view.figures}


def said(view):
    return {each.text.key.rpartition(".")[2]: each.level for each in view.advice}


def broken(results):
    return {check.clause for check in results.checks if check.status in ("fail", "warn")}


def assert_near_the_truth(results, truth):
    def found(path):
        return float(results.quantity(path).value)

    rates = [run["burn_rate_kg_h"] for run in truth["runs"]]
    reported = [1.82 * run["emission_g_h"] ** 0.83 for run in truth["runs"]]
    for index, run in enumerate(truth["runs"]):
        assert found(f"runs.{index}.burn_rate_kg_h") == pytest.approx(rates[index], rel=0.02)
        assert found(f"runs.{index}.emission_g_h") == pytest.approx(reported[index], rel=0.02)
        assert found(f"runs.{index}.flow_m3_h") == pytest.approx(run["flow_m3_h"], rel=0.02)
    weighted = equations.weighted_emission_g_h(reported, equations.weights(rates))
    assert found("weighted_emission_g_h") == pytest.approx(weighted, rel=0.02)


@thorough
def test_the_whole_demo_recovers_the_truth_at_sea_level_and_breaks_no_rule():
    with heater_test() as test:
        advance_until(test, lambda step: step.id == "runs.2.plan")
        (to_run,) = test.view().advice
        assert to_run.text.params == {"categories": [3, 4]}
        test.pilot.run()
        results, truth = calculate(test.record()), test.rig.truth()
    assert [results.get(f"runs.{index}.category") for index in range(4)] == [1, 2, 3, 4]
    assert_near_the_truth(results, truth)
    assert broken(results) == set()
    assert {check.status for check in results.checks if check.clause == "CH-5G 6.5.1"} == {"pass"}
    assert [verdict.status for verdict in results.verdicts] == ["pass", "pass"]
    assert results.conclusion.status == "pass"


def test_one_train_at_altitude_recovers_the_truth_through_faults_and_flags_the_gaps():
    params = {"altitude_m": 3600, "trains": 1, "pitot_at_center": True}
    flight = fly("heater", seed=2, faults=FAULT_GROUPS, categories=[4], preburn_min=25, **params)
    record = flight.record
    assert record["runs"][0]["pressure_mmhg"] < 500
    assert_near_the_truth(flight.results, flight.truth)
    assert len(flight.faults) > 15
    assert {gap["cause"] for gap in record["gaps"] if gap["where"] == "runs.0"} == {
        "power",
        "sensor",
    }


@thorough
def test_a_pellet_run_lasts_two_hours_and_shows_its_figures_as_it_goes():
    with heater_test(kind="pellet", altitude_m=2200, categories=[2], preburn_min=20) as test:
        advance_until(test, is_running("runs.0", for_s=3600))
        live = figures(test.view())
        test.pilot.run()
        record, truth = test.record(), test.rig.truth()
    results = calculate(record)
    assert record["runs"][0]["interval_min"] == pytest.approx([10] * 12 + [0.1], abs=0.05)
    assert_near_the_truth(results, truth)
    assert broken(results) - {"DS 39/2011"} == {"CH-28 3.3", "CH-28 7.1.1", "CH-28 12.1.5"}
    true_rate = truth["runs"][0]["burn_rate_kg_h"]
    assert live["projected_burn_rate_kg_h"] == pytest.approx(true_rate, rel=0.03)
    assert live["projected_category"] == 2
    assert 0 < live["surface_change_c"] < 70
    assert 20 < live["filter_temperature"] < 32
    assert live["proportionality"] == pytest.approx(100, abs=3)


@thorough
def test_the_rig_calls_the_coal_bed_a_choked_train_and_a_fire_that_goes_out():
    with heater_test(categories=[1], preburn_min=3, smother_after_s=600) as test:
        advance_until(test, is_running("runs.0.preburn"))
        assert test.rig.run(600, until=lambda: "bed_too_soon" in said(test.view()))
        advance_until(test, lambda step: step.id == "runs.0")
        # The coal bed is what the platform shows at the press, however long that takes.
        test.rig.run(40)
        test.view()
        test.rig.run(100)
        advance_until(test, is_running("runs.0", for_s=600))
        test.rig.act("throttle", train=2, share=0.6)
        advance_until(test, is_running("runs.0", for_s=1800))
        assert said(test.view())["sample_faster"] == "warn"
        assert test.rig.run(900, until=lambda: said(test.view()).get("burn_stalled") == "alarm")
        test.pilot.run()
        record, (truth,) = test.record(), test.rig.truth()["runs"]
    results, (attempt,) = calculate(record), record["attempts"]
    assert 1000 * record["runs"][0]["coal_bed_kg"] == pytest.approx(truth["coal_bed_g"], abs=10)
    assert attempt["stalled_min"] >= 30
    assert 0.6 < attempt["burn_rate_kg_h"] < 0.8
    assert results.get("runs.0.counted") is False
    assert results.get("categories_to_run") == [1, 2, 3, 4]


@thorough
def test_the_rig_weighs_the_trial_of_the_secondary_air_and_calls_its_first_adjustment():
    with heater_test({"_try_secondary_air": True, "secondary_air.exempt": False}) as test:
        advance_until(test, is_running("secondary_air"))
        test.rig.run(21 * 60)
        assert said(test.view()) == {"trial_first": "info"}
        test.rig.run(29 * 60 + 5)
        assert said(test.view()) == {"trial_move": "ready"}
        true_kg = test.rig.truth()["fuel_g"] / 1000
        test.press("end")
        test.rig.run(60)
        record = test.record()
    left_kg = record["secondary_air"]["left_kg"]
    assert "gaps" not in record
    assert (len(left_kg), left_kg[-1]) == (11, pytest.approx(true_kg, abs=0.02))
