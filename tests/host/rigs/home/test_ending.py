"""Where a stay ends: at another computer, or at a time that was typed and perhaps corrected."""

import time
from datetime import UTC, datetime

import pytest

from shared_calc import InputError
from stoverig._rigs.home.extent import vouch
from stoverig._rigs.home.stays import collect, correct_end, stays_of
from stoverig._rigs.home_clock.notes import add_note
from tests.support.home import NOW_S, RIG, event, hours, keys, used_kg
from tests.support.link import JOURNAL


def first_stay(journal):
    return stays_of(journal.store, RIG)[0]


def another_takes_a_block(journal, start_s):
    journal.write(1, start_s, is_sent=False)
    journal.store.blocks.release(RIG, JOURNAL, journal.seq)


def another_sets_the_clock(journal, second):
    setting = event("clock", second, unix_s=NOW_S + second, was="ok", id="theirs")
    journal.write(1, second, (), [setting])


@pytest.mark.parametrize("meet", [another_takes_a_block, another_sets_the_clock])
def test_a_stay_ends_where_another_computer_met_the_rig_until_someone_vouches(left, meet):
    hours(left, 1, 0, 9000, 8000)
    meet(left, 7200)
    hours(left, 1, 7800, 8000, 6000)
    assert (used_kg(left.read()), keys(left.read())) == (pytest.approx(1), ["handed_over"])
    vouch(left.store, first_stay(left), "técnica")
    assert used_kg(left.read()) == pytest.approx(3)
    meet(left, 15_000)
    hours(left, 1, 15_600, 6000, 2000)
    collect(left.store, RIG, left.status(1, 22_800))
    assert used_kg(left.read()) == pytest.approx(3)
    assert keys(left.read()) == ["handed_over", "vouched"]


def test_a_stay_that_another_computer_took_whole_has_no_readings(left):
    another_takes_a_block(left, 0)
    hours(left, 1, 600, 9000, 8000)
    with pytest.raises(InputError, match="another computer took"):
        left.read()


def test_its_own_setting_and_other_computers_before_and_after_end_nothing(journal):
    journal.calibrate(1, 0)
    another_sets_the_clock(journal, 1)
    another_takes_a_block(journal, 2)
    journal.leave(1, 600)
    add_note(journal.store, RIG, "clock_set", journal.status(1, 600), {"id": "ours"})
    journal.write(1, 601, (), [event("clock", 601, unix_s=NOW_S + 601, was="ok", id="ours")])
    hours(journal, 1, 660, 9000, 8000)
    collect(journal.store, RIG, journal.status(1, 7900))
    another_takes_a_block(journal, 7860)
    another_sets_the_clock(journal, 8500)
    assert (used_kg(journal.read()), keys(journal.read())) == (pytest.approx(1), [])


@pytest.mark.parametrize("is_heard", [True, False])
def test_a_typed_end_is_corrected_even_during_the_next_stay(left, is_heard):
    hours(left, 1, 0, 9000, 8000, 6000, 3000)
    left.store.clock.now_s += 14_400
    collect(left.store, RIG, left.status(1, 14_400) if is_heard else None, NOW_S + 7000)
    left.leave(1, 14_400, "H2")
    left.store.clock.now_s += 9000
    for until_s, expected_kg in ((NOW_S + 10_700, 3), (None, 6), (NOW_S + 7000, 1)):
        correct_end(left.store, first_stay(left), until_s)
        assert used_kg(left.read()) == pytest.approx(expected_kg)
    for until_s in (NOW_S - 60, NOW_S + 15_000):
        with pytest.raises(InputError, match="between"):
            correct_end(left.store, first_stay(left), until_s)
    assert stays_of(left.store, RIG)[1].end_text is None


@pytest.fixture
def summer_time():
    """UTC, until an hour is skipped at 10:00 on the day of NOW_S."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TZ", "WIN0SUM,J61/10,J300")
        time.tzset()
        yield
    time.tzset()


@pytest.mark.skipif(not hasattr(time, "tzset"), reason="the time zone cannot be changed here")
def test_a_typed_end_is_shown_as_typed_after_a_change_to_summer_time(left, summer_time):
    hours(left, 1, 0, 9000, 8000, 6000)
    left.store.clock.now_s += 10_800
    typed_s = datetime(2026, 3, 2, 11, 55).timestamp()
    assert typed_s == datetime(2026, 3, 2, 10, 55, tzinfo=UTC).timestamp()
    collect(left.store, RIG, left.status(1, 10_800), typed_s)
    readings = left.read()
    assert (used_kg(readings), keys(readings)) == (pytest.approx(1), ["cut_at", "hour_changed"])
    assert readings.notes[0].params["until"] == "2026-03-02 11:55"
