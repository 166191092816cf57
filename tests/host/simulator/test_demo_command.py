import json
from pathlib import Path

from stoverig._cli import demo_command
from stoverig._cli.main import main
from stoverig._simulator.bench import scenario_for
from stoverig._simulator.process import find_micropython
from tests.support.cli import refusal, stoverig, stoverig_json
from tests.support.thorough import thorough


def test_the_demo_is_a_whole_sound_test_and_leaves_a_report(tmp_path, monkeypatch):
    for name in ("TMPDIR", "TEMP", "TMP"):
        monkeypatch.setenv(name, str(tmp_path))
    done = stoverig("demo", "--no-browser", "--json")
    assert done.returncode == 0, done.stderr
    printed = json.loads(done.stdout)
    assert (printed["method"], printed["simulated"], printed["faults"]) == ("plancha", True, {})
    assert printed["interpreter"] == ("MicroPython" if find_micropython() else "CPython")
    assert len(printed["replicates"]) == 3
    statuses = {check["clause"]: check["status"] for check in printed["checks"]}
    assert (statuses["5.3"], statuses["17.3"], statuses["zero"]) == ("pass", "pass", "pass")
    assert not [check for check in printed["checks"] if check["status"] in ("fail", "warn")]
    assert {statuses[clause] for clause in ("9.2.5", "11.1.2", "11.4.2", "12.1.1")} == {"pass"}
    conclusion = printed["conclusion"]
    parts = {name: part["status"] for name, part in conclusion["parts"].items()}
    assert parts == {"energy": "measured", "room": "pass", "stack": "pass"}
    assert conclusion["status"] == "pass"
    assert "Replicate 3, Simmer (PCAC)" in done.stderr
    report = Path(printed["report"])
    assert "<svg" in report.read_text(encoding="utf-8")
    assert list(tmp_path.iterdir()) == [report.parent]


def test_a_seed_repeats_in_a_shared_data_folder_and_the_report_opens(tmp_path, monkeypatch, capsys):
    opened, answers = [], {"_replicates": 1, "_levels": 1}
    monkeypatch.setenv("BROWSER", "any")
    monkeypatch.setattr("webbrowser.open", opened.append)
    monkeypatch.setattr(
        demo_command,
        "scenario_for",
        lambda m, params: scenario_for(m, params | {"speed": 8}, answers),
    )
    words = [
        "demo",
        "--method",
        "iso19867",
        "--altitude",
        "3600",
        "--data",
        str(tmp_path),
        "--json",
    ]
    runs = []
    for more in ([], ["--no-browser"]):
        assert main(words + more) == 0
        runs.append(json.loads(capsys.readouterr().out))
    assert opened == [Path(runs[0]["report"]).as_uri()]
    assert runs[0]["replicates"] == runs[1]["replicates"]
    assert 87 < runs[0]["replicates"][0]["phases"][0]["boiling_point_c"]["value"] < 89
    assert all(run["test"] in json.dumps(stoverig_json("list", "--data", tmp_path)) for run in runs)


@thorough
def test_the_cheaper_probe_is_a_stated_deviation(tmp_path, monkeypatch, capsys):
    answers = {"_replicates": 1, "_sampled": False}
    monkeypatch.setattr(
        demo_command, "scenario_for", lambda m, _: scenario_for(m, {"speed": 8}, answers)
    )
    assert (
        main(["demo", "--probe", "max31855", "--no-browser", "--json", "--data", str(tmp_path)])
        == 0
    )
    reasons = json.loads(capsys.readouterr().out)["conclusion"]["parts"]["energy"]["reasons"]
    (on_probes,) = (each["message"] for each in reasons if each["clause"] == "11.3.2.10")
    assert "0.25 °C" in on_probes


def test_an_impossible_altitude_is_refused():
    assert "outside -400 to 5500 m" in refusal("demo", "--altitude", "12000")
