import socket
import threading
import time
from contextlib import closing

import pytest

from shared_calc import InputError
from stoverig._base.wire_format import wire
from stoverig._rigs.connection import await_rig
from stoverig._rigs.link import mqtt
from stoverig._rigs.link.access import COLLECTOR, Access
from stoverig._rigs.link.discovery import DiscoveryResponder
from stoverig._rigs.station import Station
from tests.support.cli import refusal, stoverig_json
from tests.support.link import (
    PATIENCE_S,
    Mosquitto,
    eventually,
    free_port,
    loopback_certificate,
    needs_mosquitto,
    needs_openssl,
)


def test_a_second_station_on_a_folder_or_port_is_refused_and_leaves_nothing_running(tmp_path):
    before = threading.active_count()
    with Station(tmp_path / "a") as first:
        with pytest.raises(InputError, match="already collecting"):
            Station(tmp_path / "a")
        with pytest.raises(InputError, match=f"port {first.port} is in use"):
            Station(tmp_path / "b", port=first.port)
    assert threading.active_count() <= before
    Station(tmp_path / "a", port=first.port).close()


@pytest.mark.parametrize(
    "url", ["localhost", "http://u:s3cret@localhost", "mqtt://", "mqtt://u:s3cret@localhost:x"]
)
def test_a_bad_url_is_refused_without_being_repeated(tmp_path, url):
    with pytest.raises(InputError, match="must look like") as refused:
        Station(tmp_path, broker_url=url)
    assert "s3cret" not in str(refused.value)


def test_an_absent_broker_and_a_useless_ca_file_are_named(tmp_path):
    where = f"127.0.0.1:{free_port()}"
    with pytest.raises(InputError, match=f"{where} does not answer"):
        Station(tmp_path, broker_url=f"mqtt://{where}")
    with pytest.raises(InputError, match="mqtts://"):
        Station(tmp_path, broker_url=f"mqtt://{where}", ca_file=tmp_path / "ca.pem")
    with pytest.raises(InputError, match="not a CA certificate"):
        Station(tmp_path, broker_url=f"mqtts://{where}", ca_file=tmp_path / "ca.pem")


@needs_mosquitto
@needs_openssl
def test_tls_needs_the_right_authority_name_and_password(tmp_path):
    certificate, key = loopback_certificate(tmp_path)
    with closing(Mosquitto(Access(tmp_path), tmp_path / "m", (certificate, key))) as broker:
        url = f"mqtts://127.0.0.1:{broker.port}"
        with Station(tmp_path, broker_url=url, ca_file=certificate) as station:
            assert (station.broker, station.collector.problems()) == (None, [])
        with pytest.raises(InputError, match="not trusted"):
            Station(tmp_path, broker_url=url)
        with pytest.raises(InputError, match="not trusted"):
            Station(tmp_path, broker_url=f"mqtts://localhost:{broker.port}", ca_file=certificate)
        with pytest.raises(InputError, match="refused the collector"):
            Station(tmp_path / "stranger", broker_url=url, ca_file=certificate)


@needs_mosquitto
def test_a_second_collector_on_a_broker_is_told_of_the_first(tmp_path):
    access = Access(tmp_path / "a")
    with closing(Mosquitto(access, tmp_path / "m")) as broker:
        url = f"mqtt://{COLLECTOR}:{access.password(COLLECTOR)}@127.0.0.1:{broker.port}"
        with Station(tmp_path / "a", broker_url=url) as first:
            # A session this long is an established one.
            time.sleep(mqtt._BRIEF_SESSION_S)
            with Station(tmp_path / "b", broker_url=url) as second:
                with pytest.raises(InputError, match="Another stoverig seems"):
                    await_rig(second, None, PATIENCE_S)
                assert eventually(lambda: not first.collector.problems())


def test_the_mosquitto_command_writes_hashes_and_never_a_password(tmp_path):
    access = Access(tmp_path)
    secret = access.rig_password("rig1")
    written = stoverig_json("mosquitto", "--data", tmp_path, "--viewer", "panel")
    assert written["rigs"] == ["rig1"]
    assert access.admits(**written["viewer"])
    texts = [
        path.read_text(encoding="utf-8") for path in sorted((tmp_path / "mosquitto").iterdir())
    ]
    assert "user rig1\ntopic read stoverig/rig1/ack\n" in texts[0]
    assert "listener 1883\nuse_username_as_clientid true\n" in texts[1]
    assert "rig1:$7$" in texts[2]
    assert secret not in "".join(texts)
    assert "go together" in refusal("mosquitto", "--data", tmp_path, "--cert", "broker.pem")


def test_only_a_known_rig_is_told_where_the_broker_is(tmp_path):
    access = Access(tmp_path)
    access.rig_password("rig1")
    with (
        closing(DiscoveryResponder(access, "127.0.0.1", 1883, port=0)) as responder,
        socket.socket(type=socket.SOCK_DGRAM) as rig,
    ):
        rig.settimeout(PATIENCE_S)
        rig.connect(("127.0.0.1", responder.port))
        rig.send(b"\xff junk")
        for name, nonce in [("stranger", "a"), ([], "b"), ("rig1", 3), ("rig1", "d")]:
            rig.send(wire.encode_message({"rig": name, "nonce": nonce}))
        answer = wire.decode_message(rig.recv(1000))
    proof = wire.discovery_proof(access.discovery_key("rig1"), "d", "127.0.0.1", 1883)
    assert answer == {"v": 1, "host": "127.0.0.1", "port": 1883, "proof": proof}
    assert access.rigs() == ["rig1"]
