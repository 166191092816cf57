"""The firmware in little memory, in memory that is in pieces, and when an allocation fails."""

import inspect
import json
import random
import sys

import pytest

from stoverig._rigs.boards import rig_settings
from tests.support.firmware import Core, firmware_on_virtual_clock, pass_time
from tests.support.micropython import needs_micropython
from tests.support.rig import Site, small_kit

# On the desktop, this leaves the largest kit about as little to spare as 112 KB does on a board.
HEAP_BYTES = 158_000
LARGEST_PIECE_BYTES = 2048
NOTE = json.dumps([1, "max31855", "ice_and_boil", True, "Técnica de ejemplo", "x" * 150])
DATE = "2026-01-02T03:04:05+00:00 a1b2c3"


def run_a_day(site, phase_s):
    """Calibrate everything, weigh, and run each of the kit's phases."""
    rig = site.rig
    channels = list(rig.command("selftest")["selftest"]["drivers"])
    (scale,) = (name for name in channels if name.endswith("_counts"))
    for name in channels:
        if name.endswith("_c") or name == scale:
            points = rig.scale_points(scale) if name == scale else [[0.012, 0], [87.987, 87.993]]
            assert rig.command(
                "set_calibration", channel=name, points=points, date=DATE, note=NOTE
            )["ok"]
    water = sorted(name for name in channels if name.startswith("water"))
    params = {"charge_g": 4000, "boiling_point_c": 90}
    for mode in ("boil", "simmer") if water else ("preburn", "heater_run"):
        assert rig.command("start_phase", label=mode, mode=mode, channels=water, params=params)[
            "ok"
        ]
        assert rig.command("capture", channel=scale, tolerance_g=20)["ok"]
        rig.run(phase_s)
    assert rig.command("get_calibration", channel="air_c")["calibration"]["note"] == NOTE
    assert list(site.assert_each_second_stored_once()) == [1]
    assert len(site.events("weight")) == 2
    return rig.command("selftest")["selftest"]


@needs_micropython
@pytest.mark.parametrize("kit", ["emissions", "heater"])
def test_a_day_fits_in_the_heap_that_an_esp32_has_left(tmp_path, kit):
    with Site(tmp_path, settings=rig_settings("esp32", kit)) as site:
        site.rig.limit_heap(HEAP_BYTES)
        site.rig.wait_until_online()
        run_a_day(site, 20)


@needs_micropython
def test_once_started_it_needs_no_large_piece_of_memory(tmp_path):
    with Site(tmp_path, settings=rig_settings("pico-w", "heater")) as site:
        site.rig.wait_until_online()
        site.rig.limit_heap(150_000, LARGEST_PIECE_BYTES)
        report = run_a_day(site, 250)
        assert report["failed_allocations"] == 0
        assert report["largest_piece_bytes"] < 2 * LARGEST_PIECE_BYTES
        # So the state has been saved, with all its calibrations.
        assert sum(map(len, site.raw_blocks())) > 16_384


@needs_micropython
def test_seconds_with_no_room_to_open_a_file_cost_no_row_and_no_command(tmp_path):
    with Site(tmp_path) as site:
        rig = site.rig
        rig.run(18)
        pending = site.station.collector.send(rig.name, "start_phase", label="a", mode="record")
        rig.limit_heap(30_000, 512)
        rig.run(8)
        assert not pending.reply
        rig.limit_heap(None)
        assert rig.run(30, lambda: pending.reply)
        assert list(site.assert_each_second_stored_once()) == [1]
        assert len(site.events("phase_started")) == 1
        assert rig.command("selftest")["selftest"]["failed_allocations"] > 0


@needs_micropython
def test_a_board_with_too_little_memory_stops_restarting_and_says_why(tmp_path):
    with Site(tmp_path) as site:
        rig = site.rig
        rig.limit_heap(85_000)
        rig.run(120)
        assert [rig.inspect()[key] for key in ("state", "boots")] == ["repl", 4]
        assert b"stopped after 3 failed starts: MemoryError" in rig.read_usb()
        rig.limit_heap(None)
        rig.cut_power(1)
        rig.run(15)
        assert site.events("boot")[-1].data["crash"].startswith("MemoryError")


class FailingCalls:
    """Makes one in so many of the calls within these functions fail for want of memory."""

    WITHIN = ("_take_sample", "answer")
    # These allocate nothing on a board, though what they call may.
    SPARED = ("ms", "ticks_ms", "add_row", "_keep", "is_overflowing", "_sync")

    def __init__(self, one_in, seed):
        self.count = 0
        self._one_in, self._random = one_in, random.Random(seed)

    def __enter__(self):
        self._tracer = sys.gettrace()
        self.arm()
        return self

    def __exit__(self, *_):
        sys.settrace(self._tracer)

    def arm(self):
        """Python stops tracing after each failure."""
        sys.settrace(self._on_call)

    def _on_call(self, frame, event, argument):
        if self._random.randrange(self._one_in) or frame.f_code.co_name in self.SPARED:
            return
        # An earlier test's task, which is being cleared away.
        if frame.f_code.co_flags & inspect.CO_COROUTINE:
            return
        if "rig" not in frame.f_code.co_filename and "onboard" not in frame.f_code.co_filename:
            return
        while frame := frame.f_back:
            if frame.f_code.co_name in self.WITHIN:
                self.count += 1
                raise MemoryError


@pytest.mark.parametrize("seed", range(6))
def test_wherever_an_allocation_fails_each_row_and_event_is_journalled_once(tmp_path, seed):
    def command(name, **keys):
        """Repeated until it is answered, as a host does."""
        payload = core.message(name, **keys)
        while True:
            failing.arm()
            try:
                return core.deliver(payload)
            except MemoryError:
                pass_time(1)

    def hold(seconds, **values):
        for _ in range(seconds):
            failing.arm()
            core.hold(1, **values)

    with firmware_on_virtual_clock() as load:
        core = Core(load, tmp_path, water1_c=20, scale_counts=1000)
        with FailingCalls(one_in=60, seed=seed) as failing:
            points = [[0, 0], [1000, 100]]
            assert command("set_calibration", channel="scale_counts", points=points, note="n")["ok"]
            boil = {"channels": ["water1_c"], "params": {"boiling_point_c": 90}}
            assert command("start_phase", label="a", mode="boil", **boil)["ok"]
            assert command("capture", label="pot")["ok"]
            for temp_c in range(40, 181):
                hold(1, water1_c=temp_c / 2)
            hold(30)
        core.hold(100)
        assert failing.count > 20
        times_ms = [ms for block in core.blocks() for ms in block.times_ms]
        assert times_ms == list(range(1000, times_ms[-1] + 1, 1000))
        # A weighing gives way if failures keep coming, and says so.
        (outcome,) = core.events("weight", "weight_failed")
        assert outcome.get("mass_g", outcome.get("cause")) in (100, "no_memory")
        kinds = ("calibration", "phase_started", "weighing", "boil")
        assert sorted(event["kind"] for event in core.events(*kinds)) == sorted(kinds)
        state = core.rig.state.to_save()
        core.boot()
        assert core.rig.state.to_save() | {"boot": 1} == state


def _no_room(*_):
    raise MemoryError


def test_a_phase_with_no_room_for_its_detectors_does_not_keep_the_rig_from_starting(tmp_path):
    with firmware_on_virtual_clock() as load:
        core = Core(load, tmp_path, water1_c=20)
        assert core.command("start_phase", label="a", mode="record")["ok"]
        load("core").open_mode = _no_room
        core.boot()
        core.hold(20)
        assert core.command("end_phase")["ok"]
        assert sum(block.rows for block in core.blocks() if block.boot == 2) == 24


def test_with_no_room_for_a_phases_detectors_co_is_watched_and_a_weighing_gives_way(tmp_path):
    with firmware_on_virtual_clock() as load:
        core = Core(load, tmp_path, water1_c=20, co_ppm=0, scale_counts=1000)
        assert core.command("set_calibration", channel="scale_counts", points=[[0, 0], [10, 1]])[
            "ok"
        ]
        core.hold(2)
        assert core.command("capture", wait_for_change=True)["ok"]
        module = load("core")
        open_mode, module.open_mode = module.open_mode, _no_room
        boil = {"channels": ["water1_c"], "params": {"boiling_point_c": 90}}
        assert core.command("start_phase", label="a", mode="boil", **boil)["ok"]
        core.hold(20, co_ppm=200)
        assert len(core.events("co_high")) == 1
        assert [event["cause"] for event in core.events("weight_failed")] == ["no_memory"]
        module.open_mode = open_mode
        core.ramp("water1_c", 90, 140)
        core.hold(20)
        assert len(core.events("boil")) == 1


@needs_micropython
def test_only_the_code_in_use_stays_loaded(tmp_path):
    with Site(tmp_path, settings=small_kit()) as site:
        site.rig.wait_until_online()
        for mode in ("boil", "simmer"):
            site.rig.command("start_phase", label=mode, mode=mode, channels=["water1_c"])
        loaded = {name.rpartition(".")[2] for name in site.rig.inspect()["modules"]}
    assert {"simmer", "max31855"} <= loaded
    assert not {"heater", "hx711", "water", "thermocouple", "startup", "orders", "cable"} & loaded
