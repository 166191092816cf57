"""What goes wrong in a long test must give the right number, or say that it cannot."""

from contextlib import ExitStack

import pytest

from stoverig._procedures import record_of
from stoverig._reports.exchange import export_test, import_test
from stoverig._rigs.selftest import run_selftest
from stoverig._store import Store
from tests.support.guided import WBT_ANSWERS, Operator, at
from tests.support.guided_bench import COLD, Bench

HOT, TARE = "replicates.0.hot", "replicates.0.tare"
EMPTY = f"{COLD}.vessels.0.tare_g"
ANSWERS = WBT_ANSWERS | {path.replace(COLD, HOT): typed for path, typed in WBT_ANSWERS.items()}


@pytest.fixture
def bench(tmp_path):
    with ExitStack() as parts:
        yield Bench(parts, tmp_path / "field")


def value(bench, operator, path):
    """From the record, which must be the same after an export and an import."""
    record, file = bench.record(operator), bench.folder.with_name("test.zip")
    export_test(bench.station.store, operator.id, file)
    with Store(bench.folder.with_name("office")) as office:
        import_test(office, file)
        assert record_of(office, operator.id) == record
    return at(record, path)


def burn(bench, operator, seconds=40):
    operator.press("start")
    bench.run(operator, seconds)
    operator.press("end")
    bench.run(operator, 10)


def tared_under_a_pad(bench):
    operator = bench.begin(until=TARE)
    bench.weigh(operator, 300)
    operator.press("skip")
    return operator


def test_a_scale_calibrated_again_is_tared_again(bench):
    operator = tared_under_a_pad(bench)
    points = [[raw, 1.001 * grams] for raw, grams in bench.rig.scale_points()]
    bench.rig.command("set_calibration", channel="scale_counts", points=points)
    step = bench.weigh(operator, 1100)
    assert step.id == TARE
    assert "calibration has changed" in str(step.problem)
    assert bench.weigh(operator, 300).id == EMPTY
    bench.weigh(operator, 1100)
    assert value(bench, operator, EMPTY) == pytest.approx(801, abs=1)


def test_a_reboot_between_tare_and_weighing_changes_nothing(bench):
    operator = tared_under_a_pad(bench)
    bench.rig.cut_power(5)
    bench.run(operator, 30)
    bench.weigh(operator, 1100)
    assert value(bench, operator, EMPTY) == pytest.approx(800, abs=1)


def test_with_the_tare_skipped_another_tests_tare_moves_no_weight(bench):
    operator = bench.begin(until=EMPTY)
    bench.weigh(operator, 800)
    bench.weigh(bench.begin(until=TARE), 300)
    bench.weigh(operator, 5800)
    assert value(bench, operator, EMPTY) == pytest.approx(800, abs=1)
    (gross,) = operator.guide.values(operator.id, f"{COLD}.vessels.0.gross_g.0")
    assert gross.value == pytest.approx(5800, abs=1)


def test_a_load_left_on_the_scale_is_taken_only_when_asked_twice(bench):
    operator = bench.begin(until=f"{COLD}.vessels.0.gross_g.0")
    bench.weigh(operator, 5800)
    assert "has not been changed" in str(bench.weigh(operator, 5800).problem)
    assert bench.weigh(operator, 5800).id == f"{COLD}.place"


def test_another_load_of_the_same_mass_is_taken_at_once(bench):
    operator = bench.begin(until=f"{COLD}.vessels.0.gross_g.0")
    bench.weigh(operator, 5800)
    bench.rig.act("set", scale_counts=0)
    bench.rig.run(4)
    assert bench.weigh(operator, 5800).id == f"{COLD}.place"


def test_a_load_that_was_added_to_is_taken_at_once(bench):
    operator = bench.begin(until=f"{COLD}.vessels.0.gross_g.0")
    bench.weigh(operator, 5800)
    assert bench.weigh(operator, 6050).id == f"{COLD}.place"


def test_a_request_that_reaches_the_rig_after_the_laptop_slept_takes_no_weight(bench):
    operator = bench.begin(until=EMPTY)
    bench.rig.network.station = None
    bench.rig.network.hang_up()
    operator.press("capture")
    bench.rig.run(400)
    bench.rig.act("set", scale_counts=3000)
    bench.rig.network.station = bench.station
    bench.rig.run(120)
    assert bench.station.store.blocks.events_of_kind("one", "weight")
    assert (operator.step.id, operator.step.state) == (EMPTY, "open")
    assert bench.weigh(operator, 800).id == f"{COLD}.vessels.0.gross_g.0"


def test_wild_values_during_the_tare_reach_no_weight(bench):
    operator = bench.begin(until=TARE)
    bench.rig.act("set", scale_counts=300)
    operator.press("capture")
    for _ in range(3):
        bench.rig.inject("scale_counts", "outlier", 1)
        bench.rig.run(2)
    bench.run(operator, 20)
    operator.press("skip")
    bench.weigh(operator, 1100)
    assert value(bench, operator, EMPTY) == pytest.approx(800, abs=1)


@pytest.mark.parametrize("fault", ["saturated_high", "saturated_low", "dout_low"])
def test_a_scale_at_its_extreme_codes_refuses_the_tare(bench, fault):
    operator = bench.begin(until=TARE)
    bench.rig.inject("scale_counts", fault, 60)
    operator.press("capture")
    step = bench.run(operator, 40)
    assert (step.id, step.state) == (TARE, "open")
    assert "gives no readings" in str(step.problem)
    assert operator.advice("alarm")


def test_an_uncalibrated_scale_says_so_and_the_weight_can_be_typed(bench):
    bench.rig.command("set_calibration", channel="scale_counts", points=[])
    operator = bench.begin(until=EMPTY)
    assert "not calibrated" in str(bench.weigh(operator, 800).problem)
    operator.type("800")
    assert value(bench, operator, EMPTY) == 800


def test_a_corrected_tray_corrects_the_char_that_was_weighed_in_it(bench):
    tray, char = "replicates.0._tray_g", f"{COLD}.char_g"
    operator = bench.begin(until=tray)
    operator.type("108")
    operator.go_to(COLD, ANSWERS)
    burn(bench, operator)
    operator.go_to(char, ANSWERS)
    bench.weigh(operator, 200)
    operator.guide.enter(operator.id, {tray: "180"}, why="digits swapped")
    assert value(bench, operator, char) == pytest.approx(20, abs=1)


def test_a_phase_keeps_its_vessel_when_the_one_before_is_done_again_with_another(bench):
    operator = bench.begin()
    burn(bench, operator)
    operator.go_to(HOT, ANSWERS)
    burn(bench, operator)
    operator.guide.enter(operator.id, {EMPTY: "810"}, why="misread")
    assert value(bench, operator, f"{HOT}.vessels.0.tare_g") == 810
    operator.guide.void(operator.id, COLD, "the pot leaked")
    assert operator.step.id == EMPTY
    operator.type("1200")
    assert value(bench, operator, f"{HOT}.vessels.0.tare_g") == 810


def test_a_probe_put_in_late_gives_no_start_temperature(bench):
    operator = bench.begin()
    operator.press("start")
    bench.rig.run(30)
    bench.heat(92, 8)
    bench.run(operator, 60)
    operator.press("end")
    bench.run(operator, 10)
    operator.go_to(f"{COLD}.lacking", ANSWERS)
    assert [f.path for f in operator.step.actions[0].fields] == [f"{COLD}.vessels.0.water_c.0"]


@pytest.mark.parametrize("by_s", [3600, -3600])
def test_a_clock_set_during_a_phase_moves_neither_its_length_nor_a_marked_boil(bench, by_s):
    operator = bench.begin("plancha")
    operator.press("start")
    bench.run(operator, 60)
    bench.clock.now_s += by_s
    bench.run(operator, 60)
    assert operator.step.elapsed_s == pytest.approx(120, abs=2)
    operator.press("boil", {"channel": "water1_c"})
    operator.press("end")
    bench.run(operator, 10)
    phase = value(bench, operator, COLD)
    assert phase["duration_min"] == pytest.approx(2, abs=0.03)
    assert phase["vessels"][0]["boil_min"] == pytest.approx(2, abs=0.03)


def test_a_laptop_that_sleeps_through_a_boil_and_a_reboot_loses_nothing_else(bench):
    operator = bench.begin("plancha")
    operator.press("start")
    bench.heat(100, 160)
    bench.run(operator, 20)
    bench.stop_host()
    bench.rig.run(60)
    bench.rig.cut_power(10)
    bench.rig.run(120)
    bench.restart_host(operator)
    bench.run(operator, 90)
    operator.press("end")
    bench.run(operator, 10)
    assert value(bench, operator, f"{COLD}.vessels.0.boil_min") * 60 == pytest.approx(159, abs=4)
    assert [gap["cause"] for gap in bench.record(operator)["gaps"]] == ["power"]


def test_a_rig_that_has_lost_a_calibration_is_not_credited_with_it(bench):
    bench.calibrate_probe()
    operator = bench.begin()
    assert not operator.advice("warn")
    burn(bench, operator)
    assert "calibrated_on" in value(bench, operator, "instruments.water_probe")
    bench.swap_board()
    operator.go_to(HOT, ANSWERS)
    assert "self-test" in operator.advice("warn")
    burn(bench, operator)
    assert "calibrated_on" not in value(bench, operator, "instruments.water_probe")


def test_a_board_changed_before_the_first_phase_is_warned_of_until_it_is_restored(bench):
    bench.calibrate_probe()
    operator = bench.begin()
    bench.swap_board()
    assert "self-test" in operator.advice("warn")
    run_selftest(bench.connection())
    assert not operator.advice("warn")


def test_a_test_begins_by_restoring_the_calibrations_of_a_new_board(bench):
    bench.calibrate_probe()
    bench.swap_board()
    operator = bench.begin()
    burn(bench, operator)
    assert value(bench, operator, f"{COLD}.vessels.0.water_c") == pytest.approx([21, 21], abs=0.3)
    with pytest.raises(TypeError, match="Connection"):
        bench.guide.start("wbt", "one")


def test_an_imported_test_can_be_carried_on_with_its_rig(bench, tmp_path):
    first = bench.begin()
    export_test(bench.station.store, first.id, tmp_path / "morning.zip")
    bench.stop_host()
    access = bench.folder / "access"
    bench.folder = tmp_path / "spare"
    bench.folder.mkdir()
    access.rename(bench.folder / "access")
    operator = Operator(None, first.id)
    bench.restart_host(operator)
    import_test(bench.station.store, tmp_path / "morning.zip")
    bench.run(operator, 60)
    burn(bench, operator)
    assert bench.weigh(operator, 5600).id == f"{COLD}.fuel_g.1"
    assert value(bench, operator, f"{COLD}.duration_min") == pytest.approx(40 / 60, abs=0.03)
