"""What each kind of fault does to the conclusion of the whole test, and of its three parts."""

from datetime import date

import pytest

from shared_calc import calculate
from tests.support.plancha import complete, keys
from tests.support.records import edited, example, value
from tests.support.results import assert_presentable, status

DAYS = range(3)
NO_LIMITS = {"quantification_limits": None, "background.room.C.pm25_filter.mass_mg": [140, 140.01]}
PROBE = "instruments.water_probe"
UNCORRECTED = {"corrected": None}


def every_day(key, changed):
    return {f"replicates.{day}.{key}": changed for day in DAYS}


def every_site(key, changed):
    return {f"replicates.{day}.room.{site}.{key}": changed for day in DAYS for site in "ABC"}


def statuses(results):
    """Of the whole test, then of its energy, its room air and its stack."""
    conclusion = results.conclusion
    return " ".join(each.status for each in (conclusion, *conclusion.parts.values()))


SOUND = "pass pass pass pass"
INVALID = "invalid invalid invalid invalid"
UNDECIDED = "undecided undecided undecided undecided"
ENERGY_IN_DOUBT = "undecided undecided pass pass"
ROOM_IN_DOUBT = "undecided pass undecided pass"
STACK_IN_DOUBT = "undecided pass pass undecided"
ENERGY_ALONE = every_day("room", None) | every_day("stack", None) | {"background": None}


@pytest.mark.parametrize(
    ("changes", "expected", "clause"),
    [
        ({}, SOUND, None),
        ({"limits": None}, "pass measured pass pass", None),
        (ENERGY_ALONE | {"limits": None}, "undecided measured undecided undecided", "16.2.1"),
        # Scope, and rules that void.
        ({"stove.single_flue": False}, INVALID, "4.1"),
        ({"stove.mouth_height_cm": None}, UNDECIDED, "4.1"),
        ({"replicates.1.check_reading_g": 1990}, INVALID, "11.3.2.4"),
        ({"replicates.1.check_reading_g": None}, UNDECIDED, "11.3.2.4"),
        ({"replicates.2.simmer.lowest_hottest_c": 80}, INVALID, "11.3.4.7"),
        ({"replicates.2.simmer.duration_min": 35}, INVALID, "11.3.4.7"),
        ({"replicates.0.stack.o2_pct": 14}, "invalid pass pass invalid", "12.5.3"),
        ({"fuel.hydrogen_pct": None}, STACK_IN_DOUBT, "12.5.3"),
        ({"background.room.B.pm25_ug_m3": 9}, "invalid pass invalid pass", "12.1.3"),
        ({"background.room.B.pm25_ug_m3": None}, ROOM_IN_DOUBT, "12.1.3"),
        ({"background.stack": None}, STACK_IN_DOUBT, "12.1.3"),
        ({"background": None}, "undecided pass undecided undecided", "12.1.1"),
        (
            {"background.duration_min": 100, "background.room.C.tsp_filter.sampled_min": None},
            SOUND,
            None,
        ),
        (
            {"background.duration_min": 55, "background.room.C": {"co_ppm": 0.3}},
            "undecided pass undecided undecided",
            "12.1.2",
        ),
        # Criteria.
        ({"limits.hot_efficiency_pct": 30}, "fail fail pass pass", "16.1.1.2"),
        ({"replicates.0.room.B.pm25_ug_m3": 50}, "fail pass fail pass", "16.2.1"),
        (every_day("room.C.co_ppm", None), ROOM_IN_DOUBT, "16.2.1"),
        ({"replicates.1.room.A.co_ppm": None}, ROOM_IN_DOUBT, "12.2.1"),
        # Other rules.
        ({"fuel.density_kg_l": 0.5}, UNDECIDED, "10.8"),
        ({"laboratory.length_m": 8}, ROOM_IN_DOUBT, "8.1.1"),
        ({"laboratory": None}, ROOM_IN_DOUBT, "8"),
        ({"replicates.0.purge_volumes": None, "replicates.0.purge_min": 16}, SOUND, None),
        (
            {"replicates.0.purge_volumes": None, "replicates.0.purge_min": 15},
            ROOM_IN_DOUBT,
            "9.2.5",
        ),
        (every_day("stack.h2o_pct", None), STACK_IN_DOUBT, "11.5.2"),
        (every_day("analysers", None), SOUND, None),
        ({"instruments.co_analyser.verified_on": date(2025, 1, 1)}, STACK_IN_DOUBT, "12.7.6"),
        # A probe's error.
        ({"certificates.1.mean_error": -0.4}, SOUND, None),
        ({"certificates.1.mean_error": -0.4} | UNCORRECTED, ENERGY_IN_DOUBT, "11.3.2.10"),
        ({"certificates.4.mean_error": 3}, ENERGY_IN_DOUBT, "11.1.3.2"),
        ({"certificates": None, f"{PROBE}.offset_c": 0.2} | UNCORRECTED, SOUND, None),
        (
            {"certificates": None, PROBE: {"offset_c": 1}} | UNCORRECTED,
            ENERGY_IN_DOUBT,
            "11.3.2.10",
        ),
        # Readings that cannot be believed.
        ({"replicates.0.cold.vessels.1.water_c": [22, 90]}, UNDECIDED, "11.3.2.15"),
        ({"replicates.0.cold.vessels.1.water_c": [22, 91]}, SOUND, None),
        (every_day("room.B.co_ppm", 0) | NO_LIMITS, ROOM_IN_DOUBT, "12.3.1"),
        (every_day("room.B.co_ppm", 0), SOUND, None),
        ({"background.stack.n2o_ppm": 0} | NO_LIMITS, STACK_IN_DOUBT, "12.3.1"),
        (
            every_day("stack.n2o_ppm", 0) | {"quantification_limits.n2o_ppm": 0},
            STACK_IN_DOUBT,
            "12.3.1",
        ),
        (every_day("stack.toc_mg_m3", 0), STACK_IN_DOUBT, "11.5.3"),
        (every_day("stack.co_ppm", 0.22), STACK_IN_DOUBT, "11.5.3"),
        (every_site("co_ppm", 3.0), ROOM_IN_DOUBT, "11.4.8"),
        (every_day("room.A.co_ppm", 0.4) | NO_LIMITS, ROOM_IN_DOUBT, "11.4.8"),
        (every_day("room.A.tsp_ug_m3", 3) | NO_LIMITS, ROOM_IN_DOUBT, "12.1.3"),
        ({"background.room.C.tsp_filter.mass_mg": [141.2, 141.1]}, ROOM_IN_DOUBT, "11.4.6"),
    ],
)
def test_a_fault_bears_on_its_own_parts(changes, expected, clause):
    results = complete(changes)
    assert_presentable(results)
    assert statuses(results) == expected
    clauses = {reason.clause for reason in results.conclusion.reasons}
    assert clause in clauses if clause else not clauses


@pytest.mark.parametrize(("reading_g", "expected"), [(3007.5, "pass"), (3007.6, "fail")])
def test_a_heavier_check_mass_may_be_a_quarter_of_one_percent_off(reading_g, expected):
    changes = {"replicates.0.check_mass_g": 3000, "replicates.0.check_reading_g": reading_g}
    assert status(complete(changes), "11.3.2.4") == expected


def test_a_simmer_read_only_at_its_ends_needs_a_loggers_lowest_reading():
    ends = {f"replicates.0.simmer.vessels.{n}.water_c": [89.5, 89.5] for n in (0, 1)}
    assert statuses(complete(ends)) == SOUND
    assert statuses(complete(ends | {"replicates.0.simmer.lowest_hottest_c": None})) == UNDECIDED


def test_vessels_that_lose_no_water_are_doubted():
    stuck = {f"simmer.vessels.{n}.gross_g": [2230, 2230] for n in (0, 1)}
    changes = {f"replicates.0.{path}": masses_g for path, masses_g in stuck.items()}
    reasons = complete(changes | {"limits": None}).conclusion.reasons
    assert {(reason.cause, reason.clause) for reason in reasons} == {("doubt", "11.3.2.20")}


def with_a_fourth_day(changes):
    data = example("plancha-complete")
    data["replicates"].append(edited(data["replicates"][0], {"tested_on": date(2026, 3, 13)}))
    return calculate(edited(data, changes))


@pytest.mark.parametrize(
    "spoiled",
    [
        {"check_reading_g": 2200, "hot.fuel_g": [4520, 2000], "room.A.co_ppm": 90},
        {"simmer.lowest_hottest_c": 70, "simmer.fuel_g": None, "stack": None, "room": None},
    ],
)
def test_a_void_day_that_was_repeated_is_left_out_of_the_means(spoiled):
    results = with_a_fourth_day({f"replicates.0.{key}": new for key, new in spoiled.items()})
    assert statuses(results) == SOUND
    assert {verdict.status for verdict in results.verdicts} <= {"pass", "warn"}
    assert "left_out" in keys(results.notes)
    assert results.get("replicates.0.hot.efficiency_pct")
    sound = complete()
    for path in sound.headlines:
        assert value(results, path) == pytest.approx(value(sound, path)), path


def test_a_day_with_void_stack_data_still_counts_for_energy():
    results = with_a_fourth_day({"replicates.0.stack.o2_pct": 13})
    assert statuses(results) == SOUND
    assert results.get("summary.stack.co_g_g.n") == 3
    assert results.get("summary.hot.efficiency_pct.n") == 4


def test_two_days_fail_a_stove_only_if_their_mean_does():
    data = example("plancha-complete")
    del data["replicates"][2]
    results = calculate(data)
    assert status(results, "16.2.1") == "fail"
    assert statuses(results) == UNDECIDED
    smoky = edited(data, {f"replicates.{day}.room.A.co_ppm": 20 + day for day in (0, 1)})
    assert calculate(smoky).conclusion.status == "fail"


def test_each_criterion_says_whose_limit_it_is_and_whether_it_rests_on_a_substitute():
    results = complete({"limits.turn_down_ratio": None} | every_day("room.B.co_ppm", 0.5))
    criteria = results.conclusion.criteria
    bases = [(each.part, each.basis) for each in criteria]
    provisional = [("room", "provisional")] * 12 + [("stack", "provisional")] * 3
    assert bases == [("energy", "own")] * 8 + provisional
    assert [each.path for each in criteria if each.half_limit] == ["summary.room.B.co_ppm.mean"]
    assert [each.clause for each in results.conclusion.references] == ["16.1.4.1"]
