import os
import select
import sys
import time
from unittest.mock import Mock

import pytest
import serial

from shared_calc import InputError
from simulated import clock, machine
from simulated.ports import UsbPort
from stoverig._base.wire_format import wire
from stoverig._rigs.link import usb
from stoverig._rigs.station import Station
from tests.support.link import PATIENCE_S, block, message

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no pseudo-terminal")

BOOT_TEXT = b"ets Jul 29 2019 12:21:46\r\n\xff\xfe\x00rst:0x1 (POWERON_RESET)\r\n"


class Cable:
    """The board's end of a pseudo-terminal, under a name that outlasts replugging."""

    def __init__(self, path):
        self.path = path
        self.plug()

    def plug(self):
        self._board, self._laptop = os.openpty()
        self.path.symlink_to(os.ttyname(self._laptop))
        self._decoder, self._frames = wire.FrameDecoder(), []

    def unplug(self):
        self.path.unlink()
        os.close(self._laptop)
        os.close(self._board)

    def write(self, *parts):
        os.write(self._board, b"".join(parts))

    def next(self):
        while not self._frames:
            assert select.select([self._board], [], [], PATIENCE_S)[0]
            self._frames += self._decoder.feed(os.read(self._board, 4096))
        return wire.decode_message(self._frames.pop(0)[1])

    def next_but_greetings(self):
        while (heard := self.next()).get("seqs") == []:
            pass
        return heard

    def introduce(self, rig):
        assert self.next()["seqs"] == []
        self.write(BOOT_TEXT, wire.encode_frame("status", message(rig=rig)))


@pytest.fixture
def cable(tmp_path):
    plugged = Cable(tmp_path / "ttyACM0")
    yield plugged
    plugged.unplug()


@pytest.fixture
def station(tmp_path, cable):
    with Station(tmp_path / "data", usb_ports=[str(cable.path)]) as running:
        yield running


def test_blocks_come_through_boot_text_and_torn_lines(cable, station):
    cable.introduce("rig1")
    frames = [wire.encode_frame("journal", block(seq)) for seq in (1, 2, 3)]
    cable.write(frames[0][:30], BOOT_TEXT, frames[1][:20], frames[2].replace(b"\n", b"\r\n"))
    assert cable.next_but_greetings()["seqs"] == [3]
    assert station.collector.state("rig1").link == "usb"
    assert station.collector.wait_handled("rig1", 2, PATIENCE_S)
    assert station.dropped() == {"torn": 2}


def test_a_command_goes_by_the_cable(cable, station):
    cable.introduce("rig1")
    assert station.collector.wait_for(station.collector.rigs, PATIENCE_S)
    pending = station.collector.send("rig1", "selftest")
    cable.write(wire.encode_frame("reply", message(id=cable.next_but_greetings()["id"], ok=True)))
    assert pending.answered.wait(PATIENCE_S)
    assert pending.reply["ok"]


def test_another_board_on_the_same_port_is_not_taken_for_the_first(cable, station):
    cable.introduce("rig1")
    assert station.collector.wait_for(station.collector.rigs, PATIENCE_S)
    cable.unplug()
    assert station.collector.wait_for(station.collector.problems, PATIENCE_S)
    station.collector.send("rig1", "tare")
    cable.plug()
    assert station.collector.wait_for(lambda: not station.collector.problems(), PATIENCE_S)
    cable.write(wire.encode_frame("journal", block(1)))
    cable.introduce("rig2")
    cable.write(wire.encode_frame("journal", block(2)))
    assert cable.next_but_greetings()["seqs"] == [2]
    assert station.store.blocks.rigs() == ["rig2"]


def test_newer_firmware_is_named_by_its_port(cable, station):
    cable.next()
    cable.write(wire.encode_frame("status", b'{"v":2}'))
    assert station.collector.wait_for(station.collector.problems, PATIENCE_S)
    assert f"{cable.path} has newer firmware" in str(station.collector.problems()[0])


def test_a_port_that_is_absent_or_held_is_named(tmp_path, cable, station):
    for port in (str(tmp_path / "absent"), str(cable.path)):
        with pytest.raises(InputError, match="cannot open the USB port"):
            Station(tmp_path / "other", usb_ports=[port])


def test_rts_is_released_before_dtr_so_that_an_esp32_does_not_reset():
    changes = []

    class Port:
        def __setattr__(self, line, level):
            changes.append((line, level))

        def close(self):
            changes.append("closed")

    usb._close(Port())
    assert changes == [("rts", False), ("dtr", False), "closed"]


def test_a_long_command_reaches_an_esp32_that_is_busy_for_a_tenth_of_a_second(
    cable, station, monkeypatch
):
    writes, write = [], serial.Serial.write

    def timed_write(port, data):
        writes.append((time.monotonic(), data))
        return write(port, data)

    monkeypatch.setattr(serial.Serial, "write", timed_write)
    cable.introduce("rig1")
    assert station.collector.wait_for(station.collector.rigs, PATIENCE_S)
    station.collector.send("rig1", "set_calibration", note="x" * 500)
    assert cable.next_but_greetings()["note"] == "x" * 500
    # The same bytes at the same times, into the model of its input. A slow machine only helps.
    monkeypatch.setattr(machine.board, "platform", "esp32")
    monkeypatch.setattr(clock, "time_us", 0)
    port, heard, read_s = UsbPort(Mock(powered=True)), b"", writes[0][0]
    for at_s, data in [*writes, (writes[-1][0] + 1, b"")]:
        while read_s <= at_s:
            clock.time_us, read_s = round(read_s * 1e6), read_s + 0.1
            while port.is_ready(select.POLLIN):
                port.readinto(byte := bytearray(1))
                heard += byte
        clock.time_us = round(at_s * 1e6)
        port.receive(data)
    assert "command" in [kind for kind, _ in wire.FrameDecoder().feed(bytes(heard))]


@pytest.mark.parametrize(("vendor", "at_opening"), [(0x10C4, False), (0x2E8A, True)])
def test_on_windows_a_cp210x_gets_dtr_before_rts_so_that_its_board_is_not_reset(
    monkeypatch, vendor, at_opening
):
    changes = []

    class Port:
        def __init__(self, *_, **__):
            pass

        def __setattr__(self, name, value):
            changes.append((name, value))

        def open(self):
            assert dict(changes) == {"port": "com4", "dtr": at_opening, "rts": at_opening}
            changes.clear()

    monkeypatch.setattr(usb, "sys", Mock(platform="win32"))
    monkeypatch.setattr(usb, "_vendors", lambda: {"COM4": vendor})
    monkeypatch.setattr(serial, "Serial", Port)
    usb._opened("com4")
    assert changes == ([] if at_opening else [("dtr", True), ("rts", True)])
