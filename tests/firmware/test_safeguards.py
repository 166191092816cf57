"""What keeps a rig's readings until they are stored, and the level at which it warns of CO."""

import pytest

from simulated import loop
from stoverig._base.wire_format import wire
from tests.support.firmware import Core, firmware_on_virtual_clock


class Transport:
    """Always up. It keeps what the rig sends, and hands the rig what a test puts in `coming`."""

    name, up, wait_ms, sessions = "stand_in", True, 250, 1

    def __init__(self):
        self.coming, self.sent = [], []

    def receive(self, now_ms):
        coming, self.coming = self.coming, []
        return coming

    def flush(self):
        return True

    def send(self, kind, pieces):
        self.sent.append((kind, b"".join(pieces)))

    def restart(self):
        pass

    def payloads(self, kind):
        return [payload for each, payload in self.sent if each == kind]


@pytest.fixture
def load(monkeypatch):
    monkeypatch.setattr("os.fsync", lambda descriptor: None)
    monkeypatch.setattr("os.statvfs", lambda path: (4096,) * 5, raising=False)
    with firmware_on_virtual_clock() as load:
        yield load


def test_only_an_acknowledgement_of_its_own_journal_frees_a_block(load, tmp_path):
    core, transport = Core(load, tmp_path, water1_c=20), Transport()
    loop.create_task(load("link").Link(core.rig, [transport]).run())
    core.hold(15)
    block = wire.decode_block(transport.payloads("journal")[0])

    def first_kept_after_ack_of(journal):
        transport.coming.append(("ack", wire.encode_ack(journal, [block.seq])))
        core.hold(15)
        return wire.decode_message(transport.payloads("status")[-1])["first"]

    assert first_kept_after_ack_of(block.journal + 1) == block.seq
    assert first_kept_after_ack_of(block.journal) == block.seq + 1


def test_co_is_high_from_50_ppm_and_clear_again_under_40(load, tmp_path):
    core, calls = Core(load, tmp_path, co_a_ppm=0), []
    for ppm in (49.9, 50, 40, 39.9):
        core.hold(30, co_a_ppm=ppm)
        calls.append([event["kind"] for event in core.events("co_high", "co_cleared")])
    assert calls == [[], ["co_high"], ["co_high"], ["co_high", "co_cleared"]]
