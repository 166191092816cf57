"""Real mpremote against real MicroPython, which then runs the flashed files on simulated chips."""

import json
import os

import pytest

from stoverig._cli.main import main
from stoverig._rigs.connection import await_rig
from stoverig._rigs.flashing import running
from stoverig._rigs.station import Station
from tests.support.micropython import needs_micropython

pytestmark = needs_micropython
POINTS = [[84_000, 0], [227_166, 1000]]


@pytest.fixture
def pty_board(tmp_path):
    from tests.support.pty_board import PtyBoard

    return lambda *args, **claims: PtyBoard(tmp_path / "board", *args, **claims)


@pytest.fixture
def run(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr("stoverig._rigs.selftest._LOOKS", 2)

    def run(command, board, *args, status=0):
        words = [command, "--usb", board.port, "--data", str(tmp_path / "data"), "--json", *args]
        code = main(words)
        out, err = capsys.readouterr()
        assert code == status, err
        return err if status else json.loads(out) | {"said": err}

    return run


def _files(folder):
    found = (path for path in folder.rglob("*") if path.is_file())
    kept = (path for path in found if path.name not in ("running", "crash.memory"))
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in kept}


def test_a_blank_board_becomes_a_rig_that_passes_its_self_test(pty_board, run):
    with pty_board("pico-w") as board:
        (board.flash / "main.py").write_bytes(b"print('blink')\n")
        (board.flash / "rig").mkdir()
        (board.flash / "rig" / "board.py").write_bytes(b"raise SystemError\n")
        wifi = ("--wifi", "Cocina", "--wifi-password", "very secret")
        done = run("flash", board, "--board", "pico-w", "--name", "horno", *wifi)
        assert done["started"]
        assert "secret" not in str(done)
        files = _files(board.flash)
        assert files.pop("main.py.old") == b"print('blink')\n"
        assert {name for name in files if not name.startswith("journal/")} == set(done["files"])
        checked = run("check", board)
    findings = {finding["subject"]: finding for finding in checked["findings"]}
    assert (checked["rig"], checked["simulated"]) == ("horno", False)
    assert findings["water5_c"]["value"] == pytest.approx(20, abs=0.4)
    assert (findings["link"]["reading"], findings["radio"]["cause"]) == ("USB", "joining")


def test_flashing_a_running_rig_keeps_its_journal_tare_and_calibration(pty_board, run, tmp_path):
    with pty_board() as board:
        run("flash", board, "--board", "pico", "--name", "horno")
        with Station(tmp_path / "data", usb_ports=[board.port]) as station:
            rig = await_rig(station, None, 60)
            rig.command("set_calibration", channel="scale_counts", points=POINTS, date="2026-01-02")
            rig.command("tare", tolerance_g=5)
            assert station.collector.wait_for(
                lambda: rig.store.blocks.events_of_kind("horno", "tare"), 60
            )
            rig.command("start_phase", label="cold", mode="record")
            before, journal = rig.selftest(), rig.now().journal
        assert "running the phase 'cold'" in run("flash", board, "--board", "pico", status=2)
        unsent = {n: c for n, c in _files(board.flash).items() if n.endswith(".blk")}
        done = run("flash", board, "--board", "pico", "--water-probes", "2", "--force")
        assert "maintenance mode" in done["said"]
        assert "Copying 2 of" in done["said"]
        assert (done["name"], done["started"]) == ("horno", True)
        assert unsent
        assert all((board.flash / n).read_bytes().startswith(c) for n, c in unsent.items())
        with Station(tmp_path / "data", usb_ports=[board.port]) as station:
            rig = await_rig(station, "horno", 60)
            after = rig.selftest()
            assert rig.now().journal == journal
    assert "water3_c" in before["drivers"].keys() - after["drivers"].keys()
    assert after["calibrated"] == {"scale_counts": "2026-01-02"}
    assert after["tares_g"] == before["tares_g"] != {}


def test_a_running_home_kit_is_flashed_again_without_waiting_for_a_prompt(
    pty_board, run, monkeypatch
):
    answers, exchange = [], running._exchange

    def note_answer(*args):
        answers.append(exchange(*args))
        return answers[-1]

    monkeypatch.setattr(running, "_exchange", note_answer)
    with pty_board("esp32", "home") as board:
        run("flash", board, "--board", "esp32", "--kit", "home", "--no-wifi")
        done = run("flash", board, "--board", "esp32", "--holders", "1")
        settings = json.loads((board.flash / "settings.json").read_bytes())
    assert "maintenance mode" in done["said"]
    assert (done["started"], settings["kit"], len(settings["sensors"])) == (True, "home", 4)
    assert None not in answers, "a wait ran out"


def test_an_interrupted_flash_is_simply_run_again(pty_board, run, monkeypatch):
    with pty_board() as board:
        board.cut_power_after(30_000)
        with monkeypatch.context() as patch:
            patch.setattr("stoverig._rigs.flashing.repl._BLOCKED_S", 1)
            patch.setattr("stoverig._rigs.flashing.flashing._TRIES", 0)
            assert "try again" in run("flash", board, "--board", "pico", status=2)
        partial = _files(board.flash)
        assert "settings.json" in partial
        assert "main.py" not in partial
        board.power_on()
        done = run("flash", board, "--board", "pico")
        assert (done["name"], done["started"]) == ("rig1", True)
        assert "flashing.tmp" not in _files(board.flash)


@pytest.mark.parametrize(
    ("real", "named", "claims", "message"),
    [
        ("pico", "pico-w", {}, "calls itself 'Raspberry Pi Pico with RP2040'"),
        ("pico2-w", "pico-w", {}, "not a Raspberry Pi Pico W"),
        ("esp32", "pico", {}, "not a Raspberry Pi Pico"),
        ("esp32", "esp32", {"_machine": "Generic ESP32S3 module with ESP32S3"}, "ESP32S3"),
        ("esp32", "esp32", {"version": [1, 19, 1]}, "MicroPython 1.19.1"),
        ("pico2-w", "pico2-w", {"_mpy": 0x1307}, "version 7"),
        ("pico", "pico", {"free_blocks": 6}, "24 KiB free"),
    ],
)
def test_an_unsuitable_board_is_left_as_it_was(pty_board, run, real, named, claims, message):
    with pty_board(real, **claims) as board:
        (board.flash / "main.py").write_bytes(b"pass\n")
        assert message in run("flash", board, "--board", named, status=2)
        assert _files(board.flash) == {"main.py": b"pass\n"}


def test_a_port_with_no_micropython_or_no_port(run, monkeypatch, tmp_path):
    monkeypatch.setattr("stoverig._rigs.flashing.flashing.PATIENCE_S", 0.2)
    ends = os.openpty()
    mute = type("Board", (), {"port": os.ttyname(ends[1])})
    said = run("flash", mute, "--board", "esp32", status=2)
    assert "Put MicroPython on the board" in said
    assert "Except on a home kit, hold the rig's button" in said
    assert "no rig answered on" in run("check", mute, "--wait", "0.2", status=2)
    for end in ends:
        os.close(end)
    mute.port = str(tmp_path / "nowhere")
    assert "cannot open the USB port" in run("flash", mute, "--board", "esp32", status=2)


def test_check_says_why_a_board_stays_at_its_repl(pty_board, run):
    with pty_board() as board:
        assert "no rig answered" in run("check", board, "--wait", "1", status=2)
        (board.flash / "crash").write_bytes(b"MemoryError('no room')\x1b[2J")
        said = run("check", board, "--wait", "1", status=2)
    assert "kept failing: MemoryError('no room')" in said
    assert "\x1b" not in said
