import csv
import hashlib
import io
import json
import random
import re
import shutil
import tomllib
from dataclasses import replace
from pathlib import Path
from zipfile import ZIP_BZIP2, ZIP_DEFLATED, ZipFile

import pytest

from shared_calc import InputError
from stoverig._procedures import Guide
from stoverig._reports.exchange import export_test, import_test, layout
from stoverig._rigs.link.access import Access
from stoverig._store import STORE_NAME, Moment, Span, Store
from tests.support.link import JOURNAL, block

FIXTURES = Path(__file__).parents[3] / "fixtures"


@pytest.fixture
def exported(field, test, tmp_path):
    export_test(field, test.id, tmp_path / "test.zip")
    return tmp_path / "test.zip"


def everything(store, test_id):
    recordings = [replace(store.recording(s), timeline=None) for s in store.tests.spans(test_id)]
    return (
        store.tests.get(test_id),
        store.tests.entries(test_id),
        store.tests.attached(test_id),
        store.calibrations_of(test_id),
        store.checksum(test_id),
        recordings,
        [store.boots.date_s(r.span.rig, moment) for r in recordings for moment in r.moments],
    )


def members(path):
    with ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def table(path, name, delimiter=","):
    text = io.StringIO(members(path)[name].decode("utf-8-sig"), newline="")
    return list(csv.reader(text, delimiter=delimiter))


def rewrite(path, changes, *, checksums=False, compression=ZIP_DEFLATED):
    contents = {name: data for name, data in (members(path) | changes).items() if data is not None}
    if checksums:
        del contents["SHA256SUMS"]
        digests = {name: hashlib.sha256(data).hexdigest() for name, data in contents.items()}
        contents["SHA256SUMS"] = layout.checksum_lines(digests)
    with ZipFile(path, "w", compression) as archive:
        for name, data in contents.items():
            archive.writestr(name, data)


def assert_refused(store, path, cause):
    with pytest.raises(InputError, match=cause):
        import_test(store, path)
    assert (store.tests.all(), store.blocks.rigs()) == ([], [])


def test_an_imported_test_is_identical_and_exports_the_same_file(field, test, exported, office):
    assert import_test(office, exported) == (test, "added")
    assert everything(office, test.id) == everything(field, test.id)
    again = exported.with_name("again.zip")
    export_test(office, test.short_id, again)
    assert again.read_bytes() == exported.read_bytes()


def test_importing_twice_or_back_home_changes_nothing(field, test, exported, office):
    before = everything(field, test.id)
    import_test(office, exported)
    for store in (office, field):
        assert import_test(store, exported).outcome == "unchanged"
        assert everything(store, test.id) == before


def test_a_later_export_extends_and_an_earlier_one_undoes_nothing(field, test, exported, office):
    import_test(office, exported)
    field.tests.append(test.id, "laboratory", {"moisture_wet_pct": 11.2})
    field.tests.use_span(test.id, Span("rig1", Moment(JOURNAL, 1, 0), Moment(JOURNAL, 1, 9000)))
    field.calibrations.add("rig1", "air_c", {"points": []})
    later = exported.with_name("later.zip")
    export_test(field, test.id, later)
    assert [import_test(office, p).outcome for p in (later, exported)] == ["extended", "unchanged"]
    assert everything(office, test.id) == everything(field, test.id)


def test_a_rig_of_the_same_name_here_keeps_its_own_calibrations(field, test, exported, office):
    ours = office.calibrations.add("rig1", "water1_c", {"points": [[9, 0]]})
    import_test(office, exported)
    assert office.calibrations.of_rig("rig1") == [ours]
    assert office.calibrations_of(test.id) == field.calibrations.of_rig("rig1")


def test_other_readings_under_the_same_numbers_refuse_the_import(exported, office):
    office.blocks.add("rig1", block(5, 2, boot=2, water1_c=[1.5]))
    with pytest.raises(InputError, match="other readings"):
        import_test(office, exported)
    assert office.tests.all() == []


def test_samples_are_tidy_raw_and_dated(exported):
    header, *rows = table(exported, "samples.csv")
    assert header == ["rig", "journal", "boot", "ms", "time_utc", "channel", "value", "missing"]
    assert ["rig1", "7", "1", "30000", "2027-01-15T08:00:30.250Z", "water1_c", "-0.25", ""] in rows
    assert [row[5:] for row in rows if row[2:4] == ["1", "31000"]] == [
        ["water1_c", "", "open_probe"],
        ["scale_counts", "-5", ""],
    ]
    assert len(rows) == len({tuple(row[:6]) for row in rows})
    assert table(exported, "events.csv")[1][5:] == ["plateau", '{"temp_c": 91.25}']


@pytest.mark.parametrize("delimiter", [",", ";"])
def test_users_text_is_no_formula_however_a_spreadsheet_splits_it(exported, delimiter):
    cells = [cell for row in table(exported, "log.csv", delimiter) for cell in row]
    assert "=2+2" in "".join(cells)
    assert not [cell for cell in cells if re.match(r"\s*[=+@-]", cell)]


def test_an_export_holds_no_password(field, test, tmp_path):
    secret = Access(field.path.parent).rig_password("rig1")
    export_test(field, test.id, tmp_path / "test.zip")
    assert secret.encode() not in b"".join(members(tmp_path / "test.zip").values())


def test_an_export_says_when_readings_are_still_to_come(field, test, tmp_path):
    def warnings():
        return [text.key for text in export_test(field, test.id, tmp_path / "test.zip")]

    assert "exchange.incomplete" not in warnings()
    field.tests.use_span(test.id, Span("rig1", Moment(JOURNAL, 2, 20_000)))
    assert "exchange.incomplete" in warnings()


def test_the_record_goes_along_and_its_absence_holds_no_data_back(field, office):
    path, guide = office.path.with_name("test.zip"), Guide(field)
    test = guide.start("wbt", title='Fogón "A"')
    guide.enter(test.id, {"fuel.moisture_wet_pct": "12,5"})
    assert export_test(field, test.id, path) == []
    record = tomllib.loads(members(path)["record.toml"].decode())
    assert (record["test"]["stove"], record["fuel"]) == ('Fogón "A"', {"moisture_wet_pct": 12.5})
    assert import_test(office, path).outcome == "added"
    field.tests.append(test.id, "step", {"of no step": True})
    assert [text.key for text in export_test(field, test.id, path)] == ["exchange.no_record"]
    assert import_test(office, path).outcome == "extended"


def test_a_failed_export_leaves_no_file(field, test, tmp_path, monkeypatch):
    monkeypatch.setitem(layout.MAX_MEMBER_BYTES, "samples.csv", 100)
    (out := tmp_path / "out").mkdir()
    with pytest.raises(InputError, match="too much data"):
        export_test(field, test.id, out / "test.zip")
    assert list(out.iterdir()) == []


@pytest.mark.parametrize("name", sorted(layout.MAX_MEMBER_BYTES.keys() - {"record.toml"}))
@pytest.mark.parametrize("removed", [False, True])
def test_a_changed_or_removed_member_is_refused(exported, office, name, removed):
    rewrite(exported, {name: None if removed else members(exported)[name] + b"\n"})
    assert_refused(office, exported, "altered|damaged")


def test_an_edited_reading_is_refused_even_with_the_checksums_redone(exported, office):
    edited = members(exported)["samples.csv"].replace(b",92.5,", b",93.5,")
    rewrite(exported, {"samples.csv": edited}, checksums=True)
    assert_refused(office, exported, "altered.*samples.csv")


@pytest.mark.parametrize("name", ["../escaped.txt", "a/../../escaped.txt", "..\\escaped.txt"])
def test_no_path_leaves_the_folder(exported, office, tmp_path, name):
    rewrite(exported, {name: b"x"}, checksums=True)
    assert_refused(office, exported, "altered")
    assert not list(tmp_path.rglob("*escaped*"))


def test_a_newer_format_is_named_as_such(exported, office):
    rewrite(exported, {"manifest.json": b'{"format": 3}', "new.bin": b""})
    assert_refused(office, exported, "newer stoverig")


def test_a_file_that_unpacks_without_bound_is_refused(exported, office):
    rewrite(exported, {}, compression=ZIP_BZIP2)
    assert_refused(office, exported, "altered")
    rewrite(exported, {"manifest.json": b" " * (2 << 20)})
    assert_refused(office, exported, "larger than any export")


def test_flipped_and_cut_bytes_are_refused_or_change_nothing(field, test, exported, office):
    rng, sound = random.Random(1), exported.read_bytes()
    refused = 0
    for attempt in range(300):
        damaged = bytearray(sound)
        damaged[rng.randrange(len(sound))] ^= 1 << rng.randrange(8)
        exported.write_bytes(damaged[: rng.randrange(len(sound))] if attempt % 10 == 0 else damaged)
        try:
            import_test(office, exported)
        except InputError:
            refused += 1
        else:
            assert everything(office, test.id) == everything(field, test.id)
    assert refused > 200


def leaves(node, path=()):
    children = (
        node.items()
        if isinstance(node, dict)
        else enumerate(node)
        if isinstance(node, list)
        else ()
    )
    for key, child in children:
        yield (*path, key)
        yield from leaves(child, (*path, key))


def test_forged_content_is_refused_or_stays_readable(exported, tmp_path):
    rng, sound = random.Random(1), members(exported)["content.json"]
    odd = [None, True, -1, 2**70, 1e300, float("nan"), "", "\ud800", "../x", [], {}, [[]]]
    for number, (*parents, key) in enumerate(leaves(json.loads(sound))):
        node = document = json.loads(sound)
        for parent in parents:
            node = node[parent]
        node[key] = rng.choice(odd)
        rewrite(exported, {"content.json": json.dumps(document).encode()}, checksums=True)
        with Store(tmp_path / str(number)) as store:
            try:
                test, _ = import_test(store, exported)
            except InputError:
                assert store.tests.all() == []
            else:
                assert everything(store, test.id)[0] == test


@pytest.mark.parametrize("export", sorted(FIXTURES.glob("export-v*.zip")), ids=lambda p: p.name)
@pytest.mark.parametrize("store", sorted(FIXTURES.glob("store-v*.sqlite")), ids=lambda p: p.name)
def test_the_files_of_every_version_still_open(tmp_path, office, store, export):
    shutil.copy(store, tmp_path / STORE_NAME)
    test, _ = import_test(office, export)
    with Store(tmp_path) as old:
        assert everything(old, test.id) == everything(office, test.id)
    recording = office.recording(office.tests.spans(test.id)[0])
    assert recording.duration_s == 92.75
    assert recording.values["water1_c"][7:12] == [29, -0.25, None, 92.5, 2]
