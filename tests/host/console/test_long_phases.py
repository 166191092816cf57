"""A phase of hours, on constructed readings: its chart, and what watching it costs."""

import pytest

from stoverig._store import Moment, Store
from tests.support.console import running_console
from tests.support.link import JOURNAL, block

PHASE, DATE_S, BLOCKS = "burns.0", 1_800_000_000, 720
DOUBLED = {"co_ppm": {"points": [[0, 0], [10, 20]]}}


class Burn:
    """Two hours at 5 ppm raw, with one reading of 40 at minute 30 and none from 60 to 70."""

    def __init__(self, console):
        self.console, self.store = console, console.server.store
        self.test = console.start("box-model")
        self.store.tests.append(self.test, "step", {"step": f"{PHASE}.fuel_g.0", "skipped": True})
        start = {"how": "pressed", "started_s": DATE_S, "start": Moment(JOURNAL, 1, 0)}
        self.log(rig="rig1", channels=["co_ppm", "air_c"], calibrations=DOUBLED, **start)
        with self.store.transaction():
            for seq in range(1, BLOCKS + 1):
                self.receive(seq, "no_reply" if 360 < seq <= 420 else 40 if seq == 181 else 5)

    def log(self, **data):
        self.store.tests.append(self.test, "phase", {"step": PHASE, "attempt": "a", **data})

    def receive(self, seq, first=5):
        rest = first if isinstance(first, str) else 5
        self.store.blocks.add("rig1", block(seq, co_ppm=[first, *[rest] * 9]))

    def look(self):
        return {
            phase.path: phase.state for phase in self.console.server.guide.view(self.test).phases
        }


@pytest.fixture
def burn(tmp_path):
    with running_console(tmp_path, clock=lambda: DATE_S + 10 * BLOCKS) as console:
        yield Burn(console)


@pytest.fixture
def reads(monkeypatch):
    spans, read = [], Store.recording
    monkeypatch.setattr(
        Store,
        "recording",
        lambda store, span, *kept: spans.append(span) or read(store, span, *kept),
    )
    return spans


def test_the_chart_is_calibrated_and_keeps_a_spike_and_a_gap_with_no_block_read(burn, reads):
    (panel,) = burn.console.get(f"/tests/{burn.test}/chart", where=PHASE)["panels"]
    points = list(zip(panel["series"][0]["x"], panel["series"][0]["y"], strict=True))
    assert {ppm for _, ppm in points} == {10, 80, None}
    assert [minute for minute, ppm in points if ppm == 80] == [pytest.approx(30, abs=0.6)]
    gap = [minute for minute, ppm in points if ppm is None]
    assert (gap[0], gap[-1]) == pytest.approx((60, 70), abs=1.5)
    assert points[-1][0] == pytest.approx(120, abs=0.6)
    assert reads == []


@pytest.mark.parametrize("state", ["running", "awaited"])
def test_readings_are_read_again_only_when_a_block_has_come(burn, reads, state):
    if state == "awaited":
        burn.log(ended_s=DATE_S + 7215, end=Moment(JOURNAL, 1, 7_215_000))
    assert [burn.look()[PHASE] for _ in range(3)] == [state] * 3
    assert len(reads) == 1
    burn.receive(BLOCKS + 1)
    assert (burn.look()[PHASE], len(reads)) == (state, 2)
    burn.receive(BLOCKS + 2)
    assert burn.look()[PHASE] == {"running": "running", "awaited": "done"}[state]
