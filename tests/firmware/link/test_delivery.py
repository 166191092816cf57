"""Every journalled sample is stored once, through a real broker, whatever befalls the link."""

from contextlib import closing

import pytest

from stoverig._base.wire_format import wire
from stoverig._rigs.boards import rig_settings
from stoverig._rigs.link.access import Access
from stoverig._simulator.network import BREAKS, MESSAGE_FAULTS, OUTAGES
from stoverig._store import Moment
from tests.support.link import Mosquitto, eventually, needs_mosquitto, on_each_message
from tests.support.rig import START_S, Site, small_kit


@pytest.fixture
def site(tmp_path):
    with Site(tmp_path) as site:
        yield site


def test_lost_repeated_and_reordered_messages_change_nothing(site):
    rig = site.rig
    rig.wait_until_online()
    for fault in MESSAGE_FAULTS:
        for to_rig in (True, False):
            for _ in range(2):
                rig.network.inject(fault, to_rig=to_rig)
            assert rig.command("start_phase", label=f"{fault} {to_rig}", mode="record")["ok"]
            rig.run(40)
    site.assert_each_second_stored_once()
    assert rig.fault_counts() == dict.fromkeys(MESSAGE_FAULTS, 4)
    assert len(site.events("phase_started")) == 6


@pytest.mark.parametrize("fault", BREAKS + OUTAGES)
def test_sampling_keeps_its_pace_and_the_rig_comes_back_after(site, fault):
    site.rig.run(25)
    site.rig.network.inject(fault, 200)
    site.rig.run(240)
    assert site.station.collector.state(site.rig.name).live_age_s < 2
    assert len(site.assert_each_second_stored_once()[1]) >= 260
    assert site.rig.command("selftest")["selftest"]["links"]["mqtt"]["sessions"] == 2


def test_hundreds_of_refusals_leak_no_socket(site):
    site.rig.network.inject("refused", 1600)
    site.rig.run(1590)
    assert site.rig.network.connections > 300
    assert site.rig.inspect()["sockets"] <= 2
    site.assert_each_second_stored_once()


def test_logging_starts_at_once_with_no_network_at_boot(site):
    site.rig.network.inject("no_wifi", 300)
    site.rig.run(290)
    assert site.status() is None
    assert len(site.assert_each_second_stored_once()[1]) >= 300


def test_a_backlog_is_dated_and_uploaded_while_live_values_flow(site):
    rig = site.rig
    site.stop_laptop()
    rig.run(3600)
    site.start_laptop()
    heard = []
    on_each_message(site.station.collector, heard.append)
    assert rig.run(10, lambda: heard)
    began_s = rig.now_s
    assert rig.run(30, lambda: heard.count("journal") >= 360)
    assert rig.now_s - began_s < 3
    assert heard[0] == "status"
    assert "live" in heard[:50]
    boot_s = site.station.store.boots.date_s(rig.name, Moment(site.status()["journal"], 1, 0))
    assert boot_s == pytest.approx(START_S, abs=0.5)
    site.assert_each_second_stored_once()


def test_nothing_is_freed_while_the_laptop_cannot_store(site, monkeypatch):
    def full(*_):
        raise OSError(28, "disk full")

    site.rig.run(25)
    with monkeypatch.context() as patch:
        patch.setattr(site.station.store.blocks, "add", full)
        site.rig.run(200)
        assert site.status()["first"] == 4
    site.assert_each_second_stored_once()


@needs_mosquitto
def test_nothing_is_lost_through_mosquitto_with_link_faults_and_a_restart(tmp_path):
    access = Access(tmp_path / "data")
    access.rig_password("simulated")
    with (
        closing(Mosquitto(access, tmp_path)) as broker,
        Site(tmp_path, broker_url=f"mqtt://127.0.0.1:{broker.port}") as site,
    ):
        site.rig.start_faults(["link"], every_s=40)
        site.rig.run(400)
        site.rig.stop_faults()
        site.rig.network.hang_up()
        broker.close()
        eventually(site.station.collector.problems)
        site.rig.run(100)
        broker.start()
        eventually(lambda: not site.station.collector.problems())
        assert len(site.assert_each_second_stored_once()[1]) >= 500


def test_the_wrap_of_the_ticks_changes_nothing(tmp_path):
    with Site(tmp_path, ticks_ms=2**30 - 30_000) as site:
        site.rig.run(70)
        assert len(site.assert_each_second_stored_once()[1]) >= 70
        assert site.rig.network.connections == 1


@pytest.mark.parametrize(("board", "mode"), [("pico-w", "station"), ("esp32", "access_point")])
def test_the_laptop_is_found_at_a_new_address_and_a_stranger_is_not_followed(tmp_path, board, mode):
    def answering(key):
        def answer(question):
            nonce = wire.decode_message(question)["nonce"]
            proof = wire.discovery_proof(key, nonce, "192.168.4.17", 1883)
            return wire.encode_message({"host": "192.168.4.17", "port": 1883, "proof": proof})

        return answer

    link = {"wifi": {"mode": mode, "ssid": "rig", "password": "12345678"}}
    with Site(tmp_path, settings=small_kit(board)) as first:
        link["mqtt"] = first.rig.settings["link"]["mqtt"]
    if mode == "access_point":
        del link["mqtt"]["host"]
    with Site(tmp_path, settings=small_kit(board, link=link)) as site:
        network = site.rig.network
        network.laptop_address = "192.168.4.17"
        network.answer_broadcast = answering("a stranger's key")
        site.rig.run(120)
        assert site.status() is None
        network.answer_broadcast = answering(link["mqtt"]["discovery_key"])
        assert site.rig.run(20, site.status)
        site.assert_each_second_stored_once()


def test_wifi_that_returns_for_a_moment_as_the_rig_reconnects_costs_no_row(tmp_path):
    """A closed socket still holds what it could not deliver, and the next must not add to it."""
    with Site(tmp_path, settings=rig_settings("pico-w")) as site:
        rig, network = site.rig, site.rig.network
        rig.run(25)
        for connections in (2, 3, 4):
            network.inject("half_open")
            while network.connections < connections:
                rig.run(1)
            # It has been let in, and that is the last that it hears.
            rig.run(1, lambda: site.station.collector.state(rig.name).status_age_s < 1)
        rig.run(60)
        assert list(site.assert_each_second_stored_once()) == [1]
        assert rig.command("selftest")["selftest"]["worst_delay_ms"] < 100
