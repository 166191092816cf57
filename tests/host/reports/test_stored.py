import pytest

from stoverig._procedures import Guide
from stoverig._reports import stored_report, write_test_report
from stoverig._store import Store
from tests.support.cli import refusal, stoverig_json
from tests.support.reports import Page

ROOM = {
    "test.stove": "Malena",
    "test.client": "Programa",
    "test.laboratory": "Laboratorio",
    "room.volume_m3": "24",
    "room.pressure_pa": "65300",
    "room.temp_c": "14",
    "room.background_ppm": "1",
    "room.air_changes_h": "9",
    "steady.with_chimney_ppm": ["8,2", "9,1", "8,5"],
    "steady.without_chimney_ppm": ["236", "251", "242"],
}


@pytest.fixture
def store(tmp_path):
    with Store(tmp_path) as opened:
        yield opened


def typed_test(store, values=ROOM):
    test = Guide(store).start("box-model")
    Guide(store).enter(test.id, values)
    return test


def issues_logged(store, test):
    return sum(entry.kind == "report_issued" for entry in store.tests.entries(test.id))


def test_a_stored_test_is_issued_once_and_names_its_raw_data(store, tmp_path):
    test = typed_test(store)
    first = stored_report(store, test.id, "html", "en")
    assert store.checksum(test.id) in Page(first.content).text
    told = stoverig_json("report", test.short_id, "-o", tmp_path / "a.xlsx", "--data", tmp_path)
    assert told["number"] == first.issue.number
    assert stored_report(store, test.id, "html", "en").content == first.content
    assert issues_logged(store, test) == 1
    twin = stored_report(store, typed_test(store).id, "html", "en").issue
    assert twin.number != first.issue.number
    assert not twin.earlier


def test_a_correction_after_issue_gives_a_supplement_with_who_and_why(store):
    test = typed_test(store)
    original = stored_report(store, test.id, "html", "es").issue.number
    Guide(store).enter(test.id, {"room.volume_m3": "26,5"}, why="Se midió de nuevo", who="Técnico")
    preview = stored_report(store, test.id, "html", "es", issue=False)
    assert (preview.issue.state, issues_logged(store, test)) == ("preview", 1)
    report = stored_report(store, test.id, "html", "es")
    assert report.issue.number.startswith(f"{original}-S1-")
    text = Page(report.content).text
    assert f"Suplemento al informe de prueba {original}" in text
    assert "Volumen 24 26,5 Técnico" in text
    assert "Se midió de nuevo" in text


def test_a_draft_or_a_failed_write_issues_nothing(store, tmp_path):
    begun, whole = typed_test(store, {"room.volume_m3": "24"}), typed_test(store)
    assert stored_report(store, begun.id, "html", "en").issue.state == "draft"
    with pytest.raises(FileNotFoundError):
        write_test_report(store, whole.id, tmp_path / "nowhere" / "a.html", "en")
    assert issues_logged(store, begun) == issues_logged(store, whole) == 0


@pytest.mark.usefixtures("store")
def test_an_unknown_test_is_refused(tmp_path):
    assert "abcd1234" in refusal("report", "abcd1234", "-o", tmp_path / "a.pdf", "--data", tmp_path)


def test_a_stored_tests_times_are_by_the_clock_of_its_site(store):
    test = store.tests.create("box-model")
    store.tests.append(test.id, "begun", {"format": 1, "utc_offset_s": -4 * 3600})
    Guide(store).enter(test.id, ROOM)
    Guide(store).enter(test.id, {"room.volume_m3": "25"}, "Measured again")
    assert "UTC-04:00" in Page(stored_report(store, test.id, "html", "en").content).text
