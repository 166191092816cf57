import http.client
import os
import signal
import socket
import sys
from contextlib import closing

import pytest
import serial

from stoverig._base.wire_format import wire
from stoverig._cli.main import main
from stoverig._cli.serve_command import announce
from stoverig._console import app
from stoverig._console.usb_watch import UsbWatch
from stoverig._rigs.link.access import Access
from stoverig._simulator import SimulatedRig
from tests.support.cli import refusal
from tests.support.console import PATIENCE_S, Client, Host, running_console, serving
from tests.support.link import (
    Mosquitto,
    eventually,
    loopback_certificate,
    message,
    needs_mosquitto,
    needs_openssl,
)

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs signals and terminals")
LOOPBACK = ("--no-browser", "--mqtt-listen", "127.0.0.1")


@pytest.fixture
def cable():
    """A pseudo-terminal: the board's end, and the name of the laptop's."""
    board, laptop = os.openpty()
    yield board, os.ttyname(laptop)
    os.close(board)
    os.close(laptop)


def introduce(board, rig):
    os.write(board, b"\n" + wire.encode_frame("status", message(rig=rig, drivers={})))


@posix_only
@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM])
def test_it_hears_a_usb_rig_and_ends_cleanly_with_a_request_half_sent(tmp_path, cable, ending):
    with Host(tmp_path / "data", "--usb", cable[1]) as host:
        introduce(cable[0], "rig1")
        (rig,) = eventually(lambda: host.get("/rigs")["rigs"])
        assert (rig["name"], rig["link"]) == ("rig1", "usb")
        screen = http.client.HTTPConnection("127.0.0.1", host.port)
        screen.request(
            "POST", "/_private/data/tests", b"{", {"content-length": "9", "x-stoverig": "1"}
        )
        host.get("/pulse")
        host.process.send_signal(ending)
        assert host.process.wait(PATIENCE_S) == 0
        screen.close()
    assert "Traceback" not in host.errors


def test_a_killed_simulation_comes_back_at_the_same_step_and_no_earlier(tmp_path):
    with Host(tmp_path / "data", "--simulate") as host:
        test = host.start("iso19867")
        host.press(test, "done", {"_phase_min": "120"})
        host.post("/simulation/steer", speed="1000", automatic=True)
        eventually(lambda: host.step(test)["elapsed_s"])
        host.post("/simulation/steer", speed="1000")
        before = eventually(lambda: (step := host.step(test))["elapsed_s"] > 300 and step)
        host.process.kill()
        with host.stopped():
            pass
        after = host.step(test)
    assert (after["id"], after["state"]) == (before["id"], "running")
    assert after["elapsed_s"] >= before["elapsed_s"]


@needs_mosquitto
@needs_openssl
def test_a_rigs_readings_reach_the_page_through_a_broker_with_tls(tmp_path, monkeypatch):
    """In this process, since a simulated rig keeps step with the collector."""
    folder, tls, seen = tmp_path / "data", loopback_certificate(tmp_path), {}
    Access(folder).rig_password("rig1")

    def use_the_page(server, listener):
        console = Client(listener.getsockname()[1])
        # The collector is on the TLS port by now. This is where the rig will dial.
        server.station.port = broker.rigs_port
        with (
            serving(server, listener),
            SimulatedRig(server.station, name="rig1", params={"water1_c": 61}) as rig,
        ):
            rig.wait_until_online()
            rig.run(45)
            (seen["rig"],) = console.get("/rigs")["rigs"]
            seen["stored"] = server.store.blocks.rigs()

    monkeypatch.setattr(app, "serve", use_the_page)
    monkeypatch.setattr(UsbWatch, "look", lambda _: None)
    monkeypatch.setattr(signal, "signal", lambda *_: None)
    with closing(Mosquitto(Access(folder), tmp_path / "broker", tls)) as broker:
        options = ["--no-browser", "--port", "0", "--data", str(folder)]
        options += ["--broker", f"mqtts://127.0.0.1:{broker.port}"]
        assert "not trusted" in refusal("serve", *options)
        assert main(["serve", *options, "--ca-file", str(tls[0])]) == 0
    assert (seen["rig"]["state"], seen["stored"]) == ("online", ["rig1"])
    assert seen["rig"]["channels"][0]["value"] == pytest.approx(61, abs=1)
    # The rig frees a block only at the collector's acknowledgement.
    assert seen["rig"]["unsent"] <= 1


def test_busy_ports_are_named_with_their_option(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        options = ("serve", "--simulate", *LOOPBACK, "--data", tmp_path)
        assert "with --port" in refusal(*options, "--port", port)
        assert "con --mqtt-port" in refusal(*options, "--port", 0, "--mqtt-port", port, "--lang=es")


@pytest.mark.parametrize(
    ("options", "named"),
    [
        (["--port", "70000"], "--port"),
        (["--listen", "nowhere"], "--listen"),
        (["--simulate", "--usb", "COM3"], "--usb"),
        (["--simulate", "--listen", "192.0.2.1"], "127.0.0.1"),
        (["--broker", "mqtt://127.0.0.1:1"], "--mqtt-listen"),
    ],
)
def test_bad_options_are_refused_before_anything_starts(tmp_path, options, named):
    assert named in refusal("serve", *LOOPBACK, "--data", tmp_path / "data", *options)
    assert not (tmp_path / "data").exists()


def test_the_terminal_shows_a_phones_address_and_its_code(tmp_path, capsys):
    with running_console(tmp_path, token="s3cret", listen="192.168.4.16") as console:
        announce(console.server, "en")
    _, phone, *code = capsys.readouterr().out.splitlines()
    assert phone.endswith(f"http://192.168.4.16:{console.port}/?token=s3cret")
    assert len(code) > 15


@posix_only
def test_a_cable_is_taken_up_when_plugged_in_and_let_go_when_pulled(console, cable):
    ports, collector = [], console.server.collector
    watch = UsbWatch(collector, lambda: ports)
    watch.look()
    ports.append(cable[1])
    watch.look()
    introduce(cable[0], "rig1")
    eventually(collector.rigs)
    ports.clear()
    watch.look()
    assert collector.problems() == []
    assert is_free(cable[1])


@posix_only
def test_a_port_that_names_no_rig_is_left_to_its_owner(console, cable):
    watch = UsbWatch(console.server.collector, lambda: [cable[1]], patience_s=-1)
    watch.look()
    assert not is_free(cable[1])
    watch.look()
    watch.look()
    assert is_free(cable[1])


def is_free(port):
    try:
        serial.Serial(port, exclusive=True).close()
    except serial.SerialException:
        return False
    return True
