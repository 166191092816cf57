import json
import stat
import sys
from itertools import cycle

import pytest

from stoverig._cli.main import main
from stoverig._rigs.boards import KITS, board_names
from stoverig._rigs.link.access import Access
from tests.support.cli import stoverig_json
from tests.support.micropython import needs_micropython, run_micropython

SECRET = "leña y fogón 99"


@pytest.fixture
def flash(tmp_path, capsys):
    def run(*args, board="pico-w", out="out", status=0):
        words = ["flash", "--board", board, "--out", tmp_path / out, "--data", tmp_path / "data"]
        assert main([str(word) for word in (*words, *args)]) == status
        said = "".join(capsys.readouterr())
        settings = tmp_path / out / "settings.json"
        return said if status else (json.loads(settings.read_bytes()), said)

    return run


def test_a_board_and_a_folder_are_enough(tmp_path):
    done = stoverig_json("flash", "--board", "esp32", "--out", tmp_path / "new" / "out", input="")
    written = [path for path in (tmp_path / "new" / "out").rglob("*") if path.is_file()]
    assert len(written) == len(done["files"]) > 20
    assert [path.name for path in written if path.suffix == ".py"] == ["main.py"]
    assert (done["board"], done["kit"], done["wifi"]) == ("esp32", "cookstove", None)


@needs_micropython
@pytest.mark.parametrize(("board", "kit"), list(zip(cycle(board_names()), KITS)))
def test_the_compiled_files_alone_open_every_sensor(flash, tmp_path, board, kit):
    settings, _ = flash("--kit", kit, board=board)
    script = """
import json, sys
from simulated import clock, wiring
from simulated.worlds.still import Still
settings = json.load(open("settings.json"))
clock.install()
wiring.wire_up(settings, Still({}), 1)
sys.path[:] = [""]
import rig.board, rig.drivers
classes = [type(s).__name__ for s in rig.drivers.open_sensors(settings)]
print(json.dumps(classes), rig.board.__file__)
"""
    classes, file = run_micropython(script, cwd=tmp_path / "out").rsplit(" ", 1)
    assert file.strip() == "rig/board.mpy"
    assert len(json.loads(classes)) == len(settings["sensors"])
    assert "Sensor" not in json.loads(classes)


@pytest.mark.parametrize("way", ["file", "environment", "argument"])
def test_secrets_reach_the_settings_and_nothing_else(flash, tmp_path, monkeypatch, way):
    (tmp_path / "key.txt").write_bytes(f"{SECRET}\r\n".encode("utf-16"))
    if way == "environment":
        monkeypatch.setenv("STOVERIG_WIFI_PASSWORD", SECRET)
    given = {
        "file": ["--wifi-password-file", tmp_path / "key.txt"],
        "argument": ["--wifi-password", SECRET],
    }.get(way, [])
    said = ""
    for form in ([], ["--json"]):
        settings, output = flash("--wifi", "Cocina", "--host", "127.0.0.1", *given, *form)
        said += output
    mqtt = settings["link"]["mqtt"]
    assert settings["link"]["wifi"] == {"mode": "station", "ssid": "Cocina", "password": SECRET}
    assert (mqtt["host"], mqtt["port"]) == ("127.0.0.1", 1883)
    assert Access(tmp_path / "data").admits("rig1", mqtt["password"])
    assert "Cocina" in said
    assert not any(secret in said for secret in ("y fog", mqtt["password"], mqtt["discovery_key"]))
    mode = stat.S_IMODE((tmp_path / "out" / "settings.json").stat().st_mode)
    assert sys.platform == "win32" or mode == 0o600


def test_each_new_rig_gets_its_own_name_and_password(flash):
    first, second = (flash(out=out)[0] for out in ("a", "b"))
    assert (first["name"], second["name"]) == ("rig1", "rig2")
    assert first["link"]["mqtt"]["password"] != second["link"]["mqtt"]["password"]


def test_a_second_run_keeps_what_it_is_not_told(flash, tmp_path):
    wifi = ("--access-point", "--wifi-password", SECRET)
    first, _ = flash("--name", "horno", "--kit", "heater", "--scale-kg", "150", *wifi)
    assert first["link"]["wifi"] == {"mode": "access_point", "ssid": "horno", "password": SECRET}
    assert flash()[0] == first
    changed, said = flash("--probe", "max31856", "--no-wifi")
    assert (changed["kit"], changed["options"]["scale_kg"]) == ("heater", 150)
    assert "wifi" not in changed["link"]
    assert "calibrate them again: air_c, surface1_c" in said
    assert not (tmp_path / "out/rig/drivers/max31855.mpy").exists()
    assert flash("--kit", "air")[0]["options"] == {"kit": "air"}


def test_a_board_file_of_the_users_own(flash, tmp_path):
    own = {
        "format": 1,
        "like": "pico",
        "name": "mine",
        "wiring": {"scale": {"dout": 26, "sck": 27}},
    }
    (tmp_path / "mine.json").write_text(json.dumps(own), encoding="utf-8")
    settings, _ = flash(board=tmp_path / "mine.json")
    assert [sensor["dout"] for sensor in settings["sensors"] if "dout" in sensor] == [26]


@pytest.mark.parametrize(
    ("board", "args", "message"),
    [
        ("uno", [], "pico2-w"),
        ("pico", ["--wifi", "x"], "has no Wi-Fi"),
        ("pico-w", ["--wifi", "x"], "password is missing"),
        ("pico-w", ["--wifi", "x", "--wifi-password", "tiny"], "8 to 63"),
        ("pico-w", ["--access-point", "--wifi-password", ""], "8 to 63"),
        ("pico-w", ["--wifi", "ñ" * 17], "1 to 32"),
        ("pico-w", ["--wifi", "x", "--no-wifi"], "cannot go with"),
        ("pico-w", ["--name", "../x"], "cannot be a name"),
        ("pico-w", ["--host", "laptop"], "--host"),
        ("pico-w", ["--kit", "heater", "--probe", "ds18b20"], "probe"),
        ("pico-w", ["--co2", "scd41"], "cookstove"),
    ],
)
def test_bad_requests_write_nothing(flash, tmp_path, board, args, message):
    said = flash(*args, board=board, status=2)
    assert message in said
    assert "tiny" not in said
    assert list(tmp_path.iterdir()) == []


def test_somebody_elses_files_are_not_overwritten(flash, tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / "main.py").write_bytes(b"mine")
    assert "Choose an empty folder" in flash(status=2)
    assert (tmp_path / "out" / "main.py").read_bytes() == b"mine"


@pytest.mark.parametrize(("ports", "message"), [([], "no board"), (["COM3", "COM4"], "COM3, COM4")])
def test_without_a_port_there_must_be_one_board(monkeypatch, capsys, ports, message):
    monkeypatch.setattr("stoverig._rigs.link.usb.board_ports", lambda: ports)
    assert main(["flash", "--board", "pico"]) == 2
    assert message in capsys.readouterr().err
