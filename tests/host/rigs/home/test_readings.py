"""A stay's readings: their bounds, their calibration, and the file that they are saved as."""

import json
import sqlite3
from contextlib import closing

import pytest

from shared_calc import InputError
from stoverig._cli.main import main
from stoverig._rigs.home.stays import collect, stays_of
from stoverig._rigs.home.table import read_table, table_of
from stoverig._rigs.home.table_opening import is_table
from stoverig._store import Store
from tests.support.home import NOW_S, RIG, event, hours, keys, used_kg


def test_two_homes_and_the_road_between_do_not_mix_and_outlast_a_backup(left, tmp_path):
    hours(left, 1, 0, 9000, 8000)
    collect(left.store, RIG, left.status(1, 7190))
    hours(left, 1, 7200, 6000, 5000)
    left.leave(1, 14_400, "H2")
    hours(left, 1, 14_400, 4000, 3500)
    assert [used_kg(left.read(number)) for number in (1, 2)] == pytest.approx([1, 0.5])
    assert (keys(left.read(1)), keys(left.read(2))) == ([], ["not_collected"])
    (tmp_path / "copy").mkdir()
    left.store.backup(tmp_path / "copy" / "store.sqlite")
    with Store(tmp_path / "copy") as copy:
        assert [stay.home for stay in stays_of(copy, RIG)] == ["H1", "H2"]


def test_a_rig_that_was_taken_down_earlier_is_cut_there(left):
    hours(left, 1, 0, 9000, 8000, 6000)
    left.store.clock.now_s += 10_800
    with pytest.raises(InputError, match="still to come"):
        collect(left.store, RIG, None, NOW_S + 20_000)
    collect(left.store, RIG, left.status(1, 10_800), NOW_S + 7000)
    assert (used_kg(left.read()), keys(left.read())) == (pytest.approx(1), ["cut_at"])


def test_a_laptop_whose_date_went_back_cannot_empty_a_stay(left):
    hours(left, 1, 0, 9000, 8000)
    left.store.clock.now_s -= 86_400
    with pytest.raises(InputError, match="earlier than when the rig was left"):
        collect(left.store, RIG, None)
    collect(left.store, RIG, left.status(1, 7190))
    assert used_kg(left.read()) == pytest.approx(1)


def test_an_uncalibrated_holder_gives_no_kg_and_says_why(journal):
    journal.leave(1, 0)
    hours(journal, 1, 0, 9000, 8000)
    assert used_kg(journal.read()) is None
    assert "not_calibrated" in keys(journal.read())


def test_a_new_tare_and_calibration_are_not_fuel(left):
    hours(left, 1, 0, 9000)
    tare = event("tare", 3600, channel="holder1_counts", tare_g=2000, mass_g=2000)
    left.write(1, 3600, (), [tare])
    hours(left, 1, 3600, 9000, 8000)
    left.write(1, 10_800, [0] * 7 + [20_000] * 7 + [5000] * 6)
    left.calibrate(1, 12_000, [[1500, 0], [21_500, 20_000]])
    hours(left, 1, 12_060, 8000, 7500)
    assert used_kg(left.read()) == pytest.approx(1.5)
    assert "recalibrated" in keys(left.read())


def test_blocks_that_are_still_on_the_rig_are_awaited(left):
    for seq in range(5):
        left.write(1, 600 * seq, is_sent=seq in (0, 2))
    collect(left.store, RIG, left.status(1, 3000))
    counts = {note.key: note.params["count"] for note in left.read().notes}
    assert counts == {"homes.awaited": 2, "homes.blocks_lost": 1}


def test_a_damaged_note_refuses_the_rig_rather_than_mix_its_homes(left):
    with closing(sqlite3.connect(left.store.path)) as other, other:
        other.execute("DELETE FROM calibrations WHERE channel = 'left'")
    with pytest.raises(InputError, match="damaged"):
        stays_of(left.store, RIG)


def test_saved_readings_give_the_same_stretches_and_a_spoilt_line_is_named(left, tmp_path):
    hours(left, 1, 0, 9000, 8000)
    hours(left, 2, 0, 7000, "timeout")
    readings, file = left.read(), tmp_path / "saved.csv"
    file.write_bytes(table_of(readings))
    assert is_table(file)
    assert [stretch.start is None for stretch in readings.stretches()] == [False, True]
    assert read_table(file).stretches() == readings.stretches()
    file.write_bytes(table_of(readings).replace(b",8.0", b",nan", 1))
    with pytest.raises(InputError, match="line 62"):
        read_table(file)


def test_the_command_takes_a_rigs_name_and_its_file_gives_the_same_figures(left, tmp_path, capsys):
    def usage(*args):
        status = main(["usage", *map(str, args), "--json", "--lang", "en"])
        printed = capsys.readouterr()
        return printed.err if status else json.loads(printed.out)

    hours(left, 1, 0, 9000, 8000)
    hours(left, 2, 0, 7500, 7000)
    data, file = ["--data", tmp_path / "data"], tmp_path / "saved.csv"
    stored = usage(RIG, *data, "--readings", file)
    assert (stored["fuels"][0]["name"], stored["fuels"][0]["used_kg"]) == ("Leña", pytest.approx(2))
    assert "still in the home" in stored["notes"][0]
    assert usage(file) == stored | {"notes": stored["notes"][1:]}
    assert usage(RIG, *data, "--fuel", "holder1")["stoves"] == []
    assert "It has: Leña" in usage(RIG, *data, "--fuel", "Plancha")
    assert "no such stay" in usage(RIG, *data, "--stay", 2)
    assert "no rig called" in usage("other", *data)
    assert "saved.csv" in usage(RIG, *data, "--readings", file)
