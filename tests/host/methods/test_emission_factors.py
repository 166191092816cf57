import pytest

from shared_calc import InputError, calculate
from stoverig._procedures import methods_of, record_of
from stoverig._reports import stored_report
from stoverig._simulator import FAULT_GROUPS
from stoverig._store import Store
from tests.support.cli import stoverig_json
from tests.support.guided import evidence_of, fly
from tests.support.thorough import thorough


def true_factors(flight, moisture_pct):
    for phase in flight.truth["phases"]:
        dry_kg = (phase["fuel_g"][0] - phase["fuel_g"][1]) * (1 - moisture_pct / 100) / 1000
        yield {name: grams / dry_kg for name, grams in phase["emitted_g"].items()}


def factors(results, number, names):
    table = results.get(f"replicates.0.phases.{number}.factors_g_kg")
    return {name: float(table[name].value) for name in names}


def statuses(results, clause):
    return {check.status for check in results.checks if check.clause == clause}


@pytest.mark.parametrize(
    ("altitude_m", "faults"), [pytest.param(0, (), marks=thorough), (3900, FAULT_GROUPS)]
)
def test_the_simulated_stove_s_factors_are_recovered(altitude_m, faults):
    flight = fly(
        "carbon-balance", altitude_m=altitude_m, faults=faults, moisture_wet_pct=12, seed=3
    )
    for number, truth in enumerate(true_factors(flight, 12)):
        truth["pm25_filter"] = truth.pop("pm25")
        assert factors(flight.results, number, truth) == pytest.approx(truth, rel=0.02)
    assert number == 2
    assert bool(flight.faults) == bool(faults) == bool(flight.record.get("gaps"))
    assert statuses(flight.results, "range") == {"pass"}
    assert statuses(flight.results, "background") == {"pass"}
    # Zero and span pass at any height; the thin air is flagged all the same.
    assert len(flight.record["gas_checks"]) == 4
    assert statuses(flight.results, "sensor") == ({"pass", "warn"} if altitude_m else {"pass"})


@thorough
def test_smoke_beyond_the_sensors_range_is_counted_and_flagged():
    flight = fly("carbon-balance", dilution=0.2, answers={"_phases": 1})
    phase = flight.record["replicates"][0]["phases"][0]
    assert 100 < phase["over_range"]["co2"] < phase["samples"]
    assert 9000 < phase["gases_ppm"]["co2"] <= 10_300
    assert statuses(flight.results, "range") == {"fail"}


@pytest.fixture(scope="module")
def boiling(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wbt")
    answers = {"_emissions": True}
    return folder, fly("wbt", answers=answers, folder=folder, speed=4, moisture_wet_pct=12)


@thorough
def test_a_wbt_with_gas_sensors_has_its_emitted_co_and_tiers(boiling):
    _, flight = boiling
    (day,) = flight.record["replicates"]
    emitted_g = [day[name]["emitted"]["co_g"] for name in ("cold", "hot", "simmer")]
    truth_g = [phase["emitted_g"]["co"] for phase in flight.truth["phases"]]
    assert emitted_g == pytest.approx(truth_g, rel=0.02)
    assert any("iwa_tiers" in path and "co" in path for path, _ in flight.results.leaves())


def test_the_same_burns_give_a_carbon_balance(boiling):
    folder, flight = boiling
    with Store(folder) as store:
        assert methods_of(store, flight.test_id) == ["wbt", "carbon-balance"]
        results = calculate(record_of(store, flight.test_id, "carbon-balance"))
        shown = evidence_of(store, flight.test_id, "carbon-balance").phases
    for number, truth in enumerate(true_factors(flight, 12)):
        wanted = {gas: truth[gas] for gas in ("co2", "co")}
        assert factors(results, number, wanted) == pytest.approx(wanted, rel=0.02)
    assert "replicates.0.phases.2" in [phase.path for phase in shown]
    printed = stoverig_json("calc", flight.test_id, "--as", "carbon-balance", "--data", folder)
    assert printed["summary"] == results.to_json()["summary"]


def test_each_result_has_a_report_of_its_own(boiling):
    folder, flight = boiling
    arguments = ("report", flight.test_id, "-o", folder / "a.html", "--data", folder)
    assert stoverig_json(*arguments, "--as", "carbon-balance")["number"].startswith("CB-")
    with Store(folder) as store:
        own = stored_report(store, flight.test_id, "html", "en").issue
        with pytest.raises(InputError, match="smoke was measured"):
            stored_report(store, flight.test_id, "html", "en", as_method="heater")
    assert (own.number[:4], list(own.earlier)) == ("WBT-", [])
