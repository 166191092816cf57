"""A laptop whose clock cannot be right."""

from datetime import datetime

import pytest

from shared_calc import InputError
from stoverig._procedures import Guide, record_of
from stoverig._procedures.log import Log
from stoverig._procedures.questions import questions_of
from stoverig._reports import stored_report, write_record_report
from stoverig._reports.verifying import verify_test
from stoverig._simulator import VirtualClock
from stoverig._store import Store
from tests.host.reports.test_stored import ROOM
from tests.support.guided import WBT_ANSWERS, Operator
from tests.support.guided_bench import COLD
from tests.support.reports import RECORDS, Page


def at(moment):
    return datetime.fromisoformat(moment).timestamp()


@pytest.fixture
def clock():
    return VirtualClock(at("2000-01-01 00:05"))


@pytest.fixture
def store(tmp_path, clock):
    with Store(tmp_path, clock) as opened:
        yield opened


def doubted(store, test_id):
    dates = questions_of(store.tests.get(test_id), Log(store.tests.entries(test_id))).dates
    return [each.name for each in dates if each.is_doubted]


def typed_test(store):
    test = Guide(store).start("box-model")
    Guide(store).enter(test.id, ROOM)
    return test.id


@pytest.mark.parametrize("wrong", ["1970-01-02 00:00", "2000-01-01 00:05", "2099-12-31 10:00"])
def test_an_impossible_date_is_questioned_at_once_and_blocks_the_report(store, clock, wrong):
    clock.now_s = at(wrong)
    operator = Operator(Guide(store), Guide(store).start("box-model").id)
    assert f"clock read {wrong}" in operator.advice("warn")
    operator.guide.enter(operator.id, ROOM)
    clock.now_s = at("2027-03-05 12:00")
    assert stored_report(store, operator.id, "html", "en", issue=False).issue.state == "preview"
    with pytest.raises(InputError, match="cannot be right"):
        stored_report(store, operator.id, "html", "en")
    assert not verify_test(store, operator.id).holds
    (name,) = doubted(store, operator.id)
    with pytest.raises(InputError, match="cannot be right either"):
        operator.guide.correct_date(operator.id, name, "2001-03-02 09:30")
    operator.guide.correct_date(operator.id, name, "2027-03-02 09:30", "Pila agotada")
    assert operator.advice("warn") == ""
    report = stored_report(store, operator.id, "html", "en")
    assert f"read {wrong} when it was 2027-03-02 09:30" in Page(report.content).text
    assert verify_test(store, operator.id, report.issue.number).findings == []


def test_each_reset_of_the_clock_is_corrected_apart_and_dates_its_phases(store, clock):
    operator = Operator(Guide(store), Guide(store).start("wbt").id)
    clock.now_s += 7200
    operator.go_to(f"{COLD}.fuel_g.0", WBT_ANSWERS)
    clock.now_s = at("2000-01-01 00:02")
    operator.go_to(COLD, WBT_ANSWERS)
    operator.press("start")
    clock.now_s += 1800
    operator.press("end")
    first, second = doubted(store, operator.id)
    operator.guide.correct_date(operator.id, first, "2027-03-02 09:30")
    assert doubted(store, operator.id) == [second]
    operator.guide.correct_date(operator.id, second, "2027-03-03 08:00")
    record = record_of(store, operator.id)
    assert (doubted(store, operator.id), record["test"]["started_on"]) == ([], "2027-03-03")
    assert record["replicates"][0]["cold"]["duration_min"] == 30


def test_a_clock_behind_the_laptops_last_test_is_questioned_until_confirmed(store, clock):
    clock.now_s = at("2027-03-05 12:00")
    typed_test(store)
    clock.now_s = at("2025-06-01 12:00")
    test_id = typed_test(store)
    (name,) = doubted(store, test_id)
    Guide(store).correct_date(test_id, name, "2025-06-01 12:00")
    assert doubted(store, test_id) == []


@pytest.mark.parametrize(
    ("today", "said"), [("2000-01-01", "cannot be right"), ("2027-03-04", "before the test's")]
)
def test_no_report_is_dated_before_its_test(store, clock, today, said):
    clock.now_s = at("2027-03-05 12:00")
    test_id = typed_test(store)
    clock.now_s = at(f"{today} 12:00")
    with pytest.raises(InputError, match=said):
        stored_report(store, test_id, "html", "en")
    assert store.tests.count(test_id) == 2


def test_nor_is_a_record_files_report_issued_in_2000(tmp_path, clock, monkeypatch):
    monkeypatch.setattr("time.time", clock)
    with pytest.raises(InputError, match="cannot be right"):
        write_record_report(RECORDS / "wbt.toml", tmp_path / "a.html", "en", tmp_path)
    assert not (tmp_path / "a.html").exists()
