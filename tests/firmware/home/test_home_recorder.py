from types import SimpleNamespace

from rig.home.recorder import HomeRecorder


class Flash:
    """A journal in which each block takes 1,000 bytes."""

    def __init__(self, free_bytes):
        self.free_bytes, self.blocks = free_bytes, []

    def append(self, block):
        self.blocks.append(block)
        self.free_bytes -= 1000

    def measure(self):
        pass


def test_a_filling_flash_thins_then_keeps_only_events_until_it_is_freed():
    flash = Flash(36_000)
    sampler = SimpleNamespace(channels=("stove1_c",), is_quick=False, cold_junctions_c=dict)
    recorder = HomeRecorder(flash, sampler)
    for minute in range(1, 2000):
        recorder.add_row(minute * 60_000, [2000])
    assert 14_000 <= flash.free_bytes < 16_384
    kept = [(block.period_ms, block.rows) for block in flash.blocks if block.rows]
    assert kept == [(60_000, 10)] * 4 + [(300_000, 10)] * 15
    flash.free_bytes = 500_000
    recorder.add_row(2000 * 60_000, [2000])
    events = [event for block in flash.blocks for event in block.events]
    assert [event["period_ms"] for event in events] == [300_000, 0, 60_000]
