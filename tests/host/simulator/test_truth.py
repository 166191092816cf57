"""The whole chain against the simulator's exact figures."""

import pytest

from shared_calc import calculate
from stoverig._procedures import record_of
from stoverig._reports.exchange import export_test, import_test
from stoverig._simulator.network import BREAKS, MESSAGE_FAULTS, OUTAGES
from stoverig._store import Store
from tests.support.guided import at, efficiencies, evidence_of, fly, true_results
from tests.support.results import status
from tests.support.thorough import thorough

SHORT = {"speed": 4, "seed": 2}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("flown")


@pytest.fixture(scope="module")
def plain(folder):
    return fly("plancha", folder=folder, **SHORT)


@pytest.mark.parametrize(
    ("altitude_m", "vessels", "rig"),
    [
        pytest.param(0, 2, {"probe": "max31855"}, marks=thorough),
        pytest.param(2650, 1, {}, marks=thorough),
        (3600, 2, {"calibrated": True}),
    ],
)
def test_a_plancha_test_recovers_efficiencies_and_boil_times(altitude_m, vessels, rig):
    flight = fly("plancha", altitude_m=altitude_m, vessels=vessels, seed=altitude_m, **rig)
    true_pct = efficiencies(flight, true_results(flight))
    assert len(true_pct) == 3
    assert efficiencies(flight) == pytest.approx(true_pct, rel=0.01)
    for phase in flight.truth["phases"][:2]:
        found_s = [60 * each["boil_min"] for each in at(flight.record, phase["label"])["vessels"]]
        assert found_s == pytest.approx([each["boil_s"] for each in phase["vessels"]], abs=15)
    conduct = [
        check
        for check in flight.results.checks
        if check.clause.startswith(("11.2", "11.3")) and not check.where.startswith("instruments")
    ]
    assert len(conduct) > 40
    assert [str(check.message) for check in conduct if check.status == "fail"] == []
    undecided = [str(check.message) for check in conduct if check.status == "unknown"]
    assert all("Measuring range" in message for message in undecided), undecided
    assert status(flight.results, "11.3.2.10") == ("pass" if "calibrated" in rig else "fail")


@thorough
def test_the_room_and_the_stack_agree_with_the_smoke_that_was_given_off():
    flight = fly("plancha", answers={"_sampled": True}, speed=8)
    (lit, _), results = flight.truth["sampled"], flight.results
    for site, means in lit["room"].items():
        for key, true in means.items():
            found = results.quantity(f"replicates.0.room.{site}.{key}")
            if not found.half_limit:
                assert found.value == pytest.approx(true, abs=3 * found.uncertainty), (site, key)
    # The protocol counts char as unburnt wood, though it is richer in carbon.
    phases = flight.truth["phases"]
    dry_g = sum(results.quantity(f"{phase['label']}.dry_fuel_g").value for phase in phases)
    true_g_g = sum(phase["emitted_g"]["co"] for phase in phases) / dry_g
    assert results.quantity("replicates.0.stack.co_g_g").value == pytest.approx(true_g_g, rel=0.08)
    assert [status(results, clause) for clause in ("11.5.4", "12.1.2", "12.5.3")] == ["pass"] * 3


@pytest.mark.parametrize(("method", "phases"), [("wbt", 3), ("iso19867", 3)])
def test_the_other_cooking_methods_recover_the_truth(method, phases):
    flight = fly(method, altitude_m=2650, speed=3)
    true_pct = efficiencies(flight, true_results(flight))
    assert len(true_pct) == phases
    assert efficiencies(flight) == pytest.approx(true_pct, rel=0.02)
    assert [path for path in flight.results.missing if "emitted" not in path] == []


@thorough
def test_a_faulty_link_loses_nothing(plain):
    flight = fly("plancha", faults=["link"], every_s=60, **SHORT)
    assert set(flight.faults) >= {*MESSAGE_FAULTS, *BREAKS, *OUTAGES}
    assert all(flight.faults.values())
    assert "gaps" not in flight.record
    assert efficiencies(flight) == pytest.approx(efficiencies(plain), rel=0.01)


@pytest.mark.parametrize(
    ("group", "cause", "every_s"), [("power", "power", 300), ("sensors", "sensor", 60)]
)
@thorough
def test_lost_readings_are_flagged_where_they_were_lost(group, cause, every_s):
    flight = fly("plancha", faults=[group], every_s=every_s, **SHORT)
    assert len(flight.faults) > 1
    assert all(flight.faults.values())
    assert {gap["cause"] for gap in flight.record["gaps"]} == {cause}
    flagged = {check.where for check in flight.results.checks if check.clause == "gap"}
    assert flagged
    assert flagged <= {phase["label"] for phase in flight.truth["phases"]}
    truth = true_results(flight)
    paths = [f"{phase['label']}.efficiency_pct" for phase in flight.truth["phases"]]
    given = {path: found.value for path in paths if (found := flight.results.get(path))}
    assert given
    assert given == pytest.approx({path: truth.get(path).value for path in given}, rel=0.02)


def test_an_exported_test_gives_the_same_results_elsewhere(plain, folder, tmp_path):
    with Store(folder) as field, Store(tmp_path / "office") as office:
        assert export_test(field, plain.test_id, tmp_path / "test.zip") == []
        import_test(office, tmp_path / "test.zip")
        assert calculate(record_of(office, plain.test_id)).to_json() == plain.results.to_json()
        evidence = evidence_of(office, plain.test_id)
        assert evidence == evidence_of(field, plain.test_id)
    assert [phase.path for phase in evidence.phases] == [p["label"] for p in plain.truth["phases"]]
    assert "boil" in [mark.kind for mark in evidence.phases[0].marks]
    assert {weight.origin for weight in evidence.weights} >= {"scale", "carried"}
    assert plain.record["instruments"]["water_probe"]["name"] == "MAX31856"
