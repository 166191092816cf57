import math

import pytest

from shared_calc._usage import Fuel, work_out_usage
from tests.support.kitchens import burnt, noted, stock, stretch


def drift(hour):
    return 0.12 * math.sin(2 * math.pi * hour / 24)


HOLDERS = {
    "takes and restocking": (stock((0, 10), (6, 8), (12, 5), (16, 14), (19, 13)), 6),
    "loaded for each meal": (stock((0, 0), (6, 2), (6.4, 0), (12, 3), (12.5, 0), (13, 1.5)), 5),
    "lifted": (stock((0, 10), (6, 0), (6.5, 10), (9, 9)), 1),
    "off its hook for hours": (stock((0, 10), (6, -0.7), (11, 9.5)), 0.5),
    "emptied and put back": (stock((0, 10), (6, 0), (11, 10.02), (15, 9)), 1),
    "unloaded by armfuls": (stock((0, 9), (6, 6), (6.15, 3), (6.3, 0), (6.7, 9), (9, 8)), 1),
    "lifted, and a stick taken": (stock((0, 10), (6, 0), (6.4, 9)), 1),
    "lifted to be filled": (stock((0, 6), (6, 0), (6.4, 15), (9, 14)), 1),
    "unburnt wood put back": (stock((0, 10), (6, 7), (7.5, 8)), 2),
    "a basket set on it": (stock((0, 10), (6, 13), (6.5, 10), (9, 9)), 1),
    "leant on while taking": (stock((0, 10), (6, 25), (6.07, 9)), 1),
    "taken down at the end": (stock((0, 12), (6, 11), (23, 0)), 1),
    "handfuls": (lambda h: 3 - 0.08 * (h // 2), 0.88),
    "twigs": (lambda h: 3 - 0.02 * (min(max(h - 6, 0), 1) * 30 // 1), 0.6),
    "burning down": (lambda h: 8 - 0.3 * min(max(h - 6, 0), 4), 1.2),
    "burning down fast": (lambda h: 8 - 2.4 * min(max(h - 6, 0), 2), 4.8),
    "drift": (lambda h: 10 + drift(h), 0),
    "drift and a take": (lambda h: 10 + drift(h) - (h > 9), 1),
    "creep": (lambda h: 10 + 0.08 * math.exp(-h), 0),
    "spikes": (lambda h: 10 + {170: 9, 400: -10, 900: -3}.get(round(h * 60), 0), 0),
}


@pytest.mark.parametrize("step_s", [20, 60, 600])
@pytest.mark.parametrize("name", HOLDERS)
def test_only_lasting_falls_are_use(name, step_s):
    reading, used_kg = HOLDERS[name]
    fuel = burnt(reading, step_s=step_s).fuels[0]
    assert fuel.used_kg == pytest.approx(used_kg, rel=0.03, abs=0.02)


@pytest.mark.parametrize(("noise", "digit"), [(0.03, 0.001), (0.01, 0.05), (0.02, 0.1)])
def test_a_poor_scale_neither_invents_nor_loses_fuel(noise, digit):
    usage = burnt(lambda h: 20 + drift(h) - 0.5 * (h // 2), 48, noise=noise, digit=digit)
    assert usage.fuels[0].used_kg == pytest.approx(11.5, rel=0.03)


def test_each_change_is_told_for_what_it_was():
    fuel = burnt(stock((0, 10), (2, 0), (2.5, 10), (6, 7), (7, 8), (15, 16))).fuels[0]
    told = [(change.kind, round(change.kg, 1)) for change in fuel.changes]
    assert told == [("ignored", 10), ("used", 2), ("put_back", 1), ("restocked", 8)]


def test_use_across_a_gap_counts_and_is_marked():
    usage = burnt(stock((0, 10), (3, 9), (6, None), (18, 6)))
    fuel = usage.fuels[0]
    figures = (fuel.used_kg, fuel.across_gaps_kg, fuel.kg_per_day)
    assert figures == pytest.approx((4, 3, 2), abs=0.03)
    assert {"gaps", "across_gaps", "no_whole_day"} <= noted(usage)


def test_a_fall_too_slow_to_be_use_is_said():
    usage = burnt(lambda h: 10 - 0.02 * h)
    assert usage.fuels[0].used_kg == 0
    assert "drift" in noted(usage)


def test_a_holder_that_never_changes_gives_no_figure():
    assert burnt(lambda h: 5, noise=0).fuels[0].used_kg is None


@pytest.mark.parametrize(
    ("levels", "used_more_less_kg"),
    [
        ([(0, 2.5), (6, 0), (6.45, 2.53), (9, 1.53)], (1, 2.5, 0)),
        ([(0, 10), (6, 8), (6.3, 9.5)], (0.5, 1.5, 0)),
        ([(0, 10), (6, 7), (7.5, 8)], (2, 1, 0)),
        ([(0, 17), (6, 9.6), (11, 16.9)], (7.4, 0, 7.3)),
        ([(0, 10), (6, 0), (6.5, 10), (9, 9), (15, 14)], (1, 0, 0)),
    ],
    ids=["an armful back", "most back", "some back", "back hours later", "lifted"],
)
def test_what_the_weight_cannot_settle_is_said_in_kg(levels, used_more_less_kg):
    usage = burnt(stock(*levels))
    fuel = usage.to_json("es")["fuels"][0]
    figures = (fuel["used_kg"], fuel["maybe_more_kg"], fuel["maybe_less_kg"])
    assert figures == pytest.approx(used_more_less_kg, abs=0.04)
    said = ("maybe_more" in noted(usage), "maybe_less" in noted(usage))
    assert said == tuple(map(bool, used_more_less_kg[1:]))


@pytest.mark.parametrize("stuck_kg", [9.0, 0.0])
def test_a_holder_that_sticks_gives_no_days_of_no_use(stuck_kg):
    readings = stretch(stock((0, 10), (6, 9), (72, 5), (80, 4)), 96, noise=0.003)
    readings.readings["x"][30 * 60 : 72 * 60] = [stuck_kg] * (42 * 60)
    usage = work_out_usage([readings], [], [Fuel("x")])
    fuel = usage.fuels[0]
    assert [fuel.is_whole(day) for day in usage.days] == [True, False, False, True]
    assert (fuel.used_kg, fuel.across_gaps_kg) == pytest.approx((6, 4), abs=0.03)
    assert "stuck" in noted(usage)


def test_a_quiet_scale_may_rest_for_a_day():
    usage = burnt(stock((0, 10), (6, 9), (60, 8)), 72, digit=0.1)
    assert all(map(usage.fuels[0].is_whole, usage.days))


def weighed(*kilograms):
    """A cylinder that is on the scale for ten minutes in every twelve hours."""
    return lambda h: kilograms[int(h // 12)] if h % 12 < 1 / 6 else 0.2


@pytest.mark.parametrize(
    ("reading", "used_kg", "days"),
    [
        (weighed(20, 19.8, 19.5, 19.4), 0.6, 1.5),
        (weighed(14, 13.7, 26, 25.6), 0.7, 1),
        (weighed(26, 25.7, 14, 13.6), 0.7, 1),
        (weighed(20, 19.8, 5, 19.4), 0.6, 1.5),
        (weighed(20, 19.9, 19.95, 19.9), 0.1, 1.5),
        (lambda h: 60 if round(h * 60) == 400 else weighed(20, 19.8, 19.5, 19.4)(h), 0.6, 1.5),
        (lambda h: 20 - 0.2 * (h // 12), 0.6, 2),
        (lambda h: 14 - 0.2 * (h // 12) + 12 * (h > 30), 0.6, 2),
    ],
    ids=["stays", "full", "lighter", "a sack", "drift", "a foot", "in place", "swap in place"],
)
def test_a_cylinder_uses_the_fall_between_its_stays(reading, used_kg, days):
    fuel = burnt(reading, 48, is_cylinder=True).fuels[0]
    assert (fuel.used_kg, fuel.observed_days) == pytest.approx((used_kg, days), abs=0.03)


@pytest.mark.parametrize(("from_h", "used_kg", "days"), [(0, None, 0), (30, 0.4, 1.25)])
def test_a_cylinders_scale_that_sticks_gives_no_days_of_no_use(from_h, used_kg, days):
    readings = stretch(lambda h: 20 - 0.2 * (h // 12), 72, noise=0.003)
    readings.readings["x"][from_h * 60 :] = [19.6] * ((72 - from_h) * 60)
    fuel = work_out_usage([readings], [], [Fuel("x", is_cylinder=True)]).fuels[0]
    assert (fuel.used_kg, fuel.observed_days) == pytest.approx((used_kg, days), abs=0.03)


def test_a_cylinder_weighed_once_gives_no_figure():
    assert burnt(weighed(20), 12, is_cylinder=True).fuels[0].used_kg is None


def test_a_cylinder_taken_for_a_holder_is_questioned():
    assert "like_cylinder" in noted(burnt(weighed(20, 19.8, 19.5, 19.4), 48))
