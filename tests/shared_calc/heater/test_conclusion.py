"""No fault, omission or gap in a record makes a heater that fails pass."""

import copy
import random

import pytest

from shared_calc import InputError, calculate
from shared_calc.heater import rules
from tests.support.heater import evaluated, rated, run, train
from tests.support.records import edited, example, value
from tests.support.results import status

TRAIN = "runs.0.trains.0"
VOIDING_FAULTS = [
    {"surface_end_c": [60] * 5},
    {"operation.pitot_leak_free": False},
    {"trains.0.rinse_lost_ml": 5},
    {"trains.0.volume_m3.3": 0.02},
    {"trains.0.meter_y": 0.6},
]


def sound(changes=None):
    """Its weighted rate is 1.93 g/h, and its limit 2.5. The last run is without the blower."""
    return edited(example("heater"), changes or {})


def concluded(data):
    results = calculate(data)
    assert all(check.message.render("es") for check in results.checks)
    return results.conclusion.status, {reason.clause for reason in results.conclusion.reasons}


def with_runs(data, *runs):
    return data | {"runs": [*data["runs"], *runs]}


def repeat(index=1, smoke=1, **changes):
    """A copy of a run, a little faster, whose front filters caught `smoke` times as much."""
    again = sound()["runs"][index]
    again["fuel_charge_kg"] += 0.02
    for filter_ in (each["weighings"][0] for each in again["trains"]):
        tare = filter_["tare_mg"]
        filter_["gross_mg"] = [round(tare + smoke * (filter_["gross_mg"][-1] - tare), 1)] * 2
    return edited(again, changes)


@pytest.mark.parametrize(
    ("heater", "expected", "bases"),
    [
        ({}, "pass", ["unconfirmed"]),
        ({"heater.limit_g_h": 1.94}, "pass", ["own"]),
        ({"heater.limit_g_h": 1.93}, "fail", ["own"]),
        ({"heater.thermal_power_kw": 30}, "measured", []),
        ({"heater.meets_definition": False}, "invalid", ["unconfirmed"]),
    ],
)
def test_the_rate_is_compared_plainly_with_a_limit_of_stated_origin(heater, expected, bases):
    conclusion = calculate(sound(heater)).conclusion
    assert (conclusion.status, [each.basis for each in conclusion.criteria]) == (expected, bases)


def test_the_decree_is_shown_beside_a_limit_of_the_users_own():
    (decree,) = calculate(sound({"heater.limit_g_h": 9})).conclusion.references
    assert (decree.limit, decree.basis) == (2.5, "unconfirmed")


@pytest.mark.parametrize(
    ("rinse_mg", "blank_mg", "catch_mg", "expected"),
    [
        (0.9, 0.45, 17.5, None),
        (0.9, 0, 18.4, None),
        (0.9, 0.5, 17.5, "warn"),
        (0.9, 9, 17.5, "warn"),
        (0.9, -0.1, 18.4, "warn"),
        (-0.2, 0.2, 17.3, "warn"),
        (-0.5, 0, 17, None),
        (-0.6, 0, 16.9, "warn"),
    ],
)
def test_the_blank_takes_off_between_nothing_and_the_rinse(rinse_mg, blank_mg, catch_mg, expected):
    results = evaluated(run(train(rinse_mg=rinse_mg, blank_mg=blank_mg)))
    assert value(results, f"{TRAIN}.catch_mg") == pytest.approx(catch_mg)
    assert status(results, "CH-5G 10.3") == expected


@pytest.mark.parametrize(
    ("changes", "clause"),
    [
        ({f"{TRAIN}.weighings.3.tare_mg": 48_780}, "5G 10.3"),
        ({f"{TRAIN}.weighings.1.tare_mg": 122.7}, "5G 10.3"),
        ({f"{TRAIN}.filters_mg": [8.0]}, "5G 9.1"),
        ({f"{TRAIN}.kind": "impinger", "runs.0.trains.1.kind": "impinger"}, "5G 10.4"),
        ({"runs.0.emission_g_h": 0.5}, "5G 10.6"),
        ({"runs.0.emission_g_h": 0.5, f"{TRAIN}.weighings": None}, "5G 10.6"),
        ({"runs.0.trains.1": None, f"{TRAIN}.filter_diameter_mm": None}, "5G 6.10.1"),
        ({"runs.0.surface_start_c": [21] * 5, "runs.0.surface_end_c": [23] * 5}, "28 7.5.2"),
        ({"runs.0.surface_start_c": [150] * 5, "runs.0.surface_end_c": [150] * 5}, "28 7.5.2"),
        ({"runs.0.operation.zero_held_s": 900}, "28 7.13"),
        ({"runs.0.fuel_kg.19": 0}, "28 7.13"),
        ({"runs.4.operation.pitot_leak_free": None}, "5G 6.10.5"),
        ({"runs.4": None}, "28 7.12.5"),
        ({"runs.2": None}, "28 7.1.1"),
        ({"runs.0.surface_end_c": None}, "28 7.14"),
        ({"runs.0.operation.pitot_leak_free": None}, "5G 6.10.5"),
        ({f"{TRAIN}.rinse_lost_ml": None}, "5G 9.2.2"),
        ({f"{TRAIN}.leak_m3_min": None}, "5G 6.8.3"),
        ({f"{TRAIN}.meter_y_after": None}, "5G 8.2.2"),
        ({f"{TRAIN}.filter_c": None}, "5G 6.10.1"),
        ({"runs.0.preburn.smoke_captured": None}, "5G 6.4"),
        ({"runs.0.coal_bed_kg": None}, "28 7.12.1.1"),
        ({"tunnel.pitot_cp": None}, "5G 4.1.1.2"),
        ({"heater.aging_h": None}, "28 7.2.1"),
        ({"secondary_air": None}, "28 7.10.3"),
    ],
)
def test_what_cannot_be_believed_or_is_essential_and_absent_leaves_it_undecided(changes, clause):
    outcome, clauses = concluded(sound(changes))
    assert outcome == "undecided"
    assert f"CH-{clause}" in clauses


def test_a_weighed_probe_has_no_rinse_to_lose():
    results = evaluated(run(train(rinse_mg=None, probe_mg=2)))
    assert status(results, "CH-5G 9.2.2") is None


@pytest.mark.parametrize("fault", VOIDING_FAULTS)
def test_a_void_run_invalidates_the_test_until_it_is_repeated(fault):
    data = sound({f"runs.1.{path}": new for path, new in fault.items()})
    assert calculate(data).get("runs.1.counted") is False
    assert concluded(data)[0] == "invalid"
    assert concluded(with_runs(data, repeat())) == ("pass", set())


@pytest.mark.parametrize(
    "how",
    [
        *VOIDING_FAULTS,
        {"omit": True},
        {"omit": True, "trains": None},
        {"omit": True, "fuel_charge_kg": None},
        {"omit": True, "in_progress": True},
        {"omit": True, "max_burn": True},
        {"in_progress": True},
        {"trains.0.weighings": None},
        {"without_blower": True},
        {"surface_end_c": [60] * 5, "trains": None},
    ],
)
def test_no_way_of_setting_a_dirty_run_aside_gives_a_pass(how):
    assert concluded(with_runs(sound(), repeat(2, smoke=15, **how)))[0] != "pass"


def test_with_that_dirty_run_the_heater_fails():
    assert concluded(with_runs(sound(), repeat(2, smoke=15)))[0] == "fail"


@pytest.mark.parametrize("how", [{"omit": True}, VOIDING_FAULTS[0]])
def test_one_run_in_three_may_be_left_out_and_the_results_say_what_that_did(how):
    results = calculate(with_runs(sound(), repeat(), repeat(smoke=20, **how)))
    assert (results.conclusion.status, status(results, "CH-28 7.16")) == ("pass", "warn")
    assert "with run 7, the weighted rate would be" in str(results.conclusion.next_steps[0])


def test_a_fire_that_went_out_owes_no_results():
    went_out = repeat(omit=True, in_progress=True, trains=None)
    assert concluded(with_runs(sound(), went_out)) == ("pass", set())


@pytest.mark.parametrize(("others", "expected"), [(0, "fail"), (1, "pass")])
def test_an_omitted_fast_run_is_among_those_of_category_4(others, expected):
    at_maximum = [rated(2.5 + n / 10, max_burn=True) for n in range(1 + others)]
    assert status(evaluated(*at_maximum, rated(2.2, omit=True)), "CH-28 7.16") == expected


def test_a_slow_run_cannot_be_marked_as_the_maximum():
    data = with_runs(sound({"runs.3.max_burn": False}), repeat(max_burn=True))
    assert concluded(data) == ("undecided", {"CH-28 7.1.1.1"})


def test_a_dirty_blank_within_its_rinse_cannot_tip_the_verdict():
    def with_blank(blank_mg):
        data = sound({"heater.limit_g_h": 2.2})
        for each in (each for one in data["runs"] for each in one["trains"]):
            for weighing, mg in zip(each["weighings"][2:], (4, blank_mg), strict=True):
                weighing["gross_mg"] = [weighing["tare_mg"] + mg] * 2
        return concluded(data)

    assert with_blank(0.2)[0] == "fail"
    assert with_blank(3.9) == ("undecided", {"CH-5G 10.4"})


def test_the_rules_that_the_texts_say_reject_a_run_void_it():
    of_ch_5g = {f"CH-5G {clause}" for clause in ("6.10.5", "9.2.2", "10.8", "11.2.5")}
    assert set(rules.VOIDING_CLAUSES) == {"CH-28 7.14", *of_ch_5g}


def _keys(table):
    for key, child in table.items():
        yield table, key
        for inner in child if isinstance(child, list) else [child]:
            yield from _keys(inner) if isinstance(inner, dict) else ()


def test_no_keys_dropped_or_flags_turned_make_a_failing_heater_pass():
    rng, failing = random.Random(28), with_runs(sound(), repeat(2, smoke=15))
    for each in failing["runs"]:
        each |= {"omit": False, "in_progress": False, "without_blower": False} | each
    for _ in range(30):
        data = copy.deepcopy(failing)
        # Mostly in the dirty run, since that is the one to hide.
        keys = list(_keys(data["runs"][-1] if rng.random() < 0.7 else data))
        flags = [(table, key) for table, key in keys if isinstance(table[key], bool)]
        for table, key in rng.sample(flags, rng.randint(0, 2)):
            table[key] = not table[key]
        for table, key in rng.sample(keys, rng.randint(1, 4)):
            del table[key]
        try:
            assert calculate(data).conclusion.status != "pass"
        except InputError:
            continue


def test_a_void_run_in_category_1_is_asked_to_be_repeated_and_not_for_evidence():
    outcome, clauses = concluded(sound({"runs.0.operation.pitot_leak_free": False}))
    assert (outcome, "CH-28 7.1.1.3.2" in clauses) == ("invalid", False)


def test_every_headline_has_its_instruments_interval():
    results = calculate(sound())
    for quantity in map(results.quantity, results.headlines):
        assert quantity.expanded_uncertainty == pytest.approx(1.96 * quantity.uncertainty, 0.001)


@pytest.mark.parametrize(
    ("key", "reading_c", "expected"),
    [
        ("trains.1.meter_c", 0, "undecided"),
        ("trains.0.filter_c", 0, "undecided"),
        ("tunnel_c", 0, "undecided"),
        ("surface_c", 21, "undecided"),
        ("catalyst_out_c", 21, "undecided"),
        ("trains.1.meter_c", 15, "pass"),
    ],
)
def test_a_dead_temperature_probe_leaves_the_test_in_doubt(key, reading_c, expected):
    count = len(sound()["runs"][2]["interval_min"])
    found = concluded(sound({f"runs.2.{key}": [reading_c] * count}))
    assert found == (expected, {"CH-28 9.3"} if expected == "undecided" else set())


def test_a_heater_of_unstated_power_is_told_how_to_get_a_verdict():
    conclusion = calculate(sound({"heater.thermal_power_kw": None})).conclusion
    assert conclusion.status == "measured"
    assert "thermal_power_kw" in conclusion.next_steps[0].render()


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"heater.limit_g_h": 1},
        {"heater.thermal_power_kw": 30},
        {"heater.meets_definition": False},
        {"runs.0": None},
    ],
)
def test_the_conclusion_speaks_of_a_heater(changes):
    conclusion = calculate(sound(changes)).conclusion
    for lang, heater, stove in (("en", "heater", "stove"), ("es", "calefactor", "estufa")):
        assert heater in conclusion.message.render(lang)
        said = (each.render(lang) for each in (conclusion.message, *conclusion.next_steps))
        assert stove not in " ".join(said)
