"""The firebox's adjustments, the aging, and the trial of the secondary air."""

import pytest

from shared_calc import InputError
from tests.support.heater import evaluated
from tests.support.records import value
from tests.support.results import status

# 0.06 m³ between the metal walls.
SIDES = {"firebox_length_m": 0.5, "firebox_width_m": 0.4, "firebox_height_m": 0.3}
BRICKS = {"brick_length_m": 0.05, "brick_width_m": 0.1}


@pytest.mark.parametrize(
    ("firebox", "volume_m3"),
    [
        (BRICKS | {"brick_height_m": 0.1}, 0.06),
        (BRICKS | {"brick_height_m": 0.11}, 0.45 * 0.3 * 0.3),
        ({"obstructions_m3": 0.002, "beyond_retainer_m3": 0.003}, 0.055),
        ({"ash_lip_m3": 0.005, "ash_lip_loaded": True}, 0.055),
        ({"ash_lip_m3": 0.006, "ash_lip_loaded": True}, 0.06),
        ({"ash_lip_m3": 0.006, "ash_lip_loaded": False}, 0.054),
        ({"baffle_space_m3": 0.004, "baffle_gap_m": 0.1}, 0.06),
        ({"baffle_space_m3": 0.004, "baffle_gap_m": 0.11}, 0.064),
    ],
)
def test_the_usable_firebox(firebox, volume_m3):
    results = evaluated(heater=SIDES, firebox=firebox)
    assert value(results, "plan.charge_kg") == pytest.approx(112 * volume_m3)


def test_pieces_are_cut_to_fit_between_high_bricks():
    results = evaluated(heater=SIDES, firebox=BRICKS | {"brick_height_m": 0.2})
    assert value(results, "plan.piece_length_m") == pytest.approx(0.375)


def test_a_large_ash_lip_waits_to_be_told_whether_it_is_loaded():
    results = evaluated(heater=SIDES, firebox={"ash_lip_m3": 0.01})
    assert results.get("plan") is None
    assert "firebox.ash_lip_loaded" in results.missing


@pytest.mark.parametrize(("given", "expected"), [(0.058, "pass"), (0.05, "fail")])
def test_a_given_volume_must_agree_with_its_adjustments(given, expected):
    results = evaluated(heater=SIDES | {"firebox_m3": given}, firebox={"obstructions_m3": 0.002})
    assert status(results, "CH-28 7.7.1") == expected


@pytest.mark.parametrize(
    ("firebox", "path"),
    [
        (BRICKS, "firebox.brick_height_m"),
        ({"baffle_space_m3": 0.004}, "firebox.baffle_gap_m"),
        ({"obstructions_m3": 0.06}, "firebox"),
        ({"brick_height_m": 0.2, "brick_length_m": 0.9, "brick_width_m": 0.9}, "firebox"),
    ],
)
def test_adjustments_that_cannot_be_applied_are_refused(firebox, path):
    with pytest.raises(InputError) as refusal:
        evaluated(heater=SIDES, firebox=firebox)
    assert refusal.value.path == path


# 1.2 dry kg/h.
BURN = {"duration_h": 10, "burned_kg": 15, "moisture_wet_pct": 20, "catalyst_out_c": [450] * 10}


@pytest.mark.parametrize(
    ("last", "hours"),
    [
        ({}, 50),
        ({"burned_kg": 9}, 40),
        ({"burned_kg": 24}, 40),
        ({"moisture_wet_pct": 26}, 40),
        ({"catalyst_out_c": [450] * 9}, 40),
        ({"duration_h": None}, 40),
    ],
)
def test_only_burns_that_keep_the_rules_age_a_heater(last, hours):
    results = evaluated(heater={"catalytic": True}, aging=[BURN] * 4 + [BURN | last])
    assert value(results, "aging_h") == hours
    assert status(results, "CH-28 7.2.1", "") == ("pass" if hours == 50 else "fail")


def test_stated_hours_and_listed_burns_are_not_added():
    results = evaluated(heater={"catalytic": True, "aging_h": 45}, aging=[BURN])
    assert value(results, "aging_h") == 45


@pytest.mark.parametrize(("hours", "expected"), [(9, "fail"), (20, "unknown"), (50, "pass")])
def test_aging_is_not_taken_to_be_enough_while_a_catalyst_is_unknown(hours, expected):
    assert status(evaluated(heater={"aging_h": hours}), "CH-28 7.2.2") == expected


def trial(moved_kg, adjusted_min=(40, 80, 120)):
    """75 g burn in 5 min, which is 0.72 dry kg/h, and `moved_kg` in minutes 40-60, 80-100..."""
    falls = [moved_kg if n // 4 in (2, 4, 6) else 0.075 for n in range(28)]
    left_kg = [2.4 - sum(falls[:n]) for n in range(29)]
    air = {"left_kg": left_kg, "adjusted_min": list(adjusted_min), "moisture_wet_pct": 20}
    return evaluated(secondary_air=air)


@pytest.mark.parametrize(("moved_kg", "change_pct"), [(0.06, 20), (0.09, 20), (0.045, 40)])
def test_the_trials_rates_come_from_its_weighings(moved_kg, change_pct):
    results = trial(moved_kg)
    assert value(results, "secondary_air.adjustments.2.rate_before_kg_h") == pytest.approx(0.72)
    assert value(results, "secondary_air.change_pct") == pytest.approx(change_pct)
    assert results.get("secondary_air.is_primary") is (change_pct > 25)
    assert {status(results, f"CH-28 7.10.{n}") for n in (1, 2)} == {"pass"}


@pytest.mark.parametrize(
    ("adjusted_min", "clause", "expected"),
    [
        ((35, 80, 120), "7.10.2", "fail"),
        ((40, 79, 120), "7.10.3", "fail"),
        ((40, 80, 125), "7.10.3", "fail"),
        ((500,), "7.10.3", "unknown"),
    ],
)
def test_a_trial_that_was_early_hurried_or_cut_short(adjusted_min, clause, expected):
    assert status(trial(0.07, adjusted_min), f"CH-28 {clause}") == expected
