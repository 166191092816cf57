import random

import pytest

from stoverig._store import Moment, RecordingGap, Span
from stoverig._store.boots import BootDate
from tests.support.link import JOURNAL, block


def at(seconds, boot=1, journal=JOURNAL):
    return Moment(journal, boot, round(seconds * 1000))


def fill(store, *blocks):
    return [store.blocks.add("rig1", raw) for raw in blocks]


def read(store, start, end):
    return store.recording(Span("rig1", start, end))


def date(store, boot, zero_s, journal=JOURNAL):
    store.boots.save(BootDate("rig1", journal, boot, zero_s, zero_s, 1))


def test_repeated_and_reordered_blocks_give_each_sample_once(store):
    outcomes = fill(store, block(3), block(1), block(3), block(2))
    assert outcomes == ["stored", "stored", "repeated", "stored"]
    store.blocks.add("rig2", block(2, water1_c=[99] * 10))
    recording = read(store, at(5), at(24))
    assert recording.values == {"water1_c": list(range(5, 25))}
    assert recording.times_s == list(range(20))
    assert (recording.gaps, recording.complete, recording.duration_s) == ([], True, 19)
    assert store.blocks.rigs() == ["rig1", "rig2"]


def test_other_content_under_one_number_is_kept_aside_and_shown(store):
    other = block(1, water1_c=[50] * 10)
    assert fill(store, block(1), other, other) == ["stored", "conflict", "conflict"]
    recording = read(store, at(0), at(9))
    assert (recording.values["water1_c"], recording.conflicts) == (list(range(10)), 1)
    assert store.blocks.conflicts(recording.span) == [other]


def test_a_number_used_again_after_a_reboot_loses_neither_block(store):
    fill(store, block(1), block(1, boot=2))
    assert len(read(store, at(0), at(9, boot=2)).times_s) == 20


@pytest.mark.parametrize("late", [1, 2, 3])
def test_a_span_has_not_arrived_while_any_of_its_blocks_is_out(store, late):
    fill(store, *(block(seq) for seq in (1, 2, 3, 4) if seq != late))
    waiting = read(store, at(5), at(25))
    assert not waiting.complete
    assert [gap.cause for gap in waiting.gaps] == ["other"]
    fill(store, block(late))
    assert read(store, at(5), at(25)).complete


def test_blocks_outside_a_span_are_not_waited_for(store):
    fill(store, block(1), block(50), block(51), block(60))
    assert read(store, at(492), at(505)).complete
    assert not read(store, at(492), at(700)).complete
    assert not read(store, at(592), None).complete


def test_the_block_with_the_closing_event_completes_a_phase(store):
    fill(store, block(1, events=[{"kind": "phase_ended", "ms": 9400}]))
    assert read(store, at(0), at(9.4)).complete
    assert not read(store, at(0), at(9.5)).complete


def test_blocks_that_the_rig_lost_are_a_gap_and_not_a_wait(store):
    damage = {"kind": "journal_damaged", "ms": 90_000, "first": 2, "last": 3}
    fill(store, block(1), block(4), block(10, events=[damage]))
    recording = read(store, at(0), at(35))
    assert recording.complete
    assert recording.gaps == [RecordingGap("other", at(9), at(30), 21, None, "not_received")]
    assert block(10, events=[damage]) in store.blocks.raw(recording.span)


def test_a_missing_reading_is_none_with_its_cause(store):
    water = [20, "open_probe", "open_probe", 21, 22]
    slow = [410, "not_due", 412, "not_due", 414]
    fill(store, block(1, water1_c=water, co2_ppm=slow, humidity_pct=["not_fitted"] * 5))
    recording = read(store, at(0), at(4))
    assert recording.values["water1_c"] == [20, None, None, 21, 22]
    assert recording.causes["water1_c"] == [None, "open_probe", "open_probe", None, None]
    assert recording.gaps == [RecordingGap("sensor", at(1), at(2), 2, "water1_c", "open_probe")]


def test_a_power_cut_takes_its_length_from_the_hosts_clock(store):
    fill(store, block(1), block(2, 3, boot=2))
    date(store, 1, 1000)
    date(store, 2, 1100)
    recording = read(store, at(5), at(6, boot=2))
    assert recording.times_s == [0, 1, 2, 3, 4, 98, 99, 100, 101]
    assert recording.gaps == [RecordingGap("power", at(9), at(3, boot=2), 94)]
    assert recording.duration_s == 101


@pytest.mark.parametrize("second_zero_s", [None, 900], ids=["never heard", "clock set back"])
def test_a_power_cut_that_nobody_timed_has_no_length(store, second_zero_s):
    fill(store, block(1), block(2, 3, boot=2))
    date(store, 1, 1000)
    if second_zero_s:
        date(store, 2, second_zero_s)
    recording = read(store, at(5), at(6, boot=2))
    assert recording.gaps == [RecordingGap("power", at(9), at(3, boot=2), None)]
    assert recording.duration_s is None
    assert recording.times_s == sorted(set(recording.times_s))


def test_an_unheard_boot_between_heard_ones_leaves_the_whole_length_known(store):
    fill(store, block(1), block(2, 0, boot=2), block(3, 0, boot=3))
    date(store, 1, 1000)
    date(store, 3, 1500)
    recording = read(store, at(0), at(5, boot=3))
    assert [gap.duration_s for gap in recording.gaps] == [None, None]
    assert recording.duration_s == 505
    assert recording.timeline.exact_seconds(at(5, boot=2)) is None
    assert store.boots.date_s("rig1", at(5, boot=2)) is None


def test_a_span_crosses_to_a_new_journal(store):
    fill(store, block(1, boot=5), block(1, journal=3))
    date(store, 5, 1000)
    date(store, 1, 1060, journal=3)
    recording = read(store, at(8, boot=5), at(1, journal=3))
    assert recording.times_s == [0, 1, 52, 53]
    assert ([gap.cause for gap in recording.gaps], recording.complete) == (["power"], True)


def test_thinned_samples_are_one_gap(store):
    fill(store, block(1), block(2, period_ms=5000), block(3, 60))
    assert read(store, at(0), at(65)).gaps == [RecordingGap("thinned", at(10), at(60), 50)]


def test_a_full_journal_is_a_thinned_gap(store):
    stop, go_on = (
        {"kind": "thinning", "ms": ms, "period_ms": p} for ms, p in [(9000, 0), (99_000, 1000)]
    )
    fill(store, block(1, events=[stop]), block(2, 100, events=[go_on]))
    assert read(store, at(0), at(105)).gaps == [RecordingGap("thinned", at(9), at(100), 91)]


def test_an_event_is_found_by_its_own_time_whatever_block_carries_it(store):
    plateau = {"kind": "plateau", "ms": 4000, "temp_c": 91.5}
    fill(store, block(1), block(2), block(13, events=[plateau]))
    recording = read(store, at(2), at(8))
    assert recording.events == [(at(4), "plateau", plateau)]
    assert list(store.blocks.raw(recording.span)) == [block(1), block(13, events=[plateau])]


def test_phases_are_listed_with_the_tests_that_use_them(store):
    marks = [("phase_started", 1), ("phase_ended", 4), ("phase_started", 4), ("phase_ended", 7)]
    events = [{"kind": kind, "ms": s * 1000} for kind, s in [*marks, ("phase_started", 8)]]
    fill(store, block(1, events=events))
    test = store.tests.create("wbt", "rig1")
    store.tests.use_span(test.id, Span("rig1", at(1), at(4)))
    assert [(p.span.start, p.span.end, p.tests) for p in store.blocks.phases("rig1")] == [
        (at(1), at(4), [test.id]),
        (at(4), at(7), []),
        (at(8), None, []),
    ]


@pytest.mark.parametrize("points", [7, 60, 5000])
def test_a_chart_keeps_every_extreme_within_one_step_of_its_time(store, points):
    rng = random.Random(points)
    with store.transaction():
        for seq in range(1, 101):
            water = [round(rng.uniform(20, 90), 2) for _ in range(10)]
            fill(store, block(seq, water1_c=water, air_c=["no_chip"] * 10))
    recording = read(store, at(13), at(987))
    chart = store.chart(recording.span, points)
    lows, highs, values = (
        chart.lows["water1_c"],
        chart.highs["water1_c"],
        recording.values["water1_c"],
    )
    assert len(chart.times_s) <= points
    assert (min(lows), max(highs)) == (min(values), max(values))
    assert set(chart.highs["air_c"]) == {None}
    for time_s, value in zip(recording.times_s, values, strict=True):
        step = int(time_s // chart.times_s[1])
        assert any(lows[near] <= value <= highs[near] for near in {step, max(step - 1, 0)})


def test_a_chart_is_empty_where_the_power_was_off(store):
    fill(store, block(1), block(2, 0, boot=2))
    date(store, 1, 1000)
    date(store, 2, 1030)
    chart = store.chart(Span("rig1", at(0)), points=4)
    assert (chart.times_s, chart.highs) == ([0, 10, 20, 30], {"water1_c": [9, None, None, 9]})


def test_a_span_with_no_data_is_one_gap_and_not_complete(store):
    recording = read(store, at(0), at(60))
    assert (recording.values, recording.complete) == ({}, False)
    assert recording.gaps == [RecordingGap("other", at(0), at(60), 60)]
    assert store.chart(recording.span).lows == {}


def test_time_never_runs_back_for_a_boot_dated_before_an_undated_one_had_ended(store):
    fill(store, block(1), block(2, 60, boot=2), block(3, 0, boot=3))
    date(store, 1, 1000)
    date(store, 3, 1020)
    times_s = read(store, at(0), at(9, boot=3)).times_s
    assert len(times_s) == 30
    assert times_s == sorted(times_s)
