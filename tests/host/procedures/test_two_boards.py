"""The real firmware on two boards with one name, which push each other off the broker."""

from contextlib import ExitStack

import pytest

from shared_calc import InputError
from stoverig._rigs.boards import rig_settings
from stoverig._simulator import SimulatedRig, VirtualClock
from tests.support.guided_bench import COLD, Bench

EMPTY = f"{COLD}.vessels.0.tare_g"


@pytest.fixture
def bench(tmp_path):
    with ExitStack() as parts:
        yield Bench(parts, tmp_path / "field")


def second_board(bench):
    """Its own clock keeps it from moving the laptop's, so it is run for as long as the first."""
    settings = rig_settings("pico-w", water_probes=1)
    board = SimulatedRig(bench.station, VirtualClock(), settings=settings, name="one", seed=2)
    bench.rig.network.hang_up(tell=True)
    bench.parts.enter_context(board).wait_until_online()
    board.command("set_calibration", channel="scale_counts", points=bench.rig.scale_points())
    return board


def run_both(bench, board, seconds):
    for _ in range(0, seconds, 10):
        for speaking, silent in ((bench.rig, board), (board, bench.rig)):
            silent.network.hang_up(tell=True)
            speaking.run(10)
            bench.guide.catch_up()


def test_the_other_boards_weight_is_refused_and_the_tests_own_is_taken(bench):
    operator = bench.begin(until=EMPTY)
    board = second_board(bench)
    run_both(bench, board, 20)
    assert [problem.key for problem in bench.station.collector.problems()] == ["link.namesakes"]
    with pytest.raises(InputError, match="Two rigs"):
        bench.begin()

    board.act("set", scale_counts=900)
    assert operator.press("capture")
    board.run(20)
    assert operator.step.id == EMPTY
    assert "another rig that is also named one" in str(operator.step.problem)

    board.network.hang_up(tell=True)
    bench.rig.run(10)
    assert bench.weigh(operator, 500).id != EMPTY
    assert bench.record(operator)["replicates"][0]["cold"]["vessels"][0]["tare_g"] == pytest.approx(
        500, abs=2
    )


def test_a_board_that_was_flashed_again_weighs_with_no_alarm(bench):
    operator = bench.begin(until=EMPTY)
    bench.swap_board()
    assert bench.weigh(operator, 500).id != EMPTY
    assert bench.station.collector.problems() == []
