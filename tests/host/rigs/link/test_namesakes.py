"""Two boards with one name, and blocks that another laptop took."""

from contextlib import closing

import pytest

from stoverig._procedures import Guide, record_of
from stoverig._reports.exchange import export_test, import_test
from stoverig._rigs.link.collector import Collector
from stoverig._store import Moment, Span, Store
from tests.support.link import PATIENCE_S, block, message


class Desk:
    """A collector that hears what a test makes rig1 say, by a clock that the test moves."""

    name = "constructed"

    def __init__(self, store):
        self.store, self.now_s = store, 1000.0
        self.collector = Collector(store, lambda: self.now_s, self_ticking=False)

    def send(self, *_):
        """Nobody listens."""

    def hear(self, kind, payload):
        handled = self.collector.traffic("rig1")[0]
        self.collector.receive(self, "rig1", kind, payload)
        assert self.collector.wait_handled("rig1", handled + 1, PATIENCE_S)

    def status(self, at_s, journal, since_s, boot=1, **keys):
        self.now_s = at_s
        self.hear("status", message(1000 * (at_s - since_s), boot, journal, **keys))

    @property
    def alarms(self):
        return [problem.key for problem in self.collector.problems()]


@pytest.fixture
def desk(tmp_path):
    with Store(tmp_path / "data") as store, closing((made := Desk(store)).collector):
        yield made


def test_two_boards_raise_an_alarm_until_one_is_long_gone(desk):
    desk.status(1000, journal=7, since_s=900)
    desk.status(1005, journal=8, since_s=1003)
    assert desk.alarms == []
    desk.status(1010, journal=7, since_s=900)
    desk.status(1011, journal=8, since_s=1003)
    assert desk.alarms == ["link.namesakes"]
    assert desk.collector.state("rig1").status["journal"] == 7
    desk.status(1075, journal=7, since_s=900)
    assert desk.alarms == []


def test_a_copied_board_is_a_second_rig_though_it_has_the_same_journal(desk):
    for at_s in (1000, 1010):
        desk.status(at_s, journal=7, since_s=900, boot=3)
        desk.status(at_s + 5, journal=7, since_s=950, boot=4)
    assert desk.collector.namesakes("rig1") == [7, 7]


@pytest.mark.parametrize("after", [{"journal": 8}, {"journal": 7, "boot": 2}])
def test_a_board_flashed_again_or_restarted_is_one_rig_though_a_message_is_late(desk, after):
    desk.status(1000, journal=7, since_s=900)
    desk.status(1010, since_s=1006, **after)
    desk.hear("status", message(105_000, journal=7))
    desk.status(1020, since_s=1006, **after)
    assert desk.alarms == []
    assert desk.collector.state("rig1").status["ms"] == 14_000


def test_blocks_that_another_laptop_took_are_said_to_be_there_and_can_be_fetched(desk, tmp_path):
    store, span = desk.store, Span("rig1", Moment(7, 1, 0), Moment(7, 1, 45_000))
    test = store.tests.create("wbt", "rig1")
    phase = {"step": "replicates.0.cold", "attempt": "a", "how": "pressed", "rig": "rig1"}
    phase |= {"started_s": 0, "ended_s": 45, "start": span.start, "end": span.end}
    store.tests.append(test.id, "begun", {"format": 1})
    store.tests.append(test.id, "phase", phase | {"channels": ["water1_c"]})
    store.tests.use_span(test.id, span)
    guide = Guide(store)

    def gaps(of=store):
        found = record_of(of, test.id).get("gaps", [])
        return [(gap["cause"], gap.get("duration_s")) for gap in found]

    def advice():
        return [each.text.key for each in guide.view(test.id).advice]

    for seq in (1, 2, 5):
        desk.hear("journal", block(seq))
    desk.status(1000, journal=7, since_s=900, first=3)
    assert gaps() == [("awaited", None)]
    desk.status(1010, journal=7, since_s=900, first=6)
    assert gaps() == [("elsewhere", 21)]
    assert "procedures.lost.elsewhere" in advice()

    export_test(store, test.id, tmp_path / "out.zip")
    with Store(tmp_path / "other") as other:
        import_test(other, tmp_path / "out.zip")
        assert gaps(other) == [("elsewhere", 21)]
        for seq in (3, 4):
            other.blocks.add("rig1", block(seq))
        export_test(other, test.id, tmp_path / "back.zip")
    import_test(store, tmp_path / "back.zip")
    assert gaps() == []
    assert "procedures.lost.elsewhere" not in advice()
