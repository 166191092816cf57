"""A guided test's pictures, from its log to its report and through an export."""

import json
import zipfile

import pytest

from shared_calc import InputError, calculate
from stoverig._procedures import Guide, record_of
from stoverig._reports import stored_report, write_record_report
from stoverig._reports.exchange import export_test, import_test
from stoverig._store import Store
from tests.support.paths import ROOT
from tests.support.pictures import image, opened
from tests.support.reports import Page


@pytest.fixture
def store(tmp_path):
    with Store(tmp_path / "data") as opened_store:
        yield opened_store


def add(store, test_id, folder, content, caption="Frente", **more):
    (file := folder / "IMG 1.jpg").write_bytes(content)
    Guide(store).add_picture(test_id, file, caption, **more)


def html(store, test_id):
    return stored_report(store, test_id, "html", "en")


def test_a_picture_reaches_the_report_and_its_number_until_it_is_voided(store, tmp_path):
    guide = Guide(store)
    test = guide.start("heater").id
    step, bare = guide.step(test).id, html(store, test)
    for _ in range(2):
        add(store, test, tmp_path, image("JPEG"), shows="narrative.fuel_crib", key="once")
    shown = html(store, test)
    assert shown.content.count(b"<img") == 1
    assert shown.issue.number != bare.issue.number
    assert "Picture 1. Fuel crib. Frente" in Page(shown.content).text
    assert "photograph of: Firebox layout, Sampling site." in Page(shown.content).text
    guide.void(test, "pictures.0", "Out of focus")
    assert b"<img" not in html(store, test).content
    assert guide.step(test).id == step
    add(store, test, tmp_path, image())
    assert [each["file"] for each in record_of(store, test)["pictures"]] == ["pictures/2.png"]


@pytest.mark.parametrize(
    ("content", "more", "path"),
    [
        (b"text", {}, "picture"),
        (None, {"caption": " "}, "caption"),
        (None, {"shows": "x"}, "shows"),
    ],
)
def test_a_refused_picture_leaves_no_entry(store, tmp_path, content, more, path):
    test = Guide(store).start("wbt").id
    with pytest.raises(InputError) as refusal:
        add(store, test, tmp_path, content or image(), **more)
    assert (refusal.value.path, store.tests.count(test)) == (path, 1)


@pytest.fixture
def exported(store, tmp_path):
    test = Guide(store).start("wbt").id
    add(store, test, tmp_path, image("JPEG", (3200, 2400)))
    export_test(store, test, tmp_path / "test.zip")
    return tmp_path / "test.zip"


def test_an_export_holds_each_picture_as_a_file_beside_its_record(exported, tmp_path):
    with zipfile.ZipFile(exported) as archive:
        assert json.loads(archive.read("manifest.json"))["format"] == 2
        assert opened(archive.read("pictures/1.jpeg")).size == (1600, 1200)
        assert len(archive.read("log.csv")) < 1000
        archive.extractall(tmp_path / "out")
    report = tmp_path / "r.html"
    write_record_report(tmp_path / "out" / "record.toml", report, "en", tmp_path / "register")
    assert b"<img" in report.read_bytes()
    with Store(tmp_path / "office") as office:
        test, _ = import_test(office, exported)
        assert b"<img" in html(office, test.id).content


@pytest.mark.parametrize("name", ["pictures/1.jpeg", "pictures/2.png"])
def test_an_export_with_a_swapped_or_added_picture_is_refused(exported, tmp_path, name):
    with zipfile.ZipFile(exported) as archive:
        members = {each: archive.read(each) for each in archive.namelist()}
    with zipfile.ZipFile(exported, "w") as archive:
        for each, content in (members | {name: image()}).items():
            archive.writestr(each, content)
    with Store(tmp_path / "office") as office, pytest.raises(InputError, match=name):
        import_test(office, exported)


def test_the_kept_export_of_format_2_still_opens(store):
    test, _ = import_test(store, ROOT / "tests" / "fixtures" / "export-pictures-v2.zip")
    assert calculate(record_of(store, test.id)).record.pictures[0].caption == "Constructed"
    assert b"<img" in html(store, test.id).content
