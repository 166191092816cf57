"""What users have stored must open whole for ever. `tools.keep_formats` made these files."""

import json
import shutil
from pathlib import Path
from zipfile import ZipFile

import pytest

from shared_calc import calculate
from stoverig._procedures import Guide, record_of
from stoverig._reports import stored_report
from stoverig._reports.exchange import import_test
from stoverig._store import STORE_NAME, Store
from tests.support.guided import evidence_of
from tests.support.rig import Site

FIXTURES = Path(__file__).parents[3] / "fixtures"


def kept_in(*patterns):
    folders = sorted(folder for pattern in patterns for folder in FIXTURES.glob(pattern))
    return pytest.mark.parametrize("kept", folders, ids=lambda folder: folder.name)


@kept_in("guided-v*", "study-v*")
@pytest.mark.parametrize("source", ["store.sqlite", "export.zip"])
def test_a_guided_test_gives_the_record_results_and_report_that_it_gave(kept, source, tmp_path):
    expected = json.loads((kept / "expected.json").read_text(encoding="utf-8"))
    if source == "store.sqlite":
        shutil.copy(kept / source, tmp_path / STORE_NAME)
    with Store(tmp_path) as store:
        if source == "export.zip":
            import_test(store, kept / source)
        (test,) = store.tests.all()
        record, evidence = record_of(store, test.id), evidence_of(store, test.id)
        assert Guide(store).step(test.id) is None
        report = stored_report(store, test.id, "html", "en").issue
    assert record == expected["record"]
    results = calculate(record)
    found = {path: results.quantity(path).value for path in expected["results"]}
    assert found == pytest.approx(expected["results"])
    assert evidence.checksum == expected["checksum"]
    remarks = [len(each) for each in (evidence.voided, evidence.corrections, evidence.notes)]
    assert remarks == expected.get("remarks", [1, 1, 1])
    assert (report.state, report.number) == ("issued", expected["report"])


@kept_in("guided-v*")
def test_a_rigs_flash_boots_with_its_state_and_uploads_its_journal(kept, tmp_path):
    with ZipFile(kept / "flash.zip") as archive:
        archive.extractall(tmp_path / "rig" / "flash")
        settings = json.loads(archive.read("settings.json"))
    with Site(tmp_path, folder=tmp_path / "rig", settings=settings, micropython=False) as site:
        site.rig.wait_until_online()
        site.catch_up()
        assert site.rig.command("get_calibration", channel="scale_counts")["calibration"]["points"]
        store = site.station.store
        (phase,) = store.blocks.phases(site.rig.name, by_button=True)
        recording = store.recording(phase.span)
    assert (recording.complete, recording.gaps) == (True, [])
    assert len(recording.values["water1_c"]) == pytest.approx(40, abs=1)
