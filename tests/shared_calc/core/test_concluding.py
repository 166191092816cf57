"""The engine alone, on made-up results."""

import pytest

from shared_calc import Quantity, Results, Text, parse_record
from shared_calc._core.concluding import Requirements, conclude
from shared_calc._core.conclusion import Criterion, RequiredRuns
from shared_calc._core.intervals import Combined
from shared_calc._core.rules import Rule
from shared_calc._core.uncertainty import half_limit

NAME = Text("common.label.mean")


def criterion(value=5, expanded=None, **changes):
    combined = expanded and Combined(expanded / 1.96)
    figure = None if value is None else Quantity(value, "g", "", combined=combined)
    declared = {"name": NAME, "clause": "9", "path": "x", "unit": "g", "origin": NAME}
    return Criterion(**declared | {"figure": figure, "limit": 10, "better": "lower"} | changes)


def check(met, where="", broken="fail", **declared):
    return Rule("1", NAME, broken=broken, **declared).judge(met, where)


def concluded(checks=(), criteria=(), runs=3, left_out=(), parts=(), x=1):
    results = Results(parse_record({"method": "wbt"}), checks=list(checks), headlines=["x"])
    results.values.put("x", "g", "", x)
    for path in left_out:
        results.leave_out(path)
    paths = [f"replicates.{index}" for index in range(runs)]
    asked = Requirements(
        decision_rule=NAME,
        criteria=lambda _: criteria,
        runs=lambda _: [RequiredRuns(name=NAME, clause="2", least=3, paths=paths)],
        parts=dict.fromkeys(parts, NAME),
    )
    conclusion = conclude(results, asked)
    assert conclusion.to_json("wbt", "en") != conclusion.to_json("wbt", "es")
    return conclusion


@pytest.mark.parametrize(
    ("effect", "failed", "warned", "no_data"),
    [
        ("scope", "invalid", "invalid", "undecided"),
        ("voids", "invalid", "undecided", "undecided"),
        ("required", "undecided", "undecided", "undecided"),
        ("doubts", "undecided", "undecided", "pass"),
        ("none", "undecided", "pass", "pass"),
    ],
)
def test_what_each_effect_does(effect, failed, warned, no_data):
    outcomes = [(True, "fail"), (False, "fail"), (False, "warn"), (None, "fail")]
    checks = [check(met, "", broken, effect=effect) for met, broken in outcomes]
    found = [concluded([each], [criterion()]).status for each in checks]
    assert found == ["pass", failed, warned, no_data]


def test_the_gravest_reason_decides_and_comes_first():
    criteria = [criterion(None), criterion(11)]
    assert concluded([check(False)], criteria).status == "fail"
    reasons = concluded([check(False), check(False, effect="voids")], criteria).reasons
    assert [reason.cause for reason in reasons] == ["void", "not_met", "not_measured", "broken"]


@pytest.mark.parametrize(
    ("runs", "left_out", "status"),
    [(3, [], "invalid"), (4, ["replicates.1"], "measured"), (4, [], "undecided")],
)
def test_a_void_run_is_harmless_only_if_left_out_with_enough_others(runs, left_out, status):
    checks = [check(False, "replicates.1.cold", effect="voids"), check(False, "replicates.1")]
    assert concluded(checks, runs=runs, left_out=left_out).status == status


def test_run_10_is_not_part_of_run_1():
    checks = [check(False, "replicates.10")]
    assert concluded(checks, runs=11, left_out=["replicates.1"]).status == "undecided"


def test_too_few_runs_are_undecided_and_the_next_step_counts_them():
    conclusion = concluded(runs=2)
    assert conclusion.status == "undecided"
    assert "2 of the 3" in str(conclusion.next_steps[0])


@pytest.mark.parametrize(
    ("declared", "status"),
    [
        (criterion(10), "pass"),
        (criterion(10, is_strict=True), "fail"),
        (criterion(9, 2), "pass"),
        (criterion(9, 2, by_interval=True), "undecided"),
        (criterion(11, 2, by_interval=True), "undecided"),
        (criterion(7, 2, by_interval=True), "pass"),
        (criterion(13, 2, by_interval=True), "fail"),
        (criterion(13, 2, by_interval=True, better="higher"), "pass"),
        (criterion(1, by_interval=True), "undecided"),
        (criterion(13, by_interval=True), "fail"),
        (criterion(limit=None), "undecided"),
        (criterion(13, decides=False), "measured"),
    ],
)
def test_a_criterion(declared, status):
    assert concluded(criteria=[declared]).status == status


def test_a_sound_part_is_said_to_be_sound():
    checks = [check(False, "replicates.0", effect="voids", parts=("stack",))]
    conclusion = concluded(checks, [criterion(part="room")], parts=("energy", "room", "stack"))
    assert conclusion.status == "invalid"
    assert [part.status for part in conclusion.parts.values()] == ["measured", "pass", "invalid"]


def test_a_criterion_says_if_it_rests_on_half_a_limit():
    found = [concluded(criteria=[criterion()], x=x) for x in (3, 2 * half_limit(3, "co"))]
    assert [each.criteria[0].half_limit for each in found] == [False, True]
