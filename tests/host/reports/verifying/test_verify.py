"""An auditor's view of the simulated tests that each version of the store left."""

import json
import shutil
from base64 import b64decode
from hashlib import sha256
from zipfile import ZipFile

import pytest

from shared_calc import InputError
from stoverig._base.wire_format import wire
from stoverig._procedures import Guide, record_of
from stoverig._reports import stored_report
from stoverig._reports.exchange import export_test, import_test, verify_export
from stoverig._reports.verifying import seal_of, verify_test
from stoverig._store import STORE_NAME, Store
from tests.host.reports.exchange.test_exchange import members, rewrite
from tests.support.cli import refusal, stoverig
from tests.support.reports import Page
from tests.support.tampering import (
    FIXTURES,
    FUEL_LEFT,
    chain_afresh,
    chained_store,
    edit_entry,
    kept_number,
    kept_store,
    leave_more_fuel,
    sql,
)


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    folder = tmp_path_factory.mktemp("issued")
    test_id = chained_store(folder)
    with Store(folder) as store:
        return folder, test_id, stored_report(store, test_id, "html", "es")


@pytest.fixture
def test_id(issued, tmp_path):
    shutil.copy(issued[0] / STORE_NAME, tmp_path)
    return issued[1]


@pytest.fixture
def printed(issued):
    return issued[2].issue.number


@pytest.fixture
def old_id(tmp_path):
    return kept_store(tmp_path, 1)


def verified(folder, test_id, *anchors):
    with Store(folder) as store:
        return verify_test(store, test_id, *anchors)


def faults(folder, test_id, *anchors):
    return " ".join(str(each.text) for each in verified(folder, test_id, *anchors).findings)


@pytest.mark.parametrize("version", range(1, len(list(FIXTURES.glob("guided-v*"))) + 1))
def test_an_untouched_test_and_its_export_hold_with_their_report(tmp_path, version):
    number, export = kept_number(version), FIXTURES / f"guided-v{version}" / "export.zip"
    in_store = verified(tmp_path, kept_store(tmp_path, version), number.lower())
    in_export = verify_export(export, number)
    for found in (in_store, in_export):
        assert found.findings == []
        assert [(r.number, r.holds, r.is_current) for r in found.reports] == [(number, True, True)]
        is_unproven = any(text.key == "verify.chain.inherited" for text in found.limits)
        assert is_unproven == (version == 1)
    assert in_store.fingerprint == in_export.fingerprint


def test_the_manuals_rules_give_every_hash_and_the_fingerprint(tmp_path, test_id, issued):
    def h(value):
        return sha256(json.dumps(value, separators=(",", ":")).encode()).hexdigest()

    with Store(tmp_path) as store:
        export_test(store, test_id, tmp_path / "a.zip")
    content = json.loads(members(tmp_path / "a.zip")["content.json"])
    parent = h(list(content["test"].values()))
    for entry, link in zip(content["log"], content["chain"], strict=True):
        head = parent
        parent = h([[head], False, *(entry[k] for k in ("kind", "who", "when_s", "why", "data"))])
        assert link["hash"] == parent
    blocks = sorted(sha256(b64decode(raw)).hexdigest() + "\n" for _, raw in content["blocks"])
    calibrations = sorted(h(list(each.values())) + "\n" for each in content["calibrations"])
    sums = [sha256("".join(lines).encode()).hexdigest() for lines in (blocks, calibrations)]
    assert h([[head], *sums]) == issued[2].issue.seal.fingerprint


def test_a_calibration_that_was_deleted_after_the_report_is_found(tmp_path):
    test_id = chained_store(tmp_path)
    stamped = {"stamp": "2027-01-15T08:00:00+00:00 a", "points": [[20, 21]]}
    with Store(tmp_path) as store:
        rig = store.tests.get(test_id).rig
        store.calibrations.add(rig, "air_c", stamped)
        *_, last = (entry for entry in store.tests.entries(test_id) if entry.kind == "phase")
        more = {key: last.data[key] for key in ("step", "attempt")}
        more["calibrations"] = last.data["calibrations"] | {"air_c": stamped}
        store.tests.append(test_id, "phase", more)
        number = stored_report(store, test_id, "html", "en").issue.number
        store.calibrations.add(rig, "air_c", {"stamp": "2027-02-01 b", "points": [[20, 22]]})
    assert verified(tmp_path, test_id, number).holds
    sql(tmp_path, "DELETE FROM calibrations WHERE data LIKE '%2027-01-15%'")
    sql(tmp_path, "DELETE FROM seals WHERE kind = 'calibrations'")
    assert "calibrations are not those" in faults(tmp_path, test_id, number)


def test_the_printed_fingerprint_verifies_and_no_other(tmp_path, test_id, issued):
    (report,) = verified(tmp_path, test_id).reports
    assert report.fingerprint in Page(issued[2].content).text
    assert verified(tmp_path, test_id, report.number, report.fingerprint[:16].upper()).holds
    assert "is not this test's" in faults(tmp_path, test_id, report.number, "0" * 16)


def test_an_edited_weight_is_named_and_gives_no_result_report_or_import(tmp_path, test_id):
    number = leave_more_fuel(tmp_path)
    said = faults(tmp_path, test_id)
    assert f"Entry {number} of the log was altered" in said
    assert f"for {FUEL_LEFT} as the rig's weight" in said
    with Store(tmp_path) as store, Store(tmp_path / "office") as office:
        with pytest.raises(InputError, match=f"Entry {number}"):
            record_of(store, test_id)
        with pytest.raises(InputError, match=f"Entry {number}"):
            stored_report(store, test_id, "html", "en")
        assert f"Entry {number}" in str(export_test(store, test_id, tmp_path / "a.zip")[0])
        with pytest.raises(InputError, match=f"Entry {number}"):
            import_test(office, tmp_path / "a.zip")
        assert office.tests.all() == []
    assert not verify_export(tmp_path / "a.zip").holds


@pytest.mark.parametrize("in_the_reading_too", [False, True])
def test_a_weight_edited_before_there_was_a_chain_is_found(tmp_path, old_id, in_the_reading_too):
    sql(tmp_path, "DELETE FROM entries WHERE kind = 'report_issued'")
    number = leave_more_fuel(tmp_path, in_the_reading_too=in_the_reading_too)
    sql(tmp_path, "UPDATE events SET data = json_set(data, '$.mass_g', 1) WHERE kind = 'weight'")
    found = verified(tmp_path, old_id)
    assert [f.text.params["number"] for f in found.findings if f.check == "rig"] == [number]
    with Store(tmp_path) as store, Store(tmp_path / "office") as office:
        with pytest.raises(InputError, match="does not hold"):
            stored_report(store, old_id, "html", "en")
        export_test(store, old_id, tmp_path / "a.zip")
        with pytest.raises(InputError, match="rig's own event"):
            import_test(office, tmp_path / "a.zip")
        assert office.tests.all() == []


def _later_end(data):
    data["end"][2] += 5000


def _heavier_tare(data):
    data["scale"]["tare_g"] -= 100


@pytest.mark.parametrize(
    ("key", "change", "said"),
    [
        ("end", _later_end, "another moment"),
        ("scale", _heavier_tare, "rig's own event"),
        ("scale", lambda data: data["scale"].update(at=[1, 1, 1]), "no such weighing"),
        ("scale", lambda data: data.pop("scale"), "cannot be understood"),
    ],
)
def test_other_claims_of_an_old_log_are_held_against_the_rig(tmp_path, old_id, key, change, said):
    sql(tmp_path, "DELETE FROM entries WHERE kind = 'report_issued'")
    edit_entry(tmp_path, lambda _, data: key in data, change)
    assert said in faults(tmp_path, old_id)


def _drier_fuel(folder):
    path = "fuel.moisture_wet_pct"
    edit_entry(
        folder, lambda _, d: path in d.get("values", {}), lambda d: d["values"].update({path: 30})
    )


@pytest.mark.parametrize(
    ("step", "container", "net_g"),
    [("replicates.0.cold.char_g", None, 209), (FUEL_LEFT, "replicates.0._tray_g", 1402)],
)
def test_a_weight_with_another_container_taken_off_is_found(
    tmp_path, old_id, step, container, net_g
):
    def change(data):
        data["values"][step] = net_g
        data["scale"].pop("container", None)
        data["scale"] |= {"container": container} if container else {}

    sql(tmp_path, "DELETE FROM entries WHERE kind = 'report_issued'")
    edit_entry(tmp_path, lambda kind, data: kind == "step" and data["step"] == step, change)
    assert f"{step} the container" in faults(tmp_path, old_id)
    with Store(tmp_path) as store, pytest.raises(InputError, match="the container"):
        stored_report(store, old_id, "html", "en")


def test_a_log_cut_short_with_its_links_fails_while_the_store_knows_of_a_loss(
    tmp_path, test_id, printed
):
    with Store(tmp_path) as store:
        last = store.tests.append(test_id, "note", {"where": ""}, why="La olla goteaba").number
    for table in ("entries", "links"):
        sql(tmp_path, f"DELETE FROM {table} WHERE number = ?", last)
    assert "holds less than it did" in faults(tmp_path, test_id)
    with_report = verified(tmp_path, test_id, printed)
    assert with_report.holds
    assert "store.rolled_back" in [text.key for text in with_report.limits]
    with Store(tmp_path) as store:
        store.accept_loss()
    assert verified(tmp_path, test_id).holds


def test_a_seal_added_to_an_old_report_hides_no_rewritten_reading(tmp_path, old_id):
    number, raw = _busiest_block(tmp_path)
    block = wire.decode_block(raw)
    block.columns["humidity_pct"][0] += 1
    sql(tmp_path, "UPDATE blocks SET raw = ? WHERE id = ?", wire.encode_block(block), number)
    with Store(tmp_path, read_only=True) as store:
        seal = seal_of(store, old_id, store.tests.entries(old_id)[:-1])._asdict()
    edit_entry(tmp_path, lambda kind, _: kind == "report_issued", lambda d: d.update(seal=seal))
    chain_afresh(tmp_path, old_id)
    assert "raw data are not those" in faults(tmp_path, old_id, kept_number(1))


def test_a_typed_value_edited_in_an_old_log_shows_against_its_report(tmp_path, old_id):
    _drier_fuel(tmp_path)
    assert "differs from report" in faults(tmp_path, old_id, kept_number(1))


def test_an_old_log_is_chained_from_the_day_it_is_opened(tmp_path, old_id):
    Store(tmp_path).close()
    sql(tmp_path, "UPDATE entries SET who = 'otro' WHERE number = 3")
    assert "Entry 3 of the log was altered" in faults(tmp_path, old_id)


@pytest.mark.parametrize(
    ("statement", "said"),
    [
        ("DELETE FROM entries WHERE kind = 'report_issued'", "was deleted"),
        ("DELETE FROM entries WHERE kind = 'note'", "was deleted"),
        ("DELETE FROM links", "no place in its chain"),
        ("UPDATE links SET inherited = 1", "was altered"),
        ("UPDATE entries SET data = '{' WHERE number = 5", "Entry 5 .* cannot be read"),
        ("UPDATE entries SET who = x'ff' WHERE number = 5", "Entry 5 .* cannot be read"),
        ("UPDATE tests SET simulated = 0", "mark of simulation"),
    ],
)
def test_an_altered_log_gives_no_fresh_report(tmp_path, test_id, statement, said):
    sql(tmp_path, statement)
    with Store(tmp_path) as store:
        with pytest.raises(InputError, match=said):
            stored_report(store, test_id, "html", "en")
        export_test(store, test_id, tmp_path / "a.zip")
    assert not verified(tmp_path, test_id).holds
    assert not verify_export(tmp_path / "a.zip").holds


@pytest.mark.parametrize(("reseal", "said"), [(False, "was rewritten"), (True, "give that number")])
def test_a_log_that_was_chained_afresh_fails_against_its_report(
    tmp_path, test_id, printed, reseal, said
):
    sql(tmp_path, "UPDATE entries SET who = 'otro' WHERE number = 3")
    chain_afresh(tmp_path, test_id, reseal=reseal)
    assert said in faults(tmp_path, test_id, printed)


def test_only_the_printed_number_shows_a_forger_who_issues_again(tmp_path, test_id, printed):
    sql(tmp_path, "DELETE FROM entries WHERE kind = 'report_issued'")
    _drier_fuel(tmp_path)
    chain_afresh(tmp_path, test_id)
    with Store(tmp_path) as store:
        stored_report(store, test_id, "html", "en")
    found = verified(tmp_path, test_id)
    assert found.holds
    assert "verify.report.no_anchor" in [text.key for text in found.limits]
    assert f"has no report {printed}" in faults(tmp_path, test_id, printed)


def _busiest_block(folder):
    rows = sql(folder, "SELECT id, raw FROM blocks")
    with Store(folder) as store:
        used = {raw for _, raw in store.raw_blocks(store.tests.all()[0].id)}
    quiet = [(n, raw) for n, raw in rows if raw in used and not wire.may_hold_events(raw)]
    return quiet[len(quiet) // 2]


def test_a_reading_that_was_rewritten_with_its_checksum_is_found(tmp_path, test_id):
    number, raw = _busiest_block(tmp_path)
    block = wire.decode_block(raw)
    block.columns["water1_c"][0] += 1
    sql(tmp_path, "UPDATE blocks SET raw = ? WHERE id = ?", wire.encode_block(block), number)
    assert "raw data are not those" in faults(tmp_path, test_id)
    with Store(tmp_path) as store, pytest.raises(InputError, match="raw data are not those"):
        stored_report(store, test_id, "html", "en")


@pytest.mark.parametrize("statement", ["DELETE FROM blocks", "UPDATE blocks SET raw = x'00'"])
def test_a_lost_block_is_found_with_no_report_too(tmp_path, old_id, statement):
    sql(tmp_path, "DELETE FROM entries WHERE kind = 'report_issued'")
    sql(tmp_path, f"{statement} WHERE id = ?", _busiest_block(tmp_path)[0])
    assert verified(tmp_path, old_id).findings[0].check == "raw"


def test_a_report_still_verifies_after_a_correction_and_its_supplement(tmp_path, test_id, printed):
    with Store(tmp_path) as store:
        Guide(store).enter(test_id, {"fuel.moisture_wet_pct": "20"}, why="Otro análisis")
        found = verify_test(store, test_id, printed)
        assert (found.holds, found.reports[0].is_current) == (True, False)
        supplement = stored_report(store, test_id, "html", "en").issue.number
        found = verify_test(store, test_id, printed)
    assert found.holds
    assert [(r.number, r.is_current) for r in found.reports] == [
        (printed, False),
        (supplement, True),
    ]


def test_a_report_still_verifies_after_a_late_block(tmp_path, test_id):
    number, raw = _busiest_block(tmp_path)
    sql(tmp_path, "DELETE FROM entries WHERE kind = 'report_issued'")
    chain_afresh(tmp_path, test_id)
    sql(tmp_path, "DELETE FROM blocks WHERE id = ?", number)
    with Store(tmp_path) as store:
        issue = stored_report(store, test_id, "html", "en").issue
        store.blocks.add(store.tests.get(test_id).rig, raw)
        found = verify_test(store, test_id, issue.number)
    assert (found.findings, found.reports[0].is_current) == ([], False)


def test_an_exports_record_is_held_against_its_data(tmp_path):
    path = tmp_path / "a.zip"
    path.write_bytes((FIXTURES / "guided-v1" / "export.zip").read_bytes())
    record = members(path)["record.toml"]
    rewrite(path, {"record.toml": record.replace(b"= 13.5", b"= 23.5")}, checksums=True)
    assert [each.text.key for each in verify_export(path).findings] == ["verify.file.record"]


def test_the_command_exits_0_or_1_with_one_json_document(tmp_path, old_id):
    asked = ("verify", old_id[:8], "--report", kept_number(1), "--data", tmp_path)
    done = stoverig(*asked, "--json")
    assert (done.returncode, json.loads(done.stdout)["holds"]) == (0, True)
    leave_more_fuel(tmp_path)
    done = stoverig(*asked, "--lang", "es")
    assert (done.returncode, done.stderr) == (1, "")
    assert "NO está íntegra" in done.stdout
    assert FUEL_LEFT in done.stdout
    assert sql(tmp_path, "PRAGMA user_version") == [(1,)]
    assert FUEL_LEFT in stoverig("calc", old_id, "--data", tmp_path).stderr


def test_a_broken_export_fails_and_any_other_file_is_bad_input(tmp_path):
    path = tmp_path / "a.zip"
    path.write_bytes((FIXTURES / "guided-v1" / "export.zip").read_bytes()[:-100])
    assert [each.check for each in verify_export(path).findings] == ["file"]
    with pytest.raises(InputError, match="not a report's number"):
        verify_export(path, "12")
    with ZipFile(path, "w") as archive:
        archive.writestr("notes.txt", "leña")
    assert "not from stoverig export" in refusal("verify", path)
