import socket

import pytest

from stoverig._cli.main import main
from stoverig._rigs.selftest import run_selftest
from stoverig._rigs.selftest.board import board_findings
from stoverig._rigs.station import Station
from stoverig._simulator import VirtualClock
from tests.support.calibration import bench, calibrate, flawed
from tests.support.cli import stoverig, stoverig_json
from tests.support.free_running import FreeRunningRig

DAY_S = 86_400


def _findings(rig):
    return {finding.subject: finding for finding in run_selftest(rig).findings}


def _troubles(rig):
    return {s: f"{f.status}: {f.advice}" for s, f in _findings(rig).items() if f.status != "ok"}


def test_a_short_from_boot_names_the_channel_and_suggests_the_board(tmp_path):
    with bench(tmp_path, flawed({"water2_c": {"fault": "short_to_ground"}})) as rig:
        findings = _findings(rig)
    shorted = findings["water2_c"]
    assert (shorted.status, shorted.value, str(shorted.label)) == ("fail", None, "Water, vessel 2")
    assert "the fault is the module's board" in str(shorted.advice)
    assert "placa del módulo" in shorted.advice.render("es")
    assert findings["water1_c"].value == pytest.approx(20, abs=0.3)


def test_each_trouble_gets_its_own_verdict(tmp_path):
    errors = {"water1_c": {"fault": "flicker"}, "pressure_pa": {"chip_id": 0x58}}
    errors |= {"scale_counts": {"fault": "absent"}}
    with bench(tmp_path, flawed(errors, "emissions", co2="scd41"), {"air_c": 250}) as rig:
        assert _findings(rig)["co_ppm"].cause == "warming_up"
        rig.wait(120)
        findings = _findings(rig)
    verdicts = {subject: (found.status, found.cause) for subject, found in findings.items()}
    assert verdicts["water1_c"] == ("warn", "short_to_ground")
    assert verdicts["humidity_pct"] == ("warn", "not_fitted")
    assert verdicts["scale_counts"] == ("fail", "no_chip")
    assert verdicts["air_c"] == ("warn", None)
    assert verdicts["co2_ppm"] == verdicts["pressure_pa"] == verdicts["co_ppm"] == ("ok", None)


def test_a_rig_is_ready_once_calibrated_until_that_ages(tmp_path):
    clock = VirtualClock()
    with bench(tmp_path, flawed(), clock=clock) as rig:
        advice = "fail: Calibrate it in the console, or run stoverig calibrate scale"
        assert _troubles(rig)["calibration.scale_counts"] == advice
        for what in ("barometer", "probes", "scale", "check-mass"):
            calibrate(rig, what)
        assert list(_troubles(rig)) == ["air_c"]
        rig.stepped.act("set", air_c=20)
        rig.wait(2)
        assert run_selftest(rig).status == "ok"
        assert str(_findings(rig)["scale_counts"].reading).endswith(" g")
        clock.now_s += 33 * DAY_S
        assert list(_troubles(rig)) == ["calibration.scale_counts"]
        clock.now_s += 335 * DAY_S
        assert len(_troubles(rig)) == 5
        clock.now_s -= 400 * DAY_S
        assert "computer's date" in _troubles(rig)["calibration.air_c"]
    with bench(tmp_path, flawed(probe="ds18b20")) as rig:
        assert str(_findings(rig)["calibration.air_c"].reading) == "made for another sensor"


def test_the_boards_own_limits(tmp_path):
    with bench(tmp_path, flawed()) as rig:
        rig.stepped.hang(3)
        rig.wait(5)
        look, status = rig.selftest(), rig.status

    def statuses(period_ms=1000, **changes):
        found = board_findings(look | changes, status | {"period_ms": period_ms}, "mqtt")
        return {finding.subject: finding.status for finding in found}

    assert statuses()["loop"] == "fail"
    assert statuses(free_memory_bytes=15_000)["memory"] == "warn"
    assert statuses(free_memory_bytes=5_000)["memory"] == "fail"
    assert statuses(largest_piece_bytes=3072)["memory"] == "warn"
    assert statuses(largest_piece_bytes=1024)["memory"] == "fail"
    assert statuses(failed_allocations=1)["memory"] == "warn"
    assert statuses(unsent_blocks=500)["flash"] == statuses(free_bytes=70_000)["flash"] == "warn"
    assert statuses(period_ms=10_000)["flash"] == "fail"
    assert statuses(firmware="0.0.1")["firmware"] == "warn"


def test_a_rig_on_firmware_0_1_0_is_judged_by_what_it_says():
    look = {"firmware": "0.1.0", "python": ["micropython", 1, 28, 0], "free_memory_bytes": 90_000}
    look |= {"worst_delay_ms": 5, "worst_work_ms": 80, "free_bytes": 600_000, "unsent_blocks": 0}
    look["links"] = {"usb": {"up": True, "sessions": 1}, "mqtt": {"up": False, "sessions": 0}}
    found = board_findings(look, {"period_ms": 1000}, "usb")
    assert [finding.subject for finding in found if finding.status != "ok"] == ["firmware"]
    assert {"87 KiB free", "USB; Wi-Fi not tried"} < {str(finding.reading) for finding in found}


def test_simulate_says_so_in_both_forms():
    done = stoverig_json("check", "--simulate", "--kit", "heater")
    assert (done["simulated"], done["kit"]) == (True, "heater")
    assert {"surface5_c", "pitot_pa", "loop", "flash", "link"} < {
        f["subject"] for f in done["findings"]
    }
    assert "SIMULADO" in stoverig("check", "--simulate", "--lang", "es").stdout


def _free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def test_over_mqtt_in_real_time(tmp_path, capsys, monkeypatch):
    class WithARigNearby(Station):
        def __enter__(self):
            self.rig = FreeRunningRig(self, name="horno")
            self.rig.start_pacing(5)
            return self

        def __exit__(self, *_):
            self.rig.close()
            self.close()

    monkeypatch.setattr("stoverig._rigs.station.Station", WithARigNearby)
    monkeypatch.setattr("stoverig._rigs.selftest._LOOKS", 2)
    network = ["--mqtt-listen", "127.0.0.1", "--mqtt-port", str(_free_port())]
    assert main(["check", "--data", str(tmp_path), *network]) == 0
    out = capsys.readouterr().out
    assert out.startswith("Rig horno")
    assert "MQTT; connections since power-up: 1" in out


def test_no_rig_a_taken_port_and_a_taken_folder(tmp_path, capsys):
    def refusal(folder, port):
        network = ["--mqtt-listen", "127.0.0.1", "--mqtt-port", str(port)]
        assert main(["check", "--data", str(tmp_path / folder), "--wait", "0.1", *network]) == 2
        return capsys.readouterr().err

    free = _free_port()
    assert "no rig answered in 0.1 s" in refusal("a", free)
    with Station(tmp_path / "a") as serving:
        assert "already collecting" in refusal("a", free)
        assert f"port {serving.port} is in use" in refusal("b", serving.port)
