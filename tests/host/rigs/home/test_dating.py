"""Which clock dates a home rig's boots, and when the laptop sets the chip."""

from datetime import UTC

import pytest

from shared_calc import InputError
from stoverig._rigs.home_clock.keeper import ClockKeeper
from stoverig._rigs.home_clock.notes import notes_of
from stoverig._rigs.link.collector import Collector
from tests.support.home import NOW_S, RIG, event, tell

DAY_S = 86_400


def starts_s(readings):
    """Since NOW_S, or None."""
    return [b.start and b.start.replace(tzinfo=UTC).timestamp() - NOW_S for b in readings.boots]


def three_boots(journal, chip_s, last_heard_s=2 * DAY_S):
    """The laptop hears the first and the last. `chip_s` is what the chip read at each boot."""
    journal.calibrate(1, 0)
    journal.hear(1, 0, NOW_S)
    journal.leave(1, 0)
    for boot, read_s in enumerate(chip_s, 1):
        events = [] if read_s is None else [event("clock", 0, unix_s=NOW_S + read_s)]
        journal.write(boot, 0, events=events)
    journal.hear(3, 600, last_heard_s and NOW_S + last_heard_s + 600)
    readings = journal.read()
    return starts_s(readings), [n.key.split(".")[-1] for n in readings.notes if "clock" in n.key]


@pytest.mark.parametrize(
    ("chip_s", "expected_s", "doubts"),
    [
        ([0, DAY_S, 2 * DAY_S + 4], [0, DAY_S, 2 * DAY_S + 4], []),
        ([None, None, None], [0, None, 2 * DAY_S], []),
        ([0, DAY_S, None], [0, DAY_S, 2 * DAY_S], []),
        ([0, -DAY_S, None], [0, None, 2 * DAY_S], ["jumped"]),
        ([0, 300, None], [0, None, 2 * DAY_S], ["jumped"]),
        ([0, DAY_S + 3600, 2 * DAY_S + 3600], [None, None, 2 * DAY_S], ["disagreed"]),
        ([0, 9 * DAY_S, None], [0, None, 2 * DAY_S], ["out_of_order"]),
        ([None, -NOW_S, None], [0, None, 2 * DAY_S], ["impossible"]),
    ],
)
def test_an_unheard_boot_is_dated_only_by_a_believable_chip(journal, chip_s, expected_s, doubts):
    assert three_boots(journal, chip_s) == (expected_s, doubts)


def test_a_laptop_in_doubt_dates_nothing_and_overrules_no_chip(journal):
    assert three_boots(journal, [0, DAY_S, None], None) == ([0, DAY_S, None], [])


def test_a_laptop_that_was_a_day_behind_at_leaving_gives_no_wrong_date(journal):
    assert three_boots(journal, [0, DAY_S, 2 * DAY_S], 3 * DAY_S)[0] == [None, None, 3 * DAY_S]


def test_a_laptop_that_was_corrected_agrees_with_the_chip_after_all(journal):
    assert three_boots(journal, [0, DAY_S, 2 * DAY_S], 3 * DAY_S)[1] == ["disagreed"]
    journal.hear(3, 700, NOW_S + 2 * DAY_S + 700)
    assert starts_s(journal.read()) == [0, DAY_S, 2 * DAY_S]


def test_a_chip_that_was_set_has_not_jumped(left):
    setting = event("clock", 5, unix_s=NOW_S + 5, was="ok")
    left.write(1, 0, events=[event("clock", 0, unix_s=NOW_S + 40), setting])
    left.write(2, 0, events=[event("clock", 0, unix_s=NOW_S + DAY_S)])
    assert starts_s(left.read()) == [0, DAY_S]


@pytest.mark.parametrize("by_chip", [True, False])
def test_a_slow_crystal_is_corrected_over_a_month(journal, by_chip):
    journal.leave(1, 0)
    for board_s, true_s in ((0, 0), (30 * DAY_S, 30 * DAY_S + 130)):
        events = [event("clock", board_s, unix_s=NOW_S + true_s)]
        journal.write(1, board_s, events=events * by_chip)
        if not by_chip:
            journal.hear(1, board_s, NOW_S + true_s)
    readings = journal.read()
    assert (starts_s(readings), readings.boots[0].times_s[10]) == ([0], 30 * DAY_S + 130)


@pytest.fixture
def desk(journal):
    collector = Collector(journal.store, journal.store.clock, self_ticking=False)
    keeper = ClockKeeper(journal.store, collector)
    collector.on_status = keeper.hear
    yield collector, keeper
    collector.close()


@pytest.mark.parametrize(
    ("state", "off_s", "laptop_s", "stage"),
    [
        ("lost_time", None, NOW_S, "due"),
        ("ok", 40, NOW_S, "due"),
        ("ok", 1, NOW_S, "set"),
        ("ok", 3600, NOW_S, "disagrees"),
        ("absent", None, NOW_S, "faulty"),
        ("lost_time", None, 946_684_800, "laptop_in_doubt"),
    ],
)
def test_the_chip_is_set_only_by_a_laptop_beyond_doubt(
    journal, desk, state, off_s, laptop_s, stage
):
    collector, keeper = desk
    journal.store.clock.now_s = laptop_s
    chip = {"state": state, "unix_s": off_s and laptop_s + off_s}
    sent = tell(collector, journal.status(1, 50, clock=chip))
    assert keeper.state(RIG) == (stage, off_s)
    expected = [("set_clock", NOW_S, 50_000)] * (stage == "due")
    assert [(each["command"], each["unix_s"], each["ms"]) for each in sent] == expected
    assert notes_of(journal.store, RIG)[-1].data["off_s"] == off_s


def test_a_laptop_that_went_back_sets_nothing_until_someone_vouches_for_it(journal, desk):
    collector, keeper = desk
    journal.hear(1, 0, NOW_S + 9 * DAY_S)
    assert tell(collector, journal.status(2, 50, clock={"state": "lost_time"})) == []
    assert keeper.state(RIG).stage == "laptop_in_doubt"
    keeper.set(RIG, "técnica")
    assert (keeper.state(RIG).stage, collector.traffic(RIG)[1]) == ("due", 1)
    journal.store.clock.now_s = 0
    tell(collector, journal.status(2, 60, clock={"state": "lost_time"}))
    with pytest.raises(InputError, match="1970"):
        keeper.set(RIG)


def test_another_kit_is_left_alone(journal, desk):
    assert tell(desk[0], journal.status(1, 50, kit="cookstove")) == []
    assert notes_of(journal.store, RIG) == []
