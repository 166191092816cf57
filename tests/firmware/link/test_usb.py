import os
import select

import pytest

from stoverig._base.wire_format import wire
from stoverig._rigs.boards import rig_settings
from stoverig._rigs.station import Station
from stoverig._simulator import SimulatedRig
from tests.support.cable import Cable
from tests.support.link import eventually
from tests.support.rig import Site, small_kit


@pytest.fixture
def cable(tmp_path):
    with Site(tmp_path, settings=small_kit("pico", link={})) as site:
        yield Cable(site.rig)


def test_a_cable_carries_the_backlog_live_values_and_commands(cable):
    cable.rig.run(300)
    assert cable.rig.read_usb() == b""
    cable.run(10)
    assert cable.times_ms()[:300] == list(range(1000, 300_001, 1000))
    assert (cable.messages[0][0], cable.messages[0][1]["rig"]) == ("status", "simulated")
    assert sum(kind == "live" for kind, _ in cable.messages) >= 9
    assert cable.command("start_phase", label="frío 🔥", mode="record")["ok"]
    assert cable.blocks[max(cable.blocks)].events[0]["label"] == "frío 🔥"


def test_a_port_that_nobody_reads_costs_no_sample_and_only_a_torn_line(cable):
    cable.run(5)
    cable.rig.limit_usb(100)
    cable.rig.run(60)
    cable.rig.limit_usb(None)
    cable.run(10)
    assert cable.times_ms()[:70] == list(range(1000, 70_001, 1000))
    assert cable.decoder.dropped == 1
    assert cable.command("selftest")["selftest"]["worst_delay_ms"] < 100


def test_a_picos_backlog_goes_faster_than_a_uart_could_take_it(tmp_path):
    with Site(tmp_path, settings=rig_settings("pico") | {"link": {}}) as site:
        cable = Cable(site.rig)
        site.rig.run(1200)
        site.rig.write_usb(wire.encode_frame("ack", wire.encode_ack(0, [])))
        site.rig.run(10, lambda: cable.read() or cable.text)
        began_s = site.rig.now_s
        assert site.rig.run(10, lambda: cable.read() or len(cable.blocks) > 120)
        assert len(cable.text.replace(b"\n", b"")) / (site.rig.now_s - began_s) > 12_000


def test_ctrl_c_and_noise_do_not_stop_the_rig_but_maintenance_opens_the_repl(cable):
    cable.run(3)
    cable.rig.write_usb(b"\r\x03\x03\x01" + bytes(range(256)) * 40)
    cable.send("ack", b"not JSON")
    cable.run(3)
    assert cable.command("selftest")["selftest"]["dropped_messages"] == 1
    assert cable.command("maintenance", "same")["ok"]
    cable.run(60)
    assert b"maintenance mode" in cable.text
    assert [cable.rig.inspect()[key] for key in ("state", "boots")] == ["repl", 2]
    cable.rig.cut_power(1)
    cable.run(3)
    assert cable.command("maintenance", "same")["boot"] == 1
    cable.run(5)
    assert cable.rig.inspect()["state"] == "running"


def test_a_wifi_rig_prefers_the_cable_while_a_host_is_there(tmp_path):
    with Site(tmp_path, settings=small_kit("esp32")) as site:
        cable = Cable(site.rig)
        site.rig.run(15)
        cable.run(20)
        assert {20_000, 30_000} <= set(cable.times_ms())
        assert site.rig.live()["ms"] < 17_000
        site.rig.run(40)
        assert site.blocks()[-1].times_ms[-1] == 70_000


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="no pseudo-terminals here")
def test_the_station_and_the_firmware_understand_each_other_on_a_serial_port(tmp_path):
    ours, theirs = os.openpty()
    with (
        Station(tmp_path, usb_ports=[os.ttyname(theirs)]) as station,
        SimulatedRig(station, settings=small_kit("pico", link={})) as rig,
    ):

        def after_a_second(condition):
            if select.select([ours], [], [], 0)[0]:
                rig.write_usb(os.read(ours, 4096))
            rig.run(1)
            os.write(ours, rig.read_usb())
            return condition()

        pending = station.collector.send(rig.name, "start_phase", label="a", mode="record")
        eventually(lambda: after_a_second(lambda: station.store.blocks.phases(rig.name)))
        assert eventually(lambda: after_a_second(lambda: pending.reply))["ok"]
    os.close(ours)
    os.close(theirs)
