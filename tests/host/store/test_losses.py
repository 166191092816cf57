"""A store that holds less than it did says so, and one that cannot be written is still read."""

import os
import shutil
from pathlib import Path

import pytest

from shared_calc import InputError
from stoverig._cli.main import main
from stoverig._rigs.station import Station
from stoverig._store import STORE_NAME, Store

KEPT = Path(__file__).parents[2] / "fixtures" / "guided-v1" / STORE_NAME


def add_test(folder):
    with Store(folder) as store:
        test = store.tests.create("wbt")
        store.tests.append(test.id, "begun", {"format": 1})
    return test


@pytest.fixture
def said(capsys):
    """What `list` says on standard error."""

    def listing(folder):
        main(["list", "--data", str(folder)])
        return capsys.readouterr().err

    return listing


@pytest.mark.parametrize("lose", [Path.unlink, lambda path: path.write_bytes(b"")])
def test_an_emptied_store_is_told_of_until_that_is_accepted(tmp_path, said, lose):
    add_test(tmp_path)
    assert said(tmp_path) == ""
    lose(tmp_path / STORE_NAME)
    assert "emptied or deleted" in said(tmp_path)
    for _ in range(3):
        add_test(tmp_path)
    assert "emptied or deleted" in said(tmp_path)
    assert main(["restore", "--accept", "--data", str(tmp_path)]) == 0
    assert "emptied" not in said(tmp_path)


def test_a_store_of_version_1_is_watched_from_its_first_opening(tmp_path, said):
    shutil.copyfile(KEPT, tmp_path / STORE_NAME)
    assert said(tmp_path) == ""
    (tmp_path / STORE_NAME).unlink()
    assert "emptied or deleted" in said(tmp_path)


def test_an_older_copy_in_the_stores_place_is_noticed(tmp_path, said):
    test = add_test(tmp_path)
    older = (tmp_path / STORE_NAME).read_bytes()
    with Store(tmp_path) as store:
        store.tests.append(test.id, "note", {"where": ""})
    (tmp_path / STORE_NAME).write_bytes(older)
    assert "holds less than it did" in said(tmp_path)


@pytest.mark.parametrize(
    ("left_out", "words"),
    [
        (["*-wal", "*-shm"], "without store.sqlite-wal"),
        (["*-wal", "*-shm", "*.json"], "copied while in use"),
        (["*-shm", "*.json"], ""),
        ([], ""),
    ],
)
def test_a_copy_of_a_store_in_use_is_noticed_if_it_lacks_the_wal(tmp_path, said, left_out, words):
    add_test(tmp_path / "data")
    with Station(tmp_path / "data") as station:
        station.store.tests.create("wbt")
        shutil.copytree(station.folder, tmp_path / "copy", ignore=shutil.ignore_patterns(*left_out))
    for _ in range(2):
        warning = said(tmp_path / "copy")
        assert words in warning
        assert bool(warning) == bool(words)


def test_the_file_alone_is_whole_once_its_station_has_stopped(tmp_path, said):
    with Station(tmp_path / "data") as station:
        station.store.tests.create("wbt")
    (tmp_path / "copy").mkdir()
    shutil.copy(station.store.path, tmp_path / "copy")
    assert said(tmp_path / "copy") == ""


@pytest.mark.parametrize("state", ["closed", "with its WAL", "of version 1"])
def test_a_read_only_store_is_read_and_left_as_it_was(tmp_path, monkeypatch, capsys, state):
    (data := tmp_path / "data").mkdir()
    folder = tmp_path / "disc #1?" if os.name == "posix" else tmp_path / "disc #1"
    if state == "of version 1":
        shutil.copyfile(KEPT, data / STORE_NAME)
        shutil.copytree(data, folder)
    with Store(data) as store:
        test = store.tests.all()[0] if store.tests.all() else add_test(data)
        if state == "with its WAL":
            shutil.copytree(data, folder, ignore=shutil.ignore_patterns("*-shm"))
    if state == "closed":
        shutil.copytree(data, folder)
    before = {path: path.read_bytes() for path in folder.iterdir()}
    # Permissions do not bind root, so the system's answer is given here.
    monkeypatch.setattr(os, "access", lambda path, mode: not Path(path).is_relative_to(folder))

    for words in (["list"], ["export", test.id, "-o", tmp_path], ["backup", "-o", tmp_path]):
        assert main([*map(str, words), "--data", str(folder)]) == 0
    assert test.short_id in capsys.readouterr().out
    with Store(folder) as store, pytest.raises(InputError, match="cannot be opened for writing"):
        store.tests.append(test.id, "note", {"where": ""})
    assert {path: path.read_bytes() for path in folder.iterdir()} == before
