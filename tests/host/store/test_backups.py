import json
import os
import shutil
import subprocess
import sys
import threading

import pytest

from shared_calc import InputError
from stoverig._cli.main import main
from stoverig._rigs.station import Station
from stoverig._store import STORE_NAME, Moment, Span, Store
from stoverig._store.backups import copies
from stoverig._store.backups.folder import Backups
from stoverig._store.backups.keeper import Keeper
from stoverig._store.backups.restoring import restore_folder
from tests.support.link import PATIENCE_S, block, eventually
from tests.support.paths import ROOT
from tools.benchmarks import damage

DATE_S, DAY_S = 1_800_000_000, 86_400


def end_phase(store, seconds=15):
    test = store.tests.create("wbt", "rig1")
    with store.transaction():
        store.tests.use_span(test.id, Span("rig1", Moment(7, 1, 0), Moment(7, 1, 1000 * seconds)))
        store.tests.append(test.id, "phase", {"ended_s": DATE_S})
    return test


def ids(folder):
    with Store(folder, read_only=True) as store:
        return [test.id for test in store.tests.all()]


def flip(path, within):
    whole = bytearray(path.read_bytes())
    whole[whole.index(within) + 12] ^= 1
    path.write_bytes(whole)


def test_one_is_made_after_a_phase_when_its_readings_come_and_each_day(store):
    now_s = [DATE_S]
    keeper = Keeper(store, lambda: now_s[0])

    def count():
        keeper.look()
        return len(keeper.backups.all())

    assert count() == 0
    store.blocks.add("rig1", block(1))
    assert [count(), count()] == [1, 1]
    test = end_phase(store)
    assert [count(), count()] == [2, 2]
    store.blocks.add("rig1", block(2))
    assert [count(), count()] == [3, 3]
    store.blocks.add("rig1", block(3))
    store.tests.append(test.id, "note", {"where": ""})
    now_s[0] += DAY_S - 1
    assert count() == 3
    now_s[0] += 1
    assert [count(), count()] == [4, 4]
    assert ids(keeper.latest.folder) == [test.id]


def test_a_station_backs_up_by_itself_and_before_it_stops(tmp_path):
    with Station(tmp_path) as station:
        first = end_phase(station.store)
        assert ids(eventually(lambda: station.keeper.latest).folder) == [first.id]
        end_phase(station.store)
    assert len(ids(Backups(tmp_path).latest().folder)) == 2


def test_a_slow_backup_holds_up_neither_writing_nor_asking(store, monkeypatch):
    keeper, begun, go_on = Keeper(store), threading.Event(), threading.Event()
    monkeypatch.setattr(copies, "copy_reports", lambda *_: (begun.set(), go_on.wait(PATIENCE_S)))
    (making := threading.Thread(target=keeper.make)).start()
    begun.wait(PATIENCE_S)
    assert store.blocks.add("rig1", block(1)) == "stored"
    assert (keeper.problems(), keeper.backups.all(), making.is_alive()) == ([], [], True)
    go_on.set()
    making.join()


def test_rotation_keeps_the_latest_and_a_days_last_within_the_size(store):
    backups = Backups(store.path.parent)
    dates_s = [DATE_S + day * DAY_S + n for day in (0, 1) for n in range(2)]
    dates_s += [DATE_S + 2 * DAY_S + n for n in range(11)]
    for date_s in dates_s:
        size_bytes = backups.make(store, date_s).size_bytes

    def kept():
        return [dates_s.index(backup.made_s) for backup in backups.here.backups()]

    assert kept() == [1, 3, *range(5, 15)]
    backups.here.rotate(3 * size_bytes)
    assert kept() == [1, 3, 14]
    backups.here.rotate(1)
    assert kept() == [14]


def test_rotation_spares_the_last_sound_backup_and_the_last_before_a_loss(tmp_path):
    backups = Backups(tmp_path)
    with Store(tmp_path) as store:
        end_phase(store)
        fullest = backups.make(store, DATE_S)
    (tmp_path / STORE_NAME).unlink()
    with Store(tmp_path) as store:
        store.blocks.add("rig1", block(1))
        sound = [backups.make(store, DATE_S + day * DAY_S) for day in (1, 2)][-1]
    flip(store.path, block(1))
    with Store(tmp_path) as store:
        keeper = Keeper(store)
        latest = [keeper.make() for _ in range(2)][-1]
        assert "damaged blocks" in keeper.problems()[0].render()
        backups.accept(store)
        assert keeper.problems() == []
    backups.here.rotate(3 * latest.size_bytes)
    assert backups.here.backups() == [fullest, sound, latest]
    backups.here.rotate(1)
    assert backups.here.backups() == [fullest, sound, latest]


def test_rotation_spares_a_backup_that_was_worked_in(store):
    end_phase(store)
    backups = Backups(store.path.parent)
    only_read, worked_in, added_to, latest = (backups.make(store, DATE_S) for _ in range(4))
    assert main(["list", "--data", str(only_read.folder)]) == 0
    with Store(worked_in.folder) as other:
        end_phase(other)
    (added_to.folder / "informe.pdf").touch()
    backups.here.rotate(1)
    kept = [backup.folder for backup in backups.here.backups()]
    assert kept == [worked_in.folder, added_to.folder, latest.folder]


def test_a_stick_that_was_unplugged_gets_the_latest_when_it_is_back(store, tmp_path, capsys):
    (stick := tmp_path / "stick").mkdir()
    assert main(["backup", "--second", str(stick), "--data", str(store.path.parent)]) == 0
    keeper = Keeper(store)
    # As on Linux, its mount point stays behind.
    stick.rename(tmp_path / "pocket")
    stick.mkdir()
    test = end_phase(store)
    keeper.look()
    assert [problem.key for problem in keeper.problems()] == ["backups.unplugged"]
    stick.rmdir()
    (tmp_path / "pocket").rename(stick)
    keeper.look()
    assert keeper.problems() == []
    assert [ids(backup.folder) for backup in keeper.backups.second.backups()] == [[], [test.id]]


def test_a_full_disk_is_told_of_and_leaves_nothing(store, monkeypatch):
    end_phase(store)
    full = shutil.disk_usage(store.path)._replace(free=1000)
    monkeypatch.setattr(shutil, "disk_usage", lambda _: full)
    (keeper := Keeper(store)).look()
    assert "is full" in keeper.problems()[0].render()
    assert list(keeper.backups.here.folder.iterdir()) == []


@pytest.mark.parametrize("state", ["sound", "garbage", "absent"])
def test_a_restore_keeps_what_it_replaces(tmp_path, capsys, state):
    with Store(data := tmp_path / "data") as store:
        first = end_phase(store)
        backup = Backups(data).make(store)
        second = end_phase(store)
    if state == "garbage":
        store.path.write_bytes(b"garbage" * 1000)
    elif state == "absent":
        store.path.unlink()
    assert main(["restore", "--json", "--data", str(data)]) == 0
    (listed,) = json.loads(capsys.readouterr().out)["backups"]
    assert main(["restore", listed["folder"], "--json", "--data", str(data)]) == 0
    kept = json.loads(capsys.readouterr().out)["kept"]
    with Store(data) as store:
        assert (store.tests.all(), store.loss()) == ([first], None)
    if state == "sound":
        assert ids(data / kept) == [second.id, first.id]
    elif state == "garbage":
        assert (data / kept / STORE_NAME).read_bytes() == b"garbage" * 1000
    assert ids(backup.folder) == [first.id]


def test_a_backup_that_has_gone_bad_is_restored_only_if_insisted_on(tmp_path):
    with Store(data := tmp_path / "data") as store:
        store.blocks.add("rig1", block(1))
        backup = Backups(data).make(store)
        test = end_phase(store)
    flip(backup.folder / STORE_NAME, block(1))
    with pytest.raises(InputError, match="damaged blocks"):
        restore_folder(data, backup.folder)
    assert ids(data) == [test.id]
    assert restore_folder(data, backup.folder, even_if_damaged=True).damage
    assert ids(data) == []


def test_the_command_restores_nothing_under_a_running_station(tmp_path, capsys):
    with Station(tmp_path) as station:
        backup = station.keeper.make()
        assert main(["restore", str(backup.folder), "--data", str(tmp_path)]) == 2
    assert "Use its console" in capsys.readouterr().err


@pytest.mark.parametrize("left", [".0a1b.partial/store.sqlite", "copy/.0a1b.partial"])
def test_what_a_killed_backup_leaves_is_refused(store, tmp_path, capsys, left):
    (tmp_path / left).parent.mkdir()
    store.backup(tmp_path / left)
    folder = str((tmp_path / left).parent)
    assert main(["list", "--data", folder]) == 2
    assert "interrupted" in capsys.readouterr().err
    assert main(["restore", folder, "--data", str(tmp_path / "other")]) == 2


@pytest.mark.skipif(not hasattr(os, "fork"), reason="this system cannot fork")
def test_kills_during_backups_and_restores_leave_a_whole_store():
    # In a process of its own, since forking one that has threads is not safe.
    done = subprocess.run(
        [sys.executable, "-m", damage.__name__, "0", "4"], cwd=ROOT, capture_output=True, check=True
    )
    assert json.loads(done.stdout)["kills"] == {"whole": 4, "not whole": 0}
