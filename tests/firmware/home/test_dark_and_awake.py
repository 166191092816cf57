"""The flashed home kit on the simulated board."""

import pytest

from stoverig._base.wire_format import wire
from tests.support.micropython import needs_micropython

MINUTE_MS = 60_000
PICO_W_BLOCKS = 212


def wake(site):
    site.rig.run(3)
    site.rig.press_button(2)
    site.catch_up()


def is_dark(rig):
    return not rig.inspect()["radio"] and not rig.panel()["led"]


def dark_rows(site, channel):
    blocks = [block for block in site.blocks() if block.period_ms == MINUTE_MS and block.rows]
    return {
        (block.boot, ms): value
        for block in blocks
        for ms, value in zip(block.times_ms, block.columns[channel], strict=True)
    }


@pytest.mark.parametrize("board", ["pico-w", "esp32"])
def test_it_keeps_a_row_a_minute_unseen_and_a_cut_costs_only_the_open_block(home, board):
    # The ticks wrap in the fifth minute.
    site = home(board, ticks_ms=2**30 - 270_000, params={"stove1_c": 80})
    rig = site.rig
    rig.run(930)
    rig.cut_power(5)
    # A child holds the button as the power returns.
    rig.run(2)
    rig.press_button(30)
    rig.run(200)
    assert is_dark(rig)
    assert (rig.panel()["flashes"], rig.network.connections) == (0, 0)
    assert rig.inspect()["processor_hz"] < 100e6
    wake(site)
    assert rig.panel()["led"]
    assert rig.inspect()["processor_hz"] > 100e6
    rows = dark_rows(site, "stove1_c")
    kept = [(1, n * MINUTE_MS) for n in range(1, 11)] + [(2, n * MINUTE_MS) for n in (1, 2, 3)]
    assert list(rows) == kept
    assert list(rows.values()) == pytest.approx([80] * 13, abs=0.6)
    assert not site.events("thinning", "phase_started")


def test_a_supply_that_fails_again_and_again_costs_no_flash(home):
    site = home()
    for _ in range(5):
        site.rig.run(50)
        site.rig.cut_power(1)
    site.rig.run(70)
    site.rig.cut_power(1)
    wake(site)
    for kind in ("boot", "clock"):
        assert sorted({event.at.boot for event in site.events(kind)}) == [6, 7]


@needs_micropython
def test_a_flash_with_less_than_nothing_free_takes_no_samples_and_still_uploads(home):
    roomy = home(flash_bytes=PICO_W_BLOCKS * 4096)
    wake(roomy)
    taken_blocks = PICO_W_BLOCKS - roomy.status()["free_bytes"] // 4096
    roomy.__exit__()
    site = home(flash_bytes=(taken_blocks - 3) * 4096, name="full")
    site.rig.run(200)
    wake(site)
    assert site.status()["free_bytes"] <= 0
    assert [event.data["period_ms"] for event in site.events("thinning")] == [0]
    assert len(dark_rows(site, "stove1_c")) <= 1


def test_a_sample_outvotes_a_knock_and_believes_no_lone_reading(home):
    site = home()
    rig = site.rig
    rig.run(59)
    rig.act("set", holder1_counts=9000)
    rig.run(1)
    rig.act("set", holder1_counts=0)
    rig.run(57)
    rig.inject("stove1_c", "absent", 2.5)
    rig.run(10)
    wake(site)
    assert list(dark_rows(site, "holder1_counts").values()) == pytest.approx([84_000] * 2, abs=99)
    assert dark_rows(site, "stove1_c")[1, 2 * MINUTE_MS] == "no_chip"


@pytest.mark.parametrize(("second_c", "kept"), [(24, 22), (300, "no_chip"), (-40, "no_chip")])
def test_beside_a_fault_two_readings_must_agree(home, second_c, kept):
    site = home(params={"stove1_c": 20}, kit={"stove_probes": 1, "holders": 0})
    rig = site.rig
    rig.run(57)
    rig.inject("stove1_c", "absent", 1.5)
    rig.run(3)
    rig.act("set", stove1_c=second_c)
    rig.run(2)
    wake(site)
    assert dark_rows(site, "stove1_c")[1, MINUTE_MS] == pytest.approx(kept, abs=0.6)


def test_the_load_cell_has_power_for_four_seconds_a_minute(home):
    rig = home().rig
    rig.run(605)
    assert rig.powered_down_s("holder1_counts") == pytest.approx(600 * 56 / 60, abs=10)


def test_it_goes_dark_by_itself_and_wakes_again(home):
    site = home()
    rig = site.rig
    for connections in (1, 2):
        rig.run(3)
        rig.press_button(2)
        rig.run(60)
        assert (rig.network.connections, site.status()["period_ms"]) == (connections, 1000)
        rig.run(250)
        assert is_dark(rig)
        assert rig.inspect()["sockets"] == 0
    assert rig.inspect()["boots"] == 1


def test_with_no_laptop_it_blinks_gives_up_and_spends_no_flash_on_quick_rows(home):
    site = home()
    rig = site.rig
    site.stop_laptop()
    rig.run(3)
    rig.press_button(2)
    rig.run(170)
    assert rig.inspect()["radio"]
    assert rig.panel()["flashes"] > 100
    rig.run(15)
    assert is_dark(rig)
    assert rig.inspect()["sockets"] == 0
    site.start_laptop()
    woken_ms = rig.now_s * 1000
    wake(site)
    assert all(b.start_ms > woken_ms for b in site.blocks() if b.period_ms == 1000)


def test_a_cable_needs_no_radio_and_a_host_that_takes_nothing_gets_no_quick_rows(home):
    site = home()
    rig, decoder, periods_ms = site.rig, wire.FrameDecoder(), []
    for _ in range(14):
        rig.write_usb(wire.encode_frame("ack", wire.encode_ack(0, [])))
        rig.run(5)
        statuses = [body for kind, body in decoder.feed(rig.read_usb()) if kind == "status"]
        periods_ms += [wire.decode_message(body)["period_ms"] for body in statuses]
        assert is_dark(rig)
    assert (periods_ms[0], periods_ms[-1]) == (1000, MINUTE_MS)


def test_after_three_failed_starts_it_waits_in_the_dark_and_then_goes_on(home):
    site = home()
    rig = site.rig
    for _ in range(3):
        rig.run(10)
        rig.hang(9)
    rig.run(60)
    assert is_dark(rig)
    assert rig.inspect()["boots"] == 4
    rig.run(1900)
    wake(site)
    assert site.events("boot")[-1].data["crash"] == "watchdog"
    assert (4, MINUTE_MS) in dark_rows(site, "stove1_c")


def test_maintenance_is_answered_and_does_not_last_a_month(home):
    site = home()
    wake(site)
    assert site.rig.command("maintenance")["ok"]
    site.rig.run(10)
    assert is_dark(site.rig)
    site.rig.run(1800)
    wake(site)
    assert site.status()["boot"] == 2


def test_a_phase_of_another_kit_only_labels_the_rows(home):
    site = home()
    wake(site)
    keys = {"mode": "boil", "channels": ["stove1_c"], "params": {"boiling_point_c": 90}}
    assert site.rig.command("start_phase", label="a", **keys)["ok"]
    site.catch_up()
    assert (site.status()["phase"], site.status()["boot"]) == ("a", 1)
