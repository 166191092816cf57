"""A study whose stocks the real firmware weighs."""

from statistics import fmean

import pytest

from shared_calc import InputError, calculate
from stoverig._methods.kpt.scenario import SAVING
from stoverig._methods.kpt.study import Study
from stoverig._procedures import Guide, record_and_evidence
from stoverig._procedures.loads import SCALE, weigh_load
from stoverig._reports.exchange import export_test
from stoverig._reports.exchange.importing import verify_export
from stoverig._reports.verifying import verify_test
from stoverig._simulator.autopilot import Autopilot
from stoverig._simulator.bench import open_rig, scenario_for, simulated_station
from tests.support.thorough import thorough
from tests.support.visiting import set_up


def test_bundles_add_up_and_verify_holds_them_to_the_rigs_journal(tmp_path):
    scenario = scenario_for("kpt")
    with simulated_station(None) as (station, clock), open_rig(scenario, station, clock) as rig:
        store, guide = station.store, Guide(station.store, station.collector)
        # Begun with no rig, as on another laptop.
        test = guide.start("kpt", title="Patsari", simulated=True).id
        set_up(guide, test)
        study, names = Study(guide, test), []
        for mass_g in (12_000, 8_500):
            rig.act("set", **{SCALE: mass_g})
            rig.run(1)
            names.append(weigh_load(scenario.connection)[0])
        visit = {"home": "H1", "stage": "baseline", "wood.found_kg": "99"}
        assert study.save_visit(visit, {"wood.found_kg": names}) == []
        with pytest.raises(InputError, match="used already"):
            study.save_visit(visit | {"home": "H2"}, {"wood.found_kg": names[:1]})
        entry = store.tests.entries(test)[-1]
        found_kg = entry.data["item"]["wood.found_kg"]
        assert found_kg == pytest.approx(20.5, abs=0.01)

        visit |= {"wood.found_kg": f"{found_kg:.4f}", "women": "2"}
        study.save_visit(visit, correcting=entry.data["where"], why="People were missed")
        assert [each.origin for each in record_and_evidence(store, test)[1].weights] == ["scale"]
        export_test(store, test, tmp_path / "study.zip")
        assert verify_export(tmp_path / "study.zip").findings == []

        entry.data["item"]["wood.found_kg"] = 25.0
        store.tests.append(test, "item", entry.data)
        assert [each.check for each in verify_test(store, test).findings] == ["rig"]


@thorough
def test_the_demos_study_agrees_with_the_simulators_truth():
    scenario = scenario_for("kpt")
    with simulated_station(None) as (station, clock), open_rig(scenario, station, clock) as rig:
        guide = Guide(station.store, station.collector)
        test = guide.start("kpt", rig.name, simulated=True).id
        Autopilot(guide, test, scenario).run()
        record, evidence = record_and_evidence(station.store, test)
        assert verify_test(station.store, test).findings == []
    results = calculate(record)
    assert {weight.origin for weight in evidence.weights} == {"scale"}
    true_kg = {key: fmean(each_day) for key, each_day in scenario.burned.items()}
    assert len(true_kg) == 20
    dry_share = 1 / (1 + record["fuels"][0]["moisture_dry_pct"] / 100)
    for row in results.get("homes"):
        for stage in ("baseline", "project"):
            found = row[stage]["dry_fuel_kg_adult_day"]["wood"].value
            assert found == pytest.approx(dry_share * true_kg[row["home"], stage], rel=0.002)
    baseline, project = (
        fmean(kg for (_, stage), kg in true_kg.items() if stage == each)
        for each in ("baseline", "project")
    )
    saving = {
        key: results.quantity(f"saving.{key}").value for key in ("low_pct", "pct", "high_pct")
    }
    assert saving["pct"] == pytest.approx(100 * (1 - project / baseline), abs=0.1)
    assert saving["low_pct"] < 100 * SAVING < saving["high_pct"]
