import json
import shutil
import tempfile
import zlib
from pathlib import Path
from unittest.mock import Mock

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rig import blocks, messages, wire
from rig.journal import Journal
from rig.link.outbox import Outbox
from tests.support.micropython import needs_micropython, run_micropython

pytestmark = pytest.mark.usefixtures("_quick_disk")


@pytest.fixture(scope="module")
def _quick_disk():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("os.fsync", lambda descriptor: None)
        patch.setattr("os.statvfs", lambda path: (4096,) * 5, raising=False)
        yield


@pytest.fixture(scope="module")
def written(tmp_path_factory, _quick_disk):
    """Forty blocks in three segments. Block n tares the scale to n."""
    folder = tmp_path_factory.mktemp("journal")
    journal = Journal(str(folder))
    for seq in range(1, 41):
        journal.append(tare(seq))
    assert len(journal.segments) == 3
    return folder


@pytest.fixture
def folder(written, tmp_path):
    return shutil.copytree(written, tmp_path / "journal")


def tare(grams):
    event = {"kind": "tare", "ms": 0, "channel": "s", "tare_g": grams, "pad": "x" * 1000}
    return wire.Block(0, 0, 0, 0, 1000, {}, {}, [event])


class Damage(list):
    add_events = list.extend


def upload(journal):
    """The numbers of the blocks that go out, and of those reported as damaged."""
    damage, sent = Damage(), []
    outbox = Outbox(journal, damage)
    while payload := outbox.take(0):
        sent.append(wire.decode_block(payload).seq)
        outbox.acknowledge(sent[-1:])
    return sent, [seq for event in damage for seq in range(event["first"], event["last"] + 1)]


def test_a_boot_restores_the_state_and_counts_itself(folder):
    first, second = Journal(str(folder)), Journal(str(folder))
    assert (first.boot, second.boot) == (2, 3)
    assert (second.id, second.next, second.state.tares_g) == (first.id, 41, {"s": 40})


def test_a_blank_flash_gets_another_journal(tmp_path):
    assert Journal(str(tmp_path / "a")).id != Journal(str(tmp_path / "b")).id


def test_flash_is_freed_only_when_every_block_of_a_file_is_acknowledged(folder):
    journal = Journal(str(folder))
    outbox = Outbox(journal, Damage())
    while payload := outbox.take(0):
        seq = wire.decode_block(payload).seq
        outbox.acknowledge([seq + 1] if seq == 3 else [seq])
    assert (outbox.first, len(list(folder.glob("*.blk")))) == (3, 3)
    assert wire.decode_block(outbox.take(5000)).seq == 3
    outbox.acknowledge([3])
    assert (outbox.first, len(list(folder.glob("*.blk")))) == (41, 1)
    again = Journal(str(folder))
    assert (again.next, again.state.tares_g) == (41, {"s": 40})


def test_no_more_than_a_window_is_in_flight(folder):
    outbox = Outbox(Journal(str(folder)), Damage())
    assert sum(outbox.take(0) is not None for _ in range(40)) == 16


@given(st.integers(0, 2), st.floats(0, 1), st.binary(min_size=1, max_size=1500))
def test_damage_loses_only_the_blocks_it_touches_and_no_number_is_reused(written, file, at, junk):
    with tempfile.TemporaryDirectory() as scratch:
        folder = shutil.copytree(written, Path(scratch, "journal"))
        segment = sorted(folder.glob("*.blk"))[file]
        data = bytearray(segment.read_bytes())
        start = int(at * (len(data) - len(junk)))
        data[start : start + len(junk)] = junk
        segment.write_bytes(data)
        journal = Journal(str(folder))
        journal.append(new := tare(0))
        sent, damaged = upload(journal)
    assert new.seq > 40
    assert sorted(sent + damaged) == list(range(1, new.seq + 1))
    assert len(sent) >= 38


def test_a_spoilt_segment_is_passed_over_in_few_steps(folder, monkeypatch):
    segment = min(folder.glob("*.blk"))
    segment.write_bytes(b"\xff" * segment.stat().st_size)
    journal = Journal(str(folder))
    monkeypatch.setattr(blocks, "block_length", tries := Mock(side_effect=wire.block_length))
    assert journal.read(1, 0) is None
    assert tries.call_count < 100


def test_a_damaged_snapshot_is_rebuilt_from_the_blocks(folder):
    before = Journal(str(folder))
    state = folder / "state"
    state.write_bytes(state.read_bytes().replace(b'"journal":', b'"journal":1'))
    after = Journal(str(folder))
    assert (after.id, after.next, after.state.tares_g) == (before.id, 41, {"s": 40})


def test_a_newer_journal_is_refused_and_left_alone(folder, monkeypatch):
    journal = Journal(str(folder))
    with monkeypatch.context() as patch:
        patch.setattr(messages, "VERSION", 2)
        journal.save("state", {})
    before = {path.name: path.read_bytes() for path in folder.iterdir()}
    with pytest.raises(wire.NewerVersionError):
        Journal(str(folder))
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == before


def calibration(note):
    event = {"kind": "calibration", "ms": 0, "channel": "air_c", "points": [[0, 1]], "date": note}
    return wire.Block(0, 0, 0, 0, 1000, {}, {}, [event | {"note": note} if note else event])


def test_a_calibrations_note_stays_on_flash_and_is_never_another_calibrations(folder):
    journal = Journal(str(folder))
    journal.append(calibration("first"))
    old_file = (folder / "notes" / "air_c").read_bytes()
    journal.append(calibration("second"))
    for _ in range(20):
        journal.append(tare(1))
    for each in (journal, Journal(str(folder))):
        assert each.state.calibrations["air_c"]["note"] is None
        assert each.calibration("air_c") == {"points": [[0, 1]], "date": "second", "note": "second"}
    (folder / "notes" / "air_c").write_bytes(old_file)
    assert "note" not in journal.calibration("air_c")
    journal.append(calibration(""))
    assert journal.calibration("air_c") == {"points": [[0, 1]], "date": ""}


def test_a_state_that_firmware_0_1_0_saved_keeps_its_notes(tmp_path):
    entry = {"points": [[0.5, 0], [90, 89]], "date": "2026-01-02", "note": "Técnica 1"}
    saved = {"v": 1, "journal": 7, "next": 9, "boot": 3, "calibrations": {"air_c": entry}}
    body = json.dumps(saved, ensure_ascii=False).encode()
    (tmp_path / "state").write_bytes(body + zlib.crc32(body).to_bytes(4, "little"))
    for _ in range(2):
        journal = Journal(str(tmp_path))
        assert (journal.id, journal.calibration("air_c")) == (7, entry)
        journal.append(tare(1))
    assert "Técnica".encode() not in (tmp_path / "state").read_bytes()


ON_LITTLEFS = """
import json, sys
from simulated import clock, flash
clock.install()
from rig import wire
from rig.blocks import CHANNELS
from rig.journal import Journal
from rig.recorder import Recorder
from simulated.rng import Rng
device = flash.open_flash(sys.argv[1], int(sys.argv[2]))

def blocks_of(journal):
    for segment in journal.segments:
        end = 0
        while found := journal.read(segment, end):
            end = found[1] + len(found[2])
            yield found[2]

class Sampler:
    names = CHANNELS.split()
    channels = names[:5] + names[11:18] + names[5:9]
    rng = Rng(1)

    def cold_junctions_c(self):
        return {name: self.rng.gauss(25, 1) for name in self.channels[:12]}

    def row(self, second):
        gauss, rise = self.rng.gauss, abs(second % 3600 - 1800)
        # The MAX31855 steps by 0.25 °C, and linearising makes the steps uneven.
        row = [round(gauss(20 + rise * n / 100, 0.25) * 4) / 3.97 * 100 for n in range(1, 13)]
        row += [gauss(2000, 25), gauss(2_000_000 - 40 * second, 100), gauss(74_000, 3.3)]
        return [round(steps) for steps in row + [gauss(4000, 7)]]
"""


def on_littlefs(script, tmp_path, size_bytes):
    return json.loads(run_micropython(ON_LITTLEFS + script, tmp_path / "flash.img", size_bytes))


@needs_micropython
def test_six_hours_of_sixteen_noisy_channels_fit_in_600_kb_of_littlefs(tmp_path):
    script = """
journal, sampler = Journal("journal"), Sampler()
recorder = Recorder(journal, sampler)
for second in range(1, 21_601):
    recorder.add_row(second * 1000, sampler.row(second))
journal.measure()
print(json.dumps([recorder.period_ms, journal.next - 1, journal.free_bytes]))
"""
    period_ms, blocks, free_bytes = on_littlefs(script, tmp_path, 600_000)
    assert (period_ms, blocks) == (1000, 2160), free_bytes


@needs_micropython
def test_a_filling_flash_thins_samples_says_so_and_keeps_every_event(tmp_path):
    script = """
journal, sampler = Journal("journal"), Sampler()
recorder = Recorder(journal, sampler)
row, kept, committed = sampler.row(0), [], []
for second in range(1, 16_001):
    recorder.add_row(second * 1000, row)
    if second % 100 == 0:
        recorder.add_events([{"kind": "boil", "ms": second, "pad": "x" * 400}])
    if second == 15_000:
        committed.append(recorder.commit([{"kind": "refused", "ms": 0}]))
        kept = list(blocks_of(journal))
        journal.free_before(journal.next)
committed.append(recorder.commit([{"kind": "accepted", "ms": 0}]))
print(json.dumps([committed, [raw.hex() for raw in set(kept + list(blocks_of(journal)))]]))
"""
    committed, raws = on_littlefs(script, tmp_path, 120_000)
    blocks = sorted((wire.decode_block(bytes.fromhex(raw)) for raw in raws), key=lambda b: b.seq)
    events = [event for block in blocks for event in block.events]
    assert [block.seq for block in blocks] == list(range(1, len(blocks) + 1))
    assert [e["ms"] for e in events if e["kind"] == "boil"] == list(range(100, 16_001, 100))
    periods = [e["period_ms"] for e in events if e["kind"] == "thinning"]
    assert periods[:4] == [10_000, 60_000, 0, 1000]
    assert committed == [False, True]
    assert "refused" not in {event["kind"] for event in events}


@needs_micropython
def test_power_cuts_all_through_the_writes_lose_no_finished_block_and_no_state(tmp_path):
    script = """
cuts, journal_id, durable, outcomes = [], None, 0, [0, 0]
for after_bytes in range(0, 30_000, 23):
    device.mount()
    cuts.clear()
    device.cut_after(after_bytes, lambda: cuts.append(1))
    journal = Journal("journal")
    # The block under the cut may have landed whole, but nothing else may differ.
    assert journal.next - 1 in (durable, durable + 1), after_bytes
    outcomes[journal.next - 1 - durable] += 1
    durable = journal.next - 1
    if durable:
        journal_id = journal_id or journal.id
        assert (journal.id, journal.state.tares_g) == (journal_id, {"s": durable}), after_bytes
        seqs = [wire.block_identity(raw)[1] for raw in blocks_of(journal)]
        assert seqs == list(range(journal.segments[0], durable + 1)), after_bytes
        assert journal.segments[0] <= max(1, durable - 5)
    while not cuts:
        event = {"kind": "tare", "ms": 0, "channel": "s", "tare_g": journal.next, "p": "x" * 1500}
        journal.append(wire.Block(0, 0, 0, 0, 1000, {}, {}, [event]))
        if not cuts:
            durable += 1
            journal.free_before(durable - 5)
print(json.dumps([durable, outcomes]))
"""
    durable, (lost_under_the_cut, _) = on_littlefs(script, tmp_path, 100_000)
    assert durable > 500
    assert lost_under_the_cut > 1000
