from datetime import datetime, timedelta
from statistics import fmean

import pytest

from shared_calc import calculate
from shared_calc.plancha._samples import FILTERS
from stoverig._procedures import Guide, record_of
from stoverig._reports import stored_report
from stoverig._rigs.boards import rig_settings
from stoverig._simulator import FAULT_GROUPS
from stoverig._simulator.autopilot import Autopilot
from stoverig._simulator.bench import open_rig, scenario_for, simulated_station
from stoverig._store import Store
from tests.support.air import during, room_log, write_log
from tests.support.guided import Operator, evidence_of, fly
from tests.support.thorough import thorough

SHORT = {"_decays": 2, "_burns": 1}


def assert_recovers(results, truth):
    burns = [phase for phase in truth["phases"] if phase["label"].startswith("burns")]
    vented, unvented = (60 * burn["emitted_g"]["co"] / burn["duration_s"] for burn in burns)
    wood_g_min = fmean(60 * (b["fuel_g"][0] - b["fuel_g"][1]) / b["duration_s"] for b in burns)
    expected = {
        "air_changes_h": truth["room"]["air_changes_h"],
        "total_emission_g_min": unvented,
        "indoor_emission_g_min": 0.05 * vented,
        "leak_fraction": 0.05 * vented / unvented,
        "emission_factor_g_kg": 1000 * unvented / wood_g_min,
    }
    found = {key: float(results.quantity(key).value) for key in expected}
    assert found == pytest.approx(expected, rel=0.05)


@thorough
def test_the_truth_is_recovered_in_the_highlands_despite_faults():
    flight = fly("box-model", answers=SHORT, altitude_m=3800, faults=FAULT_GROUPS, seed=2)
    assert flight.faults
    assert flight.record["gaps"]
    assert_recovers(flight.results, flight.truth)


@pytest.fixture(scope="module")
def watched():
    """A test at sea level, with what the operator saw at each step. One stretch is moved."""
    scenario, seen = scenario_for("box-model", {}, SHORT), {}
    with simulated_station(None) as (station, clock), open_rig(scenario, station, clock) as rig:
        guide = Guide(station.store, station.collector)
        operator = Operator(guide, guide.start("box-model", rig.name, simulated=True).id)
        pilot = Autopilot(guide, operator.id, scenario)
        while step := pilot.follow():
            is_ending = step.state == "running" and scenario.tend(step) is None
            if is_ending or step.kind in ("stretch", "do"):
                seen[step.id] = operator.view
            if step.id == "decays.1._stretch_s":
                operator.press("done", {f"{step.id}.0": "200", f"{step.id}.1": "600"})
            else:
                pilot.advance()
        rig.run(30)
        store, test_id = station.store, operator.id
        report = stored_report(store, test_id, "html", "es").content.decode()
        yield seen, record_of(store, test_id), evidence_of(store, test_id), rig.truth(), report


def said(view, level):
    return " ".join(str(each.text) for each in view.advice if each.level == level)


def test_the_truth_is_recovered_at_sea_level(watched):
    _, record, _, truth, _ = watched
    results = calculate(record)
    assert_recovers(results, truth)
    assert not [check for check in results.checks if check.status == "fail"]
    assert any("indicative" in note.render() for note in results.notes)


def test_the_operator_is_told_when_to_end_and_warned_of_high_co(watched):
    seen = watched[0]
    assert "not a safety alarm" in str(seen["safety"].step.say)
    assert "fallen enough" in said(seen["decays.0"], "ready")
    assert "long enough" in said(seen["burns.0"], "ready")
    assert not said(seen["burns.0"], "danger")
    assert "not a safety alarm" in said(seen["burns.1"], "danger")


def test_a_moved_stretch_counts_and_the_one_found_is_kept(watched):
    seen, record, evidence, _, _ = watched
    offered = seen["decays.1._stretch_s"]
    assert [curve.channel for curve in offered.curves] == ["fit_ppm"]
    (change,) = evidence.corrections
    assert change.original == [field.value for field in offered.step.actions[0].fields]
    assert (change.value, change.is_override) == ([200, 600], True)
    assert record["decays"][1]["minutes"][-1] == pytest.approx(400 / 60, abs=0.05)


def test_the_report_shows_curves_and_fits(watched):
    report = watched[-1]
    for words in ("Decaimiento ajustado", "Media estable", "PM2.5 (indicativo)", "Tramo"):
        assert words in report
    assert "_stretch" not in report


def test_a_logger_s_file_serves_in_place_of_a_rig(tmp_path):
    start = datetime(2026, 3, 17, 10, 0)
    source = during((400, 600, 200), (2000, 5000, 80))
    rows = room_log(5200, source, 12, step_s=10, noise=0.2)
    phases = {"background": (0, 300), "decays.0": (360, 1600), "burns.0": (2000, 5000)}
    answers = {"test.stove": "Fogón", "chimney": "no", "_decays": "1", "_burns": "1"}
    answers |= {"room.volume_m3": "30", "room.pressure_pa": "65000", "room.temp_c": "15"}
    answers |= {"burns.0.fuel_g.0": "3000", "burns.0.fuel_g.1": "2000"}
    with Store(tmp_path) as store:
        guide = Guide(store)
        operator = Operator(guide, guide.start("box-model").id)
        for path, ends_s in phases.items():
            operator.go_to(path, answers)
            ends = (str(start + timedelta(seconds=end_s)) for end_s in ends_s)
            operator.press("times", dict(zip(("started_at", "ended_at"), ends, strict=True)))
        operator.go_to(None, answers)
        guide.attach_log(operator.id, "co_ppm", write_log(tmp_path / "a.csv", "CO", rows), "CO")
        results = operator.view.results
    emission_g_min = 80 * 28.01e-6 * 65_000 / 8.314462 / 288.15 * 30 * 12 / 60
    factor = results.quantity("emission_factor_g_kg").value
    assert factor == pytest.approx(1000 * emission_g_min / 20, rel=0.02)


@thorough
def test_a_plancha_test_takes_its_sites_from_the_rig(monkeypatch):
    leaky = {"speed": 8, "vessels": 1, "leak_fraction": 0.05}
    scenario = scenario_for("plancha", leaky, {"_replicates": 1})
    settings = rig_settings("pico-w", "emissions", water_probes=1, sites=2, co2="none")
    monkeypatch.setattr(scenario, "settings", lambda: settings)
    monkeypatch.setattr("tests.support.guided.scenario_for", lambda *_: scenario)
    flight = fly("plancha")
    room = flight.record["replicates"][0]["room"]
    # The simulated sites see 115 % and 95 % of the room's excess over 0.6 ppm.
    assert (room["A"]["co_ppm"] - 0.6) / (room["B"]["co_ppm"] - 0.6) == pytest.approx(
        1.21, abs=0.06
    )
    assert flight.record["background"]["room"]["A"]["co_ppm"] == pytest.approx(0.6, abs=0.2)
    # The optical reading never takes the filter's place.
    assert set(room["A"]) == {"co_ppm", "pm25_optical_ug_m3", *FILTERS.values()}
    assert any("indicative" in note.render() for note in flight.results.notes)
