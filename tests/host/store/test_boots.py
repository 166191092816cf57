import pytest

from stoverig._store import Moment
from stoverig._store.boots import BootWatcher

NOON = 1_800_000_000


class Laptop:
    """A run of the host, with a clock that can be set."""

    def __init__(self, store, date_s=NOON):
        self.boots, self.steady_s, self.set_s = store.boots, 0, date_s
        self.watcher = BootWatcher(
            store.boots, lambda: self.set_s + self.steady_s, lambda: self.steady_s
        )

    def hear(self, steady_s, boot, rig_s):
        self.steady_s = steady_s
        self.watcher.follow_clock()
        self.watcher.hear("rig1", Moment(7, boot, rig_s * 1000), steady_s)
        for boot_date in self.watcher.unsaved():
            self.boots.save(boot_date)
        self.watcher.mark_saved()

    def zero_s(self, boot):
        return self.boots.date_s("rig1", Moment(7, boot, 0))

    def outage_s(self, boot, last_s):
        before, after = Moment(7, boot, last_s * 1000), Moment(7, boot + 1, 0)
        return self.boots.seconds_between("rig1", before, after)


def test_the_least_delayed_message_dates_the_boot(store):
    laptop = Laptop(store)
    for steady_s, rig_s in [(104, 0), (110, 10), (121, 20)]:
        laptop.hear(steady_s, 1, rig_s)
    assert laptop.zero_s(1) == NOON + 100


def test_stale_messages_after_a_sleep_move_nothing(store):
    laptop = Laptop(store)
    laptop.hear(10, 1, 10)
    for rig_s in range(20, 200, 10):
        laptop.hear(3600, 1, rig_s)
    assert laptop.zero_s(1) == NOON


@pytest.mark.parametrize("jump_s", [3600, -3600])
def test_setting_the_clock_during_an_outage_moves_dates_and_not_its_length(store, jump_s):
    laptop = Laptop(store)
    laptop.hear(50, 1, 50)
    laptop.set_s += jump_s
    laptop.hear(95, 2, 5)
    assert laptop.outage_s(1, 50) == 40
    assert laptop.zero_s(1) == NOON + jump_s


@pytest.mark.parametrize("jump_s", [3600, -3600])
def test_a_clock_set_between_runs_spoils_neither_outage_around_a_boot(store, jump_s):
    first = Laptop(store)
    first.hear(50, 1, 50)
    first.hear(95, 2, 5)
    second = Laptop(store, NOON + jump_s)
    for steady_s in (190, 200, 210):
        second.hear(steady_s, 2, steady_s - 90)
    second.hear(300, 3, 20)
    assert (second.outage_s(1, 50), second.outage_s(2, 120)) == (40, 70)


def test_a_slow_crystal_does_not_lengthen_the_next_outage(store):
    laptop = Laptop(store)
    for rig_s in range(0, 200_001, 1000):
        laptop.hear(rig_s * 1.0001, 1, rig_s)
    laptop.hear(200_020 + 30, 2, 0)
    assert laptop.outage_s(1, 200_000) == pytest.approx(30, abs=2.5)
