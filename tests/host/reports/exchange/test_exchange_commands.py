import threading

from stoverig._rigs.station import Station
from stoverig._store import Store
from tests.support.cli import refusal, stoverig, stoverig_json
from tests.support.paths import ROOT


def test_a_test_travels_by_the_commands(field, test, tmp_path):
    here, there = field.path.parent, tmp_path / "other laptop"
    file = stoverig_json("export", test.short_id, "--data", here, cwd=tmp_path)["file"]
    imported = stoverig("import", file, "--data", there, "--lang", "es", cwd=tmp_path)
    assert imported.stdout == f"Se importó la prueba {test.short_id}.\n"
    (listed,) = stoverig_json("list", "--data", there)["tests"]
    assert (listed["id"], listed["title"], listed["simulated"]) == (test.id, test.title, True)
    shown = stoverig("list", "--data", there).stdout
    assert f"{test.short_id}  2027-01-1" in shown
    assert "(simulated) Fogón [2J mejorado" in shown


def test_slips_get_a_message_and_overwrite_nothing(field, test, tmp_path):
    data = ("--data", field.path.parent)
    assert "no test" in refusal("export", "nothing", *data)
    assert "exists" in refusal("export", test.id, "-o", field.path, *data)
    assert "absent.zip" in refusal("export", test.id, "-o", tmp_path / "no" / "absent.zip", *data)
    assert "not from stoverig export" in refusal("import", __file__, *data)
    assert "no stored tests" in refusal("list", "--data", tmp_path / "misspelt")
    assert "no stored tests" in refusal("backup", "--data", tmp_path / "misspelt")
    assert not (tmp_path / "misspelt").exists()
    assert stoverig_json("list", "--data", tmp_path) == {"tests": []}


def test_a_backup_remembers_the_reports_issued_from_record_files(tmp_path):
    data, copy, record = tmp_path / "data", tmp_path / "copy", tmp_path / "wbt.toml"
    text = (ROOT / "tests/records/wbt.toml").read_text(encoding="utf-8")
    record.write_text(text, encoding="utf-8")
    with Store(data):
        first = stoverig_json("report", record, "-o", tmp_path / "first.html", "--data", data)
    stoverig_json("backup", "-o", copy, "--data", data)

    record.write_text(text.replace("Estufa de ejemplo", "Otra estufa"), encoding="utf-8")
    second = stoverig_json("report", record, "-o", tmp_path / "second.html", "--data", copy)
    assert second["supplement_to"] == first["number"]


def test_a_backup_of_a_store_being_written_is_whole(tmp_path):
    done = threading.Event()
    (stick := tmp_path / "stick").mkdir()
    with Station(tmp_path / "data") as station:
        store, test = station.store, station.store.tests.create("wbt")

        def write_pair():
            with store.transaction():
                store.tests.append(test.id, "first")
                store.tests.append(test.id, "second")

        def keep_writing():
            while not done.wait(0.002):
                write_pair()

        write_pair()
        writer = threading.Thread(target=keep_writing)
        writer.start()
        try:
            stoverig_json("backup", "-o", stick, "--data", station.folder)
        finally:
            done.set()
            writer.join()
        written = store.tests.entries(test.id)
    (folder,) = stick.iterdir()
    assert [path.name for path in folder.iterdir()] == ["store.sqlite"]
    with Store(folder) as copy:
        copied = copy.tests.entries(test.id)
    assert copied[-1].kind == "second"
    assert copied == written[: len(copied)]
