import json

import pytest
import tomli_w

from shared_calc import InputError
from stoverig._records.logger_files import LoggerOptions, read_log
from stoverig._simulator.replay import Replay
from tests.support.cli import stoverig_json
from tests.support.guided import at
from tests.support.paths import REFERENCE, needs_reference
from tests.support.thorough import thorough

FUEL = {"moisture_wet_pct": 12, "net_heating_value_kj_kg": 18500}
VESSEL = {"tare_g": 800, "gross_g": [2800, 2750]}


def write_trace(folder, skipped=range(0)):
    """Two pots that reach 100 °C at 500 and at 600 s, read every 2 s."""
    rows = [
        f"{s},{min(100, 20 + max(0, s - 100) / 5)},{min(100, 20 + max(0, s - 100) * 0.16)}"
        for s in range(0, 701, 2)
        if s not in skipped
    ]
    (folder / "trace.csv").write_text("\n".join(["seconds,pot_a_c,pot_b_c", *rows]), "utf-8")
    return folder / "trace.csv"


def iso_record(**changes):
    phase = {"window_s": [100, 400], "fuel_g": [900, 700], "char_g": 5, "vessels": [VESSEL]}
    replicate = {"pressure_pa": 101_325, "ambient_c": 20, "phases": [phase | changes]}
    return {"method": "iso19867", "fuel": FUEL, "replicates": [replicate]}


def replay(folder, record, *options, skipped=range(0)):
    (folder / "record.toml").write_text(tomli_w.dumps(record), "utf-8")
    trace = write_trace(folder, skipped)
    return stoverig_json("replay", trace, "--record", folder / "record.toml", *options)


def test_a_plancha_replay_times_each_vessel(tmp_path):
    cold = {"window_s": [100, 640], "fuel_g": [4500, 4000], "char_ash_g": 20}
    cold |= {"pressure_pa": [101_325] * 2, "ambient_c": [20, 21], "vessels": [VESSEL] * 2}
    record = {"method": "plancha", "fuel": FUEL, "replicates": [{"cold": cold}]}
    printed = replay(tmp_path, record, "--column", "pot_a_c", "--column", "pot_b_c")
    boils_s = {e["channel"]: e["time_s"] for e in printed["events"] if e["kind"] == "boil"}
    assert boils_s == pytest.approx({"water1_c": 497.5, "water2_c": 597}, abs=4)
    corrected = at(printed, "replicates.0.cold.corrected_boil_min.value")
    assert corrected == pytest.approx(397.5 / 60 * 75 / 80, rel=0.015)


def test_the_rig_measures_in_place_of_typed_values_and_a_hole_stays_a_hole(tmp_path):
    record = iso_record(duration_min=99, vessels=[VESSEL | {"water_c": [5, 6]}])
    printed = replay(tmp_path, record, "--column", "pot_a_c", skipped=range(200, 260))
    assert at(printed, "replicates.0.phases.0.duration_min.value") == pytest.approx(5, abs=0.01)
    useful_kj = at(printed, "replicates.0.phases.0.useful_energy_kj.value")
    assert useful_kj == pytest.approx(2 * 4.18 * 60 + 0.05 * 2257, rel=0.01)
    assert [c["where"] for c in printed["checks"] if c["clause"] == "gap"] == [
        "replicates.0.phases.0"
    ]


def test_a_hole_that_outlasts_the_phase_gives_no_end_temperature(tmp_path):
    printed = replay(tmp_path, iso_record(), "--column", "pot_a_c", skipped=range(300, 690))
    assert "replicates.0.phases.0.vessels.0.water_c" in printed["missing"]


@pytest.mark.parametrize(
    ("record", "cause"),
    [
        ({"method": "heater"}, "one of these methods"),
        (iso_record(window_s=None), "No phase has a window_s"),
        (iso_record(window_s=[100, 9000]), "the trace is 700 s long"),
        (iso_record(vessels=[VESSEL] * 2), "has 2 vessels"),
        (iso_record() | {"replicates": iso_record()["replicates"] * 2}, "before the previous"),
        ({"method": "wbt", "replicates": [{"cold": {"window_s": [1, 99]}}]}, "needs a pressure"),
    ],
)
def test_what_cannot_be_replayed_is_refused_with_its_cause(tmp_path, record, cause):
    with pytest.raises(InputError, match=cause):
        Replay(record, read_log(write_trace(tmp_path), LoggerOptions()), ["pot_a_c"], 0)


@needs_reference
@thorough
def test_a_calibrated_probe_has_the_firmware_call_both_real_boils():
    data = REFERENCE / "data"
    printed = stoverig_json(
        "replay", data / "wbt-full.csv", "--record", data / "wbt-full.toml", "--offset", "0.8"
    )
    boils_s = {e["where"]: e["time_s"] for e in printed["events"] if e["kind"] == "boil"}
    assert 2711 - 75 <= boils_s["replicates.0.cold"] <= 2711
    assert 5019 - 75 <= boils_s["replicates.0.hot"] <= 5019
    expected = json.loads((data / "wbt-full.expected.json").read_text(encoding="utf-8"))["values"]
    for path, value in expected.items():
        assert at(printed, f"{path}.value") == pytest.approx(value, rel=0.015), path
